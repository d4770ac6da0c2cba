//! Documents, files, and the messages that carry data.

use super::notation::blocks;

blocks! {
    /// Information that is issued under control, such as a manual or a drawing.
    Document: Product {
        + ContractAssignment DateTimeAssignment InformationUsageRightAssignment;
    }

    /// One issue of a document.
    DocumentVersion: ProductVersion {
        + ContractAssignment InformationUsageRightAssignment;
    }

    /// An issue of a document in one form.
    DocumentDefinition: ProductViewDefinition {
        + InformationUsageRightAssignment DocumentDefinitionRelationship;
    }

    /// An issue of a document as computer files.
    DigitalDocumentDefinition: DocumentDefinition {
        files: refs DigitalFile [0..*];
    }

    /// An issue of a document on paper or another physical medium.
    PhysicalDocumentDefinition: DocumentDefinition {
        components: refs Hardcopy [0..*];
    }

    /// Links two forms of documents, as when one translates the other.
    DocumentDefinitionRelationship: RelationshipObject {
        id: holds Identifier [0..*];
        related: ref DocumentDefinition [1];
        + ApprovalAssignment DateTimeAssignment DocumentAssignment InformationUsageRightAssignment
          JustificationAssignment ObservationAssignment PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// Cites a document or a file for an object.
    DocumentAssignment: AssignmentObject {
        assigned_document: ref Document | DocumentVersion | DocumentDefinition | File [1];
        + ApprovalAssignment ConditionEvaluationAssignment ConditionAssignment DateTimeAssignment DocumentAssignment
          EffectivityAssignment JustificationAssignment ObservationAssignment
          OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment PropertyValueAssignment
          SecurityClassificationAssignment TimeIntervalAssignment;
    }

    /// Cites one portion of a document, such as a chapter.
    PartialDocumentAssignment: DocumentAssignment {
        document_portion: values LocalizedString [1..*];
    }

    /// Stored content, with where to find it.
    File: BaseObject {
        id: holds Identifier [0..*];
        version_ids: holds Identifier [0..*];
        contained_data_type: holds Classification [0..1];
        classified_as: holds Classification [0..*];
        locations: refs ExternalItem [0..*];
        description: holds Descriptor [0..*];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment EffectivityAssignment LocationAssignment
          ObservationAssignment PropertyDefinitionAssignment PropertyValueAssignment StateAssignment
          StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment TaskMethodVersionAssignment
          WorkRequestAssignment FileRelationship;
    }

    /// Content that a computer holds.
    DigitalFile: File {
        + DateTimeAssignment InformationUsageRightAssignment OrganizationOrPersonInOrganizationAssignment
          SecurityClassificationAssignment;
    }

    /// Content on paper, film or the like.
    Hardcopy: File {
        + DateTimeAssignment InformationUsageRightAssignment OrganizationOrPersonInOrganizationAssignment
          SecurityClassificationAssignment;
    }

    /// Links two files, as when one was converted from the other.
    FileRelationship: RelationshipObject {
        related: ref File [1];
        + DocumentAssignment InformationUsageRightAssignment JustificationAssignment ObservationAssignment
          PropertyDefinitionAssignment PropertyValueAssignment;
    }

    /// A set of objects that is sent as a whole, with the reference data it is to be read against.
    Message: BaseRootObject {
        id: holds Identifier [0..*];
        description: holds Descriptor [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        contains: refs Activity | ActivityActual | DirectedActivity | ActivityMethod | Scheme | SchemeEntry |
            SchemeVersion | TaskElement | EndTask | ExitLoop | StartTask | StructuredTaskElement | ConcurrentElements |
            SimultaneousElements | DecisionPoint | LoopingElement | RepeatCount | RepeatUntil | RepeatWhile |
            TaskElementSequence | TaskElementLevels | TaskInvocation | TaskStep | AdvisoryTaskStep | TaskMethod |
            TaskMethodVersion | Approval | Certification | Contract | DigitalFile | Location | ManagedResource |
            Observation | Organization | Person | Product | Analysis | AttachmentSlot | Breakdown | FunctionalBreakdown
            | PhysicalBreakdown | SystemBreakdown | ZoneBreakdown | BreakdownElement | FunctionalElement |
            PhysicalElement | SystemElement | ZoneElement | Collection | Document | EnvironmentDefinition |
            InterfaceConnector | InterfaceSpecification | ObservedEnvironment | Part | ProductAsIndividual | Requirement
            | Risk | System | ProductConcept | ProductConfiguration | ProductGroup | ProductVersion | AnalysisVersion |
            AttachmentSlotVersion | AttachmentSlotAsPlanned | AttachmentSlotAsRealized | AttachmentSlotDesign |
            BreakdownElementVersion | FunctionalElementVersion | PhysicalElementVersion | SystemElementVersion |
            ZoneElementVersion | BreakdownVersion | FunctionalBreakdownVersion | PhysicalBreakdownVersion |
            SystemBreakdownVersion | ZoneBreakdownVersion | CollectionVersion | DocumentVersion |
            EnvironmentDefinitionVersion | InterfaceConnectorVersion | InterfaceConnectorAsPlanned |
            InterfaceConnectorAsRealized | InterfaceConnectorDesign | InterfaceSpecificationVersion |
            ObservedEnvironmentVersion | PartVersion | ProductAsIndividualVersion | ProductAsPlanned | ProductAsRealized
            | RequirementVersion | RiskVersion | SystemVersion | ProductViewDefinition | AnalysisDisciplineDefinition |
            AttachmentSlotDefinition | BreakdownElementDefinition | FunctionalElementDefinition |
            PhysicalElementDefinition | SystemElementDefinition | ZoneElementDefinition | CollectionViewDefinition |
            DocumentDefinition | DigitalDocumentDefinition | PhysicalDocumentDefinition | EnvironmentDefinitionView |
            InterfaceConnectorDefinition | InterfaceSpecificationDefinition | ObservedEnvironmentView |
            PartViewDefinition | ProductAsIndividualView | RequirementViewDefinition | RiskViewDefinition |
            RiskConsequence | RiskPerception | SystemViewDefinition | Project | RequiredResource | ResourceAsRealized |
            ResourceEvent | DecreasingResourceEvent | IncreasingResourceEvent | SecurityClassification | State |
            StateObserved | StatePredicted | StateDefinition | Validation | Verification | WorkOrder | WorkRequest
            [0..*];
        defined_by: refs Organization | PersonInOrganization [0..*];
        exchange_context_class_library: ref ExchangeContextClassLibrary [1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment ContractAssignment
          DateTimeAssignment DocumentAssignment InformationUsageRightAssignment JustificationAssignment
          ObservationAssignment OrganizationOrPersonInOrganizationAssignment SecurityClassificationAssignment
          StateAssignment StateDefinitionAssignment TaskElementAssignment TaskMethodAssignment
          TaskMethodVersionAssignment MessageRelationship;
    }

    /// Links two messages, as when one answers the other.
    MessageRelationship: RelationshipObject {
        related: ref Message [1];
        + ObservationAssignment;
    }

    /// One sending of a message, or an acknowledgement of one.
    Envelope: BaseRootObject {
        id: holds Identifier [0..*];
        classified_as: holds Classification [0..*];
        same_as: holds Proxy [0..*];
        acknowledge: values LocalizedString [0..*];
        wrapping: ref Message [0..1];
        + ActivityAssignment WorkOrderAssignment ActivityMethodAssignment ApprovalAssignment DateTimeAssignment
          ObservationAssignment OrganizationOrPersonInOrganizationAssignment PropertyDefinitionAssignment
          PropertyValueAssignment SecurityClassificationAssignment TaskElementAssignment TaskMethodAssignment
          TaskMethodVersionAssignment EnvelopeRelationship;
    }

    /// Links two sendings, as when one acknowledges the other.
    EnvelopeRelationship: RelationshipObject {
        related: ref Envelope [1];
        + ObservationAssignment;
    }
}
