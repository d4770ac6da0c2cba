//! Lengths of time as logbooks write them, such as `1523:24`.

/// The unit of the number that a duration becomes.
#[derive(Clone, Copy, clap::ValueEnum)]
pub(crate) enum DurationUnit {
    Hours,
    Minutes,
    Seconds,
}

impl DurationUnit {
    pub fn of(self, seconds: f64) -> f64 {
        match self {
            Self::Hours => seconds / 3600.0,
            Self::Minutes => seconds / 60.0,
            Self::Seconds => seconds,
        }
    }
}

/// The seconds in `h:mm` or `h:mm:ss`.
pub(super) fn seconds(text: &str) -> Option<f64> {
    let (sign, unsigned) = text.strip_prefix(['-', '\u{2212}']).map_or((1.0, text), |rest| (-1.0, rest));
    let (hours, rest) = unsigned.split_once(':')?;
    let (minutes, seconds) = rest.split_once(':').unwrap_or((rest, "00"));
    let whole = |digits: &str| digits.parse::<u32>().ok().filter(|_| !digits.starts_with('+'));
    let sixtieths = |digits: &str| whole(digits).filter(|&count| count < 60 && digits.len() == 2).map(f64::from);
    Some(sign * (f64::from(whole(hours)?) * 3600.0 + sixtieths(minutes)? * 60.0 + sixtieths(seconds)?))
}
