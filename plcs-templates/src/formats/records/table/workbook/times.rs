//! The dates and durations in a workbook's cells. A spreadsheet shows them rounded to the second.

use calamine::ExcelDateTime;
use jiff::civil::{DateTime, date};
use jiff::{SignedDuration, Unit};

use crate::formats::records::table::number_format::NumberFormat;
use crate::runtime::messages::quoted;

pub(super) const ROUNDED: &str = "fraction-of-a-second";

/// In seconds. Less than this is the noise of a day's fraction that was stored with too few digits.
const NOISE: f64 = 0.02;

pub(super) enum Time {
    /// In ISO 8601.
    Date { text: String, is_rounded: bool },
    /// Also a time of day with no date.
    Duration { seconds: f64 },
}

pub(super) fn from_serial(cell: &ExcelDateTime, is_1904: bool, format: &NumberFormat) -> Result<Time, String> {
    let serial = cell.as_f64();
    let (exact, whole) = (serial * 86_400.0, (serial * 86_400.0).round());
    let may_be_time = format.shows_time() || matches!(format, NumberFormat::Unknown);
    if cell.is_duration() || ((0.0..1.0).contains(&serial) && may_be_time) {
        return Ok(duration(exact));
    }
    // The 1900 system counts a 29 February in 1900, which had none.
    let epoch = match serial {
        0.0.. if is_1904 => Some(date(1904, 1, 1)),
        1.0..60.0 => Some(date(1899, 12, 31)),
        61.0.. => Some(date(1899, 12, 30)),
        _ => None,
    };
    let has_fraction = (exact - whole).abs() > NOISE;
    let keeps_fraction = has_fraction && format.shows_fraction_of_second();
    let milliseconds = if keeps_fraction { exact * 1000.0 } else { whole * 1000.0 };
    let elapsed = SignedDuration::from_millis(milliseconds.round() as i64);
    let moment = epoch.and_then(|epoch| epoch.at(0, 0, 0, 0).checked_add(elapsed).ok());
    let moment =
        moment.ok_or_else(|| format!("the cell is formatted as a date, but no day has the number {serial}"))?;
    let is_day = moment == moment.start_of_day() && !format.shows_time();
    let text = if is_day { moment.date().to_string() } else { moment.to_string() };
    Ok(Time::Date { text, is_rounded: has_fraction && !keeps_fraction })
}

pub(super) fn from_iso_date(text: String) -> Time {
    let has_no_zone = text.rsplit_once('.').is_some_and(|(_, fraction)| fraction.bytes().all(|it| it.is_ascii_digit()));
    let exact = text.parse::<DateTime>().ok().filter(|_| has_no_zone);
    match exact.and_then(|exact| Some((exact, exact.round(Unit::Second).ok()?))) {
        Some((exact, whole)) => {
            Time::Date { text: whole.to_string(), is_rounded: exact.duration_since(whole).as_secs_f64().abs() > NOISE }
        }
        None => Time::Date { text, is_rounded: false },
    }
}

pub(super) fn from_iso_duration(text: &str) -> Result<Time, String> {
    let span = text.parse::<jiff::Span>().and_then(|span| span.to_duration(jiff::SpanRelativeTo::days_are_24_hours()));
    span.map(|it| duration(it.as_secs_f64())).map_err(|_| format!("the cell holds {}, which is no time", quoted(text)))
}

fn duration(exact: f64) -> Time {
    let is_whole = (exact - exact.round()).abs() <= NOISE;
    Time::Duration { seconds: if is_whole { exact.round() } else { (exact * 1000.0).round() / 1000.0 } }
}
