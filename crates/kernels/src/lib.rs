//! One time step of a tile, for each scheme for linear acoustics.
//!
//! Each is a [`Sweep`](active_flux_grid::Sweep), and says what it demands of the tiles. The
//! variables are the pressure and then the velocity along each axis.
//!
//! | scheme | sweep | its absorbing layers |
//! | --- | --- | --- |
//! | the paper's | [`Classic`] | [`Layers`], after each step |
//! | a moment scheme | [`Moments`] | [`Stretched`], in its place |
//! | any [`Table`] of weights | a [`Convolution`], cell by cell | none |
//!
//! This crate serves `active-flux`, and changes with it. Depend on that crate instead.

mod basis;
mod classic;
mod convolution;
mod layer;
mod moments;
mod parameters;
mod table;

pub use basis::basis;
pub use classic::Classic;
pub use convolution::{Convolution, Tap};
pub use layer::Layers;
pub use moments::centres::Centres;
pub use moments::closed_form::{ClosedForm, Operators, Workspace as ClosedFormWorkspace};
pub use moments::stretched::Stretched;
pub use moments::uniform::Moments;
pub use parameters::Parameters;
pub use table::{Monomial, Table};
