use crate::templates::oasis::authority::Contract;

crate::template! {
    /// A report that gathers what is known of an event. `OASIS:EventReportItem` puts things in it.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:EventReport

    References:
        /// The papers that go with it.
        documents [0..*] (Template: OASIS:Document)
        /// The context of the view.
        viewDefinitionContext [1] (Template: OASIS:ViewDefinitionContext)
        /// Who reports.
        reportedBy [0..1] (Block: Ap239Ap233Psm:PersonOrOrganizationOrPersonInOrganizationSelect)
        /// The approvals of this version.
        approvals [0..*] (Block: Ap239Ap233Psm:Approval)
        /// The contract that it comes under.
        contract [0..1] (Template: OASIS:Contract)
    Parts:
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Collection_identification_code"
        /// Its names.
        names [0..*] (Template: OASIS:Name)
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)
            RDL constraint 1:
            OASIS:Classifier.class -> ExternalOwlClass.class
            is restricted to classes that are subclasses of the following class: "plcs-psm:Collection"
        /// The state of this version.
        status [0..1] (Template: OASIS:StateAssertion)
        /// Its issue or revision.
        versionId [1] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Version_identification_code"

    Output ports:
        /// The report.
        report (Block: Ap239Ap233Psm:Collection)
        /// Its version.
        version (Block: Ap239Ap233Psm:CollectionVersion)
        /// The version's view, which has the members.
        view (Block: Ap239Ap233Psm:CollectionViewDefinition)

    Private Part Property:report [1] (Block: Ap239Ap233Psm:Collection)
    Private Reference Property:version [1] (Block: Ap239Ap233Psm:CollectionVersion)
        Constraint: ur1
        Specification: (OCL2.0)
        CollectionVersion::allInstances()->isUnique(id)
    Private Reference Property:view [1] (Block: Ap239Ap233Psm:CollectionViewDefinition)
        Constraint: ur1
        Specification: (OCL2.0)
        CollectionViewDefinition::allInstances()->isUnique(Sequence{viewDefinitionOf, initialContext})
    Private Part Property:reporterAsg [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:documentAsg [0..*] (Block: Ap239Ap233Psm:DocumentAssignment)
    Private Part Property:approvalAsg [0..*] (Block: Ap239Ap233Psm:ApprovalAssignment)
    Private Part Property:contractAsg [0..1] (Block: Ap239Ap233Psm:ContractAssignment)
        Except: "plcs-local:Contracted_item"
    Private Part Property:statusAsg [0..1] (Block: Ap239Ap233Psm:StateAssignment)

    Defaults:
        viewDefinitionContext = {
            applicationDomain: "plcs-rdl:Product_life_cycle_support",
            lifeCycleStage: "plcs-rdl:Support_stage",
        }
        versionId.context = ids->first()

    Bindings:
        report {
            id: ids,
            description: [names, descriptions],
            classifiedAs: ["plcs-local:Event_report", classifications],
            versions: version,
        }
        version { id: versionId, viewDefinitions: view }
        view { initialContext: viewDefinitionContext }
        if reportedBy {
            reporterAsg { assignedTo: version, assignedEntity: reportedBy, classifiedAs: "plcs-local:Issuer" }
        }
        for document in documents {
            documentAsg { assignedTo: version, assignedDocument: document }
        }
        for approval in approvals {
            approvalAsg { assignedTo: version, assignedApproval: approval, classifiedAs: "plcs-local:Cited_approval" }
        }
        if contract {
            contractAsg { assignedTo: version, assignedContract: contract }
        }
        if status {
            statusAsg { assignedTo: version, assignedState: status.stateObs }
        }
        report = report
        version = version
        view = view
}
