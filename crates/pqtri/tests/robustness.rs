//! Bad input, limits, pipes and files.

mod common;

use std::fs;
use std::io::Read;
use std::process::Stdio;

use common::{Run, pqtri, program, words};

#[test]
fn bad_input_gets_status_2_and_one_line() {
    for (line, reason) in [
        ("equation 0:3", "positive"),
        ("equation -1:2", "positive"),
        ("equation 'x\ny'", "not a side or an angle"),
        ("equation 1:99999999999999999999999", "too large"),
        ("triangle 1 2 3x", "\"x\" is not"),
        ("triangle 1 1 1e99999999", "20000 digits"),
        ("triangle 3 4 5 --digits 0", "--digits"),
        ("solve 1:2 a=1 a=2", "twice"),
        ("solve 1:2 a=1 b=-2", "positive"),
        ("solve 1:2 A=b", "an angle stands among lengths"),
        ("solve 1:2 a=1,5 b=2", "1.5"),
        ("triangle 3 4", "three sides"),
        ("curve C=90", "not a ratio"),
        ("check 1:2 --file /no/such/file", "cannot read"),
        ("equation 1:2 -o /no/such/folder/f", "cannot write"),
        ("verify --max-sum 1", "from 2"),
        ("verify --only efficiency", "the benchmarks measure it"),
        ("check 1:2 a --let x", "one letter"),
        ("verify --sample 5 --shard 1/2", "--seed"),
    ] {
        let Run { code, out, err } = pqtri(line);
        assert_eq!((code, out.as_str(), err.lines().count()), (2, "", 1), "{line}: {err}");
        assert!(err.contains(reason), "{line}: {err}");
    }
}

#[test]
fn the_program_names_the_flag_that_would_help() {
    assert!(pqtri("angles -a2+b2+bc").err.contains("--singular"));
    assert!(pqtri("check 1:2 x^2-y-1").err.contains("--let x=b/a --let y=c/a"));
}

#[test]
fn work_past_a_limit_is_refused_with_its_cost() {
    for line in [
        "equation 1:999999999",
        "equation 1:7000",
        "equation 1:5000 --engine recursion",
        "equation 377:610 --engine resultant",
        "equation 21:34 --engine sylvester",
        "verify --max-sum 9999",
        "verify --ratio 1:999999999",
        "verify --ratio 987:1597 --only engines",
        "curve 1:999999999",
        "plot 1:999999999",
        "triples 1:999999999",
        "plot 1:2999 --view projective",
        "solve C=90 a=1 b=2 --find 1/4-1/c^5001",
        "solve C=90 a=1 b=2 --find 1/4-1/c^4301",
        "solve C=90 a=1 b=2 --find 1+c+c^3001",
        "solve sin(1201A)=0 b=1",
        "check 1:2 (a+b+c)^5000",
        "solve C=90 sin(30000A)=1/3 a=1",
        "solve 89:144 a=2 b=3 --digits 1000000",
        "triangle 3 4 5 --digits 9999999",
        "prove 987:1597",
        "equation A=1.0001",
        "equation 1189:4791 --engine recursion",
        "solve C=37 a=3 b=4 --digits 1000000",
        "angles (sinA+sinB+r)^300=1",
        "angles (a^5-b^5)(b^3636-c^3636)",
        "verify --only engines --max-sum 1900 --sample 1 --seed 1",
        "verify --max-sum 10000 --shard 1/1000000000 --only certificate",
    ] {
        let Run { code, out, err } = pqtri(line);
        assert_eq!((code, out.as_str()), (2, ""), "{line}");
        assert!(err.contains("about ") && err.contains("--no-limit"), "{line}: {err}");
    }
    assert_eq!(pqtri("plot 1:3000").code, 2);
    assert_eq!(pqtri("plot 1:3000 --no-limit").code, 0);
}

/// A search through all fractions, as for a ratio, would work on each of these for half a minute.
#[test]
fn a_narrow_arc_is_answered_or_refused() {
    for (line, code) in [
        ("triples 2900A-B=521940 --count 1", 0),
        ("triples 1000A-999B=179940 --count 1", 0),
        ("check 1500A-1499B=269940 a=b", 1),
        ("triples 2900000A-B=521999940 --count 1", 2),
    ] {
        assert_eq!(pqtri(line).code, code, "{line}");
    }
}

#[test]
fn a_reduced_ratio_is_noted_in_any_spelling() {
    for line in
        ["equation 2:4", "equation '2 to 4'", "curve 4A=2B", "verify --ratio 2/4 --only degree"]
    {
        assert!(pqtri(line).err.ends_with(" means A:B = 1:2\n"), "{line}");
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    for line in ["equation 987:1597", "triples 1:2 --count 1000000000 --format json"] {
        let mut child = program()
            .args(words(line))
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 100]).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()), "{line}");
    }
}

#[test]
fn a_file_is_replaced_whole_or_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let run = |line: &str| Run::of(program().args(words(line)).current_dir(&folder));
    let contents = || fs::read_to_string(folder.path().join("f.txt")).unwrap();
    assert_eq!(run("equation 1:2 -o f.txt").out, "");
    assert_eq!(run("equation 0:2 -o f.txt").code, 2);
    assert_eq!(run("equation 1:2 -o .").code, 2);
    assert_eq!(contents(), "b^2 - a^2 - a*c\n");
    assert_eq!(run("check 1:2 --file f.txt").code, 0);

    // A limit on file size stops the program in the middle of its output.
    let script = "ulimit -f 8; exec \"$0\" equation 55:89 -o f.txt";
    let status = std::process::Command::new("sh")
        .args(["-c", script])
        .arg(program().get_program())
        .current_dir(&folder)
        .status();
    assert!(!status.unwrap().success());
    assert_eq!(contents(), "b^2 - a^2 - a*c\n");
    assert_eq!(run("equation 1:1 -o f.txt").code, 0);
    assert_eq!(contents(), "b - a\n");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn replacing_keeps_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = tempfile::tempdir().unwrap();
    let [file, link] = ["file", "link"].map(|name| folder.path().join(name));
    fs::write(&file, "old").unwrap();
    fs::set_permissions(&file, fs::Permissions::from_mode(0o640)).unwrap();
    symlink(&file, &link).unwrap();
    assert_eq!(Run::of(program().args(["equation", "1:1", "-o"]).arg(&link)).code, 0);
    assert!(link.is_symlink());
    assert_eq!(fs::read_to_string(&file).unwrap(), "b - a\n");
    assert_eq!(fs::metadata(&file).unwrap().permissions().mode() & 0o777, 0o640);
}

#[cfg(target_os = "linux")]
#[test]
fn a_dangling_link_is_written_through_and_a_log_is_kept() {
    let folder = tempfile::tempdir().unwrap();
    let [file, link, log] = ["file", "link", "log"].map(|name| folder.path().join(name));
    std::os::unix::fs::symlink("file", &link).unwrap();
    assert_eq!(Run::of(program().args(["equation", "1:1", "-o"]).arg(&link)).code, 0);
    assert!(link.is_symlink());
    assert_eq!(fs::read_to_string(&file).unwrap(), "b - a\n");

    fs::write(&log, "earlier\n").unwrap();
    let appending = fs::File::options().append(true).open(&log).unwrap();
    assert!(
        program()
            .args(words("equation 1:1 -o /dev/stdout"))
            .stdout(appending)
            .status()
            .unwrap()
            .success()
    );
    assert_eq!(fs::read_to_string(&log).unwrap(), "earlier\nb - a\n");
}

#[test]
fn a_mistyped_flag_is_blamed_and_a_negative_number_is_none() {
    for (line, flag) in [
        ("equation --fromat json 1:2", "'--fromat'"),
        ("triangle -3 4 --jsn 5", "'--jsn'"),
        ("check --josn 1:2 a", "'--josn'"),
    ] {
        let run = pqtri(line);
        assert!(
            run.code == 2 && run.err.lines().next().unwrap().contains(flag),
            "{line}: {}",
            run.err
        );
    }
    assert_eq!(pqtri("triangle -3 --json -i -sqrt(2)").json()["sides"]["c"], "-sqrt(2)");
    assert_eq!(pqtri("check -A+2B=0 -a^2+b^2+bc").code, 0);
}
