# The classes of lexicon/closed.tsv. An entry is one form, unless it is marked `variable` or `common`.

macros:
  ms: {feats: Gender=Masc|Number=Sing, xpos: ...MS}
  fs: {feats: Gender=Fem|Number=Sing, xpos: ...FS}
  mp: {feats: Gender=Masc|Number=Plur, xpos: ...MP}
  fp: {feats: Gender=Fem|Number=Plur, xpos: ...FP}
  sg: {feats: Number=Sing, xpos: ...CS}
  pl: {feats: Number=Plur, xpos: ...CP}
  neuter: {feats: Number=Sing, xpos: ...NS}

  first: {feats: Person=1, xpos: ..1}
  second: {feats: Person=2, xpos: ..2}
  third: {feats: Person=3, xpos: ..3}
  one-owner: {feats: "Number[psor]=Sing", xpos: .....S}
  many-owners: {feats: "Number[psor]=Plur", xpos: .....P}

  definite: {feats: Definite=Def|PronType=Art, xpos: .A}
  demonstrative: {feats: PronType=Dem, xpos: .D}
  indefinite: {feats: PronType=Ind, xpos: .I}
  negative: {feats: PronType=Neg, xpos: .I}
  total: {feats: PronType=Tot, xpos: .I}
  relative: {feats: "PronType=Int,Rel", xpos: .R}
  interrogative: {feats: "PronType=Int,Rel", xpos: .T}
  possessive: {feats: Poss=Yes|PronType=Prs, xpos: .P}
  quantity: {feats: NumType=Card}
  personal: {feats: PronType=Prs, xpos: .P}
  clitic: {use: personal, feats: PrepCase=Npr}
  tonic: {use: personal, feats: "Case=Acc,Nom"}
  oblique: {use: personal, feats: Case=Acc|PrepCase=Pre, xpos: .....O}

morphemes:
  determiner: {level: 0, upos: DET, xpos: D00CN0, next: closed-agreement}
  pronoun: {level: 0, upos: PRON, xpos: P00CN000, next: closed-agreement}
  numeral: {level: 0, upos: NUM, xpos: DN0CP0, feats: NumType=Card|Number=Plur, next: closed-agreement}
  closed-agreement:
    level: 0
    choose: first
    set: adjectival
    rules:
      - {if: variable, use: ms, cost: 1.0, next: end feminine plural}
      - {if: common, use: sg, cost: 0.3, next: end plural}
      - {if: plural-variable, use: mp, cost: 0.6, next: end feminine-plural}
      - {}
  feminine-plural: {strip: os, add: as, feats: Gender=Fem, xpos: ...F, cost: 0.3}

  # The short forms that go before a noun: buen, gran, primer.
  short-adjective: {level: 0, upos: ADJ, xpos: AQ0CS0}

  abbreviation: {level: 0, upos: NOUN, xpos: NC00000}
  # A verb form that stands alone: érase.
  fossil: {level: 0, upos: VERB, xpos: VM}

  adverb: {level: 0, upos: ADV, xpos: RG}
  preposition: {level: 0, upos: ADP, xpos: SPS00}
  coordinator: {level: 0, upos: CCONJ, xpos: CC}
  subordinator: {level: 0, upos: SCONJ, xpos: CS}
  interjection: {level: 0, upos: INTJ, xpos: I}
  contraction:
    level: 0
    upos: ADP
    xpos: SPS00
    words: el/el/DET/DA0MS0/Definite=Def|Gender=Masc|Number=Sing|PronType=Art

marks: plural-variable  # ambos and ambas
