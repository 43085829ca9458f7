use std::sync::LazyLock;

use tamiz_morph::Dictionary;

use crate::{assert_readings, assert_refused, shipped};

static ENGLISH: LazyLock<Dictionary> = LazyLock::new(|| shipped("en"));

#[test]
fn words_inflect_with_their_changes_of_spelling() {
    assert_readings(
        &ENGLISH,
        "cities=city/NNS boxes=box/NNS wives=wife/NNS children=child/NNS potatoes=potato/NNS sheep=sheep/NNS
         tries=try/VBZ goes=go/VBZ stopped=stop/VBD preferring=prefer/VBG panicked=panic/VBN dying=die/VBG
         seeing=see/VBG hoping=hope/VBG went=go/VBD proved=prove/VBN proven=prove/VBN put=put/VBD
         happier=happy/JJR biggest=big/JJS better=good/JJR sooner=soon/RBR Americans=American/NNPS",
    );
}

#[test]
fn both_sides_of_the_atlantic_are_right() {
    assert_readings(
        &ENGLISH,
        "colours=colour/NNS colors=color/NNS travelled=travel/VBD traveled=travel/VBD organising=organise/VBG
         learnt=learn/VBD learned=learn/VBD centre=centre/NN",
    );
}

#[test]
fn contractions_and_possessives_are_two_words() {
    assert_readings(
        &ENGLISH,
        "don't=do/VBP+n't can't=can/MD+n't won't=will/MD+n't cannot=can/MD+not I'm=I/PRP+'m they've=they/PRP+'ve
         it's=it/PRP+'s she'd=she/PRP+'d let's=let/VB+'s gonna=go/VBG+na dog's=dog/NN+'s dogs'=dog/NNS+'
         women's=woman/NNS+'s John's=John/NNP+'s would've=would/MD+'ve",
    );
    assert!(ENGLISH.check("don’t"));
}

#[test]
fn misspellings_stay_unknown() {
    assert_refused(
        &ENGLISH,
        "citys childs goed stoped prefered makeing payed beautifuller gooder informations dont willn't he'm recieve",
    );
}
