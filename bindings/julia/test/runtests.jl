using Test: @test, @test_logs, @test_skip, @test_throws, @testset
import Newtope
using Newtope: NewtopeError, Options, Polynomial, Ring, is_q_integer_linear, qild, with_options

function status_of(f)
    try
        f()
    catch e
        e isa NewtopeError || rethrow()
        return e.status
    end
    return :ok
end

@testset "Newtope" begin
    @testset "the examples of the description" begin
        include("examples.jl")
    end

    R = Ring("ZZ[q,x,y]")
    q, x, y = Newtope.gens(R)

    @testset "rings" begin
        F = Ring("GF(7)[a, b] degrevlex")
        @test (Newtope.base(F), Newtope.order(F), Newtope.variables(F)) == ("GF(7)", :degrevlex, ["a", "b"])
        @test repr(R) == "Newtope.Ring(\"ZZ[q,x,y]\")"
        @test parent(x) == R
        @test F(1 // 2) == 4
        @test Newtope.version() >= v"0.1.0"
    end

    @testset "arithmetic" begin
        @test string((x + 1)^2 - 2 * y) == "x^2 + 2*x - 2*y + 1"
        @test string(-q^-1) == "-q^(-1)"
        @test (x^2 - y^2) / (x - y) == x + y
        @test gcd(x^2 - y^2, x^3 - y^3) == x - y
        @test Newtope.content(6 - 4 * x) == -2
        @test Newtope.primitive_part(6 - 4 * x) == 2 * x - 3
        @test R(Polynomial("x + 1")) == x + 1
        @test length(Set([x + 1, 1 + x, R(2), 2])) == 2
        @test deepcopy(x).handle === x.handle
    end

    @testset "terms" begin
        large = big(10)^5000
        @test Newtope.terms(x - large) == [[0, 1, 0] => 1, [0, 0, 0] => -large]
        @test Newtope.terms(Polynomial("x/2")) == [[1] => 1 // 2]
        for p in (zero(x), large * x - q^-1, x^(big(2)^70) - 3)
            @test Newtope.from_terms(R, Newtope.terms(p)) == p
        end
        @test Newtope.to_packed(q^2 * x^3 * y^4, 8) == (8, [0x020304], [1])
        @test Newtope.from_packed(R, Newtope.to_packed(x - large)...) == x - large
        @test_throws DimensionMismatch Newtope.from_terms(R, [[1] => 1])
    end

    @testset "division and roots" begin
        @test divrem(x^2 + y, x - 1) == (x + 1, y + 1)
        @test (div(7 * x + 4, 2), rem(7, R(2))) == (3 * x + 2, 1)
        @test sqrt((y - x)^2) == x - y
        @test status_of(() -> sqrt(x)) == :not_a_square
        @test Newtope.gcd_cofactors(x^2 - y^2, 2 * y - 2 * x) == (x - y, x + y, -2)
    end

    @testset "in a variable" begin
        p = x^2 + x * y + 1
        @test (Newtope.degree(p, x), Newtope.degree(x^(big(2)^70), :x)) == (2, big(2)^70)
        @test status_of(() -> Newtope.degree(zero(x), x)) == :invalid_argument
        @test Newtope.coefficient_of(p, "x", 1) == y
        @test Newtope.derivative(p, x) == 2 * x + y
        @test Newtope.taylor_shift(x^2, x, -1) == (x - 1)^2
        @test Newtope.resultant(p, x - 3, x) == 3 * y + 10
        @test Newtope.discriminant(p, x) == y^2 - 4
        @test Newtope.substitute(p, x => y, :y => 2) == (y + 1)^2
        @test p(0, 2, 3) == Newtope.evaluate(p, [0, 2, 3]) == 11
    end

    @testset "square-free factorisation" begin
        p = -6 * (x + 2 * y) * (x - y)^2
        found = Newtope.squarefree(p)
        @test (found.unit, found.factors) == (-6, [(x + 2 * y) => 1, (x - y) => 2])
        @test R(string(found)) == p
        @test occursin("\"multiplicity\"", Newtope.to_json(found))
    end

    @testset "factorisation" begin
        p = -6 * (x^4 - 1) * (x + 1)
        found = Newtope.factor(p)
        @test (found.unit, found.factors) == (-6, [(x - 1) => 1, (x + 1) => 2, (x^2 + 1) => 1])
        @test R(string(found)) == p
        @test Newtope.factor(x^2 - y^2).factors == [(x - y) => 1, (x + y) => 1]
        @test isempty(Newtope.factor(zero(x)).factors)
        @test map(Newtope.is_irreducible, [2 * x + 2, p, R(7)]) == [true, false, false]
        @test with_options(() -> Newtope.factor(p), Options(method = "van-hoeij")) == found
        binary = Options(method = "brent-zimmermann")
        @test status_of(() -> with_options(() -> Newtope.factor(p), binary)) == :undecided
    end

    @testset "roots" begin
        p = (2 * x - 1) * (x + 3)^2
        found = Newtope.roots(Ring("QQ[x]")(p))
        @test found.roots == collect(found) == [-3 => 2, (1 // 2) => 1]
        @test string(Newtope.roots(p)) == "[-3 => 2]"
        @test occursin("\"1/2\"", Newtope.to_json(found))
        F = Ring("GF(4)[x]")
        @test Newtope.roots(F("x^2 + x + 1")).roots == [F("a") => 1, F("a + 1") => 1]
        @test isempty(Newtope.roots(x^2 + 1))
        @test status_of(() -> Newtope.roots(zero(x))) == :invalid_argument
        @test status_of(() -> Newtope.roots(x - y)) == :invalid_argument
    end

    @testset "interpolation" begin
        @test Newtope.interpolate((t, u, v) -> u^40 - 7 * v, R, 1000) == x^40 - 7 * y
        @test string(Newtope.interpolate(u -> u / 3, Ring("QQ[x]"), [1])) == "1/3*x"
        @test_throws DomainError Newtope.interpolate((t, u, v) -> throw(DomainError(u)), R, 1)
    end

    @testset "finite fields" begin
        F = Ring("GF(3^2, t^2 + 1)[x]")
        p = F("(t + 2)*x + 1")
        @test (Newtope.generator(F), Newtope.generator(R)) == ("t", nothing)
        @test Newtope.terms(p) == [[1] => [2, 1], [0] => [1, 0]]
        for g in (p, zero(p), F("t*x^(2^70)"))
            @test Newtope.from_terms(F, Newtope.terms(g)) == g
            @test Newtope.from_packed(F, Newtope.to_packed(g)...) == g
        end
        @test F([0, 1])^2 == F(1 // 2) == 2
        @test p([0, 1]) == F("2*t")
        @test Newtope.interpolate(p, F, 2) == p
        @test_throws DimensionMismatch F([1, 2, 3])
        @test status_of(() -> Ring("GF(2^2, a^2 + 1)[x]")) == :reducible_modulus
        @test Ring("GF(2^127 - 1)[x]")(-1) == big(2)^127 - 2
    end

    @testset "number fields" begin
        K = Ring("QQ(a^2 - 2)[x]")
        p = K("(a/3 + 1/2)*x + 5")
        @test map(Newtope.generator, [K, Ring("QQ(1 - 30*t1^3)[x]")]) == ["a", "t1"]
        @test Newtope.terms(p) == [[1] => [1 // 2, 1 // 3], [0] => [5, 0]]
        for g in (p, zero(p), K("a*x^(2^70)/3"))
            @test Newtope.from_terms(K, Newtope.terms(g)) == g
            @test Newtope.from_packed(K, Newtope.to_packed(g)...) == g
        end
        @test K([0, 1 // 2])^2 == K(1 // 2) == 1 // 2
        @test p([0, 3]) == K("3/2*a + 7")
        @test Newtope.factor(K("x^2 - 2")).factors == [K("x - a") => 1, K("x + a") => 1]
        @test_throws DimensionMismatch K([1, 2, 3])
        @test status_of(() -> Ring("QQ(a^2 - 4)[x]")) == :reducible_modulus
    end

    @testset "absolute factorisation" begin
        found = Newtope.absolute_factor(3 * y * (x^2 + y^2)^5)
        S = Ring("QQ[q,x,y,a]")
        @test (found.unit, found.generator, length(found.factors)) == (S(3), "a", 2)
        last_class = (poly = S("x - a*y"), minpoly = S("a^2 + 1"), conjugates = 2, multiplicity = 5)
        @test found.factors[2] == last_class
        @test string(found) == "3 * y * product(x - y*a, a = RootOf(a^2 + 1))^5"
        @test occursin("\"minpoly\"", Newtope.to_json(found))
        @test map(Newtope.is_absolutely_irreducible, [x^2 + y^2 + 1, x^2 + y^2]) == [true, false]
        @test status_of(() -> Newtope.absolute_factor(x + y^-1)) == :invalid_argument
    end

    @testset "decomposition" begin
        p = 2 * (q + 1) * (1 - q * x * y^-1) * (x + y + q)
        d = qild(p)
        @test (d.content, d.monomial, d.rest) == (-2 * q - 2, [1, -1], q + x + y)
        @test d.parts == [[-1, 1] => Polynomial("q - z")]
        @test (d.variables, d.variable, d.is_q_integer_linear) == (["x", "y"], "z", false)
        @test R(string(d)) == p
        @test occursin("\"parts\"", Newtope.to_json(d))
        @test !is_q_integer_linear(x + y + 1)
        @test is_q_integer_linear(x + y + 1; params = [y])
        for name in ("shadow", "newton", "bivariate", "resultant", "factor")
            @test with_options(() -> qild(p), Options(method = name)) == d
        end

        whole = qild((q^2 * x^2 - y^2) * (x + y + 1))
        found = split(whole)
        @test isnothing(whole.part_factors) && found.parts == whole.parts
        @test found.part_factors[1].factors == [Polynomial("q - z") => 1, Polynomial("q + z") => 1]
    end

    @testset "polytopes" begin
        p = Polynomial("1 + x*y + x^2 + y^3")
        P = Newtope.newton_polytope(p)
        @test P == Newtope.Polytope([(2, 0), (0, 0), (0, 3), (1, 1)])
        @test (Newtope.vertices(P), Newtope.dimension(P)) == ([[0, 0], [0, 3], [2, 0]], 2)
        @test Newtope.edges(P) == [(1, 2), (1, 3), (2, 3)]
        @test Newtope.facets(P)[3] == (normal = [3, 2], offset = 6, vertices = [2, 3])
        @test Newtope.equations(Newtope.face(P, [3, 2])) == [[3, 2] => 6]
        @test Newtope.face_polynomial(p, (3, 2)) == Polynomial("x^2 + y^3")
        @test P + P == Newtope.newton_polytope(p^2)
        @test !Newtope.is_zonotope(P)
        @test length(collect(Newtope.lattice_points(P))) == Newtope.lattice_point_count(P) == 7
        long = Newtope.Polytope([[0], [big(2)^70]])
        @test Newtope.vertices(long) == [[0], [big(2)^70]]
        @test collect(Iterators.take(Newtope.lattice_points(long), 2)) == [[0], [1]]
        @test_throws DimensionMismatch Newtope.Polytope([[1, 2], [3]])

        @test Newtope.edge_sequence(P) == [2 => [1, 0], 1 => [-2, 3], 3 => [0, -1]]
        @test isnothing(Newtope.decompose(P))
        @test Newtope.decompose(P + P) == (P, P)
        @test collect(Newtope.summands(P)) == [Newtope.Polytope([[0, 0]]), P]
        @test Newtope.summand_count(P) == 2

        verdict = Newtope.polytope_test(p)
        @test verdict.irreducible && Newtope.check_certificate(p, verdict.certificate)
        @test !Newtope.check_certificate(p^2, verdict.certificate)
        @test ismissing(Newtope.polytope_test(p^2).irreducible)
        @test Newtope.polytope_test(x * y) == (irreducible = false, certificate = nothing)
        @test occursin("</svg>", Newtope.polytope_svg(p))
        @test occursin("</svg>", Newtope.summands_svg(p))
        @test occursin("type (1, 1)", Newtope.qild_svg(1 + q * x * y))
    end

    @testset "recurrences" begin
        equation = Newtope.Recurrence("(1 - q^2*x)*y(q*x) = (1 - x)*y(x)")
        @test (equation.variable, equation.q, equation.is_system) == ("x", "q", false)
        @test string(equation) == "a q-difference equation in x"
        @test Newtope.rational_solutions(equation).basis == [(1, Polynomial("(x - 1)*(q*x - 1)"))]
        harmonic = Newtope.rational_solutions(Newtope.Recurrence("y(x + 1) - y(x) = 1/(x + 1)"))
        @test (harmonic.basis, harmonic.particular) == ([(1, 1)], nothing)

        scalar = Newtope.Recurrence([-x, x + 2], 1, x)
        found = Newtope.rational_solutions(scalar)
        @test (scalar.q, found.basis, found.particular) == (nothing, [(1, x^2 + x)], (1, 2))
        @test string(found) == "1/2 + C1*(1/(x^2 + x))"
        @test occursin("\"particular\"", Newtope.to_json(found))
        @test isempty(Newtope.polynomial_solutions(scalar).basis)
        @test with_options(() -> Newtope.rational_solutions(scalar), Options(method = "abramov")) == found
        @test Newtope.rational_solutions(Newtope.Recurrence([-q, 1], 0, :x; q = q)).basis == [(x, 1)]

        matrix = Any[0 0; 0 2]
        matrix[1, 1] = (x, x + 1)
        system = Newtope.rational_solutions(Newtope.Recurrence(matrix, [0, (1, 3)], x))
        @test (system.basis, system.particular) == ([[(1, x), (0, 1)]], [(0, 1), (-1, 3)])
        triangular = Newtope.Recurrence([1 1; 0 1], [0, 0], x)
        @test string(Newtope.rational_solutions(triangular)) == "C1*[1, 0] + C2*[x, 1]"

        bound = Newtope.universal_denominator(scalar)
        @test bound.factors == [(poly = x, from = 0, to = 1, multiplicity = 1)]
        @test (Newtope.expand(bound), string(bound)) == (x^2 + x, "product((x + j), j = 0..1)")
        @test occursin("\"from\"", Newtope.to_json(bound))
        long = Newtope.universal_denominator(Newtope.Recurrence([-x, x + big(2)^70 + 1], 0, x))
        @test long.factors[1].to == big(2)^70
        @test status_of(() -> Newtope.expand(long)) == :memory_limit

        @test Newtope.dispersion_set(x + 4, x, x) == [4]
        @test isempty(Newtope.dispersion_set(x, x + 4, x))
        @test Newtope.dispersion_set(1 - q^5 * x, 1 - q^2 * x, x; q = q) == [3]

        @test status_of(() -> Newtope.Recurrence("y(x)*y(x + 1) = 1")) == :parse_error
        @test status_of(() -> Newtope.Recurrence([1 1; 1 1], [0, 0], x)) == :invalid_argument
        @test_throws DimensionMismatch Newtope.Recurrence([1 1; 0 1], [0], x)
        @test_throws ArgumentError Newtope.Recurrence([-1, 1], 0, "x")
    end

    @testset "errors and options" begin
        @test status_of(() -> R("0.5")) == :parse_error
        @test status_of(() -> x / y) == :inexact_division
        @test status_of(() -> x + Polynomial("t")) == :ring_mismatch
        @test status_of(() -> Options(method = "guess")) == :invalid_argument
        slow() = (1 + q + x + y)^400
        @test status_of(() -> with_options(slow, Options(time_limit = 0.05))) == :time_limit
        options = Options(threads = 1)
        Newtope.cancel(options)
        @test status_of(() -> with_options(() -> x * y, options)) == :cancelled
        Newtope.resume(options)
        @test with_options(() -> x * y, options) == R("x*y")
    end

    @testset "names of coordinates" begin
        P, Q = (Newtope.newton_polytope(Polynomial(text)) for text in ("1 + x", "1 + y^2"))
        @test Newtope.vertices(P + Q) == Newtope.vertices(Q + P) == [[0, 0], [0, 2], [1, 0], [1, 2]]
        @test Newtope.variables(Q + P) == ["x", "y"]
        @test Newtope.Polytope([[0], [2]]; variables = [:y]) + P == P + Q
        @test Newtope.vertices(P + Newtope.Polytope([[0], [2]])) == [[0], [3]]
        @test status_of(() -> Newtope.Polytope([[0]]; variables = [:x, :y])) == :invalid_argument
    end

    @testset "notes and methods" begin
        @test_logs (:warn, r"I is read as a variable") Polynomial("x^2 + I")
        @test_logs Polynomial("x^2 + 1")
        options = Options(method = "subresultant")
        a, b = (x * y + q^2 + 1) .* (x^2 + y * q + 3, x * q + y^2 + 5)
        with_options(() -> gcd(a, b), options)
        @test Newtope.methods_run(options) == ["subresultant"]
    end

    @testset "calls that take options" begin
        found = Newtope.factor(x^2 - 1)
        options = Options()
        Newtope.cancel(options)
        for f in (() -> Ring("ZZ[t]"), () -> Newtope.terms(x), () -> Newtope.to_json(found))
            @test status_of(() -> with_options(f, options)) == :cancelled
        end
        @test with_options(() -> length(Set([found, found, x, x])), options) == 2
    end

    include("habits.jl")
    include("processes.jl")

    @testset "Ctrl-C" begin
        script = joinpath(@__DIR__, "interrupts.jl")
        julia = `$(Base.julia_cmd()) --startup-file=no --threads=2`
        launch(arguments) = open(pipeline(`$julia $script $arguments`; stderr = devnull))
        withenv("JULIA_LOAD_PATH" => string(dirname(@__DIR__), ":@stdlib")) do
            # Each signal stops one call.
            child = launch(["8"])
            for _ in 1:8
                @test readline(child) == "calling"
                sleep(0.15)
                kill(child, Base.SIGINT)
            end
            @test readline(child) == "works" && success(child)

            # Eight signals force a jump out of a call whose workers are running.
            finished = tempname()
            child = launch(["forced", finished])
            @test readline(child) == "calling"
            sleep(1)
            for _ in 1:8
                sleep(0.15)
                kill(child, Base.SIGINT)
            end
            touch(finished)
            @test readline(child) == "works" && success(child)
            rm(finished)
        end
    end

    # `Pkg.test` installs Nemo, which needs Julia's own package server.
    if Base.find_package("Nemo") === nothing
        @test_skip "the extension for Nemo, which is not installed"
    else
        include("nemo.jl")
    end
end
