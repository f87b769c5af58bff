//! A sign of life on stderr, for a command that takes a while: a bar on a terminal, and else a few lines.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use crate::{Progress, Settings, Watch};
use indicatif::{ProgressBar, ProgressStyle};

use super::output::note;

/// A command that ends sooner shows nothing.
const DELAY: Duration = Duration::from_secs(1);
const TICK: Duration = Duration::from_millis(100);

/// In a log, the time to the first line, and between two lines on the same work.
const LOG_DELAY: Duration = Duration::from_secs(10);
const LOG_PAUSE: Duration = Duration::from_secs(30);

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
/// Unless it `keeps_a_log`, only a terminal sees that.
pub(crate) fn shown_while<T>(
    settings: Settings,
    keeps_a_log: bool,
    work: impl FnOnce(Settings) -> T,
) -> T {
    let is_terminal = io::stderr().is_terminal();
    if !is_terminal && !keeps_a_log {
        return work(settings);
    }
    let watch = &Watch::default();
    let start = Instant::now();
    thread::scope(|scope| {
        let (_is_running, has_ended) = mpsc::channel::<()>();
        // If the thread cannot start, the work goes on unseen.
        let _ = thread::Builder::new().spawn_scoped(scope, move || {
            let mut log = Log::default();
            while has_ended.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
                if !is_terminal {
                    log.line(watch.progress(), start.elapsed()).iter().for_each(note);
                } else if start.elapsed() >= DELAY {
                    draw(watch.progress(), start);
                }
            }
            clear();
        });
        work(settings.watched_by(watch))
    })
}

/// The last line that went into a log: its time, and what it counted.
#[derive(Default)]
struct Log(Option<(Duration, &'static str)>);

impl Log {
    /// The next line, if one is due.
    fn line(&mut self, progress: Option<Progress>, time: Duration) -> Option<String> {
        let Progress { done, total, unit } = progress.filter(|_| time >= LOG_DELAY)?;
        if self.0.is_some_and(|(then, counted)| counted == unit && time < then + LOG_PAUSE) {
            return None;
        }
        self.0 = Some((time, unit));
        Some(format!("pqtri: checking {total} {unit}; {done} are done after {} s", time.as_secs()))
    }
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

#[test]
fn a_log_gets_a_line_for_each_kind_of_work_and_then_few() {
    let mut log = Log::default();
    let mut lines = Vec::new();
    for second in 0..100 {
        let unit = if second < 45 { "cases" } else { "Coq files" };
        let progress = Progress { done: second, total: 100, unit };
        lines.extend(log.line(Some(progress), Duration::from_secs(second)));
    }
    assert_eq!(lines.len(), 4, "{lines:?}");
    assert_eq!(lines[2], "pqtri: checking 100 Coq files; 45 are done after 45 s");
}
