//! Zassenhaus's search: the subsets of the local factors, by increasing size. Word sums of the
//! columns rule out nearly all of them without a product.

use super::Groups;
use super::cld::Column;
use super::local::Local;
use crate::runtime::{List, Result, Runtime, ToList};

/// Returns the least groups that the columns allow, and the factors that are left when a size would have
/// more than `budget` subsets. A group that is a true factor is irreducible.
pub fn search(local: &Local, columns: &[Column], budget: f64, rt: &Runtime) -> Result<(Groups, List<usize>)> {
    let mut groups = Groups::new();
    let mut rest = (0..local.factors.len()).collect::<List<_>>();
    // The weakest columns are often the least special.
    let allowed =
        |group: &[usize]| columns.iter().rev().all(|column| column.allows(group)) && local.allows(group);
    let mut size = 1;
    while 2 * size <= rest.len() {
        if (0..size).map(|i| (rest.len() - i) as f64 / (i + 1) as f64).product::<f64>() > budget {
            return Ok((groups, rest));
        }
        rt.report("trying subsets", size, rest.len() / 2);
        let (mut places, mut group): (List<_>, _) = ((0..size).collect(), rest[..size].to_list());
        loop {
            rt.tick(size)?;
            let (place, start) = if allowed(&group) {
                rest.retain(|index| !group.contains(index));
                groups.push(group.clone());
                // The subsets that start earlier have all failed.
                (0, places[0])
            } else {
                let Some(place) = (0..size).rfind(|&i| places[i] + size - i < rest.len()) else { break };
                (place, places[place] + 1)
            };
            if start + size - place > rest.len() {
                break;
            }
            (place..size).zip(start..).for_each(|(i, at)| (places[i], group[i]) = (at, rest[at]));
        }
        size += 1;
    }
    groups.extend((!rest.is_empty()).then_some(rest));
    Ok((groups, List::new()))
}
