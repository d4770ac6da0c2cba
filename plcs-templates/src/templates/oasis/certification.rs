crate::template! {
    /// A certificate, with who issued it, what it covers and for how long.
    ///
    /// The declarations are the page's, joined from two copies. The wiring is reconstructed.
    Template: OASIS:Certification

    References:
        /// Who issued it.
        // Missing from our copy of the page, as are `certifiedItems`, `status`, `descriptions` and the port.
        certifyingOrganization [0..1] (Template: OASIS:Organization)
        /// The papers that go with it. Each is linked as a whole, and not in one version.
        documents [0..*] (Template: OASIS:Document)
        /// What it covers.
        certifiedItems [0..*] (Block: Ap239Ap233Psm:CertificationAssignmentSelect)
    Parts:
        /// The state that the certificate is in.
        status [0..1] (Template: OASIS:StateAssertion)
        /// Its kinds, such as `plcs-rdl:Airworthiness_certification`.
        classification [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:Certification"
        /// What it says, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Certification_identification_code"
        /// Its names.
        names [0..*] (Template: OASIS:Name)
    Values:
        /// When it takes effect.
        // The page's two dates speak of a Warranty, and mean the certification.
        certificationStartDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
            rule.Ap239Ap233Psm.ExternalOwlClass.ur1
            Constraint: XSDDATETIME
            Specification: (OCL2.0)
            self.matches("[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}Z")
        /// When it lapses.
        certificationEndDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
            rule.Ap239Ap233Psm.ExternalOwlClass.ur1
            Constraint: XSDDATETIME
            Specification: (OCL2.0)
            self.matches("[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}Z")

    Output ports:
        /// The certificate.
        certification (Block: Ap239Ap233Psm:Certification)

    Constraints:
        // Not on the page.
        Warning: EndsAfterStart
        Specification: (OCL2.0)
        self.certificationStartDate->notEmpty() and self.certificationEndDate->notEmpty()
            implies self.certificationStartDate <= self.certificationEndDate

    Private Part Property:certification [1] (Block: Ap239Ap233Psm:Certification)
    Private Part Property:certificationStartDateAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:certificationEndDateAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:classifyStartDate [0..1] (Template: OASIS:Classifier)
    Private Part Property:classifyEndDate [0..1] (Template: OASIS:Classifier)
    Private Reference Property:classEndDate [0..1] (Block: Ap239Ap233Psm:ExternalOwlClass)
        rule.Ap239Ap233Psm.ExternalOwlClass.ur1
        Constraint: ur1
        Specification: (OCL2.0)
        ExternalOwlClass::allInstances()->isUnique(class)
    Private Reference Property:classStartDate [0..1] (Block: Ap239Ap233Psm:ExternalOwlClass)
        rule.Ap239Ap233Psm.ExternalOwlClass.ur1
        Constraint: ur1
        Specification: (OCL2.0)
        ExternalOwlClass::allInstances()->isUnique(class)
    Private Part Property:statusAsg [0..1] (Block: Ap239Ap233Psm:StateAssignment)
    Private Part Property:classifyPersOrgAsg [0..1] (Template: OASIS:Classifier)
    Private Reference Property:class [0..1] (Block: Ap239Ap233Psm:ExternalOwlClass)
        rule.Ap239Ap233Psm.ExternalOwlClass.ur1
        Constraint: ur1
        Specification: (OCL2.0)
        ExternalOwlClass::allInstances()->isUnique(class)
    // Our copy of the page has no part for these three properties.
    Private Part Property:persOrgAsg [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:documentAsg [0..*] (Block: Ap239Ap233Psm:DocumentAssignment)
    Private Part Property:certificationAsg [0..*] (Block: Ap239Ap233Psm:CertificationAssignment)

    Bindings:
        certification { id: ids, description: [names, descriptions], classifiedAs: classification }
        if certificationStartDate {
            certificationStartDateAsg {
                assignedTo: certification,
                assignedDate: certificationStartDate,
                classifiedAs: classifyStartDate,
            }
            classifyStartDate { class: classStartDate }
            classStartDate { class: "plcs-rdl:Date_actual_start" }
        }
        if certificationEndDate {
            certificationEndDateAsg {
                assignedTo: certification,
                assignedDate: certificationEndDate,
                classifiedAs: classifyEndDate,
            }
            classifyEndDate { class: classEndDate }
            classEndDate { class: "plcs-rdl:Date_actual_end" }
        }
        if certifyingOrganization {
            persOrgAsg {
                assignedTo: certification,
                assignedEntity: certifyingOrganization,
                classifiedAs: classifyPersOrgAsg,
            }
            classifyPersOrgAsg { class: class }
            class { class: "plcs-rdl:Certifying_organization" }
        }
        if status {
            statusAsg { assignedTo: certification, assignedState: status.stateObs }
        }
        for document in documents {
            documentAsg { assignedTo: certification, assignedDocument: document }
        }
        for item in certifiedItems {
            certificationAsg { assignedTo: item, assignedCertification: certification }
        }
        certification = certification
}
