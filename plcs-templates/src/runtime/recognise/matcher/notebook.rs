//! The notes of a series of instances, end to end.

use super::frame::SHORT;
use super::notes::Note;
use crate::runtime::large_lists::make_room;
use crate::runtime::shortcuts::Shortcut;
use crate::runtime::sorting::LeanSort;

/// More notes than this are put in the order of their gates.
pub(super) const MANY_NOTES: usize = 4 * SHORT;

#[derive(Clone, Default)]
pub(super) struct Notebook {
    notes: Vec<Note>,
    /// Where those of each instance end, up to the last that has any.
    ends: Vec<u32>,
}

impl Notebook {
    #[inline]
    pub fn of(&self, instance: usize) -> &[Note] {
        self.ends.get(instance).map_or(&[], |&end| &self.notes[self.start(instance)..end as usize])
    }

    /// For an instance after all those so far.
    pub fn set(&mut self, instance: usize, notes: impl Iterator<Item = Note>) {
        let first = self.notes.len();
        notes.for_each(|note| {
            make_room(&mut self.notes, 1);
            self.notes.push(note);
        });
        if self.notes.len() - first > MANY_NOTES {
            self.notes[first..].lean_sort_by_key(|it| it.gate);
        }
        if self.notes.len() > first {
            self.ends.resize(instance, first as u32);
            self.ends.push(self.notes.len() as u32);
        }
    }

    /// The same, but a note of a single value goes into that of its part, if that comes just before it.
    pub fn set_joined(&mut self, instance: usize, notes: impl Iterator<Item = Note>) {
        if !Shortcut::JoinedNotes.is_on() {
            return self.set(instance, notes);
        }
        let mut notes = notes.peekable();
        let joined = std::iter::from_fn(|| {
            let mut note = notes.next()?;
            while let Some(joined) = notes.peek().and_then(|&next| note.joined(next)) {
                note = joined;
                notes.next();
            }
            Some(note)
        });
        self.set(instance, joined);
    }

    /// Drops those of an instance, and of all after it.
    pub fn cut_back(&mut self, instance: usize) {
        self.ends.truncate(instance);
        self.notes.truncate(self.start(self.ends.len()));
    }

    /// Moves in the notes of another's instances, for each of which `numbers` has its number here if that is new.
    #[cfg(feature = "jobs")]
    pub fn take_over(&mut self, other: Self, numbers: impl Iterator<Item = Option<usize>>) {
        let (mut notes, mut start) = (crate::runtime::large_lists::drained(other.notes), 0);
        for (end, number) in other.ends.into_iter().zip(numbers) {
            let own = notes.by_ref().take((end - std::mem::replace(&mut start, end)) as usize);
            match number {
                Some(number) => self.set(number, own),
                None => own.for_each(drop),
            }
        }
    }

    fn start(&self, instance: usize) -> usize {
        instance.checked_sub(1).map_or(0, |before| self.ends[before] as usize)
    }
}
