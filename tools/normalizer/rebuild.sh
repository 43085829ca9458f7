#!/usr/bin/env bash
# Rebuilds the trained files of the normalizer and the language estimator. Needs the Python package wordfreq.
#
#   rebuild.sh DATA                       everything
#   rebuild.sh DATA profiles              dictionaries/*/detector
#   rebuild.sh DATA train es|en           dictionaries/LANGUAGE/normalizer
#   rebuild.sh DATA cross-validate es|en  prints the labelled messages, normalized by models that did not see them;
#                                         it writes nothing and does not need wordfreq. FOLDS is 5 unless set
set -euo pipefail
data=$(realpath "${1:?the folder of corpora}")
shift
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

cargo build --quiet --release
# Built with the whole workspace selected, so that no dependency is compiled again with other features.
cargo build --quiet --release --features tamiz-normalizer/train --example train
tamiz=target/release/tamiz

frequencies() { python3 tools/normalizer/frequencies.py "$@"; }
plain_text() { python3 tools/normalizer/plain_text.py "$@"; }

# profile FOLDER NAME LANGUAGE WORDS [arguments of frequencies.py]
profile() {
    mkdir -p "dictionaries/$1/detector"
    frequencies "$3" "${@:5}" | $tamiz detect --train "$3" --frequencies --size "$4" | gzip -9n >"dictionaries/$1/detector/$2.profile"
}

profiles() {
    plain_text "$data/hu/nerkor-train.conllu.gz" >"$work/hu.txt"
    profile es own es 180000
    profile en own en 150000
    profile hu own hu 100000 --text "$work/hu.txt"
    profile es en en 30000 --small
    profile en es es 12000 --small
    for other in pt ca it fr ro; do profile es $other $other 10000 --small; done
    for other in de nl sv id fil; do profile en $other $other 8000 --small; done
    for other in fi tr pl cs sh; do profile hu $other $other 6000 --small; done
}

# Sets the sources of a language, and compiles its dictionary.
prepare() {
    language=$1
    case $language in
    es)
        plain_text "$data/es/ancora-train.tsv" >"$work/es.txt"
        corpora=(--edited "$work/es.txt" --edited "$data/es/raw-medical.txt" --dialog "$data/es/raw-dialog.txt"
            --unedited "$data/es/raw-reviews.txt")
        labelled=("$data/es/tweets.norm" --keep-known --foreign "$data/en/raw-dialog.txt")
        misspellings=()
        ;;
    en)
        plain_text "$data/en/ewt-train.conllu.gz" >"$work/en.txt"
        corpora=(--unedited "$work/en.txt" --dialog "$data/en/raw-dialog.txt")
        labelled=("$data/en/tweets.norm" --foreign "$data/es/raw-dialog.txt")
        misspellings=("$data/en/misspellings-train.tsv")
        ;;
    *) echo "rebuild.sh: no sources are known for $language" >&2 && exit 2 ;;
    esac
    $tamiz compile "dictionaries/$language" --output "$work/$language.pack" >&2
}

step() { target/release/examples/train "dictionaries/$language" "$work/$language.pack" "$@"; }

train() {
    prepare "$1"
    frequencies "$language" >"$work/frequencies.tsv"
    step words "$work/frequencies.tsv" "${corpora[@]}"
    if [ ${#misspellings[@]} -gt 0 ]; then step edits "${misspellings[@]}"; fi
    rm -f "dictionaries/$language/normalizer/"{context.pack.gz,replacements.tsv}
    step context "${corpora[@]}"
    step word-ranker "${misspellings[@]}"
    step text-ranker "${labelled[@]}" "${corpora[@]}"
}

case ${1:-all} in
all)
    profiles
    train es
    train en
    ;;
profiles) profiles ;;
train) train "$2" ;;
cross-validate)
    prepare "$2"
    step cross-validate "${labelled[@]}" "${corpora[@]}" --folds "${FOLDS:-5}"
    ;;
*) echo "rebuild.sh: unknown task $1" >&2 && exit 2 ;;
esac
