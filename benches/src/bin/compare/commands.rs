//! Times commands of the program as whole processes, beside scripts that print the same.

use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use pqtri_benches::{Error, markdown, show_factor, show_seconds};

/// The two take turns so many times, and the median of each counts.
const TURNS: usize = 11;

const RELATION: (&str, &str) = ("python-flint", include_str!("../../../peers/flint_relation.py"));
const TRIPLES: (&str, &str) = ("NumPy", include_str!("../../../peers/numpy_triples.py"));

/// Our arguments, the peer with its script, and the script's arguments.
const RACES: [(&str, (&str, &str), &str); 5] = [
    ("equation 55A=34B+60", RELATION, "34 55 6"),
    ("equation 21A=13B+45", RELATION, "13 21 8"),
    ("equation C=37", RELATION, "0 1 360"),
    ("triples C=90 --count 1000000 --format csv", TRIPLES, "C=90 1000000"),
    ("triples 1:2 --count 1000000 --format csv", TRIPLES, "1:2 1000000"),
];

/// The table, and whether every script that ran printed what we print.
pub(crate) fn race(program: &Path) -> Result<(String, bool), Error> {
    let folder = tempfile::tempdir()?;
    let [script, our_file, their_file] =
        ["script", "ours", "theirs"].map(|name| folder.path().join(name));
    // A wrapper in the place of python3 would add its own time.
    let python = Command::new("python3").args(["-c", "import sys; print(sys.executable)"]).output();
    let python = python.map_or("python3".into(), |output| {
        String::from_utf8_lossy(&output.stdout).trim().to_owned()
    });
    let (mut rows, mut all_agree) = (Vec::new(), true);
    for (line, (peer, source), arguments) in RACES {
        fs::write(&script, source)?;
        let (mut ours, mut theirs) = (Command::new(program), Command::new(&python));
        ours.args(line.split(' '));
        theirs.arg(&script).args(arguments.split(' '));
        let (mut our_times, mut their_times) = (Vec::new(), Vec::new());
        for _ in 0..TURNS {
            our_times.push(
                seconds(&mut ours, &our_file)?.ok_or_else(|| format!("pqtri {line} failed"))?,
            );
            their_times.extend(seconds(&mut theirs, &their_file)?);
        }
        let our_time = median(our_times).unwrap_or_default();
        let [their_time, lead] = match median(their_times) {
            None => ["missing, or it failed".into(), String::new()],
            Some(_)
                if !agree(&fs::read_to_string(&our_file)?, &fs::read_to_string(&their_file)?) =>
            {
                all_agree = false;
                ["DIFFERS".into(), String::new()]
            }
            Some(time) => [show_seconds(time), show_factor(time / our_time)],
        };
        eprintln!("{line}: {}, and {peer}: {their_time}", show_seconds(our_time));
        rows.push(vec![format!("`{line}`"), peer.into(), their_time, show_seconds(our_time), lead]);
    }
    Ok((
        markdown(
            ["command", "script on", "its time", "ours", "lead"].map(String::from).into(),
            rows,
        ),
        all_agree,
    ))
}

/// The time of one run on one thread, if it succeeds.
fn seconds(command: &mut Command, out: &Path) -> Result<Option<f64>, Error> {
    command
        .envs([("RAYON_NUM_THREADS", "1"), ("OPENBLAS_NUM_THREADS", "1")])
        .stdout(File::create(out)?)
        .stderr(Stdio::null());
    let start = Instant::now();
    Ok(command.status().is_ok_and(|status| status.success()).then(|| start.elapsed().as_secs_f64()))
}

fn median(mut times: Vec<f64>) -> Option<f64> {
    times.sort_by(f64::total_cmp);
    times.get(times.len() / 2).copied()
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
