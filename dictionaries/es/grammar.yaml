# The morphology of Spanish. docs/grammar.md explains the notation.
#
# To add a word, add a line to lexicon/additions.tsv:
#
#   googlear    verb            regular, or irregular in the way its ending foretells
#   repensar    verb ie         or ue, i, accent (envío), zc, steady
#   tuit        noun m          or f, mf
#   friki       adjective
#
# Parts of speech, features and lemmas follow UD Spanish AnCora. The xpos tags are EAGLES.
# A cost is -ln of a form's share of its lemma, and the costs along a path add up.

include:
  - grammar/spelling.yaml
  - grammar/verb-stems.yaml
  - grammar/verb-endings.yaml
  - grammar/irregular-verbs.yaml
  - grammar/clitics.yaml
  - grammar/nominals.yaml
  - grammar/derivation.yaml
  - grammar/closed-classes.yaml

lexicons:
  - lexicon/closed.tsv
  - lexicon/irregular.tsv
  - lexicon/additions.tsv
  - lexicon/words.tsv
  - lexicon/names.tsv

features:
  AdvType: Tim
  Case: Acc Com Dat Nom
  Definite: Def Ind
  Degree: Abs Cmp Sup
  Gender: Fem Masc
  Mood: Cnd Imp Ind Sub
  Number: Plur Sing
  Number[psor]: Plur Sing
  NumType: Card Ord
  Person: 1 2 3
  Polarity: Neg
  Polite: Form
  Poss: "Yes"
  PrepCase: Npr Pre
  PronType: Art Dem Ind Int Neg Prs Rel Tot
  Reflex: "Yes"
  Tense: Fut Imp Past Pres
  VerbForm: Fin Ger Inf Part

usages:
  - voseo     # the forms that go with vos
  - rare
  - archaic
  - dated     # spellings that the academies gave up in 2010
  - informal

spelling:
  related: [a á, e é, i í, o ó, u ú ü, n ñ, b v]
  confusions: [[ll, y], [y, ll], [g, j], [j, g], [s, c], [c, s], [s, z], [z, s], [k, qu], [k, c], [x, s], [s, x]]
