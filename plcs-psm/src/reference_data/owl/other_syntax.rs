//! The syntaxes of ontologies that are not read, so that a message can name them.

/// What a file that is neither RDF/XML nor Turtle seems to be.
pub(super) fn name(text: &str) -> Option<&'static str> {
    const OPENINGS: [(&str, &str); 9] = [
        ("prefix(", "in OWL's functional syntax"),
        ("ontology(", "in OWL's functional syntax"),
        ("prefix:", "in OWL's Manchester syntax"),
        ("ontology:", "in OWL's Manchester syntax"),
        ("format-version:", "in the OBO format"),
        ("{", "JSON or JSON-LD"),
        ("[{", "JSON or JSON-LD"),
        ("<!doctypehtml", "a web page"),
        ("<html", "a web page"),
    ];
    let lines = text.lines().filter(|line| !line.trim_start().starts_with('#'));
    let start: String = lines.flat_map(str::chars).filter(|it| !it.is_whitespace()).take(20).collect();
    let start = start.to_ascii_lowercase();
    // Turtle's `PREFIX : <…>` begins as Manchester does, but has a space before its colon.
    let is_turtle = start.starts_with("prefix:") && !text.contains("Prefix:");
    OPENINGS.iter().find(|(opening, _)| start.starts_with(opening) && !is_turtle).map(|&(_, name)| name)
}
