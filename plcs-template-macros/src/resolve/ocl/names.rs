//! Variables, properties, members and classes.

use plcs_psm::model::{Block, BlockSet};

use super::checker::{FAILED, TypeChecker, Typed};
use super::operations;
use crate::errors::suggest;
use crate::model::{Base, Class, Code, Name, OclCheck, Path, Step, Ty};
use crate::parse::syntax;
use crate::resolve::types::{MODEL, model_type};

impl TypeChecker<'_, '_> {
    /// Brings a variable into scope, and returns its number.
    pub(super) fn declare(&mut self, variable: Option<&syntax::Variable>, ty: Ty) -> usize {
        if let Some(syntax::Variable { name, .. }) = variable.filter(|it| it.name.text == "self") {
            self.error(name.place, "a variable cannot be called `self`".to_owned());
        }
        if let Some(syntax::Variable { name, ty: Some(path) }) = variable {
            match operations::primitive(path) {
                Some((need, _)) => drop(self.need(&ty, need, path.place(), name)),
                None => drop(self.class(path).map(|it| self.comparable(path.place(), [(&ty, name), (&it.1, path)]))),
            }
        }
        self.declared += 1;
        self.variables.push((variable.map(|it| it.name.text.clone()), self.declared, ty));
        self.declared
    }

    /// `self`, a variable, or a property of the nearest unnamed iterator or of `self`.
    pub(super) fn name(&mut self, name: &Name) -> Typed {
        if name.text == "self" {
            return (Code::This, self.this.clone());
        }
        if let Some((_, id, ty)) = self.variables.iter().rfind(|(it, ..)| it.as_ref() == Some(&name.text)) {
            return (Code::Variable(*id), ty.clone());
        }
        let unnamed = self.variables.iter().rev().filter(|(name, ..)| name.is_none());
        let mut receivers: Vec<Typed> = unnamed.map(|(_, id, ty)| (Code::Variable(*id), ty.clone())).collect();
        receivers.push((Code::This, self.this.clone()));
        let mut known: Vec<String> = self.variables.iter().filter_map(|(name, ..)| name.clone()).collect();
        for receiver in receivers {
            match &receiver.1.base {
                Base::Own if self.own_property(name).is_none() => known.extend(self.own_names()),
                Base::Objects(blocks) => match member_type(blocks, &name.text) {
                    Ok(_) => return self.navigate(receiver, name, name),
                    Err(members) => known.extend(members.into_iter().map(str::to_owned)),
                },
                Base::Own | Base::Foreign(..) | Base::Unknown => return self.navigate(receiver, name, name),
                _ => {}
            }
        }
        if self.this.base != Base::Own && self.own_property(name).is_some() {
            let message =
                format!("here `self` is one property's value; to use `{name}`, move this under `Constraints:`");
            return self.error(name.place, message);
        }
        let nearest = suggest(&name.text, known.iter().map(String::as_str).chain(["self"]));
        self.error(name.place, format!("unknown name `{name}`{nearest}"))
    }

    fn own_names(&self) -> Vec<String> {
        self.resolver.template.property_names().map(|name| name.replace('-', "_")).collect()
    }

    fn own_property(&self, name: &Name) -> Option<usize> {
        self.own_names().iter().position(|own| *own == name.text)
    }

    /// On a collection it gives the collection of every item's values.
    pub(super) fn navigate(&mut self, (receiver, ty): Typed, name: &Name, text: &dyn std::fmt::Display) -> Typed {
        let (code, found) = match &ty.base {
            Base::Unknown => return FAILED,
            Base::Own => {
                let Some(index) = self.own_property(name) else {
                    if self.resolver.was_dropped(name) {
                        return FAILED;
                    }
                    let nearest = suggest(&name.text, self.own_names().iter().map(String::as_str));
                    return self.error(name.place, format!("unknown property `{name}`{nearest}"));
                };
                self.reads.push(index);
                let property = &self.resolver.template.properties[index];
                (Code::Property(receiver.into(), index), Ty::of_property(&property.ty, property.count.is_many()))
            }
            Base::Objects(blocks) => match member_type(blocks, &name.text) {
                Ok(found) => (Code::Named("member", receiver.into(), name.text.clone()), found),
                Err(members) => {
                    let message = format!("`{text}` has no member `{name}`{}", suggest(&name.text, members));
                    return self.error(name.place, message);
                }
            },
            Base::Foreign(link, steps) => {
                self.resolver.template.ocl_checks.push(OclCheck::Has(name.place, ty.clone(), name.text.clone()));
                let steps = steps.iter().cloned().chain([Step::Property(name.text.clone())]).collect();
                (Code::Navigate(receiver.into(), ty.clone(), name.text.clone()), Ty::one(Base::Foreign(*link, steps)))
            }
            _ => {
                let hint = match operations::is_on_values(&name.text) {
                    true => format!("; did you mean `{name}()`?"),
                    false if self.own_property(name).is_some() => {
                        "; to relate properties, use `Constraints:`".to_owned()
                    }
                    false => String::new(),
                };
                let message = format!("`{text}` is {}, so it has no property `{name}`{hint}", self.describe(&ty));
                return self.error(name.place, message);
            }
        };
        (code, Ty { many: ty.many || found.many, ..found })
    }

    /// A block, or a template. A bare name is a block's if there is such a block.
    pub(super) fn class(&mut self, path: &Path) -> Option<(Class, Ty)> {
        let own = &self.resolver.template.path;
        let block = Block::named(&path.name.text);
        let is_own = path == own || (path.bare() == Some(&own.name.text) && block.is_none());
        let found = match (&path.context, block) {
            _ if is_own => Ok((Class::Template(None), Base::Own)),
            (Some(context), _) if context.text != MODEL => {
                self.resolver.link(path).map(|link| (Class::Template(Some(link)), Base::Foreign(link, Vec::new())))
            }
            (_, Some(block)) => Ok((Class::Block(block), Base::Objects(*block.family()))),
            (_, None) => model_type(path).and_then(|_| Err(path.place().error(format!("`{path}` is not one block")))),
        };
        self.resolver.errors.ok(found).map(|(class, base)| (class, Ty::one(base)))
    }
}

/// The type of the member with this name in any of these blocks. The error lists the members that they have.
fn member_type(blocks: &BlockSet, name: &str) -> Result<Ty, Vec<&'static str>> {
    let merged = blocks.iter().filter_map(|block| Ty::of_member(block, name)).reduce(|a, b| {
        let base = match (a.base, b.base) {
            (Base::Objects(a), Base::Objects(b)) => Base::Objects(a.union(&b)),
            (a, b) if a == b => a,
            _ => Base::Any,
        };
        Ty { base, many: a.many || b.many }
    });
    merged.ok_or_else(|| {
        let fields = |block: Block| block.fields().map(|member| member.field.as_str()).chain(block.owner_field());
        let mut names: Vec<_> = blocks.tops().flat_map(fields).collect();
        names.sort_unstable();
        names.dedup();
        names
    })
}
