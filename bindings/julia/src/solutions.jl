const Quotient = Tuple{Polynomial,Polynomial}
const Solution = Union{Quotient,Vector{Quotient}}

"""
A `basis` of the solutions of the homogeneous equation, and a `particular` solution or `nothing`. A
solution is a tuple `(numerator, denominator)` in lowest terms, or for a system a vector of them.
"""
struct Solutions
    basis::Vector{Solution}
    particular::Union{Solution,Nothing}
    handle::Handle{ntp_solutions}
end

function basis_component(handle::Handle{ntp_solutions}, i::Int, j::Int)
    pair = outputs((Handle{ntp_poly}, Handle{ntp_poly}), ntp_solutions_basis, handle, i - 1, j - 1)
    return map(Polynomial, pair)
end

function particular_component(handle::Handle{ntp_solutions}, j::Int)
    pair = outputs((Handle{ntp_poly}, Handle{ntp_poly}), ntp_solutions_particular, handle, j - 1)
    return map(Polynomial, pair)
end

function Solutions(handle::Handle{ntp_solutions}, is_system::Bool)
    m, n = count_of(ntp_solutions_dimension, handle), count_of(ntp_solutions_size, handle)
    solution(component) = is_system ? Quotient[component(j) for j in 1:n] : component(1)
    basis = Solution[solution(j -> basis_component(handle, i, j)) for i in 1:m]
    has_particular = output(Int32, ntp_solutions_has_particular, handle) == 1
    particular = has_particular ? solution(j -> particular_component(handle, j)) : nothing
    return Solutions(basis, particular, handle)
end

wrap(handle::Handle{ntp_solutions}, equation::Recurrence) = Solutions(handle, equation.is_system)

function Base.show(io::IO, found::Solutions)
    return print(io, output(String, ntp_solutions_to_text, found.handle, active_options()))
end
