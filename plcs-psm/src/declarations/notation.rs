//! The `blocks!` macro, in which the model is written. It makes a domain's table, and offers its blocks to other macros.
//!
//! A member is `name: form Type [count];`, named in snake case. The forms are those of [`Form`]. `Any` is a
//! target that is not known, and `as NAME` gives the element of each value in a wrapper. `required` marks a wrapper
//! that is written even when empty. The blocks after `+` may be nested in this one.

/// A block as it is written down. Its names are not yet resolved.
pub(crate) struct Declaration {
    pub name: &'static str,
    pub supertype: &'static str,
    pub members: &'static [MemberDeclaration],
    /// Names, separated by white space.
    pub nested: &'static str,
}

pub(crate) struct MemberDeclaration {
    pub name: &'static str,
    pub form: Form,
    /// Names, separated by white space.
    pub types: &'static str,
    pub count: &'static str,
    /// The element of each value, unless it is named after the type.
    pub item: Option<&'static str>,
    pub required_wrapper: bool,
}

/// How a member is written in XML.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// `id="A-1"`
    Attribute,
    /// `classRef="_7"`
    AttributeRef,
    /// `<Town>Leeds</Town>`
    Value,
    /// `<Titles><STRING>Dr</STRING></Titles>`
    Values,
    /// `<Related uidRef="_7"/>`
    Ref,
    /// `<Who><Organization uidRef="_7"/></Who>`
    Refs,
    /// `<Id><Identifier …/></Id>`
    Holds,
    /// `<DateTimeAssignment>…</DateTimeAssignment>`
    Nested,
}

macro_rules! blocks {
    (@form attribute) => { $crate::declarations::notation::Form::Attribute };
    (@form attribute_ref) => { $crate::declarations::notation::Form::AttributeRef };
    (@form value) => { $crate::declarations::notation::Form::Value };
    (@form values) => { $crate::declarations::notation::Form::Values };
    (@form ref) => { $crate::declarations::notation::Form::Ref };
    (@form refs) => { $crate::declarations::notation::Form::Refs };
    (@form holds) => { $crate::declarations::notation::Form::Holds };
    (@item $item:ident) => { Some(stringify!($item)) };
    (@item) => { None };
    (@required required) => { true };
    (@required) => { false };
    ($(
        $(#[doc = $doc:literal])*
        $name:ident : $supertype:ident {
            $($member:ident : $form:ident $($type:ident)|+ [$($count:tt)+] $($required:ident)? $(, as $item:ident)?;)*
            $(+ $($nested:ident)+;)?
        }
    )*) => {
        pub(super) const DECLARATIONS: &[$crate::declarations::notation::Declaration] = &[$(
            $crate::declarations::notation::Declaration {
                name: stringify!($name),
                supertype: stringify!($supertype),
                members: &[$($crate::declarations::notation::MemberDeclaration {
                    name: stringify!($member),
                    form: blocks!(@form $form),
                    types: stringify!($($type)+),
                    count: stringify!($($count)+),
                    item: blocks!(@item $($item)?),
                    required_wrapper: blocks!(@required $($required)?),
                },)*],
                nested: stringify!($($($nested)+)?),
            },
        )*];

        /// Calls the macro `$make` with these blocks.
        #[cfg(feature = "dataset")]
        macro_rules! with_blocks {
            ($make:ident) => {
                $make! {$(
                    $(#[doc = $doc])* $name: $supertype { $($member: [$($type)+] [$($count)+];)* }
                )*}
            };
        }
        #[cfg(feature = "dataset")]
        pub(crate) use with_blocks;
    };
}

pub(super) use blocks;
