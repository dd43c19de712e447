//! Coefficients from values along a geometric sequence, once the monomials are known.

use super::{BlackBox, Terms, monomial_at, random_point};
use crate::ring::Element;
use crate::runtime::{List, Result, Runtime};
use crate::upoly::{self, DenseField, Points};

/// Solves `sum over j of c[j] * nodes[j]^k = values[k]` for c.
pub struct Vandermonde<E> {
    /// Nothing if there are no nodes.
    nodes: Option<Points<E>>,
    weights: List<E>,
}

impl<E: Element> Vandermonde<E> {
    /// Returns nothing if two nodes are equal. Each solution is divided by `scales`, which are not zero.
    pub fn new<F: DenseField<Elem = E>>(
        field: &F,
        nodes: List<E>,
        scales: &[E],
        rt: &Runtime,
    ) -> Result<Option<Self>> {
        if nodes.is_empty() {
            return Ok(Some(Self { nodes: None, weights: List::new() }));
        }
        let nodes = Points::new(field, nodes, rt)?;
        let mut weights = nodes.evaluate(field, &upoly::derivative(field, nodes.vanishing()), rt)?;
        if weights.iter().any(E::is_zero) {
            return Ok(None);
        }
        weights.iter_mut().zip(scales).for_each(|(weight, scale)| *weight = field.mul(weight, scale));
        field.invert_all(&mut weights);
        Ok(Some(Self { nodes: Some(nodes), weights }))
    }

    /// Returns the system for these terms at the points `start * ratio^k`.
    pub fn for_terms<F: DenseField<Elem = E>, C>(
        field: &F,
        terms: &[(List<u32>, C)],
        start: &[E],
        ratio: &[E],
        rt: &Runtime,
    ) -> Result<Option<Self>> {
        rt.tick(terms.len() * 8 * start.len() * upoly::step_work(field))?;
        let [scales, nodes] = [start, ratio]
            .map(|point| terms.iter().map(|term| monomial_at(field, &term.0, point)).collect::<List<_>>());
        Self::new(field, nodes, &scales, rt)
    }

    /// Solves the system, from at least as many values as nodes. Returns nothing if the next value, where
    /// there is one, disagrees.
    pub fn solve<F: DenseField<Elem = E>>(
        &self,
        field: &F,
        values: &[E],
        rt: &Runtime,
    ) -> Result<Option<List<E>>> {
        let Some(nodes) = &self.nodes else { return Ok(values.iter().all(E::is_zero).then(List::new)) };
        let count = self.weights.len();
        if values.len() > count && !field.dot(nodes.vanishing(), values).is_zero() {
            return Ok(None);
        }
        // The values are the series at infinity of the sum of c[j] / (z - nodes[j]).
        let reversed: List<_> = values[..count].iter().rev().cloned().collect();
        let numerator = upoly::mul(field, nodes.vanishing(), &reversed, rt)?;
        let residues = nodes.evaluate(field, upoly::trimmed(&numerator[count..]), rt)?;
        Ok(Some(
            residues.iter().zip(&self.weights).map(|(residue, weight)| field.mul(residue, weight)).collect(),
        ))
    }
}

/// Returns the polynomials that have the monomials of `support`, from one more value than the longest has.
pub fn on_support<F: DenseField, C>(
    field: &F,
    black_box: &mut dyn BlackBox<F::Elem>,
    support: &Terms<C>,
    variables: usize,
    rt: &Runtime,
) -> Result<Option<Terms<F::Elem>>> {
    let start = random_point(field, variables, rt);
    let ratio = random_point(field, variables, rt);
    let count = 1 + support.iter().map(|list| list.len()).max().unwrap_or(0);
    let Some(series) = black_box.probe(std::slice::from_ref(&start), &ratio, count, rt)? else {
        return Ok(None);
    };
    let mut found = List::new();
    for (terms, values) in support.iter().zip(&series[0]) {
        let Some(system) = Vandermonde::for_terms(field, terms, &start, &ratio, rt)? else { return Ok(None) };
        let Some(coefficients) = system.solve(field, values, rt)? else { return Ok(None) };
        found.push(
            terms
                .iter()
                .map(|term| term.0.clone())
                .zip(coefficients)
                .filter(|term| !term.1.is_zero())
                .collect(),
        );
    }
    Ok(Some(found))
}
