//! The ways in which the run time saves time. None may change a result, so tests switch them off and compare.

use std::cell::Cell;

/// One way of saving time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shortcut {
    /// A plan replaces plain inline templates by their own parts.
    Flattening,
    /// Flat records of one pattern are stamped from the first of them.
    Stencils,
    /// An instance that nothing will look at again is not kept.
    Forgetting,
    /// A long list is searched through an index, and grows once.
    LongLists,
    /// What a term, a restriction, a constraint or a repeated identified instance gave is remembered.
    Memos,
    /// `build` looks for ambiguities only in the templates whose searches can fork.
    Forks,
    /// A template is not looked for in a graph that lacks one of its blocks.
    Absence,
    /// A key is listed at the object, the text or the key that it is about, and not in a hash table.
    Guests,
    /// The note of a part takes in those of its single values.
    JoinedNotes,
    /// Work is shared with a second thread.
    Threads,
}

thread_local! {
    /// A bit for each shortcut that is off.
    static OFF: Cell<u16> = const { Cell::new(0) };
}

impl Shortcut {
    /// Every one.
    pub const ALL: [Self; 10] = [
        Self::Flattening,
        Self::Stencils,
        Self::Forgetting,
        Self::LongLists,
        Self::Memos,
        Self::Forks,
        Self::Absence,
        Self::Guests,
        Self::JoinedNotes,
        Self::Threads,
    ];

    #[inline]
    pub(crate) fn is_on(self) -> bool {
        OFF.get() & 1 << self as u8 == 0
    }

    /// Calls `run` with these switched off, on this thread and on those that the run time starts from it.
    pub fn without<T>(shortcuts: &[Self], run: impl FnOnce() -> T) -> T {
        with_off(shortcuts.iter().fold(OFF.get(), |off, &it| off | 1 << it as u8), run)
    }

    /// Calls `run` with this switched on, for work whose result would otherwise depend on it.
    pub(crate) fn insist<T>(self, run: impl FnOnce() -> T) -> T {
        with_off(OFF.get() & !(1 << self as u8), run)
    }
}

fn with_off<T>(off: u16, run: impl FnOnce() -> T) -> T {
    struct Restore(u16);
    impl Drop for Restore {
        fn drop(&mut self) {
            OFF.set(self.0);
        }
    }
    let _restore = Restore(OFF.replace(off));
    run()
}
