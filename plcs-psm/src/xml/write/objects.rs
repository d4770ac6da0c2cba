//! Objects and their members. The recursion is bounded by the limit on nesting.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::markup::{Markup, Unwritable, invalid};
use super::roots::Root;
use crate::Dataset;
use crate::dataset::graph::{Graph, Id, MemberValue, Packed};
use crate::limits;
use crate::model::{Form, Member};
use crate::xml::layout::{Layout, bit};

/// How much is gathered before it is sent on.
const BUFFER: usize = 128 << 10;

/// From this many objects on, a dataset is written by two threads.
pub(super) const LARGE: usize = 100_000;

pub(super) struct Writer<'a> {
    graph: &'a Graph,
    written_under: &'a BTreeMap<Id, u8>,
    out: Markup,
    output: &'a mut dyn Write,
    /// The number in each object's uid, or 0 before its first mention. Two threads cannot share that count, so in a
    /// large dataset this is empty and the objects' own numbers serve.
    numbers: Vec<u32>,
    mentioned: u32,
    written: usize,
}

impl<'a> Writer<'a> {
    pub fn new(data: &'a Dataset, out: Markup, output: &'a mut dyn Write) -> Self {
        let (graph, written_under) = (data.graph(), &data.arrangement.written_under);
        let numbers = vec![0; if graph.len() < LARGE { graph.len() } else { 0 }];
        Self { graph, written_under, out, output, numbers, mentioned: 0, written: 0 }
    }

    /// A container, whose roots `write` writes.
    pub fn container(&mut self, roots: &[Root], write: impl FnOnce(&mut Self) -> io::Result<()>) -> io::Result<()> {
        self.out.open(1, r#"DataContainer xsi:type="plcs:PlcsDataContainer""#);
        if roots.is_empty() {
            self.out.raw("/>");
            return Ok(());
        }
        self.out.raw(">");
        write(self)?;
        self.out.close(1, "DataContainer");
        Ok(())
    }

    pub fn roots(&mut self, roots: &[Root]) -> io::Result<()> {
        roots.iter().try_for_each(|&(member, id)| self.object(2, member, id))
    }

    /// Sends on what has been gathered, and returns how many objects have been written since the last call.
    pub fn hand_over(&mut self) -> io::Result<usize> {
        self.make_room(0)?;
        Ok(std::mem::take(&mut self.written))
    }

    /// Puts in what another writer has handed over.
    pub fn take_over(&mut self, text: &[u8], objects: usize) -> io::Result<()> {
        self.written += objects;
        self.make_room(0)?;
        self.output.write_all(text)
    }

    pub fn finish(mut self) -> io::Result<()> {
        if self.written < self.graph.count() {
            return Err(invalid("some objects own each other in a circle, so none can be written".to_owned()));
        }
        self.out.close(0, "cmn:Uos");
        self.out.raw("\n");
        self.output.write_all(&self.out.bytes)?;
        self.output.flush()
    }

    fn object(&mut self, depth: usize, place: &Member, id: Id) -> io::Result<()> {
        let (graph, block) = (self.graph, self.graph.block(id));
        let layout = Layout::of(block);
        self.written += 1;
        self.open(depth, place.item)?;
        self.out.raw(" uid=\"_");
        self.uid(id);
        if place.named.first() != Some(&block) {
            self.out.raw(" xsi:type=\"plcs:");
            self.out.raw(block.name());
            self.out.raw("\"");
        }
        for member in layout.select(layout.attributes) {
            self.attribute(member, graph.get(id, member.index)).map_err(|why| self.unwritable(id, member, &why))?;
        }
        let has_elements =
            layout.required_wrappers != 0 || graph.members(id).any(|(index, _)| layout.attributes & bit(index) == 0);
        if !has_elements {
            self.out.raw("/>");
            return Ok(());
        }
        self.out.raw(">");
        if self.out.takes_shortcuts && layout.required_wrappers == 0 && self.written_under.is_empty() {
            for (index, values) in graph.members(id) {
                self.member(depth + 1, id, &layout.members[usize::from(index)], values)?;
            }
        } else {
            for (index, values) in self.rearranged(id, layout) {
                self.member(depth + 1, id, &layout.members[usize::from(index)], &values)?;
            }
        }
        self.out.close(depth, place.item);
        Ok(())
    }

    /// An object's members with its empty required wrappers, and each nested object under the element it was read in.
    #[cold]
    fn rearranged(&self, id: Id, layout: &Layout) -> BTreeMap<u8, Vec<MemberValue>> {
        let mut members: BTreeMap<_, _> =
            layout.select(layout.required_wrappers).map(|it| (it.index, vec![])).collect();
        for (index, values) in self.graph.members(id) {
            let is_nested = layout.members[usize::from(index)].form == Form::Nested;
            for &value in values {
                let moved = value.object().filter(|_| is_nested).and_then(|child| self.written_under.get(&child));
                members.entry(*moved.unwrap_or(&index)).or_default().push(value);
            }
        }
        for (_, values) in members.iter_mut().filter(|(index, _)| layout.members[usize::from(**index)].owns()) {
            if values.iter().filter_map(|value| value.object()).any(|child| self.written_under.contains_key(&child)) {
                values.sort_by_key(|value| value.object());
            }
        }
        members
    }

    #[inline]
    fn attribute(&mut self, member: &Member, values: &[MemberValue]) -> Result<(), Unwritable> {
        match values.first() {
            Some(&MemberValue::Object(target)) => {
                self.out.raw(" ");
                self.out.raw(&member.name);
                self.out.raw("=\"_");
                self.uid(target);
                Ok(())
            }
            Some(&(MemberValue::Text(text) | MemberValue::Localized(text, _))) => {
                self.out.attribute(&member.name, self.graph.text(text))
            }
            _ => Ok(()),
        }
    }

    #[inline]
    fn member(&mut self, depth: usize, id: Id, member: &Member, values: &[MemberValue]) -> io::Result<()> {
        match member.form {
            Form::Attribute | Form::AttributeRef => Ok(()),
            Form::Value | Form::Ref | Form::Nested => self.items(depth, id, member, &member.name, values),
            Form::Values | Form::Refs | Form::Holds => {
                self.open(depth, &member.name)?;
                if values.is_empty() {
                    self.out.raw("/>");
                    return Ok(());
                }
                self.out.raw(">");
                match member.form {
                    Form::Refs => self.references(depth + 1, member, values)?,
                    _ => self.items(depth + 1, id, member, member.item, values)?,
                }
                self.out.close(depth, &member.name);
                Ok(())
            }
        }
    }

    #[inline]
    fn items(
        &mut self,
        depth: usize,
        id: Id,
        member: &Member,
        element: &str,
        values: &[MemberValue],
    ) -> io::Result<()> {
        for &value in values {
            match value {
                MemberValue::Object(child) if member.owns() => self.object(depth, member, child)?,
                MemberValue::Object(target) => self.reference(depth, element, target)?,
                _ => {
                    self.open(depth, element)?;
                    self.value(value).map_err(|why| self.unwritable(id, member, &why))?;
                    self.out.end_tag(element);
                }
            }
        }
        Ok(())
    }

    /// The rest of a start tag, and the text after it.
    #[inline]
    fn value(&mut self, value: MemberValue) -> Result<(), Unwritable> {
        if let MemberValue::Localized(_, Some(lang)) = value {
            self.out.attribute("lang", self.graph.text(lang))?;
        }
        self.out.raw(">");
        match value {
            MemberValue::Text(text) | MemberValue::Localized(text, _) => self.out.text(self.graph.text(text))?,
            MemberValue::Real(Packed(number)) => self.out.double(number),
            MemberValue::Integer(Packed(number)) => self.out.integer(number),
            MemberValue::Boolean(truth) => self.out.raw(if truth { "true" } else { "false" }),
            MemberValue::Object(_) => {}
        }
        Ok(())
    }

    /// Names each item by the most specific block that the member lists, as the schema wants them in its order.
    fn references(&mut self, depth: usize, member: &Member, values: &[MemberValue]) -> io::Result<()> {
        let position = |target: Id| {
            let mut lineage = self.graph.block(target).lineage();
            lineage.find_map(|block| member.named.iter().position(|&named| named == block)).unwrap_or(0)
        };
        let mut items: Vec<_> = values.iter().filter_map(|value| value.object()).map(|it| (position(it), it)).collect();
        items.sort_by_key(|&(position, _)| position);
        items
            .into_iter()
            .try_for_each(|(position, target)| self.reference(depth, member.named[position].name(), target))
    }

    #[inline]
    fn reference(&mut self, depth: usize, element: &str, target: Id) -> io::Result<()> {
        self.open(depth, element)?;
        self.out.raw(" uidRef=\"_");
        self.uid(target);
        self.out.raw("/>");
        Ok(())
    }

    /// The number of a uid, and the closing quote.
    #[inline]
    fn uid(&mut self, id: Id) {
        let number = self.numbers.get_mut(id.index()).map_or(id.0 + 1, |number| {
            if *number == 0 {
                self.mentioned += 1;
                *number = self.mentioned;
            }
            *number
        });
        self.out.integer(number);
        self.out.raw("\"");
    }

    #[inline(always)]
    fn open(&mut self, depth: usize, element: &str) -> io::Result<()> {
        if depth >= limits::DEPTH || self.out.bytes.len() >= BUFFER {
            self.make_room(depth)?;
        }
        self.out.open(depth, element);
        Ok(())
    }

    #[cold]
    fn make_room(&mut self, depth: usize) -> io::Result<()> {
        if depth >= limits::DEPTH {
            return Err(invalid(format!("objects are nested past the limit of {} elements", limits::DEPTH)));
        }
        self.output.write_all(&self.out.bytes)?;
        self.out.bytes.clear();
        Ok(())
    }

    #[cold]
    fn unwritable(&self, id: Id, member: &Member, why: &Unwritable) -> io::Error {
        invalid(format!("{}.{} {why}", self.graph.block(id), member.field))
    }
}
