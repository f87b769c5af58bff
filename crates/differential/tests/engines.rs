//! The real engines agree, and wrong ones are caught.

use pqtri_core::internal::Threads;
use pqtri_core::{Form, Monomial, Ratio, Term};
use pqtri_differential::{Contestant, Disagreement, Engine, EngineError, compare, search, sweep};
use rug::Integer;

fn ratio(p: u64, q: u64) -> Ratio {
    Ratio::new(p, q).unwrap()
}

fn fast_engines() -> [Contestant; 3] {
    [Engine::Recursion, Engine::Resultant, Engine::Formula].map(Contestant::from)
}

/// Set `PQTRI_SEED` to replay a failure, or to try other ratios.
fn seed() -> u64 {
    std::env::var("PQTRI_SEED")
        .map_or(1, |text| text.parse().expect("PQTRI_SEED is a whole number"))
}

#[test]
fn the_engines_agree_on_a_full_sweep() {
    let found = sweep(&fast_engines(), &Ratio::up_to(30).collect::<Vec<_>>());
    assert!(found.is_empty(), "{}", found[0]);
}

#[test]
fn the_engines_agree_on_random_ratios() {
    let pair = [Engine::Recursion, Engine::Formula].map(Contestant::from);
    search(&fast_engines(), 70, 20, seed())
        .and_then(|()| search(&pair, 250, 20, seed()))
        .unwrap_or_else(|found| panic!("PQTRI_SEED={}: {found}", seed()));
}

#[test]
fn sylvester_reaches_sum_16() {
    let pair = [Engine::Sylvester, Engine::Resultant].map(Contestant::from);
    let found = sweep(&pair, &[ratio(1, 15), ratio(9, 7)]);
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
        let engines = [Engine::Recursion.into(), Contestant { name: "wrong", equation }];
        assert_eq!(sweep(&engines, &Ratio::up_to(7).collect::<Vec<_>>()).len(), 6);
        let Err(Disagreement::Terms { ratio: least, difference, .. }) =
            search(&engines, 40, 50, seed())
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
        compare(&[Engine::Recursion.into(), wrong], ratio(1, 6)).unwrap_err().to_string(),
        "recursion and formula differ on 1:6: the coefficient of a^2*b^4 is -3 against -2; replay: \
         diff <(pqtri equation 1:6 --engine recursion --format terms) \
         <(pqtri equation 1:6 --engine formula --format terms)"
    );
    let failing =
        Contestant { name: "formula", equation: |_| Err(std::io::Error::other("broken").into()) };
    assert_eq!(
        compare(&[Engine::Recursion.into(), failing], ratio(1, 2)).unwrap_err().to_string(),
        "formula failed on 1:2: broken; replay: pqtri equation 1:2 --engine formula --format terms"
    );
}
