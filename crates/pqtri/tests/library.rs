//! What a program that embeds the library relies on. Only `pqtri` is imported.

use std::time::{Duration, Instant};
use std::{io, thread};

use pqtri::{
    Angles, Conditions, Digits, Engine, Error, ErrorKind, Explained, Format, Integer, LimitCause,
    ListFormat, Multiples, Place, Plan, Progress, Ratio, Rational, Remedy, Settings, Side, Sides,
    Term, Terms, Triples, Watch,
};

type Question = fn(&Settings) -> Result<(), Error>;

#[test]
fn numbers_go_in_as_numbers() -> Result<(), Error> {
    assert_eq!(Angles::from(Ratio::new(2, 4)?), "1:2".parse()?);
    assert_eq!(Angles::linear([3, 2, 0], 180)?, "3A+2B=180".parse()?);
    assert_eq!(Angles::shape([1, 2, 4])?, "1:2:4".parse()?);
    assert_eq!(Sides::from([4, 6, 5]), "4 6 5".parse()?);
    assert_eq!(Sides::from([(1, 2), (2, 3), (1, 1)].map(Rational::from)), "1/2 2/3 1".parse()?);
    let conditions = Conditions::default().side(Side::A, 6).on_sides([0, -1, 1], 1);
    assert_eq!(pqtri::solve("A=2B".parse()?, &conditions)?.to_string(), "a = 6\nb = 4\nc = 5");
    Ok(())
}

#[test]
fn every_answer_prints() -> Result<(), Error> {
    let angles: Angles = "1:2".parse()?;
    let first_two = "(4, 6, 5)  perimeter 15  acute\n(9, 12, 7)  perimeter 28  obtuse";
    assert_eq!(pqtri::triples(angles)?.first(2).to_string(), first_two);
    assert_eq!(pqtri::triples(angles)?.to_string().lines().count(), Triples::USUAL_COUNT);
    assert!(pqtri::prove(angles)?.to_string().contains("Theorem pythagorean_theorem_1_2"));
    let report = pqtri::verify(&Plan::new(1).sweep(3)?.only("degree")?)?;
    assert!(report.to_string().ends_with("ok: 1 of 1 checks passed, on 3 ratios, with seed 1"));
    Ok(())
}

#[test]
fn an_error_has_a_kind_and_a_place_and_names_no_flag() {
    let at = |line, column| Some(Place { line, column });
    let lift = Some(Remedy::LiftLimits);
    #[rustfmt::skip]
    let cases: [(Question, ErrorKind, Option<Place>, Option<Remedy>); 11] = [
        (|_| "A=2D".parse::<Angles>().map(drop), ErrorKind::Input, at(1, 4), None),
        (|_| "3 4 5x".parse::<Sides>().map(drop), ErrorKind::Input, at(1, 6), None),
        (|_| "a=1, b=?".parse::<Conditions>().map(drop), ErrorKind::Input, at(1, 8), None),
        (|s| s.angles("a +\n x").map(drop), ErrorKind::Input, at(2, 2), Some(Remedy::DefineLetters)),
        (|s| s.angles("a2 = bc").map(drop), ErrorKind::Input, at(1, 2), Some(Remedy::SingularNotation)),
        (|s| s.angles("a^10001").map(drop), ErrorKind::Limit, at(1, 2), lift),
        (|s| s.equation("1:7000".parse()?).map(drop), ErrorKind::Limit, None, lift),
        (|s| s.curve("C=90".parse()?).map(drop), ErrorKind::Input, None, None),
        (|_| Ok(Ratio::new(0, 1).map(drop)?), ErrorKind::Input, None, None),
        (|_| Ok(Plan::new(0).only("nothing").map(drop)?), ErrorKind::Input, None, None),
        (|s| s.equation("1:2".parse()?)?.write(Format::Text, &mut [0; 3][..]), ErrorKind::System, None, None),
    ];
    for (question, kind, place, remedy) in cases {
        let error = question(&Settings::default()).unwrap_err();
        assert_eq!((error.kind(), error.place(), error.remedy()), (kind, place, remedy), "{error}");
        assert!(!error.to_string().contains("--"), "{error}");
    }
}

/// Sylvester's determinant is past the limit at a size where the formula is at once.
#[test]
fn every_question_that_computes_f_uses_the_chosen_engine() {
    let questions: [Question; 3] = [
        |s| s.equation("21:34".parse()?).map(drop),
        |s| s.prove("21:34".parse()?).map(drop),
        |s| s.check("21:34".parse()?, &pqtri::equation("21:34".parse()?)?.to_string()).map(drop),
    ];
    for question in questions {
        question(&Settings::default()).unwrap();
        let error = question(&Settings::default().engine(Engine::Sylvester)).unwrap_err();
        assert!(error.to_string().contains("sylvester"), "{error}");
    }
    let f = pqtri::equation("21:34".parse().unwrap()).unwrap().to_string();
    let is_complete = |engine| Settings::default().engine(engine).angles(&f).unwrap().complete;
    assert_eq!([Engine::Formula, Engine::Sylvester].map(is_complete), [Some(true), None]);
}

#[test]
fn a_refusal_tells_what_kind_of_limit_it_met() {
    let cause = |conditions: &str, find: &str| {
        let error =
            pqtri::solve_conditions(&conditions.parse::<Conditions>().unwrap().find(find).unwrap())
                .unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit, "{error}");
        (error.limit_cause().unwrap(), error.to_string())
    };
    for ((cause, message), wanted, words) in [
        (cause("C=90, a=1, b=2", "1/4-1/c^5001"), LimitCause::TooLarge, "past the limit"),
        (cause("C=90, a^2+b=1", "c"), LimitCause::Unsupported, "not supported: "),
        (cause("C=90", "area+a"), LimitCause::Unsupported, "not supported: "),
        (cause("C=90, c=1, a^3!=1/3, b^3!=1/3", "area"), LimitCause::Undecided, "undecided: "),
    ] {
        assert!(cause == wanted && message.contains(words), "{cause:?}: {message}");
    }
}

#[test]
fn a_claim_has_the_same_truth_and_relations_in_every_spelling() {
    for spellings in [
        ["a=b=c", "sin A=sin B=sin C", "aR=bR=cR"],
        ["(a-b)(a^2+b^2)=0", "(a-b)(a^2+b^2)R=0", "(h_a-h_b)(r^2+R^2)=0"],
        ["(b^2-ac)(a-c)=0", "(sin^2 B-sin A sin C)(r_a-r_c)=0", "(b^2-ac)(cos C-cos A)=0"],
        ["a^2=b(b+c)", "sin^2 A=sin B(sin B+sin C)", "a/b=(b+c)/a"],
    ] {
        let answers = spellings.map(|text| {
            let truths = ["2500:1001", "1:1", "A=2B", "A=C", "1:1:1"]
                .map(|angles| pqtri::check(angles.parse().unwrap(), text).unwrap().is_true());
            let Explained { relations, complete, .. } = pqtri::angles(text).unwrap();
            (truths, relations, complete.expect(text))
        });
        assert!(answers.iter().all(|answer| *answer == answers[0]), "{spellings:?}: {answers:?}");
    }
}

#[test]
fn terms_and_triples_are_plain_iterators_that_cross_threads() -> Result<(), Error> {
    fn is_shared<T: Send + Sync + 'static>() {}
    is_shared::<(Terms, Triples, Settings, Watch, Error, pqtri::Equation, pqtri::Report)>();
    // All the terms would take gigabytes.
    let mut terms = Settings::default().unlimited().equation("2584:4181".parse()?)?.terms();
    let mut triples = pqtri::triples("C=90".parse()?)?;
    let (term, triangle) = thread::spawn(move || (terms.next(), triples.nth(2))).join().unwrap();
    let Term { coefficient, monomial } = term.unwrap();
    assert_eq!((coefficient, monomial.exponents()), (Integer::from(-1), [0, 6764, 0]));
    assert_eq!(triangle.unwrap().sides, [5, 12, 13]);
    Ok(())
}

#[test]
fn progress_belongs_to_one_question() -> Result<(), Error> {
    let settings = Settings::default();
    let [of_terms, of_triples] = [Watch::default(), Watch::default()];
    let equation = settings.clone().watched_by(&of_terms).equation("1:2".parse()?)?;
    let triples = settings.watched_by(&of_triples).triples("1:2".parse()?)?;
    equation.write(Format::Text, io::sink())?;
    triples.first(7).take(2).for_each(drop);
    assert_eq!(of_terms.progress(), Some(Progress { done: 3, total: 3, unit: "terms" }));
    assert_eq!(of_triples.progress(), Some(Progress { done: 2, total: 7, unit: "triangles" }));
    Ok(())
}

fn equation(settings: &Settings, engine: Engine, angles: &str) -> Result<(), Error> {
    settings.clone().engine(engine).equation(angles.parse()?)?.write(Format::Text, io::sink())
}

/// Each takes far longer than the tests wait before they cancel it.
#[rustfmt::skip]
const LONG: [(&str, Question); 15] = [
    ("formula", |s| equation(s, Engine::Formula, "10946:17711")),
    ("recursion", |s| equation(s, Engine::Recursion, "1597:2584")),
    ("resultant", |s| equation(s, Engine::Resultant, "377:610")),
    ("sylvester", |s| equation(s, Engine::Sylvester, "34:55")),
    ("relation", |s| equation(s, Engine::Formula, "89A=55B+10")),
    ("triples", |s| s.triples("C=90".parse()?)?.first(usize::MAX).write(ListFormat::Csv, io::sink())),
    ("triples as JSON", |s| s.triples("1:2".parse()?)?.first(usize::MAX).write(ListFormat::Json, io::sink())),
    ("check", |s| s.check("1:2".parse()?, "(a+b+c)^1500").map(drop)),
    ("angles", |s| s.angles("(a^2+b^2-c^2)^600").map(drop)),
    ("solve", |s| s.solve("C=90".parse()?, &"sin(300000A)=1/3".parse()?).map(drop)),
    ("triples, a search", |s| s.triples_with("C=90".parse()?, &"a=2".parse()?, Multiples::With)?.write(ListFormat::Csv, io::sink())),
    ("solve, digits", |s| s.clone().digits(Digits::new(300_000).unwrap()).solve("89:144".parse()?, &"a=2 b=3".parse()?).map(drop)),
    ("triangle", |s| s.clone().digits(Digits::new(1_000_000).unwrap()).triangle(&[4, 6, 7].into()).map(drop)),
    ("plot", |s| s.plot("1:300000".parse()?, pqtri::View::Affine).map(drop)),
    ("verify", |s| s.verify(&Plan::new(1).sweep(120)?).map(drop)),
];

/// How long the question takes to return, once it is cancelled after so long.
fn cancelled_after(wait: Duration, (name, question): (&str, Question)) -> Duration {
    let watch = Watch::default();
    let settings = Settings::default().unlimited().watched_by(&watch);
    let asker = thread::spawn(move || question(&settings));
    thread::sleep(wait);
    watch.cancel();
    let start = Instant::now();
    let outcome = asker.join().unwrap().map_err(|error| error.kind());
    assert_eq!(outcome, Err(ErrorKind::Cancelled), "{name}");
    start.elapsed()
}

#[test]
fn long_work_is_cancelled_from_another_thread() {
    for question in LONG {
        cancelled_after(Duration::from_millis(20), question);
    }
}

#[test]
#[ignore = "measures time"]
fn cancelled_work_stops_within_a_second() {
    for question @ (name, _) in LONG {
        let waits = [10, 300, 2000].map(Duration::from_millis);
        let longest = waits.map(|wait| cancelled_after(wait, question)).into_iter().max().unwrap();
        println!("{name}: {longest:.1?}");
        // A shared machine is no judge of time.
        assert!(longest < Duration::from_secs(1) || std::env::var_os("CI").is_some(), "{name}");
    }
}

/// Threads have 2 MB of stack unless they ask for more, and the reader is tested with no optimisation.
#[test]
fn the_deepest_nesting_fits_on_an_ordinary_thread() {
    const BRACKETS: [(&str, &str); 6] = [
        ("(", ")"),
        ("-(", ")"),
        ("1(0+", ")"),
        ("(0+1/", ")"),
        ("(0+1*", ")^1"),
        ("\\frac{", "}{1}"),
    ];
    let work = || {
        for (open, close) in BRACKETS {
            let depth = if open.starts_with('\\') { 100 } else { 200 };
            let nested = |inner| format!("{}{inner}{}", open.repeat(depth), close.repeat(depth));
            let angles: Angles = format!("C = {}", nested("90")).parse().unwrap();
            for inner in ["a", "R"] {
                let equation = format!("{} = {inner}", nested(inner));
                assert!(pqtri::check(angles, &equation).unwrap().is_true(), "{open}");
            }
            let conditions = format!("{} = 3, b = 4", nested("a")).parse().unwrap();
            assert_eq!(pqtri::solve(angles, &conditions).unwrap().triangles().len(), 1, "{open}");
        }
    };
    thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap();
}
