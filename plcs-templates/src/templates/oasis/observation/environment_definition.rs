crate::template! {
    /// A typical environment, such as a desert, and the values that characterise it.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:EnvironmentDefinition

    References:
        /// The context of the view.
        viewDefinitionContext [1] (Template: OASIS:ViewDefinitionContext)
        /// Its values: an `OASIS:PropertyValueNumeric`, for one.
        properties [0..*] (Block: Ap239Ap233Psm:PropertyValue)
        /// The environment in the reference data.
        definition [1] (Block: Ap239Ap233Psm:ProxyItemSelect)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-psm:EnvironmentDefinition"
    Parts:
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its names.
        names [0..*] (Template: OASIS:Name)
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:EnvironmentDefinition"
        /// Its numbers.
        // Ours: the part of the page that was seen ends before it.
        ids [0..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Identification_code"

    Output ports:
        /// The environment.
        environment (Block: Ap239Ap233Psm:EnvironmentDefinition)
        /// Its view, which has the values.
        view (Block: Ap239Ap233Psm:EnvironmentDefinitionView)

    Private Part Property:environment [1] (Block: Ap239Ap233Psm:EnvironmentDefinition)
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:EnvironmentDefinitionVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        EnvironmentDefinitionVersion::allInstances()->isUnique(id)
    Private Reference Property:view [1] (Block: Ap239Ap233Psm:EnvironmentDefinitionView)
        Constraint: ur1
        Specification: (OCL2.0)
        EnvironmentDefinitionView::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})
    Private Part Property:proxy [1] (Block: Ap239Ap233Psm:Proxy)
    Private Part Property:valueAsg [0..1] (Block: Ap239Ap233Psm:PropertyValueAssignment)

    Defaults:
        viewDefinitionContext = {
            applicationDomain: "plcs-rdl:Product_life_cycle_support",
            lifeCycleStage: "plcs-rdl:Support_stage",
        }

    Bindings:
        environment {
            id: ids,
            description: [names, descriptions],
            classifiedAs: classifications,
            sameAs: proxy,
            versions: version,
        }
        version { viewDefinitions: view }
        view { initialContext: viewDefinitionContext }
        proxy { sameAsRef: definition }
        if properties {
            valueAsg { assignedTo: view, assignedPropertyValues: properties }
        }
        environment = environment
        view = view
}
