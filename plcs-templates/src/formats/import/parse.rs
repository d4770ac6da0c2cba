//! Follows a page's sections, and files each piece under the one that it stands in.

use regex_lite::Regex;

use super::landmarks::{Landmark, Piece, cut, pattern};
use super::page::{Declaration, Heading, Item, Link, Page, Rule, declarations};
use crate::formats::prose::one_line;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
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
    place: Place,
    has_properties: bool,
    /// Matches a line that looks like a piece of a declaration.
    suspicious: Regex,
}

pub(super) fn parse(text: &str, links: Vec<Link>) -> Result<Page, String> {
    let suspicious = pattern(concat!(
        r"\(\s*(?:Block|Template|ValueType|Constraint Block):|\[[\d.*]+\]\s*\(|^\S+ \[\d+\.\.|^Private \w+ Property",
        r"|Specification:\s*\(|::allInstances|^\S+\.\w+ -> \S+$|^is restricted to|^rule\.\S+$",
        r"|^=|^Default(?: [Vv]alue)?:",
    ));
    let mut parser =
        Parser { page: Page { links, ..Page::default() }, place: Place::Front, has_properties: false, suspicious };
    let (lead, pieces) = cut(text);
    parser.prose(lead);
    // A page of the properties alone may open with its description.
    if let Some(found) = pattern(r"^(?:The (\S+)|This) template describes").captures(lead) {
        parser.page.name = found.get(1).map(|name| name.as_str().to_owned());
        parser.page.description = lead[found.get(0).map_or(0, |all| all.start())..].to_owned();
        parser.place = Place::Description;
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
        let is_opening = matches!(self.place, Place::Front | Place::Introduction | Place::Description);
        match piece.landmark {
            Landmark::Title if self.place == Place::Front => {
                (page.context, page.name) = (piece.get("context"), piece.get("name"));
                self.place = Place::Description;
            }
            Landmark::Introduction if is_opening => {
                page.name = page.name.take().or(piece.get("name"));
                page.description.clear();
                self.place = Place::Introduction;
            }
            Landmark::Properties if !self.has_properties => {
                (self.has_properties, self.place) = (true, Place::Properties)
            }
            Landmark::Introduction | Landmark::Properties => {
                return Err("this holds more than one template's page; import them one at a time".to_owned());
            }
            Landmark::Overview if is_opening => self.place = Place::Description,
            Landmark::Title | Landmark::Overview => self.prose(&piece.found[0]),
            Landmark::Filler => {}
            Landmark::Boilerplate => self.place = Place::Boilerplate,
            Landmark::References => self.place = Place::References,
            Landmark::Parts => self.place = Place::Parts,
            Landmark::Values => self.place = Place::Values,
            Landmark::Ports(heading) => (page.ports.heading, self.place) = (heading, after(heading, Place::Ports)),
            Landmark::Constraints(heading) => {
                (page.constraints.heading, self.place) = (heading, after(heading, Place::Constraints));
            }
            Landmark::Private(heading) => (page.private.heading, self.place) = (heading, Place::Private),
            Landmark::Instances => self.place = Place::Instances,
            Landmark::ConstraintBlocks => self.place = Place::ConstraintBlocks,
            Landmark::PrivateDeclaration | Landmark::Declaration => self.declaration(piece),
            Landmark::Restriction => {
                let number = piece.get("number").unwrap_or_default();
                self.rule(Rule::Restriction { number, text: piece.rest.to_owned() }, piece);
                return Ok(());
            }
            Landmark::Constraint => {
                self.rule(Rule::Constraint { label: piece.get("label"), text: piece.rest.to_owned() }, piece);
                return Ok(());
            }
        }
        self.prose(piece.rest);
        Ok(())
    }

    fn declaration(&mut self, piece: &Piece) {
        let declaration = Declaration {
            private: piece.get("private"),
            name: piece.get("name").unwrap_or_default(),
            count: piece.get("count"),
            ty: one_line(&piece.get("ty").unwrap_or_default()).replace(": ", ":"),
            ..Declaration::default()
        };
        // A citation, or the call of a function.
        let is_prose = declaration.ty.is_empty()
            && declaration.private.is_none()
            && (self.items().is_none() && self.place != Place::Properties
                || self.place != Place::Ports && declaration.count.is_none());
        if is_prose {
            return self.prose(&piece.found[0]);
        }
        if declaration.private.is_some() {
            self.place = Place::Private;
        } else if self.place == Place::Properties {
            let name = &declaration.name;
            self.page.unread.push(format!("the page puts `{name}` under no heading; move it if it is no reference"));
            self.place = Place::References;
        }
        let fits = match self.place {
            Place::Private => declaration.private.is_some(),
            place => place != Place::Constraints,
        };
        match self.items().filter(|_| fits) {
            Some(items) => items.push(Item::Declaration(declaration)),
            None => self.unread(&piece.found[0]),
        }
    }

    fn rule(&mut self, mut rule: Rule, piece: &Piece) {
        // A declaration in a form that no landmark matches would otherwise pass for OCL or for a class.
        let (Rule::Restriction { text, .. } | Rule::Constraint { text, .. }) = &mut rule;
        let stray = text.lines().position(|line| ["(Block:", "(Template:", "] ("].iter().any(|it| line.contains(it)));
        let end = stray.map_or(text.len(), |line| text.split_inclusive('\n').take(line).map(str::len).sum());
        let rest = text.split_off(end);
        match self.items() {
            Some(items) => match items.last_mut() {
                Some(Item::Declaration(declaration)) => declaration.rules.push(rule),
                _ => items.push(Item::Rule(rule)),
            },
            None => self.unread(&format!("{} {}", &piece.found[0], &piece.rest[..end])),
        }
        self.prose(&rest);
    }

    fn prose(&mut self, text: &str) {
        if self.place == Place::ConstraintBlocks {
            if !text.trim().is_empty() {
                self.page.unread.push(format!("bindings must do the work of a constraint block: {}", one_line(text)));
            }
            return;
        }
        for line in text.split_inclusive('\n') {
            if self.suspicious.is_match(line.trim()) {
                self.unread(line);
                // What follows is about the line that was not read, not about the declaration before it.
                self.items().into_iter().for_each(|items| items.push(Item::Prose(String::new())));
                continue;
            }
            match self.place {
                Place::Description => self.page.description.push_str(line),
                Place::Instances => self.page.instances.push_str(line),
                _ => self.items().into_iter().for_each(|items| match items.last_mut() {
                    Some(Item::Declaration(Declaration { prose, .. }) | Item::Prose(prose)) => prose.push_str(line),
                    _ => items.push(Item::Prose(line.to_owned())),
                }),
            }
        }
    }

    fn unread(&mut self, text: &str) {
        self.page.unread.push(format!("this looks like a declaration, but could not be read: {}", one_line(text)));
    }

    fn items(&mut self) -> Option<&mut Vec<Item>> {
        Some(match self.place {
            Place::References => &mut self.page.references,
            Place::Parts => &mut self.page.parts,
            Place::Values => &mut self.page.values,
            Place::Ports => &mut self.page.ports.items,
            Place::Constraints => &mut self.page.constraints.items,
            Place::Private => &mut self.page.private.items,
            _ => return None,
        })
    }
}

fn after(heading: Heading, section: Place) -> Place {
    if heading == Heading::Empty { Place::Boilerplate } else { section }
}
