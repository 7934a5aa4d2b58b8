//! The exact derivation of the active flux scheme.
//!
//! The chain is [`means`] → [`basis`] → [`evolution`] → [`Stages`] → [`Stencil`] →
//! [`Stencil::symbol`]. It is one code for one, two and three dimensions, and it contains no float
//! and no typed-in weight. [`moments`] derives the schemes of higher order from the same parts, and
//! [`factors`] the form in which the solver applies them. On triangles, [`Wedge`]s stand for the orthants.
//!
//! ```
//! use active_flux_scheme::{PRESSURE, Site, Stencil, Unknown};
//!
//! let scheme = Stencil::active_flux(2);
//! let [node, average] = [Site([1, 1, 0]), Site::CENTRE].map(|site| Unknown::new(PRESSURE, site));
//! assert_eq!(
//!     scheme.rows[&node][&average].to_string(),
//!     "18*nu_x*nu_y/pi - 9/2*nu_x^2*nu_y - 9/2*nu_x*nu_y^2 + 3*nu_x^2*nu_y^2",
//! );
//! ```

pub mod basis;
mod builtin;
mod equation;
pub mod evolution;
pub mod factors;
pub mod file;
pub mod legendre;
pub mod means;
pub mod moments;
mod runge_kutta;
mod stages;
mod stencil;
pub mod subcells;
mod triangles;
mod wedge;

pub use active_flux_element::triangle::Half;
pub use active_flux_element::{Element, Functional, Site, Term, Unknown};
pub use builtin::Builtin;
pub use equation::{Equation, Level, PRESSURE, VELOCITY};
pub use stages::Stages;
pub use stencil::{Row, Rows, Stencil, shifted};
pub use wedge::Wedge;
