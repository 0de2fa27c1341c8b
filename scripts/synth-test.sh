#!/usr/bin/env bash
# Tests that synth.py refuses what it must, on small designs that are each wrong in one way.
set -euo pipefail

scripts=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# refuses SENTENCE MODULE PATTERN: synth.py fails on that module of synth-faults.v, and says PATTERN.
refuses() {
  local status=0
  printf 'top = "%s"\nsources = ["%s"]\n' "$2" "$scripts/synth-faults.v" >"$work/bench.toml"
  "$scripts/synth.py" "$work/bench.toml" --out "$work" >"$work/log" 2>&1 || status=$?
  if [[ $status != 1 ]] || ! grep -q "$3" "$work/log"; then
    echo "FAILED: $1. Expected status 1 and \"$3\", got status $status and:" >&2
    cat "$work/log" >&2
    exit 1
  fi
  echo "ok: $1"
}

refuses 'a latch is refused by name' latch 'Latch inferred for signal .*held'
refuses 'a design that does not fit is refused' too_big '33 block RAMs; an HX8K has'
refuses 'a design that misses 10 MHz is refused' too_slow 'FAIL at 10.00 MHz'
