# -mente, -ísimo and the diminutives. As in the treebank, the first two make new lemmas and a diminutive does not.

marks:
  - underived      # takes neither -ísimo nor a diminutive
  - no-diminutive

filters:
  diminutive-vowel:
    marks: ito ita
    defaults:
      - {if: adjectival, set: ito ita}
      - {match: a, set: ita}
      - {match: o, set: ito}
      - {if: masculine feminine, set: ito ita}
      - {if: feminine, set: ita}
      - {set: ito}

morphemes:
  adjective-derivation:
    level: 0
    next: adverb-base superlative-stem diminutive-stem
  participle-derivation:
    set: ito ita
    cost: 1.5
    next: adverb-base superlative-root diminutive-root

  adverb-base:
    choose: first
    next: mente
    rules:
      - {if: common}
      - {strip: o, add: a}
      - {strip: ón, add: ona}
      - {strip: és, add: esa}
      - {match: '[lr]', add: a}
  mente:
    add: mente
    lemma: form
    derivation: mente
    upos: ADV
    xpos: RG
    feats: Degree=|Gender=|NumType=|Number=|VerbForm=
    cost: 4.5

  superlative-stem:
    level: 0
    choose: first
    if: "!underived"
    next: superlative-root
    rules:
      - {match: ío}
      - {rewrite: unaccent}
  superlative-root:
    choose: first
    next: superlative
    rules:
      - {strip: co guo, add: qu}
      - {strip: go, add: gu}
      - {strip: zo z, add: c}
      - {strip: ble, add: bil}
      - {strip: ío, add: i}
      - {strip: io}
      - {strip: o e}
      - {match: n|or, add: c}
      - {match: '[lrs]'}
  superlative:
    add: ísimo
    lemma: form
    derivation: superlative
    xpos: AQSMS0
    feats: Degree=Abs|Gender=Masc|VerbForm=
    unset: common
    cost: 5.5
    next: end feminine plural superlative-adverb
  superlative-adverb: {strip: o, add: a, cost: 1.0, next: mente}

  diminutive-stem:
    level: 0
    choose: first
    if: "!underived|no-diminutive"
    filter: diminutive-vowel
    next: diminutive-root
    rules:
      - {match: '[íú][aeo]|[cs]ión|dad|ismo|miento|^..', next: []}
      # One syllable, or two with ie or ue in the first: florecita, viejecito.
      - {match: '^<C>*[iu]?[aeiou]<C>+', next: long-diminutive-root}
      - {match: '^<C>*[iu]e<C>+[ao]', next: diminutive-root long-diminutive-root}
      - {match: '[íó]n'}
      - {rewrite: unaccent}
  diminutive-root:
    choose: first
    next: diminutive
    rules:
      - {strip: co ca, add: qu}
      - {strip: go ga, add: gu}
      - {strip: guo gua, add: gü}
      - {strip: zo za z, add: c}
      - {match: '[^aeiou]i.', strip: io ia}
      - {match: '[^i].', strip: o a}
      - {match: '[^i]e', strip: e, add: 0 ec}
      - {strip: ón, add: onc}
      - {strip: ín, add: inc}
      - {match: n, add: c}
      - {match: r, add: 0 c}
      - {match: '[djls]'}
  long-diminutive-root:
    choose: first
    next: diminutive
    rules:
      - {strip: co ca, add: quec}
      - {strip: go ga, add: guec}
      - {strip: zo za z, add: cec}
      - {strip: o a, add: ec}
      - {match: '[lnr]', add: ec c}
      - {match: '[dsyj]', add: ec}
  diminutive:
    derivation: diminutive
    next: diminutive-ending
    rules:
      - {add: it, cost: 5.8}
      - {add: ill, cost: 7.8}
  diminutive-ending:
    next: end plural
    rules:
      - {if: ito !adjectival, add: o, xpos: ......D}
      - {if: ita !adjectival, add: a, xpos: ......D}
      - {if: adjectival, add: o, feats: Gender=Masc, xpos: ..DM}
      - {if: adjectival, add: a, feats: Gender=Fem, xpos: ..DF}
