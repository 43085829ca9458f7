# The flags, JSON keys and stored packs of the release still work, and its Spanish pack gets today's models.
"$SHARED/released/check"

pack=$(mktemp)
trap 'rm "$pack"' EXIT
xz -dc "$SHARED/released/es.pack.xz" >"$pack"
"$SHARED/score" chat "$SHARED/data/es/messages.txt" --extra="--pack $pack" --need kept=99.8 restored=98.3 by_ear=85
