//! `just regress COMMIT`. The exit status is 1 if an engine has become slower, or gives another polynomial.

mod stage;

use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::time::{Duration, Instant};

use clap::Parser;
use clap::builder::PossibleValuesParser;
use pqtri_benches::compare::{Answer, Timer};
use pqtri_benches::worker::Turn;
use pqtri_benches::{Error, Estimate, LEAST_TURNS, exit_status, markdown, read_ratio};
use pqtri_core::Ratio;
use pqtri_engines::Engine::{self, Formula, Recursion, Resultant, Sylvester};

use stage::Stage;

/// Each engine on a small and on larger ratios, since those take other paths.
#[rustfmt::skip]
const CASES: [(Engine, &[[u64; 2]]); 4] = [
    (Recursion, &[[1, 35], [21, 34], [1, 200], [99, 100], [233, 377]]),
    (Resultant, &[[8, 13], [1, 35], [21, 34]]),
    (Sylvester, &[[3, 5]]),
    (Formula, &[[1, 35], [144, 233]]),
];

/// Short turns keep the two of a pair close in time.
const MILLISECONDS: u32 = 4;

/// The rounds end after so many, or once this time is up.
const MOST_ROUNDS: usize = 300;
const TIME: Duration = Duration::from_secs(30);

/// Two builds of one source can differ by some percent, as their loops fall in memory.
/// So an engine counts as changed only if the whole interval lies past this factor.
const MARGIN: f64 = 1.08;

/// For a chosen ratio: an engine takes part if it is estimated to need no longer than this.
const MOST_SECONDS: f64 = 10.0;

/// Times this tree's engines against those of a commit, in turns, on one thread
#[derive(Parser)]
#[command(bin_name = "just regress")]
struct Args {
    /// Any name that git has for a commit
    commit: String,
    /// Time this ratio, in place of the usual ones. It may be given more than once
    #[arg(long, value_name = "P:Q", value_parser = read_ratio)]
    ratio: Vec<Ratio>,
    /// Time this engine, in place of all. It may be given more than once
    #[arg(long, value_name = "NAME", value_parser = PossibleValuesParser::new(Engine::ALL.iter().map(|engine| engine.name())))]
    engine: Vec<String>,
    /// The folder in which both trees are built
    #[arg(long, hide = true, default_value = "target/regress")]
    stage: PathBuf,
}

/// One engine on one ratio.
struct Case {
    engine: Engine,
    ratio: Ratio,
    /// Of each turn: first the commit's, and then this tree's.
    times: [Vec<f64>; 2],
    differs: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Change {
    Slower,
    Faster,
    None,
}

impl Change {
    /// `factor` is this tree's time over the commit's.
    fn of(factor: Estimate) -> Self {
        match (factor.low > MARGIN, factor.high < 1.0 / MARGIN) {
            (true, _) => Self::Slower,
            (_, true) => Self::Faster,
            _ => Self::None,
        }
    }
}

fn main() -> ExitCode {
    exit_status(regress(&Args::parse()))
}

fn cases(args: &Args) -> Result<Vec<Case>, Error> {
    let mut cases = Vec::new();
    for (engine, usual) in CASES {
        let mut ratios = args.ratio.clone();
        if args.ratio.is_empty() {
            ratios = usual.iter().map(|&[p, q]| Ratio::new(p, q)).collect::<Result<_, _>>()?;
        }
        let is_chosen =
            args.engine.is_empty() || args.engine.iter().any(|name| name == engine.name());
        for ratio in ratios.into_iter().filter(|_| is_chosen) {
            match engine.cost(ratio).seconds <= MOST_SECONDS {
                true => {
                    cases.push(Case { engine, ratio, times: Default::default(), differs: false })
                }
                false => eprintln!(
                    "note: {engine} is left out on {ratio}, where it needs over {MOST_SECONDS} s"
                ),
            }
        }
    }
    if cases.is_empty() { Err("nothing is left to time".into()) } else { Ok(cases) }
}

impl Case {
    /// Both trees take a turn, in random order. The first pair of turns prints the polynomials.
    fn take_turns(
        &mut self,
        workers: &[PathBuf; 2],
        timer: &Timer,
        rng: &mut fastrand::Rng,
    ) -> Result<(), Error> {
        let Self { engine, ratio, .. } = *self;
        let turn = Turn { ratio, milliseconds: MILLISECONDS, prints: self.times[0].is_empty() };
        let mut answers = [Answer::default(), Answer::default()];
        for tree in if rng.bool() { [0, 1] } else { [1, 0] } {
            let mut command = Command::new(&workers[tree]);
            let taken = timer.time(
                command.arg(engine.name()).args(turn.arguments()),
                Duration::from_secs(120),
            )?;
            let whose = ["the commit", "this tree"][tree];
            answers[tree] =
                taken.map_err(|stop| format!("the {engine} of {whose} on {ratio}: {stop}"))?;
            self.times[tree].push(answers[tree].seconds);
        }
        self.differs |= answers[0].terms != answers[1].terms;
        Ok(())
    }
}

fn regress(args: &Args) -> Result<bool, Error> {
    let mut cases = cases(args)?;
    let commit = stage::resolve(&args.commit)?;
    let stage = Stage::open(&args.stage)?;
    let workers = [stage.worker_of_commit(&commit)?, stage.worker_of_tree(Path::new("."))?];

    eprintln!("Timing both, in turns.");
    let (timer, mut rng, start) = (Timer::new()?, fastrand::Rng::with_seed(1), Instant::now());
    let mut rounds = 0;
    while rounds < LEAST_TURNS || (rounds < MOST_ROUNDS && start.elapsed() < TIME) {
        for case in &mut cases {
            case.take_turns(&workers, &timer, &mut rng)?;
        }
        rounds += 1;
    }

    let (mut rows, mut alarms) = (Vec::new(), Vec::new());
    for Case { engine, ratio, times: [then, now], differs } in &cases {
        let estimates = [Estimate::of(then), Estimate::of(now), Estimate::lead(then, now)];
        let [Some(then), Some(now), Some(factor)] = estimates else {
            return Err("too few turns".into());
        };
        let change = Change::of(factor);
        let verdict = match change {
            _ if *differs => "ANOTHER POLYNOMIAL",
            Change::Slower => "SLOWER",
            Change::Faster => "faster",
            Change::None => "",
        };
        alarms
            .extend((*differs || change == Change::Slower).then(|| format!("{engine} on {ratio}")));
        let cells = [
            engine.to_string(),
            ratio.to_string(),
            then.as_time(),
            now.as_time(),
            factor.as_factor(),
            verdict.into(),
        ];
        rows.push(cells.into());
    }
    let short = &commit[..7];
    let header = ["engine", "ratio", short, "this tree", "this over that", "verdict"];
    println!("{}\n", markdown(header.map(String::from).into(), rows));
    println!(
        "Medians of {rounds} turns, with 95% intervals. A verdict needs the whole interval past a factor of {MARGIN}."
    );
    match alarms.is_empty() {
        true => println!("ok: no engine was found slower than at {short}"),
        false => println!("FAILED: worse than at {short}: {}", alarms.join(", ")),
    }
    Ok(alarms.is_empty())
}

#[test]
fn a_change_needs_the_whole_interval_past_the_margin() {
    let change =
        |[low, high]: [f64; 2]| Change::of(Estimate { low, median: (low + high) / 2.0, high });
    let intervals = [[1.15, 1.25], [1.02, 1.6], [1.02, 1.04], [0.5, 0.95], [0.5, 0.6]];
    assert_eq!(
        intervals.map(change),
        [Change::Slower, Change::None, Change::None, Change::None, Change::Faster]
    );
}
