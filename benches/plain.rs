//! Times the tests' plain Algorithm 15 on the edge sequence in the arguments.

#[path = "../tests/library/plain_decomposition.rs"]
mod plain_decomposition;

fn main() {
    let numbers: Vec<i64> = std::env::args().skip(1).map(|number| number.parse().unwrap()).collect();
    let started = std::time::Instant::now();
    let decomposable = plain_decomposition::is_decomposable(numbers.as_chunks().0);
    println!("{decomposable} {}", started.elapsed().as_secs_f64());
}
