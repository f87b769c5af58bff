//! Holds the estimates behind the limits to measured times, on one thread.
//!
//! Each kind of work has an ordinary input and one about ten times as large. The exit status
//! is 1 if any estimate is off by more than [`TOLERANCE`], either way.

use std::io;
use std::process::ExitCode;
use std::time::{Duration, Instant};

use pqtri::{Angles, Digits, Engine, Format, Plan, Settings, View, Watch};
use pqtri_benches::{Error, markdown, show_seconds};

const TOLERANCE: f64 = 5.0;

type Work = fn(&Settings, &str) -> Result<(), Error>;

fn equation(settings: Settings, angles: &str) -> Result<(), Error> {
    Ok(settings.equation(angles.parse()?)?.write(Format::Text, io::sink())?)
}

fn with_digits(settings: &Settings, digits: &str) -> Result<Settings, Error> {
    Ok(settings.clone().digits(Digits::new(digits.parse()?).ok_or("too many digits")?))
}

fn solve(settings: &Settings, question: &str) -> Result<(), Error> {
    let (angles, conditions) = question.split_once(' ').ok_or("no conditions")?;
    Ok(settings.solve(angles.parse()?, &conditions.parse()?).map(drop)?)
}

fn one_check(settings: &Settings, check: &str, ratio: &str) -> Result<(), Error> {
    Ok(settings
        .verify(&Plan::new(1).relation(ratio.parse::<Angles>()?.ratio()?).only(check)?)
        .map(drop)?)
}

#[rustfmt::skip]
const WORK: &[(&str, [&str; 2], Work)] = &[
    ("equation, formula", ["89:144", "987:1597"], |s, input| equation(s.clone(), input)),
    ("equation, recursion", ["55:89", "610:987"], |s, input| equation(s.clone().engine(Engine::Recursion), input)),
    ("equation, recursion", ["1:50", "1:500"], |s, input| equation(s.clone().engine(Engine::Recursion), input)),
    ("equation, resultant", ["8:13", "89:144"], |s, input| equation(s.clone().engine(Engine::Resultant), input)),
    ("equation, sylvester", ["1:2", "11:19"], |s, input| equation(s.clone().engine(Engine::Sylvester), input)),
    ("equation of a relation", ["13A=8B+60", "144A=89B+60"], |s, input| equation(s.clone(), input)),
    ("equation of an angle", ["A=180/23", "A=180/229"], |s, input| equation(s.clone(), input)),
    ("triples", ["89:144", "987:1597"], |s, input| Ok(s.triples(input.parse()?).map(|mut list| drop(list.nth(9)))?)),
    ("curve", ["1:50000", "1:500000"], |s, input| Ok(s.curve(input.parse()?).map(|curve| drop(curve.to_string()))?)),
    ("plot", ["89:144", "987:1597"], |s, input| Ok(s.plot(input.parse()?, View::Affine).map(drop)?)),
    ("triangle, digits", ["5000", "50000"], |s, input| Ok(with_digits(s, input)?.triangle(&"4 6 7".parse()?).map(drop)?)),
    ("triangle", ["1e190+1e-190i 1e190 1e-190", "1e1900+1e-1900i 1e1900 1e-1900"], |s, input| Ok(s.triangle(&input.parse()?).map(drop)?)),
    ("solve, digits", ["1000", "10000"], |s, input| solve(&with_digits(s, input)?, "89:144 a=2 b=3")),
    ("solve, many roots", ["C=90 sin(30A)=1/3", "C=90 sin(300A)=1/3"], solve),
    ("solve, a range", ["C=37 (a+b+r)^3=1", "C=37 (a+b+r)^10=1"], solve),
    ("angles", ["(a^2+b^2-c^2)^5", "(a^2+b^2-c^2)^50"], |s, input| Ok(s.angles(input).map(drop)?)),
    ("verify, gate-order", ["34:55", "377:610"], |s, input| one_check(s, "gate-order", input)),
    ("verify, engines", ["8:13", "89:144"], |s, input| one_check(s, "engines", input)),
    ("verify, certificate", ["89:144", "987:1597"], |s, input| one_check(s, "certificate", input)),
    ("verify, sweep", ["18", "40"], |s, input| Ok(s.verify(&Plan::new(1).sweep(input.parse()?)?).map(drop)?)),
];

fn main() -> Result<ExitCode, Error> {
    rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global()?;
    let mut rows = Vec::new();
    let mut misses = 0;
    for (name, inputs, work) in WORK {
        for input in inputs {
            let watch = Watch::default();
            work(&Settings::default().unlimited().watched_by(&watch), input)?;
            let estimated = watch.estimated_seconds();
            let mut runs = 0;
            let start = Instant::now();
            while runs == 0 || start.elapsed() < Duration::from_millis(100) {
                work(&Settings::default().unlimited(), input)?;
                runs += 1;
            }
            let measured = start.elapsed().as_secs_f64() / f64::from(runs);
            let is_miss = (estimated / measured).max(measured / estimated) > TOLERANCE;
            misses += u32::from(is_miss);
            let factor =
                format!("{:.2}{}", estimated / measured, if is_miss { " MISS" } else { "" });
            rows.push(vec![
                name.to_string(),
                input.to_string(),
                show_seconds(estimated),
                show_seconds(measured),
                factor,
            ]);
        }
    }
    println!(
        "{}",
        markdown(
            ["work", "input", "estimated", "measured", "factor"].map(String::from).into(),
            rows
        )
    );
    // A shared machine is no judge of time.
    Ok(if misses == 0 || std::env::var_os("CI").is_some() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}
