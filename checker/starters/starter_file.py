"""A starter as the bytes of a file."""

from checker.starters.outline import StarterPlan
from checker.starters.yaml_starter import starter_text

SCHEMA_FILE = "bridgecheck.schema.json"


def starter_file(plan: StarterPlan, name: str, suffix: str) -> bytes:
    """A workbook for `.xlsx`, and otherwise YAML, which names SCHEMA_FILE for an editor's help."""
    if suffix.lower() == ".xlsx":
        from checker.starters.workbook_starter import starter_bytes  # imports openpyxl

        return starter_bytes(plan, name)
    return starter_text(plan, name, SCHEMA_FILE).encode()
