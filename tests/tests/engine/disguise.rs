use std::fmt::Write;

use crate::random::Dice;

/// The same graph with every list of elements shuffled, and other uids and prefixes.
pub fn disguised(xml: &str, seed: u64) -> String {
    fn write(node: roxmltree::Node, dice: &mut Dice, out: &mut String) {
        let escape = |text: &str| -> String {
            text.chars()
                .map(|it| if "&<>\"\t\r\n".contains(it) { format!("&#{};", u32::from(it)) } else { it.into() })
                .collect()
        };
        write!(out, "<{}", node.tag_name().name()).unwrap();
        for it in node.attributes() {
            match it.name() {
                "type" => write!(out, " i:type=\"{}\"", it.value().replace("plcs:", "m:")),
                name if name == "uid" || name.ends_with("Ref") => {
                    write!(out, " {name}=\"n{}\"", it.value().chars().rev().collect::<String>())
                }
                name => write!(out, " {name}=\"{}\"", escape(it.value())),
            }
            .unwrap();
        }
        out.push('>');
        let mut children: Vec<_> = node.children().filter(roxmltree::Node::is_element).collect();
        if children.is_empty() {
            out.push_str(&escape(node.text().unwrap_or_default()));
        }
        if !plcs_tests::graph::keeps_order(node) {
            dice.shuffle(&mut children);
        }
        children.into_iter().for_each(|child| write(child, dice, out));
        write!(out, "</{}>", node.tag_name().name()).unwrap();
    }
    let document = roxmltree::Document::parse(xml).unwrap();
    let root = document.root_element();
    let [c, m, i] = ["cmn", "plcs", "xsi"].map(|prefix| root.lookup_namespace_uri(Some(prefix)).unwrap());
    let mut out = format!(r#"<c:Uos xmlns:c="{c}" xmlns:m="{m}" xmlns:i="{i}"><Header/>"#);
    write(root.last_element_child().unwrap(), &mut Dice::new(seed), &mut out);
    out + "</c:Uos>"
}
