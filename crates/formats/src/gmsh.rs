//! Meshes in Gmsh's formats 2.2 and 4.1, as text or binary.

mod arrays;
mod elements;
mod file;
mod geometry;
mod joining;
mod outline;
mod periodic;
mod scanner;
mod seams;
mod sections;
#[cfg(test)]
mod tests;

pub use file::{Line, MAX_MEBIBYTES, MeshFile};
pub use geometry::{position, unordered};
pub use joining::Joined;
