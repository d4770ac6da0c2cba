//! The model as it is written down, a file for each domain. `model` resolves it, and `blocks` makes handles of it.

pub(crate) mod activity;
pub(crate) mod authority;
pub(crate) mod base;
pub(crate) mod breakdown;
pub(crate) mod collection;
pub(crate) mod configuration;
pub(crate) mod document;
pub(crate) mod geometry;
pub(crate) mod identification;
pub(crate) mod individual;
pub(crate) mod interface;
pub(crate) mod notation;
pub(crate) mod observation;
pub(crate) mod organization;
pub(crate) mod part;
pub(crate) mod position;
pub(crate) mod probability;
pub(crate) mod product;
pub(crate) mod property;
pub(crate) mod requirement;
pub(crate) mod resource;
pub(crate) mod risk;
pub(crate) mod scheme;
pub(crate) mod state;
pub(crate) mod system;
pub(crate) mod task;
pub(crate) mod time_and_place;
pub(crate) mod work;

macro_rules! domains {
    ($($domain:ident)*) => {
        pub(crate) const DOMAINS: &[&[notation::Declaration]] = &[$($domain::DECLARATIONS),*];

        /// Calls the macro `$make` with the blocks of each domain.
        #[cfg(feature = "dataset")]
        macro_rules! for_each_domain {
            ($make:ident) => { $($crate::declarations::$domain::with_blocks!($make);)* };
        }
        #[cfg(feature = "dataset")]
        pub(crate) use for_each_domain;
    };
}

domains! {
    activity authority base breakdown collection configuration document geometry identification individual interface
    observation organization part position probability product property requirement resource risk scheme state
    system task time_and_place work
}
