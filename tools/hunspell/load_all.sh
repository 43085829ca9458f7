#!/usr/bin/env bash
# Fetches every hunspell-* dictionary of Debian into FOLDER, without installing it, and loads each.
# Prints the size of its files, and the seconds and peak memory of loading.
set -euo pipefail
folder=${1:?usage: load_all.sh FOLDER}
program=$(realpath "${TAMIZ_HUNSPELL:-target/release/tamiz-hunspell}")
mkdir -p "$folder"
cd "$folder"
if [ ! -d usr ]; then
    apt-cache search --names-only '^hunspell-' | cut -d' ' -f1 | grep '^hunspell-' | grep -v tools | xargs apt-get download
    for package in *.deb; do dpkg -x "$package" .; done
fi
find usr -name '*.aff' -type f | sort | while read -r aff; do
    base=${aff%.aff}
    size=$(cat "$aff" "$base.dic" | wc -c)
    echo word | /usr/bin/time -f "$(basename "$base") $((size / 1024)) kB of files, %U+%S s, %M kB" "$program" -l -d "$base" >/dev/null
done
