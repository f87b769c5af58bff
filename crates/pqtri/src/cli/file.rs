//! Writes a file whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Seek, Write};
use std::path::{Path, PathBuf};

use pqtri::Error;
use tempfile::TempPath;

use crate::outcome::{Outcome, refused};

/// As many links as Linux follows.
const MOST_LINKS: usize = 40;

pub(crate) fn buffered<T>(
    out: impl Write,
    write: impl FnOnce(&mut dyn Write) -> Outcome<T>,
) -> Outcome<T> {
    let mut out = BufWriter::with_capacity(1 << 16, out);
    let written = write(&mut out)?;
    out.flush()?;
    Ok(written)
}

/// Replaces a file once its new text is complete and on the disk. Only a closed pipe stays an [`Error::Io`].
pub(crate) fn replace<T>(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> Outcome<T>,
) -> Outcome<T> {
    through_draft(path, write).map_err(|error| match error {
        Error::Io(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            refused(format_args!("cannot write {path:?}: {error}"))
        }
        other => other,
    })
}

/// The text first goes to a file with no name, so that an interrupted run leaves nothing behind.
fn through_draft<T>(path: &Path, write: impl FnOnce(&mut dyn Write) -> Outcome<T>) -> Outcome<T> {
    let Some(target) = target(path)? else {
        // Whoever opened the descriptor has chosen what to keep of its file.
        return buffered(File::options().append(true).open(path)?, write);
    };
    // Opening changes nothing, and refuses a folder or a file that we may not write.
    let permissions = match File::options().write(true).open(&target) {
        Ok(file) if !file.metadata()?.is_file() => return buffered(file, write),
        Ok(file) => Some(file.metadata()?.permissions()),
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(error.into()),
    };
    let folder = target.parent().unwrap_or(&target);
    let mut draft = tempfile::tempfile_in(folder)?;
    let written = buffered(&draft, write)?;
    let finish = |file: &File| {
        permissions
            .clone()
            .map_or(Ok(()), |old| file.set_permissions(old))
            .and_then(|()| file.sync_all())
    };
    finish(&draft)?;
    let named = link(&draft, folder).or_else(|_| {
        let mut copy = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
        draft.rewind()?;
        io::copy(&mut draft, copy.as_file_mut())?;
        finish(copy.as_file()).map(|()| copy.into_temp_path())
    })?;
    named.persist(&target).map_err(|failure| failure.error)?;
    Ok(written)
}

/// The end of the links from `path`, whether or not a file is there. It is `None` for an open descriptor, such as /dev/stdout.
fn target(path: &Path) -> io::Result<Option<PathBuf>> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MOST_LINKS {
        let folder = fs::canonicalize(path.parent().unwrap_or(&path))?;
        if folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev")) {
            return Ok(None);
        }
        match fs::read_link(&path) {
            Ok(next) => path = folder.join(next),
            Err(_) => return Ok(Some(path)),
        }
    }
    Err(io::Error::other("its links form a loop"))
}

/// Gives the draft a name without copying it, so that it has that name only until the rename.
#[cfg(target_os = "linux")]
fn link(draft: &File, folder: &Path) -> io::Result<TempPath> {
    use rustix::fs::{AtFlags, CWD, linkat};
    use std::os::fd::AsRawFd;

    let descriptor = format!("/proc/self/fd/{}", draft.as_raw_fd());
    let link = |name: &Path| Ok(linkat(CWD, &descriptor, CWD, name, AtFlags::SYMLINK_FOLLOW)?);
    Ok(tempfile::Builder::new().make_in(folder, link)?.into_temp_path())
}

#[cfg(not(target_os = "linux"))]
fn link(_: &File, _: &Path) -> io::Result<TempPath> {
    Err(io::ErrorKind::Unsupported.into())
}
