# How writers of English go wrong in chat. Costs are in nats: each one more makes an error e times rarer.
# Ordinary misspellings are learned, in normalizer/edits.tsv.

keyboard: [qwertyuiop, asdfghjkl, zxcvbnm]
vowels: aeiou

# What was meant, what was typed, and the cost. ^ is the start of the word and $ its end.
rules:
  - [ing$, in$, 1]
  - [ing$, n$, 3]
  - [ing$, ng$, 3]
  - [ing$, en$, 4]
  - [er$, a$, 3]
  - [ers$, as$, 3.5]
  - [er$, r$, 3.5]
  - [er$, ah$, 4]
  - [ed$, d$, 3.5]
  - [s$, z$, 2.5]
  - [ks$, x$, 3]
  - [y$, i$, 3.5]
  - [e$, $, 3.5]
  - [^th, ^d, 3.5]
  - [th, f, 4.5]
  - [wh, w, 3]
  - [ck, k, 3]
  - [ck, cc, 4]
  - [c, k, 3.5]
  - [ph, f, 3]
  - [oo, u, 3.5]
  - [ou, u, 3.5]
  - [ight, ite, 2.5]
  - [ough, o, 3.5]
  - [e$, ee$, 3]
  - [y$, yy$, 2.5]
  - [o$, oo$, 3]
  - [s$, ss$, 3]
  - [aid$, ayed$, 1.5]
  - [ied$, yed$, 2]
  - [ies$, ys$, 3]

# What a digit may stand for, the likeliest first.
digits:
  "0": [o]
  "1": [one, i]
  "2": [to, too]
  "3": [e]
  "4": [for, fore, a]
  "8": [ate, eat, ait, aight]

laughter: [ha, he]

# Never offered in place of another word.
offensive: [nigger, niggers, faggot, faggots, fag, fags, cunt, cunts, retard, retards, kike, spic, chink, whore, slut]

# Runs of letters by which two right spellings of one word differ. Neither is ever taken for the other.
variants:
  - [our, or]
  - [re, er]
  - [red, ered]
  - [is, iz]
  - [ys, yz]
  - [ll, l]
  - [tt, t]
  - [ss, s]
  - [ae, e]
  - [oe, e]
  - [ence, ense]
  - [ic, is]
  - [ogue, og]
  - [grey, gray]
  - [tyre, tire]
  - [kerb, curb]
  - [que, ck]
  - [ough, ow]
  - [ought, aft]
  - [oul, ol]
  - [gem, gm]
  - [geing, ging]
  - [mme, m]
  - [sc, sk]
  - [ey, y]
  - [ie, y]
  - [mum, mom]
  - [eab, ab]
