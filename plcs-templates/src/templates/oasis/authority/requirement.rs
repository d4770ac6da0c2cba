crate::template! {
    /// A need that a product has to meet, as a text or as a value.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:Requirement

    References:
        /// The context of the view.
        context [0..1] (Template: OASIS:ViewDefinitionContext)
    Parts:
        /// Its numbers.
        identifications [1..*] (Template: OASIS:Identification)
        /// Its issue or revision.
        versionIds [0..*] (Template: OASIS:Identification)
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)
        /// The need, as a value: an `OASIS:PropertyValueNumeric`, for one.
        propertyDefinition [0..1] (Block: Ap239Ap233Psm:ValueWithUnit)
        /// The need, in words.
        textDefinition [0..1] (Block: Ap239Ap233Psm:LocalizedString)

    Output ports:
        /// The requirement, whatever its version.
        requirement (Block: Ap239Ap233Psm:Requirement)
        /// The version.
        version (Block: Ap239Ap233Psm:RequirementVersion)
        /// The version's view.
        view (Block: Ap239Ap233Psm:RequirementViewDefinition)

    Private Part Property:requirement [1] (Block: Ap239Ap233Psm:Requirement)
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:RequirementVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        RequirementVersion::allInstances()->isUnique(id)
    Private Reference Property:view [1] (Block: Ap239Ap233Psm:RequirementViewDefinition)
        Constraint: ur1
        Specification: (OCL2.0)
        RequirementViewDefinition::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})
    Private Part Property:text [0..1] (Template: OASIS:PropertyValueText)

    Defaults:
        context = {
            applicationDomain: "plcs-rdl:Product_life_cycle_support",
            lifeCycleStage: "plcs-rdl:Support_stage",
        }
        identifications.role = "plcs-rdl:Identification_code"
        versionIds.role = "plcs-rdl:Version_identification_code"
        versionIds.context = identifications->first()

    Bindings:
        requirement { id: identifications, classifiedAs: classifications, versions: version }
        version { id: versionIds, viewDefinitions: view }
        view { initialContext: context, definitionalRepresentations: [propertyDefinition, text] }
        if textDefinition {
            text { property: "plcs-rdl:Requirement_definition", value: textDefinition }
        }
        requirement = requirement
        version = version
        view = view
}
