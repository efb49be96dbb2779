# What ./dev installs, and how. It is sourced from the root of the checkout.

# FreeCAD's modules are built for the system's Python, which need not be the first on PATH.
SYSTEM_PYTHON=/usr/bin/python3
FREECAD_LIB=/usr/lib/freecad/lib
VENV=${SHIPSTAB_VENV:-.venv}
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/shipstab
RUN_PACKAGES=(freecad python3-numpy python3-scipy python3-matplotlib libopenblas0-pthread)
TEST_PACKAGES=(python3-venv git xvfb xauth xdotool libgl1-mesa-dri fonts-dejavu-core)

fail() { echo "dev: $*" >&2; exit 1; }

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    else
        command -v sudo >/dev/null || fail "this step needs root, and there is no sudo: $1"
        sudo "$@"
    fi
}

# Sets DEBIAN_NUMBER and DEBIAN_NAME to the release that packages this version of FreeCAD.
debian_with_freecad() {
    case $1 in
    1.0) DEBIAN_NUMBER=13 DEBIAN_NAME=trixie ;;
    1.1) DEBIAN_NUMBER=14 DEBIAN_NAME=forky ;;
    *) return 1 ;;
    esac
}

# Whether this system, or the one in the folder $2, is the release named $1.
is_release() { grep -qsx "VERSION_CODENAME=$1" "${2:-}/usr/lib/os-release"; }

install_packages() {
    command -v dpkg-query >/dev/null || fail "this script needs Debian or Ubuntu; README.md covers other systems"
    local missing=() package
    for package in "$@"; do
        [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing with apt: ${missing[*]}"
    as_root apt-get update -qq
    if [[ " ${missing[*]} " = *" freecad "* ]] && ! LC_ALL=C apt-cache policy freecad | grep 'Candidate: [0-9]' >/dev/null; then
        fail "this release has no freecad package. Add a source that has one (on Ubuntu:" \
            "sudo add-apt-repository ppa:freecad-maintainers/freecad-stable) and run this again"
    fi
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

require_freecad() {
    "$SYSTEM_PYTHON" -c 'import sys; sys.exit(sys.version_info < (3, 11))' ||
        fail "ShipStab needs Python 3.11 or later, and $SYSTEM_PYTHON is $("$SYSTEM_PYTHON" -V)"
    PYTHONPATH=$FREECAD_LIB "$SYSTEM_PYTHON" -c 'import FreeCAD' >/dev/null ||
        fail "FreeCAD is installed, but $SYSTEM_PYTHON cannot import it from $FREECAD_LIB"
    # Without this, which Debian only recommends, the themes of FreeCAD 1.1 show no ticks and no arrows.
    [[ $(dpkg-query -W -f='${Depends}' '*freecad*' 2>/dev/null) != *libqt6* ]] || install_packages qt6-svg-plugins
}

# Makes the environment $VENV, which can import FreeCAD. The arguments go to `python -m venv`.
make_environment() {
    install_packages "${RUN_PACKAGES[@]}" "${TEST_PACKAGES[@]}"
    require_freecad
    if ! "$VENV/bin/python" -c 'import pip' 2>/dev/null; then
        echo "Creating a Python environment in $VENV"
        "$SYSTEM_PYTHON" -m venv --clear "$@" "$VENV"
    fi
    echo "$FREECAD_LIB" >"$("$VENV/bin/python" -c 'import site; print(site.getsitepackages()[0])')/freecad.pth"
}

# Prints one group of pyproject.toml's optional dependencies.
requirements() {
    "$SYSTEM_PYTHON" -c 'import sys, tomllib
print(*tomllib.load(sys.stdin.buffer)["project"]["optional-dependencies"][sys.argv[1]], sep="\n")' "$1" <pyproject.toml
}

# Installs a named list of requirements, once per change of that list.
install_with_pip() {
    local stamp="$VENV/$1.txt" wanted=$2
    [ "$wanted" != "$(cat "$stamp" 2>/dev/null)" ] || return 0
    echo "Installing with pip into $VENV: ${wanted//$'\n'/ }"
    "$VENV/bin/python" -m pip install -q -r <(echo "$wanted")
    echo "$wanted" >"$stamp"
}

install_tools() {
    make_environment --system-site-packages
    install_with_pip "$1" "$(requirements "$1")"
}

# The libraries that FreeCAD 1.1 brings with it, in an environment that does not see the system's.
install_bundle() {
    install_packages python3
    "$SYSTEM_PYTHON" -c 'import sys; sys.exit(sys.version_info[:2] != (3, 11))' ||
        fail "the libraries of FreeCAD 1.1 are for Python 3.11, as on Debian 12, and this is $("$SYSTEM_PYTHON" -V)"
    VENV=$CACHE/bundle-1.1
    make_environment
    install_with_pip bundle "$(requirements dev && grep -v '^#' tools/bundle-1.1.txt)"
}

# NumPy's type stubs change with each release, so mypy reads the oldest supported ones on every machine.
install_stubs() {
    [ ! -d "$VENV/stubs/numpy" ] || return 0
    echo "Installing with pip into $VENV/stubs, for its type stubs only: numpy==1.24.4"
    "$VENV/bin/python" -m pip install -q --target "$VENV/stubs" --python-version 3.11 --only-binary :all: --no-deps numpy==1.24.4
}
