crate::template! {
    /// Names the product that fills an element of a breakdown.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:BreakdownElementRealization

    References:
        /// What kind of period it is, such as `plcs-rdl:Planned_effectivity`.
        effectivityRole [0..1] (Template: OASIS:Classifier)
        /// How the product fills it.
        // The restriction is ours: nothing else tells this class from `classifications`.
        realizationRole [0..1] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-local:Realization_role"
        /// The element, or one use of it.
        breakdown [1] (Block: Ap239Ap233Psm:BreakdownSelect)
        /// What fills it. Of a part or an asset, name the port `view`.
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
        /// When the period begins.
        startEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ends.
        endEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The link.
        realization (Block: Ap239Ap233Psm:BreakdownElementRealization)

    Private Part Property:realization [1] (Block: Ap239Ap233Psm:BreakdownElementRealization)
        Except: "plcs-local:Catalog_item_realization"
    Private Part Property:effectivity [0..1] (Template: OASIS:DatedEffectivity)

    Bindings:
        realization {
            id: ids,
            breakdown: breakdown,
            product: product,
            classifiedAs: [realizationRole, classifications],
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
