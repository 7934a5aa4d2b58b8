//! The unknowns of a cell, and the functions that reconstruct it.

use active_flux_exact::{Poly, Var, ratio};
use active_flux_plot::{Axis, Chart, Figure, Map, Series};
use active_flux_scheme::{Site, basis};
use itertools::{Itertools, iproduct};

use crate::error::Result;
use crate::page::Page;

pub(crate) fn section(page: &mut Page) -> Result<()> {
    let functions = basis::functions(2).into_iter();
    let in_reading_order = functions.sorted_by_key(|(Site([x, y, _]), _)| (-y, *x));
    let maps = in_reading_order.map(|(site, function)| {
        let map = basis_map(&function).title(format!("{} {}", kind(site), site.label(2)));
        if site == Site([0; 3]) {
            map
        } else {
            map.range(-1.0, 1.0)
        }
    });
    page.heading("The unknowns of a cell")
        .figure(
            "unknowns",
            Figure::new([unknowns()]).panel_size(560, 440),
            "The nine values of one variable that describe a cell, with their positions in half \
             cells. Neighbours share the eight on the boundary, so a cell owns only the four that \
             are named here. With p, u and v, that makes 12 unknowns for each cell.",
        )
        .figure(
            "basis",
            Figure::new(maps).panel_size(350, 270),
            "The nine biquadratic basis functions, each placed as its unknown is in the cell. They \
             are solved exactly from their conditions: each is 1 for its own unknown and 0 for the \
             other eight, the average among them. The paper's basis spans the same space. It \
             differs by multiples of the central function, which its coefficient c₉ makes up for.",
        );
    Ok(())
}

fn kind(site: Site) -> &'static str {
    match site.lattice().0 {
        [0, 0, _] => "average",
        [0, 1, _] => "horizontal edge",
        [1, 0, _] => "vertical edge",
        _ => "node",
    }
}

fn unknowns() -> Chart {
    let position = |Site([x, y, _]): Site| [x, y].map(f64::from);
    let axis = |name| Axis::linear(name).range(-1.5, 1.7).ticks([-1.0, 0.0, 1.0]);
    let outline = [
        [-1.0, -1.0],
        [1.0, -1.0],
        [1.0, 1.0],
        [-1.0, 1.0],
        [-1.0, -1.0],
    ];
    let cell = Chart::new(axis("ξ = 2x / Δx"), axis("η = 2y / Δy")).equal_scales();
    let cell = cell.series(Series::line(outline).reference());
    Site::lattices(2).into_iter().fold(cell, |chart, own| {
        let sites = Site::product(2, &[-1, 0, 1])
            .into_iter()
            .filter(|site| site.lattice() == own);
        let dots = Series::scatter(sites.map(position)).label(kind(own));
        chart.series(dots).note(position(own), own.label(2))
    })
}

fn basis_map(function: &Poly) -> Map {
    const PIXELS: i64 = 60;
    let centres = || (0..PIXELS).map(|pixel| ratio(2 * pixel + 1 - PIXELS, PIXELS));
    let columns = centres().map(|xi| function.substitute(Var::REFERENCE[0], xi));
    let values = iproduct!(columns, centres()).map(|(column, eta)| {
        column
            .substitute(Var::REFERENCE[1], eta)
            .to_f64()
            .unwrap_or(f64::NAN)
    });
    let map = Map::new([PIXELS as usize; 2], values.collect());
    map.domain([-1.0; 2], [1.0; 2]).axes("ξ", "η").signed()
}
