//! Questions about a template's tables. Those that another's expansion asks while it compiles are `const`.

use plcs_psm::model::{Block, BlockSet};

use super::tables::{Declaration, Definition, Made, PlanCell, Port, Scope, Source, Type};

/// How many templates deep these look. Only a cycle, which is reported elsewhere, goes further.
pub(crate) const MAX_DEPTH: usize = 32;

/// How the module of every shipped template starts.
const SHIPPED: &str = concat!(env!("CARGO_CRATE_NAME"), "::templates::");

impl Definition {
    pub const fn property(&self, name: &str) -> Option<usize> {
        let mut index = 0;
        while index < self.properties.len() {
            if same(self.properties[index].name, name) {
                return Some(index);
            }
            index += 1;
        }
        None
    }

    pub const fn port(&self, name: &str) -> Option<usize> {
        let mut index = 0;
        while index < self.ports.len() {
            if same(self.ports[index].name, name) {
                return Some(index);
            }
            index += 1;
        }
        None
    }

    /// The port that an instance stands for where one of `blocks` is expected.
    pub const fn first_port_in(&self, blocks: &BlockSet) -> Option<usize> {
        let mut index = 0;
        while index < self.ports.len() {
            if blocks.contains(self.ports[index].block()) {
                return Some(index);
            }
            index += 1;
        }
        None
    }

    /// The property that a restriction means by `member`. The pages write `class` or `individual` for whichever
    /// property takes one, so those two also find the only property that does.
    pub const fn restricted(&self, member: Option<&str>) -> Option<usize> {
        let Some(member) = member else { return None };
        if let Some(index) = self.property(member) {
            return Some(index);
        }
        let (mut found, mut index) = (None, 0);
        while index < self.properties.len() {
            if let Type::Blocks(Some(name), _) = self.properties[index].ty
                && ((same(member, "class") && (same(name, "ClassSelect") || same(name, "ExternalOwlClass")))
                    || (same(member, "individual")
                        && (same(name, "ProxyItemSelect") || same(name, "ExternalOwlObject"))))
            {
                if found.is_some() {
                    return None;
                }
                found = Some(index);
            }
            index += 1;
        }
        found
    }

    /// Whether the caller may leave the property out and still have it get a value.
    pub const fn has_default(&self, property: usize) -> bool {
        let mut index = 0;
        while index < self.defaults.len() {
            if self.defaults[index].property as usize == property && self.defaults[index].member.is_none() {
                return true;
            }
            index += 1;
        }
        let restrictions = self.properties[property].restrictions;
        index = 0;
        while index < restrictions.len() {
            if restrictions[index].member.is_none() && restrictions[index].default().is_some() {
                return true;
            }
            index += 1;
        }
        false
    }

    /// Whether these are one template.
    pub(crate) fn is(&self, other: &Self) -> bool {
        std::ptr::eq(self.plan, other.plan)
    }

    pub(crate) fn is_shipped(&self) -> bool {
        self.module.starts_with(SHIPPED)
    }

    /// For a template of the catalogue: the modules of its context and its domain, such as `oasis::work`.
    fn domain(&self) -> Option<&'static str> {
        let (folder, _file) = self.module.strip_prefix(SHIPPED)?.rsplit_once("::")?;
        folder.contains("::").then_some(folder)
    }

    /// For a template of the catalogue: what a program must `use` to name it.
    pub(crate) fn import_path(&self) -> Option<String> {
        Some(format!("{}::{}::{}", env!("CARGO_CRATE_NAME"), self.domain()?, self.name.rsplit(':').next()?))
    }

    /// Whether it is of the catalogue. Programs and files are older than those, and must keep their meaning.
    pub(crate) fn yields(&self) -> bool {
        *self.plan.yields.get_or_init(|| self.domain().is_some())
    }

    /// The templates that its properties take and its parts instantiate.
    pub(crate) fn uses(&self) -> impl Iterator<Item = &'static Self> {
        let taken = self.properties.iter().filter_map(|it| it.ty.template());
        taken.chain(
            self.parts.iter().filter_map(|it| if let Made::Template(used) = it.made { Some(used) } else { None }),
        )
    }

    /// This template, those that it uses, and so on.
    pub(crate) fn with_those_used(&'static self) -> Vec<&'static Self> {
        let (mut all, mut next) = (vec![self], 0);
        while let Some(template) = all.get(next) {
            for used in template.uses() {
                if !all.iter().any(|it| it.is(used)) {
                    all.push(used);
                }
            }
            next += 1;
        }
        all
    }

    /// Whether it is another, or uses that however indirectly.
    pub(crate) fn is_or_uses(&'static self, other: &Self) -> bool {
        self.with_those_used().iter().any(|it| it.is(other))
    }

    /// Fails if one of its prefixes already stands for another IRI.
    pub(crate) fn declare_reference_data(&self, terms: &mut plcs_psm::ReferenceData) -> Result<(), String> {
        let mut outcome = Ok(());
        for declaration in self.reference_data {
            match *declaration {
                Declaration::Prefix(prefix, iri) => {
                    if let Err(known) = terms.add_prefix(prefix, iri) {
                        let name = self.name;
                        outcome =
                            Err(format!("{name} declares the prefix `{prefix}` as {iri}, but it is already {known}"));
                    }
                }
                Declaration::Term(iri, kind, parent) => drop(terms.declare(iri, kind, Some(parent))),
            }
        }
        outcome
    }

    /// Stands in for a template that has an error, so that its users compile and say nothing more.
    pub const fn stub(name: &'static str, plan: &'static PlanCell) -> Self {
        Self {
            name,
            doc: "",
            module: "",
            properties: &[],
            ports: &[],
            parts: &[],
            scopes: &[],
            defaults: &[],
            constraints: &[],
            shorthand: None,
            reference_data: &[],
            plan,
        }
    }

    pub(crate) const fn is_stub(&self) -> bool {
        self.scopes.is_empty()
    }

    /// Whether an instance may have nothing on this port.
    pub const fn is_port_optional(&self, port: usize) -> bool {
        let (mut template, mut port, mut depth) = (self, port, 0);
        while !template.ports[port].optional && depth < MAX_DEPTH {
            let Some(inner) = template.port_behind(port) else { return false };
            (template, port) = inner;
            depth += 1;
        }
        template.ports[port].optional
    }

    /// The block of a port, and its name. Unlike `Port::block` it copes with templates that have errors.
    pub(crate) const fn port_block(&self, port: usize) -> Option<(Block, &'static str)> {
        let port = self.innermost_port(port);
        if let Made::Block(block) = port.ty { Some((block, port.type_name)) } else { None }
    }

    pub(crate) const fn is_port_circular(&self, port: usize) -> bool {
        matches!(self.innermost_port(port).ty, Made::Template(template) if !template.ports.is_empty())
    }

    const fn innermost_port(&self, port: usize) -> &'static Port {
        let (mut port, mut depth) = (&self.ports[port], 0);
        while let Made::Template(Self { ports: [first, ..], .. }) = port.ty
            && depth < MAX_DEPTH
        {
            (port, depth) = (first, depth + 1);
        }
        port
    }

    /// [`first_port_in`](Self::first_port_in), where a port whose block an error has left open counts as fitting.
    pub(crate) const fn first_sound_port_in(&self, blocks: &BlockSet) -> Option<usize> {
        let mut port = 0;
        while port < self.ports.len() {
            if !matches!(self.port_block(port), Some((block, _)) if !blocks.contains(block)) {
                return Some(port);
            }
            port += 1;
        }
        None
    }

    /// The port of another template that this port passes on.
    pub(crate) const fn port_behind(&self, port: usize) -> Option<(&'static Self, usize)> {
        let port = &self.ports[port];
        let Some((inner, name)) = self.template_of(port.source) else { return None };
        let found = match (name, port.ty) {
            (Some(name), _) => inner.port(name),
            (None, Made::Block(_)) => inner.first_sound_port_in(port.blocks),
            (None, Made::Template(_)) if inner.ports.is_empty() => None,
            (None, Made::Template(_)) => Some(0),
        };
        match found {
            Some(found) => Some((inner, found)),
            None => None,
        }
    }

    /// The public property whose values a source stands for.
    pub(crate) const fn property_of(&self, source: Source) -> Option<usize> {
        match source {
            Source::Property(property, _) => Some(property as usize),
            Source::Item(scope, _) => match self.scopes[scope as usize] {
                Scope::For(_, property, _) => Some(property as usize),
                _ => None,
            },
            _ => None,
        }
    }

    /// The template that a source is an instance of, and the port that it names.
    pub(crate) const fn template_of(&self, source: Source) -> Option<(&'static Self, Option<&'static str>)> {
        match source {
            Source::Part(part, port) => match self.parts[part as usize].made {
                Made::Template(template) => Some((template, port)),
                Made::Block(_) => None,
            },
            Source::Property(_, port) | Source::Item(_, port) => match self.property_of(source) {
                Some(property) if let Type::Template(template) = self.properties[property].ty => Some((template, port)),
                _ => None,
            },
            _ => None,
        }
    }
}

/// Whether OCL, in which `-` is always minus, writes this property's name so.
pub(crate) const fn is_ocl_name(property: &str, written: &str) -> bool {
    let (property, written) = (property.as_bytes(), written.as_bytes());
    if property.len() != written.len() {
        return false;
    }
    let mut at = 0;
    while at < property.len() && (property[at] == written[at] || (property[at] == b'-' && written[at] == b'_')) {
        at += 1;
    }
    at == property.len()
}

/// `==`, which strings lack in constants.
pub const fn same(a: &str, b: &str) -> bool {
    let (a, b) = (a.as_bytes(), b.as_bytes());
    if a.len() != b.len() {
        return false;
    }
    let mut index = 0;
    while index < a.len() && a[index] == b[index] {
        index += 1;
    }
    index == a.len()
}
