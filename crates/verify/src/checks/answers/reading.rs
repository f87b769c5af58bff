//! That the lines `read as:` say what was typed. The second route reads them again, and compares values.

use serde_json::Value;

use super::json_list;
use crate::Outcome;
use crate::oracle::answers::condition::{Condition, unrelated};
use crate::oracle::answers::expression::Expression;
use crate::oracle::answers::law::{Known, Law};
use crate::oracle::answers::numbers::is_zero;
use crate::subject::Besides;

const LEAD: &str = "read as: ";

/// What a reply says that it read, in either style.
pub(super) struct Shown(pub(super) Vec<String>);

impl Shown {
    pub(super) fn of((out, besides): &(String, Besides)) -> Self {
        let in_json = serde_json::from_str::<Value>(out)
            .ok()
            .and_then(|answer| serde_json::from_value(answer["read_as"].clone()).ok());
        let lines = besides.notes.iter().flat_map(|note| note.lines());
        Self(in_json.unwrap_or_else(|| {
            lines.filter_map(|line| line.strip_prefix(LEAD)).map(String::from).collect()
        }))
    }

    pub(super) fn notes(&self) -> Vec<String> {
        self.0.iter().map(|line| format!("{LEAD}{line}")).collect()
    }

    pub(super) fn field(&self) -> String {
        format!(r#""read_as":{}"#, json_list(self.0.iter().map(|line| format!(r#""{line}""#))))
    }

    /// It has the angles, then further relations, then the other conditions, and perhaps some of what is sought.
    pub(super) fn tells(
        &self,
        known: &Known,
        conditions: &[String],
        sought: &[(&str, Expression)],
    ) -> Outcome {
        let mut lines = self.0.iter();
        ensure!(
            lines.next() == Some(&known.read_as()),
            "on stderr, {LEAD}{} is not the first line",
            known.read_as()
        );
        let mut typed = conditions
            .iter()
            .map(|text| Ok((text, Condition::read(text)?)))
            .collect::<Outcome<Vec<_>>>()?;
        typed.sort_by_key(|(_, condition)| !condition.is_relation());
        for (text, condition) in typed {
            let line = lines.next().ok_or_else(|| format!("on stderr, {text} is not shown"))?;
            let is_same = match condition.is_relation() {
                true => Law::read(text)? == Law::read(&line.replace('°', ""))?,
                false => line.contains('…') || condition.says_the_same(&Condition::read(line)?),
            };
            ensure!(is_same, "on stderr, {text} is shown as {line}");
        }
        for line in lines {
            let shown = Expression::read(
                line.strip_prefix("find ")
                    .ok_or_else(|| format!("on stderr, {line} was not typed"))?,
            )?;
            let is_it = |(_, asked): &(&str, Expression)| {
                is_zero(&(asked.value(&unrelated()) - shown.value(&unrelated())))
            };
            ensure!(sought.iter().any(is_it), "on stderr, {line} was not asked");
        }
        Ok(())
    }
}
