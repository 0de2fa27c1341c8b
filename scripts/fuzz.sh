#!/usr/bin/env bash
# Runs Jazzer on each parser for some seconds. `make fuzz` builds what it needs first.
# An input that breaks a parser is left in target/fuzz as crash-*.
set -euo pipefail
cd "$(dirname "$0")/.."

seconds=$1
seeds=scoreboards/src/test/resources/fuzz
classes='target/fuzz/lib/*:cli/target/pinstep.jar:scoreboards/target/test-classes:bridge/target/test-classes'
status=0

# Takes a name, a class under dev.pinstep, and any folders of first inputs.
fuzz() {
  local name=$1 class=$2 log=target/fuzz/$1.log
  shift 2
  mkdir -p "target/fuzz/$name"
  if "${JAVA_HOME:+$JAVA_HOME/bin/}java" -Xmx512m -XX:+UseSerialGC -cp "$classes" \
    com.code_intelligence.jazzer.Jazzer --target_class="dev.pinstep.$class" \
    '--instrumentation_includes=dev.pinstep.**' '--custom_hook_includes=dev.pinstep.**' \
    --reproducer_path=target/fuzz \
    -artifact_prefix=target/fuzz/ -max_total_time="$seconds" -timeout=60 -seed=1 \
    "target/fuzz/$name" "$@" >"$log" 2>&1; then
    echo "$name: $(grep '^Done' "$log")"
  else
    echo "$name: FAILED; see $log"
    status=1
  fi
}

fuzz text scoreboards.internal.wave.formats.ReadersFuzzer "$seeds/text"
fuzz archives "scoreboards.internal.wave.formats.ReadersFuzzer\$InArchives"
fuzz script scoreboards.internal.script.ScriptFuzzer "$seeds/script"
fuzz protocol bridge.internal.socket.ProtocolFuzzer
exit "$status"
