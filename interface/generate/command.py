"""Writes the subcommands that read one or two polynomials, perhaps a variable, and print one result."""

import shlex

from description import Description, DescriptionError, Operation, camel_case
from writing import NOTICE, quoted

# For the kinds of its operands, the fields of a subcommand and the statement that reads them.
_ONE = "input: One"
_TWO = "inputs: Two"
_VARIABLE = "variable: Variable"
_READERS = {
    ("poly",): ([_ONE], "let [f] = job.read([&input.f], &[])?;", ""),
    ("poly", "poly"): ([_TWO], "let [f, g] = job.read([&inputs.f, &inputs.g], &[])?;", "&g, "),
    ("poly", "variable"): (
        [_ONE, _VARIABLE],
        "let ([f], x) = job.read_in_variable([&input.f], variable)?;",
        "&x, ",
    ),
    ("poly", "poly", "variable"): (
        [_TWO, _VARIABLE],
        "let ([f, g], x) = job.read_in_variable([&inputs.f, &inputs.g], variable)?;",
        "&g, &x, ",
    ),
}


def generated(description: Description) -> list[Operation]:
    return [operation for operation in description.operations.values() if operation.command]


def _invocation(operation: Operation) -> str:
    pairs = zip(operation.operands, operation.example.given, strict=True)
    words = [f"--var {given}" if value.kind == "variable" else shlex.quote(given) for value, given in pairs]
    return f"newtope {operation.command} {' '.join(words)}"


def transcript(operation: Operation) -> list[str]:
    """The example, in the form that the tests of the manual run."""
    (answer,) = operation.example.gives
    return [f"$ {_invocation(operation)}", str(answer).lower() if isinstance(answer, bool) else answer]


def _printing(operation: Operation) -> str:
    (result,) = operation.results
    if result.kind == "poly":
        return "job.show(&found)"
    if result.kind in ("bool", "integer"):
        return f"job.show_value({quoted(operation.short_name)}, found)"
    return "Ok(if job.common.json { found.to_json(&job.options()) } else { found.to_text(&job.options()) }?)"


def subcommands(description: Description) -> list[str]:
    variants, arms = [], []
    for operation in generated(description):
        shape = tuple(value.kind for value in operation.operands)
        if shape not in _READERS or len(operation.results) > 1:
            raise DescriptionError(f"{operation.name} cannot be a plain subcommand")
        fields, reading, arguments = _READERS[shape]
        name = camel_case(operation.command or "")
        notes = f"Example:\n  {_invocation(operation)}"
        notes += f"\n\nMethods: {', '.join(operation.methods)}" if operation.methods else ""
        variants.append(f"/// {operation.summary.split('. ')[0].removesuffix('.')}")
        variants += [f"#[command(after_help = {quoted(notes)})]", f"{name} {{"]
        variants += [*(f"#[command(flatten)]\n{field}," for field in fields), "},"]
        arms += [f"Self::{name} {{ {', '.join(field.split(':')[0] for field in fields)} }} => {{", reading]
        arms += [
            f"let found = f.{operation.short_name}({arguments}&job.options())?;",
            _printing(operation),
            "}",
        ]
    return [
        f"//! {NOTICE}",
        "//!",
        "//! The commands that read their operands for one method of `Polynomial`, and print its result.",
        "",
        "use clap::Subcommand;",
        "",
        "use crate::arguments::{One, Two, Variable};",
        "use crate::failure::Failure;",
        "use crate::job::Job;",
        "",
        *("#[derive(Subcommand)]", "pub enum Plain {", *variants, "}", ""),
        *(
            "impl Plain {",
            "pub fn run(&self, job: &Job) -> Result<String, Failure> {",
            "match self {",
            *arms,
            "}}}",
        ),
    ]
