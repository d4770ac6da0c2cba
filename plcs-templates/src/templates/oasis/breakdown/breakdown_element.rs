use super::Breakdown;

crate::template! {
    /// One element of an `OASIS:Breakdown`.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:BreakdownElement

    References:
        /// The context of the view.
        viewDefinitionContext [0..1] (Template: OASIS:ViewDefinitionContext)
        /// The breakdown that it is in.
        breakdown [0..1] (Template: OASIS:Breakdown)
    Parts:
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Breakdown_element_identification_code"
        /// Its issue or revision.
        versionId [0..1] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Version_identification_code"
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:BreakdownElement"
        /// Its names.
        names [0..*] (Template: OASIS:Name)

    Output ports:
        /// The element, whatever its version.
        element (Block: Ap239Ap233Psm:BreakdownElement)
        /// The version.
        version (Block: Ap239Ap233Psm:BreakdownElementVersion)
        /// The version's view, which structures and realizations link.
        definition (Block: Ap239Ap233Psm:BreakdownElementDefinition)

    Private Part Property:element [1] (Block: Ap239Ap233Psm:BreakdownElement)
        Except: "plcs-local:Catalog_item"
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:BreakdownElementVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        BreakdownElementVersion::allInstances()->isUnique(id)
    Private Reference Property:definition [1] (Block: Ap239Ap233Psm:BreakdownElementDefinition)
        Constraint: ur1
        Specification: (OCL2.0)
        BreakdownElementDefinition::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})
    Private Reference Property:placement [0..1] (Block: Ap239Ap233Psm:BreakdownContext)
        Constraint: ur1
        Specification: (OCL2.0)
        BreakdownContext::allInstances()->isUnique(Sequence{breakdown, breakdownElement})

    Defaults:
        viewDefinitionContext = {
            applicationDomain: "plcs-rdl:Product_life_cycle_support",
            lifeCycleStage: "plcs-rdl:Support_stage",
        }
        versionId.context = ids->first()

    Shorthand: ids

    Bindings:
        element { id: ids, description: [names, descriptions], classifiedAs: classifications, versions: version }
        version { id: versionId, viewDefinitions: definition }
        definition { initialContext: viewDefinitionContext }
        if breakdown {
            placement { breakdown: breakdown.version, breakdownElement: definition }
        }
        element = element
        version = version
        definition = definition
}
