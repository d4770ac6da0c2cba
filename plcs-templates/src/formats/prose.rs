//! Running text: joined into one line, broken into several, or searched.

pub(super) fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Breaks text between words, into lines of at most `width` characters where the words allow.
pub(super) fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.chars().count() + word.chars().count() < width => line.extend([" ", word]),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

/// Whether a name holds a word that someone searches for, whatever its case and however its parts are joined.
pub(super) fn mentions(name: &str, word: &str) -> bool {
    let fold = |text: &str| text.replace(['_', '-', ' '], "").to_lowercase();
    fold(name).contains(&fold(word))
}
