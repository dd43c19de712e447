# Absolute irreducibility from the Newton polytope.

"""
The named tuple `(irreducible, certificate)`. The first is `missing` if the exponents do not decide.
If it is `true` the second is `(projection, vertices)`, and otherwise `nothing`.
"""
function polytope_test(p::Polynomial)
    verdict, projection, corners = outputs(
        (Int32, Handle{ntp_matrix}, Handle{ntp_matrix}),
        ntp_poly_polytope_test,
        p.handle,
        active_options(),
    )
    verdict == 1 || return (irreducible = verdict == 0 ? false : missing, certificate = nothing)
    return (irreducible = true, certificate = (projection = rows_of(projection), vertices = rows_of(corners)))
end

"Whether a certificate of [`polytope_test`](@ref) proves `p` absolutely irreducible."
function check_certificate(p::Polynomial, certificate)
    projection, corners = map(to_matrix, certificate)
    return output(Int32, ntp_poly_check_certificate, p.handle, projection, corners, active_options()) == 1
end
