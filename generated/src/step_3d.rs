// Written by `cargo xtask codegen`. Do not edit: change `crates/codegen` instead.

use crate::kernel::factor;
use crate::table::weight;
use crate::{Factor, Kernel, Machine};
/// One step in 3D, which equals the table in exact arithmetic.
///
/// For each cell: 1420 multiplications (most with an addition), 751 other additions,
/// 337 reads, 182 delays and 32 writes.
pub struct Step3d;
impl Kernel for Step3d {
    const DIMENSION: usize = 3;
    const DELAYS: [usize; 3] = [35, 57, 90];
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
        W203,
        W204,
        W205,
        W206,
        W207,
        W208,
        W209,
        W210,
        W211,
        W212,
        W213,
        W214,
        W215,
        W216,
        W217,
        W218,
        W219,
        W220,
        W221,
        W222,
        W223,
        W224,
        W225,
        W226,
        W227,
        W228,
        W229,
        W230,
        W231,
        W232,
        W233,
        W234,
        W235,
        W236,
        W237,
        W238,
        W239,
        W240,
        W241,
        W242,
        W243,
        W244,
        W245,
        W246,
        W247,
        W248,
        W249,
        W250,
        W251,
        W252,
        W253,
        W254,
        W255,
        W256,
        W257,
        W258,
        W259,
        W260,
        W261,
        W262,
        W263,
        W264,
        W265,
        W266,
        W267,
        W268,
        W269,
        W270,
        W271,
        W272,
        W273,
        W274,
        W275,
        W276,
        W277,
        W278,
        W279,
        W280,
        W281,
        W282,
        W283,
        W284,
        W285,
        W286,
        W287,
        W288,
        W289,
        W290,
        W291,
        W292,
        W293,
        W294,
        W295,
        W296,
        W297,
        W298,
        W299,
        W300,
        W301,
        W302,
        W303,
        W304,
        W305,
        W306,
        W307,
        W308,
        W309,
        W310,
        W311,
        W312,
        W313,
        W314,
        W315,
        W316,
        W317,
        W318,
        W319,
        W320,
        W321,
        W322,
        W323,
        W324,
        W325,
        W326,
        W327,
        W328,
        W329,
        W330,
        W331,
        W332,
        W333,
        W334,
        W335,
        W336,
        W337,
        W338,
        W339,
        W340,
        W341,
        W342,
        W343,
        W344,
        W345,
        W346,
        W347,
        W348,
        W349,
        W350,
        W351,
        W352,
        W353,
        W354,
        W355,
        W356,
        W357,
        W358,
        W359,
        W360,
        W361,
        W362,
        W363,
        W364,
        W365,
        W366,
        W367,
        W368,
        W369,
        W370,
        W371,
        W372,
        W373,
        W374,
        W375,
        W376,
        W377,
        W378,
        W379,
        W380,
        W381,
        W382,
        W383,
        W384,
        W385,
        W386,
        W387,
        W388,
        W389,
        W390,
        W391,
        W392,
        W393,
        W394,
        W395,
        W396,
        W397,
        W398,
        W399,
        W400,
        W401,
        W402,
        W403,
        W404,
        W405,
        W406,
        W407,
        W408,
        W409,
        W410,
        W411,
        W412,
        W413,
        W414,
        W415,
        W416,
        W417,
        W418,
        W419,
        W420,
        W421,
        W422,
        W423,
        W424,
        W425,
        W426,
        W427,
        W428,
        W429,
        W430,
        W431,
        W432,
        W433,
        W434,
        W435,
        W436,
        W437,
        W438,
        W439,
        W440,
        W441,
        W442,
        W443,
        W444,
        W445,
        W446,
        W447,
        W448,
        W449,
        W450,
        W451,
        W452,
        W453,
        W454,
        W455,
        W456,
        W457,
        W458,
        W459,
        W460,
        W461,
        W462,
        W463,
        W464,
        W465,
        W466,
        W467,
        W468,
        W469,
        W470,
        W471,
        W472,
        W473,
        W474,
        W475,
        W476,
        W477,
        W478,
        W479,
        W480,
        W481,
        W482,
        W483,
        W484,
        W485,
        W486,
        W487,
        W488,
        W489,
        W490,
        W491,
        W492,
        W493,
        W494,
        W495,
        W496,
        W497,
        W498,
        W499,
        W500,
        W501,
        W502,
        W503,
        W504,
        W505,
        W506,
        W507,
        W508,
        W509,
        W510,
        W511,
        W512,
        W513,
        W514,
        W515,
        W516,
        W517,
        W518,
        W519,
        W520,
        W521,
        W522,
        W523,
        W524,
        W525,
        W526,
        W527,
        W528,
        W529,
        W530,
        W531,
        W532,
        W533,
        W534,
        W535,
        W536,
        W537,
        W538,
        W539,
        W540,
        W541,
        W542,
        W543,
        W544,
        W545,
        W546,
        W547,
        W548,
        W549,
        W550,
        W551,
        W552,
        W553,
        W554,
        W555,
        W556,
        W557,
        W558,
        W559,
        W560,
        W561,
        W562,
        W563,
        W564,
        W565,
        W566,
        W567,
        W568,
        W569,
        W570,
        W571,
        W572,
        W573,
        W574,
        W575,
        W576,
        W577,
        W578,
        W579,
        W580,
        W581,
        W582,
        W583,
        W584,
        W585,
        W586,
        W587,
        W588,
        W589,
        W590,
        W591,
        W592,
        W593,
        W594,
        W595,
        W596,
        W597,
        W598,
        W599,
        W600,
        W601,
        W602,
        W603,
        W604,
        W605,
        W606,
        W607,
        W608,
        W609,
        W610,
        W611,
        W612,
        W613,
        W614,
        W615,
        W616,
        W617,
        W618,
        W619,
        W620,
        W621,
        W622,
        W623,
        W624,
        W625,
        W626,
        W627,
        W628,
        W629,
        W630,
        W631,
        W632,
        W633,
        W634,
        W635,
        W636,
        W637,
        W638,
        W639,
        W640,
        W641,
        W642,
        W643,
        W644,
        W645,
        W646,
        W647,
        W648,
        W649,
        W650,
        W651,
        W652,
        W653,
        W654,
        W655,
        W656,
        W657,
        W658,
        W659,
        W660,
        W661,
        W662,
        W663,
        W664,
        W665,
        W666,
        W667,
        W668,
        W669,
        W670,
        W671,
        W672,
        W673,
        W674,
        W675,
        W676,
        W677,
        W678,
        W679,
        W680,
        W681,
        W682,
        W683,
        W684,
        W685,
        W686,
        W687,
        W688,
        W689,
        W690,
        W691,
        W692,
        W693,
        W694,
        W695,
        W696,
        W697,
        W698,
        W699,
        W700,
        W701,
        W702,
        W703,
        W704,
        W705,
        W706,
        W707,
        W708,
        W709,
        W710,
        W711,
        W712,
        W713,
        W714,
        W715,
        W716,
        W717,
        W718,
        W719,
        W720,
        W721,
        W722,
        W723,
        W724,
        W725,
        W726,
        W727,
        W728,
        W729,
        W730,
        W731,
        W732,
        W733,
        W734,
        W735,
        W736,
        W737,
        W738,
        W739,
        W740,
        W741,
        W742,
        W743,
        W744,
        W745,
        W746,
        W747,
        W748,
        W749,
        W750,
        W751,
        W752,
        W753,
        W754,
        W755,
        W756,
        W757,
        W758,
        W759,
        W760,
        W761,
        W762,
        W763,
        W764,
        W765,
        W766,
        W767,
        W768,
        W769,
        W770,
        W771,
        W772,
        W773,
        W774,
        W775,
        W776,
        W777,
        W778,
        W779,
        W780,
        W781,
        W782,
        W783,
        W784,
        W785,
        W786,
        W787,
        W788,
        W789,
        W790,
        W791,
        W792,
        W793,
        W794,
        W795,
        W796,
        W797,
        W798,
        W799,
        W800,
        W801,
        W802,
        W803,
        W804,
        W805,
        W806,
        W807,
        W808,
        W809,
        W810,
        W811,
        W812,
        W813,
        W814,
        W815,
        W816,
        W817,
        W818,
        W819,
        W820,
        W821,
        W822,
        W823,
        W824,
        W825,
        W826,
        W827,
        W828,
        W829,
        W830,
        W831,
        W832,
        W833,
        W834,
        W835,
        W836,
        W837,
        W838,
        W839,
        W840,
        W841,
        W842,
        W843,
        W844,
        W845,
        W846,
        W847,
        W848,
        W849,
        W850,
        W851,
        W852,
        W853,
        W854,
        W855,
        W856,
        W857,
        W858,
        W859,
        W860,
        W861,
        W862,
        W863,
        W864,
        W865,
        W866,
        W867,
        W868,
        W869,
        W870,
        W871,
        W872,
        W873,
        W874,
        W875,
        W876,
        W877,
        W878,
        W879,
        W880,
        W881,
        W882,
        W883,
        W884,
        W885,
        W886,
        W887,
        W888,
        W889,
        W890,
        W891,
        W892,
        W893,
        W894,
        W895,
        W896,
        W897,
        W898,
        W899,
        W900,
        W901,
        W902,
        W903,
        W904,
        W905,
        W906,
        W907,
        W908,
        W909,
        W910,
        W911,
        W912,
        W913,
        W914,
        W915,
        W916,
        W917,
        W918,
        W919,
        W920,
        W921,
        W922,
        W923,
        W924,
        W925,
        W926,
        W927,
        W928,
        W929,
        W930,
        W931,
        W932,
        W933,
        W934,
        W935,
        W936,
        W937,
        W938,
        W939,
        W940,
        W941,
        W942,
        W943,
        W944,
        W945,
        W946,
        W947,
        W948,
        W949,
        W950,
        W951,
        W952,
        W953,
        W954,
        W955,
        W956,
        W957,
        W958,
        W959,
        W960,
        W961,
        W962,
        W963,
        W964,
        W965,
        W966,
        W967,
        W968,
        W969,
        W970,
        W971,
        W972,
        W973,
        W974,
        W975,
        W976,
        W977,
        W978,
        W979,
        W980,
        W981,
        W982,
        W983,
        W984,
        W985,
        W986,
        W987,
        W988,
        W989,
        W990,
        W991,
        W992,
        W993,
        W994,
        W995,
        W996,
        W997,
        W998,
        W999,
        W1000,
        W1001,
        W1002,
        W1003,
        W1004,
        W1005,
        W1006,
        W1007,
        W1008,
        W1009,
        W1010,
        W1011,
        W1012,
        W1013,
        W1014,
        W1015,
        W1016,
        W1017,
        W1018,
        W1019,
        W1020,
        W1021,
        W1022,
        W1023,
        W1024,
        W1025,
        W1026,
        W1027,
        W1028,
        W1029,
        W1030,
        W1031,
        W1032,
        W1033,
        W1034,
        W1035,
        W1036,
        W1037,
        W1038,
        W1039,
        W1040,
        W1041,
        W1042,
        W1043,
        W1044,
        W1045,
        W1046,
        W1047,
        W1048,
        W1049,
        W1050,
        W1051,
        W1052,
        W1053,
        W1054,
        W1055,
        W1056,
        W1057,
        W1058,
        W1059,
        W1060,
        W1061,
        W1062,
        W1063,
        W1064,
        W1065,
        W1066,
        W1067,
        W1068,
        W1069,
        W1070,
        W1071,
        W1072,
        W1073,
        W1074,
        W1075,
        W1076,
        W1077,
        W1078,
        W1079,
        W1080,
        W1081,
        W1082,
        W1083,
        W1084,
        W1085,
        W1086,
        W1087,
        W1088,
        W1089,
        W1090,
        W1091,
        W1092,
        W1093,
        W1094,
        W1095,
        W1096,
        W1097,
        W1098,
        W1099,
        W1100,
        W1101,
        W1102,
        W1103,
        W1104,
        W1105,
        W1106,
        W1107,
        W1108,
        W1109,
        W1110,
        W1111,
        W1112,
        W1113,
        W1114,
        W1115,
        W1116,
        W1117,
        W1118,
        W1119,
        W1120,
        W1121,
        W1122,
        W1123,
        W1124,
        W1125,
        W1126,
        W1127,
        W1128,
        W1129,
        W1130,
        W1131,
        W1132,
        W1133,
        W1134,
        W1135,
        W1136,
        W1137,
        W1138,
        W1139,
        W1140,
        W1141,
        W1142,
        W1143,
        W1144,
        W1145,
        W1146,
        W1147,
        W1148,
        W1149,
        W1150,
        W1151,
        W1152,
        W1153,
        W1154,
        W1155,
        W1156,
        W1157,
        W1158,
        W1159,
        W1160,
        W1161,
        W1162,
        W1163,
        W1164,
        W1165,
        W1166,
        W1167,
        W1168,
        W1169,
        W1170,
        W1171,
        W1172,
        W1173,
        W1174,
        W1175,
        W1176,
        W1177,
        W1178,
        W1179,
        W1180,
        W1181,
        W1182,
        W1183,
        W1184,
        W1185,
        W1186,
        W1187,
        W1188,
        W1189,
        W1190,
        W1191,
        W1192,
        W1193,
        W1194,
        W1195,
        W1196,
        W1197,
        W1198,
        W1199,
        W1200,
        W1201,
        W1202,
        W1203,
        W1204,
        W1205,
        W1206,
        W1207,
        W1208,
        W1209,
        W1210,
        W1211,
        W1212,
        W1213,
        W1214,
        W1215,
        W1216,
        W1217,
        W1218,
        W1219,
        W1220,
        W1221,
        W1222,
        W1223,
        W1224,
        W1225,
        W1226,
        W1227,
        W1228,
        W1229,
        W1230,
        W1231,
        W1232,
        W1233,
        W1234,
        W1235,
        W1236,
        W1237,
        W1238,
        W1239,
        W1240,
        W1241,
        W1242,
        W1243,
        W1244,
        W1245,
        W1246,
        W1247,
        W1248,
        W1249,
        W1250,
        W1251,
        W1252,
        W1253,
        W1254,
        W1255,
        W1256,
        W1257,
        W1258,
        W1259,
        W1260,
        W1261,
        W1262,
        W1263,
        W1264,
        W1265,
        W1266,
        W1267,
        W1268,
        W1269,
        W1270,
        W1271,
        W1272,
        W1273,
        W1274,
        W1275,
        W1276,
        W1277,
        W1278,
        W1279,
        W1280,
        W1281,
        W1282,
        W1283,
        W1284,
        W1285,
        W1286,
        W1287,
        W1288,
        W1289,
        W1290,
        W1291,
        W1292,
        W1293,
        W1294,
        W1295,
        W1296,
        W1297,
        W1298,
        W1299,
        W1300,
        W1301,
        W1302,
        W1303,
        W1304,
        W1305,
        W1306,
        W1307,
        W1308,
        W1309,
        W1310,
        W1311,
        W1312,
        W1313,
        W1314,
        W1315,
        W1316,
        W1317,
        W1318,
        W1319,
        W1320,
        W1321,
        W1322,
        W1323,
        W1324,
        W1325,
        W1326,
        W1327,
        W1328,
        W1329,
        W1330,
        W1331,
        W1332,
        W1333,
        W1334,
        W1335,
        W1336,
        W1337,
        W1338,
        W1339,
        W1340,
        W1341,
        W1342,
        W1343,
        W1344,
        W1345,
        W1346,
        W1347,
        W1348,
        W1349,
        W1350,
        W1351,
        W1352,
        W1353,
        W1354,
        W1355,
        W1356,
        W1357,
        W1358,
        W1359,
        W1360,
        W1361,
        W1362,
        W1363,
        W1364,
        W1365,
        W1366,
        W1367,
        W1368,
        W1369,
        W1370,
        W1371,
        W1372,
        W1373,
        W1374,
        W1375,
        W1376,
        W1377,
        W1378,
        W1379,
        W1380,
        W1381,
        W1382,
        W1383,
        W1384,
        W1385,
        W1386,
        W1387,
        W1388,
        W1389,
        W1390,
        W1391,
        W1392,
        W1393,
        W1394,
        W1395,
        W1396,
        W1397,
        W1398,
        W1399,
        W1400,
        W1401,
        W1402,
        W1403,
        W1404,
        W1405,
        W1406,
        W1407,
        W1408,
        W1409,
        W1410,
        W1411,
        W1412,
        W1413,
        W1414,
        W1415,
        W1416,
        W1417,
        W1418,
        W1419,
    ];
    #[inline(always)]
    fn cell<M: Machine>(m: &mut M) {
        let v0 = m.read([0, 0, 0], 9);
        let v1 = m.read([0, -1, 0], 9);
        let v2 = m.sub(v0, v1);
        let v3 = m.read([0, 0, 0], 18);
        let v4 = m.read([-1, 0, 0], 18);
        let v5 = m.sub(v3, v4);
        let v6 = m.mul_add(0, v5, v2);
        let v7 = m.read([0, 0, 0], 25);
        let v8 = m.read([-1, 0, 0], 25);
        let v9 = m.add(v7, v8);
        let v10 = m.read([0, -1, 0], 25);
        let v11 = m.read([-1, -1, 0], 25);
        let v12 = m.add(v10, v11);
        let v13 = m.sub(v9, v12);
        let v14 = m.mul_add(1, v13, v6);
        let v15 = m.read([0, 0, 0], 26);
        let v16 = m.read([-1, 0, 0], 26);
        let v17 = m.sub(v15, v16);
        let v18 = m.read([0, -1, 0], 26);
        let v19 = m.read([-1, -1, 0], 26);
        let v20 = m.sub(v18, v19);
        let v21 = m.add(v17, v20);
        let v22 = m.mul_add(2, v21, v14);
        let v23 = m.read([0, 0, 0], 31);
        let v24 = m.read([-1, 0, 0], 31);
        let v25 = m.sub(v23, v24);
        let v26 = m.read([0, -1, 0], 31);
        let v27 = m.read([-1, -1, 0], 31);
        let v28 = m.sub(v26, v27);
        let v29 = m.sub(v25, v28);
        let v30 = m.read([0, 0, -1], 31);
        let v31 = m.read([-1, 0, -1], 31);
        let v32 = m.sub(v30, v31);
        let v33 = m.read([0, -1, -1], 31);
        let v34 = m.read([-1, -1, -1], 31);
        let v35 = m.sub(v33, v34);
        let v36 = m.sub(v32, v35);
        let v37 = m.sub(v29, v36);
        let v38 = m.mul_add(3, v37, v22);
        let v39 = m.read([0, 0, 0], 13);
        let v40 = m.read([0, -1, 0], 13);
        let v41 = m.sub(v39, v40);
        let v42 = m.read([0, 0, -1], 13);
        let v43 = m.read([0, -1, -1], 13);
        let v44 = m.sub(v42, v43);
        let v45 = m.add(v41, v44);
        let v46 = m.read([0, 0, 0], 22);
        let v47 = m.read([-1, 0, 0], 22);
        let v48 = m.sub(v46, v47);
        let v49 = m.read([0, 0, -1], 22);
        let v50 = m.read([-1, 0, -1], 22);
        let v51 = m.sub(v49, v50);
        let v52 = m.add(v48, v51);
        let v53 = m.mul_add(4, v52, v45);
        let v54 = m.read([0, 0, 0], 29);
        let v55 = m.read([-1, 0, 0], 29);
        let v56 = m.add(v54, v55);
        let v57 = m.read([0, -1, 0], 29);
        let v58 = m.read([-1, -1, 0], 29);
        let v59 = m.add(v57, v58);
        let v60 = m.sub(v56, v59);
        let v61 = m.read([0, 0, -1], 29);
        let v62 = m.read([-1, 0, -1], 29);
        let v63 = m.add(v61, v62);
        let v64 = m.read([0, -1, -1], 29);
        let v65 = m.read([-1, -1, -1], 29);
        let v66 = m.add(v64, v65);
        let v67 = m.sub(v63, v66);
        let v68 = m.add(v60, v67);
        let v69 = m.mul_add(5, v68, v53);
        let v70 = m.read([0, 0, 0], 30);
        let v71 = m.read([-1, 0, 0], 30);
        let v72 = m.sub(v70, v71);
        let v73 = m.read([0, -1, 0], 30);
        let v74 = m.read([-1, -1, 0], 30);
        let v75 = m.sub(v73, v74);
        let v76 = m.add(v72, v75);
        let v77 = m.read([0, 0, -1], 30);
        let v78 = m.read([-1, 0, -1], 30);
        let v79 = m.sub(v77, v78);
        let v80 = m.read([0, -1, -1], 30);
        let v81 = m.read([-1, -1, -1], 30);
        let v82 = m.sub(v80, v81);
        let v83 = m.add(v79, v82);
        let v84 = m.add(v76, v83);
        let v85 = m.mul_add(6, v84, v69);
        let v86 = m.mul_add(7, v37, v85);
        let v87 = m.sub(v41, v44);
        let v88 = m.sub(v48, v51);
        let v89 = m.mul_add(8, v88, v87);
        let v90 = m.read([0, 0, 0], 27);
        let v91 = m.read([-1, 0, 0], 27);
        let v92 = m.sub(v90, v91);
        let v93 = m.read([0, -1, 0], 27);
        let v94 = m.read([-1, -1, 0], 27);
        let v95 = m.sub(v93, v94);
        let v96 = m.sub(v92, v95);
        let v97 = m.mul_add(9, v96, v89);
        let v98 = m.sub(v60, v67);
        let v99 = m.mul_add(10, v98, v97);
        let v100 = m.sub(v76, v83);
        let v101 = m.mul_add(11, v100, v99);
        let v102 = m.add(v29, v36);
        let v103 = m.mul_add(12, v102, v101);
        let v104 = m.read([0, 0, 0], 24);
        let v105 = m.read([-1, 0, 0], 24);
        let v106 = m.sub(v104, v105);
        let v107 = m.read([0, -1, 0], 24);
        let v108 = m.read([-1, -1, 0], 24);
        let v109 = m.sub(v107, v108);
        let v110 = m.sub(v106, v109);
        let v111 = m.read([0, 0, 0], 28);
        let v112 = m.read([-1, 0, 0], 28);
        let v113 = m.sub(v111, v112);
        let v114 = m.read([0, -1, 0], 28);
        let v115 = m.read([-1, -1, 0], 28);
        let v116 = m.sub(v114, v115);
        let v117 = m.sub(v113, v116);
        let v118 = m.read([0, 0, -1], 28);
        let v119 = m.read([-1, 0, -1], 28);
        let v120 = m.sub(v118, v119);
        let v121 = m.read([0, -1, -1], 28);
        let v122 = m.read([-1, -1, -1], 28);
        let v123 = m.sub(v121, v122);
        let v124 = m.sub(v120, v123);
        let v125 = m.add(v117, v124);
        let v126 = m.sub(v117, v124);
        let v127 = m.mul(13, v38);
        let v128 = m.mul(14, v38);
        let v129 = m.mul(15, v38);
        let v130 = m.mul(16, v103);
        let v131 = m.mul_add(17, v86, v127);
        let v132 = m.mul_add(18, v86, v128);
        let v133 = m.mul_add(19, v86, v129);
        let v134 = m.mul_add(20, v126, v130);
        let v135 = m.mul_add(21, v110, v131);
        let v136 = m.mul_add(22, v110, v132);
        let v137 = m.mul_add(23, v110, v133);
        let v138 = m.mul_add(24, v125, v135);
        let v139 = m.mul_add(25, v125, v136);
        let v140 = m.sub(v139, v134);
        let v141 = m.delay(2, 0, v140);
        let v142 = m.add(v139, v134);
        let v143 = m.add(v142, v141);
        let v144 = m.mul_add(26, v125, v137);
        let v145 = m.mul(27, v38);
        let v146 = m.mul(28, v38);
        let v147 = m.mul(29, v38);
        let v148 = m.mul(30, v103);
        let v149 = m.mul_add(31, v86, v145);
        let v150 = m.mul_add(32, v86, v146);
        let v151 = m.mul_add(33, v86, v147);
        let v152 = m.mul_add(34, v126, v148);
        let v153 = m.mul_add(35, v110, v149);
        let v154 = m.mul_add(36, v110, v150);
        let v155 = m.mul_add(37, v110, v151);
        let v156 = m.mul_add(38, v125, v153);
        let v157 = m.sub(v156, v152);
        let v158 = m.delay(2, 1, v157);
        let v159 = m.add(v156, v152);
        let v160 = m.add(v159, v158);
        let v161 = m.mul_add(39, v125, v154);
        let v162 = m.mul_add(40, v125, v155);
        let v163 = m.mul(41, v38);
        let v164 = m.mul(42, v38);
        let v165 = m.mul(43, v38);
        let v166 = m.mul_add(44, v86, v163);
        let v167 = m.mul_add(45, v86, v164);
        let v168 = m.mul_add(46, v86, v165);
        let v169 = m.mul(47, v38);
        let v170 = m.mul(48, v38);
        let v171 = m.mul(49, v103);
        let v172 = m.mul(50, v103);
        let v173 = m.mul_add(51, v86, v169);
        let v174 = m.mul_add(52, v86, v170);
        let v175 = m.mul_add(53, v126, v171);
        let v176 = m.mul_add(54, v126, v172);
        let v177 = m.mul_add(55, v110, v174);
        let v178 = m.mul_add(56, v125, v177);
        let v179 = m.sub(v178, v176);
        let v180 = m.delay(2, 2, v179);
        let v181 = m.add(v178, v176);
        let v182 = m.add(v181, v180);
        let v183 = m.mul(57, v38);
        let v184 = m.mul(58, v38);
        let v185 = m.mul(59, v38);
        let v186 = m.mul(60, v103);
        let v187 = m.mul(61, v103);
        let v188 = m.mul(62, v103);
        let v189 = m.mul_add(63, v86, v183);
        let v190 = m.mul_add(64, v86, v184);
        let v191 = m.sub(v190, v187);
        let v192 = m.delay(2, 3, v191);
        let v193 = m.add(v190, v187);
        let v194 = m.add(v193, v192);
        let v195 = m.mul_add(65, v86, v185);
        let v196 = m.sub(v195, v188);
        let v197 = m.delay(2, 4, v196);
        let v198 = m.add(v195, v188);
        let v199 = m.add(v198, v197);
        let v200 = m.mul_add(66, v126, v186);
        let v201 = m.mul_add(67, v110, v189);
        let v202 = m.mul_add(68, v125, v201);
        let v203 = m.sub(v202, v200);
        let v204 = m.delay(2, 5, v203);
        let v205 = m.add(v202, v200);
        let v206 = m.add(v205, v204);
        let v207 = m.mul(69, v38);
        let v208 = m.mul(70, v38);
        let v209 = m.mul(71, v38);
        let v210 = m.mul(72, v103);
        let v211 = m.mul(73, v103);
        let v212 = m.mul(74, v103);
        let v213 = m.mul_add(75, v86, v207);
        let v214 = m.sub(v213, v210);
        let v215 = m.delay(2, 6, v214);
        let v216 = m.add(v213, v210);
        let v217 = m.add(v216, v215);
        let v218 = m.mul_add(76, v86, v208);
        let v219 = m.sub(v218, v211);
        let v220 = m.delay(2, 7, v219);
        let v221 = m.add(v218, v211);
        let v222 = m.add(v221, v220);
        let v223 = m.mul_add(77, v86, v209);
        let v224 = m.mul_add(78, v110, v223);
        let v225 = m.mul_add(79, v125, v224);
        let v226 = m.sub(v212, v225);
        let v227 = m.delay(2, 8, v226);
        let v228 = m.add(v212, v225);
        let v229 = m.add(v228, v227);
        let v230 = m.mul(80, v38);
        let v231 = m.mul(81, v103);
        let v232 = m.mul_add(82, v86, v230);
        let v233 = m.mul_add(83, v110, v232);
        let v234 = m.mul_add(84, v125, v233);
        let v235 = m.sub(v231, v234);
        let v236 = m.delay(2, 9, v235);
        let v237 = m.add(v231, v234);
        let v238 = m.add(v237, v236);
        let v239 = m.read([0, 0, 0], 1);
        let v240 = m.read([0, 0, 0], 17);
        let v241 = m.read([-1, 0, 0], 17);
        let v242 = m.add(v240, v241);
        let v243 = m.mul_add(85, v242, v239);
        let v244 = m.read([0, 0, 0], 21);
        let v245 = m.read([-1, 0, 0], 21);
        let v246 = m.add(v244, v245);
        let v247 = m.read([0, 0, -1], 21);
        let v248 = m.read([-1, 0, -1], 21);
        let v249 = m.add(v247, v248);
        let v250 = m.add(v246, v249);
        let v251 = m.mul_add(86, v250, v243);
        let v252 = m.read([0, 0, 0], 23);
        let v253 = m.read([-1, 0, 0], 23);
        let v254 = m.sub(v252, v253);
        let v255 = m.read([0, 0, -1], 23);
        let v256 = m.read([-1, 0, -1], 23);
        let v257 = m.sub(v255, v256);
        let v258 = m.sub(v254, v257);
        let v259 = m.mul_add(87, v258, v251);
        let v260 = m.read([0, 0, 0], 25);
        let v261 = m.read([-1, 0, 0], 25);
        let v262 = m.add(v260, v261);
        let v263 = m.read([0, -1, 0], 25);
        let v264 = m.read([-1, -1, 0], 25);
        let v265 = m.add(v263, v264);
        let v266 = m.add(v262, v265);
        let v267 = m.mul_add(88, v266, v259);
        let v268 = m.read([0, 0, 0], 26);
        let v269 = m.read([-1, 0, 0], 26);
        let v270 = m.sub(v268, v269);
        let v271 = m.read([0, -1, 0], 26);
        let v272 = m.read([-1, -1, 0], 26);
        let v273 = m.sub(v271, v272);
        let v274 = m.sub(v270, v273);
        let v275 = m.mul_add(89, v274, v267);
        let v276 = m.read([0, 0, 0], 29);
        let v277 = m.read([-1, 0, 0], 29);
        let v278 = m.add(v276, v277);
        let v279 = m.read([0, -1, 0], 29);
        let v280 = m.read([-1, -1, 0], 29);
        let v281 = m.add(v279, v280);
        let v282 = m.add(v278, v281);
        let v283 = m.read([0, 0, -1], 29);
        let v284 = m.read([-1, 0, -1], 29);
        let v285 = m.add(v283, v284);
        let v286 = m.read([0, -1, -1], 29);
        let v287 = m.read([-1, -1, -1], 29);
        let v288 = m.add(v286, v287);
        let v289 = m.add(v285, v288);
        let v290 = m.add(v282, v289);
        let v291 = m.mul_add(90, v290, v275);
        let v292 = m.read([0, 0, 0], 30);
        let v293 = m.read([-1, 0, 0], 30);
        let v294 = m.sub(v292, v293);
        let v295 = m.read([0, -1, 0], 30);
        let v296 = m.read([-1, -1, 0], 30);
        let v297 = m.sub(v295, v296);
        let v298 = m.sub(v294, v297);
        let v299 = m.read([0, 0, -1], 30);
        let v300 = m.read([-1, 0, -1], 30);
        let v301 = m.sub(v299, v300);
        let v302 = m.read([0, -1, -1], 30);
        let v303 = m.read([-1, -1, -1], 30);
        let v304 = m.sub(v302, v303);
        let v305 = m.sub(v301, v304);
        let v306 = m.add(v298, v305);
        let v307 = m.mul_add(91, v306, v291);
        let v308 = m.read([0, 0, 0], 31);
        let v309 = m.read([-1, 0, 0], 31);
        let v310 = m.sub(v308, v309);
        let v311 = m.read([0, -1, 0], 31);
        let v312 = m.read([-1, -1, 0], 31);
        let v313 = m.sub(v311, v312);
        let v314 = m.add(v310, v313);
        let v315 = m.read([0, 0, -1], 31);
        let v316 = m.read([-1, 0, -1], 31);
        let v317 = m.sub(v315, v316);
        let v318 = m.read([0, -1, -1], 31);
        let v319 = m.read([-1, -1, -1], 31);
        let v320 = m.sub(v318, v319);
        let v321 = m.add(v317, v320);
        let v322 = m.sub(v314, v321);
        let v323 = m.mul_add(92, v322, v307);
        let v324 = m.read([0, 0, 0], 5);
        let v325 = m.read([0, 0, -1], 5);
        let v326 = m.add(v324, v325);
        let v327 = m.mul_add(93, v250, v326);
        let v328 = m.mul_add(94, v258, v327);
        let v329 = m.mul_add(95, v306, v328);
        let v330 = m.read([0, 0, 0], 9);
        let v331 = m.read([0, -1, 0], 9);
        let v332 = m.add(v330, v331);
        let v333 = m.mul_add(96, v266, v332);
        let v334 = m.mul_add(97, v274, v333);
        let v335 = m.mul_add(98, v322, v334);
        let v336 = m.read([0, 0, 0], 13);
        let v337 = m.read([0, -1, 0], 13);
        let v338 = m.add(v336, v337);
        let v339 = m.read([0, 0, -1], 13);
        let v340 = m.read([0, -1, -1], 13);
        let v341 = m.add(v339, v340);
        let v342 = m.add(v338, v341);
        let v343 = m.mul_add(99, v290, v342);
        let v344 = m.mul_add(100, v306, v343);
        let v345 = m.mul_add(101, v322, v344);
        let v346 = m.sub(v324, v325);
        let v347 = m.read([0, 0, 0], 19);
        let v348 = m.read([-1, 0, 0], 19);
        let v349 = m.sub(v347, v348);
        let v350 = m.mul_add(102, v349, v346);
        let v351 = m.sub(v246, v249);
        let v352 = m.mul_add(103, v351, v350);
        let v353 = m.add(v254, v257);
        let v354 = m.mul_add(104, v353, v352);
        let v355 = m.sub(v298, v305);
        let v356 = m.mul_add(105, v355, v354);
        let v357 = m.sub(v338, v341);
        let v358 = m.read([0, 0, 0], 27);
        let v359 = m.read([-1, 0, 0], 27);
        let v360 = m.sub(v358, v359);
        let v361 = m.read([0, -1, 0], 27);
        let v362 = m.read([-1, -1, 0], 27);
        let v363 = m.sub(v361, v362);
        let v364 = m.add(v360, v363);
        let v365 = m.mul_add(106, v364, v357);
        let v366 = m.sub(v282, v289);
        let v367 = m.mul_add(107, v366, v365);
        let v368 = m.mul_add(108, v355, v367);
        let v369 = m.add(v314, v321);
        let v370 = m.mul_add(109, v369, v368);
        let v371 = m.read([0, 0, 0], 16);
        let v372 = m.read([-1, 0, 0], 16);
        let v373 = m.sub(v371, v372);
        let v374 = m.read([0, 0, 0], 20);
        let v375 = m.read([-1, 0, 0], 20);
        let v376 = m.sub(v374, v375);
        let v377 = m.read([0, 0, -1], 20);
        let v378 = m.read([-1, 0, -1], 20);
        let v379 = m.sub(v377, v378);
        let v380 = m.add(v376, v379);
        let v381 = m.read([0, 0, 0], 24);
        let v382 = m.read([-1, 0, 0], 24);
        let v383 = m.sub(v381, v382);
        let v384 = m.read([0, -1, 0], 24);
        let v385 = m.read([-1, -1, 0], 24);
        let v386 = m.sub(v384, v385);
        let v387 = m.add(v383, v386);
        let v388 = m.read([0, 0, 0], 28);
        let v389 = m.read([-1, 0, 0], 28);
        let v390 = m.sub(v388, v389);
        let v391 = m.read([0, -1, 0], 28);
        let v392 = m.read([-1, -1, 0], 28);
        let v393 = m.sub(v391, v392);
        let v394 = m.add(v390, v393);
        let v395 = m.read([0, 0, -1], 28);
        let v396 = m.read([-1, 0, -1], 28);
        let v397 = m.sub(v395, v396);
        let v398 = m.read([0, -1, -1], 28);
        let v399 = m.read([-1, -1, -1], 28);
        let v400 = m.sub(v398, v399);
        let v401 = m.add(v397, v400);
        let v402 = m.add(v394, v401);
        let v403 = m.sub(v376, v379);
        let v404 = m.sub(v394, v401);
        let v405 = m.mul(110, v323);
        let v406 = m.mul(111, v323);
        let v407 = m.mul(112, v323);
        let v408 = m.mul(113, v356);
        let v409 = m.mul(114, v356);
        let v410 = m.mul_add(115, v329, v405);
        let v411 = m.mul_add(116, v329, v406);
        let v412 = m.mul_add(117, v329, v407);
        let v413 = m.mul_add(118, v370, v408);
        let v414 = m.mul_add(119, v370, v409);
        let v415 = m.mul_add(120, v335, v410);
        let v416 = m.mul_add(121, v335, v411);
        let v417 = m.mul_add(122, v335, v412);
        let v418 = m.mul_add(123, v403, v413);
        let v419 = m.mul_add(124, v403, v414);
        let v420 = m.mul_add(125, v345, v415);
        let v421 = m.mul_add(126, v345, v416);
        let v422 = m.mul_add(127, v345, v417);
        let v423 = m.mul_add(128, v404, v418);
        let v424 = m.mul_add(129, v404, v419);
        let v425 = m.mul_add(130, v373, v420);
        let v426 = m.mul_add(131, v373, v421);
        let v427 = m.mul_add(132, v373, v422);
        let v428 = m.mul_add(133, v380, v425);
        let v429 = m.mul_add(134, v380, v426);
        let v430 = m.mul_add(135, v380, v427);
        let v431 = m.mul_add(136, v387, v428);
        let v432 = m.mul_add(137, v387, v429);
        let v433 = m.mul_add(138, v387, v430);
        let v434 = m.mul_add(139, v402, v431);
        let v435 = m.sub(v434, v423);
        let v436 = m.delay(2, 10, v435);
        let v437 = m.add(v434, v423);
        let v438 = m.add(v437, v436);
        let v439 = m.read([0, 0, -1], 5);
        let v440 = m.add(v438, v439);
        m.write([0, 0, -1], 5, v440);
        let v442 = m.mul_add(140, v402, v432);
        let v443 = m.sub(v442, v138);
        let v444 = m.delay(1, 0, v443);
        let v445 = m.add(v442, v138);
        let v446 = m.add(v445, v444);
        let v447 = m.read([0, -1, 0], 9);
        let v448 = m.add(v446, v447);
        m.write([0, -1, 0], 9, v448);
        let v450 = m.mul_add(141, v402, v433);
        let v451 = m.sub(v450, v424);
        let v452 = m.delay(2, 11, v451);
        let v453 = m.add(v450, v424);
        let v454 = m.add(v453, v452);
        let v455 = m.sub(v454, v143);
        let v456 = m.delay(1, 1, v455);
        let v457 = m.add(v454, v143);
        let v458 = m.add(v457, v456);
        let v459 = m.read([0, -1, -1], 13);
        let v460 = m.add(v458, v459);
        m.write([0, -1, -1], 13, v460);
        let v462 = m.mul(142, v323);
        let v463 = m.mul(143, v323);
        let v464 = m.mul(144, v323);
        let v465 = m.mul_add(145, v329, v462);
        let v466 = m.mul_add(146, v329, v463);
        let v467 = m.mul_add(147, v329, v464);
        let v468 = m.mul_add(148, v335, v465);
        let v469 = m.mul_add(149, v335, v466);
        let v470 = m.mul_add(150, v335, v467);
        let v471 = m.mul_add(151, v345, v468);
        let v472 = m.mul_add(152, v345, v469);
        let v473 = m.mul_add(153, v345, v470);
        let v474 = m.mul_add(154, v373, v471);
        let v475 = m.mul_add(155, v373, v472);
        let v476 = m.mul_add(156, v380, v474);
        let v477 = m.mul_add(157, v380, v475);
        let v478 = m.mul_add(158, v387, v476);
        let v479 = m.mul_add(159, v387, v477);
        let v480 = m.mul_add(160, v402, v478);
        let v481 = m.mul_add(161, v402, v479);
        let v482 = m.mul(162, v323);
        let v483 = m.mul(163, v323);
        let v484 = m.mul(164, v356);
        let v485 = m.mul(165, v356);
        let v486 = m.mul_add(166, v329, v482);
        let v487 = m.mul_add(167, v329, v483);
        let v488 = m.mul_add(168, v370, v484);
        let v489 = m.mul_add(169, v370, v485);
        let v490 = m.mul_add(170, v335, v486);
        let v491 = m.mul_add(171, v335, v487);
        let v492 = m.mul_add(172, v403, v488);
        let v493 = m.mul_add(173, v403, v489);
        let v494 = m.mul_add(174, v345, v490);
        let v495 = m.mul_add(175, v345, v491);
        let v496 = m.mul_add(176, v404, v492);
        let v497 = m.mul_add(177, v404, v493);
        let v498 = m.mul_add(178, v373, v495);
        let v499 = m.mul_add(179, v380, v498);
        let v500 = m.mul_add(180, v387, v499);
        let v501 = m.mul_add(181, v402, v500);
        let v502 = m.sub(v501, v497);
        let v503 = m.delay(2, 12, v502);
        let v504 = m.add(v501, v497);
        let v505 = m.add(v504, v503);
        let v506 = m.mul(182, v323);
        let v507 = m.mul(183, v323);
        let v508 = m.mul(184, v323);
        let v509 = m.mul(185, v356);
        let v510 = m.mul(186, v356);
        let v511 = m.mul(187, v356);
        let v512 = m.mul_add(188, v329, v506);
        let v513 = m.mul_add(189, v329, v507);
        let v514 = m.mul_add(190, v329, v508);
        let v515 = m.mul_add(191, v370, v509);
        let v516 = m.mul_add(192, v370, v510);
        let v517 = m.mul_add(193, v370, v511);
        let v518 = m.mul_add(194, v335, v512);
        let v519 = m.mul_add(195, v335, v513);
        let v520 = m.mul_add(196, v335, v514);
        let v521 = m.mul_add(197, v403, v515);
        let v522 = m.mul_add(198, v345, v518);
        let v523 = m.mul_add(199, v345, v519);
        let v524 = m.sub(v523, v516);
        let v525 = m.delay(2, 13, v524);
        let v526 = m.add(v523, v516);
        let v527 = m.add(v526, v525);
        let v528 = m.mul_add(200, v345, v520);
        let v529 = m.sub(v528, v517);
        let v530 = m.delay(2, 14, v529);
        let v531 = m.add(v528, v517);
        let v532 = m.add(v531, v530);
        let v533 = m.mul_add(201, v404, v521);
        let v534 = m.mul_add(202, v373, v522);
        let v535 = m.mul_add(203, v380, v534);
        let v536 = m.mul_add(204, v387, v535);
        let v537 = m.mul_add(205, v402, v536);
        let v538 = m.sub(v537, v533);
        let v539 = m.delay(2, 15, v538);
        let v540 = m.add(v537, v533);
        let v541 = m.add(v540, v539);
        let v542 = m.mul(206, v323);
        let v543 = m.mul(207, v323);
        let v544 = m.mul(208, v323);
        let v545 = m.mul(209, v356);
        let v546 = m.mul(210, v356);
        let v547 = m.mul_add(211, v329, v542);
        let v548 = m.mul_add(212, v329, v543);
        let v549 = m.mul_add(213, v329, v544);
        let v550 = m.mul_add(214, v370, v545);
        let v551 = m.mul_add(215, v370, v546);
        let v552 = m.mul_add(216, v335, v547);
        let v553 = m.mul_add(217, v335, v548);
        let v554 = m.mul_add(218, v335, v549);
        let v555 = m.mul_add(219, v345, v552);
        let v556 = m.mul_add(220, v345, v553);
        let v557 = m.mul_add(221, v345, v554);
        let v558 = m.mul_add(222, v373, v555);
        let v559 = m.mul_add(223, v373, v556);
        let v560 = m.mul_add(224, v373, v557);
        let v561 = m.mul_add(225, v380, v558);
        let v562 = m.mul_add(226, v380, v559);
        let v563 = m.mul_add(227, v380, v560);
        let v564 = m.mul_add(228, v387, v561);
        let v565 = m.mul_add(229, v387, v562);
        let v566 = m.mul_add(230, v387, v563);
        let v567 = m.mul_add(231, v402, v564);
        let v568 = m.sub(v550, v567);
        let v569 = m.delay(2, 16, v568);
        let v570 = m.add(v550, v567);
        let v571 = m.add(v570, v569);
        let v572 = m.mul_add(232, v402, v565);
        let v573 = m.sub(v551, v572);
        let v574 = m.delay(2, 17, v573);
        let v575 = m.add(v551, v572);
        let v576 = m.add(v575, v574);
        let v577 = m.mul_add(233, v402, v566);
        let v578 = m.sub(v577, v161);
        let v579 = m.delay(1, 2, v578);
        let v580 = m.add(v577, v161);
        let v581 = m.add(v580, v579);
        let v582 = m.mul(234, v323);
        let v583 = m.mul(235, v323);
        let v584 = m.mul(236, v323);
        let v585 = m.mul_add(237, v329, v582);
        let v586 = m.mul_add(238, v329, v583);
        let v587 = m.mul_add(239, v329, v584);
        let v588 = m.mul_add(240, v335, v585);
        let v589 = m.mul_add(241, v335, v586);
        let v590 = m.mul_add(242, v335, v587);
        let v591 = m.mul_add(243, v345, v588);
        let v592 = m.mul_add(244, v345, v589);
        let v593 = m.sub(v592, v166);
        let v594 = m.delay(1, 3, v593);
        let v595 = m.add(v592, v166);
        let v596 = m.add(v595, v594);
        let v597 = m.mul_add(245, v345, v590);
        let v598 = m.sub(v597, v167);
        let v599 = m.delay(1, 4, v598);
        let v600 = m.add(v597, v167);
        let v601 = m.add(v600, v599);
        let v602 = m.mul_add(246, v373, v591);
        let v603 = m.mul_add(247, v380, v602);
        let v604 = m.mul_add(248, v387, v603);
        let v605 = m.mul_add(249, v402, v604);
        let v606 = m.sub(v605, v162);
        let v607 = m.delay(1, 5, v606);
        let v608 = m.add(v605, v162);
        let v609 = m.add(v608, v607);
        let v610 = m.mul(250, v323);
        let v611 = m.mul(251, v323);
        let v612 = m.mul(252, v356);
        let v613 = m.mul_add(253, v329, v610);
        let v614 = m.mul_add(254, v329, v611);
        let v615 = m.mul_add(255, v370, v612);
        let v616 = m.mul_add(256, v335, v613);
        let v617 = m.mul_add(257, v335, v614);
        let v618 = m.mul_add(258, v403, v615);
        let v619 = m.mul_add(259, v345, v616);
        let v620 = m.mul_add(260, v345, v617);
        let v621 = m.mul_add(261, v404, v618);
        let v622 = m.sub(v621, v175);
        let v623 = m.delay(1, 6, v622);
        let v624 = m.add(v621, v175);
        let v625 = m.add(v624, v623);
        let v626 = m.mul_add(262, v373, v619);
        let v627 = m.mul_add(263, v373, v620);
        let v628 = m.mul_add(264, v380, v626);
        let v629 = m.mul_add(265, v380, v627);
        let v630 = m.mul_add(266, v387, v628);
        let v631 = m.mul_add(267, v387, v629);
        let v632 = m.mul_add(268, v402, v630);
        let v633 = m.sub(v168, v632);
        let v634 = m.delay(1, 7, v633);
        let v635 = m.add(v168, v632);
        let v636 = m.add(v635, v634);
        let v637 = m.mul_add(269, v402, v631);
        let v638 = m.sub(v173, v637);
        let v639 = m.delay(1, 8, v638);
        let v640 = m.add(v173, v637);
        let v641 = m.add(v640, v639);
        let v642 = m.mul(270, v323);
        let v643 = m.mul(271, v323);
        let v644 = m.mul(272, v323);
        let v645 = m.mul(273, v356);
        let v646 = m.mul(274, v356);
        let v647 = m.mul(275, v356);
        let v648 = m.mul_add(276, v329, v642);
        let v649 = m.mul_add(277, v329, v643);
        let v650 = m.mul_add(278, v329, v644);
        let v651 = m.mul_add(279, v370, v645);
        let v652 = m.mul_add(280, v370, v646);
        let v653 = m.mul_add(281, v370, v647);
        let v654 = m.mul_add(282, v335, v648);
        let v655 = m.mul_add(283, v335, v649);
        let v656 = m.mul_add(284, v335, v650);
        let v657 = m.mul_add(285, v403, v651);
        let v658 = m.mul_add(286, v403, v652);
        let v659 = m.mul_add(287, v345, v654);
        let v660 = m.mul_add(288, v345, v655);
        let v661 = m.mul_add(289, v345, v656);
        let v662 = m.sub(v661, v653);
        let v663 = m.delay(2, 18, v662);
        let v664 = m.add(v661, v653);
        let v665 = m.add(v664, v663);
        let v666 = m.sub(v665, v194);
        let v667 = m.delay(1, 9, v666);
        let v668 = m.add(v665, v194);
        let v669 = m.add(v668, v667);
        let v670 = m.mul_add(290, v404, v657);
        let v671 = m.mul_add(291, v404, v658);
        let v672 = m.mul_add(292, v373, v659);
        let v673 = m.mul_add(293, v373, v660);
        let v674 = m.mul_add(294, v380, v672);
        let v675 = m.mul_add(295, v380, v673);
        let v676 = m.mul_add(296, v387, v674);
        let v677 = m.mul_add(297, v387, v675);
        let v678 = m.mul_add(298, v402, v676);
        let v679 = m.sub(v678, v670);
        let v680 = m.delay(2, 19, v679);
        let v681 = m.add(v678, v670);
        let v682 = m.add(v681, v680);
        let v683 = m.sub(v682, v182);
        let v684 = m.delay(1, 10, v683);
        let v685 = m.add(v682, v182);
        let v686 = m.add(v685, v684);
        let v687 = m.mul_add(299, v402, v677);
        let v688 = m.sub(v687, v671);
        let v689 = m.delay(2, 20, v688);
        let v690 = m.add(v687, v671);
        let v691 = m.add(v690, v689);
        let v692 = m.sub(v691, v206);
        let v693 = m.delay(1, 11, v692);
        let v694 = m.add(v691, v206);
        let v695 = m.add(v694, v693);
        let v696 = m.mul(300, v323);
        let v697 = m.mul(301, v323);
        let v698 = m.mul(302, v323);
        let v699 = m.mul(303, v356);
        let v700 = m.mul(304, v356);
        let v701 = m.mul(305, v356);
        let v702 = m.mul_add(306, v329, v696);
        let v703 = m.mul_add(307, v329, v697);
        let v704 = m.mul_add(308, v329, v698);
        let v705 = m.mul_add(309, v370, v699);
        let v706 = m.mul_add(310, v370, v700);
        let v707 = m.mul_add(311, v370, v701);
        let v708 = m.mul_add(312, v335, v702);
        let v709 = m.mul_add(313, v335, v703);
        let v710 = m.mul_add(314, v335, v704);
        let v711 = m.mul_add(315, v403, v706);
        let v712 = m.mul_add(316, v403, v707);
        let v713 = m.mul_add(317, v345, v708);
        let v714 = m.sub(v713, v705);
        let v715 = m.delay(2, 21, v714);
        let v716 = m.add(v713, v705);
        let v717 = m.add(v716, v715);
        let v718 = m.sub(v717, v199);
        let v719 = m.delay(1, 12, v718);
        let v720 = m.add(v717, v199);
        let v721 = m.add(v720, v719);
        let v722 = m.mul_add(318, v345, v709);
        let v723 = m.mul_add(319, v345, v710);
        let v724 = m.mul_add(320, v404, v711);
        let v725 = m.mul_add(321, v404, v712);
        let v726 = m.mul_add(322, v373, v722);
        let v727 = m.mul_add(323, v373, v723);
        let v728 = m.mul_add(324, v380, v726);
        let v729 = m.mul_add(325, v380, v727);
        let v730 = m.mul_add(326, v387, v728);
        let v731 = m.mul_add(327, v387, v729);
        let v732 = m.mul_add(328, v402, v730);
        let v733 = m.sub(v732, v724);
        let v734 = m.delay(2, 22, v733);
        let v735 = m.add(v732, v724);
        let v736 = m.add(v735, v734);
        let v737 = m.sub(v217, v736);
        let v738 = m.delay(1, 13, v737);
        let v739 = m.add(v217, v736);
        let v740 = m.add(v739, v738);
        let v741 = m.mul_add(329, v402, v731);
        let v742 = m.sub(v741, v725);
        let v743 = m.delay(2, 23, v742);
        let v744 = m.add(v741, v725);
        let v745 = m.add(v744, v743);
        let v746 = m.sub(v222, v745);
        let v747 = m.delay(1, 14, v746);
        let v748 = m.add(v222, v745);
        let v749 = m.add(v748, v747);
        let v750 = m.mul(330, v323);
        let v751 = m.mul(331, v323);
        let v752 = m.mul(332, v356);
        let v753 = m.mul(333, v356);
        let v754 = m.mul_add(334, v329, v750);
        let v755 = m.mul_add(335, v329, v751);
        let v756 = m.mul_add(336, v370, v752);
        let v757 = m.mul_add(337, v370, v753);
        let v758 = m.mul_add(338, v335, v754);
        let v759 = m.mul_add(339, v335, v755);
        let v760 = m.mul_add(340, v345, v758);
        let v761 = m.mul_add(341, v345, v759);
        let v762 = m.mul_add(342, v373, v760);
        let v763 = m.mul_add(343, v373, v761);
        let v764 = m.mul_add(344, v380, v762);
        let v765 = m.mul_add(345, v380, v763);
        let v766 = m.mul_add(346, v387, v764);
        let v767 = m.mul_add(347, v387, v765);
        let v768 = m.mul_add(348, v402, v766);
        let v769 = m.sub(v756, v768);
        let v770 = m.delay(2, 24, v769);
        let v771 = m.add(v756, v768);
        let v772 = m.add(v771, v770);
        let v773 = m.sub(v772, v229);
        let v774 = m.delay(1, 15, v773);
        let v775 = m.add(v772, v229);
        let v776 = m.add(v775, v774);
        let v777 = m.mul_add(349, v402, v767);
        let v778 = m.sub(v757, v777);
        let v779 = m.delay(2, 25, v778);
        let v780 = m.add(v757, v777);
        let v781 = m.add(v780, v779);
        let v782 = m.sub(v781, v238);
        let v783 = m.delay(1, 16, v782);
        let v784 = m.add(v781, v238);
        let v785 = m.add(v784, v783);
        let v786 = m.read([0, 0, 0], 2);
        let v787 = m.read([0, 0, 0], 10);
        let v788 = m.read([0, -1, 0], 10);
        let v789 = m.add(v787, v788);
        let v790 = m.mul_add(350, v789, v786);
        let v791 = m.read([0, 0, 0], 14);
        let v792 = m.read([0, -1, 0], 14);
        let v793 = m.add(v791, v792);
        let v794 = m.read([0, 0, -1], 14);
        let v795 = m.read([0, -1, -1], 14);
        let v796 = m.add(v794, v795);
        let v797 = m.add(v793, v796);
        let v798 = m.mul_add(351, v797, v790);
        let v799 = m.read([0, 0, 0], 15);
        let v800 = m.read([0, -1, 0], 15);
        let v801 = m.sub(v799, v800);
        let v802 = m.read([0, 0, -1], 15);
        let v803 = m.read([0, -1, -1], 15);
        let v804 = m.sub(v802, v803);
        let v805 = m.sub(v801, v804);
        let v806 = m.mul_add(352, v805, v798);
        let v807 = m.read([0, 0, 0], 25);
        let v808 = m.read([-1, 0, 0], 25);
        let v809 = m.sub(v807, v808);
        let v810 = m.read([0, -1, 0], 25);
        let v811 = m.read([-1, -1, 0], 25);
        let v812 = m.sub(v810, v811);
        let v813 = m.sub(v809, v812);
        let v814 = m.mul_add(353, v813, v806);
        let v815 = m.read([0, 0, 0], 26);
        let v816 = m.read([-1, 0, 0], 26);
        let v817 = m.add(v815, v816);
        let v818 = m.read([0, -1, 0], 26);
        let v819 = m.read([-1, -1, 0], 26);
        let v820 = m.add(v818, v819);
        let v821 = m.add(v817, v820);
        let v822 = m.mul_add(354, v821, v814);
        let v823 = m.read([0, 0, 0], 29);
        let v824 = m.read([-1, 0, 0], 29);
        let v825 = m.sub(v823, v824);
        let v826 = m.read([0, -1, 0], 29);
        let v827 = m.read([-1, -1, 0], 29);
        let v828 = m.sub(v826, v827);
        let v829 = m.sub(v825, v828);
        let v830 = m.read([0, 0, -1], 29);
        let v831 = m.read([-1, 0, -1], 29);
        let v832 = m.sub(v830, v831);
        let v833 = m.read([0, -1, -1], 29);
        let v834 = m.read([-1, -1, -1], 29);
        let v835 = m.sub(v833, v834);
        let v836 = m.sub(v832, v835);
        let v837 = m.add(v829, v836);
        let v838 = m.mul_add(355, v837, v822);
        let v839 = m.read([0, 0, 0], 30);
        let v840 = m.read([-1, 0, 0], 30);
        let v841 = m.add(v839, v840);
        let v842 = m.read([0, -1, 0], 30);
        let v843 = m.read([-1, -1, 0], 30);
        let v844 = m.add(v842, v843);
        let v845 = m.add(v841, v844);
        let v846 = m.read([0, 0, -1], 30);
        let v847 = m.read([-1, 0, -1], 30);
        let v848 = m.add(v846, v847);
        let v849 = m.read([0, -1, -1], 30);
        let v850 = m.read([-1, -1, -1], 30);
        let v851 = m.add(v849, v850);
        let v852 = m.add(v848, v851);
        let v853 = m.add(v845, v852);
        let v854 = m.mul_add(356, v853, v838);
        let v855 = m.read([0, 0, 0], 31);
        let v856 = m.read([-1, 0, 0], 31);
        let v857 = m.add(v855, v856);
        let v858 = m.read([0, -1, 0], 31);
        let v859 = m.read([-1, -1, 0], 31);
        let v860 = m.add(v858, v859);
        let v861 = m.sub(v857, v860);
        let v862 = m.read([0, 0, -1], 31);
        let v863 = m.read([-1, 0, -1], 31);
        let v864 = m.add(v862, v863);
        let v865 = m.read([0, -1, -1], 31);
        let v866 = m.read([-1, -1, -1], 31);
        let v867 = m.add(v865, v866);
        let v868 = m.sub(v864, v867);
        let v869 = m.sub(v861, v868);
        let v870 = m.mul_add(357, v869, v854);
        let v871 = m.read([0, 0, 0], 6);
        let v872 = m.read([0, 0, -1], 6);
        let v873 = m.add(v871, v872);
        let v874 = m.mul_add(358, v797, v873);
        let v875 = m.mul_add(359, v805, v874);
        let v876 = m.mul_add(360, v837, v875);
        let v877 = m.read([0, 0, 0], 18);
        let v878 = m.read([-1, 0, 0], 18);
        let v879 = m.add(v877, v878);
        let v880 = m.mul_add(361, v813, v879);
        let v881 = m.mul_add(362, v821, v880);
        let v882 = m.mul_add(363, v869, v881);
        let v883 = m.read([0, 0, 0], 22);
        let v884 = m.read([-1, 0, 0], 22);
        let v885 = m.add(v883, v884);
        let v886 = m.read([0, 0, -1], 22);
        let v887 = m.read([-1, 0, -1], 22);
        let v888 = m.add(v886, v887);
        let v889 = m.add(v885, v888);
        let v890 = m.mul_add(364, v837, v889);
        let v891 = m.mul_add(365, v853, v890);
        let v892 = m.mul_add(366, v869, v891);
        let v893 = m.sub(v871, v872);
        let v894 = m.read([0, 0, 0], 11);
        let v895 = m.read([0, -1, 0], 11);
        let v896 = m.sub(v894, v895);
        let v897 = m.mul_add(367, v896, v893);
        let v898 = m.sub(v793, v796);
        let v899 = m.mul_add(368, v898, v897);
        let v900 = m.add(v801, v804);
        let v901 = m.mul_add(369, v900, v899);
        let v902 = m.sub(v829, v836);
        let v903 = m.mul_add(370, v902, v901);
        let v904 = m.sub(v885, v888);
        let v905 = m.read([0, 0, 0], 27);
        let v906 = m.read([-1, 0, 0], 27);
        let v907 = m.add(v905, v906);
        let v908 = m.read([0, -1, 0], 27);
        let v909 = m.read([-1, -1, 0], 27);
        let v910 = m.add(v908, v909);
        let v911 = m.sub(v907, v910);
        let v912 = m.mul_add(371, v911, v904);
        let v913 = m.mul_add(372, v902, v912);
        let v914 = m.sub(v845, v852);
        let v915 = m.mul_add(373, v914, v913);
        let v916 = m.add(v861, v868);
        let v917 = m.mul_add(374, v916, v915);
        let v918 = m.read([0, 0, 0], 8);
        let v919 = m.read([0, -1, 0], 8);
        let v920 = m.sub(v918, v919);
        let v921 = m.read([0, 0, 0], 12);
        let v922 = m.read([0, -1, 0], 12);
        let v923 = m.sub(v921, v922);
        let v924 = m.read([0, 0, -1], 12);
        let v925 = m.read([0, -1, -1], 12);
        let v926 = m.sub(v924, v925);
        let v927 = m.add(v923, v926);
        let v928 = m.read([0, 0, 0], 24);
        let v929 = m.read([-1, 0, 0], 24);
        let v930 = m.add(v928, v929);
        let v931 = m.read([0, -1, 0], 24);
        let v932 = m.read([-1, -1, 0], 24);
        let v933 = m.add(v931, v932);
        let v934 = m.sub(v930, v933);
        let v935 = m.read([0, 0, 0], 28);
        let v936 = m.read([-1, 0, 0], 28);
        let v937 = m.add(v935, v936);
        let v938 = m.read([0, -1, 0], 28);
        let v939 = m.read([-1, -1, 0], 28);
        let v940 = m.add(v938, v939);
        let v941 = m.sub(v937, v940);
        let v942 = m.read([0, 0, -1], 28);
        let v943 = m.read([-1, 0, -1], 28);
        let v944 = m.add(v942, v943);
        let v945 = m.read([0, -1, -1], 28);
        let v946 = m.read([-1, -1, -1], 28);
        let v947 = m.add(v945, v946);
        let v948 = m.sub(v944, v947);
        let v949 = m.add(v941, v948);
        let v950 = m.sub(v923, v926);
        let v951 = m.sub(v941, v948);
        let v952 = m.mul(375, v870);
        let v953 = m.mul(376, v870);
        let v954 = m.mul(377, v870);
        let v955 = m.mul(378, v903);
        let v956 = m.mul_add(379, v876, v952);
        let v957 = m.mul_add(380, v876, v953);
        let v958 = m.mul_add(381, v876, v954);
        let v959 = m.mul_add(382, v917, v955);
        let v960 = m.mul_add(383, v882, v956);
        let v961 = m.mul_add(384, v882, v957);
        let v962 = m.mul_add(385, v882, v958);
        let v963 = m.mul_add(386, v950, v959);
        let v964 = m.mul_add(387, v892, v960);
        let v965 = m.mul_add(388, v892, v961);
        let v966 = m.mul_add(389, v892, v962);
        let v967 = m.mul_add(390, v951, v963);
        let v968 = m.mul_add(391, v920, v964);
        let v969 = m.mul_add(392, v920, v965);
        let v970 = m.mul_add(393, v920, v966);
        let v971 = m.mul_add(394, v927, v968);
        let v972 = m.mul_add(395, v927, v969);
        let v973 = m.mul_add(396, v927, v970);
        let v974 = m.mul_add(397, v934, v971);
        let v975 = m.mul_add(398, v934, v972);
        let v976 = m.mul_add(399, v934, v973);
        let v977 = m.mul_add(400, v949, v974);
        let v978 = m.sub(v977, v967);
        let v979 = m.delay(2, 26, v978);
        let v980 = m.add(v977, v967);
        let v981 = m.add(v980, v979);
        let v982 = m.read([0, 0, -1], 6);
        let v983 = m.add(v981, v982);
        m.write([0, 0, -1], 6, v983);
        let v985 = m.mul_add(401, v949, v975);
        let v986 = m.mul_add(402, v949, v976);
        let v987 = m.mul(403, v870);
        let v988 = m.mul(404, v870);
        let v989 = m.mul(405, v903);
        let v990 = m.mul_add(406, v876, v987);
        let v991 = m.mul_add(407, v876, v988);
        let v992 = m.mul_add(408, v917, v989);
        let v993 = m.mul_add(409, v882, v990);
        let v994 = m.mul_add(410, v882, v991);
        let v995 = m.mul_add(411, v950, v992);
        let v996 = m.mul_add(412, v892, v993);
        let v997 = m.mul_add(413, v892, v994);
        let v998 = m.mul_add(414, v951, v995);
        let v999 = m.mul(415, v870);
        let v1000 = m.mul(416, v870);
        let v1001 = m.mul(417, v870);
        let v1002 = m.mul(418, v903);
        let v1003 = m.mul(419, v903);
        let v1004 = m.mul(420, v903);
        let v1005 = m.mul_add(421, v876, v999);
        let v1006 = m.mul_add(422, v876, v1000);
        let v1007 = m.mul_add(423, v876, v1001);
        let v1008 = m.mul_add(424, v917, v1002);
        let v1009 = m.mul_add(425, v917, v1003);
        let v1010 = m.mul_add(426, v917, v1004);
        let v1011 = m.mul_add(427, v882, v1005);
        let v1012 = m.mul_add(428, v882, v1006);
        let v1013 = m.mul_add(429, v882, v1007);
        let v1014 = m.mul_add(430, v950, v1008);
        let v1015 = m.mul_add(431, v950, v1009);
        let v1016 = m.mul_add(432, v892, v1011);
        let v1017 = m.mul_add(433, v892, v1012);
        let v1018 = m.mul_add(434, v892, v1013);
        let v1019 = m.sub(v1018, v1010);
        let v1020 = m.delay(2, 27, v1019);
        let v1021 = m.add(v1018, v1010);
        let v1022 = m.add(v1021, v1020);
        let v1023 = m.mul_add(435, v951, v1014);
        let v1024 = m.mul_add(436, v951, v1015);
        let v1025 = m.mul_add(437, v920, v1016);
        let v1026 = m.mul_add(438, v920, v1017);
        let v1027 = m.mul_add(439, v927, v1025);
        let v1028 = m.mul_add(440, v927, v1026);
        let v1029 = m.mul_add(441, v934, v1027);
        let v1030 = m.mul_add(442, v934, v1028);
        let v1031 = m.mul_add(443, v949, v1029);
        let v1032 = m.sub(v1031, v1023);
        let v1033 = m.delay(2, 28, v1032);
        let v1034 = m.add(v1031, v1023);
        let v1035 = m.add(v1034, v1033);
        let v1036 = m.mul_add(444, v949, v1030);
        let v1037 = m.sub(v1036, v1024);
        let v1038 = m.delay(2, 29, v1037);
        let v1039 = m.add(v1036, v1024);
        let v1040 = m.add(v1039, v1038);
        let v1041 = m.mul(445, v870);
        let v1042 = m.mul(446, v870);
        let v1043 = m.mul(447, v870);
        let v1044 = m.mul(448, v903);
        let v1045 = m.mul(449, v903);
        let v1046 = m.mul(450, v903);
        let v1047 = m.mul_add(451, v876, v1041);
        let v1048 = m.mul_add(452, v876, v1042);
        let v1049 = m.mul_add(453, v876, v1043);
        let v1050 = m.mul_add(454, v917, v1044);
        let v1051 = m.mul_add(455, v917, v1045);
        let v1052 = m.mul_add(456, v917, v1046);
        let v1053 = m.mul_add(457, v882, v1047);
        let v1054 = m.mul_add(458, v882, v1048);
        let v1055 = m.mul_add(459, v882, v1049);
        let v1056 = m.mul_add(460, v892, v1053);
        let v1057 = m.sub(v1056, v1050);
        let v1058 = m.delay(2, 30, v1057);
        let v1059 = m.add(v1056, v1050);
        let v1060 = m.add(v1059, v1058);
        let v1061 = m.mul_add(461, v892, v1054);
        let v1062 = m.mul_add(462, v892, v1055);
        let v1063 = m.mul_add(463, v920, v1061);
        let v1064 = m.mul_add(464, v920, v1062);
        let v1065 = m.mul_add(465, v927, v1063);
        let v1066 = m.mul_add(466, v927, v1064);
        let v1067 = m.mul_add(467, v934, v1065);
        let v1068 = m.mul_add(468, v934, v1066);
        let v1069 = m.mul_add(469, v949, v1067);
        let v1070 = m.sub(v1051, v1069);
        let v1071 = m.delay(2, 31, v1070);
        let v1072 = m.add(v1051, v1069);
        let v1073 = m.add(v1072, v1071);
        let v1074 = m.mul_add(470, v949, v1068);
        let v1075 = m.sub(v1052, v1074);
        let v1076 = m.delay(2, 32, v1075);
        let v1077 = m.add(v1052, v1074);
        let v1078 = m.add(v1077, v1076);
        let v1079 = m.mul(471, v870);
        let v1080 = m.mul(472, v870);
        let v1081 = m.mul(473, v870);
        let v1082 = m.mul(474, v903);
        let v1083 = m.mul_add(475, v876, v1079);
        let v1084 = m.mul_add(476, v876, v1080);
        let v1085 = m.mul_add(477, v876, v1081);
        let v1086 = m.mul_add(478, v917, v1082);
        let v1087 = m.mul_add(479, v882, v1083);
        let v1088 = m.mul_add(480, v882, v1084);
        let v1089 = m.mul_add(481, v882, v1085);
        let v1090 = m.mul_add(482, v950, v1086);
        let v1091 = m.mul_add(483, v892, v1087);
        let v1092 = m.mul_add(484, v892, v1088);
        let v1093 = m.mul_add(485, v892, v1089);
        let v1094 = m.mul_add(486, v951, v1090);
        let v1095 = m.mul_add(487, v920, v1091);
        let v1096 = m.mul_add(488, v920, v1092);
        let v1097 = m.mul_add(489, v920, v1093);
        let v1098 = m.mul_add(490, v927, v1095);
        let v1099 = m.mul_add(491, v927, v1096);
        let v1100 = m.mul_add(492, v927, v1097);
        let v1101 = m.mul_add(493, v934, v1098);
        let v1102 = m.mul_add(494, v934, v1099);
        let v1103 = m.mul_add(495, v934, v1100);
        let v1104 = m.mul_add(496, v949, v1101);
        let v1105 = m.sub(v1104, v144);
        let v1106 = m.delay(0, 0, v1105);
        let v1107 = m.add(v1104, v144);
        let v1108 = m.add(v1107, v1106);
        let v1109 = m.read([-1, 0, 0], 18);
        let v1110 = m.add(v1108, v1109);
        m.write([-1, 0, 0], 18, v1110);
        let v1112 = m.mul_add(497, v949, v1102);
        let v1113 = m.sub(v1112, v1094);
        let v1114 = m.delay(2, 33, v1113);
        let v1115 = m.add(v1112, v1094);
        let v1116 = m.add(v1115, v1114);
        let v1117 = m.sub(v1116, v160);
        let v1118 = m.delay(0, 1, v1117);
        let v1119 = m.add(v1116, v160);
        let v1120 = m.add(v1119, v1118);
        let v1121 = m.read([-1, 0, -1], 22);
        let v1122 = m.add(v1120, v1121);
        m.write([-1, 0, -1], 22, v1122);
        let v1124 = m.mul_add(498, v949, v1103);
        let v1125 = m.mul(499, v870);
        let v1126 = m.mul(500, v870);
        let v1127 = m.mul(501, v870);
        let v1128 = m.mul_add(502, v876, v1125);
        let v1129 = m.mul_add(503, v876, v1126);
        let v1130 = m.mul_add(504, v876, v1127);
        let v1131 = m.mul_add(505, v882, v1128);
        let v1132 = m.mul_add(506, v882, v1129);
        let v1133 = m.mul_add(507, v882, v1130);
        let v1134 = m.mul_add(508, v892, v1131);
        let v1135 = m.mul_add(509, v892, v1132);
        let v1136 = m.mul_add(510, v892, v1133);
        let v1137 = m.mul_add(511, v920, v1134);
        let v1138 = m.mul_add(512, v920, v1135);
        let v1139 = m.mul_add(513, v920, v1136);
        let v1140 = m.mul_add(514, v927, v1137);
        let v1141 = m.mul_add(515, v927, v1138);
        let v1142 = m.mul_add(516, v927, v1139);
        let v1143 = m.mul_add(517, v934, v1140);
        let v1144 = m.mul_add(518, v934, v1141);
        let v1145 = m.mul_add(519, v934, v1142);
        let v1146 = m.mul_add(520, v949, v1143);
        let v1147 = m.mul_add(521, v949, v1144);
        let v1148 = m.mul_add(522, v949, v1145);
        let v1149 = m.mul(523, v870);
        let v1150 = m.mul(524, v870);
        let v1151 = m.mul(525, v903);
        let v1152 = m.mul_add(526, v876, v1149);
        let v1153 = m.mul_add(527, v876, v1150);
        let v1154 = m.mul_add(528, v917, v1151);
        let v1155 = m.mul_add(529, v882, v1152);
        let v1156 = m.mul_add(530, v882, v1153);
        let v1157 = m.mul_add(531, v950, v1154);
        let v1158 = m.mul_add(532, v892, v1155);
        let v1159 = m.mul_add(533, v892, v1156);
        let v1160 = m.mul_add(534, v951, v1157);
        let v1161 = m.mul(535, v870);
        let v1162 = m.mul(536, v870);
        let v1163 = m.mul(537, v870);
        let v1164 = m.mul(538, v903);
        let v1165 = m.mul(539, v903);
        let v1166 = m.mul(540, v903);
        let v1167 = m.mul_add(541, v876, v1161);
        let v1168 = m.mul_add(542, v876, v1162);
        let v1169 = m.mul_add(543, v876, v1163);
        let v1170 = m.mul_add(544, v917, v1164);
        let v1171 = m.mul_add(545, v917, v1165);
        let v1172 = m.mul_add(546, v917, v1166);
        let v1173 = m.mul_add(547, v882, v1167);
        let v1174 = m.mul_add(548, v882, v1168);
        let v1175 = m.mul_add(549, v882, v1169);
        let v1176 = m.mul_add(550, v950, v1170);
        let v1177 = m.mul_add(551, v950, v1171);
        let v1178 = m.mul_add(552, v950, v1172);
        let v1179 = m.mul_add(553, v892, v1173);
        let v1180 = m.mul_add(554, v892, v1174);
        let v1181 = m.mul_add(555, v892, v1175);
        let v1182 = m.mul_add(556, v951, v1176);
        let v1183 = m.mul_add(557, v951, v1177);
        let v1184 = m.mul_add(558, v951, v1178);
        let v1185 = m.mul_add(559, v920, v1179);
        let v1186 = m.mul_add(560, v920, v1180);
        let v1187 = m.mul_add(561, v920, v1181);
        let v1188 = m.mul_add(562, v927, v1185);
        let v1189 = m.mul_add(563, v927, v1186);
        let v1190 = m.mul_add(564, v927, v1187);
        let v1191 = m.mul_add(565, v934, v1188);
        let v1192 = m.mul_add(566, v934, v1189);
        let v1193 = m.mul_add(567, v934, v1190);
        let v1194 = m.mul_add(568, v949, v1191);
        let v1195 = m.sub(v1194, v1182);
        let v1196 = m.delay(2, 34, v1195);
        let v1197 = m.add(v1194, v1182);
        let v1198 = m.add(v1197, v1196);
        let v1199 = m.mul_add(569, v949, v1192);
        let v1200 = m.sub(v1199, v1183);
        let v1201 = m.delay(2, 35, v1200);
        let v1202 = m.add(v1199, v1183);
        let v1203 = m.add(v1202, v1201);
        let v1204 = m.mul_add(570, v949, v1193);
        let v1205 = m.sub(v1204, v1184);
        let v1206 = m.delay(2, 36, v1205);
        let v1207 = m.add(v1204, v1184);
        let v1208 = m.add(v1207, v1206);
        let v1209 = m.mul(571, v870);
        let v1210 = m.mul(572, v870);
        let v1211 = m.mul(573, v870);
        let v1212 = m.mul(574, v903);
        let v1213 = m.mul(575, v903);
        let v1214 = m.mul(576, v903);
        let v1215 = m.mul_add(577, v876, v1209);
        let v1216 = m.mul_add(578, v876, v1210);
        let v1217 = m.mul_add(579, v876, v1211);
        let v1218 = m.mul_add(580, v917, v1212);
        let v1219 = m.mul_add(581, v917, v1213);
        let v1220 = m.mul_add(582, v917, v1214);
        let v1221 = m.mul_add(583, v882, v1215);
        let v1222 = m.mul_add(584, v882, v1216);
        let v1223 = m.mul_add(585, v882, v1217);
        let v1224 = m.mul_add(586, v950, v1218);
        let v1225 = m.mul_add(587, v892, v1221);
        let v1226 = m.mul_add(588, v892, v1222);
        let v1227 = m.sub(v1226, v1219);
        let v1228 = m.delay(2, 37, v1227);
        let v1229 = m.add(v1226, v1219);
        let v1230 = m.add(v1229, v1228);
        let v1231 = m.mul_add(589, v892, v1223);
        let v1232 = m.sub(v1231, v1220);
        let v1233 = m.delay(2, 38, v1232);
        let v1234 = m.add(v1231, v1220);
        let v1235 = m.add(v1234, v1233);
        let v1236 = m.mul_add(590, v951, v1224);
        let v1237 = m.mul_add(591, v920, v1225);
        let v1238 = m.mul_add(592, v927, v1237);
        let v1239 = m.mul_add(593, v934, v1238);
        let v1240 = m.mul_add(594, v949, v1239);
        let v1241 = m.sub(v1240, v1236);
        let v1242 = m.delay(2, 39, v1241);
        let v1243 = m.add(v1240, v1236);
        let v1244 = m.add(v1243, v1242);
        let v1245 = m.mul(595, v870);
        let v1246 = m.mul(596, v870);
        let v1247 = m.mul(597, v903);
        let v1248 = m.mul(598, v903);
        let v1249 = m.mul_add(599, v876, v1245);
        let v1250 = m.mul_add(600, v876, v1246);
        let v1251 = m.mul_add(601, v917, v1247);
        let v1252 = m.mul_add(602, v917, v1248);
        let v1253 = m.mul_add(603, v882, v1249);
        let v1254 = m.mul_add(604, v882, v1250);
        let v1255 = m.mul_add(605, v892, v1253);
        let v1256 = m.mul_add(606, v892, v1254);
        let v1257 = m.mul_add(607, v920, v1255);
        let v1258 = m.mul_add(608, v920, v1256);
        let v1259 = m.mul_add(609, v927, v1257);
        let v1260 = m.mul_add(610, v927, v1258);
        let v1261 = m.mul_add(611, v934, v1259);
        let v1262 = m.mul_add(612, v934, v1260);
        let v1263 = m.mul_add(613, v949, v1261);
        let v1264 = m.sub(v1251, v1263);
        let v1265 = m.delay(2, 40, v1264);
        let v1266 = m.add(v1251, v1263);
        let v1267 = m.add(v1266, v1265);
        let v1268 = m.mul_add(614, v949, v1262);
        let v1269 = m.sub(v1252, v1268);
        let v1270 = m.delay(2, 41, v1269);
        let v1271 = m.add(v1252, v1268);
        let v1272 = m.add(v1271, v1270);
        let v1273 = m.read([0, 0, 0], 7);
        let v1274 = m.read([0, 0, -1], 7);
        let v1275 = m.sub(v1273, v1274);
        let v1276 = m.read([0, 0, 0], 15);
        let v1277 = m.read([0, -1, 0], 15);
        let v1278 = m.add(v1276, v1277);
        let v1279 = m.read([0, 0, -1], 15);
        let v1280 = m.read([0, -1, -1], 15);
        let v1281 = m.add(v1279, v1280);
        let v1282 = m.sub(v1278, v1281);
        let v1283 = m.mul_add(615, v1282, v1275);
        let v1284 = m.read([0, 0, 0], 23);
        let v1285 = m.read([-1, 0, 0], 23);
        let v1286 = m.add(v1284, v1285);
        let v1287 = m.read([0, 0, -1], 23);
        let v1288 = m.read([-1, 0, -1], 23);
        let v1289 = m.add(v1287, v1288);
        let v1290 = m.sub(v1286, v1289);
        let v1291 = m.mul_add(616, v1290, v1283);
        let v1292 = m.read([0, 0, 0], 31);
        let v1293 = m.read([-1, 0, 0], 31);
        let v1294 = m.add(v1292, v1293);
        let v1295 = m.read([0, -1, 0], 31);
        let v1296 = m.read([-1, -1, 0], 31);
        let v1297 = m.add(v1295, v1296);
        let v1298 = m.add(v1294, v1297);
        let v1299 = m.read([0, 0, -1], 31);
        let v1300 = m.read([-1, 0, -1], 31);
        let v1301 = m.add(v1299, v1300);
        let v1302 = m.read([0, -1, -1], 31);
        let v1303 = m.read([-1, -1, -1], 31);
        let v1304 = m.add(v1302, v1303);
        let v1305 = m.add(v1301, v1304);
        let v1306 = m.sub(v1298, v1305);
        let v1307 = m.mul_add(617, v1306, v1291);
        let v1308 = m.read([0, 0, 0], 10);
        let v1309 = m.read([0, -1, 0], 10);
        let v1310 = m.sub(v1308, v1309);
        let v1311 = m.mul_add(618, v1282, v1310);
        let v1312 = m.read([0, 0, 0], 26);
        let v1313 = m.read([-1, 0, 0], 26);
        let v1314 = m.add(v1312, v1313);
        let v1315 = m.read([0, -1, 0], 26);
        let v1316 = m.read([-1, -1, 0], 26);
        let v1317 = m.add(v1315, v1316);
        let v1318 = m.sub(v1314, v1317);
        let v1319 = m.mul_add(619, v1318, v1311);
        let v1320 = m.mul_add(620, v1306, v1319);
        let v1321 = m.read([0, 0, 0], 14);
        let v1322 = m.read([0, -1, 0], 14);
        let v1323 = m.sub(v1321, v1322);
        let v1324 = m.read([0, 0, -1], 14);
        let v1325 = m.read([0, -1, -1], 14);
        let v1326 = m.sub(v1324, v1325);
        let v1327 = m.add(v1323, v1326);
        let v1328 = m.mul_add(621, v1282, v1327);
        let v1329 = m.read([0, 0, 0], 30);
        let v1330 = m.read([-1, 0, 0], 30);
        let v1331 = m.add(v1329, v1330);
        let v1332 = m.read([0, -1, 0], 30);
        let v1333 = m.read([-1, -1, 0], 30);
        let v1334 = m.add(v1332, v1333);
        let v1335 = m.sub(v1331, v1334);
        let v1336 = m.read([0, 0, -1], 30);
        let v1337 = m.read([-1, 0, -1], 30);
        let v1338 = m.add(v1336, v1337);
        let v1339 = m.read([0, -1, -1], 30);
        let v1340 = m.read([-1, -1, -1], 30);
        let v1341 = m.add(v1339, v1340);
        let v1342 = m.sub(v1338, v1341);
        let v1343 = m.add(v1335, v1342);
        let v1344 = m.mul_add(622, v1343, v1328);
        let v1345 = m.mul_add(623, v1306, v1344);
        let v1346 = m.read([0, 0, 0], 17);
        let v1347 = m.read([-1, 0, 0], 17);
        let v1348 = m.sub(v1346, v1347);
        let v1349 = m.mul_add(624, v1290, v1348);
        let v1350 = m.mul_add(625, v1318, v1349);
        let v1351 = m.read([0, 0, 0], 21);
        let v1352 = m.read([-1, 0, 0], 21);
        let v1353 = m.sub(v1351, v1352);
        let v1354 = m.read([0, 0, -1], 21);
        let v1355 = m.read([-1, 0, -1], 21);
        let v1356 = m.sub(v1354, v1355);
        let v1357 = m.add(v1353, v1356);
        let v1358 = m.mul_add(626, v1290, v1357);
        let v1359 = m.mul_add(627, v1343, v1358);
        let v1360 = m.read([0, 0, 0], 25);
        let v1361 = m.read([-1, 0, 0], 25);
        let v1362 = m.sub(v1360, v1361);
        let v1363 = m.read([0, -1, 0], 25);
        let v1364 = m.read([-1, -1, 0], 25);
        let v1365 = m.sub(v1363, v1364);
        let v1366 = m.add(v1362, v1365);
        let v1367 = m.mul_add(628, v1318, v1366);
        let v1368 = m.mul_add(629, v1306, v1367);
        let v1369 = m.read([0, 0, 0], 29);
        let v1370 = m.read([-1, 0, 0], 29);
        let v1371 = m.sub(v1369, v1370);
        let v1372 = m.read([0, -1, 0], 29);
        let v1373 = m.read([-1, -1, 0], 29);
        let v1374 = m.sub(v1372, v1373);
        let v1375 = m.add(v1371, v1374);
        let v1376 = m.read([0, 0, -1], 29);
        let v1377 = m.read([-1, 0, -1], 29);
        let v1378 = m.sub(v1376, v1377);
        let v1379 = m.read([0, -1, -1], 29);
        let v1380 = m.read([-1, -1, -1], 29);
        let v1381 = m.sub(v1379, v1380);
        let v1382 = m.add(v1378, v1381);
        let v1383 = m.add(v1375, v1382);
        let v1384 = m.mul_add(630, v1343, v1383);
        let v1385 = m.mul_add(631, v1306, v1384);
        let v1386 = m.read([0, 0, 0], 3);
        let v1387 = m.add(v1273, v1274);
        let v1388 = m.mul_add(632, v1387, v1386);
        let v1389 = m.sub(v1323, v1326);
        let v1390 = m.mul_add(633, v1389, v1388);
        let v1391 = m.add(v1278, v1281);
        let v1392 = m.mul_add(634, v1391, v1390);
        let v1393 = m.sub(v1353, v1356);
        let v1394 = m.mul_add(635, v1393, v1392);
        let v1395 = m.add(v1286, v1289);
        let v1396 = m.mul_add(636, v1395, v1394);
        let v1397 = m.sub(v1375, v1382);
        let v1398 = m.mul_add(637, v1397, v1396);
        let v1399 = m.sub(v1335, v1342);
        let v1400 = m.mul_add(638, v1399, v1398);
        let v1401 = m.add(v1298, v1305);
        let v1402 = m.mul_add(639, v1401, v1400);
        let v1403 = m.read([0, 0, 0], 11);
        let v1404 = m.read([0, -1, 0], 11);
        let v1405 = m.add(v1403, v1404);
        let v1406 = m.mul_add(640, v1389, v1405);
        let v1407 = m.mul_add(641, v1391, v1406);
        let v1408 = m.mul_add(642, v1397, v1407);
        let v1409 = m.read([0, 0, 0], 19);
        let v1410 = m.read([-1, 0, 0], 19);
        let v1411 = m.add(v1409, v1410);
        let v1412 = m.mul_add(643, v1393, v1411);
        let v1413 = m.mul_add(644, v1395, v1412);
        let v1414 = m.mul_add(645, v1399, v1413);
        let v1415 = m.read([0, 0, 0], 27);
        let v1416 = m.read([-1, 0, 0], 27);
        let v1417 = m.add(v1415, v1416);
        let v1418 = m.read([0, -1, 0], 27);
        let v1419 = m.read([-1, -1, 0], 27);
        let v1420 = m.add(v1418, v1419);
        let v1421 = m.add(v1417, v1420);
        let v1422 = m.mul_add(646, v1397, v1421);
        let v1423 = m.mul_add(647, v1399, v1422);
        let v1424 = m.mul_add(648, v1401, v1423);
        let v1425 = m.read([0, 0, 0], 0);
        let v1426 = m.read([0, 0, 0], 4);
        let v1427 = m.read([0, 0, -1], 4);
        let v1428 = m.add(v1426, v1427);
        let v1429 = m.read([0, 0, 0], 8);
        let v1430 = m.read([0, -1, 0], 8);
        let v1431 = m.add(v1429, v1430);
        let v1432 = m.read([0, 0, 0], 12);
        let v1433 = m.read([0, -1, 0], 12);
        let v1434 = m.add(v1432, v1433);
        let v1435 = m.read([0, 0, -1], 12);
        let v1436 = m.read([0, -1, -1], 12);
        let v1437 = m.add(v1435, v1436);
        let v1438 = m.add(v1434, v1437);
        let v1439 = m.read([0, 0, 0], 16);
        let v1440 = m.read([-1, 0, 0], 16);
        let v1441 = m.add(v1439, v1440);
        let v1442 = m.read([0, 0, 0], 20);
        let v1443 = m.read([-1, 0, 0], 20);
        let v1444 = m.add(v1442, v1443);
        let v1445 = m.read([0, 0, -1], 20);
        let v1446 = m.read([-1, 0, -1], 20);
        let v1447 = m.add(v1445, v1446);
        let v1448 = m.add(v1444, v1447);
        let v1449 = m.read([0, 0, 0], 24);
        let v1450 = m.read([-1, 0, 0], 24);
        let v1451 = m.add(v1449, v1450);
        let v1452 = m.read([0, -1, 0], 24);
        let v1453 = m.read([-1, -1, 0], 24);
        let v1454 = m.add(v1452, v1453);
        let v1455 = m.add(v1451, v1454);
        let v1456 = m.read([0, 0, 0], 28);
        let v1457 = m.read([-1, 0, 0], 28);
        let v1458 = m.add(v1456, v1457);
        let v1459 = m.read([0, -1, 0], 28);
        let v1460 = m.read([-1, -1, 0], 28);
        let v1461 = m.add(v1459, v1460);
        let v1462 = m.add(v1458, v1461);
        let v1463 = m.read([0, 0, -1], 28);
        let v1464 = m.read([-1, 0, -1], 28);
        let v1465 = m.add(v1463, v1464);
        let v1466 = m.read([0, -1, -1], 28);
        let v1467 = m.read([-1, -1, -1], 28);
        let v1468 = m.add(v1466, v1467);
        let v1469 = m.add(v1465, v1468);
        let v1470 = m.add(v1462, v1469);
        let v1471 = m.sub(v1426, v1427);
        let v1472 = m.sub(v1434, v1437);
        let v1473 = m.sub(v1444, v1447);
        let v1474 = m.sub(v1462, v1469);
        let v1475 = m.mul(649, v1307);
        let v1476 = m.mul(650, v1307);
        let v1477 = m.mul(651, v1307);
        let v1478 = m.mul(652, v1402);
        let v1479 = m.mul(653, v1402);
        let v1480 = m.mul(654, v1402);
        let v1481 = m.mul_add(655, v1320, v1475);
        let v1482 = m.mul_add(656, v1320, v1476);
        let v1483 = m.mul_add(657, v1320, v1477);
        let v1484 = m.mul_add(658, v1408, v1478);
        let v1485 = m.mul_add(659, v1408, v1479);
        let v1486 = m.mul_add(660, v1408, v1480);
        let v1487 = m.mul_add(661, v1345, v1481);
        let v1488 = m.mul_add(662, v1345, v1482);
        let v1489 = m.mul_add(663, v1345, v1483);
        let v1490 = m.mul_add(664, v1414, v1484);
        let v1491 = m.mul_add(665, v1414, v1485);
        let v1492 = m.mul_add(666, v1414, v1486);
        let v1493 = m.mul_add(667, v1350, v1487);
        let v1494 = m.mul_add(668, v1350, v1488);
        let v1495 = m.mul_add(669, v1350, v1489);
        let v1496 = m.mul_add(670, v1424, v1490);
        let v1497 = m.mul_add(671, v1424, v1491);
        let v1498 = m.mul_add(672, v1424, v1492);
        let v1499 = m.mul_add(673, v1359, v1493);
        let v1500 = m.mul_add(674, v1359, v1494);
        let v1501 = m.mul_add(675, v1359, v1495);
        let v1502 = m.mul_add(676, v1471, v1496);
        let v1503 = m.mul_add(677, v1471, v1497);
        let v1504 = m.mul_add(678, v1368, v1499);
        let v1505 = m.mul_add(679, v1368, v1500);
        let v1506 = m.mul_add(680, v1368, v1501);
        let v1507 = m.mul_add(681, v1472, v1502);
        let v1508 = m.mul_add(682, v1472, v1503);
        let v1509 = m.mul_add(683, v1385, v1504);
        let v1510 = m.mul_add(684, v1385, v1505);
        let v1511 = m.mul_add(685, v1385, v1506);
        let v1512 = m.mul_add(686, v1473, v1507);
        let v1513 = m.mul_add(687, v1473, v1508);
        let v1514 = m.mul_add(688, v1425, v1509);
        let v1515 = m.mul_add(689, v1425, v1510);
        let v1516 = m.mul_add(690, v1425, v1511);
        let v1517 = m.mul_add(691, v1474, v1512);
        let v1518 = m.mul_add(692, v1474, v1513);
        let v1519 = m.mul_add(693, v1428, v1514);
        let v1520 = m.mul_add(694, v1428, v1515);
        let v1521 = m.mul_add(695, v1428, v1516);
        let v1522 = m.mul_add(696, v1431, v1519);
        let v1523 = m.mul_add(697, v1431, v1520);
        let v1524 = m.mul_add(698, v1431, v1521);
        let v1525 = m.mul_add(699, v1438, v1522);
        let v1526 = m.mul_add(700, v1438, v1523);
        let v1527 = m.mul_add(701, v1438, v1524);
        let v1528 = m.mul_add(702, v1441, v1525);
        let v1529 = m.mul_add(703, v1441, v1526);
        let v1530 = m.mul_add(704, v1441, v1527);
        let v1531 = m.mul_add(705, v1448, v1528);
        let v1532 = m.mul_add(706, v1448, v1529);
        let v1533 = m.mul_add(707, v1448, v1530);
        let v1534 = m.mul_add(708, v1455, v1531);
        let v1535 = m.mul_add(709, v1455, v1532);
        let v1536 = m.mul_add(710, v1455, v1533);
        let v1537 = m.mul_add(711, v1470, v1534);
        let v1538 = m.sub(v1537, v1517);
        let v1539 = m.delay(2, 42, v1538);
        let v1540 = m.add(v1537, v1517);
        let v1541 = m.add(v1540, v1539);
        m.write([0, 0, -1], 4, v1541);
        let v1543 = m.mul_add(712, v1470, v1535);
        let v1544 = m.sub(v1543, v1518);
        let v1545 = m.delay(2, 43, v1544);
        let v1546 = m.add(v1543, v1518);
        let v1547 = m.add(v1546, v1545);
        let v1548 = m.delay(2, 44, v1547);
        let v1549 = m.sub(v1547, v1548);
        let v1550 = m.delay(1, 17, v1549);
        let v1551 = m.mul_add(713, v1470, v1536);
        let v1552 = m.sub(v1498, v1551);
        let v1553 = m.delay(2, 45, v1552);
        let v1554 = m.add(v1498, v1551);
        let v1555 = m.add(v1554, v1553);
        let v1556 = m.read([0, 0, -1], 7);
        let v1557 = m.add(v1555, v1556);
        let v1558 = m.mul(714, v1307);
        let v1559 = m.mul(715, v1307);
        let v1560 = m.mul(716, v1307);
        let v1561 = m.mul(717, v1402);
        let v1562 = m.mul_add(718, v1320, v1558);
        let v1563 = m.mul_add(719, v1320, v1559);
        let v1564 = m.mul_add(720, v1320, v1560);
        let v1565 = m.mul_add(721, v1408, v1561);
        let v1566 = m.mul_add(722, v1345, v1562);
        let v1567 = m.mul_add(723, v1345, v1563);
        let v1568 = m.mul_add(724, v1345, v1564);
        let v1569 = m.mul_add(725, v1414, v1565);
        let v1570 = m.mul_add(726, v1350, v1566);
        let v1571 = m.mul_add(727, v1350, v1567);
        let v1572 = m.mul_add(728, v1350, v1568);
        let v1573 = m.mul_add(729, v1424, v1569);
        let v1574 = m.mul_add(730, v1359, v1570);
        let v1575 = m.mul_add(731, v1359, v1571);
        let v1576 = m.mul_add(732, v1359, v1572);
        let v1577 = m.mul_add(733, v1368, v1574);
        let v1578 = m.mul_add(734, v1368, v1575);
        let v1579 = m.mul_add(735, v1368, v1576);
        let v1580 = m.mul_add(736, v1385, v1577);
        let v1581 = m.mul_add(737, v1385, v1578);
        let v1582 = m.mul_add(738, v1385, v1579);
        let v1583 = m.mul_add(739, v1425, v1580);
        let v1584 = m.mul_add(740, v1425, v1581);
        let v1585 = m.mul_add(741, v1425, v1582);
        let v1586 = m.mul_add(742, v1428, v1583);
        let v1587 = m.mul_add(743, v1428, v1584);
        let v1588 = m.mul_add(744, v1428, v1585);
        let v1589 = m.mul_add(745, v1431, v1586);
        let v1590 = m.mul_add(746, v1431, v1587);
        let v1591 = m.mul_add(747, v1431, v1588);
        let v1592 = m.mul_add(748, v1438, v1589);
        let v1593 = m.mul_add(749, v1438, v1590);
        let v1594 = m.mul_add(750, v1438, v1591);
        let v1595 = m.mul_add(751, v1441, v1592);
        let v1596 = m.mul_add(752, v1441, v1593);
        let v1597 = m.mul_add(753, v1441, v1594);
        let v1598 = m.mul_add(754, v1448, v1595);
        let v1599 = m.mul_add(755, v1448, v1596);
        let v1600 = m.mul_add(756, v1448, v1597);
        let v1601 = m.mul_add(757, v1455, v1598);
        let v1602 = m.mul_add(758, v1455, v1599);
        let v1603 = m.mul_add(759, v1455, v1600);
        let v1604 = m.mul_add(760, v1470, v1601);
        let v1605 = m.sub(v1573, v1604);
        let v1606 = m.delay(2, 46, v1605);
        let v1607 = m.add(v1573, v1604);
        let v1608 = m.add(v1607, v1606);
        let v1609 = m.read([0, 0, -1], 7);
        let v1610 = m.mul_add(761, v1609, v1608);
        let v1611 = m.delay(2, 47, v1610);
        let v1612 = m.sub(v1610, v1611);
        let v1613 = m.delay(1, 18, v1612);
        m.write([0, 0, -1], 7, v1557);
        let v1615 = m.mul_add(762, v1470, v1602);
        let v1616 = m.sub(v1615, v985);
        let v1617 = m.delay(1, 19, v1616);
        let v1618 = m.add(v1615, v985);
        let v1619 = m.add(v1618, v1617);
        m.write([0, -1, 0], 8, v1619);
        let v1621 = m.mul_add(763, v1470, v1603);
        let v1622 = m.sub(v1621, v986);
        let v1623 = m.delay(1, 20, v1622);
        let v1624 = m.add(v1621, v986);
        let v1625 = m.add(v1624, v1623);
        let v1626 = m.delay(2, 48, v1625);
        let v1627 = m.mul(764, v1307);
        let v1628 = m.mul(765, v1307);
        let v1629 = m.mul(766, v1402);
        let v1630 = m.mul_add(767, v1320, v1627);
        let v1631 = m.mul_add(768, v1320, v1628);
        let v1632 = m.mul_add(769, v1408, v1629);
        let v1633 = m.mul_add(770, v1345, v1630);
        let v1634 = m.mul_add(771, v1345, v1631);
        let v1635 = m.mul_add(772, v1414, v1632);
        let v1636 = m.mul_add(773, v1350, v1633);
        let v1637 = m.mul_add(774, v1350, v1634);
        let v1638 = m.mul_add(775, v1424, v1635);
        let v1639 = m.mul_add(776, v1359, v1636);
        let v1640 = m.mul_add(777, v1359, v1637);
        let v1641 = m.mul_add(778, v1471, v1638);
        let v1642 = m.mul_add(779, v1368, v1639);
        let v1643 = m.mul_add(780, v1368, v1640);
        let v1644 = m.mul_add(781, v1472, v1641);
        let v1645 = m.mul_add(782, v1385, v1642);
        let v1646 = m.mul_add(783, v1385, v1643);
        let v1647 = m.mul_add(784, v1473, v1644);
        let v1648 = m.mul_add(785, v1425, v1645);
        let v1649 = m.mul_add(786, v1425, v1646);
        let v1650 = m.mul_add(787, v1474, v1647);
        let v1651 = m.sub(v1650, v998);
        let v1652 = m.delay(1, 21, v1651);
        let v1653 = m.add(v1650, v998);
        let v1654 = m.add(v1653, v1652);
        let v1655 = m.read([0, -1, 0], 11);
        let v1656 = m.add(v1654, v1655);
        m.write([0, -1, 0], 11, v1656);
        let v1658 = m.mul_add(788, v1428, v1648);
        let v1659 = m.mul_add(789, v1428, v1649);
        let v1660 = m.mul_add(790, v1431, v1658);
        let v1661 = m.mul_add(791, v1431, v1659);
        let v1662 = m.mul_add(792, v1438, v1660);
        let v1663 = m.mul_add(793, v1438, v1661);
        let v1664 = m.mul_add(794, v1441, v1662);
        let v1665 = m.mul_add(795, v1441, v1663);
        let v1666 = m.mul_add(796, v1448, v1664);
        let v1667 = m.mul_add(797, v1448, v1665);
        let v1668 = m.mul_add(798, v1455, v1666);
        let v1669 = m.mul_add(799, v1455, v1667);
        let v1670 = m.mul_add(800, v1470, v1668);
        let v1671 = m.sub(v996, v1670);
        let v1672 = m.delay(1, 22, v1671);
        let v1673 = m.add(v996, v1670);
        let v1674 = m.add(v1673, v1672);
        let v1675 = m.read([0, -1, 0], 10);
        let v1676 = m.add(v1674, v1675);
        let v1677 = m.mul_add(801, v1470, v1669);
        let v1678 = m.sub(v997, v1677);
        let v1679 = m.delay(1, 23, v1678);
        let v1680 = m.add(v997, v1677);
        let v1681 = m.add(v1680, v1679);
        let v1682 = m.read([0, -1, 0], 10);
        let v1683 = m.mul_add(802, v1682, v1681);
        let v1684 = m.delay(2, 49, v1683);
        m.write([0, -1, 0], 10, v1676);
        let v1686 = m.mul(803, v1307);
        let v1687 = m.mul(804, v1307);
        let v1688 = m.mul(805, v1307);
        let v1689 = m.mul(806, v1402);
        let v1690 = m.mul(807, v1402);
        let v1691 = m.mul(808, v1402);
        let v1692 = m.mul_add(809, v1320, v1686);
        let v1693 = m.mul_add(810, v1320, v1687);
        let v1694 = m.mul_add(811, v1320, v1688);
        let v1695 = m.mul_add(812, v1408, v1689);
        let v1696 = m.mul_add(813, v1408, v1690);
        let v1697 = m.mul_add(814, v1408, v1691);
        let v1698 = m.mul_add(815, v1345, v1692);
        let v1699 = m.mul_add(816, v1345, v1693);
        let v1700 = m.mul_add(817, v1345, v1694);
        let v1701 = m.mul_add(818, v1414, v1695);
        let v1702 = m.mul_add(819, v1414, v1696);
        let v1703 = m.mul_add(820, v1414, v1697);
        let v1704 = m.mul_add(821, v1350, v1698);
        let v1705 = m.mul_add(822, v1350, v1699);
        let v1706 = m.mul_add(823, v1350, v1700);
        let v1707 = m.mul_add(824, v1424, v1701);
        let v1708 = m.mul_add(825, v1424, v1702);
        let v1709 = m.mul_add(826, v1424, v1703);
        let v1710 = m.mul_add(827, v1359, v1704);
        let v1711 = m.mul_add(828, v1359, v1705);
        let v1712 = m.mul_add(829, v1359, v1706);
        let v1713 = m.mul_add(830, v1471, v1707);
        let v1714 = m.mul_add(831, v1471, v1708);
        let v1715 = m.mul_add(832, v1471, v1709);
        let v1716 = m.mul_add(833, v1368, v1710);
        let v1717 = m.mul_add(834, v1368, v1711);
        let v1718 = m.mul_add(835, v1368, v1712);
        let v1719 = m.mul_add(836, v1472, v1713);
        let v1720 = m.mul_add(837, v1472, v1714);
        let v1721 = m.mul_add(838, v1472, v1715);
        let v1722 = m.mul_add(839, v1385, v1716);
        let v1723 = m.mul_add(840, v1385, v1717);
        let v1724 = m.mul_add(841, v1385, v1718);
        let v1725 = m.mul_add(842, v1473, v1719);
        let v1726 = m.mul_add(843, v1473, v1720);
        let v1727 = m.mul_add(844, v1473, v1721);
        let v1728 = m.mul_add(845, v1425, v1722);
        let v1729 = m.mul_add(846, v1425, v1723);
        let v1730 = m.mul_add(847, v1425, v1724);
        let v1731 = m.mul_add(848, v1474, v1725);
        let v1732 = m.mul_add(849, v1474, v1726);
        let v1733 = m.mul_add(850, v1474, v1727);
        let v1734 = m.mul_add(851, v1428, v1728);
        let v1735 = m.mul_add(852, v1428, v1729);
        let v1736 = m.mul_add(853, v1428, v1730);
        let v1737 = m.mul_add(854, v1431, v1734);
        let v1738 = m.mul_add(855, v1431, v1735);
        let v1739 = m.mul_add(856, v1431, v1736);
        let v1740 = m.mul_add(857, v1438, v1737);
        let v1741 = m.mul_add(858, v1438, v1738);
        let v1742 = m.mul_add(859, v1438, v1739);
        let v1743 = m.mul_add(860, v1441, v1740);
        let v1744 = m.mul_add(861, v1441, v1741);
        let v1745 = m.mul_add(862, v1441, v1742);
        let v1746 = m.mul_add(863, v1448, v1743);
        let v1747 = m.mul_add(864, v1448, v1744);
        let v1748 = m.mul_add(865, v1448, v1745);
        let v1749 = m.mul_add(866, v1455, v1746);
        let v1750 = m.mul_add(867, v1455, v1747);
        let v1751 = m.mul_add(868, v1455, v1748);
        let v1752 = m.mul_add(869, v1470, v1749);
        let v1753 = m.sub(v1752, v1731);
        let v1754 = m.delay(2, 50, v1753);
        let v1755 = m.add(v1752, v1731);
        let v1756 = m.add(v1755, v1754);
        let v1757 = m.sub(v1756, v1035);
        let v1758 = m.delay(1, 24, v1757);
        let v1759 = m.add(v1756, v1035);
        let v1760 = m.add(v1759, v1758);
        m.write([0, -1, -1], 12, v1760);
        let v1762 = m.mul_add(870, v1470, v1750);
        let v1763 = m.sub(v1762, v1732);
        let v1764 = m.delay(2, 51, v1763);
        let v1765 = m.add(v1762, v1732);
        let v1766 = m.add(v1765, v1764);
        let v1767 = m.sub(v1766, v1040);
        let v1768 = m.delay(1, 25, v1767);
        let v1769 = m.add(v1766, v1040);
        let v1770 = m.add(v1769, v1768);
        let v1771 = m.delay(2, 52, v1770);
        let v1772 = m.add(v1770, v1771);
        let v1773 = m.add(v1626, v1772);
        let v1774 = m.delay(1, 26, v1773);
        let v1775 = m.sub(v1773, v1774);
        let v1776 = m.delay(0, 2, v1775);
        let v1777 = m.mul(871, v1770);
        let v1778 = m.delay(2, 53, v1777);
        let v1779 = m.sub(v1777, v1778);
        let v1780 = m.delay(1, 27, v1779);
        let v1781 = m.add(v1779, v1780);
        let v1782 = m.add(v1550, v1781);
        let v1783 = m.delay(0, 3, v1782);
        let v1784 = m.mul_add(872, v1470, v1751);
        let v1785 = m.sub(v1784, v1733);
        let v1786 = m.delay(2, 54, v1785);
        let v1787 = m.add(v1784, v1733);
        let v1788 = m.add(v1787, v1786);
        let v1789 = m.sub(v1022, v1788);
        let v1790 = m.delay(1, 28, v1789);
        let v1791 = m.add(v1022, v1788);
        let v1792 = m.add(v1791, v1790);
        let v1793 = m.read([0, -1, -1], 14);
        let v1794 = m.add(v1792, v1793);
        let v1795 = m.mul(873, v1307);
        let v1796 = m.mul(874, v1307);
        let v1797 = m.mul(875, v1307);
        let v1798 = m.mul(876, v1402);
        let v1799 = m.mul(877, v1402);
        let v1800 = m.mul(878, v1402);
        let v1801 = m.mul_add(879, v1320, v1795);
        let v1802 = m.mul_add(880, v1320, v1796);
        let v1803 = m.mul_add(881, v1320, v1797);
        let v1804 = m.mul_add(882, v1408, v1798);
        let v1805 = m.mul_add(883, v1408, v1799);
        let v1806 = m.mul_add(884, v1408, v1800);
        let v1807 = m.mul_add(885, v1345, v1801);
        let v1808 = m.mul_add(886, v1345, v1802);
        let v1809 = m.mul_add(887, v1345, v1803);
        let v1810 = m.mul_add(888, v1414, v1804);
        let v1811 = m.mul_add(889, v1414, v1805);
        let v1812 = m.mul_add(890, v1414, v1806);
        let v1813 = m.mul_add(891, v1350, v1807);
        let v1814 = m.mul_add(892, v1350, v1808);
        let v1815 = m.mul_add(893, v1350, v1809);
        let v1816 = m.mul_add(894, v1424, v1810);
        let v1817 = m.mul_add(895, v1424, v1811);
        let v1818 = m.mul_add(896, v1424, v1812);
        let v1819 = m.mul_add(897, v1359, v1813);
        let v1820 = m.mul_add(898, v1359, v1814);
        let v1821 = m.mul_add(899, v1359, v1815);
        let v1822 = m.mul_add(900, v1471, v1816);
        let v1823 = m.mul_add(901, v1368, v1819);
        let v1824 = m.mul_add(902, v1368, v1820);
        let v1825 = m.mul_add(903, v1368, v1821);
        let v1826 = m.mul_add(904, v1472, v1822);
        let v1827 = m.mul_add(905, v1385, v1823);
        let v1828 = m.mul_add(906, v1385, v1824);
        let v1829 = m.mul_add(907, v1385, v1825);
        let v1830 = m.mul_add(908, v1473, v1826);
        let v1831 = m.mul_add(909, v1425, v1827);
        let v1832 = m.mul_add(910, v1425, v1828);
        let v1833 = m.mul_add(911, v1425, v1829);
        let v1834 = m.mul_add(912, v1474, v1830);
        let v1835 = m.mul_add(913, v1428, v1831);
        let v1836 = m.mul_add(914, v1428, v1832);
        let v1837 = m.mul_add(915, v1428, v1833);
        let v1838 = m.mul_add(916, v1431, v1835);
        let v1839 = m.mul_add(917, v1431, v1836);
        let v1840 = m.mul_add(918, v1431, v1837);
        let v1841 = m.mul_add(919, v1438, v1838);
        let v1842 = m.mul_add(920, v1438, v1839);
        let v1843 = m.mul_add(921, v1438, v1840);
        let v1844 = m.mul_add(922, v1441, v1841);
        let v1845 = m.mul_add(923, v1441, v1842);
        let v1846 = m.mul_add(924, v1441, v1843);
        let v1847 = m.mul_add(925, v1448, v1844);
        let v1848 = m.mul_add(926, v1448, v1845);
        let v1849 = m.mul_add(927, v1448, v1846);
        let v1850 = m.mul_add(928, v1455, v1847);
        let v1851 = m.mul_add(929, v1455, v1848);
        let v1852 = m.mul_add(930, v1455, v1849);
        let v1853 = m.mul_add(931, v1470, v1850);
        let v1854 = m.sub(v1853, v1834);
        let v1855 = m.delay(2, 55, v1854);
        let v1856 = m.add(v1853, v1834);
        let v1857 = m.add(v1856, v1855);
        let v1858 = m.sub(v1060, v1857);
        let v1859 = m.delay(1, 29, v1858);
        let v1860 = m.add(v1060, v1857);
        let v1861 = m.add(v1860, v1859);
        let v1862 = m.read([0, -1, -1], 14);
        let v1863 = m.mul_add(932, v1862, v1861);
        let v1864 = m.delay(2, 56, v1863);
        let v1865 = m.add(v1863, v1864);
        let v1866 = m.add(v1684, v1865);
        m.write([0, -1, -1], 14, v1794);
        let v1868 = m.mul_add(933, v1470, v1851);
        let v1869 = m.sub(v1817, v1868);
        let v1870 = m.delay(2, 57, v1869);
        let v1871 = m.add(v1817, v1868);
        let v1872 = m.add(v1871, v1870);
        let v1873 = m.sub(v1872, v1073);
        let v1874 = m.delay(1, 30, v1873);
        let v1875 = m.add(v1872, v1073);
        let v1876 = m.add(v1875, v1874);
        let v1877 = m.read([0, -1, -1], 15);
        let v1878 = m.add(v1876, v1877);
        let v1879 = m.mul_add(934, v1470, v1852);
        let v1880 = m.sub(v1818, v1879);
        let v1881 = m.delay(2, 58, v1880);
        let v1882 = m.add(v1818, v1879);
        let v1883 = m.add(v1882, v1881);
        let v1884 = m.sub(v1883, v1078);
        let v1885 = m.delay(1, 31, v1884);
        let v1886 = m.add(v1883, v1078);
        let v1887 = m.add(v1886, v1885);
        let v1888 = m.read([0, -1, -1], 15);
        let v1889 = m.mul_add(935, v1888, v1887);
        let v1890 = m.delay(2, 59, v1889);
        let v1891 = m.sub(v1889, v1890);
        let v1892 = m.sub(v1891, v1866);
        let v1893 = m.delay(1, 32, v1892);
        let v1894 = m.add(v1891, v1866);
        let v1895 = m.add(v1894, v1893);
        let v1896 = m.add(v1613, v1895);
        let v1897 = m.delay(0, 4, v1896);
        m.write([0, -1, -1], 15, v1878);
        let v1899 = m.mul(936, v1307);
        let v1900 = m.mul(937, v1307);
        let v1901 = m.mul(938, v1307);
        let v1902 = m.mul_add(939, v1320, v1899);
        let v1903 = m.mul_add(940, v1320, v1900);
        let v1904 = m.mul_add(941, v1320, v1901);
        let v1905 = m.mul_add(942, v1345, v1902);
        let v1906 = m.mul_add(943, v1345, v1903);
        let v1907 = m.mul_add(944, v1345, v1904);
        let v1908 = m.mul_add(945, v1350, v1905);
        let v1909 = m.mul_add(946, v1350, v1906);
        let v1910 = m.mul_add(947, v1350, v1907);
        let v1911 = m.mul_add(948, v1359, v1908);
        let v1912 = m.mul_add(949, v1359, v1909);
        let v1913 = m.mul_add(950, v1359, v1910);
        let v1914 = m.mul_add(951, v1368, v1911);
        let v1915 = m.mul_add(952, v1368, v1912);
        let v1916 = m.mul_add(953, v1368, v1913);
        let v1917 = m.mul_add(954, v1385, v1914);
        let v1918 = m.mul_add(955, v1385, v1915);
        let v1919 = m.mul_add(956, v1385, v1916);
        let v1920 = m.mul_add(957, v1425, v1917);
        let v1921 = m.mul_add(958, v1425, v1918);
        let v1922 = m.mul_add(959, v1425, v1919);
        let v1923 = m.mul_add(960, v1428, v1920);
        let v1924 = m.mul_add(961, v1428, v1921);
        let v1925 = m.mul_add(962, v1428, v1922);
        let v1926 = m.mul_add(963, v1431, v1923);
        let v1927 = m.mul_add(964, v1431, v1924);
        let v1928 = m.mul_add(965, v1431, v1925);
        let v1929 = m.mul_add(966, v1438, v1926);
        let v1930 = m.mul_add(967, v1438, v1927);
        let v1931 = m.mul_add(968, v1438, v1928);
        let v1932 = m.mul_add(969, v1441, v1929);
        let v1933 = m.mul_add(970, v1441, v1930);
        let v1934 = m.mul_add(971, v1441, v1931);
        let v1935 = m.mul_add(972, v1448, v1932);
        let v1936 = m.mul_add(973, v1448, v1933);
        let v1937 = m.mul_add(974, v1448, v1934);
        let v1938 = m.mul_add(975, v1455, v1935);
        let v1939 = m.mul_add(976, v1455, v1936);
        let v1940 = m.mul_add(977, v1455, v1937);
        let v1941 = m.mul_add(978, v1470, v1938);
        let v1942 = m.sub(v1941, v480);
        let v1943 = m.delay(0, 5, v1942);
        let v1944 = m.add(v1941, v480);
        let v1945 = m.add(v1944, v1943);
        m.write([-1, 0, 0], 16, v1945);
        let v1947 = m.mul_add(979, v1470, v1939);
        let v1948 = m.sub(v1947, v481);
        let v1949 = m.delay(0, 6, v1948);
        let v1950 = m.add(v1947, v481);
        let v1951 = m.add(v1950, v1949);
        let v1952 = m.delay(2, 60, v1951);
        let v1953 = m.mul_add(980, v1470, v1940);
        let v1954 = m.sub(v473, v1953);
        let v1955 = m.delay(0, 7, v1954);
        let v1956 = m.add(v473, v1953);
        let v1957 = m.add(v1956, v1955);
        let v1958 = m.read([-1, 0, 0], 17);
        let v1959 = m.add(v1957, v1958);
        let v1960 = m.mul(981, v1307);
        let v1961 = m.mul(982, v1307);
        let v1962 = m.mul(983, v1402);
        let v1963 = m.mul(984, v1402);
        let v1964 = m.mul_add(985, v1320, v1960);
        let v1965 = m.mul_add(986, v1320, v1961);
        let v1966 = m.mul_add(987, v1408, v1962);
        let v1967 = m.mul_add(988, v1408, v1963);
        let v1968 = m.mul_add(989, v1345, v1964);
        let v1969 = m.mul_add(990, v1345, v1965);
        let v1970 = m.mul_add(991, v1414, v1966);
        let v1971 = m.mul_add(992, v1414, v1967);
        let v1972 = m.mul_add(993, v1350, v1968);
        let v1973 = m.mul_add(994, v1350, v1969);
        let v1974 = m.mul_add(995, v1424, v1970);
        let v1975 = m.mul_add(996, v1424, v1971);
        let v1976 = m.mul_add(997, v1359, v1972);
        let v1977 = m.mul_add(998, v1359, v1973);
        let v1978 = m.mul_add(999, v1471, v1974);
        let v1979 = m.mul_add(1000, v1471, v1975);
        let v1980 = m.mul_add(1001, v1368, v1976);
        let v1981 = m.mul_add(1002, v1368, v1977);
        let v1982 = m.mul_add(1003, v1472, v1978);
        let v1983 = m.mul_add(1004, v1472, v1979);
        let v1984 = m.mul_add(1005, v1385, v1980);
        let v1985 = m.mul_add(1006, v1385, v1981);
        let v1986 = m.mul_add(1007, v1473, v1982);
        let v1987 = m.mul_add(1008, v1473, v1983);
        let v1988 = m.mul_add(1009, v1425, v1984);
        let v1989 = m.mul_add(1010, v1425, v1985);
        let v1990 = m.mul_add(1011, v1474, v1986);
        let v1991 = m.sub(v1990, v496);
        let v1992 = m.delay(0, 8, v1991);
        let v1993 = m.add(v1990, v496);
        let v1994 = m.add(v1993, v1992);
        let v1995 = m.read([-1, 0, 0], 19);
        let v1996 = m.add(v1994, v1995);
        m.write([-1, 0, 0], 19, v1996);
        let v1998 = m.mul_add(1012, v1474, v1987);
        let v1999 = m.mul_add(1013, v1428, v1988);
        let v2000 = m.mul_add(1014, v1428, v1989);
        let v2001 = m.mul_add(1015, v1431, v1999);
        let v2002 = m.mul_add(1016, v1431, v2000);
        let v2003 = m.mul_add(1017, v1438, v2001);
        let v2004 = m.mul_add(1018, v1438, v2002);
        let v2005 = m.mul_add(1019, v1441, v2003);
        let v2006 = m.mul_add(1020, v1441, v2004);
        let v2007 = m.mul_add(1021, v1448, v2005);
        let v2008 = m.mul_add(1022, v1448, v2006);
        let v2009 = m.mul_add(1023, v1455, v2007);
        let v2010 = m.mul_add(1024, v1455, v2008);
        let v2011 = m.mul_add(1025, v1470, v2009);
        let v2012 = m.sub(v494, v2011);
        let v2013 = m.delay(0, 9, v2012);
        let v2014 = m.add(v494, v2011);
        let v2015 = m.add(v2014, v2013);
        let v2016 = m.read([-1, 0, 0], 17);
        let v2017 = m.mul_add(1026, v2016, v2015);
        let v2018 = m.delay(2, 61, v2017);
        m.write([-1, 0, 0], 17, v1959);
        let v2020 = m.mul_add(1027, v1470, v2010);
        let v2021 = m.sub(v2020, v1998);
        let v2022 = m.delay(2, 62, v2021);
        let v2023 = m.add(v2020, v1998);
        let v2024 = m.add(v2023, v2022);
        let v2025 = m.sub(v2024, v505);
        let v2026 = m.delay(0, 10, v2025);
        let v2027 = m.add(v2024, v505);
        let v2028 = m.add(v2027, v2026);
        m.write([-1, 0, -1], 20, v2028);
        let v2030 = m.mul(1028, v1307);
        let v2031 = m.mul(1029, v1307);
        let v2032 = m.mul(1030, v1307);
        let v2033 = m.mul(1031, v1402);
        let v2034 = m.mul(1032, v1402);
        let v2035 = m.mul(1033, v1402);
        let v2036 = m.mul_add(1034, v1320, v2030);
        let v2037 = m.mul_add(1035, v1320, v2031);
        let v2038 = m.mul_add(1036, v1320, v2032);
        let v2039 = m.mul_add(1037, v1408, v2033);
        let v2040 = m.mul_add(1038, v1408, v2034);
        let v2041 = m.mul_add(1039, v1408, v2035);
        let v2042 = m.mul_add(1040, v1345, v2036);
        let v2043 = m.mul_add(1041, v1345, v2037);
        let v2044 = m.mul_add(1042, v1345, v2038);
        let v2045 = m.mul_add(1043, v1414, v2039);
        let v2046 = m.mul_add(1044, v1414, v2040);
        let v2047 = m.mul_add(1045, v1414, v2041);
        let v2048 = m.mul_add(1046, v1350, v2042);
        let v2049 = m.mul_add(1047, v1350, v2043);
        let v2050 = m.mul_add(1048, v1350, v2044);
        let v2051 = m.mul_add(1049, v1424, v2045);
        let v2052 = m.mul_add(1050, v1424, v2046);
        let v2053 = m.mul_add(1051, v1424, v2047);
        let v2054 = m.mul_add(1052, v1359, v2048);
        let v2055 = m.mul_add(1053, v1359, v2049);
        let v2056 = m.mul_add(1054, v1359, v2050);
        let v2057 = m.mul_add(1055, v1471, v2051);
        let v2058 = m.mul_add(1056, v1471, v2052);
        let v2059 = m.mul_add(1057, v1471, v2053);
        let v2060 = m.mul_add(1058, v1368, v2054);
        let v2061 = m.mul_add(1059, v1368, v2055);
        let v2062 = m.mul_add(1060, v1368, v2056);
        let v2063 = m.mul_add(1061, v1472, v2057);
        let v2064 = m.mul_add(1062, v1472, v2058);
        let v2065 = m.mul_add(1063, v1472, v2059);
        let v2066 = m.mul_add(1064, v1385, v2060);
        let v2067 = m.mul_add(1065, v1385, v2061);
        let v2068 = m.mul_add(1066, v1385, v2062);
        let v2069 = m.mul_add(1067, v1473, v2063);
        let v2070 = m.mul_add(1068, v1473, v2064);
        let v2071 = m.mul_add(1069, v1473, v2065);
        let v2072 = m.mul_add(1070, v1425, v2066);
        let v2073 = m.mul_add(1071, v1425, v2067);
        let v2074 = m.mul_add(1072, v1425, v2068);
        let v2075 = m.mul_add(1073, v1474, v2069);
        let v2076 = m.mul_add(1074, v1474, v2070);
        let v2077 = m.mul_add(1075, v1474, v2071);
        let v2078 = m.mul_add(1076, v1428, v2072);
        let v2079 = m.mul_add(1077, v1428, v2073);
        let v2080 = m.mul_add(1078, v1428, v2074);
        let v2081 = m.mul_add(1079, v1431, v2078);
        let v2082 = m.mul_add(1080, v1431, v2079);
        let v2083 = m.mul_add(1081, v1431, v2080);
        let v2084 = m.mul_add(1082, v1438, v2081);
        let v2085 = m.mul_add(1083, v1438, v2082);
        let v2086 = m.mul_add(1084, v1438, v2083);
        let v2087 = m.mul_add(1085, v1441, v2084);
        let v2088 = m.mul_add(1086, v1441, v2085);
        let v2089 = m.mul_add(1087, v1441, v2086);
        let v2090 = m.mul_add(1088, v1448, v2087);
        let v2091 = m.mul_add(1089, v1448, v2088);
        let v2092 = m.mul_add(1090, v1448, v2089);
        let v2093 = m.mul_add(1091, v1455, v2090);
        let v2094 = m.mul_add(1092, v1455, v2091);
        let v2095 = m.mul_add(1093, v1455, v2092);
        let v2096 = m.mul_add(1094, v1470, v2093);
        let v2097 = m.sub(v2096, v2075);
        let v2098 = m.delay(2, 63, v2097);
        let v2099 = m.add(v2096, v2075);
        let v2100 = m.add(v2099, v2098);
        let v2101 = m.sub(v2100, v541);
        let v2102 = m.delay(0, 11, v2101);
        let v2103 = m.add(v2100, v541);
        let v2104 = m.add(v2103, v2102);
        let v2105 = m.delay(2, 64, v2104);
        let v2106 = m.add(v2104, v2105);
        let v2107 = m.add(v1952, v2106);
        let v2108 = m.delay(1, 33, v2107);
        let v2109 = m.mul(1095, v2104);
        let v2110 = m.delay(2, 65, v2109);
        let v2111 = m.sub(v2109, v2110);
        let v2112 = m.delay(1, 34, v2111);
        let v2113 = m.mul_add(1096, v1470, v2094);
        let v2114 = m.sub(v2113, v2076);
        let v2115 = m.delay(2, 66, v2114);
        let v2116 = m.add(v2113, v2076);
        let v2117 = m.add(v2116, v2115);
        let v2118 = m.sub(v527, v2117);
        let v2119 = m.delay(0, 12, v2118);
        let v2120 = m.add(v527, v2117);
        let v2121 = m.add(v2120, v2119);
        let v2122 = m.read([-1, 0, -1], 21);
        let v2123 = m.add(v2121, v2122);
        let v2124 = m.mul_add(1097, v1470, v2095);
        let v2125 = m.sub(v2124, v2077);
        let v2126 = m.delay(2, 67, v2125);
        let v2127 = m.add(v2124, v2077);
        let v2128 = m.add(v2127, v2126);
        let v2129 = m.sub(v532, v2128);
        let v2130 = m.delay(0, 13, v2129);
        let v2131 = m.add(v532, v2128);
        let v2132 = m.add(v2131, v2130);
        let v2133 = m.read([-1, 0, -1], 21);
        let v2134 = m.mul_add(1098, v2133, v2132);
        let v2135 = m.delay(2, 68, v2134);
        let v2136 = m.add(v2134, v2135);
        let v2137 = m.add(v2018, v2136);
        let v2138 = m.delay(1, 35, v2137);
        m.write([-1, 0, -1], 21, v2123);
        let v2140 = m.mul(1099, v1307);
        let v2141 = m.mul(1100, v1307);
        let v2142 = m.mul(1101, v1307);
        let v2143 = m.mul(1102, v1402);
        let v2144 = m.mul(1103, v1402);
        let v2145 = m.mul_add(1104, v1320, v2140);
        let v2146 = m.mul_add(1105, v1320, v2141);
        let v2147 = m.mul_add(1106, v1320, v2142);
        let v2148 = m.mul_add(1107, v1408, v2143);
        let v2149 = m.mul_add(1108, v1408, v2144);
        let v2150 = m.mul_add(1109, v1345, v2145);
        let v2151 = m.mul_add(1110, v1345, v2146);
        let v2152 = m.mul_add(1111, v1345, v2147);
        let v2153 = m.mul_add(1112, v1414, v2148);
        let v2154 = m.mul_add(1113, v1414, v2149);
        let v2155 = m.mul_add(1114, v1350, v2150);
        let v2156 = m.mul_add(1115, v1350, v2151);
        let v2157 = m.mul_add(1116, v1350, v2152);
        let v2158 = m.mul_add(1117, v1424, v2153);
        let v2159 = m.mul_add(1118, v1424, v2154);
        let v2160 = m.mul_add(1119, v1359, v2155);
        let v2161 = m.mul_add(1120, v1359, v2156);
        let v2162 = m.mul_add(1121, v1359, v2157);
        let v2163 = m.mul_add(1122, v1368, v2160);
        let v2164 = m.mul_add(1123, v1368, v2161);
        let v2165 = m.mul_add(1124, v1368, v2162);
        let v2166 = m.mul_add(1125, v1385, v2163);
        let v2167 = m.mul_add(1126, v1385, v2164);
        let v2168 = m.mul_add(1127, v1385, v2165);
        let v2169 = m.mul_add(1128, v1425, v2166);
        let v2170 = m.mul_add(1129, v1425, v2167);
        let v2171 = m.mul_add(1130, v1425, v2168);
        let v2172 = m.mul_add(1131, v1428, v2169);
        let v2173 = m.mul_add(1132, v1428, v2170);
        let v2174 = m.mul_add(1133, v1428, v2171);
        let v2175 = m.mul_add(1134, v1431, v2172);
        let v2176 = m.mul_add(1135, v1431, v2173);
        let v2177 = m.mul_add(1136, v1431, v2174);
        let v2178 = m.mul_add(1137, v1438, v2175);
        let v2179 = m.mul_add(1138, v1438, v2176);
        let v2180 = m.mul_add(1139, v1438, v2177);
        let v2181 = m.mul_add(1140, v1441, v2178);
        let v2182 = m.mul_add(1141, v1441, v2179);
        let v2183 = m.mul_add(1142, v1441, v2180);
        let v2184 = m.mul_add(1143, v1448, v2181);
        let v2185 = m.mul_add(1144, v1448, v2182);
        let v2186 = m.mul_add(1145, v1448, v2183);
        let v2187 = m.mul_add(1146, v1455, v2184);
        let v2188 = m.mul_add(1147, v1455, v2185);
        let v2189 = m.mul_add(1148, v1455, v2186);
        let v2190 = m.mul_add(1149, v1470, v2187);
        let v2191 = m.sub(v2158, v2190);
        let v2192 = m.delay(2, 69, v2191);
        let v2193 = m.add(v2158, v2190);
        let v2194 = m.add(v2193, v2192);
        let v2195 = m.sub(v2194, v571);
        let v2196 = m.delay(0, 14, v2195);
        let v2197 = m.add(v2194, v571);
        let v2198 = m.add(v2197, v2196);
        let v2199 = m.read([-1, 0, -1], 23);
        let v2200 = m.add(v2198, v2199);
        let v2201 = m.mul_add(1150, v1470, v2188);
        let v2202 = m.sub(v2159, v2201);
        let v2203 = m.delay(2, 70, v2202);
        let v2204 = m.add(v2159, v2201);
        let v2205 = m.add(v2204, v2203);
        let v2206 = m.sub(v2205, v576);
        let v2207 = m.delay(0, 15, v2206);
        let v2208 = m.add(v2205, v576);
        let v2209 = m.add(v2208, v2207);
        let v2210 = m.read([-1, 0, -1], 23);
        let v2211 = m.mul_add(1151, v2210, v2209);
        let v2212 = m.delay(2, 71, v2211);
        let v2213 = m.sub(v2211, v2212);
        let v2214 = m.delay(1, 36, v2213);
        m.write([-1, 0, -1], 23, v2200);
        let v2216 = m.mul_add(1152, v1470, v2189);
        let v2217 = m.sub(v2216, v1124);
        let v2218 = m.delay(1, 37, v2217);
        let v2219 = m.add(v2216, v1124);
        let v2220 = m.add(v2219, v2218);
        let v2221 = m.sub(v2220, v581);
        let v2222 = m.delay(0, 16, v2221);
        let v2223 = m.add(v2220, v581);
        let v2224 = m.add(v2223, v2222);
        m.write([-1, -1, 0], 24, v2224);
        let v2226 = m.mul(1153, v1307);
        let v2227 = m.mul(1154, v1307);
        let v2228 = m.mul(1155, v1307);
        let v2229 = m.mul_add(1156, v1320, v2226);
        let v2230 = m.mul_add(1157, v1320, v2227);
        let v2231 = m.mul_add(1158, v1320, v2228);
        let v2232 = m.mul_add(1159, v1345, v2229);
        let v2233 = m.mul_add(1160, v1345, v2230);
        let v2234 = m.mul_add(1161, v1345, v2231);
        let v2235 = m.mul_add(1162, v1350, v2232);
        let v2236 = m.mul_add(1163, v1350, v2233);
        let v2237 = m.mul_add(1164, v1350, v2234);
        let v2238 = m.mul_add(1165, v1359, v2235);
        let v2239 = m.mul_add(1166, v1359, v2236);
        let v2240 = m.mul_add(1167, v1359, v2237);
        let v2241 = m.mul_add(1168, v1368, v2238);
        let v2242 = m.mul_add(1169, v1368, v2239);
        let v2243 = m.mul_add(1170, v1368, v2240);
        let v2244 = m.mul_add(1171, v1385, v2241);
        let v2245 = m.mul_add(1172, v1385, v2242);
        let v2246 = m.mul_add(1173, v1385, v2243);
        let v2247 = m.mul_add(1174, v1425, v2244);
        let v2248 = m.mul_add(1175, v1425, v2245);
        let v2249 = m.mul_add(1176, v1425, v2246);
        let v2250 = m.mul_add(1177, v1428, v2247);
        let v2251 = m.mul_add(1178, v1428, v2248);
        let v2252 = m.mul_add(1179, v1428, v2249);
        let v2253 = m.mul_add(1180, v1431, v2250);
        let v2254 = m.mul_add(1181, v1431, v2251);
        let v2255 = m.mul_add(1182, v1431, v2252);
        let v2256 = m.mul_add(1183, v1438, v2253);
        let v2257 = m.mul_add(1184, v1438, v2254);
        let v2258 = m.mul_add(1185, v1438, v2255);
        let v2259 = m.mul_add(1186, v1441, v2256);
        let v2260 = m.mul_add(1187, v1441, v2257);
        let v2261 = m.mul_add(1188, v1441, v2258);
        let v2262 = m.mul_add(1189, v1448, v2259);
        let v2263 = m.mul_add(1190, v1448, v2260);
        let v2264 = m.mul_add(1191, v1448, v2261);
        let v2265 = m.mul_add(1192, v1455, v2262);
        let v2266 = m.mul_add(1193, v1455, v2263);
        let v2267 = m.mul_add(1194, v1455, v2264);
        let v2268 = m.mul_add(1195, v1470, v2265);
        let v2269 = m.sub(v2268, v1146);
        let v2270 = m.delay(1, 38, v2269);
        let v2271 = m.add(v2268, v1146);
        let v2272 = m.add(v2271, v2270);
        let v2273 = m.sub(v2272, v609);
        let v2274 = m.delay(0, 17, v2273);
        let v2275 = m.add(v2272, v609);
        let v2276 = m.add(v2275, v2274);
        let v2277 = m.delay(2, 72, v2276);
        let v2278 = m.mul(1196, v2276);
        let v2279 = m.delay(2, 73, v2278);
        let v2280 = m.mul_add(1197, v1470, v2266);
        let v2281 = m.sub(v2280, v1147);
        let v2282 = m.delay(1, 39, v2281);
        let v2283 = m.add(v2280, v1147);
        let v2284 = m.add(v2283, v2282);
        let v2285 = m.sub(v596, v2284);
        let v2286 = m.delay(0, 18, v2285);
        let v2287 = m.add(v596, v2284);
        let v2288 = m.add(v2287, v2286);
        let v2289 = m.read([-1, -1, 0], 25);
        let v2290 = m.add(v2288, v2289);
        let v2291 = m.mul_add(1198, v1470, v2267);
        let v2292 = m.sub(v2291, v1148);
        let v2293 = m.delay(1, 40, v2292);
        let v2294 = m.add(v2291, v1148);
        let v2295 = m.add(v2294, v2293);
        let v2296 = m.sub(v601, v2295);
        let v2297 = m.delay(0, 19, v2296);
        let v2298 = m.add(v601, v2295);
        let v2299 = m.add(v2298, v2297);
        let v2300 = m.read([-1, -1, 0], 25);
        let v2301 = m.mul_add(1199, v2300, v2299);
        let v2302 = m.delay(2, 74, v2301);
        m.write([-1, -1, 0], 25, v2290);
        let v2304 = m.mul(1200, v1307);
        let v2305 = m.mul(1201, v1307);
        let v2306 = m.mul(1202, v1402);
        let v2307 = m.mul_add(1203, v1320, v2304);
        let v2308 = m.mul_add(1204, v1320, v2305);
        let v2309 = m.mul_add(1205, v1408, v2306);
        let v2310 = m.mul_add(1206, v1345, v2307);
        let v2311 = m.mul_add(1207, v1345, v2308);
        let v2312 = m.mul_add(1208, v1414, v2309);
        let v2313 = m.mul_add(1209, v1350, v2310);
        let v2314 = m.mul_add(1210, v1350, v2311);
        let v2315 = m.mul_add(1211, v1424, v2312);
        let v2316 = m.mul_add(1212, v1359, v2313);
        let v2317 = m.mul_add(1213, v1359, v2314);
        let v2318 = m.mul_add(1214, v1471, v2315);
        let v2319 = m.mul_add(1215, v1368, v2316);
        let v2320 = m.mul_add(1216, v1368, v2317);
        let v2321 = m.mul_add(1217, v1472, v2318);
        let v2322 = m.mul_add(1218, v1385, v2319);
        let v2323 = m.mul_add(1219, v1385, v2320);
        let v2324 = m.mul_add(1220, v1473, v2321);
        let v2325 = m.mul_add(1221, v1425, v2322);
        let v2326 = m.mul_add(1222, v1425, v2323);
        let v2327 = m.mul_add(1223, v1474, v2324);
        let v2328 = m.sub(v2327, v1160);
        let v2329 = m.delay(1, 41, v2328);
        let v2330 = m.add(v2327, v1160);
        let v2331 = m.add(v2330, v2329);
        let v2332 = m.sub(v2331, v625);
        let v2333 = m.delay(0, 20, v2332);
        let v2334 = m.add(v2331, v625);
        let v2335 = m.add(v2334, v2333);
        let v2336 = m.read([-1, -1, 0], 27);
        let v2337 = m.add(v2335, v2336);
        m.write([-1, -1, 0], 27, v2337);
        let v2339 = m.mul_add(1224, v1428, v2325);
        let v2340 = m.mul_add(1225, v1428, v2326);
        let v2341 = m.mul_add(1226, v1431, v2339);
        let v2342 = m.mul_add(1227, v1431, v2340);
        let v2343 = m.mul_add(1228, v1438, v2341);
        let v2344 = m.mul_add(1229, v1438, v2342);
        let v2345 = m.mul_add(1230, v1441, v2343);
        let v2346 = m.mul_add(1231, v1441, v2344);
        let v2347 = m.mul_add(1232, v1448, v2345);
        let v2348 = m.mul_add(1233, v1448, v2346);
        let v2349 = m.mul_add(1234, v1455, v2347);
        let v2350 = m.mul_add(1235, v1455, v2348);
        let v2351 = m.mul_add(1236, v1470, v2349);
        let v2352 = m.sub(v1158, v2351);
        let v2353 = m.delay(1, 42, v2352);
        let v2354 = m.add(v1158, v2351);
        let v2355 = m.add(v2354, v2353);
        let v2356 = m.sub(v2355, v636);
        let v2357 = m.delay(0, 21, v2356);
        let v2358 = m.add(v2355, v636);
        let v2359 = m.add(v2358, v2357);
        let v2360 = m.read([-1, -1, 0], 26);
        let v2361 = m.add(v2359, v2360);
        let v2362 = m.mul_add(1237, v1470, v2350);
        let v2363 = m.sub(v1159, v2362);
        let v2364 = m.delay(1, 43, v2363);
        let v2365 = m.add(v1159, v2362);
        let v2366 = m.add(v2365, v2364);
        let v2367 = m.sub(v2366, v641);
        let v2368 = m.delay(0, 22, v2367);
        let v2369 = m.add(v2366, v641);
        let v2370 = m.add(v2369, v2368);
        let v2371 = m.read([-1, -1, 0], 26);
        let v2372 = m.mul_add(1238, v2371, v2370);
        let v2373 = m.delay(2, 75, v2372);
        m.write([-1, -1, 0], 26, v2361);
        let v2375 = m.mul(1239, v1307);
        let v2376 = m.mul(1240, v1307);
        let v2377 = m.mul(1241, v1307);
        let v2378 = m.mul(1242, v1402);
        let v2379 = m.mul(1243, v1402);
        let v2380 = m.mul(1244, v1402);
        let v2381 = m.mul_add(1245, v1320, v2375);
        let v2382 = m.mul_add(1246, v1320, v2376);
        let v2383 = m.mul_add(1247, v1320, v2377);
        let v2384 = m.mul_add(1248, v1408, v2378);
        let v2385 = m.mul_add(1249, v1408, v2379);
        let v2386 = m.mul_add(1250, v1408, v2380);
        let v2387 = m.mul_add(1251, v1345, v2381);
        let v2388 = m.mul_add(1252, v1345, v2382);
        let v2389 = m.mul_add(1253, v1345, v2383);
        let v2390 = m.mul_add(1254, v1414, v2384);
        let v2391 = m.mul_add(1255, v1414, v2385);
        let v2392 = m.mul_add(1256, v1414, v2386);
        let v2393 = m.mul_add(1257, v1350, v2387);
        let v2394 = m.mul_add(1258, v1350, v2388);
        let v2395 = m.mul_add(1259, v1350, v2389);
        let v2396 = m.mul_add(1260, v1424, v2390);
        let v2397 = m.mul_add(1261, v1424, v2391);
        let v2398 = m.mul_add(1262, v1424, v2392);
        let v2399 = m.mul_add(1263, v1359, v2393);
        let v2400 = m.mul_add(1264, v1359, v2394);
        let v2401 = m.mul_add(1265, v1359, v2395);
        let v2402 = m.mul_add(1266, v1471, v2396);
        let v2403 = m.mul_add(1267, v1471, v2397);
        let v2404 = m.mul_add(1268, v1471, v2398);
        let v2405 = m.mul_add(1269, v1368, v2399);
        let v2406 = m.mul_add(1270, v1368, v2400);
        let v2407 = m.mul_add(1271, v1368, v2401);
        let v2408 = m.mul_add(1272, v1472, v2402);
        let v2409 = m.mul_add(1273, v1472, v2403);
        let v2410 = m.mul_add(1274, v1472, v2404);
        let v2411 = m.mul_add(1275, v1385, v2405);
        let v2412 = m.mul_add(1276, v1385, v2406);
        let v2413 = m.mul_add(1277, v1385, v2407);
        let v2414 = m.mul_add(1278, v1473, v2408);
        let v2415 = m.mul_add(1279, v1473, v2409);
        let v2416 = m.mul_add(1280, v1473, v2410);
        let v2417 = m.mul_add(1281, v1425, v2411);
        let v2418 = m.mul_add(1282, v1425, v2412);
        let v2419 = m.mul_add(1283, v1425, v2413);
        let v2420 = m.mul_add(1284, v1474, v2414);
        let v2421 = m.mul_add(1285, v1474, v2415);
        let v2422 = m.mul_add(1286, v1474, v2416);
        let v2423 = m.mul_add(1287, v1428, v2417);
        let v2424 = m.mul_add(1288, v1428, v2418);
        let v2425 = m.mul_add(1289, v1428, v2419);
        let v2426 = m.mul_add(1290, v1431, v2423);
        let v2427 = m.mul_add(1291, v1431, v2424);
        let v2428 = m.mul_add(1292, v1431, v2425);
        let v2429 = m.mul_add(1293, v1438, v2426);
        let v2430 = m.mul_add(1294, v1438, v2427);
        let v2431 = m.mul_add(1295, v1438, v2428);
        let v2432 = m.mul_add(1296, v1441, v2429);
        let v2433 = m.mul_add(1297, v1441, v2430);
        let v2434 = m.mul_add(1298, v1441, v2431);
        let v2435 = m.mul_add(1299, v1448, v2432);
        let v2436 = m.mul_add(1300, v1448, v2433);
        let v2437 = m.mul_add(1301, v1448, v2434);
        let v2438 = m.mul_add(1302, v1455, v2435);
        let v2439 = m.mul_add(1303, v1455, v2436);
        let v2440 = m.mul_add(1304, v1455, v2437);
        let v2441 = m.mul_add(1305, v1470, v2438);
        let v2442 = m.sub(v2441, v2420);
        let v2443 = m.delay(2, 76, v2442);
        let v2444 = m.add(v2441, v2420);
        let v2445 = m.add(v2444, v2443);
        let v2446 = m.sub(v2445, v1198);
        let v2447 = m.delay(1, 44, v2446);
        let v2448 = m.add(v2445, v1198);
        let v2449 = m.add(v2448, v2447);
        let v2450 = m.sub(v2449, v686);
        let v2451 = m.delay(0, 23, v2450);
        let v2452 = m.add(v2449, v686);
        let v2453 = m.add(v2452, v2451);
        m.write([-1, -1, -1], 28, v2453);
        let v2455 = m.mul_add(1306, v1470, v2439);
        let v2456 = m.sub(v2455, v2421);
        let v2457 = m.delay(2, 77, v2456);
        let v2458 = m.add(v2455, v2421);
        let v2459 = m.add(v2458, v2457);
        let v2460 = m.sub(v2459, v1203);
        let v2461 = m.delay(1, 45, v2460);
        let v2462 = m.add(v2459, v1203);
        let v2463 = m.add(v2462, v2461);
        let v2464 = m.sub(v2463, v695);
        let v2465 = m.delay(0, 24, v2464);
        let v2466 = m.add(v2463, v695);
        let v2467 = m.add(v2466, v2465);
        let v2468 = m.delay(2, 78, v2467);
        let v2469 = m.add(v2467, v2468);
        let v2470 = m.add(v2277, v2469);
        let v2471 = m.delay(1, 46, v2470);
        let v2472 = m.add(v2470, v2471);
        let v2473 = m.add(v2108, v2472);
        let v2474 = m.delay(0, 25, v2473);
        let v2475 = m.sub(v2473, v2474);
        let v2476 = m.read([-1, -1, -1], 1);
        let v2477 = m.add(v2476, v2475);
        let v2478 = m.mul(1307, v2467);
        let v2479 = m.delay(2, 79, v2478);
        let v2480 = m.add(v2478, v2479);
        let v2481 = m.add(v2279, v2480);
        let v2482 = m.delay(1, 47, v2481);
        let v2483 = m.sub(v2481, v2482);
        let v2484 = m.delay(0, 26, v2483);
        let v2485 = m.add(v2483, v2484);
        let v2486 = m.add(v1776, v2485);
        let v2487 = m.read([-1, -1, -1], 2);
        let v2488 = m.add(v2487, v2486);
        let v2489 = m.mul(1308, v2467);
        let v2490 = m.delay(2, 80, v2489);
        let v2491 = m.sub(v2489, v2490);
        let v2492 = m.delay(1, 48, v2491);
        let v2493 = m.add(v2491, v2492);
        let v2494 = m.add(v2112, v2493);
        let v2495 = m.delay(0, 27, v2494);
        let v2496 = m.add(v2494, v2495);
        let v2497 = m.add(v1783, v2496);
        let v2498 = m.read([-1, -1, -1], 3);
        let v2499 = m.add(v2498, v2497);
        m.write([-1, -1, -1], 1, v2477);
        m.write([-1, -1, -1], 2, v2488);
        m.write([-1, -1, -1], 3, v2499);
        let v2503 = m.mul_add(1309, v1470, v2440);
        let v2504 = m.sub(v2503, v2422);
        let v2505 = m.delay(2, 81, v2504);
        let v2506 = m.add(v2503, v2422);
        let v2507 = m.add(v2506, v2505);
        let v2508 = m.sub(v2507, v1208);
        let v2509 = m.delay(1, 49, v2508);
        let v2510 = m.add(v2507, v1208);
        let v2511 = m.add(v2510, v2509);
        let v2512 = m.sub(v669, v2511);
        let v2513 = m.delay(0, 28, v2512);
        let v2514 = m.add(v669, v2511);
        let v2515 = m.add(v2514, v2513);
        let v2516 = m.read([-1, -1, -1], 29);
        let v2517 = m.add(v2515, v2516);
        let v2518 = m.mul(1310, v1307);
        let v2519 = m.mul(1311, v1307);
        let v2520 = m.mul(1312, v1307);
        let v2521 = m.mul(1313, v1402);
        let v2522 = m.mul(1314, v1402);
        let v2523 = m.mul(1315, v1402);
        let v2524 = m.mul_add(1316, v1320, v2518);
        let v2525 = m.mul_add(1317, v1320, v2519);
        let v2526 = m.mul_add(1318, v1320, v2520);
        let v2527 = m.mul_add(1319, v1408, v2521);
        let v2528 = m.mul_add(1320, v1408, v2522);
        let v2529 = m.mul_add(1321, v1408, v2523);
        let v2530 = m.mul_add(1322, v1345, v2524);
        let v2531 = m.mul_add(1323, v1345, v2525);
        let v2532 = m.mul_add(1324, v1345, v2526);
        let v2533 = m.mul_add(1325, v1414, v2527);
        let v2534 = m.mul_add(1326, v1414, v2528);
        let v2535 = m.mul_add(1327, v1414, v2529);
        let v2536 = m.mul_add(1328, v1350, v2530);
        let v2537 = m.mul_add(1329, v1350, v2531);
        let v2538 = m.mul_add(1330, v1350, v2532);
        let v2539 = m.mul_add(1331, v1424, v2533);
        let v2540 = m.mul_add(1332, v1424, v2534);
        let v2541 = m.mul_add(1333, v1424, v2535);
        let v2542 = m.mul_add(1334, v1359, v2536);
        let v2543 = m.mul_add(1335, v1359, v2537);
        let v2544 = m.mul_add(1336, v1359, v2538);
        let v2545 = m.mul_add(1337, v1471, v2539);
        let v2546 = m.mul_add(1338, v1471, v2540);
        let v2547 = m.mul_add(1339, v1471, v2541);
        let v2548 = m.mul_add(1340, v1368, v2542);
        let v2549 = m.mul_add(1341, v1368, v2543);
        let v2550 = m.mul_add(1342, v1368, v2544);
        let v2551 = m.mul_add(1343, v1472, v2545);
        let v2552 = m.mul_add(1344, v1472, v2546);
        let v2553 = m.mul_add(1345, v1472, v2547);
        let v2554 = m.mul_add(1346, v1385, v2548);
        let v2555 = m.mul_add(1347, v1385, v2549);
        let v2556 = m.mul_add(1348, v1385, v2550);
        let v2557 = m.mul_add(1349, v1473, v2551);
        let v2558 = m.mul_add(1350, v1473, v2552);
        let v2559 = m.mul_add(1351, v1473, v2553);
        let v2560 = m.mul_add(1352, v1425, v2554);
        let v2561 = m.mul_add(1353, v1425, v2555);
        let v2562 = m.mul_add(1354, v1425, v2556);
        let v2563 = m.mul_add(1355, v1474, v2557);
        let v2564 = m.mul_add(1356, v1474, v2558);
        let v2565 = m.mul_add(1357, v1474, v2559);
        let v2566 = m.mul_add(1358, v1428, v2560);
        let v2567 = m.mul_add(1359, v1428, v2561);
        let v2568 = m.mul_add(1360, v1428, v2562);
        let v2569 = m.mul_add(1361, v1431, v2566);
        let v2570 = m.mul_add(1362, v1431, v2567);
        let v2571 = m.mul_add(1363, v1431, v2568);
        let v2572 = m.mul_add(1364, v1438, v2569);
        let v2573 = m.mul_add(1365, v1438, v2570);
        let v2574 = m.mul_add(1366, v1438, v2571);
        let v2575 = m.mul_add(1367, v1441, v2572);
        let v2576 = m.mul_add(1368, v1441, v2573);
        let v2577 = m.mul_add(1369, v1441, v2574);
        let v2578 = m.mul_add(1370, v1448, v2575);
        let v2579 = m.mul_add(1371, v1448, v2576);
        let v2580 = m.mul_add(1372, v1448, v2577);
        let v2581 = m.mul_add(1373, v1455, v2578);
        let v2582 = m.mul_add(1374, v1455, v2579);
        let v2583 = m.mul_add(1375, v1455, v2580);
        let v2584 = m.mul_add(1376, v1470, v2581);
        let v2585 = m.sub(v2584, v2563);
        let v2586 = m.delay(2, 82, v2585);
        let v2587 = m.add(v2584, v2563);
        let v2588 = m.add(v2587, v2586);
        let v2589 = m.sub(v2588, v1244);
        let v2590 = m.delay(1, 50, v2589);
        let v2591 = m.add(v2588, v1244);
        let v2592 = m.add(v2591, v2590);
        let v2593 = m.sub(v721, v2592);
        let v2594 = m.delay(0, 29, v2593);
        let v2595 = m.add(v721, v2592);
        let v2596 = m.add(v2595, v2594);
        let v2597 = m.read([-1, -1, -1], 29);
        let v2598 = m.mul_add(1377, v2597, v2596);
        let v2599 = m.delay(2, 83, v2598);
        let v2600 = m.add(v2598, v2599);
        let v2601 = m.add(v2302, v2600);
        let v2602 = m.delay(1, 51, v2601);
        let v2603 = m.add(v2601, v2602);
        let v2604 = m.add(v2138, v2603);
        m.write([-1, -1, -1], 29, v2517);
        let v2606 = m.mul_add(1378, v1470, v2582);
        let v2607 = m.sub(v2606, v2564);
        let v2608 = m.delay(2, 84, v2607);
        let v2609 = m.add(v2606, v2564);
        let v2610 = m.add(v2609, v2608);
        let v2611 = m.sub(v1230, v2610);
        let v2612 = m.delay(1, 52, v2611);
        let v2613 = m.add(v1230, v2610);
        let v2614 = m.add(v2613, v2612);
        let v2615 = m.sub(v2614, v740);
        let v2616 = m.delay(0, 30, v2615);
        let v2617 = m.add(v2614, v740);
        let v2618 = m.add(v2617, v2616);
        let v2619 = m.read([-1, -1, -1], 30);
        let v2620 = m.add(v2618, v2619);
        let v2621 = m.mul_add(1379, v1470, v2583);
        let v2622 = m.sub(v2621, v2565);
        let v2623 = m.delay(2, 85, v2622);
        let v2624 = m.add(v2621, v2565);
        let v2625 = m.add(v2624, v2623);
        let v2626 = m.sub(v1235, v2625);
        let v2627 = m.delay(1, 53, v2626);
        let v2628 = m.add(v1235, v2625);
        let v2629 = m.add(v2628, v2627);
        let v2630 = m.sub(v2629, v749);
        let v2631 = m.delay(0, 31, v2630);
        let v2632 = m.add(v2629, v749);
        let v2633 = m.add(v2632, v2631);
        let v2634 = m.read([-1, -1, -1], 30);
        let v2635 = m.mul_add(1380, v2634, v2633);
        let v2636 = m.delay(2, 86, v2635);
        let v2637 = m.add(v2635, v2636);
        let v2638 = m.add(v2373, v2637);
        m.write([-1, -1, -1], 30, v2620);
        let v2640 = m.mul(1381, v1307);
        let v2641 = m.mul(1382, v1307);
        let v2642 = m.mul(1383, v1402);
        let v2643 = m.mul(1384, v1402);
        let v2644 = m.mul_add(1385, v1320, v2640);
        let v2645 = m.mul_add(1386, v1320, v2641);
        let v2646 = m.mul_add(1387, v1408, v2642);
        let v2647 = m.mul_add(1388, v1408, v2643);
        let v2648 = m.mul_add(1389, v1345, v2644);
        let v2649 = m.mul_add(1390, v1345, v2645);
        let v2650 = m.mul_add(1391, v1414, v2646);
        let v2651 = m.mul_add(1392, v1414, v2647);
        let v2652 = m.mul_add(1393, v1350, v2648);
        let v2653 = m.mul_add(1394, v1350, v2649);
        let v2654 = m.mul_add(1395, v1424, v2650);
        let v2655 = m.mul_add(1396, v1424, v2651);
        let v2656 = m.mul_add(1397, v1359, v2652);
        let v2657 = m.mul_add(1398, v1359, v2653);
        let v2658 = m.mul_add(1399, v1368, v2656);
        let v2659 = m.mul_add(1400, v1368, v2657);
        let v2660 = m.mul_add(1401, v1385, v2658);
        let v2661 = m.mul_add(1402, v1385, v2659);
        let v2662 = m.mul_add(1403, v1425, v2660);
        let v2663 = m.mul_add(1404, v1425, v2661);
        let v2664 = m.mul_add(1405, v1428, v2662);
        let v2665 = m.mul_add(1406, v1428, v2663);
        let v2666 = m.mul_add(1407, v1431, v2664);
        let v2667 = m.mul_add(1408, v1431, v2665);
        let v2668 = m.mul_add(1409, v1438, v2666);
        let v2669 = m.mul_add(1410, v1438, v2667);
        let v2670 = m.mul_add(1411, v1441, v2668);
        let v2671 = m.mul_add(1412, v1441, v2669);
        let v2672 = m.mul_add(1413, v1448, v2670);
        let v2673 = m.mul_add(1414, v1448, v2671);
        let v2674 = m.mul_add(1415, v1455, v2672);
        let v2675 = m.mul_add(1416, v1455, v2673);
        let v2676 = m.mul_add(1417, v1470, v2674);
        let v2677 = m.sub(v2654, v2676);
        let v2678 = m.delay(2, 87, v2677);
        let v2679 = m.add(v2654, v2676);
        let v2680 = m.add(v2679, v2678);
        let v2681 = m.sub(v2680, v1267);
        let v2682 = m.delay(1, 54, v2681);
        let v2683 = m.add(v2680, v1267);
        let v2684 = m.add(v2683, v2682);
        let v2685 = m.sub(v2684, v776);
        let v2686 = m.delay(0, 32, v2685);
        let v2687 = m.add(v2684, v776);
        let v2688 = m.add(v2687, v2686);
        let v2689 = m.read([-1, -1, -1], 31);
        let v2690 = m.add(v2688, v2689);
        let v2691 = m.mul_add(1418, v1470, v2675);
        let v2692 = m.sub(v2655, v2691);
        let v2693 = m.delay(2, 88, v2692);
        let v2694 = m.add(v2655, v2691);
        let v2695 = m.add(v2694, v2693);
        let v2696 = m.sub(v2695, v1272);
        let v2697 = m.delay(1, 55, v2696);
        let v2698 = m.add(v2695, v1272);
        let v2699 = m.add(v2698, v2697);
        let v2700 = m.sub(v2699, v785);
        let v2701 = m.delay(0, 33, v2700);
        let v2702 = m.add(v2699, v785);
        let v2703 = m.add(v2702, v2701);
        let v2704 = m.read([-1, -1, -1], 31);
        let v2705 = m.mul_add(1419, v2704, v2703);
        let v2706 = m.delay(2, 89, v2705);
        let v2707 = m.sub(v2705, v2706);
        let v2708 = m.sub(v2707, v2638);
        let v2709 = m.delay(1, 56, v2708);
        let v2710 = m.add(v2707, v2638);
        let v2711 = m.add(v2710, v2709);
        let v2712 = m.add(v2214, v2711);
        let v2713 = m.sub(v2712, v2604);
        let v2714 = m.delay(0, 34, v2713);
        let v2715 = m.add(v2712, v2604);
        let v2716 = m.add(v2715, v2714);
        let v2717 = m.add(v1897, v2716);
        let v2718 = m.read([-1, -1, -1], 0);
        let v2719 = m.add(v2718, v2717);
        m.write([-1, -1, -1], 31, v2690);
        m.write([-1, -1, -1], 0, v2719);
    }
}
/// `nu_y/nu_x`
const W0: Factor = factor(weight(&[(1.0, [0, 1, 0])]), [1, 0, 0], 0);
/// `-1/2`
const W1: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/2*nu_y/nu_x`
const W2: Factor = factor(weight(&[(-0.5, [0, 1, 0])]), [1, 0, 0], 0);
/// `-1/8*nu_z/nu_x`
const W3: Factor = factor(weight(&[(-0.125, [0, 0, 1])]), [1, 0, 0], 0);
/// `nu_y/nu_x`
const W4: Factor = factor(weight(&[(1.0, [0, 1, 0])]), [1, 0, 0], 0);
/// `-1/2`
const W5: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/2*nu_y/nu_x`
const W6: Factor = factor(weight(&[(-0.5, [0, 1, 0])]), [1, 0, 0], 0);
/// `-1/4*nu_z/nu_x`
const W7: Factor = factor(weight(&[(-0.25, [0, 0, 1])]), [1, 0, 0], 0);
/// `nu_y/nu_x`
const W8: Factor = factor(weight(&[(1.0, [0, 1, 0])]), [1, 0, 0], 0);
/// `nu_z/nu_x`
const W9: Factor = factor(weight(&[(1.0, [0, 0, 1])]), [1, 0, 0], 0);
/// `-1/2`
const W10: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/2*nu_y/nu_x`
const W11: Factor = factor(weight(&[(-0.5, [0, 1, 0])]), [1, 0, 0], 0);
/// `-1/2*nu_z/nu_x`
const W12: Factor = factor(weight(&[(-0.5, [0, 0, 1])]), [1, 0, 0], 0);
/// `nu_x^2 - 2/3*nu_x^2*nu_y - 2/3*nu_x^2*nu_z^2 + 2/5*nu_x^2*nu_y*nu_z^2`
const W13: Factor = factor(
    weight(
        &[
            (1.0, [2, 0, 0]),
            (-0.6666666666666666, [2, 0, 2]),
            (-0.6666666666666666, [2, 1, 0]),
            (0.4, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/3*nu_x^2*nu_z - 4/3*nu_x^2*nu_y*nu_z/pi - 1/3*nu_x^2*nu_z^2 + 1/5*nu_x^2*nu_y*nu_z^2`
const W14: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [2, 0, 1]),
            (-0.3333333333333333, [2, 0, 2]),
            (-0.4244131815783876, [2, 1, 1]),
            (0.2, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_x*nu_y - 2/3*nu_x^2*nu_y - 2/3*nu_x*nu_y*nu_z^2 + 2/5*nu_x^2*nu_y*nu_z^2`
const W15: Factor = factor(
    weight(
        &[
            (1.0, [1, 1, 0]),
            (-0.6666666666666666, [1, 1, 2]),
            (-0.6666666666666666, [2, 1, 0]),
            (0.4, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4*nu_x^2 + 1/6*nu_x^2*nu_y + 1/6*nu_x^2*nu_z - 1/3*nu_x^2*nu_y*nu_z/pi`
const W16: Factor = factor(
    weight(
        &[
            (-0.25, [2, 0, 0]),
            (0.16666666666666666, [2, 0, 1]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.1061032953945969, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/3*nu_x^2*nu_z^2 - 1/5*nu_x^2*nu_y*nu_z^2`
const W17: Factor = factor(
    weight(&[(0.3333333333333333, [2, 0, 2]), (-0.2, [2, 1, 2])]),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x^2 - 1/6*nu_x^2*nu_y - 1/3*nu_x^2*nu_z + 2/3*nu_x^2*nu_y*nu_z/pi + 1/6*nu_x^2*nu_z^2 - 1/10*nu_x^2*nu_y*nu_z^2`
const W18: Factor = factor(
    weight(
        &[
            (0.25, [2, 0, 0]),
            (-0.3333333333333333, [2, 0, 1]),
            (0.16666666666666666, [2, 0, 2]),
            (-0.16666666666666666, [2, 1, 0]),
            (0.2122065907891938, [2, 1, 1]),
            (-0.1, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/3*nu_x*nu_y*nu_z^2 - 1/5*nu_x^2*nu_y*nu_z^2`
const W19: Factor = factor(
    weight(&[(0.3333333333333333, [1, 1, 2]), (-0.2, [2, 1, 2])]),
    [0, 0, 0],
    0,
);
/// `-1/16*nu_x + 1/16*nu_x*nu_y + 1/16*nu_x*nu_z - 1/6*nu_x*nu_y*nu_z/pi`
const W20: Factor = factor(
    weight(
        &[
            (-0.0625, [1, 0, 0]),
            (0.0625, [1, 0, 1]),
            (0.0625, [1, 1, 0]),
            (-0.05305164769729845, [1, 1, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/4*nu_x - 1/4*nu_x*nu_y - 1/3*nu_x*nu_z^2 + 1/4*nu_x*nu_y*nu_z^2`
const W21: Factor = factor(
    weight(
        &[
            (0.25, [1, 0, 0]),
            (-0.3333333333333333, [1, 0, 2]),
            (-0.25, [1, 1, 0]),
            (0.25, [1, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/4*nu_x*nu_z - 2/3*nu_x*nu_y*nu_z/pi - 1/6*nu_x*nu_z^2 + 1/8*nu_x*nu_y*nu_z^2`
const W22: Factor = factor(
    weight(
        &[
            (0.25, [1, 0, 1]),
            (-0.16666666666666666, [1, 0, 2]),
            (-0.2122065907891938, [1, 1, 1]),
            (0.125, [1, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/4*nu_y - 1/4*nu_x*nu_y - 1/3*nu_y*nu_z^2 + 1/4*nu_x*nu_y*nu_z^2`
const W23: Factor = factor(
    weight(
        &[
            (0.25, [0, 1, 0]),
            (-0.3333333333333333, [0, 1, 2]),
            (-0.25, [1, 1, 0]),
            (0.25, [1, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/6*nu_x*nu_z^2 - 1/8*nu_x*nu_y*nu_z^2`
const W24: Factor = factor(
    weight(&[(0.16666666666666666, [1, 0, 2]), (-0.125, [1, 1, 2])]),
    [0, 0, 0],
    -1,
);
/// `1/16*nu_x - 1/16*nu_x*nu_y - 1/8*nu_x*nu_z + 1/3*nu_x*nu_y*nu_z/pi + 1/12*nu_x*nu_z^2 - 1/16*nu_x*nu_y*nu_z^2`
const W25: Factor = factor(
    weight(
        &[
            (0.0625, [1, 0, 0]),
            (-0.125, [1, 0, 1]),
            (0.08333333333333333, [1, 0, 2]),
            (-0.0625, [1, 1, 0]),
            (0.1061032953945969, [1, 1, 1]),
            (-0.0625, [1, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/6*nu_y*nu_z^2 - 1/8*nu_x*nu_y*nu_z^2`
const W26: Factor = factor(
    weight(&[(0.16666666666666666, [0, 1, 2]), (-0.125, [1, 1, 2])]),
    [0, 0, 0],
    -1,
);
/// `2/3*nu_x*nu_y*nu_z - 4/3*nu_x^2*nu_y*nu_z/pi - 1/3*nu_x*nu_y*nu_z^2 + 1/5*nu_x^2*nu_y*nu_z^2`
const W27: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [1, 1, 1]),
            (-0.3333333333333333, [1, 1, 2]),
            (-0.4244131815783876, [2, 1, 1]),
            (0.2, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 1/2*nu_x*nu_y + 4/3*nu_x^2*nu_y/pi - 2/3*nu_x*nu_z^2 + 1/2*nu_x^2*nu_z^2 + 1/2*nu_x*nu_y*nu_z^2 - 16/15*nu_x^2*nu_y*nu_z^2/pi`
const W28: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-0.6666666666666666, [1, 0, 2]),
            (-0.5, [1, 1, 0]),
            (0.5, [1, 1, 2]),
            (-0.5, [2, 0, 0]),
            (0.5, [2, 0, 2]),
            (0.4244131815783876, [2, 1, 0]),
            (-0.33953054526271004, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/36*nu_x^2 + 1/54*nu_x^3 + 1/54*nu_x^2*nu_y - 1/27*nu_x^3*nu_y/pi + 1/54*nu_x^2*nu_z^2 - 5/432*nu_x^3*nu_z^2 - 5/432*nu_x^2*nu_y*nu_z^2 + 1/45*nu_x^3*nu_y*nu_z^2/pi`
const W29: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [2, 0, 0]),
            (0.018518518518518517, [2, 0, 2]),
            (0.018518518518518517, [2, 1, 0]),
            (-0.011574074074074073, [2, 1, 2]),
            (0.018518518518518517, [3, 0, 0]),
            (-0.011574074074074073, [3, 0, 2]),
            (-0.011789255043844099, [3, 1, 0]),
            (0.007073553026306459, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4*nu_x*nu_y + 1/6*nu_x^2*nu_y + 1/6*nu_x*nu_y*nu_z - 1/3*nu_x^2*nu_y*nu_z/pi`
const W30: Factor = factor(
    weight(
        &[
            (-0.25, [1, 1, 0]),
            (0.16666666666666666, [1, 1, 1]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.1061032953945969, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x*nu_y - 1/6*nu_x^2*nu_y - 1/3*nu_x*nu_y*nu_z + 2/3*nu_x^2*nu_y*nu_z/pi + 1/6*nu_x*nu_y*nu_z^2 - 1/10*nu_x^2*nu_y*nu_z^2`
const W31: Factor = factor(
    weight(
        &[
            (0.25, [1, 1, 0]),
            (-0.3333333333333333, [1, 1, 1]),
            (0.16666666666666666, [1, 1, 2]),
            (-0.16666666666666666, [2, 1, 0]),
            (0.2122065907891938, [2, 1, 1]),
            (-0.1, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/3*nu_x*nu_z^2 - 1/4*nu_x^2*nu_z^2 - 1/4*nu_x*nu_y*nu_z^2 + 8/15*nu_x^2*nu_y*nu_z^2/pi`
const W32: Factor = factor(
    weight(
        &[
            (0.3333333333333333, [1, 0, 2]),
            (-0.25, [1, 1, 2]),
            (-0.25, [2, 0, 2]),
            (0.16976527263135502, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/108*nu_x^2*nu_z^2 + 5/864*nu_x^3*nu_z^2 + 5/864*nu_x^2*nu_y*nu_z^2 - 1/90*nu_x^3*nu_y*nu_z^2/pi`
const W33: Factor = factor(
    weight(
        &[
            (-0.009259259259259259, [2, 0, 2]),
            (0.005787037037037037, [2, 1, 2]),
            (0.005787037037037037, [3, 0, 2]),
            (-0.0035367765131532297, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/16*nu_y + 1/16*nu_x*nu_y + 1/16*nu_y*nu_z - 1/6*nu_x*nu_y*nu_z/pi`
const W34: Factor = factor(
    weight(
        &[
            (-0.0625, [0, 1, 0]),
            (0.0625, [0, 1, 1]),
            (0.0625, [1, 1, 0]),
            (-0.05305164769729845, [1, 1, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/4*nu_y*nu_z - 2/3*nu_x*nu_y*nu_z/pi - 1/6*nu_y*nu_z^2 + 1/8*nu_x*nu_y*nu_z^2`
const W35: Factor = factor(
    weight(
        &[
            (0.25, [0, 1, 1]),
            (-0.16666666666666666, [0, 1, 2]),
            (-0.2122065907891938, [1, 1, 1]),
            (0.125, [1, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/16 - 1/8*nu_x - 1/8*nu_y + 1/2*nu_x*nu_y/pi - 1/4*nu_z^2 + 1/4*nu_x*nu_z^2 + 1/4*nu_y*nu_z^2 - 2/3*nu_x*nu_y*nu_z^2/pi`
const W36: Factor = factor(
    weight(
        &[
            (0.0625, [0, 0, 0]),
            (-0.25, [0, 0, 2]),
            (-0.125, [0, 1, 0]),
            (0.25, [0, 1, 2]),
            (-0.125, [1, 0, 0]),
            (0.25, [1, 0, 2]),
            (0.15915494309189535, [1, 1, 0]),
            (-0.2122065907891938, [1, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/144*nu_x + 1/144*nu_x^2 + 1/144*nu_x*nu_y - 1/54*nu_x^2*nu_y/pi + 1/108*nu_x*nu_z^2 - 1/144*nu_x^2*nu_z^2 - 1/144*nu_x*nu_y*nu_z^2 + 5/324*nu_x^2*nu_y*nu_z^2/pi`
const W37: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [1, 0, 0]),
            (0.009259259259259259, [1, 0, 2]),
            (0.006944444444444444, [1, 1, 0]),
            (-0.006944444444444444, [1, 1, 2]),
            (0.006944444444444444, [2, 0, 0]),
            (-0.006944444444444444, [2, 0, 2]),
            (-0.005894627521922049, [2, 1, 0]),
            (0.004912189601601708, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/16*nu_y - 1/16*nu_x*nu_y - 1/8*nu_y*nu_z + 1/3*nu_x*nu_y*nu_z/pi + 1/12*nu_y*nu_z^2 - 1/16*nu_x*nu_y*nu_z^2`
const W38: Factor = factor(
    weight(
        &[
            (0.0625, [0, 1, 0]),
            (-0.125, [0, 1, 1]),
            (0.08333333333333333, [0, 1, 2]),
            (-0.0625, [1, 1, 0]),
            (0.1061032953945969, [1, 1, 1]),
            (-0.0625, [1, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_z^2 - 1/8*nu_x*nu_z^2 - 1/8*nu_y*nu_z^2 + 1/3*nu_x*nu_y*nu_z^2/pi`
const W39: Factor = factor(
    weight(
        &[
            (0.125, [0, 0, 2]),
            (-0.125, [0, 1, 2]),
            (-0.125, [1, 0, 2]),
            (0.1061032953945969, [1, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/216*nu_x*nu_z^2 + 1/288*nu_x^2*nu_z^2 + 1/288*nu_x*nu_y*nu_z^2 - 5/648*nu_x^2*nu_y*nu_z^2/pi`
const W40: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [1, 0, 2]),
            (0.003472222222222222, [1, 1, 2]),
            (0.003472222222222222, [2, 0, 2]),
            (-0.002456094800800854, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + nu_x*nu_y/pi - 1/3*nu_x^2*nu_y + 1/3*nu_x*nu_z^2 - 1/3*nu_x^2*nu_z^2 - 2/3*nu_x*nu_y*nu_z^2/pi + 1/5*nu_x^2*nu_y*nu_z^2`
const W41: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (0.3333333333333333, [1, 0, 2]),
            (0.3183098861837907, [1, 1, 0]),
            (-0.2122065907891938, [1, 1, 2]),
            (0.5, [2, 0, 0]),
            (-0.3333333333333333, [2, 0, 2]),
            (-0.3333333333333333, [2, 1, 0]),
            (0.2, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_x^2 - 1/54*nu_x^3 - 1/27*nu_x^2*nu_y/pi + 1/108*nu_x^3*nu_y - 1/108*nu_x^2*nu_z^2 + 5/648*nu_x^3*nu_z^2 + 5/324*nu_x^2*nu_y*nu_z^2/pi - 1/240*nu_x^3*nu_y*nu_z^2`
const W42: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [2, 0, 0]),
            (-0.009259259259259259, [2, 0, 2]),
            (-0.011789255043844099, [2, 1, 0]),
            (0.004912189601601708, [2, 1, 2]),
            (-0.018518518518518517, [3, 0, 0]),
            (0.007716049382716049, [3, 0, 2]),
            (0.009259259259259259, [3, 1, 0]),
            (-0.004166666666666667, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x + nu_x^2/pi + 1/2*nu_x*nu_y - 1/3*nu_x^2*nu_y + 1/3*nu_x*nu_z^2 - 2/3*nu_x^2*nu_z^2/pi - 1/3*nu_x*nu_y*nu_z^2 + 1/5*nu_x^2*nu_y*nu_z^2`
const W43: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (0.3333333333333333, [1, 0, 2]),
            (0.5, [1, 1, 0]),
            (-0.3333333333333333, [1, 1, 2]),
            (0.3183098861837907, [2, 0, 0]),
            (-0.2122065907891938, [2, 0, 2]),
            (-0.3333333333333333, [2, 1, 0]),
            (0.2, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/6*nu_x*nu_z^2 + 1/6*nu_x^2*nu_z^2 + 1/3*nu_x*nu_y*nu_z^2/pi - 1/10*nu_x^2*nu_y*nu_z^2`
const W44: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [1, 0, 2]),
            (0.1061032953945969, [1, 1, 2]),
            (0.16666666666666666, [2, 0, 2]),
            (-0.1, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_x^2*nu_z^2 - 5/1296*nu_x^3*nu_z^2 - 5/648*nu_x^2*nu_y*nu_z^2/pi + 1/480*nu_x^3*nu_y*nu_z^2`
const W45: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [2, 0, 2]),
            (-0.002456094800800854, [2, 1, 2]),
            (-0.0038580246913580245, [3, 0, 2]),
            (0.0020833333333333333, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/6*nu_x*nu_z^2 + 1/3*nu_x^2*nu_z^2/pi + 1/6*nu_x*nu_y*nu_z^2 - 1/10*nu_x^2*nu_y*nu_z^2`
const W46: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [1, 0, 2]),
            (0.16666666666666666, [1, 1, 2]),
            (0.1061032953945969, [2, 0, 2]),
            (-0.1, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_x*nu_y - 1/27*nu_x^2*nu_y/pi - 1/54*nu_x*nu_y^2 + 1/108*nu_x^2*nu_y^2 - 1/108*nu_x*nu_y*nu_z^2 + 5/324*nu_x^2*nu_y*nu_z^2/pi + 5/648*nu_x*nu_y^2*nu_z^2 - 1/240*nu_x^2*nu_y^2*nu_z^2`
const W47: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [1, 1, 0]),
            (-0.009259259259259259, [1, 1, 2]),
            (-0.018518518518518517, [1, 2, 0]),
            (0.007716049382716049, [1, 2, 2]),
            (-0.011789255043844099, [2, 1, 0]),
            (0.004912189601601708, [2, 1, 2]),
            (0.009259259259259259, [2, 2, 0]),
            (-0.004166666666666667, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_x*nu_z - 4/3*nu_x^2*nu_z/pi - 4/3*nu_x*nu_y*nu_z/pi - 1/3*nu_x*nu_z^2 + nu_x^2*nu_y*nu_z/pi + 1/4*nu_x^2*nu_z^2 + 1/4*nu_x*nu_y*nu_z^2 - 8/15*nu_x^2*nu_y*nu_z^2/pi`
const W48: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 1]),
            (-0.3333333333333333, [1, 0, 2]),
            (-0.4244131815783876, [1, 1, 1]),
            (0.25, [1, 1, 2]),
            (-0.4244131815783876, [2, 0, 1]),
            (0.25, [2, 0, 2]),
            (0.3183098861837907, [2, 1, 1]),
            (-0.16976527263135502, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/4*nu_x*nu_z + 1/6*nu_x^2*nu_z + 1/6*nu_x*nu_y*nu_z - 1/3*nu_x^2*nu_y*nu_z/pi`
const W49: Factor = factor(
    weight(
        &[
            (-0.25, [1, 0, 1]),
            (0.16666666666666666, [1, 1, 1]),
            (0.16666666666666666, [2, 0, 1]),
            (-0.1061032953945969, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_x + 1/8*nu_x^2 + 1/8*nu_x*nu_y + 1/8*nu_x*nu_z - 1/3*nu_x^2*nu_y/pi - 1/3*nu_x^2*nu_z/pi - 1/3*nu_x*nu_y*nu_z/pi + 1/4*nu_x^2*nu_y*nu_z/pi`
const W50: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.125, [1, 0, 1]),
            (0.125, [1, 1, 0]),
            (-0.1061032953945969, [1, 1, 1]),
            (0.125, [2, 0, 0]),
            (-0.1061032953945969, [2, 0, 1]),
            (-0.1061032953945969, [2, 1, 0]),
            (0.07957747154594767, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/216*nu_x*nu_y*nu_z^2 - 5/648*nu_x^2*nu_y*nu_z^2/pi - 5/1296*nu_x*nu_y^2*nu_z^2 + 1/480*nu_x^2*nu_y^2*nu_z^2`
const W51: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [1, 1, 2]),
            (-0.0038580246913580245, [1, 2, 2]),
            (-0.002456094800800854, [2, 1, 2]),
            (0.0020833333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/8*nu_x - 1/8*nu_x^2 - 1/8*nu_x*nu_y - 1/4*nu_x*nu_z + 1/3*nu_x^2*nu_y/pi + 2/3*nu_x^2*nu_z/pi + 2/3*nu_x*nu_y*nu_z/pi + 1/6*nu_x*nu_z^2 - 1/2*nu_x^2*nu_y*nu_z/pi - 1/8*nu_x^2*nu_z^2 - 1/8*nu_x*nu_y*nu_z^2 + 4/15*nu_x^2*nu_y*nu_z^2/pi`
const W52: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.25, [1, 0, 1]),
            (0.16666666666666666, [1, 0, 2]),
            (-0.125, [1, 1, 0]),
            (0.2122065907891938, [1, 1, 1]),
            (-0.125, [1, 1, 2]),
            (-0.125, [2, 0, 0]),
            (0.2122065907891938, [2, 0, 1]),
            (-0.125, [2, 0, 2]),
            (0.1061032953945969, [2, 1, 0]),
            (-0.15915494309189535, [2, 1, 1]),
            (0.08488263631567751, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/16*nu_z + 1/16*nu_x*nu_z + 1/16*nu_y*nu_z - 1/6*nu_x*nu_y*nu_z/pi`
const W53: Factor = factor(
    weight(
        &[
            (-0.0625, [0, 0, 1]),
            (0.0625, [0, 1, 1]),
            (0.0625, [1, 0, 1]),
            (-0.05305164769729845, [1, 1, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/64 + 1/32*nu_x + 1/32*nu_y + 1/32*nu_z - 1/8*nu_x*nu_y/pi - 1/8*nu_x*nu_z/pi - 1/8*nu_y*nu_z/pi + 1/8*nu_x*nu_y*nu_z/pi`
const W54: Factor = factor(
    weight(
        &[
            (-0.015625, [0, 0, 0]),
            (0.03125, [0, 0, 1]),
            (0.03125, [0, 1, 0]),
            (-0.039788735772973836, [0, 1, 1]),
            (0.03125, [1, 0, 0]),
            (-0.039788735772973836, [1, 0, 1]),
            (-0.039788735772973836, [1, 1, 0]),
            (0.039788735772973836, [1, 1, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_z - 1/2*nu_x*nu_z/pi - 1/2*nu_y*nu_z/pi - 1/8*nu_z^2 + 1/2*nu_x*nu_y*nu_z/pi + 1/8*nu_x*nu_z^2 + 1/8*nu_y*nu_z^2 - 1/3*nu_x*nu_y*nu_z^2/pi`
const W55: Factor = factor(
    weight(
        &[
            (0.125, [0, 0, 1]),
            (-0.125, [0, 0, 2]),
            (-0.15915494309189535, [0, 1, 1]),
            (0.125, [0, 1, 2]),
            (-0.15915494309189535, [1, 0, 1]),
            (0.125, [1, 0, 2]),
            (0.15915494309189535, [1, 1, 1]),
            (-0.1061032953945969, [1, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/64 - 1/32*nu_x - 1/32*nu_y - 1/16*nu_z + 1/8*nu_x*nu_y/pi + 1/4*nu_x*nu_z/pi + 1/4*nu_y*nu_z/pi + 1/16*nu_z^2 - 1/4*nu_x*nu_y*nu_z/pi - 1/16*nu_x*nu_z^2 - 1/16*nu_y*nu_z^2 + 1/6*nu_x*nu_y*nu_z^2/pi`
const W56: Factor = factor(
    weight(
        &[
            (0.015625, [0, 0, 0]),
            (-0.0625, [0, 0, 1]),
            (0.0625, [0, 0, 2]),
            (-0.03125, [0, 1, 0]),
            (0.07957747154594767, [0, 1, 1]),
            (-0.0625, [0, 1, 2]),
            (-0.03125, [1, 0, 0]),
            (0.07957747154594767, [1, 0, 1]),
            (-0.0625, [1, 0, 2]),
            (0.039788735772973836, [1, 1, 0]),
            (-0.07957747154594767, [1, 1, 1]),
            (0.05305164769729845, [1, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/216*nu_x^2*nu_z + 1/108*nu_x^3*nu_z/pi + 1/108*nu_x^2*nu_y*nu_z/pi + 1/432*nu_x^2*nu_z^2 - 5/864*nu_x^3*nu_y*nu_z/pi - 5/3456*nu_x^3*nu_z^2 - 5/3456*nu_x^2*nu_y*nu_z^2 + 1/360*nu_x^3*nu_y*nu_z^2/pi`
const W57: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [2, 0, 1]),
            (0.0023148148148148147, [2, 0, 2]),
            (0.0029473137609610247, [2, 1, 1]),
            (-0.0014467592592592592, [2, 1, 2]),
            (0.0029473137609610247, [3, 0, 1]),
            (-0.0014467592592592592, [3, 0, 2]),
            (-0.0018420711006006405, [3, 1, 1]),
            (0.0008841941282883074, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-nu_x*nu_z/pi + 1/3*nu_x^2*nu_z + 2/3*nu_x*nu_y*nu_z/pi + 1/6*nu_x*nu_z^2 - 2/3*nu_x^2*nu_y*nu_z/pi - 1/6*nu_x^2*nu_z^2 - 1/3*nu_x*nu_y*nu_z^2/pi + 1/10*nu_x^2*nu_y*nu_z^2`
const W58: Factor = factor(
    weight(
        &[
            (-0.3183098861837907, [1, 0, 1]),
            (0.16666666666666666, [1, 0, 2]),
            (0.2122065907891938, [1, 1, 1]),
            (-0.1061032953945969, [1, 1, 2]),
            (0.3333333333333333, [2, 0, 1]),
            (-0.16666666666666666, [2, 0, 2]),
            (-0.2122065907891938, [2, 1, 1]),
            (0.1, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/108*nu_x^2*nu_z/pi - 1/432*nu_x^3*nu_z - 1/216*nu_x^2*nu_y*nu_z/pi - 1/864*nu_x^2*nu_z^2 + 5/1296*nu_x^3*nu_y*nu_z/pi + 5/5184*nu_x^3*nu_z^2 + 5/2592*nu_x^2*nu_y*nu_z^2/pi - 1/1920*nu_x^3*nu_y*nu_z^2`
const W59: Factor = factor(
    weight(
        &[
            (0.0029473137609610247, [2, 0, 1]),
            (-0.0011574074074074073, [2, 0, 2]),
            (-0.0014736568804805123, [2, 1, 1]),
            (0.0006140237002002135, [2, 1, 2]),
            (-0.0023148148148148147, [3, 0, 1]),
            (0.0009645061728395061, [3, 0, 2]),
            (0.001228047400400427, [3, 1, 1]),
            (-0.0005208333333333333, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/576*nu_x^2 - 1/864*nu_x^3 - 1/864*nu_x^2*nu_y - 1/864*nu_x^2*nu_z + 1/432*nu_x^3*nu_y/pi + 1/432*nu_x^3*nu_z/pi + 1/432*nu_x^2*nu_y*nu_z/pi - 5/3456*nu_x^3*nu_y*nu_z/pi`
const W60: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [2, 0, 0]),
            (-0.0011574074074074073, [2, 0, 1]),
            (-0.0011574074074074073, [2, 1, 0]),
            (0.0007368284402402562, [2, 1, 1]),
            (-0.0011574074074074073, [3, 0, 0]),
            (0.0007368284402402562, [3, 0, 1]),
            (0.0007368284402402562, [3, 1, 0]),
            (-0.0004605177751501601, [3, 1, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x - 1/8*nu_x^2 - 1/4*nu_x*nu_y/pi - 1/4*nu_x*nu_z/pi + 1/12*nu_x^2*nu_y + 1/12*nu_x^2*nu_z + 1/6*nu_x*nu_y*nu_z/pi - 1/6*nu_x^2*nu_y*nu_z/pi`
const W61: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.07957747154594767, [1, 0, 1]),
            (-0.07957747154594767, [1, 1, 0]),
            (0.05305164769729845, [1, 1, 1]),
            (-0.125, [2, 0, 0]),
            (0.08333333333333333, [2, 0, 1]),
            (0.08333333333333333, [2, 1, 0]),
            (-0.05305164769729845, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/576*nu_x^2 + 1/864*nu_x^3 + 1/432*nu_x^2*nu_y/pi + 1/432*nu_x^2*nu_z/pi - 1/1728*nu_x^3*nu_y - 1/1728*nu_x^3*nu_z - 1/864*nu_x^2*nu_y*nu_z/pi + 5/5184*nu_x^3*nu_y*nu_z/pi`
const W62: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [2, 0, 0]),
            (0.0007368284402402562, [2, 0, 1]),
            (0.0007368284402402562, [2, 1, 0]),
            (-0.0003684142201201281, [2, 1, 1]),
            (0.0011574074074074073, [3, 0, 0]),
            (-0.0005787037037037037, [3, 0, 1]),
            (-0.0005787037037037037, [3, 1, 0]),
            (0.00030701185010010673, [3, 1, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/576*nu_x^2 + 1/864*nu_x^3 + 1/864*nu_x^2*nu_y + 1/432*nu_x^2*nu_z - 1/432*nu_x^3*nu_y/pi - 1/216*nu_x^3*nu_z/pi - 1/216*nu_x^2*nu_y*nu_z/pi - 1/864*nu_x^2*nu_z^2 + 5/1728*nu_x^3*nu_y*nu_z/pi + 5/6912*nu_x^3*nu_z^2 + 5/6912*nu_x^2*nu_y*nu_z^2 - 1/720*nu_x^3*nu_y*nu_z^2/pi`
const W63: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [2, 0, 0]),
            (0.0023148148148148147, [2, 0, 1]),
            (-0.0011574074074074073, [2, 0, 2]),
            (0.0011574074074074073, [2, 1, 0]),
            (-0.0014736568804805123, [2, 1, 1]),
            (0.0007233796296296296, [2, 1, 2]),
            (0.0011574074074074073, [3, 0, 0]),
            (-0.0014736568804805123, [3, 0, 1]),
            (0.0007233796296296296, [3, 0, 2]),
            (-0.0007368284402402562, [3, 1, 0]),
            (0.0009210355503003202, [3, 1, 1]),
            (-0.0004420970641441537, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_x + 1/8*nu_x^2 + 1/4*nu_x*nu_y/pi + 1/2*nu_x*nu_z/pi - 1/12*nu_x^2*nu_y - 1/6*nu_x^2*nu_z - 1/3*nu_x*nu_y*nu_z/pi - 1/12*nu_x*nu_z^2 + 1/3*nu_x^2*nu_y*nu_z/pi + 1/12*nu_x^2*nu_z^2 + 1/6*nu_x*nu_y*nu_z^2/pi - 1/20*nu_x^2*nu_y*nu_z^2`
const W64: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.15915494309189535, [1, 0, 1]),
            (-0.08333333333333333, [1, 0, 2]),
            (0.07957747154594767, [1, 1, 0]),
            (-0.1061032953945969, [1, 1, 1]),
            (0.05305164769729845, [1, 1, 2]),
            (0.125, [2, 0, 0]),
            (-0.16666666666666666, [2, 0, 1]),
            (0.08333333333333333, [2, 0, 2]),
            (-0.08333333333333333, [2, 1, 0]),
            (0.1061032953945969, [2, 1, 1]),
            (-0.05, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/576*nu_x^2 - 1/864*nu_x^3 - 1/432*nu_x^2*nu_y/pi - 1/216*nu_x^2*nu_z/pi + 1/1728*nu_x^3*nu_y + 1/864*nu_x^3*nu_z + 1/432*nu_x^2*nu_y*nu_z/pi + 1/1728*nu_x^2*nu_z^2 - 5/2592*nu_x^3*nu_y*nu_z/pi - 5/10368*nu_x^3*nu_z^2 - 5/5184*nu_x^2*nu_y*nu_z^2/pi + 1/3840*nu_x^3*nu_y*nu_z^2`
const W65: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [2, 0, 0]),
            (-0.0014736568804805123, [2, 0, 1]),
            (0.0005787037037037037, [2, 0, 2]),
            (-0.0007368284402402562, [2, 1, 0]),
            (0.0007368284402402562, [2, 1, 1]),
            (-0.00030701185010010673, [2, 1, 2]),
            (-0.0011574074074074073, [3, 0, 0]),
            (0.0011574074074074073, [3, 0, 1]),
            (-0.00048225308641975306, [3, 0, 2]),
            (0.0005787037037037037, [3, 1, 0]),
            (-0.0006140237002002135, [3, 1, 1]),
            (0.00026041666666666666, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2304*nu_x - 1/2304*nu_x^2 - 1/2304*nu_x*nu_y - 1/2304*nu_x*nu_z + 1/864*nu_x^2*nu_y/pi + 1/864*nu_x^2*nu_z/pi + 1/864*nu_x*nu_y*nu_z/pi - 1/1152*nu_x^2*nu_y*nu_z/pi`
const W66: Factor = factor(
    weight(
        &[
            (0.00043402777777777775, [1, 0, 0]),
            (-0.00043402777777777775, [1, 0, 1]),
            (-0.00043402777777777775, [1, 1, 0]),
            (0.0003684142201201281, [1, 1, 1]),
            (-0.00043402777777777775, [2, 0, 0]),
            (0.0003684142201201281, [2, 0, 1]),
            (0.0003684142201201281, [2, 1, 0]),
            (-0.00027631066509009605, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/576*nu_x*nu_z + 1/216*nu_x^2*nu_z/pi + 1/216*nu_x*nu_y*nu_z/pi + 1/864*nu_x*nu_z^2 - 1/288*nu_x^2*nu_y*nu_z/pi - 1/1152*nu_x^2*nu_z^2 - 1/1152*nu_x*nu_y*nu_z^2 + 5/2592*nu_x^2*nu_y*nu_z^2/pi`
const W67: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [1, 0, 1]),
            (0.0011574074074074073, [1, 0, 2]),
            (0.0014736568804805123, [1, 1, 1]),
            (-0.0008680555555555555, [1, 1, 2]),
            (0.0014736568804805123, [2, 0, 1]),
            (-0.0008680555555555555, [2, 0, 2]),
            (-0.0011052426603603842, [2, 1, 1]),
            (0.0006140237002002135, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2304*nu_x + 1/2304*nu_x^2 + 1/2304*nu_x*nu_y + 1/1152*nu_x*nu_z - 1/864*nu_x^2*nu_y/pi - 1/432*nu_x^2*nu_z/pi - 1/432*nu_x*nu_y*nu_z/pi - 1/1728*nu_x*nu_z^2 + 1/576*nu_x^2*nu_y*nu_z/pi + 1/2304*nu_x^2*nu_z^2 + 1/2304*nu_x*nu_y*nu_z^2 - 5/5184*nu_x^2*nu_y*nu_z^2/pi`
const W68: Factor = factor(
    weight(
        &[
            (-0.00043402777777777775, [1, 0, 0]),
            (0.0008680555555555555, [1, 0, 1]),
            (-0.0005787037037037037, [1, 0, 2]),
            (0.00043402777777777775, [1, 1, 0]),
            (-0.0007368284402402562, [1, 1, 1]),
            (0.00043402777777777775, [1, 1, 2]),
            (0.00043402777777777775, [2, 0, 0]),
            (-0.0007368284402402562, [2, 0, 1]),
            (0.00043402777777777775, [2, 0, 2]),
            (-0.0003684142201201281, [2, 1, 0]),
            (0.0005526213301801921, [2, 1, 1]),
            (-0.00030701185010010673, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-nu_x*nu_z/pi + 2/3*nu_x^2*nu_z/pi + 1/3*nu_x*nu_y*nu_z + 1/6*nu_x*nu_z^2 - 2/3*nu_x^2*nu_y*nu_z/pi - 1/3*nu_x^2*nu_z^2/pi - 1/6*nu_x*nu_y*nu_z^2 + 1/10*nu_x^2*nu_y*nu_z^2`
const W69: Factor = factor(
    weight(
        &[
            (-0.3183098861837907, [1, 0, 1]),
            (0.16666666666666666, [1, 0, 2]),
            (0.3333333333333333, [1, 1, 1]),
            (-0.16666666666666666, [1, 1, 2]),
            (0.2122065907891938, [2, 0, 1]),
            (-0.1061032953945969, [2, 0, 2]),
            (-0.2122065907891938, [2, 1, 1]),
            (0.1, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/108*nu_x*nu_y*nu_z/pi - 1/216*nu_x^2*nu_y*nu_z/pi - 1/432*nu_x*nu_y^2*nu_z - 1/864*nu_x*nu_y*nu_z^2 + 5/1296*nu_x^2*nu_y^2*nu_z/pi + 5/2592*nu_x^2*nu_y*nu_z^2/pi + 5/5184*nu_x*nu_y^2*nu_z^2 - 1/1920*nu_x^2*nu_y^2*nu_z^2`
const W70: Factor = factor(
    weight(
        &[
            (0.0029473137609610247, [1, 1, 1]),
            (-0.0011574074074074073, [1, 1, 2]),
            (-0.0023148148148148147, [1, 2, 1]),
            (0.0009645061728395061, [1, 2, 2]),
            (-0.0014736568804805123, [2, 1, 1]),
            (0.0006140237002002135, [2, 1, 2]),
            (0.001228047400400427, [2, 2, 1]),
            (-0.0005208333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x*nu_z + 1/3*nu_x^2*nu_z + 1/3*nu_x*nu_y*nu_z + 1/3*nu_x*nu_z^2 - 2/3*nu_x^2*nu_y*nu_z/pi - 2/3*nu_x^2*nu_z^2/pi - 2/3*nu_x*nu_y*nu_z^2/pi + 2/5*nu_x^2*nu_y*nu_z^2/pi`
const W71: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 1]),
            (0.3333333333333333, [1, 0, 2]),
            (0.3333333333333333, [1, 1, 1]),
            (-0.2122065907891938, [1, 1, 2]),
            (0.3333333333333333, [2, 0, 1]),
            (-0.2122065907891938, [2, 0, 2]),
            (-0.2122065907891938, [2, 1, 1]),
            (0.12732395447351627, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x - 1/4*nu_x^2/pi - 1/8*nu_x*nu_y - 1/4*nu_x*nu_z/pi + 1/12*nu_x^2*nu_y + 1/6*nu_x^2*nu_z/pi + 1/12*nu_x*nu_y*nu_z - 1/6*nu_x^2*nu_y*nu_z/pi`
const W72: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.07957747154594767, [1, 0, 1]),
            (-0.125, [1, 1, 0]),
            (0.08333333333333333, [1, 1, 1]),
            (-0.07957747154594767, [2, 0, 0]),
            (0.05305164769729845, [2, 0, 1]),
            (0.08333333333333333, [2, 1, 0]),
            (-0.05305164769729845, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/576*nu_x*nu_y + 1/432*nu_x^2*nu_y/pi + 1/864*nu_x*nu_y^2 + 1/432*nu_x*nu_y*nu_z/pi - 1/1728*nu_x^2*nu_y^2 - 1/864*nu_x^2*nu_y*nu_z/pi - 1/1728*nu_x*nu_y^2*nu_z + 5/5184*nu_x^2*nu_y^2*nu_z/pi`
const W73: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [1, 1, 0]),
            (0.0007368284402402562, [1, 1, 1]),
            (0.0011574074074074073, [1, 2, 0]),
            (-0.0005787037037037037, [1, 2, 1]),
            (0.0007368284402402562, [2, 1, 0]),
            (-0.0003684142201201281, [2, 1, 1]),
            (-0.0005787037037037037, [2, 2, 0]),
            (0.00030701185010010673, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/8*nu_x - 1/4*nu_x^2/pi - 1/4*nu_x*nu_y/pi - 1/8*nu_x*nu_z + 1/6*nu_x^2*nu_y/pi + 1/12*nu_x^2*nu_z + 1/12*nu_x*nu_y*nu_z - 1/6*nu_x^2*nu_y*nu_z/pi`
const W74: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.125, [1, 0, 1]),
            (-0.07957747154594767, [1, 1, 0]),
            (0.08333333333333333, [1, 1, 1]),
            (-0.07957747154594767, [2, 0, 0]),
            (0.08333333333333333, [2, 0, 1]),
            (0.05305164769729845, [2, 1, 0]),
            (-0.05305164769729845, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_x + 1/4*nu_x^2/pi + 1/8*nu_x*nu_y + 1/2*nu_x*nu_z/pi - 1/12*nu_x^2*nu_y - 1/3*nu_x^2*nu_z/pi - 1/6*nu_x*nu_y*nu_z - 1/12*nu_x*nu_z^2 + 1/3*nu_x^2*nu_y*nu_z/pi + 1/6*nu_x^2*nu_z^2/pi + 1/12*nu_x*nu_y*nu_z^2 - 1/20*nu_x^2*nu_y*nu_z^2`
const W75: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.15915494309189535, [1, 0, 1]),
            (-0.08333333333333333, [1, 0, 2]),
            (0.125, [1, 1, 0]),
            (-0.16666666666666666, [1, 1, 1]),
            (0.08333333333333333, [1, 1, 2]),
            (0.07957747154594767, [2, 0, 0]),
            (-0.1061032953945969, [2, 0, 1]),
            (0.05305164769729845, [2, 0, 2]),
            (-0.08333333333333333, [2, 1, 0]),
            (0.1061032953945969, [2, 1, 1]),
            (-0.05, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/576*nu_x*nu_y - 1/432*nu_x^2*nu_y/pi - 1/864*nu_x*nu_y^2 - 1/216*nu_x*nu_y*nu_z/pi + 1/1728*nu_x^2*nu_y^2 + 1/432*nu_x^2*nu_y*nu_z/pi + 1/864*nu_x*nu_y^2*nu_z + 1/1728*nu_x*nu_y*nu_z^2 - 5/2592*nu_x^2*nu_y^2*nu_z/pi - 5/5184*nu_x^2*nu_y*nu_z^2/pi - 5/10368*nu_x*nu_y^2*nu_z^2 + 1/3840*nu_x^2*nu_y^2*nu_z^2`
const W76: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [1, 1, 0]),
            (-0.0014736568804805123, [1, 1, 1]),
            (0.0005787037037037037, [1, 1, 2]),
            (-0.0011574074074074073, [1, 2, 0]),
            (0.0011574074074074073, [1, 2, 1]),
            (-0.00048225308641975306, [1, 2, 2]),
            (-0.0007368284402402562, [2, 1, 0]),
            (0.0007368284402402562, [2, 1, 1]),
            (-0.00030701185010010673, [2, 1, 2]),
            (0.0005787037037037037, [2, 2, 0]),
            (-0.0006140237002002135, [2, 2, 1]),
            (0.00026041666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/8*nu_x + 1/4*nu_x^2/pi + 1/4*nu_x*nu_y/pi + 1/4*nu_x*nu_z - 1/6*nu_x^2*nu_y/pi - 1/6*nu_x^2*nu_z - 1/6*nu_x*nu_y*nu_z - 1/6*nu_x*nu_z^2 + 1/3*nu_x^2*nu_y*nu_z/pi + 1/3*nu_x^2*nu_z^2/pi + 1/3*nu_x*nu_y*nu_z^2/pi - 1/5*nu_x^2*nu_y*nu_z^2/pi`
const W77: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.25, [1, 0, 1]),
            (-0.16666666666666666, [1, 0, 2]),
            (0.07957747154594767, [1, 1, 0]),
            (-0.16666666666666666, [1, 1, 1]),
            (0.1061032953945969, [1, 1, 2]),
            (0.07957747154594767, [2, 0, 0]),
            (-0.16666666666666666, [2, 0, 1]),
            (0.1061032953945969, [2, 0, 2]),
            (-0.05305164769729845, [2, 1, 0]),
            (0.1061032953945969, [2, 1, 1]),
            (-0.06366197723675814, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_z + 1/8*nu_x*nu_z + 1/8*nu_y*nu_z + 1/8*nu_z^2 - 1/3*nu_x*nu_y*nu_z/pi - 1/3*nu_x*nu_z^2/pi - 1/3*nu_y*nu_z^2/pi + 1/4*nu_x*nu_y*nu_z^2/pi`
const W78: Factor = factor(
    weight(
        &[
            (-0.125, [0, 0, 1]),
            (0.125, [0, 0, 2]),
            (0.125, [0, 1, 1]),
            (-0.1061032953945969, [0, 1, 2]),
            (0.125, [1, 0, 1]),
            (-0.1061032953945969, [1, 0, 2]),
            (-0.1061032953945969, [1, 1, 1]),
            (0.07957747154594767, [1, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/32*nu_z - 1/32*nu_x*nu_z - 1/32*nu_y*nu_z - 1/16*nu_z^2 + 1/12*nu_x*nu_y*nu_z/pi + 1/6*nu_x*nu_z^2/pi + 1/6*nu_y*nu_z^2/pi - 1/8*nu_x*nu_y*nu_z^2/pi`
const W79: Factor = factor(
    weight(
        &[
            (0.03125, [0, 0, 1]),
            (-0.0625, [0, 0, 2]),
            (-0.03125, [0, 1, 1]),
            (0.05305164769729845, [0, 1, 2]),
            (-0.03125, [1, 0, 1]),
            (0.05305164769729845, [1, 0, 2]),
            (0.026525823848649224, [1, 1, 1]),
            (-0.039788735772973836, [1, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/216*nu_x*nu_z^2 - 1/432*nu_x^2*nu_z^2 - 1/432*nu_x*nu_y*nu_z^2 - 1/432*nu_x*nu_z^3 + 5/1296*nu_x^2*nu_y*nu_z^2/pi + 5/1296*nu_x^2*nu_z^3/pi + 5/1296*nu_x*nu_y*nu_z^3/pi - 1/480*nu_x^2*nu_y*nu_z^3/pi`
const W80: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [1, 0, 2]),
            (-0.0023148148148148147, [1, 0, 3]),
            (-0.0023148148148148147, [1, 1, 2]),
            (0.001228047400400427, [1, 1, 3]),
            (-0.0023148148148148147, [2, 0, 2]),
            (0.001228047400400427, [2, 0, 3]),
            (0.001228047400400427, [2, 1, 2]),
            (-0.0006631455962162305, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/576*nu_x*nu_z + 1/432*nu_x^2*nu_z/pi + 1/432*nu_x*nu_y*nu_z/pi + 1/864*nu_x*nu_z^2 - 1/864*nu_x^2*nu_y*nu_z/pi - 1/1728*nu_x^2*nu_z^2 - 1/1728*nu_x*nu_y*nu_z^2 + 5/5184*nu_x^2*nu_y*nu_z^2/pi`
const W81: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [1, 0, 1]),
            (0.0011574074074074073, [1, 0, 2]),
            (0.0007368284402402562, [1, 1, 1]),
            (-0.0005787037037037037, [1, 1, 2]),
            (0.0007368284402402562, [2, 0, 1]),
            (-0.0005787037037037037, [2, 0, 2]),
            (-0.0003684142201201281, [2, 1, 1]),
            (0.00030701185010010673, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/576*nu_x*nu_z - 1/432*nu_x^2*nu_z/pi - 1/432*nu_x*nu_y*nu_z/pi - 1/432*nu_x*nu_z^2 + 1/864*nu_x^2*nu_y*nu_z/pi + 1/864*nu_x^2*nu_z^2 + 1/864*nu_x*nu_y*nu_z^2 + 1/864*nu_x*nu_z^3 - 5/2592*nu_x^2*nu_y*nu_z^2/pi - 5/2592*nu_x^2*nu_z^3/pi - 5/2592*nu_x*nu_y*nu_z^3/pi + 1/960*nu_x^2*nu_y*nu_z^3/pi`
const W82: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [1, 0, 1]),
            (-0.0023148148148148147, [1, 0, 2]),
            (0.0011574074074074073, [1, 0, 3]),
            (-0.0007368284402402562, [1, 1, 1]),
            (0.0011574074074074073, [1, 1, 2]),
            (-0.0006140237002002135, [1, 1, 3]),
            (-0.0007368284402402562, [2, 0, 1]),
            (0.0011574074074074073, [2, 0, 2]),
            (-0.0006140237002002135, [2, 0, 3]),
            (0.0003684142201201281, [2, 1, 1]),
            (-0.0006140237002002135, [2, 1, 2]),
            (0.00033157279810811527, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/576*nu_z^2 - 1/864*nu_x*nu_z^2 - 1/864*nu_y*nu_z^2 - 1/864*nu_z^3 + 1/432*nu_x*nu_y*nu_z^2/pi + 1/432*nu_x*nu_z^3/pi + 1/432*nu_y*nu_z^3/pi - 5/3456*nu_x*nu_y*nu_z^3/pi`
const W83: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [0, 0, 2]),
            (-0.0011574074074074073, [0, 0, 3]),
            (-0.0011574074074074073, [0, 1, 2]),
            (0.0007368284402402562, [0, 1, 3]),
            (-0.0011574074074074073, [1, 0, 2]),
            (0.0007368284402402562, [1, 0, 3]),
            (0.0007368284402402562, [1, 1, 2]),
            (-0.0004605177751501601, [1, 1, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2304*nu_z^2 + 1/3456*nu_x*nu_z^2 + 1/3456*nu_y*nu_z^2 + 1/1728*nu_z^3 - 1/1728*nu_x*nu_y*nu_z^2/pi - 1/864*nu_x*nu_z^3/pi - 1/864*nu_y*nu_z^3/pi + 5/6912*nu_x*nu_y*nu_z^3/pi`
const W84: Factor = factor(
    weight(
        &[
            (-0.00043402777777777775, [0, 0, 2]),
            (0.0005787037037037037, [0, 0, 3]),
            (0.00028935185185185184, [0, 1, 2]),
            (-0.0003684142201201281, [0, 1, 3]),
            (0.00028935185185185184, [1, 0, 2]),
            (-0.0003684142201201281, [1, 0, 3]),
            (-0.00018420711006006404, [1, 1, 2]),
            (0.00023025888757508006, [1, 1, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-2/9`
const W85: Factor = factor(weight(&[(-0.2222222222222222, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/18`
const W86: Factor = factor(weight(&[(-0.05555555555555555, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/18*nu_z/nu_x`
const W87: Factor = factor(weight(&[(-0.05555555555555555, [0, 0, 1])]), [1, 0, 0], 0);
/// `-1/18`
const W88: Factor = factor(weight(&[(-0.05555555555555555, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/18*nu_y/nu_x`
const W89: Factor = factor(weight(&[(-0.05555555555555555, [0, 1, 0])]), [1, 0, 0], 0);
/// `-1/72`
const W90: Factor = factor(weight(&[(-0.013888888888888888, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/72*nu_y/nu_x`
const W91: Factor = factor(weight(&[(-0.013888888888888888, [0, 1, 0])]), [1, 0, 0], 0);
/// `-1/72*nu_z/nu_x`
const W92: Factor = factor(weight(&[(-0.013888888888888888, [0, 0, 1])]), [1, 0, 0], 0);
/// `-1/2`
const W93: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/4*nu_z/nu_x`
const W94: Factor = factor(weight(&[(-0.25, [0, 0, 1])]), [1, 0, 0], 0);
/// `-1/8*nu_y/nu_x`
const W95: Factor = factor(weight(&[(-0.125, [0, 1, 0])]), [1, 0, 0], 0);
/// `-1/2`
const W96: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/4*nu_y/nu_x`
const W97: Factor = factor(weight(&[(-0.25, [0, 1, 0])]), [1, 0, 0], 0);
/// `-1/8*nu_z/nu_x`
const W98: Factor = factor(weight(&[(-0.125, [0, 0, 1])]), [1, 0, 0], 0);
/// `-1/2`
const W99: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/4*nu_y/nu_x`
const W100: Factor = factor(weight(&[(-0.25, [0, 1, 0])]), [1, 0, 0], 0);
/// `-1/4*nu_z/nu_x`
const W101: Factor = factor(weight(&[(-0.25, [0, 0, 1])]), [1, 0, 0], 0);
/// `nu_z/nu_x`
const W102: Factor = factor(weight(&[(1.0, [0, 0, 1])]), [1, 0, 0], 0);
/// `-1/2`
const W103: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/2*nu_z/nu_x`
const W104: Factor = factor(weight(&[(-0.5, [0, 0, 1])]), [1, 0, 0], 0);
/// `-1/8*nu_y/nu_x`
const W105: Factor = factor(weight(&[(-0.125, [0, 1, 0])]), [1, 0, 0], 0);
/// `nu_z/nu_x`
const W106: Factor = factor(weight(&[(1.0, [0, 0, 1])]), [1, 0, 0], 0);
/// `-1/2`
const W107: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/4*nu_y/nu_x`
const W108: Factor = factor(weight(&[(-0.25, [0, 1, 0])]), [1, 0, 0], 0);
/// `-1/2*nu_z/nu_x`
const W109: Factor = factor(weight(&[(-0.5, [0, 0, 1])]), [1, 0, 0], 0);
/// `-9*nu_x^2*nu_z + 9/2*nu_x^2*nu_z^2 + 27/5*nu_x^2*nu_y^2*nu_z - 12/5*nu_x^2*nu_y^2*nu_z^2`
const W110: Factor = factor(
    weight(&[(-9.0, [2, 0, 1]), (4.5, [2, 0, 2]), (5.4, [2, 2, 1]), (-2.4, [2, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `-9*nu_x^2*nu_y + 9/2*nu_x^2*nu_y^2 + 27/5*nu_x^2*nu_y*nu_z^2 - 12/5*nu_x^2*nu_y^2*nu_z^2`
const W111: Factor = factor(
    weight(&[(-9.0, [2, 1, 0]), (5.4, [2, 1, 2]), (4.5, [2, 2, 0]), (-2.4, [2, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `-18*nu_x^2*nu_y*nu_z/pi + 27/10*nu_x^2*nu_y^2*nu_z + 27/10*nu_x^2*nu_y*nu_z^2 - 6/5*nu_x^2*nu_y^2*nu_z^2`
const W112: Factor = factor(
    weight(
        &[
            (-5.729577951308232, [2, 1, 1]),
            (2.7, [2, 1, 2]),
            (2.7, [2, 2, 1]),
            (-1.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_x^2 - 2/3*nu_x^2*nu_z - 2/3*nu_x^2*nu_y^2 + 2/5*nu_x^2*nu_y^2*nu_z`
const W113: Factor = factor(
    weight(
        &[
            (1.0, [2, 0, 0]),
            (-0.6666666666666666, [2, 0, 1]),
            (-0.6666666666666666, [2, 2, 0]),
            (0.4, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/3*nu_x^2*nu_y - 1/3*nu_x^2*nu_y^2 - 4/3*nu_x^2*nu_y*nu_z/pi + 1/5*nu_x^2*nu_y^2*nu_z`
const W114: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [2, 1, 0]),
            (-0.4244131815783876, [2, 1, 1]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.2, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-nu_x^2 + 2*nu_x^2*nu_z + 2/3*nu_x^2*nu_y^2 - nu_x^2*nu_z^2 - 6/5*nu_x^2*nu_y^2*nu_z + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W115: Factor = factor(
    weight(
        &[
            (-1.0, [2, 0, 0]),
            (2.0, [2, 0, 1]),
            (-1.0, [2, 0, 2]),
            (0.6666666666666666, [2, 2, 0]),
            (-1.2, [2, 2, 1]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/3*nu_x^2*nu_y - 1/3*nu_x^2*nu_y^2 - 6/5*nu_x^2*nu_y*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W116: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [2, 1, 0]),
            (-1.2, [2, 1, 2]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-2/3*nu_x^2*nu_y + 1/3*nu_x^2*nu_y^2 + 4*nu_x^2*nu_y*nu_z/pi - 3/5*nu_x^2*nu_y^2*nu_z - 3/5*nu_x^2*nu_y*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W117: Factor = factor(
    weight(
        &[
            (-0.6666666666666666, [2, 1, 0]),
            (1.2732395447351628, [2, 1, 1]),
            (-0.6, [2, 1, 2]),
            (0.3333333333333333, [2, 2, 0]),
            (-0.6, [2, 2, 1]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/3*nu_x^2*nu_y^2 - 1/5*nu_x^2*nu_y^2*nu_z`
const W118: Factor = factor(
    weight(&[(0.3333333333333333, [2, 2, 0]), (-0.2, [2, 2, 1])]),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x^2 - 1/3*nu_x^2*nu_y - 1/6*nu_x^2*nu_z + 1/6*nu_x^2*nu_y^2 + 2/3*nu_x^2*nu_y*nu_z/pi - 1/10*nu_x^2*nu_y^2*nu_z`
const W119: Factor = factor(
    weight(
        &[
            (0.25, [2, 0, 0]),
            (-0.16666666666666666, [2, 0, 1]),
            (-0.3333333333333333, [2, 1, 0]),
            (0.2122065907891938, [2, 1, 1]),
            (0.16666666666666666, [2, 2, 0]),
            (-0.1, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/3*nu_x^2*nu_z - 1/3*nu_x^2*nu_z^2 - 6/5*nu_x^2*nu_y^2*nu_z + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W120: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [2, 0, 1]),
            (-0.3333333333333333, [2, 0, 2]),
            (-1.2, [2, 2, 1]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-nu_x^2 + 2*nu_x^2*nu_y - nu_x^2*nu_y^2 + 2/3*nu_x^2*nu_z^2 - 6/5*nu_x^2*nu_y*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W121: Factor = factor(
    weight(
        &[
            (-1.0, [2, 0, 0]),
            (0.6666666666666666, [2, 0, 2]),
            (2.0, [2, 1, 0]),
            (-1.2, [2, 1, 2]),
            (-1.0, [2, 2, 0]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-2/3*nu_x^2*nu_z + 4*nu_x^2*nu_y*nu_z/pi + 1/3*nu_x^2*nu_z^2 - 3/5*nu_x^2*nu_y^2*nu_z - 3/5*nu_x^2*nu_y*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W122: Factor = factor(
    weight(
        &[
            (-0.6666666666666666, [2, 0, 1]),
            (0.3333333333333333, [2, 0, 2]),
            (1.2732395447351628, [2, 1, 1]),
            (-0.6, [2, 1, 2]),
            (-0.6, [2, 2, 1]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x - 1/4*nu_x*nu_z - 1/3*nu_x*nu_y^2 + 1/4*nu_x*nu_y^2*nu_z`
const W123: Factor = factor(
    weight(
        &[
            (0.25, [1, 0, 0]),
            (-0.25, [1, 0, 1]),
            (-0.3333333333333333, [1, 2, 0]),
            (0.25, [1, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/4*nu_x*nu_y - 1/6*nu_x*nu_y^2 - 2/3*nu_x*nu_y*nu_z/pi + 1/8*nu_x*nu_y^2*nu_z`
const W124: Factor = factor(
    weight(
        &[
            (0.25, [1, 1, 0]),
            (-0.2122065907891938, [1, 1, 1]),
            (-0.16666666666666666, [1, 2, 0]),
            (0.125, [1, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/6*nu_x^2*nu_z - 1/3*nu_x^2*nu_y^2 - 1/12*nu_x^2*nu_z^2 + 3/10*nu_x^2*nu_y^2*nu_z - 2/15*nu_x^2*nu_y^2*nu_z^2`
const W125: Factor = factor(
    weight(
        &[
            (0.16666666666666666, [2, 0, 1]),
            (-0.08333333333333333, [2, 0, 2]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.3, [2, 2, 1]),
            (-0.13333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/6*nu_x^2*nu_y - 1/12*nu_x^2*nu_y^2 - 1/3*nu_x^2*nu_z^2 + 3/10*nu_x^2*nu_y*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2`
const W126: Factor = factor(
    weight(
        &[
            (-0.3333333333333333, [2, 0, 2]),
            (0.16666666666666666, [2, 1, 0]),
            (0.3, [2, 1, 2]),
            (-0.08333333333333333, [2, 2, 0]),
            (-0.13333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4*nu_x^2 + 1/3*nu_x^2*nu_y + 1/3*nu_x^2*nu_z - 1/6*nu_x^2*nu_y^2 - nu_x^2*nu_y*nu_z/pi - 1/6*nu_x^2*nu_z^2 + 3/20*nu_x^2*nu_y^2*nu_z + 3/20*nu_x^2*nu_y*nu_z^2 - 1/15*nu_x^2*nu_y^2*nu_z^2`
const W127: Factor = factor(
    weight(
        &[
            (-0.25, [2, 0, 0]),
            (0.3333333333333333, [2, 0, 1]),
            (-0.16666666666666666, [2, 0, 2]),
            (0.3333333333333333, [2, 1, 0]),
            (-0.3183098861837907, [2, 1, 1]),
            (0.15, [2, 1, 2]),
            (-0.16666666666666666, [2, 2, 0]),
            (0.15, [2, 2, 1]),
            (-0.06666666666666667, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/6*nu_x*nu_y^2 - 1/8*nu_x*nu_y^2*nu_z`
const W128: Factor = factor(
    weight(&[(0.16666666666666666, [1, 2, 0]), (-0.125, [1, 2, 1])]),
    [0, 0, 0],
    -1,
);
/// `1/16*nu_x - 1/8*nu_x*nu_y - 1/16*nu_x*nu_z + 1/12*nu_x*nu_y^2 + 1/3*nu_x*nu_y*nu_z/pi - 1/16*nu_x*nu_y^2*nu_z`
const W129: Factor = factor(
    weight(
        &[
            (0.0625, [1, 0, 0]),
            (-0.0625, [1, 0, 1]),
            (-0.125, [1, 1, 0]),
            (0.1061032953945969, [1, 1, 1]),
            (0.08333333333333333, [1, 2, 0]),
            (-0.0625, [1, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-nu_x*nu_z + 2/3*nu_x*nu_z^2 + nu_x*nu_y^2*nu_z - 8/15*nu_x*nu_y^2*nu_z^2`
const W130: Factor = factor(
    weight(
        &[
            (-1.0, [1, 0, 1]),
            (0.6666666666666666, [1, 0, 2]),
            (1.0, [1, 2, 1]),
            (-0.5333333333333333, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-nu_x*nu_y + 2/3*nu_x*nu_y^2 + nu_x*nu_y*nu_z^2 - 8/15*nu_x*nu_y^2*nu_z^2`
const W131: Factor = factor(
    weight(
        &[
            (-1.0, [1, 1, 0]),
            (1.0, [1, 1, 2]),
            (0.6666666666666666, [1, 2, 0]),
            (-0.5333333333333333, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-8/3*nu_x*nu_y*nu_z/pi + 1/2*nu_x*nu_y^2*nu_z + 1/2*nu_x*nu_y*nu_z^2 - 4/15*nu_x*nu_y^2*nu_z^2`
const W132: Factor = factor(
    weight(
        &[
            (-0.8488263631567752, [1, 1, 1]),
            (0.5, [1, 1, 2]),
            (0.5, [1, 2, 1]),
            (-0.26666666666666666, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/4*nu_x + 1/2*nu_x*nu_z + 1/3*nu_x*nu_y^2 - 1/3*nu_x*nu_z^2 - 1/2*nu_x*nu_y^2*nu_z + 4/15*nu_x*nu_y^2*nu_z^2`
const W133: Factor = factor(
    weight(
        &[
            (-0.25, [1, 0, 0]),
            (0.5, [1, 0, 1]),
            (-0.3333333333333333, [1, 0, 2]),
            (0.3333333333333333, [1, 2, 0]),
            (-0.5, [1, 2, 1]),
            (0.26666666666666666, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x*nu_y*nu_z^2 + 4/15*nu_x*nu_y^2*nu_z^2`
const W134: Factor = factor(
    weight(&[(-0.5, [1, 1, 2]), (0.26666666666666666, [1, 2, 2])]),
    [0, 0, 0],
    -1,
);
/// `-1/4*nu_x*nu_y + 1/6*nu_x*nu_y^2 + 4/3*nu_x*nu_y*nu_z/pi - 1/4*nu_x*nu_y^2*nu_z - 1/4*nu_x*nu_y*nu_z^2 + 2/15*nu_x*nu_y^2*nu_z^2`
const W135: Factor = factor(
    weight(
        &[
            (-0.25, [1, 1, 0]),
            (0.4244131815783876, [1, 1, 1]),
            (-0.25, [1, 1, 2]),
            (0.16666666666666666, [1, 2, 0]),
            (-0.25, [1, 2, 1]),
            (0.13333333333333333, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x*nu_y^2*nu_z + 4/15*nu_x*nu_y^2*nu_z^2`
const W136: Factor = factor(
    weight(&[(-0.5, [1, 2, 1]), (0.26666666666666666, [1, 2, 2])]),
    [0, 0, 0],
    -1,
);
/// `-1/4*nu_x + 1/2*nu_x*nu_y - 1/3*nu_x*nu_y^2 + 1/3*nu_x*nu_z^2 - 1/2*nu_x*nu_y*nu_z^2 + 4/15*nu_x*nu_y^2*nu_z^2`
const W137: Factor = factor(
    weight(
        &[
            (-0.25, [1, 0, 0]),
            (0.3333333333333333, [1, 0, 2]),
            (0.5, [1, 1, 0]),
            (-0.5, [1, 1, 2]),
            (-0.3333333333333333, [1, 2, 0]),
            (0.26666666666666666, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/4*nu_x*nu_z + 4/3*nu_x*nu_y*nu_z/pi + 1/6*nu_x*nu_z^2 - 1/4*nu_x*nu_y^2*nu_z - 1/4*nu_x*nu_y*nu_z^2 + 2/15*nu_x*nu_y^2*nu_z^2`
const W138: Factor = factor(
    weight(
        &[
            (-0.25, [1, 0, 1]),
            (0.16666666666666666, [1, 0, 2]),
            (0.4244131815783876, [1, 1, 1]),
            (-0.25, [1, 1, 2]),
            (-0.25, [1, 2, 1]),
            (0.13333333333333333, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/6*nu_x*nu_y^2 + 1/4*nu_x*nu_y^2*nu_z - 2/15*nu_x*nu_y^2*nu_z^2`
const W139: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [1, 2, 0]),
            (0.25, [1, 2, 1]),
            (-0.13333333333333333, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/6*nu_x*nu_z^2 + 1/4*nu_x*nu_y*nu_z^2 - 2/15*nu_x*nu_y^2*nu_z^2`
const W140: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [1, 0, 2]),
            (0.25, [1, 1, 2]),
            (-0.13333333333333333, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/16*nu_x + 1/8*nu_x*nu_y + 1/8*nu_x*nu_z - 1/12*nu_x*nu_y^2 - 2/3*nu_x*nu_y*nu_z/pi - 1/12*nu_x*nu_z^2 + 1/8*nu_x*nu_y^2*nu_z + 1/8*nu_x*nu_y*nu_z^2 - 1/15*nu_x*nu_y^2*nu_z^2`
const W141: Factor = factor(
    weight(
        &[
            (-0.0625, [1, 0, 0]),
            (0.125, [1, 0, 1]),
            (-0.08333333333333333, [1, 0, 2]),
            (0.125, [1, 1, 0]),
            (-0.2122065907891938, [1, 1, 1]),
            (0.125, [1, 1, 2]),
            (-0.08333333333333333, [1, 2, 0]),
            (0.125, [1, 2, 1]),
            (-0.06666666666666667, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-27/4*nu_x + 27/4*nu_x^2 + 9*nu_x*nu_y^2 + 9*nu_x*nu_z^2 - 27/4*nu_x^2*nu_y^2 - 27/4*nu_x^2*nu_z^2 - 36/5*nu_x*nu_y^2*nu_z^2 + 9/2*nu_x^2*nu_y^2*nu_z^2`
const W142: Factor = factor(
    weight(
        &[
            (-6.75, [1, 0, 0]),
            (9.0, [1, 0, 2]),
            (9.0, [1, 2, 0]),
            (-7.2, [1, 2, 2]),
            (6.75, [2, 0, 0]),
            (-6.75, [2, 0, 2]),
            (-6.75, [2, 2, 0]),
            (4.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `3/2*nu_x^2 - nu_x^3 - nu_x^2*nu_y^2 - nu_x^2*nu_z^2 + 5/8*nu_x^3*nu_y^2 + 5/8*nu_x^3*nu_z^2 + 3/5*nu_x^2*nu_y^2*nu_z^2 - 17/48*nu_x^3*nu_y^2*nu_z^2`
const W143: Factor = factor(
    weight(
        &[
            (1.5, [2, 0, 0]),
            (-1.0, [2, 0, 2]),
            (-1.0, [2, 2, 0]),
            (0.6, [2, 2, 2]),
            (-1.0, [3, 0, 0]),
            (0.625, [3, 0, 2]),
            (0.625, [3, 2, 0]),
            (-0.3541666666666667, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `27/4*nu_x - 27/4*nu_x^2 - 9/2*nu_x*nu_y^2 - 9/2*nu_x*nu_z^2 + 9/2*nu_x^2*nu_y^2 + 9/2*nu_x^2*nu_z^2 + 27/10*nu_x*nu_y^2*nu_z^2 - 12/5*nu_x^2*nu_y^2*nu_z^2`
const W144: Factor = factor(
    weight(
        &[
            (6.75, [1, 0, 0]),
            (-4.5, [1, 0, 2]),
            (-4.5, [1, 2, 0]),
            (2.7, [1, 2, 2]),
            (-6.75, [2, 0, 0]),
            (4.5, [2, 0, 2]),
            (4.5, [2, 2, 0]),
            (-2.4, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 2/3*nu_x*nu_y^2 - 2*nu_x*nu_z^2 + 1/2*nu_x^2*nu_y^2 + 3/2*nu_x^2*nu_z^2 + 8/5*nu_x*nu_y^2*nu_z^2 - nu_x^2*nu_y^2*nu_z^2`
const W145: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-2.0, [1, 0, 2]),
            (-0.6666666666666666, [1, 2, 0]),
            (1.6, [1, 2, 2]),
            (-0.5, [2, 0, 0]),
            (1.5, [2, 0, 2]),
            (0.5, [2, 2, 0]),
            (-1.0, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/9*nu_x^2 + 2/27*nu_x^3 + 2/27*nu_x^2*nu_y^2 + 2/9*nu_x^2*nu_z^2 - 5/108*nu_x^3*nu_y^2 - 5/36*nu_x^3*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2 + 17/216*nu_x^3*nu_y^2*nu_z^2`
const W146: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [2, 0, 0]),
            (0.2222222222222222, [2, 0, 2]),
            (0.07407407407407407, [2, 2, 0]),
            (-0.13333333333333333, [2, 2, 2]),
            (0.07407407407407407, [3, 0, 0]),
            (-0.1388888888888889, [3, 0, 2]),
            (-0.046296296296296294, [3, 2, 0]),
            (0.0787037037037037, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + 1/3*nu_x*nu_y^2 + nu_x*nu_z^2 - 1/3*nu_x^2*nu_y^2 - nu_x^2*nu_z^2 - 3/5*nu_x*nu_y^2*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W147: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (1.0, [1, 0, 2]),
            (0.3333333333333333, [1, 2, 0]),
            (-0.6, [1, 2, 2]),
            (0.5, [2, 0, 0]),
            (-1.0, [2, 0, 2]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 2*nu_x*nu_y^2 - 2/3*nu_x*nu_z^2 + 3/2*nu_x^2*nu_y^2 + 1/2*nu_x^2*nu_z^2 + 8/5*nu_x*nu_y^2*nu_z^2 - nu_x^2*nu_y^2*nu_z^2`
const W148: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-0.6666666666666666, [1, 0, 2]),
            (-2.0, [1, 2, 0]),
            (1.6, [1, 2, 2]),
            (-0.5, [2, 0, 0]),
            (0.5, [2, 0, 2]),
            (1.5, [2, 2, 0]),
            (-1.0, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/9*nu_x^2 + 2/27*nu_x^3 + 2/9*nu_x^2*nu_y^2 + 2/27*nu_x^2*nu_z^2 - 5/36*nu_x^3*nu_y^2 - 5/108*nu_x^3*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2 + 17/216*nu_x^3*nu_y^2*nu_z^2`
const W149: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [2, 0, 0]),
            (0.07407407407407407, [2, 0, 2]),
            (0.2222222222222222, [2, 2, 0]),
            (-0.13333333333333333, [2, 2, 2]),
            (0.07407407407407407, [3, 0, 0]),
            (-0.046296296296296294, [3, 0, 2]),
            (-0.1388888888888889, [3, 2, 0]),
            (0.0787037037037037, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + nu_x*nu_y^2 + 1/3*nu_x*nu_z^2 - nu_x^2*nu_y^2 - 1/3*nu_x^2*nu_z^2 - 3/5*nu_x*nu_y^2*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W150: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (0.3333333333333333, [1, 0, 2]),
            (1.0, [1, 2, 0]),
            (-0.6, [1, 2, 2]),
            (0.5, [2, 0, 0]),
            (-0.3333333333333333, [2, 0, 2]),
            (-1.0, [2, 2, 0]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x - 1/8*nu_x^2 - 1/6*nu_x*nu_y^2 - 1/6*nu_x*nu_z^2 + 1/8*nu_x^2*nu_y^2 + 1/8*nu_x^2*nu_z^2 - 2/5*nu_x*nu_y^2*nu_z^2 + 1/4*nu_x^2*nu_y^2*nu_z^2`
const W151: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.16666666666666666, [1, 0, 2]),
            (-0.16666666666666666, [1, 2, 0]),
            (-0.4, [1, 2, 2]),
            (-0.125, [2, 0, 0]),
            (0.125, [2, 0, 2]),
            (0.125, [2, 2, 0]),
            (0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/36*nu_x^2 + 1/54*nu_x^3 + 1/54*nu_x^2*nu_y^2 + 1/54*nu_x^2*nu_z^2 - 5/432*nu_x^3*nu_y^2 - 5/432*nu_x^3*nu_z^2 + 1/30*nu_x^2*nu_y^2*nu_z^2 - 17/864*nu_x^3*nu_y^2*nu_z^2`
const W152: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [2, 0, 0]),
            (0.018518518518518517, [2, 0, 2]),
            (0.018518518518518517, [2, 2, 0]),
            (0.03333333333333333, [2, 2, 2]),
            (0.018518518518518517, [3, 0, 0]),
            (-0.011574074074074073, [3, 0, 2]),
            (-0.011574074074074073, [3, 2, 0]),
            (-0.019675925925925927, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_x + 1/8*nu_x^2 + 1/12*nu_x*nu_y^2 + 1/12*nu_x*nu_z^2 - 1/12*nu_x^2*nu_y^2 - 1/12*nu_x^2*nu_z^2 + 3/20*nu_x*nu_y^2*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2`
const W153: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.08333333333333333, [1, 0, 2]),
            (0.08333333333333333, [1, 2, 0]),
            (0.15, [1, 2, 2]),
            (0.125, [2, 0, 0]),
            (-0.08333333333333333, [2, 0, 2]),
            (-0.08333333333333333, [2, 2, 0]),
            (-0.13333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4 + 1/2*nu_x + nu_y^2 + nu_z^2 - nu_x*nu_y^2 - nu_x*nu_z^2 - 4/3*nu_y^2*nu_z^2 + nu_x*nu_y^2*nu_z^2`
const W154: Factor = factor(
    weight(
        &[
            (-0.25, [0, 0, 0]),
            (1.0, [0, 0, 2]),
            (1.0, [0, 2, 0]),
            (-1.3333333333333333, [0, 2, 2]),
            (0.5, [1, 0, 0]),
            (-1.0, [1, 0, 2]),
            (-1.0, [1, 2, 0]),
            (1.0, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/9*nu_x - 1/9*nu_x^2 - 4/27*nu_x*nu_y^2 - 4/27*nu_x*nu_z^2 + 1/9*nu_x^2*nu_y^2 + 1/9*nu_x^2*nu_z^2 + 10/81*nu_x*nu_y^2*nu_z^2 - 1/12*nu_x^2*nu_y^2*nu_z^2`
const W155: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [1, 0, 0]),
            (-0.14814814814814814, [1, 0, 2]),
            (-0.14814814814814814, [1, 2, 0]),
            (0.12345679012345678, [1, 2, 2]),
            (-0.1111111111111111, [2, 0, 0]),
            (0.1111111111111111, [2, 0, 2]),
            (0.1111111111111111, [2, 2, 0]),
            (-0.08333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_z^2 + 1/2*nu_x*nu_z^2 + 2/3*nu_y^2*nu_z^2 - 1/2*nu_x*nu_y^2*nu_z^2`
const W156: Factor = factor(
    weight(
        &[
            (-0.5, [0, 0, 2]),
            (0.6666666666666666, [0, 2, 2]),
            (0.5, [1, 0, 2]),
            (-0.5, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/27*nu_x*nu_z^2 - 1/18*nu_x^2*nu_z^2 - 5/81*nu_x*nu_y^2*nu_z^2 + 1/24*nu_x^2*nu_y^2*nu_z^2`
const W157: Factor = factor(
    weight(
        &[
            (0.07407407407407407, [1, 0, 2]),
            (-0.06172839506172839, [1, 2, 2]),
            (-0.05555555555555555, [2, 0, 2]),
            (0.041666666666666664, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_y^2 + 1/2*nu_x*nu_y^2 + 2/3*nu_y^2*nu_z^2 - 1/2*nu_x*nu_y^2*nu_z^2`
const W158: Factor = factor(
    weight(
        &[
            (-0.5, [0, 2, 0]),
            (0.6666666666666666, [0, 2, 2]),
            (0.5, [1, 2, 0]),
            (-0.5, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/27*nu_x*nu_y^2 - 1/18*nu_x^2*nu_y^2 - 5/81*nu_x*nu_y^2*nu_z^2 + 1/24*nu_x^2*nu_y^2*nu_z^2`
const W159: Factor = factor(
    weight(
        &[
            (0.07407407407407407, [1, 2, 0]),
            (-0.06172839506172839, [1, 2, 2]),
            (-0.05555555555555555, [2, 2, 0]),
            (0.041666666666666664, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/3*nu_y^2*nu_z^2 + 1/4*nu_x*nu_y^2*nu_z^2`
const W160: Factor = factor(
    weight(&[(-0.3333333333333333, [0, 2, 2]), (0.25, [1, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `5/162*nu_x*nu_y^2*nu_z^2 - 1/48*nu_x^2*nu_y^2*nu_z^2`
const W161: Factor = factor(
    weight(&[(0.030864197530864196, [1, 2, 2]), (-0.020833333333333332, [2, 2, 2])]),
    [0, 0, 0],
    -1,
);
/// `-3/2*nu_x^2 + nu_x^3 + 1/2*nu_x^2*nu_y^2 + 1/2*nu_x^2*nu_z^2 - 5/12*nu_x^3*nu_y^2 - 5/12*nu_x^3*nu_z^2 - 9/40*nu_x^2*nu_y^2*nu_z^2 + 17/90*nu_x^3*nu_y^2*nu_z^2`
const W162: Factor = factor(
    weight(
        &[
            (-1.5, [2, 0, 0]),
            (0.5, [2, 0, 2]),
            (0.5, [2, 2, 0]),
            (-0.225, [2, 2, 2]),
            (1.0, [3, 0, 0]),
            (-0.4166666666666667, [3, 0, 2]),
            (-0.4166666666666667, [3, 2, 0]),
            (0.18888888888888888, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-27/4*nu_x*nu_z + 18*nu_x^2*nu_z/pi + 9/2*nu_x*nu_z^2 - 27/8*nu_x^2*nu_z^2 + 27/4*nu_x*nu_y^2*nu_z - 72/5*nu_x^2*nu_y^2*nu_z/pi - 18/5*nu_x*nu_y^2*nu_z^2 + 9/4*nu_x^2*nu_y^2*nu_z^2`
const W163: Factor = factor(
    weight(
        &[
            (-6.75, [1, 0, 1]),
            (4.5, [1, 0, 2]),
            (6.75, [1, 2, 1]),
            (-3.6, [1, 2, 2]),
            (5.729577951308232, [2, 0, 1]),
            (-3.375, [2, 0, 2]),
            (-4.583662361046586, [2, 2, 1]),
            (2.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `nu_x*nu_z - 2/3*nu_x^2*nu_z - 2/3*nu_x*nu_y^2*nu_z + 2/5*nu_x^2*nu_y^2*nu_z`
const W164: Factor = factor(
    weight(
        &[
            (1.0, [1, 0, 1]),
            (-0.6666666666666666, [1, 2, 1]),
            (-0.6666666666666666, [2, 0, 1]),
            (0.4, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 1/2*nu_x*nu_z + 4/3*nu_x^2*nu_z/pi - 2/3*nu_x*nu_y^2 + 1/2*nu_x^2*nu_y^2 + 1/2*nu_x*nu_y^2*nu_z - 16/15*nu_x^2*nu_y^2*nu_z/pi`
const W165: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-0.5, [1, 0, 1]),
            (-0.6666666666666666, [1, 2, 0]),
            (0.5, [1, 2, 1]),
            (-0.5, [2, 0, 0]),
            (0.4244131815783876, [2, 0, 1]),
            (0.5, [2, 2, 0]),
            (-0.33953054526271004, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/9*nu_x^2 - 2/27*nu_x^3 - 1/27*nu_x^2*nu_y^2 - 1/9*nu_x^2*nu_z^2 + 5/162*nu_x^3*nu_y^2 + 5/54*nu_x^3*nu_z^2 + 1/20*nu_x^2*nu_y^2*nu_z^2 - 17/405*nu_x^3*nu_y^2*nu_z^2`
const W166: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [2, 0, 0]),
            (-0.1111111111111111, [2, 0, 2]),
            (-0.037037037037037035, [2, 2, 0]),
            (0.05, [2, 2, 2]),
            (-0.07407407407407407, [3, 0, 0]),
            (0.09259259259259259, [3, 0, 2]),
            (0.030864197530864196, [3, 2, 0]),
            (-0.04197530864197531, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + 3/2*nu_x*nu_z - 4*nu_x^2*nu_z/pi + 2/3*nu_x*nu_y^2 - nu_x*nu_z^2 - 1/2*nu_x^2*nu_y^2 + 3/4*nu_x^2*nu_z^2 - 3/2*nu_x*nu_y^2*nu_z + 16/5*nu_x^2*nu_y^2*nu_z/pi + 4/5*nu_x*nu_y^2*nu_z^2 - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W167: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (1.5, [1, 0, 1]),
            (-1.0, [1, 0, 2]),
            (0.6666666666666666, [1, 2, 0]),
            (-1.5, [1, 2, 1]),
            (0.8, [1, 2, 2]),
            (0.5, [2, 0, 0]),
            (-1.2732395447351628, [2, 0, 1]),
            (0.75, [2, 0, 2]),
            (-0.5, [2, 2, 0]),
            (1.0185916357881302, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/3*nu_x*nu_y^2*nu_z - 1/5*nu_x^2*nu_y^2*nu_z`
const W168: Factor = factor(
    weight(&[(0.3333333333333333, [1, 2, 1]), (-0.2, [2, 2, 1])]),
    [0, 0, 0],
    0,
);
/// `1/3*nu_x*nu_y^2 - 1/4*nu_x^2*nu_y^2 - 1/4*nu_x*nu_y^2*nu_z + 8/15*nu_x^2*nu_y^2*nu_z/pi`
const W169: Factor = factor(
    weight(
        &[
            (0.3333333333333333, [1, 2, 0]),
            (-0.25, [1, 2, 1]),
            (-0.25, [2, 2, 0]),
            (0.16976527263135502, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/9*nu_x^2 - 2/27*nu_x^3 - 1/9*nu_x^2*nu_y^2 - 1/27*nu_x^2*nu_z^2 + 5/54*nu_x^3*nu_y^2 + 5/162*nu_x^3*nu_z^2 + 1/20*nu_x^2*nu_y^2*nu_z^2 - 17/405*nu_x^3*nu_y^2*nu_z^2`
const W170: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [2, 0, 0]),
            (-0.037037037037037035, [2, 0, 2]),
            (-0.1111111111111111, [2, 2, 0]),
            (0.05, [2, 2, 2]),
            (-0.07407407407407407, [3, 0, 0]),
            (0.030864197530864196, [3, 0, 2]),
            (0.09259259259259259, [3, 2, 0]),
            (-0.04197530864197531, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_x*nu_z - 4/3*nu_x^2*nu_z/pi - 1/3*nu_x*nu_z^2 + 1/4*nu_x^2*nu_z^2 - 3/2*nu_x*nu_y^2*nu_z + 16/5*nu_x^2*nu_y^2*nu_z/pi + 4/5*nu_x*nu_y^2*nu_z^2 - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W171: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 1]),
            (-0.3333333333333333, [1, 0, 2]),
            (-1.5, [1, 2, 1]),
            (0.8, [1, 2, 2]),
            (-0.4244131815783876, [2, 0, 1]),
            (0.25, [2, 0, 2]),
            (1.0185916357881302, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/4*nu_z - 1/4*nu_x*nu_z - 1/3*nu_y^2*nu_z + 1/4*nu_x*nu_y^2*nu_z`
const W172: Factor = factor(
    weight(
        &[
            (0.25, [0, 0, 1]),
            (-0.3333333333333333, [0, 2, 1]),
            (-0.25, [1, 0, 1]),
            (0.25, [1, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/16 - 1/8*nu_x - 1/8*nu_z + 1/2*nu_x*nu_z/pi - 1/4*nu_y^2 + 1/4*nu_x*nu_y^2 + 1/4*nu_y^2*nu_z - 2/3*nu_x*nu_y^2*nu_z/pi`
const W173: Factor = factor(
    weight(
        &[
            (0.0625, [0, 0, 0]),
            (-0.125, [0, 0, 1]),
            (-0.25, [0, 2, 0]),
            (0.25, [0, 2, 1]),
            (-0.125, [1, 0, 0]),
            (0.15915494309189535, [1, 0, 1]),
            (0.25, [1, 2, 0]),
            (-0.2122065907891938, [1, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_x^2 - 1/54*nu_x^3 - 1/108*nu_x^2*nu_y^2 - 1/108*nu_x^2*nu_z^2 + 5/648*nu_x^3*nu_y^2 + 5/648*nu_x^3*nu_z^2 - 1/80*nu_x^2*nu_y^2*nu_z^2 + 17/1620*nu_x^3*nu_y^2*nu_z^2`
const W174: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [2, 0, 0]),
            (-0.009259259259259259, [2, 0, 2]),
            (-0.009259259259259259, [2, 2, 0]),
            (-0.0125, [2, 2, 2]),
            (-0.018518518518518517, [3, 0, 0]),
            (0.007716049382716049, [3, 0, 2]),
            (0.007716049382716049, [3, 2, 0]),
            (0.010493827160493827, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/8*nu_x*nu_z - 1/3*nu_x^2*nu_z/pi - 1/3*nu_x*nu_y^2 - 1/12*nu_x*nu_z^2 + 1/4*nu_x^2*nu_y^2 + 1/16*nu_x^2*nu_z^2 + 3/8*nu_x*nu_y^2*nu_z - 4/5*nu_x^2*nu_y^2*nu_z/pi - 1/5*nu_x*nu_y^2*nu_z^2 + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W175: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 1]),
            (-0.08333333333333333, [1, 0, 2]),
            (-0.3333333333333333, [1, 2, 0]),
            (0.375, [1, 2, 1]),
            (-0.2, [1, 2, 2]),
            (-0.1061032953945969, [2, 0, 1]),
            (0.0625, [2, 0, 2]),
            (0.25, [2, 2, 0]),
            (-0.25464790894703254, [2, 2, 1]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/6*nu_y^2*nu_z - 1/8*nu_x*nu_y^2*nu_z`
const W176: Factor = factor(
    weight(&[(0.16666666666666666, [0, 2, 1]), (-0.125, [1, 2, 1])]),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_y^2 - 1/8*nu_x*nu_y^2 - 1/8*nu_y^2*nu_z + 1/3*nu_x*nu_y^2*nu_z/pi`
const W177: Factor = factor(
    weight(
        &[
            (0.125, [0, 2, 0]),
            (-0.125, [0, 2, 1]),
            (-0.125, [1, 2, 0]),
            (0.1061032953945969, [1, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_z + 2*nu_x*nu_z/pi + 1/2*nu_z^2 - 1/2*nu_x*nu_z^2 + nu_y^2*nu_z - 8/3*nu_x*nu_y^2*nu_z/pi - 2/3*nu_y^2*nu_z^2 + 1/2*nu_x*nu_y^2*nu_z^2`
const W178: Factor = factor(
    weight(
        &[
            (-0.5, [0, 0, 1]),
            (0.5, [0, 0, 2]),
            (1.0, [0, 2, 1]),
            (-0.6666666666666666, [0, 2, 2]),
            (0.6366197723675814, [1, 0, 1]),
            (-0.5, [1, 0, 2]),
            (-0.8488263631567752, [1, 2, 1]),
            (0.5, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/16 + 1/8*nu_x + 1/4*nu_z - nu_x*nu_z/pi + 1/4*nu_y^2 - 1/4*nu_z^2 - 1/4*nu_x*nu_y^2 + 1/4*nu_x*nu_z^2 - 1/2*nu_y^2*nu_z + 4/3*nu_x*nu_y^2*nu_z/pi + 1/3*nu_y^2*nu_z^2 - 1/4*nu_x*nu_y^2*nu_z^2`
const W179: Factor = factor(
    weight(
        &[
            (-0.0625, [0, 0, 0]),
            (0.25, [0, 0, 1]),
            (-0.25, [0, 0, 2]),
            (0.25, [0, 2, 0]),
            (-0.5, [0, 2, 1]),
            (0.3333333333333333, [0, 2, 2]),
            (0.125, [1, 0, 0]),
            (-0.3183098861837907, [1, 0, 1]),
            (0.25, [1, 0, 2]),
            (-0.25, [1, 2, 0]),
            (0.4244131815783876, [1, 2, 1]),
            (-0.25, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y^2*nu_z + 4/3*nu_x*nu_y^2*nu_z/pi + 1/3*nu_y^2*nu_z^2 - 1/4*nu_x*nu_y^2*nu_z^2`
const W180: Factor = factor(
    weight(
        &[
            (-0.5, [0, 2, 1]),
            (0.3333333333333333, [0, 2, 2]),
            (0.4244131815783876, [1, 2, 1]),
            (-0.25, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_y^2 + 1/8*nu_x*nu_y^2 + 1/4*nu_y^2*nu_z - 2/3*nu_x*nu_y^2*nu_z/pi - 1/6*nu_y^2*nu_z^2 + 1/8*nu_x*nu_y^2*nu_z^2`
const W181: Factor = factor(
    weight(
        &[
            (-0.125, [0, 2, 0]),
            (0.25, [0, 2, 1]),
            (-0.16666666666666666, [0, 2, 2]),
            (0.125, [1, 2, 0]),
            (-0.2122065907891938, [1, 2, 1]),
            (0.125, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x^2*nu_z - 1/2*nu_x^3*nu_z/pi - 1/8*nu_x^2*nu_z^2 + 5/64*nu_x^3*nu_z^2 - 5/32*nu_x^2*nu_y^2*nu_z + 3/10*nu_x^3*nu_y^2*nu_z/pi + 3/40*nu_x^2*nu_y^2*nu_z^2 - 17/384*nu_x^3*nu_y^2*nu_z^2`
const W182: Factor = factor(
    weight(
        &[
            (0.25, [2, 0, 1]),
            (-0.125, [2, 0, 2]),
            (-0.15625, [2, 2, 1]),
            (0.075, [2, 2, 2]),
            (-0.15915494309189535, [3, 0, 1]),
            (0.078125, [3, 0, 2]),
            (0.0954929658551372, [3, 2, 1]),
            (-0.044270833333333336, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `27/2*nu_x*nu_z/pi - 9/2*nu_x^2*nu_z - 9/4*nu_x*nu_z^2 + 9/4*nu_x^2*nu_z^2 - 9*nu_x*nu_y^2*nu_z/pi + 27/10*nu_x^2*nu_y^2*nu_z + 27/20*nu_x*nu_y^2*nu_z^2 - 6/5*nu_x^2*nu_y^2*nu_z^2`
const W183: Factor = factor(
    weight(
        &[
            (4.297183463481174, [1, 0, 1]),
            (-2.25, [1, 0, 2]),
            (-2.864788975654116, [1, 2, 1]),
            (1.35, [1, 2, 2]),
            (-4.5, [2, 0, 1]),
            (2.25, [2, 0, 2]),
            (2.7, [2, 2, 1]),
            (-1.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x^2*nu_z/pi + 1/8*nu_x^3*nu_z + 1/16*nu_x^2*nu_z^2 - 5/96*nu_x^3*nu_z^2 + 5/24*nu_x^2*nu_y^2*nu_z/pi - 9/160*nu_x^3*nu_y^2*nu_z - 9/320*nu_x^2*nu_y^2*nu_z^2 + 17/720*nu_x^3*nu_y^2*nu_z^2`
const W184: Factor = factor(
    weight(
        &[
            (-0.15915494309189535, [2, 0, 1]),
            (0.0625, [2, 0, 2]),
            (0.06631455962162305, [2, 2, 1]),
            (-0.028125, [2, 2, 2]),
            (0.125, [3, 0, 1]),
            (-0.052083333333333336, [3, 0, 2]),
            (-0.05625, [3, 2, 1]),
            (0.02361111111111111, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/36*nu_x^2 + 1/54*nu_x^3 + 1/54*nu_x^2*nu_z - 1/27*nu_x^3*nu_z/pi + 1/54*nu_x^2*nu_y^2 - 5/432*nu_x^3*nu_y^2 - 5/432*nu_x^2*nu_y^2*nu_z + 1/45*nu_x^3*nu_y^2*nu_z/pi`
const W185: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [2, 0, 0]),
            (0.018518518518518517, [2, 0, 1]),
            (0.018518518518518517, [2, 2, 0]),
            (-0.011574074074074073, [2, 2, 1]),
            (0.018518518518518517, [3, 0, 0]),
            (-0.011789255043844099, [3, 0, 1]),
            (-0.011574074074074073, [3, 2, 0]),
            (0.007073553026306459, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + nu_x*nu_z/pi - 1/3*nu_x^2*nu_z + 1/3*nu_x*nu_y^2 - 1/3*nu_x^2*nu_y^2 - 2/3*nu_x*nu_y^2*nu_z/pi + 1/5*nu_x^2*nu_y^2*nu_z`
const W186: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (0.3183098861837907, [1, 0, 1]),
            (0.3333333333333333, [1, 2, 0]),
            (-0.2122065907891938, [1, 2, 1]),
            (0.5, [2, 0, 0]),
            (-0.3333333333333333, [2, 0, 1]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.2, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_x^2 - 1/54*nu_x^3 - 1/27*nu_x^2*nu_z/pi + 1/108*nu_x^3*nu_z - 1/108*nu_x^2*nu_y^2 + 5/648*nu_x^3*nu_y^2 + 5/324*nu_x^2*nu_y^2*nu_z/pi - 1/240*nu_x^3*nu_y^2*nu_z`
const W187: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [2, 0, 0]),
            (-0.011789255043844099, [2, 0, 1]),
            (-0.009259259259259259, [2, 2, 0]),
            (0.004912189601601708, [2, 2, 1]),
            (-0.018518518518518517, [3, 0, 0]),
            (0.009259259259259259, [3, 0, 1]),
            (0.007716049382716049, [3, 2, 0]),
            (-0.004166666666666667, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/36*nu_x^2 - 1/54*nu_x^3 - 1/18*nu_x^2*nu_z + 1/9*nu_x^3*nu_z/pi - 1/54*nu_x^2*nu_y^2 + 1/36*nu_x^2*nu_z^2 + 5/432*nu_x^3*nu_y^2 - 5/288*nu_x^3*nu_z^2 + 5/144*nu_x^2*nu_y^2*nu_z - 1/15*nu_x^3*nu_y^2*nu_z/pi - 1/60*nu_x^2*nu_y^2*nu_z^2 + 17/1728*nu_x^3*nu_y^2*nu_z^2`
const W188: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [2, 0, 0]),
            (-0.05555555555555555, [2, 0, 1]),
            (0.027777777777777776, [2, 0, 2]),
            (-0.018518518518518517, [2, 2, 0]),
            (0.034722222222222224, [2, 2, 1]),
            (-0.016666666666666666, [2, 2, 2]),
            (-0.018518518518518517, [3, 0, 0]),
            (0.035367765131532294, [3, 0, 1]),
            (-0.017361111111111112, [3, 0, 2]),
            (0.011574074074074073, [3, 2, 0]),
            (-0.021220659078919377, [3, 2, 1]),
            (0.009837962962962963, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 3*nu_x*nu_z/pi + nu_x^2*nu_z - 1/3*nu_x*nu_y^2 + 1/2*nu_x*nu_z^2 + 1/3*nu_x^2*nu_y^2 - 1/2*nu_x^2*nu_z^2 + 2*nu_x*nu_y^2*nu_z/pi - 3/5*nu_x^2*nu_y^2*nu_z - 3/10*nu_x*nu_y^2*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W189: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-0.954929658551372, [1, 0, 1]),
            (0.5, [1, 0, 2]),
            (-0.3333333333333333, [1, 2, 0]),
            (0.6366197723675814, [1, 2, 1]),
            (-0.3, [1, 2, 2]),
            (-0.5, [2, 0, 0]),
            (1.0, [2, 0, 1]),
            (-0.5, [2, 0, 2]),
            (0.3333333333333333, [2, 2, 0]),
            (-0.6, [2, 2, 1]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_x^2 + 1/54*nu_x^3 + 1/9*nu_x^2*nu_z/pi - 1/36*nu_x^3*nu_z + 1/108*nu_x^2*nu_y^2 - 1/72*nu_x^2*nu_z^2 - 5/648*nu_x^3*nu_y^2 + 5/432*nu_x^3*nu_z^2 - 5/108*nu_x^2*nu_y^2*nu_z/pi + 1/80*nu_x^3*nu_y^2*nu_z + 1/160*nu_x^2*nu_y^2*nu_z^2 - 17/3240*nu_x^3*nu_y^2*nu_z^2`
const W190: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [2, 0, 0]),
            (0.035367765131532294, [2, 0, 1]),
            (-0.013888888888888888, [2, 0, 2]),
            (0.009259259259259259, [2, 2, 0]),
            (-0.014736568804805124, [2, 2, 1]),
            (0.00625, [2, 2, 2]),
            (0.018518518518518517, [3, 0, 0]),
            (-0.027777777777777776, [3, 0, 1]),
            (0.011574074074074073, [3, 0, 2]),
            (-0.007716049382716049, [3, 2, 0]),
            (0.0125, [3, 2, 1]),
            (-0.005246913580246914, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/108*nu_x^2*nu_y^2 + 5/864*nu_x^3*nu_y^2 + 5/864*nu_x^2*nu_y^2*nu_z - 1/90*nu_x^3*nu_y^2*nu_z/pi`
const W191: Factor = factor(
    weight(
        &[
            (-0.009259259259259259, [2, 2, 0]),
            (0.005787037037037037, [2, 2, 1]),
            (0.005787037037037037, [3, 2, 0]),
            (-0.0035367765131532297, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/6*nu_x*nu_y^2 + 1/6*nu_x^2*nu_y^2 + 1/3*nu_x*nu_y^2*nu_z/pi - 1/10*nu_x^2*nu_y^2*nu_z`
const W192: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [1, 2, 0]),
            (0.1061032953945969, [1, 2, 1]),
            (0.16666666666666666, [2, 2, 0]),
            (-0.1, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_x^2*nu_y^2 - 5/1296*nu_x^3*nu_y^2 - 5/648*nu_x^2*nu_y^2*nu_z/pi + 1/480*nu_x^3*nu_y^2*nu_z`
const W193: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [2, 2, 0]),
            (-0.002456094800800854, [2, 2, 1]),
            (-0.0038580246913580245, [3, 2, 0]),
            (0.0020833333333333333, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/54*nu_x^2*nu_z + 1/27*nu_x^3*nu_z/pi + 1/108*nu_x^2*nu_z^2 - 5/864*nu_x^3*nu_z^2 + 5/144*nu_x^2*nu_y^2*nu_z - 1/15*nu_x^3*nu_y^2*nu_z/pi - 1/60*nu_x^2*nu_y^2*nu_z^2 + 17/1728*nu_x^3*nu_y^2*nu_z^2`
const W194: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [2, 0, 1]),
            (0.009259259259259259, [2, 0, 2]),
            (0.034722222222222224, [2, 2, 1]),
            (-0.016666666666666666, [2, 2, 2]),
            (0.011789255043844099, [3, 0, 1]),
            (-0.005787037037037037, [3, 0, 2]),
            (-0.021220659078919377, [3, 2, 1]),
            (0.009837962962962963, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-nu_x*nu_z/pi + 1/3*nu_x^2*nu_z + 1/6*nu_x*nu_z^2 - 1/6*nu_x^2*nu_z^2 + 2*nu_x*nu_y^2*nu_z/pi - 3/5*nu_x^2*nu_y^2*nu_z - 3/10*nu_x*nu_y^2*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W195: Factor = factor(
    weight(
        &[
            (-0.3183098861837907, [1, 0, 1]),
            (0.16666666666666666, [1, 0, 2]),
            (0.6366197723675814, [1, 2, 1]),
            (-0.3, [1, 2, 2]),
            (0.3333333333333333, [2, 0, 1]),
            (-0.16666666666666666, [2, 0, 2]),
            (-0.6, [2, 2, 1]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/27*nu_x^2*nu_z/pi - 1/108*nu_x^3*nu_z - 1/216*nu_x^2*nu_z^2 + 5/1296*nu_x^3*nu_z^2 - 5/108*nu_x^2*nu_y^2*nu_z/pi + 1/80*nu_x^3*nu_y^2*nu_z + 1/160*nu_x^2*nu_y^2*nu_z^2 - 17/3240*nu_x^3*nu_y^2*nu_z^2`
const W196: Factor = factor(
    weight(
        &[
            (0.011789255043844099, [2, 0, 1]),
            (-0.004629629629629629, [2, 0, 2]),
            (-0.014736568804805124, [2, 2, 1]),
            (0.00625, [2, 2, 2]),
            (-0.009259259259259259, [3, 0, 1]),
            (0.0038580246913580245, [3, 0, 2]),
            (0.0125, [3, 2, 1]),
            (-0.005246913580246914, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/144*nu_x + 1/144*nu_x^2 + 1/144*nu_x*nu_z - 1/54*nu_x^2*nu_z/pi + 1/108*nu_x*nu_y^2 - 1/144*nu_x^2*nu_y^2 - 1/144*nu_x*nu_y^2*nu_z + 5/324*nu_x^2*nu_y^2*nu_z/pi`
const W197: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [1, 0, 0]),
            (0.006944444444444444, [1, 0, 1]),
            (0.009259259259259259, [1, 2, 0]),
            (-0.006944444444444444, [1, 2, 1]),
            (0.006944444444444444, [2, 0, 0]),
            (-0.005894627521922049, [2, 0, 1]),
            (-0.006944444444444444, [2, 2, 0]),
            (0.004912189601601708, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/216*nu_x^2*nu_z + 1/108*nu_x^3*nu_z/pi + 1/108*nu_x^2*nu_y^2 + 1/432*nu_x^2*nu_z^2 - 5/864*nu_x^3*nu_y^2 - 5/3456*nu_x^3*nu_z^2 - 5/576*nu_x^2*nu_y^2*nu_z + 1/60*nu_x^3*nu_y^2*nu_z/pi + 1/240*nu_x^2*nu_y^2*nu_z^2 - 17/6912*nu_x^3*nu_y^2*nu_z^2`
const W198: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [2, 0, 1]),
            (0.0023148148148148147, [2, 0, 2]),
            (0.009259259259259259, [2, 2, 0]),
            (-0.008680555555555556, [2, 2, 1]),
            (0.004166666666666667, [2, 2, 2]),
            (0.0029473137609610247, [3, 0, 1]),
            (-0.0014467592592592592, [3, 0, 2]),
            (-0.005787037037037037, [3, 2, 0]),
            (0.005305164769729844, [3, 2, 1]),
            (-0.002459490740740741, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4*nu_x*nu_z/pi + 1/12*nu_x^2*nu_z + 1/6*nu_x*nu_y^2 + 1/24*nu_x*nu_z^2 - 1/6*nu_x^2*nu_y^2 - 1/24*nu_x^2*nu_z^2 - 1/2*nu_x*nu_y^2*nu_z/pi + 3/20*nu_x^2*nu_y^2*nu_z + 3/40*nu_x*nu_y^2*nu_z^2 - 1/15*nu_x^2*nu_y^2*nu_z^2`
const W199: Factor = factor(
    weight(
        &[
            (-0.07957747154594767, [1, 0, 1]),
            (0.041666666666666664, [1, 0, 2]),
            (0.16666666666666666, [1, 2, 0]),
            (-0.15915494309189535, [1, 2, 1]),
            (0.075, [1, 2, 2]),
            (0.08333333333333333, [2, 0, 1]),
            (-0.041666666666666664, [2, 0, 2]),
            (-0.16666666666666666, [2, 2, 0]),
            (0.15, [2, 2, 1]),
            (-0.06666666666666667, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/108*nu_x^2*nu_z/pi - 1/432*nu_x^3*nu_z - 1/216*nu_x^2*nu_y^2 - 1/864*nu_x^2*nu_z^2 + 5/1296*nu_x^3*nu_y^2 + 5/5184*nu_x^3*nu_z^2 + 5/432*nu_x^2*nu_y^2*nu_z/pi - 1/320*nu_x^3*nu_y^2*nu_z - 1/640*nu_x^2*nu_y^2*nu_z^2 + 17/12960*nu_x^3*nu_y^2*nu_z^2`
const W200: Factor = factor(
    weight(
        &[
            (0.0029473137609610247, [2, 0, 1]),
            (-0.0011574074074074073, [2, 0, 2]),
            (-0.004629629629629629, [2, 2, 0]),
            (0.003684142201201281, [2, 2, 1]),
            (-0.0015625, [2, 2, 2]),
            (-0.0023148148148148147, [3, 0, 1]),
            (0.0009645061728395061, [3, 0, 2]),
            (0.0038580246913580245, [3, 2, 0]),
            (-0.003125, [3, 2, 1]),
            (0.0013117283950617284, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/216*nu_x*nu_y^2 + 1/288*nu_x^2*nu_y^2 + 1/288*nu_x*nu_y^2*nu_z - 5/648*nu_x^2*nu_y^2*nu_z/pi`
const W201: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [1, 2, 0]),
            (0.003472222222222222, [1, 2, 1]),
            (0.003472222222222222, [2, 2, 0]),
            (-0.002456094800800854, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/36*nu_x*nu_z - 2/27*nu_x^2*nu_z/pi - 1/54*nu_x*nu_z^2 + 1/72*nu_x^2*nu_z^2 - 1/36*nu_x*nu_y^2*nu_z + 5/81*nu_x^2*nu_y^2*nu_z/pi + 5/324*nu_x*nu_y^2*nu_z^2 - 1/96*nu_x^2*nu_y^2*nu_z^2`
const W202: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [1, 0, 1]),
            (-0.018518518518518517, [1, 0, 2]),
            (-0.027777777777777776, [1, 2, 1]),
            (0.015432098765432098, [1, 2, 2]),
            (-0.023578510087688197, [2, 0, 1]),
            (0.013888888888888888, [2, 0, 2]),
            (0.01964875840640683, [2, 2, 1]),
            (-0.010416666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/144*nu_x - 1/144*nu_x^2 - 1/72*nu_x*nu_z + 1/27*nu_x^2*nu_z/pi - 1/108*nu_x*nu_y^2 + 1/108*nu_x*nu_z^2 + 1/144*nu_x^2*nu_y^2 - 1/144*nu_x^2*nu_z^2 + 1/72*nu_x*nu_y^2*nu_z - 5/162*nu_x^2*nu_y^2*nu_z/pi - 5/648*nu_x*nu_y^2*nu_z^2 + 1/192*nu_x^2*nu_y^2*nu_z^2`
const W203: Factor = factor(
    weight(
        &[
            (0.006944444444444444, [1, 0, 0]),
            (-0.013888888888888888, [1, 0, 1]),
            (0.009259259259259259, [1, 0, 2]),
            (-0.009259259259259259, [1, 2, 0]),
            (0.013888888888888888, [1, 2, 1]),
            (-0.007716049382716049, [1, 2, 2]),
            (-0.006944444444444444, [2, 0, 0]),
            (0.011789255043844099, [2, 0, 1]),
            (-0.006944444444444444, [2, 0, 2]),
            (0.006944444444444444, [2, 2, 0]),
            (-0.009824379203203415, [2, 2, 1]),
            (0.005208333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/72*nu_x*nu_y^2*nu_z - 5/162*nu_x^2*nu_y^2*nu_z/pi - 5/648*nu_x*nu_y^2*nu_z^2 + 1/192*nu_x^2*nu_y^2*nu_z^2`
const W204: Factor = factor(
    weight(
        &[
            (0.013888888888888888, [1, 2, 1]),
            (-0.007716049382716049, [1, 2, 2]),
            (-0.009824379203203415, [2, 2, 1]),
            (0.005208333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/216*nu_x*nu_y^2 - 1/288*nu_x^2*nu_y^2 - 1/144*nu_x*nu_y^2*nu_z + 5/324*nu_x^2*nu_y^2*nu_z/pi + 5/1296*nu_x*nu_y^2*nu_z^2 - 1/384*nu_x^2*nu_y^2*nu_z^2`
const W205: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [1, 2, 0]),
            (-0.006944444444444444, [1, 2, 1]),
            (0.0038580246913580245, [1, 2, 2]),
            (-0.003472222222222222, [2, 2, 0]),
            (0.004912189601601708, [2, 2, 1]),
            (-0.0026041666666666665, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `27/4*nu_x*nu_z - 9/2*nu_x^2*nu_z - 9/2*nu_x*nu_z^2 + 9*nu_x^2*nu_z^2/pi - 9/2*nu_x*nu_y^2*nu_z + 27/10*nu_x^2*nu_y^2*nu_z + 27/10*nu_x*nu_y^2*nu_z^2 - 24/5*nu_x^2*nu_y^2*nu_z^2/pi`
const W206: Factor = factor(
    weight(
        &[
            (6.75, [1, 0, 1]),
            (-4.5, [1, 0, 2]),
            (-4.5, [1, 2, 1]),
            (2.7, [1, 2, 2]),
            (-4.5, [2, 0, 1]),
            (2.864788975654116, [2, 0, 2]),
            (2.7, [2, 2, 1]),
            (-1.5278874536821951, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4*nu_x*nu_z^2 + 1/8*nu_x^2*nu_z^2 + 1/8*nu_x*nu_z^3 - 5/24*nu_x^2*nu_z^3/pi + 5/48*nu_x*nu_y^2*nu_z^2 - 9/160*nu_x^2*nu_y^2*nu_z^2 - 9/160*nu_x*nu_y^2*nu_z^3 + 17/180*nu_x^2*nu_y^2*nu_z^3/pi`
const W207: Factor = factor(
    weight(
        &[
            (-0.25, [1, 0, 2]),
            (0.125, [1, 0, 3]),
            (0.10416666666666667, [1, 2, 2]),
            (-0.05625, [1, 2, 3]),
            (0.125, [2, 0, 2]),
            (-0.06631455962162305, [2, 0, 3]),
            (-0.05625, [2, 2, 2]),
            (0.03006260036180245, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-27/4*nu_x*nu_y + 18*nu_x^2*nu_y/pi + 9/2*nu_x*nu_y^2 - 27/8*nu_x^2*nu_y^2 + 27/4*nu_x*nu_y*nu_z^2 - 72/5*nu_x^2*nu_y*nu_z^2/pi - 18/5*nu_x*nu_y^2*nu_z^2 + 9/4*nu_x^2*nu_y^2*nu_z^2`
const W208: Factor = factor(
    weight(
        &[
            (-6.75, [1, 1, 0]),
            (6.75, [1, 1, 2]),
            (4.5, [1, 2, 0]),
            (-3.6, [1, 2, 2]),
            (5.729577951308232, [2, 1, 0]),
            (-4.583662361046586, [2, 1, 2]),
            (-3.375, [2, 2, 0]),
            (2.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x + nu_x^2/pi + 1/2*nu_x*nu_z - 1/3*nu_x^2*nu_z + 1/3*nu_x*nu_y^2 - 2/3*nu_x^2*nu_y^2/pi - 1/3*nu_x*nu_y^2*nu_z + 1/5*nu_x^2*nu_y^2*nu_z`
const W209: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (0.5, [1, 0, 1]),
            (0.3333333333333333, [1, 2, 0]),
            (-0.3333333333333333, [1, 2, 1]),
            (0.3183098861837907, [2, 0, 0]),
            (-0.3333333333333333, [2, 0, 1]),
            (-0.2122065907891938, [2, 2, 0]),
            (0.2, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_x*nu_z - 1/27*nu_x^2*nu_z/pi - 1/54*nu_x*nu_z^2 + 1/108*nu_x^2*nu_z^2 - 1/108*nu_x*nu_y^2*nu_z + 5/324*nu_x^2*nu_y^2*nu_z/pi + 5/648*nu_x*nu_y^2*nu_z^2 - 1/240*nu_x^2*nu_y^2*nu_z^2`
const W210: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [1, 0, 1]),
            (-0.018518518518518517, [1, 0, 2]),
            (-0.009259259259259259, [1, 2, 1]),
            (0.007716049382716049, [1, 2, 2]),
            (-0.011789255043844099, [2, 0, 1]),
            (0.009259259259259259, [2, 0, 2]),
            (0.004912189601601708, [2, 2, 1]),
            (-0.004166666666666667, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_x - nu_x^2/pi - 3/2*nu_x*nu_z + nu_x^2*nu_z - 1/3*nu_x*nu_y^2 + nu_x*nu_z^2 + 2/3*nu_x^2*nu_y^2/pi - 2*nu_x^2*nu_z^2/pi + nu_x*nu_y^2*nu_z - 3/5*nu_x^2*nu_y^2*nu_z - 3/5*nu_x*nu_y^2*nu_z^2 + 16/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W211: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-1.5, [1, 0, 1]),
            (1.0, [1, 0, 2]),
            (-0.3333333333333333, [1, 2, 0]),
            (1.0, [1, 2, 1]),
            (-0.6, [1, 2, 2]),
            (-0.3183098861837907, [2, 0, 0]),
            (1.0, [2, 0, 1]),
            (-0.6366197723675814, [2, 0, 2]),
            (0.2122065907891938, [2, 2, 0]),
            (-0.6, [2, 2, 1]),
            (0.33953054526271004, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_x*nu_z + 1/27*nu_x^2*nu_z/pi + 1/18*nu_x*nu_z^2 - 1/36*nu_x^2*nu_z^2 + 1/108*nu_x*nu_y^2*nu_z - 1/36*nu_x*nu_z^3 - 5/324*nu_x^2*nu_y^2*nu_z/pi + 5/108*nu_x^2*nu_z^3/pi - 5/216*nu_x*nu_y^2*nu_z^2 + 1/80*nu_x^2*nu_y^2*nu_z^2 + 1/80*nu_x*nu_y^2*nu_z^3 - 17/810*nu_x^2*nu_y^2*nu_z^3/pi`
const W212: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [1, 0, 1]),
            (0.05555555555555555, [1, 0, 2]),
            (-0.027777777777777776, [1, 0, 3]),
            (0.009259259259259259, [1, 2, 1]),
            (-0.023148148148148147, [1, 2, 2]),
            (0.0125, [1, 2, 3]),
            (0.011789255043844099, [2, 0, 1]),
            (-0.027777777777777776, [2, 0, 2]),
            (0.014736568804805124, [2, 0, 3]),
            (-0.004912189601601708, [2, 2, 1]),
            (0.0125, [2, 2, 2]),
            (-0.006680577858178323, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_x*nu_y - 4/3*nu_x^2*nu_y/pi - 1/3*nu_x*nu_y^2 + 1/4*nu_x^2*nu_y^2 - 3/2*nu_x*nu_y*nu_z^2 + 16/5*nu_x^2*nu_y*nu_z^2/pi + 4/5*nu_x*nu_y^2*nu_z^2 - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W213: Factor = factor(
    weight(
        &[
            (0.5, [1, 1, 0]),
            (-1.5, [1, 1, 2]),
            (-0.3333333333333333, [1, 2, 0]),
            (0.8, [1, 2, 2]),
            (-0.4244131815783876, [2, 1, 0]),
            (1.0185916357881302, [2, 1, 2]),
            (0.25, [2, 2, 0]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/6*nu_x*nu_y^2 + 1/3*nu_x^2*nu_y^2/pi + 1/6*nu_x*nu_y^2*nu_z - 1/10*nu_x^2*nu_y^2*nu_z`
const W214: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [1, 2, 0]),
            (0.16666666666666666, [1, 2, 1]),
            (0.1061032953945969, [2, 2, 0]),
            (-0.1, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_x*nu_y^2*nu_z - 5/648*nu_x^2*nu_y^2*nu_z/pi - 5/1296*nu_x*nu_y^2*nu_z^2 + 1/480*nu_x^2*nu_y^2*nu_z^2`
const W215: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [1, 2, 1]),
            (-0.0038580246913580245, [1, 2, 2]),
            (-0.002456094800800854, [2, 2, 1]),
            (0.0020833333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x*nu_z + 1/3*nu_x^2*nu_z + 1/3*nu_x*nu_z^2 - 2/3*nu_x^2*nu_z^2/pi + nu_x*nu_y^2*nu_z - 3/5*nu_x^2*nu_y^2*nu_z - 3/5*nu_x*nu_y^2*nu_z^2 + 16/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W216: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 1]),
            (0.3333333333333333, [1, 0, 2]),
            (1.0, [1, 2, 1]),
            (-0.6, [1, 2, 2]),
            (0.3333333333333333, [2, 0, 1]),
            (-0.2122065907891938, [2, 0, 2]),
            (-0.6, [2, 2, 1]),
            (0.33953054526271004, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/54*nu_x*nu_z^2 - 1/108*nu_x^2*nu_z^2 - 1/108*nu_x*nu_z^3 + 5/324*nu_x^2*nu_z^3/pi - 5/216*nu_x*nu_y^2*nu_z^2 + 1/80*nu_x^2*nu_y^2*nu_z^2 + 1/80*nu_x*nu_y^2*nu_z^3 - 17/810*nu_x^2*nu_y^2*nu_z^3/pi`
const W217: Factor = factor(
    weight(
        &[
            (0.018518518518518517, [1, 0, 2]),
            (-0.009259259259259259, [1, 0, 3]),
            (-0.023148148148148147, [1, 2, 2]),
            (0.0125, [1, 2, 3]),
            (-0.009259259259259259, [2, 0, 2]),
            (0.004912189601601708, [2, 0, 3]),
            (0.0125, [2, 2, 2]),
            (-0.006680577858178323, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + 3/2*nu_x*nu_y - 4*nu_x^2*nu_y/pi - nu_x*nu_y^2 + 2/3*nu_x*nu_z^2 + 3/4*nu_x^2*nu_y^2 - 1/2*nu_x^2*nu_z^2 - 3/2*nu_x*nu_y*nu_z^2 + 16/5*nu_x^2*nu_y*nu_z^2/pi + 4/5*nu_x*nu_y^2*nu_z^2 - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W218: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (0.6666666666666666, [1, 0, 2]),
            (1.5, [1, 1, 0]),
            (-1.5, [1, 1, 2]),
            (-1.0, [1, 2, 0]),
            (0.8, [1, 2, 2]),
            (0.5, [2, 0, 0]),
            (-0.5, [2, 0, 2]),
            (-1.2732395447351628, [2, 1, 0]),
            (1.0185916357881302, [2, 1, 2]),
            (0.75, [2, 2, 0]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/8*nu_x*nu_z + 1/12*nu_x^2*nu_z + 1/6*nu_x*nu_y^2 + 1/12*nu_x*nu_z^2 - 1/3*nu_x^2*nu_y^2/pi - 1/6*nu_x^2*nu_z^2/pi - 1/4*nu_x*nu_y^2*nu_z + 3/20*nu_x^2*nu_y^2*nu_z + 3/20*nu_x*nu_y^2*nu_z^2 - 4/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W219: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 1]),
            (0.08333333333333333, [1, 0, 2]),
            (0.16666666666666666, [1, 2, 0]),
            (-0.25, [1, 2, 1]),
            (0.15, [1, 2, 2]),
            (0.08333333333333333, [2, 0, 1]),
            (-0.05305164769729845, [2, 0, 2]),
            (-0.1061032953945969, [2, 2, 0]),
            (0.15, [2, 2, 1]),
            (-0.08488263631567751, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_x*nu_z^2 - 1/432*nu_x^2*nu_z^2 - 1/216*nu_x*nu_y^2*nu_z - 1/432*nu_x*nu_z^3 + 5/648*nu_x^2*nu_y^2*nu_z/pi + 5/1296*nu_x^2*nu_z^3/pi + 5/864*nu_x*nu_y^2*nu_z^2 - 1/320*nu_x^2*nu_y^2*nu_z^2 - 1/320*nu_x*nu_y^2*nu_z^3 + 17/3240*nu_x^2*nu_y^2*nu_z^3/pi`
const W220: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [1, 0, 2]),
            (-0.0023148148148148147, [1, 0, 3]),
            (-0.004629629629629629, [1, 2, 1]),
            (0.005787037037037037, [1, 2, 2]),
            (-0.003125, [1, 2, 3]),
            (-0.0023148148148148147, [2, 0, 2]),
            (0.001228047400400427, [2, 0, 3]),
            (0.002456094800800854, [2, 2, 1]),
            (-0.003125, [2, 2, 2]),
            (0.0016701444645445807, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/8*nu_x*nu_y - 1/3*nu_x^2*nu_y/pi - 1/12*nu_x*nu_y^2 - 1/3*nu_x*nu_z^2 + 1/16*nu_x^2*nu_y^2 + 1/4*nu_x^2*nu_z^2 + 3/8*nu_x*nu_y*nu_z^2 - 4/5*nu_x^2*nu_y*nu_z^2/pi - 1/5*nu_x*nu_y^2*nu_z^2 + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W221: Factor = factor(
    weight(
        &[
            (-0.3333333333333333, [1, 0, 2]),
            (0.125, [1, 1, 0]),
            (0.375, [1, 1, 2]),
            (-0.08333333333333333, [1, 2, 0]),
            (-0.2, [1, 2, 2]),
            (0.25, [2, 0, 2]),
            (-0.1061032953945969, [2, 1, 0]),
            (-0.25464790894703254, [2, 1, 2]),
            (0.0625, [2, 2, 0]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_z - 1/2*nu_x*nu_z - 1/2*nu_z^2 + 4/3*nu_x*nu_z^2/pi - 2/3*nu_y^2*nu_z + 1/2*nu_x*nu_y^2*nu_z + 1/2*nu_y^2*nu_z^2 - 16/15*nu_x*nu_y^2*nu_z^2/pi`
const W222: Factor = factor(
    weight(
        &[
            (0.5, [0, 0, 1]),
            (-0.5, [0, 0, 2]),
            (-0.6666666666666666, [0, 2, 1]),
            (0.5, [0, 2, 2]),
            (-0.5, [1, 0, 1]),
            (0.4244131815783876, [1, 0, 2]),
            (0.5, [1, 2, 1]),
            (-0.33953054526271004, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/36*nu_z^2 + 1/54*nu_x*nu_z^2 + 1/54*nu_z^3 - 1/27*nu_x*nu_z^3/pi + 1/54*nu_y^2*nu_z^2 - 5/432*nu_x*nu_y^2*nu_z^2 - 5/432*nu_y^2*nu_z^3 + 1/45*nu_x*nu_y^2*nu_z^3/pi`
const W223: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 0, 2]),
            (0.018518518518518517, [0, 0, 3]),
            (0.018518518518518517, [0, 2, 2]),
            (-0.011574074074074073, [0, 2, 3]),
            (0.018518518518518517, [1, 0, 2]),
            (-0.011789255043844099, [1, 0, 3]),
            (-0.011574074074074073, [1, 2, 2]),
            (0.007073553026306459, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y + 2*nu_x*nu_y/pi + 1/2*nu_y^2 - 1/2*nu_x*nu_y^2 + nu_y*nu_z^2 - 8/3*nu_x*nu_y*nu_z^2/pi - 2/3*nu_y^2*nu_z^2 + 1/2*nu_x*nu_y^2*nu_z^2`
const W224: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 0]),
            (1.0, [0, 1, 2]),
            (0.5, [0, 2, 0]),
            (-0.6666666666666666, [0, 2, 2]),
            (0.6366197723675814, [1, 1, 0]),
            (-0.8488263631567752, [1, 1, 2]),
            (-0.5, [1, 2, 0]),
            (0.5, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_z + 1/8*nu_x*nu_z + 1/4*nu_z^2 - 2/3*nu_x*nu_z^2/pi + 1/6*nu_y^2*nu_z - 1/8*nu_x*nu_y^2*nu_z - 1/4*nu_y^2*nu_z^2 + 8/15*nu_x*nu_y^2*nu_z^2/pi`
const W225: Factor = factor(
    weight(
        &[
            (-0.125, [0, 0, 1]),
            (0.25, [0, 0, 2]),
            (0.16666666666666666, [0, 2, 1]),
            (-0.25, [0, 2, 2]),
            (0.125, [1, 0, 1]),
            (-0.2122065907891938, [1, 0, 2]),
            (-0.125, [1, 2, 1]),
            (0.16976527263135502, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/144*nu_z^2 - 1/216*nu_x*nu_z^2 - 1/108*nu_z^3 + 1/54*nu_x*nu_z^3/pi - 1/216*nu_y^2*nu_z^2 + 5/1728*nu_x*nu_y^2*nu_z^2 + 5/864*nu_y^2*nu_z^3 - 1/90*nu_x*nu_y^2*nu_z^3/pi`
const W226: Factor = factor(
    weight(
        &[
            (0.006944444444444444, [0, 0, 2]),
            (-0.009259259259259259, [0, 0, 3]),
            (-0.004629629629629629, [0, 2, 2]),
            (0.005787037037037037, [0, 2, 3]),
            (-0.004629629629629629, [1, 0, 2]),
            (0.005894627521922049, [1, 0, 3]),
            (0.0028935185185185184, [1, 2, 2]),
            (-0.0035367765131532297, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y*nu_z^2 + 4/3*nu_x*nu_y*nu_z^2/pi + 1/3*nu_y^2*nu_z^2 - 1/4*nu_x*nu_y^2*nu_z^2`
const W227: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 2]),
            (0.3333333333333333, [0, 2, 2]),
            (0.4244131815783876, [1, 1, 2]),
            (-0.25, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/3*nu_y^2*nu_z - 1/4*nu_x*nu_y^2*nu_z - 1/4*nu_y^2*nu_z^2 + 8/15*nu_x*nu_y^2*nu_z^2/pi`
const W228: Factor = factor(
    weight(
        &[
            (0.3333333333333333, [0, 2, 1]),
            (-0.25, [0, 2, 2]),
            (-0.25, [1, 2, 1]),
            (0.16976527263135502, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/108*nu_y^2*nu_z^2 + 5/864*nu_x*nu_y^2*nu_z^2 + 5/864*nu_y^2*nu_z^3 - 1/90*nu_x*nu_y^2*nu_z^3/pi`
const W229: Factor = factor(
    weight(
        &[
            (-0.009259259259259259, [0, 2, 2]),
            (0.005787037037037037, [0, 2, 3]),
            (0.005787037037037037, [1, 2, 2]),
            (-0.0035367765131532297, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/16 + 1/8*nu_x + 1/4*nu_y - nu_x*nu_y/pi - 1/4*nu_y^2 + 1/4*nu_z^2 + 1/4*nu_x*nu_y^2 - 1/4*nu_x*nu_z^2 - 1/2*nu_y*nu_z^2 + 4/3*nu_x*nu_y*nu_z^2/pi + 1/3*nu_y^2*nu_z^2 - 1/4*nu_x*nu_y^2*nu_z^2`
const W230: Factor = factor(
    weight(
        &[
            (-0.0625, [0, 0, 0]),
            (0.25, [0, 0, 2]),
            (0.25, [0, 1, 0]),
            (-0.5, [0, 1, 2]),
            (-0.25, [0, 2, 0]),
            (0.3333333333333333, [0, 2, 2]),
            (0.125, [1, 0, 0]),
            (-0.25, [1, 0, 2]),
            (-0.3183098861837907, [1, 1, 0]),
            (0.4244131815783876, [1, 1, 2]),
            (0.25, [1, 2, 0]),
            (-0.25, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/12*nu_y^2*nu_z + 1/16*nu_x*nu_y^2*nu_z + 1/8*nu_y^2*nu_z^2 - 4/15*nu_x*nu_y^2*nu_z^2/pi`
const W231: Factor = factor(
    weight(
        &[
            (-0.08333333333333333, [0, 2, 1]),
            (0.125, [0, 2, 2]),
            (0.0625, [1, 2, 1]),
            (-0.08488263631567751, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/432*nu_y^2*nu_z^2 - 5/3456*nu_x*nu_y^2*nu_z^2 - 5/1728*nu_y^2*nu_z^3 + 1/180*nu_x*nu_y^2*nu_z^3/pi`
const W232: Factor = factor(
    weight(
        &[
            (0.0023148148148148147, [0, 2, 2]),
            (-0.0028935185185185184, [0, 2, 3]),
            (-0.0014467592592592592, [1, 2, 2]),
            (0.0017683882565766149, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_z^2 + 1/8*nu_x*nu_z^2 + 1/4*nu_y*nu_z^2 - 2/3*nu_x*nu_y*nu_z^2/pi - 1/6*nu_y^2*nu_z^2 + 1/8*nu_x*nu_y^2*nu_z^2`
const W233: Factor = factor(
    weight(
        &[
            (-0.125, [0, 0, 2]),
            (0.25, [0, 1, 2]),
            (-0.16666666666666666, [0, 2, 2]),
            (0.125, [1, 0, 2]),
            (-0.2122065907891938, [1, 1, 2]),
            (0.125, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x^2*nu_y - 1/2*nu_x^3*nu_y/pi - 1/8*nu_x^2*nu_y^2 + 5/64*nu_x^3*nu_y^2 - 5/32*nu_x^2*nu_y*nu_z^2 + 3/10*nu_x^3*nu_y*nu_z^2/pi + 3/40*nu_x^2*nu_y^2*nu_z^2 - 17/384*nu_x^3*nu_y^2*nu_z^2`
const W234: Factor = factor(
    weight(
        &[
            (0.25, [2, 1, 0]),
            (-0.15625, [2, 1, 2]),
            (-0.125, [2, 2, 0]),
            (0.075, [2, 2, 2]),
            (-0.15915494309189535, [3, 1, 0]),
            (0.0954929658551372, [3, 1, 2]),
            (0.078125, [3, 2, 0]),
            (-0.044270833333333336, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `27/2*nu_x*nu_y/pi - 9/2*nu_x^2*nu_y - 9/4*nu_x*nu_y^2 + 9/4*nu_x^2*nu_y^2 - 9*nu_x*nu_y*nu_z^2/pi + 27/10*nu_x^2*nu_y*nu_z^2 + 27/20*nu_x*nu_y^2*nu_z^2 - 6/5*nu_x^2*nu_y^2*nu_z^2`
const W235: Factor = factor(
    weight(
        &[
            (4.297183463481174, [1, 1, 0]),
            (-2.864788975654116, [1, 1, 2]),
            (-2.25, [1, 2, 0]),
            (1.35, [1, 2, 2]),
            (-4.5, [2, 1, 0]),
            (2.7, [2, 1, 2]),
            (2.25, [2, 2, 0]),
            (-1.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x^2*nu_y/pi + 1/8*nu_x^3*nu_y + 1/16*nu_x^2*nu_y^2 - 5/96*nu_x^3*nu_y^2 + 5/24*nu_x^2*nu_y*nu_z^2/pi - 9/160*nu_x^3*nu_y*nu_z^2 - 9/320*nu_x^2*nu_y^2*nu_z^2 + 17/720*nu_x^3*nu_y^2*nu_z^2`
const W236: Factor = factor(
    weight(
        &[
            (-0.15915494309189535, [2, 1, 0]),
            (0.06631455962162305, [2, 1, 2]),
            (0.0625, [2, 2, 0]),
            (-0.028125, [2, 2, 2]),
            (0.125, [3, 1, 0]),
            (-0.05625, [3, 1, 2]),
            (-0.052083333333333336, [3, 2, 0]),
            (0.02361111111111111, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/54*nu_x^2*nu_y + 1/27*nu_x^3*nu_y/pi + 1/108*nu_x^2*nu_y^2 - 5/864*nu_x^3*nu_y^2 + 5/144*nu_x^2*nu_y*nu_z^2 - 1/15*nu_x^3*nu_y*nu_z^2/pi - 1/60*nu_x^2*nu_y^2*nu_z^2 + 17/1728*nu_x^3*nu_y^2*nu_z^2`
const W237: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [2, 1, 0]),
            (0.034722222222222224, [2, 1, 2]),
            (0.009259259259259259, [2, 2, 0]),
            (-0.016666666666666666, [2, 2, 2]),
            (0.011789255043844099, [3, 1, 0]),
            (-0.021220659078919377, [3, 1, 2]),
            (-0.005787037037037037, [3, 2, 0]),
            (0.009837962962962963, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-nu_x*nu_y/pi + 1/3*nu_x^2*nu_y + 1/6*nu_x*nu_y^2 - 1/6*nu_x^2*nu_y^2 + 2*nu_x*nu_y*nu_z^2/pi - 3/5*nu_x^2*nu_y*nu_z^2 - 3/10*nu_x*nu_y^2*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W238: Factor = factor(
    weight(
        &[
            (-0.3183098861837907, [1, 1, 0]),
            (0.6366197723675814, [1, 1, 2]),
            (0.16666666666666666, [1, 2, 0]),
            (-0.3, [1, 2, 2]),
            (0.3333333333333333, [2, 1, 0]),
            (-0.6, [2, 1, 2]),
            (-0.16666666666666666, [2, 2, 0]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/27*nu_x^2*nu_y/pi - 1/108*nu_x^3*nu_y - 1/216*nu_x^2*nu_y^2 + 5/1296*nu_x^3*nu_y^2 - 5/108*nu_x^2*nu_y*nu_z^2/pi + 1/80*nu_x^3*nu_y*nu_z^2 + 1/160*nu_x^2*nu_y^2*nu_z^2 - 17/3240*nu_x^3*nu_y^2*nu_z^2`
const W239: Factor = factor(
    weight(
        &[
            (0.011789255043844099, [2, 1, 0]),
            (-0.014736568804805124, [2, 1, 2]),
            (-0.004629629629629629, [2, 2, 0]),
            (0.00625, [2, 2, 2]),
            (-0.009259259259259259, [3, 1, 0]),
            (0.0125, [3, 1, 2]),
            (0.0038580246913580245, [3, 2, 0]),
            (-0.005246913580246914, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/36*nu_x^2 - 1/54*nu_x^3 - 1/18*nu_x^2*nu_y + 1/9*nu_x^3*nu_y/pi + 1/36*nu_x^2*nu_y^2 - 1/54*nu_x^2*nu_z^2 - 5/288*nu_x^3*nu_y^2 + 5/432*nu_x^3*nu_z^2 + 5/144*nu_x^2*nu_y*nu_z^2 - 1/15*nu_x^3*nu_y*nu_z^2/pi - 1/60*nu_x^2*nu_y^2*nu_z^2 + 17/1728*nu_x^3*nu_y^2*nu_z^2`
const W240: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [2, 0, 0]),
            (-0.018518518518518517, [2, 0, 2]),
            (-0.05555555555555555, [2, 1, 0]),
            (0.034722222222222224, [2, 1, 2]),
            (0.027777777777777776, [2, 2, 0]),
            (-0.016666666666666666, [2, 2, 2]),
            (-0.018518518518518517, [3, 0, 0]),
            (0.011574074074074073, [3, 0, 2]),
            (0.035367765131532294, [3, 1, 0]),
            (-0.021220659078919377, [3, 1, 2]),
            (-0.017361111111111112, [3, 2, 0]),
            (0.009837962962962963, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 3*nu_x*nu_y/pi + nu_x^2*nu_y + 1/2*nu_x*nu_y^2 - 1/3*nu_x*nu_z^2 - 1/2*nu_x^2*nu_y^2 + 1/3*nu_x^2*nu_z^2 + 2*nu_x*nu_y*nu_z^2/pi - 3/5*nu_x^2*nu_y*nu_z^2 - 3/10*nu_x*nu_y^2*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W241: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-0.3333333333333333, [1, 0, 2]),
            (-0.954929658551372, [1, 1, 0]),
            (0.6366197723675814, [1, 1, 2]),
            (0.5, [1, 2, 0]),
            (-0.3, [1, 2, 2]),
            (-0.5, [2, 0, 0]),
            (0.3333333333333333, [2, 0, 2]),
            (1.0, [2, 1, 0]),
            (-0.6, [2, 1, 2]),
            (-0.5, [2, 2, 0]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_x^2 + 1/54*nu_x^3 + 1/9*nu_x^2*nu_y/pi - 1/36*nu_x^3*nu_y - 1/72*nu_x^2*nu_y^2 + 1/108*nu_x^2*nu_z^2 + 5/432*nu_x^3*nu_y^2 - 5/648*nu_x^3*nu_z^2 - 5/108*nu_x^2*nu_y*nu_z^2/pi + 1/80*nu_x^3*nu_y*nu_z^2 + 1/160*nu_x^2*nu_y^2*nu_z^2 - 17/3240*nu_x^3*nu_y^2*nu_z^2`
const W242: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [2, 0, 0]),
            (0.009259259259259259, [2, 0, 2]),
            (0.035367765131532294, [2, 1, 0]),
            (-0.014736568804805124, [2, 1, 2]),
            (-0.013888888888888888, [2, 2, 0]),
            (0.00625, [2, 2, 2]),
            (0.018518518518518517, [3, 0, 0]),
            (-0.007716049382716049, [3, 0, 2]),
            (-0.027777777777777776, [3, 1, 0]),
            (0.0125, [3, 1, 2]),
            (0.011574074074074073, [3, 2, 0]),
            (-0.005246913580246914, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/216*nu_x^2*nu_y + 1/108*nu_x^3*nu_y/pi + 1/432*nu_x^2*nu_y^2 + 1/108*nu_x^2*nu_z^2 - 5/3456*nu_x^3*nu_y^2 - 5/864*nu_x^3*nu_z^2 - 5/576*nu_x^2*nu_y*nu_z^2 + 1/60*nu_x^3*nu_y*nu_z^2/pi + 1/240*nu_x^2*nu_y^2*nu_z^2 - 17/6912*nu_x^3*nu_y^2*nu_z^2`
const W243: Factor = factor(
    weight(
        &[
            (0.009259259259259259, [2, 0, 2]),
            (-0.004629629629629629, [2, 1, 0]),
            (-0.008680555555555556, [2, 1, 2]),
            (0.0023148148148148147, [2, 2, 0]),
            (0.004166666666666667, [2, 2, 2]),
            (-0.005787037037037037, [3, 0, 2]),
            (0.0029473137609610247, [3, 1, 0]),
            (0.005305164769729844, [3, 1, 2]),
            (-0.0014467592592592592, [3, 2, 0]),
            (-0.002459490740740741, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4*nu_x*nu_y/pi + 1/12*nu_x^2*nu_y + 1/24*nu_x*nu_y^2 + 1/6*nu_x*nu_z^2 - 1/24*nu_x^2*nu_y^2 - 1/6*nu_x^2*nu_z^2 - 1/2*nu_x*nu_y*nu_z^2/pi + 3/20*nu_x^2*nu_y*nu_z^2 + 3/40*nu_x*nu_y^2*nu_z^2 - 1/15*nu_x^2*nu_y^2*nu_z^2`
const W244: Factor = factor(
    weight(
        &[
            (0.16666666666666666, [1, 0, 2]),
            (-0.07957747154594767, [1, 1, 0]),
            (-0.15915494309189535, [1, 1, 2]),
            (0.041666666666666664, [1, 2, 0]),
            (0.075, [1, 2, 2]),
            (-0.16666666666666666, [2, 0, 2]),
            (0.08333333333333333, [2, 1, 0]),
            (0.15, [2, 1, 2]),
            (-0.041666666666666664, [2, 2, 0]),
            (-0.06666666666666667, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/108*nu_x^2*nu_y/pi - 1/432*nu_x^3*nu_y - 1/864*nu_x^2*nu_y^2 - 1/216*nu_x^2*nu_z^2 + 5/5184*nu_x^3*nu_y^2 + 5/1296*nu_x^3*nu_z^2 + 5/432*nu_x^2*nu_y*nu_z^2/pi - 1/320*nu_x^3*nu_y*nu_z^2 - 1/640*nu_x^2*nu_y^2*nu_z^2 + 17/12960*nu_x^3*nu_y^2*nu_z^2`
const W245: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [2, 0, 2]),
            (0.0029473137609610247, [2, 1, 0]),
            (0.003684142201201281, [2, 1, 2]),
            (-0.0011574074074074073, [2, 2, 0]),
            (-0.0015625, [2, 2, 2]),
            (0.0038580246913580245, [3, 0, 2]),
            (-0.0023148148148148147, [3, 1, 0]),
            (-0.003125, [3, 1, 2]),
            (0.0009645061728395061, [3, 2, 0]),
            (0.0013117283950617284, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/36*nu_x*nu_y - 2/27*nu_x^2*nu_y/pi - 1/54*nu_x*nu_y^2 + 1/72*nu_x^2*nu_y^2 - 1/36*nu_x*nu_y*nu_z^2 + 5/81*nu_x^2*nu_y*nu_z^2/pi + 5/324*nu_x*nu_y^2*nu_z^2 - 1/96*nu_x^2*nu_y^2*nu_z^2`
const W246: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [1, 1, 0]),
            (-0.027777777777777776, [1, 1, 2]),
            (-0.018518518518518517, [1, 2, 0]),
            (0.015432098765432098, [1, 2, 2]),
            (-0.023578510087688197, [2, 1, 0]),
            (0.01964875840640683, [2, 1, 2]),
            (0.013888888888888888, [2, 2, 0]),
            (-0.010416666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/72*nu_x*nu_y*nu_z^2 - 5/162*nu_x^2*nu_y*nu_z^2/pi - 5/648*nu_x*nu_y^2*nu_z^2 + 1/192*nu_x^2*nu_y^2*nu_z^2`
const W247: Factor = factor(
    weight(
        &[
            (0.013888888888888888, [1, 1, 2]),
            (-0.007716049382716049, [1, 2, 2]),
            (-0.009824379203203415, [2, 1, 2]),
            (0.005208333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/144*nu_x - 1/144*nu_x^2 - 1/72*nu_x*nu_y + 1/27*nu_x^2*nu_y/pi + 1/108*nu_x*nu_y^2 - 1/108*nu_x*nu_z^2 - 1/144*nu_x^2*nu_y^2 + 1/144*nu_x^2*nu_z^2 + 1/72*nu_x*nu_y*nu_z^2 - 5/162*nu_x^2*nu_y*nu_z^2/pi - 5/648*nu_x*nu_y^2*nu_z^2 + 1/192*nu_x^2*nu_y^2*nu_z^2`
const W248: Factor = factor(
    weight(
        &[
            (0.006944444444444444, [1, 0, 0]),
            (-0.009259259259259259, [1, 0, 2]),
            (-0.013888888888888888, [1, 1, 0]),
            (0.013888888888888888, [1, 1, 2]),
            (0.009259259259259259, [1, 2, 0]),
            (-0.007716049382716049, [1, 2, 2]),
            (-0.006944444444444444, [2, 0, 0]),
            (0.006944444444444444, [2, 0, 2]),
            (0.011789255043844099, [2, 1, 0]),
            (-0.009824379203203415, [2, 1, 2]),
            (-0.006944444444444444, [2, 2, 0]),
            (0.005208333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/216*nu_x*nu_z^2 - 1/288*nu_x^2*nu_z^2 - 1/144*nu_x*nu_y*nu_z^2 + 5/324*nu_x^2*nu_y*nu_z^2/pi + 5/1296*nu_x*nu_y^2*nu_z^2 - 1/384*nu_x^2*nu_y^2*nu_z^2`
const W249: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [1, 0, 2]),
            (-0.006944444444444444, [1, 1, 2]),
            (0.0038580246913580245, [1, 2, 2]),
            (-0.003472222222222222, [2, 0, 2]),
            (0.004912189601601708, [2, 1, 2]),
            (-0.0026041666666666665, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `27/4*nu_x*nu_y - 9/2*nu_x^2*nu_y - 9/2*nu_x*nu_y^2 + 9*nu_x^2*nu_y^2/pi - 9/2*nu_x*nu_y*nu_z^2 + 27/10*nu_x^2*nu_y*nu_z^2 + 27/10*nu_x*nu_y^2*nu_z^2 - 24/5*nu_x^2*nu_y^2*nu_z^2/pi`
const W250: Factor = factor(
    weight(
        &[
            (6.75, [1, 1, 0]),
            (-4.5, [1, 1, 2]),
            (-4.5, [1, 2, 0]),
            (2.7, [1, 2, 2]),
            (-4.5, [2, 1, 0]),
            (2.7, [2, 1, 2]),
            (2.864788975654116, [2, 2, 0]),
            (-1.5278874536821951, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4*nu_x*nu_y^2 + 1/8*nu_x^2*nu_y^2 + 1/8*nu_x*nu_y^3 - 5/24*nu_x^2*nu_y^3/pi + 5/48*nu_x*nu_y^2*nu_z^2 - 9/160*nu_x^2*nu_y^2*nu_z^2 - 9/160*nu_x*nu_y^3*nu_z^2 + 17/180*nu_x^2*nu_y^3*nu_z^2/pi`
const W251: Factor = factor(
    weight(
        &[
            (-0.25, [1, 2, 0]),
            (0.10416666666666667, [1, 2, 2]),
            (0.125, [1, 3, 0]),
            (-0.05625, [1, 3, 2]),
            (0.125, [2, 2, 0]),
            (-0.05625, [2, 2, 2]),
            (-0.06631455962162305, [2, 3, 0]),
            (0.03006260036180245, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `2/3*nu_x*nu_y*nu_z - 4/3*nu_x^2*nu_y*nu_z/pi - 1/3*nu_x*nu_y^2*nu_z + 1/5*nu_x^2*nu_y^2*nu_z`
const W252: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [1, 1, 1]),
            (-0.3333333333333333, [1, 2, 1]),
            (-0.4244131815783876, [2, 1, 1]),
            (0.2, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_y + 1/3*nu_x^2*nu_y + 1/3*nu_x*nu_y^2 - 2/3*nu_x^2*nu_y^2/pi + nu_x*nu_y*nu_z^2 - 3/5*nu_x^2*nu_y*nu_z^2 - 3/5*nu_x*nu_y^2*nu_z^2 + 16/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W253: Factor = factor(
    weight(
        &[
            (-0.5, [1, 1, 0]),
            (1.0, [1, 1, 2]),
            (0.3333333333333333, [1, 2, 0]),
            (-0.6, [1, 2, 2]),
            (0.3333333333333333, [2, 1, 0]),
            (-0.6, [2, 1, 2]),
            (-0.2122065907891938, [2, 2, 0]),
            (0.33953054526271004, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/54*nu_x*nu_y^2 - 1/108*nu_x^2*nu_y^2 - 1/108*nu_x*nu_y^3 + 5/324*nu_x^2*nu_y^3/pi - 5/216*nu_x*nu_y^2*nu_z^2 + 1/80*nu_x^2*nu_y^2*nu_z^2 + 1/80*nu_x*nu_y^3*nu_z^2 - 17/810*nu_x^2*nu_y^3*nu_z^2/pi`
const W254: Factor = factor(
    weight(
        &[
            (0.018518518518518517, [1, 2, 0]),
            (-0.023148148148148147, [1, 2, 2]),
            (-0.009259259259259259, [1, 3, 0]),
            (0.0125, [1, 3, 2]),
            (-0.009259259259259259, [2, 2, 0]),
            (0.0125, [2, 2, 2]),
            (0.004912189601601708, [2, 3, 0]),
            (-0.006680577858178323, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/4*nu_x*nu_z - 1/6*nu_x^2*nu_z - 1/3*nu_x*nu_y*nu_z + 2/3*nu_x^2*nu_y*nu_z/pi + 1/6*nu_x*nu_y^2*nu_z - 1/10*nu_x^2*nu_y^2*nu_z`
const W255: Factor = factor(
    weight(
        &[
            (0.25, [1, 0, 1]),
            (-0.3333333333333333, [1, 1, 1]),
            (0.16666666666666666, [1, 2, 1]),
            (-0.16666666666666666, [2, 0, 1]),
            (0.2122065907891938, [2, 1, 1]),
            (-0.1, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x - nu_x^2/pi - 3/2*nu_x*nu_y + nu_x^2*nu_y + nu_x*nu_y^2 - 1/3*nu_x*nu_z^2 - 2*nu_x^2*nu_y^2/pi + 2/3*nu_x^2*nu_z^2/pi + nu_x*nu_y*nu_z^2 - 3/5*nu_x^2*nu_y*nu_z^2 - 3/5*nu_x*nu_y^2*nu_z^2 + 16/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W256: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-0.3333333333333333, [1, 0, 2]),
            (-1.5, [1, 1, 0]),
            (1.0, [1, 1, 2]),
            (1.0, [1, 2, 0]),
            (-0.6, [1, 2, 2]),
            (-0.3183098861837907, [2, 0, 0]),
            (0.2122065907891938, [2, 0, 2]),
            (1.0, [2, 1, 0]),
            (-0.6, [2, 1, 2]),
            (-0.6366197723675814, [2, 2, 0]),
            (0.33953054526271004, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_x*nu_y + 1/27*nu_x^2*nu_y/pi + 1/18*nu_x*nu_y^2 - 1/36*nu_x^2*nu_y^2 - 1/36*nu_x*nu_y^3 + 1/108*nu_x*nu_y*nu_z^2 + 5/108*nu_x^2*nu_y^3/pi - 5/324*nu_x^2*nu_y*nu_z^2/pi - 5/216*nu_x*nu_y^2*nu_z^2 + 1/80*nu_x^2*nu_y^2*nu_z^2 + 1/80*nu_x*nu_y^3*nu_z^2 - 17/810*nu_x^2*nu_y^3*nu_z^2/pi`
const W257: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [1, 1, 0]),
            (0.009259259259259259, [1, 1, 2]),
            (0.05555555555555555, [1, 2, 0]),
            (-0.023148148148148147, [1, 2, 2]),
            (-0.027777777777777776, [1, 3, 0]),
            (0.0125, [1, 3, 2]),
            (0.011789255043844099, [2, 1, 0]),
            (-0.004912189601601708, [2, 1, 2]),
            (-0.027777777777777776, [2, 2, 0]),
            (0.0125, [2, 2, 2]),
            (0.014736568804805124, [2, 3, 0]),
            (-0.006680577858178323, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/4*nu_y*nu_z - 2/3*nu_x*nu_y*nu_z/pi - 1/6*nu_y^2*nu_z + 1/8*nu_x*nu_y^2*nu_z`
const W258: Factor = factor(
    weight(
        &[
            (0.25, [0, 1, 1]),
            (-0.16666666666666666, [0, 2, 1]),
            (-0.2122065907891938, [1, 1, 1]),
            (0.125, [1, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_x*nu_y + 1/12*nu_x^2*nu_y + 1/12*nu_x*nu_y^2 + 1/6*nu_x*nu_z^2 - 1/6*nu_x^2*nu_y^2/pi - 1/3*nu_x^2*nu_z^2/pi - 1/4*nu_x*nu_y*nu_z^2 + 3/20*nu_x^2*nu_y*nu_z^2 + 3/20*nu_x*nu_y^2*nu_z^2 - 4/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W259: Factor = factor(
    weight(
        &[
            (0.16666666666666666, [1, 0, 2]),
            (-0.125, [1, 1, 0]),
            (-0.25, [1, 1, 2]),
            (0.08333333333333333, [1, 2, 0]),
            (0.15, [1, 2, 2]),
            (-0.1061032953945969, [2, 0, 2]),
            (0.08333333333333333, [2, 1, 0]),
            (0.15, [2, 1, 2]),
            (-0.05305164769729845, [2, 2, 0]),
            (-0.08488263631567751, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_x*nu_y^2 - 1/432*nu_x^2*nu_y^2 - 1/432*nu_x*nu_y^3 - 1/216*nu_x*nu_y*nu_z^2 + 5/1296*nu_x^2*nu_y^3/pi + 5/648*nu_x^2*nu_y*nu_z^2/pi + 5/864*nu_x*nu_y^2*nu_z^2 - 1/320*nu_x^2*nu_y^2*nu_z^2 - 1/320*nu_x*nu_y^3*nu_z^2 + 17/3240*nu_x^2*nu_y^3*nu_z^2/pi`
const W260: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [1, 1, 2]),
            (0.004629629629629629, [1, 2, 0]),
            (0.005787037037037037, [1, 2, 2]),
            (-0.0023148148148148147, [1, 3, 0]),
            (-0.003125, [1, 3, 2]),
            (0.002456094800800854, [2, 1, 2]),
            (-0.0023148148148148147, [2, 2, 0]),
            (-0.003125, [2, 2, 2]),
            (0.001228047400400427, [2, 3, 0]),
            (0.0016701444645445807, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/16*nu_z - 1/16*nu_x*nu_z - 1/8*nu_y*nu_z + 1/3*nu_x*nu_y*nu_z/pi + 1/12*nu_y^2*nu_z - 1/16*nu_x*nu_y^2*nu_z`
const W261: Factor = factor(
    weight(
        &[
            (0.0625, [0, 0, 1]),
            (-0.125, [0, 1, 1]),
            (0.08333333333333333, [0, 2, 1]),
            (-0.0625, [1, 0, 1]),
            (0.1061032953945969, [1, 1, 1]),
            (-0.0625, [1, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_y - 1/2*nu_x*nu_y - 1/2*nu_y^2 + 4/3*nu_x*nu_y^2/pi - 2/3*nu_y*nu_z^2 + 1/2*nu_x*nu_y*nu_z^2 + 1/2*nu_y^2*nu_z^2 - 16/15*nu_x*nu_y^2*nu_z^2/pi`
const W262: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-0.6666666666666666, [0, 1, 2]),
            (-0.5, [0, 2, 0]),
            (0.5, [0, 2, 2]),
            (-0.5, [1, 1, 0]),
            (0.5, [1, 1, 2]),
            (0.4244131815783876, [1, 2, 0]),
            (-0.33953054526271004, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/36*nu_y^2 + 1/54*nu_x*nu_y^2 + 1/54*nu_y^3 - 1/27*nu_x*nu_y^3/pi + 1/54*nu_y^2*nu_z^2 - 5/432*nu_x*nu_y^2*nu_z^2 - 5/432*nu_y^3*nu_z^2 + 1/45*nu_x*nu_y^3*nu_z^2/pi`
const W263: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 2, 0]),
            (0.018518518518518517, [0, 2, 2]),
            (0.018518518518518517, [0, 3, 0]),
            (-0.011574074074074073, [0, 3, 2]),
            (0.018518518518518517, [1, 2, 0]),
            (-0.011574074074074073, [1, 2, 2]),
            (-0.011789255043844099, [1, 3, 0]),
            (0.007073553026306459, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/3*nu_y*nu_z^2 - 1/4*nu_x*nu_y*nu_z^2 - 1/4*nu_y^2*nu_z^2 + 8/15*nu_x*nu_y^2*nu_z^2/pi`
const W264: Factor = factor(
    weight(
        &[
            (0.3333333333333333, [0, 1, 2]),
            (-0.25, [0, 2, 2]),
            (-0.25, [1, 1, 2]),
            (0.16976527263135502, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/108*nu_y^2*nu_z^2 + 5/864*nu_x*nu_y^2*nu_z^2 + 5/864*nu_y^3*nu_z^2 - 1/90*nu_x*nu_y^3*nu_z^2/pi`
const W265: Factor = factor(
    weight(
        &[
            (-0.009259259259259259, [0, 2, 2]),
            (0.005787037037037037, [0, 3, 2]),
            (0.005787037037037037, [1, 2, 2]),
            (-0.0035367765131532297, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_y + 1/8*nu_x*nu_y + 1/4*nu_y^2 - 2/3*nu_x*nu_y^2/pi + 1/6*nu_y*nu_z^2 - 1/8*nu_x*nu_y*nu_z^2 - 1/4*nu_y^2*nu_z^2 + 8/15*nu_x*nu_y^2*nu_z^2/pi`
const W266: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 0]),
            (0.16666666666666666, [0, 1, 2]),
            (0.25, [0, 2, 0]),
            (-0.25, [0, 2, 2]),
            (0.125, [1, 1, 0]),
            (-0.125, [1, 1, 2]),
            (-0.2122065907891938, [1, 2, 0]),
            (0.16976527263135502, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/144*nu_y^2 - 1/216*nu_x*nu_y^2 - 1/108*nu_y^3 + 1/54*nu_x*nu_y^3/pi - 1/216*nu_y^2*nu_z^2 + 5/1728*nu_x*nu_y^2*nu_z^2 + 5/864*nu_y^3*nu_z^2 - 1/90*nu_x*nu_y^3*nu_z^2/pi`
const W267: Factor = factor(
    weight(
        &[
            (0.006944444444444444, [0, 2, 0]),
            (-0.004629629629629629, [0, 2, 2]),
            (-0.009259259259259259, [0, 3, 0]),
            (0.005787037037037037, [0, 3, 2]),
            (-0.004629629629629629, [1, 2, 0]),
            (0.0028935185185185184, [1, 2, 2]),
            (0.005894627521922049, [1, 3, 0]),
            (-0.0035367765131532297, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/12*nu_y*nu_z^2 + 1/16*nu_x*nu_y*nu_z^2 + 1/8*nu_y^2*nu_z^2 - 4/15*nu_x*nu_y^2*nu_z^2/pi`
const W268: Factor = factor(
    weight(
        &[
            (-0.08333333333333333, [0, 1, 2]),
            (0.125, [0, 2, 2]),
            (0.0625, [1, 1, 2]),
            (-0.08488263631567751, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/432*nu_y^2*nu_z^2 - 5/3456*nu_x*nu_y^2*nu_z^2 - 5/1728*nu_y^3*nu_z^2 + 1/180*nu_x*nu_y^3*nu_z^2/pi`
const W269: Factor = factor(
    weight(
        &[
            (0.0023148148148148147, [0, 2, 2]),
            (-0.0028935185185185184, [0, 3, 2]),
            (-0.0014467592592592592, [1, 2, 2]),
            (0.0017683882565766149, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-18*nu_x*nu_y*nu_z/pi + 27/2*nu_x^2*nu_y*nu_z/pi + 27/8*nu_x*nu_y^2*nu_z + 27/8*nu_x*nu_y*nu_z^2 - 36/5*nu_x^2*nu_y^2*nu_z/pi - 36/5*nu_x^2*nu_y*nu_z^2/pi - 9/5*nu_x*nu_y^2*nu_z^2 + 9/8*nu_x^2*nu_y^2*nu_z^2`
const W270: Factor = factor(
    weight(
        &[
            (-5.729577951308232, [1, 1, 1]),
            (3.375, [1, 1, 2]),
            (3.375, [1, 2, 1]),
            (-1.8, [1, 2, 2]),
            (4.297183463481174, [2, 1, 1]),
            (-2.291831180523293, [2, 1, 2]),
            (-2.291831180523293, [2, 2, 1]),
            (1.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/8*nu_x^2*nu_y*nu_z/pi - 5/64*nu_x^3*nu_y*nu_z/pi - 5/256*nu_x^2*nu_y^2*nu_z - 5/256*nu_x^2*nu_y*nu_z^2 + 3/80*nu_x^3*nu_y^2*nu_z/pi + 3/80*nu_x^3*nu_y*nu_z^2/pi + 3/320*nu_x^2*nu_y^2*nu_z^2 - 17/3072*nu_x^3*nu_y^2*nu_z^2`
const W271: Factor = factor(
    weight(
        &[
            (0.039788735772973836, [2, 1, 1]),
            (-0.01953125, [2, 1, 2]),
            (-0.01953125, [2, 2, 1]),
            (0.009375, [2, 2, 2]),
            (-0.024867959858108645, [3, 1, 1]),
            (0.01193662073189215, [3, 1, 2]),
            (0.01193662073189215, [3, 2, 1]),
            (-0.005533854166666667, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `9*nu_x*nu_y*nu_z/pi - 9*nu_x^2*nu_y*nu_z/pi - 9/2*nu_x*nu_y^2*nu_z/pi - 9/2*nu_x*nu_y*nu_z^2/pi + 27/20*nu_x^2*nu_y^2*nu_z + 27/20*nu_x^2*nu_y*nu_z^2 + 27/40*nu_x*nu_y^2*nu_z^2 - 3/5*nu_x^2*nu_y^2*nu_z^2`
const W272: Factor = factor(
    weight(
        &[
            (2.864788975654116, [1, 1, 1]),
            (-1.432394487827058, [1, 1, 2]),
            (-1.432394487827058, [1, 2, 1]),
            (0.675, [1, 2, 2]),
            (-2.864788975654116, [2, 1, 1]),
            (1.35, [2, 1, 2]),
            (1.35, [2, 2, 1]),
            (-0.6, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x*nu_y - 4/3*nu_x^2*nu_y/pi - 1/3*nu_x*nu_y^2 - 4/3*nu_x*nu_y*nu_z/pi + 1/4*nu_x^2*nu_y^2 + nu_x^2*nu_y*nu_z/pi + 1/4*nu_x*nu_y^2*nu_z - 8/15*nu_x^2*nu_y^2*nu_z/pi`
const W273: Factor = factor(
    weight(
        &[
            (0.5, [1, 1, 0]),
            (-0.4244131815783876, [1, 1, 1]),
            (-0.3333333333333333, [1, 2, 0]),
            (0.25, [1, 2, 1]),
            (-0.4244131815783876, [2, 1, 0]),
            (0.3183098861837907, [2, 1, 1]),
            (0.25, [2, 2, 0]),
            (-0.16976527263135502, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/216*nu_x^2*nu_y + 1/108*nu_x^3*nu_y/pi + 1/432*nu_x^2*nu_y^2 + 1/108*nu_x^2*nu_y*nu_z/pi - 5/3456*nu_x^3*nu_y^2 - 5/864*nu_x^3*nu_y*nu_z/pi - 5/3456*nu_x^2*nu_y^2*nu_z + 1/360*nu_x^3*nu_y^2*nu_z/pi`
const W274: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [2, 1, 0]),
            (0.0029473137609610247, [2, 1, 1]),
            (0.0023148148148148147, [2, 2, 0]),
            (-0.0014467592592592592, [2, 2, 1]),
            (0.0029473137609610247, [3, 1, 0]),
            (-0.0018420711006006405, [3, 1, 1]),
            (-0.0014467592592592592, [3, 2, 0]),
            (0.0008841941282883074, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-nu_x*nu_y/pi + 1/3*nu_x^2*nu_y + 1/6*nu_x*nu_y^2 + 2/3*nu_x*nu_y*nu_z/pi - 1/6*nu_x^2*nu_y^2 - 2/3*nu_x^2*nu_y*nu_z/pi - 1/3*nu_x*nu_y^2*nu_z/pi + 1/10*nu_x^2*nu_y^2*nu_z`
const W275: Factor = factor(
    weight(
        &[
            (-0.3183098861837907, [1, 1, 0]),
            (0.2122065907891938, [1, 1, 1]),
            (0.16666666666666666, [1, 2, 0]),
            (-0.1061032953945969, [1, 2, 1]),
            (0.3333333333333333, [2, 1, 0]),
            (-0.2122065907891938, [2, 1, 1]),
            (-0.16666666666666666, [2, 2, 0]),
            (0.1, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_y + 4/3*nu_x^2*nu_y/pi + 1/3*nu_x*nu_y^2 + 4*nu_x*nu_y*nu_z/pi - 1/4*nu_x^2*nu_y^2 - 3*nu_x^2*nu_y*nu_z/pi - 3/4*nu_x*nu_y^2*nu_z - 3/4*nu_x*nu_y*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z/pi + 8/5*nu_x^2*nu_y*nu_z^2/pi + 2/5*nu_x*nu_y^2*nu_z^2 - 1/4*nu_x^2*nu_y^2*nu_z^2`
const W276: Factor = factor(
    weight(
        &[
            (-0.5, [1, 1, 0]),
            (1.2732395447351628, [1, 1, 1]),
            (-0.75, [1, 1, 2]),
            (0.3333333333333333, [1, 2, 0]),
            (-0.75, [1, 2, 1]),
            (0.4, [1, 2, 2]),
            (0.4244131815783876, [2, 1, 0]),
            (-0.954929658551372, [2, 1, 1]),
            (0.5092958178940651, [2, 1, 2]),
            (-0.25, [2, 2, 0]),
            (0.5092958178940651, [2, 2, 1]),
            (-0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/216*nu_x^2*nu_y - 1/108*nu_x^3*nu_y/pi - 1/432*nu_x^2*nu_y^2 - 1/36*nu_x^2*nu_y*nu_z/pi + 5/3456*nu_x^3*nu_y^2 + 5/288*nu_x^3*nu_y*nu_z/pi + 5/1152*nu_x^2*nu_y^2*nu_z + 5/1152*nu_x^2*nu_y*nu_z^2 - 1/120*nu_x^3*nu_y^2*nu_z/pi - 1/120*nu_x^3*nu_y*nu_z^2/pi - 1/480*nu_x^2*nu_y^2*nu_z^2 + 17/13824*nu_x^3*nu_y^2*nu_z^2`
const W277: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [2, 1, 0]),
            (-0.008841941282883074, [2, 1, 1]),
            (0.004340277777777778, [2, 1, 2]),
            (-0.0023148148148148147, [2, 2, 0]),
            (0.004340277777777778, [2, 2, 1]),
            (-0.0020833333333333333, [2, 2, 2]),
            (-0.0029473137609610247, [3, 1, 0]),
            (0.005526213301801921, [3, 1, 1]),
            (-0.002652582384864922, [3, 1, 2]),
            (0.0014467592592592592, [3, 2, 0]),
            (-0.002652582384864922, [3, 2, 1]),
            (0.0012297453703703704, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_x*nu_y/pi - 1/3*nu_x^2*nu_y - 1/6*nu_x*nu_y^2 - 2*nu_x*nu_y*nu_z/pi + 1/6*nu_x^2*nu_y^2 + 2*nu_x^2*nu_y*nu_z/pi + nu_x*nu_y^2*nu_z/pi + nu_x*nu_y*nu_z^2/pi - 3/10*nu_x^2*nu_y^2*nu_z - 3/10*nu_x^2*nu_y*nu_z^2 - 3/20*nu_x*nu_y^2*nu_z^2 + 2/15*nu_x^2*nu_y^2*nu_z^2`
const W278: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [1, 1, 0]),
            (-0.6366197723675814, [1, 1, 1]),
            (0.3183098861837907, [1, 1, 2]),
            (-0.16666666666666666, [1, 2, 0]),
            (0.3183098861837907, [1, 2, 1]),
            (-0.15, [1, 2, 2]),
            (-0.3333333333333333, [2, 1, 0]),
            (0.6366197723675814, [2, 1, 1]),
            (-0.3, [2, 1, 2]),
            (0.16666666666666666, [2, 2, 0]),
            (-0.3, [2, 2, 1]),
            (0.13333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x - 1/8*nu_x^2 - 1/4*nu_x*nu_y - 1/8*nu_x*nu_z + 2/3*nu_x^2*nu_y/pi + 1/3*nu_x^2*nu_z/pi + 1/6*nu_x*nu_y^2 + 2/3*nu_x*nu_y*nu_z/pi - 1/8*nu_x^2*nu_y^2 - 1/2*nu_x^2*nu_y*nu_z/pi - 1/8*nu_x*nu_y^2*nu_z + 4/15*nu_x^2*nu_y^2*nu_z/pi`
const W279: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.125, [1, 0, 1]),
            (-0.25, [1, 1, 0]),
            (0.2122065907891938, [1, 1, 1]),
            (0.16666666666666666, [1, 2, 0]),
            (-0.125, [1, 2, 1]),
            (-0.125, [2, 0, 0]),
            (0.1061032953945969, [2, 0, 1]),
            (0.2122065907891938, [2, 1, 0]),
            (-0.15915494309189535, [2, 1, 1]),
            (-0.125, [2, 2, 0]),
            (0.08488263631567751, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/576*nu_x^2 + 1/864*nu_x^3 + 1/432*nu_x^2*nu_y + 1/864*nu_x^2*nu_z - 1/216*nu_x^3*nu_y/pi - 1/432*nu_x^3*nu_z/pi - 1/864*nu_x^2*nu_y^2 - 1/216*nu_x^2*nu_y*nu_z/pi + 5/6912*nu_x^3*nu_y^2 + 5/1728*nu_x^3*nu_y*nu_z/pi + 5/6912*nu_x^2*nu_y^2*nu_z - 1/720*nu_x^3*nu_y^2*nu_z/pi`
const W280: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [2, 0, 0]),
            (0.0011574074074074073, [2, 0, 1]),
            (0.0023148148148148147, [2, 1, 0]),
            (-0.0014736568804805123, [2, 1, 1]),
            (-0.0011574074074074073, [2, 2, 0]),
            (0.0007233796296296296, [2, 2, 1]),
            (0.0011574074074074073, [3, 0, 0]),
            (-0.0007368284402402562, [3, 0, 1]),
            (-0.0014736568804805123, [3, 1, 0]),
            (0.0009210355503003202, [3, 1, 1]),
            (0.0007233796296296296, [3, 2, 0]),
            (-0.0004420970641441537, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_x + 1/8*nu_x^2 + 1/2*nu_x*nu_y/pi + 1/4*nu_x*nu_z/pi - 1/6*nu_x^2*nu_y - 1/12*nu_x^2*nu_z - 1/12*nu_x*nu_y^2 - 1/3*nu_x*nu_y*nu_z/pi + 1/12*nu_x^2*nu_y^2 + 1/3*nu_x^2*nu_y*nu_z/pi + 1/6*nu_x*nu_y^2*nu_z/pi - 1/20*nu_x^2*nu_y^2*nu_z`
const W281: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.07957747154594767, [1, 0, 1]),
            (0.15915494309189535, [1, 1, 0]),
            (-0.1061032953945969, [1, 1, 1]),
            (-0.08333333333333333, [1, 2, 0]),
            (0.05305164769729845, [1, 2, 1]),
            (0.125, [2, 0, 0]),
            (-0.08333333333333333, [2, 0, 1]),
            (-0.16666666666666666, [2, 1, 0]),
            (0.1061032953945969, [2, 1, 1]),
            (0.08333333333333333, [2, 2, 0]),
            (-0.05, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_z + 4/3*nu_x^2*nu_z/pi + 4*nu_x*nu_y*nu_z/pi + 1/3*nu_x*nu_z^2 - 3*nu_x^2*nu_y*nu_z/pi - 1/4*nu_x^2*nu_z^2 - 3/4*nu_x*nu_y^2*nu_z - 3/4*nu_x*nu_y*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z/pi + 8/5*nu_x^2*nu_y*nu_z^2/pi + 2/5*nu_x*nu_y^2*nu_z^2 - 1/4*nu_x^2*nu_y^2*nu_z^2`
const W282: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 1]),
            (0.3333333333333333, [1, 0, 2]),
            (1.2732395447351628, [1, 1, 1]),
            (-0.75, [1, 1, 2]),
            (-0.75, [1, 2, 1]),
            (0.4, [1, 2, 2]),
            (0.4244131815783876, [2, 0, 1]),
            (-0.25, [2, 0, 2]),
            (-0.954929658551372, [2, 1, 1]),
            (0.5092958178940651, [2, 1, 2]),
            (0.5092958178940651, [2, 2, 1]),
            (-0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/216*nu_x^2*nu_z - 1/108*nu_x^3*nu_z/pi - 1/36*nu_x^2*nu_y*nu_z/pi - 1/432*nu_x^2*nu_z^2 + 5/288*nu_x^3*nu_y*nu_z/pi + 5/3456*nu_x^3*nu_z^2 + 5/1152*nu_x^2*nu_y^2*nu_z + 5/1152*nu_x^2*nu_y*nu_z^2 - 1/120*nu_x^3*nu_y^2*nu_z/pi - 1/120*nu_x^3*nu_y*nu_z^2/pi - 1/480*nu_x^2*nu_y^2*nu_z^2 + 17/13824*nu_x^3*nu_y^2*nu_z^2`
const W283: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [2, 0, 1]),
            (-0.0023148148148148147, [2, 0, 2]),
            (-0.008841941282883074, [2, 1, 1]),
            (0.004340277777777778, [2, 1, 2]),
            (0.004340277777777778, [2, 2, 1]),
            (-0.0020833333333333333, [2, 2, 2]),
            (-0.0029473137609610247, [3, 0, 1]),
            (0.0014467592592592592, [3, 0, 2]),
            (0.005526213301801921, [3, 1, 1]),
            (-0.002652582384864922, [3, 1, 2]),
            (-0.002652582384864922, [3, 2, 1]),
            (0.0012297453703703704, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_x*nu_z/pi - 1/3*nu_x^2*nu_z - 2*nu_x*nu_y*nu_z/pi - 1/6*nu_x*nu_z^2 + 2*nu_x^2*nu_y*nu_z/pi + 1/6*nu_x^2*nu_z^2 + nu_x*nu_y^2*nu_z/pi + nu_x*nu_y*nu_z^2/pi - 3/10*nu_x^2*nu_y^2*nu_z - 3/10*nu_x^2*nu_y*nu_z^2 - 3/20*nu_x*nu_y^2*nu_z^2 + 2/15*nu_x^2*nu_y^2*nu_z^2`
const W284: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [1, 0, 1]),
            (-0.16666666666666666, [1, 0, 2]),
            (-0.6366197723675814, [1, 1, 1]),
            (0.3183098861837907, [1, 1, 2]),
            (0.3183098861837907, [1, 2, 1]),
            (-0.15, [1, 2, 2]),
            (-0.3333333333333333, [2, 0, 1]),
            (0.16666666666666666, [2, 0, 2]),
            (0.6366197723675814, [2, 1, 1]),
            (-0.3, [2, 1, 2]),
            (-0.3, [2, 2, 1]),
            (0.13333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_y - 1/2*nu_x*nu_y/pi - 1/8*nu_y^2 - 1/2*nu_y*nu_z/pi + 1/8*nu_x*nu_y^2 + 1/2*nu_x*nu_y*nu_z/pi + 1/8*nu_y^2*nu_z - 1/3*nu_x*nu_y^2*nu_z/pi`
const W285: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (-0.15915494309189535, [0, 1, 1]),
            (-0.125, [0, 2, 0]),
            (0.125, [0, 2, 1]),
            (-0.15915494309189535, [1, 1, 0]),
            (0.15915494309189535, [1, 1, 1]),
            (0.125, [1, 2, 0]),
            (-0.1061032953945969, [1, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/576*nu_x*nu_y + 1/216*nu_x^2*nu_y/pi + 1/864*nu_x*nu_y^2 + 1/216*nu_x*nu_y*nu_z/pi - 1/1152*nu_x^2*nu_y^2 - 1/288*nu_x^2*nu_y*nu_z/pi - 1/1152*nu_x*nu_y^2*nu_z + 5/2592*nu_x^2*nu_y^2*nu_z/pi`
const W286: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [1, 1, 0]),
            (0.0014736568804805123, [1, 1, 1]),
            (0.0011574074074074073, [1, 2, 0]),
            (-0.0008680555555555555, [1, 2, 1]),
            (0.0014736568804805123, [2, 1, 0]),
            (-0.0011052426603603842, [2, 1, 1]),
            (-0.0008680555555555555, [2, 2, 0]),
            (0.0006140237002002135, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_x + 1/8*nu_x^2 + 1/4*nu_x*nu_y + 1/4*nu_x*nu_z - 2/3*nu_x^2*nu_y/pi - 2/3*nu_x^2*nu_z/pi - 1/6*nu_x*nu_y^2 - nu_x*nu_y*nu_z/pi - 1/6*nu_x*nu_z^2 + 1/8*nu_x^2*nu_y^2 + 3/4*nu_x^2*nu_y*nu_z/pi + 1/8*nu_x^2*nu_z^2 + 3/16*nu_x*nu_y^2*nu_z + 3/16*nu_x*nu_y*nu_z^2 - 2/5*nu_x^2*nu_y^2*nu_z/pi - 2/5*nu_x^2*nu_y*nu_z^2/pi - 1/10*nu_x*nu_y^2*nu_z^2 + 1/16*nu_x^2*nu_y^2*nu_z^2`
const W287: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.25, [1, 0, 1]),
            (-0.16666666666666666, [1, 0, 2]),
            (0.25, [1, 1, 0]),
            (-0.3183098861837907, [1, 1, 1]),
            (0.1875, [1, 1, 2]),
            (-0.16666666666666666, [1, 2, 0]),
            (0.1875, [1, 2, 1]),
            (-0.1, [1, 2, 2]),
            (0.125, [2, 0, 0]),
            (-0.2122065907891938, [2, 0, 1]),
            (0.125, [2, 0, 2]),
            (-0.2122065907891938, [2, 1, 0]),
            (0.238732414637843, [2, 1, 1]),
            (-0.12732395447351627, [2, 1, 2]),
            (0.125, [2, 2, 0]),
            (-0.12732395447351627, [2, 2, 1]),
            (0.0625, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/576*nu_x^2 - 1/864*nu_x^3 - 1/432*nu_x^2*nu_y - 1/432*nu_x^2*nu_z + 1/216*nu_x^3*nu_y/pi + 1/216*nu_x^3*nu_z/pi + 1/864*nu_x^2*nu_y^2 + 1/144*nu_x^2*nu_y*nu_z/pi + 1/864*nu_x^2*nu_z^2 - 5/6912*nu_x^3*nu_y^2 - 5/1152*nu_x^3*nu_y*nu_z/pi - 5/6912*nu_x^3*nu_z^2 - 5/4608*nu_x^2*nu_y^2*nu_z - 5/4608*nu_x^2*nu_y*nu_z^2 + 1/480*nu_x^3*nu_y^2*nu_z/pi + 1/480*nu_x^3*nu_y*nu_z^2/pi + 1/1920*nu_x^2*nu_y^2*nu_z^2 - 17/55296*nu_x^3*nu_y^2*nu_z^2`
const W288: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [2, 0, 0]),
            (-0.0023148148148148147, [2, 0, 1]),
            (0.0011574074074074073, [2, 0, 2]),
            (-0.0023148148148148147, [2, 1, 0]),
            (0.0022104853207207684, [2, 1, 1]),
            (-0.0010850694444444445, [2, 1, 2]),
            (0.0011574074074074073, [2, 2, 0]),
            (-0.0010850694444444445, [2, 2, 1]),
            (0.0005208333333333333, [2, 2, 2]),
            (-0.0011574074074074073, [3, 0, 0]),
            (0.0014736568804805123, [3, 0, 1]),
            (-0.0007233796296296296, [3, 0, 2]),
            (0.0014736568804805123, [3, 1, 0]),
            (-0.0013815533254504804, [3, 1, 1]),
            (0.0006631455962162305, [3, 1, 2]),
            (-0.0007233796296296296, [3, 2, 0]),
            (0.0006631455962162305, [3, 2, 1]),
            (-0.0003074363425925926, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x - 1/8*nu_x^2 - 1/2*nu_x*nu_y/pi - 1/2*nu_x*nu_z/pi + 1/6*nu_x^2*nu_y + 1/6*nu_x^2*nu_z + 1/12*nu_x*nu_y^2 + 1/2*nu_x*nu_y*nu_z/pi + 1/12*nu_x*nu_z^2 - 1/12*nu_x^2*nu_y^2 - 1/2*nu_x^2*nu_y*nu_z/pi - 1/12*nu_x^2*nu_z^2 - 1/4*nu_x*nu_y^2*nu_z/pi - 1/4*nu_x*nu_y*nu_z^2/pi + 3/40*nu_x^2*nu_y^2*nu_z + 3/40*nu_x^2*nu_y*nu_z^2 + 3/80*nu_x*nu_y^2*nu_z^2 - 1/30*nu_x^2*nu_y^2*nu_z^2`
const W289: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.15915494309189535, [1, 0, 1]),
            (0.08333333333333333, [1, 0, 2]),
            (-0.15915494309189535, [1, 1, 0]),
            (0.15915494309189535, [1, 1, 1]),
            (-0.07957747154594767, [1, 1, 2]),
            (0.08333333333333333, [1, 2, 0]),
            (-0.07957747154594767, [1, 2, 1]),
            (0.0375, [1, 2, 2]),
            (-0.125, [2, 0, 0]),
            (0.16666666666666666, [2, 0, 1]),
            (-0.08333333333333333, [2, 0, 2]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.15915494309189535, [2, 1, 1]),
            (0.075, [2, 1, 2]),
            (-0.08333333333333333, [2, 2, 0]),
            (0.075, [2, 2, 1]),
            (-0.03333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/64 - 1/32*nu_x - 1/16*nu_y - 1/32*nu_z + 1/4*nu_x*nu_y/pi + 1/8*nu_x*nu_z/pi + 1/16*nu_y^2 + 1/4*nu_y*nu_z/pi - 1/16*nu_x*nu_y^2 - 1/4*nu_x*nu_y*nu_z/pi - 1/16*nu_y^2*nu_z + 1/6*nu_x*nu_y^2*nu_z/pi`
const W290: Factor = factor(
    weight(
        &[
            (0.015625, [0, 0, 0]),
            (-0.03125, [0, 0, 1]),
            (-0.0625, [0, 1, 0]),
            (0.07957747154594767, [0, 1, 1]),
            (0.0625, [0, 2, 0]),
            (-0.0625, [0, 2, 1]),
            (-0.03125, [1, 0, 0]),
            (0.039788735772973836, [1, 0, 1]),
            (0.07957747154594767, [1, 1, 0]),
            (-0.07957747154594767, [1, 1, 1]),
            (-0.0625, [1, 2, 0]),
            (0.05305164769729845, [1, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2304*nu_x + 1/2304*nu_x^2 + 1/1152*nu_x*nu_y + 1/2304*nu_x*nu_z - 1/432*nu_x^2*nu_y/pi - 1/864*nu_x^2*nu_z/pi - 1/1728*nu_x*nu_y^2 - 1/432*nu_x*nu_y*nu_z/pi + 1/2304*nu_x^2*nu_y^2 + 1/576*nu_x^2*nu_y*nu_z/pi + 1/2304*nu_x*nu_y^2*nu_z - 5/5184*nu_x^2*nu_y^2*nu_z/pi`
const W291: Factor = factor(
    weight(
        &[
            (-0.00043402777777777775, [1, 0, 0]),
            (0.00043402777777777775, [1, 0, 1]),
            (0.0008680555555555555, [1, 1, 0]),
            (-0.0007368284402402562, [1, 1, 1]),
            (-0.0005787037037037037, [1, 2, 0]),
            (0.00043402777777777775, [1, 2, 1]),
            (0.00043402777777777775, [2, 0, 0]),
            (-0.0003684142201201281, [2, 0, 1]),
            (-0.0007368284402402562, [2, 1, 0]),
            (0.0005526213301801921, [2, 1, 1]),
            (0.00043402777777777775, [2, 2, 0]),
            (-0.00030701185010010673, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-2*nu_y*nu_z/pi + 2*nu_x*nu_y*nu_z/pi + 1/2*nu_y^2*nu_z + 1/2*nu_y*nu_z^2 - 4/3*nu_x*nu_y^2*nu_z/pi - 4/3*nu_x*nu_y*nu_z^2/pi - 1/3*nu_y^2*nu_z^2 + 1/4*nu_x*nu_y^2*nu_z^2`
const W292: Factor = factor(
    weight(
        &[
            (-0.6366197723675814, [0, 1, 1]),
            (0.5, [0, 1, 2]),
            (0.5, [0, 2, 1]),
            (-0.3333333333333333, [0, 2, 2]),
            (0.6366197723675814, [1, 1, 1]),
            (-0.4244131815783876, [1, 1, 2]),
            (-0.4244131815783876, [1, 2, 1]),
            (0.25, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/54*nu_x*nu_y*nu_z/pi - 1/72*nu_x^2*nu_y*nu_z/pi - 1/288*nu_x*nu_y^2*nu_z - 1/288*nu_x*nu_y*nu_z^2 + 5/648*nu_x^2*nu_y^2*nu_z/pi + 5/648*nu_x^2*nu_y*nu_z^2/pi + 5/2592*nu_x*nu_y^2*nu_z^2 - 1/768*nu_x^2*nu_y^2*nu_z^2`
const W293: Factor = factor(
    weight(
        &[
            (0.005894627521922049, [1, 1, 1]),
            (-0.003472222222222222, [1, 1, 2]),
            (-0.003472222222222222, [1, 2, 1]),
            (0.0019290123456790122, [1, 2, 2]),
            (-0.004420970641441537, [2, 1, 1]),
            (0.002456094800800854, [2, 1, 2]),
            (0.002456094800800854, [2, 2, 1]),
            (-0.0013020833333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_y + 1/2*nu_x*nu_y/pi + 1/8*nu_y^2 + nu_y*nu_z/pi - 1/8*nu_x*nu_y^2 - nu_x*nu_y*nu_z/pi - 1/4*nu_y^2*nu_z - 1/4*nu_y*nu_z^2 + 2/3*nu_x*nu_y^2*nu_z/pi + 2/3*nu_x*nu_y*nu_z^2/pi + 1/6*nu_y^2*nu_z^2 - 1/8*nu_x*nu_y^2*nu_z^2`
const W294: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 0]),
            (0.3183098861837907, [0, 1, 1]),
            (-0.25, [0, 1, 2]),
            (0.125, [0, 2, 0]),
            (-0.25, [0, 2, 1]),
            (0.16666666666666666, [0, 2, 2]),
            (0.15915494309189535, [1, 1, 0]),
            (-0.3183098861837907, [1, 1, 1]),
            (0.2122065907891938, [1, 1, 2]),
            (-0.125, [1, 2, 0]),
            (0.2122065907891938, [1, 2, 1]),
            (-0.125, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/576*nu_x*nu_y - 1/216*nu_x^2*nu_y/pi - 1/864*nu_x*nu_y^2 - 1/108*nu_x*nu_y*nu_z/pi + 1/1152*nu_x^2*nu_y^2 + 1/144*nu_x^2*nu_y*nu_z/pi + 1/576*nu_x*nu_y^2*nu_z + 1/576*nu_x*nu_y*nu_z^2 - 5/1296*nu_x^2*nu_y^2*nu_z/pi - 5/1296*nu_x^2*nu_y*nu_z^2/pi - 5/5184*nu_x*nu_y^2*nu_z^2 + 1/1536*nu_x^2*nu_y^2*nu_z^2`
const W295: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [1, 1, 0]),
            (-0.0029473137609610247, [1, 1, 1]),
            (0.001736111111111111, [1, 1, 2]),
            (-0.0011574074074074073, [1, 2, 0]),
            (0.001736111111111111, [1, 2, 1]),
            (-0.0009645061728395061, [1, 2, 2]),
            (-0.0014736568804805123, [2, 1, 0]),
            (0.0022104853207207684, [2, 1, 1]),
            (-0.001228047400400427, [2, 1, 2]),
            (0.0008680555555555555, [2, 2, 0]),
            (-0.001228047400400427, [2, 2, 1]),
            (0.0006510416666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_z + 1/2*nu_x*nu_z/pi + nu_y*nu_z/pi + 1/8*nu_z^2 - nu_x*nu_y*nu_z/pi - 1/8*nu_x*nu_z^2 - 1/4*nu_y^2*nu_z - 1/4*nu_y*nu_z^2 + 2/3*nu_x*nu_y^2*nu_z/pi + 2/3*nu_x*nu_y*nu_z^2/pi + 1/6*nu_y^2*nu_z^2 - 1/8*nu_x*nu_y^2*nu_z^2`
const W296: Factor = factor(
    weight(
        &[
            (-0.125, [0, 0, 1]),
            (0.125, [0, 0, 2]),
            (0.3183098861837907, [0, 1, 1]),
            (-0.25, [0, 1, 2]),
            (-0.25, [0, 2, 1]),
            (0.16666666666666666, [0, 2, 2]),
            (0.15915494309189535, [1, 0, 1]),
            (-0.125, [1, 0, 2]),
            (-0.3183098861837907, [1, 1, 1]),
            (0.2122065907891938, [1, 1, 2]),
            (0.2122065907891938, [1, 2, 1]),
            (-0.125, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/576*nu_x*nu_z - 1/216*nu_x^2*nu_z/pi - 1/108*nu_x*nu_y*nu_z/pi - 1/864*nu_x*nu_z^2 + 1/144*nu_x^2*nu_y*nu_z/pi + 1/1152*nu_x^2*nu_z^2 + 1/576*nu_x*nu_y^2*nu_z + 1/576*nu_x*nu_y*nu_z^2 - 5/1296*nu_x^2*nu_y^2*nu_z/pi - 5/1296*nu_x^2*nu_y*nu_z^2/pi - 5/5184*nu_x*nu_y^2*nu_z^2 + 1/1536*nu_x^2*nu_y^2*nu_z^2`
const W297: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [1, 0, 1]),
            (-0.0011574074074074073, [1, 0, 2]),
            (-0.0029473137609610247, [1, 1, 1]),
            (0.001736111111111111, [1, 1, 2]),
            (0.001736111111111111, [1, 2, 1]),
            (-0.0009645061728395061, [1, 2, 2]),
            (-0.0014736568804805123, [2, 0, 1]),
            (0.0008680555555555555, [2, 0, 2]),
            (0.0022104853207207684, [2, 1, 1]),
            (-0.001228047400400427, [2, 1, 2]),
            (-0.001228047400400427, [2, 2, 1]),
            (0.0006510416666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/64 + 1/32*nu_x + 1/16*nu_y + 1/16*nu_z - 1/4*nu_x*nu_y/pi - 1/4*nu_x*nu_z/pi - 1/16*nu_y^2 - 1/2*nu_y*nu_z/pi - 1/16*nu_z^2 + 1/16*nu_x*nu_y^2 + 1/2*nu_x*nu_y*nu_z/pi + 1/16*nu_x*nu_z^2 + 1/8*nu_y^2*nu_z + 1/8*nu_y*nu_z^2 - 1/3*nu_x*nu_y^2*nu_z/pi - 1/3*nu_x*nu_y*nu_z^2/pi - 1/12*nu_y^2*nu_z^2 + 1/16*nu_x*nu_y^2*nu_z^2`
const W298: Factor = factor(
    weight(
        &[
            (-0.015625, [0, 0, 0]),
            (0.0625, [0, 0, 1]),
            (-0.0625, [0, 0, 2]),
            (0.0625, [0, 1, 0]),
            (-0.15915494309189535, [0, 1, 1]),
            (0.125, [0, 1, 2]),
            (-0.0625, [0, 2, 0]),
            (0.125, [0, 2, 1]),
            (-0.08333333333333333, [0, 2, 2]),
            (0.03125, [1, 0, 0]),
            (-0.07957747154594767, [1, 0, 1]),
            (0.0625, [1, 0, 2]),
            (-0.07957747154594767, [1, 1, 0]),
            (0.15915494309189535, [1, 1, 1]),
            (-0.1061032953945969, [1, 1, 2]),
            (0.0625, [1, 2, 0]),
            (-0.1061032953945969, [1, 2, 1]),
            (0.0625, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2304*nu_x - 1/2304*nu_x^2 - 1/1152*nu_x*nu_y - 1/1152*nu_x*nu_z + 1/432*nu_x^2*nu_y/pi + 1/432*nu_x^2*nu_z/pi + 1/1728*nu_x*nu_y^2 + 1/216*nu_x*nu_y*nu_z/pi + 1/1728*nu_x*nu_z^2 - 1/2304*nu_x^2*nu_y^2 - 1/288*nu_x^2*nu_y*nu_z/pi - 1/2304*nu_x^2*nu_z^2 - 1/1152*nu_x*nu_y^2*nu_z - 1/1152*nu_x*nu_y*nu_z^2 + 5/2592*nu_x^2*nu_y^2*nu_z/pi + 5/2592*nu_x^2*nu_y*nu_z^2/pi + 5/10368*nu_x*nu_y^2*nu_z^2 - 1/3072*nu_x^2*nu_y^2*nu_z^2`
const W299: Factor = factor(
    weight(
        &[
            (0.00043402777777777775, [1, 0, 0]),
            (-0.0008680555555555555, [1, 0, 1]),
            (0.0005787037037037037, [1, 0, 2]),
            (-0.0008680555555555555, [1, 1, 0]),
            (0.0014736568804805123, [1, 1, 1]),
            (-0.0008680555555555555, [1, 1, 2]),
            (0.0005787037037037037, [1, 2, 0]),
            (-0.0008680555555555555, [1, 2, 1]),
            (0.00048225308641975306, [1, 2, 2]),
            (-0.00043402777777777775, [2, 0, 0]),
            (0.0007368284402402562, [2, 0, 1]),
            (-0.00043402777777777775, [2, 0, 2]),
            (0.0007368284402402562, [2, 1, 0]),
            (-0.0011052426603603842, [2, 1, 1]),
            (0.0006140237002002135, [2, 1, 2]),
            (-0.00043402777777777775, [2, 2, 0]),
            (0.0006140237002002135, [2, 2, 1]),
            (-0.0003255208333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/16*nu_x^2*nu_y*nu_z/pi + 5/96*nu_x^3*nu_y*nu_z/pi + 5/192*nu_x^2*nu_y^2*nu_z/pi + 5/192*nu_x^2*nu_y*nu_z^2/pi - 9/1280*nu_x^3*nu_y^2*nu_z - 9/1280*nu_x^3*nu_y*nu_z^2 - 9/2560*nu_x^2*nu_y^2*nu_z^2 + 17/5760*nu_x^3*nu_y^2*nu_z^2`
const W300: Factor = factor(
    weight(
        &[
            (-0.019894367886486918, [2, 1, 1]),
            (0.008289319952702882, [2, 1, 2]),
            (0.008289319952702882, [2, 2, 1]),
            (-0.003515625, [2, 2, 2]),
            (0.016578639905405763, [3, 1, 1]),
            (-0.00703125, [3, 1, 2]),
            (-0.00703125, [3, 2, 1]),
            (0.002951388888888889, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `9/2*nu_x*nu_y*nu_z - 9*nu_x^2*nu_y*nu_z/pi - 9*nu_x*nu_y^2*nu_z/pi - 9/4*nu_x*nu_y*nu_z^2 + 27/5*nu_x^2*nu_y^2*nu_z/pi + 27/20*nu_x^2*nu_y*nu_z^2 + 27/20*nu_x*nu_y^2*nu_z^2 - 12/5*nu_x^2*nu_y^2*nu_z^2/pi`
const W301: Factor = factor(
    weight(
        &[
            (4.5, [1, 1, 1]),
            (-2.25, [1, 1, 2]),
            (-2.864788975654116, [1, 2, 1]),
            (1.35, [1, 2, 2]),
            (-2.864788975654116, [2, 1, 1]),
            (1.35, [2, 1, 2]),
            (1.7188733853924696, [2, 2, 1]),
            (-0.7639437268410976, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/32*nu_x*nu_y^2*nu_z + 5/96*nu_x^2*nu_y^2*nu_z/pi + 5/96*nu_x*nu_y^3*nu_z/pi + 5/384*nu_x*nu_y^2*nu_z^2 - 9/320*nu_x^2*nu_y^3*nu_z/pi - 9/1280*nu_x^2*nu_y^2*nu_z^2 - 9/1280*nu_x*nu_y^3*nu_z^2 + 17/1440*nu_x^2*nu_y^3*nu_z^2/pi`
const W302: Factor = factor(
    weight(
        &[
            (-0.03125, [1, 2, 1]),
            (0.013020833333333334, [1, 2, 2]),
            (0.016578639905405763, [1, 3, 1]),
            (-0.00703125, [1, 3, 2]),
            (0.016578639905405763, [2, 2, 1]),
            (-0.00703125, [2, 2, 2]),
            (-0.008952465548919113, [2, 3, 1]),
            (0.0037578250452253064, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/108*nu_x^2*nu_y/pi - 1/432*nu_x^3*nu_y - 1/864*nu_x^2*nu_y^2 - 1/216*nu_x^2*nu_y*nu_z/pi + 5/5184*nu_x^3*nu_y^2 + 5/1296*nu_x^3*nu_y*nu_z/pi + 5/2592*nu_x^2*nu_y^2*nu_z/pi - 1/1920*nu_x^3*nu_y^2*nu_z`
const W303: Factor = factor(
    weight(
        &[
            (0.0029473137609610247, [2, 1, 0]),
            (-0.0014736568804805123, [2, 1, 1]),
            (-0.0011574074074074073, [2, 2, 0]),
            (0.0006140237002002135, [2, 2, 1]),
            (-0.0023148148148148147, [3, 1, 0]),
            (0.001228047400400427, [3, 1, 1]),
            (0.0009645061728395061, [3, 2, 0]),
            (-0.0005208333333333333, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x*nu_y + 1/3*nu_x^2*nu_y + 1/3*nu_x*nu_y^2 + 1/3*nu_x*nu_y*nu_z - 2/3*nu_x^2*nu_y^2/pi - 2/3*nu_x^2*nu_y*nu_z/pi - 2/3*nu_x*nu_y^2*nu_z/pi + 2/5*nu_x^2*nu_y^2*nu_z/pi`
const W304: Factor = factor(
    weight(
        &[
            (-0.5, [1, 1, 0]),
            (0.3333333333333333, [1, 1, 1]),
            (0.3333333333333333, [1, 2, 0]),
            (-0.2122065907891938, [1, 2, 1]),
            (0.3333333333333333, [2, 1, 0]),
            (-0.2122065907891938, [2, 1, 1]),
            (-0.2122065907891938, [2, 2, 0]),
            (0.12732395447351627, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_x*nu_y^2 - 1/432*nu_x^2*nu_y^2 - 1/432*nu_x*nu_y^3 - 1/432*nu_x*nu_y^2*nu_z + 5/1296*nu_x^2*nu_y^3/pi + 5/1296*nu_x^2*nu_y^2*nu_z/pi + 5/1296*nu_x*nu_y^3*nu_z/pi - 1/480*nu_x^2*nu_y^3*nu_z/pi`
const W305: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [1, 2, 0]),
            (-0.0023148148148148147, [1, 2, 1]),
            (-0.0023148148148148147, [1, 3, 0]),
            (0.001228047400400427, [1, 3, 1]),
            (-0.0023148148148148147, [2, 2, 0]),
            (0.001228047400400427, [2, 2, 1]),
            (0.001228047400400427, [2, 3, 0]),
            (-0.0006631455962162305, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/108*nu_x^2*nu_y/pi + 1/432*nu_x^3*nu_y + 1/864*nu_x^2*nu_y^2 + 1/72*nu_x^2*nu_y*nu_z/pi - 5/5184*nu_x^3*nu_y^2 - 5/432*nu_x^3*nu_y*nu_z/pi - 5/864*nu_x^2*nu_y^2*nu_z/pi - 5/864*nu_x^2*nu_y*nu_z^2/pi + 1/640*nu_x^3*nu_y^2*nu_z + 1/640*nu_x^3*nu_y*nu_z^2 + 1/1280*nu_x^2*nu_y^2*nu_z^2 - 17/25920*nu_x^3*nu_y^2*nu_z^2`
const W306: Factor = factor(
    weight(
        &[
            (-0.0029473137609610247, [2, 1, 0]),
            (0.004420970641441537, [2, 1, 1]),
            (-0.0018420711006006405, [2, 1, 2]),
            (0.0011574074074074073, [2, 2, 0]),
            (-0.0018420711006006405, [2, 2, 1]),
            (0.00078125, [2, 2, 2]),
            (0.0023148148148148147, [3, 1, 0]),
            (-0.003684142201201281, [3, 1, 1]),
            (0.0015625, [3, 1, 2]),
            (-0.0009645061728395061, [3, 2, 0]),
            (0.0015625, [3, 2, 1]),
            (-0.0006558641975308642, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_x*nu_y - 1/3*nu_x^2*nu_y - 1/3*nu_x*nu_y^2 - nu_x*nu_y*nu_z + 2/3*nu_x^2*nu_y^2/pi + 2*nu_x^2*nu_y*nu_z/pi + 2*nu_x*nu_y^2*nu_z/pi + 1/2*nu_x*nu_y*nu_z^2 - 6/5*nu_x^2*nu_y^2*nu_z/pi - 3/10*nu_x^2*nu_y*nu_z^2 - 3/10*nu_x*nu_y^2*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W307: Factor = factor(
    weight(
        &[
            (0.5, [1, 1, 0]),
            (-1.0, [1, 1, 1]),
            (0.5, [1, 1, 2]),
            (-0.3333333333333333, [1, 2, 0]),
            (0.6366197723675814, [1, 2, 1]),
            (-0.3, [1, 2, 2]),
            (-0.3333333333333333, [2, 1, 0]),
            (0.6366197723675814, [2, 1, 1]),
            (-0.3, [2, 1, 2]),
            (0.2122065907891938, [2, 2, 0]),
            (-0.3819718634205488, [2, 2, 1]),
            (0.16976527263135502, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/216*nu_x*nu_y^2 + 1/432*nu_x^2*nu_y^2 + 1/432*nu_x*nu_y^3 + 1/144*nu_x*nu_y^2*nu_z - 5/1296*nu_x^2*nu_y^3/pi - 5/432*nu_x^2*nu_y^2*nu_z/pi - 5/432*nu_x*nu_y^3*nu_z/pi - 5/1728*nu_x*nu_y^2*nu_z^2 + 1/160*nu_x^2*nu_y^3*nu_z/pi + 1/640*nu_x^2*nu_y^2*nu_z^2 + 1/640*nu_x*nu_y^3*nu_z^2 - 17/6480*nu_x^2*nu_y^3*nu_z^2/pi`
const W308: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [1, 2, 0]),
            (0.006944444444444444, [1, 2, 1]),
            (-0.0028935185185185184, [1, 2, 2]),
            (0.0023148148148148147, [1, 3, 0]),
            (-0.003684142201201281, [1, 3, 1]),
            (0.0015625, [1, 3, 2]),
            (0.0023148148148148147, [2, 2, 0]),
            (-0.003684142201201281, [2, 2, 1]),
            (0.0015625, [2, 2, 2]),
            (-0.001228047400400427, [2, 3, 0]),
            (0.0019894367886486917, [2, 3, 1]),
            (-0.0008350722322722903, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/576*nu_x^2 - 1/864*nu_x^3 - 1/216*nu_x^2*nu_y/pi - 1/432*nu_x^2*nu_z/pi + 1/864*nu_x^3*nu_y + 1/1728*nu_x^3*nu_z + 1/1728*nu_x^2*nu_y^2 + 1/432*nu_x^2*nu_y*nu_z/pi - 5/10368*nu_x^3*nu_y^2 - 5/2592*nu_x^3*nu_y*nu_z/pi - 5/5184*nu_x^2*nu_y^2*nu_z/pi + 1/3840*nu_x^3*nu_y^2*nu_z`
const W309: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [2, 0, 0]),
            (-0.0007368284402402562, [2, 0, 1]),
            (-0.0014736568804805123, [2, 1, 0]),
            (0.0007368284402402562, [2, 1, 1]),
            (0.0005787037037037037, [2, 2, 0]),
            (-0.00030701185010010673, [2, 2, 1]),
            (-0.0011574074074074073, [3, 0, 0]),
            (0.0005787037037037037, [3, 0, 1]),
            (0.0011574074074074073, [3, 1, 0]),
            (-0.0006140237002002135, [3, 1, 1]),
            (-0.00048225308641975306, [3, 2, 0]),
            (0.00026041666666666666, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/8*nu_x + 1/4*nu_x^2/pi + 1/4*nu_x*nu_y + 1/4*nu_x*nu_z/pi - 1/6*nu_x^2*nu_y - 1/6*nu_x^2*nu_z/pi - 1/6*nu_x*nu_y^2 - 1/6*nu_x*nu_y*nu_z + 1/3*nu_x^2*nu_y^2/pi + 1/3*nu_x^2*nu_y*nu_z/pi + 1/3*nu_x*nu_y^2*nu_z/pi - 1/5*nu_x^2*nu_y^2*nu_z/pi`
const W310: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.07957747154594767, [1, 0, 1]),
            (0.25, [1, 1, 0]),
            (-0.16666666666666666, [1, 1, 1]),
            (-0.16666666666666666, [1, 2, 0]),
            (0.1061032953945969, [1, 2, 1]),
            (0.07957747154594767, [2, 0, 0]),
            (-0.05305164769729845, [2, 0, 1]),
            (-0.16666666666666666, [2, 1, 0]),
            (0.1061032953945969, [2, 1, 1]),
            (0.1061032953945969, [2, 2, 0]),
            (-0.06366197723675814, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/576*nu_x*nu_y - 1/432*nu_x^2*nu_y/pi - 1/432*nu_x*nu_y^2 - 1/432*nu_x*nu_y*nu_z/pi + 1/864*nu_x^2*nu_y^2 + 1/864*nu_x^2*nu_y*nu_z/pi + 1/864*nu_x*nu_y^3 + 1/864*nu_x*nu_y^2*nu_z - 5/2592*nu_x^2*nu_y^3/pi - 5/2592*nu_x^2*nu_y^2*nu_z/pi - 5/2592*nu_x*nu_y^3*nu_z/pi + 1/960*nu_x^2*nu_y^3*nu_z/pi`
const W311: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [1, 1, 0]),
            (-0.0007368284402402562, [1, 1, 1]),
            (-0.0023148148148148147, [1, 2, 0]),
            (0.0011574074074074073, [1, 2, 1]),
            (0.0011574074074074073, [1, 3, 0]),
            (-0.0006140237002002135, [1, 3, 1]),
            (-0.0007368284402402562, [2, 1, 0]),
            (0.0003684142201201281, [2, 1, 1]),
            (0.0011574074074074073, [2, 2, 0]),
            (-0.0006140237002002135, [2, 2, 1]),
            (-0.0006140237002002135, [2, 3, 0]),
            (0.00033157279810811527, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/108*nu_x^2*nu_z/pi + 1/432*nu_x^3*nu_z + 1/72*nu_x^2*nu_y*nu_z/pi + 1/864*nu_x^2*nu_z^2 - 5/432*nu_x^3*nu_y*nu_z/pi - 5/5184*nu_x^3*nu_z^2 - 5/864*nu_x^2*nu_y^2*nu_z/pi - 5/864*nu_x^2*nu_y*nu_z^2/pi + 1/640*nu_x^3*nu_y^2*nu_z + 1/640*nu_x^3*nu_y*nu_z^2 + 1/1280*nu_x^2*nu_y^2*nu_z^2 - 17/25920*nu_x^3*nu_y^2*nu_z^2`
const W312: Factor = factor(
    weight(
        &[
            (-0.0029473137609610247, [2, 0, 1]),
            (0.0011574074074074073, [2, 0, 2]),
            (0.004420970641441537, [2, 1, 1]),
            (-0.0018420711006006405, [2, 1, 2]),
            (-0.0018420711006006405, [2, 2, 1]),
            (0.00078125, [2, 2, 2]),
            (0.0023148148148148147, [3, 0, 1]),
            (-0.0009645061728395061, [3, 0, 2]),
            (-0.003684142201201281, [3, 1, 1]),
            (0.0015625, [3, 1, 2]),
            (0.0015625, [3, 2, 1]),
            (-0.0006558641975308642, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `nu_x*nu_z/pi - 2/3*nu_x^2*nu_z/pi - nu_x*nu_y*nu_z - 1/6*nu_x*nu_z^2 + 2*nu_x^2*nu_y*nu_z/pi + 1/3*nu_x^2*nu_z^2/pi + 2*nu_x*nu_y^2*nu_z/pi + 1/2*nu_x*nu_y*nu_z^2 - 6/5*nu_x^2*nu_y^2*nu_z/pi - 3/10*nu_x^2*nu_y*nu_z^2 - 3/10*nu_x*nu_y^2*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W313: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [1, 0, 1]),
            (-0.16666666666666666, [1, 0, 2]),
            (-1.0, [1, 1, 1]),
            (0.5, [1, 1, 2]),
            (0.6366197723675814, [1, 2, 1]),
            (-0.3, [1, 2, 2]),
            (-0.2122065907891938, [2, 0, 1]),
            (0.1061032953945969, [2, 0, 2]),
            (0.6366197723675814, [2, 1, 1]),
            (-0.3, [2, 1, 2]),
            (-0.3819718634205488, [2, 2, 1]),
            (0.16976527263135502, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/108*nu_x*nu_y*nu_z/pi + 1/216*nu_x^2*nu_y*nu_z/pi + 1/144*nu_x*nu_y^2*nu_z + 1/864*nu_x*nu_y*nu_z^2 - 5/432*nu_x^2*nu_y^2*nu_z/pi - 5/2592*nu_x^2*nu_y*nu_z^2/pi - 5/432*nu_x*nu_y^3*nu_z/pi - 5/1728*nu_x*nu_y^2*nu_z^2 + 1/160*nu_x^2*nu_y^3*nu_z/pi + 1/640*nu_x^2*nu_y^2*nu_z^2 + 1/640*nu_x*nu_y^3*nu_z^2 - 17/6480*nu_x^2*nu_y^3*nu_z^2/pi`
const W314: Factor = factor(
    weight(
        &[
            (-0.0029473137609610247, [1, 1, 1]),
            (0.0011574074074074073, [1, 1, 2]),
            (0.006944444444444444, [1, 2, 1]),
            (-0.0028935185185185184, [1, 2, 2]),
            (-0.003684142201201281, [1, 3, 1]),
            (0.0015625, [1, 3, 2]),
            (0.0014736568804805123, [2, 1, 1]),
            (-0.0006140237002002135, [2, 1, 2]),
            (-0.003684142201201281, [2, 2, 1]),
            (0.0015625, [2, 2, 2]),
            (0.0019894367886486917, [2, 3, 1]),
            (-0.0008350722322722903, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/8*nu_y + 1/8*nu_x*nu_y + 1/8*nu_y^2 + 1/8*nu_y*nu_z - 1/3*nu_x*nu_y^2/pi - 1/3*nu_x*nu_y*nu_z/pi - 1/3*nu_y^2*nu_z/pi + 1/4*nu_x*nu_y^2*nu_z/pi`
const W315: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 0]),
            (0.125, [0, 1, 1]),
            (0.125, [0, 2, 0]),
            (-0.1061032953945969, [0, 2, 1]),
            (0.125, [1, 1, 0]),
            (-0.1061032953945969, [1, 1, 1]),
            (-0.1061032953945969, [1, 2, 0]),
            (0.07957747154594767, [1, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/576*nu_y^2 - 1/864*nu_x*nu_y^2 - 1/864*nu_y^3 - 1/864*nu_y^2*nu_z + 1/432*nu_x*nu_y^3/pi + 1/432*nu_x*nu_y^2*nu_z/pi + 1/432*nu_y^3*nu_z/pi - 5/3456*nu_x*nu_y^3*nu_z/pi`
const W316: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [0, 2, 0]),
            (-0.0011574074074074073, [0, 2, 1]),
            (-0.0011574074074074073, [0, 3, 0]),
            (0.0007368284402402562, [0, 3, 1]),
            (-0.0011574074074074073, [1, 2, 0]),
            (0.0007368284402402562, [1, 2, 1]),
            (0.0007368284402402562, [1, 3, 0]),
            (-0.0004605177751501601, [1, 3, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/576*nu_x^2 + 1/864*nu_x^3 + 1/216*nu_x^2*nu_y/pi + 1/216*nu_x^2*nu_z/pi - 1/864*nu_x^3*nu_y - 1/864*nu_x^3*nu_z - 1/1728*nu_x^2*nu_y^2 - 1/288*nu_x^2*nu_y*nu_z/pi - 1/1728*nu_x^2*nu_z^2 + 5/10368*nu_x^3*nu_y^2 + 5/1728*nu_x^3*nu_y*nu_z/pi + 5/10368*nu_x^3*nu_z^2 + 5/3456*nu_x^2*nu_y^2*nu_z/pi + 5/3456*nu_x^2*nu_y*nu_z^2/pi - 1/2560*nu_x^3*nu_y^2*nu_z - 1/2560*nu_x^3*nu_y*nu_z^2 - 1/5120*nu_x^2*nu_y^2*nu_z^2 + 17/103680*nu_x^3*nu_y^2*nu_z^2`
const W317: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [2, 0, 0]),
            (0.0014736568804805123, [2, 0, 1]),
            (-0.0005787037037037037, [2, 0, 2]),
            (0.0014736568804805123, [2, 1, 0]),
            (-0.0011052426603603842, [2, 1, 1]),
            (0.0004605177751501601, [2, 1, 2]),
            (-0.0005787037037037037, [2, 2, 0]),
            (0.0004605177751501601, [2, 2, 1]),
            (-0.0001953125, [2, 2, 2]),
            (0.0011574074074074073, [3, 0, 0]),
            (-0.0011574074074074073, [3, 0, 1]),
            (0.00048225308641975306, [3, 0, 2]),
            (-0.0011574074074074073, [3, 1, 0]),
            (0.0009210355503003202, [3, 1, 1]),
            (-0.000390625, [3, 1, 2]),
            (0.00048225308641975306, [3, 2, 0]),
            (-0.000390625, [3, 2, 1]),
            (0.00016396604938271605, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/8*nu_x - 1/4*nu_x^2/pi - 1/4*nu_x*nu_y - 1/2*nu_x*nu_z/pi + 1/6*nu_x^2*nu_y + 1/3*nu_x^2*nu_z/pi + 1/6*nu_x*nu_y^2 + 1/4*nu_x*nu_y*nu_z + 1/12*nu_x*nu_z^2 - 1/3*nu_x^2*nu_y^2/pi - 1/2*nu_x^2*nu_y*nu_z/pi - 1/6*nu_x^2*nu_z^2/pi - 1/2*nu_x*nu_y^2*nu_z/pi - 1/8*nu_x*nu_y*nu_z^2 + 3/10*nu_x^2*nu_y^2*nu_z/pi + 3/40*nu_x^2*nu_y*nu_z^2 + 3/40*nu_x*nu_y^2*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W318: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.15915494309189535, [1, 0, 1]),
            (0.08333333333333333, [1, 0, 2]),
            (-0.25, [1, 1, 0]),
            (0.25, [1, 1, 1]),
            (-0.125, [1, 1, 2]),
            (0.16666666666666666, [1, 2, 0]),
            (-0.15915494309189535, [1, 2, 1]),
            (0.075, [1, 2, 2]),
            (-0.07957747154594767, [2, 0, 0]),
            (0.1061032953945969, [2, 0, 1]),
            (-0.05305164769729845, [2, 0, 2]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.15915494309189535, [2, 1, 1]),
            (0.075, [2, 1, 2]),
            (-0.1061032953945969, [2, 2, 0]),
            (0.0954929658551372, [2, 2, 1]),
            (-0.042441318157838755, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/576*nu_x*nu_y + 1/432*nu_x^2*nu_y/pi + 1/432*nu_x*nu_y^2 + 1/216*nu_x*nu_y*nu_z/pi - 1/864*nu_x^2*nu_y^2 - 1/432*nu_x^2*nu_y*nu_z/pi - 1/864*nu_x*nu_y^3 - 1/576*nu_x*nu_y^2*nu_z - 1/1728*nu_x*nu_y*nu_z^2 + 5/2592*nu_x^2*nu_y^3/pi + 5/1728*nu_x^2*nu_y^2*nu_z/pi + 5/5184*nu_x^2*nu_y*nu_z^2/pi + 5/1728*nu_x*nu_y^3*nu_z/pi + 5/6912*nu_x*nu_y^2*nu_z^2 - 1/640*nu_x^2*nu_y^3*nu_z/pi - 1/2560*nu_x^2*nu_y^2*nu_z^2 - 1/2560*nu_x*nu_y^3*nu_z^2 + 17/25920*nu_x^2*nu_y^3*nu_z^2/pi`
const W319: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [1, 1, 0]),
            (0.0014736568804805123, [1, 1, 1]),
            (-0.0005787037037037037, [1, 1, 2]),
            (0.0023148148148148147, [1, 2, 0]),
            (-0.001736111111111111, [1, 2, 1]),
            (0.0007233796296296296, [1, 2, 2]),
            (-0.0011574074074074073, [1, 3, 0]),
            (0.0009210355503003202, [1, 3, 1]),
            (-0.000390625, [1, 3, 2]),
            (0.0007368284402402562, [2, 1, 0]),
            (-0.0007368284402402562, [2, 1, 1]),
            (0.00030701185010010673, [2, 1, 2]),
            (-0.0011574074074074073, [2, 2, 0]),
            (0.0009210355503003202, [2, 2, 1]),
            (-0.000390625, [2, 2, 2]),
            (0.0006140237002002135, [2, 3, 0]),
            (-0.0004973591971621729, [2, 3, 1]),
            (0.00020876805806807258, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/32*nu_y - 1/32*nu_x*nu_y - 1/16*nu_y^2 - 1/32*nu_y*nu_z + 1/6*nu_x*nu_y^2/pi + 1/12*nu_x*nu_y*nu_z/pi + 1/6*nu_y^2*nu_z/pi - 1/8*nu_x*nu_y^2*nu_z/pi`
const W320: Factor = factor(
    weight(
        &[
            (0.03125, [0, 1, 0]),
            (-0.03125, [0, 1, 1]),
            (-0.0625, [0, 2, 0]),
            (0.05305164769729845, [0, 2, 1]),
            (-0.03125, [1, 1, 0]),
            (0.026525823848649224, [1, 1, 1]),
            (0.05305164769729845, [1, 2, 0]),
            (-0.039788735772973836, [1, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2304*nu_y^2 + 1/3456*nu_x*nu_y^2 + 1/1728*nu_y^3 + 1/3456*nu_y^2*nu_z - 1/864*nu_x*nu_y^3/pi - 1/1728*nu_x*nu_y^2*nu_z/pi - 1/864*nu_y^3*nu_z/pi + 5/6912*nu_x*nu_y^3*nu_z/pi`
const W321: Factor = factor(
    weight(
        &[
            (-0.00043402777777777775, [0, 2, 0]),
            (0.00028935185185185184, [0, 2, 1]),
            (0.0005787037037037037, [0, 3, 0]),
            (-0.0003684142201201281, [0, 3, 1]),
            (0.00028935185185185184, [1, 2, 0]),
            (-0.00018420711006006404, [1, 2, 1]),
            (-0.0003684142201201281, [1, 3, 0]),
            (0.00023025888757508006, [1, 3, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y*nu_z - 4/3*nu_x*nu_y*nu_z/pi - 4/3*nu_y^2*nu_z/pi - 1/3*nu_y*nu_z^2 + nu_x*nu_y^2*nu_z/pi + 1/4*nu_x*nu_y*nu_z^2 + 1/4*nu_y^2*nu_z^2 - 8/15*nu_x*nu_y^2*nu_z^2/pi`
const W322: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 1]),
            (-0.3333333333333333, [0, 1, 2]),
            (-0.4244131815783876, [0, 2, 1]),
            (0.25, [0, 2, 2]),
            (-0.4244131815783876, [1, 1, 1]),
            (0.25, [1, 1, 2]),
            (0.3183098861837907, [1, 2, 1]),
            (-0.16976527263135502, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/216*nu_y^2*nu_z + 1/108*nu_x*nu_y^2*nu_z/pi + 1/108*nu_y^3*nu_z/pi + 1/432*nu_y^2*nu_z^2 - 5/864*nu_x*nu_y^3*nu_z/pi - 5/3456*nu_x*nu_y^2*nu_z^2 - 5/3456*nu_y^3*nu_z^2 + 1/360*nu_x*nu_y^3*nu_z^2/pi`
const W323: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [0, 2, 1]),
            (0.0023148148148148147, [0, 2, 2]),
            (0.0029473137609610247, [0, 3, 1]),
            (-0.0014467592592592592, [0, 3, 2]),
            (0.0029473137609610247, [1, 2, 1]),
            (-0.0014467592592592592, [1, 2, 2]),
            (-0.0018420711006006405, [1, 3, 1]),
            (0.0008841941282883074, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_y - 1/8*nu_x*nu_y - 1/8*nu_y^2 - 1/4*nu_y*nu_z + 1/3*nu_x*nu_y^2/pi + 2/3*nu_x*nu_y*nu_z/pi + 2/3*nu_y^2*nu_z/pi + 1/6*nu_y*nu_z^2 - 1/2*nu_x*nu_y^2*nu_z/pi - 1/8*nu_x*nu_y*nu_z^2 - 1/8*nu_y^2*nu_z^2 + 4/15*nu_x*nu_y^2*nu_z^2/pi`
const W324: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (-0.25, [0, 1, 1]),
            (0.16666666666666666, [0, 1, 2]),
            (-0.125, [0, 2, 0]),
            (0.2122065907891938, [0, 2, 1]),
            (-0.125, [0, 2, 2]),
            (-0.125, [1, 1, 0]),
            (0.2122065907891938, [1, 1, 1]),
            (-0.125, [1, 1, 2]),
            (0.1061032953945969, [1, 2, 0]),
            (-0.15915494309189535, [1, 2, 1]),
            (0.08488263631567751, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/576*nu_y^2 + 1/864*nu_x*nu_y^2 + 1/864*nu_y^3 + 1/432*nu_y^2*nu_z - 1/432*nu_x*nu_y^3/pi - 1/216*nu_x*nu_y^2*nu_z/pi - 1/216*nu_y^3*nu_z/pi - 1/864*nu_y^2*nu_z^2 + 5/1728*nu_x*nu_y^3*nu_z/pi + 5/6912*nu_x*nu_y^2*nu_z^2 + 5/6912*nu_y^3*nu_z^2 - 1/720*nu_x*nu_y^3*nu_z^2/pi`
const W325: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [0, 2, 0]),
            (0.0023148148148148147, [0, 2, 1]),
            (-0.0011574074074074073, [0, 2, 2]),
            (0.0011574074074074073, [0, 3, 0]),
            (-0.0014736568804805123, [0, 3, 1]),
            (0.0007233796296296296, [0, 3, 2]),
            (0.0011574074074074073, [1, 2, 0]),
            (-0.0014736568804805123, [1, 2, 1]),
            (0.0007233796296296296, [1, 2, 2]),
            (-0.0007368284402402562, [1, 3, 0]),
            (0.0009210355503003202, [1, 3, 1]),
            (-0.0004420970641441537, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_y*nu_z + 1/3*nu_x*nu_y*nu_z/pi + 2/3*nu_y^2*nu_z/pi + 1/12*nu_y*nu_z^2 - 1/2*nu_x*nu_y^2*nu_z/pi - 1/16*nu_x*nu_y*nu_z^2 - 1/8*nu_y^2*nu_z^2 + 4/15*nu_x*nu_y^2*nu_z^2/pi`
const W326: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 1]),
            (0.08333333333333333, [0, 1, 2]),
            (0.2122065907891938, [0, 2, 1]),
            (-0.125, [0, 2, 2]),
            (0.1061032953945969, [1, 1, 1]),
            (-0.0625, [1, 1, 2]),
            (-0.15915494309189535, [1, 2, 1]),
            (0.08488263631567751, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/864*nu_y^2*nu_z - 1/432*nu_x*nu_y^2*nu_z/pi - 1/216*nu_y^3*nu_z/pi - 1/1728*nu_y^2*nu_z^2 + 5/1728*nu_x*nu_y^3*nu_z/pi + 5/13824*nu_x*nu_y^2*nu_z^2 + 5/6912*nu_y^3*nu_z^2 - 1/720*nu_x*nu_y^3*nu_z^2/pi`
const W327: Factor = factor(
    weight(
        &[
            (0.0011574074074074073, [0, 2, 1]),
            (-0.0005787037037037037, [0, 2, 2]),
            (-0.0014736568804805123, [0, 3, 1]),
            (0.0007233796296296296, [0, 3, 2]),
            (-0.0007368284402402562, [1, 2, 1]),
            (0.0003616898148148148, [1, 2, 2]),
            (0.0009210355503003202, [1, 3, 1]),
            (-0.0004420970641441537, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/32*nu_y + 1/32*nu_x*nu_y + 1/16*nu_y^2 + 1/16*nu_y*nu_z - 1/6*nu_x*nu_y^2/pi - 1/6*nu_x*nu_y*nu_z/pi - 1/3*nu_y^2*nu_z/pi - 1/24*nu_y*nu_z^2 + 1/4*nu_x*nu_y^2*nu_z/pi + 1/32*nu_x*nu_y*nu_z^2 + 1/16*nu_y^2*nu_z^2 - 2/15*nu_x*nu_y^2*nu_z^2/pi`
const W328: Factor = factor(
    weight(
        &[
            (-0.03125, [0, 1, 0]),
            (0.0625, [0, 1, 1]),
            (-0.041666666666666664, [0, 1, 2]),
            (0.0625, [0, 2, 0]),
            (-0.1061032953945969, [0, 2, 1]),
            (0.0625, [0, 2, 2]),
            (0.03125, [1, 1, 0]),
            (-0.05305164769729845, [1, 1, 1]),
            (0.03125, [1, 1, 2]),
            (-0.05305164769729845, [1, 2, 0]),
            (0.07957747154594767, [1, 2, 1]),
            (-0.042441318157838755, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2304*nu_y^2 - 1/3456*nu_x*nu_y^2 - 1/1728*nu_y^3 - 1/1728*nu_y^2*nu_z + 1/864*nu_x*nu_y^3/pi + 1/864*nu_x*nu_y^2*nu_z/pi + 1/432*nu_y^3*nu_z/pi + 1/3456*nu_y^2*nu_z^2 - 5/3456*nu_x*nu_y^3*nu_z/pi - 5/27648*nu_x*nu_y^2*nu_z^2 - 5/13824*nu_y^3*nu_z^2 + 1/1440*nu_x*nu_y^3*nu_z^2/pi`
const W329: Factor = factor(
    weight(
        &[
            (0.00043402777777777775, [0, 2, 0]),
            (-0.0005787037037037037, [0, 2, 1]),
            (0.00028935185185185184, [0, 2, 2]),
            (-0.0005787037037037037, [0, 3, 0]),
            (0.0007368284402402562, [0, 3, 1]),
            (-0.0003616898148148148, [0, 3, 2]),
            (-0.00028935185185185184, [1, 2, 0]),
            (0.0003684142201201281, [1, 2, 1]),
            (-0.0001808449074074074, [1, 2, 2]),
            (0.0003684142201201281, [1, 3, 0]),
            (-0.0004605177751501601, [1, 3, 1]),
            (0.00022104853207207686, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `9/2*nu_x*nu_y*nu_z - 9*nu_x^2*nu_y*nu_z/pi - 9/4*nu_x*nu_y^2*nu_z - 9*nu_x*nu_y*nu_z^2/pi + 27/20*nu_x^2*nu_y^2*nu_z + 27/5*nu_x^2*nu_y*nu_z^2/pi + 27/20*nu_x*nu_y^2*nu_z^2 - 12/5*nu_x^2*nu_y^2*nu_z^2/pi`
const W330: Factor = factor(
    weight(
        &[
            (4.5, [1, 1, 1]),
            (-2.864788975654116, [1, 1, 2]),
            (-2.25, [1, 2, 1]),
            (1.35, [1, 2, 2]),
            (-2.864788975654116, [2, 1, 1]),
            (1.7188733853924696, [2, 1, 2]),
            (1.35, [2, 2, 1]),
            (-0.7639437268410976, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/32*nu_x*nu_y*nu_z^2 + 5/96*nu_x^2*nu_y*nu_z^2/pi + 5/384*nu_x*nu_y^2*nu_z^2 + 5/96*nu_x*nu_y*nu_z^3/pi - 9/1280*nu_x^2*nu_y^2*nu_z^2 - 9/320*nu_x^2*nu_y*nu_z^3/pi - 9/1280*nu_x*nu_y^2*nu_z^3 + 17/1440*nu_x^2*nu_y^2*nu_z^3/pi`
const W331: Factor = factor(
    weight(
        &[
            (-0.03125, [1, 1, 2]),
            (0.016578639905405763, [1, 1, 3]),
            (0.013020833333333334, [1, 2, 2]),
            (-0.00703125, [1, 2, 3]),
            (0.016578639905405763, [2, 1, 2]),
            (-0.008952465548919113, [2, 1, 3]),
            (-0.00703125, [2, 2, 2]),
            (0.0037578250452253064, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-nu_x*nu_y/pi + 2/3*nu_x^2*nu_y/pi + 1/6*nu_x*nu_y^2 + 1/3*nu_x*nu_y*nu_z - 1/3*nu_x^2*nu_y^2/pi - 2/3*nu_x^2*nu_y*nu_z/pi - 1/6*nu_x*nu_y^2*nu_z + 1/10*nu_x^2*nu_y^2*nu_z`
const W332: Factor = factor(
    weight(
        &[
            (-0.3183098861837907, [1, 1, 0]),
            (0.3333333333333333, [1, 1, 1]),
            (0.16666666666666666, [1, 2, 0]),
            (-0.16666666666666666, [1, 2, 1]),
            (0.2122065907891938, [2, 1, 0]),
            (-0.2122065907891938, [2, 1, 1]),
            (-0.1061032953945969, [2, 2, 0]),
            (0.1, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/108*nu_x*nu_y*nu_z/pi - 1/216*nu_x^2*nu_y*nu_z/pi - 1/864*nu_x*nu_y^2*nu_z - 1/432*nu_x*nu_y*nu_z^2 + 5/2592*nu_x^2*nu_y^2*nu_z/pi + 5/1296*nu_x^2*nu_y*nu_z^2/pi + 5/5184*nu_x*nu_y^2*nu_z^2 - 1/1920*nu_x^2*nu_y^2*nu_z^2`
const W333: Factor = factor(
    weight(
        &[
            (0.0029473137609610247, [1, 1, 1]),
            (-0.0023148148148148147, [1, 1, 2]),
            (-0.0011574074074074073, [1, 2, 1]),
            (0.0009645061728395061, [1, 2, 2]),
            (-0.0014736568804805123, [2, 1, 1]),
            (0.001228047400400427, [2, 1, 2]),
            (0.0006140237002002135, [2, 2, 1]),
            (-0.0005208333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `nu_x*nu_y/pi - 2/3*nu_x^2*nu_y/pi - 1/6*nu_x*nu_y^2 - nu_x*nu_y*nu_z + 1/3*nu_x^2*nu_y^2/pi + 2*nu_x^2*nu_y*nu_z/pi + 1/2*nu_x*nu_y^2*nu_z + 2*nu_x*nu_y*nu_z^2/pi - 3/10*nu_x^2*nu_y^2*nu_z - 6/5*nu_x^2*nu_y*nu_z^2/pi - 3/10*nu_x*nu_y^2*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W334: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [1, 1, 0]),
            (-1.0, [1, 1, 1]),
            (0.6366197723675814, [1, 1, 2]),
            (-0.16666666666666666, [1, 2, 0]),
            (0.5, [1, 2, 1]),
            (-0.3, [1, 2, 2]),
            (-0.2122065907891938, [2, 1, 0]),
            (0.6366197723675814, [2, 1, 1]),
            (-0.3819718634205488, [2, 1, 2]),
            (0.1061032953945969, [2, 2, 0]),
            (-0.3, [2, 2, 1]),
            (0.16976527263135502, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/108*nu_x*nu_y*nu_z/pi + 1/216*nu_x^2*nu_y*nu_z/pi + 1/864*nu_x*nu_y^2*nu_z + 1/144*nu_x*nu_y*nu_z^2 - 5/2592*nu_x^2*nu_y^2*nu_z/pi - 5/432*nu_x^2*nu_y*nu_z^2/pi - 5/1728*nu_x*nu_y^2*nu_z^2 - 5/432*nu_x*nu_y*nu_z^3/pi + 1/640*nu_x^2*nu_y^2*nu_z^2 + 1/160*nu_x^2*nu_y*nu_z^3/pi + 1/640*nu_x*nu_y^2*nu_z^3 - 17/6480*nu_x^2*nu_y^2*nu_z^3/pi`
const W335: Factor = factor(
    weight(
        &[
            (-0.0029473137609610247, [1, 1, 1]),
            (0.006944444444444444, [1, 1, 2]),
            (-0.003684142201201281, [1, 1, 3]),
            (0.0011574074074074073, [1, 2, 1]),
            (-0.0028935185185185184, [1, 2, 2]),
            (0.0015625, [1, 2, 3]),
            (0.0014736568804805123, [2, 1, 1]),
            (-0.003684142201201281, [2, 1, 2]),
            (0.0019894367886486917, [2, 1, 3]),
            (-0.0006140237002002135, [2, 2, 1]),
            (0.0015625, [2, 2, 2]),
            (-0.0008350722322722903, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/8*nu_x + 1/4*nu_x^2/pi + 1/2*nu_x*nu_y/pi + 1/8*nu_x*nu_z - 1/3*nu_x^2*nu_y/pi - 1/12*nu_x^2*nu_z - 1/12*nu_x*nu_y^2 - 1/6*nu_x*nu_y*nu_z + 1/6*nu_x^2*nu_y^2/pi + 1/3*nu_x^2*nu_y*nu_z/pi + 1/12*nu_x*nu_y^2*nu_z - 1/20*nu_x^2*nu_y^2*nu_z`
const W336: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.125, [1, 0, 1]),
            (0.15915494309189535, [1, 1, 0]),
            (-0.16666666666666666, [1, 1, 1]),
            (-0.08333333333333333, [1, 2, 0]),
            (0.08333333333333333, [1, 2, 1]),
            (0.07957747154594767, [2, 0, 0]),
            (-0.08333333333333333, [2, 0, 1]),
            (-0.1061032953945969, [2, 1, 0]),
            (0.1061032953945969, [2, 1, 1]),
            (0.05305164769729845, [2, 2, 0]),
            (-0.05, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/576*nu_x*nu_z - 1/432*nu_x^2*nu_z/pi - 1/216*nu_x*nu_y*nu_z/pi - 1/864*nu_x*nu_z^2 + 1/432*nu_x^2*nu_y*nu_z/pi + 1/1728*nu_x^2*nu_z^2 + 1/1728*nu_x*nu_y^2*nu_z + 1/864*nu_x*nu_y*nu_z^2 - 5/5184*nu_x^2*nu_y^2*nu_z/pi - 5/2592*nu_x^2*nu_y*nu_z^2/pi - 5/10368*nu_x*nu_y^2*nu_z^2 + 1/3840*nu_x^2*nu_y^2*nu_z^2`
const W337: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [1, 0, 1]),
            (-0.0011574074074074073, [1, 0, 2]),
            (-0.0014736568804805123, [1, 1, 1]),
            (0.0011574074074074073, [1, 1, 2]),
            (0.0005787037037037037, [1, 2, 1]),
            (-0.00048225308641975306, [1, 2, 2]),
            (-0.0007368284402402562, [2, 0, 1]),
            (0.0005787037037037037, [2, 0, 2]),
            (0.0007368284402402562, [2, 1, 1]),
            (-0.0006140237002002135, [2, 1, 2]),
            (-0.00030701185010010673, [2, 2, 1]),
            (0.00026041666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_x*nu_z - 1/3*nu_x^2*nu_z - nu_x*nu_y*nu_z - 1/3*nu_x*nu_z^2 + 2*nu_x^2*nu_y*nu_z/pi + 2/3*nu_x^2*nu_z^2/pi + 1/2*nu_x*nu_y^2*nu_z + 2*nu_x*nu_y*nu_z^2/pi - 3/10*nu_x^2*nu_y^2*nu_z - 6/5*nu_x^2*nu_y*nu_z^2/pi - 3/10*nu_x*nu_y^2*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W338: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 1]),
            (-0.3333333333333333, [1, 0, 2]),
            (-1.0, [1, 1, 1]),
            (0.6366197723675814, [1, 1, 2]),
            (0.5, [1, 2, 1]),
            (-0.3, [1, 2, 2]),
            (-0.3333333333333333, [2, 0, 1]),
            (0.2122065907891938, [2, 0, 2]),
            (0.6366197723675814, [2, 1, 1]),
            (-0.3819718634205488, [2, 1, 2]),
            (-0.3, [2, 2, 1]),
            (0.16976527263135502, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/216*nu_x*nu_z^2 + 1/432*nu_x^2*nu_z^2 + 1/144*nu_x*nu_y*nu_z^2 + 1/432*nu_x*nu_z^3 - 5/432*nu_x^2*nu_y*nu_z^2/pi - 5/1296*nu_x^2*nu_z^3/pi - 5/1728*nu_x*nu_y^2*nu_z^2 - 5/432*nu_x*nu_y*nu_z^3/pi + 1/640*nu_x^2*nu_y^2*nu_z^2 + 1/160*nu_x^2*nu_y*nu_z^3/pi + 1/640*nu_x*nu_y^2*nu_z^3 - 17/6480*nu_x^2*nu_y^2*nu_z^3/pi`
const W339: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [1, 0, 2]),
            (0.0023148148148148147, [1, 0, 3]),
            (0.006944444444444444, [1, 1, 2]),
            (-0.003684142201201281, [1, 1, 3]),
            (-0.0028935185185185184, [1, 2, 2]),
            (0.0015625, [1, 2, 3]),
            (0.0023148148148148147, [2, 0, 2]),
            (-0.001228047400400427, [2, 0, 3]),
            (-0.003684142201201281, [2, 1, 2]),
            (0.0019894367886486917, [2, 1, 3]),
            (0.0015625, [2, 2, 2]),
            (-0.0008350722322722903, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/8*nu_x - 1/4*nu_x^2/pi - 1/2*nu_x*nu_y/pi - 1/4*nu_x*nu_z + 1/3*nu_x^2*nu_y/pi + 1/6*nu_x^2*nu_z + 1/12*nu_x*nu_y^2 + 1/4*nu_x*nu_y*nu_z + 1/6*nu_x*nu_z^2 - 1/6*nu_x^2*nu_y^2/pi - 1/2*nu_x^2*nu_y*nu_z/pi - 1/3*nu_x^2*nu_z^2/pi - 1/8*nu_x*nu_y^2*nu_z - 1/2*nu_x*nu_y*nu_z^2/pi + 3/40*nu_x^2*nu_y^2*nu_z + 3/10*nu_x^2*nu_y*nu_z^2/pi + 3/40*nu_x*nu_y^2*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W340: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.25, [1, 0, 1]),
            (0.16666666666666666, [1, 0, 2]),
            (-0.15915494309189535, [1, 1, 0]),
            (0.25, [1, 1, 1]),
            (-0.15915494309189535, [1, 1, 2]),
            (0.08333333333333333, [1, 2, 0]),
            (-0.125, [1, 2, 1]),
            (0.075, [1, 2, 2]),
            (-0.07957747154594767, [2, 0, 0]),
            (0.16666666666666666, [2, 0, 1]),
            (-0.1061032953945969, [2, 0, 2]),
            (0.1061032953945969, [2, 1, 0]),
            (-0.15915494309189535, [2, 1, 1]),
            (0.0954929658551372, [2, 1, 2]),
            (-0.05305164769729845, [2, 2, 0]),
            (0.075, [2, 2, 1]),
            (-0.042441318157838755, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/576*nu_x*nu_z + 1/432*nu_x^2*nu_z/pi + 1/216*nu_x*nu_y*nu_z/pi + 1/432*nu_x*nu_z^2 - 1/432*nu_x^2*nu_y*nu_z/pi - 1/864*nu_x^2*nu_z^2 - 1/1728*nu_x*nu_y^2*nu_z - 1/576*nu_x*nu_y*nu_z^2 - 1/864*nu_x*nu_z^3 + 5/5184*nu_x^2*nu_y^2*nu_z/pi + 5/1728*nu_x^2*nu_y*nu_z^2/pi + 5/2592*nu_x^2*nu_z^3/pi + 5/6912*nu_x*nu_y^2*nu_z^2 + 5/1728*nu_x*nu_y*nu_z^3/pi - 1/2560*nu_x^2*nu_y^2*nu_z^2 - 1/640*nu_x^2*nu_y*nu_z^3/pi - 1/2560*nu_x*nu_y^2*nu_z^3 + 17/25920*nu_x^2*nu_y^2*nu_z^3/pi`
const W341: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [1, 0, 1]),
            (0.0023148148148148147, [1, 0, 2]),
            (-0.0011574074074074073, [1, 0, 3]),
            (0.0014736568804805123, [1, 1, 1]),
            (-0.001736111111111111, [1, 1, 2]),
            (0.0009210355503003202, [1, 1, 3]),
            (-0.0005787037037037037, [1, 2, 1]),
            (0.0007233796296296296, [1, 2, 2]),
            (-0.000390625, [1, 2, 3]),
            (0.0007368284402402562, [2, 0, 1]),
            (-0.0011574074074074073, [2, 0, 2]),
            (0.0006140237002002135, [2, 0, 3]),
            (-0.0007368284402402562, [2, 1, 1]),
            (0.0009210355503003202, [2, 1, 2]),
            (-0.0004973591971621729, [2, 1, 3]),
            (0.00030701185010010673, [2, 2, 1]),
            (-0.000390625, [2, 2, 2]),
            (0.00020876805806807258, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_y*nu_z - 4/3*nu_x*nu_y*nu_z/pi - 1/3*nu_y^2*nu_z - 4/3*nu_y*nu_z^2/pi + 1/4*nu_x*nu_y^2*nu_z + nu_x*nu_y*nu_z^2/pi + 1/4*nu_y^2*nu_z^2 - 8/15*nu_x*nu_y^2*nu_z^2/pi`
const W342: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 1]),
            (-0.4244131815783876, [0, 1, 2]),
            (-0.3333333333333333, [0, 2, 1]),
            (0.25, [0, 2, 2]),
            (-0.4244131815783876, [1, 1, 1]),
            (0.3183098861837907, [1, 1, 2]),
            (0.25, [1, 2, 1]),
            (-0.16976527263135502, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/216*nu_y*nu_z^2 + 1/108*nu_x*nu_y*nu_z^2/pi + 1/432*nu_y^2*nu_z^2 + 1/108*nu_y*nu_z^3/pi - 5/3456*nu_x*nu_y^2*nu_z^2 - 5/864*nu_x*nu_y*nu_z^3/pi - 5/3456*nu_y^2*nu_z^3 + 1/360*nu_x*nu_y^2*nu_z^3/pi`
const W343: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [0, 1, 2]),
            (0.0029473137609610247, [0, 1, 3]),
            (0.0023148148148148147, [0, 2, 2]),
            (-0.0014467592592592592, [0, 2, 3]),
            (0.0029473137609610247, [1, 1, 2]),
            (-0.0018420711006006405, [1, 1, 3]),
            (-0.0014467592592592592, [1, 2, 2]),
            (0.0008841941282883074, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_y*nu_z + 1/3*nu_x*nu_y*nu_z/pi + 1/12*nu_y^2*nu_z + 2/3*nu_y*nu_z^2/pi - 1/16*nu_x*nu_y^2*nu_z - 1/2*nu_x*nu_y*nu_z^2/pi - 1/8*nu_y^2*nu_z^2 + 4/15*nu_x*nu_y^2*nu_z^2/pi`
const W344: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 1]),
            (0.2122065907891938, [0, 1, 2]),
            (0.08333333333333333, [0, 2, 1]),
            (-0.125, [0, 2, 2]),
            (0.1061032953945969, [1, 1, 1]),
            (-0.15915494309189535, [1, 1, 2]),
            (-0.0625, [1, 2, 1]),
            (0.08488263631567751, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/864*nu_y*nu_z^2 - 1/432*nu_x*nu_y*nu_z^2/pi - 1/1728*nu_y^2*nu_z^2 - 1/216*nu_y*nu_z^3/pi + 5/13824*nu_x*nu_y^2*nu_z^2 + 5/1728*nu_x*nu_y*nu_z^3/pi + 5/6912*nu_y^2*nu_z^3 - 1/720*nu_x*nu_y^2*nu_z^3/pi`
const W345: Factor = factor(
    weight(
        &[
            (0.0011574074074074073, [0, 1, 2]),
            (-0.0014736568804805123, [0, 1, 3]),
            (-0.0005787037037037037, [0, 2, 2]),
            (0.0007233796296296296, [0, 2, 3]),
            (-0.0007368284402402562, [1, 1, 2]),
            (0.0009210355503003202, [1, 1, 3]),
            (0.0003616898148148148, [1, 2, 2]),
            (-0.0004420970641441537, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_z - 1/8*nu_x*nu_z - 1/4*nu_y*nu_z - 1/8*nu_z^2 + 2/3*nu_x*nu_y*nu_z/pi + 1/3*nu_x*nu_z^2/pi + 1/6*nu_y^2*nu_z + 2/3*nu_y*nu_z^2/pi - 1/8*nu_x*nu_y^2*nu_z - 1/2*nu_x*nu_y*nu_z^2/pi - 1/8*nu_y^2*nu_z^2 + 4/15*nu_x*nu_y^2*nu_z^2/pi`
const W346: Factor = factor(
    weight(
        &[
            (0.125, [0, 0, 1]),
            (-0.125, [0, 0, 2]),
            (-0.25, [0, 1, 1]),
            (0.2122065907891938, [0, 1, 2]),
            (0.16666666666666666, [0, 2, 1]),
            (-0.125, [0, 2, 2]),
            (-0.125, [1, 0, 1]),
            (0.1061032953945969, [1, 0, 2]),
            (0.2122065907891938, [1, 1, 1]),
            (-0.15915494309189535, [1, 1, 2]),
            (-0.125, [1, 2, 1]),
            (0.08488263631567751, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/576*nu_z^2 + 1/864*nu_x*nu_z^2 + 1/432*nu_y*nu_z^2 + 1/864*nu_z^3 - 1/216*nu_x*nu_y*nu_z^2/pi - 1/432*nu_x*nu_z^3/pi - 1/864*nu_y^2*nu_z^2 - 1/216*nu_y*nu_z^3/pi + 5/6912*nu_x*nu_y^2*nu_z^2 + 5/1728*nu_x*nu_y*nu_z^3/pi + 5/6912*nu_y^2*nu_z^3 - 1/720*nu_x*nu_y^2*nu_z^3/pi`
const W347: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [0, 0, 2]),
            (0.0011574074074074073, [0, 0, 3]),
            (0.0023148148148148147, [0, 1, 2]),
            (-0.0014736568804805123, [0, 1, 3]),
            (-0.0011574074074074073, [0, 2, 2]),
            (0.0007233796296296296, [0, 2, 3]),
            (0.0011574074074074073, [1, 0, 2]),
            (-0.0007368284402402562, [1, 0, 3]),
            (-0.0014736568804805123, [1, 1, 2]),
            (0.0009210355503003202, [1, 1, 3]),
            (0.0007233796296296296, [1, 2, 2]),
            (-0.0004420970641441537, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/32*nu_z + 1/32*nu_x*nu_z + 1/16*nu_y*nu_z + 1/16*nu_z^2 - 1/6*nu_x*nu_y*nu_z/pi - 1/6*nu_x*nu_z^2/pi - 1/24*nu_y^2*nu_z - 1/3*nu_y*nu_z^2/pi + 1/32*nu_x*nu_y^2*nu_z + 1/4*nu_x*nu_y*nu_z^2/pi + 1/16*nu_y^2*nu_z^2 - 2/15*nu_x*nu_y^2*nu_z^2/pi`
const W348: Factor = factor(
    weight(
        &[
            (-0.03125, [0, 0, 1]),
            (0.0625, [0, 0, 2]),
            (0.0625, [0, 1, 1]),
            (-0.1061032953945969, [0, 1, 2]),
            (-0.041666666666666664, [0, 2, 1]),
            (0.0625, [0, 2, 2]),
            (0.03125, [1, 0, 1]),
            (-0.05305164769729845, [1, 0, 2]),
            (-0.05305164769729845, [1, 1, 1]),
            (0.07957747154594767, [1, 1, 2]),
            (0.03125, [1, 2, 1]),
            (-0.042441318157838755, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2304*nu_z^2 - 1/3456*nu_x*nu_z^2 - 1/1728*nu_y*nu_z^2 - 1/1728*nu_z^3 + 1/864*nu_x*nu_y*nu_z^2/pi + 1/864*nu_x*nu_z^3/pi + 1/3456*nu_y^2*nu_z^2 + 1/432*nu_y*nu_z^3/pi - 5/27648*nu_x*nu_y^2*nu_z^2 - 5/3456*nu_x*nu_y*nu_z^3/pi - 5/13824*nu_y^2*nu_z^3 + 1/1440*nu_x*nu_y^2*nu_z^3/pi`
const W349: Factor = factor(
    weight(
        &[
            (0.00043402777777777775, [0, 0, 2]),
            (-0.0005787037037037037, [0, 0, 3]),
            (-0.0005787037037037037, [0, 1, 2]),
            (0.0007368284402402562, [0, 1, 3]),
            (0.00028935185185185184, [0, 2, 2]),
            (-0.0003616898148148148, [0, 2, 3]),
            (-0.00028935185185185184, [1, 0, 2]),
            (0.0003684142201201281, [1, 0, 3]),
            (0.0003684142201201281, [1, 1, 2]),
            (-0.0004605177751501601, [1, 1, 3]),
            (-0.0001808449074074074, [1, 2, 2]),
            (0.00022104853207207686, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-2/9`
const W350: Factor = factor(weight(&[(-0.2222222222222222, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/18`
const W351: Factor = factor(weight(&[(-0.05555555555555555, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/18*nu_z/nu_y`
const W352: Factor = factor(weight(&[(-0.05555555555555555, [0, 0, 1])]), [0, 1, 0], 0);
/// `-1/18*nu_x/nu_y`
const W353: Factor = factor(weight(&[(-0.05555555555555555, [1, 0, 0])]), [0, 1, 0], 0);
/// `-1/18`
const W354: Factor = factor(weight(&[(-0.05555555555555555, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/72*nu_x/nu_y`
const W355: Factor = factor(weight(&[(-0.013888888888888888, [1, 0, 0])]), [0, 1, 0], 0);
/// `-1/72`
const W356: Factor = factor(weight(&[(-0.013888888888888888, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/72*nu_z/nu_y`
const W357: Factor = factor(weight(&[(-0.013888888888888888, [0, 0, 1])]), [0, 1, 0], 0);
/// `-1/2`
const W358: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/4*nu_z/nu_y`
const W359: Factor = factor(weight(&[(-0.25, [0, 0, 1])]), [0, 1, 0], 0);
/// `-1/8*nu_x/nu_y`
const W360: Factor = factor(weight(&[(-0.125, [1, 0, 0])]), [0, 1, 0], 0);
/// `-1/4*nu_x/nu_y`
const W361: Factor = factor(weight(&[(-0.25, [1, 0, 0])]), [0, 1, 0], 0);
/// `-1/2`
const W362: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/8*nu_z/nu_y`
const W363: Factor = factor(weight(&[(-0.125, [0, 0, 1])]), [0, 1, 0], 0);
/// `-1/4*nu_x/nu_y`
const W364: Factor = factor(weight(&[(-0.25, [1, 0, 0])]), [0, 1, 0], 0);
/// `-1/2`
const W365: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/4*nu_z/nu_y`
const W366: Factor = factor(weight(&[(-0.25, [0, 0, 1])]), [0, 1, 0], 0);
/// `nu_z/nu_y`
const W367: Factor = factor(weight(&[(1.0, [0, 0, 1])]), [0, 1, 0], 0);
/// `-1/2`
const W368: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/2*nu_z/nu_y`
const W369: Factor = factor(weight(&[(-0.5, [0, 0, 1])]), [0, 1, 0], 0);
/// `-1/8*nu_x/nu_y`
const W370: Factor = factor(weight(&[(-0.125, [1, 0, 0])]), [0, 1, 0], 0);
/// `nu_z/nu_y`
const W371: Factor = factor(weight(&[(1.0, [0, 0, 1])]), [0, 1, 0], 0);
/// `-1/4*nu_x/nu_y`
const W372: Factor = factor(weight(&[(-0.25, [1, 0, 0])]), [0, 1, 0], 0);
/// `-1/2`
const W373: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/2*nu_z/nu_y`
const W374: Factor = factor(weight(&[(-0.5, [0, 0, 1])]), [0, 1, 0], 0);
/// `-9*nu_y^2*nu_z + 9/2*nu_y^2*nu_z^2 + 27/5*nu_x^2*nu_y^2*nu_z - 12/5*nu_x^2*nu_y^2*nu_z^2`
const W375: Factor = factor(
    weight(&[(-9.0, [0, 2, 1]), (4.5, [0, 2, 2]), (5.4, [2, 2, 1]), (-2.4, [2, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `-27/4*nu_y + 27/4*nu_y^2 + 9*nu_x^2*nu_y + 9*nu_y*nu_z^2 - 27/4*nu_x^2*nu_y^2 - 27/4*nu_y^2*nu_z^2 - 36/5*nu_x^2*nu_y*nu_z^2 + 9/2*nu_x^2*nu_y^2*nu_z^2`
const W376: Factor = factor(
    weight(
        &[
            (-6.75, [0, 1, 0]),
            (9.0, [0, 1, 2]),
            (6.75, [0, 2, 0]),
            (-6.75, [0, 2, 2]),
            (9.0, [2, 1, 0]),
            (-7.2, [2, 1, 2]),
            (-6.75, [2, 2, 0]),
            (4.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `3/2*nu_y^2 - nu_y^3 - nu_x^2*nu_y^2 - nu_y^2*nu_z^2 + 5/8*nu_x^2*nu_y^3 + 5/8*nu_y^3*nu_z^2 + 3/5*nu_x^2*nu_y^2*nu_z^2 - 17/48*nu_x^2*nu_y^3*nu_z^2`
const W377: Factor = factor(
    weight(
        &[
            (1.5, [0, 2, 0]),
            (-1.0, [0, 2, 2]),
            (-1.0, [0, 3, 0]),
            (0.625, [0, 3, 2]),
            (-1.0, [2, 2, 0]),
            (0.6, [2, 2, 2]),
            (0.625, [2, 3, 0]),
            (-0.3541666666666667, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_y^2 - 2/3*nu_y^2*nu_z - 2/3*nu_x^2*nu_y^2 + 2/5*nu_x^2*nu_y^2*nu_z`
const W378: Factor = factor(
    weight(
        &[
            (1.0, [0, 2, 0]),
            (-0.6666666666666666, [0, 2, 1]),
            (-0.6666666666666666, [2, 2, 0]),
            (0.4, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-nu_y^2 + 2*nu_y^2*nu_z + 2/3*nu_x^2*nu_y^2 - nu_y^2*nu_z^2 - 6/5*nu_x^2*nu_y^2*nu_z + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W379: Factor = factor(
    weight(
        &[
            (-1.0, [0, 2, 0]),
            (2.0, [0, 2, 1]),
            (-1.0, [0, 2, 2]),
            (0.6666666666666666, [2, 2, 0]),
            (-1.2, [2, 2, 1]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y - 1/2*nu_y^2 - 2/3*nu_x^2*nu_y - 2*nu_y*nu_z^2 + 1/2*nu_x^2*nu_y^2 + 3/2*nu_y^2*nu_z^2 + 8/5*nu_x^2*nu_y*nu_z^2 - nu_x^2*nu_y^2*nu_z^2`
const W380: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-2.0, [0, 1, 2]),
            (-0.5, [0, 2, 0]),
            (1.5, [0, 2, 2]),
            (-0.6666666666666666, [2, 1, 0]),
            (1.6, [2, 1, 2]),
            (0.5, [2, 2, 0]),
            (-1.0, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/9*nu_y^2 + 2/27*nu_y^3 + 2/27*nu_x^2*nu_y^2 + 2/9*nu_y^2*nu_z^2 - 5/108*nu_x^2*nu_y^3 - 5/36*nu_y^3*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2 + 17/216*nu_x^2*nu_y^3*nu_z^2`
const W381: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [0, 2, 0]),
            (0.2222222222222222, [0, 2, 2]),
            (0.07407407407407407, [0, 3, 0]),
            (-0.1388888888888889, [0, 3, 2]),
            (0.07407407407407407, [2, 2, 0]),
            (-0.13333333333333333, [2, 2, 2]),
            (-0.046296296296296294, [2, 3, 0]),
            (0.0787037037037037, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/3*nu_x^2*nu_y^2 - 1/5*nu_x^2*nu_y^2*nu_z`
const W382: Factor = factor(
    weight(&[(0.3333333333333333, [2, 2, 0]), (-0.2, [2, 2, 1])]),
    [0, 0, 0],
    0,
);
/// `2/3*nu_y^2*nu_z - 1/3*nu_y^2*nu_z^2 - 6/5*nu_x^2*nu_y^2*nu_z + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W383: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [0, 2, 1]),
            (-0.3333333333333333, [0, 2, 2]),
            (-1.2, [2, 2, 1]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y - 1/2*nu_y^2 - 2*nu_x^2*nu_y - 2/3*nu_y*nu_z^2 + 3/2*nu_x^2*nu_y^2 + 1/2*nu_y^2*nu_z^2 + 8/5*nu_x^2*nu_y*nu_z^2 - nu_x^2*nu_y^2*nu_z^2`
const W384: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-0.6666666666666666, [0, 1, 2]),
            (-0.5, [0, 2, 0]),
            (0.5, [0, 2, 2]),
            (-2.0, [2, 1, 0]),
            (1.6, [2, 1, 2]),
            (1.5, [2, 2, 0]),
            (-1.0, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/9*nu_y^2 + 2/27*nu_y^3 + 2/9*nu_x^2*nu_y^2 + 2/27*nu_y^2*nu_z^2 - 5/36*nu_x^2*nu_y^3 - 5/108*nu_y^3*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2 + 17/216*nu_x^2*nu_y^3*nu_z^2`
const W385: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [0, 2, 0]),
            (0.07407407407407407, [0, 2, 2]),
            (0.07407407407407407, [0, 3, 0]),
            (-0.046296296296296294, [0, 3, 2]),
            (0.2222222222222222, [2, 2, 0]),
            (-0.13333333333333333, [2, 2, 2]),
            (-0.1388888888888889, [2, 3, 0]),
            (0.0787037037037037, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/4*nu_y - 1/4*nu_y*nu_z - 1/3*nu_x^2*nu_y + 1/4*nu_x^2*nu_y*nu_z`
const W386: Factor = factor(
    weight(
        &[
            (0.25, [0, 1, 0]),
            (-0.25, [0, 1, 1]),
            (-0.3333333333333333, [2, 1, 0]),
            (0.25, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/6*nu_y^2*nu_z - 1/3*nu_x^2*nu_y^2 - 1/12*nu_y^2*nu_z^2 + 3/10*nu_x^2*nu_y^2*nu_z - 2/15*nu_x^2*nu_y^2*nu_z^2`
const W387: Factor = factor(
    weight(
        &[
            (0.16666666666666666, [0, 2, 1]),
            (-0.08333333333333333, [0, 2, 2]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.3, [2, 2, 1]),
            (-0.13333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_y - 1/8*nu_y^2 - 1/6*nu_x^2*nu_y - 1/6*nu_y*nu_z^2 + 1/8*nu_x^2*nu_y^2 + 1/8*nu_y^2*nu_z^2 - 2/5*nu_x^2*nu_y*nu_z^2 + 1/4*nu_x^2*nu_y^2*nu_z^2`
const W388: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (-0.16666666666666666, [0, 1, 2]),
            (-0.125, [0, 2, 0]),
            (0.125, [0, 2, 2]),
            (-0.16666666666666666, [2, 1, 0]),
            (-0.4, [2, 1, 2]),
            (0.125, [2, 2, 0]),
            (0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/36*nu_y^2 + 1/54*nu_y^3 + 1/54*nu_x^2*nu_y^2 + 1/54*nu_y^2*nu_z^2 - 5/432*nu_x^2*nu_y^3 - 5/432*nu_y^3*nu_z^2 + 1/30*nu_x^2*nu_y^2*nu_z^2 - 17/864*nu_x^2*nu_y^3*nu_z^2`
const W389: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 2, 0]),
            (0.018518518518518517, [0, 2, 2]),
            (0.018518518518518517, [0, 3, 0]),
            (-0.011574074074074073, [0, 3, 2]),
            (0.018518518518518517, [2, 2, 0]),
            (0.03333333333333333, [2, 2, 2]),
            (-0.011574074074074073, [2, 3, 0]),
            (-0.019675925925925927, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/6*nu_x^2*nu_y - 1/8*nu_x^2*nu_y*nu_z`
const W390: Factor = factor(
    weight(&[(0.16666666666666666, [2, 1, 0]), (-0.125, [2, 1, 1])]),
    [0, 0, 0],
    -1,
);
/// `-nu_y*nu_z + 2/3*nu_y*nu_z^2 + nu_x^2*nu_y*nu_z - 8/15*nu_x^2*nu_y*nu_z^2`
const W391: Factor = factor(
    weight(
        &[
            (-1.0, [0, 1, 1]),
            (0.6666666666666666, [0, 1, 2]),
            (1.0, [2, 1, 1]),
            (-0.5333333333333333, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/4 + 1/2*nu_y + nu_x^2 + nu_z^2 - nu_x^2*nu_y - nu_y*nu_z^2 - 4/3*nu_x^2*nu_z^2 + nu_x^2*nu_y*nu_z^2`
const W392: Factor = factor(
    weight(
        &[
            (-0.25, [0, 0, 0]),
            (1.0, [0, 0, 2]),
            (0.5, [0, 1, 0]),
            (-1.0, [0, 1, 2]),
            (1.0, [2, 0, 0]),
            (-1.3333333333333333, [2, 0, 2]),
            (-1.0, [2, 1, 0]),
            (1.0, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/9*nu_y - 1/9*nu_y^2 - 4/27*nu_x^2*nu_y - 4/27*nu_y*nu_z^2 + 1/9*nu_x^2*nu_y^2 + 1/9*nu_y^2*nu_z^2 + 10/81*nu_x^2*nu_y*nu_z^2 - 1/12*nu_x^2*nu_y^2*nu_z^2`
const W393: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [0, 1, 0]),
            (-0.14814814814814814, [0, 1, 2]),
            (-0.1111111111111111, [0, 2, 0]),
            (0.1111111111111111, [0, 2, 2]),
            (-0.14814814814814814, [2, 1, 0]),
            (0.12345679012345678, [2, 1, 2]),
            (0.1111111111111111, [2, 2, 0]),
            (-0.08333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/4*nu_y + 1/2*nu_y*nu_z + 1/3*nu_x^2*nu_y - 1/3*nu_y*nu_z^2 - 1/2*nu_x^2*nu_y*nu_z + 4/15*nu_x^2*nu_y*nu_z^2`
const W394: Factor = factor(
    weight(
        &[
            (-0.25, [0, 1, 0]),
            (0.5, [0, 1, 1]),
            (-0.3333333333333333, [0, 1, 2]),
            (0.3333333333333333, [2, 1, 0]),
            (-0.5, [2, 1, 1]),
            (0.26666666666666666, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_z^2 + 1/2*nu_y*nu_z^2 + 2/3*nu_x^2*nu_z^2 - 1/2*nu_x^2*nu_y*nu_z^2`
const W395: Factor = factor(
    weight(
        &[
            (-0.5, [0, 0, 2]),
            (0.5, [0, 1, 2]),
            (0.6666666666666666, [2, 0, 2]),
            (-0.5, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/27*nu_y*nu_z^2 - 1/18*nu_y^2*nu_z^2 - 5/81*nu_x^2*nu_y*nu_z^2 + 1/24*nu_x^2*nu_y^2*nu_z^2`
const W396: Factor = factor(
    weight(
        &[
            (0.07407407407407407, [0, 1, 2]),
            (-0.05555555555555555, [0, 2, 2]),
            (-0.06172839506172839, [2, 1, 2]),
            (0.041666666666666664, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x^2*nu_y*nu_z + 4/15*nu_x^2*nu_y*nu_z^2`
const W397: Factor = factor(
    weight(&[(-0.5, [2, 1, 1]), (0.26666666666666666, [2, 1, 2])]),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x^2 + 1/2*nu_x^2*nu_y + 2/3*nu_x^2*nu_z^2 - 1/2*nu_x^2*nu_y*nu_z^2`
const W398: Factor = factor(
    weight(
        &[
            (-0.5, [2, 0, 0]),
            (0.6666666666666666, [2, 0, 2]),
            (0.5, [2, 1, 0]),
            (-0.5, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/27*nu_x^2*nu_y - 1/18*nu_x^2*nu_y^2 - 5/81*nu_x^2*nu_y*nu_z^2 + 1/24*nu_x^2*nu_y^2*nu_z^2`
const W399: Factor = factor(
    weight(
        &[
            (0.07407407407407407, [2, 1, 0]),
            (-0.06172839506172839, [2, 1, 2]),
            (-0.05555555555555555, [2, 2, 0]),
            (0.041666666666666664, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/6*nu_x^2*nu_y + 1/4*nu_x^2*nu_y*nu_z - 2/15*nu_x^2*nu_y*nu_z^2`
const W400: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [2, 1, 0]),
            (0.25, [2, 1, 1]),
            (-0.13333333333333333, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/3*nu_x^2*nu_z^2 + 1/4*nu_x^2*nu_y*nu_z^2`
const W401: Factor = factor(
    weight(&[(-0.3333333333333333, [2, 0, 2]), (0.25, [2, 1, 2])]),
    [0, 0, 0],
    0,
);
/// `5/162*nu_x^2*nu_y*nu_z^2 - 1/48*nu_x^2*nu_y^2*nu_z^2`
const W402: Factor = factor(
    weight(&[(0.030864197530864196, [2, 1, 2]), (-0.020833333333333332, [2, 2, 2])]),
    [0, 0, 0],
    -1,
);
/// `27/4*nu_y - 27/4*nu_y^2 - 9/2*nu_x^2*nu_y - 9/2*nu_y*nu_z^2 + 9/2*nu_x^2*nu_y^2 + 9/2*nu_y^2*nu_z^2 + 27/10*nu_x^2*nu_y*nu_z^2 - 12/5*nu_x^2*nu_y^2*nu_z^2`
const W403: Factor = factor(
    weight(
        &[
            (6.75, [0, 1, 0]),
            (-4.5, [0, 1, 2]),
            (-6.75, [0, 2, 0]),
            (4.5, [0, 2, 2]),
            (-4.5, [2, 1, 0]),
            (2.7, [2, 1, 2]),
            (4.5, [2, 2, 0]),
            (-2.4, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-3/2*nu_y^2 + nu_y^3 + 1/2*nu_x^2*nu_y^2 + 1/2*nu_y^2*nu_z^2 - 5/12*nu_x^2*nu_y^3 - 5/12*nu_y^3*nu_z^2 - 9/40*nu_x^2*nu_y^2*nu_z^2 + 17/90*nu_x^2*nu_y^3*nu_z^2`
const W404: Factor = factor(
    weight(
        &[
            (-1.5, [0, 2, 0]),
            (0.5, [0, 2, 2]),
            (1.0, [0, 3, 0]),
            (-0.4166666666666667, [0, 3, 2]),
            (0.5, [2, 2, 0]),
            (-0.225, [2, 2, 2]),
            (-0.4166666666666667, [2, 3, 0]),
            (0.18888888888888888, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `nu_y*nu_z - 2/3*nu_y^2*nu_z - 2/3*nu_x^2*nu_y*nu_z + 2/5*nu_x^2*nu_y^2*nu_z`
const W405: Factor = factor(
    weight(
        &[
            (1.0, [0, 1, 1]),
            (-0.6666666666666666, [0, 2, 1]),
            (-0.6666666666666666, [2, 1, 1]),
            (0.4, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y + 1/2*nu_y^2 + 1/3*nu_x^2*nu_y + nu_y*nu_z^2 - 1/3*nu_x^2*nu_y^2 - nu_y^2*nu_z^2 - 3/5*nu_x^2*nu_y*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W406: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 0]),
            (1.0, [0, 1, 2]),
            (0.5, [0, 2, 0]),
            (-1.0, [0, 2, 2]),
            (0.3333333333333333, [2, 1, 0]),
            (-0.6, [2, 1, 2]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/9*nu_y^2 - 2/27*nu_y^3 - 1/27*nu_x^2*nu_y^2 - 1/9*nu_y^2*nu_z^2 + 5/162*nu_x^2*nu_y^3 + 5/54*nu_y^3*nu_z^2 + 1/20*nu_x^2*nu_y^2*nu_z^2 - 17/405*nu_x^2*nu_y^3*nu_z^2`
const W407: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [0, 2, 0]),
            (-0.1111111111111111, [0, 2, 2]),
            (-0.07407407407407407, [0, 3, 0]),
            (0.09259259259259259, [0, 3, 2]),
            (-0.037037037037037035, [2, 2, 0]),
            (0.05, [2, 2, 2]),
            (0.030864197530864196, [2, 3, 0]),
            (-0.04197530864197531, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/3*nu_x^2*nu_y*nu_z - 1/5*nu_x^2*nu_y^2*nu_z`
const W408: Factor = factor(
    weight(&[(0.3333333333333333, [2, 1, 1]), (-0.2, [2, 2, 1])]),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y + 1/2*nu_y^2 + nu_x^2*nu_y + 1/3*nu_y*nu_z^2 - nu_x^2*nu_y^2 - 1/3*nu_y^2*nu_z^2 - 3/5*nu_x^2*nu_y*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W409: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 0]),
            (0.3333333333333333, [0, 1, 2]),
            (0.5, [0, 2, 0]),
            (-0.3333333333333333, [0, 2, 2]),
            (1.0, [2, 1, 0]),
            (-0.6, [2, 1, 2]),
            (-1.0, [2, 2, 0]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/9*nu_y^2 - 2/27*nu_y^3 - 1/9*nu_x^2*nu_y^2 - 1/27*nu_y^2*nu_z^2 + 5/54*nu_x^2*nu_y^3 + 5/162*nu_y^3*nu_z^2 + 1/20*nu_x^2*nu_y^2*nu_z^2 - 17/405*nu_x^2*nu_y^3*nu_z^2`
const W410: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [0, 2, 0]),
            (-0.037037037037037035, [0, 2, 2]),
            (-0.07407407407407407, [0, 3, 0]),
            (0.030864197530864196, [0, 3, 2]),
            (-0.1111111111111111, [2, 2, 0]),
            (0.05, [2, 2, 2]),
            (0.09259259259259259, [2, 3, 0]),
            (-0.04197530864197531, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/4*nu_z - 1/4*nu_y*nu_z - 1/3*nu_x^2*nu_z + 1/4*nu_x^2*nu_y*nu_z`
const W411: Factor = factor(
    weight(
        &[
            (0.25, [0, 0, 1]),
            (-0.25, [0, 1, 1]),
            (-0.3333333333333333, [2, 0, 1]),
            (0.25, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_y + 1/8*nu_y^2 + 1/12*nu_x^2*nu_y + 1/12*nu_y*nu_z^2 - 1/12*nu_x^2*nu_y^2 - 1/12*nu_y^2*nu_z^2 + 3/20*nu_x^2*nu_y*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2`
const W412: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 0]),
            (0.08333333333333333, [0, 1, 2]),
            (0.125, [0, 2, 0]),
            (-0.08333333333333333, [0, 2, 2]),
            (0.08333333333333333, [2, 1, 0]),
            (0.15, [2, 1, 2]),
            (-0.08333333333333333, [2, 2, 0]),
            (-0.13333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_y^2 - 1/54*nu_y^3 - 1/108*nu_x^2*nu_y^2 - 1/108*nu_y^2*nu_z^2 + 5/648*nu_x^2*nu_y^3 + 5/648*nu_y^3*nu_z^2 - 1/80*nu_x^2*nu_y^2*nu_z^2 + 17/1620*nu_x^2*nu_y^3*nu_z^2`
const W413: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [0, 2, 0]),
            (-0.009259259259259259, [0, 2, 2]),
            (-0.018518518518518517, [0, 3, 0]),
            (0.007716049382716049, [0, 3, 2]),
            (-0.009259259259259259, [2, 2, 0]),
            (-0.0125, [2, 2, 2]),
            (0.007716049382716049, [2, 3, 0]),
            (0.010493827160493827, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/6*nu_x^2*nu_z - 1/8*nu_x^2*nu_y*nu_z`
const W414: Factor = factor(
    weight(&[(0.16666666666666666, [2, 0, 1]), (-0.125, [2, 1, 1])]),
    [0, 0, 0],
    -1,
);
/// `-27/4*nu_y*nu_z + 18*nu_y^2*nu_z/pi + 9/2*nu_y*nu_z^2 + 27/4*nu_x^2*nu_y*nu_z - 27/8*nu_y^2*nu_z^2 - 72/5*nu_x^2*nu_y^2*nu_z/pi - 18/5*nu_x^2*nu_y*nu_z^2 + 9/4*nu_x^2*nu_y^2*nu_z^2`
const W415: Factor = factor(
    weight(
        &[
            (-6.75, [0, 1, 1]),
            (4.5, [0, 1, 2]),
            (5.729577951308232, [0, 2, 1]),
            (-3.375, [0, 2, 2]),
            (6.75, [2, 1, 1]),
            (-3.6, [2, 1, 2]),
            (-4.583662361046586, [2, 2, 1]),
            (2.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/4*nu_y^2*nu_z - 1/2*nu_y^3*nu_z/pi - 1/8*nu_y^2*nu_z^2 - 5/32*nu_x^2*nu_y^2*nu_z + 5/64*nu_y^3*nu_z^2 + 3/10*nu_x^2*nu_y^3*nu_z/pi + 3/40*nu_x^2*nu_y^2*nu_z^2 - 17/384*nu_x^2*nu_y^3*nu_z^2`
const W416: Factor = factor(
    weight(
        &[
            (0.25, [0, 2, 1]),
            (-0.125, [0, 2, 2]),
            (-0.15915494309189535, [0, 3, 1]),
            (0.078125, [0, 3, 2]),
            (-0.15625, [2, 2, 1]),
            (0.075, [2, 2, 2]),
            (0.0954929658551372, [2, 3, 1]),
            (-0.044270833333333336, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `27/2*nu_y*nu_z/pi - 9/2*nu_y^2*nu_z - 9/4*nu_y*nu_z^2 - 9*nu_x^2*nu_y*nu_z/pi + 9/4*nu_y^2*nu_z^2 + 27/10*nu_x^2*nu_y^2*nu_z + 27/20*nu_x^2*nu_y*nu_z^2 - 6/5*nu_x^2*nu_y^2*nu_z^2`
const W417: Factor = factor(
    weight(
        &[
            (4.297183463481174, [0, 1, 1]),
            (-2.25, [0, 1, 2]),
            (-4.5, [0, 2, 1]),
            (2.25, [0, 2, 2]),
            (-2.864788975654116, [2, 1, 1]),
            (1.35, [2, 1, 2]),
            (2.7, [2, 2, 1]),
            (-1.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y - 1/2*nu_y^2 - 1/2*nu_y*nu_z - 2/3*nu_x^2*nu_y + 4/3*nu_y^2*nu_z/pi + 1/2*nu_x^2*nu_y^2 + 1/2*nu_x^2*nu_y*nu_z - 16/15*nu_x^2*nu_y^2*nu_z/pi`
const W418: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-0.5, [0, 1, 1]),
            (-0.5, [0, 2, 0]),
            (0.4244131815783876, [0, 2, 1]),
            (-0.6666666666666666, [2, 1, 0]),
            (0.5, [2, 1, 1]),
            (0.5, [2, 2, 0]),
            (-0.33953054526271004, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/36*nu_y^2 + 1/54*nu_y^3 + 1/54*nu_y^2*nu_z + 1/54*nu_x^2*nu_y^2 - 1/27*nu_y^3*nu_z/pi - 5/432*nu_x^2*nu_y^3 - 5/432*nu_x^2*nu_y^2*nu_z + 1/45*nu_x^2*nu_y^3*nu_z/pi`
const W419: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 2, 0]),
            (0.018518518518518517, [0, 2, 1]),
            (0.018518518518518517, [0, 3, 0]),
            (-0.011789255043844099, [0, 3, 1]),
            (0.018518518518518517, [2, 2, 0]),
            (-0.011574074074074073, [2, 2, 1]),
            (-0.011574074074074073, [2, 3, 0]),
            (0.007073553026306459, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y + 1/2*nu_y^2 + nu_y*nu_z/pi + 1/3*nu_x^2*nu_y - 1/3*nu_y^2*nu_z - 1/3*nu_x^2*nu_y^2 - 2/3*nu_x^2*nu_y*nu_z/pi + 1/5*nu_x^2*nu_y^2*nu_z`
const W420: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 0]),
            (0.3183098861837907, [0, 1, 1]),
            (0.5, [0, 2, 0]),
            (-0.3333333333333333, [0, 2, 1]),
            (0.3333333333333333, [2, 1, 0]),
            (-0.2122065907891938, [2, 1, 1]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.2, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y + 1/2*nu_y^2 + 3/2*nu_y*nu_z + 2/3*nu_x^2*nu_y - 4*nu_y^2*nu_z/pi - nu_y*nu_z^2 - 1/2*nu_x^2*nu_y^2 - 3/2*nu_x^2*nu_y*nu_z + 3/4*nu_y^2*nu_z^2 + 16/5*nu_x^2*nu_y^2*nu_z/pi + 4/5*nu_x^2*nu_y*nu_z^2 - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W421: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 0]),
            (1.5, [0, 1, 1]),
            (-1.0, [0, 1, 2]),
            (0.5, [0, 2, 0]),
            (-1.2732395447351628, [0, 2, 1]),
            (0.75, [0, 2, 2]),
            (0.6666666666666666, [2, 1, 0]),
            (-1.5, [2, 1, 1]),
            (0.8, [2, 1, 2]),
            (-0.5, [2, 2, 0]),
            (1.0185916357881302, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/36*nu_y^2 - 1/54*nu_y^3 - 1/18*nu_y^2*nu_z - 1/54*nu_x^2*nu_y^2 + 1/9*nu_y^3*nu_z/pi + 1/36*nu_y^2*nu_z^2 + 5/432*nu_x^2*nu_y^3 + 5/144*nu_x^2*nu_y^2*nu_z - 5/288*nu_y^3*nu_z^2 - 1/15*nu_x^2*nu_y^3*nu_z/pi - 1/60*nu_x^2*nu_y^2*nu_z^2 + 17/1728*nu_x^2*nu_y^3*nu_z^2`
const W422: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [0, 2, 0]),
            (-0.05555555555555555, [0, 2, 1]),
            (0.027777777777777776, [0, 2, 2]),
            (-0.018518518518518517, [0, 3, 0]),
            (0.035367765131532294, [0, 3, 1]),
            (-0.017361111111111112, [0, 3, 2]),
            (-0.018518518518518517, [2, 2, 0]),
            (0.034722222222222224, [2, 2, 1]),
            (-0.016666666666666666, [2, 2, 2]),
            (0.011574074074074073, [2, 3, 0]),
            (-0.021220659078919377, [2, 3, 1]),
            (0.009837962962962963, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y - 1/2*nu_y^2 - 3*nu_y*nu_z/pi - 1/3*nu_x^2*nu_y + nu_y^2*nu_z + 1/2*nu_y*nu_z^2 + 1/3*nu_x^2*nu_y^2 + 2*nu_x^2*nu_y*nu_z/pi - 1/2*nu_y^2*nu_z^2 - 3/5*nu_x^2*nu_y^2*nu_z - 3/10*nu_x^2*nu_y*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W423: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-0.954929658551372, [0, 1, 1]),
            (0.5, [0, 1, 2]),
            (-0.5, [0, 2, 0]),
            (1.0, [0, 2, 1]),
            (-0.5, [0, 2, 2]),
            (-0.3333333333333333, [2, 1, 0]),
            (0.6366197723675814, [2, 1, 1]),
            (-0.3, [2, 1, 2]),
            (0.3333333333333333, [2, 2, 0]),
            (-0.6, [2, 2, 1]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/3*nu_x^2*nu_y - 1/4*nu_x^2*nu_y^2 - 1/4*nu_x^2*nu_y*nu_z + 8/15*nu_x^2*nu_y^2*nu_z/pi`
const W424: Factor = factor(
    weight(
        &[
            (0.3333333333333333, [2, 1, 0]),
            (-0.25, [2, 1, 1]),
            (-0.25, [2, 2, 0]),
            (0.16976527263135502, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/108*nu_x^2*nu_y^2 + 5/864*nu_x^2*nu_y^3 + 5/864*nu_x^2*nu_y^2*nu_z - 1/90*nu_x^2*nu_y^3*nu_z/pi`
const W425: Factor = factor(
    weight(
        &[
            (-0.009259259259259259, [2, 2, 0]),
            (0.005787037037037037, [2, 2, 1]),
            (0.005787037037037037, [2, 3, 0]),
            (-0.0035367765131532297, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/6*nu_x^2*nu_y + 1/6*nu_x^2*nu_y^2 + 1/3*nu_x^2*nu_y*nu_z/pi - 1/10*nu_x^2*nu_y^2*nu_z`
const W426: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [2, 1, 0]),
            (0.1061032953945969, [2, 1, 1]),
            (0.16666666666666666, [2, 2, 0]),
            (-0.1, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y*nu_z - 4/3*nu_y^2*nu_z/pi - 1/3*nu_y*nu_z^2 - 3/2*nu_x^2*nu_y*nu_z + 1/4*nu_y^2*nu_z^2 + 16/5*nu_x^2*nu_y^2*nu_z/pi + 4/5*nu_x^2*nu_y*nu_z^2 - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W427: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 1]),
            (-0.3333333333333333, [0, 1, 2]),
            (-0.4244131815783876, [0, 2, 1]),
            (0.25, [0, 2, 2]),
            (-1.5, [2, 1, 1]),
            (0.8, [2, 1, 2]),
            (1.0185916357881302, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/54*nu_y^2*nu_z + 1/27*nu_y^3*nu_z/pi + 1/108*nu_y^2*nu_z^2 + 5/144*nu_x^2*nu_y^2*nu_z - 5/864*nu_y^3*nu_z^2 - 1/15*nu_x^2*nu_y^3*nu_z/pi - 1/60*nu_x^2*nu_y^2*nu_z^2 + 17/1728*nu_x^2*nu_y^3*nu_z^2`
const W428: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [0, 2, 1]),
            (0.009259259259259259, [0, 2, 2]),
            (0.011789255043844099, [0, 3, 1]),
            (-0.005787037037037037, [0, 3, 2]),
            (0.034722222222222224, [2, 2, 1]),
            (-0.016666666666666666, [2, 2, 2]),
            (-0.021220659078919377, [2, 3, 1]),
            (0.009837962962962963, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-nu_y*nu_z/pi + 1/3*nu_y^2*nu_z + 1/6*nu_y*nu_z^2 + 2*nu_x^2*nu_y*nu_z/pi - 1/6*nu_y^2*nu_z^2 - 3/5*nu_x^2*nu_y^2*nu_z - 3/10*nu_x^2*nu_y*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W429: Factor = factor(
    weight(
        &[
            (-0.3183098861837907, [0, 1, 1]),
            (0.16666666666666666, [0, 1, 2]),
            (0.3333333333333333, [0, 2, 1]),
            (-0.16666666666666666, [0, 2, 2]),
            (0.6366197723675814, [2, 1, 1]),
            (-0.3, [2, 1, 2]),
            (-0.6, [2, 2, 1]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/16 - 1/8*nu_y - 1/8*nu_z - 1/4*nu_x^2 + 1/2*nu_y*nu_z/pi + 1/4*nu_x^2*nu_y + 1/4*nu_x^2*nu_z - 2/3*nu_x^2*nu_y*nu_z/pi`
const W430: Factor = factor(
    weight(
        &[
            (0.0625, [0, 0, 0]),
            (-0.125, [0, 0, 1]),
            (-0.125, [0, 1, 0]),
            (0.15915494309189535, [0, 1, 1]),
            (-0.25, [2, 0, 0]),
            (0.25, [2, 0, 1]),
            (0.25, [2, 1, 0]),
            (-0.2122065907891938, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/144*nu_y + 1/144*nu_y^2 + 1/144*nu_y*nu_z + 1/108*nu_x^2*nu_y - 1/54*nu_y^2*nu_z/pi - 1/144*nu_x^2*nu_y^2 - 1/144*nu_x^2*nu_y*nu_z + 5/324*nu_x^2*nu_y^2*nu_z/pi`
const W431: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [0, 1, 0]),
            (0.006944444444444444, [0, 1, 1]),
            (0.006944444444444444, [0, 2, 0]),
            (-0.005894627521922049, [0, 2, 1]),
            (0.009259259259259259, [2, 1, 0]),
            (-0.006944444444444444, [2, 1, 1]),
            (-0.006944444444444444, [2, 2, 0]),
            (0.004912189601601708, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_y*nu_z - 1/3*nu_x^2*nu_y - 1/3*nu_y^2*nu_z/pi - 1/12*nu_y*nu_z^2 + 1/4*nu_x^2*nu_y^2 + 3/8*nu_x^2*nu_y*nu_z + 1/16*nu_y^2*nu_z^2 - 4/5*nu_x^2*nu_y^2*nu_z/pi - 1/5*nu_x^2*nu_y*nu_z^2 + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W432: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 1]),
            (-0.08333333333333333, [0, 1, 2]),
            (-0.1061032953945969, [0, 2, 1]),
            (0.0625, [0, 2, 2]),
            (-0.3333333333333333, [2, 1, 0]),
            (0.375, [2, 1, 1]),
            (-0.2, [2, 1, 2]),
            (0.25, [2, 2, 0]),
            (-0.25464790894703254, [2, 2, 1]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/216*nu_y^2*nu_z + 1/108*nu_x^2*nu_y^2 + 1/108*nu_y^3*nu_z/pi + 1/432*nu_y^2*nu_z^2 - 5/864*nu_x^2*nu_y^3 - 5/576*nu_x^2*nu_y^2*nu_z - 5/3456*nu_y^3*nu_z^2 + 1/60*nu_x^2*nu_y^3*nu_z/pi + 1/240*nu_x^2*nu_y^2*nu_z^2 - 17/6912*nu_x^2*nu_y^3*nu_z^2`
const W433: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [0, 2, 1]),
            (0.0023148148148148147, [0, 2, 2]),
            (0.0029473137609610247, [0, 3, 1]),
            (-0.0014467592592592592, [0, 3, 2]),
            (0.009259259259259259, [2, 2, 0]),
            (-0.008680555555555556, [2, 2, 1]),
            (0.004166666666666667, [2, 2, 2]),
            (-0.005787037037037037, [2, 3, 0]),
            (0.005305164769729844, [2, 3, 1]),
            (-0.002459490740740741, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4*nu_y*nu_z/pi + 1/6*nu_x^2*nu_y + 1/12*nu_y^2*nu_z + 1/24*nu_y*nu_z^2 - 1/6*nu_x^2*nu_y^2 - 1/2*nu_x^2*nu_y*nu_z/pi - 1/24*nu_y^2*nu_z^2 + 3/20*nu_x^2*nu_y^2*nu_z + 3/40*nu_x^2*nu_y*nu_z^2 - 1/15*nu_x^2*nu_y^2*nu_z^2`
const W434: Factor = factor(
    weight(
        &[
            (-0.07957747154594767, [0, 1, 1]),
            (0.041666666666666664, [0, 1, 2]),
            (0.08333333333333333, [0, 2, 1]),
            (-0.041666666666666664, [0, 2, 2]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.15915494309189535, [2, 1, 1]),
            (0.075, [2, 1, 2]),
            (-0.16666666666666666, [2, 2, 0]),
            (0.15, [2, 2, 1]),
            (-0.06666666666666667, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x^2 - 1/8*nu_x^2*nu_y - 1/8*nu_x^2*nu_z + 1/3*nu_x^2*nu_y*nu_z/pi`
const W435: Factor = factor(
    weight(
        &[
            (0.125, [2, 0, 0]),
            (-0.125, [2, 0, 1]),
            (-0.125, [2, 1, 0]),
            (0.1061032953945969, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/216*nu_x^2*nu_y + 1/288*nu_x^2*nu_y^2 + 1/288*nu_x^2*nu_y*nu_z - 5/648*nu_x^2*nu_y^2*nu_z/pi`
const W436: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [2, 1, 0]),
            (0.003472222222222222, [2, 1, 1]),
            (0.003472222222222222, [2, 2, 0]),
            (-0.002456094800800854, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_z + 2*nu_y*nu_z/pi + 1/2*nu_z^2 + nu_x^2*nu_z - 1/2*nu_y*nu_z^2 - 8/3*nu_x^2*nu_y*nu_z/pi - 2/3*nu_x^2*nu_z^2 + 1/2*nu_x^2*nu_y*nu_z^2`
const W437: Factor = factor(
    weight(
        &[
            (-0.5, [0, 0, 1]),
            (0.5, [0, 0, 2]),
            (0.6366197723675814, [0, 1, 1]),
            (-0.5, [0, 1, 2]),
            (1.0, [2, 0, 1]),
            (-0.6666666666666666, [2, 0, 2]),
            (-0.8488263631567752, [2, 1, 1]),
            (0.5, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_y*nu_z - 2/27*nu_y^2*nu_z/pi - 1/54*nu_y*nu_z^2 - 1/36*nu_x^2*nu_y*nu_z + 1/72*nu_y^2*nu_z^2 + 5/81*nu_x^2*nu_y^2*nu_z/pi + 5/324*nu_x^2*nu_y*nu_z^2 - 1/96*nu_x^2*nu_y^2*nu_z^2`
const W438: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [0, 1, 1]),
            (-0.018518518518518517, [0, 1, 2]),
            (-0.023578510087688197, [0, 2, 1]),
            (0.013888888888888888, [0, 2, 2]),
            (-0.027777777777777776, [2, 1, 1]),
            (0.015432098765432098, [2, 1, 2]),
            (0.01964875840640683, [2, 2, 1]),
            (-0.010416666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/16 + 1/8*nu_y + 1/4*nu_z + 1/4*nu_x^2 - nu_y*nu_z/pi - 1/4*nu_z^2 - 1/4*nu_x^2*nu_y - 1/2*nu_x^2*nu_z + 1/4*nu_y*nu_z^2 + 4/3*nu_x^2*nu_y*nu_z/pi + 1/3*nu_x^2*nu_z^2 - 1/4*nu_x^2*nu_y*nu_z^2`
const W439: Factor = factor(
    weight(
        &[
            (-0.0625, [0, 0, 0]),
            (0.25, [0, 0, 1]),
            (-0.25, [0, 0, 2]),
            (0.125, [0, 1, 0]),
            (-0.3183098861837907, [0, 1, 1]),
            (0.25, [0, 1, 2]),
            (0.25, [2, 0, 0]),
            (-0.5, [2, 0, 1]),
            (0.3333333333333333, [2, 0, 2]),
            (-0.25, [2, 1, 0]),
            (0.4244131815783876, [2, 1, 1]),
            (-0.25, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/144*nu_y - 1/144*nu_y^2 - 1/72*nu_y*nu_z - 1/108*nu_x^2*nu_y + 1/27*nu_y^2*nu_z/pi + 1/108*nu_y*nu_z^2 + 1/144*nu_x^2*nu_y^2 + 1/72*nu_x^2*nu_y*nu_z - 1/144*nu_y^2*nu_z^2 - 5/162*nu_x^2*nu_y^2*nu_z/pi - 5/648*nu_x^2*nu_y*nu_z^2 + 1/192*nu_x^2*nu_y^2*nu_z^2`
const W440: Factor = factor(
    weight(
        &[
            (0.006944444444444444, [0, 1, 0]),
            (-0.013888888888888888, [0, 1, 1]),
            (0.009259259259259259, [0, 1, 2]),
            (-0.006944444444444444, [0, 2, 0]),
            (0.011789255043844099, [0, 2, 1]),
            (-0.006944444444444444, [0, 2, 2]),
            (-0.009259259259259259, [2, 1, 0]),
            (0.013888888888888888, [2, 1, 1]),
            (-0.007716049382716049, [2, 1, 2]),
            (0.006944444444444444, [2, 2, 0]),
            (-0.009824379203203415, [2, 2, 1]),
            (0.005208333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x^2*nu_z + 4/3*nu_x^2*nu_y*nu_z/pi + 1/3*nu_x^2*nu_z^2 - 1/4*nu_x^2*nu_y*nu_z^2`
const W441: Factor = factor(
    weight(
        &[
            (-0.5, [2, 0, 1]),
            (0.3333333333333333, [2, 0, 2]),
            (0.4244131815783876, [2, 1, 1]),
            (-0.25, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/72*nu_x^2*nu_y*nu_z - 5/162*nu_x^2*nu_y^2*nu_z/pi - 5/648*nu_x^2*nu_y*nu_z^2 + 1/192*nu_x^2*nu_y^2*nu_z^2`
const W442: Factor = factor(
    weight(
        &[
            (0.013888888888888888, [2, 1, 1]),
            (-0.007716049382716049, [2, 1, 2]),
            (-0.009824379203203415, [2, 2, 1]),
            (0.005208333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_x^2 + 1/8*nu_x^2*nu_y + 1/4*nu_x^2*nu_z - 2/3*nu_x^2*nu_y*nu_z/pi - 1/6*nu_x^2*nu_z^2 + 1/8*nu_x^2*nu_y*nu_z^2`
const W443: Factor = factor(
    weight(
        &[
            (-0.125, [2, 0, 0]),
            (0.25, [2, 0, 1]),
            (-0.16666666666666666, [2, 0, 2]),
            (0.125, [2, 1, 0]),
            (-0.2122065907891938, [2, 1, 1]),
            (0.125, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_x^2*nu_y - 1/288*nu_x^2*nu_y^2 - 1/144*nu_x^2*nu_y*nu_z + 5/324*nu_x^2*nu_y^2*nu_z/pi + 5/1296*nu_x^2*nu_y*nu_z^2 - 1/384*nu_x^2*nu_y^2*nu_z^2`
const W444: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [2, 1, 0]),
            (-0.006944444444444444, [2, 1, 1]),
            (0.0038580246913580245, [2, 1, 2]),
            (-0.003472222222222222, [2, 2, 0]),
            (0.004912189601601708, [2, 2, 1]),
            (-0.0026041666666666665, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_y^2*nu_z/pi + 1/8*nu_y^3*nu_z + 1/16*nu_y^2*nu_z^2 + 5/24*nu_x^2*nu_y^2*nu_z/pi - 5/96*nu_y^3*nu_z^2 - 9/160*nu_x^2*nu_y^3*nu_z - 9/320*nu_x^2*nu_y^2*nu_z^2 + 17/720*nu_x^2*nu_y^3*nu_z^2`
const W445: Factor = factor(
    weight(
        &[
            (-0.15915494309189535, [0, 2, 1]),
            (0.0625, [0, 2, 2]),
            (0.125, [0, 3, 1]),
            (-0.052083333333333336, [0, 3, 2]),
            (0.06631455962162305, [2, 2, 1]),
            (-0.028125, [2, 2, 2]),
            (-0.05625, [2, 3, 1]),
            (0.02361111111111111, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `27/4*nu_y*nu_z - 9/2*nu_y^2*nu_z - 9/2*nu_y*nu_z^2 - 9/2*nu_x^2*nu_y*nu_z + 9*nu_y^2*nu_z^2/pi + 27/10*nu_x^2*nu_y^2*nu_z + 27/10*nu_x^2*nu_y*nu_z^2 - 24/5*nu_x^2*nu_y^2*nu_z^2/pi`
const W446: Factor = factor(
    weight(
        &[
            (6.75, [0, 1, 1]),
            (-4.5, [0, 1, 2]),
            (-4.5, [0, 2, 1]),
            (2.864788975654116, [0, 2, 2]),
            (-4.5, [2, 1, 1]),
            (2.7, [2, 1, 2]),
            (2.7, [2, 2, 1]),
            (-1.5278874536821951, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4*nu_y*nu_z^2 + 1/8*nu_y^2*nu_z^2 + 1/8*nu_y*nu_z^3 + 5/48*nu_x^2*nu_y*nu_z^2 - 5/24*nu_y^2*nu_z^3/pi - 9/160*nu_x^2*nu_y^2*nu_z^2 - 9/160*nu_x^2*nu_y*nu_z^3 + 17/180*nu_x^2*nu_y^2*nu_z^3/pi`
const W447: Factor = factor(
    weight(
        &[
            (-0.25, [0, 1, 2]),
            (0.125, [0, 1, 3]),
            (0.125, [0, 2, 2]),
            (-0.06631455962162305, [0, 2, 3]),
            (0.10416666666666667, [2, 1, 2]),
            (-0.05625, [2, 1, 3]),
            (-0.05625, [2, 2, 2]),
            (0.03006260036180245, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/36*nu_y^2 - 1/54*nu_y^3 - 1/27*nu_y^2*nu_z/pi - 1/108*nu_x^2*nu_y^2 + 1/108*nu_y^3*nu_z + 5/648*nu_x^2*nu_y^3 + 5/324*nu_x^2*nu_y^2*nu_z/pi - 1/240*nu_x^2*nu_y^3*nu_z`
const W448: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [0, 2, 0]),
            (-0.011789255043844099, [0, 2, 1]),
            (-0.018518518518518517, [0, 3, 0]),
            (0.009259259259259259, [0, 3, 1]),
            (-0.009259259259259259, [2, 2, 0]),
            (0.004912189601601708, [2, 2, 1]),
            (0.007716049382716049, [2, 3, 0]),
            (-0.004166666666666667, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_y + nu_y^2/pi + 1/2*nu_y*nu_z + 1/3*nu_x^2*nu_y - 1/3*nu_y^2*nu_z - 2/3*nu_x^2*nu_y^2/pi - 1/3*nu_x^2*nu_y*nu_z + 1/5*nu_x^2*nu_y^2*nu_z`
const W449: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 0]),
            (0.5, [0, 1, 1]),
            (0.3183098861837907, [0, 2, 0]),
            (-0.3333333333333333, [0, 2, 1]),
            (0.3333333333333333, [2, 1, 0]),
            (-0.3333333333333333, [2, 1, 1]),
            (-0.2122065907891938, [2, 2, 0]),
            (0.2, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_y*nu_z - 1/27*nu_y^2*nu_z/pi - 1/54*nu_y*nu_z^2 - 1/108*nu_x^2*nu_y*nu_z + 1/108*nu_y^2*nu_z^2 + 5/324*nu_x^2*nu_y^2*nu_z/pi + 5/648*nu_x^2*nu_y*nu_z^2 - 1/240*nu_x^2*nu_y^2*nu_z^2`
const W450: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [0, 1, 1]),
            (-0.018518518518518517, [0, 1, 2]),
            (-0.011789255043844099, [0, 2, 1]),
            (0.009259259259259259, [0, 2, 2]),
            (-0.009259259259259259, [2, 1, 1]),
            (0.007716049382716049, [2, 1, 2]),
            (0.004912189601601708, [2, 2, 1]),
            (-0.004166666666666667, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/36*nu_y^2 + 1/54*nu_y^3 + 1/9*nu_y^2*nu_z/pi + 1/108*nu_x^2*nu_y^2 - 1/36*nu_y^3*nu_z - 1/72*nu_y^2*nu_z^2 - 5/648*nu_x^2*nu_y^3 - 5/108*nu_x^2*nu_y^2*nu_z/pi + 5/432*nu_y^3*nu_z^2 + 1/80*nu_x^2*nu_y^3*nu_z + 1/160*nu_x^2*nu_y^2*nu_z^2 - 17/3240*nu_x^2*nu_y^3*nu_z^2`
const W451: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 2, 0]),
            (0.035367765131532294, [0, 2, 1]),
            (-0.013888888888888888, [0, 2, 2]),
            (0.018518518518518517, [0, 3, 0]),
            (-0.027777777777777776, [0, 3, 1]),
            (0.011574074074074073, [0, 3, 2]),
            (0.009259259259259259, [2, 2, 0]),
            (-0.014736568804805124, [2, 2, 1]),
            (0.00625, [2, 2, 2]),
            (-0.007716049382716049, [2, 3, 0]),
            (0.0125, [2, 3, 1]),
            (-0.005246913580246914, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_y - nu_y^2/pi - 3/2*nu_y*nu_z - 1/3*nu_x^2*nu_y + nu_y^2*nu_z + nu_y*nu_z^2 + 2/3*nu_x^2*nu_y^2/pi + nu_x^2*nu_y*nu_z - 2*nu_y^2*nu_z^2/pi - 3/5*nu_x^2*nu_y^2*nu_z - 3/5*nu_x^2*nu_y*nu_z^2 + 16/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W452: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-1.5, [0, 1, 1]),
            (1.0, [0, 1, 2]),
            (-0.3183098861837907, [0, 2, 0]),
            (1.0, [0, 2, 1]),
            (-0.6366197723675814, [0, 2, 2]),
            (-0.3333333333333333, [2, 1, 0]),
            (1.0, [2, 1, 1]),
            (-0.6, [2, 1, 2]),
            (0.2122065907891938, [2, 2, 0]),
            (-0.6, [2, 2, 1]),
            (0.33953054526271004, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_y*nu_z + 1/27*nu_y^2*nu_z/pi + 1/18*nu_y*nu_z^2 + 1/108*nu_x^2*nu_y*nu_z - 1/36*nu_y^2*nu_z^2 - 1/36*nu_y*nu_z^3 - 5/324*nu_x^2*nu_y^2*nu_z/pi - 5/216*nu_x^2*nu_y*nu_z^2 + 5/108*nu_y^2*nu_z^3/pi + 1/80*nu_x^2*nu_y^2*nu_z^2 + 1/80*nu_x^2*nu_y*nu_z^3 - 17/810*nu_x^2*nu_y^2*nu_z^3/pi`
const W453: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 1, 1]),
            (0.05555555555555555, [0, 1, 2]),
            (-0.027777777777777776, [0, 1, 3]),
            (0.011789255043844099, [0, 2, 1]),
            (-0.027777777777777776, [0, 2, 2]),
            (0.014736568804805124, [0, 2, 3]),
            (0.009259259259259259, [2, 1, 1]),
            (-0.023148148148148147, [2, 1, 2]),
            (0.0125, [2, 1, 3]),
            (-0.004912189601601708, [2, 2, 1]),
            (0.0125, [2, 2, 2]),
            (-0.006680577858178323, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/216*nu_x^2*nu_y^2 - 5/1296*nu_x^2*nu_y^3 - 5/648*nu_x^2*nu_y^2*nu_z/pi + 1/480*nu_x^2*nu_y^3*nu_z`
const W454: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [2, 2, 0]),
            (-0.002456094800800854, [2, 2, 1]),
            (-0.0038580246913580245, [2, 3, 0]),
            (0.0020833333333333333, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/6*nu_x^2*nu_y + 1/3*nu_x^2*nu_y^2/pi + 1/6*nu_x^2*nu_y*nu_z - 1/10*nu_x^2*nu_y^2*nu_z`
const W455: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [2, 1, 0]),
            (0.16666666666666666, [2, 1, 1]),
            (0.1061032953945969, [2, 2, 0]),
            (-0.1, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_x^2*nu_y*nu_z - 5/648*nu_x^2*nu_y^2*nu_z/pi - 5/1296*nu_x^2*nu_y*nu_z^2 + 1/480*nu_x^2*nu_y^2*nu_z^2`
const W456: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [2, 1, 1]),
            (-0.0038580246913580245, [2, 1, 2]),
            (-0.002456094800800854, [2, 2, 1]),
            (0.0020833333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/27*nu_y^2*nu_z/pi - 1/108*nu_y^3*nu_z - 1/216*nu_y^2*nu_z^2 - 5/108*nu_x^2*nu_y^2*nu_z/pi + 5/1296*nu_y^3*nu_z^2 + 1/80*nu_x^2*nu_y^3*nu_z + 1/160*nu_x^2*nu_y^2*nu_z^2 - 17/3240*nu_x^2*nu_y^3*nu_z^2`
const W457: Factor = factor(
    weight(
        &[
            (0.011789255043844099, [0, 2, 1]),
            (-0.004629629629629629, [0, 2, 2]),
            (-0.009259259259259259, [0, 3, 1]),
            (0.0038580246913580245, [0, 3, 2]),
            (-0.014736568804805124, [2, 2, 1]),
            (0.00625, [2, 2, 2]),
            (0.0125, [2, 3, 1]),
            (-0.005246913580246914, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_y*nu_z + 1/3*nu_y^2*nu_z + 1/3*nu_y*nu_z^2 + nu_x^2*nu_y*nu_z - 2/3*nu_y^2*nu_z^2/pi - 3/5*nu_x^2*nu_y^2*nu_z - 3/5*nu_x^2*nu_y*nu_z^2 + 16/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W458: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 1]),
            (0.3333333333333333, [0, 1, 2]),
            (0.3333333333333333, [0, 2, 1]),
            (-0.2122065907891938, [0, 2, 2]),
            (1.0, [2, 1, 1]),
            (-0.6, [2, 1, 2]),
            (-0.6, [2, 2, 1]),
            (0.33953054526271004, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/54*nu_y*nu_z^2 - 1/108*nu_y^2*nu_z^2 - 1/108*nu_y*nu_z^3 - 5/216*nu_x^2*nu_y*nu_z^2 + 5/324*nu_y^2*nu_z^3/pi + 1/80*nu_x^2*nu_y^2*nu_z^2 + 1/80*nu_x^2*nu_y*nu_z^3 - 17/810*nu_x^2*nu_y^2*nu_z^3/pi`
const W459: Factor = factor(
    weight(
        &[
            (0.018518518518518517, [0, 1, 2]),
            (-0.009259259259259259, [0, 1, 3]),
            (-0.009259259259259259, [0, 2, 2]),
            (0.004912189601601708, [0, 2, 3]),
            (-0.023148148148148147, [2, 1, 2]),
            (0.0125, [2, 1, 3]),
            (0.0125, [2, 2, 2]),
            (-0.006680577858178323, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/108*nu_y^2*nu_z/pi - 1/216*nu_x^2*nu_y^2 - 1/432*nu_y^3*nu_z - 1/864*nu_y^2*nu_z^2 + 5/1296*nu_x^2*nu_y^3 + 5/432*nu_x^2*nu_y^2*nu_z/pi + 5/5184*nu_y^3*nu_z^2 - 1/320*nu_x^2*nu_y^3*nu_z - 1/640*nu_x^2*nu_y^2*nu_z^2 + 17/12960*nu_x^2*nu_y^3*nu_z^2`
const W460: Factor = factor(
    weight(
        &[
            (0.0029473137609610247, [0, 2, 1]),
            (-0.0011574074074074073, [0, 2, 2]),
            (-0.0023148148148148147, [0, 3, 1]),
            (0.0009645061728395061, [0, 3, 2]),
            (-0.004629629629629629, [2, 2, 0]),
            (0.003684142201201281, [2, 2, 1]),
            (-0.0015625, [2, 2, 2]),
            (0.0038580246913580245, [2, 3, 0]),
            (-0.003125, [2, 3, 1]),
            (0.0013117283950617284, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/8*nu_y*nu_z + 1/6*nu_x^2*nu_y + 1/12*nu_y^2*nu_z + 1/12*nu_y*nu_z^2 - 1/3*nu_x^2*nu_y^2/pi - 1/4*nu_x^2*nu_y*nu_z - 1/6*nu_y^2*nu_z^2/pi + 3/20*nu_x^2*nu_y^2*nu_z + 3/20*nu_x^2*nu_y*nu_z^2 - 4/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W461: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 1]),
            (0.08333333333333333, [0, 1, 2]),
            (0.08333333333333333, [0, 2, 1]),
            (-0.05305164769729845, [0, 2, 2]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.25, [2, 1, 1]),
            (0.15, [2, 1, 2]),
            (-0.1061032953945969, [2, 2, 0]),
            (0.15, [2, 2, 1]),
            (-0.08488263631567751, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_y*nu_z^2 - 1/216*nu_x^2*nu_y*nu_z - 1/432*nu_y^2*nu_z^2 - 1/432*nu_y*nu_z^3 + 5/648*nu_x^2*nu_y^2*nu_z/pi + 5/864*nu_x^2*nu_y*nu_z^2 + 5/1296*nu_y^2*nu_z^3/pi - 1/320*nu_x^2*nu_y^2*nu_z^2 - 1/320*nu_x^2*nu_y*nu_z^3 + 17/3240*nu_x^2*nu_y^2*nu_z^3/pi`
const W462: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [0, 1, 2]),
            (-0.0023148148148148147, [0, 1, 3]),
            (-0.0023148148148148147, [0, 2, 2]),
            (0.001228047400400427, [0, 2, 3]),
            (-0.004629629629629629, [2, 1, 1]),
            (0.005787037037037037, [2, 1, 2]),
            (-0.003125, [2, 1, 3]),
            (0.002456094800800854, [2, 2, 1]),
            (-0.003125, [2, 2, 2]),
            (0.0016701444645445807, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_z - 1/2*nu_y*nu_z - 1/2*nu_z^2 - 2/3*nu_x^2*nu_z + 4/3*nu_y*nu_z^2/pi + 1/2*nu_x^2*nu_y*nu_z + 1/2*nu_x^2*nu_z^2 - 16/15*nu_x^2*nu_y*nu_z^2/pi`
const W463: Factor = factor(
    weight(
        &[
            (0.5, [0, 0, 1]),
            (-0.5, [0, 0, 2]),
            (-0.5, [0, 1, 1]),
            (0.4244131815783876, [0, 1, 2]),
            (-0.6666666666666666, [2, 0, 1]),
            (0.5, [2, 0, 2]),
            (0.5, [2, 1, 1]),
            (-0.33953054526271004, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/36*nu_z^2 + 1/54*nu_y*nu_z^2 + 1/54*nu_z^3 + 1/54*nu_x^2*nu_z^2 - 1/27*nu_y*nu_z^3/pi - 5/432*nu_x^2*nu_y*nu_z^2 - 5/432*nu_x^2*nu_z^3 + 1/45*nu_x^2*nu_y*nu_z^3/pi`
const W464: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 0, 2]),
            (0.018518518518518517, [0, 0, 3]),
            (0.018518518518518517, [0, 1, 2]),
            (-0.011789255043844099, [0, 1, 3]),
            (0.018518518518518517, [2, 0, 2]),
            (-0.011574074074074073, [2, 0, 3]),
            (-0.011574074074074073, [2, 1, 2]),
            (0.007073553026306459, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_z + 1/8*nu_y*nu_z + 1/4*nu_z^2 + 1/6*nu_x^2*nu_z - 2/3*nu_y*nu_z^2/pi - 1/8*nu_x^2*nu_y*nu_z - 1/4*nu_x^2*nu_z^2 + 8/15*nu_x^2*nu_y*nu_z^2/pi`
const W465: Factor = factor(
    weight(
        &[
            (-0.125, [0, 0, 1]),
            (0.25, [0, 0, 2]),
            (0.125, [0, 1, 1]),
            (-0.2122065907891938, [0, 1, 2]),
            (0.16666666666666666, [2, 0, 1]),
            (-0.25, [2, 0, 2]),
            (-0.125, [2, 1, 1]),
            (0.16976527263135502, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/144*nu_z^2 - 1/216*nu_y*nu_z^2 - 1/108*nu_z^3 - 1/216*nu_x^2*nu_z^2 + 1/54*nu_y*nu_z^3/pi + 5/1728*nu_x^2*nu_y*nu_z^2 + 5/864*nu_x^2*nu_z^3 - 1/90*nu_x^2*nu_y*nu_z^3/pi`
const W466: Factor = factor(
    weight(
        &[
            (0.006944444444444444, [0, 0, 2]),
            (-0.009259259259259259, [0, 0, 3]),
            (-0.004629629629629629, [0, 1, 2]),
            (0.005894627521922049, [0, 1, 3]),
            (-0.004629629629629629, [2, 0, 2]),
            (0.005787037037037037, [2, 0, 3]),
            (0.0028935185185185184, [2, 1, 2]),
            (-0.0035367765131532297, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/3*nu_x^2*nu_z - 1/4*nu_x^2*nu_y*nu_z - 1/4*nu_x^2*nu_z^2 + 8/15*nu_x^2*nu_y*nu_z^2/pi`
const W467: Factor = factor(
    weight(
        &[
            (0.3333333333333333, [2, 0, 1]),
            (-0.25, [2, 0, 2]),
            (-0.25, [2, 1, 1]),
            (0.16976527263135502, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/108*nu_x^2*nu_z^2 + 5/864*nu_x^2*nu_y*nu_z^2 + 5/864*nu_x^2*nu_z^3 - 1/90*nu_x^2*nu_y*nu_z^3/pi`
const W468: Factor = factor(
    weight(
        &[
            (-0.009259259259259259, [2, 0, 2]),
            (0.005787037037037037, [2, 0, 3]),
            (0.005787037037037037, [2, 1, 2]),
            (-0.0035367765131532297, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/12*nu_x^2*nu_z + 1/16*nu_x^2*nu_y*nu_z + 1/8*nu_x^2*nu_z^2 - 4/15*nu_x^2*nu_y*nu_z^2/pi`
const W469: Factor = factor(
    weight(
        &[
            (-0.08333333333333333, [2, 0, 1]),
            (0.125, [2, 0, 2]),
            (0.0625, [2, 1, 1]),
            (-0.08488263631567751, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/432*nu_x^2*nu_z^2 - 5/3456*nu_x^2*nu_y*nu_z^2 - 5/1728*nu_x^2*nu_z^3 + 1/180*nu_x^2*nu_y*nu_z^3/pi`
const W470: Factor = factor(
    weight(
        &[
            (0.0023148148148148147, [2, 0, 2]),
            (-0.0028935185185185184, [2, 0, 3]),
            (-0.0014467592592592592, [2, 1, 2]),
            (0.0017683882565766149, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-9*nu_x*nu_y^2 + 9/2*nu_x^2*nu_y^2 + 27/5*nu_x*nu_y^2*nu_z^2 - 12/5*nu_x^2*nu_y^2*nu_z^2`
const W471: Factor = factor(
    weight(&[(-9.0, [1, 2, 0]), (5.4, [1, 2, 2]), (4.5, [2, 2, 0]), (-2.4, [2, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `-18*nu_x*nu_y^2*nu_z/pi + 27/10*nu_x^2*nu_y^2*nu_z + 27/10*nu_x*nu_y^2*nu_z^2 - 6/5*nu_x^2*nu_y^2*nu_z^2`
const W472: Factor = factor(
    weight(
        &[
            (-5.729577951308232, [1, 2, 1]),
            (2.7, [1, 2, 2]),
            (2.7, [2, 2, 1]),
            (-1.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-27/4*nu_x*nu_y + 9/2*nu_x^2*nu_y + 18*nu_x*nu_y^2/pi - 27/8*nu_x^2*nu_y^2 + 27/4*nu_x*nu_y*nu_z^2 - 18/5*nu_x^2*nu_y*nu_z^2 - 72/5*nu_x*nu_y^2*nu_z^2/pi + 9/4*nu_x^2*nu_y^2*nu_z^2`
const W473: Factor = factor(
    weight(
        &[
            (-6.75, [1, 1, 0]),
            (6.75, [1, 1, 2]),
            (5.729577951308232, [1, 2, 0]),
            (-4.583662361046586, [1, 2, 2]),
            (4.5, [2, 1, 0]),
            (-3.6, [2, 1, 2]),
            (-3.375, [2, 2, 0]),
            (2.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `2/3*nu_x*nu_y^2 - 1/3*nu_x^2*nu_y^2 - 4/3*nu_x*nu_y^2*nu_z/pi + 1/5*nu_x^2*nu_y^2*nu_z`
const W474: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [1, 2, 0]),
            (-0.4244131815783876, [1, 2, 1]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.2, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/3*nu_x*nu_y^2 - 1/3*nu_x^2*nu_y^2 - 6/5*nu_x*nu_y^2*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W475: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [1, 2, 0]),
            (-1.2, [1, 2, 2]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-2/3*nu_x*nu_y^2 + 1/3*nu_x^2*nu_y^2 + 4*nu_x*nu_y^2*nu_z/pi - 3/5*nu_x^2*nu_y^2*nu_z - 3/5*nu_x*nu_y^2*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W476: Factor = factor(
    weight(
        &[
            (-0.6666666666666666, [1, 2, 0]),
            (1.2732395447351628, [1, 2, 1]),
            (-0.6, [1, 2, 2]),
            (0.3333333333333333, [2, 2, 0]),
            (-0.6, [2, 2, 1]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x*nu_y - 1/3*nu_x^2*nu_y - 4/3*nu_x*nu_y^2/pi + 1/4*nu_x^2*nu_y^2 - 3/2*nu_x*nu_y*nu_z^2 + 4/5*nu_x^2*nu_y*nu_z^2 + 16/5*nu_x*nu_y^2*nu_z^2/pi - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W477: Factor = factor(
    weight(
        &[
            (0.5, [1, 1, 0]),
            (-1.5, [1, 1, 2]),
            (-0.4244131815783876, [1, 2, 0]),
            (1.0185916357881302, [1, 2, 2]),
            (-0.3333333333333333, [2, 1, 0]),
            (0.8, [2, 1, 2]),
            (0.25, [2, 2, 0]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/4*nu_y^2 - 1/3*nu_x*nu_y^2 - 1/6*nu_y^2*nu_z + 1/6*nu_x^2*nu_y^2 + 2/3*nu_x*nu_y^2*nu_z/pi - 1/10*nu_x^2*nu_y^2*nu_z`
const W478: Factor = factor(
    weight(
        &[
            (0.25, [0, 2, 0]),
            (-0.16666666666666666, [0, 2, 1]),
            (-0.3333333333333333, [1, 2, 0]),
            (0.2122065907891938, [1, 2, 1]),
            (0.16666666666666666, [2, 2, 0]),
            (-0.1, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-nu_y^2 + 2*nu_x*nu_y^2 - nu_x^2*nu_y^2 + 2/3*nu_y^2*nu_z^2 - 6/5*nu_x*nu_y^2*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W479: Factor = factor(
    weight(
        &[
            (-1.0, [0, 2, 0]),
            (0.6666666666666666, [0, 2, 2]),
            (2.0, [1, 2, 0]),
            (-1.2, [1, 2, 2]),
            (-1.0, [2, 2, 0]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-2/3*nu_y^2*nu_z + 4*nu_x*nu_y^2*nu_z/pi + 1/3*nu_y^2*nu_z^2 - 3/5*nu_x^2*nu_y^2*nu_z - 3/5*nu_x*nu_y^2*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W480: Factor = factor(
    weight(
        &[
            (-0.6666666666666666, [0, 2, 1]),
            (0.3333333333333333, [0, 2, 2]),
            (1.2732395447351628, [1, 2, 1]),
            (-0.6, [1, 2, 2]),
            (-0.6, [2, 2, 1]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y + 3/2*nu_x*nu_y + 1/2*nu_y^2 - nu_x^2*nu_y - 4*nu_x*nu_y^2/pi + 2/3*nu_y*nu_z^2 + 3/4*nu_x^2*nu_y^2 - 3/2*nu_x*nu_y*nu_z^2 - 1/2*nu_y^2*nu_z^2 + 4/5*nu_x^2*nu_y*nu_z^2 + 16/5*nu_x*nu_y^2*nu_z^2/pi - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W481: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 0]),
            (0.6666666666666666, [0, 1, 2]),
            (0.5, [0, 2, 0]),
            (-0.5, [0, 2, 2]),
            (1.5, [1, 1, 0]),
            (-1.5, [1, 1, 2]),
            (-1.2732395447351628, [1, 2, 0]),
            (1.0185916357881302, [1, 2, 2]),
            (-1.0, [2, 1, 0]),
            (0.8, [2, 1, 2]),
            (0.75, [2, 2, 0]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/4*nu_x*nu_y - 1/6*nu_x^2*nu_y - 2/3*nu_x*nu_y*nu_z/pi + 1/8*nu_x^2*nu_y*nu_z`
const W482: Factor = factor(
    weight(
        &[
            (0.25, [1, 1, 0]),
            (-0.2122065907891938, [1, 1, 1]),
            (-0.16666666666666666, [2, 1, 0]),
            (0.125, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/6*nu_x*nu_y^2 - 1/12*nu_x^2*nu_y^2 - 1/3*nu_y^2*nu_z^2 + 3/10*nu_x*nu_y^2*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2`
const W483: Factor = factor(
    weight(
        &[
            (-0.3333333333333333, [0, 2, 2]),
            (0.16666666666666666, [1, 2, 0]),
            (0.3, [1, 2, 2]),
            (-0.08333333333333333, [2, 2, 0]),
            (-0.13333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4*nu_y^2 + 1/3*nu_x*nu_y^2 + 1/3*nu_y^2*nu_z - 1/6*nu_x^2*nu_y^2 - nu_x*nu_y^2*nu_z/pi - 1/6*nu_y^2*nu_z^2 + 3/20*nu_x^2*nu_y^2*nu_z + 3/20*nu_x*nu_y^2*nu_z^2 - 1/15*nu_x^2*nu_y^2*nu_z^2`
const W484: Factor = factor(
    weight(
        &[
            (-0.25, [0, 2, 0]),
            (0.3333333333333333, [0, 2, 1]),
            (-0.16666666666666666, [0, 2, 2]),
            (0.3333333333333333, [1, 2, 0]),
            (-0.3183098861837907, [1, 2, 1]),
            (0.15, [1, 2, 2]),
            (-0.16666666666666666, [2, 2, 0]),
            (0.15, [2, 2, 1]),
            (-0.06666666666666667, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x*nu_y - 1/12*nu_x^2*nu_y - 1/3*nu_x*nu_y^2/pi - 1/3*nu_y*nu_z^2 + 1/16*nu_x^2*nu_y^2 + 3/8*nu_x*nu_y*nu_z^2 + 1/4*nu_y^2*nu_z^2 - 1/5*nu_x^2*nu_y*nu_z^2 - 4/5*nu_x*nu_y^2*nu_z^2/pi + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W485: Factor = factor(
    weight(
        &[
            (-0.3333333333333333, [0, 1, 2]),
            (0.25, [0, 2, 2]),
            (0.125, [1, 1, 0]),
            (0.375, [1, 1, 2]),
            (-0.1061032953945969, [1, 2, 0]),
            (-0.25464790894703254, [1, 2, 2]),
            (-0.08333333333333333, [2, 1, 0]),
            (-0.2, [2, 1, 2]),
            (0.0625, [2, 2, 0]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/16*nu_y - 1/8*nu_x*nu_y - 1/16*nu_y*nu_z + 1/12*nu_x^2*nu_y + 1/3*nu_x*nu_y*nu_z/pi - 1/16*nu_x^2*nu_y*nu_z`
const W486: Factor = factor(
    weight(
        &[
            (0.0625, [0, 1, 0]),
            (-0.0625, [0, 1, 1]),
            (-0.125, [1, 1, 0]),
            (0.1061032953945969, [1, 1, 1]),
            (0.08333333333333333, [2, 1, 0]),
            (-0.0625, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-nu_x*nu_y + 2/3*nu_x^2*nu_y + nu_x*nu_y*nu_z^2 - 8/15*nu_x^2*nu_y*nu_z^2`
const W487: Factor = factor(
    weight(
        &[
            (-1.0, [1, 1, 0]),
            (1.0, [1, 1, 2]),
            (0.6666666666666666, [2, 1, 0]),
            (-0.5333333333333333, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-8/3*nu_x*nu_y*nu_z/pi + 1/2*nu_x^2*nu_y*nu_z + 1/2*nu_x*nu_y*nu_z^2 - 4/15*nu_x^2*nu_y*nu_z^2`
const W488: Factor = factor(
    weight(
        &[
            (-0.8488263631567752, [1, 1, 1]),
            (0.5, [1, 1, 2]),
            (0.5, [2, 1, 1]),
            (-0.26666666666666666, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + 2*nu_x*nu_y/pi - 1/2*nu_x^2*nu_y + nu_x*nu_z^2 - 2/3*nu_x^2*nu_z^2 - 8/3*nu_x*nu_y*nu_z^2/pi + 1/2*nu_x^2*nu_y*nu_z^2`
const W489: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (1.0, [1, 0, 2]),
            (0.6366197723675814, [1, 1, 0]),
            (-0.8488263631567752, [1, 1, 2]),
            (0.5, [2, 0, 0]),
            (-0.6666666666666666, [2, 0, 2]),
            (-0.5, [2, 1, 0]),
            (0.5, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_y*nu_z^2 + 4/15*nu_x^2*nu_y*nu_z^2`
const W490: Factor = factor(
    weight(&[(-0.5, [1, 1, 2]), (0.26666666666666666, [2, 1, 2])]),
    [0, 0, 0],
    -1,
);
/// `-1/4*nu_x*nu_y + 1/6*nu_x^2*nu_y + 4/3*nu_x*nu_y*nu_z/pi - 1/4*nu_x^2*nu_y*nu_z - 1/4*nu_x*nu_y*nu_z^2 + 2/15*nu_x^2*nu_y*nu_z^2`
const W491: Factor = factor(
    weight(
        &[
            (-0.25, [1, 1, 0]),
            (0.4244131815783876, [1, 1, 1]),
            (-0.25, [1, 1, 2]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.25, [2, 1, 1]),
            (0.13333333333333333, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x*nu_z^2 + 1/3*nu_x^2*nu_z^2 + 4/3*nu_x*nu_y*nu_z^2/pi - 1/4*nu_x^2*nu_y*nu_z^2`
const W492: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 2]),
            (0.4244131815783876, [1, 1, 2]),
            (0.3333333333333333, [2, 0, 2]),
            (-0.25, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4*nu_y + 1/2*nu_x*nu_y - 1/3*nu_x^2*nu_y + 1/3*nu_y*nu_z^2 - 1/2*nu_x*nu_y*nu_z^2 + 4/15*nu_x^2*nu_y*nu_z^2`
const W493: Factor = factor(
    weight(
        &[
            (-0.25, [0, 1, 0]),
            (0.3333333333333333, [0, 1, 2]),
            (0.5, [1, 1, 0]),
            (-0.5, [1, 1, 2]),
            (-0.3333333333333333, [2, 1, 0]),
            (0.26666666666666666, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/4*nu_y*nu_z + 4/3*nu_x*nu_y*nu_z/pi + 1/6*nu_y*nu_z^2 - 1/4*nu_x^2*nu_y*nu_z - 1/4*nu_x*nu_y*nu_z^2 + 2/15*nu_x^2*nu_y*nu_z^2`
const W494: Factor = factor(
    weight(
        &[
            (-0.25, [0, 1, 1]),
            (0.16666666666666666, [0, 1, 2]),
            (0.4244131815783876, [1, 1, 1]),
            (-0.25, [1, 1, 2]),
            (-0.25, [2, 1, 1]),
            (0.13333333333333333, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/16 + 1/4*nu_x + 1/8*nu_y - 1/4*nu_x^2 - nu_x*nu_y/pi + 1/4*nu_z^2 + 1/4*nu_x^2*nu_y - 1/2*nu_x*nu_z^2 - 1/4*nu_y*nu_z^2 + 1/3*nu_x^2*nu_z^2 + 4/3*nu_x*nu_y*nu_z^2/pi - 1/4*nu_x^2*nu_y*nu_z^2`
const W495: Factor = factor(
    weight(
        &[
            (-0.0625, [0, 0, 0]),
            (0.25, [0, 0, 2]),
            (0.125, [0, 1, 0]),
            (-0.25, [0, 1, 2]),
            (0.25, [1, 0, 0]),
            (-0.5, [1, 0, 2]),
            (-0.3183098861837907, [1, 1, 0]),
            (0.4244131815783876, [1, 1, 2]),
            (-0.25, [2, 0, 0]),
            (0.3333333333333333, [2, 0, 2]),
            (0.25, [2, 1, 0]),
            (-0.25, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/6*nu_y*nu_z^2 + 1/4*nu_x*nu_y*nu_z^2 - 2/15*nu_x^2*nu_y*nu_z^2`
const W496: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [0, 1, 2]),
            (0.25, [1, 1, 2]),
            (-0.13333333333333333, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/16*nu_y + 1/8*nu_x*nu_y + 1/8*nu_y*nu_z - 1/12*nu_x^2*nu_y - 2/3*nu_x*nu_y*nu_z/pi - 1/12*nu_y*nu_z^2 + 1/8*nu_x^2*nu_y*nu_z + 1/8*nu_x*nu_y*nu_z^2 - 1/15*nu_x^2*nu_y*nu_z^2`
const W497: Factor = factor(
    weight(
        &[
            (-0.0625, [0, 1, 0]),
            (0.125, [0, 1, 1]),
            (-0.08333333333333333, [0, 1, 2]),
            (0.125, [1, 1, 0]),
            (-0.2122065907891938, [1, 1, 1]),
            (0.125, [1, 1, 2]),
            (-0.08333333333333333, [2, 1, 0]),
            (0.125, [2, 1, 1]),
            (-0.06666666666666667, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_z^2 + 1/4*nu_x*nu_z^2 + 1/8*nu_y*nu_z^2 - 1/6*nu_x^2*nu_z^2 - 2/3*nu_x*nu_y*nu_z^2/pi + 1/8*nu_x^2*nu_y*nu_z^2`
const W498: Factor = factor(
    weight(
        &[
            (-0.125, [0, 0, 2]),
            (0.125, [0, 1, 2]),
            (0.25, [1, 0, 2]),
            (-0.2122065907891938, [1, 1, 2]),
            (-0.16666666666666666, [2, 0, 2]),
            (0.125, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x^2*nu_y - 1/8*nu_x^3*nu_y - 1/2*nu_x^2*nu_y^2/pi + 5/64*nu_x^3*nu_y^2 - 5/32*nu_x^2*nu_y*nu_z^2 + 3/40*nu_x^3*nu_y*nu_z^2 + 3/10*nu_x^2*nu_y^2*nu_z^2/pi - 17/384*nu_x^3*nu_y^2*nu_z^2`
const W499: Factor = factor(
    weight(
        &[
            (0.25, [2, 1, 0]),
            (-0.15625, [2, 1, 2]),
            (-0.15915494309189535, [2, 2, 0]),
            (0.0954929658551372, [2, 2, 2]),
            (-0.125, [3, 1, 0]),
            (0.075, [3, 1, 2]),
            (0.078125, [3, 2, 0]),
            (-0.044270833333333336, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `27/4*nu_x*nu_y - 9/2*nu_x^2*nu_y - 9/2*nu_x*nu_y^2 + 9*nu_x^2*nu_y^2/pi - 9/2*nu_x*nu_y*nu_z^2 + 27/10*nu_x^2*nu_y*nu_z^2 + 27/10*nu_x*nu_y^2*nu_z^2 - 24/5*nu_x^2*nu_y^2*nu_z^2/pi`
const W500: Factor = factor(
    weight(
        &[
            (6.75, [1, 1, 0]),
            (-4.5, [1, 1, 2]),
            (-4.5, [1, 2, 0]),
            (2.7, [1, 2, 2]),
            (-4.5, [2, 1, 0]),
            (2.7, [2, 1, 2]),
            (2.864788975654116, [2, 2, 0]),
            (-1.5278874536821951, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4*nu_x^2*nu_y + 1/8*nu_x^3*nu_y + 1/8*nu_x^2*nu_y^2 - 5/24*nu_x^3*nu_y^2/pi + 5/48*nu_x^2*nu_y*nu_z^2 - 9/160*nu_x^3*nu_y*nu_z^2 - 9/160*nu_x^2*nu_y^2*nu_z^2 + 17/180*nu_x^3*nu_y^2*nu_z^2/pi`
const W501: Factor = factor(
    weight(
        &[
            (-0.25, [2, 1, 0]),
            (0.10416666666666667, [2, 1, 2]),
            (0.125, [2, 2, 0]),
            (-0.05625, [2, 2, 2]),
            (0.125, [3, 1, 0]),
            (-0.05625, [3, 1, 2]),
            (-0.06631455962162305, [3, 2, 0]),
            (0.03006260036180245, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/54*nu_x^2*nu_y + 1/108*nu_x^3*nu_y + 1/27*nu_x^2*nu_y^2/pi - 5/864*nu_x^3*nu_y^2 + 5/144*nu_x^2*nu_y*nu_z^2 - 1/60*nu_x^3*nu_y*nu_z^2 - 1/15*nu_x^2*nu_y^2*nu_z^2/pi + 17/1728*nu_x^3*nu_y^2*nu_z^2`
const W502: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [2, 1, 0]),
            (0.034722222222222224, [2, 1, 2]),
            (0.011789255043844099, [2, 2, 0]),
            (-0.021220659078919377, [2, 2, 2]),
            (0.009259259259259259, [3, 1, 0]),
            (-0.016666666666666666, [3, 1, 2]),
            (-0.005787037037037037, [3, 2, 0]),
            (0.009837962962962963, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_y + 1/3*nu_x^2*nu_y + 1/3*nu_x*nu_y^2 - 2/3*nu_x^2*nu_y^2/pi + nu_x*nu_y*nu_z^2 - 3/5*nu_x^2*nu_y*nu_z^2 - 3/5*nu_x*nu_y^2*nu_z^2 + 16/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W503: Factor = factor(
    weight(
        &[
            (-0.5, [1, 1, 0]),
            (1.0, [1, 1, 2]),
            (0.3333333333333333, [1, 2, 0]),
            (-0.6, [1, 2, 2]),
            (0.3333333333333333, [2, 1, 0]),
            (-0.6, [2, 1, 2]),
            (-0.2122065907891938, [2, 2, 0]),
            (0.33953054526271004, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/54*nu_x^2*nu_y - 1/108*nu_x^3*nu_y - 1/108*nu_x^2*nu_y^2 + 5/324*nu_x^3*nu_y^2/pi - 5/216*nu_x^2*nu_y*nu_z^2 + 1/80*nu_x^3*nu_y*nu_z^2 + 1/80*nu_x^2*nu_y^2*nu_z^2 - 17/810*nu_x^3*nu_y^2*nu_z^2/pi`
const W504: Factor = factor(
    weight(
        &[
            (0.018518518518518517, [2, 1, 0]),
            (-0.023148148148148147, [2, 1, 2]),
            (-0.009259259259259259, [2, 2, 0]),
            (0.0125, [2, 2, 2]),
            (-0.009259259259259259, [3, 1, 0]),
            (0.0125, [3, 1, 2]),
            (0.004912189601601708, [3, 2, 0]),
            (-0.006680577858178323, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/36*nu_x*nu_y - 1/18*nu_x^2*nu_y - 1/54*nu_x*nu_y^2 + 1/36*nu_x^3*nu_y + 1/9*nu_x^2*nu_y^2/pi - 1/54*nu_x*nu_y*nu_z^2 - 5/288*nu_x^3*nu_y^2 + 5/144*nu_x^2*nu_y*nu_z^2 + 5/432*nu_x*nu_y^2*nu_z^2 - 1/60*nu_x^3*nu_y*nu_z^2 - 1/15*nu_x^2*nu_y^2*nu_z^2/pi + 17/1728*nu_x^3*nu_y^2*nu_z^2`
const W505: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [1, 1, 0]),
            (-0.018518518518518517, [1, 1, 2]),
            (-0.018518518518518517, [1, 2, 0]),
            (0.011574074074074073, [1, 2, 2]),
            (-0.05555555555555555, [2, 1, 0]),
            (0.034722222222222224, [2, 1, 2]),
            (0.035367765131532294, [2, 2, 0]),
            (-0.021220659078919377, [2, 2, 2]),
            (0.027777777777777776, [3, 1, 0]),
            (-0.016666666666666666, [3, 1, 2]),
            (-0.017361111111111112, [3, 2, 0]),
            (0.009837962962962963, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y - 3/2*nu_x*nu_y - nu_y^2/pi + nu_x^2*nu_y + nu_x*nu_y^2 - 1/3*nu_y*nu_z^2 - 2*nu_x^2*nu_y^2/pi + nu_x*nu_y*nu_z^2 + 2/3*nu_y^2*nu_z^2/pi - 3/5*nu_x^2*nu_y*nu_z^2 - 3/5*nu_x*nu_y^2*nu_z^2 + 16/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W506: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-0.3333333333333333, [0, 1, 2]),
            (-0.3183098861837907, [0, 2, 0]),
            (0.2122065907891938, [0, 2, 2]),
            (-1.5, [1, 1, 0]),
            (1.0, [1, 1, 2]),
            (1.0, [1, 2, 0]),
            (-0.6, [1, 2, 2]),
            (1.0, [2, 1, 0]),
            (-0.6, [2, 1, 2]),
            (-0.6366197723675814, [2, 2, 0]),
            (0.33953054526271004, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_x*nu_y + 1/18*nu_x^2*nu_y + 1/27*nu_x*nu_y^2/pi - 1/36*nu_x^3*nu_y - 1/36*nu_x^2*nu_y^2 + 1/108*nu_x*nu_y*nu_z^2 + 5/108*nu_x^3*nu_y^2/pi - 5/216*nu_x^2*nu_y*nu_z^2 - 5/324*nu_x*nu_y^2*nu_z^2/pi + 1/80*nu_x^3*nu_y*nu_z^2 + 1/80*nu_x^2*nu_y^2*nu_z^2 - 17/810*nu_x^3*nu_y^2*nu_z^2/pi`
const W507: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [1, 1, 0]),
            (0.009259259259259259, [1, 1, 2]),
            (0.011789255043844099, [1, 2, 0]),
            (-0.004912189601601708, [1, 2, 2]),
            (0.05555555555555555, [2, 1, 0]),
            (-0.023148148148148147, [2, 1, 2]),
            (-0.027777777777777776, [2, 2, 0]),
            (0.0125, [2, 2, 2]),
            (-0.027777777777777776, [3, 1, 0]),
            (0.0125, [3, 1, 2]),
            (0.014736568804805124, [3, 2, 0]),
            (-0.006680577858178323, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/216*nu_x^2*nu_y + 1/432*nu_x^3*nu_y + 1/108*nu_x^2*nu_y^2/pi + 1/108*nu_x*nu_y*nu_z^2 - 5/3456*nu_x^3*nu_y^2 - 5/576*nu_x^2*nu_y*nu_z^2 - 5/864*nu_x*nu_y^2*nu_z^2 + 1/240*nu_x^3*nu_y*nu_z^2 + 1/60*nu_x^2*nu_y^2*nu_z^2/pi - 17/6912*nu_x^3*nu_y^2*nu_z^2`
const W508: Factor = factor(
    weight(
        &[
            (0.009259259259259259, [1, 1, 2]),
            (-0.005787037037037037, [1, 2, 2]),
            (-0.004629629629629629, [2, 1, 0]),
            (-0.008680555555555556, [2, 1, 2]),
            (0.0029473137609610247, [2, 2, 0]),
            (0.005305164769729844, [2, 2, 2]),
            (0.0023148148148148147, [3, 1, 0]),
            (0.004166666666666667, [3, 1, 2]),
            (-0.0014467592592592592, [3, 2, 0]),
            (-0.002459490740740741, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_x*nu_y + 1/12*nu_x^2*nu_y + 1/12*nu_x*nu_y^2 + 1/6*nu_y*nu_z^2 - 1/6*nu_x^2*nu_y^2/pi - 1/4*nu_x*nu_y*nu_z^2 - 1/3*nu_y^2*nu_z^2/pi + 3/20*nu_x^2*nu_y*nu_z^2 + 3/20*nu_x*nu_y^2*nu_z^2 - 4/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W509: Factor = factor(
    weight(
        &[
            (0.16666666666666666, [0, 1, 2]),
            (-0.1061032953945969, [0, 2, 2]),
            (-0.125, [1, 1, 0]),
            (-0.25, [1, 1, 2]),
            (0.08333333333333333, [1, 2, 0]),
            (0.15, [1, 2, 2]),
            (0.08333333333333333, [2, 1, 0]),
            (0.15, [2, 1, 2]),
            (-0.05305164769729845, [2, 2, 0]),
            (-0.08488263631567751, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_x^2*nu_y - 1/432*nu_x^3*nu_y - 1/432*nu_x^2*nu_y^2 - 1/216*nu_x*nu_y*nu_z^2 + 5/1296*nu_x^3*nu_y^2/pi + 5/864*nu_x^2*nu_y*nu_z^2 + 5/648*nu_x*nu_y^2*nu_z^2/pi - 1/320*nu_x^3*nu_y*nu_z^2 - 1/320*nu_x^2*nu_y^2*nu_z^2 + 17/3240*nu_x^3*nu_y^2*nu_z^2/pi`
const W510: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [1, 1, 2]),
            (0.002456094800800854, [1, 2, 2]),
            (0.004629629629629629, [2, 1, 0]),
            (0.005787037037037037, [2, 1, 2]),
            (-0.0023148148148148147, [2, 2, 0]),
            (-0.003125, [2, 2, 2]),
            (-0.0023148148148148147, [3, 1, 0]),
            (-0.003125, [3, 1, 2]),
            (0.001228047400400427, [3, 2, 0]),
            (0.0016701444645445807, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/36*nu_x^2 - 1/54*nu_x^3 - 2/27*nu_x^2*nu_y/pi + 1/72*nu_x^3*nu_y - 1/36*nu_x^2*nu_z^2 + 5/324*nu_x^3*nu_z^2 + 5/81*nu_x^2*nu_y*nu_z^2/pi - 1/96*nu_x^3*nu_y*nu_z^2`
const W511: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [2, 0, 0]),
            (-0.027777777777777776, [2, 0, 2]),
            (-0.023578510087688197, [2, 1, 0]),
            (0.01964875840640683, [2, 1, 2]),
            (-0.018518518518518517, [3, 0, 0]),
            (0.015432098765432098, [3, 0, 2]),
            (0.013888888888888888, [3, 1, 0]),
            (-0.010416666666666666, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 1/2*nu_x*nu_y + 4/3*nu_x^2*nu_y/pi - 2/3*nu_x*nu_z^2 + 1/2*nu_x^2*nu_z^2 + 1/2*nu_x*nu_y*nu_z^2 - 16/15*nu_x^2*nu_y*nu_z^2/pi`
const W512: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-0.6666666666666666, [1, 0, 2]),
            (-0.5, [1, 1, 0]),
            (0.5, [1, 1, 2]),
            (-0.5, [2, 0, 0]),
            (0.5, [2, 0, 2]),
            (0.4244131815783876, [2, 1, 0]),
            (-0.33953054526271004, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/36*nu_x^2 + 1/54*nu_x^3 + 1/54*nu_x^2*nu_y - 1/27*nu_x^3*nu_y/pi + 1/54*nu_x^2*nu_z^2 - 5/432*nu_x^3*nu_z^2 - 5/432*nu_x^2*nu_y*nu_z^2 + 1/45*nu_x^3*nu_y*nu_z^2/pi`
const W513: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [2, 0, 0]),
            (0.018518518518518517, [2, 0, 2]),
            (0.018518518518518517, [2, 1, 0]),
            (-0.011574074074074073, [2, 1, 2]),
            (0.018518518518518517, [3, 0, 0]),
            (-0.011574074074074073, [3, 0, 2]),
            (-0.011789255043844099, [3, 1, 0]),
            (0.007073553026306459, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/72*nu_x^2*nu_z^2 - 5/648*nu_x^3*nu_z^2 - 5/162*nu_x^2*nu_y*nu_z^2/pi + 1/192*nu_x^3*nu_y*nu_z^2`
const W514: Factor = factor(
    weight(
        &[
            (0.013888888888888888, [2, 0, 2]),
            (-0.009824379203203415, [2, 1, 2]),
            (-0.007716049382716049, [3, 0, 2]),
            (0.005208333333333333, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/3*nu_x*nu_z^2 - 1/4*nu_x^2*nu_z^2 - 1/4*nu_x*nu_y*nu_z^2 + 8/15*nu_x^2*nu_y*nu_z^2/pi`
const W515: Factor = factor(
    weight(
        &[
            (0.3333333333333333, [1, 0, 2]),
            (-0.25, [1, 1, 2]),
            (-0.25, [2, 0, 2]),
            (0.16976527263135502, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/108*nu_x^2*nu_z^2 + 5/864*nu_x^3*nu_z^2 + 5/864*nu_x^2*nu_y*nu_z^2 - 1/90*nu_x^3*nu_y*nu_z^2/pi`
const W516: Factor = factor(
    weight(
        &[
            (-0.009259259259259259, [2, 0, 2]),
            (0.005787037037037037, [2, 1, 2]),
            (0.005787037037037037, [3, 0, 2]),
            (-0.0035367765131532297, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/144*nu_x - 1/72*nu_x^2 - 1/144*nu_x*nu_y + 1/108*nu_x^3 + 1/27*nu_x^2*nu_y/pi - 1/108*nu_x*nu_z^2 - 1/144*nu_x^3*nu_y + 1/72*nu_x^2*nu_z^2 + 1/144*nu_x*nu_y*nu_z^2 - 5/648*nu_x^3*nu_z^2 - 5/162*nu_x^2*nu_y*nu_z^2/pi + 1/192*nu_x^3*nu_y*nu_z^2`
const W517: Factor = factor(
    weight(
        &[
            (0.006944444444444444, [1, 0, 0]),
            (-0.009259259259259259, [1, 0, 2]),
            (-0.006944444444444444, [1, 1, 0]),
            (0.006944444444444444, [1, 1, 2]),
            (-0.013888888888888888, [2, 0, 0]),
            (0.013888888888888888, [2, 0, 2]),
            (0.011789255043844099, [2, 1, 0]),
            (-0.009824379203203415, [2, 1, 2]),
            (0.009259259259259259, [3, 0, 0]),
            (-0.007716049382716049, [3, 0, 2]),
            (-0.006944444444444444, [3, 1, 0]),
            (0.005208333333333333, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_x + 1/4*nu_x^2 + 1/8*nu_x*nu_y - 2/3*nu_x^2*nu_y/pi + 1/6*nu_x*nu_z^2 - 1/4*nu_x^2*nu_z^2 - 1/8*nu_x*nu_y*nu_z^2 + 8/15*nu_x^2*nu_y*nu_z^2/pi`
const W518: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.16666666666666666, [1, 0, 2]),
            (0.125, [1, 1, 0]),
            (-0.125, [1, 1, 2]),
            (0.25, [2, 0, 0]),
            (-0.25, [2, 0, 2]),
            (-0.2122065907891938, [2, 1, 0]),
            (0.16976527263135502, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/144*nu_x^2 - 1/108*nu_x^3 - 1/216*nu_x^2*nu_y + 1/54*nu_x^3*nu_y/pi - 1/216*nu_x^2*nu_z^2 + 5/864*nu_x^3*nu_z^2 + 5/1728*nu_x^2*nu_y*nu_z^2 - 1/90*nu_x^3*nu_y*nu_z^2/pi`
const W519: Factor = factor(
    weight(
        &[
            (0.006944444444444444, [2, 0, 0]),
            (-0.004629629629629629, [2, 0, 2]),
            (-0.004629629629629629, [2, 1, 0]),
            (0.0028935185185185184, [2, 1, 2]),
            (-0.009259259259259259, [3, 0, 0]),
            (0.005787037037037037, [3, 0, 2]),
            (0.005894627521922049, [3, 1, 0]),
            (-0.0035367765131532297, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_x*nu_z^2 - 1/144*nu_x^2*nu_z^2 - 1/288*nu_x*nu_y*nu_z^2 + 5/1296*nu_x^3*nu_z^2 + 5/324*nu_x^2*nu_y*nu_z^2/pi - 1/384*nu_x^3*nu_y*nu_z^2`
const W520: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [1, 0, 2]),
            (-0.003472222222222222, [1, 1, 2]),
            (-0.006944444444444444, [2, 0, 2]),
            (0.004912189601601708, [2, 1, 2]),
            (0.0038580246913580245, [3, 0, 2]),
            (-0.0026041666666666665, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/12*nu_x*nu_z^2 + 1/8*nu_x^2*nu_z^2 + 1/16*nu_x*nu_y*nu_z^2 - 4/15*nu_x^2*nu_y*nu_z^2/pi`
const W521: Factor = factor(
    weight(
        &[
            (-0.08333333333333333, [1, 0, 2]),
            (0.0625, [1, 1, 2]),
            (0.125, [2, 0, 2]),
            (-0.08488263631567751, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/432*nu_x^2*nu_z^2 - 5/1728*nu_x^3*nu_z^2 - 5/3456*nu_x^2*nu_y*nu_z^2 + 1/180*nu_x^3*nu_y*nu_z^2/pi`
const W522: Factor = factor(
    weight(
        &[
            (0.0023148148148148147, [2, 0, 2]),
            (-0.0014467592592592592, [2, 1, 2]),
            (-0.0028935185185185184, [3, 0, 2]),
            (0.0017683882565766149, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `27/2*nu_x*nu_y/pi - 9/4*nu_x^2*nu_y - 9/2*nu_x*nu_y^2 + 9/4*nu_x^2*nu_y^2 - 9*nu_x*nu_y*nu_z^2/pi + 27/20*nu_x^2*nu_y*nu_z^2 + 27/10*nu_x*nu_y^2*nu_z^2 - 6/5*nu_x^2*nu_y^2*nu_z^2`
const W523: Factor = factor(
    weight(
        &[
            (4.297183463481174, [1, 1, 0]),
            (-2.864788975654116, [1, 1, 2]),
            (-4.5, [1, 2, 0]),
            (2.7, [1, 2, 2]),
            (-2.25, [2, 1, 0]),
            (1.35, [2, 1, 2]),
            (2.25, [2, 2, 0]),
            (-1.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_y^2/pi + 1/16*nu_x^2*nu_y^2 + 1/8*nu_x*nu_y^3 - 5/96*nu_x^2*nu_y^3 + 5/24*nu_x*nu_y^2*nu_z^2/pi - 9/320*nu_x^2*nu_y^2*nu_z^2 - 9/160*nu_x*nu_y^3*nu_z^2 + 17/720*nu_x^2*nu_y^3*nu_z^2`
const W524: Factor = factor(
    weight(
        &[
            (-0.15915494309189535, [1, 2, 0]),
            (0.06631455962162305, [1, 2, 2]),
            (0.125, [1, 3, 0]),
            (-0.05625, [1, 3, 2]),
            (0.0625, [2, 2, 0]),
            (-0.028125, [2, 2, 2]),
            (-0.052083333333333336, [2, 3, 0]),
            (0.02361111111111111, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `2/3*nu_x*nu_y*nu_z - 1/3*nu_x^2*nu_y*nu_z - 4/3*nu_x*nu_y^2*nu_z/pi + 1/5*nu_x^2*nu_y^2*nu_z`
const W525: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [1, 1, 1]),
            (-0.4244131815783876, [1, 2, 1]),
            (-0.3333333333333333, [2, 1, 1]),
            (0.2, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-nu_x*nu_y/pi + 1/6*nu_x^2*nu_y + 1/3*nu_x*nu_y^2 - 1/6*nu_x^2*nu_y^2 + 2*nu_x*nu_y*nu_z^2/pi - 3/10*nu_x^2*nu_y*nu_z^2 - 3/5*nu_x*nu_y^2*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W526: Factor = factor(
    weight(
        &[
            (-0.3183098861837907, [1, 1, 0]),
            (0.6366197723675814, [1, 1, 2]),
            (0.3333333333333333, [1, 2, 0]),
            (-0.6, [1, 2, 2]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.3, [2, 1, 2]),
            (-0.16666666666666666, [2, 2, 0]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/27*nu_x*nu_y^2/pi - 1/216*nu_x^2*nu_y^2 - 1/108*nu_x*nu_y^3 + 5/1296*nu_x^2*nu_y^3 - 5/108*nu_x*nu_y^2*nu_z^2/pi + 1/160*nu_x^2*nu_y^2*nu_z^2 + 1/80*nu_x*nu_y^3*nu_z^2 - 17/3240*nu_x^2*nu_y^3*nu_z^2`
const W527: Factor = factor(
    weight(
        &[
            (0.011789255043844099, [1, 2, 0]),
            (-0.014736568804805124, [1, 2, 2]),
            (-0.009259259259259259, [1, 3, 0]),
            (0.0125, [1, 3, 2]),
            (-0.004629629629629629, [2, 2, 0]),
            (0.00625, [2, 2, 2]),
            (0.0038580246913580245, [2, 3, 0]),
            (-0.005246913580246914, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/4*nu_y*nu_z - 1/3*nu_x*nu_y*nu_z - 1/6*nu_y^2*nu_z + 1/6*nu_x^2*nu_y*nu_z + 2/3*nu_x*nu_y^2*nu_z/pi - 1/10*nu_x^2*nu_y^2*nu_z`
const W528: Factor = factor(
    weight(
        &[
            (0.25, [0, 1, 1]),
            (-0.16666666666666666, [0, 2, 1]),
            (-0.3333333333333333, [1, 1, 1]),
            (0.2122065907891938, [1, 2, 1]),
            (0.16666666666666666, [2, 1, 1]),
            (-0.1, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y - 3*nu_x*nu_y/pi - 1/2*nu_y^2 + 1/2*nu_x^2*nu_y + nu_x*nu_y^2 - 1/3*nu_y*nu_z^2 - 1/2*nu_x^2*nu_y^2 + 2*nu_x*nu_y*nu_z^2/pi + 1/3*nu_y^2*nu_z^2 - 3/10*nu_x^2*nu_y*nu_z^2 - 3/5*nu_x*nu_y^2*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W529: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-0.3333333333333333, [0, 1, 2]),
            (-0.5, [0, 2, 0]),
            (0.3333333333333333, [0, 2, 2]),
            (-0.954929658551372, [1, 1, 0]),
            (0.6366197723675814, [1, 1, 2]),
            (1.0, [1, 2, 0]),
            (-0.6, [1, 2, 2]),
            (0.5, [2, 1, 0]),
            (-0.3, [2, 1, 2]),
            (-0.5, [2, 2, 0]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_y^2 + 1/9*nu_x*nu_y^2/pi + 1/54*nu_y^3 - 1/72*nu_x^2*nu_y^2 - 1/36*nu_x*nu_y^3 + 1/108*nu_y^2*nu_z^2 + 5/432*nu_x^2*nu_y^3 - 5/108*nu_x*nu_y^2*nu_z^2/pi - 5/648*nu_y^3*nu_z^2 + 1/160*nu_x^2*nu_y^2*nu_z^2 + 1/80*nu_x*nu_y^3*nu_z^2 - 17/3240*nu_x^2*nu_y^3*nu_z^2`
const W530: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 2, 0]),
            (0.009259259259259259, [0, 2, 2]),
            (0.018518518518518517, [0, 3, 0]),
            (-0.007716049382716049, [0, 3, 2]),
            (0.035367765131532294, [1, 2, 0]),
            (-0.014736568804805124, [1, 2, 2]),
            (-0.027777777777777776, [1, 3, 0]),
            (0.0125, [1, 3, 2]),
            (-0.013888888888888888, [2, 2, 0]),
            (0.00625, [2, 2, 2]),
            (0.011574074074074073, [2, 3, 0]),
            (-0.005246913580246914, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/4*nu_x*nu_z - 1/6*nu_x^2*nu_z - 2/3*nu_x*nu_y*nu_z/pi + 1/8*nu_x^2*nu_y*nu_z`
const W531: Factor = factor(
    weight(
        &[
            (0.25, [1, 0, 1]),
            (-0.2122065907891938, [1, 1, 1]),
            (-0.16666666666666666, [2, 0, 1]),
            (0.125, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/4*nu_x*nu_y/pi + 1/24*nu_x^2*nu_y + 1/12*nu_x*nu_y^2 + 1/6*nu_y*nu_z^2 - 1/24*nu_x^2*nu_y^2 - 1/2*nu_x*nu_y*nu_z^2/pi - 1/6*nu_y^2*nu_z^2 + 3/40*nu_x^2*nu_y*nu_z^2 + 3/20*nu_x*nu_y^2*nu_z^2 - 1/15*nu_x^2*nu_y^2*nu_z^2`
const W532: Factor = factor(
    weight(
        &[
            (0.16666666666666666, [0, 1, 2]),
            (-0.16666666666666666, [0, 2, 2]),
            (-0.07957747154594767, [1, 1, 0]),
            (-0.15915494309189535, [1, 1, 2]),
            (0.08333333333333333, [1, 2, 0]),
            (0.15, [1, 2, 2]),
            (0.041666666666666664, [2, 1, 0]),
            (0.075, [2, 1, 2]),
            (-0.041666666666666664, [2, 2, 0]),
            (-0.06666666666666667, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/108*nu_x*nu_y^2/pi - 1/864*nu_x^2*nu_y^2 - 1/432*nu_x*nu_y^3 - 1/216*nu_y^2*nu_z^2 + 5/5184*nu_x^2*nu_y^3 + 5/432*nu_x*nu_y^2*nu_z^2/pi + 5/1296*nu_y^3*nu_z^2 - 1/640*nu_x^2*nu_y^2*nu_z^2 - 1/320*nu_x*nu_y^3*nu_z^2 + 17/12960*nu_x^2*nu_y^3*nu_z^2`
const W533: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [0, 2, 2]),
            (0.0038580246913580245, [0, 3, 2]),
            (0.0029473137609610247, [1, 2, 0]),
            (0.003684142201201281, [1, 2, 2]),
            (-0.0023148148148148147, [1, 3, 0]),
            (-0.003125, [1, 3, 2]),
            (-0.0011574074074074073, [2, 2, 0]),
            (-0.0015625, [2, 2, 2]),
            (0.0009645061728395061, [2, 3, 0]),
            (0.0013117283950617284, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/16*nu_z - 1/8*nu_x*nu_z - 1/16*nu_y*nu_z + 1/12*nu_x^2*nu_z + 1/3*nu_x*nu_y*nu_z/pi - 1/16*nu_x^2*nu_y*nu_z`
const W534: Factor = factor(
    weight(
        &[
            (0.0625, [0, 0, 1]),
            (-0.0625, [0, 1, 1]),
            (-0.125, [1, 0, 1]),
            (0.1061032953945969, [1, 1, 1]),
            (0.08333333333333333, [2, 0, 1]),
            (-0.0625, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-18*nu_x*nu_y*nu_z/pi + 27/8*nu_x^2*nu_y*nu_z + 27/2*nu_x*nu_y^2*nu_z/pi + 27/8*nu_x*nu_y*nu_z^2 - 36/5*nu_x^2*nu_y^2*nu_z/pi - 9/5*nu_x^2*nu_y*nu_z^2 - 36/5*nu_x*nu_y^2*nu_z^2/pi + 9/8*nu_x^2*nu_y^2*nu_z^2`
const W535: Factor = factor(
    weight(
        &[
            (-5.729577951308232, [1, 1, 1]),
            (3.375, [1, 1, 2]),
            (4.297183463481174, [1, 2, 1]),
            (-2.291831180523293, [1, 2, 2]),
            (3.375, [2, 1, 1]),
            (-1.8, [2, 1, 2]),
            (-2.291831180523293, [2, 2, 1]),
            (1.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/8*nu_x^2*nu_y*nu_z/pi - 5/256*nu_x^3*nu_y*nu_z - 5/64*nu_x^2*nu_y^2*nu_z/pi - 5/256*nu_x^2*nu_y*nu_z^2 + 3/80*nu_x^3*nu_y^2*nu_z/pi + 3/320*nu_x^3*nu_y*nu_z^2 + 3/80*nu_x^2*nu_y^2*nu_z^2/pi - 17/3072*nu_x^3*nu_y^2*nu_z^2`
const W536: Factor = factor(
    weight(
        &[
            (0.039788735772973836, [2, 1, 1]),
            (-0.01953125, [2, 1, 2]),
            (-0.024867959858108645, [2, 2, 1]),
            (0.01193662073189215, [2, 2, 2]),
            (-0.01953125, [3, 1, 1]),
            (0.009375, [3, 1, 2]),
            (0.01193662073189215, [3, 2, 1]),
            (-0.005533854166666667, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `9/2*nu_x*nu_y*nu_z - 9*nu_x^2*nu_y*nu_z/pi - 9*nu_x*nu_y^2*nu_z/pi - 9/4*nu_x*nu_y*nu_z^2 + 27/5*nu_x^2*nu_y^2*nu_z/pi + 27/20*nu_x^2*nu_y*nu_z^2 + 27/20*nu_x*nu_y^2*nu_z^2 - 12/5*nu_x^2*nu_y^2*nu_z^2/pi`
const W537: Factor = factor(
    weight(
        &[
            (4.5, [1, 1, 1]),
            (-2.25, [1, 1, 2]),
            (-2.864788975654116, [1, 2, 1]),
            (1.35, [1, 2, 2]),
            (-2.864788975654116, [2, 1, 1]),
            (1.35, [2, 1, 2]),
            (1.7188733853924696, [2, 2, 1]),
            (-0.7639437268410976, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x*nu_y - 1/3*nu_x^2*nu_y - 4/3*nu_x*nu_y^2/pi - 4/3*nu_x*nu_y*nu_z/pi + 1/4*nu_x^2*nu_y^2 + 1/4*nu_x^2*nu_y*nu_z + nu_x*nu_y^2*nu_z/pi - 8/15*nu_x^2*nu_y^2*nu_z/pi`
const W538: Factor = factor(
    weight(
        &[
            (0.5, [1, 1, 0]),
            (-0.4244131815783876, [1, 1, 1]),
            (-0.4244131815783876, [1, 2, 0]),
            (0.3183098861837907, [1, 2, 1]),
            (-0.3333333333333333, [2, 1, 0]),
            (0.25, [2, 1, 1]),
            (0.25, [2, 2, 0]),
            (-0.16976527263135502, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/216*nu_x^2*nu_y + 1/432*nu_x^3*nu_y + 1/108*nu_x^2*nu_y^2/pi + 1/108*nu_x^2*nu_y*nu_z/pi - 5/3456*nu_x^3*nu_y^2 - 5/3456*nu_x^3*nu_y*nu_z - 5/864*nu_x^2*nu_y^2*nu_z/pi + 1/360*nu_x^3*nu_y^2*nu_z/pi`
const W539: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [2, 1, 0]),
            (0.0029473137609610247, [2, 1, 1]),
            (0.0029473137609610247, [2, 2, 0]),
            (-0.0018420711006006405, [2, 2, 1]),
            (0.0023148148148148147, [3, 1, 0]),
            (-0.0014467592592592592, [3, 1, 1]),
            (-0.0014467592592592592, [3, 2, 0]),
            (0.0008841941282883074, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_y + 1/3*nu_x^2*nu_y + 1/3*nu_x*nu_y^2 + 1/3*nu_x*nu_y*nu_z - 2/3*nu_x^2*nu_y^2/pi - 2/3*nu_x^2*nu_y*nu_z/pi - 2/3*nu_x*nu_y^2*nu_z/pi + 2/5*nu_x^2*nu_y^2*nu_z/pi`
const W540: Factor = factor(
    weight(
        &[
            (-0.5, [1, 1, 0]),
            (0.3333333333333333, [1, 1, 1]),
            (0.3333333333333333, [1, 2, 0]),
            (-0.2122065907891938, [1, 2, 1]),
            (0.3333333333333333, [2, 1, 0]),
            (-0.2122065907891938, [2, 1, 1]),
            (-0.2122065907891938, [2, 2, 0]),
            (0.12732395447351627, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_y + 1/3*nu_x^2*nu_y + 4/3*nu_x*nu_y^2/pi + 4*nu_x*nu_y*nu_z/pi - 1/4*nu_x^2*nu_y^2 - 3/4*nu_x^2*nu_y*nu_z - 3*nu_x*nu_y^2*nu_z/pi - 3/4*nu_x*nu_y*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z/pi + 2/5*nu_x^2*nu_y*nu_z^2 + 8/5*nu_x*nu_y^2*nu_z^2/pi - 1/4*nu_x^2*nu_y^2*nu_z^2`
const W541: Factor = factor(
    weight(
        &[
            (-0.5, [1, 1, 0]),
            (1.2732395447351628, [1, 1, 1]),
            (-0.75, [1, 1, 2]),
            (0.4244131815783876, [1, 2, 0]),
            (-0.954929658551372, [1, 2, 1]),
            (0.5092958178940651, [1, 2, 2]),
            (0.3333333333333333, [2, 1, 0]),
            (-0.75, [2, 1, 1]),
            (0.4, [2, 1, 2]),
            (-0.25, [2, 2, 0]),
            (0.5092958178940651, [2, 2, 1]),
            (-0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/216*nu_x^2*nu_y - 1/432*nu_x^3*nu_y - 1/108*nu_x^2*nu_y^2/pi - 1/36*nu_x^2*nu_y*nu_z/pi + 5/3456*nu_x^3*nu_y^2 + 5/1152*nu_x^3*nu_y*nu_z + 5/288*nu_x^2*nu_y^2*nu_z/pi + 5/1152*nu_x^2*nu_y*nu_z^2 - 1/120*nu_x^3*nu_y^2*nu_z/pi - 1/480*nu_x^3*nu_y*nu_z^2 - 1/120*nu_x^2*nu_y^2*nu_z^2/pi + 17/13824*nu_x^3*nu_y^2*nu_z^2`
const W542: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [2, 1, 0]),
            (-0.008841941282883074, [2, 1, 1]),
            (0.004340277777777778, [2, 1, 2]),
            (-0.0029473137609610247, [2, 2, 0]),
            (0.005526213301801921, [2, 2, 1]),
            (-0.002652582384864922, [2, 2, 2]),
            (-0.0023148148148148147, [3, 1, 0]),
            (0.004340277777777778, [3, 1, 1]),
            (-0.0020833333333333333, [3, 1, 2]),
            (0.0014467592592592592, [3, 2, 0]),
            (-0.002652582384864922, [3, 2, 1]),
            (0.0012297453703703704, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x*nu_y - 1/3*nu_x^2*nu_y - 1/3*nu_x*nu_y^2 - nu_x*nu_y*nu_z + 2/3*nu_x^2*nu_y^2/pi + 2*nu_x^2*nu_y*nu_z/pi + 2*nu_x*nu_y^2*nu_z/pi + 1/2*nu_x*nu_y*nu_z^2 - 6/5*nu_x^2*nu_y^2*nu_z/pi - 3/10*nu_x^2*nu_y*nu_z^2 - 3/10*nu_x*nu_y^2*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W543: Factor = factor(
    weight(
        &[
            (0.5, [1, 1, 0]),
            (-1.0, [1, 1, 1]),
            (0.5, [1, 1, 2]),
            (-0.3333333333333333, [1, 2, 0]),
            (0.6366197723675814, [1, 2, 1]),
            (-0.3, [1, 2, 2]),
            (-0.3333333333333333, [2, 1, 0]),
            (0.6366197723675814, [2, 1, 1]),
            (-0.3, [2, 1, 2]),
            (0.2122065907891938, [2, 2, 0]),
            (-0.3819718634205488, [2, 2, 1]),
            (0.16976527263135502, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_y - 1/4*nu_x*nu_y - 1/8*nu_y^2 - 1/8*nu_y*nu_z + 1/6*nu_x^2*nu_y + 2/3*nu_x*nu_y^2/pi + 2/3*nu_x*nu_y*nu_z/pi + 1/3*nu_y^2*nu_z/pi - 1/8*nu_x^2*nu_y^2 - 1/8*nu_x^2*nu_y*nu_z - 1/2*nu_x*nu_y^2*nu_z/pi + 4/15*nu_x^2*nu_y^2*nu_z/pi`
const W544: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (-0.125, [0, 1, 1]),
            (-0.125, [0, 2, 0]),
            (0.1061032953945969, [0, 2, 1]),
            (-0.25, [1, 1, 0]),
            (0.2122065907891938, [1, 1, 1]),
            (0.2122065907891938, [1, 2, 0]),
            (-0.15915494309189535, [1, 2, 1]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.125, [2, 1, 1]),
            (-0.125, [2, 2, 0]),
            (0.08488263631567751, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/576*nu_x*nu_y + 1/432*nu_x^2*nu_y + 1/864*nu_x*nu_y^2 + 1/864*nu_x*nu_y*nu_z - 1/864*nu_x^3*nu_y - 1/216*nu_x^2*nu_y^2/pi - 1/216*nu_x^2*nu_y*nu_z/pi - 1/432*nu_x*nu_y^2*nu_z/pi + 5/6912*nu_x^3*nu_y^2 + 5/6912*nu_x^3*nu_y*nu_z + 5/1728*nu_x^2*nu_y^2*nu_z/pi - 1/720*nu_x^3*nu_y^2*nu_z/pi`
const W545: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [1, 1, 0]),
            (0.0011574074074074073, [1, 1, 1]),
            (0.0011574074074074073, [1, 2, 0]),
            (-0.0007368284402402562, [1, 2, 1]),
            (0.0023148148148148147, [2, 1, 0]),
            (-0.0014736568804805123, [2, 1, 1]),
            (-0.0014736568804805123, [2, 2, 0]),
            (0.0009210355503003202, [2, 2, 1]),
            (-0.0011574074074074073, [3, 1, 0]),
            (0.0007233796296296296, [3, 1, 1]),
            (0.0007233796296296296, [3, 2, 0]),
            (-0.0004420970641441537, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_y + 1/4*nu_x*nu_y + 1/4*nu_y^2/pi + 1/4*nu_y*nu_z/pi - 1/6*nu_x^2*nu_y - 1/6*nu_x*nu_y^2 - 1/6*nu_x*nu_y*nu_z - 1/6*nu_y^2*nu_z/pi + 1/3*nu_x^2*nu_y^2/pi + 1/3*nu_x^2*nu_y*nu_z/pi + 1/3*nu_x*nu_y^2*nu_z/pi - 1/5*nu_x^2*nu_y^2*nu_z/pi`
const W546: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 0]),
            (0.07957747154594767, [0, 1, 1]),
            (0.07957747154594767, [0, 2, 0]),
            (-0.05305164769729845, [0, 2, 1]),
            (0.25, [1, 1, 0]),
            (-0.16666666666666666, [1, 1, 1]),
            (-0.16666666666666666, [1, 2, 0]),
            (0.1061032953945969, [1, 2, 1]),
            (-0.16666666666666666, [2, 1, 0]),
            (0.1061032953945969, [2, 1, 1]),
            (0.1061032953945969, [2, 2, 0]),
            (-0.06366197723675814, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y*nu_z + 4*nu_x*nu_y*nu_z/pi + 4/3*nu_y^2*nu_z/pi + 1/3*nu_y*nu_z^2 - 3/4*nu_x^2*nu_y*nu_z - 3*nu_x*nu_y^2*nu_z/pi - 3/4*nu_x*nu_y*nu_z^2 - 1/4*nu_y^2*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z/pi + 2/5*nu_x^2*nu_y*nu_z^2 + 8/5*nu_x*nu_y^2*nu_z^2/pi - 1/4*nu_x^2*nu_y^2*nu_z^2`
const W547: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 1]),
            (0.3333333333333333, [0, 1, 2]),
            (0.4244131815783876, [0, 2, 1]),
            (-0.25, [0, 2, 2]),
            (1.2732395447351628, [1, 1, 1]),
            (-0.75, [1, 1, 2]),
            (-0.954929658551372, [1, 2, 1]),
            (0.5092958178940651, [1, 2, 2]),
            (-0.75, [2, 1, 1]),
            (0.4, [2, 1, 2]),
            (0.5092958178940651, [2, 2, 1]),
            (-0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/216*nu_x*nu_y*nu_z - 1/36*nu_x^2*nu_y*nu_z/pi - 1/108*nu_x*nu_y^2*nu_z/pi - 1/432*nu_x*nu_y*nu_z^2 + 5/1152*nu_x^3*nu_y*nu_z + 5/288*nu_x^2*nu_y^2*nu_z/pi + 5/1152*nu_x^2*nu_y*nu_z^2 + 5/3456*nu_x*nu_y^2*nu_z^2 - 1/120*nu_x^3*nu_y^2*nu_z/pi - 1/480*nu_x^3*nu_y*nu_z^2 - 1/120*nu_x^2*nu_y^2*nu_z^2/pi + 17/13824*nu_x^3*nu_y^2*nu_z^2`
const W548: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [1, 1, 1]),
            (-0.0023148148148148147, [1, 1, 2]),
            (-0.0029473137609610247, [1, 2, 1]),
            (0.0014467592592592592, [1, 2, 2]),
            (-0.008841941282883074, [2, 1, 1]),
            (0.004340277777777778, [2, 1, 2]),
            (0.005526213301801921, [2, 2, 1]),
            (-0.002652582384864922, [2, 2, 2]),
            (0.004340277777777778, [3, 1, 1]),
            (-0.0020833333333333333, [3, 1, 2]),
            (-0.002652582384864922, [3, 2, 1]),
            (0.0012297453703703704, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_y*nu_z/pi - nu_x*nu_y*nu_z - 2/3*nu_y^2*nu_z/pi - 1/6*nu_y*nu_z^2 + 2*nu_x^2*nu_y*nu_z/pi + 2*nu_x*nu_y^2*nu_z/pi + 1/2*nu_x*nu_y*nu_z^2 + 1/3*nu_y^2*nu_z^2/pi - 6/5*nu_x^2*nu_y^2*nu_z/pi - 3/10*nu_x^2*nu_y*nu_z^2 - 3/10*nu_x*nu_y^2*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W549: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [0, 1, 1]),
            (-0.16666666666666666, [0, 1, 2]),
            (-0.2122065907891938, [0, 2, 1]),
            (0.1061032953945969, [0, 2, 2]),
            (-1.0, [1, 1, 1]),
            (0.5, [1, 1, 2]),
            (0.6366197723675814, [1, 2, 1]),
            (-0.3, [1, 2, 2]),
            (0.6366197723675814, [2, 1, 1]),
            (-0.3, [2, 1, 2]),
            (-0.3819718634205488, [2, 2, 1]),
            (0.16976527263135502, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x - 1/8*nu_x^2 - 1/2*nu_x*nu_y/pi - 1/2*nu_x*nu_z/pi + 1/8*nu_x^2*nu_y + 1/8*nu_x^2*nu_z + 1/2*nu_x*nu_y*nu_z/pi - 1/3*nu_x^2*nu_y*nu_z/pi`
const W550: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.15915494309189535, [1, 0, 1]),
            (-0.15915494309189535, [1, 1, 0]),
            (0.15915494309189535, [1, 1, 1]),
            (-0.125, [2, 0, 0]),
            (0.125, [2, 0, 1]),
            (0.125, [2, 1, 0]),
            (-0.1061032953945969, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/576*nu_x^2 + 1/864*nu_x^3 + 1/216*nu_x^2*nu_y/pi + 1/216*nu_x^2*nu_z/pi - 1/1152*nu_x^3*nu_y - 1/1152*nu_x^3*nu_z - 1/288*nu_x^2*nu_y*nu_z/pi + 5/2592*nu_x^3*nu_y*nu_z/pi`
const W551: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [2, 0, 0]),
            (0.0014736568804805123, [2, 0, 1]),
            (0.0014736568804805123, [2, 1, 0]),
            (-0.0011052426603603842, [2, 1, 1]),
            (0.0011574074074074073, [3, 0, 0]),
            (-0.0008680555555555555, [3, 0, 1]),
            (-0.0008680555555555555, [3, 1, 0]),
            (0.0006140237002002135, [3, 1, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_x + 1/8*nu_x^2 + 1/8*nu_x*nu_y + 1/8*nu_x*nu_z - 1/3*nu_x^2*nu_y/pi - 1/3*nu_x^2*nu_z/pi - 1/3*nu_x*nu_y*nu_z/pi + 1/4*nu_x^2*nu_y*nu_z/pi`
const W552: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.125, [1, 0, 1]),
            (0.125, [1, 1, 0]),
            (-0.1061032953945969, [1, 1, 1]),
            (0.125, [2, 0, 0]),
            (-0.1061032953945969, [2, 0, 1]),
            (-0.1061032953945969, [2, 1, 0]),
            (0.07957747154594767, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_y + 1/4*nu_x*nu_y + 1/8*nu_y^2 + 1/4*nu_y*nu_z - 1/6*nu_x^2*nu_y - 2/3*nu_x*nu_y^2/pi - nu_x*nu_y*nu_z/pi - 2/3*nu_y^2*nu_z/pi - 1/6*nu_y*nu_z^2 + 1/8*nu_x^2*nu_y^2 + 3/16*nu_x^2*nu_y*nu_z + 3/4*nu_x*nu_y^2*nu_z/pi + 3/16*nu_x*nu_y*nu_z^2 + 1/8*nu_y^2*nu_z^2 - 2/5*nu_x^2*nu_y^2*nu_z/pi - 1/10*nu_x^2*nu_y*nu_z^2 - 2/5*nu_x*nu_y^2*nu_z^2/pi + 1/16*nu_x^2*nu_y^2*nu_z^2`
const W553: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 0]),
            (0.25, [0, 1, 1]),
            (-0.16666666666666666, [0, 1, 2]),
            (0.125, [0, 2, 0]),
            (-0.2122065907891938, [0, 2, 1]),
            (0.125, [0, 2, 2]),
            (0.25, [1, 1, 0]),
            (-0.3183098861837907, [1, 1, 1]),
            (0.1875, [1, 1, 2]),
            (-0.2122065907891938, [1, 2, 0]),
            (0.238732414637843, [1, 2, 1]),
            (-0.12732395447351627, [1, 2, 2]),
            (-0.16666666666666666, [2, 1, 0]),
            (0.1875, [2, 1, 1]),
            (-0.1, [2, 1, 2]),
            (0.125, [2, 2, 0]),
            (-0.12732395447351627, [2, 2, 1]),
            (0.0625, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/576*nu_x*nu_y - 1/432*nu_x^2*nu_y - 1/864*nu_x*nu_y^2 - 1/432*nu_x*nu_y*nu_z + 1/864*nu_x^3*nu_y + 1/216*nu_x^2*nu_y^2/pi + 1/144*nu_x^2*nu_y*nu_z/pi + 1/216*nu_x*nu_y^2*nu_z/pi + 1/864*nu_x*nu_y*nu_z^2 - 5/6912*nu_x^3*nu_y^2 - 5/4608*nu_x^3*nu_y*nu_z - 5/1152*nu_x^2*nu_y^2*nu_z/pi - 5/4608*nu_x^2*nu_y*nu_z^2 - 5/6912*nu_x*nu_y^2*nu_z^2 + 1/480*nu_x^3*nu_y^2*nu_z/pi + 1/1920*nu_x^3*nu_y*nu_z^2 + 1/480*nu_x^2*nu_y^2*nu_z^2/pi - 17/55296*nu_x^3*nu_y^2*nu_z^2`
const W554: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [1, 1, 0]),
            (-0.0023148148148148147, [1, 1, 1]),
            (0.0011574074074074073, [1, 1, 2]),
            (-0.0011574074074074073, [1, 2, 0]),
            (0.0014736568804805123, [1, 2, 1]),
            (-0.0007233796296296296, [1, 2, 2]),
            (-0.0023148148148148147, [2, 1, 0]),
            (0.0022104853207207684, [2, 1, 1]),
            (-0.0010850694444444445, [2, 1, 2]),
            (0.0014736568804805123, [2, 2, 0]),
            (-0.0013815533254504804, [2, 2, 1]),
            (0.0006631455962162305, [2, 2, 2]),
            (0.0011574074074074073, [3, 1, 0]),
            (-0.0010850694444444445, [3, 1, 1]),
            (0.0005208333333333333, [3, 1, 2]),
            (-0.0007233796296296296, [3, 2, 0]),
            (0.0006631455962162305, [3, 2, 1]),
            (-0.0003074363425925926, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_y - 1/4*nu_x*nu_y - 1/4*nu_y^2/pi - 1/2*nu_y*nu_z/pi + 1/6*nu_x^2*nu_y + 1/6*nu_x*nu_y^2 + 1/4*nu_x*nu_y*nu_z + 1/3*nu_y^2*nu_z/pi + 1/12*nu_y*nu_z^2 - 1/3*nu_x^2*nu_y^2/pi - 1/2*nu_x^2*nu_y*nu_z/pi - 1/2*nu_x*nu_y^2*nu_z/pi - 1/8*nu_x*nu_y*nu_z^2 - 1/6*nu_y^2*nu_z^2/pi + 3/10*nu_x^2*nu_y^2*nu_z/pi + 3/40*nu_x^2*nu_y*nu_z^2 + 3/40*nu_x*nu_y^2*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W555: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (-0.15915494309189535, [0, 1, 1]),
            (0.08333333333333333, [0, 1, 2]),
            (-0.07957747154594767, [0, 2, 0]),
            (0.1061032953945969, [0, 2, 1]),
            (-0.05305164769729845, [0, 2, 2]),
            (-0.25, [1, 1, 0]),
            (0.25, [1, 1, 1]),
            (-0.125, [1, 1, 2]),
            (0.16666666666666666, [1, 2, 0]),
            (-0.15915494309189535, [1, 2, 1]),
            (0.075, [1, 2, 2]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.15915494309189535, [2, 1, 1]),
            (0.075, [2, 1, 2]),
            (-0.1061032953945969, [2, 2, 0]),
            (0.0954929658551372, [2, 2, 1]),
            (-0.042441318157838755, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/64 - 1/16*nu_x - 1/32*nu_y - 1/32*nu_z + 1/16*nu_x^2 + 1/4*nu_x*nu_y/pi + 1/4*nu_x*nu_z/pi + 1/8*nu_y*nu_z/pi - 1/16*nu_x^2*nu_y - 1/16*nu_x^2*nu_z - 1/4*nu_x*nu_y*nu_z/pi + 1/6*nu_x^2*nu_y*nu_z/pi`
const W556: Factor = factor(
    weight(
        &[
            (0.015625, [0, 0, 0]),
            (-0.03125, [0, 0, 1]),
            (-0.03125, [0, 1, 0]),
            (0.039788735772973836, [0, 1, 1]),
            (-0.0625, [1, 0, 0]),
            (0.07957747154594767, [1, 0, 1]),
            (0.07957747154594767, [1, 1, 0]),
            (-0.07957747154594767, [1, 1, 1]),
            (0.0625, [2, 0, 0]),
            (-0.0625, [2, 0, 1]),
            (-0.0625, [2, 1, 0]),
            (0.05305164769729845, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2304*nu_x + 1/1152*nu_x^2 + 1/2304*nu_x*nu_y + 1/2304*nu_x*nu_z - 1/1728*nu_x^3 - 1/432*nu_x^2*nu_y/pi - 1/432*nu_x^2*nu_z/pi - 1/864*nu_x*nu_y*nu_z/pi + 1/2304*nu_x^3*nu_y + 1/2304*nu_x^3*nu_z + 1/576*nu_x^2*nu_y*nu_z/pi - 5/5184*nu_x^3*nu_y*nu_z/pi`
const W557: Factor = factor(
    weight(
        &[
            (-0.00043402777777777775, [1, 0, 0]),
            (0.00043402777777777775, [1, 0, 1]),
            (0.00043402777777777775, [1, 1, 0]),
            (-0.0003684142201201281, [1, 1, 1]),
            (0.0008680555555555555, [2, 0, 0]),
            (-0.0007368284402402562, [2, 0, 1]),
            (-0.0007368284402402562, [2, 1, 0]),
            (0.0005526213301801921, [2, 1, 1]),
            (-0.0005787037037037037, [3, 0, 0]),
            (0.00043402777777777775, [3, 0, 1]),
            (0.00043402777777777775, [3, 1, 0]),
            (-0.00030701185010010673, [3, 1, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/32*nu_x - 1/16*nu_x^2 - 1/32*nu_x*nu_y - 1/32*nu_x*nu_z + 1/6*nu_x^2*nu_y/pi + 1/6*nu_x^2*nu_z/pi + 1/12*nu_x*nu_y*nu_z/pi - 1/8*nu_x^2*nu_y*nu_z/pi`
const W558: Factor = factor(
    weight(
        &[
            (0.03125, [1, 0, 0]),
            (-0.03125, [1, 0, 1]),
            (-0.03125, [1, 1, 0]),
            (0.026525823848649224, [1, 1, 1]),
            (-0.0625, [2, 0, 0]),
            (0.05305164769729845, [2, 0, 1]),
            (0.05305164769729845, [2, 1, 0]),
            (-0.039788735772973836, [2, 1, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-2*nu_x*nu_z/pi + 1/2*nu_x^2*nu_z + 2*nu_x*nu_y*nu_z/pi + 1/2*nu_x*nu_z^2 - 4/3*nu_x^2*nu_y*nu_z/pi - 1/3*nu_x^2*nu_z^2 - 4/3*nu_x*nu_y*nu_z^2/pi + 1/4*nu_x^2*nu_y*nu_z^2`
const W559: Factor = factor(
    weight(
        &[
            (-0.6366197723675814, [1, 0, 1]),
            (0.5, [1, 0, 2]),
            (0.6366197723675814, [1, 1, 1]),
            (-0.4244131815783876, [1, 1, 2]),
            (0.5, [2, 0, 1]),
            (-0.3333333333333333, [2, 0, 2]),
            (-0.4244131815783876, [2, 1, 1]),
            (0.25, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/54*nu_x^2*nu_z/pi - 1/288*nu_x^3*nu_z - 1/72*nu_x^2*nu_y*nu_z/pi - 1/288*nu_x^2*nu_z^2 + 5/648*nu_x^3*nu_y*nu_z/pi + 5/2592*nu_x^3*nu_z^2 + 5/648*nu_x^2*nu_y*nu_z^2/pi - 1/768*nu_x^3*nu_y*nu_z^2`
const W560: Factor = factor(
    weight(
        &[
            (0.005894627521922049, [2, 0, 1]),
            (-0.003472222222222222, [2, 0, 2]),
            (-0.004420970641441537, [2, 1, 1]),
            (0.002456094800800854, [2, 1, 2]),
            (-0.003472222222222222, [3, 0, 1]),
            (0.0019290123456790122, [3, 0, 2]),
            (0.002456094800800854, [3, 1, 1]),
            (-0.0013020833333333333, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_x*nu_z - 4/3*nu_x^2*nu_z/pi - 4/3*nu_x*nu_y*nu_z/pi - 1/3*nu_x*nu_z^2 + nu_x^2*nu_y*nu_z/pi + 1/4*nu_x^2*nu_z^2 + 1/4*nu_x*nu_y*nu_z^2 - 8/15*nu_x^2*nu_y*nu_z^2/pi`
const W561: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 1]),
            (-0.3333333333333333, [1, 0, 2]),
            (-0.4244131815783876, [1, 1, 1]),
            (0.25, [1, 1, 2]),
            (-0.4244131815783876, [2, 0, 1]),
            (0.25, [2, 0, 2]),
            (0.3183098861837907, [2, 1, 1]),
            (-0.16976527263135502, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_x + 1/8*nu_x^2 + 1/2*nu_x*nu_y/pi + nu_x*nu_z/pi - 1/8*nu_x^2*nu_y - 1/4*nu_x^2*nu_z - nu_x*nu_y*nu_z/pi - 1/4*nu_x*nu_z^2 + 2/3*nu_x^2*nu_y*nu_z/pi + 1/6*nu_x^2*nu_z^2 + 2/3*nu_x*nu_y*nu_z^2/pi - 1/8*nu_x^2*nu_y*nu_z^2`
const W562: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.3183098861837907, [1, 0, 1]),
            (-0.25, [1, 0, 2]),
            (0.15915494309189535, [1, 1, 0]),
            (-0.3183098861837907, [1, 1, 1]),
            (0.2122065907891938, [1, 1, 2]),
            (0.125, [2, 0, 0]),
            (-0.25, [2, 0, 1]),
            (0.16666666666666666, [2, 0, 2]),
            (-0.125, [2, 1, 0]),
            (0.2122065907891938, [2, 1, 1]),
            (-0.125, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/576*nu_x^2 - 1/864*nu_x^3 - 1/216*nu_x^2*nu_y/pi - 1/108*nu_x^2*nu_z/pi + 1/1152*nu_x^3*nu_y + 1/576*nu_x^3*nu_z + 1/144*nu_x^2*nu_y*nu_z/pi + 1/576*nu_x^2*nu_z^2 - 5/1296*nu_x^3*nu_y*nu_z/pi - 5/5184*nu_x^3*nu_z^2 - 5/1296*nu_x^2*nu_y*nu_z^2/pi + 1/1536*nu_x^3*nu_y*nu_z^2`
const W563: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [2, 0, 0]),
            (-0.0029473137609610247, [2, 0, 1]),
            (0.001736111111111111, [2, 0, 2]),
            (-0.0014736568804805123, [2, 1, 0]),
            (0.0022104853207207684, [2, 1, 1]),
            (-0.001228047400400427, [2, 1, 2]),
            (-0.0011574074074074073, [3, 0, 0]),
            (0.001736111111111111, [3, 0, 1]),
            (-0.0009645061728395061, [3, 0, 2]),
            (0.0008680555555555555, [3, 1, 0]),
            (-0.001228047400400427, [3, 1, 1]),
            (0.0006510416666666666, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x - 1/8*nu_x^2 - 1/8*nu_x*nu_y - 1/4*nu_x*nu_z + 1/3*nu_x^2*nu_y/pi + 2/3*nu_x^2*nu_z/pi + 2/3*nu_x*nu_y*nu_z/pi + 1/6*nu_x*nu_z^2 - 1/2*nu_x^2*nu_y*nu_z/pi - 1/8*nu_x^2*nu_z^2 - 1/8*nu_x*nu_y*nu_z^2 + 4/15*nu_x^2*nu_y*nu_z^2/pi`
const W564: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.25, [1, 0, 1]),
            (0.16666666666666666, [1, 0, 2]),
            (-0.125, [1, 1, 0]),
            (0.2122065907891938, [1, 1, 1]),
            (-0.125, [1, 1, 2]),
            (-0.125, [2, 0, 0]),
            (0.2122065907891938, [2, 0, 1]),
            (-0.125, [2, 0, 2]),
            (0.1061032953945969, [2, 1, 0]),
            (-0.15915494309189535, [2, 1, 1]),
            (0.08488263631567751, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_z + nu_x*nu_z/pi + 1/2*nu_y*nu_z/pi + 1/8*nu_z^2 - 1/4*nu_x^2*nu_z - nu_x*nu_y*nu_z/pi - 1/4*nu_x*nu_z^2 - 1/8*nu_y*nu_z^2 + 2/3*nu_x^2*nu_y*nu_z/pi + 1/6*nu_x^2*nu_z^2 + 2/3*nu_x*nu_y*nu_z^2/pi - 1/8*nu_x^2*nu_y*nu_z^2`
const W565: Factor = factor(
    weight(
        &[
            (-0.125, [0, 0, 1]),
            (0.125, [0, 0, 2]),
            (0.15915494309189535, [0, 1, 1]),
            (-0.125, [0, 1, 2]),
            (0.3183098861837907, [1, 0, 1]),
            (-0.25, [1, 0, 2]),
            (-0.3183098861837907, [1, 1, 1]),
            (0.2122065907891938, [1, 1, 2]),
            (-0.25, [2, 0, 1]),
            (0.16666666666666666, [2, 0, 2]),
            (0.2122065907891938, [2, 1, 1]),
            (-0.125, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/576*nu_x*nu_z - 1/108*nu_x^2*nu_z/pi - 1/216*nu_x*nu_y*nu_z/pi - 1/864*nu_x*nu_z^2 + 1/576*nu_x^3*nu_z + 1/144*nu_x^2*nu_y*nu_z/pi + 1/576*nu_x^2*nu_z^2 + 1/1152*nu_x*nu_y*nu_z^2 - 5/1296*nu_x^3*nu_y*nu_z/pi - 5/5184*nu_x^3*nu_z^2 - 5/1296*nu_x^2*nu_y*nu_z^2/pi + 1/1536*nu_x^3*nu_y*nu_z^2`
const W566: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [1, 0, 1]),
            (-0.0011574074074074073, [1, 0, 2]),
            (-0.0014736568804805123, [1, 1, 1]),
            (0.0008680555555555555, [1, 1, 2]),
            (-0.0029473137609610247, [2, 0, 1]),
            (0.001736111111111111, [2, 0, 2]),
            (0.0022104853207207684, [2, 1, 1]),
            (-0.001228047400400427, [2, 1, 2]),
            (0.001736111111111111, [3, 0, 1]),
            (-0.0009645061728395061, [3, 0, 2]),
            (-0.001228047400400427, [3, 1, 1]),
            (0.0006510416666666666, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_x*nu_z + 2/3*nu_x^2*nu_z/pi + 1/3*nu_x*nu_y*nu_z/pi + 1/12*nu_x*nu_z^2 - 1/2*nu_x^2*nu_y*nu_z/pi - 1/8*nu_x^2*nu_z^2 - 1/16*nu_x*nu_y*nu_z^2 + 4/15*nu_x^2*nu_y*nu_z^2/pi`
const W567: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 1]),
            (0.08333333333333333, [1, 0, 2]),
            (0.1061032953945969, [1, 1, 1]),
            (-0.0625, [1, 1, 2]),
            (0.2122065907891938, [2, 0, 1]),
            (-0.125, [2, 0, 2]),
            (-0.15915494309189535, [2, 1, 1]),
            (0.08488263631567751, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/64 + 1/16*nu_x + 1/32*nu_y + 1/16*nu_z - 1/16*nu_x^2 - 1/4*nu_x*nu_y/pi - 1/2*nu_x*nu_z/pi - 1/4*nu_y*nu_z/pi - 1/16*nu_z^2 + 1/16*nu_x^2*nu_y + 1/8*nu_x^2*nu_z + 1/2*nu_x*nu_y*nu_z/pi + 1/8*nu_x*nu_z^2 + 1/16*nu_y*nu_z^2 - 1/3*nu_x^2*nu_y*nu_z/pi - 1/12*nu_x^2*nu_z^2 - 1/3*nu_x*nu_y*nu_z^2/pi + 1/16*nu_x^2*nu_y*nu_z^2`
const W568: Factor = factor(
    weight(
        &[
            (-0.015625, [0, 0, 0]),
            (0.0625, [0, 0, 1]),
            (-0.0625, [0, 0, 2]),
            (0.03125, [0, 1, 0]),
            (-0.07957747154594767, [0, 1, 1]),
            (0.0625, [0, 1, 2]),
            (0.0625, [1, 0, 0]),
            (-0.15915494309189535, [1, 0, 1]),
            (0.125, [1, 0, 2]),
            (-0.07957747154594767, [1, 1, 0]),
            (0.15915494309189535, [1, 1, 1]),
            (-0.1061032953945969, [1, 1, 2]),
            (-0.0625, [2, 0, 0]),
            (0.125, [2, 0, 1]),
            (-0.08333333333333333, [2, 0, 2]),
            (0.0625, [2, 1, 0]),
            (-0.1061032953945969, [2, 1, 1]),
            (0.0625, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2304*nu_x - 1/1152*nu_x^2 - 1/2304*nu_x*nu_y - 1/1152*nu_x*nu_z + 1/1728*nu_x^3 + 1/432*nu_x^2*nu_y/pi + 1/216*nu_x^2*nu_z/pi + 1/432*nu_x*nu_y*nu_z/pi + 1/1728*nu_x*nu_z^2 - 1/2304*nu_x^3*nu_y - 1/1152*nu_x^3*nu_z - 1/288*nu_x^2*nu_y*nu_z/pi - 1/1152*nu_x^2*nu_z^2 - 1/2304*nu_x*nu_y*nu_z^2 + 5/2592*nu_x^3*nu_y*nu_z/pi + 5/10368*nu_x^3*nu_z^2 + 5/2592*nu_x^2*nu_y*nu_z^2/pi - 1/3072*nu_x^3*nu_y*nu_z^2`
const W569: Factor = factor(
    weight(
        &[
            (0.00043402777777777775, [1, 0, 0]),
            (-0.0008680555555555555, [1, 0, 1]),
            (0.0005787037037037037, [1, 0, 2]),
            (-0.00043402777777777775, [1, 1, 0]),
            (0.0007368284402402562, [1, 1, 1]),
            (-0.00043402777777777775, [1, 1, 2]),
            (-0.0008680555555555555, [2, 0, 0]),
            (0.0014736568804805123, [2, 0, 1]),
            (-0.0008680555555555555, [2, 0, 2]),
            (0.0007368284402402562, [2, 1, 0]),
            (-0.0011052426603603842, [2, 1, 1]),
            (0.0006140237002002135, [2, 1, 2]),
            (0.0005787037037037037, [3, 0, 0]),
            (-0.0008680555555555555, [3, 0, 1]),
            (0.00048225308641975306, [3, 0, 2]),
            (-0.00043402777777777775, [3, 1, 0]),
            (0.0006140237002002135, [3, 1, 1]),
            (-0.0003255208333333333, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/32*nu_x + 1/16*nu_x^2 + 1/32*nu_x*nu_y + 1/16*nu_x*nu_z - 1/6*nu_x^2*nu_y/pi - 1/3*nu_x^2*nu_z/pi - 1/6*nu_x*nu_y*nu_z/pi - 1/24*nu_x*nu_z^2 + 1/4*nu_x^2*nu_y*nu_z/pi + 1/16*nu_x^2*nu_z^2 + 1/32*nu_x*nu_y*nu_z^2 - 2/15*nu_x^2*nu_y*nu_z^2/pi`
const W570: Factor = factor(
    weight(
        &[
            (-0.03125, [1, 0, 0]),
            (0.0625, [1, 0, 1]),
            (-0.041666666666666664, [1, 0, 2]),
            (0.03125, [1, 1, 0]),
            (-0.05305164769729845, [1, 1, 1]),
            (0.03125, [1, 1, 2]),
            (0.0625, [2, 0, 0]),
            (-0.1061032953945969, [2, 0, 1]),
            (0.0625, [2, 0, 2]),
            (-0.05305164769729845, [2, 1, 0]),
            (0.07957747154594767, [2, 1, 1]),
            (-0.042441318157838755, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/32*nu_x^2*nu_y*nu_z + 5/96*nu_x^3*nu_y*nu_z/pi + 5/96*nu_x^2*nu_y^2*nu_z/pi + 5/384*nu_x^2*nu_y*nu_z^2 - 9/320*nu_x^3*nu_y^2*nu_z/pi - 9/1280*nu_x^3*nu_y*nu_z^2 - 9/1280*nu_x^2*nu_y^2*nu_z^2 + 17/1440*nu_x^3*nu_y^2*nu_z^2/pi`
const W571: Factor = factor(
    weight(
        &[
            (-0.03125, [2, 1, 1]),
            (0.013020833333333334, [2, 1, 2]),
            (0.016578639905405763, [2, 2, 1]),
            (-0.00703125, [2, 2, 2]),
            (0.016578639905405763, [3, 1, 1]),
            (-0.00703125, [3, 1, 2]),
            (-0.008952465548919113, [3, 2, 1]),
            (0.0037578250452253064, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `9*nu_x*nu_y*nu_z/pi - 9/2*nu_x^2*nu_y*nu_z/pi - 9*nu_x*nu_y^2*nu_z/pi - 9/2*nu_x*nu_y*nu_z^2/pi + 27/20*nu_x^2*nu_y^2*nu_z + 27/40*nu_x^2*nu_y*nu_z^2 + 27/20*nu_x*nu_y^2*nu_z^2 - 3/5*nu_x^2*nu_y^2*nu_z^2`
const W572: Factor = factor(
    weight(
        &[
            (2.864788975654116, [1, 1, 1]),
            (-1.432394487827058, [1, 1, 2]),
            (-2.864788975654116, [1, 2, 1]),
            (1.35, [1, 2, 2]),
            (-1.432394487827058, [2, 1, 1]),
            (0.675, [2, 1, 2]),
            (1.35, [2, 2, 1]),
            (-0.6, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/16*nu_x*nu_y^2*nu_z/pi + 5/192*nu_x^2*nu_y^2*nu_z/pi + 5/96*nu_x*nu_y^3*nu_z/pi + 5/192*nu_x*nu_y^2*nu_z^2/pi - 9/1280*nu_x^2*nu_y^3*nu_z - 9/2560*nu_x^2*nu_y^2*nu_z^2 - 9/1280*nu_x*nu_y^3*nu_z^2 + 17/5760*nu_x^2*nu_y^3*nu_z^2`
const W573: Factor = factor(
    weight(
        &[
            (-0.019894367886486918, [1, 2, 1]),
            (0.008289319952702882, [1, 2, 2]),
            (0.016578639905405763, [1, 3, 1]),
            (-0.00703125, [1, 3, 2]),
            (0.008289319952702882, [2, 2, 1]),
            (-0.003515625, [2, 2, 2]),
            (-0.00703125, [2, 3, 1]),
            (0.002951388888888889, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/216*nu_x^2*nu_y - 1/432*nu_x^3*nu_y - 1/432*nu_x^2*nu_y^2 - 1/432*nu_x^2*nu_y*nu_z + 5/1296*nu_x^3*nu_y^2/pi + 5/1296*nu_x^3*nu_y*nu_z/pi + 5/1296*nu_x^2*nu_y^2*nu_z/pi - 1/480*nu_x^3*nu_y^2*nu_z/pi`
const W574: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [2, 1, 0]),
            (-0.0023148148148148147, [2, 1, 1]),
            (-0.0023148148148148147, [2, 2, 0]),
            (0.001228047400400427, [2, 2, 1]),
            (-0.0023148148148148147, [3, 1, 0]),
            (0.001228047400400427, [3, 1, 1]),
            (0.001228047400400427, [3, 2, 0]),
            (-0.0006631455962162305, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-nu_x*nu_y/pi + 1/6*nu_x^2*nu_y + 1/3*nu_x*nu_y^2 + 2/3*nu_x*nu_y*nu_z/pi - 1/6*nu_x^2*nu_y^2 - 1/3*nu_x^2*nu_y*nu_z/pi - 2/3*nu_x*nu_y^2*nu_z/pi + 1/10*nu_x^2*nu_y^2*nu_z`
const W575: Factor = factor(
    weight(
        &[
            (-0.3183098861837907, [1, 1, 0]),
            (0.2122065907891938, [1, 1, 1]),
            (0.3333333333333333, [1, 2, 0]),
            (-0.2122065907891938, [1, 2, 1]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.1061032953945969, [2, 1, 1]),
            (-0.16666666666666666, [2, 2, 0]),
            (0.1, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/108*nu_x*nu_y^2/pi - 1/864*nu_x^2*nu_y^2 - 1/432*nu_x*nu_y^3 - 1/216*nu_x*nu_y^2*nu_z/pi + 5/5184*nu_x^2*nu_y^3 + 5/2592*nu_x^2*nu_y^2*nu_z/pi + 5/1296*nu_x*nu_y^3*nu_z/pi - 1/1920*nu_x^2*nu_y^3*nu_z`
const W576: Factor = factor(
    weight(
        &[
            (0.0029473137609610247, [1, 2, 0]),
            (-0.0014736568804805123, [1, 2, 1]),
            (-0.0023148148148148147, [1, 3, 0]),
            (0.001228047400400427, [1, 3, 1]),
            (-0.0011574074074074073, [2, 2, 0]),
            (0.0006140237002002135, [2, 2, 1]),
            (0.0009645061728395061, [2, 3, 0]),
            (-0.0005208333333333333, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/216*nu_x^2*nu_y + 1/432*nu_x^3*nu_y + 1/432*nu_x^2*nu_y^2 + 1/144*nu_x^2*nu_y*nu_z - 5/1296*nu_x^3*nu_y^2/pi - 5/432*nu_x^3*nu_y*nu_z/pi - 5/432*nu_x^2*nu_y^2*nu_z/pi - 5/1728*nu_x^2*nu_y*nu_z^2 + 1/160*nu_x^3*nu_y^2*nu_z/pi + 1/640*nu_x^3*nu_y*nu_z^2 + 1/640*nu_x^2*nu_y^2*nu_z^2 - 17/6480*nu_x^3*nu_y^2*nu_z^2/pi`
const W577: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [2, 1, 0]),
            (0.006944444444444444, [2, 1, 1]),
            (-0.0028935185185185184, [2, 1, 2]),
            (0.0023148148148148147, [2, 2, 0]),
            (-0.003684142201201281, [2, 2, 1]),
            (0.0015625, [2, 2, 2]),
            (0.0023148148148148147, [3, 1, 0]),
            (-0.003684142201201281, [3, 1, 1]),
            (0.0015625, [3, 1, 2]),
            (-0.001228047400400427, [3, 2, 0]),
            (0.0019894367886486917, [3, 2, 1]),
            (-0.0008350722322722903, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `nu_x*nu_y/pi - 1/6*nu_x^2*nu_y - 1/3*nu_x*nu_y^2 - 2*nu_x*nu_y*nu_z/pi + 1/6*nu_x^2*nu_y^2 + nu_x^2*nu_y*nu_z/pi + 2*nu_x*nu_y^2*nu_z/pi + nu_x*nu_y*nu_z^2/pi - 3/10*nu_x^2*nu_y^2*nu_z - 3/20*nu_x^2*nu_y*nu_z^2 - 3/10*nu_x*nu_y^2*nu_z^2 + 2/15*nu_x^2*nu_y^2*nu_z^2`
const W578: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [1, 1, 0]),
            (-0.6366197723675814, [1, 1, 1]),
            (0.3183098861837907, [1, 1, 2]),
            (-0.3333333333333333, [1, 2, 0]),
            (0.6366197723675814, [1, 2, 1]),
            (-0.3, [1, 2, 2]),
            (-0.16666666666666666, [2, 1, 0]),
            (0.3183098861837907, [2, 1, 1]),
            (-0.15, [2, 1, 2]),
            (0.16666666666666666, [2, 2, 0]),
            (-0.3, [2, 2, 1]),
            (0.13333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/108*nu_x*nu_y^2/pi + 1/864*nu_x^2*nu_y^2 + 1/432*nu_x*nu_y^3 + 1/72*nu_x*nu_y^2*nu_z/pi - 5/5184*nu_x^2*nu_y^3 - 5/864*nu_x^2*nu_y^2*nu_z/pi - 5/432*nu_x*nu_y^3*nu_z/pi - 5/864*nu_x*nu_y^2*nu_z^2/pi + 1/640*nu_x^2*nu_y^3*nu_z + 1/1280*nu_x^2*nu_y^2*nu_z^2 + 1/640*nu_x*nu_y^3*nu_z^2 - 17/25920*nu_x^2*nu_y^3*nu_z^2`
const W579: Factor = factor(
    weight(
        &[
            (-0.0029473137609610247, [1, 2, 0]),
            (0.004420970641441537, [1, 2, 1]),
            (-0.0018420711006006405, [1, 2, 2]),
            (0.0023148148148148147, [1, 3, 0]),
            (-0.003684142201201281, [1, 3, 1]),
            (0.0015625, [1, 3, 2]),
            (0.0011574074074074073, [2, 2, 0]),
            (-0.0018420711006006405, [2, 2, 1]),
            (0.00078125, [2, 2, 2]),
            (-0.0009645061728395061, [2, 3, 0]),
            (0.0015625, [2, 3, 1]),
            (-0.0006558641975308642, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/576*nu_x*nu_y - 1/432*nu_x^2*nu_y - 1/432*nu_x*nu_y^2/pi - 1/432*nu_x*nu_y*nu_z/pi + 1/864*nu_x^3*nu_y + 1/864*nu_x^2*nu_y^2 + 1/864*nu_x^2*nu_y*nu_z + 1/864*nu_x*nu_y^2*nu_z/pi - 5/2592*nu_x^3*nu_y^2/pi - 5/2592*nu_x^3*nu_y*nu_z/pi - 5/2592*nu_x^2*nu_y^2*nu_z/pi + 1/960*nu_x^3*nu_y^2*nu_z/pi`
const W580: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [1, 1, 0]),
            (-0.0007368284402402562, [1, 1, 1]),
            (-0.0007368284402402562, [1, 2, 0]),
            (0.0003684142201201281, [1, 2, 1]),
            (-0.0023148148148148147, [2, 1, 0]),
            (0.0011574074074074073, [2, 1, 1]),
            (0.0011574074074074073, [2, 2, 0]),
            (-0.0006140237002002135, [2, 2, 1]),
            (0.0011574074074074073, [3, 1, 0]),
            (-0.0006140237002002135, [3, 1, 1]),
            (-0.0006140237002002135, [3, 2, 0]),
            (0.00033157279810811527, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/8*nu_y + 1/2*nu_x*nu_y/pi + 1/8*nu_y^2 + 1/4*nu_y*nu_z/pi - 1/12*nu_x^2*nu_y - 1/6*nu_x*nu_y^2 - 1/3*nu_x*nu_y*nu_z/pi - 1/12*nu_y^2*nu_z + 1/12*nu_x^2*nu_y^2 + 1/6*nu_x^2*nu_y*nu_z/pi + 1/3*nu_x*nu_y^2*nu_z/pi - 1/20*nu_x^2*nu_y^2*nu_z`
const W581: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 0]),
            (0.07957747154594767, [0, 1, 1]),
            (0.125, [0, 2, 0]),
            (-0.08333333333333333, [0, 2, 1]),
            (0.15915494309189535, [1, 1, 0]),
            (-0.1061032953945969, [1, 1, 1]),
            (-0.16666666666666666, [1, 2, 0]),
            (0.1061032953945969, [1, 2, 1]),
            (-0.08333333333333333, [2, 1, 0]),
            (0.05305164769729845, [2, 1, 1]),
            (0.08333333333333333, [2, 2, 0]),
            (-0.05, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/576*nu_y^2 - 1/216*nu_x*nu_y^2/pi - 1/864*nu_y^3 - 1/432*nu_y^2*nu_z/pi + 1/1728*nu_x^2*nu_y^2 + 1/864*nu_x*nu_y^3 + 1/432*nu_x*nu_y^2*nu_z/pi + 1/1728*nu_y^3*nu_z - 5/10368*nu_x^2*nu_y^3 - 5/5184*nu_x^2*nu_y^2*nu_z/pi - 5/2592*nu_x*nu_y^3*nu_z/pi + 1/3840*nu_x^2*nu_y^3*nu_z`
const W582: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [0, 2, 0]),
            (-0.0007368284402402562, [0, 2, 1]),
            (-0.0011574074074074073, [0, 3, 0]),
            (0.0005787037037037037, [0, 3, 1]),
            (-0.0014736568804805123, [1, 2, 0]),
            (0.0007368284402402562, [1, 2, 1]),
            (0.0011574074074074073, [1, 3, 0]),
            (-0.0006140237002002135, [1, 3, 1]),
            (0.0005787037037037037, [2, 2, 0]),
            (-0.00030701185010010673, [2, 2, 1]),
            (-0.00048225308641975306, [2, 3, 0]),
            (0.00026041666666666666, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/108*nu_x*nu_y*nu_z/pi + 1/144*nu_x^2*nu_y*nu_z + 1/216*nu_x*nu_y^2*nu_z/pi + 1/864*nu_x*nu_y*nu_z^2 - 5/432*nu_x^3*nu_y*nu_z/pi - 5/432*nu_x^2*nu_y^2*nu_z/pi - 5/1728*nu_x^2*nu_y*nu_z^2 - 5/2592*nu_x*nu_y^2*nu_z^2/pi + 1/160*nu_x^3*nu_y^2*nu_z/pi + 1/640*nu_x^3*nu_y*nu_z^2 + 1/640*nu_x^2*nu_y^2*nu_z^2 - 17/6480*nu_x^3*nu_y^2*nu_z^2/pi`
const W583: Factor = factor(
    weight(
        &[
            (-0.0029473137609610247, [1, 1, 1]),
            (0.0011574074074074073, [1, 1, 2]),
            (0.0014736568804805123, [1, 2, 1]),
            (-0.0006140237002002135, [1, 2, 2]),
            (0.006944444444444444, [2, 1, 1]),
            (-0.0028935185185185184, [2, 1, 2]),
            (-0.003684142201201281, [2, 2, 1]),
            (0.0015625, [2, 2, 2]),
            (-0.003684142201201281, [3, 1, 1]),
            (0.0015625, [3, 1, 2]),
            (0.0019894367886486917, [3, 2, 1]),
            (-0.0008350722322722903, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `nu_y*nu_z/pi - 2*nu_x*nu_y*nu_z/pi - 1/3*nu_y^2*nu_z - 1/6*nu_y*nu_z^2 + nu_x^2*nu_y*nu_z/pi + 2*nu_x*nu_y^2*nu_z/pi + nu_x*nu_y*nu_z^2/pi + 1/6*nu_y^2*nu_z^2 - 3/10*nu_x^2*nu_y^2*nu_z - 3/20*nu_x^2*nu_y*nu_z^2 - 3/10*nu_x*nu_y^2*nu_z^2 + 2/15*nu_x^2*nu_y^2*nu_z^2`
const W584: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [0, 1, 1]),
            (-0.16666666666666666, [0, 1, 2]),
            (-0.3333333333333333, [0, 2, 1]),
            (0.16666666666666666, [0, 2, 2]),
            (-0.6366197723675814, [1, 1, 1]),
            (0.3183098861837907, [1, 1, 2]),
            (0.6366197723675814, [1, 2, 1]),
            (-0.3, [1, 2, 2]),
            (0.3183098861837907, [2, 1, 1]),
            (-0.15, [2, 1, 2]),
            (-0.3, [2, 2, 1]),
            (0.13333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/108*nu_y^2*nu_z/pi + 1/72*nu_x*nu_y^2*nu_z/pi + 1/432*nu_y^3*nu_z + 1/864*nu_y^2*nu_z^2 - 5/864*nu_x^2*nu_y^2*nu_z/pi - 5/432*nu_x*nu_y^3*nu_z/pi - 5/864*nu_x*nu_y^2*nu_z^2/pi - 5/5184*nu_y^3*nu_z^2 + 1/640*nu_x^2*nu_y^3*nu_z + 1/1280*nu_x^2*nu_y^2*nu_z^2 + 1/640*nu_x*nu_y^3*nu_z^2 - 17/25920*nu_x^2*nu_y^3*nu_z^2`
const W585: Factor = factor(
    weight(
        &[
            (-0.0029473137609610247, [0, 2, 1]),
            (0.0011574074074074073, [0, 2, 2]),
            (0.0023148148148148147, [0, 3, 1]),
            (-0.0009645061728395061, [0, 3, 2]),
            (0.004420970641441537, [1, 2, 1]),
            (-0.0018420711006006405, [1, 2, 2]),
            (-0.003684142201201281, [1, 3, 1]),
            (0.0015625, [1, 3, 2]),
            (-0.0018420711006006405, [2, 2, 1]),
            (0.00078125, [2, 2, 2]),
            (0.0015625, [2, 3, 1]),
            (-0.0006558641975308642, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/576*nu_x^2 - 1/864*nu_x^3 - 1/864*nu_x^2*nu_y - 1/864*nu_x^2*nu_z + 1/432*nu_x^3*nu_y/pi + 1/432*nu_x^3*nu_z/pi + 1/432*nu_x^2*nu_y*nu_z/pi - 5/3456*nu_x^3*nu_y*nu_z/pi`
const W586: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [2, 0, 0]),
            (-0.0011574074074074073, [2, 0, 1]),
            (-0.0011574074074074073, [2, 1, 0]),
            (0.0007368284402402562, [2, 1, 1]),
            (-0.0011574074074074073, [3, 0, 0]),
            (0.0007368284402402562, [3, 0, 1]),
            (0.0007368284402402562, [3, 1, 0]),
            (-0.0004605177751501601, [3, 1, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/576*nu_x*nu_y + 1/432*nu_x^2*nu_y + 1/432*nu_x*nu_y^2/pi + 1/216*nu_x*nu_y*nu_z/pi - 1/864*nu_x^3*nu_y - 1/864*nu_x^2*nu_y^2 - 1/576*nu_x^2*nu_y*nu_z - 1/432*nu_x*nu_y^2*nu_z/pi - 1/1728*nu_x*nu_y*nu_z^2 + 5/2592*nu_x^3*nu_y^2/pi + 5/1728*nu_x^3*nu_y*nu_z/pi + 5/1728*nu_x^2*nu_y^2*nu_z/pi + 5/6912*nu_x^2*nu_y*nu_z^2 + 5/5184*nu_x*nu_y^2*nu_z^2/pi - 1/640*nu_x^3*nu_y^2*nu_z/pi - 1/2560*nu_x^3*nu_y*nu_z^2 - 1/2560*nu_x^2*nu_y^2*nu_z^2 + 17/25920*nu_x^3*nu_y^2*nu_z^2/pi`
const W587: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [1, 1, 0]),
            (0.0014736568804805123, [1, 1, 1]),
            (-0.0005787037037037037, [1, 1, 2]),
            (0.0007368284402402562, [1, 2, 0]),
            (-0.0007368284402402562, [1, 2, 1]),
            (0.00030701185010010673, [1, 2, 2]),
            (0.0023148148148148147, [2, 1, 0]),
            (-0.001736111111111111, [2, 1, 1]),
            (0.0007233796296296296, [2, 1, 2]),
            (-0.0011574074074074073, [2, 2, 0]),
            (0.0009210355503003202, [2, 2, 1]),
            (-0.000390625, [2, 2, 2]),
            (-0.0011574074074074073, [3, 1, 0]),
            (0.0009210355503003202, [3, 1, 1]),
            (-0.000390625, [3, 1, 2]),
            (0.0006140237002002135, [3, 2, 0]),
            (-0.0004973591971621729, [3, 2, 1]),
            (0.00020876805806807258, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/8*nu_y - 1/2*nu_x*nu_y/pi - 1/8*nu_y^2 - 1/2*nu_y*nu_z/pi + 1/12*nu_x^2*nu_y + 1/6*nu_x*nu_y^2 + 1/2*nu_x*nu_y*nu_z/pi + 1/6*nu_y^2*nu_z + 1/12*nu_y*nu_z^2 - 1/12*nu_x^2*nu_y^2 - 1/4*nu_x^2*nu_y*nu_z/pi - 1/2*nu_x*nu_y^2*nu_z/pi - 1/4*nu_x*nu_y*nu_z^2/pi - 1/12*nu_y^2*nu_z^2 + 3/40*nu_x^2*nu_y^2*nu_z + 3/80*nu_x^2*nu_y*nu_z^2 + 3/40*nu_x*nu_y^2*nu_z^2 - 1/30*nu_x^2*nu_y^2*nu_z^2`
const W588: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (-0.15915494309189535, [0, 1, 1]),
            (0.08333333333333333, [0, 1, 2]),
            (-0.125, [0, 2, 0]),
            (0.16666666666666666, [0, 2, 1]),
            (-0.08333333333333333, [0, 2, 2]),
            (-0.15915494309189535, [1, 1, 0]),
            (0.15915494309189535, [1, 1, 1]),
            (-0.07957747154594767, [1, 1, 2]),
            (0.16666666666666666, [1, 2, 0]),
            (-0.15915494309189535, [1, 2, 1]),
            (0.075, [1, 2, 2]),
            (0.08333333333333333, [2, 1, 0]),
            (-0.07957747154594767, [2, 1, 1]),
            (0.0375, [2, 1, 2]),
            (-0.08333333333333333, [2, 2, 0]),
            (0.075, [2, 2, 1]),
            (-0.03333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/576*nu_y^2 + 1/216*nu_x*nu_y^2/pi + 1/864*nu_y^3 + 1/216*nu_y^2*nu_z/pi - 1/1728*nu_x^2*nu_y^2 - 1/864*nu_x*nu_y^3 - 1/288*nu_x*nu_y^2*nu_z/pi - 1/864*nu_y^3*nu_z - 1/1728*nu_y^2*nu_z^2 + 5/10368*nu_x^2*nu_y^3 + 5/3456*nu_x^2*nu_y^2*nu_z/pi + 5/1728*nu_x*nu_y^3*nu_z/pi + 5/3456*nu_x*nu_y^2*nu_z^2/pi + 5/10368*nu_y^3*nu_z^2 - 1/2560*nu_x^2*nu_y^3*nu_z - 1/5120*nu_x^2*nu_y^2*nu_z^2 - 1/2560*nu_x*nu_y^3*nu_z^2 + 17/103680*nu_x^2*nu_y^3*nu_z^2`
const W589: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [0, 2, 0]),
            (0.0014736568804805123, [0, 2, 1]),
            (-0.0005787037037037037, [0, 2, 2]),
            (0.0011574074074074073, [0, 3, 0]),
            (-0.0011574074074074073, [0, 3, 1]),
            (0.00048225308641975306, [0, 3, 2]),
            (0.0014736568804805123, [1, 2, 0]),
            (-0.0011052426603603842, [1, 2, 1]),
            (0.0004605177751501601, [1, 2, 2]),
            (-0.0011574074074074073, [1, 3, 0]),
            (0.0009210355503003202, [1, 3, 1]),
            (-0.000390625, [1, 3, 2]),
            (-0.0005787037037037037, [2, 2, 0]),
            (0.0004605177751501601, [2, 2, 1]),
            (-0.0001953125, [2, 2, 2]),
            (0.00048225308641975306, [2, 3, 0]),
            (-0.000390625, [2, 3, 1]),
            (0.00016396604938271605, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2304*nu_x^2 + 1/1728*nu_x^3 + 1/3456*nu_x^2*nu_y + 1/3456*nu_x^2*nu_z - 1/864*nu_x^3*nu_y/pi - 1/864*nu_x^3*nu_z/pi - 1/1728*nu_x^2*nu_y*nu_z/pi + 5/6912*nu_x^3*nu_y*nu_z/pi`
const W590: Factor = factor(
    weight(
        &[
            (-0.00043402777777777775, [2, 0, 0]),
            (0.00028935185185185184, [2, 0, 1]),
            (0.00028935185185185184, [2, 1, 0]),
            (-0.00018420711006006404, [2, 1, 1]),
            (0.0005787037037037037, [3, 0, 0]),
            (-0.0003684142201201281, [3, 0, 1]),
            (-0.0003684142201201281, [3, 1, 0]),
            (0.00023025888757508006, [3, 1, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/216*nu_x^2*nu_z + 1/108*nu_x^3*nu_z/pi + 1/108*nu_x^2*nu_y*nu_z/pi + 1/432*nu_x^2*nu_z^2 - 5/864*nu_x^3*nu_y*nu_z/pi - 5/3456*nu_x^3*nu_z^2 - 5/3456*nu_x^2*nu_y*nu_z^2 + 1/360*nu_x^3*nu_y*nu_z^2/pi`
const W591: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [2, 0, 1]),
            (0.0023148148148148147, [2, 0, 2]),
            (0.0029473137609610247, [2, 1, 1]),
            (-0.0014467592592592592, [2, 1, 2]),
            (0.0029473137609610247, [3, 0, 1]),
            (-0.0014467592592592592, [3, 0, 2]),
            (-0.0018420711006006405, [3, 1, 1]),
            (0.0008841941282883074, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/576*nu_x^2 + 1/864*nu_x^3 + 1/864*nu_x^2*nu_y + 1/432*nu_x^2*nu_z - 1/432*nu_x^3*nu_y/pi - 1/216*nu_x^3*nu_z/pi - 1/216*nu_x^2*nu_y*nu_z/pi - 1/864*nu_x^2*nu_z^2 + 5/1728*nu_x^3*nu_y*nu_z/pi + 5/6912*nu_x^3*nu_z^2 + 5/6912*nu_x^2*nu_y*nu_z^2 - 1/720*nu_x^3*nu_y*nu_z^2/pi`
const W592: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [2, 0, 0]),
            (0.0023148148148148147, [2, 0, 1]),
            (-0.0011574074074074073, [2, 0, 2]),
            (0.0011574074074074073, [2, 1, 0]),
            (-0.0014736568804805123, [2, 1, 1]),
            (0.0007233796296296296, [2, 1, 2]),
            (0.0011574074074074073, [3, 0, 0]),
            (-0.0014736568804805123, [3, 0, 1]),
            (0.0007233796296296296, [3, 0, 2]),
            (-0.0007368284402402562, [3, 1, 0]),
            (0.0009210355503003202, [3, 1, 1]),
            (-0.0004420970641441537, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/864*nu_x^2*nu_z - 1/216*nu_x^3*nu_z/pi - 1/432*nu_x^2*nu_y*nu_z/pi - 1/1728*nu_x^2*nu_z^2 + 5/1728*nu_x^3*nu_y*nu_z/pi + 5/6912*nu_x^3*nu_z^2 + 5/13824*nu_x^2*nu_y*nu_z^2 - 1/720*nu_x^3*nu_y*nu_z^2/pi`
const W593: Factor = factor(
    weight(
        &[
            (0.0011574074074074073, [2, 0, 1]),
            (-0.0005787037037037037, [2, 0, 2]),
            (-0.0007368284402402562, [2, 1, 1]),
            (0.0003616898148148148, [2, 1, 2]),
            (-0.0014736568804805123, [3, 0, 1]),
            (0.0007233796296296296, [3, 0, 2]),
            (0.0009210355503003202, [3, 1, 1]),
            (-0.0004420970641441537, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2304*nu_x^2 - 1/1728*nu_x^3 - 1/3456*nu_x^2*nu_y - 1/1728*nu_x^2*nu_z + 1/864*nu_x^3*nu_y/pi + 1/432*nu_x^3*nu_z/pi + 1/864*nu_x^2*nu_y*nu_z/pi + 1/3456*nu_x^2*nu_z^2 - 5/3456*nu_x^3*nu_y*nu_z/pi - 5/13824*nu_x^3*nu_z^2 - 5/27648*nu_x^2*nu_y*nu_z^2 + 1/1440*nu_x^3*nu_y*nu_z^2/pi`
const W594: Factor = factor(
    weight(
        &[
            (0.00043402777777777775, [2, 0, 0]),
            (-0.0005787037037037037, [2, 0, 1]),
            (0.00028935185185185184, [2, 0, 2]),
            (-0.00028935185185185184, [2, 1, 0]),
            (0.0003684142201201281, [2, 1, 1]),
            (-0.0001808449074074074, [2, 1, 2]),
            (-0.0005787037037037037, [3, 0, 0]),
            (0.0007368284402402562, [3, 0, 1]),
            (-0.0003616898148148148, [3, 0, 2]),
            (0.0003684142201201281, [3, 1, 0]),
            (-0.0004605177751501601, [3, 1, 1]),
            (0.00022104853207207686, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `9/2*nu_x*nu_y*nu_z - 9/4*nu_x^2*nu_y*nu_z - 9*nu_x*nu_y^2*nu_z/pi - 9*nu_x*nu_y*nu_z^2/pi + 27/20*nu_x^2*nu_y^2*nu_z + 27/20*nu_x^2*nu_y*nu_z^2 + 27/5*nu_x*nu_y^2*nu_z^2/pi - 12/5*nu_x^2*nu_y^2*nu_z^2/pi`
const W595: Factor = factor(
    weight(
        &[
            (4.5, [1, 1, 1]),
            (-2.864788975654116, [1, 1, 2]),
            (-2.864788975654116, [1, 2, 1]),
            (1.7188733853924696, [1, 2, 2]),
            (-2.25, [2, 1, 1]),
            (1.35, [2, 1, 2]),
            (1.35, [2, 2, 1]),
            (-0.7639437268410976, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/32*nu_x*nu_y*nu_z^2 + 5/384*nu_x^2*nu_y*nu_z^2 + 5/96*nu_x*nu_y^2*nu_z^2/pi + 5/96*nu_x*nu_y*nu_z^3/pi - 9/1280*nu_x^2*nu_y^2*nu_z^2 - 9/1280*nu_x^2*nu_y*nu_z^3 - 9/320*nu_x*nu_y^2*nu_z^3/pi + 17/1440*nu_x^2*nu_y^2*nu_z^3/pi`
const W596: Factor = factor(
    weight(
        &[
            (-0.03125, [1, 1, 2]),
            (0.016578639905405763, [1, 1, 3]),
            (0.016578639905405763, [1, 2, 2]),
            (-0.008952465548919113, [1, 2, 3]),
            (0.013020833333333334, [2, 1, 2]),
            (-0.00703125, [2, 1, 3]),
            (-0.00703125, [2, 2, 2]),
            (0.0037578250452253064, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-nu_x*nu_y/pi + 1/6*nu_x^2*nu_y + 2/3*nu_x*nu_y^2/pi + 1/3*nu_x*nu_y*nu_z - 1/3*nu_x^2*nu_y^2/pi - 1/6*nu_x^2*nu_y*nu_z - 2/3*nu_x*nu_y^2*nu_z/pi + 1/10*nu_x^2*nu_y^2*nu_z`
const W597: Factor = factor(
    weight(
        &[
            (-0.3183098861837907, [1, 1, 0]),
            (0.3333333333333333, [1, 1, 1]),
            (0.2122065907891938, [1, 2, 0]),
            (-0.2122065907891938, [1, 2, 1]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.16666666666666666, [2, 1, 1]),
            (-0.1061032953945969, [2, 2, 0]),
            (0.1, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/108*nu_x*nu_y*nu_z/pi - 1/864*nu_x^2*nu_y*nu_z - 1/216*nu_x*nu_y^2*nu_z/pi - 1/432*nu_x*nu_y*nu_z^2 + 5/2592*nu_x^2*nu_y^2*nu_z/pi + 5/5184*nu_x^2*nu_y*nu_z^2 + 5/1296*nu_x*nu_y^2*nu_z^2/pi - 1/1920*nu_x^2*nu_y^2*nu_z^2`
const W598: Factor = factor(
    weight(
        &[
            (0.0029473137609610247, [1, 1, 1]),
            (-0.0023148148148148147, [1, 1, 2]),
            (-0.0014736568804805123, [1, 2, 1]),
            (0.001228047400400427, [1, 2, 2]),
            (-0.0011574074074074073, [2, 1, 1]),
            (0.0009645061728395061, [2, 1, 2]),
            (0.0006140237002002135, [2, 2, 1]),
            (-0.0005208333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `nu_x*nu_y/pi - 1/6*nu_x^2*nu_y - 2/3*nu_x*nu_y^2/pi - nu_x*nu_y*nu_z + 1/3*nu_x^2*nu_y^2/pi + 1/2*nu_x^2*nu_y*nu_z + 2*nu_x*nu_y^2*nu_z/pi + 2*nu_x*nu_y*nu_z^2/pi - 3/10*nu_x^2*nu_y^2*nu_z - 3/10*nu_x^2*nu_y*nu_z^2 - 6/5*nu_x*nu_y^2*nu_z^2/pi + 8/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W599: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [1, 1, 0]),
            (-1.0, [1, 1, 1]),
            (0.6366197723675814, [1, 1, 2]),
            (-0.2122065907891938, [1, 2, 0]),
            (0.6366197723675814, [1, 2, 1]),
            (-0.3819718634205488, [1, 2, 2]),
            (-0.16666666666666666, [2, 1, 0]),
            (0.5, [2, 1, 1]),
            (-0.3, [2, 1, 2]),
            (0.1061032953945969, [2, 2, 0]),
            (-0.3, [2, 2, 1]),
            (0.16976527263135502, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/108*nu_x*nu_y*nu_z/pi + 1/864*nu_x^2*nu_y*nu_z + 1/216*nu_x*nu_y^2*nu_z/pi + 1/144*nu_x*nu_y*nu_z^2 - 5/2592*nu_x^2*nu_y^2*nu_z/pi - 5/1728*nu_x^2*nu_y*nu_z^2 - 5/432*nu_x*nu_y^2*nu_z^2/pi - 5/432*nu_x*nu_y*nu_z^3/pi + 1/640*nu_x^2*nu_y^2*nu_z^2 + 1/640*nu_x^2*nu_y*nu_z^3 + 1/160*nu_x*nu_y^2*nu_z^3/pi - 17/6480*nu_x^2*nu_y^2*nu_z^3/pi`
const W600: Factor = factor(
    weight(
        &[
            (-0.0029473137609610247, [1, 1, 1]),
            (0.006944444444444444, [1, 1, 2]),
            (-0.003684142201201281, [1, 1, 3]),
            (0.0014736568804805123, [1, 2, 1]),
            (-0.003684142201201281, [1, 2, 2]),
            (0.0019894367886486917, [1, 2, 3]),
            (0.0011574074074074073, [2, 1, 1]),
            (-0.0028935185185185184, [2, 1, 2]),
            (0.0015625, [2, 1, 3]),
            (-0.0006140237002002135, [2, 2, 1]),
            (0.0015625, [2, 2, 2]),
            (-0.0008350722322722903, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/8*nu_y + 1/2*nu_x*nu_y/pi + 1/4*nu_y^2/pi + 1/8*nu_y*nu_z - 1/12*nu_x^2*nu_y - 1/3*nu_x*nu_y^2/pi - 1/6*nu_x*nu_y*nu_z - 1/12*nu_y^2*nu_z + 1/6*nu_x^2*nu_y^2/pi + 1/12*nu_x^2*nu_y*nu_z + 1/3*nu_x*nu_y^2*nu_z/pi - 1/20*nu_x^2*nu_y^2*nu_z`
const W601: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 0]),
            (0.125, [0, 1, 1]),
            (0.07957747154594767, [0, 2, 0]),
            (-0.08333333333333333, [0, 2, 1]),
            (0.15915494309189535, [1, 1, 0]),
            (-0.16666666666666666, [1, 1, 1]),
            (-0.1061032953945969, [1, 2, 0]),
            (0.1061032953945969, [1, 2, 1]),
            (-0.08333333333333333, [2, 1, 0]),
            (0.08333333333333333, [2, 1, 1]),
            (0.05305164769729845, [2, 2, 0]),
            (-0.05, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/576*nu_y*nu_z - 1/216*nu_x*nu_y*nu_z/pi - 1/432*nu_y^2*nu_z/pi - 1/864*nu_y*nu_z^2 + 1/1728*nu_x^2*nu_y*nu_z + 1/432*nu_x*nu_y^2*nu_z/pi + 1/864*nu_x*nu_y*nu_z^2 + 1/1728*nu_y^2*nu_z^2 - 5/5184*nu_x^2*nu_y^2*nu_z/pi - 5/10368*nu_x^2*nu_y*nu_z^2 - 5/2592*nu_x*nu_y^2*nu_z^2/pi + 1/3840*nu_x^2*nu_y^2*nu_z^2`
const W602: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [0, 1, 1]),
            (-0.0011574074074074073, [0, 1, 2]),
            (-0.0007368284402402562, [0, 2, 1]),
            (0.0005787037037037037, [0, 2, 2]),
            (-0.0014736568804805123, [1, 1, 1]),
            (0.0011574074074074073, [1, 1, 2]),
            (0.0007368284402402562, [1, 2, 1]),
            (-0.0006140237002002135, [1, 2, 2]),
            (0.0005787037037037037, [2, 1, 1]),
            (-0.00048225308641975306, [2, 1, 2]),
            (-0.00030701185010010673, [2, 2, 1]),
            (0.00026041666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_y*nu_z - nu_x*nu_y*nu_z - 1/3*nu_y^2*nu_z - 1/3*nu_y*nu_z^2 + 1/2*nu_x^2*nu_y*nu_z + 2*nu_x*nu_y^2*nu_z/pi + 2*nu_x*nu_y*nu_z^2/pi + 2/3*nu_y^2*nu_z^2/pi - 3/10*nu_x^2*nu_y^2*nu_z - 3/10*nu_x^2*nu_y*nu_z^2 - 6/5*nu_x*nu_y^2*nu_z^2/pi + 8/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W603: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 1]),
            (-0.3333333333333333, [0, 1, 2]),
            (-0.3333333333333333, [0, 2, 1]),
            (0.2122065907891938, [0, 2, 2]),
            (-1.0, [1, 1, 1]),
            (0.6366197723675814, [1, 1, 2]),
            (0.6366197723675814, [1, 2, 1]),
            (-0.3819718634205488, [1, 2, 2]),
            (0.5, [2, 1, 1]),
            (-0.3, [2, 1, 2]),
            (-0.3, [2, 2, 1]),
            (0.16976527263135502, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/216*nu_y*nu_z^2 + 1/144*nu_x*nu_y*nu_z^2 + 1/432*nu_y^2*nu_z^2 + 1/432*nu_y*nu_z^3 - 5/1728*nu_x^2*nu_y*nu_z^2 - 5/432*nu_x*nu_y^2*nu_z^2/pi - 5/432*nu_x*nu_y*nu_z^3/pi - 5/1296*nu_y^2*nu_z^3/pi + 1/640*nu_x^2*nu_y^2*nu_z^2 + 1/640*nu_x^2*nu_y*nu_z^3 + 1/160*nu_x*nu_y^2*nu_z^3/pi - 17/6480*nu_x^2*nu_y^2*nu_z^3/pi`
const W604: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [0, 1, 2]),
            (0.0023148148148148147, [0, 1, 3]),
            (0.0023148148148148147, [0, 2, 2]),
            (-0.001228047400400427, [0, 2, 3]),
            (0.006944444444444444, [1, 1, 2]),
            (-0.003684142201201281, [1, 1, 3]),
            (-0.003684142201201281, [1, 2, 2]),
            (0.0019894367886486917, [1, 2, 3]),
            (-0.0028935185185185184, [2, 1, 2]),
            (0.0015625, [2, 1, 3]),
            (0.0015625, [2, 2, 2]),
            (-0.0008350722322722903, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/8*nu_y - 1/2*nu_x*nu_y/pi - 1/4*nu_y^2/pi - 1/4*nu_y*nu_z + 1/12*nu_x^2*nu_y + 1/3*nu_x*nu_y^2/pi + 1/4*nu_x*nu_y*nu_z + 1/6*nu_y^2*nu_z + 1/6*nu_y*nu_z^2 - 1/6*nu_x^2*nu_y^2/pi - 1/8*nu_x^2*nu_y*nu_z - 1/2*nu_x*nu_y^2*nu_z/pi - 1/2*nu_x*nu_y*nu_z^2/pi - 1/3*nu_y^2*nu_z^2/pi + 3/40*nu_x^2*nu_y^2*nu_z + 3/40*nu_x^2*nu_y*nu_z^2 + 3/10*nu_x*nu_y^2*nu_z^2/pi - 2/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W605: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (-0.25, [0, 1, 1]),
            (0.16666666666666666, [0, 1, 2]),
            (-0.07957747154594767, [0, 2, 0]),
            (0.16666666666666666, [0, 2, 1]),
            (-0.1061032953945969, [0, 2, 2]),
            (-0.15915494309189535, [1, 1, 0]),
            (0.25, [1, 1, 1]),
            (-0.15915494309189535, [1, 1, 2]),
            (0.1061032953945969, [1, 2, 0]),
            (-0.15915494309189535, [1, 2, 1]),
            (0.0954929658551372, [1, 2, 2]),
            (0.08333333333333333, [2, 1, 0]),
            (-0.125, [2, 1, 1]),
            (0.075, [2, 1, 2]),
            (-0.05305164769729845, [2, 2, 0]),
            (0.075, [2, 2, 1]),
            (-0.042441318157838755, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/576*nu_y*nu_z + 1/216*nu_x*nu_y*nu_z/pi + 1/432*nu_y^2*nu_z/pi + 1/432*nu_y*nu_z^2 - 1/1728*nu_x^2*nu_y*nu_z - 1/432*nu_x*nu_y^2*nu_z/pi - 1/576*nu_x*nu_y*nu_z^2 - 1/864*nu_y^2*nu_z^2 - 1/864*nu_y*nu_z^3 + 5/5184*nu_x^2*nu_y^2*nu_z/pi + 5/6912*nu_x^2*nu_y*nu_z^2 + 5/1728*nu_x*nu_y^2*nu_z^2/pi + 5/1728*nu_x*nu_y*nu_z^3/pi + 5/2592*nu_y^2*nu_z^3/pi - 1/2560*nu_x^2*nu_y^2*nu_z^2 - 1/2560*nu_x^2*nu_y*nu_z^3 - 1/640*nu_x*nu_y^2*nu_z^3/pi + 17/25920*nu_x^2*nu_y^2*nu_z^3/pi`
const W606: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [0, 1, 1]),
            (0.0023148148148148147, [0, 1, 2]),
            (-0.0011574074074074073, [0, 1, 3]),
            (0.0007368284402402562, [0, 2, 1]),
            (-0.0011574074074074073, [0, 2, 2]),
            (0.0006140237002002135, [0, 2, 3]),
            (0.0014736568804805123, [1, 1, 1]),
            (-0.001736111111111111, [1, 1, 2]),
            (0.0009210355503003202, [1, 1, 3]),
            (-0.0007368284402402562, [1, 2, 1]),
            (0.0009210355503003202, [1, 2, 2]),
            (-0.0004973591971621729, [1, 2, 3]),
            (-0.0005787037037037037, [2, 1, 1]),
            (0.0007233796296296296, [2, 1, 2]),
            (-0.000390625, [2, 1, 3]),
            (0.00030701185010010673, [2, 2, 1]),
            (-0.000390625, [2, 2, 2]),
            (0.00020876805806807258, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_x*nu_z - 1/3*nu_x^2*nu_z - 4/3*nu_x*nu_y*nu_z/pi - 4/3*nu_x*nu_z^2/pi + 1/4*nu_x^2*nu_y*nu_z + 1/4*nu_x^2*nu_z^2 + nu_x*nu_y*nu_z^2/pi - 8/15*nu_x^2*nu_y*nu_z^2/pi`
const W607: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 1]),
            (-0.4244131815783876, [1, 0, 2]),
            (-0.4244131815783876, [1, 1, 1]),
            (0.3183098861837907, [1, 1, 2]),
            (-0.3333333333333333, [2, 0, 1]),
            (0.25, [2, 0, 2]),
            (0.25, [2, 1, 1]),
            (-0.16976527263135502, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/216*nu_x*nu_z^2 + 1/432*nu_x^2*nu_z^2 + 1/108*nu_x*nu_y*nu_z^2/pi + 1/108*nu_x*nu_z^3/pi - 5/3456*nu_x^2*nu_y*nu_z^2 - 5/3456*nu_x^2*nu_z^3 - 5/864*nu_x*nu_y*nu_z^3/pi + 1/360*nu_x^2*nu_y*nu_z^3/pi`
const W608: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [1, 0, 2]),
            (0.0029473137609610247, [1, 0, 3]),
            (0.0029473137609610247, [1, 1, 2]),
            (-0.0018420711006006405, [1, 1, 3]),
            (0.0023148148148148147, [2, 0, 2]),
            (-0.0014467592592592592, [2, 0, 3]),
            (-0.0014467592592592592, [2, 1, 2]),
            (0.0008841941282883074, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_x*nu_z + 1/12*nu_x^2*nu_z + 1/3*nu_x*nu_y*nu_z/pi + 2/3*nu_x*nu_z^2/pi - 1/16*nu_x^2*nu_y*nu_z - 1/8*nu_x^2*nu_z^2 - 1/2*nu_x*nu_y*nu_z^2/pi + 4/15*nu_x^2*nu_y*nu_z^2/pi`
const W609: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 1]),
            (0.2122065907891938, [1, 0, 2]),
            (0.1061032953945969, [1, 1, 1]),
            (-0.15915494309189535, [1, 1, 2]),
            (0.08333333333333333, [2, 0, 1]),
            (-0.125, [2, 0, 2]),
            (-0.0625, [2, 1, 1]),
            (0.08488263631567751, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/864*nu_x*nu_z^2 - 1/1728*nu_x^2*nu_z^2 - 1/432*nu_x*nu_y*nu_z^2/pi - 1/216*nu_x*nu_z^3/pi + 5/13824*nu_x^2*nu_y*nu_z^2 + 5/6912*nu_x^2*nu_z^3 + 5/1728*nu_x*nu_y*nu_z^3/pi - 1/720*nu_x^2*nu_y*nu_z^3/pi`
const W610: Factor = factor(
    weight(
        &[
            (0.0011574074074074073, [1, 0, 2]),
            (-0.0014736568804805123, [1, 0, 3]),
            (-0.0007368284402402562, [1, 1, 2]),
            (0.0009210355503003202, [1, 1, 3]),
            (-0.0005787037037037037, [2, 0, 2]),
            (0.0007233796296296296, [2, 0, 3]),
            (0.0003616898148148148, [2, 1, 2]),
            (-0.0004420970641441537, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_z - 1/4*nu_x*nu_z - 1/8*nu_y*nu_z - 1/8*nu_z^2 + 1/6*nu_x^2*nu_z + 2/3*nu_x*nu_y*nu_z/pi + 2/3*nu_x*nu_z^2/pi + 1/3*nu_y*nu_z^2/pi - 1/8*nu_x^2*nu_y*nu_z - 1/8*nu_x^2*nu_z^2 - 1/2*nu_x*nu_y*nu_z^2/pi + 4/15*nu_x^2*nu_y*nu_z^2/pi`
const W611: Factor = factor(
    weight(
        &[
            (0.125, [0, 0, 1]),
            (-0.125, [0, 0, 2]),
            (-0.125, [0, 1, 1]),
            (0.1061032953945969, [0, 1, 2]),
            (-0.25, [1, 0, 1]),
            (0.2122065907891938, [1, 0, 2]),
            (0.2122065907891938, [1, 1, 1]),
            (-0.15915494309189535, [1, 1, 2]),
            (0.16666666666666666, [2, 0, 1]),
            (-0.125, [2, 0, 2]),
            (-0.125, [2, 1, 1]),
            (0.08488263631567751, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/576*nu_z^2 + 1/432*nu_x*nu_z^2 + 1/864*nu_y*nu_z^2 + 1/864*nu_z^3 - 1/864*nu_x^2*nu_z^2 - 1/216*nu_x*nu_y*nu_z^2/pi - 1/216*nu_x*nu_z^3/pi - 1/432*nu_y*nu_z^3/pi + 5/6912*nu_x^2*nu_y*nu_z^2 + 5/6912*nu_x^2*nu_z^3 + 5/1728*nu_x*nu_y*nu_z^3/pi - 1/720*nu_x^2*nu_y*nu_z^3/pi`
const W612: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [0, 0, 2]),
            (0.0011574074074074073, [0, 0, 3]),
            (0.0011574074074074073, [0, 1, 2]),
            (-0.0007368284402402562, [0, 1, 3]),
            (0.0023148148148148147, [1, 0, 2]),
            (-0.0014736568804805123, [1, 0, 3]),
            (-0.0014736568804805123, [1, 1, 2]),
            (0.0009210355503003202, [1, 1, 3]),
            (-0.0011574074074074073, [2, 0, 2]),
            (0.0007233796296296296, [2, 0, 3]),
            (0.0007233796296296296, [2, 1, 2]),
            (-0.0004420970641441537, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/32*nu_z + 1/16*nu_x*nu_z + 1/32*nu_y*nu_z + 1/16*nu_z^2 - 1/24*nu_x^2*nu_z - 1/6*nu_x*nu_y*nu_z/pi - 1/3*nu_x*nu_z^2/pi - 1/6*nu_y*nu_z^2/pi + 1/32*nu_x^2*nu_y*nu_z + 1/16*nu_x^2*nu_z^2 + 1/4*nu_x*nu_y*nu_z^2/pi - 2/15*nu_x^2*nu_y*nu_z^2/pi`
const W613: Factor = factor(
    weight(
        &[
            (-0.03125, [0, 0, 1]),
            (0.0625, [0, 0, 2]),
            (0.03125, [0, 1, 1]),
            (-0.05305164769729845, [0, 1, 2]),
            (0.0625, [1, 0, 1]),
            (-0.1061032953945969, [1, 0, 2]),
            (-0.05305164769729845, [1, 1, 1]),
            (0.07957747154594767, [1, 1, 2]),
            (-0.041666666666666664, [2, 0, 1]),
            (0.0625, [2, 0, 2]),
            (0.03125, [2, 1, 1]),
            (-0.042441318157838755, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2304*nu_z^2 - 1/1728*nu_x*nu_z^2 - 1/3456*nu_y*nu_z^2 - 1/1728*nu_z^3 + 1/3456*nu_x^2*nu_z^2 + 1/864*nu_x*nu_y*nu_z^2/pi + 1/432*nu_x*nu_z^3/pi + 1/864*nu_y*nu_z^3/pi - 5/27648*nu_x^2*nu_y*nu_z^2 - 5/13824*nu_x^2*nu_z^3 - 5/3456*nu_x*nu_y*nu_z^3/pi + 1/1440*nu_x^2*nu_y*nu_z^3/pi`
const W614: Factor = factor(
    weight(
        &[
            (0.00043402777777777775, [0, 0, 2]),
            (-0.0005787037037037037, [0, 0, 3]),
            (-0.00028935185185185184, [0, 1, 2]),
            (0.0003684142201201281, [0, 1, 3]),
            (-0.0005787037037037037, [1, 0, 2]),
            (0.0007368284402402562, [1, 0, 3]),
            (0.0003684142201201281, [1, 1, 2]),
            (-0.0004605177751501601, [1, 1, 3]),
            (0.00028935185185185184, [2, 0, 2]),
            (-0.0003616898148148148, [2, 0, 3]),
            (-0.0001808449074074074, [2, 1, 2]),
            (0.00022104853207207686, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2`
const W615: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/2`
const W616: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `1/4`
const W617: Factor = factor(weight(&[(0.25, [0, 0, 0])]), [0, 0, 0], 0);
/// `1/2*nu_z/nu_y`
const W618: Factor = factor(weight(&[(0.5, [0, 0, 1])]), [0, 1, 0], 0);
/// `-1/2`
const W619: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/4*nu_z/nu_y`
const W620: Factor = factor(weight(&[(-0.25, [0, 0, 1])]), [0, 1, 0], 0);
/// `nu_z/nu_y`
const W621: Factor = factor(weight(&[(1.0, [0, 0, 1])]), [0, 1, 0], 0);
/// `-1/2`
const W622: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/2*nu_z/nu_y`
const W623: Factor = factor(weight(&[(-0.5, [0, 0, 1])]), [0, 1, 0], 0);
/// `1/2*nu_z/nu_x`
const W624: Factor = factor(weight(&[(0.5, [0, 0, 1])]), [1, 0, 0], 0);
/// `1/2*nu_y/nu_x`
const W625: Factor = factor(weight(&[(0.5, [0, 1, 0])]), [1, 0, 0], 0);
/// `nu_z/nu_x`
const W626: Factor = factor(weight(&[(1.0, [0, 0, 1])]), [1, 0, 0], 0);
/// `1/2*nu_y/nu_x`
const W627: Factor = factor(weight(&[(0.5, [0, 1, 0])]), [1, 0, 0], 0);
/// `nu_y/nu_x`
const W628: Factor = factor(weight(&[(1.0, [0, 1, 0])]), [1, 0, 0], 0);
/// `1/2*nu_z/nu_x`
const W629: Factor = factor(weight(&[(0.5, [0, 0, 1])]), [1, 0, 0], 0);
/// `nu_y/nu_x`
const W630: Factor = factor(weight(&[(1.0, [0, 1, 0])]), [1, 0, 0], 0);
/// `nu_z/nu_x`
const W631: Factor = factor(weight(&[(1.0, [0, 0, 1])]), [1, 0, 0], 0);
/// `-2/9`
const W632: Factor = factor(weight(&[(-0.2222222222222222, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/18*nu_y/nu_z`
const W633: Factor = factor(weight(&[(-0.05555555555555555, [0, 1, 0])]), [0, 0, 1], 0);
/// `-1/18`
const W634: Factor = factor(weight(&[(-0.05555555555555555, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/18*nu_x/nu_z`
const W635: Factor = factor(weight(&[(-0.05555555555555555, [1, 0, 0])]), [0, 0, 1], 0);
/// `-1/18`
const W636: Factor = factor(weight(&[(-0.05555555555555555, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/72*nu_x/nu_z`
const W637: Factor = factor(weight(&[(-0.013888888888888888, [1, 0, 0])]), [0, 0, 1], 0);
/// `-1/72*nu_y/nu_z`
const W638: Factor = factor(weight(&[(-0.013888888888888888, [0, 1, 0])]), [0, 0, 1], 0);
/// `-1/72`
const W639: Factor = factor(weight(&[(-0.013888888888888888, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/4*nu_y/nu_z`
const W640: Factor = factor(weight(&[(-0.25, [0, 1, 0])]), [0, 0, 1], 0);
/// `-1/2`
const W641: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/8*nu_x/nu_z`
const W642: Factor = factor(weight(&[(-0.125, [1, 0, 0])]), [0, 0, 1], 0);
/// `-1/4*nu_x/nu_z`
const W643: Factor = factor(weight(&[(-0.25, [1, 0, 0])]), [0, 0, 1], 0);
/// `-1/2`
const W644: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/8*nu_y/nu_z`
const W645: Factor = factor(weight(&[(-0.125, [0, 1, 0])]), [0, 0, 1], 0);
/// `-1/4*nu_x/nu_z`
const W646: Factor = factor(weight(&[(-0.25, [1, 0, 0])]), [0, 0, 1], 0);
/// `-1/4*nu_y/nu_z`
const W647: Factor = factor(weight(&[(-0.25, [0, 1, 0])]), [0, 0, 1], 0);
/// `-1/2`
const W648: Factor = factor(weight(&[(-0.5, [0, 0, 0])]), [0, 0, 0], 0);
/// `-1/2*nu_z + 2/3*nu_x^2*nu_z + 2/3*nu_y^2*nu_z - 8/15*nu_x^2*nu_y^2*nu_z`
const W649: Factor = factor(
    weight(
        &[
            (-0.5, [0, 0, 1]),
            (0.6666666666666666, [0, 2, 1]),
            (0.6666666666666666, [2, 0, 1]),
            (-0.5333333333333333, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/9*nu_z^2 - 2/27*nu_x^2*nu_z^2 - 2/27*nu_y^2*nu_z^2 + 2/45*nu_x^2*nu_y^2*nu_z^2`
const W650: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [0, 0, 2]),
            (-0.07407407407407407, [0, 2, 2]),
            (-0.07407407407407407, [2, 0, 2]),
            (0.044444444444444446, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_z - 1/3*nu_x^2*nu_z - 1/3*nu_y^2*nu_z + 1/5*nu_x^2*nu_y^2*nu_z`
const W651: Factor = factor(
    weight(
        &[
            (0.5, [0, 0, 1]),
            (-0.3333333333333333, [0, 2, 1]),
            (-0.3333333333333333, [2, 0, 1]),
            (0.2, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-27/4*nu_z + 27/4*nu_z^2 + 9*nu_x^2*nu_z + 9*nu_y^2*nu_z - 27/4*nu_x^2*nu_z^2 - 27/4*nu_y^2*nu_z^2 - 36/5*nu_x^2*nu_y^2*nu_z + 9/2*nu_x^2*nu_y^2*nu_z^2`
const W652: Factor = factor(
    weight(
        &[
            (-6.75, [0, 0, 1]),
            (6.75, [0, 0, 2]),
            (9.0, [0, 2, 1]),
            (-6.75, [0, 2, 2]),
            (9.0, [2, 0, 1]),
            (-6.75, [2, 0, 2]),
            (-7.2, [2, 2, 1]),
            (4.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `3/2*nu_z^2 - nu_z^3 - nu_x^2*nu_z^2 - nu_y^2*nu_z^2 + 5/8*nu_x^2*nu_z^3 + 5/8*nu_y^2*nu_z^3 + 3/5*nu_x^2*nu_y^2*nu_z^2 - 17/48*nu_x^2*nu_y^2*nu_z^3`
const W653: Factor = factor(
    weight(
        &[
            (1.5, [0, 0, 2]),
            (-1.0, [0, 0, 3]),
            (-1.0, [0, 2, 2]),
            (0.625, [0, 2, 3]),
            (-1.0, [2, 0, 2]),
            (0.625, [2, 0, 3]),
            (0.6, [2, 2, 2]),
            (-0.3541666666666667, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `27/4*nu_z - 27/4*nu_z^2 - 9/2*nu_x^2*nu_z - 9/2*nu_y^2*nu_z + 9/2*nu_x^2*nu_z^2 + 9/2*nu_y^2*nu_z^2 + 27/10*nu_x^2*nu_y^2*nu_z - 12/5*nu_x^2*nu_y^2*nu_z^2`
const W654: Factor = factor(
    weight(
        &[
            (6.75, [0, 0, 1]),
            (-6.75, [0, 0, 2]),
            (-4.5, [0, 2, 1]),
            (4.5, [0, 2, 2]),
            (-4.5, [2, 0, 1]),
            (4.5, [2, 0, 2]),
            (2.7, [2, 2, 1]),
            (-2.4, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-nu_y*nu_z + 2/3*nu_y*nu_z^2 + nu_x^2*nu_y*nu_z - 8/15*nu_x^2*nu_y*nu_z^2`
const W655: Factor = factor(
    weight(
        &[
            (-1.0, [0, 1, 1]),
            (0.6666666666666666, [0, 1, 2]),
            (1.0, [2, 1, 1]),
            (-0.5333333333333333, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `4/27*nu_y*nu_z^2 - 2/27*nu_y*nu_z^3 - 5/54*nu_x^2*nu_y*nu_z^2 + 2/45*nu_x^2*nu_y*nu_z^3`
const W656: Factor = factor(
    weight(
        &[
            (0.14814814814814814, [0, 1, 2]),
            (-0.07407407407407407, [0, 1, 3]),
            (-0.09259259259259259, [2, 1, 2]),
            (0.044444444444444446, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_y*nu_z - 2/3*nu_y*nu_z^2 - 2/3*nu_x^2*nu_y*nu_z + 2/5*nu_x^2*nu_y*nu_z^2`
const W657: Factor = factor(
    weight(
        &[
            (1.0, [0, 1, 1]),
            (-0.6666666666666666, [0, 1, 2]),
            (-0.6666666666666666, [2, 1, 1]),
            (0.4, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_z - 1/2*nu_z^2 - 2/3*nu_x^2*nu_z - 2*nu_y^2*nu_z + 1/2*nu_x^2*nu_z^2 + 3/2*nu_y^2*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z - nu_x^2*nu_y^2*nu_z^2`
const W658: Factor = factor(
    weight(
        &[
            (0.5, [0, 0, 1]),
            (-0.5, [0, 0, 2]),
            (-2.0, [0, 2, 1]),
            (1.5, [0, 2, 2]),
            (-0.6666666666666666, [2, 0, 1]),
            (0.5, [2, 0, 2]),
            (1.6, [2, 2, 1]),
            (-1.0, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/9*nu_z^2 + 2/27*nu_z^3 + 2/27*nu_x^2*nu_z^2 + 2/9*nu_y^2*nu_z^2 - 5/108*nu_x^2*nu_z^3 - 5/36*nu_y^2*nu_z^3 - 2/15*nu_x^2*nu_y^2*nu_z^2 + 17/216*nu_x^2*nu_y^2*nu_z^3`
const W659: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [0, 0, 2]),
            (0.07407407407407407, [0, 0, 3]),
            (0.2222222222222222, [0, 2, 2]),
            (-0.1388888888888889, [0, 2, 3]),
            (0.07407407407407407, [2, 0, 2]),
            (-0.046296296296296294, [2, 0, 3]),
            (-0.13333333333333333, [2, 2, 2]),
            (0.0787037037037037, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_z + 1/2*nu_z^2 + 1/3*nu_x^2*nu_z + nu_y^2*nu_z - 1/3*nu_x^2*nu_z^2 - nu_y^2*nu_z^2 - 3/5*nu_x^2*nu_y^2*nu_z + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W660: Factor = factor(
    weight(
        &[
            (-0.5, [0, 0, 1]),
            (0.5, [0, 0, 2]),
            (1.0, [0, 2, 1]),
            (-1.0, [0, 2, 2]),
            (0.3333333333333333, [2, 0, 1]),
            (-0.3333333333333333, [2, 0, 2]),
            (-0.6, [2, 2, 1]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4*nu_y + 1/2*nu_y*nu_z + 1/3*nu_x^2*nu_y - 1/3*nu_y*nu_z^2 - 1/2*nu_x^2*nu_y*nu_z + 4/15*nu_x^2*nu_y*nu_z^2`
const W661: Factor = factor(
    weight(
        &[
            (-0.25, [0, 1, 0]),
            (0.5, [0, 1, 1]),
            (-0.3333333333333333, [0, 1, 2]),
            (0.3333333333333333, [2, 1, 0]),
            (-0.5, [2, 1, 1]),
            (0.26666666666666666, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/18*nu_y*nu_z - 2/27*nu_y*nu_z^2 - 1/27*nu_x^2*nu_y*nu_z + 1/27*nu_y*nu_z^3 + 5/108*nu_x^2*nu_y*nu_z^2 - 1/45*nu_x^2*nu_y*nu_z^3`
const W662: Factor = factor(
    weight(
        &[
            (0.05555555555555555, [0, 1, 1]),
            (-0.07407407407407407, [0, 1, 2]),
            (0.037037037037037035, [0, 1, 3]),
            (-0.037037037037037035, [2, 1, 1]),
            (0.046296296296296294, [2, 1, 2]),
            (-0.022222222222222223, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/4*nu_y - 1/2*nu_y*nu_z - 1/6*nu_x^2*nu_y + 1/3*nu_y*nu_z^2 + 1/3*nu_x^2*nu_y*nu_z - 1/5*nu_x^2*nu_y*nu_z^2`
const W663: Factor = factor(
    weight(
        &[
            (0.25, [0, 1, 0]),
            (-0.5, [0, 1, 1]),
            (0.3333333333333333, [0, 1, 2]),
            (-0.16666666666666666, [2, 1, 0]),
            (0.3333333333333333, [2, 1, 1]),
            (-0.2, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_z - 1/2*nu_z^2 - 2*nu_x^2*nu_z - 2/3*nu_y^2*nu_z + 3/2*nu_x^2*nu_z^2 + 1/2*nu_y^2*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z - nu_x^2*nu_y^2*nu_z^2`
const W664: Factor = factor(
    weight(
        &[
            (0.5, [0, 0, 1]),
            (-0.5, [0, 0, 2]),
            (-0.6666666666666666, [0, 2, 1]),
            (0.5, [0, 2, 2]),
            (-2.0, [2, 0, 1]),
            (1.5, [2, 0, 2]),
            (1.6, [2, 2, 1]),
            (-1.0, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/9*nu_z^2 + 2/27*nu_z^3 + 2/9*nu_x^2*nu_z^2 + 2/27*nu_y^2*nu_z^2 - 5/36*nu_x^2*nu_z^3 - 5/108*nu_y^2*nu_z^3 - 2/15*nu_x^2*nu_y^2*nu_z^2 + 17/216*nu_x^2*nu_y^2*nu_z^3`
const W665: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [0, 0, 2]),
            (0.07407407407407407, [0, 0, 3]),
            (0.07407407407407407, [0, 2, 2]),
            (-0.046296296296296294, [0, 2, 3]),
            (0.2222222222222222, [2, 0, 2]),
            (-0.1388888888888889, [2, 0, 3]),
            (-0.13333333333333333, [2, 2, 2]),
            (0.0787037037037037, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_z + 1/2*nu_z^2 + nu_x^2*nu_z + 1/3*nu_y^2*nu_z - nu_x^2*nu_z^2 - 1/3*nu_y^2*nu_z^2 - 3/5*nu_x^2*nu_y^2*nu_z + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W666: Factor = factor(
    weight(
        &[
            (-0.5, [0, 0, 1]),
            (0.5, [0, 0, 2]),
            (0.3333333333333333, [0, 2, 1]),
            (-0.3333333333333333, [0, 2, 2]),
            (1.0, [2, 0, 1]),
            (-1.0, [2, 0, 2]),
            (-0.6, [2, 2, 1]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-nu_x*nu_z + 2/3*nu_x*nu_z^2 + nu_x*nu_y^2*nu_z - 8/15*nu_x*nu_y^2*nu_z^2`
const W667: Factor = factor(
    weight(
        &[
            (-1.0, [1, 0, 1]),
            (0.6666666666666666, [1, 0, 2]),
            (1.0, [1, 2, 1]),
            (-0.5333333333333333, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `4/27*nu_x*nu_z^2 - 2/27*nu_x*nu_z^3 - 5/54*nu_x*nu_y^2*nu_z^2 + 2/45*nu_x*nu_y^2*nu_z^3`
const W668: Factor = factor(
    weight(
        &[
            (0.14814814814814814, [1, 0, 2]),
            (-0.07407407407407407, [1, 0, 3]),
            (-0.09259259259259259, [1, 2, 2]),
            (0.044444444444444446, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_x*nu_z - 2/3*nu_x*nu_z^2 - 2/3*nu_x*nu_y^2*nu_z + 2/5*nu_x*nu_y^2*nu_z^2`
const W669: Factor = factor(
    weight(
        &[
            (1.0, [1, 0, 1]),
            (-0.6666666666666666, [1, 0, 2]),
            (-0.6666666666666666, [1, 2, 1]),
            (0.4, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_z - 1/8*nu_z^2 - 1/6*nu_x^2*nu_z - 1/6*nu_y^2*nu_z + 1/8*nu_x^2*nu_z^2 + 1/8*nu_y^2*nu_z^2 - 2/5*nu_x^2*nu_y^2*nu_z + 1/4*nu_x^2*nu_y^2*nu_z^2`
const W670: Factor = factor(
    weight(
        &[
            (0.125, [0, 0, 1]),
            (-0.125, [0, 0, 2]),
            (-0.16666666666666666, [0, 2, 1]),
            (0.125, [0, 2, 2]),
            (-0.16666666666666666, [2, 0, 1]),
            (0.125, [2, 0, 2]),
            (-0.4, [2, 2, 1]),
            (0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/36*nu_z^2 + 1/54*nu_z^3 + 1/54*nu_x^2*nu_z^2 + 1/54*nu_y^2*nu_z^2 - 5/432*nu_x^2*nu_z^3 - 5/432*nu_y^2*nu_z^3 + 1/30*nu_x^2*nu_y^2*nu_z^2 - 17/864*nu_x^2*nu_y^2*nu_z^3`
const W671: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 0, 2]),
            (0.018518518518518517, [0, 0, 3]),
            (0.018518518518518517, [0, 2, 2]),
            (-0.011574074074074073, [0, 2, 3]),
            (0.018518518518518517, [2, 0, 2]),
            (-0.011574074074074073, [2, 0, 3]),
            (0.03333333333333333, [2, 2, 2]),
            (-0.019675925925925927, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_z + 1/8*nu_z^2 + 1/12*nu_x^2*nu_z + 1/12*nu_y^2*nu_z - 1/12*nu_x^2*nu_z^2 - 1/12*nu_y^2*nu_z^2 + 3/20*nu_x^2*nu_y^2*nu_z - 2/15*nu_x^2*nu_y^2*nu_z^2`
const W672: Factor = factor(
    weight(
        &[
            (-0.125, [0, 0, 1]),
            (0.125, [0, 0, 2]),
            (0.08333333333333333, [0, 2, 1]),
            (-0.08333333333333333, [0, 2, 2]),
            (0.08333333333333333, [2, 0, 1]),
            (-0.08333333333333333, [2, 0, 2]),
            (0.15, [2, 2, 1]),
            (-0.13333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4*nu_x + 1/2*nu_x*nu_z + 1/3*nu_x*nu_y^2 - 1/3*nu_x*nu_z^2 - 1/2*nu_x*nu_y^2*nu_z + 4/15*nu_x*nu_y^2*nu_z^2`
const W673: Factor = factor(
    weight(
        &[
            (-0.25, [1, 0, 0]),
            (0.5, [1, 0, 1]),
            (-0.3333333333333333, [1, 0, 2]),
            (0.3333333333333333, [1, 2, 0]),
            (-0.5, [1, 2, 1]),
            (0.26666666666666666, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/18*nu_x*nu_z - 2/27*nu_x*nu_z^2 - 1/27*nu_x*nu_y^2*nu_z + 1/27*nu_x*nu_z^3 + 5/108*nu_x*nu_y^2*nu_z^2 - 1/45*nu_x*nu_y^2*nu_z^3`
const W674: Factor = factor(
    weight(
        &[
            (0.05555555555555555, [1, 0, 1]),
            (-0.07407407407407407, [1, 0, 2]),
            (0.037037037037037035, [1, 0, 3]),
            (-0.037037037037037035, [1, 2, 1]),
            (0.046296296296296294, [1, 2, 2]),
            (-0.022222222222222223, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x - 1/2*nu_x*nu_z - 1/6*nu_x*nu_y^2 + 1/3*nu_x*nu_z^2 + 1/3*nu_x*nu_y^2*nu_z - 1/5*nu_x*nu_y^2*nu_z^2`
const W675: Factor = factor(
    weight(
        &[
            (0.25, [1, 0, 0]),
            (-0.5, [1, 0, 1]),
            (0.3333333333333333, [1, 0, 2]),
            (-0.16666666666666666, [1, 2, 0]),
            (0.3333333333333333, [1, 2, 1]),
            (-0.2, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4 + 1/2*nu_z + nu_x^2 + nu_y^2 - nu_x^2*nu_z - nu_y^2*nu_z - 4/3*nu_x^2*nu_y^2 + nu_x^2*nu_y^2*nu_z`
const W676: Factor = factor(
    weight(
        &[
            (-0.25, [0, 0, 0]),
            (0.5, [0, 0, 1]),
            (1.0, [0, 2, 0]),
            (-1.0, [0, 2, 1]),
            (1.0, [2, 0, 0]),
            (-1.0, [2, 0, 1]),
            (-1.3333333333333333, [2, 2, 0]),
            (1.0, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/9*nu_z - 1/9*nu_z^2 - 4/27*nu_x^2*nu_z - 4/27*nu_y^2*nu_z + 1/9*nu_x^2*nu_z^2 + 1/9*nu_y^2*nu_z^2 + 10/81*nu_x^2*nu_y^2*nu_z - 1/12*nu_x^2*nu_y^2*nu_z^2`
const W677: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [0, 0, 1]),
            (-0.1111111111111111, [0, 0, 2]),
            (-0.14814814814814814, [0, 2, 1]),
            (0.1111111111111111, [0, 2, 2]),
            (-0.14814814814814814, [2, 0, 1]),
            (0.1111111111111111, [2, 0, 2]),
            (0.12345679012345678, [2, 2, 1]),
            (-0.08333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x*nu_y^2*nu_z + 4/15*nu_x*nu_y^2*nu_z^2`
const W678: Factor = factor(
    weight(&[(-0.5, [1, 2, 1]), (0.26666666666666666, [1, 2, 2])]),
    [0, 0, 0],
    1,
);
/// `5/108*nu_x*nu_y^2*nu_z^2 - 1/45*nu_x*nu_y^2*nu_z^3`
const W679: Factor = factor(
    weight(&[(0.046296296296296294, [1, 2, 2]), (-0.022222222222222223, [1, 2, 3])]),
    [0, 0, 0],
    0,
);
/// `1/3*nu_x*nu_y^2*nu_z - 1/5*nu_x*nu_y^2*nu_z^2`
const W680: Factor = factor(
    weight(&[(0.3333333333333333, [1, 2, 1]), (-0.2, [1, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y^2 + 1/2*nu_y^2*nu_z + 2/3*nu_x^2*nu_y^2 - 1/2*nu_x^2*nu_y^2*nu_z`
const W681: Factor = factor(
    weight(
        &[
            (-0.5, [0, 2, 0]),
            (0.5, [0, 2, 1]),
            (0.6666666666666666, [2, 2, 0]),
            (-0.5, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/27*nu_y^2*nu_z - 1/18*nu_y^2*nu_z^2 - 5/81*nu_x^2*nu_y^2*nu_z + 1/24*nu_x^2*nu_y^2*nu_z^2`
const W682: Factor = factor(
    weight(
        &[
            (0.07407407407407407, [0, 2, 1]),
            (-0.05555555555555555, [0, 2, 2]),
            (-0.06172839506172839, [2, 2, 1]),
            (0.041666666666666664, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/6*nu_x*nu_y^2 + 1/4*nu_x*nu_y^2*nu_z - 2/15*nu_x*nu_y^2*nu_z^2`
const W683: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [1, 2, 0]),
            (0.25, [1, 2, 1]),
            (-0.13333333333333333, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/54*nu_x*nu_y^2*nu_z - 5/216*nu_x*nu_y^2*nu_z^2 + 1/90*nu_x*nu_y^2*nu_z^3`
const W684: Factor = factor(
    weight(
        &[
            (0.018518518518518517, [1, 2, 1]),
            (-0.023148148148148147, [1, 2, 2]),
            (0.011111111111111112, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/12*nu_x*nu_y^2 - 1/6*nu_x*nu_y^2*nu_z + 1/10*nu_x*nu_y^2*nu_z^2`
const W685: Factor = factor(
    weight(
        &[
            (0.08333333333333333, [1, 2, 0]),
            (-0.16666666666666666, [1, 2, 1]),
            (0.1, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x^2 + 1/2*nu_x^2*nu_z + 2/3*nu_x^2*nu_y^2 - 1/2*nu_x^2*nu_y^2*nu_z`
const W686: Factor = factor(
    weight(
        &[
            (-0.5, [2, 0, 0]),
            (0.5, [2, 0, 1]),
            (0.6666666666666666, [2, 2, 0]),
            (-0.5, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/27*nu_x^2*nu_z - 1/18*nu_x^2*nu_z^2 - 5/81*nu_x^2*nu_y^2*nu_z + 1/24*nu_x^2*nu_y^2*nu_z^2`
const W687: Factor = factor(
    weight(
        &[
            (0.07407407407407407, [2, 0, 1]),
            (-0.05555555555555555, [2, 0, 2]),
            (-0.06172839506172839, [2, 2, 1]),
            (0.041666666666666664, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `27/4*nu_z - 27/4*nu_z^2 - 27/2*nu_x^2*nu_z - 27/2*nu_y^2*nu_z + 9*nu_x^2*nu_z^2 + 9*nu_y^2*nu_z^2 + 27/2*nu_x^2*nu_y^2*nu_z - 36/5*nu_x^2*nu_y^2*nu_z^2`
const W688: Factor = factor(
    weight(
        &[
            (6.75, [0, 0, 1]),
            (-6.75, [0, 0, 2]),
            (-13.5, [0, 2, 1]),
            (9.0, [0, 2, 2]),
            (-13.5, [2, 0, 1]),
            (9.0, [2, 0, 2]),
            (13.5, [2, 2, 1]),
            (-7.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-3/2*nu_z^2 + nu_z^3 + 3/2*nu_x^2*nu_z^2 + 3/2*nu_y^2*nu_z^2 - 5/6*nu_x^2*nu_z^3 - 5/6*nu_y^2*nu_z^3 - 9/8*nu_x^2*nu_y^2*nu_z^2 + 17/30*nu_x^2*nu_y^2*nu_z^3`
const W689: Factor = factor(
    weight(
        &[
            (-1.5, [0, 0, 2]),
            (1.0, [0, 0, 3]),
            (1.5, [0, 2, 2]),
            (-0.8333333333333334, [0, 2, 3]),
            (1.5, [2, 0, 2]),
            (-0.8333333333333334, [2, 0, 3]),
            (-1.125, [2, 2, 2]),
            (0.5666666666666667, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-27/4*nu_z + 27/4*nu_z^2 + 9*nu_x^2*nu_z + 9*nu_y^2*nu_z - 27/4*nu_x^2*nu_z^2 - 27/4*nu_y^2*nu_z^2 - 36/5*nu_x^2*nu_y^2*nu_z + 9/2*nu_x^2*nu_y^2*nu_z^2`
const W690: Factor = factor(
    weight(
        &[
            (-6.75, [0, 0, 1]),
            (6.75, [0, 0, 2]),
            (9.0, [0, 2, 1]),
            (-6.75, [0, 2, 2]),
            (9.0, [2, 0, 1]),
            (-6.75, [2, 0, 2]),
            (-7.2, [2, 2, 1]),
            (4.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/3*nu_x^2*nu_y^2 + 1/4*nu_x^2*nu_y^2*nu_z`
const W691: Factor = factor(
    weight(&[(-0.3333333333333333, [2, 2, 0]), (0.25, [2, 2, 1])]),
    [0, 0, 0],
    0,
);
/// `5/162*nu_x^2*nu_y^2*nu_z - 1/48*nu_x^2*nu_y^2*nu_z^2`
const W692: Factor = factor(
    weight(&[(0.030864197530864196, [2, 2, 1]), (-0.020833333333333332, [2, 2, 2])]),
    [0, 0, 0],
    -1,
);
/// `1/4 - 3/2*nu_z - nu_x^2 - nu_y^2 + 3/2*nu_z^2 + 3*nu_x^2*nu_z + 3*nu_y^2*nu_z + 4/3*nu_x^2*nu_y^2 - 2*nu_x^2*nu_z^2 - 2*nu_y^2*nu_z^2 - 3*nu_x^2*nu_y^2*nu_z + 8/5*nu_x^2*nu_y^2*nu_z^2`
const W693: Factor = factor(
    weight(
        &[
            (0.25, [0, 0, 0]),
            (-1.5, [0, 0, 1]),
            (1.5, [0, 0, 2]),
            (-1.0, [0, 2, 0]),
            (3.0, [0, 2, 1]),
            (-2.0, [0, 2, 2]),
            (-1.0, [2, 0, 0]),
            (3.0, [2, 0, 1]),
            (-2.0, [2, 0, 2]),
            (1.3333333333333333, [2, 2, 0]),
            (-3.0, [2, 2, 1]),
            (1.6, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/9*nu_z + 1/3*nu_z^2 + 4/27*nu_x^2*nu_z + 4/27*nu_y^2*nu_z - 2/9*nu_z^3 - 1/3*nu_x^2*nu_z^2 - 1/3*nu_y^2*nu_z^2 - 10/81*nu_x^2*nu_y^2*nu_z + 5/27*nu_x^2*nu_z^3 + 5/27*nu_y^2*nu_z^3 + 1/4*nu_x^2*nu_y^2*nu_z^2 - 17/135*nu_x^2*nu_y^2*nu_z^3`
const W694: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [0, 0, 1]),
            (0.3333333333333333, [0, 0, 2]),
            (-0.2222222222222222, [0, 0, 3]),
            (0.14814814814814814, [0, 2, 1]),
            (-0.3333333333333333, [0, 2, 2]),
            (0.18518518518518517, [0, 2, 3]),
            (0.14814814814814814, [2, 0, 1]),
            (-0.3333333333333333, [2, 0, 2]),
            (0.18518518518518517, [2, 0, 3]),
            (-0.12345679012345678, [2, 2, 1]),
            (0.25, [2, 2, 2]),
            (-0.1259259259259259, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `nu_z - 3/2*nu_z^2 - 4/3*nu_x^2*nu_z - 4/3*nu_y^2*nu_z + 3/2*nu_x^2*nu_z^2 + 3/2*nu_y^2*nu_z^2 + 16/15*nu_x^2*nu_y^2*nu_z - nu_x^2*nu_y^2*nu_z^2`
const W695: Factor = factor(
    weight(
        &[
            (1.0, [0, 0, 1]),
            (-1.5, [0, 0, 2]),
            (-1.3333333333333333, [0, 2, 1]),
            (1.5, [0, 2, 2]),
            (-1.3333333333333333, [2, 0, 1]),
            (1.5, [2, 0, 2]),
            (1.0666666666666667, [2, 2, 1]),
            (-1.0, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_z + 1/2*nu_z^2 + nu_x^2*nu_z + 3*nu_y^2*nu_z - 2/3*nu_x^2*nu_z^2 - 2*nu_y^2*nu_z^2 - 3*nu_x^2*nu_y^2*nu_z + 8/5*nu_x^2*nu_y^2*nu_z^2`
const W696: Factor = factor(
    weight(
        &[
            (-0.5, [0, 0, 1]),
            (0.5, [0, 0, 2]),
            (3.0, [0, 2, 1]),
            (-2.0, [0, 2, 2]),
            (1.0, [2, 0, 1]),
            (-0.6666666666666666, [2, 0, 2]),
            (-3.0, [2, 2, 1]),
            (1.6, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/9*nu_z^2 - 2/27*nu_z^3 - 1/9*nu_x^2*nu_z^2 - 1/3*nu_y^2*nu_z^2 + 5/81*nu_x^2*nu_z^3 + 5/27*nu_y^2*nu_z^3 + 1/4*nu_x^2*nu_y^2*nu_z^2 - 17/135*nu_x^2*nu_y^2*nu_z^3`
const W697: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [0, 0, 2]),
            (-0.07407407407407407, [0, 0, 3]),
            (-0.3333333333333333, [0, 2, 2]),
            (0.18518518518518517, [0, 2, 3]),
            (-0.1111111111111111, [2, 0, 2]),
            (0.06172839506172839, [2, 0, 3]),
            (0.25, [2, 2, 2]),
            (-0.1259259259259259, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_z - 1/2*nu_z^2 - 2/3*nu_x^2*nu_z - 2*nu_y^2*nu_z + 1/2*nu_x^2*nu_z^2 + 3/2*nu_y^2*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z - nu_x^2*nu_y^2*nu_z^2`
const W698: Factor = factor(
    weight(
        &[
            (0.5, [0, 0, 1]),
            (-0.5, [0, 0, 2]),
            (-2.0, [0, 2, 1]),
            (1.5, [0, 2, 2]),
            (-0.6666666666666666, [2, 0, 1]),
            (0.5, [2, 0, 2]),
            (1.6, [2, 2, 1]),
            (-1.0, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_z + 1/2*nu_y^2 + 1/8*nu_z^2 + 1/4*nu_x^2*nu_z - 3/4*nu_y^2*nu_z - 2/3*nu_x^2*nu_y^2 - 1/6*nu_x^2*nu_z^2 + 1/2*nu_y^2*nu_z^2 + 3/4*nu_x^2*nu_y^2*nu_z - 2/5*nu_x^2*nu_y^2*nu_z^2`
const W699: Factor = factor(
    weight(
        &[
            (-0.125, [0, 0, 1]),
            (0.125, [0, 0, 2]),
            (0.5, [0, 2, 0]),
            (-0.75, [0, 2, 1]),
            (0.5, [0, 2, 2]),
            (0.25, [2, 0, 1]),
            (-0.16666666666666666, [2, 0, 2]),
            (-0.6666666666666666, [2, 2, 0]),
            (0.75, [2, 2, 1]),
            (-0.4, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_z^2 - 2/27*nu_y^2*nu_z - 1/54*nu_z^3 - 1/36*nu_x^2*nu_z^2 + 1/12*nu_y^2*nu_z^2 + 5/81*nu_x^2*nu_y^2*nu_z + 5/324*nu_x^2*nu_z^3 - 5/108*nu_y^2*nu_z^3 - 1/16*nu_x^2*nu_y^2*nu_z^2 + 17/540*nu_x^2*nu_y^2*nu_z^3`
const W700: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [0, 0, 2]),
            (-0.018518518518518517, [0, 0, 3]),
            (-0.07407407407407407, [0, 2, 1]),
            (0.08333333333333333, [0, 2, 2]),
            (-0.046296296296296294, [0, 2, 3]),
            (-0.027777777777777776, [2, 0, 2]),
            (0.015432098765432098, [2, 0, 3]),
            (0.06172839506172839, [2, 2, 1]),
            (-0.0625, [2, 2, 2]),
            (0.03148148148148148, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_z - 1/8*nu_z^2 - 1/6*nu_x^2*nu_z + 1/6*nu_y^2*nu_z + 1/8*nu_x^2*nu_z^2 - 3/8*nu_y^2*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z + 1/4*nu_x^2*nu_y^2*nu_z^2`
const W701: Factor = factor(
    weight(
        &[
            (0.125, [0, 0, 1]),
            (-0.125, [0, 0, 2]),
            (0.16666666666666666, [0, 2, 1]),
            (-0.375, [0, 2, 2]),
            (-0.16666666666666666, [2, 0, 1]),
            (0.125, [2, 0, 2]),
            (-0.13333333333333333, [2, 2, 1]),
            (0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_z + 1/2*nu_z^2 + 3*nu_x^2*nu_z + nu_y^2*nu_z - 2*nu_x^2*nu_z^2 - 2/3*nu_y^2*nu_z^2 - 3*nu_x^2*nu_y^2*nu_z + 8/5*nu_x^2*nu_y^2*nu_z^2`
const W702: Factor = factor(
    weight(
        &[
            (-0.5, [0, 0, 1]),
            (0.5, [0, 0, 2]),
            (1.0, [0, 2, 1]),
            (-0.6666666666666666, [0, 2, 2]),
            (3.0, [2, 0, 1]),
            (-2.0, [2, 0, 2]),
            (-3.0, [2, 2, 1]),
            (1.6, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/9*nu_z^2 - 2/27*nu_z^3 - 1/3*nu_x^2*nu_z^2 - 1/9*nu_y^2*nu_z^2 + 5/27*nu_x^2*nu_z^3 + 5/81*nu_y^2*nu_z^3 + 1/4*nu_x^2*nu_y^2*nu_z^2 - 17/135*nu_x^2*nu_y^2*nu_z^3`
const W703: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [0, 0, 2]),
            (-0.07407407407407407, [0, 0, 3]),
            (-0.1111111111111111, [0, 2, 2]),
            (0.06172839506172839, [0, 2, 3]),
            (-0.3333333333333333, [2, 0, 2]),
            (0.18518518518518517, [2, 0, 3]),
            (0.25, [2, 2, 2]),
            (-0.1259259259259259, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_z - 1/2*nu_z^2 - 2*nu_x^2*nu_z - 2/3*nu_y^2*nu_z + 3/2*nu_x^2*nu_z^2 + 1/2*nu_y^2*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z - nu_x^2*nu_y^2*nu_z^2`
const W704: Factor = factor(
    weight(
        &[
            (0.5, [0, 0, 1]),
            (-0.5, [0, 0, 2]),
            (-0.6666666666666666, [0, 2, 1]),
            (0.5, [0, 2, 2]),
            (-2.0, [2, 0, 1]),
            (1.5, [2, 0, 2]),
            (1.6, [2, 2, 1]),
            (-1.0, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_z + 1/2*nu_x^2 + 1/8*nu_z^2 - 3/4*nu_x^2*nu_z + 1/4*nu_y^2*nu_z - 2/3*nu_x^2*nu_y^2 + 1/2*nu_x^2*nu_z^2 - 1/6*nu_y^2*nu_z^2 + 3/4*nu_x^2*nu_y^2*nu_z - 2/5*nu_x^2*nu_y^2*nu_z^2`
const W705: Factor = factor(
    weight(
        &[
            (-0.125, [0, 0, 1]),
            (0.125, [0, 0, 2]),
            (0.25, [0, 2, 1]),
            (-0.16666666666666666, [0, 2, 2]),
            (0.5, [2, 0, 0]),
            (-0.75, [2, 0, 1]),
            (0.5, [2, 0, 2]),
            (-0.6666666666666666, [2, 2, 0]),
            (0.75, [2, 2, 1]),
            (-0.4, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_z^2 - 2/27*nu_x^2*nu_z - 1/54*nu_z^3 + 1/12*nu_x^2*nu_z^2 - 1/36*nu_y^2*nu_z^2 + 5/81*nu_x^2*nu_y^2*nu_z - 5/108*nu_x^2*nu_z^3 + 5/324*nu_y^2*nu_z^3 - 1/16*nu_x^2*nu_y^2*nu_z^2 + 17/540*nu_x^2*nu_y^2*nu_z^3`
const W706: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [0, 0, 2]),
            (-0.018518518518518517, [0, 0, 3]),
            (-0.027777777777777776, [0, 2, 2]),
            (0.015432098765432098, [0, 2, 3]),
            (-0.07407407407407407, [2, 0, 1]),
            (0.08333333333333333, [2, 0, 2]),
            (-0.046296296296296294, [2, 0, 3]),
            (0.06172839506172839, [2, 2, 1]),
            (-0.0625, [2, 2, 2]),
            (0.03148148148148148, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_z - 1/8*nu_z^2 + 1/6*nu_x^2*nu_z - 1/6*nu_y^2*nu_z - 3/8*nu_x^2*nu_z^2 + 1/8*nu_y^2*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z + 1/4*nu_x^2*nu_y^2*nu_z^2`
const W707: Factor = factor(
    weight(
        &[
            (0.125, [0, 0, 1]),
            (-0.125, [0, 0, 2]),
            (-0.16666666666666666, [0, 2, 1]),
            (0.125, [0, 2, 2]),
            (0.16666666666666666, [2, 0, 1]),
            (-0.375, [2, 0, 2]),
            (-0.13333333333333333, [2, 2, 1]),
            (0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_z + 1/8*nu_z^2 + 1/4*nu_x^2*nu_z + 1/4*nu_y^2*nu_z - 1/6*nu_x^2*nu_z^2 - 1/6*nu_y^2*nu_z^2 + 3/4*nu_x^2*nu_y^2*nu_z - 2/5*nu_x^2*nu_y^2*nu_z^2`
const W708: Factor = factor(
    weight(
        &[
            (-0.125, [0, 0, 1]),
            (0.125, [0, 0, 2]),
            (0.25, [0, 2, 1]),
            (-0.16666666666666666, [0, 2, 2]),
            (0.25, [2, 0, 1]),
            (-0.16666666666666666, [2, 0, 2]),
            (0.75, [2, 2, 1]),
            (-0.4, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_z^2 - 1/54*nu_z^3 - 1/36*nu_x^2*nu_z^2 - 1/36*nu_y^2*nu_z^2 + 5/324*nu_x^2*nu_z^3 + 5/324*nu_y^2*nu_z^3 - 1/16*nu_x^2*nu_y^2*nu_z^2 + 17/540*nu_x^2*nu_y^2*nu_z^3`
const W709: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [0, 0, 2]),
            (-0.018518518518518517, [0, 0, 3]),
            (-0.027777777777777776, [0, 2, 2]),
            (0.015432098765432098, [0, 2, 3]),
            (-0.027777777777777776, [2, 0, 2]),
            (0.015432098765432098, [2, 0, 3]),
            (-0.0625, [2, 2, 2]),
            (0.03148148148148148, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_z - 1/8*nu_z^2 - 1/6*nu_x^2*nu_z - 1/6*nu_y^2*nu_z + 1/8*nu_x^2*nu_z^2 + 1/8*nu_y^2*nu_z^2 - 2/5*nu_x^2*nu_y^2*nu_z + 1/4*nu_x^2*nu_y^2*nu_z^2`
const W710: Factor = factor(
    weight(
        &[
            (0.125, [0, 0, 1]),
            (-0.125, [0, 0, 2]),
            (-0.16666666666666666, [0, 2, 1]),
            (0.125, [0, 2, 2]),
            (-0.16666666666666666, [2, 0, 1]),
            (0.125, [2, 0, 2]),
            (-0.4, [2, 2, 1]),
            (0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/32*nu_z + 1/32*nu_z^2 + 1/16*nu_x^2*nu_z + 1/16*nu_y^2*nu_z + 1/3*nu_x^2*nu_y^2 - 1/24*nu_x^2*nu_z^2 - 1/24*nu_y^2*nu_z^2 - 9/16*nu_x^2*nu_y^2*nu_z + 3/10*nu_x^2*nu_y^2*nu_z^2`
const W711: Factor = factor(
    weight(
        &[
            (-0.03125, [0, 0, 1]),
            (0.03125, [0, 0, 2]),
            (0.0625, [0, 2, 1]),
            (-0.041666666666666664, [0, 2, 2]),
            (0.0625, [2, 0, 1]),
            (-0.041666666666666664, [2, 0, 2]),
            (0.3333333333333333, [2, 2, 0]),
            (-0.5625, [2, 2, 1]),
            (0.3, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/144*nu_z^2 - 1/216*nu_z^3 - 1/144*nu_x^2*nu_z^2 - 1/144*nu_y^2*nu_z^2 - 5/162*nu_x^2*nu_y^2*nu_z + 5/1296*nu_x^2*nu_z^3 + 5/1296*nu_y^2*nu_z^3 + 3/64*nu_x^2*nu_y^2*nu_z^2 - 17/720*nu_x^2*nu_y^2*nu_z^3`
const W712: Factor = factor(
    weight(
        &[
            (0.006944444444444444, [0, 0, 2]),
            (-0.004629629629629629, [0, 0, 3]),
            (-0.006944444444444444, [0, 2, 2]),
            (0.0038580246913580245, [0, 2, 3]),
            (-0.006944444444444444, [2, 0, 2]),
            (0.0038580246913580245, [2, 0, 3]),
            (-0.030864197530864196, [2, 2, 1]),
            (0.046875, [2, 2, 2]),
            (-0.02361111111111111, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/32*nu_z - 1/32*nu_z^2 - 1/24*nu_x^2*nu_z - 1/24*nu_y^2*nu_z + 1/32*nu_x^2*nu_z^2 + 1/32*nu_y^2*nu_z^2 + 1/6*nu_x^2*nu_y^2*nu_z - 3/16*nu_x^2*nu_y^2*nu_z^2`
const W713: Factor = factor(
    weight(
        &[
            (0.03125, [0, 0, 1]),
            (-0.03125, [0, 0, 2]),
            (-0.041666666666666664, [0, 2, 1]),
            (0.03125, [0, 2, 2]),
            (-0.041666666666666664, [2, 0, 1]),
            (0.03125, [2, 0, 2]),
            (0.16666666666666666, [2, 2, 1]),
            (-0.1875, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/9*nu_z^2 + 1/27*nu_x^2*nu_z^2 + 1/27*nu_y^2*nu_z^2 - 1/60*nu_x^2*nu_y^2*nu_z^2`
const W714: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [0, 0, 2]),
            (0.037037037037037035, [0, 2, 2]),
            (0.037037037037037035, [2, 0, 2]),
            (-0.016666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-nu_y*nu_z + 2/3*nu_y^2*nu_z + nu_x^2*nu_y*nu_z - 8/15*nu_x^2*nu_y^2*nu_z`
const W715: Factor = factor(
    weight(
        &[
            (-1.0, [0, 1, 1]),
            (0.6666666666666666, [0, 2, 1]),
            (1.0, [2, 1, 1]),
            (-0.5333333333333333, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `4/27*nu_y^2*nu_z - 2/27*nu_y^3*nu_z - 5/54*nu_x^2*nu_y^2*nu_z + 2/45*nu_x^2*nu_y^3*nu_z`
const W716: Factor = factor(
    weight(
        &[
            (0.14814814814814814, [0, 2, 1]),
            (-0.07407407407407407, [0, 3, 1]),
            (-0.09259259259259259, [2, 2, 1]),
            (0.044444444444444446, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-3/2*nu_z^2 + nu_z^3 + 1/2*nu_x^2*nu_z^2 + 1/2*nu_y^2*nu_z^2 - 5/12*nu_x^2*nu_z^3 - 5/12*nu_y^2*nu_z^3 - 9/40*nu_x^2*nu_y^2*nu_z^2 + 17/90*nu_x^2*nu_y^2*nu_z^3`
const W717: Factor = factor(
    weight(
        &[
            (-1.5, [0, 0, 2]),
            (1.0, [0, 0, 3]),
            (0.5, [0, 2, 2]),
            (-0.4166666666666667, [0, 2, 3]),
            (0.5, [2, 0, 2]),
            (-0.4166666666666667, [2, 0, 3]),
            (-0.225, [2, 2, 2]),
            (0.18888888888888888, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-4/27*nu_y*nu_z^2 + 2/27*nu_y*nu_z^3 + 5/81*nu_x^2*nu_y*nu_z^2 - 1/30*nu_x^2*nu_y*nu_z^3`
const W718: Factor = factor(
    weight(
        &[
            (-0.14814814814814814, [0, 1, 2]),
            (0.07407407407407407, [0, 1, 3]),
            (0.06172839506172839, [2, 1, 2]),
            (-0.03333333333333333, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_y + 2/3*nu_x^2*nu_y + 2/3*nu_y*nu_z^2 - 8/15*nu_x^2*nu_y*nu_z^2`
const W719: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 0]),
            (0.6666666666666666, [0, 1, 2]),
            (0.6666666666666666, [2, 1, 0]),
            (-0.5333333333333333, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/9*nu_y^2 - 2/27*nu_x^2*nu_y^2 - 2/27*nu_y^2*nu_z^2 + 2/45*nu_x^2*nu_y^2*nu_z^2`
const W720: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [0, 2, 0]),
            (-0.07407407407407407, [0, 2, 2]),
            (-0.07407407407407407, [2, 2, 0]),
            (0.044444444444444446, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/9*nu_z^2 - 2/27*nu_z^3 - 1/27*nu_x^2*nu_z^2 - 1/9*nu_y^2*nu_z^2 + 5/162*nu_x^2*nu_z^3 + 5/54*nu_y^2*nu_z^3 + 1/20*nu_x^2*nu_y^2*nu_z^2 - 17/405*nu_x^2*nu_y^2*nu_z^3`
const W721: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [0, 0, 2]),
            (-0.07407407407407407, [0, 0, 3]),
            (-0.1111111111111111, [0, 2, 2]),
            (0.09259259259259259, [0, 2, 3]),
            (-0.037037037037037035, [2, 0, 2]),
            (0.030864197530864196, [2, 0, 3]),
            (0.05, [2, 2, 2]),
            (-0.04197530864197531, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/18*nu_y*nu_z + 2/27*nu_y*nu_z^2 + 1/54*nu_x^2*nu_y*nu_z - 1/27*nu_y*nu_z^3 - 5/162*nu_x^2*nu_y*nu_z^2 + 1/60*nu_x^2*nu_y*nu_z^3`
const W722: Factor = factor(
    weight(
        &[
            (-0.05555555555555555, [0, 1, 1]),
            (0.07407407407407407, [0, 1, 2]),
            (-0.037037037037037035, [0, 1, 3]),
            (0.018518518518518517, [2, 1, 1]),
            (-0.030864197530864196, [2, 1, 2]),
            (0.016666666666666666, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/3*nu_y*nu_z^2 + 4/15*nu_x^2*nu_y*nu_z^2`
const W723: Factor = factor(
    weight(&[(-0.3333333333333333, [0, 1, 2]), (0.26666666666666666, [2, 1, 2])]),
    [0, 0, 0],
    1,
);
/// `1/27*nu_y^2*nu_z^2 - 1/45*nu_x^2*nu_y^2*nu_z^2`
const W724: Factor = factor(
    weight(&[(0.037037037037037035, [0, 2, 2]), (-0.022222222222222223, [2, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `1/9*nu_z^2 - 2/27*nu_z^3 - 1/9*nu_x^2*nu_z^2 - 1/27*nu_y^2*nu_z^2 + 5/54*nu_x^2*nu_z^3 + 5/162*nu_y^2*nu_z^3 + 1/20*nu_x^2*nu_y^2*nu_z^2 - 17/405*nu_x^2*nu_y^2*nu_z^3`
const W725: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [0, 0, 2]),
            (-0.07407407407407407, [0, 0, 3]),
            (-0.037037037037037035, [0, 2, 2]),
            (0.030864197530864196, [0, 2, 3]),
            (-0.1111111111111111, [2, 0, 2]),
            (0.09259259259259259, [2, 0, 3]),
            (0.05, [2, 2, 2]),
            (-0.04197530864197531, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-4/27*nu_x*nu_z^2 + 2/27*nu_x*nu_z^3 + 5/81*nu_x*nu_y^2*nu_z^2 - 1/30*nu_x*nu_y^2*nu_z^3`
const W726: Factor = factor(
    weight(
        &[
            (-0.14814814814814814, [1, 0, 2]),
            (0.07407407407407407, [1, 0, 3]),
            (0.06172839506172839, [1, 2, 2]),
            (-0.03333333333333333, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-nu_x*nu_y + 2/3*nu_x*nu_y^2 + nu_x*nu_y*nu_z^2 - 8/15*nu_x*nu_y^2*nu_z^2`
const W727: Factor = factor(
    weight(
        &[
            (-1.0, [1, 1, 0]),
            (1.0, [1, 1, 2]),
            (0.6666666666666666, [1, 2, 0]),
            (-0.5333333333333333, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `4/27*nu_x*nu_y^2 - 2/27*nu_x*nu_y^3 - 5/54*nu_x*nu_y^2*nu_z^2 + 2/45*nu_x*nu_y^3*nu_z^2`
const W728: Factor = factor(
    weight(
        &[
            (0.14814814814814814, [1, 2, 0]),
            (-0.09259259259259259, [1, 2, 2]),
            (-0.07407407407407407, [1, 3, 0]),
            (0.044444444444444446, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_z^2 - 1/54*nu_z^3 - 1/108*nu_x^2*nu_z^2 - 1/108*nu_y^2*nu_z^2 + 5/648*nu_x^2*nu_z^3 + 5/648*nu_y^2*nu_z^3 - 1/80*nu_x^2*nu_y^2*nu_z^2 + 17/1620*nu_x^2*nu_y^2*nu_z^3`
const W729: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [0, 0, 2]),
            (-0.018518518518518517, [0, 0, 3]),
            (-0.009259259259259259, [0, 2, 2]),
            (0.007716049382716049, [0, 2, 3]),
            (-0.009259259259259259, [2, 0, 2]),
            (0.007716049382716049, [2, 0, 3]),
            (-0.0125, [2, 2, 2]),
            (0.010493827160493827, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/18*nu_x*nu_z + 2/27*nu_x*nu_z^2 + 1/54*nu_x*nu_y^2*nu_z - 1/27*nu_x*nu_z^3 - 5/162*nu_x*nu_y^2*nu_z^2 + 1/60*nu_x*nu_y^2*nu_z^3`
const W730: Factor = factor(
    weight(
        &[
            (-0.05555555555555555, [1, 0, 1]),
            (0.07407407407407407, [1, 0, 2]),
            (-0.037037037037037035, [1, 0, 3]),
            (0.018518518518518517, [1, 2, 1]),
            (-0.030864197530864196, [1, 2, 2]),
            (0.016666666666666666, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x*nu_y*nu_z^2 + 4/15*nu_x*nu_y^2*nu_z^2`
const W731: Factor = factor(
    weight(&[(-0.5, [1, 1, 2]), (0.26666666666666666, [1, 2, 2])]),
    [0, 0, 0],
    1,
);
/// `5/108*nu_x*nu_y^2*nu_z^2 - 1/45*nu_x*nu_y^3*nu_z^2`
const W732: Factor = factor(
    weight(&[(0.046296296296296294, [1, 2, 2]), (-0.022222222222222223, [1, 3, 2])]),
    [0, 0, 0],
    0,
);
/// `-5/162*nu_x*nu_y^2*nu_z^2 + 1/60*nu_x*nu_y^2*nu_z^3`
const W733: Factor = factor(
    weight(&[(-0.030864197530864196, [1, 2, 2]), (0.016666666666666666, [1, 2, 3])]),
    [0, 0, 0],
    1,
);
/// `-1/4*nu_x + 1/2*nu_x*nu_y - 1/3*nu_x*nu_y^2 + 1/3*nu_x*nu_z^2 - 1/2*nu_x*nu_y*nu_z^2 + 4/15*nu_x*nu_y^2*nu_z^2`
const W734: Factor = factor(
    weight(
        &[
            (-0.25, [1, 0, 0]),
            (0.3333333333333333, [1, 0, 2]),
            (0.5, [1, 1, 0]),
            (-0.5, [1, 1, 2]),
            (-0.3333333333333333, [1, 2, 0]),
            (0.26666666666666666, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/18*nu_x*nu_y - 2/27*nu_x*nu_y^2 + 1/27*nu_x*nu_y^3 - 1/27*nu_x*nu_y*nu_z^2 + 5/108*nu_x*nu_y^2*nu_z^2 - 1/45*nu_x*nu_y^3*nu_z^2`
const W735: Factor = factor(
    weight(
        &[
            (0.05555555555555555, [1, 1, 0]),
            (-0.037037037037037035, [1, 1, 2]),
            (-0.07407407407407407, [1, 2, 0]),
            (0.046296296296296294, [1, 2, 2]),
            (0.037037037037037035, [1, 3, 0]),
            (-0.022222222222222223, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/108*nu_x*nu_y^2*nu_z + 5/324*nu_x*nu_y^2*nu_z^2 - 1/120*nu_x*nu_y^2*nu_z^3`
const W736: Factor = factor(
    weight(
        &[
            (-0.009259259259259259, [1, 2, 1]),
            (0.015432098765432098, [1, 2, 2]),
            (-0.008333333333333333, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/6*nu_x*nu_z^2 + 1/4*nu_x*nu_y*nu_z^2 - 2/15*nu_x*nu_y^2*nu_z^2`
const W737: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [1, 0, 2]),
            (0.25, [1, 1, 2]),
            (-0.13333333333333333, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/54*nu_x*nu_y*nu_z^2 - 5/216*nu_x*nu_y^2*nu_z^2 + 1/90*nu_x*nu_y^3*nu_z^2`
const W738: Factor = factor(
    weight(
        &[
            (0.018518518518518517, [1, 1, 2]),
            (-0.023148148148148147, [1, 2, 2]),
            (0.011111111111111112, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `3/2*nu_z^2 - nu_z^3 - nu_x^2*nu_z^2 - nu_y^2*nu_z^2 + 5/8*nu_x^2*nu_z^3 + 5/8*nu_y^2*nu_z^3 + 3/5*nu_x^2*nu_y^2*nu_z^2 - 17/48*nu_x^2*nu_y^2*nu_z^3`
const W739: Factor = factor(
    weight(
        &[
            (1.5, [0, 0, 2]),
            (-1.0, [0, 0, 3]),
            (-1.0, [0, 2, 2]),
            (0.625, [0, 2, 3]),
            (-1.0, [2, 0, 2]),
            (0.625, [2, 0, 3]),
            (0.6, [2, 2, 2]),
            (-0.3541666666666667, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `27/4*nu_y - 27/4*nu_y^2 - 27/2*nu_x^2*nu_y - 27/2*nu_y*nu_z^2 + 9*nu_x^2*nu_y^2 + 9*nu_y^2*nu_z^2 + 27/2*nu_x^2*nu_y*nu_z^2 - 36/5*nu_x^2*nu_y^2*nu_z^2`
const W740: Factor = factor(
    weight(
        &[
            (6.75, [0, 1, 0]),
            (-13.5, [0, 1, 2]),
            (-6.75, [0, 2, 0]),
            (9.0, [0, 2, 2]),
            (-13.5, [2, 1, 0]),
            (13.5, [2, 1, 2]),
            (9.0, [2, 2, 0]),
            (-7.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-3/2*nu_y^2 + nu_y^3 + 3/2*nu_x^2*nu_y^2 + 3/2*nu_y^2*nu_z^2 - 5/6*nu_x^2*nu_y^3 - 5/6*nu_y^3*nu_z^2 - 9/8*nu_x^2*nu_y^2*nu_z^2 + 17/30*nu_x^2*nu_y^3*nu_z^2`
const W741: Factor = factor(
    weight(
        &[
            (-1.5, [0, 2, 0]),
            (1.5, [0, 2, 2]),
            (1.0, [0, 3, 0]),
            (-0.8333333333333334, [0, 3, 2]),
            (1.5, [2, 2, 0]),
            (-1.125, [2, 2, 2]),
            (-0.8333333333333334, [2, 3, 0]),
            (0.5666666666666667, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-2/9*nu_z^2 + 2/9*nu_z^3 + 4/27*nu_x^2*nu_z^2 + 4/27*nu_y^2*nu_z^2 - 5/36*nu_x^2*nu_z^3 - 5/36*nu_y^2*nu_z^3 - 4/45*nu_x^2*nu_y^2*nu_z^2 + 17/216*nu_x^2*nu_y^2*nu_z^3`
const W742: Factor = factor(
    weight(
        &[
            (-0.2222222222222222, [0, 0, 2]),
            (0.2222222222222222, [0, 0, 3]),
            (0.14814814814814814, [0, 2, 2]),
            (-0.1388888888888889, [0, 2, 3]),
            (0.14814814814814814, [2, 0, 2]),
            (-0.1388888888888889, [2, 0, 3]),
            (-0.08888888888888889, [2, 2, 2]),
            (0.0787037037037037, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y + 1/2*nu_y^2 + nu_x^2*nu_y + 3*nu_y*nu_z^2 - 2/3*nu_x^2*nu_y^2 - 2*nu_y^2*nu_z^2 - 3*nu_x^2*nu_y*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z^2`
const W743: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 0]),
            (3.0, [0, 1, 2]),
            (0.5, [0, 2, 0]),
            (-2.0, [0, 2, 2]),
            (1.0, [2, 1, 0]),
            (-3.0, [2, 1, 2]),
            (-0.6666666666666666, [2, 2, 0]),
            (1.6, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/9*nu_y^2 - 2/27*nu_y^3 - 1/9*nu_x^2*nu_y^2 - 1/3*nu_y^2*nu_z^2 + 5/81*nu_x^2*nu_y^3 + 5/27*nu_y^3*nu_z^2 + 1/4*nu_x^2*nu_y^2*nu_z^2 - 17/135*nu_x^2*nu_y^3*nu_z^2`
const W744: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [0, 2, 0]),
            (-0.3333333333333333, [0, 2, 2]),
            (-0.07407407407407407, [0, 3, 0]),
            (0.18518518518518517, [0, 3, 2]),
            (-0.1111111111111111, [2, 2, 0]),
            (0.25, [2, 2, 2]),
            (0.06172839506172839, [2, 3, 0]),
            (-0.1259259259259259, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/9*nu_z^2 + 2/27*nu_z^3 + 2/27*nu_x^2*nu_z^2 + 2/9*nu_y^2*nu_z^2 - 5/108*nu_x^2*nu_z^3 - 5/36*nu_y^2*nu_z^3 - 2/15*nu_x^2*nu_y^2*nu_z^2 + 17/216*nu_x^2*nu_y^2*nu_z^3`
const W745: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [0, 0, 2]),
            (0.07407407407407407, [0, 0, 3]),
            (0.2222222222222222, [0, 2, 2]),
            (-0.1388888888888889, [0, 2, 3]),
            (0.07407407407407407, [2, 0, 2]),
            (-0.046296296296296294, [2, 0, 3]),
            (-0.13333333333333333, [2, 2, 2]),
            (0.0787037037037037, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/4 - 3/2*nu_y - nu_x^2 + 3/2*nu_y^2 - nu_z^2 + 3*nu_x^2*nu_y + 3*nu_y*nu_z^2 - 2*nu_x^2*nu_y^2 + 4/3*nu_x^2*nu_z^2 - 2*nu_y^2*nu_z^2 - 3*nu_x^2*nu_y*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z^2`
const W746: Factor = factor(
    weight(
        &[
            (0.25, [0, 0, 0]),
            (-1.0, [0, 0, 2]),
            (-1.5, [0, 1, 0]),
            (3.0, [0, 1, 2]),
            (1.5, [0, 2, 0]),
            (-2.0, [0, 2, 2]),
            (-1.0, [2, 0, 0]),
            (1.3333333333333333, [2, 0, 2]),
            (3.0, [2, 1, 0]),
            (-3.0, [2, 1, 2]),
            (-2.0, [2, 2, 0]),
            (1.6, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/9*nu_y + 1/3*nu_y^2 + 4/27*nu_x^2*nu_y - 2/9*nu_y^3 + 4/27*nu_y*nu_z^2 - 1/3*nu_x^2*nu_y^2 - 1/3*nu_y^2*nu_z^2 + 5/27*nu_x^2*nu_y^3 - 10/81*nu_x^2*nu_y*nu_z^2 + 5/27*nu_y^3*nu_z^2 + 1/4*nu_x^2*nu_y^2*nu_z^2 - 17/135*nu_x^2*nu_y^3*nu_z^2`
const W747: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [0, 1, 0]),
            (0.14814814814814814, [0, 1, 2]),
            (0.3333333333333333, [0, 2, 0]),
            (-0.3333333333333333, [0, 2, 2]),
            (-0.2222222222222222, [0, 3, 0]),
            (0.18518518518518517, [0, 3, 2]),
            (0.14814814814814814, [2, 1, 0]),
            (-0.12345679012345678, [2, 1, 2]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.25, [2, 2, 2]),
            (0.18518518518518517, [2, 3, 0]),
            (-0.1259259259259259, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/36*nu_z^2 + 1/54*nu_z^3 + 1/54*nu_x^2*nu_z^2 - 1/54*nu_y^2*nu_z^2 - 5/432*nu_x^2*nu_z^3 + 5/144*nu_y^2*nu_z^3 + 1/90*nu_x^2*nu_y^2*nu_z^2 - 17/864*nu_x^2*nu_y^2*nu_z^3`
const W748: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 0, 2]),
            (0.018518518518518517, [0, 0, 3]),
            (-0.018518518518518517, [0, 2, 2]),
            (0.034722222222222224, [0, 2, 3]),
            (0.018518518518518517, [2, 0, 2]),
            (-0.011574074074074073, [2, 0, 3]),
            (0.011111111111111112, [2, 2, 2]),
            (-0.019675925925925927, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_y + 1/8*nu_y^2 + 1/2*nu_z^2 + 1/4*nu_x^2*nu_y - 3/4*nu_y*nu_z^2 - 1/6*nu_x^2*nu_y^2 - 2/3*nu_x^2*nu_z^2 + 1/2*nu_y^2*nu_z^2 + 3/4*nu_x^2*nu_y*nu_z^2 - 2/5*nu_x^2*nu_y^2*nu_z^2`
const W749: Factor = factor(
    weight(
        &[
            (0.5, [0, 0, 2]),
            (-0.125, [0, 1, 0]),
            (-0.75, [0, 1, 2]),
            (0.125, [0, 2, 0]),
            (0.5, [0, 2, 2]),
            (-0.6666666666666666, [2, 0, 2]),
            (0.25, [2, 1, 0]),
            (0.75, [2, 1, 2]),
            (-0.16666666666666666, [2, 2, 0]),
            (-0.4, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_y^2 - 1/54*nu_y^3 - 2/27*nu_y*nu_z^2 - 1/36*nu_x^2*nu_y^2 + 1/12*nu_y^2*nu_z^2 + 5/324*nu_x^2*nu_y^3 + 5/81*nu_x^2*nu_y*nu_z^2 - 5/108*nu_y^3*nu_z^2 - 1/16*nu_x^2*nu_y^2*nu_z^2 + 17/540*nu_x^2*nu_y^3*nu_z^2`
const W750: Factor = factor(
    weight(
        &[
            (-0.07407407407407407, [0, 1, 2]),
            (0.027777777777777776, [0, 2, 0]),
            (0.08333333333333333, [0, 2, 2]),
            (-0.018518518518518517, [0, 3, 0]),
            (-0.046296296296296294, [0, 3, 2]),
            (0.06172839506172839, [2, 1, 2]),
            (-0.027777777777777776, [2, 2, 0]),
            (-0.0625, [2, 2, 2]),
            (0.015432098765432098, [2, 3, 0]),
            (0.03148148148148148, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/9*nu_z^2 + 2/27*nu_z^3 + 2/9*nu_x^2*nu_z^2 + 2/27*nu_y^2*nu_z^2 - 5/36*nu_x^2*nu_z^3 - 5/108*nu_y^2*nu_z^3 - 2/15*nu_x^2*nu_y^2*nu_z^2 + 17/216*nu_x^2*nu_y^2*nu_z^3`
const W751: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [0, 0, 2]),
            (0.07407407407407407, [0, 0, 3]),
            (0.07407407407407407, [0, 2, 2]),
            (-0.046296296296296294, [0, 2, 3]),
            (0.2222222222222222, [2, 0, 2]),
            (-0.1388888888888889, [2, 0, 3]),
            (-0.13333333333333333, [2, 2, 2]),
            (0.0787037037037037, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y + 1/2*nu_y^2 + 3*nu_x^2*nu_y + nu_y*nu_z^2 - 2*nu_x^2*nu_y^2 - 2/3*nu_y^2*nu_z^2 - 3*nu_x^2*nu_y*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z^2`
const W752: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 0]),
            (1.0, [0, 1, 2]),
            (0.5, [0, 2, 0]),
            (-0.6666666666666666, [0, 2, 2]),
            (3.0, [2, 1, 0]),
            (-3.0, [2, 1, 2]),
            (-2.0, [2, 2, 0]),
            (1.6, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/9*nu_y^2 - 2/27*nu_y^3 - 1/3*nu_x^2*nu_y^2 - 1/9*nu_y^2*nu_z^2 + 5/27*nu_x^2*nu_y^3 + 5/81*nu_y^3*nu_z^2 + 1/4*nu_x^2*nu_y^2*nu_z^2 - 17/135*nu_x^2*nu_y^3*nu_z^2`
const W753: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [0, 2, 0]),
            (-0.1111111111111111, [0, 2, 2]),
            (-0.07407407407407407, [0, 3, 0]),
            (0.06172839506172839, [0, 3, 2]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.25, [2, 2, 2]),
            (0.18518518518518517, [2, 3, 0]),
            (-0.1259259259259259, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/36*nu_z^2 + 1/54*nu_z^3 - 1/54*nu_x^2*nu_z^2 + 1/54*nu_y^2*nu_z^2 + 5/144*nu_x^2*nu_z^3 - 5/432*nu_y^2*nu_z^3 + 1/90*nu_x^2*nu_y^2*nu_z^2 - 17/864*nu_x^2*nu_y^2*nu_z^3`
const W754: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 0, 2]),
            (0.018518518518518517, [0, 0, 3]),
            (0.018518518518518517, [0, 2, 2]),
            (-0.011574074074074073, [0, 2, 3]),
            (-0.018518518518518517, [2, 0, 2]),
            (0.034722222222222224, [2, 0, 3]),
            (0.011111111111111112, [2, 2, 2]),
            (-0.019675925925925927, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_y + 1/8*nu_y^2 + 1/4*nu_x^2*nu_y + 1/4*nu_y*nu_z^2 - 1/6*nu_x^2*nu_y^2 - 1/6*nu_y^2*nu_z^2 + 3/4*nu_x^2*nu_y*nu_z^2 - 2/5*nu_x^2*nu_y^2*nu_z^2`
const W755: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 0]),
            (0.25, [0, 1, 2]),
            (0.125, [0, 2, 0]),
            (-0.16666666666666666, [0, 2, 2]),
            (0.25, [2, 1, 0]),
            (0.75, [2, 1, 2]),
            (-0.16666666666666666, [2, 2, 0]),
            (-0.4, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_y^2 - 1/54*nu_y^3 - 1/36*nu_x^2*nu_y^2 - 1/36*nu_y^2*nu_z^2 + 5/324*nu_x^2*nu_y^3 + 5/324*nu_y^3*nu_z^2 - 1/16*nu_x^2*nu_y^2*nu_z^2 + 17/540*nu_x^2*nu_y^3*nu_z^2`
const W756: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [0, 2, 0]),
            (-0.027777777777777776, [0, 2, 2]),
            (-0.018518518518518517, [0, 3, 0]),
            (0.015432098765432098, [0, 3, 2]),
            (-0.027777777777777776, [2, 2, 0]),
            (-0.0625, [2, 2, 2]),
            (0.015432098765432098, [2, 3, 0]),
            (0.03148148148148148, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/36*nu_z^2 + 1/54*nu_z^3 + 1/54*nu_x^2*nu_z^2 + 1/54*nu_y^2*nu_z^2 - 5/432*nu_x^2*nu_z^3 - 5/432*nu_y^2*nu_z^3 + 1/30*nu_x^2*nu_y^2*nu_z^2 - 17/864*nu_x^2*nu_y^2*nu_z^3`
const W757: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 0, 2]),
            (0.018518518518518517, [0, 0, 3]),
            (0.018518518518518517, [0, 2, 2]),
            (-0.011574074074074073, [0, 2, 3]),
            (0.018518518518518517, [2, 0, 2]),
            (-0.011574074074074073, [2, 0, 3]),
            (0.03333333333333333, [2, 2, 2]),
            (-0.019675925925925927, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_y + 1/2*nu_x^2 + 1/8*nu_y^2 - 3/4*nu_x^2*nu_y + 1/4*nu_y*nu_z^2 + 1/2*nu_x^2*nu_y^2 - 2/3*nu_x^2*nu_z^2 - 1/6*nu_y^2*nu_z^2 + 3/4*nu_x^2*nu_y*nu_z^2 - 2/5*nu_x^2*nu_y^2*nu_z^2`
const W758: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 0]),
            (0.25, [0, 1, 2]),
            (0.125, [0, 2, 0]),
            (-0.16666666666666666, [0, 2, 2]),
            (0.5, [2, 0, 0]),
            (-0.6666666666666666, [2, 0, 2]),
            (-0.75, [2, 1, 0]),
            (0.75, [2, 1, 2]),
            (0.5, [2, 2, 0]),
            (-0.4, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_y^2 - 2/27*nu_x^2*nu_y - 1/54*nu_y^3 + 1/12*nu_x^2*nu_y^2 - 1/36*nu_y^2*nu_z^2 - 5/108*nu_x^2*nu_y^3 + 5/81*nu_x^2*nu_y*nu_z^2 + 5/324*nu_y^3*nu_z^2 - 1/16*nu_x^2*nu_y^2*nu_z^2 + 17/540*nu_x^2*nu_y^3*nu_z^2`
const W759: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [0, 2, 0]),
            (-0.027777777777777776, [0, 2, 2]),
            (-0.018518518518518517, [0, 3, 0]),
            (0.015432098765432098, [0, 3, 2]),
            (-0.07407407407407407, [2, 1, 0]),
            (0.06172839506172839, [2, 1, 2]),
            (0.08333333333333333, [2, 2, 0]),
            (-0.0625, [2, 2, 2]),
            (-0.046296296296296294, [2, 3, 0]),
            (0.03148148148148148, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/144*nu_z^2 + 1/216*nu_z^3 + 1/216*nu_x^2*nu_z^2 + 1/216*nu_y^2*nu_z^2 - 5/1728*nu_x^2*nu_z^3 - 5/1728*nu_y^2*nu_z^3 - 1/72*nu_x^2*nu_y^2*nu_z^2 + 17/1152*nu_x^2*nu_y^2*nu_z^3`
const W760: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [0, 0, 2]),
            (0.004629629629629629, [0, 0, 3]),
            (0.004629629629629629, [0, 2, 2]),
            (-0.0028935185185185184, [0, 2, 3]),
            (0.004629629629629629, [2, 0, 2]),
            (-0.0028935185185185184, [2, 0, 3]),
            (-0.013888888888888888, [2, 2, 2]),
            (0.014756944444444444, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-4/9*nu_z`
const W761: Factor = factor(weight(&[(-0.4444444444444444, [0, 0, 1])]), [0, 0, 0], 1);
/// `-1/32*nu_y + 1/32*nu_y^2 + 1/16*nu_x^2*nu_y + 1/16*nu_y*nu_z^2 - 1/24*nu_x^2*nu_y^2 + 1/3*nu_x^2*nu_z^2 - 1/24*nu_y^2*nu_z^2 - 9/16*nu_x^2*nu_y*nu_z^2 + 3/10*nu_x^2*nu_y^2*nu_z^2`
const W762: Factor = factor(
    weight(
        &[
            (-0.03125, [0, 1, 0]),
            (0.0625, [0, 1, 2]),
            (0.03125, [0, 2, 0]),
            (-0.041666666666666664, [0, 2, 2]),
            (0.3333333333333333, [2, 0, 2]),
            (0.0625, [2, 1, 0]),
            (-0.5625, [2, 1, 2]),
            (-0.041666666666666664, [2, 2, 0]),
            (0.3, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/144*nu_y^2 - 1/216*nu_y^3 - 1/144*nu_x^2*nu_y^2 - 1/144*nu_y^2*nu_z^2 + 5/1296*nu_x^2*nu_y^3 - 5/162*nu_x^2*nu_y*nu_z^2 + 5/1296*nu_y^3*nu_z^2 + 3/64*nu_x^2*nu_y^2*nu_z^2 - 17/720*nu_x^2*nu_y^3*nu_z^2`
const W763: Factor = factor(
    weight(
        &[
            (0.006944444444444444, [0, 2, 0]),
            (-0.006944444444444444, [0, 2, 2]),
            (-0.004629629629629629, [0, 3, 0]),
            (0.0038580246913580245, [0, 3, 2]),
            (-0.030864197530864196, [2, 1, 2]),
            (-0.006944444444444444, [2, 2, 0]),
            (0.046875, [2, 2, 2]),
            (0.0038580246913580245, [2, 3, 0]),
            (-0.02361111111111111, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `nu_y*nu_z - 2/3*nu_y^2*nu_z - 2/3*nu_x^2*nu_y*nu_z + 2/5*nu_x^2*nu_y^2*nu_z`
const W764: Factor = factor(
    weight(
        &[
            (1.0, [0, 1, 1]),
            (-0.6666666666666666, [0, 2, 1]),
            (-0.6666666666666666, [2, 1, 1]),
            (0.4, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-4/27*nu_y^2*nu_z + 2/27*nu_y^3*nu_z + 5/81*nu_x^2*nu_y^2*nu_z - 1/30*nu_x^2*nu_y^3*nu_z`
const W765: Factor = factor(
    weight(
        &[
            (-0.14814814814814814, [0, 2, 1]),
            (0.07407407407407407, [0, 3, 1]),
            (0.06172839506172839, [2, 2, 1]),
            (-0.03333333333333333, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-9*nu_y*nu_z^2 + 9/2*nu_y^2*nu_z^2 + 27/5*nu_x^2*nu_y*nu_z^2 - 12/5*nu_x^2*nu_y^2*nu_z^2`
const W766: Factor = factor(
    weight(&[(-9.0, [0, 1, 2]), (4.5, [0, 2, 2]), (5.4, [2, 1, 2]), (-2.4, [2, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y - 1/3*nu_x^2*nu_y - 1/3*nu_y*nu_z^2 + 1/5*nu_x^2*nu_y*nu_z^2`
const W767: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-0.3333333333333333, [0, 1, 2]),
            (-0.3333333333333333, [2, 1, 0]),
            (0.2, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/9*nu_y^2 + 1/27*nu_x^2*nu_y^2 + 1/27*nu_y^2*nu_z^2 - 1/60*nu_x^2*nu_y^2*nu_z^2`
const W768: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [0, 2, 0]),
            (0.037037037037037035, [0, 2, 2]),
            (0.037037037037037035, [2, 2, 0]),
            (-0.016666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-nu_z^2 + 2*nu_y*nu_z^2 + 2/3*nu_x^2*nu_z^2 - nu_y^2*nu_z^2 - 6/5*nu_x^2*nu_y*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W769: Factor = factor(
    weight(
        &[
            (-1.0, [0, 0, 2]),
            (2.0, [0, 1, 2]),
            (-1.0, [0, 2, 2]),
            (0.6666666666666666, [2, 0, 2]),
            (-1.2, [2, 1, 2]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/6*nu_y*nu_z^2 - 1/10*nu_x^2*nu_y*nu_z^2`
const W770: Factor = factor(
    weight(&[(0.16666666666666666, [0, 1, 2]), (-0.1, [2, 1, 2])]),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_y^2*nu_z^2 + 1/120*nu_x^2*nu_y^2*nu_z^2`
const W771: Factor = factor(
    weight(&[(-0.018518518518518517, [0, 2, 2]), (0.008333333333333333, [2, 2, 2])]),
    [0, 0, 0],
    1,
);
/// `2/3*nu_y*nu_z^2 - 1/3*nu_y^2*nu_z^2 - 6/5*nu_x^2*nu_y*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W772: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [0, 1, 2]),
            (-0.3333333333333333, [0, 2, 2]),
            (-1.2, [2, 1, 2]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_x*nu_y - 2/3*nu_x*nu_y^2 - 2/3*nu_x*nu_y*nu_z^2 + 2/5*nu_x*nu_y^2*nu_z^2`
const W773: Factor = factor(
    weight(
        &[
            (1.0, [1, 1, 0]),
            (-0.6666666666666666, [1, 1, 2]),
            (-0.6666666666666666, [1, 2, 0]),
            (0.4, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-4/27*nu_x*nu_y^2 + 2/27*nu_x*nu_y^3 + 5/81*nu_x*nu_y^2*nu_z^2 - 1/30*nu_x*nu_y^3*nu_z^2`
const W774: Factor = factor(
    weight(
        &[
            (-0.14814814814814814, [1, 2, 0]),
            (0.06172839506172839, [1, 2, 2]),
            (0.07407407407407407, [1, 3, 0]),
            (-0.03333333333333333, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/6*nu_y*nu_z^2 - 1/3*nu_x^2*nu_z^2 - 1/12*nu_y^2*nu_z^2 + 3/10*nu_x^2*nu_y*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2`
const W775: Factor = factor(
    weight(
        &[
            (0.16666666666666666, [0, 1, 2]),
            (-0.08333333333333333, [0, 2, 2]),
            (-0.3333333333333333, [2, 0, 2]),
            (0.3, [2, 1, 2]),
            (-0.13333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/3*nu_x*nu_y*nu_z^2 - 1/5*nu_x*nu_y^2*nu_z^2`
const W776: Factor = factor(
    weight(&[(0.3333333333333333, [1, 1, 2]), (-0.2, [1, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `-5/162*nu_x*nu_y^2*nu_z^2 + 1/60*nu_x*nu_y^3*nu_z^2`
const W777: Factor = factor(
    weight(&[(-0.030864197530864196, [1, 2, 2]), (0.016666666666666666, [1, 3, 2])]),
    [0, 0, 0],
    1,
);
/// `-nu_y*nu_z + 2/3*nu_y^2*nu_z + nu_x^2*nu_y*nu_z - 8/15*nu_x^2*nu_y^2*nu_z`
const W778: Factor = factor(
    weight(
        &[
            (-1.0, [0, 1, 1]),
            (0.6666666666666666, [0, 2, 1]),
            (1.0, [2, 1, 1]),
            (-0.5333333333333333, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/4*nu_x - 1/2*nu_x*nu_y + 1/3*nu_x*nu_y^2 - 1/6*nu_x*nu_z^2 + 1/3*nu_x*nu_y*nu_z^2 - 1/5*nu_x*nu_y^2*nu_z^2`
const W779: Factor = factor(
    weight(
        &[
            (0.25, [1, 0, 0]),
            (-0.16666666666666666, [1, 0, 2]),
            (-0.5, [1, 1, 0]),
            (0.3333333333333333, [1, 1, 2]),
            (0.3333333333333333, [1, 2, 0]),
            (-0.2, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/18*nu_x*nu_y + 2/27*nu_x*nu_y^2 - 1/27*nu_x*nu_y^3 + 1/54*nu_x*nu_y*nu_z^2 - 5/162*nu_x*nu_y^2*nu_z^2 + 1/60*nu_x*nu_y^3*nu_z^2`
const W780: Factor = factor(
    weight(
        &[
            (-0.05555555555555555, [1, 1, 0]),
            (0.018518518518518517, [1, 1, 2]),
            (0.07407407407407407, [1, 2, 0]),
            (-0.030864197530864196, [1, 2, 2]),
            (-0.037037037037037035, [1, 3, 0]),
            (0.016666666666666666, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/4*nu_z + 1/2*nu_y*nu_z + 1/3*nu_x^2*nu_z - 1/3*nu_y^2*nu_z - 1/2*nu_x^2*nu_y*nu_z + 4/15*nu_x^2*nu_y^2*nu_z`
const W781: Factor = factor(
    weight(
        &[
            (-0.25, [0, 0, 1]),
            (0.5, [0, 1, 1]),
            (-0.3333333333333333, [0, 2, 1]),
            (0.3333333333333333, [2, 0, 1]),
            (-0.5, [2, 1, 1]),
            (0.26666666666666666, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/12*nu_x*nu_z^2 - 1/6*nu_x*nu_y*nu_z^2 + 1/10*nu_x*nu_y^2*nu_z^2`
const W782: Factor = factor(
    weight(
        &[
            (0.08333333333333333, [1, 0, 2]),
            (-0.16666666666666666, [1, 1, 2]),
            (0.1, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/108*nu_x*nu_y*nu_z^2 + 5/324*nu_x*nu_y^2*nu_z^2 - 1/120*nu_x*nu_y^3*nu_z^2`
const W783: Factor = factor(
    weight(
        &[
            (-0.009259259259259259, [1, 1, 2]),
            (0.015432098765432098, [1, 2, 2]),
            (-0.008333333333333333, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x^2*nu_y*nu_z + 4/15*nu_x^2*nu_y^2*nu_z`
const W784: Factor = factor(
    weight(&[(-0.5, [2, 1, 1]), (0.26666666666666666, [2, 2, 1])]),
    [0, 0, 0],
    -1,
);
/// `-27/4*nu_y + 27/4*nu_y^2 + 9*nu_x^2*nu_y + 9*nu_y*nu_z^2 - 27/4*nu_x^2*nu_y^2 - 27/4*nu_y^2*nu_z^2 - 36/5*nu_x^2*nu_y*nu_z^2 + 9/2*nu_x^2*nu_y^2*nu_z^2`
const W785: Factor = factor(
    weight(
        &[
            (-6.75, [0, 1, 0]),
            (9.0, [0, 1, 2]),
            (6.75, [0, 2, 0]),
            (-6.75, [0, 2, 2]),
            (9.0, [2, 1, 0]),
            (-7.2, [2, 1, 2]),
            (-6.75, [2, 2, 0]),
            (4.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `3/2*nu_y^2 - nu_y^3 - nu_x^2*nu_y^2 - nu_y^2*nu_z^2 + 5/8*nu_x^2*nu_y^3 + 5/8*nu_y^3*nu_z^2 + 3/5*nu_x^2*nu_y^2*nu_z^2 - 17/48*nu_x^2*nu_y^3*nu_z^2`
const W786: Factor = factor(
    weight(
        &[
            (1.5, [0, 2, 0]),
            (-1.0, [0, 2, 2]),
            (-1.0, [0, 3, 0]),
            (0.625, [0, 3, 2]),
            (-1.0, [2, 2, 0]),
            (0.6, [2, 2, 2]),
            (0.625, [2, 3, 0]),
            (-0.3541666666666667, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/6*nu_x^2*nu_z + 1/4*nu_x^2*nu_y*nu_z - 2/15*nu_x^2*nu_y^2*nu_z`
const W787: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [2, 0, 1]),
            (0.25, [2, 1, 1]),
            (-0.13333333333333333, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_y - 1/2*nu_y^2 - 2/3*nu_x^2*nu_y - 2*nu_y*nu_z^2 + 1/2*nu_x^2*nu_y^2 + 3/2*nu_y^2*nu_z^2 + 8/5*nu_x^2*nu_y*nu_z^2 - nu_x^2*nu_y^2*nu_z^2`
const W788: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-2.0, [0, 1, 2]),
            (-0.5, [0, 2, 0]),
            (1.5, [0, 2, 2]),
            (-0.6666666666666666, [2, 1, 0]),
            (1.6, [2, 1, 2]),
            (0.5, [2, 2, 0]),
            (-1.0, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/9*nu_y^2 + 2/27*nu_y^3 + 2/27*nu_x^2*nu_y^2 + 2/9*nu_y^2*nu_z^2 - 5/108*nu_x^2*nu_y^3 - 5/36*nu_y^3*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2 + 17/216*nu_x^2*nu_y^3*nu_z^2`
const W789: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [0, 2, 0]),
            (0.2222222222222222, [0, 2, 2]),
            (0.07407407407407407, [0, 3, 0]),
            (-0.1388888888888889, [0, 3, 2]),
            (0.07407407407407407, [2, 2, 0]),
            (-0.13333333333333333, [2, 2, 2]),
            (-0.046296296296296294, [2, 3, 0]),
            (0.0787037037037037, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_y - 3/2*nu_y^2 - 4/3*nu_x^2*nu_y - 4/3*nu_y*nu_z^2 + 3/2*nu_x^2*nu_y^2 + 3/2*nu_y^2*nu_z^2 + 16/15*nu_x^2*nu_y*nu_z^2 - nu_x^2*nu_y^2*nu_z^2`
const W790: Factor = factor(
    weight(
        &[
            (1.0, [0, 1, 0]),
            (-1.3333333333333333, [0, 1, 2]),
            (-1.5, [0, 2, 0]),
            (1.5, [0, 2, 2]),
            (-1.3333333333333333, [2, 1, 0]),
            (1.0666666666666667, [2, 1, 2]),
            (1.5, [2, 2, 0]),
            (-1.0, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-2/9*nu_y^2 + 2/9*nu_y^3 + 4/27*nu_x^2*nu_y^2 + 4/27*nu_y^2*nu_z^2 - 5/36*nu_x^2*nu_y^3 - 5/36*nu_y^3*nu_z^2 - 4/45*nu_x^2*nu_y^2*nu_z^2 + 17/216*nu_x^2*nu_y^3*nu_z^2`
const W791: Factor = factor(
    weight(
        &[
            (-0.2222222222222222, [0, 2, 0]),
            (0.14814814814814814, [0, 2, 2]),
            (0.2222222222222222, [0, 3, 0]),
            (-0.1388888888888889, [0, 3, 2]),
            (0.14814814814814814, [2, 2, 0]),
            (-0.08888888888888889, [2, 2, 2]),
            (-0.1388888888888889, [2, 3, 0]),
            (0.0787037037037037, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_y - 1/8*nu_y^2 - 1/6*nu_x^2*nu_y + 1/6*nu_y*nu_z^2 + 1/8*nu_x^2*nu_y^2 - 3/8*nu_y^2*nu_z^2 - 2/15*nu_x^2*nu_y*nu_z^2 + 1/4*nu_x^2*nu_y^2*nu_z^2`
const W792: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (0.16666666666666666, [0, 1, 2]),
            (-0.125, [0, 2, 0]),
            (-0.375, [0, 2, 2]),
            (-0.16666666666666666, [2, 1, 0]),
            (-0.13333333333333333, [2, 1, 2]),
            (0.125, [2, 2, 0]),
            (0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/36*nu_y^2 + 1/54*nu_y^3 + 1/54*nu_x^2*nu_y^2 - 1/54*nu_y^2*nu_z^2 - 5/432*nu_x^2*nu_y^3 + 5/144*nu_y^3*nu_z^2 + 1/90*nu_x^2*nu_y^2*nu_z^2 - 17/864*nu_x^2*nu_y^3*nu_z^2`
const W793: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 2, 0]),
            (-0.018518518518518517, [0, 2, 2]),
            (0.018518518518518517, [0, 3, 0]),
            (0.034722222222222224, [0, 3, 2]),
            (0.018518518518518517, [2, 2, 0]),
            (0.011111111111111112, [2, 2, 2]),
            (-0.011574074074074073, [2, 3, 0]),
            (-0.019675925925925927, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y - 1/2*nu_y^2 - 2*nu_x^2*nu_y - 2/3*nu_y*nu_z^2 + 3/2*nu_x^2*nu_y^2 + 1/2*nu_y^2*nu_z^2 + 8/5*nu_x^2*nu_y*nu_z^2 - nu_x^2*nu_y^2*nu_z^2`
const W794: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-0.6666666666666666, [0, 1, 2]),
            (-0.5, [0, 2, 0]),
            (0.5, [0, 2, 2]),
            (-2.0, [2, 1, 0]),
            (1.6, [2, 1, 2]),
            (1.5, [2, 2, 0]),
            (-1.0, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/9*nu_y^2 + 2/27*nu_y^3 + 2/9*nu_x^2*nu_y^2 + 2/27*nu_y^2*nu_z^2 - 5/36*nu_x^2*nu_y^3 - 5/108*nu_y^3*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2 + 17/216*nu_x^2*nu_y^3*nu_z^2`
const W795: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [0, 2, 0]),
            (0.07407407407407407, [0, 2, 2]),
            (0.07407407407407407, [0, 3, 0]),
            (-0.046296296296296294, [0, 3, 2]),
            (0.2222222222222222, [2, 2, 0]),
            (-0.13333333333333333, [2, 2, 2]),
            (-0.1388888888888889, [2, 3, 0]),
            (0.0787037037037037, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_y - 1/8*nu_y^2 - 1/6*nu_x^2*nu_y - 1/6*nu_y*nu_z^2 + 1/8*nu_x^2*nu_y^2 + 1/8*nu_y^2*nu_z^2 - 2/5*nu_x^2*nu_y*nu_z^2 + 1/4*nu_x^2*nu_y^2*nu_z^2`
const W796: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (-0.16666666666666666, [0, 1, 2]),
            (-0.125, [0, 2, 0]),
            (0.125, [0, 2, 2]),
            (-0.16666666666666666, [2, 1, 0]),
            (-0.4, [2, 1, 2]),
            (0.125, [2, 2, 0]),
            (0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/36*nu_y^2 + 1/54*nu_y^3 + 1/54*nu_x^2*nu_y^2 + 1/54*nu_y^2*nu_z^2 - 5/432*nu_x^2*nu_y^3 - 5/432*nu_y^3*nu_z^2 + 1/30*nu_x^2*nu_y^2*nu_z^2 - 17/864*nu_x^2*nu_y^3*nu_z^2`
const W797: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 2, 0]),
            (0.018518518518518517, [0, 2, 2]),
            (0.018518518518518517, [0, 3, 0]),
            (-0.011574074074074073, [0, 3, 2]),
            (0.018518518518518517, [2, 2, 0]),
            (0.03333333333333333, [2, 2, 2]),
            (-0.011574074074074073, [2, 3, 0]),
            (-0.019675925925925927, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_y - 1/8*nu_y^2 + 1/6*nu_x^2*nu_y - 1/6*nu_y*nu_z^2 - 3/8*nu_x^2*nu_y^2 + 1/8*nu_y^2*nu_z^2 - 2/15*nu_x^2*nu_y*nu_z^2 + 1/4*nu_x^2*nu_y^2*nu_z^2`
const W798: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (-0.16666666666666666, [0, 1, 2]),
            (-0.125, [0, 2, 0]),
            (0.125, [0, 2, 2]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.13333333333333333, [2, 1, 2]),
            (-0.375, [2, 2, 0]),
            (0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/36*nu_y^2 + 1/54*nu_y^3 - 1/54*nu_x^2*nu_y^2 + 1/54*nu_y^2*nu_z^2 + 5/144*nu_x^2*nu_y^3 - 5/432*nu_y^3*nu_z^2 + 1/90*nu_x^2*nu_y^2*nu_z^2 - 17/864*nu_x^2*nu_y^3*nu_z^2`
const W799: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 2, 0]),
            (0.018518518518518517, [0, 2, 2]),
            (0.018518518518518517, [0, 3, 0]),
            (-0.011574074074074073, [0, 3, 2]),
            (-0.018518518518518517, [2, 2, 0]),
            (0.011111111111111112, [2, 2, 2]),
            (0.034722222222222224, [2, 3, 0]),
            (-0.019675925925925927, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/32*nu_y - 1/32*nu_y^2 - 1/24*nu_x^2*nu_y - 1/24*nu_y*nu_z^2 + 1/32*nu_x^2*nu_y^2 + 1/32*nu_y^2*nu_z^2 + 1/6*nu_x^2*nu_y*nu_z^2 - 3/16*nu_x^2*nu_y^2*nu_z^2`
const W800: Factor = factor(
    weight(
        &[
            (0.03125, [0, 1, 0]),
            (-0.041666666666666664, [0, 1, 2]),
            (-0.03125, [0, 2, 0]),
            (0.03125, [0, 2, 2]),
            (-0.041666666666666664, [2, 1, 0]),
            (0.16666666666666666, [2, 1, 2]),
            (0.03125, [2, 2, 0]),
            (-0.1875, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/144*nu_y^2 + 1/216*nu_y^3 + 1/216*nu_x^2*nu_y^2 + 1/216*nu_y^2*nu_z^2 - 5/1728*nu_x^2*nu_y^3 - 5/1728*nu_y^3*nu_z^2 - 1/72*nu_x^2*nu_y^2*nu_z^2 + 17/1152*nu_x^2*nu_y^3*nu_z^2`
const W801: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [0, 2, 0]),
            (0.004629629629629629, [0, 2, 2]),
            (0.004629629629629629, [0, 3, 0]),
            (-0.0028935185185185184, [0, 3, 2]),
            (0.004629629629629629, [2, 2, 0]),
            (-0.013888888888888888, [2, 2, 2]),
            (-0.0028935185185185184, [2, 3, 0]),
            (0.014756944444444444, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-4/9*nu_y`
const W802: Factor = factor(weight(&[(-0.4444444444444444, [0, 1, 0])]), [0, 0, 0], 1);
/// `-1/2*nu_y*nu_z + 1/3*nu_y^2*nu_z + 1/2*nu_x^2*nu_y*nu_z - 4/15*nu_x^2*nu_y^2*nu_z`
const W803: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 1]),
            (0.3333333333333333, [0, 2, 1]),
            (0.5, [2, 1, 1]),
            (-0.26666666666666666, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/54*nu_y^2*nu_z - 1/108*nu_y^3*nu_z - 5/432*nu_x^2*nu_y^2*nu_z + 1/180*nu_x^2*nu_y^3*nu_z`
const W804: Factor = factor(
    weight(
        &[
            (0.018518518518518517, [0, 2, 1]),
            (-0.009259259259259259, [0, 3, 1]),
            (-0.011574074074074073, [2, 2, 1]),
            (0.005555555555555556, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y*nu_z - 1/3*nu_y^2*nu_z - 1/3*nu_x^2*nu_y*nu_z + 1/5*nu_x^2*nu_y^2*nu_z`
const W805: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 1]),
            (-0.3333333333333333, [0, 2, 1]),
            (-0.3333333333333333, [2, 1, 1]),
            (0.2, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-27/4*nu_y*nu_z + 9/2*nu_y^2*nu_z + 18*nu_y*nu_z^2/pi + 27/4*nu_x^2*nu_y*nu_z - 27/8*nu_y^2*nu_z^2 - 18/5*nu_x^2*nu_y^2*nu_z - 72/5*nu_x^2*nu_y*nu_z^2/pi + 9/4*nu_x^2*nu_y^2*nu_z^2`
const W806: Factor = factor(
    weight(
        &[
            (-6.75, [0, 1, 1]),
            (5.729577951308232, [0, 1, 2]),
            (4.5, [0, 2, 1]),
            (-3.375, [0, 2, 2]),
            (6.75, [2, 1, 1]),
            (-4.583662361046586, [2, 1, 2]),
            (-3.6, [2, 2, 1]),
            (2.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/4*nu_y^2*nu_z - 1/8*nu_y^3*nu_z - 1/2*nu_y^2*nu_z^2/pi - 5/32*nu_x^2*nu_y^2*nu_z + 5/64*nu_y^3*nu_z^2 + 3/40*nu_x^2*nu_y^3*nu_z + 3/10*nu_x^2*nu_y^2*nu_z^2/pi - 17/384*nu_x^2*nu_y^3*nu_z^2`
const W807: Factor = factor(
    weight(
        &[
            (0.25, [0, 2, 1]),
            (-0.15915494309189535, [0, 2, 2]),
            (-0.125, [0, 3, 1]),
            (0.078125, [0, 3, 2]),
            (-0.15625, [2, 2, 1]),
            (0.0954929658551372, [2, 2, 2]),
            (0.075, [2, 3, 1]),
            (-0.044270833333333336, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `27/4*nu_y*nu_z - 9/2*nu_y^2*nu_z - 9/2*nu_y*nu_z^2 - 9/2*nu_x^2*nu_y*nu_z + 9*nu_y^2*nu_z^2/pi + 27/10*nu_x^2*nu_y^2*nu_z + 27/10*nu_x^2*nu_y*nu_z^2 - 24/5*nu_x^2*nu_y^2*nu_z^2/pi`
const W808: Factor = factor(
    weight(
        &[
            (6.75, [0, 1, 1]),
            (-4.5, [0, 1, 2]),
            (-4.5, [0, 2, 1]),
            (2.864788975654116, [0, 2, 2]),
            (-4.5, [2, 1, 1]),
            (2.7, [2, 1, 2]),
            (2.7, [2, 2, 1]),
            (-1.5278874536821951, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y*nu_z + 1/3*nu_y*nu_z^2 + 1/2*nu_x^2*nu_y*nu_z - 4/15*nu_x^2*nu_y*nu_z^2`
const W809: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 1]),
            (0.3333333333333333, [0, 1, 2]),
            (0.5, [2, 1, 1]),
            (-0.26666666666666666, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/54*nu_y^2*nu_z - 1/108*nu_y^2*nu_z^2 - 5/432*nu_x^2*nu_y^2*nu_z + 1/180*nu_x^2*nu_y^2*nu_z^2`
const W810: Factor = factor(
    weight(
        &[
            (0.018518518518518517, [0, 2, 1]),
            (-0.009259259259259259, [0, 2, 2]),
            (-0.011574074074074073, [2, 2, 1]),
            (0.005555555555555556, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_y*nu_z/pi - 1/6*nu_y*nu_z^2 - 2/3*nu_x^2*nu_y*nu_z/pi + 1/10*nu_x^2*nu_y*nu_z^2`
const W811: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [0, 1, 1]),
            (-0.16666666666666666, [0, 1, 2]),
            (-0.2122065907891938, [2, 1, 1]),
            (0.1, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_z + 3/2*nu_y*nu_z + 1/2*nu_z^2 + 2/3*nu_x^2*nu_z - nu_y^2*nu_z - 4*nu_y*nu_z^2/pi - 3/2*nu_x^2*nu_y*nu_z - 1/2*nu_x^2*nu_z^2 + 3/4*nu_y^2*nu_z^2 + 4/5*nu_x^2*nu_y^2*nu_z + 16/5*nu_x^2*nu_y*nu_z^2/pi - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W812: Factor = factor(
    weight(
        &[
            (-0.5, [0, 0, 1]),
            (0.5, [0, 0, 2]),
            (1.5, [0, 1, 1]),
            (-1.2732395447351628, [0, 1, 2]),
            (-1.0, [0, 2, 1]),
            (0.75, [0, 2, 2]),
            (0.6666666666666666, [2, 0, 1]),
            (-0.5, [2, 0, 2]),
            (-1.5, [2, 1, 1]),
            (1.0185916357881302, [2, 1, 2]),
            (0.8, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/36*nu_y*nu_z - 1/18*nu_y^2*nu_z - 1/54*nu_y*nu_z^2 - 1/54*nu_x^2*nu_y*nu_z + 1/36*nu_y^3*nu_z + 1/9*nu_y^2*nu_z^2/pi + 5/144*nu_x^2*nu_y^2*nu_z + 5/432*nu_x^2*nu_y*nu_z^2 - 5/288*nu_y^3*nu_z^2 - 1/60*nu_x^2*nu_y^3*nu_z - 1/15*nu_x^2*nu_y^2*nu_z^2/pi + 17/1728*nu_x^2*nu_y^3*nu_z^2`
const W813: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [0, 1, 1]),
            (-0.018518518518518517, [0, 1, 2]),
            (-0.05555555555555555, [0, 2, 1]),
            (0.035367765131532294, [0, 2, 2]),
            (0.027777777777777776, [0, 3, 1]),
            (-0.017361111111111112, [0, 3, 2]),
            (-0.018518518518518517, [2, 1, 1]),
            (0.011574074074074073, [2, 1, 2]),
            (0.034722222222222224, [2, 2, 1]),
            (-0.021220659078919377, [2, 2, 2]),
            (-0.016666666666666666, [2, 3, 1]),
            (0.009837962962962963, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_z - 3/2*nu_y*nu_z - nu_z^2/pi - 1/3*nu_x^2*nu_z + nu_y^2*nu_z + nu_y*nu_z^2 + nu_x^2*nu_y*nu_z + 2/3*nu_x^2*nu_z^2/pi - 2*nu_y^2*nu_z^2/pi - 3/5*nu_x^2*nu_y^2*nu_z - 3/5*nu_x^2*nu_y*nu_z^2 + 16/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W814: Factor = factor(
    weight(
        &[
            (0.5, [0, 0, 1]),
            (-0.3183098861837907, [0, 0, 2]),
            (-1.5, [0, 1, 1]),
            (1.0, [0, 1, 2]),
            (1.0, [0, 2, 1]),
            (-0.6366197723675814, [0, 2, 2]),
            (-0.3333333333333333, [2, 0, 1]),
            (0.2122065907891938, [2, 0, 2]),
            (1.0, [2, 1, 1]),
            (-0.6, [2, 1, 2]),
            (-0.6, [2, 2, 1]),
            (0.33953054526271004, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_y + 1/4*nu_y*nu_z + 1/6*nu_x^2*nu_y - 1/6*nu_y*nu_z^2 - 1/4*nu_x^2*nu_y*nu_z + 2/15*nu_x^2*nu_y*nu_z^2`
const W815: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 0]),
            (0.25, [0, 1, 1]),
            (-0.16666666666666666, [0, 1, 2]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.25, [2, 1, 1]),
            (0.13333333333333333, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/144*nu_y^2 - 1/108*nu_y^2*nu_z - 1/216*nu_x^2*nu_y^2 + 1/216*nu_y^2*nu_z^2 + 5/864*nu_x^2*nu_y^2*nu_z - 1/360*nu_x^2*nu_y^2*nu_z^2`
const W816: Factor = factor(
    weight(
        &[
            (0.006944444444444444, [0, 2, 0]),
            (-0.009259259259259259, [0, 2, 1]),
            (0.004629629629629629, [0, 2, 2]),
            (-0.004629629629629629, [2, 2, 0]),
            (0.005787037037037037, [2, 2, 1]),
            (-0.002777777777777778, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_y - 1/2*nu_y*nu_z/pi - 1/12*nu_x^2*nu_y + 1/12*nu_y*nu_z^2 + 1/3*nu_x^2*nu_y*nu_z/pi - 1/20*nu_x^2*nu_y*nu_z^2`
const W817: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (-0.15915494309189535, [0, 1, 1]),
            (0.08333333333333333, [0, 1, 2]),
            (-0.08333333333333333, [2, 1, 0]),
            (0.1061032953945969, [2, 1, 1]),
            (-0.05, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y*nu_z - 1/3*nu_y^2*nu_z - 4/3*nu_y*nu_z^2/pi - 3/2*nu_x^2*nu_y*nu_z + 1/4*nu_y^2*nu_z^2 + 4/5*nu_x^2*nu_y^2*nu_z + 16/5*nu_x^2*nu_y*nu_z^2/pi - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W818: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 1]),
            (-0.4244131815783876, [0, 1, 2]),
            (-0.3333333333333333, [0, 2, 1]),
            (0.25, [0, 2, 2]),
            (-1.5, [2, 1, 1]),
            (1.0185916357881302, [2, 1, 2]),
            (0.8, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/54*nu_y^2*nu_z + 1/108*nu_y^3*nu_z + 1/27*nu_y^2*nu_z^2/pi + 5/144*nu_x^2*nu_y^2*nu_z - 5/864*nu_y^3*nu_z^2 - 1/60*nu_x^2*nu_y^3*nu_z - 1/15*nu_x^2*nu_y^2*nu_z^2/pi + 17/1728*nu_x^2*nu_y^3*nu_z^2`
const W819: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [0, 2, 1]),
            (0.011789255043844099, [0, 2, 2]),
            (0.009259259259259259, [0, 3, 1]),
            (-0.005787037037037037, [0, 3, 2]),
            (0.034722222222222224, [2, 2, 1]),
            (-0.021220659078919377, [2, 2, 2]),
            (-0.016666666666666666, [2, 3, 1]),
            (0.009837962962962963, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y*nu_z + 1/3*nu_y^2*nu_z + 1/3*nu_y*nu_z^2 + nu_x^2*nu_y*nu_z - 2/3*nu_y^2*nu_z^2/pi - 3/5*nu_x^2*nu_y^2*nu_z - 3/5*nu_x^2*nu_y*nu_z^2 + 16/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W820: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 1]),
            (0.3333333333333333, [0, 1, 2]),
            (0.3333333333333333, [0, 2, 1]),
            (-0.2122065907891938, [0, 2, 2]),
            (1.0, [2, 1, 1]),
            (-0.6, [2, 1, 2]),
            (-0.6, [2, 2, 1]),
            (0.33953054526271004, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-8/3*nu_x*nu_y*nu_z/pi + 1/2*nu_x*nu_y^2*nu_z + 1/2*nu_x*nu_y*nu_z^2 - 4/15*nu_x*nu_y^2*nu_z^2`
const W821: Factor = factor(
    weight(
        &[
            (-0.8488263631567752, [1, 1, 1]),
            (0.5, [1, 1, 2]),
            (0.5, [1, 2, 1]),
            (-0.26666666666666666, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `2/27*nu_x*nu_y^2*nu_z/pi - 5/432*nu_x*nu_y^3*nu_z - 5/432*nu_x*nu_y^2*nu_z^2 + 1/180*nu_x*nu_y^3*nu_z^2`
const W822: Factor = factor(
    weight(
        &[
            (0.023578510087688197, [1, 2, 1]),
            (-0.011574074074074073, [1, 2, 2]),
            (-0.011574074074074073, [1, 3, 1]),
            (0.005555555555555556, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/3*nu_x*nu_y*nu_z - 4/3*nu_x*nu_y^2*nu_z/pi - 1/3*nu_x*nu_y*nu_z^2 + 1/5*nu_x*nu_y^2*nu_z^2`
const W823: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [1, 1, 1]),
            (-0.3333333333333333, [1, 1, 2]),
            (-0.4244131815783876, [1, 2, 1]),
            (0.2, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_y*nu_z - 1/3*nu_x^2*nu_z - 1/12*nu_y^2*nu_z - 1/3*nu_y*nu_z^2/pi + 3/8*nu_x^2*nu_y*nu_z + 1/4*nu_x^2*nu_z^2 + 1/16*nu_y^2*nu_z^2 - 1/5*nu_x^2*nu_y^2*nu_z - 4/5*nu_x^2*nu_y*nu_z^2/pi + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W824: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 1]),
            (-0.1061032953945969, [0, 1, 2]),
            (-0.08333333333333333, [0, 2, 1]),
            (0.0625, [0, 2, 2]),
            (-0.3333333333333333, [2, 0, 1]),
            (0.25, [2, 0, 2]),
            (0.375, [2, 1, 1]),
            (-0.25464790894703254, [2, 1, 2]),
            (-0.2, [2, 2, 1]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/216*nu_y^2*nu_z + 1/108*nu_x^2*nu_y*nu_z + 1/432*nu_y^3*nu_z + 1/108*nu_y^2*nu_z^2/pi - 5/576*nu_x^2*nu_y^2*nu_z - 5/864*nu_x^2*nu_y*nu_z^2 - 5/3456*nu_y^3*nu_z^2 + 1/240*nu_x^2*nu_y^3*nu_z + 1/60*nu_x^2*nu_y^2*nu_z^2/pi - 17/6912*nu_x^2*nu_y^3*nu_z^2`
const W825: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [0, 2, 1]),
            (0.0029473137609610247, [0, 2, 2]),
            (0.0023148148148148147, [0, 3, 1]),
            (-0.0014467592592592592, [0, 3, 2]),
            (0.009259259259259259, [2, 1, 1]),
            (-0.005787037037037037, [2, 1, 2]),
            (-0.008680555555555556, [2, 2, 1]),
            (0.005305164769729844, [2, 2, 2]),
            (0.004166666666666667, [2, 3, 1]),
            (-0.002459490740740741, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_y*nu_z + 1/6*nu_x^2*nu_z + 1/12*nu_y^2*nu_z + 1/12*nu_y*nu_z^2 - 1/4*nu_x^2*nu_y*nu_z - 1/3*nu_x^2*nu_z^2/pi - 1/6*nu_y^2*nu_z^2/pi + 3/20*nu_x^2*nu_y^2*nu_z + 3/20*nu_x^2*nu_y*nu_z^2 - 4/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W826: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 1]),
            (0.08333333333333333, [0, 1, 2]),
            (0.08333333333333333, [0, 2, 1]),
            (-0.05305164769729845, [0, 2, 2]),
            (0.16666666666666666, [2, 0, 1]),
            (-0.1061032953945969, [2, 0, 2]),
            (-0.25, [2, 1, 1]),
            (0.15, [2, 1, 2]),
            (0.15, [2, 2, 1]),
            (-0.08488263631567751, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4*nu_x*nu_y + 1/6*nu_x*nu_y^2 + 4/3*nu_x*nu_y*nu_z/pi - 1/4*nu_x*nu_y^2*nu_z - 1/4*nu_x*nu_y*nu_z^2 + 2/15*nu_x*nu_y^2*nu_z^2`
const W827: Factor = factor(
    weight(
        &[
            (-0.25, [1, 1, 0]),
            (0.4244131815783876, [1, 1, 1]),
            (-0.25, [1, 1, 2]),
            (0.16666666666666666, [1, 2, 0]),
            (-0.25, [1, 2, 1]),
            (0.13333333333333333, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/108*nu_x*nu_y^2 - 1/216*nu_x*nu_y^3 - 1/27*nu_x*nu_y^2*nu_z/pi + 5/864*nu_x*nu_y^3*nu_z + 5/864*nu_x*nu_y^2*nu_z^2 - 1/360*nu_x*nu_y^3*nu_z^2`
const W828: Factor = factor(
    weight(
        &[
            (0.009259259259259259, [1, 2, 0]),
            (-0.011789255043844099, [1, 2, 1]),
            (0.005787037037037037, [1, 2, 2]),
            (-0.004629629629629629, [1, 3, 0]),
            (0.005787037037037037, [1, 3, 1]),
            (-0.002777777777777778, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x*nu_y - 1/6*nu_x*nu_y^2 - 1/3*nu_x*nu_y*nu_z + 2/3*nu_x*nu_y^2*nu_z/pi + 1/6*nu_x*nu_y*nu_z^2 - 1/10*nu_x*nu_y^2*nu_z^2`
const W829: Factor = factor(
    weight(
        &[
            (0.25, [1, 1, 0]),
            (-0.3333333333333333, [1, 1, 1]),
            (0.16666666666666666, [1, 1, 2]),
            (-0.16666666666666666, [1, 2, 0]),
            (0.2122065907891938, [1, 2, 1]),
            (-0.1, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y + 1/2*nu_y^2 + 2*nu_y*nu_z/pi + nu_x^2*nu_y - 1/2*nu_y^2*nu_z - 2/3*nu_x^2*nu_y^2 - 8/3*nu_x^2*nu_y*nu_z/pi + 1/2*nu_x^2*nu_y^2*nu_z`
const W830: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 0]),
            (0.6366197723675814, [0, 1, 1]),
            (0.5, [0, 2, 0]),
            (-0.5, [0, 2, 1]),
            (1.0, [2, 1, 0]),
            (-0.8488263631567752, [2, 1, 1]),
            (-0.6666666666666666, [2, 2, 0]),
            (0.5, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_y^2 - 1/54*nu_y^3 - 2/27*nu_y^2*nu_z/pi - 1/36*nu_x^2*nu_y^2 + 1/72*nu_y^3*nu_z + 5/324*nu_x^2*nu_y^3 + 5/81*nu_x^2*nu_y^2*nu_z/pi - 1/96*nu_x^2*nu_y^3*nu_z`
const W831: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [0, 2, 0]),
            (-0.023578510087688197, [0, 2, 1]),
            (-0.018518518518518517, [0, 3, 0]),
            (0.013888888888888888, [0, 3, 1]),
            (-0.027777777777777776, [2, 2, 0]),
            (0.01964875840640683, [2, 2, 1]),
            (0.015432098765432098, [2, 3, 0]),
            (-0.010416666666666666, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_y - 1/2*nu_y^2 - 1/2*nu_y*nu_z - 2/3*nu_x^2*nu_y + 4/3*nu_y^2*nu_z/pi + 1/2*nu_x^2*nu_y^2 + 1/2*nu_x^2*nu_y*nu_z - 16/15*nu_x^2*nu_y^2*nu_z/pi`
const W832: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-0.5, [0, 1, 1]),
            (-0.5, [0, 2, 0]),
            (0.4244131815783876, [0, 2, 1]),
            (-0.6666666666666666, [2, 1, 0]),
            (0.5, [2, 1, 1]),
            (0.5, [2, 2, 0]),
            (-0.33953054526271004, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/4*nu_x*nu_z + 4/3*nu_x*nu_y*nu_z/pi + 1/6*nu_x*nu_z^2 - 1/4*nu_x*nu_y^2*nu_z - 1/4*nu_x*nu_y*nu_z^2 + 2/15*nu_x*nu_y^2*nu_z^2`
const W833: Factor = factor(
    weight(
        &[
            (-0.25, [1, 0, 1]),
            (0.16666666666666666, [1, 0, 2]),
            (0.4244131815783876, [1, 1, 1]),
            (-0.25, [1, 1, 2]),
            (-0.25, [1, 2, 1]),
            (0.13333333333333333, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/108*nu_x*nu_y*nu_z - 1/27*nu_x*nu_y^2*nu_z/pi - 1/216*nu_x*nu_y*nu_z^2 + 5/864*nu_x*nu_y^3*nu_z + 5/864*nu_x*nu_y^2*nu_z^2 - 1/360*nu_x*nu_y^3*nu_z^2`
const W834: Factor = factor(
    weight(
        &[
            (0.009259259259259259, [1, 1, 1]),
            (-0.004629629629629629, [1, 1, 2]),
            (-0.011789255043844099, [1, 2, 1]),
            (0.005787037037037037, [1, 2, 2]),
            (0.005787037037037037, [1, 3, 1]),
            (-0.002777777777777778, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x*nu_z/pi - 1/3*nu_x*nu_y*nu_z - 1/12*nu_x*nu_z^2 + 2/3*nu_x*nu_y^2*nu_z/pi + 1/6*nu_x*nu_y*nu_z^2 - 1/10*nu_x*nu_y^2*nu_z^2`
const W835: Factor = factor(
    weight(
        &[
            (0.15915494309189535, [1, 0, 1]),
            (-0.08333333333333333, [1, 0, 2]),
            (-0.3333333333333333, [1, 1, 1]),
            (0.16666666666666666, [1, 1, 2]),
            (0.2122065907891938, [1, 2, 1]),
            (-0.1, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/16 + 1/4*nu_y + 1/8*nu_z + 1/4*nu_x^2 - 1/4*nu_y^2 - nu_y*nu_z/pi - 1/2*nu_x^2*nu_y - 1/4*nu_x^2*nu_z + 1/4*nu_y^2*nu_z + 1/3*nu_x^2*nu_y^2 + 4/3*nu_x^2*nu_y*nu_z/pi - 1/4*nu_x^2*nu_y^2*nu_z`
const W836: Factor = factor(
    weight(
        &[
            (-0.0625, [0, 0, 0]),
            (0.125, [0, 0, 1]),
            (0.25, [0, 1, 0]),
            (-0.3183098861837907, [0, 1, 1]),
            (-0.25, [0, 2, 0]),
            (0.25, [0, 2, 1]),
            (0.25, [2, 0, 0]),
            (-0.25, [2, 0, 1]),
            (-0.5, [2, 1, 0]),
            (0.4244131815783876, [2, 1, 1]),
            (0.3333333333333333, [2, 2, 0]),
            (-0.25, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/144*nu_y - 1/72*nu_y^2 - 1/144*nu_y*nu_z - 1/108*nu_x^2*nu_y + 1/108*nu_y^3 + 1/27*nu_y^2*nu_z/pi + 1/72*nu_x^2*nu_y^2 + 1/144*nu_x^2*nu_y*nu_z - 1/144*nu_y^3*nu_z - 5/648*nu_x^2*nu_y^3 - 5/162*nu_x^2*nu_y^2*nu_z/pi + 1/192*nu_x^2*nu_y^3*nu_z`
const W837: Factor = factor(
    weight(
        &[
            (0.006944444444444444, [0, 1, 0]),
            (-0.006944444444444444, [0, 1, 1]),
            (-0.013888888888888888, [0, 2, 0]),
            (0.011789255043844099, [0, 2, 1]),
            (0.009259259259259259, [0, 3, 0]),
            (-0.006944444444444444, [0, 3, 1]),
            (-0.009259259259259259, [2, 1, 0]),
            (0.006944444444444444, [2, 1, 1]),
            (0.013888888888888888, [2, 2, 0]),
            (-0.009824379203203415, [2, 2, 1]),
            (-0.007716049382716049, [2, 3, 0]),
            (0.005208333333333333, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_y + 1/4*nu_y^2 + 1/8*nu_y*nu_z + 1/6*nu_x^2*nu_y - 2/3*nu_y^2*nu_z/pi - 1/4*nu_x^2*nu_y^2 - 1/8*nu_x^2*nu_y*nu_z + 8/15*nu_x^2*nu_y^2*nu_z/pi`
const W838: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 0]),
            (0.125, [0, 1, 1]),
            (0.25, [0, 2, 0]),
            (-0.2122065907891938, [0, 2, 1]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.125, [2, 1, 1]),
            (-0.25, [2, 2, 0]),
            (0.16976527263135502, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/16*nu_x + 1/8*nu_x*nu_y + 1/8*nu_x*nu_z - 1/12*nu_x*nu_y^2 - 2/3*nu_x*nu_y*nu_z/pi - 1/12*nu_x*nu_z^2 + 1/8*nu_x*nu_y^2*nu_z + 1/8*nu_x*nu_y*nu_z^2 - 1/15*nu_x*nu_y^2*nu_z^2`
const W839: Factor = factor(
    weight(
        &[
            (-0.0625, [1, 0, 0]),
            (0.125, [1, 0, 1]),
            (-0.08333333333333333, [1, 0, 2]),
            (0.125, [1, 1, 0]),
            (-0.2122065907891938, [1, 1, 1]),
            (0.125, [1, 1, 2]),
            (-0.08333333333333333, [1, 2, 0]),
            (0.125, [1, 2, 1]),
            (-0.06666666666666667, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/288*nu_x*nu_y - 1/216*nu_x*nu_y^2 - 1/216*nu_x*nu_y*nu_z + 1/432*nu_x*nu_y^3 + 1/54*nu_x*nu_y^2*nu_z/pi + 1/432*nu_x*nu_y*nu_z^2 - 5/1728*nu_x*nu_y^3*nu_z - 5/1728*nu_x*nu_y^2*nu_z^2 + 1/720*nu_x*nu_y^3*nu_z^2`
const W840: Factor = factor(
    weight(
        &[
            (0.003472222222222222, [1, 1, 0]),
            (-0.004629629629629629, [1, 1, 1]),
            (0.0023148148148148147, [1, 1, 2]),
            (-0.004629629629629629, [1, 2, 0]),
            (0.005894627521922049, [1, 2, 1]),
            (-0.0028935185185185184, [1, 2, 2]),
            (0.0023148148148148147, [1, 3, 0]),
            (-0.0028935185185185184, [1, 3, 1]),
            (0.001388888888888889, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/16*nu_x - 1/8*nu_x*nu_y - 1/4*nu_x*nu_z/pi + 1/12*nu_x*nu_y^2 + 1/6*nu_x*nu_y*nu_z + 1/24*nu_x*nu_z^2 - 1/3*nu_x*nu_y^2*nu_z/pi - 1/12*nu_x*nu_y*nu_z^2 + 1/20*nu_x*nu_y^2*nu_z^2`
const W841: Factor = factor(
    weight(
        &[
            (0.0625, [1, 0, 0]),
            (-0.07957747154594767, [1, 0, 1]),
            (0.041666666666666664, [1, 0, 2]),
            (-0.125, [1, 1, 0]),
            (0.16666666666666666, [1, 1, 1]),
            (-0.08333333333333333, [1, 1, 2]),
            (0.08333333333333333, [1, 2, 0]),
            (-0.1061032953945969, [1, 2, 1]),
            (0.05, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x^2*nu_y + 1/3*nu_x^2*nu_y^2 + 4/3*nu_x^2*nu_y*nu_z/pi - 1/4*nu_x^2*nu_y^2*nu_z`
const W842: Factor = factor(
    weight(
        &[
            (-0.5, [2, 1, 0]),
            (0.4244131815783876, [2, 1, 1]),
            (0.3333333333333333, [2, 2, 0]),
            (-0.25, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/72*nu_x^2*nu_y^2 - 5/648*nu_x^2*nu_y^3 - 5/162*nu_x^2*nu_y^2*nu_z/pi + 1/192*nu_x^2*nu_y^3*nu_z`
const W843: Factor = factor(
    weight(
        &[
            (0.013888888888888888, [2, 2, 0]),
            (-0.009824379203203415, [2, 2, 1]),
            (-0.007716049382716049, [2, 3, 0]),
            (0.005208333333333333, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/3*nu_x^2*nu_y - 1/4*nu_x^2*nu_y^2 - 1/4*nu_x^2*nu_y*nu_z + 8/15*nu_x^2*nu_y^2*nu_z/pi`
const W844: Factor = factor(
    weight(
        &[
            (0.3333333333333333, [2, 1, 0]),
            (-0.25, [2, 1, 1]),
            (-0.25, [2, 2, 0]),
            (0.16976527263135502, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `27*nu_y*nu_z/pi - 27/4*nu_y^2*nu_z - 27/4*nu_y*nu_z^2 - 36*nu_x^2*nu_y*nu_z/pi + 9/2*nu_y^2*nu_z^2 + 27/4*nu_x^2*nu_y^2*nu_z + 27/4*nu_x^2*nu_y*nu_z^2 - 18/5*nu_x^2*nu_y^2*nu_z^2`
const W845: Factor = factor(
    weight(
        &[
            (8.594366926962348, [0, 1, 1]),
            (-6.75, [0, 1, 2]),
            (-6.75, [0, 2, 1]),
            (4.5, [0, 2, 2]),
            (-11.459155902616464, [2, 1, 1]),
            (6.75, [2, 1, 2]),
            (6.75, [2, 2, 1]),
            (-3.6, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-nu_y^2*nu_z/pi + 3/16*nu_y^3*nu_z + 3/16*nu_y^2*nu_z^2 + 5/6*nu_x^2*nu_y^2*nu_z/pi - 5/48*nu_y^3*nu_z^2 - 9/64*nu_x^2*nu_y^3*nu_z - 9/64*nu_x^2*nu_y^2*nu_z^2 + 17/240*nu_x^2*nu_y^3*nu_z^2`
const W846: Factor = factor(
    weight(
        &[
            (-0.3183098861837907, [0, 2, 1]),
            (0.1875, [0, 2, 2]),
            (0.1875, [0, 3, 1]),
            (-0.10416666666666667, [0, 3, 2]),
            (0.2652582384864922, [2, 2, 1]),
            (-0.140625, [2, 2, 2]),
            (-0.140625, [2, 3, 1]),
            (0.07083333333333333, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-27/4*nu_y*nu_z + 18*nu_y^2*nu_z/pi + 9/2*nu_y*nu_z^2 + 27/4*nu_x^2*nu_y*nu_z - 27/8*nu_y^2*nu_z^2 - 72/5*nu_x^2*nu_y^2*nu_z/pi - 18/5*nu_x^2*nu_y*nu_z^2 + 9/4*nu_x^2*nu_y^2*nu_z^2`
const W847: Factor = factor(
    weight(
        &[
            (-6.75, [0, 1, 1]),
            (4.5, [0, 1, 2]),
            (5.729577951308232, [0, 2, 1]),
            (-3.375, [0, 2, 2]),
            (6.75, [2, 1, 1]),
            (-3.6, [2, 1, 2]),
            (-4.583662361046586, [2, 2, 1]),
            (2.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_x^2 + 1/4*nu_x^2*nu_y + 1/8*nu_x^2*nu_z - 1/6*nu_x^2*nu_y^2 - 2/3*nu_x^2*nu_y*nu_z/pi + 1/8*nu_x^2*nu_y^2*nu_z`
const W848: Factor = factor(
    weight(
        &[
            (-0.125, [2, 0, 0]),
            (0.125, [2, 0, 1]),
            (0.25, [2, 1, 0]),
            (-0.2122065907891938, [2, 1, 1]),
            (-0.16666666666666666, [2, 2, 0]),
            (0.125, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_x^2*nu_y - 1/144*nu_x^2*nu_y^2 - 1/288*nu_x^2*nu_y*nu_z + 5/1296*nu_x^2*nu_y^3 + 5/324*nu_x^2*nu_y^2*nu_z/pi - 1/384*nu_x^2*nu_y^3*nu_z`
const W849: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [2, 1, 0]),
            (-0.003472222222222222, [2, 1, 1]),
            (-0.006944444444444444, [2, 2, 0]),
            (0.004912189601601708, [2, 2, 1]),
            (0.0038580246913580245, [2, 3, 0]),
            (-0.0026041666666666665, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/12*nu_x^2*nu_y + 1/8*nu_x^2*nu_y^2 + 1/16*nu_x^2*nu_y*nu_z - 4/15*nu_x^2*nu_y^2*nu_z/pi`
const W850: Factor = factor(
    weight(
        &[
            (-0.08333333333333333, [2, 1, 0]),
            (0.0625, [2, 1, 1]),
            (0.125, [2, 2, 0]),
            (-0.08488263631567751, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_y - 1/2*nu_y^2 - 6*nu_y*nu_z/pi - nu_x^2*nu_y + 3/2*nu_y^2*nu_z + 3/2*nu_y*nu_z^2 + 2/3*nu_x^2*nu_y^2 + 8*nu_x^2*nu_y*nu_z/pi - nu_y^2*nu_z^2 - 3/2*nu_x^2*nu_y^2*nu_z - 3/2*nu_x^2*nu_y*nu_z^2 + 4/5*nu_x^2*nu_y^2*nu_z^2`
const W851: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-1.909859317102744, [0, 1, 1]),
            (1.5, [0, 1, 2]),
            (-0.5, [0, 2, 0]),
            (1.5, [0, 2, 1]),
            (-1.0, [0, 2, 2]),
            (-1.0, [2, 1, 0]),
            (2.5464790894703255, [2, 1, 1]),
            (-1.5, [2, 1, 2]),
            (0.6666666666666666, [2, 2, 0]),
            (-1.5, [2, 2, 1]),
            (0.8, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_y^2 + 1/54*nu_y^3 + 2/9*nu_y^2*nu_z/pi + 1/36*nu_x^2*nu_y^2 - 1/24*nu_y^3*nu_z - 1/24*nu_y^2*nu_z^2 - 5/324*nu_x^2*nu_y^3 - 5/27*nu_x^2*nu_y^2*nu_z/pi + 5/216*nu_y^3*nu_z^2 + 1/32*nu_x^2*nu_y^3*nu_z + 1/32*nu_x^2*nu_y^2*nu_z^2 - 17/1080*nu_x^2*nu_y^3*nu_z^2`
const W852: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 2, 0]),
            (0.07073553026306459, [0, 2, 1]),
            (-0.041666666666666664, [0, 2, 2]),
            (0.018518518518518517, [0, 3, 0]),
            (-0.041666666666666664, [0, 3, 1]),
            (0.023148148148148147, [0, 3, 2]),
            (0.027777777777777776, [2, 2, 0]),
            (-0.058946275219220495, [2, 2, 1]),
            (0.03125, [2, 2, 2]),
            (-0.015432098765432098, [2, 3, 0]),
            (0.03125, [2, 3, 1]),
            (-0.01574074074074074, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_y + 1/2*nu_y^2 + 3/2*nu_y*nu_z + 2/3*nu_x^2*nu_y - 4*nu_y^2*nu_z/pi - nu_y*nu_z^2 - 1/2*nu_x^2*nu_y^2 - 3/2*nu_x^2*nu_y*nu_z + 3/4*nu_y^2*nu_z^2 + 16/5*nu_x^2*nu_y^2*nu_z/pi + 4/5*nu_x^2*nu_y*nu_z^2 - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W853: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 0]),
            (1.5, [0, 1, 1]),
            (-1.0, [0, 1, 2]),
            (0.5, [0, 2, 0]),
            (-1.2732395447351628, [0, 2, 1]),
            (0.75, [0, 2, 2]),
            (0.6666666666666666, [2, 1, 0]),
            (-1.5, [2, 1, 1]),
            (0.8, [2, 1, 2]),
            (-0.5, [2, 2, 0]),
            (1.0185916357881302, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_z - 6*nu_y*nu_z/pi - 1/2*nu_z^2 - nu_x^2*nu_z + 3/2*nu_y^2*nu_z + 3/2*nu_y*nu_z^2 + 8*nu_x^2*nu_y*nu_z/pi + 2/3*nu_x^2*nu_z^2 - nu_y^2*nu_z^2 - 3/2*nu_x^2*nu_y^2*nu_z - 3/2*nu_x^2*nu_y*nu_z^2 + 4/5*nu_x^2*nu_y^2*nu_z^2`
const W854: Factor = factor(
    weight(
        &[
            (0.5, [0, 0, 1]),
            (-0.5, [0, 0, 2]),
            (-1.909859317102744, [0, 1, 1]),
            (1.5, [0, 1, 2]),
            (1.5, [0, 2, 1]),
            (-1.0, [0, 2, 2]),
            (-1.0, [2, 0, 1]),
            (0.6666666666666666, [2, 0, 2]),
            (2.5464790894703255, [2, 1, 1]),
            (-1.5, [2, 1, 2]),
            (-1.5, [2, 2, 1]),
            (0.8, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_y*nu_z + 2/9*nu_y^2*nu_z/pi + 1/54*nu_y*nu_z^2 + 1/36*nu_x^2*nu_y*nu_z - 1/24*nu_y^3*nu_z - 1/24*nu_y^2*nu_z^2 - 5/27*nu_x^2*nu_y^2*nu_z/pi - 5/324*nu_x^2*nu_y*nu_z^2 + 5/216*nu_y^3*nu_z^2 + 1/32*nu_x^2*nu_y^3*nu_z + 1/32*nu_x^2*nu_y^2*nu_z^2 - 17/1080*nu_x^2*nu_y^3*nu_z^2`
const W855: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 1, 1]),
            (0.018518518518518517, [0, 1, 2]),
            (0.07073553026306459, [0, 2, 1]),
            (-0.041666666666666664, [0, 2, 2]),
            (-0.041666666666666664, [0, 3, 1]),
            (0.023148148148148147, [0, 3, 2]),
            (0.027777777777777776, [2, 1, 1]),
            (-0.015432098765432098, [2, 1, 2]),
            (-0.058946275219220495, [2, 2, 1]),
            (0.03125, [2, 2, 2]),
            (0.03125, [2, 3, 1]),
            (-0.01574074074074074, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `nu_y*nu_z - 4*nu_y^2*nu_z/pi - 2/3*nu_y*nu_z^2 - nu_x^2*nu_y*nu_z + 3/4*nu_y^2*nu_z^2 + 16/5*nu_x^2*nu_y^2*nu_z/pi + 8/15*nu_x^2*nu_y*nu_z^2 - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W856: Factor = factor(
    weight(
        &[
            (1.0, [0, 1, 1]),
            (-0.6666666666666666, [0, 1, 2]),
            (-1.2732395447351628, [0, 2, 1]),
            (0.75, [0, 2, 2]),
            (-1.0, [2, 1, 1]),
            (0.5333333333333333, [2, 1, 2]),
            (1.0185916357881302, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/16 - 1/4*nu_y - 1/4*nu_z - 1/4*nu_x^2 + 1/4*nu_y^2 + 3/2*nu_y*nu_z/pi + 1/4*nu_z^2 + 1/2*nu_x^2*nu_y + 1/2*nu_x^2*nu_z - 3/8*nu_y^2*nu_z - 3/8*nu_y*nu_z^2 - 1/3*nu_x^2*nu_y^2 - 2*nu_x^2*nu_y*nu_z/pi - 1/3*nu_x^2*nu_z^2 + 1/4*nu_y^2*nu_z^2 + 3/8*nu_x^2*nu_y^2*nu_z + 3/8*nu_x^2*nu_y*nu_z^2 - 1/5*nu_x^2*nu_y^2*nu_z^2`
const W857: Factor = factor(
    weight(
        &[
            (0.0625, [0, 0, 0]),
            (-0.25, [0, 0, 1]),
            (0.25, [0, 0, 2]),
            (-0.25, [0, 1, 0]),
            (0.477464829275686, [0, 1, 1]),
            (-0.375, [0, 1, 2]),
            (0.25, [0, 2, 0]),
            (-0.375, [0, 2, 1]),
            (0.25, [0, 2, 2]),
            (-0.25, [2, 0, 0]),
            (0.5, [2, 0, 1]),
            (-0.3333333333333333, [2, 0, 2]),
            (0.5, [2, 1, 0]),
            (-0.6366197723675814, [2, 1, 1]),
            (0.375, [2, 1, 2]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.375, [2, 2, 1]),
            (-0.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/144*nu_y + 1/72*nu_y^2 + 1/72*nu_y*nu_z + 1/108*nu_x^2*nu_y - 1/108*nu_y^3 - 1/18*nu_y^2*nu_z/pi - 1/108*nu_y*nu_z^2 - 1/72*nu_x^2*nu_y^2 - 1/72*nu_x^2*nu_y*nu_z + 1/96*nu_y^3*nu_z + 1/96*nu_y^2*nu_z^2 + 5/648*nu_x^2*nu_y^3 + 5/108*nu_x^2*nu_y^2*nu_z/pi + 5/648*nu_x^2*nu_y*nu_z^2 - 5/864*nu_y^3*nu_z^2 - 1/128*nu_x^2*nu_y^3*nu_z - 1/128*nu_x^2*nu_y^2*nu_z^2 + 17/4320*nu_x^2*nu_y^3*nu_z^2`
const W858: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [0, 1, 0]),
            (0.013888888888888888, [0, 1, 1]),
            (-0.009259259259259259, [0, 1, 2]),
            (0.013888888888888888, [0, 2, 0]),
            (-0.017683882565766147, [0, 2, 1]),
            (0.010416666666666666, [0, 2, 2]),
            (-0.009259259259259259, [0, 3, 0]),
            (0.010416666666666666, [0, 3, 1]),
            (-0.005787037037037037, [0, 3, 2]),
            (0.009259259259259259, [2, 1, 0]),
            (-0.013888888888888888, [2, 1, 1]),
            (0.007716049382716049, [2, 1, 2]),
            (-0.013888888888888888, [2, 2, 0]),
            (0.014736568804805124, [2, 2, 1]),
            (-0.0078125, [2, 2, 2]),
            (0.007716049382716049, [2, 3, 0]),
            (-0.0078125, [2, 3, 1]),
            (0.003935185185185185, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_y - 1/4*nu_y^2 - 1/8*nu_y*nu_z - 1/6*nu_x^2*nu_y + nu_y^2*nu_z/pi + 1/12*nu_y*nu_z^2 + 1/4*nu_x^2*nu_y^2 + 1/8*nu_x^2*nu_y*nu_z - 3/16*nu_y^2*nu_z^2 - 4/5*nu_x^2*nu_y^2*nu_z/pi - 1/15*nu_x^2*nu_y*nu_z^2 + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W859: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (-0.125, [0, 1, 1]),
            (0.08333333333333333, [0, 1, 2]),
            (-0.25, [0, 2, 0]),
            (0.3183098861837907, [0, 2, 1]),
            (-0.1875, [0, 2, 2]),
            (-0.16666666666666666, [2, 1, 0]),
            (0.125, [2, 1, 1]),
            (-0.06666666666666667, [2, 1, 2]),
            (0.25, [2, 2, 0]),
            (-0.25464790894703254, [2, 2, 1]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-2*nu_y*nu_z/pi + 1/2*nu_y^2*nu_z + 1/2*nu_y*nu_z^2 + 8*nu_x^2*nu_y*nu_z/pi - 1/3*nu_y^2*nu_z^2 - 3/2*nu_x^2*nu_y^2*nu_z - 3/2*nu_x^2*nu_y*nu_z^2 + 4/5*nu_x^2*nu_y^2*nu_z^2`
const W860: Factor = factor(
    weight(
        &[
            (-0.6366197723675814, [0, 1, 1]),
            (0.5, [0, 1, 2]),
            (0.5, [0, 2, 1]),
            (-0.3333333333333333, [0, 2, 2]),
            (2.5464790894703255, [2, 1, 1]),
            (-1.5, [2, 1, 2]),
            (-1.5, [2, 2, 1]),
            (0.8, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/27*nu_y^2*nu_z/pi - 1/72*nu_y^3*nu_z - 1/72*nu_y^2*nu_z^2 - 5/27*nu_x^2*nu_y^2*nu_z/pi + 5/648*nu_y^3*nu_z^2 + 1/32*nu_x^2*nu_y^3*nu_z + 1/32*nu_x^2*nu_y^2*nu_z^2 - 17/1080*nu_x^2*nu_y^3*nu_z^2`
const W861: Factor = factor(
    weight(
        &[
            (0.023578510087688197, [0, 2, 1]),
            (-0.013888888888888888, [0, 2, 2]),
            (-0.013888888888888888, [0, 3, 1]),
            (0.007716049382716049, [0, 3, 2]),
            (-0.058946275219220495, [2, 2, 1]),
            (0.03125, [2, 2, 2]),
            (0.03125, [2, 3, 1]),
            (-0.01574074074074074, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_y*nu_z - 4/3*nu_y^2*nu_z/pi - 1/3*nu_y*nu_z^2 - 3/2*nu_x^2*nu_y*nu_z + 1/4*nu_y^2*nu_z^2 + 16/5*nu_x^2*nu_y^2*nu_z/pi + 4/5*nu_x^2*nu_y*nu_z^2 - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W862: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 1]),
            (-0.3333333333333333, [0, 1, 2]),
            (-0.4244131815783876, [0, 2, 1]),
            (0.25, [0, 2, 2]),
            (-1.5, [2, 1, 1]),
            (0.8, [2, 1, 2]),
            (1.0185916357881302, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_y*nu_z/pi + 1/2*nu_x^2*nu_y + 1/8*nu_y^2*nu_z + 1/8*nu_y*nu_z^2 - 1/3*nu_x^2*nu_y^2 - 2*nu_x^2*nu_y*nu_z/pi - 1/12*nu_y^2*nu_z^2 + 3/8*nu_x^2*nu_y^2*nu_z + 3/8*nu_x^2*nu_y*nu_z^2 - 1/5*nu_x^2*nu_y^2*nu_z^2`
const W863: Factor = factor(
    weight(
        &[
            (-0.15915494309189535, [0, 1, 1]),
            (0.125, [0, 1, 2]),
            (0.125, [0, 2, 1]),
            (-0.08333333333333333, [0, 2, 2]),
            (0.5, [2, 1, 0]),
            (-0.6366197723675814, [2, 1, 1]),
            (0.375, [2, 1, 2]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.375, [2, 2, 1]),
            (-0.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/54*nu_y^2*nu_z/pi - 1/72*nu_x^2*nu_y^2 - 1/288*nu_y^3*nu_z - 1/288*nu_y^2*nu_z^2 + 5/648*nu_x^2*nu_y^3 + 5/108*nu_x^2*nu_y^2*nu_z/pi + 5/2592*nu_y^3*nu_z^2 - 1/128*nu_x^2*nu_y^3*nu_z - 1/128*nu_x^2*nu_y^2*nu_z^2 + 17/4320*nu_x^2*nu_y^3*nu_z^2`
const W864: Factor = factor(
    weight(
        &[
            (0.005894627521922049, [0, 2, 1]),
            (-0.003472222222222222, [0, 2, 2]),
            (-0.003472222222222222, [0, 3, 1]),
            (0.0019290123456790122, [0, 3, 2]),
            (-0.013888888888888888, [2, 2, 0]),
            (0.014736568804805124, [2, 2, 1]),
            (-0.0078125, [2, 2, 2]),
            (0.007716049382716049, [2, 3, 0]),
            (-0.0078125, [2, 3, 1]),
            (0.003935185185185185, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_y*nu_z - 1/3*nu_x^2*nu_y - 1/3*nu_y^2*nu_z/pi - 1/12*nu_y*nu_z^2 + 1/4*nu_x^2*nu_y^2 + 3/8*nu_x^2*nu_y*nu_z + 1/16*nu_y^2*nu_z^2 - 4/5*nu_x^2*nu_y^2*nu_z/pi - 1/5*nu_x^2*nu_y*nu_z^2 + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W865: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 1]),
            (-0.08333333333333333, [0, 1, 2]),
            (-0.1061032953945969, [0, 2, 1]),
            (0.0625, [0, 2, 2]),
            (-0.3333333333333333, [2, 1, 0]),
            (0.375, [2, 1, 1]),
            (-0.2, [2, 1, 2]),
            (0.25, [2, 2, 0]),
            (-0.25464790894703254, [2, 2, 1]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_y*nu_z/pi + 1/2*nu_x^2*nu_z + 1/8*nu_y^2*nu_z + 1/8*nu_y*nu_z^2 - 2*nu_x^2*nu_y*nu_z/pi - 1/3*nu_x^2*nu_z^2 - 1/12*nu_y^2*nu_z^2 + 3/8*nu_x^2*nu_y^2*nu_z + 3/8*nu_x^2*nu_y*nu_z^2 - 1/5*nu_x^2*nu_y^2*nu_z^2`
const W866: Factor = factor(
    weight(
        &[
            (-0.15915494309189535, [0, 1, 1]),
            (0.125, [0, 1, 2]),
            (0.125, [0, 2, 1]),
            (-0.08333333333333333, [0, 2, 2]),
            (0.5, [2, 0, 1]),
            (-0.3333333333333333, [2, 0, 2]),
            (-0.6366197723675814, [2, 1, 1]),
            (0.375, [2, 1, 2]),
            (0.375, [2, 2, 1]),
            (-0.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/54*nu_y^2*nu_z/pi - 1/72*nu_x^2*nu_y*nu_z - 1/288*nu_y^3*nu_z - 1/288*nu_y^2*nu_z^2 + 5/108*nu_x^2*nu_y^2*nu_z/pi + 5/648*nu_x^2*nu_y*nu_z^2 + 5/2592*nu_y^3*nu_z^2 - 1/128*nu_x^2*nu_y^3*nu_z - 1/128*nu_x^2*nu_y^2*nu_z^2 + 17/4320*nu_x^2*nu_y^3*nu_z^2`
const W867: Factor = factor(
    weight(
        &[
            (0.005894627521922049, [0, 2, 1]),
            (-0.003472222222222222, [0, 2, 2]),
            (-0.003472222222222222, [0, 3, 1]),
            (0.0019290123456790122, [0, 3, 2]),
            (-0.013888888888888888, [2, 1, 1]),
            (0.007716049382716049, [2, 1, 2]),
            (0.014736568804805124, [2, 2, 1]),
            (-0.0078125, [2, 2, 2]),
            (-0.0078125, [2, 3, 1]),
            (0.003935185185185185, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_y*nu_z - 1/3*nu_y^2*nu_z/pi - 1/12*nu_y*nu_z^2 + 1/8*nu_x^2*nu_y*nu_z + 1/16*nu_y^2*nu_z^2 - 4/5*nu_x^2*nu_y^2*nu_z/pi - 1/15*nu_x^2*nu_y*nu_z^2 + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W868: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 1]),
            (-0.08333333333333333, [0, 1, 2]),
            (-0.1061032953945969, [0, 2, 1]),
            (0.0625, [0, 2, 2]),
            (0.125, [2, 1, 1]),
            (-0.06666666666666667, [2, 1, 2]),
            (-0.25464790894703254, [2, 2, 1]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x^2 - 1/8*nu_y*nu_z/pi - 1/4*nu_x^2*nu_y - 1/4*nu_x^2*nu_z + 1/32*nu_y^2*nu_z + 1/32*nu_y*nu_z^2 + 1/6*nu_x^2*nu_y^2 + 3/2*nu_x^2*nu_y*nu_z/pi + 1/6*nu_x^2*nu_z^2 - 1/48*nu_y^2*nu_z^2 - 9/32*nu_x^2*nu_y^2*nu_z - 9/32*nu_x^2*nu_y*nu_z^2 + 3/20*nu_x^2*nu_y^2*nu_z^2`
const W869: Factor = factor(
    weight(
        &[
            (-0.039788735772973836, [0, 1, 1]),
            (0.03125, [0, 1, 2]),
            (0.03125, [0, 2, 1]),
            (-0.020833333333333332, [0, 2, 2]),
            (0.125, [2, 0, 0]),
            (-0.25, [2, 0, 1]),
            (0.16666666666666666, [2, 0, 2]),
            (-0.25, [2, 1, 0]),
            (0.477464829275686, [2, 1, 1]),
            (-0.28125, [2, 1, 2]),
            (0.16666666666666666, [2, 2, 0]),
            (-0.28125, [2, 2, 1]),
            (0.15, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/216*nu_x^2*nu_y + 1/216*nu_y^2*nu_z/pi + 1/144*nu_x^2*nu_y^2 + 1/144*nu_x^2*nu_y*nu_z - 1/1152*nu_y^3*nu_z - 1/1152*nu_y^2*nu_z^2 - 5/1296*nu_x^2*nu_y^3 - 5/144*nu_x^2*nu_y^2*nu_z/pi - 5/1296*nu_x^2*nu_y*nu_z^2 + 5/10368*nu_y^3*nu_z^2 + 3/512*nu_x^2*nu_y^3*nu_z + 3/512*nu_x^2*nu_y^2*nu_z^2 - 17/5760*nu_x^2*nu_y^3*nu_z^2`
const W870: Factor = factor(
    weight(
        &[
            (0.0014736568804805123, [0, 2, 1]),
            (-0.0008680555555555555, [0, 2, 2]),
            (-0.0008680555555555555, [0, 3, 1]),
            (0.00048225308641975306, [0, 3, 2]),
            (-0.004629629629629629, [2, 1, 0]),
            (0.006944444444444444, [2, 1, 1]),
            (-0.0038580246913580245, [2, 1, 2]),
            (0.006944444444444444, [2, 2, 0]),
            (-0.011052426603603843, [2, 2, 1]),
            (0.005859375, [2, 2, 2]),
            (-0.0038580246913580245, [2, 3, 0]),
            (0.005859375, [2, 3, 1]),
            (-0.002951388888888889, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `nu_z/nu_y`
const W871: Factor = factor(weight(&[(1.0, [0, 0, 1])]), [0, 1, 0], 0);
/// `1/32*nu_y*nu_z + 1/12*nu_x^2*nu_y - 1/12*nu_y^2*nu_z/pi - 1/48*nu_y*nu_z^2 - 1/8*nu_x^2*nu_y^2 - 5/32*nu_x^2*nu_y*nu_z + 1/64*nu_y^2*nu_z^2 + 3/5*nu_x^2*nu_y^2*nu_z/pi + 1/12*nu_x^2*nu_y*nu_z^2 - 3/32*nu_x^2*nu_y^2*nu_z^2`
const W872: Factor = factor(
    weight(
        &[
            (0.03125, [0, 1, 1]),
            (-0.020833333333333332, [0, 1, 2]),
            (-0.026525823848649224, [0, 2, 1]),
            (0.015625, [0, 2, 2]),
            (0.08333333333333333, [2, 1, 0]),
            (-0.15625, [2, 1, 1]),
            (0.08333333333333333, [2, 1, 2]),
            (-0.125, [2, 2, 0]),
            (0.1909859317102744, [2, 2, 1]),
            (-0.09375, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/54*nu_y^2*nu_z + 1/108*nu_y^3*nu_z + 5/648*nu_x^2*nu_y^2*nu_z - 1/240*nu_x^2*nu_y^3*nu_z`
const W873: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [0, 2, 1]),
            (0.009259259259259259, [0, 3, 1]),
            (0.007716049382716049, [2, 2, 1]),
            (-0.004166666666666667, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `nu_y*nu_z/pi - 1/6*nu_y^2*nu_z - 2/3*nu_x^2*nu_y*nu_z/pi + 1/10*nu_x^2*nu_y^2*nu_z`
const W874: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [0, 1, 1]),
            (-0.16666666666666666, [0, 2, 1]),
            (-0.2122065907891938, [2, 1, 1]),
            (0.1, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/27*nu_y*nu_z^2/pi + 1/216*nu_y^2*nu_z^2 + 5/324*nu_x^2*nu_y*nu_z^2/pi - 1/480*nu_x^2*nu_y^2*nu_z^2`
const W875: Factor = factor(
    weight(
        &[
            (-0.011789255043844099, [0, 1, 2]),
            (0.004629629629629629, [0, 2, 2]),
            (0.004912189601601708, [2, 1, 2]),
            (-0.0020833333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/4*nu_y^2*nu_z + 1/8*nu_y^3*nu_z + 1/8*nu_y^2*nu_z^2 + 5/48*nu_x^2*nu_y^2*nu_z - 5/24*nu_y^3*nu_z^2/pi - 9/160*nu_x^2*nu_y^3*nu_z - 9/160*nu_x^2*nu_y^2*nu_z^2 + 17/180*nu_x^2*nu_y^3*nu_z^2/pi`
const W876: Factor = factor(
    weight(
        &[
            (-0.25, [0, 2, 1]),
            (0.125, [0, 2, 2]),
            (0.125, [0, 3, 1]),
            (-0.06631455962162305, [0, 3, 2]),
            (0.10416666666666667, [2, 2, 1]),
            (-0.05625, [2, 2, 2]),
            (-0.05625, [2, 3, 1]),
            (0.03006260036180245, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `27/2*nu_y*nu_z/pi - 9/4*nu_y^2*nu_z - 9/2*nu_y*nu_z^2 - 9*nu_x^2*nu_y*nu_z/pi + 9/4*nu_y^2*nu_z^2 + 27/20*nu_x^2*nu_y^2*nu_z + 27/10*nu_x^2*nu_y*nu_z^2 - 6/5*nu_x^2*nu_y^2*nu_z^2`
const W877: Factor = factor(
    weight(
        &[
            (4.297183463481174, [0, 1, 1]),
            (-4.5, [0, 1, 2]),
            (-2.25, [0, 2, 1]),
            (2.25, [0, 2, 2]),
            (-2.864788975654116, [2, 1, 1]),
            (2.7, [2, 1, 2]),
            (1.35, [2, 2, 1]),
            (-1.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y*nu_z^2/pi + 1/16*nu_y^2*nu_z^2 + 1/8*nu_y*nu_z^3 + 5/24*nu_x^2*nu_y*nu_z^2/pi - 5/96*nu_y^2*nu_z^3 - 9/320*nu_x^2*nu_y^2*nu_z^2 - 9/160*nu_x^2*nu_y*nu_z^3 + 17/720*nu_x^2*nu_y^2*nu_z^3`
const W878: Factor = factor(
    weight(
        &[
            (-0.15915494309189535, [0, 1, 2]),
            (0.125, [0, 1, 3]),
            (0.0625, [0, 2, 2]),
            (-0.052083333333333336, [0, 2, 3]),
            (0.06631455962162305, [2, 1, 2]),
            (-0.05625, [2, 1, 3]),
            (-0.028125, [2, 2, 2]),
            (0.02361111111111111, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/27*nu_y^2*nu_z/pi + 1/216*nu_y^2*nu_z^2 + 5/324*nu_x^2*nu_y^2*nu_z/pi - 1/480*nu_x^2*nu_y^2*nu_z^2`
const W879: Factor = factor(
    weight(
        &[
            (-0.011789255043844099, [0, 2, 1]),
            (0.004629629629629629, [0, 2, 2]),
            (0.004912189601601708, [2, 2, 1]),
            (-0.0020833333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_y*nu_z - 1/3*nu_y*nu_z^2 - 1/3*nu_x^2*nu_y*nu_z + 1/5*nu_x^2*nu_y*nu_z^2`
const W880: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 1]),
            (-0.3333333333333333, [0, 1, 2]),
            (-0.3333333333333333, [2, 1, 1]),
            (0.2, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_y*nu_z^2 + 1/108*nu_y*nu_z^3 + 5/648*nu_x^2*nu_y*nu_z^2 - 1/240*nu_x^2*nu_y*nu_z^3`
const W881: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [0, 1, 2]),
            (0.009259259259259259, [0, 1, 3]),
            (0.007716049382716049, [2, 1, 2]),
            (-0.004166666666666667, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/36*nu_y*nu_z + 1/18*nu_y^2*nu_z + 1/27*nu_y*nu_z^2/pi + 1/108*nu_x^2*nu_y*nu_z - 1/36*nu_y^3*nu_z - 1/36*nu_y^2*nu_z^2 - 5/216*nu_x^2*nu_y^2*nu_z - 5/324*nu_x^2*nu_y*nu_z^2/pi + 5/108*nu_y^3*nu_z^2/pi + 1/80*nu_x^2*nu_y^3*nu_z + 1/80*nu_x^2*nu_y^2*nu_z^2 - 17/810*nu_x^2*nu_y^3*nu_z^2/pi`
const W882: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 1, 1]),
            (0.011789255043844099, [0, 1, 2]),
            (0.05555555555555555, [0, 2, 1]),
            (-0.027777777777777776, [0, 2, 2]),
            (-0.027777777777777776, [0, 3, 1]),
            (0.014736568804805124, [0, 3, 2]),
            (0.009259259259259259, [2, 1, 1]),
            (-0.004912189601601708, [2, 1, 2]),
            (-0.023148148148148147, [2, 2, 1]),
            (0.0125, [2, 2, 2]),
            (0.0125, [2, 3, 1]),
            (-0.006680577858178323, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_z - 3*nu_y*nu_z/pi - 1/2*nu_z^2 - 1/3*nu_x^2*nu_z + 1/2*nu_y^2*nu_z + nu_y*nu_z^2 + 2*nu_x^2*nu_y*nu_z/pi + 1/3*nu_x^2*nu_z^2 - 1/2*nu_y^2*nu_z^2 - 3/10*nu_x^2*nu_y^2*nu_z - 3/5*nu_x^2*nu_y*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W883: Factor = factor(
    weight(
        &[
            (0.5, [0, 0, 1]),
            (-0.5, [0, 0, 2]),
            (-0.954929658551372, [0, 1, 1]),
            (1.0, [0, 1, 2]),
            (0.5, [0, 2, 1]),
            (-0.5, [0, 2, 2]),
            (-0.3333333333333333, [2, 0, 1]),
            (0.3333333333333333, [2, 0, 2]),
            (0.6366197723675814, [2, 1, 1]),
            (-0.6, [2, 1, 2]),
            (-0.3, [2, 2, 1]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_z^2 + 1/9*nu_y*nu_z^2/pi + 1/54*nu_z^3 + 1/108*nu_x^2*nu_z^2 - 1/72*nu_y^2*nu_z^2 - 1/36*nu_y*nu_z^3 - 5/108*nu_x^2*nu_y*nu_z^2/pi - 5/648*nu_x^2*nu_z^3 + 5/432*nu_y^2*nu_z^3 + 1/160*nu_x^2*nu_y^2*nu_z^2 + 1/80*nu_x^2*nu_y*nu_z^3 - 17/3240*nu_x^2*nu_y^2*nu_z^3`
const W884: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 0, 2]),
            (0.018518518518518517, [0, 0, 3]),
            (0.035367765131532294, [0, 1, 2]),
            (-0.027777777777777776, [0, 1, 3]),
            (-0.013888888888888888, [0, 2, 2]),
            (0.011574074074074073, [0, 2, 3]),
            (0.009259259259259259, [2, 0, 2]),
            (-0.007716049382716049, [2, 0, 3]),
            (-0.014736568804805124, [2, 1, 2]),
            (0.0125, [2, 1, 3]),
            (0.00625, [2, 2, 2]),
            (-0.005246913580246914, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/144*nu_y^2 + 1/54*nu_y^2*nu_z/pi + 1/432*nu_x^2*nu_y^2 - 1/432*nu_y^2*nu_z^2 - 5/648*nu_x^2*nu_y^2*nu_z/pi + 1/960*nu_x^2*nu_y^2*nu_z^2`
const W885: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [0, 2, 0]),
            (0.005894627521922049, [0, 2, 1]),
            (-0.0023148148148148147, [0, 2, 2]),
            (0.0023148148148148147, [2, 2, 0]),
            (-0.002456094800800854, [2, 2, 1]),
            (0.0010416666666666667, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/8*nu_y - 1/4*nu_y*nu_z - 1/12*nu_x^2*nu_y + 1/6*nu_y*nu_z^2 + 1/6*nu_x^2*nu_y*nu_z - 1/10*nu_x^2*nu_y*nu_z^2`
const W886: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (-0.25, [0, 1, 1]),
            (0.16666666666666666, [0, 1, 2]),
            (-0.08333333333333333, [2, 1, 0]),
            (0.16666666666666666, [2, 1, 1]),
            (-0.1, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/144*nu_y*nu_z + 1/108*nu_y*nu_z^2 + 1/432*nu_x^2*nu_y*nu_z - 1/216*nu_y*nu_z^3 - 5/1296*nu_x^2*nu_y*nu_z^2 + 1/480*nu_x^2*nu_y*nu_z^3`
const W887: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [0, 1, 1]),
            (0.009259259259259259, [0, 1, 2]),
            (-0.004629629629629629, [0, 1, 3]),
            (0.0023148148148148147, [2, 1, 1]),
            (-0.0038580246913580245, [2, 1, 2]),
            (0.0020833333333333333, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/54*nu_y^2*nu_z - 1/108*nu_y^3*nu_z - 1/108*nu_y^2*nu_z^2 - 5/216*nu_x^2*nu_y^2*nu_z + 5/324*nu_y^3*nu_z^2/pi + 1/80*nu_x^2*nu_y^3*nu_z + 1/80*nu_x^2*nu_y^2*nu_z^2 - 17/810*nu_x^2*nu_y^3*nu_z^2/pi`
const W888: Factor = factor(
    weight(
        &[
            (0.018518518518518517, [0, 2, 1]),
            (-0.009259259259259259, [0, 2, 2]),
            (-0.009259259259259259, [0, 3, 1]),
            (0.004912189601601708, [0, 3, 2]),
            (-0.023148148148148147, [2, 2, 1]),
            (0.0125, [2, 2, 2]),
            (0.0125, [2, 3, 1]),
            (-0.006680577858178323, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-nu_y*nu_z/pi + 1/6*nu_y^2*nu_z + 1/3*nu_y*nu_z^2 + 2*nu_x^2*nu_y*nu_z/pi - 1/6*nu_y^2*nu_z^2 - 3/10*nu_x^2*nu_y^2*nu_z - 3/5*nu_x^2*nu_y*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W889: Factor = factor(
    weight(
        &[
            (-0.3183098861837907, [0, 1, 1]),
            (0.3333333333333333, [0, 1, 2]),
            (0.16666666666666666, [0, 2, 1]),
            (-0.16666666666666666, [0, 2, 2]),
            (0.6366197723675814, [2, 1, 1]),
            (-0.6, [2, 1, 2]),
            (-0.3, [2, 2, 1]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/27*nu_y*nu_z^2/pi - 1/216*nu_y^2*nu_z^2 - 1/108*nu_y*nu_z^3 - 5/108*nu_x^2*nu_y*nu_z^2/pi + 5/1296*nu_y^2*nu_z^3 + 1/160*nu_x^2*nu_y^2*nu_z^2 + 1/80*nu_x^2*nu_y*nu_z^3 - 17/3240*nu_x^2*nu_y^2*nu_z^3`
const W890: Factor = factor(
    weight(
        &[
            (0.011789255043844099, [0, 1, 2]),
            (-0.009259259259259259, [0, 1, 3]),
            (-0.004629629629629629, [0, 2, 2]),
            (0.0038580246913580245, [0, 2, 3]),
            (-0.014736568804805124, [2, 1, 2]),
            (0.0125, [2, 1, 3]),
            (0.00625, [2, 2, 2]),
            (-0.005246913580246914, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/54*nu_x*nu_y^2*nu_z + 5/162*nu_x*nu_y^3*nu_z/pi + 5/648*nu_x*nu_y^2*nu_z^2 - 1/240*nu_x*nu_y^3*nu_z^2`
const W891: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [1, 2, 1]),
            (0.007716049382716049, [1, 2, 2]),
            (0.009824379203203415, [1, 3, 1]),
            (-0.004166666666666667, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `2/3*nu_x*nu_y*nu_z - 1/3*nu_x*nu_y^2*nu_z - 4/3*nu_x*nu_y*nu_z^2/pi + 1/5*nu_x*nu_y^2*nu_z^2`
const W892: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [1, 1, 1]),
            (-0.4244131815783876, [1, 1, 2]),
            (-0.3333333333333333, [1, 2, 1]),
            (0.2, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_x*nu_y*nu_z^2 + 5/648*nu_x*nu_y^2*nu_z^2 + 5/162*nu_x*nu_y*nu_z^3/pi - 1/240*nu_x*nu_y^2*nu_z^3`
const W893: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [1, 1, 2]),
            (0.009824379203203415, [1, 1, 3]),
            (0.007716049382716049, [1, 2, 2]),
            (-0.004166666666666667, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/216*nu_y^2*nu_z - 1/216*nu_x^2*nu_y*nu_z - 1/432*nu_y^3*nu_z - 1/432*nu_y^2*nu_z^2 + 5/864*nu_x^2*nu_y^2*nu_z + 5/648*nu_x^2*nu_y*nu_z^2/pi + 5/1296*nu_y^3*nu_z^2/pi - 1/320*nu_x^2*nu_y^3*nu_z - 1/320*nu_x^2*nu_y^2*nu_z^2 + 17/3240*nu_x^2*nu_y^3*nu_z^2/pi`
const W894: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [0, 2, 1]),
            (-0.0023148148148148147, [0, 2, 2]),
            (-0.0023148148148148147, [0, 3, 1]),
            (0.001228047400400427, [0, 3, 2]),
            (-0.004629629629629629, [2, 1, 1]),
            (0.002456094800800854, [2, 1, 2]),
            (0.005787037037037037, [2, 2, 1]),
            (-0.003125, [2, 2, 2]),
            (-0.003125, [2, 3, 1]),
            (0.0016701444645445807, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/4*nu_y*nu_z/pi + 1/6*nu_x^2*nu_z + 1/24*nu_y^2*nu_z + 1/12*nu_y*nu_z^2 - 1/2*nu_x^2*nu_y*nu_z/pi - 1/6*nu_x^2*nu_z^2 - 1/24*nu_y^2*nu_z^2 + 3/40*nu_x^2*nu_y^2*nu_z + 3/20*nu_x^2*nu_y*nu_z^2 - 1/15*nu_x^2*nu_y^2*nu_z^2`
const W895: Factor = factor(
    weight(
        &[
            (-0.07957747154594767, [0, 1, 1]),
            (0.08333333333333333, [0, 1, 2]),
            (0.041666666666666664, [0, 2, 1]),
            (-0.041666666666666664, [0, 2, 2]),
            (0.16666666666666666, [2, 0, 1]),
            (-0.16666666666666666, [2, 0, 2]),
            (-0.15915494309189535, [2, 1, 1]),
            (0.15, [2, 1, 2]),
            (0.075, [2, 2, 1]),
            (-0.06666666666666667, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/108*nu_y*nu_z^2/pi - 1/216*nu_x^2*nu_z^2 - 1/864*nu_y^2*nu_z^2 - 1/432*nu_y*nu_z^3 + 5/432*nu_x^2*nu_y*nu_z^2/pi + 5/1296*nu_x^2*nu_z^3 + 5/5184*nu_y^2*nu_z^3 - 1/640*nu_x^2*nu_y^2*nu_z^2 - 1/320*nu_x^2*nu_y*nu_z^3 + 17/12960*nu_x^2*nu_y^2*nu_z^3`
const W896: Factor = factor(
    weight(
        &[
            (0.0029473137609610247, [0, 1, 2]),
            (-0.0023148148148148147, [0, 1, 3]),
            (-0.0011574074074074073, [0, 2, 2]),
            (0.0009645061728395061, [0, 2, 3]),
            (-0.004629629629629629, [2, 0, 2]),
            (0.0038580246913580245, [2, 0, 3]),
            (0.003684142201201281, [2, 1, 2]),
            (-0.003125, [2, 1, 3]),
            (-0.0015625, [2, 2, 2]),
            (0.0013117283950617284, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/108*nu_x*nu_y^2 + 1/216*nu_x*nu_y^3 + 1/108*nu_x*nu_y^2*nu_z - 5/324*nu_x*nu_y^3*nu_z/pi - 5/1296*nu_x*nu_y^2*nu_z^2 + 1/480*nu_x*nu_y^3*nu_z^2`
const W897: Factor = factor(
    weight(
        &[
            (-0.009259259259259259, [1, 2, 0]),
            (0.009259259259259259, [1, 2, 1]),
            (-0.0038580246913580245, [1, 2, 2]),
            (0.004629629629629629, [1, 3, 0]),
            (-0.004912189601601708, [1, 3, 1]),
            (0.0020833333333333333, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_x*nu_y/pi - 1/12*nu_x*nu_y^2 - 1/3*nu_x*nu_y*nu_z + 1/6*nu_x*nu_y^2*nu_z + 2/3*nu_x*nu_y*nu_z^2/pi - 1/10*nu_x*nu_y^2*nu_z^2`
const W898: Factor = factor(
    weight(
        &[
            (0.15915494309189535, [1, 1, 0]),
            (-0.3333333333333333, [1, 1, 1]),
            (0.2122065907891938, [1, 1, 2]),
            (-0.08333333333333333, [1, 2, 0]),
            (0.16666666666666666, [1, 2, 1]),
            (-0.1, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_x*nu_y*nu_z/pi + 1/432*nu_x*nu_y^2*nu_z + 1/108*nu_x*nu_y*nu_z^2 - 5/1296*nu_x*nu_y^2*nu_z^2 - 5/324*nu_x*nu_y*nu_z^3/pi + 1/480*nu_x*nu_y^2*nu_z^3`
const W899: Factor = factor(
    weight(
        &[
            (-0.005894627521922049, [1, 1, 1]),
            (0.009259259259259259, [1, 1, 2]),
            (-0.004912189601601708, [1, 1, 3]),
            (0.0023148148148148147, [1, 2, 1]),
            (-0.0038580246913580245, [1, 2, 2]),
            (0.0020833333333333333, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/36*nu_y^2 + 1/54*nu_y^3 + 1/54*nu_y^2*nu_z + 1/54*nu_x^2*nu_y^2 - 1/27*nu_y^3*nu_z/pi - 5/432*nu_x^2*nu_y^3 - 5/432*nu_x^2*nu_y^2*nu_z + 1/45*nu_x^2*nu_y^3*nu_z/pi`
const W900: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 2, 0]),
            (0.018518518518518517, [0, 2, 1]),
            (0.018518518518518517, [0, 3, 0]),
            (-0.011789255043844099, [0, 3, 1]),
            (0.018518518518518517, [2, 2, 0]),
            (-0.011574074074074073, [2, 2, 1]),
            (-0.011574074074074073, [2, 3, 0]),
            (0.007073553026306459, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_x*nu_y*nu_z/pi + 1/108*nu_x*nu_y^2*nu_z + 1/432*nu_x*nu_y*nu_z^2 - 5/324*nu_x*nu_y^3*nu_z/pi - 5/1296*nu_x*nu_y^2*nu_z^2 + 1/480*nu_x*nu_y^3*nu_z^2`
const W901: Factor = factor(
    weight(
        &[
            (-0.005894627521922049, [1, 1, 1]),
            (0.0023148148148148147, [1, 1, 2]),
            (0.009259259259259259, [1, 2, 1]),
            (-0.0038580246913580245, [1, 2, 2]),
            (-0.004912189601601708, [1, 3, 1]),
            (0.0020833333333333333, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/4*nu_x*nu_z - 1/3*nu_x*nu_y*nu_z - 1/6*nu_x*nu_z^2 + 1/6*nu_x*nu_y^2*nu_z + 2/3*nu_x*nu_y*nu_z^2/pi - 1/10*nu_x*nu_y^2*nu_z^2`
const W902: Factor = factor(
    weight(
        &[
            (0.25, [1, 0, 1]),
            (-0.16666666666666666, [1, 0, 2]),
            (-0.3333333333333333, [1, 1, 1]),
            (0.2122065907891938, [1, 1, 2]),
            (0.16666666666666666, [1, 2, 1]),
            (-0.1, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/108*nu_x*nu_z^2 + 1/108*nu_x*nu_y*nu_z^2 + 1/216*nu_x*nu_z^3 - 5/1296*nu_x*nu_y^2*nu_z^2 - 5/324*nu_x*nu_y*nu_z^3/pi + 1/480*nu_x*nu_y^2*nu_z^3`
const W903: Factor = factor(
    weight(
        &[
            (-0.009259259259259259, [1, 0, 2]),
            (0.004629629629629629, [1, 0, 3]),
            (0.009259259259259259, [1, 1, 2]),
            (-0.004912189601601708, [1, 1, 3]),
            (-0.0038580246913580245, [1, 2, 2]),
            (0.0020833333333333333, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/144*nu_y^2 - 1/108*nu_y^3 - 1/216*nu_y^2*nu_z - 1/216*nu_x^2*nu_y^2 + 1/54*nu_y^3*nu_z/pi + 5/864*nu_x^2*nu_y^3 + 5/1728*nu_x^2*nu_y^2*nu_z - 1/90*nu_x^2*nu_y^3*nu_z/pi`
const W904: Factor = factor(
    weight(
        &[
            (0.006944444444444444, [0, 2, 0]),
            (-0.004629629629629629, [0, 2, 1]),
            (-0.009259259259259259, [0, 3, 0]),
            (0.005894627521922049, [0, 3, 1]),
            (-0.004629629629629629, [2, 2, 0]),
            (0.0028935185185185184, [2, 2, 1]),
            (0.005787037037037037, [2, 3, 0]),
            (-0.0035367765131532297, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/288*nu_x*nu_y + 1/216*nu_x*nu_y^2 + 1/108*nu_x*nu_y*nu_z/pi - 1/432*nu_x*nu_y^3 - 1/216*nu_x*nu_y^2*nu_z - 1/864*nu_x*nu_y*nu_z^2 + 5/648*nu_x*nu_y^3*nu_z/pi + 5/2592*nu_x*nu_y^2*nu_z^2 - 1/960*nu_x*nu_y^3*nu_z^2`
const W905: Factor = factor(
    weight(
        &[
            (-0.003472222222222222, [1, 1, 0]),
            (0.0029473137609610247, [1, 1, 1]),
            (-0.0011574074074074073, [1, 1, 2]),
            (0.004629629629629629, [1, 2, 0]),
            (-0.004629629629629629, [1, 2, 1]),
            (0.0019290123456790122, [1, 2, 2]),
            (-0.0023148148148148147, [1, 3, 0]),
            (0.002456094800800854, [1, 3, 1]),
            (-0.0010416666666666667, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/16*nu_x - 1/4*nu_x*nu_y/pi - 1/8*nu_x*nu_z + 1/24*nu_x*nu_y^2 + 1/6*nu_x*nu_y*nu_z + 1/12*nu_x*nu_z^2 - 1/12*nu_x*nu_y^2*nu_z - 1/3*nu_x*nu_y*nu_z^2/pi + 1/20*nu_x*nu_y^2*nu_z^2`
const W906: Factor = factor(
    weight(
        &[
            (0.0625, [1, 0, 0]),
            (-0.125, [1, 0, 1]),
            (0.08333333333333333, [1, 0, 2]),
            (-0.07957747154594767, [1, 1, 0]),
            (0.16666666666666666, [1, 1, 1]),
            (-0.1061032953945969, [1, 1, 2]),
            (0.041666666666666664, [1, 2, 0]),
            (-0.08333333333333333, [1, 2, 1]),
            (0.05, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/288*nu_x*nu_z + 1/108*nu_x*nu_y*nu_z/pi + 1/216*nu_x*nu_z^2 - 1/864*nu_x*nu_y^2*nu_z - 1/216*nu_x*nu_y*nu_z^2 - 1/432*nu_x*nu_z^3 + 5/2592*nu_x*nu_y^2*nu_z^2 + 5/648*nu_x*nu_y*nu_z^3/pi - 1/960*nu_x*nu_y^2*nu_z^3`
const W907: Factor = factor(
    weight(
        &[
            (-0.003472222222222222, [1, 0, 1]),
            (0.004629629629629629, [1, 0, 2]),
            (-0.0023148148148148147, [1, 0, 3]),
            (0.0029473137609610247, [1, 1, 1]),
            (-0.004629629629629629, [1, 1, 2]),
            (0.002456094800800854, [1, 1, 3]),
            (-0.0011574074074074073, [1, 2, 1]),
            (0.0019290123456790122, [1, 2, 2]),
            (-0.0010416666666666667, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/108*nu_x^2*nu_y^2 + 5/864*nu_x^2*nu_y^3 + 5/864*nu_x^2*nu_y^2*nu_z - 1/90*nu_x^2*nu_y^3*nu_z/pi`
const W908: Factor = factor(
    weight(
        &[
            (-0.009259259259259259, [2, 2, 0]),
            (0.005787037037037037, [2, 2, 1]),
            (0.005787037037037037, [2, 3, 0]),
            (-0.0035367765131532297, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/4*nu_y^2*nu_z - 1/2*nu_y^3*nu_z/pi - 1/8*nu_y^2*nu_z^2 - 5/32*nu_x^2*nu_y^2*nu_z + 5/64*nu_y^3*nu_z^2 + 3/10*nu_x^2*nu_y^3*nu_z/pi + 3/40*nu_x^2*nu_y^2*nu_z^2 - 17/384*nu_x^2*nu_y^3*nu_z^2`
const W909: Factor = factor(
    weight(
        &[
            (0.25, [0, 2, 1]),
            (-0.125, [0, 2, 2]),
            (-0.15915494309189535, [0, 3, 1]),
            (0.078125, [0, 3, 2]),
            (-0.15625, [2, 2, 1]),
            (0.075, [2, 2, 2]),
            (0.0954929658551372, [2, 3, 1]),
            (-0.044270833333333336, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-27/4*nu_y*nu_z + 9/2*nu_y^2*nu_z + 18*nu_y*nu_z^2/pi + 27/4*nu_x^2*nu_y*nu_z - 27/8*nu_y^2*nu_z^2 - 18/5*nu_x^2*nu_y^2*nu_z - 72/5*nu_x^2*nu_y*nu_z^2/pi + 9/4*nu_x^2*nu_y^2*nu_z^2`
const W910: Factor = factor(
    weight(
        &[
            (-6.75, [0, 1, 1]),
            (5.729577951308232, [0, 1, 2]),
            (4.5, [0, 2, 1]),
            (-3.375, [0, 2, 2]),
            (6.75, [2, 1, 1]),
            (-4.583662361046586, [2, 1, 2]),
            (-3.6, [2, 2, 1]),
            (2.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/4*nu_y*nu_z^2 - 1/8*nu_y^2*nu_z^2 - 1/2*nu_y*nu_z^3/pi - 5/32*nu_x^2*nu_y*nu_z^2 + 5/64*nu_y^2*nu_z^3 + 3/40*nu_x^2*nu_y^2*nu_z^2 + 3/10*nu_x^2*nu_y*nu_z^3/pi - 17/384*nu_x^2*nu_y^2*nu_z^3`
const W911: Factor = factor(
    weight(
        &[
            (0.25, [0, 1, 2]),
            (-0.15915494309189535, [0, 1, 3]),
            (-0.125, [0, 2, 2]),
            (0.078125, [0, 2, 3]),
            (-0.15625, [2, 1, 2]),
            (0.0954929658551372, [2, 1, 3]),
            (0.075, [2, 2, 2]),
            (-0.044270833333333336, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/432*nu_x^2*nu_y^2 - 5/1728*nu_x^2*nu_y^3 - 5/3456*nu_x^2*nu_y^2*nu_z + 1/180*nu_x^2*nu_y^3*nu_z/pi`
const W912: Factor = factor(
    weight(
        &[
            (0.0023148148148148147, [2, 2, 0]),
            (-0.0014467592592592592, [2, 2, 1]),
            (-0.0028935185185185184, [2, 3, 0]),
            (0.0017683882565766149, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_y^2 - 1/54*nu_y^3 - 1/18*nu_y^2*nu_z - 1/54*nu_x^2*nu_y^2 + 1/9*nu_y^3*nu_z/pi + 1/36*nu_y^2*nu_z^2 + 5/432*nu_x^2*nu_y^3 + 5/144*nu_x^2*nu_y^2*nu_z - 5/288*nu_y^3*nu_z^2 - 1/15*nu_x^2*nu_y^3*nu_z/pi - 1/60*nu_x^2*nu_y^2*nu_z^2 + 17/1728*nu_x^2*nu_y^3*nu_z^2`
const W913: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [0, 2, 0]),
            (-0.05555555555555555, [0, 2, 1]),
            (0.027777777777777776, [0, 2, 2]),
            (-0.018518518518518517, [0, 3, 0]),
            (0.035367765131532294, [0, 3, 1]),
            (-0.017361111111111112, [0, 3, 2]),
            (-0.018518518518518517, [2, 2, 0]),
            (0.034722222222222224, [2, 2, 1]),
            (-0.016666666666666666, [2, 2, 2]),
            (0.011574074074074073, [2, 3, 0]),
            (-0.021220659078919377, [2, 3, 1]),
            (0.009837962962962963, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_y*nu_z - 2/3*nu_y^2*nu_z - 4*nu_y*nu_z^2/pi - nu_x^2*nu_y*nu_z + 3/4*nu_y^2*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z + 16/5*nu_x^2*nu_y*nu_z^2/pi - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W914: Factor = factor(
    weight(
        &[
            (1.0, [0, 1, 1]),
            (-1.2732395447351628, [0, 1, 2]),
            (-0.6666666666666666, [0, 2, 1]),
            (0.75, [0, 2, 2]),
            (-1.0, [2, 1, 1]),
            (1.0185916357881302, [2, 1, 2]),
            (0.5333333333333333, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/27*nu_y*nu_z^2 + 1/54*nu_y^2*nu_z^2 + 1/9*nu_y*nu_z^3/pi + 5/216*nu_x^2*nu_y*nu_z^2 - 5/288*nu_y^2*nu_z^3 - 1/90*nu_x^2*nu_y^2*nu_z^2 - 1/15*nu_x^2*nu_y*nu_z^3/pi + 17/1728*nu_x^2*nu_y^2*nu_z^3`
const W915: Factor = factor(
    weight(
        &[
            (-0.037037037037037035, [0, 1, 2]),
            (0.035367765131532294, [0, 1, 3]),
            (0.018518518518518517, [0, 2, 2]),
            (-0.017361111111111112, [0, 2, 3]),
            (0.023148148148148147, [2, 1, 2]),
            (-0.021220659078919377, [2, 1, 3]),
            (-0.011111111111111112, [2, 2, 2]),
            (0.009837962962962963, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/27*nu_y^2*nu_z + 1/9*nu_y^3*nu_z/pi + 1/54*nu_y^2*nu_z^2 + 5/216*nu_x^2*nu_y^2*nu_z - 5/288*nu_y^3*nu_z^2 - 1/15*nu_x^2*nu_y^3*nu_z/pi - 1/90*nu_x^2*nu_y^2*nu_z^2 + 17/1728*nu_x^2*nu_y^3*nu_z^2`
const W916: Factor = factor(
    weight(
        &[
            (-0.037037037037037035, [0, 2, 1]),
            (0.018518518518518517, [0, 2, 2]),
            (0.035367765131532294, [0, 3, 1]),
            (-0.017361111111111112, [0, 3, 2]),
            (0.023148148148148147, [2, 2, 1]),
            (-0.011111111111111112, [2, 2, 2]),
            (-0.021220659078919377, [2, 3, 1]),
            (0.009837962962962963, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_z + 3/2*nu_y*nu_z + 1/2*nu_z^2 + 2/3*nu_x^2*nu_z - nu_y^2*nu_z - 4*nu_y*nu_z^2/pi - 3/2*nu_x^2*nu_y*nu_z - 1/2*nu_x^2*nu_z^2 + 3/4*nu_y^2*nu_z^2 + 4/5*nu_x^2*nu_y^2*nu_z + 16/5*nu_x^2*nu_y*nu_z^2/pi - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W917: Factor = factor(
    weight(
        &[
            (-0.5, [0, 0, 1]),
            (0.5, [0, 0, 2]),
            (1.5, [0, 1, 1]),
            (-1.2732395447351628, [0, 1, 2]),
            (-1.0, [0, 2, 1]),
            (0.75, [0, 2, 2]),
            (0.6666666666666666, [2, 0, 1]),
            (-0.5, [2, 0, 2]),
            (-1.5, [2, 1, 1]),
            (1.0185916357881302, [2, 1, 2]),
            (0.8, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/36*nu_z^2 - 1/18*nu_y*nu_z^2 - 1/54*nu_z^3 - 1/54*nu_x^2*nu_z^2 + 1/36*nu_y^2*nu_z^2 + 1/9*nu_y*nu_z^3/pi + 5/144*nu_x^2*nu_y*nu_z^2 + 5/432*nu_x^2*nu_z^3 - 5/288*nu_y^2*nu_z^3 - 1/60*nu_x^2*nu_y^2*nu_z^2 - 1/15*nu_x^2*nu_y*nu_z^3/pi + 17/1728*nu_x^2*nu_y^2*nu_z^3`
const W918: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [0, 0, 2]),
            (-0.018518518518518517, [0, 0, 3]),
            (-0.05555555555555555, [0, 1, 2]),
            (0.035367765131532294, [0, 1, 3]),
            (0.027777777777777776, [0, 2, 2]),
            (-0.017361111111111112, [0, 2, 3]),
            (-0.018518518518518517, [2, 0, 2]),
            (0.011574074074074073, [2, 0, 3]),
            (0.034722222222222224, [2, 1, 2]),
            (-0.021220659078919377, [2, 1, 3]),
            (-0.016666666666666666, [2, 2, 2]),
            (0.009837962962962963, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/144*nu_y^2 + 1/108*nu_y^3 + 1/216*nu_y^2*nu_z + 1/216*nu_x^2*nu_y^2 - 1/36*nu_y^3*nu_z/pi - 1/432*nu_y^2*nu_z^2 - 5/864*nu_x^2*nu_y^3 - 5/1728*nu_x^2*nu_y^2*nu_z + 5/1152*nu_y^3*nu_z^2 + 1/60*nu_x^2*nu_y^3*nu_z/pi + 1/720*nu_x^2*nu_y^2*nu_z^2 - 17/6912*nu_x^2*nu_y^3*nu_z^2`
const W919: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [0, 2, 0]),
            (0.004629629629629629, [0, 2, 1]),
            (-0.0023148148148148147, [0, 2, 2]),
            (0.009259259259259259, [0, 3, 0]),
            (-0.008841941282883074, [0, 3, 1]),
            (0.004340277777777778, [0, 3, 2]),
            (0.004629629629629629, [2, 2, 0]),
            (-0.0028935185185185184, [2, 2, 1]),
            (0.001388888888888889, [2, 2, 2]),
            (-0.005787037037037037, [2, 3, 0]),
            (0.005305164769729844, [2, 3, 1]),
            (-0.002459490740740741, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_z - 1/8*nu_y*nu_z - 1/4*nu_z^2 - 1/6*nu_x^2*nu_z + 1/12*nu_y^2*nu_z + nu_y*nu_z^2/pi + 1/8*nu_x^2*nu_y*nu_z + 1/4*nu_x^2*nu_z^2 - 3/16*nu_y^2*nu_z^2 - 1/15*nu_x^2*nu_y^2*nu_z - 4/5*nu_x^2*nu_y*nu_z^2/pi + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W920: Factor = factor(
    weight(
        &[
            (0.125, [0, 0, 1]),
            (-0.25, [0, 0, 2]),
            (-0.125, [0, 1, 1]),
            (0.3183098861837907, [0, 1, 2]),
            (0.08333333333333333, [0, 2, 1]),
            (-0.1875, [0, 2, 2]),
            (-0.16666666666666666, [2, 0, 1]),
            (0.25, [2, 0, 2]),
            (0.125, [2, 1, 1]),
            (-0.25464790894703254, [2, 1, 2]),
            (-0.06666666666666667, [2, 2, 1]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/144*nu_z^2 + 1/216*nu_y*nu_z^2 + 1/108*nu_z^3 + 1/216*nu_x^2*nu_z^2 - 1/432*nu_y^2*nu_z^2 - 1/36*nu_y*nu_z^3/pi - 5/1728*nu_x^2*nu_y*nu_z^2 - 5/864*nu_x^2*nu_z^3 + 5/1152*nu_y^2*nu_z^3 + 1/720*nu_x^2*nu_y^2*nu_z^2 + 1/60*nu_x^2*nu_y*nu_z^3/pi - 17/6912*nu_x^2*nu_y^2*nu_z^3`
const W921: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [0, 0, 2]),
            (0.009259259259259259, [0, 0, 3]),
            (0.004629629629629629, [0, 1, 2]),
            (-0.008841941282883074, [0, 1, 3]),
            (-0.0023148148148148147, [0, 2, 2]),
            (0.004340277777777778, [0, 2, 3]),
            (0.004629629629629629, [2, 0, 2]),
            (-0.005787037037037037, [2, 0, 3]),
            (-0.0028935185185185184, [2, 1, 2]),
            (0.005305164769729844, [2, 1, 3]),
            (0.001388888888888889, [2, 2, 2]),
            (-0.002459490740740741, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_y^2*nu_z + 1/27*nu_y^3*nu_z/pi + 1/108*nu_y^2*nu_z^2 + 5/144*nu_x^2*nu_y^2*nu_z - 5/864*nu_y^3*nu_z^2 - 1/15*nu_x^2*nu_y^3*nu_z/pi - 1/60*nu_x^2*nu_y^2*nu_z^2 + 17/1728*nu_x^2*nu_y^3*nu_z^2`
const W922: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [0, 2, 1]),
            (0.009259259259259259, [0, 2, 2]),
            (0.011789255043844099, [0, 3, 1]),
            (-0.005787037037037037, [0, 3, 2]),
            (0.034722222222222224, [2, 2, 1]),
            (-0.016666666666666666, [2, 2, 2]),
            (-0.021220659078919377, [2, 3, 1]),
            (0.009837962962962963, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y*nu_z - 1/3*nu_y^2*nu_z - 4/3*nu_y*nu_z^2/pi - 3/2*nu_x^2*nu_y*nu_z + 1/4*nu_y^2*nu_z^2 + 4/5*nu_x^2*nu_y^2*nu_z + 16/5*nu_x^2*nu_y*nu_z^2/pi - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W923: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 1]),
            (-0.4244131815783876, [0, 1, 2]),
            (-0.3333333333333333, [0, 2, 1]),
            (0.25, [0, 2, 2]),
            (-1.5, [2, 1, 1]),
            (1.0185916357881302, [2, 1, 2]),
            (0.8, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/54*nu_y*nu_z^2 + 1/108*nu_y^2*nu_z^2 + 1/27*nu_y*nu_z^3/pi + 5/144*nu_x^2*nu_y*nu_z^2 - 5/864*nu_y^2*nu_z^3 - 1/60*nu_x^2*nu_y^2*nu_z^2 - 1/15*nu_x^2*nu_y*nu_z^3/pi + 17/1728*nu_x^2*nu_y^2*nu_z^3`
const W924: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [0, 1, 2]),
            (0.011789255043844099, [0, 1, 3]),
            (0.009259259259259259, [0, 2, 2]),
            (-0.005787037037037037, [0, 2, 3]),
            (0.034722222222222224, [2, 1, 2]),
            (-0.021220659078919377, [2, 1, 3]),
            (-0.016666666666666666, [2, 2, 2]),
            (0.009837962962962963, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/216*nu_y^2*nu_z + 1/108*nu_x^2*nu_y^2 + 1/108*nu_y^3*nu_z/pi + 1/432*nu_y^2*nu_z^2 - 5/864*nu_x^2*nu_y^3 - 5/576*nu_x^2*nu_y^2*nu_z - 5/3456*nu_y^3*nu_z^2 + 1/60*nu_x^2*nu_y^3*nu_z/pi + 1/240*nu_x^2*nu_y^2*nu_z^2 - 17/6912*nu_x^2*nu_y^3*nu_z^2`
const W925: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [0, 2, 1]),
            (0.0023148148148148147, [0, 2, 2]),
            (0.0029473137609610247, [0, 3, 1]),
            (-0.0014467592592592592, [0, 3, 2]),
            (0.009259259259259259, [2, 2, 0]),
            (-0.008680555555555556, [2, 2, 1]),
            (0.004166666666666667, [2, 2, 2]),
            (-0.005787037037037037, [2, 3, 0]),
            (0.005305164769729844, [2, 3, 1]),
            (-0.002459490740740741, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_y*nu_z - 1/12*nu_y^2*nu_z - 1/3*nu_y*nu_z^2/pi + 1/8*nu_x^2*nu_y*nu_z + 1/16*nu_y^2*nu_z^2 - 1/15*nu_x^2*nu_y^2*nu_z - 4/5*nu_x^2*nu_y*nu_z^2/pi + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W926: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 1]),
            (-0.1061032953945969, [0, 1, 2]),
            (-0.08333333333333333, [0, 2, 1]),
            (0.0625, [0, 2, 2]),
            (0.125, [2, 1, 1]),
            (-0.25464790894703254, [2, 1, 2]),
            (-0.06666666666666667, [2, 2, 1]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/216*nu_y*nu_z^2 + 1/432*nu_y^2*nu_z^2 + 1/108*nu_y*nu_z^3/pi - 5/1728*nu_x^2*nu_y*nu_z^2 - 5/3456*nu_y^2*nu_z^3 + 1/720*nu_x^2*nu_y^2*nu_z^2 + 1/60*nu_x^2*nu_y*nu_z^3/pi - 17/6912*nu_x^2*nu_y^2*nu_z^3`
const W927: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [0, 1, 2]),
            (0.0029473137609610247, [0, 1, 3]),
            (0.0023148148148148147, [0, 2, 2]),
            (-0.0014467592592592592, [0, 2, 3]),
            (-0.0028935185185185184, [2, 1, 2]),
            (0.005305164769729844, [2, 1, 3]),
            (0.001388888888888889, [2, 2, 2]),
            (-0.002459490740740741, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/216*nu_y^2*nu_z + 1/108*nu_y^3*nu_z/pi + 1/432*nu_y^2*nu_z^2 - 5/1728*nu_x^2*nu_y^2*nu_z - 5/3456*nu_y^3*nu_z^2 + 1/60*nu_x^2*nu_y^3*nu_z/pi + 1/720*nu_x^2*nu_y^2*nu_z^2 - 17/6912*nu_x^2*nu_y^3*nu_z^2`
const W928: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [0, 2, 1]),
            (0.0023148148148148147, [0, 2, 2]),
            (0.0029473137609610247, [0, 3, 1]),
            (-0.0014467592592592592, [0, 3, 2]),
            (-0.0028935185185185184, [2, 2, 1]),
            (0.001388888888888889, [2, 2, 2]),
            (0.005305164769729844, [2, 3, 1]),
            (-0.002459490740740741, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_y*nu_z - 1/3*nu_x^2*nu_z - 1/12*nu_y^2*nu_z - 1/3*nu_y*nu_z^2/pi + 3/8*nu_x^2*nu_y*nu_z + 1/4*nu_x^2*nu_z^2 + 1/16*nu_y^2*nu_z^2 - 1/5*nu_x^2*nu_y^2*nu_z - 4/5*nu_x^2*nu_y*nu_z^2/pi + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W929: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 1]),
            (-0.1061032953945969, [0, 1, 2]),
            (-0.08333333333333333, [0, 2, 1]),
            (0.0625, [0, 2, 2]),
            (-0.3333333333333333, [2, 0, 1]),
            (0.25, [2, 0, 2]),
            (0.375, [2, 1, 1]),
            (-0.25464790894703254, [2, 1, 2]),
            (-0.2, [2, 2, 1]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/216*nu_y*nu_z^2 + 1/108*nu_x^2*nu_z^2 + 1/432*nu_y^2*nu_z^2 + 1/108*nu_y*nu_z^3/pi - 5/576*nu_x^2*nu_y*nu_z^2 - 5/864*nu_x^2*nu_z^3 - 5/3456*nu_y^2*nu_z^3 + 1/240*nu_x^2*nu_y^2*nu_z^2 + 1/60*nu_x^2*nu_y*nu_z^3/pi - 17/6912*nu_x^2*nu_y^2*nu_z^3`
const W930: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [0, 1, 2]),
            (0.0029473137609610247, [0, 1, 3]),
            (0.0023148148148148147, [0, 2, 2]),
            (-0.0014467592592592592, [0, 2, 3]),
            (0.009259259259259259, [2, 0, 2]),
            (-0.005787037037037037, [2, 0, 3]),
            (-0.008680555555555556, [2, 1, 2]),
            (0.005305164769729844, [2, 1, 3]),
            (0.004166666666666667, [2, 2, 2]),
            (-0.002459490740740741, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/864*nu_y^2*nu_z - 1/432*nu_x^2*nu_y^2 + 1/432*nu_y^3*nu_z/pi + 1/1728*nu_y^2*nu_z^2 + 5/1728*nu_x^2*nu_y^3 + 25/6912*nu_x^2*nu_y^2*nu_z - 5/13824*nu_y^3*nu_z^2 - 1/80*nu_x^2*nu_y^3*nu_z/pi - 1/576*nu_x^2*nu_y^2*nu_z^2 + 17/9216*nu_x^2*nu_y^3*nu_z^2`
const W931: Factor = factor(
    weight(
        &[
            (-0.0011574074074074073, [0, 2, 1]),
            (0.0005787037037037037, [0, 2, 2]),
            (0.0007368284402402562, [0, 3, 1]),
            (-0.0003616898148148148, [0, 3, 2]),
            (-0.0023148148148148147, [2, 2, 0]),
            (0.003616898148148148, [2, 2, 1]),
            (-0.001736111111111111, [2, 2, 2]),
            (0.0028935185185185184, [2, 3, 0]),
            (-0.0039788735772973835, [2, 3, 1]),
            (0.0018446180555555555, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/9*nu_y`
const W932: Factor = factor(weight(&[(-0.1111111111111111, [0, 1, 0])]), [0, 0, 0], 1);
/// `1/32*nu_y*nu_z + 1/12*nu_x^2*nu_z - 1/48*nu_y^2*nu_z - 1/12*nu_y*nu_z^2/pi - 5/32*nu_x^2*nu_y*nu_z - 1/8*nu_x^2*nu_z^2 + 1/64*nu_y^2*nu_z^2 + 1/12*nu_x^2*nu_y^2*nu_z + 3/5*nu_x^2*nu_y*nu_z^2/pi - 3/32*nu_x^2*nu_y^2*nu_z^2`
const W933: Factor = factor(
    weight(
        &[
            (0.03125, [0, 1, 1]),
            (-0.026525823848649224, [0, 1, 2]),
            (-0.020833333333333332, [0, 2, 1]),
            (0.015625, [0, 2, 2]),
            (0.08333333333333333, [2, 0, 1]),
            (-0.125, [2, 0, 2]),
            (-0.15625, [2, 1, 1]),
            (0.1909859317102744, [2, 1, 2]),
            (0.08333333333333333, [2, 2, 1]),
            (-0.09375, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/864*nu_y*nu_z^2 - 1/432*nu_x^2*nu_z^2 + 1/1728*nu_y^2*nu_z^2 + 1/432*nu_y*nu_z^3/pi + 25/6912*nu_x^2*nu_y*nu_z^2 + 5/1728*nu_x^2*nu_z^3 - 5/13824*nu_y^2*nu_z^3 - 1/576*nu_x^2*nu_y^2*nu_z^2 - 1/80*nu_x^2*nu_y*nu_z^3/pi + 17/9216*nu_x^2*nu_y^2*nu_z^3`
const W934: Factor = factor(
    weight(
        &[
            (-0.0011574074074074073, [0, 1, 2]),
            (0.0007368284402402562, [0, 1, 3]),
            (0.0005787037037037037, [0, 2, 2]),
            (-0.0003616898148148148, [0, 2, 3]),
            (-0.0023148148148148147, [2, 0, 2]),
            (0.0028935185185185184, [2, 0, 3]),
            (0.003616898148148148, [2, 1, 2]),
            (-0.0039788735772973835, [2, 1, 3]),
            (-0.001736111111111111, [2, 2, 2]),
            (0.0018446180555555555, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/9*nu_z`
const W935: Factor = factor(weight(&[(-0.1111111111111111, [0, 0, 1])]), [0, 0, 0], 1);
/// `-nu_x*nu_z + 2/3*nu_x^2*nu_z + nu_x*nu_y^2*nu_z - 8/15*nu_x^2*nu_y^2*nu_z`
const W936: Factor = factor(
    weight(
        &[
            (-1.0, [1, 0, 1]),
            (1.0, [1, 2, 1]),
            (0.6666666666666666, [2, 0, 1]),
            (-0.5333333333333333, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `4/27*nu_x^2*nu_z - 2/27*nu_x^3*nu_z - 5/54*nu_x^2*nu_y^2*nu_z + 2/45*nu_x^3*nu_y^2*nu_z`
const W937: Factor = factor(
    weight(
        &[
            (0.14814814814814814, [2, 0, 1]),
            (-0.09259259259259259, [2, 2, 1]),
            (-0.07407407407407407, [3, 0, 1]),
            (0.044444444444444446, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_x*nu_z - 2/3*nu_x^2*nu_z - 2/3*nu_x*nu_y^2*nu_z + 2/5*nu_x^2*nu_y^2*nu_z`
const W938: Factor = factor(
    weight(
        &[
            (1.0, [1, 0, 1]),
            (-0.6666666666666666, [1, 2, 1]),
            (-0.6666666666666666, [2, 0, 1]),
            (0.4, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-nu_x*nu_y + 2/3*nu_x^2*nu_y + nu_x*nu_y*nu_z^2 - 8/15*nu_x^2*nu_y*nu_z^2`
const W939: Factor = factor(
    weight(
        &[
            (-1.0, [1, 1, 0]),
            (1.0, [1, 1, 2]),
            (0.6666666666666666, [2, 1, 0]),
            (-0.5333333333333333, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `4/27*nu_x^2*nu_y - 2/27*nu_x^3*nu_y - 5/54*nu_x^2*nu_y*nu_z^2 + 2/45*nu_x^3*nu_y*nu_z^2`
const W940: Factor = factor(
    weight(
        &[
            (0.14814814814814814, [2, 1, 0]),
            (-0.09259259259259259, [2, 1, 2]),
            (-0.07407407407407407, [3, 1, 0]),
            (0.044444444444444446, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_x*nu_y - 2/3*nu_x^2*nu_y - 2/3*nu_x*nu_y*nu_z^2 + 2/5*nu_x^2*nu_y*nu_z^2`
const W941: Factor = factor(
    weight(
        &[
            (1.0, [1, 1, 0]),
            (-0.6666666666666666, [1, 1, 2]),
            (-0.6666666666666666, [2, 1, 0]),
            (0.4, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_y*nu_z^2 + 4/15*nu_x^2*nu_y*nu_z^2`
const W942: Factor = factor(
    weight(&[(-0.5, [1, 1, 2]), (0.26666666666666666, [2, 1, 2])]),
    [0, 0, 0],
    1,
);
/// `5/108*nu_x^2*nu_y*nu_z^2 - 1/45*nu_x^3*nu_y*nu_z^2`
const W943: Factor = factor(
    weight(&[(0.046296296296296294, [2, 1, 2]), (-0.022222222222222223, [3, 1, 2])]),
    [0, 0, 0],
    0,
);
/// `1/3*nu_x*nu_y*nu_z^2 - 1/5*nu_x^2*nu_y*nu_z^2`
const W944: Factor = factor(
    weight(&[(0.3333333333333333, [1, 1, 2]), (-0.2, [2, 1, 2])]),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x + 2/3*nu_x*nu_y^2 + 2/3*nu_x*nu_z^2 - 8/15*nu_x*nu_y^2*nu_z^2`
const W945: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (0.6666666666666666, [1, 0, 2]),
            (0.6666666666666666, [1, 2, 0]),
            (-0.5333333333333333, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/9*nu_x^2 - 2/27*nu_x^2*nu_y^2 - 2/27*nu_x^2*nu_z^2 + 2/45*nu_x^2*nu_y^2*nu_z^2`
const W946: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [2, 0, 0]),
            (-0.07407407407407407, [2, 0, 2]),
            (-0.07407407407407407, [2, 2, 0]),
            (0.044444444444444446, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x - 1/3*nu_x*nu_y^2 - 1/3*nu_x*nu_z^2 + 1/5*nu_x*nu_y^2*nu_z^2`
const W947: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-0.3333333333333333, [1, 0, 2]),
            (-0.3333333333333333, [1, 2, 0]),
            (0.2, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/3*nu_x*nu_z^2 + 4/15*nu_x*nu_y^2*nu_z^2`
const W948: Factor = factor(
    weight(&[(-0.3333333333333333, [1, 0, 2]), (0.26666666666666666, [1, 2, 2])]),
    [0, 0, 0],
    1,
);
/// `1/27*nu_x^2*nu_z^2 - 1/45*nu_x^2*nu_y^2*nu_z^2`
const W949: Factor = factor(
    weight(&[(0.037037037037037035, [2, 0, 2]), (-0.022222222222222223, [2, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `1/6*nu_x*nu_z^2 - 1/10*nu_x*nu_y^2*nu_z^2`
const W950: Factor = factor(
    weight(&[(0.16666666666666666, [1, 0, 2]), (-0.1, [1, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `-1/3*nu_x*nu_y^2 + 4/15*nu_x*nu_y^2*nu_z^2`
const W951: Factor = factor(
    weight(&[(-0.3333333333333333, [1, 2, 0]), (0.26666666666666666, [1, 2, 2])]),
    [0, 0, 0],
    1,
);
/// `1/27*nu_x^2*nu_y^2 - 1/45*nu_x^2*nu_y^2*nu_z^2`
const W952: Factor = factor(
    weight(&[(0.037037037037037035, [2, 2, 0]), (-0.022222222222222223, [2, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `1/6*nu_x*nu_y^2 - 1/10*nu_x*nu_y^2*nu_z^2`
const W953: Factor = factor(
    weight(&[(0.16666666666666666, [1, 2, 0]), (-0.1, [1, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `-2/15*nu_x*nu_y^2*nu_z^2`
const W954: Factor = factor(weight(&[(-0.13333333333333333, [1, 2, 2])]), [0, 0, 0], 1);
/// `1/90*nu_x^2*nu_y^2*nu_z^2`
const W955: Factor = factor(weight(&[(0.011111111111111112, [2, 2, 2])]), [0, 0, 0], 0);
/// `1/20*nu_x*nu_y^2*nu_z^2`
const W956: Factor = factor(weight(&[(0.05, [1, 2, 2])]), [0, 0, 0], 0);
/// `27/4*nu_x - 27/4*nu_x^2 - 27/2*nu_x*nu_y^2 - 27/2*nu_x*nu_z^2 + 9*nu_x^2*nu_y^2 + 9*nu_x^2*nu_z^2 + 27/2*nu_x*nu_y^2*nu_z^2 - 36/5*nu_x^2*nu_y^2*nu_z^2`
const W957: Factor = factor(
    weight(
        &[
            (6.75, [1, 0, 0]),
            (-13.5, [1, 0, 2]),
            (-13.5, [1, 2, 0]),
            (13.5, [1, 2, 2]),
            (-6.75, [2, 0, 0]),
            (9.0, [2, 0, 2]),
            (9.0, [2, 2, 0]),
            (-7.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-3/2*nu_x^2 + nu_x^3 + 3/2*nu_x^2*nu_y^2 + 3/2*nu_x^2*nu_z^2 - 5/6*nu_x^3*nu_y^2 - 5/6*nu_x^3*nu_z^2 - 9/8*nu_x^2*nu_y^2*nu_z^2 + 17/30*nu_x^3*nu_y^2*nu_z^2`
const W958: Factor = factor(
    weight(
        &[
            (-1.5, [2, 0, 0]),
            (1.5, [2, 0, 2]),
            (1.5, [2, 2, 0]),
            (-1.125, [2, 2, 2]),
            (1.0, [3, 0, 0]),
            (-0.8333333333333334, [3, 0, 2]),
            (-0.8333333333333334, [3, 2, 0]),
            (0.5666666666666667, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-27/4*nu_x + 27/4*nu_x^2 + 9*nu_x*nu_y^2 + 9*nu_x*nu_z^2 - 27/4*nu_x^2*nu_y^2 - 27/4*nu_x^2*nu_z^2 - 36/5*nu_x*nu_y^2*nu_z^2 + 9/2*nu_x^2*nu_y^2*nu_z^2`
const W959: Factor = factor(
    weight(
        &[
            (-6.75, [1, 0, 0]),
            (9.0, [1, 0, 2]),
            (9.0, [1, 2, 0]),
            (-7.2, [1, 2, 2]),
            (6.75, [2, 0, 0]),
            (-6.75, [2, 0, 2]),
            (-6.75, [2, 2, 0]),
            (4.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + nu_x*nu_y^2 + 3*nu_x*nu_z^2 - 2/3*nu_x^2*nu_y^2 - 2*nu_x^2*nu_z^2 - 3*nu_x*nu_y^2*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z^2`
const W960: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (3.0, [1, 0, 2]),
            (1.0, [1, 2, 0]),
            (-3.0, [1, 2, 2]),
            (0.5, [2, 0, 0]),
            (-2.0, [2, 0, 2]),
            (-0.6666666666666666, [2, 2, 0]),
            (1.6, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/9*nu_x^2 - 2/27*nu_x^3 - 1/9*nu_x^2*nu_y^2 - 1/3*nu_x^2*nu_z^2 + 5/81*nu_x^3*nu_y^2 + 5/27*nu_x^3*nu_z^2 + 1/4*nu_x^2*nu_y^2*nu_z^2 - 17/135*nu_x^3*nu_y^2*nu_z^2`
const W961: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [2, 0, 0]),
            (-0.3333333333333333, [2, 0, 2]),
            (-0.1111111111111111, [2, 2, 0]),
            (0.25, [2, 2, 2]),
            (-0.07407407407407407, [3, 0, 0]),
            (0.18518518518518517, [3, 0, 2]),
            (0.06172839506172839, [3, 2, 0]),
            (-0.1259259259259259, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 2/3*nu_x*nu_y^2 - 2*nu_x*nu_z^2 + 1/2*nu_x^2*nu_y^2 + 3/2*nu_x^2*nu_z^2 + 8/5*nu_x*nu_y^2*nu_z^2 - nu_x^2*nu_y^2*nu_z^2`
const W962: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-2.0, [1, 0, 2]),
            (-0.6666666666666666, [1, 2, 0]),
            (1.6, [1, 2, 2]),
            (-0.5, [2, 0, 0]),
            (1.5, [2, 0, 2]),
            (0.5, [2, 2, 0]),
            (-1.0, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + 3*nu_x*nu_y^2 + nu_x*nu_z^2 - 2*nu_x^2*nu_y^2 - 2/3*nu_x^2*nu_z^2 - 3*nu_x*nu_y^2*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z^2`
const W963: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (1.0, [1, 0, 2]),
            (3.0, [1, 2, 0]),
            (-3.0, [1, 2, 2]),
            (0.5, [2, 0, 0]),
            (-0.6666666666666666, [2, 0, 2]),
            (-2.0, [2, 2, 0]),
            (1.6, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/9*nu_x^2 - 2/27*nu_x^3 - 1/3*nu_x^2*nu_y^2 - 1/9*nu_x^2*nu_z^2 + 5/27*nu_x^3*nu_y^2 + 5/81*nu_x^3*nu_z^2 + 1/4*nu_x^2*nu_y^2*nu_z^2 - 17/135*nu_x^3*nu_y^2*nu_z^2`
const W964: Factor = factor(
    weight(
        &[
            (0.1111111111111111, [2, 0, 0]),
            (-0.1111111111111111, [2, 0, 2]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.25, [2, 2, 2]),
            (-0.07407407407407407, [3, 0, 0]),
            (0.06172839506172839, [3, 0, 2]),
            (0.18518518518518517, [3, 2, 0]),
            (-0.1259259259259259, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 2*nu_x*nu_y^2 - 2/3*nu_x*nu_z^2 + 3/2*nu_x^2*nu_y^2 + 1/2*nu_x^2*nu_z^2 + 8/5*nu_x*nu_y^2*nu_z^2 - nu_x^2*nu_y^2*nu_z^2`
const W965: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-0.6666666666666666, [1, 0, 2]),
            (-2.0, [1, 2, 0]),
            (1.6, [1, 2, 2]),
            (-0.5, [2, 0, 0]),
            (0.5, [2, 0, 2]),
            (1.5, [2, 2, 0]),
            (-1.0, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_x + 1/8*nu_x^2 + 1/4*nu_x*nu_y^2 + 1/4*nu_x*nu_z^2 - 1/6*nu_x^2*nu_y^2 - 1/6*nu_x^2*nu_z^2 + 3/4*nu_x*nu_y^2*nu_z^2 - 2/5*nu_x^2*nu_y^2*nu_z^2`
const W966: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.25, [1, 0, 2]),
            (0.25, [1, 2, 0]),
            (0.75, [1, 2, 2]),
            (0.125, [2, 0, 0]),
            (-0.16666666666666666, [2, 0, 2]),
            (-0.16666666666666666, [2, 2, 0]),
            (-0.4, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_x^2 - 1/54*nu_x^3 - 1/36*nu_x^2*nu_y^2 - 1/36*nu_x^2*nu_z^2 + 5/324*nu_x^3*nu_y^2 + 5/324*nu_x^3*nu_z^2 - 1/16*nu_x^2*nu_y^2*nu_z^2 + 17/540*nu_x^3*nu_y^2*nu_z^2`
const W967: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [2, 0, 0]),
            (-0.027777777777777776, [2, 0, 2]),
            (-0.027777777777777776, [2, 2, 0]),
            (-0.0625, [2, 2, 2]),
            (-0.018518518518518517, [3, 0, 0]),
            (0.015432098765432098, [3, 0, 2]),
            (0.015432098765432098, [3, 2, 0]),
            (0.03148148148148148, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x - 1/8*nu_x^2 - 1/6*nu_x*nu_y^2 - 1/6*nu_x*nu_z^2 + 1/8*nu_x^2*nu_y^2 + 1/8*nu_x^2*nu_z^2 - 2/5*nu_x*nu_y^2*nu_z^2 + 1/4*nu_x^2*nu_y^2*nu_z^2`
const W968: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.16666666666666666, [1, 0, 2]),
            (-0.16666666666666666, [1, 2, 0]),
            (-0.4, [1, 2, 2]),
            (-0.125, [2, 0, 0]),
            (0.125, [2, 0, 2]),
            (0.125, [2, 2, 0]),
            (0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/4 - 3/2*nu_x + 3/2*nu_x^2 - nu_y^2 - nu_z^2 + 3*nu_x*nu_y^2 + 3*nu_x*nu_z^2 - 2*nu_x^2*nu_y^2 - 2*nu_x^2*nu_z^2 + 4/3*nu_y^2*nu_z^2 - 3*nu_x*nu_y^2*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z^2`
const W969: Factor = factor(
    weight(
        &[
            (0.25, [0, 0, 0]),
            (-1.0, [0, 0, 2]),
            (-1.0, [0, 2, 0]),
            (1.3333333333333333, [0, 2, 2]),
            (-1.5, [1, 0, 0]),
            (3.0, [1, 0, 2]),
            (3.0, [1, 2, 0]),
            (-3.0, [1, 2, 2]),
            (1.5, [2, 0, 0]),
            (-2.0, [2, 0, 2]),
            (-2.0, [2, 2, 0]),
            (1.6, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/9*nu_x + 1/3*nu_x^2 - 2/9*nu_x^3 + 4/27*nu_x*nu_y^2 + 4/27*nu_x*nu_z^2 - 1/3*nu_x^2*nu_y^2 - 1/3*nu_x^2*nu_z^2 + 5/27*nu_x^3*nu_y^2 + 5/27*nu_x^3*nu_z^2 - 10/81*nu_x*nu_y^2*nu_z^2 + 1/4*nu_x^2*nu_y^2*nu_z^2 - 17/135*nu_x^3*nu_y^2*nu_z^2`
const W970: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [1, 0, 0]),
            (0.14814814814814814, [1, 0, 2]),
            (0.14814814814814814, [1, 2, 0]),
            (-0.12345679012345678, [1, 2, 2]),
            (0.3333333333333333, [2, 0, 0]),
            (-0.3333333333333333, [2, 0, 2]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.25, [2, 2, 2]),
            (-0.2222222222222222, [3, 0, 0]),
            (0.18518518518518517, [3, 0, 2]),
            (0.18518518518518517, [3, 2, 0]),
            (-0.1259259259259259, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `nu_x - 3/2*nu_x^2 - 4/3*nu_x*nu_y^2 - 4/3*nu_x*nu_z^2 + 3/2*nu_x^2*nu_y^2 + 3/2*nu_x^2*nu_z^2 + 16/15*nu_x*nu_y^2*nu_z^2 - nu_x^2*nu_y^2*nu_z^2`
const W971: Factor = factor(
    weight(
        &[
            (1.0, [1, 0, 0]),
            (-1.3333333333333333, [1, 0, 2]),
            (-1.3333333333333333, [1, 2, 0]),
            (1.0666666666666667, [1, 2, 2]),
            (-1.5, [2, 0, 0]),
            (1.5, [2, 0, 2]),
            (1.5, [2, 2, 0]),
            (-1.0, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_x + 1/8*nu_x^2 + 1/2*nu_z^2 + 1/4*nu_x*nu_y^2 - 3/4*nu_x*nu_z^2 - 1/6*nu_x^2*nu_y^2 + 1/2*nu_x^2*nu_z^2 - 2/3*nu_y^2*nu_z^2 + 3/4*nu_x*nu_y^2*nu_z^2 - 2/5*nu_x^2*nu_y^2*nu_z^2`
const W972: Factor = factor(
    weight(
        &[
            (0.5, [0, 0, 2]),
            (-0.6666666666666666, [0, 2, 2]),
            (-0.125, [1, 0, 0]),
            (-0.75, [1, 0, 2]),
            (0.25, [1, 2, 0]),
            (0.75, [1, 2, 2]),
            (0.125, [2, 0, 0]),
            (0.5, [2, 0, 2]),
            (-0.16666666666666666, [2, 2, 0]),
            (-0.4, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_x^2 - 1/54*nu_x^3 - 2/27*nu_x*nu_z^2 - 1/36*nu_x^2*nu_y^2 + 1/12*nu_x^2*nu_z^2 + 5/324*nu_x^3*nu_y^2 - 5/108*nu_x^3*nu_z^2 + 5/81*nu_x*nu_y^2*nu_z^2 - 1/16*nu_x^2*nu_y^2*nu_z^2 + 17/540*nu_x^3*nu_y^2*nu_z^2`
const W973: Factor = factor(
    weight(
        &[
            (-0.07407407407407407, [1, 0, 2]),
            (0.06172839506172839, [1, 2, 2]),
            (0.027777777777777776, [2, 0, 0]),
            (0.08333333333333333, [2, 0, 2]),
            (-0.027777777777777776, [2, 2, 0]),
            (-0.0625, [2, 2, 2]),
            (-0.018518518518518517, [3, 0, 0]),
            (-0.046296296296296294, [3, 0, 2]),
            (0.015432098765432098, [3, 2, 0]),
            (0.03148148148148148, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x - 1/8*nu_x^2 - 1/6*nu_x*nu_y^2 + 1/6*nu_x*nu_z^2 + 1/8*nu_x^2*nu_y^2 - 3/8*nu_x^2*nu_z^2 - 2/15*nu_x*nu_y^2*nu_z^2 + 1/4*nu_x^2*nu_y^2*nu_z^2`
const W974: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (0.16666666666666666, [1, 0, 2]),
            (-0.16666666666666666, [1, 2, 0]),
            (-0.13333333333333333, [1, 2, 2]),
            (-0.125, [2, 0, 0]),
            (-0.375, [2, 0, 2]),
            (0.125, [2, 2, 0]),
            (0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_x + 1/8*nu_x^2 + 1/2*nu_y^2 - 3/4*nu_x*nu_y^2 + 1/4*nu_x*nu_z^2 + 1/2*nu_x^2*nu_y^2 - 1/6*nu_x^2*nu_z^2 - 2/3*nu_y^2*nu_z^2 + 3/4*nu_x*nu_y^2*nu_z^2 - 2/5*nu_x^2*nu_y^2*nu_z^2`
const W975: Factor = factor(
    weight(
        &[
            (0.5, [0, 2, 0]),
            (-0.6666666666666666, [0, 2, 2]),
            (-0.125, [1, 0, 0]),
            (0.25, [1, 0, 2]),
            (-0.75, [1, 2, 0]),
            (0.75, [1, 2, 2]),
            (0.125, [2, 0, 0]),
            (-0.16666666666666666, [2, 0, 2]),
            (0.5, [2, 2, 0]),
            (-0.4, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/36*nu_x^2 - 1/54*nu_x^3 - 2/27*nu_x*nu_y^2 + 1/12*nu_x^2*nu_y^2 - 1/36*nu_x^2*nu_z^2 - 5/108*nu_x^3*nu_y^2 + 5/324*nu_x^3*nu_z^2 + 5/81*nu_x*nu_y^2*nu_z^2 - 1/16*nu_x^2*nu_y^2*nu_z^2 + 17/540*nu_x^3*nu_y^2*nu_z^2`
const W976: Factor = factor(
    weight(
        &[
            (-0.07407407407407407, [1, 2, 0]),
            (0.06172839506172839, [1, 2, 2]),
            (0.027777777777777776, [2, 0, 0]),
            (-0.027777777777777776, [2, 0, 2]),
            (0.08333333333333333, [2, 2, 0]),
            (-0.0625, [2, 2, 2]),
            (-0.018518518518518517, [3, 0, 0]),
            (0.015432098765432098, [3, 0, 2]),
            (-0.046296296296296294, [3, 2, 0]),
            (0.03148148148148148, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x - 1/8*nu_x^2 + 1/6*nu_x*nu_y^2 - 1/6*nu_x*nu_z^2 - 3/8*nu_x^2*nu_y^2 + 1/8*nu_x^2*nu_z^2 - 2/15*nu_x*nu_y^2*nu_z^2 + 1/4*nu_x^2*nu_y^2*nu_z^2`
const W977: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.16666666666666666, [1, 0, 2]),
            (0.16666666666666666, [1, 2, 0]),
            (-0.13333333333333333, [1, 2, 2]),
            (-0.125, [2, 0, 0]),
            (0.125, [2, 0, 2]),
            (-0.375, [2, 2, 0]),
            (0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/32*nu_x + 1/32*nu_x^2 + 1/16*nu_x*nu_y^2 + 1/16*nu_x*nu_z^2 - 1/24*nu_x^2*nu_y^2 - 1/24*nu_x^2*nu_z^2 + 1/3*nu_y^2*nu_z^2 - 9/16*nu_x*nu_y^2*nu_z^2 + 3/10*nu_x^2*nu_y^2*nu_z^2`
const W978: Factor = factor(
    weight(
        &[
            (0.3333333333333333, [0, 2, 2]),
            (-0.03125, [1, 0, 0]),
            (0.0625, [1, 0, 2]),
            (0.0625, [1, 2, 0]),
            (-0.5625, [1, 2, 2]),
            (0.03125, [2, 0, 0]),
            (-0.041666666666666664, [2, 0, 2]),
            (-0.041666666666666664, [2, 2, 0]),
            (0.3, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/144*nu_x^2 - 1/216*nu_x^3 - 1/144*nu_x^2*nu_y^2 - 1/144*nu_x^2*nu_z^2 + 5/1296*nu_x^3*nu_y^2 + 5/1296*nu_x^3*nu_z^2 - 5/162*nu_x*nu_y^2*nu_z^2 + 3/64*nu_x^2*nu_y^2*nu_z^2 - 17/720*nu_x^3*nu_y^2*nu_z^2`
const W979: Factor = factor(
    weight(
        &[
            (-0.030864197530864196, [1, 2, 2]),
            (0.006944444444444444, [2, 0, 0]),
            (-0.006944444444444444, [2, 0, 2]),
            (-0.006944444444444444, [2, 2, 0]),
            (0.046875, [2, 2, 2]),
            (-0.004629629629629629, [3, 0, 0]),
            (0.0038580246913580245, [3, 0, 2]),
            (0.0038580246913580245, [3, 2, 0]),
            (-0.02361111111111111, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/32*nu_x - 1/32*nu_x^2 - 1/24*nu_x*nu_y^2 - 1/24*nu_x*nu_z^2 + 1/32*nu_x^2*nu_y^2 + 1/32*nu_x^2*nu_z^2 + 1/6*nu_x*nu_y^2*nu_z^2 - 3/16*nu_x^2*nu_y^2*nu_z^2`
const W980: Factor = factor(
    weight(
        &[
            (0.03125, [1, 0, 0]),
            (-0.041666666666666664, [1, 0, 2]),
            (-0.041666666666666664, [1, 2, 0]),
            (0.16666666666666666, [1, 2, 2]),
            (-0.03125, [2, 0, 0]),
            (0.03125, [2, 0, 2]),
            (0.03125, [2, 2, 0]),
            (-0.1875, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-4/27*nu_x^2*nu_z + 2/27*nu_x^3*nu_z + 5/81*nu_x^2*nu_y^2*nu_z - 1/30*nu_x^3*nu_y^2*nu_z`
const W981: Factor = factor(
    weight(
        &[
            (-0.14814814814814814, [2, 0, 1]),
            (0.06172839506172839, [2, 2, 1]),
            (0.07407407407407407, [3, 0, 1]),
            (-0.03333333333333333, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x*nu_z + 1/3*nu_x^2*nu_z + 1/2*nu_x*nu_y^2*nu_z - 4/15*nu_x^2*nu_y^2*nu_z`
const W982: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 1]),
            (0.5, [1, 2, 1]),
            (0.3333333333333333, [2, 0, 1]),
            (-0.26666666666666666, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-9*nu_x*nu_z^2 + 9/2*nu_x^2*nu_z^2 + 27/5*nu_x*nu_y^2*nu_z^2 - 12/5*nu_x^2*nu_y^2*nu_z^2`
const W983: Factor = factor(
    weight(&[(-9.0, [1, 0, 2]), (5.4, [1, 2, 2]), (4.5, [2, 0, 2]), (-2.4, [2, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `-27/4*nu_x*nu_z + 9/2*nu_x^2*nu_z + 18*nu_x*nu_z^2/pi - 27/8*nu_x^2*nu_z^2 + 27/4*nu_x*nu_y^2*nu_z - 18/5*nu_x^2*nu_y^2*nu_z - 72/5*nu_x*nu_y^2*nu_z^2/pi + 9/4*nu_x^2*nu_y^2*nu_z^2`
const W984: Factor = factor(
    weight(
        &[
            (-6.75, [1, 0, 1]),
            (5.729577951308232, [1, 0, 2]),
            (6.75, [1, 2, 1]),
            (-4.583662361046586, [1, 2, 2]),
            (4.5, [2, 0, 1]),
            (-3.375, [2, 0, 2]),
            (-3.6, [2, 2, 1]),
            (2.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-4/27*nu_x^2*nu_y + 2/27*nu_x^3*nu_y + 5/81*nu_x^2*nu_y*nu_z^2 - 1/30*nu_x^3*nu_y*nu_z^2`
const W985: Factor = factor(
    weight(
        &[
            (-0.14814814814814814, [2, 1, 0]),
            (0.06172839506172839, [2, 1, 2]),
            (0.07407407407407407, [3, 1, 0]),
            (-0.03333333333333333, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-8/3*nu_x*nu_y*nu_z/pi + 1/2*nu_x^2*nu_y*nu_z + 1/2*nu_x*nu_y*nu_z^2 - 4/15*nu_x^2*nu_y*nu_z^2`
const W986: Factor = factor(
    weight(
        &[
            (-0.8488263631567752, [1, 1, 1]),
            (0.5, [1, 1, 2]),
            (0.5, [2, 1, 1]),
            (-0.26666666666666666, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `2/3*nu_x*nu_z^2 - 1/3*nu_x^2*nu_z^2 - 6/5*nu_x*nu_y^2*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W987: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [1, 0, 2]),
            (-1.2, [1, 2, 2]),
            (-0.3333333333333333, [2, 0, 2]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x*nu_z - 1/3*nu_x^2*nu_z - 4/3*nu_x*nu_z^2/pi + 1/4*nu_x^2*nu_z^2 - 3/2*nu_x*nu_y^2*nu_z + 4/5*nu_x^2*nu_y^2*nu_z + 16/5*nu_x*nu_y^2*nu_z^2/pi - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W988: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 1]),
            (-0.4244131815783876, [1, 0, 2]),
            (-1.5, [1, 2, 1]),
            (1.0185916357881302, [1, 2, 2]),
            (-0.3333333333333333, [2, 0, 1]),
            (0.25, [2, 0, 2]),
            (0.8, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-5/162*nu_x^2*nu_y*nu_z^2 + 1/60*nu_x^3*nu_y*nu_z^2`
const W989: Factor = factor(
    weight(&[(-0.030864197530864196, [2, 1, 2]), (0.016666666666666666, [3, 1, 2])]),
    [0, 0, 0],
    1,
);
/// `-1/4*nu_x*nu_y + 1/6*nu_x^2*nu_y + 4/3*nu_x*nu_y*nu_z/pi - 1/4*nu_x^2*nu_y*nu_z - 1/4*nu_x*nu_y*nu_z^2 + 2/15*nu_x^2*nu_y*nu_z^2`
const W990: Factor = factor(
    weight(
        &[
            (-0.25, [1, 1, 0]),
            (0.4244131815783876, [1, 1, 1]),
            (-0.25, [1, 1, 2]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.25, [2, 1, 1]),
            (0.13333333333333333, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-nu_z^2 + 2*nu_x*nu_z^2 - nu_x^2*nu_z^2 + 2/3*nu_y^2*nu_z^2 - 6/5*nu_x*nu_y^2*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2`
const W991: Factor = factor(
    weight(
        &[
            (-1.0, [0, 0, 2]),
            (0.6666666666666666, [0, 2, 2]),
            (2.0, [1, 0, 2]),
            (-1.2, [1, 2, 2]),
            (-1.0, [2, 0, 2]),
            (0.5333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_z + 3/2*nu_x*nu_z + 1/2*nu_z^2 - nu_x^2*nu_z - 4*nu_x*nu_z^2/pi + 2/3*nu_y^2*nu_z + 3/4*nu_x^2*nu_z^2 - 3/2*nu_x*nu_y^2*nu_z - 1/2*nu_y^2*nu_z^2 + 4/5*nu_x^2*nu_y^2*nu_z + 16/5*nu_x*nu_y^2*nu_z^2/pi - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W992: Factor = factor(
    weight(
        &[
            (-0.5, [0, 0, 1]),
            (0.5, [0, 0, 2]),
            (0.6666666666666666, [0, 2, 1]),
            (-0.5, [0, 2, 2]),
            (1.5, [1, 0, 1]),
            (-1.2732395447351628, [1, 0, 2]),
            (-1.5, [1, 2, 1]),
            (1.0185916357881302, [1, 2, 2]),
            (-1.0, [2, 0, 1]),
            (0.75, [2, 0, 2]),
            (0.8, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/9*nu_x^2 + 1/27*nu_x^2*nu_y^2 + 1/27*nu_x^2*nu_z^2 - 1/60*nu_x^2*nu_y^2*nu_z^2`
const W993: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [2, 0, 0]),
            (0.037037037037037035, [2, 0, 2]),
            (0.037037037037037035, [2, 2, 0]),
            (-0.016666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x*nu_z + 1/3*nu_x*nu_z^2 + 1/2*nu_x*nu_y^2*nu_z - 4/15*nu_x*nu_y^2*nu_z^2`
const W994: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 1]),
            (0.3333333333333333, [1, 0, 2]),
            (0.5, [1, 2, 1]),
            (-0.26666666666666666, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/6*nu_x*nu_z^2 - 1/12*nu_x^2*nu_z^2 - 1/3*nu_y^2*nu_z^2 + 3/10*nu_x*nu_y^2*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2`
const W995: Factor = factor(
    weight(
        &[
            (-0.3333333333333333, [0, 2, 2]),
            (0.16666666666666666, [1, 0, 2]),
            (0.3, [1, 2, 2]),
            (-0.08333333333333333, [2, 0, 2]),
            (-0.13333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x*nu_z - 1/12*nu_x^2*nu_z - 1/3*nu_x*nu_z^2/pi - 1/3*nu_y^2*nu_z + 1/16*nu_x^2*nu_z^2 + 3/8*nu_x*nu_y^2*nu_z + 1/4*nu_y^2*nu_z^2 - 1/5*nu_x^2*nu_y^2*nu_z - 4/5*nu_x*nu_y^2*nu_z^2/pi + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W996: Factor = factor(
    weight(
        &[
            (-0.3333333333333333, [0, 2, 1]),
            (0.25, [0, 2, 2]),
            (0.125, [1, 0, 1]),
            (-0.1061032953945969, [1, 0, 2]),
            (0.375, [1, 2, 1]),
            (-0.25464790894703254, [1, 2, 2]),
            (-0.08333333333333333, [2, 0, 1]),
            (0.0625, [2, 0, 2]),
            (-0.2, [2, 2, 1]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/54*nu_x^2*nu_z^2 + 1/120*nu_x^2*nu_y^2*nu_z^2`
const W997: Factor = factor(
    weight(&[(-0.018518518518518517, [2, 0, 2]), (0.008333333333333333, [2, 2, 2])]),
    [0, 0, 0],
    1,
);
/// `-1/8*nu_x + 1/4*nu_x*nu_z + 1/6*nu_x*nu_y^2 - 1/6*nu_x*nu_z^2 - 1/4*nu_x*nu_y^2*nu_z + 2/15*nu_x*nu_y^2*nu_z^2`
const W998: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.25, [1, 0, 1]),
            (-0.16666666666666666, [1, 0, 2]),
            (0.16666666666666666, [1, 2, 0]),
            (-0.25, [1, 2, 1]),
            (0.13333333333333333, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-nu_x*nu_z + 2/3*nu_x^2*nu_z + nu_x*nu_y^2*nu_z - 8/15*nu_x^2*nu_y^2*nu_z`
const W999: Factor = factor(
    weight(
        &[
            (-1.0, [1, 0, 1]),
            (1.0, [1, 2, 1]),
            (0.6666666666666666, [2, 0, 1]),
            (-0.5333333333333333, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + 2*nu_x*nu_z/pi - 1/2*nu_x^2*nu_z + nu_x*nu_y^2 - 2/3*nu_x^2*nu_y^2 - 8/3*nu_x*nu_y^2*nu_z/pi + 1/2*nu_x^2*nu_y^2*nu_z`
const W1000: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (0.6366197723675814, [1, 0, 1]),
            (1.0, [1, 2, 0]),
            (-0.8488263631567752, [1, 2, 1]),
            (0.5, [2, 0, 0]),
            (-0.5, [2, 0, 1]),
            (-0.6666666666666666, [2, 2, 0]),
            (0.5, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_x^2*nu_y^2 + 1/120*nu_x^2*nu_y^2*nu_z^2`
const W1001: Factor = factor(
    weight(&[(-0.018518518518518517, [2, 2, 0]), (0.008333333333333333, [2, 2, 2])]),
    [0, 0, 0],
    1,
);
/// `-1/4*nu_x*nu_y^2*nu_z + 2/15*nu_x*nu_y^2*nu_z^2`
const W1002: Factor = factor(
    weight(&[(-0.25, [1, 2, 1]), (0.13333333333333333, [1, 2, 2])]),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x*nu_y^2*nu_z + 4/15*nu_x^2*nu_y^2*nu_z`
const W1003: Factor = factor(
    weight(&[(-0.5, [1, 2, 1]), (0.26666666666666666, [2, 2, 1])]),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x*nu_y^2 + 1/3*nu_x^2*nu_y^2 + 4/3*nu_x*nu_y^2*nu_z/pi - 1/4*nu_x^2*nu_y^2*nu_z`
const W1004: Factor = factor(
    weight(
        &[
            (-0.5, [1, 2, 0]),
            (0.4244131815783876, [1, 2, 1]),
            (0.3333333333333333, [2, 2, 0]),
            (-0.25, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/240*nu_x^2*nu_y^2*nu_z^2`
const W1005: Factor = factor(
    weight(&[(-0.004166666666666667, [2, 2, 2])]),
    [0, 0, 0],
    1,
);
/// `-1/12*nu_x*nu_y^2 + 1/8*nu_x*nu_y^2*nu_z - 1/15*nu_x*nu_y^2*nu_z^2`
const W1006: Factor = factor(
    weight(
        &[
            (-0.08333333333333333, [1, 2, 0]),
            (0.125, [1, 2, 1]),
            (-0.06666666666666667, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/4*nu_z + 1/2*nu_x*nu_z - 1/3*nu_x^2*nu_z + 1/3*nu_y^2*nu_z - 1/2*nu_x*nu_y^2*nu_z + 4/15*nu_x^2*nu_y^2*nu_z`
const W1007: Factor = factor(
    weight(
        &[
            (-0.25, [0, 0, 1]),
            (0.3333333333333333, [0, 2, 1]),
            (0.5, [1, 0, 1]),
            (-0.5, [1, 2, 1]),
            (-0.3333333333333333, [2, 0, 1]),
            (0.26666666666666666, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/16 + 1/4*nu_x + 1/8*nu_z - 1/4*nu_x^2 - nu_x*nu_z/pi + 1/4*nu_y^2 + 1/4*nu_x^2*nu_z - 1/2*nu_x*nu_y^2 - 1/4*nu_y^2*nu_z + 1/3*nu_x^2*nu_y^2 + 4/3*nu_x*nu_y^2*nu_z/pi - 1/4*nu_x^2*nu_y^2*nu_z`
const W1008: Factor = factor(
    weight(
        &[
            (-0.0625, [0, 0, 0]),
            (0.125, [0, 0, 1]),
            (0.25, [0, 2, 0]),
            (-0.25, [0, 2, 1]),
            (0.25, [1, 0, 0]),
            (-0.3183098861837907, [1, 0, 1]),
            (-0.5, [1, 2, 0]),
            (0.4244131815783876, [1, 2, 1]),
            (-0.25, [2, 0, 0]),
            (0.25, [2, 0, 1]),
            (0.3333333333333333, [2, 2, 0]),
            (-0.25, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `3/2*nu_x^2 - nu_x^3 - nu_x^2*nu_y^2 - nu_x^2*nu_z^2 + 5/8*nu_x^3*nu_y^2 + 5/8*nu_x^3*nu_z^2 + 3/5*nu_x^2*nu_y^2*nu_z^2 - 17/48*nu_x^3*nu_y^2*nu_z^2`
const W1009: Factor = factor(
    weight(
        &[
            (1.5, [2, 0, 0]),
            (-1.0, [2, 0, 2]),
            (-1.0, [2, 2, 0]),
            (0.6, [2, 2, 2]),
            (-1.0, [3, 0, 0]),
            (0.625, [3, 0, 2]),
            (0.625, [3, 2, 0]),
            (-0.3541666666666667, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `27*nu_x*nu_z/pi - 27/4*nu_x^2*nu_z - 27/4*nu_x*nu_z^2 + 9/2*nu_x^2*nu_z^2 - 36*nu_x*nu_y^2*nu_z/pi + 27/4*nu_x^2*nu_y^2*nu_z + 27/4*nu_x*nu_y^2*nu_z^2 - 18/5*nu_x^2*nu_y^2*nu_z^2`
const W1010: Factor = factor(
    weight(
        &[
            (8.594366926962348, [1, 0, 1]),
            (-6.75, [1, 0, 2]),
            (-11.459155902616464, [1, 2, 1]),
            (6.75, [1, 2, 2]),
            (-6.75, [2, 0, 1]),
            (4.5, [2, 0, 2]),
            (6.75, [2, 2, 1]),
            (-3.6, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/6*nu_y^2*nu_z + 1/4*nu_x*nu_y^2*nu_z - 2/15*nu_x^2*nu_y^2*nu_z`
const W1011: Factor = factor(
    weight(
        &[
            (-0.16666666666666666, [0, 2, 1]),
            (0.25, [1, 2, 1]),
            (-0.13333333333333333, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_y^2 + 1/4*nu_x*nu_y^2 + 1/8*nu_y^2*nu_z - 1/6*nu_x^2*nu_y^2 - 2/3*nu_x*nu_y^2*nu_z/pi + 1/8*nu_x^2*nu_y^2*nu_z`
const W1012: Factor = factor(
    weight(
        &[
            (-0.125, [0, 2, 0]),
            (0.125, [0, 2, 1]),
            (0.25, [1, 2, 0]),
            (-0.2122065907891938, [1, 2, 1]),
            (-0.16666666666666666, [2, 2, 0]),
            (0.125, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/9*nu_x^2 + 2/27*nu_x^3 + 2/27*nu_x^2*nu_y^2 + 2/9*nu_x^2*nu_z^2 - 5/108*nu_x^3*nu_y^2 - 5/36*nu_x^3*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2 + 17/216*nu_x^3*nu_y^2*nu_z^2`
const W1013: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [2, 0, 0]),
            (0.2222222222222222, [2, 0, 2]),
            (0.07407407407407407, [2, 2, 0]),
            (-0.13333333333333333, [2, 2, 2]),
            (0.07407407407407407, [3, 0, 0]),
            (-0.1388888888888889, [3, 0, 2]),
            (-0.046296296296296294, [3, 2, 0]),
            (0.0787037037037037, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 6*nu_x*nu_z/pi + 3/2*nu_x^2*nu_z - nu_x*nu_y^2 + 3/2*nu_x*nu_z^2 + 2/3*nu_x^2*nu_y^2 - nu_x^2*nu_z^2 + 8*nu_x*nu_y^2*nu_z/pi - 3/2*nu_x^2*nu_y^2*nu_z - 3/2*nu_x*nu_y^2*nu_z^2 + 4/5*nu_x^2*nu_y^2*nu_z^2`
const W1014: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-1.909859317102744, [1, 0, 1]),
            (1.5, [1, 0, 2]),
            (-1.0, [1, 2, 0]),
            (2.5464790894703255, [1, 2, 1]),
            (-1.5, [1, 2, 2]),
            (-0.5, [2, 0, 0]),
            (1.5, [2, 0, 1]),
            (-1.0, [2, 0, 2]),
            (0.6666666666666666, [2, 2, 0]),
            (-1.5, [2, 2, 1]),
            (0.8, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/9*nu_x^2 + 2/27*nu_x^3 + 2/9*nu_x^2*nu_y^2 + 2/27*nu_x^2*nu_z^2 - 5/36*nu_x^3*nu_y^2 - 5/108*nu_x^3*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2 + 17/216*nu_x^3*nu_y^2*nu_z^2`
const W1015: Factor = factor(
    weight(
        &[
            (-0.1111111111111111, [2, 0, 0]),
            (0.07407407407407407, [2, 0, 2]),
            (0.2222222222222222, [2, 2, 0]),
            (-0.13333333333333333, [2, 2, 2]),
            (0.07407407407407407, [3, 0, 0]),
            (-0.046296296296296294, [3, 0, 2]),
            (-0.1388888888888889, [3, 2, 0]),
            (0.0787037037037037, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-2*nu_x*nu_z/pi + 1/2*nu_x^2*nu_z + 1/2*nu_x*nu_z^2 - 1/3*nu_x^2*nu_z^2 + 8*nu_x*nu_y^2*nu_z/pi - 3/2*nu_x^2*nu_y^2*nu_z - 3/2*nu_x*nu_y^2*nu_z^2 + 4/5*nu_x^2*nu_y^2*nu_z^2`
const W1016: Factor = factor(
    weight(
        &[
            (-0.6366197723675814, [1, 0, 1]),
            (0.5, [1, 0, 2]),
            (2.5464790894703255, [1, 2, 1]),
            (-1.5, [1, 2, 2]),
            (0.5, [2, 0, 1]),
            (-0.3333333333333333, [2, 0, 2]),
            (-1.5, [2, 2, 1]),
            (0.8, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_x^2 + 1/54*nu_x^3 + 1/54*nu_x^2*nu_y^2 + 1/54*nu_x^2*nu_z^2 - 5/432*nu_x^3*nu_y^2 - 5/432*nu_x^3*nu_z^2 + 1/30*nu_x^2*nu_y^2*nu_z^2 - 17/864*nu_x^3*nu_y^2*nu_z^2`
const W1017: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [2, 0, 0]),
            (0.018518518518518517, [2, 0, 2]),
            (0.018518518518518517, [2, 2, 0]),
            (0.03333333333333333, [2, 2, 2]),
            (0.018518518518518517, [3, 0, 0]),
            (-0.011574074074074073, [3, 0, 2]),
            (-0.011574074074074073, [3, 2, 0]),
            (-0.019675925925925927, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_z/pi + 1/8*nu_x^2*nu_z + 1/2*nu_x*nu_y^2 + 1/8*nu_x*nu_z^2 - 1/3*nu_x^2*nu_y^2 - 1/12*nu_x^2*nu_z^2 - 2*nu_x*nu_y^2*nu_z/pi + 3/8*nu_x^2*nu_y^2*nu_z + 3/8*nu_x*nu_y^2*nu_z^2 - 1/5*nu_x^2*nu_y^2*nu_z^2`
const W1018: Factor = factor(
    weight(
        &[
            (-0.15915494309189535, [1, 0, 1]),
            (0.125, [1, 0, 2]),
            (0.5, [1, 2, 0]),
            (-0.6366197723675814, [1, 2, 1]),
            (0.375, [1, 2, 2]),
            (0.125, [2, 0, 1]),
            (-0.08333333333333333, [2, 0, 2]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.375, [2, 2, 1]),
            (-0.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-2/9*nu_x^2 + 2/9*nu_x^3 + 4/27*nu_x^2*nu_y^2 + 4/27*nu_x^2*nu_z^2 - 5/36*nu_x^3*nu_y^2 - 5/36*nu_x^3*nu_z^2 - 4/45*nu_x^2*nu_y^2*nu_z^2 + 17/216*nu_x^3*nu_y^2*nu_z^2`
const W1019: Factor = factor(
    weight(
        &[
            (-0.2222222222222222, [2, 0, 0]),
            (0.14814814814814814, [2, 0, 2]),
            (0.14814814814814814, [2, 2, 0]),
            (-0.08888888888888889, [2, 2, 2]),
            (0.2222222222222222, [3, 0, 0]),
            (-0.1388888888888889, [3, 0, 2]),
            (-0.1388888888888889, [3, 2, 0]),
            (0.0787037037037037, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_z - 6*nu_x*nu_z/pi - 1/2*nu_z^2 + 3/2*nu_x^2*nu_z + 3/2*nu_x*nu_z^2 - nu_y^2*nu_z - nu_x^2*nu_z^2 + 8*nu_x*nu_y^2*nu_z/pi + 2/3*nu_y^2*nu_z^2 - 3/2*nu_x^2*nu_y^2*nu_z - 3/2*nu_x*nu_y^2*nu_z^2 + 4/5*nu_x^2*nu_y^2*nu_z^2`
const W1020: Factor = factor(
    weight(
        &[
            (0.5, [0, 0, 1]),
            (-0.5, [0, 0, 2]),
            (-1.0, [0, 2, 1]),
            (0.6666666666666666, [0, 2, 2]),
            (-1.909859317102744, [1, 0, 1]),
            (1.5, [1, 0, 2]),
            (2.5464790894703255, [1, 2, 1]),
            (-1.5, [1, 2, 2]),
            (1.5, [2, 0, 1]),
            (-1.0, [2, 0, 2]),
            (-1.5, [2, 2, 1]),
            (0.8, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_x^2 + 1/54*nu_x^3 + 1/54*nu_x^2*nu_y^2 - 1/54*nu_x^2*nu_z^2 - 5/432*nu_x^3*nu_y^2 + 5/144*nu_x^3*nu_z^2 + 1/90*nu_x^2*nu_y^2*nu_z^2 - 17/864*nu_x^3*nu_y^2*nu_z^2`
const W1021: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [2, 0, 0]),
            (-0.018518518518518517, [2, 0, 2]),
            (0.018518518518518517, [2, 2, 0]),
            (0.011111111111111112, [2, 2, 2]),
            (0.018518518518518517, [3, 0, 0]),
            (0.034722222222222224, [3, 0, 2]),
            (-0.011574074074074073, [3, 2, 0]),
            (-0.019675925925925927, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/16 - 1/4*nu_x - 1/4*nu_z + 1/4*nu_x^2 + 3/2*nu_x*nu_z/pi - 1/4*nu_y^2 + 1/4*nu_z^2 - 3/8*nu_x^2*nu_z + 1/2*nu_x*nu_y^2 - 3/8*nu_x*nu_z^2 + 1/2*nu_y^2*nu_z - 1/3*nu_x^2*nu_y^2 + 1/4*nu_x^2*nu_z^2 - 2*nu_x*nu_y^2*nu_z/pi - 1/3*nu_y^2*nu_z^2 + 3/8*nu_x^2*nu_y^2*nu_z + 3/8*nu_x*nu_y^2*nu_z^2 - 1/5*nu_x^2*nu_y^2*nu_z^2`
const W1022: Factor = factor(
    weight(
        &[
            (0.0625, [0, 0, 0]),
            (-0.25, [0, 0, 1]),
            (0.25, [0, 0, 2]),
            (-0.25, [0, 2, 0]),
            (0.5, [0, 2, 1]),
            (-0.3333333333333333, [0, 2, 2]),
            (-0.25, [1, 0, 0]),
            (0.477464829275686, [1, 0, 1]),
            (-0.375, [1, 0, 2]),
            (0.5, [1, 2, 0]),
            (-0.6366197723675814, [1, 2, 1]),
            (0.375, [1, 2, 2]),
            (0.25, [2, 0, 0]),
            (-0.375, [2, 0, 1]),
            (0.25, [2, 0, 2]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.375, [2, 2, 1]),
            (-0.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_x^2 + 1/54*nu_x^3 - 1/54*nu_x^2*nu_y^2 + 1/54*nu_x^2*nu_z^2 + 5/144*nu_x^3*nu_y^2 - 5/432*nu_x^3*nu_z^2 + 1/90*nu_x^2*nu_y^2*nu_z^2 - 17/864*nu_x^3*nu_y^2*nu_z^2`
const W1023: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [2, 0, 0]),
            (0.018518518518518517, [2, 0, 2]),
            (-0.018518518518518517, [2, 2, 0]),
            (0.011111111111111112, [2, 2, 2]),
            (0.018518518518518517, [3, 0, 0]),
            (-0.011574074074074073, [3, 0, 2]),
            (0.034722222222222224, [3, 2, 0]),
            (-0.019675925925925927, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_z/pi + 1/8*nu_x^2*nu_z + 1/8*nu_x*nu_z^2 + 1/2*nu_y^2*nu_z - 1/12*nu_x^2*nu_z^2 - 2*nu_x*nu_y^2*nu_z/pi - 1/3*nu_y^2*nu_z^2 + 3/8*nu_x^2*nu_y^2*nu_z + 3/8*nu_x*nu_y^2*nu_z^2 - 1/5*nu_x^2*nu_y^2*nu_z^2`
const W1024: Factor = factor(
    weight(
        &[
            (0.5, [0, 2, 1]),
            (-0.3333333333333333, [0, 2, 2]),
            (-0.15915494309189535, [1, 0, 1]),
            (0.125, [1, 0, 2]),
            (-0.6366197723675814, [1, 2, 1]),
            (0.375, [1, 2, 2]),
            (0.125, [2, 0, 1]),
            (-0.08333333333333333, [2, 0, 2]),
            (0.375, [2, 2, 1]),
            (-0.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/144*nu_x^2 + 1/216*nu_x^3 + 1/216*nu_x^2*nu_y^2 + 1/216*nu_x^2*nu_z^2 - 5/1728*nu_x^3*nu_y^2 - 5/1728*nu_x^3*nu_z^2 - 1/72*nu_x^2*nu_y^2*nu_z^2 + 17/1152*nu_x^3*nu_y^2*nu_z^2`
const W1025: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [2, 0, 0]),
            (0.004629629629629629, [2, 0, 2]),
            (0.004629629629629629, [2, 2, 0]),
            (-0.013888888888888888, [2, 2, 2]),
            (0.004629629629629629, [3, 0, 0]),
            (-0.0028935185185185184, [3, 0, 2]),
            (-0.0028935185185185184, [3, 2, 0]),
            (0.014756944444444444, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-4/9*nu_x`
const W1026: Factor = factor(weight(&[(-0.4444444444444444, [1, 0, 0])]), [0, 0, 0], 1);
/// `-1/8*nu_x*nu_z/pi + 1/8*nu_y^2 + 1/32*nu_x^2*nu_z - 1/4*nu_x*nu_y^2 + 1/32*nu_x*nu_z^2 - 1/4*nu_y^2*nu_z + 1/6*nu_x^2*nu_y^2 - 1/48*nu_x^2*nu_z^2 + 3/2*nu_x*nu_y^2*nu_z/pi + 1/6*nu_y^2*nu_z^2 - 9/32*nu_x^2*nu_y^2*nu_z - 9/32*nu_x*nu_y^2*nu_z^2 + 3/20*nu_x^2*nu_y^2*nu_z^2`
const W1027: Factor = factor(
    weight(
        &[
            (0.125, [0, 2, 0]),
            (-0.25, [0, 2, 1]),
            (0.16666666666666666, [0, 2, 2]),
            (-0.039788735772973836, [1, 0, 1]),
            (0.03125, [1, 0, 2]),
            (-0.25, [1, 2, 0]),
            (0.477464829275686, [1, 2, 1]),
            (-0.28125, [1, 2, 2]),
            (0.03125, [2, 0, 1]),
            (-0.020833333333333332, [2, 0, 2]),
            (0.16666666666666666, [2, 2, 0]),
            (-0.28125, [2, 2, 1]),
            (0.15, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/54*nu_x^2*nu_z - 1/108*nu_x^3*nu_z - 5/432*nu_x^2*nu_y^2*nu_z + 1/180*nu_x^3*nu_y^2*nu_z`
const W1028: Factor = factor(
    weight(
        &[
            (0.018518518518518517, [2, 0, 1]),
            (-0.011574074074074073, [2, 2, 1]),
            (-0.009259259259259259, [3, 0, 1]),
            (0.005555555555555556, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x*nu_z - 1/3*nu_x^2*nu_z - 1/3*nu_x*nu_y^2*nu_z + 1/5*nu_x^2*nu_y^2*nu_z`
const W1029: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 1]),
            (-0.3333333333333333, [1, 2, 1]),
            (-0.3333333333333333, [2, 0, 1]),
            (0.2, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_x^2*nu_z + 1/108*nu_x^3*nu_z + 5/648*nu_x^2*nu_y^2*nu_z - 1/240*nu_x^3*nu_y^2*nu_z`
const W1030: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [2, 0, 1]),
            (0.007716049382716049, [2, 2, 1]),
            (0.009259259259259259, [3, 0, 1]),
            (-0.004166666666666667, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/4*nu_x^2*nu_z - 1/8*nu_x^3*nu_z - 1/2*nu_x^2*nu_z^2/pi + 5/64*nu_x^3*nu_z^2 - 5/32*nu_x^2*nu_y^2*nu_z + 3/40*nu_x^3*nu_y^2*nu_z + 3/10*nu_x^2*nu_y^2*nu_z^2/pi - 17/384*nu_x^3*nu_y^2*nu_z^2`
const W1031: Factor = factor(
    weight(
        &[
            (0.25, [2, 0, 1]),
            (-0.15915494309189535, [2, 0, 2]),
            (-0.15625, [2, 2, 1]),
            (0.0954929658551372, [2, 2, 2]),
            (-0.125, [3, 0, 1]),
            (0.078125, [3, 0, 2]),
            (0.075, [3, 2, 1]),
            (-0.044270833333333336, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `27/4*nu_x*nu_z - 9/2*nu_x^2*nu_z - 9/2*nu_x*nu_z^2 + 9*nu_x^2*nu_z^2/pi - 9/2*nu_x*nu_y^2*nu_z + 27/10*nu_x^2*nu_y^2*nu_z + 27/10*nu_x*nu_y^2*nu_z^2 - 24/5*nu_x^2*nu_y^2*nu_z^2/pi`
const W1032: Factor = factor(
    weight(
        &[
            (6.75, [1, 0, 1]),
            (-4.5, [1, 0, 2]),
            (-4.5, [1, 2, 1]),
            (2.7, [1, 2, 2]),
            (-4.5, [2, 0, 1]),
            (2.864788975654116, [2, 0, 2]),
            (2.7, [2, 2, 1]),
            (-1.5278874536821951, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/4*nu_x^2*nu_z + 1/8*nu_x^3*nu_z + 1/8*nu_x^2*nu_z^2 - 5/24*nu_x^3*nu_z^2/pi + 5/48*nu_x^2*nu_y^2*nu_z - 9/160*nu_x^3*nu_y^2*nu_z - 9/160*nu_x^2*nu_y^2*nu_z^2 + 17/180*nu_x^3*nu_y^2*nu_z^2/pi`
const W1033: Factor = factor(
    weight(
        &[
            (-0.25, [2, 0, 1]),
            (0.125, [2, 0, 2]),
            (0.10416666666666667, [2, 2, 1]),
            (-0.05625, [2, 2, 2]),
            (0.125, [3, 0, 1]),
            (-0.06631455962162305, [3, 0, 2]),
            (-0.05625, [3, 2, 1]),
            (0.03006260036180245, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `2/27*nu_x^2*nu_y*nu_z/pi - 5/432*nu_x^3*nu_y*nu_z - 5/432*nu_x^2*nu_y*nu_z^2 + 1/180*nu_x^3*nu_y*nu_z^2`
const W1034: Factor = factor(
    weight(
        &[
            (0.023578510087688197, [2, 1, 1]),
            (-0.011574074074074073, [2, 1, 2]),
            (-0.011574074074074073, [3, 1, 1]),
            (0.005555555555555556, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/3*nu_x*nu_y*nu_z - 4/3*nu_x^2*nu_y*nu_z/pi - 1/3*nu_x*nu_y*nu_z^2 + 1/5*nu_x^2*nu_y*nu_z^2`
const W1035: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [1, 1, 1]),
            (-0.3333333333333333, [1, 1, 2]),
            (-0.4244131815783876, [2, 1, 1]),
            (0.2, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_x^2*nu_y*nu_z + 5/162*nu_x^3*nu_y*nu_z/pi + 5/648*nu_x^2*nu_y*nu_z^2 - 1/240*nu_x^3*nu_y*nu_z^2`
const W1036: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [2, 1, 1]),
            (0.007716049382716049, [2, 1, 2]),
            (0.009824379203203415, [3, 1, 1]),
            (-0.004166666666666667, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/54*nu_x^2*nu_z + 1/108*nu_x^3*nu_z + 1/27*nu_x^2*nu_z^2/pi - 5/864*nu_x^3*nu_z^2 + 5/144*nu_x^2*nu_y^2*nu_z - 1/60*nu_x^3*nu_y^2*nu_z - 1/15*nu_x^2*nu_y^2*nu_z^2/pi + 17/1728*nu_x^3*nu_y^2*nu_z^2`
const W1037: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [2, 0, 1]),
            (0.011789255043844099, [2, 0, 2]),
            (0.034722222222222224, [2, 2, 1]),
            (-0.021220659078919377, [2, 2, 2]),
            (0.009259259259259259, [3, 0, 1]),
            (-0.005787037037037037, [3, 0, 2]),
            (-0.016666666666666666, [3, 2, 1]),
            (0.009837962962962963, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_z + 1/3*nu_x^2*nu_z + 1/3*nu_x*nu_z^2 - 2/3*nu_x^2*nu_z^2/pi + nu_x*nu_y^2*nu_z - 3/5*nu_x^2*nu_y^2*nu_z - 3/5*nu_x*nu_y^2*nu_z^2 + 16/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W1038: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 1]),
            (0.3333333333333333, [1, 0, 2]),
            (1.0, [1, 2, 1]),
            (-0.6, [1, 2, 2]),
            (0.3333333333333333, [2, 0, 1]),
            (-0.2122065907891938, [2, 0, 2]),
            (-0.6, [2, 2, 1]),
            (0.33953054526271004, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/54*nu_x^2*nu_z - 1/108*nu_x^3*nu_z - 1/108*nu_x^2*nu_z^2 + 5/324*nu_x^3*nu_z^2/pi - 5/216*nu_x^2*nu_y^2*nu_z + 1/80*nu_x^3*nu_y^2*nu_z + 1/80*nu_x^2*nu_y^2*nu_z^2 - 17/810*nu_x^3*nu_y^2*nu_z^2/pi`
const W1039: Factor = factor(
    weight(
        &[
            (0.018518518518518517, [2, 0, 1]),
            (-0.009259259259259259, [2, 0, 2]),
            (-0.023148148148148147, [2, 2, 1]),
            (0.0125, [2, 2, 2]),
            (-0.009259259259259259, [3, 0, 1]),
            (0.004912189601601708, [3, 0, 2]),
            (0.0125, [3, 2, 1]),
            (-0.006680577858178323, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/108*nu_x^2*nu_y - 1/216*nu_x^3*nu_y - 1/27*nu_x^2*nu_y*nu_z/pi + 5/864*nu_x^3*nu_y*nu_z + 5/864*nu_x^2*nu_y*nu_z^2 - 1/360*nu_x^3*nu_y*nu_z^2`
const W1040: Factor = factor(
    weight(
        &[
            (0.009259259259259259, [2, 1, 0]),
            (-0.011789255043844099, [2, 1, 1]),
            (0.005787037037037037, [2, 1, 2]),
            (-0.004629629629629629, [3, 1, 0]),
            (0.005787037037037037, [3, 1, 1]),
            (-0.002777777777777778, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x*nu_y - 1/6*nu_x^2*nu_y - 1/3*nu_x*nu_y*nu_z + 2/3*nu_x^2*nu_y*nu_z/pi + 1/6*nu_x*nu_y*nu_z^2 - 1/10*nu_x^2*nu_y*nu_z^2`
const W1041: Factor = factor(
    weight(
        &[
            (0.25, [1, 1, 0]),
            (-0.3333333333333333, [1, 1, 1]),
            (0.16666666666666666, [1, 1, 2]),
            (-0.16666666666666666, [2, 1, 0]),
            (0.2122065907891938, [2, 1, 1]),
            (-0.1, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/108*nu_x^2*nu_y + 1/216*nu_x^3*nu_y + 1/108*nu_x^2*nu_y*nu_z - 5/324*nu_x^3*nu_y*nu_z/pi - 5/1296*nu_x^2*nu_y*nu_z^2 + 1/480*nu_x^3*nu_y*nu_z^2`
const W1042: Factor = factor(
    weight(
        &[
            (-0.009259259259259259, [2, 1, 0]),
            (0.009259259259259259, [2, 1, 1]),
            (-0.0038580246913580245, [2, 1, 2]),
            (0.004629629629629629, [3, 1, 0]),
            (-0.004912189601601708, [3, 1, 1]),
            (0.0020833333333333333, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/36*nu_x*nu_z - 1/18*nu_x^2*nu_z - 1/54*nu_x*nu_z^2 + 1/36*nu_x^3*nu_z + 1/9*nu_x^2*nu_z^2/pi - 1/54*nu_x*nu_y^2*nu_z - 5/288*nu_x^3*nu_z^2 + 5/144*nu_x^2*nu_y^2*nu_z + 5/432*nu_x*nu_y^2*nu_z^2 - 1/60*nu_x^3*nu_y^2*nu_z - 1/15*nu_x^2*nu_y^2*nu_z^2/pi + 17/1728*nu_x^3*nu_y^2*nu_z^2`
const W1043: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [1, 0, 1]),
            (-0.018518518518518517, [1, 0, 2]),
            (-0.018518518518518517, [1, 2, 1]),
            (0.011574074074074073, [1, 2, 2]),
            (-0.05555555555555555, [2, 0, 1]),
            (0.035367765131532294, [2, 0, 2]),
            (0.034722222222222224, [2, 2, 1]),
            (-0.021220659078919377, [2, 2, 2]),
            (0.027777777777777776, [3, 0, 1]),
            (-0.017361111111111112, [3, 0, 2]),
            (-0.016666666666666666, [3, 2, 1]),
            (0.009837962962962963, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_z - 3/2*nu_x*nu_z - nu_z^2/pi + nu_x^2*nu_z + nu_x*nu_z^2 - 1/3*nu_y^2*nu_z - 2*nu_x^2*nu_z^2/pi + nu_x*nu_y^2*nu_z + 2/3*nu_y^2*nu_z^2/pi - 3/5*nu_x^2*nu_y^2*nu_z - 3/5*nu_x*nu_y^2*nu_z^2 + 16/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W1044: Factor = factor(
    weight(
        &[
            (0.5, [0, 0, 1]),
            (-0.3183098861837907, [0, 0, 2]),
            (-0.3333333333333333, [0, 2, 1]),
            (0.2122065907891938, [0, 2, 2]),
            (-1.5, [1, 0, 1]),
            (1.0, [1, 0, 2]),
            (1.0, [1, 2, 1]),
            (-0.6, [1, 2, 2]),
            (1.0, [2, 0, 1]),
            (-0.6366197723675814, [2, 0, 2]),
            (-0.6, [2, 2, 1]),
            (0.33953054526271004, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_x*nu_z + 1/18*nu_x^2*nu_z + 1/27*nu_x*nu_z^2/pi - 1/36*nu_x^3*nu_z - 1/36*nu_x^2*nu_z^2 + 1/108*nu_x*nu_y^2*nu_z + 5/108*nu_x^3*nu_z^2/pi - 5/216*nu_x^2*nu_y^2*nu_z - 5/324*nu_x*nu_y^2*nu_z^2/pi + 1/80*nu_x^3*nu_y^2*nu_z + 1/80*nu_x^2*nu_y^2*nu_z^2 - 17/810*nu_x^3*nu_y^2*nu_z^2/pi`
const W1045: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [1, 0, 1]),
            (0.011789255043844099, [1, 0, 2]),
            (0.009259259259259259, [1, 2, 1]),
            (-0.004912189601601708, [1, 2, 2]),
            (0.05555555555555555, [2, 0, 1]),
            (-0.027777777777777776, [2, 0, 2]),
            (-0.023148148148148147, [2, 2, 1]),
            (0.0125, [2, 2, 2]),
            (-0.027777777777777776, [3, 0, 1]),
            (0.014736568804805124, [3, 0, 2]),
            (0.0125, [3, 2, 1]),
            (-0.006680577858178323, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/54*nu_x^2*nu_z - 1/108*nu_x^2*nu_z^2 - 5/432*nu_x^2*nu_y^2*nu_z + 1/180*nu_x^2*nu_y^2*nu_z^2`
const W1046: Factor = factor(
    weight(
        &[
            (0.018518518518518517, [2, 0, 1]),
            (-0.009259259259259259, [2, 0, 2]),
            (-0.011574074074074073, [2, 2, 1]),
            (0.005555555555555556, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_x*nu_z/pi - 1/6*nu_x*nu_z^2 - 2/3*nu_x*nu_y^2*nu_z/pi + 1/10*nu_x*nu_y^2*nu_z^2`
const W1047: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [1, 0, 1]),
            (-0.16666666666666666, [1, 0, 2]),
            (-0.2122065907891938, [1, 2, 1]),
            (0.1, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/27*nu_x^2*nu_z/pi + 1/216*nu_x^2*nu_z^2 + 5/324*nu_x^2*nu_y^2*nu_z/pi - 1/480*nu_x^2*nu_y^2*nu_z^2`
const W1048: Factor = factor(
    weight(
        &[
            (-0.011789255043844099, [2, 0, 1]),
            (0.004629629629629629, [2, 0, 2]),
            (0.004912189601601708, [2, 2, 1]),
            (-0.0020833333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/216*nu_x^2*nu_z + 1/432*nu_x^3*nu_z + 1/108*nu_x^2*nu_z^2/pi + 1/108*nu_x*nu_y^2*nu_z - 5/3456*nu_x^3*nu_z^2 - 5/576*nu_x^2*nu_y^2*nu_z - 5/864*nu_x*nu_y^2*nu_z^2 + 1/240*nu_x^3*nu_y^2*nu_z + 1/60*nu_x^2*nu_y^2*nu_z^2/pi - 17/6912*nu_x^3*nu_y^2*nu_z^2`
const W1049: Factor = factor(
    weight(
        &[
            (0.009259259259259259, [1, 2, 1]),
            (-0.005787037037037037, [1, 2, 2]),
            (-0.004629629629629629, [2, 0, 1]),
            (0.0029473137609610247, [2, 0, 2]),
            (-0.008680555555555556, [2, 2, 1]),
            (0.005305164769729844, [2, 2, 2]),
            (0.0023148148148148147, [3, 0, 1]),
            (-0.0014467592592592592, [3, 0, 2]),
            (0.004166666666666667, [3, 2, 1]),
            (-0.002459490740740741, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_x*nu_z + 1/12*nu_x^2*nu_z + 1/12*nu_x*nu_z^2 + 1/6*nu_y^2*nu_z - 1/6*nu_x^2*nu_z^2/pi - 1/4*nu_x*nu_y^2*nu_z - 1/3*nu_y^2*nu_z^2/pi + 3/20*nu_x^2*nu_y^2*nu_z + 3/20*nu_x*nu_y^2*nu_z^2 - 4/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W1050: Factor = factor(
    weight(
        &[
            (0.16666666666666666, [0, 2, 1]),
            (-0.1061032953945969, [0, 2, 2]),
            (-0.125, [1, 0, 1]),
            (0.08333333333333333, [1, 0, 2]),
            (-0.25, [1, 2, 1]),
            (0.15, [1, 2, 2]),
            (0.08333333333333333, [2, 0, 1]),
            (-0.05305164769729845, [2, 0, 2]),
            (0.15, [2, 2, 1]),
            (-0.08488263631567751, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_x^2*nu_z - 1/432*nu_x^3*nu_z - 1/432*nu_x^2*nu_z^2 - 1/216*nu_x*nu_y^2*nu_z + 5/1296*nu_x^3*nu_z^2/pi + 5/864*nu_x^2*nu_y^2*nu_z + 5/648*nu_x*nu_y^2*nu_z^2/pi - 1/320*nu_x^3*nu_y^2*nu_z - 1/320*nu_x^2*nu_y^2*nu_z^2 + 17/3240*nu_x^3*nu_y^2*nu_z^2/pi`
const W1051: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [1, 2, 1]),
            (0.002456094800800854, [1, 2, 2]),
            (0.004629629629629629, [2, 0, 1]),
            (-0.0023148148148148147, [2, 0, 2]),
            (0.005787037037037037, [2, 2, 1]),
            (-0.003125, [2, 2, 2]),
            (-0.0023148148148148147, [3, 0, 1]),
            (0.001228047400400427, [3, 0, 2]),
            (-0.003125, [3, 2, 1]),
            (0.0016701444645445807, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/144*nu_x^2 - 1/108*nu_x^2*nu_z - 1/216*nu_x^2*nu_y^2 + 1/216*nu_x^2*nu_z^2 + 5/864*nu_x^2*nu_y^2*nu_z - 1/360*nu_x^2*nu_y^2*nu_z^2`
const W1052: Factor = factor(
    weight(
        &[
            (0.006944444444444444, [2, 0, 0]),
            (-0.009259259259259259, [2, 0, 1]),
            (0.004629629629629629, [2, 0, 2]),
            (-0.004629629629629629, [2, 2, 0]),
            (0.005787037037037037, [2, 2, 1]),
            (-0.002777777777777778, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x - 1/2*nu_x*nu_z/pi - 1/12*nu_x*nu_y^2 + 1/12*nu_x*nu_z^2 + 1/3*nu_x*nu_y^2*nu_z/pi - 1/20*nu_x*nu_y^2*nu_z^2`
const W1053: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.15915494309189535, [1, 0, 1]),
            (0.08333333333333333, [1, 0, 2]),
            (-0.08333333333333333, [1, 2, 0]),
            (0.1061032953945969, [1, 2, 1]),
            (-0.05, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/144*nu_x^2 + 1/54*nu_x^2*nu_z/pi + 1/432*nu_x^2*nu_y^2 - 1/432*nu_x^2*nu_z^2 - 5/648*nu_x^2*nu_y^2*nu_z/pi + 1/960*nu_x^2*nu_y^2*nu_z^2`
const W1054: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [2, 0, 0]),
            (0.005894627521922049, [2, 0, 1]),
            (-0.0023148148148148147, [2, 0, 2]),
            (0.0023148148148148147, [2, 2, 0]),
            (-0.002456094800800854, [2, 2, 1]),
            (0.0010416666666666667, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/36*nu_x^2 - 1/54*nu_x^3 - 2/27*nu_x^2*nu_z/pi + 1/72*nu_x^3*nu_z - 1/36*nu_x^2*nu_y^2 + 5/324*nu_x^3*nu_y^2 + 5/81*nu_x^2*nu_y^2*nu_z/pi - 1/96*nu_x^3*nu_y^2*nu_z`
const W1055: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [2, 0, 0]),
            (-0.023578510087688197, [2, 0, 1]),
            (-0.027777777777777776, [2, 2, 0]),
            (0.01964875840640683, [2, 2, 1]),
            (-0.018518518518518517, [3, 0, 0]),
            (0.013888888888888888, [3, 0, 1]),
            (0.015432098765432098, [3, 2, 0]),
            (-0.010416666666666666, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 1/2*nu_x*nu_z + 4/3*nu_x^2*nu_z/pi - 2/3*nu_x*nu_y^2 + 1/2*nu_x^2*nu_y^2 + 1/2*nu_x*nu_y^2*nu_z - 16/15*nu_x^2*nu_y^2*nu_z/pi`
const W1056: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-0.5, [1, 0, 1]),
            (-0.6666666666666666, [1, 2, 0]),
            (0.5, [1, 2, 1]),
            (-0.5, [2, 0, 0]),
            (0.4244131815783876, [2, 0, 1]),
            (0.5, [2, 2, 0]),
            (-0.33953054526271004, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/36*nu_x^2 + 1/54*nu_x^3 + 1/54*nu_x^2*nu_z - 1/27*nu_x^3*nu_z/pi + 1/54*nu_x^2*nu_y^2 - 5/432*nu_x^3*nu_y^2 - 5/432*nu_x^2*nu_y^2*nu_z + 1/45*nu_x^3*nu_y^2*nu_z/pi`
const W1057: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [2, 0, 0]),
            (0.018518518518518517, [2, 0, 1]),
            (0.018518518518518517, [2, 2, 0]),
            (-0.011574074074074073, [2, 2, 1]),
            (0.018518518518518517, [3, 0, 0]),
            (-0.011789255043844099, [3, 0, 1]),
            (-0.011574074074074073, [3, 2, 0]),
            (0.007073553026306459, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `5/864*nu_x^2*nu_y^2*nu_z - 1/360*nu_x^2*nu_y^2*nu_z^2`
const W1058: Factor = factor(
    weight(&[(0.005787037037037037, [2, 2, 1]), (-0.002777777777777778, [2, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `1/3*nu_x*nu_y^2*nu_z/pi - 1/20*nu_x*nu_y^2*nu_z^2`
const W1059: Factor = factor(
    weight(&[(0.1061032953945969, [1, 2, 1]), (-0.05, [1, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `-5/648*nu_x^2*nu_y^2*nu_z/pi + 1/960*nu_x^2*nu_y^2*nu_z^2`
const W1060: Factor = factor(
    weight(&[(-0.002456094800800854, [2, 2, 1]), (0.0010416666666666667, [2, 2, 2])]),
    [0, 0, 0],
    1,
);
/// `1/72*nu_x^2*nu_y^2 - 5/648*nu_x^3*nu_y^2 - 5/162*nu_x^2*nu_y^2*nu_z/pi + 1/192*nu_x^3*nu_y^2*nu_z`
const W1061: Factor = factor(
    weight(
        &[
            (0.013888888888888888, [2, 2, 0]),
            (-0.009824379203203415, [2, 2, 1]),
            (-0.007716049382716049, [3, 2, 0]),
            (0.005208333333333333, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/3*nu_x*nu_y^2 - 1/4*nu_x^2*nu_y^2 - 1/4*nu_x*nu_y^2*nu_z + 8/15*nu_x^2*nu_y^2*nu_z/pi`
const W1062: Factor = factor(
    weight(
        &[
            (0.3333333333333333, [1, 2, 0]),
            (-0.25, [1, 2, 1]),
            (-0.25, [2, 2, 0]),
            (0.16976527263135502, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/108*nu_x^2*nu_y^2 + 5/864*nu_x^3*nu_y^2 + 5/864*nu_x^2*nu_y^2*nu_z - 1/90*nu_x^3*nu_y^2*nu_z/pi`
const W1063: Factor = factor(
    weight(
        &[
            (-0.009259259259259259, [2, 2, 0]),
            (0.005787037037037037, [2, 2, 1]),
            (0.005787037037037037, [3, 2, 0]),
            (-0.0035367765131532297, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/432*nu_x^2*nu_y^2 - 5/1728*nu_x^2*nu_y^2*nu_z + 1/720*nu_x^2*nu_y^2*nu_z^2`
const W1064: Factor = factor(
    weight(
        &[
            (0.0023148148148148147, [2, 2, 0]),
            (-0.0028935185185185184, [2, 2, 1]),
            (0.001388888888888889, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/24*nu_x*nu_y^2 - 1/6*nu_x*nu_y^2*nu_z/pi + 1/40*nu_x*nu_y^2*nu_z^2`
const W1065: Factor = factor(
    weight(
        &[
            (0.041666666666666664, [1, 2, 0]),
            (-0.05305164769729845, [1, 2, 1]),
            (0.025, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/864*nu_x^2*nu_y^2 + 5/1296*nu_x^2*nu_y^2*nu_z/pi - 1/1920*nu_x^2*nu_y^2*nu_z^2`
const W1066: Factor = factor(
    weight(
        &[
            (-0.0011574074074074073, [2, 2, 0]),
            (0.001228047400400427, [2, 2, 1]),
            (-0.0005208333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/144*nu_x - 1/72*nu_x^2 - 1/144*nu_x*nu_z + 1/108*nu_x^3 + 1/27*nu_x^2*nu_z/pi - 1/108*nu_x*nu_y^2 - 1/144*nu_x^3*nu_z + 1/72*nu_x^2*nu_y^2 + 1/144*nu_x*nu_y^2*nu_z - 5/648*nu_x^3*nu_y^2 - 5/162*nu_x^2*nu_y^2*nu_z/pi + 1/192*nu_x^3*nu_y^2*nu_z`
const W1067: Factor = factor(
    weight(
        &[
            (0.006944444444444444, [1, 0, 0]),
            (-0.006944444444444444, [1, 0, 1]),
            (-0.009259259259259259, [1, 2, 0]),
            (0.006944444444444444, [1, 2, 1]),
            (-0.013888888888888888, [2, 0, 0]),
            (0.011789255043844099, [2, 0, 1]),
            (0.013888888888888888, [2, 2, 0]),
            (-0.009824379203203415, [2, 2, 1]),
            (0.009259259259259259, [3, 0, 0]),
            (-0.006944444444444444, [3, 0, 1]),
            (-0.007716049382716049, [3, 2, 0]),
            (0.005208333333333333, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_x + 1/4*nu_x^2 + 1/8*nu_x*nu_z - 2/3*nu_x^2*nu_z/pi + 1/6*nu_x*nu_y^2 - 1/4*nu_x^2*nu_y^2 - 1/8*nu_x*nu_y^2*nu_z + 8/15*nu_x^2*nu_y^2*nu_z/pi`
const W1068: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.125, [1, 0, 1]),
            (0.16666666666666666, [1, 2, 0]),
            (-0.125, [1, 2, 1]),
            (0.25, [2, 0, 0]),
            (-0.2122065907891938, [2, 0, 1]),
            (-0.25, [2, 2, 0]),
            (0.16976527263135502, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/144*nu_x^2 - 1/108*nu_x^3 - 1/216*nu_x^2*nu_z + 1/54*nu_x^3*nu_z/pi - 1/216*nu_x^2*nu_y^2 + 5/864*nu_x^3*nu_y^2 + 5/1728*nu_x^2*nu_y^2*nu_z - 1/90*nu_x^3*nu_y^2*nu_z/pi`
const W1069: Factor = factor(
    weight(
        &[
            (0.006944444444444444, [2, 0, 0]),
            (-0.004629629629629629, [2, 0, 1]),
            (-0.004629629629629629, [2, 2, 0]),
            (0.0028935185185185184, [2, 2, 1]),
            (-0.009259259259259259, [3, 0, 0]),
            (0.005894627521922049, [3, 0, 1]),
            (0.005787037037037037, [3, 2, 0]),
            (-0.0035367765131532297, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-nu_x^2*nu_z/pi + 3/16*nu_x^3*nu_z + 3/16*nu_x^2*nu_z^2 - 5/48*nu_x^3*nu_z^2 + 5/6*nu_x^2*nu_y^2*nu_z/pi - 9/64*nu_x^3*nu_y^2*nu_z - 9/64*nu_x^2*nu_y^2*nu_z^2 + 17/240*nu_x^3*nu_y^2*nu_z^2`
const W1070: Factor = factor(
    weight(
        &[
            (-0.3183098861837907, [2, 0, 1]),
            (0.1875, [2, 0, 2]),
            (0.2652582384864922, [2, 2, 1]),
            (-0.140625, [2, 2, 2]),
            (0.1875, [3, 0, 1]),
            (-0.10416666666666667, [3, 0, 2]),
            (-0.140625, [3, 2, 1]),
            (0.07083333333333333, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-27/4*nu_x*nu_z + 18*nu_x^2*nu_z/pi + 9/2*nu_x*nu_z^2 - 27/8*nu_x^2*nu_z^2 + 27/4*nu_x*nu_y^2*nu_z - 72/5*nu_x^2*nu_y^2*nu_z/pi - 18/5*nu_x*nu_y^2*nu_z^2 + 9/4*nu_x^2*nu_y^2*nu_z^2`
const W1071: Factor = factor(
    weight(
        &[
            (-6.75, [1, 0, 1]),
            (4.5, [1, 0, 2]),
            (6.75, [1, 2, 1]),
            (-3.6, [1, 2, 2]),
            (5.729577951308232, [2, 0, 1]),
            (-3.375, [2, 0, 2]),
            (-4.583662361046586, [2, 2, 1]),
            (2.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/4*nu_x^2*nu_z - 1/2*nu_x^3*nu_z/pi - 1/8*nu_x^2*nu_z^2 + 5/64*nu_x^3*nu_z^2 - 5/32*nu_x^2*nu_y^2*nu_z + 3/10*nu_x^3*nu_y^2*nu_z/pi + 3/40*nu_x^2*nu_y^2*nu_z^2 - 17/384*nu_x^3*nu_y^2*nu_z^2`
const W1072: Factor = factor(
    weight(
        &[
            (0.25, [2, 0, 1]),
            (-0.125, [2, 0, 2]),
            (-0.15625, [2, 2, 1]),
            (0.075, [2, 2, 2]),
            (-0.15915494309189535, [3, 0, 1]),
            (0.078125, [3, 0, 2]),
            (0.0954929658551372, [3, 2, 1]),
            (-0.044270833333333336, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_x*nu_y^2 - 1/144*nu_x^2*nu_y^2 - 1/288*nu_x*nu_y^2*nu_z + 5/1296*nu_x^3*nu_y^2 + 5/324*nu_x^2*nu_y^2*nu_z/pi - 1/384*nu_x^3*nu_y^2*nu_z`
const W1073: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [1, 2, 0]),
            (-0.003472222222222222, [1, 2, 1]),
            (-0.006944444444444444, [2, 2, 0]),
            (0.004912189601601708, [2, 2, 1]),
            (0.0038580246913580245, [3, 2, 0]),
            (-0.0026041666666666665, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/12*nu_x*nu_y^2 + 1/8*nu_x^2*nu_y^2 + 1/16*nu_x*nu_y^2*nu_z - 4/15*nu_x^2*nu_y^2*nu_z/pi`
const W1074: Factor = factor(
    weight(
        &[
            (-0.08333333333333333, [1, 2, 0]),
            (0.0625, [1, 2, 1]),
            (0.125, [2, 2, 0]),
            (-0.08488263631567751, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/432*nu_x^2*nu_y^2 - 5/1728*nu_x^3*nu_y^2 - 5/3456*nu_x^2*nu_y^2*nu_z + 1/180*nu_x^3*nu_y^2*nu_z/pi`
const W1075: Factor = factor(
    weight(
        &[
            (0.0023148148148148147, [2, 2, 0]),
            (-0.0014467592592592592, [2, 2, 1]),
            (-0.0028935185185185184, [3, 2, 0]),
            (0.0017683882565766149, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_x^2 + 1/54*nu_x^3 + 2/9*nu_x^2*nu_z/pi - 1/24*nu_x^3*nu_z + 1/36*nu_x^2*nu_y^2 - 1/24*nu_x^2*nu_z^2 - 5/324*nu_x^3*nu_y^2 + 5/216*nu_x^3*nu_z^2 - 5/27*nu_x^2*nu_y^2*nu_z/pi + 1/32*nu_x^3*nu_y^2*nu_z + 1/32*nu_x^2*nu_y^2*nu_z^2 - 17/1080*nu_x^3*nu_y^2*nu_z^2`
const W1076: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [2, 0, 0]),
            (0.07073553026306459, [2, 0, 1]),
            (-0.041666666666666664, [2, 0, 2]),
            (0.027777777777777776, [2, 2, 0]),
            (-0.058946275219220495, [2, 2, 1]),
            (0.03125, [2, 2, 2]),
            (0.018518518518518517, [3, 0, 0]),
            (-0.041666666666666664, [3, 0, 1]),
            (0.023148148148148147, [3, 0, 2]),
            (-0.015432098765432098, [3, 2, 0]),
            (0.03125, [3, 2, 1]),
            (-0.01574074074074074, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + 3/2*nu_x*nu_z - 4*nu_x^2*nu_z/pi + 2/3*nu_x*nu_y^2 - nu_x*nu_z^2 - 1/2*nu_x^2*nu_y^2 + 3/4*nu_x^2*nu_z^2 - 3/2*nu_x*nu_y^2*nu_z + 16/5*nu_x^2*nu_y^2*nu_z/pi + 4/5*nu_x*nu_y^2*nu_z^2 - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W1077: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (1.5, [1, 0, 1]),
            (-1.0, [1, 0, 2]),
            (0.6666666666666666, [1, 2, 0]),
            (-1.5, [1, 2, 1]),
            (0.8, [1, 2, 2]),
            (0.5, [2, 0, 0]),
            (-1.2732395447351628, [2, 0, 1]),
            (0.75, [2, 0, 2]),
            (-0.5, [2, 2, 0]),
            (1.0185916357881302, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/36*nu_x^2 - 1/54*nu_x^3 - 1/18*nu_x^2*nu_z + 1/9*nu_x^3*nu_z/pi - 1/54*nu_x^2*nu_y^2 + 1/36*nu_x^2*nu_z^2 + 5/432*nu_x^3*nu_y^2 - 5/288*nu_x^3*nu_z^2 + 5/144*nu_x^2*nu_y^2*nu_z - 1/15*nu_x^3*nu_y^2*nu_z/pi - 1/60*nu_x^2*nu_y^2*nu_z^2 + 17/1728*nu_x^3*nu_y^2*nu_z^2`
const W1078: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [2, 0, 0]),
            (-0.05555555555555555, [2, 0, 1]),
            (0.027777777777777776, [2, 0, 2]),
            (-0.018518518518518517, [2, 2, 0]),
            (0.034722222222222224, [2, 2, 1]),
            (-0.016666666666666666, [2, 2, 2]),
            (-0.018518518518518517, [3, 0, 0]),
            (0.035367765131532294, [3, 0, 1]),
            (-0.017361111111111112, [3, 0, 2]),
            (0.011574074074074073, [3, 2, 0]),
            (-0.021220659078919377, [3, 2, 1]),
            (0.009837962962962963, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/27*nu_x^2*nu_z/pi - 1/72*nu_x^3*nu_z - 1/72*nu_x^2*nu_z^2 + 5/648*nu_x^3*nu_z^2 - 5/27*nu_x^2*nu_y^2*nu_z/pi + 1/32*nu_x^3*nu_y^2*nu_z + 1/32*nu_x^2*nu_y^2*nu_z^2 - 17/1080*nu_x^3*nu_y^2*nu_z^2`
const W1079: Factor = factor(
    weight(
        &[
            (0.023578510087688197, [2, 0, 1]),
            (-0.013888888888888888, [2, 0, 2]),
            (-0.058946275219220495, [2, 2, 1]),
            (0.03125, [2, 2, 2]),
            (-0.013888888888888888, [3, 0, 1]),
            (0.007716049382716049, [3, 0, 2]),
            (0.03125, [3, 2, 1]),
            (-0.01574074074074074, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_x*nu_z - 4/3*nu_x^2*nu_z/pi - 1/3*nu_x*nu_z^2 + 1/4*nu_x^2*nu_z^2 - 3/2*nu_x*nu_y^2*nu_z + 16/5*nu_x^2*nu_y^2*nu_z/pi + 4/5*nu_x*nu_y^2*nu_z^2 - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W1080: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 1]),
            (-0.3333333333333333, [1, 0, 2]),
            (-1.5, [1, 2, 1]),
            (0.8, [1, 2, 2]),
            (-0.4244131815783876, [2, 0, 1]),
            (0.25, [2, 0, 2]),
            (1.0185916357881302, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/54*nu_x^2*nu_z + 1/27*nu_x^3*nu_z/pi + 1/108*nu_x^2*nu_z^2 - 5/864*nu_x^3*nu_z^2 + 5/144*nu_x^2*nu_y^2*nu_z - 1/15*nu_x^3*nu_y^2*nu_z/pi - 1/60*nu_x^2*nu_y^2*nu_z^2 + 17/1728*nu_x^3*nu_y^2*nu_z^2`
const W1081: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [2, 0, 1]),
            (0.009259259259259259, [2, 0, 2]),
            (0.034722222222222224, [2, 2, 1]),
            (-0.016666666666666666, [2, 2, 2]),
            (0.011789255043844099, [3, 0, 1]),
            (-0.005787037037037037, [3, 0, 2]),
            (-0.021220659078919377, [3, 2, 1]),
            (0.009837962962962963, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/54*nu_x^2*nu_z/pi - 1/288*nu_x^3*nu_z - 1/72*nu_x^2*nu_y^2 - 1/288*nu_x^2*nu_z^2 + 5/648*nu_x^3*nu_y^2 + 5/2592*nu_x^3*nu_z^2 + 5/108*nu_x^2*nu_y^2*nu_z/pi - 1/128*nu_x^3*nu_y^2*nu_z - 1/128*nu_x^2*nu_y^2*nu_z^2 + 17/4320*nu_x^3*nu_y^2*nu_z^2`
const W1082: Factor = factor(
    weight(
        &[
            (0.005894627521922049, [2, 0, 1]),
            (-0.003472222222222222, [2, 0, 2]),
            (-0.013888888888888888, [2, 2, 0]),
            (0.014736568804805124, [2, 2, 1]),
            (-0.0078125, [2, 2, 2]),
            (-0.003472222222222222, [3, 0, 1]),
            (0.0019290123456790122, [3, 0, 2]),
            (0.007716049382716049, [3, 2, 0]),
            (-0.0078125, [3, 2, 1]),
            (0.003935185185185185, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x*nu_z - 1/3*nu_x^2*nu_z/pi - 1/3*nu_x*nu_y^2 - 1/12*nu_x*nu_z^2 + 1/4*nu_x^2*nu_y^2 + 1/16*nu_x^2*nu_z^2 + 3/8*nu_x*nu_y^2*nu_z - 4/5*nu_x^2*nu_y^2*nu_z/pi - 1/5*nu_x*nu_y^2*nu_z^2 + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W1083: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 1]),
            (-0.08333333333333333, [1, 0, 2]),
            (-0.3333333333333333, [1, 2, 0]),
            (0.375, [1, 2, 1]),
            (-0.2, [1, 2, 2]),
            (-0.1061032953945969, [2, 0, 1]),
            (0.0625, [2, 0, 2]),
            (0.25, [2, 2, 0]),
            (-0.25464790894703254, [2, 2, 1]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/216*nu_x^2*nu_z + 1/108*nu_x^3*nu_z/pi + 1/108*nu_x^2*nu_y^2 + 1/432*nu_x^2*nu_z^2 - 5/864*nu_x^3*nu_y^2 - 5/3456*nu_x^3*nu_z^2 - 5/576*nu_x^2*nu_y^2*nu_z + 1/60*nu_x^3*nu_y^2*nu_z/pi + 1/240*nu_x^2*nu_y^2*nu_z^2 - 17/6912*nu_x^3*nu_y^2*nu_z^2`
const W1084: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [2, 0, 1]),
            (0.0023148148148148147, [2, 0, 2]),
            (0.009259259259259259, [2, 2, 0]),
            (-0.008680555555555556, [2, 2, 1]),
            (0.004166666666666667, [2, 2, 2]),
            (0.0029473137609610247, [3, 0, 1]),
            (-0.0014467592592592592, [3, 0, 2]),
            (-0.005787037037037037, [3, 2, 0]),
            (0.005305164769729844, [3, 2, 1]),
            (-0.002459490740740741, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_x*nu_z + 2/9*nu_x^2*nu_z/pi + 1/54*nu_x*nu_z^2 - 1/24*nu_x^3*nu_z - 1/24*nu_x^2*nu_z^2 + 1/36*nu_x*nu_y^2*nu_z + 5/216*nu_x^3*nu_z^2 - 5/27*nu_x^2*nu_y^2*nu_z/pi - 5/324*nu_x*nu_y^2*nu_z^2 + 1/32*nu_x^3*nu_y^2*nu_z + 1/32*nu_x^2*nu_y^2*nu_z^2 - 17/1080*nu_x^3*nu_y^2*nu_z^2`
const W1085: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [1, 0, 1]),
            (0.018518518518518517, [1, 0, 2]),
            (0.027777777777777776, [1, 2, 1]),
            (-0.015432098765432098, [1, 2, 2]),
            (0.07073553026306459, [2, 0, 1]),
            (-0.041666666666666664, [2, 0, 2]),
            (-0.058946275219220495, [2, 2, 1]),
            (0.03125, [2, 2, 2]),
            (-0.041666666666666664, [3, 0, 1]),
            (0.023148148148148147, [3, 0, 2]),
            (0.03125, [3, 2, 1]),
            (-0.01574074074074074, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `nu_x*nu_z - 4*nu_x^2*nu_z/pi - 2/3*nu_x*nu_z^2 + 3/4*nu_x^2*nu_z^2 - nu_x*nu_y^2*nu_z + 16/5*nu_x^2*nu_y^2*nu_z/pi + 8/15*nu_x*nu_y^2*nu_z^2 - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W1086: Factor = factor(
    weight(
        &[
            (1.0, [1, 0, 1]),
            (-0.6666666666666666, [1, 0, 2]),
            (-1.0, [1, 2, 1]),
            (0.5333333333333333, [1, 2, 2]),
            (-1.2732395447351628, [2, 0, 1]),
            (0.75, [2, 0, 2]),
            (1.0185916357881302, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/27*nu_x^2*nu_z + 1/9*nu_x^3*nu_z/pi + 1/54*nu_x^2*nu_z^2 - 5/288*nu_x^3*nu_z^2 + 5/216*nu_x^2*nu_y^2*nu_z - 1/15*nu_x^3*nu_y^2*nu_z/pi - 1/90*nu_x^2*nu_y^2*nu_z^2 + 17/1728*nu_x^3*nu_y^2*nu_z^2`
const W1087: Factor = factor(
    weight(
        &[
            (-0.037037037037037035, [2, 0, 1]),
            (0.018518518518518517, [2, 0, 2]),
            (0.023148148148148147, [2, 2, 1]),
            (-0.011111111111111112, [2, 2, 2]),
            (0.035367765131532294, [3, 0, 1]),
            (-0.017361111111111112, [3, 0, 2]),
            (-0.021220659078919377, [3, 2, 1]),
            (0.009837962962962963, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/144*nu_x + 1/72*nu_x^2 + 1/72*nu_x*nu_z - 1/108*nu_x^3 - 1/18*nu_x^2*nu_z/pi + 1/108*nu_x*nu_y^2 - 1/108*nu_x*nu_z^2 + 1/96*nu_x^3*nu_z - 1/72*nu_x^2*nu_y^2 + 1/96*nu_x^2*nu_z^2 - 1/72*nu_x*nu_y^2*nu_z + 5/648*nu_x^3*nu_y^2 - 5/864*nu_x^3*nu_z^2 + 5/108*nu_x^2*nu_y^2*nu_z/pi + 5/648*nu_x*nu_y^2*nu_z^2 - 1/128*nu_x^3*nu_y^2*nu_z - 1/128*nu_x^2*nu_y^2*nu_z^2 + 17/4320*nu_x^3*nu_y^2*nu_z^2`
const W1088: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [1, 0, 0]),
            (0.013888888888888888, [1, 0, 1]),
            (-0.009259259259259259, [1, 0, 2]),
            (0.009259259259259259, [1, 2, 0]),
            (-0.013888888888888888, [1, 2, 1]),
            (0.007716049382716049, [1, 2, 2]),
            (0.013888888888888888, [2, 0, 0]),
            (-0.017683882565766147, [2, 0, 1]),
            (0.010416666666666666, [2, 0, 2]),
            (-0.013888888888888888, [2, 2, 0]),
            (0.014736568804805124, [2, 2, 1]),
            (-0.0078125, [2, 2, 2]),
            (-0.009259259259259259, [3, 0, 0]),
            (0.010416666666666666, [3, 0, 1]),
            (-0.005787037037037037, [3, 0, 2]),
            (0.007716049382716049, [3, 2, 0]),
            (-0.0078125, [3, 2, 1]),
            (0.003935185185185185, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x - 1/4*nu_x^2 - 1/8*nu_x*nu_z + nu_x^2*nu_z/pi - 1/6*nu_x*nu_y^2 + 1/12*nu_x*nu_z^2 + 1/4*nu_x^2*nu_y^2 - 3/16*nu_x^2*nu_z^2 + 1/8*nu_x*nu_y^2*nu_z - 4/5*nu_x^2*nu_y^2*nu_z/pi - 1/15*nu_x*nu_y^2*nu_z^2 + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W1089: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.125, [1, 0, 1]),
            (0.08333333333333333, [1, 0, 2]),
            (-0.16666666666666666, [1, 2, 0]),
            (0.125, [1, 2, 1]),
            (-0.06666666666666667, [1, 2, 2]),
            (-0.25, [2, 0, 0]),
            (0.3183098861837907, [2, 0, 1]),
            (-0.1875, [2, 0, 2]),
            (0.25, [2, 2, 0]),
            (-0.25464790894703254, [2, 2, 1]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/144*nu_x^2 + 1/108*nu_x^3 + 1/216*nu_x^2*nu_z - 1/36*nu_x^3*nu_z/pi + 1/216*nu_x^2*nu_y^2 - 1/432*nu_x^2*nu_z^2 - 5/864*nu_x^3*nu_y^2 + 5/1152*nu_x^3*nu_z^2 - 5/1728*nu_x^2*nu_y^2*nu_z + 1/60*nu_x^3*nu_y^2*nu_z/pi + 1/720*nu_x^2*nu_y^2*nu_z^2 - 17/6912*nu_x^3*nu_y^2*nu_z^2`
const W1090: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [2, 0, 0]),
            (0.004629629629629629, [2, 0, 1]),
            (-0.0023148148148148147, [2, 0, 2]),
            (0.004629629629629629, [2, 2, 0]),
            (-0.0028935185185185184, [2, 2, 1]),
            (0.001388888888888889, [2, 2, 2]),
            (0.009259259259259259, [3, 0, 0]),
            (-0.008841941282883074, [3, 0, 1]),
            (0.004340277777777778, [3, 0, 2]),
            (-0.005787037037037037, [3, 2, 0]),
            (0.005305164769729844, [3, 2, 1]),
            (-0.002459490740740741, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/54*nu_x^2*nu_z/pi - 1/288*nu_x^3*nu_z - 1/288*nu_x^2*nu_z^2 - 1/72*nu_x*nu_y^2*nu_z + 5/2592*nu_x^3*nu_z^2 + 5/108*nu_x^2*nu_y^2*nu_z/pi + 5/648*nu_x*nu_y^2*nu_z^2 - 1/128*nu_x^3*nu_y^2*nu_z - 1/128*nu_x^2*nu_y^2*nu_z^2 + 17/4320*nu_x^3*nu_y^2*nu_z^2`
const W1091: Factor = factor(
    weight(
        &[
            (-0.013888888888888888, [1, 2, 1]),
            (0.007716049382716049, [1, 2, 2]),
            (0.005894627521922049, [2, 0, 1]),
            (-0.003472222222222222, [2, 0, 2]),
            (0.014736568804805124, [2, 2, 1]),
            (-0.0078125, [2, 2, 2]),
            (-0.003472222222222222, [3, 0, 1]),
            (0.0019290123456790122, [3, 0, 2]),
            (-0.0078125, [3, 2, 1]),
            (0.003935185185185185, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x*nu_z - 1/3*nu_x^2*nu_z/pi - 1/12*nu_x*nu_z^2 + 1/16*nu_x^2*nu_z^2 + 1/8*nu_x*nu_y^2*nu_z - 4/5*nu_x^2*nu_y^2*nu_z/pi - 1/15*nu_x*nu_y^2*nu_z^2 + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W1092: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 1]),
            (-0.08333333333333333, [1, 0, 2]),
            (0.125, [1, 2, 1]),
            (-0.06666666666666667, [1, 2, 2]),
            (-0.1061032953945969, [2, 0, 1]),
            (0.0625, [2, 0, 2]),
            (-0.25464790894703254, [2, 2, 1]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/216*nu_x^2*nu_z + 1/108*nu_x^3*nu_z/pi + 1/432*nu_x^2*nu_z^2 - 5/3456*nu_x^3*nu_z^2 - 5/1728*nu_x^2*nu_y^2*nu_z + 1/60*nu_x^3*nu_y^2*nu_z/pi + 1/720*nu_x^2*nu_y^2*nu_z^2 - 17/6912*nu_x^3*nu_y^2*nu_z^2`
const W1093: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [2, 0, 1]),
            (0.0023148148148148147, [2, 0, 2]),
            (-0.0028935185185185184, [2, 2, 1]),
            (0.001388888888888889, [2, 2, 2]),
            (0.0029473137609610247, [3, 0, 1]),
            (-0.0014467592592592592, [3, 0, 2]),
            (0.005305164769729844, [3, 2, 1]),
            (-0.002459490740740741, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_x^2*nu_z/pi - 1/216*nu_x*nu_y^2 - 1/1152*nu_x^3*nu_z + 1/144*nu_x^2*nu_y^2 - 1/1152*nu_x^2*nu_z^2 + 1/144*nu_x*nu_y^2*nu_z - 5/1296*nu_x^3*nu_y^2 + 5/10368*nu_x^3*nu_z^2 - 5/144*nu_x^2*nu_y^2*nu_z/pi - 5/1296*nu_x*nu_y^2*nu_z^2 + 3/512*nu_x^3*nu_y^2*nu_z + 3/512*nu_x^2*nu_y^2*nu_z^2 - 17/5760*nu_x^3*nu_y^2*nu_z^2`
const W1094: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [1, 2, 0]),
            (0.006944444444444444, [1, 2, 1]),
            (-0.0038580246913580245, [1, 2, 2]),
            (0.0014736568804805123, [2, 0, 1]),
            (-0.0008680555555555555, [2, 0, 2]),
            (0.006944444444444444, [2, 2, 0]),
            (-0.011052426603603843, [2, 2, 1]),
            (0.005859375, [2, 2, 2]),
            (-0.0008680555555555555, [3, 0, 1]),
            (0.00048225308641975306, [3, 0, 2]),
            (-0.0038580246913580245, [3, 2, 0]),
            (0.005859375, [3, 2, 1]),
            (-0.002951388888888889, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `nu_z/nu_x`
const W1095: Factor = factor(weight(&[(1.0, [0, 0, 1])]), [1, 0, 0], 0);
/// `1/32*nu_x*nu_z - 1/12*nu_x^2*nu_z/pi + 1/12*nu_x*nu_y^2 - 1/48*nu_x*nu_z^2 - 1/8*nu_x^2*nu_y^2 + 1/64*nu_x^2*nu_z^2 - 5/32*nu_x*nu_y^2*nu_z + 3/5*nu_x^2*nu_y^2*nu_z/pi + 1/12*nu_x*nu_y^2*nu_z^2 - 3/32*nu_x^2*nu_y^2*nu_z^2`
const W1096: Factor = factor(
    weight(
        &[
            (0.03125, [1, 0, 1]),
            (-0.020833333333333332, [1, 0, 2]),
            (0.08333333333333333, [1, 2, 0]),
            (-0.15625, [1, 2, 1]),
            (0.08333333333333333, [1, 2, 2]),
            (-0.026525823848649224, [2, 0, 1]),
            (0.015625, [2, 0, 2]),
            (-0.125, [2, 2, 0]),
            (0.1909859317102744, [2, 2, 1]),
            (-0.09375, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/864*nu_x^2*nu_z + 1/432*nu_x^3*nu_z/pi - 1/432*nu_x^2*nu_y^2 + 1/1728*nu_x^2*nu_z^2 + 5/1728*nu_x^3*nu_y^2 - 5/13824*nu_x^3*nu_z^2 + 25/6912*nu_x^2*nu_y^2*nu_z - 1/80*nu_x^3*nu_y^2*nu_z/pi - 1/576*nu_x^2*nu_y^2*nu_z^2 + 17/9216*nu_x^3*nu_y^2*nu_z^2`
const W1097: Factor = factor(
    weight(
        &[
            (-0.0011574074074074073, [2, 0, 1]),
            (0.0005787037037037037, [2, 0, 2]),
            (-0.0023148148148148147, [2, 2, 0]),
            (0.003616898148148148, [2, 2, 1]),
            (-0.001736111111111111, [2, 2, 2]),
            (0.0007368284402402562, [3, 0, 1]),
            (-0.0003616898148148148, [3, 0, 2]),
            (0.0028935185185185184, [3, 2, 0]),
            (-0.0039788735772973835, [3, 2, 1]),
            (0.0018446180555555555, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/9*nu_x`
const W1098: Factor = factor(weight(&[(-0.1111111111111111, [1, 0, 0])]), [0, 0, 0], 1);
/// `nu_x*nu_z/pi - 1/6*nu_x^2*nu_z - 2/3*nu_x*nu_y^2*nu_z/pi + 1/10*nu_x^2*nu_y^2*nu_z`
const W1099: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [1, 0, 1]),
            (-0.2122065907891938, [1, 2, 1]),
            (-0.16666666666666666, [2, 0, 1]),
            (0.1, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/27*nu_x*nu_z^2/pi + 1/216*nu_x^2*nu_z^2 + 5/324*nu_x*nu_y^2*nu_z^2/pi - 1/480*nu_x^2*nu_y^2*nu_z^2`
const W1100: Factor = factor(
    weight(
        &[
            (-0.011789255043844099, [1, 0, 2]),
            (0.004912189601601708, [1, 2, 2]),
            (0.004629629629629629, [2, 0, 2]),
            (-0.0020833333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-8/3*nu_x*nu_y*nu_z/pi + 1/2*nu_x^2*nu_y*nu_z + 1/2*nu_x*nu_y^2*nu_z - 4/15*nu_x^2*nu_y^2*nu_z`
const W1101: Factor = factor(
    weight(
        &[
            (-0.8488263631567752, [1, 1, 1]),
            (0.5, [1, 2, 1]),
            (0.5, [2, 1, 1]),
            (-0.26666666666666666, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `27/2*nu_x*nu_z/pi - 9/4*nu_x^2*nu_z - 9/2*nu_x*nu_z^2 + 9/4*nu_x^2*nu_z^2 - 9*nu_x*nu_y^2*nu_z/pi + 27/20*nu_x^2*nu_y^2*nu_z + 27/10*nu_x*nu_y^2*nu_z^2 - 6/5*nu_x^2*nu_y^2*nu_z^2`
const W1102: Factor = factor(
    weight(
        &[
            (4.297183463481174, [1, 0, 1]),
            (-4.5, [1, 0, 2]),
            (-2.864788975654116, [1, 2, 1]),
            (2.7, [1, 2, 2]),
            (-2.25, [2, 0, 1]),
            (2.25, [2, 0, 2]),
            (1.35, [2, 2, 1]),
            (-1.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_z^2/pi + 1/16*nu_x^2*nu_z^2 + 1/8*nu_x*nu_z^3 - 5/96*nu_x^2*nu_z^3 + 5/24*nu_x*nu_y^2*nu_z^2/pi - 9/320*nu_x^2*nu_y^2*nu_z^2 - 9/160*nu_x*nu_y^2*nu_z^3 + 17/720*nu_x^2*nu_y^2*nu_z^3`
const W1103: Factor = factor(
    weight(
        &[
            (-0.15915494309189535, [1, 0, 2]),
            (0.125, [1, 0, 3]),
            (0.06631455962162305, [1, 2, 2]),
            (-0.05625, [1, 2, 3]),
            (0.0625, [2, 0, 2]),
            (-0.052083333333333336, [2, 0, 3]),
            (-0.028125, [2, 2, 2]),
            (0.02361111111111111, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `2/3*nu_x*nu_y*nu_z - 1/3*nu_x^2*nu_y*nu_z - 4/3*nu_x*nu_y*nu_z^2/pi + 1/5*nu_x^2*nu_y*nu_z^2`
const W1104: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [1, 1, 1]),
            (-0.4244131815783876, [1, 1, 2]),
            (-0.3333333333333333, [2, 1, 1]),
            (0.2, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_x*nu_y*nu_z^2 + 5/648*nu_x^2*nu_y*nu_z^2 + 5/162*nu_x*nu_y*nu_z^3/pi - 1/240*nu_x^2*nu_y*nu_z^3`
const W1105: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [1, 1, 2]),
            (0.009824379203203415, [1, 1, 3]),
            (0.007716049382716049, [2, 1, 2]),
            (-0.004166666666666667, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x*nu_y + 1/3*nu_x^2*nu_y + 1/2*nu_x*nu_y*nu_z^2 - 4/15*nu_x^2*nu_y*nu_z^2`
const W1106: Factor = factor(
    weight(
        &[
            (-0.5, [1, 1, 0]),
            (0.5, [1, 1, 2]),
            (0.3333333333333333, [2, 1, 0]),
            (-0.26666666666666666, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-nu_x*nu_z/pi + 1/6*nu_x^2*nu_z + 1/3*nu_x*nu_z^2 - 1/6*nu_x^2*nu_z^2 + 2*nu_x*nu_y^2*nu_z/pi - 3/10*nu_x^2*nu_y^2*nu_z - 3/5*nu_x*nu_y^2*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W1107: Factor = factor(
    weight(
        &[
            (-0.3183098861837907, [1, 0, 1]),
            (0.3333333333333333, [1, 0, 2]),
            (0.6366197723675814, [1, 2, 1]),
            (-0.6, [1, 2, 2]),
            (0.16666666666666666, [2, 0, 1]),
            (-0.16666666666666666, [2, 0, 2]),
            (-0.3, [2, 2, 1]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/27*nu_x*nu_z^2/pi - 1/216*nu_x^2*nu_z^2 - 1/108*nu_x*nu_z^3 + 5/1296*nu_x^2*nu_z^3 - 5/108*nu_x*nu_y^2*nu_z^2/pi + 1/160*nu_x^2*nu_y^2*nu_z^2 + 1/80*nu_x*nu_y^2*nu_z^3 - 17/3240*nu_x^2*nu_y^2*nu_z^3`
const W1108: Factor = factor(
    weight(
        &[
            (0.011789255043844099, [1, 0, 2]),
            (-0.009259259259259259, [1, 0, 3]),
            (-0.014736568804805124, [1, 2, 2]),
            (0.0125, [1, 2, 3]),
            (-0.004629629629629629, [2, 0, 2]),
            (0.0038580246913580245, [2, 0, 3]),
            (0.00625, [2, 2, 2]),
            (-0.005246913580246914, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_x*nu_y/pi - 1/12*nu_x^2*nu_y - 1/3*nu_x*nu_y*nu_z + 1/6*nu_x^2*nu_y*nu_z + 2/3*nu_x*nu_y*nu_z^2/pi - 1/10*nu_x^2*nu_y*nu_z^2`
const W1109: Factor = factor(
    weight(
        &[
            (0.15915494309189535, [1, 1, 0]),
            (-0.3333333333333333, [1, 1, 1]),
            (0.2122065907891938, [1, 1, 2]),
            (-0.08333333333333333, [2, 1, 0]),
            (0.16666666666666666, [2, 1, 1]),
            (-0.1, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_x*nu_y*nu_z/pi + 1/432*nu_x^2*nu_y*nu_z + 1/108*nu_x*nu_y*nu_z^2 - 5/1296*nu_x^2*nu_y*nu_z^2 - 5/324*nu_x*nu_y*nu_z^3/pi + 1/480*nu_x^2*nu_y*nu_z^3`
const W1110: Factor = factor(
    weight(
        &[
            (-0.005894627521922049, [1, 1, 1]),
            (0.009259259259259259, [1, 1, 2]),
            (-0.004912189601601708, [1, 1, 3]),
            (0.0023148148148148147, [2, 1, 1]),
            (-0.0038580246913580245, [2, 1, 2]),
            (0.0020833333333333333, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/4*nu_x*nu_y*nu_z^2 + 2/15*nu_x^2*nu_y*nu_z^2`
const W1111: Factor = factor(
    weight(&[(-0.25, [1, 1, 2]), (0.13333333333333333, [2, 1, 2])]),
    [0, 0, 0],
    1,
);
/// `1/2*nu_z - 3*nu_x*nu_z/pi - 1/2*nu_z^2 + 1/2*nu_x^2*nu_z + nu_x*nu_z^2 - 1/3*nu_y^2*nu_z - 1/2*nu_x^2*nu_z^2 + 2*nu_x*nu_y^2*nu_z/pi + 1/3*nu_y^2*nu_z^2 - 3/10*nu_x^2*nu_y^2*nu_z - 3/5*nu_x*nu_y^2*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W1112: Factor = factor(
    weight(
        &[
            (0.5, [0, 0, 1]),
            (-0.5, [0, 0, 2]),
            (-0.3333333333333333, [0, 2, 1]),
            (0.3333333333333333, [0, 2, 2]),
            (-0.954929658551372, [1, 0, 1]),
            (1.0, [1, 0, 2]),
            (0.6366197723675814, [1, 2, 1]),
            (-0.6, [1, 2, 2]),
            (0.5, [2, 0, 1]),
            (-0.5, [2, 0, 2]),
            (-0.3, [2, 2, 1]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_z^2 + 1/9*nu_x*nu_z^2/pi + 1/54*nu_z^3 - 1/72*nu_x^2*nu_z^2 - 1/36*nu_x*nu_z^3 + 1/108*nu_y^2*nu_z^2 + 5/432*nu_x^2*nu_z^3 - 5/108*nu_x*nu_y^2*nu_z^2/pi - 5/648*nu_y^2*nu_z^3 + 1/160*nu_x^2*nu_y^2*nu_z^2 + 1/80*nu_x*nu_y^2*nu_z^3 - 17/3240*nu_x^2*nu_y^2*nu_z^3`
const W1113: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [0, 0, 2]),
            (0.018518518518518517, [0, 0, 3]),
            (0.009259259259259259, [0, 2, 2]),
            (-0.007716049382716049, [0, 2, 3]),
            (0.035367765131532294, [1, 0, 2]),
            (-0.027777777777777776, [1, 0, 3]),
            (-0.014736568804805124, [1, 2, 2]),
            (0.0125, [1, 2, 3]),
            (-0.013888888888888888, [2, 0, 2]),
            (0.011574074074074073, [2, 0, 3]),
            (0.00625, [2, 2, 2]),
            (-0.005246913580246914, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_x*nu_z - 1/3*nu_x*nu_z^2 - 1/3*nu_x*nu_y^2*nu_z + 1/5*nu_x*nu_y^2*nu_z^2`
const W1114: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 1]),
            (-0.3333333333333333, [1, 0, 2]),
            (-0.3333333333333333, [1, 2, 1]),
            (0.2, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_x*nu_z^2 + 1/108*nu_x*nu_z^3 + 5/648*nu_x*nu_y^2*nu_z^2 - 1/240*nu_x*nu_y^2*nu_z^3`
const W1115: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [1, 0, 2]),
            (0.009259259259259259, [1, 0, 3]),
            (0.007716049382716049, [1, 2, 2]),
            (-0.004166666666666667, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/2*nu_x*nu_y + 1/3*nu_x*nu_y^2 + 1/2*nu_x*nu_y*nu_z^2 - 4/15*nu_x*nu_y^2*nu_z^2`
const W1116: Factor = factor(
    weight(
        &[
            (-0.5, [1, 1, 0]),
            (0.5, [1, 1, 2]),
            (0.3333333333333333, [1, 2, 0]),
            (-0.26666666666666666, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/4*nu_x*nu_z/pi + 1/24*nu_x^2*nu_z + 1/12*nu_x*nu_z^2 + 1/6*nu_y^2*nu_z - 1/24*nu_x^2*nu_z^2 - 1/2*nu_x*nu_y^2*nu_z/pi - 1/6*nu_y^2*nu_z^2 + 3/40*nu_x^2*nu_y^2*nu_z + 3/20*nu_x*nu_y^2*nu_z^2 - 1/15*nu_x^2*nu_y^2*nu_z^2`
const W1117: Factor = factor(
    weight(
        &[
            (0.16666666666666666, [0, 2, 1]),
            (-0.16666666666666666, [0, 2, 2]),
            (-0.07957747154594767, [1, 0, 1]),
            (0.08333333333333333, [1, 0, 2]),
            (-0.15915494309189535, [1, 2, 1]),
            (0.15, [1, 2, 2]),
            (0.041666666666666664, [2, 0, 1]),
            (-0.041666666666666664, [2, 0, 2]),
            (0.075, [2, 2, 1]),
            (-0.06666666666666667, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/108*nu_x*nu_z^2/pi - 1/864*nu_x^2*nu_z^2 - 1/432*nu_x*nu_z^3 - 1/216*nu_y^2*nu_z^2 + 5/5184*nu_x^2*nu_z^3 + 5/432*nu_x*nu_y^2*nu_z^2/pi + 5/1296*nu_y^2*nu_z^3 - 1/640*nu_x^2*nu_y^2*nu_z^2 - 1/320*nu_x*nu_y^2*nu_z^3 + 17/12960*nu_x^2*nu_y^2*nu_z^3`
const W1118: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [0, 2, 2]),
            (0.0038580246913580245, [0, 2, 3]),
            (0.0029473137609610247, [1, 0, 2]),
            (-0.0023148148148148147, [1, 0, 3]),
            (0.003684142201201281, [1, 2, 2]),
            (-0.003125, [1, 2, 3]),
            (-0.0011574074074074073, [2, 0, 2]),
            (0.0009645061728395061, [2, 0, 3]),
            (-0.0015625, [2, 2, 2]),
            (0.0013117283950617284, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/8*nu_x - 1/4*nu_x*nu_z - 1/12*nu_x*nu_y^2 + 1/6*nu_x*nu_z^2 + 1/6*nu_x*nu_y^2*nu_z - 1/10*nu_x*nu_y^2*nu_z^2`
const W1119: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.25, [1, 0, 1]),
            (0.16666666666666666, [1, 0, 2]),
            (-0.08333333333333333, [1, 2, 0]),
            (0.16666666666666666, [1, 2, 1]),
            (-0.1, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/144*nu_x*nu_z + 1/108*nu_x*nu_z^2 + 1/432*nu_x*nu_y^2*nu_z - 1/216*nu_x*nu_z^3 - 5/1296*nu_x*nu_y^2*nu_z^2 + 1/480*nu_x*nu_y^2*nu_z^3`
const W1120: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [1, 0, 1]),
            (0.009259259259259259, [1, 0, 2]),
            (-0.004629629629629629, [1, 0, 3]),
            (0.0023148148148148147, [1, 2, 1]),
            (-0.0038580246913580245, [1, 2, 2]),
            (0.0020833333333333333, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/4*nu_x*nu_y*nu_z^2 + 2/15*nu_x*nu_y^2*nu_z^2`
const W1121: Factor = factor(
    weight(&[(-0.25, [1, 1, 2]), (0.13333333333333333, [1, 2, 2])]),
    [0, 0, 0],
    1,
);
/// `1/6*nu_x*nu_y^2*nu_z - 1/10*nu_x*nu_y^2*nu_z^2`
const W1122: Factor = factor(
    weight(&[(0.16666666666666666, [1, 2, 1]), (-0.1, [1, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `-5/1296*nu_x*nu_y^2*nu_z^2 + 1/480*nu_x*nu_y^2*nu_z^3`
const W1123: Factor = factor(
    weight(&[(-0.0038580246913580245, [1, 2, 2]), (0.0020833333333333333, [1, 2, 3])]),
    [0, 0, 0],
    1,
);
/// `-1/8*nu_x + 1/4*nu_x*nu_y - 1/6*nu_x*nu_y^2 + 1/6*nu_x*nu_z^2 - 1/4*nu_x*nu_y*nu_z^2 + 2/15*nu_x*nu_y^2*nu_z^2`
const W1124: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.16666666666666666, [1, 0, 2]),
            (0.25, [1, 1, 0]),
            (-0.25, [1, 1, 2]),
            (-0.16666666666666666, [1, 2, 0]),
            (0.13333333333333333, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/24*nu_x*nu_y^2 - 1/12*nu_x*nu_y^2*nu_z + 1/20*nu_x*nu_y^2*nu_z^2`
const W1125: Factor = factor(
    weight(
        &[
            (0.041666666666666664, [1, 2, 0]),
            (-0.08333333333333333, [1, 2, 1]),
            (0.05, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/864*nu_x*nu_y^2*nu_z + 5/2592*nu_x*nu_y^2*nu_z^2 - 1/960*nu_x*nu_y^2*nu_z^3`
const W1126: Factor = factor(
    weight(
        &[
            (-0.0011574074074074073, [1, 2, 1]),
            (0.0019290123456790122, [1, 2, 2]),
            (-0.0010416666666666667, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/12*nu_x*nu_z^2 + 1/8*nu_x*nu_y*nu_z^2 - 1/15*nu_x*nu_y^2*nu_z^2`
const W1127: Factor = factor(
    weight(
        &[
            (-0.08333333333333333, [1, 0, 2]),
            (0.125, [1, 1, 2]),
            (-0.06666666666666667, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-27/4*nu_x*nu_z + 9/2*nu_x^2*nu_z + 18*nu_x*nu_z^2/pi - 27/8*nu_x^2*nu_z^2 + 27/4*nu_x*nu_y^2*nu_z - 18/5*nu_x^2*nu_y^2*nu_z - 72/5*nu_x*nu_y^2*nu_z^2/pi + 9/4*nu_x^2*nu_y^2*nu_z^2`
const W1128: Factor = factor(
    weight(
        &[
            (-6.75, [1, 0, 1]),
            (5.729577951308232, [1, 0, 2]),
            (6.75, [1, 2, 1]),
            (-4.583662361046586, [1, 2, 2]),
            (4.5, [2, 0, 1]),
            (-3.375, [2, 0, 2]),
            (-3.6, [2, 2, 1]),
            (2.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/4*nu_x*nu_z^2 - 1/8*nu_x^2*nu_z^2 - 1/2*nu_x*nu_z^3/pi + 5/64*nu_x^2*nu_z^3 - 5/32*nu_x*nu_y^2*nu_z^2 + 3/40*nu_x^2*nu_y^2*nu_z^2 + 3/10*nu_x*nu_y^2*nu_z^3/pi - 17/384*nu_x^2*nu_y^2*nu_z^3`
const W1129: Factor = factor(
    weight(
        &[
            (0.25, [1, 0, 2]),
            (-0.15915494309189535, [1, 0, 3]),
            (-0.15625, [1, 2, 2]),
            (0.0954929658551372, [1, 2, 3]),
            (-0.125, [2, 0, 2]),
            (0.078125, [2, 0, 3]),
            (0.075, [2, 2, 2]),
            (-0.044270833333333336, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `27*nu_x*nu_y/pi - 27/4*nu_x^2*nu_y - 27/4*nu_x*nu_y^2 + 9/2*nu_x^2*nu_y^2 - 36*nu_x*nu_y*nu_z^2/pi + 27/4*nu_x^2*nu_y*nu_z^2 + 27/4*nu_x*nu_y^2*nu_z^2 - 18/5*nu_x^2*nu_y^2*nu_z^2`
const W1130: Factor = factor(
    weight(
        &[
            (8.594366926962348, [1, 1, 0]),
            (-11.459155902616464, [1, 1, 2]),
            (-6.75, [1, 2, 0]),
            (6.75, [1, 2, 2]),
            (-6.75, [2, 1, 0]),
            (6.75, [2, 1, 2]),
            (4.5, [2, 2, 0]),
            (-3.6, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_x*nu_z - 2/3*nu_x^2*nu_z - 4*nu_x*nu_z^2/pi + 3/4*nu_x^2*nu_z^2 - nu_x*nu_y^2*nu_z + 8/15*nu_x^2*nu_y^2*nu_z + 16/5*nu_x*nu_y^2*nu_z^2/pi - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W1131: Factor = factor(
    weight(
        &[
            (1.0, [1, 0, 1]),
            (-1.2732395447351628, [1, 0, 2]),
            (-1.0, [1, 2, 1]),
            (1.0185916357881302, [1, 2, 2]),
            (-0.6666666666666666, [2, 0, 1]),
            (0.75, [2, 0, 2]),
            (0.5333333333333333, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/27*nu_x*nu_z^2 + 1/54*nu_x^2*nu_z^2 + 1/9*nu_x*nu_z^3/pi - 5/288*nu_x^2*nu_z^3 + 5/216*nu_x*nu_y^2*nu_z^2 - 1/90*nu_x^2*nu_y^2*nu_z^2 - 1/15*nu_x*nu_y^2*nu_z^3/pi + 17/1728*nu_x^2*nu_y^2*nu_z^3`
const W1132: Factor = factor(
    weight(
        &[
            (-0.037037037037037035, [1, 0, 2]),
            (0.035367765131532294, [1, 0, 3]),
            (0.023148148148148147, [1, 2, 2]),
            (-0.021220659078919377, [1, 2, 3]),
            (0.018518518518518517, [2, 0, 2]),
            (-0.017361111111111112, [2, 0, 3]),
            (-0.011111111111111112, [2, 2, 2]),
            (0.009837962962962963, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-2*nu_x*nu_y/pi + 1/2*nu_x^2*nu_y + 1/2*nu_x*nu_y^2 - 1/3*nu_x^2*nu_y^2 + 8*nu_x*nu_y*nu_z^2/pi - 3/2*nu_x^2*nu_y*nu_z^2 - 3/2*nu_x*nu_y^2*nu_z^2 + 4/5*nu_x^2*nu_y^2*nu_z^2`
const W1133: Factor = factor(
    weight(
        &[
            (-0.6366197723675814, [1, 1, 0]),
            (2.5464790894703255, [1, 1, 2]),
            (0.5, [1, 2, 0]),
            (-1.5, [1, 2, 2]),
            (0.5, [2, 1, 0]),
            (-1.5, [2, 1, 2]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.8, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x*nu_z - 1/3*nu_x^2*nu_z - 4/3*nu_x*nu_z^2/pi + 1/4*nu_x^2*nu_z^2 - 3/2*nu_x*nu_y^2*nu_z + 4/5*nu_x^2*nu_y^2*nu_z + 16/5*nu_x*nu_y^2*nu_z^2/pi - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W1134: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 1]),
            (-0.4244131815783876, [1, 0, 2]),
            (-1.5, [1, 2, 1]),
            (1.0185916357881302, [1, 2, 2]),
            (-0.3333333333333333, [2, 0, 1]),
            (0.25, [2, 0, 2]),
            (0.8, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/54*nu_x*nu_z^2 + 1/108*nu_x^2*nu_z^2 + 1/27*nu_x*nu_z^3/pi - 5/864*nu_x^2*nu_z^3 + 5/144*nu_x*nu_y^2*nu_z^2 - 1/60*nu_x^2*nu_y^2*nu_z^2 - 1/15*nu_x*nu_y^2*nu_z^3/pi + 17/1728*nu_x^2*nu_y^2*nu_z^3`
const W1135: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [1, 0, 2]),
            (0.011789255043844099, [1, 0, 3]),
            (0.034722222222222224, [1, 2, 2]),
            (-0.021220659078919377, [1, 2, 3]),
            (0.009259259259259259, [2, 0, 2]),
            (-0.005787037037037037, [2, 0, 3]),
            (-0.016666666666666666, [2, 2, 2]),
            (0.009837962962962963, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x - 1/2*nu_x^2 - 6*nu_x*nu_y/pi + 3/2*nu_x^2*nu_y + 3/2*nu_x*nu_y^2 - nu_x*nu_z^2 - nu_x^2*nu_y^2 + 2/3*nu_x^2*nu_z^2 + 8*nu_x*nu_y*nu_z^2/pi - 3/2*nu_x^2*nu_y*nu_z^2 - 3/2*nu_x*nu_y^2*nu_z^2 + 4/5*nu_x^2*nu_y^2*nu_z^2`
const W1136: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 0]),
            (-1.0, [1, 0, 2]),
            (-1.909859317102744, [1, 1, 0]),
            (2.5464790894703255, [1, 1, 2]),
            (1.5, [1, 2, 0]),
            (-1.5, [1, 2, 2]),
            (-0.5, [2, 0, 0]),
            (0.6666666666666666, [2, 0, 2]),
            (1.5, [2, 1, 0]),
            (-1.5, [2, 1, 2]),
            (-1.0, [2, 2, 0]),
            (0.8, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x*nu_z - 1/12*nu_x^2*nu_z - 1/3*nu_x*nu_z^2/pi + 1/16*nu_x^2*nu_z^2 + 1/8*nu_x*nu_y^2*nu_z - 1/15*nu_x^2*nu_y^2*nu_z - 4/5*nu_x*nu_y^2*nu_z^2/pi + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W1137: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 1]),
            (-0.1061032953945969, [1, 0, 2]),
            (0.125, [1, 2, 1]),
            (-0.25464790894703254, [1, 2, 2]),
            (-0.08333333333333333, [2, 0, 1]),
            (0.0625, [2, 0, 2]),
            (-0.06666666666666667, [2, 2, 1]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/216*nu_x*nu_z^2 + 1/432*nu_x^2*nu_z^2 + 1/108*nu_x*nu_z^3/pi - 5/3456*nu_x^2*nu_z^3 - 5/1728*nu_x*nu_y^2*nu_z^2 + 1/720*nu_x^2*nu_y^2*nu_z^2 + 1/60*nu_x*nu_y^2*nu_z^3/pi - 17/6912*nu_x^2*nu_y^2*nu_z^3`
const W1138: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [1, 0, 2]),
            (0.0029473137609610247, [1, 0, 3]),
            (-0.0028935185185185184, [1, 2, 2]),
            (0.005305164769729844, [1, 2, 3]),
            (0.0023148148148148147, [2, 0, 2]),
            (-0.0014467592592592592, [2, 0, 3]),
            (0.001388888888888889, [2, 2, 2]),
            (-0.002459490740740741, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_y/pi + 1/8*nu_x^2*nu_y + 1/8*nu_x*nu_y^2 + 1/2*nu_x*nu_z^2 - 1/12*nu_x^2*nu_y^2 - 1/3*nu_x^2*nu_z^2 - 2*nu_x*nu_y*nu_z^2/pi + 3/8*nu_x^2*nu_y*nu_z^2 + 3/8*nu_x*nu_y^2*nu_z^2 - 1/5*nu_x^2*nu_y^2*nu_z^2`
const W1139: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 2]),
            (-0.15915494309189535, [1, 1, 0]),
            (-0.6366197723675814, [1, 1, 2]),
            (0.125, [1, 2, 0]),
            (0.375, [1, 2, 2]),
            (-0.3333333333333333, [2, 0, 2]),
            (0.125, [2, 1, 0]),
            (0.375, [2, 1, 2]),
            (-0.08333333333333333, [2, 2, 0]),
            (-0.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_z + 3/2*nu_x*nu_z + 1/2*nu_z^2 - nu_x^2*nu_z - 4*nu_x*nu_z^2/pi + 2/3*nu_y^2*nu_z + 3/4*nu_x^2*nu_z^2 - 3/2*nu_x*nu_y^2*nu_z - 1/2*nu_y^2*nu_z^2 + 4/5*nu_x^2*nu_y^2*nu_z + 16/5*nu_x*nu_y^2*nu_z^2/pi - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W1140: Factor = factor(
    weight(
        &[
            (-0.5, [0, 0, 1]),
            (0.5, [0, 0, 2]),
            (0.6666666666666666, [0, 2, 1]),
            (-0.5, [0, 2, 2]),
            (1.5, [1, 0, 1]),
            (-1.2732395447351628, [1, 0, 2]),
            (-1.5, [1, 2, 1]),
            (1.0185916357881302, [1, 2, 2]),
            (-1.0, [2, 0, 1]),
            (0.75, [2, 0, 2]),
            (0.8, [2, 2, 1]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/36*nu_z^2 - 1/18*nu_x*nu_z^2 - 1/54*nu_z^3 + 1/36*nu_x^2*nu_z^2 + 1/9*nu_x*nu_z^3/pi - 1/54*nu_y^2*nu_z^2 - 5/288*nu_x^2*nu_z^3 + 5/144*nu_x*nu_y^2*nu_z^2 + 5/432*nu_y^2*nu_z^3 - 1/60*nu_x^2*nu_y^2*nu_z^2 - 1/15*nu_x*nu_y^2*nu_z^3/pi + 17/1728*nu_x^2*nu_y^2*nu_z^3`
const W1141: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [0, 0, 2]),
            (-0.018518518518518517, [0, 0, 3]),
            (-0.018518518518518517, [0, 2, 2]),
            (0.011574074074074073, [0, 2, 3]),
            (-0.05555555555555555, [1, 0, 2]),
            (0.035367765131532294, [1, 0, 3]),
            (0.034722222222222224, [1, 2, 2]),
            (-0.021220659078919377, [1, 2, 3]),
            (0.027777777777777776, [2, 0, 2]),
            (-0.017361111111111112, [2, 0, 3]),
            (-0.016666666666666666, [2, 2, 2]),
            (0.009837962962962963, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_y - 6*nu_x*nu_y/pi - 1/2*nu_y^2 + 3/2*nu_x^2*nu_y + 3/2*nu_x*nu_y^2 - nu_y*nu_z^2 - nu_x^2*nu_y^2 + 8*nu_x*nu_y*nu_z^2/pi + 2/3*nu_y^2*nu_z^2 - 3/2*nu_x^2*nu_y*nu_z^2 - 3/2*nu_x*nu_y^2*nu_z^2 + 4/5*nu_x^2*nu_y^2*nu_z^2`
const W1142: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 0]),
            (-1.0, [0, 1, 2]),
            (-0.5, [0, 2, 0]),
            (0.6666666666666666, [0, 2, 2]),
            (-1.909859317102744, [1, 1, 0]),
            (2.5464790894703255, [1, 1, 2]),
            (1.5, [1, 2, 0]),
            (-1.5, [1, 2, 2]),
            (1.5, [2, 1, 0]),
            (-1.5, [2, 1, 2]),
            (-1.0, [2, 2, 0]),
            (0.8, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_z - 1/8*nu_x*nu_z - 1/4*nu_z^2 + 1/12*nu_x^2*nu_z + nu_x*nu_z^2/pi - 1/6*nu_y^2*nu_z - 3/16*nu_x^2*nu_z^2 + 1/8*nu_x*nu_y^2*nu_z + 1/4*nu_y^2*nu_z^2 - 1/15*nu_x^2*nu_y^2*nu_z - 4/5*nu_x*nu_y^2*nu_z^2/pi + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W1143: Factor = factor(
    weight(
        &[
            (0.125, [0, 0, 1]),
            (-0.25, [0, 0, 2]),
            (-0.16666666666666666, [0, 2, 1]),
            (0.25, [0, 2, 2]),
            (-0.125, [1, 0, 1]),
            (0.3183098861837907, [1, 0, 2]),
            (0.125, [1, 2, 1]),
            (-0.25464790894703254, [1, 2, 2]),
            (0.08333333333333333, [2, 0, 1]),
            (-0.1875, [2, 0, 2]),
            (-0.06666666666666667, [2, 2, 1]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/144*nu_z^2 + 1/216*nu_x*nu_z^2 + 1/108*nu_z^3 - 1/432*nu_x^2*nu_z^2 - 1/36*nu_x*nu_z^3/pi + 1/216*nu_y^2*nu_z^2 + 5/1152*nu_x^2*nu_z^3 - 5/1728*nu_x*nu_y^2*nu_z^2 - 5/864*nu_y^2*nu_z^3 + 1/720*nu_x^2*nu_y^2*nu_z^2 + 1/60*nu_x*nu_y^2*nu_z^3/pi - 17/6912*nu_x^2*nu_y^2*nu_z^3`
const W1144: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [0, 0, 2]),
            (0.009259259259259259, [0, 0, 3]),
            (0.004629629629629629, [0, 2, 2]),
            (-0.005787037037037037, [0, 2, 3]),
            (0.004629629629629629, [1, 0, 2]),
            (-0.008841941282883074, [1, 0, 3]),
            (-0.0028935185185185184, [1, 2, 2]),
            (0.005305164769729844, [1, 2, 3]),
            (-0.0023148148148148147, [2, 0, 2]),
            (0.004340277777777778, [2, 0, 3]),
            (0.001388888888888889, [2, 2, 2]),
            (-0.002459490740740741, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_y/pi + 1/8*nu_x^2*nu_y + 1/8*nu_x*nu_y^2 + 1/2*nu_y*nu_z^2 - 1/12*nu_x^2*nu_y^2 - 2*nu_x*nu_y*nu_z^2/pi - 1/3*nu_y^2*nu_z^2 + 3/8*nu_x^2*nu_y*nu_z^2 + 3/8*nu_x*nu_y^2*nu_z^2 - 1/5*nu_x^2*nu_y^2*nu_z^2`
const W1145: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 2]),
            (-0.3333333333333333, [0, 2, 2]),
            (-0.15915494309189535, [1, 1, 0]),
            (-0.6366197723675814, [1, 1, 2]),
            (0.125, [1, 2, 0]),
            (0.375, [1, 2, 2]),
            (0.125, [2, 1, 0]),
            (0.375, [2, 1, 2]),
            (-0.08333333333333333, [2, 2, 0]),
            (-0.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x*nu_z - 1/12*nu_x^2*nu_z - 1/3*nu_x*nu_z^2/pi - 1/3*nu_y^2*nu_z + 1/16*nu_x^2*nu_z^2 + 3/8*nu_x*nu_y^2*nu_z + 1/4*nu_y^2*nu_z^2 - 1/5*nu_x^2*nu_y^2*nu_z - 4/5*nu_x*nu_y^2*nu_z^2/pi + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W1146: Factor = factor(
    weight(
        &[
            (-0.3333333333333333, [0, 2, 1]),
            (0.25, [0, 2, 2]),
            (0.125, [1, 0, 1]),
            (-0.1061032953945969, [1, 0, 2]),
            (0.375, [1, 2, 1]),
            (-0.25464790894703254, [1, 2, 2]),
            (-0.08333333333333333, [2, 0, 1]),
            (0.0625, [2, 0, 2]),
            (-0.2, [2, 2, 1]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/216*nu_x*nu_z^2 + 1/432*nu_x^2*nu_z^2 + 1/108*nu_x*nu_z^3/pi + 1/108*nu_y^2*nu_z^2 - 5/3456*nu_x^2*nu_z^3 - 5/576*nu_x*nu_y^2*nu_z^2 - 5/864*nu_y^2*nu_z^3 + 1/240*nu_x^2*nu_y^2*nu_z^2 + 1/60*nu_x*nu_y^2*nu_z^3/pi - 17/6912*nu_x^2*nu_y^2*nu_z^3`
const W1147: Factor = factor(
    weight(
        &[
            (0.009259259259259259, [0, 2, 2]),
            (-0.005787037037037037, [0, 2, 3]),
            (-0.004629629629629629, [1, 0, 2]),
            (0.0029473137609610247, [1, 0, 3]),
            (-0.008680555555555556, [1, 2, 2]),
            (0.005305164769729844, [1, 2, 3]),
            (0.0023148148148148147, [2, 0, 2]),
            (-0.0014467592592592592, [2, 0, 3]),
            (0.004166666666666667, [2, 2, 2]),
            (-0.002459490740740741, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/16 - 1/4*nu_x - 1/4*nu_y + 1/4*nu_x^2 + 3/2*nu_x*nu_y/pi + 1/4*nu_y^2 - 1/4*nu_z^2 - 3/8*nu_x^2*nu_y - 3/8*nu_x*nu_y^2 + 1/2*nu_x*nu_z^2 + 1/2*nu_y*nu_z^2 + 1/4*nu_x^2*nu_y^2 - 1/3*nu_x^2*nu_z^2 - 2*nu_x*nu_y*nu_z^2/pi - 1/3*nu_y^2*nu_z^2 + 3/8*nu_x^2*nu_y*nu_z^2 + 3/8*nu_x*nu_y^2*nu_z^2 - 1/5*nu_x^2*nu_y^2*nu_z^2`
const W1148: Factor = factor(
    weight(
        &[
            (0.0625, [0, 0, 0]),
            (-0.25, [0, 0, 2]),
            (-0.25, [0, 1, 0]),
            (0.5, [0, 1, 2]),
            (0.25, [0, 2, 0]),
            (-0.3333333333333333, [0, 2, 2]),
            (-0.25, [1, 0, 0]),
            (0.5, [1, 0, 2]),
            (0.477464829275686, [1, 1, 0]),
            (-0.6366197723675814, [1, 1, 2]),
            (-0.375, [1, 2, 0]),
            (0.375, [1, 2, 2]),
            (0.25, [2, 0, 0]),
            (-0.3333333333333333, [2, 0, 2]),
            (-0.375, [2, 1, 0]),
            (0.375, [2, 1, 2]),
            (0.25, [2, 2, 0]),
            (-0.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/32*nu_x*nu_z - 1/48*nu_x^2*nu_z - 1/12*nu_x*nu_z^2/pi + 1/12*nu_y^2*nu_z + 1/64*nu_x^2*nu_z^2 - 5/32*nu_x*nu_y^2*nu_z - 1/8*nu_y^2*nu_z^2 + 1/12*nu_x^2*nu_y^2*nu_z + 3/5*nu_x*nu_y^2*nu_z^2/pi - 3/32*nu_x^2*nu_y^2*nu_z^2`
const W1149: Factor = factor(
    weight(
        &[
            (0.08333333333333333, [0, 2, 1]),
            (-0.125, [0, 2, 2]),
            (0.03125, [1, 0, 1]),
            (-0.026525823848649224, [1, 0, 2]),
            (-0.15625, [1, 2, 1]),
            (0.1909859317102744, [1, 2, 2]),
            (-0.020833333333333332, [2, 0, 1]),
            (0.015625, [2, 0, 2]),
            (0.08333333333333333, [2, 2, 1]),
            (-0.09375, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/864*nu_x*nu_z^2 + 1/1728*nu_x^2*nu_z^2 + 1/432*nu_x*nu_z^3/pi - 1/432*nu_y^2*nu_z^2 - 5/13824*nu_x^2*nu_z^3 + 25/6912*nu_x*nu_y^2*nu_z^2 + 5/1728*nu_y^2*nu_z^3 - 1/576*nu_x^2*nu_y^2*nu_z^2 - 1/80*nu_x*nu_y^2*nu_z^3/pi + 17/9216*nu_x^2*nu_y^2*nu_z^3`
const W1150: Factor = factor(
    weight(
        &[
            (-0.0023148148148148147, [0, 2, 2]),
            (0.0028935185185185184, [0, 2, 3]),
            (-0.0011574074074074073, [1, 0, 2]),
            (0.0007368284402402562, [1, 0, 3]),
            (0.003616898148148148, [1, 2, 2]),
            (-0.0039788735772973835, [1, 2, 3]),
            (0.0005787037037037037, [2, 0, 2]),
            (-0.0003616898148148148, [2, 0, 3]),
            (-0.001736111111111111, [2, 2, 2]),
            (0.0018446180555555555, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/9*nu_z`
const W1151: Factor = factor(weight(&[(-0.1111111111111111, [0, 0, 1])]), [0, 0, 0], 1);
/// `-1/8*nu_x*nu_y/pi + 1/8*nu_z^2 + 1/32*nu_x^2*nu_y + 1/32*nu_x*nu_y^2 - 1/4*nu_x*nu_z^2 - 1/4*nu_y*nu_z^2 - 1/48*nu_x^2*nu_y^2 + 1/6*nu_x^2*nu_z^2 + 3/2*nu_x*nu_y*nu_z^2/pi + 1/6*nu_y^2*nu_z^2 - 9/32*nu_x^2*nu_y*nu_z^2 - 9/32*nu_x*nu_y^2*nu_z^2 + 3/20*nu_x^2*nu_y^2*nu_z^2`
const W1152: Factor = factor(
    weight(
        &[
            (0.125, [0, 0, 2]),
            (-0.25, [0, 1, 2]),
            (0.16666666666666666, [0, 2, 2]),
            (-0.25, [1, 0, 2]),
            (-0.039788735772973836, [1, 1, 0]),
            (0.477464829275686, [1, 1, 2]),
            (0.03125, [1, 2, 0]),
            (-0.28125, [1, 2, 2]),
            (0.16666666666666666, [2, 0, 2]),
            (0.03125, [2, 1, 0]),
            (-0.28125, [2, 1, 2]),
            (-0.020833333333333332, [2, 2, 0]),
            (0.15, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/27*nu_x^2*nu_y*nu_z/pi - 5/432*nu_x^3*nu_y*nu_z - 5/432*nu_x^2*nu_y^2*nu_z + 1/180*nu_x^3*nu_y^2*nu_z`
const W1153: Factor = factor(
    weight(
        &[
            (0.023578510087688197, [2, 1, 1]),
            (-0.011574074074074073, [2, 2, 1]),
            (-0.011574074074074073, [3, 1, 1]),
            (0.005555555555555556, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/3*nu_x*nu_y*nu_z - 4/3*nu_x^2*nu_y*nu_z/pi - 1/3*nu_x*nu_y^2*nu_z + 1/5*nu_x^2*nu_y^2*nu_z`
const W1154: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [1, 1, 1]),
            (-0.3333333333333333, [1, 2, 1]),
            (-0.4244131815783876, [2, 1, 1]),
            (0.2, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_x^2*nu_y*nu_z + 5/162*nu_x^3*nu_y*nu_z/pi + 5/648*nu_x^2*nu_y^2*nu_z - 1/240*nu_x^3*nu_y^2*nu_z`
const W1155: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [2, 1, 1]),
            (0.007716049382716049, [2, 2, 1]),
            (0.009824379203203415, [3, 1, 1]),
            (-0.004166666666666667, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/54*nu_x^2*nu_y - 1/108*nu_x^3*nu_y - 5/432*nu_x^2*nu_y*nu_z^2 + 1/180*nu_x^3*nu_y*nu_z^2`
const W1156: Factor = factor(
    weight(
        &[
            (0.018518518518518517, [2, 1, 0]),
            (-0.011574074074074073, [2, 1, 2]),
            (-0.009259259259259259, [3, 1, 0]),
            (0.005555555555555556, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x*nu_y - 1/3*nu_x^2*nu_y - 1/3*nu_x*nu_y*nu_z^2 + 1/5*nu_x^2*nu_y*nu_z^2`
const W1157: Factor = factor(
    weight(
        &[
            (0.5, [1, 1, 0]),
            (-0.3333333333333333, [1, 1, 2]),
            (-0.3333333333333333, [2, 1, 0]),
            (0.2, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_x^2*nu_y + 1/108*nu_x^3*nu_y + 5/648*nu_x^2*nu_y*nu_z^2 - 1/240*nu_x^3*nu_y*nu_z^2`
const W1158: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [2, 1, 0]),
            (0.007716049382716049, [2, 1, 2]),
            (0.009259259259259259, [3, 1, 0]),
            (-0.004166666666666667, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `5/864*nu_x^2*nu_y*nu_z^2 - 1/360*nu_x^3*nu_y*nu_z^2`
const W1159: Factor = factor(
    weight(&[(0.005787037037037037, [2, 1, 2]), (-0.002777777777777778, [3, 1, 2])]),
    [0, 0, 0],
    0,
);
/// `1/6*nu_x*nu_y*nu_z^2 - 1/10*nu_x^2*nu_y*nu_z^2`
const W1160: Factor = factor(
    weight(&[(0.16666666666666666, [1, 1, 2]), (-0.1, [2, 1, 2])]),
    [0, 0, 0],
    0,
);
/// `-5/1296*nu_x^2*nu_y*nu_z^2 + 1/480*nu_x^3*nu_y*nu_z^2`
const W1161: Factor = factor(
    weight(&[(-0.0038580246913580245, [2, 1, 2]), (0.0020833333333333333, [3, 1, 2])]),
    [0, 0, 0],
    1,
);
/// `1/54*nu_x^2*nu_y - 1/108*nu_x^2*nu_y^2 - 5/432*nu_x^2*nu_y*nu_z^2 + 1/180*nu_x^2*nu_y^2*nu_z^2`
const W1162: Factor = factor(
    weight(
        &[
            (0.018518518518518517, [2, 1, 0]),
            (-0.011574074074074073, [2, 1, 2]),
            (-0.009259259259259259, [2, 2, 0]),
            (0.005555555555555556, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_x*nu_y/pi - 1/6*nu_x*nu_y^2 - 2/3*nu_x*nu_y*nu_z^2/pi + 1/10*nu_x*nu_y^2*nu_z^2`
const W1163: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [1, 1, 0]),
            (-0.2122065907891938, [1, 1, 2]),
            (-0.16666666666666666, [1, 2, 0]),
            (0.1, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/27*nu_x^2*nu_y/pi + 1/216*nu_x^2*nu_y^2 + 5/324*nu_x^2*nu_y*nu_z^2/pi - 1/480*nu_x^2*nu_y^2*nu_z^2`
const W1164: Factor = factor(
    weight(
        &[
            (-0.011789255043844099, [2, 1, 0]),
            (0.004912189601601708, [2, 1, 2]),
            (0.004629629629629629, [2, 2, 0]),
            (-0.0020833333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `5/864*nu_x^2*nu_y*nu_z^2 - 1/360*nu_x^2*nu_y^2*nu_z^2`
const W1165: Factor = factor(
    weight(&[(0.005787037037037037, [2, 1, 2]), (-0.002777777777777778, [2, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `1/3*nu_x*nu_y*nu_z^2/pi - 1/20*nu_x*nu_y^2*nu_z^2`
const W1166: Factor = factor(
    weight(&[(0.1061032953945969, [1, 1, 2]), (-0.05, [1, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `-5/648*nu_x^2*nu_y*nu_z^2/pi + 1/960*nu_x^2*nu_y^2*nu_z^2`
const W1167: Factor = factor(
    weight(&[(-0.002456094800800854, [2, 1, 2]), (0.0010416666666666667, [2, 2, 2])]),
    [0, 0, 0],
    1,
);
/// `1/144*nu_x^2 - 1/108*nu_x^2*nu_y + 1/216*nu_x^2*nu_y^2 - 1/216*nu_x^2*nu_z^2 + 5/864*nu_x^2*nu_y*nu_z^2 - 1/360*nu_x^2*nu_y^2*nu_z^2`
const W1168: Factor = factor(
    weight(
        &[
            (0.006944444444444444, [2, 0, 0]),
            (-0.004629629629629629, [2, 0, 2]),
            (-0.009259259259259259, [2, 1, 0]),
            (0.005787037037037037, [2, 1, 2]),
            (0.004629629629629629, [2, 2, 0]),
            (-0.002777777777777778, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x - 1/2*nu_x*nu_y/pi + 1/12*nu_x*nu_y^2 - 1/12*nu_x*nu_z^2 + 1/3*nu_x*nu_y*nu_z^2/pi - 1/20*nu_x*nu_y^2*nu_z^2`
const W1169: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.08333333333333333, [1, 0, 2]),
            (-0.15915494309189535, [1, 1, 0]),
            (0.1061032953945969, [1, 1, 2]),
            (0.08333333333333333, [1, 2, 0]),
            (-0.05, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/144*nu_x^2 + 1/54*nu_x^2*nu_y/pi - 1/432*nu_x^2*nu_y^2 + 1/432*nu_x^2*nu_z^2 - 5/648*nu_x^2*nu_y*nu_z^2/pi + 1/960*nu_x^2*nu_y^2*nu_z^2`
const W1170: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [2, 0, 0]),
            (0.0023148148148148147, [2, 0, 2]),
            (0.005894627521922049, [2, 1, 0]),
            (-0.002456094800800854, [2, 1, 2]),
            (-0.0023148148148148147, [2, 2, 0]),
            (0.0010416666666666667, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/432*nu_x^2*nu_z^2 - 5/1728*nu_x^2*nu_y*nu_z^2 + 1/720*nu_x^2*nu_y^2*nu_z^2`
const W1171: Factor = factor(
    weight(
        &[
            (0.0023148148148148147, [2, 0, 2]),
            (-0.0028935185185185184, [2, 1, 2]),
            (0.001388888888888889, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/24*nu_x*nu_z^2 - 1/6*nu_x*nu_y*nu_z^2/pi + 1/40*nu_x*nu_y^2*nu_z^2`
const W1172: Factor = factor(
    weight(
        &[
            (0.041666666666666664, [1, 0, 2]),
            (-0.05305164769729845, [1, 1, 2]),
            (0.025, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/864*nu_x^2*nu_z^2 + 5/1296*nu_x^2*nu_y*nu_z^2/pi - 1/1920*nu_x^2*nu_y^2*nu_z^2`
const W1173: Factor = factor(
    weight(
        &[
            (-0.0011574074074074073, [2, 0, 2]),
            (0.001228047400400427, [2, 1, 2]),
            (-0.0005208333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-nu_x^2*nu_y/pi + 3/16*nu_x^3*nu_y + 3/16*nu_x^2*nu_y^2 - 5/48*nu_x^3*nu_y^2 + 5/6*nu_x^2*nu_y*nu_z^2/pi - 9/64*nu_x^3*nu_y*nu_z^2 - 9/64*nu_x^2*nu_y^2*nu_z^2 + 17/240*nu_x^3*nu_y^2*nu_z^2`
const W1174: Factor = factor(
    weight(
        &[
            (-0.3183098861837907, [2, 1, 0]),
            (0.2652582384864922, [2, 1, 2]),
            (0.1875, [2, 2, 0]),
            (-0.140625, [2, 2, 2]),
            (0.1875, [3, 1, 0]),
            (-0.140625, [3, 1, 2]),
            (-0.10416666666666667, [3, 2, 0]),
            (0.07083333333333333, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-27/4*nu_x*nu_y + 18*nu_x^2*nu_y/pi + 9/2*nu_x*nu_y^2 - 27/8*nu_x^2*nu_y^2 + 27/4*nu_x*nu_y*nu_z^2 - 72/5*nu_x^2*nu_y*nu_z^2/pi - 18/5*nu_x*nu_y^2*nu_z^2 + 9/4*nu_x^2*nu_y^2*nu_z^2`
const W1175: Factor = factor(
    weight(
        &[
            (-6.75, [1, 1, 0]),
            (6.75, [1, 1, 2]),
            (4.5, [1, 2, 0]),
            (-3.6, [1, 2, 2]),
            (5.729577951308232, [2, 1, 0]),
            (-4.583662361046586, [2, 1, 2]),
            (-3.375, [2, 2, 0]),
            (2.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/4*nu_x^2*nu_y - 1/2*nu_x^3*nu_y/pi - 1/8*nu_x^2*nu_y^2 + 5/64*nu_x^3*nu_y^2 - 5/32*nu_x^2*nu_y*nu_z^2 + 3/10*nu_x^3*nu_y*nu_z^2/pi + 3/40*nu_x^2*nu_y^2*nu_z^2 - 17/384*nu_x^3*nu_y^2*nu_z^2`
const W1176: Factor = factor(
    weight(
        &[
            (0.25, [2, 1, 0]),
            (-0.15625, [2, 1, 2]),
            (-0.125, [2, 2, 0]),
            (0.075, [2, 2, 2]),
            (-0.15915494309189535, [3, 1, 0]),
            (0.0954929658551372, [3, 1, 2]),
            (0.078125, [3, 2, 0]),
            (-0.044270833333333336, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/27*nu_x^2*nu_y/pi - 1/72*nu_x^3*nu_y - 1/72*nu_x^2*nu_y^2 + 5/648*nu_x^3*nu_y^2 - 5/27*nu_x^2*nu_y*nu_z^2/pi + 1/32*nu_x^3*nu_y*nu_z^2 + 1/32*nu_x^2*nu_y^2*nu_z^2 - 17/1080*nu_x^3*nu_y^2*nu_z^2`
const W1177: Factor = factor(
    weight(
        &[
            (0.023578510087688197, [2, 1, 0]),
            (-0.058946275219220495, [2, 1, 2]),
            (-0.013888888888888888, [2, 2, 0]),
            (0.03125, [2, 2, 2]),
            (-0.013888888888888888, [3, 1, 0]),
            (0.03125, [3, 1, 2]),
            (0.007716049382716049, [3, 2, 0]),
            (-0.01574074074074074, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_x*nu_y - 4/3*nu_x^2*nu_y/pi - 1/3*nu_x*nu_y^2 + 1/4*nu_x^2*nu_y^2 - 3/2*nu_x*nu_y*nu_z^2 + 16/5*nu_x^2*nu_y*nu_z^2/pi + 4/5*nu_x*nu_y^2*nu_z^2 - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W1178: Factor = factor(
    weight(
        &[
            (0.5, [1, 1, 0]),
            (-1.5, [1, 1, 2]),
            (-0.3333333333333333, [1, 2, 0]),
            (0.8, [1, 2, 2]),
            (-0.4244131815783876, [2, 1, 0]),
            (1.0185916357881302, [2, 1, 2]),
            (0.25, [2, 2, 0]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/54*nu_x^2*nu_y + 1/27*nu_x^3*nu_y/pi + 1/108*nu_x^2*nu_y^2 - 5/864*nu_x^3*nu_y^2 + 5/144*nu_x^2*nu_y*nu_z^2 - 1/15*nu_x^3*nu_y*nu_z^2/pi - 1/60*nu_x^2*nu_y^2*nu_z^2 + 17/1728*nu_x^3*nu_y^2*nu_z^2`
const W1179: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [2, 1, 0]),
            (0.034722222222222224, [2, 1, 2]),
            (0.009259259259259259, [2, 2, 0]),
            (-0.016666666666666666, [2, 2, 2]),
            (0.011789255043844099, [3, 1, 0]),
            (-0.021220659078919377, [3, 1, 2]),
            (-0.005787037037037037, [3, 2, 0]),
            (0.009837962962962963, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_x^2 + 1/54*nu_x^3 + 2/9*nu_x^2*nu_y/pi - 1/24*nu_x^3*nu_y - 1/24*nu_x^2*nu_y^2 + 1/36*nu_x^2*nu_z^2 + 5/216*nu_x^3*nu_y^2 - 5/324*nu_x^3*nu_z^2 - 5/27*nu_x^2*nu_y*nu_z^2/pi + 1/32*nu_x^3*nu_y*nu_z^2 + 1/32*nu_x^2*nu_y^2*nu_z^2 - 17/1080*nu_x^3*nu_y^2*nu_z^2`
const W1180: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [2, 0, 0]),
            (0.027777777777777776, [2, 0, 2]),
            (0.07073553026306459, [2, 1, 0]),
            (-0.058946275219220495, [2, 1, 2]),
            (-0.041666666666666664, [2, 2, 0]),
            (0.03125, [2, 2, 2]),
            (0.018518518518518517, [3, 0, 0]),
            (-0.015432098765432098, [3, 0, 2]),
            (-0.041666666666666664, [3, 1, 0]),
            (0.03125, [3, 1, 2]),
            (0.023148148148148147, [3, 2, 0]),
            (-0.01574074074074074, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x + 1/2*nu_x^2 + 3/2*nu_x*nu_y - 4*nu_x^2*nu_y/pi - nu_x*nu_y^2 + 2/3*nu_x*nu_z^2 + 3/4*nu_x^2*nu_y^2 - 1/2*nu_x^2*nu_z^2 - 3/2*nu_x*nu_y*nu_z^2 + 16/5*nu_x^2*nu_y*nu_z^2/pi + 4/5*nu_x*nu_y^2*nu_z^2 - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W1181: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 0]),
            (0.6666666666666666, [1, 0, 2]),
            (1.5, [1, 1, 0]),
            (-1.5, [1, 1, 2]),
            (-1.0, [1, 2, 0]),
            (0.8, [1, 2, 2]),
            (0.5, [2, 0, 0]),
            (-0.5, [2, 0, 2]),
            (-1.2732395447351628, [2, 1, 0]),
            (1.0185916357881302, [2, 1, 2]),
            (0.75, [2, 2, 0]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/36*nu_x^2 - 1/54*nu_x^3 - 1/18*nu_x^2*nu_y + 1/9*nu_x^3*nu_y/pi + 1/36*nu_x^2*nu_y^2 - 1/54*nu_x^2*nu_z^2 - 5/288*nu_x^3*nu_y^2 + 5/432*nu_x^3*nu_z^2 + 5/144*nu_x^2*nu_y*nu_z^2 - 1/15*nu_x^3*nu_y*nu_z^2/pi - 1/60*nu_x^2*nu_y^2*nu_z^2 + 17/1728*nu_x^3*nu_y^2*nu_z^2`
const W1182: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [2, 0, 0]),
            (-0.018518518518518517, [2, 0, 2]),
            (-0.05555555555555555, [2, 1, 0]),
            (0.034722222222222224, [2, 1, 2]),
            (0.027777777777777776, [2, 2, 0]),
            (-0.016666666666666666, [2, 2, 2]),
            (-0.018518518518518517, [3, 0, 0]),
            (0.011574074074074073, [3, 0, 2]),
            (0.035367765131532294, [3, 1, 0]),
            (-0.021220659078919377, [3, 1, 2]),
            (-0.017361111111111112, [3, 2, 0]),
            (0.009837962962962963, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/54*nu_x^2*nu_y/pi - 1/288*nu_x^3*nu_y - 1/288*nu_x^2*nu_y^2 - 1/72*nu_x^2*nu_z^2 + 5/2592*nu_x^3*nu_y^2 + 5/648*nu_x^3*nu_z^2 + 5/108*nu_x^2*nu_y*nu_z^2/pi - 1/128*nu_x^3*nu_y*nu_z^2 - 1/128*nu_x^2*nu_y^2*nu_z^2 + 17/4320*nu_x^3*nu_y^2*nu_z^2`
const W1183: Factor = factor(
    weight(
        &[
            (-0.013888888888888888, [2, 0, 2]),
            (0.005894627521922049, [2, 1, 0]),
            (0.014736568804805124, [2, 1, 2]),
            (-0.003472222222222222, [2, 2, 0]),
            (-0.0078125, [2, 2, 2]),
            (0.007716049382716049, [3, 0, 2]),
            (-0.003472222222222222, [3, 1, 0]),
            (-0.0078125, [3, 1, 2]),
            (0.0019290123456790122, [3, 2, 0]),
            (0.003935185185185185, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x*nu_y - 1/3*nu_x^2*nu_y/pi - 1/12*nu_x*nu_y^2 - 1/3*nu_x*nu_z^2 + 1/16*nu_x^2*nu_y^2 + 1/4*nu_x^2*nu_z^2 + 3/8*nu_x*nu_y*nu_z^2 - 4/5*nu_x^2*nu_y*nu_z^2/pi - 1/5*nu_x*nu_y^2*nu_z^2 + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W1184: Factor = factor(
    weight(
        &[
            (-0.3333333333333333, [1, 0, 2]),
            (0.125, [1, 1, 0]),
            (0.375, [1, 1, 2]),
            (-0.08333333333333333, [1, 2, 0]),
            (-0.2, [1, 2, 2]),
            (0.25, [2, 0, 2]),
            (-0.1061032953945969, [2, 1, 0]),
            (-0.25464790894703254, [2, 1, 2]),
            (0.0625, [2, 2, 0]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/216*nu_x^2*nu_y + 1/108*nu_x^3*nu_y/pi + 1/432*nu_x^2*nu_y^2 + 1/108*nu_x^2*nu_z^2 - 5/3456*nu_x^3*nu_y^2 - 5/864*nu_x^3*nu_z^2 - 5/576*nu_x^2*nu_y*nu_z^2 + 1/60*nu_x^3*nu_y*nu_z^2/pi + 1/240*nu_x^2*nu_y^2*nu_z^2 - 17/6912*nu_x^3*nu_y^2*nu_z^2`
const W1185: Factor = factor(
    weight(
        &[
            (0.009259259259259259, [2, 0, 2]),
            (-0.004629629629629629, [2, 1, 0]),
            (-0.008680555555555556, [2, 1, 2]),
            (0.0023148148148148147, [2, 2, 0]),
            (0.004166666666666667, [2, 2, 2]),
            (-0.005787037037037037, [3, 0, 2]),
            (0.0029473137609610247, [3, 1, 0]),
            (0.005305164769729844, [3, 1, 2]),
            (-0.0014467592592592592, [3, 2, 0]),
            (-0.002459490740740741, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_x*nu_y + 2/9*nu_x^2*nu_y/pi + 1/54*nu_x*nu_y^2 - 1/24*nu_x^3*nu_y - 1/24*nu_x^2*nu_y^2 + 1/36*nu_x*nu_y*nu_z^2 + 5/216*nu_x^3*nu_y^2 - 5/27*nu_x^2*nu_y*nu_z^2/pi - 5/324*nu_x*nu_y^2*nu_z^2 + 1/32*nu_x^3*nu_y*nu_z^2 + 1/32*nu_x^2*nu_y^2*nu_z^2 - 17/1080*nu_x^3*nu_y^2*nu_z^2`
const W1186: Factor = factor(
    weight(
        &[
            (-0.027777777777777776, [1, 1, 0]),
            (0.027777777777777776, [1, 1, 2]),
            (0.018518518518518517, [1, 2, 0]),
            (-0.015432098765432098, [1, 2, 2]),
            (0.07073553026306459, [2, 1, 0]),
            (-0.058946275219220495, [2, 1, 2]),
            (-0.041666666666666664, [2, 2, 0]),
            (0.03125, [2, 2, 2]),
            (-0.041666666666666664, [3, 1, 0]),
            (0.03125, [3, 1, 2]),
            (0.023148148148148147, [3, 2, 0]),
            (-0.01574074074074074, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `nu_x*nu_y - 4*nu_x^2*nu_y/pi - 2/3*nu_x*nu_y^2 + 3/4*nu_x^2*nu_y^2 - nu_x*nu_y*nu_z^2 + 16/5*nu_x^2*nu_y*nu_z^2/pi + 8/15*nu_x*nu_y^2*nu_z^2 - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W1187: Factor = factor(
    weight(
        &[
            (1.0, [1, 1, 0]),
            (-1.0, [1, 1, 2]),
            (-0.6666666666666666, [1, 2, 0]),
            (0.5333333333333333, [1, 2, 2]),
            (-1.2732395447351628, [2, 1, 0]),
            (1.0185916357881302, [2, 1, 2]),
            (0.75, [2, 2, 0]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/27*nu_x^2*nu_y + 1/9*nu_x^3*nu_y/pi + 1/54*nu_x^2*nu_y^2 - 5/288*nu_x^3*nu_y^2 + 5/216*nu_x^2*nu_y*nu_z^2 - 1/15*nu_x^3*nu_y*nu_z^2/pi - 1/90*nu_x^2*nu_y^2*nu_z^2 + 17/1728*nu_x^3*nu_y^2*nu_z^2`
const W1188: Factor = factor(
    weight(
        &[
            (-0.037037037037037035, [2, 1, 0]),
            (0.023148148148148147, [2, 1, 2]),
            (0.018518518518518517, [2, 2, 0]),
            (-0.011111111111111112, [2, 2, 2]),
            (0.035367765131532294, [3, 1, 0]),
            (-0.021220659078919377, [3, 1, 2]),
            (-0.017361111111111112, [3, 2, 0]),
            (0.009837962962962963, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/54*nu_x^2*nu_y/pi - 1/288*nu_x^3*nu_y - 1/288*nu_x^2*nu_y^2 - 1/72*nu_x*nu_y*nu_z^2 + 5/2592*nu_x^3*nu_y^2 + 5/108*nu_x^2*nu_y*nu_z^2/pi + 5/648*nu_x*nu_y^2*nu_z^2 - 1/128*nu_x^3*nu_y*nu_z^2 - 1/128*nu_x^2*nu_y^2*nu_z^2 + 17/4320*nu_x^3*nu_y^2*nu_z^2`
const W1189: Factor = factor(
    weight(
        &[
            (-0.013888888888888888, [1, 1, 2]),
            (0.007716049382716049, [1, 2, 2]),
            (0.005894627521922049, [2, 1, 0]),
            (0.014736568804805124, [2, 1, 2]),
            (-0.003472222222222222, [2, 2, 0]),
            (-0.0078125, [2, 2, 2]),
            (-0.003472222222222222, [3, 1, 0]),
            (-0.0078125, [3, 1, 2]),
            (0.0019290123456790122, [3, 2, 0]),
            (0.003935185185185185, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x*nu_y - 1/3*nu_x^2*nu_y/pi - 1/12*nu_x*nu_y^2 + 1/16*nu_x^2*nu_y^2 + 1/8*nu_x*nu_y*nu_z^2 - 4/5*nu_x^2*nu_y*nu_z^2/pi - 1/15*nu_x*nu_y^2*nu_z^2 + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W1190: Factor = factor(
    weight(
        &[
            (0.125, [1, 1, 0]),
            (0.125, [1, 1, 2]),
            (-0.08333333333333333, [1, 2, 0]),
            (-0.06666666666666667, [1, 2, 2]),
            (-0.1061032953945969, [2, 1, 0]),
            (-0.25464790894703254, [2, 1, 2]),
            (0.0625, [2, 2, 0]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/216*nu_x^2*nu_y + 1/108*nu_x^3*nu_y/pi + 1/432*nu_x^2*nu_y^2 - 5/3456*nu_x^3*nu_y^2 - 5/1728*nu_x^2*nu_y*nu_z^2 + 1/60*nu_x^3*nu_y*nu_z^2/pi + 1/720*nu_x^2*nu_y^2*nu_z^2 - 17/6912*nu_x^3*nu_y^2*nu_z^2`
const W1191: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [2, 1, 0]),
            (-0.0028935185185185184, [2, 1, 2]),
            (0.0023148148148148147, [2, 2, 0]),
            (0.001388888888888889, [2, 2, 2]),
            (0.0029473137609610247, [3, 1, 0]),
            (0.005305164769729844, [3, 1, 2]),
            (-0.0014467592592592592, [3, 2, 0]),
            (-0.002459490740740741, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/144*nu_x + 1/72*nu_x^2 + 1/72*nu_x*nu_y - 1/108*nu_x^3 - 1/18*nu_x^2*nu_y/pi - 1/108*nu_x*nu_y^2 + 1/108*nu_x*nu_z^2 + 1/96*nu_x^3*nu_y + 1/96*nu_x^2*nu_y^2 - 1/72*nu_x^2*nu_z^2 - 1/72*nu_x*nu_y*nu_z^2 - 5/864*nu_x^3*nu_y^2 + 5/648*nu_x^3*nu_z^2 + 5/108*nu_x^2*nu_y*nu_z^2/pi + 5/648*nu_x*nu_y^2*nu_z^2 - 1/128*nu_x^3*nu_y*nu_z^2 - 1/128*nu_x^2*nu_y^2*nu_z^2 + 17/4320*nu_x^3*nu_y^2*nu_z^2`
const W1192: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [1, 0, 0]),
            (0.009259259259259259, [1, 0, 2]),
            (0.013888888888888888, [1, 1, 0]),
            (-0.013888888888888888, [1, 1, 2]),
            (-0.009259259259259259, [1, 2, 0]),
            (0.007716049382716049, [1, 2, 2]),
            (0.013888888888888888, [2, 0, 0]),
            (-0.013888888888888888, [2, 0, 2]),
            (-0.017683882565766147, [2, 1, 0]),
            (0.014736568804805124, [2, 1, 2]),
            (0.010416666666666666, [2, 2, 0]),
            (-0.0078125, [2, 2, 2]),
            (-0.009259259259259259, [3, 0, 0]),
            (0.007716049382716049, [3, 0, 2]),
            (0.010416666666666666, [3, 1, 0]),
            (-0.0078125, [3, 1, 2]),
            (-0.005787037037037037, [3, 2, 0]),
            (0.003935185185185185, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x - 1/4*nu_x^2 - 1/8*nu_x*nu_y + nu_x^2*nu_y/pi + 1/12*nu_x*nu_y^2 - 1/6*nu_x*nu_z^2 - 3/16*nu_x^2*nu_y^2 + 1/4*nu_x^2*nu_z^2 + 1/8*nu_x*nu_y*nu_z^2 - 4/5*nu_x^2*nu_y*nu_z^2/pi - 1/15*nu_x*nu_y^2*nu_z^2 + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W1193: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.16666666666666666, [1, 0, 2]),
            (-0.125, [1, 1, 0]),
            (0.125, [1, 1, 2]),
            (0.08333333333333333, [1, 2, 0]),
            (-0.06666666666666667, [1, 2, 2]),
            (-0.25, [2, 0, 0]),
            (0.25, [2, 0, 2]),
            (0.3183098861837907, [2, 1, 0]),
            (-0.25464790894703254, [2, 1, 2]),
            (-0.1875, [2, 2, 0]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/144*nu_x^2 + 1/108*nu_x^3 + 1/216*nu_x^2*nu_y - 1/36*nu_x^3*nu_y/pi - 1/432*nu_x^2*nu_y^2 + 1/216*nu_x^2*nu_z^2 + 5/1152*nu_x^3*nu_y^2 - 5/864*nu_x^3*nu_z^2 - 5/1728*nu_x^2*nu_y*nu_z^2 + 1/60*nu_x^3*nu_y*nu_z^2/pi + 1/720*nu_x^2*nu_y^2*nu_z^2 - 17/6912*nu_x^3*nu_y^2*nu_z^2`
const W1194: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [2, 0, 0]),
            (0.004629629629629629, [2, 0, 2]),
            (0.004629629629629629, [2, 1, 0]),
            (-0.0028935185185185184, [2, 1, 2]),
            (-0.0023148148148148147, [2, 2, 0]),
            (0.001388888888888889, [2, 2, 2]),
            (0.009259259259259259, [3, 0, 0]),
            (-0.005787037037037037, [3, 0, 2]),
            (-0.008841941282883074, [3, 1, 0]),
            (0.005305164769729844, [3, 1, 2]),
            (0.004340277777777778, [3, 2, 0]),
            (-0.002459490740740741, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_x^2*nu_y/pi - 1/216*nu_x*nu_z^2 - 1/1152*nu_x^3*nu_y - 1/1152*nu_x^2*nu_y^2 + 1/144*nu_x^2*nu_z^2 + 1/144*nu_x*nu_y*nu_z^2 + 5/10368*nu_x^3*nu_y^2 - 5/1296*nu_x^3*nu_z^2 - 5/144*nu_x^2*nu_y*nu_z^2/pi - 5/1296*nu_x*nu_y^2*nu_z^2 + 3/512*nu_x^3*nu_y*nu_z^2 + 3/512*nu_x^2*nu_y^2*nu_z^2 - 17/5760*nu_x^3*nu_y^2*nu_z^2`
const W1195: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [1, 0, 2]),
            (0.006944444444444444, [1, 1, 2]),
            (-0.0038580246913580245, [1, 2, 2]),
            (0.006944444444444444, [2, 0, 2]),
            (0.0014736568804805123, [2, 1, 0]),
            (-0.011052426603603843, [2, 1, 2]),
            (-0.0008680555555555555, [2, 2, 0]),
            (0.005859375, [2, 2, 2]),
            (-0.0038580246913580245, [3, 0, 2]),
            (-0.0008680555555555555, [3, 1, 0]),
            (0.005859375, [3, 1, 2]),
            (0.00048225308641975306, [3, 2, 0]),
            (-0.002951388888888889, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `nu_y/nu_x`
const W1196: Factor = factor(weight(&[(1.0, [0, 1, 0])]), [1, 0, 0], 0);
/// `1/32*nu_x*nu_y - 1/12*nu_x^2*nu_y/pi - 1/48*nu_x*nu_y^2 + 1/12*nu_x*nu_z^2 + 1/64*nu_x^2*nu_y^2 - 1/8*nu_x^2*nu_z^2 - 5/32*nu_x*nu_y*nu_z^2 + 3/5*nu_x^2*nu_y*nu_z^2/pi + 1/12*nu_x*nu_y^2*nu_z^2 - 3/32*nu_x^2*nu_y^2*nu_z^2`
const W1197: Factor = factor(
    weight(
        &[
            (0.08333333333333333, [1, 0, 2]),
            (0.03125, [1, 1, 0]),
            (-0.15625, [1, 1, 2]),
            (-0.020833333333333332, [1, 2, 0]),
            (0.08333333333333333, [1, 2, 2]),
            (-0.125, [2, 0, 2]),
            (-0.026525823848649224, [2, 1, 0]),
            (0.1909859317102744, [2, 1, 2]),
            (0.015625, [2, 2, 0]),
            (-0.09375, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/864*nu_x^2*nu_y + 1/432*nu_x^3*nu_y/pi + 1/1728*nu_x^2*nu_y^2 - 1/432*nu_x^2*nu_z^2 - 5/13824*nu_x^3*nu_y^2 + 5/1728*nu_x^3*nu_z^2 + 25/6912*nu_x^2*nu_y*nu_z^2 - 1/80*nu_x^3*nu_y*nu_z^2/pi - 1/576*nu_x^2*nu_y^2*nu_z^2 + 17/9216*nu_x^3*nu_y^2*nu_z^2`
const W1198: Factor = factor(
    weight(
        &[
            (-0.0023148148148148147, [2, 0, 2]),
            (-0.0011574074074074073, [2, 1, 0]),
            (0.003616898148148148, [2, 1, 2]),
            (0.0005787037037037037, [2, 2, 0]),
            (-0.001736111111111111, [2, 2, 2]),
            (0.0028935185185185184, [3, 0, 2]),
            (0.0007368284402402562, [3, 1, 0]),
            (-0.0039788735772973835, [3, 1, 2]),
            (-0.0003616898148148148, [3, 2, 0]),
            (0.0018446180555555555, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/9*nu_x`
const W1199: Factor = factor(weight(&[(-0.1111111111111111, [1, 0, 0])]), [0, 0, 0], 1);
/// `2/3*nu_x*nu_y*nu_z - 1/3*nu_x^2*nu_y*nu_z - 4/3*nu_x*nu_y^2*nu_z/pi + 1/5*nu_x^2*nu_y^2*nu_z`
const W1200: Factor = factor(
    weight(
        &[
            (0.6666666666666666, [1, 1, 1]),
            (-0.4244131815783876, [1, 2, 1]),
            (-0.3333333333333333, [2, 1, 1]),
            (0.2, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_x*nu_y^2*nu_z + 5/648*nu_x^2*nu_y^2*nu_z + 5/162*nu_x*nu_y^3*nu_z/pi - 1/240*nu_x^2*nu_y^3*nu_z`
const W1201: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [1, 2, 1]),
            (0.009824379203203415, [1, 3, 1]),
            (0.007716049382716049, [2, 2, 1]),
            (-0.004166666666666667, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-18*nu_x*nu_y*nu_z^2/pi + 27/10*nu_x^2*nu_y*nu_z^2 + 27/10*nu_x*nu_y^2*nu_z^2 - 6/5*nu_x^2*nu_y^2*nu_z^2`
const W1202: Factor = factor(
    weight(
        &[
            (-5.729577951308232, [1, 1, 2]),
            (2.7, [1, 2, 2]),
            (2.7, [2, 1, 2]),
            (-1.2, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_x*nu_y/pi - 1/6*nu_x^2*nu_y - 2/3*nu_x*nu_y*nu_z^2/pi + 1/10*nu_x^2*nu_y*nu_z^2`
const W1203: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [1, 1, 0]),
            (-0.2122065907891938, [1, 1, 2]),
            (-0.16666666666666666, [2, 1, 0]),
            (0.1, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/27*nu_x*nu_y^2/pi + 1/216*nu_x^2*nu_y^2 + 5/324*nu_x*nu_y^2*nu_z^2/pi - 1/480*nu_x^2*nu_y^2*nu_z^2`
const W1204: Factor = factor(
    weight(
        &[
            (-0.011789255043844099, [1, 2, 0]),
            (0.004912189601601708, [1, 2, 2]),
            (0.004629629629629629, [2, 2, 0]),
            (-0.0020833333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-2/3*nu_x*nu_z^2 + 1/3*nu_x^2*nu_z^2 + 4*nu_x*nu_y*nu_z^2/pi - 3/5*nu_x^2*nu_y*nu_z^2 - 3/5*nu_x*nu_y^2*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W1205: Factor = factor(
    weight(
        &[
            (-0.6666666666666666, [1, 0, 2]),
            (1.2732395447351628, [1, 1, 2]),
            (-0.6, [1, 2, 2]),
            (0.3333333333333333, [2, 0, 2]),
            (-0.6, [2, 1, 2]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/3*nu_x*nu_y*nu_z^2/pi - 1/20*nu_x^2*nu_y*nu_z^2`
const W1206: Factor = factor(
    weight(&[(0.1061032953945969, [1, 1, 2]), (-0.05, [2, 1, 2])]),
    [0, 0, 0],
    0,
);
/// `-5/648*nu_x*nu_y^2*nu_z^2/pi + 1/960*nu_x^2*nu_y^2*nu_z^2`
const W1207: Factor = factor(
    weight(&[(-0.002456094800800854, [1, 2, 2]), (0.0010416666666666667, [2, 2, 2])]),
    [0, 0, 0],
    1,
);
/// `-2/3*nu_y*nu_z^2 + 4*nu_x*nu_y*nu_z^2/pi + 1/3*nu_y^2*nu_z^2 - 3/5*nu_x^2*nu_y*nu_z^2 - 3/5*nu_x*nu_y^2*nu_z^2 + 4/15*nu_x^2*nu_y^2*nu_z^2`
const W1208: Factor = factor(
    weight(
        &[
            (-0.6666666666666666, [0, 1, 2]),
            (0.3333333333333333, [0, 2, 2]),
            (1.2732395447351628, [1, 1, 2]),
            (-0.6, [1, 2, 2]),
            (-0.6, [2, 1, 2]),
            (0.26666666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x*nu_y - 1/3*nu_x*nu_y^2 - 1/3*nu_x*nu_y*nu_z^2 + 1/5*nu_x*nu_y^2*nu_z^2`
const W1209: Factor = factor(
    weight(
        &[
            (0.5, [1, 1, 0]),
            (-0.3333333333333333, [1, 1, 2]),
            (-0.3333333333333333, [1, 2, 0]),
            (0.2, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_x*nu_y^2 + 1/108*nu_x*nu_y^3 + 5/648*nu_x*nu_y^2*nu_z^2 - 1/240*nu_x*nu_y^3*nu_z^2`
const W1210: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [1, 2, 0]),
            (0.007716049382716049, [1, 2, 2]),
            (0.009259259259259259, [1, 3, 0]),
            (-0.004166666666666667, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/4*nu_z^2 + 1/3*nu_x*nu_z^2 + 1/3*nu_y*nu_z^2 - 1/6*nu_x^2*nu_z^2 - nu_x*nu_y*nu_z^2/pi - 1/6*nu_y^2*nu_z^2 + 3/20*nu_x^2*nu_y*nu_z^2 + 3/20*nu_x*nu_y^2*nu_z^2 - 1/15*nu_x^2*nu_y^2*nu_z^2`
const W1211: Factor = factor(
    weight(
        &[
            (-0.25, [0, 0, 2]),
            (0.3333333333333333, [0, 1, 2]),
            (-0.16666666666666666, [0, 2, 2]),
            (0.3333333333333333, [1, 0, 2]),
            (-0.3183098861837907, [1, 1, 2]),
            (0.15, [1, 2, 2]),
            (-0.16666666666666666, [2, 0, 2]),
            (0.15, [2, 1, 2]),
            (-0.06666666666666667, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/6*nu_x*nu_y*nu_z^2 - 1/10*nu_x*nu_y^2*nu_z^2`
const W1212: Factor = factor(
    weight(&[(0.16666666666666666, [1, 1, 2]), (-0.1, [1, 2, 2])]),
    [0, 0, 0],
    0,
);
/// `-5/1296*nu_x*nu_y^2*nu_z^2 + 1/480*nu_x*nu_y^3*nu_z^2`
const W1213: Factor = factor(
    weight(&[(-0.0038580246913580245, [1, 2, 2]), (0.0020833333333333333, [1, 3, 2])]),
    [0, 0, 0],
    1,
);
/// `-8/3*nu_x*nu_y*nu_z/pi + 1/2*nu_x^2*nu_y*nu_z + 1/2*nu_x*nu_y^2*nu_z - 4/15*nu_x^2*nu_y^2*nu_z`
const W1214: Factor = factor(
    weight(
        &[
            (-0.8488263631567752, [1, 1, 1]),
            (0.5, [1, 2, 1]),
            (0.5, [2, 1, 1]),
            (-0.26666666666666666, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x - 1/4*nu_x*nu_y + 1/6*nu_x*nu_y^2 - 1/12*nu_x*nu_z^2 + 1/6*nu_x*nu_y*nu_z^2 - 1/10*nu_x*nu_y^2*nu_z^2`
const W1215: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.08333333333333333, [1, 0, 2]),
            (-0.25, [1, 1, 0]),
            (0.16666666666666666, [1, 1, 2]),
            (0.16666666666666666, [1, 2, 0]),
            (-0.1, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/144*nu_x*nu_y + 1/108*nu_x*nu_y^2 - 1/216*nu_x*nu_y^3 + 1/432*nu_x*nu_y*nu_z^2 - 5/1296*nu_x*nu_y^2*nu_z^2 + 1/480*nu_x*nu_y^3*nu_z^2`
const W1216: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [1, 1, 0]),
            (0.0023148148148148147, [1, 1, 2]),
            (0.009259259259259259, [1, 2, 0]),
            (-0.0038580246913580245, [1, 2, 2]),
            (-0.004629629629629629, [1, 3, 0]),
            (0.0020833333333333333, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/4*nu_x*nu_z + 1/6*nu_x^2*nu_z + 4/3*nu_x*nu_y*nu_z/pi - 1/4*nu_x^2*nu_y*nu_z - 1/4*nu_x*nu_y^2*nu_z + 2/15*nu_x^2*nu_y^2*nu_z`
const W1217: Factor = factor(
    weight(
        &[
            (-0.25, [1, 0, 1]),
            (0.4244131815783876, [1, 1, 1]),
            (-0.25, [1, 2, 1]),
            (0.16666666666666666, [2, 0, 1]),
            (-0.25, [2, 1, 1]),
            (0.13333333333333333, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/24*nu_x*nu_z^2 - 1/12*nu_x*nu_y*nu_z^2 + 1/20*nu_x*nu_y^2*nu_z^2`
const W1218: Factor = factor(
    weight(
        &[
            (0.041666666666666664, [1, 0, 2]),
            (-0.08333333333333333, [1, 1, 2]),
            (0.05, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/864*nu_x*nu_y*nu_z^2 + 5/2592*nu_x*nu_y^2*nu_z^2 - 1/960*nu_x*nu_y^3*nu_z^2`
const W1219: Factor = factor(
    weight(
        &[
            (-0.0011574074074074073, [1, 1, 2]),
            (0.0019290123456790122, [1, 2, 2]),
            (-0.0010416666666666667, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/4*nu_y*nu_z + 4/3*nu_x*nu_y*nu_z/pi + 1/6*nu_y^2*nu_z - 1/4*nu_x^2*nu_y*nu_z - 1/4*nu_x*nu_y^2*nu_z + 2/15*nu_x^2*nu_y^2*nu_z`
const W1220: Factor = factor(
    weight(
        &[
            (-0.25, [0, 1, 1]),
            (0.16666666666666666, [0, 2, 1]),
            (0.4244131815783876, [1, 1, 1]),
            (-0.25, [1, 2, 1]),
            (-0.25, [2, 1, 1]),
            (0.13333333333333333, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-27/4*nu_x*nu_y + 9/2*nu_x^2*nu_y + 18*nu_x*nu_y^2/pi - 27/8*nu_x^2*nu_y^2 + 27/4*nu_x*nu_y*nu_z^2 - 18/5*nu_x^2*nu_y*nu_z^2 - 72/5*nu_x*nu_y^2*nu_z^2/pi + 9/4*nu_x^2*nu_y^2*nu_z^2`
const W1221: Factor = factor(
    weight(
        &[
            (-6.75, [1, 1, 0]),
            (6.75, [1, 1, 2]),
            (5.729577951308232, [1, 2, 0]),
            (-4.583662361046586, [1, 2, 2]),
            (4.5, [2, 1, 0]),
            (-3.6, [2, 1, 2]),
            (-3.375, [2, 2, 0]),
            (2.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/4*nu_x*nu_y^2 - 1/8*nu_x^2*nu_y^2 - 1/2*nu_x*nu_y^3/pi + 5/64*nu_x^2*nu_y^3 - 5/32*nu_x*nu_y^2*nu_z^2 + 3/40*nu_x^2*nu_y^2*nu_z^2 + 3/10*nu_x*nu_y^3*nu_z^2/pi - 17/384*nu_x^2*nu_y^3*nu_z^2`
const W1222: Factor = factor(
    weight(
        &[
            (0.25, [1, 2, 0]),
            (-0.15625, [1, 2, 2]),
            (-0.15915494309189535, [1, 3, 0]),
            (0.0954929658551372, [1, 3, 2]),
            (-0.125, [2, 2, 0]),
            (0.075, [2, 2, 2]),
            (0.078125, [2, 3, 0]),
            (-0.044270833333333336, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/16*nu_z + 1/8*nu_x*nu_z + 1/8*nu_y*nu_z - 1/12*nu_x^2*nu_z - 2/3*nu_x*nu_y*nu_z/pi - 1/12*nu_y^2*nu_z + 1/8*nu_x^2*nu_y*nu_z + 1/8*nu_x*nu_y^2*nu_z - 1/15*nu_x^2*nu_y^2*nu_z`
const W1223: Factor = factor(
    weight(
        &[
            (-0.0625, [0, 0, 1]),
            (0.125, [0, 1, 1]),
            (-0.08333333333333333, [0, 2, 1]),
            (0.125, [1, 0, 1]),
            (-0.2122065907891938, [1, 1, 1]),
            (0.125, [1, 2, 1]),
            (-0.08333333333333333, [2, 0, 1]),
            (0.125, [2, 1, 1]),
            (-0.06666666666666667, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_x*nu_y - 1/3*nu_x^2*nu_y - 4/3*nu_x*nu_y^2/pi + 1/4*nu_x^2*nu_y^2 - 3/2*nu_x*nu_y*nu_z^2 + 4/5*nu_x^2*nu_y*nu_z^2 + 16/5*nu_x*nu_y^2*nu_z^2/pi - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W1224: Factor = factor(
    weight(
        &[
            (0.5, [1, 1, 0]),
            (-1.5, [1, 1, 2]),
            (-0.4244131815783876, [1, 2, 0]),
            (1.0185916357881302, [1, 2, 2]),
            (-0.3333333333333333, [2, 1, 0]),
            (0.8, [2, 1, 2]),
            (0.25, [2, 2, 0]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/54*nu_x*nu_y^2 + 1/108*nu_x^2*nu_y^2 + 1/27*nu_x*nu_y^3/pi - 5/864*nu_x^2*nu_y^3 + 5/144*nu_x*nu_y^2*nu_z^2 - 1/60*nu_x^2*nu_y^2*nu_z^2 - 1/15*nu_x*nu_y^3*nu_z^2/pi + 17/1728*nu_x^2*nu_y^3*nu_z^2`
const W1225: Factor = factor(
    weight(
        &[
            (-0.018518518518518517, [1, 2, 0]),
            (0.034722222222222224, [1, 2, 2]),
            (0.011789255043844099, [1, 3, 0]),
            (-0.021220659078919377, [1, 3, 2]),
            (0.009259259259259259, [2, 2, 0]),
            (-0.016666666666666666, [2, 2, 2]),
            (-0.005787037037037037, [2, 3, 0]),
            (0.009837962962962963, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_x*nu_y - 2/3*nu_x^2*nu_y - 4*nu_x*nu_y^2/pi + 3/4*nu_x^2*nu_y^2 - nu_x*nu_y*nu_z^2 + 8/15*nu_x^2*nu_y*nu_z^2 + 16/5*nu_x*nu_y^2*nu_z^2/pi - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W1226: Factor = factor(
    weight(
        &[
            (1.0, [1, 1, 0]),
            (-1.0, [1, 1, 2]),
            (-1.2732395447351628, [1, 2, 0]),
            (1.0185916357881302, [1, 2, 2]),
            (-0.6666666666666666, [2, 1, 0]),
            (0.5333333333333333, [2, 1, 2]),
            (0.75, [2, 2, 0]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/27*nu_x*nu_y^2 + 1/54*nu_x^2*nu_y^2 + 1/9*nu_x*nu_y^3/pi - 5/288*nu_x^2*nu_y^3 + 5/216*nu_x*nu_y^2*nu_z^2 - 1/90*nu_x^2*nu_y^2*nu_z^2 - 1/15*nu_x*nu_y^3*nu_z^2/pi + 17/1728*nu_x^2*nu_y^3*nu_z^2`
const W1227: Factor = factor(
    weight(
        &[
            (-0.037037037037037035, [1, 2, 0]),
            (0.023148148148148147, [1, 2, 2]),
            (0.035367765131532294, [1, 3, 0]),
            (-0.021220659078919377, [1, 3, 2]),
            (0.018518518518518517, [2, 2, 0]),
            (-0.011111111111111112, [2, 2, 2]),
            (-0.017361111111111112, [2, 3, 0]),
            (0.009837962962962963, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x*nu_y - 1/12*nu_x^2*nu_y - 1/3*nu_x*nu_y^2/pi + 1/16*nu_x^2*nu_y^2 + 1/8*nu_x*nu_y*nu_z^2 - 1/15*nu_x^2*nu_y*nu_z^2 - 4/5*nu_x*nu_y^2*nu_z^2/pi + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W1228: Factor = factor(
    weight(
        &[
            (0.125, [1, 1, 0]),
            (0.125, [1, 1, 2]),
            (-0.1061032953945969, [1, 2, 0]),
            (-0.25464790894703254, [1, 2, 2]),
            (-0.08333333333333333, [2, 1, 0]),
            (-0.06666666666666667, [2, 1, 2]),
            (0.0625, [2, 2, 0]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/216*nu_x*nu_y^2 + 1/432*nu_x^2*nu_y^2 + 1/108*nu_x*nu_y^3/pi - 5/3456*nu_x^2*nu_y^3 - 5/1728*nu_x*nu_y^2*nu_z^2 + 1/720*nu_x^2*nu_y^2*nu_z^2 + 1/60*nu_x*nu_y^3*nu_z^2/pi - 17/6912*nu_x^2*nu_y^3*nu_z^2`
const W1229: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [1, 2, 0]),
            (-0.0028935185185185184, [1, 2, 2]),
            (0.0029473137609610247, [1, 3, 0]),
            (0.005305164769729844, [1, 3, 2]),
            (0.0023148148148148147, [2, 2, 0]),
            (0.001388888888888889, [2, 2, 2]),
            (-0.0014467592592592592, [2, 3, 0]),
            (-0.002459490740740741, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y + 3/2*nu_x*nu_y + 1/2*nu_y^2 - nu_x^2*nu_y - 4*nu_x*nu_y^2/pi + 2/3*nu_y*nu_z^2 + 3/4*nu_x^2*nu_y^2 - 3/2*nu_x*nu_y*nu_z^2 - 1/2*nu_y^2*nu_z^2 + 4/5*nu_x^2*nu_y*nu_z^2 + 16/5*nu_x*nu_y^2*nu_z^2/pi - 1/2*nu_x^2*nu_y^2*nu_z^2`
const W1230: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 0]),
            (0.6666666666666666, [0, 1, 2]),
            (0.5, [0, 2, 0]),
            (-0.5, [0, 2, 2]),
            (1.5, [1, 1, 0]),
            (-1.5, [1, 1, 2]),
            (-1.2732395447351628, [1, 2, 0]),
            (1.0185916357881302, [1, 2, 2]),
            (-1.0, [2, 1, 0]),
            (0.8, [2, 1, 2]),
            (0.75, [2, 2, 0]),
            (-0.5, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/36*nu_y^2 - 1/18*nu_x*nu_y^2 - 1/54*nu_y^3 + 1/36*nu_x^2*nu_y^2 + 1/9*nu_x*nu_y^3/pi - 1/54*nu_y^2*nu_z^2 - 5/288*nu_x^2*nu_y^3 + 5/144*nu_x*nu_y^2*nu_z^2 + 5/432*nu_y^3*nu_z^2 - 1/60*nu_x^2*nu_y^2*nu_z^2 - 1/15*nu_x*nu_y^3*nu_z^2/pi + 17/1728*nu_x^2*nu_y^3*nu_z^2`
const W1231: Factor = factor(
    weight(
        &[
            (0.027777777777777776, [0, 2, 0]),
            (-0.018518518518518517, [0, 2, 2]),
            (-0.018518518518518517, [0, 3, 0]),
            (0.011574074074074073, [0, 3, 2]),
            (-0.05555555555555555, [1, 2, 0]),
            (0.034722222222222224, [1, 2, 2]),
            (0.035367765131532294, [1, 3, 0]),
            (-0.021220659078919377, [1, 3, 2]),
            (0.027777777777777776, [2, 2, 0]),
            (-0.016666666666666666, [2, 2, 2]),
            (-0.017361111111111112, [2, 3, 0]),
            (0.009837962962962963, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x*nu_y - 1/12*nu_x^2*nu_y - 1/3*nu_x*nu_y^2/pi - 1/3*nu_y*nu_z^2 + 1/16*nu_x^2*nu_y^2 + 3/8*nu_x*nu_y*nu_z^2 + 1/4*nu_y^2*nu_z^2 - 1/5*nu_x^2*nu_y*nu_z^2 - 4/5*nu_x*nu_y^2*nu_z^2/pi + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W1232: Factor = factor(
    weight(
        &[
            (-0.3333333333333333, [0, 1, 2]),
            (0.25, [0, 2, 2]),
            (0.125, [1, 1, 0]),
            (0.375, [1, 1, 2]),
            (-0.1061032953945969, [1, 2, 0]),
            (-0.25464790894703254, [1, 2, 2]),
            (-0.08333333333333333, [2, 1, 0]),
            (-0.2, [2, 1, 2]),
            (0.0625, [2, 2, 0]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/216*nu_x*nu_y^2 + 1/432*nu_x^2*nu_y^2 + 1/108*nu_x*nu_y^3/pi + 1/108*nu_y^2*nu_z^2 - 5/3456*nu_x^2*nu_y^3 - 5/576*nu_x*nu_y^2*nu_z^2 - 5/864*nu_y^3*nu_z^2 + 1/240*nu_x^2*nu_y^2*nu_z^2 + 1/60*nu_x*nu_y^3*nu_z^2/pi - 17/6912*nu_x^2*nu_y^3*nu_z^2`
const W1233: Factor = factor(
    weight(
        &[
            (0.009259259259259259, [0, 2, 2]),
            (-0.005787037037037037, [0, 3, 2]),
            (-0.004629629629629629, [1, 2, 0]),
            (-0.008680555555555556, [1, 2, 2]),
            (0.0029473137609610247, [1, 3, 0]),
            (0.005305164769729844, [1, 3, 2]),
            (0.0023148148148148147, [2, 2, 0]),
            (0.004166666666666667, [2, 2, 2]),
            (-0.0014467592592592592, [2, 3, 0]),
            (-0.002459490740740741, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_y - 1/8*nu_x*nu_y - 1/4*nu_y^2 + 1/12*nu_x^2*nu_y + nu_x*nu_y^2/pi - 1/6*nu_y*nu_z^2 - 3/16*nu_x^2*nu_y^2 + 1/8*nu_x*nu_y*nu_z^2 + 1/4*nu_y^2*nu_z^2 - 1/15*nu_x^2*nu_y*nu_z^2 - 4/5*nu_x*nu_y^2*nu_z^2/pi + 1/8*nu_x^2*nu_y^2*nu_z^2`
const W1234: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (-0.16666666666666666, [0, 1, 2]),
            (-0.25, [0, 2, 0]),
            (0.25, [0, 2, 2]),
            (-0.125, [1, 1, 0]),
            (0.125, [1, 1, 2]),
            (0.3183098861837907, [1, 2, 0]),
            (-0.25464790894703254, [1, 2, 2]),
            (0.08333333333333333, [2, 1, 0]),
            (-0.06666666666666667, [2, 1, 2]),
            (-0.1875, [2, 2, 0]),
            (0.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/144*nu_y^2 + 1/216*nu_x*nu_y^2 + 1/108*nu_y^3 - 1/432*nu_x^2*nu_y^2 - 1/36*nu_x*nu_y^3/pi + 1/216*nu_y^2*nu_z^2 + 5/1152*nu_x^2*nu_y^3 - 5/1728*nu_x*nu_y^2*nu_z^2 - 5/864*nu_y^3*nu_z^2 + 1/720*nu_x^2*nu_y^2*nu_z^2 + 1/60*nu_x*nu_y^3*nu_z^2/pi - 17/6912*nu_x^2*nu_y^3*nu_z^2`
const W1235: Factor = factor(
    weight(
        &[
            (-0.006944444444444444, [0, 2, 0]),
            (0.004629629629629629, [0, 2, 2]),
            (0.009259259259259259, [0, 3, 0]),
            (-0.005787037037037037, [0, 3, 2]),
            (0.004629629629629629, [1, 2, 0]),
            (-0.0028935185185185184, [1, 2, 2]),
            (-0.008841941282883074, [1, 3, 0]),
            (0.005305164769729844, [1, 3, 2]),
            (-0.0023148148148148147, [2, 2, 0]),
            (0.001388888888888889, [2, 2, 2]),
            (0.004340277777777778, [2, 3, 0]),
            (-0.002459490740740741, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/32*nu_x*nu_y - 1/48*nu_x^2*nu_y - 1/12*nu_x*nu_y^2/pi + 1/12*nu_y*nu_z^2 + 1/64*nu_x^2*nu_y^2 - 5/32*nu_x*nu_y*nu_z^2 - 1/8*nu_y^2*nu_z^2 + 1/12*nu_x^2*nu_y*nu_z^2 + 3/5*nu_x*nu_y^2*nu_z^2/pi - 3/32*nu_x^2*nu_y^2*nu_z^2`
const W1236: Factor = factor(
    weight(
        &[
            (0.08333333333333333, [0, 1, 2]),
            (-0.125, [0, 2, 2]),
            (0.03125, [1, 1, 0]),
            (-0.15625, [1, 1, 2]),
            (-0.026525823848649224, [1, 2, 0]),
            (0.1909859317102744, [1, 2, 2]),
            (-0.020833333333333332, [2, 1, 0]),
            (0.08333333333333333, [2, 1, 2]),
            (0.015625, [2, 2, 0]),
            (-0.09375, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/864*nu_x*nu_y^2 + 1/1728*nu_x^2*nu_y^2 + 1/432*nu_x*nu_y^3/pi - 1/432*nu_y^2*nu_z^2 - 5/13824*nu_x^2*nu_y^3 + 25/6912*nu_x*nu_y^2*nu_z^2 + 5/1728*nu_y^3*nu_z^2 - 1/576*nu_x^2*nu_y^2*nu_z^2 - 1/80*nu_x*nu_y^3*nu_z^2/pi + 17/9216*nu_x^2*nu_y^3*nu_z^2`
const W1237: Factor = factor(
    weight(
        &[
            (-0.0023148148148148147, [0, 2, 2]),
            (0.0028935185185185184, [0, 3, 2]),
            (-0.0011574074074074073, [1, 2, 0]),
            (0.003616898148148148, [1, 2, 2]),
            (0.0007368284402402562, [1, 3, 0]),
            (-0.0039788735772973835, [1, 3, 2]),
            (0.0005787037037037037, [2, 2, 0]),
            (-0.001736111111111111, [2, 2, 2]),
            (-0.0003616898148148148, [2, 3, 0]),
            (0.0018446180555555555, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/9*nu_y`
const W1238: Factor = factor(weight(&[(-0.1111111111111111, [0, 1, 0])]), [0, 0, 0], 1);
/// `-4/3*nu_x*nu_y*nu_z/pi + 1/4*nu_x^2*nu_y*nu_z + 1/4*nu_x*nu_y^2*nu_z - 2/15*nu_x^2*nu_y^2*nu_z`
const W1239: Factor = factor(
    weight(
        &[
            (-0.4244131815783876, [1, 1, 1]),
            (0.25, [1, 2, 1]),
            (0.25, [2, 1, 1]),
            (-0.13333333333333333, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/108*nu_x^2*nu_y*nu_z/pi - 5/3456*nu_x^3*nu_y*nu_z - 5/3456*nu_x^2*nu_y^2*nu_z + 1/1440*nu_x^3*nu_y^2*nu_z`
const W1240: Factor = factor(
    weight(
        &[
            (0.0029473137609610247, [2, 1, 1]),
            (-0.0014467592592592592, [2, 2, 1]),
            (-0.0014467592592592592, [3, 1, 1]),
            (0.0006944444444444445, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/3*nu_x*nu_y*nu_z - 2/3*nu_x^2*nu_y*nu_z/pi - 1/6*nu_x*nu_y^2*nu_z + 1/10*nu_x^2*nu_y^2*nu_z`
const W1241: Factor = factor(
    weight(
        &[
            (0.3333333333333333, [1, 1, 1]),
            (-0.16666666666666666, [1, 2, 1]),
            (-0.2122065907891938, [2, 1, 1]),
            (0.1, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-18*nu_x*nu_y*nu_z/pi + 27/8*nu_x^2*nu_y*nu_z + 27/8*nu_x*nu_y^2*nu_z + 27/2*nu_x*nu_y*nu_z^2/pi - 9/5*nu_x^2*nu_y^2*nu_z - 36/5*nu_x^2*nu_y*nu_z^2/pi - 36/5*nu_x*nu_y^2*nu_z^2/pi + 9/8*nu_x^2*nu_y^2*nu_z^2`
const W1242: Factor = factor(
    weight(
        &[
            (-5.729577951308232, [1, 1, 1]),
            (4.297183463481174, [1, 1, 2]),
            (3.375, [1, 2, 1]),
            (-2.291831180523293, [1, 2, 2]),
            (3.375, [2, 1, 1]),
            (-2.291831180523293, [2, 1, 2]),
            (-1.8, [2, 2, 1]),
            (1.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/8*nu_x^2*nu_y*nu_z/pi - 5/256*nu_x^3*nu_y*nu_z - 5/256*nu_x^2*nu_y^2*nu_z - 5/64*nu_x^2*nu_y*nu_z^2/pi + 3/320*nu_x^3*nu_y^2*nu_z + 3/80*nu_x^3*nu_y*nu_z^2/pi + 3/80*nu_x^2*nu_y^2*nu_z^2/pi - 17/3072*nu_x^3*nu_y^2*nu_z^2`
const W1243: Factor = factor(
    weight(
        &[
            (0.039788735772973836, [2, 1, 1]),
            (-0.024867959858108645, [2, 1, 2]),
            (-0.01953125, [2, 2, 1]),
            (0.01193662073189215, [2, 2, 2]),
            (-0.01953125, [3, 1, 1]),
            (0.01193662073189215, [3, 1, 2]),
            (0.009375, [3, 2, 1]),
            (-0.005533854166666667, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `9/2*nu_x*nu_y*nu_z - 9*nu_x^2*nu_y*nu_z/pi - 9/4*nu_x*nu_y^2*nu_z - 9*nu_x*nu_y*nu_z^2/pi + 27/20*nu_x^2*nu_y^2*nu_z + 27/5*nu_x^2*nu_y*nu_z^2/pi + 27/20*nu_x*nu_y^2*nu_z^2 - 12/5*nu_x^2*nu_y^2*nu_z^2/pi`
const W1244: Factor = factor(
    weight(
        &[
            (4.5, [1, 1, 1]),
            (-2.864788975654116, [1, 1, 2]),
            (-2.25, [1, 2, 1]),
            (1.35, [1, 2, 2]),
            (-2.864788975654116, [2, 1, 1]),
            (1.7188733853924696, [2, 1, 2]),
            (1.35, [2, 2, 1]),
            (-0.7639437268410976, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-4/3*nu_x*nu_y*nu_z/pi + 1/4*nu_x^2*nu_y*nu_z + 1/4*nu_x*nu_y*nu_z^2 - 2/15*nu_x^2*nu_y*nu_z^2`
const W1245: Factor = factor(
    weight(
        &[
            (-0.4244131815783876, [1, 1, 1]),
            (0.25, [1, 1, 2]),
            (0.25, [2, 1, 1]),
            (-0.13333333333333333, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/108*nu_x^2*nu_y*nu_z/pi - 5/3456*nu_x^3*nu_y*nu_z - 5/3456*nu_x^2*nu_y*nu_z^2 + 1/1440*nu_x^3*nu_y*nu_z^2`
const W1246: Factor = factor(
    weight(
        &[
            (0.0029473137609610247, [2, 1, 1]),
            (-0.0014467592592592592, [2, 1, 2]),
            (-0.0014467592592592592, [3, 1, 1]),
            (0.0006944444444444445, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/3*nu_x*nu_y*nu_z - 2/3*nu_x^2*nu_y*nu_z/pi - 1/6*nu_x*nu_y*nu_z^2 + 1/10*nu_x^2*nu_y*nu_z^2`
const W1247: Factor = factor(
    weight(
        &[
            (0.3333333333333333, [1, 1, 1]),
            (-0.16666666666666666, [1, 1, 2]),
            (-0.2122065907891938, [2, 1, 1]),
            (0.1, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_z + 1/3*nu_x^2*nu_z + 4*nu_x*nu_y*nu_z/pi + 4/3*nu_x*nu_z^2/pi - 3/4*nu_x^2*nu_y*nu_z - 1/4*nu_x^2*nu_z^2 - 3/4*nu_x*nu_y^2*nu_z - 3*nu_x*nu_y*nu_z^2/pi + 2/5*nu_x^2*nu_y^2*nu_z + 8/5*nu_x^2*nu_y*nu_z^2/pi + 8/5*nu_x*nu_y^2*nu_z^2/pi - 1/4*nu_x^2*nu_y^2*nu_z^2`
const W1248: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 1]),
            (0.4244131815783876, [1, 0, 2]),
            (1.2732395447351628, [1, 1, 1]),
            (-0.954929658551372, [1, 1, 2]),
            (-0.75, [1, 2, 1]),
            (0.5092958178940651, [1, 2, 2]),
            (0.3333333333333333, [2, 0, 1]),
            (-0.25, [2, 0, 2]),
            (-0.75, [2, 1, 1]),
            (0.5092958178940651, [2, 1, 2]),
            (0.4, [2, 2, 1]),
            (-0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/216*nu_x^2*nu_z - 1/432*nu_x^3*nu_z - 1/36*nu_x^2*nu_y*nu_z/pi - 1/108*nu_x^2*nu_z^2/pi + 5/1152*nu_x^3*nu_y*nu_z + 5/3456*nu_x^3*nu_z^2 + 5/1152*nu_x^2*nu_y^2*nu_z + 5/288*nu_x^2*nu_y*nu_z^2/pi - 1/480*nu_x^3*nu_y^2*nu_z - 1/120*nu_x^3*nu_y*nu_z^2/pi - 1/120*nu_x^2*nu_y^2*nu_z^2/pi + 17/13824*nu_x^3*nu_y^2*nu_z^2`
const W1249: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [2, 0, 1]),
            (-0.0029473137609610247, [2, 0, 2]),
            (-0.008841941282883074, [2, 1, 1]),
            (0.005526213301801921, [2, 1, 2]),
            (0.004340277777777778, [2, 2, 1]),
            (-0.002652582384864922, [2, 2, 2]),
            (-0.0023148148148148147, [3, 0, 1]),
            (0.0014467592592592592, [3, 0, 2]),
            (0.004340277777777778, [3, 1, 1]),
            (-0.002652582384864922, [3, 1, 2]),
            (-0.0020833333333333333, [3, 2, 1]),
            (0.0012297453703703704, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x*nu_z - 1/3*nu_x^2*nu_z - nu_x*nu_y*nu_z - 1/3*nu_x*nu_z^2 + 2*nu_x^2*nu_y*nu_z/pi + 2/3*nu_x^2*nu_z^2/pi + 1/2*nu_x*nu_y^2*nu_z + 2*nu_x*nu_y*nu_z^2/pi - 3/10*nu_x^2*nu_y^2*nu_z - 6/5*nu_x^2*nu_y*nu_z^2/pi - 3/10*nu_x*nu_y^2*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W1250: Factor = factor(
    weight(
        &[
            (0.5, [1, 0, 1]),
            (-0.3333333333333333, [1, 0, 2]),
            (-1.0, [1, 1, 1]),
            (0.6366197723675814, [1, 1, 2]),
            (0.5, [1, 2, 1]),
            (-0.3, [1, 2, 2]),
            (-0.3333333333333333, [2, 0, 1]),
            (0.2122065907891938, [2, 0, 2]),
            (0.6366197723675814, [2, 1, 1]),
            (-0.3819718634205488, [2, 1, 2]),
            (-0.3, [2, 2, 1]),
            (0.16976527263135502, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_x*nu_y + 1/12*nu_x^2*nu_y + 2/3*nu_x*nu_y*nu_z/pi - 1/8*nu_x^2*nu_y*nu_z - 1/8*nu_x*nu_y*nu_z^2 + 1/15*nu_x^2*nu_y*nu_z^2`
const W1251: Factor = factor(
    weight(
        &[
            (-0.125, [1, 1, 0]),
            (0.2122065907891938, [1, 1, 1]),
            (-0.125, [1, 1, 2]),
            (0.08333333333333333, [2, 1, 0]),
            (-0.125, [2, 1, 1]),
            (0.06666666666666667, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/864*nu_x^2*nu_y - 1/1728*nu_x^3*nu_y - 1/216*nu_x^2*nu_y*nu_z/pi + 5/6912*nu_x^3*nu_y*nu_z + 5/6912*nu_x^2*nu_y*nu_z^2 - 1/2880*nu_x^3*nu_y*nu_z^2`
const W1252: Factor = factor(
    weight(
        &[
            (0.0011574074074074073, [2, 1, 0]),
            (-0.0014736568804805123, [2, 1, 1]),
            (0.0007233796296296296, [2, 1, 2]),
            (-0.0005787037037037037, [3, 1, 0]),
            (0.0007233796296296296, [3, 1, 1]),
            (-0.00034722222222222224, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x*nu_y - 1/12*nu_x^2*nu_y - 1/6*nu_x*nu_y*nu_z + 1/3*nu_x^2*nu_y*nu_z/pi + 1/12*nu_x*nu_y*nu_z^2 - 1/20*nu_x^2*nu_y*nu_z^2`
const W1253: Factor = factor(
    weight(
        &[
            (0.125, [1, 1, 0]),
            (-0.16666666666666666, [1, 1, 1]),
            (0.08333333333333333, [1, 1, 2]),
            (-0.08333333333333333, [2, 1, 0]),
            (0.1061032953945969, [2, 1, 1]),
            (-0.05, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y*nu_z + 4*nu_x*nu_y*nu_z/pi + 1/3*nu_y^2*nu_z + 4/3*nu_y*nu_z^2/pi - 3/4*nu_x^2*nu_y*nu_z - 3/4*nu_x*nu_y^2*nu_z - 3*nu_x*nu_y*nu_z^2/pi - 1/4*nu_y^2*nu_z^2 + 2/5*nu_x^2*nu_y^2*nu_z + 8/5*nu_x^2*nu_y*nu_z^2/pi + 8/5*nu_x*nu_y^2*nu_z^2/pi - 1/4*nu_x^2*nu_y^2*nu_z^2`
const W1254: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 1]),
            (0.4244131815783876, [0, 1, 2]),
            (0.3333333333333333, [0, 2, 1]),
            (-0.25, [0, 2, 2]),
            (1.2732395447351628, [1, 1, 1]),
            (-0.954929658551372, [1, 1, 2]),
            (-0.75, [1, 2, 1]),
            (0.5092958178940651, [1, 2, 2]),
            (-0.75, [2, 1, 1]),
            (0.5092958178940651, [2, 1, 2]),
            (0.4, [2, 2, 1]),
            (-0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/216*nu_x*nu_y*nu_z - 1/36*nu_x^2*nu_y*nu_z/pi - 1/432*nu_x*nu_y^2*nu_z - 1/108*nu_x*nu_y*nu_z^2/pi + 5/1152*nu_x^3*nu_y*nu_z + 5/1152*nu_x^2*nu_y^2*nu_z + 5/288*nu_x^2*nu_y*nu_z^2/pi + 5/3456*nu_x*nu_y^2*nu_z^2 - 1/480*nu_x^3*nu_y^2*nu_z - 1/120*nu_x^3*nu_y*nu_z^2/pi - 1/120*nu_x^2*nu_y^2*nu_z^2/pi + 17/13824*nu_x^3*nu_y^2*nu_z^2`
const W1255: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [1, 1, 1]),
            (-0.0029473137609610247, [1, 1, 2]),
            (-0.0023148148148148147, [1, 2, 1]),
            (0.0014467592592592592, [1, 2, 2]),
            (-0.008841941282883074, [2, 1, 1]),
            (0.005526213301801921, [2, 1, 2]),
            (0.004340277777777778, [2, 2, 1]),
            (-0.002652582384864922, [2, 2, 2]),
            (0.004340277777777778, [3, 1, 1]),
            (-0.002652582384864922, [3, 1, 2]),
            (-0.0020833333333333333, [3, 2, 1]),
            (0.0012297453703703704, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `nu_y*nu_z/pi - nu_x*nu_y*nu_z - 1/6*nu_y^2*nu_z - 2/3*nu_y*nu_z^2/pi + 2*nu_x^2*nu_y*nu_z/pi + 1/2*nu_x*nu_y^2*nu_z + 2*nu_x*nu_y*nu_z^2/pi + 1/3*nu_y^2*nu_z^2/pi - 3/10*nu_x^2*nu_y^2*nu_z - 6/5*nu_x^2*nu_y*nu_z^2/pi - 3/10*nu_x*nu_y^2*nu_z^2 + 8/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W1256: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [0, 1, 1]),
            (-0.2122065907891938, [0, 1, 2]),
            (-0.16666666666666666, [0, 2, 1]),
            (0.1061032953945969, [0, 2, 2]),
            (-1.0, [1, 1, 1]),
            (0.6366197723675814, [1, 1, 2]),
            (0.5, [1, 2, 1]),
            (-0.3, [1, 2, 2]),
            (0.6366197723675814, [2, 1, 1]),
            (-0.3819718634205488, [2, 1, 2]),
            (-0.3, [2, 2, 1]),
            (0.16976527263135502, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-4/3*nu_x*nu_y*nu_z/pi + 1/4*nu_x*nu_y^2*nu_z + 1/4*nu_x*nu_y*nu_z^2 - 2/15*nu_x*nu_y^2*nu_z^2`
const W1257: Factor = factor(
    weight(
        &[
            (-0.4244131815783876, [1, 1, 1]),
            (0.25, [1, 1, 2]),
            (0.25, [1, 2, 1]),
            (-0.13333333333333333, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/108*nu_x^2*nu_y*nu_z/pi - 5/3456*nu_x^2*nu_y^2*nu_z - 5/3456*nu_x^2*nu_y*nu_z^2 + 1/1440*nu_x^2*nu_y^2*nu_z^2`
const W1258: Factor = factor(
    weight(
        &[
            (0.0029473137609610247, [2, 1, 1]),
            (-0.0014467592592592592, [2, 1, 2]),
            (-0.0014467592592592592, [2, 2, 1]),
            (0.0006944444444444445, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `2/3*nu_x*nu_y*nu_z/pi - 1/3*nu_x*nu_y^2*nu_z/pi - 1/3*nu_x*nu_y*nu_z^2/pi + 1/20*nu_x*nu_y^2*nu_z^2`
const W1259: Factor = factor(
    weight(
        &[
            (0.2122065907891938, [1, 1, 1]),
            (-0.1061032953945969, [1, 1, 2]),
            (-0.1061032953945969, [1, 2, 1]),
            (0.05, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_z + 1/4*nu_x*nu_z + 1/4*nu_y*nu_z + 1/8*nu_z^2 - 1/6*nu_x^2*nu_z - nu_x*nu_y*nu_z/pi - 2/3*nu_x*nu_z^2/pi - 1/6*nu_y^2*nu_z - 2/3*nu_y*nu_z^2/pi + 3/16*nu_x^2*nu_y*nu_z + 1/8*nu_x^2*nu_z^2 + 3/16*nu_x*nu_y^2*nu_z + 3/4*nu_x*nu_y*nu_z^2/pi + 1/8*nu_y^2*nu_z^2 - 1/10*nu_x^2*nu_y^2*nu_z - 2/5*nu_x^2*nu_y*nu_z^2/pi - 2/5*nu_x*nu_y^2*nu_z^2/pi + 1/16*nu_x^2*nu_y^2*nu_z^2`
const W1260: Factor = factor(
    weight(
        &[
            (-0.125, [0, 0, 1]),
            (0.125, [0, 0, 2]),
            (0.25, [0, 1, 1]),
            (-0.2122065907891938, [0, 1, 2]),
            (-0.16666666666666666, [0, 2, 1]),
            (0.125, [0, 2, 2]),
            (0.25, [1, 0, 1]),
            (-0.2122065907891938, [1, 0, 2]),
            (-0.3183098861837907, [1, 1, 1]),
            (0.238732414637843, [1, 1, 2]),
            (0.1875, [1, 2, 1]),
            (-0.12732395447351627, [1, 2, 2]),
            (-0.16666666666666666, [2, 0, 1]),
            (0.125, [2, 0, 2]),
            (0.1875, [2, 1, 1]),
            (-0.12732395447351627, [2, 1, 2]),
            (-0.1, [2, 2, 1]),
            (0.0625, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/576*nu_x*nu_z - 1/432*nu_x^2*nu_z - 1/432*nu_x*nu_y*nu_z - 1/864*nu_x*nu_z^2 + 1/864*nu_x^3*nu_z + 1/144*nu_x^2*nu_y*nu_z/pi + 1/216*nu_x^2*nu_z^2/pi + 1/864*nu_x*nu_y^2*nu_z + 1/216*nu_x*nu_y*nu_z^2/pi - 5/4608*nu_x^3*nu_y*nu_z - 5/6912*nu_x^3*nu_z^2 - 5/4608*nu_x^2*nu_y^2*nu_z - 5/1152*nu_x^2*nu_y*nu_z^2/pi - 5/6912*nu_x*nu_y^2*nu_z^2 + 1/1920*nu_x^3*nu_y^2*nu_z + 1/480*nu_x^3*nu_y*nu_z^2/pi + 1/480*nu_x^2*nu_y^2*nu_z^2/pi - 17/55296*nu_x^3*nu_y^2*nu_z^2`
const W1261: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [1, 0, 1]),
            (-0.0011574074074074073, [1, 0, 2]),
            (-0.0023148148148148147, [1, 1, 1]),
            (0.0014736568804805123, [1, 1, 2]),
            (0.0011574074074074073, [1, 2, 1]),
            (-0.0007233796296296296, [1, 2, 2]),
            (-0.0023148148148148147, [2, 0, 1]),
            (0.0014736568804805123, [2, 0, 2]),
            (0.0022104853207207684, [2, 1, 1]),
            (-0.0013815533254504804, [2, 1, 2]),
            (-0.0010850694444444445, [2, 2, 1]),
            (0.0006631455962162305, [2, 2, 2]),
            (0.0011574074074074073, [3, 0, 1]),
            (-0.0007233796296296296, [3, 0, 2]),
            (-0.0010850694444444445, [3, 1, 1]),
            (0.0006631455962162305, [3, 1, 2]),
            (0.0005208333333333333, [3, 2, 1]),
            (-0.0003074363425925926, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_z - 1/4*nu_x*nu_z - 1/2*nu_y*nu_z/pi - 1/4*nu_z^2/pi + 1/6*nu_x^2*nu_z + 1/4*nu_x*nu_y*nu_z + 1/6*nu_x*nu_z^2 + 1/12*nu_y^2*nu_z + 1/3*nu_y*nu_z^2/pi - 1/2*nu_x^2*nu_y*nu_z/pi - 1/3*nu_x^2*nu_z^2/pi - 1/8*nu_x*nu_y^2*nu_z - 1/2*nu_x*nu_y*nu_z^2/pi - 1/6*nu_y^2*nu_z^2/pi + 3/40*nu_x^2*nu_y^2*nu_z + 3/10*nu_x^2*nu_y*nu_z^2/pi + 3/40*nu_x*nu_y^2*nu_z^2 - 2/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W1262: Factor = factor(
    weight(
        &[
            (0.125, [0, 0, 1]),
            (-0.07957747154594767, [0, 0, 2]),
            (-0.15915494309189535, [0, 1, 1]),
            (0.1061032953945969, [0, 1, 2]),
            (0.08333333333333333, [0, 2, 1]),
            (-0.05305164769729845, [0, 2, 2]),
            (-0.25, [1, 0, 1]),
            (0.16666666666666666, [1, 0, 2]),
            (0.25, [1, 1, 1]),
            (-0.15915494309189535, [1, 1, 2]),
            (-0.125, [1, 2, 1]),
            (0.075, [1, 2, 2]),
            (0.16666666666666666, [2, 0, 1]),
            (-0.1061032953945969, [2, 0, 2]),
            (-0.15915494309189535, [2, 1, 1]),
            (0.0954929658551372, [2, 1, 2]),
            (0.075, [2, 2, 1]),
            (-0.042441318157838755, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_x*nu_y + 1/12*nu_x*nu_y^2 + 2/3*nu_x*nu_y*nu_z/pi - 1/8*nu_x*nu_y^2*nu_z - 1/8*nu_x*nu_y*nu_z^2 + 1/15*nu_x*nu_y^2*nu_z^2`
const W1263: Factor = factor(
    weight(
        &[
            (-0.125, [1, 1, 0]),
            (0.2122065907891938, [1, 1, 1]),
            (-0.125, [1, 1, 2]),
            (0.08333333333333333, [1, 2, 0]),
            (-0.125, [1, 2, 1]),
            (0.06666666666666667, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/864*nu_x^2*nu_y - 1/1728*nu_x^2*nu_y^2 - 1/216*nu_x^2*nu_y*nu_z/pi + 5/6912*nu_x^2*nu_y^2*nu_z + 5/6912*nu_x^2*nu_y*nu_z^2 - 1/2880*nu_x^2*nu_y^2*nu_z^2`
const W1264: Factor = factor(
    weight(
        &[
            (0.0011574074074074073, [2, 1, 0]),
            (-0.0014736568804805123, [2, 1, 1]),
            (0.0007233796296296296, [2, 1, 2]),
            (-0.0005787037037037037, [2, 2, 0]),
            (0.0007233796296296296, [2, 2, 1]),
            (-0.00034722222222222224, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x*nu_y/pi - 1/24*nu_x*nu_y^2 - 1/3*nu_x*nu_y*nu_z/pi + 1/6*nu_x*nu_y^2*nu_z/pi + 1/6*nu_x*nu_y*nu_z^2/pi - 1/40*nu_x*nu_y^2*nu_z^2`
const W1265: Factor = factor(
    weight(
        &[
            (0.07957747154594767, [1, 1, 0]),
            (-0.1061032953945969, [1, 1, 1]),
            (0.05305164769729845, [1, 1, 2]),
            (-0.041666666666666664, [1, 2, 0]),
            (0.05305164769729845, [1, 2, 1]),
            (-0.025, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-2*nu_x*nu_y/pi + 1/2*nu_x^2*nu_y + 1/2*nu_x*nu_y^2 + 2*nu_x*nu_y*nu_z/pi - 1/3*nu_x^2*nu_y^2 - 4/3*nu_x^2*nu_y*nu_z/pi - 4/3*nu_x*nu_y^2*nu_z/pi + 1/4*nu_x^2*nu_y^2*nu_z`
const W1266: Factor = factor(
    weight(
        &[
            (-0.6366197723675814, [1, 1, 0]),
            (0.6366197723675814, [1, 1, 1]),
            (0.5, [1, 2, 0]),
            (-0.4244131815783876, [1, 2, 1]),
            (0.5, [2, 1, 0]),
            (-0.4244131815783876, [2, 1, 1]),
            (-0.3333333333333333, [2, 2, 0]),
            (0.25, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/54*nu_x^2*nu_y/pi - 1/288*nu_x^3*nu_y - 1/288*nu_x^2*nu_y^2 - 1/72*nu_x^2*nu_y*nu_z/pi + 5/2592*nu_x^3*nu_y^2 + 5/648*nu_x^3*nu_y*nu_z/pi + 5/648*nu_x^2*nu_y^2*nu_z/pi - 1/768*nu_x^3*nu_y^2*nu_z`
const W1267: Factor = factor(
    weight(
        &[
            (0.005894627521922049, [2, 1, 0]),
            (-0.004420970641441537, [2, 1, 1]),
            (-0.003472222222222222, [2, 2, 0]),
            (0.002456094800800854, [2, 2, 1]),
            (-0.003472222222222222, [3, 1, 0]),
            (0.002456094800800854, [3, 1, 1]),
            (0.0019290123456790122, [3, 2, 0]),
            (-0.0013020833333333333, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2*nu_x*nu_y - 4/3*nu_x^2*nu_y/pi - 1/3*nu_x*nu_y^2 - 4/3*nu_x*nu_y*nu_z/pi + 1/4*nu_x^2*nu_y^2 + nu_x^2*nu_y*nu_z/pi + 1/4*nu_x*nu_y^2*nu_z - 8/15*nu_x^2*nu_y^2*nu_z/pi`
const W1268: Factor = factor(
    weight(
        &[
            (0.5, [1, 1, 0]),
            (-0.4244131815783876, [1, 1, 1]),
            (-0.3333333333333333, [1, 2, 0]),
            (0.25, [1, 2, 1]),
            (-0.4244131815783876, [2, 1, 0]),
            (0.3183098861837907, [2, 1, 1]),
            (0.25, [2, 2, 0]),
            (-0.16976527263135502, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_x*nu_z + 2/3*nu_x*nu_y*nu_z/pi + 1/12*nu_x*nu_z^2 - 1/8*nu_x*nu_y^2*nu_z - 1/8*nu_x*nu_y*nu_z^2 + 1/15*nu_x*nu_y^2*nu_z^2`
const W1269: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 1]),
            (0.08333333333333333, [1, 0, 2]),
            (0.2122065907891938, [1, 1, 1]),
            (-0.125, [1, 1, 2]),
            (-0.125, [1, 2, 1]),
            (0.06666666666666667, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/864*nu_x^2*nu_z - 1/216*nu_x^2*nu_y*nu_z/pi - 1/1728*nu_x^2*nu_z^2 + 5/6912*nu_x^2*nu_y^2*nu_z + 5/6912*nu_x^2*nu_y*nu_z^2 - 1/2880*nu_x^2*nu_y^2*nu_z^2`
const W1270: Factor = factor(
    weight(
        &[
            (0.0011574074074074073, [2, 0, 1]),
            (-0.0005787037037037037, [2, 0, 2]),
            (-0.0014736568804805123, [2, 1, 1]),
            (0.0007233796296296296, [2, 1, 2]),
            (0.0007233796296296296, [2, 2, 1]),
            (-0.00034722222222222224, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/4*nu_x*nu_z/pi - 1/3*nu_x*nu_y*nu_z/pi - 1/24*nu_x*nu_z^2 + 1/6*nu_x*nu_y^2*nu_z/pi + 1/6*nu_x*nu_y*nu_z^2/pi - 1/40*nu_x*nu_y^2*nu_z^2`
const W1271: Factor = factor(
    weight(
        &[
            (0.07957747154594767, [1, 0, 1]),
            (-0.041666666666666664, [1, 0, 2]),
            (-0.1061032953945969, [1, 1, 1]),
            (0.05305164769729845, [1, 1, 2]),
            (0.05305164769729845, [1, 2, 1]),
            (-0.025, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_x + 1/8*nu_x^2 + nu_x*nu_y/pi + 1/2*nu_x*nu_z/pi - 1/4*nu_x^2*nu_y - 1/8*nu_x^2*nu_z - 1/4*nu_x*nu_y^2 - nu_x*nu_y*nu_z/pi + 1/6*nu_x^2*nu_y^2 + 2/3*nu_x^2*nu_y*nu_z/pi + 2/3*nu_x*nu_y^2*nu_z/pi - 1/8*nu_x^2*nu_y^2*nu_z`
const W1272: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.15915494309189535, [1, 0, 1]),
            (0.3183098861837907, [1, 1, 0]),
            (-0.3183098861837907, [1, 1, 1]),
            (-0.25, [1, 2, 0]),
            (0.2122065907891938, [1, 2, 1]),
            (0.125, [2, 0, 0]),
            (-0.125, [2, 0, 1]),
            (-0.25, [2, 1, 0]),
            (0.2122065907891938, [2, 1, 1]),
            (0.16666666666666666, [2, 2, 0]),
            (-0.125, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/576*nu_x^2 - 1/864*nu_x^3 - 1/108*nu_x^2*nu_y/pi - 1/216*nu_x^2*nu_z/pi + 1/576*nu_x^3*nu_y + 1/1152*nu_x^3*nu_z + 1/576*nu_x^2*nu_y^2 + 1/144*nu_x^2*nu_y*nu_z/pi - 5/5184*nu_x^3*nu_y^2 - 5/1296*nu_x^3*nu_y*nu_z/pi - 5/1296*nu_x^2*nu_y^2*nu_z/pi + 1/1536*nu_x^3*nu_y^2*nu_z`
const W1273: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [2, 0, 0]),
            (-0.0014736568804805123, [2, 0, 1]),
            (-0.0029473137609610247, [2, 1, 0]),
            (0.0022104853207207684, [2, 1, 1]),
            (0.001736111111111111, [2, 2, 0]),
            (-0.001228047400400427, [2, 2, 1]),
            (-0.0011574074074074073, [3, 0, 0]),
            (0.0008680555555555555, [3, 0, 1]),
            (0.001736111111111111, [3, 1, 0]),
            (-0.001228047400400427, [3, 1, 1]),
            (-0.0009645061728395061, [3, 2, 0]),
            (0.0006510416666666666, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x - 1/8*nu_x^2 - 1/4*nu_x*nu_y - 1/8*nu_x*nu_z + 2/3*nu_x^2*nu_y/pi + 1/3*nu_x^2*nu_z/pi + 1/6*nu_x*nu_y^2 + 2/3*nu_x*nu_y*nu_z/pi - 1/8*nu_x^2*nu_y^2 - 1/2*nu_x^2*nu_y*nu_z/pi - 1/8*nu_x*nu_y^2*nu_z + 4/15*nu_x^2*nu_y^2*nu_z/pi`
const W1274: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.125, [1, 0, 1]),
            (-0.25, [1, 1, 0]),
            (0.2122065907891938, [1, 1, 1]),
            (0.16666666666666666, [1, 2, 0]),
            (-0.125, [1, 2, 1]),
            (-0.125, [2, 0, 0]),
            (0.1061032953945969, [2, 0, 1]),
            (0.2122065907891938, [2, 1, 0]),
            (-0.15915494309189535, [2, 1, 1]),
            (-0.125, [2, 2, 0]),
            (0.08488263631567751, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/32*nu_x + 1/16*nu_x*nu_y + 1/16*nu_x*nu_z - 1/24*nu_x*nu_y^2 - 1/3*nu_x*nu_y*nu_z/pi - 1/24*nu_x*nu_z^2 + 1/16*nu_x*nu_y^2*nu_z + 1/16*nu_x*nu_y*nu_z^2 - 1/30*nu_x*nu_y^2*nu_z^2`
const W1275: Factor = factor(
    weight(
        &[
            (-0.03125, [1, 0, 0]),
            (0.0625, [1, 0, 1]),
            (-0.041666666666666664, [1, 0, 2]),
            (0.0625, [1, 1, 0]),
            (-0.1061032953945969, [1, 1, 1]),
            (0.0625, [1, 1, 2]),
            (-0.041666666666666664, [1, 2, 0]),
            (0.0625, [1, 2, 1]),
            (-0.03333333333333333, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2304*nu_x^2 - 1/1728*nu_x^2*nu_y - 1/1728*nu_x^2*nu_z + 1/3456*nu_x^2*nu_y^2 + 1/432*nu_x^2*nu_y*nu_z/pi + 1/3456*nu_x^2*nu_z^2 - 5/13824*nu_x^2*nu_y^2*nu_z - 5/13824*nu_x^2*nu_y*nu_z^2 + 1/5760*nu_x^2*nu_y^2*nu_z^2`
const W1276: Factor = factor(
    weight(
        &[
            (0.00043402777777777775, [2, 0, 0]),
            (-0.0005787037037037037, [2, 0, 1]),
            (0.00028935185185185184, [2, 0, 2]),
            (-0.0005787037037037037, [2, 1, 0]),
            (0.0007368284402402562, [2, 1, 1]),
            (-0.0003616898148148148, [2, 1, 2]),
            (0.00028935185185185184, [2, 2, 0]),
            (-0.0003616898148148148, [2, 2, 1]),
            (0.00017361111111111112, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/32*nu_x - 1/8*nu_x*nu_y/pi - 1/8*nu_x*nu_z/pi + 1/48*nu_x*nu_y^2 + 1/6*nu_x*nu_y*nu_z/pi + 1/48*nu_x*nu_z^2 - 1/12*nu_x*nu_y^2*nu_z/pi - 1/12*nu_x*nu_y*nu_z^2/pi + 1/80*nu_x*nu_y^2*nu_z^2`
const W1277: Factor = factor(
    weight(
        &[
            (0.03125, [1, 0, 0]),
            (-0.039788735772973836, [1, 0, 1]),
            (0.020833333333333332, [1, 0, 2]),
            (-0.039788735772973836, [1, 1, 0]),
            (0.05305164769729845, [1, 1, 1]),
            (-0.026525823848649224, [1, 1, 2]),
            (0.020833333333333332, [1, 2, 0]),
            (-0.026525823848649224, [1, 2, 1]),
            (0.0125, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_y + nu_x*nu_y/pi + 1/8*nu_y^2 + 1/2*nu_y*nu_z/pi - 1/4*nu_x^2*nu_y - 1/4*nu_x*nu_y^2 - nu_x*nu_y*nu_z/pi - 1/8*nu_y^2*nu_z + 1/6*nu_x^2*nu_y^2 + 2/3*nu_x^2*nu_y*nu_z/pi + 2/3*nu_x*nu_y^2*nu_z/pi - 1/8*nu_x^2*nu_y^2*nu_z`
const W1278: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 0]),
            (0.15915494309189535, [0, 1, 1]),
            (0.125, [0, 2, 0]),
            (-0.125, [0, 2, 1]),
            (0.3183098861837907, [1, 1, 0]),
            (-0.3183098861837907, [1, 1, 1]),
            (-0.25, [1, 2, 0]),
            (0.2122065907891938, [1, 2, 1]),
            (-0.25, [2, 1, 0]),
            (0.2122065907891938, [2, 1, 1]),
            (0.16666666666666666, [2, 2, 0]),
            (-0.125, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/576*nu_x*nu_y - 1/108*nu_x^2*nu_y/pi - 1/864*nu_x*nu_y^2 - 1/216*nu_x*nu_y*nu_z/pi + 1/576*nu_x^3*nu_y + 1/576*nu_x^2*nu_y^2 + 1/144*nu_x^2*nu_y*nu_z/pi + 1/1152*nu_x*nu_y^2*nu_z - 5/5184*nu_x^3*nu_y^2 - 5/1296*nu_x^3*nu_y*nu_z/pi - 5/1296*nu_x^2*nu_y^2*nu_z/pi + 1/1536*nu_x^3*nu_y^2*nu_z`
const W1279: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [1, 1, 0]),
            (-0.0014736568804805123, [1, 1, 1]),
            (-0.0011574074074074073, [1, 2, 0]),
            (0.0008680555555555555, [1, 2, 1]),
            (-0.0029473137609610247, [2, 1, 0]),
            (0.0022104853207207684, [2, 1, 1]),
            (0.001736111111111111, [2, 2, 0]),
            (-0.001228047400400427, [2, 2, 1]),
            (0.001736111111111111, [3, 1, 0]),
            (-0.001228047400400427, [3, 1, 1]),
            (-0.0009645061728395061, [3, 2, 0]),
            (0.0006510416666666666, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_x*nu_y + 2/3*nu_x^2*nu_y/pi + 1/12*nu_x*nu_y^2 + 1/3*nu_x*nu_y*nu_z/pi - 1/8*nu_x^2*nu_y^2 - 1/2*nu_x^2*nu_y*nu_z/pi - 1/16*nu_x*nu_y^2*nu_z + 4/15*nu_x^2*nu_y^2*nu_z/pi`
const W1280: Factor = factor(
    weight(
        &[
            (-0.125, [1, 1, 0]),
            (0.1061032953945969, [1, 1, 1]),
            (0.08333333333333333, [1, 2, 0]),
            (-0.0625, [1, 2, 1]),
            (0.2122065907891938, [2, 1, 0]),
            (-0.15915494309189535, [2, 1, 1]),
            (-0.125, [2, 2, 0]),
            (0.08488263631567751, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `27*nu_x*nu_y*nu_z/pi - 18*nu_x^2*nu_y*nu_z/pi - 18*nu_x*nu_y^2*nu_z/pi - 18*nu_x*nu_y*nu_z^2/pi + 27/8*nu_x^2*nu_y^2*nu_z + 27/8*nu_x^2*nu_y*nu_z^2 + 27/8*nu_x*nu_y^2*nu_z^2 - 9/5*nu_x^2*nu_y^2*nu_z^2`
const W1281: Factor = factor(
    weight(
        &[
            (8.594366926962348, [1, 1, 1]),
            (-5.729577951308232, [1, 1, 2]),
            (-5.729577951308232, [1, 2, 1]),
            (3.375, [1, 2, 2]),
            (-5.729577951308232, [2, 1, 1]),
            (3.375, [2, 1, 2]),
            (3.375, [2, 2, 1]),
            (-1.8, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-3/16*nu_x^2*nu_y*nu_z/pi + 5/48*nu_x^3*nu_y*nu_z/pi + 5/48*nu_x^2*nu_y^2*nu_z/pi + 5/48*nu_x^2*nu_y*nu_z^2/pi - 9/512*nu_x^3*nu_y^2*nu_z - 9/512*nu_x^3*nu_y*nu_z^2 - 9/512*nu_x^2*nu_y^2*nu_z^2 + 17/1920*nu_x^3*nu_y^2*nu_z^2`
const W1282: Factor = factor(
    weight(
        &[
            (-0.05968310365946075, [2, 1, 1]),
            (0.03315727981081153, [2, 1, 2]),
            (0.03315727981081153, [2, 2, 1]),
            (-0.017578125, [2, 2, 2]),
            (0.03315727981081153, [3, 1, 1]),
            (-0.017578125, [3, 1, 2]),
            (-0.017578125, [3, 2, 1]),
            (0.008854166666666666, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-18*nu_x*nu_y*nu_z/pi + 27/2*nu_x^2*nu_y*nu_z/pi + 27/8*nu_x*nu_y^2*nu_z + 27/8*nu_x*nu_y*nu_z^2 - 36/5*nu_x^2*nu_y^2*nu_z/pi - 36/5*nu_x^2*nu_y*nu_z^2/pi - 9/5*nu_x*nu_y^2*nu_z^2 + 9/8*nu_x^2*nu_y^2*nu_z^2`
const W1283: Factor = factor(
    weight(
        &[
            (-5.729577951308232, [1, 1, 1]),
            (3.375, [1, 1, 2]),
            (3.375, [1, 2, 1]),
            (-1.8, [1, 2, 2]),
            (4.297183463481174, [2, 1, 1]),
            (-2.291831180523293, [2, 1, 2]),
            (-2.291831180523293, [2, 2, 1]),
            (1.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/64 + 1/16*nu_x + 1/16*nu_y + 1/32*nu_z - 1/16*nu_x^2 - 1/2*nu_x*nu_y/pi - 1/4*nu_x*nu_z/pi - 1/16*nu_y^2 - 1/4*nu_y*nu_z/pi + 1/8*nu_x^2*nu_y + 1/16*nu_x^2*nu_z + 1/8*nu_x*nu_y^2 + 1/2*nu_x*nu_y*nu_z/pi + 1/16*nu_y^2*nu_z - 1/12*nu_x^2*nu_y^2 - 1/3*nu_x^2*nu_y*nu_z/pi - 1/3*nu_x*nu_y^2*nu_z/pi + 1/16*nu_x^2*nu_y^2*nu_z`
const W1284: Factor = factor(
    weight(
        &[
            (-0.015625, [0, 0, 0]),
            (0.03125, [0, 0, 1]),
            (0.0625, [0, 1, 0]),
            (-0.07957747154594767, [0, 1, 1]),
            (-0.0625, [0, 2, 0]),
            (0.0625, [0, 2, 1]),
            (0.0625, [1, 0, 0]),
            (-0.07957747154594767, [1, 0, 1]),
            (-0.15915494309189535, [1, 1, 0]),
            (0.15915494309189535, [1, 1, 1]),
            (0.125, [1, 2, 0]),
            (-0.1061032953945969, [1, 2, 1]),
            (-0.0625, [2, 0, 0]),
            (0.0625, [2, 0, 1]),
            (0.125, [2, 1, 0]),
            (-0.1061032953945969, [2, 1, 1]),
            (-0.08333333333333333, [2, 2, 0]),
            (0.0625, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2304*nu_x - 1/1152*nu_x^2 - 1/1152*nu_x*nu_y - 1/2304*nu_x*nu_z + 1/1728*nu_x^3 + 1/216*nu_x^2*nu_y/pi + 1/432*nu_x^2*nu_z/pi + 1/1728*nu_x*nu_y^2 + 1/432*nu_x*nu_y*nu_z/pi - 1/1152*nu_x^3*nu_y - 1/2304*nu_x^3*nu_z - 1/1152*nu_x^2*nu_y^2 - 1/288*nu_x^2*nu_y*nu_z/pi - 1/2304*nu_x*nu_y^2*nu_z + 5/10368*nu_x^3*nu_y^2 + 5/2592*nu_x^3*nu_y*nu_z/pi + 5/2592*nu_x^2*nu_y^2*nu_z/pi - 1/3072*nu_x^3*nu_y^2*nu_z`
const W1285: Factor = factor(
    weight(
        &[
            (0.00043402777777777775, [1, 0, 0]),
            (-0.00043402777777777775, [1, 0, 1]),
            (-0.0008680555555555555, [1, 1, 0]),
            (0.0007368284402402562, [1, 1, 1]),
            (0.0005787037037037037, [1, 2, 0]),
            (-0.00043402777777777775, [1, 2, 1]),
            (-0.0008680555555555555, [2, 0, 0]),
            (0.0007368284402402562, [2, 0, 1]),
            (0.0014736568804805123, [2, 1, 0]),
            (-0.0011052426603603842, [2, 1, 1]),
            (-0.0008680555555555555, [2, 2, 0]),
            (0.0006140237002002135, [2, 2, 1]),
            (0.0005787037037037037, [3, 0, 0]),
            (-0.00043402777777777775, [3, 0, 1]),
            (-0.0008680555555555555, [3, 1, 0]),
            (0.0006140237002002135, [3, 1, 1]),
            (0.00048225308641975306, [3, 2, 0]),
            (-0.0003255208333333333, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/32*nu_x + 1/16*nu_x^2 + 1/16*nu_x*nu_y + 1/32*nu_x*nu_z - 1/3*nu_x^2*nu_y/pi - 1/6*nu_x^2*nu_z/pi - 1/24*nu_x*nu_y^2 - 1/6*nu_x*nu_y*nu_z/pi + 1/16*nu_x^2*nu_y^2 + 1/4*nu_x^2*nu_y*nu_z/pi + 1/32*nu_x*nu_y^2*nu_z - 2/15*nu_x^2*nu_y^2*nu_z/pi`
const W1286: Factor = factor(
    weight(
        &[
            (-0.03125, [1, 0, 0]),
            (0.03125, [1, 0, 1]),
            (0.0625, [1, 1, 0]),
            (-0.05305164769729845, [1, 1, 1]),
            (-0.041666666666666664, [1, 2, 0]),
            (0.03125, [1, 2, 1]),
            (0.0625, [2, 0, 0]),
            (-0.05305164769729845, [2, 0, 1]),
            (-0.1061032953945969, [2, 1, 0]),
            (0.07957747154594767, [2, 1, 1]),
            (0.0625, [2, 2, 0]),
            (-0.042441318157838755, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `2*nu_x*nu_y/pi - 1/2*nu_x^2*nu_y - 1/2*nu_x*nu_y^2 - 6*nu_x*nu_y*nu_z/pi + 1/3*nu_x^2*nu_y^2 + 4*nu_x^2*nu_y*nu_z/pi + 4*nu_x*nu_y^2*nu_z/pi + 4*nu_x*nu_y*nu_z^2/pi - 3/4*nu_x^2*nu_y^2*nu_z - 3/4*nu_x^2*nu_y*nu_z^2 - 3/4*nu_x*nu_y^2*nu_z^2 + 2/5*nu_x^2*nu_y^2*nu_z^2`
const W1287: Factor = factor(
    weight(
        &[
            (0.6366197723675814, [1, 1, 0]),
            (-1.909859317102744, [1, 1, 1]),
            (1.2732395447351628, [1, 1, 2]),
            (-0.5, [1, 2, 0]),
            (1.2732395447351628, [1, 2, 1]),
            (-0.75, [1, 2, 2]),
            (-0.5, [2, 1, 0]),
            (1.2732395447351628, [2, 1, 1]),
            (-0.75, [2, 1, 2]),
            (0.3333333333333333, [2, 2, 0]),
            (-0.75, [2, 2, 1]),
            (0.4, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_x^2*nu_y/pi + 1/288*nu_x^3*nu_y + 1/288*nu_x^2*nu_y^2 + 1/24*nu_x^2*nu_y*nu_z/pi - 5/2592*nu_x^3*nu_y^2 - 5/216*nu_x^3*nu_y*nu_z/pi - 5/216*nu_x^2*nu_y^2*nu_z/pi - 5/216*nu_x^2*nu_y*nu_z^2/pi + 1/256*nu_x^3*nu_y^2*nu_z + 1/256*nu_x^3*nu_y*nu_z^2 + 1/256*nu_x^2*nu_y^2*nu_z^2 - 17/8640*nu_x^3*nu_y^2*nu_z^2`
const W1288: Factor = factor(
    weight(
        &[
            (-0.005894627521922049, [2, 1, 0]),
            (0.013262911924324612, [2, 1, 1]),
            (-0.007368284402402562, [2, 1, 2]),
            (0.003472222222222222, [2, 2, 0]),
            (-0.007368284402402562, [2, 2, 1]),
            (0.00390625, [2, 2, 2]),
            (0.003472222222222222, [3, 1, 0]),
            (-0.007368284402402562, [3, 1, 1]),
            (0.00390625, [3, 1, 2]),
            (-0.0019290123456790122, [3, 2, 0]),
            (0.00390625, [3, 2, 1]),
            (-0.0019675925925925924, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x*nu_y + 4/3*nu_x^2*nu_y/pi + 1/3*nu_x*nu_y^2 + 4*nu_x*nu_y*nu_z/pi - 1/4*nu_x^2*nu_y^2 - 3*nu_x^2*nu_y*nu_z/pi - 3/4*nu_x*nu_y^2*nu_z - 3/4*nu_x*nu_y*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z/pi + 8/5*nu_x^2*nu_y*nu_z^2/pi + 2/5*nu_x*nu_y^2*nu_z^2 - 1/4*nu_x^2*nu_y^2*nu_z^2`
const W1289: Factor = factor(
    weight(
        &[
            (-0.5, [1, 1, 0]),
            (1.2732395447351628, [1, 1, 1]),
            (-0.75, [1, 1, 2]),
            (0.3333333333333333, [1, 2, 0]),
            (-0.75, [1, 2, 1]),
            (0.4, [1, 2, 2]),
            (0.4244131815783876, [2, 1, 0]),
            (-0.954929658551372, [2, 1, 1]),
            (0.5092958178940651, [2, 1, 2]),
            (-0.25, [2, 2, 0]),
            (0.5092958178940651, [2, 2, 1]),
            (-0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `2*nu_x*nu_z/pi - 1/2*nu_x^2*nu_z - 6*nu_x*nu_y*nu_z/pi - 1/2*nu_x*nu_z^2 + 4*nu_x^2*nu_y*nu_z/pi + 1/3*nu_x^2*nu_z^2 + 4*nu_x*nu_y^2*nu_z/pi + 4*nu_x*nu_y*nu_z^2/pi - 3/4*nu_x^2*nu_y^2*nu_z - 3/4*nu_x^2*nu_y*nu_z^2 - 3/4*nu_x*nu_y^2*nu_z^2 + 2/5*nu_x^2*nu_y^2*nu_z^2`
const W1290: Factor = factor(
    weight(
        &[
            (0.6366197723675814, [1, 0, 1]),
            (-0.5, [1, 0, 2]),
            (-1.909859317102744, [1, 1, 1]),
            (1.2732395447351628, [1, 1, 2]),
            (1.2732395447351628, [1, 2, 1]),
            (-0.75, [1, 2, 2]),
            (-0.5, [2, 0, 1]),
            (0.3333333333333333, [2, 0, 2]),
            (1.2732395447351628, [2, 1, 1]),
            (-0.75, [2, 1, 2]),
            (-0.75, [2, 2, 1]),
            (0.4, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_x^2*nu_z/pi + 1/288*nu_x^3*nu_z + 1/24*nu_x^2*nu_y*nu_z/pi + 1/288*nu_x^2*nu_z^2 - 5/216*nu_x^3*nu_y*nu_z/pi - 5/2592*nu_x^3*nu_z^2 - 5/216*nu_x^2*nu_y^2*nu_z/pi - 5/216*nu_x^2*nu_y*nu_z^2/pi + 1/256*nu_x^3*nu_y^2*nu_z + 1/256*nu_x^3*nu_y*nu_z^2 + 1/256*nu_x^2*nu_y^2*nu_z^2 - 17/8640*nu_x^3*nu_y^2*nu_z^2`
const W1291: Factor = factor(
    weight(
        &[
            (-0.005894627521922049, [2, 0, 1]),
            (0.003472222222222222, [2, 0, 2]),
            (0.013262911924324612, [2, 1, 1]),
            (-0.007368284402402562, [2, 1, 2]),
            (-0.007368284402402562, [2, 2, 1]),
            (0.00390625, [2, 2, 2]),
            (0.003472222222222222, [3, 0, 1]),
            (-0.0019290123456790122, [3, 0, 2]),
            (-0.007368284402402562, [3, 1, 1]),
            (0.00390625, [3, 1, 2]),
            (0.00390625, [3, 2, 1]),
            (-0.0019675925925925924, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2*nu_x*nu_z + 4/3*nu_x^2*nu_z/pi + 4*nu_x*nu_y*nu_z/pi + 1/3*nu_x*nu_z^2 - 3*nu_x^2*nu_y*nu_z/pi - 1/4*nu_x^2*nu_z^2 - 3/4*nu_x*nu_y^2*nu_z - 3/4*nu_x*nu_y*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z/pi + 8/5*nu_x^2*nu_y*nu_z^2/pi + 2/5*nu_x*nu_y^2*nu_z^2 - 1/4*nu_x^2*nu_y^2*nu_z^2`
const W1292: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 1]),
            (0.3333333333333333, [1, 0, 2]),
            (1.2732395447351628, [1, 1, 1]),
            (-0.75, [1, 1, 2]),
            (-0.75, [1, 2, 1]),
            (0.4, [1, 2, 2]),
            (0.4244131815783876, [2, 0, 1]),
            (-0.25, [2, 0, 2]),
            (-0.954929658551372, [2, 1, 1]),
            (0.5092958178940651, [2, 1, 2]),
            (0.5092958178940651, [2, 2, 1]),
            (-0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x - 1/8*nu_x^2 - nu_x*nu_y/pi - nu_x*nu_z/pi + 1/4*nu_x^2*nu_y + 1/4*nu_x^2*nu_z + 1/4*nu_x*nu_y^2 + 3/2*nu_x*nu_y*nu_z/pi + 1/4*nu_x*nu_z^2 - 1/6*nu_x^2*nu_y^2 - nu_x^2*nu_y*nu_z/pi - 1/6*nu_x^2*nu_z^2 - nu_x*nu_y^2*nu_z/pi - nu_x*nu_y*nu_z^2/pi + 3/16*nu_x^2*nu_y^2*nu_z + 3/16*nu_x^2*nu_y*nu_z^2 + 3/16*nu_x*nu_y^2*nu_z^2 - 1/10*nu_x^2*nu_y^2*nu_z^2`
const W1293: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 0]),
            (-0.3183098861837907, [1, 0, 1]),
            (0.25, [1, 0, 2]),
            (-0.3183098861837907, [1, 1, 0]),
            (0.477464829275686, [1, 1, 1]),
            (-0.3183098861837907, [1, 1, 2]),
            (0.25, [1, 2, 0]),
            (-0.3183098861837907, [1, 2, 1]),
            (0.1875, [1, 2, 2]),
            (-0.125, [2, 0, 0]),
            (0.25, [2, 0, 1]),
            (-0.16666666666666666, [2, 0, 2]),
            (0.25, [2, 1, 0]),
            (-0.3183098861837907, [2, 1, 1]),
            (0.1875, [2, 1, 2]),
            (-0.16666666666666666, [2, 2, 0]),
            (0.1875, [2, 2, 1]),
            (-0.1, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/576*nu_x^2 + 1/864*nu_x^3 + 1/108*nu_x^2*nu_y/pi + 1/108*nu_x^2*nu_z/pi - 1/576*nu_x^3*nu_y - 1/576*nu_x^3*nu_z - 1/576*nu_x^2*nu_y^2 - 1/96*nu_x^2*nu_y*nu_z/pi - 1/576*nu_x^2*nu_z^2 + 5/5184*nu_x^3*nu_y^2 + 5/864*nu_x^3*nu_y*nu_z/pi + 5/5184*nu_x^3*nu_z^2 + 5/864*nu_x^2*nu_y^2*nu_z/pi + 5/864*nu_x^2*nu_y*nu_z^2/pi - 1/1024*nu_x^3*nu_y^2*nu_z - 1/1024*nu_x^3*nu_y*nu_z^2 - 1/1024*nu_x^2*nu_y^2*nu_z^2 + 17/34560*nu_x^3*nu_y^2*nu_z^2`
const W1294: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [2, 0, 0]),
            (0.0029473137609610247, [2, 0, 1]),
            (-0.001736111111111111, [2, 0, 2]),
            (0.0029473137609610247, [2, 1, 0]),
            (-0.003315727981081153, [2, 1, 1]),
            (0.0018420711006006405, [2, 1, 2]),
            (-0.001736111111111111, [2, 2, 0]),
            (0.0018420711006006405, [2, 2, 1]),
            (-0.0009765625, [2, 2, 2]),
            (0.0011574074074074073, [3, 0, 0]),
            (-0.001736111111111111, [3, 0, 1]),
            (0.0009645061728395061, [3, 0, 2]),
            (-0.001736111111111111, [3, 1, 0]),
            (0.0018420711006006405, [3, 1, 1]),
            (-0.0009765625, [3, 1, 2]),
            (0.0009645061728395061, [3, 2, 0]),
            (-0.0009765625, [3, 2, 1]),
            (0.0004918981481481481, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/8*nu_x + 1/8*nu_x^2 + 1/4*nu_x*nu_y + 1/4*nu_x*nu_z - 2/3*nu_x^2*nu_y/pi - 2/3*nu_x^2*nu_z/pi - 1/6*nu_x*nu_y^2 - nu_x*nu_y*nu_z/pi - 1/6*nu_x*nu_z^2 + 1/8*nu_x^2*nu_y^2 + 3/4*nu_x^2*nu_y*nu_z/pi + 1/8*nu_x^2*nu_z^2 + 3/16*nu_x*nu_y^2*nu_z + 3/16*nu_x*nu_y*nu_z^2 - 2/5*nu_x^2*nu_y^2*nu_z/pi - 2/5*nu_x^2*nu_y*nu_z^2/pi - 1/10*nu_x*nu_y^2*nu_z^2 + 1/16*nu_x^2*nu_y^2*nu_z^2`
const W1295: Factor = factor(
    weight(
        &[
            (-0.125, [1, 0, 0]),
            (0.25, [1, 0, 1]),
            (-0.16666666666666666, [1, 0, 2]),
            (0.25, [1, 1, 0]),
            (-0.3183098861837907, [1, 1, 1]),
            (0.1875, [1, 1, 2]),
            (-0.16666666666666666, [1, 2, 0]),
            (0.1875, [1, 2, 1]),
            (-0.1, [1, 2, 2]),
            (0.125, [2, 0, 0]),
            (-0.2122065907891938, [2, 0, 1]),
            (0.125, [2, 0, 2]),
            (-0.2122065907891938, [2, 1, 0]),
            (0.238732414637843, [2, 1, 1]),
            (-0.12732395447351627, [2, 1, 2]),
            (0.125, [2, 2, 0]),
            (-0.12732395447351627, [2, 2, 1]),
            (0.0625, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `2*nu_y*nu_z/pi - 6*nu_x*nu_y*nu_z/pi - 1/2*nu_y^2*nu_z - 1/2*nu_y*nu_z^2 + 4*nu_x^2*nu_y*nu_z/pi + 4*nu_x*nu_y^2*nu_z/pi + 4*nu_x*nu_y*nu_z^2/pi + 1/3*nu_y^2*nu_z^2 - 3/4*nu_x^2*nu_y^2*nu_z - 3/4*nu_x^2*nu_y*nu_z^2 - 3/4*nu_x*nu_y^2*nu_z^2 + 2/5*nu_x^2*nu_y^2*nu_z^2`
const W1296: Factor = factor(
    weight(
        &[
            (0.6366197723675814, [0, 1, 1]),
            (-0.5, [0, 1, 2]),
            (-0.5, [0, 2, 1]),
            (0.3333333333333333, [0, 2, 2]),
            (-1.909859317102744, [1, 1, 1]),
            (1.2732395447351628, [1, 1, 2]),
            (1.2732395447351628, [1, 2, 1]),
            (-0.75, [1, 2, 2]),
            (1.2732395447351628, [2, 1, 1]),
            (-0.75, [2, 1, 2]),
            (-0.75, [2, 2, 1]),
            (0.4, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_x*nu_y*nu_z/pi + 1/24*nu_x^2*nu_y*nu_z/pi + 1/288*nu_x*nu_y^2*nu_z + 1/288*nu_x*nu_y*nu_z^2 - 5/216*nu_x^3*nu_y*nu_z/pi - 5/216*nu_x^2*nu_y^2*nu_z/pi - 5/216*nu_x^2*nu_y*nu_z^2/pi - 5/2592*nu_x*nu_y^2*nu_z^2 + 1/256*nu_x^3*nu_y^2*nu_z + 1/256*nu_x^3*nu_y*nu_z^2 + 1/256*nu_x^2*nu_y^2*nu_z^2 - 17/8640*nu_x^3*nu_y^2*nu_z^2`
const W1297: Factor = factor(
    weight(
        &[
            (-0.005894627521922049, [1, 1, 1]),
            (0.003472222222222222, [1, 1, 2]),
            (0.003472222222222222, [1, 2, 1]),
            (-0.0019290123456790122, [1, 2, 2]),
            (0.013262911924324612, [2, 1, 1]),
            (-0.007368284402402562, [2, 1, 2]),
            (-0.007368284402402562, [2, 2, 1]),
            (0.00390625, [2, 2, 2]),
            (-0.007368284402402562, [3, 1, 1]),
            (0.00390625, [3, 1, 2]),
            (0.00390625, [3, 2, 1]),
            (-0.0019675925925925924, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `8/3*nu_x*nu_y*nu_z/pi - 3*nu_x^2*nu_y*nu_z/pi - 1/2*nu_x*nu_y^2*nu_z - 1/2*nu_x*nu_y*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z/pi + 8/5*nu_x^2*nu_y*nu_z^2/pi + 4/15*nu_x*nu_y^2*nu_z^2 - 1/4*nu_x^2*nu_y^2*nu_z^2`
const W1298: Factor = factor(
    weight(
        &[
            (0.8488263631567752, [1, 1, 1]),
            (-0.5, [1, 1, 2]),
            (-0.5, [1, 2, 1]),
            (0.26666666666666666, [1, 2, 2]),
            (-0.954929658551372, [2, 1, 1]),
            (0.5092958178940651, [2, 1, 2]),
            (0.5092958178940651, [2, 2, 1]),
            (-0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_y - nu_x*nu_y/pi - 1/8*nu_y^2 - nu_y*nu_z/pi + 1/4*nu_x^2*nu_y + 1/4*nu_x*nu_y^2 + 3/2*nu_x*nu_y*nu_z/pi + 1/4*nu_y^2*nu_z + 1/4*nu_y*nu_z^2 - 1/6*nu_x^2*nu_y^2 - nu_x^2*nu_y*nu_z/pi - nu_x*nu_y^2*nu_z/pi - nu_x*nu_y*nu_z^2/pi - 1/6*nu_y^2*nu_z^2 + 3/16*nu_x^2*nu_y^2*nu_z + 3/16*nu_x^2*nu_y*nu_z^2 + 3/16*nu_x*nu_y^2*nu_z^2 - 1/10*nu_x^2*nu_y^2*nu_z^2`
const W1299: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (-0.3183098861837907, [0, 1, 1]),
            (0.25, [0, 1, 2]),
            (-0.125, [0, 2, 0]),
            (0.25, [0, 2, 1]),
            (-0.16666666666666666, [0, 2, 2]),
            (-0.3183098861837907, [1, 1, 0]),
            (0.477464829275686, [1, 1, 1]),
            (-0.3183098861837907, [1, 1, 2]),
            (0.25, [1, 2, 0]),
            (-0.3183098861837907, [1, 2, 1]),
            (0.1875, [1, 2, 2]),
            (0.25, [2, 1, 0]),
            (-0.3183098861837907, [2, 1, 1]),
            (0.1875, [2, 1, 2]),
            (-0.16666666666666666, [2, 2, 0]),
            (0.1875, [2, 2, 1]),
            (-0.1, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/576*nu_x*nu_y + 1/108*nu_x^2*nu_y/pi + 1/864*nu_x*nu_y^2 + 1/108*nu_x*nu_y*nu_z/pi - 1/576*nu_x^3*nu_y - 1/576*nu_x^2*nu_y^2 - 1/96*nu_x^2*nu_y*nu_z/pi - 1/576*nu_x*nu_y^2*nu_z - 1/576*nu_x*nu_y*nu_z^2 + 5/5184*nu_x^3*nu_y^2 + 5/864*nu_x^3*nu_y*nu_z/pi + 5/864*nu_x^2*nu_y^2*nu_z/pi + 5/864*nu_x^2*nu_y*nu_z^2/pi + 5/5184*nu_x*nu_y^2*nu_z^2 - 1/1024*nu_x^3*nu_y^2*nu_z - 1/1024*nu_x^3*nu_y*nu_z^2 - 1/1024*nu_x^2*nu_y^2*nu_z^2 + 17/34560*nu_x^3*nu_y^2*nu_z^2`
const W1300: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [1, 1, 0]),
            (0.0029473137609610247, [1, 1, 1]),
            (-0.001736111111111111, [1, 1, 2]),
            (0.0011574074074074073, [1, 2, 0]),
            (-0.001736111111111111, [1, 2, 1]),
            (0.0009645061728395061, [1, 2, 2]),
            (0.0029473137609610247, [2, 1, 0]),
            (-0.003315727981081153, [2, 1, 1]),
            (0.0018420711006006405, [2, 1, 2]),
            (-0.001736111111111111, [2, 2, 0]),
            (0.0018420711006006405, [2, 2, 1]),
            (-0.0009765625, [2, 2, 2]),
            (-0.001736111111111111, [3, 1, 0]),
            (0.0018420711006006405, [3, 1, 1]),
            (-0.0009765625, [3, 1, 2]),
            (0.0009645061728395061, [3, 2, 0]),
            (-0.0009765625, [3, 2, 1]),
            (0.0004918981481481481, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x*nu_y - 2/3*nu_x^2*nu_y/pi - 1/12*nu_x*nu_y^2 - 1/3*nu_x*nu_y*nu_z/pi + 1/8*nu_x^2*nu_y^2 + 3/4*nu_x^2*nu_y*nu_z/pi + 1/16*nu_x*nu_y^2*nu_z + 1/16*nu_x*nu_y*nu_z^2 - 2/5*nu_x^2*nu_y^2*nu_z/pi - 2/5*nu_x^2*nu_y*nu_z^2/pi - 1/30*nu_x*nu_y^2*nu_z^2 + 1/16*nu_x^2*nu_y^2*nu_z^2`
const W1301: Factor = factor(
    weight(
        &[
            (0.125, [1, 1, 0]),
            (-0.1061032953945969, [1, 1, 1]),
            (0.0625, [1, 1, 2]),
            (-0.08333333333333333, [1, 2, 0]),
            (0.0625, [1, 2, 1]),
            (-0.03333333333333333, [1, 2, 2]),
            (-0.2122065907891938, [2, 1, 0]),
            (0.238732414637843, [2, 1, 1]),
            (-0.12732395447351627, [2, 1, 2]),
            (0.125, [2, 2, 0]),
            (-0.12732395447351627, [2, 2, 1]),
            (0.0625, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_z - nu_x*nu_z/pi - nu_y*nu_z/pi - 1/8*nu_z^2 + 1/4*nu_x^2*nu_z + 3/2*nu_x*nu_y*nu_z/pi + 1/4*nu_x*nu_z^2 + 1/4*nu_y^2*nu_z + 1/4*nu_y*nu_z^2 - nu_x^2*nu_y*nu_z/pi - 1/6*nu_x^2*nu_z^2 - nu_x*nu_y^2*nu_z/pi - nu_x*nu_y*nu_z^2/pi - 1/6*nu_y^2*nu_z^2 + 3/16*nu_x^2*nu_y^2*nu_z + 3/16*nu_x^2*nu_y*nu_z^2 + 3/16*nu_x*nu_y^2*nu_z^2 - 1/10*nu_x^2*nu_y^2*nu_z^2`
const W1302: Factor = factor(
    weight(
        &[
            (0.125, [0, 0, 1]),
            (-0.125, [0, 0, 2]),
            (-0.3183098861837907, [0, 1, 1]),
            (0.25, [0, 1, 2]),
            (0.25, [0, 2, 1]),
            (-0.16666666666666666, [0, 2, 2]),
            (-0.3183098861837907, [1, 0, 1]),
            (0.25, [1, 0, 2]),
            (0.477464829275686, [1, 1, 1]),
            (-0.3183098861837907, [1, 1, 2]),
            (-0.3183098861837907, [1, 2, 1]),
            (0.1875, [1, 2, 2]),
            (0.25, [2, 0, 1]),
            (-0.16666666666666666, [2, 0, 2]),
            (-0.3183098861837907, [2, 1, 1]),
            (0.1875, [2, 1, 2]),
            (0.1875, [2, 2, 1]),
            (-0.1, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/576*nu_x*nu_z + 1/108*nu_x^2*nu_z/pi + 1/108*nu_x*nu_y*nu_z/pi + 1/864*nu_x*nu_z^2 - 1/576*nu_x^3*nu_z - 1/96*nu_x^2*nu_y*nu_z/pi - 1/576*nu_x^2*nu_z^2 - 1/576*nu_x*nu_y^2*nu_z - 1/576*nu_x*nu_y*nu_z^2 + 5/864*nu_x^3*nu_y*nu_z/pi + 5/5184*nu_x^3*nu_z^2 + 5/864*nu_x^2*nu_y^2*nu_z/pi + 5/864*nu_x^2*nu_y*nu_z^2/pi + 5/5184*nu_x*nu_y^2*nu_z^2 - 1/1024*nu_x^3*nu_y^2*nu_z - 1/1024*nu_x^3*nu_y*nu_z^2 - 1/1024*nu_x^2*nu_y^2*nu_z^2 + 17/34560*nu_x^3*nu_y^2*nu_z^2`
const W1303: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [1, 0, 1]),
            (0.0011574074074074073, [1, 0, 2]),
            (0.0029473137609610247, [1, 1, 1]),
            (-0.001736111111111111, [1, 1, 2]),
            (-0.001736111111111111, [1, 2, 1]),
            (0.0009645061728395061, [1, 2, 2]),
            (0.0029473137609610247, [2, 0, 1]),
            (-0.001736111111111111, [2, 0, 2]),
            (-0.003315727981081153, [2, 1, 1]),
            (0.0018420711006006405, [2, 1, 2]),
            (0.0018420711006006405, [2, 2, 1]),
            (-0.0009765625, [2, 2, 2]),
            (-0.001736111111111111, [3, 0, 1]),
            (0.0009645061728395061, [3, 0, 2]),
            (0.0018420711006006405, [3, 1, 1]),
            (-0.0009765625, [3, 1, 2]),
            (-0.0009765625, [3, 2, 1]),
            (0.0004918981481481481, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x*nu_z - 2/3*nu_x^2*nu_z/pi - 1/3*nu_x*nu_y*nu_z/pi - 1/12*nu_x*nu_z^2 + 3/4*nu_x^2*nu_y*nu_z/pi + 1/8*nu_x^2*nu_z^2 + 1/16*nu_x*nu_y^2*nu_z + 1/16*nu_x*nu_y*nu_z^2 - 2/5*nu_x^2*nu_y^2*nu_z/pi - 2/5*nu_x^2*nu_y*nu_z^2/pi - 1/30*nu_x*nu_y^2*nu_z^2 + 1/16*nu_x^2*nu_y^2*nu_z^2`
const W1304: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 1]),
            (-0.08333333333333333, [1, 0, 2]),
            (-0.1061032953945969, [1, 1, 1]),
            (0.0625, [1, 1, 2]),
            (0.0625, [1, 2, 1]),
            (-0.03333333333333333, [1, 2, 2]),
            (-0.2122065907891938, [2, 0, 1]),
            (0.125, [2, 0, 2]),
            (0.238732414637843, [2, 1, 1]),
            (-0.12732395447351627, [2, 1, 2]),
            (-0.12732395447351627, [2, 2, 1]),
            (0.0625, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/64 - 1/16*nu_x - 1/16*nu_y - 1/16*nu_z + 1/16*nu_x^2 + 1/2*nu_x*nu_y/pi + 1/2*nu_x*nu_z/pi + 1/16*nu_y^2 + 1/2*nu_y*nu_z/pi + 1/16*nu_z^2 - 1/8*nu_x^2*nu_y - 1/8*nu_x^2*nu_z - 1/8*nu_x*nu_y^2 - 9/8*nu_x*nu_y*nu_z/pi - 1/8*nu_x*nu_z^2 - 1/8*nu_y^2*nu_z - 1/8*nu_y*nu_z^2 + 1/12*nu_x^2*nu_y^2 + 3/4*nu_x^2*nu_y*nu_z/pi + 1/12*nu_x^2*nu_z^2 + 3/4*nu_x*nu_y^2*nu_z/pi + 3/4*nu_x*nu_y*nu_z^2/pi + 1/12*nu_y^2*nu_z^2 - 9/64*nu_x^2*nu_y^2*nu_z - 9/64*nu_x^2*nu_y*nu_z^2 - 9/64*nu_x*nu_y^2*nu_z^2 + 3/40*nu_x^2*nu_y^2*nu_z^2`
const W1305: Factor = factor(
    weight(
        &[
            (0.015625, [0, 0, 0]),
            (-0.0625, [0, 0, 1]),
            (0.0625, [0, 0, 2]),
            (-0.0625, [0, 1, 0]),
            (0.15915494309189535, [0, 1, 1]),
            (-0.125, [0, 1, 2]),
            (0.0625, [0, 2, 0]),
            (-0.125, [0, 2, 1]),
            (0.08333333333333333, [0, 2, 2]),
            (-0.0625, [1, 0, 0]),
            (0.15915494309189535, [1, 0, 1]),
            (-0.125, [1, 0, 2]),
            (0.15915494309189535, [1, 1, 0]),
            (-0.3580986219567645, [1, 1, 1]),
            (0.238732414637843, [1, 1, 2]),
            (-0.125, [1, 2, 0]),
            (0.238732414637843, [1, 2, 1]),
            (-0.140625, [1, 2, 2]),
            (0.0625, [2, 0, 0]),
            (-0.125, [2, 0, 1]),
            (0.08333333333333333, [2, 0, 2]),
            (-0.125, [2, 1, 0]),
            (0.238732414637843, [2, 1, 1]),
            (-0.140625, [2, 1, 2]),
            (0.08333333333333333, [2, 2, 0]),
            (-0.140625, [2, 2, 1]),
            (0.075, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2304*nu_x + 1/1152*nu_x^2 + 1/1152*nu_x*nu_y + 1/1152*nu_x*nu_z - 1/1728*nu_x^3 - 1/216*nu_x^2*nu_y/pi - 1/216*nu_x^2*nu_z/pi - 1/1728*nu_x*nu_y^2 - 1/216*nu_x*nu_y*nu_z/pi - 1/1728*nu_x*nu_z^2 + 1/1152*nu_x^3*nu_y + 1/1152*nu_x^3*nu_z + 1/1152*nu_x^2*nu_y^2 + 1/128*nu_x^2*nu_y*nu_z/pi + 1/1152*nu_x^2*nu_z^2 + 1/1152*nu_x*nu_y^2*nu_z + 1/1152*nu_x*nu_y*nu_z^2 - 5/10368*nu_x^3*nu_y^2 - 5/1152*nu_x^3*nu_y*nu_z/pi - 5/10368*nu_x^3*nu_z^2 - 5/1152*nu_x^2*nu_y^2*nu_z/pi - 5/1152*nu_x^2*nu_y*nu_z^2/pi - 5/10368*nu_x*nu_y^2*nu_z^2 + 3/4096*nu_x^3*nu_y^2*nu_z + 3/4096*nu_x^3*nu_y*nu_z^2 + 3/4096*nu_x^2*nu_y^2*nu_z^2 - 17/46080*nu_x^3*nu_y^2*nu_z^2`
const W1306: Factor = factor(
    weight(
        &[
            (-0.00043402777777777775, [1, 0, 0]),
            (0.0008680555555555555, [1, 0, 1]),
            (-0.0005787037037037037, [1, 0, 2]),
            (0.0008680555555555555, [1, 1, 0]),
            (-0.0014736568804805123, [1, 1, 1]),
            (0.0008680555555555555, [1, 1, 2]),
            (-0.0005787037037037037, [1, 2, 0]),
            (0.0008680555555555555, [1, 2, 1]),
            (-0.00048225308641975306, [1, 2, 2]),
            (0.0008680555555555555, [2, 0, 0]),
            (-0.0014736568804805123, [2, 0, 1]),
            (0.0008680555555555555, [2, 0, 2]),
            (-0.0014736568804805123, [2, 1, 0]),
            (0.0024867959858108648, [2, 1, 1]),
            (-0.0013815533254504804, [2, 1, 2]),
            (0.0008680555555555555, [2, 2, 0]),
            (-0.0013815533254504804, [2, 2, 1]),
            (0.000732421875, [2, 2, 2]),
            (-0.0005787037037037037, [3, 0, 0]),
            (0.0008680555555555555, [3, 0, 1]),
            (-0.00048225308641975306, [3, 0, 2]),
            (0.0008680555555555555, [3, 1, 0]),
            (-0.0013815533254504804, [3, 1, 1]),
            (0.000732421875, [3, 1, 2]),
            (-0.00048225308641975306, [3, 2, 0]),
            (0.000732421875, [3, 2, 1]),
            (-0.0003689236111111111, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `nu_y/nu_x`
const W1307: Factor = factor(weight(&[(1.0, [0, 1, 0])]), [1, 0, 0], 0);
/// `nu_z/nu_x`
const W1308: Factor = factor(weight(&[(1.0, [0, 0, 1])]), [1, 0, 0], 0);
/// `1/32*nu_x - 1/16*nu_x^2 - 1/16*nu_x*nu_y - 1/16*nu_x*nu_z + 1/3*nu_x^2*nu_y/pi + 1/3*nu_x^2*nu_z/pi + 1/24*nu_x*nu_y^2 + 5/12*nu_x*nu_y*nu_z/pi + 1/24*nu_x*nu_z^2 - 1/16*nu_x^2*nu_y^2 - 9/16*nu_x^2*nu_y*nu_z/pi - 1/16*nu_x^2*nu_z^2 - 5/64*nu_x*nu_y^2*nu_z - 5/64*nu_x*nu_y*nu_z^2 + 3/10*nu_x^2*nu_y^2*nu_z/pi + 3/10*nu_x^2*nu_y*nu_z^2/pi + 1/24*nu_x*nu_y^2*nu_z^2 - 3/64*nu_x^2*nu_y^2*nu_z^2`
const W1309: Factor = factor(
    weight(
        &[
            (0.03125, [1, 0, 0]),
            (-0.0625, [1, 0, 1]),
            (0.041666666666666664, [1, 0, 2]),
            (-0.0625, [1, 1, 0]),
            (0.1326291192432461, [1, 1, 1]),
            (-0.078125, [1, 1, 2]),
            (0.041666666666666664, [1, 2, 0]),
            (-0.078125, [1, 2, 1]),
            (0.041666666666666664, [1, 2, 2]),
            (-0.0625, [2, 0, 0]),
            (0.1061032953945969, [2, 0, 1]),
            (-0.0625, [2, 0, 2]),
            (0.1061032953945969, [2, 1, 0]),
            (-0.17904931097838225, [2, 1, 1]),
            (0.0954929658551372, [2, 1, 2]),
            (-0.0625, [2, 2, 0]),
            (0.0954929658551372, [2, 2, 1]),
            (-0.046875, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/432*nu_x^2*nu_y*nu_z + 5/1296*nu_x^3*nu_y*nu_z/pi + 5/5184*nu_x^2*nu_y^2*nu_z - 1/1920*nu_x^3*nu_y^2*nu_z`
const W1310: Factor = factor(
    weight(
        &[
            (-0.0023148148148148147, [2, 1, 1]),
            (0.0009645061728395061, [2, 2, 1]),
            (0.001228047400400427, [3, 1, 1]),
            (-0.0005208333333333333, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/3*nu_x*nu_y*nu_z - 1/6*nu_x^2*nu_y*nu_z - 2/3*nu_x*nu_y^2*nu_z/pi + 1/10*nu_x^2*nu_y^2*nu_z`
const W1311: Factor = factor(
    weight(
        &[
            (0.3333333333333333, [1, 1, 1]),
            (-0.2122065907891938, [1, 2, 1]),
            (-0.16666666666666666, [2, 1, 1]),
            (0.1, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/432*nu_x*nu_y^2*nu_z + 5/5184*nu_x^2*nu_y^2*nu_z + 5/1296*nu_x*nu_y^3*nu_z/pi - 1/1920*nu_x^2*nu_y^3*nu_z`
const W1312: Factor = factor(
    weight(
        &[
            (-0.0023148148148148147, [1, 2, 1]),
            (0.001228047400400427, [1, 3, 1]),
            (0.0009645061728395061, [2, 2, 1]),
            (-0.0005208333333333333, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/32*nu_x^2*nu_y*nu_z + 5/96*nu_x^3*nu_y*nu_z/pi + 5/384*nu_x^2*nu_y^2*nu_z + 5/96*nu_x^2*nu_y*nu_z^2/pi - 9/1280*nu_x^3*nu_y^2*nu_z - 9/320*nu_x^3*nu_y*nu_z^2/pi - 9/1280*nu_x^2*nu_y^2*nu_z^2 + 17/1440*nu_x^3*nu_y^2*nu_z^2/pi`
const W1313: Factor = factor(
    weight(
        &[
            (-0.03125, [2, 1, 1]),
            (0.016578639905405763, [2, 1, 2]),
            (0.013020833333333334, [2, 2, 1]),
            (-0.00703125, [2, 2, 2]),
            (0.016578639905405763, [3, 1, 1]),
            (-0.008952465548919113, [3, 1, 2]),
            (-0.00703125, [3, 2, 1]),
            (0.0037578250452253064, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `9/2*nu_x*nu_y*nu_z - 9/4*nu_x^2*nu_y*nu_z - 9*nu_x*nu_y^2*nu_z/pi - 9*nu_x*nu_y*nu_z^2/pi + 27/20*nu_x^2*nu_y^2*nu_z + 27/20*nu_x^2*nu_y*nu_z^2 + 27/5*nu_x*nu_y^2*nu_z^2/pi - 12/5*nu_x^2*nu_y^2*nu_z^2/pi`
const W1314: Factor = factor(
    weight(
        &[
            (4.5, [1, 1, 1]),
            (-2.864788975654116, [1, 1, 2]),
            (-2.864788975654116, [1, 2, 1]),
            (1.7188733853924696, [1, 2, 2]),
            (-2.25, [2, 1, 1]),
            (1.35, [2, 1, 2]),
            (1.35, [2, 2, 1]),
            (-0.7639437268410976, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/32*nu_x*nu_y^2*nu_z + 5/384*nu_x^2*nu_y^2*nu_z + 5/96*nu_x*nu_y^3*nu_z/pi + 5/96*nu_x*nu_y^2*nu_z^2/pi - 9/1280*nu_x^2*nu_y^3*nu_z - 9/1280*nu_x^2*nu_y^2*nu_z^2 - 9/320*nu_x*nu_y^3*nu_z^2/pi + 17/1440*nu_x^2*nu_y^3*nu_z^2/pi`
const W1315: Factor = factor(
    weight(
        &[
            (-0.03125, [1, 2, 1]),
            (0.016578639905405763, [1, 2, 2]),
            (0.016578639905405763, [1, 3, 1]),
            (-0.008952465548919113, [1, 3, 2]),
            (0.013020833333333334, [2, 2, 1]),
            (-0.00703125, [2, 2, 2]),
            (-0.00703125, [2, 3, 1]),
            (0.0037578250452253064, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/432*nu_x^2*nu_y*nu_z + 5/1296*nu_x^3*nu_y*nu_z/pi + 5/5184*nu_x^2*nu_y*nu_z^2 - 1/1920*nu_x^3*nu_y*nu_z^2`
const W1316: Factor = factor(
    weight(
        &[
            (-0.0023148148148148147, [2, 1, 1]),
            (0.0009645061728395061, [2, 1, 2]),
            (0.001228047400400427, [3, 1, 1]),
            (-0.0005208333333333333, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `2/3*nu_x*nu_y*nu_z/pi - 1/3*nu_x^2*nu_y*nu_z/pi - 1/3*nu_x*nu_y*nu_z^2/pi + 1/20*nu_x^2*nu_y*nu_z^2`
const W1317: Factor = factor(
    weight(
        &[
            (0.2122065907891938, [1, 1, 1]),
            (-0.1061032953945969, [1, 1, 2]),
            (-0.1061032953945969, [2, 1, 1]),
            (0.05, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/216*nu_x*nu_y^2*nu_z/pi + 5/2592*nu_x^2*nu_y^2*nu_z/pi + 5/2592*nu_x*nu_y^2*nu_z^2/pi - 1/3840*nu_x^2*nu_y^2*nu_z^2`
const W1318: Factor = factor(
    weight(
        &[
            (-0.0014736568804805123, [1, 2, 1]),
            (0.0006140237002002135, [1, 2, 2]),
            (0.0006140237002002135, [2, 2, 1]),
            (-0.00026041666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/216*nu_x^2*nu_z + 1/432*nu_x^3*nu_z + 1/144*nu_x^2*nu_y*nu_z + 1/432*nu_x^2*nu_z^2 - 5/432*nu_x^3*nu_y*nu_z/pi - 5/1296*nu_x^3*nu_z^2/pi - 5/1728*nu_x^2*nu_y^2*nu_z - 5/432*nu_x^2*nu_y*nu_z^2/pi + 1/640*nu_x^3*nu_y^2*nu_z + 1/160*nu_x^3*nu_y*nu_z^2/pi + 1/640*nu_x^2*nu_y^2*nu_z^2 - 17/6480*nu_x^3*nu_y^2*nu_z^2/pi`
const W1319: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [2, 0, 1]),
            (0.0023148148148148147, [2, 0, 2]),
            (0.006944444444444444, [2, 1, 1]),
            (-0.003684142201201281, [2, 1, 2]),
            (-0.0028935185185185184, [2, 2, 1]),
            (0.0015625, [2, 2, 2]),
            (0.0023148148148148147, [3, 0, 1]),
            (-0.001228047400400427, [3, 0, 2]),
            (-0.003684142201201281, [3, 1, 1]),
            (0.0019894367886486917, [3, 1, 2]),
            (0.0015625, [3, 2, 1]),
            (-0.0008350722322722903, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `nu_x*nu_z/pi - 1/6*nu_x^2*nu_z - nu_x*nu_y*nu_z - 2/3*nu_x*nu_z^2/pi + 1/2*nu_x^2*nu_y*nu_z + 1/3*nu_x^2*nu_z^2/pi + 2*nu_x*nu_y^2*nu_z/pi + 2*nu_x*nu_y*nu_z^2/pi - 3/10*nu_x^2*nu_y^2*nu_z - 3/10*nu_x^2*nu_y*nu_z^2 - 6/5*nu_x*nu_y^2*nu_z^2/pi + 8/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W1320: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [1, 0, 1]),
            (-0.2122065907891938, [1, 0, 2]),
            (-1.0, [1, 1, 1]),
            (0.6366197723675814, [1, 1, 2]),
            (0.6366197723675814, [1, 2, 1]),
            (-0.3819718634205488, [1, 2, 2]),
            (-0.16666666666666666, [2, 0, 1]),
            (0.1061032953945969, [2, 0, 2]),
            (0.5, [2, 1, 1]),
            (-0.3, [2, 1, 2]),
            (-0.3, [2, 2, 1]),
            (0.16976527263135502, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/108*nu_x*nu_y*nu_z/pi + 1/864*nu_x^2*nu_y*nu_z + 1/144*nu_x*nu_y^2*nu_z + 1/216*nu_x*nu_y*nu_z^2/pi - 5/1728*nu_x^2*nu_y^2*nu_z - 5/2592*nu_x^2*nu_y*nu_z^2/pi - 5/432*nu_x*nu_y^3*nu_z/pi - 5/432*nu_x*nu_y^2*nu_z^2/pi + 1/640*nu_x^2*nu_y^3*nu_z + 1/640*nu_x^2*nu_y^2*nu_z^2 + 1/160*nu_x*nu_y^3*nu_z^2/pi - 17/6480*nu_x^2*nu_y^3*nu_z^2/pi`
const W1321: Factor = factor(
    weight(
        &[
            (-0.0029473137609610247, [1, 1, 1]),
            (0.0014736568804805123, [1, 1, 2]),
            (0.006944444444444444, [1, 2, 1]),
            (-0.003684142201201281, [1, 2, 2]),
            (-0.003684142201201281, [1, 3, 1]),
            (0.0019894367886486917, [1, 3, 2]),
            (0.0011574074074074073, [2, 1, 1]),
            (-0.0006140237002002135, [2, 1, 2]),
            (-0.0028935185185185184, [2, 2, 1]),
            (0.0015625, [2, 2, 2]),
            (0.0015625, [2, 3, 1]),
            (-0.0008350722322722903, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/864*nu_x^2*nu_y + 1/1728*nu_x^3*nu_y + 1/864*nu_x^2*nu_y*nu_z - 5/2592*nu_x^3*nu_y*nu_z/pi - 5/10368*nu_x^2*nu_y*nu_z^2 + 1/3840*nu_x^3*nu_y*nu_z^2`
const W1322: Factor = factor(
    weight(
        &[
            (-0.0011574074074074073, [2, 1, 0]),
            (0.0011574074074074073, [2, 1, 1]),
            (-0.00048225308641975306, [2, 1, 2]),
            (0.0005787037037037037, [3, 1, 0]),
            (-0.0006140237002002135, [3, 1, 1]),
            (0.00026041666666666666, [3, 1, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/4*nu_x*nu_y/pi - 1/24*nu_x^2*nu_y - 1/3*nu_x*nu_y*nu_z/pi + 1/6*nu_x^2*nu_y*nu_z/pi + 1/6*nu_x*nu_y*nu_z^2/pi - 1/40*nu_x^2*nu_y*nu_z^2`
const W1323: Factor = factor(
    weight(
        &[
            (0.07957747154594767, [1, 1, 0]),
            (-0.1061032953945969, [1, 1, 1]),
            (0.05305164769729845, [1, 1, 2]),
            (-0.041666666666666664, [2, 1, 0]),
            (0.05305164769729845, [2, 1, 1]),
            (-0.025, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/432*nu_x*nu_y^2/pi + 1/3456*nu_x^2*nu_y^2 + 1/432*nu_x*nu_y^2*nu_z/pi - 5/5184*nu_x^2*nu_y^2*nu_z/pi - 5/5184*nu_x*nu_y^2*nu_z^2/pi + 1/7680*nu_x^2*nu_y^2*nu_z^2`
const W1324: Factor = factor(
    weight(
        &[
            (-0.0007368284402402562, [1, 2, 0]),
            (0.0007368284402402562, [1, 2, 1]),
            (-0.00030701185010010673, [1, 2, 2]),
            (0.00028935185185185184, [2, 2, 0]),
            (-0.00030701185010010673, [2, 2, 1]),
            (0.00013020833333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/108*nu_x*nu_y*nu_z/pi + 1/144*nu_x^2*nu_y*nu_z + 1/864*nu_x*nu_y^2*nu_z + 1/216*nu_x*nu_y*nu_z^2/pi - 5/432*nu_x^3*nu_y*nu_z/pi - 5/1728*nu_x^2*nu_y^2*nu_z - 5/432*nu_x^2*nu_y*nu_z^2/pi - 5/2592*nu_x*nu_y^2*nu_z^2/pi + 1/640*nu_x^3*nu_y^2*nu_z + 1/160*nu_x^3*nu_y*nu_z^2/pi + 1/640*nu_x^2*nu_y^2*nu_z^2 - 17/6480*nu_x^3*nu_y^2*nu_z^2/pi`
const W1325: Factor = factor(
    weight(
        &[
            (-0.0029473137609610247, [1, 1, 1]),
            (0.0014736568804805123, [1, 1, 2]),
            (0.0011574074074074073, [1, 2, 1]),
            (-0.0006140237002002135, [1, 2, 2]),
            (0.006944444444444444, [2, 1, 1]),
            (-0.003684142201201281, [2, 1, 2]),
            (-0.0028935185185185184, [2, 2, 1]),
            (0.0015625, [2, 2, 2]),
            (-0.003684142201201281, [3, 1, 1]),
            (0.0019894367886486917, [3, 1, 2]),
            (0.0015625, [3, 2, 1]),
            (-0.0008350722322722903, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/2*nu_y*nu_z - nu_x*nu_y*nu_z - 1/3*nu_y^2*nu_z - 1/3*nu_y*nu_z^2 + 1/2*nu_x^2*nu_y*nu_z + 2*nu_x*nu_y^2*nu_z/pi + 2*nu_x*nu_y*nu_z^2/pi + 2/3*nu_y^2*nu_z^2/pi - 3/10*nu_x^2*nu_y^2*nu_z - 3/10*nu_x^2*nu_y*nu_z^2 - 6/5*nu_x*nu_y^2*nu_z^2/pi + 8/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W1326: Factor = factor(
    weight(
        &[
            (0.5, [0, 1, 1]),
            (-0.3333333333333333, [0, 1, 2]),
            (-0.3333333333333333, [0, 2, 1]),
            (0.2122065907891938, [0, 2, 2]),
            (-1.0, [1, 1, 1]),
            (0.6366197723675814, [1, 1, 2]),
            (0.6366197723675814, [1, 2, 1]),
            (-0.3819718634205488, [1, 2, 2]),
            (0.5, [2, 1, 1]),
            (-0.3, [2, 1, 2]),
            (-0.3, [2, 2, 1]),
            (0.16976527263135502, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/216*nu_y^2*nu_z + 1/144*nu_x*nu_y^2*nu_z + 1/432*nu_y^3*nu_z + 1/432*nu_y^2*nu_z^2 - 5/1728*nu_x^2*nu_y^2*nu_z - 5/432*nu_x*nu_y^3*nu_z/pi - 5/432*nu_x*nu_y^2*nu_z^2/pi - 5/1296*nu_y^3*nu_z^2/pi + 1/640*nu_x^2*nu_y^3*nu_z + 1/640*nu_x^2*nu_y^2*nu_z^2 + 1/160*nu_x*nu_y^3*nu_z^2/pi - 17/6480*nu_x^2*nu_y^3*nu_z^2/pi`
const W1327: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [0, 2, 1]),
            (0.0023148148148148147, [0, 2, 2]),
            (0.0023148148148148147, [0, 3, 1]),
            (-0.001228047400400427, [0, 3, 2]),
            (0.006944444444444444, [1, 2, 1]),
            (-0.003684142201201281, [1, 2, 2]),
            (-0.003684142201201281, [1, 3, 1]),
            (0.0019894367886486917, [1, 3, 2]),
            (-0.0028935185185185184, [2, 2, 1]),
            (0.0015625, [2, 2, 2]),
            (0.0015625, [2, 3, 1]),
            (-0.0008350722322722903, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/216*nu_x^2*nu_y*nu_z/pi + 5/2592*nu_x^2*nu_y^2*nu_z/pi + 5/2592*nu_x^2*nu_y*nu_z^2/pi - 1/3840*nu_x^2*nu_y^2*nu_z^2`
const W1328: Factor = factor(
    weight(
        &[
            (-0.0014736568804805123, [2, 1, 1]),
            (0.0006140237002002135, [2, 1, 2]),
            (0.0006140237002002135, [2, 2, 1]),
            (-0.00026041666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/3*nu_x*nu_y*nu_z - 2/3*nu_x*nu_y^2*nu_z/pi - 1/6*nu_x*nu_y*nu_z^2 + 1/10*nu_x*nu_y^2*nu_z^2`
const W1329: Factor = factor(
    weight(
        &[
            (0.3333333333333333, [1, 1, 1]),
            (-0.16666666666666666, [1, 1, 2]),
            (-0.2122065907891938, [1, 2, 1]),
            (0.1, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/432*nu_x*nu_y^2*nu_z + 5/1296*nu_x*nu_y^3*nu_z/pi + 5/5184*nu_x*nu_y^2*nu_z^2 - 1/1920*nu_x*nu_y^3*nu_z^2`
const W1330: Factor = factor(
    weight(
        &[
            (-0.0023148148148148147, [1, 2, 1]),
            (0.0009645061728395061, [1, 2, 2]),
            (0.001228047400400427, [1, 3, 1]),
            (-0.0005208333333333333, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/576*nu_x*nu_z + 1/432*nu_x^2*nu_z + 1/216*nu_x*nu_y*nu_z/pi + 1/432*nu_x*nu_z^2/pi - 1/864*nu_x^3*nu_z - 1/576*nu_x^2*nu_y*nu_z - 1/864*nu_x^2*nu_z^2 - 1/1728*nu_x*nu_y^2*nu_z - 1/432*nu_x*nu_y*nu_z^2/pi + 5/1728*nu_x^3*nu_y*nu_z/pi + 5/2592*nu_x^3*nu_z^2/pi + 5/6912*nu_x^2*nu_y^2*nu_z + 5/1728*nu_x^2*nu_y*nu_z^2/pi + 5/5184*nu_x*nu_y^2*nu_z^2/pi - 1/2560*nu_x^3*nu_y^2*nu_z - 1/640*nu_x^3*nu_y*nu_z^2/pi - 1/2560*nu_x^2*nu_y^2*nu_z^2 + 17/25920*nu_x^3*nu_y^2*nu_z^2/pi`
const W1331: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [1, 0, 1]),
            (0.0007368284402402562, [1, 0, 2]),
            (0.0014736568804805123, [1, 1, 1]),
            (-0.0007368284402402562, [1, 1, 2]),
            (-0.0005787037037037037, [1, 2, 1]),
            (0.00030701185010010673, [1, 2, 2]),
            (0.0023148148148148147, [2, 0, 1]),
            (-0.0011574074074074073, [2, 0, 2]),
            (-0.001736111111111111, [2, 1, 1]),
            (0.0009210355503003202, [2, 1, 2]),
            (0.0007233796296296296, [2, 2, 1]),
            (-0.000390625, [2, 2, 2]),
            (-0.0011574074074074073, [3, 0, 1]),
            (0.0006140237002002135, [3, 0, 2]),
            (0.0009210355503003202, [3, 1, 1]),
            (-0.0004973591971621729, [3, 1, 2]),
            (-0.000390625, [3, 2, 1]),
            (0.00020876805806807258, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/8*nu_z - 1/2*nu_x*nu_z/pi - 1/4*nu_y*nu_z - 1/4*nu_z^2/pi + 1/12*nu_x^2*nu_z + 1/4*nu_x*nu_y*nu_z + 1/3*nu_x*nu_z^2/pi + 1/6*nu_y^2*nu_z + 1/6*nu_y*nu_z^2 - 1/8*nu_x^2*nu_y*nu_z - 1/6*nu_x^2*nu_z^2/pi - 1/2*nu_x*nu_y^2*nu_z/pi - 1/2*nu_x*nu_y*nu_z^2/pi - 1/3*nu_y^2*nu_z^2/pi + 3/40*nu_x^2*nu_y^2*nu_z + 3/40*nu_x^2*nu_y*nu_z^2 + 3/10*nu_x*nu_y^2*nu_z^2/pi - 2/15*nu_x^2*nu_y^2*nu_z^2/pi`
const W1332: Factor = factor(
    weight(
        &[
            (0.125, [0, 0, 1]),
            (-0.07957747154594767, [0, 0, 2]),
            (-0.25, [0, 1, 1]),
            (0.16666666666666666, [0, 1, 2]),
            (0.16666666666666666, [0, 2, 1]),
            (-0.1061032953945969, [0, 2, 2]),
            (-0.15915494309189535, [1, 0, 1]),
            (0.1061032953945969, [1, 0, 2]),
            (0.25, [1, 1, 1]),
            (-0.15915494309189535, [1, 1, 2]),
            (-0.15915494309189535, [1, 2, 1]),
            (0.0954929658551372, [1, 2, 2]),
            (0.08333333333333333, [2, 0, 1]),
            (-0.05305164769729845, [2, 0, 2]),
            (-0.125, [2, 1, 1]),
            (0.075, [2, 1, 2]),
            (0.075, [2, 2, 1]),
            (-0.042441318157838755, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/576*nu_y*nu_z + 1/216*nu_x*nu_y*nu_z/pi + 1/432*nu_y^2*nu_z + 1/432*nu_y*nu_z^2/pi - 1/1728*nu_x^2*nu_y*nu_z - 1/576*nu_x*nu_y^2*nu_z - 1/432*nu_x*nu_y*nu_z^2/pi - 1/864*nu_y^3*nu_z - 1/864*nu_y^2*nu_z^2 + 5/6912*nu_x^2*nu_y^2*nu_z + 5/5184*nu_x^2*nu_y*nu_z^2/pi + 5/1728*nu_x*nu_y^3*nu_z/pi + 5/1728*nu_x*nu_y^2*nu_z^2/pi + 5/2592*nu_y^3*nu_z^2/pi - 1/2560*nu_x^2*nu_y^3*nu_z - 1/2560*nu_x^2*nu_y^2*nu_z^2 - 1/640*nu_x*nu_y^3*nu_z^2/pi + 17/25920*nu_x^2*nu_y^3*nu_z^2/pi`
const W1333: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [0, 1, 1]),
            (0.0007368284402402562, [0, 1, 2]),
            (0.0023148148148148147, [0, 2, 1]),
            (-0.0011574074074074073, [0, 2, 2]),
            (-0.0011574074074074073, [0, 3, 1]),
            (0.0006140237002002135, [0, 3, 2]),
            (0.0014736568804805123, [1, 1, 1]),
            (-0.0007368284402402562, [1, 1, 2]),
            (-0.001736111111111111, [1, 2, 1]),
            (0.0009210355503003202, [1, 2, 2]),
            (0.0009210355503003202, [1, 3, 1]),
            (-0.0004973591971621729, [1, 3, 2]),
            (-0.0005787037037037037, [2, 1, 1]),
            (0.00030701185010010673, [2, 1, 2]),
            (0.0007233796296296296, [2, 2, 1]),
            (-0.000390625, [2, 2, 2]),
            (-0.000390625, [2, 3, 1]),
            (0.00020876805806807258, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/432*nu_x^2*nu_y/pi + 1/3456*nu_x^2*nu_y^2 + 1/432*nu_x^2*nu_y*nu_z/pi - 5/5184*nu_x^2*nu_y^2*nu_z/pi - 5/5184*nu_x^2*nu_y*nu_z^2/pi + 1/7680*nu_x^2*nu_y^2*nu_z^2`
const W1334: Factor = factor(
    weight(
        &[
            (-0.0007368284402402562, [2, 1, 0]),
            (0.0007368284402402562, [2, 1, 1]),
            (-0.00030701185010010673, [2, 1, 2]),
            (0.00028935185185185184, [2, 2, 0]),
            (-0.00030701185010010673, [2, 2, 1]),
            (0.00013020833333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/8*nu_x*nu_y - 1/12*nu_x*nu_y^2 - 1/6*nu_x*nu_y*nu_z + 1/3*nu_x*nu_y^2*nu_z/pi + 1/12*nu_x*nu_y*nu_z^2 - 1/20*nu_x*nu_y^2*nu_z^2`
const W1335: Factor = factor(
    weight(
        &[
            (0.125, [1, 1, 0]),
            (-0.16666666666666666, [1, 1, 1]),
            (0.08333333333333333, [1, 1, 2]),
            (-0.08333333333333333, [1, 2, 0]),
            (0.1061032953945969, [1, 2, 1]),
            (-0.05, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/864*nu_x*nu_y^2 + 1/1728*nu_x*nu_y^3 + 1/864*nu_x*nu_y^2*nu_z - 5/2592*nu_x*nu_y^3*nu_z/pi - 5/10368*nu_x*nu_y^2*nu_z^2 + 1/3840*nu_x*nu_y^3*nu_z^2`
const W1336: Factor = factor(
    weight(
        &[
            (-0.0011574074074074073, [1, 2, 0]),
            (0.0011574074074074073, [1, 2, 1]),
            (-0.00048225308641975306, [1, 2, 2]),
            (0.0005787037037037037, [1, 3, 0]),
            (-0.0006140237002002135, [1, 3, 1]),
            (0.00026041666666666666, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/216*nu_x^2*nu_y + 1/108*nu_x^3*nu_y/pi + 1/432*nu_x^2*nu_y^2 + 1/108*nu_x^2*nu_y*nu_z/pi - 5/3456*nu_x^3*nu_y^2 - 5/864*nu_x^3*nu_y*nu_z/pi - 5/3456*nu_x^2*nu_y^2*nu_z + 1/360*nu_x^3*nu_y^2*nu_z/pi`
const W1337: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [2, 1, 0]),
            (0.0029473137609610247, [2, 1, 1]),
            (0.0023148148148148147, [2, 2, 0]),
            (-0.0014467592592592592, [2, 2, 1]),
            (0.0029473137609610247, [3, 1, 0]),
            (-0.0018420711006006405, [3, 1, 1]),
            (-0.0014467592592592592, [3, 2, 0]),
            (0.0008841941282883074, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2*nu_x*nu_y - 1/3*nu_x^2*nu_y - 4/3*nu_x*nu_y^2/pi - 4/3*nu_x*nu_y*nu_z/pi + 1/4*nu_x^2*nu_y^2 + 1/4*nu_x^2*nu_y*nu_z + nu_x*nu_y^2*nu_z/pi - 8/15*nu_x^2*nu_y^2*nu_z/pi`
const W1338: Factor = factor(
    weight(
        &[
            (0.5, [1, 1, 0]),
            (-0.4244131815783876, [1, 1, 1]),
            (-0.4244131815783876, [1, 2, 0]),
            (0.3183098861837907, [1, 2, 1]),
            (-0.3333333333333333, [2, 1, 0]),
            (0.25, [2, 1, 1]),
            (0.25, [2, 2, 0]),
            (-0.16976527263135502, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/216*nu_x*nu_y^2 + 1/432*nu_x^2*nu_y^2 + 1/108*nu_x*nu_y^3/pi + 1/108*nu_x*nu_y^2*nu_z/pi - 5/3456*nu_x^2*nu_y^3 - 5/3456*nu_x^2*nu_y^2*nu_z - 5/864*nu_x*nu_y^3*nu_z/pi + 1/360*nu_x^2*nu_y^3*nu_z/pi`
const W1339: Factor = factor(
    weight(
        &[
            (-0.004629629629629629, [1, 2, 0]),
            (0.0029473137609610247, [1, 2, 1]),
            (0.0029473137609610247, [1, 3, 0]),
            (-0.0018420711006006405, [1, 3, 1]),
            (0.0023148148148148147, [2, 2, 0]),
            (-0.0014467592592592592, [2, 2, 1]),
            (-0.0014467592592592592, [2, 3, 0]),
            (0.0008841941282883074, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/432*nu_x^2*nu_z/pi + 1/432*nu_x^2*nu_y*nu_z/pi + 1/3456*nu_x^2*nu_z^2 - 5/5184*nu_x^2*nu_y^2*nu_z/pi - 5/5184*nu_x^2*nu_y*nu_z^2/pi + 1/7680*nu_x^2*nu_y^2*nu_z^2`
const W1340: Factor = factor(
    weight(
        &[
            (-0.0007368284402402562, [2, 0, 1]),
            (0.00028935185185185184, [2, 0, 2]),
            (0.0007368284402402562, [2, 1, 1]),
            (-0.00030701185010010673, [2, 1, 2]),
            (-0.00030701185010010673, [2, 2, 1]),
            (0.00013020833333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/4*nu_x*nu_z/pi - 1/6*nu_x*nu_y*nu_z - 1/24*nu_x*nu_z^2 + 1/3*nu_x*nu_y^2*nu_z/pi + 1/12*nu_x*nu_y*nu_z^2 - 1/20*nu_x*nu_y^2*nu_z^2`
const W1341: Factor = factor(
    weight(
        &[
            (0.07957747154594767, [1, 0, 1]),
            (-0.041666666666666664, [1, 0, 2]),
            (-0.16666666666666666, [1, 1, 1]),
            (0.08333333333333333, [1, 1, 2]),
            (0.1061032953945969, [1, 2, 1]),
            (-0.05, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/432*nu_x*nu_y*nu_z/pi + 1/864*nu_x*nu_y^2*nu_z + 1/3456*nu_x*nu_y*nu_z^2 - 5/2592*nu_x*nu_y^3*nu_z/pi - 5/10368*nu_x*nu_y^2*nu_z^2 + 1/3840*nu_x*nu_y^3*nu_z^2`
const W1342: Factor = factor(
    weight(
        &[
            (-0.0007368284402402562, [1, 1, 1]),
            (0.00028935185185185184, [1, 1, 2]),
            (0.0011574074074074073, [1, 2, 1]),
            (-0.00048225308641975306, [1, 2, 2]),
            (-0.0006140237002002135, [1, 3, 1]),
            (0.00026041666666666666, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-1/576*nu_x^2 + 1/864*nu_x^3 + 1/432*nu_x^2*nu_y + 1/864*nu_x^2*nu_z - 1/216*nu_x^3*nu_y/pi - 1/432*nu_x^3*nu_z/pi - 1/864*nu_x^2*nu_y^2 - 1/216*nu_x^2*nu_y*nu_z/pi + 5/6912*nu_x^3*nu_y^2 + 5/1728*nu_x^3*nu_y*nu_z/pi + 5/6912*nu_x^2*nu_y^2*nu_z - 1/720*nu_x^3*nu_y^2*nu_z/pi`
const W1343: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [2, 0, 0]),
            (0.0011574074074074073, [2, 0, 1]),
            (0.0023148148148148147, [2, 1, 0]),
            (-0.0014736568804805123, [2, 1, 1]),
            (-0.0011574074074074073, [2, 2, 0]),
            (0.0007233796296296296, [2, 2, 1]),
            (0.0011574074074074073, [3, 0, 0]),
            (-0.0007368284402402562, [3, 0, 1]),
            (-0.0014736568804805123, [3, 1, 0]),
            (0.0009210355503003202, [3, 1, 1]),
            (0.0007233796296296296, [3, 2, 0]),
            (-0.0004420970641441537, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_x*nu_y + 1/12*nu_x^2*nu_y + 2/3*nu_x*nu_y^2/pi + 1/3*nu_x*nu_y*nu_z/pi - 1/8*nu_x^2*nu_y^2 - 1/16*nu_x^2*nu_y*nu_z - 1/2*nu_x*nu_y^2*nu_z/pi + 4/15*nu_x^2*nu_y^2*nu_z/pi`
const W1344: Factor = factor(
    weight(
        &[
            (-0.125, [1, 1, 0]),
            (0.1061032953945969, [1, 1, 1]),
            (0.2122065907891938, [1, 2, 0]),
            (-0.15915494309189535, [1, 2, 1]),
            (0.08333333333333333, [2, 1, 0]),
            (-0.0625, [2, 1, 1]),
            (-0.125, [2, 2, 0]),
            (0.08488263631567751, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/864*nu_x*nu_y^2 - 1/1728*nu_x^2*nu_y^2 - 1/216*nu_x*nu_y^3/pi - 1/432*nu_x*nu_y^2*nu_z/pi + 5/6912*nu_x^2*nu_y^3 + 5/13824*nu_x^2*nu_y^2*nu_z + 5/1728*nu_x*nu_y^3*nu_z/pi - 1/720*nu_x^2*nu_y^3*nu_z/pi`
const W1345: Factor = factor(
    weight(
        &[
            (0.0011574074074074073, [1, 2, 0]),
            (-0.0007368284402402562, [1, 2, 1]),
            (-0.0014736568804805123, [1, 3, 0]),
            (0.0009210355503003202, [1, 3, 1]),
            (-0.0005787037037037037, [2, 2, 0]),
            (0.0003616898148148148, [2, 2, 1]),
            (0.0007233796296296296, [2, 3, 0]),
            (-0.0004420970641441537, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2304*nu_x^2 + 1/864*nu_x^2*nu_y/pi + 1/864*nu_x^2*nu_z/pi - 1/6912*nu_x^2*nu_y^2 - 1/864*nu_x^2*nu_y*nu_z/pi - 1/6912*nu_x^2*nu_z^2 + 5/10368*nu_x^2*nu_y^2*nu_z/pi + 5/10368*nu_x^2*nu_y*nu_z^2/pi - 1/15360*nu_x^2*nu_y^2*nu_z^2`
const W1346: Factor = factor(
    weight(
        &[
            (-0.00043402777777777775, [2, 0, 0]),
            (0.0003684142201201281, [2, 0, 1]),
            (-0.00014467592592592592, [2, 0, 2]),
            (0.0003684142201201281, [2, 1, 0]),
            (-0.0003684142201201281, [2, 1, 1]),
            (0.00015350592505005336, [2, 1, 2]),
            (-0.00014467592592592592, [2, 2, 0]),
            (0.00015350592505005336, [2, 2, 1]),
            (-0.00006510416666666667, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/32*nu_x - 1/16*nu_x*nu_y - 1/8*nu_x*nu_z/pi + 1/24*nu_x*nu_y^2 + 1/12*nu_x*nu_y*nu_z + 1/48*nu_x*nu_z^2 - 1/6*nu_x*nu_y^2*nu_z/pi - 1/24*nu_x*nu_y*nu_z^2 + 1/40*nu_x*nu_y^2*nu_z^2`
const W1347: Factor = factor(
    weight(
        &[
            (0.03125, [1, 0, 0]),
            (-0.039788735772973836, [1, 0, 1]),
            (0.020833333333333332, [1, 0, 2]),
            (-0.0625, [1, 1, 0]),
            (0.08333333333333333, [1, 1, 1]),
            (-0.041666666666666664, [1, 1, 2]),
            (0.041666666666666664, [1, 2, 0]),
            (-0.05305164769729845, [1, 2, 1]),
            (0.025, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2304*nu_x*nu_y + 1/1728*nu_x*nu_y^2 + 1/864*nu_x*nu_y*nu_z/pi - 1/3456*nu_x*nu_y^3 - 1/1728*nu_x*nu_y^2*nu_z - 1/6912*nu_x*nu_y*nu_z^2 + 5/5184*nu_x*nu_y^3*nu_z/pi + 5/20736*nu_x*nu_y^2*nu_z^2 - 1/7680*nu_x*nu_y^3*nu_z^2`
const W1348: Factor = factor(
    weight(
        &[
            (-0.00043402777777777775, [1, 1, 0]),
            (0.0003684142201201281, [1, 1, 1]),
            (-0.00014467592592592592, [1, 1, 2]),
            (0.0005787037037037037, [1, 2, 0]),
            (-0.0005787037037037037, [1, 2, 1]),
            (0.00024112654320987653, [1, 2, 2]),
            (-0.00028935185185185184, [1, 3, 0]),
            (0.00030701185010010673, [1, 3, 1]),
            (-0.00013020833333333333, [1, 3, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/864*nu_x^2*nu_y - 1/216*nu_x^3*nu_y/pi - 1/1728*nu_x^2*nu_y^2 - 1/432*nu_x^2*nu_y*nu_z/pi + 5/6912*nu_x^3*nu_y^2 + 5/1728*nu_x^3*nu_y*nu_z/pi + 5/13824*nu_x^2*nu_y^2*nu_z - 1/720*nu_x^3*nu_y^2*nu_z/pi`
const W1349: Factor = factor(
    weight(
        &[
            (0.0011574074074074073, [2, 1, 0]),
            (-0.0007368284402402562, [2, 1, 1]),
            (-0.0005787037037037037, [2, 2, 0]),
            (0.0003616898148148148, [2, 2, 1]),
            (-0.0014736568804805123, [3, 1, 0]),
            (0.0009210355503003202, [3, 1, 1]),
            (0.0007233796296296296, [3, 2, 0]),
            (-0.0004420970641441537, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_y - 1/4*nu_x*nu_y - 1/8*nu_y^2 - 1/8*nu_y*nu_z + 1/6*nu_x^2*nu_y + 2/3*nu_x*nu_y^2/pi + 2/3*nu_x*nu_y*nu_z/pi + 1/3*nu_y^2*nu_z/pi - 1/8*nu_x^2*nu_y^2 - 1/8*nu_x^2*nu_y*nu_z - 1/2*nu_x*nu_y^2*nu_z/pi + 4/15*nu_x^2*nu_y^2*nu_z/pi`
const W1350: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 0]),
            (-0.125, [0, 1, 1]),
            (-0.125, [0, 2, 0]),
            (0.1061032953945969, [0, 2, 1]),
            (-0.25, [1, 1, 0]),
            (0.2122065907891938, [1, 1, 1]),
            (0.2122065907891938, [1, 2, 0]),
            (-0.15915494309189535, [1, 2, 1]),
            (0.16666666666666666, [2, 1, 0]),
            (-0.125, [2, 1, 1]),
            (-0.125, [2, 2, 0]),
            (0.08488263631567751, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/576*nu_y^2 + 1/432*nu_x*nu_y^2 + 1/864*nu_y^3 + 1/864*nu_y^2*nu_z - 1/864*nu_x^2*nu_y^2 - 1/216*nu_x*nu_y^3/pi - 1/216*nu_x*nu_y^2*nu_z/pi - 1/432*nu_y^3*nu_z/pi + 5/6912*nu_x^2*nu_y^3 + 5/6912*nu_x^2*nu_y^2*nu_z + 5/1728*nu_x*nu_y^3*nu_z/pi - 1/720*nu_x^2*nu_y^3*nu_z/pi`
const W1351: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [0, 2, 0]),
            (0.0011574074074074073, [0, 2, 1]),
            (0.0011574074074074073, [0, 3, 0]),
            (-0.0007368284402402562, [0, 3, 1]),
            (0.0023148148148148147, [1, 2, 0]),
            (-0.0014736568804805123, [1, 2, 1]),
            (-0.0014736568804805123, [1, 3, 0]),
            (0.0009210355503003202, [1, 3, 1]),
            (-0.0011574074074074073, [2, 2, 0]),
            (0.0007233796296296296, [2, 2, 1]),
            (0.0007233796296296296, [2, 3, 0]),
            (-0.0004420970641441537, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x^2*nu_y*nu_z/pi - 5/64*nu_x^3*nu_y*nu_z/pi - 5/256*nu_x^2*nu_y^2*nu_z - 5/256*nu_x^2*nu_y*nu_z^2 + 3/80*nu_x^3*nu_y^2*nu_z/pi + 3/80*nu_x^3*nu_y*nu_z^2/pi + 3/320*nu_x^2*nu_y^2*nu_z^2 - 17/3072*nu_x^3*nu_y^2*nu_z^2`
const W1352: Factor = factor(
    weight(
        &[
            (0.039788735772973836, [2, 1, 1]),
            (-0.01953125, [2, 1, 2]),
            (-0.01953125, [2, 2, 1]),
            (0.009375, [2, 2, 2]),
            (-0.024867959858108645, [3, 1, 1]),
            (0.01193662073189215, [3, 1, 2]),
            (0.01193662073189215, [3, 2, 1]),
            (-0.005533854166666667, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-18*nu_x*nu_y*nu_z/pi + 27/8*nu_x^2*nu_y*nu_z + 27/2*nu_x*nu_y^2*nu_z/pi + 27/8*nu_x*nu_y*nu_z^2 - 36/5*nu_x^2*nu_y^2*nu_z/pi - 9/5*nu_x^2*nu_y*nu_z^2 - 36/5*nu_x*nu_y^2*nu_z^2/pi + 9/8*nu_x^2*nu_y^2*nu_z^2`
const W1353: Factor = factor(
    weight(
        &[
            (-5.729577951308232, [1, 1, 1]),
            (3.375, [1, 1, 2]),
            (4.297183463481174, [1, 2, 1]),
            (-2.291831180523293, [1, 2, 2]),
            (3.375, [2, 1, 1]),
            (-1.8, [2, 1, 2]),
            (-2.291831180523293, [2, 2, 1]),
            (1.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x*nu_y^2*nu_z/pi - 5/256*nu_x^2*nu_y^2*nu_z - 5/64*nu_x*nu_y^3*nu_z/pi - 5/256*nu_x*nu_y^2*nu_z^2 + 3/80*nu_x^2*nu_y^3*nu_z/pi + 3/320*nu_x^2*nu_y^2*nu_z^2 + 3/80*nu_x*nu_y^3*nu_z^2/pi - 17/3072*nu_x^2*nu_y^3*nu_z^2`
const W1354: Factor = factor(
    weight(
        &[
            (0.039788735772973836, [1, 2, 1]),
            (-0.01953125, [1, 2, 2]),
            (-0.024867959858108645, [1, 3, 1]),
            (0.01193662073189215, [1, 3, 2]),
            (-0.01953125, [2, 2, 1]),
            (0.009375, [2, 2, 2]),
            (0.01193662073189215, [2, 3, 1]),
            (-0.005533854166666667, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/2304*nu_x^2 - 1/1728*nu_x^3 - 1/1728*nu_x^2*nu_y - 1/3456*nu_x^2*nu_z + 1/432*nu_x^3*nu_y/pi + 1/864*nu_x^3*nu_z/pi + 1/3456*nu_x^2*nu_y^2 + 1/864*nu_x^2*nu_y*nu_z/pi - 5/13824*nu_x^3*nu_y^2 - 5/3456*nu_x^3*nu_y*nu_z/pi - 5/27648*nu_x^2*nu_y^2*nu_z + 1/1440*nu_x^3*nu_y^2*nu_z/pi`
const W1355: Factor = factor(
    weight(
        &[
            (0.00043402777777777775, [2, 0, 0]),
            (-0.00028935185185185184, [2, 0, 1]),
            (-0.0005787037037037037, [2, 1, 0]),
            (0.0003684142201201281, [2, 1, 1]),
            (0.00028935185185185184, [2, 2, 0]),
            (-0.0001808449074074074, [2, 2, 1]),
            (-0.0005787037037037037, [3, 0, 0]),
            (0.0003684142201201281, [3, 0, 1]),
            (0.0007368284402402562, [3, 1, 0]),
            (-0.0004605177751501601, [3, 1, 1]),
            (-0.0003616898148148148, [3, 2, 0]),
            (0.00022104853207207686, [3, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/32*nu_y + 1/16*nu_x*nu_y + 1/16*nu_y^2 + 1/32*nu_y*nu_z - 1/24*nu_x^2*nu_y - 1/3*nu_x*nu_y^2/pi - 1/6*nu_x*nu_y*nu_z/pi - 1/6*nu_y^2*nu_z/pi + 1/16*nu_x^2*nu_y^2 + 1/32*nu_x^2*nu_y*nu_z + 1/4*nu_x*nu_y^2*nu_z/pi - 2/15*nu_x^2*nu_y^2*nu_z/pi`
const W1356: Factor = factor(
    weight(
        &[
            (-0.03125, [0, 1, 0]),
            (0.03125, [0, 1, 1]),
            (0.0625, [0, 2, 0]),
            (-0.05305164769729845, [0, 2, 1]),
            (0.0625, [1, 1, 0]),
            (-0.05305164769729845, [1, 1, 1]),
            (-0.1061032953945969, [1, 2, 0]),
            (0.07957747154594767, [1, 2, 1]),
            (-0.041666666666666664, [2, 1, 0]),
            (0.03125, [2, 1, 1]),
            (0.0625, [2, 2, 0]),
            (-0.042441318157838755, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/2304*nu_y^2 - 1/1728*nu_x*nu_y^2 - 1/1728*nu_y^3 - 1/3456*nu_y^2*nu_z + 1/3456*nu_x^2*nu_y^2 + 1/432*nu_x*nu_y^3/pi + 1/864*nu_x*nu_y^2*nu_z/pi + 1/864*nu_y^3*nu_z/pi - 5/13824*nu_x^2*nu_y^3 - 5/27648*nu_x^2*nu_y^2*nu_z - 5/3456*nu_x*nu_y^3*nu_z/pi + 1/1440*nu_x^2*nu_y^3*nu_z/pi`
const W1357: Factor = factor(
    weight(
        &[
            (0.00043402777777777775, [0, 2, 0]),
            (-0.00028935185185185184, [0, 2, 1]),
            (-0.0005787037037037037, [0, 3, 0]),
            (0.0003684142201201281, [0, 3, 1]),
            (-0.0005787037037037037, [1, 2, 0]),
            (0.0003684142201201281, [1, 2, 1]),
            (0.0007368284402402562, [1, 3, 0]),
            (-0.0004605177751501601, [1, 3, 1]),
            (0.00028935185185185184, [2, 2, 0]),
            (-0.0001808449074074074, [2, 2, 1]),
            (-0.0003616898148148148, [2, 3, 0]),
            (0.00022104853207207686, [2, 3, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_x^2*nu_y - 1/108*nu_x^3*nu_y/pi - 1/432*nu_x^2*nu_y^2 - 1/36*nu_x^2*nu_y*nu_z/pi + 5/3456*nu_x^3*nu_y^2 + 5/288*nu_x^3*nu_y*nu_z/pi + 5/1152*nu_x^2*nu_y^2*nu_z + 5/1152*nu_x^2*nu_y*nu_z^2 - 1/120*nu_x^3*nu_y^2*nu_z/pi - 1/120*nu_x^3*nu_y*nu_z^2/pi - 1/480*nu_x^2*nu_y^2*nu_z^2 + 17/13824*nu_x^3*nu_y^2*nu_z^2`
const W1358: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [2, 1, 0]),
            (-0.008841941282883074, [2, 1, 1]),
            (0.004340277777777778, [2, 1, 2]),
            (-0.0023148148148148147, [2, 2, 0]),
            (0.004340277777777778, [2, 2, 1]),
            (-0.0020833333333333333, [2, 2, 2]),
            (-0.0029473137609610247, [3, 1, 0]),
            (0.005526213301801921, [3, 1, 1]),
            (-0.002652582384864922, [3, 1, 2]),
            (0.0014467592592592592, [3, 2, 0]),
            (-0.002652582384864922, [3, 2, 1]),
            (0.0012297453703703704, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_y + 1/3*nu_x^2*nu_y + 4/3*nu_x*nu_y^2/pi + 4*nu_x*nu_y*nu_z/pi - 1/4*nu_x^2*nu_y^2 - 3/4*nu_x^2*nu_y*nu_z - 3*nu_x*nu_y^2*nu_z/pi - 3/4*nu_x*nu_y*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z/pi + 2/5*nu_x^2*nu_y*nu_z^2 + 8/5*nu_x*nu_y^2*nu_z^2/pi - 1/4*nu_x^2*nu_y^2*nu_z^2`
const W1359: Factor = factor(
    weight(
        &[
            (-0.5, [1, 1, 0]),
            (1.2732395447351628, [1, 1, 1]),
            (-0.75, [1, 1, 2]),
            (0.4244131815783876, [1, 2, 0]),
            (-0.954929658551372, [1, 2, 1]),
            (0.5092958178940651, [1, 2, 2]),
            (0.3333333333333333, [2, 1, 0]),
            (-0.75, [2, 1, 1]),
            (0.4, [2, 1, 2]),
            (-0.25, [2, 2, 0]),
            (0.5092958178940651, [2, 2, 1]),
            (-0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/216*nu_x*nu_y^2 - 1/432*nu_x^2*nu_y^2 - 1/108*nu_x*nu_y^3/pi - 1/36*nu_x*nu_y^2*nu_z/pi + 5/3456*nu_x^2*nu_y^3 + 5/1152*nu_x^2*nu_y^2*nu_z + 5/288*nu_x*nu_y^3*nu_z/pi + 5/1152*nu_x*nu_y^2*nu_z^2 - 1/120*nu_x^2*nu_y^3*nu_z/pi - 1/480*nu_x^2*nu_y^2*nu_z^2 - 1/120*nu_x*nu_y^3*nu_z^2/pi + 17/13824*nu_x^2*nu_y^3*nu_z^2`
const W1360: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [1, 2, 0]),
            (-0.008841941282883074, [1, 2, 1]),
            (0.004340277777777778, [1, 2, 2]),
            (-0.0029473137609610247, [1, 3, 0]),
            (0.005526213301801921, [1, 3, 1]),
            (-0.002652582384864922, [1, 3, 2]),
            (-0.0023148148148148147, [2, 2, 0]),
            (0.004340277777777778, [2, 2, 1]),
            (-0.0020833333333333333, [2, 2, 2]),
            (0.0014467592592592592, [2, 3, 0]),
            (-0.002652582384864922, [2, 3, 1]),
            (0.0012297453703703704, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/216*nu_x^2*nu_z - 1/108*nu_x^3*nu_z/pi - 1/36*nu_x^2*nu_y*nu_z/pi - 1/432*nu_x^2*nu_z^2 + 5/288*nu_x^3*nu_y*nu_z/pi + 5/3456*nu_x^3*nu_z^2 + 5/1152*nu_x^2*nu_y^2*nu_z + 5/1152*nu_x^2*nu_y*nu_z^2 - 1/120*nu_x^3*nu_y^2*nu_z/pi - 1/120*nu_x^3*nu_y*nu_z^2/pi - 1/480*nu_x^2*nu_y^2*nu_z^2 + 17/13824*nu_x^3*nu_y^2*nu_z^2`
const W1361: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [2, 0, 1]),
            (-0.0023148148148148147, [2, 0, 2]),
            (-0.008841941282883074, [2, 1, 1]),
            (0.004340277777777778, [2, 1, 2]),
            (0.004340277777777778, [2, 2, 1]),
            (-0.0020833333333333333, [2, 2, 2]),
            (-0.0029473137609610247, [3, 0, 1]),
            (0.0014467592592592592, [3, 0, 2]),
            (0.005526213301801921, [3, 1, 1]),
            (-0.002652582384864922, [3, 1, 2]),
            (-0.002652582384864922, [3, 2, 1]),
            (0.0012297453703703704, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `8/3*nu_x*nu_y*nu_z/pi - 1/2*nu_x^2*nu_y*nu_z - 3*nu_x*nu_y^2*nu_z/pi - 1/2*nu_x*nu_y*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z/pi + 4/15*nu_x^2*nu_y*nu_z^2 + 8/5*nu_x*nu_y^2*nu_z^2/pi - 1/4*nu_x^2*nu_y^2*nu_z^2`
const W1362: Factor = factor(
    weight(
        &[
            (0.8488263631567752, [1, 1, 1]),
            (-0.5, [1, 1, 2]),
            (-0.954929658551372, [1, 2, 1]),
            (0.5092958178940651, [1, 2, 2]),
            (-0.5, [2, 1, 1]),
            (0.26666666666666666, [2, 1, 2]),
            (0.5092958178940651, [2, 2, 1]),
            (-0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/54*nu_x*nu_y^2*nu_z/pi + 5/1728*nu_x^2*nu_y^2*nu_z + 5/288*nu_x*nu_y^3*nu_z/pi + 5/1728*nu_x*nu_y^2*nu_z^2 - 1/120*nu_x^2*nu_y^3*nu_z/pi - 1/720*nu_x^2*nu_y^2*nu_z^2 - 1/120*nu_x*nu_y^3*nu_z^2/pi + 17/13824*nu_x^2*nu_y^3*nu_z^2`
const W1363: Factor = factor(
    weight(
        &[
            (-0.005894627521922049, [1, 2, 1]),
            (0.0028935185185185184, [1, 2, 2]),
            (0.005526213301801921, [1, 3, 1]),
            (-0.002652582384864922, [1, 3, 2]),
            (0.0028935185185185184, [2, 2, 1]),
            (-0.001388888888888889, [2, 2, 2]),
            (-0.002652582384864922, [2, 3, 1]),
            (0.0012297453703703704, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/576*nu_x^2 - 1/864*nu_x^3 - 1/432*nu_x^2*nu_y - 1/432*nu_x^2*nu_z + 1/216*nu_x^3*nu_y/pi + 1/216*nu_x^3*nu_z/pi + 1/864*nu_x^2*nu_y^2 + 1/144*nu_x^2*nu_y*nu_z/pi + 1/864*nu_x^2*nu_z^2 - 5/6912*nu_x^3*nu_y^2 - 5/1152*nu_x^3*nu_y*nu_z/pi - 5/6912*nu_x^3*nu_z^2 - 5/4608*nu_x^2*nu_y^2*nu_z - 5/4608*nu_x^2*nu_y*nu_z^2 + 1/480*nu_x^3*nu_y^2*nu_z/pi + 1/480*nu_x^3*nu_y*nu_z^2/pi + 1/1920*nu_x^2*nu_y^2*nu_z^2 - 17/55296*nu_x^3*nu_y^2*nu_z^2`
const W1364: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [2, 0, 0]),
            (-0.0023148148148148147, [2, 0, 1]),
            (0.0011574074074074073, [2, 0, 2]),
            (-0.0023148148148148147, [2, 1, 0]),
            (0.0022104853207207684, [2, 1, 1]),
            (-0.0010850694444444445, [2, 1, 2]),
            (0.0011574074074074073, [2, 2, 0]),
            (-0.0010850694444444445, [2, 2, 1]),
            (0.0005208333333333333, [2, 2, 2]),
            (-0.0011574074074074073, [3, 0, 0]),
            (0.0014736568804805123, [3, 0, 1]),
            (-0.0007233796296296296, [3, 0, 2]),
            (0.0014736568804805123, [3, 1, 0]),
            (-0.0013815533254504804, [3, 1, 1]),
            (0.0006631455962162305, [3, 1, 2]),
            (-0.0007233796296296296, [3, 2, 0]),
            (0.0006631455962162305, [3, 2, 1]),
            (-0.0003074363425925926, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x*nu_y - 1/12*nu_x^2*nu_y - 2/3*nu_x*nu_y^2/pi - 1/3*nu_x*nu_y*nu_z/pi + 1/8*nu_x^2*nu_y^2 + 1/16*nu_x^2*nu_y*nu_z + 3/4*nu_x*nu_y^2*nu_z/pi + 1/16*nu_x*nu_y*nu_z^2 - 2/5*nu_x^2*nu_y^2*nu_z/pi - 1/30*nu_x^2*nu_y*nu_z^2 - 2/5*nu_x*nu_y^2*nu_z^2/pi + 1/16*nu_x^2*nu_y^2*nu_z^2`
const W1365: Factor = factor(
    weight(
        &[
            (0.125, [1, 1, 0]),
            (-0.1061032953945969, [1, 1, 1]),
            (0.0625, [1, 1, 2]),
            (-0.2122065907891938, [1, 2, 0]),
            (0.238732414637843, [1, 2, 1]),
            (-0.12732395447351627, [1, 2, 2]),
            (-0.08333333333333333, [2, 1, 0]),
            (0.0625, [2, 1, 1]),
            (-0.03333333333333333, [2, 1, 2]),
            (0.125, [2, 2, 0]),
            (-0.12732395447351627, [2, 2, 1]),
            (0.0625, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/864*nu_x*nu_y^2 + 1/1728*nu_x^2*nu_y^2 + 1/216*nu_x*nu_y^3/pi + 1/432*nu_x*nu_y^2*nu_z/pi - 5/6912*nu_x^2*nu_y^3 - 5/13824*nu_x^2*nu_y^2*nu_z - 5/1152*nu_x*nu_y^3*nu_z/pi - 5/13824*nu_x*nu_y^2*nu_z^2 + 1/480*nu_x^2*nu_y^3*nu_z/pi + 1/5760*nu_x^2*nu_y^2*nu_z^2 + 1/480*nu_x*nu_y^3*nu_z^2/pi - 17/55296*nu_x^2*nu_y^3*nu_z^2`
const W1366: Factor = factor(
    weight(
        &[
            (-0.0011574074074074073, [1, 2, 0]),
            (0.0007368284402402562, [1, 2, 1]),
            (-0.0003616898148148148, [1, 2, 2]),
            (0.0014736568804805123, [1, 3, 0]),
            (-0.0013815533254504804, [1, 3, 1]),
            (0.0006631455962162305, [1, 3, 2]),
            (0.0005787037037037037, [2, 2, 0]),
            (-0.0003616898148148148, [2, 2, 1]),
            (0.00017361111111111112, [2, 2, 2]),
            (-0.0007233796296296296, [2, 3, 0]),
            (0.0006631455962162305, [2, 3, 1]),
            (-0.0003074363425925926, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/54*nu_x^2*nu_y*nu_z/pi + 5/288*nu_x^3*nu_y*nu_z/pi + 5/1728*nu_x^2*nu_y^2*nu_z + 5/1728*nu_x^2*nu_y*nu_z^2 - 1/120*nu_x^3*nu_y^2*nu_z/pi - 1/120*nu_x^3*nu_y*nu_z^2/pi - 1/720*nu_x^2*nu_y^2*nu_z^2 + 17/13824*nu_x^3*nu_y^2*nu_z^2`
const W1367: Factor = factor(
    weight(
        &[
            (-0.005894627521922049, [2, 1, 1]),
            (0.0028935185185185184, [2, 1, 2]),
            (0.0028935185185185184, [2, 2, 1]),
            (-0.001388888888888889, [2, 2, 2]),
            (0.005526213301801921, [3, 1, 1]),
            (-0.002652582384864922, [3, 1, 2]),
            (-0.002652582384864922, [3, 2, 1]),
            (0.0012297453703703704, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y*nu_z + 4*nu_x*nu_y*nu_z/pi + 4/3*nu_y^2*nu_z/pi + 1/3*nu_y*nu_z^2 - 3/4*nu_x^2*nu_y*nu_z - 3*nu_x*nu_y^2*nu_z/pi - 3/4*nu_x*nu_y*nu_z^2 - 1/4*nu_y^2*nu_z^2 + 8/5*nu_x^2*nu_y^2*nu_z/pi + 2/5*nu_x^2*nu_y*nu_z^2 + 8/5*nu_x*nu_y^2*nu_z^2/pi - 1/4*nu_x^2*nu_y^2*nu_z^2`
const W1368: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 1]),
            (0.3333333333333333, [0, 1, 2]),
            (0.4244131815783876, [0, 2, 1]),
            (-0.25, [0, 2, 2]),
            (1.2732395447351628, [1, 1, 1]),
            (-0.75, [1, 1, 2]),
            (-0.954929658551372, [1, 2, 1]),
            (0.5092958178940651, [1, 2, 2]),
            (-0.75, [2, 1, 1]),
            (0.4, [2, 1, 2]),
            (0.5092958178940651, [2, 2, 1]),
            (-0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/216*nu_y^2*nu_z - 1/36*nu_x*nu_y^2*nu_z/pi - 1/108*nu_y^3*nu_z/pi - 1/432*nu_y^2*nu_z^2 + 5/1152*nu_x^2*nu_y^2*nu_z + 5/288*nu_x*nu_y^3*nu_z/pi + 5/1152*nu_x*nu_y^2*nu_z^2 + 5/3456*nu_y^3*nu_z^2 - 1/120*nu_x^2*nu_y^3*nu_z/pi - 1/480*nu_x^2*nu_y^2*nu_z^2 - 1/120*nu_x*nu_y^3*nu_z^2/pi + 17/13824*nu_x^2*nu_y^3*nu_z^2`
const W1369: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [0, 2, 1]),
            (-0.0023148148148148147, [0, 2, 2]),
            (-0.0029473137609610247, [0, 3, 1]),
            (0.0014467592592592592, [0, 3, 2]),
            (-0.008841941282883074, [1, 2, 1]),
            (0.004340277777777778, [1, 2, 2]),
            (0.005526213301801921, [1, 3, 1]),
            (-0.002652582384864922, [1, 3, 2]),
            (0.004340277777777778, [2, 2, 1]),
            (-0.0020833333333333333, [2, 2, 2]),
            (-0.002652582384864922, [2, 3, 1]),
            (0.0012297453703703704, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/864*nu_x^2*nu_y + 1/216*nu_x^3*nu_y/pi + 1/1728*nu_x^2*nu_y^2 + 1/432*nu_x^2*nu_y*nu_z/pi - 5/6912*nu_x^3*nu_y^2 - 5/1152*nu_x^3*nu_y*nu_z/pi - 5/13824*nu_x^2*nu_y^2*nu_z - 5/13824*nu_x^2*nu_y*nu_z^2 + 1/480*nu_x^3*nu_y^2*nu_z/pi + 1/480*nu_x^3*nu_y*nu_z^2/pi + 1/5760*nu_x^2*nu_y^2*nu_z^2 - 17/55296*nu_x^3*nu_y^2*nu_z^2`
const W1370: Factor = factor(
    weight(
        &[
            (-0.0011574074074074073, [2, 1, 0]),
            (0.0007368284402402562, [2, 1, 1]),
            (-0.0003616898148148148, [2, 1, 2]),
            (0.0005787037037037037, [2, 2, 0]),
            (-0.0003616898148148148, [2, 2, 1]),
            (0.00017361111111111112, [2, 2, 2]),
            (0.0014736568804805123, [3, 1, 0]),
            (-0.0013815533254504804, [3, 1, 1]),
            (0.0006631455962162305, [3, 1, 2]),
            (-0.0007233796296296296, [3, 2, 0]),
            (0.0006631455962162305, [3, 2, 1]),
            (-0.0003074363425925926, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_y + 1/4*nu_x*nu_y + 1/8*nu_y^2 + 1/4*nu_y*nu_z - 1/6*nu_x^2*nu_y - 2/3*nu_x*nu_y^2/pi - nu_x*nu_y*nu_z/pi - 2/3*nu_y^2*nu_z/pi - 1/6*nu_y*nu_z^2 + 1/8*nu_x^2*nu_y^2 + 3/16*nu_x^2*nu_y*nu_z + 3/4*nu_x*nu_y^2*nu_z/pi + 3/16*nu_x*nu_y*nu_z^2 + 1/8*nu_y^2*nu_z^2 - 2/5*nu_x^2*nu_y^2*nu_z/pi - 1/10*nu_x^2*nu_y*nu_z^2 - 2/5*nu_x*nu_y^2*nu_z^2/pi + 1/16*nu_x^2*nu_y^2*nu_z^2`
const W1371: Factor = factor(
    weight(
        &[
            (-0.125, [0, 1, 0]),
            (0.25, [0, 1, 1]),
            (-0.16666666666666666, [0, 1, 2]),
            (0.125, [0, 2, 0]),
            (-0.2122065907891938, [0, 2, 1]),
            (0.125, [0, 2, 2]),
            (0.25, [1, 1, 0]),
            (-0.3183098861837907, [1, 1, 1]),
            (0.1875, [1, 1, 2]),
            (-0.2122065907891938, [1, 2, 0]),
            (0.238732414637843, [1, 2, 1]),
            (-0.12732395447351627, [1, 2, 2]),
            (-0.16666666666666666, [2, 1, 0]),
            (0.1875, [2, 1, 1]),
            (-0.1, [2, 1, 2]),
            (0.125, [2, 2, 0]),
            (-0.12732395447351627, [2, 2, 1]),
            (0.0625, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/576*nu_y^2 - 1/432*nu_x*nu_y^2 - 1/864*nu_y^3 - 1/432*nu_y^2*nu_z + 1/864*nu_x^2*nu_y^2 + 1/216*nu_x*nu_y^3/pi + 1/144*nu_x*nu_y^2*nu_z/pi + 1/216*nu_y^3*nu_z/pi + 1/864*nu_y^2*nu_z^2 - 5/6912*nu_x^2*nu_y^3 - 5/4608*nu_x^2*nu_y^2*nu_z - 5/1152*nu_x*nu_y^3*nu_z/pi - 5/4608*nu_x*nu_y^2*nu_z^2 - 5/6912*nu_y^3*nu_z^2 + 1/480*nu_x^2*nu_y^3*nu_z/pi + 1/1920*nu_x^2*nu_y^2*nu_z^2 + 1/480*nu_x*nu_y^3*nu_z^2/pi - 17/55296*nu_x^2*nu_y^3*nu_z^2`
const W1372: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [0, 2, 0]),
            (-0.0023148148148148147, [0, 2, 1]),
            (0.0011574074074074073, [0, 2, 2]),
            (-0.0011574074074074073, [0, 3, 0]),
            (0.0014736568804805123, [0, 3, 1]),
            (-0.0007233796296296296, [0, 3, 2]),
            (-0.0023148148148148147, [1, 2, 0]),
            (0.0022104853207207684, [1, 2, 1]),
            (-0.0010850694444444445, [1, 2, 2]),
            (0.0014736568804805123, [1, 3, 0]),
            (-0.0013815533254504804, [1, 3, 1]),
            (0.0006631455962162305, [1, 3, 2]),
            (0.0011574074074074073, [2, 2, 0]),
            (-0.0010850694444444445, [2, 2, 1]),
            (0.0005208333333333333, [2, 2, 2]),
            (-0.0007233796296296296, [2, 3, 0]),
            (0.0006631455962162305, [2, 3, 1]),
            (-0.0003074363425925926, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/864*nu_x^2*nu_z + 1/216*nu_x^3*nu_z/pi + 1/432*nu_x^2*nu_y*nu_z/pi + 1/1728*nu_x^2*nu_z^2 - 5/1152*nu_x^3*nu_y*nu_z/pi - 5/6912*nu_x^3*nu_z^2 - 5/13824*nu_x^2*nu_y^2*nu_z - 5/13824*nu_x^2*nu_y*nu_z^2 + 1/480*nu_x^3*nu_y^2*nu_z/pi + 1/480*nu_x^3*nu_y*nu_z^2/pi + 1/5760*nu_x^2*nu_y^2*nu_z^2 - 17/55296*nu_x^3*nu_y^2*nu_z^2`
const W1373: Factor = factor(
    weight(
        &[
            (-0.0011574074074074073, [2, 0, 1]),
            (0.0005787037037037037, [2, 0, 2]),
            (0.0007368284402402562, [2, 1, 1]),
            (-0.0003616898148148148, [2, 1, 2]),
            (-0.0003616898148148148, [2, 2, 1]),
            (0.00017361111111111112, [2, 2, 2]),
            (0.0014736568804805123, [3, 0, 1]),
            (-0.0007233796296296296, [3, 0, 2]),
            (-0.0013815533254504804, [3, 1, 1]),
            (0.0006631455962162305, [3, 1, 2]),
            (0.0006631455962162305, [3, 2, 1]),
            (-0.0003074363425925926, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_y*nu_z - 1/3*nu_x*nu_y*nu_z/pi - 2/3*nu_y^2*nu_z/pi - 1/12*nu_y*nu_z^2 + 1/16*nu_x^2*nu_y*nu_z + 3/4*nu_x*nu_y^2*nu_z/pi + 1/16*nu_x*nu_y*nu_z^2 + 1/8*nu_y^2*nu_z^2 - 2/5*nu_x^2*nu_y^2*nu_z/pi - 1/30*nu_x^2*nu_y*nu_z^2 - 2/5*nu_x*nu_y^2*nu_z^2/pi + 1/16*nu_x^2*nu_y^2*nu_z^2`
const W1374: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 1]),
            (-0.08333333333333333, [0, 1, 2]),
            (-0.2122065907891938, [0, 2, 1]),
            (0.125, [0, 2, 2]),
            (-0.1061032953945969, [1, 1, 1]),
            (0.0625, [1, 1, 2]),
            (0.238732414637843, [1, 2, 1]),
            (-0.12732395447351627, [1, 2, 2]),
            (0.0625, [2, 1, 1]),
            (-0.03333333333333333, [2, 1, 2]),
            (-0.12732395447351627, [2, 2, 1]),
            (0.0625, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/864*nu_y^2*nu_z + 1/432*nu_x*nu_y^2*nu_z/pi + 1/216*nu_y^3*nu_z/pi + 1/1728*nu_y^2*nu_z^2 - 5/13824*nu_x^2*nu_y^2*nu_z - 5/1152*nu_x*nu_y^3*nu_z/pi - 5/13824*nu_x*nu_y^2*nu_z^2 - 5/6912*nu_y^3*nu_z^2 + 1/480*nu_x^2*nu_y^3*nu_z/pi + 1/5760*nu_x^2*nu_y^2*nu_z^2 + 1/480*nu_x*nu_y^3*nu_z^2/pi - 17/55296*nu_x^2*nu_y^3*nu_z^2`
const W1375: Factor = factor(
    weight(
        &[
            (-0.0011574074074074073, [0, 2, 1]),
            (0.0005787037037037037, [0, 2, 2]),
            (0.0014736568804805123, [0, 3, 1]),
            (-0.0007233796296296296, [0, 3, 2]),
            (0.0007368284402402562, [1, 2, 1]),
            (-0.0003616898148148148, [1, 2, 2]),
            (-0.0013815533254504804, [1, 3, 1]),
            (0.0006631455962162305, [1, 3, 2]),
            (-0.0003616898148148148, [2, 2, 1]),
            (0.00017361111111111112, [2, 2, 2]),
            (0.0006631455962162305, [2, 3, 1]),
            (-0.0003074363425925926, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2304*nu_x^2 + 1/1728*nu_x^3 + 1/1728*nu_x^2*nu_y + 1/1728*nu_x^2*nu_z - 1/432*nu_x^3*nu_y/pi - 1/432*nu_x^3*nu_z/pi - 1/3456*nu_x^2*nu_y^2 - 5/1728*nu_x^2*nu_y*nu_z/pi - 1/3456*nu_x^2*nu_z^2 + 5/13824*nu_x^3*nu_y^2 + 5/1536*nu_x^3*nu_y*nu_z/pi + 5/13824*nu_x^3*nu_z^2 + 25/55296*nu_x^2*nu_y^2*nu_z + 25/55296*nu_x^2*nu_y*nu_z^2 - 1/640*nu_x^3*nu_y^2*nu_z/pi - 1/640*nu_x^3*nu_y*nu_z^2/pi - 1/4608*nu_x^2*nu_y^2*nu_z^2 + 17/73728*nu_x^3*nu_y^2*nu_z^2`
const W1376: Factor = factor(
    weight(
        &[
            (-0.00043402777777777775, [2, 0, 0]),
            (0.0005787037037037037, [2, 0, 1]),
            (-0.00028935185185185184, [2, 0, 2]),
            (0.0005787037037037037, [2, 1, 0]),
            (-0.0009210355503003202, [2, 1, 1]),
            (0.0004521122685185185, [2, 1, 2]),
            (-0.00028935185185185184, [2, 2, 0]),
            (0.0004521122685185185, [2, 2, 1]),
            (-0.00021701388888888888, [2, 2, 2]),
            (0.0005787037037037037, [3, 0, 0]),
            (-0.0007368284402402562, [3, 0, 1]),
            (0.0003616898148148148, [3, 0, 2]),
            (-0.0007368284402402562, [3, 1, 0]),
            (0.0010361649940878602, [3, 1, 1]),
            (-0.0004973591971621729, [3, 1, 2]),
            (0.0003616898148148148, [3, 2, 0]),
            (-0.0004973591971621729, [3, 2, 1]),
            (0.00023057725694444444, [3, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_x`
const W1377: Factor = factor(
    weight(&[(-0.027777777777777776, [1, 0, 0])]),
    [0, 0, 0],
    1,
);
/// `1/32*nu_y - 1/16*nu_x*nu_y - 1/16*nu_y^2 - 1/16*nu_y*nu_z + 1/24*nu_x^2*nu_y + 1/3*nu_x*nu_y^2/pi + 5/12*nu_x*nu_y*nu_z/pi + 1/3*nu_y^2*nu_z/pi + 1/24*nu_y*nu_z^2 - 1/16*nu_x^2*nu_y^2 - 5/64*nu_x^2*nu_y*nu_z - 9/16*nu_x*nu_y^2*nu_z/pi - 5/64*nu_x*nu_y*nu_z^2 - 1/16*nu_y^2*nu_z^2 + 3/10*nu_x^2*nu_y^2*nu_z/pi + 1/24*nu_x^2*nu_y*nu_z^2 + 3/10*nu_x*nu_y^2*nu_z^2/pi - 3/64*nu_x^2*nu_y^2*nu_z^2`
const W1378: Factor = factor(
    weight(
        &[
            (0.03125, [0, 1, 0]),
            (-0.0625, [0, 1, 1]),
            (0.041666666666666664, [0, 1, 2]),
            (-0.0625, [0, 2, 0]),
            (0.1061032953945969, [0, 2, 1]),
            (-0.0625, [0, 2, 2]),
            (-0.0625, [1, 1, 0]),
            (0.1326291192432461, [1, 1, 1]),
            (-0.078125, [1, 1, 2]),
            (0.1061032953945969, [1, 2, 0]),
            (-0.17904931097838225, [1, 2, 1]),
            (0.0954929658551372, [1, 2, 2]),
            (0.041666666666666664, [2, 1, 0]),
            (-0.078125, [2, 1, 1]),
            (0.041666666666666664, [2, 1, 2]),
            (-0.0625, [2, 2, 0]),
            (0.0954929658551372, [2, 2, 1]),
            (-0.046875, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2304*nu_y^2 + 1/1728*nu_x*nu_y^2 + 1/1728*nu_y^3 + 1/1728*nu_y^2*nu_z - 1/3456*nu_x^2*nu_y^2 - 1/432*nu_x*nu_y^3/pi - 5/1728*nu_x*nu_y^2*nu_z/pi - 1/432*nu_y^3*nu_z/pi - 1/3456*nu_y^2*nu_z^2 + 5/13824*nu_x^2*nu_y^3 + 25/55296*nu_x^2*nu_y^2*nu_z + 5/1536*nu_x*nu_y^3*nu_z/pi + 25/55296*nu_x*nu_y^2*nu_z^2 + 5/13824*nu_y^3*nu_z^2 - 1/640*nu_x^2*nu_y^3*nu_z/pi - 1/4608*nu_x^2*nu_y^2*nu_z^2 - 1/640*nu_x*nu_y^3*nu_z^2/pi + 17/73728*nu_x^2*nu_y^3*nu_z^2`
const W1379: Factor = factor(
    weight(
        &[
            (-0.00043402777777777775, [0, 2, 0]),
            (0.0005787037037037037, [0, 2, 1]),
            (-0.00028935185185185184, [0, 2, 2]),
            (0.0005787037037037037, [0, 3, 0]),
            (-0.0007368284402402562, [0, 3, 1]),
            (0.0003616898148148148, [0, 3, 2]),
            (0.0005787037037037037, [1, 2, 0]),
            (-0.0009210355503003202, [1, 2, 1]),
            (0.0004521122685185185, [1, 2, 2]),
            (-0.0007368284402402562, [1, 3, 0]),
            (0.0010361649940878602, [1, 3, 1]),
            (-0.0004973591971621729, [1, 3, 2]),
            (-0.00028935185185185184, [2, 2, 0]),
            (0.0004521122685185185, [2, 2, 1]),
            (-0.00021701388888888888, [2, 2, 2]),
            (0.0003616898148148148, [2, 3, 0]),
            (-0.0004973591971621729, [2, 3, 1]),
            (0.00023057725694444444, [2, 3, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_y`
const W1380: Factor = factor(
    weight(&[(-0.027777777777777776, [0, 1, 0])]),
    [0, 0, 0],
    1,
);
/// `2/3*nu_x*nu_y*nu_z/pi - 1/3*nu_x^2*nu_y*nu_z/pi - 1/3*nu_x*nu_y^2*nu_z/pi + 1/20*nu_x^2*nu_y^2*nu_z`
const W1381: Factor = factor(
    weight(
        &[
            (0.2122065907891938, [1, 1, 1]),
            (-0.1061032953945969, [1, 2, 1]),
            (-0.1061032953945969, [2, 1, 1]),
            (0.05, [2, 2, 1]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/216*nu_x*nu_y*nu_z^2/pi + 5/2592*nu_x^2*nu_y*nu_z^2/pi + 5/2592*nu_x*nu_y^2*nu_z^2/pi - 1/3840*nu_x^2*nu_y^2*nu_z^2`
const W1382: Factor = factor(
    weight(
        &[
            (-0.0014736568804805123, [1, 1, 2]),
            (0.0006140237002002135, [1, 2, 2]),
            (0.0006140237002002135, [2, 1, 2]),
            (-0.00026041666666666666, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `9*nu_x*nu_y*nu_z/pi - 9/2*nu_x^2*nu_y*nu_z/pi - 9/2*nu_x*nu_y^2*nu_z/pi - 9*nu_x*nu_y*nu_z^2/pi + 27/40*nu_x^2*nu_y^2*nu_z + 27/20*nu_x^2*nu_y*nu_z^2 + 27/20*nu_x*nu_y^2*nu_z^2 - 3/5*nu_x^2*nu_y^2*nu_z^2`
const W1383: Factor = factor(
    weight(
        &[
            (2.864788975654116, [1, 1, 1]),
            (-2.864788975654116, [1, 1, 2]),
            (-1.432394487827058, [1, 2, 1]),
            (1.35, [1, 2, 2]),
            (-1.432394487827058, [2, 1, 1]),
            (1.35, [2, 1, 2]),
            (0.675, [2, 2, 1]),
            (-0.6, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/16*nu_x*nu_y*nu_z^2/pi + 5/192*nu_x^2*nu_y*nu_z^2/pi + 5/192*nu_x*nu_y^2*nu_z^2/pi + 5/96*nu_x*nu_y*nu_z^3/pi - 9/2560*nu_x^2*nu_y^2*nu_z^2 - 9/1280*nu_x^2*nu_y*nu_z^3 - 9/1280*nu_x*nu_y^2*nu_z^3 + 17/5760*nu_x^2*nu_y^2*nu_z^3`
const W1384: Factor = factor(
    weight(
        &[
            (-0.019894367886486918, [1, 1, 2]),
            (0.016578639905405763, [1, 1, 3]),
            (0.008289319952702882, [1, 2, 2]),
            (-0.00703125, [1, 2, 3]),
            (0.008289319952702882, [2, 1, 2]),
            (-0.00703125, [2, 1, 3]),
            (-0.003515625, [2, 2, 2]),
            (0.002951388888888889, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/3*nu_x*nu_y*nu_z - 1/6*nu_x^2*nu_y*nu_z - 2/3*nu_x*nu_y*nu_z^2/pi + 1/10*nu_x^2*nu_y*nu_z^2`
const W1385: Factor = factor(
    weight(
        &[
            (0.3333333333333333, [1, 1, 1]),
            (-0.2122065907891938, [1, 1, 2]),
            (-0.16666666666666666, [2, 1, 1]),
            (0.1, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/432*nu_x*nu_y*nu_z^2 + 5/5184*nu_x^2*nu_y*nu_z^2 + 5/1296*nu_x*nu_y*nu_z^3/pi - 1/1920*nu_x^2*nu_y*nu_z^3`
const W1386: Factor = factor(
    weight(
        &[
            (-0.0023148148148148147, [1, 1, 2]),
            (0.001228047400400427, [1, 1, 3]),
            (0.0009645061728395061, [2, 1, 2]),
            (-0.0005208333333333333, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `nu_x*nu_z/pi - 1/6*nu_x^2*nu_z - 2*nu_x*nu_y*nu_z/pi - 1/3*nu_x*nu_z^2 + nu_x^2*nu_y*nu_z/pi + 1/6*nu_x^2*nu_z^2 + nu_x*nu_y^2*nu_z/pi + 2*nu_x*nu_y*nu_z^2/pi - 3/20*nu_x^2*nu_y^2*nu_z - 3/10*nu_x^2*nu_y*nu_z^2 - 3/10*nu_x*nu_y^2*nu_z^2 + 2/15*nu_x^2*nu_y^2*nu_z^2`
const W1387: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [1, 0, 1]),
            (-0.3333333333333333, [1, 0, 2]),
            (-0.6366197723675814, [1, 1, 1]),
            (0.6366197723675814, [1, 1, 2]),
            (0.3183098861837907, [1, 2, 1]),
            (-0.3, [1, 2, 2]),
            (-0.16666666666666666, [2, 0, 1]),
            (0.16666666666666666, [2, 0, 2]),
            (0.3183098861837907, [2, 1, 1]),
            (-0.3, [2, 1, 2]),
            (-0.15, [2, 2, 1]),
            (0.13333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/108*nu_x*nu_z^2/pi + 1/864*nu_x^2*nu_z^2 + 1/72*nu_x*nu_y*nu_z^2/pi + 1/432*nu_x*nu_z^3 - 5/864*nu_x^2*nu_y*nu_z^2/pi - 5/5184*nu_x^2*nu_z^3 - 5/864*nu_x*nu_y^2*nu_z^2/pi - 5/432*nu_x*nu_y*nu_z^3/pi + 1/1280*nu_x^2*nu_y^2*nu_z^2 + 1/640*nu_x^2*nu_y*nu_z^3 + 1/640*nu_x*nu_y^2*nu_z^3 - 17/25920*nu_x^2*nu_y^2*nu_z^3`
const W1388: Factor = factor(
    weight(
        &[
            (-0.0029473137609610247, [1, 0, 2]),
            (0.0023148148148148147, [1, 0, 3]),
            (0.004420970641441537, [1, 1, 2]),
            (-0.003684142201201281, [1, 1, 3]),
            (-0.0018420711006006405, [1, 2, 2]),
            (0.0015625, [1, 2, 3]),
            (0.0011574074074074073, [2, 0, 2]),
            (-0.0009645061728395061, [2, 0, 3]),
            (-0.0018420711006006405, [2, 1, 2]),
            (0.0015625, [2, 1, 3]),
            (0.00078125, [2, 2, 2]),
            (-0.0006558641975308642, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/4*nu_x*nu_y/pi - 1/24*nu_x^2*nu_y - 1/6*nu_x*nu_y*nu_z + 1/12*nu_x^2*nu_y*nu_z + 1/3*nu_x*nu_y*nu_z^2/pi - 1/20*nu_x^2*nu_y*nu_z^2`
const W1389: Factor = factor(
    weight(
        &[
            (0.07957747154594767, [1, 1, 0]),
            (-0.16666666666666666, [1, 1, 1]),
            (0.1061032953945969, [1, 1, 2]),
            (-0.041666666666666664, [2, 1, 0]),
            (0.08333333333333333, [2, 1, 1]),
            (-0.05, [2, 1, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/432*nu_x*nu_y*nu_z/pi + 1/3456*nu_x^2*nu_y*nu_z + 1/864*nu_x*nu_y*nu_z^2 - 5/10368*nu_x^2*nu_y*nu_z^2 - 5/2592*nu_x*nu_y*nu_z^3/pi + 1/3840*nu_x^2*nu_y*nu_z^3`
const W1390: Factor = factor(
    weight(
        &[
            (-0.0007368284402402562, [1, 1, 1]),
            (0.0011574074074074073, [1, 1, 2]),
            (-0.0006140237002002135, [1, 1, 3]),
            (0.00028935185185185184, [2, 1, 1]),
            (-0.00048225308641975306, [2, 1, 2]),
            (0.00026041666666666666, [2, 1, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `nu_y*nu_z/pi - 2*nu_x*nu_y*nu_z/pi - 1/6*nu_y^2*nu_z - 1/3*nu_y*nu_z^2 + nu_x^2*nu_y*nu_z/pi + nu_x*nu_y^2*nu_z/pi + 2*nu_x*nu_y*nu_z^2/pi + 1/6*nu_y^2*nu_z^2 - 3/20*nu_x^2*nu_y^2*nu_z - 3/10*nu_x^2*nu_y*nu_z^2 - 3/10*nu_x*nu_y^2*nu_z^2 + 2/15*nu_x^2*nu_y^2*nu_z^2`
const W1391: Factor = factor(
    weight(
        &[
            (0.3183098861837907, [0, 1, 1]),
            (-0.3333333333333333, [0, 1, 2]),
            (-0.16666666666666666, [0, 2, 1]),
            (0.16666666666666666, [0, 2, 2]),
            (-0.6366197723675814, [1, 1, 1]),
            (0.6366197723675814, [1, 1, 2]),
            (0.3183098861837907, [1, 2, 1]),
            (-0.3, [1, 2, 2]),
            (0.3183098861837907, [2, 1, 1]),
            (-0.3, [2, 1, 2]),
            (-0.15, [2, 2, 1]),
            (0.13333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/108*nu_y*nu_z^2/pi + 1/72*nu_x*nu_y*nu_z^2/pi + 1/864*nu_y^2*nu_z^2 + 1/432*nu_y*nu_z^3 - 5/864*nu_x^2*nu_y*nu_z^2/pi - 5/864*nu_x*nu_y^2*nu_z^2/pi - 5/432*nu_x*nu_y*nu_z^3/pi - 5/5184*nu_y^2*nu_z^3 + 1/1280*nu_x^2*nu_y^2*nu_z^2 + 1/640*nu_x^2*nu_y*nu_z^3 + 1/640*nu_x*nu_y^2*nu_z^3 - 17/25920*nu_x^2*nu_y^2*nu_z^3`
const W1392: Factor = factor(
    weight(
        &[
            (-0.0029473137609610247, [0, 1, 2]),
            (0.0023148148148148147, [0, 1, 3]),
            (0.0011574074074074073, [0, 2, 2]),
            (-0.0009645061728395061, [0, 2, 3]),
            (0.004420970641441537, [1, 1, 2]),
            (-0.003684142201201281, [1, 1, 3]),
            (-0.0018420711006006405, [1, 2, 2]),
            (0.0015625, [1, 2, 3]),
            (-0.0018420711006006405, [2, 1, 2]),
            (0.0015625, [2, 1, 3]),
            (0.00078125, [2, 2, 2]),
            (-0.0006558641975308642, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/3*nu_x*nu_y*nu_z - 1/6*nu_x*nu_y^2*nu_z - 2/3*nu_x*nu_y*nu_z^2/pi + 1/10*nu_x*nu_y^2*nu_z^2`
const W1393: Factor = factor(
    weight(
        &[
            (0.3333333333333333, [1, 1, 1]),
            (-0.2122065907891938, [1, 1, 2]),
            (-0.16666666666666666, [1, 2, 1]),
            (0.1, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/432*nu_x*nu_y*nu_z^2 + 5/5184*nu_x*nu_y^2*nu_z^2 + 5/1296*nu_x*nu_y*nu_z^3/pi - 1/1920*nu_x*nu_y^2*nu_z^3`
const W1394: Factor = factor(
    weight(
        &[
            (-0.0023148148148148147, [1, 1, 2]),
            (0.001228047400400427, [1, 1, 3]),
            (0.0009645061728395061, [1, 2, 2]),
            (-0.0005208333333333333, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/8*nu_z - 1/2*nu_x*nu_z/pi - 1/2*nu_y*nu_z/pi - 1/8*nu_z^2 + 1/12*nu_x^2*nu_z + 1/2*nu_x*nu_y*nu_z/pi + 1/6*nu_x*nu_z^2 + 1/12*nu_y^2*nu_z + 1/6*nu_y*nu_z^2 - 1/4*nu_x^2*nu_y*nu_z/pi - 1/12*nu_x^2*nu_z^2 - 1/4*nu_x*nu_y^2*nu_z/pi - 1/2*nu_x*nu_y*nu_z^2/pi - 1/12*nu_y^2*nu_z^2 + 3/80*nu_x^2*nu_y^2*nu_z + 3/40*nu_x^2*nu_y*nu_z^2 + 3/40*nu_x*nu_y^2*nu_z^2 - 1/30*nu_x^2*nu_y^2*nu_z^2`
const W1395: Factor = factor(
    weight(
        &[
            (0.125, [0, 0, 1]),
            (-0.125, [0, 0, 2]),
            (-0.15915494309189535, [0, 1, 1]),
            (0.16666666666666666, [0, 1, 2]),
            (0.08333333333333333, [0, 2, 1]),
            (-0.08333333333333333, [0, 2, 2]),
            (-0.15915494309189535, [1, 0, 1]),
            (0.16666666666666666, [1, 0, 2]),
            (0.15915494309189535, [1, 1, 1]),
            (-0.15915494309189535, [1, 1, 2]),
            (-0.07957747154594767, [1, 2, 1]),
            (0.075, [1, 2, 2]),
            (0.08333333333333333, [2, 0, 1]),
            (-0.08333333333333333, [2, 0, 2]),
            (-0.07957747154594767, [2, 1, 1]),
            (0.075, [2, 1, 2]),
            (0.0375, [2, 2, 1]),
            (-0.03333333333333333, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/576*nu_z^2 + 1/216*nu_x*nu_z^2/pi + 1/216*nu_y*nu_z^2/pi + 1/864*nu_z^3 - 1/1728*nu_x^2*nu_z^2 - 1/288*nu_x*nu_y*nu_z^2/pi - 1/864*nu_x*nu_z^3 - 1/1728*nu_y^2*nu_z^2 - 1/864*nu_y*nu_z^3 + 5/3456*nu_x^2*nu_y*nu_z^2/pi + 5/10368*nu_x^2*nu_z^3 + 5/3456*nu_x*nu_y^2*nu_z^2/pi + 5/1728*nu_x*nu_y*nu_z^3/pi + 5/10368*nu_y^2*nu_z^3 - 1/5120*nu_x^2*nu_y^2*nu_z^2 - 1/2560*nu_x^2*nu_y*nu_z^3 - 1/2560*nu_x*nu_y^2*nu_z^3 + 17/103680*nu_x^2*nu_y^2*nu_z^3`
const W1396: Factor = factor(
    weight(
        &[
            (-0.001736111111111111, [0, 0, 2]),
            (0.0011574074074074073, [0, 0, 3]),
            (0.0014736568804805123, [0, 1, 2]),
            (-0.0011574074074074073, [0, 1, 3]),
            (-0.0005787037037037037, [0, 2, 2]),
            (0.00048225308641975306, [0, 2, 3]),
            (0.0014736568804805123, [1, 0, 2]),
            (-0.0011574074074074073, [1, 0, 3]),
            (-0.0011052426603603842, [1, 1, 2]),
            (0.0009210355503003202, [1, 1, 3]),
            (0.0004605177751501601, [1, 2, 2]),
            (-0.000390625, [1, 2, 3]),
            (-0.0005787037037037037, [2, 0, 2]),
            (0.00048225308641975306, [2, 0, 3]),
            (0.0004605177751501601, [2, 1, 2]),
            (-0.000390625, [2, 1, 3]),
            (-0.0001953125, [2, 2, 2]),
            (0.00016396604938271605, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/4*nu_x*nu_y/pi - 1/24*nu_x*nu_y^2 - 1/6*nu_x*nu_y*nu_z + 1/12*nu_x*nu_y^2*nu_z + 1/3*nu_x*nu_y*nu_z^2/pi - 1/20*nu_x*nu_y^2*nu_z^2`
const W1397: Factor = factor(
    weight(
        &[
            (0.07957747154594767, [1, 1, 0]),
            (-0.16666666666666666, [1, 1, 1]),
            (0.1061032953945969, [1, 1, 2]),
            (-0.041666666666666664, [1, 2, 0]),
            (0.08333333333333333, [1, 2, 1]),
            (-0.05, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/432*nu_x*nu_y*nu_z/pi + 1/3456*nu_x*nu_y^2*nu_z + 1/864*nu_x*nu_y*nu_z^2 - 5/10368*nu_x*nu_y^2*nu_z^2 - 5/2592*nu_x*nu_y*nu_z^3/pi + 1/3840*nu_x*nu_y^2*nu_z^3`
const W1398: Factor = factor(
    weight(
        &[
            (-0.0007368284402402562, [1, 1, 1]),
            (0.0011574074074074073, [1, 1, 2]),
            (-0.0006140237002002135, [1, 1, 3]),
            (0.00028935185185185184, [1, 2, 1]),
            (-0.00048225308641975306, [1, 2, 2]),
            (0.00026041666666666666, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/8*nu_x*nu_z - 1/6*nu_x*nu_y*nu_z - 1/12*nu_x*nu_z^2 + 1/12*nu_x*nu_y^2*nu_z + 1/3*nu_x*nu_y*nu_z^2/pi - 1/20*nu_x*nu_y^2*nu_z^2`
const W1399: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 1]),
            (-0.08333333333333333, [1, 0, 2]),
            (-0.16666666666666666, [1, 1, 1]),
            (0.1061032953945969, [1, 1, 2]),
            (0.08333333333333333, [1, 2, 1]),
            (-0.05, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/864*nu_x*nu_z^2 + 1/864*nu_x*nu_y*nu_z^2 + 1/1728*nu_x*nu_z^3 - 5/10368*nu_x*nu_y^2*nu_z^2 - 5/2592*nu_x*nu_y*nu_z^3/pi + 1/3840*nu_x*nu_y^2*nu_z^3`
const W1400: Factor = factor(
    weight(
        &[
            (-0.0011574074074074073, [1, 0, 2]),
            (0.0005787037037037037, [1, 0, 3]),
            (0.0011574074074074073, [1, 1, 2]),
            (-0.0006140237002002135, [1, 1, 3]),
            (-0.00048225308641975306, [1, 2, 2]),
            (0.00026041666666666666, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `1/32*nu_x - 1/8*nu_x*nu_y/pi - 1/16*nu_x*nu_z + 1/48*nu_x*nu_y^2 + 1/12*nu_x*nu_y*nu_z + 1/24*nu_x*nu_z^2 - 1/24*nu_x*nu_y^2*nu_z - 1/6*nu_x*nu_y*nu_z^2/pi + 1/40*nu_x*nu_y^2*nu_z^2`
const W1401: Factor = factor(
    weight(
        &[
            (0.03125, [1, 0, 0]),
            (-0.0625, [1, 0, 1]),
            (0.041666666666666664, [1, 0, 2]),
            (-0.039788735772973836, [1, 1, 0]),
            (0.08333333333333333, [1, 1, 1]),
            (-0.05305164769729845, [1, 1, 2]),
            (0.020833333333333332, [1, 2, 0]),
            (-0.041666666666666664, [1, 2, 1]),
            (0.025, [1, 2, 2]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2304*nu_x*nu_z + 1/864*nu_x*nu_y*nu_z/pi + 1/1728*nu_x*nu_z^2 - 1/6912*nu_x*nu_y^2*nu_z - 1/1728*nu_x*nu_y*nu_z^2 - 1/3456*nu_x*nu_z^3 + 5/20736*nu_x*nu_y^2*nu_z^2 + 5/5184*nu_x*nu_y*nu_z^3/pi - 1/7680*nu_x*nu_y^2*nu_z^3`
const W1402: Factor = factor(
    weight(
        &[
            (-0.00043402777777777775, [1, 0, 1]),
            (0.0005787037037037037, [1, 0, 2]),
            (-0.00028935185185185184, [1, 0, 3]),
            (0.0003684142201201281, [1, 1, 1]),
            (-0.0005787037037037037, [1, 1, 2]),
            (0.00030701185010010673, [1, 1, 3]),
            (-0.00014467592592592592, [1, 2, 1]),
            (0.00024112654320987653, [1, 2, 2]),
            (-0.00013020833333333333, [1, 2, 3]),
        ],
    ),
    [0, 0, 0],
    1,
);
/// `-18*nu_x*nu_y*nu_z/pi + 27/8*nu_x^2*nu_y*nu_z + 27/8*nu_x*nu_y^2*nu_z + 27/2*nu_x*nu_y*nu_z^2/pi - 9/5*nu_x^2*nu_y^2*nu_z - 36/5*nu_x^2*nu_y*nu_z^2/pi - 36/5*nu_x*nu_y^2*nu_z^2/pi + 9/8*nu_x^2*nu_y^2*nu_z^2`
const W1403: Factor = factor(
    weight(
        &[
            (-5.729577951308232, [1, 1, 1]),
            (4.297183463481174, [1, 1, 2]),
            (3.375, [1, 2, 1]),
            (-2.291831180523293, [1, 2, 2]),
            (3.375, [2, 1, 1]),
            (-2.291831180523293, [2, 1, 2]),
            (-1.8, [2, 2, 1]),
            (1.125, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/8*nu_x*nu_y*nu_z^2/pi - 5/256*nu_x^2*nu_y*nu_z^2 - 5/256*nu_x*nu_y^2*nu_z^2 - 5/64*nu_x*nu_y*nu_z^3/pi + 3/320*nu_x^2*nu_y^2*nu_z^2 + 3/80*nu_x^2*nu_y*nu_z^3/pi + 3/80*nu_x*nu_y^2*nu_z^3/pi - 17/3072*nu_x^2*nu_y^2*nu_z^3`
const W1404: Factor = factor(
    weight(
        &[
            (0.039788735772973836, [1, 1, 2]),
            (-0.024867959858108645, [1, 1, 3]),
            (-0.01953125, [1, 2, 2]),
            (0.01193662073189215, [1, 2, 3]),
            (-0.01953125, [2, 1, 2]),
            (0.01193662073189215, [2, 1, 3]),
            (0.009375, [2, 2, 2]),
            (-0.005533854166666667, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `8/3*nu_x*nu_y*nu_z/pi - 1/2*nu_x^2*nu_y*nu_z - 1/2*nu_x*nu_y^2*nu_z - 3*nu_x*nu_y*nu_z^2/pi + 4/15*nu_x^2*nu_y^2*nu_z + 8/5*nu_x^2*nu_y*nu_z^2/pi + 8/5*nu_x*nu_y^2*nu_z^2/pi - 1/4*nu_x^2*nu_y^2*nu_z^2`
const W1405: Factor = factor(
    weight(
        &[
            (0.8488263631567752, [1, 1, 1]),
            (-0.954929658551372, [1, 1, 2]),
            (-0.5, [1, 2, 1]),
            (0.5092958178940651, [1, 2, 2]),
            (-0.5, [2, 1, 1]),
            (0.5092958178940651, [2, 1, 2]),
            (0.26666666666666666, [2, 2, 1]),
            (-0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/54*nu_x*nu_y*nu_z^2/pi + 5/1728*nu_x^2*nu_y*nu_z^2 + 5/1728*nu_x*nu_y^2*nu_z^2 + 5/288*nu_x*nu_y*nu_z^3/pi - 1/720*nu_x^2*nu_y^2*nu_z^2 - 1/120*nu_x^2*nu_y*nu_z^3/pi - 1/120*nu_x*nu_y^2*nu_z^3/pi + 17/13824*nu_x^2*nu_y^2*nu_z^3`
const W1406: Factor = factor(
    weight(
        &[
            (-0.005894627521922049, [1, 1, 2]),
            (0.005526213301801921, [1, 1, 3]),
            (0.0028935185185185184, [1, 2, 2]),
            (-0.002652582384864922, [1, 2, 3]),
            (0.0028935185185185184, [2, 1, 2]),
            (-0.002652582384864922, [2, 1, 3]),
            (-0.001388888888888889, [2, 2, 2]),
            (0.0012297453703703704, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_x*nu_z + 1/3*nu_x^2*nu_z + 4*nu_x*nu_y*nu_z/pi + 4/3*nu_x*nu_z^2/pi - 3/4*nu_x^2*nu_y*nu_z - 1/4*nu_x^2*nu_z^2 - 3/4*nu_x*nu_y^2*nu_z - 3*nu_x*nu_y*nu_z^2/pi + 2/5*nu_x^2*nu_y^2*nu_z + 8/5*nu_x^2*nu_y*nu_z^2/pi + 8/5*nu_x*nu_y^2*nu_z^2/pi - 1/4*nu_x^2*nu_y^2*nu_z^2`
const W1407: Factor = factor(
    weight(
        &[
            (-0.5, [1, 0, 1]),
            (0.4244131815783876, [1, 0, 2]),
            (1.2732395447351628, [1, 1, 1]),
            (-0.954929658551372, [1, 1, 2]),
            (-0.75, [1, 2, 1]),
            (0.5092958178940651, [1, 2, 2]),
            (0.3333333333333333, [2, 0, 1]),
            (-0.25, [2, 0, 2]),
            (-0.75, [2, 1, 1]),
            (0.5092958178940651, [2, 1, 2]),
            (0.4, [2, 2, 1]),
            (-0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/216*nu_x*nu_z^2 - 1/432*nu_x^2*nu_z^2 - 1/36*nu_x*nu_y*nu_z^2/pi - 1/108*nu_x*nu_z^3/pi + 5/1152*nu_x^2*nu_y*nu_z^2 + 5/3456*nu_x^2*nu_z^3 + 5/1152*nu_x*nu_y^2*nu_z^2 + 5/288*nu_x*nu_y*nu_z^3/pi - 1/480*nu_x^2*nu_y^2*nu_z^2 - 1/120*nu_x^2*nu_y*nu_z^3/pi - 1/120*nu_x*nu_y^2*nu_z^3/pi + 17/13824*nu_x^2*nu_y^2*nu_z^3`
const W1408: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [1, 0, 2]),
            (-0.0029473137609610247, [1, 0, 3]),
            (-0.008841941282883074, [1, 1, 2]),
            (0.005526213301801921, [1, 1, 3]),
            (0.004340277777777778, [1, 2, 2]),
            (-0.002652582384864922, [1, 2, 3]),
            (-0.0023148148148148147, [2, 0, 2]),
            (0.0014467592592592592, [2, 0, 3]),
            (0.004340277777777778, [2, 1, 2]),
            (-0.002652582384864922, [2, 1, 3]),
            (-0.0020833333333333333, [2, 2, 2]),
            (0.0012297453703703704, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_x*nu_z - 1/12*nu_x^2*nu_z - 1/3*nu_x*nu_y*nu_z/pi - 2/3*nu_x*nu_z^2/pi + 1/16*nu_x^2*nu_y*nu_z + 1/8*nu_x^2*nu_z^2 + 1/16*nu_x*nu_y^2*nu_z + 3/4*nu_x*nu_y*nu_z^2/pi - 1/30*nu_x^2*nu_y^2*nu_z - 2/5*nu_x^2*nu_y*nu_z^2/pi - 2/5*nu_x*nu_y^2*nu_z^2/pi + 1/16*nu_x^2*nu_y^2*nu_z^2`
const W1409: Factor = factor(
    weight(
        &[
            (0.125, [1, 0, 1]),
            (-0.2122065907891938, [1, 0, 2]),
            (-0.1061032953945969, [1, 1, 1]),
            (0.238732414637843, [1, 1, 2]),
            (0.0625, [1, 2, 1]),
            (-0.12732395447351627, [1, 2, 2]),
            (-0.08333333333333333, [2, 0, 1]),
            (0.125, [2, 0, 2]),
            (0.0625, [2, 1, 1]),
            (-0.12732395447351627, [2, 1, 2]),
            (-0.03333333333333333, [2, 2, 1]),
            (0.0625, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/864*nu_x*nu_z^2 + 1/1728*nu_x^2*nu_z^2 + 1/432*nu_x*nu_y*nu_z^2/pi + 1/216*nu_x*nu_z^3/pi - 5/13824*nu_x^2*nu_y*nu_z^2 - 5/6912*nu_x^2*nu_z^3 - 5/13824*nu_x*nu_y^2*nu_z^2 - 5/1152*nu_x*nu_y*nu_z^3/pi + 1/5760*nu_x^2*nu_y^2*nu_z^2 + 1/480*nu_x^2*nu_y*nu_z^3/pi + 1/480*nu_x*nu_y^2*nu_z^3/pi - 17/55296*nu_x^2*nu_y^2*nu_z^3`
const W1410: Factor = factor(
    weight(
        &[
            (-0.0011574074074074073, [1, 0, 2]),
            (0.0014736568804805123, [1, 0, 3]),
            (0.0007368284402402562, [1, 1, 2]),
            (-0.0013815533254504804, [1, 1, 3]),
            (-0.0003616898148148148, [1, 2, 2]),
            (0.0006631455962162305, [1, 2, 3]),
            (0.0005787037037037037, [2, 0, 2]),
            (-0.0007233796296296296, [2, 0, 3]),
            (-0.0003616898148148148, [2, 1, 2]),
            (0.0006631455962162305, [2, 1, 3]),
            (0.00017361111111111112, [2, 2, 2]),
            (-0.0003074363425925926, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/2*nu_y*nu_z + 4*nu_x*nu_y*nu_z/pi + 1/3*nu_y^2*nu_z + 4/3*nu_y*nu_z^2/pi - 3/4*nu_x^2*nu_y*nu_z - 3/4*nu_x*nu_y^2*nu_z - 3*nu_x*nu_y*nu_z^2/pi - 1/4*nu_y^2*nu_z^2 + 2/5*nu_x^2*nu_y^2*nu_z + 8/5*nu_x^2*nu_y*nu_z^2/pi + 8/5*nu_x*nu_y^2*nu_z^2/pi - 1/4*nu_x^2*nu_y^2*nu_z^2`
const W1411: Factor = factor(
    weight(
        &[
            (-0.5, [0, 1, 1]),
            (0.4244131815783876, [0, 1, 2]),
            (0.3333333333333333, [0, 2, 1]),
            (-0.25, [0, 2, 2]),
            (1.2732395447351628, [1, 1, 1]),
            (-0.954929658551372, [1, 1, 2]),
            (-0.75, [1, 2, 1]),
            (0.5092958178940651, [1, 2, 2]),
            (-0.75, [2, 1, 1]),
            (0.5092958178940651, [2, 1, 2]),
            (0.4, [2, 2, 1]),
            (-0.25, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/216*nu_y*nu_z^2 - 1/36*nu_x*nu_y*nu_z^2/pi - 1/432*nu_y^2*nu_z^2 - 1/108*nu_y*nu_z^3/pi + 5/1152*nu_x^2*nu_y*nu_z^2 + 5/1152*nu_x*nu_y^2*nu_z^2 + 5/288*nu_x*nu_y*nu_z^3/pi + 5/3456*nu_y^2*nu_z^3 - 1/480*nu_x^2*nu_y^2*nu_z^2 - 1/120*nu_x^2*nu_y*nu_z^3/pi - 1/120*nu_x*nu_y^2*nu_z^3/pi + 17/13824*nu_x^2*nu_y^2*nu_z^3`
const W1412: Factor = factor(
    weight(
        &[
            (0.004629629629629629, [0, 1, 2]),
            (-0.0029473137609610247, [0, 1, 3]),
            (-0.0023148148148148147, [0, 2, 2]),
            (0.0014467592592592592, [0, 2, 3]),
            (-0.008841941282883074, [1, 1, 2]),
            (0.005526213301801921, [1, 1, 3]),
            (0.004340277777777778, [1, 2, 2]),
            (-0.002652582384864922, [1, 2, 3]),
            (0.004340277777777778, [2, 1, 2]),
            (-0.002652582384864922, [2, 1, 3]),
            (-0.0020833333333333333, [2, 2, 2]),
            (0.0012297453703703704, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/8*nu_y*nu_z - 1/3*nu_x*nu_y*nu_z/pi - 1/12*nu_y^2*nu_z - 2/3*nu_y*nu_z^2/pi + 1/16*nu_x^2*nu_y*nu_z + 1/16*nu_x*nu_y^2*nu_z + 3/4*nu_x*nu_y*nu_z^2/pi + 1/8*nu_y^2*nu_z^2 - 1/30*nu_x^2*nu_y^2*nu_z - 2/5*nu_x^2*nu_y*nu_z^2/pi - 2/5*nu_x*nu_y^2*nu_z^2/pi + 1/16*nu_x^2*nu_y^2*nu_z^2`
const W1413: Factor = factor(
    weight(
        &[
            (0.125, [0, 1, 1]),
            (-0.2122065907891938, [0, 1, 2]),
            (-0.08333333333333333, [0, 2, 1]),
            (0.125, [0, 2, 2]),
            (-0.1061032953945969, [1, 1, 1]),
            (0.238732414637843, [1, 1, 2]),
            (0.0625, [1, 2, 1]),
            (-0.12732395447351627, [1, 2, 2]),
            (0.0625, [2, 1, 1]),
            (-0.12732395447351627, [2, 1, 2]),
            (-0.03333333333333333, [2, 2, 1]),
            (0.0625, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/864*nu_y*nu_z^2 + 1/432*nu_x*nu_y*nu_z^2/pi + 1/1728*nu_y^2*nu_z^2 + 1/216*nu_y*nu_z^3/pi - 5/13824*nu_x^2*nu_y*nu_z^2 - 5/13824*nu_x*nu_y^2*nu_z^2 - 5/1152*nu_x*nu_y*nu_z^3/pi - 5/6912*nu_y^2*nu_z^3 + 1/5760*nu_x^2*nu_y^2*nu_z^2 + 1/480*nu_x^2*nu_y*nu_z^3/pi + 1/480*nu_x*nu_y^2*nu_z^3/pi - 17/55296*nu_x^2*nu_y^2*nu_z^3`
const W1414: Factor = factor(
    weight(
        &[
            (-0.0011574074074074073, [0, 1, 2]),
            (0.0014736568804805123, [0, 1, 3]),
            (0.0005787037037037037, [0, 2, 2]),
            (-0.0007233796296296296, [0, 2, 3]),
            (0.0007368284402402562, [1, 1, 2]),
            (-0.0013815533254504804, [1, 1, 3]),
            (-0.0003616898148148148, [1, 2, 2]),
            (0.0006631455962162305, [1, 2, 3]),
            (-0.0003616898148148148, [2, 1, 2]),
            (0.0006631455962162305, [2, 1, 3]),
            (0.00017361111111111112, [2, 2, 2]),
            (-0.0003074363425925926, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/8*nu_z + 1/4*nu_x*nu_z + 1/4*nu_y*nu_z + 1/8*nu_z^2 - 1/6*nu_x^2*nu_z - nu_x*nu_y*nu_z/pi - 2/3*nu_x*nu_z^2/pi - 1/6*nu_y^2*nu_z - 2/3*nu_y*nu_z^2/pi + 3/16*nu_x^2*nu_y*nu_z + 1/8*nu_x^2*nu_z^2 + 3/16*nu_x*nu_y^2*nu_z + 3/4*nu_x*nu_y*nu_z^2/pi + 1/8*nu_y^2*nu_z^2 - 1/10*nu_x^2*nu_y^2*nu_z - 2/5*nu_x^2*nu_y*nu_z^2/pi - 2/5*nu_x*nu_y^2*nu_z^2/pi + 1/16*nu_x^2*nu_y^2*nu_z^2`
const W1415: Factor = factor(
    weight(
        &[
            (-0.125, [0, 0, 1]),
            (0.125, [0, 0, 2]),
            (0.25, [0, 1, 1]),
            (-0.2122065907891938, [0, 1, 2]),
            (-0.16666666666666666, [0, 2, 1]),
            (0.125, [0, 2, 2]),
            (0.25, [1, 0, 1]),
            (-0.2122065907891938, [1, 0, 2]),
            (-0.3183098861837907, [1, 1, 1]),
            (0.238732414637843, [1, 1, 2]),
            (0.1875, [1, 2, 1]),
            (-0.12732395447351627, [1, 2, 2]),
            (-0.16666666666666666, [2, 0, 1]),
            (0.125, [2, 0, 2]),
            (0.1875, [2, 1, 1]),
            (-0.12732395447351627, [2, 1, 2]),
            (-0.1, [2, 2, 1]),
            (0.0625, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `1/576*nu_z^2 - 1/432*nu_x*nu_z^2 - 1/432*nu_y*nu_z^2 - 1/864*nu_z^3 + 1/864*nu_x^2*nu_z^2 + 1/144*nu_x*nu_y*nu_z^2/pi + 1/216*nu_x*nu_z^3/pi + 1/864*nu_y^2*nu_z^2 + 1/216*nu_y*nu_z^3/pi - 5/4608*nu_x^2*nu_y*nu_z^2 - 5/6912*nu_x^2*nu_z^3 - 5/4608*nu_x*nu_y^2*nu_z^2 - 5/1152*nu_x*nu_y*nu_z^3/pi - 5/6912*nu_y^2*nu_z^3 + 1/1920*nu_x^2*nu_y^2*nu_z^2 + 1/480*nu_x^2*nu_y*nu_z^3/pi + 1/480*nu_x*nu_y^2*nu_z^3/pi - 17/55296*nu_x^2*nu_y^2*nu_z^3`
const W1416: Factor = factor(
    weight(
        &[
            (0.001736111111111111, [0, 0, 2]),
            (-0.0011574074074074073, [0, 0, 3]),
            (-0.0023148148148148147, [0, 1, 2]),
            (0.0014736568804805123, [0, 1, 3]),
            (0.0011574074074074073, [0, 2, 2]),
            (-0.0007233796296296296, [0, 2, 3]),
            (-0.0023148148148148147, [1, 0, 2]),
            (0.0014736568804805123, [1, 0, 3]),
            (0.0022104853207207684, [1, 1, 2]),
            (-0.0013815533254504804, [1, 1, 3]),
            (-0.0010850694444444445, [1, 2, 2]),
            (0.0006631455962162305, [1, 2, 3]),
            (0.0011574074074074073, [2, 0, 2]),
            (-0.0007233796296296296, [2, 0, 3]),
            (-0.0010850694444444445, [2, 1, 2]),
            (0.0006631455962162305, [2, 1, 3]),
            (0.0005208333333333333, [2, 2, 2]),
            (-0.0003074363425925926, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `1/32*nu_z - 1/16*nu_x*nu_z - 1/16*nu_y*nu_z - 1/16*nu_z^2 + 1/24*nu_x^2*nu_z + 5/12*nu_x*nu_y*nu_z/pi + 1/3*nu_x*nu_z^2/pi + 1/24*nu_y^2*nu_z + 1/3*nu_y*nu_z^2/pi - 5/64*nu_x^2*nu_y*nu_z - 1/16*nu_x^2*nu_z^2 - 5/64*nu_x*nu_y^2*nu_z - 9/16*nu_x*nu_y*nu_z^2/pi - 1/16*nu_y^2*nu_z^2 + 1/24*nu_x^2*nu_y^2*nu_z + 3/10*nu_x^2*nu_y*nu_z^2/pi + 3/10*nu_x*nu_y^2*nu_z^2/pi - 3/64*nu_x^2*nu_y^2*nu_z^2`
const W1417: Factor = factor(
    weight(
        &[
            (0.03125, [0, 0, 1]),
            (-0.0625, [0, 0, 2]),
            (-0.0625, [0, 1, 1]),
            (0.1061032953945969, [0, 1, 2]),
            (0.041666666666666664, [0, 2, 1]),
            (-0.0625, [0, 2, 2]),
            (-0.0625, [1, 0, 1]),
            (0.1061032953945969, [1, 0, 2]),
            (0.1326291192432461, [1, 1, 1]),
            (-0.17904931097838225, [1, 1, 2]),
            (-0.078125, [1, 2, 1]),
            (0.0954929658551372, [1, 2, 2]),
            (0.041666666666666664, [2, 0, 1]),
            (-0.0625, [2, 0, 2]),
            (-0.078125, [2, 1, 1]),
            (0.0954929658551372, [2, 1, 2]),
            (0.041666666666666664, [2, 2, 1]),
            (-0.046875, [2, 2, 2]),
        ],
    ),
    [0, 0, 0],
    -1,
);
/// `-1/2304*nu_z^2 + 1/1728*nu_x*nu_z^2 + 1/1728*nu_y*nu_z^2 + 1/1728*nu_z^3 - 1/3456*nu_x^2*nu_z^2 - 5/1728*nu_x*nu_y*nu_z^2/pi - 1/432*nu_x*nu_z^3/pi - 1/3456*nu_y^2*nu_z^2 - 1/432*nu_y*nu_z^3/pi + 25/55296*nu_x^2*nu_y*nu_z^2 + 5/13824*nu_x^2*nu_z^3 + 25/55296*nu_x*nu_y^2*nu_z^2 + 5/1536*nu_x*nu_y*nu_z^3/pi + 5/13824*nu_y^2*nu_z^3 - 1/4608*nu_x^2*nu_y^2*nu_z^2 - 1/640*nu_x^2*nu_y*nu_z^3/pi - 1/640*nu_x*nu_y^2*nu_z^3/pi + 17/73728*nu_x^2*nu_y^2*nu_z^3`
const W1418: Factor = factor(
    weight(
        &[
            (-0.00043402777777777775, [0, 0, 2]),
            (0.0005787037037037037, [0, 0, 3]),
            (0.0005787037037037037, [0, 1, 2]),
            (-0.0007368284402402562, [0, 1, 3]),
            (-0.00028935185185185184, [0, 2, 2]),
            (0.0003616898148148148, [0, 2, 3]),
            (0.0005787037037037037, [1, 0, 2]),
            (-0.0007368284402402562, [1, 0, 3]),
            (-0.0009210355503003202, [1, 1, 2]),
            (0.0010361649940878602, [1, 1, 3]),
            (0.0004521122685185185, [1, 2, 2]),
            (-0.0004973591971621729, [1, 2, 3]),
            (-0.00028935185185185184, [2, 0, 2]),
            (0.0003616898148148148, [2, 0, 3]),
            (0.0004521122685185185, [2, 1, 2]),
            (-0.0004973591971621729, [2, 1, 3]),
            (-0.00021701388888888888, [2, 2, 2]),
            (0.00023057725694444444, [2, 2, 3]),
        ],
    ),
    [0, 0, 0],
    0,
);
/// `-1/36*nu_z`
const W1419: Factor = factor(
    weight(&[(-0.027777777777777776, [0, 0, 1])]),
    [0, 0, 0],
    1,
);
