//! Comparison, arithmetic and strings.

use std::cmp::Ordering;
use std::sync::OnceLock;

use regex_lite::Regex;

use super::context::Context;
use super::value::Ocl;

/// The argument of `matches`, compiled on first use.
pub struct Pattern(&'static str, OnceLock<Option<Regex>>);

impl Pattern {
    pub const fn new(pattern: &'static str) -> Self {
        Self(pattern, OnceLock::new())
    }
}

impl Context<'_> {
    pub fn equal(&self, a: Ocl, b: Ocl) -> Ocl {
        (!a.is_invalid() && !b.is_invalid()).then(|| self.same(&a, &b)).into()
    }

    pub fn unequal(&self, a: Ocl, b: Ocl) -> Ocl {
        self.not(self.equal(a, b))
    }

    pub fn less(&self, a: Ocl, b: Ocl) -> Ocl {
        self.order(&a, &b).map(Ordering::is_lt).into()
    }

    pub fn at_most(&self, a: Ocl, b: Ocl) -> Ocl {
        self.order(&a, &b).map(Ordering::is_le).into()
    }

    pub fn greater(&self, a: Ocl, b: Ocl) -> Ocl {
        self.less(b, a)
    }

    pub fn at_least(&self, a: Ocl, b: Ocl) -> Ocl {
        self.at_most(b, a)
    }

    pub fn add(&self, a: Ocl, b: Ocl) -> Ocl {
        arithmetic(&a, &b, i64::checked_add, |a, b| a + b)
    }

    pub fn subtract(&self, a: Ocl, b: Ocl) -> Ocl {
        arithmetic(&a, &b, i64::checked_sub, |a, b| a - b)
    }

    pub fn multiply(&self, a: Ocl, b: Ocl) -> Ocl {
        arithmetic(&a, &b, i64::checked_mul, |a, b| a * b)
    }

    pub fn divide(&self, a: Ocl, b: Ocl) -> Ocl {
        a.number().zip(b.number().filter(|&b| b != 0.0)).map_or(Ocl::Invalid, |(a, b)| Ocl::Real(a / b))
    }

    pub fn negate(&self, value: Ocl) -> Ocl {
        self.subtract(Ocl::Integer(0), value)
    }

    pub fn abs(&self, value: Ocl) -> Ocl {
        self.choose(self.less(value.clone(), Ocl::Integer(0)), &|| self.negate(value.clone()), &|| value.clone())
    }

    pub fn lesser_of(&self, a: Ocl, b: Ocl) -> Ocl {
        self.order(&a, &b).map_or(Ocl::Invalid, |order| if order.is_le() { a } else { b })
    }

    pub fn greater_of(&self, a: Ocl, b: Ocl) -> Ocl {
        self.order(&a, &b).map_or(Ocl::Invalid, |order| if order.is_ge() { a } else { b })
    }

    /// From one character to another, both included.
    pub fn substring(&self, text: Ocl, first: Ocl, last: Ocl) -> Ocl {
        let cut = || {
            let (first, last) = (first.position()?, last.position()?);
            let length = last.checked_sub(first)? + 1;
            let part: String = self.text(&text)?.chars().skip(first).take(length).collect();
            (part.chars().count() == length).then(|| Ocl::Joined(part.into()))
        };
        cut().unwrap_or(Ocl::Invalid)
    }

    /// In characters.
    pub fn length(&self, text: Ocl) -> Ocl {
        self.text(&text).map_or(Ocl::Invalid, |text| Ocl::Integer(text.chars().count() as i64))
    }

    pub fn concat(&self, a: Ocl, b: Ocl) -> Ocl {
        self.text(&a).zip(self.text(&b)).map_or(Ocl::Invalid, |(a, b)| Ocl::Joined([a, b].concat().into()))
    }

    pub fn matches(&self, text: Ocl, pattern: &Pattern) -> Ocl {
        let regex = pattern.1.get_or_init(|| Regex::new(pattern.0).ok());
        self.text(&text).zip(regex.as_ref()).map(|(text, regex)| regex.is_match(text)).into()
    }

    /// `oclIsKindOf` with one of OCL's own types.
    pub fn is_primitive(&self, value: Ocl, name: &str) -> Ocl {
        match value {
            Ocl::Null | Ocl::Invalid => Ocl::Invalid,
            Ocl::Boolean(_) => Ocl::Boolean(name == "Boolean"),
            Ocl::Integer(_) => Ocl::Boolean(name == "Integer" || name == "Real"),
            Ocl::Real(_) => Ocl::Boolean(name == "Real"),
            _ => Ocl::Boolean(name == "String" && self.text(&value).is_some()),
        }
    }

    /// `oclIsTypeOf` with one of OCL's own types.
    pub fn is_exactly_primitive(&self, value: Ocl, name: &str) -> Ocl {
        if let Ocl::Integer(_) = value { Ocl::Boolean(name == "Integer") } else { self.is_primitive(value, name) }
    }

    /// `oclAsType` with one of OCL's own types.
    pub fn as_primitive(&self, value: Ocl, name: &str) -> Ocl {
        if self.is_primitive(value.clone(), name).truth() == Some(true) { value } else { Ocl::Invalid }
    }
}

fn arithmetic(a: &Ocl, b: &Ocl, exact: fn(i64, i64) -> Option<i64>, real: fn(f64, f64) -> f64) -> Ocl {
    match (a, b) {
        (&Ocl::Integer(a), &Ocl::Integer(b)) => exact(a, b).map_or(Ocl::Invalid, Ocl::Integer),
        _ => a.number().zip(b.number()).map_or(Ocl::Invalid, |(a, b)| Ocl::Real(real(a, b))),
    }
}
