//! What the steps of resolving share.

use super::terms::Terms;
use crate::errors::Errors;
use crate::model::Template;
use crate::parse::syntax;

/// Resolves one template.
pub(super) struct Resolver<'a> {
    pub call: &'a syntax::Call,
    pub source: &'a syntax::Template,
    pub terms: &'a Terms,
    pub errors: &'a Errors,
    pub template: Template,
}
