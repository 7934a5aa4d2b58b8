// Written by `cargo xtask codegen`. Do not edit: change `crates/codegen` instead.

/// The Lagrange parabolas of the nodes -1, 0 and 1, by their coefficients of 1, xi and xi²:
/// `-1/2*xi + 1/2*xi^2`, `1 - xi^2` and `1/2*xi + 1/2*xi^2`.
pub const LAGRANGE: [[f64; 3]; 3] = [
    [0.0, -0.5, 0.5],
    [1.0, 0.0, -1.0],
    [0.0, 0.5, 0.5],
];
/// The means of those parabolas, as multiples of the first: the weights of Simpson's rule.
pub const SIMPSON: [f64; 3] = [1.0, 4.0, 1.0];
