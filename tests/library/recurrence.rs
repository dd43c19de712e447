use fastrand::Rng;
use newtope::{ErrorKind, Fraction, Journal, Method, Options, Polynomial, Recurrence, Ring, Solutions};

use crate::support::*;

fn equation(text: &str) -> Recurrence {
    Recurrence::parse(text, &DEFAULTS).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn solve(text: &str) -> Solutions {
    equation(text).rational_solutions(&DEFAULTS).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn denominator(text: &str) -> String {
    equation(text).universal_denominator(&DEFAULTS).unwrap().to_string()
}

/// Builds expressions in x under one kind of shift.
#[derive(Clone, Copy)]
struct Kind {
    q: Option<&'static str>,
}

impl Kind {
    fn random(rng: &mut Rng) -> Self {
        Self { q: pick(rng, &[None, None, Some("q"), Some("q"), Some("2"), Some("(-6/5)"), Some("(1/4)")]) }
    }

    fn at(self, expression: &str, steps: i32) -> String {
        let x = self.q.map_or(format!("(x + {steps})"), |q| format!("({q}^({steps})*x)"));
        format!("({})", expression.replace('x', &x))
    }

    fn product(self, rng: &mut Rng, count: usize) -> String {
        let classes = ["x - 1", "2*x + 1", "x^2 + 1", "x + a", "x"];
        let factor = |_| format!("*{}^{}", self.at(pick(rng, &classes), rng.i32(-3..4)), rng.u8(1..3));
        format!("(1{})", (0..count).map(factor).collect::<String>())
    }

    fn fraction(self, rng: &mut Rng, degree: usize) -> String {
        let count = rng.usize(..3);
        format!("((x^{degree} + {})/{})", rng.u32(2..1000), self.product(rng, count))
    }

    fn unknown(self, steps: i32) -> String {
        format!("y{}", self.at("x", steps))
    }
}

/// The value at a point that is no pole.
fn value(expression: &str) -> Polynomial {
    let numbers = expression.replace('x', "(1009/97)").replace('q', "(31/7)").replace('a', "(5/11)");
    parse(&"QQ[t]".parse().unwrap(), &numbers)
}

fn spelled(fraction: &Fraction) -> String {
    format!("(({})/({}))", fraction.numerator, fraction.denominator)
}

#[test]
fn the_four_methods_agree() {
    for_seeds(150, |rng| {
        let kind = Kind::random(rng);
        let (v, w, order) = (kind.product(rng, 4), kind.product(rng, 4), rng.i32(1..4));
        let equation = equation(&format!("{v}*{} = {w}*y(x)", kind.unknown(order)));
        let expected = equation.universal_denominator(&DEFAULTS).unwrap();
        for method in [Method::Abramov, Method::Barkatou, Method::Valuations, Method::CriticalPoints] {
            let journal = Journal::new();
            let options = Options::new().method(method).journal(journal.clone());
            assert_eq!(equation.universal_denominator(&options).unwrap(), expected);
            assert_eq!(journal.take_methods(), [method]);
        }
    });
}

#[test]
fn planted_scalar_solutions_are_recovered() {
    for_seeds(70, |rng| {
        let kind = Kind::random(rng);
        let [f, g, p] = [1, 2, 3].map(|degree| kind.fraction(rng, degree));
        let minor =
            |i, j| format!("({}*{} - {}*{})", kind.at(&f, i), kind.at(&g, j), kind.at(&f, j), kind.at(&g, i));
        // The Casoratian of f, g and y.
        let left = |y: &dyn Fn(i32) -> String| {
            format!("({}*{} - {}*{} + {}*{})", minor(1, 2), y(0), minor(0, 2), y(1), minor(0, 1), y(2))
        };
        let right = left(&|steps| kind.at(&p, steps));
        let found = solve(&format!("{} = {right}", left(&|steps| kind.unknown(steps))));
        let applied = |y: &[Fraction]| value(&left(&|steps| kind.at(&spelled(&y[0]), steps)));
        assert_eq!(found.basis().len(), 2);
        assert!(found.basis().iter().all(|y| applied(y).is_empty()));
        assert_eq!(applied(found.particular().unwrap()), value(&right));
    });
}

#[test]
fn planted_solutions_of_systems_are_recovered() {
    for_seeds(42, |rng| {
        let (kind, growth) = (Kind::random(rng), pick(rng, &["1", "3", "(x + 7)"]));
        let [f, g, p] = [1, 2, 1].map(|degree| kind.fraction(rng, degree));
        // The columns of [[f, 1], [x, g]] times 1 and a term that grows by this are solutions.
        let next = [[f.as_str(), "1"], ["x", &g]].map(|row| row.map(|entry| kind.at(entry, 1)));
        let rows = next.map(|[u, v]| {
            [format!("({u}*{g} - {growth}*{v}*x)"), format!("({growth}*{v}*{f} - {u})")]
                .map(|entry| format!("{entry}/({f}*{g} - x)"))
        });
        let residue = |y: [&str; 2], row: usize| {
            format!("{} - {}*{} - {}*{}", kind.at(y[row], 1), rows[row][0], y[0], rows[row][1], y[1])
        };
        let right = [0, 1].map(|row| residue([&p, "1"], row));
        let matrix = rows.each_ref().map(|row| format!("[{}]", row.join(", "))).join(", ");
        let found = solve(&format!("{} = [{matrix}]*y(x) + [{}]", kind.unknown(1), right.join(", ")));
        let applied =
            |y: &[Fraction]| [0, 1].map(|row| value(&residue([&spelled(&y[0]), &spelled(&y[1])], row)));
        assert_eq!(found.basis().len(), if growth == "1" { 2 } else { 1 });
        assert!(found.basis().iter().flat_map(|y| applied(y)).all(|entry| entry.is_empty()));
        assert_eq!(applied(found.particular().unwrap()), right.map(|entry| value(&entry)));
    });
}

#[test]
fn equations_are_typed_as_on_paper() {
    for (text, general) in [
        ("(n+3)*u(n+1) - n*u(n) = 0", "C1*(1/(n^3 + 3*n^2 + 2*n))"),
        ("s(k) - s(k - 1) = k", "(k^2 + k)/2 + C1"),
        ("0*y(x + 2) + y(x + 1) - y(x) + 0*y(x - 1) = 1", "x + C1"),
        ("y(x + 1) = y(x) + 1/(x + 1)", "no solution"),
        ("y(x + 1) = 2 y(x)", "0"),
        ("y(x/q) = q^2*y(x)", "C1*(1/x^2)"),
        ("f(t*p) - f(t) = a*t", "a*t/(p - 1) + C1"),
        ("Y(x + 1) = [[1, 1], [0, 1]]*Y(x)", "C1*[1, 0] + C2*[x, 1]"),
        ("a[n + 1] == a[n] + c[1]", "c[1]*n + C1"),
        ("y(n + 1) - y(n) = a[n]", "a[n]*n + C1"),
        ("Eq(y(q*x), q*y(x))", "C1*x"),
        ("y(8*x) = 2*y(4*x)", "C1*x"),
        ("y(x/2) = 4*y(x)", "C1*(1/x^2)"),
        ("y(3*x/2) - y(x) = x", "2*x + C1"),
        ("(1 - q^(n + 1))*u(n + 1) = (1 - q^n)*u(n)", "C1*(1/(q^n - 1))"),
        ("s(n + 1) - s(n) = q^(2*n)", "q^(2*n)/(q^2 - 1) + C1"),
    ] {
        assert_eq!(solve(text).to_string(), general, "{text}");
    }
    let mixed = equation("x*(x + 1)*y(x + 1) - x^2*y(x) = 0");
    assert_eq!(mixed.rational_solutions(&DEFAULTS).unwrap().basis().len(), 1);
    assert_eq!(mixed.polynomial_solutions(&DEFAULTS).unwrap().basis().len(), 0);
}

#[test]
fn arrays_of_polynomials_make_the_same_equations() {
    let ring: Ring = "QQ[x]".parse().unwrap();
    let poly = |text: &str| parse(&ring, text);
    let scalar = Recurrence::scalar(&["-x/2", "(x + 3)/2"].map(poly), &poly("0"), "x", None, &DEFAULTS);
    let general = |equation: Recurrence| equation.rational_solutions(&DEFAULTS).unwrap().to_string();
    assert_eq!(general(scalar.unwrap()), "C1*(1/(x^3 + 3*x^2 + 2*x))");
    let [entry, zero] = [["x", "x + 1"], ["0", "1"]].map(|[a, b]| Fraction::new(poly(a), poly(b)));
    assert_eq!(
        general(Recurrence::system(&[vec![entry]], &[zero], "x", None, &DEFAULTS).unwrap()),
        "C1*[1/x]"
    );
}

#[test]
fn bad_equations_name_their_cause() {
    for (text, cause) in [
        ("y(x)*y(x + 1) = 1", "not linear"),
        ("y(x + 1) = 1/y(x)", "not linear"),
        ("y(y(x)) = x", "not linear"),
        ("y(x + 1/2) = y(x)", "not an integer"),
        ("y(x + a) = y(x)", "not an integer"),
        ("y(x + 1) = y(q*x)", "mixes shifts and q-shifts"),
        ("y(q*x + 1) = y(x)", "mixes a shift and a q-shift"),
        ("y(-x) = y(x)", "must not be 0, 1 or -1"),
        ("y(2*x) = y(3*x)", "not powers of one number"),
        ("y(2*x) = y(q*x)", "differ in their variable or their q"),
        ("y(2*x) = y(x + 1)", "mixes shifts and q-shifts"),
        ("u(n + 1) = (n + q^n)*u(n)", "mixes n and q^n"),
        ("u(n + 1) = (p^n + q^n)*u(n)", "only one q"),
        ("u(n + 1) = q^(n^2)*u(n)", "not linear in n"),
        ("u(n + 1) = 2^n*u(n)", "symbolic"),
        ("u(n + 1) = sqrt(n)*u(n)", "function call"),
        ("y(x + 1) = z(x)", "two unknown functions"),
        ("y(x + 1) = y(n)", "differ in their variable"),
        ("x + 1 = 0", "no unknown function"),
        ("y(x) - y(x) = 1", "coefficients are zero"),
        ("y(x + 1) = y(x)/(x - x)", "zero"),
        ("Y(x + 1) = [[1, x], [2, 2*x]]*Y(x)", "singular"),
        ("Y(x + 1) = [[1, x, 1], [2, 3, 4]]*Y(x)", "square"),
        ("Y(x + 1) = [[1, x], [2, 3]]*Y(x) + [1]", "the vector has 1"),
        ("y(x + 1)^2 = y(x)", "has a power of the unknown"),
        ("1/y(x) = y(x + 1)", "divides by the unknown"),
        ("y(x + 1) = y(x) + y", "y also occurs without an argument"),
        ("y(qx) = q y(x)", "written q*x"),
        ("a[n + 1] = a[n] + b[n]", "two unknown functions"),
        ("y(n + 1) = a[n + 1]*y(n)", "an index holds"),
        ("Y(x + 1) - Y(x) = [1, x]", "no matrix multiplies"),
        ("[[x, 0], [0, 1]]*Y(x + 1) = [[1, 1], [0, 1]]*Y(x)", "multiplies the later value"),
        ("Y(q^2*x) = [[1, 1], [0, 1]]*Y(x)", "the order is above 1: a system is written Y(q*x)"),
        ("Y(x + 1) = [[1, 1], [0, 1]]*Y(x) + 1", "not a vector"),
        ("", "empty"),
    ] {
        let message = Recurrence::parse(text, &DEFAULTS).expect_err(text).to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn a_dispersion_of_a_trillion_costs_nothing() {
    let text = "(x + 10^12 + 1)*y(x + 1) = x*y(x)";
    assert_eq!(denominator(text), "product((x + j), j = 0..1000000000000)");
    let refusal =
        |method| equation(text).rational_solutions(&Options::new().method(method)).unwrap_err().kind();
    assert_eq!(refusal(Method::Auto), ErrorKind::MemoryLimit);
    assert_eq!(refusal(Method::Barkatou), ErrorKind::Undecided);
    assert_eq!(solve("(x + 10^12 + 1)*y(x + 1) = 2*x*y(x)").to_string(), "0");
}

#[test]
fn the_dispersion_follows_the_paper() {
    let ring: Ring = "ZZ[q,x]".parse().unwrap();
    let shifts = |f, g, q| {
        let found = parse(&ring, f).dispersion_set(&parse(&ring, g), "x", q, &DEFAULTS).unwrap();
        found.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(shifts("(x + 3)*(x + q + 5)", "x*(x + q)", None), "3 5");
    assert_eq!(shifts("x", "x + 3", None), "");
    assert_eq!(shifts("(4*x - 9)*(x^2 - 5)", "(x - 1)*(x^2 - 7)", Some("2/3")), "2");
    assert_eq!(shifts("x*(q^6*x^2 - 1)", "x*(x - 1)", Some("q")), "3");
}
