# Text past each stated limit goes through whole, under a cap on memory and processor time.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

capped() (
    ulimit -d 200000 -t 60
    target/release/tamiz "$@" --threads 2
)

for piece in 'a' 'el niño come pan ' '1,' 'a.' '(' '🇪' $'\u0301'; do
    python3 -c 'import sys; print(sys.argv[1] * (5_000_000 // len(sys.argv[1].encode())))' "$piece" >"$scratch/line"
    capped normalize --depth exact "$scratch/line" | cmp - "$scratch/line"
done
python3 -c 'print("el niño come pan " * 6_000_000)' | capped tokenize --format conllu >/dev/null

python3 -c 'print("text\n\"" + "a\n" * 10_000_000)' >"$scratch/open.csv"
if capped normalize --column text "$scratch/open.csv" >/dev/null 2>"$scratch/error"; then exit 1; fi
grep 'open.csv:2: the record is over' "$scratch/error"
