//! The contestants, and how each takes a turn.

use std::io::Write;
use std::process::Command;
use std::time::Duration;

use pqtri_core::Ratio;
use pqtri_engines::Engine;

use super::Options;
use super::measure::{Answer, Stop, Taken, Timer, judge};
use super::peer::Peer;
use crate::Error;
use crate::worker::Turn;

/// A turn repeats its computation for so long.
const MILLISECONDS: u32 = 50;

/// The name of the trial division, for a worker.
const BY_TRIAL: &str = "trial division";

pub(super) const RECURSION: System = System::Ours(Engine::Recursion);

#[derive(Clone, Debug, PartialEq)]
pub(super) enum System {
    Ours(Engine),
    /// The recursion once more. Its lead over itself shows what the intervals are worth.
    Control,
    /// The recursion without the exponents of Theorem 5.
    Trial,
    Script(&'static Script),
    Peer(Peer),
}

/// One of `peers/`.
#[derive(Debug, PartialEq)]
pub(super) struct Script {
    name: &'static str,
    /// The path of the script is added to these.
    words: &'static [&'static str],
    /// What stands before the definition of a variable.
    declaration: &'static str,
    install: &'static str,
    source: &'static str,
}

const fn python(name: &'static str, install: &'static str, source: &'static str) -> Script {
    Script { name, words: &["python3"], declaration: "", install, source }
}

const FLINT: &str = "pip install python-flint";

impl System {
    pub(super) const ALL: [Self; 12] = [
        Self::Ours(Engine::Formula),
        RECURSION,
        Self::Ours(Engine::Resultant),
        Self::Ours(Engine::Sylvester),
        Self::Trial,
        Self::Control,
        Self::Script(&python(
            "FLINT recurrences",
            FLINT,
            include_str!("../../peers/flint_recurrences.py"),
        )),
        Self::Script(&python(
            "FLINT recursion",
            FLINT,
            include_str!("../../peers/flint_recursion.py"),
        )),
        Self::Script(&python("FLINT resultant", FLINT, include_str!("../../peers/flint.py"))),
        Self::Script(&Script {
            name: "PARI/GP",
            // The stack is set aside at the start, so that PARI never has to grow it and begin again.
            words: &["gp", "-q", "-f", "-s", "1G", "-D", "nbthreads=1"],
            declaration: "",
            install: "apt-get install pari-gp",
            source: include_str!("../../peers/pari.gp"),
        }),
        Self::Script(&Script {
            name: "Singular",
            words: &["Singular", "-q", "--cpus=1"],
            declaration: "int ",
            install: "apt-get install singular",
            source: include_str!("../../peers/singular.sing"),
        }),
        Self::Script(&python("SymPy", "pip install sympy", include_str!("../../peers/sympy.py"))),
    ];

    /// Capitals and punctuation do not count, so `pari-gp` is PARI/GP.
    pub(super) fn named(name: &str) -> Result<Self, Error> {
        let plain = |name: &str| name.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "-");
        let known = Self::ALL.map(|system| plain(system.name()));
        match known.iter().position(|known| *known == plain(name)) {
            Some(place) => Ok(Self::ALL[place].clone()),
            None => {
                Err(format!("the systems are {}; --peer adds your own", known.join(", ")).into())
            }
        }
    }

    pub(super) fn name(&self) -> &str {
        match self {
            Self::Ours(engine) => engine.name(),
            Self::Control => "control",
            Self::Trial => BY_TRIAL,
            Self::Script(script) => script.name,
            Self::Peer(peer) => &peer.name,
        }
    }

    /// Whether it is none of ours.
    pub(super) fn is_peer(&self) -> bool {
        matches!(self, Self::Script(_) | Self::Peer(_))
    }

    /// A turn with next to nothing to compute, which shows the version and the floor of the memory.
    pub(super) fn at_rest(&self, timer: &Timer) -> Result<Option<Answer>, Error> {
        let turn = Turn { ratio: Ratio::ISOSCELES, milliseconds: MILLISECONDS, prints: false };
        match self {
            Self::Peer(_) => Ok(None),
            _ => Ok(self.run(turn, Duration::from_secs(10), timer)?.ok()),
        }
    }

    /// The polynomial of the first turn is judged.
    pub(super) fn take_turn(
        &self,
        ratio: Ratio,
        is_first: bool,
        options: &Options,
        timer: &Timer,
    ) -> Result<Taken, Error> {
        if let Self::Peer(peer) = self {
            return peer.take_turn(ratio, is_first, options, timer);
        }
        let turn = Turn { ratio, milliseconds: MILLISECONDS, prints: is_first };
        Ok(match self.run(turn, options.limit(ratio), timer)? {
            Ok(answer) if is_first => judge(&answer.terms, ratio).map(|()| answer),
            taken => taken,
        })
    }

    fn run(&self, turn: Turn, limit: Duration, timer: &Timer) -> Result<Taken, Error> {
        let Self::Script(Script { words, declaration, install, source, .. }) = self else {
            let engine =
                if *self == Self::Control { Engine::Recursion.name() } else { self.name() };
            let mut command = Command::new(std::env::current_exe()?);
            return timer.time(command.args(["--worker", engine]).args(turn.arguments()), limit);
        };
        // A folder of its own, since Python would take any neighbour of the script for a module.
        let folder = tempfile::tempdir()?;
        let path = folder.path().join("script");
        let mut file = std::fs::File::create(&path)?;
        for (name, value) in ["p", "q", "milliseconds", "prints"].into_iter().zip(turn.arguments())
        {
            writeln!(file, "{declaration}{name} = {value};")?;
        }
        file.write_all(source.as_bytes())?;
        let program = if words[0] == "python3" { &timer.python } else { words[0] };
        Ok(match timer.time(Command::new(program).args(&words[1..]).arg(path), limit)? {
            Err(Stop::Missing { .. }) => Err(Stop::Missing { install: (*install).into() }),
            taken => taken,
        })
    }
}

/// Takes a turn, if this process was started for one. A program that runs a comparison calls this first.
pub fn work() -> Option<Result<bool, Error>> {
    let arguments =
        Vec::from_iter(std::env::args_os().skip(1).map(|word| word.display().to_string()));
    let (_, arguments) = arguments.split_first().filter(|(first, _)| *first == "--worker")?;
    let taken = Turn::read(arguments).and_then(|(engine, turn)| match engine {
        BY_TRIAL => turn.take_with(|ratio| Ok(pqtri_recursion::equation_by_trial(ratio)?)),
        _ => turn.take(engine),
    });
    Some(taken.map(|()| true))
}
