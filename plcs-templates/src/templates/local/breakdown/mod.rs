//! What the published breakdowns need, and whose page was not found.

templates! {
    system_element::SystemElement,
}
