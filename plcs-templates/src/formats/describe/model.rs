//! The blocks and selects of the model, as an author of bindings needs them.

use plcs_psm::model::{Block, BlockSet, Form, Member, select, select_names};
use plcs_psm::suggest::nearest;

use crate::api::Registry;
use crate::formats::prose::{mentions, wrap};
use crate::runtime::definition::{Definition, Made, Type, member_type};

const WIDTH: usize = 100;

/// The block or the select with this name, or else all that has it in its name. Without one, all of them.
pub(crate) fn model(name: Option<&str>, registry: &Registry) -> Result<String, String> {
    // Pages and terms put a prefix before a block's name.
    let word = name.and_then(|name| name.trim().rsplit(':').next()).unwrap_or_default();
    if let Some(block) = blocks().find(|block| block.name().eq_ignore_ascii_case(word)) {
        let mut text = describe_block(block, registry);
        // A word such as `date` may be a search as well as a name.
        if block.name() != word {
            let others = blocks().filter(|&other| other != block && mentions(other.name(), word));
            text += &section("Other blocks with that in their name", others);
        }
        return Ok(text);
    }
    let named_select = select_names().find(|name| name.eq_ignore_ascii_case(word));
    match named_select.and_then(|name| Some((select(&name)?, name))) {
        Some((admitted, name)) => Ok(describe_select(&name, &admitted, registry)),
        None => search(word),
    }
}

fn blocks() -> impl Iterator<Item = Block> {
    Block::all().filter(|&block| block != Block::container())
}

fn search(word: &str) -> Result<String, String> {
    let mut selects: Vec<String> = select_names().collect();
    selects.sort_unstable();
    let members = blocks().flat_map(|block| {
        let inherited = block.supertype().map_or(0, |supertype| supertype.members().len());
        let own = block.fields().filter(move |member| usize::from(member.index) >= inherited);
        own.filter(|it| !word.is_empty() && mentions(&it.field, word)).map(move |it| format!("{block}.{}", it.field))
    });
    let text = section("Blocks", blocks().filter(|block| mentions(block.name(), word)))
        + &section("Selects", selects.iter().filter(|name| mentions(name, word)))
        + &section("Members", members);
    if text.is_empty() {
        let meant = nearest(word, blocks().map(|it| it.name()).chain(selects.iter().map(String::as_str)));
        let advice = meant.map(|meant| format!("; did you mean {meant}?")).unwrap_or_default();
        return Err(format!("no block, select or member has {word:?} in its name{advice}"));
    }
    Ok(text.trim_start().to_owned())
}

fn describe_block(block: Block, registry: &Registry) -> String {
    let lineage: Vec<_> = block.lineage().map(Block::name).collect();
    let standing = match (block.is_abstract(), block.is_root()) {
        (true, _) => "Abstract: make one of its subtypes.",
        _ if block.is_presumed_abstract() => "Probably abstract: make one of its subtypes.",
        (false, true) => "It needs no owner.",
        (false, false) => "It is written inside an owner.",
    };
    let nested = block.members().iter().filter(|member| member.form == Form::Nested).map(|member| &member.name);
    let uses = |template: &Definition| {
        let made = template.parts.iter().map(|part| part.made).chain(template.ports.iter().map(|port| port.ty));
        takes(template, block.name()) || made.into_iter().any(|made| matches!(made, Made::Block(it) if it == block))
    };
    [
        format!("{}\n{standing}\n", lineage.join(" : ")),
        members(block),
        section("Unique by", unique_by(block)),
        section("Subtypes", blocks().filter(|it| it.supertype() == Some(block))),
        section("Owners", owners(block)),
        section("What nests in it", nested),
        section("Templates that use it", templates(registry, uses)),
    ]
    .concat()
}

fn describe_select(name: &str, admitted: &BlockSet, registry: &Registry) -> String {
    let choices = match *admitted == BlockSet::ALL {
        true => "\nIts blocks are not known, so it admits any.\n".to_owned(),
        false => section("Admits these and their subtypes", admitted.tops()),
    };
    format!("{name}\nA select: only a public property can have it as its type.\n{choices}")
        + &section("Templates that use it", templates(registry, |template| takes(template, name)))
}

/// A line for each, as bindings spell it.
fn members(block: Block) -> String {
    let owner = block.owner_field().map(|field| (field, "1".to_owned(), "its owner, one of those below".to_owned()));
    let fields = block.fields().map(|member| (member.field.as_str(), member.count.to_string(), content(member)));
    let rows: Vec<_> = owner.into_iter().chain(fields).collect();
    let Some(width) = rows.iter().map(|(name, ..)| name.len()).max() else { return String::new() };
    let mut text = "\nMembers:\n".to_owned();
    for (name, count, content) in rows {
        let start = format!("  {name:width$}  {:8}", format!("[{count}]"));
        let lines = wrap(&content, WIDTH.saturating_sub(start.len()));
        text.extend([&start, &lines.join(&format!("\n{:1$}", "", start.len())), "\n"]);
    }
    text
}

fn content(member: &'static Member) -> String {
    let verb = if member.owns() { "holds" } else { "refers to" };
    let expected = || member.expected().tops().map(Block::name).collect::<Vec<_>>().join(" or ");
    match member.targets() {
        None => member_type(member).name().to_owned(),
        Some(&BlockSet::ALL) if member.named.is_empty() => format!("{verb} any block"),
        Some(&BlockSet::ALL) => format!("{verb} {}, or with a warning to any block", expected()),
        Some(_) => format!("{verb} {}", expected()),
    }
}

fn unique_by(block: Block) -> Vec<&'static str> {
    let Some(key) = block.unique_key() else { return Vec::new() };
    let members = key.members.iter().map(|&index| block.members()[usize::from(index)].field.as_str());
    block.owner_field().filter(|_| key.owner).into_iter().chain(members).collect()
}

/// Each with the member that holds the block, if a binding can name one.
fn owners(block: Block) -> impl Iterator<Item = String> {
    block.owners().tops().map(move |owner| match owner.placement(block).filter(|it| it.form != Form::Nested) {
        Some(member) => format!("{owner}.{}", member.field),
        None => owner.to_string(),
    })
}

fn takes(template: &Definition, type_name: &str) -> bool {
    template.properties.iter().any(|it| matches!(it.ty, Type::Blocks(Some(name), _) if name == type_name))
}

fn templates(registry: &Registry, uses: impl Fn(&Definition) -> bool) -> Vec<&'static str> {
    registry.templates().iter().filter(|template| uses(template)).map(|template| template.name).collect()
}

/// Nothing if there are no names.
fn section(heading: &str, names: impl IntoIterator<Item = impl ToString>) -> String {
    let names: Vec<String> = names.into_iter().map(|name| name.to_string()).collect();
    match names.is_empty() {
        true => String::new(),
        false => format!("\n{heading}:\n  {}\n", wrap(&names.join(", "), WIDTH - 2).join("\n  ")),
    }
}
