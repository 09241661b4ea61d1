import numpy as np
import pytest

import ptreport
from ptreport.evaluation.plausibility import screen
from tests.helpers import ROOT

POINTS = "measurands: [{id: m, unit: V, points: [{id: a, nominal: 32}]}]\n"
GOOD = "participant,point,nominal,value,unit,U,accredited,cmc\n" + "".join(
    f"{code},a,32,32.000{code},V,0.002,yes,0.001\n" for code in range(1, 6)
)


def kinds(round_file):
    return {(finding.participant, finding.kind) for finding in screen(ptreport.load_round(round_file, "running"))}


@pytest.mark.parametrize(
    ("row", "wanted"),
    [
        ("32,32.000,mV,2,,", "unit"),
        ("32,32000,V,0.002,,", "unit"),
        ("32,-32.0,V,0.002,,", "sign"),
        ("32,3.2,V,0.002,,", "magnitude"),
        ("32,23.0,V,0.002,,", "transposed_digits"),
        ("32,32.1,V,0.002,,", "gross_outlier"),
        ("32,32.0,V,0.0009,yes,0.001", "below_cmc"),
        ("32,32.0,V,0.1,yes,0.001", "uncertainty_magnitude"),
        ("32,32.0,V,0.00002,,", "uncertainty_magnitude"),
        ("32,,V,,,", "missing_value"),
        ("32,32.0,V,,,", "missing_uncertainty"),
        ("30,30.0,V,0.002,,", "off_point"),
    ],
)
def test_each_kind_alone(make, row, wanted):
    assert kinds(make(f"{GOOD}X,a,{row}", POINTS)) == {("X", wanted)}


def test_thresholds_are_settings(make):
    assert not kinds(make(f"{GOOD}X,a,32,32.1,V,0.002,,", POINTS + "plausibility: {gross_uncertainties: 100}"))


def test_only_who_has_sent_something_can_miss_a_point(make):
    more = "participants: r.csv\nmeasurands: [{id: m, points: [{id: a}, {id: b}]}]"
    assert kinds(make("participant,point,value,U\nA,a,1,1", more, r_csv="code\nA\nB")) == {("A", "missing_value")}


def test_nothing_has_arrived_yet(make):
    assert not kinds(make(None, "results: results/*\n" + POINTS))


@pytest.mark.parametrize("seed", range(5))
def test_a_clean_round_with_wide_scatter_has_no_findings(make, seed):
    values = np.random.default_rng(seed).uniform(0.2, 0.32, 60)
    results = "participant,value\n" + "".join(f"{code},{value:.3f}\n" for code, value in enumerate(values))
    assert not kinds(make(results, "profile: iso13528"))


@pytest.mark.parametrize("kind", ["proficiency_test", "iso13528", "precision_study"])
def test_the_starters_are_clean(tmp_path, kind):
    assert not kinds(ptreport.init(tmp_path, kind=kind))


def test_a_decision_covers_a_finding():
    findings = screen(ptreport.load_round(ROOT / "sample_rounds/lebensmittel"))
    assert {("14", "magnitude", True), ("13", "gross_outlier", False)} <= {
        (f.participant, f.kind, f.covered) for f in findings
    }
