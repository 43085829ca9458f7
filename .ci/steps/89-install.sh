# `cargo install` from git and from the packaged crates, outside the checkout, each followed by the main job.
# The builds share one folder and use the dev profile, to save time.
root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export CARGO_TARGET_DIR=$root/target/install

main_job() {
    "$1/bin/tamiz" tag "$root/examples/chat-es.txt" | grep 'damelo  *dámelo  *dar  *VERB'
}

cargo package --quiet --no-verify --allow-dirty --workspace --exclude=tamiz-{benches,fuzz,python} \
    --target-dir "$scratch/packaged"
cd "$scratch"

cargo install --quiet --debug --locked --git "file://$root" --root from-git tamiz
main_job from-git

patches=()
for crate in packaged/package/*.crate; do
    [ "$(stat -c %s "$crate")" -lt $((10 << 20)) ] || { echo "$crate is too large to publish" && exit 1; }
    tar -xf "$crate"
    folder=$(basename "$crate" .crate)
    [ "${folder%-*}" = tamiz ] || patches+=(--config "patch.crates-io.${folder%-*}.path='$scratch/$folder'")
done
cargo install --quiet --debug --path tamiz-[0-9]* --root from-crates "${patches[@]}"
main_job from-crates
