# Operations with respect to named variables.

"The greatest exponent of a variable, which may be negative. Zero has none."
function degree(p::Polynomial, variable::Name)
    try
        return output(Int64, ntp_poly_degree_with, p.handle, string(variable), active_options())
    catch e
        (e isa NewtopeError && e.status == :size_limit) || rethrow()
    end
    R = parent(p)
    place = findfirst(isequal(string(R(string(variable)))), variables(R))
    return maximum(row[place] for row in exponents_of(p))
end

"The coefficient of a power of one variable: a polynomial in the others."
function coefficient_of(p::Polynomial, variable::Name, power::Integer)
    return compute(ntp_poly_coefficient_of, p.handle, string(variable), UInt64(power))
end

"The partial derivative."
derivative(p::Polynomial, variable::Name) = compute(ntp_poly_derivative, p.handle, string(variable))

"The polynomial with `variable + shift` for `variable`."
function taylor_shift(p::Polynomial, variable::Name, shift)
    return compute(ntp_poly_taylor_shift, p.handle, string(variable), operand(parent(p), shift).handle)
end

"The determinant of Sylvester's matrix in a variable."
function resultant(a::Polynomial, b, variable::Name)
    return compute(ntp_poly_resultant, a.handle, operand(parent(a), b).handle, string(variable))
end

"The discriminant in a variable."
discriminant(p::Polynomial, variable::Name) = compute(ntp_poly_discriminant, p.handle, string(variable))

"Applies the pairs `variable => image`, all at once."
function substitute(p::Polynomial, given::Pair...)
    R = parent(p)
    list = name_list(map(first, given))
    images = Polynomial[operand(R, pair.second) for pair in given]
    return GC.@preserve images compute(ntp_poly_substitute, p.handle, list, length(images), addresses(images))
end

"The value at one constant for each variable: a number, or in an extension field a constant polynomial."
function evaluate(p::Polynomial, point)
    R = parent(p)
    constants = Polynomial[operand(R, c) for c in point]
    n = length(constants)
    found = GC.@preserve constants compute(ntp_poly_evaluate, p.handle, n, addresses(constants))
    return value_of(found)
end

(p::Polynomial)(point...) = evaluate(p, point)
