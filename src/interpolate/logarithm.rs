//! Discrete logarithms that are known to be small, by baby steps and giant steps.

use crate::ring::{Element, FiniteField};
use crate::runtime::{HashMap, MakeRoom, Result, Runtime};
use crate::upoly::step_work;

/// A base is drawn this often in the hope that its order is large enough.
const BASE_DRAWS: usize = 64;

pub struct Logarithms<E> {
    pub base: E,
    babies: HashMap<E, u64>,
    /// The inverse of the base to the number of baby steps.
    giant: E,
    range: u64,
}

impl<E: Element> Logarithms<E> {
    /// Prepares for about `queries` logarithms below `range`, to a random base of at least that order.
    pub fn new<F: FiniteField<Elem = E>>(
        field: &F,
        range: u64,
        queries: usize,
        rt: &Runtime,
    ) -> Result<Option<Self>> {
        let steps = (range.saturating_mul(queries as u64 + 1) / 2).isqrt().clamp(1, range);
        for _ in 0..BASE_DRAWS {
            let base = field.random_nonzero(rt);
            let mut power = field.one();
            let mut babies = HashMap::default();
            babies.make_room(steps as usize, rt)?;
            for exponent in 0..steps {
                rt.tick(4 * step_work(field))?;
                let next = field.mul(&power, &base);
                babies.insert(std::mem::replace(&mut power, next), exponent);
            }
            let inverse = field.invert(&base);
            let table = Self { base, babies, giant: field.invert(&power), range };
            // The order is one more than the logarithm of the inverse.
            if table.babies.len() as u64 == steps
                && table.find(field, &inverse, rt)?.is_none_or(|log| log + 1 >= range)
            {
                return Ok(Some(table));
            }
        }
        Ok(None)
    }

    pub fn find<F: FiniteField<Elem = E>>(
        &self,
        field: &F,
        element: &E,
        rt: &Runtime,
    ) -> Result<Option<u64>> {
        let mut element = element.clone();
        for start in (0..self.range).step_by(self.babies.len()) {
            rt.tick(4 * step_work(field))?;
            if let Some(exponent) = self.babies.get(&element) {
                return Ok(Some(start + exponent));
            }
            element = field.mul(&element, &self.giant);
        }
        Ok(None)
    }
}
