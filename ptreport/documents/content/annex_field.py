"""A testing laboratory in the field of the others. A large field is thinned, so that an annex does not grow with it."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import ceil, isfinite

from ptreport.documents.content import testing
from ptreport.documents.content.measurand import point_column
from ptreport.documents.content.plotting import CROWD, score_axis, score_lines
from ptreport.documents.content.point import method_columns
from ptreport.documents.content.writer import ResultWriter
from ptreport.documents.figures.chart import HALF_WIDTH, Axis, Box, Chart, Mark
from ptreport.documents.parts import Figure, Table
from ptreport.evaluation.model import PointEvaluation
from ptreport.evaluation.scoring import LIMITS


class Field:
    def __init__(self, w: ResultWriter, outcomes: Sequence[PointEvaluation]) -> None:
        self.w, self.legend = w, {"you": w.t("legend.you")}
        self.outcomes = [outcome for outcome in outcomes if outcome.results.score.notna().any()]
        self.scores = [sorted(outcome.results.score.dropna()) for outcome in self.outcomes]
        self.rankings = list(map(self._ranking, self.outcomes, self.scores))
        self.histograms = [testing.distribution_chart(w, outcome) for outcome in self.outcomes]
        self.methods = [{row.method: row for row in outcome.by_method.itertuples()} for outcome in self.outcomes]
        self.youdens = [(pair, self._anonymous(testing.youden_chart(w, *pair))) for pair in testing.pairs_of(outcomes)]

    def _ranking(self, outcome: PointEvaluation, scores: Sequence[float]) -> Chart:
        score, step = outcome.point.settings.score, ceil(len(scores) / CROWD)
        x = Axis(0.5, len(scores) + 0.5, self.w.t("axis.rank"), whole_numbers=True)
        y = score_axis(self.w.t(f"column.{score}"), scores, LIMITS[score][-1])
        bars = [
            Box(
                "satisfactory_bar", start + 0.5 + step * 0.1, start + 0.5 + len(run) - step * 0.1, 0, run[len(run) // 2]
            )
            for start in range(0, len(scores), step)
            for run in [scores[start : start + step]]
        ]
        return Chart(x, y, bars, score_lines(score, x), legend=self.legend, width=HALF_WIDTH, height=72)

    def _anonymous(self, chart: Chart) -> Chart:
        inside = [mark for mark in chart.marks if max(abs(mark.x), abs(mark.y)) <= chart.x.high]
        marks = [Mark("other", mark.x, mark.y) for mark in inside[:: ceil(len(inside) / (2 * CROWD)) or 1]]
        legend = self.legend | {"other": self.w.t("legend.others")}
        return replace(chart, marks=marks, legend=legend, width=HALF_WIDTH, height=170)

    def parts(self, code: str) -> Iterator[Figure | Table]:
        w, methods = self.w, []
        for at, outcome in enumerate(self.outcomes):
            if (row := outcome.rows.get(code)) is None or not isfinite(row.score):
                continue
            charts = [
                replace(self.rankings[at], marks=[Mark("you", bisect_left(self.scores[at], row.score) + 1, row.score)])
            ]
            if histogram := self.histograms[at]:
                own = Mark("you", w.display(outcome)(row.d), 0.08 * histogram.y.high)
                charts.append(replace(histogram, marks=[own], legend=self.legend, width=HALF_WIDTH, height=72))
            yield Figure(w.t("caption.annex_field", point=w.point_name(outcome.point)), charts)
            methods += [(outcome, self.methods[at][row.method])] if row.method in self.methods[at] else []
        for (first, second), chart in self.youdens:
            scores = [outcome.rows[code].score for outcome in (first, second) if code in outcome.rows]
            if len(scores) == 2 and all(map(isfinite, scores)):
                marks = [*chart.marks, Mark("you", *scores)]
                yield Figure(testing.youden_caption(w, first, second), [replace(chart, marks=marks)])
        if methods:
            columns = [*point_column(w, [outcome for outcome, _ in methods]), *method_columns(w, methods)]
            yield Table(w.t("caption.annex_methods"), columns)
