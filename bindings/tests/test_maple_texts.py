"""The library reads the texts that the Maple module writes, whose shapes no person would type."""

import pytest
from newtope import ParseError, Recurrence, ReducibleModulusError, Ring

# RootBase writes this for RootOf(_Z^2 - 2).
MODULUS = "(-2)*Y^0+(0)*Y^1+(1)*Y^2"


def with_stand_ins(text):
    return text.replace("X", "_ntp1_").replace("Y", "_ntp2_")


@pytest.mark.parametrize(
    ("ring", "text", "expected"),
    [
        ("ZZ[] lex", "(5)", "5"),
        ("QQ[X,Y] lex", "(((Y+(1/2))^(2))+(1*(-1)/X))", "Y^2 + Y + 1/4 - X^(-1)"),
        ("QQ[X,Y] lex", "(1*((Y^(2))+(-1))/(Y+(-1)))", "Y + 1"),
        ("GF(7)[X,Y] lex", "((X^(2))+(1*(-1)*(Y^(2))))", "X^2 + 6*Y^2"),
        ("GF(3^2, Y^2 + 1)[X] lex", "(1*Y*X)", "Y*X"),
        ("QQ(30*Y^3 - 1)[X] lex", "((1*(Y^(3))*X)+(Y^(-1)))", "1/30*X + 30*Y^2"),
        (f"QQ({MODULUS})[X] lex", "((1*X/Y)+(-1))", "1/2*Y*X - 1"),
        (f"GF(5^2, {MODULUS})[X] lex", "(X+(Y^(2)))", "X + 2"),
    ],
)
def test_polynomials(ring, text, expected):
    assert str(Ring(with_stand_ins(ring))(with_stand_ins(text))) == with_stand_ins(expected)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0*y(X)+((1*(X+(2))*y((X+(1))))+(1*(-1)*X*y(X))+(-1))", "1/2 + C1*(1/(X^2 + X))"),
        ("0*y(X)+(y((X+(1)))+(1*(-1)*y(X))+(1*(-1)/X))", "no solution"),
        ("0*y(Y)+((1*((1)+(1*(-1)*X*Y))*y((1*X*Y)))+(1*(-1)*((1)+(1*(-1)*Y))*y(Y)))", "C1*(1/(Y - 1))"),
        # Without its first term, the other name would be taken for the variable.
        ("0*y(X)+(y((1*X*Y))+(1*(-1)*X))", "X/Y"),
        ("y((X+(1)))=[[(1*X/(X+(1))),(0)],[(0),(2)]]*y(X)+[(0),(1)]", "[0, -1] + C1*[1/X, 0]"),
        ("y((1*X*Y))=[[X]]*y(Y)+[(0)]", "C1*[Y]"),
    ],
)
def test_equations(text, expected):
    assert str(Recurrence(with_stand_ins(text)).rational_solutions()) == with_stand_ins(expected)


def test_refusals():
    with pytest.raises(ReducibleModulusError, match="over QQ"):
        Ring(with_stand_ins("QQ((4)*X^0+(1)*X^4)[] lex"))
    with pytest.raises(ParseError, match="differ in their variable"):
        Recurrence(with_stand_ins("0*y(Y)+(y((X+(1)))+(1*(-1)*y(X)))"))
