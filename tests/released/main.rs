//! Compiles only while every public item of each release keeps its name, its types and its traits.
#![allow(dead_code, clippy::all)]

#[path = "0.1.0/items.rs"]
#[rustfmt::skip]
mod release_0_1_0;
