//! Powers of the Frobenius map a -> a^q modulo a polynomial over GF(q). Each is a composition with
//! the image of x.

use super::table::PowerMatrix;
use super::{DenseField, Modulus, Multiplier, add_assign, trim};
use crate::ring::{Element, Integer, Integers, Ring};
use crate::runtime::{List, Result, Runtime, ToList, list};

/// A table of powers grows past the square root of the degree only within this many entries.
const MAX_TABLE_ENTRIES: usize = 1 << 23;
/// Dot products are fastest on multiples of this length.
const DOT_STEP: usize = 16;

/// The map a -> a^(q^steps).
pub enum Frobenius<E> {
    Power(Integer),
    /// Modular composition, by the baby steps and giant steps of Brent and Kung.
    Composition {
        /// The first powers of the image of x, and the next.
        table: PowerMatrix<E>,
        giant: Multiplier<E>,
    },
}

impl<E: Element> Frobenius<E> {
    /// Returns the cheaper form for this many uses. `image` is that of x.
    pub fn new<F: DenseField<Elem = E>>(
        field: &F,
        modulus: &Modulus<E>,
        image: &[E],
        steps: usize,
        uses: usize,
        rt: &Runtime,
    ) -> Result<Self> {
        let n = modulus.degree();
        let order = field.order();
        let [product, fixed_product] = modulus.costs(field);
        let widest = (MAX_TABLE_ENTRIES / n).max(n.isqrt());
        let width = (n * uses).isqrt().min(widest).max(1).next_multiple_of(DOT_STEP).min(n);
        let by_table = (width / uses.max(1) + n / width) as f64 * fixed_product
            + (n * n) as f64 * PowerMatrix::cost(field, width);
        if 1.5 * steps as f64 * (order.bits() - 1) as f64 * product < by_table {
            return Ok(Self::Power(Integers.pow(&order, &steps.into(), rt)?));
        }
        let mut table = PowerMatrix::new(field, width, n, rt)?;
        let mut power = list![field.one()];
        let image = modulus.multiplier(image.to_list(), rt)?;
        for row in 0..width {
            table.set_row(field, row, &power);
            power = modulus.mul_by(field, &power, &image, None, rt)?;
        }
        Ok(Self::Composition { table, giant: modulus.multiplier(power, rt)? })
    }

    pub fn apply<F: DenseField<Elem = E>>(
        &self,
        field: &F,
        modulus: &Modulus<E>,
        poly: &[E],
        rt: &Runtime,
    ) -> Result<List<E>> {
        match self {
            Self::Power(exponent) => modulus.pow(field, poly, exponent, rt),
            Self::Composition { table, giant } => {
                let mut blocks = table.combine(field, poly, rt)?;
                let mut value = blocks.pop().unwrap_or_default();
                for block in blocks.iter().rev() {
                    value = modulus.mul_by(field, &value, giant, None, rt)?;
                    add_assign(field, &mut value, block);
                }
                trim(&mut value);
                Ok(value)
            }
        }
    }
}

/// x^q.
pub fn image_of_x<F: DenseField>(
    field: &F,
    modulus: &Modulus<F::Elem>,
    rt: &Runtime,
) -> Result<List<F::Elem>> {
    modulus.pow(field, &[F::Elem::default(), field.one()], &field.order(), rt)
}

/// x^(q^count), and the sum of `seed`^(q^i) for i below a positive `count`, by doubling (von zur
/// Gathen and Shoup). `image` is x^q.
pub fn iterate_frobenius<F: DenseField>(
    field: &F,
    modulus: &Modulus<F::Elem>,
    image: &[F::Elem],
    seed: &[F::Elem],
    count: usize,
    rt: &Runtime,
) -> Result<[List<F::Elem>; 2]> {
    let mut power = image.to_list();
    let mut sum = seed.to_list();
    let uses = 1 + usize::from(!seed.is_empty());
    let odd_steps = count.count_ones() as usize - 1;
    let single = (odd_steps > 0)
        .then(|| Frobenius::new(field, modulus, image, 1, uses * odd_steps, rt))
        .transpose()?;
    for bit in (0..count.ilog2()).rev() {
        let double = Frobenius::new(field, modulus, &power, count >> (bit + 1), uses, rt)?;
        let later = double.apply(field, modulus, &sum, rt)?;
        add_assign(field, &mut sum, &later);
        power = double.apply(field, modulus, &power, rt)?;
        if let Some(single) = single.as_ref().filter(|_| count >> bit & 1 == 1) {
            (power, sum) =
                (single.apply(field, modulus, &power, rt)?, single.apply(field, modulus, &sum, rt)?);
            add_assign(field, &mut sum, seed);
        }
    }
    Ok([power, sum])
}
