//! The solver against exact solutions, and against itself.

mod layer;
mod run;
mod screen;
mod thin;

use std::f64::consts::{PI, TAU};
use std::sync::Arc;

use active_flux::Boundary::{self, Absorbing, Free, Periodic, Wall};
use active_flux::{Grid, Medium, Simd, Variable};
use active_flux_element::duhamel::Signal;
use active_flux_triangles::{
    DEFAULT_CFL, Fault, MAX_CFL, Mesh, Point, Shape, Solver, State, Values,
};

use run::Run;

fn cut(cells: [usize; 2], sides: [Boundary; 2]) -> Arc<Mesh> {
    let grid = Grid::new(cells, [-1.0; 2], [1.0; 2]).unwrap();
    let grid = grid.with_sides(0, sides[0], sides[0]).unwrap();
    Mesh::cut(&grid.with_sides(1, sides[1], sides[1]).unwrap()).into()
}

/// Cut squares whose vertices are moved by up to a fifth of a cell, but stay on the sides.
fn shaken(cells: usize, sides: [Boundary; 2]) -> Arc<Mesh> {
    let mut random = fastrand::Rng::with_seed(1);
    let mut moved =
        |x: f64| x + 0.8 * (random.f64() - 0.5) / cells as f64 * f64::from(x.abs() < 1.0);
    mapped(&cut([cells; 2], sides), |it| it.map(&mut moved))
}

/// The same triangles and kinds of side, with each vertex moved.
fn mapped(mesh: &Mesh, map: impl FnMut(Point) -> Point) -> Arc<Mesh> {
    let vertices = mesh.vertices().iter().copied().map(map).collect();
    let edges = edges(mesh, |_, kind| kind);
    Mesh::new(vertices, mesh.triangles().into(), &edges)
        .unwrap()
        .into()
}

/// The edges on the boundary, each with the kind that follows from its middle and its old kind.
fn edges(mesh: &Mesh, kind: impl Fn(Point, Boundary) -> Boundary) -> Vec<([u32; 2], Boundary)> {
    let edge = |(triangle, side, old): (usize, usize, Boundary)| {
        let ends = [side, (side + 1) % 3].map(|end| mesh.triangles()[triangle][end]);
        (ends, kind(mesh.triangle(triangle).points()[3 + side], old))
    };
    mesh.boundary().map(edge).collect()
}

/// Cut cells of one width and height from the origin, with the kinds at both ends of x and of y.
fn rectangle(cells: [usize; 2], [width, height]: Point, sides: [Boundary; 4]) -> Grid {
    let upper = [cells[0] as f64 * width, cells[1] as f64 * height];
    let grid = Grid::new(cells, [0.0; 2], upper).unwrap();
    let grid = grid.with_sides(0, sides[0], sides[1]).unwrap();
    grid.with_sides(1, sides[2], sides[3]).unwrap()
}

/// The unit disc, with 6 k vertices on ring k.
fn disc(rings: u32) -> Arc<Mesh> {
    let place = |ring: u32, place: u32| {
        let angle = TAU * f64::from(place) / f64::from(6 * ring);
        around(angle, f64::from(ring) / f64::from(rings))
    };
    in_rings(&[Wall; 6], rings, place)
}

fn around(angle: f64, radius: f64) -> Point {
    [radius * angle.cos(), radius * angle.sin()]
}

/// Sectors around the origin, each with the kind of its outer side and k edges on ring k. `position`
/// takes a ring and a place on it.
fn in_rings(kinds: &[Boundary], rings: u32, position: impl Fn(u32, u32) -> Point) -> Arc<Mesh> {
    let count = kinds.len() as u32;
    let number = |ring: u32, place: u32| match ring {
        0 => 0,
        _ => 1 + count * ring * (ring - 1) / 2 + place % (count * ring),
    };
    let (mut vertices, mut triangles, mut edges) = (vec![[0.0; 2]], Vec::new(), Vec::new());
    for (ring, place) in
        (1..=rings).flat_map(|ring| (0..count * ring).map(move |place| (ring, place)))
    {
        vertices.push(position(ring, place));
        let ([a, b], inner) = (
            [place, place + 1].map(|it| number(ring, it)),
            place - place / ring,
        );
        triangles.push([a, b, number(ring - 1, inner)]);
        if place % ring > 0 {
            triangles.push([a, number(ring - 1, inner), number(ring - 1, inner - 1)]);
        }
        if ring == rings {
            edges.push(([a, b], kinds[(place / ring) as usize]));
        }
    }
    Mesh::new(vertices, triangles, &edges).unwrap().into()
}

fn solver(state: State) -> Run {
    let dt = DEFAULT_CFL * state.mesh().smallest_inradius();
    Run::new(state, &Medium::default(), dt, Simd::best())
}

/// The mean errors of the averages.
fn errors(state: &State, exact: impl Fn(Point) -> Values + Sync) -> Values {
    let (mesh, exact) = (state.mesh(), State::from_fn(state.mesh().clone(), exact));
    let total: f64 = mesh.iter().map(|it| it.area()).sum();
    let error = |n: usize, it: usize| {
        mesh.triangle(it).area() * (state.unknowns(it)[6][n] - exact.unknowns(it)[6][n]).abs()
    };
    [0, 1, 2].map(|n| (0..mesh.count()).map(|it| error(n, it)).sum::<f64>() / total)
}

fn errors_at_one(mesh: Arc<Mesh>, exact: impl Fn(Point, f64) -> Values + Sync) -> Values {
    let last = solver(State::from_fn(mesh, |at| exact(at, 0.0))).state_at(1.0);
    errors(&last, |at| exact(at, 1.0))
}

#[track_caller]
fn assert_order([coarse, fine]: [Values; 2], least: f64) {
    let orders = [0, 1, 2].map(|n| (coarse[n] / fine[n]).log2());
    assert!(
        orders.iter().all(|&order| order > least),
        "{orders:?} from {coarse:?}"
    );
}

fn energy(state: &State) -> f64 {
    let mesh = state.mesh();
    let square = |it: usize| state.unknowns(it)[6].map(|x| x * x).iter().sum::<f64>();
    (0..mesh.count())
        .map(|it| mesh.triangle(it).area() * square(it))
        .sum()
}

fn rough(mesh: Arc<Mesh>) -> State {
    let (mut state, mut random) = (State::zeros(mesh), fastrand::Rng::with_seed(2));
    state
        .values_mut()
        .as_flattened_mut()
        .fill_with(|| random.f64() - 0.5);
    state
}

/// A mode of the square between walls, or between free sides along an axis, and a vortex.
fn mode_and_vortex(sides: [Boundary; 2]) -> impl Fn(Point, f64) -> Values + Sync {
    move |[x, y], t| {
        let shift = sides.map(|side| if side == Free { PI / 2.0 } else { 0.0 });
        let ((sx, cx), (sy, cy)) = (
            (PI * x + shift[0]).sin_cos(),
            (TAU * y + shift[1]).sin_cos(),
        );
        let (sin, cos) = (PI * 5_f64.sqrt() * t).sin_cos();
        let vortex = [
            (PI * x).sin() * (PI * y).cos(),
            -(PI * x).cos() * (PI * y).sin(),
        ];
        [
            cx * cy * cos,
            sx * cy * sin / 5_f64.sqrt() + vortex[0],
            2.0 * cx * sy * sin / 5_f64.sqrt() + vortex[1],
        ]
    }
}

#[test]
fn the_order_is_three_with_moved_vertices_between_walls_and_free_sides() {
    for sides in [[Wall, Wall], [Free, Wall], [Free, Free]] {
        assert_order(
            [32, 64].map(|cells| errors_at_one(shaken(cells, sides), mode_and_vortex(sides))),
            2.8,
        );
    }
}

#[test]
fn a_shear_flow_along_a_wall_stays() {
    let shear = |[_, y]: Point| [0.0, y, 0.0];
    let last = solver(State::from_fn(cut([6, 6], [Periodic, Wall]), shear)).state_at(50.0);
    assert!(errors(&last, shear).iter().all(|&error| error < 1e-13));
}

fn bessel(order: i32, x: f64) -> f64 {
    let angles = (0..32).map(|n| (f64::from(n) + 0.5) * PI / 32.0);
    angles
        .map(|angle| (f64::from(order) * angle - x * angle.sin()).cos())
        .sum::<f64>()
        / 32.0
}

#[test]
fn the_radial_mode_of_a_rigid_disc_has_the_error_of_the_polygon() {
    // The first zero of J₁.
    const K: f64 = 3.831_705_970_207_512;
    let mode = |[x, y]: Point, t: f64| {
        let r = x.hypot(y).max(1e-300);
        let speed = bessel(1, K * r) * (K * t).sin();
        [
            bessel(0, K * r) * (K * t).cos(),
            speed * (x / r),
            speed * (y / r),
        ]
    };
    for (rings, bound) in [(16, 5.52e-4), (32, 1.35e-4), (64, 3.35e-5)] {
        let [error, ..] = errors_at_one(disc(rings), mode);
        assert!(error < bound, "{rings} rings: {error:e}");
    }
}

#[test]
fn rough_data_do_not_grow_at_any_sides_or_on_flat_triangles() {
    let meshes = [
        shaken(5, [Wall, Wall]),
        shaken(5, [Free, Free]),
        shaken(5, [Absorbing, Free]),
        cut([2, 20], [Periodic, Wall]),
        cut([1, 1], [Periodic; 2]),
        disc(3),
    ];
    for (number, mesh) in meshes.into_iter().enumerate() {
        let dt = MAX_CFL * mesh.smallest_inradius();
        let mut solver = Run::new(rough(mesh), &Medium::default(), dt, Simd::best());
        let energies = [0, 10_000, 10_000].map(|steps| {
            solver.advance(steps);
            energy(solver.state())
        });
        assert!(
            energies[2] <= 1.000_001 * energies[0].min(energies[1]),
            "{number}: {energies:?}"
        );
    }
}

#[test]
fn walls_keep_the_total_of_the_pressure() {
    let total = |state: &State| {
        (state.mesh().iter().enumerate())
            .map(|(n, it)| it.area() * state.unknowns(n)[6][0])
            .sum::<f64>()
    };
    for mesh in [disc(14), shaken(25, [Wall, Wall])] {
        let mut solver = solver(rough(mesh));
        let before = total(solver.state());
        solver.advance(200);
        assert!((total(solver.state()) - before).abs() < 1e-14);
    }
}

fn signal(at: impl Fn(f64) -> f64 + Send + Sync + 'static) -> Signal {
    Signal {
        at: Arc::new(at),
        breakpoints: Arc::default(),
    }
}

fn with_source(mesh: Arc<Mesh>, shape: Shape, signal: Signal) -> Run {
    let mut solver = solver(State::zeros(mesh));
    solver
        .solver
        .add_sources([Ok::<_, ()>((shape, signal))])
        .unwrap();
    solver
}

#[test]
fn a_source_with_a_shape_keeps_the_order() {
    // The mode cos(πx) cos(πy) has the frequency ω, and is driven by sin(3t).
    let (omega, shape) = (PI * 2_f64.sqrt(), |[x, y]: Point| {
        [(PI * x).cos() * (PI * y).cos(), 0.0, 0.0]
    });
    let scale = 3.0 / (omega * omega - 9.0);
    let (p, integral) = (
        scale * (3_f64.cos() - omega.cos()),
        scale * (3_f64.sin() / 3.0 - omega.sin() / omega),
    );
    let exact = |at @ [x, y]: Point| {
        [
            p * shape(at)[0],
            integral * PI * (PI * x).sin() * (PI * y).cos(),
            integral * PI * (PI * x).cos() * (PI * y).sin(),
        ]
    };
    let errors = [40, 80].map(|cells| {
        let mesh = shaken(cells, [Wall, Wall]);
        let shape = Shape::Sampled(State::from_fn(mesh.clone(), shape));
        errors(
            &with_source(mesh, shape, signal(|t| (3.0 * t).sin())).state_at(1.0),
            exact,
        )
    });
    assert_order(errors, 2.8);
}

/// The pressure in free space at a distance from a point source, from the slope of its signal.
fn green(rate: impl Fn(f64) -> f64, r: f64, t: f64) -> f64 {
    let delays = (0..1500).map(|n| r * (4e-3 * (f64::from(n) + 0.5)).cosh());
    delays.map(|delay| rate(t - delay)).sum::<f64>() * 4e-3 / TAU
}

#[test]
fn a_point_source_gives_the_greens_function_and_its_images() {
    let pulse = |t: f64| (-((t - 0.6) / 0.2).powi(2)).exp();
    let rate = |t: f64| -2.0 * (t - 0.6) / 0.04 * pulse(t);
    // Each source has one image beyond the side y = -1, by the time that is looked at.
    for (side, y, image) in [
        (Wall, -0.973, 1.0),
        (Wall, -1.0, 1.0),
        (Free, -0.96, -1.0),
        (Wall, -0.6, 1.0),
    ] {
        let (mesh, time) = (shaken(64, [Wall, side]), 1.15);
        let shape = Shape::Point(Variable::Pressure, mesh.locate([0.013, y], 1e-9).unwrap());
        let last = with_source(mesh, shape, signal(pulse)).state_at(time);
        let from = |y: f64| green(rate, (0.3_f64 - 0.013).hypot(-0.35 - y), time);
        let (computed, exact) = (
            last.value_at([0.3, -0.35]).unwrap()[0],
            from(y) + image * from(-2.0 - y),
        );
        assert!(
            (computed / exact - 1.0).abs() < 0.01,
            "{side:?} {y}: {computed} is not {exact}"
        );
    }
}

#[test]
fn the_bits_depend_on_no_threads_instructions_or_looks_ahead() {
    let mesh = shaken(40, [Absorbing, Free]).with_layer();
    let places = [[0.3, 0.2], [-1.0, 1.0]].map(|at| mesh.locate(at, 1e-9).unwrap());
    let run = |threads: usize, simd: Simd| {
        let (dt, pool) = (
            mesh.smallest_inradius() / 4.0,
            rayon::ThreadPoolBuilder::new().num_threads(threads),
        );
        let water = Medium::new(3.0).unwrap().with_density(7.0).unwrap();
        pool.build().unwrap().install(|| {
            let mut solver = Run::new(rough(mesh.clone()), &water, dt, simd);
            solver
                .solver
                .add_sources([Ok::<_, ()>((
                    Shape::Point(Variable::VelocityX, places[0]),
                    signal(f64::cos),
                ))])
                .unwrap();
            if threads > 1 {
                let (near, whole) = (
                    solver.values_at(2.5 * dt, &places),
                    solver.state_at(2.5 * dt),
                );
                assert_eq!(near[0], whole.value_at([0.3, 0.2]).unwrap());
            }
            solver.state_at(9.5 * dt).values().to_vec()
        })
    };
    let reference = run(1, Simd::Scalar);
    for (threads, simd) in (2..).zip(Simd::available()) {
        assert!(run(threads, simd) == reference, "{threads} threads, {simd}");
    }
}

#[test]
fn an_edge_that_is_named_parts_its_triangles_and_a_shared_vertex_does_not_join_them() {
    let square = vec![[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0], [2.0, 1.5]];
    let sites = |triangles: &[[u32; 3]], edges: &[_]| {
        Mesh::new(square.clone(), triangles.into(), edges).map(|mesh| mesh.site_count())
    };
    assert_eq!(sites(&[[0, 1, 2], [0, 3, 2]], &[]), Ok(11));
    assert_eq!(sites(&[[0, 1, 2], [0, 3, 2]], &[([0, 2], Wall)]), Ok(14));
    assert_eq!(sites(&[[0, 2, 3], [1, 4, 2]], &[]), Ok(14));
    assert_eq!(
        sites(&[[0, 1, 2], [0, 1, 3]], &[]),
        Err(Fault::Folded([0, 1]))
    );
    assert_eq!(
        sites(&[[0, 1, 2]], &[([0, 3], Free)]),
        Err(Fault::StrayEdge(0))
    );
}
