//! That the lines `read as:` say what was typed. The second route reads them again, and compares values.

use pqtri_answers::internal::{Question, Style};
use serde_json::Value;

use super::{Asker, json_list};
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

    /// It has the angles if they were given, then further relations, then the other conditions, and perhaps some of what is sought.
    pub(super) fn tells(
        &self,
        known: Option<&Known>,
        conditions: &[String],
        sought: &[(&str, Expression)],
    ) -> Outcome {
        let mut lines = self.0.iter();
        if let Some(first) = known.map(Known::read_as) {
            ensure!(lines.next() == Some(&first), "on stderr, {LEAD}{first} is not the first line");
        }
        let mut typed = conditions
            .iter()
            .map(|text| Ok((text, Condition::read(text)?)))
            .collect::<Outcome<Vec<_>>>()?;
        typed.sort_by_key(|(_, condition)| !condition.is_relation());
        for (text, condition) in typed {
            let line = lines.next().ok_or_else(|| format!("on stderr, {text} is not shown"))?;
            let is_same = match condition.is_relation() {
                true => Law::read(text)? == Law::read(&line.replace('°', ""))?,
                false => condition.says_the_same(&Condition::read(line)?),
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

/// The line that tells one link of an equation. If it is shortened, it must be how the JSON of `check` begins, which is whole.
pub(super) fn unabridged(
    asker: &Asker,
    equation: &str,
    link: usize,
    line: &str,
) -> Outcome<String> {
    let Some((start, _)) = line.split_once('…') else { return Ok(line.into()) };
    let question = Question::Check { relation: "7:11", equation, style: Style::Json };
    let answer = asker.link_in_json(question, link)?;
    let whole = answer["read_as"].as_str().unwrap_or_default();
    ensure!(whole.starts_with(start), "{line} is not how {whole} begins");
    Ok(format!("{whole} = 0"))
}
