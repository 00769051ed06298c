"""Inputs of counterweights and treads that contradict each other are refused."""

import pytest
from pydantic import ValidationError

from schemas.core.catalog import kinds

COUNTERWEIGHT = {"kind": "counterweight", "W": "1150 kip", "W_balanced": "380 kip", "leverage": 2.8}
TREAD = {"kind": "tread", "type": "solid plate", "t": "4 in", "depth": "4 in"}


@pytest.mark.parametrize(
    ("sound", "change", "message"),
    [(COUNTERWEIGHT, {"leverage": 1}, "could not balance"), (TREAD, {"depth": "12 in"}, "no deeper")],
)
def test_a_contradiction_is_refused(sound, change, message):
    kind = kinds()[sound["kind"]]
    kind.model_validate({"id": "A", **sound})
    with pytest.raises(ValidationError, match=message):
        kind.model_validate({"id": "A", **sound, **change})
