use newtope::Recurrence;

use crate::support::*;

#[test]
fn polynomials_are_typeset() {
    for (text, typeset) in [
        ("3/2*x^12*y - 1/q - 5", r"\frac{3}{2} x^{12} y - 5 - q^{-1}"),
        ("x1^2*alpha + ep + a[i,2] + C(1)(3)", r"C_{1,3} + a_{i,2} + \alpha x_{1}^{2} + \mathit{ep}"),
        (r"\[CapitalGamma] + \[Mu]2 + Subscript[x, 1]", r"x_{1} + \Gamma + \mu_{2}"),
        ("Mod(a, a^2 - 2)*x + x", r"\left(a + 1\right) x"),
        ("0", "0"),
    ] {
        assert_eq!(read(text).to_latex(&DEFAULTS).unwrap(), typeset);
    }
}

#[test]
fn names_stay_text() {
    let typeset = read(r"`$\\input{a}% <b>` + %pi").to_latex(&DEFAULTS).unwrap();
    assert_eq!(typeset, r"\mathrm{\%pi} + \mathrm{\$\backslash \backslash input\{a\}\%\ \lt b\gt }");
}

#[test]
fn results_are_typeset() {
    let factors = read("2*x*(x - 1)^2").factor(&DEFAULTS).unwrap();
    assert_eq!(factors.to_latex(&DEFAULTS).unwrap(), r"2 x \left(x - 1\right)^{2}");
    let qild = read("q*x^2*y^2 - 1").qild("q", &[], &DEFAULTS).unwrap();
    assert_eq!(qild.to_latex(&DEFAULTS).unwrap(), r"\left(q \left(x y\right)^{2} - 1\right)");
    let roots = read("x^2/2 + x/3").roots(&DEFAULTS).unwrap();
    assert_eq!(
        roots.to_latex(&DEFAULTS).unwrap(),
        r"\left[\left[-\frac{2}{3}, 1\right], \left[0, 1\right]\right]"
    );
    let absolute = read("3*x^2 - 6*y^2").absolute_factor(&DEFAULTS).unwrap();
    assert_eq!(absolute.to_latex(&DEFAULTS).unwrap(), r"3\prod_{a^{2} - 2 = 0}\left(x - y a\right)");

    let equation = |text| Recurrence::parse(text, &DEFAULTS).unwrap();
    let solved = |text| equation(text).rational_solutions(&DEFAULTS).unwrap().to_latex(&DEFAULTS).unwrap();
    assert_eq!(solved("s(n + 1) - s(n) = q^(2*n)"), r"\frac{q^{2 n}}{q^{2} - 1} + C_{1}");
    assert_eq!(solved("s(n + 1) - s(n) = 1/n"), r"\text{no solution}");
    let denominator = equation("(x + 9)*y(x + 1) = x*y(x)").universal_denominator(&DEFAULTS).unwrap();
    assert_eq!(denominator.to_latex(&DEFAULTS).unwrap(), r"\prod_{j = 0}^{8}\left(x + j\right)");
}
