// Written by `cargo xtask codegen`. Do not edit: change `crates/emit` instead.

use crate::table::weight;
use crate::{Buffer, Kernel, Machine, Row, Weight};
/// The new averages: the old ones, less the differences of the fluxes of the means.
///
/// For each cell: 11 multiplications (most with an addition), 12 other additions,
/// 17 reads, 6 delays and 3 writes.
pub struct Averages2d;
impl Kernel for Averages2d {
    const ROWS: &[Row] = &[
        Row {
            buffer: Buffer::Means,
            offset: [-1, 0],
        },
        Row {
            buffer: Buffer::Means,
            offset: [0, 0],
        },
        Row {
            buffer: Buffer::Old,
            offset: [0, 0],
        },
    ];
    const LAG: usize = 0;
    const DELAYS: usize = 6;
    const PASSES: usize = 1;
    const WEIGHTS: &[(Weight, i8)] = &[
        (W0, -1),
        (W1, -1),
        (W2, 1),
        (W3, 1),
        (W4, 1),
        (W5, 1),
        (W6, 0),
        (W7, 0),
        (W8, -1),
        (W9, -1),
        (W10, 0),
    ];
    #[inline(always)]
    fn cell<M: Machine>(pass: usize, m: &mut M) {
        if pass == 0 {
            part_0(m);
            part_1(m);
        }
    }
}
/// Writes:
/// - `new p[0, 0]`
/// - `new v[0, 0]`
#[inline(always)]
fn part_0<M: Machine>(m: &mut M) {
    let v0 = m.read(1, 3);
    let v1 = m.delay(0, v0);
    let v2 = m.sub(v0, v1);
    let v3 = m.mul(0, v2);
    let v4 = m.read(1, 9);
    let v5 = m.read(0, 9);
    let v6 = m.add(v4, v5);
    let v7 = m.delay(1, v6);
    let v8 = m.sub(v6, v7);
    let v9 = m.mul_add(1, v8, v3);
    let v10 = m.read(1, 7);
    let v11 = m.read(0, 7);
    let v12 = m.sub(v10, v11);
    let v13 = m.mul(2, v12);
    let v14 = m.read(1, 10);
    let v15 = m.read(0, 10);
    let v16 = m.sub(v14, v15);
    let v17 = m.delay(2, v16);
    let v18 = m.add(v16, v17);
    let v19 = m.mul_add(3, v18, v13);
    let v20 = m.read(1, 5);
    let v21 = m.delay(3, v20);
    let v22 = m.sub(v20, v21);
    let v23 = m.mul_add(4, v22, v19);
    let v24 = m.read(1, 11);
    let v25 = m.read(0, 11);
    let v26 = m.add(v24, v25);
    let v27 = m.delay(4, v26);
    let v28 = m.sub(v26, v27);
    let v29 = m.mul_add(5, v28, v23);
    let v30 = m.read(2, 0);
    let v31 = m.mul_add(6, v30, v29);
    let v32 = m.read(2, 2);
    let v33 = m.mul_add(7, v32, v9);
    m.write(Buffer::New, 0, v31);
    m.write(Buffer::New, 2, v33);
}
/// Writes:
/// - `new u[0, 0]`
#[inline(always)]
fn part_1<M: Machine>(m: &mut M) {
    let v0 = m.read(1, 6);
    let v1 = m.read(0, 6);
    let v2 = m.sub(v0, v1);
    let v3 = m.mul(8, v2);
    let v4 = m.read(1, 9);
    let v5 = m.read(0, 9);
    let v6 = m.sub(v4, v5);
    let v7 = m.delay(5, v6);
    let v8 = m.add(v6, v7);
    let v9 = m.mul_add(9, v8, v3);
    let v10 = m.read(2, 1);
    let v11 = m.mul_add(10, v10, v9);
    m.write(Buffer::New, 1, v11);
}
/// `-2/3*nu_y`
const W0: Weight = weight(&[(-0.6666666666666666, [0, 1, 0])]);
/// `-1/6*nu_y`
const W1: Weight = weight(&[(-0.16666666666666666, [0, 1, 0])]);
/// `-2/3*nu_x`
const W2: Weight = weight(&[(-0.6666666666666666, [1, 0, 0])]);
/// `-1/6*nu_x`
const W3: Weight = weight(&[(-0.16666666666666666, [1, 0, 0])]);
/// `-2/3*nu_y`
const W4: Weight = weight(&[(-0.6666666666666666, [0, 1, 0])]);
/// `-1/6*nu_y`
const W5: Weight = weight(&[(-0.16666666666666666, [0, 1, 0])]);
/// `1`
const W6: Weight = weight(&[(1.0, [0, 0, 0])]);
/// `1`
const W7: Weight = weight(&[(1.0, [0, 0, 0])]);
/// `-2/3*nu_x`
const W8: Weight = weight(&[(-0.6666666666666666, [1, 0, 0])]);
/// `-1/6*nu_x`
const W9: Weight = weight(&[(-0.16666666666666666, [1, 0, 0])]);
/// `1`
const W10: Weight = weight(&[(1.0, [0, 0, 0])]);
