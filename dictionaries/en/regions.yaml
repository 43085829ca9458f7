# How each region differs from the plain language. See docs/regions.md.
# The lists of words are model-written. A word that is mostly a slip for a standard one does not belong in them.

- code: AU # Australia
  date_order: day-first
  words: [
    abn, afl, ambo, arvo, arvos, ato, avo, avos, barbie, barbies, bikkie, bikkies, bloke, blokes, bludger, bogan,
    bogans, bonza, bottlo, brekkie, brekky, centrelink, chippy, chockers, chook, chooks, cobber, cozzie, crikey, cuppa,
    dag, daggy, defo, devo, dinkum, doona, drongo, dunny, durry, esky, firies, footy, g'day, galah, garbo, gday, hecs,
    lamington, larrikin, lollies, maccas, medicare, mozzie, mozzies, myki, ndis, nrl, nsw, ocker, parma, parmi, pash,
    pokies, postie, prezzie, qld, rego, rellies, ripper, sanga, schooner, servo, sheila, shonky, sickie, smoko, snag,
    snags, sook, sparky, straya, strewth, stubbies, stubby, sunnies, tafe, tfn, thongs, tinnie, tinnies, togs, trackies,
    tradie, tradies, truckie, tucker, ute, utes, vegemite, woop, yakka, yobbo,
  ]

- code: CA # Canada
  words: [
    bannock, bunnyhug, canuck, canucks, cbc, chesterfield, chinook, cpp, cra, cégep, deke, deked, donair, dépanneur,
    eavestrough, eh, garburator, gitch, gongshow, gotch, gst, hoser, hosers, hst, hydro, interac, keener, keeners,
    kerfuffle, klick, klicks, lcbo, loonie, loonies, mickey, mountie, mounties, nanaimo, newfie, ohip, osap, parkade,
    pogey, poutine, rcmp, rrsp, runners, serviette, skookum, snowbird, tfsa, timbit, timbits, timmies, toonie, toonies,
    toque, toques, tourtière, ttc, tuque, washroom,
  ]

- code: GB # United Kingdom
  date_order: day-first
  words: [
    arse, arsed, asbo, aye, bairn, bairns, bap, barm, bellend, berk, bevvies, bevvy, bladdered, blimey, bloke, blokes,
    blud, bog, bollocks, boozer, brekkie, brolly, brummie, bruv, bugger, buggered, butties, butty, cannae, canny, chav,
    chavs, chavvy, cheerio, chippy, chuffed, crikey, cuppa, cwtch, didnae, dinnae, dodgy, dosh, dreich, dvla, dwp, faff,
    faffing, fiver, gcse, gcses, geordie, git, gobsmacked, grotty, gutted, hmrc, hols, howay, innit, isa, jumper, kip,
    knackered, knackering, knobhead, lass, lassie, loo, lorries, lorry, lush, mam, mandem, manky, mardy, maths, miffed,
    minger, minging, mot, mum, mums, muppet, naff, nan, nappies, nappy, narked, nhs, nowt, numpty, ofgem, ofsted,
    outwith, owt, paye, peng, pillock, plonker, postie, prat, quid, sarnie, sarnies, scouse, scouser, shite, skint,
    skive, skiver, skiving, sloshed, sod, summat, telly, tenner, tfl, tosser, trainers, trolleyed, ucas, uni, vat,
    wally, wanker, wasnae, wee, wellies, whinge, whinged, whinging, wonga,
  ]

- code: IE # Ireland
  date_order: day-first
  words: [
    acushla, amadán, amn't, banjaxed, barmbrack, boxty, camogie, chancer, coddle, colcannon, craic, culchie, culchies,
    céilí, dosser, dáil, eejit, eejits, eircode, esb, feck, fecker, feckin, fecking, fluthered, fáilte, gaa, gaeilge,
    gaeltacht, gaff, gammy, garda, gardaí, gobshite, gobshites, gombeen, gowl, hse, hurley, jackeen, jacks, knackered,
    langer, langered, luas, mammy, manky, mitching, nct, oireachtas, ppsn, prsi, rashers, rté, runners, scuttered,
    seanad, slagging, sleeveen, sliotar, sláinte, taoiseach, tayto, tánaiste, wojus, yoke, yokes, yous, youse,
  ]

- code: IN # India
  date_order: day-first
  words: [
    aadhaar, accha, achha, arre, arrey, autorickshaw, babu, babus, bakwas, bandh, batchmate, batchmates, bhai, bhaiya,
    bindaas, biryani, brinjal, cbse, chaat, chai, challan, chalo, chapati, chowk, crore, crores, dabba, dal, desi,
    dhaba, dharna, didi, diwali, dosa, dupatta, emi, epfo, filmi, firangi, fresher, freshers, funda, fundas, ghee,
    godown, goonda, goondas, gst, gyaan, haan, hartal, holi, idli, ifsc, iit, imps, incharge, irctc, ji, jugaad, kirana,
    kurta, kyc, lakh, lakhs, lassi, lathi, lehenga, mandi, masala, masti, mehendi, nagar, nahi, nahin, namaste, neet,
    neft, neta, netas, otp, paisa, paise, pakka, paneer, paratha, paytm, pooja, prepone, preponed, puja, rbi, rickshaw,
    roti, rotis, rtgs, sambar, samosa, saree, sbi, shaadi, tapori, thali, tiffin, timepass, updation, upgradation, upi,
    upsc, vada, wallah, yaar,
  ]

- code: NZ # New Zealand
  date_order: day-first
  words: [
    aroha, arvo, bach, chur, eftpos, haka, hapū, hāngī, ird, iwi, jandals, kai, kia, kiwisaver, koha, kūmara, mahi,
    marae, munted, ncea, puku, pākehā, smoko, sparky, tamariki, togs, tradie, tramping, ute, whānau, winz, wof,
    wop-wops,
  ]

- code: US # United States
  words: [
    ain't, beignet, beignets, bodega, bodegas, boonies, bougie, bruh, bubbler, cattywampus, copacetic, copay, copays,
    cvs, dawg, discombobulated, dmv, doohickey, druthers, dude, dudes, ebt, ein, fafsa, fema, finna, frat, gpa, grinder,
    grits, gumbo, hangry, hella, hipaa, hoa, hoagie, hoagies, homie, homies, howdy, hsa, irs, jambalaya, janky, jawn,
    klutz, lagniappe, medicaid, medicare, ope, podunk, pto, schlep, schmear, schmuck, shawty, sophomore, sorority, ssn,
    tailgate, tailgating, tchotchke, thingamajig, tsa, usps, venmo, y'all, yinz, youse, zelle,
  ]

- code: ZA # South Africa
  date_order: day-first
  words: [
    babbelas, bakkie, bakkies, biltong, boerewors, boet, braai, braais, bru, dop, droëwors, eish, eskom, howzit, indaba,
    jol, kak, lank, lekker, muti, nsfas, oke, rooibos, sars, sassa, shebeen, sies, sommer, spaza, stoep, takkies,
    ubuntu, veld, voetsek, yebo,
  ]
