//! A member's names in XML and in bindings, from the one that it is declared with.

pub(super) fn pascal_case(snake: &str) -> String {
    let mut name = String::with_capacity(snake.len());
    let mut begins_word = true;
    for letter in snake.bytes().map(char::from) {
        if letter != '_' {
            name.push(if begins_word { letter.to_ascii_uppercase() } else { letter });
        }
        begins_word = letter == '_';
    }
    name
}

pub(super) fn lower_first(name: &str) -> String {
    let mut name = name.to_owned();
    name[..1].make_ascii_lowercase();
    name
}
