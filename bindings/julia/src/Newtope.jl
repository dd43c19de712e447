"""
q-integer linear decomposition and sparse polynomial arithmetic.

Only `qild` and `is_q_integer_linear` are exported, since Nemo exports most of the other names.
"""
module Newtope

export qild, is_q_integer_linear

import Serialization

include("raw.jl")

# Every use of the library begins with options or with `version`, which call this. So the environment may
# still be changed after the package has been loaded.
function locate_library()
    isempty(libnewtope) && (global libnewtope = get(ENV, "NEWTOPE_LIBRARY", "libnewtope"))
    return nothing
end

include("handle.jl")
include("call.jl")
include("options.jl")
include("ring.jl")
include("polynomial.jl")
include("terms.jl")
include("calculus.jl")
include("factors.jl")
include("absolute.jl")
include("roots.jl")
include("interpolation.jl")
include("qild.jl")
include("matrices.jl")
include("polytope.jl")
include("polygon.jl")
include("irreducible.jl")
include("recurrence.jl")
include("denominator.jl")
include("solutions.jl")
include("operations.jl")
include("results.jl")
include("recipes.jl")

end
