//! The JSON in the page. `page/data.js` has its types.

use std::io;

use plcs_psm::{Header, NameAndAddress};
use serde_json::{Value, json};

use super::causes::causes;
use super::rows::{table, write_rows};
use crate::api::jobs::Viewed;

pub(super) fn write_data(out: &mut Vec<u8>, file: &str, viewed: &Viewed, xml: Option<&str>) -> io::Result<()> {
    let Viewed { checked, header, explained, inventory, pins, exchange, is_strict } = viewed;
    let summary = json!({
        "file": file,
        "version": env!("CARGO_PKG_VERSION"),
        "header": header_fields(header),
        "exchange": exchange,
        "isStrict": is_strict,
        "objects": checked.objects,
        "explained": explained,
        "unexplained": checked.unexplained.iter().collect::<Vec<_>>(),
        "errors": checked.report.errors,
        "warnings": checked.report.warnings,
        "tables": inventory.tables.iter().map(table).collect::<Value>(),
        "counted": inventory.counted,
        "terms": inventory.terms,
        "measures": inventory.measures.iter().map(|it| json!({ "property": it.property, "unit": it.unit })).collect::<Value>(),
    });
    out.extend_from_slice(b"{\"summary\":");
    serde_json::to_writer(&mut *out, &summary)?;
    out.extend_from_slice(b",\n\"causes\":");
    serde_json::to_writer(&mut *out, &causes(&checked.report.findings, pins, xml))?;
    out.extend_from_slice(b",\n\"rows\":");
    write_rows(out, &inventory.rows)?;
    out.push(b'}');
    Ok(())
}

fn header_fields(header: &Header) -> Vec<(&'static str, String)> {
    let party = |it: &NameAndAddress| [std::slice::from_ref(&it.name), &it.address_lines].concat().join("\n");
    let fields = [
        ("Name", header.name.clone()),
        ("Time stamp", header.time_stamp.clone()),
        ("Author", header.author.as_ref().map(party)),
        ("Organization", header.organization.as_ref().map(party)),
        ("Originating system", header.originating_system.clone()),
        ("Preprocessor", header.preprocessor_version.clone()),
        ("Authorization", header.authorization.clone()),
        ("Documentation", header.documentation.clone()),
        ("Schema location", header.schema_location.clone()),
    ];
    fields.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
}
