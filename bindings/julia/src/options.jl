# The library's poll. A pending Ctrl-C is thrown where signals are allowed again, and is caught before it
# can unwind through the library. Entering Julia also lets another thread collect garbage. Nothing here
# yields, so the task stays on the thread of its call.
function is_interrupted(::Ptr{Cvoid})::Int32
    try
        Base.reenable_sigint(Returns(nothing))
        return 0
    catch
        return 1
    end
end

"""
    Options(; threads, seed, method, time_limit, memory_limit)

Settings for the calls within [`with_options`](@ref). `time_limit` is in seconds and `memory_limit`
in bytes, each for one call.
"""
struct Options
    handle::Handle{ntp_options}
    # Tasks on several threads may share the options, and so the list.
    methods::Vector{String}
    lock::ReentrantLock

    function Options(;
        threads::Integer = 0,
        seed::Integer = 0,
        method::Union{AbstractString,Symbol} = "auto",
        time_limit::Real = 0,
        memory_limit::Integer = 0,
    )
        handle = output(Handle{ntp_options}, ntp_options_new)
        call(ntp_options_set_threads, handle, threads)
        call(ntp_options_set_seed, handle, seed)
        call(ntp_options_set_method, handle, String(method))
        call(ntp_options_set_time_limit, handle, time_limit)
        call(ntp_options_set_memory_limit, handle, memory_limit)
        call(ntp_options_set_poll, handle, @ntp_poll_callback(is_interrupted), C_NULL)
        return new(handle, String[], ReentrantLock())
    end
end

Base.cconvert(::Type{Ptr{ntp_options}}, options::Options) = options.handle

"Runs `f()` with `options` for every call of this task, operators included. The innermost applies."
with_options(f, options::Options) = task_local_storage(f, :newtope_options, options)

# The first call makes the defaults, so that the package loads before the library is found.
mutable struct Defaults
    @atomic options::Union{Nothing,Options}
end

const DEFAULTS = Defaults(nothing)

function default_options()
    options = @atomic DEFAULTS.options
    return options === nothing ? (@atomic DEFAULTS.options = Options()) : options
end

active_options() = get(default_options, task_local_storage(), :newtope_options)::Options

# No limit on computing should make a value unhashable, or keep it from being compared.
unlimited(f) = with_options(f, default_options())

"The distinct methods that the calls under `options` have run, in the order of first use."
methods_run(options::Options) = lock(() -> copy(options.methods), options.lock)

# The notes and the methods belong to this thread, so nothing may yield before both are read.
function report(options::Options)
    notes = last_list(ntp_last_notes(), '\n')
    methods = last_list(ntp_last_methods(), ',')
    isempty(methods) || lock(() -> union!(options.methods, methods), options.lock)
    for note in notes
        @warn note
    end
end

last_list(text::Cstring, separator) = unsafe_load(pointer(text)) == 0 ? () : split(unsafe_string(text), separator)

"Stops every call under `options`, now and until [`resume`](@ref). Any thread may call it."
cancel(options::Options) = ntp_options_cancel(options.handle)

"Undoes [`cancel`](@ref)."
resume(options::Options) = ntp_options_resume(options.handle)
