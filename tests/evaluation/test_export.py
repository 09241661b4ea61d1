import csv

from openpyxl import load_workbook

import ptreport
from tests.helpers import FOUR


def test_codes_stay_text_in_both_exports(make, tmp_path):
    evaluation = ptreport.evaluate(make(FOUR.replace("A,", "=1+1,").replace("B,", "007,").replace("C,", "{=2},")))
    ptreport.export(evaluation, tmp_path / "out.csv")
    ptreport.export(evaluation, tmp_path / "out.xlsx")

    rows = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    assert {row["participant"]: float(row["x"]) for row in rows} == {"'=1+1": 10.1, "007": 9.9, "{=2}": 10.2, "D": 9.8}
    cells = [row[2] for row in load_workbook(tmp_path / "out.xlsx")["results"].iter_rows(min_row=2)]
    assert {(cell.value, cell.data_type) for cell in cells} == {(code, "s") for code in ("=1+1", "007", "{=2}", "D")}
