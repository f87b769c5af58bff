//! A seeded search for arguments that make a command crash, fill the memory, or run on past its limit.
//! It measures time, so `just extremes` runs it, and `just test` skips it.

mod common;

use std::process::{Command, Stdio};
use std::time::Instant;

use fastrand::Rng;

/// The limit of most commands is an estimated 30 s, and that of `equation` 60 s. Estimates may be off.
const MOST_SECONDS: u32 = 100;
const MOST_KILOBYTES: u32 = 6_000_000;

fn pick(rng: &mut Rng, choices: &[&str]) -> String {
    choices[rng.usize(..choices.len())].into()
}

fn size(rng: &mut Rng) -> u64 {
    let digits = [1, 1, 1, 2, 2, 3, 4, 6, 9, 19][rng.usize(..10)];
    rng.u64(1..10u64.pow(digits))
}

fn number(rng: &mut Rng) -> String {
    let (x, y, exponent) = (size(rng), size(rng), size(rng) % 19_000);
    match rng.u32(..9) {
        0 => format!("{x}e{exponent}"),
        1 => format!("{x}e-{exponent}"),
        2 => format!("1+1e-{exponent}"),
        3 => format!("{x}/{y}"),
        4 => format!("sqrt({x})+sqrt({y})"),
        5 => format!("(1+sqrt({}))^{y}", x % 100),
        _ => (x % 10 + 1).to_string(),
    }
}

fn angles(rng: &mut Rng) -> String {
    let (p, q, r) = (size(rng), size(rng), size(rng));
    match rng.u32(..7) {
        0 => format!("{p}:{q}:{r}"),
        3 => format!("C={}.{r}", p % 179),
        1 => format!("{p}A-{q}C={}", pick(rng, &["60", "90", "-180", "45", "1"])),
        2 => format!("B=180/{}", r + 1),
        _ => format!("{p}:{q}"),
    }
}

fn equation(rng: &mut Rng) -> String {
    let (x, y, z) = (size(rng) % 12_000, size(rng) % 300, size(rng));
    match rng.u32(..4) {
        0 => format!("a^{x}=b^{x}+{z}c^{x}"),
        1 => format!("(a^2+b^2-c^2)^{y}(a-b)"),
        2 => format!("(a+b)^{y}/(a-c)^{y}={z}^{x}"),
        _ => format!("(a^{y}-b^{y})(b^{x}-c^{x})"),
    }
}

fn quantity(rng: &mut Rng) -> String {
    let (x, y) = (size(rng), size(rng));
    match rng.u32(..8) {
        0 => format!("{}({x}A/2)", pick(rng, &["sin", "cos", "tan", "csc"])),
        1 => format!("cos({}A-{}B+{x}/{y})", x % 10, y % 10),
        2 => format!("({}-{})^{}", quantity(rng), quantity(rng), y % 300),
        3 => format!("({})*({})", number(rng), quantity(rng)),
        4 => format!("({})/({})", quantity(rng), quantity(rng)),
        _ => pick(rng, &["a", "b", "area", "s", "R", "r", "r_a", "h_c"]),
    }
}

fn condition(rng: &mut Rng, signs: &[&str]) -> String {
    let right = if rng.bool() { quantity(rng) } else { number(rng) };
    format!("{}{}{right}", quantity(rng), pick(rng, signs))
}

/// A question in any quantities.
fn general_line(rng: &mut Rng, digits: u64) -> String {
    let [equation, other] =
        [&["="][..], &["=", "=", "<", ">=", "!="]].map(|signs| condition(rng, signs));
    match rng.u32(..7) {
        0 => format!("check {} {equation}", angles(rng)),
        1 => format!("angles {equation}"),
        2 => format!(
            "triples {} {other} {}",
            pick(rng, &["C=90", "1:2", "3A+2B=180", "20:21"]),
            pick(rng, &["--multiples", "--count=3"])
        ),
        3 => format!("solve {} {other} --find {}", angles(rng), quantity(rng)),
        4 => format!("solve {} {other} a=1 --all --digits {digits}", angles(rng)),
        _ => format!("solve {} {equation} {other} --find {}", angles(rng), quantity(rng)),
    }
}

fn command_line(rng: &mut Rng) -> String {
    let digits = size(rng).min(9_999_999);
    match rng.u32(..22) {
        11.. => general_line(rng, digits),
        0 => format!(
            "equation {} --engine {}",
            angles(rng),
            pick(rng, &["auto", "auto", "recursion", "resultant", "sylvester"])
        ),
        1 => format!("{} {}", pick(rng, &["curve", "plot", "prove", "triples"]), angles(rng)),
        2 | 3 => format!("check {} {}", angles(rng), equation(rng)),
        4 => format!("angles {}", equation(rng)),
        5 => format!("triangle {} {} {} --digits {digits}", number(rng), number(rng), number(rng)),
        6 => format!("triangle {0}+({1})i {0} {1}", number(rng), number(rng)),
        7 => format!("solve {} a={} c={} --digits {digits}", angles(rng), number(rng), number(rng)),
        8 => format!("solve {} a+c=({})*b", angles(rng), number(rng)),
        9 => format!("solve {} a+2b={}", angles(rng), number(rng)),
        _ => format!(
            "verify --only degree --max-sum {} --shard 1/{} --sample 1 --seed 1",
            size(rng) % 200,
            size(rng) % 1000
        ),
    }
}

#[test]
#[ignore = "takes minutes, and measures time"]
fn every_command_answers_or_refuses() {
    let setting = |name: &str| std::env::var(name).map_or(1, |value| value.parse::<u64>().unwrap());
    let (mut rng, mut faults) = (Rng::with_seed(setting("PQTRI_SEED")), Vec::new());
    for _ in 0..setting("PQTRI_COUNT") {
        let line = command_line(&mut rng);
        let capped =
            format!("ulimit -v {MOST_KILOBYTES}; exec timeout {MOST_SECONDS} \"$0\" \"$@\"");
        let (mut shell, start) = (Command::new("sh"), Instant::now());
        shell.args(["-c", &capped]).arg(common::program().get_program()).args(line.split(' '));
        let status = shell.stdout(Stdio::null()).stderr(Stdio::null()).status().unwrap().code();
        let seconds = start.elapsed().as_secs_f64();
        if seconds > 2.0 || !matches!(status, Some(0..=2)) {
            println!("{seconds:5.1} s, status {status:?}: pqtri {line}");
        }
        faults.extend((!matches!(status, Some(0..=2))).then_some(line));
    }
    assert_eq!(faults, Vec::<String>::new());
}
