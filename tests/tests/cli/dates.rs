//! Dates, in JSON and in tables.

use plcs_tests::Run;

use crate::{build, gives, readings, writes};

fn born(date: &str, flags: &str) -> Run {
    build("in.json", format!(r#"{{"template": "OASIS:Person", "lastName": "N", "dateOfBirth": "{date}"}}"#), flags)
}

fn dated(first: &str, second: &str) -> String {
    readings(&[("2024-03-05T14:30:00Z", first), ("2024-03-19T09:05:00Z", second)])
}

#[test]
fn any_offset_becomes_utc() {
    for date in [
        "2024-03-05T15:30:00+01:00",
        "2024-03-06T00:00+0930",
        "2024-03-05 09:30:00 -05",
        "2024-03-05t14:30:00.000z",
        "20240305T143000Z",
        "2024-W10-2T14:30Z",
        "2024-065T14:30Z",
        "2024/3/5 2:30 PM UTC",
        "Tue, 05 Mar 2024 14:30:00 GMT",
        "05MAR2024 1430Z",
        "2024-03-05 1530 +01:00",
        "051430ZMAR2024",
        "051430Z MAR 2024",
        "March 5th, 2024 16:30 GMT+2",
    ] {
        writes(born(date, "--timezone Asia/Tokyo"), ">2024-03-05T14:30:00Z<").shows(0, 0);
    }
    writes(born("2024-02-28T24:00:00+00:00", ""), ">2024-02-29T00:00:00Z<");
}

#[test]
fn a_date_alone_is_midnight_utc() {
    writes(born("2024-03-05", ""), ">2024-03-05T00:00:00Z<").shows(0, 0);
    writes(born("2024-03-05", "--timezone +09:00"), ">2024-03-05T00:00:00Z<").shows(0, 0);
}

#[test]
fn a_time_with_no_zone_warns_once_unless_the_zone_is_given() {
    let table = dated("2024-03-05 14:30", "2024-03-19 09:05");
    gives(build("in.csv", &table, ""), "readings.xml").shows(0, 1).says("--timezone");
    born("2024-03-05 14:30", "--strict").exits(1);
    // New York's clocks go forward between the two.
    let table = dated("2024-03-05 09:30", "2024-03-19 05:05");
    gives(build("in.csv", table, "--timezone America/New_York"), "readings.xml").shows(0, 0);
    writes(born("2024-03-05T09:30", "--timezone -05:00"), ">2024-03-05T14:30:00Z<");
    born("2024-03-05", "--timezone Mars/Olympus").exits(2);
}

#[test]
fn a_change_of_the_clocks_is_not_guessed() {
    born("2024-03-31T01:30", "--timezone Europe/London").exits(1).says("never happens");
    born("2024-10-27T01:30", "--timezone Europe/London").exits(1).says("happens twice");
}

#[test]
fn fractions_are_dropped_with_one_warning() {
    let table = dated("2024-03-05T14:30:00.999Z", "2024-03-19T09:05:00.0000000001Z");
    gives(build("in.csv", table, ""), "readings.xml").shows(0, 1).says("fractions of a second");
}

#[test]
fn impossible_dates_are_refused() {
    for (date, cause) in [
        ("2023-02-29", "February 2023 has no day 29"),
        ("2024-13-01T00:00:00+01:00", "no month 13"),
        ("2024-03-05T25:00", "no time 25:00:00"),
        ("2016-12-31T23:59:60+00:00", "no time 23:59:60"),
        ("0001-01-01T00:00:00+01:00", "years 1 to 9999"),
        ("9999-12-31T23:00:00-02:00", "years 1 to 9999"),
        ("2024-03-05T14:30:00+25:00", "is not a date"),
        ("2024-03-05 14:30 EST", "is not a date"),
        ("Mon, 05 Mar 2024", "5 March 2024 is a Tuesday"),
        ("2024-03", "is not a date"),
        ("yesterday", "is not a date"),
    ] {
        born(date, "").exits(1).shows(1, 0).says(date).says(cause);
    }
}

#[test]
fn the_whole_column_settles_day_or_month_first() {
    for (first, second) in [
        ("05/03/2024 14:30", "19/03/2024 09:05"),
        ("3/5/2024 2:30:00 PM", "3/19/2024 9:05:00 AM"),
        ("05.03.2024 14:30", "19.03.2024 09:05"),
        ("05-Mar-2024 14:30", "19-MAR-2024 09:05"),
    ] {
        gives(build("in.csv", dated(first, second), "--timezone UTC"), "readings.xml").shows(0, 0);
    }
    let short = dated("3/5/24 14:30", "3/19/24 9:05");
    gives(build("in.csv", short, "--timezone UTC"), "readings.xml").shows(0, 1).says("is 2024-03-05");
}

#[test]
fn an_order_that_nothing_proves_needs_the_flag() {
    let table = dated("05/03/2024", "06/03/2024");
    build("in.csv", &table, "").exits(1).shows(1, 0).says("row 2, column H").says("--date-order");
    writes(build("in.csv", &table, "--date-order dmy"), ">2024-03-06T00:00:00Z<");
    writes(build("in.csv", &table, "--date-order mdy"), ">2024-06-03T00:00:00Z<");
    build("in.csv", dated("13/03/2024", "03/19/2024"), "").exits(1).shows(1, 0).says("month first in row 3");
    build("in.csv", dated("05/03/2024", "19/03/2024"), "--date-order mdy").exits(1).says("no month 19");
    born("05/03/2024", "").exits(1).says("--date-order");
    writes(born("05/03/2024", "--date-order dmy"), ">2024-03-05T00:00:00Z<");
}

#[test]
fn times_without_colons_keep_their_warnings() {
    writes(born("051430ZMAR24", ""), ">2024-03-05T14:30:00Z<").shows(0, 1).says("[two-digit-year]");
    writes(born("05MAR2024 1430", ""), ">2024-03-05T14:30:00Z<").shows(0, 1).says("[time-zone]");
    born("05MAR2024 0800-0930", "").exits(0).shows(0, 1).says("[time-range]");
    born("2024-03-05 08:00-0500", "").exits(0).shows(0, 0);
    born("05MAR2024 143", "").exits(1).says("is not a date");
}
