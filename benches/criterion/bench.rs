//! Runs one benchmark under criterion, and reads back its median.

use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs};

use criterion::{Bencher, Criterion, SamplingMode};
use pqtri_benches::{Error, Estimate};
use pqtri_core::Ratio;

/// With these flags criterion runs no benchmark, and that is as it should be.
const IDLE_FLAGS: [&str; 3] = ["--list", "--load-baseline", "--ignored"];

pub(crate) struct Bench {
    criterion: Criterion,
    pub(crate) folder: PathBuf,
    /// An engine skips the ratios that it is estimated to need longer for.
    pub(crate) most_seconds: f64,
    has_run: bool,
    has_measured: bool,
}

impl Bench {
    pub(crate) fn new(quick: bool) -> Self {
        let usual = || Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("criterion");
        let folder = env::var_os("CRITERION_HOME").map_or_else(usual, PathBuf::from);
        let (warm_up, measurement, most_seconds) =
            if quick { (50, 250, 0.2) } else { (500, 2000, 8.0) };
        let criterion = Criterion::default()
            .output_directory(&folder)
            .sample_size(10)
            .nresamples(2000)
            .warm_up_time(Duration::from_millis(warm_up))
            .measurement_time(Duration::from_millis(measurement))
            .configure_from_args();
        Self { criterion, folder, most_seconds, has_run: false, has_measured: false }
    }

    /// The time of `work`. `check` comes first, and only if criterion's filter takes this benchmark.
    pub(crate) fn time(
        &mut self,
        group: &str,
        ratio: Ratio,
        check: impl Fn() -> Result<(), Error>,
        mut work: impl FnMut() -> Result<(), Error>,
    ) -> Result<Option<Estimate>, Error> {
        let mut checked = None;
        let time = self.measure(group, ratio, |bencher| {
            checked.get_or_insert_with(&check);
            bencher.iter(&mut work);
        });
        checked.transpose()?;
        time
    }

    /// It is `None` unless criterion has measured it in this run.
    /// Names have no character that criterion would replace in the name of a folder.
    pub(crate) fn measure(
        &mut self,
        group: &str,
        ratio: Ratio,
        mut routine: impl FnMut(&mut Bencher),
    ) -> Result<Option<Estimate>, Error> {
        let name = format!("{}_{}", ratio.p(), ratio.q());
        let path = self.folder.join(group).join(&name).join("new/estimates.json");
        let written = || path.metadata().and_then(|file| file.modified()).ok();
        let (before, mut has_run) = (written(), false);
        let mut benchmarks = self.criterion.benchmark_group(group);
        benchmarks.sampling_mode(SamplingMode::Flat).bench_function(&name, |bencher| {
            has_run = true;
            routine(bencher);
        });
        benchmarks.finish();
        self.has_run |= has_run;
        if !has_run || written() == before {
            return Ok(None);
        }
        self.has_measured = true;
        let estimates: serde_json::Value = serde_json::from_slice(&fs::read(&path)?)?;
        let seconds = |pointer: &str| {
            let nanoseconds =
                estimates["median"].pointer(pointer).and_then(serde_json::Value::as_f64);
            nanoseconds.map(|time| time / 1e9).ok_or("criterion's estimates have no median")
        };
        Ok(Some(Estimate {
            low: seconds("/confidence_interval/lower_bound")?,
            median: seconds("/point_estimate")?,
            high: seconds("/confidence_interval/upper_bound")?,
        }))
    }

    /// Has criterion write its report, and tells whether anything was measured.
    pub(crate) fn finish(&self) -> Result<bool, Error> {
        if !self.has_run
            && !env::args().any(|word| IDLE_FLAGS.iter().any(|flag| word.starts_with(flag)))
        {
            return Err("no benchmark matches the filter. --list shows their names, and the modes are full and quick".into());
        }
        self.criterion.final_summary();
        Ok(self.has_measured)
    }
}
