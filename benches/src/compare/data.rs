//! A comparison as data: JSON and CSV.

use pqtri_core::FORMAT_VERSION;
use serde_json::{Map, Value, json};

use super::commands::Race;
use super::measure::Outcome;
use super::{Column, Comparison};
use crate::text::in_spreadsheet;
use crate::{Error, Estimate, Family};

/// The columns of the CSV. Those from `outcome` on are keys of a result in the JSON.
#[rustfmt::skip]
const COLUMNS: [&str; 17] = [
    "system", "version", "p", "q", "degree", "family", "outcome", "turns", "seconds", "seconds_low", "seconds_high",
    "whole_process", "lead", "lead_low", "lead_high", "bytes_above_floor", "more_than_seconds",
];

/// Decimals are strings in all of pqtri's JSON.
fn decimal(value: f64) -> Value {
    json!(format!("{value:.3e}"))
}

/// The keys `name`, `name_low` and `name_high`.
fn add(object: &mut Value, name: &str, estimate: Option<Estimate>) {
    if let Some(Estimate { low, median, high }) = estimate {
        for (suffix, value) in [("", median), ("_low", low), ("_high", high)] {
            object[format!("{name}{suffix}")] = decimal(value);
        }
    }
}

impl Comparison {
    /// One system on one ratio, if it was run. Its `lead` is the recursion's over it.
    fn result(&self, column: &Column, place: usize) -> Option<Value> {
        let mut result = match column.outcomes[place].as_ref()? {
            Outcome::Stopped(stop) => json!(stop),
            Outcome::Agrees { times, peak_bytes, is_whole_process } => json!({
                "outcome": "agrees",
                "turns": times.len(),
                "whole_process": is_whole_process,
                "peak_bytes": peak_bytes,
                "bytes_above_floor": column.memory_above_floor(place),
            }),
        };
        add(&mut result, "seconds", column.time(place));
        add(&mut result, "lead", self.recursion().lead_over(column, place));
        result["ratio"] = json!(self.ratios[place].to_string());
        result["family"] = json!(Family::of(self.ratios[place]).name());
        Some(result)
    }

    pub(super) fn json(&self) -> Value {
        let system = |column: &Column| {
            let fit = |family: Family| {
                (family.name().into(), json!(self.growth(column, family).map(decimal)))
            };
            json!({
                "name": column.system.name(),
                "version": column.version(),
                "floor_bytes": column.floor_bytes,
                "growth": Map::from_iter(Family::ALL.map(fit)),
                "results": Vec::from_iter((0..self.ratios.len()).filter_map(|place| self.result(column, place))),
            })
        };
        let command = |race: &Race| {
            let mut result =
                race.stop.as_ref().map_or(json!({ "outcome": "agrees" }), |stop| json!(stop));
            (result["command"], result["script_on"]) = (json!(race.line), json!(race.library));
            add(&mut result, "seconds", Estimate::of(&race.ours));
            add(&mut result, "lead", Estimate::lead(&race.ours, &race.theirs));
            add(
                &mut result,
                "lead_without_start",
                Estimate::lead(&race.ours, &race.theirs_without_start),
            );
            result
        };
        json!({
            "format_version": FORMAT_VERSION,
            "hardware": self.hardware,
            "commit": self.commit,
            "threads": 1,
            "systems": Vec::from_iter(self.columns.iter().map(system)),
            "commands": Vec::from_iter(self.races.iter().map(command)),
        })
    }

    /// A row for each system and ratio. It has p and q apart, since a spreadsheet reads 1:12 as a time of day.
    pub(super) fn csv(&self) -> Result<Vec<u8>, Error> {
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer.write_record(COLUMNS)?;
        for column in &self.columns {
            for (place, &ratio) in self.ratios.iter().enumerate() {
                let mut row = self.result(column, place).unwrap_or(json!({ "outcome": "not-run" }));
                (row["system"], row["version"]) =
                    (json!(column.system.name()), json!(column.version()));
                (row["p"], row["q"], row["degree"]) =
                    (json!(ratio.p()), json!(ratio.q()), json!(ratio.degree()));
                row["family"] = json!(Family::of(ratio).name());
                writer.write_record(COLUMNS.map(|name| match &row[name] {
                    Value::Null => String::new(),
                    Value::String(text) => in_spreadsheet(text),
                    other => other.to_string(),
                }))?;
            }
        }
        Ok(writer.into_inner().map_err(|error| error.into_error())?)
    }
}
