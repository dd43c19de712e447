use newtope::{BaseRing, ErrorKind, Options, Polynomial, Ring};

use crate::support::*;

#[test]
fn fields_have_one_description() {
    for (text, printed) in [
        ("GF(2^31 - 1)", "GF(2147483647)"),
        ("GF(7^1)", "GF(7)"),
        ("GF(4)", "GF(2^2, a^2 + a + 1)"),
        ("GF(2**8)", "GF(2^8, a^8 + a^4 + a^3 + a + 1)"),
        ("GF(3, 2t^2 - 1)", "GF(3^2, t^2 + 1)"),
        ("GF(7, w - 2)", "GF(7^1, w + 5)"),
        ("GF(0x10001)", "GF(65537)"),
        ("ZZ/5", "GF(5)"),
        ("Zmod(7)", "GF(7)"),
        ("GF(2, 2)", "GF(2^2, a^2 + a + 1)"),
        ("ZZ/3[t]/(t^2 + 1)", "GF(3^2, t^2 + 1)"),
        ("QQ[a]/(a^2-3)", "QQ(a^2 - 3)"),
        ("QQ(I)", "QQ(I^2 + 1)"),
    ] {
        let base: BaseRing = text.parse().unwrap();
        assert_eq!(format!("{text}[x(1,2),y] grevlex").parse::<Ring>().unwrap().base(), &base);
        assert_eq!((base.to_string(), printed.parse().unwrap()), (printed.into(), base));
    }
    assert_eq!(parse(&"GF(7, w - 2)[x]".parse().unwrap(), "w*x").to_string(), "2*x");
    let ring: Ring = "GF(2^2, a^2 + a + 1)[x]".parse().unwrap();
    assert_eq!(parse(&ring, "x^2/a + a*x + a^2").to_string(), "(a + 1)*x^2 + a*x + a + 1");
}

#[test]
fn each_bad_field_has_its_own_error() {
    for (text, kind, cause) in [
        ("GF(6^2)[x]", ErrorKind::CompositeCharacteristic, "6 is not prime"),
        ("GF(2^128 + 1)[x]", ErrorKind::CompositeCharacteristic, "not prime"),
        ("ZZ/4[x]", ErrorKind::CompositeCharacteristic, "4 is not prime"),
        ("QQ[a]/(b^2 - 2)[x]", ErrorKind::InvalidArgument, "in a alone"),
        ("GF(0)[x]", ErrorKind::CompositeCharacteristic, "not prime"),
        ("GF(2^2, a^2 + 1)[x]", ErrorKind::ReducibleModulus, "a^2 + 1 is reducible"),
        ("GF(2^3, a^2 + a + 1)[x]", ErrorKind::InvalidArgument, "degree 2"),
        ("GF(2^2, a^2 + b)[x]", ErrorKind::InvalidArgument, "one name"),
        ("GF(2^2, 2a + 1)[x]", ErrorKind::InvalidArgument, "positive degree"),
        ("GF(4)[a,x]", ErrorKind::InvalidArgument, "a generates the field"),
        ("GF(2^100000)[x]", ErrorKind::SizeLimit, "limited"),
        ("GF(2, a^1000000000 + a + 1)[x]", ErrorKind::SizeLimit, "limited"),
        ("GF(p)[x]", ErrorKind::Parse, "size of a field"),
    ] {
        let error = text.parse::<Ring>().unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(cause), "{text}: {error}");
    }
}

#[test]
fn a_bare_name_for_a_modulus_is_never_read_as_zero() {
    for ring in ["QQ(t)[x]", "QQ(2*t)[x]", "GF(7, t)[x]"].map(|ring| ring.parse::<Ring>().unwrap()) {
        assert_eq!(parse(&ring, "x^2 + 2").to_string(), "x^2 + 2");
        for text in ["x^2 - t^2", "xt"] {
            let error = Polynomial::parse(&ring, text, &DEFAULTS).unwrap_err();
            assert!(
                error.kind() == ErrorKind::Parse && error.to_string().contains("a variable or a parameter")
            );
        }
    }
}

#[test]
fn making_a_ring_honours_the_options() {
    let stop = Options::new().poll(|| true);
    assert_eq!(Ring::parse("GF(3^1000)[x]", &stop).unwrap_err().kind(), ErrorKind::Interrupted);
}

#[test]
fn different_moduli_are_different_rings() {
    let [a, b] =
        ["GF(2, a^3 + a + 1)[x]", "GF(2, a^3 + a^2 + 1)[x]"].map(|ring| parse(&ring.parse().unwrap(), "a*x"));
    assert_eq!(a.add(&b, &DEFAULTS).unwrap_err().kind(), ErrorKind::RingMismatch);
    assert_eq!(a.convert(b.ring(), &DEFAULTS).unwrap_err().kind(), ErrorKind::InvalidArgument);
    assert_eq!(parse(a.ring(), "x + 1").convert(b.ring(), &DEFAULTS).unwrap(), parse(b.ring(), "x + 1"));
}
