//! Type-checks OCL.

mod blame;
mod checker;
mod expressions;
mod names;
pub(super) mod operations;

use plcs_psm::model::Block;

use super::keys;
use super::resolver::Resolver;
use crate::model::{Base, Code, Constraint, Literal, Need, Scalar, Ty, Type};
use crate::parse::syntax::{self, Expr, ExprKind};
use checker::TypeChecker;

/// The pattern of the pages' constraint on every `DateTimeString`.
const XSDDATETIME: &str = "[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}Z";

impl Resolver<'_> {
    pub(super) fn constraints(&mut self, source: &syntax::Template, properties: &[&syntax::Declaration]) {
        let subjects = properties.iter().enumerate().map(|(index, it)| (Some(index), &it.constraints));
        for (subject, constraints) in subjects.chain([(None, &source.constraints)]) {
            for (at, constraint) in constraints.iter().enumerate() {
                let name = &constraint.name;
                if constraints[..at].iter().any(|earlier| earlier.name.text == name.text) {
                    self.errors.add(name.place, format!("there is already a constraint `{name}` here"));
                }
                let resolved = self.constraint(constraint, subject);
                self.template.constraints.push(resolved);
            }
        }
    }

    fn constraint(&mut self, source: &syntax::Constraint, subject: Option<usize>) -> Constraint {
        let (name, text, body) = (source.name.text.clone(), source.body.to_string(), &source.body);
        let mut constraint = Constraint {
            name,
            text,
            warning: source.warning,
            subject,
            reads: Vec::new(),
            reads_all_instances: false,
            is_choice: false,
            code: None,
        };
        let ty = subject.map(|property| &self.template.properties[property].ty);
        let is_date = matches!(ty, Some(Type::Scalar(Scalar::DateTimeString)));
        if (is_date && is_xsddatetime(body)) || is_rule_of_the_model(body) {
            return constraint;
        }
        let this = ty.map_or(Ty::one(Base::Own), |ty| Ty::of_property(ty, false));
        let reads = Vec::from_iter(subject);
        let mut checker = TypeChecker { resolver: self, this, variables: Vec::new(), declared: 0, reads };
        let mut code = checker.operand(body, Need::Boolean).0;
        if checker.resolver.template.is_exchange {
            code = blame::blaming(code, &mut checker.declared);
        } else if subject.is_none() && !source.warning {
            let choices = code.choices();
            constraint.is_choice = !choices.is_empty() && !matches!(code, Code::Lazy("and", _));
            checker.resolver.template.choices.extend(choices);
        }
        constraint.reads_all_instances = code.reads_all_instances();
        code.cache_closed();
        checker.reads.sort_unstable();
        checker.reads.dedup();
        (constraint.reads, constraint.code) = (checker.reads, Some(code));
        constraint
    }
}

fn is_xsddatetime(body: &Expr) -> bool {
    let ExprKind::Call(receiver, operation, arguments) = &body.kind else { return false };
    let [Expr { kind: ExprKind::Literal(Literal::Text(pattern)), .. }] = &arguments[..] else { return false };
    receiver.is_name("self") && operation.text == "matches" && pattern == XSDDATETIME
}

fn is_rule_of_the_model(body: &Expr) -> bool {
    keys::uniqueness(body).is_some_and(|(path, members)| {
        let block = Block::named(&path.name.text);
        block.is_some_and(|block| block.unique_key().is_some_and(|key| keys::key_of(block, &members).ok() == Some(key)))
    })
}
