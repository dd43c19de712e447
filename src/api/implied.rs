//! The ring that a text names itself, in PARI's `Mod(3, 7)` or SymPy's `Poly(x, modulus=7)`.

use super::BaseRing;
use super::describe::Description;
use super::fields::{prime_field, read_size};
use super::modulus::Modulus;
use crate::ring::Integer;
use crate::runtime::{Error, Result, Runtime};
use crate::text::frame::Domain;
use crate::text::{placed, survey, syntax};

/// What some texts say of their coefficients. Each fact has the text and the offset that it comes from.
#[derive(Default)]
pub struct Implied<'a> {
    has_fractions: bool,
    characteristics: Vec<(Integer, Place<'a>)>,
    moduli: Vec<(&'a str, Place<'a>)>,
}

#[derive(Clone, Copy)]
struct Place<'a>(&'a str, usize);

impl Place<'_> {
    /// The error of something that stands here, which was read as a text of its own.
    fn error(self, error: Error) -> Error {
        placed(error.without_position(), self.0, self.1)
    }
}

impl<'a> Implied<'a> {
    pub fn by(texts: &[&'a str], rt: &Runtime) -> Result<Self> {
        let mut implied = Self::default();
        for text in texts {
            for (domain, offset) in survey::moduli(text, rt)? {
                let place = Place(text, offset);
                implied.add(domain, place, rt).map_err(|error| place.error(error))?;
            }
        }
        Ok(implied)
    }

    fn add(&mut self, domain: Domain<'a>, place: Place<'a>, rt: &Runtime) -> Result<()> {
        let name = match domain {
            Domain::Modulus(text) if survey::names(&[text], rt)?.is_empty() => {
                self.characteristics.push((read_size(text, rt)?, place));
                return Ok(());
            }
            Domain::Modulus(text) => {
                self.moduli.push((text, place));
                return Ok(());
            }
            Domain::Named(name) => name,
        };
        // The names in SymPy's `ZZ[a]` and `QQ(a)` are variables here.
        let name = name.split('[').next().unwrap_or(name);
        match name.split('(').next().unwrap_or(name) {
            "ZZ" | "EX" => {}
            "QQ" => self.has_fractions = true,
            "ZZ_I" | "QQ_I" => self.moduli.push(("I^2 + 1", place)),
            "GF" => match Description::read(name, rt)? {
                (Description::Finite { p, degree }, None) if degree.is_one() => {
                    self.characteristics.push((p, place))
                }
                _ => {
                    let cause =
                        "here an integer stands for an element of the extension: write it in a generator";
                    return Err(syntax(format!("a Poly over {name} is not read, because {cause}")));
                }
            },
            _ => {
                return Err(syntax(format!(
                    "a Poly over {name} is not read: the domains are ZZ, QQ and GF(p)"
                )));
            }
        }
        Ok(())
    }

    /// The smallest ring that serves, unless that is ZZ.
    pub fn ring(&self, rt: &Runtime) -> Result<Option<BaseRing>> {
        let (prime, place) = match (self.characteristics.first(), self.moduli.first()) {
            (None, None) => return Ok(self.has_fractions.then(BaseRing::rationals)),
            (Some((p, place)), _) => (Description::Finite { p: p.clone(), degree: Integer::ONE }, *place),
            (None, Some((_, place))) => (Description::Rationals, *place),
        };
        let (modulus, place) =
            self.moduli.first().map_or((None, place), |&(text, place)| (Some(text), place));
        prime.make(modulus, rt).map(Some).map_err(|error| place.error(error))
    }

    /// Fails unless each modulus is one of the ring's own.
    pub fn check(&self, base: &BaseRing, rt: &Runtime) -> Result<()> {
        let disagreement = |modulus: &dyn std::fmt::Display| {
            syntax(format!(
                "the modulus {modulus} disagrees with the ring {base}: a polynomial has one field"
            ))
        };
        let characteristic = base.characteristic();
        if let Some((p, place)) =
            self.characteristics.iter().find(|(p, _)| *p != characteristic || p.is_zero())
        {
            return Err(place.error(disagreement(p)));
        }
        for &(text, place) in &self.moduli {
            let prime =
                if characteristic.is_zero() { BaseRing::rationals() } else { prime_field(&characteristic)? };
            let modulus = Modulus::read(prime, text, rt).and_then(|modulus| modulus.poly.to_text_within(rt));
            let modulus = modulus.map_err(|error| place.error(error))?;
            if base.1.as_ref().is_none_or(|generator| generator.modulus != modulus) {
                return Err(place.error(disagreement(&modulus)));
            }
        }
        Ok(())
    }
}
