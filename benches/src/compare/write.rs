//! The files of a comparison.

use std::fs;
use std::path::Path;

use super::Comparison;
use crate::plot::pgfplots;
use crate::text::{in_latex, in_markdown};
use crate::{Error, Table, plot};

const PREAMBLE: &str = r"% Compile this with pdflatex. Each table and figure can be copied into a paper that loads these packages.
\documentclass{article}
\usepackage[margin=25mm]{geometry}
\usepackage{booktabs, graphicx, pgfplots}
\usepgfplotslibrary{groupplots}
\pgfplotsset{compat=1.16}
\begin{document}
";

impl Comparison {
    /// The names of the files that [`write`](Self::write) makes.
    pub const FILES: [&str; 5] =
        ["compare.md", "compare.json", "compare.csv", "compare.tex", "compare.svg"];

    /// Writes them into a folder that exists.
    ///
    /// # Errors
    /// One cannot be written.
    pub fn write(&self, folder: &Path) -> Result<(), Error> {
        let contents = [
            self.markdown().into_bytes(),
            format!("{:#}\n", self.json()).into_bytes(),
            self.csv()?,
            self.latex()?.into_bytes(),
            plot(&self.timings(true))?.into_bytes(),
        ];
        for (name, contents) in Self::FILES.into_iter().zip(contents) {
            let path = folder.join(name);
            fs::write(&path, contents)
                .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
        }
        Ok(())
    }

    fn origin(&self) -> String {
        format!(
            "Measured on {}, at commit {}.",
            self.hardware,
            self.commit.as_deref().unwrap_or("unknown")
        )
    }

    /// All the tables, as one page.
    pub fn markdown(&self) -> String {
        let tables = [self.main_tables(), self.further_tables()].concat();
        format!(
            "# Comparison with other systems\n\nWritten by `just compare`. {}\n\n{}\n\n\
             ![Time against degree, on logarithmic axes](compare.svg)\n\n{}",
            in_markdown(&self.origin()),
            self.legend(),
            Vec::from_iter(tables.iter().map(Table::to_markdown)).join("\n")
        )
    }

    pub(super) fn latex(&self) -> Result<String, Error> {
        let mut parts = vec![
            PREAMBLE.into(),
            format!("\\noindent {}\n", in_latex(&format!("{} {}", self.origin(), self.legend()))),
        ];
        parts.extend(self.main_tables().iter().chain([&self.systems()]).map(Table::to_latex));
        for (with_peers, whose) in
            [(false, "the recursion and our resultants"), (true, "all systems")]
        {
            let timings = self.timings(with_peers);
            if !timings.is_empty() {
                parts.push(format!(
                    "\\begin{{figure}}[htbp]\n\\centering\n{}\\caption{{The time to compute $f_{{p,q}}$, for {whose}. \
                     The bars are 95\\% confidence intervals.}}\n\\end{{figure}}\n",
                    pgfplots(&timings)?
                ));
            }
        }
        Ok(parts.join("\n") + "\n\\end{document}\n")
    }
}
