//! The flags of `just compare`, which `just report` takes too.

use std::fmt::Display;
use std::path::PathBuf;
use std::time::Duration;

use pqtri_core::Ratio;
use pqtri_engines::Engine;

use super::peer::Peer;
use super::system::{RECURSION, System};
use crate::{Error, Family, LEAST_TURNS, read_ratio};

/// Unless the user sets a time limit, it is this many times the recursion's estimated time, and at least so many seconds.
const PATIENCE: f64 = 20.0;
const LEAST_SECONDS: f64 = 3.0;

/// The output of a larger ratio would run to gigabytes, for each system.
const MOST_SUM: u32 = 5000;

/// What is measured.
#[derive(clap::Args, Clone, Debug)]
pub struct Options {
    /// Time this ratio, in place of the three families. It may be given more than once
    #[arg(long, value_name = "P:Q", value_parser = read_ratio)]
    ratio: Vec<Ratio>,
    /// Leave out the ratios of the three families that have a larger p + q
    #[arg(long, value_name = "N", conflicts_with = "ratio")]
    max_sum: Option<u32>,
    /// Time this system, in place of all. It may be given more than once. The recursion always takes part
    #[arg(long, value_name = "NAME", value_parser = System::named)]
    system: Vec<System>,
    /// Add a program of your own that prints f, as for `pqtri cross-check`. {p} and {q} in the command stand for the ratio
    #[arg(long, value_name = "NAME=COMMAND", allow_hyphen_values = true, value_parser = Peer::read)]
    peer: Vec<Peer>,
    /// As for `pqtri cross-check`: the meaning of a letter that a peer prints
    #[arg(long = "let", value_name = "LETTER=VALUE", requires = "peer")]
    pub(super) letters: Vec<String>,
    /// As for `pqtri cross-check`: a peer may print a monomial times f
    #[arg(long, requires = "peer")]
    pub(super) up_to_monomial: bool,
    /// Seconds that one computation may take. After a time-out, a system skips the rest of that family
    /// [default: twenty times the recursion's estimated time, and at least 3]
    #[arg(long, value_name = "SECONDS", value_parser = clap::value_parser!(u32).range(2..))]
    timeout: Option<u32>,
    /// How many turns each system takes on each ratio. One that needs over half a second takes only six
    #[arg(long, value_name = "N", default_value_t = 10, value_parser = clap::value_parser!(u16).range(LEAST_TURNS as i64..=1000))]
    pub(super) turns: u16,
    /// The program whose commands are timed as whole processes, and which judges the peers
    #[arg(long, default_value = "target/release/pqtri")]
    pub program: PathBuf,
}

impl Options {
    /// Refuses what could not be measured, before any time is spent.
    ///
    /// # Errors
    /// A ratio is too large, or two systems have one name.
    pub fn check(&self) -> Result<(), Error> {
        self.ratios().and(self.systems()).map(drop)
    }

    /// The flags that repeat this comparison.
    pub fn flags(&self) -> Vec<String> {
        let mut flags = Vec::new();
        let mut add = |name: &str, value: &dyn Display| {
            flags.extend([format!("--{name}"), value.to_string()])
        };
        self.ratio.iter().for_each(|ratio| add("ratio", ratio));
        self.max_sum.iter().for_each(|sum| add("max-sum", sum));
        self.system.iter().for_each(|system| add("system", &system.name()));
        self.peer.iter().for_each(|peer| add("peer", &peer.typed));
        self.letters.iter().for_each(|letter| add("let", letter));
        self.timeout.iter().for_each(|seconds| add("timeout", seconds));
        add("turns", &self.turns);
        flags.extend(self.up_to_monomial.then(|| "--up-to-monomial".into()));
        flags
    }

    /// Family by family, and by rising size.
    pub(super) fn ratios(&self) -> Result<Vec<Ratio>, Error> {
        let mut ratios = self.ratio.clone();
        if ratios.is_empty() {
            ratios.extend(Family::ALL.into_iter().flat_map(Family::ratios));
            ratios.retain(|ratio| self.max_sum.is_none_or(|most| ratio.sum() <= most));
        }
        if let Some(ratio) = ratios.iter().find(|ratio| ratio.sum() > MOST_SUM) {
            return Err(format!("{ratio} is too large: p + q may be {MOST_SUM} at most").into());
        }
        ratios.sort_by_key(|&ratio| (Family::of(ratio), ratio.sum(), ratio.p()));
        ratios.dedup();
        Ok(ratios)
    }

    pub(super) fn systems(&self) -> Result<Vec<System>, Error> {
        let is_chosen = |system: &System| {
            self.system.is_empty()
                || self.system.contains(system)
                || [RECURSION, System::Control].contains(system)
        };
        let mut systems = Vec::from_iter(System::ALL.into_iter().filter(is_chosen));
        for peer in &self.peer {
            if System::ALL.iter().chain(&systems).any(|system| system.name() == peer.name) {
                return Err(format!("two systems have the name {:?}", peer.name).into());
            }
            systems.push(System::Peer(peer.clone()));
        }
        Ok(systems)
    }

    /// Whoever chooses ratios or systems has not asked for the whole commands.
    pub(super) fn times_commands(&self) -> bool {
        self.ratio.is_empty() && self.system.is_empty()
    }

    pub(super) fn limit(&self, ratio: Ratio) -> Duration {
        let usual = (PATIENCE * Engine::Recursion.cost(ratio).seconds).max(LEAST_SECONDS).ceil();
        Duration::from_secs(self.timeout.map_or(usual as u64, u64::from))
    }
}
