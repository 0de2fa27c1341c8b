#!/usr/bin/env bash
# Usage: venv.sh FOLDER [REQUIREMENT...]
# Makes a virtual environment with the pinned Python tools and this checkout's package, unless
# FOLDER already holds one made from the same pins.
set -euo pipefail
cd "$(dirname "$0")/.."

folder=${1:?usage: venv.sh FOLDER [REQUIREMENT...]}
shift
package=bridge/python

# An environment holds absolute paths, so it does not survive a move of the checkout.
recipe=$(pwd -P && python3 --version && echo "$@" && cat $package/{requirements-dev.txt,pyproject.toml})
[[ -f $folder/recipe && $(<"$folder/recipe") == "$recipe" ]] && exit

echo "Making $folder" >&2
python3 -m venv --clear "$folder"
"$folder/bin/python" -m pip install --quiet --disable-pip-version-check \
  --requirement $package/requirements-dev.txt --editable $package "$@"
echo "$recipe" >"$folder/recipe"
