//! What a spreadsheet's number format makes of a value, as far as identifiers and dates need it.

pub(super) enum NumberFormat {
    General,
    /// Such as `0.00`.
    Code(String),
    /// The file has only the text that the cell shows.
    Shown(String),
    Unknown,
}

/// One position in a format.
#[derive(Clone, Copy, PartialEq)]
enum FormatCharacter {
    /// A character that has a meaning, such as `0` or `h`.
    Code(char),
    Literal(char),
}

impl NumberFormat {
    pub fn new(code: &str) -> Self {
        if matches!(&*code.to_ascii_lowercase(), "" | "general" | "@") {
            Self::General
        } else {
            Self::Code(code.into())
        }
    }

    pub fn shows_time(&self) -> bool {
        self.pieces().iter().any(|piece| matches!(piece, FormatCharacter::Code('h' | 'H' | 's' | 'S')))
    }

    pub fn shows_fraction_of_second(&self) -> bool {
        self.pieces().windows(2).any(|pair| pair == [FormatCharacter::Code('.'), FormatCharacter::Code('0')])
    }

    pub fn is_percentage(&self) -> bool {
        match self {
            Self::Code(code) => code.contains('%') && pieces(code).contains(&FormatCharacter::Code('%')),
            Self::Shown(text) => text.contains('%'),
            Self::General | Self::Unknown => false,
        }
    }

    /// Whether a mark between its digits makes a number look like another, as `0":"00` shows 152324 as 1523:24.
    pub fn splits_digits(&self) -> bool {
        if let Self::Shown(text) = self {
            return text.as_bytes().windows(3).any(|it| matches!(it, [b'0'..=b'9', b':', b'0'..=b'9']));
        }
        let pieces = self.pieces();
        let is_digit = |piece: &FormatCharacter| matches!(piece, FormatCharacter::Code('0' | '#'));
        let (Some(first), Some(last)) = (pieces.iter().position(is_digit), pieces.iter().rposition(is_digit)) else {
            return false;
        };
        // Others set off thousands, or are the sign of an exponent.
        let is_mark =
            |piece: &FormatCharacter| matches!(piece, FormatCharacter::Literal(it) if !" \u{A0}',+".contains(*it));
        pieces[first..last].iter().any(is_mark)
    }

    /// The text that the cell shows, such as `00417` for 417 in `00000`. There is none if the format rounds the number,
    /// is not understood, or may have hidden what was typed, as `General` turns 1.10 into 1.1.
    pub fn shown(&self, number: f64) -> Option<String> {
        let plain = (number.fract() == 0.0).then(|| number.to_string());
        match self {
            Self::General => plain,
            Self::Code(code) => formatted(number, code),
            Self::Shown(text) => {
                let digits: String = text.chars().filter(char::is_ascii_digit).collect();
                let is_whole =
                    *text == *plain.as_ref()? || (digits.ends_with(&plain?) && !text.contains([',', '.', '%']));
                is_whole.then(|| text.clone())
            }
            Self::Unknown => None,
        }
    }

    fn pieces(&self) -> Vec<FormatCharacter> {
        if let Self::Code(code) = self { pieces(code) } else { Vec::new() }
    }
}

fn formatted(number: f64, format: &str) -> Option<String> {
    let is_whole = number.fract() == 0.0;
    if let Some((whole, decimals)) = format.split_once('.')
        && [whole, decimals].iter().all(|zeros| !zeros.is_empty() && zeros.bytes().all(|digit| digit == b'0'))
        && format.len() < 100
    {
        let text = format!("{number:0width$.decimals$}", width = format.len(), decimals = decimals.len());
        return (text.parse() == Ok(number)).then_some(text);
    }
    if !is_whole || number < 0.0 || format.contains("[<") || format.contains("[>") || format.contains("[=") {
        return None;
    }

    // Digits fill the places from the right, and the first place takes all that are left.
    let pieces = pieces(format);
    let first = pieces.iter().position(|piece| matches!(piece, FormatCharacter::Code('0' | '#')))?;
    let (mut digits, mut reversed) = (number.to_string(), String::new());
    for (index, piece) in pieces.into_iter().enumerate().rev() {
        match piece {
            FormatCharacter::Code('0') => reversed.push(digits.pop().unwrap_or('0')),
            FormatCharacter::Code('#') => reversed.extend(digits.pop()),
            FormatCharacter::Literal(character) => reversed.push(character),
            FormatCharacter::Code(_) => return None,
        }
        if index == first {
            reversed.extend(digits.drain(..).rev());
        }
    }
    Some(reversed.chars().rev().collect::<String>().trim().into())
}

/// The section for positive numbers, without colours, locales and padding.
fn pieces(format: &str) -> Vec<FormatCharacter> {
    let (mut pieces, mut characters) = (Vec::new(), format.chars());
    while let Some(character) = characters.next() {
        match character {
            ';' => break,
            '"' => pieces.extend(characters.by_ref().take_while(|&c| c != '"').map(FormatCharacter::Literal)),
            '\\' => pieces.extend(characters.next().map(FormatCharacter::Literal)),
            '[' => _ = characters.find(|&c| c == ']'),
            '_' | '*' => _ = characters.next(),
            '-' | '+' | ':' | ' ' | '(' | ')' => pieces.push(FormatCharacter::Literal(character)),
            _ => pieces.push(FormatCharacter::Code(character)),
        }
    }
    pieces
}
