#!/usr/bin/env bash
# Trains the taggers that ship with tamiz: tools/treebank/train.sh DATA [es] [en] [hu]
# DATA is the folder of the public corpora. Run it from the project's root, and build again afterwards.
set -euo pipefail
data=$1
shift
tamiz=${TAMIZ:-target/release/tamiz}
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

# The odd sentences of a dev file calibrate the confidence, which changes no tag. The even ones measure it.
train() {
    awk -v RS= -v ORS='\n\n' 'NR % 2' "$data/$2" >"$work/held-out.conllu"
    "$tamiz" train --source "dictionaries/$1" --held-out "$work/held-out.conllu" "${@:3}"
}

# The forms whose finished analyses the pack holds. It needs the Python package wordfreq.
frequent_forms() {
    python3 tools/treebank/frequent_forms.py "$1" "$2" --tamiz "$tamiz" | gzip -9n >"dictionaries/$1/frequent-forms.txt.gz"
}

for language in "$@"; do
    case $language in
    es)
        python3 tools/treebank/ancora.py "$data/es/ancora-train.tsv" >"$work/ancora.conllu"
        cp -r dictionaries/es "$work/es" && rm -f "$work/es/tagger.pack.gz"
        "$tamiz" compile "$work/es" --output "$work/es.pack"
        python3 tools/treebank/hints.py "$data/es/raw-dialog.txt" --tamiz "$tamiz" --pack "$work/es.pack" >"$work/hints.conllu"
        train es es/ancora-dev.conllu --treebank "$work/ancora.conllu" --hints "$work/hints.conllu"
        frequent_forms es 56000
        ;;
    en)
        train en en/ewt-dev.conllu --treebank "$data/en/ewt-train.conllu.gz"
        frequent_forms en 40000
        ;;
    hu) train hu hu/nerkor-dev.conllu --treebank "$data/hu/nerkor-train.conllu.gz" --dictionary hu_HU --epochs 5 ;;
    *) echo "unknown language: $language" >&2 && exit 2 ;;
    esac
done
