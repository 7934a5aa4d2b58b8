// Written by `cargo xtask codegen`. Do not edit: change `crates/codegen` instead.

//! The scheme on triangles. Lengths are in units of c dt, and x runs along the first side.
/// The coefficients of `x, y, x^2, x*y, y^2, x^3, x^2*y, x*y^2, y^3`.
pub type Taylor = [f64; 9];
/// For p, u and v, the terms of first, second and third degree in the time.
pub type Change = [[f64; 3]; 3];
/// The functions of the six points and the average, in the triangle with the corners
/// (-1, -1), (1, -1) and (1, 1).
pub fn basis(xi: f64, eta: f64) -> [f64; 7] {
    [
        -0.5 * xi + 0.5 * xi * xi,
        0.5 * eta + 0.5 * eta * eta - 0.5 * xi - xi * eta + 0.5 * xi * xi,
        0.5 * eta + 0.5 * eta * eta,
        1.5 * eta + 2.5 * eta * eta - 1.5 * xi - 4.0 * xi * eta - 2.5 * xi * eta * eta
            + 1.5 * xi * xi + 2.5 * xi * xi * eta,
        1.5 * eta + 1.5 * eta * eta - 1.5 * xi - 4.0 * xi * eta - 2.5 * xi * eta * eta
            + 2.5 * xi * xi + 2.5 * xi * xi * eta,
        1.0 + 3.5 * eta + 2.5 * eta * eta - 3.5 * xi - 6.0 * xi * eta
            - 2.5 * xi * eta * eta + 2.5 * xi * xi + 2.5 * xi * xi * eta,
        -7.5 * eta - 7.5 * eta * eta + 7.5 * xi + 15.0 * xi * eta + 7.5 * xi * eta * eta
            - 7.5 * xi * xi - 7.5 * xi * xi * eta,
    ]
}
/// The reconstruction from the unknowns `q`, about the first corner and about the middle of
/// the first side. The slopes are those of the coordinates of [`basis`].
#[inline(always)]
pub fn expand(q: [f64; 7], [xi_x, xi_y, eta_y]: [f64; 3]) -> [Taylor; 2] {
    let corner_10 = -1.5 * q[0] - 0.5 * q[1] + 2.0 * q[3];
    let corner_01 = 0.5 * q[1] - 0.5 * q[2] - 2.0 * q[3] + 2.0 * q[5];
    let corner_20 = 0.5 * q[0] + 0.5 * q[1] - q[3];
    let corner_11 = -q[1] - 4.0 * q[3] - 4.0 * q[4] - 6.0 * q[5] + 15.0 * q[6];
    let corner_02 = 0.5 * q[1] + 0.5 * q[2] + 5.0 * q[3] + 4.0 * q[4] + 5.0 * q[5]
        - 15.0 * q[6];
    let corner_21 = 2.5 * q[3] + 2.5 * q[4] + 2.5 * q[5] - 7.5 * q[6];
    let corner_12 = -2.5 * q[3] - 2.5 * q[4] - 2.5 * q[5] + 7.5 * q[6];
    let side_10 = -0.5 * q[0] + 0.5 * q[1];
    let side_01 = -0.5 * q[1] - 0.5 * q[2] - 3.5 * q[3] - 1.5 * q[4] - 1.5 * q[5]
        + 7.5 * q[6];
    let side_20 = 0.5 * q[0] + 0.5 * q[1] - q[3];
    let side_11 = -q[1] + q[3] + q[4] - q[5];
    let side_02 = 0.5 * q[1] + 0.5 * q[2] + 2.5 * q[3] + 1.5 * q[4] + 2.5 * q[5]
        - 7.5 * q[6];
    let side_21 = 2.5 * q[3] + 2.5 * q[4] + 2.5 * q[5] - 7.5 * q[6];
    let side_12 = -2.5 * q[3] - 2.5 * q[4] - 2.5 * q[5] + 7.5 * q[6];
    [
        [
            xi_x * corner_10,
            xi_y * corner_10 + eta_y * corner_01,
            xi_x * xi_x * corner_20,
            2.0 * xi_x * xi_y * corner_20 + xi_x * eta_y * corner_11,
            xi_y * xi_y * corner_20 + xi_y * eta_y * corner_11
                + eta_y * eta_y * corner_02,
            0.0,
            xi_x * xi_x * eta_y * corner_21,
            2.0 * xi_x * xi_y * eta_y * corner_21 + xi_x * eta_y * eta_y * corner_12,
            xi_y * xi_y * eta_y * corner_21 + xi_y * eta_y * eta_y * corner_12,
        ],
        [
            xi_x * side_10,
            xi_y * side_10 + eta_y * side_01,
            xi_x * xi_x * side_20,
            2.0 * xi_x * xi_y * side_20 + xi_x * eta_y * side_11,
            xi_y * xi_y * side_20 + xi_y * eta_y * side_11 + eta_y * eta_y * side_02,
            0.0,
            xi_x * xi_x * eta_y * side_21,
            2.0 * xi_x * xi_y * eta_y * side_21 + xi_x * eta_y * eta_y * side_12,
            xi_y * xi_y * eta_y * side_21 + xi_y * eta_y * eta_y * side_12,
        ],
    ]
}
/// What a wedge adds at its apex. `mean_ab` is its share of the spherical mean of x^a y^b.
#[inline(always)]
pub fn corner([p, u, v]: [Taylor; 3], angle: f64, cos: f64, sin: f64) -> Change {
    let mean_00 = 0.15915494309189535 * angle;
    let mean_10 = 0.125 * sin;
    let mean_01 = 0.125 - 0.125 * cos;
    let mean_20 = 0.05305164769729845 * angle + 0.05305164769729845 * cos * sin;
    let mean_11 = 0.05305164769729845 * sin * sin;
    let mean_02 = 0.05305164769729845 * angle - 0.05305164769729845 * cos * sin;
    let mean_30 = 0.0625 * sin + 0.03125 * cos * cos * sin;
    let mean_21 = 0.03125 - 0.03125 * cos + 0.03125 * cos * sin * sin;
    let mean_12 = 0.03125 * sin * sin * sin;
    let mean_03 = 0.0625 - 0.0625 * cos - 0.03125 * cos * sin * sin;
    let mean_40 = 0.03183098861837907 * angle + 0.03183098861837907 * cos * sin
        + 0.021220659078919377 * cos * cos * cos * sin;
    let mean_31 = 0.021220659078919377 * sin * sin
        + 0.021220659078919377 * cos * cos * sin * sin;
    let mean_22 = 0.010610329539459689 * angle - 0.010610329539459689 * cos * sin
        + 0.021220659078919377 * cos * sin * sin * sin;
    let mean_13 = 0.021220659078919377 * sin * sin * sin * sin;
    let mean_04 = 0.03183098861837907 * angle - 0.03183098861837907 * cos * sin
        - 0.021220659078919377 * cos * sin * sin * sin;
    [
        [
            mean_00 * (-u[0] - v[1]) + mean_10 * (2.0 * p[0]) + mean_01 * (2.0 * p[1]),
            mean_10 * (-2.0 * u[2] - v[3]) + mean_01 * (-u[3] - 2.0 * v[4])
                + mean_20 * (3.0 * p[2]) + mean_11 * (3.0 * p[3])
                + mean_02 * (3.0 * p[4]),
            mean_20 * (-3.0 * u[5] - v[6]) + mean_11 * (-2.0 * u[6] - 2.0 * v[7])
                + mean_02 * (-u[7] - 3.0 * v[8]) + mean_30 * (4.0 * p[5])
                + mean_21 * (4.0 * p[6]) + mean_12 * (4.0 * p[7])
                + mean_03 * (4.0 * p[8]),
        ],
        [
            mean_10 * (2.0 * u[0] + 1.2 * v[1]) + mean_01 * (0.8 * u[1])
                + mean_20 * (-3.0 * p[0]) + mean_11 * (-3.0 * p[1]),
            mean_20 * (3.0 * u[2] + 1.5 * v[3]) + mean_11 * (1.5 * u[3] + 3.0 * v[4])
                + mean_30 * (-4.0 * p[2]) + mean_21 * (-4.0 * p[3])
                + mean_12 * (-4.0 * p[4]),
            mean_30 * (4.0 * u[5] + 1.3333333333333333 * v[6])
                + mean_21 * (2.6666666666666665 * u[6] + 2.6666666666666665 * v[7])
                + mean_12 * (1.3333333333333333 * u[7] + 4.0 * v[8])
                + mean_40 * (-5.0 * p[5]) + mean_31 * (-5.0 * p[6])
                + mean_22 * (-5.0 * p[7]) + mean_13 * (-5.0 * p[8]),
        ],
        [
            mean_10 * (0.8 * v[0]) + mean_01 * (1.2 * u[0] + 2.0 * v[1])
                + mean_11 * (-3.0 * p[0]) + mean_02 * (-3.0 * p[1]),
            mean_11 * (3.0 * u[2] + 1.5 * v[3]) + mean_02 * (1.5 * u[3] + 3.0 * v[4])
                + mean_21 * (-4.0 * p[2]) + mean_12 * (-4.0 * p[3])
                + mean_03 * (-4.0 * p[4]),
            mean_21 * (4.0 * u[5] + 1.3333333333333333 * v[6])
                + mean_12 * (2.6666666666666665 * u[6] + 2.6666666666666665 * v[7])
                + mean_03 * (1.3333333333333333 * u[7] + 4.0 * v[8])
                + mean_31 * (-5.0 * p[5]) + mean_22 * (-5.0 * p[6])
                + mean_13 * (-5.0 * p[7]) + mean_04 * (-5.0 * p[8]),
        ],
    ]
}
/// What the upper half plane adds at the origin.
#[inline(always)]
pub fn side([p, u, v]: [Taylor; 3]) -> Change {
    [
        [
            0.5 * p[1] - 0.5 * u[0] - 0.5 * v[1],
            0.5 * p[2] + 0.5 * p[4] - 0.25 * u[3] - 0.5 * v[4],
            0.25 * p[6] + 0.5 * p[8] - 0.5 * u[5] - 0.16666666666666666 * u[7]
                - 0.16666666666666666 * v[6] - 0.5 * v[8],
        ],
        [
            -0.5 * p[0] + 0.2 * u[1],
            -0.25 * p[3] + 0.5 * u[2] + 0.25 * v[3],
            -0.5 * p[5] - 0.16666666666666666 * p[7] + 0.16666666666666666 * u[6]
                + 0.16666666666666666 * v[7],
        ],
        [
            -0.5 * p[1] + 0.3 * u[0] + 0.5 * v[1],
            -0.25 * p[2] - 0.5 * p[4] + 0.25 * u[3] + 0.5 * v[4],
            -0.16666666666666666 * p[6] - 0.5 * p[8] + 0.25 * u[5]
                + 0.16666666666666666 * u[7] + 0.08333333333333333 * v[6] + 0.5 * v[8],
        ],
    ]
}
/// The part of that which the exact operator lacks, for u and v, from the gradient of u.
pub fn correction(u: [f64; 2]) -> [f64; 2] {
    [0.2 * u[1], -0.2 * u[0]]
}
/// A change after the whole step, and Simpson's mean of it over the step.
#[inline(always)]
pub fn in_time(terms: [f64; 3]) -> [f64; 2] {
    [
        terms[0] + terms[1] + terms[2],
        0.5 * terms[0] + 0.3333333333333333 * terms[1] + 0.25 * terms[2],
    ]
}
