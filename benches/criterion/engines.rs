//! The criterion benchmarks, and the table and plot that sum them up.
//!
//! `PQTRI_BENCH=quick` shortens the run. Every engine gets the same threads:
//! one, unless `RAYON_NUM_THREADS` says otherwise.

use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs, io};

use criterion::{BatchSize, Bencher, Criterion, SamplingMode};
use pqtri_benches::{Error, Family, Timing, compute, markdown, plot, show_factor, show_seconds};
use pqtri_core::{Form, Format, Printer, Ratio};
use pqtri_differential::Panel;
use pqtri_engines::Engine;
use pqtri_engines::internal::from_malachite;
use pqtri_formula::IBig;

const ENGINES: [Engine; 4] =
    [Engine::Formula, Engine::Recursion, Engine::Resultant, Engine::Sylvester];

struct Bench {
    criterion: Criterion,
    folder: PathBuf,
    /// An engine skips the ratios that it is estimated to need longer for.
    most_seconds: f64,
}

impl Bench {
    fn new(quick: bool) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("criterion");
        let (warm_up, measurement, most_seconds) =
            if quick { (50, 250, 0.2) } else { (500, 2000, 8.0) };
        let criterion = Criterion::default()
            .output_directory(&folder)
            .sample_size(10)
            .nresamples(2000)
            .warm_up_time(Duration::from_millis(warm_up))
            .measurement_time(Duration::from_millis(measurement));
        Self { criterion, folder, most_seconds }
    }

    /// The median time of `work`, in seconds.
    fn time(
        &mut self,
        group: &str,
        ratio: Ratio,
        mut work: impl FnMut() -> Result<(), Error>,
    ) -> Result<f64, Error> {
        work()?;
        self.median(group, ratio, |bencher| bencher.iter(&mut work))
    }

    /// Names have no character that criterion would replace in the name of a folder.
    fn median(
        &mut self,
        group: &str,
        ratio: Ratio,
        routine: impl FnMut(&mut Bencher),
    ) -> Result<f64, Error> {
        let name = format!("{}_{}", ratio.p(), ratio.q());
        let mut benchmarks = self.criterion.benchmark_group(group);
        benchmarks.sampling_mode(SamplingMode::Flat).bench_function(&name, routine);
        benchmarks.finish();
        let estimates = fs::read(self.folder.join(group).join(name).join("new/estimates.json"))?;
        let estimates: serde_json::Value = serde_json::from_slice(&estimates)?;
        Ok(estimates["median"]["point_estimate"]
            .as_f64()
            .ok_or("criterion's estimates have no median")?
            / 1e9)
    }

    fn engines(&mut self) -> Result<String, Error> {
        let (mut timings, mut rows) = (Vec::new(), Vec::new());
        for (family, ratio) in Family::ALL
            .into_iter()
            .flat_map(|family| family.ratios().into_iter().map(move |r| (family, r)))
        {
            let most_seconds = self.most_seconds;
            let is_timed = |engine: &Engine| engine.estimated_seconds(ratio) <= most_seconds;
            // The time of a wrong answer is worth nothing. The first two are always within reach.
            let others = ENGINES[2..].iter().copied().filter(is_timed);
            Panel::of(ENGINES[..2].iter().copied().chain(others)).compare(ratio)?;
            let mut times = [None; ENGINES.len()];
            for (time, engine) in times.iter_mut().zip(ENGINES) {
                if is_timed(&engine) {
                    let seconds = self.time(engine.name(), ratio, || compute(engine, ratio))?;
                    timings.push(Timing { system: engine.name(), family, ratio, seconds });
                    *time = Some(seconds);
                }
            }
            let [formula, recursion, resultant, _] = times;
            let speed_ups = [(recursion, resultant), (formula, recursion)]
                .map(|(fast, slow)| Some(show_factor(slow? / fast?)));
            let cells = times
                .map(|time| time.map(show_seconds))
                .into_iter()
                .chain(speed_ups)
                .map(Option::unwrap_or_default);
            rows.push([ratio.to_string()].into_iter().chain(cells).collect());
        }
        let (names, path) = (ENGINES.map(Engine::name), self.folder.join("engines.svg"));
        plot(&path, &names, &timings)?;
        let header =
            [&["ratio"][..], &names, &["recursion over resultant", "formula over recursion"]]
                .concat();
        Ok(format!(
            "{}\n\nlog-log plot: {}",
            markdown(header.into_iter().map(String::from).collect(), rows),
            path.display()
        ))
    }

    /// The paper's second claim: knowing the exponents beats dividing by trial.
    fn against_trial_division(&mut self) -> Result<String, Error> {
        let mut rows = Vec::new();
        for (p, q) in
            [(1, 20), (1, 60), (1, 100), (21, 34), (55, 89), (144, 233), (44, 45), (99, 100)]
        {
            let ratio = Ratio::new(p, q)?;
            let by_trial = |ratio| Ok(from_malachite(pqtri_recursion::equation_by_trial(ratio)?));
            Panel::of([Engine::Recursion]).and("trial division", by_trial).compare(ratio)?;
            let known = self.time("exponents", ratio, || compute(Engine::Recursion, ratio))?;
            let trial = self.time("trial", ratio, || {
                Ok(pqtri_recursion::equation_by_trial(ratio).map(drop)?)
            })?;
            rows.push(vec![
                ratio.to_string(),
                show_seconds(known),
                show_seconds(trial),
                show_factor(trial / known),
            ]);
        }
        Ok(markdown(
            ["ratio", "known exponents", "trial division", "lead"].map(String::from).into(),
            rows,
        ))
    }

    /// The formula against the least that its result can cost. Freeing it is not timed.
    fn against_cloning(&mut self) -> Result<String, Error> {
        let ratio = Ratio::new(377, 610)?;
        let f = pqtri_formula::equation(ratio);
        let mut making = |group, make: &dyn Fn() -> Form<IBig>| {
            self.median(group, ratio, |bencher| {
                bencher.iter_batched(|| (), |()| make(), BatchSize::PerIteration)
            })
        };
        let build = making("build", &|| pqtri_formula::equation(ratio))?;
        let clone = making("clone", &|| f.clone())?;
        let [build_time, clone_time] = [build, clone].map(show_seconds);
        Ok(format!(
            "{ratio} in memory: built in {build_time}, cloned in {clone_time}, {}",
            show_factor(build / clone)
        ))
    }

    /// The decimal stream, against computing in binary and converting each coefficient.
    fn printing(&mut self, ratio: Ratio) -> Result<String, Error> {
        let equation = pqtri::Settings::default().unlimited().equation(ratio.into())?;
        let mut text = Vec::new();
        equation.write(Format::Text, &mut text)?;
        let bytes = text.len() as f64;
        drop(text);
        let stream =
            self.time("stream", ratio, || Ok(equation.write(Format::Text, io::sink())?))?;
        let convert = self.time("convert", ratio, || {
            Ok(Printer::new(io::sink(), Format::Text, ratio.into())
                .form(&pqtri_formula::equation(ratio))?)
        })?;
        let [stream, convert] = [stream, convert].map(|seconds| seconds / bytes * 1e9);
        Ok(format!(
            "{ratio} as text, {:.0} MB: {stream:.1} ns per byte streamed, {convert:.1} ns converted from binary",
            bytes / 1e6
        ))
    }
}

fn main() -> Result<(), Error> {
    // `cargo test --all-targets` runs this too, without the flag.
    if !env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let threads = env::var("RAYON_NUM_THREADS").map_or(Ok(1), |count| count.parse())?;
    rayon::ThreadPoolBuilder::new().num_threads(threads).use_current_thread().build_global()?;
    let mut bench = Bench::new(env::var("PQTRI_BENCH").is_ok_and(|mode| mode == "quick"));
    let formula = [
        bench.against_cloning()?,
        bench.printing(Ratio::new(233, 377)?)?,
        bench.printing(Ratio::new(987, 1597)?)?,
    ];
    let (trial, engines) = (bench.against_trial_division()?, bench.engines()?);
    println!(
        "\nMedians, with {threads} thread(s) for every engine.\n\n{}\n\n{trial}\n\n{engines}",
        formula.join("\n")
    );
    Ok(())
}
