//! Kronecker's substitution: the monomials of a box as consecutive positions, in the term order.
//!
//! A position counts from the corner of the box that comes first, so positions ascend as terms
//! descend, and they add when monomials multiply. The digits are the fields of the layout, less the
//! last one of a graded order, which the others determine.

use crate::monomial::{Field, Layout, Order, Words};
use crate::ring::Element;
use crate::runtime::{Buffer, List, Result, Runtime};
use crate::upoly::zeros;

/// Why a method that needs an [`Indexing`] declines.
pub const TOO_LARGE_A_BOX: &str = "the exponents span too large a box";

struct Axis {
    field: Field,
    /// Whether later positions have greater exponents here.
    rising: bool,
    stride: u64,
    /// What one step along the axis adds to the words of a monomial.
    step: Words,
}

pub struct Indexing {
    layout: Layout,
    /// The most significant axis comes first.
    axes: Vec<Axis>,
    pub size: u64,
}

impl Indexing {
    /// Numbers the positions of boxes no wider than that between two packed bounds, if it has fewer than
    /// 2^62 positions.
    pub fn new(layout: Layout, [least, greatest]: &[Words; 2]) -> Option<Self> {
        if !layout.is_narrow() {
            return None;
        }
        let mut axes = Vec::new();
        let mut size = 1u64;
        for index in usize::from(layout.is_graded())..layout.fields() {
            let field = layout.field_at(index);
            let is_degree = index == layout.variables();
            let rising = layout.order() == Order::DegRevLex && !is_degree;
            let width = field.get(greatest) - field.get(least);
            if width == 0 {
                continue;
            }
            let mut step = layout.one();
            let mut shift = |field: Field, up: bool| {
                let mut unit = layout.one();
                unit[field.word] = 1 << field.shift;
                if up { Layout::multiply(&mut step, &unit) } else { Layout::divide(&mut step, &unit) }
            };
            shift(field, rising);
            if layout.is_graded() {
                shift(layout.field_at(0), rising == is_degree);
            }
            axes.push(Axis { field, rising, stride: size, step });
            size = size.checked_mul(width + 1).filter(|&size| size < 1 << 62)?;
        }
        axes.reverse();
        Some(Self { layout, axes, size })
    }

    /// Returns the positions of `monomials` in their own box, which has these bounds.
    pub fn positions(
        &self,
        monomials: &[u64],
        [least, greatest]: &[Words; 2],
        rt: &Runtime,
    ) -> Result<Buffer<u64>> {
        let words = self.layout.words();
        let mut positions = Buffer::filled(0, monomials.len() / words, rt)?;
        for Axis { field, rising, stride, .. } in &self.axes {
            rt.tick(positions.len())?;
            let corner = field.get(if *rising { least } else { greatest });
            for (position, monomial) in positions.iter_mut().zip(monomials.chunks_exact(words)) {
                *position += field.get(monomial).abs_diff(corner) * stride;
            }
        }
        Ok(positions)
    }

    /// Returns a cursor over the box in which `monomial` has this position.
    pub fn cursor(&self, monomial: &[u64], position: u64) -> Cursor<'_> {
        let mut corner = Words::from_slice(monomial);
        let mut offset = self.layout.one();
        self.advance(&mut offset, position);
        Layout::divide(&mut corner, &offset);
        Cursor { indexing: self, monomial: corner.clone(), corner, position: 0, row_end: 0 }
    }

    /// Moves a monomial on by a position's digits, and returns the last digit.
    #[inline]
    fn advance(&self, monomial: &mut [u64], mut position: u64) -> u64 {
        let mut digit = 0;
        for axis in &self.axes {
            (digit, position) = (position / axis.stride, position % axis.stride);
            add_multiple(monomial, &axis.step, digit);
        }
        digit
    }
}

/// Finds the monomials of ascending positions, with a division only on entering another row.
#[derive(Clone)]
pub struct Cursor<'a> {
    indexing: &'a Indexing,
    corner: Words,
    monomial: Words,
    position: u64,
    row_end: u64,
}

impl Cursor<'_> {
    #[inline]
    pub fn monomial(&mut self, position: u64) -> &[u64] {
        match &self.indexing.axes[..] {
            [.., last] if position < self.row_end => {
                add_multiple(&mut self.monomial, &last.step, position - self.position)
            }
            axes => {
                self.monomial.copy_from_slice(&self.corner);
                let column = self.indexing.advance(&mut self.monomial, position);
                self.row_end = position - column
                    + if let [.., rows, _] = axes { rows.stride } else { self.indexing.size };
            }
        }
        self.position = position;
        &self.monomial
    }
}

#[inline]
fn add_multiple(target: &mut [u64], step: &[u64], times: u64) {
    if let ([word], [step]) = (&mut *target, step) {
        *word = word.wrapping_add(step.wrapping_mul(times));
        return;
    }
    let mut carry = 0;
    for (word, &step) in target.iter_mut().zip(step) {
        let sum = u128::from(*word) + u128::from(step) * u128::from(times) + carry;
        (*word, carry) = (sum as u64, sum >> 64);
    }
}

/// Returns the dense vector with these coefficients at these ascending positions, the last one first.
pub fn spread<E: Element>(positions: &[u64], coefficients: &[E], rt: &Runtime) -> Result<List<E>> {
    let last = positions[positions.len() - 1];
    let mut dense = zeros((last - positions[0]) as usize + 1, rt)?;
    for (position, coefficient) in positions.iter().zip(coefficients) {
        rt.tick(1)?;
        dense[(last - position) as usize] = coefficient.clone();
    }
    Ok(dense)
}
