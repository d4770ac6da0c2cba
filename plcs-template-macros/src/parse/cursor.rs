//! Reads tokens. The language is made of phrases rather than of Rust's items, so it looks ahead by words.

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenTree};

use super::syntax::{Literal, Name, Path};
use crate::errors::{Error, Place};

pub type Result<T> = std::result::Result<T, Error>;

#[derive(Clone)]
struct Token {
    tree: TokenTree,
    /// A word without its `r#`, a punctuation mark, a literal, or an opening bracket.
    text: String,
    /// How many tokens the `macro_rules!` fragment has that begins here.
    fragment: usize,
}

pub struct Cursor {
    tokens: Vec<Token>,
    at: usize,
    /// What to point at if there are no tokens.
    whole: Span,
}

impl Cursor {
    /// Sees through the invisible groups in which `macro_rules!` passes its fragments.
    pub fn new(trees: impl IntoIterator<Item = TokenTree>, whole: Span) -> Self {
        let mut tokens = Vec::new();
        trees.into_iter().for_each(|tree| flatten(tree, &mut tokens));
        Self { tokens, at: 0, whole }
    }

    pub fn is_empty(&self) -> bool {
        self.at >= self.tokens.len()
    }

    pub fn position(&self) -> usize {
        self.at
    }

    pub fn rewind(&mut self, position: usize) {
        self.at = position;
    }

    /// The text of the token this far ahead, or nothing past the end.
    pub fn peek(&self, ahead: usize) -> &str {
        match self.tokens.get(self.at + ahead) {
            Some(token) => &token.text,
            None => "",
        }
    }

    fn tree(&self, ahead: usize) -> Option<&TokenTree> {
        self.tokens.get(self.at + ahead).map(|token| &token.tree)
    }

    pub fn is_word(&self, ahead: usize) -> bool {
        matches!(self.tree(ahead), Some(TokenTree::Ident(_)))
    }

    /// Where the fragment ends that begins here, if it has several tokens. Asking again gives `None`.
    pub fn take_fragment(&mut self) -> Option<usize> {
        let length = std::mem::take(&mut self.tokens.get_mut(self.at)?.fragment);
        (length > 1).then_some(self.at + length)
    }

    /// Takes the tokens before this position.
    pub fn split_until(&mut self, end: usize) -> Self {
        let inner = Self { tokens: self.tokens[self.at..end].to_vec(), at: 0, whole: self.whole };
        self.at = end;
        inner
    }

    pub fn place(&self) -> Place {
        self.tree(0).map_or_else(|| self.previous(), |tree| tree.span().into())
    }

    pub fn previous(&self) -> Place {
        self.tokens[..self.at].last().map_or(self.whole, |token| token.tree.span()).into()
    }

    pub fn advance(&mut self) {
        self.at = self.tokens.len().min(self.at + 1);
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.peek(0) == text;
        self.at += usize::from(found);
        found
    }

    pub fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    /// Takes two marks that touch, such as `->`.
    pub fn eat_pair(&mut self, pair: &str) -> bool {
        let found = matches!(self.tree(0), Some(TokenTree::Punct(mark)) if mark.spacing() == Spacing::Joint)
            && pair.len() == 2
            && pair.split_at_checked(1) == Some((self.peek(0), self.peek(1)));
        self.at += 2 * usize::from(found);
        found
    }

    /// Takes a phrase, whose tokens are separated by spaces. A `*` stands for a few tokens of any kind.
    pub fn eat_phrase(&mut self, phrase: &str) -> bool {
        const LONGEST_GAP: usize = 24;
        if !phrase.starts_with(self.peek(0)) {
            return false;
        }
        let (mut ahead, mut gap) = (0, 0);
        for word in phrase.split(' ') {
            if word == "*" {
                gap = LONGEST_GAP;
                continue;
            }
            let Some(found) = (ahead..=ahead + gap).find(|&at| self.peek(at) == word) else { return false };
            (ahead, gap) = (found + 1, 0);
        }
        self.at += ahead;
        true
    }

    /// An error at the next token.
    pub fn expected(&self, what: &str) -> Error {
        match self.peek(0) {
            "" => self.missing(what),
            "#" => self.place().error(format!("expected {what}, found a doc comment or an attribute")),
            found => self.place().error(format!("expected {what}, found `{found}`")),
        }
    }

    /// An error at the last token, for when the next one probably begins another line.
    pub fn missing(&self, what: &str) -> Error {
        self.previous().error(format!("expected {what} {}", if self.at == 0 { "here" } else { "after this" }))
    }

    pub fn finish(&self, what: &str) -> Result<()> {
        if self.is_empty() { Ok(()) } else { Err(self.expected(what)) }
    }

    pub fn eat_group(&mut self, open: &str) -> Option<Self> {
        let group = self.eat_raw_group(open)?;
        Some(Self::new(group.stream(), group.span()))
    }

    pub fn eat_raw_group(&mut self, open: &str) -> Option<Group> {
        let Some(TokenTree::Group(group)) = self.tree(0) else { return None };
        let group = group.clone();
        self.eat(open).then_some(group)
    }

    /// Reads the rest as a list with commas.
    pub fn separated<T>(mut self, mut item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = Vec::new();
        while !self.is_empty() {
            items.push(item(&mut self)?);
            if !self.is_empty() {
                self.expect(",")?;
            }
        }
        Ok(items)
    }

    pub fn word(&mut self, what: &str) -> Result<Name> {
        if !self.is_word(0) || self.peek(0).bytes().all(|byte| byte == b'_') || self.peek(0).starts_with('$') {
            return Err(self.expected(what));
        }
        let name = Name { text: self.peek(0).to_owned(), place: self.place() };
        self.advance();
        Ok(name)
    }

    /// How many tokens the name has that begins here.
    pub fn name_length(&self) -> usize {
        let continues = |at: usize| {
            let next = self.peek(at + 1);
            let is_number =
                || !next.is_empty() && next.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
            self.peek(at) == "-" && ((self.is_word(at + 1) && !next.starts_with('$')) || is_number())
        };
        let mut length = usize::from(self.is_word(0));
        while length > 0 && continues(length) {
            length += 2;
        }
        length
    }

    /// A word, or several with hyphens.
    pub fn name(&mut self, what: &str) -> Result<Name> {
        let length = self.name_length();
        let mut name = self.word(what)?;
        for _ in 1..length {
            name.text.push_str(self.peek(0));
            name.place = name.place.to(self.place());
            self.advance();
        }
        Ok(name)
    }

    /// Names with colons between them.
    pub fn path(&mut self, what: &str) -> Result<Path> {
        let mut path = Path { context: None, name: self.name(what)? };
        while self.eat(":") {
            path = path.then(self.name(what)?);
        }
        Ok(path)
    }

    pub fn string(&mut self, what: &str) -> Result<Name> {
        let (start, place) = (self.at, self.place());
        if let Some(Literal::Text(text)) = self.literal()? {
            return Ok(Name { text, place });
        }
        self.at = start;
        Err(self.expected(what))
    }

    /// A string, a number with its sign, or a Boolean, if one comes next.
    pub fn literal(&mut self) -> Result<Option<Literal>> {
        if let word @ ("true" | "false") = self.peek(0) {
            let value = word == "true";
            self.advance();
            return Ok(Some(Literal::Boolean(value)));
        }
        let signed = self.peek(0) == "-" && self.peek(1).starts_with(|first: char| first.is_ascii_digit());
        let Some(TokenTree::Literal(token)) = self.tree(usize::from(signed)) else { return Ok(None) };
        let (place, written) = (self.place().to(token.span().into()), token.to_string());
        // Another macro may have put the sign in the token.
        let (is_negative, unsigned) = written.strip_prefix('-').map_or((signed, &*written), |it| (true, it));
        let too_large = || place.error("this number is too large");
        let literal = match litrs::Literal::parse(unsigned) {
            Ok(suffixed) if !suffixed.suffix().is_empty() => {
                return Err(place.error(format!("a literal takes no suffix; remove `{}`", suffixed.suffix())));
            }
            Ok(litrs::Literal::String(text)) => Literal::Text(text.value().into()),
            Ok(litrs::Literal::Integer(number)) => {
                let value =
                    number.value::<i128>().and_then(|it| i64::try_from(if is_negative { -it } else { it }).ok());
                Literal::Integer(value.ok_or_else(too_large)?)
            }
            Ok(litrs::Literal::Float(number)) => {
                let value = number.number_part().replace('_', "").parse().ok();
                let value = value.filter(|value: &f64| value.is_finite()).ok_or_else(too_large)?;
                Literal::Real(if is_negative { -value } else { value })
            }
            _ => return Err(place.error("expected a number, or a string in double quotes")),
        };
        self.at += 1 + usize::from(signed);
        Ok(Some(literal))
    }

    /// Takes `todo!("…")`, which marks what a page does not give, and returns the error that it stands for.
    pub fn eat_todo(&mut self) -> Option<Error> {
        let start = self.place();
        if (self.peek(0), self.peek(1), self.peek(2)) != ("todo", "!", "(") {
            return None;
        }
        self.at += 2;
        let text = self.eat_group("(")?.string("").map_or_else(|_| String::new(), |text| format!(": {text}"));
        Some(start.to(self.previous()).error(format!("still to be filled in{text}")))
    }
}

impl Path {
    pub(super) fn then(self, name: Name) -> Self {
        Self { context: Some(Name { text: self.to_string(), place: self.place() }), name }
    }
}

fn flatten(tree: TokenTree, tokens: &mut Vec<Token>) {
    let text = match &tree {
        TokenTree::Group(group) => match group.delimiter() {
            Delimiter::Parenthesis => "(".to_owned(),
            Delimiter::Brace => "{".to_owned(),
            Delimiter::Bracket => "[".to_owned(),
            Delimiter::None => {
                let start = tokens.len();
                group.stream().into_iter().for_each(|tree| flatten(tree, tokens));
                let length = tokens.len() - start;
                tokens.get_mut(start).into_iter().for_each(|first| first.fragment = length);
                return;
            }
        },
        TokenTree::Ident(word) => {
            let word = word.to_string();
            word.strip_prefix("r#").map(str::to_owned).unwrap_or(word)
        }
        TokenTree::Punct(mark) => mark.as_char().to_string(),
        TokenTree::Literal(literal) => literal.to_string(),
    };
    tokens.push(Token { tree, text, fragment: 0 });
}
