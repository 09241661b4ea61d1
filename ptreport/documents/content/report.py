"""The report: draft, final or revision."""

from hashlib import sha256

from ptreport.documents.content import precision
from ptreport.documents.content.edition import Edition
from ptreport.documents.content.item import stability_section
from ptreport.documents.content.measurand import measurand_section
from ptreport.documents.content.methods import traceability, used_methods
from ptreport.documents.content.record import decisions_table, settings_table
from ptreport.documents.content.revision import change_tables
from ptreport.documents.content.sensitivity import sensitivity_section
from ptreport.documents.content.summary import summary
from ptreport.documents.content.writer import ResultWriter
from ptreport.documents.parts import Attachment, Document
from ptreport.evaluation.comparison import compare
from ptreport.version import __version__


def report(w: ResultWriter, edition: Edition, data: Attachment) -> Document:
    file = w.file
    verdicts = {change.participant for change in edition.changes if "verdict" in change.fields}
    return w.document(
        {"preview": "draft.html"}.get(edition.status, f"{edition.status}.html"),
        "study_report" if w.round.is_precision_study else "report",
        edition.number,
        edition.date,
        data,
        **edition.context(),
        **(precision.study(w) if w.round.is_precision_study else _proficiency_test(w)),
        comment_deadline=file.comment_deadline,
        changes=change_tables(w, edition.changes),
        changed_verdicts=len(verdicts),
        stability=stability_section(w),
        decisions=decisions_table(w),
        departures=[departure.model_dump() for departure in file.departures],
        comments=[comment.model_dump() for comment in file.comments],
        record={
            "version": __version__,
            "file": data.name,
            "sha256": sha256(data.data).hexdigest(),
            "settings": settings_table(w),
        },
    )


def _proficiency_test(w: ResultWriter) -> dict[str, object]:
    return {
        "summary": summary(w),
        "methods": used_methods(w),
        "traceability": traceability(w),
        "measurands": [measurand_section(w, outcomes) for outcomes in w.evaluation.by_measurand.values()],
        "sensitivity": sensitivity_section(w, compare(w.round, w.evaluation)) if w.file.report.sensitivity else None,
    }
