//! Times each command of `fixtures/problems.toml` as a whole process. Its argument is the program.
//!
//! The exit status is 1 if the median of any is past [`TARGET_SECONDS`].

use std::process::{Command, ExitCode, Stdio};
use std::time::Instant;

use pqtri_benches::{Error, markdown, show_seconds};
use serde::Deserialize;

const TARGET_SECONDS: f64 = 0.1;
const RUNS: usize = 7;

/// The orders of these angles rise from 360 to 3.6 · 10¹⁰.
const ANGLES: [&str; 5] = ["37", "36.9", "36.87", "36.8699", "36.86989763"];

#[derive(Deserialize)]
struct File {
    at_any_angle: Vec<String>,
    problem: Vec<Problem>,
}

#[derive(Deserialize)]
struct Problem {
    command: String,
    status: i32,
}

/// The median time of a command, which must end with one of these statuses.
fn seconds(program: &str, line: &str, statuses: &[i32]) -> Result<f64, Error> {
    let mut command = Command::new(program);
    command
        .args(shlex::split(line).ok_or("a quote is not closed")?)
        .stdout(Stdio::null())
        .stderr(Stdio::null());
    let mut times = Vec::new();
    for _ in 0..RUNS {
        let start = Instant::now();
        let status = command.status()?;
        times.push(start.elapsed().as_secs_f64());
        if !status.code().is_some_and(|code| statuses.contains(&code)) {
            return Err(format!("pqtri {line}: {status}").into());
        }
    }
    times.sort_by(f64::total_cmp);
    Ok(times[RUNS / 2])
}

fn main() -> Result<ExitCode, Error> {
    let program = std::env::args().nth(1).ok_or("name the program to be timed")?;
    let file: File = toml::from_str(include_str!("../../../fixtures/problems.toml"))?;
    let mut slowest: f64 = 0.0;
    let mut timed = |line: &str, statuses: &[i32]| -> Result<String, Error> {
        let time = seconds(&program, line, statuses)?;
        slowest = slowest.max(time);
        Ok(show_seconds(time) + if time > TARGET_SECONDS { " MISS" } else { "" })
    };
    let mut rows = Vec::new();
    for Problem { command, status } in &file.problem {
        rows.push(vec![command.clone(), timed(command, &[*status])?]);
    }
    println!("{}\n", markdown(vec!["command".into(), "time".into()], rows));
    let mut rows = Vec::new();
    for line in &file.at_any_angle {
        let times = ANGLES.iter().map(|angle| timed(&line.replace('#', angle), &[0, 1]));
        rows.push([Ok(line.clone())].into_iter().chain(times).collect::<Result<_, _>>()?);
    }
    println!("{}\n", markdown(["# ="].into_iter().chain(ANGLES).map(String::from).collect(), rows));
    println!(
        "The slowest takes {}, and the target is {}.",
        show_seconds(slowest),
        show_seconds(TARGET_SECONDS)
    );
    Ok(if slowest <= TARGET_SECONDS { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
