# Evidence for named entities, by label. names.tsv holds more. Case and accents do not count. See docs/spans.md.

country: [
  Afganistán, Albania, Alemania, Andorra, Angola, Arabia, Arabia Saudí, Arabia Saudita, Argelia, Argentina, Armenia,
  Australia, Austria, Azerbaiyán, Bahamas, Bahréin, Bangladesh, Barbados, Bélgica, Belice, Benín, Bielorrusia,
  Birmania, Bolivia, Bosnia, Bosnia-Herzegovina, Botsuana, Brasil, Bulgaria, Burkina Faso, Burundi, Bután, Cabo Verde,
  Camboya, Camerún, Canadá, Catar, Chad, Checoslovaquia, Chequia, Chile, China, Chipre, Colombia, Congo, Corea,
  Corea del Norte, Corea del Sur, Costa de Marfil, Costa Rica, Croacia, Cuba, Dinamarca, Ecuador, EEUU, Egipto,
  El Salvador, Emiratos Árabes Unidos, Eritrea, Escocia, Eslovaquia, Eslovenia, España, Estados Unidos, Estonia,
  Etiopía, Filipinas, Finlandia, Fiyi, Francia, Gabón, Gales, Gambia, Georgia, Ghana, Gran Bretaña, Grecia, Guatemala,
  Guinea, Guinea Ecuatorial, Guyana, Haití, Holanda, Honduras, Hungría, India, Indonesia, Inglaterra, Irak, Irán, Iraq,
  Irlanda, Irlanda del Norte, Islandia, Israel, Italia, Jamaica, Japón, Jordania, Kazajistán, Kenia, Kirguistán, Kosovo,
  Kuwait, Laos, Letonia, Líbano, Liberia, Libia, Liechtenstein, Lituania, Luxemburgo, Macedonia, Madagascar, Malasia,
  Malaui, Maldivas, Malí, Malta, Marruecos, Mauritania, Méjico, México, Moldavia, Mónaco, Mongolia, Montenegro,
  Mozambique, Namibia, Nepal, Nicaragua, Níger, Nigeria, Noruega, Nueva Zelanda, Omán, Países Bajos, Pakistán,
  Palestina, Panamá, Paraguay, Perú, Polonia, Portugal, Puerto Rico, Qatar, Reino Unido, República Checa,
  República Dominicana, Ruanda, Rumanía, Rusia, San Marino, Senegal, Serbia, Sierra Leona, Singapur, Siria, Somalia,
  Sri Lanka, Sudáfrica, Sudán, Suecia, Suiza, Suráfrica, Surinam, Tailandia, Taiwán, Tanzania, Tayikistán, Timor, Togo,
  Trinidad y Tobago, Túnez, Turkmenistán, Turquía, Ucrania, Uganda, Unión Soviética, URSS, Uruguay, Uzbekistán,
  Vaticano, Venezuela, Vietnam, Yemen, Yugoslavia, Zaire, Zambia, Zimbabue,
]
region: [
  África, Alaska, Alpes, Alsacia, Amazonas, Amazonia, América, América Central, América del Norte, América del Sur,
  América Latina, Andalucía, Andes, Antártida, Antillas, Antioquia, Aragón, Ártico, Asia, Asturias, Atacama, Atlántico,
  Azores, Baja California, Balcanes, Baleares, Báltico, Baviera, Bretaña, California, Canarias, Cantabria, Cantábrico,
  Caribe, Castilla, Castilla y León, Castilla-La Mancha, Cataluña, Catalunya, Cáucaso, Centroamérica, Cerdeña,
  Chechenia, Chiapas, Cisjordania, Comunidad Valenciana, Córcega, Costa Brava, Costa del Sol, Creta, Danubio, Duero,
  Ebro, Escandinavia, Europa, Euskadi, Everest, Extremadura, Flandes, Florida, Formentera, Fuerteventura, Galápagos,
  Galicia, Gaza, Gibraltar, Gran Canaria, Groenlandia, Guadalquivir, Guadiana, Guipúzcoa, Hawái, Himalaya,
  Hispanoamérica, Iberoamérica, Ibiza, Índico, Jalisco, La Mancha, La Rioja, Lanzarote, Latinoamérica, Machu Picchu,
  Mallorca, Malvinas, Mar Negro, Mar Rojo, Mediterráneo, Menorca, Michoacán, Navarra, Nilo, Normandía, Norteamérica,
  Nuevo León, Nuevo México, Occidente, Oceanía, Oriente, Oriente Medio, Oriente Próximo, Orinoco, Pacífico, País Vasco,
  Paraná, Patagonia, Picos de Europa, Pirineo, Pirineos, Río de la Plata, Sáhara, Siberia, Sicilia, Sierra Nevada,
  Sinaloa, Sonora, Sudamérica, Suramérica, Tajo, Teide, Tenerife, Texas, Tíbet, Tierra del Fuego, Titicaca, Toscana,
  Vizcaya, Yucatán,
]
city: [
  A Coruña, Acapulco, Albacete, Alcalá de Henares, Alcorcón, Alejandría, Algeciras, Alicante, Almería, Amberes, Ammán,
  Ámsterdam, Ankara, Antofagasta, Aranjuez, Arequipa, Argel, Asunción, Atenas, Atlanta, Ávila, Avilés, Badajoz,
  Badalona, Bagdad, Bahía Blanca, Bangkok, Baracaldo, Barcelona, Bariloche, Barranquilla, Basilea, Beirut, Belfast,
  Belgrado, Benidorm, Berlín, Berna, Bilbao, Bogotá, Bolonia, Bombay, Bonn, Boston, Brasilia, Bratislava, Bruselas,
  Bucaramanga, Bucarest, Budapest, Buenos Aires, Burdeos, Burgos, Cáceres, Cádiz, Calcuta, Cali, Cancún, Cannes,
  Caracas, Cartagena, Cartagena de Indias, Casablanca, Castellón, Ceuta, Chicago, Ciudad de México, Ciudad del Cabo,
  Ciudad Juárez, Ciudad Real, Cochabamba, Colonia, Copenhague, Córdoba, Cornellà, Cracovia, Cuenca, Cuernavaca, Cusco,
  Cuzco, Dakar, Dallas, Damasco, Dubái, Dublín, Edimburgo, El Cairo, Elche, Estambul, Estocolmo, Estrasburgo, Ferrol,
  Filadelfia, Florencia, Fráncfort, Fuenlabrada, Génova, Gerona, Getafe, Gijón, Ginebra, Girona, Glasgow, Granada,
  Guadalajara, Guanajuato, Guayaquil, Hamburgo, Hanói, Helsinki, Hiroshima, Hollywood, Hong Kong, Hospitalet, Houston,
  Huelva, Huesca, Irún, Islamabad, Jaén, Jerez, Jerez de la Frontera, Jerusalén, Johannesburgo, Kabul, Kiev, Kioto,
  La Coruña, La Habana, La Haya, La Meca, La Paz, La Plata, Las Palmas, Las Palmas de Gran Canaria, Las Vegas, Lausana,
  Leganés, León, Lérida, Lima, Lisboa, Liverpool, Lleida, Logroño, Londres, Los Ángeles, Lugo, Lyon, Madrid, Málaga,
  Managua, Manchester, Manhattan, Manila, Manresa, Mar del Plata, Maracaibo, Marbella, Marrakech, Marsella, Mataró,
  Medellín, Melbourne, Melilla, Mendoza, Mérida, Miami, Milán, Monterrey, Montevideo, Montreal, Moscú, Móstoles, Múnich,
  Murcia, Nairobi, Nápoles, Niza, Nueva Delhi, Nueva Orleans, Nueva York, Oaxaca, Oporto, Orense, Oslo, Ottawa, Ourense,
  Oviedo, Oxford, Palencia, Palermo, Palma, Palma de Mallorca, Pamplona, París, Pekín, Ponferrada, Pontevedra, Potosí,
  Praga, Puebla, Puerto Príncipe, Punta del Este, Querétaro, Quito, Rabat, Reus, Riad, Río de Janeiro, Roma, Rosario,
  Róterdam, Sabadell, Salamanca, Salta, San Diego, San Francisco, San José, San Juan, San Luis Potosí, San Petersburgo,
  San Salvador, San Sebastián, Santa Cruz, Santa Cruz de Tenerife, Santa Fe, Santa Marta, Santander, Santiago,
  Santiago de Chile, Santiago de Compostela, Santiago de Cuba, Santo Domingo, Sao Paulo, Sarajevo, Seattle, Segovia,
  Seúl, Sevilla, Shanghái, Sídney, Sitges, Sofía, Soria, Stuttgart, Sucre, Sydney, Talavera de la Reina, Tánger,
  Tarragona, Tegucigalpa, Teherán, Tel Aviv, Terrassa, Teruel, Tijuana, Tokio, Toledo, Toluca, Toronto, Toulouse,
  Trípoli, Tucumán, Turín, Ushuaia, Valencia, Valladolid, Valparaíso, Vancouver, Varsovia, Venecia, Veracruz, Viena,
  Vigo, Viña del Mar, Vitoria, Washington, Yakarta, Zagreb, Zamora, Zaragoza, Zúrich,
]
institution: [
  Adidas, Aerolíneas Argentinas, Airbus, Alavés, Amazon, Amnistía Internacional, Apple, Arsenal, Athletic, Atlético,
  Audi, Bankia, Bankinter, Barça, Bayer, Bayern, BBC, BBVA, Benfica, Betis, BMW, Boca Juniors, Boeing, CaixaBank,
  Cáritas, Carrefour, Celta, Cepsa, Chelsea, CIA, Citroën, CNN, Coca-Cola, Cruz Roja, Deportivo, Disney,
  El Corte Inglés, El Mundo, El País, Endesa, Ericsson, Espanyol, Facebook, FBI, Ferrari, Ferrovial, Fiat, FIFA, FMI,
  Ford, General Motors, Google, Greenpeace, Guardia Civil, Honda, Huawei, Iberdrola, Iberia, IBM, Ikea, Inditex, Intel,
  Inter, Interpol, Juventus, La Caixa, Lufthansa, Mapfre, McLaren, Médicos Sin Fronteras, Mercadona, Mercosur,
  Microsoft, Movistar, Naciones Unidas, NASA, Nestlé, Netflix, Nike, Nissan, Nokia, OCDE, OEA, OMS, ONU, OPEP, Opel,
  Osasuna, OTAN, Pemex, Petrobras, Peugeot, Pfizer, Philips, Real Madrid, Real Sociedad, Renault, Renfe, Repsol, Reuters,
  River Plate, RTVE, Ryanair, Samsung, Seat, Shell, Siemens, Sony, Spotify, Telecinco, Telefónica, Televisa, Tesla,
  Toyota, Twitter, UEFA, Unesco, Unicef, Unión Europea, Villarreal, Vodafone, Volkswagen, Volvo, Warner, Yahoo, YPF, Zara,
]

# Words that head a name, or that say what the next name is.
organization_word: [
  academia, administración, aerolínea, aerolíneas, agencia, agrupación, air, airlines, alianza, archivo, armada,
  asamblea, asociación, audiencia, autoridad, ayuntamiento, banca, banco, bank, bloque, bolsa, brigada, cadena, caixa,
  caja, cámara, club, coalición, colectivo, colegio, comando, comisión, comité, compañía, company, confederación,
  congreso, consejería, consejo, consell, conselleria, consorcio, consulado, cooperativa, coordinadora, corporación,
  corporation, corte, cuerpo, defensoría, delegación, departamento, diario, diputación, dirección, editorial, ejército,
  embajada, emisora, empresa, entidad, equipo, escuela, fábrica, facultad, federación, filial, firma, fiscalía, fondo,
  frente, fuerzas, fundación, gabinete, gobierno, grupo, group, guardia, hermandad, inc, industrias, institut,
  instituto, jefatura, junta, juzgado, laboratorio, laboratorios, marca, ministerio, movimiento, multinacional,
  municipalidad, observatorio, oficina, operadora, organismo, organización, orquesta, parlamento, partido, patronal,
  patronato, periódico, plataforma, policía, procuraduría, radio, revista, secretaría, selección, senado, servicio,
  sindicato, sociedad, subsecretaría, telecom, televisión, tribunal, unidad, unión, universidad, universitat, university,
]
place_word: [
  aeropuerto, aldea, archipiélago, auditorio, autopista, autovía, avenida, bahía, barrio, basílica, bosque, bulevar,
  cabo, calle, camino, campo, canal, capital, cárcel, carretera, castillo, catedral, cementerio, cerro, ciudad, colonia,
  comarca, condado, cordillera, costa, desierto, distrito, embalse, estación, estadio, estrecho, frontera, glorieta,
  golfo, hotel, isla, islas, jardín, lago, laguna, localidad, mar, monasterio, montaña, monte, municipio, norte, océano,
  oeste, pabellón, palacio, palau, pantano, parque, paseo, península, pico, playa, plaza, población, polígono,
  provincia, pueblo, puente, puerta, puerto, punta, rambla, región, río, selva, sierra, sur, teatro, templo, territorio, torre,
  valle, vía, villa, volcán, zona,
]
title_word: [
  acuerdo, álbum, campeonato, canción, carta, certamen, código, concurso, conferencia, constitución, convención,
  convenio, copa, cumbre, declaración, decreto, día, disco, documental, encuentro, encuesta, espectáculo, estatuto,
  exposición, feria, festival, filme, foro, giro, guerra, huracán, índice, informe, jornadas, juegos, lema, ley, libro,
  liga, mundial, novela, obra, open, ópera, operación, pacto, película, plan, poema, premio, premios, programa,
  protocolo, proyecto, rally, reglamento, revolución, salón, semana, serie, sinfonía, titular, título, torneo, tour,
  tratado, trofeo, vuelta,
]
person_word: [
  abogado, abuelo, actor, actriz, alcalde, alcaldesa, alero, amigo, árbitro, arquitecto, artista, arzobispo, atleta,
  autor, candidato, canciller, cantante, capitán, cardenal, catedrático, centrocampista, ciclista, cineasta, colega,
  comandante, comisario, compañero, compositor, concejal, conde, consejero, conseller, coronel, corredor, delantero,
  diputado, director, dirigente, doctor, doctora, don, doña, dr., dra., duque, embajador, empresario, entrenador,
  escritor, escritora, esposa, esposo, filósofo, fiscal, fray, futbolista, general, gobernador, guardameta, hermana,
  hermano, hija, hijo, historiador, infanta, ingeniero, investigador, juez, jugador, líder, madre, maestro, marido,
  marqués, médico, ministra, ministro, monseñor, músico, novelista, novia, novio, obispo, padre, papa, periodista,
  piloto, pintor, poeta, portavoz, portero, presidenta, presidente, primo, princesa, príncipe, profesor, profesora,
  reina, rey, sargento, secretario, seleccionador, senador, señor, señora, señorita, sir, sor, sr., sra., srta.,
  técnico, teniente, tenista, tía, tío, vicepresidente,
]
speech_verb: [
  aclarar, admitir, advertir, afirmar, agregar, añadir, apuntar, asegurar, comentar, concluir, confesar, considerar,
  contar, contestar, creer, decir, declarar, destacar, escribir, explicar, expresar, hablar, indicar, insistir,
  lamentar, manifestar, opinar, pensar, precisar, preguntar, puntualizar, recalcar, reconocer, recordar, reiterar,
  relatar, resaltar, responder, señalar, sostener, subrayar,
]
motion_verb: [
  aterrizar, celebrar, emigrar, huir, ir, llegar, mudar, nacer, recorrer, regresar, residir, situar, trasladar, ubicar,
  venir, veranear, viajar, visitar, vivir, volar, volver,
]
sport_word: [
  afición, banquillo, campeón, cantera, clasificar, derrota, derrotar, eliminar, eliminatoria, empatar, empate,
  enfrentar, fichaje, fichar, final, fútbol, ganar, gol, golear, jugar, marcador, plantilla, rival, semifinal,
  temporada, triunfo, vencer, vestuario, victoria,
]
