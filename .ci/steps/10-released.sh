# The flags, JSON keys and stored packs of the release still work.
"$SHARED/released/check"
