//! Cuts a page at the phrases that PLCSlib's generator writes.
//!
//! Copies of a page break their lines in different places, so a space in a pattern matches any white space.

use regex_lite::{Captures, Regex};

use super::page::{self, Heading};
use crate::formats::prose::one_line;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Landmark {
    Title,
    /// "This section specifies the template X."
    Introduction,
    /// The last words before the description.
    Overview,
    /// Opens text that is the same on every page.
    Boilerplate,
    /// Says nothing, and the text around it goes on.
    Filler,
    Properties,
    References,
    Parts,
    Values,
    Ports(Heading),
    Constraints(Heading),
    Private(Heading),
    Instances,
    ConstraintBlocks,
    PrivateDeclaration(page::Private),
    Declaration,
    Restriction,
    Constraint,
}

/// Captures the name, the multiplicity and the type. A type that is cut off runs to the end of its line.
const DECLARED: &str =
    r"(?<name>[^\s()\[\]:]+)\s*\[(?<count>[^\]\n]{0,20})\](?:\s*\((?<ty>[^()]{0,200})\)|\x20*\([^()\n]*$|$)";
/// A port, or a property without its multiplicity. It must not match a line of OCL such as `self.ids->notEmpty()`.
const UNCOUNTED: &str = concat!(
    r"(?<name>[^\s()\[\]:.>]+)\s+",
    r"\((?<ty>\s*(?:(?:Block|Template|ValueType):[^()]{0,200}|Real|Integer|Boolean|String|))\)$"
);

fn patterns() -> Vec<(Landmark, String)> {
    use Heading::{Announced, Empty};
    use Landmark::*;
    let bullet = r"^(?:[-*•]\x20)?";
    let fixed = [
        (Title, r"^Template:[-–—]?\s*(?:(?<context>[^\s:]+):\s*)?(?<name>[^\s:]+)$"),
        (Introduction, r"This section specifies the template (?<name>[^\s.]+)\s*\."),
        (Overview, r"specification is provided in the Template overview(?: section)?\.?"),
        (Boilerplate, r"No templates have been explicitly defined|The following templates are related"),
        (Boilerplate, r"Figure \d+ shows the (?:SysML Block that represents|instances that have been)"),
        (Boilerplate, r"This section describes the template.s Parametric"),
        (Boilerplate, r"There are no (?:instances that|constraint blocks)|No example data sets|Issue reporting$"),
        (Boilerplate, r"The following sections? provides? (?:an )?example"),
        (Filler, r"The SysML Block Definition diagram in Figure \d+ shows [^.]{0,200}\."),
        (Filler, r"^Figure\x20\d+\x20[-–—].*$"),
        (Filler, r"(?i)^Template\x20(?:Block|Properties|Output\x20Ports|Constraints|Parametric\x20Diagrams?)$"),
        (Filler, r"(?i)^(?:Related\x20templates|Instantiated\x20blocks|Default\x20instances)$"),
        (Filler, r"(?i)^(?:Constraint\x20blocks|Example\x20data)$"),
        (Filler, r"The following constraints?, normally (?:\S+ ){1,5}?applicable when instantiating the [^:]{0,100}:"),
        (Filler, r"The reference data used in (?:\S+ ){0,5}?is restricted as follows:"),
        (Properties, r"The following (?:SysML )?Part, Reference,? and Value properties are defined for this template:"),
        (References, r"^References:$"),
        (Parts, r"^Parts:$"),
        (Values, r"^Values:$"),
        (Ports(Announced), r"The following output ports are defined for this template:|^(?:Output ports|Ports):$"),
        (Ports(Empty), r"There are no output ports (?:are )?defined for this template\."),
        (
            Constraints(Announced),
            r"The following constraints? (?:are|is) (?:defined|applicable) [^:]{0,60}:|^Constraints:$",
        ),
        (Constraints(Empty), r"There are no constraints defined for this template\."),
        (Private(Announced), r"The following blocks are instantiated by this template [^:]{0,200}:"),
        (Instances, r"The following instances have been created:"),
        (ConstraintBlocks, r"The following constraint blocks? [^:]{0,100}:"),
        (Restriction, r"RDL constraint (?<number>\d{1,4}):"),
        (Restriction, r"The reference data used (?<set>is restricted to the following set:)"),
        (Constraint, r"^(?:(?<label>rule\.[\w.]+?)\s*)?Constraint:"),
    ];
    let declarations = [
        (PrivateDeclaration(page::Private::Part), format!(r"Private Part Property:\s*{DECLARED}")),
        (PrivateDeclaration(page::Private::Reference), format!(r"Private Reference Property:\s*{DECLARED}")),
        (Declaration, format!("{bullet}{DECLARED}")),
        (Declaration, format!("{bullet}{UNCOUNTED}")),
    ];
    fixed.into_iter().map(|(landmark, text)| (landmark, text.to_owned())).chain(declarations).collect()
}

/// A landmark, and the text from there to the next.
pub(super) struct Piece<'a> {
    pub landmark: Landmark,
    pub found: Captures<'a>,
    pub rest: &'a str,
}

/// The text before the first landmark, and the pieces. Of two landmarks that overlap, the earlier counts.
pub(super) fn cut(text: &str) -> (&str, Vec<Piece<'_>>) {
    let mut found = Vec::new();
    for (landmark, source) in patterns() {
        let regex = pattern(&source);
        found.extend(regex.captures_iter(text).filter_map(|it| Some((it.get(0)?.range(), landmark, it))));
    }
    found.sort_by_key(|(range, ..)| range.start);
    let (mut lead, mut pieces, mut end) = (text, Vec::<Piece>::new(), 0);
    for (range, landmark, found) in found {
        if range.start >= end {
            *pieces.last_mut().map_or(&mut lead, |last| &mut last.rest) = &text[end..range.start];
            pieces.push(Piece { landmark, found, rest: &text[range.end..] });
            end = range.end;
        }
    }
    (lead, pieces)
}

impl Piece<'_> {
    pub fn get(&self, group: &str) -> Option<String> {
        self.found.name(group).map(|found| found.as_str().to_owned())
    }
}

pub(super) fn pattern(source: &str) -> Regex {
    Regex::new(&format!("(?m){}", source.replace(' ', r"\s+"))).expect("the importer's own patterns are valid")
}

/// Plain spaces and line ends, and no character that Rust refuses in a comment.
pub(super) fn tidy(text: &str) -> String {
    let is_invisible = |it: char| {
        it.is_control() && !it.is_whitespace()
            || matches!(it, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{feff}')
    };
    let text = text.replace("\r\n", "\n").replace('\r', "\n").replace(is_invisible, "");
    let lines: Vec<String> = text.lines().map(one_line).collect();
    // Some copies run a heading into its first declaration.
    pattern(r"^(References|Parts|Values):\x20?(\S+\x20?\[)").replace_all(&lines.join("\n"), "$1:\n$2").into_owned()
}
