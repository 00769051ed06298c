"""JSON Schemas, with which an editor completes keys and explains them."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import models_json_schema

from checker.packs.format import Header, RuleFile
from checker.packs.models import Models
from schemas import Bridge, Case
from schemas.core.component import CaseTable

_DIALECT: dict[str, Any] = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
_SCALARS = ["string", "number", "boolean", "null"]


def _as_typed(schema: Any) -> Any:
    """Allow what the reader allows. It takes any scalar as text, one item for a list, and an empty value for none."""
    if isinstance(schema, list):
        return list(map(_as_typed, schema))
    if not isinstance(schema, dict):
        return schema
    loose = {key: _as_typed(value) for key, value in schema.items() if key != "title" or isinstance(value, dict)}
    kind = schema.get("type")
    if "enum" in schema or "const" in schema:
        return {"anyOf": [loose, {"type": _SCALARS}]}  # choices match loosely, so they are offered, not enforced
    if kind in ("string", "number", "integer", "boolean"):
        return loose | {"type": _SCALARS}
    if kind == "array":
        items = schema.get("items", {})
        return loose | {"type": ["array", "null"] if "$ref" in items else ["array", *_SCALARS]}
    return loose | {"type": ["object", "null"]} if kind == "object" else loose


def _definitions(models: list[type[BaseModel]]) -> tuple[dict[Any, dict[str, Any]], dict[str, Any]]:
    references, schema = models_json_schema([(model, "validation") for model in models])
    return {model: reference for (model, _), reference in references.items()}, _as_typed(schema["$defs"])


def _definition(definitions: dict[str, Any], reference: dict[str, str]) -> Any:
    return definitions[reference["$ref"].rpartition("/")[2]]


def project_schema(models: Models) -> dict[str, Any]:
    references, definitions = _definitions([Bridge, Case, CaseTable, *models.values()])
    kinds = {kind: references[model] for kind, model in models.items() if kind != "bridge"}
    cases = [{"type": ["array", "string", "null"], "items": references[Case]}, references[CaseTable]]
    for reference in (*kinds.values(), references[models["bridge"]]):
        properties = _definition(definitions, reference)["properties"]
        properties["cases"]["anyOf"], properties["assumed"]["type"] = cases, ["object", "array", "string", "null"]
    by_kind = [
        {"if": {"properties": {"kind": {"const": kind}}}, "then": reference} for kind, reference in kinds.items()
    ]
    component = {"type": "object", "required": ["id", "kind"], "properties": {"kind": {"enum": list(kinds)}}}
    root = _definition(definitions, references[Bridge])
    root["properties"] |= {
        "$schema": {"type": "string"},
        "bridge": references[models["bridge"]],
        "components": {"type": "array", "items": component | {"allOf": by_kind}},
    }
    root["properties"]["reviews"]["type"].append("string")
    return _DIALECT | references[Bridge] | {"title": "bridgecheck project", "$defs": definitions}


def pack_schema() -> dict[str, Any]:
    references, definitions = _definitions([Header])
    return _DIALECT | references[Header] | {"title": "bridgecheck pack.yaml", "$defs": definitions}


def rule_file_schema() -> dict[str, Any]:
    references, definitions = _definitions([RuleFile])
    key = {"anyOf": [{"type": _SCALARS}, {"$ref": "#/$defs/TableKey"}]}
    definitions["Table"]["properties"]["by"] = {"anyOf": [key, {"type": "array", "items": key}]}
    return _DIALECT | references[RuleFile] | {"title": "bridgecheck rule file", "$defs": definitions}
