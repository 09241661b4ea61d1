import numpy as np
import pytest
from pytest import approx
from scipy import stats

from ptreport.stats import distributions, item, scores, sigma_pt
from ptreport.stats.density import kernel_density


@pytest.mark.parametrize(
    ("name", "k", "law"),
    [
        ("normal", 2, stats.norm(0.5, 0.3)),
        ("t", 2.87, stats.t(4, 0.5, 0.3)),
        ("rectangular", 3**0.5, stats.uniform(0.5 - 0.3 * 3**0.5, 0.6 * 3**0.5)),
        ("triangular", 6**0.5, stats.triang(0.5, 0.5 - 0.3 * 6**0.5, 0.6 * 6**0.5)),
        ("arcsine", 2**0.5, stats.arcsine(0.5 - 0.3 * 2**0.5, 0.6 * 2**0.5)),
    ],
)
def test_overlap_against_scipy(name, k, law):
    low, high, reference = 0.5 - 0.3 * k, 0.7, stats.norm(0, 0.35)
    expected = (law.cdf(high) - law.cdf(low)) * (reference.cdf(high) - reference.cdf(low))
    assert distributions.overlap(*np.array([[0.5], [0.3], [k], [4]]), name, 0.35) == approx([expected], abs=1e-7)


def test_intervals_that_do_not_meet_have_no_overlap():
    assert distributions.overlap(*np.array([[5.0], [1], [2], [np.nan]]), "normal", 1) == [0]


def test_coverage_factor_of_t_is_that_of_the_gum():
    assert distributions.coverage_factor("t", None, 4) == approx(2.87, abs=0.005)  # JCGM 100, table G.2


@pytest.mark.parametrize("ratio", [0.5, 1, 2, 30])
def test_loss_of_power_against_a_fine_search(ratio):
    wider, bias = np.hypot(1, ratio), np.linspace(0, 12, 200_001)

    def power(sd):
        return stats.norm.sf(1.96, bias / sd) + stats.norm.cdf(-1.96, bias / sd)

    assert scores.loss_of_power(np.ones(1), np.array([wider])) == approx([(power(1) - power(wider)).max()], abs=1e-5)


def test_a_score_on_its_limit_is_on_it_despite_binary_noise():
    score = np.array([(10.4 - 10) / 0.2])
    assert score > 2
    assert scores.within(score, 2, inclusive=True)
    assert not scores.within(score - 1e-14, 2, inclusive=False)


@pytest.mark.parametrize(("fraction", "relative"), [(1e-8, 0.22), (1e-6, 0.16), (1e-2, 0.04), (0.25, 0.02)])
def test_horwitz_thompson_at_its_textbook_values(fraction, relative):
    assert sigma_pt.horwitz_thompson(fraction) / fraction == approx(relative, rel=2e-3)


def test_homogeneity_against_an_analysis_of_variance():
    items = np.random.default_rng(4).normal(np.arange(10)[:, None] * 0.1, 0.1, (10, 3))
    found, within = item.homogeneity(list(items), 0.5), items.var(axis=1, ddof=1).mean()
    assert found.s_s**2 == approx((stats.f_oneway(*items).statistic - 1) * within / 3)
    assert (found.passed, found.passed_expanded) == (False, False)
    assert item.homogeneity_factors(10, 2) == approx((1.88, 1.01), abs=0.005)  # ISO 13528, table B.1


def test_kernel_density_against_scipy():
    x, at = np.array([1.0, 2, 4, 7, 20]), np.linspace(-5, 25, 7)
    bandwidth = 0.9 * 1.483 * 3 * 5**-0.2
    assert kernel_density(x, at, 1) == approx(stats.gaussian_kde(x, bandwidth / x.std(ddof=1))(at))
