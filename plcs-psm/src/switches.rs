//! Off switches for what only saves time, so that a test can compare the results both ways.
//!
//! A switch belongs to the thread that sets it. Read it before the work goes to another.

use std::cell::Cell;
use std::thread::LocalKey;

thread_local! {
    static THREADS: Cell<bool> = const { Cell::new(true) };
    static SHORTCUTS: Cell<bool> = const { Cell::new(true) };
}

/// Runs `work` with every pipeline on the calling thread.
pub fn without_threads<T>(work: impl FnOnce() -> T) -> T {
    without(&THREADS, work)
}

/// False inside [`without_threads`].
pub fn threads_allowed() -> bool {
    THREADS.get()
}

/// Runs `work` with the general path taken even where a quicker one applies.
pub fn without_shortcuts<T>(work: impl FnOnce() -> T) -> T {
    without(&SHORTCUTS, work)
}

/// False inside [`without_shortcuts`].
pub fn shortcuts_allowed() -> bool {
    SHORTCUTS.get()
}

fn without<T>(switch: &'static LocalKey<Cell<bool>>, work: impl FnOnce() -> T) -> T {
    /// Puts the switch back even if the work panics.
    struct Restore(&'static LocalKey<Cell<bool>>, bool);

    impl Drop for Restore {
        fn drop(&mut self) {
            self.0.set(self.1);
        }
    }

    let _restore = Restore(switch, switch.replace(false));
    work()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn allowed() -> (bool, bool) {
        (threads_allowed(), shortcuts_allowed())
    }

    #[test]
    fn each_switch_is_off_only_inside_its_own_call() {
        assert_eq!(without_threads(allowed), (false, true));
        assert_eq!(without_shortcuts(allowed), (true, false));
        assert_eq!(without_threads(|| [without_threads(allowed), allowed()]), [(false, true); 2]);
        assert_eq!(without_threads(|| std::thread::spawn(allowed).join().unwrap()), (true, true));
        assert_eq!(allowed(), (true, true));
    }

    #[test]
    fn a_panic_puts_the_switch_back() {
        assert!(std::panic::catch_unwind(|| without_threads(|| panic!("a failing test"))).is_err());
        assert!(threads_allowed());
    }
}
