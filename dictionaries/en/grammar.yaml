# The morphology of English. docs/grammar.md explains the notation.
#
# To add a word, add a line to lexicon/additions.tsv:
#
#   podcast     noun
#   unfriend    verb
#   outbid      verb past=outbid participle=outbid
#   glitchy     adjective er
#
# Parts of speech, features and lemmas follow UD English EWT. The xpos tags are the Penn Treebank's.
# A verb has no person or number unless its form shows them: the tagger adds them from the context.
# A cost is -ln of a form's share of its lemma, and the costs along a path add up.

include:
  - grammar/open-classes.yaml
  - grammar/closed-classes.yaml

lexicons:
  - lexicon/closed.tsv
  - lexicon/irregular.tsv
  - lexicon/additions.tsv
  - lexicon/words.tsv
  - lexicon/names.tsv

features:
  Case: Acc Gen Nom
  Definite: Def Ind
  Degree: Cmp Pos Sup
  Gender: Fem Masc Neut
  Mood: Imp Ind
  Number: Plur Ptan Sing
  NumForm: Word
  NumType: Card Frac Mult Ord
  Person: 1 2 3
  Polarity: Neg Pos
  Poss: "Yes"
  PronType: Art Dem Ind Int Neg Prs Rel Tot
  Reflex: "Yes"
  Tense: Past Pres
  VerbForm: Fin Ger Inf Part

usages: US UK informal archaic

spelling:
  input: [[’, "'"]]
  confusions: [[f, ph], [ph, f], [ie, ei], [ei, ie], [k, ch], [shun, tion], [ant, ent], [ent, ant], [able, ible]]
