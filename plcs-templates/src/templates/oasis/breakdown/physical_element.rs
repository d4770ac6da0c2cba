use super::PhysicalBreakdown;

crate::template! {
    /// A piece of hardware by its role, such as the left pump, whichever part fills it.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:PhysicalElement

    References:
        /// The context of the view.
        viewDefinitionContext [0..1] (Template: OASIS:ViewDefinitionContext)
        /// The breakdown that it is in.
        physicalBreakdown [0..1] (Template: OASIS:PhysicalBreakdown)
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
        element (Block: Ap239Ap233Psm:PhysicalElement)
        /// The version.
        version (Block: Ap239Ap233Psm:PhysicalElementVersion)
        /// The version's view, which structures and realizations link.
        definition (Block: Ap239Ap233Psm:PhysicalElementDefinition)

    Private Part Property:element [1] (Block: Ap239Ap233Psm:PhysicalElement)
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:PhysicalElementVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        PhysicalElementVersion::allInstances()->isUnique(id)
    Private Reference Property:definition [1] (Block: Ap239Ap233Psm:PhysicalElementDefinition)
        Constraint: ur1
        Specification: (OCL2.0)
        PhysicalElementDefinition::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})
    Private Reference Property:placement [0..1] (Block: Ap239Ap233Psm:PhysicalBreakdownContext)
        Constraint: ur1
        Specification: (OCL2.0)
        PhysicalBreakdownContext::allInstances()->isUnique(Sequence{breakdown, breakdownElement})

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
        if physicalBreakdown {
            placement { breakdown: physicalBreakdown.version, breakdownElement: definition }
        }
        element = element
        version = version
        definition = definition
}
