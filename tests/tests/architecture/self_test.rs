//! The checker on small crates, to show that it can fail, and what it lets pass.

use crate::edges::{self, Edge};
use crate::rules::{against_order, allow, circles};
use crate::source::Crate;

const NONE: [&str; 0] = [];

fn parse(files: &[(&str, &str)]) -> Result<Crate, String> {
    Crate::parse(&|name| files.iter().find(|(known, _)| *known == name).map(|(_, text)| (*text).to_owned()))
}

fn edges(lib: &str) -> Vec<Edge> {
    edges::of(&parse(&[("lib.rs", lib)]).unwrap())
}

/// The first line of each message.
fn circles_in(lib: &str) -> Vec<String> {
    circles(&edges(lib)).iter().map(|message| message.lines().next().unwrap().replace("a circle: ", "")).collect()
}

/// The circles when `a` holds this code, and `b` uses `a`.
fn with_a(code: &str) -> Vec<String> {
    circles_in(&format!(
        "pub use b::{{B as Renamed, inner::*}}; pub use std::fmt::Debug;
         mod a {{ pub struct A; {code} }}
         mod b {{
             use crate::a::A;
             pub struct B;
             #[macro_export] macro_rules! exported {{ () => {{}} }}
             pub mod inner {{ pub struct Deep; make!(Made); }}
         }}"
    ))
}

#[test]
fn a_circle_is_named_with_a_file_and_a_path_for_each_edge() {
    let files = [
        ("lib.rs", "mod a; mod b; mod c;"),
        ("a.rs", "use crate::b::inner::B; pub struct A;"),
        ("b/mod.rs", "pub mod inner;"),
        ("b/inner.rs", "pub struct B(crate::c::C);"),
        ("c.rs", "pub struct C(super::a::A);"),
    ];
    let expected =
        "a circle: a -> b -> c -> a\n    a.rs uses b::inner::B\n    b/inner.rs uses c::C\n    c.rs uses a::A";
    assert_eq!(circles(&edges::of(&parse(&files).unwrap())), [expected]);
}

#[test]
fn every_way_to_name_an_item_is_an_edge() {
    for code in [
        "use crate::b::B;",
        "use super::{b::{self}};",
        "use crate::b::*;",
        "use crate::b::B as _;",
        "use crate::Renamed;",
        "use crate::Deep;",
        "use crate::Made;",
        "use crate::*; fn f(_: Deep) {}",
        "use crate as root; fn f(_: root::b::B) {}",
        "pub use crate::b::B; fn f(_: B) {}",
        "fn f() { use crate::b::B; }",
        "fn f() -> Vec<Option<super::b::B>> {}",
        "fn f() { crate::b::B::new(); }",
        "fn f() { crate::exported!(); }",
        "fn f() { assert!(matches!(x, [S { field: crate::b::B }])); }",
        "fn f() { vec![0..crate::b::B::new::<u8>()]; }",
        "macro_rules! m { () => { $crate::b::B } }",
        "macro_rules! m { () => { use $crate::{a::A, b::B}; } }",
        "mod inner { use super::super::b::inner::Deep; }",
        "#[cfg(not(test))] mod inner { use crate::b::B; }",
    ] {
        assert_eq!(with_a(code), ["a -> b -> a"], "{code}");
    }
}

#[test]
fn these_are_not_edges() {
    for code in [
        "#[cfg(test)] mod tests { use crate::b::B; }",
        "/// [`crate::b::B`]\nfn f() -> &'static str { \"crate::b::B\" }",
        "pub use crate::b::B;",
        "use crate::Debug;",
        "use crate::*; fn f(b: u8) -> u8 { b }",
        "use other::b::B; fn f(_: ::b::B) {}",
        "use crate::*; fn f() { m!(x.Deep, $Deep, (::b::B)); }",
    ] {
        assert_eq!(with_a(code), NONE, "{code}");
    }
}

#[test]
fn a_parent_and_its_child_can_import_each_other() {
    let with_parent = |code| circles_in(&format!("mod p {{ struct P; mod c {{ pub struct C(super::P); }} {code} }}"));
    for code in ["use c::C;", "fn f(_: c::C) {}", "fn f(_: self::c::C) {}", "pub use c::C; fn f(_: C) {}"] {
        assert_eq!(with_parent(code), ["p -> p::c -> p"], "{code}");
    }
    for code in ["pub use c::C;", "pub(crate) use c::*;", "fn f(c: u8) -> u8 { c }"] {
        assert_eq!(with_parent(code), NONE, "{code}");
    }
    assert_eq!(circles_in("struct R(c::C); mod c { pub struct C(crate::R); }"), ["crate -> c -> crate"]);
}

#[test]
fn siblings_are_judged_at_every_level_and_with_their_descendants() {
    let nested = "mod p { mod a { pub struct A(super::b::B); } mod b { pub struct B(crate::p::a::A); } }";
    assert_eq!(circles_in(nested), ["p::a -> p::b -> p::a"]);
    let apart =
        "mod a { mod x { use crate::b::B; } pub mod y { pub struct Y; } } mod b { pub struct B(crate::a::y::Y); }";
    assert_eq!(circles_in(apart), ["a -> b -> a"]);
}

#[test]
fn imports_that_lead_back_to_themselves_end() {
    let lib = "pub use a::*; pub use b::*; mod a { pub use crate::*; struct A(Unknown); } mod b { use serde::{self}; }";
    assert_eq!(circles_in(lib), NONE);
    let shared_name =
        "pub use run::run; mod run { pub fn run(_: crate::b::B) {} } mod b { pub struct B; use crate::run; }";
    assert_eq!(circles_in(shared_name), ["b -> run -> b"]);
}

#[test]
fn an_import_against_the_order_fails_even_without_a_circle() {
    let edges = edges("mod p { mod low { pub use super::high::H; } mod high { pub struct H; } }");
    assert_eq!(circles(&edges), NONE);
    assert_eq!(against_order(&edges, &["p"], &["high", "low"]), NONE);
    let expected = "`low` must not know `high`, but lib.rs uses p::high::H";
    assert_eq!(against_order(&edges, &["p"], &["low", "high"]), [expected]);
    assert_eq!(against_order(&edges, &["p"], &["high", "lwo"]), ["no import leads to or from `lwo`"]);
}

#[test]
fn an_allowed_edge_excuses_only_itself_and_must_exist() {
    let mut edges =
        edges("mod a { use crate::b::{B, C}; pub struct A; } mod b { pub struct B(crate::a::A); pub struct C; }");
    assert_eq!(allow(&mut edges, &[("lib.rs", "b::B")]), NONE);
    assert_eq!(allow(&mut edges, &[("a.rs", "b::C")]), ["a.rs is allowed to use b::C, but does not"]);
    assert_eq!(circles(&edges).len(), 1);
    assert_eq!(allow(&mut edges, &[("lib.rs", "b::C")]), NONE);
    assert_eq!(circles(&edges), NONE);
}

#[test]
fn a_module_that_cannot_be_read_is_not_passed_over() {
    let error = |files: &[(&str, &str)]| parse(files).err().unwrap();
    assert_eq!(error(&[("lib.rs", "mod a;")]), "cannot read a.rs or a/mod.rs");
    assert!(error(&[("lib.rs", "mod a;"), ("a.rs", "fn")]).starts_with("a.rs: "));
    assert!(error(&[("lib.rs", "#[path = \"b.rs\"] mod a;"), ("a.rs", "")]).contains("#[path]"));
}
