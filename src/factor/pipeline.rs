//! The steps of a factorisation, cheapest first. Each either splits a polynomial into pieces, which
//! start again from the top, or leaves it to the next.

use super::deflation::Deflation;
use super::frame::Frame;
use super::lifted::{self, Attempt};
use super::polygon::{self, Verdict};
use super::squarefree::pth_root;
use super::univariate::Axis;
use super::{FactorMethod, Factoring, Powers, UnivariateMethod, quadratic, shortcuts, squarefree};
use crate::gcd::gcd;
use crate::mpoly::{Poly, PolyOver, cofactor};
use crate::ring::{Element, Integer};
use crate::runtime::{List, MethodSet, Request, Result, Runtime, list};

/// A polynomial is sparse if its box has this many cells for each term.
const SPARSE_RATIO: f64 = 8.0;
/// The methods on polytopes may take this share of the time that a dense lifting would.
const POLYTOPE_SHARE: f64 = 0.125;
/// They never take more nanoseconds than this for one round, even when they are named.
const MAX_POLYTOPE_COST: f64 = 1e11;
/// Each variable after the second is lifted in at least this many planes.
const MIN_IMAGES: f64 = 2.0;
/// The nanoseconds of a small GCD, for each variable.
const MIN_GCD_COST: f64 = 1e5;

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Unknown,
    /// Irreducible in the powers of the variables that it is a polynomial in.
    Inflated,
    Irreducible,
}

/// A divisor without a monomial factor, which is not a constant.
struct Piece<E> {
    poly: Poly<E>,
    multiplicity: Integer,
    state: State,
}

type Pieces<E> = List<Piece<E>>;

fn once<E>(polys: impl IntoIterator<Item = Poly<E>>, state: State) -> Pieces<E> {
    polys.into_iter().map(|poly| Piece { poly, multiplicity: Integer::ONE, state }).collect()
}

fn pieces<E>(powers: Powers<E>, state: State) -> Pieces<E> {
    powers.into_iter().map(|(poly, multiplicity)| Piece { poly, multiplicity, state }).collect()
}

/// Returns the irreducible factors, normalised and in no particular order.
pub fn factor<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    method: Request<FactorMethod>,
    rt: &Runtime,
) -> Result<Powers<R::Elem>> {
    let (rest, monomial) = admit(ring, poly, method, rt)?;
    let mut pending = once((rest.len() > 1).then_some(rest), State::Unknown);
    let mut powers = Powers::new();
    // Different pieces can share a factor, but those of the first step that are irreducible are distinct.
    let mut distinct = 0;
    while let Some(Piece { poly, multiplicity, state }) = pending.pop() {
        for mut piece in split(ring, poly, state, method, rt)? {
            piece.multiplicity = &piece.multiplicity * &multiplicity;
            if piece.state != State::Irreducible {
                pending.push(piece);
                continue;
            }
            let base = piece.poly.primitive(ring, rt)?;
            rt.tick(distinct)?;
            match powers[..distinct].iter_mut().find(|power| power.0 == base) {
                Some(power) => power.1 = &power.1 + &piece.multiplicity,
                None => powers.push((base, piece.multiplicity)),
            }
        }
        distinct = powers.len();
    }
    for (variable, exponent) in monomial.into_iter().enumerate().filter(|power| !power.1.is_zero()) {
        powers.push((
            Poly::from_dense(poly.layout(), variable, list![R::Elem::default(), ring.one()], rt)?,
            exponent,
        ));
    }
    Ok(powers)
}

/// Tells whether there is exactly one irreducible factor, constants aside. The first split decides.
pub fn is_irreducible<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    method: Request<FactorMethod>,
    rt: &Runtime,
) -> Result<bool> {
    let (mut rest, monomial) = admit(ring, poly, method, rt)?;
    let degree: Integer = monomial.iter().sum();
    if rest.len() <= 1 || !degree.is_zero() {
        return Ok(rest.len() == 1 && degree.is_one());
    }
    if let ([variable], None) = (&variables_of(&rest, rt)?[..], method.named())
        && let Some(answer) = ring.test_irreducibility(
            &Axis { layout: rest.layout(), variable: *variable }.strided(ring, &rest, rt)?,
            rt,
        )?
    {
        return Ok(answer);
    }
    let mut state = State::Unknown;
    while state != State::Irreducible {
        match <[_; 1]>::try_from(split(ring, rest, state, method, rt)?.into_vec()) {
            Ok([piece]) if piece.multiplicity.is_one() => (rest, state) = (piece.poly, piece.state),
            _ => return Ok(false),
        }
    }
    Ok(true)
}

fn variables_of<E: Element>(poly: &Poly<E>, rt: &Runtime) -> Result<Vec<usize>> {
    Ok(poly
        .degrees(rt)?
        .iter()
        .enumerate()
        .filter(|degree| !degree.1.is_zero())
        .map(|degree| degree.0)
        .collect())
}

/// Returns the primitive part without its monomial, and that monomial, if the method is for them.
fn admit<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    method: Request<FactorMethod>,
    rt: &Runtime,
) -> Result<(PolyOver<R>, Vec<Integer>)> {
    method.named().map_or(Ok(()), |named| ring.check_method(named))?;
    let (rest, monomial) = poly.copy(rt)?.primitive(ring, rt)?.without_monomial(rt)?;
    if let Some(named) = method.stage::<UnivariateMethod>().named()
        && variables_of(&rest, rt)?.len() > 1
    {
        return Err(named.declines("it is for one variable"));
    }
    Ok((rest, monomial))
}

fn split<R: Factoring>(
    ring: &R,
    poly: PolyOver<R>,
    state: State,
    method: Request<FactorMethod>,
    rt: &Runtime,
) -> Result<Pieces<R::Elem>> {
    rt.check_stack()?;
    let (frame, poly) = Frame::enter(ring, poly, method.is_auto() || method.is(FactorMethod::Polytope), rt)?;
    let leave = |piece: Piece<R::Elem>| Ok(Piece { poly: frame.leave(ring, piece.poly, rt)?, ..piece });
    steps(ring, poly, state, method, rt)?.into_iter().map(leave).collect()
}

/// Runs the steps on a primitive polynomial in a lexicographic ring of its own, until one splits it.
fn steps<R: Factoring>(
    ring: &R,
    poly: PolyOver<R>,
    state: State,
    method: Request<FactorMethod>,
    rt: &Runtime,
) -> Result<Pieces<R::Elem>> {
    if poly.variables() == 1 {
        return Ok(pieces(
            Axis { layout: poly.layout(), variable: 0 }.factor(ring, &poly, method.stage(), rt)?,
            State::Irreducible,
        ));
    }
    let by_polytopes = method.is_auto() || method.is(FactorMethod::Polytope);
    if method.is_auto()
        && state == State::Unknown
        && let Some(pieces) = deflated(ring, &poly, method, rt)?
    {
        return Ok(pieces);
    }
    if by_polytopes && let Some((powers, rest)) = shortcuts::shadow_factors(ring, &poly, rt)? {
        method.record(FactorMethod::Polytope, rt);
        let mut pieces = pieces(powers, State::Irreducible);
        pieces.extend(once((rest.len() > 1).then_some(rest), State::Unknown));
        return Ok(pieces);
    }
    // In two variables a content is a polynomial in one monomial.
    if (poly.variables() > 2 || !by_polytopes)
        && let Some(content) = shortcuts::content(ring, &poly, rt)?
    {
        return Ok(once([cofactor(ring, &poly, &content, rt)?, content], State::Unknown));
    }
    let degrees = poly.degrees(rt)?;
    let mut verdict =
        if degrees.iter().any(Integer::is_one) { Verdict::Irreducible } else { Verdict::Undecided };
    if by_polytopes && let Verdict::Undecided = verdict {
        // Repeated factors defeat the polytope, so they are looked for once that costs no more.
        let (budget, gcd_cost) = polytope_budget(ring, &poly, &degrees, method);
        verdict = by_polytope(ring, &poly, budget.min(gcd_cost), rt)?;
        if budget > gcd_cost
            && let Verdict::Undecided = verdict
        {
            if let Some(pieces) = repeated(ring, &poly, rt)? {
                return Ok(pieces);
            }
            verdict = by_polytope(ring, &poly, budget, rt)?;
        }
        if !matches!(verdict, Verdict::Undecided) {
            method.record(FactorMethod::Polytope, rt);
        }
    }
    if let (Verdict::Undecided, None, ..=quadratic::MAX_TERMS) = (&verdict, method.named(), poly.len())
        && let Some(variable) = degrees.iter().position(|degree| *degree == 2.into())
    {
        verdict = quadratic::split(ring, &poly, variable, rt)?;
    }
    match verdict {
        Verdict::Irreducible => Ok(once([poly], State::Irreducible)),
        Verdict::Split(halves) => Ok(once(halves, State::Unknown)),
        Verdict::Undecided if method.is(FactorMethod::Polytope) => repeated(ring, &poly, rt)?
            .ok_or_else(|| FactorMethod::Polytope.declines("the Newton polytope does not decide a factor")),
        Verdict::Undecided => by_lifting(ring, &poly, method, rt),
    }
}

/// Returns the factors of a polynomial in powers of its variables, if it is one.
fn deflated<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    method: Request<FactorMethod>,
    rt: &Runtime,
) -> Result<Option<Pieces<R::Elem>>> {
    let Some(deflation) = Deflation::of(poly, rt)? else { return Ok(None) };
    let p = ring.characteristic();
    let mut found = List::new();
    for (base, mut multiplicity) in factor(ring, &deflation.deflate(ring, poly, rt)?, method, rt)? {
        let state =
            if deflation.keeps_irreducible(ring, &base, rt)? { State::Irreducible } else { State::Inflated };
        let mut poly = deflation.inflate(ring, &base, rt)?;
        while !p.is_zero()
            && (0..poly.variables()).try_fold(true, |all, v| {
                poly.stride(v, rt).map(|stride| all && stride.divide(&p).is_some())
            })?
        {
            (poly, multiplicity) = (pth_root(ring, &poly, rt)?, &multiplicity * &p);
        }
        found.push(Piece { poly, multiplicity, state });
    }
    Ok(Some(found))
}

/// Returns the nanoseconds that the methods on polytopes may take, and those of a GCD with a derivative.
fn polytope_budget<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    degrees: &[Integer],
    method: Request<FactorMethod>,
) -> (f64, f64) {
    let mut sizes: Vec<_> = degrees.iter().map(|degree| degree.to_f64() + 1.0).collect();
    sizes.sort_unstable_by(f64::total_cmp);
    let lifting = |size: &f64| sizes[0] * size * (sizes[0] + size) * ring.lifting_cost();
    let dense_cost = ring.univariate_cost(sizes[0], usize::MAX)
        + lifting(&sizes[1])
        + MIN_IMAGES * sizes[2..].iter().map(lifting).sum::<f64>();
    let budget = match method.named() {
        Some(FactorMethod::Polytope) => MAX_POLYTOPE_COST,
        _ if sizes.iter().product::<f64>() < SPARSE_RATIO * poly.len() as f64 => 0.0,
        _ => (POLYTOPE_SHARE * dense_cost).min(MAX_POLYTOPE_COST),
    };
    (budget, sizes.iter().map(|size| MIN_GCD_COST + size * size * ring.lifting_cost()).sum())
}

fn by_polytope<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    budget: f64,
    rt: &Runtime,
) -> Result<Verdict<R::Elem>> {
    if poly.variables() == 2 && budget > 0.0 {
        return polygon::split(ring, poly, budget, rt);
    }
    Ok(match polygon::projected::split(ring, poly, budget, rt)? {
        Verdict::Undecided if shortcuts::is_indecomposable(poly, budget, rt)? => Verdict::Irreducible,
        verdict => verdict,
    })
}

/// Returns the square-free parts, unless the polynomial is one.
fn repeated<R: Factoring>(ring: &R, poly: &PolyOver<R>, rt: &Runtime) -> Result<Option<Pieces<R::Elem>>> {
    let parts = squarefree(ring, poly, Request::AUTO, rt)?;
    Ok(parts.iter().any(|part| !part.1.is_one()).then(|| pieces(parts, State::Unknown)))
}

/// Factors by Hensel lifting. A square-free image proves the polynomial square-free and separable, so those
/// are looked into only when an image is not.
fn by_lifting<R: Factoring>(
    ring: &R,
    poly: &PolyOver<R>,
    method: Request<FactorMethod>,
    rt: &Runtime,
) -> Result<Pieces<R::Elem>> {
    let Some(&main) = lifted::main_variables(ring, poly, rt)?.first() else {
        return Ok(repeated(ring, poly, rt)?.expect("without derivatives it is a p-th power"));
    };
    let mut is_separable = false;
    for number in 0.. {
        match lifted::attempt(ring, poly, main, method, number, rt)? {
            Attempt::Factors(factors) => return Ok(once(factors, State::Irreducible)),
            Attempt::Repeated if !std::mem::replace(&mut is_separable, true) => {
                if let Some(pieces) = repeated(ring, poly, rt)? {
                    return Ok(pieces);
                }
                let inseparable = gcd(ring, poly, &poly.derivative(ring, main, rt)?, rt)?;
                if inseparable.len() > 1 {
                    return Ok(once([cofactor(ring, poly, &inseparable, rt)?, inseparable], State::Unknown));
                }
            }
            _ => {}
        }
    }
    unreachable!("attempts go on until one succeeds or a limit is reached")
}
