"""The technical protocol, written before any result exists."""

from datetime import date

from ptreport.documents.content.methods import planned_methods
from ptreport.documents.content.writer import Writer, is_used
from ptreport.documents.parts import Document, Table
from ptreport.rounds.model import Participant


def replicates_asked(w: Writer) -> int:
    return w.file.protocol.replicates or (2 if w.round.is_precision_study else 1)


def protocol(w: Writer, day: date, reader: Participant | None = None) -> Document:
    """A participant's copy has its own code and time slot, and nobody else's."""
    file, points = w.file, w.round.points
    columns = [
        w.prose("measurand", (w.measurand_name(point.measurand) for point in points)),
        w.words("point", ("" if w.is_sole(point) else point.id for point in points)),
        w.column("nominal", (w.n.exact(point.nominal) for point in points)),
        w.words("unit", (point.measurand.unit or "" for point in points)),
    ]
    return w.document(
        "protocol.html",
        "protocol",
        f"{file.number}-P" + (f"-{reader.code}" if reader else ""),
        day,
        status="protocol",
        plan=file.protocol.model_dump(),
        comment_deadline=file.comment_deadline,
        code=reader and reader.code,
        slot=(reader.measured_on, reader.until) if reader and reader.measured_on else None,
        points=Table(w.t("caption.points"), list(filter(is_used, columns))),
        replicates=replicates_asked(w),
        needs_uncertainty=not w.round.is_precision_study and any(point.settings.needs_uncertainty for point in points),
        methods=planned_methods(w, points),
        stability={
            "criteria": list(dict.fromkeys(point.settings.stability_criterion for point in points)),
            "plan": file.stability.model_dump(include={"contribution", "apply"}),
        },
    )
