"""The comparison of methods, as a document of its own or a section of the report."""

from collections.abc import Sequence
from datetime import date

from ptreport.documents.content.plotting import band, value_axis
from ptreport.documents.content.point import ordinate, rounding_of
from ptreport.documents.content.result_columns import SYMBOLS
from ptreport.documents.content.writer import ResultWriter
from ptreport.documents.figures.chart import Axis, Chart, Mark
from ptreport.documents.numbers import BLANK
from ptreport.documents.parts import Column, Document, Figure, Table
from ptreport.evaluation.comparison import PointComparison, left_out
from ptreport.evaluation.model import PointEvaluation
from ptreport.evaluation.notices import listed
from ptreport.evaluation.scoring import LIMITS


def comparison_document(w: ResultWriter, comparisons: Sequence[PointComparison], day: date) -> Document:
    section = sensitivity_section(w, comparisons)
    return w.document(
        "comparison.html", "comparison", f"{w.file.number}-M", day, status="internal", sensitivity=section
    )


def sensitivity_section(w: ResultWriter, comparisons: Sequence[PointComparison]) -> dict[str, object]:
    return {
        "disputed": sum(len(entry.disputed) for entry in comparisons),
        "points": [
            {"title": w.point_name(entry.chosen.point), "parts": _parts(w, entry), "is_agreed": not entry.disputed}
            for entry in comparisons
            if entry.methods
        ],
    }


def _parts(w: ResultWriter, entry: PointComparison) -> list[Figure | Table]:
    name, chosen, found = w.point_name(entry.chosen.point), entry.chosen, entry.methods.values()
    display = w.display(chosen)
    columns = [
        w.words("method", (w.t.plain(f"method.{method}.name") for method in entry.methods)),
        w.column(
            "reference", (w.absolute(o, o.reference.offset, rounding_of(o)) for o in found), chosen.point.measurand.unit
        ),
        w.column("U_ref", (w.n.significant(display(2 * o.reference.uncertainty)) for o in found), display.unit),
        w.column("failing", (str(_failing(outcome)) for outcome in found)),
        w.prose("left_out", (listed(left_out(outcome), 20) or BLANK for outcome in found)),
    ]
    emphasis = ["decided" if method == chosen.reference.method else "" for method in entry.methods]
    parts: list[Figure | Table] = [
        Figure(w.t("caption.comparison_chart", point=name), [_chart(w, entry)]),
        Table(w.t("caption.comparison", point=name), columns, emphasis, [] if any(emphasis) else w.say(chosen.notices)),
    ]
    if codes := entry.disputed:
        limits = LIMITS[chosen.point.settings.score]
        scores = [
            Column(
                w.t(f"method.{method}.short"),
                [f"{w.n.against(o.rows[code].score, limits)}\xa0{SYMBOLS[o.rows[code].verdict]}" for code in codes],
            )
            for method, o in entry.methods.items()
        ]
        parts.append(Table(w.t("caption.disputed", point=name), [w.words("code", codes), *scores]))
    return parts


def _failing(outcome: PointEvaluation) -> int:
    verdicts = outcome.results.verdict[outcome.results.role == "participant"]
    return int(verdicts.isin(("questionable", "unsatisfactory")).sum())


def _chart(w: ResultWriter, entry: PointComparison) -> Chart:
    title, display, origin = ordinate(w, entry.chosen)
    x = Axis.of([w.t.plain(f"method.{method}.short") for method in entry.methods])
    references = [outcome.reference for outcome in entry.methods.values()]
    marks = [
        Mark(
            "measurement",
            at,
            display(origin + found.offset),
            display(2 * found.uncertainty) if found.uncertainty > 0 else 0,
        )
        for at, found in enumerate(references)
    ]
    own = entry.chosen.reference
    boxes = band(
        "band", (x.low + x.high) / 2, display(origin + own.offset), display(2 * own.uncertainty), x.high - x.low
    )
    y = value_axis(title, (mark.y for mark in marks), (mark.error for mark in marks))
    return Chart(x, y, boxes, (), marks, {"band": w.t("legend.chosen")}, height=70)
