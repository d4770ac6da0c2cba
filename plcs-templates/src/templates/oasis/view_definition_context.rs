crate::template! {
    /// The field of work and the stage of life for which a view of a product holds.
    ///
    /// The wiring is reconstructed. So is the property list, as no page was found.
    Template: OASIS:ViewDefinitionContext

    References:
        /// The field of work, such as `plcs-rdl:Product_life_cycle_support`.
        applicationDomain [1] (Block: Ap239Ap233Psm:ProxyItemSelect)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-psm:ApplicationDomain"
        /// The stage, such as `plcs-rdl:Support_stage`.
        lifeCycleStage [1] (Block: Ap239Ap233Psm:ProxyItemSelect)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-psm:LifeCycleStage"

    Output ports:
        /// The context, which all its views share.
        context (Block: Ap239Ap233Psm:ViewDefinitionContext)

    Private Reference Property:context [1] (Block: Ap239Ap233Psm:ViewDefinitionContext)
        Constraint: ur1
        Specification: (OCL2.0)
        ViewDefinitionContext::allInstances()->isUnique(Sequence{applicationDomain, lifeCycleStage})
    Private Reference Property:domain [1] (Block: Ap239Ap233Psm:ApplicationDomain)
        Constraint: ur1
        Specification: (OCL2.0)
        ApplicationDomain::allInstances()->isUnique(definition)
    Private Reference Property:stage [1] (Block: Ap239Ap233Psm:LifeCycleStage)
        Constraint: ur1
        Specification: (OCL2.0)
        LifeCycleStage::allInstances()->isUnique(definition)

    Bindings:
        context { applicationDomain: domain, lifeCycleStage: stage }
        domain { definition: applicationDomain }
        stage { definition: lifeCycleStage }
        context = context
}
