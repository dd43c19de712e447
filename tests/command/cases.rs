//! The files in `tests/cases`. A case has `args`, perhaps `stdin`, and either the JSON keys to
//! `expect`, compared as mathematics, or the `status` of a refusal. With `note`, the answer must come
//! with a remark on standard error.

use newtope::{Options, Polynomial};
use serde_json::Value;

use crate::run;

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn is_zero(expression: &str) -> bool {
    Polynomial::read(expression, &Options::new()).unwrap().is_empty()
}

fn equal(a: &Value, b: &Value) -> bool {
    is_zero(&format!("({}) - ({})", text(a), text(b)))
}

fn equal_up_to_sign(a: &Value, b: &Value) -> bool {
    equal(a, b) || is_zero(&format!("({}) + ({})", text(a), text(b)))
}

/// The parts up to sign, and the identity that fixes the signs.
fn same_parts(answer: &Value, expected: &Value, case: &Value) -> bool {
    let power = |exponents: &Value| {
        let powers = list(&case["x"]).iter().zip(list(exponents)).map(|(x, e)| format!("{}^({e})", text(x)));
        format!("({})", powers.collect::<Vec<_>>().join("*"))
    };
    let (parts, z) = (list(&answer["parts"]), text(&answer["variable"]));
    let mut product =
        format!("({})*{}*({})", text(&answer["content"]), power(&answer["monomial"]), text(&answer["rest"]));
    for part in parts {
        product += &format!("*({})", text(&part["poly"]).replace(z, &power(&part["type"])));
    }
    let same = |(a, b): (&Value, &Value)| a["type"] == b["type"] && equal_up_to_sign(&a["poly"], &b["poly"]);
    parts.len() == list(expected).len()
        && parts.iter().zip(list(expected)).all(same)
        && equal(&product.into(), &case["args"][1])
}

fn same_factors(found: &[Value], expected: &[Value]) -> bool {
    let same = |a: &Value, b: &Value| a["multiplicity"] == b["multiplicity"] && equal(&a["poly"], &b["poly"]);
    found.len() == expected.len() && expected.iter().all(|a| found.iter().any(|b| same(a, b)))
}

/// The multiplicity and the number of conjugates of each factor.
fn shape(factors: &[Value]) -> Value {
    let pair = |factor: &Value| ["multiplicity", "conjugates"].map(|key| factor[key].as_u64().unwrap_or(1));
    let mut pairs: Vec<_> = factors.iter().map(pair).collect();
    pairs.sort();
    pairs.into()
}

/// A rational function at one point, with x moved on by `steps`.
fn value(expression: &str, steps: i64, case: &Value) -> String {
    let q = case["base"].as_i64().map_or("q".into(), |base| base.to_string());
    let x =
        if case["q"] == true { format!("({q}^({steps})*1009/97)") } else { format!("(1009/97 + {steps})") };
    format!("({})", expression.replace(text(&case["x"]), &x).replace('q', "(31/7)"))
}

fn same_denominator(runs: &[Value], expected: &Value, case: &Value) -> bool {
    let members = runs.iter().flat_map(|run| {
        (run["from"].as_i64().unwrap()..=run["to"].as_i64().unwrap())
            .map(move |j| format!("*{}^{}", value(text(&run["poly"]), j, case), run["multiplicity"]))
    });
    is_zero(&format!("1{} - {}", members.collect::<String>(), value(text(expected), 0, case)))
}

fn same_solutions(answer: &Value, expected: &Value, case: &Value) -> bool {
    let solves = |y: &Value, right: &str| {
        let y = format!("({})/({})", text(&y["num"]), text(&y["den"]));
        let term = |(steps, b)| format!("+{}*{}", value(text(b), 0, case), value(&y, steps, case));
        let left: String = (0..).zip(list(&expected["operator"])).map(term).collect();
        is_zero(&format!("{left} - {}", value(right, 0, case)))
    };
    let (basis, particular) = (list(&answer["basis"]), &answer["particular"]);
    expected["dimension"] == basis.len()
        && basis.iter().all(|y| solves(y, "0"))
        && expected["solvable"] != particular.is_null()
        && (particular.is_null() || solves(particular, text(&expected["right"])))
}

fn digits_of_count(json: &str) -> &str {
    json.split_once("\"count\": ").unwrap().1.split([',', '}']).next().unwrap()
}

/// Whether an answer in JSON is one that always has a note: only zero solves the equation, or an integer is
/// too long for a double.
fn has_a_usual_note(answer: &Value) -> bool {
    match answer {
        Value::Number(number) => number.as_f64().unwrap().abs() > 2f64.powi(53),
        Value::Array(items) => items.iter().any(has_a_usual_note),
        Value::Object(_) if answer["basis"] == serde_json::json!([]) => answer["particular"]["num"] == "0",
        Value::Object(entries) => entries.values().any(has_a_usual_note),
        _ => false,
    }
}

fn check(file: &str, options: &[&str]) {
    let path = format!("{}/tests/cases/{file}.jsonl", env!("CARGO_MANIFEST_DIR"));
    for line in std::fs::read_to_string(path).unwrap().lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let mut arguments: Vec<_> = list(&case["args"]).iter().map(text).collect();
        arguments.extend(["--json"].iter().chain(options));
        let outcome = run(&arguments, case["stdin"].as_str().unwrap_or("").as_bytes());
        let (name, status) = (&case["name"], case["status"].as_i64().unwrap_or(0));
        assert_eq!(outcome.status, Some(status as i32), "{name}: {}", outcome.stderr);
        let answer: Value =
            if status == 0 { serde_json::from_str(&outcome.stdout).unwrap() } else { Value::Null };
        let has_message = status != 0 || case["note"] == true || has_a_usual_note(&answer);
        let (on_method, messages): (Vec<_>, Vec<_>) =
            outcome.stderr.lines().partition(|line| line.starts_with("newtope: note: the method "));
        assert_eq!(!messages.is_empty(), has_message, "{name}: {}", outcome.stderr);
        if let (["--method", method, ..], 0) = (options, status) {
            // A named method is among those that ran, or else a note says that it had no part.
            let has_run = answer["methods"].as_array().is_some_and(|ran| ran.contains(&(*method).into()));
            assert_eq!(on_method.len(), usize::from(!has_run), "{name}: {}", outcome.stderr);
        }
        for (key, expected) in case["expect"].as_object().into_iter().flatten() {
            let agrees = match key.as_str() {
                "poly" | "unit" => equal(&answer[key], expected),
                "factors" => same_factors(list(&answer[key]), list(expected)),
                "roots" => list(&answer[key]).iter().map(|root| &root["value"]).eq(list(expected)),
                "rest" => equal_up_to_sign(&answer[key], expected),
                "parts" => same_parts(&answer, expected, &case),
                "shape" => shape(list(&answer["factors"])) == *expected,
                "denominator" => same_denominator(list(&answer["factors"]), expected, &case),
                "solutions" => same_solutions(&answer, expected, &case),
                // JSON numbers are read as floats, which lose the last digits of a long count.
                "count" => digits_of_count(&outcome.stdout) == digits_of_count(line),
                _ => answer[key] == *expected,
            };
            assert!(agrees, "{name}: wrong {key} in {answer}");
        }
    }
}

#[test]
fn text_cases() {
    check("text", &[]);
}

#[test]
fn notation_cases() {
    check("notation", &[]);
}

#[test]
fn qild_cases() {
    check("qild", &[]);
    for method in ["shadow", "newton", "bivariate", "factor"] {
        check("qild", &["--method", method, "--seed", "5"]);
    }
}

#[test]
fn gcd_cases() {
    check("gcd", &[]);
    check("gcd", &["--seed", "5", "--threads", "1"]);
}

#[test]
fn polytope_cases() {
    check("polytope", &[]);
}

#[test]
fn univariate_factor_cases() {
    check("factor-univariate", &[]);
    check("factor-univariate", &["--method", "berlekamp", "--seed", "5"]);
}

#[test]
fn factor_cases() {
    check("factor", &[]);
    check("factor", &["--seed", "5", "--threads", "1"]);
}

#[test]
fn recurrence_cases() {
    check("recurrence", &[]);
}

#[test]
fn absolute_cases() {
    check("absolute", &[]);
}
