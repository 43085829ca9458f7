# Named entities with their class, on held-out news.
python3 tools/spans/score_entities.py "$SHARED/data/es/ancora-dev.tsv" --need 82
