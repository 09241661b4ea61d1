import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy import stats

from ptreport.stats import consistency, critical_values, precision


@given(st.integers(0, 10**6))
def test_precision_against_an_analysis_of_variance(seed):
    rng = np.random.default_rng(seed)
    cells = [rng.normal(rng.normal(0, 1), 0.5, rng.integers(2, 7)) for _ in range(rng.integers(2, 12))]
    n = np.array(list(map(len, cells)))
    within = sum(((cell - cell.mean()) ** 2).sum() for cell in cells) / (n.sum() - len(n))
    between = (stats.f_oneway(*cells).statistic - 1) * within * (len(n) - 1) / (n.sum() - n @ n / n.sum())
    found = precision.precision(cells)
    assert (found.s_r**2, found.s_R**2) == approx((within, within + max(between, 0)))


@pytest.mark.parametrize(("p", "rounds"), [(10, 60_000), (40, 60_000), (41, 60_000), (90, 40_000), (600, 12_000)])
def test_the_double_grubbs_limits_have_their_level_in_simulation(p, rounds):
    x = np.sort(np.random.default_rng(p).standard_normal((rounds, p)))
    statistic = np.minimum(x[:, 2:].var(axis=1), x[:, :-2].var(axis=1)) * (p - 2) / (p * x.var(axis=1))
    for alpha in (0.05, 0.01):
        assert (statistic < critical_values.grubbs_double(p, alpha)).mean() == approx(alpha, rel=0.2)


def test_two_equal_values_do_not_flag_the_third():
    assert consistency.grubbs_single(np.array([1.0, 1.0, 1.1])).flag == "none"


def test_means_that_are_equal_in_decimal_are_not_tested():
    cells = [np.array(values) for values in ([0.1, 0.5], [0.2, 0.4], [0.3, 0.3], [0.0, 0.6])]
    assert len({cell.mean() for cell in cells}) > 1
    assert {outcome.note for outcome in consistency.mandel_h(cells)} == {"equal_means"}


def test_bartlett_by_hand_and_why_it_may_not_apply():
    cells = [np.arange(5.0), 10 * np.arange(5.0)]
    expected = (8 * np.log(126.25) - 4 * np.log(2.5) - 4 * np.log(250)) / (1 + (1 / 4 + 1 / 4 - 1 / 8) / 3)
    assert (consistency.bartlett(cells).statistic, consistency.bartlett(cells).flag) == (approx(expected), "outlier")
    assert consistency.bartlett([cells[0], np.ones(5)]).note == "zero_variance"
    assert consistency.bartlett([cells[0], np.arange(4.0)]).note == "needs_five_values"


@given(st.integers(2, 60), st.floats(1, 6), st.floats(10, 70))
def test_the_replicates_found_are_the_fewest_that_suffice(p, gamma, wanted):
    def margin(n):
        return (
            196 * ((p * (1 + n * (gamma**2 - 1)) ** 2 + (n - 1) * (p - 1)) / (2 * gamma**4 * n**2 * (p - 1) * p)) ** 0.5
        )

    n = precision.replicates_for_reproducibility(p, gamma, wanted)
    if n is None:
        assert margin(10**6) > wanted
    else:
        assert margin(n) <= wanted * (1 + 1e-12)
        assert n == 2 or margin(n - 1) > wanted


def test_critical_differences_are_2_8_over_root_2_standard_deviations():
    s_r, s_L, factor = 0.3, 0.4, 2.8 / 2**0.5
    assert precision.difference_within_laboratory(s_r, 2, 3) == approx(factor * s_r * (1 / 2 + 1 / 3) ** 0.5)
    between = (2 * s_L**2 + s_r**2 * (1 / 2 + 1 / 3)) ** 0.5
    assert precision.difference_between_laboratories(s_r, 0.5, 2, 3) == approx(factor * between)
    assert precision.difference_from_reference(s_r, 0.5, [2, 3]) == approx(factor * between / 2)
    assert precision.difference_from_reference(s_r, 0.5, [1], one_sided=True) == approx(0.84 * factor * 0.5)
