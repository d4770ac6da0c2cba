use super::ActualMission;

crate::template! {
    /// Says that an item took part in a mission.
    ///
    /// The wiring is reconstructed. The property list is complete.
    Template: OASIS:ActualMissionItem

    References:
        /// The mission.
        mission [1] (Template: OASIS:ActualMission)
        /// The item.
        // The page says `OASIS:RealizedPart`. Its block admits an `Exemplar:SerialisedAsset` too.
        item [1] (Block: Ap239Ap233Psm:ProductAsRealized)
        /// The approvals of its taking part.
        approvals [0..*] (Block: Ap239Ap233Psm:Approval)
    Values:
        /// When the period begins.
        startEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)
        /// When it ends.
        endEffectivityDate [0..1] (Block: Ap239Ap233Psm:DateTimeString)

    Output ports:
        /// Its part in the mission.
        assignment (Block: Ap239Ap233Psm:ActivityAssignment)

    Private Part Property:assignment [1] (Block: Ap239Ap233Psm:ActivityAssignment)
    Private Part Property:approvalAsg [0..*] (Block: Ap239Ap233Psm:ApprovalAssignment)
    Private Part Property:effectivity [0..1] (Template: OASIS:DatedEffectivity)

    Bindings:
        assignment { assignedTo: item, assignedActivity: mission }
        for approval in approvals {
            approvalAsg {
                assignedTo: assignment,
                assignedApproval: approval,
                classifiedAs: "plcs-local:Cited_approval",
            }
        }
        if startEffectivityDate or endEffectivityDate {
            effectivity {
                assignedTo: assignment,
                startEffectivityDate: startEffectivityDate,
                endEffectivityDate: endEffectivityDate,
            }
        }
        assignment = assignment
}
