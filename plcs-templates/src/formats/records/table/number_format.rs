//! What a spreadsheet's number format makes of a value, as far as identifiers and dates need it.

/// The format of a cell that names none.
pub(super) const GENERAL: &str = "General";

/// One position in a format.
#[derive(Clone, Copy, PartialEq)]
enum FormatCharacter {
    /// A character that has a meaning, such as `0` or `h`.
    Code(char),
    Literal(char),
}

pub(super) fn shows_time(format: &str) -> bool {
    pieces(format).iter().any(|piece| matches!(piece, FormatCharacter::Code('h' | 'H' | 's' | 'S')))
}

pub(super) fn is_percentage(format: &str) -> bool {
    format.contains('%') && pieces(format).contains(&FormatCharacter::Code('%'))
}

/// The text that the cell shows, such as `00417` for 417 in `00000`. There is none if the format rounds the number, is
/// not understood, or may have hidden what was typed, as `General` turns 1.10 into 1.1.
pub(super) fn shown(number: f64, format: &str) -> Option<String> {
    let is_whole = number.fract() == 0.0;
    if matches!(&*format.to_ascii_lowercase(), "" | "general" | "@") {
        return is_whole.then(|| number.to_string());
    }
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
            '-' | '+' | ' ' | '(' | ')' => pieces.push(FormatCharacter::Literal(character)),
            _ => pieces.push(FormatCharacter::Code(character)),
        }
    }
    pieces
}
