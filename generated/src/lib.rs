//! The generated tables and kernels of the active flux scheme.
