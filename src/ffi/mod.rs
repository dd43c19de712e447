//! The C interface: conversion only. cbindgen writes `include/newtope.h` from this folder.
//!
//! `handles` and `operations` are generated from `interface/`. The other modules hold the accessors, and the
//! exports whose arguments need more than a conversion.
//!
//! Handles and outputs arrive as `Option<&T>`, which has the layout of a pointer that may be null.
//! The header's opening comment is the safety contract of every function here.
#![allow(unsafe_code, non_camel_case_types, clippy::missing_safety_doc)]

mod absolute;
mod arrays;
mod boundary;
mod calculus;
mod denominator;
mod factors;
mod handles;
mod interpolation;
mod matrix;
mod operations;
mod options;
mod poly;
mod polygon;
mod polytope;
mod qild;
mod recurrence;
mod ring;
mod roots;
mod solutions;
mod status;
