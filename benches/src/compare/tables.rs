//! The tables of a comparison.

use std::ops::Range;

use pqtri_engines::Engine;

use super::commands::Race;
use super::measure::{Outcome, Stop};
use super::system::{RECURSION, System};
use super::{Column, Comparison};
use crate::estimate::growth;
use crate::{Estimate, Family, LEAST_TURNS, Table, Timing};

const RESULTANT: System = System::Ours(Engine::Resultant);
const SYLVESTER: System = System::Ours(Engine::Sylvester);
const FORMULA: System = System::Ours(Engine::Formula);

fn factor(lead: Option<Estimate>) -> String {
    lead.map(Estimate::as_factor).unwrap_or_default()
}

fn names<const N: usize>(names: [&str; N]) -> Vec<String> {
    names.map(String::from).into()
}

impl Column {
    fn cell(&self, place: usize) -> String {
        self.outcomes[place].as_ref().map(ToString::to_string).unwrap_or_default()
    }

    /// If it is missing: how to install it, or why it cannot start.
    fn missing(&self) -> Option<&str> {
        match self.outcomes.first()? {
            Some(Outcome::Stopped(Stop::Missing { install })) => Some(install),
            _ => None,
        }
    }

    pub(super) fn version(&self) -> String {
        let missing = self.missing().map(|install| format!("missing: {install}"));
        missing.or_else(|| self.version.clone()).unwrap_or_default()
    }
}

impl Comparison {
    /// How to read every table.
    pub fn legend(&self) -> String {
        let fewer = if self.turns > LEAST_TURNS {
            format!(", or {LEAST_TURNS} if it was slow")
        } else {
            String::new()
        };
        format!(
            "Each system had one thread, and took {} turns on each ratio{fewer}. A time is the median \
             of its turns. A lead is the other's time over ours, taken turn by turn. The brackets hold 95% confidence \
             intervals. Wherever a time stands, the polynomial equalled ours. A system with a blank was not run, \
             since a smaller ratio of the family gave it no time.",
            self.turns
        )
    }

    /// The tables on the paper's two claims, and on the peers. Those of systems that took no part are left out.
    pub fn main_tables(&self) -> Vec<Table> {
        let resultants = self.against(
            "The recursion against the resultant",
            "The paper's first claim is that its recursion beats resultants. Our resultant works modulo primes, \
             and knows the degree, the parity and the size of its answer. The engine sylvester takes the plain determinant.",
            &[RESULTANT, SYLVESTER],
        );
        let trial = self.against(
            "Against trial division",
            "The paper's second claim is that knowing the exponents beats dividing out the exceptional factors \
             by trial. Both sides use the same rows and the same additions.",
            &[System::Trial],
        );
        [resultants, trial, self.best_peers()].into_iter().flatten().collect()
    }

    /// All the others.
    pub fn further_tables(&self) -> Vec<Table> {
        let tables = [
            self.commands(),
            Some(self.times()),
            Some(self.control()),
            Some(self.memory()),
            Some(self.systems()),
        ];
        tables.into_iter().flatten().collect()
    }

    /// The points of the plot. With `with_peers` off, it has only the recursion and our two resultants.
    pub fn timings(&self, with_peers: bool) -> Vec<Timing<'_>> {
        let first = [RECURSION, RESULTANT, SYLVESTER];
        let others = self.shown().filter(|column| with_peers && !first.contains(&column.system));
        let mut timings = Vec::new();
        for column in first.iter().filter_map(|system| self.column(system)).chain(others) {
            for (place, &ratio) in self.ratios.iter().enumerate() {
                let (system, family, degree) =
                    (column.system.name(), Family::of(ratio), ratio.degree());
                timings.extend(column.time(place).map(|seconds| Timing {
                    system,
                    family,
                    degree,
                    seconds,
                }));
            }
        }
        timings
    }

    /// All but the control.
    fn shown(&self) -> impl Iterator<Item = &Column> {
        self.columns.iter().filter(|column| column.system != System::Control)
    }

    fn places(&self) -> Range<usize> {
        0..self.ratios.len()
    }

    /// A row for each ratio. `header` and `cells` are what follows the ratio.
    fn by_ratio(
        &self,
        title: &'static str,
        note: &str,
        header: Vec<String>,
        cells: impl Fn(usize) -> Vec<String>,
    ) -> Table {
        let row = |place: usize| [vec![self.ratios[place].to_string()], cells(place)].concat();
        let header = [names(["ratio"]), header].concat();
        Table { title, note: note.into(), header, rows: self.places().map(row).collect() }
    }

    /// The recursion's time, and for each other system its time and the recursion's lead.
    fn against(&self, title: &'static str, note: &str, others: &[System]) -> Option<Table> {
        let (recursion, others) = (
            self.recursion(),
            Vec::from_iter(others.iter().filter_map(|other| self.column(other))),
        );
        let mut header = names(["recursion"]);
        header.extend(others.iter().flat_map(|other| names([other.system.name(), "lead"])));
        let cells = |place| {
            let pair =
                |other: &&Column| [other.cell(place), factor(recursion.lead_over(other, place))];
            [recursion.cell(place)].into_iter().chain(others.iter().flat_map(pair)).collect()
        };
        (!others.is_empty()).then(|| self.by_ratio(title, note, header, cells))
    }

    fn best_peers(&self) -> Option<Table> {
        let peers = || self.columns.iter().filter(|column| column.system.is_peer());
        let ours =
            Vec::from_iter([RECURSION, FORMULA].iter().filter_map(|engine| self.column(engine)));
        let mut header = names(["best peer", "its time"]);
        header.extend(ours.iter().flat_map(|engine| names([engine.system.name(), "lead"])));
        let cells = |place| {
            let timed = peers().filter_map(|peer| Some((peer, peer.time(place)?.median)));
            let best = timed.min_by(|x, y| x.1.total_cmp(&y.1)).map(|(peer, _)| peer);
            let mut cells = best.map_or(names(["none gave a time", ""]), |peer| {
                vec![peer.system.name().into(), peer.cell(place)]
            });
            for engine in &ours {
                cells.extend([
                    engine.cell(place),
                    factor(best.and_then(|peer| engine.lead_over(peer, place))),
                ]);
            }
            cells
        };
        let mut note =
            "A peer is any system that is not ours. The best is the fastest on that ratio."
                .to_owned();
        let missing = Vec::from_iter(
            peers().filter(|peer| peer.missing().is_some()).map(|peer| peer.system.name()),
        );
        if !missing.is_empty() {
            note += &format!(" Missing on this machine: {}.", missing.join(", "));
        }
        peers().next().map(|_| self.by_ratio("Lead over the best peer", &note, header, cells))
    }

    fn commands(&self) -> Option<Table> {
        let row = |Race { line, library, ours, theirs, theirs_without_start, stop }: &Race| {
            let time =
                |times: &[f64]| Estimate::of(times).map(Estimate::as_time).unwrap_or_default();
            let their_time = stop.as_ref().map_or_else(|| time(theirs), ToString::to_string);
            let leads =
                [theirs, theirs_without_start].map(|theirs| factor(Estimate::lead(ours, theirs)));
            [names([line, library, &their_time, &time(ours)]), leads.into()].concat()
        };
        (!self.races.is_empty()).then(|| Table {
            title: "Whole commands",
            note: "Each script printed what we print. The last lead leaves out the time that Python takes to start, \
                   to load the library and to end. Our own start still counts."
                .into(),
            header: names(["command", "script on", "its time", "ours", "lead", "without Python's start"]),
            rows: self.races.iter().map(row).collect(),
        })
    }

    fn of_every_system(
        &self,
        title: &'static str,
        note: &str,
        cell: impl Fn(&Column, usize) -> String,
    ) -> Table {
        let header = self.shown().map(|column| column.system.name().into()).collect();
        self.by_ratio(title, note, header, |place| {
            self.shown().map(|column| cell(column, place)).collect()
        })
    }

    fn times(&self) -> Table {
        let note = "The time to compute f, without the start of the process or the printing. \
                    A peer that tells no time of its own is timed as a whole process, and its cells say so.";
        self.of_every_system("Time", note, Column::cell)
    }

    fn memory(&self) -> Table {
        let note = "The peak of each process, less its peak on 1:1. It is sampled, and is not known for a user's own program.";
        self.of_every_system("Memory above the floor, in MB", note, |column, place| {
            column
                .memory_above_floor(place)
                .map(|bytes| format!("{:.1}", bytes as f64 / 1e6))
                .unwrap_or_default()
        })
    }

    fn control(&self) -> Table {
        let lead = |place| self.recursion().lead_over(self.column(&System::Control)?, place);
        let leads = Vec::from_iter(self.places().filter_map(lead));
        let note = format!(
            "The recursion took a second turn in each round. Its lead over itself is 1, and an honest interval \
             holds that 19 times in 20 or more often. Here {} of {} do.",
            leads.iter().filter(|lead| lead.holds(1.0)).count(),
            leads.len()
        );
        self.by_ratio("Control", &note, names(["lead"]), |place| vec![factor(lead(place))])
    }

    pub(super) fn growth(&self, column: &Column, family: Family) -> Option<f64> {
        let own = self.places().filter(|&place| Family::of(self.ratios[place]) == family);
        let point = |place: usize| Some((self.ratios[place].degree(), column.time(place)?.median));
        growth(&Vec::from_iter(own.filter_map(point)))
    }

    pub(super) fn systems(&self) -> Table {
        let row = |column: &Column| {
            let fit = |family| {
                self.growth(column, family).map(|k| format!("d^{k:.1}")).unwrap_or_default()
            };
            let floor = column
                .floor_bytes
                .map(|bytes| format!("{:.0} MB", bytes as f64 / 1e6))
                .unwrap_or_default();
            [
                vec![column.system.name().into(), column.version(), floor],
                Family::ALL.map(fit).into(),
            ]
            .concat()
        };
        Table {
            title: "Versions and growth",
            note: "Time is fitted to a power of the degree d, on the three largest ratios that gave a time. \
                   A blank has fewer than three, or their degree does not double."
                .into(),
            header: [names(["system", "version", "floor"]), names(Family::ALL.map(Family::name))].concat(),
            rows: self.shown().map(row).collect(),
        }
    }
}
