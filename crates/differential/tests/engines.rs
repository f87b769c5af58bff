//! The real engines agree, and wrong ones are caught.

use pqtri_core::internal::Threads;
use pqtri_core::{Form, Monomial, Ratio, Term};
use pqtri_differential::{Contestant, Disagreement, Engine, EngineError, Panel};
use rug::Integer;

fn ratio(p: u64, q: u64) -> Ratio {
    Ratio::new(p, q).unwrap()
}

fn fast_engines() -> Panel<'static> {
    Panel::of([Engine::Recursion, Engine::Resultant, Engine::Formula])
}

/// Set `PQTRI_SEED` to replay a failure, or to try other ratios.
fn seed() -> u64 {
    std::env::var("PQTRI_SEED")
        .map_or(1, |text| text.parse().expect("PQTRI_SEED is a whole number"))
}

#[test]
fn the_engines_agree_on_a_full_sweep() {
    let found = fast_engines().sweep(&Ratio::up_to(30).collect::<Vec<_>>());
    assert!(found.is_empty(), "{}", found[0]);
}

#[test]
fn the_engines_agree_on_random_ratios() {
    let pair = Panel::of([Engine::Recursion, Engine::Formula]);
    fast_engines()
        .search(2..=70, 20, seed())
        .and_then(|()| pair.search(2..=250, 20, seed()))
        .unwrap_or_else(|found| panic!("PQTRI_SEED={}: {found}", seed()));
}

#[test]
fn sylvester_reaches_sum_16() {
    let pair = Panel::of([Engine::Sylvester, Engine::Resultant]);
    let found = pair.sweep(&[ratio(1, 15), ratio(9, 7)]);
    assert!(found.is_empty(), "{}", found[0]);
}

#[test]
fn every_engine_gives_the_same_on_any_number_of_threads() {
    let expected = Engine::Sylvester.equation(ratio(4, 9)).unwrap();
    for (engine, threads) in Engine::ALL.iter().flat_map(|engine| [(engine, 1), (engine, 3)]) {
        let f = Threads::exactly(threads).run(|| engine.equation(ratio(4, 9))).unwrap();
        assert_eq!(f, expected, "{engine} on {threads} threads");
    }
    let [alone, together] = [1, 3].map(|threads| {
        Threads::exactly(threads).run(|| Engine::Resultant.equation(ratio(21, 52))).unwrap()
    });
    assert!(alone == together && alone == Engine::Recursion.equation(ratio(21, 52)).unwrap());
}

/// The right polynomial below p + q = 7, and a spoiled one from there on.
fn spoiled(ratio: Ratio, spoil: fn(&mut Vec<Term<Integer>>)) -> Result<Form<Integer>, EngineError> {
    let mut terms = Engine::Formula.equation(ratio)?.into_terms();
    if ratio.sum() >= 7 {
        spoil(&mut terms);
    }
    Ok(Form::new(terms))
}

#[test]
fn each_wrong_engine_is_caught_and_shrunk() {
    type Equation = fn(Ratio) -> Result<Form<Integer>, EngineError>;
    let faults: [(Equation, [u32; 3], [i32; 2]); 5] = [
        (|r| spoiled(r, |terms| terms[1].coefficient += 1), [2, 4, 0], [-3, -2]),
        (
            |r| spoiled(r, |terms| terms.iter_mut().for_each(|t| t.coefficient *= -1)),
            [0, 6, 0],
            [1, -1],
        ),
        (
            |r| spoiled(r, |terms| terms.iter_mut().for_each(|t| t.monomial.c += 1)),
            [0, 6, 1],
            [0, 1],
        ),
        (|r| spoiled(r, |terms| drop(terms.remove(1))), [2, 4, 0], [-3, 0]),
        (|r| spoiled(r, |terms| drop(terms.pop())), [1, 0, 5], [-1, 0]),
    ];
    for (equation, exponents, coefficients) in faults {
        let engines = Panel::of([Engine::Recursion.into(), Contestant { name: "wrong", equation }]);
        assert_eq!(engines.sweep(&Ratio::up_to(7).collect::<Vec<_>>()).len(), 6);
        let Err(Disagreement::Terms { ratio: least, difference, .. }) =
            engines.search(2..=40, 50, seed())
        else {
            panic!("the fault at {exponents:?} went unseen");
        };
        assert_eq!((least, difference.monomial), (ratio(1, 6), Monomial::new(exponents)));
        assert_eq!(difference.coefficients, coefficients.map(Integer::from));
    }
}

#[test]
fn a_disagreement_says_how_to_replay_it() {
    let wrong =
        Contestant { name: "formula", equation: |r| spoiled(r, |terms| terms[1].coefficient += 1) };
    assert_eq!(
        Panel::of([Engine::Recursion.into(), wrong]).compare(ratio(1, 6)).unwrap_err().to_string(),
        "recursion and formula differ on 1:6: the coefficient of a^2*b^4 is -3 against -2; replay: \
         diff <(pqtri equation 1:6 --engine recursion --format terms) \
         <(pqtri equation 1:6 --engine formula --format terms)"
    );
    let failing =
        Contestant { name: "formula", equation: |_| Err(std::io::Error::other("broken").into()) };
    assert_eq!(
        Panel::of([Engine::Recursion.into(), failing])
            .compare(ratio(1, 2))
            .unwrap_err()
            .to_string(),
        "formula failed on 1:2: broken; replay: pqtri equation 1:2 --engine formula --format terms"
    );
}

#[test]
fn a_foreign_engine_that_panics_is_named_and_gets_no_replay_of_ours() {
    let panel = Panel::of([Engine::Recursion]).and("mine", |ratio| {
        assert!(ratio.q() != 3, "no thirds");
        Engine::Formula.equation(ratio)
    });
    let found = panel.sweep(&[ratio(1, 3), ratio(1, 4), ratio(2, 3)]);
    assert_eq!(
        Vec::from_iter(found.iter().map(ToString::to_string)),
        ["mine panicked on 1:3: no thirds", "mine panicked on 2:3: no thirds"]
    );
}

#[test]
fn a_closure_keeps_its_state_and_gets_the_ratios_in_order() {
    let (ratios, mut seen) = (Vec::from_iter(Ratio::up_to(9)), Vec::new());
    let panel = Panel::of([Engine::Recursion]).and("mine", |ratio| {
        seen.push(ratio);
        Engine::Formula.equation(ratio)
    });
    assert!(panel.sweep(&ratios).is_empty() && panel.search(50..=60, 5, seed()).is_ok());
    drop(panel);
    let (swept, drawn) = seen.split_at(ratios.len());
    assert_eq!((swept, drawn.len()), (&ratios[..], 5));
    assert!(drawn.iter().all(|ratio| (50..=60).contains(&ratio.sum())));
}

#[test]
fn fewer_than_two_engines_do_not_agree() {
    for panel in [Panel::default(), Panel::of([Engine::Formula])] {
        assert!(matches!(panel.compare(ratio(1, 2)), Err(Disagreement::TooFew)));
        assert!(matches!(panel.sweep(&[])[..], [Disagreement::TooFew]));
        assert!(matches!(panel.search(2..=9, 0, 1), Err(Disagreement::TooFew)));
    }
}
