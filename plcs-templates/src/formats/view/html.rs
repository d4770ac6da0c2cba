//! The page around the data.

use std::io::{self, Write};

use base64::prelude::{BASE64_STANDARD, Engine};
use sha2::{Digest, Sha256};

use super::data::write_data;
use crate::api::jobs::Viewed;

const STYLE: &str = include_str!("page/style.css");

/// Each comes after those that it imports. They share one scope in the page, so their top-level names must differ.
const MODULES: [&str; 13] = [
    include_str!("page/data.js"),
    include_str!("page/dom.js"),
    include_str!("page/labels.js"),
    include_str!("page/values.js"),
    include_str!("page/table.js"),
    include_str!("page/findings.js"),
    include_str!("page/history.js"),
    include_str!("page/chart.js"),
    include_str!("page/timeline.js"),
    include_str!("page/instance.js"),
    include_str!("page/verdict.js"),
    include_str!("page/search.js"),
    include_str!("page/main.js"),
];

/// `xml` is the text of the file, from which the findings get their lines.
pub(crate) fn write_page(out: &mut dyn Write, file: &str, viewed: &Viewed, xml: Option<&str>) -> io::Result<()> {
    let style = joined(STYLE.lines());
    let script = joined(MODULES.iter().flat_map(|it| it.lines()).filter(|line| !line.starts_with("import ")));
    let policy = format!(
        "default-src 'none'; script-src '{}'; style-src '{}'; base-uri 'none'; form-action 'none'; \
         require-trusted-types-for 'script'",
        hash(&script),
        hash(&style)
    );
    write!(
        out,
        r#"<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>plcs view</title>
<style>{style}</style>
</head>
<body>
<p>This page shows a PLCS file. If this text stays, open the page in a browser that runs its JavaScript.</p>
<script type="application/json" id="data">"#
    )?;
    let mut json = Vec::new();
    write_data(&mut json, file, viewed, xml)?;
    write_inert(out, &json)?;
    write!(out, "</script>\n<script type=\"module\">{script}</script>\n</body>\n</html>\n")
}

/// With line feeds, as a browser has them when it takes the hash.
fn joined<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    lines.flat_map(|line| [line, "\n"]).collect()
}

fn hash(text: &str) -> String {
    format!("sha256-{}", BASE64_STANDARD.encode(Sha256::digest(text)))
}

/// Only a `<` can end a script element. JSON has one only in a string, where an escape means the same.
fn write_inert(out: &mut dyn Write, json: &[u8]) -> io::Result<()> {
    let mut start = 0;
    for at in memchr::memchr_iter(b'<', json) {
        out.write_all(&json[start..at])?;
        out.write_all(br"\u003c")?;
        start = at + 1;
    }
    out.write_all(&json[start..])
}
