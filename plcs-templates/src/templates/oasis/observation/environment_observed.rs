use super::EnvironmentDefinition;
use crate::templates::oasis::activity::ActualActivity;

crate::template! {
    /// An environment as it was measured.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:EnvironmentObserved

    References:
        /// The context of the view.
        viewDefinitionContext [1] (Template: OASIS:ViewDefinitionContext)
        /// The typical environments that it is a case of.
        definitions [0..*] (Template: OASIS:EnvironmentDefinition)
        /// Who observed it.
        observedByPersOrg [0..*] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationSelect)
        /// The work of measuring.
        measuringActivity [0..1] (Template: OASIS:ActualActivity)
        /// What was measured: an `OASIS:MeasuredProperty`, for one.
        measuredEnvironmentProperties [0..*] (Block: Ap239Ap233Psm:PropertyValue)
    Parts:
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-local:Observation_identification_code"
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)

    Output ports:
        /// The environment.
        environment (Block: Ap239Ap233Psm:ObservedEnvironment)
        /// Its view, which has the values.
        view (Block: Ap239Ap233Psm:ObservedEnvironmentView)

    Private Part Property:environment [1] (Block: Ap239Ap233Psm:ObservedEnvironment)
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:ObservedEnvironmentVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        ObservedEnvironmentVersion::allInstances()->isUnique(id)
    Private Reference Property:view [1] (Block: Ap239Ap233Psm:ObservedEnvironmentView)
        Constraint: ur1
        Specification: (OCL2.0)
        ObservedEnvironmentView::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})
    Private Part Property:definitionLink [0..*] (Block: Ap239Ap233Psm:ObservedEnvironmentToDefinition)
    Private Part Property:observerAsg [0..*] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:measuringAsg [0..1] (Block: Ap239Ap233Psm:ActivityAssignment)
    Private Part Property:valueAsg [0..1] (Block: Ap239Ap233Psm:PropertyValueAssignment)

    Defaults:
        viewDefinitionContext = {
            applicationDomain: "plcs-rdl:Product_life_cycle_support",
            lifeCycleStage: "plcs-rdl:Support_stage",
        }

    Shorthand: ids

    Bindings:
        environment { id: ids, description: descriptions, versions: version }
        version { viewDefinitions: view }
        view { initialContext: viewDefinitionContext }
        for definition in definitions {
            definitionLink { observedEnvironment: environment, definedEnvironment: definition }
        }
        for party in observedByPersOrg {
            observerAsg { assignedTo: view, assignedEntity: party, classifiedAs: "plcs-rdl:Actual_observer" }
        }
        if measuringActivity {
            measuringAsg {
                assignedTo: view,
                assignedActivity: measuringActivity,
                classifiedAs: "plcs-rdl:Measuring_activity",
            }
        }
        if measuredEnvironmentProperties {
            valueAsg { assignedTo: view, assignedPropertyValues: measuredEnvironmentProperties }
        }
        environment = environment
        view = view
}
