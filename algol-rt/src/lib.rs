//! The runtime that Rust translated from ALGOL calls.
