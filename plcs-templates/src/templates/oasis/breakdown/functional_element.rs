use super::FunctionalBreakdown;

crate::template! {
    /// One thing that a product does, such as supplying fuel.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:FunctionalElement

    References:
        /// The context of the view.
        viewDefinitionContext [0..1] (Template: OASIS:ViewDefinitionContext)
        /// The breakdown that it is in.
        functionalBreakdown [0..1] (Template: OASIS:FunctionalBreakdown)
    Parts:
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Breakdown_element_identification_code"
        /// Its names.
        names [0..*] (Template: OASIS:Name)
        /// Its issue or revision.
        versionId [0..1] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Version_identification_code"
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:BreakdownElement"

    Output ports:
        /// The element, whatever its version.
        element (Block: Ap239Ap233Psm:FunctionalElement)
        /// The version.
        version (Block: Ap239Ap233Psm:FunctionalElementVersion)
        /// The version's view, which structures and realizations link.
        definition (Block: Ap239Ap233Psm:FunctionalElementDefinition)

    Private Part Property:element [1] (Block: Ap239Ap233Psm:FunctionalElement)
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:FunctionalElementVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        FunctionalElementVersion::allInstances()->isUnique(id)
    Private Reference Property:definition [1] (Block: Ap239Ap233Psm:FunctionalElementDefinition)
        Constraint: ur1
        Specification: (OCL2.0)
        FunctionalElementDefinition::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})
    Private Reference Property:placement [0..1] (Block: Ap239Ap233Psm:FunctionalBreakdownContext)
        Constraint: ur1
        Specification: (OCL2.0)
        FunctionalBreakdownContext::allInstances()->isUnique(Sequence{breakdown, breakdownElement})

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
        if functionalBreakdown {
            placement { breakdown: functionalBreakdown.version, breakdownElement: definition }
        }
        element = element
        version = version
        definition = definition
}
