//! The macro as users call it, which tells the procedural one what this crate is called.

/// Defines PLCS templates from the declarations of a PLCSlib page, and checks them against the PSM.
///
/// `Template: Acme:Wash` defines the value type `Wash`, which implements [`Template`](crate::Template),
/// with `WashBuilder` and `WashPorts`. Names become snake case in Rust.
///
/// ```
/// use plcs_templates::{Dataset, SerialisedAsset, template};
///
/// template! {
///     Reference data:
///         prefix acme = "https://example.com/acme-rdl#"
///         class "acme:Wash" of "plcs-psm:ActivityActual"
///
///     /// The washing of assets.
///     Template: Acme:Wash
///     References:
///         washedAssets [1..*] (Template: Exemplar:SerialisedAsset)
///     Output ports:
///         activity (Block: Ap239Ap233Psm:ActivityActual)
///     Constraints:
///         Warning: FitsTheBay
///         Specification: (OCL2.0)
///         self.washedAssets->size() <= 4
///     Private Part Property:wash [1] (Block: Ap239Ap233Psm:ActivityActual)
///     Private Part Property:assetAsg [1..*] (Block: Ap239Ap233Psm:ActivityAssignment)
///     Bindings:
///         wash { classifiedAs: "acme:Wash" }
///         for asset in washedAssets {
///             assetAsg { assignedTo: asset.par, assignedActivity: wash }
///         }
///         activity = wash
/// }
///
/// let mut data = Dataset::new();
/// let engine = SerialisedAsset::builder().supplier_code("Z0001").part_number("TF-900-A").serial_number("00417");
/// let wash = Wash::builder().washed_assets(engine.build()).add_to(&mut data)?;
/// let activity: plcs_templates::blocks::ActivityActual = wash.activity();
/// assert_eq!(Wash::find_in(&data).len(), 1);
/// # Ok::<(), plcs_templates::Error>(())
/// ```
///
/// | Section | Holds |
/// |---|---|
/// | `Reference data:` | Your prefixes, classes and individuals, for every template in the call. |
/// | `Template: Context:Name` | Starts a template. It may have doc comments, `#[cfg]`, `#[deprecated]` and `#[derive(Eq, Hash)]`. |
/// | `References:` `Parts:` `Values:` | Public properties, each followed by any `RDL constraint N:` and OCL. |
/// | `Output ports:` | The objects that other templates can use. |
/// | `Constraints:` | OCL over the whole template. `Warning:` in place of `Constraint:` only warns. |
/// | `Private Part Property:` | An object that each instance makes, or a template that it instantiates. |
/// | `Private Reference Property:` | An object that is looked up by its `isUnique` key, and made only if absent. |
/// | `Defaults:` | `property = source` or `property.member = source`, for what the caller leaves out. |
/// | `Shorthand:` | The property that a bare string stands for. |
/// | `Bindings:` | `part { member: source }`, `port = source`, `if optional { … }`, `for item in many { … }`. |
/// | `Exchange: Context:Name` | Starts an exchange, which has `Contents:` and `Constraints:`. It needs the feature `jobs`. |
/// | `Contents:` | The templates whose instances a file may hold, and how many of each. |
///
/// The contexts `OASIS`, `Exemplar` and `Local` need no import. Any other template is found by its name in scope.
/// `docs/language.md` in the repository has a tutorial, the full reference and the grammar.
#[macro_export]
macro_rules! template {
    ($($definition:tt)*) => {
        $crate::__private::template! { $crate $($definition)* }
    };
}

/// Passes on the methods of an exchange, as only this crate knows its own features.
#[cfg(feature = "jobs")]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_jobs {
    ($($methods:tt)*) => { $($methods)* };
}

#[cfg(not(feature = "jobs"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __with_jobs {
    ($($methods:tt)*) => {
        ::core::compile_error! { "an exchange needs the feature `jobs` of plcs-templates" }
    };
}
