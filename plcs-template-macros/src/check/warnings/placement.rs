//! Classes and objects that stand where `plcs check` does not expect them.

use plcs_psm::model::BlockSet;

use crate::errors::{Place, list};
use crate::model::{Condition, Made, Source, Target, Template, Term, Type, Warning, are_terms};

/// A class is under a block, and classifies only that block and its subtypes.
pub(super) fn classes_suit_their_blocks(template: &Template) -> Vec<Warning> {
    let mut warnings = Vec::new();
    for (part, binding, source) in template.sources() {
        for (class, place) in template.class_sources(source).into_iter().flat_map(|it| classes(template, it)) {
            let (Some(home), fitting) = (class.blocks.first(), BlockSet::from_iter(class.blocks.iter().copied()))
            else {
                continue;
            };
            let (what, condition) = match (template.classified_by(part, binding), binding.target) {
                (Some(block), _) if !fitting.contains(block) => (format!("the `{block}`"), None),
                (_, Target::Property(link)) if !template.is_classifier(link) => (
                    format!("another block, through `{}.{}`", template.links[link].path, binding.name),
                    Some(Condition::ClassifiesOther(link, binding.name.text.clone(), fitting)),
                ),
                _ => continue,
            };
            let message = format!("\"{}\" is a class of `{home}`, but here it classifies {what}", class.text);
            warnings.push(Warning { name: "misplaced_class", place, message, condition });
        }
    }
    warnings
}

/// The class that a source is, or those that its restrictions name.
fn classes<'t>(template: &'t Template, source: &'t Source) -> Vec<(&'t Term, Place)> {
    let property = source.origin.property().map(|property| &template.properties[property]);
    let takes_classes = |ty: &Type| match ty {
        Type::Template(link) => template.is_classifier(*link),
        Type::Blocks(_, blocks) => are_terms(blocks),
        Type::Scalar(_) | Type::Unknown => false,
    };
    let restrictions = property.filter(|it| takes_classes(&it.ty)).into_iter().flat_map(|it| &it.restrictions);
    let named = restrictions.flat_map(|it| &it.classes).map(|(class, place)| (class, *place));
    named.chain(source.origin.term().map(|class| (class, source.name.place))).collect()
}

/// A member that takes any block may have a short list. A source should be able to give a block of that list.
pub(super) fn targets_are_expected(template: &Template) -> Vec<Warning> {
    let mut warnings = Vec::new();
    for (part, binding, source) in template.sources() {
        let Target::Member(member) = binding.target else { continue };
        let expected = *member.expected();
        let condition = match template.type_of(&source.origin) {
            _ if member.targets().is_none_or(|targets| *targets == expected) => continue,
            Type::Blocks(_, blocks) if blocks.intersection(&expected).is_empty() => None,
            Type::Template(link) => {
                Some(Condition::PortIsOther(link, source.port.as_ref().map(|it| it.text.clone()), expected))
            }
            _ => continue,
        };
        let message = format!(
            "`{}.{}` is expected to refer to {}, which `{}` is not{}",
            template.type_name(&template.parts[part].made.to_type()),
            binding.name,
            list(expected.tops(), "or"),
            source.name,
            if condition.is_some() && source.port.is_none() { " at its first port" } else { "" },
        );
        warnings.push(Warning { name: "unexpected_block", place: source.name.place, message, condition });
    }
    warnings
}

pub(super) fn parts_are_concrete(template: &Template) -> Vec<Warning> {
    let mut warnings = Vec::new();
    for part in &template.parts {
        if let Made::Block(block) = part.made
            && block.is_presumed_abstract()
        {
            let examples = list(block.family().iter().filter(|&it| it != block).take(3), "or");
            let message = format!("`{block}` is probably abstract; make one of its subtypes, such as {examples}");
            warnings.push(Warning::new("abstract_block", part.name.place, message));
        }
    }
    warnings
}
