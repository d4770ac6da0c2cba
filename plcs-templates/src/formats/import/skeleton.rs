//! The bindings, as far as the declarations imply them. The page has the rest only as a picture.

use plcs_psm::model::Block;

use super::code::{Code, WIDTH};
use super::landmarks::pattern;
use super::ocl::unique_key;
use super::page::{COMBINE, Page, PageDeclaration, PageRule, Private, declarations, is_name};
use crate::api::Registry;
use crate::runtime::definition::Type;
use crate::runtime::definition::{Field, Shape};

pub(super) fn write(code: &mut Code, page: &Page, shipped: &Registry) {
    code.line(1, "Bindings:");
    let properties: Vec<&str> = page.properties().map(|property| property.name.as_str()).collect();
    if !properties.is_empty() {
        code.comment(2, &format!("Still to be used: {}.", properties.join(", ")));
    }
    if !page.instances.trim().is_empty() {
        let instances = pattern(r"^\S+ instance of").replace_all(&page.instances, "\n$0");
        code.comment(2, &format!("The page's default instances:\n\n{instances}"));
    }
    for part in declarations(&page.private.items).filter(|part| is_name(&part.name) && part.bounds().is_some()) {
        code.blank();
        bind(code, page, part, shipped);
    }
    for (index, port) in declarations(&page.ports.items).filter(|port| is_name(&port.name)).enumerate() {
        if index == 0 {
            code.blank();
        }
        let source = code.todo(&format!("the source for the port {}", port.name));
        code.line(2, &format!("{} = {source}", port.name));
    }
}

fn bind(code: &mut Code, page: &Page, part: &PageDeclaration, shipped: &Registry) {
    if let Some(hint) = scope_hint(page, part) {
        code.comment(2, &hint);
    }
    let name = &part.name;
    let needed: Vec<(&str, String)> = match (part.ty.split_once(':'), shape(part, shipped)) {
        (Some((_, COMBINE)), _) => vec![("names", "the list".to_owned()), ("descriptions", "the list".to_owned())],
        (_, Some(shape)) => {
            let (needed, optional) = members(part, shape);
            if !optional.is_empty() {
                let names: Vec<&str> = optional.iter().map(|field| field.name).collect();
                code.comment(2, &format!("Optional: {}.", names.join(", ")));
            }
            needed.into_iter().map(|field| (field.name, expected(shape, field))).collect()
        }
        (_, None) => return code.todo_line(2, &format!("the bindings of {name}, whose type is not known")),
    };
    let missing = |(member, expected): &(&str, String)| format!("{expected} for {name}.{member}");
    match &needed[..] {
        [] => code.line(2, &format!("{name} {{}}")),
        [only] if name.len() + only.0.len() + missing(only).len() + 24 <= WIDTH => {
            let source = code.todo(&missing(only));
            code.line(2, &format!("{name} {{ {}: {source} }}", only.0));
        }
        _ => {
            code.line(2, &format!("{name} {{"));
            for member in &needed {
                let source = code.todo(&missing(member));
                code.line(3, &format!("{}: {source},", member.0));
            }
            code.line(2, "}");
        }
    }
}

fn shape(part: &PageDeclaration, shipped: &Registry) -> Option<Shape> {
    match part.ty.split_once(':')? {
        ("Template", name) => shipped.get(name).map(Shape::Template),
        ("Block" | "ValueType", path) => Block::named(path.rsplit(':').next()?).map(Shape::Block),
        _ => None,
    }
}

/// Those that must be bound, with the owner first, and the others.
fn members(part: &PageDeclaration, shape: Shape) -> (Vec<&'static Field>, Vec<&'static Field>) {
    let constraints = part.rules.iter().filter_map(|rule| match rule {
        PageRule::Constraint { text, .. } => Some(text),
        PageRule::Restriction { .. } => None,
    });
    let key: Vec<&str> = constraints.flat_map(|text| unique_key(text)).collect();
    // Records can also name what is nested in a block, which bindings cannot.
    let is_bindable = |field: &&Field| match shape {
        Shape::Block(block) => block.field(field.name).is_some() || block.owner_field() == Some(field.name),
        Shape::Template(_) => true,
    };
    let fields = shape.fields().iter().filter(is_bindable);
    // An object says nothing without its only member, even where the model lets it go.
    let is_only = fields.clone().count() == 1;
    let (mut needed, optional): (Vec<&Field>, _) =
        fields.partition(|field| is_only || field.is_required() || shape.is_owner(field) || key.contains(&field.name));
    needed.sort_by_key(|field| !shape.is_owner(field));
    (needed, optional)
}

fn expected(shape: Shape, field: &Field) -> String {
    match field.ty {
        Type::Blocks(None, blocks) if blocks.tops().count() <= 3 => {
            format!("the {}", blocks.tops().map(Block::name).collect::<Vec<_>>().join(" or "))
        }
        Type::Blocks(None, _) if shape.is_owner(field) => "the owner".to_owned(),
        Type::Blocks(None, _) => "the object".to_owned(),
        Type::String if ["class", "individual"].contains(&field.name) => "the quoted term".to_owned(),
        ty => format!("the {}", ty.name()),
    }
}

/// The `if` or `for` that a part's multiplicity calls for, and the properties that could drive it.
fn scope_hint(page: &Page, part: &PageDeclaration) -> Option<String> {
    // A private reference is made on first use, wherever it is bound.
    let (min, max) = part.bounds().filter(|_| part.private != Some(Private::Reference))?;
    let is_many = max != Some(1);
    let drives = |property: &&PageDeclaration| {
        property
            .bounds()
            .is_some_and(|(least, most)| if is_many { most != Some(1) } else { (least, most) == (0, Some(1)) })
    };
    let names: Vec<&str> = page.properties().filter(drives).map(|property| property.name.as_str()).collect();
    let (subject, choice) = match &names[..] {
        [] => ("…", String::new()),
        [only] => (*only, String::new()),
        _ => ("…", format!(", on one of {}", names.join(", "))),
    };
    match (min, is_many) {
        (_, true) => Some(format!("Belongs inside `for item in {subject} {{ }}`{choice}.")),
        (0, false) => Some(format!("Belongs inside `if {subject} {{ }}`{choice}.")),
        _ => None,
    }
}
