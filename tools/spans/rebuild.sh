#!/usr/bin/env bash
# Rebuilds the derived span data of every language: rebuild.sh DATA WORDNET, from the project's root.
# Needs Python with the packages in requirements.txt.
set -euo pipefail
data=$1 wordnet=$2 tools=tools/spans
table=$(mktemp)
trap 'rm "$table"' EXIT

train() {
    local language=$1
    shift
    python3 $tools/names.py "$language" "$wordnet" > "dictionaries/$language/names.tsv"
    python3 $tools/examples.py "$@" > "$table"
    cargo run -q -p tamiz-spans --example train_entities -- "dictionaries/$language" "$table"
}

python3 $tools/locutions.py ancora "$data/es/ancora-train.tsv" > dictionaries/es/locutions.tsv
python3 $tools/locutions.py ud "$data/en/ewt-train.conllu.gz" > dictionaries/en/locutions.tsv
train es ancora "$data/es/ancora-train.tsv" --frames $tools/frames-es.txt
train en distant "$data/en/ewt-train.conllu.gz" dictionaries/en --frames $tools/frames-en.txt
train hu nerkor "$data/hu/nerkor-train.conllu.gz"
