//! The reflections of the grid that leave a scheme as it is.

use active_flux_scheme::{Row, Stencil, Unknown};

/// The symmetries of the square or cube that a scheme has. They spare most of the wave numbers.
#[derive(Clone, Copy)]
pub struct Symmetry {
    mirrors: bool,
    swaps: bool,
}

impl Symmetry {
    pub fn of(scheme: &Stencil) -> Self {
        let scheme = scheme.on_squares();
        let mirror = |axis: usize| {
            maps_to(&scheme, &scheme, |mut q| {
                q.site.0[axis] *= -1;
                let is_normal = scheme.equation.vector().get(axis) == Some(&q.variable);
                let flips = is_normal != (q.moment[axis] % 2 == 1);
                (q, if flips { -1 } else { 1 })
            })
        };
        let swap = |axis: usize| swaps_to(&scheme, &scheme, axis);
        let mirrors = (0..scheme.dimension).all(mirror);
        Self {
            mirrors,
            swaps: mirrors && (1..scheme.dimension).all(swap),
        }
    }

    /// Real weights give θ and −θ conjugate spectra, so half of the waves are always spared.
    pub fn is_representative(self, point: &[i32]) -> bool {
        let signed = if self.mirrors { point.len() } else { 1 };
        point[..signed].iter().all(|&n| n >= 0) && (!self.swaps || point.iter().rev().is_sorted())
    }

    pub fn order(self, dimension: usize) -> usize {
        let mirrors = if self.mirrors { 1 << dimension } else { 2 };
        let swapped_axes = if self.swaps { dimension } else { 1 };
        mirrors * (1..=swapped_axes).product::<usize>()
    }
}

/// Whether swapping x with another axis turns one scheme into the other.
pub fn swaps_to(scheme: &Stencil, other: &Stencil, axis: usize) -> bool {
    let vector = scheme.equation.vector();
    maps_to(scheme, other, |mut q| {
        q.site.0.swap(0, axis);
        q.moment.swap(0, axis);
        q.variable = match vector.iter().position(|&v| v == q.variable) {
            Some(0) => vector[axis],
            Some(own) if own == axis => vector[0],
            _ => q.variable,
        };
        (q, 1)
    })
}

/// Whether one scheme turns into the other, if each unknown becomes another with a sign.
fn maps_to(scheme: &Stencil, other: &Stencil, image: impl Fn(Unknown) -> (Unknown, i64)) -> bool {
    scheme.rows.iter().all(|(&target, row)| {
        let (target, target_sign) = image(target);
        let back = target.site.cell().map(|cell| -cell);
        let mapped = row.iter().map(|(&source, weight)| {
            let (source, sign) = image(source);
            (source.shifted(back), weight * (sign * target_sign))
        });
        other.rows.get(&target.in_first_cell()) == Some(&mapped.collect::<Row>())
    })
}
