"""What the pages say must be true of the round at hand."""

import ptreport
from tests.helpers import ISSUABLE, refusal, text_of

TESTING = "profile: iso13528\nevaluation: {sigma_pt: 0.5, method: median}\n"


def report_text(round_file):
    return text_of(ptreport.build_draft(round_file, annexes=False).report)


def test_a_rejected_replicate_keeps_its_place(make):
    results = "participant,replicate,value\nA,1,1.1\nA,2,9.9\nA,3,1.3\nB,1,1.2\nB,2,1.4\nB,3,1.5\n"
    more = "kind: precision_study\ndecisions: [{action: reject, participant: A, replicate: 2, reason: Spilt.}]"
    assert "A 1.1 rejected 1.3 2 yes" in report_text(make(results, more))


def test_an_added_traceability_uncertainty_is_stated_for_its_measurand_alone(make):
    results = "participant,measurand,value,U\n" + "".join(f"{c},{m},1,1\n" for c in "ABCD" for m in ("one", "two"))
    more = "measurands: [{id: one, unit: V, evaluation: {traceability_uncertainty: 0.05}}, {id: two, unit: A}]"
    assert "one: A standard uncertainty of 0.05 V" in report_text(make(results, more))


def test_a_testing_annex_gives_the_loss_of_power_and_suspects_a_prefix_despite_scatter(make):
    results = "participant,value,U\nA,10.1,1\nB,9.6,1\nC,10.5,1\nD,9.9,1\nE,8900,1\n"
    built = ptreport.build_draft(make(results, TESTING + "measurands: [{id: m, points: [{id: p, u_stab: 2}]}]"))
    for pdf in (built.report, built.annexes["A"]):
        assert "ΔG" in text_of(pdf)
        assert "hold no stability contribution" in text_of(pdf)
    assert ["another unit or prefix" in text_of(built.annexes[code]) for code in "AE"] == [False, True]


def test_a_point_without_any_score_holds_up_the_final(make):
    results = "participant,value\nA,5\nB,5\nC,5\nD,5\nE,5\nF,50\n"
    assert "nobody is assessed" in refusal(ptreport.build_final, make(results, ISSUABLE + "profile: iso13528"), None)
