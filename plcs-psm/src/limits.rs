//! What the reader refuses. The writer holds to them too, so that whatever it writes can be read.

/// Elements inside one another.
pub const DEPTH: usize = 1_000;
/// Attributes on one element, namespace declarations included.
pub const ATTRIBUTES: usize = 64;
/// Namespace declarations in force at once.
pub const NAMESPACES: usize = 256;
/// Bytes of UTF-8 in one text, attribute value or comment, as it is written.
pub const TEXT: usize = 16 << 20;
