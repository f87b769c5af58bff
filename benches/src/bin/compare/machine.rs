//! What Linux tells of the machine and its processes. Elsewhere these figures are left out.

use std::env::consts::{ARCH, OS};
use std::fs;

fn proc_field(file: &str, name: &str) -> Option<String> {
    let text = fs::read_to_string(format!("/proc/{file}")).ok()?;
    Some(text.lines().find(|line| line.starts_with(name))?.split_once(':')?.1.trim().to_owned())
}

pub(crate) fn proc_bytes(file: &str, name: &str) -> Option<u64> {
    Some(proc_field(file, name)?.strip_suffix(" kB")?.parse::<u64>().ok()? * 1024)
}

pub(crate) fn hardware() -> String {
    let parts = [
        proc_field("cpuinfo", "model name"),
        std::thread::available_parallelism().ok().map(|cores| format!("{cores} cores")),
        proc_bytes("meminfo", "MemTotal").map(|bytes| format!("{} GiB", bytes.div_ceil(1 << 30))),
        Some(format!("{ARCH} {OS}")),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}
