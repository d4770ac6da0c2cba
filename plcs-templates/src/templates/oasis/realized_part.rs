crate::template! {
    /// One physical item, and the design that it was made to. Its versions and views are shared as a part's are.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:RealizedPart

    References:
        /// Its design.
        part [0..1] (Template: OASIS:Part)
        /// The context of the view.
        viewDefinitionContext [0..1] (Template: OASIS:ViewDefinitionContext)
    Parts:
        /// Its serial numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            For at least one:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Product_as_individual_identification_code"
        /// Its modification state.
        versionId [0..1] (Template: OASIS:Identification)
        /// Its kinds.
        // Ours: `Exemplar:SerialisedAsset` needs somewhere to put `assetRole`.
        classifications [0..*] (Template: OASIS:Classifier)

    Output ports:
        /// The version: the item as it was made.
        par (Block: Ap239Ap233Psm:ProductAsRealized)
        /// The version's view.
        view (Block: Ap239Ap233Psm:ProductAsIndividualView)
        /// The item, whatever its version.
        individual (Block: Ap239Ap233Psm:ProductAsIndividual)

    Private Part Property:individual [1] (Block: Ap239Ap233Psm:ProductAsIndividual)
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:ProductAsRealized)
        Constraint: ur1
        Specification: (OCL2.0)
        ProductAsRealized::allInstances()->isUnique(id)
    Private Reference Property:view [1] (Block: Ap239Ap233Psm:ProductAsIndividualView)
        Constraint: ur1
        Specification: (OCL2.0)
        ProductAsIndividualView::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})
    Private Reference Property:designLink [0..1] (Block: Ap239Ap233Psm:ProductDesignToIndividual)
        Constraint: ur1
        Specification: (OCL2.0)
        ProductDesignToIndividual::allInstances()->isUnique(Sequence{productDesign, individualProduct})

    Defaults:
        viewDefinitionContext = {
            applicationDomain: "plcs-rdl:Product_life_cycle_support",
            lifeCycleStage: "plcs-rdl:Support_stage",
        }
        versionId.role = "plcs-rdl:Version_identification_code"
        versionId.context = ids->first()

    Bindings:
        individual { id: ids, classifiedAs: classifications, versions: version }
        version { id: versionId, viewDefinitions: view }
        view { initialContext: viewDefinitionContext }
        if part {
            designLink { productDesign: part, individualProduct: individual }
        }
        par = version
        view = view
        individual = individual
}
