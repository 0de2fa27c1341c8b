#!/usr/bin/env bash
# Usage: install.sh add JAR | install.sh remove
# Puts the launcher, the jar and the licences under $DESTDIR$PREFIX, or takes them away.
set -euo pipefail
checkout=$(dirname "$0")/..

prefix=${PREFIX:?set PREFIX to a folder, such as /usr/local}
# Not every shell expands the tilde in PREFIX=~/.local.
[[ $prefix != \~?(/*) ]] || prefix=$HOME${prefix#\~}
[[ $prefix == /* ]] || prefix=$PWD/$prefix
root=${DESTDIR-}$prefix
lib=$root/lib/pinstep
doc=$root/share/doc/pinstep

case ${1-} in
add)
  umask 022
  if ! mkdir -p -- "$root/bin" "$lib" "$doc" || [[ ! -w $root/bin || ! -w $lib || ! -w $doc ]]; then
    echo "Cannot write in $root. Run this as its owner, or choose another, such as PREFIX=~/.local." >&2
    exit 1
  fi
  install -m 644 -- "${2:?name the jar}" "$lib/pinstep.jar"
  install -m 644 -- "$checkout"/{LICENSE,cli/src/main/resources/META-INF/THIRD-PARTY.txt} "$doc"
  install -m 755 -- "$checkout/pinstep" "$root/bin/pinstep"
  ;;
remove)
  rm -f -- "$root/bin/pinstep" "$lib/pinstep.jar" "$doc"/{LICENSE,THIRD-PARTY.txt}
  for folder in "$lib" "$doc"; do
    [[ ! -d $folder ]] || rmdir --ignore-fail-on-non-empty -- "$folder"
  done
  ;;
*)
  echo 'usage: install.sh add JAR | install.sh remove' >&2
  exit 2
  ;;
esac
