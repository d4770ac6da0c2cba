crate::template! {
    /// Says that an item is in an asserted state. `OASIS:StateAssertion` leaves this assignment to its user.
    ///
    /// This template is the project's own, and has no page.
    Template: Local:AssignedState

    References:
        /// What is in the state.
        item [1] (Block: Ap239Ap233Psm:StateAssignmentSelect)
        /// The state.
        state [1] (Template: OASIS:StateAssertion)
    Parts:
        /// What kind of assignment it is, such as `plcs-rdl:Fault_state_assignment`.
        role [0..1] (Template: OASIS:Classifier)

    Output ports:
        /// The assignment.
        assignment (Block: Ap239Ap233Psm:StateAssignment)

    Private Part Property:assignment [1] (Block: Ap239Ap233Psm:StateAssignment)

    Bindings:
        assignment { assignedTo: item, assignedState: state.stateObs, classifiedAs: role }
        assignment = assignment
}
