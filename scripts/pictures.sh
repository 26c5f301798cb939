#!/bin/sh
# Takes the docs' pictures from what the guides' own commands made.
# Usage: pictures.sh GUIDES PICTURES, where GUIDES has a folder for each page.
set -eu
guides=$1
pictures=$2

for name in chart proof menu changes; do
    cp "$guides/tutorial/tv/$name.png" "$pictures/tutorial-$name.png"
done
cp "$guides/fonts/chart.png" "$guides/sheets/sheet.png" "$guides/strings/proof.png" "$pictures"

set -- --headless --disable-gpu --disable-background-networking --hide-scrollbars --log-level=3
# Chromium's sandbox does not start as root.
[ "$(id -u)" -ne 0 ] || set -- "$@" --no-sandbox
"${CHROMIUM:-chromium}" "$@" --user-data-dir="$guides/browser" --window-size=820,1100 \
    --screenshot="$pictures/tutorial-order.png" "file://$guides/tutorial/tv/package/order.html"
