//! A line of sites along the last axis, as a stage works on it.
//!
//! Each item has a site of each strip of the row, so the next site along any axis is another whole item.

use active_flux_grid::{Arithmetic, Job, Real, Vector};

use crate::gas::Gas;
use crate::smooth;
use crate::variables::{Conserved, Primitive};

/// The sites before a line's first and after its last that repeat those of the next strips.
pub(super) const PADDING: [usize; 2] = [1, 2];

/// The unknowns, and all that more than one flux derives from them.
#[derive(Clone, Copy)]
pub(super) struct Site<V, const D: usize> {
    pub unknowns: Conserved<V, D>,
    pub velocity: [V; D],
    pub pressure: V,
    pub sound_speed: V,
    /// The largest component of the velocity.
    pub speed: V,
    /// 1 if its faces take the safe flux. It is only set in a repeated stage.
    pub mark: V,
}

/// As many lanes of each vector as a register takes. Vectors of the axis that it faces come first.
#[derive(Clone, Copy)]
pub(super) struct Lanes {
    pub first: usize,
    pub axis: usize,
}

/// Where the vectors of a line lie in their slab.
#[derive(Clone, Copy)]
pub(super) struct Stored {
    pub start: usize,
    /// From one cell to the next.
    pub stride: usize,
    pub variables: usize,
}

/// Fills a line from the stored unknowns.
pub(super) struct Load<'a, T, const L: usize, const D: usize> {
    pub gas: &'a Gas<T>,
    pub slab: &'a [Vector<T, L>],
    pub stored: Stored,
    pub marks: Option<(&'a [Vector<T, L>], Stored)>,
    pub line: &'a mut [Site<Vector<T, L>, D>],
}

impl<V: Copy + Default, const D: usize> Default for Site<V, D> {
    fn default() -> Self {
        let zero = V::default();
        Self {
            unknowns: Conserved::default(),
            velocity: [zero; D],
            pressure: zero,
            sound_speed: zero,
            speed: zero,
            mark: zero,
        }
    }
}

impl Stored {
    #[inline(always)]
    pub fn of(self, site: usize) -> usize {
        self.start + site / 2 * self.stride + site % 2 * self.variables
    }
}

impl Lanes {
    /// Those that make up a vector.
    #[inline(always)]
    pub fn all<N: Arithmetic, const L: usize>(axis: usize) -> impl Iterator<Item = Self> {
        (0..L / N::LANES).map(move |part| Self {
            first: part * N::LANES,
            axis,
        })
    }

    /// The axis of a vector's component.
    #[inline(always)]
    pub fn axis<const D: usize>(self, component: usize) -> usize {
        (self.axis + component) % D
    }

    #[inline(always)]
    pub fn get<N: Arithmetic, const L: usize>(self, vector: &Vector<N::Real, L>) -> N {
        N::load(&vector.0[self.first..])
    }

    #[inline(always)]
    pub fn set<N: Arithmetic, const L: usize>(self, vector: &mut Vector<N::Real, L>, value: N) {
        value.store(&mut vector.0[self.first..]);
    }

    #[inline(always)]
    pub fn conserved<N: Arithmetic, const L: usize, const D: usize>(
        self,
        from: &Conserved<Vector<N::Real, L>, D>,
    ) -> Conserved<N, D> {
        Conserved {
            mass: self.get(&from.mass),
            momentum: each!(k in D => self.get(&from.momentum[self.axis::<D>(k)])),
            energy: self.get(&from.energy),
        }
    }

    #[inline(always)]
    pub fn set_conserved<N: Arithmetic, const L: usize, const D: usize>(
        self,
        to: &mut Conserved<Vector<N::Real, L>, D>,
        values: Conserved<N, D>,
    ) {
        self.set(&mut to.mass, values.mass);
        for k in 0..D {
            self.set(&mut to.momentum[self.axis::<D>(k)], values.momentum[k]);
        }
        self.set(&mut to.energy, values.energy);
    }

    #[inline(always)]
    pub fn of_site<N: Arithmetic, const L: usize, const D: usize>(
        self,
        site: &Site<Vector<N::Real, L>, D>,
    ) -> Primitive<N, D> {
        Primitive {
            density: self.get(&site.unknowns.mass),
            velocity: each!(k in D => self.get(&site.velocity[self.axis::<D>(k)])),
            pressure: self.get(&site.pressure),
        }
    }

    #[inline(always)]
    pub fn primitive<N: Arithmetic, const L: usize, const D: usize>(
        self,
        from: &Primitive<Vector<N::Real, L>, D>,
    ) -> Primitive<N, D> {
        Primitive {
            density: self.get(&from.density),
            velocity: each!(k in D => self.get(&from.velocity[k])),
            pressure: self.get(&from.pressure),
        }
    }

    #[inline(always)]
    pub fn set_primitive<N: Arithmetic, const L: usize, const D: usize>(
        self,
        to: &mut Primitive<Vector<N::Real, L>, D>,
        values: Primitive<N, D>,
    ) {
        self.set(&mut to.density, values.density);
        for k in 0..D {
            self.set(&mut to.velocity[k], values.velocity[k]);
        }
        self.set(&mut to.pressure, values.pressure);
    }

    /// The unknowns with which some vectors of a slab begin.
    #[inline(always)]
    pub fn stored<N: Arithmetic, const L: usize, const D: usize>(
        self,
        vectors: &[Vector<N::Real, L>],
    ) -> Conserved<N, D> {
        let vectors = &vectors[..D + 2];
        Conserved {
            mass: self.get(&vectors[0]),
            momentum: each!(k in D => self.get(&vectors[1 + k])),
            energy: self.get(&vectors[D + 1]),
        }
    }

    #[inline(always)]
    pub fn store<N: Arithmetic, const L: usize, const D: usize>(
        self,
        vectors: &mut [Vector<N::Real, L>],
        values: Conserved<N, D>,
    ) {
        let vectors = &mut vectors[..D + 2];
        self.set(&mut vectors[0], values.mass);
        for k in 0..D {
            self.set(&mut vectors[1 + k], values.momentum[k]);
        }
        self.set(&mut vectors[D + 1], values.energy);
    }
}

impl<T: Real, const L: usize, const D: usize> Job<T> for Load<'_, T, L, D> {
    #[inline(always)]
    fn run<N: Arithmetic<Real = T>>(self) {
        let (gas, line, [before, after]) = (Gas::<N>::splat(self.gas), self.line, PADDING);
        let count = line.len() - before - after;
        for (index, site) in line[before..][..count].iter_mut().enumerate() {
            for lanes in Lanes::all::<N, L>(0) {
                let q: Conserved<N, D> = lanes.stored(&self.slab[self.stored.of(index)..]);
                let w = gas.primitive(q);
                for k in 0..D {
                    lanes.set(&mut site.velocity[k], w.velocity[k]);
                }
                lanes.set_conserved(&mut site.unknowns, q);
                lanes.set(&mut site.pressure, w.pressure);
                lanes.set(&mut site.sound_speed, gas.sound_speed(w));
                lanes.set(&mut site.speed, smooth::speed(w.velocity));
            }
            if let Some((marks, stored)) = self.marks {
                site.mark = marks[stored.of(index)];
            }
        }
        // A strip goes on where the next one starts, which is one lane further.
        for index in 0..before {
            line[index] = line[index + count].rotated(L - 1);
        }
        for index in before..before + after {
            line[index + count] = line[index].rotated(1);
        }
    }
}

impl<T: Real, const L: usize, const D: usize> Site<Vector<T, L>, D> {
    #[inline(always)]
    fn rotated(&self, by: usize) -> Self {
        Self {
            unknowns: self.unknowns.rotated(by),
            velocity: each!(k in D => self.velocity[k].rotated(by)),
            pressure: self.pressure.rotated(by),
            sound_speed: self.sound_speed.rotated(by),
            speed: self.speed.rotated(by),
            mark: self.mark.rotated(by),
        }
    }
}

impl<T: Real, const L: usize, const D: usize> Conserved<Vector<T, L>, D> {
    #[inline(always)]
    pub(super) fn rotated(&self, by: usize) -> Self {
        Self {
            mass: self.mass.rotated(by),
            momentum: each!(k in D => self.momentum[k].rotated(by)),
            energy: self.energy.rotated(by),
        }
    }
}
