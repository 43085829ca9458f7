# Dates and abbreviations. See docs/spans.md.

dates:
  months:
    - [január, januárban, januárjában, jan.]
    - [február, februárban, februárjában, febr.]
    - [március, márciusban, márciusában, márc.]
    - [április, áprilisban, áprilisában, ápr.]
    - [május, májusban, májusában, máj.]
    - [június, júniusban, júniusában, jún.]
    - [július, júliusban, júliusában, júl.]
    - [augusztus, augusztusban, augusztusában, aug.]
    - [szeptember, szeptemberben, szeptemberében, szept.]
    - [október, októberben, októberében, okt.]
    - [november, novemberben, novemberében, nov.]
    - [december, decemberben, decemberében, dec.]
  patterns:
    - YEAR .? MONTH DAY
    - YEAR .? MONTH
    - MONTH DAY

abbreviations:
  locution:
    i. e.: időszámításunk előtt
    i. sz.: időszámításunk szerint
    Kr. e.: Krisztus előtt
    Kr. u.: Krisztus után
