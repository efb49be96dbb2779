# ./dev test: which FreeCAD, which libraries and which tests. It is sourced after setup.sh.

run_tests() {
    local platform=own options=()
    while :; do
        case ${1:-} in
        --long) export SHIPSTAB_LONG_RUN=1 ;;
        --freecad-1.0 | --freecad-1.1 | --bundle-1.1)
            [ $platform = own ] || fail "give only one of --freecad-1.0, --freecad-1.1 and --bundle-1.1"
            platform=$1
            ;;
        *) break ;;
        esac
        shift
    done
    case $platform in
    own) install_tools dev ;;
    --freecad-*)
        debian_with_freecad "${platform#--freecad-}"
        is_release "$DEBIAN_NAME" || exec tools/chroot.sh "${platform#--freecad-}" ./dev test "$platform" "$@"
        install_tools dev
        # pytest falls back on these when the arguments name no tests.
        options=(-o "testpaths=tests/document tests/gui tests/test_packaging.py")
        ;;
    --bundle-1.1)
        install_bundle
        options=(-W error::DeprecationWarning -W error::FutureWarning)
        ;;
    esac
    # Tests of tests/gui/inside cannot run here, and go to the test that starts a window for them.
    local argument named=
    for argument in "$@"; do
        case $argument in
        -*) options+=("$argument") ;;
        *tests/gui/inside*) named+=$argument$'\n' ;;
        *) options+=("$argument") ;;
        esac
    done
    [ -z "$named" ] || options+=(tests/gui/test_in_the_window.py)
    export SHIPSTAB_WINDOW_TESTS=$named
    # Tests start many programs, each of which would compile the package afresh.
    unset PYTHONDONTWRITEBYTECODE
    # One process more than there are cores, since window tests spend much time waiting; and one thread each.
    OPENBLAS_NUM_THREADS=1 "$VENV/bin/python" -m pytest \
        -n $(($(nproc) + 1)) --maxprocesses 5 --dist worksteal "${options[@]}"
}
