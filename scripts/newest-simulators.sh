#!/usr/bin/env bash
# Usage: newest-simulators.sh FOLDER
# Installs conda-forge's newest Verilator and Icarus below FOLDER, unless they are there. Putting
# FOLDER/bin first on the PATH selects them, and nothing else of conda-forge's.
set -euo pipefail

folder=$(realpath -m "${1:?usage: newest-simulators.sh FOLDER}")

if [[ ! -x $folder/bin/verilator ]]; then
  if ! command -v micromamba >/dev/null; then
    echo "micromamba was not found. Install it, to test on conda-forge's simulators." >&2
    exit 1
  fi
  micromamba create --yes --quiet --prefix "$folder/conda" --override-channels \
    --channel conda-forge verilator iverilog >&2
  mkdir -p "$folder/bin"
  ln -sf "$folder"/conda/bin/{iverilog,vvp,verilator} "$folder/bin"
fi
"$folder/bin/verilator" --version
"$folder/bin/iverilog" -V 2>&1 | sed -n 1p
