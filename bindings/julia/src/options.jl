# The library's poll. A pending Ctrl-C is thrown where signals are allowed again, and is caught before it
# can unwind through the library. The safepoint lets another thread collect garbage. Nothing here
# yields, so the task stays on the thread of its call.
function is_interrupted(::Ptr{Cvoid})::Int32
    try
        GC.safepoint()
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
mutable struct Options
    const handle::Handle{ntp_options}
    # Tasks on several threads may share the options, and so the list.
    const methods::Vector{String}
    const lock::ReentrantLock

    function Options(;
        threads::Integer = 0,
        seed::Integer = 0,
        method::Union{AbstractString,Symbol} = "auto",
        time_limit::Real = 0,
        memory_limit::Integer = 0,
    )
        handle = make_options(threads, seed, String(method), time_limit, memory_limit)
        return new(handle, String[], ReentrantLock())
    end
end

function make_options(threads, seed, method, time_limit, memory_limit)
    locate_library()
    handle = output(Handle{ntp_options}, ntp_options_new)
    call(ntp_options_set_threads, handle, threads)
    call(ntp_options_set_seed, handle, seed)
    call(ntp_options_set_method, handle, method)
    call(ntp_options_set_time_limit, handle, time_limit)
    call(ntp_options_set_memory_limit, handle, memory_limit)
    call(ntp_options_set_poll, handle, @ntp_poll_callback(is_interrupted), C_NULL)
    handle.recipe = (make_options, threads, seed, method, time_limit, memory_limit)
    return handle
end

Base.cconvert(::Type{Ptr{ntp_options}}, options::Options) = restored(options.handle)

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

# No limit on computing should keep a value from being compared or stored, and neither repeats a note.
quietly(f) = task_local_storage(() -> with_options(f, default_options()), :newtope_is_quiet, true)

"The distinct methods that the calls under `options` have run, in the order of first use."
methods_run(options::Options) = lock(() -> copy(options.methods), options.lock)

# The notes and the methods belong to this thread, so nothing may yield before both are read.
function report(options::Options)
    notes = ntp_last_notes()
    # Nobody can ask the defaults for their methods, so a tiny call is spared the list.
    methods = options === (@atomic DEFAULTS.options) ? "" : unsafe_string(ntp_last_methods())
    if unsafe_load(pointer(notes)) != 0 || !isempty(methods)
        record(options, unsafe_string(notes), methods)
    end
end

@noinline function record(options::Options, notes::String, methods::String)
    lock(() -> union!(options.methods, eachsplit(methods, ','; keepempty = false)), options.lock)
    get(task_local_storage(), :newtope_is_quiet, false) && return
    for note in eachsplit(notes, '\n'; keepempty = false)
        @warn note
    end
end

"Stops every call under `options`, now and until [`resume`](@ref). Any thread may call it."
cancel(options::Options) = ntp_options_cancel(options.handle)

"Undoes [`cancel`](@ref)."
resume(options::Options) = ntp_options_resume(options.handle)
