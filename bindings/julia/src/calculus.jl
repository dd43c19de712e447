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

"Applies the pairs `variable => image`, all at once."
function substitute(p::Polynomial, given::Pair...)
    R = parent(p)
    list = name_list(map(first, given))
    images = Polynomial[operand(R, pair.second) for pair in given]
    return compute(ntp_poly_substitute, p.handle, list, length(images), handles(images))
end

"The value at one constant for each variable: a number, or in an extension field a constant polynomial."
function evaluate(p::Polynomial, point)
    R = parent(p)
    constants = Polynomial[operand(R, c) for c in point]
    n = length(constants)
    found = compute(ntp_poly_evaluate, p.handle, n, handles(constants))
    return value_of(found)
end

(p::Polynomial)(point...) = evaluate(p, point)
