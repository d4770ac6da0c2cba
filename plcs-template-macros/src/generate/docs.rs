//! The rustdoc of the generated items.

use super::generator::Generator;
use super::prose::{code, safe};
use crate::model::{Constraint, DefaultValue, Origin, Port, Restriction, Source, Term, Wording};

impl Generator<'_> {
    pub(super) fn template_doc(&self) -> String {
        let template = self.template;
        let (kind, heading) = if template.is_exchange { ("exchange", "Contents") } else { ("template", "Properties") };
        let mut doc = format!("{}\n\nThe PLCS {kind} `{}`.\n", safe(&template.attributes.doc), template.path);
        if let Some((property, _)) = template.shorthand {
            doc += &format!("A bare string stands for its `{}`.\n", template.properties[property].name);
        }
        let properties = template.properties.iter().enumerate().map(|(index, property)| {
            let rules: String = self.rules(index).iter().map(|rule| format!("\n  - {rule}")).collect();
            format!("{} {}{rules}", self.signature(index), summary(&property.doc))
        });
        section(&mut doc, heading, properties);
        let ports = template.ports.iter().map(|port| format!("{} {}", self.port_signature(port), summary(&port.doc)));
        section(&mut doc, "Output ports", ports);
        let whole = template.constraints.iter().filter(|constraint| constraint.subject.is_none());
        section(&mut doc, "Constraints", whole.map(constraint));
        doc.trim().to_owned()
    }

    pub(super) fn property_doc(&self, index: usize) -> String {
        let rules: String = self.rules(index).iter().map(|rule| format!("\n- {rule}")).collect();
        let prose = safe(&self.template.properties[index].doc);
        format!("{prose}\n\n{}\n{rules}", self.signature(index)).trim().to_owned()
    }

    pub(super) fn port_doc(&self, port: &Port) -> String {
        format!("{}\n\n{}", safe(&port.doc), self.port_signature(port)).trim().to_owned()
    }

    fn signature(&self, index: usize) -> String {
        let property = &self.template.properties[index];
        format!("`{} [{}] ({})`", property.name, property.count, self.template.type_name(&property.ty))
    }

    fn port_signature(&self, port: &Port) -> String {
        format!("`{} ({})`", port.name, self.template.type_name(&port.ty.to_type()))
    }

    fn rules(&self, index: usize) -> Vec<String> {
        let restrictions = self.template.properties[index].restrictions.iter().map(restriction);
        let defaults = self.template.defaults.iter().filter(|it| it.property == index).map(default);
        let constraints = self.template.constraints.iter().filter(|it| it.subject == Some(index)).map(constraint);
        restrictions.chain(defaults).chain(constraints).collect()
    }
}

fn section(doc: &mut String, heading: &str, items: impl Iterator<Item = String>) {
    let items: String = items.map(|item| format!("\n- {}", item.trim())).collect();
    if !items.is_empty() {
        *doc += &format!("\n# {heading}\n{items}\n");
    }
}

/// The first paragraph, on one line.
fn summary(doc: &str) -> String {
    let lines = doc.trim().lines().map(str::trim).take_while(|line| !line.is_empty() && !line.starts_with("```"));
    safe(&lines.collect::<Vec<_>>().join(" "))
}

fn term(term: &Term) -> String {
    format!("{}{}", code(&term.text), if term.provisional { " (provisional)" } else { "" })
}

fn restriction(restriction: &Restriction) -> String {
    let classes = restriction.classes.iter().map(|(class, _)| term(class)).collect::<Vec<_>>().join(", ");
    let subject = match (&restriction.member, restriction.at_least_one) {
        (Some(member), true) => format!("The `{member}` of at least one"),
        (Some(member), false) => format!("Its `{member}`"),
        (None, true) => "At least one".to_owned(),
        (None, false) => "It".to_owned(),
    };
    match restriction.wording {
        Wording::Class => format!("{subject} must be {classes}, which is the default."),
        Wording::ClassOrSubclass => format!("{subject} must be {classes}, which is the default, or a subclass."),
        Wording::OneOf | Wording::Individuals => format!("{subject} must be one of {classes}."),
        Wording::OneOfOrSubclass => format!("{subject} must be one of {classes}, or a subclass."),
        Wording::Subclasses => format!("{subject} must be under {classes}."),
        Wording::Members => format!("{subject} must be a member of {classes}."),
    }
}

fn default(default: &DefaultValue) -> String {
    let subject = default.member.as_ref().map_or_else(|| "It".to_owned(), |member| format!("Its `{member}`"));
    format!("{subject} defaults to {}.", source(&default.source))
}

fn source(source: &Source) -> String {
    let constant = |it: &crate::model::Constant| match &it.term {
        Some(Ok(known)) => term(known),
        _ => code(&it.literal.to_string()),
    };
    match (&source.origin, &source.port) {
        (Origin::Constant(value), _) => constant(value),
        (Origin::Record(fields), _) => {
            let fields = fields.iter().map(|(name, value, _)| format!("`{name}` {}", constant(value)));
            format!("one with {}", fields.collect::<Vec<_>>().join(" and "))
        }
        (_, Some(port)) => format!("`{}.{port}`", source.name),
        (_, None) => format!("`{}`", source.name),
    }
}

fn constraint(constraint: &Constraint) -> String {
    let kind = if constraint.warning { "Warning" } else { "Constraint" };
    format!("{kind} `{}`: {}", constraint.name, code(&constraint.text))
}
