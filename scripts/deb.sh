#!/bin/sh
# Makes a Debian package of FOLDER/root, which `make deb` has installed into.
# Usage: deb.sh FOLDER VERSION MAINTAINER OUTPUT-FOLDER
set -eu
umask 022
template=$PWD/packaging/control.in
output=$(cd "$4" && pwd)
cd "$1"

strip --strip-unneeded root/usr/bin/* root/usr/lib/*/libosdfont.so.*.*
strip --strip-debug root/usr/lib/*/libosdfont.a
gzip -9n root/usr/share/man/*/*
cp root/usr/share/doc/osdfont/LICENSE root/usr/share/doc/osdfont/copyright

mkdir -p root/DEBIAN debian
echo "libosdfont ${2%%.*} osdfont (>= $2)" >root/DEBIAN/shlibs
echo "activate-noawait ldconfig" >root/DEBIAN/triggers
# dpkg-shlibdeps will not start without this file.
: >debian/control
depends=$(dpkg-shlibdeps -O -xosdfont root/usr/lib/*/libosdfont.so.*.* root/usr/bin/*)
sed -e "s|@VERSION@|$2|" -e "s|@MAINTAINER@|$3|" -e "s/@DEPENDS@/${depends#*=}/" \
    -e "s|@ARCHITECTURE@|$(dpkg --print-architecture)|" -e "s|@SIZE@|$(du -sk root/usr | cut -f1)|" \
    "$template" >root/DEBIAN/control
dpkg-deb --root-owner-group --build root "$output"
