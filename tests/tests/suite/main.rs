//! The tests that span crates or run the binary, in one executable to keep linking short.

mod cases;
mod command_line;
mod generated;
mod halo;
mod manual;
mod paper;
mod proofs;
mod release;
mod schemes;
mod structure;
mod triangles;
