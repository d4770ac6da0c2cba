//! Lines and columns in a text. LF, CR LF and a lone CR each end a line.

/// A line and a character within it, both from 1.
pub(crate) type LineColumn = (u64, u64);

const STRIDE: usize = 512;

/// The place of every [`STRIDE`]th byte, so that no look-up scans far, even in a file of one line.
pub(crate) struct LineIndex(Vec<LineColumn>);

impl LineIndex {
    pub fn new(text: &[u8]) -> Self {
        let mut places = vec![(1, 1)];
        for stride in 0..text.len() / STRIDE {
            places.push(advance(text, stride * STRIDE..(stride + 1) * STRIDE, places[stride]));
        }
        Self(places)
    }

    pub fn place(&self, text: &[u8], offset: usize) -> LineColumn {
        let offset = offset.min(text.len());
        advance(text, offset - offset % STRIDE..offset, self.0[offset / STRIDE])
    }

    /// The offset of the character at `place`, or else of the end of that line.
    pub fn offset(&self, text: &str, place: LineColumn) -> Option<usize> {
        let stride = self.0.partition_point(|&known| known < place).saturating_sub(1);
        let (bytes, mut at) = (text.as_bytes(), self.0[stride]);
        for offset in stride * STRIDE..bytes.len() {
            let has_arrived = at.1 >= place.1 || matches!(bytes[offset], b'\n' | b'\r');
            if at.0 == place.0 && has_arrived && text.is_char_boundary(offset) {
                return Some(offset);
            }
            at = advance(bytes, offset..offset + 1, at);
        }
        (at.0 == place.0).then_some(bytes.len())
    }
}

/// Where one gets to from `place` by passing the bytes in `range`.
pub(crate) fn advance(text: &[u8], range: std::ops::Range<usize>, (mut line, mut column): LineColumn) -> LineColumn {
    for offset in range {
        match text[offset] {
            b'\r' if text.get(offset + 1) == Some(&b'\n') => {}
            b'\n' | b'\r' => (line, column) = (line + 1, 1),
            byte => column += u64::from(byte & 0xC0 != 0x80),
        }
    }
    (line, column)
}
