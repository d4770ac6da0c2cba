crate::template! {
    /// A state that was observed and is thought, but not confirmed, to match a definition.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:StateAssessment

    References:
        /// Who observed it.
        observedBy [0..*] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationSelect)
    Parts:
        /// The suspected state.
        definition [1] (Block: Ap239Ap233Psm:ProxyItemSelect)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-psm:StateDefinition"
        /// The observation's identifier.
        id [0..1] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:State_definition_identification_code"
        /// What was seen, in words.
        description [0..1] (Template: OASIS:Descriptor)
        /// The observation's name.
        name [0..1] (Template: OASIS:Name)
    Values:
        /// When the state was assessed.
        assessmentDateTime [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it was observed.
        observationDateTime [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The definition, which every assessment of this state shares.
        stateDfn (Block: Ap239Ap233Psm:StateDefinition)
        /// The guess that the observed state matches the definition.
        stateAssess (Block: Ap239Ap233Psm:StateAssessment)
        /// The observed state, which is what gets assigned to an item.
        stateObs (Block: Ap239Ap233Psm:StateObserved)

    Private Part Property:stateObserved [1] (Block: Ap239Ap233Psm:StateObserved)
    Private Part Property:stateAssessment [1] (Block: Ap239Ap233Psm:StateAssessment)
    Private Reference Property:stateDefinition [1] (Block: Ap239Ap233Psm:StateDefinition)
        Constraint: ur1
        Specification: (OCL2.0)
        StateDefinition::allInstances()->isUnique(definition)
    Private Part Property:assessed [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:observed [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:observerAsg [0..*] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)

    Shorthand: definition

    Bindings:
        stateDefinition { definition: definition }
        stateObserved { id: id, description: [name, description] }
        stateAssessment { assessedState: stateObserved, comparableState: stateDefinition }
        if assessmentDateTime {
            assessed {
                assignedTo: stateAssessment,
                assignedDate: assessmentDateTime,
                classifiedAs: "plcs-rdl:Date_actual_occurrence",
            }
        }
        if observationDateTime {
            observed {
                assignedTo: stateObserved,
                assignedDate: observationDateTime,
                classifiedAs: "plcs-rdl:Date_actual_occurrence",
            }
        }
        for observer in observedBy {
            observerAsg { assignedTo: stateObserved, assignedEntity: observer, classifiedAs: "plcs-rdl:Actual_observer" }
        }
        stateDfn = stateDefinition
        stateAssess = stateAssessment
        stateObs = stateObserved
}
