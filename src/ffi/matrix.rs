//! Tables of integers: points, normals and indices.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{self, answer, array, entry, free, handle, need, string, words};
use super::options::{no_settings, ntp_options, settings};
use super::status::ntp_status;
use crate::runtime::{Options, Runtime};
use crate::{Error, Integer, Result};

/// A row takes this much beside its entries: its vector, and the header of its allocation.
const ROW_OVERHEAD_BYTES: usize = size_of::<Vec<Integer>>() + 16;

/// Rows of integers of any size, all of one length.
pub struct ntp_matrix {
    pub(super) rows: Vec<Vec<Integer>>,
    columns: usize,
}

impl ntp_matrix {
    pub(super) fn new(columns: usize, rows: impl IntoIterator<Item = Vec<Integer>>) -> Self {
        Self { rows: rows.into_iter().collect(), columns }
    }

    pub(super) fn of_row(row: Vec<Integer>) -> Self {
        Self::new(row.len(), [row])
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
        options: &Options,
    ) -> Result<Self> {
        let wrong_shape = || Error::invalid(format!("the entries are not {rows} rows of {columns}"));
        Runtime::run(options, |rt| {
            let row_bytes = columns.saturating_mul(size_of::<Integer>()).saturating_add(ROW_OVERHEAD_BYTES);
            rt.afford(rows.saturating_mul(row_bytes))?;
            let mut matrix = Self { rows: Vec::with_capacity(rows), columns };
            for _ in 0..rows {
                rt.tick(1)?;
                let mut row = Vec::with_capacity(columns);
                for _ in 0..columns {
                    let entry = entries.next().ok_or_else(wrong_shape)??;
                    rt.tick(1 + entry.with_limbs(<[u64]>::len))?;
                    row.push(entry);
                }
                matrix.rows.push(row);
            }
            entries.next().map_or(Ok(matrix), |_| Err(wrong_shape()))
        })
    }
}

/// # Safety
/// The contract for arrays.
unsafe fn from_words(
    rows: usize,
    columns: usize,
    entries: *const i64,
    options: &Options,
    out: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    handle(out, || {
        // SAFETY: the caller's promise.
        let entries = unsafe { array(entries, rows.saturating_mul(columns), "entries") }?;
        ntp_matrix::from_entries(rows, columns, entries.iter().map(|&entry| Ok(entry.into())), options)
    })
}

/// The matrix with these entries, row after row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_matrix_from_words(
    rows: usize,
    columns: usize,
    entries: *const i64,
    out: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    // SAFETY: the contract for arrays.
    unsafe { from_words(rows, columns, entries, no_settings(), out) }
}

/// As `ntp_matrix_from_words`, within the limits of `options`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_matrix_from_words_with(
    rows: usize,
    columns: usize,
    entries: *const i64,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    // SAFETY: the contract for arrays.
    unsafe { from_words(rows, columns, entries, settings(options), out) }
}

/// # Safety
/// The contract for strings.
unsafe fn from_string(
    rows: usize,
    columns: usize,
    text: *const c_char,
    options: &Options,
    out: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    handle(out, || {
        // SAFETY: the caller's promise.
        let text = unsafe { boundary::text(text, "text") }?;
        let entries = text.split(|c: char| c == ',' || c.is_whitespace()).filter(|entry| !entry.is_empty());
        ntp_matrix::from_entries(rows, columns, entries.map(str::parse), options)
    })
}

/// The matrix whose entries are decimal integers of any size, between spaces or commas.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_matrix_from_string(
    rows: usize,
    columns: usize,
    text: *const c_char,
    out: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    // SAFETY: the contract for strings.
    unsafe { from_string(rows, columns, text, no_settings(), out) }
}

/// As `ntp_matrix_from_string`, within the limits of `options`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_matrix_from_string_with(
    rows: usize,
    columns: usize,
    text: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    // SAFETY: the contract for strings.
    unsafe { from_string(rows, columns, text, settings(options), out) }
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
