//! How the elements of a ring are written: as polynomials in its generator.

use super::print::{Text, write_coordinates};
use crate::ring::{Integer, Rational, Rationals, Ring};
use crate::runtime::Result;

/// Writes an element, with this name for the generator if the ring has one. A sum is written without the
/// sign of its first term.
pub fn write_element<R: Ring>(ring: &R, element: &R::Elem, generator: &str, text: &mut Text) -> Result<()> {
    let denominator = ring.denominator(element);
    if ring.degree() > 1 {
        let fraction = |numerator: Integer| Rational::reduced(numerator, denominator.clone());
        let coordinates: Vec<_> = ring.coordinates(element).into_iter().map(fraction).collect();
        return write_coordinates(&Rationals, &coordinates, generator, text);
    }
    let mut written = Ok(());
    ring.each_coordinate(element, |numerator| written = text.integer(numerator));
    written?;
    if !denominator.is_one() {
        text.push("/")?;
        text.integer(&denominator)?;
    }
    Ok(())
}

/// Tells whether an element is written as a sum.
pub fn is_sum<R: Ring>(ring: &R, element: &R::Elem) -> bool {
    ring.degree() > 1 && ring.coordinates(element).iter().filter(|c| !c.is_zero()).count() > 1
}
