//! A sign of life on stderr, if that is a terminal, for any command that takes a while.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use crate::{Progress, Settings, Watch};
use indicatif::{ProgressBar, ProgressStyle};

/// A command that ends sooner shows nothing.
const DELAY: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);

struct Screen {
    bar: Option<ProgressBar>,
    /// A bar would tear a result that goes to the same screen.
    has_result: bool,
}

static SCREEN: Mutex<Screen> = Mutex::new(Screen { bar: None, has_result: false });

fn screen() -> MutexGuard<'static, Screen> {
    SCREEN.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Does the work, while another thread shows how far it has come.
pub(crate) fn shown_while<T>(settings: Settings, work: impl FnOnce(Settings) -> T) -> T {
    if !io::stderr().is_terminal() {
        return work(settings);
    }
    let watch = &Watch::default();
    let start = Instant::now();
    thread::scope(|scope| {
        let (_is_running, has_ended) = mpsc::channel::<()>();
        // If the thread cannot start, the work goes on unseen.
        let _ = thread::Builder::new().spawn_scoped(scope, move || {
            while has_ended.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                if start.elapsed() >= DELAY {
                    draw(watch.progress(), start);
                }
            }
            clear();
        });
        work(settings.watched_by(watch))
    })
}

fn draw(progress: Option<Progress>, start: Instant) {
    let mut screen = screen();
    if screen.has_result {
        return;
    }
    let bar = screen.bar.get_or_insert_with(|| ProgressBar::new(0).with_elapsed(start.elapsed()));
    let template = match progress {
        Some(Progress { total: 0, .. }) => "{spinner} {human_pos} {msg}, {elapsed}",
        Some(_) => "{wide_bar} {human_pos}/{human_len} {msg}, {elapsed}",
        None => "{spinner} working, {elapsed}",
    };
    bar.set_style(
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_spinner()),
    );
    if let Some(Progress { done, total, unit }) = progress {
        bar.set_length(total);
        bar.set_position(done);
        bar.set_message(unit);
    }
    bar.tick();
}

/// Takes the bar off the screen until its next tick.
pub(crate) fn clear() {
    if let Some(bar) = screen().bar.take() {
        bar.finish_and_clear();
    }
}

/// Takes it off for good, if the result is about to go to the terminal.
pub(crate) fn make_way_for_result() {
    if io::stdout().is_terminal() {
        screen().has_result = true;
        clear();
    }
}
