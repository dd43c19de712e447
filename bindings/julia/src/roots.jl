"""
The pairs `value => multiplicity` in `roots`, ascending. It iterates over them. A value is a number,
or in an extension field a constant polynomial, as one of [`evaluate`](@ref) is.
"""
struct Roots
    roots::Vector{Pair{Operand,BigInt}}
    handle::Handle{ntp_roots}
end

function wrap(handle::Handle{ntp_roots}, _)
    n = count_of(ntp_roots_count, handle)
    multiplicities = integers_of(ntp_roots_multiplicity_string, n, handle)
    root(i) = value_of(Polynomial(output(Handle{ntp_poly}, ntp_roots_value, handle, i - 1)))
    return Roots(Pair{Operand,BigInt}[root(i) => multiplicities[i] for i in 1:n], handle)
end

Base.iterate(found::Roots, state...) = iterate(found.roots, state...)
Base.length(found::Roots) = length(found.roots)
Base.eltype(::Type{Roots}) = Pair{Operand,BigInt}

function Base.show(io::IO, found::Roots)
    shown = String[string(pair.first, " => ", pair.second) for pair in found.roots]
    return print(io, "[", join(shown, ", "), "]")
end
