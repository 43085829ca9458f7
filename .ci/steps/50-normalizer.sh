# The normalizer, the suggestions and the language estimator, on data that did not train them. Each floor is a
# retraining's noise below the figure in docs/accuracy.md.
score=$SHARED/score
data=$SHARED/data
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
apt_need xz-utils

"$score" cases "$SHARED/cases/meaning.tsv" --show 20 --need passed=90
"$score" chat "$data/es/messages.txt" --need kept=99.9 restored=98.7 harmless=99.7 by_ear=88
"$score" chat "$data/en/messages.txt" --lang en --need kept=99.6 restored=99.3 harmless=99.6 by_ear=80
"$score" pairs "$data/es/real-words.tsv" --need mended=72 kept=89
"$score" slips "$data/es/messages.txt" --need mended=93
"$score" slips "$data/en/messages.txt" --lang en --need mended=94
"$score" accents "$data/es/ancora-dev.conllu" --need accuracy=99.45
"$score" clean "$data/es/ancora-dev.conllu" --need untouched=99.85
"$score" suggest "$data/es/misspellings.tsv" --need top1=79 top5=94
"$score" suggest "$data/en/misspellings.tsv" --lang en --need top1=85 top5=95
"$score" detect "$data/word-pairs.tsv" --need accuracy=99.5

for language in es en; do
    python3 tools/normalizer/properties.py calibration "$data/$language/messages.txt" --lang $language
    python3 tools/normalizer/properties.py stability "$data/$language/messages.txt" --lang $language
done
python3 tools/normalizer/properties.py stability "$data/es/raw-tweets.txt" --most 6

# The shipped models have seen the tweets, so those are scored by cross-validation.
tools/normalizer/rebuild.sh "$data" cross-validate en >"$work/en.norm" &
english=$!
tools/normalizer/rebuild.sh "$data" cross-validate es >"$work/es.norm"
wait $english
"$score" norm "$data/es/tweets.norm" --output "$work/es.norm" --need err=58
"$score" norm "$data/en/tweets.norm" --output "$work/en.norm" --need err=63
