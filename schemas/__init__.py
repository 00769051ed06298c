"""What a bridge is: Pydantic classes, a module per family of components."""

from schemas.bridge import Bridge, Review, Waiver, WholeBridge
from schemas.catalog import kinds
from schemas.component import Case, Component, Load, Override

__all__ = ["Bridge", "Case", "Component", "Load", "Override", "Review", "Waiver", "WholeBridge", "kinds"]
