// Written by `cargo xtask codegen`. Do not edit: change `crates/codegen` instead.

//! The scheme on triangles. The first side runs from the origin to x = 1.
/// The coefficients of `x, y, x^2, x*y, y^2, x^2*y, x*y^2, y^3`.
pub type Taylor = [f64; 8];
/// For p, u and v, the factors of r, r² and r³, where r = c t.
pub type Change = [[f64; 3]; 3];
/// The functions of the six points and the average, in the triangle with the corners
/// (-1, -1), (1, -1) and (1, 1).
pub fn basis(xi: f64, eta: f64) -> [f64; 7] {
    [
        -0.5 * (xi - xi * xi),
        0.5 * (eta + eta * eta - xi + xi * xi) - xi * eta,
        0.5 * (eta + eta * eta),
        1.5 * (eta - xi + xi * xi) + 2.5 * (eta * eta - xi * eta * eta + xi * xi * eta)
            - 4.0 * xi * eta,
        1.5 * (eta + eta * eta - xi) - 4.0 * xi * eta
            - 2.5 * (xi * eta * eta - xi * xi - xi * xi * eta),
        1.0 + 3.5 * (eta - xi)
            + 2.5 * (eta * eta - xi * eta * eta + xi * xi + xi * xi * eta)
            - 6.0 * xi * eta,
        -7.5 * (eta + eta * eta - xi - xi * eta * eta + xi * xi + xi * xi * eta)
            + 15.0 * xi * eta,
    ]
}
/// The reconstruction from the unknowns `q`, about the first corner and about the middle of the
/// first side. The map to (x + shear y, stretch y) takes the third corner to (1, 1).
#[inline(always)]
pub fn expand(q: [f64; 7], shear: f64, stretch: f64) -> [Taylor; 2] {
    let q_10 = -3.0 * q[0] - q[1] + 4.0 * q[3];
    let q_01 = q[1] - q[2] - 4.0 * (q[3] - q[5]);
    let q_20 = 2.0 * (q[0] + q[1]) - 4.0 * q[3];
    let q_11 = -4.0 * q[1] - 16.0 * (q[3] + q[4]) - 24.0 * q[5] + 60.0 * q[6];
    let q_02 = 2.0 * (q[1] + q[2]) + 20.0 * (q[3] + q[5]) + 16.0 * q[4] - 60.0 * q[6];
    let q_21 = 20.0 * (q[3] + q[4] + q[5]) - 60.0 * q[6];
    let q_12 = -20.0 * (q[3] + q[4] + q[5]) + 60.0 * q[6];
    let corner = [
        q_10,
        shear * q_10 + stretch * q_01,
        q_20,
        2.0 * shear * q_20 + stretch * q_11,
        shear * shear * q_20 + shear * stretch * q_11 + stretch * stretch * q_02,
        stretch * q_21,
        2.0 * shear * stretch * q_21 + stretch * stretch * q_12,
        shear * shear * stretch * q_21 + shear * stretch * stretch * q_12,
    ];
    [
        corner,
        [
            corner[0] + corner[2],
            corner[1] + 0.5 * corner[3] + 0.25 * corner[5],
            corner[2],
            corner[3] + corner[5],
            corner[4] + 0.5 * corner[6],
            corner[5],
            corner[6],
            corner[7],
        ],
    ]
}
/// What a wedge adds at its apex. `mean_ab` is its share of the spherical mean of x^a y^b.
#[inline(always)]
pub fn corner([p, u, v]: [Taylor; 3], angle: f64, cos: f64, sin: f64) -> Change {
    let mean_00 = 0.15915494309189535 * angle;
    let mean_10 = 0.125 * sin;
    let mean_01 = 0.125 * (1.0 - cos);
    let mean_20 = 0.05305164769729845 * (angle + cos * sin);
    let mean_11 = 0.05305164769729845 * sin * sin;
    let mean_02 = 0.05305164769729845 * (angle - cos * sin);
    let mean_30 = 0.0625 * sin + 0.03125 * cos * cos * sin;
    let mean_21 = 0.03125 * (1.0 - cos + cos * sin * sin);
    let mean_12 = 0.03125 * sin * sin * sin;
    let mean_03 = 0.0625 * (1.0 - cos) - 0.03125 * cos * sin * sin;
    let mean_31 = 0.021220659078919377 * (sin * sin + cos * cos * sin * sin);
    let mean_22 = 0.010610329539459689 * (angle - cos * sin)
        + 0.021220659078919377 * cos * sin * sin * sin;
    let mean_13 = 0.021220659078919377 * sin * sin * sin * sin;
    let mean_04 = 0.03183098861837907 * (angle - cos * sin)
        - 0.021220659078919377 * cos * sin * sin * sin;
    [
        [
            -mean_00 * (u[0] + v[1]) + 2.0 * (mean_10 * p[0] + mean_01 * p[1]),
            -mean_10 * (2.0 * u[2] + v[3]) - mean_01 * (u[3] + 2.0 * v[4])
                + 3.0 * (mean_20 * p[2] + mean_11 * p[3] + mean_02 * p[4]),
            -mean_20 * v[5] - mean_02 * (u[6] + 3.0 * v[7])
                - 2.0 * mean_11 * (u[5] + v[6])
                + 4.0 * (mean_21 * p[5] + mean_12 * p[6] + mean_03 * p[7]),
        ],
        [
            1.2 * mean_10 * (1.6666666666666667 * u[0] + v[1]) + 0.8 * mean_01 * u[1]
                - 3.0 * (mean_20 * p[0] + mean_11 * p[1]),
            1.5 * (mean_20 * (2.0 * u[2] + v[3]) + mean_11 * (u[3] + 2.0 * v[4]))
                - 4.0 * (mean_30 * p[2] + mean_21 * p[3] + mean_12 * p[4]),
            1.3333333333333333 * (mean_30 * v[5] + mean_12 * (u[6] + 3.0 * v[7]))
                + 2.6666666666666665 * mean_21 * (u[5] + v[6])
                - 5.0 * (mean_31 * p[5] + mean_22 * p[6] + mean_13 * p[7]),
        ],
        [
            0.8 * mean_10 * v[0] + 1.2 * mean_01 * (u[0] + 1.6666666666666667 * v[1])
                - 3.0 * (mean_11 * p[0] + mean_02 * p[1]),
            1.5 * (mean_11 * (2.0 * u[2] + v[3]) + mean_02 * (u[3] + 2.0 * v[4]))
                - 4.0 * (mean_21 * p[2] + mean_12 * p[3] + mean_03 * p[4]),
            1.3333333333333333 * (mean_21 * v[5] + mean_03 * (u[6] + 3.0 * v[7]))
                + 2.6666666666666665 * mean_12 * (u[5] + v[6])
                - 5.0 * (mean_22 * p[5] + mean_13 * p[6] + mean_04 * p[7]),
        ],
    ]
}
/// What the upper half plane adds at the origin.
#[inline(always)]
pub fn side([p, u, v]: [Taylor; 3]) -> Change {
    [
        [
            0.5 * (p[1] - u[0] - v[1]),
            0.5 * (p[2] + p[4] - v[4]) - 0.25 * u[3],
            0.25 * p[5] + 0.5 * (p[7] - v[7]) - 0.16666666666666666 * (u[6] + v[5]),
        ],
        [
            -0.5 * p[0] + 0.2 * u[1],
            -0.25 * (p[3] - v[3]) + 0.5 * u[2],
            -0.16666666666666666 * (p[6] - u[5] - v[6]),
        ],
        [
            -0.5 * (p[1] - v[1]) + 0.3 * u[0],
            -0.25 * (p[2] - u[3]) - 0.5 * (p[4] - v[4]),
            -0.16666666666666666 * (p[5] - u[6]) - 0.5 * (p[7] - v[7])
                + 0.08333333333333333 * v[5],
        ],
    ]
}
/// The part of that which the exact operator lacks, for u and v, from the gradient of u.
pub fn correction(u: [f64; 2]) -> [f64; 2] {
    [0.2 * u[1], -0.2 * u[0]]
}
/// A change after a step in which sound travels `r`, and Simpson's mean of it over the step.
#[inline(always)]
pub fn in_time(terms: [f64; 3], r: f64) -> [f64; 2] {
    let scaled = [r * terms[0], r * r * terms[1], r * r * r * terms[2]];
    [
        scaled[0] + scaled[1] + scaled[2],
        0.5 * scaled[0] + 0.3333333333333333 * scaled[1] + 0.25 * scaled[2],
    ]
}
