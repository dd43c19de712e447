# What the results share: how they print, compare, iterate and broadcast.

const Result = Union{Factors,AbsoluteFactors,Roots,Qild,Solutions,Denominator}
const Product = Union{Factors,AbsoluteFactors,Denominator}

Base.:(==)(a::T, b::T) where {T<:Result} = quietly(() -> to_json(a) == to_json(b))
Base.hash(found::Result, h::UInt) = hash(quietly(() -> to_json(found)), h)

Base.show(io::IO, ::MIME"text/latex", found::Union{Polynomial,Result}) = print(io, '$', to_latex(found), '$')

# A product iterates over its factors, without the unit.
Base.iterate(found::Product, state...) = iterate(found.factors, state...)
Base.length(found::Product) = length(found.factors)
Base.eltype(::Type{T}) where {T<:Product} = eltype(fieldtype(T, :factors))

Base.broadcastable(single::Union{Qild,Solutions,Recurrence,Options}) = Ref(single)
