//! A signal given by its samples, in a table or a WAV file.

mod cells;
mod columns;
mod file;
mod heading;
mod layout;
mod samples;
mod table;
#[cfg(test)]
mod tests;
mod wav;

pub use columns::{Column, Refusal, Selection};
pub use samples::Samples;
