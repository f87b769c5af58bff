//! Where a measurement was made: the machine and the commit. What only Linux tells is left out elsewhere.

use std::env::consts::{ARCH, OS};
use std::fs;
use std::process::Command;

use crate::Error;

fn proc_field(file: &str, name: &str) -> Option<String> {
    let text = fs::read_to_string(format!("/proc/{file}")).ok()?;
    Some(text.lines().find(|line| line.starts_with(name))?.split_once(':')?.1.trim().to_owned())
}

pub(crate) fn proc_bytes(file: &str, name: &str) -> Option<u64> {
    Some(proc_field(file, name)?.strip_suffix(" kB")?.parse::<u64>().ok()? * 1024)
}

/// The processor, the memory and the system.
pub fn hardware() -> String {
    let parts = [
        proc_field("cpuinfo", "model name"),
        vectors(),
        std::thread::available_parallelism().ok().map(|cores| format!("{cores} cores")),
        proc_bytes("meminfo", "MemTotal").map(|bytes| format!("{} GiB", bytes.div_ceil(1 << 30))),
        Some(format!("{ARCH} {OS}")),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

/// The widest vector instructions that the recursion finds here.
fn vectors() -> Option<String> {
    let flags = proc_field("cpuinfo", "flags")?;
    let has = |flag| flags.split(' ').any(|own| own == flag);
    let known = [("avx512_vbmi2", "AVX-512"), ("avx2", "AVX2")];
    known.into_iter().find(|(flag, _)| has(*flag)).map(|(_, name)| name.into())
}

/// What a program prints, if it succeeds.
///
/// # Errors
/// It cannot start, or it fails. The error then has the end of its stderr.
pub fn output(command: &mut Command) -> Result<Vec<u8>, Error> {
    let name = command.get_program().display().to_string();
    let ended = command.output().map_err(|error| format!("{name} cannot start: {error}"))?;
    match ended.status.success() {
        true => Ok(ended.stdout),
        false => {
            Err(format!("{name} failed: {}", String::from_utf8_lossy(&ended.stderr).trim()).into())
        }
    }
}

/// The line that git prints. It writes nothing, not even to its index.
///
/// # Errors
/// As for [`output`].
pub fn git(arguments: &[&str]) -> Result<String, Error> {
    let printed = output(Command::new("git").arg("--no-optional-locks").args(arguments))?;
    Ok(String::from_utf8_lossy(&printed).trim().into())
}

/// The commit of the work tree, which ends in `-dirty` if a tracked file has changed since.
pub fn commit() -> Option<String> {
    // A copy within somebody else's repository does not have their commit.
    git(&["rev-parse", "--show-prefix"]).ok().filter(String::is_empty)?;
    let changes = git(&["status", "--porcelain", "--untracked-files=no"]).ok()?;
    Some(
        git(&["rev-parse", "--short=12", "HEAD"]).ok()?
            + if changes.is_empty() { "" } else { "-dirty" },
    )
}
