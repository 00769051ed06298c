"""Fills the templates. All text is escaped, and a page may load nothing and run only its own script."""

import base64
import hashlib
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from checker.render.contents import LEGEND, PROGRAM
from checker.render.safe_text import printable
from checker.render.wording import GENERAL_LIMITS

_TEMPLATES = Path(__file__).parent / "templates"


def _without_controls(value: Any) -> Any:
    return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value


@cache
def _environment() -> Environment:
    return Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_without_controls,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def page(template: str, scripted: bool = False, **content: Any) -> str:
    style, script = ((_TEMPLATES / name).read_text(encoding="utf-8") for name in ("style.css", "report.js"))
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    shared = {"style": Markup(style), "script": Markup(script if scripted else ""), "script_digest": Markup(digest)}
    words = {"program": PROGRAM, "legend": LEGEND, "general_limits": GENERAL_LIMITS}
    return _environment().get_template(template).render(shared | words | content)
