# To and from Nemo's multivariate polynomials over ZZ and QQ, term by term.
module NewtopeNemoExt

import Nemo
import Newtope

# Nemo's `x[1]` is an indexed name. Any other goes in backquotes, and so stays one name.
function spelling(symbol::Symbol)
    name = String(symbol)
    occursin(r"^[A-Za-z_][A-Za-z0-9_]*\[[0-9]+(, ?[0-9]+)*\]\z", name) && return name
    return string("`", replace(name, "\\" => "\\\\", "`" => "\\`"), "`")
end

function ring_of(S)
    base = S isa Nemo.ZZMPolyRing ? "ZZ" : "QQ"
    spelled = join(String[spelling(symbol) for symbol in Nemo.symbols(S)], ",")
    return Newtope.Ring(string(base, "[", spelled, "] ", Nemo.internal_ordering(S)))
end

number(c::Nemo.ZZRingElem) = BigInt(c)
number(c::Nemo.QQFieldElem) = BigInt(numerator(c)) // BigInt(denominator(c))

function Newtope.Polynomial(f::Union{Nemo.ZZMPolyRingElem,Nemo.QQMPolyRingElem})
    given = [Nemo.exponent_vector(f, i) => number(Nemo.coeff(f, i)) for i in 1:length(f)]
    return Newtope.from_terms(ring_of(parent(f)), given)
end

function to_nemo(S, p::Newtope.Polynomial)
    found = Newtope.terms(ring_of(S)(p))
    isempty(found) && return zero(S)
    exponents = Vector{Int}[Vector{Int}(term.first) for term in found]
    if any(row -> any(e -> e < 0, row), exponents)
        throw(DomainError(p, "a polynomial ring of Nemo has no negative exponents"))
    end
    K = Nemo.base_ring(S)
    return S([K(term.second) for term in found], exponents)
end

(S::Nemo.ZZMPolyRing)(p::Newtope.Polynomial) = to_nemo(S, p)
(S::Nemo.QQMPolyRing)(p::Newtope.Polynomial) = to_nemo(S, p)

end
