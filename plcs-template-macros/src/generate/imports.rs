//! Says which `use` a template of the catalogue needs, if it is not in scope. rustc's own error does not.

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;

use super::generator::Generator;
use crate::model::{Home, Link};

/// The context, the module and the names of each domain.
const CATALOGUE: [(&str, &str, &str); 11] = [
    ("Exemplar", "exemplar::consumption_of_life", "Message"),
    ("Local", "local::breakdown", "SystemElement"),
    (
        "OASIS",
        "oasis::activity",
        "ActualActivity ActualMission ActualMissionItem ActualProductUsage PlannedActivity Project",
    ),
    ("OASIS", "oasis::authority", "Approval Contract Justification Requirement Warranty"),
    (
        "OASIS",
        "oasis::breakdown",
        "Breakdown BreakdownElement BreakdownElementRealization BreakdownStructure FunctionalBreakdown \
         FunctionalBreakdownStructure FunctionalElement PhysicalBreakdown PhysicalBreakdownStructure PhysicalElement \
         SystemBreakdown SystemBreakdownStructure",
    ),
    ("OASIS", "oasis::catalog", "Catalog CatalogItem CatalogItemRealization CatalogItemStructure"),
    ("OASIS", "oasis::codes", "ClassCode ProxyItem"),
    (
        "OASIS",
        "oasis::configuration",
        "Applicability Baseline Collection EffectivityAssertion ProductConfiguration \
         ProductConfigurationOptionRelationship ProductConfigurationStructure RealizedPartAssembly",
    ),
    (
        "OASIS",
        "oasis::observation",
        "EnvironmentDefinition EnvironmentObserved EventReport EventReportItem Observation",
    ),
    (
        "OASIS",
        "oasis::supply",
        "ResourceOrder ResourceOrderAcknowledgment ResourceOrderDelivery ResourceOrderDeliveryReceipt \
         ResourceOrderLineItem ResourcePool ResourcePoolItem",
    ),
    ("OASIS", "oasis::work", "DirectedActivity WorkDone WorkOrder WorkRequest"),
];

impl Generator<'_> {
    /// A glob of the caller's module shadows two stand-ins with whatever that has. So the template itself is found just
    /// if the call is not inside a function, where the name could be in scope by other means.
    pub(super) fn import_hint(&self, link: &Link) -> Option<TokenStream> {
        let (this, name, context) = (&self.template.ident, &link.ident, link.path.context.as_ref()?);
        let is_it = |(known, _, names): &&(&str, &str, &str)| {
            *known == context.text && names.split(' ').any(|it| it == link.path.name.text)
        };
        let (_, module, _) =
            CATALOGUE.iter().find(is_it).filter(|_| matches!(link.home, Home::InScope(_)) && this != name)?;
        let message = format!(
            "`{}` is of the catalogue; add `use plcs_templates::{module}::{name};`, which needs the feature `catalogue`",
            link.path
        );
        let span = Span::call_site().located_at(name.span());
        let [this, name] = [this, name].map(|it| {
            let mut ident = it.clone();
            ident.set_span(span);
            ident
        });
        Some(quote_spanned! {span=>
            const _: () = {
                use __plcs::checks::InScope as _;
                type #this = __plcs::checks::Absent;
                type #name = __plcs::checks::Absent;
                {
                    use self::*;
                    if __plcs::checks::Lookup::<__This, #this, #name>::IS_ABSENT {
                        __plcs::checks::refuse(#message)
                    }
                }
            };
        })
    }
}
