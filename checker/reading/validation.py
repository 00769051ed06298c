"""Pydantic's complaints, restated with the file, the line and a fix."""

import re
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from checker.base.errors import InputError, Place, Problem
from checker.reading.document import Document, KeyPath
from schemas.core.messages import BadValue, nearest

Model = TypeVar("Model", bound=BaseModel)

_SHAPES = {
    "list_type": ("a list is wanted", "write [a, b], or one item to a line after '- '"),
    "dict_type": ("'key: value' pairs are wanted", "write {key: value}, or one indented pair to a line"),
    "string_type": ("text is wanted", "write it on one line, in quotes if it holds : [ or {"),
    "string_too_short": ("it is empty", "fill it in"),
    "too_short": ("it is empty", "fill it in"),
}
_SHAPES["model_type"] = _SHAPES["dict_type"]


def _inner_model(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and not get_args(annotation) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_inner_model, get_args(annotation))), None)


def _keys_at(model: type[BaseModel], path: KeyPath) -> list[str]:
    for key in path:
        if isinstance(key, str) and key in model.model_fields:
            model = _inner_model(model.model_fields[key].annotation) or model
    return [field.alias or name for name, field in model.model_fields.items()]


def unknown_key_fix(key: str, known: list[str]) -> str:
    if re.match(r"\d", key):
        return "inside { } a comma ends the value: use a point for decimals"
    if key.count(" ") > 1:
        return "inside { } a comma ends the value: put the text in quotes"
    return nearest(key, known)


def _fix_for_blank(name: str, place: Place) -> str:
    if blank := re.fullmatch(r"(cell \w+): ", place.text):
        return f"fill in {blank[1]}"
    return f"give it in a column headed '{name}'" if place.line else f"add a row '{name}', with its value beside it"


def _restate(error: Any, model: type[BaseModel], document: Document, at: KeyPath) -> Problem:
    path: KeyPath = tuple(error["loc"])
    cause = error.get("ctx", {}).get("error")
    if isinstance(cause, BadValue) and cause.field:
        path = (*path, cause.field)
    name = next((key for key in reversed((*at, *path)) if isinstance(key, str)), "the file")
    if isinstance(cause, BadValue):
        message, fix = f"{name}: {cause.message}", cause.fix
    elif error["type"] == "extra_forbidden":
        message, fix = f"unknown key '{name}'", unknown_key_fix(name, _keys_at(model, path[:-1]))
    elif document.places and error["type"] in ("missing", "string_type", "string_too_short", "too_short"):
        message, fix = f"'{name}' is required here", _fix_for_blank(name, document.place(*at, *path))
    elif document.places and error["type"] in _SHAPES:
        message, fix = f"{name}: one cell cannot hold this", f"give it in rows, on a sheet named '{name}'"
    elif error["type"] == "missing":
        message, fix = f"'{name}' is required here", f"add '{name}: ...'"
    elif error["type"] == "literal_error":
        message, fix = f"{name}: '{error['input']}' is not allowed", f"use {error['ctx']['expected']}"
    else:
        what, fix = _SHAPES.get(error["type"], (error["msg"], "correct the value"))
        message = f"{name}: {what}"
    return Problem(message, fix, document.place(*at, *path))


def validate(model: type[Model], data: Any, document: Document, at: KeyPath = ()) -> Model:
    """Validate the data found at a path of a document."""
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        raise InputError(*(_restate(error, model, document, at) for error in failure.errors())) from None
