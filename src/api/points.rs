//! Lists of points, as the command reads them.

use super::{BaseRing, Polynomial, Ring};
use crate::monomial::Order;
use crate::ring::{Integer, Integers};
use crate::runtime::{Error, Options, Result, Runtime};
use crate::text::{Sum, each_point};

/// A polynomial over ZZ whose support is the points in `text`. Its variables are `names`, or else x1, x2, ...
pub fn read_support(text: &str, names: Option<&[String]>, options: &Options) -> Result<Polynomial> {
    Runtime::run(options, |rt| {
        let mut found = None;
        let mut powers = Vec::new();
        let mut add = |point: &[Integer]| {
            let (_, sum) = match &mut found {
                Some(found) => found,
                None => {
                    let ring = ring_of(point.len(), names)?;
                    let sum = Sum::new(ring.layout());
                    found.insert((ring, sum))
                }
            };
            powers.clear();
            powers.extend(point.iter().cloned().enumerate());
            sum.add_term(&Integers, Integer::ONE, &powers, rt)
        };
        each_point(text, &mut add, rt)?;
        let (ring, sum) = found.expect("there is a point");
        Ok(Polynomial::new(&ring, sum.finish(&Integers, rt)?))
    })
}

fn ring_of(coordinates: usize, names: Option<&[String]>) -> Result<Ring> {
    let names = match names {
        Some(names) if names.len() == coordinates => names.to_vec(),
        Some(names) => {
            let count = names.len();
            return Err(Error::invalid(format!(
                "a point has {coordinates} coordinates for {count} variables"
            )));
        }
        None => (1..=coordinates).map(|index| format!("x{index}")).collect(),
    };
    Ring::new(BaseRing::integers(), &names, Order::Lex)
}

/// The integers in `text`, which is written like one point or like a column.
pub fn read_vector(text: &str, options: &Options) -> Result<Vec<Integer>> {
    let mut vector = Vec::new();
    let mut add = |entries: &[Integer]| {
        vector.extend_from_slice(entries);
        Ok(())
    };
    Runtime::run(options, |rt| each_point(text, &mut add, rt))?;
    Ok(vector)
}
