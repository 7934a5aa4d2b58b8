// Written by `cargo xtask codegen`. Do not edit: change `crates/emit` instead.

use crate::table::weight;
use crate::{Buffer, Kernel, Machine, Row, Weight};
/// The new averages: the old ones, less the differences of the fluxes of the means.
///
/// For each cell: 4 multiplications (most with an addition), 2 other additions,
/// 4 reads, 2 delays and 2 writes.
pub struct Averages1d;
impl Kernel for Averages1d {
    const ROWS: &[Row] = &[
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
    const DELAYS: usize = 2;
    const PASSES: usize = 1;
    const WEIGHTS: &[(Weight, i8)] = &[(W0, -1), (W1, 1), (W2, 0), (W3, 0)];
    #[inline(always)]
    fn cell<M: Machine>(pass: usize, m: &mut M) {
        if pass == 0 {
            part_0(m);
        }
    }
}
/// Writes:
/// - `new p[0]`
/// - `new u[0]`
#[inline(always)]
fn part_0<M: Machine>(m: &mut M) {
    let v0 = m.read(0, 2);
    let v1 = m.delay(0, v0);
    let v2 = m.sub(v0, v1);
    let v3 = m.mul(0, v2);
    let v4 = m.read(0, 3);
    let v5 = m.delay(1, v4);
    let v6 = m.sub(v4, v5);
    let v7 = m.mul(1, v6);
    let v8 = m.read(1, 0);
    let v9 = m.mul_add(2, v8, v7);
    let v10 = m.read(1, 1);
    let v11 = m.mul_add(3, v10, v3);
    m.write(Buffer::New, 0, v9);
    m.write(Buffer::New, 1, v11);
}
/// `-nu_x`
const W0: Weight = weight(&[(-1.0, [1, 0, 0])]);
/// `-nu_x`
const W1: Weight = weight(&[(-1.0, [1, 0, 0])]);
/// `1`
const W2: Weight = weight(&[(1.0, [0, 0, 0])]);
/// `1`
const W3: Weight = weight(&[(1.0, [0, 0, 0])]);
