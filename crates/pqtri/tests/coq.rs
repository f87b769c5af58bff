//! When `pqtri verify --proofs` says "checked by Coq", and what it does to its cache.
//! Most of these use a stand-in for Coq. `just prove` runs the one that needs the real thing.

#![cfg(unix)]

mod common;

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, thread};

use common::{Run, program, words};
use serde_json::Value;
use tempfile::TempDir;

const TELLS_VERSION: &str = r#"case "$*" in *--print-version) echo 8.16.1 4.13.1; exit;; esac"#;

/// It accepts every file, and answers every question as Coq would. Its compiled file is the source.
const ACCEPTS: &str = r#"cp "$file" "${file}o"; sed -n 's/^Check \(.*\)\.$/\1/p' "$file"
echo Axioms:; sed -n 's/^Axiom //p' "$file""#;

/// A folder that is the whole search path, and also the place for the cache.
struct Machine(TempDir);

impl Machine {
    fn with(name: &str, steps: &[&str]) -> Self {
        let machine = Self(tempfile::tempdir().unwrap());
        let path = env::var("PATH").unwrap();
        let script =
            format!("#!/bin/sh\nPATH='{path}'\nfor file; do :; done\n{}\n", steps.join("\n"));
        // Written by another process, since a file that one of our threads has open cannot be run.
        let mut writer = Command::new("sh");
        writer
            .args(["-c", r#"printf %s "$1" > "$0" && chmod +x "$0""#])
            .arg(machine.path(name))
            .arg(script);
        assert_eq!(Run::of(&mut writer).code, 0);
        machine
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn command(&self) -> Command {
        let mut command = verify(self.0.path());
        command.env("PATH", self.0.path());
        command
    }

    fn run(&self) -> Run {
        Run::of(&mut self.command())
    }
}

fn verify(cache: &Path) -> Command {
    let mut command = program();
    command.args(words("verify --proofs --only errata --json")).env("PQTRI_CACHE", cache);
    command
}

/// How many files a run compiled that ended well.
fn compiled(run: Run) -> u64 {
    let report = run.json();
    assert_eq!((run.code, &report["proofs"]), (0, &Value::from("checked")), "{}", run.out);
    report["coq_files"]["compiled"].as_u64().unwrap()
}

fn all_files() -> u64 {
    pqtri_prove::internal::file_count() as u64
}

#[test]
fn without_a_verdict_the_status_is_2_and_the_cause_is_named() {
    for (steps, cause) in [
        (&["exit 0"][..], "does not tell its version"),
        (&["echo 8.12.2 4.11.1"], "8.16 or later"),
        (&["echo broken >&2; exit 127"], "127: broken"),
        (&[TELLS_VERSION], "made nothing of"),
        (&[TELLS_VERSION, r#"touch "${file}o""#], "no answer for the theorem"),
        (&[TELLS_VERSION, ACCEPTS.lines().next().unwrap()], "did not list the axioms"),
        (&[TELLS_VERSION, "kill -9 $$"], "was killed, with signal: 9"),
        (&[TELLS_VERSION, "exit 137"], "137"),
        (&[TELLS_VERSION, "exit 1"], "exit status: 1"),
        (&[TELLS_VERSION, r"printf 'Error: Out of\nmemory.' >&2; exit 1"], "Error: Out of"),
    ] {
        let Run { code, out, err } = Machine::with("coqc", steps).run();
        assert!(code == 2 && out.is_empty() && err.contains(cause), "{steps:?}: {code} {err}");
    }
    let machine = Machine::with("coqc", &[]);
    fs::set_permissions(machine.path("coqc"), Permissions::from_mode(0o644)).unwrap();
    for (machine, cause) in [(machine, "cannot start"), (Machine::with("other", &[]), "is missing")]
    {
        let run = machine.run();
        assert!(run.code == 2 && run.err.contains(cause), "{}", run.err);
    }
}

#[test]
fn a_rejection_or_a_foreign_axiom_is_status_1() {
    let rejects = r#"[ "$file" != Lucas.v ] || { echo 'Error: No such goal.' >&2; exit 1; }"#;
    for (steps, complaint) in [
        ([TELLS_VERSION, rejects, ACCEPTS], "rejects Ours/Lucas.v: Error: No such goal."),
        ([TELLS_VERSION, ACCEPTS, "echo 'gap : False'"], "rest on gap"),
    ] {
        let run = Machine::with("coqc", &steps).run();
        assert_eq!((run.code, &run.json()["proofs"]), (1, &Value::from("failed")));
        assert!(run.json()["coq"].as_str().unwrap().ends_with(complaint), "{}", run.out);
    }
}

#[test]
fn a_changed_file_in_the_cache_is_compiled_again_and_nothing_else_is_touched() {
    let machine = Machine::with("rocq", &[TELLS_VERSION, ACCEPTS]);
    let edited = machine.path("proofs/Main.v");
    fs::create_dir(machine.path("proofs")).and_then(|()| fs::write(&edited, "an edit")).unwrap();
    assert_eq!([(); 2].map(|()| compiled(machine.run())), [all_files(), 0]);
    for file in ["Main.vo", "Lucas.vo", "Laws.seal"] {
        fs::write(machine.path("pqtri-coq-8.16.1").join(file), "Theorem all : True.").unwrap();
    }
    assert_eq!([(); 2].map(|()| compiled(machine.run())), [3, 0]);
    assert_eq!(fs::read_to_string(edited).unwrap(), "an edit");
    assert_eq!(fs::read_dir(machine.path("proofs")).unwrap().count(), 1);
}

#[test]
fn a_file_that_comes_out_otherwise_renews_those_that_need_it() {
    let machine = Machine::with("coqc", &[TELLS_VERSION, ACCEPTS, r#"echo $$ >> "${file}o""#]);
    compiled(machine.run());
    fs::remove_file(machine.path("pqtri-coq-8.16.1/Real.vo")).unwrap();
    assert_eq!(compiled(machine.run()), 2, "Real.v and Main.v");
}

#[test]
fn two_runs_at_once_do_not_harm_each_other() {
    let machine = Machine::with("coqc", &[TELLS_VERSION, ACCEPTS]);
    let counts = thread::scope(|scope| {
        [(); 2].map(|()| scope.spawn(|| compiled(machine.run()))).map(|run| run.join().unwrap())
    });
    assert!(counts.iter().sum::<u64>() >= all_files());
    assert_eq!(compiled(machine.run()), 0);
}

#[test]
fn the_cap_on_threads_is_also_one_on_coq() {
    let notes_overlap = r#"mkdir busy && sleep 0.02 && rmdir busy || touch "$0.overlap""#;
    let overlaps = |threads: &str| {
        let machine = Machine::with("coqc", &[TELLS_VERSION, notes_overlap, ACCEPTS]);
        compiled(Run::of(machine.command().env("RAYON_NUM_THREADS", threads)));
        machine.path("coqc.overlap").exists()
    };
    assert_eq!(["1", "8"].map(overlaps), [false, true]);
}

#[test]
fn neither_a_useless_cache_nor_a_relative_path_stops_the_check() {
    let machine = Machine::with("coqc", &[TELLS_VERSION, ACCEPTS]);
    let is_no_folder = machine.path("coqc");
    assert_eq!(compiled(Run::of(machine.command().env("PQTRI_CACHE", is_no_folder))), all_files());
    assert_eq!(
        compiled(Run::of(machine.command().env("PATH", ".").current_dir(&machine.0))),
        all_files()
    );
}

#[test]
#[cfg(target_os = "linux")]
fn coq_and_its_folder_are_gone_once_the_program_is_killed() {
    let machine = Machine::with(
        "coqc",
        &[TELLS_VERSION, r#"echo $$ > "$0.new"; mv "$0.new" "$0.id"; exec sleep 600"#],
    );
    let wait_until = |is_so: &dyn Fn() -> bool| {
        let pause = || thread::sleep(std::time::Duration::from_millis(10));
        assert!((0..6000).map(|_| pause()).any(|()| is_so()));
    };
    let temporary = machine.path("tmp");
    fs::create_dir(&temporary).unwrap();
    let mut child =
        machine.command().env("TMPDIR", &temporary).env("RAYON_NUM_THREADS", "1").spawn().unwrap();
    wait_until(&|| machine.path("coqc.id").exists());
    let coq = format!("/proc/{}/cwd", fs::read_to_string(machine.path("coqc.id")).unwrap().trim());
    assert!(fs::read_link(&coq).unwrap().starts_with(&temporary));
    child.kill().and_then(|()| child.wait()).unwrap();
    wait_until(&|| fs::read_link(&coq).is_err() && fs::read_dir(&temporary).unwrap().count() == 0);
}

/// It starts from a copy of the cache that `just prove` has filled.
#[test]
#[ignore = "needs Coq"]
fn coq_loads_no_rebuilt_or_stale_file_and_no_library_of_our_name() {
    let version = pqtri::Coq::find().unwrap().version().to_owned();
    let folder = tempfile::tempdir().unwrap();
    let script = format!(
        r#"set -e; cache=pqtri-coq-{version}; cp -r "$PQTRI_CACHE/$cache" .; mkdir -p library/PQTri library/Coq $cache/Old
        cd library/PQTri
        for name in Main Real Definitions; do
            echo 'Theorem theorem_1 : True. Proof. exact I. Qed.' > $name.v; coqc -Q . PQTri $name.v
        done
        cp Main.vo Real.vo ../../$cache; cp Definitions.vo ../../$cache/Old; cp Main.vo ../Coq/Reals.vo"#
    );
    let setup = Run::of(Command::new("sh").args(["-c", &script]).current_dir(&folder));
    assert_eq!(setup.code, 0, "{}", setup.err);
    let library = folder.path().join("library");
    assert_eq!(
        compiled(Run::of(
            verify(folder.path()).envs([("COQPATH", &library), ("ROCQPATH", &library)])
        )),
        2
    );
}
