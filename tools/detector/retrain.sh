#!/bin/sh
# Makes the page detector's model again, from nothing: retrain.sh WORK_FOLDER. See docs/detector.md.
set -eu

[ $# -eq 1 ] || { echo 'Give one folder to work in, with 7 GB free' >&2; exit 1; }
here=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$1/packages"
work=$(cd "$1" && pwd)

/usr/bin/python3 -c 'import cv2, torch' 2>/dev/null || {
  echo 'First run: apt-get install python3-torch python3-opencv python3-numpy libopenblas0-serial' >&2
  exit 1
}

# Only their pictures and fonts are wanted, so they are unpacked and not installed.
cd "$work/packages"
for package in fonts-dancingscript fonts-dejavu-core fonts-liberation lomiri-wallpapers-16.04 mate-backgrounds \
  tuxpaint-stamps-default ufoai-textures; do
  [ -d "$package" ] && continue
  apt-get download "$package"
  dpkg -x "$package"_*.deb unpacking
  mv unpacking "$package"
  rm "$package"_*.deb
done

# Keeps freed tensors in the process. Mapping them afresh at each step costs a quarter of the time.
export MALLOC_MMAP_MAX_=0 MALLOC_TRIM_THRESHOLD_=2000000000
/usr/bin/python3 "$here/generate.py" "$work" 1 8
/usr/bin/python3 "$here/train.py" "$work" 24000 "$here/../../entry/src/main/cpp/vision/page/model.bin"
