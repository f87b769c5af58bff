//! Times commands of the program as whole processes, beside scripts that print the same.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use super::measure::{ONE_THREAD, Stop};
use crate::Error;

/// Runs a script, and tells on stderr how long it took once Python had started and loaded the library.
const STOPWATCH: &str = "
import importlib, sys, time
library, *sys.argv = sys.argv[1:]
importlib.import_module(library)
start = time.perf_counter()
exec(open(sys.argv[0]).read(), {})
sys.stdout.flush()
print(time.perf_counter() - start, file=sys.stderr)
";

/// A library's name, its module, and a script that uses it.
type Script = (&'static str, &'static str, &'static str);

const RELATION: Script = ("python-flint", "flint", include_str!("../../peers/flint_relation.py"));
const TRIPLES: Script = ("NumPy", "numpy", include_str!("../../peers/numpy_triples.py"));

/// Our arguments, the peer with its script, and the script's arguments.
const RACES: [(&str, Script, &str); 5] = [
    ("equation 55A=34B+60", RELATION, "34 55 6"),
    ("equation 21A=13B+45", RELATION, "13 21 8"),
    ("equation C=37", RELATION, "0 1 360"),
    ("triples C=90 --count 1000000 --format csv", TRIPLES, "C=90 1000000"),
    ("triples 1:2 --count 1000000 --format csv", TRIPLES, "1:2 1000000"),
];

/// The time of each turn, for one command and its script.
pub(super) struct Race {
    pub(super) line: &'static str,
    pub(super) library: &'static str,
    pub(super) ours: Vec<f64>,
    pub(super) theirs: Vec<f64>,
    pub(super) theirs_without_start: Vec<f64>,
    /// Why the script has no times.
    pub(super) stop: Option<Stop>,
}

impl Race {
    pub(super) fn agrees(&self) -> bool {
        matches!(self.stop, None | Some(Stop::Missing { .. }))
    }
}

pub(super) fn race_all(program: &Path, python: &str, turns: usize) -> Result<Vec<Race>, Error> {
    let folder = tempfile::tempdir()?;
    let [script, our_file, their_file] =
        ["script", "ours", "theirs"].map(|name| folder.path().join(name));
    let mut races = Vec::new();
    for (line, (library, module, source), arguments) in RACES {
        fs::write(&script, source)?;
        let (mut ours, mut theirs) = (Command::new(program), Command::new(python));
        ours.args(line.split(' '));
        theirs
            .args(["-c", STOPWATCH, module])
            .arg(&script)
            .args(arguments.split(' '))
            .current_dir(&folder);
        let mut race = Race {
            line,
            library,
            ours: vec![],
            theirs: vec![],
            theirs_without_start: vec![],
            stop: None,
        };
        for _ in 0..turns {
            race.ours.push(
                run(&mut ours, &our_file)?.map_err(|stop| format!("pqtri {line}: {stop}"))?.0,
            );
            match run(&mut theirs, &their_file)? {
                Ok((seconds, told)) => {
                    race.theirs.push(seconds);
                    race.theirs_without_start.push(told.parse()?);
                }
                Err(stop) => race.stop = Some(stop),
            }
        }
        if race.stop.is_none()
            && !agree(&fs::read_to_string(&our_file)?, &fs::read_to_string(&their_file)?)
        {
            race.stop = Some(Stop::Differs { reason: "it printed something else".into() });
        }
        if race.stop.is_some() {
            (race.theirs, race.theirs_without_start) = Default::default();
        }
        eprintln!("timed {line}");
        races.push(race);
    }
    Ok(races)
}

/// The time of one run on one thread, and the last line of its stderr.
fn run(command: &mut Command, out: &Path) -> Result<Result<(f64, String), Stop>, Error> {
    command.envs(ONE_THREAD).stdout(File::create(out)?);
    let missing = Err(Stop::Missing { install: String::new() });
    let start = Instant::now();
    let Ok(ended) = command.output() else { return Ok(missing) };
    let seconds = start.elapsed().as_secs_f64();
    let last: String =
        String::from_utf8_lossy(&ended.stderr).lines().last().unwrap_or_default().into();
    Ok(match ended.status.success() {
        true => Ok((seconds, last)),
        false if last.contains("ModuleNotFoundError") => missing,
        false => Err(Stop::Failed { reason: last }),
    })
}

/// Whether the texts are the same, but for the order of the factors within a term.
fn agree(ours: &str, theirs: &str) -> bool {
    fn factors(term: &str) -> Vec<&str> {
        let mut factors = Vec::from_iter(term.trim_end().split('*'));
        factors.sort_unstable();
        factors
    }
    ours.split(' ').map(factors).eq(theirs.split(' ').map(factors))
}

#[test]
fn only_the_order_of_factors_may_differ() {
    assert!(agree("2*a*b^2 - c\n", "2*b^2*a - c\n"));
    for other in ["2*a*b^2 + c\n", "2*a^2*b - c\n", "2*a*b^2\n", ""] {
        assert!(!agree("2*a*b^2 - c\n", other), "{other}");
    }
}
