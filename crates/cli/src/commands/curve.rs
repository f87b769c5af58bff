use pqtri_geometry::{Landmark, code};
use pqtri_recursion::Word;
use serde_json::{Map, Value, json};

use super::relation_json;
use crate::input::RatioArg;
use crate::limit::{Limit, size};
use crate::outcome::{Answer, Outcome};
use crate::output;

/// Describe the curve of a ratio: degree, code, multiplicities and the word in H and S
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pqtri curve 2:3")]
pub(crate) struct Args {
    #[command(flatten)]
    ratio: RatioArg,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Args {
    pub(crate) fn run(self, limit: Limit) -> Outcome {
        let relation = self.ratio.read()?;
        let ratio = relation.ratio;
        limit.sum(ratio, 1_000_000, |sum| format!("{} of memory", size(400.0 * sum)))?;
        let name = |landmark: Landmark| landmark.relabelled(relation.labelling).to_string();
        let code: Vec<String> = code(ratio).into_iter().map(name).collect();
        let multiplicities =
            Landmark::of_curves().map(|landmark| (name(landmark), landmark.multiplicity(ratio)));
        let word = Word::of(ratio).to_string();
        if self.json {
            let mut object = relation_json(relation);
            object["degree"] = json!(ratio.degree());
            object["code"] = json!(code);
            object["multiplicities"] =
                Value::Object(Map::from_iter(multiplicities.map(|(name, m)| (name, m.into()))));
            object["word"] = json!(word);
            return output::json(Answer::Yes, object);
        }
        let multiplicities: Vec<String> =
            multiplicities.map(|(name, m)| format!("{name} {m}")).collect();
        let lines = [
            format!("ratio           {relation}"),
            format!("degree          {}", ratio.degree()),
            format!("code            {}", code.join(" ")),
            format!("multiplicities  {}", multiplicities.join(", ")),
            format!("word            {}", if word.is_empty() { "(empty)" } else { &word }),
        ];
        output::text(Answer::Yes, lines.join("\n"))
    }
}
