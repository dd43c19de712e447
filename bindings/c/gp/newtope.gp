\\ Defines qild in PARI/GP. The environment's NEWTOPE_GLUE is the path of glue.c as a shared library.
install("glue_qild", "is", "newtope_qild", getenv("NEWTOPE_GLUE"));
install("glue_answer", "l", "newtope_answer", getenv("NEWTOPE_GLUE"));
\\ PARI's own function copies a C string, whose address GP holds as an integer.
install("strtoGENstr", "L", "newtope_string");

\\ eval sees local names, so these are ones that no polynomial will use.
qild(newtope_input) =
{
  if (newtope_qild(Str(newtope_input)), error("newtope: ", newtope_string(newtope_answer())));
  eval(newtope_string(newtope_answer()));
}
addhelp(qild, "qild(p): [content, monomial, rest, [[type, polynomial in z], ...], variables, z].");
