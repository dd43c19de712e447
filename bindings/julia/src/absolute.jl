const Conjugates =
    NamedTuple{(:poly, :minpoly, :conjugates, :multiplicity),Tuple{Polynomial,Polynomial,BigInt,BigInt}}

"""
`unit` times classes of conjugates. Each of `factors` is a named tuple
`(poly, minpoly, conjugates, multiplicity)`: the product of poly^multiplicity with each root of minpoly
for `generator`. The ring of all of them has `generator` as a last variable, and QQ in place of ZZ.
"""
struct AbsoluteFactors
    unit::Polynomial
    factors::Vector{Conjugates}
    generator::String
    handle::Handle{ntp_absolute_factors}
end

function wrap(handle::Handle{ntp_absolute_factors}, _)
    poly(f, index...) = Polynomial(output(Handle{ntp_poly}, f, handle, index...))
    rows = rows_of(output(Handle{ntp_matrix}, ntp_absolute_factors_shape, handle))
    classes = Conjugates[]
    for i in 1:count_of(ntp_absolute_factors_count, handle)
        g, m = poly(ntp_absolute_factors_poly, i - 1), poly(ntp_absolute_factors_minpoly, i - 1)
        push!(classes, (poly = g, minpoly = m, conjugates = rows[i][2], multiplicity = rows[i][1]))
    end
    name = output(String, ntp_absolute_factors_generator, handle)
    return AbsoluteFactors(poly(ntp_absolute_factors_unit), classes, name, handle)
end

function Base.show(io::IO, found::AbsoluteFactors)
    return print(io, output(String, ntp_absolute_factors_to_text, found.handle, active_options()))
end
