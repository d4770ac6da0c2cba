//! The names of blocks, selects, value types and templates.

use plcs_psm::model::{Block, BlockSet, former_select, select, select_names};
use plcs_psm::suggest::nearest;

use super::names;
use super::resolver::Resolver;
use crate::errors::{Error, suggest};
use crate::model::{Home, Link, Made, Name, Path, Scalar, Target, Type};
use crate::parse::syntax;

/// The context that the pages give the model's blocks.
pub const MODEL: &str = "Ap239Ap233Psm";

const SCALARS: [(&str, Scalar); 7] = [
    ("String", Scalar::String),
    ("Real", Scalar::Real),
    ("Integer", Scalar::Integer),
    ("Boolean", Scalar::Boolean),
    ("DateTimeString", Scalar::DateTimeString),
    ("IdentifierString", Scalar::IdentifierString),
    ("LocalizedString", Scalar::LocalizedString),
];

/// The templates that need no import: their context, their module and their names.
const SHIPPED: [(&str, &str, &str); 3] = [
    ("Exemplar", "exemplar", "MeasuredProperty ReportableEvent SerialisedAsset"),
    ("Local", "local", "AssignedState"),
    (
        "OASIS",
        "oasis",
        "Certification Classifier DatedEffectivity Descriptor Document Envelope Fleet FleetItem Identification \
         IndividualCode MeasuredProperty Message Name Organization Part PartAssembly Person PersonInOrganization \
         PropertyValueNumeric PropertyValueText RealizedPart Scheme StateAssertion StateAssessment StockItem \
         ViewDefinitionContext",
    ),
];

pub fn scalar(name: &str) -> Option<Scalar> {
    SCALARS.iter().find(|(known, _)| *known == name).map(|&(_, scalar)| scalar)
}

fn shipped_context(name: &str) -> Option<&'static str> {
    let found = SHIPPED.iter().find(|(_, _, names)| names.split(' ').any(|known| known == name));
    found.map(|&(context, ..)| context)
}

/// The full name of the shipped template with this short one.
fn shipped(name: &str) -> Option<String> {
    shipped_context(name).map(|context| format!("{context}:{name}"))
}

/// A block, a select or a value type.
pub fn model_type(path: &Path) -> Result<Type, Error> {
    let Name { text: name, place } = &path.name;
    if let Some(scalar) = scalar(name).filter(|_| path.context.is_none()) {
        return Ok(Type::Scalar(scalar));
    }
    if let Some(context) = path.context.as_ref().filter(|context| context.text != MODEL) {
        return Err(context.place.error(if shipped_context(name) == Some(&context.text) {
            format!("`{path}` is a template; write `(Template: {path})`")
        } else {
            format!("the context of every block is `{MODEL}`, not `{context}`")
        }));
    }
    let blocks = Block::named(name).map(|block| *block.family()).or_else(|| select(name));
    if let Some(ty) = scalar(name).map(Type::Scalar).or_else(|| Some(Type::Blocks(name.clone(), blocks?))) {
        return Ok(ty);
    }
    let selects: Vec<String> = select_names().collect();
    let known = Block::all().map(Block::name).chain(SCALARS.map(|(name, _)| name));
    let hint = match shipped(name) {
        Some(template) => format!("; did you mean `(Template: {template})`?"),
        None => suggest(name, known.map(|name| -> &str { name }).chain(selects.iter().map(String::as_str))),
    };
    Err(place.error(format!("unknown {} `{name}`{hint}", if name.ends_with("Select") { "select" } else { "block" })))
}

impl Resolver<'_> {
    pub(super) fn ty(&mut self, ty: Option<&syntax::Type>) -> Type {
        let resolved = match ty {
            None => Ok(Type::Unknown),
            Some(syntax::Type::Bare(name)) => scalar(&name.text).map(Type::Scalar).ok_or_else(|| unknown_bare(name)),
            Some(syntax::Type::Block(path)) => model_type(path),
            Some(syntax::Type::Template(path)) => self.link(path).map(Type::Template),
            Some(syntax::Type::ConstraintBlock(path)) => {
                Err(path.place().error("only a `Private Part Property:` can be a constraint block"))
            }
        };
        self.errors.ok(resolved).unwrap_or(Type::Unknown)
    }

    /// The type of `what`, a private part or a port, which must be one block or a template.
    pub(super) fn made(&mut self, declaration: &syntax::Declaration, what: &str) -> Made {
        let found = match self.ty(declaration.ty.as_ref()) {
            Type::Template(link) => return Made::Template(link),
            Type::Unknown => return Made::Unknown,
            Type::Scalar(scalar) => format!("`{scalar:?}` is a value"),
            Type::Blocks(name, blocks) => match Block::named(&name) {
                Some(block) => return Made::Block(block),
                None => format!("`{name}` is a select{}", suggest("", blocks.tops().map(Block::name))),
            },
        };
        self.errors.add(type_place(declaration), format!("{what} must be a block or a template, but {found}"));
        Made::Unknown
    }

    /// A select that has been widened keeps its former blocks for a property that is bound where not any block will do.
    pub(super) fn keep_former_selects(&mut self) {
        for index in 0..self.template.properties.len() {
            let template = &self.template;
            let Type::Blocks(name, _) = &template.properties[index].ty else { continue };
            let Some(former) = former_select(name) else { continue };
            let mut passed =
                template.ports.iter().flat_map(|it| &it.source).chain(template.defaults.iter().map(|it| &it.source));
            let takes_any = |target| matches!(target, Target::Member(it) if it.targets() == Some(&BlockSet::ALL));
            if passed.any(|source| source.origin.property() == Some(index))
                || template
                    .sources()
                    .any(|(_, it, source)| source.origin.property() == Some(index) && !takes_any(it.target))
            {
                self.template.properties[index].ty = Type::Blocks(name.clone(), former);
            }
        }
    }

    /// A template of the same call wins, then a shipped one, then one in scope.
    pub(super) fn link(&mut self, path: &Path) -> Result<usize, Error> {
        let name = path.name.text.as_str();
        if let Some(known) = self.template.links.iter().position(|link| link.path == *path) {
            return Ok(known);
        }
        let sibling = || self.call.templates.iter().map(|it| &it.path).filter(|it| it.name.text == name);
        let Some(context) = path.context.as_ref().filter(|context| !context.text.contains(':')) else {
            let meant = sibling().next().map(Path::to_string).or_else(|| shipped(name));
            let meant = meant.unwrap_or_else(|| format!("Context:{name}"));
            return Err(path.place().error(format!("a template is named with its context, as in `{meant}`")));
        };
        if context.text == MODEL {
            return Err(context.place.error(format!("`{MODEL}` holds blocks, not templates; write `(Block: {path})`")));
        }
        let module = SHIPPED.iter().find(|(known, ..)| *known == context.text);
        let home = match module {
            _ if sibling().any(|it| it == path) => Home::ThisCall,
            Some((_, module, names)) if names.split(' ').any(|known| known == name) => Home::Shipped(module),
            Some((_, module, names)) => Home::InScope(nearest(name, names.split(' ')).map(|near| (*module, near))),
            None => Home::InScope(None),
        };
        self.template.links.push(Link { path: path.clone(), ident: names::type_ident(&path.name), home });
        Ok(self.template.links.len() - 1)
    }
}

pub fn type_place(declaration: &syntax::Declaration) -> crate::errors::Place {
    match &declaration.ty {
        Some(syntax::Type::Bare(name)) => name.place,
        Some(syntax::Type::Block(path) | syntax::Type::Template(path) | syntax::Type::ConstraintBlock(path)) => {
            path.name.place
        }
        None => declaration.name.place,
    }
}

fn unknown_bare(name: &Name) -> Error {
    let hint = match shipped(&name.text) {
        _ if Block::named(&name.text).is_some() || select(&name.text).is_some() => {
            format!("; did you mean `(Block: {MODEL}:{name})`?")
        }
        Some(template) => format!("; did you mean `(Template: {template})`?"),
        None => suggest(&name.text, SCALARS.map(|(name, _)| name)),
    };
    name.place.error(format!("unknown value type `{name}`{hint}"))
}
