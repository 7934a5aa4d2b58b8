//! The layer outside the absorbing sides.

use super::*;

/// A Ricker wavelet whose strongest part has this period, and its slope.
fn ricker(period: f64, time: f64) -> [f64; 2] {
    let phase = PI * (time / period - 1.5);
    let factors = [
        1.0 - 2.0 * phase * phase,
        PI / period * phase * (4.0 * phase * phase - 6.0),
    ];
    factors.map(|factor| factor * (-phase * phase).exp())
}

fn distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// For each receiver, the largest error and the peak of the exact trace. That is the sum over the
/// `images` with their signs, of which the first is the source.
fn errors_and_peaks(
    mesh: Arc<Mesh>,
    period: f64,
    images: &[(Point, f64)],
    receivers: &[Point],
) -> Vec<[f64; 2]> {
    let locate = |at: &Point| mesh.locate(*at, 0.1).unwrap();
    let (source, places) = (
        locate(&images[0].0),
        Vec::from_iter(receivers.iter().map(locate)),
    );
    let [lower, upper] = mesh.bounds();
    let (shape, signal) = (
        Shape::Point(Variable::Pressure, source),
        signal(move |t| ricker(period, t)[0]),
    );
    let mut solver = with_source(mesh, shape, signal);
    let mut found = vec![[0.0_f64; 2]; receivers.len()];
    let times = (0..).map(|n| f64::from(n) * period / 24.0);
    for time in times.take_while(|&time| time < 3.0 * period + 1.5 * distance(lower, upper)) {
        let values = solver.values_at(time, &places);
        for ((found, values), &at) in found.iter_mut().zip(values).zip(receivers) {
            let from = |&(image, sign): &(Point, f64)| {
                sign * green(|t| ricker(period, t)[1], distance(image, at), time)
            };
            let exact: f64 = images.iter().map(from).sum();
            *found = [
                found[0].max((values[0] - exact).abs()),
                found[1].max(exact.abs()),
            ];
        }
    }
    found
}

/// The largest error as a share of its trace's peak.
fn worst(errors_and_peaks: Vec<[f64; 2]>) -> f64 {
    let shares = errors_and_peaks
        .into_iter()
        .map(|[error, peak]| error / peak);
    shares.fold(0.0, f64::max)
}

/// A star-shaped polygon around the origin, with each side cut into so many edges, and their kinds.
fn polygon(corners: &[Point], kinds: &[Boundary], edges: u32) -> Arc<Mesh> {
    in_rings(kinds, edges, |ring, place| {
        let (side, along) = ((place / ring) as usize, place % ring);
        let [from, to] = [side, side + 1].map(|it| corners[it % corners.len()]);
        let weights = [ring - along, along].map(|it| f64::from(it) / f64::from(edges));
        [0, 1].map(|axis| weights[0] * from[axis] + weights[1] * to[axis])
    })
}

#[test]
fn a_straight_side_echoes_little_up_to_seventy_degrees() {
    let mesh = Arc::new(Mesh::cut(&rectangle([44, 14], [1.0; 2], [Absorbing; 4])));
    let (source, image) = ([5.0, 6.0], [5.0, -6.0]);
    let receivers = [0.0_f64, 30.0, 55.0, 70.0].map(|angle| match angle {
        0.0 => [5.0, 1.0],
        _ => [5.0 + 12.0 * angle.to_radians().tan(), 6.0],
    });
    // As a share of what a wall would return, which has spread further than the direct wave.
    let echoes = |mesh: Arc<Mesh>, period: f64| {
        let found = errors_and_peaks(mesh, period, &[(source, 1.0)], &receivers);
        let spread = receivers.map(|at| (distance(image, at) / distance(source, at)).sqrt());
        [0, 1, 2, 3].map(|n| spread[n] * found[n][0] / found[n][1])
    };
    for period in [25.0, 100.0] {
        let echoes = echoes(mesh.clone().with_layer(), period);
        println!("period {period}: {echoes:.4?}");
        assert!(echoes[..3].iter().all(|&echo| echo < 0.01) && echoes[3] < 0.02);
    }
    assert!(echoes(mesh, 25.0)[2] > 0.2);
}

#[test]
fn convex_sides_and_their_corners_echo_little() {
    let regular = |count: u32, edges: u32| {
        let corners = (0..count).map(|n| around(TAU * f64::from(n) / f64::from(count), 12.0));
        polygon(
            &Vec::from_iter(corners),
            &vec![Absorbing; count as usize],
            edges,
        )
    };
    let (lattice, round) = (shaken(20, [Absorbing; 2]), disc(12));
    let open = edges(&round, |_, _| Absorbing);
    let round = Mesh::new(round.vertices().into(), round.triangles().into(), &open).unwrap();
    let meshes = [
        ("triangle", regular(3, 14)),
        ("pentagon", regular(5, 12)),
        ("hexagon", regular(6, 12)),
        ("octagon", regular(8, 10)),
        ("circle", mapped(&round, |at| at.map(|x| 12.0 * x))),
        ("ellipse", mapped(&round, |[x, y]| [15.0 * x, 8.0 * y])),
        ("square", mapped(&lattice, |at| at.map(|x| 10.0 * x))),
        (
            "rhomboid",
            mapped(&lattice, |[x, y]| [10.0 * x - 4.0 * y, 9.0 * y]),
        ),
    ];
    for (name, mesh) in meshes {
        let rim = Vec::from_iter(mesh.boundary().step_by(5));
        let receivers = Vec::from_iter(rim.iter().map(|it| mesh.triangle(it.0).centroid()));
        let mesh = mesh.with_layer();
        let errors = [25.0, 75.0].map(|period| {
            worst(errors_and_peaks(
                mesh.clone(),
                period,
                &[([3.0, -1.0], 1.0)],
                &receivers,
            ))
        });
        println!("{name}: {errors:.4?}");
        assert!(errors.iter().all(|&error| error < 0.02), "{name}");
    }
}

#[test]
fn a_wall_or_a_free_side_goes_on_through_the_layer() {
    // The ground meets one absorbing side at a right angle, and the other at 50°.
    let corners = [[-10.0, -6.0], [15.0, -6.0], [5.0, 6.0], [-10.0, 6.0]];
    for (ground, sign) in [(Wall, 1.0), (Free, -1.0)] {
        let mesh = polygon(&corners, &[ground, Absorbing, Absorbing, Absorbing], 12);
        let images = [([0.0, 0.0], 1.0), ([0.0, -12.0], sign)];
        let receivers = [[-9.0, -3.0], [11.0, -3.0], [5.0, 5.0]];
        let error = worst(errors_and_peaks(
            mesh.with_layer(),
            40.0,
            &images,
            &receivers,
        ));
        println!("{ground:?}: {error:.4}");
        assert!(error < 0.02);
    }
}

#[test]
fn a_plane_pulse_leaves_with_a_layer_or_without() {
    let pulse = |[x, _]: Point| [1.0, 1.0, 0.0].map(|share| share * (-25.0 * x * x).exp());
    for bare in [
        shaken(48, [Absorbing, Wall]),
        cut([48, 48], [Absorbing, Periodic]),
    ] {
        for mesh in [bare.clone().with_layer(), bare] {
            let last = solver(State::from_fn(mesh, pulse)).state_at(2.0);
            let unknowns = (0..last.mesh().count()).flat_map(|it| last.unknowns(it));
            let echo = unknowns.fold(0.0, |most, [p, ..]| p.abs().max(most));
            println!("plane pulse: {echo:.1e}");
            assert!(echo < 1e-3);
        }
    }
}

/// With any kinds of side, and with concave corners for every third seed.
fn random_polygon(seed: u64) -> Arc<Mesh> {
    let mut random = fastrand::Rng::with_seed(seed);
    let (count, dent) = (random.u32(3..9), f64::from(seed.is_multiple_of(3)) * 0.6);
    let corners = (0..count).map(|n| {
        let angle = TAU * (f64::from(n) + 0.4 * random.f64()) / f64::from(count);
        around(angle, 1.0 - dent * random.f64())
    });
    let corners = Vec::from_iter(corners);
    let kinds =
        (0..count).map(|_| [Absorbing, Absorbing, Absorbing, Wall, Free][random.usize(..5)]);
    polygon(&corners, &Vec::from_iter(kinds), 3)
}

#[test]
fn rough_data_do_not_grow_in_corners_or_beside_other_sides() {
    let grids = [
        rectangle([2, 2], [1.0; 2], [Wall, Absorbing, Free, Absorbing]),
        rectangle([2, 2], [1.0, 50.0], [Absorbing, Wall, Absorbing, Wall]),
        rectangle(
            [3, 1],
            [1.0, 5.0],
            [Absorbing, Absorbing, Periodic, Periodic],
        ),
    ];
    let grids = grids.iter().map(|grid| Mesh::cut(grid).into());
    for (number, mesh) in grids.chain((0..6).map(random_polygon)).enumerate() {
        let mesh = Mesh::with_layer(mesh);
        let dt = MAX_CFL * mesh.smallest_inradius();
        let later = |state: &State, steps: u64| {
            let solver = Solver::new(state.clone(), &Medium::default(), dt, Simd::best());
            let mut solver = Run::of(solver.unwrap());
            solver.advance(steps);
            solver.state().clone()
        };
        // Differences in time remove the steady flows, behind which a slow mode could hide.
        let mut state = later(&rough(mesh.clone()), 2000);
        for _ in 0..2 {
            let next = later(&state, 2000);
            let values = state.values_mut().as_flattened_mut().iter_mut();
            (values.zip(next.values().as_flattened())).for_each(|(old, new)| *old -= new);
        }
        let [early, late] = [&state, &later(&state, 4000)].map(|state| {
            let values = state.values()[..mesh.site_count()].as_flattened();
            values.iter().map(|x| x * x).sum::<f64>()
        });
        assert!(late < early, "{number}: {early} {late}");
    }
}

#[test]
fn the_layer_is_hidden_and_has_the_size_that_was_foretold() {
    let grids = [
        [Absorbing; 4],
        [Wall, Absorbing, Absorbing, Free],
        [Periodic, Periodic, Absorbing, Wall],
    ];
    let grids = grids.map(|sides| rectangle([1, 7], [3.0, 1.0], sides));
    for grid in &grids {
        assert_eq!(Mesh::layer_size_of_cut(grid), Mesh::cut(grid).layer_size());
    }
    let grids = grids.iter().map(|grid| Mesh::cut(grid).into());
    for bare in grids.chain((0..200).map(random_polygon)) {
        let (bare, mesh): (&Mesh, _) = (&bare, Arc::clone(&bare).with_layer());
        assert!(mesh.vertices() == bare.vertices() && mesh.triangles() == bare.triangles());
        assert_eq!(mesh.bounds(), bare.bounds());
        let hidden = mesh.count()..mesh.count() + bare.layer_size();
        let last_site = (0..hidden.end).flat_map(|it| mesh.sites(it)).max();
        assert_eq!(last_site, Some(mesh.site_count() - 1));
        for triangle in hidden.map(|it| mesh.triangle(it)) {
            assert!(triangle.inradius() > 0.89 * bare.smallest_inradius());
            assert_eq!(
                mesh.locate(triangle.centroid(), 0.1),
                bare.locate(triangle.centroid(), 0.1)
            );
        }
    }
}

#[test]
fn a_concave_side_has_no_layer() {
    let lattice = cut([6, 2], [Wall, Absorbing]);
    let bent = mapped(&lattice, |[x, y]| around(-x, 2.0 + y));
    let outer = edges(&bent, |at, kind| {
        if distance(at, [0.0; 2]) > 2.0 {
            kind
        } else {
            Wall
        }
    });
    let outer = Mesh::new(bent.vertices().into(), bent.triangles().into(), &outer).unwrap();
    assert!(outer.layer_size() > 0);
    assert_eq!(bent.layer_size(), outer.layer_size());
}
