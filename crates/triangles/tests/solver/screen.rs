//! Sound through the gap beside a thin screen, at whose edge the velocity is singular.

use super::*;

/// The wave number. The duct's height is 1, and the gap's 0.2.
const K: f64 = 0.458;

/// The share of a wave's energy that does not pass, with so many cells across the duct. Within the
/// gap's width of the edge, each vertex moves in to a power of its distance.
fn held_back(cells: usize, grading: f64) -> f64 {
    let sides = [Absorbing, Absorbing, Wall, Wall];
    let lattice = Mesh::cut(&rectangle(
        [6 * cells, cells],
        [1.0 / cells as f64; 2],
        sides,
    ));
    let mut edges = edges(&lattice, |_, kind| kind);
    let foot = (4 * cells * (cells + 1)) as u32;
    edges.extend((foot..foot + cells as u32 * 4 / 5).map(|it| ([it, it + 1], Wall)));
    let graded = |&[x, y]: &Point| {
        let factor = ((x - 4.0).hypot(y - 0.8) / 0.2)
            .min(1.0)
            .powf(grading - 1.0);
        [4.0 + factor * (x - 4.0), 0.8 + factor * (y - 0.8)]
    };
    let vertices = lattice.vertices().iter().map(graded).collect();
    let mesh = Arc::new(Mesh::new(vertices, lattice.triangles().into(), &edges).unwrap());

    let pulse = |[x, _]: Point| [1.0, 1.0, 0.0].map(|it| it * (-((x - 2.0) / 0.6).powi(2)).exp());
    let place = [mesh.locate([5.9, 0.5], 0.0).unwrap()];
    let (mut solver, mut spectrum) = (solver(State::from_fn(mesh, pulse)), [0.0; 2]);
    for time in (0..120).map(|n| 0.1 * f64::from(n)) {
        let p = 0.1 * solver.values_at(time, &place)[0][0];
        spectrum[0] += p * (K * time).cos();
        spectrum[1] += p * (K * time).sin();
    }
    let incident = 0.6 * PI.sqrt() * (-(0.3 * K).powi(2)).exp();
    1.0 - (spectrum[0].hypot(spectrum[1]) / incident).powi(2)
}

#[test]
fn a_screens_edge_is_of_first_order_and_grading_cuts_its_error() {
    // Lamb's formula for long waves, which is 1% low here.
    let reactance = -2.0 * K / PI * (0.1 * PI).sin().ln();
    let exact = 1.0 / (1.0 + reactance.powi(-2));
    let errors = [(10, 1.0), (20, 1.0), (20, 2.0)];
    let errors @ [coarse, fine, graded] =
        errors.map(|(cells, grading)| (held_back(cells, grading) / exact - 1.0).abs());
    println!("{errors:?}");
    assert!(
        coarse < 0.3 && fine < 0.55 * coarse && graded < 0.5 * fine,
        "{errors:?}"
    );
}
