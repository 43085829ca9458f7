lexicons: [words.tsv]
features: {Number: Sing Plur}

morphemes:
  article: {level: 0, upos: DET, next: end}
  pronoun: {level: 0, upos: PRON, next: end}
  noun: {level: 0, upos: NOUN, feats: Number=Sing, next: end plural}
  verb: {level: 0, upos: VERB, feats: Number=Plur, next: end singular}
  plural: {feats: Number=Plur, rules: [{add: s}]}
  singular: {feats: Number=Sing, rules: [{add: s}]}
