//! Numbers as people write them: with a decimal point or comma, and with their thousands set off.

use std::borrow::Cow;

/// The mark before the decimals of a number in a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum DecimalMark {
    /// As in 1523.4
    #[cfg_attr(feature = "cli", value(alias = ".", alias = "dot"))]
    Point,
    /// As in 1523,4
    #[cfg_attr(feature = "cli", value(alias = ","))]
    Comma,
}

/// What a text says under each decimal mark.
pub(super) enum Numeral<'a> {
    NotANumber,
    /// The same under both.
    Plain(Cow<'a, str>),
    /// A number under only this one.
    Proves(DecimalMark, Cow<'a, str>),
    /// Under a point, and under a comma.
    Either(Cow<'a, str>, Cow<'a, str>),
}

/// The numbers come as Rust parses them.
pub(super) fn read(text: &str) -> Numeral<'_> {
    match (normalized(text, '.', ','), normalized(text, ',', '.')) {
        (None, None) => Numeral::NotANumber,
        (Some(point), None) => Numeral::Proves(DecimalMark::Point, point),
        (None, Some(comma)) => Numeral::Proves(DecimalMark::Comma, comma),
        (Some(point), Some(comma)) if point == comma => Numeral::Plain(point),
        (Some(point), Some(comma)) => Numeral::Either(point, comma),
    }
}

/// The shortest text that reads back as the same number, with XML Schema's words for those that are not finite.
pub(crate) fn spell(number: f64) -> String {
    match number.abs() {
        f64::INFINITY => if number > 0.0 { "INF" } else { "-INF" }.into(),
        0.0 | 1e-5..1e15 => number.to_string(),
        _ => format!("{number:e}"),
    }
}

fn normalized(text: &str, mark: char, other_mark: char) -> Option<Cow<'_, str>> {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let unsigned = text.strip_prefix(['+', '-', '\u{2212}']).unwrap_or(text);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let exponent = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    let (whole, fraction) = mantissa.split_once(mark).unwrap_or((mantissa, ""));
    if exponent.is_empty() || !is_digits(exponent) || !is_digits(fraction) || whole.len() + fraction.len() == 0 {
        return None;
    }

    let separator = whole.chars().find(|character| !character.is_ascii_digit());
    if let Some(separator) = separator {
        let groups: Vec<_> = whole.split(separator).collect();
        let [first, middle @ .., last] = &groups[..] else { return None };
        // India groups in twos above the thousands.
        let is_grouped = (1..=3).contains(&first.len())
            && !first.starts_with('0')
            && [2, 3].iter().any(|&size| middle.iter().all(|group| group.len() == size) && first.len() <= size)
            && last.len() == 3
            && groups.iter().all(|group| is_digits(group));
        let separates = separator == other_mark || separator.is_whitespace() || matches!(separator, '\'' | '\u{2019}');
        if !is_grouped || !separates || mantissa.len() < unsigned.len() {
            return None;
        }
    } else if text.is_ascii() && !text.contains(',') {
        return Some(text.into());
    }
    let kept = text.chars().filter(|&character| Some(character) != separator);
    let plain = |character| match character {
        ',' => '.',
        '\u{2212}' => '-',
        _ => character,
    };
    Some(kept.map(plain).collect())
}
