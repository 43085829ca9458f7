# How Hungarian is split into tokens and sentences. Letter case does not count in the lists.
habits:
  decimal_mark: ","
  ordinal_dot: true
  hyphens: inflect
  # `#` is any digit.
  phones: [
    "06 ## ### ####", "06-##-###-####", "06 ## ### ## ##", "06 # ### ####", "06-#-###-####", "06##/###-####",
    "06#########", "(06-#) ###-####",
  ]

lists:
  # Never end a sentence.
  titles: dr. prof. id. ifj. özv. Mr. Mrs. Ms. St. Szt. pl. ill. ún. kb. vö. ld. ti. vs.
  # End a sentence if a capital follows.
  closing_abbreviations: stb.
  # End a sentence only before one of the sentence openers.
  abbreviations: >
    Kft. Zrt. Nyrt. Rt. Bt. Kht. Kkt. Bp. Inc. Ltd. Co. Bros. Jr. krt. u. sz. c. o. i. e. Kr. ford. szerk. évf. ált.
    max. min. tel. ua. uo. úm. vmi. vki. kir. tv. ker. hrsz. jan. febr. márc. ápr. máj. jún. júl. aug. szept. okt.
    nov. dec. Cs. Gy. Zs. Ny.
  sentence_openers: >
    a az akkor amikor azonban aztán bár csak de egy ekkor én és ez ezek ezért ezt ha hogy így is itt már még mert mi
    miért minden mint mivel most nem ő ők pedig sok te úgy van
  # Split from a number that they touch.
  units: km cm mm kg dkg mg ml dl db ft huf eur
  not_roman: MI DI VI LI CD DC CV CM MM ML CC CL CI MC MD DL XL MIX DIV
  # These are split off, with their hyphen.
  particles: e
  unbroken: és/vagy km/h m/s k+f c++ c#
  domains: hu ro sk
