//! The program on a system that is not as one would like: shared descriptors, other users' files,
//! full disks, and threads that do not start.

#![cfg(target_os = "linux")]

mod common;

use std::fs::{self, File, Permissions};
use std::io::Read;
use std::os::fd::OwnedFd;
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
use std::os::unix::net::UnixStream;
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::Command;

use common::{Run, printed, program, words, workspace};

/// Runs a script in a folder, with `$0` for the program.
fn shell(folder: impl AsRef<Path>, script: &str) -> Run {
    Run::of(
        Command::new("sh").args(["-c", script]).arg(program().get_program()).current_dir(folder),
    )
}

/// Runs a command line under `spy.c`, whose reports are among the lines on stderr.
fn spied(line: &str, variables: &[(&str, &str)]) -> Run {
    let folder = tempfile::tempdir().unwrap();
    let spy = folder.path().join("spy.so");
    let source = workspace().join("crates/pqtri/tests/spy.c");
    let compiled = Run::of(
        Command::new("cc").args(["-shared", "-fPIC", "-o"]).args([&spy, &source]).arg("-ldl"),
    );
    assert_eq!(compiled.code, 0, "{}", compiled.err);
    Run::of(
        program()
            .args(words(line))
            .env("LD_PRELOAD", spy)
            .envs(variables.iter().copied())
            .current_dir(&folder),
    )
}

fn write_script(path: impl AsRef<Path>, text: &str) {
    fs::write(&path, format!("#!/bin/sh\n{text}\n")).unwrap();
    fs::set_permissions(path, Permissions::from_mode(0o755)).unwrap();
}

#[test]
fn a_descriptor_is_written_at_its_own_offset() {
    let folder = tempfile::tempdir().unwrap();
    for path in
        ["/dev/stdout", "/dev/fd/1", "/proc/self/fd/1", "/dev/fd/7 7>&1", "/dev/stderr 2>&1"]
    {
        let script = format!(
            "(echo first; \"$0\" equation 1:2 -o {path}; echo a line that is longer) > log; cat log"
        );
        assert_eq!(
            shell(&folder, &script).out,
            "first\nb^2 - a^2 - a*c\na line that is longer\n",
            "{path}"
        );
    }
    let closed = shell(&folder, "\"$0\" equation 1:2 -o /dev/fd/9");
    let read_only = shell(&folder, "\"$0\" equation 1:2 -o /dev/stdin < log");
    assert_eq!([closed.code, read_only.code], [2, 2]);
}

#[test]
fn a_descriptor_may_be_a_socket() {
    let (mut ours, theirs) = UnixStream::pair().unwrap();
    let status =
        program().args(words("equation 1:1 -o /dev/stdout")).stdout(OwnedFd::from(theirs)).status();
    let mut text = String::new();
    ours.read_to_string(&mut text).unwrap();
    assert_eq!((status.unwrap().code(), text.as_str()), (Some(0), "b - a\n"));
}

#[test]
fn output_that_cannot_be_written_gives_status_2() {
    for line in [
        "--help",
        "--version",
        "help equation",
        "triples -h",
        "completions bash",
        "curve 1:2",
        "check 1:2 a",
    ] {
        let run = Run::of(program().args(words(line)).stdout(File::create("/dev/full").unwrap()));
        assert!(
            run.code == 2 && run.err.contains("cannot write the result"),
            "{line}: {}",
            run.err
        );
    }
}

#[test]
fn a_new_file_and_then_its_folder_are_synced() {
    assert_eq!(
        spied("equation 1:2 -o f.txt", &[]).err,
        "spy: a file is synced\nspy: a folder is synced\n"
    );
}

/// Root can give the new file away. Any other user writes the old one in place.
#[test]
fn a_replaced_file_keeps_its_owner() {
    const OWNER: u32 = 4321;
    const WRITER: u32 = 4322;
    let folder = tempfile::tempdir().unwrap();
    let [file, copy] = ["file", "pqtri"].map(|name| folder.path().join(name));
    fs::write(&file, "an old text of some length").unwrap();
    if chown(&file, Some(OWNER), Some(OWNER)).is_err() {
        return eprintln!("skipped: only root can make another user's file");
    }
    assert_eq!(shell(&folder, "cp \"$0\" pqtri; chmod 777 . pqtri; chmod 666 file").code, 0);
    for (user, ratio) in [(0, "1:2"), (WRITER, "5:8"), (WRITER, "1:1")] {
        let run = Run::of(
            Command::new(&copy).args(["equation", ratio, "-o"]).arg(&file).uid(user).gid(user),
        );
        assert_eq!(run.code, 0, "{}", run.err);
        assert_eq!(fs::read_to_string(&file).unwrap(), printed(&format!("equation {ratio}")));
        let found = fs::metadata(&file).unwrap();
        assert_eq!([found.uid(), found.gid(), found.mode() & 0o777], [OWNER, OWNER, 0o666]);
    }
}

#[test]
fn a_replaced_file_keeps_its_acl() {
    const NAME: &str = "system.posix_acl_access";
    // The version, and then a tag, the rights and an id: for the owner, user 4321, the group, the mask and the others.
    let entries = [
        (1u16, 6u16, u32::MAX),
        (2, 4, 4321),
        (4, 0, u32::MAX),
        (16, 4, u32::MAX),
        (32, 0, u32::MAX),
    ];
    let mut acl = 2u32.to_le_bytes().to_vec();
    for (tag, rights, id) in entries {
        acl.extend([&tag.to_le_bytes()[..], &rights.to_le_bytes(), &id.to_le_bytes()].concat());
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    if rustix::fs::setxattr(file.path(), NAME, &acl, rustix::fs::XattrFlags::empty()).is_err() {
        return eprintln!("skipped: this file system has no ACLs");
    }
    assert_eq!(Run::of(program().args(words("equation 1:1 -o")).arg(file.path())).code, 0);
    let mut kept = vec![0; acl.len()];
    rustix::fs::getxattr(file.path(), NAME, &mut kept[..]).unwrap();
    assert_eq!((kept, fs::read_to_string(file.path()).unwrap()), (acl, "b - a\n".into()));
}

#[test]
fn a_file_that_cannot_be_replaced_is_written_in_place() {
    let folder = tempfile::tempdir().unwrap();
    let setup = "cp \"$0\" pqtri; echo an old text > file; touch mounted; chmod 666 file; chmod 555 . pqtri";
    assert_eq!(shell(&folder, setup).code, 0);
    let mut command = Command::new(folder.path().join("pqtri"));
    command.args(words("equation 1:1 -o file")).current_dir(&folder);
    // No folder is read-only to root.
    if fs::metadata(&folder).unwrap().uid() == 0 {
        command.uid(4321);
    }
    let run = Run::of(&mut command);
    assert_eq!(shell(&folder, "chmod 755 .; cat file").out, "b - a\n", "{}", run.err);

    let on_a_mount = |step: &str| {
        shell(&folder, &format!("unshare -rm sh -c 'mount --bind file mounted && {step}'"))
    };
    if on_a_mount("true").code != 0 {
        return eprintln!("skipped: no bind mount can be made here");
    }
    assert_eq!(on_a_mount("./pqtri equation 1:2 -o mounted && cat file").out, "b^2 - a^2 - a*c\n");
}

#[test]
fn work_past_the_address_space_is_refused_and_does_not_abort() {
    let run = shell(".", "ulimit -v 150000; \"$0\" equation 610:987 --engine recursion --no-limit");
    assert!(run.code == 2 && run.err.contains("MB of memory"), "{}", run.err);
}

#[test]
fn small_input_starts_no_threads() {
    let threads =
        |line| spied(line, &[("RAYON_NUM_THREADS", "3")]).err.matches("spy: a thread").count();
    #[rustfmt::skip]
    let small = [
        "equation 1:2", "equation 5:8 --engine recursion", "equation 5:8 --engine resultant", "equation 2:3 --engine sylvester", "equation C=45",
        "check 1:2 a=b", "angles a=b", "triples C=90", "solve 1:2 a+c=2b", "triangle 4 6 5", "curve 2:3", "plot 2:3", "prove 2:3",
    ];
    assert_eq!(small.map(threads), [0; 13]);
    // One runs the cases, so that a case which never ends can be given up on. The other tells the progress.
    assert_eq!(threads("verify --ratio 1:2 --only engines"), 2);
    assert_eq!(threads("equation 144:233"), 3);
}

#[test]
fn if_threads_cannot_start_the_work_runs_on_one() {
    for line in [
        "equation 144:233",
        "equation 233:377 --engine recursion",
        "equation 55:89 --engine resultant",
    ] {
        let run = spied(line, &[("RAYON_NUM_THREADS", "3"), ("SPY_REFUSES_THREADS", "1")]);
        assert!(run.code == 0 && run.err.contains("spy: a thread"), "{line}: {}", run.err);
        assert!(run.out == printed(line), "{line}");
    }
    let line = "verify --only engines --max-sum 30";
    assert_eq!(spied(line, &[("SPY_REFUSES_THREADS", "1")]).code, 0);
    for ratio in ["1:2", "144:233"] {
        let run =
            shell(".", &format!("ulimit -v 100000; RAYON_NUM_THREADS=64 \"$0\" equation {ratio}"));
        assert!(
            run.code == 0 && run.out == printed(&format!("equation {ratio}")),
            "{ratio}: {}",
            run.err
        );
    }
}

/// The script gets a machine with every tool that it needs, but for one.
#[test]
fn the_run_script_names_what_the_build_of_gmp_needs() {
    let run = |name: &str, missing: &str| {
        let folder = tempfile::tempdir().unwrap();
        let [project, tools] = [name, "tools"].map(|name| folder.path().join(name));
        [&project, &tools].into_iter().try_for_each(fs::create_dir).unwrap();
        fs::copy(workspace().join("run"), project.join("run")).unwrap();
        for tool in
            ["cargo", "just", "cc", "make", "m4", "cmp"].into_iter().filter(|tool| *tool != missing)
        {
            write_script(tools.join(tool), "");
        }
        write_script(tools.join("dirname"), "echo .");
        shell(
            &project,
            &format!("bash=$(command -v bash); PATH={tools:?} CARGO_TARGET_DIR= $bash run test"),
        )
    };
    assert_eq!(run("pqtri", "").code, 0);
    for (name, missing, cause) in
        [("pqtri", "cmp", "diffutils"), ("my work", "", "a path with a space")]
    {
        let Run { code, err, .. } = run(name, missing);
        assert!(code == 2 && err.contains(cause), "{err}");
    }
}

#[test]
fn the_library_turns_on_no_feature_that_changes_another_users_crate() {
    let features = |flags: &str| {
        let line = format!(
            "tree --locked --offline --package pqtri --edges normal --format {{p}}:{{f}} {flags}"
        );
        let run = Run::of(Command::new(env!("CARGO")).args(words(&line)).current_dir(workspace()));
        assert_eq!(run.code, 0, "{}", run.err);
        ["preserve_order", "arbitrary_precision", "unbiased", "c-no-tests"]
            .map(|feature| run.out.contains(feature))
    };
    assert_eq!(features("--no-default-features"), [false; 4]);
    assert_eq!(features(""), [false, false, false, true]);
}
