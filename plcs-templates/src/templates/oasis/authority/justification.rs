crate::template! {
    /// The recorded reason for something.
    ///
    /// The wiring is reconstructed. The property list may be incomplete, as only the start of the page was seen.
    Template: OASIS:Justification

    References:
        /// The evidence.
        supportingItem [0..*] (Block: Ap239Ap233Psm:JustificationSupportAssignmentSelect)
        /// What it is the reason for.
        justifies [1] (Block: Ap239Ap233Psm:JustificationAssignmentSelect)
    Parts:
        /// Its numbers.
        ids [0..*] (Template: OASIS:Identification)
        /// The reason, in words.
        // Ours: the part of the page that was seen ends before it.
        descriptions [0..*] (Template: OASIS:Descriptor)

    Output ports:
        /// The reason.
        justification (Block: Ap239Ap233Psm:Justification)

    Private Part Property:justification [1] (Block: Ap239Ap233Psm:Justification)
        Except: "plcs-local:Reason"
    Private Part Property:assignment [1] (Block: Ap239Ap233Psm:JustificationAssignment)
    Private Part Property:supportAsg [0..*] (Block: Ap239Ap233Psm:JustificationSupportAssignment)

    Defaults:
        ids.role = "plcs-rdl:Identification_code"

    Bindings:
        justification { id: ids, description: descriptions }
        assignment { assignedTo: justifies, assignedJustification: justification }
        for item in supportingItem {
            supportAsg { assignedTo: justification, assignedSupportItem: item }
        }
        justification = justification
}
