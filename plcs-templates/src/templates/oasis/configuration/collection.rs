crate::template! {
    /// A group of objects that is kept in versions.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:Collection

    References:
        /// What it bears on.
        target [0..1] (Block: Ap239Ap233Psm:CollectionAssignmentSelect)
        /// The context of the view.
        viewDefinitionContext [0..1] (Template: OASIS:ViewDefinitionContext)
        /// What this version holds.
        members [0..*] (Block: Ap239Ap233Psm:CollectionMemberSelect)
    Parts:
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            For at least one:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Collection_identification_code"
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its issue or revision.
        versionId [0..1] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Version_identification_code"
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:Collection"

    Output ports:
        /// The group, whatever its version.
        collection (Block: Ap239Ap233Psm:Collection)
        /// Its version.
        version (Block: Ap239Ap233Psm:CollectionVersion)
        /// The version's view, which has the members.
        view (Block: Ap239Ap233Psm:CollectionViewDefinition)

    Private Part Property:collection [1] (Block: Ap239Ap233Psm:Collection)
        Except: "plcs-local:Baseline", "plcs-local:Event_report", "plcs-rdl:Fleet", "plcs-local:Resource_pool"
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:CollectionVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        CollectionVersion::allInstances()->isUnique(id)
    Private Reference Property:view [1] (Block: Ap239Ap233Psm:CollectionViewDefinition)
        Constraint: ur1
        Specification: (OCL2.0)
        CollectionViewDefinition::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})
    Private Part Property:targetAsg [0..1] (Block: Ap239Ap233Psm:CollectionAssignment)
    Private Part Property:membership [0..*] (Block: Ap239Ap233Psm:CollectionMembership)

    Defaults:
        viewDefinitionContext = {
            applicationDomain: "plcs-rdl:Product_life_cycle_support",
            lifeCycleStage: "plcs-rdl:Support_stage",
        }
        versionId.context = ids->first()

    Shorthand: ids

    Bindings:
        collection { id: ids, description: descriptions, classifiedAs: classifications, versions: version }
        version { id: versionId, viewDefinitions: view }
        view { initialContext: viewDefinitionContext }
        if target {
            targetAsg { assignedTo: target, assignedCollection: view }
        }
        for member in members {
            membership { member: member, ofCollection: view }
        }
        collection = collection
        version = version
        view = view
}
