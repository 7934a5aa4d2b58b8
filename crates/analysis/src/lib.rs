//! Proofs about the active flux scheme, and the analysis of any linear scheme.
