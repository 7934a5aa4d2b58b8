//! Tests of the two wings against each other, and of the binary.
