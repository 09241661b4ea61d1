"""One point in the report: its results against the reference band, as a figure and a table."""

from collections.abc import Sequence
from math import isfinite
from typing import Any

from markupsafe import Markup

from ptreport.documents.content import testing
from ptreport.documents.content.plotting import CROWD, band, evenly, style_of, value_axis, verdict_legend
from ptreport.documents.content.result_columns import assessment_columns, is_consensus, reported_columns, result_notes
from ptreport.documents.content.writer import Display, ResultWriter
from ptreport.documents.figures.chart import Axis, Chart, Mark, rule
from ptreport.documents.numbers import BLANK, is_number
from ptreport.documents.parts import Column, Figure, Table
from ptreport.evaluation.model import PointEvaluation
from ptreport.stats.scores import bilateral


def point_section(w: ResultWriter, outcome: PointEvaluation) -> dict[str, object]:
    point, results = outcome.point, [(outcome, row) for row in outcome.rows.values()]
    name = w.point_name(point)
    parts: list[Figure | Table] = []
    if outcome.results.offset.notna().any():
        caption = "caption.point" if outcome.reference.method else "caption.point_alone"
        parts.append(Figure(_caption(w, outcome, caption, name), [results_chart(w, outcome)]))
    if w.is_testing and outcome.results.score.notna().any():
        parts += testing.point_figures(w, outcome)
    if results:
        columns = [w.words("code", outcome.rows), *reported_columns(w, results), *assessment_columns(w, results)]
        emphasis = [row.verdict for _, row in results]
        parts.append(Table(w.t("caption.results", point=name), columns, emphasis, list(result_notes(w, results))))
    if len(outcome.by_method):
        columns = method_columns(w, [(outcome, row) for row in outcome.by_method.itertuples()])
        parts.append(Table(w.t("caption.by_method", point=name), columns))
    if w.file.report.bilateral and outcome.reference.method:
        parts += _bilateral_tables(w, outcome)
    return {
        "title": w.t("heading.results") if w.is_sole(point) else w.t("heading.point", point=point.id),
        "sentences": [*_lead(w, outcome), *w.say(outcome.notices if not point.withdrawn else ())],
        "parts": parts,
    }


def _caption(w: ResultWriter, outcome: PointEvaluation, key: str, name: str) -> str:
    extras = {
        "bars": outcome.results.u.notna().any(),
        "hollow": is_consensus(outcome) and (~outcome.results.in_reference & outcome.results.score.notna()).any(),
        "ranked": len(outcome.rows) > CROWD,
    }
    return Markup(" ").join([w.t(key, point=name), *(w.t(f"caption.{extra}") for extra in extras if extras[extra])])


def _lead(w: ResultWriter, outcome: PointEvaluation) -> list[str]:
    reference, display = outcome.reference, w.display(outcome)
    if outcome.point.withdrawn:
        return [w.t("point.withdrawn")]
    if not reference.method:
        return []
    expanded, unit = 2 * reference.uncertainty, outcome.point.measurand.unit or ""
    value = quantity(w.absolute(outcome, reference.offset, rounding_of(outcome)), unit)
    sentences: list[str] = [w.t("point.reference_exact", value=value)]
    if is_number(expanded):
        sentences = [w.t("point.reference", value=value, U=quantity(w.n.significant(display(expanded)), display.unit))]
    if reference.sigma_pt:
        sentences.append(
            w.t("point.sigma_pt", value=quantity(w.n.significant(display(reference.sigma_pt), 3), display.unit))
        )
    return sentences


def quantity(number: str, unit: str) -> str:
    return number + ("×" if unit.startswith("10") else "\xa0") + unit if unit else number


def rounding_of(outcome: PointEvaluation) -> float | None:
    """What the reference value is rounded by."""
    reference = outcome.reference
    return 2 * reference.uncertainty if reference.uncertainty > 0 else reference.sigma_pt


def ordinate(w: ResultWriter, outcome: PointEvaluation) -> tuple[str, Display, float]:
    """The axis title, unit and zero in which a point's offsets read best."""
    point, origin = outcome.point, outcome.scale.x(0)
    spread = outcome.results.u.median() if outcome.results.u.notna().any() else outcome.results.offset.abs().median()
    display = w.display(outcome)
    if abs(origin) > 1e7 * spread > 0:  # ticks would need more digits than a float or the margin has
        value = quantity(
            w.n.exact((point.nominal or 0) + outcome.scale.origin * point.divisor), point.measurand.unit or ""
        )
        title = w.t("axis.minus", value=value)
        return w.t("in_unit", quantity=title, unit=display.unit) if display.unit else title, display, 0.0
    if point.nominal is None:
        return w.titled("axis.result", point.measurand.unit), Display(), origin
    return w.titled("axis.relative" if point.measurand.relative else "axis.deviation", display.unit), display, origin


def results_chart(w: ResultWriter, outcome: PointEvaluation) -> Chart:
    reference = outcome.reference
    title, display, origin = ordinate(w, outcome)
    rows = [row for row in outcome.rows.values() if isfinite(row.offset)]
    if is_crowded := len(rows) > CROWD:
        rows.sort(key=lambda row: row.offset)
    styles = [style_of(row) if is_consensus(outcome) else style_of(row).removesuffix("_outside") for row in rows]
    marks = [
        Mark(style, at, display(origin + row.offset), display(2 * row.u) if isfinite(row.u) else 0)
        for at, (style, row) in enumerate(zip(styles, rows, strict=True))
    ]
    x = Axis.of([row.participant for row in rows])
    if is_crowded:
        x = Axis(-0.01 * len(rows), 1.01 * len(rows), w.t("axis.rank"), whole_numbers=True)
    centre, half_band = display(origin + reference.offset), display(2 * reference.uncertainty)
    sigma = display(reference.sigma_pt) if outcome.point.settings.score.startswith("z") else float("nan")
    lines = [rule("reference", centre, x)] if isfinite(centre) else []
    if isfinite(sigma) and outcome.point.settings.score == "z":
        lines += [
            rule(s, centre + side * k * sigma, x) for s, k in (("warning_limit", 2), ("limit", 3)) for side in (1, -1)
        ]
        reach = max(3 * sigma, half_band)
    else:
        reach = half_band
    y = value_axis(title, (mark.y for mark in marks), (mark.error for mark in marks), centre=centre, band=reach)
    legend = {
        "band": w.t("legend.band"),
        "warning_limit": w.t("legend.two_sigma"),
        "limit": w.t("legend.three_sigma"),
        "reference_laboratory": w.t("verdict.reference"),
        **verdict_legend(w),
    }
    boxes = band("band", (x.low + x.high) / 2, centre, half_band, x.high - x.low)
    return Chart(x, y, boxes, lines, marks, legend, height=90 if len(rows) <= 16 else 130)


def method_columns(w: ResultWriter, rows: Sequence[tuple[PointEvaluation, Any]]) -> list[Column]:
    """For rows of `by_method`, each with its point."""
    display, unit = w.display(rows[0][0]), rows[0][0].point.measurand.unit

    def location(name: str) -> Column:
        return w.column(
            name, (w.absolute(o, getattr(row, name) - o.scale.x(0), rounding_of(o)) for o, row in rows), unit
        )

    return [
        w.prose("measuring_method", (row.method for _, row in rows)),
        w.column("count", (str(row.n) for _, row in rows)),
        location("mean"),
        location("median"),
        w.column("sd", (w.n.significant(display(row.sd)) for _, row in rows), display.unit),
    ]


def _bilateral_tables(w: ResultWriter, outcome: PointEvaluation) -> list[Table]:
    rows, display = outcome.results[outcome.results.u.notna()], w.display(outcome)
    differences, expanded = bilateral(rows.offset.to_numpy(), rows.u.to_numpy(), rows.u_stab.to_numpy())
    codes = rows.participant.tolist()

    def column(j: int) -> Column:
        pairs = ((display(differences[i, j]), display(expanded[i, j])) for i in range(len(codes)))
        cells = [BLANK if i == j else f"{w.n.beside(d, U)} ± {w.n.significant(U)}" for i, (d, U) in enumerate(pairs)]
        return Column(codes[j], cells, display.unit)

    side_by_side = 6 if max(map(len, codes), default=0) <= 12 else 4
    caption = w.t("caption.bilateral", point=w.point_name(outcome.point))
    return [
        Table(caption, [w.words("code", codes), *map(column, run)]) for run in evenly(range(len(codes)), side_by_side)
    ]
