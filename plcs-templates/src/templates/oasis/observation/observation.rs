crate::template! {
    /// Something that was noticed about a product or an activity, such as the symptom of a fault.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:Observation

    References:
        /// The equipment that noticed it.
        // The page says `OASIS:RealizedPart`. Its block admits an `Exemplar:SerialisedAsset` too.
        observedByEquipment [0..*] (Block: Ap239Ap233Psm:ProductAsRealized)
        /// What was going on.
        observedDuring [0..1] (Block: Ap239Ap233Psm:ActivityActual)
        /// Who noticed it.
        observedByPersOrg [0..*] (Block: Ap239Ap233Psm:PersonOrOrganizationOrPersonInOrganizationSelect)
        /// What it is about.
        inContext [0..*] (Block: Ap239Ap233Psm:ObservedContextSelect)
    Parts:
        /// What was noticed, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its kinds.
        // The page has a Classifier, an Identification and a date here. Their names are ours.
        classifications [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:Observation"
        /// Its numbers.
        ids [0..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-local:Observation_identification_code"
    Values:
        /// When it was noticed.
        dateObserved [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The observation.
        observation (Block: Ap239Ap233Psm:Observation)

    Private Part Property:observation [1] (Block: Ap239Ap233Psm:Observation)
    Private Part Property:dateObservedAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:observerAsg [0..*] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)

    Bindings:
        observation {
            id: ids,
            description: descriptions,
            classifiedAs: classifications,
            inContext: inContext,
            observedBy: observedByEquipment,
            observedDuring: observedDuring,
        }
        if dateObserved {
            dateObservedAsg {
                assignedTo: observation,
                assignedDate: dateObserved,
                classifiedAs: "plcs-rdl:Date_actual_observation",
            }
        }
        for party in observedByPersOrg {
            observerAsg { assignedTo: observation, assignedEntity: party, classifiedAs: "plcs-rdl:Actual_observer" }
        }
        observation = observation
}
