//! The Spanish description of sounds, as it ships.

use std::path::Path;

use tamiz_phonetic::Sounds;

fn spanish() -> Sounds {
    Sounds::in_folder(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../dictionaries/es")).unwrap().unwrap()
}

#[test]
fn words_spelled_by_ear_share_a_key() {
    let sounds = spanish();
    let alike = [
        ("vaca", "baka"),
        ("hacer", "aser"),
        ("gente", "jente"),
        ("calle", "caye"),
        ("Quiero", "kiero"),
        ("huevo", "güebo"),
        ("examen", "ecsamen"),
        ("también", "tanbien"),
    ];
    for (a, b) in alike {
        assert_eq!(sounds.key(a), sounds.key(b), "{a} and {b}");
    }
    for (a, b) in [("año", "ano"), ("pero", "perro"), ("guerra", "gerra"), ("casa", "caja"), ("echo", "eco")] {
        assert_ne!(sounds.key(a), sounds.key(b), "{a} and {b}");
    }
}

#[test]
fn the_distance_is_graded_and_symmetric() {
    let sounds = spanish();
    let distances = ["kasa", "caza", "casas", "cama"].map(|word| sounds.distance("casa", word));
    assert_eq!(distances, [0.0, 0.1, 0.6, 1.0]);
    assert_eq!(sounds.distance("cansado", "cansao"), sounds.distance("cansao", "cansado"));
}

#[test]
fn confusions_keep_the_letter_that_decides_the_sound() {
    let confusions = spanish().confusions(0.1);
    let has = |meant: &str, typed: &str| confusions.iter().any(|it| it.meant == meant && it.typed == typed);
    assert!(has("v", "b") && has("ce", "se") && has("h", "") && has("ge", "je") && has("que", "ke"));
    assert!(!has("c", "s") && !has("g", "j"));
}
