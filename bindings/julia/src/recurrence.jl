"""
    Recurrence(text)
    Recurrence(coefficients, right, variable; q = nothing)
    Recurrence(matrix, right, variable; q = nothing)

A linear equation for y under the shift s, which takes `variable` to itself plus 1, or times `q`. All
other variables are generic parameters.

`coefficients` are those of y, s(y), s(s(y)), ... on the left side. A matrix gives the system
s(Y) = matrix * Y + right, where an entry may be a tuple `(numerator, denominator)`.

```jldoctest
julia> Newtope.rational_solutions(Newtope.Recurrence("(n + 2)*u(n + 1) - n*u(n) = 1"))
1/2 + C1*(1/(n^2 + n))
```
"""
struct Recurrence
    variable::String
    q::Union{String,Nothing}
    is_system::Bool
    handle::Handle{ntp_recurrence}
end

function Recurrence(handle::Handle{ntp_recurrence})
    q = output(String, ntp_recurrence_q, handle)
    is_system = output(Int32, ntp_recurrence_is_system, handle) == 1
    variable = output(String, ntp_recurrence_variable, handle)
    return Recurrence(variable, isempty(q) ? nothing : q, is_system, handle)
end

function Recurrence(text::AbstractString)
    return Recurrence(output(Handle{ntp_recurrence}, ntp_recurrence_parse, String(text), active_options()))
end

optional_name(::Nothing) = C_NULL
optional_name(name::Name) = string(name)

function first_ring(given)
    for value in given
        value isa Polynomial && return parent(value)
    end
    throw(ArgumentError("an equation needs a ring: give a coefficient or the variable as a Polynomial"))
end

function Recurrence(coefficients::AbstractVector, right::Operand, variable::Name; q = nothing)
    R = first_ring(Any[coefficients..., right, variable, q])
    left = Polynomial[operand(R, c) for c in coefficients]
    handle = output(
        Handle{ntp_recurrence},
        ntp_recurrence_scalar,
        length(left),
        handles(left),
        operand(R, right).handle,
        string(variable),
        optional_name(q),
        active_options(),
    )
    return Recurrence(handle)
end

as_quotient(entry::Operand) = (entry, 1)
as_quotient(entry::Tuple{Operand,Operand}) = entry

function Recurrence(matrix::AbstractMatrix, right::AbstractVector, variable::Name; q = nothing)
    n = length(right)
    # The library takes the length of its arrays on trust.
    size(matrix) == (n, n) || throw(DimensionMismatch("the matrix must be square, and match the right side"))
    entries = Any[]
    for (row, entry) in zip(eachrow(matrix), right)
        append!(entries, map(as_quotient, row))
        push!(entries, as_quotient(entry))
    end
    R = first_ring(Any[Iterators.flatten(entries)..., variable, q])
    above = Polynomial[operand(R, entry[1]) for entry in entries]
    below = Polynomial[operand(R, entry[2]) for entry in entries]
    handle = output(
        Handle{ntp_recurrence},
        ntp_recurrence_system,
        n,
        handles(above),
        handles(below),
        string(variable),
        optional_name(q),
        active_options(),
    )
    return Recurrence(handle)
end

function Base.show(io::IO, equation::Recurrence)
    kind = equation.q === nothing ? "difference" : string(equation.q, "-difference")
    return print(io, "a ", kind, equation.is_system ? " system in " : " equation in ", equation.variable)
end
