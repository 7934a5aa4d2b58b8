//! Sources and receivers on the sides of the grid.

use active_flux::{Grid, State};

use super::{assert_same_results, run, with_case};

#[test]
fn a_position_that_is_outside_by_round_off_lies_on_the_side() {
    for dimension in 1..=3 {
        let list = |value: f64| format!("{:?}", vec![value; dimension]);
        let sandbox = with_case(&format!(
            "grid = {{ cells = {}, lower = {}, upper = {} }}
            time.end = 0.1
            boundary.x = 'wall'
            source = [{{ at = {1}, signal = 't' }}]
            receiver = [{{ name = 'a', at = {2} }}]
            output.formats = ['npz']",
            list(6.0),
            list(0.0),
            list(0.3),
        ));
        let placed = |out, source, receiver| {
            let source = format!("source.0.at={}", list(source));
            let receiver = format!("receiver.0.at={}", list(receiver));
            run(&sandbox, out, &[&source, &receiver])
        };
        run(&sandbox, "on", &[]).success();
        placed("beside", 0.3 - 3.0 * 0.1, 0.3 + 1e-14).success();
        assert_same_results(&sandbox, "on", "beside");
        for (source, receiver) in [(-1e-12, 0.3), (0.0, 0.3 + 1e-12)] {
            let message = placed("outside", source, receiver).refusal();
            assert!(message.contains("lies outside the grid"), "{message}");
        }
    }
}

#[test]
fn round_off_never_reaches_across_a_cell() {
    let grid = Grid::new([100], [1e12], [1e12 + 1.0]).unwrap();
    let state = State::zeros(&grid).unwrap();
    let reads = |x: f64| state.values_at(&[[x, 0.0, 0.0]]).is_ok();
    assert!(reads(1e12_f64.next_down()));
    assert!(!reads(1e12 - grid.spacing(0)));
}
