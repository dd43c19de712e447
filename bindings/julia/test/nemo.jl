using Test: @test, @test_throws, @testset
import Nemo
import Newtope
using Newtope: Polynomial

@testset "Nemo" begin
    for K in (Nemo.ZZ, Nemo.QQ)
        S, (a, b) = Nemo.polynomial_ring(K, ["a[1]", "b c"])
        f = (a - K(big(10)^30) * b)^3
        @test Newtope.variables(parent(Polynomial(f))) == ["a[1]", "`b c`"]
        @test S(Polynomial(f)) == f
        @test S(Polynomial(zero(S))) == zero(S)
        @test [S(g) for (g, _) in Newtope.factor(Polynomial(a^2 - 1)).factors] == [a - 1, a + 1]
        @test_throws DomainError S(Polynomial(a)^-1)
    end
    S, (a, b) = Nemo.polynomial_ring(Nemo.ZZ, ["a", "b"])
    huge = Polynomial("3*a^(2^70)*b + 1")
    @test Polynomial(S(huge)) == huge
    F, _ = Nemo.polynomial_ring(Nemo.GF(7), ["a"])
    @test_throws ArgumentError F(Newtope.Ring("GF(5)[a]")("a + 4"))
    @test_throws ArgumentError S(Newtope.Ring("GF(5)[a]")("a + 4"))
    for k in (1, 3)
        K, t = Nemo.finite_field(7, k, "t")
        S, (a, b) = Nemo.polynomial_ring(K, ["a", "b"])
        f = (a - (t + 2) * b)^3
        @test Newtope.generator(parent(Polynomial(f))) == (k == 1 ? nothing : "t")
        @test S(Polynomial(f)^2) == f^2
    end
end
