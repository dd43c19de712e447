# One call of a C function: its outputs and its exceptions.

"A failed call. `status` is the C status in lower case, such as `:parse_error` or `:time_limit`."
struct NewtopeError <: Exception
    status::Symbol
    message::String
end

Base.showerror(io::IO, e::NewtopeError) = print(io, "NewtopeError(:", e.status, "): ", e.message)

# The C type of an output that is to become a T, and the way from the one to the other.
slot(::Type{T}) where {T<:Number} = Ref{T}(0)
slot(::Type{Handle{T}}) where {T} = Ref{Ptr{T}}(C_NULL)
slot(::Type{String}) = Ref{Ptr{UInt8}}(C_NULL)

adopt(value::Number) = value
adopt(address::Ptr{T}) where {T} = Handle{T}(address)
function adopt(address::Ptr{UInt8})
    try
        return unsafe_string(address)
    finally
        ntp_string_free(address)
    end
end

# Calls `f(arguments..., outputs...)`, and returns a tuple of outputs of the given types.
outputs(types::Tuple, f, arguments...) = fill_slots(map(slot, types), f, arguments)

function fill_slots(slots::Tuple, f::F, arguments::Tuple) where {F}
    foreach(prepare, arguments)
    # An interrupt must not jump through the library's frames, or lose an output. The poll sees it instead.
    found = Base.disable_sigint() do
        status = f(arguments..., slots...)
        status == NTP_INTERRUPTED && throw(InterruptException())
        if status != NTP_OK
            # The message belongs to this thread, so nothing may yield before it is read.
            message = unsafe_string(ntp_last_error())
            throw(NewtopeError(get(ntp_status, status, :unknown), message))
        end
        map(output_slot -> adopt(output_slot[]), slots)
    end
    foreach(report, arguments)
    foreach(each -> remember(each, f, arguments, length(found) == 1), found)
    collect_if_due()
    return found
end

# A handle is restored before interrupts are disabled, since that may take as long as the call.
prepare(_) = nothing
prepare(handle::Handle) = restored(handle)

# Only the options among the arguments of a call have something to report.
report(_) = nothing

# The type parameters make Julia specialise this on what it only passes on, which a tiny call needs.
output(::Type{T}, f::F, arguments::Vararg{Any,N}) where {T,F,N} = fill_slots((slot(T),), f, arguments)[1]::T

function call(f, arguments...)
    outputs((), f, arguments...)
    return nothing
end

count_of(f, arguments...) = Int(output(Csize_t, f, arguments...))

# The integers that an accessor, whose last argument is an index, gives in decimal.
function integers_of(f, n::Int, arguments...)
    return BigInt[parse(BigInt, output(String, f, arguments..., i - 1)) for i in 1:n]
end

"The version of the shared library."
function version()
    locate_library()
    return VersionNumber(unsafe_string(ntp_version()))
end
