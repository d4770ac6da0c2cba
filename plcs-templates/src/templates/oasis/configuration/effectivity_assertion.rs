crate::template! {
    /// Gives items an effectivity that the reference data names.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:EffectivityAssertion

    References:
        /// The effectivity.
        sameAs [1] (Block: Ap239Ap233Psm:ExternalOwlObject)
            Constraint: ur1
            Specification: (OCL2.0)
            ExternalOwlObject::allInstances()->isUnique(individual)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-psm:Effectivity"
    Parts:
        /// What has it.
        assignedTo [1..*] (Block: Ap239Ap233Psm:EffectivityAssignmentSelect)

    Output ports:
        /// The effectivity.
        effectivity (Block: Ap239Ap233Psm:Effectivity)

    Private Part Property:effectivity [1] (Block: Ap239Ap233Psm:Effectivity)
    Private Part Property:proxy [1] (Block: Ap239Ap233Psm:Proxy)
    Private Part Property:assignment [1..*] (Block: Ap239Ap233Psm:EffectivityAssignment)

    Bindings:
        effectivity { sameAs: proxy }
        proxy { sameAsRef: sameAs }
        for item in assignedTo {
            assignment { assignedTo: item, assignedEffectivity: effectivity }
        }
        effectivity = effectivity
}
