//! Means over spheres and circles of functions that are a polynomial on each orthant or wedge.
//!
//! As in the paper, the sphere is that of three-dimensional space, whatever the dimension of the
//! data: a function of x and y is one that does not depend on z.

use std::cell::RefCell;
use std::collections::HashMap;

use active_flux_exact::{Monomial, Poly, Var};
use itertools::izip;
use polynomial::Polynomial;

use crate::{Site, Wedge};

/// A function near the origin: on each orthant or wedge, a polynomial in [`Var::SPACE`].
/// Other indeterminates are parameters.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piecewise {
    dimension: usize,
    pieces: Vec<(Sector, Poly)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Sector {
    /// By the signs of the coordinates.
    Orthant([i32; 3]),
    Wedge(Wedge),
}

impl Piecewise {
    /// The function that is `piece(signs)` where the coordinates have those signs, each −1 or 1.
    pub fn new(dimension: usize, mut piece: impl FnMut([i32; 3]) -> Poly) -> Self {
        let orthants = Site::product(dimension, &[-1, 1]).into_iter();
        let pieces = orthants.map(|Site(signs)| (Sector::Orthant(signs), piece(signs)));
        let pieces = pieces.collect();
        Self { dimension, pieces }
    }

    /// The product of a power of each coordinate, which a kink multiplies by the coordinate's sign.
    pub fn with_kinks(factors: &[(i32, bool)]) -> Self {
        Self::new(factors.len(), |signs| {
            let factor = |(x, &(power, has_kink), sign)| {
                Poly::power(x, power) * i64::from(if has_kink { sign } else { 1 })
            };
            izip!(Var::SPACE, factors, signs).map(factor).product()
        })
    }

    /// The function of x and y that is given on some wedges, and is 0 elsewhere.
    pub fn on_wedges(pieces: impl IntoIterator<Item = (Wedge, Poly)>) -> Self {
        let pieces = pieces
            .into_iter()
            .map(|(wedge, piece)| (Sector::Wedge(wedge), piece));
        Self {
            dimension: 2,
            pieces: pieces.collect(),
        }
    }

    /// Applies `f` to each piece.
    #[must_use]
    pub fn map(&self, f: impl Fn(&Poly) -> Poly) -> Self {
        let piece = |(sector, piece): &(Sector, Poly)| (sector.clone(), f(piece));
        let pieces = self.pieces.iter().map(piece).collect();
        Self { pieces, ..*self }
    }

    /// Data for `count` variables: this function for one of them, and 0 for the others.
    pub fn alone_in(&self, variable: usize, count: usize) -> Vec<Self> {
        let mut data = vec![self.map(|_| Poly::zero()); count];
        data[variable] = self.clone();
        data
    }

    /// The value at the origin, which is the mean of the pieces' values if they differ.
    pub fn at_origin(&self) -> Poly {
        let at_origin = |piece: &Poly| piece.substitute_all(Var::SPACE.map(|x| (x, 0)));
        let sum: Poly = self.pieces.iter().map(|(_, piece)| at_origin(piece)).sum();
        sum / self.pieces.len() as i64
    }

    /// The spherical mean M[f n_i n_j …] as a polynomial in the radius, where n is the outward
    /// normal and `normals` lists the axes i, j, ….
    pub fn spherical_mean(&self, normals: &[usize]) -> Polynomial<Poly> {
        let of_orthant = |powers| orthant_share(self.dimension, powers);
        self.mean(normals, of_orthant, Wedge::share)
    }

    /// The same mean over the circle in the plane of x and y, for data in two dimensions.
    pub(crate) fn circular_mean(&self, normals: &[usize]) -> Polynomial<Poly> {
        let share = |wedge: &Wedge, a, b| wedge.arc(a, b) * Var::InvPi / 2;
        self.mean(normals, |[a, b, _]| share(&quadrant(), a, b), share)
    }

    /// The function on one half of an axis, where the coordinate has the given sign.
    pub(crate) fn along(&self, axis: usize, sign: i32) -> Poly {
        let is_on_it = |it: &Sector| matches!(it, Sector::Orthant(signs) if signs[axis] == sign);
        let piece = self.pieces.iter().find(|(sector, _)| is_on_it(sector));
        let (_, piece) = piece.expect("the axis is one of the data's");
        let others = (0..3).filter(|&other| other != axis);
        piece.substitute_all(others.map(|other| (Var::SPACE[other], 0)))
    }

    /// The two functions give the share of a monomial's mean in the positive orthant, and in a wedge.
    fn mean(
        &self,
        normals: &[usize],
        of_orthant: impl Fn([u32; 3]) -> Poly,
        of_wedge: impl Fn(&Wedge, u32, u32) -> Poly,
    ) -> Polynomial<Poly> {
        let mut by_degree: Vec<Vec<Poly>> = Vec::new();
        for (sector, piece) in &self.pieces {
            for (monomial, coefficient) in piece.terms() {
                let mut powers = Var::SPACE.map(|x| {
                    u32::try_from(monomial.exponent(x)).expect("the pieces are polynomials")
                });
                let degree = powers.iter().sum::<u32>() as usize;
                normals.iter().for_each(|&axis| powers[axis] += 1);

                let share = match sector {
                    Sector::Wedge(wedge) => of_wedge(wedge, powers[0], powers[1]),
                    // A reflection takes the orthant to the positive one.
                    Sector::Orthant(signs) => {
                        let flips = (0..3).filter(|&axis| signs[axis] < 0 && powers[axis] % 2 == 1);
                        let is_even = flips.count() % 2 == 0;
                        let share = of_orthant(powers);
                        if is_even { share } else { -share }
                    }
                };
                let parameters: Monomial = Var::SPACE.iter().fold(*monomial, |m, &x| m.with(x, 0));
                by_degree.resize(by_degree.len().max(degree + 1), Vec::new());
                by_degree[degree].push(share * Poly::term(parameters, coefficient.clone()));
            }
        }
        let sums = by_degree.into_iter().map(|terms| terms.into_iter().sum());
        Polynomial::new(sums.collect())
    }
}

/// The positive orthant's share of the spherical mean of x^a y^b z^c, as a polynomial in the
/// radius. The orthant is a half space in 1D, a quadrant in 2D and an octant in 3D.
pub fn partial_mean(dimension: usize, powers: [u32; 3]) -> Polynomial<Poly> {
    let monomial = Monomial::of(Var::SPACE, powers.map(u32::cast_signed));
    let piece = |signs: [i32; 3]| match signs.contains(&-1) {
        true => Poly::zero(),
        false => monomial.into(),
    };
    Piecewise::new(dimension, piece).spherical_mean(&[])
}

/// A linear functional of each product of one of the `functions` of each axis, with the last axis
/// varying fastest. Its value on x^a y^b z^c is that monomial's coefficient in `values`. The
/// functions are polynomials in x, which is replaced by each axis's coordinate times its `scale`.
pub fn weigh_products(values: &Poly, functions: &[Vec<Poly>], scales: &[Poly]) -> Vec<Poly> {
    let mut sums = vec![values.clone()];
    for (x, functions, scale) in izip!(Var::SPACE, functions, scales) {
        let scaled = |f: &Poly| f.substitute(Var::X, scale * Var::X).coefficients(Var::X);
        let functions: Vec<_> = functions.iter().map(scaled).collect();
        let weigh = |values: Poly| {
            let values = values.coefficients(x);
            functions.iter().map(move |f| {
                let pairs = f.iter().filter_map(|(n, c)| Some(values.get(n)?.times(c)));
                pairs.sum()
            })
        };
        sums = sums.into_iter().flat_map(weigh).collect();
    }
    sums
}

/// The positive orthant's share of the mean of a monomial over the unit sphere.
fn orthant_share(dimension: usize, powers: [u32; 3]) -> Poly {
    thread_local! {
        // A derivation in 3D asks for the same hundred shares half a million times.
        static KNOWN: RefCell<HashMap<(usize, [u32; 3]), Poly>> = RefCell::default();
    }
    let integrate = || {
        // With n = (sin θ cos φ, sin θ sin φ, cos θ), the integral over an octant splits in two.
        let [a, b, c] = powers;
        let octant = quadrant().arc(a, b) * quadrant().arc(c, a + b + 1);
        let octants: i64 = 8 >> dimension;
        octant * octants * Var::InvPi / 4
    };
    let key = (dimension, powers);
    KNOWN.with_borrow_mut(|known| known.entry(key).or_insert_with(integrate).clone())
}

fn quadrant() -> Wedge {
    Wedge::between([1, 0], [0, 1])
}
