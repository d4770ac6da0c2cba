//! Lists that may take much of a job's memory, and so must never be held twice.

/// Up to this many bytes a list grows as any does.
const SMALL: usize = 256 << 10;

/// An allocator maps so many bytes apart. They then grow without being copied, and cost nothing until they are written.
const MAPPED: usize = 32 << 20;

/// To be called before so many items are added.
#[inline]
pub(crate) fn make_room<T>(items: &mut Vec<T>, more: usize) {
    if items.len() + more > items.capacity() && size_of_val(&items[..]) > SMALL {
        items.reserve(more.max(MAPPED / size_of::<T>()));
    }
}

/// The items in order. Their memory is given back on the way.
#[cfg(feature = "jobs")]
pub(crate) fn drained<T>(mut items: Vec<T>) -> impl Iterator<Item = T> {
    const STEP: usize = 1 << 15;
    // Only the end of an allocation can be given back.
    items.reverse();
    (0..items.len()).filter_map(move |_| {
        if items.len().is_multiple_of(STEP) {
            items.shrink_to_fit();
        }
        items.pop()
    })
}
