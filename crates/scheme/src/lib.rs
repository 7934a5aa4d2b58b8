//! The exact derivation of the active flux scheme.
