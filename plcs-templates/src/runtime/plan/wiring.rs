//! Bindings, with ports and properties by number.

use plcs_psm::model::BlockSet;
use plcs_psm::raw::TermKind;

use super::constant::Constant;
use super::resolved::{BindingPlan, PartPlan, SourcePlan, TargetPlan};
use crate::runtime::definition::{
    Binding, Definition, KNOWN, Literal, Made, Part, Scope, Source, Target, Type, member_type,
};

/// The parts, and the source of each port.
pub(super) fn resolve(template: &'static Definition) -> (Vec<PartPlan>, Vec<SourcePlan>) {
    let part = |(index, part): (u16, &'static Part)| {
        let is_this = |source: &Source| matches!(*source, Source::Part(at, _) if at == index);
        let used = template.parts.iter().flat_map(|it| it.bindings).flat_map(|it| it.sources).any(is_this);
        let takes_whole = |holder: &Part| {
            holder.bindings.iter().any(|it| {
                it.sources.iter().any(|it| matches!(*it, Source::Part(at, None) if at == index))
                    && matches!(sink(holder, it.target), Some(Type::Template(_)))
            })
        };

        PartPlan {
            made: part.made,
            unique: part.unique,
            excepted: part.excepted,
            place: 0,
            is_given: template.parts.iter().any(takes_whole),
            scope: part.scope,
            lazy: used && part.unique.is_some(),
            folded: used && folded(part).is_some(),
            bindings: part.bindings.iter().filter_map(|binding| binding_plan(template, part, binding)).collect(),
        }
    };
    let ports =
        template.ports.iter().map(|port| source_plan(template, port.source, Type::Blocks(None, port.block().family())));
    ((0..).zip(template.parts).map(part).collect(), ports.collect())
}

/// What a binding takes.
pub(super) fn sink(part: &Part, target: Target) -> Option<Type> {
    match (part.made, target) {
        (Made::Block(block), Target::Member(index)) => Some(member_type(&block.members()[usize::from(index)])),
        (Made::Block(block), Target::Owner) => Some(Type::Blocks(None, block.owners())),
        (Made::Template(inner), Target::Property(name)) => Some(inner.properties[inner.property(name)?].ty),
        _ => None,
    }
}

fn binding_plan(template: &'static Definition, part: &Part, binding: &Binding) -> Option<BindingPlan> {
    let target = match (part.made, binding.target) {
        (Made::Block(block), Target::Member(index)) => TargetPlan::Member(&block.members()[usize::from(index)]),
        (Made::Template(inner), Target::Property(name)) => TargetPlan::Field(inner.property(name)? as u16),
        _ => TargetPlan::Owner,
    };
    let ty = sink(part, binding.target)?;
    Some(BindingPlan {
        target,
        ty,
        sources: binding.sources.iter().map(|&source| source_plan(template, source, ty)).collect(),
    })
}

pub(super) fn source_plan(template: &'static Definition, source: Source, sink: Type) -> SourcePlan {
    let of_property = |field: u16| template.properties[usize::from(field)].ty.template();
    let port = |inner: Option<&Definition>, name: Option<&str>| {
        let first = |blocks: &BlockSet| inner?.first_port_in(blocks);
        let port = match (name, sink) {
            (Some(name), _) => inner.and_then(|inner| inner.port(name)),
            (None, Type::Blocks(_, blocks)) => first(blocks),
            (None, _) => None,
        };
        port.map(|port| port as u16)
    };
    match source {
        Source::Property(field, name) => SourcePlan::Property(field, port(of_property(field), name)),
        Source::First(field) => SourcePlan::First(field, port(of_property(field), None)),
        Source::Item(scope, name) => match template.scopes[usize::from(scope)] {
            Scope::For(_, field, _) => SourcePlan::Item(scope, port(of_property(field), name)),
            _ => SourcePlan::Item(scope, None),
        },
        Source::Part(index, name) => {
            let part = &template.parts[usize::from(index)];
            match (folded(part), part.made) {
                (Some(term), _) => SourcePlan::Constant(term),
                (None, Made::Template(inner)) => SourcePlan::Part(index, port(Some(inner), name)),
                (None, Made::Block(_)) => SourcePlan::Part(index, None),
            }
        }
        Source::Literal(literal) => SourcePlan::Constant(Constant::new(literal, sink)),
        Source::Record(literals) => {
            let inner = sink.template().expect("the compiler lets a record stand only for a template");
            SourcePlan::Constant(Constant::record(inner, literals))
        }
    }
}

/// The term that a part stands for, if it is a class or an individual that is always the same.
pub(super) fn folded(part: &Part) -> Option<Constant> {
    let (Made::Block(block), [Binding { sources: [Source::Literal(Literal::Quoted(text, iri))], .. }], 0) =
        (part.made, part.bindings, part.scope)
    else {
        return None;
    };
    let kind = [TermKind::Class, TermKind::Individual].into_iter().find(|&kind| KNOWN.block_of(kind) == block)?;
    Some(Constant::Term(iri.unwrap_or(text), Some(kind)))
}
