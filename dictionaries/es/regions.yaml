# How each region differs from the plain language. See docs/regions.md.
# The lists of words are model-written. A word that is mostly a slip for a standard one does not belong in them.

- code: AR # Argentina
  usage: [voseo]
  words: [
    afanar, afanaron, afano, afip, amba, anses, arba, bajón, bancar, bancá, bardeando, bardear, bardo, berreta, birome,
    birra, birras, boliche, boluda, boludas, boludeando, boludear, boludeces, boludez, boludo, boludos, bondi, bondis,
    caba, campera, camperas, cbu, chabona, chabones, chabón, chamuyando, chamuyar, chamuyero, chamuyo, changa, changas,
    chango, chanta, chantas, che, cheta, cheto, chetos, chinchulines, chori, choripán, conicet, copada, copado, copados,
    cuil, cuit, cvu, cábala, depto, edenor, edesur, escabiar, escabio, fainá, faso, fernet, fiaca, finde, garpa, garpar,
    garrón, gil, gilada, grasada, grosa, groso, guacho, guita, gurí, indec, labura, laburando, laburante, laburar,
    laburo, laburos, laburás, laburé, luca, lucas, macana, macanudo, mangos, manija, medialunas, mersa, milanga,
    monotributista, monotributo, morfando, morfar, morfi, mufa, ojotas, ortiba, pami, pelotuda, pelotudez, pelotudo,
    pelotudos, piba, pibas, pibe, pibes, pibito, pifiar, pilcha, pilchas, piola, pochoclo, pochoclos, pollera,
    provoleta, pucho, puchos, quichicientos, quilombero, quilombo, quilombos, remera, remeras, remisero, remises, remís,
    subte, sánguche, trucha, trucho, truchos, uba, vtv, wacho, yeta, ypf, yuta, zarpada, zarpado,
  ]

- code: BO # Bolivia
  words: [
    acullico, aguayo, alasita, alasitas, anticucho, camba, cambas, caserita, chairo, challa, challar, chango, changos,
    chapaca, chapaco, chaqui, charquekán, cholita, cholitas, chuflay, chuño, cochala, colla, collas, cuñapé, cuñapés,
    ekeko, elay, entel, imilla, jailona, jailón, llajua, llajwa, llokalla, locoto, majadito, marraqueta, minibús,
    mocochinchi, opa, pasankalla, pelada, pijchar, preste, puej, quivo, sajta, salteña, salteñas, segip, silpancho,
    singani, soat, somó, sonso, trufi, trufis, tunta, umsa, velay, wawa, wawas, yapa, yapita, yesca, ypfb,
  ]

- code: CL # Chile
  words: [
    achuntar, achuntarle, afp, altiro, apaña, apañar, bacanes, bacán, bencina, bencinera, brígida, brígido, cabritas,
    cabro, cabros, cacha, cachai, cachar, cachaste, cachureo, cachái, caché, cahuín, carrete, carreteando, carretear,
    cesfam, chalas, charcha, choclo, chorrillana, chucha, chuta, condoro, copete, copucha, copuchento, cototo, cuchuflí,
    cuea, cuica, cuico, cuicos, cuática, cuático, engrupir, erís, estái, flaite, flaites, fome, fomedad, fomes, fonasa,
    gamba, guagua, guaguas, guagüita, guata, guatona, guatón, hallulla, huaso, huasos, hueona, huevada, huevear, hueveo,
    huevona, huevones, huevón, hueá, hueón, isapre, isapres, junaeb, luca, lucas, marraqueta, nopo, paco, pacos, paes,
    palta, paltas, pdi, pebre, pega, peguita, penca, pichanga, piola, piscola, piscolas, po, podís, polera, poleras,
    polerón, polola, pololas, pololeando, pololear, pololeo, pololo, pololos, porotos, pucha, querís, rut, sabís,
    sernac, servel, sii, sipo, sopaipilla, sopaipillas, tinca, tincó, transantiago, tuto, wea, weas, webear, webeo,
    weona, weonas, weones, weá, weón, yapo,
  ]

- code: CO # Colombia
  words: [
    aguapanela, ahoritica, ajiaco, almojábana, arepa, arepas, arequipe, bacana, bacanería, bacano, bacanos, berraca,
    berraco, berracos, berraquera, buseta, busetas, cachaca, cachaco, camellando, camellar, camello, cantaleta,
    chanclas, changua, chichipato, chimba, chimbita, chimbo, chiviado, chuzo, chévere, cipote, colpensiones, costeño,
    cuadrar, cucha, cucho, daviplata, dian, embalado, encarretado, enguayabado, entusado, eps, erda, esfero, gomela,
    gomelo, gomelos, gonorrea, guachafita, guandolo, guaro, guayabo, hijueputa, icetex, icfes, jartera, jarto, juemadre,
    juepucha, lucas, lulada, lulo, mamera, mecato, momentico, mondá, nequi, nit, paila, pailas, paisa, paisas,
    pandebono, parce, parcera, parceras, parcero, parceros, parchado, parchando, parchar, parche, patacones, patacón,
    pelao, pelaos, pilas, pola, polas, pse, quihubo, quiubo, ratico, recocha, recochar, rola, rolo, rumba, rumbeando,
    rumbear, sancocho, sardino, sena, sisbén, sitp, soat, sumercé, tintico, tinto, tombo, tombos, tragado, trancones,
    trancón, transmilenio, tusa, vaina, vainas, verraco, ñapa, ñera, ñero, ñeros,
  ]

- code: CR # Costa Rica
  usage: [voseo]
  words: [
    achará, agüevado, birra, birras, brete, breteando, bretear, bretes, cachete, carajilla, carajillo, carepicha, ccss,
    chante, chepe, chifrijo, chineado, chinear, chirote, chiva, chiverre, chivísima, chorreador, choza, chunche,
    chunches, despiche, diay, ebais, gallopinto, goma, guaro, güila, güilas, idiay, jama, jamar, juma, jumo, mae, maes,
    marchamo, mejenga, mejenguear, oij, pichazo, polada, pulpe, pulpería, salado, sapazo, sinpe, sodita, tanate, tica,
    ticas, tico, ticos, tiquicia, tuanis, tucán, ucr, upe, vacilón, yodo, zarpe,
  ]

- code: CU # Cuba
  words: [
    almendrones, almendrón, apagón, asere, aseres, baro, bicitaxi, bolá, botero, cadeca, candela, cdr, chama, chamaco,
    chamacos, chivato, chivatón, chévere, comemierda, congrí, consorte, cubatón, cuentapropista, cuentapropistas,
    ecobio, espejuelos, etecsa, fajarse, fiana, fiñe, frutabomba, fula, fulas, guagua, guaguas, guajira, guajiro,
    guajiros, guapería, guarapo, jaba, jabita, jama, jamando, jamar, jeva, jevas, jevita, jinetera, jinetero, malanga,
    mangón, mariquitas, mipyme, mipymes, mlc, nauta, paladar, papirriqui, pincha, pinchar, pinga, pulóver, repartero,
    singao, temba, timba, titimanía, tostones, transfermóvil, volá, yuma, yumas, ño,
  ]

- code: DO # Dominican Republic
  decimal_mark: "."
  words: [
    ajumao, allante, allantoso, anjá, bacano, bufear, bufeo, carajita, carajito, chapeadora, chapiadora, chenchén,
    chepa, chercha, chichí, chimi, chin, chininín, chinola, colmado, colmadón, concho, concón, dembow, dgii, diache,
    diantre, digesett, edeeste, edenorte, edesur, fiao, fokiuse, guachimán, guagua, guaguas, guineo, guineos, hartura,
    intrant, itbis, jartura, jeva, jevi, jevita, jevito, jumo, klk, lechosa, mamajuana, mangú, manín, motoconchista,
    motoconcho, pana, pariguaya, pariguayo, poloché, popi, popis, quillao, quillarse, quipe, rnc, romo, sancocho,
    senasa, teteo, tigueraje, tripear, tíguere, tígueres, uasd, vacanería, vaina, vainas, wawawa, yaniqueque, yipeta,
    yipetas, zafacón, ñapa,
  ]

- code: EC # Ecuador
  words: [
    achachay, acolita, acolitar, acolite, ananay, aniñada, aniñado, arrarray, atatay, bacanes, bacán, batracio, biela,
    bielas, biess, bolones, bolón, cachos, caleta, camellando, camellar, camello, canelazo, canguil, cargoso, carishina,
    chapa, chapas, chendo, chifles, chira, chiro, cholo, chompa, chuchaqui, chulla, chumado, chumarse, chuta, chévere,
    cnt, colada, ecovía, encebollado, fanesca, farra, farrear, fritada, gajo, guagua, guaguas, guambra, guambras,
    guatita, guayaca, guayaco, hornado, iess, llapingacho, llapingachos, longo, menestra, metrovía, mijo, mijín,
    morocho, mushpa, pana, panas, pelucona, pelucón, ruc, sapo, senescyt, shunsho, simón, sri, taita, tigrillo, vacile,
    yapa, ñaña, ñañas, ñañita, ñañito, ñaño, ñaños, ñeque,
  ]

- code: ES # Spain
  words: [
    aeat, agur, aita, amona, birra, birras, bizum, bocata, bocatas, botellón, cabreado, cabreo, calimocho, cani, chaval,
    chavala, chavalada, chavales, chiringuito, choni, chonis, chorrada, chorradas, chuches, chunga, chungo, chungos,
    cole, cotilla, cotillear, cotilleo, cubata, cubatas, currado, currando, currante, currar, curras, currazo, curro,
    curros, cutre, cutres, cutrez, dgt, dni, ebau, erte, evau, finde, findes, flipa, flipado, flipando, flipante,
    flipar, flipas, flipo, friki, frikis, garito, garitos, gilipollas, gilipolleces, gilipollez, guay, guiri, guiris,
    hostia, hostias, ibi, illo, inem, insti, irpf, itv, jolines, jolín, jope, maja, majete, majo, majos, miarma,
    mileurista, mir, mogollón, mola, molaba, molan, molar, molaría, molona, molón, mosqueo, movida, nie, nif, okupa,
    okupas, ostras, pachanga, papeo, pavos, peli, pelis, petado, petar, pija, pijo, pijos, pintxo, pintxos, pisha,
    postureo, pringada, pringado, profe, pyme, quedada, quilla, quillo, rayada, rayarse, renfe, salseo, sepe, smi,
    sobar, tardeo, uni, zampar,
  ]

- code: GT # Guatemala
  usage: [voseo]
  decimal_mark: "."
  words: [
    atol, bolo, bolos, cabal, caites, canche, canches, casaca, casaquero, cerota, cerote, chamba, chance, chapina,
    chapinas, chapines, chapín, charamilero, chela, chelas, chilera, chilero, chileros, chispuda, chispudo, chonte,
    chuchito, chuchitos, chucho, chuchos, chumpa, chunche, chunches, colocha, colocho, cuate, dpi, fiambre, goma, guaro,
    güira, güiro, güisquil, igss, ishta, ishto, jocón, kakik, mara, muchá, nel, nit, patoja, patojas, patojo, patojos,
    pepián, pisto, playera, pnc, púchica, púchis, refa, refacción, rellenitos, renap, sat, sho, shuco, shucos, shute,
    simón, talega, traida, traido, transmetro, tuctuc, usac, vergueo,
  ]

- code: HN # Honduras
  usage: [voseo]
  decimal_mark: "."
  words: [
    alera, alero, baleada, baleadas, bolo, catracha, catrachas, catracho, catrachos, chamba, charamusca, chepo, chepos,
    chigüín, cipota, cipote, cipotes, enee, goma, güirra, güirro, ihss, jalón, lempira, lempiras, maciza, macizo, maje,
    majes, pijinear, pijudo, pijín, pisto, potra, pulpería, rapidito, rtn, unah,
  ]

- code: MX # Mexico
  decimal_mark: "."
  words: [
    afore, agüitado, ahorita, antro, apapachar, apapacho, aventón, barbacoa, bato, birria, caguama, caguamas, carnal,
    carnala, cdmx, cfdi, cfe, chafa, chafas, chale, chamaca, chamaco, chamacos, chamarra, chamba, chambas, chambeador,
    chambeando, chambear, chamoy, changarro, chava, chavas, chavito, chavo, chavos, chela, chelas, chelear, chida,
    chidas, chido, chidos, chilanga, chilango, chilangos, chilaquiles, chingada, chingadera, chingar, chingo, chingona,
    chingones, chingón, chipote, chisme, chismecito, chupe, clabe, combi, compa, compas, conagua, condusef, cuate,
    cuates, curp, desmadre, edomex, elote, escuincle, escuincles, esquites, flojera, fonacot, fonda, fresa, fuchi,
    gacha, gacho, garnacha, garnachas, godín, godínez, gorditas, guácala, güera, güerita, güero, güeros, güey, güeyes,
    hueva, híjole, imss, ine, infonavit, ipn, issste, itacate, jitomate, lana, mames, mamón, manches, michelada,
    micheladas, mirrey, morra, morras, morrita, morro, morros, naca, naco, nacos, nel, neta, nomás, oxxo, padrísima,
    padrísimo, peda, pedo, pemex, pesero, pinche, pinches, pistear, pisto, playera, popote, pozole, profeco, quihúbole,
    relajo, rfc, sat, simón, sope, sopes, spei, tantito, taquiza, tianguis, tlacoyo, tlapalería, unam, varo, varos,
    vato, vatos, wey, weyes, ándale, ándele, épale, órale, órales, úchale,
    ntc,
  ]

- code: NI # Nicaragua
  usage: [voseo]
  decimal_mark: "."
  words: [
    arrecho, bacanal, bolo, cachimbo, chavala, chavalas, chavalo, chavalos, chela, chele, cheles, chigüín, chochada,
    chocho, chunche, chunches, cumiche, deacachimba, fritanga, gallopinto, goma, ideay, idiay, inss, jaña, jaño, maje,
    majes, nacatamal, nacatamales, nica, nicas, pinolera, pinolero, pinolillo, pofi, pulpería, quesillo, tuani, unan,
    vigorón,
  ]

- code: PA # Panama
  decimal_mark: "."
  words: [
    ahuevado, arranque, awebao, ayala, birria, birriar, buco, bucos, carimañola, chantin, chen, chenchén, chiva, chombo,
    chuleta, chuzo, cocoa, css, fren, frenes, hojaldre, idaan, offi, ofi, pelao, pelaos, pinta, pintas, pritty,
    racataca, raspao, saril, tranque, vaina, xopá, yeyesito, yeyé,
  ]

- code: PE # Peru
  decimal_mark: "."
  words: [
    afp, anticucho, anticuchos, asu, bacán, cachimbo, cachuelo, calata, calato, canchita, casaca, causita, cebiche,
    ceviche, chamba, chambas, chambeando, chambear, chancona, chancón, chapar, chaufa, chela, chelas, chelear, chibola,
    chibolo, chibolos, chicha, chifa, choclo, chola, cholo, chompa, choro, choros, chévere, cojuda, cojudez, cojudo,
    combi, combis, cts, cúster, dni, emoliente, essalud, flaca, floro, germa, huachafa, huachafería, huachafo, huaico,
    huancaína, huarique, huasca, huevón, indecopi, jalar, jama, jamear, jatear, jato, jerma, juerga, lonche, lorna,
    luca, lucas, manyar, manyas, minsa, misia, misio, misios, monse, mostro, mototaxi, onp, onpe, pachamanca, palta,
    palteado, paltear, papear, pata, patas, pe, picarones, pichanga, pichanguita, pituca, pituco, pitucos, piña, plin,
    reniec, resaca, roche, rochoso, rocoto, ruc, sapo, sedapal, soat, soroche, sunarp, sunat, sunedu, tombería, tombo,
    tombos, tonear, yapa, yape, yapear, yapeo, yapéame,
  ]

- code: PR # Puerto Rico
  decimal_mark: "."
  date_order: month-first
  words: [
    acho, alcapurria, alcapurrias, ath, bacalaíto, bellaco, bellaqueo, bendito, bochinche, bochinchero, boricua,
    boricuas, brega, bregando, bregar, cabrón, caco, cafre, cesco, chavo, chavos, chinchorrear, chinchorreo, chinchorro,
    coquito, coquí, corillo, diache, dtop, empache, enfogonao, fiebrú, garete, guagua, guaguas, gufeao, gufear, gufiao,
    guineo, ivu, jangueando, janguear, jangueo, jeva, jevo, jíbara, jíbaro, limber, mahones, mofongo, nena, nene, pana,
    panas, parcha, parquear, perrear, perreo, pichaera, pichea, pichear, piragua, pitorro, revolú, tapón, tostones, upr,
    wepa, zafacón, ñangotarse,
  ]

- code: PY # Paraguay
  usage: [voseo]
  words: [
    anina, argel, borí, caigüé, chake, championes, chera'a, chespi, chipa, chipas, chipá, chúlina, cocido, copaco,
    essap, gua'u, guampa, haku, hendy, ips, jaha, japiro, julepe, kaigue, kape, karai, kuña, macanada, mandió, mba'e,
    mba'éichapa, mbeju, mbejú, mitaí, mitã, mopc, nambré, nde, nderakore, ndé, niko, pajagua, piko, pio, pire, pohã,
    purete, pyragüé, ruc, tavy, tereré, tererés, vorí, vyro, vyrorei, yuyo, yuyos, ñanduti, ñandutí, ñembo,
  ]

- code: SV # El Salvador
  usage: [voseo]
  decimal_mark: "."
  words: [
    bayunca, bayunco, bolo, cabal, cachimbo, cachimbón, chele, chera, chero, cheros, chivo, chivísimo, chucho, chuco,
    chunche, cipota, cipote, cipotes, cora, coras, curtido, dui, dundo, goma, guanaca, guanaco, guanacos, isss, loroco,
    maje, majes, pisto, pupusa, pupusas, pupusería, puya, púchica, vergón,
  ]

- code: US # United States
  decimal_mark: "."
  date_order: month-first
  words: [
    aseguranza, biles, chicana, chicano, daca, dmv, irs, itin, lonche, lonchear, lonchera, marqueta, parqueadero,
    parquear, parqueo, pocha, pocho, raite, raitero, rufo, troca, trocas, uscis, wachar, washatería, yarda,
  ]

- code: UY # Uruguay
  usage: [voseo]
  words: [
    abitab, ancap, antel, bagayero, bagayo, birome, bizcochos, bo, boliche, boluda, boludo, bondi, botija, botijas, bps,
    brou, buzo, campera, candombe, cante, cantegril, championes, che, cheta, cheto, chiquilina, chiquilines, chiquilín,
    chivito, chivitos, chorro, dgi, fainá, fiaca, fonasa, grapamiel, guita, gurisa, gurisas, gurises, gurí, irpf,
    laburando, laburar, laburo, macanudo, mango, mangos, manya, mides, milico, morfar, murga, murguista, ose, pancho,
    panchos, piba, pibe, pollera, pucho, quilombo, redpagos, remera, salado, stm, ta, tablado, udelar, ute, yorugua,
    yoruguas, ñeri, ñeris,
  ]

- code: VE # Venezuela
  words: [
    arepa, arepas, arepera, arrecha, arrechera, arrecho, arrechos, arrechísimo, bachaquear, bachaquero, bcv, birra,
    birras, bochinche, bolos, buhonero, bululú, burda, cachapa, cachapas, cachito, cambur, cambures, cantv, carajita,
    carajito, carajitos, caraotas, catira, catire, chalequear, chalequeo, chama, chamas, chamba, chamita, chamito,
    chamo, chamos, chimba, chimbo, cholas, chores, choro, chévere, cicpc, clap, coroto, corotos, corpoelec, cotufas,
    coño, curda, cónchale, echadera, enchufado, franela, gafa, gafo, gocha, gocho, golfeado, guachimán, guaro, guayabo,
    guayoyo, hallaca, hallacas, ivss, jalabola, jeva, jevas, ladilla, ladillada, ladillado, lechosa, lucas, malandro,
    malandros, maracucha, maracucho, matraca, matraquear, molleja, naguará, pana, panas, panita, papelón, parchita,
    pasapalo, pasapalos, patilla, pdvsa, pea, peo, rif, rumba, rumbear, saime, seniat, sifrina, sifrino, sifrinos,
    tequeño, tequeños, tukki, ucv, vaina, vainas, verga, vergación, vergatario, zaperoco, épale, ñapa,
  ]
