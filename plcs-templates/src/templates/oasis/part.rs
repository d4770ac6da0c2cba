crate::template! {
    /// A design. It has one version for each `versionId` and one without, and a version has one view for each
    /// context.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:Part

    References:
        /// The context of the view.
        viewDefinitionContext [0..1] (Template: OASIS:ViewDefinitionContext)
        /// The state of the version, such as released.
        configurationStatus [0..1] (Template: OASIS:StateAssertion)
    Parts:
        /// Its part numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            For at least one:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Part_identification_code"
        /// Its issue or revision.
        versionId [0..1] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Version_identification_code"
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)

    Output ports:
        /// The design, whatever its version.
        part (Block: Ap239Ap233Psm:Part)
        /// The version.
        version (Block: Ap239Ap233Psm:PartVersion)
        /// The version's view.
        view (Block: Ap239Ap233Psm:PartViewDefinition)

    Private Part Property:part [1] (Block: Ap239Ap233Psm:Part)
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:PartVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        PartVersion::allInstances()->isUnique(id)
    Private Reference Property:view [1] (Block: Ap239Ap233Psm:PartViewDefinition)
        Constraint: ur1
        Specification: (OCL2.0)
        PartViewDefinition::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})
    Private Part Property:statusAsg [0..1] (Block: Ap239Ap233Psm:StateAssignment)

    Defaults:
        viewDefinitionContext = {
            applicationDomain: "plcs-rdl:Product_life_cycle_support",
            lifeCycleStage: "plcs-rdl:Support_stage",
        }
        versionId.context = ids->first()

    Bindings:
        part { id: ids, classifiedAs: classifications, versions: version }
        version { id: versionId, viewDefinitions: view }
        view { initialContext: viewDefinitionContext }
        if configurationStatus {
            statusAsg { assignedTo: version, assignedState: configurationStatus.stateObs }
        }
        part = part
        version = version
        view = view
}
