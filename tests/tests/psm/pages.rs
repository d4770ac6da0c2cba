//! Writes the part of each block's rustdoc that needs the whole model, which a declarative macro cannot work out.

use std::fs;
use std::path::Path;

use plcs_psm::model::{Block, BlockSet, Content, Form, Member};

const REFRESH: &str = "UPDATE_DOCS=1 cargo test --package plcs-tests --test psm pages";

fn names(names: impl Iterator<Item = impl std::fmt::Display>) -> String {
    names.map(|it| format!("`{it}`")).collect::<Vec<_>>().join(", ")
}

fn takes(member: &Member) -> String {
    let (verb, expected) = (if member.owns() { "Holds" } else { "Refers to" }, names(member.expected().tops()));
    match member.content {
        Content::Value(value) => format!("`{value:?}`"),
        Content::Objects(BlockSet::ALL) if member.named.is_empty() => format!("{verb} any block"),
        Content::Objects(BlockSet::ALL) => format!("{verb} {expected}, or with a warning to any block"),
        Content::Objects(_) => format!("{verb} {expected}"),
    }
}

fn page(block: Block) -> String {
    let owner = block.owner_field().map(|field| format!("|`{field}`|`owner`|1|One of its owners|\n"));
    let fields =
        block.fields().map(|it| format!("|`{}`|`{}`|`{}`|{}|\n", it.field, it.accessor.unwrap(), it.count, takes(it)));
    let rows: String = owner.into_iter().chain(fields).collect();
    let members = if rows.is_empty() { rows } else { format!("|In bindings|Method|Count|Takes|\n|-|-|-|-|\n{rows}") };
    let owners = names(block.owners().tops().map(|owner| match owner.placement(block) {
        Some(member) if member.form != Form::Nested => format!("{owner}.{}", member.field),
        _ => owner.to_string(),
    }));
    let standing = if block.is_root() { "It needs no owner. " } else { "" };
    let nested = names(block.members().iter().filter(|it| it.form == Form::Nested).map(|it| &it.name));
    [("Members", members), ("Owners", format!("{standing}{owners}")), ("What may nest in it", nested)]
        .map(|(heading, text)| format!("# {heading}\n{}\n", if text.is_empty() { "None." } else { text.trim_end() }))
        .concat()
}

#[test]
fn the_pages_of_the_blocks_are_current() {
    let arms: String = Block::all().map(|it| format!("    ({it}) => {{ {:?} }};\n", page(it))).collect();
    let expected = format!(
        "//! What each block's rustdoc says of its members, its owners and what may nest in it. Do not edit it, but run\n\
         //! `{REFRESH}`.\n\nmacro_rules! page {{\n{arms}}}\n\npub(super) use page;\n"
    );
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../plcs-psm/src/blocks/pages.rs");
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&path, &expected).unwrap();
    }
    let found = fs::read_to_string(&path).unwrap();
    assert!(found.lines().eq(expected.lines()), "the pages of the blocks are stale; refresh them with\n    {REFRESH}");
}
