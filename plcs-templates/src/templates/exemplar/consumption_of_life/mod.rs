//! The exchange `Exemplar:ConsumptionOfLife`, and its message.

mod exchange;

pub use exchange::ConsumptionOfLife;

templates! {
    message::Message,
}
