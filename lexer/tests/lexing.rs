//! The lexer with the habits of each language that ships.

use std::path::Path;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use tamiz_lexer::{Kind, Lexer, LineBreaks, MAX_SENTENCE_TOKENS, Token, clean};
use tamiz_pack::PackWriter;

fn lexer(language: &str) -> Lexer {
    let mut writer = PackWriter::default();
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../dictionaries").join(language);
    tamiz_lexer::compile(&folder, &mut writer).unwrap();
    Lexer::open(&writer.finish()).unwrap()
}

fn tokens(lexer: &Lexer, text: &str) -> Vec<Token> {
    let mut tokens = Vec::new();
    lexer.tokenize(text, &mut tokens);
    tokens
}

/// Runs `observe` on each line of `cases`, and lists all the failures at once.
fn check(cases: &str, observe: impl Fn(&str) -> String) {
    let lines = cases.lines().map(str::trim).filter(|line| !line.is_empty());
    let failures: Vec<_> = lines.map(|line| (line, observe(line))).filter(|(line, found)| line != found).collect();
    assert!(failures.is_empty(), "expected and found: {failures:#?}");
}

/// Tokens end at spaces and at each `¦`.
fn check_boundaries(language: &str, cases: &str) {
    let lexer = lexer(language);
    check(cases, |case| {
        let text = case.replace('¦', "");
        let piece = |token: &Token| {
            let separator = if text[token.bytes.end..].starts_with(' ') { ' ' } else { '¦' };
            format!("{}{separator}", text[token.bytes.clone()].replace(' ', "␣"))
        };
        tokens(&lexer, &text).iter().map(piece).collect::<String>().trim_end_matches('¦').to_owned()
    });
}

/// Each case is a text with one token in `⟦⟧`, then `→`, its kind and its value.
fn check_kinds(language: &str, cases: &str) {
    let lexer = lexer(language);
    check(cases, |case| {
        let marked = case.split(" → ").next().unwrap();
        let bytes = marked.find('⟦').unwrap()..marked.find('⟧').unwrap() - '⟦'.len_utf8();
        match tokens(&lexer, &marked.replace(['⟦', '⟧'], "")).into_iter().find(|token| token.bytes == bytes) {
            Some(Token { kind, value: Some(value), .. }) => format!("{marked} → {kind} {value}"),
            Some(Token { kind, .. }) => format!("{marked} → {kind}"),
            None => "another split".to_owned(),
        }
    });
}

fn sentences(lexer: &Lexer, text: &str, line_breaks: LineBreaks) -> Vec<String> {
    let tokens = tokens(lexer, text);
    let sentences = lexer.sentences(text, &tokens, line_breaks);
    sentences.map(|range| text[tokens[range.start].bytes.start..tokens[range.end - 1].bytes.end].to_owned()).collect()
}

fn check_sentences(language: &str, cases: &str) {
    let lexer = lexer(language);
    check(cases, |case| sentences(&lexer, &case.replace(" ¦ ", " "), LineBreaks::EndSentences).join(" ¦ "));
}

#[test]
fn punctuation_leaves_words() {
    check_boundaries(
        "es",
        r#"
        —¦Sal —¦gritó¦—¦. «¦Ya¦»¦, "¦no¦" y '¦sí¦'
        ¡¦¿¦Cómo¦?¦! bien¦,¦gracias¦...¦adiós¦!!! ya¦…
        fin¦.¦Luego vino¦.¦no sé¦;¦vale¦:¦bien
        (¦uno¦) [¦dos¦] -¦tres¦- *¦cuatro¦* _¦cinco¦_ él¦/¦ella y/o
        teórico-práctico sub-21 23-F O'Donnell pa'l pa¦' col·legi AT&T
        1¦,¦2¦,¦3 y 5¦kg a 90¦km/h o 1,5¦l¦, 30¦°C¦, 7¦€ y $¦9¦.
        de 9:30¦-¦10:45 o 21:30¦h¦, 2¦+¦2¦=¦4 y x¦<¦3 o 5¦-
        l@s amig@s¦.¦hola chic@ salu2 100pre a2 hola¦@pedro
        "#,
    );
}

#[test]
fn dots_stay_with_abbreviations() {
    check_boundaries(
        "es",
        "
        el Sr.¦Gil y la SRA. Paz¦, de la O.N.U. y EE.UU¦, etc.
        J. R. Jiménez y George W. Bush toman vitamina C¦. Luego duermen¦.
        pág. 3¦, art. 5¦, n.º 7¦, p.ej. a las 5 p.m. o etc¦...
        el plan B¦. Funcionó en el nº¦5¦, 2º¦B¦, a 30¦ºC con \x1b[32m¦Mª
        la 2da. vez¦, cap. IV¦, 3 m² de H₂O
        vi el mar¦. Tiene sal¦. Dijo que no¦. Es mi col¦.
        ",
    );
    check_boundaries("en", "No. 5 said no¦. Mr. Li of the U.S. came¦, e.g. on Jan. 3¦. So did I¦. Then");
}

#[test]
fn addresses_leave_the_sentence_its_marks() {
    check_boundaries(
        "es",
        r#"
        (¦https://example.org/wiki/Sol_(astro)¦)¦. "¦http://example.org/año?q=1#b¦"¦?
        mira¦:¦https://example.org/a¦😂 o mira¦.¦https://example.org¦...
        www.example.es¦.¦Luego example.com/a¦, example.com¦:) example.com:8080/x y t.co/Ab1¦!
        <¦josé.gil+x@mail.example.org¦>¦, ana@example.com¦.¦Gracias
        @ana¦: @ana.gil¦. #uno¦#dos #¦1 no sé¦.¦me voy
        "#,
    );
}

#[test]
fn emoji_sequences_and_emoticons_are_whole() {
    check_boundaries(
        "es",
        "
        ya¦👨‍👩‍👧‍👦¦🇪🇸¦🇦🇷¦1️⃣¦❤️¦👍🏿¦😂¦😂¦fin
        bien¦:) mal¦:-( jeje¦:D te quiero¦<3 ^_^ T_T ¬¬ :'( :)))
        nota¦:¦Dos ver¦:¦(¦uno¦) son¦:¦3,5 dijo¦:¦pues xdios
        ",
    );
}

#[test]
fn hyphens_follow_the_language() {
    check_boundaries("en", "a well¦-¦known e-mail isn't non-stop¦, 10¦-¦20 at 9¦pm b4 the 80's w/ dogs¦'");
    check_boundaries("hu", "1976-ban 15%-át a Kft.-vel 3. napon tudod¦-e porosz–francia II. Béla 2001.11.21. vagy 5¦.");
    check_boundaries("hu", "a 95/46/EK és az I-10. cikk 5–9. pontja¦, kül- és belföld");
}

#[test]
fn numbers_have_values() {
    check_kinds(
        "es",
        "
        ⟦3.500⟧ → number 3500
        ⟦3,500⟧ → number 3.500
        ⟦3.5⟧ → number 3.5
        ⟦0.125⟧ → number 0.125
        ⟦007⟧ → number 7
        ⟦1.000.000⟧ → number 1000000
        ⟦1,234.5⟧ → number 1234.5
        ⟦12\u{202f}345,6⟧ → number 12345.6
        hace ⟦-4,5⟧ grados → number -4.5
        ⟦1,6E-19⟧ → number 1.6e-19
        ⟦1'75⟧ → number 1.75
        ⟦１２３⟧ → number
        ⟦½⟧ → number 0.5
        ⟦2-1⟧ → number
        ⟦1.2.3⟧ → number
        ⟦600000000⟧ → number 600000000
        ⟦0x1f⟧ → hex 31
        ⟦#0000ff⟧ → hex 255
        ⟦0,5%⟧ → percent 0.5
        ⟦1.er⟧ piso → ordinal 1
        la ⟦2ª⟧ → ordinal 2
        el ⟦4to⟧ → ordinal 4
        ",
    );
    check_kinds("en", "⟦3,500⟧ → number 3500\n⟦3.500⟧ → number 3.500\n⟦22nd⟧ → ordinal 22");
    check_kinds("none", "⟦3,500⟧ → number\n⟦3,50⟧ → number 3.50\n⟦1.234,5⟧ → number 1234.5");
}

#[test]
fn dates_and_times_have_values_where_there_is_no_doubt() {
    check_kinds(
        "es",
        "
        ⟦3/4/2021⟧ → date 2021-04-03
        ⟦29-02-2024⟧ → date 2024-02-29
        ⟦29.02.2023⟧ → date
        ⟦12/31/1999⟧ → date 1999-12-31
        ⟦3/4/21⟧ → date
        ⟦40/40/2021⟧ → number
        ⟦2021-04-03T10:00:00Z⟧ → date 2021-04-03T10:00:00Z
        ⟦9:05⟧ → time 09:05
        ⟦23:59:59⟧ → time 23:59:59
        ⟦9:05⟧ p.m. → time 21:05
        ⟦9:05⟧ p. m. → time 21:05
        ⟦25:61⟧ → number
        ",
    );
    check_kinds("en", "⟦3/4/2021⟧ → date 2021-03-04\n⟦12:10⟧am → time 00:10");
    check_kinds("none", "⟦3/4/2021⟧ → date\n⟦13/4/2021⟧ → date 2021-04-13");
}

#[test]
fn roman_numerals_are_told_from_words() {
    check_kinds(
        "es",
        "
        ⟦MCMXCIV⟧ → roman 1994
        Felipe ⟦VI⟧ → roman 6
        el ⟦VI⟧ Congreso → roman 6
        siglo ⟦V⟧ → roman 5
        siglo ⟦xix⟧ → roman 19
        ya lo ⟦VI⟧ ayer → word
        un ⟦CD⟧ → word
        rayos ⟦X⟧ → word
        ⟦CIVIL⟧ → word
        ⟦IIII⟧ → word
        ",
    );
    check_kinds("en", "Then ⟦I⟧ left → word\nWorld War ⟦I⟧ → roman 1");
}

#[test]
fn other_kinds() {
    check_kinds(
        "es",
        "
        ⟦+52 55 1234 5678⟧ → phone
        ⟦+1 (202) 555-0143⟧. → phone
        ⟦+33 1 23 45 67 89⟧ → phone
        ⟦+54 9 11 2345-6789⟧ → phone
        ⟦+34600111222⟧ 3 veces → phone
        ⟦+34 600 111 222⟧ 24 horas → phone
        al ⟦91 123 45 67⟧ → phone
        ⟦600 111 222⟧ → phone
        ⟦tienda.es⟧ → url
        ⟦foto_1.JPG⟧ → other
        hola⟦</B>⟧ → other
        tú ⟦&amp;⟧ yo → other
        ⟦uwu⟧ → emoticon
        ⟦XDDD⟧ → emoticon
        ⟦©⟧ → symbol
        ⟦©️⟧ → emoji
        ⟦±⟧ → symbol
        a ⟦>=⟧ b → symbol
        ⟦\0⟧ → other
        ",
    );
}

#[test]
fn damaged_words_stay_whole_and_come_clean() {
    let lexer = lexer("es");
    for (typed, meant) in [
        ("cancio\u{301}n", "canción"),
        ("can\u{ad}ción", "canción"),
        ("\u{feff}ho\u{200b}la\u{200e}", "hola"),
        ("canciÃ³n", "canción"),
        ("aquÃ\u{ad}", "aquí"),
        ("Ã‘andÃº", "Ñandú"),
        ("don’t", "don't"),
        ("donâ€™t", "don't"),
        ("Â¿", "¿"),
        ("ðŸ˜‚", "😂"),
        ("👩‍🔧", "👩‍🔧"),
        ("’", "’"),
        ("SÃO", "SÃO"),
    ] {
        assert_eq!(tokens(&lexer, typed).len(), 1, "{typed}");
        assert_eq!(clean(typed), meant);
    }
}

#[test]
fn sentences_end_where_readers_end_them() {
    check_sentences(
        "es",
        r#"
        La Dra. Paz vive en EE.UU. desde mayo. ¦ ¡Qué bien! ¦ Sí.
        Trajo pan, vino, etc. ¦ Nadie comió.
        hola. ¦ que tal? ¦ bien
        —¿Vienes? —preguntó. ¦ —No.
        "¡Alto!" dijo él. ¦ Dijo "basta." ¦ Se fue.
        Pues... no sé... ¦ Mañana te digo.
        Genial! 😂😂 ¦ Nos vemos.
        1. Abre la caja (¡con cuidado!) y mira.
        En el s. II a. C. hubo, p. ej. aquí, una S. A. enorme.
        Lo firmó J. Gil en la O.N.U. ¦ Luego volvió.
        "#,
    );
    check_sentences("en", "The U.S. Army left St. Louis at 5 p.m. ¦ It rained.");
}

#[test]
fn line_breaks_end_sentences_unless_the_text_is_wrapped() {
    let (lexer, text) = (Lexer::default(), "uno\r\ndos\r\n \r\ntres");
    assert_eq!(sentences(&lexer, text, LineBreaks::EndSentences), ["uno", "dos", "tres"]);
    assert_eq!(sentences(&lexer, text, LineBreaks::Wrap), ["uno\r\ndos", "tres"]);
}

#[test]
fn overlong_words_pass_and_overlong_sentences_are_cut() {
    let lexer = Lexer::default();
    assert_eq!(tokens(&lexer, &"a".repeat(999)), [Token { bytes: 0..999, kind: Kind::Other, value: None }]);
    let parts = sentences(&lexer, &"a ".repeat(MAX_SENTENCE_TOKENS + 1), LineBreaks::EndSentences);
    assert_eq!(parts.iter().map(|part| part.split(' ').count()).collect::<Vec<_>>(), [MAX_SENTENCE_TOKENS, 1]);
}

#[test]
fn tokens_split_by_others_are_classified() {
    let lexer = lexer("es");
    assert_eq!(lexer.classify("1.500"), (Kind::Number, Some("1500".into())));
    for (text, kind) in [("W.", Kind::Abbreviation), ("a/b", Kind::Word), ("?!", Kind::Punct), ("", Kind::Other)] {
        assert_eq!(lexer.classify(text).0, kind, "{text}");
    }
}

#[test]
fn tokens_cover_any_text_and_lines_are_independent() {
    let lexers = ["es", "en", "hu", "none"].map(lexer);
    let config =
        ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(2000) };
    let pieces = r"([0-9]{1,4}|[a-cxDIVÃÂ³ñº]{1,3}|[-.,:/@#+'()%?_ \n]|www\.|://|\.com|[\u{ad}\u{301}\u{200d}\u{fe0f}\u{a0}😂]|\PC){0,24}";
    proptest!(config, |(text in pieces)| {
        for lexer in &lexers {
            let (found, mut end) = (tokens(lexer, &text), 0);
            for token in &found {
                let typed = &text[token.bytes.clone()];
                prop_assert!(text[end..token.bytes.start].trim().is_empty() && !typed.is_empty() && !typed.contains('\n'));
                prop_assert!(!clean(typed).is_empty());
                lexer.classify(typed);
                end = token.bytes.end;
            }
            prop_assert!(text[end..].trim().is_empty());
            let by_line: Vec<_> = text.lines().flat_map(|line| sentences(lexer, line, LineBreaks::EndSentences)).collect();
            prop_assert_eq!(by_line, sentences(lexer, &text, LineBreaks::EndSentences));
        }
    });
}
