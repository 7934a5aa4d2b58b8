//! Derive, prove and run the active flux scheme for linear acoustics.

fn main() {}
