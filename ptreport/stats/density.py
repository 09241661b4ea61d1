"""A smooth picture of where results lie."""

import numpy as np

from ptreport.stats.arrays import Floats
from ptreport.stats.robust import scaled_mad


def kernel_density(x: Floats, at: Floats, fallback_spread: float) -> Floats:
    """Normal kernels of bandwidth 0.9 s N^(−1/5), with a robust s so that blunders do not blur the modes."""
    bandwidth = 0.9 * (scaled_mad(x) or fallback_spread) * len(x) ** -0.2
    kernels = np.exp(-(((at[:, None] - x) / bandwidth) ** 2) / 2)
    return np.asarray(kernels.mean(axis=1) / (bandwidth * (2 * np.pi) ** 0.5))
