// Written by `cargo xtask codegen`. Do not edit: change `crates/emit` instead.

use crate::table::weight;
use crate::{Buffer, Kernel, Machine, Row, Weight};
/// The new point values, and Simpson's mean over the step of those that the fluxes need.
///
/// For each cell: 240 multiplications (most with an addition), 114 other additions,
/// 84 reads, 40 delays and 16 writes.
pub struct Points2d;
impl Kernel for Points2d {
    const ROWS: &[Row] = &[
        Row {
            buffer: Buffer::Old,
            offset: [-1, 0],
        },
        Row {
            buffer: Buffer::Old,
            offset: [0, 0],
        },
        Row {
            buffer: Buffer::Old,
            offset: [1, 0],
        },
    ];
    const LAG: usize = 1;
    const DELAYS: usize = 40;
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
        (W10, 0),
        (W11, -1),
        (W12, 0),
        (W13, -1),
        (W14, 0),
        (W15, 0),
        (W16, 0),
        (W17, -1),
        (W18, 0),
        (W19, -1),
        (W20, 1),
        (W21, 0),
        (W22, 1),
        (W23, 0),
        (W24, 1),
        (W25, 1),
        (W26, 1),
        (W27, 0),
        (W28, 1),
        (W29, 0),
        (W30, 1),
        (W31, 0),
        (W32, 1),
        (W33, 0),
        (W34, 0),
        (W35, 0),
        (W36, 1),
        (W37, 0),
        (W38, 1),
        (W39, 0),
        (W40, 1),
        (W41, 0),
        (W42, 1),
        (W43, 0),
        (W44, 0),
        (W45, 0),
        (W46, 1),
        (W47, 0),
        (W48, 1),
        (W49, 0),
        (W50, -1),
        (W51, -1),
        (W52, -1),
        (W53, 0),
        (W54, 0),
        (W55, 0),
        (W56, 0),
        (W57, 0),
        (W58, 0),
        (W59, 0),
        (W60, 0),
        (W61, 0),
        (W62, 0),
        (W63, -1),
        (W64, 0),
        (W65, 0),
        (W66, -1),
        (W67, 0),
        (W68, 0),
        (W69, 0),
        (W70, 0),
        (W71, -1),
        (W72, 0),
        (W73, 0),
        (W74, -1),
        (W75, -1),
        (W76, 0),
        (W77, 0),
        (W78, -1),
        (W79, 0),
        (W80, 0),
        (W81, -1),
        (W82, 0),
        (W83, 0),
        (W84, 0),
        (W85, 0),
        (W86, -1),
        (W87, 0),
        (W88, 0),
        (W89, -1),
        (W90, -1),
        (W91, 0),
        (W92, 0),
        (W93, -1),
        (W94, 0),
        (W95, 0),
        (W96, -1),
        (W97, 0),
        (W98, 0),
        (W99, 0),
        (W100, 0),
        (W101, -1),
        (W102, 0),
        (W103, 0),
        (W104, -1),
        (W105, -1),
        (W106, 1),
        (W107, 1),
        (W108, 0),
        (W109, 1),
        (W110, 1),
        (W111, 0),
        (W112, 1),
        (W113, 1),
        (W114, 1),
        (W115, 1),
        (W116, 0),
        (W117, 1),
        (W118, 1),
        (W119, 0),
        (W120, 0),
        (W121, 1),
        (W122, 1),
        (W123, 0),
        (W124, 1),
        (W125, 1),
        (W126, 0),
        (W127, 1),
        (W128, 1),
        (W129, 1),
        (W130, 1),
        (W131, 0),
        (W132, 1),
        (W133, 1),
        (W134, 0),
        (W135, 0),
        (W136, 1),
        (W137, 0),
        (W138, 0),
        (W139, 1),
        (W140, 0),
        (W141, 0),
        (W142, 0),
        (W143, 1),
        (W144, 0),
        (W145, 0),
        (W146, 1),
        (W147, 0),
        (W148, 1),
        (W149, 1),
        (W150, 1),
        (W151, 0),
        (W152, 0),
        (W153, 1),
        (W154, 0),
        (W155, 0),
        (W156, 0),
        (W157, 1),
        (W158, 0),
        (W159, 0),
        (W160, 1),
        (W161, 0),
        (W162, 1),
        (W163, 1),
        (W164, 1),
        (W165, 0),
        (W166, 0),
        (W167, 1),
        (W168, 0),
        (W169, 0),
        (W170, 0),
        (W171, 1),
        (W172, 0),
        (W173, 0),
        (W174, 1),
        (W175, 0),
        (W176, 1),
        (W177, 1),
        (W178, -1),
        (W179, -1),
        (W180, -1),
        (W181, -1),
        (W182, -1),
        (W183, -1),
        (W184, -1),
        (W185, -1),
        (W186, -1),
        (W187, -1),
        (W188, -1),
        (W189, -1),
        (W190, -1),
        (W191, -1),
        (W192, -1),
        (W193, -1),
        (W194, -1),
        (W195, -1),
        (W196, -1),
        (W197, -1),
        (W198, 0),
        (W199, 0),
        (W200, 0),
        (W201, 0),
        (W202, 0),
        (W203, 0),
        (W204, 0),
        (W205, 0),
        (W206, 0),
        (W207, 0),
        (W208, 0),
        (W209, 0),
        (W210, 0),
        (W211, 0),
        (W212, 0),
        (W213, 0),
        (W214, 0),
        (W215, 0),
        (W216, 0),
        (W217, 0),
        (W218, 0),
        (W219, 0),
        (W220, 0),
        (W221, 0),
        (W222, 0),
        (W223, 0),
        (W224, 0),
        (W225, 0),
        (W226, 0),
        (W227, 0),
        (W228, 0),
        (W229, 0),
        (W230, 0),
        (W231, 0),
        (W232, 0),
        (W233, 0),
        (W234, 0),
        (W235, 0),
        (W236, 0),
        (W237, 0),
        (W238, 0),
        (W239, 0),
    ];
    #[inline(always)]
    fn cell<M: Machine>(pass: usize, m: &mut M) {
        if pass == 0 {
            part_0(m);
            part_1(m);
            part_2(m);
            part_3(m);
        }
    }
}
/// Writes:
/// - `mean p[0, 1]`
/// - `mean v[0, 1]`
/// - `new p[0, 1]`
/// - `new v[0, 1]`
#[inline(always)]
fn part_0<M: Machine>(m: &mut M) {
    let v0 = m.read(1, 0);
    let v1 = m.mul(0, v0);
    let v2 = m.mul(1, v0);
    let v3 = m.mul(2, v0);
    let v4 = m.mul(3, v0);
    let v5 = m.read(1, 3);
    let v6 = m.delay(0, v5);
    let v7 = m.mul(4, v6);
    let v8 = m.mul(5, v6);
    let v9 = m.add(v5, v6);
    let v10 = m.mul_add(6, v9, v1);
    let v11 = m.mul_add(7, v9, v2);
    let v12 = m.mul_add(8, v9, v3);
    let v13 = m.mul_add(9, v9, v4);
    let v14 = m.read(1, 6);
    let v15 = m.read(0, 6);
    let v16 = m.add(v14, v15);
    let v17 = m.mul_add(10, v16, v10);
    let v18 = m.mul_add(11, v16, v11);
    let v19 = m.mul_add(12, v16, v12);
    let v20 = m.mul_add(13, v16, v13);
    let v21 = m.read(1, 9);
    let v22 = m.read(0, 9);
    let v23 = m.add(v21, v22);
    let v24 = m.delay(1, v23);
    let v25 = m.mul_add(14, v24, v7);
    let v26 = m.mul_add(15, v24, v8);
    let v27 = m.add(v23, v24);
    let v28 = m.mul_add(16, v27, v17);
    let v29 = m.mul_add(17, v27, v18);
    let v30 = m.mul_add(18, v27, v19);
    let v31 = m.mul_add(19, v27, v20);
    let v32 = m.read(1, 7);
    let v33 = m.read(0, 7);
    let v34 = m.sub(v32, v33);
    let v35 = m.mul_add(20, v34, v28);
    let v36 = m.mul_add(21, v34, v29);
    let v37 = m.mul_add(22, v34, v30);
    let v38 = m.mul_add(23, v34, v31);
    let v39 = m.read(1, 10);
    let v40 = m.read(0, 10);
    let v41 = m.sub(v39, v40);
    let v42 = m.delay(2, v41);
    let v43 = m.mul_add(24, v42, v25);
    let v44 = m.mul_add(25, v42, v26);
    let v45 = m.add(v41, v42);
    let v46 = m.mul_add(26, v45, v35);
    let v47 = m.mul_add(27, v45, v36);
    let v48 = m.mul_add(28, v45, v37);
    let v49 = m.mul_add(29, v45, v38);
    let v50 = m.read(1, 2);
    let v51 = m.mul(30, v50);
    let v52 = m.mul(31, v50);
    let v53 = m.mul(32, v50);
    let v54 = m.mul(33, v50);
    let v55 = m.read(1, 5);
    let v56 = m.delay(3, v55);
    let v57 = m.mul(34, v56);
    let v58 = m.mul(35, v56);
    let v59 = m.add(v55, v56);
    let v60 = m.mul_add(36, v59, v51);
    let v61 = m.mul_add(37, v59, v52);
    let v62 = m.mul_add(38, v59, v53);
    let v63 = m.mul_add(39, v59, v54);
    let v64 = m.read(1, 8);
    let v65 = m.read(0, 8);
    let v66 = m.add(v64, v65);
    let v67 = m.mul_add(40, v66, v60);
    let v68 = m.mul_add(41, v66, v61);
    let v69 = m.mul_add(42, v66, v62);
    let v70 = m.mul_add(43, v66, v63);
    let v71 = m.read(1, 11);
    let v72 = m.read(0, 11);
    let v73 = m.add(v71, v72);
    let v74 = m.delay(4, v73);
    let v75 = m.mul_add(44, v74, v57);
    let v76 = m.mul_add(45, v74, v58);
    let v77 = m.add(v73, v74);
    let v78 = m.mul_add(46, v77, v67);
    let v79 = m.mul_add(47, v77, v68);
    let v80 = m.mul_add(48, v77, v69);
    let v81 = m.mul_add(49, v77, v70);
    let v82 = m.add(v46, v78);
    let v83 = m.sub(v46, v78);
    let v84 = m.delay(5, v83);
    let v85 = m.add(v82, v84);
    let v86 = m.add(v85, v43);
    m.write(Buffer::Means, 3, v86);
    let v88 = m.add(v79, v47);
    let v89 = m.sub(v79, v47);
    let v90 = m.delay(6, v89);
    let v91 = m.add(v88, v90);
    let v92 = m.add(v91, v75);
    m.write(Buffer::Means, 5, v92);
    let v94 = m.add(v48, v80);
    let v95 = m.sub(v48, v80);
    let v96 = m.delay(7, v95);
    let v97 = m.add(v94, v96);
    let v98 = m.add(v97, v44);
    m.write(Buffer::New, 3, v98);
    let v100 = m.add(v81, v49);
    let v101 = m.sub(v81, v49);
    let v102 = m.delay(8, v101);
    let v103 = m.add(v100, v102);
    let v104 = m.add(v103, v76);
    m.write(Buffer::New, 5, v104);
}
/// Writes:
/// - `new u[0, 1]`
#[inline(always)]
fn part_1<M: Machine>(m: &mut M) {
    let v0 = m.read(1, 6);
    let v1 = m.read(0, 6);
    let v2 = m.sub(v0, v1);
    let v3 = m.mul(50, v2);
    let v4 = m.read(1, 9);
    let v5 = m.read(0, 9);
    let v6 = m.sub(v4, v5);
    let v7 = m.delay(9, v6);
    let v8 = m.mul(51, v7);
    let v9 = m.add(v6, v7);
    let v10 = m.mul_add(52, v9, v3);
    let v11 = m.read(1, 1);
    let v12 = m.mul_add(53, v11, v10);
    let v13 = m.read(1, 4);
    let v14 = m.delay(10, v13);
    let v15 = m.mul_add(54, v14, v8);
    let v16 = m.add(v13, v14);
    let v17 = m.mul_add(55, v16, v12);
    let v18 = m.read(1, 7);
    let v19 = m.read(0, 7);
    let v20 = m.add(v18, v19);
    let v21 = m.mul_add(56, v20, v17);
    let v22 = m.read(1, 10);
    let v23 = m.read(0, 10);
    let v24 = m.add(v22, v23);
    let v25 = m.delay(11, v24);
    let v26 = m.mul_add(57, v25, v15);
    let v27 = m.add(v24, v25);
    let v28 = m.mul_add(58, v27, v21);
    let v29 = m.read(1, 8);
    let v30 = m.read(0, 8);
    let v31 = m.sub(v29, v30);
    let v32 = m.mul(59, v31);
    let v33 = m.read(1, 11);
    let v34 = m.read(0, 11);
    let v35 = m.sub(v33, v34);
    let v36 = m.delay(12, v35);
    let v37 = m.add(v35, v36);
    let v38 = m.mul_add(60, v37, v32);
    let v39 = m.add(v28, v38);
    let v40 = m.sub(v28, v38);
    let v41 = m.delay(13, v40);
    let v42 = m.add(v39, v41);
    let v43 = m.add(v42, v26);
    m.write(Buffer::New, 4, v43);
}
/// Writes:
/// - `mean p[1, 0]`
/// - `mean p[1, 1]`
/// - `mean v[1, 1]`
/// - `new p[1, 0]`
/// - `new v[1, 0]`
/// - `new p[1, 1]`
/// - `new v[1, 1]`
#[inline(always)]
fn part_2<M: Machine>(m: &mut M) {
    let v0 = m.read(1, 6);
    let v1 = m.mul(61, v0);
    let v2 = m.mul(62, v0);
    let v3 = m.mul(63, v0);
    let v4 = m.mul(64, v0);
    let v5 = m.mul(65, v0);
    let v6 = m.mul(66, v0);
    let v7 = m.read(1, 9);
    let v8 = m.delay(14, v7);
    let v9 = m.mul(67, v8);
    let v10 = m.mul(68, v8);
    let v11 = m.add(v7, v8);
    let v12 = m.mul_add(69, v11, v1);
    let v13 = m.mul_add(70, v11, v2);
    let v14 = m.mul_add(71, v11, v3);
    let v15 = m.mul_add(72, v11, v4);
    let v16 = m.mul_add(73, v11, v5);
    let v17 = m.mul_add(74, v11, v6);
    let v18 = m.sub(v7, v8);
    let v19 = m.mul(75, v18);
    let v20 = m.read(2, 0);
    let v21 = m.read(1, 0);
    let v22 = m.add(v20, v21);
    let v23 = m.mul_add(76, v22, v12);
    let v24 = m.mul_add(77, v22, v13);
    let v25 = m.mul_add(78, v22, v14);
    let v26 = m.mul_add(79, v22, v15);
    let v27 = m.mul_add(80, v22, v16);
    let v28 = m.mul_add(81, v22, v17);
    let v29 = m.read(2, 3);
    let v30 = m.read(1, 3);
    let v31 = m.add(v29, v30);
    let v32 = m.delay(15, v31);
    let v33 = m.mul_add(82, v32, v9);
    let v34 = m.mul_add(83, v32, v10);
    let v35 = m.add(v31, v32);
    let v36 = m.mul_add(84, v35, v23);
    let v37 = m.mul_add(85, v35, v24);
    let v38 = m.mul_add(86, v35, v25);
    let v39 = m.mul_add(87, v35, v26);
    let v40 = m.mul_add(88, v35, v27);
    let v41 = m.mul_add(89, v35, v28);
    let v42 = m.sub(v31, v32);
    let v43 = m.mul_add(90, v42, v19);
    let v44 = m.read(2, 6);
    let v45 = m.read(0, 6);
    let v46 = m.add(v44, v45);
    let v47 = m.mul_add(91, v46, v36);
    let v48 = m.mul_add(92, v46, v37);
    let v49 = m.mul_add(93, v46, v38);
    let v50 = m.mul_add(94, v46, v39);
    let v51 = m.mul_add(95, v46, v40);
    let v52 = m.mul_add(96, v46, v41);
    let v53 = m.read(2, 9);
    let v54 = m.read(0, 9);
    let v55 = m.add(v53, v54);
    let v56 = m.delay(16, v55);
    let v57 = m.mul_add(97, v56, v33);
    let v58 = m.mul_add(98, v56, v34);
    let v59 = m.add(v55, v56);
    let v60 = m.mul_add(99, v59, v47);
    let v61 = m.mul_add(100, v59, v48);
    let v62 = m.mul_add(101, v59, v49);
    let v63 = m.mul_add(102, v59, v50);
    let v64 = m.mul_add(103, v59, v51);
    let v65 = m.mul_add(104, v59, v52);
    let v66 = m.sub(v55, v56);
    let v67 = m.mul_add(105, v66, v43);
    let v68 = m.read(2, 1);
    let v69 = m.read(1, 1);
    let v70 = m.sub(v68, v69);
    let v71 = m.mul_add(106, v70, v60);
    let v72 = m.mul_add(107, v70, v61);
    let v73 = m.mul_add(108, v70, v62);
    let v74 = m.mul_add(109, v70, v63);
    let v75 = m.mul_add(110, v70, v64);
    let v76 = m.mul_add(111, v70, v65);
    let v77 = m.read(2, 4);
    let v78 = m.read(1, 4);
    let v79 = m.sub(v77, v78);
    let v80 = m.delay(17, v79);
    let v81 = m.mul_add(112, v80, v57);
    let v82 = m.mul_add(113, v80, v58);
    let v83 = m.add(v79, v80);
    let v84 = m.mul_add(114, v83, v71);
    let v85 = m.mul_add(115, v83, v72);
    let v86 = m.mul_add(116, v83, v73);
    let v87 = m.mul_add(117, v83, v74);
    let v88 = m.mul_add(118, v83, v75);
    let v89 = m.mul_add(119, v83, v76);
    let v90 = m.sub(v79, v80);
    let v91 = m.mul_add(120, v90, v67);
    let v92 = m.read(2, 7);
    let v93 = m.read(0, 7);
    let v94 = m.sub(v92, v93);
    let v95 = m.mul_add(121, v94, v84);
    let v96 = m.mul_add(122, v94, v85);
    let v97 = m.mul_add(123, v94, v86);
    let v98 = m.mul_add(124, v94, v87);
    let v99 = m.mul_add(125, v94, v88);
    let v100 = m.mul_add(126, v94, v89);
    let v101 = m.read(2, 10);
    let v102 = m.read(0, 10);
    let v103 = m.sub(v101, v102);
    let v104 = m.delay(18, v103);
    let v105 = m.mul_add(127, v104, v81);
    let v106 = m.mul_add(128, v104, v82);
    let v107 = m.add(v103, v104);
    let v108 = m.mul_add(129, v107, v95);
    let v109 = m.mul_add(130, v107, v96);
    let v110 = m.mul_add(131, v107, v97);
    let v111 = m.mul_add(132, v107, v98);
    let v112 = m.mul_add(133, v107, v99);
    let v113 = m.mul_add(134, v107, v100);
    let v114 = m.sub(v103, v104);
    let v115 = m.mul_add(135, v114, v91);
    let v116 = m.read(1, 8);
    let v117 = m.mul(136, v116);
    let v118 = m.mul(137, v116);
    let v119 = m.mul_add(138, v116, v115);
    let v120 = m.mul(139, v116);
    let v121 = m.mul(140, v116);
    let v122 = m.read(1, 11);
    let v123 = m.delay(19, v122);
    let v124 = m.mul(141, v123);
    let v125 = m.mul(142, v123);
    let v126 = m.add(v122, v123);
    let v127 = m.mul_add(143, v126, v117);
    let v128 = m.mul_add(144, v126, v118);
    let v129 = m.mul_add(145, v126, v119);
    let v130 = m.mul_add(146, v126, v120);
    let v131 = m.mul_add(147, v126, v121);
    let v132 = m.sub(v122, v123);
    let v133 = m.mul_add(148, v132, v108);
    let v134 = m.mul_add(149, v132, v111);
    let v135 = m.read(2, 2);
    let v136 = m.read(1, 2);
    let v137 = m.add(v135, v136);
    let v138 = m.mul_add(150, v137, v127);
    let v139 = m.mul_add(151, v137, v128);
    let v140 = m.mul_add(152, v137, v129);
    let v141 = m.mul_add(153, v137, v130);
    let v142 = m.mul_add(154, v137, v131);
    let v143 = m.read(2, 5);
    let v144 = m.read(1, 5);
    let v145 = m.add(v143, v144);
    let v146 = m.delay(20, v145);
    let v147 = m.mul_add(155, v146, v124);
    let v148 = m.mul_add(156, v146, v125);
    let v149 = m.add(v145, v146);
    let v150 = m.mul_add(157, v149, v138);
    let v151 = m.mul_add(158, v149, v139);
    let v152 = m.mul_add(159, v149, v140);
    let v153 = m.mul_add(160, v149, v141);
    let v154 = m.mul_add(161, v149, v142);
    let v155 = m.sub(v145, v146);
    let v156 = m.mul_add(162, v155, v133);
    let v157 = m.mul_add(163, v155, v134);
    let v158 = m.read(2, 8);
    let v159 = m.read(0, 8);
    let v160 = m.add(v158, v159);
    let v161 = m.mul_add(164, v160, v150);
    let v162 = m.mul_add(165, v160, v151);
    let v163 = m.mul_add(166, v160, v152);
    let v164 = m.mul_add(167, v160, v153);
    let v165 = m.mul_add(168, v160, v154);
    let v166 = m.read(2, 11);
    let v167 = m.read(0, 11);
    let v168 = m.add(v166, v167);
    let v169 = m.delay(21, v168);
    let v170 = m.mul_add(169, v169, v147);
    let v171 = m.mul_add(170, v169, v148);
    let v172 = m.add(v168, v169);
    let v173 = m.mul_add(171, v172, v161);
    let v174 = m.mul_add(172, v172, v162);
    let v175 = m.mul_add(173, v172, v163);
    let v176 = m.mul_add(174, v172, v164);
    let v177 = m.mul_add(175, v172, v165);
    let v178 = m.sub(v168, v169);
    let v179 = m.mul_add(176, v178, v156);
    let v180 = m.mul_add(177, v178, v157);
    let v181 = m.delay(22, v179);
    m.write(Buffer::Means, 6, v181);
    let v183 = m.add(v109, v173);
    let v184 = m.sub(v109, v173);
    let v185 = m.delay(23, v184);
    let v186 = m.add(v183, v185);
    let v187 = m.add(v186, v105);
    m.write(Buffer::Means, 9, v187);
    let v189 = m.add(v174, v110);
    let v190 = m.sub(v174, v110);
    let v191 = m.delay(24, v190);
    let v192 = m.add(v189, v191);
    let v193 = m.add(v192, v170);
    m.write(Buffer::Means, 11, v193);
    let v195 = m.delay(25, v180);
    m.write(Buffer::New, 6, v195);
    let v197 = m.delay(26, v175);
    m.write(Buffer::New, 8, v197);
    let v199 = m.add(v112, v176);
    let v200 = m.sub(v112, v176);
    let v201 = m.delay(27, v200);
    let v202 = m.add(v199, v201);
    let v203 = m.add(v202, v106);
    m.write(Buffer::New, 9, v203);
    let v205 = m.add(v177, v113);
    let v206 = m.sub(v177, v113);
    let v207 = m.delay(28, v206);
    let v208 = m.add(v205, v207);
    let v209 = m.add(v208, v171);
    m.write(Buffer::New, 11, v209);
}
/// Writes:
/// - `mean u[1, 0]`
/// - `mean u[1, 1]`
/// - `new u[1, 0]`
/// - `new u[1, 1]`
#[inline(always)]
fn part_3<M: Machine>(m: &mut M) {
    let v0 = m.read(2, 0);
    let v1 = m.read(1, 0);
    let v2 = m.sub(v0, v1);
    let v3 = m.mul(178, v2);
    let v4 = m.mul(179, v2);
    let v5 = m.mul(180, v2);
    let v6 = m.mul(181, v2);
    let v7 = m.read(2, 3);
    let v8 = m.read(1, 3);
    let v9 = m.sub(v7, v8);
    let v10 = m.delay(29, v9);
    let v11 = m.mul(182, v10);
    let v12 = m.mul(183, v10);
    let v13 = m.add(v9, v10);
    let v14 = m.mul_add(184, v13, v3);
    let v15 = m.mul_add(185, v13, v4);
    let v16 = m.mul_add(186, v13, v5);
    let v17 = m.mul_add(187, v13, v6);
    let v18 = m.read(2, 6);
    let v19 = m.read(0, 6);
    let v20 = m.sub(v18, v19);
    let v21 = m.mul_add(188, v20, v14);
    let v22 = m.mul_add(189, v20, v15);
    let v23 = m.mul_add(190, v20, v16);
    let v24 = m.mul_add(191, v20, v17);
    let v25 = m.read(2, 9);
    let v26 = m.read(0, 9);
    let v27 = m.sub(v25, v26);
    let v28 = m.delay(30, v27);
    let v29 = m.mul_add(192, v28, v11);
    let v30 = m.mul_add(193, v28, v12);
    let v31 = m.add(v27, v28);
    let v32 = m.mul_add(194, v31, v21);
    let v33 = m.mul_add(195, v31, v22);
    let v34 = m.mul_add(196, v31, v23);
    let v35 = m.mul_add(197, v31, v24);
    let v36 = m.read(1, 7);
    let v37 = m.mul_add(198, v36, v32);
    let v38 = m.mul_add(199, v36, v33);
    let v39 = m.mul_add(200, v36, v34);
    let v40 = m.mul_add(201, v36, v35);
    let v41 = m.read(1, 10);
    let v42 = m.delay(31, v41);
    let v43 = m.mul_add(202, v42, v29);
    let v44 = m.mul_add(203, v42, v30);
    let v45 = m.add(v41, v42);
    let v46 = m.mul_add(204, v45, v37);
    let v47 = m.mul_add(205, v45, v38);
    let v48 = m.mul_add(206, v45, v39);
    let v49 = m.mul_add(207, v45, v40);
    let v50 = m.read(2, 1);
    let v51 = m.read(1, 1);
    let v52 = m.add(v50, v51);
    let v53 = m.mul_add(208, v52, v46);
    let v54 = m.mul_add(209, v52, v47);
    let v55 = m.mul_add(210, v52, v48);
    let v56 = m.mul_add(211, v52, v49);
    let v57 = m.read(2, 4);
    let v58 = m.read(1, 4);
    let v59 = m.add(v57, v58);
    let v60 = m.delay(32, v59);
    let v61 = m.mul_add(212, v60, v43);
    let v62 = m.mul_add(213, v60, v44);
    let v63 = m.add(v59, v60);
    let v64 = m.mul_add(214, v63, v53);
    let v65 = m.mul_add(215, v63, v54);
    let v66 = m.mul_add(216, v63, v55);
    let v67 = m.mul_add(217, v63, v56);
    let v68 = m.read(2, 7);
    let v69 = m.read(0, 7);
    let v70 = m.add(v68, v69);
    let v71 = m.mul_add(218, v70, v64);
    let v72 = m.mul_add(219, v70, v65);
    let v73 = m.mul_add(220, v70, v66);
    let v74 = m.mul_add(221, v70, v67);
    let v75 = m.read(2, 10);
    let v76 = m.read(0, 10);
    let v77 = m.add(v75, v76);
    let v78 = m.delay(33, v77);
    let v79 = m.mul_add(222, v78, v61);
    let v80 = m.mul_add(223, v78, v62);
    let v81 = m.add(v77, v78);
    let v82 = m.mul_add(224, v81, v71);
    let v83 = m.mul_add(225, v81, v72);
    let v84 = m.mul_add(226, v81, v73);
    let v85 = m.mul_add(227, v81, v74);
    let v86 = m.read(2, 2);
    let v87 = m.read(1, 2);
    let v88 = m.sub(v86, v87);
    let v89 = m.mul(228, v88);
    let v90 = m.mul(229, v88);
    let v91 = m.read(2, 5);
    let v92 = m.read(1, 5);
    let v93 = m.sub(v91, v92);
    let v94 = m.delay(34, v93);
    let v95 = m.add(v93, v94);
    let v96 = m.mul_add(230, v95, v89);
    let v97 = m.mul_add(231, v95, v90);
    let v98 = m.sub(v93, v94);
    let v99 = m.mul_add(232, v98, v82);
    let v100 = m.mul_add(233, v98, v84);
    let v101 = m.read(2, 8);
    let v102 = m.read(0, 8);
    let v103 = m.sub(v101, v102);
    let v104 = m.mul_add(234, v103, v96);
    let v105 = m.mul_add(235, v103, v97);
    let v106 = m.read(2, 11);
    let v107 = m.read(0, 11);
    let v108 = m.sub(v106, v107);
    let v109 = m.delay(35, v108);
    let v110 = m.add(v108, v109);
    let v111 = m.mul_add(236, v110, v104);
    let v112 = m.mul_add(237, v110, v105);
    let v113 = m.sub(v108, v109);
    let v114 = m.mul_add(238, v113, v99);
    let v115 = m.mul_add(239, v113, v100);
    let v116 = m.delay(36, v114);
    m.write(Buffer::Means, 7, v116);
    let v118 = m.add(v83, v111);
    let v119 = m.sub(v83, v111);
    let v120 = m.delay(37, v119);
    let v121 = m.add(v118, v120);
    let v122 = m.add(v121, v79);
    m.write(Buffer::Means, 10, v122);
    let v124 = m.delay(38, v115);
    m.write(Buffer::New, 7, v124);
    let v126 = m.add(v85, v112);
    let v127 = m.sub(v85, v112);
    let v128 = m.delay(39, v127);
    let v129 = m.add(v126, v128);
    let v130 = m.add(v129, v80);
    m.write(Buffer::New, 10, v130);
}
/// `9/4*nu_y - 3/2*nu_y^2 - 9/4*nu_x^2*nu_y + 5/4*nu_x^2*nu_y^2`
const W0: Weight = weight(
    &[(2.25, [0, 1, 0]), (-1.5, [0, 2, 0]), (-2.25, [2, 1, 0]), (1.25, [2, 2, 0])],
);
/// `-9/4*nu_y + 3/2*nu_y^2 + 3/2*nu_x^2*nu_y - 15/16*nu_x^2*nu_y^2`
const W1: Weight = weight(
    &[(-2.25, [0, 1, 0]), (1.5, [0, 2, 0]), (1.5, [2, 1, 0]), (-0.9375, [2, 2, 0])],
);
/// `9/2*nu_y - 9/2*nu_y^2 - 9*nu_x^2*nu_y + 6*nu_x^2*nu_y^2`
const W2: Weight = weight(
    &[(4.5, [0, 1, 0]), (-4.5, [0, 2, 0]), (-9.0, [2, 1, 0]), (6.0, [2, 2, 0])],
);
/// `-9/2*nu_y + 9/2*nu_y^2 + 6*nu_x^2*nu_y - 9/2*nu_x^2*nu_y^2`
const W3: Weight = weight(
    &[(-4.5, [0, 1, 0]), (4.5, [0, 2, 0]), (6.0, [2, 1, 0]), (-4.5, [2, 2, 0])],
);
/// `1 - nu_y - 4/3*nu_x^2 + nu_x^2*nu_y`
const W4: Weight = weight(
    &[
        (1.0, [0, 0, 0]),
        (-1.0, [0, 1, 0]),
        (-1.3333333333333333, [2, 0, 0]),
        (1.0, [2, 1, 0]),
    ],
);
/// `1 - 2*nu_y - 4*nu_x^2 + 4*nu_x^2*nu_y`
const W5: Weight = weight(
    &[(1.0, [0, 0, 0]), (-2.0, [0, 1, 0]), (-4.0, [2, 0, 0]), (4.0, [2, 1, 0])],
);
/// `-1/2*nu_y + 1/2*nu_y^2 + 1/2*nu_x^2*nu_y - 5/12*nu_x^2*nu_y^2`
const W6: Weight = weight(
    &[
        (-0.5, [0, 1, 0]),
        (0.5, [0, 2, 0]),
        (0.5, [2, 1, 0]),
        (-0.4166666666666667, [2, 2, 0]),
    ],
);
/// `1/2*nu_y - 1/2*nu_y^2 - 1/3*nu_x^2*nu_y + 5/16*nu_x^2*nu_y^2`
const W7: Weight = weight(
    &[
        (0.5, [0, 1, 0]),
        (-0.5, [0, 2, 0]),
        (-0.3333333333333333, [2, 1, 0]),
        (0.3125, [2, 2, 0]),
    ],
);
/// `-nu_y + 3/2*nu_y^2 + 2*nu_x^2*nu_y - 2*nu_x^2*nu_y^2`
const W8: Weight = weight(
    &[(-1.0, [0, 1, 0]), (1.5, [0, 2, 0]), (2.0, [2, 1, 0]), (-2.0, [2, 2, 0])],
);
/// `nu_y - 3/2*nu_y^2 - 4/3*nu_x^2*nu_y + 3/2*nu_x^2*nu_y^2`
const W9: Weight = weight(
    &[
        (1.0, [0, 1, 0]),
        (-1.5, [0, 2, 0]),
        (-1.3333333333333333, [2, 1, 0]),
        (1.5, [2, 2, 0]),
    ],
);
/// `-1/4*nu_y + 1/6*nu_y^2 + 3/4*nu_x^2*nu_y - 5/12*nu_x^2*nu_y^2`
const W10: Weight = weight(
    &[
        (-0.25, [0, 1, 0]),
        (0.16666666666666666, [0, 2, 0]),
        (0.75, [2, 1, 0]),
        (-0.4166666666666667, [2, 2, 0]),
    ],
);
/// `1/4*nu_y - 1/6*nu_y^2 - 1/2*nu_x^2*nu_y + 5/16*nu_x^2*nu_y^2`
const W11: Weight = weight(
    &[
        (0.25, [0, 1, 0]),
        (-0.16666666666666666, [0, 2, 0]),
        (-0.5, [2, 1, 0]),
        (0.3125, [2, 2, 0]),
    ],
);
/// `-1/2*nu_y + 1/2*nu_y^2 + 3*nu_x^2*nu_y - 2*nu_x^2*nu_y^2`
const W12: Weight = weight(
    &[(-0.5, [0, 1, 0]), (0.5, [0, 2, 0]), (3.0, [2, 1, 0]), (-2.0, [2, 2, 0])],
);
/// `1/2*nu_y - 1/2*nu_y^2 - 2*nu_x^2*nu_y + 3/2*nu_x^2*nu_y^2`
const W13: Weight = weight(
    &[(0.5, [0, 1, 0]), (-0.5, [0, 2, 0]), (-2.0, [2, 1, 0]), (1.5, [2, 2, 0])],
);
/// `2/3*nu_x^2 - 1/2*nu_x^2*nu_y`
const W14: Weight = weight(&[(0.6666666666666666, [2, 0, 0]), (-0.5, [2, 1, 0])]);
/// `2*nu_x^2 - 2*nu_x^2*nu_y`
const W15: Weight = weight(&[(2.0, [2, 0, 0]), (-2.0, [2, 1, 0])]);
/// `-1/16*nu_y + 1/24*nu_y^2 - 1/16*nu_x^2*nu_y + 5/48*nu_x^2*nu_y^2`
const W16: Weight = weight(
    &[
        (-0.0625, [0, 1, 0]),
        (0.041666666666666664, [0, 2, 0]),
        (-0.0625, [2, 1, 0]),
        (0.10416666666666667, [2, 2, 0]),
    ],
);
/// `1/16*nu_y - 1/24*nu_y^2 + 1/24*nu_x^2*nu_y - 5/64*nu_x^2*nu_y^2`
const W17: Weight = weight(
    &[
        (0.0625, [0, 1, 0]),
        (-0.041666666666666664, [0, 2, 0]),
        (0.041666666666666664, [2, 1, 0]),
        (-0.078125, [2, 2, 0]),
    ],
);
/// `-1/8*nu_y + 1/8*nu_y^2 - 1/4*nu_x^2*nu_y + 1/2*nu_x^2*nu_y^2`
const W18: Weight = weight(
    &[(-0.125, [0, 1, 0]), (0.125, [0, 2, 0]), (-0.25, [2, 1, 0]), (0.5, [2, 2, 0])],
);
/// `1/8*nu_y - 1/8*nu_y^2 + 1/6*nu_x^2*nu_y - 3/8*nu_x^2*nu_y^2`
const W19: Weight = weight(
    &[
        (0.125, [0, 1, 0]),
        (-0.125, [0, 2, 0]),
        (0.16666666666666666, [2, 1, 0]),
        (-0.375, [2, 2, 0]),
    ],
);
/// `-1/3*nu_x*nu_y + 1/6*nu_x*nu_y^2`
const W20: Weight = weight(
    &[(-0.3333333333333333, [1, 1, 0]), (0.16666666666666666, [1, 2, 0])],
);
/// `1/3*nu_x*nu_y - 1/6*nu_x*nu_y^2`
const W21: Weight = weight(
    &[(0.3333333333333333, [1, 1, 0]), (-0.16666666666666666, [1, 2, 0])],
);
/// `-nu_x*nu_y + 2/3*nu_x*nu_y^2`
const W22: Weight = weight(&[(-1.0, [1, 1, 0]), (0.6666666666666666, [1, 2, 0])]);
/// `nu_x*nu_y - 2/3*nu_x*nu_y^2`
const W23: Weight = weight(&[(1.0, [1, 1, 0]), (-0.6666666666666666, [1, 2, 0])]);
/// `-1/2*nu_x + 1/3*nu_x*nu_y`
const W24: Weight = weight(&[(-0.5, [1, 0, 0]), (0.3333333333333333, [1, 1, 0])]);
/// `-nu_x + nu_x*nu_y`
const W25: Weight = weight(&[(-1.0, [1, 0, 0]), (1.0, [1, 1, 0])]);
/// `1/12*nu_x*nu_y - 1/12*nu_x*nu_y^2`
const W26: Weight = weight(
    &[(0.08333333333333333, [1, 1, 0]), (-0.08333333333333333, [1, 2, 0])],
);
/// `-1/12*nu_x*nu_y + 1/12*nu_x*nu_y^2`
const W27: Weight = weight(
    &[(-0.08333333333333333, [1, 1, 0]), (0.08333333333333333, [1, 2, 0])],
);
/// `1/4*nu_x*nu_y - 1/3*nu_x*nu_y^2`
const W28: Weight = weight(&[(0.25, [1, 1, 0]), (-0.3333333333333333, [1, 2, 0])]);
/// `-1/4*nu_x*nu_y + 1/3*nu_x*nu_y^2`
const W29: Weight = weight(&[(-0.25, [1, 1, 0]), (0.3333333333333333, [1, 2, 0])]);
/// `-9/4*nu_y + 3/2*nu_y^2 + 3/2*nu_x^2*nu_y - 15/16*nu_x^2*nu_y^2`
const W30: Weight = weight(
    &[(-2.25, [0, 1, 0]), (1.5, [0, 2, 0]), (1.5, [2, 1, 0]), (-0.9375, [2, 2, 0])],
);
/// `9/4*nu_y - 3/2*nu_y^2 - 3/4*nu_x^2*nu_y + 5/8*nu_x^2*nu_y^2`
const W31: Weight = weight(
    &[(2.25, [0, 1, 0]), (-1.5, [0, 2, 0]), (-0.75, [2, 1, 0]), (0.625, [2, 2, 0])],
);
/// `-9/2*nu_y + 9/2*nu_y^2 + 6*nu_x^2*nu_y - 9/2*nu_x^2*nu_y^2`
const W32: Weight = weight(
    &[(-4.5, [0, 1, 0]), (4.5, [0, 2, 0]), (6.0, [2, 1, 0]), (-4.5, [2, 2, 0])],
);
/// `9/2*nu_y - 9/2*nu_y^2 - 3*nu_x^2*nu_y + 3*nu_x^2*nu_y^2`
const W33: Weight = weight(
    &[(4.5, [0, 1, 0]), (-4.5, [0, 2, 0]), (-3.0, [2, 1, 0]), (3.0, [2, 2, 0])],
);
/// `1 - nu_y + 1/3*nu_x^2*nu_y`
const W34: Weight = weight(
    &[(1.0, [0, 0, 0]), (-1.0, [0, 1, 0]), (0.3333333333333333, [2, 1, 0])],
);
/// `1 - 2*nu_y + 4/3*nu_x^2*nu_y`
const W35: Weight = weight(
    &[(1.0, [0, 0, 0]), (-2.0, [0, 1, 0]), (1.3333333333333333, [2, 1, 0])],
);
/// `1/2*nu_y - 1/2*nu_y^2 - 1/3*nu_x^2*nu_y + 5/16*nu_x^2*nu_y^2`
const W36: Weight = weight(
    &[
        (0.5, [0, 1, 0]),
        (-0.5, [0, 2, 0]),
        (-0.3333333333333333, [2, 1, 0]),
        (0.3125, [2, 2, 0]),
    ],
);
/// `-1/2*nu_y + 1/2*nu_y^2 + 1/6*nu_x^2*nu_y - 5/24*nu_x^2*nu_y^2`
const W37: Weight = weight(
    &[
        (-0.5, [0, 1, 0]),
        (0.5, [0, 2, 0]),
        (0.16666666666666666, [2, 1, 0]),
        (-0.20833333333333334, [2, 2, 0]),
    ],
);
/// `nu_y - 3/2*nu_y^2 - 4/3*nu_x^2*nu_y + 3/2*nu_x^2*nu_y^2`
const W38: Weight = weight(
    &[
        (1.0, [0, 1, 0]),
        (-1.5, [0, 2, 0]),
        (-1.3333333333333333, [2, 1, 0]),
        (1.5, [2, 2, 0]),
    ],
);
/// `-nu_y + 3/2*nu_y^2 + 2/3*nu_x^2*nu_y - nu_x^2*nu_y^2`
const W39: Weight = weight(
    &[
        (-1.0, [0, 1, 0]),
        (1.5, [0, 2, 0]),
        (0.6666666666666666, [2, 1, 0]),
        (-1.0, [2, 2, 0]),
    ],
);
/// `1/4*nu_y - 1/6*nu_y^2 - 1/2*nu_x^2*nu_y + 5/16*nu_x^2*nu_y^2`
const W40: Weight = weight(
    &[
        (0.25, [0, 1, 0]),
        (-0.16666666666666666, [0, 2, 0]),
        (-0.5, [2, 1, 0]),
        (0.3125, [2, 2, 0]),
    ],
);
/// `-1/4*nu_y + 1/6*nu_y^2 + 1/4*nu_x^2*nu_y - 5/24*nu_x^2*nu_y^2`
const W41: Weight = weight(
    &[
        (-0.25, [0, 1, 0]),
        (0.16666666666666666, [0, 2, 0]),
        (0.25, [2, 1, 0]),
        (-0.20833333333333334, [2, 2, 0]),
    ],
);
/// `1/2*nu_y - 1/2*nu_y^2 - 2*nu_x^2*nu_y + 3/2*nu_x^2*nu_y^2`
const W42: Weight = weight(
    &[(0.5, [0, 1, 0]), (-0.5, [0, 2, 0]), (-2.0, [2, 1, 0]), (1.5, [2, 2, 0])],
);
/// `-1/2*nu_y + 1/2*nu_y^2 + nu_x^2*nu_y - nu_x^2*nu_y^2`
const W43: Weight = weight(
    &[(-0.5, [0, 1, 0]), (0.5, [0, 2, 0]), (1.0, [2, 1, 0]), (-1.0, [2, 2, 0])],
);
/// `-1/6*nu_x^2*nu_y`
const W44: Weight = weight(&[(-0.16666666666666666, [2, 1, 0])]);
/// `-2/3*nu_x^2*nu_y`
const W45: Weight = weight(&[(-0.6666666666666666, [2, 1, 0])]);
/// `1/16*nu_y - 1/24*nu_y^2 + 1/24*nu_x^2*nu_y - 5/64*nu_x^2*nu_y^2`
const W46: Weight = weight(
    &[
        (0.0625, [0, 1, 0]),
        (-0.041666666666666664, [0, 2, 0]),
        (0.041666666666666664, [2, 1, 0]),
        (-0.078125, [2, 2, 0]),
    ],
);
/// `-1/16*nu_y + 1/24*nu_y^2 - 1/48*nu_x^2*nu_y + 5/96*nu_x^2*nu_y^2`
const W47: Weight = weight(
    &[
        (-0.0625, [0, 1, 0]),
        (0.041666666666666664, [0, 2, 0]),
        (-0.020833333333333332, [2, 1, 0]),
        (0.052083333333333336, [2, 2, 0]),
    ],
);
/// `1/8*nu_y - 1/8*nu_y^2 + 1/6*nu_x^2*nu_y - 3/8*nu_x^2*nu_y^2`
const W48: Weight = weight(
    &[
        (0.125, [0, 1, 0]),
        (-0.125, [0, 2, 0]),
        (0.16666666666666666, [2, 1, 0]),
        (-0.375, [2, 2, 0]),
    ],
);
/// `-1/8*nu_y + 1/8*nu_y^2 - 1/12*nu_x^2*nu_y + 1/4*nu_x^2*nu_y^2`
const W49: Weight = weight(
    &[
        (-0.125, [0, 1, 0]),
        (0.125, [0, 2, 0]),
        (-0.08333333333333333, [2, 1, 0]),
        (0.25, [2, 2, 0]),
    ],
);
/// `-nu_x*nu_y + 2/3*nu_x*nu_y^2`
const W50: Weight = weight(&[(-1.0, [1, 1, 0]), (0.6666666666666666, [1, 2, 0])]);
/// `-nu_x + nu_x*nu_y`
const W51: Weight = weight(&[(-1.0, [1, 0, 0]), (1.0, [1, 1, 0])]);
/// `1/4*nu_x*nu_y - 1/3*nu_x*nu_y^2`
const W52: Weight = weight(&[(0.25, [1, 1, 0]), (-0.3333333333333333, [1, 2, 0])]);
/// `-6*nu_x^2*nu_y + 3*nu_x^2*nu_y^2`
const W53: Weight = weight(&[(-6.0, [2, 1, 0]), (3.0, [2, 2, 0])]);
/// `1 - 4*nu_x^2 + 8/3*nu_x^2*nu_y`
const W54: Weight = weight(
    &[(1.0, [0, 0, 0]), (-4.0, [2, 0, 0]), (2.6666666666666665, [2, 1, 0])],
);
/// `4/3*nu_x^2*nu_y - nu_x^2*nu_y^2`
const W55: Weight = weight(&[(1.3333333333333333, [2, 1, 0]), (-1.0, [2, 2, 0])]);
/// `2*nu_x^2*nu_y - nu_x^2*nu_y^2`
const W56: Weight = weight(&[(2.0, [2, 1, 0]), (-1.0, [2, 2, 0])]);
/// `2*nu_x^2 - 4/3*nu_x^2*nu_y`
const W57: Weight = weight(&[(2.0, [2, 0, 0]), (-1.3333333333333333, [2, 1, 0])]);
/// `-1/6*nu_x^2*nu_y + 1/4*nu_x^2*nu_y^2`
const W58: Weight = weight(&[(-0.16666666666666666, [2, 1, 0]), (0.25, [2, 2, 0])]);
/// `nu_x*nu_y - 2/3*nu_x*nu_y^2`
const W59: Weight = weight(&[(1.0, [1, 1, 0]), (-0.6666666666666666, [1, 2, 0])]);
/// `-1/4*nu_x*nu_y + 1/3*nu_x*nu_y^2`
const W60: Weight = weight(&[(-0.25, [1, 1, 0]), (0.3333333333333333, [1, 2, 0])]);
/// `1 - 2*nu_x + nu_x^2 - 4/3*nu_y^2 + 2*nu_x*nu_y^2 - 5/6*nu_x^2*nu_y^2`
const W61: Weight = weight(
    &[
        (1.0, [0, 0, 0]),
        (-1.3333333333333333, [0, 2, 0]),
        (-2.0, [1, 0, 0]),
        (2.0, [1, 2, 0]),
        (1.0, [2, 0, 0]),
        (-0.8333333333333334, [2, 2, 0]),
    ],
);
/// `nu_y - 16/3*nu_x*nu_y/pi - 2/3*nu_y^2 + 3/4*nu_x^2*nu_y + nu_x*nu_y^2 - 5/12*nu_x^2*nu_y^2`
const W62: Weight = weight(
    &[
        (1.0, [0, 1, 0]),
        (-0.6666666666666666, [0, 2, 0]),
        (-1.6976527263135504, [1, 1, 0]),
        (1.0, [1, 2, 0]),
        (0.75, [2, 1, 0]),
        (-0.4166666666666667, [2, 2, 0]),
    ],
);
/// `-nu_y + 4/3*nu_x*nu_y + 2/3*nu_y^2 - 1/2*nu_x^2*nu_y - 8/3*nu_x*nu_y^2/pi + 5/16*nu_x^2*nu_y^2`
const W63: Weight = weight(
    &[
        (-1.0, [0, 1, 0]),
        (0.6666666666666666, [0, 2, 0]),
        (1.3333333333333333, [1, 1, 0]),
        (-0.8488263631567752, [1, 2, 0]),
        (-0.5, [2, 1, 0]),
        (0.3125, [2, 2, 0]),
    ],
);
/// `1 - 4*nu_x + 3*nu_x^2 - 4*nu_y^2 + 8*nu_x*nu_y^2 - 4*nu_x^2*nu_y^2`
const W64: Weight = weight(
    &[
        (1.0, [0, 0, 0]),
        (-4.0, [0, 2, 0]),
        (-4.0, [1, 0, 0]),
        (8.0, [1, 2, 0]),
        (3.0, [2, 0, 0]),
        (-4.0, [2, 2, 0]),
    ],
);
/// `2*nu_y - 16*nu_x*nu_y/pi - 2*nu_y^2 + 3*nu_x^2*nu_y + 4*nu_x*nu_y^2 - 2*nu_x^2*nu_y^2`
const W65: Weight = weight(
    &[
        (2.0, [0, 1, 0]),
        (-2.0, [0, 2, 0]),
        (-5.092958178940651, [1, 1, 0]),
        (4.0, [1, 2, 0]),
        (3.0, [2, 1, 0]),
        (-2.0, [2, 2, 0]),
    ],
);
/// `-2*nu_y + 4*nu_x*nu_y + 2*nu_y^2 - 2*nu_x^2*nu_y - 32/3*nu_x*nu_y^2/pi + 3/2*nu_x^2*nu_y^2`
const W66: Weight = weight(
    &[
        (-2.0, [0, 1, 0]),
        (2.0, [0, 2, 0]),
        (4.0, [1, 1, 0]),
        (-3.3953054526271007, [1, 2, 0]),
        (-2.0, [2, 1, 0]),
        (1.5, [2, 2, 0]),
    ],
);
/// `1 - 3/2*nu_x - nu_y + 2/3*nu_x^2 + 4*nu_x*nu_y/pi - 1/2*nu_x^2*nu_y`
const W67: Weight = weight(
    &[
        (1.0, [0, 0, 0]),
        (-1.0, [0, 1, 0]),
        (-1.5, [1, 0, 0]),
        (1.2732395447351628, [1, 1, 0]),
        (0.6666666666666666, [2, 0, 0]),
        (-0.5, [2, 1, 0]),
    ],
);
/// `1 - 3*nu_x - 2*nu_y + 2*nu_x^2 + 12*nu_x*nu_y/pi - 2*nu_x^2*nu_y`
const W68: Weight = weight(
    &[
        (1.0, [0, 0, 0]),
        (-2.0, [0, 1, 0]),
        (-3.0, [1, 0, 0]),
        (3.819718634205488, [1, 1, 0]),
        (2.0, [2, 0, 0]),
        (-2.0, [2, 1, 0]),
    ],
);
/// `-1/8*nu_x + 1/12*nu_x^2 + 2/3*nu_y^2 - 5/8*nu_x*nu_y^2 + 5/24*nu_x^2*nu_y^2`
const W69: Weight = weight(
    &[
        (0.6666666666666666, [0, 2, 0]),
        (-0.125, [1, 0, 0]),
        (-0.625, [1, 2, 0]),
        (0.08333333333333333, [2, 0, 0]),
        (0.20833333333333334, [2, 2, 0]),
    ],
);
/// `-1/4*nu_y + 2/3*nu_x*nu_y/pi + 1/3*nu_y^2 - 1/16*nu_x^2*nu_y - 5/16*nu_x*nu_y^2 + 5/48*nu_x^2*nu_y^2`
const W70: Weight = weight(
    &[
        (-0.25, [0, 1, 0]),
        (0.3333333333333333, [0, 2, 0]),
        (0.2122065907891938, [1, 1, 0]),
        (-0.3125, [1, 2, 0]),
        (-0.0625, [2, 1, 0]),
        (0.10416666666666667, [2, 2, 0]),
    ],
);
/// `1/4*nu_y - 1/6*nu_x*nu_y - 1/3*nu_y^2 + 1/24*nu_x^2*nu_y + 5/6*nu_x*nu_y^2/pi - 5/64*nu_x^2*nu_y^2`
const W71: Weight = weight(
    &[
        (0.25, [0, 1, 0]),
        (-0.3333333333333333, [0, 2, 0]),
        (-0.16666666666666666, [1, 1, 0]),
        (0.2652582384864922, [1, 2, 0]),
        (0.041666666666666664, [2, 1, 0]),
        (-0.078125, [2, 2, 0]),
    ],
);
/// `-1/4*nu_x + 1/4*nu_x^2 + 2*nu_y^2 - 5/2*nu_x*nu_y^2 + nu_x^2*nu_y^2`
const W72: Weight = weight(
    &[
        (2.0, [0, 2, 0]),
        (-0.25, [1, 0, 0]),
        (-2.5, [1, 2, 0]),
        (0.25, [2, 0, 0]),
        (1.0, [2, 2, 0]),
    ],
);
/// `-1/2*nu_y + 2*nu_x*nu_y/pi + nu_y^2 - 1/4*nu_x^2*nu_y - 5/4*nu_x*nu_y^2 + 1/2*nu_x^2*nu_y^2`
const W73: Weight = weight(
    &[
        (-0.5, [0, 1, 0]),
        (1.0, [0, 2, 0]),
        (0.6366197723675814, [1, 1, 0]),
        (-1.25, [1, 2, 0]),
        (-0.25, [2, 1, 0]),
        (0.5, [2, 2, 0]),
    ],
);
/// `1/2*nu_y - 1/2*nu_x*nu_y - nu_y^2 + 1/6*nu_x^2*nu_y + 10/3*nu_x*nu_y^2/pi - 3/8*nu_x^2*nu_y^2`
const W74: Weight = weight(
    &[
        (0.5, [0, 1, 0]),
        (-1.0, [0, 2, 0]),
        (-0.5, [1, 1, 0]),
        (1.0610329539459689, [1, 2, 0]),
        (0.16666666666666666, [2, 1, 0]),
        (-0.375, [2, 2, 0]),
    ],
);
/// `-nu_y + 3/2*nu_x*nu_y - 2/3*nu_x^2*nu_y`
const W75: Weight = weight(
    &[(-1.0, [0, 1, 0]), (1.5, [1, 1, 0]), (-0.6666666666666666, [2, 1, 0])],
);
/// `9/4*nu_x - 3/2*nu_x^2 - 9/4*nu_x*nu_y^2 + 5/4*nu_x^2*nu_y^2`
const W76: Weight = weight(
    &[(2.25, [1, 0, 0]), (-2.25, [1, 2, 0]), (-1.5, [2, 0, 0]), (1.25, [2, 2, 0])],
);
/// `6*nu_x*nu_y/pi - 9/8*nu_x^2*nu_y - 9/8*nu_x*nu_y^2 + 5/8*nu_x^2*nu_y^2`
const W77: Weight = weight(
    &[
        (1.909859317102744, [1, 1, 0]),
        (-1.125, [1, 2, 0]),
        (-1.125, [2, 1, 0]),
        (0.625, [2, 2, 0]),
    ],
);
/// `-3/2*nu_x*nu_y + 3/4*nu_x^2*nu_y + 3*nu_x*nu_y^2/pi - 15/32*nu_x^2*nu_y^2`
const W78: Weight = weight(
    &[
        (-1.5, [1, 1, 0]),
        (0.954929658551372, [1, 2, 0]),
        (0.75, [2, 1, 0]),
        (-0.46875, [2, 2, 0]),
    ],
);
/// `9/2*nu_x - 9/2*nu_x^2 - 9*nu_x*nu_y^2 + 6*nu_x^2*nu_y^2`
const W79: Weight = weight(
    &[(4.5, [1, 0, 0]), (-9.0, [1, 2, 0]), (-4.5, [2, 0, 0]), (6.0, [2, 2, 0])],
);
/// `18*nu_x*nu_y/pi - 9/2*nu_x^2*nu_y - 9/2*nu_x*nu_y^2 + 3*nu_x^2*nu_y^2`
const W80: Weight = weight(
    &[
        (5.729577951308232, [1, 1, 0]),
        (-4.5, [1, 2, 0]),
        (-4.5, [2, 1, 0]),
        (3.0, [2, 2, 0]),
    ],
);
/// `-9/2*nu_x*nu_y + 3*nu_x^2*nu_y + 12*nu_x*nu_y^2/pi - 9/4*nu_x^2*nu_y^2`
const W81: Weight = weight(
    &[
        (-4.5, [1, 1, 0]),
        (3.819718634205488, [1, 2, 0]),
        (3.0, [2, 1, 0]),
        (-2.25, [2, 2, 0]),
    ],
);
/// `nu_x - 2/3*nu_x^2 - 8/3*nu_x*nu_y/pi + 1/2*nu_x^2*nu_y`
const W82: Weight = weight(
    &[
        (1.0, [1, 0, 0]),
        (-0.8488263631567752, [1, 1, 0]),
        (-0.6666666666666666, [2, 0, 0]),
        (0.5, [2, 1, 0]),
    ],
);
/// `2*nu_x - 2*nu_x^2 - 8*nu_x*nu_y/pi + 2*nu_x^2*nu_y`
const W83: Weight = weight(
    &[
        (2.0, [1, 0, 0]),
        (-2.5464790894703255, [1, 1, 0]),
        (-2.0, [2, 0, 0]),
        (2.0, [2, 1, 0]),
    ],
);
/// `-1/4*nu_x + 1/6*nu_x^2 + 3/4*nu_x*nu_y^2 - 5/12*nu_x^2*nu_y^2`
const W84: Weight = weight(
    &[
        (-0.25, [1, 0, 0]),
        (0.75, [1, 2, 0]),
        (0.16666666666666666, [2, 0, 0]),
        (-0.4166666666666667, [2, 2, 0]),
    ],
);
/// `-4/3*nu_x*nu_y/pi + 1/4*nu_x^2*nu_y + 3/8*nu_x*nu_y^2 - 5/24*nu_x^2*nu_y^2`
const W85: Weight = weight(
    &[
        (-0.4244131815783876, [1, 1, 0]),
        (0.375, [1, 2, 0]),
        (0.25, [2, 1, 0]),
        (-0.20833333333333334, [2, 2, 0]),
    ],
);
/// `1/3*nu_x*nu_y - 1/6*nu_x^2*nu_y - nu_x*nu_y^2/pi + 5/32*nu_x^2*nu_y^2`
const W86: Weight = weight(
    &[
        (0.3333333333333333, [1, 1, 0]),
        (-0.3183098861837907, [1, 2, 0]),
        (-0.16666666666666666, [2, 1, 0]),
        (0.15625, [2, 2, 0]),
    ],
);
/// `-1/2*nu_x + 1/2*nu_x^2 + 3*nu_x*nu_y^2 - 2*nu_x^2*nu_y^2`
const W87: Weight = weight(
    &[(-0.5, [1, 0, 0]), (3.0, [1, 2, 0]), (0.5, [2, 0, 0]), (-2.0, [2, 2, 0])],
);
/// `-4*nu_x*nu_y/pi + nu_x^2*nu_y + 3/2*nu_x*nu_y^2 - nu_x^2*nu_y^2`
const W88: Weight = weight(
    &[
        (-1.2732395447351628, [1, 1, 0]),
        (1.5, [1, 2, 0]),
        (1.0, [2, 1, 0]),
        (-1.0, [2, 2, 0]),
    ],
);
/// `nu_x*nu_y - 2/3*nu_x^2*nu_y - 4*nu_x*nu_y^2/pi + 3/4*nu_x^2*nu_y^2`
const W89: Weight = weight(
    &[
        (1.0, [1, 1, 0]),
        (-1.2732395447351628, [1, 2, 0]),
        (-0.6666666666666666, [2, 1, 0]),
        (0.75, [2, 2, 0]),
    ],
);
/// `-nu_x*nu_y + 2/3*nu_x^2*nu_y`
const W90: Weight = weight(&[(-1.0, [1, 1, 0]), (0.6666666666666666, [2, 1, 0])]);
/// `-1/2*nu_x + 1/2*nu_x^2 + 1/2*nu_x*nu_y^2 - 5/12*nu_x^2*nu_y^2`
const W91: Weight = weight(
    &[
        (-0.5, [1, 0, 0]),
        (0.5, [1, 2, 0]),
        (0.5, [2, 0, 0]),
        (-0.4166666666666667, [2, 2, 0]),
    ],
);
/// `-4/3*nu_x*nu_y/pi + 3/8*nu_x^2*nu_y + 1/4*nu_x*nu_y^2 - 5/24*nu_x^2*nu_y^2`
const W92: Weight = weight(
    &[
        (-0.4244131815783876, [1, 1, 0]),
        (0.25, [1, 2, 0]),
        (0.375, [2, 1, 0]),
        (-0.20833333333333334, [2, 2, 0]),
    ],
);
/// `1/3*nu_x*nu_y - 1/4*nu_x^2*nu_y - 2/3*nu_x*nu_y^2/pi + 5/32*nu_x^2*nu_y^2`
const W93: Weight = weight(
    &[
        (0.3333333333333333, [1, 1, 0]),
        (-0.2122065907891938, [1, 2, 0]),
        (-0.25, [2, 1, 0]),
        (0.15625, [2, 2, 0]),
    ],
);
/// `-nu_x + 3/2*nu_x^2 + 2*nu_x*nu_y^2 - 2*nu_x^2*nu_y^2`
const W94: Weight = weight(
    &[(-1.0, [1, 0, 0]), (2.0, [1, 2, 0]), (1.5, [2, 0, 0]), (-2.0, [2, 2, 0])],
);
/// `-4*nu_x*nu_y/pi + 3/2*nu_x^2*nu_y + nu_x*nu_y^2 - nu_x^2*nu_y^2`
const W95: Weight = weight(
    &[
        (-1.2732395447351628, [1, 1, 0]),
        (1.0, [1, 2, 0]),
        (1.5, [2, 1, 0]),
        (-1.0, [2, 2, 0]),
    ],
);
/// `nu_x*nu_y - nu_x^2*nu_y - 8/3*nu_x*nu_y^2/pi + 3/4*nu_x^2*nu_y^2`
const W96: Weight = weight(
    &[
        (1.0, [1, 1, 0]),
        (-0.8488263631567752, [1, 2, 0]),
        (-1.0, [2, 1, 0]),
        (0.75, [2, 2, 0]),
    ],
);
/// `-1/4*nu_x + 1/3*nu_x^2 + 2/3*nu_x*nu_y/pi - 1/4*nu_x^2*nu_y`
const W97: Weight = weight(
    &[
        (-0.25, [1, 0, 0]),
        (0.2122065907891938, [1, 1, 0]),
        (0.3333333333333333, [2, 0, 0]),
        (-0.25, [2, 1, 0]),
    ],
);
/// `-1/2*nu_x + nu_x^2 + 2*nu_x*nu_y/pi - nu_x^2*nu_y`
const W98: Weight = weight(
    &[
        (-0.5, [1, 0, 0]),
        (0.6366197723675814, [1, 1, 0]),
        (1.0, [2, 0, 0]),
        (-1.0, [2, 1, 0]),
    ],
);
/// `-1/16*nu_x + 1/24*nu_x^2 - 1/16*nu_x*nu_y^2 + 5/48*nu_x^2*nu_y^2`
const W99: Weight = weight(
    &[
        (-0.0625, [1, 0, 0]),
        (-0.0625, [1, 2, 0]),
        (0.041666666666666664, [2, 0, 0]),
        (0.10416666666666667, [2, 2, 0]),
    ],
);
/// `-1/32*nu_x^2*nu_y - 1/32*nu_x*nu_y^2 + 5/96*nu_x^2*nu_y^2`
const W100: Weight = weight(
    &[(-0.03125, [1, 2, 0]), (-0.03125, [2, 1, 0]), (0.052083333333333336, [2, 2, 0])],
);
/// `1/48*nu_x^2*nu_y + 1/12*nu_x*nu_y^2/pi - 5/128*nu_x^2*nu_y^2`
const W101: Weight = weight(
    &[
        (0.026525823848649224, [1, 2, 0]),
        (0.020833333333333332, [2, 1, 0]),
        (-0.0390625, [2, 2, 0]),
    ],
);
/// `-1/8*nu_x + 1/8*nu_x^2 - 1/4*nu_x*nu_y^2 + 1/2*nu_x^2*nu_y^2`
const W102: Weight = weight(
    &[(-0.125, [1, 0, 0]), (-0.25, [1, 2, 0]), (0.125, [2, 0, 0]), (0.5, [2, 2, 0])],
);
/// `-1/8*nu_x^2*nu_y - 1/8*nu_x*nu_y^2 + 1/4*nu_x^2*nu_y^2`
const W103: Weight = weight(
    &[(-0.125, [1, 2, 0]), (-0.125, [2, 1, 0]), (0.25, [2, 2, 0])],
);
/// `1/12*nu_x^2*nu_y + 1/3*nu_x*nu_y^2/pi - 3/16*nu_x^2*nu_y^2`
const W104: Weight = weight(
    &[
        (0.1061032953945969, [1, 2, 0]),
        (0.08333333333333333, [2, 1, 0]),
        (-0.1875, [2, 2, 0]),
    ],
);
/// `1/4*nu_x*nu_y - 1/3*nu_x^2*nu_y`
const W105: Weight = weight(&[(0.25, [1, 1, 0]), (-0.3333333333333333, [2, 1, 0])]);
/// `-9/4*nu_x + 3/2*nu_x^2 + 3/2*nu_x*nu_y^2 - 15/16*nu_x^2*nu_y^2`
const W106: Weight = weight(
    &[(-2.25, [1, 0, 0]), (1.5, [1, 2, 0]), (1.5, [2, 0, 0]), (-0.9375, [2, 2, 0])],
);
/// `-3/2*nu_x*nu_y + 3*nu_x^2*nu_y/pi + 3/4*nu_x*nu_y^2 - 15/32*nu_x^2*nu_y^2`
const W107: Weight = weight(
    &[
        (-1.5, [1, 1, 0]),
        (0.75, [1, 2, 0]),
        (0.954929658551372, [2, 1, 0]),
        (-0.46875, [2, 2, 0]),
    ],
);
/// `3/2*nu_x*nu_y - 3/4*nu_x^2*nu_y - 3/4*nu_x*nu_y^2 + 5/4*nu_x^2*nu_y^2/pi`
const W108: Weight = weight(
    &[
        (1.5, [1, 1, 0]),
        (-0.75, [1, 2, 0]),
        (-0.75, [2, 1, 0]),
        (0.3978873577297383, [2, 2, 0]),
    ],
);
/// `-9/2*nu_x + 9/2*nu_x^2 + 6*nu_x*nu_y^2 - 9/2*nu_x^2*nu_y^2`
const W109: Weight = weight(
    &[(-4.5, [1, 0, 0]), (6.0, [1, 2, 0]), (4.5, [2, 0, 0]), (-4.5, [2, 2, 0])],
);
/// `-9/2*nu_x*nu_y + 12*nu_x^2*nu_y/pi + 3*nu_x*nu_y^2 - 9/4*nu_x^2*nu_y^2`
const W110: Weight = weight(
    &[
        (-4.5, [1, 1, 0]),
        (3.0, [1, 2, 0]),
        (3.819718634205488, [2, 1, 0]),
        (-2.25, [2, 2, 0]),
    ],
);
/// `9/2*nu_x*nu_y - 3*nu_x^2*nu_y - 3*nu_x*nu_y^2 + 6*nu_x^2*nu_y^2/pi`
const W111: Weight = weight(
    &[
        (4.5, [1, 1, 0]),
        (-3.0, [1, 2, 0]),
        (-3.0, [2, 1, 0]),
        (1.909859317102744, [2, 2, 0]),
    ],
);
/// `-nu_x + 2/3*nu_x^2 + 2/3*nu_x*nu_y - 4/3*nu_x^2*nu_y/pi`
const W112: Weight = weight(
    &[
        (-1.0, [1, 0, 0]),
        (0.6666666666666666, [1, 1, 0]),
        (0.6666666666666666, [2, 0, 0]),
        (-0.4244131815783876, [2, 1, 0]),
    ],
);
/// `-2*nu_x + 2*nu_x^2 + 2*nu_x*nu_y - 16/3*nu_x^2*nu_y/pi`
const W113: Weight = weight(
    &[
        (-2.0, [1, 0, 0]),
        (2.0, [1, 1, 0]),
        (2.0, [2, 0, 0]),
        (-1.6976527263135504, [2, 1, 0]),
    ],
);
/// `1/4*nu_x - 1/6*nu_x^2 - 1/2*nu_x*nu_y^2 + 5/16*nu_x^2*nu_y^2`
const W114: Weight = weight(
    &[
        (0.25, [1, 0, 0]),
        (-0.5, [1, 2, 0]),
        (-0.16666666666666666, [2, 0, 0]),
        (0.3125, [2, 2, 0]),
    ],
);
/// `1/3*nu_x*nu_y - 2/3*nu_x^2*nu_y/pi - 1/4*nu_x*nu_y^2 + 5/32*nu_x^2*nu_y^2`
const W115: Weight = weight(
    &[
        (0.3333333333333333, [1, 1, 0]),
        (-0.25, [1, 2, 0]),
        (-0.2122065907891938, [2, 1, 0]),
        (0.15625, [2, 2, 0]),
    ],
);
/// `-1/3*nu_x*nu_y + 1/6*nu_x^2*nu_y + 1/4*nu_x*nu_y^2 - 5/12*nu_x^2*nu_y^2/pi`
const W116: Weight = weight(
    &[
        (-0.3333333333333333, [1, 1, 0]),
        (0.25, [1, 2, 0]),
        (0.16666666666666666, [2, 1, 0]),
        (-0.1326291192432461, [2, 2, 0]),
    ],
);
/// `1/2*nu_x - 1/2*nu_x^2 - 2*nu_x*nu_y^2 + 3/2*nu_x^2*nu_y^2`
const W117: Weight = weight(
    &[(0.5, [1, 0, 0]), (-2.0, [1, 2, 0]), (-0.5, [2, 0, 0]), (1.5, [2, 2, 0])],
);
/// `nu_x*nu_y - 8/3*nu_x^2*nu_y/pi - nu_x*nu_y^2 + 3/4*nu_x^2*nu_y^2`
const W118: Weight = weight(
    &[
        (1.0, [1, 1, 0]),
        (-1.0, [1, 2, 0]),
        (-0.8488263631567752, [2, 1, 0]),
        (0.75, [2, 2, 0]),
    ],
);
/// `-nu_x*nu_y + 2/3*nu_x^2*nu_y + nu_x*nu_y^2 - 2*nu_x^2*nu_y^2/pi`
const W119: Weight = weight(
    &[
        (-1.0, [1, 1, 0]),
        (1.0, [1, 2, 0]),
        (0.6666666666666666, [2, 1, 0]),
        (-0.6366197723675814, [2, 2, 0]),
    ],
);
/// `nu_x*nu_y - 2/3*nu_x^2*nu_y`
const W120: Weight = weight(&[(1.0, [1, 1, 0]), (-0.6666666666666666, [2, 1, 0])]);
/// `1/2*nu_x - 1/2*nu_x^2 - 1/3*nu_x*nu_y^2 + 5/16*nu_x^2*nu_y^2`
const W121: Weight = weight(
    &[
        (0.5, [1, 0, 0]),
        (-0.3333333333333333, [1, 2, 0]),
        (-0.5, [2, 0, 0]),
        (0.3125, [2, 2, 0]),
    ],
);
/// `1/3*nu_x*nu_y - nu_x^2*nu_y/pi - 1/6*nu_x*nu_y^2 + 5/32*nu_x^2*nu_y^2`
const W122: Weight = weight(
    &[
        (0.3333333333333333, [1, 1, 0]),
        (-0.16666666666666666, [1, 2, 0]),
        (-0.3183098861837907, [2, 1, 0]),
        (0.15625, [2, 2, 0]),
    ],
);
/// `-1/3*nu_x*nu_y + 1/4*nu_x^2*nu_y + 1/6*nu_x*nu_y^2 - 5/12*nu_x^2*nu_y^2/pi`
const W123: Weight = weight(
    &[
        (-0.3333333333333333, [1, 1, 0]),
        (0.16666666666666666, [1, 2, 0]),
        (0.25, [2, 1, 0]),
        (-0.1326291192432461, [2, 2, 0]),
    ],
);
/// `nu_x - 3/2*nu_x^2 - 4/3*nu_x*nu_y^2 + 3/2*nu_x^2*nu_y^2`
const W124: Weight = weight(
    &[
        (1.0, [1, 0, 0]),
        (-1.3333333333333333, [1, 2, 0]),
        (-1.5, [2, 0, 0]),
        (1.5, [2, 2, 0]),
    ],
);
/// `nu_x*nu_y - 4*nu_x^2*nu_y/pi - 2/3*nu_x*nu_y^2 + 3/4*nu_x^2*nu_y^2`
const W125: Weight = weight(
    &[
        (1.0, [1, 1, 0]),
        (-0.6666666666666666, [1, 2, 0]),
        (-1.2732395447351628, [2, 1, 0]),
        (0.75, [2, 2, 0]),
    ],
);
/// `-nu_x*nu_y + nu_x^2*nu_y + 2/3*nu_x*nu_y^2 - 2*nu_x^2*nu_y^2/pi`
const W126: Weight = weight(
    &[
        (-1.0, [1, 1, 0]),
        (0.6666666666666666, [1, 2, 0]),
        (1.0, [2, 1, 0]),
        (-0.6366197723675814, [2, 2, 0]),
    ],
);
/// `1/4*nu_x - 1/3*nu_x^2 - 1/6*nu_x*nu_y + 2/3*nu_x^2*nu_y/pi`
const W127: Weight = weight(
    &[
        (0.25, [1, 0, 0]),
        (-0.16666666666666666, [1, 1, 0]),
        (-0.3333333333333333, [2, 0, 0]),
        (0.2122065907891938, [2, 1, 0]),
    ],
);
/// `1/2*nu_x - nu_x^2 - 1/2*nu_x*nu_y + 8/3*nu_x^2*nu_y/pi`
const W128: Weight = weight(
    &[
        (0.5, [1, 0, 0]),
        (-0.5, [1, 1, 0]),
        (-1.0, [2, 0, 0]),
        (0.8488263631567752, [2, 1, 0]),
    ],
);
/// `1/16*nu_x - 1/24*nu_x^2 + 1/24*nu_x*nu_y^2 - 5/64*nu_x^2*nu_y^2`
const W129: Weight = weight(
    &[
        (0.0625, [1, 0, 0]),
        (0.041666666666666664, [1, 2, 0]),
        (-0.041666666666666664, [2, 0, 0]),
        (-0.078125, [2, 2, 0]),
    ],
);
/// `1/12*nu_x^2*nu_y/pi + 1/48*nu_x*nu_y^2 - 5/128*nu_x^2*nu_y^2`
const W130: Weight = weight(
    &[
        (0.020833333333333332, [1, 2, 0]),
        (0.026525823848649224, [2, 1, 0]),
        (-0.0390625, [2, 2, 0]),
    ],
);
/// `-1/48*nu_x^2*nu_y - 1/48*nu_x*nu_y^2 + 5/48*nu_x^2*nu_y^2/pi`
const W131: Weight = weight(
    &[
        (-0.020833333333333332, [1, 2, 0]),
        (-0.020833333333333332, [2, 1, 0]),
        (0.03315727981081153, [2, 2, 0]),
    ],
);
/// `1/8*nu_x - 1/8*nu_x^2 + 1/6*nu_x*nu_y^2 - 3/8*nu_x^2*nu_y^2`
const W132: Weight = weight(
    &[
        (0.125, [1, 0, 0]),
        (0.16666666666666666, [1, 2, 0]),
        (-0.125, [2, 0, 0]),
        (-0.375, [2, 2, 0]),
    ],
);
/// `1/3*nu_x^2*nu_y/pi + 1/12*nu_x*nu_y^2 - 3/16*nu_x^2*nu_y^2`
const W133: Weight = weight(
    &[
        (0.08333333333333333, [1, 2, 0]),
        (0.1061032953945969, [2, 1, 0]),
        (-0.1875, [2, 2, 0]),
    ],
);
/// `-1/12*nu_x^2*nu_y - 1/12*nu_x*nu_y^2 + 1/2*nu_x^2*nu_y^2/pi`
const W134: Weight = weight(
    &[
        (-0.08333333333333333, [1, 2, 0]),
        (-0.08333333333333333, [2, 1, 0]),
        (0.15915494309189535, [2, 2, 0]),
    ],
);
/// `-1/4*nu_x*nu_y + 1/3*nu_x^2*nu_y`
const W135: Weight = weight(&[(-0.25, [1, 1, 0]), (0.3333333333333333, [2, 1, 0])]);
/// `-nu_y + 4/3*nu_x*nu_y + 2/3*nu_y^2 - 1/2*nu_x^2*nu_y - 8/3*nu_x*nu_y^2/pi + 5/16*nu_x^2*nu_y^2`
const W136: Weight = weight(
    &[
        (-1.0, [0, 1, 0]),
        (0.6666666666666666, [0, 2, 0]),
        (1.3333333333333333, [1, 1, 0]),
        (-0.8488263631567752, [1, 2, 0]),
        (-0.5, [2, 1, 0]),
        (0.3125, [2, 2, 0]),
    ],
);
/// `nu_y - 8/3*nu_x*nu_y/pi - 2/3*nu_y^2 + 1/4*nu_x^2*nu_y + 2/3*nu_x*nu_y^2 - 5/24*nu_x^2*nu_y^2`
const W137: Weight = weight(
    &[
        (1.0, [0, 1, 0]),
        (-0.6666666666666666, [0, 2, 0]),
        (-0.8488263631567752, [1, 1, 0]),
        (0.6666666666666666, [1, 2, 0]),
        (0.25, [2, 1, 0]),
        (-0.20833333333333334, [2, 2, 0]),
    ],
);
/// `1 - 4*nu_y^2 + 16/3*nu_x*nu_y^2 - 2*nu_x^2*nu_y^2`
const W138: Weight = weight(
    &[
        (1.0, [0, 0, 0]),
        (-4.0, [0, 2, 0]),
        (5.333333333333333, [1, 2, 0]),
        (-2.0, [2, 2, 0]),
    ],
);
/// `-2*nu_y + 4*nu_x*nu_y + 2*nu_y^2 - 2*nu_x^2*nu_y - 32/3*nu_x*nu_y^2/pi + 3/2*nu_x^2*nu_y^2`
const W139: Weight = weight(
    &[
        (-2.0, [0, 1, 0]),
        (2.0, [0, 2, 0]),
        (4.0, [1, 1, 0]),
        (-3.3953054526271007, [1, 2, 0]),
        (-2.0, [2, 1, 0]),
        (1.5, [2, 2, 0]),
    ],
);
/// `2*nu_y - 8*nu_x*nu_y/pi - 2*nu_y^2 + nu_x^2*nu_y + 8/3*nu_x*nu_y^2 - nu_x^2*nu_y^2`
const W140: Weight = weight(
    &[
        (2.0, [0, 1, 0]),
        (-2.0, [0, 2, 0]),
        (-2.5464790894703255, [1, 1, 0]),
        (2.6666666666666665, [1, 2, 0]),
        (1.0, [2, 1, 0]),
        (-1.0, [2, 2, 0]),
    ],
);
/// `1 - nu_y + 2*nu_x*nu_y/pi - 1/6*nu_x^2*nu_y`
const W141: Weight = weight(
    &[
        (1.0, [0, 0, 0]),
        (-1.0, [0, 1, 0]),
        (0.6366197723675814, [1, 1, 0]),
        (-0.16666666666666666, [2, 1, 0]),
    ],
);
/// `1 - 2*nu_y + 6*nu_x*nu_y/pi - 2/3*nu_x^2*nu_y`
const W142: Weight = weight(
    &[
        (1.0, [0, 0, 0]),
        (-2.0, [0, 1, 0]),
        (1.909859317102744, [1, 1, 0]),
        (-0.6666666666666666, [2, 1, 0]),
    ],
);
/// `1/4*nu_y - 1/6*nu_x*nu_y - 1/3*nu_y^2 + 1/24*nu_x^2*nu_y + 5/6*nu_x*nu_y^2/pi - 5/64*nu_x^2*nu_y^2`
const W143: Weight = weight(
    &[
        (0.25, [0, 1, 0]),
        (-0.3333333333333333, [0, 2, 0]),
        (-0.16666666666666666, [1, 1, 0]),
        (0.2652582384864922, [1, 2, 0]),
        (0.041666666666666664, [2, 1, 0]),
        (-0.078125, [2, 2, 0]),
    ],
);
/// `-1/4*nu_y + 1/3*nu_x*nu_y/pi + 1/3*nu_y^2 - 1/48*nu_x^2*nu_y - 5/24*nu_x*nu_y^2 + 5/96*nu_x^2*nu_y^2`
const W144: Weight = weight(
    &[
        (-0.25, [0, 1, 0]),
        (0.3333333333333333, [0, 2, 0]),
        (0.1061032953945969, [1, 1, 0]),
        (-0.20833333333333334, [1, 2, 0]),
        (-0.020833333333333332, [2, 1, 0]),
        (0.052083333333333336, [2, 2, 0]),
    ],
);
/// `2*nu_y^2 - 5/3*nu_x*nu_y^2 + 1/2*nu_x^2*nu_y^2`
const W145: Weight = weight(
    &[(2.0, [0, 2, 0]), (-1.6666666666666667, [1, 2, 0]), (0.5, [2, 2, 0])],
);
/// `1/2*nu_y - 1/2*nu_x*nu_y - nu_y^2 + 1/6*nu_x^2*nu_y + 10/3*nu_x*nu_y^2/pi - 3/8*nu_x^2*nu_y^2`
const W146: Weight = weight(
    &[
        (0.5, [0, 1, 0]),
        (-1.0, [0, 2, 0]),
        (-0.5, [1, 1, 0]),
        (1.0610329539459689, [1, 2, 0]),
        (0.16666666666666666, [2, 1, 0]),
        (-0.375, [2, 2, 0]),
    ],
);
/// `-1/2*nu_y + nu_x*nu_y/pi + nu_y^2 - 1/12*nu_x^2*nu_y - 5/6*nu_x*nu_y^2 + 1/4*nu_x^2*nu_y^2`
const W147: Weight = weight(
    &[
        (-0.5, [0, 1, 0]),
        (1.0, [0, 2, 0]),
        (0.3183098861837907, [1, 1, 0]),
        (-0.8333333333333334, [1, 2, 0]),
        (-0.08333333333333333, [2, 1, 0]),
        (0.25, [2, 2, 0]),
    ],
);
/// `-1/2*nu_y + 1/2*nu_x*nu_y - 1/6*nu_x^2*nu_y`
const W148: Weight = weight(
    &[(-0.5, [0, 1, 0]), (0.5, [1, 1, 0]), (-0.16666666666666666, [2, 1, 0])],
);
/// `-nu_y + 3/2*nu_x*nu_y - 2/3*nu_x^2*nu_y`
const W149: Weight = weight(
    &[(-1.0, [0, 1, 0]), (1.5, [1, 1, 0]), (-0.6666666666666666, [2, 1, 0])],
);
/// `-3/2*nu_x*nu_y + 3/4*nu_x^2*nu_y + 3*nu_x*nu_y^2/pi - 15/32*nu_x^2*nu_y^2`
const W150: Weight = weight(
    &[
        (-1.5, [1, 1, 0]),
        (0.954929658551372, [1, 2, 0]),
        (0.75, [2, 1, 0]),
        (-0.46875, [2, 2, 0]),
    ],
);
/// `3*nu_x*nu_y/pi - 3/8*nu_x^2*nu_y - 3/4*nu_x*nu_y^2 + 5/16*nu_x^2*nu_y^2`
const W151: Weight = weight(
    &[
        (0.954929658551372, [1, 1, 0]),
        (-0.75, [1, 2, 0]),
        (-0.375, [2, 1, 0]),
        (0.3125, [2, 2, 0]),
    ],
);
/// `-6*nu_x*nu_y^2 + 3*nu_x^2*nu_y^2`
const W152: Weight = weight(&[(-6.0, [1, 2, 0]), (3.0, [2, 2, 0])]);
/// `-9/2*nu_x*nu_y + 3*nu_x^2*nu_y + 12*nu_x*nu_y^2/pi - 9/4*nu_x^2*nu_y^2`
const W153: Weight = weight(
    &[
        (-4.5, [1, 1, 0]),
        (3.819718634205488, [1, 2, 0]),
        (3.0, [2, 1, 0]),
        (-2.25, [2, 2, 0]),
    ],
);
/// `9*nu_x*nu_y/pi - 3/2*nu_x^2*nu_y - 3*nu_x*nu_y^2 + 3/2*nu_x^2*nu_y^2`
const W154: Weight = weight(
    &[
        (2.864788975654116, [1, 1, 0]),
        (-3.0, [1, 2, 0]),
        (-1.5, [2, 1, 0]),
        (1.5, [2, 2, 0]),
    ],
);
/// `-4/3*nu_x*nu_y/pi + 1/6*nu_x^2*nu_y`
const W155: Weight = weight(
    &[(-0.4244131815783876, [1, 1, 0]), (0.16666666666666666, [2, 1, 0])],
);
/// `-4*nu_x*nu_y/pi + 2/3*nu_x^2*nu_y`
const W156: Weight = weight(
    &[(-1.2732395447351628, [1, 1, 0]), (0.6666666666666666, [2, 1, 0])],
);
/// `1/3*nu_x*nu_y - 1/6*nu_x^2*nu_y - nu_x*nu_y^2/pi + 5/32*nu_x^2*nu_y^2`
const W157: Weight = weight(
    &[
        (0.3333333333333333, [1, 1, 0]),
        (-0.3183098861837907, [1, 2, 0]),
        (-0.16666666666666666, [2, 1, 0]),
        (0.15625, [2, 2, 0]),
    ],
);
/// `-2/3*nu_x*nu_y/pi + 1/12*nu_x^2*nu_y + 1/4*nu_x*nu_y^2 - 5/48*nu_x^2*nu_y^2`
const W158: Weight = weight(
    &[
        (-0.2122065907891938, [1, 1, 0]),
        (0.25, [1, 2, 0]),
        (0.08333333333333333, [2, 1, 0]),
        (-0.10416666666666667, [2, 2, 0]),
    ],
);
/// `2*nu_x*nu_y^2 - nu_x^2*nu_y^2`
const W159: Weight = weight(&[(2.0, [1, 2, 0]), (-1.0, [2, 2, 0])]);
/// `nu_x*nu_y - 2/3*nu_x^2*nu_y - 4*nu_x*nu_y^2/pi + 3/4*nu_x^2*nu_y^2`
const W160: Weight = weight(
    &[
        (1.0, [1, 1, 0]),
        (-1.2732395447351628, [1, 2, 0]),
        (-0.6666666666666666, [2, 1, 0]),
        (0.75, [2, 2, 0]),
    ],
);
/// `-2*nu_x*nu_y/pi + 1/3*nu_x^2*nu_y + nu_x*nu_y^2 - 1/2*nu_x^2*nu_y^2`
const W161: Weight = weight(
    &[
        (-0.6366197723675814, [1, 1, 0]),
        (1.0, [1, 2, 0]),
        (0.3333333333333333, [2, 1, 0]),
        (-0.5, [2, 2, 0]),
    ],
);
/// `-1/3*nu_x*nu_y + 1/6*nu_x^2*nu_y`
const W162: Weight = weight(
    &[(-0.3333333333333333, [1, 1, 0]), (0.16666666666666666, [2, 1, 0])],
);
/// `-nu_x*nu_y + 2/3*nu_x^2*nu_y`
const W163: Weight = weight(&[(-1.0, [1, 1, 0]), (0.6666666666666666, [2, 1, 0])]);
/// `1/3*nu_x*nu_y - 1/4*nu_x^2*nu_y - 2/3*nu_x*nu_y^2/pi + 5/32*nu_x^2*nu_y^2`
const W164: Weight = weight(
    &[
        (0.3333333333333333, [1, 1, 0]),
        (-0.2122065907891938, [1, 2, 0]),
        (-0.25, [2, 1, 0]),
        (0.15625, [2, 2, 0]),
    ],
);
/// `-2/3*nu_x*nu_y/pi + 1/8*nu_x^2*nu_y + 1/6*nu_x*nu_y^2 - 5/48*nu_x^2*nu_y^2`
const W165: Weight = weight(
    &[
        (-0.2122065907891938, [1, 1, 0]),
        (0.16666666666666666, [1, 2, 0]),
        (0.125, [2, 1, 0]),
        (-0.10416666666666667, [2, 2, 0]),
    ],
);
/// `4/3*nu_x*nu_y^2 - nu_x^2*nu_y^2`
const W166: Weight = weight(&[(1.3333333333333333, [1, 2, 0]), (-1.0, [2, 2, 0])]);
/// `nu_x*nu_y - nu_x^2*nu_y - 8/3*nu_x*nu_y^2/pi + 3/4*nu_x^2*nu_y^2`
const W167: Weight = weight(
    &[
        (1.0, [1, 1, 0]),
        (-0.8488263631567752, [1, 2, 0]),
        (-1.0, [2, 1, 0]),
        (0.75, [2, 2, 0]),
    ],
);
/// `-2*nu_x*nu_y/pi + 1/2*nu_x^2*nu_y + 2/3*nu_x*nu_y^2 - 1/2*nu_x^2*nu_y^2`
const W168: Weight = weight(
    &[
        (-0.6366197723675814, [1, 1, 0]),
        (0.6666666666666666, [1, 2, 0]),
        (0.5, [2, 1, 0]),
        (-0.5, [2, 2, 0]),
    ],
);
/// `1/3*nu_x*nu_y/pi - 1/12*nu_x^2*nu_y`
const W169: Weight = weight(
    &[(0.1061032953945969, [1, 1, 0]), (-0.08333333333333333, [2, 1, 0])],
);
/// `nu_x*nu_y/pi - 1/3*nu_x^2*nu_y`
const W170: Weight = weight(
    &[(0.3183098861837907, [1, 1, 0]), (-0.3333333333333333, [2, 1, 0])],
);
/// `1/48*nu_x^2*nu_y + 1/12*nu_x*nu_y^2/pi - 5/128*nu_x^2*nu_y^2`
const W171: Weight = weight(
    &[
        (0.026525823848649224, [1, 2, 0]),
        (0.020833333333333332, [2, 1, 0]),
        (-0.0390625, [2, 2, 0]),
    ],
);
/// `-1/96*nu_x^2*nu_y - 1/48*nu_x*nu_y^2 + 5/192*nu_x^2*nu_y^2`
const W172: Weight = weight(
    &[
        (-0.020833333333333332, [1, 2, 0]),
        (-0.010416666666666666, [2, 1, 0]),
        (0.026041666666666668, [2, 2, 0]),
    ],
);
/// `-1/6*nu_x*nu_y^2 + 1/4*nu_x^2*nu_y^2`
const W173: Weight = weight(&[(-0.16666666666666666, [1, 2, 0]), (0.25, [2, 2, 0])]);
/// `1/12*nu_x^2*nu_y + 1/3*nu_x*nu_y^2/pi - 3/16*nu_x^2*nu_y^2`
const W174: Weight = weight(
    &[
        (0.1061032953945969, [1, 2, 0]),
        (0.08333333333333333, [2, 1, 0]),
        (-0.1875, [2, 2, 0]),
    ],
);
/// `-1/24*nu_x^2*nu_y - 1/12*nu_x*nu_y^2 + 1/8*nu_x^2*nu_y^2`
const W175: Weight = weight(
    &[
        (-0.08333333333333333, [1, 2, 0]),
        (-0.041666666666666664, [2, 1, 0]),
        (0.125, [2, 2, 0]),
    ],
);
/// `1/12*nu_x*nu_y - 1/12*nu_x^2*nu_y`
const W176: Weight = weight(
    &[(0.08333333333333333, [1, 1, 0]), (-0.08333333333333333, [2, 1, 0])],
);
/// `1/4*nu_x*nu_y - 1/3*nu_x^2*nu_y`
const W177: Weight = weight(&[(0.25, [1, 1, 0]), (-0.3333333333333333, [2, 1, 0])]);
/// `-9/4*nu_x + 3/2*nu_x^2 + 3/2*nu_x*nu_y^2 - 15/16*nu_x^2*nu_y^2`
const W178: Weight = weight(
    &[(-2.25, [1, 0, 0]), (1.5, [1, 2, 0]), (1.5, [2, 0, 0]), (-0.9375, [2, 2, 0])],
);
/// `-3/2*nu_x*nu_y + 3*nu_x^2*nu_y/pi + 3/4*nu_x*nu_y^2 - 15/32*nu_x^2*nu_y^2`
const W179: Weight = weight(
    &[
        (-1.5, [1, 1, 0]),
        (0.75, [1, 2, 0]),
        (0.954929658551372, [2, 1, 0]),
        (-0.46875, [2, 2, 0]),
    ],
);
/// `-9/2*nu_x + 9/2*nu_x^2 + 6*nu_x*nu_y^2 - 9/2*nu_x^2*nu_y^2`
const W180: Weight = weight(
    &[(-4.5, [1, 0, 0]), (6.0, [1, 2, 0]), (4.5, [2, 0, 0]), (-4.5, [2, 2, 0])],
);
/// `-9/2*nu_x*nu_y + 12*nu_x^2*nu_y/pi + 3*nu_x*nu_y^2 - 9/4*nu_x^2*nu_y^2`
const W181: Weight = weight(
    &[
        (-4.5, [1, 1, 0]),
        (3.0, [1, 2, 0]),
        (3.819718634205488, [2, 1, 0]),
        (-2.25, [2, 2, 0]),
    ],
);
/// `-nu_x + 2/3*nu_x^2 + 2/3*nu_x*nu_y - 4/3*nu_x^2*nu_y/pi`
const W182: Weight = weight(
    &[
        (-1.0, [1, 0, 0]),
        (0.6666666666666666, [1, 1, 0]),
        (0.6666666666666666, [2, 0, 0]),
        (-0.4244131815783876, [2, 1, 0]),
    ],
);
/// `-2*nu_x + 2*nu_x^2 + 2*nu_x*nu_y - 16/3*nu_x^2*nu_y/pi`
const W183: Weight = weight(
    &[
        (-2.0, [1, 0, 0]),
        (2.0, [1, 1, 0]),
        (2.0, [2, 0, 0]),
        (-1.6976527263135504, [2, 1, 0]),
    ],
);
/// `1/4*nu_x - 1/6*nu_x^2 - 1/2*nu_x*nu_y^2 + 5/16*nu_x^2*nu_y^2`
const W184: Weight = weight(
    &[
        (0.25, [1, 0, 0]),
        (-0.5, [1, 2, 0]),
        (-0.16666666666666666, [2, 0, 0]),
        (0.3125, [2, 2, 0]),
    ],
);
/// `1/3*nu_x*nu_y - 2/3*nu_x^2*nu_y/pi - 1/4*nu_x*nu_y^2 + 5/32*nu_x^2*nu_y^2`
const W185: Weight = weight(
    &[
        (0.3333333333333333, [1, 1, 0]),
        (-0.25, [1, 2, 0]),
        (-0.2122065907891938, [2, 1, 0]),
        (0.15625, [2, 2, 0]),
    ],
);
/// `1/2*nu_x - 1/2*nu_x^2 - 2*nu_x*nu_y^2 + 3/2*nu_x^2*nu_y^2`
const W186: Weight = weight(
    &[(0.5, [1, 0, 0]), (-2.0, [1, 2, 0]), (-0.5, [2, 0, 0]), (1.5, [2, 2, 0])],
);
/// `nu_x*nu_y - 8/3*nu_x^2*nu_y/pi - nu_x*nu_y^2 + 3/4*nu_x^2*nu_y^2`
const W187: Weight = weight(
    &[
        (1.0, [1, 1, 0]),
        (-1.0, [1, 2, 0]),
        (-0.8488263631567752, [2, 1, 0]),
        (0.75, [2, 2, 0]),
    ],
);
/// `1/2*nu_x - 1/2*nu_x^2 - 1/3*nu_x*nu_y^2 + 5/16*nu_x^2*nu_y^2`
const W188: Weight = weight(
    &[
        (0.5, [1, 0, 0]),
        (-0.3333333333333333, [1, 2, 0]),
        (-0.5, [2, 0, 0]),
        (0.3125, [2, 2, 0]),
    ],
);
/// `1/3*nu_x*nu_y - nu_x^2*nu_y/pi - 1/6*nu_x*nu_y^2 + 5/32*nu_x^2*nu_y^2`
const W189: Weight = weight(
    &[
        (0.3333333333333333, [1, 1, 0]),
        (-0.16666666666666666, [1, 2, 0]),
        (-0.3183098861837907, [2, 1, 0]),
        (0.15625, [2, 2, 0]),
    ],
);
/// `nu_x - 3/2*nu_x^2 - 4/3*nu_x*nu_y^2 + 3/2*nu_x^2*nu_y^2`
const W190: Weight = weight(
    &[
        (1.0, [1, 0, 0]),
        (-1.3333333333333333, [1, 2, 0]),
        (-1.5, [2, 0, 0]),
        (1.5, [2, 2, 0]),
    ],
);
/// `nu_x*nu_y - 4*nu_x^2*nu_y/pi - 2/3*nu_x*nu_y^2 + 3/4*nu_x^2*nu_y^2`
const W191: Weight = weight(
    &[
        (1.0, [1, 1, 0]),
        (-0.6666666666666666, [1, 2, 0]),
        (-1.2732395447351628, [2, 1, 0]),
        (0.75, [2, 2, 0]),
    ],
);
/// `1/4*nu_x - 1/3*nu_x^2 - 1/6*nu_x*nu_y + 2/3*nu_x^2*nu_y/pi`
const W192: Weight = weight(
    &[
        (0.25, [1, 0, 0]),
        (-0.16666666666666666, [1, 1, 0]),
        (-0.3333333333333333, [2, 0, 0]),
        (0.2122065907891938, [2, 1, 0]),
    ],
);
/// `1/2*nu_x - nu_x^2 - 1/2*nu_x*nu_y + 8/3*nu_x^2*nu_y/pi`
const W193: Weight = weight(
    &[
        (0.5, [1, 0, 0]),
        (-0.5, [1, 1, 0]),
        (-1.0, [2, 0, 0]),
        (0.8488263631567752, [2, 1, 0]),
    ],
);
/// `1/16*nu_x - 1/24*nu_x^2 + 1/24*nu_x*nu_y^2 - 5/64*nu_x^2*nu_y^2`
const W194: Weight = weight(
    &[
        (0.0625, [1, 0, 0]),
        (0.041666666666666664, [1, 2, 0]),
        (-0.041666666666666664, [2, 0, 0]),
        (-0.078125, [2, 2, 0]),
    ],
);
/// `1/12*nu_x^2*nu_y/pi + 1/48*nu_x*nu_y^2 - 5/128*nu_x^2*nu_y^2`
const W195: Weight = weight(
    &[
        (0.020833333333333332, [1, 2, 0]),
        (0.026525823848649224, [2, 1, 0]),
        (-0.0390625, [2, 2, 0]),
    ],
);
/// `1/8*nu_x - 1/8*nu_x^2 + 1/6*nu_x*nu_y^2 - 3/8*nu_x^2*nu_y^2`
const W196: Weight = weight(
    &[
        (0.125, [1, 0, 0]),
        (0.16666666666666666, [1, 2, 0]),
        (-0.125, [2, 0, 0]),
        (-0.375, [2, 2, 0]),
    ],
);
/// `1/3*nu_x^2*nu_y/pi + 1/12*nu_x*nu_y^2 - 3/16*nu_x^2*nu_y^2`
const W197: Weight = weight(
    &[
        (0.08333333333333333, [1, 2, 0]),
        (0.1061032953945969, [2, 1, 0]),
        (-0.1875, [2, 2, 0]),
    ],
);
/// `1 - 2*nu_x + nu_x^2 + 2/3*nu_x*nu_y^2 - 5/12*nu_x^2*nu_y^2`
const W198: Weight = weight(
    &[
        (1.0, [0, 0, 0]),
        (-2.0, [1, 0, 0]),
        (0.6666666666666666, [1, 2, 0]),
        (1.0, [2, 0, 0]),
        (-0.4166666666666667, [2, 2, 0]),
    ],
);
/// `-8/3*nu_x*nu_y/pi + 1/2*nu_x^2*nu_y + 1/3*nu_x*nu_y^2 - 5/24*nu_x^2*nu_y^2`
const W199: Weight = weight(
    &[
        (-0.8488263631567752, [1, 1, 0]),
        (0.3333333333333333, [1, 2, 0]),
        (0.5, [2, 1, 0]),
        (-0.20833333333333334, [2, 2, 0]),
    ],
);
/// `1 - 4*nu_x + 3*nu_x^2 + 8/3*nu_x*nu_y^2 - 2*nu_x^2*nu_y^2`
const W200: Weight = weight(
    &[
        (1.0, [0, 0, 0]),
        (-4.0, [1, 0, 0]),
        (2.6666666666666665, [1, 2, 0]),
        (3.0, [2, 0, 0]),
        (-2.0, [2, 2, 0]),
    ],
);
/// `-8*nu_x*nu_y/pi + 2*nu_x^2*nu_y + 4/3*nu_x*nu_y^2 - nu_x^2*nu_y^2`
const W201: Weight = weight(
    &[
        (-2.5464790894703255, [1, 1, 0]),
        (1.3333333333333333, [1, 2, 0]),
        (2.0, [2, 1, 0]),
        (-1.0, [2, 2, 0]),
    ],
);
/// `1 - 3/2*nu_x + 2/3*nu_x^2 + 2*nu_x*nu_y/pi - 1/3*nu_x^2*nu_y`
const W202: Weight = weight(
    &[
        (1.0, [0, 0, 0]),
        (-1.5, [1, 0, 0]),
        (0.6366197723675814, [1, 1, 0]),
        (0.6666666666666666, [2, 0, 0]),
        (-0.3333333333333333, [2, 1, 0]),
    ],
);
/// `1 - 3*nu_x + 2*nu_x^2 + 6*nu_x*nu_y/pi - 4/3*nu_x^2*nu_y`
const W203: Weight = weight(
    &[
        (1.0, [0, 0, 0]),
        (-3.0, [1, 0, 0]),
        (1.909859317102744, [1, 1, 0]),
        (2.0, [2, 0, 0]),
        (-1.3333333333333333, [2, 1, 0]),
    ],
);
/// `-1/8*nu_x + 1/12*nu_x^2 - 5/24*nu_x*nu_y^2 + 5/48*nu_x^2*nu_y^2`
const W204: Weight = weight(
    &[
        (-0.125, [1, 0, 0]),
        (-0.20833333333333334, [1, 2, 0]),
        (0.08333333333333333, [2, 0, 0]),
        (0.10416666666666667, [2, 2, 0]),
    ],
);
/// `1/3*nu_x*nu_y/pi - 1/24*nu_x^2*nu_y - 5/48*nu_x*nu_y^2 + 5/96*nu_x^2*nu_y^2`
const W205: Weight = weight(
    &[
        (0.1061032953945969, [1, 1, 0]),
        (-0.10416666666666667, [1, 2, 0]),
        (-0.041666666666666664, [2, 1, 0]),
        (0.052083333333333336, [2, 2, 0]),
    ],
);
/// `-1/4*nu_x + 1/4*nu_x^2 - 5/6*nu_x*nu_y^2 + 1/2*nu_x^2*nu_y^2`
const W206: Weight = weight(
    &[
        (-0.25, [1, 0, 0]),
        (-0.8333333333333334, [1, 2, 0]),
        (0.25, [2, 0, 0]),
        (0.5, [2, 2, 0]),
    ],
);
/// `nu_x*nu_y/pi - 1/6*nu_x^2*nu_y - 5/12*nu_x*nu_y^2 + 1/4*nu_x^2*nu_y^2`
const W207: Weight = weight(
    &[
        (0.3183098861837907, [1, 1, 0]),
        (-0.4166666666666667, [1, 2, 0]),
        (-0.16666666666666666, [2, 1, 0]),
        (0.25, [2, 2, 0]),
    ],
);
/// `9/4*nu_x - 3/2*nu_x^2 - 3/4*nu_x*nu_y^2 + 5/8*nu_x^2*nu_y^2`
const W208: Weight = weight(
    &[(2.25, [1, 0, 0]), (-0.75, [1, 2, 0]), (-1.5, [2, 0, 0]), (0.625, [2, 2, 0])],
);
/// `3*nu_x*nu_y/pi - 3/4*nu_x^2*nu_y - 3/8*nu_x*nu_y^2 + 5/16*nu_x^2*nu_y^2`
const W209: Weight = weight(
    &[
        (0.954929658551372, [1, 1, 0]),
        (-0.375, [1, 2, 0]),
        (-0.75, [2, 1, 0]),
        (0.3125, [2, 2, 0]),
    ],
);
/// `9/2*nu_x - 9/2*nu_x^2 - 3*nu_x*nu_y^2 + 3*nu_x^2*nu_y^2`
const W210: Weight = weight(
    &[(4.5, [1, 0, 0]), (-3.0, [1, 2, 0]), (-4.5, [2, 0, 0]), (3.0, [2, 2, 0])],
);
/// `9*nu_x*nu_y/pi - 3*nu_x^2*nu_y - 3/2*nu_x*nu_y^2 + 3/2*nu_x^2*nu_y^2`
const W211: Weight = weight(
    &[
        (2.864788975654116, [1, 1, 0]),
        (-1.5, [1, 2, 0]),
        (-3.0, [2, 1, 0]),
        (1.5, [2, 2, 0]),
    ],
);
/// `nu_x - 2/3*nu_x^2 - 4/3*nu_x*nu_y/pi + 1/3*nu_x^2*nu_y`
const W212: Weight = weight(
    &[
        (1.0, [1, 0, 0]),
        (-0.4244131815783876, [1, 1, 0]),
        (-0.6666666666666666, [2, 0, 0]),
        (0.3333333333333333, [2, 1, 0]),
    ],
);
/// `2*nu_x - 2*nu_x^2 - 4*nu_x*nu_y/pi + 4/3*nu_x^2*nu_y`
const W213: Weight = weight(
    &[
        (2.0, [1, 0, 0]),
        (-1.2732395447351628, [1, 1, 0]),
        (-2.0, [2, 0, 0]),
        (1.3333333333333333, [2, 1, 0]),
    ],
);
/// `-1/4*nu_x + 1/6*nu_x^2 + 1/4*nu_x*nu_y^2 - 5/24*nu_x^2*nu_y^2`
const W214: Weight = weight(
    &[
        (-0.25, [1, 0, 0]),
        (0.25, [1, 2, 0]),
        (0.16666666666666666, [2, 0, 0]),
        (-0.20833333333333334, [2, 2, 0]),
    ],
);
/// `-2/3*nu_x*nu_y/pi + 1/6*nu_x^2*nu_y + 1/8*nu_x*nu_y^2 - 5/48*nu_x^2*nu_y^2`
const W215: Weight = weight(
    &[
        (-0.2122065907891938, [1, 1, 0]),
        (0.125, [1, 2, 0]),
        (0.16666666666666666, [2, 1, 0]),
        (-0.10416666666666667, [2, 2, 0]),
    ],
);
/// `-1/2*nu_x + 1/2*nu_x^2 + nu_x*nu_y^2 - nu_x^2*nu_y^2`
const W216: Weight = weight(
    &[(-0.5, [1, 0, 0]), (1.0, [1, 2, 0]), (0.5, [2, 0, 0]), (-1.0, [2, 2, 0])],
);
/// `-2*nu_x*nu_y/pi + 2/3*nu_x^2*nu_y + 1/2*nu_x*nu_y^2 - 1/2*nu_x^2*nu_y^2`
const W217: Weight = weight(
    &[
        (-0.6366197723675814, [1, 1, 0]),
        (0.5, [1, 2, 0]),
        (0.6666666666666666, [2, 1, 0]),
        (-0.5, [2, 2, 0]),
    ],
);
/// `-1/2*nu_x + 1/2*nu_x^2 + 1/6*nu_x*nu_y^2 - 5/24*nu_x^2*nu_y^2`
const W218: Weight = weight(
    &[
        (-0.5, [1, 0, 0]),
        (0.16666666666666666, [1, 2, 0]),
        (0.5, [2, 0, 0]),
        (-0.20833333333333334, [2, 2, 0]),
    ],
);
/// `-2/3*nu_x*nu_y/pi + 1/4*nu_x^2*nu_y + 1/12*nu_x*nu_y^2 - 5/48*nu_x^2*nu_y^2`
const W219: Weight = weight(
    &[
        (-0.2122065907891938, [1, 1, 0]),
        (0.08333333333333333, [1, 2, 0]),
        (0.25, [2, 1, 0]),
        (-0.10416666666666667, [2, 2, 0]),
    ],
);
/// `-nu_x + 3/2*nu_x^2 + 2/3*nu_x*nu_y^2 - nu_x^2*nu_y^2`
const W220: Weight = weight(
    &[
        (-1.0, [1, 0, 0]),
        (0.6666666666666666, [1, 2, 0]),
        (1.5, [2, 0, 0]),
        (-1.0, [2, 2, 0]),
    ],
);
/// `-2*nu_x*nu_y/pi + nu_x^2*nu_y + 1/3*nu_x*nu_y^2 - 1/2*nu_x^2*nu_y^2`
const W221: Weight = weight(
    &[
        (-0.6366197723675814, [1, 1, 0]),
        (0.3333333333333333, [1, 2, 0]),
        (1.0, [2, 1, 0]),
        (-0.5, [2, 2, 0]),
    ],
);
/// `-1/4*nu_x + 1/3*nu_x^2 + 1/3*nu_x*nu_y/pi - 1/6*nu_x^2*nu_y`
const W222: Weight = weight(
    &[
        (-0.25, [1, 0, 0]),
        (0.1061032953945969, [1, 1, 0]),
        (0.3333333333333333, [2, 0, 0]),
        (-0.16666666666666666, [2, 1, 0]),
    ],
);
/// `-1/2*nu_x + nu_x^2 + nu_x*nu_y/pi - 2/3*nu_x^2*nu_y`
const W223: Weight = weight(
    &[
        (-0.5, [1, 0, 0]),
        (0.3183098861837907, [1, 1, 0]),
        (1.0, [2, 0, 0]),
        (-0.6666666666666666, [2, 1, 0]),
    ],
);
/// `-1/16*nu_x + 1/24*nu_x^2 - 1/48*nu_x*nu_y^2 + 5/96*nu_x^2*nu_y^2`
const W224: Weight = weight(
    &[
        (-0.0625, [1, 0, 0]),
        (-0.020833333333333332, [1, 2, 0]),
        (0.041666666666666664, [2, 0, 0]),
        (0.052083333333333336, [2, 2, 0]),
    ],
);
/// `-1/48*nu_x^2*nu_y - 1/96*nu_x*nu_y^2 + 5/192*nu_x^2*nu_y^2`
const W225: Weight = weight(
    &[
        (-0.010416666666666666, [1, 2, 0]),
        (-0.020833333333333332, [2, 1, 0]),
        (0.026041666666666668, [2, 2, 0]),
    ],
);
/// `-1/8*nu_x + 1/8*nu_x^2 - 1/12*nu_x*nu_y^2 + 1/4*nu_x^2*nu_y^2`
const W226: Weight = weight(
    &[
        (-0.125, [1, 0, 0]),
        (-0.08333333333333333, [1, 2, 0]),
        (0.125, [2, 0, 0]),
        (0.25, [2, 2, 0]),
    ],
);
/// `-1/12*nu_x^2*nu_y - 1/24*nu_x*nu_y^2 + 1/8*nu_x^2*nu_y^2`
const W227: Weight = weight(
    &[
        (-0.041666666666666664, [1, 2, 0]),
        (-0.08333333333333333, [2, 1, 0]),
        (0.125, [2, 2, 0]),
    ],
);
/// `3/2*nu_x*nu_y - 3/4*nu_x^2*nu_y - 3/4*nu_x*nu_y^2 + 5/4*nu_x^2*nu_y^2/pi`
const W228: Weight = weight(
    &[
        (1.5, [1, 1, 0]),
        (-0.75, [1, 2, 0]),
        (-0.75, [2, 1, 0]),
        (0.3978873577297383, [2, 2, 0]),
    ],
);
/// `9/2*nu_x*nu_y - 3*nu_x^2*nu_y - 3*nu_x*nu_y^2 + 6*nu_x^2*nu_y^2/pi`
const W229: Weight = weight(
    &[
        (4.5, [1, 1, 0]),
        (-3.0, [1, 2, 0]),
        (-3.0, [2, 1, 0]),
        (1.909859317102744, [2, 2, 0]),
    ],
);
/// `-1/3*nu_x*nu_y + 1/6*nu_x^2*nu_y + 1/4*nu_x*nu_y^2 - 5/12*nu_x^2*nu_y^2/pi`
const W230: Weight = weight(
    &[
        (-0.3333333333333333, [1, 1, 0]),
        (0.25, [1, 2, 0]),
        (0.16666666666666666, [2, 1, 0]),
        (-0.1326291192432461, [2, 2, 0]),
    ],
);
/// `-nu_x*nu_y + 2/3*nu_x^2*nu_y + nu_x*nu_y^2 - 2*nu_x^2*nu_y^2/pi`
const W231: Weight = weight(
    &[
        (-1.0, [1, 1, 0]),
        (1.0, [1, 2, 0]),
        (0.6666666666666666, [2, 1, 0]),
        (-0.6366197723675814, [2, 2, 0]),
    ],
);
/// `1/3*nu_x*nu_y - 1/6*nu_x^2*nu_y`
const W232: Weight = weight(
    &[(0.3333333333333333, [1, 1, 0]), (-0.16666666666666666, [2, 1, 0])],
);
/// `nu_x*nu_y - 2/3*nu_x^2*nu_y`
const W233: Weight = weight(&[(1.0, [1, 1, 0]), (-0.6666666666666666, [2, 1, 0])]);
/// `-1/3*nu_x*nu_y + 1/4*nu_x^2*nu_y + 1/6*nu_x*nu_y^2 - 5/12*nu_x^2*nu_y^2/pi`
const W234: Weight = weight(
    &[
        (-0.3333333333333333, [1, 1, 0]),
        (0.16666666666666666, [1, 2, 0]),
        (0.25, [2, 1, 0]),
        (-0.1326291192432461, [2, 2, 0]),
    ],
);
/// `-nu_x*nu_y + nu_x^2*nu_y + 2/3*nu_x*nu_y^2 - 2*nu_x^2*nu_y^2/pi`
const W235: Weight = weight(
    &[
        (-1.0, [1, 1, 0]),
        (0.6666666666666666, [1, 2, 0]),
        (1.0, [2, 1, 0]),
        (-0.6366197723675814, [2, 2, 0]),
    ],
);
/// `-1/48*nu_x^2*nu_y - 1/48*nu_x*nu_y^2 + 5/48*nu_x^2*nu_y^2/pi`
const W236: Weight = weight(
    &[
        (-0.020833333333333332, [1, 2, 0]),
        (-0.020833333333333332, [2, 1, 0]),
        (0.03315727981081153, [2, 2, 0]),
    ],
);
/// `-1/12*nu_x^2*nu_y - 1/12*nu_x*nu_y^2 + 1/2*nu_x^2*nu_y^2/pi`
const W237: Weight = weight(
    &[
        (-0.08333333333333333, [1, 2, 0]),
        (-0.08333333333333333, [2, 1, 0]),
        (0.15915494309189535, [2, 2, 0]),
    ],
);
/// `-1/12*nu_x*nu_y + 1/12*nu_x^2*nu_y`
const W238: Weight = weight(
    &[(-0.08333333333333333, [1, 1, 0]), (0.08333333333333333, [2, 1, 0])],
);
/// `-1/4*nu_x*nu_y + 1/3*nu_x^2*nu_y`
const W239: Weight = weight(&[(-0.25, [1, 1, 0]), (0.3333333333333333, [2, 1, 0])]);
