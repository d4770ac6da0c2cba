//! `RDL constraint N:` and its wording.

use super::cursor::{Cursor, Result};
use super::declarations;
use super::syntax::{Declaration, Literal, Restriction, Wording};
use crate::errors::{Errors, list};

/// Adds a restriction to the property that it follows.
pub fn restriction(cursor: &mut Cursor, property: &mut Declaration, errors: &Errors) -> Result<()> {
    let start = cursor.place();
    cursor.eat_phrase("RDL constraint");
    let number = match cursor.literal()? {
        Some(Literal::Integer(number)) => u16::try_from(number).ok(),
        _ => None,
    };
    let place = start.to(cursor.previous());
    let number = number.ok_or_else(|| place.error("expected a number, as in `RDL constraint 1:`"))?;
    cursor.expect(":")?;

    let mut at_least_one = false;
    loop {
        let prose = declarations::attributes(cursor)?;
        if let Some((name, _)) = prose.others.first() {
            return Err(name.place.error(format!("`#[{name}]` can only stand on a whole template")));
        } else if !prose.doc.is_empty() {
            property.doc = format!("{}\n\n{}", property.doc, prose.doc);
        } else if cursor.eat_phrase("For at least one :") {
            at_least_one = true;
        } else if !cursor.eat_phrase("The reference data for :") {
            break;
        }
    }

    let mut steps = Vec::new();
    while steps.is_empty() || cursor.eat_pair("->") {
        const WHAT: &str = "what is restricted, such as `ExternalOwlClass.class`";
        if let Some(todo) = cursor.eat_todo() {
            return Err(todo);
        }
        let place = cursor.place();
        let ty = cursor.path(WHAT)?;
        if !cursor.eat(".") {
            return Err(place.error(format!("expected {WHAT}; prose goes in a `///` comment")));
        }
        steps.push((ty, cursor.name("a member's name")?));
    }

    if !cursor.eat_phrase("is restricted to") {
        return Err(cursor.missing("`is restricted to`"));
    }
    let start = cursor.place();
    let wording = Wording::ALL.iter().find(|(_, phrase)| cursor.eat_phrase(phrase));
    let wording_place = start.to(cursor.previous());
    let Some(&(wording, _)) = wording.filter(|_| cursor.eat(":")) else {
        let wordings = list(Wording::ALL.map(|(_, phrase)| format!("{phrase}:")), "or");
        return Err(start.error(format!("unknown wording; expected {wordings}")));
    };

    let mut classes = Vec::new();
    while classes.is_empty() || cursor.eat(",") {
        if let Some(todo) = cursor.eat_todo() {
            errors.push(todo);
            return Ok(());
        }
        classes.push(cursor.string("").map_err(|_| {
            cursor.missing(if wording == Wording::Individuals {
                "an individual in double quotes"
            } else {
                "a class in double quotes"
            })
        })?);
    }
    property.restrictions.push(Restriction { number, place, at_least_one, steps, wording, wording_place, classes });
    Ok(())
}
