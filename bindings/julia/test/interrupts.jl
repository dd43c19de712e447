# The child process of the test of Ctrl-C. It prints a line at each step, so the test knows when to signal.
import Newtope

Base.exit_on_sigint(false)

endless() = Newtope.Polynomial("(1 + q + x + y)^90 * (1 + q^91 + x^91 + y^91)^90")
works() = length(Newtope.Polynomial("1 + q + x + y")^30) == 5456

# Each signal stops one call.
function until_stopped(rounds)
    stops = 0
    while stops < rounds
        try
            println("calling")
            flush(stdout)
            endless()
        catch e
            e isa InterruptException || rethrow()
            stops += 1
        end
    end
end

# With Ctrl-C disabled the poll sees no signal, so a burst of them makes Julia jump out of the library.
function until_forced(last_signal_file)
    has_begun = false
    while true
        try
            return Base.disable_sigint() do
                if !has_begun
                    has_begun = true
                    println("calling")
                    flush(stdout)
                    endless()
                end
                while !isfile(last_signal_file)
                    Libc.systemsleep(0.01)
                end
            end
        catch e
            e isa InterruptException || rethrow()
        end
    end
end

works()
Newtope.with_options(Newtope.Options(threads = 4, time_limit = 100)) do
    ARGS[1] == "forced" ? until_forced(ARGS[2]) : until_stopped(parse(Int, ARGS[1]))
end
println(works() && Newtope.with_options(works, Newtope.Options(threads = 4)) ? "works" : "broken")
