#!/usr/bin/env bash
# One task of the job array that slurm.sh submits.
#SBATCH --job-name=pinstep
#SBATCH --cpus-per-task=2
#SBATCH --time=60
set -euo pipefail

shards=$1
parts=$2
shift 2

# With exec, Pinstep gets the signal at the time limit, and writes the results that it has.
exec "$PINSTEP" verify "$@" --jobs "$SLURM_CPUS_PER_TASK" \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" --out "$parts/$SLURM_ARRAY_TASK_ID"
