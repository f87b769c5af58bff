//! A table of plain text, which Markdown, LaTeX and the report's page all show.

use comfy_table::presets;
use serde::Serialize;

use crate::text::{in_latex, in_markdown};

/// A table with its title.
#[derive(Clone, Debug, Serialize)]
pub struct Table {
    /// A few words.
    pub title: &'static str,
    /// What the cells mean.
    pub note: String,
    /// The names of the columns.
    pub header: Vec<String>,
    /// The cells.
    pub rows: Vec<Vec<String>>,
}

/// A Markdown table of cells that are Markdown already.
pub fn markdown(header: Vec<String>, rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut table = comfy_table::Table::new();
    table.load_style(presets::ASCII_MARKDOWN).set_header(header).add_rows(rows).to_string()
}

fn each(cells: &[String], write: fn(&str) -> String) -> Vec<String> {
    cells.iter().map(|cell| write(cell)).collect()
}

impl Table {
    /// A section of a page.
    pub fn to_markdown(&self) -> String {
        let rows = self.rows.iter().map(|row| each(row, in_markdown));
        let table = markdown(each(&self.header, in_markdown), rows);
        format!("## {}\n\n{}\n\n{table}\n", self.title, in_markdown(&self.note))
    }

    /// A float for the packages booktabs and graphicx. It shrinks to the width of the text if it must.
    pub(crate) fn to_latex(&self) -> String {
        let line = |cells: &[String]| format!("    {} \\\\\n", each(cells, in_latex).join(" & "));
        format!(
            "\\begin{{table}}[htbp]\n  \\centering\\small\n  \\caption{{{}. {}}}\\smallskip\n  \
             \\resizebox{{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}}{{!}}{{%\n  \
             \\begin{{tabular}}{{{}}}\n    \\toprule\n{}    \\midrule\n{}    \\bottomrule\n  \
             \\end{{tabular}}}}\n\\end{{table}}\n",
            in_latex(self.title),
            in_latex(&self.note),
            "l".repeat(self.header.len()),
            line(&self.header),
            String::from_iter(self.rows.iter().map(|row| line(row))),
        )
    }
}
