//! The root's start tag and the header.

use std::io;

use super::markup::{Markup, invalid};
use crate::lexical::is_date_time;
use crate::xml::{COMMON_NAMESPACE, PSM_NAMESPACE, XSI_NAMESPACE};
use crate::{Header, NameAndAddress};

pub(super) fn write(out: &mut Markup, header: &Header) -> io::Result<()> {
    if let Some(stamp) = header.time_stamp.as_deref().filter(|stamp| !is_date_time(stamp)) {
        return Err(invalid(format!(
            "the header's time stamp {stamp:?} is not a date and time such as 2024-05-02T07:00:00Z"
        )));
    }
    out.raw(r#"<?xml version="1.0" encoding="UTF-8"?>"#);
    out.open(0, "cmn:Uos");
    out.raw(&format!(r#" xmlns:cmn="{COMMON_NAMESPACE}" xmlns:plcs="{PSM_NAMESPACE}" xmlns:xsi="{XSI_NAMESPACE}""#));
    if let Some(location) = &header.schema_location {
        out.attribute("xsi:schemaLocation", location).map_err(|why| invalid(format!("the schema location {why}")))?;
    }
    out.raw(">");

    out.open(1, "Header");
    if *header == (Header { schema_location: header.schema_location.clone(), ..Header::default() }) {
        out.raw("/>");
        return Ok(());
    }
    out.raw(">");
    texts(out, 2, "Name", &header.name)?;
    texts(out, 2, "TimeStamp", &header.time_stamp)?;
    party(out, "Author", header.author.as_ref())?;
    party(out, "Organization", header.organization.as_ref())?;
    texts(out, 2, "PreprocessorVersion", &header.preprocessor_version)?;
    texts(out, 2, "OriginatingSystem", &header.originating_system)?;
    texts(out, 2, "Authorization", &header.authorization)?;
    texts(out, 2, "Documentation", &header.documentation)?;
    out.close(1, "Header");
    Ok(())
}

fn party(out: &mut Markup, element: &str, party: Option<&NameAndAddress>) -> io::Result<()> {
    let Some(party) = party else { return Ok(()) };
    out.open(2, element);
    out.raw(">");
    texts(out, 3, "Name", [&party.name])?;
    if !party.address_lines.is_empty() {
        out.open(3, "Address>");
        texts(out, 4, "AddressLine", &party.address_lines)?;
        out.close(3, "Address");
    }
    out.close(2, element);
    Ok(())
}

fn texts<'a>(
    out: &mut Markup,
    depth: usize,
    element: &str,
    texts: impl IntoIterator<Item = &'a String>,
) -> io::Result<()> {
    for text in texts {
        out.open(depth, element);
        out.raw(">");
        out.text(text).map_err(|why| invalid(format!("{element} in the header {why}")))?;
        out.end_tag(element);
    }
    Ok(())
}
