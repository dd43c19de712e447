//! The dispersion set, and the four algorithms of section 3 of the paper for the universal
//! denominator of V and W. By its Proposition 2 they agree.

use super::runs::{Classes, Steps};
use super::{Equation, Poly, Run, Shift, gcd, indicial, over};
use crate::ring::{Integer, Integers};
use crate::runtime::{MethodSet, Request, Result, Runtime, list, methods};

methods! {
    pub enum DenominatorMethod { Abramov, Barkatou, Valuations, CriticalPoints }
}

/// The methods that visit every shift take dispersions up to this.
const MAX_VISITED: u64 = 1 << 27;

/// The index and the multiplicity of each factor of V, and of W, that lies in one class.
type Marks = [Vec<(Integer, Integer)>; 2];

/// The classes that V and W both have a factor in. `ends` are σ^offset(V) and W.
fn shared_classes(
    shift: &Shift,
    ends: [&Poly; 2],
    offset: &Integer,
    rt: &Runtime,
) -> Result<Vec<(Poly, Marks)>> {
    let mut classes = Classes::<Marks>::new();
    for (side, (poly, offset)) in ends.into_iter().zip([offset, &Integer::ZERO]).enumerate() {
        for member in shift.members(poly, rt)? {
            classes.entry(member.class)[side].push((&member.index - offset, member.multiplicity));
        }
    }
    Ok(classes.into_entries().filter(|class| class.1.iter().all(|marks| !marks.is_empty())).collect())
}

fn shifts_of(classes: &[(Poly, Marks)], rt: &Runtime) -> Result<Vec<Integer>> {
    let mut shifts = std::collections::BTreeSet::new();
    for (_, [v, w]) in classes {
        for (index, _) in v {
            rt.tick(16 * w.len())?;
            rt.afford((shifts.len() + w.len()) * 4 * size_of::<Integer>())?;
            shifts.extend(w.iter().map(|mark| index - &mark.0).filter(|h| !h.is_negative()));
        }
    }
    Ok(shifts.into_iter().collect())
}

/// The h >= 0, ascending, for which nonzero `f` and σ^h(g) have a common factor.
pub fn dispersion_set(shift: &Shift, f: &Poly, g: &Poly, rt: &Runtime) -> Result<Vec<Integer>> {
    shifts_of(&shared_classes(shift, [f, g], &Integer::ZERO, rt)?, rt)
}

/// The universal denominator, which in the q case has a power of x too.
pub fn universal_denominator(
    equation: &Equation,
    method: Request<DenominatorMethod>,
    rt: &Runtime,
) -> Result<Vec<Run>> {
    let mut runs = moving_factors(equation, method, rt)?;
    let multiplicity = -&indicial::least_power(equation, rt)?;
    if multiplicity > Integer::ZERO {
        let poly = Poly::from_dense(
            equation.layout(),
            equation.shift.variable,
            list![Integer::ZERO, Integer::ONE],
            rt,
        )?;
        runs.insert(0, Run { poly, from: Integer::ZERO, to: Integer::ZERO, multiplicity });
    }
    Ok(runs)
}

/// The factors of the universal denominator that σ does not fix.
pub fn moving_factors(
    equation: &Equation,
    request: Request<DenominatorMethod>,
    rt: &Runtime,
) -> Result<Vec<Run>> {
    let method = request.named().unwrap_or(DenominatorMethod::CriticalPoints);
    request.record(method, rt);
    let shift = &equation.shift;
    let order = equation.order();
    let classes = shared_classes(shift, equation.ends.each_ref(), order, rt)?;
    let visited = |count: Integer| {
        count
            .to_u64()
            .filter(|&count| count <= MAX_VISITED)
            .ok_or_else(|| method.declines("it visits every shift, and the dispersion is past 2^27"))
    };
    let mut found = Classes::<Steps>::new();
    if let DenominatorMethod::Abramov | DenominatorMethod::Barkatou = method {
        let [v, w] = equation.ends.each_ref().map(|poly| shift.core(poly, rt));
        let ends = [shift.moved(&v?, &-order, rt)?, w?];
        let mut shifts = shifts_of(&classes, rt)?;
        found = match shifts.last() {
            Some(dispersion) if method == DenominatorMethod::Barkatou => {
                by_gcds(shift, ends, (0..=visited(dispersion.clone())?).rev().map(Integer::from), rt)?
            }
            _ => by_gcds(shift, ends, shifts.drain(..).rev(), rt)?,
        };
    } else {
        for (class, marks) in classes {
            let steps = found.entry(class);
            if method != DenominatorMethod::Valuations {
                *steps = by_critical_points(&marks);
                continue;
            }
            let [last, first] = [marks[0].iter().max(), marks[1].iter().min()]
                .map(|mark| mark.expect("both ends have the class").0.clone());
            for j in (0..=visited((&last - &first).max(Integer::ZERO))?).map(|step| &first + &step.into()) {
                rt.tick(16 + marks[0].len() + marks[1].len())?;
                steps.raise(&j, &j, &valuation(&marks, &j));
            }
        }
    }
    let runs = found.into_entries().map(|(class, steps)| steps.runs(shift, &class, rt));
    Ok(runs.collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
}

/// A_D takes the dispersion set from the top, and Barkatou's sequence every shift below it.
fn by_gcds(
    shift: &Shift,
    [mut v, mut w]: [Poly; 2],
    shifts: impl Iterator<Item = Integer>,
    rt: &Runtime,
) -> Result<Classes<Steps>> {
    let mut found = Classes::<Steps>::new();
    for (done, h) in shifts.enumerate() {
        rt.report("taking GCDs of shifts", done, 0);
        rt.tick(64)?;
        let common = gcd(&v, &shift.moved(&w, &h, rt)?, rt)?;
        if !common.is_one(&Integers) {
            (v, w) = (over(&v, &common, rt)?, over(&w, &shift.moved(&common, &-&h, rt)?, rt)?);
            for member in shift.members(&common, rt)? {
                found.entry(member.class).raise(&(&member.index - &h), &member.index, &member.multiplicity);
            }
        }
    }
    Ok(found)
}

/// Formula (11), on which A_U spends a sum for each candidate.
fn valuation([v, w]: &Marks, j: &Integer) -> Integer {
    let later: Integer = v.iter().filter(|mark| mark.0 >= *j).map(|mark| &mark.1).sum();
    later.min(w.iter().filter(|mark| mark.0 <= *j).map(|mark| &mark.1).sum())
}

/// A'_U: the two sums of (11) change only at the factors of W and just after those of V.
fn by_critical_points([v, w]: &Marks) -> Steps {
    let falls = v.iter().map(|(index, multiplicity)| (index + &Integer::ONE, 0, -multiplicity));
    let mut changes: Vec<_> =
        falls.chain(w.iter().map(|(index, multiplicity)| (index.clone(), 1, multiplicity.clone()))).collect();
    changes.sort();
    let mut sums = [v.iter().map(|mark| &mark.1).sum(), Integer::ZERO];
    let mut steps = Steps::default();
    for ((from, side, change), (end, ..)) in changes.iter().zip(&changes[1..]) {
        sums[*side] = &sums[*side] + change;
        steps.raise(from, &(end - &Integer::ONE), (&sums[0]).min(&sums[1]));
    }
    steps
}
