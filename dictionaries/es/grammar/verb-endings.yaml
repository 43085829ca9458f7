# The endings of verbs. All but the pronouns are of level 1, so each chain here compiles to one suffix.

macros:
  1s: {feats: Number=Sing|Person=1, xpos: ....1S0, cost: 1.2}
  2s: {feats: Number=Sing|Person=2, xpos: ....2S0, cost: 2.0}
  3s: {feats: Number=Sing|Person=3, xpos: ....3S0}
  1p: {feats: Number=Plur|Person=1, xpos: ....1P0, cost: 2.1}
  2p: {feats: Number=Plur|Person=2, xpos: ....2P0, cost: 4.4}
  3p: {feats: Number=Plur|Person=3, xpos: ....3P0, cost: 1.0}
  negative-2s: {feats: Number=Sing|Person=2, xpos: ....2S0, cost: 0.9}  # common, as the command after no
  vos: {use: 2s, usage: voseo, cost: 2.8}
  six-persons: {cells: 1s 2s 3s 1p 2p 3p}

  present: {feats: Mood=Ind|Tense=Pres|VerbForm=Fin, xpos: ..IP, cost: 0.2}
  past: {feats: Mood=Ind|Tense=Past|VerbForm=Fin, xpos: ..IS, cost: 1.0}
  imperfect: {feats: Mood=Ind|Tense=Imp|VerbForm=Fin, xpos: ..II, cost: 2.3}
  present-subjunctive: {feats: Mood=Sub|Tense=Pres|VerbForm=Fin, xpos: ..SP, cost: 2.3}
  past-subjunctive: {feats: Mood=Sub|Tense=Imp|VerbForm=Fin, xpos: ..SI, cost: 4.0}
  future-subjunctive: {feats: Mood=Sub|Tense=Fut|VerbForm=Fin, xpos: ..SF, usage: archaic, cost: 8.5}
  imperative: {feats: Mood=Imp|VerbForm=Fin, xpos: ..M0}

  # Each command is marked with the pronouns that cannot follow it.
  command-tú: {use: imperative 2s, set: no-os no-se}
  command-vos: {use: imperative vos, set: no-os no-se, cost: 1.5}
  command-usted: {use: imperative 3s, set: no-te no-os, cost: 2.6}
  command-nosotros: {use: imperative 1p, set: no-me no-te no-os no-se drops-s, cost: 1.0}
  command-vosotros: {use: imperative 2p, set: no-te no-se drops-d, cost: 0.5}
  command-ustedes: {use: imperative 3p, set: no-te no-os, cost: 2.2}

morphemes:
  # Makes a third person singular, from which the other persons follow.
  theme-vowel:
    rules:
      - {if: indicative, next: present-vowel}
      - {if: subjunctive, next: subjunctive-vowel}
      - {if: preterite|gerund, next: preterite-vowel}

  present-vowel:
    choose: first
    next: persons
    rules:
      - {strip: ar, add: a}
      - {match: <uir>, strip: ir, add: ye}
      - {strip: üir, add: uye}
      - {strip: er ir, add: e}

  subjunctive-vowel:
    choose: first
    next: persons
    rules:
      - {match: ar, next: before-e}
      - {if: zc, strip: cer cir, add: zca}
      - {strip: cer cir, add: za}
      - {strip: ger gir, add: ja}
      - {strip: guir, add: ga}
      - {strip: quir, add: ca}
      - {match: <uir>, strip: ir, add: ya}
      - {strip: üir, add: uya}
      - {strip: er ir, add: a}

  before-e:
    choose: first
    next: after-e
    rules:
      - {strip: car, add: que}
      - {strip: gar, add: gue}
      - {strip: guar, add: güe}
      - {strip: zar, add: ce}
      - {strip: ar, add: e}

  after-e:
    rules:
      - {if: subjunctive, next: persons}
      - {if: preterite, use: past 1s, strip: e, add: é}

  persons:
    rules:
      # Canta gives canto, and tenga tengo.
      - {if: stressed !ser|ir|haber|saber|ver, use: present 1s, strip: a, add: o}
      - {if: indicative stressed, use: present, cells: 2s 3s 3p, add: s 0 n}
      - {if: indicative stressed, next: plain-command}
      - {if: indicative host, next: plain-command}
      - {if: subjunctive stressed, use: present-subjunctive, cells: 1s negative-2s 3s 3p, add: 0 s 0 n}
      - {if: subjunctive unstressed, use: present-subjunctive, cells: 1p 2p, strip: a, add: amos áis}
      - {if: subjunctive unstressed, use: present-subjunctive, cells: 1p 2p, strip: e, add: emos éis}
      - {if: subjunctive unstressed !ser|ir|haber|ver, use: present-subjunctive vos, strip: a, add: ás}
      - {if: subjunctive unstressed, use: present-subjunctive vos, strip: e, add: és}
      - {if: subjunctive !haber, next: subjunctive-command}

  plain-command:
    if: "!tener|poner|venir|salir|decir|hacer"
    use: command-tú
    rules:
      - {if: stressed, cost: 0.7}
      - {if: host, next: enclitic enclitics}

  subjunctive-command:
    rules:
      - {if: stressed, cells: command-usted command-ustedes, add: 0 n, cost: 1.7}
      - {if: host, cells: command-usted command-ustedes, add: 0 n, next: enclitic enclitics}
      - {if: unstressed, use: command-nosotros, add: mos, cost: 2.1}
      - {if: unstressed, use: command-nosotros, strip: a, add: ámos, next: enclitic enclitics}
      - {if: unstressed, use: command-nosotros, strip: e, add: émos, next: enclitic enclitics}

  present-plural:
    rules:
      - {use: present, cells: 1p 2p, strip: ar, add: amos áis}
      - {use: present, cells: 1p 2p, strip: er, add: emos éis}
      - {use: present, cells: 1p 2p, strip: ir, add: imos ís}
      - {use: present, cells: 1p 2p, strip: ír, add: ímos ís}
      - {next: plural-command}

  plural-command:
    use: command-vosotros
    rules:
      - {strip: r, add: d, next: end enclitic}
      - {strip: ar, add: ád, next: enclitics}
      - {strip: er, add: éd, next: enclitics}
      - {strip: ir ír, add: íd, next: enclitics}

  vos:
    rules:
      - {use: present vos, strip: ar, add: ás}
      - {use: present vos, strip: er, add: és}
      - {use: present vos, strip: ir ír, add: ís}
      - {use: command-vos, strip: ar, add: á, next: end enclitics}
      - {use: command-vos, strip: er, add: é, next: end enclitics}
      - {use: command-vos, strip: ir ír, add: í, next: end enclitics}
      - {use: command-vos, strip: r, next: enclitic}

  imperfect:
    use: imperfect six-persons
    rules:
      - {strip: ar, add: aba abas aba ábamos abais aban}
      - {strip: er ir ír, add: ía ías ía íamos íais ían}

  future-root:
    choose: first
    next: future conditional
    rules:
      - {strip: ír, add: ir}
      - {match: r}
  future:
    use: six-persons
    add: é ás á emos éis án
    feats: Mood=Ind|Tense=Fut|VerbForm=Fin
    xpos: ..IF
    cost: 2.9
  conditional:
    use: six-persons
    add: ía ías ía íamos íais ían
    feats: Mood=Cnd|VerbForm=Fin
    xpos: ..IC
    cost: 3.5

  weak-preterite:
    rules:
      - {match: ar, next: before-e}
      - {use: past, cells: 2s 1p 2p, strip: ar, add: aste amos asteis}
      - {use: past, cells: 1s 2s 1p 2p, match: '[aeo].r', strip: er ír, add: í íste ímos ísteis}
      - {use: past, cells: 1s 2s 1p 2p, unless: '[aeo].r', strip: er ir, add: í iste imos isteis}

  # The root that the third persons of the preterite share with the past subjunctives and the gerund.
  preterite-vowel:
    choose: first
    next: third-preterite past-root gerund
    rules:
      - {strip: ar, add: a}
      - {match: '[aeo].r|<uir>', strip: er ir ír, add: ye}
      - {strip: üir, add: uye}
      - {match: (ñ|ll|i).r, strip: er ir, add: e}
      - {strip: er ir, add: ie}
  third-preterite: {if: preterite, use: past 3s, strip: a e, add: ó}

  strong-preterite:
    use: past
    choose: first
    cells: 1s 2s 3s 1p 2p
    rules:
      - {strip: c, add: ce ciste zo cimos cisteis}
      - {add: e iste o imos isteis}
  strong-preterite-vowel:
    choose: first
    next: past-root
    rules:
      - {match: j, add: e}
      - {add: ie}

  past-root:
    if: preterite
    rules:
      - {use: past 3p, add: ron}
      - {use: past-subjunctive six-persons, strip: a, add: ara aras ara áramos arais aran}
      - {use: past-subjunctive six-persons, strip: e, add: era eras era éramos erais eran}
      - {use: past-subjunctive six-persons, strip: a, add: ase ases ase ásemos aseis asen, cost: 1.4}
      - {use: past-subjunctive six-persons, strip: e, add: ese eses ese ésemos eseis esen, cost: 1.4}
      - {use: future-subjunctive six-persons, strip: a, add: are ares are áremos areis aren}
      - {use: future-subjunctive six-persons, strip: e, add: ere eres ere éremos ereis eren}

  gerund:
    if: gerund
    feats: VerbForm=Ger
    xpos: ..G
    cost: 1.7
    rules:
      - {add: ndo}
      - {strip: a, add: ándo, next: enclitic enclitics}
      - {strip: e, add: éndo, next: enclitic enclitics}

  infinitive-host:
    next: enclitics
    rules:
      - {strip: ar, add: ár}
      - {strip: er, add: ér}
      - {strip: ir ír, add: ír}

  participle:
    choose: first
    next: participle-forms
    rules:
      - {strip: ar, add: ado}
      - {match: '[aeo].r', strip: er ír, add: ído}
      - {strip: er ir, add: ido}

  # The treebank has a participle as a verb after haber and ser, and elsewhere as an adjective with a lemma of its own.
  participle-forms:
    rules:
      - {feats: Gender=Masc|Number=Sing|Tense=Past|VerbForm=Part, xpos: ..P00SM, cost: 1.2, next: end participle-agreement}
      - if: "!ser|estar|haber|auxiliary"
        lemma: form
        upos: ADJ
        xpos: AQ0MSP
        feats: Gender=Masc|Number=Sing|VerbForm=Part
        set: adjectival variable
        cost: 1.7
        next: end feminine plural participle-derivation
  participle-agreement:
    if: "!ser|estar|auxiliary"
    strip: o
    rules:
      - {add: a, feats: Gender=Fem, xpos: ......F, cost: 2.8}
      - {add: os, feats: Number=Plur, xpos: .....P, cost: 2.8}
      - {add: as, feats: Gender=Fem|Number=Plur, xpos: .....PF, cost: 3.4}
