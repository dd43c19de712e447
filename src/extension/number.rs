//! Number fields QQ(a).

use std::sync::Arc;

use super::trim;
use crate::ring::{Field, Integer, Integers, Rational, Ring, SplitSum, content};
use crate::runtime::{List, meter};

/// A polynomial in the generator, constant first, and then its least positive denominator. Zero has
/// neither.
#[derive(Debug, Default, PartialEq, Eq, Hash)]
pub struct Algebraic(Box<[Integer]>);

impl Algebraic {
    fn metered(integers: Box<[Integer]>) -> Self {
        meter::acquired(size_of_val(&*integers));
        Self(integers)
    }

    pub fn numerators(&self) -> &[Integer] {
        &self.0[..self.0.len().saturating_sub(1)]
    }

    pub fn denominator(&self) -> Integer {
        self.0.last().cloned().unwrap_or(Integer::ONE)
    }

    /// Returns the coefficient of a power of the generator.
    pub fn coordinate(&self, power: usize) -> Rational {
        Rational::reduced(self.numerators().get(power).cloned().unwrap_or_default(), self.denominator())
    }

    /// Returns the numerators over a multiple of the denominator.
    pub fn over(&self, multiple: &Integer) -> impl Iterator<Item = Integer> {
        let scale = multiple.div_floor(&self.denominator());
        self.numerators().iter().map(move |numerator| numerator * &scale)
    }
}

impl Clone for Algebraic {
    fn clone(&self) -> Self {
        Self::metered(self.0.clone())
    }
}

impl Drop for Algebraic {
    fn drop(&mut self) {
        meter::released(size_of_val(&*self.0));
    }
}

#[derive(Clone)]
pub struct NumberField {
    modulus: Arc<[Integer]>,
}

impl NumberField {
    /// Returns the field of an irreducible `modulus`, whose coefficients come constant first.
    pub fn new(modulus: &[Integer]) -> Self {
        Self { modulus: modulus.into() }
    }

    pub fn modulus(&self) -> &[Integer] {
        &self.modulus
    }

    /// Returns the value of any polynomial at the generator, over a denominator that is not zero.
    pub fn fraction(&self, mut poly: Vec<Integer>, mut denominator: Integer) -> Algebraic {
        trim(&mut poly);
        while poly.len() >= self.modulus.len() {
            let step = Step::against(&poly, &self.modulus);
            step.apply(&mut poly, &self.modulus);
            denominator = &denominator * &step.scale;
        }
        if poly.is_empty() {
            return Algebraic::default();
        }
        let common = content([&denominator].into_iter().chain(&poly));
        let common = &common * &Integers.unit_part(&denominator);
        poly.push(denominator);
        if !common.is_one() {
            poly.iter_mut().for_each(|c| *c = c.div_floor(&common));
        }
        Algebraic::metered(poly.into())
    }
}

/// One step of a division without fractions: `scale * a - weight * x^shift * b`.
struct Step {
    scale: Integer,
    weight: Integer,
    shift: usize,
}

impl Step {
    /// Returns the one that cancels the leading term of `a`.
    fn against(a: &[Integer], b: &[Integer]) -> Self {
        Self { scale: b[b.len() - 1].clone(), weight: a[a.len() - 1].clone(), shift: a.len() - b.len() }
    }

    fn apply(&self, a: &mut Vec<Integer>, b: &[Integer]) {
        if !self.scale.is_one() {
            a.iter_mut().for_each(|c| *c = &*c * &self.scale);
        }
        a.resize(a.len().max(self.shift + b.len()), Integer::ZERO);
        a[self.shift..].iter_mut().zip(b).for_each(|(a, b)| *a = &*a - &(b * &self.weight));
        trim(a);
    }
}

impl Ring for NumberField {
    type Elem = Algebraic;
    type Sum = Sum;

    fn characteristic(&self) -> Integer {
        Integer::ZERO
    }

    fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    fn integer(&self, n: &Integer) -> Algebraic {
        self.fraction(vec![n.clone()], Integer::ONE)
    }

    fn add(&self, a: &Algebraic, b: &Algebraic) -> Algebraic {
        let mut sum = Sum::default();
        [a, b].into_iter().for_each(|term| self.add_element(&mut sum, term));
        self.take(&mut sum).unwrap_or_default()
    }

    fn sub(&self, a: &Algebraic, b: &Algebraic) -> Algebraic {
        self.add(a, &self.neg(b))
    }

    fn neg(&self, a: &Algebraic) -> Algebraic {
        Algebraic::metered(a.numerators().iter().map(|c| -c).chain(a.0.last().cloned()).collect())
    }

    fn mul(&self, a: &Algebraic, b: &Algebraic) -> Algebraic {
        let mut sum = Sum::default();
        self.add_product(&mut sum, a, b);
        self.take(&mut sum).unwrap_or_default()
    }

    fn divide(&self, a: &Algebraic, b: &Algebraic) -> Option<Algebraic> {
        (!b.0.is_empty()).then(|| self.mul(a, &self.invert(b)))
    }

    fn bits(&self, a: &Algebraic) -> u64 {
        Integers.max_bits(&a.0)
    }

    fn work(&self, a: &Algebraic) -> usize {
        (8 + self.degree()) * a.0.iter().map(|c| 4 * Integers.work(c)).sum::<usize>() + 1
    }

    fn add_element(&self, sum: &mut Sum, element: &Algebraic) {
        sum.add_product(&[Integer::ONE], element.numerators(), element.denominator());
    }

    fn add_product(&self, sum: &mut Sum, left: &Algebraic, right: &Algebraic) {
        sum.add_product(left.numerators(), right.numerators(), &left.denominator() * &right.denominator());
    }

    fn take(&self, sum: &mut Sum) -> Option<Algebraic> {
        let Sum { mut numerators, denominator } = std::mem::take(sum);
        let poly = numerators.iter_mut().map(|sum| Integers.take(sum).unwrap_or_default()).collect();
        Some(self.fraction(poly, denominator)).filter(|value| !value.0.is_empty())
    }

    fn product_work(&self, left: &Algebraic, right: &Algebraic) -> usize {
        (self.work(left) + self.work(right)) / 4
    }

    fn coordinates(&self, a: &Algebraic) -> Vec<Integer> {
        let mut numerators = a.numerators().to_vec();
        numerators.resize(self.degree(), Integer::ZERO);
        numerators
    }

    fn denominator(&self, a: &Algebraic) -> Integer {
        a.denominator()
    }

    fn generator(&self) -> Algebraic {
        self.fraction(vec![Integer::ZERO, Integer::ONE], Integer::ONE)
    }

    fn is_negative(&self, a: &Algebraic) -> bool {
        a.numerators().last().is_some_and(Integer::is_negative)
    }
}

/// A polynomial in the generator that is not yet reduced, over a common denominator.
#[derive(Clone, Default)]
pub struct Sum {
    numerators: List<SplitSum>,
    /// The denominator has no meaning while there are no numerators.
    denominator: Integer,
}

impl Sum {
    fn add_product(&mut self, left: &[Integer], right: &[Integer], denominator: Integer) {
        if left.is_empty() || right.is_empty() {
            return;
        }
        let mut scale = Integer::ONE;
        if self.numerators.is_empty() {
            self.denominator = denominator;
        } else if self.denominator != denominator {
            scale = self.denominator.divide(&denominator).unwrap_or_else(|| self.widen(&denominator));
        }
        self.numerators.resize(self.numerators.len().max(left.len() + right.len() - 1), SplitSum::default());
        for (shift, a) in left.iter().enumerate().filter(|term| !term.1.is_zero()) {
            let a = if scale.is_one() { a } else { &(a * &scale) };
            self.numerators[shift..]
                .iter_mut()
                .zip(right)
                .for_each(|(sum, b)| Integers.add_product(sum, a, b));
        }
    }

    /// Makes the denominator a multiple of `other`, and returns their quotient.
    fn widen(&mut self, other: &Integer) -> Integer {
        let growth = other.div_floor(&self.denominator.gcd(other));
        for sum in &mut self.numerators {
            let value = Integers.take(sum).unwrap_or_default();
            Integers.add_product(sum, &value, &growth);
        }
        self.denominator = &self.denominator * &growth;
        self.denominator.div_floor(other)
    }
}

impl Field for NumberField {
    /// Euclid's algorithm without fractions. Each remainder comes with its quotient by `a`.
    fn invert(&self, a: &Algebraic) -> Algebraic {
        let mut high = [self.modulus.to_vec(), Vec::new()];
        let mut low = [a.numerators().to_vec(), vec![a.denominator()]];
        while low[0].len() > 1 {
            while high[0].len() >= low[0].len() {
                let step = Step::against(&high[0], &low[0]);
                high.iter_mut().zip(&low).for_each(|(high, low)| step.apply(high, low));
            }
            let common = content(high.iter().flatten());
            high.iter_mut().flatten().for_each(|c| *c = c.div_floor(&common));
            std::mem::swap(&mut high, &mut low);
        }
        let [mut constant, inverse] = low;
        self.fraction(inverse, constant.pop().expect("the modulus is irreducible"))
    }

    fn cost(&self) -> f64 {
        300.0 + 20.0 * self.degree().pow(2) as f64
    }
}
