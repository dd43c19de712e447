# How each kind of handle is made again after `serialize` or precompilation.
#
# A value is rebuilt from its own text. A result cannot be read back, so its recipe is the call that gave it,
# and it keeps the operands of that call alive. Stored recipes name the functions here, which must stay.

const ValueType = Union{ntp_ring,ntp_poly,ntp_polytope}
# These exist only during one call of the package, or get their recipe from their constructor.
const TransientType = Union{ntp_matrix,ntp_interpolation,ntp_options}

remake_ring(text) = Ring(text).handle
remake_polynomial(ring, text) = Ring(ring)(text).handle
remake_polytope(points, names) = Polytope(points; variables = names).handle

# `nothing` stands for the options among the arguments.
function remake_result(::Type{T}, f, arguments...) where {T}
    return output(Handle{T}, f, map(argument -> something(argument, active_options()), arguments)...)
end

recipe_of(handle::Handle) = handle.recipe === nothing ? quietly(() -> describe(handle)) : handle.recipe

describe(handle::Handle{ntp_ring}) = (remake_ring, string(Ring(handle)))

function describe(handle::Handle{ntp_poly})
    p = Polynomial(handle)
    return (remake_polynomial, string(parent(p)), string(p))
end

function describe(handle::Handle{ntp_polytope})
    P = Polytope(handle)
    return (remake_polytope, vertices(P), variables(P))
end

describe(::Handle) = throw(ArgumentError("an iteration of Newtope that has begun cannot be serialized"))

is_precompiling() = ccall(:jl_generating_output, Cint, ()) == 1

# Gives a new output of `f(arguments...)` its recipe, unless that can wait until it is serialized.
remember(_, f, arguments, is_alone) = nothing
remember(::Handle{<:TransientType}, f, arguments, is_alone) = nothing

function remember(handle::Handle{<:ValueType}, f, arguments, is_alone)
    # Precompilation has no hook at the moment when it stores a value.
    if is_precompiling() && handle.address != C_NULL
        handle.recipe = recipe_of(handle)
    end
end

function remember(handle::Handle{T}, f, arguments, is_alone) where {T}
    # The later places of an iteration come beside another output, and would keep all earlier ones alive.
    if is_alone
        operands = map(argument -> argument isa Options ? nothing : argument, arguments)
        handle.recipe = (remake_result, T, f, operands...)
    end
end
