#!/usr/bin/env bash
# Lists the functions that tagging runs, for build.rs to lay out together: rebuild.sh DATA, from the project's root.
# Needs Valgrind.
set -euo pipefail
data=$1
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

cargo build --release --bin tamiz
tamiz=${CARGO_TARGET_DIR:-target}/release/tamiz
{ cat examples/chat-es.txt; head -n 60 "$data/es/raw-reviews.txt"; } > "$scratch/es"
head -n 1000 "$data/en/raw-dialog.txt" > "$scratch/en"

trace() {
    valgrind --quiet --tool=callgrind --demangle=no --compress-strings=no --callgrind-out-file="$scratch/trace.%p" \
        "$tamiz" tag --threads 2 "$@" > /dev/null
}
trace --format conllu "$scratch/es"
trace --format jsonl "$scratch/es"
trace "$scratch/es"
trace --lang en "$scratch/en"

# The hash at the end of a name changes from build to build.
sed -En 's/^fn=(_ZN.*)17h[0-9a-f]{16}E.*/\1/p' "$scratch"/trace.* | LC_ALL=C sort -u > tools/layout/hot-functions.txt
