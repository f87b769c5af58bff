//! One snapshot per ratio serves every engine.

mod common;

use std::collections::BTreeSet;
use std::fs;
use std::path::PathBuf;

use pqtri_core::Ratio;
use pqtri_engines::Engine;
use pqtri_verify::published_equations;

fn folder() -> PathBuf {
    common::workspace().join("snapshots")
}

/// The published ratios, and every p < q with p + q ≤ 12.
fn ratios() -> BTreeSet<Ratio> {
    let published = published_equations().into_iter().map(|known| known.ratio);
    published.chain(Ratio::up_to(12).filter(|ratio| ratio.p() < ratio.q())).collect()
}

fn name(ratio: Ratio) -> String {
    format!("f_{}_{}", ratio.p(), ratio.q())
}

#[test]
fn every_engine_prints_the_snapshot() {
    let published = published_equations();
    for ratio in ratios() {
        let sources = published.iter().filter(|known| known.ratio == ratio);
        let mut origin: String =
            sources.map(|known| format!("published: {}\n", known.source)).collect();
        if origin.is_empty() {
            origin = "computed, not published\n".into();
        }
        let texts: Vec<String> = Engine::ALL
            .iter()
            .map(|engine| common::printed(&format!("equation {ratio} --engine {engine}")))
            .collect();
        for (engine, text) in Engine::ALL.iter().zip(&texts) {
            assert_eq!(*text, texts[0], "{engine} against {} on {ratio}", Engine::ALL[0]);
        }
        insta::with_settings!({ snapshot_path => folder(), prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(name(ratio), format!("{origin}{}", texts[0]));
        });
    }
}

/// This reads the stored files, so accepting a wrong snapshot does not help.
#[test]
fn published_snapshots_equal_their_fixtures() {
    for known in published_equations() {
        let stored = fs::read_to_string(folder().join(name(known.ratio) + ".snap")).unwrap();
        assert_eq!(
            stored.lines().last(),
            Some(known.equation.to_string().as_str()),
            "{}",
            known.source
        );
    }
}

/// Each order of φ up to 6 and two larger ones, with fixed angles and with pairs.
#[rustfmt::skip]
const RELATIONS: [(&str, &str); 12] = [
    ("c_90", "C=90"), ("b_60", "2B=A+C"), ("c_120", "C=120"), ("c_45", "C=45"), ("a_30", "A=30"), ("a_36", "A=36"), ("b_72", "B=72"),
    ("3a_2b_180", "3A+2B=180"), ("c_minus_a_90", "C-A=90"), ("a_minus_b_60", "A-B=60"), ("2a_minus_3b_180", "2A-3B=180"), ("3a_minus_2b_120", "3A-2B=120"),
];

#[test]
fn every_engine_prints_the_snapshot_of_a_relation() {
    for (name, relation) in RELATIONS {
        let texts = BTreeSet::from_iter(
            Engine::ALL
                .iter()
                .map(|engine| common::printed(&format!("equation {relation} --engine {engine}"))),
        );
        insta::with_settings!({ snapshot_path => folder(), prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(format!("relation_{name}"), format!("{relation}\n{}", String::from_iter(texts)));
        });
    }
}

#[test]
fn no_snapshot_is_unused() {
    let entries = fs::read_dir(folder())
        .unwrap()
        .map(|entry| entry.unwrap().file_name().into_string().unwrap());
    // insta leaves a `.snap.new` beside a snapshot that failed.
    let stored: BTreeSet<String> = entries.filter(|file| !file.ends_with(".snap.new")).collect();
    let used =
        ratios().into_iter().map(name).chain(RELATIONS.map(|(name, _)| format!("relation_{name}")));
    assert_eq!(stored, used.map(|name| name + ".snap").collect());
}
