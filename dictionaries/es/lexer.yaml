# How Spanish is split into tokens and sentences. Letter case does not count in the lists.
habits:
  decimal_mark: ","
  date_order: day-first # or month-first
  hyphens: join # or split, or inflect
  # `#` is any digit.
  phones: [
    "6########", "7########", "9########",
    "6## ### ###", "7## ### ###", "8## ### ###", "9## ### ###",
    "### ## ## ##", "9# ### ## ##", "9# ### ####",
    "###-###-###", "###-##-##-##", "###.##.##.##",
    "## #### ####", "##-####-####", "### ### ####", "###-###-####",
    "(##) ####-####", "(##) #### ####", "(###) ###-####", "(###) ### ####", "(###) ####-####",
  ]

lists:
  # Never end a sentence.
  titles: >
    Sr. Sra. Srta. Sres. Sras. Srs. Dr. Dra. Dres. Dras. Dña. Dª. Lic. Licda. Lcdo. Lcda. Ldo. Lda. Ing. Arq. Prof.
    Profa. Mtro. Mtra. Excmo. Excma. Ilmo. Ilma. Rvdo. Rev. Mons. Fr. Pbro. Gral. Tte. Cnel. Cmdte. Sgto. Pdte. Pdta.
    Sto. Sta. St. Mr. Mrs. Ms. Av. Avda. Avd. Pza. Ctra. Blvr. Fco. Fdo. vs. cf. cfr. vid. ej. p.ej. v.gr. EE. CC. RR.
    FF. JJ. AA.
  # End a sentence if a capital follows.
  closing_abbreviations: >
    etc. EE.UU. UU. OO. HH. a.m. p.m. a.C. d.C. a.c. S.A. S.L. Cía. Ltda. Inc. Corp. Hnos. Jr. Ud. Uds. Vd. Vds. ptas.
    pts. cts. hs. hrs. kms. ss. sigs.
  # End a sentence only before one of the sentence openers.
  abbreviations: >
    aprox. admón. adj. apdo. arts. atte. ayto. bibl. cta. cte. dcha. dcho. depto. dpto. dir. dto. ed. edic. edit. eds.
    entlo. esq. excl. fig. figs. gob. ibíd. ibid. íd. impto. incl. izq. izda. izdo. máx. mín. núm. núms. nro. op. cit.
    pág. págs. pp. párr. pdo. ppal. prov. pte. ref. sig. tel. teléf. tfno. tlf. trad. univ. urb. vol. vols. Vda. Co.
    Bros. Ltd. dña. cód. depto. admin. doc. obs. P.D. q.e.p.d. Bs. Cdad. Edo.
  # Words in their own right, unless a number follows.
  before_numbers: >
    art. cap. col. n. nº. num. p. pag. pags. max. min. ext. exp. lám. s. sec. km. ene. feb. abr. jun. jul. ago. sep. sept.
    oct. nov. dic.
  sentence_openers: >
    a además ahora al algo algunos allí aquí así aunque ayer bueno cada como cómo con creo cuando cuándo de del desde
    después donde dónde durante el él ella ellas ellos en entonces entre era es esa ese eso esta está estaba estas este
    esto estos estoy fue gracias ha hace han hasta hay he hoy la las le les lo los luego mañana me mi mientras mis muy
    nada nadie ni no nos nosotros nunca para pero por porque pues que qué quien quién se según si sí siempre sin sobre
    son su sus también tampoco te tengo tiene todo todos tras tu tú un una uno unos vamos voy y ya yo
  ordinal_endings: >
    .º .ª .er .os .as .o .a ºs ªs er ero era eros eras ro ra ros ras do da dos das to ta tos tas mo ma vo va no na
  # Split from a number that they touch.
  units: >
    km kms m cm mm kg kgs kilos gr grs mg mcg ml cl dl l lt cc h hs hr hrs horas min mins minutos seg ms am pm kb mb gb
    tb hz khz mhz ghz kw kwh cv mmhg ui eur euros usd pesos años meses días dias veces
  morning: am am. a.m a.m. a.
  afternoon: pm pm. p.m p.m. p.
  # Words that look like Roman numerals, and the words after which they and single letters are numerals after all.
  not_roman: >
    MI DI VI LI CD DC CV CM MM ML CC CL CI MC MD DL XL MIX DIV MDI CDI CLI MCI DCI CDC CCC MMM XXX CDX MX LX
  before_roman: >
    siglo siglos s. capítulo capitulo cap. tomo volumen vol. título titulo libro parte acto anexo artículo fase grado
    tipo estadio clase nivel región milenio legislatura
    alejandro alfonso benedicto carlos clemente eduardo enrique felipe fernando francisco guillermo isabel jaime jorge
    juan juana león luis mohamed napoleón pablo pedro pío ricardo sancho
  # After these a capital and a dot are no initial.
  before_letters: >
    anexo apartado categoría clase figura grado grupo hepatitis letra opción plan planta punto rayos serie siglo talla
    tipo tomo vitamina zona
  # One word in spite of a sign.
  unbroken: y/o km/h m/s mg/dl mg/kg mg/l g/dl g/l c/ c/u s/n c++ c#
  # With com, org and the like, these make an address of a bare name.
  domains: es mx ar cl co pe uy py bo ec cr gt hn cu cat gal eus gob fr br pt
