use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use newtope::{CancelToken, ErrorKind, Interpolation, Method, Options, Polynomial, Recurrence, Result};

use crate::support::*;

type Operation = Box<dyn Fn(&Options) -> Result<()>>;

/// Each passes many checkpoints and needs more than 100 KiB.
fn long_operations() -> Vec<(&'static str, Operation)> {
    let f = read("(1 + q + x + y)^50");
    let product = mul(&f, &parse(f.ring(), "(q - x^3*y^5)*(1 + q*x^7/y^3)*y^3*(x + 2*y + q)^3"));
    let text = product.to_string();
    let binary = |operation: fn(&Polynomial, &Polynomial, &Options) -> Result<Polynomial>| -> Operation {
        let (f, product) = (f.clone(), product.clone());
        Box::new(move |options| operation(&product, &f, options).map(drop))
    };
    let mut operations = vec![
        ("parse", Box::new(move |options: &Options| Polynomial::read(&text, options).map(drop)) as Operation),
        ("print", binary(|p, f, options| p.to_text(options).map(|_| f.clone()))),
        ("add", binary(Polynomial::add)),
        ("mul", binary(Polynomial::mul)),
        ("pow", binary(|_, f, options| f.pow(3, options))),
        ("divide", binary(Polynomial::divide_exact)),
        ("gcd", binary(Polynomial::gcd)),
        ("remainder", binary(|p, f, options| p.div_rem(f, options).map(|pair| pair.0))),
        ("squarefree", binary(|p, f, options| p.squarefree(options).map(|_| f.clone()))),
        ("resultant", binary(|p, f, options| p.resultant(f, "x", options))),
        ("discriminant", binary(|_, f, options| f.discriminant("x", options))),
        ("derivative", binary(|p, _, options| p.derivative("x", options))),
        ("substitute", binary(|p, f, options| p.substitute(&[("x", f)], options))),
        ("sqrt", binary(|_, f, options| f.sqrt(options))),
        ("qild", binary(|p, f, options| p.qild("q", &[], options).map(|_| f.clone()))),
        (
            "grid",
            Box::new(|options| Interpolation::new(&"GF(1021)[x,y,z]".parse()?, &[150; 3], options).map(drop)),
        ),
    ];
    let other = mul(&f, &parse(f.ring(), "(x + y + q + 2)^4"));
    for (name, operation) in [
        ("heap array kronecker", Polynomial::mul as fn(&Polynomial, &Polynomial, &Options) -> _),
        ("heap array", |a, b, options| a.div_rem(b, options).map(|pair| pair.0)),
        ("brown zippel bma hensel subresultant", Polynomial::gcd),
    ]
    .into_iter()
    .flat_map(|(names, operation)| names.split(' ').map(move |name| (name, operation)))
    {
        let (a, b, method) = (product.clone(), other.clone(), name.parse::<Method>().unwrap());
        operations.push((
            name,
            Box::new(move |options| operation(&a, &b, &options.clone().method(method)).map(drop)),
        ));
    }
    for (ring, text, names) in [
        (
            "GF(2)[x]",
            "x^40001 + x^20001 + x^77 + x^3 + 1",
            "auto brent-zimmermann niederreiter cantor-zassenhaus",
        ),
        ("GF(7)[x]", "x^700 + x + 3", "auto berlekamp niederreiter"),
        ("ZZ[x]", "(x^300 + 2*x + 3^99)*(x^301 + 5^99*x + 7)", "auto zassenhaus van-hoeij"),
        ("GF(7)[x,y]", "((1 + x + y)^5 + x)^21*((2 + x + 3*y)^5 + y)^20 + x*y", "auto hensel"),
        (
            "ZZ[x,y,z]",
            "((1 + x + y + z)^16 + x)*((2 + x + 3*y - z)^15 + y)",
            "auto zippel hensel wang kaltofen",
        ),
        ("ZZ[x,y]", "((1 + x + y)^40 + x)*((2 + x + 3*y)^41 + y)", "polytope"),
    ] {
        for name in names.split(' ') {
            let (poly, method) = (parse(&ring.parse().unwrap(), text), name.parse::<Method>().unwrap());
            operations.push((
                name,
                Box::new(move |options| poly.factor(&options.clone().method(method)).map(drop)),
            ));
        }
    }
    let poly = parse(&"GF(2^61 - 1)[x]".parse().unwrap(), "x^2000 + x + 3");
    let same = poly.clone();
    operations.push(("roots", Box::new(move |options| poly.roots(options).map(drop))));
    operations.push(("irreducible", Box::new(move |options| same.is_irreducible(options).map(drop))));
    for name in ["newton", "bivariate", "resultant", "factor"] {
        let (poly, method) = (product.clone(), name.parse::<Method>().unwrap());
        operations.push((
            name,
            Box::new(move |options| poly.qild("q", &[], &options.clone().method(method)).map(drop)),
        ));
    }
    for ring in ["ZZ[x,y,z]", "GF(5)[x,y,z]"] {
        let poly =
            parse(&ring.parse().unwrap(), "((1 + x + y + z)^19 + x)^2 - 2*((2 + x + 3*y - z)^19 + y)^2");
        operations.push(("absfactor", Box::new(move |options| poly.absolute_factor(options).map(drop))));
    }
    let poly = parse(&"QQ(a^3 - 2)[x,y]".parse().unwrap(), "((1 + a*x + y)^16 + x)*((a + x + 3*y)^15 + y)");
    operations.push(("norms", Box::new(move |options| poly.factor(options).map(drop))));
    let equation = |text: &str| Recurrence::parse(text, &DEFAULTS).unwrap();
    for text in ["(x + 400)*y(x + 1) - x*y(x) = 1/(x + 200)", "(1 - q^40*x)*y(q*x) = (1 - x)*y(x)"] {
        let equation = equation(text);
        operations.push(("rsolve", Box::new(move |options| equation.rational_solutions(options).map(drop))));
    }
    let wide = equation("(x^300 + 2*x + 3^99)*(x^301 + 5^99*x + 7)*y(x + 1) = y(x)");
    operations.push(("denominator", Box::new(move |options| wide.universal_denominator(options).map(drop))));
    operations
}

#[test]
fn every_operation_stops_for_every_limit() {
    for (name, operation) in long_operations() {
        let kind = |options: Options| operation(&options).expect_err(name).kind();
        // The progress callback runs within the call, so these stop it midway.
        let token = CancelToken::new();
        let canceller = token.clone();
        let from_another_thread =
            move |_| std::thread::scope(|scope| drop(scope.spawn(|| canceller.cancel())));
        assert_eq!(
            kind(Options::new().cancel_token(token).progress(from_another_thread)),
            ErrorKind::Cancelled,
            "{name}"
        );
        let slow = Options::new().progress(|_| std::thread::sleep(Duration::from_millis(30)));
        assert_eq!(kind(slow.time_limit(Duration::from_millis(25))), ErrorKind::TimeLimit, "{name}");
        assert_eq!(kind(Options::new().poll(|| true)), ErrorKind::Interrupted, "{name}");
        assert_eq!(kind(Options::new().memory_limit(100 << 10)), ErrorKind::MemoryLimit, "{name}");
    }
}

#[test]
fn hopeless_input_is_refused_before_any_work() {
    let polls = Arc::new(AtomicUsize::new(0));
    let counter = polls.clone();
    let options = Options::new().poll(move || counter.fetch_add(1, Ordering::Relaxed) > 0);
    for text in [
        "(x + y + z + 1)^100000000",
        "(x + 1)^10000000",
        "(x + 1)^(10^30)",
        "3^99999999999999",
        "x^(9^9^9)",
        "(1/3)^(10^12)",
    ] {
        let kind = Polynomial::read(text, &options).unwrap_err().kind();
        assert!(matches!(kind, ErrorKind::MemoryLimit | ErrorKind::SizeLimit), "{text}");
    }
    assert_eq!(polls.load(Ordering::Relaxed), 0);
    assert_eq!(read("(-1)^(10^30 + 1) + 0^(10^30)").to_string(), "-1");
}

#[test]
fn a_token_can_be_reset() {
    let token = CancelToken::new();
    let options = Options::new().cancel_token(token.clone());
    token.cancel();
    assert_eq!(Polynomial::read("x", &options).unwrap_err().kind(), ErrorKind::Cancelled);
    token.reset();
    assert_eq!(Polynomial::read("x", &options).unwrap(), read("x"));
}
