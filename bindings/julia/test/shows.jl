import Newtope

# Whether results are as an example of the description has them. Dots around a text allow more of it.
shows(found::Tuple, expected...) = length(found) == length(expected) && all(map(shows, found, expected))
shows(found::Newtope.Polytope, rows::Vector) = Newtope.vertices(found) == rows
shows(found::Vector, rows::Vector) = [found] == rows
shows(found::Bool, expected::Bool) = found == expected
shows(found::Tuple, expected::String) = false
function shows(found, expected::String)
    is_part = startswith(expected, "...")
    return is_part ? occursin(expected[4:(end - 3)], string(found)) : string(found) == expected
end
