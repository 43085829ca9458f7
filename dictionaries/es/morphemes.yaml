# The parts of words that no dictionary lists. See docs/derivation.md.
# A cost is in nats. A form that starts with ' needs a written accent on the syllable before it: hepático, biólogo.

spelling:
  vowels: aeiouü
  weak_vowels: iuü
  links: [o, i]
  link_replaces: ["", a, o, e, io, al]            # vena > veno-, útero > utero-
  after_vowels: {rr: r, sc: esc, sp: esp, st: est} # antirrobo, arteriosclerosis
  never_after_vowels: [r]
  before_suffixes: {qu: c, gu: g, c: z}           # blanquear, laringuectomía

prefixes:
  - cost: 5.5
    to: [NOUN, ADJ, VERB]
    forms: {
      auto: self, co: together, contra: against, des: undoing, hiper: excessive, hipo: deficient, inter: between,
      pre: before, re: again, semi: half, sobre: over, sub: under, super: extremely,
    }
  - cost: 5.5
    to: [NOUN, ADJ]
    forms: {
      anti: against, archi: extremely, bi: two, ciber: online, cuasi: almost, eco: environment, euro: European,
      ex: former, extra: outside, hemi: half, infra: below, intra: inside, macro: large, maxi: large, mega: huge,
      micro: small, mini: small, mono: one, multi: many, neo: new, peri: around, pluri: several, poli: many, pos: after,
      post: after, pro: in favour of, pseudo: false, requete: extremely, retro: behind, seudo: false, supra: above,
      tele: at a distance, trans: across, tri: three, ultra: beyond, uni: one, vice: deputy, video: video,
    }
  - cost: 7.5
    to: [NOUN, ADJ]
    forms: {
      ambi: both, anfi: on both sides, ante: before, antero: in front, apo: away from, centi: hundredth, circun: around,
      cuadri: four, cuatri: four, deca: ten, deci: tenth, dia: through, dis: faulty, ecto: outer, endo: inner,
      epi: upon, equi: equal, eu: good, exo: outer, giga: thousand million, hecto: hundred, hepta: seven, hexa: six,
      infero: below, intro: inward, iso: equal, kilo: thousand, meta: beyond, mili: thousandth, nano: tiny,
      octa: eight, omni: all, pan: all, para: beside, penta: five, postero: behind, proto: first, supero: above,
      tetra: four, yuxta: next to,
    }
  - cost: 8
    to: [VERB]
    forms: {
      entre: partly, infra: below, mal: badly, micro: small, pos: after, post: after, retro: back, tele: at a distance,
      trans: across, tras: across,
    }
  - {cost: 6, to: [ADV], forms: {hiper: extremely, requete: extremely, super: extremely, ultra: extremely}}
  - {cost: 6.5, to: [ADJ, NOUN], before: acdefghijmnoqstuv, forms: {in: not}}
  - {cost: 6.5, to: [ADJ, NOUN], before: bp, forms: {im: not}}
  - {cost: 7.5, to: [ADJ], before: lr, forms: {i: not}}
  - {cost: 10, to: [ADJ], before: bcdfglmnprstv, forms: {a: without}}
  - {cost: 9, to: [ADJ], before: aeiou, forms: {an: without}}

# Greek and Latin combining forms, without their link.
roots: {
  # The body
  abdomin: abdomen, acetabul: hip socket, acromi: shoulder tip, aden: gland, adip: fat, adren: adrenal gland,
  alveol: small cavity, amigdal: tonsil, amni: fetal membrane, angi: vessel, aort: aorta, apendic: appendix,
  arteri: artery, artr: joint, atri: heart chamber, auricul: auricle, axil: armpit, balan: glans, bili: bile,
  blefar: eyelid, braqui: arm, bronc: airway, bronqu: airway,
  bronqui: airway, bronquiol: small airway, buc: mouth, bulb: bulb,
  burs: joint sac, capsul: capsule, cardi: heart, carp: wrist, cefal: head, celi: belly, cerebel: cerebellum,
  cerebr: brain, cervic: neck, cist: bladder, cleid: collarbone, cocle: cochlea, col: colon, colangi: bile duct,
  colecist: gallbladder, coledoc: common bile duct, colon: colon, colp: vagina, condr: cartilage, cori: membrane,
  coronari: heart artery, cortic: cortex, cost: rib, cox: hip, crane: skull, cric: ring cartilage, cubit: ulna,
  cutane: skin, dacri: tear, dactil: finger, dent: tooth, derm: skin, dermat: skin, disc: disc, dors: back,
  duoden: duodenum, embri: embryo, encefal: brain, endometri: womb lining, enter: intestine, epididim: epididymis,
  epipl: omentum, episi: vulva, epiteli: lining tissue, escapul: shoulder blade, escrot: scrotum, esfen: wedge,
  esfinter: sphincter, esofag: gullet, esperm: sperm, espermat: sperm, espin: spine, esplen: spleen,
  espondil: vertebra, estern: breastbone, estet: chest, estomat: mouth, etm: sieve, faci: face, fac: lens,
  falang: finger bone, faring: throat, fasci: fascia, femor: thigh bone, fet: fetus, fibr: fibre, fleb: vein,
  folicul: follicle, fren: diaphragm, front: forehead, gangli: ganglion, gastr: stomach, genit: genitals,
  gingiv: gums, gli: nerve glue, glomerul: kidney filter, glos: tongue, gnat: jaw, gonad: sex gland, hem: blood,
  hemat: blood, hepat: liver, hial: glassy, hipofis: pituitary, hist: tissue, hister: womb, histi: tissue,
  humer: upper arm, ile: ileum, ili: hip bone, inguin: groin, irid: iris, isqui: seat bone, labi: lip,
  lapar: abdominal wall, laring: voice box, linf: lymph, lingu: tongue, lob: lobe, lumb: lower back, mam: breast,
  mandibul: lower jaw, mast: breast, mastoid: bone behind the ear, maxil: upper jaw, mediastin: middle of the chest,
  medul: marrow, mening: brain membranes, menisc: meniscus, metacarp: bones of the palm, metatars: bones of the foot,
  metr: womb, mi: muscle, miel: marrow, miring: eardrum, muc: mucus, muscul: muscle, nas: nose, nefr: kidney,
  neum: lung, neumon: lung, neur: nerve, occipit: back of the head, ocul: eye, odont: tooth, oftalm: eye,
  onfal: navel, onic: nail, oofor: ovary, orbit: eye socket, or: mouth, orqui: testicle, orquid: testicle, oste: bone,
  ot: ear, ovari: ovary, palat: palate, pancreat: pancreas, papil: papilla, pariet: wall, parotid: salivary gland,
  pelv: pelvis, pericardi: heart sac, perine: perineum, periton: belly lining, piel: renal pelvis,
  pilor: stomach outlet, pil: hair, pleur: lung lining, pod: foot, pont: pons, proct: rectum, prostat: prostate,
  pub: pubis, pulmon: lung, pupil: pupil, queil: lip, querat: cornea, quir: hand, radicul: nerve root, raqui: spine,
  rect: rectum, ren: kidney, retin: retina, rin: nose, sacr: sacrum, salping: uterine tube, sarc: flesh, ser: serum,
  sial: saliva, sigmoid: sigmoid colon, sinov: joint fluid, sinus: sinus, somat: body, tars: ankle,
  tempor: temple, tend: tendon, tendin: tendon, ten: tendon, tibi: shin bone, tim: thymus, timpan: eardrum,
  tir: thyroid, tiroid: thyroid, torac: chest, traque: windpipe, tric: hair, tubul: small tube, ureter: ureter,
  uretr: urethra, ur: urine, uter: womb, uve: uvea, uvul: uvula, vagin: vagina, valvul: valve, vas: vessel,
  vascul: vessel, ven: vein, ventricul: ventricle, ventr: belly, vertebr: vertebra, vesic: bladder,
  vesicul: blister, vestibul: inner ear, viscer: inner organs, vitre: vitreous body, vitr: vitreous body,
  vulv: vulva, yeyun: jejunum,
  # Cells, substances and ailments
  albumin: albumin, amil: starch, andr: male, ater: fatty paste, azo: nitrogen, bacil: rod, bacteri: bacteria,
  bas: base, bilirrubin: bile pigment, blast: germ cell, calc: calcium, carb: carbon, carcin: cancer, cari: nucleus,
  cet: ketone, cit: cell, clor: chlorine, cole: bile, colesterol: cholesterol, copr: faeces, crom: colour,
  cromat: colour, desm: band, embol: plug, eosin: red dye, eritemat: redness, eritr: red, escler: hard,
  estafil: cluster, esteat: fat, estrept: chain, farmac: drug, ferr: iron, fibrin: fibrin, fluor: fluorine,
  fosf: phosphorus, fosfat: phosphate, galact: milk, glic: sugar, globulin: globulin, gluc: sugar, granul: grain,
  hemangi: blood vessel, hormon: hormone, inmun: immunity, insulin: insulin, lact: milk, leuc: white, lip: fat,
  lipid: fat, lit: stone, macul: spot, magnes: magnesium, melan: black, mic: fungus, mix: mucus, narc: numbness,
  natr: sodium, necr: death, nitr: nitrogen, nos: disease, nucle: nucleus, onc: tumour, ov: egg, oxi: oxygen,
  papul: pimple, pat: disease, pi: pus, plasm: plasma, potas: potassium, prote: protein, protein: protein,
  quimi: chemical, quist: cyst, rabd: rod, reticul: net, sacar: sugar, seb: grease, sept: infection, sider: iron,
  sulf: sulphur, terat: malformation, tox: poison, toxic: poison, traumat: injury, tromb: clot, uric: uric acid,
  vir: virus, xant: yellow,
  # The world
  aer: air, agr: field, anem: wind, antrop: human, aracn: spider, arque: ancient, astr: star, audi: hearing,
  bar: pressure, bibli: book, bi: life, cine: motion, cinemat: motion, climat: climate, cosm: universe, cri: cold,
  cron: time, dem: people, dendr: tree, dinam: force, ec: echo, electr: electricity, entom: insect, epidemi: epidemic,
  erg: work, espectr: spectrum, espele: cave, espir: breath, etn: people, fag: eating, fil: love, fisi: nature,
  fit: plant, fon: sound, fot: light, gamma: gamma rays, gen: origin, ge: earth, geront: old age, ginec: woman,
  graf: writing, heli: sun, hidr: water, higr: moisture, hipn: sleep, icon: image, icti: fish, ide: idea,
  lexic: word, log: word, lud: play, magnet: magnetism, mecan: machine, meteor: weather, mit: myth, mnem: memory,
  morf: shape, music: music, ocean: ocean, opt: sight, organ: organ, ornit: bird, ped: child, petr: rock, pir: fire,
  psic: mind, radi: radiation, sism: earthquake, soci: society, son: sound, talas: sea, tanat: death, tecn: craft,
  te: god, term: heat, tip: type, tom: slice, top: place, trof: nourishment, xil: wood, zo: animal,
  # Qualities and peoples
  acr: extremity, afr: African, al: other, angl: English, anis: unequal, bradi: slow, caco: bad, centr: centre,
  cian: blue, cicl: circle, cript: hidden, dextr: right, dipl: double, dolic: long, esfer: sphere, esquiz: split,
  esten: narrow, estere: solid, franc: French, german: German, grec: Greek, heter: different, hispan: Hispanic,
  hol: whole, home: similar, hom: same, iatr: physician, iber: Iberian, idi: own, ital: Italian, later: side,
  latin: Latin, lei: smooth, lept: thin, lev: left, loc: place, medi: middle, megal: large, mes: middle, norm: normal,
  olig: few, ort: straight, pale: ancient, paqui: thick, ple: more, taqui: fast, xen: foreign, xer: dry,
}

# Combining forms that end a word. It inflects like the listed word, and has its part of speech.
finals:
  - like: alergia/NOUN
    forms: {
      algia: pain, artria: articulation, astenia: weakness, capnia: carbon dioxide, cardia: heart rate, cefalia: head,
      centesia: puncture, cinesia: movement, cracia: rule, cromia: colour, dactilia: fingers, dermia: skin,
      dinia: pain, dipsia: thirst, doncia: teeth, ectasia: widening, emia: in the blood, estesia: sensation,
      fagia: eating, faquia: lens, fasia: speech, filia: liking, fobia: fear, frenia: mind, gamia: marriage,
      genia: origin, glosia: tongue, gnatia: jaw, lalia: speech, latria: worship, lepsia: seizure, lexia: reading,
      malacia: softening, mancia: divination, megalia: enlargement, mnesia: memory, morfia: shape, nimia: naming,
      opia: sight, opsia: viewing, orexia: appetite, osmia: smell, oxia: oxygen, paresia: weakness, pedia: teaching,
      penia: shortage, pepsia: digestion, pexia: fixation, plasia: growth, plastia: surgical repair, plejia: paralysis,
      pnea: breathing, praxia: action, rrafia: suture, rragia: bleeding, rraquia: in the spinal fluid, rrea: flow,
      scopia: viewing, somnia: sleep, spermia: sperm, tecnia: technique, terapia: treatment, termia: heat,
      timia: mood, tripsia: crushing, trofia: growth, tropia: turning, uria: in the urine, volemia: blood volume,
      teca: collection, sfera: sphere, cultura: raising,
    }
  - like: energía/NOUN
    forms: {
      arquía: rule, ectomía: surgical removal, fonía: sound, grafía: recording, iatría: medical care, logía: study,
      manía: obsession, metría: measurement, nomía: laws, patía: disease, plejía: paralysis, scopía: viewing,
      sofía: wisdom, stomía: surgical opening, tomía: cutting, tonía: tension,
    }
  - like: crisis/NOUN
    forms: {
      centesis: puncture, desis: fusion, estasis: standstill, féresis: removal, génesis: formation, iasis: condition,
      itis: inflammation, "'lisis": breakdown, lisis: breakdown, osis: condition, omatosis: many tumours,
      poyesis: production,
      ptosis: drooping, rrexis: rupture, squisis: splitting, stasis: standstill,
    }
  - like: problema/NOUN
    forms: {drama: play, grama: record, oma: tumour, plasma: formed matter, soma: body}
  - like: libro/NOUN
    forms: {
      blasto: immature cell, cidio: killing, cito: cell, clasto: breaking cell, coco: round bacterium,
      "'dromo": track, "'fago": eater, fito: plant, "'fono": sound device, "'grafo": recorder, lito: stone,
      "'metro": meter, scopio: viewing device, "'stato": regulator, "'tomo": cutter, zoo: animal,
    }
  - like: coche/NOUN
    forms: {cele: hernia}
  - like: abogado/NOUN
    forms: {"'logo": specialist, "'mano": addict, "'nomo": expert}
  - like: artista/NOUN
    forms: {cida: killer, "'crata": ruler, iatra: physician, nauta: traveller, "'pata": sufferer, terapeuta: therapist}
  - like: rojo/ADJ
    forms: {
      "'fago": eating, "'fero": bearing, "'filo": loving, "'fobo": fearing, "'fono": speaking, "'fugo": driving away,
      "'geno": producing, morfo: shaped, "'voro": eating, céfalo: headed, cítico: of cells, citario: of cells,
      blástico: of immature cells, cárdico: of the heart, céntrico: centred, crático: of rule, crómico: of colour,
      dérmico: of the skin, ecoico: of echoes, émico: in the blood, "'rgico": working, fílico: loving,
      fóbico: fearing, fónico: of sound, génico: producing, genético: of origin, gráfico: of recording,
      lítico: breaking down, lógico: of the study, métrico: of measurement, mórfico: shaped, pático: of disease,
      pénico: of shortage, plásico: of growth, plástico: forming, poyético: producing, rrágico: bleeding,
      scópico: of viewing, stático: halting, terápico: of treatment, tónico: of tension, tóxico: poisonous,
      trófico: of growth, trópico: turning to, úrico: in the urine, omatoso: of a tumour, oideo: like,
      ectomizado: with a part removed, ótico: of a condition,
    }
  - like: amable/ADJ
    forms: {forme: shaped, oide: like}

# A suffix goes on a root, or on a listed word that loses one of the endings in `replaces`.
suffixes:
  - {like: realizar/VERB, to: [NOUN, ADJ], replaces: ["", a, o, e, ia, ico], cost: 6, forms: {izar: make}}
  - {like: explicar/VERB, to: [NOUN, ADJ], replaces: ["", a, o, e], cost: 8, forms: {ificar: make}}
  - {like: pasear/VERB, to: [NOUN, ADJ], replaces: ["", a, o, e], cost: 7.5, forms: {ear: act with}}
  - {like: canción/NOUN, to: [VERB], replaces: [ar], cost: 5.5, forms: {ación: action}}
  - {like: libro/NOUN, to: [VERB], replaces: [ar], cost: 6.5, forms: {amiento: action, aje: action}}
  - {like: libro/NOUN, to: [VERB], replaces: [er, ir], cost: 6.5, forms: {imiento: action}}
  - {like: libro/NOUN, to: [VERB], replaces: [ear], cost: 6, forms: {eo: action}}
  - {like: amable/ADJ, to: [VERB], replaces: [ar], cost: 5.5, forms: {able: that can be, ante: that does}}
  - {like: amable/ADJ, to: [VERB], replaces: [er, ir], cost: 6.5, forms: {ible: that can be, ente: that does, iente: that does}}
  - {like: coche/NOUN, to: [VERB], replaces: [ar], cost: 7, forms: {ante: agent}}
  - {like: trabajador/ADJ, to: [VERB], replaces: [ar], cost: 6, forms: {ador: that does}}
  - {like: trabajador/ADJ, to: [VERB], replaces: [er], cost: 6.5, forms: {edor: that does}}
  - {like: trabajador/ADJ, to: [VERB], replaces: [ir], cost: 6.5, forms: {idor: that does}}
  - {like: profesor/NOUN, to: [VERB], replaces: [ar], cost: 6, forms: {ador: agent}}
  - {like: profesor/NOUN, to: [VERB], replaces: [er], cost: 6.5, forms: {edor: agent}}
  - {like: profesor/NOUN, to: [VERB], replaces: [ir], cost: 6.5, forms: {idor: agent}}
  - {like: rojo/ADJ, to: [VERB], replaces: [ar], cost: 7, forms: {ativo: tending to, atorio: serving to}}
  - {like: ciudad/NOUN, to: [ADJ], replaces: ["", o, e], cost: 6, forms: {idad: quality}}
  - {like: ciudad/NOUN, to: [ADJ], replaces: [ble], cost: 5, forms: {bilidad: quality}}
  - {like: ciudad/NOUN, to: [ADJ], replaces: [io], cost: 6, forms: {iedad: quality}}
  - {like: alergia/NOUN, to: [ADJ], replaces: [nte], cost: 6.5, forms: {ncia: state}}
  - {like: libro/NOUN, to: [NOUN, ADJ, PROPN], replaces: ["", a, o, e, ia, io, ico], cost: 6, roots: true, forms: {ismo: doctrine or condition}}
  - {like: artista/NOUN, to: [NOUN, ADJ, PROPN], replaces: ["", a, o, e, ia, io, ismo], cost: 6.5, forms: {ista: follower}}
  - {like: optimista/ADJ, to: [NOUN, ADJ, PROPN], replaces: ["", a, o, e, ia, io, ismo], cost: 6.5, forms: {ista: following}}
  - {like: rojo/ADJ, to: [NOUN], replaces: ["", a, o, e, ia, io, is], cost: 6, roots: true, forms: {"'ico": relating to}}
  - {like: rojo/ADJ, to: [NOUN], replaces: [a, sis], cost: 7, forms: {"'tico": relating to}}
  - {like: rojo/ADJ, to: [NOUN], replaces: [a], cost: 7, forms: {ático: relating to, atoso: full of}}
  - {like: rojo/ADJ, to: [NOUN], replaces: ["", a, o, e, is], cost: 7, roots: true, forms: {oso: full of, ario: relating to}}
  - {like: rojo/ADJ, to: [NOUN], replaces: ["", a, o, e], cost: 8, forms: {ero: fond of, ístico: relating to, áceo: like}}
  - {like: rojo/ADJ, to: [NOUN, PROPN], replaces: ["", a, o, e], cost: 7, forms: {iano: relating to, esco: in the manner of}}
  - {like: rojo/ADJ, to: [NOUN], replaces: [es, e], cost: 8, forms: {eo: relating to}}
  - {like: nacional/ADJ, to: [NOUN], replaces: ["", a, o, e], cost: 6.5, roots: true, forms: {al: relating to}}
  - {like: nacional/ADJ, to: [NOUN], replaces: [la, lo, le], cost: 6.5, forms: {lar: relating to}}
  - {like: amable/ADJ, to: [NOUN, PROPN], replaces: ["", a, o, e], cost: 8, forms: {oide: like, iforme: shaped, ense: from}}
  - {like: libro/NOUN, to: [NOUN], replaces: ["", a, o, e], cost: 7, forms: {azo: great or a blow}}
  - {like: alergia/NOUN, to: [NOUN], replaces: ["", a, o, e], cost: 8.5, forms: {aza: great}}
  - {like: energía/NOUN, to: [NOUN], replaces: ["", a, o, e], cost: 8, forms: {ería: trade or shop}}
  - {like: alergia/NOUN, to: [NOUN], replaces: ["", a, o, e], cost: 9, roots: true, forms: {ina: substance, asa: enzyme}}
  - {like: crisis/NOUN, to: [NOUN], replaces: ["", a, o, e], cost: 7, forms: {itis: inflammation, osis: condition}}
  - {like: energía/NOUN, to: [NOUN], replaces: ["", a, o, e], cost: 7, forms: {ectomía: surgical removal}}
  - {like: alergia/NOUN, to: [NOUN], replaces: ["", a, o, e], cost: 7.5, forms: {emia: in the blood, uria: in the urine, algia: pain}}

# Pairs that only occur together: there is no enchocolate, and no chocolatar.
circumfixes:
  - {prefix: en, gloss: into, before: acdefghjlmnqrstvyz, cost: 7.5, suffixes: &inward [
      {like: cantar/VERB, to: [NOUN, ADJ], replaces: ["", a, o, e], forms: {ar: make}},
      {like: agradecer/VERB, to: [NOUN, ADJ], replaces: ["", a, o, e], forms: {ecer: become}},
    ]}
  - {prefix: em, gloss: into, before: bp, cost: 7.5, suffixes: *inward}
  - {prefix: a, gloss: toward, cost: 9, suffixes: &plain [
      {like: cantar/VERB, to: [NOUN, ADJ], replaces: ["", a, o, e], forms: {ar: make}},
    ]}
  - {prefix: des, gloss: removing, cost: 8, suffixes: *plain}
