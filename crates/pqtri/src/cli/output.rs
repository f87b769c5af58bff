//! Where results and notes go.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use pqtri::{Error, Versioned};
use serde::Serialize;

use crate::outcome::{Answer, Outcome};
use crate::{file, progress};

/// A line on stderr. If that is closed, there is nobody to tell.
pub(crate) fn note(line: impl Display) {
    progress::clear();
    let _ = writeln!(io::stderr(), "{line}");
}

pub(crate) fn text(answer: Answer, result: impl Display) -> Outcome {
    stream(|out| Ok(writeln!(out, "{result}")?)).map(|_| answer)
}

/// Prints an object as it is serialised, with the format's version first.
pub(crate) fn json(answer: Answer, object: impl Serialize) -> Outcome {
    let written = stream(|out| {
        serde_json::to_writer(&mut *out, &Versioned::new(object)).map_err(io::Error::from)?;
        Ok(writeln!(out)?)
    });
    written.map(|_| answer)
}

/// Prints a long result. A reader that stops reading ends it quietly.
pub(crate) fn stream(write: impl FnOnce(&mut dyn Write) -> Outcome<()>) -> Outcome {
    progress::make_way_for_result();
    quiet_if_closed(file::buffered(stdout()?, write))
}

/// The standard library's stdout searches all that it writes for line ends, which shows in a long result.
#[cfg(unix)]
fn stdout() -> io::Result<impl Write> {
    use std::os::fd::AsFd;
    Ok(std::fs::File::from(io::stdout().as_fd().try_clone_to_owned()?))
}

#[cfg(not(unix))]
fn stdout() -> io::Result<impl Write> {
    Ok(io::stdout().lock())
}

fn quiet_if_closed(written: Outcome<()>) -> Outcome {
    match written {
        Err(Error::Io(error)) if error.kind() == io::ErrorKind::BrokenPipe => Ok(Answer::Yes),
        other => other.map(|()| Answer::Yes),
    }
}

#[derive(clap::Args)]
pub(crate) struct Style {
    /// Print JSON
    #[arg(long)]
    pub(crate) json: bool,
}

impl Style {
    pub(crate) fn print(
        &self,
        answer: impl Into<Answer>,
        result: &(impl Display + Serialize),
    ) -> Outcome {
        if self.json { json(answer.into(), result) } else { text(answer.into(), result) }
    }
}

#[derive(clap::Args)]
pub(crate) struct Destination {
    /// Write to this file. An old one is replaced only when the new one is complete
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Destination {
    /// The file, unless the result goes to stdout.
    pub(crate) fn path(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| *path != Path::new("-"))
    }

    pub(crate) fn write(&self, write: impl FnOnce(&mut dyn Write) -> Outcome<()>) -> Outcome {
        match self.path() {
            Some(path) => quiet_if_closed(file::replace(path, write)),
            None => stream(write),
        }
    }
}
