# Runs `mpirun "$@"` across three hosts, which are network namespaces on one bridge.
# Start it under `unshare --map-root-user --net --mount`, so that all of them end with it.
# Once a file `lose` appears, the last host's cable is pulled. With `crash` in it, its processes die too.
set -eu
PATH=$PATH:/usr/sbin:/sbin
mount -t tmpfs none /run
ip link set lo up
ip link add bridge type bridge
ip address add 10.0.0.9/24 dev bridge
ip link set dev bridge up
for n in 1 2 3; do
    ip netns add 10.0.0.$n
    ip link add cable$n type veth peer name eth0 netns 10.0.0.$n
    ip link set cable$n master bridge up
    ip -netns 10.0.0.$n address add 10.0.0.$n/24 dev eth0
    ip -netns 10.0.0.$n link set eth0 up
    ip -netns 10.0.0.$n link set lo up
done

cat > login <<'END'
#!/bin/sh
host=$1
shift
exec ip netns exec "$host" unshare --uts --ipc sh -c "hostname $host; exec $*"
END
chmod +x login

(
    until [ -e lose ]; do sleep 0.02; done
    ip link set cable3 down
    if grep -q crash lose; then ip netns pids 10.0.0.3 | xargs kill -KILL; fi
) >/dev/null 2>&1 &
trap 'kill $! 2>/dev/null || true' EXIT

UCX_TLS=tcp,self UCX_NET_DEVICES=eth0 \
    mpirun -launcher rsh -launcher-exec ./login -localhost 10.0.0.9 -hosts 10.0.0.1,10.0.0.2,10.0.0.3 "$@"
