//! An extension of a finite field, both over that field and over the prime field.
//!
//! With t a root of the minimal polynomial, most t + c generate the whole over the prime field. The
//! linear relations among the powers of one give its modulus and the embedding, so no roots are needed.

use super::{Extension, LargeField};
use crate::linalg::Echelon;
use crate::ring::{Element, FiniteField, Integer, PrimeField};
use crate::runtime::{Buffer, List, Result, Runtime, list};
use crate::upoly::{self, DenseField, Modulus, first_irreducible};

pub struct Tower<E> {
    /// The [first irreducible](first_irreducible) polynomial of its degree.
    pub minpoly: List<E>,
    /// The whole as an extension of the prime field, whose generator is `primitive`.
    pub extension: Extension,
    primitive: [E; 2],
    modulus: Modulus<E>,
    /// The coordinates in `extension` of the powers of the small field's generator.
    lower: List<List<Integer>>,
}

impl<E: Element> Tower<E> {
    /// Builds the extension of this degree, which is at least 2.
    pub fn new<F: DenseField<Elem = E>>(field: &F, degree: usize, rt: &Runtime) -> Result<Self> {
        let p = field.characteristic();
        let minpoly = first_irreducible(field, degree, rt)?;
        let modulus = Modulus::new(field, &minpoly, rt)?;
        let mut primitive = [E::default(), field.one()];
        loop {
            let found = match p.to_u64() {
                Some(p) => relations(&PrimeField::new(p), field, &modulus, &primitive, rt)?,
                None => relations(&LargeField::prime(&p), field, &modulus, &primitive, rt)?,
            };
            if let Some((own, lower)) = found {
                return Ok(Self { minpoly, extension: Extension::new(&p, &own), primitive, modulus, lower });
            }
            primitive[0] = field.random(rt);
        }
    }

    /// Returns the map into `large`, which is the field within the extension.
    pub fn raising<F: FiniteField<Elem = E>, L: FiniteField>(
        &self,
        field: &F,
        large: &L,
    ) -> impl Fn(&E) -> L::Elem {
        let lower: List<_> = self.lower.iter().map(|power| large.with_coordinates(power)).collect();
        move |c| {
            large.dot(&lower, &field.coordinates(c).iter().map(|c| large.integer(c)).collect::<List<_>>())
        }
    }

    /// Returns the polynomial in t with these coordinates in the extension, as long as the degree.
    pub fn lowered<F: DenseField<Elem = E>>(
        &self,
        field: &F,
        coordinates: &[Integer],
        rt: &Runtime,
    ) -> Result<List<E>> {
        let mut value = List::new();
        for c in upoly::trimmed(coordinates).iter().rev() {
            value = self.modulus.mul(field, &value, &self.primitive, rt)?;
            upoly::add_assign(field, &mut value, &[field.integer(c)]);
        }
        value.resize(self.modulus.degree(), E::default());
        Ok(value)
    }
}

/// A modulus over the prime field, and the coordinates of the powers of the small field's generator.
type Relations = (List<Integer>, List<List<Integer>>);

/// Returns the relations among the powers of `element`, unless it lies in a subfield.
fn relations<P: FiniteField, F: DenseField>(
    prime: &P,
    field: &F,
    modulus: &Modulus<F::Elem>,
    element: &[F::Elem],
    rt: &Runtime,
) -> Result<Option<Relations>> {
    let size = field.degree() * modulus.degree();
    // A row is an element, and then minus its coordinates on the powers.
    let mut basis = Echelon::new(2 * size);
    let mut power = list![field.one()];
    let reduced = |basis: &Echelon<P::Elem>, element: &[F::Elem]| {
        let mut row = Buffer::filled(P::Elem::default(), 2 * size, rt)?;
        row.iter_mut()
            .zip(element.iter().flat_map(|c| field.coordinates(c)))
            .for_each(|(entry, c)| *entry = prime.integer(&c));
        basis.reduce(prime, row, rt)
    };
    for index in 0..size {
        let mut row = reduced(&basis, &power)?;
        if row[..size].iter().all(Element::is_zero) {
            return Ok(None);
        }
        row[size + index] = prime.neg(&prime.one());
        basis.insert(prime, row, rt)?;
        power = modulus.mul(field, &power, element, rt)?;
    }
    let coordinates = |element: &[F::Elem]| -> Result<List<_>> {
        Ok(reduced(&basis, element)?[size..].iter().flat_map(|c| prime.coordinates(c)).collect())
    };
    let mut own = coordinates(&power.iter().map(|c| field.neg(c)).collect::<List<_>>())?;
    own.push(Integer::ONE);
    let lower = upoly::powers(field, &field.generator(), field.degree(), rt)?;
    Ok(Some((own, lower.chunks(1).map(coordinates).collect::<Result<_>>()?)))
}
