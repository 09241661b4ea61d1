"""The annex of one participant: its code, and no name."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from ptreport.documents.content import precision_annex
from ptreport.documents.content.advice import SLIPS, advice, explanations
from ptreport.documents.content.annex_charts import Backdrop
from ptreport.documents.content.annex_field import Field
from ptreport.documents.content.edition import Edition
from ptreport.documents.content.measurand import point_column, reference_columns
from ptreport.documents.content.record import decisions_table
from ptreport.documents.content.result_columns import Result, assessment_columns, reported_columns, result_notes
from ptreport.documents.content.revision import change_tables
from ptreport.documents.content.summary import share_chart
from ptreport.documents.content.writer import ResultWriter, is_used
from ptreport.documents.numbers import BLANK
from ptreport.documents.parts import Attachment, Document, Figure, Table
from ptreport.evaluation.changes import Change
from ptreport.evaluation.notices import listed
from ptreport.evaluation.plausibility import Finding
from ptreport.evaluation.scoring import VERDICTS
from ptreport.rounds.model import PointKey


class Annexes:
    """Writes the annexes of one edition. What they share is worked out once."""

    def __init__(self, w: ResultWriter, edition: Edition, findings: Sequence[Finding]) -> None:
        self.w, self.edition = w, edition
        self.backdrops: dict[str, list[Backdrop | Field]] = {
            measurand.id: [*Backdrop.all_of(w, outcomes), *([Field(w, outcomes)] if w.is_testing else [])]
            for measurand, outcomes in w.evaluation.by_measurand.items()
            if not w.round.is_precision_study
        }
        self.usual_u = {outcome.point.key: float(outcome.results.u.median()) for outcome in w.evaluation.points}
        corrected = [decision for decision in w.file.decisions if decision.action == "correct"]
        self.slips: defaultdict[str, dict[PointKey, str]] = defaultdict(dict)
        for found in (found for found in findings if found.kind in SLIPS):
            if not any(decision.covers(found.participant, found.measurand, found.point) for decision in corrected):
                self.slips[found.participant][found.measurand, found.point] = found.kind
        self.changes: defaultdict[str | None, list[Change]] = defaultdict(list)
        for change in edition.changes:
            self.changes[change.participant].append(change)

    def annex(self, code: str, data: Attachment, report_sha256: str | None) -> Document:
        w, edition = self.w, self.edition
        is_study = w.round.is_precision_study
        return w.document(
            "study_annex.html" if is_study else "annex.html",
            "annex",
            edition.annex_number(code),
            edition.date,
            data,
            **edition.context(),
            **(precision_annex.own_levels(w, code) if is_study else self._own_results(code)),
            code=code,
            comment_deadline=w.file.comment_deadline,
            report_sha256=report_sha256,
            changes=change_tables(w, [*self.changes[None], *self.changes[code]]),
            own_changes=len(self.changes[code]),
            changed_verdicts=sum("verdict" in change.fields for change in self.changes[code]),
            decisions=decisions_table(w, code),
        )

    def _own_results(self, code: str) -> dict[str, object]:
        w, sections, counts, attention = self.w, [], {}, []
        for measurand, outcomes in w.evaluation.by_measurand.items():
            name = w.measurand_name(measurand)
            name = f"{name} ({measurand.id})" if name in counts else name
            results = [(outcome, outcome.rows[code]) for outcome in outcomes if code in outcome.rows]
            counts[name] = Counter(row.verdict for _, row in results if row.state != "missing")
            attention += [(o, row) for o, row in results if row.verdict in ("questionable", "unsatisfactory")]
            absent = [outcome.point.id for outcome in outcomes if code not in outcome.rows]
            if results:
                sections.append(self._section(name, code, results, absent))
        own = [outcome.rows[code] for outcome in w.evaluation.points if code in outcome.rows]
        total = sum(counts.values(), Counter[str]())
        return {
            "submitted": total.total(),
            "counts": {verdict: total[verdict] for verdict in VERDICTS},
            "attention": {
                verdict: listed(
                    [w.point_name(o.point) for o, row in attention if row.verdict == verdict], separator="; "
                )
                for verdict in ("unsatisfactory", "questionable")
            },
            "inconclusive": sum(row.inconclusive for row in own),
            "has_loss_of_power": any(row.loss_of_power > 0 for row in own),
            "overview": [Figure(w.t("caption.annex_shares"), [share_chart(w, counts)]), self._tally(counts)],
            "scores": list(dict.fromkeys(outcome.point.settings.score for outcome in w.evaluation.points)),
            "limits": list(dict.fromkeys(outcome.point.settings.limit for outcome in w.evaluation.points)),
            "sections": sections,
        }

    def _tally(self, counts: Mapping[str, Counter[str]]) -> Table:
        w = self.w
        shown = [
            v for v in VERDICTS if v in ("satisfactory", "unsatisfactory") or any(own[v] for own in counts.values())
        ]
        columns = [
            w.prose("measurand", counts),
            w.column("points", (str(len(outcomes)) for outcomes in w.evaluation.by_measurand.values())),
            w.column("submitted", (str(own.total()) for own in counts.values())),
            *(w.column(verdict, (str(own[verdict]) for own in counts.values())) for verdict in shown),
        ]
        return Table(w.t("caption.annex_tally"), columns)

    def _section(self, name: str, code: str, results: Sequence[Result], absent: Sequence[str]) -> dict[str, object]:
        w, outcomes = self.w, [outcome for outcome, _ in results]
        display = w.display(outcomes[0])
        u_stab = w.column(
            "u_stab",
            (w.n.significant(display(row.u_stab)) if row.u_stab else BLANK for _, row in results),
            display.unit,
        )
        # The overlap probability has a figure of its own here.
        assessment = [column for column in assessment_columns(w, results) if column.head != w.t("column.overlap")]
        columns = [
            *point_column(w, outcomes),
            *reported_columns(w, results),
            *reference_columns(w, outcomes),
            *filter(is_used, [u_stab]),
            *assessment,
        ]
        emphasis, notes = [row.verdict for _, row in results], list(result_notes(w, results))
        missing = [w.t("at_points", points=listed(absent, 60), text=w.t("why.missing"))] if absent else []
        return {
            "title": name,
            "table": Table(w.t("caption.annex_table", measurand=name), columns, emphasis, notes),
            "explanations": explanations(w, results) + missing,
            "parts": [
                part for backdrop in self.backdrops[outcomes[0].point.measurand.id] for part in backdrop.parts(code)
            ],
            "advice": advice(w, results, self.slips[code], self.usual_u),
        }
