//! Divisions of a product into elements.

templates! {
    breakdown::Breakdown,
    breakdown_element::BreakdownElement,
    breakdown_element_realization::BreakdownElementRealization,
    breakdown_structure::BreakdownStructure,
    functional_breakdown::FunctionalBreakdown,
    functional_breakdown_structure::FunctionalBreakdownStructure,
    functional_element::FunctionalElement,
    physical_breakdown::PhysicalBreakdown,
    physical_breakdown_structure::PhysicalBreakdownStructure,
    physical_element::PhysicalElement,
    system_breakdown::SystemBreakdown,
    system_breakdown_structure::SystemBreakdownStructure,
}
