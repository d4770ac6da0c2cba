crate::template! {
    /// A stock of resources. `OASIS:ResourcePoolItem` says what it holds.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:ResourcePool

    References:
        /// The context of the view.
        viewDefinitionContext [1] (Template: OASIS:ViewDefinitionContext)
        /// Where it is kept.
        location [0..1] (Block: Ap239Ap233Psm:Location)
        /// Who keeps it.
        responsibleOrganization [0..1] (Template: OASIS:Organization)
    Parts:
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Collection_identification_code"
        /// Its names.
        names [0..*] (Template: OASIS:Name)
        /// Its issue or revision.
        versionId [1] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Version_identification_code"
        /// Its kinds.
        classifications [1..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-local:Resource_pool"

    Output ports:
        /// The stock, whatever its version.
        pool (Block: Ap239Ap233Psm:Collection)
        /// Its version.
        version (Block: Ap239Ap233Psm:CollectionVersion)
        /// The version's view, which has the members.
        view (Block: Ap239Ap233Psm:CollectionViewDefinition)

    Private Part Property:pool [1] (Block: Ap239Ap233Psm:Collection)
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:CollectionVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        CollectionVersion::allInstances()->isUnique(id)
    Private Reference Property:view [1] (Block: Ap239Ap233Psm:CollectionViewDefinition)
        Constraint: ur1
        Specification: (OCL2.0)
        CollectionViewDefinition::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})
    Private Part Property:locationAsg [0..1] (Block: Ap239Ap233Psm:LocationAssignment)
    Private Part Property:keeperAsg [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)

    Defaults:
        viewDefinitionContext = {
            applicationDomain: "plcs-rdl:Product_life_cycle_support",
            lifeCycleStage: "plcs-rdl:Support_stage",
        }
        versionId.context = ids->first()

    Bindings:
        pool {
            id: ids,
            description: [names, descriptions],
            classifiedAs: ["plcs-local:Resource_pool", classifications],
            versions: version,
        }
        version { id: versionId, viewDefinitions: view }
        view { initialContext: viewDefinitionContext }
        if location {
            locationAsg { assignedTo: version, assignedLocation: location }
        }
        if responsibleOrganization {
            keeperAsg {
                assignedTo: version,
                assignedEntity: responsibleOrganization,
                classifiedAs: "plcs-local:Responsible_party",
            }
        }
        pool = pool
        version = version
        view = view
}
