#!/usr/bin/env bash
# tools/chroot.sh 1.0|1.1 COMMAND...
# Runs a command from the root of this checkout, in a chroot of the Debian release that has that FreeCAD.
# The chroot is built the first time, and starts bare: ./dev installs FreeCAD and the rest in it, as on any machine.
set -euo pipefail
cd "$(dirname "$(readlink -f "$0")")/.."
source tools/setup.sh

[ $# -ge 2 ] && debian_with_freecad "$1" || fail "usage: tools/chroot.sh 1.0|1.1 COMMAND..."
FREECAD_VERSION=$1
shift
CHROOT=$(realpath -m "${SHIPSTAB_CHROOTS:-$CACHE}/debian$DEBIAN_NUMBER")

build() {
    if [ -n "$(ls -A "$CHROOT" 2>/dev/null)" ]; then
        fail "$CHROOT is not empty, and holds no finished chroot. Delete it, or name another place in SHIPSTAB_CHROOTS"
    fi
    echo "FreeCAD $FREECAD_VERSION comes with Debian $DEBIAN_NUMBER ($DEBIAN_NAME). Building that system, as root, in $CHROOT."
    echo "This is done once, takes some minutes, and needs about 3 GB. Deleting the folder undoes it."
    install_packages debootstrap debian-archive-keyring
    # Where apt knows no mirror of Debian, as on Ubuntu, debootstrap takes its own.
    local mirrors
    mapfile -t mirrors < <(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian')
    mkdir -p "$CHROOT"
    # An older debootstrap has no script under a later release's name, and they are all links to sid's.
    as_root unshare --mount debootstrap --variant=minbase "$DEBIAN_NAME" "$CHROOT" \
        "${mirrors[0]:-}" sid >/dev/null ||
        fail "debootstrap failed. $CHROOT/debootstrap/debootstrap.log says why"
    {
        echo 'APT::Keep-Downloaded-Packages "false";'
        # The mirror is this machine's, so its dates are treated as this machine treats them.
        apt-config dump Acquire::Check-Valid-Until Acquire::Check-Date
    } | as_root tee "$CHROOT/etc/apt/apt.conf.d/90shipstab" >/dev/null
}

# debootstrap removes its own folder last.
[ -f "$CHROOT/etc/debian_version" ] && [ ! -d "$CHROOT/debootstrap" ] || build
is_release "$DEBIAN_NAME" "$CHROOT" || fail "$CHROOT holds another system than Debian $DEBIAN_NAME"

# The chroot reaches the network as this machine does.
as_root cp --remove-destination -L /etc/resolv.conf /etc/hosts "$CHROOT/etc/"
variables=(HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin "TERM=${TERM:-dumb}" SHIPSTAB_VENV=/opt/shipstab)
if [ -f /etc/ssl/certs/ca-certificates.crt ]; then
    as_root cp /etc/ssl/certs/ca-certificates.crt "$CHROOT/etc/host-certificates.crt"
    variables+=(PIP_CERT=/etc/host-certificates.crt)
fi
for name in http_proxy https_proxy no_proxy PIP_INDEX_URL SHIPSTAB_LONG_RUN SHIPSTAB_THEME SHIPSTAB_SCREEN; do
    [ -z "${!name:-}" ] || variables+=("$name=${!name}")
done

# These have the same path on both sides. /tmp holds what failed tests leave, and the locks of the screens.
folders=(/tmp "$PWD")
# The history of a git worktree lies outside it.
[ ! -f .git ] || folders+=("$(git rev-parse --path-format=absolute --git-common-dir)")
for name in SHIPSTAB_REFERENCE_HULLS SHIPSTAB_SCREENSHOTS; do
    [ -n "${!name:-}" ] || continue
    [ -d "${!name}" ] || fail "$name names no folder: ${!name}"
    folders+=("$(realpath "${!name}")")
    variables+=("$name=${folders[-1]}")
done

# The mounts live in a namespace of their own, and end with the command. FreeCAD crashes without /proc.
status=0
as_root unshare --mount sh -ec '
    root=$1; shift
    mount -t proc proc "$root/proc"
    mount --rbind /dev "$root/dev"
    while [ "$1" != -- ]; do mkdir -p "$root$1"; mount --bind "$1" "$root$1"; shift; done
    shift
    exec chroot "$root" "$@"
' sh "$CHROOT" "${folders[@]}" -- env -i -C "$PWD" "${variables[@]}" "$@" || status=$?

# Python's caches, which root has just written, must not block their owner.
if [ "$(id -u)" != 0 ]; then
    as_root find . \( -name __pycache__ -o -name .pytest_cache \) -prune -exec chown -hR "$(id -u):$(id -g)" {} +
fi
exit $status
