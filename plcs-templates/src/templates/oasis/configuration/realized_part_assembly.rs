crate::template! {
    /// Says that something is installed in a physical item, such as an engine in an aircraft.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:RealizedPartAssembly

    References:
        /// What it is installed in.
        // The page says `OASIS:RealizedPart`. Its block admits an `Exemplar:SerialisedAsset` too.
        parent [1] (Block: Ap239Ap233Psm:ProductAsIndividualView)
        /// What is installed: a physical item, or the design of one that is not tracked.
        child [1] (Block: Ap239Ap233Psm:ProductViewDefinition)
            Constraint: ur1
            Specification: (OCL2.0)
            ProductViewDefinition::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})
    Parts:
        /// Where in the parent it is.
        locationIndicators [0..*] (Template: OASIS:Identification)
        /// How much of it there is: an `OASIS:PropertyValueNumeric`, for one.
        quantity [0..1] (Block: Ap239Ap233Psm:ValueWithUnit)
        /// What kind of period it is, such as `plcs-rdl:Planned_effectivity`.
        effectivityRole [0..1] (Template: OASIS:Classifier)
    Values:
        /// When it was installed.
        startEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it was removed.
        endEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The link.
        usage (Block: Ap239Ap233Psm:NextAssemblyViewUsage)

    Private Part Property:usage [1] (Block: Ap239Ap233Psm:NextAssemblyViewUsage)
    Private Part Property:effectivity [0..1] (Template: OASIS:DatedEffectivity)

    Defaults:
        locationIndicators.role = "plcs-rdl:Identification_code"

    Bindings:
        usage { relating: parent, related: child, locationIndicator: locationIndicators, quantity: quantity }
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
