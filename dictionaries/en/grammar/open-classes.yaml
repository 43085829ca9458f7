# Nouns, names, verbs, adjectives and adverbs.

patterns:
  C: '[bcdfghjklmnpqrstvwxz]'

marks:
  - singular        # a noun with no plural
  - er              # an adjective or adverb that compares by endings
  - countable-name  # Americans, Mondays
  - wants-ed wants-ing wants-er wants-est

filters:
  # An entry may have both: travel is `single double`, for traveled and travelled.
  last-consonant:
    marks: single double
    defaults:
      - {match: '^(<C>|y|qu)*[aeiou][bdgklmnprtv]', set: double}
      - {set: single}

macros:
  present: {xpos: VBP, feats: Mood=Ind|Tense=Pres|VerbForm=Fin}
  third-singular: {xpos: VBZ, feats: Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin}
  past: {xpos: VBD, feats: Mood=Ind|Tense=Past|VerbForm=Fin}
  comparative: {feats: Degree=Cmp, xpos: ..R}
  superlative: {feats: Degree=Sup, xpos: ..S}

morphemes:
  noun: {level: 0, upos: NOUN, xpos: NN, feats: Number=Sing, cost: 0.3, next: end plural after-noun}
  # Nouns that have no singular: scissors, regards.
  plural-noun: {level: 0, upos: NOUN, xpos: NNS, feats: Number=Ptan, next: end after-plural}
  name: {level: 0, upos: PROPN, xpos: NNP, feats: Number=Sing, next: end name-plural after-noun after-name}

  plural:
    if: "!singular"
    choose: first
    xpos: NNS
    feats: Number=Plur
    cost: 1.1
    next: end after-plural
    rules:
      - {match: '[sxz]|[cs]h', add: es}
      - {match: (<C>|qu)y, strip: y, add: ies}
      - {add: s}
  name-plural: {if: countable-name, unless: '[sxz]', add: s, xpos: NNPS, feats: Number=Plur, cost: 1.0, next: end after-plural}

  verb:
    level: 0
    filter: last-consonant
    upos: VERB
    xpos: VB
    feats: VerbForm=Inf
    cost: 1.2
    next: end bare-verb third past participle ing
  bare-verb:
    rules:
      - {use: present, cost: 0.9}
      - {feats: Mood=Imp|VerbForm=Fin, cost: 1.8}
  third:
    use: third-singular
    choose: first
    cost: 1.4
    rules:
      - {match: '[sxz]|[cs]h|<C>o', add: es}
      - {match: (<C>|qu)y, strip: y, add: ies}
      - {add: s}

  # An entry spells out these three where they are irregular. Their regular forms share the rules below.
  past:
    use: past
    cost: 0.7
    rules: [{set: wants-ed, next: before-vowel}]
  participle:
    xpos: VBN
    feats: Tense=Past|VerbForm=Part
    cost: 0.7
    rules: [{set: wants-ed, next: before-vowel}]
  ing:
    xpos: VBG
    cost: 0.8
    next: ing-uses
    rules:
      - {strip: ie, add: ying}
      - {match: '[eoy]e', add: ing}
      - {unless: '[eioy]e', set: wants-ing, next: before-vowel}
  ing-uses:
    rules:
      - {feats: Tense=Pres|VerbForm=Part, cost: 0.4}
      - {feats: VerbForm=Ger, cost: 1.1}

  adjective: {level: 0, filter: last-consonant, upos: ADJ, xpos: JJ, feats: Degree=Pos, next: end comparative superlative}
  adverb: {level: 0, filter: last-consonant, upos: ADV, xpos: RB, next: end comparative superlative}
  comparative:
    use: comparative
    cost: 2.6
    rules: [{if: er, set: wants-er, next: before-vowel}]
  superlative:
    use: superlative
    cost: 3.0
    rules: [{if: er, set: wants-est, next: before-vowel}]

  # Spelling before an ending that starts with a vowel: baked, tried, stopped.
  before-vowel:
    next: vowel-ending
    rules:
      - {strip: e}
      - {if: "!wants-ing", match: (<C>|qu)y, strip: y, add: i}
      - {if: wants-ing, match: (<C>|qu)y}
      - {if: single, unless: e|(<C>|qu)y}
      - {if: double, next: doubled}
  doubled:
    next: vowel-ending
    rules:
      - {match: b, add: b}
      - {match: '[ck]', add: k}
      - {match: d, add: d}
      - {match: f, add: f}
      - {match: g, add: g}
      - {match: l, add: l}
      - {match: m, add: m}
      - {match: n, add: n}
      - {match: p, add: p}
      - {match: r, add: r}
      - {match: s, add: s}
      - {match: t, add: t}
      - {match: v, add: v}
      - {match: z, add: z}
  vowel-ending:
    rules:
      - {if: wants-ed, add: ed}
      - {if: wants-ing, add: ing, next: ing-uses}
      - {if: wants-er, add: er}
      - {if: wants-est, add: est}
