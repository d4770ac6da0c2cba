//! The exchange `Exemplar:ConsumptionOfLife`, and its message.

#[cfg(feature = "jobs")]
mod exchange;

#[cfg(feature = "jobs")]
pub use exchange::ConsumptionOfLife;

templates! {
    message::Message,
}
