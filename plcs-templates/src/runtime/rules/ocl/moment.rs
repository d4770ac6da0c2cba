//! Dates as moments, however they are spelt.

use std::borrow::Cow;

use plcs_psm::raw::is_date_time;

/// A text that is equal for equal moments, and sorts in order of time. A date without a zone is taken to be in UTC.
///
/// It is the text itself for a date in the standard form, and for anything that is no date.
pub(super) fn moment_key(text: &str) -> Cow<'_, str> {
    let is_standard = text.len() == "2024-03-05T14:30:00Z".len() && text.ends_with('Z') && !text.contains("T24");
    (!is_standard && is_date_time(text)).then(|| in_utc(text)).flatten().map_or(Cow::Borrowed(text), Cow::Owned)
}

/// Whether a text is a date, or the start of one such as `2024-03`, which sorts before every date that starts so.
pub(super) fn is_moment(text: &str) -> bool {
    const FORM: &str = "0000-00-00T00:00:00Z";
    let fits = |(found, wanted): (u8, u8)| found == wanted || wanted == b'0' && found.is_ascii_digit();
    text.len() <= FORM.len() && text.bytes().zip(FORM.bytes()).all(fits) || is_date_time(text)
}

fn in_utc(text: &str) -> Option<String> {
    let number = |digits: &str| digits.parse::<i64>().ok();
    let (date, time) = text.split_once('T')?;
    let mut fields = date.rsplitn(3, '-').map(number);
    let (mut day, mut month, mut year) = (fields.next()??, fields.next()??, fields.next()??);
    let (clock, zone) = time.split_at(time.find(['Z', '+', '-']).unwrap_or(time.len()));
    let minutes_of = |clock: &str| Some(60 * number(clock.get(..2)?)? + number(clock.get(3..5)?)?);
    let ahead = match zone.split_at_checked(1) {
        Some(("+", offset)) => minutes_of(offset)?,
        Some(("-", offset)) => -minutes_of(offset)?,
        _ => 0,
    };
    let minutes = minutes_of(clock)? - ahead;
    day += minutes.div_euclid(24 * 60);
    if day == 0 {
        (year, month) = if month == 1 { (year - 1, 12) } else { (year, month - 1) };
        day = days_in(year, month);
    } else if day > days_in(year, month) {
        (year, month, day) = if month == 12 { (year + 1, 1, 1) } else { (year, month + 1, 1) };
    }
    // `-` sorts before the digits, and `~` after them.
    let year = match year {
        ..0 => format!("-{:019}", i64::MAX + year),
        0..=9999 => format!("{year:04}"),
        _ => format!("~{year:019}"),
    };
    let (hour, minute) = (minutes.rem_euclid(24 * 60) / 60, minutes.rem_euclid(60));
    let (second, fraction) = (clock.get(6..8)?, clock.get(9..).unwrap_or_default().trim_end_matches('0'));
    Some(format!("{year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second}Z{fraction}"))
}

fn days_in(year: i64, month: i64) -> i64 {
    match month {
        2 => 28 + i64::from(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

#[cfg(test)]
mod tests {
    use super::moment_key;

    #[test]
    fn keys_are_equal_within_a_moment_and_ascend_between_moments() {
        let moments = [
            "-0044-03-15T12:00:00Z",
            "-0001-01-01T00:00:00Z",
            "2023-12-31T23:30:00Z 2024-01-01T00:30:00+01:00",
            "2024-01-01T00:00:00Z 2023-12-31T24:00:00Z 2024-01-01T00:00:00 2024-01-01T00:00:00.000-00:00",
            "2024-01-01T00:00:00.25Z",
            "2024-01-01T00:00:00.5Z 2024-01-01T05:45:00.50+05:45",
            "2024-01-01T00:00:01Z",
            "2024-02-29T23:00:00Z 2024-03-01T13:00:00+14:00",
            "2024-03-01T14:00:00Z 2024-02-29T24:00:00-14:00",
            "10000-01-01T00:00:00Z 9999-12-31T24:00:00Z",
        ];
        let keys = moments.map(|spellings| spellings.split(' ').map(moment_key).collect::<Vec<_>>());
        assert!(keys.iter().all(|same| same.iter().all(|key| *key == same[0])), "{keys:?}");
        assert!(keys.is_sorted_by(|a, b| a[0] < b[0]), "{keys:?}");
        assert_eq!(moment_key("T24 is no date"), "T24 is no date");
    }
}
