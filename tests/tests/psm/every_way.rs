//! Reading and writing with threads and shortcuts on and off, which must make no difference.

use plcs_psm::Dataset;
use plcs_psm::raw::{Reading, threads_started, without_shortcuts, without_threads};

use crate::support;

/// The result with everything on, after it has been compared with the others.
#[track_caller]
fn compared<T, Seen: PartialEq>(work: impl Fn() -> T, seen: impl Fn(&T) -> Seen) -> T {
    let usual = work();
    let (expected, started) = (seen(&usual), threads_started());
    assert!(seen(&without_threads(&work)) == expected, "the result differs without threads");
    assert!(seen(&without_threads(|| without_shortcuts(&work))) == expected, "the result differs without shortcuts");
    assert_eq!(threads_started(), started);
    usual
}

#[track_caller]
pub fn reading(xml: impl AsRef<[u8]>) -> Reading {
    let seen = |Reading { data, places, faults, complete }: &Reading| {
        let graph = data.graph();
        let object = |id| {
            let place = (graph.block(id), graph.owner(id), places.position(id), places.uid(id));
            // As text, because NaN is not equal to itself.
            format!("{place:?} {:?}", graph.members(id).collect::<Vec<_>>())
        };
        // The objects show only the numbers of their texts.
        let mut written = Vec::new();
        let is_writable = without_threads(|| data.write_xml(&mut written)).is_ok();
        (graph.ids().map(object).collect::<Vec<_>>(), is_writable.then_some(written), faults.clone(), *complete)
    };
    compared(|| support::reading(&xml), seen)
}

#[track_caller]
pub fn read(xml: impl AsRef<[u8]>) -> Dataset {
    let Reading { data, faults, complete, .. } = reading(xml);
    assert!(faults.is_empty() && complete, "{faults:#?}");
    data
}

#[track_caller]
pub fn write(data: &Dataset) -> String {
    compared(|| support::write(data), String::clone)
}

/// Asserts that `work` is large enough to start a thread.
#[track_caller]
pub fn threaded<T>(work: impl FnOnce() -> T) -> T {
    let before = threads_started();
    let result = work();
    assert!(threads_started() > before, "no thread was started");
    result
}

/// With so many comments at `at` that what follows is read by two threads.
pub fn padded(xml: &[u8], at: usize) -> Vec<u8> {
    // Two batches of 128 KiB are read first.
    let comments = format!("<!--{}-->", "x".repeat(1017)).repeat(256);
    [&xml[..at], comments.as_bytes(), &xml[at..]].concat()
}
