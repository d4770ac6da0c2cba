//! Follows a page's sections, and files each piece under the one that it stands in.

use regex_lite::Regex;

use super::landmarks::{Landmark, Piece, cut, pattern};
use super::page::{Heading, Hyperlink, Page, PageDeclaration, PageItem, PageRule, Private, declarations};
use crate::formats::prose::one_line;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Region {
    /// Before the title, where a site has its menus.
    Front,
    Introduction,
    Description,
    /// In text that is the same on every page.
    Boilerplate,
    /// Among the properties, before any of their three headings.
    Properties,
    References,
    Parts,
    Values,
    Ports,
    Constraints,
    Private,
    Instances,
    ConstraintBlocks,
}

struct Parser {
    page: Page,
    region: Region,
    has_properties: bool,
    /// Matches a line that looks like a piece of a declaration.
    suspicious: Regex,
}

pub(super) fn parse(text: &str, links: Vec<Hyperlink>) -> Result<Page, String> {
    let suspicious = pattern(concat!(
        r"\(\s*(?:Block|Template|ValueType|Constraint Block):|\[[\d.*]+\]\s*\(|^\S+ \[\d+\.\.|^Private \w+ Property",
        r"|Specification:\s*\(|::allInstances|^\S+\.\w+ -> \S+$|^is restricted to|^rule\.\S+$",
        r"|reference data .*restricted to|^=|^Default(?: [Vv]alue)?:",
    ));
    let mut parser =
        Parser { page: Page { links, ..Page::default() }, region: Region::Front, has_properties: false, suspicious };
    let (lead, pieces) = cut(text);
    parser.prose(lead);
    // A page of the properties alone may open with its description.
    if let Some(found) = pattern(r"^(?:The (\S+)|This) template describes").captures(lead) {
        parser.page.name = found.get(1).map(|name| name.as_str().to_owned());
        parser.page.description = lead[found.get(0).map_or(0, |all| all.start())..].to_owned();
        parser.region = Region::Description;
    }
    pieces.iter().try_for_each(|piece| parser.piece(piece))?;

    let Parser { page, has_properties, .. } = parser;
    if page.properties().chain(declarations(&page.ports.items)).chain(declarations(&page.private.items)).count() > 0 {
        Ok(page)
    } else if has_properties {
        Err("this copy of the page has lost its declarations; save the page as HTML, and import that".to_owned())
    } else {
        Err("this is not a PLCSlib template page: it has no heading such as `References:` above a declaration such \
             as `ids [1..*] (Template: OASIS:Identification)`; if the page has frames, save the one with the template"
            .to_owned())
    }
}

impl Parser {
    fn piece(&mut self, piece: &Piece) -> Result<(), String> {
        let page = &mut self.page;
        let is_opening = matches!(self.region, Region::Front | Region::Introduction | Region::Description);
        match piece.landmark {
            Landmark::Title if self.region == Region::Front => {
                (page.context, page.name) = (piece.get("context"), piece.get("name"));
                self.region = Region::Description;
            }
            Landmark::Introduction if is_opening => {
                page.name = page.name.take().or(piece.get("name"));
                page.description.clear();
                self.region = Region::Introduction;
            }
            Landmark::Properties if !self.has_properties => {
                (self.has_properties, self.region) = (true, Region::Properties)
            }
            Landmark::Introduction | Landmark::Properties => {
                return Err("this holds more than one template's page; import them one at a time".to_owned());
            }
            Landmark::Overview if is_opening => self.region = Region::Description,
            Landmark::Title | Landmark::Overview => self.prose(&piece.found[0]),
            Landmark::Filler => {}
            Landmark::Boilerplate => self.region = Region::Boilerplate,
            Landmark::References => self.region = Region::References,
            Landmark::Parts => self.region = Region::Parts,
            Landmark::Values => self.region = Region::Values,
            Landmark::Ports(heading) => (page.ports.heading, self.region) = (heading, after(heading, Region::Ports)),
            Landmark::Constraints(heading) => {
                (page.constraints.heading, self.region) = (heading, after(heading, Region::Constraints));
            }
            Landmark::Private(heading) => (page.private.heading, self.region) = (heading, Region::Private),
            Landmark::Instances => self.region = Region::Instances,
            Landmark::ConstraintBlocks => self.region = Region::ConstraintBlocks,
            Landmark::PrivateDeclaration(private) => self.declaration(piece, Some(private)),
            Landmark::Declaration => self.declaration(piece, None),
            Landmark::Restriction => {
                let text = piece.get("set").unwrap_or_default() + piece.rest;
                self.restriction(piece.get("number"), text, piece);
                return Ok(());
            }
            Landmark::Constraint => {
                self.rule(PageRule::Constraint { label: piece.get("label"), text: piece.rest.to_owned() }, piece);
                return Ok(());
            }
        }
        self.prose(piece.rest);
        Ok(())
    }

    fn declaration(&mut self, piece: &Piece, private: Option<Private>) {
        let declaration = PageDeclaration {
            private,
            name: piece.get("name").unwrap_or_default(),
            count: piece.get("count"),
            ty: one_line(&piece.get("ty").unwrap_or_default()).replace(": ", ":"),
            ..PageDeclaration::default()
        };
        // A citation, or the call of a function.
        let is_prose = declaration.ty.is_empty()
            && declaration.private.is_none()
            && (self.items().is_none() && self.region != Region::Properties
                || self.region != Region::Ports && declaration.count.is_none());
        if is_prose {
            return self.prose(&piece.found[0]);
        }
        if declaration.private.is_some() {
            self.region = Region::Private;
        } else if self.region == Region::Properties {
            let name = &declaration.name;
            self.page.unread.push(format!("the page puts `{name}` under no heading; move it if it is no reference"));
            self.region = Region::References;
        }
        let fits = match self.region {
            Region::Private => declaration.private.is_some(),
            region => region != Region::Constraints,
        };
        match self.items().filter(|_| fits) {
            Some(items) => items.push(PageItem::Declaration(declaration)),
            None => self.unread(&piece.found[0]),
        }
    }

    /// A set has no number, unless it stands right after one.
    fn restriction(&mut self, number: Option<String>, text: String, piece: &Piece) {
        let mut next = 1;
        if let Some(PageItem::Declaration(declaration)) = self.items().and_then(|items| items.last_mut()) {
            next += declaration.rules.iter().filter(|rule| matches!(rule, PageRule::Restriction { .. })).count();
            if let (None, Some(PageRule::Restriction { text: begun, .. })) = (&number, declaration.rules.last_mut())
                && !one_line(begun).contains("is restricted to")
            {
                return *begun = format!("{begun}The reference data for: {text}");
            }
        }
        self.rule(PageRule::Restriction { number: number.unwrap_or_else(|| next.to_string()), text }, piece);
    }

    fn rule(&mut self, mut rule: PageRule, piece: &Piece) {
        // A declaration in a form that no landmark matches would otherwise pass for OCL or for a class.
        let (PageRule::Restriction { text, .. } | PageRule::Constraint { text, .. }) = &mut rule;
        let stray = text.lines().position(|line| ["(Block:", "(Template:", "] ("].iter().any(|it| line.contains(it)));
        let end = stray.map_or(text.len(), |line| text.split_inclusive('\n').take(line).map(str::len).sum());
        let rest = text.split_off(end);
        match self.items() {
            Some(items) => match items.last_mut() {
                Some(PageItem::Declaration(declaration)) => declaration.rules.push(rule),
                _ => items.push(PageItem::Rule(rule)),
            },
            None => self.unread(&format!("{} {}", &piece.found[0], &piece.rest[..end])),
        }
        self.prose(&rest);
    }

    fn prose(&mut self, text: &str) {
        if self.region == Region::ConstraintBlocks {
            if !text.trim().is_empty() {
                self.page.unread.push(format!("bindings must do the work of a constraint block: {}", one_line(text)));
            }
            return;
        }
        for line in text.split_inclusive('\n') {
            if self.suspicious.is_match(line.trim()) {
                self.unread(line);
                // What follows is about the line that was not read, not about the declaration before it.
                self.items().into_iter().for_each(|items| items.push(PageItem::Prose(String::new())));
                continue;
            }
            match self.region {
                Region::Description => self.page.description.push_str(line),
                Region::Instances => self.page.instances.push_str(line),
                _ => self.items().into_iter().for_each(|items| match items.last_mut() {
                    Some(PageItem::Declaration(PageDeclaration { prose, .. }) | PageItem::Prose(prose)) => {
                        prose.push_str(line)
                    }
                    _ => items.push(PageItem::Prose(line.to_owned())),
                }),
            }
        }
    }

    fn unread(&mut self, text: &str) {
        self.page.unread.push(format!("this looks like a declaration, but could not be read: {}", one_line(text)));
    }

    fn items(&mut self) -> Option<&mut Vec<PageItem>> {
        Some(match self.region {
            Region::References => &mut self.page.references,
            Region::Parts => &mut self.page.parts,
            Region::Values => &mut self.page.values,
            Region::Ports => &mut self.page.ports.items,
            Region::Constraints => &mut self.page.constraints.items,
            Region::Private => &mut self.page.private.items,
            _ => return None,
        })
    }
}

fn after(heading: Heading, section: Region) -> Region {
    if heading == Heading::Empty { Region::Boilerplate } else { section }
}
