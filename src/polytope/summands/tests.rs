use super::*;
use crate::runtime::test;

fn random_sequence(rng: &mut fastrand::Rng, ranges: [i64; 2], points: usize) -> EdgeSequence {
    let points: Vec<_> = (0..points).map(|_| ranges.map(|range| rng.i64(0..range).into())).collect();
    EdgeSequence::new(&test(|rt| Polygon::hull(points, rt)))
}

fn all(mut summands: Summands) -> Vec<Multiples> {
    let mut all: Vec<_> = test(|rt| std::iter::from_fn(|| summands.next(rt).transpose()).collect());
    all.sort();
    all
}

#[test]
fn the_three_methods_agree() {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut decomposable = 0;
    let mut indecomposable = 0;
    for ranges in [[6, 6], [30, 30], [9, 400], [400, 9], [3000, 150]].into_iter().cycle().take(400) {
        let points = rng.usize(3..25);
        let mut sequence = random_sequence(&mut rng, ranges, points);
        if points.is_multiple_of(4) {
            sequence.edges.iter_mut().filter(|_| rng.bool()).for_each(|edge| edge.coarsen(Integer::ONE));
        }
        if sequence.edges.len() < 3 || search::cost(&sequence) > 1e6 {
            continue;
        }
        let summands = all(Summands::Search(search::Search::new(&sequence)));
        assert_eq!(all(Summands::Lists(test(|rt| lists::Paths::new(&sequence, rt)))), summands);
        assert_eq!(test(|rt| lists::count(&sequence, rt)), summands.len().into());
        for witness in [test(|rt| bits::decompose(&sequence, rt)), test(|rt| sequence.decompose(rt))] {
            assert_eq!(witness.is_some(), summands.len() > 2);
            assert!(
                witness.is_none_or(|witness| sequence.is_proper(&witness) && summands.contains(&witness))
            );
        }
        *if summands.len() > 2 { &mut decomposable } else { &mut indecomposable } += 1;
    }
    assert!(decomposable > 50 && indecomposable > 50);
}

#[test]
fn shared_rows_find_a_summand_that_is_far_from_the_origin() {
    let triangles = [[[0, 0], [6000, 1], [7, 7001]], [[0, 0], [5003, 4000], [1200, 8001]]];
    let sums = triangles[0]
        .iter()
        .flat_map(|a| triangles[1].map(|b| [0, 1].map(|axis| Integer::from(a[axis] + b[axis]))));
    let sequence = EdgeSequence::new(&test(|rt| Polygon::hull(sums, rt)));
    let witness =
        Runtime::run(&crate::runtime::Options::new().threads(3), |rt| bits::decompose(&sequence, rt))
            .unwrap()
            .unwrap();
    assert!(sequence.is_proper(&witness) && all(test(|rt| sequence.summands(rt))).contains(&witness));
}
