//! Tables of integers: points, normals and indices.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{self, answer, array, entry, free, handle, need, string, words};
use super::status::ntp_status;
use crate::runtime::{Options, Runtime};
use crate::{Error, Integer, Result};

/// Rows of integers of any size, all of one length.
pub struct ntp_matrix {
    pub(super) rows: Vec<Vec<Integer>>,
    columns: usize,
}

impl ntp_matrix {
    pub(super) fn new(columns: usize, rows: impl IntoIterator<Item = Vec<Integer>>) -> Self {
        Self { rows: rows.into_iter().collect(), columns }
    }

    /// The one row of a matrix that stands for a vector.
    pub(super) fn vector(&self, name: &str) -> Result<&[Integer]> {
        match &self.rows[..] {
            [row] => Ok(row),
            rows => Err(Error::invalid(format!("'{name}' has {} rows, not 1", rows.len()))),
        }
    }

    fn from_entries(
        rows: usize,
        columns: usize,
        mut entries: impl Iterator<Item = Result<Integer>>,
    ) -> Result<Self> {
        Runtime::run(&Options::new(), |rt| {
            rt.afford(rows.saturating_mul(columns.saturating_add(4)).saturating_mul(8))
        })?;
        let rows: Vec<Vec<_>> =
            (0..rows).map(|_| entries.by_ref().take(columns).collect()).collect::<Result<_>>()?;
        if entries.next().is_some() || rows.iter().any(|row| row.len() < columns) {
            return Err(Error::invalid(format!("the entries are not {} rows of {columns}", rows.len())));
        }
        Ok(Self { rows, columns })
    }
}

/// The matrix with these entries, row after row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_matrix_from_words(
    rows: usize,
    columns: usize,
    entries: *const i64,
    out: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    handle(out, || {
        // SAFETY: the contract for arrays.
        let entries = unsafe { array(entries, rows.saturating_mul(columns), "entries") }?;
        ntp_matrix::from_entries(rows, columns, entries.iter().map(|&entry| Ok(entry.into())))
    })
}

/// Likewise from decimal integers of any size, between spaces or commas.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_matrix_from_string(
    rows: usize,
    columns: usize,
    text: *const c_char,
    out: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    handle(out, || {
        // SAFETY: the contract for strings.
        let text = unsafe { boundary::text(text, "text") }?;
        let entries = text.split(|c: char| c == ',' || c.is_whitespace()).filter(|entry| !entry.is_empty());
        ntp_matrix::from_entries(rows, columns, entries.map(str::parse))
    })
}

/// Frees a matrix.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_matrix_free(matrix: Option<Box<ntp_matrix>>) {
    free(matrix);
}

/// The number of rows.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_matrix_rows(
    matrix: Option<&ntp_matrix>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(matrix, "matrix")?.rows.len()))
}

/// The length of each row.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_matrix_columns(
    matrix: Option<&ntp_matrix>,
    out: Option<&mut MaybeUninit<usize>>,
) -> ntp_status {
    answer(out, || Ok(need(matrix, "matrix")?.columns))
}

/// All entries, row after row, if they fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_matrix_entries(
    matrix: Option<&ntp_matrix>,
    capacity: usize,
    out: *mut i64,
) -> ntp_status {
    // SAFETY: the contract for arrays.
    unsafe { words(capacity, out, || Ok(need(matrix, "matrix")?.rows.concat())) }
}

/// One entry, in decimal.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_matrix_entry_string(
    matrix: Option<&ntp_matrix>,
    row: usize,
    column: usize,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    string(out, || {
        Ok(entry(entry(need(matrix, "matrix")?.rows.get(row), row, "row")?.get(column), column, "column")?
            .to_string())
    })
}
