//! The trait of every exchange's type.

use plcs_psm::Dataset;

use super::check::check;
use super::report::{Finding, Report};
use super::settings::Settings;
use crate::api::registry::Registry;
use crate::runtime::definition::Definition;

/// What findings call a dataset.
const DATASET: &str = "<dataset>";

/// What a whole file must hold. [`template!`](crate::template) implements it for `Exchange:`, and nothing else should.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an exchange",
    label = "expected a type that `Exchange:` in `template!` defines"
)]
pub trait Exchange {
    /// Checks a dataset as `plcs check --exchange` would its file. The lines of findings are those that `write_xml` gives.
    #[must_use]
    fn check(data: &Dataset) -> Report {
        check_dataset(&Self::registry(), Self::definition(), data)
            .unwrap_or_else(|(rule, message)| Report::of([Finding::of_file(rule, DATASET, message)]))
    }

    #[doc(hidden)]
    fn definition() -> &'static Definition;

    /// The shipped templates, this exchange and those that it holds.
    #[doc(hidden)]
    fn registry() -> Registry;
}

impl Registry {
    /// Adds an exchange, and its contents as [`with`](Self::with) does. Its name now stands for it, even if that was
    /// another's.
    #[must_use]
    pub fn with_exchange<X: Exchange>(self) -> Self {
        let contents = X::definition().uses();
        contents.fold(self, Self::with_definition).with_exchange_alone(X::definition())
    }
}

/// Fails with a rule and a message if the check cannot start.
fn check_dataset(
    registry: &Registry,
    exchange: &'static Definition,
    data: &Dataset,
) -> Result<Report, (&'static str, String)> {
    let (mut terms, mut xml) = (data.reference_data().clone(), Vec::new());
    registry.declare_reference_data(&mut terms).map_err(|message| ("prefix", message))?;
    let settings =
        Settings { registry, reference_data: &terms, exchange: Some(exchange), strict: false, shown: usize::MAX };
    let checked = data.write_xml(&mut xml).and_then(|()| check(settings, DATASET, &mut &xml[..]));
    checked.map(|it| it.report).map_err(|cause| ("unwritable", cause.to_string()))
}
