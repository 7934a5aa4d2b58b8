//! A fast active flux solver for linear acoustics in one, two and three dimensions.
