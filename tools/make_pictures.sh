#!/usr/bin/env bash
# Makes the README's picture and animation by filming build/src/crcscope in an xterm.
#
# Debian packages: xvfb xauth xterm xdotool imagemagick fonts-dejavu-core
set -euo pipefail
cd "$(dirname "$0")/.."
[[ ${1:-} == --inside ]] || exec xvfb-run --auto-servernum --server-args '-screen 0 1200x800x24' tools/make_pictures.sh --inside

frames=$(mktemp -d)
film=()

# scene HUNDREDTHS KEY…: presses the keys, then holds the frame for that long.
scene() {
    local frame=$frames/${#film[@]}.png
    (($# == 1)) || xdotool key --delay 60 "${@:2}"
    sleep 0.4
    import -window "$window" "$frame"
    film+=(-delay "$1" "$frame")
}

LC_ALL=C.UTF-8 xterm -tn xterm-256color -name crcscope -geometry 80x24+0+0 -b 12 \
    -fa 'DejaVu Sans Mono' -fs 12 -bg '#14161b' -fg '#e4e7ec' -e build/src/crcscope 10110 1101 &
trap 'kill $! && rm -rf "$frames"' EXIT
window=$(xdotool search --sync --onlyvisible --classname crcscope)
xdotool mousemove --window "$window" 2 2
sleep 1

scene 250
for _ in 1 2 3; do scene 70 Right; done
scene 100 Right Down Down Down
for _ in 1 2 3 4 5 6; do scene 150 Right; done
scene 150 Down Down Right Right
cp "${film[-1]}" "$frames/still.png"
scene 100 Right
scene 200 Right
scene 250 bracketright Right Left
scene 250 End
scene 250 Home colon 4 Return Left 3 f f
scene 350 4 u
scene 200 1 w
scene 150 1 0 1 1 0 0 0 0 Return 1 1 0 1 Return
scene 150 0 1 1 0 0 Return 1 1 0 1 Return
scene 350 0 0 1 1 Return
scene 200 0 0 0 1 0 0 0 Return 1 1 0 1 Return
scene 350 0 1 0 1 Return 1 0 1 Return 1 0 1 1 0 1 0 1 Return
scene 100 Escape
scene 200 9 Home Down Down Down Right Right
for _ in 1 2 3; do scene 200 Right; done

convert "$frames/still.png" -strip assets/pictures/divide.png
convert -loop 0 "${film[@]}" +dither -colors 64 -layers Optimize assets/pictures/tour.gif
