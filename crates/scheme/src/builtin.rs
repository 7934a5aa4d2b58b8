//! The schemes that have a name, each derived from its definition.

use std::ops::RangeInclusive;

use active_flux_exact::{Poly, Var};
use active_flux_formula::text::{Error, Result};
use itertools::iproduct;

use crate::moments::Moments;
use crate::runge_kutta::{Tableau, polynomial_of};
use crate::stages::{flux_differences, point_paths};
use crate::stencil::{collect_row, map_rows};
use crate::{Element, Equation, Site, Stages, Stencil, Unknown, evolution};

/// A scheme that has a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Builtin {
    /// The paper's scheme.
    Exact,
    /// Active flux with an operator that is exact only without vorticity.
    EymannRoe,
    /// Active flux with the evolution Galerkin operator EG2.
    Eg2,
    /// Active flux with upwind derivatives and a third-order Runge–Kutta method.
    SemiDiscrete,
    /// The first-order finite volume scheme, with a one-dimensional Riemann problem at each side.
    Upwind,
    /// Van Leer's active flux scheme for advection.
    VanLeer,
    /// The moment scheme of a degree among [`Element::DEGREES`].
    Moments(usize),
    /// The scheme on squares that are cut into two triangles, with the corrected operator.
    Triangles,
    /// The same with the exact operator, which is unstable.
    TrianglesUncorrected,
}

impl Builtin {
    /// Every built-in scheme.
    pub const ALL: [Self; 12] = [
        Self::Exact,
        Self::EymannRoe,
        Self::Eg2,
        Self::SemiDiscrete,
        Self::Upwind,
        Self::VanLeer,
        Self::Moments(2),
        Self::Moments(3),
        Self::Moments(4),
        Self::Moments(5),
        Self::Triangles,
        Self::TrianglesUncorrected,
    ];

    /// The scheme of that name.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|scheme| scheme.name() == name)
    }

    /// The name on the command line and in case files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Exact => "exact",
            Self::EymannRoe => "eymann-roe",
            Self::Eg2 => "eg2",
            Self::SemiDiscrete => "semi-discrete",
            Self::Upwind => "upwind",
            Self::VanLeer => "van-leer",
            Self::Triangles => "triangles",
            Self::TrianglesUncorrected => "triangles-uncorrected",
            Self::Moments(degree) => {
                ["moments-2", "moments-3", "moments-4", "moments-5"][degree - 2]
            }
        }
    }

    /// The dimensions in which the scheme is defined, and small enough for a [`Stencil`].
    pub fn dimensions(self) -> RangeInclusive<usize> {
        match self {
            Self::Eg2 | Self::Triangles | Self::TrianglesUncorrected => 2..=2,
            Self::VanLeer => 1..=1,
            Self::Moments(3..) => 1..=2,
            _ => 1..=3,
        }
    }

    /// Derives the scheme, if that is one of its [`Self::dimensions`].
    pub fn derive(self, dimension: usize) -> Option<Stencil> {
        let active_flux = |equation, operator| Stages::derive(equation, operator).merged();
        self.dimensions().contains(&dimension).then(|| match self {
            Self::Exact => Stencil::active_flux(dimension),
            Self::EymannRoe => active_flux(Equation::acoustics(dimension), evolution::eymann_roe),
            Self::Eg2 => active_flux(Equation::acoustics(dimension), evolution::eg2),
            Self::SemiDiscrete => semi_discrete(dimension),
            Self::Upwind => upwind(dimension),
            Self::VanLeer => active_flux(Equation::advection(dimension), evolution::transport),
            Self::Moments(degree) => Moments::derive(degree, dimension).stencil(),
            Self::Triangles => Stages::on_triangles(evolution::corrected).merged(),
            Self::TrianglesUncorrected => Stages::on_triangles(evolution::exact).merged(),
        })
    }

    /// Derives the scheme of a name, in 2D or else its own dimension unless one is given.
    /// There is none if the name belongs to no built-in scheme or family.
    pub fn load(name: &str, dimension: Option<usize>) -> Option<Result<Stencil>> {
        let Some(builtin) = Self::named(name) else {
            let degree = name.strip_prefix("moments-")?;
            let (low, high) = Element::DEGREES.into_inner();
            let refusal = Error::input(format!("there is no moment scheme of degree {degree}"))
                .help(format!("use moments-{low} to moments-{high}"));
            return degree.parse::<f64>().is_ok().then_some(Err(refusal));
        };
        let (first, last) = builtin.dimensions().into_inner();
        let dimension = dimension.unwrap_or(2.clamp(first, last));
        Some(builtin.derive(dimension).ok_or_else(|| {
            match builtin {
                Self::Moments(_) => Error::input(format!(
                    "in {dimension}D, `{name}` has too many weights to analyse or export"
                ))
                .help("use --dim 2 or moments-2; `run` and `verify` take every degree in 3D"),
                _ => Error::input(format!(
                    "the scheme `{name}` is defined in {first}D, not in {dimension}D"
                )),
            }
        }))
    }
}

fn semi_discrete(dimension: usize) -> Stencil {
    let equation = Equation::acoustics(dimension);

    // L is dt times the right-hand side of the ordinary differential equations.
    let mut l = flux_differences(&equation);
    let paths = point_paths(&equation, evolution::upwind_euler);
    l.extend(map_rows(&paths, |weight| weight.coefficient(Var::R, 1)));

    let rows = polynomial_of(&l, &Tableau::with_stages(3).factors(), usize::MAX)
        .expect("there is no limit");
    Stencil::new(equation, Element::Classic, rows)
}

fn upwind(dimension: usize) -> Stencil {
    let equation = Equation::acoustics(dimension);
    let row = |target: Unknown| {
        let mut terms = vec![(target, Poly::one())];
        for (axis, side) in iproduct!(0..dimension, [-1, 1]) {
            let Some((flux, _)) = equation.flux(target.variable, axis).next() else {
                continue;
            };
            let step = std::array::from_fn(|other| if other == axis { side } else { 0 });
            let flux = Unknown::new(flux, Site::CENTRE);
            // Godunov's outward flux is the mean of the two cells' fluxes, less half the jump.
            let half = Poly::from(Var::COURANT[axis]) / 2;
            let outward = &half * i64::from(side);
            terms.extend([(flux, -&outward), (flux.shifted(step), -outward)]);
            terms.extend([(target, -&half), (target.shifted(step), half)]);
        }
        (target, collect_row(terms))
    };
    let averages = equation.variables().map(|q| Unknown::new(q, Site::CENTRE));
    let rows = averages.map(row).collect();
    Stencil::new(equation, Element::Classic, rows)
}
