# How Spanish letters sound. One character stands for one sound:
# C as in chico, J as in jota, L as in calle, N as in niño, R as in perro, Z as in zapato, Y as in yo.

# At each place in a word, the first spelling that fits is taken. Any other letter is its own sound.
spellings:
  - { letters: ch, sound: C }
  - { letters: tx, sound: C }
  - { letters: sh, sound: C }
  - { letters: c, before: eiéí, sound: Z }
  - { letters: c, sound: k }
  - { letters: qu, before: eiéí, sound: k }
  - { letters: q, sound: k }
  - { letters: k, sound: k }
  - { letters: z, sound: Z }
  - { letters: s, sound: s }
  - { letters: x, sound: ks }
  - { letters: gu, before: eiéí, sound: g }
  - { letters: gu, before: aoáó, sound: u }
  - { letters: gü, sound: u }
  - { letters: g, before: eiéí, sound: J }
  - { letters: g, sound: g }
  - { letters: j, sound: J }
  - { letters: ll, sound: L }
  - { letters: y, before: aeiouáéíóú, sound: Y }
  - { letters: y, sound: i }
  - { letters: hi, before: eé, sound: Y }
  - { letters: hu, before: aeiáéí, sound: u }
  - { letters: h, sound: "" }
  - { letters: w, sound: u }
  - { letters: b, sound: b }
  - { letters: v, sound: b }
  - { letters: nb, sound: mb }
  - { letters: nv, sound: mb }
  - { letters: mb, sound: mb }
  - { letters: np, sound: mp }
  - { letters: mp, sound: mp }
  - { letters: rr, sound: R }
  - { letters: r, sound: r }
  - { letters: ñ, sound: N }
  - { letters: ny, sound: N }
  - { letters: i, sound: i }
  - { letters: á, sound: a }
  - { letters: é, sound: e }
  - { letters: í, sound: i }
  - { letters: ó, sound: o }
  - { letters: ú, sound: u }
  - { letters: ü, sound: u }

# Sounds that are less than 1 apart. Most speakers merge the first two pairs.
near:
  - [s, Z, 0.1]
  - [Y, L, 0.1]
  - [r, R, 0.3]
  - [i, Y, 0.3]
  - [n, N, 0.4]
  - [m, n, 0.5]
  - [l, L, 0.5]
  - [C, Y, 0.6]
  - [l, r, 0.6]
  - [e, i, 0.6]
  - [o, u, 0.6]
  - [g, J, 0.6]
  - [b, p, 0.7]
  - [d, t, 0.7]
  - [g, k, 0.7]
  - [d, Z, 0.7]
  - [C, s, 0.7]
  - [f, J, 0.8]
  - [b, g, 0.8]
  - [a, e, 0.8]
  - [a, o, 0.8]

# Sounds that are often swallowed, with the cost of adding or losing one.
weak:
  - [d, 0.5]
  - [s, 0.6]
  - [k, 0.8]
  - [u, 0.8]
  - [i, 0.8]

same_key_within: 0.1
