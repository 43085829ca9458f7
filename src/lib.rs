//! A robust tokenizer, normalizer and morphological tagger for noisy text.
