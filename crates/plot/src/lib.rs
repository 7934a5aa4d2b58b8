//! The pictures of active-flux: describe a figure, and get PNG or GIF bytes.
//!
//! ```
//! use active_flux_plot::{Axis, Chart, Figure, Map, Panel, Series};
//!
//! let errors = Chart::new(Axis::log("cells"), Axis::log("error"))
//!     .series(Series::line([[25.0, 7e-4], [50.0, 1e-4]]).marked().label("p"));
//! let field = Map::new([2, 2], vec![0.0, 1.0, -1.0, 0.5]).title("p");
//! let png = Figure::new([Panel::from(errors), field.into()]).png();
//! assert!(png.starts_with(b"\x89PNG"));
//! ```
//!
//! Drawing cannot fail. Values that are not finite leave gaps in a chart and grey cells in a map,
//! and text that does not fit is cut short. The font, DejaVu Sans, is built in: its licence is in
//! `LICENSE-DEJAVU`.

mod animation;
mod axis;
mod canvas;
mod chart;
mod colour;
mod figure;
mod frame;
mod legend;
mod map;
mod series;
mod ticks;

pub use animation::gif;
pub use axis::Axis;
pub use chart::Chart;
pub use figure::{Figure, Panel};
pub use map::Map;
pub use series::Series;
