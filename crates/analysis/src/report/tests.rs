//! Random small schemes: no verdict may depend on the work limit, or differ from plain floating point.

use std::f64::consts::PI;

use active_flux_dense::{Complex, Matrix};
use active_flux_scheme::{Term, file};
use itertools::{Itertools, iproduct};

use super::*;

/// Courant numbers and a direction with nothing special about them.
const COURANT: [f64; 2] = [0.31, 0.22];
const DIRECTION: [f64; 2] = [0.6, -0.8];

/// A scheme for acoustics in 2D, from parts that keep or break each property.
fn random_scheme(random: &mut fastrand::Rng) -> String {
    let mut pick = |options: &[&'static str]| options[random.usize(..options.len())];
    let [mx, my] = match pick(&["plain", "averaged"]) {
        "plain" => ["1", "1"],
        _ => ["(t_x + 2 + 1/t_x)/4", "(t_y + 2 + 1/t_y)/4"],
    };
    let speed = pick(&["1", "1", "1", "1", "3/2"]);
    let leak = pick(&["0", "0", "0", "0", "0", "nu_x/4"]);
    let definitions = format!(
        "dimension = 2\ndefine.dx = 'nu_x*(t_x - 1/t_x)/2'\ndefine.dy = '{speed}*nu_y*(t_y - 1/t_y)/2'\n\
         define.sx = 'nu_x^2*(t_x - 2 + 1/t_x)'\ndefine.sy = 'nu_y^2*(t_y - 2 + 1/t_y)'\n\
         define.mx = '{mx}'\ndefine.my = '{my}'\n"
    );
    let first = ["-my*dx*u - mx*dy*v", "-my*dx*p", "-mx*dy*p"];
    let second = [
        "(my*sx + mx*sy)*p",
        "(my*sx*u + dx*dy*v)",
        "(mx*sy*v + dx*dy*u)",
    ];
    let upwind = ["(sx/nu_x + sy/nu_y)*p", "sx/nu_x*u", "sy/nu_y*v"];
    let wave = [
        pick(&["(sx + sy)*p", "0*p", "0*p"]),
        "(sx + sy)*u + (sx + sy)^2*(sx*v + p)",
        "(sx + sy)*v + (sx + sy)^2*p",
    ];
    let (kind, share) = (
        pick(&["step", "step", "rate", "leapfrog", "wave", "wave"]),
        pick(&["0", "1/2", "1/2", "1"]),
    );
    let damping = if pick(&["second", "upwind"]) == "second" {
        second
    } else {
        upwind
    };
    let has_coupling = pick(&["yes", "yes", "no"]) == "yes";
    let rows = ["p", "u", "v"].iter().enumerate().map(|(n, q)| {
        let (first, damping) = (first[n], damping[n]);
        let wave = if has_coupling { wave[n] } else { second[n] };
        match kind {
            "step" => format!("update.{q} = '(1 - {leak})*{q} {first} + {share}*{damping}'\n"),
            "rate" => format!("rate.{q} = '-{leak}*{q} {first} + {share}*{}'\n", upwind[n]),
            "leapfrog" => format!("update.{q} = '{q}_old + 2*({first})'\nupdate.{q}_old = '{q}'\n"),
            _ => format!("update.{q} = '2*{q} - {q}_old + {wave}'\nupdate.{q}_old = '{q}'\n"),
        }
    });
    let method = if kind == "rate" {
        pick(&["method = 'euler'\n", "method = 'rk2'\n"])
    } else {
        ""
    };
    format!("{definitions}{method}{}", rows.format(""))
}

/// A scheme whose unknowns are all cell averages, in floating point.
struct Plain {
    terms: Vec<Term<(f64, [i32; 3])>>,
    scheme: Stencil,
}

impl Plain {
    /// A − `less` I.
    fn symbol(&self, courant: [f64; 2], phases: [f64; 2], less: f64) -> Matrix {
        let unknowns = self.scheme.unknowns();
        let index = |q| unknowns.binary_search(&q).unwrap();
        let size = unknowns.len();
        let mut matrix = Matrix::from_fn(size, size, |i, j| (-less * f64::from(i == j)).into());
        for Term {
            target,
            source,
            weight: (factor, powers),
        } in &self.terms
        {
            let shift = |a: usize| {
                Complex::cis(f64::from(source.site.cell()[a]) * phases[a])
                    * courant[a].powi(powers[a])
            };
            matrix[(index(*target), index(source.in_first_cell()))] += shift(0) * shift(1) * factor;
        }
        matrix
    }

    /// The largest growth in a step, on a grid of waves and one more.
    fn growth(&self, cfl: f64, suspect: [f64; 2]) -> f64 {
        let grid =
            iproduct!(0..=12, -12..12).map(|(i, j)| [i, j].map(|n| PI * f64::from(n) / 12.0));
        let eigenvalues = |phases| self.symbol([cfl; 2], phases, 0.0).eigenvalues().unwrap();
        let all = grid.chain([suspect]).flat_map(eigenvalues);
        all.map(|it| it.norm() - 1.0).fold(0.0, f64::max)
    }

    /// The pivot rows of A − I by complete pivoting, each with the size of its pivot, and divided by it.
    fn pivot_rows(&self, length: f64) -> Vec<(f64, Vec<Complex>)> {
        let mut a = self.symbol(COURANT, DIRECTION.map(|n| n * length), 1.0);
        let size = a.rows();
        let next = |_| {
            let places = iproduct!(0..size, 0..size);
            let (i, j) = places.max_by(|&p, &q| a[p].norm().total_cmp(&a[q].norm()))?;
            let pivot = Some(a[(i, j)]).filter(|it| it.norm() > 0.0)?;
            let row = (0..size).map(|k| a[(i, k)] / pivot).collect_vec();
            a = Matrix::from_fn(size, size, |m, k| a[(m, k)] - a[(m, j)] * row[k]);
            Some((pivot.norm(), row))
        };
        (0..size).map_while(next).collect()
    }

    fn rank(&self) -> usize {
        self.pivot_rows(1.3)
            .iter()
            .filter(|(pivot, _)| *pivot > 1e-11)
            .count()
    }

    /// The unknowns of a wave with these amplitudes of p, u and v, and this factor in a step.
    fn wave(&self, amplitudes: [f64; 3], factor: Complex) -> Matrix {
        let unknowns = self.scheme.unknowns();
        Matrix::from_fn(unknowns.len(), 1, |i, _| {
            let level = self.scheme.equation.levels[unknowns[i].variable];
            amplitudes[level.variable] / factor.powu(level.age)
        })
    }

    /// Whether a step errs by O(k²) on both waves of sound and on the vortex.
    fn is_consistent(&self) -> bool {
        let ([x, y], speed) = stream();
        let step = self.symbol(COURANT, DIRECTION.map(|n| n * 1e-5), 0.0);
        let waves = [
            ([1.0, x, y], speed),
            ([-1.0, x, y], -speed),
            ([0.0, -y, x], 0.0),
        ];
        waves.into_iter().all(|(amplitudes, speed)| {
            let factor = Complex::cis(-speed * 1e-5);
            let wave = self.wave(amplitudes, factor);
            let exact = Matrix::from_fn(wave.rows(), 1, |i, _| wave[(i, 0)] * factor);
            (&step * &wave - &exact).l1_norm() < 1e-8
        })
    }

    fn keeps_constants(&self) -> bool {
        let constant = self.wave([1.0, 0.7, 0.2], Complex::ONE);
        (&self.symbol(COURANT, [0.0; 2], 1.0) * &constant).l1_norm() < 1e-12
    }

    /// Whether the vortex is close to the kernel, for a long wave.
    fn preserves(&self) -> bool {
        let ([x, y], _) = stream();
        let vortex = self.wave([0.0, -y, x], Complex::ONE);
        let annuls = |(_, row): &(f64, Vec<Complex>)| {
            let terms = row.iter().zip(vortex.entries()).map(|(a, b)| a * b);
            terms.sum::<Complex>().norm() < 0.03
        };
        self.keeps_constants() && self.pivot_rows(0.03).iter().take(self.rank()).all(annuls)
    }

    /// From the errors of the nearest eigenvalue at two wave numbers.
    fn order(&self) -> u32 {
        let error = |length: f64| {
            let exact = Complex::cis(stream().1 * length);
            let step = self.symbol(COURANT, DIRECTION.map(|n| n * length), 0.0);
            let distances = step
                .eigenvalues()
                .unwrap()
                .into_iter()
                .map(|it| (it - exact).norm());
            distances.fold(f64::INFINITY, f64::min)
        };
        ((error(0.02) / error(0.01)).log2() - 1.0).round() as u32
    }
}

/// The unit vector of the wave in space, and its phase in a step for a wave number of 1.
fn stream() -> ([f64; 2], f64) {
    let [x, y] = [0, 1].map(|axis| COURANT[axis] * DIRECTION[axis]);
    ([x, y].map(|n| n / x.hypot(y)), x.hypot(y))
}

#[test]
fn verdicts_agree_between_work_limits_and_with_floating_point() {
    let mut random = fastrand::Rng::with_seed(2);
    let mut seen = Vec::new();
    for text in (0..160).map(|_| random_scheme(&mut random)).unique() {
        let scheme = file::parse("random", &text, &[]).unwrap();
        let limit = cfl_limit(&scheme).unwrap();
        let plain = Plain {
            terms: scheme.rounded().collect(),
            scheme,
        };
        let kernel = plain.scheme.rows.len() - plain.rank();
        let expected = (
            plain.is_consistent(),
            plain.order(),
            kernel,
            plain.preserves(),
        );
        for work_limit in [0, 100_000, 1_000_000, 10_000_000, 100_000_000] {
            let report =
                Report::with_limit(&plain.scheme, || Ok(limit.clone()), work_limit, &|_| {})
                    .unwrap();
            let found = (
                report.defect.is_none(),
                report.order.value.unwrap(),
                report.kernel_dimension,
                report.stationarity_preserving,
            );
            assert_eq!(found, expected, "at {work_limit}:\n{text}");
            seen.push((found.0, found.3, report.stationarity_is_proved));
        }

        // The Jordan blocks of the second-order form magnify rounding to 1e-4 here.
        let noise = if text.contains("2*p - p_old") {
            1e-3
        } else {
            1e-7
        };
        let [x, y, _] = limit.first_to_grow.unwrap_or_default();
        let growth = |cfl: f64| plain.growth(cfl, [x, y]);
        let cfl = limit.max_cfl;
        assert!(
            growth(cfl * 0.999).max(growth(cfl / 2.0)) < noise || cfl == 0.0,
            "{cfl}:\n{text}"
        );
        assert!(
            growth(if cfl == 0.0 { 0.2 } else { cfl + 0.01 }) > noise,
            "{cfl}:\n{text}"
        );
    }
    for kind in iproduct!([true, false], [true, false], [true, false]) {
        let is_possible = kind.0 || !kind.1;
        assert!(
            seen.contains(&kind) || !is_possible,
            "{kind:?} never occurred"
        );
    }
}
