//! Lengths of time as logbooks write them, such as `1523:24`.

/// The unit of the number that a duration becomes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum DurationUnit {
    /// 1:30 is 1.5
    Hours,
    /// 1:30 is 90
    Minutes,
    /// 1:30 is 5400
    Seconds,
}

impl DurationUnit {
    pub(crate) fn of(self, seconds: f64) -> f64 {
        match self {
            Self::Hours => seconds / 3600.0,
            Self::Minutes => seconds / 60.0,
            Self::Seconds => seconds,
        }
    }
}

/// The seconds in `h:mm` or `h:mm:ss`. The hours may have their thousands set off, and the seconds a fraction.
pub(super) fn seconds(text: &str) -> Option<f64> {
    let (sign, unsigned) = text.strip_prefix(['-', '\u{2212}']).map_or((1.0, text), |rest| (-1.0, rest));
    let (hours, rest) = unsigned.split_once(':')?;
    let (minutes, seconds) = rest.split_once(':').unwrap_or((rest, "00"));
    let (seconds, fraction) = seconds.split_once(['.', ',']).unwrap_or((seconds, "0"));
    let is_fraction = !fraction.is_empty() && fraction.bytes().all(|digit| digit.is_ascii_digit());
    let fraction: f64 = format!("0.{fraction}").parse().ok().filter(|_| is_fraction)?;
    let whole = |digits: &str| digits.parse::<u32>().ok().filter(|_| !digits.starts_with('+'));
    let sixtieths = |digits: &str| whole(digits).filter(|&count| count < 60 && digits.len() == 2).map(f64::from);
    Some(
        sign * (f64::from(whole(&ungrouped(hours)?)?) * 3600.0
            + sixtieths(minutes)? * 60.0
            + sixtieths(seconds)?
            + fraction),
    )
}

fn ungrouped(digits: &str) -> Option<String> {
    let groups: Vec<_> =
        digits.split(|it: char| it.is_whitespace() || matches!(it, ',' | '.' | '\'' | '\u{2019}')).collect();
    let (first, rest) = groups.split_first()?;
    let is_grouped = (1..=3).contains(&first.len()) && !first.starts_with('0') && rest.iter().all(|it| it.len() == 3);
    (rest.is_empty() || is_grouped).then(|| groups.concat())
}
