"""Writes the handles and the plain exports of src/ffi."""

import subprocess
from pathlib import Path

import kinds
from description import Description, Handle, Operation
from writing import NOTICE, documentation, wrapped

# cbindgen copies comments as they are, and the header's lines are shorter than ours.
COMMENT_WIDTH = 104


def formatted(lines: list[str], root: Path) -> str:
    command = ["rustfmt", "--edition=2024", f"--config-path={root}"]
    return subprocess.run(
        command, input="\n".join(lines), text=True, check=True, stdout=subprocess.PIPE
    ).stdout


def _comment(text: str) -> list[str]:
    return wrapped(text, "/// ", COMMENT_WIDTH)


def _handle(handle: Handle) -> list[str]:
    name = f"ntp_{handle.name}"
    return [
        *_comment(handle.summary),
        f"pub struct {name}(pub(super) crate::{handle.class_name});",
        "",
        f"/// Frees an `{name}`. Whatever was taken from it stays valid.",
        "#[unsafe(no_mangle)]",
        f'pub extern "C" fn {name}_free({handle.name}: Option<Box<{name}>>) {{ free({handle.name}); }}',
        "",
    ]


def handles(description: Description) -> list[str]:
    lines = [
        f"//! {NOTICE}",
        "//!",
        "//! The handles that wrap a public type.",
        "",
        "use super::boundary::free;",
        "",
    ]
    return lines + [line for handle in description.handles.values() for line in _handle(handle)]


def _body(description: Description, operation: Operation) -> list[str]:
    """The call of the Rust method, within the helper that guards it and writes its outputs."""
    reads, arguments = [], []
    for value in operation.operands:
        kind = kinds.operand(description, value)
        for read in kind.rust_reads:
            reads += ["// SAFETY: the contract for strings."] * read.startswith("unsafe")
            reads.append(f"let {value.name} = {read.format(name=value.name)};")
        arguments.append(kind.rust_argument.format(name=value.name))
    call = f"{arguments[0]}.{operation.short_name}({', '.join([*arguments[1:], 'options'])})"
    if len(operation.results) == 1:
        result = kinds.result(description, operation.results[0])
        name = operation.results[0].name
        return [f"{result.rust_writer}({name}, || {{", *reads, result.rust_value.format(call=call), "})"]
    places = [f'let {value.name} = need({value.name}, "{value.name}")?;' for value in operation.results]
    writes = [f"write_handle({v.name}, ntp_{v.kind}(found.{i}));" for i, v in enumerate(operation.results)]
    return ["call(|| {", *places, *reads, f"let found = {call}?;", *writes, "Ok(())", "})"]


def _export(description: Description, operation: Operation, name: str, comment: str) -> list[str]:
    takes_options = name == operation.function
    parameters = [f"{v.name}: {kinds.operand(description, v).rust_type}" for v in operation.operands]
    parameters += ["options: Option<&ntp_options>"] * takes_options
    for value in operation.results:
        parameters.append(
            f"{value.name}: Option<&mut MaybeUninit<{kinds.result(description, value).rust_type}>>"
        )
    body = _body(description, operation)
    unsafe = "unsafe " * any("unsafe {" in line for line in body)
    return [
        *_comment(comment),
        "#[unsafe(no_mangle)]",
        f'pub {unsafe}extern "C" fn {name}({", ".join(parameters)}) -> ntp_status {{',
        f"let options = {'settings(options)' if takes_options else 'no_settings()'};",
        *body,
        "}",
        "",
    ]


def exports(description: Description) -> list[str]:
    lines = [
        f"//! {NOTICE}",
        "//!",
        "//! The exports that only convert their arguments for one method of a public type.",
        "",
        "use std::ffi::c_char;",
        "use std::mem::MaybeUninit;",
        "",
        "use super::boundary::{answer, call, handle, need, optional_text, string, text, write_handle};",
        "use super::handles::*;",
        "use super::matrix::ntp_matrix;",
        "use super::options::{no_settings, ntp_options, settings};",
        "use super::status::ntp_status;",
        "",
    ]
    for operation in description.operations.values():
        if not operation.is_plain:
            continue
        remarks = [kinds.operand(description, v).c_remark.format(name=v.name) for v in operation.operands]
        remarks += [kinds.result(description, value).c_remark for value in operation.results]
        name = f"ntp_{operation.name}"
        lines += _export(description, operation, name, documentation(operation, *remarks))
        if operation.has_variant:
            comment = f"As `{name}`, within the limits of `options`."
            lines += _export(description, operation, operation.function, comment)
    return lines
