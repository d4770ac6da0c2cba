//! A user's crate may implement any trait for the types that `template!` defines in it, unless the macro did.

use std::collections::{BTreeSet, HashSet};
use std::hash::{Hash, Hasher};

plcs_templates::template! {
    Template: Acme:Wash
    Values:
        town [1] (String)
    Output ports:
        address (Block: Ap239Ap233Psm:Address)
    Private Part Property:site [1] (Block: Ap239Ap233Psm:Address)
    Bindings:
        site { town: town }
        address = site
}

impl Eq for Wash {}

impl Hash for Wash {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.town().hash(state);
    }
}

impl Ord for Wash {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        self.town().cmp(other.town())
    }
}

impl PartialOrd for Wash {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl Default for WashBuilder {
    fn default() -> Self {
        Wash::builder()
    }
}

impl PartialEq for WashPorts {
    fn eq(&self, other: &Self) -> bool {
        self.address() == other.address()
    }
}

impl Eq for WashPorts {}

impl Wash {
    fn validate(&self) -> bool {
        !self.town().is_empty()
    }
}

#[test]
fn its_own_traits_and_methods_are_used() {
    #[allow(unused_imports)]
    use plcs_templates::Template;

    let washes = ["York", "Leeds", "York"].map(|town| WashBuilder::default().town(town).build());
    assert_eq!(HashSet::from(washes.clone()).len(), 2);
    assert_eq!(BTreeSet::from(washes.clone()).first(), Some(&washes[1]));
    assert!(washes[0].validate());
    let mut data = plcs_templates::Dataset::new();
    let [york, leeds, _] = washes.map(|it| it.add_to(&mut data).unwrap());
    assert!(*york == *york && *york != *leeds);
}
