# Objects in other processes, and the library beside the collector.
using Test: @test, @test_logs, @testset
import Newtope
import Serialization

# This code runs here and in the child processes, so all of them make equal objects.
const SAMPLES = """
function samples()
    q, x, y = Newtope.gens(Newtope.Ring("ZZ[q,x,y] deglex"))
    p = (q^2 * x^2 - y^2) * (x^2 + y^2 + 1)
    equation = Newtope.Recurrence([-x, x + 2], 1, x)
    hull = Newtope.newton_polytope(p)
    return (
        ring = Newtope.Ring("GF(9)[t]"), poly = big(10)^40 * p * y^-3, hull = hull, equation = equation,
        factors = Newtope.factor(p), absolute = Newtope.absolute_factor(p), roots = Newtope.roots(x^2 - 4),
        whole = Newtope.qild(p), split = split(Newtope.qild(p)),
        solutions = Newtope.rational_solutions(equation),
        bound = Newtope.universal_denominator(equation), points = Newtope.lattice_points(hull),
        options = Newtope.Options(method = "brown"),
    )
end

# This uses the handle of every sample.
function observed(s)
    cofactor = Newtope.with_options(() -> gcd(s.factors.factors[1].first, s.whole.rest), s.options)
    return string.([
        s.ring("a*t")^3, s.poly, Newtope.substitute(s.whole.rest, :x => s.whole.rest), s.hull,
        Newtope.variables(s.hull), Newtope.polynomial_solutions(s.equation), s.factors, s.absolute,
        Newtope.to_json(s.roots), split(s.whole), s.split, s.solutions, Newtope.expand(s.bound),
        first(s.points), cofactor,
    ])
end
"""

here = Module()
include_string(here, "import Newtope\n" * SAMPLES)
originals = Base.invokelatest(() -> here.samples())
observed(s) = Base.invokelatest(() -> here.observed(s))

function in_child(code, folder = ""; threads = 1)
    path = join(filter(!isempty, [dirname(@__DIR__), folder, "@stdlib"]), ':')
    # The child keeps what it precompiles in its own folder.
    depots = join(filter(!isempty, [folder; DEPOT_PATH]), ':')
    command = `$(Base.julia_cmd()) --startup-file=no --threads=$threads -e $("import Newtope\n" * code)`
    return readlines(addenv(command, "JULIA_LOAD_PATH" => path, "JULIA_DEPOT_PATH" => depots))
end

function round_trip(value)
    buffer = IOBuffer()
    Serialization.serialize(buffer, value)
    return Serialization.deserialize(seekstart(buffer))
end

@testset "copies" begin
    expected = observed(originals)
    @test observed(deepcopy(originals)) == expected
    copies = round_trip(round_trip(originals))
    GC.gc()
    @test observed(copies) == expected
    @test (copies.poly, copies.factors, copies.hull) == (originals.poly, originals.factors, originals.hull)
    noted = @test_logs (:warn,) Newtope.Polynomial("I")
    @test_logs @test round_trip(noted) == noted
end

@testset "a constant of a precompiled package, and Distributed" begin
    mktempdir() do folder
        mkpath(joinpath(folder, "Keeper", "src"))
        project = """
        name = "Keeper"
        uuid = "6d0f3a0e-5d0b-4d53-9a53-0c1b7f5d2a11"
        [deps]
        Newtope = "$(Base.PkgId(Newtope).uuid)"
        """
        write(joinpath(folder, "Keeper", "Project.toml"), project)
        source = "module Keeper\nimport Newtope\n$SAMPLES\nconst KEPT = samples()\nend"
        write(joinpath(folder, "Keeper", "src", "Keeper.jl"), source)
        code = """
        import Distributed, Keeper
        println(Keeper.KEPT.poly.handle.address == C_NULL)
        foreach(println, Keeper.observed(Keeper.KEPT))
        worker = only(Distributed.addprocs(1; exeflags = "--optimize=0"))
        Distributed.remotecall_eval(Main, worker, :(import Keeper))
        foreach(println, Distributed.remotecall_fetch(Keeper.observed, worker, Keeper.samples()))
        """
        @test in_child(code, folder) == ["true"; observed(originals); observed(originals)]
    end
end

@testset "the collector" begin
    code = """
    # Each product has 40,000 terms, and all of them together take 1.5 GB.
    x, y = Newtope.gens(Newtope.Ring("ZZ[x,y]"))
    a, b = (sum(v^i for i in 1:200) for v in (x, y))
    peak() = parse(Int, match(r"VmHWM:\\s*(\\d+)", read("/proc/self/status", String))[1]) << 10
    length(a * b)
    before = peak()
    println(sum(_ -> length(a * b), 1:2400) == 2400 * 40000, " ", peak() - before < 400 << 20)

    # A collection needs every thread, and so also the one that is inside a call.
    options = Newtope.Options(threads = 1, time_limit = 60)
    endless() = Newtope.Polynomial("(1 + q + x + y)^90 * (1 + q^91 + x^91 + y^91)^90")
    Threads.@threads :static for role in 1:2
        if role == 1
            try Newtope.with_options(endless, options) catch e; println(e.status) end
        else
            Libc.systemsleep(1)
            GC.gc()
            Newtope.cancel(options)
        end
    end
    """
    @test in_child(code; threads = 2) == ["true true", "cancelled"]
end
