//! Opens the page in headless Chromium. `just page` runs this test, and `just test` skips it.

use std::fs;
use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::process::Command;

use serde::Deserialize;

use super::tests::failing;
use crate::run::tests::small_report;
use crate::statements;

/// What the browser finds once it has laid the page out.
#[derive(Debug, Deserialize)]
struct Seen {
    title: String,
    overflow: i32,
    requests: usize,
    /// Formulas and figures that have a size.
    formulas: usize,
    figures: usize,
    broken_links: usize,
    first_section: String,
}

/// A frame gives the page an exact width, which a window that narrow would not have.
const FRAME: &str = r#"<body style="margin:0"><iframe src="PAGE" width="WIDTH" height="1400" style="border:0" onload="
  const page = this.contentDocument, all = selector => [...page.querySelectorAll(selector)];
  const sized = selector => all(selector).filter(node => node.getBoundingClientRect().height > 10).length;
  all('details').forEach(node => node.open = true);
  document.querySelector('pre').textContent = JSON.stringify({
    title: page.title,
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    requests: this.contentWindow.performance.getEntriesByType('resource').length,
    formulas: sized('.formula math'),
    figures: sized('figure > svg'),
    broken_links: all('a[href^=\'#\']').filter(link => !page.getElementById(link.hash.slice(1))).length,
    first_section: page.querySelector('main > *').id,
  });
"></iframe><pre hidden></pre>"#;

fn open(folder: &Path, name: &str, width: u32) -> Seen {
    let frame = folder.join(format!("{name}-{width}.html"));
    fs::write(
        &frame,
        FRAME.replace("PAGE", &format!("{name}.html")).replace("WIDTH", &width.to_string()),
    )
    .unwrap();
    let profile = tempfile::tempdir().unwrap();
    let is_root = fs::metadata(profile.path()).unwrap().uid() == 0;
    let output = Command::new("chromium")
        .args(["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"])
        .args(["--disable-background-networking", "--disable-component-update"])
        .args(["--allow-file-access-from-files", "--dump-dom"])
        .args(is_root.then_some("--no-sandbox"))
        .arg(format!("--user-data-dir={}", profile.path().display()))
        .arg(format!("--window-size={width},1400"))
        .arg(format!("--screenshot={}", frame.with_extension("png").display()))
        .arg(&frame)
        .output()
        .expect("chromium is missing; `./run page` installs it");
    let dom = String::from_utf8_lossy(&output.stdout);
    let found = dom.split("<pre hidden=\"\">").nth(1).and_then(|rest| rest.split("</pre>").next());
    serde_json::from_str(found.unwrap_or_default())
        .unwrap_or_else(|error| panic!("{error}: {output:?}"))
}

#[test]
#[ignore = "needs Chromium"]
fn chromium_shows_both_pages_at_desk_and_phone_widths() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../target/page");
    fs::create_dir_all(&folder).unwrap();
    let formulas = statements().iter().filter(|statement| statement.formula.is_some()).count();
    let figures: usize =
        statements().iter().map(|statement| super::figures::beside(&statement.id).len()).sum();
    for (name, report, title, first_section) in [
        ("passing", small_report(), "pqtri verify: ok", "contents"),
        ("failing", failing(), "pqtri verify: FAILED", "failures"),
    ] {
        fs::write(folder.join(format!("{name}.html")), report.to_html()).unwrap();
        for width in [1200, 360] {
            let seen = open(&folder, name, width);
            assert_eq!((seen.title.as_str(), seen.first_section.as_str()), (title, first_section));
            assert_eq!(
                (seen.overflow, seen.requests, seen.broken_links),
                (0, 0, 0),
                "{name} at {width}"
            );
            assert_eq!((seen.formulas, seen.figures), (formulas, figures), "{name} at {width}");
        }
    }
}
