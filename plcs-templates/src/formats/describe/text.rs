//! The plain text of `plcs templates` and `plcs describe`.

use plcs_psm::ReferenceData;

use super::outline::{Outline, OutlineEntry, summary};
use crate::api::Registry;
use crate::formats::prose::wrap;
use crate::runtime::definition::Definition;

const WIDTH: usize = 100;

/// A line for each template: its name, and the first sentence of its description.
pub fn list(registry: &Registry) -> String {
    let width = registry.templates().iter().map(|template| template.name.chars().count()).max().unwrap_or(0);
    let line = |template: &&'static Definition| {
        let mark = if template.plan().inline_only { "(inline only) " } else { "" };
        let line = format!("{:width$}  {mark}{}", template.name, summary(template.doc));
        format!("{}\n", line.trim_end())
    };
    registry.templates().iter().map(line).collect()
}

/// A template's properties, ports and constraints.
pub fn text(template: &'static Definition, terms: &ReferenceData) -> String {
    let outline = Outline::new(template, terms);
    let mut out = PlainText { text: format!("{}\n", template.name), provisional: &outline.provisional };
    for paragraph in outline.doc.split("\n\n").filter(|paragraph| !paragraph.is_empty()) {
        out.text.push('\n');
        out.paragraph("", "", &paragraph.replace('`', ""));
    }
    if !outline.remarks.is_empty() {
        out.text.push('\n');
        outline.remarks.iter().for_each(|remark| out.note("", "", remark));
    }
    out.entries("Properties", &outline.properties);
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
