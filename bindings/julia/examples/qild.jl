# Run in the folder above: julia --project examples/qild.jl
import Newtope

q, x, y = Newtope.gens(Newtope.Ring("ZZ[q,x,y]"))
d = Newtope.qild(2 * (q + 1) * (1 - q * x * y^-1) * (x + y + q))

println(d)
for (direction, poly) in d.parts
    println("type ", Tuple(direction), ": ", poly)
end
