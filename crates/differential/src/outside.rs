//! An engine from outside: any program that prints f_{p,q}.

use std::ffi::OsString;
use std::io;
use std::process::{Command, ExitStatus};

use pqtri_core::{Ratio, Watch};
use pqtri_supervise::internal::{Allowance, Cut, Ended, Supervisor};

/// A program with its arguments. No shell comes between.
#[derive(Clone, Debug)]
pub struct Program {
    /// Its name or its path.
    pub name: OsString,
    /// `{p}` and `{q}` in these stand for the ratio. If neither occurs, p and q are added.
    pub arguments: Vec<OsString>,
}

/// Why what a program printed does not count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mishap {
    /// It ended with this status, which is not 0.
    Crash(ExitStatus),
    /// Its time was up.
    Timeout,
    /// It printed too much.
    Flood,
}

impl Program {
    /// Its arguments for one ratio.
    pub fn arguments_for(&self, ratio: Ratio) -> Vec<OsString> {
        let [p, q] = [ratio.p(), ratio.q()].map(|share| share.to_string());
        let filled = |argument: &OsString| match argument.to_str() {
            Some(text) => text.replace("{p}", &p).replace("{q}", &q).into(),
            None => argument.clone(),
        };
        let mut arguments = Vec::from_iter(self.arguments.iter().map(filled));
        if arguments == self.arguments {
            arguments.extend([p.into(), q.into()]);
        }
        arguments
    }

    /// Runs it on one ratio. The error says that it could not be started.
    pub(crate) fn run(
        &self,
        ratio: Ratio,
        supervisor: &Supervisor,
        allowance: Allowance,
        watch: &Watch,
    ) -> io::Result<(Ended, Option<Mishap>)> {
        let mut command = Command::new(&self.name);
        let (ended, cut) =
            supervisor.run(command.args(self.arguments_for(ratio)), allowance, watch)?;
        let mishap = match cut {
            Some(Cut::Bytes) => Some(Mishap::Flood),
            Some(Cut::Time | Cut::Cancelled) => Some(Mishap::Timeout),
            None => (!ended.status.success()).then_some(Mishap::Crash(ended.status)),
        };
        Ok((ended, mishap))
    }
}

#[test]
fn the_ratio_takes_its_places_or_else_comes_last() {
    let filled = |arguments: &[&str]| {
        let arguments = arguments.iter().map(Into::into).collect();
        Program { name: "x".into(), arguments }.arguments_for(Ratio::new(3, 10).unwrap())
    };
    assert_eq!(filled(&[]), ["3", "10"]);
    assert_eq!(filled(&["-q", "{r}"]), ["-q", "{r}", "3", "10"]);
    assert_eq!(filled(&["f({p},{q}); {p}", "x"]), ["f(3,10); 3", "x"]);
    assert_eq!(filled(&["1:{q}"]), ["1:10"]);
}
