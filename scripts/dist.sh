#!/usr/bin/env bash
# Builds all that is released, from scratch, into dist.
set -euo pipefail
cd "$(dirname "$0")/.."
export LC_ALL=C.UTF-8
umask 022

readonly WORK=target/dist
readonly THIRD_PARTY=cli/src/main/resources/META-INF/THIRD-PARTY.txt

property() {
  sed -n "s|.*<$1>\(.*\)</$1>|\1|p" pom.xml | sed -n 1p
}

name=pinstep-$(property version)
SOURCE_DATE_EPOCH=$(date --date="$(property project.build.outputTimestamp)" +%s)
export SOURCE_DATE_EPOCH

rm -rf dist $WORK ./*/$WORK
mkdir -p $WORK/out/maven

# Only its debug log says what the shade plug-in puts in the jar.
if ! mvn --batch-mode --no-transfer-progress -Dstyle.color=never -Dmaven.test.skip \
  -Dorg.slf4j.simpleLogger.log.org.apache.maven.plugins.shade.mojo=debug \
  -Dpinstep.target=$WORK verify >$WORK/maven.log 2>&1; then
  cat $WORK/maven.log >&2
  exit 1
fi
grep WARNING $WORK/maven.log >&2 || true

if ! diff <(grep -Eo '^[^ :]+:[^ :]+:[^ :]+' $THIRD_PARTY | sort) \
  <(sed -n '/dev\.pinstep:/d; s/.*Including \(.*\):jar\(:.*\) in the shaded jar.*/\1\2/p' $WORK/maven.log | sort) >&2; then
  echo "$THIRD_PARTY (<) does not list what is in the jar (>). Bring it up to date." >&2
  exit 1
fi

cp cli/$WORK/pinstep.jar "$WORK/out/$name.jar"
cp {reference-model,bridge,scoreboards,rtl,sim}/$WORK/pinstep-*.jar $WORK/out/maven

DESTDIR='' PREFIX=$WORK/$name scripts/install.sh add cli/$WORK/pinstep.jar
# Whoever unpacks the archive looks for the licences at its top.
mv "$WORK/$name"/share/doc/pinstep/* "$WORK/$name"
rm -r "$WORK/$name/share"
tar --create --gzip --file "$WORK/out/$name.tar.gz" --directory $WORK \
  --sort=name --owner=0 --group=0 --numeric-owner --mtime="@$SOURCE_DATE_EPOCH" "$name"

# From a copy, since setuptools would go on packing a file that an earlier build left.
mkdir $WORK/python
cp -rL bridge/python/{pyproject.toml,LICENSE,src} $WORK/python
rm -rf $WORK/python/src/*.egg-info
python3 -m venv $WORK/venv
$WORK/venv/bin/python -m pip wheel --quiet --disable-pip-version-check --no-deps \
  --wheel-dir $WORK/out $WORK/python

mv $WORK/out dist
find dist -type f | sort
