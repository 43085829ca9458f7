prefixes:
  - {cost: 5, to: [VERB], forms: {re: again}}
