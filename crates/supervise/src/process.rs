//! The one way in which pqtri runs another program: Coq, a peer, or a user's engine.

use std::cell::RefCell;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use pqtri_core::Watch;
use tempfile::TempDir;

use crate::guardian::Guardian;

/// The pause between two looks at a program is a twentieth of its time so far, within these bounds.
const PAUSES: [Duration; 2] = [Duration::from_micros(100), Duration::from_millis(2)];

/// Starts programs. Nothing that they start outlives it, nor this process.
pub struct Supervisor(RefCell<Guardian>);

/// A running program, which ends when it is dropped.
///
/// It has no input. What it prints goes to files with no name, so that it never waits for us to read.
pub struct Process<'a> {
    supervisor: &'a Supervisor,
    child: Child,
    out: File,
    err: File,
}

/// What one run of a program may take.
#[derive(Clone, Copy, Debug)]
pub struct Allowance {
    /// Time on the clock.
    pub time: Duration,
    /// Bytes on stdout, and as many on stderr.
    pub bytes: u64,
}

/// Why a run does not count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cut {
    /// Its time was up.
    Time,
    /// It printed too much.
    Bytes,
    /// The watch was cancelled.
    Cancelled,
}

/// All that is left of a program.
#[derive(Debug)]
pub struct Ended {
    /// How it ended.
    pub status: ExitStatus,
    /// What it printed on stdout.
    pub out: Vec<u8>,
    /// What it printed on stderr.
    pub err: Vec<u8>,
}

impl Supervisor {
    /// One that has started nothing yet.
    pub fn new() -> io::Result<Self> {
        Ok(Self(RefCell::new(Guardian::start(None)?)))
    }

    /// The same, with a temporary folder for the programs. That is removed after them, however this process ends.
    pub fn with_folder(prefix: &str) -> io::Result<(Self, TempDir)> {
        let folder = TempDir::with_prefix(prefix)?;
        Ok((Self(RefCell::new(Guardian::start(Some(folder.path()))?)), folder))
    }

    /// Starts a program. The error is of the kind `NotFound` only if the program is missing.
    pub fn start(&self, command: &mut Command) -> io::Result<Process<'_>> {
        let (out, err) = (nameless_file()?, nameless_file()?);
        command.stdin(Stdio::null()).stdout(out.try_clone()?).stderr(err.try_clone()?);
        let child = self.0.borrow_mut().spawn(command)?;
        Ok(Process { supervisor: self, child, out, err })
    }

    /// Runs a program to its end, or until it has to be cut off.
    pub fn run(
        &self,
        command: &mut Command,
        allowance: Allowance,
        watch: &Watch,
    ) -> io::Result<(Ended, Option<Cut>)> {
        let (mut process, start) = (self.start(command)?, Instant::now());
        let cut = loop {
            // In this order, all that it has printed is counted.
            let has_ended = process.has_ended();
            if process.most_printed()? > allowance.bytes {
                break Some(Cut::Bytes);
            } else if has_ended {
                break None;
            } else if start.elapsed() > allowance.time {
                break Some(Cut::Time);
            } else if watch.is_cancelled() {
                break Some(Cut::Cancelled);
            }
            thread::sleep((start.elapsed() / 20).clamp(PAUSES[0], PAUSES[1]));
        };
        Ok((process.end(allowance.bytes)?, cut))
    }
}

impl Process<'_> {
    /// Its number in the system.
    pub fn id(&self) -> u32 {
        self.child.id()
    }

    /// Whether it has ended by itself.
    pub fn has_ended(&mut self) -> bool {
        !matches!(self.child.try_wait(), Ok(None))
    }

    /// Up to so many of the first bytes that it has printed on stdout.
    pub fn head(&self, bytes: u64) -> io::Result<Vec<u8>> {
        read_from(&self.out, 0, bytes)
    }

    /// Ends it, unless it has ended. Of each stream, up to so many of the last bytes are kept.
    pub fn end(mut self, bytes: u64) -> io::Result<Ended> {
        self.supervisor.0.borrow_mut().end(&mut self.child);
        let tail =
            |file: &File| read_from(file, file.metadata()?.len().saturating_sub(bytes), bytes);
        Ok(Ended { status: self.child.wait()?, out: tail(&self.out)?, err: tail(&self.err)? })
    }

    fn most_printed(&self) -> io::Result<u64> {
        Ok(self.out.metadata()?.len().max(self.err.metadata()?.len()))
    }
}

impl Drop for Process<'_> {
    fn drop(&mut self) {
        self.supervisor.0.borrow_mut().end(&mut self.child);
    }
}

/// The child shares our place in it. But it only appends, so our reading does not disturb it.
fn nameless_file() -> io::Result<File> {
    match tempfile::Builder::new().append(true).tempfile() {
        Ok(file) => Ok(file.into_file()),
        Err(error) => Err(io::Error::other(format!("no temporary file for its output: {error}"))),
    }
}

fn read_from(mut file: &File, start: u64, most: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.seek(SeekFrom::Start(start))?;
    file.take(most).read_to_end(&mut bytes)?;
    Ok(bytes)
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::*;

    fn run(supervisor: &Supervisor, script: &str, seconds: f64) -> (Ended, Option<Cut>) {
        let allowance = Allowance { time: Duration::from_secs_f64(seconds), bytes: 1000 };
        let mut command = Command::new("sh");
        supervisor.run(command.args(["-c", script]), allowance, &Watch::default()).unwrap()
    }

    #[test]
    fn each_way_to_end_is_told_apart() {
        let supervisor = &Supervisor::new().unwrap();
        let (ended, cut) = run(supervisor, "echo out; echo err >&2; cat; exit 3", 600.0);
        assert_eq!((ended.status.code(), cut), (Some(3), None));
        assert_eq!([ended.out, ended.err], [b"out\n", b"err\n"]);
        assert_eq!(run(supervisor, "sleep 600", 0.05).1, Some(Cut::Time));
        for script in ["yes", "yes >&2", "head -c 1001 /dev/zero"] {
            let (ended, cut) = run(supervisor, script, 600.0);
            assert_eq!((ended.out.len() + ended.err.len(), cut), (1000, Some(Cut::Bytes)));
        }
        assert_eq!(run(supervisor, "head -c 1000 /dev/zero", 600.0).1, None);
    }

    #[test]
    fn no_descendant_outlives_the_supervisor() {
        let supervisor = Supervisor::new().unwrap();
        let script = "sleep 600 & echo $!; setsid sh -c 'echo $$; sleep 600 &  echo $!'";
        let (ended, _) = run(&supervisor, script, 600.0);
        drop(supervisor);
        let numbers = String::from_utf8(ended.out).unwrap();
        assert_eq!(numbers.lines().count(), 3);
        for number in numbers.lines() {
            // A process that is dead, but not yet collected, has no command line.
            let command = std::fs::read(format!("/proc/{number}/cmdline")).unwrap_or_default();
            assert_eq!(command, b"");
        }
    }
}
