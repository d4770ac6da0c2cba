//! The one place that starts a thread.

use std::cell::Cell;
use std::thread;

use crate::switches::threads_allowed;

thread_local! {
    static STARTED: Cell<u64> = const { Cell::new(0) };
}

/// How many threads the calling one has started, by which a test knows that its input was large enough.
pub fn threads_started() -> u64 {
    STARTED.get()
}

/// Runs two stages at once, each on its own state: `near` on the calling thread and `far` on a second. If that cannot
/// or may not start, neither runs, and `alone` does the work of both.
///
/// Each stage must own its ends of the channels between them, so that the other stops when it does.
pub(crate) fn pipeline<Near, Far: Send, T>(
    near: (&mut Near, impl FnOnce(&mut Near) -> T),
    far: (&mut Far, impl FnOnce(&mut Far) + Send),
    alone: impl FnOnce(&mut Near, &mut Far) -> T,
) -> T {
    pipeline_on(thread::Builder::new(), near, far, alone)
}

fn pipeline_on<Near, Far: Send, T>(
    second: thread::Builder,
    (near, run_near): (&mut Near, impl FnOnce(&mut Near) -> T),
    (far, run_far): (&mut Far, impl FnOnce(&mut Far) + Send),
    alone: impl FnOnce(&mut Near, &mut Far) -> T,
) -> T {
    let outcome = thread::scope(|scope| {
        threads_allowed().then(|| second.spawn_scoped(scope, || run_far(far)))?.ok()?;
        STARTED.set(STARTED.get() + 1);
        Some(run_near(near))
    });
    outcome.unwrap_or_else(|| alone(near, far))
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc;

    use super::*;
    use crate::switches::without_threads;

    /// Passes numbers from one stage to the other. Returns those that arrive, and how many threads that took.
    fn pass_on(second: thread::Builder) -> (Vec<u32>, u64) {
        let (sender, receiver) = mpsc::sync_channel(1);
        let (mut arrived, before) = (Vec::new(), threads_started());
        pipeline_on(
            second,
            (&mut (1..4), move |numbers| numbers.for_each(|number| sender.send(number).unwrap())),
            (&mut arrived, move |arrived| arrived.extend(receiver)),
            |numbers, arrived| arrived.extend(numbers),
        );
        (arrived, threads_started() - before)
    }

    #[test]
    fn the_stages_run_at_once() {
        assert_eq!(pass_on(thread::Builder::new()), (vec![1, 2, 3], 1));
    }

    #[test]
    fn the_work_is_done_if_no_thread_can_start() {
        let too_large = thread::Builder::new().stack_size(usize::MAX / 2);
        assert_eq!(pass_on(too_large), (vec![1, 2, 3], 0));
    }

    #[test]
    fn the_work_is_done_if_threads_are_switched_off() {
        assert_eq!(without_threads(|| pass_on(thread::Builder::new())), (vec![1, 2, 3], 0));
    }
}
