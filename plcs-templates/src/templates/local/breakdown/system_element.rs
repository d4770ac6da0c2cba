use crate::templates::oasis::breakdown::SystemBreakdown;

crate::template! {
    /// One system of a product, such as its hydraulics.
    ///
    /// This template is the project's own, and has no page. `OASIS:SystemBreakdownStructure` needs something to link.
    Template: Local:SystemElement

    References:
        /// The context of the view.
        viewDefinitionContext [0..1] (Template: OASIS:ViewDefinitionContext)
        /// The breakdown that it is in.
        systemBreakdown [0..1] (Template: OASIS:SystemBreakdown)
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
        element (Block: Ap239Ap233Psm:SystemElement)
        /// The version.
        version (Block: Ap239Ap233Psm:SystemElementVersion)
        /// The version's view, which structures and realizations link.
        definition (Block: Ap239Ap233Psm:SystemElementDefinition)

    Private Part Property:element [1] (Block: Ap239Ap233Psm:SystemElement)
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:SystemElementVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        SystemElementVersion::allInstances()->isUnique(id)
    Private Reference Property:definition [1] (Block: Ap239Ap233Psm:SystemElementDefinition)
        Constraint: ur1
        Specification: (OCL2.0)
        SystemElementDefinition::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})
    Private Reference Property:placement [0..1] (Block: Ap239Ap233Psm:SystemBreakdownContext)
        Constraint: ur1
        Specification: (OCL2.0)
        SystemBreakdownContext::allInstances()->isUnique(Sequence{breakdown, breakdownElement})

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
        if systemBreakdown {
            placement { breakdown: systemBreakdown.version, breakdownElement: definition }
        }
        element = element
        version = version
        definition = definition
}
