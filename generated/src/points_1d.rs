// Written by `cargo xtask codegen`. Do not edit: change `crates/emit` instead.

use crate::table::weight;
use crate::{Buffer, Kernel, Machine, Row, Weight};
/// The new point values, and Simpson's mean over the step of those that the fluxes need.
///
/// For each cell: 20 multiplications (most with an addition), 18 other additions,
/// 4 reads, 6 delays and 4 writes.
pub struct Points1d;
impl Kernel for Points1d {
    const ROWS: &[Row] = &[
        Row {
            buffer: Buffer::Old,
            offset: [0, 0],
        },
    ];
    const LAG: usize = 1;
    const DELAYS: usize = 6;
    const PASSES: usize = 1;
    const WEIGHTS: &[(Weight, i8)] = &[
        (W0, 0),
        (W1, -1),
        (W2, 0),
        (W3, -1),
        (W4, 0),
        (W5, 0),
        (W6, 0),
        (W7, -1),
        (W8, 0),
        (W9, -1),
        (W10, 1),
        (W11, 0),
        (W12, 1),
        (W13, 0),
        (W14, 0),
        (W15, 0),
        (W16, 1),
        (W17, 0),
        (W18, 1),
        (W19, 0),
    ];
    #[inline(always)]
    fn cell<M: Machine>(pass: usize, m: &mut M) {
        if pass == 0 {
            part_0(m);
        }
    }
}
/// Writes:
/// - `mean p[1]`
/// - `mean u[1]`
/// - `new p[1]`
/// - `new u[1]`
#[inline(always)]
fn part_0<M: Machine>(m: &mut M) {
    let v0 = m.read(0, 0);
    let v1 = m.mul(0, v0);
    let v2 = m.mul(1, v0);
    let v3 = m.mul(2, v0);
    let v4 = m.mul(3, v0);
    let v5 = m.read(0, 2);
    let v6 = m.delay(0, v5);
    let v7 = m.mul(4, v6);
    let v8 = m.mul(5, v6);
    let v9 = m.add(v5, v6);
    let v10 = m.mul_add(6, v9, v1);
    let v11 = m.mul_add(7, v9, v2);
    let v12 = m.mul_add(8, v9, v3);
    let v13 = m.mul_add(9, v9, v4);
    let v14 = m.read(0, 1);
    let v15 = m.mul(10, v14);
    let v16 = m.mul(11, v14);
    let v17 = m.mul(12, v14);
    let v18 = m.mul(13, v14);
    let v19 = m.read(0, 3);
    let v20 = m.delay(1, v19);
    let v21 = m.mul(14, v20);
    let v22 = m.mul(15, v20);
    let v23 = m.add(v19, v20);
    let v24 = m.mul_add(16, v23, v15);
    let v25 = m.mul_add(17, v23, v16);
    let v26 = m.mul_add(18, v23, v17);
    let v27 = m.mul_add(19, v23, v18);
    let v28 = m.add(v10, v24);
    let v29 = m.sub(v10, v24);
    let v30 = m.delay(2, v29);
    let v31 = m.add(v28, v30);
    let v32 = m.add(v31, v7);
    m.write(Buffer::Means, 2, v32);
    let v34 = m.add(v25, v11);
    let v35 = m.sub(v25, v11);
    let v36 = m.delay(3, v35);
    let v37 = m.add(v34, v36);
    let v38 = m.add(v37, v21);
    m.write(Buffer::Means, 3, v38);
    let v40 = m.add(v12, v26);
    let v41 = m.sub(v12, v26);
    let v42 = m.delay(4, v41);
    let v43 = m.add(v40, v42);
    let v44 = m.add(v43, v8);
    m.write(Buffer::New, 2, v44);
    let v46 = m.add(v27, v13);
    let v47 = m.sub(v27, v13);
    let v48 = m.delay(5, v47);
    let v49 = m.add(v46, v48);
    let v50 = m.add(v49, v22);
    m.write(Buffer::New, 3, v50);
}
/// `3/2*nu_x - nu_x^2`
const W0: Weight = weight(&[(1.5, [1, 0, 0]), (-1.0, [2, 0, 0])]);
/// `-3/2*nu_x + nu_x^2`
const W1: Weight = weight(&[(-1.5, [1, 0, 0]), (1.0, [2, 0, 0])]);
/// `3*nu_x - 3*nu_x^2`
const W2: Weight = weight(&[(3.0, [1, 0, 0]), (-3.0, [2, 0, 0])]);
/// `-3*nu_x + 3*nu_x^2`
const W3: Weight = weight(&[(-3.0, [1, 0, 0]), (3.0, [2, 0, 0])]);
/// `1 - nu_x`
const W4: Weight = weight(&[(1.0, [0, 0, 0]), (-1.0, [1, 0, 0])]);
/// `1 - 2*nu_x`
const W5: Weight = weight(&[(1.0, [0, 0, 0]), (-2.0, [1, 0, 0])]);
/// `-1/2*nu_x + 1/2*nu_x^2`
const W6: Weight = weight(&[(-0.5, [1, 0, 0]), (0.5, [2, 0, 0])]);
/// `1/2*nu_x - 1/2*nu_x^2`
const W7: Weight = weight(&[(0.5, [1, 0, 0]), (-0.5, [2, 0, 0])]);
/// `-nu_x + 3/2*nu_x^2`
const W8: Weight = weight(&[(-1.0, [1, 0, 0]), (1.5, [2, 0, 0])]);
/// `nu_x - 3/2*nu_x^2`
const W9: Weight = weight(&[(1.0, [1, 0, 0]), (-1.5, [2, 0, 0])]);
/// `-3/2*nu_x + nu_x^2`
const W10: Weight = weight(&[(-1.5, [1, 0, 0]), (1.0, [2, 0, 0])]);
/// `3/2*nu_x - nu_x^2`
const W11: Weight = weight(&[(1.5, [1, 0, 0]), (-1.0, [2, 0, 0])]);
/// `-3*nu_x + 3*nu_x^2`
const W12: Weight = weight(&[(-3.0, [1, 0, 0]), (3.0, [2, 0, 0])]);
/// `3*nu_x - 3*nu_x^2`
const W13: Weight = weight(&[(3.0, [1, 0, 0]), (-3.0, [2, 0, 0])]);
/// `1 - nu_x`
const W14: Weight = weight(&[(1.0, [0, 0, 0]), (-1.0, [1, 0, 0])]);
/// `1 - 2*nu_x`
const W15: Weight = weight(&[(1.0, [0, 0, 0]), (-2.0, [1, 0, 0])]);
/// `1/2*nu_x - 1/2*nu_x^2`
const W16: Weight = weight(&[(0.5, [1, 0, 0]), (-0.5, [2, 0, 0])]);
/// `-1/2*nu_x + 1/2*nu_x^2`
const W17: Weight = weight(&[(-0.5, [1, 0, 0]), (0.5, [2, 0, 0])]);
/// `nu_x - 3/2*nu_x^2`
const W18: Weight = weight(&[(1.0, [1, 0, 0]), (-1.5, [2, 0, 0])]);
/// `-nu_x + 3/2*nu_x^2`
const W19: Weight = weight(&[(-1.0, [1, 0, 0]), (1.5, [2, 0, 0])]);
