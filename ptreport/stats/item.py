"""Whether the item was fit for the round: stability and homogeneity."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import fdtri

from ptreport.stats import critical_values
from ptreport.stats.arrays import TOLERANCE, Floats, sample_sd

#: What a change between two measurements is divided by to give u_stab.
CONTRIBUTION_DIVISORS: Mapping[str, float] = {
    "rectangular": 3**0.5,
    "rectangular_half": 2 * 3**0.5,
    "standard_deviation": 2**0.5,
}


@dataclass(frozen=True)
class Criterion:
    change: float
    ratio: float
    passed: bool


def stable_within_uncertainty(change: float, expanded_before: float, expanded_after: float) -> Criterion:
    ratio = abs(change) / float(np.hypot(expanded_before, expanded_after))
    return Criterion(change, ratio, ratio < 0.5 * (1 - TOLERANCE))


def stable_within_sigma_pt(change: float, sigma_pt: float) -> Criterion:
    ratio = abs(change) / sigma_pt
    return Criterion(change, ratio, ratio <= 0.3 * (1 + TOLERANCE))


@dataclass(frozen=True)
class Homogeneity:
    items: int
    replicates: int
    s_x: float
    s_w: float
    s_s: float
    #: The limits for s_s and the outcomes; None without a sigma_pt.
    limit: float | None = None
    limit_expanded: float | None = None
    passed: bool | None = None
    passed_expanded: bool | None = None


def homogeneity(items: Sequence[Floats], sigma_pt: float | None) -> Homogeneity:
    """ISO 13528, annex B, for g items with m replicates each."""
    g, m = len(items), len(items[0])
    s_x = sample_sd(np.array([values.mean() for values in items]))
    within = float(np.mean([sample_sd(values) ** 2 for values in items]))
    s_s = max(0.0, s_x**2 - within / m) ** 0.5
    if sigma_pt is None:
        return Homogeneity(g, m, s_x, within**0.5, s_s)
    f1, f2 = homogeneity_factors(g, m)
    limit = 0.3 * sigma_pt
    expanded = (f1 * limit**2 + f2 * within) ** 0.5
    return Homogeneity(g, m, s_x, within**0.5, s_s, limit, expanded, s_s <= limit * (1 + TOLERANCE), s_s <= expanded)


def homogeneity_factors(g: int, m: int) -> tuple[float, float]:
    """F1 and F2, which allow for sampling error and repeatability in the expanded criterion."""
    return critical_values.chi_squared(g - 1, 0.05) / (g - 1), (float(fdtri(g - 1, g * (m - 1), 0.95)) - 1) / m
