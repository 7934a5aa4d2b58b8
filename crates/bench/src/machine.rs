//! What one core can do at best.

use std::hint::black_box;
use std::time::Instant;

use active_flux::Simd;
use pulp::{Arch, WithSimd};

/// Independent sums: enough to keep two units busy through a latency of five cycles, and few enough
/// for sixteen registers.
const CHAINS: usize = 12;
const ROUNDS: usize = 1_000_000;

pub fn report() {
    let peak = (0..40).map(|_| peak_rate()).fold(0.0, f64::max);
    let [billions, gigabytes] = [peak, bandwidth()].map(|rate| rate / 1e9);
    println!("Machine");
    println!("  instruction set          {}", Simd::best());
    println!("  peak of one core         {billions:.1} G multiply-adds/s");
    println!("  memory, for one core     {gigabytes:.1} GB/s read and written");
    for dimension in [2, 3] {
        let limit = peak / table_cost(dimension) / 1e6;
        println!("  table limit in {dimension}D        {limit:.1} M cells/s");
    }
}

/// The multiply-adds for a cell that plain tables need. In 2D that is 397 for the new points and 331
/// for the values in the fluxes. In 3D it is the number of weights in the merged stencil.
pub fn table_cost(dimension: usize) -> f64 {
    match dimension {
        2 => 728.0,
        _ => active_flux_generated::table(dimension).count() as f64,
    }
}

/// One sample of a core's multiply-adds a second, with its widest instructions.
pub fn peak_rate() -> f64 {
    struct Peak;
    impl WithSimd for Peak {
        type Output = f64;

        #[inline(always)]
        fn with_simd<S: pulp::Simd>(self, simd: S) -> f64 {
            let factor = simd.splat_f64s(black_box(0.5));
            let mut sums = black_box([simd.splat_f64s(1.0); CHAINS]);
            let start = Instant::now();
            for _ in 0..ROUNDS {
                for sum in &mut sums {
                    *sum = simd.mul_add_e_f64s(factor, *sum, factor);
                }
            }
            black_box(sums);
            (ROUNDS * CHAINS * S::F64_LANES) as f64 / start.elapsed().as_secs_f64()
        }
    }
    Arch::new().dispatch(Peak)
}

/// Bytes a second while an array far larger than the caches is updated in place.
fn bandwidth() -> f64 {
    let mut array = vec![1.0_f64; 1 << 27];
    let mut sample = || {
        let start = Instant::now();
        Arch::new().dispatch(|| array.iter_mut().for_each(|value| *value += 1.0));
        2.0 * size_of_val(black_box(&array[..])) as f64 / start.elapsed().as_secs_f64()
    };
    (0..5).map(|_| sample()).fold(0.0, f64::max)
}
