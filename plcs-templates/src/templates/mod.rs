//! The shipped templates, by context. Those of the catalogue are in a folder for their domain.

/// Declares a folder's files and its domains, lists their templates, and makes those `Eq` and `Hash`.
macro_rules! templates {
    ($($file:ident::$name:ident,)* $(+ domains: $($domain:ident),+)?) => {
        $(mod $file; pub use $file::*;)*
        $($(#[cfg(feature = "catalogue")] pub mod $domain;)+)?

        $(
            impl Eq for $name {}

            impl std::hash::Hash for $name {
                fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
                    std::hash::Hash::hash(crate::api::Template::record(self), state);
                }
            }
        )*

        pub(crate) fn list(all: &mut Vec<crate::templates::Shipped>) {
            all.extend([$(crate::templates::Shipped {
                definition: $name::__definition(),
                #[cfg(feature = "cli")]
                source: include_str!(concat!(stringify!($file), ".rs")),
            }),*]);
            $($(#[cfg(feature = "catalogue")] $domain::list(all);)+)?
        }
    };
}

pub mod exemplar;
pub mod local;
pub mod oasis;

use crate::api::Registry;
#[cfg(feature = "jobs")]
use crate::api::jobs::Processor;
use crate::runtime::definition::Definition;

pub(crate) struct Shipped {
    pub definition: &'static Definition,
    /// The text of its file.
    #[cfg(feature = "cli")]
    pub source: &'static str,
}

pub(crate) fn shipped() -> Vec<Shipped> {
    let mut all = Vec::new();
    for list in [exemplar::list, local::list, oasis::list] {
        list(&mut all);
    }
    all
}

#[cfg(feature = "jobs")]
impl Processor {
    /// For the shipped templates.
    pub fn standard() -> Self {
        Self::new(Registry::standard()).expect("the shipped templates agree on their prefixes")
    }
}

impl Registry {
    /// The shipped templates and exchanges, as far as their features are on.
    pub fn standard() -> Self {
        let registry = Self::of(shipped().into_iter().map(|it| it.definition).collect());
        #[cfg(all(feature = "catalogue", feature = "jobs"))]
        let registry = registry
            .with_exchange::<exemplar::consumption_of_life::ConsumptionOfLife>()
            .with_exchange::<local::fleet_report::FleetReport>();
        registry
    }
}
