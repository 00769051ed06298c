"""The types of the values that compiled code computes with.

`Any` in this folder marks a value straight from compiled code, whose type the translator has checked and mypy cannot.
"""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from checker.evaluation.unknown import Unknown

Column: TypeAlias = NDArray[np.float64]
"""One value for each load case. True is 1, false is 0, and NaN marks a case with no answer."""
Flags: TypeAlias = NDArray[np.bool_]
"""Yes or no for each load case."""
KnownNumber: TypeAlias = float | Column
Number: TypeAlias = float | Column | Unknown
Truth: TypeAlias = bool | Column | Unknown
