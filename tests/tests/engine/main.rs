//! Building, merging, recognising, checking and extracting, through the library and the command.

mod account;
mod all_blocks;
mod builders;
mod carrying;
mod checking;
mod directives;
mod disguise;
mod edits;
mod exchanges;
mod extracting;
mod faults;
mod lossless;
mod merging;
mod own_templates;
mod properties;
mod random;
mod shortcuts;
mod support;
