"""The names, units and expressions that the keys of a rule file hold."""

from typing import Annotated

from pydantic import AfterValidator, BeforeValidator, Field

from checker.expressions.tokens import KEYWORDS, NAME
from schemas.core.component import Text
from schemas.core.messages import BadValue
from schemas.core.units import unit


def _symbol(name: str) -> str:
    if not NAME.fullmatch(name) or name in KEYWORDS or name in ("pi", "bridge", "limit_state"):
        raise BadValue(f"'{name}' cannot be a name", "use letters, digits and _, start with a letter, avoid keywords")
    return name


def _identifier(name: str) -> str:
    if not all(character.isalnum() or character in "-_." for character in name):
        raise BadValue(f"'{name}' cannot be an id", "use letters, digits and hyphens")
    return name


def _known_unit(text: str) -> str:
    unit(text)
    return "" if text == "1" else text


Symbol = Annotated[Text, AfterValidator(_symbol)]
Identifier = Annotated[Text, AfterValidator(_identifier)]
UnitText = Annotated[str, AfterValidator(_known_unit)]
Expression = Annotated[Text, AfterValidator(lambda text: " ".join(text.split()))]
Expressions = Annotated[list[Expression], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)]
Loops = Annotated[dict[Symbol, Expression], Field(min_length=1, description="each variable, and the list it runs over")]
