# Numbers, dates, abbreviations and locutions. See docs/spans.md.

numbers:
  addends: {
    zero: 0, one: 1, two: 2, three: 3, four: 4, five: 5, six: 6, seven: 7, eight: 8, nine: 9, ten: 10,
    eleven: 11, twelve: 12, thirteen: 13, fourteen: 14, fifteen: 15, sixteen: 16, seventeen: 17, eighteen: 18,
    nineteen: 19, twenty: 20, thirty: 30, forty: 40, fifty: 50, sixty: 60, seventy: 70, eighty: 80, ninety: 90,
  }
  multipliers: {dozen: 12, hundred: 100, thousand: 1000, million: 1000000, billion: 1000000000, trillion: 1000000000000}
  ordinals: {
    first: 1, second: 2, third: 3, fourth: 4, fifth: 5, sixth: 6, seventh: 7, eighth: 8, ninth: 9, tenth: 10,
    eleventh: 11, twelfth: 12, thirteenth: 13, fourteenth: 14, fifteenth: 15, sixteenth: 16, seventeenth: 17,
    eighteenth: 18, nineteenth: 19, twentieth: 20, thirtieth: 30,
  }
  articles: [a]
  dependent: [one, dozen, hundred, thousand, million, billion, trillion]
  after_tens: ["-"]
  after_multipliers: [and]
  decimal_points: [point]
  halves: [half]

dates:
  months:
    - [january, jan, jan.]
    - [february, feb, feb.]
    - [march, mar, mar.]
    - [april, apr, apr.]
    - [may]
    - [june, jun, jun.]
    - [july, jul, jul.]
    - [august, aug, aug.]
    - [september, sep, sep., sept, sept.]
    - [october, oct, oct.]
    - [november, nov, nov.]
    - [december, dec, dec.]
  weekdays: [monday, tuesday, wednesday, thursday, friday, saturday, sunday]
  patterns:
    - MONTH the? DAY ,? YEAR
    - DAY of? MONTH ,? YEAR
    - MONTH the? DAY
    - DAY of? MONTH
    - MONTH of|,? YEAR
    - WEEKDAY

abbreviations:
  locution:
    a.k.a.: also known as
    a.m.: ante meridiem
    a.s.a.p.: as soon as possible
    A.D.: anno Domini
    B.A.: Bachelor of Arts
    B.C.: before Christ
    B.C.E.: before the common era
    e.g.: for example
    et al.: and others
    et seq.: and the following
    i.e.: that is
    M.D.: Doctor of Medicine
    N.B.: nota bene
    op. cit.: in the work cited
    p.m.: post meridiem
    P.O.: post office
    P.S.: postscript
    Ph.D.: Doctor of Philosophy
    R.I.P.: rest in peace
    R.S.V.P.: please reply
    sq. ft.: square feet
  location:
    D.C.: District of Columbia
    L.A.: Los Angeles
    N.Y.: New York
    U.K.: United Kingdom
    U.S.: United States
    U.S.A.: United States of America
  organization:
    E.U.: European Union
    U.N.: United Nations

uncapitalized_names:
  location: [
    buenos aires, costa rica, hong kong, las vegas, los angeles, new delhi, new england, new hampshire, new jersey,
    new mexico, new orleans, new york, new york city, new zealand, north carolina, north dakota, north korea,
    puerto rico, rhode island, san antonio, san diego, san francisco, saudi arabia, south africa, south carolina,
    south dakota, south korea, sri lanka, united kingdom, united states, west virginia,
  ]
  organization: [european union, manchester united, real madrid, united nations]

# locutions.tsv holds more, from the treebank.
locutions:
  fixed: [
    # Adverbial
    a bit, a little, a lot, above all, after all, again and again, all along, all at once, all in all,
    all of a sudden, all right, all the same, all the time, and so forth, and so on, as a matter of fact,
    as a result, as a rule, as a whole, as it were, as soon as possible, as usual, as well, as yet, at all,
    at all costs, at any rate, at best, at first, at first sight, at hand, at large, at last, at least, at length,
    at most, at once, at present, at random, at stake, at the end of the day, at the moment, at the same time,
    at times, at worst, back and forth, before long, by accident, by all means, by and large, by chance, by far,
    by hand, by heart, by mistake, by no means, by now, by the way, day by day, de facto, even so, ever since,
    every now and then, face to face, first and foremost, first of all, for a while, for certain, for example,
    for free, for good, for instance, for now, for once, for sure, for the most part, for the record,
    for the time being, from now on, from scratch, from time to time, hand in hand, here and there, in a hurry,
    in a nutshell, in a row, in a way, in addition, in advance, in any case, in brief, in common, in conclusion,
    in contrast, in detail, in due course, in effect, in fact, in full, in general, in my opinion, in no time,
    in other words, in part, in particular, in person, in practice, in principle, in private, in public, in return,
    in short, in sum, in the end, in the first place, in the long run, in the meantime, in theory, in time, in total,
    in turn, in vain, just in case, last but not least, little by little, more and more, more or less,
    most of all, needless to say, no doubt, no longer, no matter, not at all, now and then, of course, off and on,
    on average, on behalf, on board, on foot, on purpose, on the contrary, on the one hand, on the other hand,
    on the spot, on the whole, on time, once again, once and for all, once in a while, once more, once upon a time,
    one by one, out of the blue, over and over, per se, right away, right now, side by side, so far, so to speak,
    sooner or later, step by step, straight away, that is to say, to be honest, to date, to some extent, to sum up,
    up to date, upside down, vice versa, without a doubt,
    # Prepositional
    according to, ahead of, along with, apart from, as far as, as for, as of, as opposed to, as per, as regards,
    aside from, at the expense of, because of, by means of, by virtue of, by way of, close to, contrary to,
    depending on, due to, except for, for lack of, for the sake of, in accordance with, in addition to,
    in case of, in charge of, in comparison with, in contrast to, in exchange for, in favor of, in favour of,
    in front of, in lieu of, in light of, in line with, in order to, in place of, in regard to, in relation to,
    in response to, in return for, in search of, in spite of, in terms of, in the face of, in the light of,
    in the middle of, in the wake of, in view of, instead of, irrespective of, next to, on account of, on behalf of,
    on the basis of, on the verge of, on top of, other than, out of, owing to, prior to, regardless of,
    thanks to, together with, with a view to, with regard to, with respect to, with the exception of,
    # Conjunctive
    as if, as long as, as soon as, as though, as well as, even if, even though, given that, if only, in case,
    in order that, inasmuch as, insofar as, let alone, not only, now that, on condition that, provided that,
    rather than, so as to, so long as, so that, whether or not,
    # Formulas
    best regards, excuse me, good afternoon, good evening, good luck, good morning, good night, happy birthday,
    kind regards, never mind, no problem, no way, thank you, thank you very much, thanks a lot,
  ]
  inflected: [
    bear in mind, break the ice, call it a day, come to terms, come true, fall asleep, fall in love, get in touch,
    get rid of, give birth, give rise to, give way, keep an eye on, keep in mind, keep in touch, keep track of,
    look forward to, lose track of, make fun of, make sense, make sure, make use of, pay attention, put up with,
    run out of, take advantage of, take care of, take for granted, take into account, take part, take place,
    point of view,
  ]
