"""
    Polytope(points; variables = ())

The immutable convex hull of some lattice points, each a vector or a tuple. There is at least one.
`variables` names the coordinates, as those of a Newton polytope are named. Equality ignores the names.

```jldoctest
julia> Newtope.Polytope([[0], [1]]; variables = [:x]) + Newtope.Polytope([[0], [2]]; variables = [:y])
Polytope([[0, 0], [0, 2], [1, 0], [1, 2]])
```
"""
struct Polytope
    handle::Handle{ntp_polytope}

    Polytope(handle::Handle{ntp_polytope}) = new(handle)
end

wrap(handle::Handle{ntp_polytope}, _) = Polytope(handle)

function Polytope(points; variables = ())
    handle = output(Handle{ntp_polytope}, ntp_polytope_from_points, to_matrix(points), active_options())
    list = name_list(variables)
    isempty(list) && return Polytope(handle)
    return Polytope(output(Handle{ntp_polytope}, ntp_polytope_with_variables, handle, list))
end

"The name of each coordinate. The hull of bare points has none."
function variables(P::Polytope)
    n = count_of(ntp_polytope_variable_count, P.handle)
    return String[output(String, ntp_polytope_variable, P.handle, i - 1) for i in 1:n]
end

"The dimension of the affine hull."
dimension(P::Polytope) = count_of(ntp_polytope_dimension, P.handle)

"The vertices, in lexicographic order."
vertices(P::Polytope) = rows_of(output(Handle{ntp_matrix}, ntp_polytope_vertices, P.handle))

"Ascending pairs of indices into [`vertices`](@ref)."
function edges(P::Polytope)
    rows = rows_of(output(Handle{ntp_matrix}, ntp_polytope_edges, P.handle))
    return Tuple{Int,Int}[(Int(row[1]) + 1, Int(row[2]) + 1) for row in rows]
end

"The affine hull, as pairs `normal => value`."
function equations(P::Polytope)
    rows = rows_of(output(Handle{ntp_matrix}, ntp_polytope_equations, P.handle))
    return Pair{Row,BigInt}[row[1:(end - 1)] => row[end] for row in rows]
end

"For each facet: its primitive outward `normal`, its value `offset`, and the indices of its `vertices`."
function facets(P::Polytope)
    rows, incidences = map(
        rows_of,
        outputs((Handle{ntp_matrix}, Handle{ntp_matrix}), ntp_polytope_facets, P.handle, active_options()),
    )
    found = [(normal = row[1:(end - 1)], offset = row[end], vertices = Int[]) for row in rows]
    for (facet, vertex) in incidences
        push!(found[Int(facet) + 1].vertices, Int(vertex) + 1)
    end
    return found
end

function Base.:+(P::Polytope, Q::Polytope)
    handle = output(Handle{ntp_polytope}, ntp_polytope_minkowski_sum, P.handle, Q.handle, active_options())
    return Polytope(handle)
end

struct LatticePoints
    start::Handle{ntp_lattice_points}
end

"An iterator over the lattice points in lexicographic order, which finds them as they are asked for."
function lattice_points(P::Polytope)
    handle = output(Handle{ntp_lattice_points}, ntp_polytope_lattice_points, P.handle, active_options())
    return LatticePoints(handle)
end

# Batches of lattice points double up to this, so the first comes at once and the rest share calls.
const LARGEST_BATCH = 1024

function Base.iterate(points::LatticePoints, state = (Row[], 0, points.start))
    batch, used, place = state
    used < length(batch) && return batch[used + 1], (batch, used + 1, place)
    wanted = clamp(2 * used, 1, LARGEST_BATCH)
    matrix, rest = outputs(
        (Handle{ntp_matrix}, Handle{ntp_lattice_points}),
        ntp_lattice_points_take,
        place,
        wanted,
        active_options(),
    )
    taken = rows_of(matrix)
    return isempty(taken) ? nothing : (taken[1], (taken, 1, rest))
end

Base.IteratorSize(::Type{LatticePoints}) = Base.SizeUnknown()
Base.eltype(::Type{LatticePoints}) = Row

Base.broadcastable(P::Polytope) = Ref(P)

function Base.show(io::IO, P::Polytope)
    points = String[string("[", join(vertex, ", "), "]") for vertex in vertices(P)]
    return print(io, "Polytope([", join(points, ", "), "])")
end

Base.:(==)(P::Polytope, Q::Polytope) = vertices(P) == vertices(Q)
Base.hash(P::Polytope, h::UInt) = hash(vertices(P), h)
