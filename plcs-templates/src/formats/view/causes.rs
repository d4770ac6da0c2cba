//! Findings, grouped by their cause.

use foldhash::HashMap;
use serde_json::{Value, json};

use super::excerpt::Source;
use crate::api::jobs::{Finding, Pin, Role, Severity};

/// How many places of one cause have their XML in the page. The rest are listed without, and the page says so.
const EXCERPTS: usize = 200;

struct Cause<'a> {
    first: &'a Finding,
    places: Vec<Value>,
}

/// Errors first, and then in order of place.
pub(super) fn causes(findings: &[Finding], pins: &[Vec<Pin>], xml: Option<&str>) -> Value {
    let (source, mut causes, mut known) = (xml.map(Source::new), Vec::<Cause<'_>>::new(), HashMap::default());
    for (finding, pins) in findings.iter().zip(pins) {
        let at =
            *known.entry((finding.severity == Severity::Error, &finding.rule, gist(finding))).or_insert_with(|| {
                causes.push(Cause { first: finding, places: Vec::new() });
                causes.len() - 1
            });
        let cause = &mut causes[at];
        for pin in pins {
            let source = source.as_ref().filter(|_| cause.places.len() < EXCERPTS);
            let excerpt =
                source.and_then(|it| it.excerpt(pin.line, pin.column)).map(|it| (it.first_line, it.lines, it.offset));
            let message = if pin.role == Role::Main { &finding.message } else { "" };
            cause.places.push(json!([pin.line, pin.column, pin.row, message, excerpt, pin.role == Role::Candidate]));
        }
    }
    causes.sort_by_key(|it| it.first.severity != Severity::Error);
    causes.into_iter().map(as_json).collect()
}

fn as_json(Cause { first, places }: Cause<'_>) -> Value {
    let mut cause = json!({
        "severity": if first.severity == Severity::Error { "error" } else { "warning" },
        "rule": first.rule,
        "message": first.message,
        "excerpts": EXCERPTS,
    });
    cause["places"] = Value::Array(places);
    cause
}

/// What findings with one cause have in common.
fn gist(finding: &Finding) -> String {
    match &finding.detail {
        Some(detail) => format!("{} {}", detail.template, detail.cause),
        None => without_particulars(&finding.message),
    }
}

/// A message without its quoted values, its uids, its numbers and its pointer to another place.
fn without_particulars(message: &str) -> String {
    let (mut gist, mut rest) = (String::new(), message.chars());
    while let Some(next) = rest.next() {
        let closer = match next {
            '"' => '"',
            '`' if gist.ends_with("uid ") || gist.ends_with(" is ") => '`',
            '(' if rest.as_str().starts_with("see ") => ')',
            _ => {
                gist.extend((!next.is_ascii_digit()).then_some(next));
                continue;
            }
        };
        while let Some(inner) = rest.next().filter(|&it| it != closer) {
            if inner == '\\' {
                rest.next();
            }
        }
    }
    gist
}

#[cfg(test)]
mod tests {
    use super::without_particulars;

    #[test]
    fn values_do_not_make_another_cause_but_properties_do() {
        let gist = without_particulars;
        assert_eq!(
            gist(r#"`a` is "x\"y" at uid `p` (see q, on line 7)"#),
            gist(r#"`a` is "z" at uid `r` (see line 12)"#)
        );
        assert_eq!(gist("Value is `ten`; expected a number"), gist("Value is `many`; expected a number"));
        assert_ne!(gist(r#""x" is wrong for `a`"#), gist(r#""x" is wrong for `b`"#));
    }
}
