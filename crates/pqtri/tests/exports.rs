//! Loads the scripts in the real systems. `just exports` runs these tests, and `just test` skips them.

mod common;

use std::fs;
use std::process::Command;

use common::{Run, printed, workspace};
use pqtri::{Engine, Settings};

/// Not on any curve, so that every term counts.
const POINT: [i32; 3] = [3, -5, 7];

/// 1:200 has 10,101 terms.
const LARGE: [&str; 4] = ["1:2", "5C=8B", "C-A=30", "1:200"];
const MEDIUM: [&str; 4] = ["1:2", "5C=8B", "C-A=30", "1:60"];

/// Writes the script to `export`, feeds `driver` to the system in that folder, and expects the value of f at [`POINT`].
/// Every driver first gives values to a, b, c and f, as a session in progress might have.
fn load(format: &str, ratios: &[&str], command: &[&str], driver: &str) {
    for ratio in ratios {
        let folder = tempfile::tempdir().unwrap();
        fs::write(
            folder.path().join("export"),
            printed(&format!("equation {ratio} --format {format}")),
        )
        .unwrap();
        fs::write(folder.path().join("driver"), driver).unwrap();
        let input = fs::File::open(folder.path().join("driver")).unwrap();
        let mut system = Command::new(command[0]);
        if ["sage", "mathematica"].contains(&format) {
            system.env("PYTHONPATH", workspace().join(".tools/standins"));
        }
        let run = Run::of(system.args(&command[1..]).current_dir(&folder).stdin(input));
        let f = Settings::default()
            .engine(Engine::Recursion)
            .equation(ratio.parse().unwrap())
            .unwrap()
            .polynomial();
        let expected = f.value(&POINT.map(Into::into)).to_string();
        assert_eq!(
            run.out.trim().lines().last(),
            Some(expected.as_str()),
            "{ratio}: {}{}",
            run.out,
            run.err
        );
    }
}

#[test]
#[ignore = "needs SymPy"]
fn sympy() {
    load(
        "python",
        &LARGE,
        &["python3"],
        "a = b = c = f = 2\nexec(open('export').read())\nprint(f.xreplace({a: 3, b: -5, c: 7}))\n",
    );
}

/// In a fresh session 10,000 terms just fit the default stack. Substituting needs a larger one.
#[test]
#[ignore = "needs PARI/GP"]
fn pari_with_any_order_of_variables() {
    for earlier in ["a = 2; b = 3; c = 4; f = 5;\n", "default(parisizemax, 10^8)\nc + b + a;\n"] {
        let evaluate = "default(parisizemax, 10^8)\nprint(substvec(f, ['a, 'b, 'c], [3, -5, 7]))\n";
        load(
            "pari",
            &LARGE,
            &["gp", "-q", "-f"],
            &format!("{earlier}read(\"export\");\n{evaluate}"),
        );
    }
}

#[test]
#[ignore = "needs Singular"]
fn singular() {
    load(
        "singular",
        &LARGE,
        &["Singular", "-q"],
        "int a = 2; int b = 3; int c = 4; int f = 5;\n< \"export\";\nstring(subst(f, a, 3, b, -5, c, 7));\nquit;\n",
    );
}

#[test]
#[ignore = "needs Maxima"]
fn maxima() {
    let driver = "display2d: false$\na: 2$ b: 3$ c: 4$ f: 5$\nbatchload(\"export\")$\nsubst([a = 3, b = -5, c = 7], f);\n";
    load("maxima", &MEDIUM, &["maxima", "--very-quiet"], driver);
}

#[test]
#[ignore = "needs passagemath, which stands in for Sage"]
fn sage() {
    let driver = "from sage.all__sagemath_singular import *\nfrom sage.repl.preparse import preparse_file\n\
                  a = b = c = f = 2\nexec(preparse_file(open('export').read()))\nprint(f(3, -5, 7))\n";
    load("sage", &LARGE, &["python3"], driver);
}

#[test]
#[ignore = "needs Mathics3, which stands in for Mathematica"]
fn mathematica() {
    let driver = "from mathics.core.load_builtin import import_and_load_builtins\nfrom mathics.session import MathicsSession\n\
                  import_and_load_builtins()\n\
                  print(MathicsSession().evaluate('a = b = c = f = 2; Get[\"export\"]; f /. {a -> 3, b -> -5, c -> 7}').value)\n";
    load("mathematica", &["1:2", "5C=8B", "C-A=30", "1:30"], &["python3"], driver);
}

/// The number of pages that LaTeX makes of this text, and whether any of it is too large for its page or line.
fn typeset(body: &str) -> (u32, bool) {
    let folder = tempfile::tempdir().unwrap();
    let document = format!(
        "\\documentclass{{article}}\\usepackage{{amsmath}}\n\\begin{{document}}\n{body}\\end{{document}}\n"
    );
    fs::write(folder.path().join("f.tex"), document).unwrap();
    let run = Run::of(
        Command::new("latex").args(["-interaction=nonstopmode", "f.tex"]).current_dir(&folder),
    );
    assert_eq!(run.code, 0, "{}", run.out);
    let pages =
        run.out.split("f.dvi (").nth(1).and_then(|rest| rest.split(' ').next()?.parse().ok());
    (pages.unwrap(), run.out.contains("Overfull"))
}

#[test]
#[ignore = "needs LaTeX"]
fn latex_in_both_forms() {
    for relation in ["1:2", "5:8", "C-A=30"] {
        assert_eq!(
            typeset(&format!(
                "\\[ {}\\]\n",
                printed(&format!("equation {relation} --format latex"))
            ))
            .0,
            1
        );
    }
    let (pages, overflows) = typeset(&printed("equation 34:55 --format latex-pages"));
    assert!(pages > 3 && !overflows, "{pages}");
}
