// Written by `cargo xtask codegen`. Do not edit: change `crates/codegen` instead.

use crate::kernel::factor;
use crate::table::weight;
use crate::{Factor, Kernel, Machine};
/// One step in 1D, which equals the table in exact arithmetic.
///
/// For each cell: 20 multiplications (most with an addition), 21 other additions,
/// 10 reads, 6 delays and 4 writes.
pub struct Step1d;
impl Kernel for Step1d {
    const DIMENSION: usize = 1;
    const DELAYS: [usize; 3] = [6, 0, 0];
    const WEIGHTS: &[Factor] = &[
        W0,
        W1,
        W2,
        W3,
        W4,
        W5,
        W6,
        W7,
        W8,
        W9,
        W10,
        W11,
        W12,
        W13,
        W14,
        W15,
        W16,
        W17,
        W18,
        W19,
    ];
    #[inline(always)]
    fn cell<M: Machine>(m: &mut M) {
        let v0 = m.read([0, 0, 0], 3);
        let v1 = m.read([-1, 0, 0], 3);
        let v2 = m.sub(v0, v1);
        let v3 = m.read([0, 0, 0], 1);
        let v4 = m.add(v0, v1);
        let v5 = m.mul_add(0, v4, v3);
        let v6 = m.read([0, 0, 0], 0);
        let v7 = m.read([0, 0, 0], 2);
        let v8 = m.read([-1, 0, 0], 2);
        let v9 = m.add(v7, v8);
        let v10 = m.sub(v7, v8);
        let v11 = m.mul(1, v2);
        let v12 = m.mul(2, v5);
        let v13 = m.mul_add(3, v6, v11);
        let v14 = m.mul_add(4, v10, v12);
        let v15 = m.mul_add(5, v9, v13);
        let v16 = m.sub(v15, v14);
        let v17 = m.delay(0, 0, v16);
        let v18 = m.add(v15, v14);
        let v19 = m.add(v18, v17);
        m.write([-1, 0, 0], 2, v19);
        let v21 = m.mul(6, v2);
        let v22 = m.mul(7, v5);
        let v23 = m.mul_add(8, v6, v21);
        let v24 = m.mul_add(9, v10, v22);
        let v25 = m.mul_add(10, v9, v23);
        let v26 = m.sub(v25, v24);
        let v27 = m.delay(0, 1, v26);
        let v28 = m.add(v25, v24);
        let v29 = m.add(v28, v27);
        let v30 = m.delay(0, 2, v29);
        let v31 = m.sub(v29, v30);
        let v32 = m.read([-1, 0, 0], 1);
        let v33 = m.add(v32, v31);
        m.write([-1, 0, 0], 1, v33);
        let v35 = m.mul(11, v2);
        let v36 = m.mul(12, v5);
        let v37 = m.mul_add(13, v6, v35);
        let v38 = m.mul_add(14, v9, v37);
        let v39 = m.sub(v36, v38);
        let v40 = m.delay(0, 3, v39);
        let v41 = m.add(v36, v38);
        let v42 = m.add(v41, v40);
        let v43 = m.read([-1, 0, 0], 3);
        let v44 = m.add(v42, v43);
        let v45 = m.mul(15, v2);
        let v46 = m.mul(16, v5);
        let v47 = m.mul_add(17, v6, v45);
        let v48 = m.mul_add(18, v9, v47);
        let v49 = m.sub(v46, v48);
        let v50 = m.delay(0, 4, v49);
        let v51 = m.add(v46, v48);
        let v52 = m.add(v51, v50);
        let v53 = m.read([-1, 0, 0], 3);
        let v54 = m.mul_add(19, v53, v52);
        let v55 = m.delay(0, 5, v54);
        let v56 = m.sub(v54, v55);
        let v57 = m.read([-1, 0, 0], 0);
        let v58 = m.add(v57, v56);
        m.write([-1, 0, 0], 3, v44);
        m.write([-1, 0, 0], 0, v58);
    }
}
/// `-1/2`
const W0: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/2*nu_x`
const W1: Factor = factor(weight(&[(-0.5, [1, 0, 0])]), [0, 0, 0], 1);
/// `-3*nu_x + 3*nu_x^2`
const W2: Factor = factor(weight(&[(-3.0, [1, 0, 0]), (3.0, [2, 0, 0])]), [0, 0, 0], 1);
/// `3*nu_x - 3*nu_x^2`
const W3: Factor = factor(weight(&[(3.0, [1, 0, 0]), (-3.0, [2, 0, 0])]), [0, 0, 0], 0);
/// `-1/4 + 1/2*nu_x`
const W4: Factor = factor(weight(&[(-0.25, [0, 0, 0]), (0.5, [1, 0, 0])]), [0, 0, 0], 0);
/// `1/4 - 3/2*nu_x + 3/2*nu_x^2`
const W5: Factor = factor(
    weight(&[(0.25, [0, 0, 0]), (-1.5, [1, 0, 0]), (1.5, [2, 0, 0])]),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x^2`
const W6: Factor = factor(weight(&[(0.25, [2, 0, 0])]), [0, 0, 0], 0);
/// `3/2*nu_x^2 - nu_x^3`
const W7: Factor = factor(weight(&[(1.5, [2, 0, 0]), (-1.0, [3, 0, 0])]), [0, 0, 0], 0);
/// `-3/2*nu_x^2 + nu_x^3`
const W8: Factor = factor(weight(&[(-1.5, [2, 0, 0]), (1.0, [3, 0, 0])]), [0, 0, 0], -1);
/// `1/4*nu_x - 1/4*nu_x^2`
const W9: Factor = factor(
    weight(&[(0.25, [1, 0, 0]), (-0.25, [2, 0, 0])]),
    [0, 0, 0],
    -1,
);
/// `-1/4*nu_x + 3/4*nu_x^2 - 1/2*nu_x^3`
const W10: Factor = factor(
    weight(&[(-0.25, [1, 0, 0]), (0.75, [2, 0, 0]), (-0.5, [3, 0, 0])]),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_x`
const W11: Factor = factor(weight(&[(0.5, [1, 0, 0])]), [0, 0, 0], 0);
/// `3*nu_x - 3*nu_x^2`
const W12: Factor = factor(weight(&[(3.0, [1, 0, 0]), (-3.0, [2, 0, 0])]), [0, 0, 0], 0);
/// `-3*nu_x + 3*nu_x^2`
const W13: Factor = factor(
    weight(&[(-3.0, [1, 0, 0]), (3.0, [2, 0, 0])]),
    [0, 0, 0],
    -1,
);
/// `nu_x - 3/2*nu_x^2`
const W14: Factor = factor(
    weight(&[(1.0, [1, 0, 0]), (-1.5, [2, 0, 0])]),
    [0, 0, 0],
    -1,
);
/// `-1/4*nu_x^2`
const W15: Factor = factor(weight(&[(-0.25, [2, 0, 0])]), [0, 0, 0], 1);
/// `-3/2*nu_x^2 + nu_x^3`
const W16: Factor = factor(weight(&[(-1.5, [2, 0, 0]), (1.0, [3, 0, 0])]), [0, 0, 0], 1);
/// `3/2*nu_x^2 - nu_x^3`
const W17: Factor = factor(weight(&[(1.5, [2, 0, 0]), (-1.0, [3, 0, 0])]), [0, 0, 0], 0);
/// `-1/2*nu_x^2 + 1/2*nu_x^3`
const W18: Factor = factor(weight(&[(-0.5, [2, 0, 0]), (0.5, [3, 0, 0])]), [0, 0, 0], 0);
/// `-nu_x`
const W19: Factor = factor(weight(&[(-1.0, [1, 0, 0])]), [0, 0, 0], 1);
