//! Writes a file whole or not at all.

use std::fs::{self, File, Metadata};
use std::io::{self, BufWriter, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use crate::Error;
use tempfile::TempPath;

use super::outcome::{Outcome, Refusal};

/// As many links as Linux follows.
const MOST_LINKS: usize = 40;

/// What a path leads to, once its links are followed.
enum Target {
    /// A name in a folder, whether or not a file has it.
    Name(PathBuf),
    /// A descriptor that is open already, such as /dev/stdout.
    Open(File),
}

pub(crate) fn buffered<T>(
    out: impl Write,
    write: impl FnOnce(&mut dyn Write) -> Result<T, Error>,
) -> Result<T, Error> {
    let mut out = BufWriter::with_capacity(1 << 16, out);
    let written = write(&mut out)?;
    out.flush()?;
    Ok(written)
}

/// Replaces a file once its new text is complete and on the disk.
pub fn replace_file<T>(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> Result<T, Error>,
) -> Result<T, Error> {
    match target(path)? {
        Target::Name(name) => through_draft(&name, write),
        Target::Open(file) => buffered(file, write),
    }
}

/// The same, where a failure names the file.
pub(crate) fn replace<T>(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> Result<T, Error>,
) -> Outcome<T> {
    replace_file(path, write).map_err(|error| match error {
        Error::Io(error) => Refusal::Output(Some(path.into()), error),
        other => other.into(),
    })
}

/// The text first goes to a file with no name, so that an interrupted run leaves nothing behind.
fn through_draft<T>(
    name: &Path,
    write: impl FnOnce(&mut dyn Write) -> Result<T, Error>,
) -> Result<T, Error> {
    // Opening changes nothing, and refuses a folder or a file that we may not write.
    let old = match File::options().write(true).open(name) {
        Ok(file) if !file.metadata()?.is_file() => return buffered(file, write),
        Ok(file) => Some(file),
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(error.into()),
    };
    let beside = tempfile::tempfile_in(folder_of(name));
    let Some(old) = old else {
        let draft = beside?;
        let written = buffered(&draft, write)?;
        return Ok(rename(&draft, name, None).map(|()| written)?);
    };
    let can_be_renamed = beside.is_ok() && !has_attributes(&old);
    let draft = beside.or_else(|_| tempfile::tempfile())?;
    let written = buffered(&draft, write)?;
    let model = old.metadata()?;
    // A draft inherits the default ACL of its folder.
    if can_be_renamed && !has_attributes(&draft) && make_like(&draft, Some(&model)).is_ok() {
        use io::ErrorKind::{CrossesDevices, PermissionDenied, ResourceBusy};
        match rename(&draft, name, Some(&model)) {
            // The name is a mount point, or its folder is sticky.
            Err(error)
                if matches!(error.kind(), ResourceBusy | CrossesDevices | PermissionDenied) => {}
            renamed => return Ok(renamed.map(|()| written)?),
        }
    }
    overwrite(&old, &draft)?;
    Ok(written)
}

/// Whether a file has an ACL or another extended attribute. The label of SELinux is on every file, and does not count.
#[cfg(target_os = "linux")]
fn has_attributes(file: &File) -> bool {
    let mut names = vec![0; 1 << 16];
    let length = rustix::fs::flistxattr(file, &mut names[..]).unwrap_or(0);
    names[..length].split(|&byte| byte == 0).any(|name| !matches!(name, b"" | b"security.selinux"))
}

#[cfg(not(target_os = "linux"))]
fn has_attributes(_: &File) -> bool {
    false
}

/// Gives a file the owner, the group and the permissions of the one that it replaces.
fn make_like(file: &File, model: Option<&Metadata>) -> io::Result<()> {
    let Some(model) = model else { return Ok(()) };
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        fchown(file, Some(model.uid()), Some(model.gid()))?;
    }
    file.set_permissions(model.permissions())
}

/// Puts the draft under a name in one step, and brings both to the disk.
fn rename(mut draft: &File, name: &Path, model: Option<&Metadata>) -> io::Result<()> {
    let folder = folder_of(name);
    draft.sync_all()?;
    let named = link(draft, folder).or_else(|_| {
        let mut copy = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
        make_like(copy.as_file(), model)?;
        draft.rewind()?;
        io::copy(&mut draft, copy.as_file_mut())?;
        copy.as_file().sync_all().map(|()| copy.into_temp_path())
    })?;
    named.persist(name).map_err(|failure| failure.error)?;
    // A folder may let us write and not read, and some file systems cannot sync one.
    match File::open(folder).map(|folder| folder.sync_all()) {
        Ok(Err(error)) if error.kind() != io::ErrorKind::InvalidInput => Err(error),
        _ => Ok(()),
    }
}

/// Writes in place, where a new file could not take the name or be like the old one. What is longer than the old
/// text goes first, so that a full disk leaves that text as it was.
fn overwrite(mut old: &File, mut draft: &File) -> io::Result<()> {
    let old_length = old.seek(SeekFrom::End(0))?;
    draft.seek(SeekFrom::Start(old_length))?;
    if let Err(error) = io::copy(&mut draft, &mut old) {
        return old.set_len(old_length).and(Err(error));
    }
    old.rewind()?;
    draft.rewind()?;
    io::copy(&mut draft.take(old_length), &mut old)?;
    old.set_len(draft.metadata()?.len())?;
    old.sync_all()
}

fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}

fn target(path: &Path) -> io::Result<Target> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MOST_LINKS {
        let folder = fs::canonicalize(folder_of(&path))?;
        if folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev")) {
            return descriptor(&folder, &path).map(Target::Open);
        }
        match fs::read_link(&path) {
            Ok(next) => path = folder.join(next),
            Err(_) => return Ok(Target::Name(path)),
        }
    }
    Err(io::Error::other("its links form a loop"))
}

/// Opening a descriptor's path gives a second offset into its file, and fails on a socket.
/// So one of our own is duplicated. Of another process's file, all is kept.
fn descriptor(folder: &Path, path: &Path) -> io::Result<File> {
    #[cfg(unix)]
    {
        let is_ours =
            folder.starts_with("/dev") || folder.starts_with(fs::canonicalize("/proc/self")?);
        let number =
            path.file_name().and_then(|name| name.to_str()?.parse::<std::os::fd::RawFd>().ok());
        if let Some(number) = number.filter(|_| is_ours && path.exists()) {
            let copy = filedescriptor::FileDescriptor::dup(&number);
            return copy.and_then(|copy| copy.as_file()).map_err(io::Error::other);
        }
    }
    File::options().append(true).open(path)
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
