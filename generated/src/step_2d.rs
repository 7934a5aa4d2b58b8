// Written by `cargo xtask codegen`. Do not edit: change `crates/codegen` instead.

use crate::kernel::factor;
use crate::table::weight;
use crate::{Factor, Kernel, Machine};
/// One step in 2D, which equals the table in exact arithmetic.
///
/// For each cell: 203 multiplications (most with an addition), 144 other additions,
/// 58 reads, 41 delays and 12 writes.
pub struct Step2d;
impl Kernel for Step2d {
    const DIMENSION: usize = 2;
    const DELAYS: [usize; 3] = [16, 25, 0];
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
        W20,
        W21,
        W22,
        W23,
        W24,
        W25,
        W26,
        W27,
        W28,
        W29,
        W30,
        W31,
        W32,
        W33,
        W34,
        W35,
        W36,
        W37,
        W38,
        W39,
        W40,
        W41,
        W42,
        W43,
        W44,
        W45,
        W46,
        W47,
        W48,
        W49,
        W50,
        W51,
        W52,
        W53,
        W54,
        W55,
        W56,
        W57,
        W58,
        W59,
        W60,
        W61,
        W62,
        W63,
        W64,
        W65,
        W66,
        W67,
        W68,
        W69,
        W70,
        W71,
        W72,
        W73,
        W74,
        W75,
        W76,
        W77,
        W78,
        W79,
        W80,
        W81,
        W82,
        W83,
        W84,
        W85,
        W86,
        W87,
        W88,
        W89,
        W90,
        W91,
        W92,
        W93,
        W94,
        W95,
        W96,
        W97,
        W98,
        W99,
        W100,
        W101,
        W102,
        W103,
        W104,
        W105,
        W106,
        W107,
        W108,
        W109,
        W110,
        W111,
        W112,
        W113,
        W114,
        W115,
        W116,
        W117,
        W118,
        W119,
        W120,
        W121,
        W122,
        W123,
        W124,
        W125,
        W126,
        W127,
        W128,
        W129,
        W130,
        W131,
        W132,
        W133,
        W134,
        W135,
        W136,
        W137,
        W138,
        W139,
        W140,
        W141,
        W142,
        W143,
        W144,
        W145,
        W146,
        W147,
        W148,
        W149,
        W150,
        W151,
        W152,
        W153,
        W154,
        W155,
        W156,
        W157,
        W158,
        W159,
        W160,
        W161,
        W162,
        W163,
        W164,
        W165,
        W166,
        W167,
        W168,
        W169,
        W170,
        W171,
        W172,
        W173,
        W174,
        W175,
        W176,
        W177,
        W178,
        W179,
        W180,
        W181,
        W182,
        W183,
        W184,
        W185,
        W186,
        W187,
        W188,
        W189,
        W190,
        W191,
        W192,
        W193,
        W194,
        W195,
        W196,
        W197,
        W198,
        W199,
        W200,
        W201,
        W202,
    ];
    #[inline(always)]
    fn cell<M: Machine>(m: &mut M) {
        let v0 = m.read([0, 0, 0], 1);
        let v1 = m.read([0, 0, 0], 7);
        let v2 = m.read([-1, 0, 0], 7);
        let v3 = m.add(v1, v2);
        let v4 = m.mul_add(0, v3, v0);
        let v5 = m.read([0, 0, 0], 10);
        let v6 = m.read([-1, 0, 0], 10);
        let v7 = m.add(v5, v6);
        let v8 = m.read([0, -1, 0], 10);
        let v9 = m.read([-1, -1, 0], 10);
        let v10 = m.add(v8, v9);
        let v11 = m.add(v7, v10);
        let v12 = m.mul_add(1, v11, v4);
        let v13 = m.read([0, 0, 0], 11);
        let v14 = m.read([-1, 0, 0], 11);
        let v15 = m.sub(v13, v14);
        let v16 = m.read([0, -1, 0], 11);
        let v17 = m.read([-1, -1, 0], 11);
        let v18 = m.sub(v16, v17);
        let v19 = m.sub(v15, v18);
        let v20 = m.mul_add(2, v19, v12);
        let v21 = m.read([0, 0, 0], 4);
        let v22 = m.read([0, -1, 0], 4);
        let v23 = m.add(v21, v22);
        let v24 = m.mul_add(3, v11, v23);
        let v25 = m.mul_add(4, v19, v24);
        let v26 = m.sub(v21, v22);
        let v27 = m.read([0, 0, 0], 8);
        let v28 = m.read([-1, 0, 0], 8);
        let v29 = m.sub(v27, v28);
        let v30 = m.mul_add(5, v29, v26);
        let v31 = m.sub(v7, v10);
        let v32 = m.mul_add(6, v31, v30);
        let v33 = m.add(v15, v18);
        let v34 = m.mul_add(7, v33, v32);
        let v35 = m.read([0, 0, 0], 6);
        let v36 = m.read([-1, 0, 0], 6);
        let v37 = m.sub(v35, v36);
        let v38 = m.read([0, 0, 0], 9);
        let v39 = m.read([-1, 0, 0], 9);
        let v40 = m.sub(v38, v39);
        let v41 = m.read([0, -1, 0], 9);
        let v42 = m.read([-1, -1, 0], 9);
        let v43 = m.sub(v41, v42);
        let v44 = m.add(v40, v43);
        let v45 = m.sub(v40, v43);
        let v46 = m.mul(8, v20);
        let v47 = m.mul(9, v34);
        let v48 = m.mul_add(10, v25, v46);
        let v49 = m.mul_add(11, v45, v47);
        let v50 = m.mul_add(12, v37, v48);
        let v51 = m.mul_add(13, v44, v50);
        let v52 = m.sub(v51, v49);
        let v53 = m.delay(1, 0, v52);
        let v54 = m.add(v51, v49);
        let v55 = m.add(v54, v53);
        let v56 = m.read([0, -1, 0], 4);
        let v57 = m.add(v55, v56);
        m.write([0, -1, 0], 4, v57);
        let v59 = m.mul(14, v20);
        let v60 = m.mul_add(15, v25, v59);
        let v61 = m.mul_add(16, v37, v60);
        let v62 = m.mul_add(17, v44, v61);
        let v63 = m.mul(18, v20);
        let v64 = m.mul_add(19, v25, v63);
        let v65 = m.mul_add(20, v37, v64);
        let v66 = m.mul_add(21, v44, v65);
        let v67 = m.mul(22, v20);
        let v68 = m.mul_add(23, v25, v67);
        let v69 = m.mul(24, v20);
        let v70 = m.mul_add(25, v25, v69);
        let v71 = m.mul(26, v34);
        let v72 = m.mul_add(27, v45, v71);
        let v73 = m.mul(28, v20);
        let v74 = m.mul(29, v34);
        let v75 = m.mul_add(30, v25, v73);
        let v76 = m.mul_add(31, v45, v74);
        let v77 = m.mul_add(32, v37, v75);
        let v78 = m.mul_add(33, v44, v77);
        let v79 = m.sub(v78, v76);
        let v80 = m.delay(1, 1, v79);
        let v81 = m.add(v78, v76);
        let v82 = m.add(v81, v80);
        let v83 = m.mul(34, v20);
        let v84 = m.mul(35, v34);
        let v85 = m.mul_add(36, v25, v83);
        let v86 = m.mul_add(37, v45, v84);
        let v87 = m.mul_add(38, v37, v85);
        let v88 = m.mul_add(39, v44, v87);
        let v89 = m.sub(v88, v86);
        let v90 = m.delay(1, 2, v89);
        let v91 = m.add(v88, v86);
        let v92 = m.add(v91, v90);
        let v93 = m.mul(40, v20);
        let v94 = m.mul(41, v34);
        let v95 = m.mul_add(42, v25, v93);
        let v96 = m.sub(v95, v94);
        let v97 = m.delay(1, 3, v96);
        let v98 = m.add(v95, v94);
        let v99 = m.add(v98, v97);
        let v100 = m.mul(43, v20);
        let v101 = m.mul(44, v34);
        let v102 = m.mul_add(45, v25, v100);
        let v103 = m.sub(v102, v101);
        let v104 = m.delay(1, 4, v103);
        let v105 = m.add(v102, v101);
        let v106 = m.add(v105, v104);
        let v107 = m.mul(46, v20);
        let v108 = m.mul(47, v34);
        let v109 = m.mul_add(48, v25, v107);
        let v110 = m.mul_add(49, v37, v109);
        let v111 = m.mul_add(50, v44, v110);
        let v112 = m.sub(v108, v111);
        let v113 = m.delay(1, 5, v112);
        let v114 = m.add(v108, v111);
        let v115 = m.add(v114, v113);
        let v116 = m.mul(51, v20);
        let v117 = m.mul(52, v34);
        let v118 = m.mul_add(53, v25, v116);
        let v119 = m.mul_add(54, v37, v118);
        let v120 = m.mul_add(55, v44, v119);
        let v121 = m.sub(v117, v120);
        let v122 = m.delay(1, 6, v121);
        let v123 = m.add(v117, v120);
        let v124 = m.add(v123, v122);
        let v125 = m.read([0, 0, 0], 5);
        let v126 = m.read([0, -1, 0], 5);
        let v127 = m.sub(v125, v126);
        let v128 = m.read([0, 0, 0], 11);
        let v129 = m.read([-1, 0, 0], 11);
        let v130 = m.add(v128, v129);
        let v131 = m.read([0, -1, 0], 11);
        let v132 = m.read([-1, -1, 0], 11);
        let v133 = m.add(v131, v132);
        let v134 = m.sub(v130, v133);
        let v135 = m.mul_add(56, v134, v127);
        let v136 = m.read([0, 0, 0], 7);
        let v137 = m.read([-1, 0, 0], 7);
        let v138 = m.sub(v136, v137);
        let v139 = m.mul_add(57, v134, v138);
        let v140 = m.read([0, 0, 0], 10);
        let v141 = m.read([-1, 0, 0], 10);
        let v142 = m.sub(v140, v141);
        let v143 = m.read([0, -1, 0], 10);
        let v144 = m.read([-1, -1, 0], 10);
        let v145 = m.sub(v143, v144);
        let v146 = m.add(v142, v145);
        let v147 = m.mul_add(58, v134, v146);
        let v148 = m.read([0, 0, 0], 2);
        let v149 = m.add(v125, v126);
        let v150 = m.mul_add(59, v149, v148);
        let v151 = m.sub(v142, v145);
        let v152 = m.mul_add(60, v151, v150);
        let v153 = m.add(v130, v133);
        let v154 = m.mul_add(61, v153, v152);
        let v155 = m.read([0, 0, 0], 8);
        let v156 = m.read([-1, 0, 0], 8);
        let v157 = m.add(v155, v156);
        let v158 = m.mul_add(62, v151, v157);
        let v159 = m.mul_add(63, v153, v158);
        let v160 = m.read([0, 0, 0], 0);
        let v161 = m.read([0, 0, 0], 3);
        let v162 = m.read([0, -1, 0], 3);
        let v163 = m.add(v161, v162);
        let v164 = m.read([0, 0, 0], 6);
        let v165 = m.read([-1, 0, 0], 6);
        let v166 = m.add(v164, v165);
        let v167 = m.read([0, 0, 0], 9);
        let v168 = m.read([-1, 0, 0], 9);
        let v169 = m.add(v167, v168);
        let v170 = m.read([0, -1, 0], 9);
        let v171 = m.read([-1, -1, 0], 9);
        let v172 = m.add(v170, v171);
        let v173 = m.add(v169, v172);
        let v174 = m.sub(v161, v162);
        let v175 = m.sub(v169, v172);
        let v176 = m.mul(64, v135);
        let v177 = m.mul(65, v154);
        let v178 = m.mul_add(66, v139, v176);
        let v179 = m.mul_add(67, v159, v177);
        let v180 = m.mul_add(68, v147, v178);
        let v181 = m.mul_add(69, v174, v179);
        let v182 = m.mul_add(70, v160, v180);
        let v183 = m.mul_add(71, v175, v181);
        let v184 = m.mul_add(72, v163, v182);
        let v185 = m.mul_add(73, v166, v184);
        let v186 = m.mul_add(74, v173, v185);
        let v187 = m.sub(v186, v183);
        let v188 = m.delay(1, 7, v187);
        let v189 = m.add(v186, v183);
        let v190 = m.add(v189, v188);
        m.write([0, -1, 0], 3, v190);
        let v192 = m.mul(75, v135);
        let v193 = m.mul(76, v154);
        let v194 = m.mul_add(77, v139, v192);
        let v195 = m.mul_add(78, v159, v193);
        let v196 = m.mul_add(79, v147, v194);
        let v197 = m.mul_add(80, v174, v195);
        let v198 = m.mul_add(81, v160, v196);
        let v199 = m.mul_add(82, v175, v197);
        let v200 = m.mul_add(83, v163, v198);
        let v201 = m.mul_add(84, v166, v200);
        let v202 = m.mul_add(85, v173, v201);
        let v203 = m.sub(v202, v199);
        let v204 = m.delay(1, 8, v203);
        let v205 = m.add(v202, v199);
        let v206 = m.add(v205, v204);
        let v207 = m.delay(1, 9, v206);
        let v208 = m.sub(v206, v207);
        let v209 = m.delay(0, 0, v208);
        let v210 = m.mul(86, v135);
        let v211 = m.mul(87, v154);
        let v212 = m.mul_add(88, v139, v210);
        let v213 = m.mul_add(89, v159, v211);
        let v214 = m.mul_add(90, v147, v212);
        let v215 = m.mul_add(91, v160, v214);
        let v216 = m.mul_add(92, v163, v215);
        let v217 = m.mul_add(93, v166, v216);
        let v218 = m.mul_add(94, v173, v217);
        let v219 = m.sub(v213, v218);
        let v220 = m.delay(1, 10, v219);
        let v221 = m.add(v213, v218);
        let v222 = m.add(v221, v220);
        let v223 = m.read([0, -1, 0], 5);
        let v224 = m.add(v222, v223);
        let v225 = m.mul(95, v135);
        let v226 = m.mul(96, v154);
        let v227 = m.mul_add(97, v139, v225);
        let v228 = m.mul_add(98, v159, v226);
        let v229 = m.mul_add(99, v147, v227);
        let v230 = m.mul_add(100, v160, v229);
        let v231 = m.mul_add(101, v163, v230);
        let v232 = m.mul_add(102, v166, v231);
        let v233 = m.mul_add(103, v173, v232);
        let v234 = m.sub(v228, v233);
        let v235 = m.delay(1, 11, v234);
        let v236 = m.add(v228, v233);
        let v237 = m.add(v236, v235);
        let v238 = m.read([0, -1, 0], 5);
        let v239 = m.mul_add(104, v238, v237);
        let v240 = m.delay(1, 12, v239);
        let v241 = m.sub(v239, v240);
        let v242 = m.delay(0, 1, v241);
        m.write([0, -1, 0], 5, v224);
        let v244 = m.mul(105, v135);
        let v245 = m.mul_add(106, v139, v244);
        let v246 = m.mul_add(107, v147, v245);
        let v247 = m.mul_add(108, v160, v246);
        let v248 = m.mul_add(109, v163, v247);
        let v249 = m.mul_add(110, v166, v248);
        let v250 = m.mul_add(111, v173, v249);
        let v251 = m.sub(v250, v62);
        let v252 = m.delay(0, 2, v251);
        let v253 = m.add(v250, v62);
        let v254 = m.add(v253, v252);
        m.write([-1, 0, 0], 6, v254);
        let v256 = m.mul(112, v135);
        let v257 = m.mul_add(113, v139, v256);
        let v258 = m.mul_add(114, v147, v257);
        let v259 = m.mul_add(115, v160, v258);
        let v260 = m.mul_add(116, v163, v259);
        let v261 = m.mul_add(117, v166, v260);
        let v262 = m.mul_add(118, v173, v261);
        let v263 = m.sub(v262, v66);
        let v264 = m.delay(0, 3, v263);
        let v265 = m.add(v262, v66);
        let v266 = m.add(v265, v264);
        let v267 = m.delay(1, 13, v266);
        let v268 = m.mul(119, v135);
        let v269 = m.mul_add(120, v139, v268);
        let v270 = m.mul_add(121, v147, v269);
        let v271 = m.mul_add(122, v160, v270);
        let v272 = m.mul_add(123, v163, v271);
        let v273 = m.mul_add(124, v166, v272);
        let v274 = m.mul_add(125, v173, v273);
        let v275 = m.sub(v68, v274);
        let v276 = m.delay(0, 4, v275);
        let v277 = m.add(v68, v274);
        let v278 = m.add(v277, v276);
        let v279 = m.read([-1, 0, 0], 7);
        let v280 = m.add(v278, v279);
        let v281 = m.mul(126, v135);
        let v282 = m.mul_add(127, v139, v281);
        let v283 = m.mul_add(128, v147, v282);
        let v284 = m.mul_add(129, v160, v283);
        let v285 = m.mul_add(130, v163, v284);
        let v286 = m.mul_add(131, v166, v285);
        let v287 = m.mul_add(132, v173, v286);
        let v288 = m.sub(v70, v287);
        let v289 = m.delay(0, 5, v288);
        let v290 = m.add(v70, v287);
        let v291 = m.add(v290, v289);
        let v292 = m.read([-1, 0, 0], 7);
        let v293 = m.mul_add(133, v292, v291);
        let v294 = m.delay(1, 14, v293);
        m.write([-1, 0, 0], 7, v280);
        let v296 = m.mul(134, v154);
        let v297 = m.mul_add(135, v159, v296);
        let v298 = m.mul_add(136, v174, v297);
        let v299 = m.mul_add(137, v175, v298);
        let v300 = m.sub(v299, v72);
        let v301 = m.delay(0, 6, v300);
        let v302 = m.add(v299, v72);
        let v303 = m.add(v302, v301);
        let v304 = m.read([-1, 0, 0], 8);
        let v305 = m.add(v303, v304);
        m.write([-1, 0, 0], 8, v305);
        let v307 = m.mul(138, v135);
        let v308 = m.mul(139, v154);
        let v309 = m.mul_add(140, v139, v307);
        let v310 = m.mul_add(141, v159, v308);
        let v311 = m.mul_add(142, v147, v309);
        let v312 = m.mul_add(143, v174, v310);
        let v313 = m.mul_add(144, v160, v311);
        let v314 = m.mul_add(145, v175, v312);
        let v315 = m.mul_add(146, v163, v313);
        let v316 = m.mul_add(147, v166, v315);
        let v317 = m.mul_add(148, v173, v316);
        let v318 = m.sub(v317, v314);
        let v319 = m.delay(1, 15, v318);
        let v320 = m.add(v317, v314);
        let v321 = m.add(v320, v319);
        let v322 = m.sub(v321, v82);
        let v323 = m.delay(0, 7, v322);
        let v324 = m.add(v321, v82);
        let v325 = m.add(v324, v323);
        m.write([-1, -1, 0], 9, v325);
        let v327 = m.mul(149, v135);
        let v328 = m.mul(150, v154);
        let v329 = m.mul_add(151, v139, v327);
        let v330 = m.mul_add(152, v159, v328);
        let v331 = m.mul_add(153, v147, v329);
        let v332 = m.mul_add(154, v174, v330);
        let v333 = m.mul_add(155, v160, v331);
        let v334 = m.mul_add(156, v175, v332);
        let v335 = m.mul_add(157, v163, v333);
        let v336 = m.mul_add(158, v166, v335);
        let v337 = m.mul_add(159, v173, v336);
        let v338 = m.sub(v337, v334);
        let v339 = m.delay(1, 16, v338);
        let v340 = m.add(v337, v334);
        let v341 = m.add(v340, v339);
        let v342 = m.sub(v341, v92);
        let v343 = m.delay(0, 8, v342);
        let v344 = m.add(v341, v92);
        let v345 = m.add(v344, v343);
        let v346 = m.delay(1, 17, v345);
        let v347 = m.add(v345, v346);
        let v348 = m.add(v267, v347);
        let v349 = m.delay(0, 9, v348);
        let v350 = m.sub(v348, v349);
        let v351 = m.read([-1, -1, 0], 1);
        let v352 = m.add(v351, v350);
        let v353 = m.mul(160, v345);
        let v354 = m.delay(1, 18, v353);
        let v355 = m.sub(v353, v354);
        let v356 = m.delay(0, 10, v355);
        let v357 = m.add(v355, v356);
        let v358 = m.add(v209, v357);
        let v359 = m.read([-1, -1, 0], 2);
        let v360 = m.add(v359, v358);
        m.write([-1, -1, 0], 1, v352);
        m.write([-1, -1, 0], 2, v360);
        let v363 = m.mul(161, v135);
        let v364 = m.mul(162, v154);
        let v365 = m.mul_add(163, v139, v363);
        let v366 = m.mul_add(164, v159, v364);
        let v367 = m.mul_add(165, v147, v365);
        let v368 = m.mul_add(166, v174, v366);
        let v369 = m.mul_add(167, v160, v367);
        let v370 = m.mul_add(168, v175, v368);
        let v371 = m.mul_add(169, v163, v369);
        let v372 = m.mul_add(170, v166, v371);
        let v373 = m.mul_add(171, v173, v372);
        let v374 = m.sub(v373, v370);
        let v375 = m.delay(1, 19, v374);
        let v376 = m.add(v373, v370);
        let v377 = m.add(v376, v375);
        let v378 = m.sub(v99, v377);
        let v379 = m.delay(0, 11, v378);
        let v380 = m.add(v99, v377);
        let v381 = m.add(v380, v379);
        let v382 = m.read([-1, -1, 0], 10);
        let v383 = m.add(v381, v382);
        let v384 = m.mul(172, v135);
        let v385 = m.mul(173, v154);
        let v386 = m.mul_add(174, v139, v384);
        let v387 = m.mul_add(175, v159, v385);
        let v388 = m.mul_add(176, v147, v386);
        let v389 = m.mul_add(177, v174, v387);
        let v390 = m.mul_add(178, v160, v388);
        let v391 = m.mul_add(179, v175, v389);
        let v392 = m.mul_add(180, v163, v390);
        let v393 = m.mul_add(181, v166, v392);
        let v394 = m.mul_add(182, v173, v393);
        let v395 = m.sub(v394, v391);
        let v396 = m.delay(1, 20, v395);
        let v397 = m.add(v394, v391);
        let v398 = m.add(v397, v396);
        let v399 = m.sub(v106, v398);
        let v400 = m.delay(0, 12, v399);
        let v401 = m.add(v106, v398);
        let v402 = m.add(v401, v400);
        let v403 = m.read([-1, -1, 0], 10);
        let v404 = m.mul_add(183, v403, v402);
        let v405 = m.delay(1, 21, v404);
        let v406 = m.add(v404, v405);
        let v407 = m.add(v294, v406);
        m.write([-1, -1, 0], 10, v383);
        let v409 = m.mul(184, v135);
        let v410 = m.mul(185, v154);
        let v411 = m.mul_add(186, v139, v409);
        let v412 = m.mul_add(187, v159, v410);
        let v413 = m.mul_add(188, v147, v411);
        let v414 = m.mul_add(189, v160, v413);
        let v415 = m.mul_add(190, v163, v414);
        let v416 = m.mul_add(191, v166, v415);
        let v417 = m.mul_add(192, v173, v416);
        let v418 = m.sub(v412, v417);
        let v419 = m.delay(1, 22, v418);
        let v420 = m.add(v412, v417);
        let v421 = m.add(v420, v419);
        let v422 = m.sub(v421, v115);
        let v423 = m.delay(0, 13, v422);
        let v424 = m.add(v421, v115);
        let v425 = m.add(v424, v423);
        let v426 = m.read([-1, -1, 0], 11);
        let v427 = m.add(v425, v426);
        let v428 = m.mul(193, v135);
        let v429 = m.mul(194, v154);
        let v430 = m.mul_add(195, v139, v428);
        let v431 = m.mul_add(196, v159, v429);
        let v432 = m.mul_add(197, v147, v430);
        let v433 = m.mul_add(198, v160, v432);
        let v434 = m.mul_add(199, v163, v433);
        let v435 = m.mul_add(200, v166, v434);
        let v436 = m.mul_add(201, v173, v435);
        let v437 = m.sub(v431, v436);
        let v438 = m.delay(1, 23, v437);
        let v439 = m.add(v431, v436);
        let v440 = m.add(v439, v438);
        let v441 = m.sub(v440, v124);
        let v442 = m.delay(0, 14, v441);
        let v443 = m.add(v440, v124);
        let v444 = m.add(v443, v442);
        let v445 = m.read([-1, -1, 0], 11);
        let v446 = m.mul_add(202, v445, v444);
        let v447 = m.delay(1, 24, v446);
        let v448 = m.sub(v446, v447);
        let v449 = m.sub(v448, v407);
        let v450 = m.delay(0, 15, v449);
        let v451 = m.add(v448, v407);
        let v452 = m.add(v451, v450);
        let v453 = m.add(v242, v452);
        let v454 = m.read([-1, -1, 0], 0);
        let v455 = m.add(v454, v453);
        m.write([-1, -1, 0], 11, v427);
        m.write([-1, -1, 0], 0, v455);
    }
}
/// `-1/3`
const W0: Factor = factor(weight(&[(-0.3333333333333333, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/12`
const W1: Factor = factor(weight(&[(-0.08333333333333333, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/12*nu_y/nu_x`
const W2: Factor = factor(weight(&[(-0.08333333333333333, [0, 1, 0])]), [1, 0, 0], 0);
/// `-1/2`
const W3: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/4*nu_y/nu_x`
const W4: Factor = factor(weight(&[(-0.25, [0, 1, 0])]), [1, 0, 0], 0);
/// `nu_y/nu_x`
const W5: Factor = factor(weight(&[(1.0, [0, 1, 0])]), [1, 0, 0], 0);
/// `-1/2`
const W6: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/2*nu_y/nu_x`
const W7: Factor = factor(weight(&[(-0.5, [0, 1, 0])]), [1, 0, 0], 0);
/// `-6*nu_x^2*nu_y + 3*nu_x^2*nu_y^2`
const W8: Factor = factor(weight(&[(-6.0, [2, 1, 0]), (3.0, [2, 2, 0])]), [0, 0, 0], 0);
/// `nu_x^2 - 2/3*nu_x^2*nu_y`
const W9: Factor = factor(
    weight(&[(1.0, [2, 0, 0]), (-0.6666666666666666, [2, 1, 0])]),
    [0, 0, 0],
    0,
);
/// `-nu_x^2 + 2*nu_x^2*nu_y - nu_x^2*nu_y^2`
const W10: Factor = factor(
    weight(&[(-1.0, [2, 0, 0]), (2.0, [2, 1, 0]), (-1.0, [2, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x - 1/4*nu_x*nu_y`
const W11: Factor = factor(
    weight(&[(0.25, [1, 0, 0]), (-0.25, [1, 1, 0])]),
    [0, 0, 0],
    -1,
);
/// `-nu_x*nu_y + 2/3*nu_x*nu_y^2`
const W12: Factor = factor(
    weight(&[(-1.0, [1, 1, 0]), (0.6666666666666666, [1, 2, 0])]),
    [0, 0, 0],
    -1,
);
/// `-1/4*nu_x + 1/2*nu_x*nu_y - 1/3*nu_x*nu_y^2`
const W13: Factor = factor(
    weight(&[(-0.25, [1, 0, 0]), (0.5, [1, 1, 0]), (-0.3333333333333333, [1, 2, 0])]),
    [0, 0, 0],
    -1,
);
/// `-9/2*nu_x + 9/2*nu_x^2 + 6*nu_x*nu_y^2 - 9/2*nu_x^2*nu_y^2`
const W14: Factor = factor(
    weight(&[(-4.5, [1, 0, 0]), (6.0, [1, 2, 0]), (4.5, [2, 0, 0]), (-4.5, [2, 2, 0])]),
    [0, 0, 0],
    1,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 2*nu_x*nu_y^2 + 3/2*nu_x^2*nu_y^2`
const W15: Factor = factor(
    weight(&[(0.5, [1, 0, 0]), (-2.0, [1, 2, 0]), (-0.5, [2, 0, 0]), (1.5, [2, 2, 0])]),
    [0, 0, 0],
    1,
);
/// `-1/4 + 1/2*nu_x + nu_y^2 - nu_x*nu_y^2`
const W16: Factor = factor(
    weight(&[(-0.25, [0, 0, 0]), (1.0, [0, 2, 0]), (0.5, [1, 0, 0]), (-1.0, [1, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y^2 + 1/2*nu_x*nu_y^2`
const W17: Factor = factor(weight(&[(-0.5, [0, 2, 0]), (0.5, [1, 2, 0])]), [0, 0, 0], 0);
/// `3/2*nu_x^2 - nu_x^3 - nu_x^2*nu_y^2 + 5/8*nu_x^3*nu_y^2`
const W18: Factor = factor(
    weight(
        &[(1.5, [2, 0, 0]), (-1.0, [2, 2, 0]), (-1.0, [3, 0, 0]), (0.625, [3, 2, 0])],
    ),
    [0, 0, 0],
    0,
);
/// `-1/6*nu_x^2 + 1/9*nu_x^3 + 1/3*nu_x^2*nu_y^2 - 5/24*nu_x^3*nu_y^2`
const W19: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [2, 0, 0]),
            (0.3333333333333333, [2, 2, 0]),
            (0.1111111111111111, [3, 0, 0]),
            (-0.20833333333333334, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/6*nu_x - 1/6*nu_x^2 - 2/9*nu_x*nu_y^2 + 1/6*nu_x^2*nu_y^2`
const W20: Factor = factor(
    weight(
        &[
            (0.16666666666666666, [1, 0, 0]),
            (-0.2222222222222222, [1, 2, 0]),
            (-0.16666666666666666, [2, 0, 0]),
            (0.16666666666666666, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/9*nu_x*nu_y^2 - 1/12*nu_x^2*nu_y^2`
const W21: Factor = factor(
    weight(&[(0.1111111111111111, [1, 2, 0]), (-0.08333333333333333, [2, 2, 0])]),
    [0, 0, 0],
    -1,
);
/// `9/2*nu_x - 9/2*nu_x^2 - 3*nu_x*nu_y^2 + 3*nu_x^2*nu_y^2`
const W22: Factor = factor(
    weight(&[(4.5, [1, 0, 0]), (-3.0, [1, 2, 0]), (-4.5, [2, 0, 0]), (3.0, [2, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + nu_x*nu_y^2 - nu_x^2*nu_y^2`
const W23: Factor = factor(
    weight(&[(-0.5, [1, 0, 0]), (1.0, [1, 2, 0]), (0.5, [2, 0, 0]), (-1.0, [2, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `-3/2*nu_x^2 + nu_x^3 + 1/2*nu_x^2*nu_y^2 - 5/12*nu_x^3*nu_y^2`
const W24: Factor = factor(
    weight(
        &[
            (-1.5, [2, 0, 0]),
            (0.5, [2, 2, 0]),
            (1.0, [3, 0, 0]),
            (-0.4166666666666667, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/6*nu_x^2 - 1/9*nu_x^3 - 1/6*nu_x^2*nu_y^2 + 5/36*nu_x^3*nu_y^2`
const W25: Factor = factor(
    weight(
        &[
            (0.16666666666666666, [2, 0, 0]),
            (-0.16666666666666666, [2, 2, 0]),
            (-0.1111111111111111, [3, 0, 0]),
            (0.1388888888888889, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `nu_x*nu_y - 2/3*nu_x^2*nu_y`
const W26: Factor = factor(
    weight(&[(1.0, [1, 1, 0]), (-0.6666666666666666, [2, 1, 0])]),
    [0, 0, 0],
    0,
);
/// `1/4*nu_y - 1/4*nu_x*nu_y`
const W27: Factor = factor(
    weight(&[(0.25, [0, 1, 0]), (-0.25, [1, 1, 0])]),
    [0, 0, 0],
    -1,
);
/// `-9/2*nu_x*nu_y + 12*nu_x^2*nu_y/pi + 3*nu_x*nu_y^2 - 9/4*nu_x^2*nu_y^2`
const W28: Factor = factor(
    weight(
        &[
            (-4.5, [1, 1, 0]),
            (3.0, [1, 2, 0]),
            (3.819718634205488, [2, 1, 0]),
            (-2.25, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 1/2*nu_x*nu_y + 4/3*nu_x^2*nu_y/pi`
const W29: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-0.5, [1, 1, 0]),
            (-0.5, [2, 0, 0]),
            (0.4244131815783876, [2, 1, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + 3/2*nu_x*nu_y - 4*nu_x^2*nu_y/pi - nu_x*nu_y^2 + 3/4*nu_x^2*nu_y^2`
const W30: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (1.5, [1, 1, 0]),
            (-1.0, [1, 2, 0]),
            (0.5, [2, 0, 0]),
            (-1.2732395447351628, [2, 1, 0]),
            (0.75, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/16 - 1/8*nu_x - 1/8*nu_y + 1/2*nu_x*nu_y/pi`
const W31: Factor = factor(
    weight(
        &[
            (0.0625, [0, 0, 0]),
            (-0.125, [0, 1, 0]),
            (-0.125, [1, 0, 0]),
            (0.15915494309189535, [1, 1, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y + 2*nu_x*nu_y/pi + 1/2*nu_y^2 - 1/2*nu_x*nu_y^2`
const W32: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 0]),
            (0.5, [0, 2, 0]),
            (0.6366197723675814, [1, 1, 0]),
            (-0.5, [1, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/16 + 1/8*nu_x + 1/4*nu_y - nu_x*nu_y/pi - 1/4*nu_y^2 + 1/4*nu_x*nu_y^2`
const W33: Factor = factor(
    weight(
        &[
            (-0.0625, [0, 0, 0]),
            (0.25, [0, 1, 0]),
            (-0.25, [0, 2, 0]),
            (0.125, [1, 0, 0]),
            (-0.3183098861837907, [1, 1, 0]),
            (0.25, [1, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x^2*nu_y - 1/2*nu_x^3*nu_y/pi - 1/8*nu_x^2*nu_y^2 + 5/64*nu_x^3*nu_y^2`
const W34: Factor = factor(
    weight(
        &[
            (0.25, [2, 1, 0]),
            (-0.125, [2, 2, 0]),
            (-0.15915494309189535, [3, 1, 0]),
            (0.078125, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/24*nu_x^2 + 1/36*nu_x^3 + 1/36*nu_x^2*nu_y - 1/18*nu_x^3*nu_y/pi`
const W35: Factor = factor(
    weight(
        &[
            (-0.041666666666666664, [2, 0, 0]),
            (0.027777777777777776, [2, 1, 0]),
            (0.027777777777777776, [3, 0, 0]),
            (-0.017683882565766147, [3, 1, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/24*nu_x^2 - 1/36*nu_x^3 - 1/12*nu_x^2*nu_y + 1/6*nu_x^3*nu_y/pi + 1/24*nu_x^2*nu_y^2 - 5/192*nu_x^3*nu_y^2`
const W36: Factor = factor(
    weight(
        &[
            (0.041666666666666664, [2, 0, 0]),
            (-0.08333333333333333, [2, 1, 0]),
            (0.041666666666666664, [2, 2, 0]),
            (-0.027777777777777776, [3, 0, 0]),
            (0.05305164769729845, [3, 1, 0]),
            (-0.026041666666666668, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/96*nu_x + 1/96*nu_x^2 + 1/96*nu_x*nu_y - 1/36*nu_x^2*nu_y/pi`
const W37: Factor = factor(
    weight(
        &[
            (-0.010416666666666666, [1, 0, 0]),
            (0.010416666666666666, [1, 1, 0]),
            (0.010416666666666666, [2, 0, 0]),
            (-0.008841941282883074, [2, 1, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/24*nu_x*nu_y - 1/9*nu_x^2*nu_y/pi - 1/36*nu_x*nu_y^2 + 1/48*nu_x^2*nu_y^2`
const W38: Factor = factor(
    weight(
        &[
            (0.041666666666666664, [1, 1, 0]),
            (-0.027777777777777776, [1, 2, 0]),
            (-0.035367765131532294, [2, 1, 0]),
            (0.020833333333333332, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/96*nu_x - 1/96*nu_x^2 - 1/48*nu_x*nu_y + 1/18*nu_x^2*nu_y/pi + 1/72*nu_x*nu_y^2 - 1/96*nu_x^2*nu_y^2`
const W39: Factor = factor(
    weight(
        &[
            (0.010416666666666666, [1, 0, 0]),
            (-0.020833333333333332, [1, 1, 0]),
            (0.013888888888888888, [1, 2, 0]),
            (-0.010416666666666666, [2, 0, 0]),
            (0.017683882565766147, [2, 1, 0]),
            (-0.010416666666666666, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `9*nu_x*nu_y/pi - 3*nu_x^2*nu_y - 3/2*nu_x*nu_y^2 + 3/2*nu_x^2*nu_y^2`
const W40: Factor = factor(
    weight(
        &[
            (2.864788975654116, [1, 1, 0]),
            (-1.5, [1, 2, 0]),
            (-3.0, [2, 1, 0]),
            (1.5, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + nu_x*nu_y/pi - 1/3*nu_x^2*nu_y`
const W41: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (0.3183098861837907, [1, 1, 0]),
            (0.5, [2, 0, 0]),
            (-0.3333333333333333, [2, 1, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 3*nu_x*nu_y/pi + nu_x^2*nu_y + 1/2*nu_x*nu_y^2 - 1/2*nu_x^2*nu_y^2`
const W42: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-0.954929658551372, [1, 1, 0]),
            (0.5, [1, 2, 0]),
            (-0.5, [2, 0, 0]),
            (1.0, [2, 1, 0]),
            (-0.5, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x^2*nu_y/pi + 1/8*nu_x^3*nu_y + 1/16*nu_x^2*nu_y^2 - 5/96*nu_x^3*nu_y^2`
const W43: Factor = factor(
    weight(
        &[
            (-0.15915494309189535, [2, 1, 0]),
            (0.0625, [2, 2, 0]),
            (0.125, [3, 1, 0]),
            (-0.052083333333333336, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/24*nu_x^2 - 1/36*nu_x^3 - 1/18*nu_x^2*nu_y/pi + 1/72*nu_x^3*nu_y`
const W44: Factor = factor(
    weight(
        &[
            (0.041666666666666664, [2, 0, 0]),
            (-0.017683882565766147, [2, 1, 0]),
            (-0.027777777777777776, [3, 0, 0]),
            (0.013888888888888888, [3, 1, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/24*nu_x^2 + 1/36*nu_x^3 + 1/6*nu_x^2*nu_y/pi - 1/24*nu_x^3*nu_y - 1/48*nu_x^2*nu_y^2 + 5/288*nu_x^3*nu_y^2`
const W45: Factor = factor(
    weight(
        &[
            (-0.041666666666666664, [2, 0, 0]),
            (0.05305164769729845, [2, 1, 0]),
            (-0.020833333333333332, [2, 2, 0]),
            (0.027777777777777776, [3, 0, 0]),
            (-0.041666666666666664, [3, 1, 0]),
            (0.017361111111111112, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `9/2*nu_x*nu_y - 3*nu_x^2*nu_y - 3*nu_x*nu_y^2 + 6*nu_x^2*nu_y^2/pi`
const W46: Factor = factor(
    weight(
        &[
            (4.5, [1, 1, 0]),
            (-3.0, [1, 2, 0]),
            (-3.0, [2, 1, 0]),
            (1.909859317102744, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x + nu_x^2/pi + 1/2*nu_x*nu_y - 1/3*nu_x^2*nu_y`
const W47: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (0.5, [1, 1, 0]),
            (0.3183098861837907, [2, 0, 0]),
            (-0.3333333333333333, [2, 1, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x - nu_x^2/pi - 3/2*nu_x*nu_y + nu_x^2*nu_y + nu_x*nu_y^2 - 2*nu_x^2*nu_y^2/pi`
const W48: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-1.5, [1, 1, 0]),
            (1.0, [1, 2, 0]),
            (-0.3183098861837907, [2, 0, 0]),
            (1.0, [2, 1, 0]),
            (-0.6366197723675814, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y - 1/2*nu_x*nu_y - 1/2*nu_y^2 + 4/3*nu_x*nu_y^2/pi`
const W49: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-0.5, [0, 2, 0]),
            (-0.5, [1, 1, 0]),
            (0.4244131815783876, [1, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_y + 1/8*nu_x*nu_y + 1/4*nu_y^2 - 2/3*nu_x*nu_y^2/pi`
const W50: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 0]),
            (0.25, [0, 2, 0]),
            (0.125, [1, 1, 0]),
            (-0.2122065907891938, [1, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/4*nu_x*nu_y^2 + 1/8*nu_x^2*nu_y^2 + 1/8*nu_x*nu_y^3 - 5/24*nu_x^2*nu_y^3/pi`
const W51: Factor = factor(
    weight(
        &[
            (-0.25, [1, 2, 0]),
            (0.125, [1, 3, 0]),
            (0.125, [2, 2, 0]),
            (-0.06631455962162305, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/24*nu_x*nu_y - 1/18*nu_x^2*nu_y/pi - 1/36*nu_x*nu_y^2 + 1/72*nu_x^2*nu_y^2`
const W52: Factor = factor(
    weight(
        &[
            (0.041666666666666664, [1, 1, 0]),
            (-0.027777777777777776, [1, 2, 0]),
            (-0.017683882565766147, [2, 1, 0]),
            (0.013888888888888888, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/24*nu_x*nu_y + 1/18*nu_x^2*nu_y/pi + 1/12*nu_x*nu_y^2 - 1/24*nu_x^2*nu_y^2 - 1/24*nu_x*nu_y^3 + 5/72*nu_x^2*nu_y^3/pi`
const W53: Factor = factor(
    weight(
        &[
            (-0.041666666666666664, [1, 1, 0]),
            (0.08333333333333333, [1, 2, 0]),
            (-0.041666666666666664, [1, 3, 0]),
            (0.017683882565766147, [2, 1, 0]),
            (-0.041666666666666664, [2, 2, 0]),
            (0.022104853207207686, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/24*nu_y^2 + 1/36*nu_x*nu_y^2 + 1/36*nu_y^3 - 1/18*nu_x*nu_y^3/pi`
const W54: Factor = factor(
    weight(
        &[
            (-0.041666666666666664, [0, 2, 0]),
            (0.027777777777777776, [0, 3, 0]),
            (0.027777777777777776, [1, 2, 0]),
            (-0.017683882565766147, [1, 3, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/96*nu_y^2 - 1/144*nu_x*nu_y^2 - 1/72*nu_y^3 + 1/36*nu_x*nu_y^3/pi`
const W55: Factor = factor(
    weight(
        &[
            (0.010416666666666666, [0, 2, 0]),
            (-0.013888888888888888, [0, 3, 0]),
            (-0.006944444444444444, [1, 2, 0]),
            (0.008841941282883074, [1, 3, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2`
const W56: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `1/2*nu_y/nu_x`
const W57: Factor = factor(weight(&[(0.5, [0, 1, 0])]), [1, 0, 0], 0);
/// `nu_y/nu_x`
const W58: Factor = factor(weight(&[(1.0, [0, 1, 0])]), [1, 0, 0], 0);
/// `-1/3`
const W59: Factor = factor(weight(&[(-0.3333333333333333, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/12*nu_x/nu_y`
const W60: Factor = factor(weight(&[(-0.08333333333333333, [1, 0, 0])]), [0, 1, 0], 0);
/// `-1/12`
const W61: Factor = factor(weight(&[(-0.08333333333333333, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/4*nu_x/nu_y`
const W62: Factor = factor(weight(&[(-0.25, [1, 0, 0])]), [0, 1, 0], 0);
/// `-1/2`
const W63: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/2*nu_y + 2/3*nu_x^2*nu_y`
const W64: Factor = factor(
    weight(&[(-0.5, [0, 1, 0]), (0.6666666666666666, [2, 1, 0])]),
    [0, 0, 0],
    1,
);
/// `-9/2*nu_y + 9/2*nu_y^2 + 6*nu_x^2*nu_y - 9/2*nu_x^2*nu_y^2`
const W65: Factor = factor(
    weight(&[(-4.5, [0, 1, 0]), (4.5, [0, 2, 0]), (6.0, [2, 1, 0]), (-4.5, [2, 2, 0])]),
    [0, 0, 0],
    1,
);
/// `-nu_x*nu_y + 2/3*nu_x*nu_y^2`
const W66: Factor = factor(
    weight(&[(-1.0, [1, 1, 0]), (0.6666666666666666, [1, 2, 0])]),
    [0, 0, 0],
    1,
);
/// `1/2*nu_y - 1/2*nu_y^2 - 2*nu_x^2*nu_y + 3/2*nu_x^2*nu_y^2`
const W67: Factor = factor(
    weight(&[(0.5, [0, 1, 0]), (-0.5, [0, 2, 0]), (-2.0, [2, 1, 0]), (1.5, [2, 2, 0])]),
    [0, 0, 0],
    1,
);
/// `-1/4*nu_x + 1/2*nu_x*nu_y - 1/3*nu_x*nu_y^2`
const W68: Factor = factor(
    weight(&[(-0.25, [1, 0, 0]), (0.5, [1, 1, 0]), (-0.3333333333333333, [1, 2, 0])]),
    [0, 0, 0],
    1,
);
/// `-1/4 + 1/2*nu_y + nu_x^2 - nu_x^2*nu_y`
const W69: Factor = factor(
    weight(&[(-0.25, [0, 0, 0]), (0.5, [0, 1, 0]), (1.0, [2, 0, 0]), (-1.0, [2, 1, 0])]),
    [0, 0, 0],
    0,
);
/// `9/2*nu_y - 9/2*nu_y^2 - 9*nu_x^2*nu_y + 6*nu_x^2*nu_y^2`
const W70: Factor = factor(
    weight(&[(4.5, [0, 1, 0]), (-4.5, [0, 2, 0]), (-9.0, [2, 1, 0]), (6.0, [2, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x^2 + 1/2*nu_x^2*nu_y`
const W71: Factor = factor(weight(&[(-0.5, [2, 0, 0]), (0.5, [2, 1, 0])]), [0, 0, 0], 0);
/// `1/4 - 3/2*nu_y - nu_x^2 + 3/2*nu_y^2 + 3*nu_x^2*nu_y - 2*nu_x^2*nu_y^2`
const W72: Factor = factor(
    weight(
        &[
            (0.25, [0, 0, 0]),
            (-1.5, [0, 1, 0]),
            (1.5, [0, 2, 0]),
            (-1.0, [2, 0, 0]),
            (3.0, [2, 1, 0]),
            (-2.0, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y + 1/2*nu_y^2 + 3*nu_x^2*nu_y - 2*nu_x^2*nu_y^2`
const W73: Factor = factor(
    weight(&[(-0.5, [0, 1, 0]), (0.5, [0, 2, 0]), (3.0, [2, 1, 0]), (-2.0, [2, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_y + 1/2*nu_x^2 + 1/8*nu_y^2 - 3/4*nu_x^2*nu_y + 1/2*nu_x^2*nu_y^2`
const W74: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 0]),
            (0.125, [0, 2, 0]),
            (0.5, [2, 0, 0]),
            (-0.75, [2, 1, 0]),
            (0.5, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/6*nu_y^2 - 1/9*nu_x^2*nu_y^2`
const W75: Factor = factor(
    weight(&[(0.16666666666666666, [0, 2, 0]), (-0.1111111111111111, [2, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `3/2*nu_y^2 - nu_y^3 - nu_x^2*nu_y^2 + 5/8*nu_x^2*nu_y^3`
const W76: Factor = factor(
    weight(
        &[(1.5, [0, 2, 0]), (-1.0, [0, 3, 0]), (-1.0, [2, 2, 0]), (0.625, [2, 3, 0])],
    ),
    [0, 0, 0],
    0,
);
/// `2/9*nu_x*nu_y^2 - 1/9*nu_x*nu_y^3`
const W77: Factor = factor(
    weight(&[(0.2222222222222222, [1, 2, 0]), (-0.1111111111111111, [1, 3, 0])]),
    [0, 0, 0],
    0,
);
/// `-1/6*nu_y^2 + 1/9*nu_y^3 + 1/3*nu_x^2*nu_y^2 - 5/24*nu_x^2*nu_y^3`
const W78: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [0, 2, 0]),
            (0.1111111111111111, [0, 3, 0]),
            (0.3333333333333333, [2, 2, 0]),
            (-0.20833333333333334, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/12*nu_x*nu_y - 1/9*nu_x*nu_y^2 + 1/18*nu_x*nu_y^3`
const W79: Factor = factor(
    weight(
        &[
            (0.08333333333333333, [1, 1, 0]),
            (-0.1111111111111111, [1, 2, 0]),
            (0.05555555555555555, [1, 3, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/6*nu_y - 1/6*nu_y^2 - 2/9*nu_x^2*nu_y + 1/6*nu_x^2*nu_y^2`
const W80: Factor = factor(
    weight(
        &[
            (0.16666666666666666, [0, 1, 0]),
            (-0.16666666666666666, [0, 2, 0]),
            (-0.2222222222222222, [2, 1, 0]),
            (0.16666666666666666, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-3/2*nu_y^2 + nu_y^3 + 3/2*nu_x^2*nu_y^2 - 5/6*nu_x^2*nu_y^3`
const W81: Factor = factor(
    weight(
        &[
            (-1.5, [0, 2, 0]),
            (1.0, [0, 3, 0]),
            (1.5, [2, 2, 0]),
            (-0.8333333333333334, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/9*nu_x^2*nu_y - 1/12*nu_x^2*nu_y^2`
const W82: Factor = factor(
    weight(&[(0.1111111111111111, [2, 1, 0]), (-0.08333333333333333, [2, 2, 0])]),
    [0, 0, 0],
    -1,
);
/// `-1/6*nu_y + 1/2*nu_y^2 + 2/9*nu_x^2*nu_y - 1/3*nu_y^3 - 1/2*nu_x^2*nu_y^2 + 5/18*nu_x^2*nu_y^3`
const W83: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [0, 1, 0]),
            (0.5, [0, 2, 0]),
            (-0.3333333333333333, [0, 3, 0]),
            (0.2222222222222222, [2, 1, 0]),
            (-0.5, [2, 2, 0]),
            (0.2777777777777778, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/6*nu_y^2 - 1/9*nu_y^3 - 1/2*nu_x^2*nu_y^2 + 5/18*nu_x^2*nu_y^3`
const W84: Factor = factor(
    weight(
        &[
            (0.16666666666666666, [0, 2, 0]),
            (-0.1111111111111111, [0, 3, 0]),
            (-0.5, [2, 2, 0]),
            (0.2777777777777778, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/24*nu_y^2 - 1/9*nu_x^2*nu_y - 1/36*nu_y^3 + 1/8*nu_x^2*nu_y^2 - 5/72*nu_x^2*nu_y^3`
const W85: Factor = factor(
    weight(
        &[
            (0.041666666666666664, [0, 2, 0]),
            (-0.027777777777777776, [0, 3, 0]),
            (-0.1111111111111111, [2, 1, 0]),
            (0.125, [2, 2, 0]),
            (-0.06944444444444445, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_y - 1/3*nu_x^2*nu_y`
const W86: Factor = factor(
    weight(&[(0.5, [0, 1, 0]), (-0.3333333333333333, [2, 1, 0])]),
    [0, 0, 0],
    0,
);
/// `9/2*nu_y - 9/2*nu_y^2 - 3*nu_x^2*nu_y + 3*nu_x^2*nu_y^2`
const W87: Factor = factor(
    weight(&[(4.5, [0, 1, 0]), (-4.5, [0, 2, 0]), (-3.0, [2, 1, 0]), (3.0, [2, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `nu_x*nu_y - 2/3*nu_x*nu_y^2`
const W88: Factor = factor(
    weight(&[(1.0, [1, 1, 0]), (-0.6666666666666666, [1, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y + 1/2*nu_y^2 + nu_x^2*nu_y - nu_x^2*nu_y^2`
const W89: Factor = factor(
    weight(&[(-0.5, [0, 1, 0]), (0.5, [0, 2, 0]), (1.0, [2, 1, 0]), (-1.0, [2, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x - 1/2*nu_x*nu_y + 1/3*nu_x*nu_y^2`
const W90: Factor = factor(
    weight(&[(0.25, [1, 0, 0]), (-0.5, [1, 1, 0]), (0.3333333333333333, [1, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `-9/2*nu_y + 9/2*nu_y^2 + 6*nu_x^2*nu_y - 9/2*nu_x^2*nu_y^2`
const W91: Factor = factor(
    weight(&[(-4.5, [0, 1, 0]), (4.5, [0, 2, 0]), (6.0, [2, 1, 0]), (-4.5, [2, 2, 0])]),
    [0, 0, 0],
    -1,
);
/// `nu_y - 3/2*nu_y^2 - 4/3*nu_x^2*nu_y + 3/2*nu_x^2*nu_y^2`
const W92: Factor = factor(
    weight(
        &[
            (1.0, [0, 1, 0]),
            (-1.5, [0, 2, 0]),
            (-1.3333333333333333, [2, 1, 0]),
            (1.5, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_y - 1/2*nu_y^2 - 2*nu_x^2*nu_y + 3/2*nu_x^2*nu_y^2`
const W93: Factor = factor(
    weight(&[(0.5, [0, 1, 0]), (-0.5, [0, 2, 0]), (-2.0, [2, 1, 0]), (1.5, [2, 2, 0])]),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_y - 1/8*nu_y^2 + 1/6*nu_x^2*nu_y - 3/8*nu_x^2*nu_y^2`
const W94: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (-0.125, [0, 2, 0]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.375, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/6*nu_y^2 + 1/18*nu_x^2*nu_y^2`
const W95: Factor = factor(
    weight(&[(-0.16666666666666666, [0, 2, 0]), (0.05555555555555555, [2, 2, 0])]),
    [0, 0, 0],
    1,
);
/// `-3/2*nu_y^2 + nu_y^3 + 1/2*nu_x^2*nu_y^2 - 5/12*nu_x^2*nu_y^3`
const W96: Factor = factor(
    weight(
        &[
            (-1.5, [0, 2, 0]),
            (1.0, [0, 3, 0]),
            (0.5, [2, 2, 0]),
            (-0.4166666666666667, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-2/9*nu_x*nu_y^2 + 1/9*nu_x*nu_y^3`
const W97: Factor = factor(
    weight(&[(-0.2222222222222222, [1, 2, 0]), (0.1111111111111111, [1, 3, 0])]),
    [0, 0, 0],
    1,
);
/// `1/6*nu_y^2 - 1/9*nu_y^3 - 1/6*nu_x^2*nu_y^2 + 5/36*nu_x^2*nu_y^3`
const W98: Factor = factor(
    weight(
        &[
            (0.16666666666666666, [0, 2, 0]),
            (-0.1111111111111111, [0, 3, 0]),
            (-0.16666666666666666, [2, 2, 0]),
            (0.1388888888888889, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/12*nu_x*nu_y + 1/9*nu_x*nu_y^2 - 1/18*nu_x*nu_y^3`
const W99: Factor = factor(
    weight(
        &[
            (-0.08333333333333333, [1, 1, 0]),
            (0.1111111111111111, [1, 2, 0]),
            (-0.05555555555555555, [1, 3, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `3/2*nu_y^2 - nu_y^3 - nu_x^2*nu_y^2 + 5/8*nu_x^2*nu_y^3`
const W100: Factor = factor(
    weight(
        &[(1.5, [0, 2, 0]), (-1.0, [0, 3, 0]), (-1.0, [2, 2, 0]), (0.625, [2, 3, 0])],
    ),
    [0, 0, 0],
    0,
);
/// `-1/3*nu_y^2 + 1/3*nu_y^3 + 2/9*nu_x^2*nu_y^2 - 5/24*nu_x^2*nu_y^3`
const W101: Factor = factor(
    weight(
        &[
            (-0.3333333333333333, [0, 2, 0]),
            (0.3333333333333333, [0, 3, 0]),
            (0.2222222222222222, [2, 2, 0]),
            (-0.20833333333333334, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/6*nu_y^2 + 1/9*nu_y^3 + 1/3*nu_x^2*nu_y^2 - 5/24*nu_x^2*nu_y^3`
const W102: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [0, 2, 0]),
            (0.1111111111111111, [0, 3, 0]),
            (0.3333333333333333, [2, 2, 0]),
            (-0.20833333333333334, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/24*nu_y^2 + 1/36*nu_y^3 - 1/36*nu_x^2*nu_y^2 + 5/96*nu_x^2*nu_y^3`
const W103: Factor = factor(
    weight(
        &[
            (-0.041666666666666664, [0, 2, 0]),
            (0.027777777777777776, [0, 3, 0]),
            (-0.027777777777777776, [2, 2, 0]),
            (0.052083333333333336, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-2/3*nu_y`
const W104: Factor = factor(weight(&[(-0.6666666666666666, [0, 1, 0])]), [0, 0, 0], 1);
/// `-nu_x*nu_y + 2/3*nu_x^2*nu_y`
const W105: Factor = factor(
    weight(&[(-1.0, [1, 1, 0]), (0.6666666666666666, [2, 1, 0])]),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x + 2/3*nu_x*nu_y^2`
const W106: Factor = factor(
    weight(&[(-0.5, [1, 0, 0]), (0.6666666666666666, [1, 2, 0])]),
    [0, 0, 0],
    1,
);
/// `-1/3*nu_x*nu_y^2`
const W107: Factor = factor(weight(&[(-0.3333333333333333, [1, 2, 0])]), [0, 0, 0], 1);
/// `9/2*nu_x - 9/2*nu_x^2 - 9*nu_x*nu_y^2 + 6*nu_x^2*nu_y^2`
const W108: Factor = factor(
    weight(&[(4.5, [1, 0, 0]), (-9.0, [1, 2, 0]), (-4.5, [2, 0, 0]), (6.0, [2, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + 3*nu_x*nu_y^2 - 2*nu_x^2*nu_y^2`
const W109: Factor = factor(
    weight(&[(-0.5, [1, 0, 0]), (3.0, [1, 2, 0]), (0.5, [2, 0, 0]), (-2.0, [2, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `1/4 - 3/2*nu_x + 3/2*nu_x^2 - nu_y^2 + 3*nu_x*nu_y^2 - 2*nu_x^2*nu_y^2`
const W110: Factor = factor(
    weight(
        &[
            (0.25, [0, 0, 0]),
            (-1.0, [0, 2, 0]),
            (-1.5, [1, 0, 0]),
            (3.0, [1, 2, 0]),
            (1.5, [2, 0, 0]),
            (-2.0, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_x + 1/8*nu_x^2 + 1/2*nu_y^2 - 3/4*nu_x*nu_y^2 + 1/2*nu_x^2*nu_y^2`
const W111: Factor = factor(
    weight(
        &[
            (0.5, [0, 2, 0]),
            (-0.125, [1, 0, 0]),
            (-0.75, [1, 2, 0]),
            (0.125, [2, 0, 0]),
            (0.5, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/9*nu_x^2*nu_y - 1/9*nu_x^3*nu_y`
const W112: Factor = factor(
    weight(&[(0.2222222222222222, [2, 1, 0]), (-0.1111111111111111, [3, 1, 0])]),
    [0, 0, 0],
    0,
);
/// `1/6*nu_x^2 - 1/9*nu_x^2*nu_y^2`
const W113: Factor = factor(
    weight(&[(0.16666666666666666, [2, 0, 0]), (-0.1111111111111111, [2, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `1/18*nu_x^2*nu_y^2`
const W114: Factor = factor(weight(&[(0.05555555555555555, [2, 2, 0])]), [0, 0, 0], 0);
/// `-3/2*nu_x^2 + nu_x^3 + 3/2*nu_x^2*nu_y^2 - 5/6*nu_x^3*nu_y^2`
const W115: Factor = factor(
    weight(
        &[
            (-1.5, [2, 0, 0]),
            (1.5, [2, 2, 0]),
            (1.0, [3, 0, 0]),
            (-0.8333333333333334, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/6*nu_x^2 - 1/9*nu_x^3 - 1/2*nu_x^2*nu_y^2 + 5/18*nu_x^3*nu_y^2`
const W116: Factor = factor(
    weight(
        &[
            (0.16666666666666666, [2, 0, 0]),
            (-0.5, [2, 2, 0]),
            (-0.1111111111111111, [3, 0, 0]),
            (0.2777777777777778, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/6*nu_x + 1/2*nu_x^2 - 1/3*nu_x^3 + 2/9*nu_x*nu_y^2 - 1/2*nu_x^2*nu_y^2 + 5/18*nu_x^3*nu_y^2`
const W117: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [1, 0, 0]),
            (0.2222222222222222, [1, 2, 0]),
            (0.5, [2, 0, 0]),
            (-0.5, [2, 2, 0]),
            (-0.3333333333333333, [3, 0, 0]),
            (0.2777777777777778, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/24*nu_x^2 - 1/36*nu_x^3 - 1/9*nu_x*nu_y^2 + 1/8*nu_x^2*nu_y^2 - 5/72*nu_x^3*nu_y^2`
const W118: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [1, 2, 0]),
            (0.041666666666666664, [2, 0, 0]),
            (0.125, [2, 2, 0]),
            (-0.027777777777777776, [3, 0, 0]),
            (-0.06944444444444445, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `nu_x*nu_y - 2/3*nu_x^2*nu_y`
const W119: Factor = factor(
    weight(&[(1.0, [1, 1, 0]), (-0.6666666666666666, [2, 1, 0])]),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x - 1/3*nu_x*nu_y^2`
const W120: Factor = factor(
    weight(&[(0.5, [1, 0, 0]), (-0.3333333333333333, [1, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `1/6*nu_x*nu_y^2`
const W121: Factor = factor(weight(&[(0.16666666666666666, [1, 2, 0])]), [0, 0, 0], 0);
/// `-9/2*nu_x + 9/2*nu_x^2 + 6*nu_x*nu_y^2 - 9/2*nu_x^2*nu_y^2`
const W122: Factor = factor(
    weight(&[(-4.5, [1, 0, 0]), (6.0, [1, 2, 0]), (4.5, [2, 0, 0]), (-4.5, [2, 2, 0])]),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 2*nu_x*nu_y^2 + 3/2*nu_x^2*nu_y^2`
const W123: Factor = factor(
    weight(&[(0.5, [1, 0, 0]), (-2.0, [1, 2, 0]), (-0.5, [2, 0, 0]), (1.5, [2, 2, 0])]),
    [0, 0, 0],
    -1,
);
/// `nu_x - 3/2*nu_x^2 - 4/3*nu_x*nu_y^2 + 3/2*nu_x^2*nu_y^2`
const W124: Factor = factor(
    weight(
        &[
            (1.0, [1, 0, 0]),
            (-1.3333333333333333, [1, 2, 0]),
            (-1.5, [2, 0, 0]),
            (1.5, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x - 1/8*nu_x^2 + 1/6*nu_x*nu_y^2 - 3/8*nu_x^2*nu_y^2`
const W125: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (0.16666666666666666, [1, 2, 0]),
            (-0.125, [2, 0, 0]),
            (-0.375, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-2/9*nu_x^2*nu_y + 1/9*nu_x^3*nu_y`
const W126: Factor = factor(
    weight(&[(-0.2222222222222222, [2, 1, 0]), (0.1111111111111111, [3, 1, 0])]),
    [0, 0, 0],
    1,
);
/// `-1/6*nu_x^2 + 1/18*nu_x^2*nu_y^2`
const W127: Factor = factor(
    weight(&[(-0.16666666666666666, [2, 0, 0]), (0.05555555555555555, [2, 2, 0])]),
    [0, 0, 0],
    1,
);
/// `-1/36*nu_x^2*nu_y^2`
const W128: Factor = factor(weight(&[(-0.027777777777777776, [2, 2, 0])]), [0, 0, 0], 1);
/// `3/2*nu_x^2 - nu_x^3 - nu_x^2*nu_y^2 + 5/8*nu_x^3*nu_y^2`
const W129: Factor = factor(
    weight(
        &[(1.5, [2, 0, 0]), (-1.0, [2, 2, 0]), (-1.0, [3, 0, 0]), (0.625, [3, 2, 0])],
    ),
    [0, 0, 0],
    0,
);
/// `-1/6*nu_x^2 + 1/9*nu_x^3 + 1/3*nu_x^2*nu_y^2 - 5/24*nu_x^3*nu_y^2`
const W130: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [2, 0, 0]),
            (0.3333333333333333, [2, 2, 0]),
            (0.1111111111111111, [3, 0, 0]),
            (-0.20833333333333334, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/3*nu_x^2 + 1/3*nu_x^3 + 2/9*nu_x^2*nu_y^2 - 5/24*nu_x^3*nu_y^2`
const W131: Factor = factor(
    weight(
        &[
            (-0.3333333333333333, [2, 0, 0]),
            (0.2222222222222222, [2, 2, 0]),
            (0.3333333333333333, [3, 0, 0]),
            (-0.20833333333333334, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/24*nu_x^2 + 1/36*nu_x^3 - 1/36*nu_x^2*nu_y^2 + 5/96*nu_x^3*nu_y^2`
const W132: Factor = factor(
    weight(
        &[
            (-0.041666666666666664, [2, 0, 0]),
            (-0.027777777777777776, [2, 2, 0]),
            (0.027777777777777776, [3, 0, 0]),
            (0.052083333333333336, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-2/3*nu_x`
const W133: Factor = factor(weight(&[(-0.6666666666666666, [1, 0, 0])]), [0, 0, 0], 1);
/// `-6*nu_x*nu_y^2 + 3*nu_x^2*nu_y^2`
const W134: Factor = factor(
    weight(&[(-6.0, [1, 2, 0]), (3.0, [2, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `-nu_y^2 + 2*nu_x*nu_y^2 - nu_x^2*nu_y^2`
const W135: Factor = factor(
    weight(&[(-1.0, [0, 2, 0]), (2.0, [1, 2, 0]), (-1.0, [2, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `-nu_x*nu_y + 2/3*nu_x^2*nu_y`
const W136: Factor = factor(
    weight(&[(-1.0, [1, 1, 0]), (0.6666666666666666, [2, 1, 0])]),
    [0, 0, 0],
    -1,
);
/// `-1/4*nu_y + 1/2*nu_x*nu_y - 1/3*nu_x^2*nu_y`
const W137: Factor = factor(
    weight(&[(-0.25, [0, 1, 0]), (0.5, [1, 1, 0]), (-0.3333333333333333, [2, 1, 0])]),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x*nu_y + 1/3*nu_x^2*nu_y`
const W138: Factor = factor(
    weight(&[(-0.5, [1, 1, 0]), (0.3333333333333333, [2, 1, 0])]),
    [0, 0, 0],
    1,
);
/// `-9/2*nu_x*nu_y + 3*nu_x^2*nu_y + 12*nu_x*nu_y^2/pi - 9/4*nu_x^2*nu_y^2`
const W139: Factor = factor(
    weight(
        &[
            (-4.5, [1, 1, 0]),
            (3.819718634205488, [1, 2, 0]),
            (3.0, [2, 1, 0]),
            (-2.25, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x*nu_y + 1/3*nu_x*nu_y^2`
const W140: Factor = factor(
    weight(&[(-0.5, [1, 1, 0]), (0.3333333333333333, [1, 2, 0])]),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_y + 3/2*nu_x*nu_y + 1/2*nu_y^2 - nu_x^2*nu_y - 4*nu_x*nu_y^2/pi + 3/4*nu_x^2*nu_y^2`
const W141: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 0]),
            (0.5, [0, 2, 0]),
            (1.5, [1, 1, 0]),
            (-1.2732395447351628, [1, 2, 0]),
            (-1.0, [2, 1, 0]),
            (0.75, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/8*nu_x + 1/4*nu_x*nu_y - 1/6*nu_x*nu_y^2`
const W142: Factor = factor(
    weight(&[(-0.125, [1, 0, 0]), (0.25, [1, 1, 0]), (-0.16666666666666666, [1, 2, 0])]),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + 2*nu_x*nu_y/pi - 1/2*nu_x^2*nu_y`
const W143: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (0.6366197723675814, [1, 1, 0]),
            (0.5, [2, 0, 0]),
            (-0.5, [2, 1, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `18*nu_x*nu_y/pi - 9/2*nu_x^2*nu_y - 9/2*nu_x*nu_y^2 + 3*nu_x^2*nu_y^2`
const W144: Factor = factor(
    weight(
        &[
            (5.729577951308232, [1, 1, 0]),
            (-4.5, [1, 2, 0]),
            (-4.5, [2, 1, 0]),
            (3.0, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/16 + 1/4*nu_x + 1/8*nu_y - 1/4*nu_x^2 - nu_x*nu_y/pi + 1/4*nu_x^2*nu_y`
const W145: Factor = factor(
    weight(
        &[
            (-0.0625, [0, 0, 0]),
            (0.125, [0, 1, 0]),
            (0.25, [1, 0, 0]),
            (-0.3183098861837907, [1, 1, 0]),
            (-0.25, [2, 0, 0]),
            (0.25, [2, 1, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 6*nu_x*nu_y/pi + 3/2*nu_x^2*nu_y + 3/2*nu_x*nu_y^2 - nu_x^2*nu_y^2`
const W146: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-1.909859317102744, [1, 1, 0]),
            (1.5, [1, 2, 0]),
            (-0.5, [2, 0, 0]),
            (1.5, [2, 1, 0]),
            (-1.0, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y - 6*nu_x*nu_y/pi - 1/2*nu_y^2 + 3/2*nu_x^2*nu_y + 3/2*nu_x*nu_y^2 - nu_x^2*nu_y^2`
const W147: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-0.5, [0, 2, 0]),
            (-1.909859317102744, [1, 1, 0]),
            (1.5, [1, 2, 0]),
            (1.5, [2, 1, 0]),
            (-1.0, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/16 - 1/4*nu_x - 1/4*nu_y + 1/4*nu_x^2 + 3/2*nu_x*nu_y/pi + 1/4*nu_y^2 - 3/8*nu_x^2*nu_y - 3/8*nu_x*nu_y^2 + 1/4*nu_x^2*nu_y^2`
const W148: Factor = factor(
    weight(
        &[
            (0.0625, [0, 0, 0]),
            (-0.25, [0, 1, 0]),
            (0.25, [0, 2, 0]),
            (-0.25, [1, 0, 0]),
            (0.477464829275686, [1, 1, 0]),
            (-0.375, [1, 2, 0]),
            (0.25, [2, 0, 0]),
            (-0.375, [2, 1, 0]),
            (0.25, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_x^2*nu_y - 1/72*nu_x^3*nu_y`
const W149: Factor = factor(
    weight(&[(0.027777777777777776, [2, 1, 0]), (-0.013888888888888888, [3, 1, 0])]),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x^2*nu_y - 1/8*nu_x^3*nu_y - 1/2*nu_x^2*nu_y^2/pi + 5/64*nu_x^3*nu_y^2`
const W150: Factor = factor(
    weight(
        &[
            (0.25, [2, 1, 0]),
            (-0.15915494309189535, [2, 2, 0]),
            (-0.125, [3, 1, 0]),
            (0.078125, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_x^2*nu_y - 1/72*nu_x^2*nu_y^2`
const W151: Factor = factor(
    weight(&[(0.027777777777777776, [2, 1, 0]), (-0.013888888888888888, [2, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `1/24*nu_x*nu_y - 1/12*nu_x^2*nu_y - 1/36*nu_x*nu_y^2 + 1/24*nu_x^3*nu_y + 1/6*nu_x^2*nu_y^2/pi - 5/192*nu_x^3*nu_y^2`
const W152: Factor = factor(
    weight(
        &[
            (0.041666666666666664, [1, 1, 0]),
            (-0.027777777777777776, [1, 2, 0]),
            (-0.08333333333333333, [2, 1, 0]),
            (0.05305164769729845, [2, 2, 0]),
            (0.041666666666666664, [3, 1, 0]),
            (-0.026041666666666668, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/96*nu_x^2 - 1/72*nu_x^2*nu_y + 1/144*nu_x^2*nu_y^2`
const W153: Factor = factor(
    weight(
        &[
            (0.010416666666666666, [2, 0, 0]),
            (-0.013888888888888888, [2, 1, 0]),
            (0.006944444444444444, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/24*nu_x^2 - 1/36*nu_x^3 - 1/9*nu_x^2*nu_y/pi + 1/48*nu_x^3*nu_y`
const W154: Factor = factor(
    weight(
        &[
            (0.041666666666666664, [2, 0, 0]),
            (-0.035367765131532294, [2, 1, 0]),
            (-0.027777777777777776, [3, 0, 0]),
            (0.020833333333333332, [3, 1, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-nu_x^2*nu_y/pi + 3/16*nu_x^3*nu_y + 3/16*nu_x^2*nu_y^2 - 5/48*nu_x^3*nu_y^2`
const W155: Factor = factor(
    weight(
        &[
            (-0.3183098861837907, [2, 1, 0]),
            (0.1875, [2, 2, 0]),
            (0.1875, [3, 1, 0]),
            (-0.10416666666666667, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/96*nu_x - 1/48*nu_x^2 - 1/96*nu_x*nu_y + 1/72*nu_x^3 + 1/18*nu_x^2*nu_y/pi - 1/96*nu_x^3*nu_y`
const W156: Factor = factor(
    weight(
        &[
            (0.010416666666666666, [1, 0, 0]),
            (-0.010416666666666666, [1, 1, 0]),
            (-0.020833333333333332, [2, 0, 0]),
            (0.017683882565766147, [2, 1, 0]),
            (0.013888888888888888, [3, 0, 0]),
            (-0.010416666666666666, [3, 1, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/24*nu_x^2 + 1/36*nu_x^3 + 1/3*nu_x^2*nu_y/pi - 1/16*nu_x^3*nu_y - 1/16*nu_x^2*nu_y^2 + 5/144*nu_x^3*nu_y^2`
const W157: Factor = factor(
    weight(
        &[
            (-0.041666666666666664, [2, 0, 0]),
            (0.1061032953945969, [2, 1, 0]),
            (-0.0625, [2, 2, 0]),
            (0.027777777777777776, [3, 0, 0]),
            (-0.0625, [3, 1, 0]),
            (0.034722222222222224, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/24*nu_x*nu_y + 1/3*nu_x^2*nu_y/pi + 1/36*nu_x*nu_y^2 - 1/16*nu_x^3*nu_y - 1/16*nu_x^2*nu_y^2 + 5/144*nu_x^3*nu_y^2`
const W158: Factor = factor(
    weight(
        &[
            (-0.041666666666666664, [1, 1, 0]),
            (0.027777777777777776, [1, 2, 0]),
            (0.1061032953945969, [2, 1, 0]),
            (-0.0625, [2, 2, 0]),
            (-0.0625, [3, 1, 0]),
            (0.034722222222222224, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/96*nu_x + 1/48*nu_x^2 + 1/48*nu_x*nu_y - 1/72*nu_x^3 - 1/12*nu_x^2*nu_y/pi - 1/72*nu_x*nu_y^2 + 1/64*nu_x^3*nu_y + 1/64*nu_x^2*nu_y^2 - 5/576*nu_x^3*nu_y^2`
const W159: Factor = factor(
    weight(
        &[
            (-0.010416666666666666, [1, 0, 0]),
            (0.020833333333333332, [1, 1, 0]),
            (-0.013888888888888888, [1, 2, 0]),
            (0.020833333333333332, [2, 0, 0]),
            (-0.026525823848649224, [2, 1, 0]),
            (0.015625, [2, 2, 0]),
            (-0.013888888888888888, [3, 0, 0]),
            (0.015625, [3, 1, 0]),
            (-0.008680555555555556, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `nu_y/nu_x`
const W160: Factor = factor(weight(&[(1.0, [0, 1, 0])]), [1, 0, 0], 0);
/// `1/2*nu_x*nu_y - 1/3*nu_x^2*nu_y`
const W161: Factor = factor(
    weight(&[(0.5, [1, 1, 0]), (-0.3333333333333333, [2, 1, 0])]),
    [0, 0, 0],
    0,
);
/// `9/2*nu_x*nu_y - 3*nu_x^2*nu_y - 3*nu_x*nu_y^2 + 6*nu_x^2*nu_y^2/pi`
const W162: Factor = factor(
    weight(
        &[
            (4.5, [1, 1, 0]),
            (-3.0, [1, 2, 0]),
            (-3.0, [2, 1, 0]),
            (1.909859317102744, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_x*nu_y/pi - 1/6*nu_x*nu_y^2`
const W163: Factor = factor(
    weight(&[(0.3183098861837907, [1, 1, 0]), (-0.16666666666666666, [1, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y - 3/2*nu_x*nu_y - nu_y^2/pi + nu_x^2*nu_y + nu_x*nu_y^2 - 2*nu_x^2*nu_y^2/pi`
const W164: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-0.3183098861837907, [0, 2, 0]),
            (-1.5, [1, 1, 0]),
            (1.0, [1, 2, 0]),
            (1.0, [2, 1, 0]),
            (-0.6366197723675814, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x - 1/2*nu_x*nu_y/pi + 1/12*nu_x*nu_y^2`
const W165: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.15915494309189535, [1, 1, 0]),
            (0.08333333333333333, [1, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 1/2*nu_x*nu_y + 4/3*nu_x^2*nu_y/pi`
const W166: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-0.5, [1, 1, 0]),
            (-0.5, [2, 0, 0]),
            (0.4244131815783876, [2, 1, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-9/2*nu_x*nu_y + 12*nu_x^2*nu_y/pi + 3*nu_x*nu_y^2 - 9/4*nu_x^2*nu_y^2`
const W167: Factor = factor(
    weight(
        &[
            (-4.5, [1, 1, 0]),
            (3.0, [1, 2, 0]),
            (3.819718634205488, [2, 1, 0]),
            (-2.25, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_x + 1/4*nu_x^2 + 1/8*nu_x*nu_y - 2/3*nu_x^2*nu_y/pi`
const W168: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.125, [1, 1, 0]),
            (0.25, [2, 0, 0]),
            (-0.2122065907891938, [2, 1, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + 3/2*nu_x*nu_y - 4*nu_x^2*nu_y/pi - nu_x*nu_y^2 + 3/4*nu_x^2*nu_y^2`
const W169: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (1.5, [1, 1, 0]),
            (-1.0, [1, 2, 0]),
            (0.5, [2, 0, 0]),
            (-1.2732395447351628, [2, 1, 0]),
            (0.75, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `nu_x*nu_y - 4*nu_x^2*nu_y/pi - 2/3*nu_x*nu_y^2 + 3/4*nu_x^2*nu_y^2`
const W170: Factor = factor(
    weight(
        &[
            (1.0, [1, 1, 0]),
            (-0.6666666666666666, [1, 2, 0]),
            (-1.2732395447351628, [2, 1, 0]),
            (0.75, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x - 1/4*nu_x^2 - 1/8*nu_x*nu_y + nu_x^2*nu_y/pi + 1/12*nu_x*nu_y^2 - 3/16*nu_x^2*nu_y^2`
const W171: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.125, [1, 1, 0]),
            (0.08333333333333333, [1, 2, 0]),
            (-0.25, [2, 0, 0]),
            (0.3183098861837907, [2, 1, 0]),
            (-0.1875, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/36*nu_x^2*nu_y + 1/72*nu_x^3*nu_y`
const W172: Factor = factor(
    weight(&[(-0.027777777777777776, [2, 1, 0]), (0.013888888888888888, [3, 1, 0])]),
    [0, 0, 0],
    1,
);
/// `-1/4*nu_x^2*nu_y + 1/8*nu_x^3*nu_y + 1/8*nu_x^2*nu_y^2 - 5/24*nu_x^3*nu_y^2/pi`
const W173: Factor = factor(
    weight(
        &[
            (-0.25, [2, 1, 0]),
            (0.125, [2, 2, 0]),
            (0.125, [3, 1, 0]),
            (-0.06631455962162305, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/18*nu_x^2*nu_y/pi + 1/144*nu_x^2*nu_y^2`
const W174: Factor = factor(
    weight(&[(-0.017683882565766147, [2, 1, 0]), (0.006944444444444444, [2, 2, 0])]),
    [0, 0, 0],
    1,
);
/// `-1/24*nu_x*nu_y + 1/12*nu_x^2*nu_y + 1/18*nu_x*nu_y^2/pi - 1/24*nu_x^3*nu_y - 1/24*nu_x^2*nu_y^2 + 5/72*nu_x^3*nu_y^2/pi`
const W175: Factor = factor(
    weight(
        &[
            (-0.041666666666666664, [1, 1, 0]),
            (0.017683882565766147, [1, 2, 0]),
            (0.08333333333333333, [2, 1, 0]),
            (-0.041666666666666664, [2, 2, 0]),
            (-0.041666666666666664, [3, 1, 0]),
            (0.022104853207207686, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/96*nu_x^2 + 1/36*nu_x^2*nu_y/pi - 1/288*nu_x^2*nu_y^2`
const W176: Factor = factor(
    weight(
        &[
            (-0.010416666666666666, [2, 0, 0]),
            (0.008841941282883074, [2, 1, 0]),
            (-0.003472222222222222, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/24*nu_x^2 + 1/36*nu_x^3 + 1/36*nu_x^2*nu_y - 1/18*nu_x^3*nu_y/pi`
const W177: Factor = factor(
    weight(
        &[
            (-0.041666666666666664, [2, 0, 0]),
            (0.027777777777777776, [2, 1, 0]),
            (0.027777777777777776, [3, 0, 0]),
            (-0.017683882565766147, [3, 1, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x^2*nu_y - 1/2*nu_x^3*nu_y/pi - 1/8*nu_x^2*nu_y^2 + 5/64*nu_x^3*nu_y^2`
const W178: Factor = factor(
    weight(
        &[
            (0.25, [2, 1, 0]),
            (-0.125, [2, 2, 0]),
            (-0.15915494309189535, [3, 1, 0]),
            (0.078125, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/96*nu_x^2 - 1/72*nu_x^3 - 1/144*nu_x^2*nu_y + 1/36*nu_x^3*nu_y/pi`
const W179: Factor = factor(
    weight(
        &[
            (0.010416666666666666, [2, 0, 0]),
            (-0.006944444444444444, [2, 1, 0]),
            (-0.013888888888888888, [3, 0, 0]),
            (0.008841941282883074, [3, 1, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/24*nu_x^2 - 1/36*nu_x^3 - 1/12*nu_x^2*nu_y + 1/6*nu_x^3*nu_y/pi + 1/24*nu_x^2*nu_y^2 - 5/192*nu_x^3*nu_y^2`
const W180: Factor = factor(
    weight(
        &[
            (0.041666666666666664, [2, 0, 0]),
            (-0.08333333333333333, [2, 1, 0]),
            (0.041666666666666664, [2, 2, 0]),
            (-0.027777777777777776, [3, 0, 0]),
            (0.05305164769729845, [3, 1, 0]),
            (-0.026041666666666668, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/18*nu_x^2*nu_y + 1/6*nu_x^3*nu_y/pi + 1/36*nu_x^2*nu_y^2 - 5/192*nu_x^3*nu_y^2`
const W181: Factor = factor(
    weight(
        &[
            (-0.05555555555555555, [2, 1, 0]),
            (0.027777777777777776, [2, 2, 0]),
            (0.05305164769729845, [3, 1, 0]),
            (-0.026041666666666668, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/96*nu_x^2 + 1/72*nu_x^3 + 1/144*nu_x^2*nu_y - 1/24*nu_x^3*nu_y/pi - 1/288*nu_x^2*nu_y^2 + 5/768*nu_x^3*nu_y^2`
const W182: Factor = factor(
    weight(
        &[
            (-0.010416666666666666, [2, 0, 0]),
            (0.006944444444444444, [2, 1, 0]),
            (-0.003472222222222222, [2, 2, 0]),
            (0.013888888888888888, [3, 0, 0]),
            (-0.013262911924324612, [3, 1, 0]),
            (0.006510416666666667, [3, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/6*nu_x`
const W183: Factor = factor(weight(&[(-0.16666666666666666, [1, 0, 0])]), [0, 0, 0], 1);
/// `nu_x*nu_y/pi - 1/6*nu_x^2*nu_y`
const W184: Factor = factor(
    weight(&[(0.3183098861837907, [1, 1, 0]), (-0.16666666666666666, [2, 1, 0])]),
    [0, 0, 0],
    0,
);
/// `9*nu_x*nu_y/pi - 3/2*nu_x^2*nu_y - 3*nu_x*nu_y^2 + 3/2*nu_x^2*nu_y^2`
const W185: Factor = factor(
    weight(
        &[
            (2.864788975654116, [1, 1, 0]),
            (-3.0, [1, 2, 0]),
            (-1.5, [2, 1, 0]),
            (1.5, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x*nu_y - 1/3*nu_x*nu_y^2`
const W186: Factor = factor(
    weight(&[(0.5, [1, 1, 0]), (-0.3333333333333333, [1, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y - 3*nu_x*nu_y/pi - 1/2*nu_y^2 + 1/2*nu_x^2*nu_y + nu_x*nu_y^2 - 1/2*nu_x^2*nu_y^2`
const W187: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-0.5, [0, 2, 0]),
            (-0.954929658551372, [1, 1, 0]),
            (1.0, [1, 2, 0]),
            (0.5, [2, 1, 0]),
            (-0.5, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x - 1/4*nu_x*nu_y + 1/6*nu_x*nu_y^2`
const W188: Factor = factor(
    weight(&[(0.125, [1, 0, 0]), (-0.25, [1, 1, 0]), (0.16666666666666666, [1, 2, 0])]),
    [0, 0, 0],
    0,
);
/// `-9/2*nu_x*nu_y + 3*nu_x^2*nu_y + 12*nu_x*nu_y^2/pi - 9/4*nu_x^2*nu_y^2`
const W189: Factor = factor(
    weight(
        &[
            (-4.5, [1, 1, 0]),
            (3.819718634205488, [1, 2, 0]),
            (3.0, [2, 1, 0]),
            (-2.25, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `nu_x*nu_y - 2/3*nu_x^2*nu_y - 4*nu_x*nu_y^2/pi + 3/4*nu_x^2*nu_y^2`
const W190: Factor = factor(
    weight(
        &[
            (1.0, [1, 1, 0]),
            (-1.2732395447351628, [1, 2, 0]),
            (-0.6666666666666666, [2, 1, 0]),
            (0.75, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_y + 3/2*nu_x*nu_y + 1/2*nu_y^2 - nu_x^2*nu_y - 4*nu_x*nu_y^2/pi + 3/4*nu_x^2*nu_y^2`
const W191: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 0]),
            (0.5, [0, 2, 0]),
            (1.5, [1, 1, 0]),
            (-1.2732395447351628, [1, 2, 0]),
            (-1.0, [2, 1, 0]),
            (0.75, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_y - 1/8*nu_x*nu_y - 1/4*nu_y^2 + 1/12*nu_x^2*nu_y + nu_x*nu_y^2/pi - 3/16*nu_x^2*nu_y^2`
const W192: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (-0.25, [0, 2, 0]),
            (-0.125, [1, 1, 0]),
            (0.3183098861837907, [1, 2, 0]),
            (0.08333333333333333, [2, 1, 0]),
            (-0.1875, [2, 2, 0]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/18*nu_x*nu_y^2/pi + 1/144*nu_x^2*nu_y^2`
const W193: Factor = factor(
    weight(&[(-0.017683882565766147, [1, 2, 0]), (0.006944444444444444, [2, 2, 0])]),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x*nu_y^2/pi + 1/16*nu_x^2*nu_y^2 + 1/8*nu_x*nu_y^3 - 5/96*nu_x^2*nu_y^3`
const W194: Factor = factor(
    weight(
        &[
            (-0.15915494309189535, [1, 2, 0]),
            (0.125, [1, 3, 0]),
            (0.0625, [2, 2, 0]),
            (-0.052083333333333336, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/36*nu_x*nu_y^2 + 1/72*nu_x*nu_y^3`
const W195: Factor = factor(
    weight(&[(-0.027777777777777776, [1, 2, 0]), (0.013888888888888888, [1, 3, 0])]),
    [0, 0, 0],
    1,
);
/// `-1/24*nu_y^2 + 1/6*nu_x*nu_y^2/pi + 1/36*nu_y^3 - 1/48*nu_x^2*nu_y^2 - 1/24*nu_x*nu_y^3 + 5/288*nu_x^2*nu_y^3`
const W196: Factor = factor(
    weight(
        &[
            (-0.041666666666666664, [0, 2, 0]),
            (0.027777777777777776, [0, 3, 0]),
            (0.05305164769729845, [1, 2, 0]),
            (-0.041666666666666664, [1, 3, 0]),
            (-0.020833333333333332, [2, 2, 0]),
            (0.017361111111111112, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/96*nu_x*nu_y + 1/72*nu_x*nu_y^2 - 1/144*nu_x*nu_y^3`
const W197: Factor = factor(
    weight(
        &[
            (-0.010416666666666666, [1, 1, 0]),
            (0.013888888888888888, [1, 2, 0]),
            (-0.006944444444444444, [1, 3, 0]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/4*nu_x*nu_y^2 - 1/8*nu_x^2*nu_y^2 - 1/2*nu_x*nu_y^3/pi + 5/64*nu_x^2*nu_y^3`
const W198: Factor = factor(
    weight(
        &[
            (0.25, [1, 2, 0]),
            (-0.15915494309189535, [1, 3, 0]),
            (-0.125, [2, 2, 0]),
            (0.078125, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/18*nu_x*nu_y^2 + 1/36*nu_x^2*nu_y^2 + 1/6*nu_x*nu_y^3/pi - 5/192*nu_x^2*nu_y^3`
const W199: Factor = factor(
    weight(
        &[
            (-0.05555555555555555, [1, 2, 0]),
            (0.05305164769729845, [1, 3, 0]),
            (0.027777777777777776, [2, 2, 0]),
            (-0.026041666666666668, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/24*nu_y^2 - 1/12*nu_x*nu_y^2 - 1/36*nu_y^3 + 1/24*nu_x^2*nu_y^2 + 1/6*nu_x*nu_y^3/pi - 5/192*nu_x^2*nu_y^3`
const W200: Factor = factor(
    weight(
        &[
            (0.041666666666666664, [0, 2, 0]),
            (-0.027777777777777776, [0, 3, 0]),
            (-0.08333333333333333, [1, 2, 0]),
            (0.05305164769729845, [1, 3, 0]),
            (0.041666666666666664, [2, 2, 0]),
            (-0.026041666666666668, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/96*nu_y^2 + 1/144*nu_x*nu_y^2 + 1/72*nu_y^3 - 1/288*nu_x^2*nu_y^2 - 1/24*nu_x*nu_y^3/pi + 5/768*nu_x^2*nu_y^3`
const W201: Factor = factor(
    weight(
        &[
            (-0.010416666666666666, [0, 2, 0]),
            (0.013888888888888888, [0, 3, 0]),
            (0.006944444444444444, [1, 2, 0]),
            (-0.013262911924324612, [1, 3, 0]),
            (-0.003472222222222222, [2, 2, 0]),
            (0.006510416666666667, [2, 3, 0]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/6*nu_y`
const W202: Factor = factor(weight(&[(-0.16666666666666666, [0, 1, 0])]), [0, 0, 0], 1);
