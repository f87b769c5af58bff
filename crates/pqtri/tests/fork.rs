//! The library works in a child that is forked after its threads have run. It is the only
//! test of this file, so that no other holds a lock at the fork.

#![cfg(unix)]

use std::time::Duration;
use std::{fs, process, thread};

use pqtri::{Engine, Plan, Settings, Watch};

/// Each part is large enough to start threads.
fn parallel_work() -> (usize, usize, bool) {
    let settings = Settings::default().watched_by(&Watch::default());
    let length = |settings: Settings| {
        settings.equation("144:233".parse().unwrap()).unwrap().to_string().len()
    };
    let plan = Plan::new(1).sweep(40).unwrap().only("engines").unwrap();
    (
        length(settings.clone()),
        length(settings.clone().engine(Engine::Recursion)),
        settings.verify(&plan).unwrap().ok,
    )
}

#[test]
fn a_forked_child_gets_the_same_answers() {
    let before = format!("{:?}", parallel_work());
    let file = tempfile::NamedTempFile::new().unwrap();
    match fork::fork().unwrap() {
        fork::Fork::Child => {
            // Work that waits for the parent's threads would never end.
            thread::spawn(|| {
                thread::sleep(Duration::from_secs(120));
                process::exit(1)
            });
            let _ = fs::write(&file, format!("{:?}", parallel_work()));
            process::exit(0);
        }
        fork::Fork::Parent(child) => fork::waitpid(child).unwrap(),
    };
    assert_eq!(fs::read_to_string(&file).unwrap(), before);
}
