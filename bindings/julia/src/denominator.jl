const Run = NamedTuple{(:poly, :from, :to, :multiplicity),Tuple{Polynomial,BigInt,BigInt,BigInt}}

"""
A product of runs. Each of `factors` is a named tuple `(poly, from, to, multiplicity)`: the product of
s^j(poly)^multiplicity over j in `from:to`, where s is the shift of the equation.
"""
struct Denominator
    factors::Vector{Run}
    handle::Handle{ntp_denominator}
end

function wrap(handle::Handle{ntp_denominator}, _)
    rows = rows_of(output(Handle{ntp_matrix}, ntp_denominator_runs, handle))
    runs = Run[]
    for i in 1:count_of(ntp_denominator_count, handle)
        p = Polynomial(output(Handle{ntp_poly}, ntp_denominator_poly, handle, i - 1))
        push!(runs, (poly = p, from = rows[i][1], to = rows[i][2], multiplicity = rows[i][3]))
    end
    return Denominator(runs, handle)
end

function Base.show(io::IO, found::Denominator)
    return print(io, output(String, ntp_denominator_to_text, found.handle, active_options()))
end
