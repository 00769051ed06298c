"""Flattens a kind or a JSON report into names, in the form of the lists in saved/."""

from typing import get_args

from pydantic import BaseModel


def models_in(annotation):
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return [annotation]
    return [model for argument in get_args(annotation) for model in models_in(argument)]


def input_names(model):
    names = set()
    for name, field in model.model_fields.items():
        written = field.alias or name
        names.add(written)
        for inner in models_in(field.annotation):
            names |= {f"{written}.{inner_name}" for inner_name in input_names(inner)}
    return names


def key_paths(data):
    paths = set()
    if isinstance(data, list):
        for item in data:
            paths |= key_paths(item)
    elif isinstance(data, dict):
        for key, value in data.items():
            paths |= {key, *(f"{key}.{path}" for path in key_paths(value))}
    return paths
