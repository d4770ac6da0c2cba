crate::template! {
    /// A use that was made of one product, such as a flight.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:ActualProductUsage

    References:
        /// What was used.
        // The page says `OASIS:RealizedPart`. Its block admits an `Exemplar:SerialisedAsset` too.
        product [1] (Block: Ap239Ap233Psm:ProductAsRealized)
        /// Who operated it.
        operator [0..*] (Block: Ap239Ap233Psm:PersonOrOrganizationOrPersonInOrganizationSelect)
        /// Where it took place.
        location [0..*] (Block: Ap239Ap233Psm:Location)
        /// How it was done.
        methodUsed [0..1] (Block: Ap239Ap233Psm:ActivityMethod)
        /// The plan that it carries out.
        plannedProductUsage [0..1] (Block: Ap239Ap233Psm:Activity)
        /// What it took, such as fuel.
        resourcesUsed [0..*] (Block: Ap239Ap233Psm:ResourceAsRealized)
    Parts:
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:ActivityActual"
        /// Its numbers.
        // Ours, as are the properties after it: the part of the page that was seen ends before them.
        ids [0..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Activity_identification_code"
        /// Its names.
        names [0..*] (Template: OASIS:Name)
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
    Values:
        /// When it began.
        startDate [1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ended.
        endDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The use.
        usage (Block: Ap239Ap233Psm:ActivityActual)

    Constraints:
        // From the page's description.
        Constraint: HasIdOrName
        Specification: (OCL2.0)
        self.ids->notEmpty() or self.names->notEmpty()

        // Ours.
        Warning: EndsAfterStart
        Specification: (OCL2.0)
        self.endDate->notEmpty() implies self.startDate <= self.endDate

    Private Part Property:usage [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:productAsg [1] (Block: Ap239Ap233Psm:ActivityAssignment)
    Private Part Property:startDateAsg [1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:endDateAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:operatorAsg [0..*] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:locationAsg [0..*] (Block: Ap239Ap233Psm:LocationAssignment)
    Private Part Property:happening [0..1] (Block: Ap239Ap233Psm:ActivityHappening)
    Private Part Property:resourceAsg [0..*] (Block: Ap239Ap233Psm:ResourceAsRealizedAssignment)

    Bindings:
        usage {
            id: ids,
            description: [names, descriptions],
            classifiedAs: ["plcs-local:Actual_product_usage", classifications],
            chosenMethod: methodUsed,
        }
        productAsg { assignedTo: product, assignedActivity: usage, classifiedAs: "plcs-rdl:Product_usage" }
        startDateAsg { assignedTo: usage, assignedDate: startDate, classifiedAs: "plcs-rdl:Date_actual_start" }
        if endDate {
            endDateAsg { assignedTo: usage, assignedDate: endDate, classifiedAs: "plcs-rdl:Date_actual_end" }
        }
        for party in operator {
            operatorAsg { assignedTo: usage, assignedEntity: party, classifiedAs: "plcs-local:Performer" }
        }
        for place in location {
            locationAsg { assignedTo: usage, assignedLocation: place }
        }
        if plannedProductUsage {
            happening { relating: usage, related: plannedProductUsage }
        }
        for resource in resourcesUsed {
            resourceAsg { assignedTo: usage, assignedResource: resource }
        }
        usage = usage
}
