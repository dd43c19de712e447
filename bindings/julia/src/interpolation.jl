# The black box runs between C calls, so it may yield, throw and be interrupted.

function coordinate(state::Handle{ntp_interpolation}, point::Int, variable::Int)
    handle = output(Handle{ntp_poly}, ntp_interpolation_coordinate, state, point - 1, variable - 1)
    return value_of(Polynomial(handle))
end

function advance(state::Handle{ntp_interpolation}, answers::Vector{Polynomial})
    return output(
        Handle{ntp_interpolation},
        ntp_interpolation_advance,
        state,
        length(answers),
        handles(answers),
        active_options(),
    )
end

"""
    interpolate(black_box, R, degrees)

The polynomial of at most these degrees whose values are `black_box(point...)`. One degree serves
for all variables. A coordinate is a number, or in an extension field a constant polynomial.

```jldoctest
julia> Newtope.interpolate((u, v) -> u^40 - 7 * v, Newtope.Ring("ZZ[x,y]"), 1000)
x^40 - 7*y
```
"""
function interpolate(black_box, R::Ring, degrees)
    bounds = degrees isa Integer ? fill(UInt64(degrees), variable_count(R)) : UInt64[d for d in degrees]
    n = length(bounds)
    state = output(Handle{ntp_interpolation}, ntp_interpolation_new, R.handle, n, bounds, active_options())
    while true
        wanted = count_of(ntp_interpolation_point_count, state)
        wanted == 0 && return Polynomial(output(Handle{ntp_poly}, ntp_interpolation_result, state))
        answers = Polynomial[]
        for i in 1:wanted
            point = [coordinate(state, i, j) for j in 1:n]
            push!(answers, operand(R, black_box(point...)))
        end
        state = advance(state, answers)
    end
end
