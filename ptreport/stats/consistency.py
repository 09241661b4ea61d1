"""The consistency and outlier tests of a precision study. They flag, and never eliminate."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ptreport.stats import critical_values
from ptreport.stats.arrays import TOLERANCE, Floats, first_largest, sample_sd
from ptreport.stats.precision import usual_replicates

#: From the least to the most alarming.
FLAGS = ("not_applicable", "none", "straggler", "outlier")


@dataclass(frozen=True)
class Outcome:
    flag: str
    statistic: float | None = None
    limit_5: float | None = None
    limit_1: float | None = None
    #: Why the test does not apply, or a caveat.
    note: str | None = None
    #: The positions of the values or cells that the statistic points at.
    suspects: tuple[int, ...] = ()


def worse(*outcomes: Outcome) -> str:
    return max((outcome.flag for outcome in outcomes), key=FLAGS.index)


def not_applicable(why: str) -> Outcome:
    return Outcome("not_applicable", note=why)


def _judged(
    statistic: float,
    limit: Callable[[float], float],
    *,
    suspects: tuple[int, ...] = (),
    note: str | None = None,
    low_is_bad: bool = False,
) -> Outcome:
    limits = limit(0.05), limit(0.01)
    size = abs(statistic)
    beyond = [size < at * (1 - TOLERANCE) if low_is_bad else size > at * (1 + TOLERANCE) for at in limits]
    return Outcome(FLAGS[1 + sum(beyond)], float(statistic), *limits, note, suspects)


def cell_means(cells: Sequence[Floats]) -> Floats:
    """Means that are equal in decimal come out equal, or their rounding noise would be tested."""
    means = np.array([cell.mean() for cell in cells])
    if cells and np.ptp(means) <= 1e-13 * max(np.abs(cell).max() for cell in cells):
        means[:] = means[0]
    return means


def _variances(cells: Sequence[Floats]) -> Floats:
    return np.array([sample_sd(cell) ** 2 for cell in cells])


def mandel_h(cells: Sequence[Floats]) -> list[Outcome]:
    p, means = len(cells), cell_means(cells)
    if p < 3 or np.ptp(means) == 0:
        return [not_applicable("needs_three" if p < 3 else "equal_means")] * p
    deviations = means - np.concatenate(cells).mean()
    h = deviations / np.sqrt(deviations @ deviations / (p - 1))
    return [_judged(value, partial(critical_values.mandel_h, p)) for value in h]


def mandel_k(cells: Sequence[Floats]) -> list[Outcome]:
    p, variances = len(cells), _variances(cells)
    if p < 2 or not variances.any():
        return [not_applicable("needs_two" if p < 2 else "no_scatter")] * p
    limit = partial(critical_values.mandel_k, p, usual_replicates(cells))
    return [_judged(value, limit) for value in np.sqrt(variances / variances.mean())]


def cochran(cells: Sequence[Floats]) -> Outcome:
    p, variances = len(cells), _variances(cells)
    if p < 2 or not variances.any():
        return not_applicable("needs_two" if p < 2 else "no_scatter")
    limit = partial(critical_values.cochran, p, usual_replicates(cells))
    note = "unequal_replicates" if len(set(map(len, cells))) > 1 else None
    return _judged(variances.max() / variances.sum(), limit, suspects=(first_largest(variances),), note=note)


def grubbs_single(x: Floats) -> Outcome:
    if len(x) < 3 or np.ptp(x) == 0:
        return not_applicable("needs_three" if len(x) < 3 else "equal_values")
    deviations = np.abs(x - x.mean()) / sample_sd(x)
    limit = partial(critical_values.grubbs_single, len(x))
    return _judged(deviations.max(), limit, suspects=(first_largest(deviations),))


def grubbs_double(x: Floats) -> Outcome:
    if len(x) < 4 or np.ptp(x) == 0:
        return not_applicable("needs_four" if len(x) < 4 else "equal_values")
    order = np.argsort(x, kind="stable")
    squares, pair = min((x[order[2:]].var(), tuple(order[:2])), (x[order[:-2]].var(), tuple(order[-2:])))
    return _judged(
        squares * (len(x) - 2) / (x.var() * len(x)),
        partial(critical_values.grubbs_double, len(x)),
        suspects=tuple(sorted(map(int, pair))),
        note="approximate_limit" if len(x) > 40 else None,
        low_is_bad=True,
    )


def bartlett(cells: Sequence[Floats]) -> Outcome:
    from scipy import stats  # slow to import

    if len(cells) < 2:
        return not_applicable("needs_two")
    if not _variances(cells).all():
        return not_applicable("zero_variance")
    if min(map(len, cells)) < 5:
        return not_applicable("needs_five_values")
    return _judged(stats.bartlett(*cells).statistic, partial(critical_values.chi_squared, len(cells) - 1))


def kruskal_wallis(cells: Sequence[Floats]) -> Outcome:
    from scipy import stats  # slow to import

    if len(cells) < 2 or np.ptp(np.concatenate(cells)) == 0:
        return not_applicable("needs_two" if len(cells) < 2 else "equal_values")
    note = "few_values" if min(map(len, cells)) < 5 else None
    return _judged(stats.kruskal(*cells).statistic, partial(critical_values.chi_squared, len(cells) - 1), note=note)
