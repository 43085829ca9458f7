# The parts of words that no dictionary lists. See docs/derivation.md. A cost is in nats.

spelling:
  vowels: aeiouy
  links: [o, i]
  link_replaces: ["", e, y, al, ic]
  # happi·ness, blogg·able
  before_suffixes: {i: y, bb: b, dd: d, gg: g, ll: l, mm: m, nn: n, pp: p, rr: r, tt: t}

prefixes:
  - cost: 5.5
    to: [NOUN, ADJ, VERB]
    forms: {
      auto: self, co: together, counter: against, de: undoing, inter: between, mis: wrongly, over: too much,
      pre: before, re: again, sub: under, un: not, under: too little,
    }
  - cost: 5.5
    to: [NOUN, ADJ]
    forms: {
      anti: against, bi: two, cyber: online, eco: environment, euro: European, extra: outside, hyper: excessive,
      hypo: deficient, intra: inside, macro: large, mega: huge, micro: small, mid: middle, mini: small, mono: one,
      multi: many, nano: tiny, neo: new, non: not, poly: many, post: after, pro: in favour of, pseudo: false,
      quasi: almost, retro: behind, semi: half, super: extremely, tele: at a distance, trans: across, tri: three,
      ultra: beyond,
    }
  - cost: 7.5
    to: [NOUN, ADJ]
    forms: {
      ante: before, antero: in front, arch: chief, circum: around, contra: against, dys: faulty, ecto: outer,
      endo: inner, epi: upon, equi: equal, eu: good, ex: former, exo: outer, giga: thousand million, hemi: half,
      hexa: six, infra: below, iso: equal, kilo: thousand, mal: badly, meta: beyond, milli: thousandth, omni: all,
      pan: all, para: beside, penta: five, peri: around, postero: behind, proto: first, supra: above, tetra: four,
      uni: one, vice: deputy,
    }
  - {cost: 7, to: [VERB], forms: {dis: undoing, down: lower, fore: before, out: better than, up: higher}}
  - {cost: 6, to: [ADV], forms: {non: not, un: not}}

# Greek and Latin combining forms, without their link.
roots: {
  # The body
  abdomin: abdomen, aden: gland, adip: fat, adren: adrenal gland, alveol: small cavity, angi: vessel, aort: aorta,
  append: appendix, arteri: artery, arthr: joint, atri: heart chamber, blephar: eyelid, brachi: arm, bronch: airway,
  bucc: cheek, cardi: heart, carp: wrist, cephal: head, cerebell: cerebellum, cerebr: brain, cervic: neck,
  cholangi: bile duct, cholecyst: gallbladder, chondr: cartilage, col: colon, colon: colon, colp: vagina,
  cortic: cortex, cost: rib, crani: skull, cyst: bladder, dacry: tear, dactyl: finger, dent: tooth, derm: skin,
  dermat: skin, dors: back, duoden: duodenum, embry: embryo, encephal: brain, enter: intestine, esophag: gullet,
  femor: thigh bone, fibr: fibre, front: forehead, gastr: stomach, gingiv: gums, gli: nerve glue,
  glomerul: kidney filter, gloss: tongue, haem: blood, haemat: blood, hem: blood, hemat: blood, hepat: liver,
  hist: tissue, hyster: womb, ile: ileum, ili: hip bone, irid: iris, jejun: jejunum, kerat: cornea, labi: lip,
  lapar: abdominal wall, laryng: voice box, lingu: tongue, lob: lobe, lumb: lower back, lymph: lymph, mamm: breast,
  mast: breast, maxill: upper jaw, mening: brain membranes, muc: mucus, muscul: muscle, my: muscle, myel: marrow,
  nas: nose, nephr: kidney, neur: nerve, ocul: eye, odont: tooth, oesophag: gullet, onych: nail, oophor: ovary,
  ophthalm: eye, or: mouth, orchi: testicle, oste: bone, ot: ear, pancreat: pancreas, pelv: pelvis,
  pharyng: throat, phleb: vein, pleur: lung lining, pneum: lung, pneumon: lung, pod: foot, proct: rectum,
  prostat: prostate, pulmon: lung, pyel: renal pelvis, radicul: nerve root, rect: rectum, ren: kidney, retin: retina,
  rhin: nose, sacr: sacrum, salping: uterine tube, sarc: flesh, ser: serum, sial: saliva, somat: body, spermat: sperm,
  spin: spine, splen: spleen, spondyl: vertebra, stern: breastbone, stomat: mouth, tempor: temple, tendin: tendon,
  thorac: chest, thym: thymus, thyr: thyroid, thyroid: thyroid, tonsill: tonsil, trache: windpipe, trich: hair,
  tympan: eardrum, ur: urine, ureter: ureter, urethr: urethra, uter: womb, vagin: vagina, vas: vessel, vascul: vessel,
  ven: vein, ventricul: ventricle, vertebr: vertebra, vesic: bladder,
  # Cells, substances and ailments
  amyl: starch, andr: male, ather: fatty paste, bacteri: bacteria, blast: germ cell, calc: calcium, carb: carbon,
  carcin: cancer, chem: chemical, chlor: chlorine, chole: bile, chrom: colour, chromat: colour, cyt: cell,
  erythr: red, ferr: iron, fluor: fluorine, galact: milk, gluc: sugar, glyc: sugar, granul: grain, immun: immunity,
  kary: nucleus, ket: ketone, lact: milk, leuk: white, lip: fat, lith: stone, melan: black, myc: fungus,
  narc: numbness, natr: sodium, necr: death, nitr: nitrogen, nucle: nucleus, onc: tumour, oxy: oxygen, path: disease,
  pharmac: drug, phosph: phosphorus, prote: protein, py: pus, rhabd: rod, scler: hard, staphyl: cluster, steat: fat,
  strept: chain, sulf: sulphur, terat: malformation, thromb: clot, tox: poison, toxic: poison, vir: virus,
  xanth: yellow,
  # The world
  aer: air, agr: field, anem: wind, anthrop: human, arachn: spider, archae: ancient, astr: star, audi: hearing,
  bar: pressure, bi: life, bibli: book, chron: time, climat: climate, cosm: universe, cry: cold, dem: people,
  dendr: tree, ech: echo, electr: electricity, entom: insect, erg: work, ethn: people, ge: earth, gen: origin,
  geront: old age, graph: writing, gynec: woman, heli: sun, hydr: water, hygr: moisture, hypn: sleep, ichthy: fish,
  icon: image, ide: idea, kinet: motion, lexic: word, magnet: magnetism, mechan: machine, meteor: weather,
  morph: shape, myth: myth, ocean: ocean, opt: sight, organ: organ, ornith: bird, ped: child, petr: rock, phag: eating,
  phil: love, phon: sound, phot: light, physi: nature, phyt: plant, psych: mind, pyr: fire, radi: radiation,
  seism: earthquake, soci: society, son: sound, spectr: spectrum, techn: craft, thanat: death, therm: heat,
  tom: slice, top: place, xyl: wood, zo: animal,
  # Qualities and peoples
  acr: extremity, afr: African, angl: English, anis: unequal, brady: slow, crypt: hidden, cyan: blue, cycl: circle,
  dextr: right, dipl: double, franc: French, heter: different, hol: whole, hom: same, home: similar, iatr: physician,
  idi: own, lept: thin, megal: large, mes: middle, norm: normal, olig: few, orth: straight, pachy: thick,
  pale: ancient, schiz: split, sin: Chinese, sten: narrow, stere: solid, tachy: fast, xen: foreign, xer: dry,
}

# Combining forms that end a word. It inflects like the listed word, and has its part of speech.
finals:
  - like: table/NOUN
    forms: {
      aemia: in the blood, algia: pain, blast: immature cell, cardia: heart rate, cele: hernia, cide: killing,
      crat: ruler, cyte: cell, derma: skin, drome: track, dynia: pain, ectasia: widening, emia: in the blood,
      esthesia: sensation, gen: producer, gram: record, graph: recorder, kinesia: movement, lith: stone,
      logist: specialist, malacia: softening, mania: obsession, meter: meter, naut: traveller, oma: tumour,
      opia: sight, path: sufferer, penia: shortage, phagia: eating, phasia: speech, phile: lover, philia: liking,
      phobe: one who fears, phobia: fear, phone: sound device, phyte: plant, plasia: growth, plasm: formed matter,
      plegia: paralysis, pnea: breathing, rrhage: bleeding, rrhea: flow, scope: viewing device, some: body,
      sphere: sphere, stat: regulator, uria: in the urine,
    }
  - like: city/NOUN
    forms: {
      archy: rule, cracy: rule, ectomy: surgical removal, gamy: marriage, geny: origin, graphy: recording,
      iatry: medical care, logy: study, mancy: divination, megaly: enlargement, metry: measurement, nomy: laws,
      pathy: disease, pexy: fixation, phagy: eating, phony: sound, plasty: surgical repair, rrhaphy: suture,
      scopy: viewing, stomy: surgical opening, therapy: treatment, tomy: cutting, tripsy: crushing, trophy: growth,
    }
  - like: kindness/NOUN
    forms: {
      centesis: puncture, desis: fusion, genesis: formation, iasis: condition, itis: inflammation, lysis: breakdown,
      osis: condition, poiesis: production, ptosis: drooping, stasis: standstill,
    }
  - like: economic/ADJ
    forms: {
      centric: centred, cidal: killing, cratic: of rule, cytic: of cells, emic: in the blood, form: shaped,
      genic: producing, genous: produced by, graphic: of recording, graphical: of recording, logic: of the study,
      logical: of the study, lytic: breaking down, metric: of measurement, morphic: shaped, oid: like,
      otic: of a condition, pathic: of disease, phagous: eating, philic: loving, phobic: fearing, phonic: of sound,
      plastic: forming, scopic: of viewing, static: halting, toxic: poisonous, trophic: of growth, tropic: turning to,
      vorous: eating,
    }

# A suffix goes on a root, or on a listed word that loses one of the endings in `replaces`.
suffixes:
  - {like: realize/VERB, to: [NOUN, ADJ, PROPN], replaces: ["", e, y], cost: 6, forms: {ize: make, ise: make}}
  - {like: classify/VERB, to: [NOUN, ADJ, PROPN], replaces: ["", e, y], cost: 7, forms: {ify: make}}
  - {like: table/NOUN, to: [VERB], replaces: ["", e], cost: 6, forms: {er: agent, ation: action}}
  - {like: table/NOUN, to: [VERB], replaces: ["", e], cost: 8, forms: {ee: one affected}}
  - {like: table/NOUN, to: [VERB], replaces: [ate], cost: 6, forms: {ation: action, ator: agent}}
  - {like: table/NOUN, to: [VERB], replaces: [ify], cost: 5, forms: {ification: action}}
  - {like: table/NOUN, to: [VERB], replaces: [""], cost: 7.5, forms: {ment: action}}
  - {like: kindness/NOUN, to: [ADJ], replaces: [""], cost: 5, forms: {ness: quality}}
  - {like: city/NOUN, to: [ADJ], replaces: ["", e], cost: 6.5, forms: {ity: quality}}
  - {like: city/NOUN, to: [ADJ], replaces: [ble], cost: 5, forms: {bility: quality}}
  - {like: table/NOUN, to: [NOUN, ADJ, PROPN], replaces: ["", e, y], cost: 6.5, roots: true, forms: {ism: doctrine or condition, ist: follower}}
  - {like: table/NOUN, to: [NOUN], replaces: [""], cost: 7.5, forms: {dom: realm, ful: as much as fills, hood: state, let: small, ship: standing}}
  - {like: economic/ADJ, to: [VERB], replaces: ["", e], cost: 5.5, forms: {able: that can be}}
  - {like: economic/ADJ, to: [NOUN], replaces: [""], cost: 6, forms: {less: without, like: like, proof: safe from, worthy: deserving}}
  - {like: economic/ADJ, to: [NOUN, ADJ, PROPN], replaces: ["", e], cost: 6.5, forms: {ish: somewhat, esque: in the manner of, ian: relating to}}
  - {like: economic/ADJ, to: [NOUN], replaces: ["", e, y, a], cost: 7, roots: true, forms: {al: relating to, ic: relating to, ous: full of}}
  - {like: quickly/ADV, to: [ADJ], replaces: [""], cost: 4.5, forms: {ly: in this way}}
  - {like: quickly/ADV, to: [ADJ], replaces: [ic], cost: 4.5, forms: {ically: in this way}}
  - {like: quickly/ADV, to: [ADJ], replaces: [ble], cost: 4.5, forms: {bly: in this way}}
  - {like: quickly/ADV, to: [NOUN], replaces: [""], cost: 7.5, forms: {ward: toward, wise: as regards}}

# Pairs that only occur together.
circumfixes:
  - {prefix: en, gloss: into, before: cdfghlnrstv, cost: 9, suffixes: &causative [
      {like: happen/VERB, to: [ADJ], replaces: ["", e], forms: {en: make}},
    ]}
  - {prefix: em, gloss: into, before: bp, cost: 9, suffixes: *causative}
  - {prefix: de, gloss: removing, cost: 8, suffixes: [
      {like: realize/VERB, to: [NOUN], replaces: ["", e, y], forms: {ate: make}},
    ]}
