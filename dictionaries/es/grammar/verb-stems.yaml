# The stems of a verb. They keep the shape of an infinitive (piensar, piénsar, pidir), so that they share its endings.

filters:
  # An entry may have two of these: adecuar is `steady accent`, for adecuo and adecúo.
  alternation:
    marks:
      - steady  # canto
      - ie      # pienso, siento and sintió, adquiero, yerro
      - ue      # cuento, duermo and durmió, juego, huelo
      - i       # pido, río
      - accent  # envío, actúo, aíslo, reúno
      - zc      # conozco
    defaults:
      - {if: tener|venir|querer, set: ie}
      - {if: poder, set: ue}
      - {if: decir|bendecir, set: i}
      - {if: hacer, set: steady}
      - {match: '[aeo]cer|ucir', set: zc}
      - {match: '(ent|er|ert|erv)ir', set: ie}
      - {match: 'e<C>+ir|eguir|eír', set: i}
      - {match: '[^cg]uar', set: accent}
      - {set: steady}

# What a stem is on its way to.
marks: indicative subjunctive preterite gerund stressed unstressed host

rewrites:
  to-ie: [['^e(<C>+u?.r)$', ye$1], ['[ei](<C>+u?.r)$', ie$1]]
  to-ue: [['^o(<C>+.r)$', hue$1], ['^deso([sv]ar)$', deshue$1], ['go(<C>+.r)$', güe$1], ['[ou](<C>+.r)$', ue$1]]
  to-i: [[eír$, íir], ['e(<C>+u?ir)$', i$1]]
  to-hiatus: [['i(<C>*.r)$', í$1], ['u(<C>*.r)$', ú$1]]
  raise: [[eír$, iir], ['e(<C>+u?ir)$', i$1], ['o(<C>+ir)$', u$1]]

morphemes:
  verb:
    level: 0
    match: '[aeií]r'
    filter: model alternation
    upos: VERB
    xpos: VMN0000
    feats: VerbForm=Inf
    cost: 1.6
    next: >
      end enclitic infinitive-host present-stem subjunctive-stem imperfect-stem preterite-stem future-stem
      gerund-stem participle-stem short-command-stem rare-subjunctive monosyllables

  # Verbs that survive only in the infinitive.
  infinitive: {level: 0, upos: VERB, xpos: VMN0000, feats: VerbForm=Inf, next: end enclitic}

  present-stem:
    level: 0
    choose: first
    rules:
      - {if: ser|ir|haber|estar|dar|ver, next: irregular-present}
      - {if: saber, set: indicative, next: irregular-present stressed-stem present-plural vos}
      - {set: indicative, next: stressed-stem present-plural vos}

  subjunctive-stem:
    level: 0
    choose: first
    set: subjunctive
    rules:
      - {if: dar|estar, next: irregular-subjunctive}
      - {if: ser|ir|haber|ver|saber|caber|tener|poner|venir|salir|valer|asir|hacer|decir|bendecir|caer|traer|oír,
         rewrite: irregular-subjunctive, set: stressed unstressed, next: persons irregular-host}
      - {next: stressed-stem raised-stem}

  imperfect-stem:
    level: 0
    choose: first
    rules:
      - {if: ser|ir, next: irregular-imperfect}
      - {if: ver, strip: er, add: eer, next: imperfect}
      - {next: imperfect}

  preterite-stem:
    level: 0
    choose: first
    set: preterite
    rules:
      - {if: ser|ir|dar, next: irregular-preterite}
      - {if: ver, match: ^ver, next: irregular-preterite}
      - {match: ^rehacer, next: irregular-preterite}
      - {if: haber|estar|andar|saber|caber|poder|querer|tener|poner|venir|hacer|decir|bendecir|traer|ducir,
         rewrite: strong-preterite, next: strong-preterite strong-preterite-vowel}
      - {next: weak-preterite raised-stem}

  future-stem:
    level: 0
    choose: first
    next: future-root
    rules:
      - {if: haber|saber|caber|poder|querer, strip: er, add: r}
      - {if: tener|poner|venir|salir|valer, strip: er ir, add: dr}
      - {if: hacer, strip: cer, add: r}
      - {if: decir, match: ^decir, strip: ecir, add: ir}
      - {if: decir, strip: ecir, add: ir ecir}
      - {}

  gerund-stem:
    level: 0
    choose: first
    set: gerund
    rules:
      - {if: ir, strip: ir, add: ye, next: gerund}
      - {if: poder, strip: oder, add: uder, next: preterite-vowel}
      - {next: raised-stem}

  participle-stem:
    level: 0
    choose: first
    next: participle-forms
    rules:
      - {if: poner, strip: oner, add: uesto}
      - {if: hacer, strip: acer, add: echo}
      - {if: decir, strip: ecir, add: icho}
      - {if: ver, strip: er, add: isto}
      - {match: '^(re|entre)?abrir|cubrir', strip: rir, add: ierto}
      - {strip: scribir, add: scrito}
      - {strip: olver, add: uelto}
      - {strip: morir, add: muerto}
      - {strip: pudrir, add: podrido}
      - {strip: romper, unless: corromper, add: roto}
      - {strip: freír, add: frito freído}
      - {strip: imprimir, add: impreso imprimido}
      - {strip: proveer, add: provisto proveído}
      - {next: participle}

  # Where the root takes the stress.
  stressed-stem:
    level: 0
    set: stressed
    next: theme-vowel host-stem
    rules:
      - {if: steady|zc !oír}
      - {if: oír, strip: ír, add: yir}
      - {if: ie, rewrite: to-ie}
      - {if: ue, rewrite: to-ue}
      - {if: i, rewrite: to-i}
      - {if: accent, rewrite: to-hiatus}

  # Where the ending takes the stress and has no syllabic i, verbs in -ir raise their vowel: pidió, durmamos.
  raised-stem:
    level: 0
    choose: first
    set: unstressed
    next: theme-vowel
    rules:
      - {if: ie|ue|i, match: '[ií]r', unless: (cern|hend)ir, rewrite: raise}
      - {}

  # A command with pronouns after it keeps its stress, and so needs an accent.
  host-stem: {level: 0, rewrite: stress-penult, unset: stressed, set: host, next: theme-vowel}
  irregular-host: {level: 0, if: "!haber", rewrite: stress-penult, unset: stressed unstressed, set: host, next: persons}
