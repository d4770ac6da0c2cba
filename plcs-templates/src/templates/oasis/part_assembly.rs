crate::template! {
    /// Says that one design is a component of another.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:PartAssembly

    References:
        /// The assembly.
        parent [1] (Template: OASIS:Part)
        /// The component.
        child [1] (Template: OASIS:Part)
        /// What kind of link it is.
        // The page restricts it to a class whose name was not seen.
        assemblyType [0..1] (Block: Ap239Ap233Psm:ExternalOwlClass)
            Constraint: ur1
            Specification: (OCL2.0)
            ExternalOwlClass::allInstances()->isUnique(class)
            RDL constraint 1:
            ExternalOwlClass.class
            is restricted to one of the following classes or a subclass: "plcs-psm:NextAssemblyViewUsage"
    Parts:
        /// What kind of period it is, such as `plcs-rdl:Planned_effectivity`.
        effectivityRole [0..1] (Template: OASIS:Classifier)
        /// Where in the assembly it goes.
        locationIndicators [0..*] (Template: OASIS:Identification)
        /// How much of it there is: an `OASIS:PropertyValueNumeric`, for one.
        quantity [0..1] (Block: Ap239Ap233Psm:ValueWithUnit)
    Values:
        /// When the period begins.
        startEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ends.
        endEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The link.
        usage (Block: Ap239Ap233Psm:NextAssemblyViewUsage)

    Private Part Property:usage [1] (Block: Ap239Ap233Psm:NextAssemblyViewUsage)
    Private Part Property:typeClassifier [0..1] (Template: OASIS:Classifier)
    Private Part Property:effectivity [0..1] (Template: OASIS:DatedEffectivity)

    Defaults:
        locationIndicators.role = "plcs-rdl:Identification_code"

    Bindings:
        usage {
            relating: parent.view,
            related: child.view,
            classifiedAs: typeClassifier,
            locationIndicator: locationIndicators,
            quantity: quantity,
        }
        if assemblyType {
            typeClassifier { class: assemblyType }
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
