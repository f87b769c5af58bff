//! That each way to write a thing is read as that thing, and that doubtful text is refused.
//! `fixtures/spellings.toml` has the texts.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use fastrand::Rng;
use pqtri_answers::ListFormat;
use pqtri_answers::internal::{Extent, Question, Style};
use pqtri_core::Format;
use pqtri_reader::Notation;
use serde::Deserialize;

use super::asker::{about, is_refusal, same_bytes};
use super::{Asker, by_side, equation_of, words};
use crate::Outcome;
use crate::oracle::answers::condition::Condition;
use crate::oracle::answers::expression::links;
use crate::oracle::answers::law::{Known, Law};
use crate::subject::Subject;

/// Texts with one meaning, or with none.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Group {
    of: Topic,
    /// In plain ASCII.
    means: Option<String>,
    /// Some words of each cause, with the texts that are refused for it.
    #[serde(default)]
    refused: BTreeMap<String, Vec<String>>,
    /// The relation on which an equation is checked, if not C = 90°.
    on: Option<String>,
    /// What the letters of an equation stand for.
    #[serde(default)]
    letters: BTreeMap<char, String>,
    /// What stderr says of each.
    note: Option<String>,
    #[serde(default)]
    texts: Vec<String>,
    /// Each of these stands in turn for the `#` in a text.
    #[serde(default)]
    with: Vec<String>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Topic {
    Angles,
    Equation,
    SingularEquation,
    /// An equation that is not rational in the sides.
    Claim,
    /// The words of a command line have `|` between them.
    Sides,
    Conditions,
    Problem,
    Perimeter,
}

static GROUPS: LazyLock<Vec<Group>> = LazyLock::new(|| {
    #[derive(Deserialize)]
    struct File {
        group: Vec<Group>,
    }
    let file = toml::from_str::<File>(include_str!("../../../fixtures/spellings.toml"));
    file.expect("the spellings are compiled in, and a test reads them").group
});

/// The groups are dealt to so many cases. Each case also has random relations, and stored files.
pub(crate) const COUNT: usize = 12;

pub(crate) fn check(subject: &Subject, index: usize, rng: &mut Rng) -> Outcome {
    let asker = &Asker::new(subject);
    for group in GROUPS.iter().skip(index).step_by(COUNT) {
        let fillings = if group.with.is_empty() { &["#".to_owned()][..] } else { &group.with };
        let meant = (Ok(group.means.as_deref().unwrap_or_default()), &group.texts);
        let refused = group.refused.iter().map(|(cause, texts)| (Err(cause.as_str()), texts));
        for (meaning, texts) in refused.chain([meant]) {
            for (text, filling) in itertools::iproduct!(texts, fillings) {
                is_read(asker, group, &text.replace('#', filling), meaning)?;
            }
        }
    }
    (0..40).try_for_each(|_| has_its_normal_form(asker, rng))?;
    stored_file(asker, index)
}

fn is_read(asker: &Asker, group: &Group, text: &str, meaning: Meaning) -> Outcome {
    let typed = &Vec::from_iter(text.split('|').map(String::from));
    let style = Style::Json;
    let mut settings = asker.settings.clone();
    for (&letter, value) in &group.letters {
        settings = settings.letter(letter, value).map_err(|error| error.to_string())?;
    }
    let relation = group.on.as_deref().unwrap_or("C=90");
    let question = match group.of {
        Topic::Angles => return are_angles(asker, text, meaning, group.note.as_deref()),
        Topic::Perimeter => return is_perimeter(asker.subject, text, meaning),
        Topic::Equation | Topic::Claim => Question::Check { relation, equation: text, style },
        Topic::SingularEquation => {
            settings = settings.notation(Notation::Singular);
            Question::Check { relation, equation: text, style }
        }
        Topic::Sides => Question::Triangle { sides: typed, style },
        Topic::Conditions => {
            Question::Solve { relation: "C=90", conditions: typed, find: &[], style }
        }
        Topic::Problem => {
            Question::Solve { relation: &typed[0], conditions: &typed[1..], find: &[], style }
        }
    };
    let asker = &Asker { settings, ..*asker };
    let meaning = match meaning {
        Ok(meaning) => meaning,
        Err(cause) => return asker.is_refused(question, cause),
    };
    let (printed, _) = asker.printed(question)?;
    let sides = || {
        <[String; 3]>::try_from(words(meaning)).map_err(|_| format!("{meaning} is not three sides"))
    };
    let wanted = match group.of {
        Topic::Sides => format!(r#""sides":{{{}}}"#, by_side(&sides()?)),
        Topic::Conditions | Topic::Problem => {
            format!(r#""solutions":[{{{},"exact":true}}]"#, by_side(&sides()?))
        }
        Topic::Claim => {
            let shown = Condition::read(&format!(
                "{}=0",
                asker.link_in_json(question, 0)?["read_as"].as_str().unwrap_or_default()
            ));
            let is_right = shown?.says_the_same(&Condition::read(meaning)?);
            ensure!(is_right, "{}", about(question, format!("{meaning} is not in {printed:.300}")));
            group.note.as_ref().map_or("\"}".into(), |note| format!(r#","notes":["{note}"#))
        }
        _ => {
            let notes =
                group.note.as_ref().map_or("}".into(), |note| format!(r#","notes":["{note}"#));
            format!(r#""read_as":"{}"{notes}"#, links(meaning)?[0].polynomial()?)
        }
    };
    ensure!(
        printed.contains(&wanted),
        "{}",
        about(question, format!("{wanted} is not in {printed:.300}"))
    );
    Ok(())
}

/// The meaning of a text, or the cause of its refusal.
type Meaning<'a> = Result<&'a str, &'a str>;

fn is_perimeter(subject: &Subject, text: &str, meaning: Meaning) -> Outcome {
    let read = (subject.library.perimeter)(text).map(|most| most.to_string());
    match meaning {
        Ok(meaning) => ensure!(
            read.as_ref().is_ok_and(|most| most == meaning),
            "the perimeter {text} is read as {read:?}"
        ),
        Err(cause) => {
            is_refusal(read, cause).map_err(|fault| format!("the perimeter {text}: {fault}"))?
        }
    }
    Ok(())
}

/// A relation names itself in an empty list of triples, and a shape in a verdict.
fn are_angles(asker: &Asker, relation: &str, meaning: Meaning, note: Option<&str>) -> Outcome {
    let verdict = Question::Check { relation, equation: "1 = 0", style: Style::Text };
    let meaning = match meaning {
        Ok(meaning) => meaning,
        Err(cause) => return asker.is_refused(verdict, cause),
    };
    let (question, wanted) = match Known::read(meaning)? {
        Known::Curve(law) => (
            super::all_triples(relation, Extent::Count(0), ListFormat::Json),
            if law.is_ratio() { law.ratio_fields() + "," } else { law.json() },
        ),
        shape => (verdict, format!(", which has {shape}\n")),
    };
    let (printed, besides) = asker.printed(question)?;
    ensure!(
        printed.contains(&wanted),
        "{}",
        about(question, format!("{wanted} is not in {printed:.300}"))
    );
    let reduction =
        besides.notes.iter().find_map(|line| line.split_once("\" means ")).map(|(_, ratio)| ratio);
    ensure!(reduction == note, "{}", about(question, format!("the note says {reduction:?}")));
    Ok(())
}

/// Any coefficients and any right side come to the normal form, or are refused if no triangle has them.
fn has_its_normal_form(asker: &Asker, rng: &mut Rng) -> Outcome {
    let coefficients @ [u, v, w] = [(); 3].map(|()| rng.i64(-4..=4));
    let degrees = rng.i64(-24..=24) * [1, 15, 90][rng.usize(..3)];
    let plain = format!("{u}A{v:+}B{w:+}C={degrees}");
    // Written so, no two of its numbers make a ratio, which would bring a note.
    let text = format!("1+({u}A{v:+}B{w:+}C)/7=1+({degrees})/7");
    let is_possible = Law::of(coefficients, degrees).is_some();
    are_angles(asker, &text, if is_possible { Ok(&plain) } else { Err(" triangle") }, None)
}

/// What `pqtri equation` wrote is read back whole, from each encoding of a file.
fn stored_file(asker: &Asker, index: usize) -> Outcome {
    let formats = [Format::Text, Format::Terms, Format::Json, Format::Latex, Format::LatexPages];
    let relation = ["5:8", "C=45", "1:1"][index % 3];
    let (written, _) =
        asker.printed(Question::Equation { relation, format: formats[index % 5] })?;
    let f = equation_of(asker.subject, &Law::read(relation)?)?;
    let wanted = format!("{{\"format_version\":1,\"verdict\":\"exact\",\"read_as\":\"{f}\"}}\n");
    let wide =
        |text: &str, order: fn(u16) -> [u8; 2]| Vec::from_iter(text.encode_utf16().flat_map(order));
    let marked = format!("\u{feff}{}", written.replace('\n', "\r\n"));
    let mut files = Vec::new();
    for text in [&written, &marked] {
        files.extend([
            text.clone().into_bytes(),
            wide(text, u16::to_le_bytes),
            wide(text, u16::to_be_bytes),
        ]);
    }
    // In Windows-1252, which has its own bytes for a raised 2 and for a dash.
    files.push(
        f.to_string()
            .replace("^2*", "\u{b2}*")
            .replace(" - ", " \u{96} ")
            .chars()
            .map(|c| c as u8)
            .collect(),
    );
    for file in files {
        let equation =
            &(asker.subject.library.text_of)(&file).map_err(|error| error.to_string())?;
        let question = Question::Check { relation, equation, style: Style::Json };
        same_bytes(&wanted, &asker.printed(question)?.0).map_err(|fault| about(question, fault))?;
    }
    Ok(())
}
