#!/usr/bin/env bash
# Lints each clone, rtl/CHIP/CHIP.v, and the parts that go on its board, rtl/CHIP/CHIP_parts.v.
set -euo pipefail
cd "$(dirname "$0")/../rtl"

status=0
for folder in */; do
  chip=${folder%/}
  [[ $chip == common || $chip == target ]] && continue
  tops=("$chip")
  [[ -f $chip/${chip}_parts.v ]] && tops+=("${chip}_parts")
  for top in "${tops[@]}"; do
    echo "verilator --lint-only -Wall $top"
    (cd "$chip" && verilator --lint-only -Wall -y . -y ../common --top-module "$top" "$top.v") ||
      status=1
  done
done
exit $status
