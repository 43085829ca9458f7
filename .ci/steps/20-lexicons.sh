# The Spanish lexicon covers real text, and Hunspell agrees with both packs when it is given their grammars.
apt_need hunspell hunspell-es
measure() { python3 -B tools/lexicon/coverage.py "$@"; }

measure treebank "$SHARED/data/es/ancora-dev.conllu" --need lemma=99.3
measure text "$SHARED/data/es/raw-reviews.txt" --dictionary es_ES --need types=98 tokens=99.9

exported=$(mktemp -d)
trap 'rm -rf "$exported"' EXIT
for language in es en; do
    target/release/tamiz compile "dictionaries/$language" --hunspell "$exported/$language"
    measure export "$SHARED/data/$language/raw-dialog.txt" --lang $language --dictionary "$exported/$language" \
        --need verdicts=100 lemmas=100
done
