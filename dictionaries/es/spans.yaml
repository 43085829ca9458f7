# Numbers, dates, abbreviations and locutions. See docs/spans.md.

numbers:
  addends: {
    cero: 0, un: 1, uno: 1, una: 1, dos: 2, tres: 3, cuatro: 4, cinco: 5, seis: 6, siete: 7, ocho: 8, nueve: 9,
    diez: 10, once: 11, doce: 12, trece: 13, catorce: 14, quince: 15, dieciséis: 16, dieciseis: 16, diecisiete: 17,
    dieciocho: 18, diecinueve: 19, veinte: 20, veintiún: 21, veintiun: 21, veintiuno: 21, veintiuna: 21,
    veintidós: 22, veintidos: 22, veintitrés: 23, veintitres: 23, veinticuatro: 24, veinticinco: 25, veintiséis: 26,
    veintiseis: 26, veintisiete: 27, veintiocho: 28, veintinueve: 29, treinta: 30, cuarenta: 40, cincuenta: 50,
    sesenta: 60, setenta: 70, ochenta: 80, noventa: 90, cien: 100, ciento: 100, doscientos: 200, doscientas: 200,
    trescientos: 300, trescientas: 300, cuatrocientos: 400, cuatrocientas: 400, quinientos: 500, quinientas: 500,
    seiscientos: 600, seiscientas: 600, setecientos: 700, setecientas: 700, ochocientos: 800, ochocientas: 800,
    novecientos: 900, novecientas: 900,
  }
  multipliers: {
    docena: 12, docenas: 12, mil: 1000, millón: 1000000, millon: 1000000, millones: 1000000, millardo: 1000000000,
    millardos: 1000000000, billón: 1000000000000, billones: 1000000000000, trillón: 1000000000000000000,
    trillones: 1000000000000000000,
  }
  ordinals: {primero: 1}
  dependent: [un, uno, una, ciento, docena, docenas, millones, millardos, billones, trillones]
  after_tens: [y]
  decimal_points: [coma]
  halves: [medio, media]

dates:
  months:
    - [enero, ene, ene.]
    - [febrero, feb, feb.]
    - [marzo, mar.]
    - [abril, abr, abr.]
    - [mayo, may.]
    - [junio, jun, jun.]
    - [julio, jul, jul.]
    - [agosto, ago, ago.]
    - [septiembre, setiembre, sep, sep., sept, sept.]
    - [octubre, oct, oct.]
    - [noviembre, nov, nov.]
    - [diciembre, dic, dic.]
  weekdays: [lunes, martes, miércoles, jueves, viernes, sábado, domingo]
  patterns:
    - DAY de? MONTH de|del|,? año? YEAR
    - DAY de? MONTH
    - MONTH de|del? año? YEAR
    - MONTH DAY de|del|, YEAR
    - MONTH
    - WEEKDAY

abbreviations:
  locution:
    a. C.: antes de Cristo
    a. de C.: antes de Cristo
    a. J. C.: antes de Jesucristo
    a. de J. C.: antes de Jesucristo
    a. m.: ante merídiem
    A. D.: anno Domini
    AA. VV.: autores varios
    B. L. M.: besa la mano
    C. F.: club de fútbol
    C. P.: código postal
    c. c.: cuenta corriente
    cta. cte.: cuenta corriente
    CC. AA.: comunidades autónomas
    d. C.: después de Cristo
    d. de C.: después de Cristo
    d. J. C.: después de Jesucristo
    d. de J. C.: después de Jesucristo
    D. E. P.: descanse en paz
    D. L.: depósito legal
    D. m.: Dios mediante
    e. p. d.: en paz descanse
    et al.: y otros
    FF. AA.: fuerzas armadas
    FF. CC.: ferrocarriles
    i. e.: esto es
    loc. cit.: en el lugar citado
    m. n.: moneda nacional
    N. B.: nota bene
    N. del A.: nota del autor
    N. del E.: nota del editor
    N. del T.: nota del traductor
    N. S.: Nuestro Señor
    Ntra. Sra.: Nuestra Señora
    op. cit.: en la obra citada
    p. a.: por autorización
    P. D.: posdata
    p. ej.: por ejemplo
    p. m.: post merídiem
    p. o.: por orden
    P. S.: post scriptum
    P. V. P.: precio de venta al público
    q. e. p. d.: que en paz descanse
    R. D.: real decreto
    R. I. P.: requiescat in pace
    r. p. m.: revoluciones por minuto
    RR. HH.: recursos humanos
    RR. PP.: relaciones públicas
    RR. SS.: redes sociales
    S. A.: sociedad anónima
    S. A. R.: su alteza real
    s. e. u o.: salvo error u omisión
    s. f.: sin fecha
    S. L.: sociedad limitada
    S. M.: su majestad
    s. n.: sin número
    S. R. L.: sociedad de responsabilidad limitada
    SS. MM.: sus majestades
    v. gr.: verbigracia
    V. O.: versión original
    V. O. S.: versión original subtitulada
    VV. AA.: varios autores
  location:
    Bs. As.: Buenos Aires
    D. F.: Distrito Federal
    EE. UU.: Estados Unidos
  organization:
    AA. EE.: Asuntos Exteriores
    CC. OO.: Comisiones Obreras
    NN. UU.: Naciones Unidas
  other:
    JJ. OO.: Juegos Olímpicos

uncapitalized_names:
  location: [
    alcalá de henares, américa latina, arabia saudí, arabia saudita, bahía blanca, baja california, buenos aires,
    castilla la mancha, castilla y león, ciudad de méxico, ciudad juárez, corea del norte, corea del sur, costa rica,
    estados unidos, gran bretaña, gran canaria, hong kong, jerez de la frontera, la coruña, la habana, la rioja,
    las vegas, machu picchu, mar del plata, nueva delhi, nueva orleans, nueva york, nueva zelanda, nuevo león,
    oriente medio, países bajos, país vasco, palma de mallorca, puerto rico, punta cana, punta del este, reino unido,
    república checa, república dominicana, río de janeiro, san luis potosí, san petersburgo, san salvador,
    san sebastián, santiago de chile, santiago de compostela, santo domingo, sao paulo, sri lanka, tel aviv,
    tierra del fuego, viña del mar,
  ]
  organization: [
    amnistía internacional, atlético de madrid, boca juniors, coca cola, corte inglés, cruz roja, naciones unidas,
    real madrid, real sociedad, river plate, unión europea,
  ]

# locutions.tsv holds more, from the treebank.
locutions:
  contractions: {a: al, de: del}
  fixed: [
    # Adverbial
    a ambos lados, a bocajarro, a bote pronto, a buenas horas, a cada instante, a cada paso, a cada rato,
    a cal y canto, a cámara lenta, a cántaros, a carcajadas, a chorros, a cielo abierto, a ciencia cierta,
    a conciencia, a contracorriente, a contraluz, a contrarreloj, a cualquier precio, a cuatro patas, a deshora,
    a destajo, a destiempo, a día de hoy, a diestra y siniestra, a disgusto, a estas alturas, a flor de piel,
    a fuego lento, a gatas, a grandes rasgos, a gran escala, a gritos, a hurtadillas, a la antigua, a la baja,
    a la brevedad, a la buena de Dios, a la defensiva, a la derecha, a la fuerza, a la intemperie, a la izquierda,
    a la mayor brevedad, a la plancha, a la primera, a la venta, a la vista, a la vuelta de la esquina, a las claras,
    a lo bestia, a lo grande, a lo loco, a manos llenas, a mansalva, a mares, a media voz, a medianoche,
    a medio camino, a mi entender, a mi juicio, a mi modo de ver, a mi parecer, a montones, a ojo,
    a ojo de buen cubero, a oscuras, a palo seco, a pecho descubierto, a pedir de boca, a pie de página,
    a pie juntillas, a pies juntillas, a pierna suelta, a plena luz, a posteriori, a primera hora, a pulso,
    a quemarropa, a rajatabla, a rastras, a raudales, a rebosar, a sangre fría, a simple vista, a solas,
    a su debido tiempo, a su manera, a tiempo completo, a tiempo parcial, a tiro de piedra, a toda hora,
    a toda máquina, a toda pastilla, a toda velocidad, a todas horas, a todas luces, a todo correr, a todo trapo,
    a todo volumen, a tontas y a locas, a traición, a trancas y barrancas, a trompicones, a última hora, a voces,
    a voluntad, a vuelapluma, ad hoc, ahí mismo, al alba, al alza, al amanecer, al anochecer, al atardecer,
    al buen tuntún, al completo, al dedillo, al día siguiente, al galope, al grano, al milímetro, al natural,
    al poco rato, al poco tiempo, al por mayor, al por menor, al rato, al rojo vivo, al tanto, al tuntún, al vapor,
    al vuelo, antes bien, antes de nada, antes de tiempo, aquí mismo, aquí y allá, así así, así mismo, aun así,
    bajo cero, bajo control, bajo cuerda, bajo ningún concepto, boca arriba, cada dos por tres, cada tanto,
    cada vez más, cada vez menos, cara a cara, casi nunca, casi siempre, cien por cien,
    codo con codo, como de costumbre,
    como máximo, como mucho, como siempre, como sea, con antelación, con anterioridad, con cuentagotas, con cuidado,
    con diferencia, con el tiempo, con ganas, con gusto, con las manos en la masa, con mucho gusto,
    con pelos y señales, con posterioridad, con razón, con retraso, con uñas y dientes, contra reloj,
    contra todo pronóstico, contra viento y marea, cuesta abajo, cuesta arriba, de acá para allá, de ahora en adelante,
    de aquí en adelante, de aquí para allá, de arriba abajo, de balde, de buena fe, de buena gana,
    de buenas a primeras, de cabeza, de cabo a rabo, de casualidad, de corazón, de cualquier manera,
    de cualquier modo, de cuando en cuando, de día, de extranjis, de frente, de gorra, de hoy en adelante,
    de ida y vuelta, de igual forma, de igual manera, de improviso, de incógnito, de la noche a la mañana,
    de lo lindo, de lujo, de madrugada, de mal en peor, de mala gana, de memoria, de milagro, de nada,
    de ningún modo, de ninguna forma, de ninguna manera, de noche, de ordinario, de otro modo, de pasada, de pe a pa,
    de pies a cabeza, de primera mano, de principio a fin, de puntillas, de raíz, de rebote, de refilón, de reojo,
    de rodillas, de sol a sol, de sopetón, de soslayo, de tal modo, de todas maneras, de turno, de un plumazo,
    de un tiempo a esta parte, de un tirón, de un trago, de una pieza, de uvas a peras, de viva voz, del mismo modo,
    del tirón, dentro de nada, dentro de poco, desde siempre, desde ya, después de todo, día tras día, día y noche,
    dicho de otro modo, dicho sea de paso, dicho y hecho, el día de mañana, en abstracto, en adelante, en alerta,
    en apariencia, en apuros, en ascuas, en auge, en ayunas, en bandeja, en bloque, en bruto, en buena medida,
    en buena parte, en caliente, en cantidad, en carne viva, en carne y hueso, en caso contrario, en cierta medida,
    en conclusión, en confianza, en contraste, en cualquier caso, en cualquier momento, en cuclillas, en cueros,
    en cuestión, en curso, en detalle, en el acto, en el fondo, en el mejor de los casos, en el peor de los casos,
    en ese caso, en exceso, en extremo, en fila india, en firme, en frío, en gran parte, en la actualidad,
    en la cuerda floja, en la medida de lo posible, en lo posible, en lo sucesivo, en mano, en mi opinión,
    en modo alguno, en ningún caso, en ningún momento, en ninguna parte, en ocasiones, en otras palabras, en paz,
    en persona, en pie, en potencia, en primer lugar, en promedio, en punto, en resumen, en resumidas cuentas,
    en seguida, en segundo lugar, en serie, en síntesis, en su caso, en su día, en su mayoría, en su momento,
    en suma, en tal caso, en tercer lugar, en tiempo real, en todas partes, en todo momento, en última instancia,
    en último lugar, en un dos por tres, en un periquete, en un primer momento, en un principio, en un santiamén,
    en una palabra, en verdad, en vigor, en vivo, en volandas, en voz baja, entre comillas, entre líneas,
    entre otras cosas, entre paréntesis, ex profeso, fuera de lugar, fuera de serie, gota a gota, grosso modo,
    hasta ahora, hasta cierto punto, hasta el momento, hasta la fecha, hasta la saciedad, hasta las narices,
    hoy mismo, in fraganti, in situ, in vitro, ipso facto, largo y tendido, más adelante, más aún, más de la cuenta,
    más que nada, más que nunca, más tarde, más tarde o más temprano, mejor dicho, motu proprio, muchas veces,
    ni de broma, ni de lejos, ni en sueños, ni fu ni fa, ni más ni menos, ni por asomo, nunca jamás, nunca más,
    otra vez, palmo a palmo, para empezar, para siempre, para variar, pasado mañana, paso a paso, pase lo que pase,
    pese a todo, poco antes, poco después, poco más o menos, por accidente, por activa y por pasiva, por añadidura,
    por anticipado, por consenso, por cuenta ajena, por cuenta propia, por debajo, por defecto, por delante,
    por dentro, por descontado, por detrás, por doquier, por el momento, por ello, por encargo, por enésima vez,
    por entero, por error, por eso, por excelencia, por fuera, por fuerza, por la mañana, por la noche, por la tarde,
    por las buenas, por las dudas, por las malas, por las nubes, por lo común, por lo demás, por lo mismo,
    por lo visto, por los pelos, por mi parte, por naturaleza, por partida doble, por poco, por primera vez,
    por regla general, por sí mismo, por sí solo, por si las moscas, por siempre, por suerte, por término medio,
    por todas partes, por todos lados, por última vez, por una parte, por una vez, sano y salvo, sea como sea,
    sí o sí, sin cesar, sin demora, sin duda alguna, sin falta, sin fin, sin más, sin más ni más, sin parar,
    sin pena ni gloria, sin pies ni cabeza, sin previo aviso, sin querer, sin remedio, sin rodeos, sin ton ni son,
    sine die, sobre el papel, sobre el terreno, sobre ruedas, tarde o temprano, todo el rato, todo el tiempo,
    una que otra vez, una vez más, una y otra vez, uno a uno, uno por uno, viento en popa, ya mismo,
    # Prepositional
    a bordo de, a cuento de, a diferencia de, a disposición de, a escondidas de, a espaldas de, a la altura de,
    a la derecha de, a la izquierda de, a la luz de, a la manera de, a la sombra de, a las puertas de, a manera de,
    a nivel de, a ojos de, a orillas de, a ras de, a reserva de, a resultas de, a riesgo de, a semejanza de,
    a solicitud de, a título de, al alcance de, al amparo de, al borde de, al calor de, al cargo de, al compás de,
    al estilo de, al filo de, al final de, al fondo de, al inicio de, al otro lado de, al pie de, al principio de,
    al son de, al tanto de, alrededor de, amén de, antes de, bajo pena de, cerca de, como resultado de,
    con arreglo a, con ayuda de, con base en, con destino a, con excepción de, con la ayuda de, con la excepción de,
    con la finalidad de, con la intención de, con referencia a, con relación a, con rumbo a, de conformidad con,
    de resultas de, debajo de, delante de, dentro de, después de, en apoyo de, en beneficio de, en consonancia con,
    en contraste con, en defensa de, en el ámbito de, en el curso de, en el marco de, en el seno de,
    en el transcurso de, en frente de, en homenaje a, en honor a, en honor de, en lo que respecta a,
    en lo que se refiere a, en lo referente a, en lo relativo a, en lo tocante a, en opinión de, en orden a,
    en perjuicio de, en poder de, en pro de, en razón de, en respuesta a, en señal de, en términos de,
    en vista de, encima de, enfrente de, fuera de, lejos de, luego de, más allá de, por causa de, por detrás de,
    por miedo a, por motivo de, por razón de, por temor a, referente a, sin ánimo de, sin necesidad de, so pena de,
    so pretexto de,
    # Conjunctive
    a fin de que, a la par que, a menos que, a no ser que, a poco que, a sabiendas de que, además de que, ahora que,
    antes de que, antes que, aparte de que, como si, con el fin de que, con el objetivo de que, con tal de que,
    con tal que, de suerte que, de tal modo que, desde que, después de que, en la medida en que, en vista de que,
    excepto que, gracias a que, hasta el punto de que, hasta que, luego de que, más aún si, para que,
    por el hecho de que, por lo cual, por poco que, salvo que, salvo si, siempre y cuando, sin que, tanto es así que,
    tanto más cuanto que, toda vez que, visto que, ya sea que,
    # Formulas
    a la orden, buen día, buen provecho, buen viaje, buena suerte, buenas noches, buenas tardes, buenos días,
    claro que no, claro que sí, con permiso, de eso nada, faltaría más, feliz cumpleaños, gracias a Dios,
    hasta la próxima, hasta la vista, hasta luego, hasta mañana, hasta pronto, madre mía, menos mal, mil gracias,
    muchas gracias, muchísimas gracias, mucho gusto, ni hablar, ni idea, ni modo, no hay de qué, por Dios,
    por el amor de Dios, qué va, si Dios quiere,
  ]
  inflected: [
    abrir paso, andar con pies de plomo, bajar la guardia, caer bien, caer en la cuenta, caer mal, cobrar vida,
    correr el riesgo, costar un ojo de la cara, dar a entender, dar abasto, dar asco, dar de alta, dar de baja,
    dar el visto bueno, dar en el clavo, dar gato por liebre, dar igual, dar la cara, dar la lata, dar la razón,
    dar la talla, dar la vuelta, dar las gracias, dar marcha atrás, dar miedo, dar paso, dar pena, dar por hecho,
    dar por sentado, dar rienda suelta, dar un paseo, dar una vuelta, dar vergüenza, dejar atrás, dejar claro,
    dejar de lado, dejar en paz, dejar mucho que desear, dejar plantado, echar a perder, echar en cara,
    echar la culpa, echar leña al fuego, echar un vistazo, echar una mano, entrar en vigor, estar al tanto,
    estar en las nubes, guardar silencio, hacer caso, hacer caso omiso, hacer cola, hacer daño, hacer de las suyas,
    hacer gracia, hacer la vista gorda, hacer las paces, hacer oídos sordos, hacer realidad, hacer trampa, ir al grano,
    llamar la atención, llevar la contraria, matar el tiempo, merecer la pena, meter la pata, pagar el pato,
    pasar desapercibido, pasar factura, pasar por alto, pedir perdón, pedir prestado, perder de vista,
    perder el tiempo, perder la cabeza, perder los estribos, poner a prueba, poner de moda, poner en evidencia,
    poner en juego, poner en libertad, poner en peligro, prestar atención, romper el hielo, sacar a la luz,
    sacar de quicio, sacar partido, sacar provecho, salir a la luz, salir adelante, saltar a la vista,
    tener cuidado, tener en mente, tener éxito, tener ganas, tener presente, tener prisa, tener razón, tener sentido,
    tirar la toalla, tomar el pelo, tomar en serio, tomar nota, tomar posesión, venir a cuento, volver en sí,
    caja de ahorros, callejón sin salida, chivo expiatorio, estado de ánimo, fin de semana, golpe de estado,
    mano de obra, medio de comunicación, punto de partida, punto de vista, rueda de prensa, silla de ruedas,
    talón de Aquiles, tarjeta de crédito, toque de queda,
  ]
