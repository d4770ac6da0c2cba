//! The code being written, and the list of its gaps.

use crate::formats::prose::wrap;

pub(super) const WIDTH: usize = 120;

/// A `template!` call, and what its author must still do.
pub(crate) struct Imported {
    pub code: String,
    /// Each begins with its line in `code`.
    pub gaps: Vec<String>,
}

#[derive(Default)]
pub(super) struct Code {
    lines: Vec<String>,
    gaps: Vec<String>,
}

impl Code {
    pub fn line(&mut self, depth: usize, text: &str) {
        self.lines.push(format!("{}{text}", "    ".repeat(depth)).trim_end().to_owned());
    }

    pub fn blank(&mut self) {
        if self.lines.last().is_some_and(|last| !last.is_empty() && !last.ends_with(['{', ':'])) {
            self.lines.push(String::new());
        }
    }

    /// Lists a gap on the line that is written next, and returns the mark to put there.
    pub fn todo(&mut self, missing: &str) -> String {
        self.report(missing);
        format!("todo!({missing:?})")
    }

    /// A gap in place of a whole declaration.
    pub fn todo_line(&mut self, depth: usize, missing: &str) {
        let mark = self.todo(missing);
        self.line(depth, &mark);
    }

    /// Lists a gap that the compiler will find without a mark.
    pub fn report(&mut self, missing: &str) {
        self.gaps.push(format!("line {}: {missing}", self.lines.len() + 1));
    }

    pub fn doc(&mut self, depth: usize, prose: &str) {
        self.paragraphs(depth, "///", prose);
    }

    pub fn comment(&mut self, depth: usize, prose: &str) {
        self.paragraphs(depth, "//", prose);
    }

    fn paragraphs(&mut self, depth: usize, mark: &str, prose: &str) {
        let prose = prose.replace("\nNOTE", "\n\nNOTE").replace("\nEXAMPLE", "\n\nEXAMPLE");
        let paragraphs = prose.split("\n\n").map(|paragraph| wrap(paragraph, WIDTH - 4 * depth - mark.len() - 1));
        for (index, lines) in paragraphs.filter(|lines| !lines.is_empty()).enumerate() {
            if index > 0 {
                self.line(depth, mark);
            }
            lines.iter().for_each(|line| self.line(depth, &format!("{mark} {line}")));
        }
    }

    pub fn finish(self) -> Imported {
        Imported { code: self.lines.join("\n") + "\n", gaps: self.gaps }
    }
}
