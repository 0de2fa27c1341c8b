#!/usr/bin/env bash
# Usage: slurm.sh SHARDS OUT [ARGUMENT OF pinstep verify...]
#
# Runs a regression as a Slurm job array, waits, merges the shards into OUT, and exits as the whole
# run would have. The nodes must share the working folder, OUT and Pinstep itself.
# PINSTEP names the command, if it is not on the PATH. sbatch takes the partition, the account and
# more from its own variables, such as SBATCH_PARTITION.
set -euo pipefail

usage='usage: slurm.sh SHARDS OUT [ARGUMENT OF pinstep verify...]'
shards=${1:?$usage}
out=${2:?$usage}
shift 2
export PINSTEP=${PINSTEP:-pinstep}

# A checkout builds its jar on first use: let that happen once, and not on every node.
"$PINSTEP" --version

# A new folder, so that a shard of an earlier run cannot stand in for one that never started.
mkdir -p "$out"
parts=$(mktemp -d "$out/shards.XXXXXX")

# A failed shard is no reason to stop: the merge reports it, and refuses if one left no results.
sbatch --wait --array="1-$shards" --output="$parts/%a.log" \
  "$(dirname "$0")/shard.sbatch" "$shards" "$parts" "$@" || true

folders=()
for ((index = 1; index <= shards; index++)); do
  folders+=("$parts/$index")
done
exec "$PINSTEP" merge "${folders[@]}" --out "$out"
