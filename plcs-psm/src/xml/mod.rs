//! PLCS files.

mod layout;
pub(crate) mod read;
mod write;

const COMMON_NAMESPACE: &str = "http://standards.iso.org/iso/ts/10303/-3000/-ed-1/tech/xml-schema/common";
const PSM_NAMESPACE: &str = "http://docs.oasis-open.org/plcs/ns/plcslib/v1.0/data/plcs/plcs-psm/xml-schema/plcs-psm";
const XSI_NAMESPACE: &str = "http://www.w3.org/2001/XMLSchema-instance";
