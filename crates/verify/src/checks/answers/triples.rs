//! `pqtri triples`: every triangle once, in order, in each format.

use std::sync::LazyLock;

use fastrand::Rng;
use pqtri_answers::ListFormat;
use pqtri_answers::internal::{Extent, read_perimeter};
use rug::Integer;

use super::{Asker, by_side, integer_route, json_list, relations_with};
use crate::Outcome;
use crate::case::Case;
use crate::oracle::answers::law::{ANGLES, Known, Law, gcd};
use crate::oracle::answers::triples::IntegerSides;
use crate::subject::Subject;

/// The search tries every triangle up to this perimeter.
const PERIMETER: i64 = 160;

/// So many triangles of each relation are compared with the route through e^(iθ).
const COMPARED: usize = 12;

pub(super) fn perimeter(sides: &IntegerSides) -> Integer {
    sides.iter().sum()
}

/// Acute, right or obtuse, and the obtuse angle.
fn kind(sides: &IntegerSides) -> (&'static str, Option<char>) {
    let squares = sides.each_ref().map(|side| side.clone().square());
    let sum: Integer = squares.iter().sum();
    let doubled: [Integer; 3] = squares.map(|square| square * 2);
    match doubled.iter().position(|double| *double > sum) {
        Some(longest) => ("obtuse", Some(ANGLES[longest])),
        None if doubled.contains(&sum) => ("right", None),
        None => ("acute", None),
    }
}

/// The bytes of a list in the format with this name. In JSON, further fields stand before and after it.
pub(super) fn written(
    law: &Law,
    list: &[IntegerSides],
    format: &str,
    [before, after]: [&str; 2],
) -> String {
    let rows = list.iter().map(|sides @ [a, b, c]| {
        let (perimeter, (kind, obtuse_at)) = (perimeter(sides), kind(sides));
        match format {
            "text" => format!("({a}, {b}, {c})  perimeter {perimeter}  {kind}\n"),
            "csv" => format!("{a},{b},{c},{perimeter},{kind}\n"),
            _ => {
                let angle =
                    obtuse_at.map_or(String::new(), |angle| format!(r#","obtuse_at":"{angle}""#));
                format!(
                    r#"{{{},"perimeter":"{perimeter}","kind":"{kind}"{angle}}}"#,
                    by_side(sides)
                )
            }
        }
    });
    match format {
        "text" => rows.collect(),
        "csv" => format!("a,b,c,perimeter,kind\n{}", String::from_iter(rows)),
        _ => {
            let name = if law.is_ratio() {
                law.ratio_fields()
            } else {
                format!(r#""relation":{}"#, law.json())
            };
            format!(
                "{{\"format_version\":1,{name}{before},\"triangles\":{}{after}}}\n",
                json_list(rows)
            )
        }
    }
}

pub(super) fn format_named(name: &str) -> Outcome<ListFormat> {
    let named = ListFormat::NAMED.iter().find(|(other, _)| *other == name);
    named.map(|(_, format)| *format).ok_or_else(|| format!("there is no format {name}"))
}

/// The command lists just these triangles, in the format with this name.
pub(super) fn expect_list(
    asker: &Asker,
    (law, relation): (&Law, &str),
    extent: Extent,
    format: &str,
    list: &[IntegerSides],
) -> Outcome {
    let why_none = (!integer_route::has_any(law))
        .then(|| format!("no triangle with {law} has integer sides⟨*⟩"));
    let reason = why_none.as_ref().map_or(String::new(), |why| format!(r#","reason":"{why}""#));
    let out = written(law, list, format, [&reason, ""]);
    let mut notes = Vec::from_iter(
        (format != "json").then(|| format!("read as: {}", Known::Curve(law.clone()).read_as())),
    );
    notes.extend(why_none.map(|why| format!("note: {why}")));
    if list.is_empty() && matches!(extent, Extent::Perimeter(_)) {
        let least = integer_route::first(law, 1).first().map(perimeter);
        notes.extend(
            least.map(|least| {
                format!("note: there is none so small; the least perimeter is {least}")
            }),
        );
    }
    asker.expect(super::all_triples(relation, extent, format_named(format)?), &out, &notes)
}

pub(super) fn format_in_turn(turn: usize) -> &'static str {
    ["text", "csv", "json"][turn % 3]
}

/// Every primitive triangle up to [`PERIMETER`] with its angles, by perimeter and then by a.
fn all_triangles() -> Vec<([i64; 3], [f64; 3])> {
    let mut all = Vec::new();
    for perimeter in 3..=PERIMETER {
        let lengths = || 1..(perimeter + 1) / 2;
        for (a, b) in lengths().flat_map(|a| lengths().map(move |b| (a, b))) {
            let sides = [a, b, perimeter - a - b];
            let angle = |side: usize| {
                let [x, y, z] = [0, 1, 2].map(|step| sides[(side + step) % 3] as f64);
                ((y * y + z * z - x * x) / (2.0 * y * z)).acos().to_degrees()
            };
            if 2 * (a + b) > perimeter && gcd(gcd(a, b), sides[2]) == 1 {
                all.push((sides, [0, 1, 2].map(angle)));
            }
        }
    }
    all
}

/// Each relation against a search that knows no theory, and further on against the route through e^(iθ).
pub(crate) fn relations(case: &Case, rng: &mut Rng) -> Outcome {
    static ALL: LazyLock<Vec<([i64; 3], [f64; 3])>> = LazyLock::new(all_triangles);
    let asker = &Asker::unlimited(case.subject);
    for (turn, law) in relations_with(case.ratio, &[30, 45], rng).iter().enumerate() {
        let [u, v, w] = law.coefficients().map(|multiple| multiple as f64);
        let phi = law.degrees.to_f64();
        let searched =
            ALL.iter().filter(|(_, [a, b, c])| (u * a + v * b + w * c - phi).abs() < 1e-10);
        let searched = Vec::from_iter(searched.map(|(sides, _)| sides.map(Integer::from)));
        let asked = (law, &law.typed()[..]);
        expect_list(
            asker,
            asked,
            Extent::Perimeter(&PERIMETER.into()),
            format_in_turn(turn),
            &searched,
        )?;
        expect_list(
            asker,
            asked,
            Extent::Count(COMPARED),
            format_in_turn(turn + 1),
            &integer_route::first(law, COMPARED),
        )?;
    }
    Ok(())
}

/// A relation, and how many of its triangles are compared.
pub(super) const LONG: [(&str, usize); 22] = [
    // Dozens of shells of many heights each, from both lattices and from fractions, with ties of perimeter.
    // The first is so long that it is sorted in buckets.
    ("C=90", 8000),
    ("B=60", 3000),
    ("A=120", 3000),
    ("3A+2B=180", 3000),
    ("C-A=90", 600),
    ("A-B=60", 600),
    ("3B-C=360", 1000),
    // The same for the merge that serves ratios. The first has so many ties that a bucket is crowded.
    ("B=C", 6000),
    ("A=2C", 3000),
    ("3B=2C", 500),
    // Perimeters that pass 64 bits, and sides that pass 128.
    ("5:7", 150),
    ("8:13", 120),
    ("1:18", 30),
    ("7A-5C=180", 150),
    ("13A-8B=-360", 100),
    ("5B-3C=90", 100),
    ("8A-5B=-120", 40),
    ("13A-8C=60", 12),
    // Narrow arcs, where many rings of heights are empty.
    ("40A-B=7140", 5),
    ("20A-19B=3510", 5),
    ("21B-20C=-3420", 20),
    // No triangle at all.
    ("C=45", 5),
];

/// By count and by perimeter, which may fall on a triangle, just before one, or before all.
pub(super) fn long(subject: &Subject, index: usize) -> Outcome {
    let (relation, count) = LONG[index];
    let asker = &Asker::new(subject);
    let law = &Law::read(relation)?;
    let list = integer_route::first(law, count);
    for turn in 0..3 {
        expect_list(asker, (law, relation), Extent::Count(count), format_in_turn(turn), &list)?;
    }
    expect_list(asker, (law, relation), Extent::Count(0), format_in_turn(index), &[])?;
    for (place, less) in [(count / 2, 0_usize), (count / 2, 1), (0, 0), (0, 1)] {
        let most = list.get(place).map_or(Integer::from(1000), perimeter) - less;
        let within = list.iter().take_while(|sides| perimeter(sides) <= most).count();
        let read = read_perimeter(&most.to_string()).map_err(|error| error.to_string())?;
        expect_list(
            asker,
            (law, relation),
            Extent::Perimeter(&read),
            format_in_turn(index + less),
            &list[..within],
        )?;
    }
    Ok(())
}
