//! The rules of a well-formed document, which hold across stretches: one root, matching tags, and where text may stand.
//!
//! Each method takes the stretch's text up to the end of one piece of markup, and the gap before that piece. An `Err`
//! ends the reading. A flaw that leaves the structure clear goes into the events instead.

use std::ops::Range;

use super::characters::{Context, ODD_IN_TEXT, check_characters, decode, is};
use super::namespaces::Namespaces;
use super::plain_tag;
use super::tag::{self, Scanner};
use crate::lexical::{is_space, trim};
use crate::shown::Shown;
use crate::xml::read::batch::{Event, Flaw, Span, Start, Tokens};
use crate::{limits, switches};

/// What stands between two pieces of markup.
pub(super) struct Gap {
    pub range: Range<usize>,
    /// True only if it is all white space.
    pub is_blank: bool,
}

impl Gap {
    /// Where its first character other than white space is.
    fn first_mark(&self, text: &str) -> usize {
        self.range.end - text[self.range.clone()].trim_ascii_start().len()
    }
}

#[derive(Default)]
pub(super) struct Document {
    pub has_begun: bool,
    /// Without it every text and attribute is decoded, and quick-xml reads every end tag.
    takes_shortcuts: bool,
    has_root: bool,
    /// The names of the open elements, and where each begins.
    names: String,
    starts: Vec<usize>,
    namespaces: Namespaces,
    /// Whether the innermost open element has had no child.
    is_leaf: bool,
    /// The text since the last tag, as far as it has been decoded.
    joined: String,
    is_flawed: bool,
}

impl Document {
    pub fn new() -> Self {
        Self { takes_shortcuts: switches::shortcuts_allowed(), ..Self::default() }
    }

    /// Reads the start tag after `gap` if it is a plain one, and returns where it ends. `text` may go on after it.
    #[inline]
    pub fn plain_start(&mut self, text: &str, gap: &Gap, out: &mut Tokens) -> Result<Option<usize>, Flaw> {
        let is_plain = self.takes_shortcuts && self.is_layout(gap);
        let tag = is_plain.then(|| plain_tag::start(text, gap.range.end, &self.namespaces, out)).flatten();
        tag.map(|(start, end)| self.open(start, start.name.get(text, ""), out).map(|()| end)).transpose()
    }

    pub fn start(&mut self, text: &str, gap: Gap, is_empty: bool, out: &mut Tokens) -> Result<(), Flaw> {
        self.pass_text(text, &gap, out)?;
        let (start, name) = tag::start(text, gap.range.end, self.starts.len(), &mut self.namespaces, out)?;
        self.open(Start { is_empty, ..start }, name, out)
    }

    #[inline]
    fn open(&mut self, start: Start, name: &str, out: &mut Tokens) -> Result<(), Flaw> {
        let (at, depth, is_empty) = (start.at as usize, self.starts.len(), start.is_empty);
        if depth == 0 && std::mem::replace(&mut self.has_root, true) {
            return Err(Flaw::malformed(at, format!("<{}> is a second root; a file has one", Shown(name))));
        }
        if depth == limits::DEPTH {
            return Err(Flaw::limit(at, format!("elements are nested deeper than the limit of {}", limits::DEPTH)));
        }
        out.events.push(Event::Start(start));
        self.is_leaf = !is_empty;
        if is_empty {
            self.namespaces.leave(depth);
        } else {
            self.starts.push(self.names.len());
            self.names.push_str(name);
        }
        Ok(())
    }

    #[inline]
    pub fn end(&mut self, text: &str, gap: Gap, name: &str, out: &mut Tokens) -> Result<(), Flaw> {
        if self.innermost().is_none_or(|open| open.0 != name) {
            return Err(self.unmatched(name, gap.range.end));
        }
        self.close(text, gap, out)
    }

    /// The length of the innermost element's end tag, if `rest` begins with it in its plainest spelling.
    #[inline]
    pub fn due_end_tag(&self, rest: &[u8]) -> Option<usize> {
        let rest = rest.strip_prefix(b"</").filter(|_| self.takes_shortcuts)?;
        let name = &self.names.as_bytes()[*self.starts.last()?..];
        (rest.strip_prefix(name)?.first() == Some(&b'>')).then_some(name.len() + "</>".len())
    }

    /// Ends the innermost element, whose end tag follows `gap`.
    #[inline]
    pub fn close(&mut self, text: &str, gap: Gap, out: &mut Tokens) -> Result<(), Flaw> {
        let content = if std::mem::take(&mut self.is_leaf) {
            self.leaf_text(text, &gap, out)?
        } else {
            self.pass_text(text, &gap, out)?;
            Some(Span::default())
        };
        out.events.push(Event::End { at: gap.range.start as u32, text: content });
        self.names.truncate(self.starts.pop().unwrap_or(0));
        self.namespaces.leave(self.starts.len());
        Ok(())
    }

    #[cold]
    fn unmatched(&self, name: &str, at: usize) -> Flaw {
        let message = match self.innermost() {
            Some(open) => format!("</{}> does not match the open element <{open}>", Shown(name)),
            None => format!("</{}> closes no element", Shown(name)),
        };
        Flaw { is_mismatch: true, ..Flaw::malformed(at, message) }
    }

    fn innermost(&self) -> Option<Shown<'_>> {
        self.starts.last().map(|&start| Shown(&self.names[start..]))
    }

    pub fn cdata(&mut self, text: &str, gap: Gap, out: &mut Tokens) -> Result<(), Flaw> {
        if self.starts.is_empty() {
            return Err(Flaw::malformed(gap.range.end, "a CDATA section stands outside the root element"));
        }
        let content = gap.range.end + "<![CDATA[".len()..text.len() - "]]>".len();
        self.join(text, gap.range, Context::Text, out)?;
        self.join(text, content, Context::CData, out)
    }

    pub fn comment(&mut self, text: &str, gap: Gap, out: &mut Tokens) -> Result<(), Flaw> {
        let at = gap.range.end;
        if self.starts.is_empty() {
            self.pass_text(text, &gap, out)?;
        } else if self.is_leaf || !gap.is_blank {
            self.join(text, gap.range, Context::Text, out)?;
        }
        if text.len() - at > limits::TEXT {
            return Err(Flaw::too_long(at, "a comment or a processing instruction"));
        }
        check_characters(&text[at..], at).unwrap_or_else(|flaw| out.flaw(flaw));
        Ok(())
    }

    pub fn instruction(&mut self, text: &str, gap: Gap, out: &mut Tokens) -> Result<(), Flaw> {
        let at = gap.range.end;
        let target = Scanner { text: &text[..text.len() - "?>".len()], at: at + "<?".len() }.name()?.range;
        if text[target.clone()].eq_ignore_ascii_case("xml") || text[target.end..].starts_with('=') {
            return Err(Flaw::malformed(at, "this is neither an XML declaration nor a processing instruction"));
        }
        if text[target].contains(':') {
            return Err(Flaw::malformed(at, "the name of a processing instruction cannot hold a colon; rename it"));
        }
        self.comment(text, gap, out)
    }

    pub fn declaration(&self, text: &str, at: usize) -> Result<(), Flaw> {
        if self.has_begun || at > 0 {
            return Err(Flaw::malformed(at, "an XML declaration must be the very first thing in the file"));
        }
        let mut scanner = Scanner { text: &text[..text.len() - "?>".len()], at: "<?xml".len() };
        let mut stage = 0;
        while let Some(attribute) = scanner.attribute()? {
            stage = match (stage, &text[attribute.name.range], &text[attribute.value]) {
                (0, "version", version) if is_version_1(version) => 1,
                (1, "encoding", _) => 2,
                (1 | 2, "standalone", "yes" | "no") => 3,
                _ => return Err(Self::bad_declaration()),
            };
        }
        if stage == 0 { Err(Self::bad_declaration()) } else { Ok(()) }
    }

    fn bad_declaration() -> Flaw {
        Flaw::malformed(0, r#"the XML declaration is not of the form <?xml version="1.0" encoding="UTF-8"?>"#)
    }

    /// The file ends with `text`, whose markup ends at `used`.
    pub fn finish(&mut self, text: &str, used: usize, out: &mut Tokens) -> Result<(), Flaw> {
        if let Some(open) = self.innermost() {
            return Err(Flaw::malformed(text.len(), format!("the file ends inside <{open}>: it is cut short")));
        }
        if !self.has_root {
            return Err(Flaw::malformed(used, "the file has no root element: it is not XML"));
        }
        let is_blank = text[used..].bytes().all(is_space);
        self.pass_text(text, &Gap { range: used..text.len(), is_blank }, out)
    }

    /// All the text of an element that has no children, or `None` if it has a flaw.
    #[inline]
    fn leaf_text(&mut self, text: &str, gap: &Gap, out: &mut Tokens) -> Result<Option<Span>, Flaw> {
        let written = &text.as_bytes()[gap.range.clone()];
        let is_whole = self.joined.is_empty() && !self.is_flawed && written.len() <= limits::TEXT;
        if self.takes_shortcuts && is_whole && !written.iter().any(|&byte| is(ODD_IN_TEXT, byte)) {
            return Ok(Some(Span::written(gap.range.clone())));
        }
        self.join(text, gap.range.clone(), Context::Text, out)?;
        let content = (!std::mem::take(&mut self.is_flawed)).then(|| out.keep(&self.joined));
        self.joined.clear();
        Ok(content)
    }

    /// Passes the text beside an element, which should be white space.
    #[inline]
    fn pass_text(&mut self, text: &str, gap: &Gap, out: &mut Tokens) -> Result<(), Flaw> {
        if self.is_layout(gap) { Ok(()) } else { self.stray_text(text, gap, out) }
    }

    /// Whether there has been only white space since the last tag.
    #[inline]
    fn is_layout(&self, gap: &Gap) -> bool {
        gap.is_blank && self.joined.is_empty() && !self.is_flawed
    }

    #[cold]
    fn stray_text(&mut self, text: &str, gap: &Gap, out: &mut Tokens) -> Result<(), Flaw> {
        let at = gap.first_mark(text);
        if self.starts.is_empty() {
            let flaw = Flaw::malformed(at, "text stands outside the root element");
            // Before the root it more likely means that the file is not XML at all.
            if !self.has_root {
                return Err(flaw);
            }
            out.flaw(flaw);
            return Ok(());
        }
        self.join(text, gap.range.clone(), Context::Text, out)?;
        if !std::mem::take(&mut self.is_flawed) && !trim(&self.joined).is_empty() {
            out.events.push(Event::Text { at: at as u32 });
        }
        self.joined.clear();
        Ok(())
    }

    fn join(&mut self, text: &str, range: Range<usize>, context: Context, out: &mut Tokens) -> Result<(), Flaw> {
        if self.joined.len() + range.len() > limits::TEXT {
            return Err(Flaw::too_long(range.start, "a text"));
        }
        if let Err(flaw) = decode(&text[range.clone()], range.start, context, &mut self.joined) {
            self.is_flawed = true;
            out.flaw(flaw);
        }
        Ok(())
    }
}

/// XML 1.0 has its readers take any 1.x as 1.0.
fn is_version_1(version: &str) -> bool {
    version.strip_prefix("1.").is_some_and(|minor| !minor.is_empty() && minor.bytes().all(|it| it.is_ascii_digit()))
}
