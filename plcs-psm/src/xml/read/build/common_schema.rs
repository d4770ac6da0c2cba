//! The elements around the objects, as the common schema declares them.

pub(super) const CONTAINER: &str = "PlcsDataContainer";

/// An element of the common schema.
pub(super) struct Part {
    pub name: &'static str,
    /// The name of its type, if that has one.
    pub declared: Option<&'static str>,
    pub is_required: bool,
    pub may_repeat: bool,
    pub children: &'static [Part],
}

const fn optional(name: &'static str, declared: Option<&'static str>, children: &'static [Part]) -> Part {
    Part { name, declared, is_required: false, may_repeat: false, children }
}

const fn text(name: &'static str) -> Part {
    optional(name, Some("string"), &[])
}

const NAME_AND_ADDRESS: &[Part] = &[
    Part { is_required: true, ..text("Name") },
    optional("Address", None, &[Part { may_repeat: true, ..text("AddressLine") }]),
];

const HEADER: &[Part] = &[
    text("Name"),
    optional("TimeStamp", Some("dateTime"), &[]),
    optional("Author", Some("NameAndAddress"), NAME_AND_ADDRESS),
    optional("Organization", Some("NameAndAddress"), NAME_AND_ADDRESS),
    text("PreprocessorVersion"),
    text("OriginatingSystem"),
    text("Authorization"),
    text("Documentation"),
];

pub(super) static UOS: Part = optional(
    "Uos",
    Some("Uos"),
    &[
        Part { is_required: true, ..optional("Header", Some("Header"), HEADER) },
        Part { is_required: true, may_repeat: true, ..optional("DataContainer", Some(CONTAINER), &[]) },
    ],
);
