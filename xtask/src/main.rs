//! Development tasks: code generation, proofs and benchmarks.

fn main() {}
