//! The domain, its cells and its boundaries.

use std::fmt;
use std::sync::Arc;

use active_flux_element::{ACOUSTIC, Element};
use active_flux_grid::{Alone, Axis, Demands, Domain, Layout, Neighbours};
use active_flux_kernels::{Classic, Layers, Moments, Table};

use crate::{Boundary, Error, Medium, Scheme, Variable};

/// Far more cells than any machine holds, and few enough that no count overflows.
const MAX_CELLS: f64 = 1e15;
const MAX_ABSORBING_CELLS: usize = 10_000;

/// A box of equal cells in one, two or three dimensions, with its boundaries.
///
/// ```
/// use active_flux::{Boundary, Grid};
///
/// let channel = Grid::new([400, 100], [0.0, 0.0], [4.0, 1.0])?
///     .with_sides(0, Boundary::Absorbing, Boundary::Absorbing)?
///     .with_sides(1, Boundary::Wall, Boundary::Wall)?;
/// assert_eq!(channel.spacing(0), 0.01);
/// # Ok::<(), active_flux::Error>(())
/// ```
///
/// The methods that take an `axis` and return no `Result` panic if the grid lacks that axis.
#[derive(Clone)]
pub struct Grid {
    cells: Vec<usize>,
    lower: Vec<f64>,
    upper: Vec<f64>,
    sides: Vec<[Boundary; 2]>,
    absorbing_cells: Option<usize>,
    scheme: Scheme,
    table: Option<Arc<Table>>,
    /// What follows from the rest, and the processes.
    pub(crate) domain: Domain,
}

impl Grid {
    /// A periodic grid from the corner `lower` to the corner `upper`. The length of `cells` gives
    /// the dimension.
    pub fn new(
        cells: impl AsRef<[usize]>,
        lower: impl AsRef<[f64]>,
        upper: impl AsRef<[f64]>,
    ) -> Result<Self, Error> {
        let (cells, lower, upper) = (cells.as_ref(), lower.as_ref(), upper.as_ref());
        let dimension = cells.len();
        if !(1..=3).contains(&dimension) || cells.contains(&0) {
            let problem = format!("give one to three positive counts, not {cells:?}");
            return Err(Error::invalid("cells", problem));
        }
        for (name, corner) in [("lower", lower), ("upper", upper)] {
            if corner.len() != dimension || corner.iter().any(|x| !x.is_finite()) {
                let problem = format!("give {dimension} finite coordinates, not {corner:?}");
                return Err(Error::invalid(name, problem));
            }
        }
        let grid = Self {
            cells: cells.to_vec(),
            lower: lower.to_vec(),
            upper: upper.to_vec(),
            sides: vec![[Boundary::Periodic; 2]; dimension],
            absorbing_cells: None,
            scheme: Scheme::default(),
            table: None,
            domain: Domain {
                axes: Vec::new(),
                variables: dimension + 1,
                fields: 1,
                neighbours: Arc::new(Alone),
            },
        };
        grid.checked()
    }

    /// Sets the boundaries at the lower and the upper side of an axis.
    pub fn with_sides(
        mut self,
        axis: usize,
        lower: Boundary,
        upper: Boundary,
    ) -> Result<Self, Error> {
        let Some(sides) = self.sides.get_mut(axis) else {
            let problem = format!("a {}D grid has no axis {axis}", self.dimension());
            return Err(Error::invalid("axis", problem));
        };
        if (lower == Boundary::Periodic) != (upper == Boundary::Periodic) {
            let problem = "either both sides of an axis are periodic, or neither is";
            return Err(Error::invalid("boundary", problem));
        }
        *sides = [lower, upper];
        self.checked()
    }

    /// Sets the thickness of the layer outside each absorbing side. The default is 20 cells for the
    /// paper's scheme. For a moment scheme it grows with the grid, from 6 to 20 cells at degree 5.
    pub fn with_absorbing_cells(mut self, cells: usize) -> Result<Self, Error> {
        if !(1..=MAX_ABSORBING_CELLS).contains(&cells) {
            let problem = format!("it must be from 1 to {MAX_ABSORBING_CELLS}, but is {cells}");
            return Err(Error::invalid("absorbing_cells", problem));
        }
        self.absorbing_cells = Some(cells);
        self.checked()
    }

    /// Sets the scheme of the states on this grid. The default is the paper's.
    pub fn with_scheme(mut self, scheme: Scheme) -> Result<Self, Error> {
        self.scheme = scheme;
        self.checked()
    }

    /// Makes a solver step the paper's unknowns by a table of weights, as the program does with a
    /// scheme file. The table is of the crate `active-flux-kernels`, which may change.
    ///
    /// Such a grid has no absorbing sides, and its solver no sources. A wall or a free side needs a
    /// scheme that is its own mirror image. It is for the caller to keep the time step stable.
    ///
    /// The solver reads only the lattices that the scheme has. In the states that it gives, every
    /// other value is the mean of the nearest ones on those lattices.
    pub fn with_table(mut self, table: impl Into<Arc<Table>>) -> Result<Self, Error> {
        self.table = Some(table.into());
        self.checked()
    }

    /// Cuts the grid into one block for each of a group of processes.
    ///
    /// The methods of a [`State`](crate::State) or a [`Solver`](crate::Solver) on such a grid are
    /// collective: all processes call them in the same order, and all get the same answer. Those of
    /// [`Block`](crate::Block) are the exception.
    pub fn shared_with(mut self, neighbours: Arc<dyn Neighbours>) -> Result<Self, Error> {
        self.domain.neighbours = neighbours;
        self.checked()
    }

    /// 1, 2 or 3.
    pub fn dimension(&self) -> usize {
        self.cells.len()
    }

    /// The number of cells along each axis, without the absorbing layers.
    pub fn cells(&self) -> &[usize] {
        &self.cells
    }

    /// The corner with the least coordinates.
    pub fn lower(&self) -> &[f64] {
        &self.lower
    }

    /// The corner with the greatest coordinates.
    pub fn upper(&self) -> &[f64] {
        &self.upper
    }

    /// The width of a cell along an axis.
    pub fn spacing(&self, axis: usize) -> f64 {
        self.domain.axes[axis].spacing()
    }

    /// The boundaries at the lower and the upper side of an axis.
    pub fn sides(&self, axis: usize) -> [Boundary; 2] {
        self.sides[axis]
    }

    /// The thickness of the layer outside each absorbing side.
    pub fn absorbing_cells(&self) -> usize {
        let longest = self.cells.iter().copied().max().unwrap_or(0);
        let default = || self.scheme.default_absorbing_cells(longest);
        self.absorbing_cells.unwrap_or_else(default)
    }

    /// The scheme of the states on this grid.
    pub fn scheme(&self) -> Scheme {
        self.scheme
    }

    /// The [table](Self::with_table) that takes the place of the paper's weights, if one does.
    pub fn table(&self) -> Option<&Arc<Table>> {
        self.table.as_ref()
    }

    /// Whether all sides are periodic.
    pub fn is_periodic(&self) -> bool {
        self.axes().all(|axis| axis.is_periodic())
    }

    /// The pressure, and the velocity along each axis.
    pub fn variables(&self) -> &'static [Variable] {
        &ACOUSTIC[..=self.dimension()]
    }

    /// The coordinate of one of the points `0..=2n` of an axis. Cell `i` has its centre at `2i + 1`.
    pub fn coordinate(&self, axis: usize, point: usize) -> f64 {
        self.domain.axes[axis].coordinate(point as i64)
    }

    /// Whether a coordinate lies between the sides of an axis, or outside them only by round-off.
    pub fn contains(&self, axis: usize, coordinate: f64) -> bool {
        self.domain.axes[axis].locate(coordinate).is_some()
    }

    /// The CFL number that a solver takes unless it is given another: 0.45, or 0.38 in 3D.
    /// For a moment scheme it is 0.9.
    pub fn default_cfl(&self) -> f64 {
        self.scheme.default_cfl(self.dimension())
    }

    /// The largest CFL number that a solver accepts: 1 in 1D, 0.5 in 2D and 0.39 in 3D.
    ///
    /// In 2D, stability up to 0.5 is proved for cells whose sides have a ratio of at most 2, and on
    /// squares no larger number is stable. The rest comes from a search in floating point, in 3D on cubes.
    ///
    /// For a moment scheme it is 1, on cells of any shape.
    pub fn max_cfl(&self) -> f64 {
        self.scheme.max_cfl(self.dimension())
    }

    /// What [`Self::max_cfl`] rests on, in words for a message.
    pub fn reason_for_max_cfl(&self) -> &'static str {
        let spacings = || self.axes().map(|axis| axis.spacing());
        let ratio = spacings().fold(0.0, f64::max) / spacings().fold(f64::INFINITY, f64::min);
        match (self.dimension(), ratio * (1.0 - 1e-12)) {
            _ if self.scheme != Scheme::default() => "the stability limit of the moment schemes",
            (1, _) => "the computed stability limit in 1D",
            (2, ..=1.0) => "the stability limit in 2D on square cells",
            (2, ..=2.0) => {
                "the stability limit on square cells, up to which these cells are proved stable too"
            }
            (2, _) => {
                "the stability limit on square cells; for cells this thin, stability is only computed"
            }
            _ => "a margin below the computed stability limit on cubes, where waves grow at 0.397",
        }
    }

    /// The time step in which a wave crosses `cfl` times the shortest side of a cell.
    pub fn time_step(&self, medium: &Medium, cfl: f64) -> f64 {
        let spacings = self.axes().map(|axis| axis.spacing());
        cfl * spacings.fold(f64::INFINITY, f64::min) / medium.wave_speed()
    }

    /// The cells that a wave crosses in the time `dt` along each axis, and 0 for absent axes.
    pub fn courant_numbers(&self, medium: &Medium, dt: f64) -> [f64; 3] {
        self.per_axis(0.0, |axis| medium.wave_speed() * dt / axis.spacing())
    }

    /// The extent of what [`State::stored_in`](crate::State::stored_in) reads: the cells, the
    /// absorbing layers, and on a bounded axis one more cell at the start for the lowest face.
    pub fn stored_cells(&self) -> Vec<usize> {
        let count = |axis: Axis| axis.computed_cells().count() + usize::from(!axis.is_periodic());
        self.axes().map(count).collect()
    }

    /// The number of values that [`State::stored_in`](crate::State::stored_in) gives for a cell.
    pub fn stored_values_per_cell(&self) -> usize {
        self.domain.fields * self.domain.unknowns()
    }

    pub(crate) fn element(&self) -> Element {
        self.scheme.element
    }

    /// The entries of a cell along each axis.
    pub(crate) fn per_cell(&self) -> i64 {
        self.element().degree() as i64
    }

    /// What its scheme asks of the tiles.
    pub(crate) fn demands(&self) -> Demands {
        match (&self.table, self.element()) {
            (Some(table), _) => table.demands(),
            (_, Element::Classic) => Classic::demands(self.dimension(), self.has_layers()),
            _ => Moments::demands(&self.domain, self.has_layers()),
        }
    }

    pub(crate) fn layout(&self) -> Arc<Layout> {
        Arc::new(Layout::new(self.domain.clone(), self.demands()))
    }

    fn has_layers(&self) -> bool {
        self.sides.as_flattened().contains(&Boundary::Absorbing)
    }

    /// A moment scheme widens the cells in its layers.
    pub(crate) fn has_stretched_layers(&self) -> bool {
        self.has_layers() && self.element() != Element::Classic
    }

    /// The paper's scheme damps the waves in its layers.
    pub(crate) fn has_matched_layers(&self) -> bool {
        self.has_layers() && self.element() == Element::Classic
    }

    pub(crate) fn neighbours(&self) -> &dyn Neighbours {
        &*self.domain.neighbours
    }

    pub(crate) fn axes(&self) -> impl Iterator<Item = Axis> {
        self.domain.axes.iter().copied()
    }

    /// One item for each of x, y and z, with `absent` for the axes that the grid lacks.
    pub(crate) fn per_axis<T: Clone>(&self, absent: T, item: impl FnMut(Axis) -> T) -> [T; 3] {
        self.domain.per_axis(absent, item)
    }

    pub(crate) fn position(&self, point: [i64; 3]) -> [f64; 3] {
        self.per_axis(0.0, |axis| axis.coordinate(point[axis.index]))
    }

    /// The cell that holds a position, and the place in it from -1 to 1 along each axis.
    pub(crate) fn locate(&self, position: [f64; 3]) -> Result<([i64; 3], [f64; 3]), Error> {
        match self.per_axis(Some((0, 0.0)), |axis| axis.locate(position[axis.index])) {
            [Some(x), Some(y), Some(z)] => Ok(([x.0, y.0, z.0], [x.1, y.1, z.1])),
            _ => {
                let (given, lower, upper) =
                    (&position[..self.dimension()], &self.lower, &self.upper);
                let problem = format!("{given:?} is not in the grid from {lower:?} to {upper:?}");
                Err(Error::invalid("position", problem))
            }
        }
    }

    pub(crate) fn check_variable(&self, variable: Variable) -> Result<(), Error> {
        if self.variables().contains(&variable) {
            return Ok(());
        }
        let problem = format!("a {}D grid has no {variable}", self.dimension());
        Err(Error::invalid("variable", problem))
    }

    /// Brings the domain up to date with a change, and checks that all still fits together.
    fn checked(mut self) -> Result<Self, Error> {
        let axis = |index: usize| {
            let [lower, upper] = self.sides[index].map(|side| side.side(index));
            Axis {
                index,
                cells: self.cells[index] as i64,
                lower: self.lower[index],
                upper: self.upper[index],
                sides: lower.zip(upper).map(Into::into),
                layer_cells: self.absorbing_cells() as i64,
                per_cell: self.per_cell(),
            }
        };
        self.domain.axes = (0..self.dimension()).map(axis).collect();
        self.domain.fields = match self.has_matched_layers() {
            true => Layers::fields(self.dimension()),
            false => 1,
        };

        let count: f64 = self.cells.iter().map(|&cells| cells as f64).product();
        let computed = || self.axes().map(|axis| axis.computed_cells().count() as f64);
        if count > MAX_CELLS || computed().product::<f64>() > MAX_CELLS {
            let problem = format!("{count:e} cells are too many for any memory; use fewer");
            return Err(Error::invalid("cells", problem));
        }
        for axis in self.axes() {
            let (lower, upper) = (axis.lower, axis.upper);
            let resolution = 4.0 * f64::EPSILON * lower.abs().max(upper.abs());
            if !(axis.spacing().is_normal() && axis.spacing() > resolution) {
                let problem = format!(
                    "{upper:?} must lie above {lower:?}, by a finite length with room for {} cells",
                    axis.cells
                );
                return Err(Error::invalid("upper", problem));
            }
        }
        if self.domain.blocks().is_none() {
            let (ranks, cells) = (self.neighbours().ranks(), &self.cells);
            let problem = format!(
                "{cells:?} cells cannot be cut into {ranks} blocks; use fewer ranks or more cells"
            );
            return Err(Error::invalid("ranks", problem));
        }
        match self.table.as_ref().and_then(|table| self.misfit(table)) {
            Some(problem) => Err(Error::invalid("scheme", problem)),
            None => Ok(self),
        }
    }

    /// Why a table cannot run on this grid, if it cannot.
    fn misfit(&self, table: &Table) -> Option<String> {
        let (own, given) = (self.dimension(), table.dimension());
        if own != given {
            return Some(format!("it is for {given}D, and the grid is {own}D"));
        } else if self.element() != Element::Classic {
            let scheme = self.scheme;
            return Some(format!("its table does not suit the unknowns of {scheme}"));
        } else if self.has_layers() {
            return Some("it has no absorbing layers; use walls, or a built-in scheme".into());
        }
        let is_unfit = |axis: &Axis| !axis.is_periodic() && !table.is_symmetric(axis.index);
        let name = ["x", "y", "z"][self.axes().find(is_unfit)?.index];
        Some(format!(
            "it is not its own mirror image along {name}, as a wall or a free side needs; \
             make {name} periodic"
        ))
    }
}

impl fmt::Debug for Grid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Grid")
            .field("cells", &self.cells)
            .field("lower", &self.lower)
            .field("upper", &self.upper)
            .field("sides", &self.sides)
            .field("scheme", &self.scheme)
            .finish_non_exhaustive()
    }
}
