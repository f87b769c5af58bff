//! That each way to write a thing is read as that thing, and that doubtful text is refused.
//! `fixtures/spellings.toml` has the texts.

use std::sync::LazyLock;

use fastrand::Rng;
use pqtri_answers::ListFormat;
use pqtri_answers::internal::{Extent, Question, Style, read_perimeter};
use pqtri_core::Format;
use pqtri_reader::Notation;
use serde::Deserialize;

use super::asker::{about, same_bytes};
use super::{Asker, by_side, equation_of, words};
use crate::Outcome;
use crate::oracle::answers::condition::Condition;
use crate::oracle::answers::expression::links;
use crate::oracle::answers::law::{Known, Law};
use crate::subject::Subject;

/// Texts with one meaning.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Group {
    of: Topic,
    /// In plain ASCII. Without it, the texts are refused.
    means: Option<String>,
    /// What stderr says of each.
    note: Option<String>,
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
        for text in group
            .texts
            .iter()
            .flat_map(|text| fillings.iter().map(|filling| text.replace('#', filling)))
        {
            is_read(asker, group, &text)?;
        }
    }
    (0..40).try_for_each(|_| has_its_normal_form(asker, rng))?;
    stored_file(asker, index)
}

fn is_read(asker: &Asker, group: &Group, text: &str) -> Outcome {
    let typed = &Vec::from_iter(text.split('|').map(String::from));
    let style = Style::Json;
    let mut settings = asker.settings.clone();
    let question = match group.of {
        Topic::Angles => {
            return are_angles(asker, text, group.means.as_deref(), group.note.as_deref());
        }
        Topic::Perimeter => {
            let read = read_perimeter(text).ok().map(|most| most.to_string());
            ensure!(read == group.means, "the perimeter {text} is read as {read:?}");
            return Ok(());
        }
        Topic::Equation | Topic::Claim => {
            Question::Check { relation: "C=90", equation: text, style }
        }
        Topic::SingularEquation => {
            settings = settings.notation(Notation::Singular);
            Question::Check { relation: "C=90", equation: text, style }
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
    let Some(meaning) = &group.means else { return asker.is_refused(question) };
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

/// A relation names itself in an empty list of triples, and a shape in a verdict.
fn are_angles(asker: &Asker, relation: &str, meaning: Option<&str>, note: Option<&str>) -> Outcome {
    let verdict = Question::Check { relation, equation: "1 = 0", style: Style::Text };
    let Some(meaning) = meaning else { return asker.is_refused(verdict) };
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
    are_angles(asker, &text, is_possible.then_some(&plain), None)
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
        let equation = &asker.settings.text_of(&file[..]).map_err(|error| error.to_string())?;
        let question = Question::Check { relation, equation, style: Style::Json };
        same_bytes(&wanted, &asker.printed(question)?.0).map_err(|fault| about(question, fault))?;
    }
    Ok(())
}
