//! The eigenvalues of the step on thin triangles.

use active_flux_dense::Matrix;

use super::*;

/// By how much the largest eigenvalue exceeds 1 in size.
fn growth(mesh: &Arc<Mesh>, cfl: f64) -> f64 {
    let (dt, size) = (cfl * mesh.smallest_inradius(), 3 * mesh.site_count());
    let column = |column: usize| {
        let mut state = State::zeros(Arc::clone(mesh));
        state.values_mut().as_flattened_mut()[column] = 1.0;
        let mut solver = Run::new(state, &Medium::default(), dt, Simd::best());
        solver.advance(1);
        solver.state().values().as_flattened().to_vec()
    };
    let columns = Vec::from_iter((0..size).map(column));
    let step = Matrix::from_fn(size, size, |row, column| columns[column][row].into());
    let sizes = step.eigenvalues().unwrap().into_iter().map(|it| it.norm());
    sizes.fold(0.0, f64::max) - 1.0
}

type Edge = ([u32; 2], Boundary);

/// The cells of a cut grid whose lower left vertex is kept, each with a rising or a falling diagonal,
/// and what remains of the grid's sides.
fn recut(
    lattice: &Mesh,
    random: &mut fastrand::Rng,
    is_kept: impl Fn(u32) -> bool,
) -> (Vec<[u32; 3]>, Vec<Edge>) {
    let mut triangles = Vec::new();
    for &[[a, b, c], _] in lattice.triangles().as_chunks().0 {
        let d = a + 1;
        if is_kept(a) {
            let cuts = [[[a, b, c], [a, c, d]], [[a, b, d], [b, c, d]]];
            triangles.extend(cuts[random.usize(..2)]);
        }
    }
    let mut edges = edges(lattice, |_, kind| kind);
    edges.retain(|(ends, _)| {
        ends.iter()
            .all(|end| triangles.as_flattened().contains(end))
    });
    (triangles, edges)
}

/// Thin and shaken cells, 5 × 4, with a notch or a screen whose sides are all walls or all free.
fn shaken_slivers(seed: u64) -> Arc<Mesh> {
    let mut random = fastrand::Rng::with_seed(seed);
    let ratio = [0.01, 0.1, 100.0, 1000.0][random.usize(..4)];
    let [inner, sides @ ..] = [(); 5].map(|()| [Wall, Wall, Free][random.usize(..3)]);
    let lattice = Mesh::cut(&rectangle([5, 4], [1.0; 2], sides));
    let (column, row, has_screen) = (random.u32(2..4), random.u32(1..4), random.bool());
    let is_kept = |a: u32| has_screen || a / 5 < column || a % 5 < row;
    let (triangles, mut edges) = recut(&lattice, &mut random, is_kept);
    let upwards = (row..4).map(|y| [5 * column + y, 5 * column + y + 1]);
    let sideways = (column..5).map(|x| [5 * x + row, 5 * x + 5 + row]);
    let cut = upwards.chain(sideways.filter(|_| !has_screen));
    edges.extend(cut.map(|ends| (ends, inner)));

    let widening = 0.2 * random.f64();
    let mut moved = |x: f64, end: f64| x + 0.4 * (random.f64() - 0.5) * f64::from(x % end > 0.0);
    let place = |&[x, y]: &Point| {
        let (x, y) = (moved(x, 5.0), moved(y, 4.0));
        [x * (1.0 + widening * y), ratio * y]
    };
    let vertices = lattice.vertices().iter().map(place).collect();
    Mesh::new(vertices, triangles, &edges).unwrap().into()
}

const ROUND_OFF: f64 = 1e-10;

#[test]
fn a_step_that_is_too_long_shows_as_growth() {
    let mesh = Mesh::cut(&rectangle([5, 2], [1.0, 50.0], [Wall; 4])).into();
    assert!(growth(&mesh, 1.1) > 1e-3);
}

#[test]
fn nothing_grows_on_cut_cells_of_any_ratio() {
    for ratio in [30.0, 50.0, 100.0, 1e4] {
        for [x, y] in [[Wall, Wall], [Wall, Free], [Free, Wall], [Periodic, Free]] {
            let mesh = Mesh::cut(&rectangle([5, 2], [1.0, ratio], [x, x, y, y])).into();
            let growth = growth(&mesh, MAX_CFL);
            assert!(growth < ROUND_OFF, "{ratio}, {x:?}, {y:?}: {growth:e}");
        }
    }
}

#[test]
fn nothing_grows_where_thin_cells_end_at_a_slant() {
    for (ratio, slant) in [(30.0, 0.2), (100.0, 0.06), (100.0, 0.2), (1000.0, 0.02)] {
        let upright = Mesh::cut(&rectangle([5, 2], [1.0, ratio], [Wall; 4]));
        let growth = growth(&mapped(&upright, |[x, y]| [x, y + slant * x]), DEFAULT_CFL);
        assert!(growth < ROUND_OFF, "{ratio}, {slant}: {growth:e}");
    }
}

#[test]
fn nothing_grows_on_thin_cells_of_random_widths_with_any_sides_and_a_notch() {
    for seed in 0..16 {
        let mut random = fastrand::Rng::with_seed(seed);
        let (ratio, turn) = (20.0 * 50_f64.powf(random.f64()), TAU * random.f64());
        let sides = [(); 4].map(|()| [Wall, Wall, Wall, Free, Absorbing][random.usize(..5)]);
        let lattice = Mesh::cut(&rectangle([5, 3], [1.0; 2], sides));
        let shifts = [(); 6].map(|()| 0.4 * random.f64());
        let place = |&[x, y]: &Point| {
            let (x, y) = (x + shifts[x.round() as usize], ratio * y);
            [
                x * turn.cos() - y * turn.sin(),
                x * turn.sin() + y * turn.cos(),
            ]
        };

        let notch = random.u32(2..7);
        let (triangles, edges) = recut(&lattice, &mut random, |a| a / 4 < notch || a % 4 < 2);
        let vertices = lattice.vertices().iter().map(place).collect();
        let mesh = Mesh::new(vertices, triangles, &edges).unwrap().into();
        let growth = growth(&mesh, 0.2 + (MAX_CFL - 0.2) * random.f64());
        assert!(growth < ROUND_OFF, "seed {seed}: {growth:e}");
    }
}

#[test]
fn nothing_grows_where_obtuse_slivers_meet_corners() {
    // Each of these grows without the rules for such corners, by 2e-5 to 40% a step.
    for seed in [20, 52, 59, 61, 88, 126] {
        let growth = growth(&shaken_slivers(seed), DEFAULT_CFL);
        assert!(growth < ROUND_OFF, "seed {seed}: {growth:e}");
    }
}

#[test]
fn the_viscosity_at_a_steep_slant_allows_the_longest_step() {
    let upright = Mesh::cut(&rectangle([5, 2], [1.0, 1000.0], [Free, Free, Wall, Wall]));
    for slant in [-0.5, 0.5] {
        let growth = growth(&mapped(&upright, |[x, y]| [x, y + slant * x]), MAX_CFL);
        assert!(growth < ROUND_OFF, "{slant}: {growth:e}");
    }
}
