//! Projection, Fourier stepping and table-driven stepping on periodic grids.
