//! Messages, built without allocation or formatting, which constants lack.

use crate::runtime::definition::{Count, Definition};

const CAPACITY: usize = 1024;

/// The longest name that is compared for a suggestion.
const LONGEST_NAME: usize = 64;

pub struct Message {
    bytes: [u8; CAPACITY],
    length: usize,
}

/// Which of a template's names to suggest from.
#[derive(Clone, Copy)]
pub enum Names {
    Properties,
    Ports,
}

#[track_caller]
pub const fn fail(parts: &[&str]) -> ! {
    Message::new(parts).fail()
}

impl Message {
    pub const fn new(parts: &[&str]) -> Self {
        Self { bytes: [0; CAPACITY], length: 0 }.and(parts)
    }

    /// Leaves out a part that does not fit.
    pub const fn and(mut self, mut parts: &[&str]) -> Self {
        while let [part, rest @ ..] = parts {
            if part.len() <= CAPACITY - self.length {
                let (_, free) = self.bytes.split_at_mut(self.length);
                free.split_at_mut(part.len()).0.copy_from_slice(part.as_bytes());
                self.length += part.len();
            }
            parts = rest;
        }
        self
    }

    pub const fn number(self, number: u32) -> Self {
        const DIGITS: [&str; 10] = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"];
        (if number < 10 { self } else { self.number(number / 10) }).and(&[DIGITS[number as usize % 10]])
    }

    pub const fn count(self, count: Count) -> Self {
        let start = self.and(&["["]).number(count.min);
        match count.max {
            Count::UNBOUNDED => start.and(&["..*]"]),
            max if max == count.min => start.and(&["]"]),
            max => start.and(&[".."]).number(max).and(&["]"]),
        }
    }

    /// Ends a message about an unknown name with the nearest one, or else with all of them.
    pub const fn suggest(mut self, typed: &str, template: &Definition, names: Names) -> Self {
        let (mut best, mut least, mut index) = (None, if typed.len() < 6 { 2 } else { typed.len() / 3 + 1 }, 0);
        while let Some(name) = names.get(template, index) {
            let edits = distance(typed.as_bytes(), name.as_bytes());
            if edits < least {
                (best, least) = (Some(name), edits);
            }
            index += 1;
        }
        if let Some(best) = best {
            return self.and(&["; did you mean `", best, "`?"]);
        }
        index = 0;
        while let Some(name) = names.get(template, index) {
            let is_last = names.get(template, index + 1).is_none();
            self = self.and(&[
                if index == 0 {
                    "; expected `"
                } else if is_last {
                    " or `"
                } else {
                    ", `"
                },
                name,
                "`",
            ]);
            index += 1;
        }
        self
    }

    #[track_caller]
    pub const fn fail(&self) -> ! {
        match str::from_utf8(self.bytes.split_at(self.length).0) {
            Ok(text) => panic!("{}", text),
            Err(_) => panic!("this does not fit the other template"),
        }
    }
}

impl Names {
    const fn get(self, template: &Definition, index: usize) -> Option<&'static str> {
        match self {
            Self::Properties if index < template.properties.len() => Some(template.properties[index].name),
            Self::Ports if index < template.ports.len() => Some(template.ports[index].name),
            _ => None,
        }
    }
}

/// The edits between two names, whatever their case. Swapping two neighbours is one.
const fn distance(a: &[u8], b: &[u8]) -> usize {
    const fn least(a: usize, b: usize) -> usize {
        if a < b { a } else { b }
    }
    if a.len() >= LONGEST_NAME || b.len() >= LONGEST_NAME || a.len().abs_diff(b.len()) > a.len() / 3 + 1 {
        return usize::MAX;
    }
    let (mut rows, mut i) = ([[0; LONGEST_NAME]; 3], 0);
    while i <= a.len() {
        let (row, above, before, mut j) = (i % 3, (i + 2) % 3, (i + 1) % 3, 0);
        while j <= b.len() {
            let mut edits = i + j;
            if i > 0 && j > 0 {
                let substitution = rows[above][j - 1] + !a[i - 1].eq_ignore_ascii_case(&b[j - 1]) as usize;
                edits = least(substitution, least(rows[above][j], rows[row][j - 1]) + 1);
                if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                    edits = least(edits, rows[before][j - 2] + 1);
                }
            }
            rows[row][j] = edits;
            j += 1;
        }
        i += 1;
    }
    rows[a.len() % 3][b.len()]
}
