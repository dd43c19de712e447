# Pictures, as the text of an SVG file.

"The support and its hull. More than two variables are drawn as a shadow."
polytope_svg(p::Polynomial) = output(String, ntp_poly_polytope_svg, p.handle, active_options())

"As [`polytope_svg`](@ref), with the edges that give each type of the decomposition marked."
function qild_svg(p::Polynomial; q::Name = "q", params = ())
    return output(String, ntp_poly_qild_svg, p.handle, qild(p; q, params).handle, active_options())
end

"The Newton polygon as a sum of two, or alone if it is none."
summands_svg(p::Polynomial) = output(String, ntp_poly_summands_svg, p.handle, active_options())
