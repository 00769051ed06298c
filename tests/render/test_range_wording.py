"""A value outside a range is the subject of the sentence, whichever end it is beyond."""

import pytest

from checker.render.comparisons import labeled_sides


@pytest.mark.parametrize(
    ("radius", "said"),
    [("1 in", "r is 1 in, but must be at least 2 in"), ("7 in", "r is 7 in, but must be at most 6 in")],
)
def test_the_middle_of_a_range_is_named(shop, radius, said):
    result = shop.judge("0.2 * L <= r <= 0.6 * L", "L: {unit: in}\nr: {unit: in}", L="10 in", r=radius)
    assert labeled_sides(result, "us") == said
