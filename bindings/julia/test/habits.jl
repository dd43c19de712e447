# What a user of Julia expects of any number-like type.
using Test: @test, @test_throws, @testset
import Newtope
using Newtope: NewtopeError, Options, Polynomial, Ring, with_options

q, x, y = Newtope.gens(Ring("ZZ[q,x,y]"))

@testset "lcm and gcdx" begin
    @test (lcm(x^2 - y^2, x * y - y^2), lcm(4, 6 * x), lcm([x, y, x * y^2])) == (x^2 * y - y^3, 12 * x, x * y^2)
    @test (gcd([-2 * x]), gcd([x * y, x^2, q * x])) == (2 * x, x)
    g, s, t = gcdx(x^3 - x, 2 * x^2 + 2 * x)
    Q = parent(g)
    @test g == Q("x^2 + x") == s * Q(x^3 - x) + t * Q(2 * x^2 + 2 * x)
    @test_throws "takes one variable" gcdx(x, y)
end

@testset "iteration and broadcasting" begin
    p = -6 * (x - y)^2 * (x + 1)
    @test collect(p) == Newtope.terms(p) && isempty(zero(p))
    found = Newtope.factor(p)
    @test found.unit * prod(f^e for (f, e) in found) == p
    @test Dict(found) == Dict(x - y => 2, x + 1 => 1) && eltype(found) == Pair{Polynomial,BigInt}
    @test last.(found) == [1, 2]
    @test [class.conjugates for class in Newtope.absolute_factor(x^2 + y^2)] == [2]
    @test [x, y] .* x .+ 1 == [x^2 + 1, x * y + 1]
    @test Newtope.derivative.(x * y^2, [x, y]) == [y^2, 2 * x * y]
    @test Ring("GF(5)[x]").(["7*x", "5"]) == [Ring("GF(5)[x]")("2*x"), 0]
    @test string.(Newtope.qild(x + y + 1), [1, 2]) == ["(x + y + 1)1", "(x + y + 1)2"]
end

@testset "LaTeX" begin
    @test repr("text/latex", x^12 * y - 5) == "\$x^{12} y - 5\$"
    @test repr("text/latex", Newtope.factor(2 * (x - 1)^2)) == "\$2 \\left(x - 1\\right)^{2}\$"
    equation = Newtope.Recurrence([-x, x + 2], 1, x)
    results = (Newtope.qild(x + y), Newtope.roots(x), Newtope.rational_solutions(equation))
    @test all(result -> showable("text/latex", result), results)
end

@testset "values without an exact meaning" begin
    R = parent(x)
    for f in (() -> R(0.5), () -> x + 0.5, () -> Newtope.resultant(x, 0.5, x), () -> x(1, 0.5, 1))
        @test_throws ["MethodError", "Float64"] f()
    end
    @test_throws ["MethodError", "Complex"] Newtope.from_terms(R, [[0, 0, 0] => im])
    @test_throws ["InexactError", "1.5"] Newtope.from_terms(R, [[0, 1.5, 0] => 1])
    @test_throws ["InexactError", "0.5"] Newtope.Polytope([[0.5]])
    @test_throws ["ring_mismatch", "GF(7)[x]"] x + Ring("GF(7)[x]")("x")
    @test_throws NewtopeError Ring("GF(7)[x]")(1 // 7)
    @test_throws NewtopeError R(1 // 0)
end

@testset "the examples in the docstrings" begin
    texts = [join(doc.text) for docs in values(Docs.meta(Newtope)) for doc in values(docs.docs)]
    examples = [found for text in texts for found in eachmatch(r"^julia> (.*)\n(.*)"m, text)]
    @test length(examples) >= 30
    session = Module()
    Core.eval(session, :(import Newtope))
    for (input, shown) in examples
        @test repr("text/plain", Core.eval(session, Meta.parse(input))) == shown
    end
end
