use crate::templates::oasis::authority::Contract;

crate::template! {
    /// A customer's order for supplies. `OASIS:ResourceOrderLineItem` says for what.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:ResourceOrder

    References:
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)
        /// Who is to supply them.
        supplier [0..1] (Template: OASIS:Organization)
        /// Who orders them.
        customer [0..1] (Template: OASIS:Organization)
        /// The state that it is in.
        // The restriction is that of `OASIS:StateAssertion`.
        status [0..1] (Block: Ap239Ap233Psm:ProxyItemSelect)
            RDL constraint 1:
            ExternalOwlObject.individual
            is restricted to individuals that are members of the following class: "plcs-psm:StateDefinition"
        /// The papers that go with it.
        documents [0..*] (Template: OASIS:Document)
        /// What kind of order it is.
        // This wording has no default. Every order has that class as it is.
        orderType [0..1] (Block: Ap239Ap233Psm:ClassSelect)
            RDL constraint 1:
            ExternalOwlClass.class
            is restricted to one of the following classes or a subclass: "plcs-rdl:Resource_order"
        /// The contract that it comes under.
        contract [0..1] (Template: OASIS:Contract)
    Parts:
        /// Its numbers.
        ids [1..*] (Template: OASIS:Identification)
            RDL constraint 1:
            OASIS:Identification.role -> ExternalOwlClass.class
            is restricted to the following class or a subclass: "plcs-rdl:Work_request_identification_code"
        /// Its name.
        name [0..1] (Template: OASIS:Name)
        /// What it is, in words.
        description [0..1] (Template: OASIS:Descriptor)
    Values:
        /// When it was placed.
        orderDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// The order.
        order (Block: Ap239Ap233Psm:WorkRequest)
        /// The supply that it asks for, which has its lines.
        supply (Block: Ap239Ap233Psm:ActivityMethod)

    Private Part Property:order [1] (Block: Ap239Ap233Psm:WorkRequest)
    Private Part Property:typeClassification [0..1] (Block: Ap239Ap233Psm:Classification)
    Private Part Property:supply [1] (Block: Ap239Ap233Psm:ActivityMethod)
    Private Part Property:supplyAsg [1] (Block: Ap239Ap233Psm:ActivityMethodAssignment)
    Private Part Property:orderDateAsg [0..1] (Block: Ap239Ap233Psm:DateTimeAssignment)
    Private Part Property:supplierAsg [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:customerAsg [0..1] (Block: Ap239Ap233Psm:OrganizationOrPersonInOrganizationAssignment)
    Private Part Property:state [0..1] (Template: OASIS:StateAssertion)
    Private Part Property:statusAsg [0..1] (Block: Ap239Ap233Psm:StateAssignment)
    Private Part Property:documentAsg [0..*] (Block: Ap239Ap233Psm:DocumentAssignment)
    Private Part Property:contractAsg [0..1] (Block: Ap239Ap233Psm:ContractAssignment)
        Except: "plcs-local:Contracted_item"

    Shorthand: ids

    Bindings:
        order {
            id: ids,
            description: [name, description],
            classifiedAs: ["plcs-rdl:Resource_order", typeClassification, classifications],
        }
        if orderType {
            typeClassification { classRef: orderType }
        }
        // The model lets a method require resources, but not a request.
        supply {}
        supplyAsg { assignedTo: order, assignedActivityMethod: supply }
        if orderDate {
            orderDateAsg { assignedTo: order, assignedDate: orderDate, classifiedAs: "plcs-rdl:Date_actual_creation" }
        }
        if supplier {
            supplierAsg { assignedTo: order, assignedEntity: supplier, classifiedAs: "plcs-local:Supplier" }
        }
        if customer {
            customerAsg { assignedTo: order, assignedEntity: customer, classifiedAs: "plcs-local:Customer" }
        }
        if status {
            state { definition: status }
            statusAsg { assignedTo: order, assignedState: state.stateObs }
        }
        for document in documents {
            documentAsg { assignedTo: order, assignedDocument: document }
        }
        if contract {
            contractAsg { assignedTo: order, assignedContract: contract }
        }
        order = order
        supply = supply
}
