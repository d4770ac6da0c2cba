//! A shipped template as source that another crate can compile and edit.
//!
//! It is the template's own file, as the tables have lost the comments that say where the wiring is a guess.

use crate::api::Registry;
use crate::formats::prose::wrap;
use crate::runtime::definition::Definition;

macro_rules! sources {
    ($($file:literal)*) => { &[$(include_str!(concat!("../../templates/", $file, ".rs"))),*] };
}

const SOURCES: &[&str] = sources! {
    "exemplar/measured_property" "exemplar/reportable_event" "exemplar/serialised_asset" "local/assigned_state"
    "oasis/certification" "oasis/classifier" "oasis/dated_effectivity" "oasis/descriptor" "oasis/document"
    "oasis/envelope" "oasis/fleet" "oasis/fleet_item" "oasis/identification" "oasis/individual_code"
    "oasis/measured_property" "oasis/message" "oasis/name" "oasis/organization" "oasis/part" "oasis/part_assembly"
    "oasis/person" "oasis/person_in_organization" "oasis/property_value_numeric" "oasis/property_value_text"
    "oasis/realized_part" "oasis/scheme" "oasis/state_assertion" "oasis/state_assessment" "oasis/stock_item"
    "oasis/view_definition_context"
};

/// The template and the shipped ones that use it, in one call, and a registry in which they replace ours.
///
/// Those that use it must come along: a shipped template always takes the shipped definition of another.
pub(crate) fn rust(template: &'static Definition) -> Result<String, String> {
    let shipped = Registry::standard();
    if !shipped.get(template.name).is_some_and(|it| it.is(template)) {
        return Err(format!(
            "{} is this program's own; only a shipped template has its source built in",
            template.name
        ));
    }
    let (mut printed, mut left_out) = (vec![template], Vec::new());
    for &user in shipped.templates().iter().filter(|it| it.with_those_used()[1..].iter().any(|it| it.is(template))) {
        let is_taken = printed.iter().any(|it| type_name(it) == type_name(user));
        if is_taken { &mut left_out } else { &mut printed }.push(user);
    }
    let bodies: Vec<_> = printed.iter().map(|it| body(it)).collect::<Result<_, _>>()?;
    let replacements: Vec<_> = printed.iter().map(|it| format!("        .with::<{}>()\n", type_name(it))).collect();
    Ok(format!(
        "{}\nplcs_templates::template! {{\n{}\n}}\n\n\
         /// The shipped templates, with those above in place of their namesakes.\n\
         #[must_use]\n\
         pub fn registry() -> plcs_templates::Registry {{\n    plcs_templates::Registry::standard()\n{}}}\n",
        preface(&printed, &left_out),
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

fn type_name(template: &Definition) -> &'static str {
    template.name.rsplit(':').next().unwrap_or(template.name)
}

/// The lines inside the braces of the template's call.
fn body(template: &Definition) -> Result<String, String> {
    let title = format!("Template: {}", template.name);
    let source = SOURCES.iter().find(|source| source.lines().any(|line| line.trim() == title));
    let lines = source.ok_or_else(|| format!("the source of {} is not built in", template.name))?.lines();
    let inside = lines.skip_while(|line| !line.ends_with("template! {")).skip(1).take_while(|&line| line != "}");
    Ok(inside.collect::<Vec<_>>().join("\n"))
}
