#!/usr/bin/env bash
# Runs examples/ci/slurm.sh on a one-node Slurm of its own, and compares it with an unsharded run.
# The cluster lives in a temporary folder. It has no authentication, so for the minute that it runs
# any user of this machine can submit jobs as you: use a container or a machine of your own.
# SLURM_TEST_PORT is the first of the two loopback ports that it takes.
set -euo pipefail
cd "$(dirname "$0")/.."

for program in slurmctld slurmd sbatch; do
  if ! PATH=$PATH:/usr/sbin command -v $program >/dev/null; then
    echo "$program was not found. On Debian: apt-get install slurmctld slurmd slurm-client" >&2
    exit 2
  fi
done

state=$(mktemp -d)
port=${SLURM_TEST_PORT:-26817}
daemons=()
export PATH=$PATH:/usr/sbin SLURM_CONF=$state/slurm.conf PINSTEP=$PWD/pinstep

stop() {
  local status=$?
  ((status == 0)) || tail -n 20 "$state"/*.log "$state"/*/shards.*/*.log >&2 || true
  if ((${#daemons[@]})); then
    timeout 10 scancel --partition=test || true
    kill "${daemons[@]}" || true
    wait
  fi
  rm -rf "$state"
}
trap stop EXIT

mkdir "$state/controller" "$state/node"
cat >"$SLURM_CONF" <<CONF
ClusterName=pinstep
SlurmctldHost=$(hostname -s)(127.0.0.1)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthType=auth/none
CredType=cred/none
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
StateSaveLocation=$state/controller
SlurmdSpoolDir=$state/node
SlurmctldPidFile=$state/slurmctld.pid
SlurmdPidFile=$state/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SlurmdParameters=config_overrides
NodeName=node NodeHostname=$(hostname -s) NodeAddr=127.0.0.1 CPUs=2
PartitionName=test Nodes=node Default=YES State=UP
CONF

# Slurm binds to the address of the host's name, whatever the addresses above say.
if [[ $(getent ahostsv4 "$(hostname)") != 127.* ]]; then
  echo "$(hostname) does not resolve to a loopback address, so Slurm would face the network." >&2
  exit 2
fi

slurmctld -D >"$state/slurmctld.log" 2>&1 &
daemons+=($!)
slurmd -D -N node >"$state/slurmd.log" 2>&1 &
daemons+=($!)
for _ in {1..60}; do
  [[ $(sinfo --noheader --format=%t 2>/dev/null) == idle ]] && break
  sleep 1
done
sinfo --version

run=(lc75878 --sim icarus --test ports --test random --seeds 3 --cycles 5000)
timeout 600 examples/ci/slurm.sh 3 "$state/merged" "${run[@]}"
"$PINSTEP" verify "${run[@]}" --out "$state/whole"
diff <(grep -v '"seconds"' "$state/whole/results.json") \
  <(grep -v '"seconds"' "$state/merged/results.json")
echo "Three shards on Slurm equal the unsharded run."
