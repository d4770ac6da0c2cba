//! What the reader refuses. The writer holds to them too, so that whatever it writes can be read.

/// Elements inside one another.
pub const DEPTH: usize = 1_000;
/// Attributes on one element, namespace declarations included.
pub const ATTRIBUTES: usize = 64;
/// Namespace declarations in force at once.
pub const NAMESPACES: usize = 256;
/// Bytes of UTF-8 in one text, attribute value or comment, as it is written.
pub const TEXT: usize = 16 << 20;

/// Why `text` is too long to write, if it is. Markup in it counts as the reference that it becomes.
pub fn excess(text: &str) -> Option<String> {
    let written = |byte: u8| match byte {
        b'&' | b'\r' => "&amp;".len(),
        b'<' | b'>' => "&lt;".len(),
        _ => 1,
    };
    let is_too_long = text.len() > TEXT / "&amp;".len() && text.bytes().map(written).sum::<usize>() > TEXT;
    is_too_long.then(|| format!("is longer than the limit of {} MiB", TEXT >> 20))
}
