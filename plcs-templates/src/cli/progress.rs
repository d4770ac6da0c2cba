//! A progress bar, drawn only on a terminal and only once the work has lasted a while.

use std::io::{self, Read};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::api::jobs::Location;
use crate::api::jobs::{Event, RecordSource, RepairedDate};
use crate::formats::records::RecordFile;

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

/// An input whose records count as progress.
pub(super) struct CountedRecords<'a> {
    pub input: &'a RecordFile<'a>,
    /// The extent of the inputs before it.
    pub start: u64,
    pub progress: &'a Gauge,
}

impl RecordSource for CountedRecords<'_> {
    fn read(&self, emit: &mut dyn FnMut(Event<'_>)) {
        self.input.read(&mut |event| {
            if let Event::Record(position, _) = &event {
                self.progress.done.store(self.start + position, Relaxed);
            }
            emit(event);
        });
    }

    fn locate(&self, position: u64, path: &str) -> Location {
        self.input.locate(position, path)
    }

    fn repair_date(&self, text: &str) -> Result<RepairedDate, String> {
        self.input.repair_date(text)
    }
}
