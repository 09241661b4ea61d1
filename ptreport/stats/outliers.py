"""Outlier rules, and the loop that applies one until the remaining results agree."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from ptreport.stats import critical_values
from ptreport.stats.arrays import TOLERANCE, Bools, Floats, first_largest, sample_sd
from ptreport.stats.consensus import Consensus, weighted_mean
from ptreport.stats.estimators import Estimator, Options, Sample
from ptreport.stats.scores import difference_uncertainty


@dataclass(frozen=True)
class Suspect:
    index: int
    statistic: float
    limit: float


@dataclass(frozen=True)
class Removal:
    index: int
    step: int
    statistic: float
    limit: float


@dataclass(frozen=True)
class Screened:
    #: None if too few results are left.
    consensus: Consensus | None
    kept: Bools
    removals: tuple[Removal, ...]


def _worst_above(statistics: Floats, limit: float) -> list[Suspect]:
    worst = first_largest(statistics)
    return [Suspect(worst, float(statistics[worst]), limit)] if statistics[worst] > limit * (1 + TOLERANCE) else []


def _chi_squared(sample: Sample, _: Consensus, __: Options) -> list[Suspect]:
    terms = ((sample.x - weighted_mean(sample.x, sample.u).value) / sample.u) ** 2
    limit = critical_values.chi_squared(len(sample) - 1, 0.05)
    return [Suspect(first_largest(terms), float(terms.sum()), limit)] if terms.sum() >= limit else []


def _absolute_en(sample: Sample, consensus: Consensus) -> Floats:
    u_d = difference_uncertainty(sample.u, consensus.weights, consensus.uncertainty, 0.0)
    return np.nan_to_num(np.abs(sample.x - consensus.value) / (2 * u_d))


def _en(sample: Sample, consensus: Consensus, options: Options) -> list[Suspect]:
    return _worst_above(_absolute_en(sample, consensus), options.en_limit)


def _en_together(sample: Sample, consensus: Consensus, options: Options) -> list[Suspect]:
    en = _absolute_en(sample, consensus)
    beyond = np.flatnonzero(en > options.en_limit * (1 + TOLERANCE))
    return [Suspect(int(index), float(en[index]), options.en_limit) for index in beyond]


def _standardised(x: Floats) -> Floats:
    sd = sample_sd(x)
    return np.abs(x - x.mean()) / sd if sd else np.zeros(len(x))


def _grubbs(sample: Sample, _: Consensus, __: Options) -> list[Suspect]:
    return _worst_above(_standardised(sample.x), critical_values.grubbs_single(len(sample), 0.05))


def _nalimov(sample: Sample, _: Consensus, __: Options) -> list[Suspect]:
    n = len(sample)
    return _worst_above(_standardised(sample.x) * (n / (n - 1)) ** 0.5, critical_values.nalimov(n, 0.05))


@dataclass(frozen=True)
class Rule:
    suspects: Callable[[Sample, Consensus, Options], list[Suspect]]
    needs_uncertainty: bool = False


RULES: Mapping[str, Rule] = {
    "chi_squared": Rule(_chi_squared, needs_uncertainty=True),
    "en": Rule(_en, needs_uncertainty=True),
    "en_together": Rule(_en_together, needs_uncertainty=True),
    "grubbs": Rule(_grubbs),
    "nalimov": Rule(_nalimov),
    "none": Rule(lambda *_: []),
}


def screen(sample: Sample, estimator: Estimator, rule: Rule, options: Options, minimum: int) -> Screened:
    """Estimate, remove what the rule objects to, and repeat."""
    kept = np.ones(len(sample), dtype=bool)
    removals: list[Removal] = []
    step = 0
    while kept.sum() >= minimum:
        step += 1
        remaining, positions = sample.where(kept), np.flatnonzero(kept)
        consensus = estimator.estimate(remaining, options)
        suspects = rule.suspects(remaining, consensus, options)
        if not suspects:
            return Screened(consensus, kept, tuple(removals))
        for suspect in suspects:
            kept[positions[suspect.index]] = False
            removals.append(Removal(int(positions[suspect.index]), step, suspect.statistic, suspect.limit))
    return Screened(None, kept, tuple(removals))
