"""One measurand in the report: its reference values, its points and its overviews."""

from collections.abc import Sequence

from ptreport.documents.content import testing
from ptreport.documents.content.overviews import overviews
from ptreport.documents.content.point import point_section, rounding_of
from ptreport.documents.content.writer import ResultWriter, is_used
from ptreport.documents.numbers import BLANK
from ptreport.documents.parts import Column, Figure, Table
from ptreport.evaluation.model import PointEvaluation


def measurand_section(w: ResultWriter, outcomes: Sequence[PointEvaluation]) -> dict[str, object]:
    name = w.measurand_name(outcomes[0].point.measurand)
    figures = list(overviews(w, outcomes))
    pairs = testing.pairs_of(outcomes) if w.is_testing else []
    figures += [Figure(testing.youden_caption(w, *pair), [testing.youden_chart(w, *pair)]) for pair in pairs]
    return {
        "title": name,
        "tables": [table for table in (_references(w, outcomes, name), _removals(w, outcomes, name)) if table],
        "points": [point_section(w, outcome) for outcome in outcomes],
        "overviews": figures,
    }


def point_column(w: ResultWriter, outcomes: Sequence[PointEvaluation]) -> list[Column]:
    return [] if w.is_sole(outcomes[0].point) else [w.words("point", (outcome.point.id for outcome in outcomes))]


def reference_columns(w: ResultWriter, outcomes: Sequence[PointEvaluation]) -> list[Column]:
    display, unit = w.display(outcomes[0]), outcomes[0].point.measurand.unit
    columns = [
        w.column("reference", (w.absolute(o, o.reference.offset, rounding_of(o)) for o in outcomes), unit),
        w.column("U_ref", (w.n.significant(display(2 * o.reference.uncertainty)) for o in outcomes), display.unit),
        w.column("sigma_pt", (w.n.significant(display(o.reference.sigma_pt), 3) for o in outcomes), display.unit),
    ]
    return list(filter(is_used, columns))


def _references(w: ResultWriter, outcomes: Sequence[PointEvaluation], name: str) -> Table:
    n, display = w.n, w.display(outcomes[0])

    def parameter(key: str, digits: int, *, has_unit: bool = True) -> Column:
        values = (outcome.reference.parameters.get(key) for outcome in outcomes)
        cells = (n.significant(display(value) if has_unit else value, digits) for value in values)
        return w.column(key, cells, display.unit if has_unit else "")

    def count(key: str) -> Column:
        return w.column(key, (str(outcome.reference.parameters.get(key, BLANK)) for outcome in outcomes))

    def method(outcome: PointEvaluation) -> str:
        used = outcome.reference.method
        return w.t.plain(f"method.{used}.short" if used else f"status.{outcome.status}")

    deviations = (
        BLANK if o.point.nominal is None else n.beside(display(o.x_ref), display(rounding_of(o))) for o in outcomes
    )
    value, *spreads = reference_columns(w, outcomes) or [w.column("reference", [BLANK] * len(outcomes))]
    columns = [
        *point_column(w, outcomes),
        w.column("nominal", (n.exact(outcome.point.nominal) for outcome in outcomes), outcomes[0].point.measurand.unit),
        value,
        w.column("x_ref", deviations, display.unit),
        *spreads,
        w.words("method", map(method, outcomes)),
        *map(count, ("N", "clipped")),
        w.column("chi2", (n.fixed(outcome.reference.parameters.get("chi2"), 1) for outcome in outcomes)),
        parameter("alpha", 3, has_unit=False),
        *(parameter(key, 2) for key in ("s", "S", "sd")),
        *(parameter(key, 3) for key in ("s_star", "nIQR")),
    ]
    return Table(w.t("caption.references", measurand=name), list(filter(is_used, columns)))


def _removals(w: ResultWriter, outcomes: Sequence[PointEvaluation], name: str) -> Table | None:
    removals = [(outcome, removed) for outcome in outcomes for removed in outcome.reference.removed]
    if not removals:
        return None
    columns = [
        *point_column(w, [outcome for outcome, _ in removals]),
        w.column("step", (str(removed.step) for _, removed in removals)),
        w.words("code", (removed.participant for _, removed in removals)),
        w.words("rule", (w.t(f"rule.{removed.rule}.name") for _, removed in removals)),
        w.column("statistic", (w.n.against(removed.statistic, [removed.limit]) for _, removed in removals)),
        w.column("limit", (w.n.exact(round(removed.limit, 3)) for _, removed in removals)),
    ]
    return Table(w.t("caption.removals", measurand=name), columns)
