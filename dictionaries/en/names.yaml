# Evidence for named entities, by label. names.tsv holds more. Case and accents do not count. See docs/spans.md.

institution: [
  ABC, Adidas, Airbus, Amazon, AOL, Apple, Arsenal, AT&T, BBC, BMW, Boeing, CBS, Chelsea, Chevron, CIA, Cisco,
  Citigroup, CNN, Coca-Cola, Congress, Dell, Disney, eBay, Enron, EU, Exxon, Facebook, FBI, FedEx, FIFA, Ford,
  General Electric, General Motors, Goldman Sachs, Google, Greenpeace, Hamas, Harvard, Honda, IBM, Ikea, IMF, Intel,
  IRS, McDonald's, Microsoft, MIT, NASA, NATO, NBA, NBC, Netflix, NFL, Nike, Nissan, Nokia, OPEC, Oracle, Pentagon,
  Pepsi, Pfizer, Red Cross, Reuters, Samsung, Senate, Shell, Siemens, Sony, Spotify, Stanford, Starbucks, Taliban, Tesla,
  Toyota, Twitter, Uber, UN, UNESCO, UNICEF, Verizon, Volkswagen, Walmart, Yahoo, Yale, YouTube,
]
product: [
  Android, Bible, Christmas, Easter, Excel, Firefox, Halloween, Internet, iPad, iPhone, iPod, Koran, Linux, Olympics,
  PlayStation, Ramadan, Super Bowl, Thanksgiving, Windows, World Cup, Xbox,
]

# Words that head a name, or that say what the next name is.
organization_word: [
  academy, administration, agency, airlines, airways, alliance, army, associates, association, authority, bank, board,
  bureau, church, clinic, club, co, co., college, commission, committee, company, congress, corp, corp., corporation,
  council, court, department, electric, energy, enterprises, exchange, federation, firm, force, foundation, fund,
  government, group, holdings, hospital, inc, inc., industries, institute, insurance, international, journal, labs,
  league, llc, ltd, ltd., ministry, motors, navy, network, news, office, orchestra, organization, parliament, partners,
  party, police, post, press, school, senate, service, services, society, systems, team, technologies, times, union,
  university,
]
place_word: [
  airport, ave, ave., avenue, bay, beach, blvd, boulevard, bridge, canal, canyon, cape, castle, city, coast, county,
  creek, desert, district, east, falls, forest, gulf, harbor, heights, highway, hill, hills, hotel, island, islands,
  kingdom, lake, lane, mount, mountain, mountains, mt., north, ocean, palace, park, peninsula, plaza, port, province,
  rd, region, republic, river, road, sea, south, springs, square, stadium, state, states, station, street, tower, town,
  valley, village, west,
]
title_word: [
  act, agreement, award, awards, championship, code, conference, constitution, convention, cup, day, festival, games,
  hurricane, index, law, plan, prize, program, project, protocol, report, revolution, summit, treaty, war,
]
person_word: [
  aunt, bishop, captain, chairman, chancellor, coach, colonel, dame, doctor, dr, dr., father, general, gov., governor,
  judge, king, lady, lord, mayor, minister, miss, mr, mr., mrs, mrs., ms, ms., pope, president, prince, princess, prof.,
  professor, queen, rep., rev., secretary, sen., senator, sergeant, sheikh, sir, uncle,
]
