\\ The library in GP, whatever the user has assigned, and whenever a signal comes. Read newtope.gp first.
check(what, holds) = if (!holds, print("FAILED: ", what));
refuses(f, cause) = iferr(f(); 0, e, errname(e) == "e_USER" && #strsplit(Str(e), cause) > 1);

expected = [-1, [2, 0], 1, [[[-1, 1], 'z^2*'q^2 - 1]], ['x, 'y], 'z];
p = x^2 - q^2*y^2;
z = 3;
check("the parts' variable has a value", qild(p) === expected);
[q, x, y] = [2, 5, 7];
check("every variable has a value", qild(p) === expected);
check("a text", qild("x^2 - q^2*y^2") === expected);
z(t) = t;
check("the parts' variable is a function", qild(p) === expected);
[q, x, y] = ['q, 'x, 'y];
check("the methods", newtope_methods == ["shadow"]);

high = varhigher("w");
check("a variable that has no name in GP", qild(high + x + 1)[3] === high + x + 1);
check("two variables of one name", refuses(() -> qild(high + 'w), "two different variables"));
check("a name that is code", refuses(() -> qild(varhigher("w + 1")), "not a name of GP"));
check("a text with such a name", refuses(() -> qild("x + `quit()`"), "not a name of GP"));
foreign = [I, quadgen(8), ffgen(9, 't), Mod(1, 5), Mod(t, t^2 + 1), 0.5];
foreach (foreign, c, check(c, refuses(() -> qild(c*x + y), "not a rational number")));
check("a refusal of the library", refuses(() -> qild(0), "zero"));

endless = "(1 + q + x + y)^90 * (1 + q^91 + x^91 + y^91)^90";
{
  for (round = 1, 2,
    check("alarm", errname(alarm(1, qild(endless))) == "e_ALARM");
    check("a call after alarm", qild(p) === expected));
}

\\ The shell's parent is GP. Ctrl-C abandons the rest of the line.
default(breakloop, 0);
system("(sleep 1; kill -INT $PPID) &"); qild(endless); check("Ctrl-C", 0);
check("a call after Ctrl-C", qild(p) === expected);

qild("x*y + xy + x");
print("done");
