//! Where results, notes and progress go.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, BufWriter, Seek, Write};
use std::path::{Path, PathBuf};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use pqtri_core::FORMAT_VERSION;
use serde_json::{Value, json};

use crate::outcome::{Answer, Failure, Outcome};

/// A line on stderr. If that is closed, there is nobody to tell.
pub(crate) fn note(line: impl Display) {
    let _ = writeln!(io::stderr(), "{line}");
}

/// Prints a short result.
pub(crate) fn text(answer: Answer, result: impl Display) -> Outcome {
    stream(|out| Ok(writeln!(out, "{result}")?)).map(|_| answer)
}

/// Prints an object, with the format's version first.
pub(crate) fn json(answer: Answer, object: Value) -> Outcome {
    let mut versioned = json!({ "format_version": FORMAT_VERSION });
    if let (Some(versioned), Value::Object(fields)) = (versioned.as_object_mut(), object) {
        versioned.extend(fields);
    }
    text(answer, versioned)
}

/// Prints a long result. A reader that stops reading ends it quietly.
pub(crate) fn stream(write: impl FnOnce(&mut dyn Write) -> Outcome<()>) -> Outcome {
    match buffered(io::stdout().lock(), write) {
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => Ok(Answer::Yes),
        other => other.map(|()| Answer::Yes),
    }
}

fn buffered<T>(out: impl Write, write: impl FnOnce(&mut dyn Write) -> Outcome<T>) -> Outcome<T> {
    let mut out = BufWriter::with_capacity(1 << 16, out);
    let written = write(&mut out)?;
    out.flush()?;
    Ok(written)
}

/// A bar on stderr, drawn only if that is a terminal.
pub(crate) fn progress(len: u64, unit: &'static str) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {human_pos}/{human_len} {msg}, {elapsed}");
    let bar = ProgressBar::new(len).with_message(unit).with_finish(ProgressFinish::AndClear);
    bar.with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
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
        let Some(path) = self.path() else { return stream(write) };
        match to_file(path, write) {
            Err(Failure::Output(_)) => Ok(Answer::Yes),
            other => other.map(|()| Answer::Yes),
        }
    }
}

/// Replaces a file once its new text is complete. Only a closed pipe stays a [`Failure::Output`].
pub(crate) fn to_file<T>(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> Outcome<T>,
) -> Outcome<T> {
    replace(path, write).map_err(|failure| match failure {
        Failure::Output(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Failure::refused(format_args!("cannot write {path:?}: {error}"))
        }
        other => other,
    })
}

/// The text first goes to a file with no name, so that an interrupted run leaves nothing behind.
fn replace<T>(path: &Path, write: impl FnOnce(&mut dyn Write) -> Outcome<T>) -> Outcome<T> {
    // Opening changes nothing, and refuses a folder or a file that we may not write.
    let old = match File::options().write(true).open(path) {
        Ok(file) if !file.metadata()?.is_file() => return buffered(file, write),
        Ok(file) => Some(file.metadata()?.permissions()),
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(error.into()),
    };
    // Through a link, replace what it points to.
    let path = if old.is_some() { fs::canonicalize(path)? } else { std::path::absolute(path)? };
    let folder = path.parent().unwrap_or(&path);
    let mut draft = tempfile::tempfile_in(folder)?;
    let written = buffered(&draft, write)?;
    draft.rewind()?;

    let mut named = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
    if let Some(permissions) = old {
        named.as_file().set_permissions(permissions)?;
    }
    io::copy(&mut draft, named.as_file_mut())?;
    named.persist(&path).map_err(|failure| failure.error)?;
    Ok(written)
}
