//! A named method runs or declines, and the journal tells which methods ran.

use newtope::{Coefficient, ErrorKind, Method, Options, Polynomial, Result};

use crate::support::*;

type Operation = fn(&[Polynomial], &Options) -> Result<()>;

/// Each case has a ring, the operands between semicolons, the method that is asked for, and those that
/// must run. There is a note exactly where a named method is not among them.
fn check(operation: Operation, cases: &[[&str; 4]]) {
    for &[ring, texts, asked, expected] in cases {
        let ring = ring.parse().unwrap();
        let operands: Vec<_> = texts.split(';').map(|text| parse(&ring, text)).collect();
        let method: Method = asked.parse().unwrap();
        let (outcome, record) =
            recorded(Options::new().method(method), |options| operation(&operands, options));
        let case = format!("{asked} on {texts} in {ring}");
        if expected == "declines" {
            assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Undecided, "{case}");
            continue;
        }
        outcome.unwrap_or_else(|error| panic!("{case}: {error}"));
        let names: Vec<_> = record.methods.iter().map(Method::to_string).collect();
        assert_eq!(names.join(" "), expected, "{case}");
        let is_passed_over = method != Method::Auto && !record.methods.contains(&method);
        assert_eq!(record.notes.len(), usize::from(is_passed_over), "{case}");
        assert!(record.notes.iter().all(|note| note.contains(asked)), "{case}");
    }
}

#[test]
fn arithmetic() {
    for method in ["heap", "array", "kronecker"] {
        for ring in ["ZZ[x,y]", "QQ[x,y]", "GF(7)[x,y]"] {
            let cases =
                ["x^2 - 1; x + 1", "x^2 - y^2; x + y", "x*y; x"].map(|texts| [ring, texts, method, method]);
            check(|f, options| f[0].mul(&f[1], options).map(drop), &cases);
            check(|f, options| f[0].divide_exact(&f[1], options).map(drop), &cases);
            check(|f, options| f[0].pow(3, options).map(drop), &cases[..2]);
        }
    }
    check(
        |f, options| f[0].mul(&f[1], options).map(drop),
        &[
            ["ZZ[x]", "0; x + 1", "array", ""],
            ["ZZ[x]", "x^(10^30) + 1; x + 1", "array", "declines"],
            ["ZZ[x]", "(x^(10^30) + x + 1)^5; (x + 1)^9", "auto", "heap"],
            ["GF(32003)[x]", "(x + 1)^9000; (x + 2)^9000", "auto", "kronecker"],
        ],
    );
    check(
        |f, options| f[0].pow(50, options).map(drop),
        &[
            ["ZZ[x]", "x + 2", "auto", "fps"],
            ["GF(7)[x,y]", "x + y + 1", "fps", "fps"],
            ["ZZ[x]", "2*x", "fps", ""],
        ],
    );
    check(
        |f, options| f[0].div_rem(&f[1], options).map(drop),
        &[
            ["ZZ[x,y]", "x^3 + y; x + y", "heap", "heap"],
            ["QQ[x,y]", "x^3 + y; x + y", "array", "array"],
            ["GF(7)[x]", "x^3 + 2; x + 1", "kronecker", "kronecker"],
            ["GF(7)[x,y]", "x^3 + y; x + y", "kronecker", "declines"],
        ],
    );
    check(|f, options| f[0].sqrt(options).map(drop), &[["ZZ[x]", "(x + 1)^2", "auto", "heap"]]);
}

#[test]
fn gcds() {
    const ONE: &str = "(x^2 + x + 3)*(x + 1); (x^2 + x + 3)*(x + 5)";
    const TWO: &str = "(x*y + x + y^2 + 3)*(x + y); (x*y + x + y^2 + 3)*(x + 2*y + 5)";
    const THREE: &str = "(x*y + z*x + y^2 + 3)*(x + y*z); (x*y + z*x + y^2 + 3)*(x + 2*y + z)";
    let gcd: Operation = |f, options| f[0].gcd(&f[1], options).map(drop);
    for ring in ["ZZ[x,y,z]", "GF(7)[x,y,z]", "QQ(a^2 - 2)[x,y,z]"] {
        for method in ["brown", "zippel", "bma", "hensel", "subresultant"] {
            // In one variable there is nothing to interpolate or to lift.
            let in_one = if method == "subresultant" { method } else { "brown" };
            check(
                gcd,
                &[[ring, ONE, method, in_one], [ring, TWO, method, method], [ring, THREE, method, method]],
            );
            check(gcd, &[[ring, "x^2*y; x*y + x", method, ""]]);
        }
        check(gcd, &[[ring, TWO, "auto", "brown"]]);
    }
    check(
        |f, options| f[0].squarefree(options).map(drop),
        &[["ZZ[x,y]", "(x*y + x + y^2 + 3)^2*(x + y)", "subresultant", "subresultant"]],
    );
}

#[test]
fn resultants() {
    const DENSE: &str = "(x + y + 1)^9 + x; (x + 2*y + 3)^8 + y";
    for ring in ["ZZ[x,y]", "QQ[x,y]", "GF(7)[x,y]", "GF(32003)[x,y]"] {
        check(
            |f, options| f[0].resultant(&f[1], "x", options).map(drop),
            &[
                [ring, DENSE, "auto", "collins"],
                [ring, DENSE, "subresultant", "subresultant"],
                [ring, "x^50 + y; x^2 + y^40", "auto", "subresultant"],
                [ring, "x^50 + y; x^2 + y^40", "collins", "collins"],
                [ring, "x^2 + 1; x + 3", "collins", "collins"],
                [ring, "x^2 + y; y + 3", "collins", "subresultant"],
                [ring, "x^2 + y^(10^30); x + 3", "collins", "declines"],
            ],
        );
        check(|f, options| f[0].discriminant("x", options).map(drop), &[[ring, DENSE, "collins", "collins"]]);
    }
}

#[test]
fn factorisation() {
    const ONE: &str = "(x^5 + x^2 + 1)*(x^4 + x^3 + 3)";
    const TWO: &str = "(x^2*y^2 + x^2 + x*y + y^3 + 1)*(x^3*y + x^3 + x*y^2 + y^3 + 2)";
    const THREE: &str = "(x^2*y^2 + x^2*z + x*y*z^2 + y^2 + z^2 + 1)*(x^2*z^2 + x^2 + y^2*z + x*y + z^2 + 2)";
    check(
        |f, options| f[0].factor(options).map(drop),
        &[
            ["GF(7)[x]", ONE, "auto", "niederreiter"],
            ["GF(32003)[x]", ONE, "auto", "cantor-zassenhaus"],
            ["GF(2)[x]", ONE, "auto", "brent-zimmermann"],
            ["GF(2)[x]", ONE, "niederreiter", "niederreiter"],
            ["GF(2)[x]", ONE, "berlekamp", "berlekamp"],
            ["GF(2)[x]", ONE, "cantor-zassenhaus", "cantor-zassenhaus"],
            ["GF(7)[x]", ONE, "brent-zimmermann", "declines"],
            ["GF(7)[x]", ONE, "van-hoeij", "declines"],
            ["GF(32003)[x]", ONE, "kaltofen", "cantor-zassenhaus"],
            ["GF(7)[x]", "x + 1", "berlekamp", ""],
            ["ZZ[x]", ONE, "zassenhaus", "cantor-zassenhaus zassenhaus"],
            ["ZZ[x]", ONE, "van-hoeij", "cantor-zassenhaus van-hoeij"],
            ["ZZ[x]", ONE, "berlekamp", "berlekamp zassenhaus"],
            ["ZZ[x]", "x^2 + 1", "niederreiter", "niederreiter"],
            ["ZZ[x]", "x^2 + 1", "van-hoeij", "cantor-zassenhaus"],
            ["ZZ[x]", ONE, "wang", "cantor-zassenhaus zassenhaus"],
            ["ZZ[x,y]", TWO, "berlekamp", "declines"],
            ["ZZ[x,y]", TWO, "hensel", "hensel"],
            ["ZZ[x,y]", TWO, "wang", "wang"],
            ["ZZ[x,y]", TWO, "kaltofen", "hensel"],
            ["ZZ[x,y]", TWO, "zippel", "hensel"],
            ["GF(32003)[x,y]", TWO, "zippel", "hensel"],
            ["GF(32003)[x,y]", TWO, "wang", "declines"],
            ["ZZ[x,y]", "(x^900 + y^701 + x*y + 1)*(x^5*y^800 + x + y + 2)", "auto", "polytope"],
            ["ZZ[x,y,z]", THREE, "zippel", "zippel"],
            ["ZZ[x,y,z]", THREE, "wang", "wang"],
            ["ZZ[x,y,z]", THREE, "kaltofen", "kaltofen"],
            ["GF(32003)[x,y,z]", THREE, "zippel", "zippel"],
            ["GF(32003)[x,y,z]", THREE, "kaltofen", "kaltofen"],
            ["GF(32003)[x,y,z]", THREE, "hensel", "hensel kaltofen"],
            ["QQ(a^2 - 2)[x,y,z]", THREE, "wang", "declines"],
        ],
    );
}

#[test]
fn decomposition() {
    const LINEAR: &str = "(q*x*y^2 - 1)*(x + y + q)";
    let qild: Operation = |f, options| f[0].qild("q", &[], options).map(drop);
    for method in ["shadow", "newton", "bivariate", "resultant", "factor"] {
        check(qild, &[["ZZ[q,x,y]", LINEAR, method, method]]);
    }
    check(qild, &[["ZZ[q,x,y]", LINEAR, "auto", "shadow"], ["ZZ[q,x]", "x + q", "resultant", ""]]);
}

#[test]
fn interpolation() {
    let of_first_coordinate: Operation = |f, options| {
        let black_box = |point: &[Coefficient]| point.first().cloned();
        Polynomial::interpolate(f[0].ring(), &vec![99; f[0].ring().variables().len()], black_box, options)
            .map(drop)
    };
    for ring in ["ZZ[x]", "GF(32003)[x,y]"] {
        let cases = [["auto", "bma"], ["newton"; 2], ["zippel"; 2], ["bma"; 2]];
        check(of_first_coordinate, &cases.map(|[asked, ran]| [ring, "x", asked, ran]));
    }
}
