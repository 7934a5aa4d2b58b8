// Written by `cargo xtask codegen`. Do not edit: change `crates/emit` instead.

use crate::table::weight;
use crate::{Buffer, Kernel, Machine, Row, Weight};
/// The new averages: the old ones, less the differences of the fluxes of the means.
///
/// For each cell: 28 multiplications (most with an addition), 58 other additions,
/// 70 reads, 16 delays and 4 writes.
pub struct Averages3d;
impl Kernel for Averages3d {
    const ROWS: &[Row] = &[
        Row {
            buffer: Buffer::Means,
            offset: [-1, -1],
        },
        Row {
            buffer: Buffer::Means,
            offset: [-1, 0],
        },
        Row {
            buffer: Buffer::Means,
            offset: [0, -1],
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
    const DELAYS: usize = 16;
    const PASSES: usize = 1;
    const WEIGHTS: &[(Weight, i8)] = &[
        (W0, -1),
        (W1, -1),
        (W2, -1),
        (W3, -1),
        (W4, 1),
        (W5, 1),
        (W6, 1),
        (W7, 1),
        (W8, 1),
        (W9, 1),
        (W10, 1),
        (W11, 1),
        (W12, 1),
        (W13, 1),
        (W14, 1),
        (W15, 1),
        (W16, 0),
        (W17, 0),
        (W18, -1),
        (W19, -1),
        (W20, -1),
        (W21, -1),
        (W22, 0),
        (W23, -1),
        (W24, -1),
        (W25, -1),
        (W26, -1),
        (W27, 0),
    ];
    #[inline(always)]
    fn cell<M: Machine>(pass: usize, m: &mut M) {
        if pass == 0 {
            part_0(m);
            part_1(m);
            part_2(m);
        }
    }
}
/// Writes:
/// - `new p[0, 0, 0]`
/// - `new w[0, 0, 0]`
#[inline(always)]
fn part_0<M: Machine>(m: &mut M) {
    let v0 = m.read(3, 4);
    let v1 = m.delay(0, v0);
    let v2 = m.sub(v0, v1);
    let v3 = m.mul(0, v2);
    let v4 = m.read(3, 12);
    let v5 = m.read(2, 12);
    let v6 = m.add(v4, v5);
    let v7 = m.delay(1, v6);
    let v8 = m.sub(v6, v7);
    let v9 = m.mul_add(1, v8, v3);
    let v10 = m.read(3, 20);
    let v11 = m.read(1, 20);
    let v12 = m.add(v10, v11);
    let v13 = m.delay(2, v12);
    let v14 = m.sub(v12, v13);
    let v15 = m.mul_add(2, v14, v9);
    let v16 = m.read(3, 28);
    let v17 = m.read(2, 28);
    let v18 = m.add(v16, v17);
    let v19 = m.read(1, 28);
    let v20 = m.read(0, 28);
    let v21 = m.add(v19, v20);
    let v22 = m.add(v18, v21);
    let v23 = m.delay(3, v22);
    let v24 = m.sub(v22, v23);
    let v25 = m.mul_add(3, v24, v15);
    let v26 = m.read(3, 17);
    let v27 = m.read(1, 17);
    let v28 = m.sub(v26, v27);
    let v29 = m.mul(4, v28);
    let v30 = m.read(3, 21);
    let v31 = m.read(1, 21);
    let v32 = m.sub(v30, v31);
    let v33 = m.delay(4, v32);
    let v34 = m.add(v32, v33);
    let v35 = m.mul_add(5, v34, v29);
    let v36 = m.read(3, 25);
    let v37 = m.read(2, 25);
    let v38 = m.add(v36, v37);
    let v39 = m.read(1, 25);
    let v40 = m.read(0, 25);
    let v41 = m.add(v39, v40);
    let v42 = m.sub(v38, v41);
    let v43 = m.mul_add(6, v42, v35);
    let v44 = m.read(3, 29);
    let v45 = m.read(2, 29);
    let v46 = m.add(v44, v45);
    let v47 = m.read(1, 29);
    let v48 = m.read(0, 29);
    let v49 = m.add(v47, v48);
    let v50 = m.sub(v46, v49);
    let v51 = m.delay(5, v50);
    let v52 = m.add(v50, v51);
    let v53 = m.mul_add(7, v52, v43);
    let v54 = m.read(3, 10);
    let v55 = m.read(2, 10);
    let v56 = m.sub(v54, v55);
    let v57 = m.mul_add(8, v56, v53);
    let v58 = m.read(3, 14);
    let v59 = m.read(2, 14);
    let v60 = m.sub(v58, v59);
    let v61 = m.delay(6, v60);
    let v62 = m.add(v60, v61);
    let v63 = m.mul_add(9, v62, v57);
    let v64 = m.read(3, 26);
    let v65 = m.read(2, 26);
    let v66 = m.sub(v64, v65);
    let v67 = m.read(1, 26);
    let v68 = m.read(0, 26);
    let v69 = m.sub(v67, v68);
    let v70 = m.add(v66, v69);
    let v71 = m.mul_add(10, v70, v63);
    let v72 = m.read(3, 30);
    let v73 = m.read(2, 30);
    let v74 = m.sub(v72, v73);
    let v75 = m.read(1, 30);
    let v76 = m.read(0, 30);
    let v77 = m.sub(v75, v76);
    let v78 = m.add(v74, v77);
    let v79 = m.delay(7, v78);
    let v80 = m.add(v78, v79);
    let v81 = m.mul_add(11, v80, v71);
    let v82 = m.read(3, 7);
    let v83 = m.delay(8, v82);
    let v84 = m.sub(v82, v83);
    let v85 = m.mul_add(12, v84, v81);
    let v86 = m.read(3, 15);
    let v87 = m.read(2, 15);
    let v88 = m.add(v86, v87);
    let v89 = m.delay(9, v88);
    let v90 = m.sub(v88, v89);
    let v91 = m.mul_add(13, v90, v85);
    let v92 = m.read(3, 23);
    let v93 = m.read(1, 23);
    let v94 = m.add(v92, v93);
    let v95 = m.delay(10, v94);
    let v96 = m.sub(v94, v95);
    let v97 = m.mul_add(14, v96, v91);
    let v98 = m.read(3, 31);
    let v99 = m.read(2, 31);
    let v100 = m.add(v98, v99);
    let v101 = m.read(1, 31);
    let v102 = m.read(0, 31);
    let v103 = m.add(v101, v102);
    let v104 = m.add(v100, v103);
    let v105 = m.delay(11, v104);
    let v106 = m.sub(v104, v105);
    let v107 = m.mul_add(15, v106, v97);
    let v108 = m.read(4, 0);
    let v109 = m.mul_add(16, v108, v107);
    let v110 = m.read(4, 3);
    let v111 = m.mul_add(17, v110, v25);
    m.write(Buffer::New, 0, v109);
    m.write(Buffer::New, 3, v111);
}
/// Writes:
/// - `new v[0, 0, 0]`
#[inline(always)]
fn part_1<M: Machine>(m: &mut M) {
    let v0 = m.read(3, 8);
    let v1 = m.read(2, 8);
    let v2 = m.sub(v0, v1);
    let v3 = m.mul(18, v2);
    let v4 = m.read(3, 12);
    let v5 = m.read(2, 12);
    let v6 = m.sub(v4, v5);
    let v7 = m.delay(12, v6);
    let v8 = m.add(v6, v7);
    let v9 = m.mul_add(19, v8, v3);
    let v10 = m.read(3, 24);
    let v11 = m.read(2, 24);
    let v12 = m.sub(v10, v11);
    let v13 = m.read(1, 24);
    let v14 = m.read(0, 24);
    let v15 = m.sub(v13, v14);
    let v16 = m.add(v12, v15);
    let v17 = m.mul_add(20, v16, v9);
    let v18 = m.read(3, 28);
    let v19 = m.read(2, 28);
    let v20 = m.sub(v18, v19);
    let v21 = m.read(1, 28);
    let v22 = m.read(0, 28);
    let v23 = m.sub(v21, v22);
    let v24 = m.add(v20, v23);
    let v25 = m.delay(13, v24);
    let v26 = m.add(v24, v25);
    let v27 = m.mul_add(21, v26, v17);
    let v28 = m.read(4, 2);
    let v29 = m.mul_add(22, v28, v27);
    m.write(Buffer::New, 2, v29);
}
/// Writes:
/// - `new u[0, 0, 0]`
#[inline(always)]
fn part_2<M: Machine>(m: &mut M) {
    let v0 = m.read(3, 16);
    let v1 = m.read(1, 16);
    let v2 = m.sub(v0, v1);
    let v3 = m.mul(23, v2);
    let v4 = m.read(3, 20);
    let v5 = m.read(1, 20);
    let v6 = m.sub(v4, v5);
    let v7 = m.delay(14, v6);
    let v8 = m.add(v6, v7);
    let v9 = m.mul_add(24, v8, v3);
    let v10 = m.read(3, 24);
    let v11 = m.read(2, 24);
    let v12 = m.add(v10, v11);
    let v13 = m.read(1, 24);
    let v14 = m.read(0, 24);
    let v15 = m.add(v13, v14);
    let v16 = m.sub(v12, v15);
    let v17 = m.mul_add(25, v16, v9);
    let v18 = m.read(3, 28);
    let v19 = m.read(2, 28);
    let v20 = m.add(v18, v19);
    let v21 = m.read(1, 28);
    let v22 = m.read(0, 28);
    let v23 = m.add(v21, v22);
    let v24 = m.sub(v20, v23);
    let v25 = m.delay(15, v24);
    let v26 = m.add(v24, v25);
    let v27 = m.mul_add(26, v26, v17);
    let v28 = m.read(4, 1);
    let v29 = m.mul_add(27, v28, v27);
    m.write(Buffer::New, 1, v29);
}
/// `-4/9*nu_z`
const W0: Weight = weight(&[(-0.4444444444444444, [0, 0, 1])]);
/// `-1/9*nu_z`
const W1: Weight = weight(&[(-0.1111111111111111, [0, 0, 1])]);
/// `-1/9*nu_z`
const W2: Weight = weight(&[(-0.1111111111111111, [0, 0, 1])]);
/// `-1/36*nu_z`
const W3: Weight = weight(&[(-0.027777777777777776, [0, 0, 1])]);
/// `-4/9*nu_x`
const W4: Weight = weight(&[(-0.4444444444444444, [1, 0, 0])]);
/// `-1/9*nu_x`
const W5: Weight = weight(&[(-0.1111111111111111, [1, 0, 0])]);
/// `-1/9*nu_x`
const W6: Weight = weight(&[(-0.1111111111111111, [1, 0, 0])]);
/// `-1/36*nu_x`
const W7: Weight = weight(&[(-0.027777777777777776, [1, 0, 0])]);
/// `-4/9*nu_y`
const W8: Weight = weight(&[(-0.4444444444444444, [0, 1, 0])]);
/// `-1/9*nu_y`
const W9: Weight = weight(&[(-0.1111111111111111, [0, 1, 0])]);
/// `-1/9*nu_y`
const W10: Weight = weight(&[(-0.1111111111111111, [0, 1, 0])]);
/// `-1/36*nu_y`
const W11: Weight = weight(&[(-0.027777777777777776, [0, 1, 0])]);
/// `-4/9*nu_z`
const W12: Weight = weight(&[(-0.4444444444444444, [0, 0, 1])]);
/// `-1/9*nu_z`
const W13: Weight = weight(&[(-0.1111111111111111, [0, 0, 1])]);
/// `-1/9*nu_z`
const W14: Weight = weight(&[(-0.1111111111111111, [0, 0, 1])]);
/// `-1/36*nu_z`
const W15: Weight = weight(&[(-0.027777777777777776, [0, 0, 1])]);
/// `1`
const W16: Weight = weight(&[(1.0, [0, 0, 0])]);
/// `1`
const W17: Weight = weight(&[(1.0, [0, 0, 0])]);
/// `-4/9*nu_y`
const W18: Weight = weight(&[(-0.4444444444444444, [0, 1, 0])]);
/// `-1/9*nu_y`
const W19: Weight = weight(&[(-0.1111111111111111, [0, 1, 0])]);
/// `-1/9*nu_y`
const W20: Weight = weight(&[(-0.1111111111111111, [0, 1, 0])]);
/// `-1/36*nu_y`
const W21: Weight = weight(&[(-0.027777777777777776, [0, 1, 0])]);
/// `1`
const W22: Weight = weight(&[(1.0, [0, 0, 0])]);
/// `-4/9*nu_x`
const W23: Weight = weight(&[(-0.4444444444444444, [1, 0, 0])]);
/// `-1/9*nu_x`
const W24: Weight = weight(&[(-0.1111111111111111, [1, 0, 0])]);
/// `-1/9*nu_x`
const W25: Weight = weight(&[(-0.1111111111111111, [1, 0, 0])]);
/// `-1/36*nu_x`
const W26: Weight = weight(&[(-0.027777777777777776, [1, 0, 0])]);
/// `1`
const W27: Weight = weight(&[(1.0, [0, 0, 0])]);
