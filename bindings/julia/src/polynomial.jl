"""
    Polynomial(text)

An immutable polynomial, whose exponents may be negative. The text is read in the ring of its own
variables, over ZZ or, if a fraction occurs, QQ.

```jldoctest
julia> p = Newtope.Polynomial("(x + 1/2)^2")
x^2 + x + 1/4

julia> p(3)
49//4

julia> first(p)
[2] => 1//1
```
"""
struct Polynomial
    handle::Handle{ntp_poly}

    Polynomial(handle::Handle{ntp_poly}) = new(handle)
end

# `wrap` gives the object of a new handle, which an operation on its second argument returned.
wrap(handle::Handle{ntp_poly}, _) = Polynomial(handle)

const Scalar = Union{Integer,Rational}
const Operand = Union{Polynomial,Scalar}
# An element of an extension field: the coefficients of the powers of the generator, constant first.
const Coordinates = AbstractVector{<:Scalar}
const Name = Union{AbstractString,Symbol,Polynomial}

name_list(name::Name) = string(name)
name_list(list) = join(String[string(name) for name in list], ",")

# The polynomial of a function whose last input is the options.
function compute(f::F, arguments::Vararg{Any,N}) where {F,N}
    return Polynomial(output(Handle{ntp_poly}, f, arguments..., active_options()))
end

Polynomial(text::AbstractString) = compute(ntp_poly_read, String(text))

(R::Ring)(text::AbstractString) = compute(ntp_poly_parse, R.handle, String(text))
(R::Ring)(p::Polynomial) = compute(ntp_poly_convert, p.handle, R.handle)
(R::Ring)(c::Union{Scalar,Coordinates}) = from_terms(R, [zeros(Int, variable_count(R)) => c])

# A coefficient joins the ring, but a polynomial keeps its own.
operand(::Ring, p::Polynomial) = p
operand(R::Ring, c::Union{Scalar,Coordinates}) = R(c)
operand(::Polynomial, p::Polynomial) = p
operand(subject::Polynomial, c::Union{Scalar,Coordinates}) = parent(subject)(c)

handles(polys::Vector{Polynomial}) = Handles(Handle{ntp_poly}[p.handle for p in polys])

Base.parent(p::Polynomial) = Ring(output(Handle{ntp_ring}, ntp_poly_ring, p.handle))
Base.length(p::Polynomial) = count_of(ntp_poly_length, p.handle)
Base.iszero(p::Polynomial) = length(p) == 0
Base.zero(p::Polynomial) = parent(p)(0)
Base.one(p::Polynomial) = parent(p)(1)
Base.isone(p::Polynomial) = p == 1

# A polynomial iterates over its terms, but is one value in a broadcast, as a number is.
Base.broadcastable(p::Polynomial) = Ref(p)

function Base.iterate(p::Polynomial, (all_terms, index) = (terms(p), 1))
    return index > length(all_terms) ? nothing : (all_terms[index], (all_terms, index + 1))
end

Base.IteratorEltype(::Type{Polynomial}) = Base.EltypeUnknown()

Base.show(io::IO, p::Polynomial) = print(io, output(String, ntp_poly_to_text, p.handle, active_options()))

Base.:(==)(a::Polynomial, b::Polynomial) = output(Int32, ntp_poly_equal, a.handle, b.handle) == 1
Base.:(==)(p::Polynomial, c::Scalar) = constant(p) == c
Base.:(==)(c::Scalar, p::Polynomial) = p == c

# A constant equals its number, so it must hash like it. No limit on computing applies here.
function Base.hash(p::Polynomial, h::UInt)
    c = constant(p)
    return c === nothing ? hash(output(String, ntp_poly_to_string, p.handle), h) : hash(c, h)
end

function constant(p::Polynomial)
    iszero(p) && return 0
    length(p) == 1 || return nothing
    term = quietly(() -> terms(p)[1])
    all(iszero, term.first) || return nothing
    c = term.second
    c isa Scalar && return c
    return all(iszero, c[2:end]) ? c[1] : nothing
end

# A constant in the form that Julia can compute with. No number does that in an extension field.
function value_of(p::Polynomial)
    R = parent(p)
    is_extension(R) && return p
    return base(R) == "QQ" ? Rational{BigInt}(constant(p)) : BigInt(constant(p))
end

# A number joins the ring of the other operand, but a polynomial keeps its own.
binary(f::F, a::Polynomial, b::Polynomial) where {F} = compute(f, a.handle, b.handle)
binary(f, a::Polynomial, b::Scalar) = binary(f, a, parent(a)(b))
binary(f, a::Scalar, b::Polynomial) = binary(f, parent(b)(a), b)

Base.:+(a::Polynomial, b::Operand) = binary(ntp_poly_add, a, b)
Base.:+(a::Scalar, b::Polynomial) = binary(ntp_poly_add, a, b)
Base.:-(a::Polynomial, b::Operand) = binary(ntp_poly_sub, a, b)
Base.:-(a::Scalar, b::Polynomial) = binary(ntp_poly_sub, a, b)
Base.:*(a::Polynomial, b::Operand) = binary(ntp_poly_mul, a, b)
Base.:*(a::Scalar, b::Polynomial) = binary(ntp_poly_mul, a, b)
Base.:/(a::Polynomial, b::Operand) = binary(ntp_poly_divide_exact, a, b)
Base.:/(a::Scalar, b::Polynomial) = binary(ntp_poly_divide_exact, a, b)
Base.gcd(a::Polynomial, b::Operand) = binary(ntp_poly_gcd, a, b)
Base.gcd(a::Scalar, b::Polynomial) = binary(ntp_poly_gcd, a, b)
Base.lcm(a::Polynomial, b::Operand) = binary(ntp_poly_lcm, a, b)
Base.lcm(a::Scalar, b::Polynomial) = binary(ntp_poly_lcm, a, b)

# An empty list has no ring, and so no answer.
Base.gcd(list::AbstractArray{Polynomial}) = foldl(gcd, list; init = zero(first(list)))
Base.lcm(list::AbstractArray{Polynomial}) = foldl(lcm, list; init = one(first(list)))

"""
    gcdx(a, b)

The monic GCD `g` of two polynomials in one variable, and `s` and `t` with `g == s * a + t * b`. Over ZZ all
three are over QQ.

```jldoctest
julia> gcdx(Newtope.Polynomial("x^2 + 1"), Newtope.Polynomial("x + 1"))
(1, 1/2, -1/2*x + 1/2)
```
"""
function Base.gcdx(a::Polynomial, b::Operand)
    types = (Handle{ntp_poly}, Handle{ntp_poly}, Handle{ntp_poly})
    return map(Polynomial, outputs(types, ntp_poly_gcdx, a.handle, operand(a, b).handle, active_options()))
end

Base.gcdx(a::Scalar, b::Polynomial) = gcdx(parent(b)(a), b)

function Base.divrem(a::Polynomial, b::Operand)
    other = operand(parent(a), b)
    pair = outputs(
        (Handle{ntp_poly}, Handle{ntp_poly}),
        ntp_poly_div_rem,
        a.handle,
        other.handle,
        active_options(),
    )
    return map(Polynomial, pair)
end

Base.divrem(a::Scalar, b::Polynomial) = divrem(parent(b)(a), b)
Base.div(a::Polynomial, b::Operand) = divrem(a, b)[1]
Base.div(a::Scalar, b::Polynomial) = divrem(a, b)[1]
Base.rem(a::Polynomial, b::Operand) = divrem(a, b)[2]
Base.rem(a::Scalar, b::Polynomial) = divrem(a, b)[2]

Base.sqrt(p::Polynomial) = compute(ntp_poly_sqrt, p.handle)
Base.:+(p::Polynomial) = p
Base.:-(p::Polynomial) = compute(ntp_poly_neg, p.handle)

function Base.:^(p::Polynomial, n::Integer)
    0 <= n <= typemax(UInt64) && return compute(ntp_poly_pow, p.handle, UInt64(n))
    # A monomial has these powers too, and the reader takes them.
    return parent(p)(string("(", p, ")^(", BigInt(n), ")"))
end

# Julia turns a literal p^-2 into inv(p)^2.
Base.inv(p::Polynomial) = Base.:^(p, big(-1))
