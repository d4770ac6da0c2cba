//! Numbers that a double would change beyond the rounding that every decimal fraction gets.

pub(super) const RULE: &str = "precision";

/// 2^53. Up to here a double holds every whole number.
const WHOLE_UP_TO: f64 = 9_007_199_254_740_992.0;

/// Whether [`loss`] can find anything in the text that was read as this number.
pub(super) fn is_at_risk(number: f64) -> bool {
    number == 0.0 || number.abs() >= i64::MAX as f64
}

/// What to say if `text`, which was read as `number`, fits neither a double nor an `i64`.
pub(super) fn loss(text: &str, number: f64) -> Option<String> {
    if !is_at_risk(number) {
        return None;
    }
    if number == 0.0 {
        let mut mantissa = text.bytes().take_while(|byte| !matches!(byte, b'e' | b'E'));
        return mantissa
            .any(|byte| matches!(byte, b'1'..=b'9'))
            .then(|| "the number is so small that it would become 0".into());
    }
    let digits = text.trim_start_matches(['+', '-']).trim_start_matches('0');
    let is_changed = digits.bytes().all(|byte| byte.is_ascii_digit())
        && text.parse::<i64>().is_err()
        && digits != number.abs().to_string();
    is_changed.then(|| format!("the number has too many digits, and would become {number:e}; write that if it will do"))
}

/// The whole number that `text` spells, if `number`, which it was read as, is another.
pub(super) fn rounded_integer(text: &str, number: f64) -> Option<i64> {
    if number.abs() < WHOLE_UP_TO {
        return None;
    }
    text.parse().ok().filter(|&integer| i128::from(integer) != number as i128)
}
