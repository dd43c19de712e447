"The identity p = `unit` * the product of poly^multiplicity, over the pairs in `factors`."
struct Factors
    unit::Polynomial
    factors::Vector{Pair{Polynomial,BigInt}}
    handle::Handle{ntp_factors}
end

function Factors(handle::Handle{ntp_factors})
    poly(f, index...) = Polynomial(output(Handle{ntp_poly}, f, handle, index...))
    n = count_of(ntp_factors_count, handle)
    multiplicities = integers_of(ntp_factors_multiplicity_string, n, handle)
    powers = Pair{Polynomial,BigInt}[poly(ntp_factors_poly, i - 1) => multiplicities[i] for i in 1:n]
    return Factors(poly(ntp_factors_unit), powers, handle)
end

wrap(handle::Handle{ntp_factors}, _) = Factors(handle)

function Base.show(io::IO, found::Factors)
    return print(io, output(String, ntp_factors_to_text, found.handle, active_options()))
end
