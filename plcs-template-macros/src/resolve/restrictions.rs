//! RDL constraints, and the classes that a private part cannot have.

use plcs_psm::model::Block;
use plcs_psm::raw::TermKind;

use super::resolver::Resolver;
use crate::errors::{Error, Place, suggest};
use crate::model::{Name, Path, Restriction, Term, Type, Wording};
use crate::parse::syntax::{self, Declaration};

/// How the pages' paths end. They do not always name the kind that the property takes, so the wording decides that.
const ENDS: [&str; 3] = ["ExternalOwlClass.class", "ExternalOwlObject.individual", "ClassifiedByOwlClass.class"];

impl Resolver<'_> {
    pub(super) fn restrictions(&self, property: &Declaration, ty: &Type) -> Vec<Restriction> {
        let mut resolved = Vec::new();
        for (at, restriction) in property.restrictions.iter().enumerate() {
            let &syntax::Restriction { number, wording, wording_place, at_least_one, .. } = restriction;
            if property.restrictions[..at].iter().any(|earlier| earlier.number == number) {
                let message = format!("`{}` already has an `RDL constraint {number}`", property.name);
                self.errors.add(restriction.place, message);
            }
            let member = self.errors.ok(self.restricted_member(restriction, &property.name, ty));
            let kind = if wording == Wording::Individuals { TermKind::Individual } else { TermKind::Class };
            let class = |name: &Name| Some((self.terms.of_kind(kind, name, self.errors)?, name.place));
            let classes: Vec<_> = restriction.classes.iter().map(class).collect();
            if let Some(second) = restriction.classes.get(1)
                && !matches!(wording, Wording::OneOf | Wording::OneOfOrSubclass | Wording::Individuals)
            {
                self.errors.add(
                    second.place,
                    "this wording takes one class; for several write `one of the following classes`",
                );
            } else if let (Some(member), Some(classes)) = (member, classes.into_iter().collect()) {
                resolved.push(Restriction { number, member, wording, wording_place, classes, at_least_one });
            }
        }
        resolved
    }

    pub(super) fn exceptions(&self, part: &Declaration, has_classes: bool) -> Vec<(Term, Place)> {
        if let Some(class) = part.excepted.first().filter(|_| !has_classes) {
            self.errors
                .add(class.place, format!("`{}` is not a block with `classifiedAs`, so it has no class", part.name));
        }
        let class = |name: &Name| Some((self.terms.of_kind(TermKind::Class, name, self.errors)?, name.place));
        part.excepted.iter().filter_map(class).collect()
    }

    /// The property of another template that a path names, if the restricted property takes a template.
    fn restricted_member(&self, it: &syntax::Restriction, property: &Name, ty: &Type) -> Result<Option<Name>, Error> {
        let spelled = |(ty, member): &(Path, Name)| format!("{}.{member}", ty.name);
        let place = |(ty, member): &(Path, Name)| ty.place().to(member.place);
        let end = |step: &(Path, Name)| match spelled(step) {
            end if ENDS.contains(&end.as_str()) => Ok(()),
            end => Err(place(step)
                .error(format!("`{end}` is not a class or an individual{}", suggest(&end, ENDS[..2].to_vec())))),
        };
        let name = self.template.type_name(ty);
        // A page may start the path at the property itself.
        let own = &self.template.path;
        let takes_own = matches!(ty, Type::Template(link) if self.template.links[*link].path == *own);
        let steps = match &it.steps[..] {
            [(first, member), rest @ ..] if first == own && !takes_own && !rest.is_empty() => {
                if member.text != property.text {
                    return Err(member.place.error(format!("this constraint is on `{property}`, not on `{member}`")));
                }
                rest
            }
            steps => steps,
        };
        match (ty, steps) {
            (Type::Unknown, _) | (_, []) => Ok(None),
            (Type::Scalar(_), _) => {
                Err(it.place.error(format!("an RDL constraint restricts terms, but `{property}` is of type `{name}`")))
            }
            (Type::Blocks(..), [only]) => end(only).map(|()| None),
            (Type::Blocks(..), [first, ..]) => Err(place(first)
                .error(format!("`{property}` is not a template, so the path is just `{}` or `{}`", ENDS[0], ENDS[1]))),
            (_, [_, _, third, ..]) => Err(place(third).error("a restriction reaches only one template deep")),
            (&Type::Template(link), [only])
                if only.0 != self.template.links[link].path
                    && (end(only).is_ok() || only.0.bare().and_then(Block::named).is_some()) =>
            {
                end(only).map(|()| Some(only.1.clone()))
            }
            (&Type::Template(link), [(named, _), ..]) if *named != self.template.links[link].path => {
                Err(named.place().error(format!("expected `{name}`, the template of `{property}`, found `{named}`")))
            }
            (_, [(_, member), rest @ ..]) => rest.iter().try_for_each(end).map(|()| Some(member.clone())),
        }
    }
}
