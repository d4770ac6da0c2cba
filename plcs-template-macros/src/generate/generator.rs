//! What the parts of the expansion share.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;

use crate::model::{Call, Health, Template};

pub(super) struct Generator<'a> {
    pub call: &'a Call,
    pub template: &'a Template,
    /// `$crate`
    pub runtime: &'a TokenTree,
    pub builder: Ident,
    pub ports: Ident,
}

impl Generator<'_> {
    pub(super) fn is_readable(&self) -> bool {
        self.template.health != Health::Damaged
    }

    pub(super) fn attributes(&self, names: &[&str]) -> TokenStream {
        let wanted = self.template.attributes.others.iter().filter(|(name, _)| names.contains(&name.text.as_str()));
        wanted.map(|(_, attribute)| quote!(# #attribute)).collect()
    }
}
