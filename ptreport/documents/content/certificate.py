"""The certificate of participation. It carries a name, so it gives neither the code nor any result."""

from ptreport.documents.content.edition import Edition
from ptreport.documents.content.writer import ResultWriter
from ptreport.documents.parts import Attachment, Document


def certificate(
    w: ResultWriter, edition: Edition, code: str, serial: int, measurands: set[str], data: Attachment
) -> Document:
    names = [w.measurand_name(measurand) for measurand in w.evaluation.by_measurand if measurand.id in measurands]
    holder = w.round.participant(code).name or w.t.plain("participant_code", code=code)
    number = edition.certificate_number(serial)
    context = edition.context()
    return w.document(
        "certificate.html", "certificate", number, edition.date, data, **context, holder=holder, measurands=names
    )
