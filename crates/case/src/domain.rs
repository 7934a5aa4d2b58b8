//! Where a problem is solved: the cells, and what lies beyond their sides.

use std::sync::Arc;

use active_flux::{Boundary, Grid};
use active_flux_triangles::{Barycentric, Mesh, Triangle};

/// How far outside a triangle a source or a receiver may lie, as a share of its height. A curved side
/// of twelve edges to the circle bulges less.
const SLACK: f64 = 0.1;

/// The cells.
#[derive(Clone)]
pub enum Domain {
    /// Equal boxes.
    Grid(Cartesian),
    /// Equal rectangles, each cut into two triangles. Those are made only when they are known to fit in memory.
    CutGrid(Cartesian),
    /// Any triangles.
    Mesh(Unstructured),
}

/// A box of equal cells.
#[derive(Clone)]
pub struct Cartesian {
    /// The cells and the corners. It says nothing of the sides or the scheme.
    pub geometry: Grid,
    /// The lower and the upper one of each axis.
    pub sides: Vec<[Side; 2]>,
}

/// What lies beyond one side of a box.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    /// The opposite side.
    Periodic,
    /// A rigid wall.
    Wall,
    /// A surface with no pressure.
    Free,
    /// Open space, for sound.
    Absorbing,
    /// Gas that comes in as it did at the start.
    Inflow,
    /// Open space, for a gas.
    Outflow,
}

/// A mesh, with the sizes that would take long to find again.
#[derive(Clone)]
pub struct Unstructured {
    /// Without its layer.
    pub mesh: Arc<Mesh>,
    smallest_inradius: f64,
    /// The side of a square as large as two of the coarser triangles.
    spacing: f64,
}

impl Domain {
    pub(crate) fn of_mesh(mesh: Mesh) -> Self {
        let areas = || mesh.iter().map(|triangle| triangle.area());
        let squares: f64 = areas().map(|area| area * area).sum();
        Self::Mesh(Unstructured {
            smallest_inradius: mesh.smallest_inradius(),
            spacing: (2.0 * squares / areas().sum::<f64>()).sqrt(),
            mesh: Arc::new(mesh),
        })
    }

    /// The box, unless this is a mesh.
    pub fn cartesian(&self) -> Option<&Cartesian> {
        match self {
            Self::Grid(cartesian) | Self::CutGrid(cartesian) => Some(cartesian),
            Self::Mesh(_) => None,
        }
    }

    /// 1, 2 or 3.
    pub fn dimension(&self) -> usize {
        self.cartesian().map_or(2, |it| it.sides.len())
    }

    /// The number of triangles, if the cells are such.
    pub fn triangles(&self) -> Option<usize> {
        match self {
            Self::Grid(_) => None,
            Self::CutGrid(it) => Some(2 * it.geometry.cells().iter().product::<usize>()),
            Self::Mesh(it) => Some(it.mesh.count()),
        }
    }

    /// The cells along each axis of a box, or the triangles of a mesh.
    pub fn cells(&self) -> Vec<usize> {
        match self {
            Self::Grid(it) | Self::CutGrid(it) => it.geometry.cells().to_vec(),
            Self::Mesh(it) => vec![it.mesh.count()],
        }
    }

    /// The key that sets their number.
    pub fn size_key(&self) -> &'static str {
        self.cartesian().map_or("mesh.file", |_| "grid.cells")
    }

    /// The lowest and the highest corner of the box around it.
    pub fn bounds(&self) -> [Vec<f64>; 2] {
        match self {
            Self::Grid(it) | Self::CutGrid(it) => {
                [it.geometry.lower(), it.geometry.upper()].map(Vec::from)
            }
            Self::Mesh(it) => it.mesh.bounds().map(Vec::from),
        }
    }

    /// The least and the greatest side of a cell. On a mesh, both are typical of the coarser part.
    pub(crate) fn spacings(&self) -> [f64; 2] {
        match self {
            Self::Grid(it) | Self::CutGrid(it) => {
                let spacings = (0..it.sides.len()).map(|axis| it.geometry.spacing(axis));
                let least = spacings.clone().fold(f64::INFINITY, f64::min);
                [least, spacings.fold(0.0, f64::max)]
            }
            Self::Mesh(it) => [it.spacing; 2],
        }
    }

    /// What a wave crosses in a step at CFL 1: the shortest side of a box, or the smallest inradius of a triangle.
    pub(crate) fn cfl_length(&self) -> f64 {
        match self {
            Self::Grid(_) => self.spacings()[0],
            Self::CutGrid(it) => {
                let [x, y] = [0, 1].map(|axis| it.geometry.spacing(axis));
                Triangle([[0.0, 0.0], [x, 0.0], [0.0, y]]).inradius()
            }
            Self::Mesh(it) => it.smallest_inradius,
        }
    }

    /// For each axis, whether sound can leave along it. A mesh's sides belong to no one axis.
    pub(crate) fn open_axes(&self) -> Vec<bool> {
        match self {
            Self::Grid(it) | Self::CutGrid(it) => {
                Vec::from_iter(it.sides.iter().map(|it| it.contains(&Side::Absorbing)))
            }
            Self::Mesh(it) => vec![it.mesh.boundary().any(|it| it.2 == Boundary::Absorbing); 2],
        }
    }

    pub(crate) fn absorbs(&self) -> bool {
        self.open_axes().contains(&true)
    }
}

impl Cartesian {
    /// Whether an axis is periodic.
    pub fn is_periodic(&self, axis: usize) -> bool {
        self.sides[axis][0] == Side::Periodic
    }

    /// The cells with their sides, as the solvers of acoustics take them.
    pub fn acoustic_grid(&self) -> Result<Grid, active_flux::Error> {
        let mut axes = self.sides.iter().enumerate();
        axes.try_fold(self.geometry.clone(), |grid, (axis, sides)| {
            let [lower, upper] = sides.map(Side::acoustic);
            grid.with_sides(axis, lower, upper)
        })
    }

    /// The coordinates of evenly spaced points along each axis, with up to so many gaps.
    pub(crate) fn coarse_points(&self, gaps: usize) -> Vec<Vec<f64>> {
        let along = |(axis, cells): (usize, &usize)| {
            let points = (0..=2 * cells).step_by((2 * cells).div_ceil(gaps));
            Vec::from_iter(points.map(|point| self.geometry.coordinate(axis, point)))
        };
        Vec::from_iter(self.geometry.cells().iter().enumerate().map(along))
    }
}

impl Side {
    pub(crate) const NAMES: [(&str, Self); 6] = [
        ("periodic", Self::Periodic),
        ("wall", Self::Wall),
        ("free", Self::Free),
        ("absorbing", Self::Absorbing),
        ("inflow", Self::Inflow),
        ("outflow", Self::Outflow),
    ];

    pub(crate) fn acoustic(self) -> Boundary {
        match self {
            Self::Periodic => Boundary::Periodic,
            Self::Wall => Boundary::Wall,
            Self::Free => Boundary::Free,
            Self::Absorbing => Boundary::Absorbing,
            Self::Inflow | Self::Outflow => {
                unreachable!("the table of features leaves those to a gas")
            }
        }
    }
}

/// Where a source or a receiver lies in a mesh.
pub fn locate(mesh: &Mesh, [x, y, _]: [f64; 3]) -> Option<(usize, Barycentric)> {
    mesh.locate([x, y], SLACK)
}
