#!/usr/bin/env bash
# Derives the lexicons again, after a change to a grammar, to its edited lexicon files or to these tools.
#
#     tools/lexicon/rebuild.sh DATA [es|en]...
#
# DATA holds the corpora, in a folder for each language. The rest comes from the Debian packages hunspell-es,
# hunspell-en-us, wamerican, wbritish and wordnet-base, and from the Python packages
# wordfreq and lemminflect.
set -euo pipefail
data=$(realpath "${1:?usage: rebuild.sh DATA [es|en]...}")
shift
cd "$(dirname "$0")/../.."
[ $# -gt 0 ] || set -- es en

cargo build --quiet -p tamiz-grammar --example readings
analyzer=target/debug/examples/readings
for language in "$@"; do
    case $language in
    es)
        python3 -B tools/lexicon/spanish.py "$data/es" /usr/share/hunspell/es_ES /usr/share/dict/american-english \
            $analyzer dictionaries/es
        ;;
    en)
        lemminflect=$(python3 -c 'from importlib.util import find_spec; print(find_spec("lemminflect").origin)')
        python3 -B tools/lexicon/english.py "$data/en" /usr/share/dict /usr/share/hunspell/en_US /usr/share/wordnet \
            "$(dirname "$lemminflect")/resources/infl_lu.csv.gz" $analyzer dictionaries/en
        ;;
    *) echo "no lexicon tool for $language" >&2 && exit 2 ;;
    esac
done
