# Terms to and from the library's arrays. Limbs are copied, since Julia's GMP has its own allocator.

function to_limbs(integers::Vector{BigInt})
    sizes, limbs = Int64[], UInt64[]
    for n in integers
        push!(sizes, n.size)
        GC.@preserve n begin
            for i in 1:abs(n.size)
                push!(limbs, unsafe_load(n.d, i))
            end
        end
    end
    return sizes, limbs
end

function from_limbs(sizes::Vector{Int64}, limbs::Vector{UInt64})
    integers = BigInt[]
    used = 0
    for signed_size in sizes
        own = limbs[(used + 1):(used + abs(signed_size))]
        used += length(own)
        magnitude = if length(own) <= 1
            BigInt(sum(own))
        else
            parse(BigInt, join(string(limb; base = 16, pad = 16) for limb in reverse(own)); base = 16)
        end
        push!(integers, signed_size < 0 ? -magnitude : magnitude)
    end
    return integers
end

exact(c::Scalar) = Rational{BigInt}(BigInt(numerator(c)), BigInt(denominator(c)))

# The integers of an element of a number field.
function over_one_denominator(R::Ring, c::Coordinates)
    length(c) == width(R) - 1 || throw(DimensionMismatch("an element needs one number for each power"))
    ratios = Rational{BigInt}[exact(n) for n in c]
    common = reduce(lcm, BigInt[denominator(r) for r in ratios])
    return push!(BigInt[numerator(r * common) for r in ratios], common)
end

function over_one_denominator(R::Ring, c::Scalar)
    integers = zeros(BigInt, width(R))
    integers[1], integers[end] = numerator(c), denominator(c)
    return integers
end

# The integers of an element of GF(p^k).
function coordinates(R::Ring, c::Coordinates)
    length(c) == width(R) || throw(DimensionMismatch("an element needs one integer for each power"))
    return BigInt[n for n in c]
end

function coordinates(R::Ring, c::Scalar)
    integers = zeros(BigInt, width(R))
    integers[1] = isinteger(c) ? numerator(c) : constant(R(Ring("QQ[]")(c)))
    return integers
end

function build(f, R::Ring, monomials::Tuple, coefficients::Vector)
    if is_extension(R)
        flatten = is_number_field(R) ? over_one_denominator : coordinates
        flat = BigInt[n for c in coefficients for n in flatten(R, c)]
        return compute(f, R.handle, length(coefficients), monomials..., to_limbs(flat)...)
    end
    ratios = Rational{BigInt}[exact(c) for c in coefficients]
    if width(R) == 1 && all(isinteger, ratios)
        numerators = BigInt[numerator(c) for c in ratios]
        return compute(f, R.handle, length(ratios), monomials..., to_limbs(numerators)...)
    end
    # The library knows how a fraction enters each ring, so go by way of QQ.
    Q = Ring(string("QQ[", join(variables(R), ","), "] ", order(R)))
    integers = BigInt[n for c in ratios for n in (numerator(c), denominator(c))]
    return R(compute(f, Q.handle, length(ratios), monomials..., to_limbs(integers)...))
end

"The sum of `exponents => coefficient` pairs, which may come in any order, repeat or be zero."
function from_terms(R::Ring, given)
    n = variable_count(R)
    exponents, coefficients = BigInt[], Any[]
    for (row, c) in given
        length(row) == n || throw(DimensionMismatch("a term needs one exponent for each variable"))
        for e in row
            push!(exponents, e)
        end
        push!(coefficients, c)
    end
    if all(e -> typemin(Int64) <= e <= typemax(Int64), exponents)
        return build(ntp_poly_from_limbs, R, (Vector{Int64}(exponents),), coefficients)
    end
    # Only text carries exponents past a word.
    spelled = variables(R)
    text = IOBuffer()
    for (term, c) in enumerate(coefficients)
        if is_extension(R)
            print(text, "+(", R(c), ")")
        else
            print(text, "+", numerator(exact(c)), "/", denominator(exact(c)))
        end
        for i in 1:n
            print(text, "*", spelled[i], "^(", exponents[(term - 1) * n + i], ")")
        end
    end
    return R(String(take!(text)))
end

"The polynomial with these words of FLINT's packed exponents, which are validated."
function from_packed(R::Ring, bits::Integer, packed::AbstractVector{<:Integer}, coefficients)
    listed = Any[c for c in coefficients]
    if length(packed) != length(listed) * count_of(ntp_ring_packed_words, R.handle, bits)
        throw(DimensionMismatch("the packed words do not match the number of coefficients"))
    end
    return build(ntp_poly_from_packed_limbs, R, (bits, Vector{UInt64}(packed)), listed)
end

function coefficients_of(p::Polynomial)
    R = parent(p)
    sizes = zeros(Int64, length(p) * width(R))
    limbs = zeros(UInt64, count_of(ntp_poly_limb_count_with, p.handle, active_options()))
    call(ntp_poly_to_limbs_with, p.handle, length(sizes), length(limbs), active_options(), sizes, limbs)
    integers = from_limbs(sizes, limbs)
    k = width(R)
    if is_extension(R)
        rows = Vector{BigInt}[integers[((i - 1) * k + 1):(i * k)] for i in 1:length(p)]
        is_number_field(R) || return rows
        return Vector{Rational{BigInt}}[row[1:(k - 1)] .// row[k] for row in rows]
    end
    base(R) == "QQ" || return integers
    return Rational{BigInt}[integers[2 * i - 1] // integers[2 * i] for i in 1:length(p)]
end

function exponents_of(p::Polynomial)
    n = variable_count(parent(p))
    words = zeros(Int64, length(p) * n)
    try
        call(ntp_poly_to_exponents_with, p.handle, length(words), active_options(), words)
    catch e
        (e isa NewtopeError && e.status == :size_limit) || rethrow()
        return [integers_of(ntp_poly_exponent_string, n, p.handle, term - 1) for term in 1:length(p)]
    end
    return [words[((term - 1) * n + 1):(term * n)] for term in 1:length(p)]
end

"""
The `exponents => coefficient` pairs, from the leading one down. Coefficients are `BigInt`,
`Rational{BigInt}` over QQ, and in an extension field a vector with those of the powers of the
generator, constant first. Exponents are `Int64` if all fit, and else `BigInt`.
"""
terms(p::Polynomial) = [row => c for (row, c) in zip(exponents_of(p), coefficients_of(p))]

"The arguments `(bits, packed, coefficients)` of [`from_packed`](@ref)."
function to_packed(p::Polynomial, bits::Integer = count_of(ntp_poly_packed_bits, p.handle))
    packed = zeros(UInt64, length(p) * count_of(ntp_ring_packed_words, parent(p).handle, bits))
    call(ntp_poly_to_packed_with, p.handle, bits, length(packed), active_options(), packed)
    return bits, packed, coefficients_of(p)
end
