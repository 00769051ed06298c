"""The classes that every kind is built from."""

from schemas.core.component import (
    Boolean,
    Case,
    CaseTable,
    Component,
    Load,
    Names,
    Override,
    Record,
    Strict,
    Text,
    inputs_of,
)

__all__ = [
    "Boolean",
    "Case",
    "CaseTable",
    "Component",
    "Load",
    "Names",
    "Override",
    "Record",
    "Strict",
    "Text",
    "inputs_of",
]
