# Gender and number in nouns and adjectives. A feminine noun is a lemma of its own: niña, directora.

marks: masculine feminine adjectival

patterns:
  paroxytone-in-n: '^[^áéíóú]*[aeiou]<C>+[aeio]n'

macros:
  m: {set: masculine, feats: Gender=Masc, xpos: ..M}
  f: {set: feminine, feats: Gender=Fem, xpos: ..F}
  mf: {set: masculine feminine}
  ordinal: {feats: NumType=Ord, xpos: .O, set: underived}
  comparative: {feats: Degree=Cmp, set: common underived}
  participial: {feats: VerbForm=Part, xpos: .....P}

filters:
  number:
    marks:
      - countable   # the plural that its ending foretells
      - plural-s    # a loanword's: fans, pósters; may go with countable
      - invariable  # one form for both numbers: crisis, lunes
      - singular    # no plural
    defaults:
      - {match: '<V><C>+[iu]?[aeiou][sx]|<C>s', set: invariable}
      - {set: countable}
  agreement:
    marks:
      - variable  # alto and alta, español and española
      - common    # one form for both genders: verde, azul
    defaults:
      - {match: 'o|[dts]or|[áíó]n|és', unless: cortés, set: variable}
      - {set: common}

morphemes:
  noun:
    level: 0
    filter: number
    upos: NOUN
    xpos: NCCS000
    feats: Number=Sing
    next: noun-number
  noun-number:
    level: 0
    choose: first
    rules:
      - {if: invariable, feats: Number=, xpos: ...N}
      - {cost: 0.3, next: end plural-stem diminutive-stem}

  # Nouns that have no singular: víveres, afueras.
  plural-noun: {level: 0, upos: NOUN, xpos: NCCP000, feats: Number=Plur}

  name: {level: 0, upos: PROPN, xpos: NP00000}

  adjective:
    level: 0
    filter: number agreement
    set: adjectival
    upos: ADJ
    xpos: AQ0CS0
    next: adjective-gender
  adjective-gender:
    level: 0
    choose: first
    feats: Number=Sing
    rules:
      - {if: invariable, feats: Number=, xpos: ....N}
      - {if: variable, feats: Gender=Masc, xpos: ...M, cost: 1.0, next: end feminine plural-stem adjective-derivation}
      - {cost: 0.3, next: end plural-stem adjective-derivation}

  feminine:
    choose: first
    feats: Gender=Fem
    xpos: ...F
    cost: 0.1
    next: end plural
    rules:
      - {strip: o e, add: a}
      - {strip: án, add: ana}
      - {strip: ín, add: ina}
      - {strip: ón, add: ona}
      - {strip: és, add: esa}
      - {match: <C>, add: a}

  plural-stem:
    level: 0
    rules:
      - {if: countable, match: <paroxytone-in-n>, rewrite: stress-penult, next: plural}
      - {if: countable, unless: <paroxytone-in-n>, next: plural}
      - {if: plural-s, next: loan-plural}

  plural:
    choose: first
    next: plural-tag
    rules:
      - {strip: z, add: ces}
      - {match: '[aeo]h?[íú][ns]', add: es}
      - {strip: án, add: anes}
      - {strip: én, add: enes}
      - {strip: ín, add: ines}
      - {strip: ón, add: ones}
      - {strip: ún, add: unes}
      - {strip: ás, add: ases}
      - {strip: és, add: eses}
      - {strip: ís, add: ises}
      - {strip: ós, add: oses}
      - {strip: ús, add: uses}
      - {match: '[íú]', add: es s}
      - {match: '<V>[djlnrsxy]|ch', add: es}
      - {add: s}
  loan-plural: {add: s, next: plural-tag}
  plural-tag:
    feats: Number=Plur
    rules:
      - {if: adjectival, xpos: ....P, cost: 0.8}
      - {if: "!adjectival", xpos: ...P, cost: 0.9}
