//! The typed handle and the accessors of each declaration.
//!
//! Every function here is `#[inline]`, so that only those that a program calls are compiled to machine code.

use super::pages::page;
use crate::dataset::access;
use crate::{AccessError, Dataset, Handle, LocalizedString, Object};

/// The Rust type of a supertype, or of one value of a member.
macro_rules! rust_type {
    ($life:lifetime String) => { &$life str };
    ($life:lifetime DateTime) => { &$life str };
    ($life:lifetime LocalizedString) => { LocalizedString<$life> };
    ($life:lifetime Double) => { f64 };
    ($life:lifetime Integer) => { i64 };
    ($life:lifetime Boolean) => { bool };
    ($life:lifetime Any) => { Object };
    ($life:lifetime BaseObject) => { Object };
    ($life:lifetime BaseRootObject) => { Object };
    ($life:lifetime DataContainer) => { Object };
    ($life:lifetime $block:ident) => { $block };
    ($life:lifetime $($choice:ident)+) => { Object };
}

/// What an accessor returns for a multiplicity.
macro_rules! counted {
    ([1] $value:ty) => { $value };
    ([0..1] $value:ty) => { Option<$value> };
    ([$($many:tt)+] $value:ty) => { Vec<$value> };
}

macro_rules! fetch {
    ([1] $($argument:expr),+) => { access::one($($argument),+) };
    ([0..1] $($argument:expr),+) => { access::optional($($argument),+) };
    ([$($many:tt)+] $($argument:expr),+) => { access::many($($argument),+) };
}

macro_rules! handles {
    ($($(#[$doc:meta])* $name:ident : $supertype:ident {
        $($member:ident : [$($type:ident)+] $count:tt;)*
    })*) => {
        $(
            $(#[$doc])*
            #[doc = ""]
            #[doc = page!($name)]
            #[derive(Clone, Copy, PartialEq, Hash)]
            pub struct $name(rust_type!('static $supertype));

            impl $name {$(
                /// Reads this member, which the table of members describes.
                #[inline]
                #[allow(clippy::needless_lifetimes)]
                pub fn $member<'a>(
                    &self,
                    data: &'a Dataset,
                ) -> Result<counted!($count rust_type!('a $($type)+)), AccessError> {
                    fetch!($count self, data, stringify!($member))
                }
            )*}

            // To derive it would give the compiler one more function to check for each block.
            impl Eq for $name {}

            impl Handle for $name {
                const BLOCK: &'static str = stringify!($name);

                #[inline]
                fn from_object_unchecked(object: Object) -> Self {
                    Self(<rust_type!('static $supertype)>::from_object_unchecked(object))
                }
            }

            impl From<$name> for Object {
                #[inline]
                fn from(handle: $name) -> Self {
                    let object: &Self = &handle;
                    *object
                }
            }

            impl std::ops::Deref for $name {
                type Target = rust_type!('static $supertype);

                #[inline]
                fn deref(&self) -> &Self::Target {
                    &self.0
                }
            }

            impl std::fmt::Debug for $name {
                #[inline]
                fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                    <Object as std::fmt::Debug>::fmt(self, f)
                }
            }
        )*
    };
}

crate::declarations::for_each_domain!(handles);
