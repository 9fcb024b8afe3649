#!/bin/bash
#SBATCH --job-name=pivotlab
#SBATCH --output=pivotlab-%A-%a.log
#SBATCH --cpus-per-task=1
#
# One shard of a study per array task:
#
#   sbatch --array=1-8 study.sbatch PIVOTLAB_JAR OUT MODELS... [OPTIONS OF COMPARE]
#   java -jar PIVOTLAB_JAR report OUT/shard-* --out OUT/all
#
# Submitting it again resumes every shard. To submit only some, set SHARDS to their total:
#
#   SHARDS=8 sbatch --array=3,5 study.sbatch ...
set -euo pipefail

if [ $# -lt 3 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
  echo "usage: sbatch --array=1-N study.sbatch PIVOTLAB_JAR OUT MODELS... [OPTIONS OF COMPARE]" >&2
  exit 2
fi
jar=$1
out=$2
shift 2
# In the C locale Java cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:+UseSerialGC -XX:MaxRAMPercentage=70 -jar "$jar" compare "$@" \
  --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_MAX}" --out "$out/shard-$SLURM_ARRAY_TASK_ID"
