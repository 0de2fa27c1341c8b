#!/usr/bin/env bash
# Usage: require-tools.sh TOOL...
# Installs those of the tools that are missing, on Debian or Ubuntu. Elsewhere, names them and fails.
set -euo pipefail

# A tool, the command or module that shows it is there, and its Debian package. Where there are several
# packages, the first that the release has is taken.
readonly TABLE='
jdk         javac          openjdk-17-jdk-headless default-jdk-headless
maven       mvn            maven
make        make           make
g++         g++            g++
verilator   verilator      verilator
iverilog    iverilog       iverilog
yosys       yosys          yosys
nextpnr     nextpnr-ice40  nextpnr-ice40
chromium    chromium       chromium chromium-browser
shellcheck  shellcheck     shellcheck
git         git            git
setpriv     setpriv        util-linux
python      python3        python3
venv        ensurepip      python3-venv
'
readonly OLDEST_JAVA=17

fail() {
  printf '%s\n' "$@" >&2
  exit 1
}

# Sets $program and $choices from a tool's row.
look_up() {
  local name
  while read -r name program choices; do
    [[ $name == "$1" ]] && return
  done <<<"$TABLE"
  fail "$1 is not in the table in $0: add a row for it."
}

has() {
  command -v "$1" >/dev/null
}

usable() {
  if [[ $1 == javac ]]; then
    [[ $("${JAVA_HOME:+$JAVA_HOME/bin/}javac" -version 2>&1) =~ javac\ ([0-9]+) ]] &&
      ((BASH_REMATCH[1] >= OLDEST_JAVA))
  elif [[ $1 == ensurepip ]]; then
    python3 -c 'import ensurepip' 2>/dev/null
  else
    has "$1"
  fi
}

# Sets $missing to the tools that are not usable, and $packages to the package for each.
survey() {
  local tool package
  missing=()
  packages=()
  for tool in "$@"; do
    look_up "$tool"
    usable "$program" && continue
    for package in $choices; do
      [[ $(apt-cache policy "$package" 2>/dev/null) =~ :\ [0-9] ]] && break
    done
    missing+=("$tool")
    packages+=("$package")
  done
}

survey "$@"
((${#missing[@]})) || exit 0
echo "Missing: ${missing[*]}" >&2

has apt-get ||
  fail "Install these with your package manager (the JDK must be $OLDEST_JAVA or later), then try again." \
    "Debian calls them: ${packages[*]}"

as_root=(env DEBIAN_FRONTEND=noninteractive)
if [[ $(id -u) != 0 ]]; then
  has sudo || fail "Run this as root, then try again: apt-get update && apt-get install ${packages[*]}"
  as_root=(sudo "${as_root[@]}")
fi

# One broken source fails the update, although the others may have all that is needed.
"${as_root[@]}" apt-get update -qq || echo "The package lists were not all updated; going on." >&2
survey "$@"
echo "Installing: ${packages[*]}" >&2
"${as_root[@]}" apt-get install -y -qq --no-install-recommends "${packages[@]}" ||
  fail "Could not install ${packages[*]}. Mend what apt-get reports above, then try again."

survey "$@"
((${#missing[@]} == 0)) ||
  fail "Installed, but still not usable: ${missing[*]}. Check PATH and JAVA_HOME."
