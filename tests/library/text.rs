use newtope::{ErrorKind, Journal, Options, Polynomial, Ring, decode};

use crate::support::*;

#[test]
fn printing_then_parsing_changes_nothing() {
    for_seeds(400, |rng| {
        let (base, variables) = (pick(rng, &BASES), rng.usize(1..12));
        let ring = ring(rng, base, variables);
        let shape = Shape {
            terms: rng.usize(1..200),
            degree: pick(rng, &[2, 200, u64::MAX]),
            bits: rng.usize(1..90),
        };
        let shift = parse(&ring, pick(rng, &["1", "1/x1", "x1^(-10^25)"]));
        let poly = mul(&random_poly(rng, &ring, shape), &shift);
        assert_eq!(parse(&ring, &poly.to_string()), poly);
        assert_eq!(ring.to_string().parse::<Ring>().unwrap(), ring);
    });
}

#[test]
fn every_spelling_reads_as_meant() {
    for (text, printed) in [
        ("5 - x/q + 3x^2 y/2", "3/2*x^2*y + 5 - q^(-1)*x"),
        ("x (1 + x)^2", "x^3 + 2*x^2 + x"),
        ("-x^2 + (-x)^2 - -2^2", "4"),
        ("x^2y^3", "x^2*y^3"),
        ("2^3^2 * x^-2^2", "512*x^(-4)"),
        ("x^(2*3 - 4/2)*y^+1", "x^4*y"),
        ("x*-y", "-x*y"),
        ("x^(-2)^2*y^(-3) ** 2*z^(-1)", "x^4*y^9*z^(-1)"),
        ("y/(2*x*z)^2", "1/4*x^(-2)*y*z^(-2)"),
        ("(1/x - x)/(1 + 1/x)", "-x + 1"),
        ("(x^2 - 1)/(2x + 2)", "1/2*x - 1/2"),
        ("0^0 + 0/(x + 1) + (x - x)^3", "1"),
        ("x⁻¹ × y¹⁰ – 2⋅x\u{a0}+\u{202f}1", "-2*x + 1 + x^(-1)*y^10"),
        ("x10 + x2 + x_1 + X", "X + x2 + x10 + x_1"),
        ("x[ 2 ]*x[10] + a[i, -1]", "a[i,-1] + x[2]*x[10]"),
        ("`a b`*`x` + `c\\`d`", "`a b`*x + `c\\`d`"),
        ("x~^2 + α₁", "x^2 + α₁"),
        ("al\\\npha + 12\\\r\n      34 *\\\n* 1", "alpha + 1234"),
        ("p := x + 1:", "x + 1"),
        ("   F =\n       + 3*x^2\n       - 1\n      ;\n", "3*x^2 - 1"),
        ("1 - (x - (y - (z - 1)))", "-x + y - z + 2"),
        ("x^3 + 0x04 + 0XfF*y + 0b101*z + 0o17*w", "15*w + x^3 + 255*y + 5*z + 4"),
        ("0x1_0000_0000_0000_0001 - 2^64 + x^0x10", "x^16 + 1"),
        ("0o2000000000000000000001 - 2^64 + 0x^2", "1"),
        ("1_000*x + 2_Z", "2*_Z + 1000*x"),
        ("x(1)^2*x(1)(2) + x( 1, 2 )", "x(1)^2*x(1)(2) + x(1,2)"),
        ("x_(1,2)*$.1 + %pi", "$.1*x_(1,2) + %pi"),
        ("\\[Alpha]^2 Subscript[\\[Beta], 1]", "Subscript[\\[Beta],1]*\\[Alpha]^2"),
        ("Pkg`Private`x^2 + Global`y", "Global`y + Pkg`Private`x^2"),
        ("f : x + 1$", "x + 1"),
        ("(%o3) x + 1", "x + 1"),
        ("%12 = x + 1", "x + 1"),
        ("p := Poly(x**2/2 + a, x, domain='QQ[a]');", "a + 1/2*x^2"),
        ("x*\n  y +\n  2\n", "x*y + 2"),
        ("x \\\ny", "x*y"),
    ] {
        let poly = read(text);
        assert_eq!(poly.to_string(), printed, "{text}");
        assert_eq!(parse(poly.ring(), printed), poly);
    }
}

#[test]
fn fractions_follow_the_ring() {
    let integers: Ring = "ZZ[x]".parse().unwrap();
    assert_eq!(parse(&integers, "x/2 + (3x + 4)/2"), parse(&integers, "2x + 2"));
    assert!(
        Polynomial::parse(&integers, "x/2", &DEFAULTS).unwrap_err().to_string().contains("needs the ring QQ")
    );
    assert_eq!(parse(&"GF(7)[x]".parse().unwrap(), "x^10/2 - 1").to_string(), "4*x^10 + 6");
}

#[test]
fn a_text_may_name_its_own_ring() {
    for (text, ring, printed) in [
        ("Mod(3, 7)*x + 11", "GF(7)[x]", "3*x + 4"),
        ("Mod(a, a^2 - 2)^3*x + a", "QQ(a^2 - 2)[x]", "2*a*x + a"),
        ("Mod(Mod(1, 5)*t, Mod(1, 5)*t^2 + Mod(2, 5))^2*x", "GF(5^2, t^2 + 2)[x]", "3*x"),
        ("Poly(x**2 - 1, x, modulus=5)", "GF(5)[x]", "x^2 + 4"),
        ("Poly(x^2 + 4x, GF(5))", "GF(5)[x]", "x^2 + 4*x"),
        ("Poly(x + I**2, x, domain='ZZ_I')", "QQ(I^2 + 1)[x]", "x - 1"),
    ] {
        let poly = read(text);
        assert_eq!([poly.ring().to_string(), poly.to_string()], [ring, printed]);
        assert_eq!(parse(poly.ring(), text), poly);
    }
    for (text, kind) in [
        ("Mod(1, 5)*x + Mod(1, 7)", ErrorKind::Parse),
        ("Mod(1, 5)*x + Mod(1, 10)", ErrorKind::Parse),
        ("Mod(a, a^2 - 2) + Mod(a, a^2 - 3)", ErrorKind::Parse),
        ("Mod(1, 4)*x", ErrorKind::CompositeCharacteristic),
        ("Mod(a, a^2 - 1)", ErrorKind::ReducibleModulus),
    ] {
        assert_eq!(Polynomial::read(text, &DEFAULTS).unwrap_err().kind(), kind, "{text}");
    }
}

#[test]
fn declared_variables_allow_short_forms_and_exponentials() {
    for (ring, text, printed) in [
        ("ZZ[x,y]", "5x4y2 - xy² + y/x2", "5*x^4*y^2 - x*y^2 + x^(-2)*y"),
        ("ZZ[x,y,xy]", "xy + yx", "x*y + xy"),
        ("QQ(a^2 - 2)[x]", "a3x2", "2*a*x^2"),
        ("ZZ[q,q^n,q^k]", "q^(2*(n + 1) - k)/q^n + (q^n)^2", "q^2*q^n*q^(-1*k) + q^(2*n)"),
    ] {
        let poly = parse(&ring.parse().unwrap(), text);
        assert_eq!(poly.to_string(), printed);
        assert_eq!(parse(poly.ring(), printed), poly);
    }
}

#[test]
fn a_doubtful_reading_has_a_note() {
    for (text, note) in [
        ("x + I", Some("QQ(I^2 + 1)")),
        ("1 + x + O[x]^2", Some("order term")),
        ("x2y + x + y", Some("write x^2*y")),
        ("x1x2 + x1 + x2", Some("write x1*x2")),
        ("2 x\ny + 1", Some("line 2, column 1: the line break")),
        ("x + x2 + xy + Mod(I, I^2 + 1)", None),
    ] {
        let journal = Journal::new();
        Polynomial::read(text, &Options::new().journal(journal.clone())).unwrap();
        let notes = journal.take_notes();
        assert_eq!(notes.len(), note.iter().len(), "{text}: {notes:?}");
        assert!(notes.iter().zip(note).all(|(found, wanted)| found.contains(wanted)), "{text}: {notes:?}");
    }
}

#[test]
fn refusals_give_line_column_and_cause() {
    let ring: Ring = "QQ[x,y]".parse().unwrap();
    for (text, line, column, cause) in [
        ("x +\r\n  1.5*y", 2, 3, "decimal"),
        ("x + .5", 1, 5, "decimal"),
        ("1e5*x", 1, 1, "decimal"),
        ("2*f(x)", 1, 3, "function call"),
        ("Sqrt[2]*x", 1, 1, "function call"),
        ("sin (x)", 1, 1, "function call"),
        ("x^y", 1, 3, "symbolic"),
        ("x^(2y)", 1, 5, "symbolic"),
        ("x^(1/2)", 1, 3, "fractional"),
        ("y\n+ x/(x + 1)", 2, 5, "does not divide"),
        ("(x + 1)^-1", 1, 1, "does not divide"),
        ("x/(y - y)", 1, 3, "division by zero"),
        ("\u{feff}x² + xz", 1, 6, "xz is undeclared"),
        ("x1 + y", 1, 1, "x1 is undeclared"),
        ("1/xy", 1, 3, "how much of xy divides"),
        ("x(-1)", 1, 1, "function call"),
        ("factorial(3)*x", 1, 1, "function call"),
        ("S(1)/2", 1, 1, "function call"),
        ("x[y + 1]", 1, 1, "an index holds"),
        ("x % y", 1, 3, "'%'"),
        ("1__0", 1, 1, "underscore"),
        ("0x1g", 1, 1, "base 16"),
        ("0b12", 1, 1, "base 2"),
        (" 3\nx  - 1", 1, 2, "lprint"),
        ("  2\n-x  + 1", 1, 3, "lprint"),
        ("   2\n2 y  x + 1", 1, 4, "exponents stand on a line"),
        ("x + 1\n-----\n  y", 2, 1, "fraction bar"),
        ("x   y\n- + -\ny   x", 2, 1, "fraction bar"),
        ("x^2 - 1\r\ny^2 - 1", 2, 1, "between this line and the last"),
        ("(x + 1)\n(y + 1)", 2, 1, "between this line and the last"),
        ("x + 1\n2*y", 2, 1, "between this line and the last"),
        ("Mod(3, 7)*x", 1, 7, "disagrees with the ring QQ"),
        ("Mod(x)", 1, 1, "a value and a modulus"),
        ("Poly(x + 3, GF(2^8))", 1, 12, "element of the extension"),
        ("Poly(x, x, domain='RR')", 1, 11, "the domains are"),
        (" \n", 2, 1, "empty"),
        ("x*(y + 1", 1, 3, "never closed"),
        ("x + 1)", 1, 6, "closes no bracket"),
        ("x +", 1, 4, "ends where a term"),
        ("x + * y", 1, 5, "expected a number"),
        ("1 000*x", 1, 3, "operator is missing"),
        ("x; y", 1, 2, "one polynomial"),
        ("x = y", 1, 3, "equation"),
        ("x + %1", 1, 5, "earlier output"),
        ("x\0", 1, 2, "unexpected character"),
        ("`x", 1, 1, "not closed"),
    ] {
        let error = Polynomial::parse(&ring, text, &DEFAULTS).unwrap_err();
        let position = error.position().unwrap();
        assert!(error.to_string().contains(cause), "{text}: {error}");
        assert_eq!((position.line, position.column), (line, column), "{text}: {error}");
    }
}

#[test]
fn nesting_needs_no_stack_and_has_a_limit() {
    let nested = |depth: usize| format!("{}x{}", "1 - (".repeat(depth), ")".repeat(depth));
    let check = move || {
        assert_eq!(read(&nested(100_000)).to_string(), "x");
        assert_eq!(read(&format!("{}x", "-".repeat(1_000_001))).to_string(), "-x");
        for text in [nested(100_001), format!("x^{}", "(".repeat(200_000))] {
            assert_eq!(Polynomial::read(&text, &DEFAULTS).unwrap_err().kind(), ErrorKind::SizeLimit);
        }
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(check).unwrap().join().unwrap();
}

#[test]
fn no_text_causes_a_panic() {
    let pieces = [
        "x", "y", "2", "0", "+", "-", "*", "/", "^", "(", ")", "[", "]", "`", "\\", "\n", " ", "²", "⁻", ";",
        ".", "é", "=", ",", "Mod(", "Poly(", "%", "$", "_", ":", "\\[Mu]", "0x",
    ];
    for_seeds(20_000, |rng| {
        let text: String = (0..rng.usize(..9)).map(|_| pick(rng, &pieces)).collect();
        match Polynomial::read(&text, &DEFAULTS) {
            Ok(poly) if text.len() < 7 => assert_eq!(parse(poly.ring(), &poly.to_string()), poly),
            Ok(_) => {}
            Err(error) => assert!(
                error.position().is_some() && error.kind() != ErrorKind::Internal,
                "{text:?}: {error}"
            ),
        }
    });
}

#[test]
fn files_decode_in_utf8_and_utf16() {
    for text in ["α² + 1\r\n", "\u{feff}α² + 1"] {
        for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            let file: Vec<_> = text.encode_utf16().flat_map(bytes).collect();
            assert_eq!(read(&decode(&file).unwrap()), read(text));
        }
    }
    assert!(decode(b"x +\n y\xb2").unwrap_err().to_string().starts_with("line 2, column 3: the byte 0xB2"));
    assert_eq!(decode(b"\xff\xfex").unwrap_err().kind(), ErrorKind::Parse);
}

#[test]
fn names_stay_text_in_json() {
    let poly = read(r#"`a"b\\c` - q"#);
    let json: serde_json::Value = serde_json::from_str(&poly.to_json(&DEFAULTS).unwrap()).unwrap();
    let ring: Ring = json["ring"].as_str().unwrap().parse().unwrap();
    assert_eq!(parse(&ring, json["poly"].as_str().unwrap()), poly);
}
