//! Stable sorts that share one copy of the algorithm.
//!
//! The standard ones are compiled anew for each closure, and took a seventh of the code of a library user's build. Only a
//! sort that shows in a profile is worth that.

use std::cmp::Ordering;

pub(crate) trait LeanSort<T> {
    fn lean_sort_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);

    fn lean_sort_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.lean_sort_by(|a, b| key(a).cmp(&key(b)));
    }

    fn lean_sort(&mut self)
    where
        T: Ord,
    {
        self.lean_sort_by(T::cmp);
    }
}

impl<T> LeanSort<T> for [T] {
    fn lean_sort_by(&mut self, mut compare: impl FnMut(&T, &T) -> Ordering) {
        for (a, b) in swaps(self.len(), &mut |a, b| compare(&self[a], &self[b])) {
            self.swap(a, b);
        }
    }
}

/// The exchanges of places that put so many items in order.
fn swaps(count: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Vec<(usize, usize)> {
    let mut swaps = Vec::new();
    if (1..count).all(|at| compare(at - 1, at).is_le()) {
        return swaps;
    }
    let mut sources: Vec<usize> = (0..count).collect();
    sources.sort_by(|&a, &b| compare(a, b));
    for start in 0..count {
        let mut at = start;
        // The item that was at `start` goes round its cycle, and each other one into its place.
        while sources[at] != start {
            let source = std::mem::replace(&mut sources[at], at);
            swaps.push((at, source));
            at = source;
        }
        sources[at] = at;
    }
    swaps
}

#[cfg(test)]
mod tests {
    use super::LeanSort;

    #[test]
    fn it_agrees_with_the_standard_sort_on_every_short_list() {
        for length in 0..=6 {
            for number in 0..4_usize.pow(length) {
                let mut items: Vec<_> = (0..length).map(|at| (number >> (2 * at) & 3, at)).collect();
                let mut expected = items.clone();
                expected.sort_by_key(|it| it.0);
                items.lean_sort_by_key(|it| it.0);
                assert_eq!(items, expected);
            }
        }
    }
}
