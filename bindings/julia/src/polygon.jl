# The Minkowski summands of a polytope in at most two coordinates.

polytope_or_nothing(handle::Handle{ntp_polytope}) = handle.address == C_NULL ? nothing : Polytope(handle)

"The edges, anticlockwise from the least vertex, as pairs of a number of primitive steps and the step."
function edge_sequence(P::Polytope)
    rows = rows_of(output(Handle{ntp_matrix}, ntp_polytope_edge_sequence, P.handle, active_options()))
    return Pair{BigInt,Row}[row[1] => row[2:3] for row in rows]
end

"Two polygons, neither a point, whose sum this is, or `nothing`."
function decompose(P::Polytope)
    handles = outputs(
        (Handle{ntp_polytope}, Handle{ntp_polytope}),
        ntp_polytope_decompose,
        P.handle,
        active_options(),
    )
    halves = map(polytope_or_nothing, handles)
    return isnothing(halves[1]) ? nothing : halves
end

struct Summands
    start::Handle{ntp_summands}
end

"An iterator over the summands, which finds them as they are asked for. Each touches both axes."
function summands(P::Polytope)
    return Summands(output(Handle{ntp_summands}, ntp_polytope_summands, P.handle, active_options()))
end

function Base.iterate(list::Summands, place = list.start)
    handle, rest =
        outputs((Handle{ntp_polytope}, Handle{ntp_summands}), ntp_summands_next, place, active_options())
    summand = polytope_or_nothing(handle)
    return isnothing(summand) ? nothing : (summand, rest)
end

Base.IteratorSize(::Type{Summands}) = Base.SizeUnknown()
Base.eltype(::Type{Summands}) = Polytope
