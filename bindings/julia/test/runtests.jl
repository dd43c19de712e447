using Test: @test, @test_throws, @testset
import Nemo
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

    @testset "Nemo" begin
        for K in (Nemo.ZZ, Nemo.QQ)
            S, (a, b) = Nemo.polynomial_ring(K, ["a[1]", "b c"])
            f = (a - K(big(10)^30) * b)^3
            @test Newtope.variables(parent(Polynomial(f))) == ["a[1]", "`b c`"]
            @test S(Polynomial(f)) == f
            @test S(Polynomial(zero(S))) == zero(S)
            @test_throws DomainError S(Polynomial(a)^-1)
        end
    end
end
