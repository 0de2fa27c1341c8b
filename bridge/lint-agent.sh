#!/bin/sh
# Checks that the C++ agent compiles without a warning, for narrow and wide boards, and so does
# the benchmarks' bare loop.
set -eu

root=$(cd "$(dirname "$0")/.." && pwd)
agent=$root/bridge/src/main/resources/dev/pinstep/bridge/agent
verilator_include=$(verilator --getenv VERILATOR_ROOT)/include
vpi_include=$(dirname "$(readlink -f "$(command -v iverilog)")")/../include/iverilog
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

check() {
  g++ -std=gnu++17 -Wall -Wextra -Werror -fsyntax-only -isystem "$vpi_include" \
    -isystem "$verilator_include" -isystem "$verilator_include/vltstd" "$@"
}

# check_board BITS PROBED_BITS WAVES_AND_COVERAGE
check_board() {
  model=$work/$1
  mkdir "$model"
  echo "module pinstep_board(input clk, probe, input [$1-1:0] in, output reg [$1-1:0] out);
    always @(posedge clk) out <= probe ? ~in : in; endmodule" >"$model/pinstep_board.v"
  verilator --cc --trace --prefix Vboard --Mdir "$model" "$model/pinstep_board.v" >/dev/null
  printf '#include "%s"\n' "$model"/*.cpp >"$model/Vboard_all.h"
  check -isystem "$model" -DPINSTEP_INPUT_BITS="$1" -DPINSTEP_OUTPUT_BITS="$1" \
    -DPINSTEP_PROBED_BITS="$2" -DVM_TRACE="$3" -DVM_COVERAGE="$3" "$agent/verilator_board.cpp"
}

for source in "$agent"/*.cpp; do
  case $source in
    */verilator_board.cpp) ;;
    *) check "$source" ;;
  esac
done
check_board 8 0 0
check_board 130 70 1
for source in "$root"/benchmarks/*/loop.cpp; do
  check -isystem "$work/8" "$source"
done
