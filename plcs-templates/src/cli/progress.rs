//! A progress bar, drawn only on a terminal and only once the work has lasted a while.

use std::io::{self, Read};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

/// The total of a piece of work that reports its share.
pub(super) const WHOLE: u64 = 1000;

const PATIENCE: Duration = Duration::from_millis(500);
const REDRAW: Duration = Duration::from_millis(100);

/// How far a piece of work has come.
#[derive(Default)]
pub(super) struct Gauge {
    done: AtomicU64,
}

/// Does `work`. Without a `total`, or past it, the bar gives way to a spinner.
pub(super) fn during<T>(shown: bool, label: &str, total: Option<u64>, work: impl FnOnce(&Gauge) -> T) -> T {
    let progress = &Gauge::default();
    if !shown {
        return work(progress);
    }
    std::thread::scope(|scope| {
        let (_working, finished) = mpsc::channel::<()>();
        // If no thread can start, the work goes on without a bar.
        let _ = std::thread::Builder::new().spawn_scoped(scope, move || progress.draw(label, total, &finished));
        work(progress)
    })
}

impl Gauge {
    pub fn set_share(&self, done: u64, total: u64) {
        self.done.store(done.saturating_mul(WHOLE) / total.max(1), Relaxed);
    }

    fn draw(&self, label: &str, total: Option<u64>, finished: &Receiver<()>) {
        let is_working = |wait| finished.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
        if !is_working(PATIENCE) {
            return;
        }
        let bar = ProgressBar::new(total.unwrap_or(0)).with_message(label.to_owned());
        loop {
            let done = self.done.load(Relaxed);
            let is_measured = total.is_some_and(|total| done < total - total / 100);
            let layout = if is_measured { "{msg} [{wide_bar}] {percent}%" } else { "{msg} {spinner} {elapsed}" };
            if let Ok(style) = ProgressStyle::with_template(layout) {
                bar.set_style(style.progress_chars("=> "));
            }
            bar.update(|state| state.set_pos(done));
            if !is_working(REDRAW) {
                return bar.finish_and_clear();
            }
        }
    }
}

/// A reader whose bytes count as progress.
pub(super) struct CountedReader<'a, R>(pub R, pub &'a Gauge);

impl<R: Read> Read for CountedReader<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).inspect(|&count| _ = self.1.done.fetch_add(count as u64, Relaxed))
    }
}
