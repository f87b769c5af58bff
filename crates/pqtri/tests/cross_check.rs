//! `pqtri cross-check` gives every program a verdict. `just outside-engines` runs the tests with real systems.

#![cfg(target_os = "linux")]

mod common;

use std::fs;
use std::path::Path;
use std::process::Stdio;
use std::thread::sleep;
use std::time::Duration;

use common::{Run, pqtri, program, words, workspace};
use serde_json::{Value, json};

/// Puts a shell script on trial, in which `f` prints the right polynomial.
fn trial(flags: &str, script: &str) -> Run {
    let script = format!("p=$1 q=$2; f() {{ \"$0\" equation $p:$q \"$@\"; }}; {script}");
    let mut command = program();
    command.arg("cross-check").args(words(flags)).args(["--", "sh", "-c", &script]);
    Run::of(command.arg(program().get_program()))
}

fn disagreement(flags: &str, script: &str) -> [String; 3] {
    let run = trial(&format!("--json {flags}"), script);
    let report = run.json();
    assert_eq!((run.code, &report["ok"]), (1, &json!(false)), "{script}");
    ["ratio", "kind", "detail"].map(|field| report["disagreement"][field].as_str().unwrap().into())
}

#[test]
fn a_right_program_agrees_in_each_way_to_write_f() {
    let run = trial("--json", "f");
    let expected = json!({"format_version": 1, "ok": true, "ratios": 127, "disagreement": null, "agreed": 127, "printed": ["f"]});
    assert_eq!((run.code, run.json()), (0, expected));
    for (flags, script, printed) in [
        ("", "echo milliseconds 1.5 3; f --format terms", "f"),
        ("", "f --format json", "f"),
        ("", "echo R = -3/2*\\($(f)\\)", "a constant times f"),
        ("", "f | sed 's/b/1/g'", "f with b = 1"),
        ("", "f | tr -d '^* '", "f"),
        ("--let x=b/a --let y=c/a", "f | sed 's/a/1/g; s/b/x/g; s/c/y/g'", "f with a = 1"),
        ("--up-to-monomial", "echo c^$q*\\($(f)\\)", "a monomial times f"),
    ] {
        let run = trial(&format!("--max-sum 8 {flags}"), script);
        let expected =
            format!("it printed {printed} on 21 ratios\nok: the program agrees on 21 ratios\n");
        assert_eq!((run.code, run.out), (0, expected), "{script}");
    }
}

#[test]
fn each_way_to_be_wrong_has_its_kind_and_its_cause() {
    for (fault, kind, detail) in [
        (
            "f; echo +b^4",
            "terms",
            "the coefficient of b^4 is 2, where f has 1; no other term differs",
        ),
        (
            "f; echo -c^4 + a^4",
            "terms",
            "the coefficient of a^4 is 2, where f has 1; 2 terms differ",
        ),
        ("echo 0", "terms", "its output is zero"),
        ("echo \"(a+b)*($(f))\"", "multiple", "its output is f times b + a"),
        ("echo \"c^2*($(f))\"", "multiple", "its output is f times c^2; --up-to-monomial"),
        ("f; exit 3", "crash", "the program ended with exit status: 3"),
        ("kill -SEGV $$", "crash", "the program ended with signal: 11"),
        ("true", "unreadable", "the program printed nothing"),
        ("yes", "unreadable", "the program printed more than 32 MB"),
        ("yes >&2", "unreadable", "the program printed more than 32 MB"),
        ("echo \"($(f))/(a+b)\"", "unreadable", "its output is no polynomial: it divides by b + a"),
        ("echo sin A", "unreadable", "its output is not read as a polynomial"),
        ("printf '\\377\\0\\1'", "unreadable", "its output is not read as a polynomial"),
    ] {
        let found =
            disagreement("", &format!("if [ $p:$q = 2:3 -o $q = 9 ]; then {fault}; else f; fi"));
        assert!(found[..2] == ["2:3", kind] && found[2].starts_with(detail), "{fault}: {found:?}");
    }
    assert!(disagreement("", "echo x - 1")[2].contains("--let x=b/a"));
}

#[test]
fn a_sampled_failure_is_shrunk_and_its_replay_fails_again() {
    let script = "f; [ $((p + q)) -lt 14 ] || echo '+ a'; printf 'it'\\''s \\033[2Jfine\\n' >&2";
    let run = trial("--max-sum 10 --sample 9 --seed 1 --timeout 99 --up-to-monomial", script);
    assert!(
        run.out.contains("FAIL 1:13, terms: ") && run.out.ends_with(", with seed 1\n"),
        "{}",
        run.out
    );
    assert!(run.out.contains("stderr: it's \\u{1b}[2Jfine\n"), "{}", run.out);
    let replay = run.out.lines().find_map(|line| line.strip_prefix("replay: pqtri ")).unwrap();
    assert!(replay.starts_with("cross-check --ratio 1:13 --timeout 99 --up-to-monomial -- sh -c "));
    let again = pqtri(replay);
    assert!(again.code == 1 && again.out.starts_with("FAIL 1:13, terms: "), "{}", again.out);
}

#[test]
fn wrong_flags_and_a_missing_program_give_status_2() {
    for (line, cause) in [
        ("-- no-such-program", "cannot start \"no-such-program\""),
        ("-- /", "cannot start \"/\""),
        ("", "<PROGRAM>"),
        ("--max-sum 1 -- true", "--max-sum"),
        ("--max-sum 4000000000 --sample 1 -- true", "from 2 to 10000"),
        ("--max-sum 700 -- true", "past the limit"),
        ("--ratio 1:99999 -- true", "the equation of 1:99999 would take"),
        ("--ratio A=2C -- true", "only p and q"),
        ("--timeout 0 -- true", "positive number"),
        ("--timeout nan -- true", "positive number"),
        ("--let xy=a -- true", "one letter"),
        ("--let x=a=b -- true", "one letter"),
        ("--let x=z -- true", "free letters"),
        ("--let x=a --let x=b -- true", "twice"),
    ] {
        let run = pqtri(&format!("cross-check {line}"));
        assert!(run.code == 2 && run.err.contains(cause), "{line}: {}", run.err);
    }
    assert_eq!(pqtri("cross-check --ratio 1:1 -- printf -- '-a+b%.0s%.0s'").code, 0);
}

/// The script leaves processes in its group and outside it, and writes down their numbers.
fn scattering(list: &Path) -> String {
    let list = list.display();
    format!(
        "sleep 600 & echo $! $$ >>{list}; setsid sh -c 'sleep 600 & echo $! >>{list}'; echo >>{list}"
    )
}

fn survivors(list: &Path) -> usize {
    let numbers = fs::read_to_string(list).unwrap();
    // A process that is dead, but not yet collected, has no command line.
    let is_alive = |number: &&str| {
        fs::read(format!("/proc/{number}/cmdline")).is_ok_and(|line| !line.is_empty())
    };
    numbers.split_whitespace().filter(is_alive).count()
}

#[test]
fn no_process_is_left_behind_however_the_trial_ends() {
    let folder = tempfile::tempdir().unwrap();
    let list = &folder.path().join("list");
    let scatter = scattering(list);
    assert_eq!(trial("--max-sum 3", &format!("{scatter}; f")).code, 0);
    let hanging = format!("{scatter}; trap '' TERM; sleep 600");
    assert_eq!(
        disagreement("--timeout 1", &hanging),
        ["1:1", "timeout", "the program had not ended after 1 s"]
    );
    assert_eq!(survivors(list), 0);

    let eventually = |is_so: &dyn Fn() -> bool| {
        (0..6000).any(|_| is_so() || (sleep(Duration::from_millis(10)), false).1)
    };
    fs::write(list, "").unwrap();
    let mut command = program();
    let mut running = command
        .args(["cross-check", "--", "sh", "-c", &hanging])
        .stdout(Stdio::null())
        .spawn()
        .unwrap();
    assert!(eventually(&|| fs::read_to_string(list).unwrap().ends_with("\n\n")));
    // A process has no command line while it is between two programs.
    assert!(eventually(&|| survivors(list) == 3));
    running.kill().and(running.wait()).unwrap();
    assert!(eventually(&|| survivors(list) == 0));
}

/// Runs the command at the head of an example, first on the example and then on a copy with one slip.
fn real_system(name: &str, [right, wrong]: [&str; 2], [ratio, kind]: [&str; 2]) {
    let path = format!("examples/engines/{name}");
    let script = fs::read_to_string(workspace().join(&path)).unwrap();
    let (_, line) = script.lines().find_map(|line| line.split_once("pqtri cross-check ")).unwrap();
    let line = format!("cross-check --json {}", line.trim_end_matches("*/"));
    let report = |line: &str| -> Value {
        Run::of(program().args(words(line)).current_dir(workspace())).json()
    };
    let found = report(&line);
    assert!(found["ok"] == true && found["agreed"].as_u64() >= Some(45), "{found}");

    let folder = tempfile::tempdir().unwrap();
    let copy = folder.path().join(name);
    assert_eq!(script.matches(right).count(), 1, "{right}");
    fs::write(&copy, script.replace(right, wrong)).unwrap();
    let found = &report(&line.replace(&path, copy.to_str().unwrap()))["disagreement"];
    assert_eq!([&found["ratio"], &found["kind"]], [ratio, kind], "{found}");
}

#[test]
#[ignore = "needs PARI/GP"]
fn pari_is_right_and_is_caught_with_coefficients_cut_to_a_byte() {
    let slip = [
        "print(polresultant(a * V(p + q) - V(p), b * V(p + q) - V(q), s))",
        "print(centerlift(Mod(1, 256) * polresultant(a * V(p + q) - V(p), b * V(p + q) - V(q), s)))",
    ];
    real_system("resultant.gp", slip, ["1:16", "terms"]);
}

#[test]
#[ignore = "needs Singular"]
fn singular_is_right_and_is_caught_in_a_small_characteristic() {
    real_system("eliminate.sing", ["ring r = 0,", "ring r = 31,"], ["1:11", "terms"]);
}

#[test]
#[ignore = "needs Maxima"]
fn maxima_is_right_and_is_caught_with_one_wrong_chebyshev_polynomial() {
    real_system(
        "resultant.mac",
        ["V[0]: 0$", "V[0]: 0$ V[6]: 32*t^5 - 32*t^3 + 5*t$"],
        ["1:5", "terms"],
    );
}

#[test]
#[ignore = "needs SymPy"]
fn sympy_is_right_and_is_caught_with_the_wrong_kind_of_chebyshev_polynomial() {
    real_system("resultant.py", ["chebyshevu(k - 1, t)", "chebyshevt(k - 1, t)"], ["1:2", "terms"]);
}
