crate::template! {
    /// A plan, and what it is a plan for.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:Scheme

    References:
        /// What it is a plan for.
        subjects [0..*] (Block: Ap239Ap233Psm:SchemeSubjectAssignmentSelect)
    Parts:
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Scheme_identification_code"
        /// Its issue or revision.
        versionId [0..1] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Version_identification_code"
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// What this version is, in words.
        versionDescriptions [0..*] (Template: OASIS:Descriptor)
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)

    Output ports:
        /// The plan.
        scheme (Block: Ap239Ap233Psm:Scheme)
        /// Its version, if it has a `versionId` or `versionDescriptions`.
        version (Block: Ap239Ap233Psm:SchemeVersion)

    Private Part Property:scheme [1] (Block: Ap239Ap233Psm:Scheme)
    Private Reference Property:version [0..1] (Block: Ap239Ap233Psm:SchemeVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        SchemeVersion::allInstances()->isUnique(id)
    Private Part Property:subjectAsg [0..*] (Block: Ap239Ap233Psm:SchemeSubjectAssignment)

    Defaults:
        versionId.context = ids->first()

    Bindings:
        scheme { id: ids, description: descriptions, classifiedAs: classifications }
        if versionId or versionDescriptions {
            version { versionOf: scheme, id: versionId, description: versionDescriptions }
        }
        for subject in subjects {
            subjectAsg { assignedTo: subject, assignedScheme: scheme }
        }
        scheme = scheme
        version = version
}
