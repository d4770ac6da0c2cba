use super::CatalogItem;

crate::template! {
    /// Names the product that an item of a catalogue shows.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:CatalogItemRealization

    References:
        /// What kind of period it is, such as `plcs-rdl:Planned_effectivity`.
        effectivityRole [0..1] (Template: OASIS:Classifier)
        /// The item.
        catalogItem [1] (Template: OASIS:CatalogItem)
        /// What it shows. Of a part or an asset, name the port `view`.
        product [1] (Block: Ap239Ap233Psm:ProductSelect)
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)
    Parts:
        /// Its numbers.
        ids [0..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Breakdown_element_realization_identification_code"
    Values:
        /// When it ends.
        endEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When the period begins.
        startEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The link.
        realization (Block: Ap239Ap233Psm:BreakdownElementRealization)

    Private Part Property:realization [1] (Block: Ap239Ap233Psm:BreakdownElementRealization)
    Private Part Property:effectivity [0..1] (Template: OASIS:DatedEffectivity)

    Bindings:
        realization {
            id: ids,
            breakdown: catalogItem.definition,
            product: product,
            classifiedAs: ["plcs-local:Catalog_item_realization", classifications],
        }
        if startEffectivityDate or endEffectivityDate {
            effectivity {
                assignedTo: realization,
                effectivityRole: effectivityRole,
                startEffectivityDate: startEffectivityDate,
                endEffectivityDate: endEffectivityDate,
            }
        }
        realization = realization
}
