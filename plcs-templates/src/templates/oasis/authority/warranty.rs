crate::template! {
    /// A warranty, which is a contract on the item that it covers.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:Warranty

    References:
        /// Who gives it.
        warrantingOrganization [0..1] (Template: OASIS:Organization)
        /// The state that it is in.
        status [0..1] (Template: OASIS:StateAssertion)
        /// Its papers.
        warrantyDocuments [0..*] (Template: OASIS:Document)
        /// What it covers.
        warrantedItem [0..1] (Block: Ap239Ap233Psm:ContractAssignmentSelect)
    Parts:
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Contract_identification_code"
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its kinds.
        classifications [1..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:Warranty"
        /// Its names.
        names [0..*] (Template: OASIS:Name)
    Values:
        /// When it takes effect.
        warrantyStart [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it lapses.
        // Ours: the part of the page that was seen ends before it.
        warrantyEnd [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The warranty.
        warranty (Block: Ap239Ap233Psm:Contract)

    Constraints:
        // Ours.
        Warning: EndsAfterStart
        Specification: (OCL2.0)
        self.warrantyStart->notEmpty() and self.warrantyEnd->notEmpty()
            implies self.warrantyStart <= self.warrantyEnd

    Private Part Property:warranty [1] (Block: Ap239Ap233Psm:Contract)
    Private Part Property:warrantyStartAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:warrantyEndAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:issuerAsg [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:subjectAsg [0..1] (Block: Ap239Ap233Psm:ContractAssignment)
    Private Part Property:documentAsg [0..*] (Block: Ap239Ap233Psm:DocumentAssignment)
    Private Part Property:statusAsg [0..1] (Block: Ap239Ap233Psm:StateAssignment)

    Bindings:
        warranty { id: ids, description: [names, descriptions], classifiedAs: ["plcs-psm:Warranty", classifications] }
        if warrantyStart {
            warrantyStartAsg {
                assignedTo: warranty,
                assignedDate: warrantyStart,
                classifiedAs: "plcs-rdl:Date_actual_start",
            }
        }
        if warrantyEnd {
            warrantyEndAsg { assignedTo: warranty, assignedDate: warrantyEnd, classifiedAs: "plcs-rdl:Date_actual_end" }
        }
        if warrantingOrganization {
            issuerAsg {
                assignedTo: warranty,
                assignedEntity: warrantingOrganization,
                classifiedAs: "plcs-local:Issuer",
            }
        }
        if warrantedItem {
            subjectAsg {
                assignedTo: warrantedItem,
                assignedContract: warranty,
                classifiedAs: "plcs-local:Contracted_item",
            }
        }
        for document in warrantyDocuments {
            documentAsg { assignedTo: warranty, assignedDocument: document }
        }
        if status {
            statusAsg { assignedTo: warranty, assignedState: status.stateObs }
        }
        warranty = warranty
}
