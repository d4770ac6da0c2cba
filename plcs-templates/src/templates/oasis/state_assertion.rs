crate::template! {
    /// A state that was observed, and confirmed to match a definition such as `plcs-rdl:Serviceable`.
    ///
    /// It does not say what is in that state. `Local:AssignedState` does, with the `StateAssignment` that the page
    /// calls `AppliedStateAssignment`.
    ///
    /// The declarations are the page's. The wiring is reconstructed.
    Template: OASIS:StateAssertion

    References:
        /// The state: an individual, or an `OASIS:IndividualCode` for a code outside the reference data.
        definition [1] (Block: Ap239Ap233Psm:ProxyItemSelect)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-psm:StateDefinition"
        /// Who observed it.
        // The page allows a Person, at which `AssignedEntity` cannot point. A PersonInOrganization does instead.
        observedBy [0..*] (Block: Ap239Ap233Psm:PersonOrOrganizationOrPersonInOrganizationSelect)
    Parts:
        /// The observation's identifiers.
        ids [0..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:State_definition_identification_code"
        /// What was seen, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// The observation's names.
        names [0..*] (Template: OASIS:Name)
    Values:
        /// When the state was confirmed.
        assertionDateTime [0..1] (Block: Ap239Ap233Psm:DateTimeString)
            rule.Ap239Ap233Psm.ExternalOwlClass.ur1
            Constraint: XSDDATETIME
            Specification: (OCL2.0)
            self.matches("[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}Z")
        /// When it was observed.
        observationDateTime [0..1] (Block: Ap239Ap233Psm:DateTimeString)
            rule.Ap239Ap233Psm.ExternalOwlClass.ur1
            Constraint: XSDDATETIME
            Specification: (OCL2.0)
            self.matches("[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}Z")

    Output ports:
        /// The definition, which every assertion of this state shares.
        stateDfn (Block: Ap239Ap233Psm:StateDefinition)
        /// The claim that the observed state matches the definition.
        stateAssert (Block: Ap239Ap233Psm:StateAssertion)
        /// The observed state, which is what gets assigned to an item.
        stateObs (Block: Ap239Ap233Psm:StateObserved)

    Private Part Property:stateObserved [1] (Block: Ap239Ap233Psm:StateObserved)
    Private Part Property:stateAssertion [1] (Block: Ap239Ap233Psm:StateAssertion)
    Private Reference Property:stateDefinition [1] (Block: Ap239Ap233Psm:StateDefinition)
        rule.Ap239Ap233Psm.ExternalOwlClass.ur1
        Constraint: UR1
        Specification: (OCL2.0)
        StateDefinition::allInstances()->isUnique(definition)
    Private Part Property:dateAsgnObs [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Reference Property:classDateActualOccurrence [0..1] (Block: Ap239Ap233Psm:ExternalOwlClass)
        rule.Ap239Ap233Psm.ExternalOwlClass.ur1
        Constraint: ur1
        Specification: (OCL2.0)
        ExternalOwlClass::allInstances()->isUnique(class)
    Private Part Property:dateClassifier [0..1] (Template: OASIS:Classifier)
    Private Part Property:assertionDateClassifier [0..1] (Template: OASIS:Classifier)
    Private Part Property:dateAsgnAsrt [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Reference Property:classPersOrgAsgActualObserver [0..1] (Block: Ap239Ap233Psm:ExternalOwlClass)
        rule.Ap239Ap233Psm.ExternalOwlClass.ur1
        Constraint: ur1
        Specification: (OCL2.0)
        ExternalOwlClass::allInstances()->isUnique(class)
    Private Part Property:persOrgAsgn [0..*] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:predictingOrg [0..*] (Template: OASIS:Classifier)
    // This constraint block concatenates its two lists.
    Private Part Property:combNameAndDesc [1] (Constraint Block: OASIS:Name:CombineNamesAndDescriptors)

    Shorthand: definition

    Bindings:
        stateDefinition { definition: definition }
        combNameAndDesc { names: names, descriptions: descriptions }
        stateObserved { id: ids, description: combNameAndDesc }
        stateAssertion { assertedState: stateObserved, conformanceState: stateDefinition }
        if observationDateTime {
            dateAsgnObs { assignedTo: stateObserved, assignedDate: observationDateTime, classifiedAs: dateClassifier }
            dateClassifier { class: classDateActualOccurrence }
        }
        if assertionDateTime {
            dateAsgnAsrt {
                assignedTo: stateAssertion,
                assignedDate: assertionDateTime,
                classifiedAs: assertionDateClassifier,
            }
            assertionDateClassifier { class: classDateActualOccurrence }
        }
        classDateActualOccurrence { class: "plcs-rdl:Date_actual_occurrence" }
        for observer in observedBy {
            persOrgAsgn { assignedTo: stateObserved, assignedEntity: observer, classifiedAs: predictingOrg }
            predictingOrg { class: classPersOrgAsgActualObserver }
        }
        classPersOrgAsgActualObserver { class: "plcs-rdl:Actual_observer" }

        stateDfn = stateDefinition
        stateAssert = stateAssertion
        stateObs = stateObserved
}
