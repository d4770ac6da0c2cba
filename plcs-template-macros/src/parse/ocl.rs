//! `Constraint: Name Specification: (OCL2.0) expression`. An expression ends where no operator continues it.

use std::fmt::{self, Display, Formatter};

use super::cursor::{Cursor, Result};
use super::headings::at_heading;
use super::syntax::{Constraint, Expr, ExprKind, Name, Path, Variable};
use crate::errors::{Errors, Place};

/// The binary operators, from the loosest to the tightest.
const LEVELS: [&[&str]; 8] =
    [&["implies"], &["xor"], &["or"], &["and"], &["=", "<>"], &["<=", ">=", "<", ">"], &["+", "-"], &["*", "/"]];

/// What other languages write, and what OCL has for it.
const FOREIGN: [(&str, &str); 5] = [("==", "="), ("!=", "<>"), ("&&", "and"), ("||", "or"), ("=>", "implies")];

/// Every later stage recurses over the tree, so its depth is bounded.
const MAX_DEPTH: usize = 128;

/// `None` for a `todo!`.
pub fn constraint(cursor: &mut Cursor, errors: &Errors) -> Result<Option<Constraint>> {
    let warning = cursor.peek(0) == "Warning";
    cursor.advance();
    cursor.advance();
    if cursor.peek(0) == "Specification" {
        return Err(cursor.missing("the constraint's name"));
    }
    let name = cursor.name("the constraint's name")?;
    if !cursor.eat_phrase("Specification :") {
        return Err(cursor.missing("`Specification: (OCL2.0)`"));
    }
    let place = cursor.place();
    let mut language = cursor.eat_group("(").ok_or_else(|| cursor.missing("`(OCL2.0)`"))?;
    if !language.eat_phrase("OCL2 . 0") || !language.is_empty() {
        return Err(place.error("expected `(OCL2.0)`, the only language for constraints"));
    }
    if let Some(todo) = cursor.eat_todo() {
        errors.push(todo);
        return Ok(None);
    }
    Ok(Some(Constraint { name, warning, body: expression(cursor, 0)? }))
}

fn expression(cursor: &mut Cursor, depth: usize) -> Result<Expr> {
    binary(cursor, 0, depth)
}

fn deeper(cursor: &Cursor, depth: usize) -> Result<usize> {
    if depth >= MAX_DEPTH {
        return Err(cursor.place().error("this expression is too long or too deeply nested; split the constraint"));
    }
    Ok(depth + 1)
}

/// An expression whose operators are of this level or tighter.
fn binary(cursor: &mut Cursor, loosest: usize, mut depth: usize) -> Result<Expr> {
    let mut left = unary(cursor, depth)?;
    while let Some((level, operator)) = operator(cursor, loosest)? {
        depth = deeper(cursor, depth)?;
        let right = binary(cursor, level + 1, depth)?;
        left = Expr { place: left.place.to(right.place), kind: ExprKind::Binary(left.into(), operator, right.into()) };
    }
    Ok(left)
}

fn operator(cursor: &mut Cursor, loosest: usize) -> Result<Option<(usize, Name)>> {
    let start = cursor.place();
    if let Some((foreign, own)) = FOREIGN.iter().find(|(foreign, _)| cursor.eat_pair(foreign)) {
        return Err(start.to(cursor.previous()).error(format!("OCL writes `{own}` for `{foreign}`")));
    }
    if at_declaration(cursor) {
        return Ok(None);
    }
    let is_unequal = (cursor.peek(0), cursor.peek(1)) == ("<", ">");
    for (level, operators) in LEVELS.iter().enumerate().skip(loosest) {
        let mut candidates = operators.iter().filter(|&&operator| !is_unequal || operator == "<>");
        if let Some(&text) = candidates.find(|operator| cursor.eat_pair(operator) || cursor.eat(operator)) {
            return Ok(Some((level, Name { text: text.to_owned(), place: start.to(cursor.previous()) })));
        }
    }
    Ok(None)
}

fn at_declaration(cursor: &Cursor) -> bool {
    cursor.is_word(0) && cursor.peek(cursor.name_length()) == "["
}

fn unary(cursor: &mut Cursor, depth: usize) -> Result<Expr> {
    let (start, mut depth) = (cursor.place(), deeper(cursor, depth)?);
    let mut expr = if let Some(end) = cursor.take_fragment() {
        fragment(cursor, end, depth)?
    } else if let Some(literal) = cursor.literal()? {
        Expr { place: start.to(cursor.previous()), kind: ExprKind::Literal(literal) }
    } else if let text @ ("not" | "-") = cursor.peek(0) {
        let operator = Name { text: text.to_owned(), place: start };
        cursor.advance();
        let operand = unary(cursor, depth)?;
        return Ok(Expr { place: start.to(operand.place), kind: ExprKind::Unary(operator, operand.into()) });
    } else {
        let kind = primary(cursor, depth)?;
        Expr { place: start.to(cursor.previous()), kind }
    };
    loop {
        let kind = if cursor.eat_pair("->") {
            let name = member_name(cursor, "an operation such as `size()`")?;
            let mut inner = cursor.eat_group("(").ok_or_else(|| cursor.missing("`(`"))?;
            let variables = iterators(&mut inner)?;
            ExprKind::Arrow(expr.into(), name, variables, inner.separated(|it| expression(it, depth))?)
        } else if cursor.peek(1) != "." && cursor.eat(".") {
            let name = member_name(cursor, "a property or an operation")?;
            match (cursor.eat_group("("), expr) {
                (Some(inner), Expr { kind: ExprKind::Path(path), .. }) if name.text == "allInstances" => {
                    inner.finish("`)`")?;
                    ExprKind::AllInstances(path)
                }
                (Some(inner), expr) => ExprKind::Call(expr.into(), name, inner.separated(|it| expression(it, depth))?),
                (None, expr) => ExprKind::Navigate(expr.into(), name),
            }
        } else {
            return Ok(expr);
        };
        depth = deeper(cursor, depth)?;
        expr = Expr { place: start.to(cursor.previous()), kind };
    }
}

fn member_name(cursor: &mut Cursor, what: &str) -> Result<Name> {
    if at_next_line(cursor) { Err(cursor.missing(what)) } else { cursor.word(what) }
}

fn at_next_line(cursor: &mut Cursor) -> bool {
    let at_constraint = matches!(cursor.peek(0), "Constraint" | "Warning") && cursor.peek(1) == ":";
    at_constraint || cursor.peek(0) == "#" || at_declaration(cursor) || at_heading(cursor)
}

/// A `macro_rules!` fragment holds together as if it had brackets.
fn fragment(cursor: &mut Cursor, end: usize, depth: usize) -> Result<Expr> {
    let start = cursor.place();
    let mut inner = cursor.split_until(end);
    let expr = expression(&mut inner, depth)?;
    inner.finish("an operator")?;
    let is_compound = matches!(expr.kind, ExprKind::Binary(..) | ExprKind::Unary(..));
    Ok(if is_compound { parenthesised(expr, start.to(cursor.previous())) } else { expr })
}

fn parenthesised(inner: Expr, place: Place) -> Expr {
    Expr { place, kind: ExprKind::Parenthesised(inner.into()) }
}

fn primary(cursor: &mut Cursor, depth: usize) -> Result<ExprKind> {
    if let Some(mut inner) = cursor.eat_group("(") {
        let expr = expression(&mut inner, depth)?;
        inner.finish("an operator or `)`")?;
        return Ok(ExprKind::Parenthesised(expr.into()));
    }
    if cursor.eat("if") {
        let mut until = |keyword| expression(cursor, depth).and_then(|expr| cursor.expect(keyword).map(|()| expr));
        return Ok(ExprKind::If(Box::new([until("then")?, until("else")?, until("endif")?])));
    }
    if cursor.eat("let") {
        return let_in(cursor, depth);
    }
    if cursor.eat("null") {
        return Ok(ExprKind::Null);
    }
    if cursor.peek(0) == "!" {
        return Err(cursor.place().error("OCL writes `not` for `!`"));
    }
    if at_next_line(cursor) {
        return Err(cursor.missing("an OCL expression"));
    }
    let path = type_path(cursor, "an OCL expression")?;
    if let Some(items) = cursor.eat_group("{") {
        let kind = match path.bare() {
            Some("Sequence") => ExprKind::Sequence,
            Some("Set") => ExprKind::Set,
            _ => {
                return Err(path
                    .place()
                    .error(format!("`{path}{{…}}` is not supported; write `Sequence{{…}}` or `Set{{…}}`")));
            }
        };
        return Ok(kind(items.separated(|it| item(it, depth))?));
    }
    if cursor.eat_phrase(": : allInstances") {
        cursor.eat_group("(").ok_or_else(|| cursor.missing("`()`"))?.finish("`)`")?;
        return Ok(ExprKind::AllInstances(path));
    }
    if cursor.peek(0) == "(" {
        return Err(path.place().error(format!("`{path}` needs a receiver, as in `self.{path}(…)`")));
    }
    Ok(ExprKind::Path(path))
}

fn item(cursor: &mut Cursor, depth: usize) -> Result<Expr> {
    let first = expression(cursor, depth)?;
    if !cursor.eat_pair("..") {
        return Ok(first);
    }
    let last = expression(cursor, depth)?;
    Ok(Expr { place: first.place.to(last.place), kind: ExprKind::Range(Box::new([first, last])) })
}

/// `Name`, `Context::Name` or, as the pages write it, `Context:Name`.
fn type_path(cursor: &mut Cursor, what: &str) -> Result<Path> {
    let mut path = Path { context: None, name: cursor.word(what)? };
    while cursor.peek(0) == ":" && cursor.peek(2) != "allInstances" {
        cursor.advance();
        cursor.eat(":");
        path = path.then(cursor.word("a type's name")?);
    }
    Ok(path)
}

fn let_in(cursor: &mut Cursor, depth: usize) -> Result<ExprKind> {
    let depth = deeper(cursor, depth)?;
    let variable = variable(cursor)?;
    cursor.expect("=")?;
    let value = expression(cursor, depth)?;
    let body = if cursor.eat(",") {
        let (start, kind) = (cursor.place(), let_in(cursor, depth)?);
        Expr { place: start.to(cursor.previous()), kind }
    } else {
        cursor.expect("in")?;
        expression(cursor, depth)?
    };
    Ok(ExprKind::Let(variable, Box::new([value, body])))
}

fn variable(cursor: &mut Cursor) -> Result<Variable> {
    let name = cursor.word("a variable's name")?;
    Ok(Variable { name, ty: if cursor.eat(":") { Some(type_path(cursor, "a type")?) } else { None } })
}

/// The variables before `|`, if there are any.
fn iterators(cursor: &mut Cursor) -> Result<Vec<Variable>> {
    let (start, mut variables) = (cursor.position(), Vec::new());
    while let Ok(variable) = variable(cursor) {
        variables.push(variable);
        if cursor.peek(1) != "|" && cursor.eat("|") {
            return if cursor.is_empty() { Err(cursor.missing("an OCL expression")) } else { Ok(variables) };
        }
        if !cursor.eat(",") {
            break;
        }
    }
    cursor.rewind(start);
    Ok(Vec::new())
}

/// On one line, for messages.
impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fn joined<T: Display>(items: &[T]) -> String {
            items.iter().map(T::to_string).collect::<Vec<_>>().join(", ")
        }
        match &self.kind {
            ExprKind::Literal(literal) => literal.fmt(f),
            ExprKind::Null => f.write_str("null"),
            ExprKind::Path(path) => path.fmt(f),
            ExprKind::Parenthesised(inner) => write!(f, "({inner})"),
            ExprKind::Sequence(items) => write!(f, "Sequence{{{}}}", joined(items)),
            ExprKind::Set(items) => write!(f, "Set{{{}}}", joined(items)),
            ExprKind::Range(ends) => write!(f, "{}..{}", ends[0], ends[1]),
            ExprKind::AllInstances(path) => write!(f, "{path}::allInstances()"),
            ExprKind::Navigate(receiver, name) => write!(f, "{receiver}.{name}"),
            ExprKind::Call(receiver, name, arguments) => write!(f, "{receiver}.{name}({})", joined(arguments)),
            ExprKind::Arrow(receiver, name, variables, arguments) => {
                let bar = if variables.is_empty() { "" } else { " | " };
                write!(f, "{receiver}->{name}({}{bar}{})", joined(variables), joined(arguments))
            }
            ExprKind::Unary(operator, operand) if operator.text == "not" => write!(f, "not {operand}"),
            ExprKind::Unary(operator, operand) => write!(f, "{operator}{operand}"),
            ExprKind::Binary(left, operator, right) => write!(f, "{left} {operator} {right}"),
            ExprKind::If(parts) => write!(f, "if {} then {} else {} endif", parts[0], parts[1], parts[2]),
            ExprKind::Let(variable, parts) => write!(f, "let {variable} = {} in {}", parts[0], parts[1]),
        }
    }
}

impl Display for Variable {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.name.fmt(f)?;
        self.ty.iter().try_for_each(|ty| write!(f, " : {ty}"))
    }
}
