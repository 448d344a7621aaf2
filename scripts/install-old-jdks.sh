#!/usr/bin/env bash
# Installs JDK 8 and 11 from conda-forge, where the tests look for them. It keeps those that are already there, and
# those that JDK8_HOME and JDK11_HOME name. It needs micromamba.
set -euo pipefail
root=${XDG_CACHE_HOME:-$HOME/.cache}/samebits-jdks

for version in 8 11; do
  named=JDK${version}_HOME
  home=${!named:-$root/$version}
  "$home/bin/javac" -version >/dev/null 2>&1 && continue
  [ -z "${!named:-}" ] || { echo "$named is $home, which has no working javac." >&2; exit 1; }
  command -v micromamba >/dev/null || { echo "Install micromamba, or set $named to a JDK $version." >&2; exit 1; }
  rm -rf "$home"
  micromamba create -y -q -p "$home" -c conda-forge --override-channels "openjdk=$version"
done
