//! How alike two of a page's names are. Its author often names a part after what it is wired to.

/// These say what kind of thing a name stands for, which its type says better.
const KINDS: [&str; 12] = [
    "asg",
    "asgn",
    "assigned",
    "assignment",
    "class",
    "classification",
    "classifier",
    "classify",
    "individual",
    "of",
    "ref",
    "to",
];

/// `classStartDate` has `class`, `start` and `date`.
pub(super) fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    for letter in name.chars() {
        if letter.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(if letter.is_alphanumeric() { letter } else { ' ' });
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}

/// How many of a source's words are in the name of a part or of its member. The member's count double.
pub(super) fn likeness(source: &str, part: &str, member: &str) -> usize {
    let telling = |name| words(name).into_iter().filter(|word| !KINDS.contains(&word.as_str())).collect::<Vec<_>>();
    let names = [(2, telling(member)), (1, telling(part))];
    let weight = |word: &String| {
        let is_like = |other: &String| abbreviates(word, other) || abbreviates(other, word);
        names.iter().find(|(_, words)| words.iter().any(is_like)).map_or(0, |(weight, _)| *weight)
    };
    telling(source).iter().map(weight).sum()
}

/// As `obs` does `observation`, and `asrt` does `assertion`.
fn abbreviates(short: &str, long: &str) -> bool {
    let mut letters = long.chars();
    let has_no_vowels = !short.chars().skip(1).any(|letter| "aeiou".contains(letter));
    let is_within =
        short.chars().next() == long.chars().next() && short.chars().all(|it| letters.any(|other| other == it));
    short == long || short.len() >= 3 && (long.starts_with(short) || has_no_vowels && is_within)
}
