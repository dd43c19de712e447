"""How each kind of operand and result crosses into each language.

A template has `{name}` for the operand, `{subject}` for the first operand, and `{call}` for what the layer
below returns. A new kind is one entry here. A handle needs none.
"""

from dataclasses import dataclass, replace

from description import Description, DescriptionError, Value


@dataclass(frozen=True)
class Operand:
    rust_type: str
    # The statements that read the parameter, and the expression that the Rust method then gets.
    rust_reads: tuple[str, ...]
    rust_argument: str
    python_parameter: str
    python_argument: str
    julia_parameter: str
    julia_argument: str
    # Maple has no plain form for an operand without a type.
    maple_type: str = ""
    maple_argument: str = "{name}"
    # A sentence for the header.
    c_remark: str = ""
    is_keyword: bool = False


@dataclass(frozen=True)
class Result:
    rust_type: str
    # The helper of src/ffi/boundary.rs that writes it, and the value that the helper gets.
    rust_writer: str
    rust_value: str
    python_type: str
    python_value: str
    julia_type: str
    julia_value: str
    # This has `{function}` and `{arguments}` of the C call, which it makes itself.
    maple_value: str = ""
    c_remark: str = ""


_TEXT = "*const c_char"
_WORD = Operand(
    rust_type="u64",
    rust_reads=(),
    rust_argument="{name}",
    python_parameter="{name}: int",
    python_argument="operator.index({name})",
    julia_parameter="{name}::Integer",
    julia_argument="UInt64({name})",
    maple_type="nonnegint",
)

_OPERANDS = {
    "variable": Operand(
        rust_type=_TEXT,
        rust_reads=('unsafe {{ text({name}, "{name}") }}?',),
        rust_argument="{name}",
        python_parameter="{name}: Name",
        python_argument="str({name})",
        julia_parameter="{name}::Name",
        julia_argument="string({name})",
        maple_type="name",
        maple_argument="NameOf(scope, {name})",
    ),
    "word": _WORD,
    "power": replace(_WORD, rust_argument="&{name}.into()"),
    "normal": Operand(
        rust_type="Option<&ntp_matrix>",
        rust_reads=('need({name}, "{name}")?.vector("{name}")?',),
        rust_argument="{name}",
        python_parameter="{name}: Iterable[int]",
        python_argument="to_matrix([{name}])",
        julia_parameter="{name}",
        julia_argument="to_matrix([{name}])",
        maple_type="list(integer)",
        maple_argument="ToMatrix(scope, [{name}])",
        c_remark="`{name}` is a matrix of one row.",
    ),
    "q": Operand(
        rust_type=_TEXT,
        rust_reads=('unsafe {{ optional_text({name}, "{name}") }}?',),
        rust_argument='{name}.unwrap_or("q")',
        python_parameter='{name}: Name = "q"',
        python_argument="str({name})",
        julia_parameter='{name}::Name = "q"',
        julia_argument="string({name})",
        c_remark='`{name}` is a name that the ring need not have, or null for "q".',
        is_keyword=True,
    ),
    "optional_q": Operand(
        rust_type=_TEXT,
        rust_reads=('unsafe {{ optional_text({name}, "{name}") }}?',),
        rust_argument="{name}.filter(|name| !name.is_empty())",
        python_parameter="{name}: Name | None = None",
        python_argument="None if {name} is None else str({name})",
        julia_parameter="{name} = nothing",
        julia_argument="optional_name({name})",
        c_remark="`{name}` is null or empty if there is none.",
        is_keyword=True,
    ),
    "params": Operand(
        rust_type=_TEXT,
        rust_reads=(
            'unsafe {{ optional_text({name}, "{name}") }}?',
            "crate::Ring::split_names({name}.unwrap_or_default())?",
        ),
        rust_argument="&{name}.iter().map(String::as_str).collect::<Vec<_>>()",
        python_parameter="{name}: Iterable[Name] = ()",
        python_argument="name_list({name})",
        julia_parameter="{name} = ()",
        julia_argument="name_list({name})",
        c_remark="`{name}` is names of the ring between commas, or null.",
        is_keyword=True,
    ),
}

_MAPLE_STRING = 'CallString(scope, "{function}", {arguments})'
_MAPLE_HANDLE = 'CallHandles(scope, "{{function}}", "ntp_{handle}_free", 1, {{arguments}})'
_STRING = Result(
    rust_type="*mut c_char",
    rust_writer="string",
    rust_value="{call}",
    python_type="str",
    python_value="str({call})",
    julia_type="String",
    julia_value="{call}",
    maple_value=_MAPLE_STRING,
)

_RESULTS = {
    "bool": Result(
        rust_type="i32",
        rust_writer="answer",
        rust_value="{call}.map(i32::from)",
        python_type="bool",
        python_value="bool({call})",
        julia_type="Int32",
        julia_value="{call} == 1",
        maple_value='evalb(Outputs(scope, "{function}", 1, {arguments}) = 1)',
        c_remark="The answer is 1 or 0.",
    ),
    "text": _STRING,
    "picture": replace(_STRING, maple_value=f"Relabel(scope, {_MAPLE_STRING})"),
    "integer": Result(
        rust_type="*mut c_char",
        rust_writer="string",
        rust_value="Ok({call}?.to_string())",
        python_type="int",
        python_value="from_digits({call})",
        julia_type="String",
        julia_value="parse(BigInt, {call})",
        maple_value=f"parse({_MAPLE_STRING})",
        c_remark="The answer is in decimal, since it may have any size.",
    ),
    "integers": Result(
        rust_type="*mut ntp_matrix",
        rust_writer="handle",
        rust_value="{call}.map(ntp_matrix::of_row)",
        python_type="tuple[int, ...]",
        python_value="rows_of({call})[0]",
        julia_type="Handle{ntp_matrix}",
        julia_value="rows_of({call})[1]",
        maple_value=f"op(1, RowsOf(scope, {_MAPLE_HANDLE.format(handle='matrix')}))",
        c_remark="The answer is a matrix of one row.",
    ),
}

# Maple keeps no handle past a command. For each that it can take this has its type, and for each that it
# can give, the procedure that turns it into an expression.
_MAPLE_TYPES = {"poly": "algebraic", "polytope": "list(list(integer))"}
_MAPLE_READERS = {"poly": "ToMaple", "factors": "FactorList", "polytope": "VerticesOf"}


def operand(description: Description, value: Value, is_subject: bool = False) -> Operand:
    if value.kind in _OPERANDS:
        return _OPERANDS[value.kind]
    class_name = _class_name(description, value)
    handle = Operand(
        rust_type=f"Option<&ntp_{value.kind}>",
        rust_reads=('&need({name}, "{name}")?.0',),
        rust_argument="{name}",
        python_parameter=f"{{name}}: {class_name}",
        python_argument="{name}._handle",
        julia_parameter=f"{{name}}::{class_name}",
        julia_argument="{name}.handle",
        maple_type=_MAPLE_TYPES.get(value.kind, ""),
        maple_argument="{name}_handle",
    )
    if is_subject or value.kind != "poly":
        return handle
    # A number joins the ring of the first operand.
    return replace(
        handle,
        python_parameter="{name}: Operand",
        python_argument="self._operand({name})",
        julia_parameter="{name}",
        julia_argument="operand({subject}, {name}).handle",
    )


def result(description: Description, value: Value) -> Result:
    if value.kind in _RESULTS:
        return _RESULTS[value.kind]
    class_name = _class_name(description, value)
    reader = _MAPLE_READERS.get(value.kind)
    return Result(
        rust_type=f"*mut ntp_{value.kind}",
        rust_writer="handle",
        rust_value=f"{{call}}.map(ntp_{value.kind})",
        python_type=class_name,
        python_value=f'cast("{class_name}", wrap({{call}}, self))',
        julia_type=f"Handle{{ntp_{value.kind}}}",
        julia_value="wrap({call}, {subject})",
        maple_value=f"{reader}(scope, {_MAPLE_HANDLE.format(handle=value.kind)})" if reader else "",
    )


def _class_name(description: Description, value: Value) -> str:
    if value.kind not in description.handles:
        raise DescriptionError(f"'{value.kind}' is neither a handle nor a kind in kinds.py")
    return description.handles[value.kind].class_name
