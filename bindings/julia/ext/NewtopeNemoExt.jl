# Converts to and from Nemo's multivariate polynomials over ZZ, QQ and finite fields, term by term.
module NewtopeNemoExt

import Nemo
import Newtope

# Nemo's `x[1]` is an indexed name. Any other goes in backquotes, and so stays one name.
function spelling(symbol::Symbol)
    name = String(symbol)
    occursin(r"^[A-Za-z_][A-Za-z0-9_]*\[[0-9]+(, ?[0-9]+)*\]\z", name) && return name
    return string("`", replace(name, "\\" => "\\\\", "`" => "\\`"), "`")
end

residue(c) = BigInt(Nemo.lift(Nemo.ZZ, c))

base_of(::Nemo.ZZRing) = "ZZ"
base_of(::Nemo.QQField) = "QQ"

# Nemo's modulus goes along, since the library's default is another.
function base_of(K::Nemo.FqField)
    p, k = BigInt(Nemo.characteristic(K)), Nemo.degree(K)
    BigInt(Nemo.order(K)) == p^k || throw(ArgumentError("a field must be defined over its prime field"))
    k == 1 && return string("GF(", p, ")")
    modulus, name = Nemo.defining_polynomial(K), string(Nemo.gen(K))
    powers = String[string(residue(Nemo.coeff(modulus, i)), "*", name, "^", i) for i in 0:k]
    return string("GF(", p, "^", k, ", ", join(powers, "+"), ")")
end

function ring_of(S)
    base = base_of(Nemo.base_ring(S))
    spelled = join(String[spelling(symbol) for symbol in Nemo.symbols(S)], ",")
    return Newtope.Ring(string(base, "[", spelled, "] ", Nemo.internal_ordering(S)))
end

number(c::Nemo.ZZRingElem) = BigInt(c)
number(c::Nemo.QQFieldElem) = BigInt(numerator(c)) // BigInt(denominator(c))

function number(c::Nemo.FqFieldElem)
    k = Nemo.degree(parent(c))
    return k == 1 ? residue(c) : BigInt[residue(Nemo.coeff(c, i)) for i in 0:(k - 1)]
end

element(K, c) = K(c)
element(K, c::Vector{BigInt}) = sum(K(Nemo.ZZ(c[i])) * Nemo.gen(K)^(i - 1) for i in eachindex(c))

# Nemo's plain `exponent_vector` has room for machine integers alone, and refuses larger exponents.
function exponents_of(f, i)
    applicable(Nemo.exponent_vector, Nemo.ZZRingElem, f, i) || return Nemo.exponent_vector(f, i)
    return BigInt[BigInt(e) for e in Nemo.exponent_vector(Nemo.ZZRingElem, f, i)]
end

function Newtope.Polynomial(f::Union{Nemo.ZZMPolyRingElem,Nemo.QQMPolyRingElem,Nemo.FqMPolyRingElem})
    given = [exponents_of(f, i) => number(Nemo.coeff(f, i)) for i in 1:length(f)]
    return Newtope.from_terms(ring_of(parent(f)), given)
end

# Binary powering needs only products, which every ring of Nemo has for exponents of any size.
function power(x, exponent::Integer)
    result = one(parent(x))
    for bit in reverse(digits(exponent; base = 2))
        result = bit == 1 ? result * result * x : result * result
    end
    return result
end

characteristic(R::Newtope.Ring) = match(r"^(?:GF\((\d+))?", Newtope.base(R))[1]

function to_nemo(S, p::Newtope.Polynomial)
    source = parent(p)
    target = ring_of(S)
    # The library would lift the residues to integers, which have no meaning in another characteristic.
    if characteristic(source) !== nothing && characteristic(source) != characteristic(target)
        from, to = Newtope.base(source), Newtope.base(target)
        throw(ArgumentError("a polynomial over $from has no meaning over $to"))
    end
    found = Newtope.terms(target(p))
    isempty(found) && return zero(S)
    exponents = [term.first for term in found]
    if any(row -> any(e -> e < 0, row), exponents)
        throw(DomainError(p, "a polynomial ring of Nemo has no negative exponents"))
    end
    coefficients = [element(Nemo.base_ring(S), term.second) for term in found]
    exponents isa Vector{Vector{Int}} && return S(coefficients, exponents)
    return sum(S(c) * prod(map(power, Nemo.gens(S), row)) for (c, row) in zip(coefficients, exponents))
end

(S::Nemo.ZZMPolyRing)(p::Newtope.Polynomial) = to_nemo(S, p)
(S::Nemo.QQMPolyRing)(p::Newtope.Polynomial) = to_nemo(S, p)
(S::Nemo.FqMPolyRing)(p::Newtope.Polynomial) = to_nemo(S, p)

end
