# Hunspell's fixtures, agreement with Debian's hunspell and ispell, and Emacs as a client.
apt_need hunspell hunspell-{es,en-us,hu,de-de,fr-classical,nl,pt-br,ru,pl,tr,ko,ar,he,eu} ispell ispanish emacs-nox
score=$SHARED/score data=$SHARED/data scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

"$score" suite "$data/hunspell" --show 10 --need passed=100
"$score" suite "$data/hunspell" --sug --show 10 --need passed=100
python3 tools/hunspell/morph_fixtures.py "$data/hunspell"

"$score" agree "$data/es/raw-reviews.txt" --dict es_ES --show 10 --need agree=99.95
"$score" agree "$data/en/raw-dialog.txt" --dict en_US --show 10 --need agree=99.95
"$score" agree "$data/hu/nerkor-dev.conllu" --dict hu_HU --show 10 --need agree=99.95
for name in de_DE fr_FR nl_NL pt_BR ru_RU pl_PL tr_TR ko_KR ar he_IL eu; do
    python3 tools/hunspell/mutants.py "/usr/share/hunspell/$name" --words 2000 >"$scratch/$name"
    "$score" agree "$scratch/$name" --dict "$name" --show 10 --need agree=99.95
done
python3 tools/hunspell/random_dictionaries.py --need 99.7
python3 tools/hunspell/against_ispell.py "$data/es/raw-reviews.txt" --need 99.95

HOME=$scratch emacs --batch -Q -l tools/hunspell/emacs.el
