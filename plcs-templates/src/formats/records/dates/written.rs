//! The spellings of a date and a time. Whether they name a real moment is left to jiff.

use jiff::civil::{Date, DateTime, ISOWeekDate, Time, Weekday};
use jiff::tz::Offset;

use crate::runtime::messages::quoted;

const MONTHS: &str = "january february march april may june july august september october november december";
const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday";

/// The order of the numbers in a date such as 05/03/2024.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum DateOrder {
    /// Day, month, year
    #[cfg_attr(feature = "cli", value(alias = "day-first"))]
    Dmy,
    /// Month, day, year
    #[cfg_attr(feature = "cli", value(alias = "month-first"))]
    Mdy,
    /// Year, month, day
    #[cfg_attr(feature = "cli", value(alias = "year-first"))]
    Ymd,
}

/// A date as it was written.
pub(crate) struct WrittenDate {
    day: Day,
    has_short_year: bool,
    /// If it is named, from Monday as 1.
    weekday: Option<i16>,
    /// Hour, minute, second and nanosecond.
    time: Option<(i8, i8, i8, i32)>,
    pub offset: Option<Offset>,
    /// Whether its time and its offset look like two times of day, as `08:00-09:30` does.
    may_be_range: bool,
}

#[derive(Clone, Copy)]
enum Day {
    /// Year, month and day.
    Calendar(i16, i16, i16),
    /// Three numbers, of which the first is short.
    Unordered(i16, i16, i16),
    /// Year, week and weekday.
    Week(i16, i16, i16),
    /// Year, and day of the year.
    Ordinal(i16, i16),
}

impl WrittenDate {
    pub fn parse(text: &str) -> Option<Self> {
        if let Some(group) = Self::date_time_group(text.trim()) {
            return Some(group);
        }
        let mut rest = Unread(text.trim());
        let weekday = rest.name_in(WEEKDAYS);
        if weekday.is_some() {
            rest.skip(",. ");
        }
        let (day, has_short_year) = rest.day()?;
        let mut written = Self { day, has_short_year, weekday, time: None, offset: None, may_be_range: false };
        if rest.0.is_empty() {
            return Some(written);
        }
        let is_iso = rest.eat("T");
        // Statistics programs write 05MAR2024:14:30:00.
        if is_iso || rest.skip(", \u{A0}") || rest.eat(":") {
            let is_time = |text: &str| match text.split_once(':') {
                Some((_, minutes)) => minutes.trim().len() == 2,
                None => text.trim().len() == 4,
            };
            let is_compact = rest.digits() == 4;
            written.may_be_range = !is_iso
                && rest
                    .0
                    .split_once('-')
                    .is_some_and(|(from, to)| is_time(from) && is_time(to) && (is_compact || to.contains(':')));
            written.time = Some(rest.time(is_iso || is_compact)?);
        }
        if !rest.0.is_empty() {
            written.offset = Some(offset(rest.0)?);
        }
        Some(written)
    }

    /// The military `051430ZMAR24`: day, time, zone, month and year.
    fn date_time_group(text: &str) -> Option<Self> {
        let mut rest = Unread(text);
        let (day, hour, minute) = (rest.number(2, 2)?, rest.number(2, 2)?, rest.number(2, 2)?);
        rest.eat("Z").then_some(())?;
        rest.skip(" ");
        let month = rest.name_in(MONTHS)?;
        rest.skip(" ");
        let (year, has_short_year) = rest.year().filter(|_| rest.0.is_empty())?;
        let (day, time) = (Day::Calendar(year, month, day), Some((small(hour), small(minute), 0, 0)));
        Some(Self { day, has_short_year, weekday: None, time, offset: Some(Offset::UTC), may_be_range: false })
    }

    pub fn has_time(&self) -> bool {
        self.time.is_some()
    }

    /// Whether the order of its numbers has to be known.
    pub fn is_unordered(&self) -> bool {
        matches!(self.day, Day::Unordered(..))
    }

    /// The order that its numbers prove, as one of them is too large for a month.
    pub fn proven_order(&self) -> Option<DateOrder> {
        match self.day {
            Day::Unordered(13..=31, 1..=12, _) => Some(DateOrder::Dmy),
            Day::Unordered(1..=12, 13..=31, _) => Some(DateOrder::Mdy),
            _ => None,
        }
    }

    /// An order to read it in, unless day first and month first give two dates.
    pub fn only_order(&self) -> Option<DateOrder> {
        match self.day {
            Day::Unordered(first @ 1..=12, second @ 1..=12, _) if first != second => None,
            _ => Some(self.proven_order().unwrap_or(DateOrder::Dmy)),
        }
    }

    /// Fails with what is impossible about it.
    pub fn to_civil(&self, order: DateOrder) -> Result<DateTime, String> {
        if self.offset.is_some_and(|offset| offset.seconds().abs() > 14 * 3600) {
            return Err("a zone is at most 14 hours from UTC; if this is a range of times, give only one".into());
        }
        let calendar = |year: i16, month: i16, day: i16| {
            let year = if self.has_short_year { year + if year < 69 { 2000 } else { 1900 } } else { year };
            let first = Date::new(year, small(month), 1).map_err(|_| format!("there is no month {month}"))?;
            Date::new(year, small(month), small(day))
                .map_err(|_| format!("{} has no day {day}", first.strftime("%B %Y")))
        };
        let date = match (self.day, order) {
            (Day::Unordered(year, month, day), DateOrder::Ymd) | (Day::Calendar(year, month, day), _) => {
                calendar(year, month, day)?
            }
            (Day::Unordered(day, month, year), DateOrder::Dmy) | (Day::Unordered(month, day, year), DateOrder::Mdy) => {
                calendar(year, month, day)?
            }
            (Day::Week(year, week, day), _) => Weekday::from_monday_one_offset(small(day))
                .and_then(|weekday| ISOWeekDate::new(year, small(week), weekday))
                .map_err(|_| format!("{year} has no day {day} of week {week}"))?
                .date(),
            (Day::Ordinal(year, day), _) => Date::new(year, 1, 1)
                .and_then(|first| first.with().day_of_year(day).build())
                .map_err(|_| format!("{year} has no day {day}"))?,
        };
        if self.weekday.is_some_and(|named| named != i16::from(date.weekday().to_monday_one_offset())) {
            return Err(date.strftime("%-d %B %Y is a %A").to_string());
        }
        match self.time.unwrap_or_default() {
            (24, 0, 0, 0) => date.tomorrow().map(DateTime::from).map_err(|_| "it is after the year 9999".into()),
            (hour, minute, second, nanosecond) => Time::new(hour, minute, second, nanosecond)
                .map(|time| date.to_datetime(time))
                .map_err(|_| format!("a day has no time {hour:02}:{minute:02}:{second:02}")),
        }
    }

    /// The same in ISO 8601, with no more of a time or a zone than it had.
    pub fn to_iso(&self, civil: DateTime) -> String {
        let local = if self.has_time() { civil.to_string() } else { civil.date().to_string() };
        self.offset.map_or_else(|| local.clone(), |offset| format!("{local}{offset}"))
    }

    /// The warnings that this reading of `text` calls for, each with its rule.
    pub fn doubts(&self, text: &str, civil: DateTime) -> impl Iterator<Item = (&'static str, String)> + use<> {
        let century = self.has_short_year.then(|| {
            let (text, day) = (quoted(text), civil.date());
            ("two-digit-year", format!("years of two digits are read as 1969 to 2068, so {text} is {day}"))
        });
        let range = self.may_be_range.then(|| {
            let text = quoted(text);
            ("time-range", format!("{text} is read as a time and its offset from UTC; if it is a range, give one time"))
        });
        century.into_iter().chain(range)
    }
}

/// Out of range stays out of range.
fn small(number: i16) -> i8 {
    i8::try_from(number).unwrap_or(i8::MAX)
}

/// `Z`, `UTC`, `+01`, `-0530`, `GMT+1:00` and the like.
pub(super) fn offset(text: &str) -> Option<Offset> {
    let mut rest = Unread(text.trim());
    if (rest.eat("Z") || rest.eat("UTC") || rest.eat("GMT")) && rest.0.is_empty() {
        return Some(Offset::UTC);
    }
    let sign = if rest.eat("+") { 1 } else { (rest.eat("-") || rest.eat("\u{2212}")).then_some(-1)? };
    let hours = rest.number(1, 2)?;
    let minutes = if rest.eat(":") || !rest.0.is_empty() { rest.number(2, 2)? } else { 0 };
    let seconds = sign * (i32::from(hours) * 60 + i32::from(minutes)) * 60;
    Offset::from_seconds(seconds).ok().filter(|_| rest.0.is_empty() && hours < 24 && minutes < 60)
}

/// What is still to be read.
struct Unread<'a>(&'a str);

impl Unread<'_> {
    /// The day, and whether its year has only two digits.
    fn day(&mut self) -> Option<(Day, bool)> {
        const BETWEEN: &str = "-/., ";
        if let Some(month) = self.name_in(MONTHS) {
            self.skip(BETWEEN);
            let day = self.day_of_month()?;
            self.skip(BETWEEN).then_some(())?;
            return self.year().map(|(year, is_short)| (Day::Calendar(year, month, day), is_short));
        }
        if self.digits() >= 4 {
            return self.day_after_year().map(|day| (day, false));
        }
        let first = self.day_of_month()?;
        self.skip(BETWEEN);
        let named = self.name_in(MONTHS);
        let second = named.or_else(|| self.number(1, 2))?;
        (self.skip(BETWEEN) || named.is_some()).then_some(())?;
        let (year, is_short) = self.year()?;
        let day =
            if named.is_some() { Day::Calendar(year, second, first) } else { Day::Unordered(first, second, year) };
        Some((day, is_short))
    }

    fn day_after_year(&mut self) -> Option<Day> {
        let year = self.number(4, 4)?;
        let is_separated = self.skip("-/.");
        if self.eat("W") {
            let week = self.number(2, 2)?;
            self.eat("-");
            return Some(Day::Week(year, week, self.number(1, 1)?));
        }
        match (self.digits(), is_separated) {
            (3, _) => Some(Day::Ordinal(year, self.number(3, 3)?)),
            (4, false) => Some(Day::Calendar(year, self.number(2, 2)?, self.number(2, 2)?)),
            (_, false) => Some(Day::Calendar(year, self.name_in(MONTHS)?, self.number(2, 2)?)),
            (_, true) => {
                let month = self.name_in(MONTHS).or_else(|| self.number(1, 2))?;
                self.skip("-/.").then_some(())?;
                Some(Day::Calendar(year, month, self.number(1, 2)?))
            }
        }
    }

    fn day_of_month(&mut self) -> Option<i16> {
        let day = self.number(1, 2).filter(|_| self.digits() == 0)?;
        let _ = ["st", "nd", "rd", "th"].iter().any(|suffix| self.eat(suffix));
        Some(day)
    }

    fn year(&mut self) -> Option<(i16, bool)> {
        let digits = self.digits();
        matches!(digits, 2 | 4).then_some(())?;
        Some((self.number(digits, digits)?, digits == 2))
    }

    /// Only one that `is_compact` may leave out the colons or the minutes.
    fn time(&mut self, is_compact: bool) -> Option<(i8, i8, i8, i32)> {
        let mut parts = [self.number(1, 2)?, 0, 0];
        let mut count = 1;
        while count < 3 && (self.eat(":") || (is_compact && self.digits() > 0)) {
            parts[count] = self.number(2, 2)?;
            count += 1;
        }
        let mut nanosecond = 0;
        if count == 3 && (self.eat(".") || self.eat(",")) {
            let (fraction, rest) = self.0.split_at(self.digits());
            nanosecond = format!("{:0<9}", &fraction[..fraction.len().min(9)]).parse().ok()?;
            // What lies beyond nanoseconds still makes the fraction more than nothing.
            nanosecond = i32::max(nanosecond, fraction.bytes().any(|digit| digit != b'0').into());
            self.0 = (!fraction.is_empty()).then_some(rest)?;
        }
        self.skip(" \u{A0}\u{202F}");
        let halves = [("am", 0), ("a.m.", 0), ("pm", 12), ("p.m.", 12)];
        match halves.into_iter().find(|(name, _)| self.eat(name)) {
            Some((_, start)) => parts[0] = (1..=12).contains(&parts[0]).then_some(parts[0] % 12 + start)?,
            None => (count > 1 || is_compact).then_some(())?,
        }
        Some((small(parts[0]), small(parts[1]), small(parts[2]), nanosecond))
    }

    /// Reads one of `names`, whole or cut to three letters or more, and gives its number from 1.
    fn name_in(&mut self, names: &str) -> Option<i16> {
        let (word, rest) = self.0.split_at(self.0.bytes().take_while(u8::is_ascii_alphabetic).count());
        let fits = |name: &str| name.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
        let (number, _) = (word.len() >= 3).then(|| (1..).zip(names.split(' ')).find(|(_, name)| fits(name)))??;
        self.0 = rest;
        Some(number)
    }

    fn digits(&self) -> usize {
        self.0.bytes().take_while(u8::is_ascii_digit).count()
    }

    fn number(&mut self, fewest: usize, most: usize) -> Option<i16> {
        let (digits, rest) = self.0.split_at(self.digits().min(most));
        self.0 = rest;
        digits.parse().ok().filter(|_| digits.len() >= fewest)
    }

    /// Reads `word`, in any case.
    fn eat(&mut self, word: &str) -> bool {
        let found = self.0.split_at_checked(word.len()).filter(|(start, _)| start.eq_ignore_ascii_case(word));
        found.inspect(|(_, rest)| self.0 = rest).is_some()
    }

    /// Reads any of `characters`, and tells whether there was one.
    fn skip(&mut self, characters: &str) -> bool {
        let before = self.0.len();
        self.0 = self.0.trim_start_matches(|c| characters.contains(c));
        self.0.len() < before
    }
}
