"""The distribution behind a reported uncertainty."""

from collections.abc import Callable, Mapping
from typing import SupportsFloat

import numpy as np
from scipy.special import ndtr, stdtr, stdtrit

from ptreport.stats.arrays import Floats

#: U/u where U is the half-width of the distribution.
HALF_WIDTH_DIVISORS: Mapping[str, float] = {"rectangular": 3**0.5, "triangular": 6**0.5, "arcsine": 2**0.5}
#: What the weighted means accept as normal.
NORMAL = ("normal", "t")


def coverage_factor(distribution: str, k: SupportsFloat | None, dof: SupportsFloat | None) -> float:
    """The divisor that turns U into u."""
    if distribution in HALF_WIDTH_DIVISORS:
        return HALF_WIDTH_DIVISORS[distribution]
    if k is None and distribution == "t" and dof is not None:
        return float(stdtrit(float(dof), (1 + 0.9545) / 2))
    return 2.0 if k is None else float(k)


def _triangular(q: Floats, _: Floats) -> Floats:
    q = (q / 6**0.5).clip(-1, 1)
    return 0.5 + q - q * np.abs(q) / 2


#: Cumulative distributions of (y − x)/u, given the degrees of freedom.
_CUMULATIVE: Mapping[str, Callable[[Floats, Floats], Floats]] = {
    "normal": lambda q, _: ndtr(q),
    "t": lambda q, dof: np.where(np.isfinite(dof), stdtr(np.nan_to_num(dof, nan=1), q), ndtr(q)),
    "rectangular": lambda q, _: (1 + (q / 3**0.5).clip(-1, 1)) / 2,
    "triangular": _triangular,
    "arcsine": lambda q, _: 0.5 + np.arcsin((q / 2**0.5).clip(-1, 1)) / np.pi,
}


def overlap(d: Floats, u: Floats, k: Floats, dof: Floats, distribution: str, u_ref: float) -> Floats:
    """The chance that both a result and the reference lie where their intervals meet."""
    if distribution not in _CUMULATIVE or not u_ref > 0:
        return np.full(len(d), np.nan)
    cumulative = _CUMULATIVE[distribution]
    low = np.maximum(d - k * u, -2 * u_ref)
    high = np.maximum(low, np.minimum(d + k * u, 2 * u_ref))
    own = cumulative((high - d) / u, dof) - cumulative((low - d) / u, dof)
    return np.asarray(own * (ndtr(high / u_ref) - ndtr(low / u_ref)))
