//! The calls to measure. Each takes from a few hundred kilobytes to a few megabytes.

use newtope::{Coefficient, Integer, Method, Options, Polynomial, Recurrence, Result, Ring};

pub struct Call {
    pub name: String,
    pub run: Box<dyn Fn(Options) -> Result<()>>,
    /// A call that is too long to finish is only tried under these budgets, which must refuse it.
    pub refused_under: &'static [usize],
}

#[derive(Default)]
struct Calls(Vec<Call>);

impl Calls {
    /// Adds a call for each of the methods that are named between spaces.
    fn add<T>(
        &mut self,
        name: &str,
        methods: &str,
        call: impl Fn(&Options) -> Result<T> + Clone + 'static,
    ) -> &mut Call {
        for method in methods.split(' ') {
            let (call, parsed) = (call.clone(), method.parse::<Method>().unwrap());
            self.0.push(Call {
                name: format!("{name}, {method}"),
                run: Box::new(move |options| call(&options.method(parsed)).map(drop)),
                refused_under: &[],
            });
        }
        self.0.last_mut().unwrap()
    }

    fn unary<T: 'static>(
        &mut self,
        name: &str,
        methods: &str,
        [ring, text]: [&str; 2],
        call: fn(&Polynomial, &Options) -> Result<T>,
    ) -> &mut Call {
        let poly = parse(ring, text);
        self.add(&format!("{name} in {ring:.24}"), methods, move |options| call(&poly, options))
    }

    fn binary<T: 'static>(
        &mut self,
        name: &str,
        methods: &str,
        [ring, a, b]: [&str; 3],
        call: fn(&Polynomial, &Polynomial, &Options) -> Result<T>,
    ) -> &mut Call {
        let [a, b] = [a, b].map(|text| parse(ring, text));
        self.add(&format!("{name} in {ring:.24}"), methods, move |options| call(&a, &b, options))
    }
}

fn parse(ring: &str, text: &str) -> Polynomial {
    Polynomial::parse(&ring.parse().unwrap(), text, &Options::new()).unwrap()
}

/// Returns the text of a sum of random terms, with coefficients of this many digits.
fn random(seed: u64, names: &str, terms: usize, degree: u32, digits: usize) -> String {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut term = || {
        let coefficient: String = (0..digits).map(|_| rng.char('1'..='9')).collect();
        names.split(',').fold(coefficient, |term, name| format!("{term}*{name}^{}", rng.u32(..=degree)))
    };
    format!("(1 + {})", (0..terms).map(|_| term()).collect::<Vec<_>>().join(" + "))
}

fn many_names(count: usize) -> String {
    (0..count).map(|index| format!("x{index}")).collect::<Vec<_>>().join(",")
}

pub fn all() -> Vec<Call> {
    let mut calls = Calls::default();
    for family in
        [text, arithmetic, gcds, resultants, univariate, multivariate, geometry, interpolation, recurrences]
    {
        family(&mut calls);
    }
    calls.0
}

fn text(calls: &mut Calls) {
    for (name, text) in
        [("terms", random(1, "x,y,z", 40_000, 999, 3)), ("large integers", random(1, "x", 2000, 9999, 900))]
    {
        let poly = Polynomial::read(&text, &Options::new()).unwrap();
        calls.add(&format!("reading {name}"), "auto", move |options| Polynomial::read(&text, options));
        calls.add(&format!("printing {name}"), "auto", move |options| poly.to_text(options));
    }
}

fn arithmetic(calls: &mut Calls) {
    let [a, b] = [1, 2].map(|seed| random(seed, "x,y,z", 200, 25, 3));
    let product = format!("{a}*{b}");
    for ring in ["ZZ[x,y,z]", "GF(32003)[x,y,z]"] {
        calls.binary("product", "heap array kronecker", [ring, &a, &b], Polynomial::mul);
    }
    calls.binary("product", "auto", ["QQ[x,y,z]", &format!("{a}/7"), &b], Polynomial::mul);
    calls.binary("sum", "auto", ["QQ[x,y,z]", &format!("{product}/7"), &product], Polynomial::add);
    calls.binary("quotient", "array kronecker", ["ZZ[x,y,z]", &product, &b], Polynomial::divide_exact);
    calls.binary("quotient", "heap", ["GF(7)[x]", "x^60000 - 1", "x - 1"], Polynomial::divide_exact);
    calls.binary(
        "remainder",
        "heap array",
        ["ZZ[x,y]", "(x + y + 1)^150", "x + 3*y^2 + 2"],
        Polynomial::div_rem,
    );
    calls.binary(
        "remainder",
        "kronecker",
        ["GF(32003)[x]", "x^40000 + 5", "(x + 3)^9000"],
        Polynomial::div_rem,
    );
    let [large_a, large_b] = [1, 2].map(|seed| random(seed, "x,y", 50, 30, 900));
    calls.binary(
        "product of large integers",
        "heap array kronecker",
        ["ZZ[x,y]", &large_a, &large_b],
        Polynomial::mul,
    );
    let few_and_huge = ["ZZ[x]", "3^200000*(x^60 - 1)/(x - 1)"];
    calls.unary("negative of huge integers", "auto", few_and_huge, Polynomial::neg);
    calls.unary("factors of huge integers", "auto", few_and_huge, Polynomial::factor);
    calls.binary(
        "product of huge integers",
        "auto",
        ["ZZ[x]", "3^900000*x + 1", "5^900000*x + 1"],
        Polynomial::mul,
    );
    for ring in ["GF(2^127 - 1)[x]", "GF(2^64)[x]", "GF(5^7)[x]", "QQ(a^3 - 2)[x]"] {
        let [a, b] = [1, 2].map(|seed| random(seed, "x", 300, 4000, 30));
        calls.binary("product", "array kronecker", [ring, &a, &b], Polynomial::mul);
    }
    let names = many_names(200);
    let [wide_a, wide_b] = [(1, 3), (2, 2000)].map(|(seed, terms)| random(seed, &names, terms, 9, 2));
    let ring = format!("ZZ[{names}]");
    calls.binary("product", "heap", [&ring, &wide_a, &wide_b], Polynomial::mul);
    calls.binary(
        "quotient",
        "heap",
        [&ring, &format!("{wide_a}*{wide_b}"), &wide_a],
        Polynomial::divide_exact,
    );

    calls.unary("power", "heap array fps", ["ZZ[x,y,z]", "x + y^2 + 3*z + 5"], |f, options| {
        f.pow(36, options)
    });
    calls.unary("power", "auto", ["GF(7)[x,y]", "x + y + 1"], |f, options| f.pow(342, options));
    calls.unary(
        "square root",
        "auto",
        ["ZZ[x,y,z]", &format!("{}^2", random(1, "x,y,z", 400, 40, 3))],
        Polynomial::sqrt,
    );
    calls.unary("derivative", "auto", ["ZZ[x,y,z]", &product], |f, options| f.derivative("y", options));
    let substitute =
        |f: &Polynomial, image: &Polynomial, options: &Options| f.substitute(&[("x", image)], options);
    calls.binary("substitution", "auto", ["ZZ[x,y,z]", &a, "x + y + 2"], substitute);
    calls.binary(
        "substitution of a monomial",
        "auto",
        ["ZZ[x,y]", &random(1, "x,y", 6000, 999_999, 2), "y"],
        substitute,
    );
    calls.binary(
        "substitution of a constant",
        "auto",
        ["ZZ[x,y]", &random(1, "x,y", 900, 9999, 2), "3"],
        substitute,
    );
}

fn gcds(calls: &mut Calls) {
    let mut planted = |ring: &str, methods: &str, names: &str, terms: usize, degree: u32, digits: usize| {
        let [a, b, common] = [1, 2, 3].map(|seed| random(seed, names, terms, degree, digits));
        let inputs = [ring, &format!("{a}*{common}"), &format!("{b}*{common}")];
        calls.binary(&format!("gcd of degree {degree}"), methods, inputs, Polynomial::gcd);
    };
    planted("ZZ[x,y,z]", "brown zippel bma", "x,y,z", 100, 16, 20);
    planted("GF(32003)[x,y,z]", "brown zippel bma", "x,y,z", 120, 20, 3);
    planted("GF(2)[x,y,z]", "auto", "x,y,z", 250, 24, 1);
    planted("GF(32003)[x,y,z]", "hensel", "x,y,z", 12, 7, 3);
    planted("ZZ[x,y]", "subresultant", "x,y", 16, 8, 9);
    planted("ZZ[x,y]", "zippel", "x,y", 5, 200, 3);
    planted("ZZ[x,y]", "bma", "x,y", 5, 700, 3);
    planted("QQ(a^2 - 2)[x,y,z]", "auto", "x,y,z", 50, 9, 5);
    for ring in ["ZZ[x]", "GF(32003)[x]", "GF(7)[x]"] {
        planted(ring, "auto", "x", 50, 6000, 3);
    }
    planted("GF(2)[x]", "auto", "x", 50, 60_000, 1);
    let sparse =
        ["ZZ[x,y]", "(x^3000 + x*y + 1)*(x*y^3000 + y + 1)", "(x^1700 + y^2 + 3*x)*(x*y^3000 + y + 1)"];
    calls.binary("gcd of sparse inputs", "subresultant", sparse, Polynomial::gcd).refused_under =
        &[300 << 10, 1 << 20];
    let long = ["GF(32003)[x]", "x^9000 + x + 1", "x^4500 + x^4499 + x^2000 + 3"];
    calls.binary("gcd of long remainders", "subresultant", long, Polynomial::gcd).refused_under =
        &[200 << 10];
    let power = format!("{}^2*{}", random(1, "x,y,z", 30, 9, 3), random(2, "x,y,z", 30, 9, 3));
    calls.unary("square-free parts", "auto", ["ZZ[x,y,z]", &power], Polynomial::squarefree);
}

fn resultants(calls: &mut Calls) {
    let resultant = |a: &Polynomial, b: &Polynomial, options: &Options| a.resultant(b, "x", options);
    let [a, b] = [1, 2].map(|seed| random(seed, "x,y,z", 24, 4, 9));
    calls.binary("resultant", "subresultant", ["ZZ[x,y,z]", &a, &b], resultant);
    let [a, b] = [1, 2].map(|seed| random(seed, "x,y,z", 30, 5, 6));
    calls.binary("resultant", "collins", ["ZZ[x,y,z]", &a, &b], resultant);
    let [a, b] = [1, 2].map(|seed| random(seed, "x,y,z", 60, 8, 3));
    calls.binary("resultant", "collins", ["GF(32003)[x,y,z]", &a, &b], resultant);
    let generic = ["ZZ[x,a,b,c,d,e,f,g]", "x^7 + a*x^6 + b*x^5 + c*x^4 + d*x^3 + e*x^2 + f*x + g"];
    calls.unary("discriminant", "auto", generic, |f, options| f.discriminant("x", options));
}

fn univariate(calls: &mut Calls) {
    let mut factor = |methods: &str, ring: &str, text: &str| {
        calls.unary(&format!("factors of {text:.16}"), methods, [ring, text], Polynomial::factor);
    };
    factor("cantor-zassenhaus berlekamp niederreiter", "GF(7)[x]", "x^700 + x + 3");
    factor("auto", "GF(2^61 - 1)[x]", "x^400 + x + 3");
    factor("auto", "GF(2^127 - 1)[x]", "x^90 + x + 3");
    factor("auto", "GF(2^8)[x]", "x^500 + a*x + 1");
    factor("auto", "GF(3^5)[x]", "x^450 + a*x + 1");
    factor("brent-zimmermann niederreiter", "GF(2)[x]", "x^20001 + x^77 + 1");
    factor("niederreiter", "GF(2)[x]", &random(1, "x", 2000, 3000, 1));
    factor("zassenhaus van-hoeij", "ZZ[x]", "(x^150 + 2*x + 3^199)*(x^151 + 5^199*x + 7)");
    factor("van-hoeij", "ZZ[x]", "x^240 - 1");
    factor("auto", "ZZ[x]", "x^30030 - 1");
    factor("auto", "QQ(a^3 - 2)[x]", "(x^40 + a*x + 3^40)*(x^41 + 5^40*x + a)");
    calls.unary("roots", "auto", ["GF(2^61 - 1)[x]", "x^2000 + x + 3"], Polynomial::roots);
    calls.unary("roots", "auto", ["ZZ[x]", "(x^9000 + x + 3)*(x - 5)"], Polynomial::roots);
    calls.unary("irreducibility", "auto", ["GF(32003)[x]", "x^4000 + x + 3"], Polynomial::is_irreducible);
    for (text, budgets) in [
        ("x^50000 + x + 1", &[4 << 20, 16 << 20, 48 << 20]),
        ("x^100000 + x + 1", &[16 << 20, 64 << 20, 200 << 20]),
    ] {
        calls
            .unary(&format!("factors of {text}"), "auto", ["ZZ[x]", text], Polynomial::factor)
            .refused_under = budgets;
    }
}

fn multivariate(calls: &mut Calls) {
    let mut planted = |ring: &str, methods: &str, names: &str, terms: usize, degree: u32| {
        let [a, b] = [1, 2].map(|seed| random(seed, names, terms, degree, 5));
        calls.unary(
            &format!("factors of degree {degree}"),
            methods,
            [ring, &format!("{a}*{b}")],
            Polynomial::factor,
        );
    };
    planted("GF(32003)[x,y]", "hensel", "x,y", 900, 50);
    planted("GF(7)[x,y]", "auto", "x,y", 900, 40);
    planted("ZZ[x,y]", "hensel", "x,y", 600, 30);
    planted("ZZ[x,y,z]", "zippel hensel wang kaltofen", "x,y,z", 100, 8);
    planted("GF(32003)[x,y,z]", "zippel kaltofen", "x,y,z", 90, 8);
    planted("GF(2^127 - 1)[x,y,z]", "auto", "x,y,z", 40, 5);
    planted("QQ(a^2 + 1)[x,y,z]", "auto", "x,y,z", 40, 5);
    planted("GF(32003)[t,u,v,w,x,y]", "zippel", "t,u,v,w,x,y", 90, 6);
    planted("GF(32003)[x,y]", "polytope", "x,y", 50, 999_999);
    planted("ZZ[x,y,z]", "polytope", "x,y,z", 40, 999_999);
    for ring in ["ZZ[x,y,z]", "GF(5)[x,y,z]"] {
        let norm = format!("{}^2 - 2*{}^2", random(1, "x,y,z", 80, 6, 2), random(2, "x,y,z", 80, 6, 2));
        calls.unary("absolute factors", "auto", [ring, &norm], Polynomial::absolute_factor);
    }
    let linear = format!("{}*(q - x^3*y^5)^4*(1 + q*x^7*y + x^14*y^2)^3", random(1, "q,x,y", 500, 30, 3));
    let qild = |f: &Polynomial, options: &Options| f.qild("q", &[], options);
    calls.unary("qild", "shadow newton bivariate factor", ["ZZ[q,x,y]", &linear], qild);
    calls.unary("qild", "resultant", ["ZZ[q,x,y]", "(q - x^3*y^2)*(1 + q*x^2*y)*(x + 2*y + q)^3"], qild);
}

fn geometry(calls: &mut Calls) {
    let polytope = |ring: &str, text: &str| parse(ring, text).newton_polytope(&Options::new()).unwrap();
    let on_parabola =
        |count: u64| (0..count).map(|i| format!("x^{i}*y^{}", i * i)).collect::<Vec<_>>().join(" + ");
    calls.unary("hull", "auto", ["ZZ[x,y]", &on_parabola(9000)], Polynomial::newton_polytope);
    calls.unary(
        "hull",
        "auto",
        ["ZZ[x,y,z]", &random(1, "x,y,z", 12_000, 40, 1)],
        Polynomial::newton_polytope,
    );
    let names = many_names(150);
    calls.unary(
        "hull",
        "auto",
        [&format!("ZZ[{names}]"), &random(1, &names, 6, 3, 1)],
        Polynomial::newton_polytope,
    );
    let names = many_names(7);
    let solid = polytope(&format!("ZZ[{names}]"), &random(1, &names, 40, 50, 1));
    calls.add("facets", "auto", move |options| solid.facets(options));
    let polygon = polytope("ZZ[x,y]", &on_parabola(200));
    calls.add("Minkowski sum", "auto", move |options| polygon.minkowski_sum(&polygon, options));
    let polygon = polytope("ZZ[x,y]", &on_parabola(70));
    let same = polygon.clone();
    calls.add("count of summands", "auto", move |options| same.summand_count(options));
    calls.add("summands", "auto", move |options| polygon.summands(options).map(drop));
    calls.unary(
        "polytope test",
        "auto",
        ["ZZ[x,y,z]", &random(1, "x,y,z", 9000, 60, 1)],
        Polynomial::polytope_test,
    );
}

fn interpolation(calls: &mut Calls) {
    const P: u64 = (1 << 31) - 1;
    // The product of 1 + x + ... + x^(degree) over the variables, by Horner's rule.
    let black_box = |degree: u64| {
        move |point: &[Coefficient]| {
            let factor = |x: &Coefficient| {
                let x = x.to_rational().unwrap().numerator().to_u64().unwrap();
                (0..=degree).fold(0, |sum, _| (sum * x + 1) % P)
            };
            Some(Integer::from(point.iter().map(factor).fold(1, |product, value| product * value % P)).into())
        }
    };
    let ring: Ring = format!("GF({P})[x,y,z]").parse().unwrap();
    for (methods, degree) in [("newton zippel", 19), ("bma", 10)] {
        let ring = ring.clone();
        calls.add("interpolation", methods, move |options| {
            Polynomial::interpolate(&ring, &[degree; 3], black_box(degree), options)
        });
    }
}

fn recurrences(calls: &mut Calls) {
    let equation = |text: &str| Recurrence::parse(text, &Options::new()).unwrap();
    for (name, text) in [
        ("a recurrence", "(x + 400)*y(x + 1) - x*y(x) = 1/(x + 200)"),
        ("a q-recurrence", "(1 - q^40*x)*y(q*x) = (1 - x)*y(x)"),
    ] {
        let equation = equation(text);
        calls.add(&format!("solutions of {name}"), "auto", move |options| {
            equation.rational_solutions(options)
        });
    }
    let wide = equation("(x^150 + 2*x + 3^199)*(x^151 + 5^199*x + 7)*y(x + 1) = y(x)");
    calls.add("universal denominator", "auto", move |options| wide.universal_denominator(options));
}
