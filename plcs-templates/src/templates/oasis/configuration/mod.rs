//! What is installed, which variants there are, and what applies when.

templates! {
    applicability::Applicability,
    baseline::Baseline,
    collection::Collection,
    effectivity_assertion::EffectivityAssertion,
    product_configuration::ProductConfiguration,
    product_configuration_option_relationship::ProductConfigurationOptionRelationship,
    product_configuration_structure::ProductConfigurationStructure,
    realized_part_assembly::RealizedPartAssembly,
}
