"""Names in an expression that ask about the project itself. Each is read like an input, under its whole text."""

import re

THIS = "this"
OTHER_COMPONENTS = "(other components)"
"""Stands among a program's dependencies when it reaches components that none of its inputs names."""
FUNCTIONS = ("Listed", "Naming", "Given", "Cases", "Unfactored")

_CALL = re.compile(rf"({'|'.join(FUNCTIONS)})\((.*)\)")


def call_name(function: str, arguments: list[str]) -> str:
    return f"{function}({', '.join(arguments)})"


def split_call(name: str) -> tuple[str, list[str]] | None:
    """The function and the arguments of a name that `call_name` wrote; None for any other name."""
    match = _CALL.fullmatch(name)
    return (match[1], match[2].split(", ")) if match else None


def input_asked_for(function: str, arguments: list[str]) -> str | None:
    """The input whose unit the value of a call has."""
    return {"Cases": arguments[0], "Unfactored": arguments[-1]}.get(function)
