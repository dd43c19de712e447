//! Roots in the ring of coefficients.

use std::fmt;

use super::base::with_ground;
use super::integral::Integral;
use super::interface_ring::InterfaceRing;
use super::json::Json;
use super::{Polynomial, Ring};
use crate::factor::linear_factors;
use crate::mpoly::Poly;
use crate::ring::{Integer, Ring as _};
use crate::runtime::{Error, Options, Result, Runtime, sort_compactly_by};
use crate::text::Text;

/// The roots of a polynomial in one variable. They display as a list of `[value, multiplicity]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Roots {
    ring: Ring,
    roots: Vec<Root>,
}

/// One root.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Root {
    /// A constant of the polynomial's ring.
    pub value: Polynomial,
    /// How often its linear factor divides.
    pub multiplicity: Integer,
}

impl Polynomial {
    /// The roots in the ring of coefficients, ascending. Those in GF(p^k) are compared from the
    /// highest power of the generator down.
    ///
    /// # Errors
    /// The zero polynomial, a second variable, and a negative exponent.
    pub fn roots(&self, options: &Options) -> Result<Roots> {
        options.method.among(&[], "finding roots")?;
        if self.is_empty() {
            return Err(Error::invalid("every value is a root of the zero polynomial"));
        }
        Runtime::run(options, |rt| {
            with_ground!(self.ring().base(), r => {
                let factors = r.over_base(self.proper(r, "finding roots")?, |base, poly| linear_factors(base, poly, rt), rt)?;
                let root = |(factor, multiplicity): ([_; 2], _)| {
                    let [constant, leading] = factor.map(|c| r.raise_element(c));
                    Some((r.divide(&r.neg(&constant), &leading)?, multiplicity))
                };
                let mut found: Vec<_> = factors.into_iter().filter_map(root).collect();
                sort_compactly_by(&mut found, |a, b| r.compare(&a.0, &b.0));
                let publish = |(value, multiplicity)| {
                    Ok(Root { value: Self::new(self.ring(), Poly::constant(self.ring().layout(), value, rt)?), multiplicity })
                };
                Ok(Roots { ring: self.ring().clone(), roots: found.into_iter().map(publish).collect::<Result<_>>()? })
            })
        })
    }
}

impl Roots {
    /// The distinct roots.
    pub fn roots(&self) -> &[Root] {
        &self.roots
    }

    /// A JSON object with the keys `roots` and `ring`.
    pub fn to_json(&self, options: &Options) -> Result<String> {
        let roots = Json::list(self.roots.iter().map(|root| {
            Json::Object(vec![("value", (&root.value).into()), ("multiplicity", (&root.multiplicity).into())])
        }));
        Json::Object(vec![("roots", roots), ("ring", (&self.ring).into())]).to_json(options)
    }

    /// The list, as [`Display`](fmt::Display) gives it, but within limits.
    pub fn to_text(&self, options: &Options) -> Result<String> {
        Runtime::run(options, |rt| {
            let mut text = Text::new(rt);
            text.push("[")?;
            for (index, root) in self.roots.iter().enumerate() {
                text.push(if index > 0 { ", [" } else { "[" })?;
                root.value.write_with(self.ring.variables(), &mut text)?;
                text.push(&format!(", {}]", root.multiplicity))?;
            }
            text.push("]")?;
            Ok(text.finish())
        })
    }
}

impl fmt::Display for Roots {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text(&Options::new()).map_err(|_| fmt::Error)?)
    }
}
