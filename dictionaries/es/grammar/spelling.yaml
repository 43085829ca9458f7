# Letters and written accents.

patterns:
  C: '[bcdfghjklmnñpqrstvwxyz]'
  V: '[aeiouáéíóúü]'
  accented: '[áéíóú]'
  # The u of -guir and -quir is silent. Any other takes a y before a vowel: construyo, arguyo.
  uir: '[^gq]uir|úir'
  # The last syllable of an infinitive, of a form like tenga or of a noun like joven, from its glide on.
  last: '[iuü]*([aei]r|[aeo]n?|in)$'

rewrites:
  # Writes the accent on the last syllable but one, for when syllables will follow: cómpra-lo, jóven-es.
  stress-penult:
    - ['(<accented>)', $1]
    - ['([^gq])uir$', $1úir]
    - [üir$, úir]
    - ['a([iu]?<C>*<last>)', á$1]
    - ['e([iu]?<C>*<last>)', é$1]
    - ['o([iu]?<C>*<last>)', ó$1]
    - ['i(<C>+<last>)', í$1]
    - ['u(<C>+<last>)', ú$1]
  stress-last:
    - ['a(<C>?)$', á$1]
    - ['e(<C>?)$', é$1]
    - ['i(<C>?)$', í$1]
    - ['o(<C>?)$', ó$1]
  unaccent: [[á, a], [é, e], [í, i], [ó, o], [ú, u]]
