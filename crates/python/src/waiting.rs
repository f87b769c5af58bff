//! Work on another thread, while Python's threads run on and Ctrl-C is heard.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use pqtri::{Error, Watch};
use pyo3::prelude::*;

use crate::errors::{InternalError, raised};

/// How often signals are looked at, and progress is told.
const TICK: Duration = Duration::from_millis(50);

/// The result of the work. Until it is there, `tick` is called with the progress that the watch has.
///
/// If a signal handler or `tick` raises an exception, the watch is cancelled and the work is left to end by itself.
pub(crate) fn wait_for<T: Send + 'static>(
    py: Python<'_>,
    watch: &Watch,
    tick: Option<&Py<PyAny>>,
    work: impl FnOnce() -> Result<T, Error> + Send + 'static,
) -> PyResult<T> {
    let (sender, mut receiver) = mpsc::channel();
    let worker = pqtri::internal::spawn(move || drop(sender.send(work())))?;
    loop {
        let waiting = &mut receiver;
        match py.detach(move || waiting.recv_timeout(TICK)) {
            Ok(result) => {
                // No thread is left over for a fork to lose.
                drop(py.detach(|| worker.join()));
                return result.map_err(raised);
            }
            Err(RecvTimeoutError::Disconnected) => {
                return Err(panic_of(py.detach(|| worker.join())));
            }
            Err(RecvTimeoutError::Timeout) => {}
        }
        let progress =
            watch.progress().map(|progress| (progress.done, progress.total, progress.unit));
        let told = py
            .check_signals()
            .and_then(|()| tick.map(|tick| tick.call1(py, (progress,))).transpose());
        told.inspect_err(|_| watch.cancel())?;
    }
}

fn panic_of(ending: std::thread::Result<()>) -> PyErr {
    let message = ending.err().and_then(|panic| {
        panic
            .downcast_ref::<String>()
            .cloned()
            .or_else(|| panic.downcast_ref::<&str>().map(ToString::to_string))
    });
    InternalError::new_err(format!("a fault in pqtri: {}", message.unwrap_or_default()))
}
