//! The criterion benchmarks, and the tables and the plot that sum them up.
//!
//! The arguments are criterion's. `PQTRI_BENCH=quick` shortens the run. Every engine gets the same threads:
//! one, unless `RAYON_NUM_THREADS` says otherwise.

mod bench;

use std::cell::LazyCell;
use std::process::ExitCode;
use std::{env, fs, io};

use criterion::BatchSize;
use pqtri_benches::{
    Error, Estimate, Family, Table, Timing, compute, exit_status, plot, show_factor, show_seconds,
};
use pqtri_core::{Form, Format, Printer, Ratio};
use pqtri_differential::Panel;
use pqtri_engines::Engine;
use pqtri_engines::internal::from_malachite;
use pqtri_formula::IBig;

use bench::Bench;

const ENGINES: [Engine; 4] =
    [Engine::Formula, Engine::Recursion, Engine::Resultant, Engine::Sylvester];

/// Every engine takes so many ratios of each family, however short the run.
const LEAST_DEGREES: usize = 3;

type Time = Option<Estimate>;

fn cell(time: Time) -> String {
    time.map(|time| show_seconds(time.median)).unwrap_or_default()
}

fn lead(faster: Time, slower: Time) -> String {
    faster
        .zip(slower)
        .map(|(fast, slow)| show_factor(slow.median / fast.median))
        .unwrap_or_default()
}

fn table(title: &'static str, note: &str, header: &[&str], rows: Vec<Vec<String>>) -> Table {
    Table {
        title,
        note: note.into(),
        header: header.iter().map(|&name| name.into()).collect(),
        rows,
    }
}

/// The time of a wrong answer is worth nothing.
fn agrees(engine: Engine, ratio: Ratio) -> Result<(), Error> {
    let witness = if engine == Engine::Formula { Engine::Recursion } else { Engine::Formula };
    Ok(Panel::of([engine, witness]).compare(ratio).map(drop)?)
}

fn engines(bench: &mut Bench, timings: &mut Vec<Timing>) -> Result<Table, Error> {
    let mut rows = Vec::new();
    for family in Family::ALL {
        for (place, ratio) in
            [family.small_ratios(), family.ratios()].concat().into_iter().enumerate()
        {
            let (mut times, mut row) = ([None; ENGINES.len()], vec![ratio.to_string()]);
            for (time, engine) in times.iter_mut().zip(ENGINES) {
                if place >= LEAST_DEGREES && engine.cost(ratio).seconds > bench.most_seconds {
                    row.push("too slow".into());
                    continue;
                }
                let (system, degree) = (engine.name(), ratio.degree());
                *time = bench.time(
                    system,
                    ratio,
                    || agrees(engine, ratio),
                    || compute(system, ratio),
                )?;
                timings.extend(time.map(|seconds| Timing { system, family, degree, seconds }));
                row.push(cell(*time));
            }
            let [formula, recursion, resultant, sylvester] = times;
            row.extend([
                lead(recursion, resultant),
                lead(formula, recursion),
                lead(recursion, sylvester),
            ]);
            rows.extend(times.iter().any(Option::is_some).then_some(row));
        }
    }
    let note = format!(
        "An engine is too slow if it is estimated to need over {} s. A blank time was left out by the filter, \
         and a lead is blank if one of its two times is missing.",
        bench.most_seconds
    );
    let leads = ["recursion over resultant", "formula over recursion", "recursion over sylvester"];
    Ok(table(
        "The engines",
        &note,
        &[&["ratio"][..], &ENGINES.map(Engine::name), &leads].concat(),
        rows,
    ))
}

fn against_trial_division(bench: &mut Bench) -> Result<Table, Error> {
    let mut rows = Vec::new();
    for (p, q) in [(1, 20), (1, 60), (1, 100), (21, 34), (55, 89), (144, 233), (44, 45), (99, 100)]
    {
        let ratio = Ratio::new(p, q)?;
        let by_trial = |ratio| Ok(from_malachite(pqtri_recursion::equation_by_trial(ratio)?));
        let agree = || {
            Ok(Panel::of([Engine::Recursion])
                .and("trial division", by_trial)
                .compare(ratio)
                .map(drop)?)
        };
        let known = bench.time("exponents", ratio, agree, || compute("recursion", ratio))?;
        let trial = bench.time("trial", ratio, agree, || {
            Ok(pqtri_recursion::equation_by_trial(ratio).map(drop)?)
        })?;
        rows.extend(
            known
                .or(trial)
                .map(|_| vec![ratio.to_string(), cell(known), cell(trial), lead(known, trial)]),
        );
    }
    let note = "The paper's second claim is that knowing the exponents beats dividing by trial.";
    Ok(table(
        "Against trial division",
        note,
        &["ratio", "known exponents", "trial division", "lead"],
        rows,
    ))
}

/// The formula against the least that its result can cost. Freeing it is not timed.
fn against_cloning(bench: &mut Bench) -> Result<Option<String>, Error> {
    let ratio = Ratio::new(377, 610)?;
    let f = LazyCell::new(|| pqtri_formula::equation(ratio));
    let mut making = |group, make: &dyn Fn() -> Form<IBig>| {
        bench.measure(group, ratio, |bencher| {
            bencher.iter_batched(|| (), |()| make(), BatchSize::PerIteration)
        })
    };
    let build = making("build", &|| pqtri_formula::equation(ratio))?;
    let clone = making("clone", &|| f.clone())?;
    let line = || {
        format!(
            "{ratio} in memory: built in {}, cloned in {}, {}",
            cell(build),
            cell(clone),
            lead(clone, build)
        )
    };
    Ok(build.and(clone).map(|_| line()))
}

/// The decimal stream, against computing in binary and converting each coefficient.
fn printing(bench: &mut Bench, ratio: Ratio) -> Result<Option<String>, Error> {
    let equation = pqtri::Settings::default().unlimited().equation(ratio.into())?;
    let streamed = || Ok(equation.write(Format::Text, io::sink())?);
    let converted = || {
        Ok(Printer::new(io::sink(), Format::Text, ratio.into())
            .form(&pqtri_formula::equation(ratio))?)
    };
    let stream = bench.time("stream", ratio, streamed, streamed)?;
    let convert = bench.time("convert", ratio, converted, converted)?;
    let (Some(stream), Some(convert)) = (stream, convert) else { return Ok(None) };
    let mut text = Vec::new();
    equation.write(Format::Text, &mut text)?;
    let bytes = text.len() as f64;
    let [stream, convert] = [stream, convert].map(|time| time.median / bytes * 1e9);
    Ok(Some(format!(
        "{ratio} as text, {:.0} MB: {stream:.1} ns per byte streamed, {convert:.1} ns converted from binary",
        bytes / 1e6
    )))
}

fn run() -> Result<bool, Error> {
    let threads = env::var("RAYON_NUM_THREADS").map_or(Ok(1), |count| count.parse())?;
    rayon::ThreadPoolBuilder::new().num_threads(threads).use_current_thread().build_global()?;
    let bench = &mut Bench::new(env::var("PQTRI_BENCH").is_ok_and(|mode| mode == "quick"));
    let formula = [
        against_cloning(bench)?,
        printing(bench, Ratio::new(233, 377)?)?,
        printing(bench, Ratio::new(987, 1597)?)?,
    ];
    let mut timings = Vec::new();
    let tables = [against_trial_division(bench)?, engines(bench, &mut timings)?];
    if !bench.finish()? {
        return Ok(true);
    }
    let mut parts = vec![format!(
        "Medians, with {threads} thread(s) for every engine. criterion times one benchmark after another, so a drift \
         of the machine is in these figures. `just compare` takes turns.\n"
    )];
    parts.extend(formula.into_iter().flatten().map(|line| line + "\n"));
    parts.extend(tables.iter().filter(|table| !table.rows.is_empty()).map(Table::to_markdown));
    let summary = parts.join("\n");
    let [text, picture, report] =
        ["engines.md", "engines.svg", "report/index.html"].map(|name| bench.folder.join(name));
    fs::write(&text, &summary)?;
    fs::write(&picture, plot(&timings)?)?;
    println!("\n{summary}\nthese tables: {}\nlog-log plot: {}", text.display(), picture.display());
    if report.exists() {
        println!("criterion's report: {}", report.display());
    }
    Ok(true)
}

fn main() -> ExitCode {
    // `cargo test --all-targets` runs this too, without the flag.
    match env::args().any(|argument| argument == "--bench") {
        true => exit_status(run()),
        false => ExitCode::SUCCESS,
    }
}
