"""The order in which people list articles and ids."""

import re
from functools import lru_cache
from typing import Any


@lru_cache(maxsize=4096)
def natural_order(text: str) -> list[Any]:
    """Sorts 6.9 before 6.10, and G2 before G10."""
    return [int(piece) if position % 2 else piece for position, piece in enumerate(re.split(r"([0-9]{1,9})", text))]


@lru_cache(maxsize=4096)
def article_order(article: str) -> list[Any]:
    """A table, an equation or commentary goes with its article."""
    return natural_order(re.sub(r"^(Table |Figure |Eq\. )?C?(?=\d)", "", article) + f" {article}")
