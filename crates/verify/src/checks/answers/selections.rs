//! `pqtri triples` with conditions and with multiples, and how far it calls its list complete.

use fastrand::Rng;
use pqtri_answers::Multiples;
use pqtri_answers::internal::{Extent, Question};
use rug::{Float, Integer};

use super::asker::about;
use super::reading::Shown;
use super::triples::{format_in_turn, format_named, perimeter, written};
use super::{Asker, integer_route, words};
use crate::Outcome;
use crate::oracle::answers::condition::Condition;
use crate::oracle::answers::figure::Figure;
use crate::oracle::answers::law::{Known, Law};
use crate::oracle::answers::triples::IntegerSides;
use crate::subject::Subject;

/// The second route tests every triangle up to this perimeter, which is three times that of any listed one.
const PERIMETER: u32 = 1500;

/// The precision of that test. Its zero is 2⁻³²⁰.
const BITS: u32 = 400;

/// What a case asks for, and so where its list ends.
#[derive(Clone, Copy)]
pub(crate) enum Cut {
    /// It asks for nothing, and the conditions leave finitely many.
    Whole,
    /// It asks for nothing, and gets ten.
    Usual,
    First(usize),
    UpTo(u32),
}

/// The relation with the conditions. A final `*` asks for multiples too.
#[rustfmt::skip]
pub(crate) const CASES: &[(&str, Cut)] = {
    use Cut::*;
    &[
        // Multiples alone.
        ("C=90 *", First(40)), ("1:1 *", UpTo(30)), ("3A+2B=180 *", Usual),
        // Conditions on the shape: in the angles, in the sides, and with equality on a listed triangle.
        ("A=2B C>90°", First(3)), ("1:1 acute", Usual), ("B=60 obtuse *", UpTo(100)), ("C=90 a<b", Usual), ("C=60 A<=60° *", First(20)), ("C=60 A<60°", First(8)),
        ("1:1 A>=30° C>A", First(12)), ("C=90 4a<=3b 12a>5b", First(4)), ("C=120 tan(A/2)>1/4", UpTo(200)), ("A=2B sin(A+15°)<9/10", First(5)), ("1:1 sqrt(2)a<c", Usual),
        ("1:1 R>3r h_a<r_a", First(9)), ("1:1 a/(a-c)>0 c!=2", UpTo(25)), ("C=90 area>perimeter *", UpTo(90)), ("1:1 cos(C/2)*s>=r_c", First(6)),
        // One shape, which has multiples or is all there is.
        ("A=2C a+c=2b", Whole), ("A=2C a+c=2b *", First(5)), ("C=90 a=b *", Whole), ("C=90 a>c", Whole), ("C=90 tan(A)=5/12 *", UpTo(100)),
        // The size is bounded or fixed.
        ("C=90 a<b a+b+c=120 *", Whole), ("C=90 a+b+c=120", Whole), ("C=120 a<b c=91 *", Whole), ("C=120 c=91", Whole), ("C=90 c<=65 *", Whole), ("C=90 R=25/2 *", Whole),
        ("C=90 a=6 b=8", Whole), ("C=90 a=6 b=8 *", Whole), ("C=90 a=1/2 b=2/3 *", Whole), ("C=90 a=1 b=1", Whole), ("C=90 c<=65", UpTo(60)), ("C=90 c<=65", First(3)),
        // The size is fixed, and the perimeter has no bound.
        ("C=90 r=3 *", UpTo(300)), ("C=90 area=perimeter *", First(4)), ("C=90 area=210", UpTo(500)),
    ]
};

pub(crate) fn chosen(subject: &Subject, index: usize, _: &mut Rng) -> Outcome {
    let (case, cut) = CASES[index];
    let multiples = if case.ends_with('*') { Multiples::With } else { Multiples::Without };
    let all = words(case.trim_end_matches('*'));
    let (relation, conditions) = (&all[0], &all[1..]);
    let law = &Law::read(relation)?;
    let mut list = search(law, conditions, multiples)?;
    let most = Integer::from(if let Cut::UpTo(most) = cut { most } else { PERIMETER });
    let (extent, count) = match cut {
        Cut::Whole => (Extent::Usual, None),
        Cut::Usual => (Extent::Usual, Some(10)),
        Cut::First(count) => (Extent::Count(count), Some(count)),
        Cut::UpTo(_) => (Extent::Perimeter(&most), None),
    };
    list.retain(|sides| perimeter(sides) <= most);
    list.truncate(count.unwrap_or(usize::MAX));
    let (note, fields) = match (cut, list.last()) {
        (Cut::Whole, _) => ("complete: ⟨*⟩".into(), r#","complete":true"#.into()),
        (Cut::UpTo(_), _) | (_, None) => up_to(&most),
        (_, Some(last)) => up_to(&(perimeter(last) - 1)),
    };
    let asker = Asker::new(subject);
    for name in (0..3).map(format_in_turn) {
        let question = Question::Triples {
            relation,
            conditions,
            multiples,
            extent,
            format: format_named(name)?,
        };
        let shown = Shown::of(&asker.printed(question)?);
        let is_plain = conditions.is_empty();
        if name != "json" || !is_plain {
            shown
                .tells(Some(&Known::Curve(law.clone())), conditions, &[])
                .map_err(|fault| about(question, fault))?;
        }
        let around =
            if is_plain { ["", ""] } else { [&format!(",{}", shown.field()), &fields[..]] };
        let mut notes = shown.notes();
        notes.extend((!is_plain).then(|| format!("note: the list is {note}")));
        notes.retain(|_| name != "json");
        asker.expect(question, &written(law, &list, name, around), &notes)?;
    }
    Ok(())
}

fn up_to(perimeter: &Integer) -> (String, String) {
    (
        format!("complete up to perimeter {perimeter}"),
        format!(r#","complete":false,"complete_up_to":"{perimeter}""#),
    )
}

/// All up to [`PERIMETER`] that meet the conditions. There are so many isosceles ones that a tenth of it must do for them.
fn search(law: &Law, conditions: &[String], multiples: Multiples) -> Outcome<Vec<IntegerSides>> {
    let most = if (law.p, law.q) == (1, 1) { PERIMETER / 10 } else { PERIMETER };
    let mut lists = (0..).map(|doubling| integer_route::first(law, 64 << doubling));
    let primitive = lists
        .find(|list| list.last().is_none_or(|last| perimeter(last) > most))
        .unwrap_or_default();
    let mut all = Vec::new();
    for sides in primitive {
        let factors = 1..=if multiples == Multiples::With { most } else { 1 };
        let larger = factors.map(|factor| sides.clone().map(|side| side * factor));
        all.extend(larger.take_while(|sides| perimeter(sides) <= most));
    }
    let conditions =
        conditions.iter().map(|text| Condition::read(text)).collect::<Outcome<Vec<_>>>()?;
    all.retain(|sides| {
        let figure = Figure::of_sides(sides.each_ref().map(|side| Float::with_val(BITS, side)));
        conditions.iter().all(|condition| condition.holds(&figure))
    });
    all.sort_by_cached_key(|sides| (perimeter(sides), sides.clone()));
    Ok(all)
}
