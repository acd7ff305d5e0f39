#!/usr/bin/env bash
#SBATCH --job-name=avenida
#SBATCH --nodes=1
#SBATCH --ntasks=1
#SBATCH --time=01:00:00
#SBATCH --output=avenida-%A_%a.log

# One shard of a simulation for each task of a job array. The manual's docs/cluster.md has the whole procedure.
# N is an argument because the array's size is 1 when a lost task is submitted again.
set -euo pipefail

if [[ $# -lt 3 || -z ${SLURM_ARRAY_TASK_ID:-} ]]; then
  echo "Usage: sbatch --array=1-N simulate.sbatch SPEC N DIR [options of avenida simulate]" >&2
  exit 2
fi
spec=$1 shards=$2 folder=$3
shift 3

# With exec, Slurm's signals reach the program itself.
exec "${AVENIDA:-avenida}" simulate "$spec" --shard "$SLURM_ARRAY_TASK_ID/$shards" --out "$folder" \
  --threads "${SLURM_CPUS_PER_TASK:-${SLURM_CPUS_ON_NODE:-1}}" "$@"
