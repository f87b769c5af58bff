//! Where results and notes go.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::Error;
use crate::internal::{Reply, Style};
use filedescriptor::FileDescriptor;

use super::outcome::{Outcome, Refusal};
use super::{file, progress};

/// A line on stderr. If that is closed, there is nobody to tell.
pub(crate) fn note(line: impl Display) {
    progress::clear();
    let _ = writeln!(io::stderr(), "{line}");
}

/// Prints the notes on stderr, and the result on stdout.
pub(crate) fn print(reply: Reply) -> Outcome {
    print_to(None, reply)
}

/// The same, with the result in a file if one is named.
pub(crate) fn print_to(path: Option<&Path>, reply: Reply) -> Outcome {
    reply.notes.iter().for_each(note);
    let status = u8::from(!reply.is_yes);
    let mut last_note = None;
    let write = |out: &mut dyn Write| reply.write(out).map(|line| last_note = line);
    match path {
        Some(path) => quiet_if_closed(file::replace(path, write))?,
        None => stream(write)?,
    }
    last_note.iter().for_each(note);
    Ok(status)
}

/// Writes to stdout.
pub(crate) fn stream(write: impl FnOnce(&mut dyn Write) -> Result<(), Error>) -> Outcome<()> {
    progress::make_way_for_result();
    // The standard library's stdout searches all that it writes for line ends, which shows in a long result.
    let stdout = FileDescriptor::dup(&io::stdout()).map_err(io::Error::other);
    let written = stdout.map_err(Error::from).and_then(|out| file::buffered(out, write));
    quiet_if_closed(written.map_err(Refusal::from))
}

/// A reader that stops reading has all that it wants.
pub(crate) fn quiet_if_closed(written: Outcome<()>) -> Outcome<()> {
    match written {
        Err(Refusal::Output(_, error)) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        other => other,
    }
}

#[derive(clap::Args)]
pub(crate) struct StyleArg {
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl StyleArg {
    pub(crate) fn read(&self) -> Style {
        if self.json { Style::Json } else { Style::Text }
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
}
