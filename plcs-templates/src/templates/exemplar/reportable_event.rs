crate::template! {
    /// Something that happened to assets and that their support contract wants reported.
    ///
    /// The declarations are the page's. The wiring is reconstructed.
    Template: Exemplar:ReportableEvent

    References:
        /// What happened.
        eventType [1] (Block: Ap239Ap233Psm:ExternalOwlClass)
            rule.Ap239Ap233Psm.ExternalOwlClass.ur1
            Constraint: ur1
            Specification: (OCL2.0)
            ExternalOwlClass::allInstances()->isUnique(class)
            RDL constraint 1:
            // The page's `ClassifiedByOwlClass.class` is the class itself.
            ClassifiedByOwlClass.class
            is restricted to one of the following classes: "exemplar:Consumption_of_life", "exemplar:Maintenance_event"
        /// The assets that it happened to.
        affectedItem [1..*] (Template: Exemplar:SerialisedAsset)
    Parts:
        /// The number of the support contract.
        contract [1] (Template: OASIS:Identification)
    Values:
        /// When the report's data was drawn from its system.
        dateTimeOfExtract [1] (Block: Ap239Ap233Psm:DateTimeString)
            rule.Ap239Ap233Psm.ExternalOwlClass.ur1
            Constraint: XSDDATETIME
            Specification: (OCL2.0)
            self.matches("[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}Z")

    Output ports:
        /// The event.
        activityActual (Block: Ap239Ap233Psm:ActivityActual)

    Private Part Property:event [1] (Block: Ap239Ap233Psm:ActivityActual)
    Private Part Property:extractDate [1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:maintenanceContract [1] (Block: Ap239Ap233Psm:Contract)
    Private Part Property:contractAssignment [1] (Block: Ap239Ap233Psm:ContractAssignment)
    // The page says [1], but there is one for each affected item.
    Private Part Property:affectedItemAsg [1..*] (Block: Ap239Ap233Psm:ActivityAssignment)
    Private Reference Property:classDateTimeOfExtract [1] (Block: Ap239Ap233Psm:ExternalOwlClass)
        rule.Ap239Ap233Psm.ExternalOwlClass.ur1
        Constraint: ur1
        Specification: (OCL2.0)
        ExternalOwlClass::allInstances()->isUnique(class)
    Private Reference Property:classSupportContract [1] (Block: Ap239Ap233Psm:ExternalOwlClass)
        rule.Ap239Ap233Psm.ExternalOwlClass.ur1
        Constraint: ur1
        Specification: (OCL2.0)
        ExternalOwlClass::allInstances()->isUnique(class)
    Private Reference Property:classProductUsage [1] (Block: Ap239Ap233Psm:ExternalOwlClass)
        rule.Ap239Ap233Psm.ExternalOwlClass.ur1
        Constraint: ur1
        Specification: (OCL2.0)
        ExternalOwlClass::allInstances()->isUnique(class)
    // The page says [1], but there is one for each affected item.
    Private Part Property:classificationProductUsage [1..*] (Block: Ap239Ap233Psm:Classification)
    Private Part Property:classificationDateTimeOfExtract [1] (Block: Ap239Ap233Psm:Classification)
    Private Part Property:classificationSupportContract [1] (Block: Ap239Ap233Psm:Classification)
    Private Part Property:eventClassification [1] (Block: Ap239Ap233Psm:Classification)

    Defaults:
        contract.role = "plcs-rdl:Contract_identification_code"

    Bindings:
        event { classifiedAs: eventClassification }
        eventClassification { classRef: eventType }

        extractDate { assignedTo: event, assignedDate: dateTimeOfExtract, classifiedAs: classificationDateTimeOfExtract }
        classificationDateTimeOfExtract { classRef: classDateTimeOfExtract }
        classDateTimeOfExtract { class: "plcs-rdl:Date_actual_extraction" }

        maintenanceContract { id: contract }
        contractAssignment {
            assignedTo: event,
            assignedContract: maintenanceContract,
            classifiedAs: classificationSupportContract,
        }
        classificationSupportContract { classRef: classSupportContract }
        classSupportContract { class: "exemplar:Support_contract" }

        for item in affectedItem {
            affectedItemAsg { assignedTo: item.par, assignedActivity: event, classifiedAs: classificationProductUsage }
            classificationProductUsage { classRef: classProductUsage }
        }
        classProductUsage { class: "plcs-rdl:Product_usage" }

        activityActual = event
}
