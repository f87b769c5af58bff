//! Random equations in random dialects, with random labels and wrappers: the reader returns the
//! same polynomial or refuses, and it refuses nothing plain. A failure names its seed.

mod common;

use common::read_within;
use fastrand::Rng;
use pqtri_algebra::Polynomial;
use pqtri_core::{Budget, Side};
use pqtri_reader::{Limits, Reader, shortened};

/// How one system writes. `#` stands for what is put in.
struct Dialect {
    sides: [&'static str; 3],
    times: &'static str,
    power: &'static str,
    brackets: &'static str,
    minus: &'static str,
    equation: &'static str,
}

#[rustfmt::skip]
const DIALECTS: [Dialect; 8] = [
    Dialect { sides: ["a", "b", "c"], times: "*", power: "^#", brackets: "(#)", minus: " - ", equation: "# = #" },
    Dialect { sides: ["a", "b", "c"], times: "*", power: "**#", brackets: "(#)", minus: " - ", equation: "Eq(#, #)" },
    Dialect { sides: ["a", "b", "c"], times: " ", power: "^#", brackets: "(#)", minus: " - ", equation: "# == #" },
    Dialect { sides: ["a", "b", "c"], times: "", power: "^{#}", brackets: r"\left(#\right)", minus: "-", equation: r"{\displaystyle #=#}" },
    Dialect { sides: ["{a}", "{b}", "{c}"], times: r"\,", power: "^{#}", brackets: r"\left\{#\right\}", minus: "-", equation: "# &= #" },
    Dialect { sides: [r"\overline{BC}", "|CA|", "AB"], times: r" \cdot ", power: "^{#}", brackets: "[#]", minus: " − ", equation: "#~=~#" },
    Dialect { sides: ["а", "𝑏", "с"], times: "·", power: "^(#)", brackets: "（#）", minus: "–", equation: "#＝#" },
    Dialect { sides: ["a", "b", "c"], times: "", power: "^#", brackets: "(#)", minus: "-", equation: "#=#" },
];

const WRAPPERS: [&str; 12] = [
    "#",
    "#.",
    "$#$",
    r"\[#\]",
    "```\n#\n```",
    "Out[7]= #",
    "(%o3) #;",
    "%1 = #",
    "e1 := #:",
    r"\boxed{#}",
    "sage: #",
    "#\r\n",
];
const LABELS: [&str; 7] = ["(2)", "(17)", "(2.1)", "[3]", "(3-1)", "(iv)", "(*)"];
const PLAIN_SETTINGS: [&str; 10] = [
    "#",
    r"# \qquad @",
    "#     @",
    "# --- @",
    "# ...... @",
    "# && @",
    "#\n@",
    "$#$ @",
    "@\t#",
    r"# \tag{4}",
];
const DOUBTFUL_SETTINGS: [&str; 10] =
    ["# @", "@ #", "# - @", "#— @", "#  @", "@ - #", r"#\;@", "#--@", "@ # @", r"#\text{ @}"];

fn pick<'a, T>(rng: &mut Rng, choices: &'a [T]) -> &'a T {
    &choices[rng.usize(..choices.len())]
}

fn sum(rng: &mut Rng, dialect: &Dialect, depth: u32) -> (String, Polynomial) {
    let (mut text, mut value) = product(rng, dialect, depth);
    for _ in 0..rng.u32(0..3) {
        let (more, term) = product(rng, dialect, depth);
        (text, value) = if rng.bool() {
            (text + "+" + &more, value + &term)
        } else {
            (text + dialect.minus + &more, value - &term)
        };
    }
    (text, value)
}

fn product(rng: &mut Rng, dialect: &Dialect, depth: u32) -> (String, Polynomial) {
    let coefficient = rng.u32(1..20);
    let (mut factors, mut value) = (
        Vec::from_iter((coefficient > 1).then(|| coefficient.to_string())),
        Polynomial::constant(coefficient),
    );
    for _ in 0..rng.u32(1..3) {
        let side = *pick(rng, &Side::ALL);
        let (mut text, mut factor) =
            (dialect.sides[side.index()].to_owned(), Polynomial::variable(side));
        if depth > 0 && rng.u32(..3) == 0 {
            let (inner, inside) = sum(rng, dialect, depth - 1);
            (text, factor) =
                (dialect.brackets.replace('#', &(inner + "+1")), inside + &Polynomial::constant(1));
        }
        if rng.u32(..3) == 0 {
            let exponent = rng.u32(2..4);
            (text, factor) =
                (text + &dialect.power.replace('#', &exponent.to_string()), factor.pow(exponent));
        }
        factors.push(text);
        value = &value * &factor;
    }
    (factors.join(dialect.times), value)
}

#[test]
fn a_label_is_never_arithmetic_and_plain_text_is_never_refused() {
    let mut refused = 0;
    for seed in 0..6000 {
        let rng = &mut Rng::with_seed(seed);
        let dialect = pick(rng, &DIALECTS);
        let ((left, minuend), (right, subtrahend)) = (sum(rng, dialect, 2), sum(rng, dialect, 2));
        let equation = dialect.equation.replacen('#', &left, 1).replacen('#', &right, 1);
        let is_plain = rng.bool();
        let label = *pick(rng, &LABELS);
        let setting = pick(rng, if is_plain { &PLAIN_SETTINGS } else { &DOUBTFUL_SETTINGS });
        let has_two = setting.matches('@').count() == 2;
        let setting = setting.replace('@', label);
        let text = pick(rng, &WRAPPERS).replace('#', &setting.replace('#', &equation));
        let meant = minuend - &subtrahend;
        match read_within(&text, Limits::LIFTED) {
            Ok(read) => assert_eq!(*read.numerator(), meant, "seed {seed}: {text}"),
            Err(error) => {
                // Only a label that is also a number can be in doubt, and the refusal of one shows what was meant.
                let is_number = !["(iv)", "(*)"].contains(&label);
                let without = format!("Without it the equation is {} = 0", shortened(&meant));
                assert!(
                    !is_plain && is_number && (has_two || error.to_string().contains(&without)),
                    "seed {seed}: {text}\n{error}"
                );
                refused += 1;
            }
        }
    }
    assert!(refused > 0);
}

/// Braces go around a random stretch of a sum of products. TeX shows the same as without them.
#[test]
fn braces_mean_what_tex_shows_or_are_refused() {
    let mut taken = 0;
    for seed in 0..4000 {
        let rng = &mut Rng::with_seed(seed);
        let (text, value) = sum(rng, &DIALECTS[7], 1);
        let start = rng.usize(..text.len());
        let end = rng.usize(start + 1..=text.len());
        let braced = format!("{}{{{}}}{}", &text[..start], &text[start..end], &text[end..]);
        if let Ok(read) = read_within(&braced, Limits::STANDARD) {
            assert_eq!(*read.numerator(), value, "seed {seed}: {braced}");
            taken += 1;
        }
    }
    assert!(taken > 500, "{taken}");
}

#[test]
fn no_heap_of_symbols_makes_any_reader_panic() {
    #[rustfmt::skip]
    let pieces = [
        "a", "b", "A", "B", "AB", "∠", "1", "2", "0", "1.5", "1e9", "(2)", "[1]", "(", ")", "{", "}", "+", "-", "--", "*", "/", "^", "=", ":", ",", ".", "...",
        " ", " ", "   ", "\n", "√", "i", "pi", "°", "²", "½", r"\frac", r"\over", r"\tag{1}", r"\qquad", "$", "Eq", "```", "é", "f:=",
    ];
    let mut taken = 0;
    for seed in 0..60_000 {
        let rng = &mut Rng::with_seed(seed);
        let text: String = (0..rng.u32(..9)).map(|_| *pick(rng, &pieces)).collect();
        let words: Vec<&str> = text.split(' ').collect();
        let read = || {
            let budget = Budget::unlimited();
            let reader = Reader::new(Limits::STANDARD, &budget);
            [
                reader.equation(&text).is_ok(),
                reader.angles(&text).is_ok(),
                reader.conditions(&words).is_ok(),
                reader.lengths(&words).is_ok(),
            ]
        };
        taken += usize::from(
            std::panic::catch_unwind(read)
                .unwrap_or_else(|_| panic!("seed {seed}: {text:?}"))
                .contains(&true),
        );
    }
    assert!(taken > 1000, "{taken}");
}
