//! Text from a file in a message.

use std::fmt;

/// Text from the file as a message shows it: short, and harmless on a terminal.
pub(crate) struct Shown<'a>(pub &'a str);

impl fmt::Display for Shown<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut characters = self.0.chars();
        for character in characters.by_ref().take(100) {
            if character.is_control() { write!(f, "{}", character.escape_debug()) } else { write!(f, "{character}") }?;
        }
        if characters.next().is_some() { f.write_str("…") } else { Ok(()) }
    }
}
