//! Rewrites a constraint of an exchange so that, where it fails, it also notes the items that are at fault.
//!
//! Only an operation whose failure is the constraint's is replaced, by one of the run time's `culprits` that is true
//! just when it is.

use crate::model::{Code, Literal};

/// `variables` is the number of the last variable in use.
pub(super) fn blaming(code: Code, variables: &mut usize) -> Code {
    match code {
        Code::Lazy("and", sides) => Code::Apply("both", sides.map(|side| blaming(side, variables)).into()),
        Code::Lazy("or", sides) => {
            let [left, right] = sides.map(|side| blaming(side, variables));
            Code::Excused(Code::Lazy("or", Box::new([left, right])).into())
        }
        Code::Lazy("implies", sides) => {
            let [condition, demand] = *sides;
            Code::Lazy("implies", Box::new([condition, blaming(demand, variables)]))
        }
        Code::If(parts) => {
            let [condition, yes, no] = *parts;
            Code::If(Box::new([condition, blaming(yes, variables), blaming(no, variables)]))
        }
        Code::Let(variable, parts) => {
            let [value, body] = *parts;
            Code::Let(variable, Box::new([value, blaming(body, variables)]))
        }
        Code::Iterate("for_all", variable, parts) => {
            let [source, body] = *parts;
            let body = blaming(body, variables);
            each_must("each_must", variable, source, body, variables)
        }
        Code::Iterate("is_unique", variable, parts) => Code::Iterate("all_differ", variable, parts),
        Code::Apply("is_empty", source) => Code::Apply("none_of", source),
        Code::Apply("includes_all", sides) => Code::Apply("includes_each", sides),
        Code::Apply("excludes_all", sides) => Code::Apply("none_of", vec![Code::Apply("intersection", sides)]),
        Code::Apply(method, mut operands) => match (method, &mut operands[..]) {
            ("equal", [Code::Apply("size", source), Code::Literal(Literal::Integer(0))])
            | ("not", [Code::Apply("not_empty", source)]) => Code::Apply("none_of", std::mem::take(source)),
            ("not", [Code::Iterate("exists", variable, parts)]) => {
                let [source, body] = std::mem::replace(&mut **parts, [Code::Null, Code::Null]);
                let opposite = Code::Iterate("for_all", *variable, Box::new([source, Code::Apply("not", vec![body])]));
                blaming(opposite, variables)
            }
            _ => Code::Apply(method, operands),
        },
        other => other,
    }
}

/// A number or a text has no place of its own. So `all.value->forAll(…)` goes through `all`, and then through the
/// values of each, and `all->collect(…)->forAll(…)` likewise.
fn each_must(method: &'static str, variable: usize, source: Code, body: Code, variables: &mut usize) -> Code {
    let (holders, holder, values) = match source {
        Code::Navigate(holders, ty, name) if ty.many => {
            *variables += 1;
            (*holders, *variables, Code::Navigate(Code::Variable(*variables).into(), ty, name))
        }
        Code::Iterate("collect", holder, parts) => {
            let [holders, values] = *parts;
            (holders, holder, values)
        }
        _ => return Code::Iterate(method, variable, Box::new([source, body])),
    };
    let inner = Code::Iterate(method, variable, Box::new([Code::Sequence(vec![values]), body]));
    each_must("each_holder_must", holder, holders, inner, variables)
}
