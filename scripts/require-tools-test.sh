#!/usr/bin/env bash
# Tests require-tools.sh on a make-believe machine: a PATH that holds nothing but mocks.
set -euo pipefail

script=$(cd "$(dirname "$0")" && pwd)/require-tools.sh
machine=$(mktemp -d)
trap 'rm -rf "$machine"' EXIT

# mock NAME CODE: a command that logs its arguments, then runs CODE.
mock() {
  printf '#!/bin/sh\necho "%s $*" >>"%s/log"\n%s\n' "$1" "$machine" "${2-}" >"$machine/bin/$1"
  chmod +x "$machine/bin/$1"
}

# given SENTENCE: starts a test as root, on a Debian that has a JDK, Maven and Python but no Icarus.
given() {
  sentence=$1
  rm -rf "${machine:?}"/*
  mkdir "$machine/bin"
  ln -s "$(command -v env)" "$(command -v cp)" "$machine/bin"
  mock id 'echo 0'
  mock javac 'echo javac 17.0.15'
  mock mvn
  mock python3
  mock apt-cache 'echo "  Candidate: 1.0"'
  mock apt-get "[ \$1 = update ] || cp '$machine/bin/mvn' '$machine/bin/iverilog'"
}

# expect STATUS TEXT...: each TEXT ends a line of the output or the log; with a leading !, is in neither.
expect() {
  local status=0 text seen
  JAVA_HOME='' PATH=$machine/bin "$BASH" "$script" jdk maven iverilog venv >>"$machine/log" 2>&1 || status=$?
  seen=$(<"$machine/log")$'\n'
  [[ $status == "$1" ]] || fail "status $1, not $status"
  for text in "${@:2}"; do
    case $text in
      !*) [[ $seen != *"${text#!}"* ]] || fail "no ${text#!}" ;;
      *) [[ $seen == *"$text"$'\n'* ]] || fail "$text" ;;
    esac
  done
  echo "ok: $sentence"
}

fail() {
  echo "FAILED: $sentence: expected $1" >&2
  cat "$machine/log" >&2
  exit 1
}

given 'a machine that has everything is left alone'
mock iverilog
expect 0 '!apt-' '!Missing'

given 'only what is missing is installed'
expect 0 'Missing: iverilog' 'apt-get update -qq' '--no-install-recommends iverilog'

given 'a user who is not root installs through sudo'
mock id 'echo 1000'
mock sudo '"$@"'
expect 0 'sudo env DEBIAN_FRONTEND=noninteractive apt-get update -qq' '--no-install-recommends iverilog'

given 'a user without sudo is told what root must run'
mock id 'echo 1000'
expect 1 'apt-get install iverilog' '!Installing'

given 'another system is told what to install'
rm "$machine"/bin/apt-*
expect 1 'Debian calls them: iverilog'

given 'a JDK that is too old counts as missing'
mock javac 'echo javac 11.0.2'
expect 1 'Installing: openjdk-17-jdk-headless iverilog' 'not usable: jdk. Check PATH and JAVA_HOME.'

given 'a release without Java 17 gets its default JDK'
rm "$machine/bin/javac"
mock apt-cache 'echo "  Candidate: (none)"'
expect 1 'Installing: default-jdk-headless iverilog'

given 'a Python that cannot make virtual environments gets the package that can'
mock python3 'exit 1'
expect 1 'Installing: iverilog python3-venv'

given 'a failed installation stops the build'
mock apt-get 'exit 100'
expect 1 'Could not install iverilog. Mend what apt-get reports above, then try again.'
