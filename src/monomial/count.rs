//! Estimates of the number of monomials.

/// Returns the monomials in a box of these degrees whose total degree is at most `total`, roughly.
pub fn monomial_count(degrees: impl Iterator<Item = usize>, total: f64) -> f64 {
    let (simplex, boxed) =
        degrees.filter(|&degree| degree > 0).zip(1..).fold((1.0, 1.0), |(simplex, boxed), (degree, n)| {
            (simplex * (total + f64::from(n)) / f64::from(n), boxed * (degree + 1) as f64)
        });
    f64::min(simplex, boxed)
}
