# The pronouns that follow an infinitive, a gerund or a command. Their order is se, second person, first, third.

marks:
  - no-me no-te no-os  # the host's person rules it out: *cómpreos
  - no-se              # se is only the le that comes before lo: dáselo, but not *dase
  - drops-s            # vamos + nos, demos + selo
  - drops-d            # sentad + os

macros:
  se: {words: se/él/PRON/P0300000/Case=Acc|Person=3|PrepCase=Npr|PronType=Prs|Reflex=Yes}
  se-dative: {words: se/él/PRON/PP3CN000/Case=Dat|Person=3|PrepCase=Npr|PronType=Prs}
  me: {words: me/yo/PRON/PP1CS000/Case=Acc|Number=Sing|Person=1|PrepCase=Npr|PronType=Prs}
  me-dative: {words: me/yo/PRON/PP1CS000/Case=Dat|Number=Sing|Person=1|PrepCase=Npr|PronType=Prs}
  te: {words: te/tú/PRON/PP2CS000/Case=Acc|Number=Sing|Person=2|PrepCase=Npr|PronType=Prs}
  te-dative: {words: te/tú/PRON/PP2CS000/Case=Dat|Number=Sing|Person=2|PrepCase=Npr|PronType=Prs}
  nos: {words: nos/yo/PRON/PP1CP000/Case=Acc|Number=Plur|Person=1|PrepCase=Npr|PronType=Prs}
  nos-dative: {words: nos/yo/PRON/PP1CP000/Case=Dat|Number=Plur|Person=1|PrepCase=Npr|PronType=Prs}
  os: {words: os/tú/PRON/PP2CP000/Case=Acc|Number=Plur|Person=2|PrepCase=Npr|PronType=Prs}
  os-dative: {words: os/tú/PRON/PP2CP000/Case=Dat|Number=Plur|Person=2|PrepCase=Npr|PronType=Prs}

morphemes:
  # One pronoun.
  enclitic:
    level: 2
    rules:
      - {if: "!no-se", use: se, add: se, cost: 2.2}
      - {if: "!no-me", cells: me me-dative, add: me me, cost: 3.6}
      - {if: "!no-te", cells: te te-dative, add: te te, cost: 3.9}
      - {if: "!drops-s", cells: nos nos-dative, add: nos nos, cost: 4.6}
      - {if: drops-s, use: nos, strip: s, add: nos, cost: 2.0}
      - {if: "!no-os|drops-d", cells: os os-dative, add: os os, cost: 6.5}
      - {if: drops-d, use: os, unless: id, strip: d, add: os, cost: 2.0}
      - {if: drops-d, use: os, strip: id, add: íos, cost: 2.0}
      - {cost: 2.8, next: accusative}
      - {cost: 3.2, next: dative}

  # Two or three.
  enclitics:
    level: 2
    rules:
      - {if: "!drops-s", use: se-dative, add: se, cost: 5.8, next: accusative}
      - {if: drops-s, use: se-dative, strip: s, add: se, cost: 5.8, next: accusative}
      - {if: "!no-se", use: se, add: se, cost: 7.5, next: after-se}
      - {if: "!no-me", use: me-dative, add: me, cost: 6.2, next: third-person}
      - {if: "!no-te", use: te-dative, add: te, cost: 6.2, next: third-person first-person}
      - {if: "!drops-s", use: nos-dative, add: nos, cost: 7.8, next: third-person}
      - {if: drops-s, use: nos-dative, strip: s, add: nos, cost: 6.0, next: third-person}
      - {if: "!no-os|drops-d", use: os-dative, add: os, cost: 9.5, next: third-person}
      - {if: drops-d, use: os-dative, strip: d, add: os, cost: 6.0, next: third-person}

  after-se:
    level: 2
    rules:
      - {next: dative}
      - {use: me-dative, add: me, cost: 1.0, next: end third-of-three}
      - {use: nos-dative, add: nos, cost: 1.5, next: end third-of-three}
      - {if: "!no-te", use: te-dative, add: te, cost: 1.8, next: end third-of-three}
      - {if: "!no-os", use: os-dative, add: os, cost: 4.0, next: end third-of-three}

  first-person:
    level: 2
    cells: me-dative nos-dative
    add: me nos
    usage: rare
    cost: 5.0
    next: end third-of-three

  third-person:
    level: 2
    rules:
      - {next: accusative}
      - {usage: rare, cost: 5.0, next: dative}

  third-of-three: {level: 2, usage: rare, cost: 4.0, next: accusative}

  accusative:
    level: 2
    rules:
      - {add: lo, words: lo/él/PRON/PP3MSA00/Case=Acc|Gender=Masc|Number=Sing|Person=3|PrepCase=Npr|PronType=Prs}
      - {add: la, words: la/él/PRON/PP3FSA00/Case=Acc|Gender=Fem|Number=Sing|Person=3|PrepCase=Npr|PronType=Prs, cost: 0.7}
      - {add: los, words: los/él/PRON/PP3MPA00/Case=Acc|Gender=Masc|Number=Plur|Person=3|PrepCase=Npr|PronType=Prs, cost: 1.3}
      - {add: las, words: las/él/PRON/PP3FPA00/Case=Acc|Gender=Fem|Number=Plur|Person=3|PrepCase=Npr|PronType=Prs, cost: 1.7}

  dative:
    level: 2
    rules:
      - {add: le, words: le/él/PRON/PP3CSD00/Case=Dat|Number=Sing|Person=3|PronType=Prs}
      - {add: les, words: les/él/PRON/PP3CPD00/Case=Dat|Number=Plur|Person=3|PronType=Prs, cost: 1.1}
