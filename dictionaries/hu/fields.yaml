# How the morphological fields of hu_HU bear on lemmas, which follow NYTK-NerKor. See docs/derivation.md.

derivational: [
  "ds:", is:i_PLACE, is:jÚ_PROPERTY, is:nyi_MEASURE, is:dik_ORDINAL, is:d_FR, is:vA_PART, is:vÁn_PART, is:lAg_MODE,
  is:kénti_FORM,
]
# As in the treebank, these leave the lemma as it is: szépen, láthat, nagyobb, háromszor.
inflectional: [ds:An_MODE, ds:hAt_MODAL, ds:bb_COMPARATIVE, ds:szOr_MULTIPLICATION, ds:gAt_FREQ, ds:beli_LOCATIVE]
# Verbal prefixes.
lemma_prefixes: ["sp:", "pr:"]
ignored: [ip:PREF]
