//! The parts of the scheme for the Euler equations of an ideal gas.
//!
//! A particle follows the exact operator of acoustics, with the density and the speed of sound that
//! it has at the start. [`Gas::curvature`] gives what that misses at second order in the time.

use std::array;
use std::collections::BTreeMap;

use active_flux_exact::{Poly, Var};
use itertools::{chain, iproduct};

use crate::evolution::Evolution;
use crate::means::Piecewise;
use crate::stages::flux_differences;
use crate::stencil::collect_row;
use crate::{Element, Equation, Rows, Site, Stages, Stencil, Unknown, basis};

/// The functions along one axis of which the reconstruction near a site consists. The last two
/// occur only on a side of a cell.
pub const MODES: [&str; 5] = ["1", "x", "x^2", "|x|", "x |x|"];
const POWERS: [i32; 5] = [0, 1, 2, 1, 2];

/// The coefficient of each of the [`MODES`], in the values from two half cells below a site to two
/// above it. The unit of length is the cell.
pub fn modes(is_on_side: bool) -> [[Poly; 5]; 5] {
    let parabolas = basis::parabolas();
    let piece = |side: i32, place: usize| {
        let centre = if is_on_side { side } else { 0 };
        let xi = 2 * Poly::from(Var::X) - i64::from(centre);
        let parabola = parabolas.get(&(place as i32 - 2 - centre));
        parabola.map_or_else(Poly::zero, |it| it.substitute(Var::Xi, xi))
    };
    [(0, 1), (1, 1), (2, 1), (1, -1), (2, -1)].map(|(power, sign)| {
        let part = |place| (piece(1, place) + sign * piece(-1, place)) / 2;
        array::from_fn(|place| part(place).coefficient(Var::X, power))
    })
}

/// What an operator makes of a product of two [`MODES`] in one of p, u and v, as polynomials in r = ct.
pub fn response(evolution: Evolution, variable: usize, modes: [usize; 2]) -> Vec<Poly> {
    let factors = modes.map(|mode| (POWERS[mode], mode > 2));
    evolution(&Piecewise::with_kinks(&factors).alone_in(variable, 3))
}

/// The step that the [`modes`] and their [`response`]s give for acoustics. The value in the middle of a
/// cell is the one with which Simpson's rule gives its average.
pub fn acoustic_part(evolution: Evolution) -> Stencil {
    let (equation, simpson) = (Equation::acoustics(2), basis::simpson());

    let middle = &simpson[&0] * &simpson[&0];
    let per_middle = middle.inverse().expect("a weight is a number");
    let value = |q: Unknown| {
        if !q.site.is_average() {
            return vec![(q, Poly::one())];
        }
        let share = |site @ Site([x, y, _]): Site| {
            let weight = match site {
                Site::CENTRE => Poly::one(),
                _ => -&simpson[&x] * &simpson[&y],
            };
            let source = Unknown::new(q.variable, site.shifted(q.site.cell()));
            (source, weight * &per_middle)
        };
        Vec::from_iter(Site::product(2, &[-1, 0, 1]).into_iter().map(share))
    };
    let (tables, mut terms) = ([false, true].map(modes), BTreeMap::<Unknown, Vec<_>>::new());
    let points = Site::lattices(2).split_off(1);
    for (source, a, b) in iproduct!(equation.variables(), 0..5, 0..5) {
        let scale = Poly::power(Var::NuX, POWERS[a]) * Poly::power(Var::NuY, POWERS[b]);
        let responses = response(evolution, source, [a, b]).into_iter().enumerate();
        for ((target, response), &point, i, j) in iproduct!(responses, &points, 0..5, 0..5) {
            let Site([x, y, _]) = point;
            let weight = &tables[x as usize][a][i] * &tables[y as usize][b][j] * &scale * response;
            let site = Site([x + i as i32 - 2, y + j as i32 - 2, 0]);
            let row = terms.entry(Unknown::new(target, point)).or_default();
            if !weight.is_zero() {
                let shares = value(Unknown::new(source, site)).into_iter();
                row.extend(shares.map(|(q, share)| (q, share * &weight)));
            }
        }
    }
    let paths = Rows::from_iter(terms.into_iter().map(|(q, terms)| (q, collect_row(terms))));
    let differences = flux_differences(&equation);
    Stages::of_paths(equation, Element::Classic, &paths, differences).merged()
}

/// The state near a particle, by the indeterminates that stand for it.
#[derive(Clone, Debug)]
pub struct Gas {
    /// The rates of change of ρ, u, v and p along the particle's path.
    pub rates: [Poly; 4],
}

impl Gas {
    /// ρ, u, v and p.
    pub const VALUES: [Var; 4] = [Var::R, Var::Xi, Var::Eta, Var::S];
    /// Their derivatives along x, and along y.
    pub const SLOPES: [[Var; 4]; 2] = [
        [Var::NuX, Var::Tx, Var::Kx, Var::X],
        [Var::NuY, Var::Ty, Var::Ky, Var::Y],
    ];
    /// The ratio of the specific heats.
    pub const GAMMA: Var = Var::Lambda;

    /// The name of each of these indeterminates.
    pub fn names() -> Vec<(Var, &'static str)> {
        let slopes = ["rho_x", "u_x", "v_x", "p_x", "rho_y", "u_y", "v_y", "p_y"];
        let names = ["gamma", "rho", "u", "v", "p"].into_iter().chain(slopes);
        let vars = chain!([Self::GAMMA], Self::VALUES, Self::SLOPES.concat());
        vars.zip(names).collect()
    }

    /// The Euler equations.
    pub fn ideal() -> Self {
        let ([rho, _, _, p], [x, y]) = (Self::VALUES, Self::SLOPES);
        let divergence = Poly::from(x[1]) + y[2];
        let acceleration = |slope: Var| -Poly::from(slope) / rho;
        Self {
            rates: [
                -&divergence * rho,
                acceleration(x[3]),
                acceleration(y[3]),
                -divergence * Self::GAMMA * p,
            ],
        }
    }

    /// The second derivative of each variable along the path, without the terms in second derivatives
    /// of the data. Those have frozen coefficients, so the acoustic operator has them.
    pub fn curvature(&self) -> [Poly; 4] {
        let along = |f: &Poly, changes: &[Poly; 4], vars: [Var; 4]| -> Poly {
            (0..4).map(|n| f.derivative(vars[n]) * &changes[n]).sum()
        };
        // Following a particle does not commute with a derivative, as its neighbours move otherwise.
        let [x, y] = Self::SLOPES;
        let [of_x, of_y] = Self::SLOPES.map(|slopes| {
            array::from_fn(|n| {
                let carried = Poly::from(slopes[1]) * x[n] + Poly::from(slopes[2]) * y[n];
                along(&self.rates[n], &slopes.map(Poly::from), Self::VALUES) - carried
            })
        });
        self.rates.each_ref().map(|rate| {
            along(rate, &self.rates, Self::VALUES) + along(rate, &of_x, x) + along(rate, &of_y, y)
        })
    }

    /// The first two Taylor coefficients of a particle's density in its pressure.
    pub fn isentrope(&self) -> [Poly; 2] {
        let [rho, _, _, p] = Self::VALUES;
        let rate = |n: usize| self.rates[n].coefficient(Self::SLOPES[0][1], 1);
        let slope = rate(0) * rate(3).inverse().expect("the rate of p is one term");
        let bend = slope.derivative(p) + slope.derivative(rho) * &slope;
        [slope, bend / 2]
    }
}
