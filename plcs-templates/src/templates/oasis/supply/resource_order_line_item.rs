use super::ResourceOrder;

crate::template! {
    /// One line of an order for supplies.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:ResourceOrderLineItem

    References:
        /// The order.
        order [0..1] (Template: OASIS:ResourceOrder)
        /// What is ordered.
        itemReference [1] (Block: Ap239Ap233Psm:ResourceItemSelect)
    Parts:
        /// Its number. One that other orders use too needs the order's identifier as its context.
        lineNumber [1] (Template: OASIS:Identification)
        /// How much of it: an `OASIS:PropertyValueNumeric`, for one.
        quantity [0..1] (Block: Ap239Ap233Psm:ValueWithUnit)
        /// What it is, in words.
        descriptions [0..*] (Template: OASIS:Descriptor)
        /// Its kinds.
        classifications [0..*] (Template: OASIS:Classifier)

    Output ports:
        /// The line.
        line (Block: Ap239Ap233Psm:RequiredResource)

    Private Part Property:line [1] (Block: Ap239Ap233Psm:RequiredResource)
    Private Part Property:orderAsg [0..1] (Block: Ap239Ap233Psm:RequiredResourceAssignment)

    Defaults:
        lineNumber.role = "plcs-rdl:Identification_code"

    Bindings:
        line {
            id: lineNumber,
            description: descriptions,
            classifiedAs: classifications,
            item: itemReference,
            requiredQuantity: quantity,
        }
        if order {
            orderAsg { assignedTo: order.supply, assignedResource: line }
        }
        line = line
}
