import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pt13528 import robust as second_opinion
from pytest import approx
from statsmodels.stats.meta_analysis import combine_effects

from ptreport.stats import robust
from ptreport.stats.consensus import arithmetic_mean, mandel_paule, power_moderated_mean, weighted_mean
from ptreport.stats.q_hampel import hampel, q_hampel

seeds = st.integers(0, 10**6)


def sample(seed, scatter=2.0):
    rng = np.random.default_rng(seed)
    u = rng.uniform(0.2, 2, rng.integers(4, 25))
    return rng.normal(5, scatter * u), u


def laboratories_with_ties(seed):
    rng = np.random.default_rng(seed)
    means = rng.standard_t(3, rng.integers(5, 30))
    return [(mean + rng.normal(10, 0.3, rng.integers(1, 4))).round(seed % 3) for mean in means]


@given(seeds)
def test_weights_sum_to_one(seed):
    x, u = sample(seed)
    for estimate in (weighted_mean, arithmetic_mean, mandel_paule, power_moderated_mean, robust.algorithm_a):
        assert estimate(x, u).weights.sum() == approx(1)


@given(seeds)
def test_power_moderated_mean_with_alpha_2_is_mandel_paule(seed):
    x, u = sample(seed)
    moderated, plain = power_moderated_mean(x, u, alpha=2), mandel_paule(x, u)
    assert (moderated.value, moderated.uncertainty) == approx((plain.value, plain.uncertainty))


@given(seeds)
def test_power_moderated_mean_with_alpha_0_is_the_plain_mean(seed):
    x, u = sample(seed)
    assert power_moderated_mean(x, u, alpha=0).value == approx(x.mean())


@given(seeds)
def test_mandel_paule_on_consistent_data_is_the_weighted_mean(seed):
    x, u = sample(seed, scatter=0.2)
    found = mandel_paule(x, u)
    assert found.parameters["s"] == 0
    assert (found.value, found.uncertainty) == approx((np.average(x, weights=u**-2), np.sum(u**-2) ** -0.5))


@given(seeds)
def test_mandel_paule_agrees_with_statsmodels(seed):
    x, u = sample(seed, scatter=3)
    found = mandel_paule(x, u)
    with np.errstate(all="ignore"):
        theirs = combine_effects(x, u**2, method_re="iterated", atol=1e-11, maxiter=500)
    if theirs.tau2 == 0 < found.parameters["s"]:  # its Newton step overshot and it gave up, as the manual explains
        assert np.sum((x - np.average(x, weights=u**-2)) ** 2 / u**2) > len(x) - 1
        assert np.sum((x - found.value) ** 2 / (u**2 + found.parameters["s"] ** 2)) == approx(len(x) - 1)
        return
    assert found.parameters["s"] ** 2 == approx(theirs.tau2, rel=1e-6, abs=1e-9)
    assert (found.value, found.uncertainty) == approx((theirs.mean_effect_re, theirs.sd_eff_w_re))


def test_mandel_paule_solves_its_equation_where_uncertainties_span_decades():
    x, u = np.array([0, 0.5, 3, 40.0]), np.array([1e-6, 1e-3, 1, 30])
    found = mandel_paule(x, u)
    assert np.sum((x - found.value) ** 2 / (u**2 + found.parameters["s"] ** 2)) == approx(3)


@given(seeds)
def test_algorithm_a_agrees_with_pt13528(seed):
    x = np.array([values.mean() for values in laboratories_with_ties(seed)])
    if robust.scaled_mad(x):
        found, theirs = robust.algorithm_a(x, np.full(len(x), np.nan)), second_opinion.algorithm_a(x, tol=1e-13)
        assert (found.value, found.parameters["s_star"]) == approx((theirs.location, theirs.scale), rel=1e-8)


@given(seeds)
def test_q_hampel_agrees_with_pt13528(seed):
    laboratories = laboratories_with_ties(seed)
    found, theirs = q_hampel(laboratories), second_opinion.q_hampel(laboratories)
    assert (found.value, found.parameters["s_star"]) == approx((theirs.location, theirs.scale), rel=1e-8)


def test_algorithm_a_ends_at_its_fixed_point_and_the_old_rule_short_of_it():
    x, u = np.array([150.4, 28.8, 46.6, 40.2, 46.5]), np.ones(5)
    found = robust.algorithm_a(x, u)
    s_star = found.parameters["s_star"]
    clipped = x.clip(found.value - 1.5 * s_star, found.value + 1.5 * s_star)
    assert (clipped.mean(), 1.134 * clipped.std(ddof=1)) == approx((found.value, s_star), rel=1e-11)
    assert robust.algorithm_a(x, u, third_figure=True).parameters["s_star"] < 0.99 * s_star


def test_algorithm_a_has_no_spread_when_most_values_are_equal():
    found = robust.algorithm_a(np.array([7.0] * 6 + [7.1, 6.9]), np.full(8, np.nan))
    assert (found.value, found.parameters["s_star"]) == (7, 0)


def test_a_vast_blunder_does_not_make_algorithm_a_take_a_real_spread_for_zero():
    x = np.array([*np.linspace(-1e-3, 1e-3, 12), 1e12])
    assert 5e-4 < robust.algorithm_a(x, np.ones(13)).parameters["s_star"] < 2e-3


def test_median_with_its_two_spreads():
    found = robust.median(np.array([1.0, 2, 4, 7, 20]))
    assert found.value == 4
    assert found.parameters == approx({"s_star": 1.483 * 3, "nIQR": 0.7413 * 5})
    assert found.uncertainty == approx(1.25 * 1.483 * 3 / 5**0.5)


@pytest.mark.parametrize("means", [[-10, -10, 10, 10], [-3.5, -3.5, 3.5, 3.5]])
def test_hampel_takes_the_median_between_two_camps(means):
    assert hampel(np.array(means, dtype=float), 1) == 0


def test_one_missing_uncertainty_does_not_drop_the_propagated_term():
    assert arithmetic_mean(np.zeros(4), np.array([2, 2, 2, np.nan])).uncertainty == approx(1)
