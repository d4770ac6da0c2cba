crate::template! {
    /// A group of products that are kept for one purpose. `OASIS:FleetItem` puts them in it.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:Fleet

    Parts:
        /// Its identifiers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Collection_identification_code"

    Output ports:
        /// The fleet.
        fleet (Block: Ap239Ap233Psm:Collection)
        /// Its view for support, which its items are members of.
        view (Block: Ap239Ap233Psm:CollectionViewDefinition)

    Private Part Property:fleet [1] (Block: Ap239Ap233Psm:Collection)
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:CollectionVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        CollectionVersion::allInstances()->isUnique(id)
    Private Reference Property:view [1] (Block: Ap239Ap233Psm:CollectionViewDefinition)
        Constraint: ur1
        Specification: (OCL2.0)
        CollectionViewDefinition::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})
    Private Part Property:context [1] (Template: OASIS:ViewDefinitionContext)

    Shorthand: ids

    Bindings:
        fleet { id: ids, classifiedAs: "plcs-rdl:Fleet", versions: version }
        version { viewDefinitions: view }
        view { initialContext: context }
        context { applicationDomain: "plcs-rdl:Product_life_cycle_support", lifeCycleStage: "plcs-rdl:Support_stage" }
        fleet = fleet
        view = view
}
