//! The exact solution of the Riemann problem, as in chapter 4 of Toro's book on Riemann solvers.

use super::GAMMA;

const RATIO: f64 = (GAMMA - 1.0) / (GAMMA + 1.0);

/// The density as a function of x/t, for ρ, u and p on the two sides.
pub fn density(left: [f64; 3], right: [f64; 3]) -> impl Fn(f64) -> f64 {
    let (mut low, mut high) = (0.0, 1e6);
    for _ in 0..200 {
        let middle = f64::midpoint(low, high);
        let is_below = jump(left, middle) + jump(right, middle) + right[1] < left[1];
        (low, high) = if is_below {
            (middle, high)
        } else {
            (low, middle)
        };
    }
    let contact = left[1] - jump(left, low);
    move |speed| match speed < contact {
        true => left_of_contact(left, low, speed),
        false => left_of_contact([right[0], -right[1], right[2]], low, -speed),
    }
}

/// The change of the velocity across the wave that takes a state to the pressure `star`.
fn jump([rho, _, p]: [f64; 3], star: f64) -> f64 {
    match star > p {
        true => (star - p) * ((1.0 - RATIO) / rho / (star + RATIO * p)).sqrt(),
        false => {
            2.0 * (GAMMA * p / rho).sqrt() / (GAMMA - 1.0)
                * ((star / p).powf((GAMMA - 1.0) / (2.0 * GAMMA)) - 1.0)
        }
    }
}

fn left_of_contact(state @ [rho, u, p]: [f64; 3], star: f64, speed: f64) -> f64 {
    if star > p {
        let shock = u - (star - p) / jump(state, star) / rho;
        return if speed < shock {
            rho
        } else {
            rho * (star + RATIO * p) / (RATIO * star + p)
        };
    }
    let in_fan = 1.0 - RATIO + RATIO * (u - speed) / (GAMMA * p / rho).sqrt();
    (rho * in_fan.max(0.0).powf(2.0 / (GAMMA - 1.0))).clamp(rho * (star / p).powf(1.0 / GAMMA), rho)
}
