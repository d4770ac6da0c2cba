//! A file's header as a record: `{"$header": {…}}`.

use plcs_psm::raw::{forbidden_char, is_date_time};
use plcs_psm::{Header, NameAndAddress};

use super::raw::Raw;
use super::read::{Entries, Reader, found, items};
use crate::runtime::messages::quoted;

const HEADER: &str = "$header";

type Text = fn(&mut Header) -> &mut Option<String>;
type Party = fn(&mut Header) -> &mut Option<NameAndAddress>;

const TEXTS: [(&str, Text); 7] = [
    ("name", |it| &mut it.name),
    ("timeStamp", |it| &mut it.time_stamp),
    ("preprocessorVersion", |it| &mut it.preprocessor_version),
    ("originatingSystem", |it| &mut it.originating_system),
    ("authorization", |it| &mut it.authorization),
    ("documentation", |it| &mut it.documentation),
    ("schemaLocation", |it| &mut it.schema_location),
];
const PARTIES: [(&str, Party); 2] = [("author", |it| &mut it.author), ("organization", |it| &mut it.organization)];

pub(crate) fn is_header(raw: &Raw<'_>) -> bool {
    matches!(raw, Raw::Map(entries) if entries.iter().any(|(name, _)| name == HEADER))
}

/// `None` for an empty header.
pub(crate) fn header_record(mut header: Header) -> Option<Raw<'static>> {
    let text = |text: String| Raw::Text(text.into());
    let mut entries = Vec::new();
    for (name, field) in TEXTS {
        entries.extend(field(&mut header).take().map(|it| (name.into(), text(it))));
    }
    for (name, field) in PARTIES {
        let Some(party) = field(&mut header).take() else { continue };
        let lines = (!party.address_lines.is_empty())
            .then(|| ("addressLines".into(), Raw::List(party.address_lines.into_iter().map(text).collect())));
        entries
            .push((name.into(), Raw::Map(std::iter::once(("name".into(), text(party.name))).chain(lines).collect())));
    }
    (!entries.is_empty()).then(|| Raw::Map(vec![(HEADER.into(), Raw::Map(entries))]))
}

impl Reader<'_> {
    pub fn header(&mut self, record: &Raw<'_>) -> Header {
        let (record, mut header) = (self.map(record), Header::default());
        self.only_of(record, &[HEADER, "$schema"]);
        let Some((_, raw)) = record.iter().find(|(name, _)| name == HEADER) else { return header };
        self.within(HEADER, |this| {
            let entries = this.map(raw);
            this.only_of(entries, &[&TEXTS.map(|(name, _)| name)[..], &PARTIES.map(|(name, _)| name)].concat());
            for (name, field) in TEXTS {
                *field(&mut header) = this.text(entries, name).map(|it| this.writable(name, it));
            }
            for (name, field) in PARTIES {
                let given = entries.iter().find(|(it, raw)| it == name && *raw != Raw::Null);
                *field(&mut header) = given.map(|(_, raw)| {
                    this.within(name, |this| {
                        let entries = this.map(raw);
                        this.party(entries)
                    })
                });
            }
            if let Some(time) = header.time_stamp.as_deref().filter(|it| !is_date_time(it)) {
                this.flaw("timeStamp", "XSDDATETIME", format!("{} is not a date and time", quoted(time)));
            }
        });
        header
    }

    fn party(&mut self, entries: &Entries<'_>) -> NameAndAddress {
        self.only_of(entries, &["name", "addressLines"]);
        let name = self.text(entries, "name").unwrap_or_default();
        let mut party = NameAndAddress::new(self.writable("name", name));
        for (_, line) in entries.iter().filter(|(name, _)| name == "addressLines").flat_map(|(_, raw)| items(raw)) {
            match line {
                Raw::Text(line) => party.address_lines.push(self.writable("addressLines", line)),
                other => self.flaw("addressLines", "type", format!("expected a text, found {}", found(other))),
            }
        }
        party
    }

    fn writable(&mut self, name: &str, text: &str) -> String {
        if let Some(character) = forbidden_char(text) {
            self.flaw(name, "xml-character", format!("{} has {character:?}, which XML cannot hold", quoted(text)));
        }
        text.into()
    }
}
