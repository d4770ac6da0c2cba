//! A shipped template as source that another crate can compile and edit.
//!
//! It is the template's own file, as the tables have lost the comments that say where the wiring is a guess.

use std::collections::BTreeSet;

use crate::api::Registry;
use crate::formats::prose::wrap;
use crate::runtime::definition::Definition;
use crate::templates::shipped;

/// The template and the shipped ones that use it, in one call, and a registry in which they replace ours.
///
/// Those that use it must come along: a shipped template always takes the shipped definition of another.
pub(crate) fn rust(template: &'static Definition) -> Result<String, String> {
    let standard = Registry::standard();
    if !standard.get(template.name).is_some_and(|it| it.is(template)) {
        return Err(format!(
            "{} is this program's own; only a shipped template has its source built in",
            template.name
        ));
    }
    let (mut printed, mut left_out) = (vec![template], Vec::new());
    let mut users = standard.templates().to_vec();
    users.retain(|it| it.with_those_used()[1..].iter().any(|it| it.is(template)));
    users.sort_by_key(|it| it.yields());
    for user in users {
        let is_taken = printed.iter().any(|it| type_name(it) == type_name(user));
        if is_taken { &mut left_out } else { &mut printed }.push(user);
    }
    let bodies: Vec<_> = printed.iter().map(|it| body(it)).collect::<Result<_, _>>()?;
    let replacements: Vec<_> = printed.iter().map(|it| format!("        .with::<{}>()\n", type_name(it))).collect();
    Ok(format!(
        "{}\n{}plcs_templates::template! {{\n{}\n}}\n\n\
         /// The shipped templates, with those above in place of their namesakes.\n\
         #[must_use]\n\
         pub fn registry() -> plcs_templates::Registry {{\n    plcs_templates::Registry::standard()\n{}}}\n",
        preface(&printed, &left_out),
        imports(&printed),
        bodies.join("\n\n"),
        replacements.concat(),
    ))
}

fn preface(printed: &[&Definition], left_out: &[&Definition]) -> String {
    let mut text = format!("{} as it is shipped. ", printed[0].name);
    if printed.len() > 1 {
        text += "The templates that use it follow, so that they take this copy. ";
    }
    for template in left_out {
        text += &format!("{} keeps the shipped one, as a call cannot hold two types of one name. ", template.name);
    }
    text += "Edit it, and return `plcs_templates::cli::run(registry())` from `main`.";
    wrap(&text, 117).iter().flat_map(|line| ["// ", line, "\n"]).collect()
}

/// A template of the catalogue is found by its name in scope.
fn imports(printed: &[&'static Definition]) -> String {
    let used = printed.iter().flat_map(|it| it.uses()).filter(|used| !printed.iter().any(|it| it.is(used)));
    let line = |it: &Definition| Some(format!("use {};\n", it.import_path()?));
    let lines = String::from_iter(used.filter_map(line).collect::<BTreeSet<_>>());
    if lines.is_empty() { lines } else { lines + "\n" }
}

fn type_name(template: &Definition) -> &'static str {
    template.name.rsplit(':').next().unwrap_or(template.name)
}

/// The lines inside the braces of the template's call.
fn body(template: &Definition) -> Result<String, String> {
    let source = shipped().into_iter().find(|it| it.definition.is(template)).map(|it| it.source);
    let lines = source.ok_or_else(|| format!("the source of {} is not built in", template.name))?.lines();
    let inside = lines.skip_while(|line| !line.ends_with("template! {")).skip(1).take_while(|&line| line != "}");
    Ok(inside.collect::<Vec<_>>().join("\n"))
}
