"""
    Ring(description)

The ring of a description such as `"ZZ[q,x,y]"` or `"GF(7)[x,y] degrevlex"`. Calling it makes a
polynomial of a text, a coefficient, or a polynomial of another ring.

```jldoctest
julia> Newtope.Ring("GF(7)[x,y]")("(x + y)^7")
x^7 + y^7
```
"""
struct Ring
    handle::Handle{ntp_ring}

    Ring(handle::Handle{ntp_ring}) = new(handle)
end

function Ring(description::AbstractString)
    return Ring(output(Handle{ntp_ring}, ntp_ring_new_with, String(description), active_options()))
end

"The name of the coefficients, such as ZZ, QQ, QQ(a^2 - 2) or GF(7)."
base(R::Ring) = output(String, ntp_ring_base, R.handle)

"The name of the generator of GF(p^k) or a number field, which is not a variable, or else `nothing`."
function generator(R::Ring)
    # The modulus begins with the name, or over QQ perhaps with a positive integer before it.
    found = match(r"(?:, |QQ\((?:\d+\*)?)([^ ^)]+)", base(R))
    return found === nothing ? nothing : String(found[1])
end

"The term order: `:lex`, `:deglex` or `:degrevlex`."
order(R::Ring) = ntp_order[output(Cint, ntp_ring_order, R.handle)]

"The names of the variables as they are printed, greatest first."
variables(R::Ring) = String[output(String, ntp_ring_variable, R.handle, i - 1) for i in 1:variable_count(R)]

"The variables as polynomials."
gens(R::Ring) = [R(name) for name in variables(R)]

is_extension(R::Ring) = generator(R) !== nothing
is_number_field(R::Ring) = startswith(base(R), "QQ(")
variable_count(R::Ring) = count_of(ntp_ring_variable_count, R.handle)
width(R::Ring) = count_of(ntp_ring_coefficient_width, R.handle)

Base.print(io::IO, R::Ring) = print(io, output(String, ntp_ring_to_string, R.handle))
Base.show(io::IO, R::Ring) = print(io, "Newtope.Ring(", repr(string(R)), ")")
Base.:(==)(R::Ring, S::Ring) = string(R) == string(S)
Base.hash(R::Ring, h::UInt) = hash(string(R), h)
Base.broadcastable(R::Ring) = Ref(R)
