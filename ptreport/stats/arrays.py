"""Array types, and comparisons that rounding noise cannot tip."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Bools = NDArray[np.bool_]

#: Relative tolerance at a limit: (10.4 − 10)/0.2 is 2, whatever the float says.
TOLERANCE = 1e-9


def first_largest(values: Floats) -> int:
    """The index of the largest value; of several that tie, the first."""
    return int(np.argmax(values >= values.max() * (1 - TOLERANCE)))


def sample_sd(x: Floats) -> float:
    """The sample standard deviation, exactly 0 for equal values."""
    return float(x.std(ddof=1)) if np.ptp(x) > 0 else 0.0
