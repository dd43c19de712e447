//! Quadratic Hensel lifting of a factorisation modulo p to powers of p, along a binary tree.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::extension::with_residues;
use crate::ring::{Integer, Integers, PrimeField, Ring};
use crate::runtime::{List, Result, Runtime, list};
use crate::upoly::{self};

type Poly = List<Integer>;

/// Returns the product modulo `modulus`.
pub fn mul_mod(a: &[Integer], b: &[Integer], modulus: &Integer, rt: &Runtime) -> Result<Poly> {
    with_residues!(modulus, ring => ring.product(a, b, rt))
}

/// Two factors g and h, and t and s with t h + s g = 1.
struct Pair {
    parent: usize,
    children: [usize; 2],
    inverses: [Poly; 2],
}

pub struct HenselTree {
    p: Integer,
    /// The monic factors, and then the products up to the root.
    nodes: List<Poly>,
    /// The pairs go from the root down.
    pairs: List<Pair>,
    /// The exponents of p that the factors and the inverses are known to.
    precision: u64,
    inverse_precision: u64,
}

impl HenselTree {
    /// Builds the tree of monic coprime factors modulo p.
    pub fn new(field: &PrimeField, mut nodes: List<List<u64>>, rt: &Runtime) -> Result<Self> {
        let mut roots: BinaryHeap<_> = nodes.iter().map(|list| list.len()).zip(0..).map(Reverse).collect();
        let mut pairs = List::new();
        while let (Some(Reverse((_, short))), Some(Reverse((_, long)))) = (roots.pop(), roots.pop()) {
            let [g, h]: [&List<u64>; 2] = [&nodes[short], &nodes[long]];
            let inverses = upoly::bezout(field, g, h, rt)?
                .expect("the factors are coprime")
                .map(|poly| as_integers(&poly));
            pairs.push(Pair { parent: nodes.len(), children: [short, long], inverses });
            roots.push(Reverse((g.len() + h.len() - 1, nodes.len())));
            nodes.push(upoly::mul(field, g, h, rt)?);
        }
        pairs.reverse();
        let nodes = nodes.iter().map(|node| as_integers(node)).collect();
        Ok(Self { p: field.characteristic(), nodes, pairs, precision: 1, inverse_precision: 1 })
    }

    pub fn factors(&self) -> &[Poly] {
        &self.nodes[..=self.pairs.len()]
    }

    pub fn modulus(&self) -> Integer {
        self.power(self.precision)
    }

    fn power(&self, exponent: u64) -> Integer {
        Integers.pow_word(&self.p, exponent)
    }

    /// Lifts the factors of `poly` over its leading coefficient, to a modulus past 2^bits.
    pub fn lift(&mut self, poly: &[Integer], bits: u64, rt: &Runtime) -> Result<()> {
        Integer::afford(2 * bits, rt)?;
        let goal = ((bits + 1) as f64 / self.p.to_f64().log2()).ceil() as u64;
        if goal <= self.precision {
            return Ok(());
        }
        let modulus = self.power(goal);
        let monic = mul_mod(poly, &[poly[poly.len() - 1].inverse_mod(&modulus)], &modulus, rt)?;
        for next in ladder(self.precision, goal) {
            rt.report("lifting", self.precision as usize, goal as usize);
            for known in ladder(self.inverse_precision, next - self.precision) {
                self.step(self.inverse_precision, known, None, rt)?;
                self.inverse_precision = known;
            }
            self.step(self.precision, next, Some(&monic), rt)?;
            self.precision = next;
        }
        Ok(())
    }

    /// Takes the factors of `product`, or else the inverses, from one precision to at most twice that.
    fn step(&mut self, from: u64, to: u64, product: Option<&Poly>, rt: &Runtime) -> Result<()> {
        let [low, high, gain] = [from, to, to - from].map(|exponent| self.power(exponent));
        let root = self.nodes.len() - 1;
        let work = Integers.work(&high);
        if let Some(product) = product {
            self.nodes[root] = rt.gather(work, product.iter().map(|c| c.mod_floor(&high)))?;
        }
        for Pair { parent, children, inverses } in &mut self.pairs {
            let [g, h] = children.map(|child| &self.nodes[child]);
            let mut error = if product.is_some() { self.nodes[*parent].clone() } else { list![Integer::ONE] };
            let terms =
                if product.is_some() { &[[g, h]][..] } else { &[[&inverses[0], h], [&inverses[1], g]] };
            for [a, b] in terms {
                upoly::sub_assign(&Integers, &mut error, &mul_mod(a, b, &high, rt)?);
            }
            let error = rt.gather(work, error.iter().map(|c| c.div_floor(&low)))?;
            for side in 0..2 {
                let factor = &self.nodes[children[side]];
                let change =
                    with_residues!(&gain, ring => ring.product_modulo(&error, &inverses[side], factor, rt))?;
                let change = rt.gather(work, change.iter().map(|c| c * &low))?;
                let target =
                    if product.is_some() { &mut self.nodes[children[side]] } else { &mut inverses[side] };
                upoly::add_assign(&Integers, target, &change);
            }
        }
        Ok(())
    }
}

fn as_integers(poly: &[u64]) -> Poly {
    poly.iter().map(|&c| c.into()).collect()
}

/// Returns the precisions after `from` up to `to`, each at most twice the one before.
fn ladder(from: u64, to: u64) -> List<u64> {
    let halves = std::iter::successors(Some(to), |precision| Some(precision.div_ceil(2)));
    let mut steps: List<_> = halves.take_while(|&precision| precision > from).collect();
    steps.reverse();
    steps
}
