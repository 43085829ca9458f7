# The irregular models, and the forms that no rule gives. A compound follows its base: deshacer, mantener, prever.

marks: auxiliary

macros:
  aux: {upos: AUX, set: auxiliary}

filters:
  model:
    marks: >
      regular ser ir haber estar dar ver saber caber poder querer andar tener poner venir salir valer asir hacer
      decir bendecir caer traer oír ducir
    defaults:
      - {match: ^ser, set: ser}
      - {match: ^ir, set: ir}
      - {match: ^haber, set: haber}
      - {match: ^estar, set: estar}
      - {match: ^dar, set: dar}
      - {match: ^(ante|entre|pre|re|tras)?ver, set: ver}
      - {match: saber, set: saber}
      - {match: caber, set: caber}
      - {match: poder, set: poder}
      - {match: querer, set: querer}
      - {match: ^(des)?andar, set: andar}
      - {match: tener, set: tener}
      - {match: poner, set: poner}
      - {match: venir, set: venir}
      - {match: salir, set: salir}
      - {match: valer, set: valer}
      - {match: ^(des)?asir, set: asir}
      - {match: '[hf]acer', set: hacer}
      - {match: (ben|mal)decir, set: bendecir}
      - {match: decir, set: decir}
      - {match: caer|^raer, set: caer}
      - {match: traer, set: traer}
      - {match: oír, set: oír}
      - {match: ducir, set: ducir}
      - {set: regular}

rewrites:
  irregular-subjunctive:
    - [^ir$, vaya]
    - [haber$, haya]
    - [saber$, sepa]
    - [caber$, quepa]
    - ['([sv]e)r$', $1a]
    - [acer$, aga]
    - [ecir$, iga]
    - ['([ao])[eí]r$', $1iga]
    - ['[ei]r$', ga]
  strong-preterite:
    - [haber$, hub]
    - [aber$, up]
    - [ar$, uv]
    - [oder$, ud]
    - [erer$, is]
    - [ener$, uv]
    - [oner$, us]
    - [enir$, in]
    - [acer$, ic]
    - [ecir$, ij]
    - [aer$, aj]
    - [cir$, j]

morphemes:
  irregular-present:
    level: 0
    use: present
    rules:
      - {if: ser, use: six-persons, strip: ser, add: soy eres es somos sois son}
      - {if: ser, use: vos, strip: ser, add: sos}
      - {if: ir, use: six-persons, strip: ir, add: voy vas va vamos vais van}
      - {if: haber, use: six-persons, strip: haber, add: he has ha hemos habéis han}
      - {if: haber, use: 3s, strip: haber, add: hay}
      - {if: estar, use: six-persons, strip: ar, add: oy ás á amos áis án}
      - {if: dar, use: six-persons, strip: ar, add: oy as a amos ais an}
      - {if: saber, use: 1s, strip: aber, add: é}
      - {if: ver, use: six-persons, match: ^ver, strip: er, add: eo es e emos eis en}
      - {if: ver, use: six-persons, unless: ^ver, strip: er, add: eo és é emos éis én}

  irregular-subjunctive:
    level: 0
    strip: ar
    rules:
      - {if: dar, use: present-subjunctive six-persons, add: é es é emos eis en}
      - {if: estar, use: present-subjunctive six-persons, add: é és é emos éis én}
      - {cells: command-usted command-ustedes, add: e en, next: oxytone-command}
      - {add: e, set: unstressed, next: subjunctive-command}

  # The second choices of a few verbs: roigo and royo beside roo, yazgo and yago beside yazco.
  rare-subjunctive:
    level: 0
    set: subjunctive stressed unstressed
    usage: rare
    cost: 2.0
    next: persons
    rules:
      - {match: roer, strip: er, add: iga ya}
      - {match: yacer, strip: cer, add: zga ga}

  irregular-imperfect:
    level: 0
    use: imperfect six-persons
    rules:
      - {strip: ser, add: era eras era éramos erais eran}
      - {strip: ir, add: iba ibas iba íbamos ibais iban}

  irregular-preterite:
    level: 0
    rules:
      - {if: ser|ir, use: past, cells: 1s 2s 3s 1p 2p, strip: ser ir, add: fui fuiste fue fuimos fuisteis}
      - {if: ser|ir, strip: ser ir, add: fue, next: past-root}
      - {if: dar|ver, use: past, cells: 1s 2s 3s 1p 2p, strip: ar er, add: i iste io imos isteis}
      - {if: dar|ver, strip: ar er, add: ie, next: past-root}
      - {use: past, cells: 1s 2s 3s 1p 2p, strip: hacer, add: híce hiciste hízo hicimos hicisteis}
      - {strip: hacer, add: hicie, next: past-root}

  short-command-stem:
    level: 0
    rules:
      - {if: tener|poner|venir|salir, use: command-tú, strip: er ir, next: oxytone-command}
      - {if: hacer, use: command-tú, strip: cer, add: z, next: oxytone-command}
      - {if: hacer, use: command-tú, strip: facer, add: face}
      - {if: decir, use: command-tú, match: ^decir, strip: ecir, add: i, next: oxytone-command}
      - {if: decir, use: command-tú, unless: ^decir, strip: ecir, add: ice}
      - {if: decir, use: command-tú, unless: ^decir, strip: ecir, add: íce, next: enclitic enclitics}
      - {if: ser|estar|dar|ver, use: command-tú, strip: r, next: oxytone-command}
      - {if: ser|estar|dar|ver, next: plural-command}
      - {if: ir, use: command-tú, strip: ir, add: ve, next: oxytone-command}
      - {if: ir, use: command-nosotros, strip: ir, add: vamos}
      - {if: ir, use: command-nosotros, strip: ir, add: vámos, next: enclitic}
      - {if: ir, use: imperative 2p, strip: r, add: d, set: no-te no-se, cost: 1.8, next: end enclitic}

  # A command that is stressed on its last syllable: mantén, mantenlo, manténselo; dé, deme, démelo.
  oxytone-command:
    level: 0
    rules:
      - {match: '^[sd]e|<V><C>+[aeo]n?', rewrite: stress-last, cost: 1.0}
      - {unless: '^[sd]e|<V><C>+[aeo]n?', cost: 1.0}
      - {next: enclitic}
      - {rewrite: stress-last, next: enclitics}

  # Since 2010 these count as one syllable and take no accent. The regular rules give the older guié, rió and huí.
  monosyllables:
    level: 0
    rules:
      - {if: accent|i, match: '^((cr|f|l|gu|p)iar|f?reír)', next: monosyllables-in-i}
      - {match: ^(h|fl)uir, strip: r, next: monosyllables-in-ui}
  monosyllables-in-i:
    level: 0
    rules:
      - {use: past, cells: 1s 3s, strip: iar, add: ie io}
      - {use: present 2p, strip: iar, add: iais}
      - {use: present-subjunctive 2p, strip: iar, add: ieis}
      - {use: past 3s, strip: eír, add: io}
      - {use: present-subjunctive 2p, strip: eír, add: iais}
  monosyllables-in-ui:
    level: 0
    rules:
      - {use: past 1s}
      - {use: present 2p, add: s}
