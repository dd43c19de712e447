# Handles own the library's objects, and can make them again in another process.

# `ccall` keeps a handle alive during a call, so pass the handle and not its address.
#
# An address means nothing after `serialize` or precompilation, where it becomes null. The handle then keeps
# a recipe, a function followed by its arguments, which makes an equal object when it is first needed.
mutable struct Handle{T}
    address::Ptr{T}
    recipe::Union{Nothing,Tuple}
    # The handle that the recipe has made, which owns the address.
    owner::Union{Nothing,Handle{T}}
    # The size that counts towards the next collection.
    bytes::Int
end

function Handle{T}(address::Ptr{T}) where {T}
    handle = Handle{T}(address, nothing, nothing, bytes_of(address))
    Threads.atomic_add!(NATIVE_BYTES, handle.bytes)
    return finalizer(handle) do dead
        release(dead.address)
        Threads.atomic_sub!(NATIVE_BYTES, dead.bytes)
    end
end

Base.cconvert(::Type{Ptr{T}}, handle::Handle{T}) where {T} = restored(handle)
Base.unsafe_convert(::Type{Ptr{T}}, handle::Handle{T}) where {T} = handle.address

# The objects are immutable, so a copy can share one. A copy of the address would outlive its owner.
Base.deepcopy_internal(handle::Handle, ::IdDict) = handle

# An input array of handles, which keeps them alive during a call.
struct Handles{T}
    handles::Vector{Handle{T}}
end

struct Addresses{T}
    addresses::Vector{Ptr{T}}
    owners::Handles{T}
end

function Base.cconvert(::Type{Ptr{Ptr{T}}}, list::Handles{T}) where {T}
    return Addresses(Ptr{T}[restored(handle).address for handle in list.handles], list)
end

Base.unsafe_convert(::Type{Ptr{Ptr{T}}}, list::Addresses{T}) where {T} = pointer(list.addresses)

const RESTORING = ReentrantLock()

function restored(handle::Handle{T}) where {T}
    (handle.address == C_NULL && handle.recipe !== nothing) || return handle
    lock(RESTORING) do
        handle.address == C_NULL || return
        make, arguments = first(handle.recipe), Base.tail(handle.recipe)
        handle.owner = quietly(() -> make(arguments...))::Handle{T}
        handle.address = handle.owner.address
    end
    return handle
end

function Serialization.serialize(stream::Serialization.AbstractSerializer, handle::Handle)
    Serialization.serialize_type(stream, typeof(handle))
    return Serialization.serialize(stream, recipe_of(handle))
end

function Serialization.deserialize(stream::Serialization.AbstractSerializer, ::Type{Handle{T}}) where {T}
    return Handle{T}(C_NULL, Serialization.deserialize(stream), nothing, 0)
end

# The collector sees only the small handles, so it is told to run whenever the polynomials behind them have
# doubled in size since its last run, and have passed this.
const LEAST_COLLECTED_BYTES = 128 << 20

const NATIVE_BYTES = Threads.Atomic{Int}(0)
const BYTES_AT_NEXT_COLLECTION = Threads.Atomic{Int}(LEAST_COLLECTED_BYTES)

bytes_of(::Ptr) = 0

function bytes_of(address::Ptr{ntp_poly})
    bytes = Ref{Csize_t}(0)
    return ntp_poly_bytes(address, bytes) == NTP_OK ? Int(bytes[]) : 0
end

function collect_if_due()
    due = BYTES_AT_NEXT_COLLECTION[]
    NATIVE_BYTES[] < due && return
    GC.gc(false)
    # Only a full collection finds the handles that have grown old.
    NATIVE_BYTES[] > due ÷ 2 && GC.gc(true)
    BYTES_AT_NEXT_COLLECTION[] = max(LEAST_COLLECTED_BYTES, 2 * NATIVE_BYTES[])
    return
end
