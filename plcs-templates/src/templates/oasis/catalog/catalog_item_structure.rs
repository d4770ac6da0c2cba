use super::CatalogItem;

crate::template! {
    /// Puts one item of a catalogue inside another.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:CatalogItemStructure

    References:
        /// The outer item.
        parent [1] (Template: OASIS:CatalogItem)
        /// The inner one.
        child [1] (Template: OASIS:CatalogItem)
        /// What kind of period it is, such as `plcs-rdl:Planned_effectivity`.
        effectivityRole [0..1] (Template: OASIS:Classifier)
    Parts:
        /// Its numbers.
        ids [0..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Breakdown_element_usage_identification_code"
    Values:
        /// When the period begins.
        startEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ends.
        endEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The link.
        usage (Block: Ap239Ap233Psm:BreakdownElementUsage)

    Private Part Property:usage [1] (Block: Ap239Ap233Psm:BreakdownElementUsage)
    Private Part Property:effectivity [0..1] (Template: OASIS:DatedEffectivity)

    Bindings:
        usage {
            id: ids,
            relating: parent.definition,
            related: child.definition,
            classifiedAs: "plcs-local:Catalog_item_structure",
        }
        if startEffectivityDate or endEffectivityDate {
            effectivity {
                assignedTo: usage,
                effectivityRole: effectivityRole,
                startEffectivityDate: startEffectivityDate,
                endEffectivityDate: endEffectivityDate,
            }
        }
        usage = usage
}
