//! Which required properties a builder has, as a type: a binary tree with a leaf for each.
//!
//! A setter names only the way to its own leaf, so the expansion does not repeat every property in every setter.

use std::marker::PhantomData;

/// A leaf whose property is missing, or a whole tree of them.
#[derive(Clone, Copy, Debug)]
pub struct Unset;

/// A leaf whose property is set.
#[derive(Clone, Copy, Debug)]
pub struct Set;

/// Which of a builder's required properties are set.
pub trait State {
    type Left: State;
    type Right: State;
}

/// A builder that has all its required properties.
pub trait Complete {}

/// The leaf of a property that is set.
#[diagnostic::on_unimplemented(
    message = "the required property `{Property}` is not set",
    label = "call its setter before this"
)]
pub trait IsSet<Property> {}

impl<Property> IsSet<Property> for Set {}

/// The way from the root of a tree to a leaf.
pub trait Path {
    type Get<S: State>: State;
    type Put<S: State>: State;
}

pub struct Here;
pub struct Left<P>(PhantomData<P>);
pub struct Right<P>(PhantomData<P>);

/// The type that stands for a required property.
pub trait Marker {
    type Leaf: Path;
}

/// The leaf of the property `P`.
pub type Get<S, P> = <<P as Marker>::Leaf as Path>::Get<S>;

/// The state `S`, with the property `P` set.
pub type With<S, P> = <<P as Marker>::Leaf as Path>::Put<S>;

impl State for Unset {
    type Left = Self;
    type Right = Self;
}

impl State for Set {
    type Left = Self;
    type Right = Self;
}

impl<L: State, R: State> State for (L, R) {
    type Left = L;
    type Right = R;
}

impl Path for Here {
    type Get<S: State> = S;
    type Put<S: State> = Set;
}

impl<P: Path> Path for Left<P> {
    type Get<S: State> = P::Get<S::Left>;
    type Put<S: State> = (P::Put<S::Left>, S::Right);
}

impl<P: Path> Path for Right<P> {
    type Get<S: State> = P::Get<S::Right>;
    type Put<S: State> = (S::Left, P::Put<S::Right>);
}
