import json
import os
import pty
import subprocess
import sys
from contextlib import suppress

import pytest
from pytest import approx

from tests.helpers import BILATERAL, FOUR, PAIR, PTREPORT, ROOT, run

WITHOUT_PANGO = """
import cffi
def dlopen(*_):
    raise OSError("cannot load library")
cffi.FFI.dlopen = dlopen
"""


def test_help_loads_no_heavy_library():
    imported = subprocess.run(
        [sys.executable, "-X", "importtime", *PTREPORT[1:], "--help"], capture_output=True, text=True
    )
    names = {line.split("|")[-1].strip().split(".")[0] for line in imported.stderr.splitlines()}
    assert "typer" in names
    assert not names & {"numpy", "pandas", "scipy", "matplotlib", "weasyprint", "pyhanko", "pint", "pydantic", "jinja2"}


def test_init_then_evaluate_with_exports(tmp_path):
    run("init", tmp_path)
    done = run("evaluate", tmp_path / "round.yaml", "--csv", tmp_path / "out.csv", "--xlsx", tmp_path / "out.xlsx")
    assert "dcv/10V" in done.stdout
    assert (tmp_path / "out.csv").stat().st_size
    assert (tmp_path / "out.xlsx").stat().st_size
    assert "input of the round" in run("evaluate", tmp_path, "--csv", tmp_path / "stability.csv", status=2).stderr


def test_json_stands_alone_and_names_no_file(make):
    done = run(
        "evaluate",
        make(None, "results: Quixotara.csv", Quixotara_csv=FOUR.replace("uncertainty", "uncertainy")),
        "--json",
    )
    assert json.loads(done.stdout, parse_constant=pytest.fail)["points"][0]["x_ref"] is None
    assert "Quixotara" in done.stderr
    assert "Quixotara" not in done.stdout


def test_bad_input_and_bad_usage_exit_2(make):
    done = run("evaluate", make(FOUR + "E,ten,0.4"), "--json", status=2)
    assert (done.stdout, "results.csv, line 6" in done.stderr) == ("", True)
    assert "--draft" in run("build", make(), status=2).stderr
    assert "ptreport init" in run("evaluate", "nowhere.yaml", status=2).stderr


def test_check_exits_1_on_findings(make):
    assert "none" in run("check", make()).stdout
    found = json.loads(run("check", make(FOUR + "E,100,0.4"), "--json", status=1).stdout)["findings"]
    assert [(finding["participant"], finding["kind"]) for finding in found] == [("E", "magnitude")]


@pytest.mark.parametrize("jobs", [1, 2])
def test_without_pango_build_says_how_to_get_it_and_evaluate_works(make, tmp_path, jobs):
    (tmp_path / "sitecustomize.py").write_text(WITHOUT_PANGO)
    round_file = make()
    done = run("build", round_file, "--draft", "--json", "--jobs", jobs, status=2, PYTHONPATH=str(tmp_path))
    assert done.stdout == ""
    assert all(words in done.stderr for words in ("apt install", "brew install", "MSYS2"))
    assert "satisfactory" in run("evaluate", round_file, PYTHONPATH=str(tmp_path)).stdout


def test_a_terminal_gets_a_progress_bar_and_standard_output_stays_json(make):
    terminal, device = pty.openpty()
    command = [*PTREPORT, "build", make(PAIR, BILATERAL), "--draft", "--json"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=device, env={**os.environ, "TERM": "xterm"}
    ) as process:
        os.close(device)
        shown = b""
        with suppress(OSError):  # the other end has closed
            while chunk := os.read(terminal, 4096):
                shown += chunk
        built = json.load(process.stdout)
    os.close(terminal)
    assert b"3/3" in shown
    assert (built["status"], sorted(built["annexes"])) == ("draft", ["A", "R"])


def test_plan():
    def planned(*options):
        return json.loads(run("plan", "--json", *options).stdout)

    # Tables 1 to 3 of the source on precision studies.
    assert planned("-p", 8, "-n", 3, "--gamma", 2) == approx(
        {"p": 8, "n": 3, "gamma": 2, "A_r": 34.6, "A_R": 44.0}, abs=0.05
    )
    assert planned("-p", 16, "--gamma", 2, "--repeatability", 30, "--reproducibility", 30)["n"] == 4
    assert "No number of replicates" in run("plan", "-p", 5, "--gamma", 3, "--reproducibility", 20).stdout
    assert "--gamma" in run("plan", "-p", 5, "--reproducibility", 20, status=2).stderr


def test_critical_differences_of_single_values_are_r_and_R():
    [level] = json.loads(run("critical-difference", ROOT / "sample_rounds/lebensmittel", "--json").stdout)["levels"]
    assert (level["within_laboratory"], level["between_laboratories"]) == approx((2.44, 6.40), abs=0.005)
    assert "mean of 4 laboratories" in run("critical-difference", "--s-r", 1, "--s-R", 2, "-p", 4, "-n", 2).stdout
    assert "cannot be smaller" in run("critical-difference", "--s-r", 2, "--s-R", 1, status=2).stderr


def test_terminal_tables_of_a_study_and_a_comparison(make):
    assert "3, 8, 20 18 56.259 0.872 2.286 2.441 6.400 decided" in " ".join(
        run("evaluate", ROOT / "sample_rounds/lebensmittel").stdout.split()
    )
    assert "power_moderated_mean (used)" in run("compare", make()).stdout
