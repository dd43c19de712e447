//! Algorithm 15 of Gao and Lauder as it is stated, with a byte for each lattice point: the reference
//! of the tests and of the benchmark. It uses nothing from the library.

/// Each edge is a number of steps and the two coordinates of the step, in anticlockwise order.
pub fn is_decomposable(edges: &[[i64; 3]]) -> bool {
    let mut vertices = vec![[0, 0]];
    for (index, [n, x, y]) in edges.iter().enumerate() {
        vertices.push([vertices[index][0] + n * x, vertices[index][1] + n * y]);
    }
    let [low, high] = [i64::min, i64::max]
        .map(|pick| [0, 1].map(|axis| vertices.iter().map(|vertex| vertex[axis]).fold(0, pick)));
    let in_box = (low[0]..=high[0]).flat_map(|x| (low[1]..=high[1]).map(move |y| [x, y]));
    let cell = |[x, y]: [i64; 2]| {
        let boxed = (low[0]..=high[0]).contains(&x) && (low[1]..=high[1]).contains(&y);
        boxed.then(|| ((x - low[0]) * (high[1] - low[1] + 1) + y - low[1]) as usize)
    };
    let is_inside = |&[x, y]: &[i64; 2]| {
        edges.iter().zip(&vertices).all(|(edge, from)| edge[1] * (y - from[1]) >= edge[2] * (x - from[0]))
    };
    let inside: Vec<_> = in_box.map(|point| is_inside(&point)).collect();
    let (mut reached, mut points) = (vec![false; inside.len()], Vec::<[i64; 2]>::new());
    for (index, &[n, x, y]) in edges.iter().enumerate() {
        // The last edge is not taken whole, and the walk is not empty, so that a summand is proper.
        let is_last = index + 1 == edges.len();
        let starts: Vec<_> = points.iter().copied().chain((!is_last).then_some([0, 0])).collect();
        for start in starts {
            for end in (1..=n - i64::from(is_last)).map(|k| [start[0] + k * x, start[1] + k * y]) {
                if let Some(cell) = cell(end).filter(|&cell| inside[cell] && !reached[cell]) {
                    reached[cell] = true;
                    points.push(end);
                }
            }
        }
    }
    cell([0, 0]).is_some_and(|origin| reached[origin])
}
