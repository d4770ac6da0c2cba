//! What setters take.
//!
//! `How` tells apart impls that would otherwise overlap, such as those for every handle and for every template.
//! The compiler infers it.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use plcs_psm::{Handle, LocalizedString, Object};

use super::reference::{BlockBuilder, Reference};
use super::template::{Added, Template};
use crate::runtime::instances::Given;

/// One value for a property whose accessor returns `T`.
///
/// | The property's type | Takes |
/// |---|---|
/// | `String`, `IdentifierString`, `DateTimeString` | `&str`, `String` |
/// | `DateTimeString`, with the feature `jiff` | also a `jiff::Timestamp`, in whole seconds |
/// | `LocalizedString` | those, a [`LocalizedString`], or `(text, language)` |
/// | `Real`, `Integer`, `Boolean` | `f64`, an integer, `bool` |
/// | a template | a value of it, an [`Added`] one, or a string if it has a shorthand |
/// | a block or a select | a term as a string, a handle, a template's value, an [`Added`] one, or a [`Reference`] |
///
/// Which blocks a property admits is checked by `add_to`.
#[diagnostic::on_unimplemented(
    message = "a property of type `{T}` cannot take `{Self}`",
    label = "expected one `{T}`",
    note = "the documentation of `IntoValue` lists what each type of property takes"
)]
pub trait IntoValue<T, How> {
    #[doc(hidden)]
    fn into_value(self) -> Given;
}

/// What an optional property takes: an [`IntoValue`], or an `Option` of one.
#[diagnostic::on_unimplemented(
    message = "an optional property of type `{T}` cannot take `{Self}`",
    label = "expected one `{T}`, or an `Option` of one"
)]
pub trait IntoOptional<T, How> {
    #[doc(hidden)]
    fn into_optional(self) -> Option<Given>;
}

/// What a many-valued property takes: an [`IntoValue`], or an array, a `Vec` or any iterator of them.
#[diagnostic::on_unimplemented(
    message = "a many-valued property of type `{T}` cannot take `{Self}`",
    label = "expected one `{T}`, or an array, a `Vec` or an iterator of them"
)]
pub trait IntoValues<T, How> {
    #[doc(hidden)]
    fn into_values(self) -> Vec<Given>;
}

/// One value for a property, whatever it was made from, so that a list can mix kinds.
///
/// ```
/// use plcs_templates::Input;
/// use plcs_templates::oasis::{Identification, Part};
///
/// let legacy = Identification::builder().id("X-17").role("plcs-rdl:Identification_code").build();
/// let part = Part::builder().ids([Input::new("TF-900-A"), Input::new(legacy)]).build();
/// assert_eq!(part.ids()[0].id(), "TF-900-A");
/// ```
pub struct Input<T>(Given, PhantomData<fn() -> T>);

/// A template for which a bare string can stand.
#[diagnostic::on_unimplemented(message = "`{Self}` has no shorthand, so a string cannot stand for it")]
pub trait Shorthand: Template {}

/// A type that a string can be given for.
pub trait Textual {}

/// A type that a template's value can be given for.
pub trait Takes<T, How> {}

pub enum Plain {}
pub enum AsText {}
pub enum AsHandle {}
pub struct AsInline<How>(PhantomData<How>);
pub struct Borrowed<How>(PhantomData<How>);
pub struct One<How>(PhantomData<How>);
pub struct Several<How>(PhantomData<How>);

impl<T> Input<T> {
    /// Takes whatever the property's setter would.
    pub fn new<How>(value: impl IntoValue<T, How>) -> Self {
        Self(value.into_value(), PhantomData)
    }
}

impl<T> Clone for Input<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<T> fmt::Debug for Input<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Reference(self.0.clone()).fmt(f)
    }
}

impl Textual for String {}
impl Textual for LocalizedString<'static> {}
impl Textual for Reference {}
impl Textual for BlockBuilder {}
impl<T: Shorthand> Textual for T {}

impl<T: Template> Takes<T, Plain> for T {}
impl<T: Template> Takes<T, AsHandle> for Reference {}
impl<T: Template> Takes<T, AsHandle> for BlockBuilder {}

/// Each line is `[generics] source => the property's type, how, conversion`.
macro_rules! into_value {
    ($([$($generics:tt)*] $source:ty => $kind:ty, $how:ty, |$value:ident| $convert:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> IntoValue<$kind, $how> for $source {
            fn into_value(self) -> Given {
                let $value = self;
                $convert
            }
        }
    )*};
}

/// A member of a [`BlockBuilder`] takes whatever any property does.
macro_rules! plain {
    ($($($source:ty),+ => $kind:ty, |$value:ident| $convert:expr;)*) => {$($(
        into_value! {
            [] $source => $kind, Plain, |$value| $convert;
            [] $source => BlockBuilder, Plain, |$value| $convert;
        }
    )+)*};
}

plain! {
    f64 => f64, |value| Given::Real(value);
    i64 => i64, |value| Given::Integer(value);
    i32, u32, i16, u16, i8, u8 => i64, |value| Given::Integer(value.into());
    bool => bool, |value| Given::Boolean(value);
    LocalizedString<'_> => LocalizedString<'static>, |value| localized(value.text, value.lang);
    (&str, &str), (String, String), (String, &str) => LocalizedString<'static>, |it| localized(it.0, Some(it.1));
    Object => Reference, |value| Given::Object(value);
    Reference => Reference, |value| value.0;
}

into_value! {
    [] i32 => f64, Plain, |value| Given::Real(value.into());
    [] u32 => f64, Plain, |value| Given::Real(value.into());
    [T] Input<T> => T, Plain, |value| value.0;
    [T: Textual] &str => T, AsText, |text| Given::Text(text.into());
    [T: Textual] String => T, AsText, |text| Given::Text(text.into());
    [T: Textual] Cow<'_, str> => T, AsText, |text| Given::Text(text.into());
    [H: Handle] H => Reference, AsHandle, |handle| Given::Object(handle.into());
    [H: Handle] H => BlockBuilder, AsHandle, |handle| Given::Object(handle.into());
    [V: Template, T: Takes<V, How>, How] V => T, AsInline<How>, |it| Given::Inline(Arc::clone(&it.record().0), None);
    [V: Template, T: Takes<V, How>, How] Added<V> => T, One<How>, |added| added.to_value();
    [V: IntoValue<T, How> + Clone, T, How] &V => T, Borrowed<How>, |value| V::clone(value).into_value();
}

#[cfg(feature = "jiff")]
plain! {
    jiff::Timestamp => String, |moment| Given::Text(moment.to_string().into());

}

fn localized(text: impl Into<String>, language: Option<impl Into<String>>) -> Given {
    match language {
        Some(language) => Given::Localized(Box::new((text.into(), language.into()))),
        None => Given::Text(text.into().into()),
    }
}

#[diagnostic::do_not_recommend]
impl<V: IntoValue<T, How>, T, How> IntoOptional<T, One<How>> for V {
    fn into_optional(self) -> Option<Given> {
        Some(self.into_value())
    }
}

#[diagnostic::do_not_recommend]
impl<V: IntoValue<T, How>, T, How> IntoOptional<T, Several<How>> for Option<V> {
    fn into_optional(self) -> Option<Given> {
        self.map(V::into_value)
    }
}

#[diagnostic::do_not_recommend]
impl<V: IntoValue<T, How>, T, How> IntoValues<T, One<How>> for V {
    fn into_values(self) -> Vec<Given> {
        vec![self.into_value()]
    }
}

#[diagnostic::do_not_recommend]
impl<I: IntoIterator<Item: IntoValue<T, How>>, T, How> IntoValues<T, Several<How>> for I {
    fn into_values(self) -> Vec<Given> {
        self.into_iter().map(IntoValue::into_value).collect()
    }
}
