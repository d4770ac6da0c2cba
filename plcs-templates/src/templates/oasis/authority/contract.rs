crate::template! {
    /// A contract, with its parties and its papers.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:Contract

    References:
        /// Its papers.
        documents [0..*] (Template: OASIS:Document)
        /// Who sets it up.
        contractor [0..1] (Template: OASIS:Organization)
        /// Who is contracted.
        contractee [0..1] (Template: OASIS:Organization)
        /// The contractor's contact.
        contractorContact [0..1] (Template: OASIS:PersonInOrganization)
        /// The contractee's contact.
        contracteeContact [0..1] (Template: OASIS:PersonInOrganization)
        /// What it is about.
        assignedTo [0..1] (Block: Ap239Ap233Psm:ContractAssignmentSelect)
        /// Where it applies.
        applicableLocations [0..*] (Block: Ap239Ap233Psm:Location)
    Parts:
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Contract_identification_code"
        /// Its names.
        names [0..*] (Template: OASIS:Name)
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:Contract"
    Values:
        /// When it takes effect.
        startDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it lapses.
        endDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The contract.
        contract (Block: Ap239Ap233Psm:Contract)

    Constraints:
        // Ours.
        Warning: EndsAfterStart
        Specification: (OCL2.0)
        self.startDate->notEmpty() and self.endDate->notEmpty()
            implies self.startDate <= self.endDate

    Private Part Property:contract [1] (Block: Ap239Ap233Psm:Contract)
        Except: "plcs-psm:Warranty"
    Private Part Property:startDateAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:endDateAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:contractorAsg [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:contracteeAsg [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:contractorContactAsg [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:contracteeContactAsg [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:subjectAsg [0..1] (Block: Ap239Ap233Psm:ContractAssignment)
    Private Part Property:documentAsg [0..*] (Block: Ap239Ap233Psm:DocumentAssignment)
    Private Part Property:locationAsg [0..*] (Block: Ap239Ap233Psm:LocationAssignment)

    Shorthand: ids

    Bindings:
        contract { id: ids, description: [names, descriptions], classifiedAs: classifications }
        if startDate {
            startDateAsg { assignedTo: contract, assignedDate: startDate, classifiedAs: "plcs-rdl:Date_actual_start" }
        }
        if endDate {
            endDateAsg { assignedTo: contract, assignedDate: endDate, classifiedAs: "plcs-rdl:Date_actual_end" }
        }
        if contractor {
            contractorAsg { assignedTo: contract, assignedEntity: contractor, classifiedAs: "plcs-local:Customer" }
        }
        if contractee {
            contracteeAsg { assignedTo: contract, assignedEntity: contractee, classifiedAs: "plcs-local:Supplier" }
        }
        if contractorContact {
            contractorContactAsg {
                assignedTo: contract,
                assignedEntity: contractorContact,
                classifiedAs: "plcs-local:Customer",
            }
        }
        if contracteeContact {
            contracteeContactAsg {
                assignedTo: contract,
                assignedEntity: contracteeContact,
                classifiedAs: "plcs-local:Supplier",
            }
        }
        if assignedTo {
            subjectAsg {
                assignedTo: assignedTo,
                assignedContract: contract,
                classifiedAs: "plcs-local:Contracted_item",
            }
        }
        for document in documents {
            documentAsg { assignedTo: contract, assignedDocument: document }
        }
        for place in applicableLocations {
            locationAsg { assignedTo: contract, assignedLocation: place }
        }
        contract = contract
}
