//! Generated from interface/ by scripts/generate. Do not edit.
//!
//! The exports that only convert their arguments for one method of a public type.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, call, handle, need, optional_text, string, text, write_handle};
use super::handles::*;
use super::matrix::ntp_matrix;
use super::options::{no_settings, ntp_options, settings};
use super::status::ntp_status;

/// The factorisation over the algebraic closure, with one class of conjugates for each irreducible
/// factor. Its methods are `cantor-zassenhaus`, `berlekamp`, `niederreiter`, `brent-zimmermann`,
/// `zassenhaus`, `van-hoeij`, `polytope`, `zippel`, `hensel`, `wang` and `kaltofen`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_absolute_factor(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_absolute_factors>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let poly = &need(poly, "poly")?.0;
        poly.absolute_factor(options).map(ntp_absolute_factors)
    })
}

/// Whether the polynomial is irreducible over the algebraic closure. Unlike the polytope test, this
/// decides. The answer is 1 or 0. Its methods are `cantor-zassenhaus`, `berlekamp`, `niederreiter`,
/// `brent-zimmermann`, `zassenhaus`, `van-hoeij`, `polytope`, `zippel`, `hensel`, `wang` and
/// `kaltofen`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_is_absolutely_irreducible(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<i32>>,
) -> ntp_status {
    let options = settings(options);
    answer(out, || {
        let poly = &need(poly, "poly")?.0;
        poly.is_absolutely_irreducible(options).map(i32::from)
    })
}

/// The product as an expression.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_absolute_factors_to_text(
    factors: Option<&ntp_absolute_factors>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let factors = &need(factors, "factors")?.0;
        factors.to_text(options)
    })
}

/// The object that `newtope absfactor --json` prints.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_absolute_factors_to_json(
    factors: Option<&ntp_absolute_factors>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = no_settings();
    string(out, || {
        let factors = &need(factors, "factors")?.0;
        factors.to_json(options)
    })
}

/// As `ntp_absolute_factors_to_json`, within the limits of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_absolute_factors_to_json_with(
    factors: Option<&ntp_absolute_factors>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let factors = &need(factors, "factors")?.0;
        factors.to_json(options)
    })
}

/// The product as LaTeX for math mode.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_absolute_factors_to_latex(
    factors: Option<&ntp_absolute_factors>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let factors = &need(factors, "factors")?.0;
        factors.to_latex(options)
    })
}

/// The sum.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_add(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let a = &need(a, "a")?.0;
        let b = &need(b, "b")?.0;
        a.add(b, options).map(ntp_poly)
    })
}

/// The difference.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_sub(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let a = &need(a, "a")?.0;
        let b = &need(b, "b")?.0;
        a.sub(b, options).map(ntp_poly)
    })
}

/// The negative.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_neg(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let poly = &need(poly, "poly")?.0;
        poly.neg(options).map(ntp_poly)
    })
}

/// The product. Its methods are `heap`, `array` and `kronecker`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_mul(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let a = &need(a, "a")?.0;
        let b = &need(b, "b")?.0;
        a.mul(b, options).map(ntp_poly)
    })
}

/// A power, with 0^0 = 1. Its methods are `heap`, `array`, `kronecker` and `fps`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_pow(
    poly: Option<&ntp_poly>,
    exponent: u64,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let poly = &need(poly, "poly")?.0;
        poly.pow(exponent, options).map(ntp_poly)
    })
}

/// The quotient of an exact division. It fails if the divisor does not divide. Its methods are `heap`,
/// `array` and `kronecker`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_divide_exact(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let a = &need(a, "a")?.0;
        let b = &need(b, "b")?.0;
        a.divide_exact(b, options).map(ntp_poly)
    })
}

/// The quotient and the remainder. The leading term of the divisor reduces no term of the remainder.
/// Its methods are `heap`, `array` and `kronecker`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_div_rem(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    quotient: Option<&mut MaybeUninit<*mut ntp_poly>>,
    remainder: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    call(|| {
        let quotient = need(quotient, "quotient")?;
        let remainder = need(remainder, "remainder")?;
        let a = &need(a, "a")?.0;
        let b = &need(b, "b")?.0;
        let found = a.div_rem(b, options)?;
        write_handle(quotient, ntp_poly(found.0));
        write_handle(remainder, ntp_poly(found.1));
        Ok(())
    })
}

/// The square root, which over ZZ and QQ has a positive leading coefficient. It fails if there is none.
/// Its method is `heap`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_sqrt(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let poly = &need(poly, "poly")?.0;
        poly.sqrt(options).map(ntp_poly)
    })
}

/// The GCD. It has a positive leading coefficient over ZZ, is monic over a field, and is 0 for two
/// zeros. Its methods are `brown`, `zippel`, `bma`, `hensel` and `subresultant`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_gcd(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let a = &need(a, "a")?.0;
        let b = &need(b, "b")?.0;
        a.gcd(b, options).map(ntp_poly)
    })
}

/// The GCD, and each operand divided by it. All three are 0 for two zeros. Its methods are `brown`,
/// `zippel`, `bma`, `hensel` and `subresultant`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_gcd_cofactors(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    gcd: Option<&mut MaybeUninit<*mut ntp_poly>>,
    a_cofactor: Option<&mut MaybeUninit<*mut ntp_poly>>,
    b_cofactor: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    call(|| {
        let gcd = need(gcd, "gcd")?;
        let a_cofactor = need(a_cofactor, "a_cofactor")?;
        let b_cofactor = need(b_cofactor, "b_cofactor")?;
        let a = &need(a, "a")?.0;
        let b = &need(b, "b")?.0;
        let found = a.gcd_cofactors(b, options)?;
        write_handle(gcd, ntp_poly(found.0));
        write_handle(a_cofactor, ntp_poly(found.1));
        write_handle(b_cofactor, ntp_poly(found.2));
        Ok(())
    })
}

/// The least common multiple. It is normalised as the GCD is, and is 0 if either operand is. Its
/// methods are `brown`, `zippel`, `bma`, `hensel` and `subresultant`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_lcm(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let a = &need(a, "a")?.0;
        let b = &need(b, "b")?.0;
        a.lcm(b, options).map(ntp_poly)
    })
}

/// The monic GCD g of two polynomials in one variable, and the s and t of least degree with g = s a + t
/// b. Over ZZ all three are over QQ.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_gcdx(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    gcd: Option<&mut MaybeUninit<*mut ntp_poly>>,
    s: Option<&mut MaybeUninit<*mut ntp_poly>>,
    t: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    call(|| {
        let gcd = need(gcd, "gcd")?;
        let s = need(s, "s")?;
        let t = need(t, "t")?;
        let a = &need(a, "a")?.0;
        let b = &need(b, "b")?.0;
        let found = a.gcdx(b, options)?;
        write_handle(gcd, ntp_poly(found.0));
        write_handle(s, ntp_poly(found.1));
        write_handle(t, ntp_poly(found.2));
        Ok(())
    })
}

/// The constant that leaves the primitive part: the signed content over ZZ and QQ, and otherwise the
/// leading coefficient.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_content(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let poly = &need(poly, "poly")?.0;
        poly.content(options).map(ntp_poly)
    })
}

/// The polynomial divided by its content.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_primitive_part(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let poly = &need(poly, "poly")?.0;
        poly.primitive_part(options).map(ntp_poly)
    })
}

/// The square-free factorisation, which has one factor for each multiplicity, ascending. Its methods
/// are `brown`, `zippel`, `bma`, `hensel` and `subresultant`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_squarefree(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_factors>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let poly = &need(poly, "poly")?.0;
        poly.squarefree(options).map(ntp_factors)
    })
}

/// The factorisation into irreducibles, which ascend by their terms from the leading one. Its methods
/// are `cantor-zassenhaus`, `berlekamp`, `niederreiter`, `brent-zimmermann`, `zassenhaus`, `van-hoeij`,
/// `polytope`, `zippel`, `hensel`, `wang` and `kaltofen`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_factor(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_factors>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let poly = &need(poly, "poly")?.0;
        poly.factor(options).map(ntp_factors)
    })
}

/// Whether the factorisation has a single factor, and that once. The content does not count. The answer
/// is 1 or 0. Its methods are `cantor-zassenhaus`, `berlekamp`, `niederreiter`, `brent-zimmermann`,
/// `zassenhaus`, `van-hoeij`, `polytope`, `zippel`, `hensel`, `wang` and `kaltofen`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_is_irreducible(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<i32>>,
) -> ntp_status {
    let options = settings(options);
    answer(out, || {
        let poly = &need(poly, "poly")?.0;
        poly.is_irreducible(options).map(i32::from)
    })
}

/// The roots in the ring of coefficients, ascending, of a nonzero polynomial in one variable.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_roots(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_roots>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let poly = &need(poly, "poly")?.0;
        poly.roots(options).map(ntp_roots)
    })
}

/// The product as an expression.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_factors_to_text(
    factors: Option<&ntp_factors>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let factors = &need(factors, "factors")?.0;
        factors.to_text(options)
    })
}

/// The object that `newtope factor --json` prints.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_factors_to_json(
    factors: Option<&ntp_factors>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = no_settings();
    string(out, || {
        let factors = &need(factors, "factors")?.0;
        factors.to_json(options)
    })
}

/// As `ntp_factors_to_json`, within the limits of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_factors_to_json_with(
    factors: Option<&ntp_factors>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let factors = &need(factors, "factors")?.0;
        factors.to_json(options)
    })
}

/// The object that `newtope roots --json` prints.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_roots_to_json(
    roots: Option<&ntp_roots>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = no_settings();
    string(out, || {
        let roots = &need(roots, "roots")?.0;
        roots.to_json(options)
    })
}

/// As `ntp_roots_to_json`, within the limits of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_roots_to_json_with(
    roots: Option<&ntp_roots>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let roots = &need(roots, "roots")?.0;
        roots.to_json(options)
    })
}

/// The product as LaTeX for math mode.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_factors_to_latex(
    factors: Option<&ntp_factors>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let factors = &need(factors, "factors")?.0;
        factors.to_latex(options)
    })
}

/// The list of values and multiplicities as LaTeX for math mode.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_roots_to_latex(
    roots: Option<&ntp_roots>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let roots = &need(roots, "roots")?.0;
        roots.to_latex(options)
    })
}

/// The convex hull of the exponents of a nonzero polynomial. It knows the names of its coordinates.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_newton_polytope(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_polytope>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let poly = &need(poly, "poly")?.0;
        poly.newton_polytope(options).map(ntp_polytope)
    })
}

/// The face where a normal is greatest. `normal` is a matrix of one row.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_face(
    polytope: Option<&ntp_polytope>,
    normal: Option<&ntp_matrix>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_polytope>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let polytope = &need(polytope, "polytope")?.0;
        let normal = need(normal, "normal")?.vector("normal")?;
        polytope.face(normal, options).map(ntp_polytope)
    })
}

/// The terms on the face of the Newton polytope where a normal is greatest. `normal` is a matrix of one
/// row.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_face_polynomial(
    poly: Option<&ntp_poly>,
    normal: Option<&ntp_matrix>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let poly = &need(poly, "poly")?.0;
        let normal = need(normal, "normal")?.vector("normal")?;
        poly.face_polynomial(normal, options).map(ntp_poly)
    })
}

/// The Minkowski sum. Coordinates are matched by name if both operands have names, and otherwise by
/// position. The sum has the names of the first operand that has them all, or else all in natural
/// order.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_minkowski_sum(
    a: Option<&ntp_polytope>,
    b: Option<&ntp_polytope>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_polytope>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let a = &need(a, "a")?.0;
        let b = &need(b, "b")?.0;
        a.minkowski_sum(b, options).map(ntp_polytope)
    })
}

/// Whether the polytope is a Minkowski sum of segments. The answer is 1 or 0.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_is_zonotope(
    polytope: Option<&ntp_polytope>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<i32>>,
) -> ntp_status {
    let options = settings(options);
    answer(out, || {
        let polytope = &need(polytope, "polytope")?.0;
        polytope.is_zonotope(options).map(i32::from)
    })
}

/// The number of lattice points. The answer is in decimal, since it may have any size.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_lattice_point_count(
    polytope: Option<&ntp_polytope>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let polytope = &need(polytope, "polytope")?.0;
        Ok(polytope.lattice_point_count(options)?.to_string())
    })
}

/// The lattice points in lexicographic order, which are found as they are asked for.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_lattice_points(
    polytope: Option<&ntp_polytope>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_lattice_points>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let polytope = &need(polytope, "polytope")?.0;
        polytope.lattice_points(options).map(ntp_lattice_points)
    })
}

/// An SVG picture of the support and its hull. More than two variables are drawn as a shadow.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_polytope_svg(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let poly = &need(poly, "poly")?.0;
        poly.polytope_svg(options)
    })
}

/// An SVG picture of the Newton polytope, with the edges that give each type of the decomposition
/// marked.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_qild_svg(
    poly: Option<&ntp_poly>,
    qild: Option<&ntp_qild>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let poly = &need(poly, "poly")?.0;
        let qild = &need(qild, "qild")?.0;
        poly.qild_svg(qild, options)
    })
}

/// The q-integer linear decomposition of a nonzero polynomial in characteristic 0, in the variables
/// other than q and the parameters. `q` is a name that the ring need not have, or null for "q".
/// `params` is names of the ring between commas, or null. Its methods are `shadow`, `newton`,
/// `bivariate`, `resultant` and `factor`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_qild(
    poly: Option<&ntp_poly>,
    q: *const c_char,
    params: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_qild>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let poly = &need(poly, "poly")?.0;
        // SAFETY: the contract for strings.
        let q = unsafe { optional_text(q, "q") }?;
        // SAFETY: the contract for strings.
        let params = unsafe { optional_text(params, "params") }?;
        let params = crate::Ring::split_names(params.unwrap_or_default())?;
        poly.qild(q.unwrap_or("q"), &params.iter().map(String::as_str).collect::<Vec<_>>(), options)
            .map(ntp_qild)
    })
}

/// Whether every irreducible factor is q-integer linear. This usually costs far less than the
/// decomposition. `q` is a name that the ring need not have, or null for "q". `params` is names of the
/// ring between commas, or null. The answer is 1 or 0. Its methods are `shadow`, `newton`, `bivariate`,
/// `resultant` and `factor`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_is_q_integer_linear(
    poly: Option<&ntp_poly>,
    q: *const c_char,
    params: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<i32>>,
) -> ntp_status {
    let options = settings(options);
    answer(out, || {
        let poly = &need(poly, "poly")?.0;
        // SAFETY: the contract for strings.
        let q = unsafe { optional_text(q, "q") }?;
        // SAFETY: the contract for strings.
        let params = unsafe { optional_text(params, "params") }?;
        let params = crate::Ring::split_names(params.unwrap_or_default())?;
        poly.is_q_integer_linear(
            q.unwrap_or("q"),
            &params.iter().map(String::as_str).collect::<Vec<_>>(),
            options,
        )
        .map(i32::from)
    })
}

/// The same decomposition, with each part split into irreducible factors.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_split(
    qild: Option<&ntp_qild>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_qild>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let qild = &need(qild, "qild")?.0;
        qild.split(options).map(ntp_qild)
    })
}

/// The product as an expression, which expands back to the polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_to_text(
    qild: Option<&ntp_qild>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let qild = &need(qild, "qild")?.0;
        qild.to_text(options)
    })
}

/// The object that `newtope qild --json` prints.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_to_json(
    qild: Option<&ntp_qild>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = no_settings();
    string(out, || {
        let qild = &need(qild, "qild")?.0;
        qild.to_json(options)
    })
}

/// As `ntp_qild_to_json`, within the limits of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_to_json_with(
    qild: Option<&ntp_qild>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let qild = &need(qild, "qild")?.0;
        qild.to_json(options)
    })
}

/// The product as LaTeX for math mode.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_qild_to_latex(
    qild: Option<&ntp_qild>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let qild = &need(qild, "qild")?.0;
        qild.to_latex(options)
    })
}

/// A multiple of the denominator of every rational solution, in factors. Its methods are
/// `critical-points`, `valuations`, `abramov` and `barkatou`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_recurrence_universal_denominator(
    recurrence: Option<&ntp_recurrence>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_denominator>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let recurrence = &need(recurrence, "recurrence")?.0;
        recurrence.universal_denominator(options).map(ntp_denominator)
    })
}

/// All rational solutions, each checked by substitution. Its methods are `critical-points`,
/// `valuations`, `abramov` and `barkatou`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_recurrence_rational_solutions(
    recurrence: Option<&ntp_recurrence>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_solutions>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let recurrence = &need(recurrence, "recurrence")?.0;
        recurrence.rational_solutions(options).map(ntp_solutions)
    })
}

/// All solutions that are polynomials in x.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_recurrence_polynomial_solutions(
    recurrence: Option<&ntp_recurrence>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_solutions>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let recurrence = &need(recurrence, "recurrence")?.0;
        recurrence.polynomial_solutions(options).map(ntp_solutions)
    })
}

/// Every h >= 0, ascending, for which the first polynomial and the second at x + h have a common factor
/// in x. With a q the second is taken at q^h x, and the factor x does not count. Without one, x may
/// have no negative exponent. `q` is null or empty if there is none. The answer is a matrix of one row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_dispersion_set(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    variable: *const c_char,
    q: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_matrix>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let a = &need(a, "a")?.0;
        let b = &need(b, "b")?.0;
        // SAFETY: the contract for strings.
        let variable = unsafe { text(variable, "variable") }?;
        // SAFETY: the contract for strings.
        let q = unsafe { optional_text(q, "q") }?;
        a.dispersion_set(b, variable, q.filter(|name| !name.is_empty()), options).map(ntp_matrix::of_row)
    })
}

/// The product as one polynomial. A product that cannot fit the memory budget is refused at once.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_denominator_expand(
    denominator: Option<&ntp_denominator>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let denominator = &need(denominator, "denominator")?.0;
        denominator.expand(options).map(ntp_poly)
    })
}

/// The product as an expression.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_denominator_to_text(
    denominator: Option<&ntp_denominator>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let denominator = &need(denominator, "denominator")?.0;
        denominator.to_text(options)
    })
}

/// The object that `newtope denominator --json` prints.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_denominator_to_json(
    denominator: Option<&ntp_denominator>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = no_settings();
    string(out, || {
        let denominator = &need(denominator, "denominator")?.0;
        denominator.to_json(options)
    })
}

/// As `ntp_denominator_to_json`, within the limits of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_denominator_to_json_with(
    denominator: Option<&ntp_denominator>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let denominator = &need(denominator, "denominator")?.0;
        denominator.to_json(options)
    })
}

/// The general solution as an expression, or `no solution`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_solutions_to_text(
    solutions: Option<&ntp_solutions>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let solutions = &need(solutions, "solutions")?.0;
        solutions.to_text(options)
    })
}

/// The object that `newtope rsolve --json` prints.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_solutions_to_json(
    solutions: Option<&ntp_solutions>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = no_settings();
    string(out, || {
        let solutions = &need(solutions, "solutions")?.0;
        solutions.to_json(options)
    })
}

/// As `ntp_solutions_to_json`, within the limits of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_solutions_to_json_with(
    solutions: Option<&ntp_solutions>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let solutions = &need(solutions, "solutions")?.0;
        solutions.to_json(options)
    })
}

/// The product as LaTeX for math mode.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_denominator_to_latex(
    denominator: Option<&ntp_denominator>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let denominator = &need(denominator, "denominator")?.0;
        denominator.to_latex(options)
    })
}

/// The general solution as LaTeX for math mode.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_solutions_to_latex(
    solutions: Option<&ntp_solutions>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let solutions = &need(solutions, "solutions")?.0;
        solutions.to_latex(options)
    })
}

/// The same polynomial in another ring, with its variables matched by name.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_convert(
    poly: Option<&ntp_poly>,
    ring: Option<&ntp_ring>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let poly = &need(poly, "poly")?.0;
        let ring = &need(ring, "ring")?.0;
        poly.convert(ring, options).map(ntp_poly)
    })
}

/// The expanded form, in descending order.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_to_text(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let poly = &need(poly, "poly")?.0;
        poly.to_text(options)
    })
}

/// The expanded form as LaTeX for math mode.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_to_latex(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let poly = &need(poly, "poly")?.0;
        poly.to_latex(options)
    })
}

/// The number of a polygon's summands up to translation, with the point and the polygon itself. The
/// answer is in decimal, since it may have any size.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_summand_count(
    polytope: Option<&ntp_polytope>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let polytope = &need(polytope, "polytope")?.0;
        Ok(polytope.summand_count(options)?.to_string())
    })
}

/// The summands of a polygon, each moved to touch both axes. They are found as they are asked for.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_polytope_summands(
    polytope: Option<&ntp_polytope>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_summands>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let polytope = &need(polytope, "polytope")?.0;
        polytope.summands(options).map(ntp_summands)
    })
}

/// An SVG picture of the Newton polygon as a sum of two, or of it alone if it is none.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_summands_svg(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let poly = &need(poly, "poly")?.0;
        poly.summands_svg(options)
    })
}

/// The total degree, which is the greatest sum of the exponents of a term. The zero polynomial has
/// none. The answer is in decimal, since it may have any size.
#[unsafe(no_mangle)]
pub extern "C" fn ntp_poly_total_degree(
    poly: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> ntp_status {
    let options = settings(options);
    string(out, || {
        let poly = &need(poly, "poly")?.0;
        Ok(poly.total_degree(options)?.to_string())
    })
}

/// The coefficient of a power of one variable, which is a polynomial in the others.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_coefficient_of(
    poly: Option<&ntp_poly>,
    variable: *const c_char,
    power: u64,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let poly = &need(poly, "poly")?.0;
        // SAFETY: the contract for strings.
        let variable = unsafe { text(variable, "variable") }?;
        poly.coefficient_of(variable, &power.into(), options).map(ntp_poly)
    })
}

/// The partial derivative with respect to a variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_derivative(
    poly: Option<&ntp_poly>,
    variable: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let poly = &need(poly, "poly")?.0;
        // SAFETY: the contract for strings.
        let variable = unsafe { text(variable, "variable") }?;
        poly.derivative(variable, options).map(ntp_poly)
    })
}

/// The polynomial with `variable + shift` in place of the variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_taylor_shift(
    poly: Option<&ntp_poly>,
    variable: *const c_char,
    shift: Option<&ntp_poly>,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let poly = &need(poly, "poly")?.0;
        // SAFETY: the contract for strings.
        let variable = unsafe { text(variable, "variable") }?;
        let shift = &need(shift, "shift")?.0;
        poly.taylor_shift(variable, shift, options).map(ntp_poly)
    })
}

/// The resultant with respect to a variable, which is the determinant of Sylvester's matrix. Its
/// methods are `subresultant` and `collins`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_resultant(
    a: Option<&ntp_poly>,
    b: Option<&ntp_poly>,
    variable: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let a = &need(a, "a")?.0;
        let b = &need(b, "b")?.0;
        // SAFETY: the contract for strings.
        let variable = unsafe { text(variable, "variable") }?;
        a.resultant(b, variable, options).map(ntp_poly)
    })
}

/// The discriminant with respect to a variable. Its methods are `subresultant` and `collins`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn ntp_poly_discriminant(
    poly: Option<&ntp_poly>,
    variable: *const c_char,
    options: Option<&ntp_options>,
    out: Option<&mut MaybeUninit<*mut ntp_poly>>,
) -> ntp_status {
    let options = settings(options);
    handle(out, || {
        let poly = &need(poly, "poly")?.0;
        // SAFETY: the contract for strings.
        let variable = unsafe { text(variable, "variable") }?;
        poly.discriminant(variable, options).map(ntp_poly)
    })
}
