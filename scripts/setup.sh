# Shared by the other scripts: installs missing Debian or Ubuntu packages and finds QGIS's own Python.
# shellcheck shell=bash

ROOT=$(cd -P "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# QGIS's bindings exist for the system's Python only, and another python3 may come first on PATH.
# FIELDSIFT_CONDA names an active conda environment whose QGIS is to be used instead.
PYTHON=${FIELDSIFT_CONDA:-/usr}/bin/python3
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/fieldsift
RUNTIME_PACKAGES=(qgis python3-qgis python3-scipy python3-matplotlib)
export QT_QPA_PLATFORM=offscreen PYTHONDONTWRITEBYTECODE=1

need_packages() {
    local missing=() package as_root=()
    for package in "$@"; do
        dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    [ ${#missing[@]} -eq 0 ] && return
    echo "Installing ${missing[*]}" >&2
    [ "$(id -u)" -eq 0 ] || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq || echo "Some package lists could not be updated; trying anyway." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Sets SITE to a temporary folder that holds the checkout as "fieldsift", since a checkout may have any name.
make_site() {
    SITE=$(mktemp -d)
    trap 'rm -rf "$SITE"' EXIT
    ln -s "$ROOT" "$SITE/fieldsift"
}

# need_venv NAME REQUIREMENT...: keeps an environment at $CACHE/NAME that holds these PyPI packages.
need_venv() {
    local venv=$CACHE/$1
    shift
    [ "$(cat "$venv/requirements" 2>/dev/null)" = "$*" ] && return
    need_packages python3-venv
    "$PYTHON" -m venv --clear "$venv"
    "$venv/bin/pip" install --quiet "$@"
    echo "$*" >"$venv/requirements"
}
