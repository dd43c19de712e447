\\ Defines qild in PARI/GP. The environment's NEWTOPE_GLUE is the path of glue.c as a shared library.
install("glue_qild", "s", "newtope_qild", getenv("NEWTOPE_GLUE"));

\\ The library sees only text, where an element of a finite or quadratic field would pass for a variable.
newtope_check(p) =
{
  my(kind = type(p));
  if (kind == "t_POL", for (i = 0, poldegree(p), newtope_check(polcoef(p, i))),
      kind == "t_RFRAC", newtope_check(component(p, 1)); newtope_check(component(p, 2)),
      kind != "t_INT" && kind != "t_FRAC", error("newtope: ", p, " is not a rational number"));
}

\\ Only a plain name is safe to evaluate, and to read back as one variable.
newtope_check_name(name) =
{
  my(codes = Vec(Vecsmall(name)), is_letter = c -> (c >= 65 && c <= 90) || (c >= 97 && c <= 122));
  if (!#codes || !is_letter(codes[1]) || #[c | c <- codes, !is_letter(c) && c != 95 && (c < 48 || c > 57)],
    error("newtope: ", name, " is not a name of GP"));
}

\\ The variables of a polynomial by their names. `varhigher` can make several of one name.
newtope_variables(p) =
{
  my(own = Map());
  foreach (variables(p), v,
    newtope_check_name(Str(v));
    if (mapisdefined(own, Str(v)), error("newtope: two different variables have the name ", v));
    mapput(own, Str(v), v));
  own;
}

newtope_lines(text, separator) = [line | line <- strsplit(text, separator), line != ""];

newtope_methods = [];

qild(p) =
{
  my(own = Map(), expression, names, notes, methods, v);
  if (type(p) != "t_STR", newtope_check(p); own = newtope_variables(p));
  [expression, names, notes, methods] = newtope_qild(Str(p));
  foreach (newtope_lines(notes, "\n"), note, warning("newtope: ", note));
  newtope_methods = newtope_lines(methods, ",");
  names = newtope_lines(names, "\n");
  apply(newtope_check_name, names);
  \\ The names become parameters of a closure, which hide whatever values the user has given them.
  call(eval(Str("(", strjoin(names, ","), ") -> ", expression)),
    [if (mapisdefined(own, name, &v), v, eval(Str("'", name))) | name <- names]);
}
addhelp(qild, "qild(p): [content, monomial, rest, [[type, polynomial in z], ...], variables, z].");
addhelp(newtope_methods, "newtope_methods: the names of the methods that the last qild ran.");
