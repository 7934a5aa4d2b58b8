//! Exact arithmetic for active-flux: polynomials, matrices, kernels and positivity.
