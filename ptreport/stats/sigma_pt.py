"""Standard deviations for proficiency assessment that come from outside the round."""

from math import sqrt


def horwitz_thompson(mass_fraction: float) -> float:
    if mass_fraction < 1.2e-7:
        return 0.22 * mass_fraction
    if mass_fraction <= 0.138:
        return float(0.02 * mass_fraction**0.8495)
    return 0.01 * sqrt(mass_fraction)


def from_precision(s_r: float, s_R: float, replicates: int) -> float:
    return sqrt(s_R**2 - s_r**2 * (1 - 1 / replicates))
