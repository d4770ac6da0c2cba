//! Approvals, contracts and requirements, and the reasons for them.

templates! {
    approval::Approval,
    contract::Contract,
    justification::Justification,
    requirement::Requirement,
    warranty::Warranty,
}
