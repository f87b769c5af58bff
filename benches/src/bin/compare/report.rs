//! The comparison as Markdown, JSON and a plot.

use std::fs;
use std::path::Path;

use pqtri_benches::{Error, Family, Timing, growth, markdown, plot, show_factor, show_seconds};
use pqtri_core::{FORMAT_VERSION, Ratio};
use pqtri_engines::Engine;
use serde_json::{Value, json};

use crate::machine::hardware;
use crate::measure::Outcome;
use crate::system::System;

pub(crate) struct Entry {
    pub(crate) system: System,
    pub(crate) family: Family,
    pub(crate) ratio: Ratio,
    pub(crate) version: Option<String>,
    pub(crate) outcome: Outcome,
}

impl Entry {
    fn timing(&self) -> Option<Timing> {
        let Outcome::Agrees { seconds, .. } = self.outcome else { return None };
        Some(Timing { system: self.system.name(), family: self.family, ratio: self.ratio, seconds })
    }
}

pub(crate) struct Report {
    hardware: String,
    timeout: u32,
    /// The table of whole commands.
    commands: String,
    pub(crate) entries: Vec<Entry>,
}

impl Report {
    pub(crate) fn new(timeout: u32, commands: String) -> Self {
        Self { hardware: hardware(), timeout, commands, entries: Vec::new() }
    }

    /// Writes the three files, and returns the Markdown.
    pub(crate) fn write(&self, folder: &Path) -> Result<String, Error> {
        let timings: Vec<Timing> = self.entries.iter().filter_map(Entry::timing).collect();
        plot(&folder.join("compare.svg"), &System::ALL.map(System::name), &timings)?;
        fs::write(folder.join("compare.json"), format!("{:#}\n", self.json()?))?;
        let text = self.markdown();
        fs::write(folder.join("compare.md"), &text)?;
        Ok(text)
    }

    fn of(&self, system: System) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(move |entry| entry.system == system)
    }

    fn entry(&self, system: System, ratio: Ratio) -> Option<&Entry> {
        self.of(system).find(|entry| entry.ratio == ratio)
    }

    fn version(&self, system: System) -> String {
        match self.of(system).next() {
            Some(Entry { outcome: Outcome::Missing { install }, .. }) => {
                format!("missing: `{install}`")
            }
            entry => entry.and_then(|entry| entry.version.clone()).unwrap_or_default(),
        }
    }

    fn growth(&self, system: System, family: Family) -> Option<f64> {
        growth(
            &self
                .of(system)
                .filter(|entry| entry.family == family)
                .filter_map(Entry::timing)
                .collect::<Vec<_>>(),
        )
    }

    /// A row for each ratio that has any cell.
    fn by_ratio(&self, systems: &[System], cell: impl Fn(&Entry) -> Option<String>) -> String {
        let rows = Family::ALL.into_iter().flat_map(Family::ratios).filter_map(|ratio| {
            let cells: Vec<_> =
                systems.iter().map(|&system| self.entry(system, ratio).and_then(&cell)).collect();
            let any = cells.iter().any(Option::is_some);
            any.then(|| {
                [ratio.to_string()]
                    .into_iter()
                    .chain(cells.into_iter().map(Option::unwrap_or_default))
                    .collect()
            })
        });
        markdown(
            ["ratio"]
                .into_iter()
                .chain(systems.iter().map(|system| system.name()))
                .map(String::from)
                .collect(),
            rows,
        )
    }

    /// For each ratio, the fastest system that is not ours, and how far the formula and the recursion are ahead of it.
    fn leads(&self) -> String {
        let row = |ratio: Ratio| {
            let peers = self
                .entries
                .iter()
                .filter(|entry| entry.ratio == ratio && !matches!(entry.system, System::Ours(_)));
            let best =
                peers.filter_map(Entry::timing).min_by(|x, y| x.seconds.total_cmp(&y.seconds))?;
            let mut cells = vec![ratio.to_string(), best.system.into(), show_seconds(best.seconds)];
            for engine in [Engine::Recursion, Engine::Formula] {
                let seconds = self.entry(System::Ours(engine), ratio)?.timing()?.seconds;
                cells.extend([show_seconds(seconds), show_factor(best.seconds / seconds)]);
            }
            Some(cells)
        };
        let header = ["ratio", "best peer", "its time", "recursion", "lead", "formula", "lead"];
        markdown(
            header.map(String::from).into(),
            Family::ALL.into_iter().flat_map(Family::ratios).filter_map(row),
        )
    }

    fn markdown(&self) -> String {
        let times = self.by_ratio(&System::ALL, |entry| Some(entry.outcome.to_string()));
        let (leads, commands) = (self.leads(), &self.commands);
        let memory = self.by_ratio(&System::ALL, |entry| match entry.outcome {
            Outcome::Agrees { peak_bytes, .. } => Some(format!("{:.0}", peak_bytes? as f64 / 1e6)),
            _ => None,
        });
        let header = ["system", "version"]
            .into_iter()
            .chain(Family::ALL.map(Family::name))
            .map(String::from)
            .collect();
        let systems = markdown(
            header,
            System::ALL.map(|system| {
                let fits = Family::ALL.map(|family| {
                    self.growth(system, family).map(|k| format!("d^{k:.1}")).unwrap_or_default()
                });
                [system.name().into(), self.version(system)].into_iter().chain(fits).collect()
            }),
        );
        format!(
            "# Comparison with other systems\n\n\
             Written by `just compare` on {}, with one thread each. Wherever a time stands, the polynomial \
             equalled ours. A blank was not run, since a smaller ratio gave no result within {} s.\n\n\
             ![Time against degree, on logarithmic axes](compare.svg)\n\n\
             ## Time\n\n{times}\n\n## Lead over the best peer\n\n{leads}\n\n\
             ## Whole commands\n\nEach script printed what we print.\n\n{commands}\n\n\
             ## Peak memory of the process, in MB\n\n{memory}\n\n\
             ## Versions and growth\n\n\
             Time is fitted to a power of the degree d, on the three largest ratios that finished.\n\n{systems}\n",
            self.hardware, self.timeout
        )
    }

    fn json(&self) -> Result<Value, Error> {
        let mut systems = Vec::new();
        for system in System::ALL {
            let mut results = Vec::new();
            for entry in self.of(system) {
                let mut result = serde_json::to_value(&entry.outcome)?;
                result["ratio"] = json!(entry.ratio.to_string());
                result["family"] = json!(entry.family.name());
                results.push(result);
            }
            let growth = Value::from_iter(
                Family::ALL.map(|family| (family.name(), self.growth(system, family))),
            );
            systems.push(json!({ "name": system.name(), "version": self.version(system), "growth": growth, "results": results }));
        }
        let mut report = json!({ "format_version": FORMAT_VERSION, "hardware": self.hardware, "threads": 1, "systems": systems });
        decimals_to_text(&mut report);
        Ok(report)
    }
}

/// Decimals are strings in all of pqtri's JSON.
fn decimals_to_text(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(decimals_to_text),
        Value::Object(fields) => fields.values_mut().for_each(decimals_to_text),
        Value::Number(number) if number.is_f64() => {
            *value = json!(format!("{:.3e}", number.as_f64().unwrap_or_default()))
        }
        _ => {}
    }
}
