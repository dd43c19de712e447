"""
The identity p = `content` * x^`monomial` * `rest` * the product of poly(x^type), where x is
`variables`. Each of `parts` is a pair `type => poly`, with poly written in `variable`.
`part_factors` is `nothing`, or in a result of `split` has the `Factors` of each part's polynomial.
"""
struct Qild
    content::Polynomial
    monomial::Vector{BigInt}
    rest::Polynomial
    parts::Vector{Pair{Vector{BigInt},Polynomial}}
    variables::Vector{String}
    variable::String
    is_q_integer_linear::Bool
    part_factors::Union{Nothing,Vector{Factors}}
    handle::Handle{ntp_qild}
end

function Qild(handle::Handle{ntp_qild}, part_factors)
    poly(f, index...) = Polynomial(output(Handle{ntp_poly}, f, handle, index...))
    n = count_of(ntp_qild_dimension, handle)
    parts = Pair{Vector{BigInt},Polynomial}[]
    for part in 0:(count_of(ntp_qild_part_count, handle) - 1)
        push!(parts, integers_of(ntp_qild_type_string, n, handle, part) => poly(ntp_qild_part, part))
    end
    return Qild(
        poly(ntp_qild_content),
        integers_of(ntp_qild_monomial_string, n, handle),
        poly(ntp_qild_rest),
        parts,
        String[output(String, ntp_qild_axis, handle, i - 1) for i in 1:n],
        output(String, ntp_qild_variable, handle),
        output(Int32, ntp_qild_is_q_integer_linear, handle) == 1,
        part_factors,
        handle,
    )
end

wrap(handle::Handle{ntp_qild}, _) = Qild(handle, nothing)

"The same decomposition with `part_factors`, which it also prints with."
function Base.split(d::Qild)
    handle = output(Handle{ntp_qild}, ntp_qild_split, d.handle, active_options())
    factors_of(i) = Factors(output(Handle{ntp_factors}, ntp_qild_part_factors, handle, i - 1))
    return Qild(handle, Factors[factors_of(i) for i in eachindex(d.parts)])
end

Base.show(io::IO, d::Qild) = print(io, output(String, ntp_qild_to_text, d.handle, active_options()))

"As [`polytope_svg`](@ref), with the edges that give each type of the decomposition marked."
function qild_svg(p::Polynomial; q::Name = "q", params = ())
    return output(String, ntp_poly_qild_svg, p.handle, qild(p; q, params).handle, active_options())
end
