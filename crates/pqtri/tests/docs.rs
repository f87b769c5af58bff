//! The manual and the help texts say what the program does.

mod common;

use std::collections::BTreeSet;
use std::path::Path;
use std::{env, fs};

use common::{Run, printed, program, words, workspace};
use pqtri_verify::{Erratum, Plan, Statement, statements};

const COMMANDS: [&str; 12] = [
    "verify",
    "cross-check",
    "equation",
    "curve",
    "triangle",
    "plot",
    "check",
    "angles",
    "triples",
    "solve",
    "prove",
    "completions",
];

fn page(name: &str) -> String {
    fs::read_to_string(workspace().join(name)).unwrap()
}

/// Runs those commands of the pages' console blocks that do, or do not, start PARI/GP.
fn console_blocks_show_real_output(pages: &[&str], needs_gp: bool) {
    let program_folder = Path::new(env!("CARGO_BIN_EXE_pqtri")).parent().unwrap().to_owned();
    let path = env::join_paths(
        [program_folder].into_iter().chain(env::split_paths(&env::var_os("PATH").unwrap())),
    );
    for name in pages {
        let page = page(name);
        let blocks =
            page.split("```console\n").skip(1).map(|rest| rest.split("```").next().unwrap());
        let sessions = blocks.flat_map(|block| block.split("$ pqtri ").skip(1));
        let sessions = sessions.map(|session| session.split_once('\n').unwrap());
        let sessions =
            Vec::from_iter(sessions.filter(|(line, _)| line.contains(" gp ") == needs_gp));
        assert!(!sessions.is_empty(), "{name}");
        for (line, shown) in sessions {
            let mut command = program();
            let run = Run::of(
                command
                    .args(words(line))
                    .current_dir(workspace())
                    .env("PATH", path.as_ref().unwrap()),
            );
            let printed = run.err + &run.out;
            let [x, y] = [shown, &printed].map(|text| Vec::from_iter(text.split('\n')));
            assert!(fits(&x, &y), "{name}: pqtri {line} prints\n{printed}");
        }
    }
}

/// In what a page shows, `…` stands for the rest of a line, such as a date. Alone, it stands for some lines.
fn fits(shown: &[&str], printed: &[&str]) -> bool {
    match (shown, printed) {
        (["…", rest @ ..], _) => (1..=printed.len()).any(|count| fits(rest, &printed[count..])),
        ([line, rest @ ..], [other, others @ ..]) => {
            line.strip_suffix('…').map_or(line == other, |start| other.starts_with(start))
                && fits(rest, others)
        }
        _ => shown.is_empty() && printed.is_empty(),
    }
}

#[test]
fn every_console_block_shows_real_output() {
    let pages = [
        "README.md",
        "docs/uses.md",
        "docs/cli.md",
        "docs/relations.md",
        "docs/quantities.md",
        "docs/solve.md",
    ];
    console_blocks_show_real_output(&pages, false);
}

#[test]
#[ignore = "needs PARI/GP"]
fn so_does_every_one_with_a_script_for_pari() {
    console_blocks_show_real_output(&["README.md"], true);
}

#[test]
fn the_headline_times_are_rows_of_the_comparison() {
    let (readme, comparison) = (page("README.md"), page("docs/compare/compare.md"));
    let section = readme.split("\n## ").find(|section| section.starts_with("Speed")).unwrap();
    let rows: Vec<&str> = section.lines().filter(|line| line.starts_with('|')).collect();
    assert!(rows.len() > 2);
    for row in rows {
        assert!(comparison.lines().any(|line| line == row), "{row}");
    }
}

#[test]
fn every_help_has_an_example_that_works() {
    let (folder, reference) = (tempfile::tempdir().unwrap(), page("docs/cli.md"));
    for command in COMMANDS {
        let help = printed(&format!("{command} --help"));
        let example = help
            .split("Example:\n  pqtri ")
            .nth(1)
            .and_then(|rest| rest.lines().next())
            .expect(command);
        assert!(example.starts_with(command));
        assert_eq!(
            Run::of(program().args(words(example)).current_dir(&folder)).code,
            0,
            "{example}"
        );
        let flags =
            help.split_whitespace().filter(|word| word.starts_with("--") && *word != "--help");
        for flag in flags {
            assert!(reference.contains(flag), "docs/cli.md lacks {command} {flag}");
        }
    }
}

#[test]
fn completions_know_every_command() {
    for shell in ["bash", "zsh", "fish"] {
        let script = printed(&format!("completions {shell}"));
        assert!(COMMANDS.iter().all(|command| script.contains(command)), "{shell}");
    }
}

#[test]
fn the_list_of_checks_has_every_check() {
    let page = page("docs/checks.md");
    let (list, _) = page.split_once("\n## Reach").unwrap();
    let described = list.lines().filter_map(|line| line.strip_prefix("- `")?.split('`').next());
    assert_eq!(BTreeSet::from_iter(described), BTreeSet::from_iter(Plan::check_ids()));
}

fn code_spans(names: &[String]) -> String {
    names.iter().map(|name| format!("`{name}`")).collect::<Vec<_>>().join(", ")
}

fn statement_entry(statement: &Statement, errata: &[Erratum]) -> String {
    let Statement { id, place, title, wording, theorems, checks, formula, .. } = statement;
    let formula = formula.as_ref().map_or(String::new(), |tex| format!("\n```math\n{tex}\n```\n"));
    let place = if statement.ours { String::new() } else { format!("{place}: ") };
    let mut entry = format!("### {place}{title}\n\n{wording}\n{formula}\n`{id}`");
    if !statement.mathematical {
        entry += " is about programs";
    }
    entry += ".";
    if !theorems.is_empty() {
        entry += &format!(" Coq: {}.", code_spans(theorems));
    }
    entry.extend(
        statement.unproved.iter().map(|gap| format!(" Not proved: {}.", gap.trim_end_matches('.'))),
    );
    if !checks.is_empty() {
        entry += &format!(" Checks: {}.", code_spans(checks));
    }
    for Erratum { place, weight, printed, holds, evidence, .. } in
        errata.iter().filter(|erratum| erratum.statement == id)
    {
        entry += &format!(
            "\n\n**Erratum** ({place}, {weight}). Printed: {printed}. Correct: {holds}. Witness: `{evidence}`."
        );
    }
    entry + "\n"
}

#[test]
fn the_readme_counts_the_statements_and_the_errata_as_the_report_does() {
    let readme = page("README.md").replace("\n  ", " ");
    let run = printed("verify --only errata");
    let tally = run.lines().find_map(|line| line.strip_prefix("errata: ")).unwrap();
    let proved = statements().iter().filter(|statement| !statement.ours && statement.is_proved());
    for words in [tally, &format!("all {} mathematical statements", proved.count())] {
        assert!(readme.contains(words), "{words}");
    }
}

/// With `INSTA_UPDATE=always` this writes the list anew.
#[test]
fn the_page_of_theorems_is_the_list_of_statements() {
    const START: &str = "## The paper's statements\n";
    let errata =
        pqtri::verify(&Plan::new(0).sweep(2).unwrap().only("errata").unwrap()).unwrap().errata;
    let [papers, ours] = [false, true].map(|ours| {
        let chosen = statements().iter().filter(|statement| statement.ours == ours);
        chosen.map(|statement| statement_entry(statement, &errata)).collect::<Vec<_>>().join("\n")
    });
    let stored = page("docs/theorems.md");
    let (introduction, _) = stored.split_once(START).unwrap();
    let expected = format!("{introduction}{START}\n{papers}\n## Our own results\n\n{ours}");
    if std::env::var("INSTA_UPDATE").as_deref() == Ok("always") {
        fs::write(workspace().join("docs/theorems.md"), expected).unwrap();
    } else {
        assert!(
            stored == expected,
            "docs/theorems.md is out of date; INSTA_UPDATE=always renews it"
        );
    }
}
