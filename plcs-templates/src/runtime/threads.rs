//! Every use of a second thread. Where none can start, the work is done on the calling one.

use std::ops::ControlFlow;
use std::sync::{Mutex, PoisonError, mpsc};
use std::thread::Builder;

use super::shortcuts::Shortcut;

/// With fewer objects than this, a second thread does not pay.
pub(crate) const MANY_OBJECTS: usize = 20_000;

/// How many items pass from one thread to the other at once.
const BATCH: usize = 512;

/// Runs `there` with `job` on a second thread, while `here` runs on this one. If there is no second thread, `here` is
/// handed the job.
pub(crate) fn share<J: Send, A, B: Send>(
    is_worthwhile: bool,
    job: J,
    there: impl FnOnce(J) -> B + Send,
    here: impl FnOnce(Option<J>) -> A,
) -> (A, Option<B>) {
    let job = Mutex::new(Some(job));
    let take = || job.lock().unwrap_or_else(PoisonError::into_inner).take();
    let off: Vec<Shortcut> = Shortcut::ALL.into_iter().filter(|it| !it.is_on()).collect();
    std::thread::scope(|scope| {
        let work = move || Shortcut::without(&off, || take().map(there));
        let is_wanted = is_worthwhile && Shortcut::Threads.is_on();
        match is_wanted.then(|| builder().spawn_scoped(scope, work).ok()).flatten() {
            Some(thread) => (here(None), thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))),
            None => (here(take()), None),
        }
    })
}

/// Runs both, side by side if there are so many objects that it pays.
pub(crate) fn beside<A, B: Send>(objects: usize, here: impl FnOnce() -> A, there: &(impl Fn() -> B + Sync)) -> (A, B) {
    let (first, second) = share(objects >= MANY_OBJECTS, (), |()| there(), |_| here());
    (first, second.unwrap_or_else(there))
}

/// Hands each item that `produce` emits to `consume`, in order, until that breaks off. Emitting says whether to go on.
pub(crate) fn pipeline<T: Send>(
    produce: impl FnOnce(&mut dyn FnMut(T) -> ControlFlow<()>) + Send,
    mut consume: impl FnMut(&mut T) -> ControlFlow<()>,
) {
    let ((send, batches), (give_back, spent)) = (mpsc::sync_channel::<Vec<T>>(4), mpsc::channel::<Vec<T>>());
    share(
        true,
        produce,
        move |produce| {
            let mut batch = Vec::new();
            produce(&mut |item| {
                batch.push(item);
                if batch.len() == BATCH {
                    // Memory is freed fastest by the thread that took it.
                    let mut next = spent.try_recv().unwrap_or_default();
                    next.clear();
                    if send.send(std::mem::replace(&mut batch, next)).is_err() {
                        return ControlFlow::Break(());
                    }
                }
                ControlFlow::Continue(())
            });
            send.send(batch).ok();
        },
        |produce| match produce {
            Some(produce) => produce(&mut |mut item| consume(&mut item)),
            None => {
                for mut batch in batches {
                    if batch.iter_mut().try_for_each(&mut consume).is_break() {
                        break;
                    }
                    give_back.send(batch).ok();
                }
            }
        },
    );
}

/// Frees what belongs to so many objects without waiting for that. A command usually exits first.
pub(crate) fn discard(value: impl Send + 'static, objects: usize) {
    if objects >= MANY_OBJECTS && Shortcut::Threads.is_on() {
        builder().spawn(move || drop(value)).ok();
    }
}

fn builder() -> Builder {
    #[cfg(test)]
    if tests::IS_STARVED.get() {
        return Builder::new().stack_size(usize::MAX >> 2);
    }
    Builder::new()
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    thread_local! {
        /// Makes every thread ask for a stack that no system gives.
        pub(super) static IS_STARVED: Cell<bool> = const { Cell::new(false) };
    }

    /// What arrives before `last`, and whether it was made on another thread.
    fn count_to(last: usize) -> (Vec<usize>, bool) {
        let (here, mut seen, mut is_threaded) = (std::thread::current().id(), Vec::new(), false);
        let produce = |emit: &mut dyn FnMut(usize) -> ControlFlow<()>| {
            is_threaded = std::thread::current().id() != here;
            assert!((0..).try_for_each(emit).is_break());
        };
        pipeline(produce, |&mut item| {
            seen.push(item);
            if item == last { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        (seen, is_threaded)
    }

    #[test]
    fn a_pipeline_keeps_its_order_and_stops_with_or_without_a_thread() {
        let all = Vec::from_iter(0..=5000);
        assert_eq!(count_to(5000), (all.clone(), true));
        assert_eq!(Shortcut::without(&[Shortcut::Threads], || count_to(5000)), (all.clone(), false));
        IS_STARVED.set(true);
        assert_eq!(count_to(5000), (all, false));
        assert_eq!(beside(MANY_OBJECTS, || 1, &|| 2), (1, 2));
    }

    #[test]
    fn a_second_thread_has_the_same_shortcuts_off() {
        let ask = || beside(MANY_OBJECTS, || (), &|| (Shortcut::Memos.is_on(), Shortcut::Stencils.is_on())).1;
        assert_eq!(Shortcut::without(&[Shortcut::Memos], ask), (false, true));
        assert_eq!(ask(), (true, true));
    }
}
