//! Ends what we have started, even if we are killed ourselves.
//!
//! Each child leads a process group, so that one signal ends all that it has started in turn. Two
//! things escape that: a descendant that has left the group, and everything once we are killed.
//! So a small shell script, the *guardian*, reads a pipe from us. That pipe closes however we end.
//! The guardian then ends the groups, and on Linux every process that has inherited its mark.

use std::io::{self, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};

/// Each line that it reads lists the groups that are alive. Its mark is a variable of the environment.
/// Its argument, if it has one, is a folder to remove.
const SCRIPT: &str = r#"
while read -r line; do groups=$line; done
for group in $groups; do kill -s KILL -- "-$group"; done
round=0
while [ $((round += 1)) -le 100 ]; do
    marked=$(grep -lsF "PQTRI_GUARDIAN_$$=" /proc/[0-9]*/environ)
    [ -n "$marked" ] || break
    for file in $marked; do
        file=${file#/proc/}
        kill -s KILL "${file%/environ}"
    done
done
[ $# = 0 ] || rm -rf -- "$1"
"#;

/// Dropping it has the same effect as our own end, and waits for that.
pub(crate) struct Guardian {
    /// Only Unix has one.
    shell: Option<Child>,
    groups: Vec<u32>,
}

impl Guardian {
    pub(crate) fn start(folder: Option<&Path>) -> io::Result<Self> {
        let mut command = Command::new("/bin/sh");
        command
            .args(["-c", SCRIPT, "guardian"])
            .args(folder)
            .env_clear()
            .env("PATH", "/usr/bin:/bin");
        command.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
        // In our own group, a Ctrl-C would end it along with us.
        lead_a_group(&mut command);
        let shell = cfg!(unix).then(|| command.spawn()).transpose();
        let shell = shell.map_err(|error| io::Error::other(format!("/bin/sh: {error}")))?;
        Ok(Self { shell, groups: Vec::new() })
    }

    pub(crate) fn spawn(&mut self, command: &mut Command) -> io::Result<Child> {
        lead_a_group(command);
        if let Some(shell) = &self.shell {
            command.env(format!("PQTRI_GUARDIAN_{}", shell.id()), "1");
        }
        let child = command.spawn()?;
        self.groups.push(child.id());
        self.tell();
        Ok(child)
    }

    /// Ends a child with its whole group.
    pub(crate) fn end(&mut self, child: &mut Child) {
        // Either fails only if there is nothing left to end.
        #[cfg(unix)]
        let _ = rustix::process::kill_process_group(
            rustix::process::Pid::from_child(child),
            rustix::process::Signal::KILL,
        );
        let _ = child.kill().and(child.wait());
        self.groups.retain(|&group| group != child.id());
        self.tell();
    }

    fn tell(&mut self) {
        let line = String::from_iter(self.groups.iter().map(|group| format!("{group} "))) + "\n";
        if let Some(pipe) = self.shell.as_mut().and_then(|shell| shell.stdin.as_mut()) {
            // If somebody has killed the guardian, we still end each group ourselves.
            let _ = pipe.write_all(line.as_bytes());
        }
    }
}

impl Drop for Guardian {
    fn drop(&mut self) {
        // Waiting closes the pipe first.
        let _ = self.shell.as_mut().map(Child::wait);
    }
}

#[cfg_attr(not(unix), allow(unused_variables))]
fn lead_a_group(command: &mut Command) {
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(command, 0);
}
