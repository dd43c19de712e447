# newtope for Maple, on plain define_external. LGPL-3.0-or-later. See docs/maple.md.
#
# The library never sees the user's names: the i-th variable of a call is `_ntp<i>_` there. So any
# name works, and Maple parses nothing but the library's polynomials in those stand-ins.

Newtope := module()
export Expand, DivideExact, Gcd, Content, PrimitivePart, Qild, IsQIntegerLinear, Version;
local Constants, Declarations, External, Check, Call, Outputs, Own, CallHandles, CallString,
    NaturalKey, Names, Place, StandIn, Text, ReadSettings, SetOptions, Open, Run,
    FromText, ToMaple, Apply, Roles, Monomial;
option package;
description "q-integer linear decomposition and sparse polynomial arithmetic";

# ---- Commands. Each gives Run its polynomials, its options and a body. The body receives the
# ---- call's scope and the handles of the polynomials.

Expand := proc(f::algebraic)
    Run([f], [_rest], proc(scope, a) ToMaple(scope, a) end proc)
end proc;

DivideExact := proc(f::algebraic, g::algebraic)
    # Over the rationals unless told otherwise, as Maple's own division is.
    Run([f, g], ["ring" = "QQ", _rest], proc(scope, a, b)
        try
            return Apply(scope, "ntp_poly_divide_exact", 1, a, b)
        catch:
            if scope["status"] = Constants["NTP_INEXACT_DIVISION"] then return FAIL end if;
            error
        end try
    end proc)
end proc;

Gcd := proc(f::algebraic, g::algebraic)
    Run([f, g], [_rest], proc(scope, a, b) Apply(scope, "ntp_poly_gcd", 1, a, b) end proc)
end proc;

Content := proc(f::algebraic)
    Run([f], [_rest], proc(scope, a) Apply(scope, "ntp_poly_content", 1, a) end proc)
end proc;

PrimitivePart := proc(f::algebraic)
    Run([f], [_rest], proc(scope, a) Apply(scope, "ntp_poly_primitive_part", 1, a) end proc)
end proc;

Qild := proc(f::algebraic, q::name, z::name)
    if z = q or member(z, Names(f)) then
        error "the name %1 of the parts' variable is already in use", z
    end if;
    Run([f], [_rest], proc(scope, a)
        local result, axes, parts, i;
        result := CallHandles(scope, "ntp_poly_qild", "ntp_qild_free", 1,
            a, Roles(scope, q), scope["options"]);
        scope["back"] := [op(scope["back"]), [CallString(scope, "ntp_qild_variable", result), z]];
        axes := [seq(FromText(scope, CallString(scope, "ntp_qild_axis", result, i)),
            i = 0 .. Outputs(scope, "ntp_qild_dimension", 1, result) - 1)];
        parts := [seq([
            ToMaple(scope, CallHandles(scope, "ntp_qild_part", "ntp_poly_free", 1, result, i)),
            Monomial(scope, axes, "ntp_qild_type_string", result, i)],
            i = 0 .. Outputs(scope, "ntp_qild_part_count", 1, result) - 1)];
        [ToMaple(scope, CallHandles(scope, "ntp_qild_content", "ntp_poly_free", 1, result)),
            Monomial(scope, axes, "ntp_qild_monomial_string", result),
            ToMaple(scope, CallHandles(scope, "ntp_qild_rest", "ntp_poly_free", 1, result)),
            parts]
    end proc)
end proc;

IsQIntegerLinear := proc(f::algebraic, q::name)
    Run([f], [_rest], proc(scope, a)
        evalb(Outputs(scope, "ntp_poly_is_q_integer_linear", 1, a, Roles(scope, q), scope["options"]) = 1)
    end proc)
end proc;

Version := proc()
    External("ntp_version")()
end proc;

# The stand-ins of q and of the parameters. No ring has stand-in 0, which serves an absent q.
Roles := proc(scope, q)
    local x;
    StandIn(Place(scope, q)), StringTools:-Join([seq(StandIn(Place(scope, x)), x in scope["params"])], ",")
end proc;

# The product of the axes, to the exponents that an accessor gives in decimal.
Monomial := proc(scope, axes::list, accessor::string)
    local leading, j;
    leading := [_rest];
    mul(axes[j]^parse(CallString(scope, accessor, op(leading), j - 1)), j = 1 .. nops(axes))
end proc;

# ---- One command's scope: a table of its ring, its options and what it must free.

Run := proc(polys::list, given::list, body)
    local scope, result, owned;
    scope := table(["owned" = [], "variables" = [], "status" = 0]);
    try
        result := [body(scope, Open(scope, polys, given))]
    finally
        for owned in scope["owned"] do External(owned[1])(owned[2]) end do
    end try;
    op(result)
end proc;

# Makes the options and the ring, and returns the handles of the polynomials.
Open := proc(scope, polys::list, given::list)
    local settings, variables, spec, i, f;
    settings := table(["ring" = `if`(hastype(polys, 'fraction'), "QQ", "ZZ"), "order" = "lex",
        "params" = [], "method" = "auto", "threads" = 0, "seed" = 0, "memory_limit" = 0,
        "time_limit" = 0]);
    ReadSettings(settings, polys, given);
    variables := settings["variables"];
    for f in Names([polys, settings["params"]]) do
        if not member(f, variables) then error "%1 is not among the variables", f end if
    end do;
    scope["variables"] := variables;
    scope["params"] := settings["params"];
    scope["back"] := [seq([StandIn(i), variables[i]], i = 1 .. nops(variables))];
    scope["options"] := CallHandles(scope, "ntp_options_new", "ntp_options_free", 1);
    SetOptions(scope, settings);
    spec := cat(settings["ring"], "[",
        StringTools:-Join([seq(StandIn(i), i = 1 .. nops(variables))], ","), "] ", settings["order"]);
    scope["ring"] := CallHandles(scope, "ntp_ring_new", "ntp_ring_free", 1, spec);
    seq(CallHandles(scope, "ntp_poly_parse", "ntp_poly_free", 1,
        scope["ring"], Text(scope, f), scope["options"]), f in polys)
end proc;

# Enters the equations `given` in the table `settings`. Of two for one key the later counts.
ReadSettings := proc(settings, polys::list, given::list)
    local kinds, item, key, pairs, x;
    kinds := table(["ring" = 'string', "order" = 'string', "method" = 'string',
        "variables" = 'list(name)', "params" = '{list(name), set(name)}', "threads" = 'nonnegint',
        "seed" = 'nonnegint', "memory_limit" = 'nonnegint', "time_limit" = 'numeric']);
    for item in given do
        if not type(item, '{symbol, string} = anything') then
            error "expected an option such as threads = 1, but received %1", item
        end if;
        key := convert(lhs(item), 'string');
        if not assigned(kinds[key]) then error "unknown option %1", key end if;
        if not type(rhs(item), kinds[key]) then
            error "the option %1 must be of type %2, but received %3", key, kinds[key], rhs(item)
        end if;
        settings[key] := rhs(item)
    end do;
    if not assigned(settings["variables"]) then
        pairs := [seq([NaturalKey(x), x], x in Names([polys, settings["params"]]))];
        pairs := sort(pairs, proc(a, b) lexorder(a[1], b[1]) end proc);
        settings["variables"] := [seq(x[2], x in pairs)]
    elif nops({op(settings["variables"])}) < nops(settings["variables"]) then
        error "a variable is declared twice in %1", settings["variables"]
    end if;
    NULL
end proc;

SetOptions := proc(scope, settings)
    Call(scope, "ntp_options_set_threads", scope["options"], settings["threads"]);
    Call(scope, "ntp_options_set_seed", scope["options"], settings["seed"]);
    Call(scope, "ntp_options_set_method", scope["options"], settings["method"]);
    Call(scope, "ntp_options_set_time_limit", scope["options"], evalf(settings["time_limit"]));
    Call(scope, "ntp_options_set_memory_limit", scope["options"], settings["memory_limit"])
end proc;

# ---- Expressions to and from text.

# The position of a name among the variables, or 0.
Place := proc(scope, x::name)
    local position;
    if member(x, scope["variables"], 'position') then position else 0 end if
end proc;

StandIn := proc(place::nonnegint)
    sprintf("_ntp%d_", place)
end proc;

# The set of variables. Unlike indets, it does not look inside an index.
Names := proc(e)
    local part;
    if type(e, 'name') then
        {e}
    elif type(e, '{list, set, `+`, `*`, `^`}') then
        `union`({}, seq(Names(part), part in [op(e)]))
    else
        {}
    end if
end proc;

# Sorts x2 before x10, as the library does, by padding each run of digits.
NaturalKey := proc(x::name)
    local text, key, run, i;
    text := cat(sprintf("%a", x), " ");
    key := "";
    run := "";
    for i to length(text) do
        if StringTools:-IsDigit(text[i]) then
            run := cat(run, text[i])
        elif run = "" then
            key := cat(key, text[i])
        else
            key := cat(key, sprintf("%06d", length(run)), run, text[i]);
            run := ""
        end if
    end do;
    key
end proc;

Text := proc(scope, e)
    local part, below, above;
    if type(e, 'integer') then
        sprintf("(%d)", e)
    elif type(e, 'fraction') then
        sprintf("(%d/%d)", numer(e), denom(e))
    elif type(e, 'name') and not type(e, 'constant') then
        StandIn(Place(scope, e))
    elif type(e, '`+`') then
        cat("(", StringTools:-Join([seq(Text(scope, part), part in [op(e)])], "+"), ")")
    elif type(e, '`*`') then
        # Divisors go last, where the library divides the product before them.
        below, above := selectremove(type, [op(e)], 'anything^negint');
        cat("(1", seq(cat("*", Text(scope, part)), part in above),
            seq(cat("/", Text(scope, 1/part)), part in below), ")")
    elif type(e, 'anything^integer') then
        sprintf("(%s^(%d))", Text(scope, op(1, e)), op(2, e))
    else
        error "%1 is not a polynomial with rational coefficients", e
    end if
end proc;

# Neither parse nor subs evaluates, so a value that a stand-in happens to have does no harm.
FromText := proc(scope, text::string)
    local pair;
    subs([seq(parse(pair[1]) = pair[2], pair in scope["back"])], parse(text))
end proc;

ToMaple := proc(scope, poly::integer)
    FromText(scope, CallString(scope, "ntp_poly_to_string", poly))
end proc;

# The `count` polynomials, as expressions, of a function whose last input is the options.
Apply := proc(scope, cname::string, count::posint)
    local handles, handle;
    handles := [CallHandles(scope, cname, "ntp_poly_free", count, _rest, scope["options"])];
    seq(ToMaple(scope, handle), handle in handles)
end proc;

# ---- Foreign calls. A handle is its address, as an integer.

# Links a function on its first use.
External := proc(cname::string)
    local file;
    option remember;
    file := cat("", getenv("NEWTOPE_LIBRARY"));
    Declarations[cname](`if`(file = "", "libnewtope.so", file))
end proc;

Check := proc(scope, code::integer)
    local message, i;
    scope["status"] := code;
    if code <> Constants["NTP_OK"] then
        message := External("ntp_last_error")();
        for i to nops(scope["variables"]) do
            message := StringTools:-SubstituteAll(message, StandIn(i), sprintf("%a", scope["variables"][i]))
        end do;
        # As a parameter, so that a % in the message is not read as a format.
        error "newtope: %1", message
    end if;
    NULL
end proc;

Call := proc(scope, cname::string)
    Check(scope, External(cname)(_rest))
end proc;

# Calls a function whose last `count` parameters are outputs, and returns those.
Outputs := proc(scope, cname::string, count::posint)
    local first, second, third;
    first, second, third := 0, 0, 0;
    if count = 1 then
        Check(scope, External(cname)(_rest, 'first'))
    elif count = 2 then
        Check(scope, External(cname)(_rest, 'first', 'second'))
    else
        Check(scope, External(cname)(_rest, 'first', 'second', 'third'))
    end if;
    op(1 .. count, [first, second, third])
end proc;

Own := proc(scope, release::string, handle::integer)
    scope["owned"] := [[release, handle], op(scope["owned"])];
    handle
end proc;

# As Outputs, for handles, which Run gives to the function `release` at the end.
CallHandles := proc(scope, cname::string, release::string, count::posint)
    local handles, handle;
    handles := [Outputs(scope, cname, count, _rest)];
    seq(Own(scope, release, handle), handle in handles)
end proc;

CallString := proc(scope, cname::string)
    local address, text;
    address := Outputs(scope, cname, 1, _rest);
    try
        text := External("ntp_string_view")(address)
    finally
        External("ntp_string_free")(address)
    end try;
    text
end proc;

# Generated from include/newtope.h by scripts/generate. Do not edit.
Constants := table([
    "NTP_OK" = 0,
    "NTP_INVALID_ARGUMENT" = 1,
    "NTP_PARSE_ERROR" = 2,
    "NTP_RING_MISMATCH" = 3,
    "NTP_DIVISION_BY_ZERO" = 4,
    "NTP_INEXACT_DIVISION" = 5,
    "NTP_COMPOSITE_CHARACTERISTIC" = 6,
    "NTP_CANCELLED" = 7,
    "NTP_INTERRUPTED" = 8,
    "NTP_TIME_LIMIT" = 9,
    "NTP_MEMORY_LIMIT" = 10,
    "NTP_SIZE_LIMIT" = 11,
    "NTP_UNDECIDED" = 12,
    "NTP_INTERNAL_ERROR" = 13,
    "NTP_LEX" = 0,
    "NTP_DEGLEX" = 1,
    "NTP_DEGREVLEX" = 2
]);
Declarations := table();
Declarations["ntp_poly_add"] := proc(file)
    define_external('ntp_poly_add', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_sub"] := proc(file)
    define_external('ntp_poly_sub', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_neg"] := proc(file)
    define_external('ntp_poly_neg', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_mul"] := proc(file)
    define_external('ntp_poly_mul', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_pow"] := proc(file)
    define_external('ntp_poly_pow', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_divide_exact"] := proc(file)
    define_external('ntp_poly_divide_exact', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_gcd"] := proc(file)
    define_external('ntp_poly_gcd', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_content"] := proc(file)
    define_external('ntp_poly_content', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_primitive_part"] := proc(file)
    define_external('ntp_poly_primitive_part', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_ring_coefficient_width"] := proc(file)
    define_external('ntp_ring_coefficient_width', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_ring_packed_words"] := proc(file)
    define_external('ntp_ring_packed_words', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_from_words"] := proc(file)
    define_external('ntp_poly_from_words', 'p1'::integer[8], 'p2'::integer[8], 'p3'::ARRAY('datatype' = integer[8]), 'p4'::ARRAY('datatype' = integer[8]), 'p5'::integer[8], 'p6'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_from_limbs"] := proc(file)
    define_external('ntp_poly_from_limbs', 'p1'::integer[8], 'p2'::integer[8], 'p3'::ARRAY('datatype' = integer[8]), 'p4'::ARRAY('datatype' = integer[8]), 'p5'::ARRAY('datatype' = integer[8]), 'p6'::integer[8], 'p7'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_from_packed_words"] := proc(file)
    define_external('ntp_poly_from_packed_words', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::ARRAY('datatype' = integer[8]), 'p5'::ARRAY('datatype' = integer[8]), 'p6'::integer[8], 'p7'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_from_packed_limbs"] := proc(file)
    define_external('ntp_poly_from_packed_limbs', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::ARRAY('datatype' = integer[8]), 'p5'::ARRAY('datatype' = integer[8]), 'p6'::ARRAY('datatype' = integer[8]), 'p7'::integer[8], 'p8'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_to_exponents"] := proc(file)
    define_external('ntp_poly_to_exponents', 'p1'::integer[8], 'p2'::integer[8], 'p3'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_packed_bits"] := proc(file)
    define_external('ntp_poly_packed_bits', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_to_packed"] := proc(file)
    define_external('ntp_poly_to_packed', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_to_words"] := proc(file)
    define_external('ntp_poly_to_words', 'p1'::integer[8], 'p2'::integer[8], 'p3'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_limb_count"] := proc(file)
    define_external('ntp_poly_limb_count', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_to_limbs"] := proc(file)
    define_external('ntp_poly_to_limbs', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::ARRAY('datatype' = integer[8]), 'p5'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_new"] := proc(file)
    define_external('ntp_options_new', 'p1'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_free"] := proc(file)
    define_external('ntp_options_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_options_set_threads"] := proc(file)
    define_external('ntp_options_set_threads', 'p1'::integer[8], 'p2'::integer[8], 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_set_seed"] := proc(file)
    define_external('ntp_options_set_seed', 'p1'::integer[8], 'p2'::integer[8], 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_set_method"] := proc(file)
    define_external('ntp_options_set_method', 'p1'::integer[8], 'p2'::string, 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_set_time_limit"] := proc(file)
    define_external('ntp_options_set_time_limit', 'p1'::integer[8], 'p2'::float[8], 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_set_memory_limit"] := proc(file)
    define_external('ntp_options_set_memory_limit', 'p1'::integer[8], 'p2'::integer[8], 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_set_poll"] := proc(file)
    define_external('ntp_options_set_poll', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_set_progress"] := proc(file)
    define_external('ntp_options_set_progress', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_options_cancel"] := proc(file)
    define_external('ntp_options_cancel', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_options_resume"] := proc(file)
    define_external('ntp_options_resume', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_poly_parse"] := proc(file)
    define_external('ntp_poly_parse', 'p1'::integer[8], 'p2'::string, 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_read"] := proc(file)
    define_external('ntp_poly_read', 'p1'::string, 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_convert"] := proc(file)
    define_external('ntp_poly_convert', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_free"] := proc(file)
    define_external('ntp_poly_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_poly_to_string"] := proc(file)
    define_external('ntp_poly_to_string', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_ring"] := proc(file)
    define_external('ntp_poly_ring', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_length"] := proc(file)
    define_external('ntp_poly_length', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_equal"] := proc(file)
    define_external('ntp_poly_equal', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[4]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_coefficient"] := proc(file)
    define_external('ntp_poly_coefficient', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_coefficient_string"] := proc(file)
    define_external('ntp_poly_coefficient_string', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_exponents"] := proc(file)
    define_external('ntp_poly_exponents', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_exponent_string"] := proc(file)
    define_external('ntp_poly_exponent_string', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_qild"] := proc(file)
    define_external('ntp_poly_qild', 'p1'::integer[8], 'p2'::string, 'p3'::string, 'p4'::integer[8], 'p5'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_poly_is_q_integer_linear"] := proc(file)
    define_external('ntp_poly_is_q_integer_linear', 'p1'::integer[8], 'p2'::string, 'p3'::string, 'p4'::integer[8], 'p5'::REF(integer[4]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_free"] := proc(file)
    define_external('ntp_qild_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_qild_to_json"] := proc(file)
    define_external('ntp_qild_to_json', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_to_string"] := proc(file)
    define_external('ntp_qild_to_string', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_is_q_integer_linear"] := proc(file)
    define_external('ntp_qild_is_q_integer_linear', 'p1'::integer[8], 'p2'::REF(integer[4]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_content"] := proc(file)
    define_external('ntp_qild_content', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_rest"] := proc(file)
    define_external('ntp_qild_rest', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_dimension"] := proc(file)
    define_external('ntp_qild_dimension', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_axis"] := proc(file)
    define_external('ntp_qild_axis', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_variable"] := proc(file)
    define_external('ntp_qild_variable', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_monomial"] := proc(file)
    define_external('ntp_qild_monomial', 'p1'::integer[8], 'p2'::integer[8], 'p3'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_monomial_string"] := proc(file)
    define_external('ntp_qild_monomial_string', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_part_count"] := proc(file)
    define_external('ntp_qild_part_count', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_part"] := proc(file)
    define_external('ntp_qild_part', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_type"] := proc(file)
    define_external('ntp_qild_type', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::ARRAY('datatype' = integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_qild_type_string"] := proc(file)
    define_external('ntp_qild_type_string', 'p1'::integer[8], 'p2'::integer[8], 'p3'::integer[8], 'p4'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_ring_new"] := proc(file)
    define_external('ntp_ring_new', 'p1'::string, 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_ring_free"] := proc(file)
    define_external('ntp_ring_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_ring_to_string"] := proc(file)
    define_external('ntp_ring_to_string', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_ring_base"] := proc(file)
    define_external('ntp_ring_base', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_ring_order"] := proc(file)
    define_external('ntp_ring_order', 'p1'::integer[8], 'p2'::REF(integer[4]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_ring_variable_count"] := proc(file)
    define_external('ntp_ring_variable_count', 'p1'::integer[8], 'p2'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_ring_variable"] := proc(file)
    define_external('ntp_ring_variable', 'p1'::integer[8], 'p2'::integer[8], 'p3'::REF(integer[8]), 'RETURN'::integer[4], 'LIB' = file)
end proc;
Declarations["ntp_last_error"] := proc(file)
    define_external('ntp_last_error', 'RETURN'::string, 'LIB' = file)
end proc;
Declarations["ntp_version"] := proc(file)
    define_external('ntp_version', 'RETURN'::string, 'LIB' = file)
end proc;
Declarations["ntp_string_free"] := proc(file)
    define_external('ntp_string_free', 'p1'::integer[8], 'LIB' = file)
end proc;
Declarations["ntp_string_view"] := proc(file)
    define_external('ntp_string_view', 'p1'::integer[8], 'RETURN'::string, 'LIB' = file)
end proc;
Declarations["ntp_provoke_panic"] := proc(file)
    define_external('ntp_provoke_panic', 'p1'::integer[8], 'RETURN'::integer[4], 'LIB' = file)
end proc;
# End of the generated declarations.

end module:
