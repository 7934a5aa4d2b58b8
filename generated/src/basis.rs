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
/// The widths of the subcells of a node and of a middle, in cells, each as a numerator and a
/// denominator. They are the sites' weights in Simpson's rule.
pub const SUBCELLS: [[i32; 2]; 2] = [[1, 3], [2, 3]];
/// The change from a node to the upper face of its subcell: the weights of f₁ − f₋₁ and
/// f₂ − f₋₂, with the sites half a cell apart. It is half of the subcell times the slope, at
/// the node, of the polynomial through the five sites of its two cells.
pub const RISE: [[i32; 2]; 2] = [[2, 9], [-1, 36]];
/// What upwinding adds to that face: the weights of f₀, f₁ + f₋₁ and f₂ + f₋₂. It is half of
/// the subcell times half of the amount by which the slope falls from the lower cell's
/// parabola to the upper one's.
pub const KINK: [[i32; 2]; 3] = [[1, 2], [-1, 3], [1, 12]];
