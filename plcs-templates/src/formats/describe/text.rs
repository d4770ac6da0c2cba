//! The plain text of `plcs templates` and `plcs describe`.

use plcs_psm::ReferenceData;

use super::outline::{Outline, OutlineEntry, summary};
use crate::api::Registry;
use crate::formats::prose::wrap;
use crate::runtime::definition::Definition;

const WIDTH: usize = 100;

/// A line for each template, and then for each exchange: its name, and the first sentence of its description.
pub fn list(registry: &Registry) -> String {
    let mark = |template: &'static Definition| if template.plan().inline_only { "(inline only) " } else { "" };
    let templates = registry.templates().iter().map(|&it| (it, mark(it)));
    let all = templates.chain(registry.exchanges.all().iter().map(|&it| (it, "(exchange) ")));
    let width = all.clone().map(|(template, _)| template.name.chars().count()).max().unwrap_or(0);
    let line = |(template, mark): (&Definition, &str)| {
        let line = format!("{:width$}  {mark}{}", template.name, summary(template.doc));
        format!("{}\n", line.trim_end())
    };
    all.map(line).collect()
}

/// A template's properties, ports and constraints.
pub fn text(template: &'static Definition, terms: &ReferenceData) -> String {
    laid_out(template.name, &Outline::new(template, terms), "Properties")
}

/// An exchange's contents and constraints.
pub(crate) fn exchange_text(exchange: &'static Definition, terms: &ReferenceData) -> String {
    laid_out(exchange.name, &Outline::of_exchange(exchange, terms), "Contents")
}

fn laid_out(name: &str, outline: &Outline, heading: &str) -> String {
    let mut out = PlainText { text: format!("{name}\n"), provisional: &outline.provisional };
    for paragraph in outline.doc.split("\n\n").filter(|paragraph| !paragraph.is_empty()) {
        out.text.push('\n');
        out.paragraph("", "", &paragraph.replace('`', ""));
    }
    if !outline.remarks.is_empty() {
        out.text.push('\n');
        outline.remarks.iter().for_each(|remark| out.note("", "", remark));
    }
    out.entries(heading, &outline.properties);
    out.entries("Output ports", &outline.ports);
    if !outline.constraints.is_empty() {
        out.text.push_str("\nConstraints:\n");
        outline.constraints.iter().for_each(|constraint| out.note("  ", "    ", constraint));
    }
    if !outline.provisional.is_empty() {
        out.text.push_str("\n* Provisional terms, named by this project for want of official names:\n");
        out.paragraph("  ", "  ", &outline.provisional.join(", "));
    }
    out.text
}

struct PlainText<'a> {
    text: String,
    provisional: &'a [String],
}

impl PlainText<'_> {
    fn entries(&mut self, heading: &str, entries: &[OutlineEntry]) {
        if !entries.is_empty() {
            self.text += &format!("\n{heading}:\n");
        }
        for entry in entries {
            self.text += &format!("  {} [{}] ({})\n", entry.name, entry.count, entry.ty);
            self.paragraph("      ", "      ", &entry.doc.replace('`', ""));
            entry.notes.iter().for_each(|note| self.note("      - ", "        ", note));
        }
    }

    /// Writes a note without its backticks, and with a star after each provisional term.
    fn note(&mut self, first: &str, rest: &str, note: &str) {
        let star = |piece: &str| if self.provisional.iter().any(|term| term == piece) { "*" } else { "" };
        let marked: String = note.split('`').flat_map(|piece| [piece, star(piece)]).collect();
        self.paragraph(first, rest, &marked);
    }

    fn paragraph(&mut self, first: &str, rest: &str, text: &str) {
        for (index, line) in wrap(text, WIDTH - rest.len()).iter().enumerate() {
            self.text.extend([if index == 0 { first } else { rest }, line, "\n"]);
        }
    }
}
