numbers:
  addends: {two: 2}
  multipliers: {hundred: 100}
