//! How each ring writes its elements.

use super::print::{Text, write_coordinates};
use crate::extension::{Algebraic, NumberField};
use crate::mpoly::Arithmetic;
use crate::ring::{Integer, Integers, Rational, Rationals};
use crate::runtime::Result;
use crate::upoly::DenseField;

/// A ring whose elements can be written.
pub trait Notation: Arithmetic {
    /// Whether the element is written with a minus sign.
    fn is_negative(&self, element: &Self::Elem) -> bool;

    /// Writes the element, with this name for the generator if the ring has one. A sum is written
    /// without the sign of its first term.
    fn write(&self, element: &Self::Elem, generator: &str, text: &mut Text) -> Result<()>;

    /// Whether the element is written as a sum.
    fn is_sum(&self, _element: &Self::Elem) -> bool {
        false
    }

    /// The element that the name of the generator stands for.
    fn named_generator(&self) -> Self::Elem {
        Self::Elem::default()
    }
}

impl Notation for Integers {
    fn is_negative(&self, element: &Integer) -> bool {
        element.is_negative()
    }

    fn write(&self, element: &Integer, _: &str, text: &mut Text) -> Result<()> {
        text.integer(element)
    }
}

impl Notation for Rationals {
    fn is_negative(&self, element: &Rational) -> bool {
        element.numerator().is_negative()
    }

    fn write(&self, element: &Rational, _: &str, text: &mut Text) -> Result<()> {
        text.integer(element.numerator())?;
        if element.to_integer().is_none() {
            text.push("/")?;
            text.integer(element.denominator())?;
        }
        Ok(())
    }
}

impl<F: DenseField> Notation for F {
    fn is_negative(&self, _: &F::Elem) -> bool {
        false
    }

    fn write(&self, element: &F::Elem, generator: &str, text: &mut Text) -> Result<()> {
        write_coordinates(&Integers, &self.coordinates(element), generator, text)
    }

    fn is_sum(&self, element: &F::Elem) -> bool {
        self.degree() > 1 && self.coordinates(element).iter().filter(|c| !c.is_zero()).count() > 1
    }

    fn named_generator(&self) -> F::Elem {
        self.generator()
    }
}

impl Notation for NumberField {
    fn is_negative(&self, element: &Algebraic) -> bool {
        element.numerators().last().is_some_and(Integer::is_negative)
    }

    fn write(&self, element: &Algebraic, generator: &str, text: &mut Text) -> Result<()> {
        let coordinates: Vec<_> =
            (0..element.numerators().len()).map(|power| element.coordinate(power)).collect();
        write_coordinates(&Rationals, &coordinates, generator, text)
    }

    fn is_sum(&self, element: &Algebraic) -> bool {
        element.numerators().iter().filter(|c| !c.is_zero()).count() > 1
    }

    fn named_generator(&self) -> Algebraic {
        self.power_of_generator(1)
    }
}
