//! The C interface: conversion only. cbindgen writes `include/newtope.h` from this folder.
//!
//! Handles and outputs arrive as `Option<&T>`, which has the layout of a pointer that may be null.
//! The header's opening comment is the safety contract of every function here.
#![allow(unsafe_code, non_camel_case_types, clippy::missing_safety_doc)]

mod absolute;
mod arithmetic;
mod arrays;
mod boundary;
mod calculus;
mod denominator;
mod factors;
mod interpolation;
mod matrix;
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
