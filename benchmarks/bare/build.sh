#!/usr/bin/env bash
# Usage: build.sh BUILD_LOG FOLDER
# Builds FOLDER/loop with the commands that built a board, so that both are optimised alike.
set -eu

log=$1
source=$(cd "$(dirname "$0")" && pwd)/loop.cpp
root=$(verilator --getenv VERILATOR_ROOT)
cd "$2"
[[ loop -nt $log && loop -nt $source ]] && exit

logged() {
  sed -n 's/^\$ //p' "$log" | grep -e "$1" | tail -n 1
}

cp -R "$(dirname "$log")"/. "$source" .
eval "$(logged ' --cc ')"
(cd obj && printf '#include "%s"\n' ./*.cpp >Vboard_all.h)
eval "$(logged verilator_board.cpp | sed 's/ -c .*/ -c loop.cpp/')"
printf '#include <%s>\n' verilated.cpp verilated_threads.cpp |
  g++ -std=gnu++17 -O1 -pthread -I"$root/include" -I"$root/include/vltstd" -o loop loop.o -x c++ -
