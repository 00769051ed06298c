"""What a bridge is: Pydantic classes, a module per family of components."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from schemas.core.earlier_names import keep_earlier_names

if TYPE_CHECKING:
    from schemas.bridge import Bridge, Excuse, Review, Waiver, WholeBridge
    from schemas.core.catalog import kinds
    from schemas.core.component import Case, Component, Load, Override

__all__ = ["Bridge", "Case", "Component", "Excuse", "Load", "Override", "Review", "Waiver", "WholeBridge", "kinds"]
_HOMES = {
    **dict.fromkeys(("Bridge", "Excuse", "Review", "Waiver", "WholeBridge"), "schemas.bridge"),
    **dict.fromkeys(("Case", "Component", "Load", "Override"), "schemas.core.component"),
    "kinds": "schemas.core.catalog",
}

keep_earlier_names()


def __getattr__(name: str) -> Any:
    """Each name is imported on first use, so that importing the package does not load Pydantic and pint."""
    if name not in __all__:
        raise AttributeError(f"module 'schemas' has no attribute '{name}'")
    globals()[name] = getattr(import_module(_HOMES[name]), name)
    return globals()[name]


def __dir__() -> list[str]:
    return __all__
