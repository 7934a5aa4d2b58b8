//! The data files that a case may name.

pub(crate) mod averages;
mod completion;
mod npy;
mod npz;
mod steps;

pub(crate) use npz::StateArrays;
pub(crate) use steps::Steps;
