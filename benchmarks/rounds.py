"""Seeded rounds of any size. All data are invented."""

import csv
from itertools import product
from pathlib import Path

import numpy as np


def write_round(folder: Path, participants: int, measurands: int, points: int, seed: int = 2026) -> Path:
    rng = np.random.default_rng(seed)
    folder.mkdir(parents=True)
    with (folder / "results.csv").open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(("participant", "measurand", "point", "nominal", "value", "uncertainty"))
        for code, measurand, nominal in product(range(1, participants + 1), range(measurands), range(1, points + 1)):
            expanded = rng.uniform(0.001, 0.003)
            value = rng.normal(nominal, 0.4 * expanded)
            table.writerow(
                (f"{code:04}", f"m{measurand + 1}", f"p{nominal}", nominal, f"{value:.5f}", f"{expanded:.4f}")
            )
    (folder / "round.yaml").write_text("number: BENCHMARK\ntitle: An invented round\nresults: results.csv\n")
    return folder / "round.yaml"
