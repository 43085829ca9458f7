# The classes of lexicon/closed.tsv, and the words that an apostrophe joins to the one before.

marks:
  - takes-am takes-are takes-is  # I'm; you're, you've; she's
  - takes-will                   # I'll, I'd
  - takes-not                    # isn't
  - takes-have                   # could've
  - takes-possessive             # someone's

macros:
  sg: {feats: Number=Sing}
  pl: {feats: Number=Plur}
  first: {feats: Person=1}
  second: {feats: Person=2}
  masculine: {feats: Gender=Masc|Number=Sing|Person=3}
  feminine: {feats: Gender=Fem|Number=Sing|Person=3}
  neuter: {feats: Gender=Neut|Number=Sing|Person=3}
  third-plural: {feats: Number=Plur|Person=3}

  subject: {feats: Case=Nom|PronType=Prs, set: takes-will}
  object: {feats: Case=Acc|PronType=Prs}
  reflexive: {use: object, feats: Reflex=Yes}
  possessive: {xpos: PRP$, feats: Case=Gen|Poss=Yes|PronType=Prs}
  independent: {feats: Poss=Yes|PronType=Prs}
  compound: {xpos: NN, feats: Number=Sing, set: takes-is takes-possessive}
  interrogative: {feats: PronType=Int}
  relative: {feats: PronType=Rel}
  ordinal: {feats: NumForm=Word|NumType=Ord}

  modal: {xpos: MD, feats: VerbForm=Fin}
  not: {words: n't/not/PART/RB/Polarity=Neg}
  is: {words: "'s/be/AUX/VBZ/Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin"}
  has: {words: "'s/have/AUX/VBZ/Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin"}
  will: {words: "'ll/will/AUX/MD/VerbForm=Fin"}
  would: {words: "'d/would/AUX/MD/VerbForm=Fin"}
  had: {words: "'d/have/AUX/VBD/Mood=Ind|Tense=Past|VerbForm=Fin"}
  owner: {words: "'s/'s/PART/POS/"}

morphemes:
  pronoun: {level: 0, upos: PRON, xpos: PRP, next: end contraction}
  auxiliary: {level: 0, upos: AUX, xpos: VB, next: end contraction}
  wh-adverb: {level: 0, upos: ADV, xpos: WRB, next: end contraction}
  # Words whose contractions no rule gives: won't, let's, gonna.
  fused: {level: 0, upos: AUX}
  determiner: {level: 0, upos: DET, xpos: DT}
  numeral: {level: 0, upos: NUM, xpos: CD, feats: NumForm=Word|NumType=Card}
  preposition: {level: 0, upos: ADP, xpos: IN}
  subordinator: {level: 0, upos: SCONJ, xpos: IN}
  coordinator: {level: 0, upos: CCONJ, xpos: CC}
  particle: {level: 0, upos: PART}
  interjection: {level: 0, upos: INTJ, xpos: UH}

  contraction:
    level: 2
    rules:
      - {if: takes-am, add: "'m", words: "'m/be/AUX/VBP/Mood=Ind|Number=Sing|Person=1|Tense=Pres|VerbForm=Fin", cost: 2.1}
      - {if: takes-are, add: "'re", words: "'re/be/AUX/VBP/Mood=Ind|Tense=Pres|VerbForm=Fin", cost: 2.6}
      - {if: takes-am|takes-are, add: "'ve", words: "'ve/have/AUX/VBP/Mood=Ind|Tense=Pres|VerbForm=Fin", cost: 3.4}
      - {if: takes-is, use: is, add: "'s", cost: 1.9}
      - {if: takes-is, use: has, add: "'s", cost: 4.0}
      - {if: takes-will, use: will, add: "'ll", cost: 3.8}
      - {if: takes-will, use: would, add: "'d", cost: 4.4}
      - {if: takes-will, use: had, add: "'d", cost: 5.6}
      - {if: takes-not, use: not, add: n't, cost: 1.5}
      - {if: takes-have, add: "'ve", words: "'ve/have/AUX/VB/VerbForm=Inf", cost: 4.6}
      - {if: takes-possessive, use: owner, add: "'s", cost: 3.5}

  after-noun:
    level: 2
    add: "'s"
    rules:
      - {use: owner, cost: 5.0}
      - {use: is, cost: 7.5}
      - {use: has, cost: 9.0}
  after-name:
    level: 2
    rules:
      - {match: s, add: "'", words: "'/'s/PART/POS/", cost: 5.0}
      - {use: will, add: "'ll", usage: informal, cost: 9.0}
      - {use: would, add: "'d", usage: informal, cost: 9.5}
  after-plural:
    level: 2
    rules:
      - {match: s, add: "'", words: "'/'s/PART/POS/", cost: 5.5}
      - {unless: s, use: owner, add: "'s", cost: 3.5}
