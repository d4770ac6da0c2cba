crate::template! {
    /// A document, with a version where one is named. Files and hard copies define that version, or else one
    /// without an id.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:Document

    References:
        /// The context in which the files and hard copies define it.
        viewDefinitionContext [0..1] (Template: OASIS:ViewDefinitionContext)
        /// The files that hold it.
        files [0..*] (Block: Ap239Ap233Psm:DigitalFile)
        /// Its physical copies.
        hardcopies [0..*] (Block: Ap239Ap233Psm:Hardcopy)
    Parts:
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            For at least one:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Document_identification_code"
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its issue or revision.
        versionId [0..1] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Version_identification_code"
        /// Its titles.
        // Ours: the part of the page that was seen has no names.
        names [0..*] (Template: OASIS:Name)

    Output ports:
        /// The document.
        document (Block: Ap239Ap233Psm:Document)
        /// Its version, if it has a `versionId`, files or hard copies.
        version (Block: Ap239Ap233Psm:DocumentVersion)

    Private Part Property:document [1] (Block: Ap239Ap233Psm:Document)
    Private Reference Property:version [0..1] (Block: Ap239Ap233Psm:DocumentVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        DocumentVersion::allInstances()->isUnique(id)
    Private Reference Property:digital [0..1] (Block: Ap239Ap233Psm:DigitalDocumentDefinition)
        Constraint: ur1
        Specification: (OCL2.0)
        DigitalDocumentDefinition::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})
    Private Reference Property:physical [0..1] (Block: Ap239Ap233Psm:PhysicalDocumentDefinition)
        Constraint: ur1
        Specification: (OCL2.0)
        PhysicalDocumentDefinition::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})

    Defaults:
        viewDefinitionContext = {
            applicationDomain: "plcs-rdl:Product_life_cycle_support",
            lifeCycleStage: "plcs-rdl:Support_stage",
        }
        versionId.context = ids->first()

    Bindings:
        document { id: ids, description: [names, descriptions] }
        if versionId or files or hardcopies {
            version { versionOf: document, id: versionId }
            if files {
                digital { viewDefinitionOf: version, initialContext: viewDefinitionContext, files: files }
            }
            if hardcopies {
                physical { viewDefinitionOf: version, initialContext: viewDefinitionContext, components: hardcopies }
            }
        }
        document = document
        version = version
}
