//! The report that reproduces the active flux paper.
