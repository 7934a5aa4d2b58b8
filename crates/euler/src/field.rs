//! Four numbers in each cell, and the loop that computes some fields from others.

use std::array;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use pulp::{Arch, Simd, WithSimd};

use crate::Values;
use crate::domain::{Domain, GHOSTS, LINE};

/// The cells of one vectorised loop.
const CHUNK: usize = 128;
/// Fewer chunks than this are not worth a second thread.
const FEWEST_CHUNKS: usize = 32;

/// The numbers in a page of memory.
const PAGE: usize = 512;

type Chunk = [f64; CHUNK];

/// Each component lies in a plane of its own, in which each row starts a line of the cache.
#[derive(Clone)]
pub(crate) struct Field {
    data: Vec<f64>,
    first: usize,
    plane: usize,
}

impl Field {
    pub fn new(domain: &Domain) -> Self {
        // Planes that start a whole page apart would fight for the same lines of the cache.
        static MADE: AtomicUsize = AtomicUsize::new(0);
        let shift = MADE.fetch_add(5 * LINE, Ordering::Relaxed) % PAGE;
        let plane = plane_length(domain);
        let data = vec![0.0; shift + LINE + 4 * plane];
        let first = shift + data[domain.span(0).start..].as_ptr().align_offset(8 * LINE) % LINE;
        Self { data, first, plane }
    }

    pub fn bytes(domain: &Domain) -> usize {
        size_of::<Values>() * plane_length(domain)
    }

    pub fn get(&self, index: usize) -> Values {
        each!(n => self.data[self.first + n * self.plane + index])
    }

    pub fn set(&mut self, index: usize, values: Values) {
        each!(n => self.data[self.first + n * self.plane + index] = values[n]);
    }

    pub fn plane(&self, component: usize) -> &[f64] {
        &self.data[self.first + component * self.plane..][..self.plane]
    }

    pub fn planes_mut(&mut self) -> [&mut [f64]; 4] {
        let mut planes = self.data[self.first..].chunks_exact_mut(self.plane);
        array::from_fn(|_| planes.next().unwrap_or_default())
    }
}

fn plane_length(domain: &Domain) -> usize {
    (domain.span(GHOSTS + 1).end + 2 + CHUNK).next_multiple_of(PAGE) + 17 * LINE
}

/// A field, as one cell sees it.
#[derive(Clone, Copy)]
pub(crate) struct Around<'a> {
    chunks: &'a [[&'a Chunk; 4]; 9],
    lane: usize,
}

impl Around<'_> {
    /// The values of a cell that is at most one away along each axis.
    #[inline(always)]
    pub fn at(self, x: isize, y: isize) -> Values {
        each!(n => self.chunks[(3 * x + y + 4) as usize][n][self.lane])
    }

    #[inline(always)]
    pub fn here(self) -> Values {
        self.at(0, 0)
    }

    /// The values of the cell that is some steps away along an axis.
    #[inline(always)]
    pub fn along(self, axis: usize, steps: isize) -> Values {
        if axis == 0 {
            self.at(steps, 0)
        } else {
            self.at(0, steps)
        }
    }
}

/// The fields that a kernel reads.
#[derive(Clone, Copy)]
pub(crate) struct Inputs<'a, const N: usize> {
    windows: &'a [[[&'a Chunk; 4]; 9]; N],
    lane: usize,
}

impl<'a, const N: usize> Inputs<'a, N> {
    #[inline(always)]
    pub fn field(self, number: usize) -> Around<'a> {
        Around {
            chunks: &self.windows[number],
            lane: self.lane,
        }
    }

    /// The values at a site, in half cells from the centre. The first four fields must be those of
    /// the cell's centre, its top, its right side and its upper right node.
    #[inline(always)]
    pub fn site(self, x: isize, y: isize) -> Values {
        self.field((2 * (x & 1) + (y & 1)) as usize)
            .at(x >> 1, y >> 1)
    }
}

/// Runs kernels over a domain.
pub(crate) struct Sweeper {
    pub domain: Arc<Domain>,
    pub arch: Arch,
}

impl Sweeper {
    /// Sets the cells within `margin` of the domain, and spoils some beyond.
    ///
    /// The rows are taken as one long one. The kernel must be inlined, and have no loops or branches.
    pub fn run<const N: usize, const M: usize>(
        &self,
        margin: isize,
        inputs: [&Field; N],
        outputs: [&mut Field; M],
        kernel: impl Fn(Inputs<N>) -> [Values; M] + Sync,
    ) {
        let span = self.domain.span(margin);
        let span = span.start..span.start + span.len().next_multiple_of(CHUNK);
        let planes = outputs.map(Field::planes_mut);
        let outputs = planes.map(|it| it.map(|plane| plane[span.clone()].as_chunks_mut().0));
        Sweep {
            strides: self.domain.strides,
            span,
            inputs,
            outputs,
            kernel: &kernel,
        }
        .share(self.arch);
    }
}

struct Sweep<'a, const N: usize, const M: usize, K> {
    strides: [isize; 2],
    span: Range<usize>,
    inputs: [&'a Field; N],
    outputs: [[&'a mut [Chunk]; 4]; M],
    kernel: &'a K,
}

impl<const N: usize, const M: usize, K: Fn(Inputs<N>) -> [Values; M] + Sync> Sweep<'_, N, M, K> {
    fn share(mut self, arch: Arch) {
        let half = self.span.len() / CHUNK / 2;
        if 2 * half < FEWEST_CHUNKS {
            return arch.dispatch(self);
        }
        let middle = self.span.start + half * CHUNK;
        let outputs = self.outputs.each_mut().map(|planes| {
            planes
                .each_mut()
                .map(|plane| plane.split_off_mut(half..).unwrap_or_default())
        });
        let second = Sweep {
            span: middle..self.span.end,
            outputs,
            ..self
        };
        let first = Sweep {
            span: self.span.start..middle,
            outputs: self.outputs,
            ..second
        };
        rayon::join(|| first.share(arch), || second.share(arch));
    }
}

impl<const N: usize, const M: usize, K: Fn(Inputs<N>) -> [Values; M]> WithSimd
    for Sweep<'_, N, M, K>
{
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, _: S) {
        let (mut windows, mut results) = ([[[&[0.0; CHUNK]; 4]; 9]; N], [[[0.0; CHUNK]; 4]; M]);
        for (number, start) in self.span.step_by(CHUNK).enumerate() {
            for (window, field) in windows.iter_mut().zip(self.inputs) {
                look_around(window, field, start, self.strides);
            }
            for lane in 0..CHUNK {
                let values = (self.kernel)(Inputs {
                    windows: &windows,
                    lane,
                });
                for (result, values) in results.iter_mut().zip(values) {
                    each!(n => result[n][lane] = values[n]);
                }
            }
            let planes = self.outputs.as_flattened_mut();
            for (plane, result) in planes.iter_mut().zip(results.as_flattened()) {
                plane[number] = *result;
            }
        }
    }
}

/// All bounds are checked here, so that the loop over the chunk has no check.
#[inline(never)]
fn look_around<'a>(
    window: &mut [[&'a Chunk; 4]; 9],
    field: &'a Field,
    start: usize,
    [row, column]: [isize; 2],
) {
    for (place, chunks) in (0..).zip(window) {
        let first = field.first
            + start.wrapping_add_signed((place / 3 - 1) * row + (place % 3 - 1) * column);
        *chunks = each!(n => {
            field.data[first + n * field.plane..].first_chunk().expect("a field has room to spare")
        });
    }
}
