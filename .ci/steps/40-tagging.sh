# The floors of tokenizing and tagging, on data that trained no tagger.
apt_need hunspell-hu
data=$SHARED/data
score() { "$SHARED/score" "$@"; }
at_least() { awk -v name="$1" -v floor="$2" '{ print } $1 == name { met = $2 >= floor } END { exit !met }'; }

score cases "$SHARED/cases/cases.tsv" --show 20 --need passed=100
score tags "$data/es/ancora-dev.conllu" --need upos=98.5 feats=98.2 lemma=99.2
score tags "$data/es/ancora-dev.conllu" --raw --need words=99.8 upos=98.4 feats=98.1 lemma=99.1
score medical "$data/es/medical-dev.tsv" --need lemma=97.5 upos=96
score tags "$data/en/ewt-dev.conllu" --lang en --need upos=95.3 feats=95.8 lemma=97.2
score tags "$data/hu/nerkor-dev.conllu" --lang hu --need upos=97.5 feats=96.7 lemma=98
target/release/tamiz eval --careless "$data/es/ancora-dev.conllu" | at_least upos 96.5

# The odd sentences calibrated the confidence, so the even ones check it.
awk -v RS= -v ORS='\n\n' 'NR % 2 == 0' "$data/es/ancora-dev.conllu" | target/release/tamiz eval /dev/stdin |
    awk '$1 == "0.85" { print; close_enough = ($5 - $6) ^ 2 < 0.03 ^ 2 } END { exit !close_enough }'
