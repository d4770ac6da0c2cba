//! The rules for restrictions, defaults and the shorthand.

use plcs_psm::raw::TermKind;

use super::checker::Checker;
use crate::model::{DefaultValue, Deferred, Origin, Scalar, Slot, Type, Wording, admits, takes_term};

impl Checker<'_> {
    /// A restriction needs a property that takes terms, and of the kind that its wording speaks of.
    pub(super) fn restrictions_suit_their_properties(&mut self) {
        for property in &self.template.properties {
            for restriction in &property.restrictions {
                let (classes, individuals) = (
                    restriction.wording.gives_default(),
                    matches!(restriction.wording, Wording::Members | Wording::Individuals),
                );
                match (&property.ty, &restriction.member) {
                    (Type::Template(link), Some(member)) => {
                        let mut group = vec![
                            (member.place, Deferred::Slot(Slot::Restricted(*link, member.text.clone()))),
                            (restriction.wording_place, Deferred::Restrictable { classes, individuals }),
                        ];
                        // The class is a default too, so it must obey the other template's own restrictions.
                        let defaults = restriction.classes.iter().filter(|_| classes);
                        group.extend(defaults.map(|(class, place)| (*place, Deferred::Term(class.clone()))));
                        self.deferred.push(group);
                    }
                    (Type::Blocks(name, blocks), _) => {
                        let takes_class = takes_term(blocks, TermKind::Class);
                        let takes_individual =
                            takes_term(blocks, TermKind::Individual) || admits(blocks, "ExternalItem");
                        let problem = match (takes_class, takes_individual) {
                            (false, false) => "neither classes nor individuals",
                            (false, _) if classes => {
                                "individuals; write `individuals that are members of the following class`"
                            }
                            (_, false) if individuals => {
                                "classes; write `classes that are subclasses of the following class`"
                            }
                            _ => continue,
                        };
                        let message = format!("`{}` is of type `{name}`, which takes {problem}", property.name);
                        self.errors.add(restriction.wording_place, message);
                    }
                    _ => {}
                }
            }
        }
    }

    pub(super) fn defaults_fit(&mut self) {
        for default in &self.template.defaults {
            let (slot, source) = (default_slot(default), &default.source);
            let property = &self.template.properties[default.property];
            let is_absent = self.template.count_of(&source.origin, 0).is_some_and(|count| count.min == 0);
            match &source.origin {
                _ if matches!(property.ty, Type::Unknown) => {}
                Origin::Record(_) => self.record_fits(default),
                _ if is_absent && default.member.is_none() => {
                    let (name, source) = (&property.name, &source.name);
                    self.errors.add(
                        source.place,
                        format!("`{source}` may be absent, so it cannot be the default of `{name}`"),
                    );
                }
                // Where the source is absent, the caller has to give the member.
                _ if is_absent => {
                    let before = self.deferred.len();
                    self.fill(slot, default.place, std::slice::from_ref(source), 0);
                    for (_, check) in self.deferred[before..].iter_mut().flatten() {
                        if let Deferred::Count(_, count) = check {
                            count.min = 1;
                        }
                    }
                }
                _ => self.fill(slot, default.place, std::slice::from_ref(source), 0),
            }
        }
    }

    fn record_fits(&mut self, default: &DefaultValue) {
        let (template, slot) = (self.template, default_slot(default));
        let Origin::Record(fields) = &default.source.origin else { return };
        let property = &template.properties[default.property];
        let mut given: Vec<String> = fields.iter().map(|(name, ..)| name.text.clone()).collect();
        if default.member.is_none() {
            let others = template.defaults.iter().filter(|other| other.property == default.property);
            let implied = property.restrictions.iter().filter(|it| it.wording.gives_default());
            let members = others.flat_map(|it| &it.member).chain(implied.flat_map(|it| &it.member));
            given.extend(members.map(|member| member.text.clone()));
        }
        let place = default.source.name.place;
        self.deferred.push(vec![
            (default.place, Deferred::Slot(slot.clone())),
            (place, Deferred::Required("this default".to_owned(), given)),
        ]);
        for (name, constant, place) in fields {
            let member = Deferred::Slot(Slot::Member(Box::new(slot.clone()), name.text.clone()));
            self.deferred.push(vec![(name.place, member), (*place, Deferred::Constant(constant.clone()))]);
        }
    }

    pub(super) fn shorthand_takes_a_string(&mut self) {
        let Some((index, place)) = self.template.shorthand else { return };
        let property = &self.template.properties[index];
        let takes_string = match &property.ty {
            Type::Template(link) => return self.defer(place, Deferred::Shorthand(*link)),
            Type::Scalar(scalar) => !matches!(scalar, Scalar::Real | Scalar::Integer | Scalar::Boolean),
            Type::Blocks(_, blocks) => takes_term(blocks, TermKind::Class) || takes_term(blocks, TermKind::Individual),
            Type::Unknown => true,
        };
        if !takes_string {
            let (name, ty) = (&property.name, self.template.type_name(&property.ty));
            self.errors.add(place, format!("a shorthand is a bare string, but `{name}` is of type `{ty}`"));
        }
    }
}

pub(super) fn default_slot(default: &DefaultValue) -> Slot {
    let own = Slot::Own(default.property);
    match &default.member {
        Some(member) => Slot::Member(Box::new(own), member.text.clone()),
        None => own,
    }
}
