//! The exchanges that a program knows by name.

use crate::runtime::definition::Definition;
use crate::runtime::messages::quoted;
use crate::runtime::sorting::LeanSort;

/// In order of name.
#[derive(Clone, Default)]
pub(crate) struct Exchanges(Vec<&'static Definition>);

impl Exchanges {
    /// It takes the place of one with its name.
    pub fn add(&mut self, exchange: &'static Definition) {
        self.0.retain(|known| known.name != exchange.name);
        self.0.push(exchange);
        self.0.lean_sort_by_key(|it| it.name);
    }

    pub fn all(&self) -> &[&'static Definition] {
        &self.0
    }

    /// A name may be in any case, and without its context if that leaves one exchange. The error says what was meant.
    pub fn named(&self, name: &str) -> Result<&'static Definition, String> {
        let is_meant = |it: &&'static Definition| spellings(it).any(|known| known.eq_ignore_ascii_case(name));
        let exact = self.0.iter().copied().find(|it| it.name == name);
        let meant = exact.map_or_else(|| self.0.iter().copied().filter(is_meant).collect(), |it| vec![it]);
        let names = |all: &[&Definition]| all.iter().map(|it| it.name).collect::<Vec<_>>().join(" or ");
        let hint = match (&meant[..], self.nearest(name)) {
            (&[only], _) => return Ok(only),
            ([], None) => format!("expected {}", names(&self.0)),
            ([], Some(nearest)) => format!("did you mean {nearest}?"),
            _ => format!("did you mean {}?", names(&meant)),
        };
        Err(format!("unknown exchange {}; {hint}", quoted(name)))
    }

    /// The full name of the exchange that a misspelt name may stand for.
    pub fn nearest(&self, name: &str) -> Option<&'static str> {
        let nearest = plcs_psm::suggest::nearest(name, self.0.iter().flat_map(|it| spellings(it)))?;
        self.0.iter().find(|it| spellings(it).any(|known| known == nearest)).map(|it| it.name)
    }
}

fn spellings(exchange: &Definition) -> impl Iterator<Item = &'static str> + use<> {
    std::iter::once(exchange.name).chain(exchange.name.split_once(':').map(|(_, short)| short))
}
