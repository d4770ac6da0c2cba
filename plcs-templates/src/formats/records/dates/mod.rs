//! Dates as people write them, brought to UTC and whole seconds.

mod written;

use jiff::civil::DateTime;
use jiff::tz::{AmbiguousOffset, Offset, TimeZone};

use crate::api::jobs::RepairedDate;
use crate::runtime::messages::quoted;
use plcs_psm::raw::is_standard_date;
pub use written::DateOrder;
pub(super) use written::WrittenDate;

/// What the user has said about dates.
#[derive(Default)]
pub(crate) struct Dates {
    /// For times that have none.
    pub zone: Option<TimeZone>,
    pub order: Option<DateOrder>,
}

impl Dates {
    pub fn repair(&self, text: &str) -> Result<RepairedDate, String> {
        let written = WrittenDate::parse(text).ok_or_else(|| {
            format!(
                "{} is not a date; write it as 2024-03-05T14:30:00Z, or as 2024-03-05 for a whole day",
                quoted(text)
            )
        })?;
        let order = self.order.or_else(|| written.only_order()).ok_or_else(|| ambiguous(text))?;
        let mut local = written.to_civil(order).map_err(|cause| impossible(text, &cause))?;

        let mut warnings = Vec::from_iter(written.doubts(text, local));
        if local.subsec_nanosecond() != 0 {
            warnings
                .push(("fraction-of-a-second", format!("fractions of a second are dropped, as in {}", quoted(text))));
            local = local.date().at(local.hour(), local.minute(), local.second(), 0);
        }
        let offset = match (written.offset, &self.zone) {
            (Some(offset), _) => offset,
            _ if !written.has_time() => Offset::UTC,
            (None, Some(zone)) => offset_in(zone, local, text)?,
            (None, None) => {
                let message =
                    format!("times with no zone, such as {text:?}, are read as UTC; --timezone names another");
                warnings.push(("time-zone", message));
                Offset::UTC
            }
        };
        let utc = local.checked_sub(offset.duration_since(Offset::UTC)).ok();
        let utc = utc.map(|utc| format!("{utc}Z")).filter(|utc| is_standard_date(utc));
        let utc = utc.ok_or_else(|| impossible(text, "in UTC it is not in the years 1 to 9999"))?;
        Ok(RepairedDate { text: utc, warnings })
    }
}

/// A zone by its IANA name, or a fixed offset such as `+01:00`.
pub(crate) fn zone_named(name: &str) -> Result<TimeZone, String> {
    written::offset(name).map(TimeZone::fixed).or_else(|| TimeZone::get(name).ok()).ok_or_else(|| {
        "no such time zone is known here; give a name such as Europe/London, or an offset such as +01:00".into()
    })
}

pub(super) fn ambiguous(text: &str) -> String {
    format!("{text:?} could have the day or the month first; settle it with --date-order dmy or --date-order mdy")
}

pub(super) fn impossible(text: &str, cause: &str) -> String {
    format!("{} is not a possible date: {cause}", quoted(text))
}

fn offset_in(zone: &TimeZone, local: DateTime, text: &str) -> Result<Offset, String> {
    let name = zone.iana_name().unwrap_or("that zone");
    match zone.to_ambiguous_timestamp(local).offset() {
        AmbiguousOffset::Unambiguous { offset } => Ok(offset),
        AmbiguousOffset::Gap { .. } => Err(format!("{text:?} never happens in {name}, as the clocks go forward then")),
        AmbiguousOffset::Fold { before, after } => Err(format!(
            "{text:?} happens twice in {name}, as the clocks go back then; write it with {before} or {after} after it"
        )),
    }
}
