//! Objects, their members, and the wrappers that hold a member's items.

use super::builder::Builder;
use super::element::Element;
use super::open::{Open, OpenObject, OpenWrapper};
use crate::dataset::graph::{Id, MemberValue};
use crate::lexical::trim;
use crate::model::{Block, Form, Member};
use crate::shown::Shown;
use crate::xml::layout::{Layout, bit};
use crate::xml::read::batch::{Attribute, Key, Namespace};
use crate::xml::read::fault::Candidates;
use crate::xml::read::uids::{Holder, Uid};

impl Builder {
    #[inline]
    pub(super) fn start_root_object(&mut self, element: &Element) -> Option<Open> {
        let container = Block::container();
        if let Some(member) = Layout::of(container).elements.get(element.name) {
            return self.start_object(element, None, member);
        }
        if let Some(block) = Block::named(element.name) {
            let message =
                format_args!("<{block}> cannot stand at the top of a container{}", spelling(container, block));
            self.error_at(element, "wrong-block", message);
        } else {
            self.unknown_block(
                element,
                element.name,
                container.members().iter().map(|member| member.item),
                Candidates::Roots,
            );
        }
        None
    }

    #[inline]
    pub(super) fn start_member(&mut self, element: &Element, object: OpenObject) -> Option<Open> {
        let id = object.id;
        let Some(&member) = object.layout.elements.get(element.name) else { return self.unknown_member(element, id) };
        if member.form == Form::Nested {
            return self.start_object(element, Some(id), member);
        }
        let may_repeat = matches!(member.form, Form::Value | Form::Ref) && member.count.is_many();
        if object.seen & bit(member.index) != 0 && !may_repeat {
            let message = format_args!("<{}> stands more than once in this {}", member.name, self.graph.block(id));
            self.error_at(element, "multiplicity", message);
            return None;
        }
        self.open_object()?.seen |= bit(member.index);
        match member.form {
            Form::Value => Some(self.start_value(element, id, member)),
            Form::Ref => {
                self.reference_element(element, id, member, 0);
                Some(Open::Reference)
            }
            _ => {
                self.no_attributes(element, None);
                let at = (member.count.min > 0).then(|| self.position(element));
                Some(Open::Wrapper(OpenWrapper { id, member, items: 0, at }))
            }
        }
    }

    #[inline]
    fn open_object(&mut self) -> Option<&mut OpenObject> {
        if let Open::Object(object) = self.open.last_mut()? { Some(object) } else { None }
    }

    #[cold]
    fn unknown_member(&mut self, element: &Element, id: Id) -> Option<Open> {
        let (block, name) = (self.graph.block(id), element.name);
        if let Some(child) = Block::named(name) {
            let message = format_args!("{block} has no member <{child}>{}", spelling(block, child));
            self.error_at(element, "unknown-member", message);
            let meant = block.placement(child).or_else(|| block.fields().find(|member| member.accepts(child)));
            self.open_object()?.misspelt |= bit(meant?.index);
            return None;
        }
        let layout = Layout::of(block);
        let elements = block.members().iter().filter(|member| layout.attributes & bit(member.index) == 0);
        let nearest =
            self.suggestions.nearest(Candidates::MembersOf(block), name, elements.map(|member| member.name.as_str()));
        self.error_at(element, "unknown-member", format_args!("{block} has no member <{}>{nearest}", Shown(name)));
        self.open_object()?.misspelt |= bit(layout.elements.get(nearest.0?)?.index);
        None
    }

    #[inline]
    pub(super) fn start_item(&mut self, element: &Element, wrapper: OpenWrapper) -> Option<Open> {
        let OpenWrapper { id, member, items, .. } = wrapper;
        let item = match member.form {
            Form::Refs => member.named.iter().position(|block| block.name() == element.name),
            _ => (element.name == member.item).then_some(0),
        };
        // An unknown item stands in for a missing one, but does not use up the room.
        if let Some(Open::Wrapper(wrapper)) =
            self.open.last_mut().filter(|_| item.is_some() || items < member.count.min)
        {
            wrapper.items = items.saturating_add(1);
        }
        let Some(item) = item else { return self.unknown_item(element, id, member) };
        if items >= member.count.max {
            if items == member.count.max {
                let message = format_args!("<{}> has too many items; it takes {}", member.name, member.count);
                self.error_at(element, "multiplicity", message);
            }
            return None;
        }
        match member.form {
            Form::Holds => self.start_object(element, Some(id), member),
            Form::Values => Some(self.start_value(element, id, member)),
            _ => {
                self.reference_element(element, id, member, item as u8);
                Some(Open::Reference)
            }
        }
    }

    #[cold]
    fn unknown_item(&mut self, element: &Element, id: Id, member: &'static Member) -> Option<Open> {
        let hint = match Block::named(element.name).filter(|&block| member.owns() && member.accepts(block)) {
            Some(block) => format!("; write <{} xsi:type=\"plcs:{block}\">", member.item),
            None if member.form == Form::Refs && member.named.len() > 1 => {
                let scope = Candidates::ItemsOf(self.graph.block(id), member.index);
                self.suggestions.nearest(scope, element.name, member.named.iter().map(|block| block.name())).to_string()
            }
            None => format!("; its items are <{}>", member.item),
        };
        let message = format_args!("<{}> cannot hold <{}>{hint}", member.name, Shown(element.name));
        self.error_at(element, "unknown-member", message);
        None
    }

    #[inline]
    pub(super) fn end_wrapper(&mut self, OpenWrapper { member, items, at, .. }: OpenWrapper) {
        if let Some(at) = at.filter(|_| items < member.count.min) {
            let message = format_args!("<{}> has too few items: {items}, where it takes {}", member.name, member.count);
            self.error("multiplicity", at, message);
        }
    }

    /// An object in `place`, which is a member of `owner` or else of the container.
    #[inline]
    fn start_object(&mut self, element: &Element, owner: Option<Id>, place: &'static Member) -> Option<Open> {
        let declared = *place.named.first()?;
        let (mut block, mut uid) = (declared, None);
        for attribute in element.attributes {
            match attribute.key {
                Key::Uid => uid = Some(attribute),
                Key::Type(namespace) => block = self.subtype(element, attribute, namespace, declared)?,
                _ => {}
            }
        }
        let layout = Layout::of(block);
        if layout.is_abstract {
            return self.abstract_block(element, block);
        }
        let (id, at) = (self.graph.create(block), self.position(element));
        let text = uid.map_or("", |uid| trim(element.value(uid)));
        let interned = uid.map_or(Uid::NONE, |_| self.places.uids.intern(text));
        self.places.push(at, if text.is_empty() { Uid::NONE } else { interned });
        if layout.is_presumed_abstract {
            let message = format_args!("{block} is probably abstract; name one of its subtypes with xsi:type");
            self.faults.warning("abstract-block", at, uid.map(|_| text), message);
        }
        match uid {
            Some(uid) if uid.is_flawed => self.excuse(text),
            Some(_) => self.define(interned, text, Holder::Object(id), at),
            None => {}
        }
        let is_as_declared = block == declared || place.form == Form::Holds;
        let member = if is_as_declared { place.index } else { self.own_place(id, owner, place) };
        if let Some(owner) = owner {
            self.graph.adopt(owner, member, id);
        }
        let mut object = OpenObject { id, layout, seen: 0, misspelt: 0 };
        for attribute in element.attributes.iter().filter(|it| !matches!(it.key, Key::Uid | Key::Type(_))) {
            self.member_attribute(element, attribute, &mut object);
        }
        Some(Open::Object(object))
    }

    /// The most specific member that takes an object which stands under a supertype's element.
    #[cold]
    fn own_place(&mut self, id: Id, owner: Option<Id>, place: &Member) -> u8 {
        let holder = owner.map_or_else(Block::container, |owner| self.graph.block(owner));
        let own = holder.placement(self.graph.block(id)).map_or(place.index, |member| member.index);
        if own != place.index {
            self.arrangement.written_under.insert(id, place.index);
        }
        own
    }

    #[inline]
    fn subtype(
        &mut self,
        element: &Element,
        type_: &Attribute,
        namespace: Namespace,
        declared: Block,
    ) -> Option<Block> {
        let name = (!type_.is_flawed).then(|| element.value(type_))?;
        let Some(block) = Block::named(name) else {
            self.unknown_block(
                element,
                name,
                declared.family().iter().map(Block::name),
                Candidates::SubtypesOf(declared),
            );
            return None;
        };
        if !block.is_a(declared) {
            self.error_at(element, "wrong-block", format_args!("{block} is not a subtype of {declared}"));
            return None;
        }
        if namespace != Namespace::Psm {
            self.check_type_namespace(element, name, namespace);
        }
        Some(block)
    }

    #[cold]
    fn unknown_block(
        &mut self,
        element: &Element,
        name: &str,
        candidates: impl Iterator<Item = &'static str>,
        scope: Candidates,
    ) {
        let nearest = self.suggestions.nearest(scope, name, candidates);
        self.error_at(element, "unknown-block", format_args!("the model has no block `{}`{nearest}", Shown(name)));
    }

    #[cold]
    fn abstract_block(&mut self, element: &Element, block: Block) -> Option<Open> {
        let message = format_args!("{block} is abstract; name one of its subtypes with xsi:type");
        self.error_at(element, "abstract-block", message);
        None
    }

    #[inline]
    fn member_attribute(&mut self, element: &Element, attribute: &Attribute, object: &mut OpenObject) {
        let members = || object.layout.select(object.layout.attributes);
        let name = element.batch.get(attribute.name);
        let Some(member) = members().find(|member| member.name == name) else {
            let known: Vec<_> = members().map(|member| member.name.as_str()).chain(["uid"]).collect();
            let meant = self.other_attribute(element, attribute, Some(self.graph.block(object.id).name()), &known);
            object.misspelt |= members().find(|it| Some(it.name.as_str()) == meant).map_or(0, |it| bit(it.index));
            return;
        };
        object.seen |= bit(member.index);
        match member.form {
            _ if attribute.is_flawed => {}
            Form::AttributeRef => self.refer(element, object.id, member, 0, element.value(attribute)),
            _ => {
                let text = self.graph.intern(element.value(attribute));
                self.graph.push(object.id, member.index, MemberValue::Text(text));
            }
        }
    }

    #[inline]
    pub(super) fn end_object(&mut self, OpenObject { id, layout, seen, misspelt }: OpenObject) {
        for member in layout.select(layout.required & !(seen | misspelt)) {
            let (block, name) = (self.graph.block(id), &member.name);
            let at = self.places.start_of(id);
            if layout.attributes & bit(member.index) == 0 {
                self.error("multiplicity", at, format_args!("this {block} lacks <{name}>, which is required"));
            } else {
                self.error("multiplicity", at, format_args!("this {block} lacks the attribute `{name}`"));
            }
        }
    }
}

/// The end of a message that says how a `child` is written in an `owner`, if it can be.
fn spelling(owner: Block, child: Block) -> String {
    match owner.placement(child) {
        Some(member) if member.form == Form::Holds => format!("; it belongs inside <{}>", member.name),
        Some(member) => format!("; write <{} xsi:type=\"plcs:{child}\">", member.item),
        None => String::new(),
    }
}
