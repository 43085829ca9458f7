use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use tamiz_morph::Dictionary;

use crate::{assert_readings, assert_refused, shipped, xpos};

static SPANISH: LazyLock<Dictionary> = LazyLock::new(|| shipped("es"));

/// The forms of a verb without pronouns or voseo, by the end of their tag.
fn conjugation(verb: &str) -> BTreeMap<String, BTreeSet<String>> {
    let mut table: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
    for stem in SPANISH.stems_of(verb) {
        SPANISH.forms(stem, |word, form| {
            let tag = xpos(form);
            if tag.starts_with('V') && !form.fields().any(|field| field.starts_with("wd:") || field == "us:voseo") {
                table.entry(tag[2..].to_owned()).or_default().insert(word.to_owned());
            }
        });
    }
    table
}

#[test]
fn every_model_has_its_own_forms_and_no_others() {
    let persons = ["IP", "IS", "SP"]
        .map(|tense| ["1S0", "2S0", "3S0", "1P0", "2P0", "3P0"].map(|person| [tense, person].concat()));
    let others = ["II1S0", "IF1S0", "SI1S0", "M02S0", "G0000", "P00SM"].map(String::from);
    let tags = [&persons.concat()[..], &others].concat();
    let mut wrong = Vec::new();
    for (_, line) in tamiz_source::rows(include_str!("conjugations.txt")) {
        let cells: Vec<&str> = line.split_whitespace().filter(|cell| *cell != "|").collect();
        assert_eq!(cells.len(), tags.len() + 1, "{line}");
        let mut table = conjugation(cells[0]);
        for (tag, cell) in tags.iter().zip(&cells[1..]) {
            let found = table.remove(tag).unwrap_or_default();
            if found != cell.split('/').filter(|form| *form != "-").map(String::from).collect() {
                wrong.push(format!("{} {tag}: {found:?} for {cell}", cells[0]));
            }
        }
    }
    assert_eq!(wrong, [""; 0]);
}

#[test]
fn the_other_tenses_follow_from_those() {
    assert_readings(
        &SPANISH,
        "vendrías=venir/VMIC2S0 supiéramos=saber/VMSI1P0 fuésemos=ser/VSSI1P0 dijeren=decir/VMSF3P0 éramos=ser/VSII1P0
         íbamos=ir/VMII1P0 cantabais=cantar/VMII2P0 habréis=haber/VAIF2P0 id=ir/VMM02P0 oíd=oír/VMM02P0
         sed=ser/VSM02P0 vayan=ir/VMM03P0 demos=dar/VMM01P0 escritas=escribir/VMP00PF impreso=imprimir/VMP00SM
         rio=reír/VMIS3S0 hui=huir/VMIS1S0 yazgo=yacer/VMIP1S0 adecúa=adecuar/VMIP3S0 adecua=adecuar/VMIP3S0",
    );
}

#[test]
fn vos_has_its_present_and_its_commands() {
    assert_readings(
        &SPANISH,
        "tenés=tener/VMIP2S0 contás=contar/VMIP2S0 decís=decir/VMIP2S0 sos=ser/VSIP2S0 vení=venir/VMM02S0
         hagás=hacer/VMSP2S0 decime=decir/VMM02S0+me contámelo=contar/VMM02S0+me+lo ponete=poner/VMM02S0+te oíme=oír/VMM02S0+me",
    );
}

#[test]
fn pronouns_join_with_the_accent_that_the_stress_needs() {
    assert_readings(
        &SPANISH,
        "pagarla=pagar/VMN0000+la pedírmelas=pedir/VMN0000+me+las oírlo=oír/VMN0000+lo reírse=reír/VMN0000+se
         explicándoselas=explicar/VMG0000+se+las yéndose=ir/VMG0000+se cómpralo=comprar/VMM02S0+lo
         piénsalo=pensar/VMM02S0+lo cámbiala=cambiar/VMM02S0+la envíame=enviar/VMM02S0+me síguelo=seguir/VMM02S0+lo
         constrúyelo=construir/VMM02S0+lo cuídate=cuidar/VMM02S0+te péinate=peinar/VMM02S0+te óyeme=oír/VMM02S0+me
         averígualo=averiguar/VMM02S0+lo dame=dar/VMM02S0+me dáselo=dar/VMM02S0+se+lo deme=dar/VMM03S0+me
         dele=dar/VMM03S0+le démelo=dar/VMM03S0+me+lo dennos=dar/VMM03P0+nos estate=estar/VMM02S0+te
         mantenlo=mantener/VMM02S0+lo pónselo=poner/VMM02S0+se+lo dímelo=decir/VMM02S0+me+lo vete=ir/VMM02S0+te
         dígame=decir/VMM03S0+me váyanse=ir/VMM03P0+se véase=ver/VMM03S0+se búsquenlo=buscar/VMM03P0+lo
         vámonos=ir/VMM01P0+nos sentémonos=sentar/VMM01P0+nos démoselo=dar/VMM01P0+se+lo hagámoslo=hacer/VMM01P0+lo
         sentaos=sentar/VMM02P0+os vestíos=vestir/VMM02P0+os idos=ir/VMM02P0+os coméoslo=comer/VMM02P0+os+lo
         decidme=decir/VMM02P0+me cómetemelo=comer/VMM02S0+te+me+lo llevársemelo=llevar/VMN0000+se+me+lo
         del=de/SPS00+el",
    );
}

#[test]
fn nouns_and_adjectives_shift_their_accents() {
    assert_readings(
        &SPANISH,
        "lápices=lápiz/NCMP000 canciones=canción/NCFP000 jóvenes=joven/AQ0CP0 exámenes=examen/NCMP000
         países=país/NCMP000 raíces=raíz/NCFP000 caracteres=carácter/NCMP000 regímenes=régimen/NCMP000
         mítines=mitin/NCMP000 crisis=crisis/NCFN000 leyes=ley/NCFP000 marroquíes=marroquí/AQ0CP0
         francesas=francés/AQ0FP0 alemana=alemán/AQ0FS0 española=español/AQ0FS0 corteses=cortés/AQ0CP0
         me=yo/P010S000 yo=yo/PP1CSN00 ustedes=tú/PP2CP00P las=él/PP3FPA00
         niñas=niña/NCFP000 quiénes=quién/PT0CP000 algún=alguno/DI0MS0 privadas=privado/AQ0FPP",
    );
}

#[test]
fn derivations_keep_the_sound_of_their_base() {
    assert_readings(
        &SPANISH,
        "tozudamente=tozudamente/RG cortésmente=cortésmente/RG rapidísimas=rapidísimo/AQSFP0
         riquísimo=riquísimo/AQSMS0 amabilísimo=amabilísimo/AQSMS0 friísimo=friísimo/AQSMS0
         felicísima=felicísimo/AQSFS0 cansadísimo=cansadísimo/AQSMS0 clarísimamente=clarísimamente/RG
         arbolitos=árbol/NCMP00D amiguita=amiga/NCFS00D tacita=taza/NCFS00D florecita=flor/NCFS00D
         camioncito=camión/NCMS00D problemita=problema/NCMS00D viejecitas=viejo/AQDFP0 cafecito=café/NCMS00D",
    );
}

#[test]
fn misspellings_stay_unknown() {
    assert_refused(
        &SPANISH,
        "damelo dáme déme dió fué vió andó andaste cabió hací ponido escribido volvido morido tenió conducieron
         traí pensa sabo tén estáte mantenselo vamosnos sentémosnos démosselo comprélo cómprase jovenes examenes
         lápizes cancion cancións dia tambien credito ambito rápidísimo felizes haiga dijieron",
    );
}
