crate::template! {
    /// A catalogue for a product, such as one of its spare parts.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:Catalog

    References:
        /// The view of the product that it is for.
        catalogOf [1] (Block: Ap239Ap233Psm:BreakdownOfSelect)
        /// Who issued this version.
        issuer [0..1] (Template: OASIS:Organization)
    Parts:
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Breakdown_identification_code"
        /// Its issue or revision.
        versionId [1] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Version_identification_code"
        /// Its kinds.
        // The restriction is ours.
        classifications [1..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-local:Catalog"
        /// What kind of period it is, such as `plcs-rdl:Planned_effectivity`.
        effectivityRole [0..1] (Template: OASIS:Classifier)
        /// Its names.
        names [0..*] (Template: OASIS:Name)
    Values:
        /// When this version was issued.
        issueDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When the period begins in which this version holds.
        // Ours, as is the next: `effectivityRole` needs a period.
        startEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ends.
        endEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The catalogue, whatever its version.
        catalog (Block: Ap239Ap233Psm:Breakdown)
        /// The version.
        version (Block: Ap239Ap233Psm:BreakdownVersion)

    Private Part Property:catalog [1] (Block: Ap239Ap233Psm:Breakdown)
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:BreakdownVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        BreakdownVersion::allInstances()->isUnique(id)
    Private Reference Property:subject [1] (Block: Ap239Ap233Psm:BreakdownOf)
        Constraint: ur1
        Specification: (OCL2.0)
        BreakdownOf::allInstances()->isUnique(ofView)
    Private Part Property:issuerAsg [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:issueDateAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:effectivity [0..1] (Template: OASIS:DatedEffectivity)

    Defaults:
        versionId.context = ids->first()

    Bindings:
        catalog {
            id: ids,
            description: [names, descriptions],
            classifiedAs: ["plcs-local:Catalog", classifications],
            versions: version,
        }
        version { id: versionId, breakdownOf: subject }
        subject { ofView: catalogOf }
        if issuer {
            issuerAsg { assignedTo: version, assignedEntity: issuer, classifiedAs: "plcs-local:Issuer" }
        }
        if issueDate {
            issueDateAsg { assignedTo: version, assignedDate: issueDate, classifiedAs: "plcs-rdl:Date_actual_creation" }
        }
        if startEffectivityDate or endEffectivityDate {
            effectivity {
                assignedTo: version,
                effectivityRole: effectivityRole,
                startEffectivityDate: startEffectivityDate,
                endEffectivityDate: endEffectivityDate,
            }
        }
        catalog = catalog
        version = version
}
