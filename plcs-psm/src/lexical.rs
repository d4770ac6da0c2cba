//! The characters of XML 1.0, and how XML Schema spells values.

/// The first character in `text` that XML 1.0 cannot hold, even as a reference.
pub fn forbidden_char(text: &str) -> Option<char> {
    find_forbidden(text).map(|(_, found)| found)
}

/// The first forbidden character, and its offset.
pub(crate) fn find_forbidden(text: &str) -> Option<(usize, char)> {
    const RUN: usize = 128;
    // U+FFFE and U+FFFF begin with 0xEF. Folding without a branch lets the compiler use vector instructions.
    let may_be = |byte: u8| (byte < b' ') & (byte != b'\t') & (byte != b'\n') & (byte != b'\r') | (byte == 0xEF);
    let runs = text.as_bytes().chunks(RUN).enumerate();
    runs.filter(|(_, run)| run.iter().fold(false, |any, &byte| any | may_be(byte))).find_map(|(index, run)| {
        let offsets = (index * RUN..).zip(run).filter(|&(_, &byte)| may_be(byte));
        offsets.filter_map(|(at, _)| Some((at, text[at..].chars().next()?))).find(|&(_, found)| is_forbidden(found))
    })
}

pub(crate) fn is_forbidden(character: char) -> bool {
    matches!(character, '\0'..='\x08' | '\x0B' | '\x0C' | '\x0E'..='\x1F' | '\u{FFFE}' | '\u{FFFF}')
}

/// Whether `text` is an `xsd:dateTime` on a day that the calendar has.
pub fn is_date_time(text: &str) -> bool {
    check_date_time(text.as_bytes()).is_some()
}

/// Whether `text` is in the one form that XSDDATETIME allows, `2024-03-05T14:30:00Z`, and is in the calendar.
pub fn is_standard_date(text: &str) -> bool {
    // No other `xsd:dateTime` in UTC is this short.
    text.len() == "2024-03-05T14:30:00Z".len() && text.ends_with('Z') && is_date_time(text)
}

/// An `xsd:dateTime` that has a zone but is not in UTC, as the same moment in UTC. `None` for any other text, and
/// beyond the years 1 to 9999.
pub fn in_utc(text: &str) -> Option<String> {
    if is_standard_date(text) || !is_date_time(text) || text.as_bytes()[4] != b'-' {
        return None;
    }
    let number = |at: usize, length: usize| text.get(at..at + length)?.parse::<i32>().ok();
    let zone = 19 + text[19..].find(['Z', '+', '-'])?;
    let offset = if text.ends_with('Z') { 0 } else { number(zone + 1, 2)? * 60 + number(zone + 4, 2)? };
    let minutes = number(11, 2)? * 60 + number(14, 2)? - if text[zone..].starts_with('-') { -offset } else { offset };
    let (mut year, mut month, mut day) = (number(0, 4)?, number(5, 2)?, number(8, 2)? + minutes.div_euclid(1440));
    let days = |year: i32, month: i32| days_in(year.unsigned_abs().into(), month as u8).map(i32::from);
    if day > days(year, month)? {
        (year, month, day) = if month == 12 { (year + 1, 1, 1) } else { (year, month + 1, 1) };
    } else if day == 0 {
        (year, month) = if month == 1 { (year - 1, 12) } else { (year, month - 1) };
        day = days(year, month)?;
    }
    let (minutes, fraction) = (minutes.rem_euclid(1440), text[19..zone].trim_end_matches('0').trim_end_matches('.'));
    let (hour, minute, second) = (minutes / 60, minutes % 60, &text[17..19]);
    (1..=9999)
        .contains(&year)
        .then(|| format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second}{fraction}Z"))
}

fn check_date_time(text: &[u8]) -> Option<()> {
    let text = text.strip_prefix(b"-").unwrap_or(text);
    let (year, rest) = split_digits(text);
    let (&[b'-', m1, m2, b'-', d1, d2, b'T', h1, h2, b':', n1, n2, b':', s1, s2], rest) = rest.split_first_chunk()?
    else {
        return None;
    };
    let (fraction, zone) = match rest.strip_prefix(b".") {
        Some(rest) => Some(split_digits(rest)).filter(|(digits, _)| !digits.is_empty())?,
        None => (&[][..], rest),
    };
    // XML Schema 1.0 has no year 0, and pads a year to four digits and no further.
    let is_year = (year.len() == 4 && year != b"0000") || ((5..=18).contains(&year.len()) && year[0] != b'0');
    let year = is_year.then(|| year.iter().fold(0, |year, digit| year * 10 + u64::from(digit - b'0')))?;
    let is_day = (1..=days_in(year, two_digits(m1, m2)?)?).contains(&two_digits(d1, d2)?);
    let is_time = match (two_digits(h1, h2)?, two_digits(n1, n2)?, two_digits(s1, s2)?) {
        (24, 0, 0) => fraction.iter().all(|&digit| digit == b'0'),
        (hour, minute, second) => hour < 24 && minute < 60 && second < 60,
    };
    let is_zone = match *zone {
        [] | [b'Z'] => true,
        [b'+' | b'-', h1, h2, b':', n1, n2] => {
            matches!((two_digits(h1, h2)?, two_digits(n1, n2)?), (0..14, 0..60) | (14, 0))
        }
        _ => false,
    };
    (is_day && is_time && is_zone).then_some(())
}

fn days_in(year: u64, month: u8) -> Option<u8> {
    let is_leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
    match month {
        2 => Some(28 + u8::from(is_leap)),
        4 | 6 | 9 | 11 => Some(30),
        1..=12 => Some(31),
        _ => None,
    }
}

fn split_digits(text: &[u8]) -> (&[u8], &[u8]) {
    text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count())
}

fn two_digits(tens: u8, ones: u8) -> Option<u8> {
    (tens.is_ascii_digit() && ones.is_ascii_digit()).then(|| (tens - b'0') * 10 + (ones - b'0'))
}

/// An `xsd:double`. Rust's own spellings of the infinities and of NaN are not among them.
pub(crate) fn parse_double(text: &str) -> Option<f64> {
    match text {
        "INF" | "+INF" => Some(f64::INFINITY),
        "-INF" => Some(f64::NEG_INFINITY),
        "NaN" => Some(f64::NAN),
        _ if text.ends_with(|last: char| last.is_ascii_digit() || last == '.') => text.parse().ok(),
        _ => None,
    }
}

pub(crate) fn parse_boolean(text: &str) -> Option<bool> {
    match text {
        "true" | "1" => Some(true),
        "false" | "0" => Some(false),
        _ => None,
    }
}

#[inline]
pub(crate) fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t' | b'\n' | b'\r')
}

/// Without the white space at either end. The only other character that `trim_ascii` takes is forbidden in XML.
#[inline]
pub(crate) fn trim(text: &str) -> &str {
    text.trim_ascii()
}

/// Whether `text` is an XML name without a colon, as a uid must be.
pub(crate) fn is_name(text: &str) -> bool {
    let may_begin = |character: char| {
        matches!(character,
            'A'..='Z' | '_' | 'a'..='z' | '\u{C0}'..='\u{D6}' | '\u{D8}'..='\u{F6}' | '\u{F8}'..='\u{2FF}'
            | '\u{370}'..='\u{37D}' | '\u{37F}'..='\u{1FFF}' | '\u{200C}'..='\u{200D}' | '\u{2070}'..='\u{218F}'
            | '\u{2C00}'..='\u{2FEF}' | '\u{3001}'..='\u{D7FF}' | '\u{F900}'..='\u{FDCF}' | '\u{FDF0}'..='\u{FFFD}'
            | '\u{10000}'..='\u{EFFFF}')
    };
    let may_follow = |character: char| matches!(character, '-' | '.' | '0'..='9' | '\u{B7}' | '\u{300}'..='\u{36F}' | '\u{203F}'..='\u{2040}');
    let mut characters = text.chars();
    characters.next().is_some_and(may_begin) && characters.all(|it| may_begin(it) || may_follow(it))
}

#[cfg(test)]
mod tests {
    use super::is_standard_date;

    #[test]
    fn a_standard_date_has_one_form_and_is_in_the_calendar() {
        for date in ["2024-03-05T14:30:00Z", "2024-02-29T00:00:00Z", "0001-01-01T00:00:00Z", "2024-02-28T24:00:00Z"] {
            assert!(is_standard_date(date), "{date}");
        }
        let others = "2023-02-29T00:00:00Z 2024-03-05T24:00:01Z 0000-01-01T00:00:00Z -024-03-05T14:30:00Z \
                      -2024-03-05T14:30:00Z 12024-03-05T14:30:00 2024-03-05T14:30:00 2024-03-05T14:30:00.5Z \
                      2024-03-05T14:30:00+00:00 2024-03-05t14:30:00Z 2024-03-05T14:30:éZ 2024-03-05";
        for date in others.split(' ').chain([""]) {
            assert!(!is_standard_date(date), "{date}");
        }
    }
}
