#!/usr/bin/env bash
# Builds and installs the last commit from a clone of its git URL, deletes the clone, and uses what
# is left as a user who is not root.
set -euo pipefail
cd "$(dirname "$0")/.."
export LC_ALL=C.UTF-8
umask 022

url=$(python3 -c 'import pathlib; print(pathlib.Path.cwd().as_uri())')
jdk=${JAVA_HOME:+$JAVA_HOME/bin/}
top=$(mktemp -d)
trap 'chmod -R u+w "$top" && rm -rf "$top"' EXIT
chmod 755 "$top"
# What is in $shipped becomes read-only, and $home is the user's.
shipped=$top/shipped
prefix="$shipped/my tools"
home=$top/home
log=$top/log
mkdir -p "$shipped" "$home/work"

become=()
((EUID)) || become=(setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups)

# Runs a command with none of our variables, and with the installation on its PATH.
as_user() {
  "${become[@]}" env -i --chdir="$home/work" HOME="$home" PATH="$top/links:$PATH" \
    ${JAVA_HOME:+"JAVA_HOME=$JAVA_HOME"} timeout 300 env "$@"
}

given() {
  echo "[$SECONDS s] $1"
}

fail() {
  tail -n 100 "$log"
  echo "FAILED: $1"
  exit 1
} >&2

# Usage: run STATUS COMMAND...
run() {
  local status=0
  "${@:2}" >"$log" 2>&1 </dev/null || status=$?
  ((status == $1)) || fail "exit status $status, not $1, from: ${*:2}"
}

printed() {
  grep -qE -- "$1" "$log" || fail "nothing in the output matches: $1"
}

never_printed() {
  ! grep -qiE -- "$1" "$log" || fail "the output matches: $1"
}

# Usage: passes CHIP COMMAND... The command is to print the verdict on the chip's demo, and no more.
passes() {
  run 0 as_user "${@:2}" "$1" --test demo
  printed "^PASS $1/demo .* [1-9][0-9,]* bits compared"
  ! grep -qvE '^(PASS |COVER |1 passed;|$)' "$log" || fail 'there is more than the verdict above'
}

given 'a clone builds and installs'
run 0 git clone --quiet "$url" "$top/clone"
run 0 make -C "$top/clone" dist
never_printed warning
run 0 make -C "$top/clone" install DESTDIR= PREFIX='../shipped/my tools'
mv "$top/clone/dist" "$shipped"
run 0 tar -xzf "$shipped"/dist/pinstep-*.tar.gz -C "$shipped"
mkdir "$top/links"
ln -s "$prefix/bin/pinstep" "$top/links"

given 'DESTDIR is honoured, and uninstall leaves no file'
run 0 make -C "$top/clone" install DESTDIR="$top/stage d" PREFIX=/opt/p
run 0 "$top/stage d/opt/p/bin/pinstep" --version
printed '^pinstep [0-9]'
run 0 make -C "$top/clone" uninstall DESTDIR="$top/stage d" PREFIX=/opt/p
run 0 find "$top/stage d" ! -type d
never_printed .

given 'the Python package installs from the wheel and from the URL'
# The first Python on root's PATH may lie in root's home.
while read -r python; do
  as_user "$python" -c 'import ensurepip' </dev/null &>/dev/null && break
done < <(type -ap python3)
[[ -n $python ]] || fail 'the user can run no python3 that has venv. Install python3-venv.'
for source in "$shipped"/dist/*.whl "git+$url#subdirectory=bridge/python"; do
  venvs+=("$(mktemp -u "$shipped/venv.XXXX")")
  run 0 "$python" -m venv "${venvs[-1]}"
  run 0 "${venvs[-1]}/bin/python" -m pip install "$source"
done

mkdir "$home/work/examples"
cp -r "$top/clone/examples/cocotb" "$home/work/examples"
cp -r "$top/clone/rtl" "$home/work/rtl.away"
rm -rf "$top/clone"
chmod -R a-w "$shipped"
((EUID)) || chown -R nobody: "$home"

given 'the libraries have their sources, and Javadoc of what is not internal'
while read -r module source page; do
  run 0 "${jdk}jar" --list --file "$shipped/dist/maven/pinstep-$module"-*-sources.jar
  printed "^dev/pinstep/$source$"
  [[ -n $page ]] || continue
  run 0 "${jdk}jar" --list --file "$shipped/dist/maven/pinstep-$module"-*-javadoc.jar
  printed "(^|/)$page.html$"
  never_printed /internal/
done <<'TABLE'
reference-model  model/Chip.java              model/Chip
scoreboards      scoreboards/Regression.java  scoreboards/Regression
sim              sim/junit/OnBench.java       sim/junit/OnBench
bridge           bridge/internal/protocol/Link.java index
rtl              rtl/lc7981/lc7981.v
TABLE

given 'the installed launcher verifies through a link, on JNA'
passes lc75811 pinstep verify --transport jna

given 'the unpacked archive has its licences, and verifies on a socket'
unpacked=$(echo "$shipped"/pinstep-*)
run 0 cat "$unpacked"/{LICENSE,THIRD-PARTY.txt}
printed '^io\.netty:netty-transport:.* Apache-2\.0'
passes lc75811 "$unpacked/bin/pinstep" verify

given 'the next verify starts from the class archive'
run 0 as_user PINSTEP_JAVA_OPTS=-verbose:class "$unpacked/bin/pinstep" verify lc75811 --test demo
printed 'io\.netty\.bootstrap\.ServerBootstrap source: shared objects file'
passes lc75811 "$unpacked/bin/pinstep" verify

given 'a spoilt class archive changes nothing'
for archive in "$home"/.cache/pinstep/classes/*.jsa; do
  chmod u+w "$archive"
  echo spoilt >"$archive"
done
passes lc75811 "$unpacked/bin/pinstep" verify

given 'the jar alone verifies on Icarus and through JNA'
jar=("$shipped"/dist/pinstep-*.jar)
passes lc7981 "${jdk}java" -jar "${jar[0]}" verify --sim icarus
passes lc75811 "${jdk}java" -jar "${jar[0]}" verify --transport jna

given 'a cache that cannot be written is named'
run 2 as_user HOME="$shipped" pinstep verify lc75811 --test demo
printed "^pinstep: cannot .* $shipped/.cache/pinstep"
run 2 as_user HOME="$shipped" pinstep verify rtl.away/lc75878/bench.toml --test demo
printed "^pinstep: cannot .* $shipped/.cache/pinstep.*Set PINSTEP_CACHE"

given 'a cocotb test finds pinstep on the PATH, passes, and catches a fault'
mv "$home"/work/rtl{.away,}
for venv in "${venvs[@]}"; do
  run 0 as_user PINSTEP= "$venv/bin/python" examples/cocotb/run.py --sim icarus
  printed 'TESTS=2 PASS=2'
done
run 1 as_user PINSTEP= "${venvs[0]}/bin/python" examples/cocotb/run.py --sim icarus --fault
printed 'Mismatch'
printed 'TESTS=2 PASS=0 FAIL=2'

given 'all passed'
