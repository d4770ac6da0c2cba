//! Expressions: the operators, `value.operation(…)` and `collection->operation(…)`, each of which may hold the others.

use super::checker::{FAILED, TypeChecker, Typed};
use super::operations::{COMBINING, ITERATORS, misuse, primitive};
use crate::model::{Base, Code, Need, Ty, Warning};
use crate::parse::syntax::{Expr, ExprKind, Literal, Name, Path, Variable};

const GROUPS: &str = "`groupBy` takes one key, and goes before `forAll`, `exists` or `one`, as in \
                      `->groupBy(x | …)->forAll(group | …)`";

impl TypeChecker<'_, '_> {
    /// Its type is unknown if it is not what is needed.
    pub(super) fn operand(&mut self, expr: &Expr, need: Need) -> Typed {
        let (code, ty) = self.expr(expr);
        if self.need(&ty, need, expr.place, expr) { (code, ty) } else { FAILED }
    }

    fn expr(&mut self, expr: &Expr) -> Typed {
        match &expr.kind {
            ExprKind::Literal(literal) => {
                let base = match literal {
                    Literal::Text(_) => Base::Text,
                    Literal::Integer(_) => Base::Integer,
                    Literal::Real(_) => Base::Real,
                    Literal::Boolean(_) => Base::Boolean,
                };
                (Code::Literal(literal.clone()), Ty::one(base))
            }
            ExprKind::Null => (Code::Null, Ty::one(Base::Any)),
            ExprKind::Path(Path { context: None, name }) => self.name(name),
            ExprKind::Path(path) => self.error(path.place(), format!("expected a value, but `{path}` is a type")),
            ExprKind::Parenthesised(inner) => self.expr(inner),
            ExprKind::Range(ends) => {
                let ends = ends.each_ref().map(|end| self.operand(end, Need::Integer).0);
                (Code::Apply("range", ends.into()), Ty::one(Base::Integer).collection())
            }
            ExprKind::Sequence(items) | ExprKind::Set(items) => {
                let (codes, types): (_, Vec<Ty>) = items.iter().map(|item| self.expr(item)).unzip();
                let common = types.iter().map(|ty| ty.item().base).reduce(common_base);
                let (all, is_set) = (Code::Sequence(codes), matches!(expr.kind, ExprKind::Set(_)));
                (
                    if is_set { Code::Apply("as_set", vec![all]) } else { all },
                    Ty::one(common.unwrap_or(Base::Any)).collection(),
                )
            }
            ExprKind::AllInstances(path) => match self.class(path) {
                Some((class, ty)) => (Code::AllInstances(class), ty.collection()),
                None => FAILED,
            },
            ExprKind::Navigate(receiver, name) => {
                let value = self.expr(receiver);
                self.navigate(value, name, receiver)
            }
            ExprKind::Call(receiver, name, arguments) => self.call(receiver, name, arguments),
            ExprKind::Arrow(receiver, name, variables, arguments) => self.arrow(receiver, name, variables, arguments),
            ExprKind::Unary(operator, operand) if operator.text == "not" => {
                (Code::Apply("not", vec![self.operand(operand, Need::Boolean).0]), Ty::BOOLEAN)
            }
            ExprKind::Unary(_, operand) => {
                let (code, ty) = self.operand(operand, Need::Number);
                (Code::Apply("negate", vec![code]), ty)
            }
            ExprKind::Binary(left, operator, right) => self.binary(left, operator, right),
            ExprKind::If(parts) => {
                let [condition, yes, no] = &**parts;
                let (condition, a, b) = (self.operand(condition, Need::Boolean).0, self.expr(yes), self.expr(no));
                if !self.comparable(no.place, [(&a.1, yes), (&b.1, no)]) {
                    return FAILED;
                }
                let base = either_base(a.1.base, b.1.base);
                (Code::If(Box::new([condition, a.0, b.0])), Ty { base, many: a.1.many || b.1.many })
            }
            ExprKind::Let(variable, parts) => {
                let (value, ty) = self.expr(&parts[0]);
                let id = self.declare(Some(variable), ty);
                let (body, ty) = self.expr(&parts[1]);
                self.variables.pop();
                (Code::Let(id, Box::new([value, body])), ty)
            }
        }
    }

    fn binary(&mut self, left: &Expr, operator: &Name, right: &Expr) -> Typed {
        self.warn_of_mixed_logic(operator, [left, right]);
        let method = match operator.text.as_str() {
            "and" => "and",
            "or" => "or",
            "implies" => "implies",
            "xor" => "xor",
            "=" => "equal",
            "<>" => "unequal",
            "<" => "less",
            "<=" => "at_most",
            ">" => "greater",
            ">=" => "at_least",
            "+" => "add",
            "-" => "subtract",
            "*" => "multiply",
            _ => "divide",
        };
        let need = match method {
            "and" | "or" | "implies" | "xor" => Some(Need::Boolean),
            "equal" | "unequal" => None,
            "less" | "at_most" | "greater" | "at_least" => Some(Need::Ordered),
            _ => Some(Need::Number),
        };
        let [(a, a_type), (b, b_type)] = [left, right].map(|side| match need {
            Some(need) => self.operand(side, need),
            None => self.expr(side),
        });
        match need {
            Some(Need::Boolean) if method != "xor" => (Code::Lazy(method, Box::new([a, b])), Ty::BOOLEAN),
            Some(Need::Number) => {
                let base = match (a_type.base, b_type.base) {
                    (Base::Unknown, _) | (_, Base::Unknown) => Base::Unknown,
                    (Base::Integer, Base::Integer) if method != "divide" => Base::Integer,
                    _ => Base::Real,
                };
                (Code::Apply(method, vec![a, b]), Ty::one(base))
            }
            _ => {
                if need != Some(Need::Boolean) {
                    self.comparable(operator.place, [(&a_type, left), (&b_type, right)]);
                }
                (Code::Apply(method, vec![a, b]), Ty::BOOLEAN)
            }
        }
    }

    /// OCL 2.0 gives `and`, `or` and `xor` one precedence, and later editions one each.
    fn warn_of_mixed_logic(&mut self, operator: &Name, sides: [&Expr; 2]) {
        let is_logical = |operator: &Name| matches!(operator.text.as_str(), "and" | "or" | "xor");
        for side in sides.into_iter().filter(|_| is_logical(operator)) {
            if let ExprKind::Binary(_, inner, _) = &side.kind
                && is_logical(inner)
                && inner.text != operator.text
            {
                let message = format!(
                    "editions of OCL bind `{inner}` and `{operator}` differently; add brackets, which here means `({side})`"
                );
                self.resolver.template.warnings.push(Warning::new("mixed_logic", inner.place, message));
            }
        }
    }

    fn call(&mut self, receiver: &Expr, name: &Name, arguments: &[Expr]) -> Typed {
        match (name.text.as_str(), arguments) {
            ("oclIsUndefined", []) => {
                (Code::Apply("is_undefined", vec![self.operand(receiver, Need::Single).0]), Ty::BOOLEAN)
            }
            ("size", []) => {
                let (code, ty) = self.expr(receiver);
                if ty.many {
                    return self.error(name.place, format!("`{receiver}` is a collection; write `->size()`"));
                }
                self.need(&ty, Need::Text, receiver.place, receiver);
                (Code::Apply("length", vec![code]), Ty::one(Base::Integer))
            }
            ("concat", [other]) => {
                let operands = [receiver, other].map(|side| self.operand(side, Need::Text).0);
                (Code::Apply("concat", operands.into()), Ty::one(Base::Text))
            }
            ("substring", [first, last]) => {
                let operands = [(receiver, Need::Text), (first, Need::Integer), (last, Need::Integer)];
                (
                    Code::Apply("substring", operands.map(|(it, need)| self.operand(it, need).0).into()),
                    Ty::one(Base::Text),
                )
            }
            ("abs", []) => {
                let (code, ty) = self.operand(receiver, Need::Number);
                (Code::Apply("abs", vec![code]), ty)
            }
            (end @ ("min" | "max"), [other]) => {
                let [(a, a_type), (b, b_type)] = [receiver, other].map(|side| self.operand(side, Need::Ordered));
                if !self.comparable(other.place, [(&a_type, receiver), (&b_type, other)]) {
                    return FAILED;
                }
                let method = if end == "min" { "lesser_of" } else { "greater_of" };
                (Code::Apply(method, vec![a, b]), Ty::one(either_base(a_type.base, b_type.base)))
            }
            ("min" | "max", []) => {
                self.error(name.place, format!("for a collection write `->{name}()`; `.{name}` takes one argument"))
            }
            ("matches", [pattern]) => {
                let code = self.operand(receiver, Need::Text).0;
                let Some(Name { text, place }) = self.quoted(pattern, "the pattern") else { return FAILED };
                // Alone first, so that a stray `)` cannot close the group around it.
                let whole = format!(r"\A(?:{text})\z");
                match regex_lite::Regex::new(&text).and_then(|_| regex_lite::Regex::new(&whole)) {
                    Ok(_) => (Code::Matches(code.into(), whole), Ty::BOOLEAN),
                    Err(error) => self.error(place, format!("this is not a regular expression: {error}")),
                }
            }
            ("isA", [term]) => {
                let code = self.operand(receiver, Need::Term).0;
                let term =
                    self.quoted(term, "the term").and_then(|it| self.resolver.terms.term(&it, self.resolver.errors));
                term.map_or(FAILED, |term| (Code::Named("is_a", code.into(), term.iri().to_owned()), Ty::BOOLEAN))
            }
            ("oclIsKindOf", [ty]) => self
                .typed(receiver, ty, ["is_primitive", "is_kind_of"])
                .map_or(FAILED, |(code, ..)| (code, Ty::BOOLEAN)),
            ("oclIsTypeOf", [ty]) => self
                .typed(receiver, ty, ["is_exactly_primitive", "is_type_of"])
                .map_or(FAILED, |(code, ..)| (code, Ty::BOOLEAN)),
            ("oclAsType", [ty]) => {
                let Some((code, from, to)) = self.typed(receiver, ty, ["as_primitive", "as_type"]) else {
                    return FAILED;
                };
                if self.comparable(ty.place, [(&from, receiver), (&to, ty)]) { (code, to) } else { FAILED }
            }
            _ => self.error(name.place, misuse(&name.text, false)),
        }
    }

    /// An operation that takes a type, with the receiver's type and that one. Its methods are for one of OCL's own
    /// types, and for a block or a template.
    fn typed(&mut self, receiver: &Expr, ty: &Expr, methods: [&'static str; 2]) -> Option<(Code, Ty, Ty)> {
        let (code, from) = self.operand(receiver, Need::Single);
        let ExprKind::Path(path) = &ty.kind else {
            self.error(ty.place, "expected the name of a block or a template".to_owned());
            return None;
        };
        Some(match primitive(path) {
            Some((_, base)) => (Code::Named(methods[0], code.into(), path.name.text.clone()), from, Ty::one(base)),
            None => self.class(path).map(|(class, to)| (Code::Typed(methods[1], code.into(), class), from, to))?,
        })
    }

    fn quoted(&self, expr: &Expr, what: &str) -> Option<Name> {
        if let ExprKind::Literal(Literal::Text(text)) = &expr.kind {
            return Some(Name { text: text.clone(), place: expr.place });
        }
        self.error(expr.place, format!("{what} must be a string in double quotes, so that it can be checked now"));
        None
    }

    fn arrow(&mut self, receiver: &Expr, name: &Name, variables: &[Variable], arguments: &[Expr]) -> Typed {
        let (code, ty, item) = self.source(receiver, name);
        let each = format!("{receiver}->first()");
        if let Some(&(_, method)) = ITERATORS.iter().find(|(known, _)| *known == name.text) {
            return match (variables, arguments) {
                _ if method == "group_by" => self.error(name.place, GROUPS.to_owned()),
                ([a, b], [body]) if method == "consecutive" => self.iterate_consecutive((code, item), [a, b], body),
                _ if method == "consecutive" => {
                    self.error(name.place, format!("`{name}` takes two variables, as in `{name}(earlier, later | …)`"))
                }
                ([] | [_], [body]) => self.iterate(method, (code, item), variables.first(), body),
                (_, [body]) if matches!(method, "for_all" | "exists") && variables.len() <= 4 => {
                    self.iterate_pairs(method, (code, item), variables, body)
                }
                (_, [_]) => self.error(name.place, format!("too many variables for `{name}`")),
                _ => self.error(name.place, format!("`{name}` takes one expression, as in `{name}(x | …)`")),
            };
        }
        match (name.text.as_str(), variables, arguments) {
            ("size", [], []) => (Code::Apply("size", vec![code]), Ty::one(Base::Integer)),
            ("isEmpty", [], []) => (Code::Apply("is_empty", vec![code]), Ty::BOOLEAN),
            ("notEmpty", [], []) => (Code::Apply("not_empty", vec![code]), Ty::BOOLEAN),
            ("first", [], []) => (Code::Apply("first", vec![code]), item),
            ("sum", [], []) if !matches!(item.base, Base::Integer | Base::Real | Base::Foreign(..) | Base::Unknown) => {
                self.error(name.place, format!("`sum` adds numbers, but `{receiver}` is {}", self.describe(&ty)))
            }
            ("sum", [], []) if self.need(&item, Need::Number, receiver.place, &each) => {
                (Code::Apply("sum", vec![code]), item)
            }
            ("sum", [], []) => FAILED,
            ("last", [], []) => (Code::Apply("last", vec![code]), item),
            ("at", [], [position]) => (Code::Apply("at", vec![code, self.operand(position, Need::Integer).0]), item),
            (end @ ("min" | "max"), [], []) => match self.need(&item, Need::Ordered, receiver.place, &each) {
                true => (Code::Apply(if end == "min" { "min" } else { "max" }, vec![code]), item),
                false => FAILED,
            },
            ("asSet", [], []) => (Code::Apply("as_set", vec![code]), item.collection()),
            (name, [], [other]) if let Some(&(_, method, takes_one)) = COMBINING.iter().find(|it| it.0 == name) => {
                let (argument, ty) = self.expr(other);
                let (ty, text) =
                    if takes_one { (ty, other.to_string()) } else { (ty.item(), format!("{other}->first()")) };
                let fits = self.comparable(other.place, [(&item, &each), (&ty, &text)]);
                let ty = match method {
                    "count" => Ty::one(Base::Integer),
                    "including" | "union" | "intersection" if !fits => Ty::UNKNOWN,
                    "including" | "union" => Ty::one(either_base(item.base, ty.base)).collection(),
                    "intersection" => item.collection(),
                    _ => Ty::BOOLEAN,
                };
                (Code::Apply(method, vec![code, argument]), ty)
            }
            _ => self.error(name.place, misuse(&name.text, true)),
        }
    }

    /// What stands before `->operation`, with its type and that of its items. Only here may those be collections.
    fn source(&mut self, receiver: &Expr, operation: &Name) -> (Code, Ty, Ty) {
        if let ExprKind::Arrow(grouped, name, variables, arguments) = &receiver.kind
            && let ("groupBy", "forAll" | "exists" | "one") = (name.text.as_str(), operation.text.as_str())
            && let ([] | [_], [key]) = (&variables[..], &arguments[..])
        {
            let (code, ty) = self.expr(grouped);
            let (code, group) = self.iterate("group_by", (code, ty.item()), variables.first(), key);
            return (code, group.clone(), group);
        }
        let (code, ty) = self.expr(receiver);
        let item = ty.item();
        (code, ty, item)
    }

    fn iterate(
        &mut self,
        method: &'static str,
        (source, item): Typed,
        variable: Option<&Variable>,
        body: &Expr,
    ) -> Typed {
        let id = self.declare(variable, item.clone());
        let (body, found) = match method {
            "collect" | "is_unique" | "group_by" => self.expr(body),
            "sorted_by" => self.sort_key(body),
            _ => self.operand(body, Need::Boolean),
        };
        self.variables.pop();
        let ty = match method {
            "select" | "reject" | "sorted_by" | "group_by" => item.collection(),
            "any" => item,
            "collect" => found.item().collection(),
            _ => Ty::BOOLEAN,
        };
        (Code::Iterate(method, id, Box::new([source, body])), ty)
    }

    /// A number, a string or a date, or a `Sequence{…}` of them.
    fn sort_key(&mut self, key: &Expr) -> Typed {
        let ExprKind::Sequence(keys) = &key.kind else { return self.operand(key, Need::Ordered) };
        let keys = keys.iter().map(|key| self.sort_key(key).0).collect();
        (Code::Sequence(keys), Ty::one(Base::Any).collection())
    }

    /// A `forAll` over the pairs of neighbours, with a variable for each half.
    fn iterate_consecutive(&mut self, (source, item): Typed, variables: [&Variable; 2], body: &Expr) -> Typed {
        self.declared += 1;
        let pair = self.declared;
        let ids = variables.map(|variable| self.declare(Some(variable), item.clone()));
        let body = self.operand(body, Need::Boolean).0;
        self.variables.truncate(self.variables.len() - ids.len());
        let half = |position| Code::Apply("at", vec![Code::Variable(pair), Code::Literal(Literal::Integer(position))]);
        let body = ids.into_iter().zip([1, 2]).fold(body, |body, (id, at)| Code::Let(id, Box::new([half(at), body])));
        (Code::Iterate("for_all", pair, Box::new([Code::Apply("consecutive", vec![source]), body])), Ty::BOOLEAN)
    }

    /// `all->forAll(a, b | body)` is `let c = all in c->forAll(a | c->forAll(b | body))`.
    fn iterate_pairs(
        &mut self,
        method: &'static str,
        (source, item): Typed,
        variables: &[Variable],
        body: &Expr,
    ) -> Typed {
        self.declared += 1;
        let collection = self.declared;
        let ids: Vec<usize> = variables.iter().map(|variable| self.declare(Some(variable), item.clone())).collect();
        let body = self.operand(body, Need::Boolean).0;
        self.variables.truncate(self.variables.len() - ids.len());
        let nest = |body, id| Code::Iterate(method, id, Box::new([Code::Variable(collection), body]));
        (Code::Let(collection, Box::new([source, ids.into_iter().rfold(body, nest)])), Ty::BOOLEAN)
    }
}

/// The type of a value that is one of two comparable ones. What the macro knows is preferred to what it does not.
fn either_base(a: Base, b: Base) -> Base {
    match (a, b) {
        (Base::Any | Base::Foreign(..), known) | (known, Base::Any | Base::Foreign(..)) if known != Base::Any => known,
        (a, b) => common_base(a, b),
    }
}

fn common_base(a: Base, b: Base) -> Base {
    match (a, b) {
        (a, b) if a == b => a,
        (Base::Unknown, _) | (_, Base::Unknown) => Base::Unknown,
        (Base::Integer | Base::Real, Base::Integer | Base::Real) => Base::Real,
        (Base::Objects(a), Base::Objects(b)) => Base::Objects(a.union(&b)),
        _ => Base::Any,
    }
}
