# The normalizer, the suggestions and the language estimator, on data that did not train them.
score=$SHARED/score
data=$SHARED/data
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

"$score" accents "$data/es/ancora-dev.conllu" --need accuracy=99.5
"$score" clean "$data/es/ancora-dev.conllu" --need untouched=99.85
"$score" suggest "$data/es/misspellings.tsv" --need top1=79 top5=94
"$score" suggest "$data/en/misspellings.tsv" --lang en --need top1=85 top5=95
"$score" detect "$data/word-pairs.tsv" --need accuracy=99.5

# The shipped models have seen the tweets, so those are scored by cross-validation.
tools/normalizer/rebuild.sh "$data" cross-validate en >"$work/en.norm" &
english=$!
tools/normalizer/rebuild.sh "$data" cross-validate es >"$work/es.norm"
wait $english
"$score" norm "$data/es/tweets.norm" --output "$work/es.norm" --need err=58
"$score" norm "$data/en/tweets.norm" --output "$work/en.norm" --need err=65.5
