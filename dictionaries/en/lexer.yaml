# How English is split into tokens and sentences. Letter case does not count in the lists.
habits:
  decimal_mark: "."
  date_order: month-first
  hyphens: split
  # `#` is any digit.
  phones: [
    "###-###-####", "###.###.####", "### ### ####", "###/###-####", "(###) ###-####", "(###)###-####",
    "(###) ### ####", "1-###-###-####", "###-####", "0#### ######", "0## #### ####", "0### ### ####",
  ]

lists:
  # Never end a sentence.
  titles: >
    Mr. Mrs. Ms. Messrs. Dr. Drs. Prof. Rev. Fr. Hon. Gov. Sen. Rep. Pres. Gen. Col. Maj. Capt. Lt. Sgt. Cpl. Adm.
    Cmdr. Mt. Ft. vs. v. e.g. i.e. cf. viz.
  # End a sentence if a capital follows.
  closing_abbreviations: etc. a.m. p.m. Esq.
  # End a sentence only before one of the sentence openers.
  abbreviations: >
    St. Sts. Ave. Blvd. Rd. Hwy. Apt. Ste. Inc. Corp. Co. Ltd. Pvt. Bros. Jr. Sr. Ph.D. Dept. Univ. Assn. approx. appt.
    attn. encl. esp. govt. incl. misc. pp. vol. vols. eds. al. Jan. Feb. Apr. Aug. Sept. Oct. Nov. Dec. Tues. Thurs.
    Fri. Calif. Fla. PS.
  # Words in their own right, unless a number follows.
  before_numbers: No. Nos. art. ch. sec. fig. p. ext. tel. ref. est. ca. Mar. Jun. Jul. Sep. Mon. Tue. Wed. Thu. Sat.
  sentence_openers: >
    a after all also an and any are as at but by can could did do does for from he her here his how however i i'm if in
    is it it's its let many my no not now of on one our please she since so some thank thanks that that's the their then
    there these they this those to we what when where which while who why with would yes you your
  ordinal_endings: st nd rd th
  # Split from a number that they touch.
  units: >
    km m cm mm kg mg ml lb lbs oz ft mi mph h hr hrs hours min mins minutes sec secs ms am pm kb mb gb tb hz khz mhz ghz
    kw kwh mw k bn usd eur yr yrs years days weeks months
  morning: am am. a.m a.m. a.
  afternoon: pm pm. p.m p.m. p.
  not_roman: >
    MI DI VI LI CD DC CV CM MM ML CC CL CI MC MD DL XL MIX DIV MDI CDI CLI MCI DCI CDC CCC MMM XXX MX LX LIV
  before_roman: >
    chapter volume vol. part act book title article annex appendix section phase stage type class grade level war
    charles edward elizabeth george henry louis napoleon philip pius
  # After these a capital and a dot are no initial.
  before_letters: appendix class exhibit figure grade group hepatitis letter option plan point size type vitamin
  # These keep their hyphen.
  prefixes: >
    a anti bi co counter cross cyber de e eco ex extra inter intra macro mega micro mid mini mis multi neo non over pan
    para post pre pro pseudo quasi re semi sub super tri ultra un uni vice x
  unbroken: b/c w/ w/o w/out c/o n/a a/c km/h c++ c#
  domains: ca au nz ie co fr de
