"""Critical values at the significance level α, rounded as the tables of ISO 5725-2 print them."""

from math import comb, exp, log, sqrt

from scipy.special import chdtri, fdtri, stdtrit

# Table 4 of the source on method-validation studies, for 4 to 40 values.
_GRUBBS_DOUBLE = {
    0.01: (
        0.0000, 0.0018, 0.0116, 0.0308, 0.0563, 0.0851, 0.1150, 0.1448, 0.1738, 0.2016, 0.2280, 0.2530, 0.2767,
        0.2990, 0.3200, 0.3398, 0.3585, 0.3761, 0.3927, 0.4085, 0.4234, 0.4376, 0.4510, 0.4638, 0.4759, 0.4875,
        0.4985, 0.5091, 0.5192, 0.5288, 0.5381, 0.5469, 0.5554, 0.5636, 0.5714, 0.5789, 0.5862,
    ),
    0.05: (
        0.0002, 0.0090, 0.0349, 0.0708, 0.1101, 0.1492, 0.1864, 0.2213, 0.2537, 0.2836, 0.3112, 0.3367, 0.3603,
        0.3822, 0.4025, 0.4214, 0.4391, 0.4556, 0.4711, 0.4857, 0.4994, 0.5123, 0.5245, 0.5360, 0.5470, 0.5574,
        0.5672, 0.5766, 0.5856, 0.5941, 0.6023, 0.6101, 0.6175, 0.6247, 0.6316, 0.6382, 0.6445,
    ),
}  # fmt: skip
# Intercept and slope in ln ln p, fitted to simulated quantiles for 30 to 2500 values.
_GRUBBS_DOUBLE_FIT = {0.01: (0.132, -1.164), 0.05: (0.146, -1.286)}


def chi_squared(dof: int, alpha: float) -> float:
    return float(chdtri(dof, alpha))


def _deviation_limit(p: int, tail: float) -> float:
    t = float(stdtrit(p - 2, 1 - tail))
    return (p - 1) * t / sqrt(p * (t**2 + p - 2))


def _variance_share_limit(p: int, n: int, tail: float) -> float:
    return 1 / (1 + (p - 1) / float(fdtri(n - 1, (p - 1) * (n - 1), 1 - tail)))


def mandel_h(p: int, alpha: float) -> float:
    return round(_deviation_limit(p, alpha / 2), 2)


def mandel_k(p: int, n: int, alpha: float) -> float:
    return round(sqrt(p * _variance_share_limit(p, n, alpha)), 2)


def cochran(p: int, n: int, alpha: float) -> float:
    limit = _variance_share_limit(p, n, alpha / p)
    # Far beyond the printed table, three decimals would leave a single figure.
    return round(limit, 3) if limit >= 0.01 else float(f"{limit:.3g}")


def grubbs_single(p: int, alpha: float) -> float:
    """For three values this is their largest possible statistic, or two equal ones would flag the third."""
    return 1.155 if p == 3 else round(_deviation_limit(p, alpha / (2 * p)), 3)


def grubbs_double(p: int, alpha: float) -> float:
    """The test is significant below this. α is 0.01 or 0.05."""
    if p <= 40:
        return _GRUBBS_DOUBLE[alpha][p - 4]
    # For one given pair P(G < c) = c^((p − 3)/2). The fit corrects the count of pairs for their dependence.
    intercept, slope = _GRUBBS_DOUBLE_FIT[alpha]
    return exp(-2 * (log(comb(p, 2) / alpha) + intercept + slope * log(log(p))) / (p - 3))


def nalimov(p: int, alpha: float) -> float:
    return _deviation_limit(p, alpha / 2) * sqrt(p / (p - 1))
