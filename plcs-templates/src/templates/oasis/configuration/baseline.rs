crate::template! {
    /// An agreed set of items, in one version and with a status.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:Baseline

    References:
        /// What it is a baseline of.
        target [0..1] (Block: Ap239Ap233Psm:CollectionAssignmentSelect)
        /// The context of the view.
        view [0..1] (Template: OASIS:ViewDefinitionContext)
        /// What this version holds.
        items [0..*] (Block: Ap239Ap233Psm:CollectionMemberSelect)
        /// The state of this version, such as `plcs-local:Approved`.
        // The restriction is that of `OASIS:StateAssertion`.
        status [1] (Block: Ap239Ap233Psm:ProxyItemSelect)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-psm:StateDefinition"
    Parts:
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Collection_identification_code"
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its issue or revision.
        versionId [1] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Version_identification_code"
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)

    Output ports:
        /// The baseline, whatever its version.
        baseline (Block: Ap239Ap233Psm:Collection)
        /// Its version.
        version (Block: Ap239Ap233Psm:CollectionVersion)
        /// The version's view, which has the members.
        view (Block: Ap239Ap233Psm:CollectionViewDefinition)

    Private Part Property:baseline [1] (Block: Ap239Ap233Psm:Collection)
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:CollectionVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        CollectionVersion::allInstances()->isUnique(id)
    Private Reference Property:definition [1] (Block: Ap239Ap233Psm:CollectionViewDefinition)
        Constraint: ur1
        Specification: (OCL2.0)
        CollectionViewDefinition::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})
    Private Part Property:state [1] (Template: OASIS:StateAssertion)
    Private Part Property:statusAsg [1] (Block: Ap239Ap233Psm:StateAssignment)
    Private Part Property:targetAsg [0..1] (Block: Ap239Ap233Psm:CollectionAssignment)
    Private Part Property:membership [0..*] (Block: Ap239Ap233Psm:CollectionMembership)

    Defaults:
        view = {
            applicationDomain: "plcs-rdl:Product_life_cycle_support",
            lifeCycleStage: "plcs-rdl:Support_stage",
        }
        versionId.context = ids->first()

    Bindings:
        baseline {
            id: ids,
            description: descriptions,
            classifiedAs: ["plcs-local:Baseline", classifications],
            versions: version,
        }
        version { id: versionId, viewDefinitions: definition }
        definition { initialContext: view }
        state { definition: status }
        statusAsg { assignedTo: version, assignedState: state.stateObs }
        if target {
            targetAsg { assignedTo: target, assignedCollection: definition }
        }
        for member in items {
            membership { member: member, ofCollection: definition }
        }
        baseline = baseline
        version = version
        view = definition
}
