"""A laboratory's annex in a precision study. The study judges the method, so there are flags and no verdicts."""

from ptreport.documents.content.plotting import evenly
from ptreport.documents.content.precision import EMPHASIS, listed_values, places_of, starred, use_of
from ptreport.documents.content.precision_charts import mandel_chart
from ptreport.documents.content.writer import ResultWriter, is_used
from ptreport.documents.figures.chart import FULL_WIDTH, HALF_WIDTH, Axis
from ptreport.documents.parts import Figure, Table
from ptreport.stats.consistency import worse


def own_levels(w: ResultWriter, code: str) -> dict[str, object]:
    own = [(o, o.level, o.level.by_code[code]) for o in w.evaluation.points if o.level and code in o.level.by_code]
    names, cells = [w.point_name(outcome.point) for outcome, _, _ in own], [cell for _, _, cell in own]
    flags = [worse(cell.h, cell.k) for cell in cells]
    n, where = w.n, w.prose("level", names)
    units = w.words("unit", (outcome.point.measurand.unit or "" for outcome, _, _ in own))
    figures = [
        where,
        units,
        w.column("n", (str(cell.n) for cell in cells)),
        w.column("cell_mean", (n.fixed(cell.mean, places_of(level)) for _, level, cell in own)),
        w.column("cell_s", (n.fixed(cell.s, places_of(level)) for _, level, cell in own)),
        *(
            w.column(f"study_{key}", (n.fixed(level.decided.figures[key], places_of(level)) for _, level, _ in own))
            for key in ("mean", "s_r", "s_R")
        ),
        *(w.column(f"cell_{test}", (starred(w, getattr(cell, test), 2) for cell in cells)) for test in ("h", "k")),
        w.words("used", (use_of(w, cell) for cell in cells)),
    ]
    values = [
        where,
        units,
        w.prose("values", ("; ".join(listed_values(w, cell)) for cell in cells)),
        w.words("grubbs_flag", (w.t.plain(f"flag.{cell.grubbs_flag}") for cell in cells)),
    ]
    emphasis = [EMPHASIS.get(flag, "") for flag in flags]
    parts: list[Figure | Table] = [
        Table(w.t("caption.own_levels"), list(filter(is_used, figures)), emphasis, [w.t("note.stars")])
    ]
    for run in evenly(range(len(own)), 30):
        x, width = Axis.of([names[index] for index in run]), HALF_WIDTH if len(run) <= 10 else FULL_WIDTH
        charts = [
            mandel_chart(w, test, x, [getattr(cells[index], test) for index in run], width) for test in ("h", "k")
        ]
        parts += [Figure(w.t("caption.own_mandel"), list(filter(None, charts)))] if any(charts) else []
    has_faulty = any(state == "faulty" for cell in cells for state, _, _ in cell.listed)
    parts.append(
        Table(w.t("caption.own_values"), list(filter(is_used, values)), notes=[w.t("note.bracketed")] * has_faulty)
    )
    return {
        "submitted": len(own),
        "used": sum(cell.n > 1 and not cell.excluded for cell in cells),
        "flags": {flag: flags.count(flag) for flag in EMPHASIS},
        "advice": [test for test in ("h", "k") if any(getattr(cell, test).flag in EMPHASIS for cell in cells)],
        "parts": parts if own else [],
    }
