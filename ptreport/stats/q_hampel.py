"""The Q method and the Hampel estimator of ISO 13528, annex C.5."""

from collections.abc import Sequence

import numpy as np
from scipy.special import ndtri

from ptreport.stats.arrays import TOLERANCE, Floats
from ptreport.stats.consensus import Consensus
from ptreport.stats.robust import robust_uncertainty

PSI_CORNERS = np.array([-4.5, -3, -1.5, 1.5, 3, 4.5])
PSI_VALUES = np.array([0, -1.5, -1.5, 1.5, 1.5, 0])


def q_hampel(laboratories: Sequence[Floats]) -> Consensus:
    """x* and s* from each laboratory's replicates."""
    s_star = q_method(laboratories)
    means = np.array([values.mean() for values in laboratories])
    value = hampel(means, s_star)
    return Consensus(value, robust_uncertainty(s_star, len(means)), np.zeros(len(means)), {"s_star": s_star})


class _Differences:
    """H, the distribution of differences between laboratories, counted without listing the pairs."""

    def __init__(self, laboratories: Sequence[Floats]) -> None:
        sizes = np.array([len(values) for values in laboratories])
        pooled = np.concatenate(laboratories)
        order = np.argsort(pooled)
        self.values, self.weights = pooled[order], np.repeat(1 / sizes, sizes)[order]
        self.running_weight = self.weights.cumsum()
        self.pairs = len(sizes) * (len(sizes) - 1) / 2
        self.half_a_pair = 0.5 / (self.pairs * sizes.max() ** 2)

        within = [np.abs(own[:, None] - own)[np.triu_indices(len(own), 1)] for own in laboratories if len(own) > 1]
        self.within = np.concatenate([[], *within])
        self.within_weights = np.repeat(1 / sizes**2, sizes * (sizes - 1) // 2)

        # Differences that are equal in decimal differ in binary by less than this.
        middle = np.median(pooled)
        typical = np.median(np.abs(pooled[pooled != middle] - middle))
        self.noise = float(max(TOLERANCE * typical, 8 * np.spacing(abs(middle))))

    def share(self, difference: float) -> float:
        last_in_reach = np.searchsorted(self.values, self.values + difference, side="right") - 1
        any_pair = self.weights @ (self.running_weight[last_in_reach] - self.running_weight)
        return float(any_pair - self.within_weights[self.within <= difference].sum()) / self.pairs

    def step(self, level: float) -> float:
        """The smallest difference at which H reaches `level`."""
        low, high = 0.0, 2 * float(np.ptp(self.values))
        while high - low > self.noise * 1e-4 and low < (middle := (low + high) / 2) < high:
            low, high = (low, middle) if self.share(middle) >= level else (middle, high)
        return high

    def jump(self, step: float) -> tuple[float, float]:
        """H just below and just above a step."""
        return self.share(step - self.noise), self.share(step + self.noise)


def q_method(laboratories: Sequence[Floats]) -> float:
    if np.ptp(np.concatenate(laboratories)) == 0:
        return 0.0
    differences = _Differences(laboratories)
    ties = differences.share(differences.noise)
    target = 0.25 + 0.75 * ties

    # G passes through the middle of each jump of H, so the target lies next to the step that reaches it.
    step = differences.step(target)
    below, above = differences.jump(step)
    if (below + above) / 2 < target:
        neighbour = differences.step(above + differences.half_a_pair)
    elif below > ties + differences.half_a_pair:
        neighbour = differences.step(below - differences.half_a_pair)
    else:
        neighbour = 0.0
    steps = sorted([step, neighbour])
    g = [sum(differences.jump(at)) / 2 if at else 0.0 for at in steps]
    return float(np.interp(target, g, steps) / (2**0.5 * ndtri(0.625 + 0.375 * ties)))


def hampel(means: Floats, s_star: float) -> float:
    """The root of Σψ nearest the median; the median itself if two are equally near."""
    middle = float(np.median(means))
    if s_star == 0:
        return middle
    q = (means - middle) / s_star
    knots = np.unique(np.append(q[:, None] + PSI_CORNERS, 0.0))
    centre = int(np.searchsorted(knots, 0.0))
    above, below = _first_root(q, knots[centre:]), _first_root(q, knots[centre::-1])
    if np.isclose(above, -below, rtol=TOLERANCE, atol=0):
        return middle
    return middle + s_star * min(above, below, key=abs)


def _first_root(q: Floats, knots: Floats) -> float:
    """Walk along Σψ, which is linear between knots and 0 at the last one."""
    previous_knot, previous_sum = 0.0, 0.0
    for knot in knots:
        total = float(np.interp(q - knot, PSI_CORNERS, PSI_VALUES).sum())
        if abs(total) <= 1e-12 * len(q):
            return float(knot)
        if total * previous_sum < 0:
            return float(previous_knot + (knot - previous_knot) * previous_sum / (previous_sum - total))
        previous_knot, previous_sum = knot, total
    return float(knots[-1])
