# The Python package of the last commit, installed from git and then from its wheel, and run outside the checkout with
# real spaCy, Spark and Chromium. The dev profile saves time.
apt_need chromium default-jre-headless
pip_need mypy pytest spacy pyspark pyarrow 'pandas<3' playwright openapi-spec-validator
mypy

root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
export CARGO_TARGET_DIR=$root/target/install

rm -rf "$CARGO_TARGET_DIR/wheels"
python3 -m venv from-git
MATURIN_PEP517_ARGS='--profile dev' from-git/bin/pip install --quiet --disable-pip-version-check "git+file://$root"
from-git/bin/python -c 'import tamiz; assert tamiz.Pipeline().tag("damelo xfa").tokens[0].lemma == "dar"'

# That build left its wheel here.
pip_need --force-reinstall --no-deps "$CARGO_TARGET_DIR"/wheels/tamiz-*-abi3-*.whl
TAMIZ=$root/target/release/tamiz pytest --quiet "$root/python/tests"
