#!/usr/bin/env bash
# Unpacks Debian's ecj and Janino where the tests look for them, unless they are there or COMPILER_JARS names a folder
# that has their jars. It needs root only if apt has no lists of packages yet.
set -euo pipefail
root=${XDG_CACHE_HOME:-$HOME/.cache}/samebits-compilers
jars=${COMPILER_JARS:-$root/usr/share/java}

[ ! -e "$jars/eclipse-jdt-core.jar" ] || [ ! -e "$jars/janino.jar" ] || exit 0
[ -z "${COMPILER_JARS:-}" ] || { echo "COMPILER_JARS is $jars, which lacks eclipse-jdt-core.jar or janino.jar." >&2; exit 1; }
mkdir -p "$root"
cd "$root"
if ! apt-cache show libjanino-java >/dev/null 2>&1; then
  if [ "$(id -u)" = 0 ]; then apt-get update -qq; else sudo apt-get update -qq; fi
fi
apt-get download -qq libeclipse-jdt-core-java libjanino-java
for package in *.deb; do dpkg -x "$package" .; done
rm -- *.deb
