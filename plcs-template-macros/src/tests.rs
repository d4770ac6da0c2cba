//! Properties of the whole expansion. The messages themselves are tested from outside, with trybuild.

use std::path::{Path, PathBuf};

use fastrand::Rng;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> = folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let files = paths.into_iter().flat_map(|path| if path.is_dir() { rust_files(&path) } else { vec![path] });
    files.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect()
}

/// The inside of each `template! { … }` at the top of a file in this folder of the workspace.
fn definitions(folder: &str) -> Vec<TokenStream> {
    let files = rust_files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(folder));
    let calls = |path: PathBuf| {
        let tokens = Vec::from_iter(std::fs::read_to_string(path).unwrap().parse::<TokenStream>().unwrap());
        let inside = |call: &[TokenTree]| match call {
            [TokenTree::Ident(name), _, TokenTree::Group(inside)] if name == "template" => Some(inside.stream()),
            _ => None,
        };
        tokens.windows(3).filter_map(inside).collect::<Vec<_>>()
    };
    files.into_iter().flat_map(calls).collect()
}

fn expand(definition: &TokenStream) -> TokenStream {
    super::expand(quote!(runtime #definition))
}

/// Errors come first.
fn has_error(expansion: &TokenStream) -> bool {
    expansion.clone().into_iter().take(6).any(|tree| matches!(tree, TokenTree::Ident(name) if name == "compile_error"))
}

fn leaves(stream: TokenStream) -> Vec<TokenTree> {
    let inside = |tree| if let TokenTree::Group(group) = tree { leaves(group.stream()) } else { vec![tree] };
    stream.into_iter().flat_map(inside).collect()
}

/// Deletes, swaps, repeats or replaces a token, or cuts off the rest, at any depth.
fn damage(stream: TokenStream, spare: &[TokenTree], random: &mut Rng) -> TokenStream {
    let mut trees = Vec::from_iter(stream);
    if trees.is_empty() {
        return TokenStream::new();
    }
    let (mut at, other) = (random.usize(..trees.len()), random.usize(..trees.len()));
    // Most tokens are outside braces, but most of the meaning is inside.
    let is_braced = |tree: &TokenTree| matches!(tree, TokenTree::Group(it) if it.delimiter() == Delimiter::Brace);
    if random.u8(..3) == 0 {
        at = trees[at..].iter().position(is_braced).map_or(at, |ahead| at + ahead);
    }
    match (&trees[at], random.u8(..7)) {
        (TokenTree::Group(group), _) if random.u8(..4) > 0 => {
            trees[at] = Group::new(group.delimiter(), damage(group.stream(), spare, random)).into();
        }
        (_, 0) => drop(trees.remove(at)),
        (_, 1) => trees.swap(at, other),
        (_, 2) => trees.truncate(at),
        (_, 3) => trees.insert(at, trees[other].clone()),
        // A token of the same kind keeps the syntax whole, so that the later stages are reached.
        (old, _) => {
            let alike = spare.iter().filter(|it| std::mem::discriminant(*it) == std::mem::discriminant(old));
            trees[at] = random.choice(alike.collect::<Vec<_>>()).unwrap_or(old).clone();
        }
    }
    trees.into_iter().collect()
}

#[test]
fn damaged_templates_never_panic() {
    let shipped = definitions("plcs-templates/src/templates");
    assert!(shipped.len() >= 30 && !shipped.iter().map(expand).any(|it| has_error(&it)));
    let all = [shipped, definitions("tests/samples"), definitions("tests/tests/compile_errors")].concat();
    let rounds = std::env::var("DAMAGE_ROUNDS").map_or(2000, |rounds| rounds.parse().unwrap());
    let mut refused = 0;
    for seed in 0..rounds {
        let mut random = Rng::with_seed(seed);
        let original = all[random.usize(..all.len())].clone();
        let spare = leaves(original.clone());
        let damaged = (0..random.u8(1..4)).fold(original, |it, _| damage(it, &spare, &mut random));
        let expansion = expand(&damaged);
        refused += u64::from(has_error(&expansion));
        // Parsing is the slow part.
        if seed % 8 == 0 {
            assert!(syn::parse2::<syn::File>(expansion).is_ok(), "seed {seed} does not expand to Rust: {damaged}");
        }
    }
    assert!(refused > rounds / 2, "only {refused} damaged templates were refused");
}

#[test]
fn only_the_catalogue_needs_an_import() {
    let mut found = 0;
    for definition in definitions("plcs-templates/src/templates") {
        let tokens = Vec::from_iter(definition);
        let is_title =
            |it: &TokenTree| matches!(it, TokenTree::Ident(word) if word == "Template" || word == "Exchange");
        let title = tokens.iter().position(is_title).unwrap();
        let (context, name) = (&tokens[title + 2], &tokens[title + 4]);
        let expansion = expand(&quote!(Template: A:B Parts: other [1] (Template: #context:#name))).to_string();
        let path = format!("runtime :: {} :: {name} ;", context.to_string().to_lowercase());
        let is_found = expansion.contains(&format!("= {path}"));
        let is_hinted = expansion.contains(&format!("::{name};`, which needs"));
        assert!(is_found != is_hinted || tokens[title].to_string() == "Exchange", "{context}:{name}");
        found += usize::from(is_found);
    }
    // Those of release 1. One more would take a name from a user's own template.
    assert_eq!(found, 30);
}

#[test]
fn deep_nesting_is_refused() {
    let constraint = |ocl: String| format!("Constraints: Constraint: C Specification: (OCL2.0) {ocl}");
    let bodies = [
        constraint(format!("{}true{}", "(".repeat(300), ")".repeat(300))),
        constraint("not ".repeat(5000) + "true"),
        constraint("true and ".repeat(5000) + "true"),
        constraint("let a = 1 in ".repeat(5000) + "true"),
        constraint("self".to_owned() + &"->first()".repeat(5000)),
        format!("Values: a [0..1] (Real) Bindings: {}{}", "if a {".repeat(300), "}".repeat(300)),
    ];
    for body in bodies {
        let expansion = expand(&format!("Template: A:B {body}").parse().unwrap()).to_string();
        assert!(expansion.contains("too deeply nested") || expansion.contains("nest at most"), "{}", &body[..80]);
    }
}

#[test]
fn the_expansion_grows_linearly() {
    let size = |properties: usize| {
        let names: Vec<_> = (0..properties).map(|number| quote::format_ident!("p{number}")).collect();
        let expansion = expand(&quote! {
            Template: A:B
            Values: #(#names [1] (String))*
            Private Part Property:person [1] (Block: Person)
            Bindings: person { lastName: "X", middleNames: [#(#names),*] }
        });
        assert!(!has_error(&expansion));
        leaves(expansion).len()
    };
    let (small, medium, large) = (size(30), size(60), size(120));
    // Linear growth doubles the step, and quadratic growth quadruples it.
    assert!((large - medium) * 10 < (medium - small) * 23, "{small}, {medium}, {large}");
}
