"""
    Options(; threads, seed, method, time_limit, memory_limit)

Settings for the calls within [`with_options`](@ref). `time_limit` is in seconds and `memory_limit`
in bytes, each for one call.
"""
struct Options
    handle::Handle{ntp_options}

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
        return new(handle)
    end
end

"Runs `f()` with `options` for every call of this task, operators included. The innermost applies."
with_options(f, options::Options) = task_local_storage(f, :newtope_options, options.handle)

active_options() = get(task_local_storage(), :newtope_options, Ptr{ntp_options}(C_NULL))

"Stops every call under `options`, now and until [`resume`](@ref). Any thread may call it."
cancel(options::Options) = ntp_options_cancel(options.handle)

"Undoes [`cancel`](@ref)."
resume(options::Options) = ntp_options_resume(options.handle)
