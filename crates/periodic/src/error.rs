//! What can go wrong.

/// Why a state could not be computed.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The grid or the time step does not suit the method.
    #[error("{0}")]
    Unsuitable(String),
    /// Some data grow linearly in time, so they have no limit.
    #[error(
        "the data have no stationary part under this scheme: its eigenvalue 1 has a Jordan block"
    )]
    NoStationaryPart,
    /// The values overflowed, as they do with an unstable scheme.
    #[error("the state is no longer finite after {steps} steps")]
    NotFinite {
        /// The number of whole steps from t = 0.
        steps: u64,
    },
    /// The solver library could not hold a state.
    #[error(transparent)]
    State(#[from] active_flux::Error),
}
