// Written by `cargo xtask codegen`. Do not edit: change `crates/codegen` instead.

//! The scheme for the Euler equations.
/// The coefficients of `1, x, x^2, |x|, x |x|` near a site, with x in cells.
pub type Modes = [f64; 5];
/// What acoustics adds to p, u and v: from the pressure and from the velocity, by the powers
/// of c t / dx from the first on.
pub type Series = [[[f64; 4]; 2]; 3];
/// From the values between two half cells below the site and two above it.
#[inline(always)]
pub fn modes_inside(q: [f64; 5]) -> Modes {
    [q[2], -q[1] + q[3], 2.0 * (q[1] + q[3]) - 4.0 * q[2], 0.0, 0.0]
}
/// From the values between two half cells below the site and two above it.
#[inline(always)]
pub fn modes_on_side(q: [f64; 5]) -> Modes {
    [
        q[2],
        0.5 * (q[0] - q[4]) - 2.0 * (q[1] - q[3]),
        q[0] + q[4] - 2.0 * (q[1] - q[2] + q[3]),
        -0.5 * (q[0] + q[4]) + 2.0 * (q[1] + q[3]) - 3.0 * q[2],
        -q[0] + q[4] + 2.0 * (q[1] - q[3]),
    ]
}
/// At a cell's centre site, from the modes along x of the modes along y, with y in units of dx.
#[inline(always)]
pub fn at_centre([p, u, v]: [[Modes; 5]; 3]) -> Series {
    [
        [
            [0.0, p[0][2] + p[2][0], 0.0, 0.3333333333333333 * p[2][2]],
            [-u[1][0] - v[0][1], 0.0, -0.3333333333333333 * (u[1][2] + v[2][1]), 0.0],
        ],
        [
            [-p[1][0], 0.0, -0.3333333333333333 * p[1][2], 0.0],
            [0.0, u[2][0] + 0.5 * v[1][1], 0.0, 0.16666666666666666 * u[2][2]],
        ],
        [
            [-p[0][1], 0.0, -0.3333333333333333 * p[2][1], 0.0],
            [0.0, 0.5 * u[1][1] + v[0][2], 0.0, 0.16666666666666666 * v[2][2]],
        ],
    ]
}
/// At a cell's top site, from the modes along x of the modes along y, with y in units of dx.
#[inline(always)]
pub fn at_top([p, u, v]: [[Modes; 5]; 3]) -> Series {
    [
        [
            [p[0][3], p[0][2] + p[2][0], 0.5 * p[2][3], 0.3333333333333333 * p[2][2]],
            [
                -u[1][0] - v[0][1],
                -0.5 * u[1][3] - v[0][4],
                -0.3333333333333333 * (u[1][2] + v[2][1]),
                -0.25 * v[2][4],
            ],
        ],
        [
            [-p[1][0], -0.5 * p[1][3], -0.3333333333333333 * p[1][2], 0.0],
            [
                0.0,
                u[2][0] + 0.5 * v[1][1],
                0.3333333333333333 * (u[2][3] + v[1][4]),
                0.16666666666666666 * u[2][2],
            ],
        ],
        [
            [-p[0][1], -p[0][4], -0.3333333333333333 * p[2][1], -0.25 * p[2][4]],
            [
                v[0][3],
                0.5 * u[1][1] + v[0][2],
                0.3333333333333333 * u[1][4] + 0.16666666666666666 * v[2][3],
                0.16666666666666666 * v[2][2],
            ],
        ],
    ]
}
/// At a cell's right site, from the modes along x of the modes along y, with y in units of dx.
#[inline(always)]
pub fn at_right([p, u, v]: [[Modes; 5]; 3]) -> Series {
    [
        [
            [p[3][0], p[0][2] + p[2][0], 0.5 * p[3][2], 0.3333333333333333 * p[2][2]],
            [
                -u[1][0] - v[0][1],
                -u[4][0] - 0.5 * v[3][1],
                -0.3333333333333333 * (u[1][2] + v[2][1]),
                -0.25 * u[4][2],
            ],
        ],
        [
            [-p[1][0], -p[4][0], -0.3333333333333333 * p[1][2], -0.25 * p[4][2]],
            [
                u[3][0],
                u[2][0] + 0.5 * v[1][1],
                0.16666666666666666 * u[3][2] + 0.3333333333333333 * v[4][1],
                0.16666666666666666 * u[2][2],
            ],
        ],
        [
            [-p[0][1], -0.5 * p[3][1], -0.3333333333333333 * p[2][1], 0.0],
            [
                0.0,
                0.5 * u[1][1] + v[0][2],
                0.3333333333333333 * (u[4][1] + v[3][2]),
                0.16666666666666666 * v[2][2],
            ],
        ],
    ]
}
/// At a cell's node site, from the modes along x of the modes along y, with y in units of dx.
#[inline(always)]
pub fn at_node([p, u, v]: [[Modes; 5]; 3]) -> Series {
    [
        [
            [
                p[0][3] + p[3][0],
                p[0][2] + p[2][0] + 0.6366197723675814 * p[3][3],
                0.5 * (p[2][3] + p[3][2]),
                0.3333333333333333 * p[2][2],
            ],
            [
                -u[1][0] - v[0][1],
                -0.5 * (u[1][3] + v[3][1]) - u[4][0] - v[0][4],
                -0.3333333333333333 * (u[1][2] + v[2][1])
                    - 0.4244131815783876 * (u[4][3] + v[3][4]),
                -0.25 * (u[4][2] + v[2][4]),
            ],
        ],
        [
            [
                -p[1][0],
                -0.5 * p[1][3] - p[4][0],
                -0.3333333333333333 * p[1][2] - 0.4244131815783876 * p[4][3],
                -0.25 * p[4][2],
            ],
            [
                u[3][0],
                u[2][0] + 0.3183098861837907 * u[3][3] + 0.5 * v[1][1],
                0.3333333333333333 * (u[2][3] + v[1][4] + v[4][1])
                    + 0.16666666666666666 * u[3][2],
                0.16666666666666666 * u[2][2] + 0.2122065907891938 * v[4][4],
            ],
        ],
        [
            [
                -p[0][1],
                -p[0][4] - 0.5 * p[3][1],
                -0.3333333333333333 * p[2][1] - 0.4244131815783876 * p[3][4],
                -0.25 * p[2][4],
            ],
            [
                v[0][3],
                0.5 * u[1][1] + v[0][2] + 0.3183098861837907 * v[3][3],
                0.3333333333333333 * (u[1][4] + u[4][1] + v[3][2])
                    + 0.16666666666666666 * v[2][3],
                0.2122065907891938 * u[4][4] + 0.16666666666666666 * v[2][2],
            ],
        ],
    ]
}
/// The second derivatives of u, v and p along a particle's path, less those of acoustics.
#[inline(always)]
pub fn curvature(gamma: f64, per_rho: f64, p: f64, slopes: [[f64; 4]; 2]) -> [f64; 3] {
    let [[rho_x, u_x, v_x, p_x], [rho_y, u_y, v_y, p_y]] = slopes;
    [
        -v_y * p_x * per_rho + v_y * p_x * per_rho * gamma + v_x * p_y * per_rho
            + u_x * p_x * per_rho * gamma,
        v_y * p_y * per_rho * gamma + u_y * p_x * per_rho - u_x * p_y * per_rho
            + u_x * p_y * per_rho * gamma,
        v_y * v_y * p * gamma + v_y * v_y * p * gamma * gamma + u_x * u_x * p * gamma
            + u_x * u_x * p * gamma * gamma - rho_y * p_y * per_rho * per_rho * p * gamma
            - rho_x * p_x * per_rho * per_rho * p * gamma
            + 2.0 * (u_y * v_x * p * gamma + u_x * v_y * p * gamma * gamma),
    ]
}
/// The factor by which a particle's density changes if its pressure grows by `strain` γ p.
#[inline(always)]
pub fn compression(gamma: f64, strain: f64) -> f64 {
    1.0 + strain + 0.5 * (strain * strain - strain * strain * gamma)
}
