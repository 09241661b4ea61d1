"""Reads the results, stability and homogeneity tables of a round into rows."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import PurePosixPath

from ptreport.errors import InputError, Problem, Problems, Unreadable, nearest
from ptreport.rounds import limits
from ptreport.rounds.conventions import cell_reader, reading_for
from ptreport.rounds.definition import Definition
from ptreport.rounds.entries import Entry, read_entries
from ptreport.rounds.matching import Matcher
from ptreport.rounds.model import Participant, Row
from ptreport.rounds.register import checked_code
from ptreport.rounds.sources import Sources, TableFile
from ptreport.rounds.tables.headers import Vocabulary, folded, words
from ptreport.rounds.tables.reading import read_tables
from ptreport.rounds.tables.table import Table
from ptreport.rounds.tables.wide import Known
from ptreport.rounds.text import tidy


@dataclass
class RowReader:
    definition: Definition
    sources: Sources
    register: Mapping[str, Participant]
    matcher: Matcher
    problems: Problems
    codes_from_stems: dict[str, str] = field(default_factory=dict)

    def results(self, files: Iterable[TableFile]) -> list[Row]:
        entries = self._entries(files)
        self.matcher.learn_units(entries)
        rows, codes = [], dict[str, str]()
        first_files: dict[tuple[str, str, str], str] = {}
        for entry in entries:
            try:
                row = self.matcher.row(entry, self._code(entry, codes))
            except Unreadable as fault:
                self.problems.error(entry.record.place(), fault.cause, fault.remedy)
                continue
            rows.append(row)
            self._warn_if_sent_twice(row, entry.record.grid.place(), first_files)
        if len(codes) > limits.PARTICIPANTS:
            self._refuse(limits.too_many_participants())
        self._check_repeats(rows)
        return rows

    def measurements(self, files: Iterable[TableFile], needed: str) -> list[Row]:
        """The provider's own measurements, which add no measurand or point. `needed` tells them apart."""
        self.matcher.learning = False
        rows = []
        for entry in self._entries(files):
            with self.problems.at(entry.record.place()):
                if entry.state == "censored":
                    raise Unreadable("A measurement of the item cannot be censored.", "Give a number, or remove it.")
                if entry.state != "reported":
                    self.problems.warn(entry.record.place(), f"This value is {entry.state} and is not used.")
                elif not entry.record.text(needed):
                    raise Unreadable(f"This measurement has no `{needed}`.", "Fill it in.")
                else:
                    rows.append(self.matcher.row(entry, self.definition.file.stability.participant))
        return rows

    def _entries(self, files: Iterable[TableFile]) -> list[Entry]:
        definition = self.definition.file
        vocabulary = Vocabulary("results", definition.columns)
        measurands = definition.measurands
        keys = {
            "participant": frozenset(self.register),
            "point": frozenset(point.id for measurand in measurands for point in measurand.points),
            "measurand": frozenset(name for entry in measurands for name in (entry.id, entry.name) if name),
        }
        known = Known(keys, definition.kind == "precision_study")
        own_units = {unit for entry in measurands for unit in (entry.unit, entry.deviation_unit) if unit}
        own_units |= {"% rel", "ppm rel"}
        entries: list[Entry] = []
        for file in files:
            reading = reading_for(self.sources.name(file.path), definition.reading)
            known = replace(known, setting=reading.wide, file_stem=tidy(file.path.stem))
            tables = read_tables(file, self.sources, vocabulary, known, self.problems)
            self._check_sheets(tables)
            for table in tables:
                if len(entries) + len(table.body) * len(table.series) > limits.RESULTS:
                    self._refuse(limits.too_many_results())
                entries += read_entries(table, cell_reader(table, reading, self.problems), own_units)
        return entries

    def _refuse(self, fault: Unreadable) -> None:
        raise InputError(Problem(self.definition.yaml.place("results"), fault.cause, fault.remedy))

    def _check_sheets(self, tables: list[Table]) -> None:
        for table in tables:
            if not table.body and not self.problems.errors:
                self.problems.warn(table.grid.place(), "This table has a header but no rows.")
            series = table.series[0]
            said = {*series.columns, *series.constants}
            if len(tables) > 1 and not said & {"measurand", "point", "nominal"} and "participant" not in said:
                cause = "Several sheets hold results, and only its name says what this one is for."
                remedy = "Add a `participant` or `point` column, or name one sheet as book.xlsx#Sheet."
                self.problems.error(table.grid.place(), cause, remedy)

    def _code(self, entry: Entry, accepted: dict[str, str]) -> str:
        record = entry.record
        from_stem = not record.has("participant")
        text = tidy(PurePosixPath(record.grid.file).stem) if from_stem else record.text("participant")
        if from_stem and text not in self.register:
            self.codes_from_stems[text] = record.grid.file
        if text in accepted:
            return accepted[text]
        if not text:
            raise Unreadable("The row does not say whose it is.", "Fill in the `participant` column.")
        if self.register and text not in self.register and text not in self._codes_in_round_file():
            origin = "file's name" if from_stem else "code"
            raise Unreadable(f"The {origin} '{text}' is not in the register.", nearest(text, self.register))
        if text not in self.register and not from_stem:
            is_summary = len(text) > 3 and folded(text) in words("summaries")
            if is_summary or (" " in text and sum(map(bool, record.cells)) == 1):
                raise Unreadable(f"'{text}' looks like a summary or a note, not a participant.", "Remove the row.")
        accepted[text] = checked_code(text)
        return accepted[text]

    def _codes_in_round_file(self) -> set[str | None]:
        """A reference laboratory and the pilot need no entry in the register."""
        file = self.definition.file
        overrides = [settings for measurand in file.measurands for settings in measurand.overrides]
        references = {settings.reference for settings in (self.definition.settings, *overrides)}
        return references | ({file.stability.participant} if file.stability.results else set())

    def _warn_if_sent_twice(self, row: Row, table: str, first_tables: dict[tuple[str, str, str], str]) -> None:
        if self.definition.file.kind == "precision_study" and not row.replicate:
            key = (row.participant, *row.key)
            if first_tables.setdefault(key, table) != table:
                cause = f"'{row.participant}' has values for this point in another table too. All count as replicates."
                self.problems.warn(row.place, cause, "Remove one table if it is a copy or an older version.")
                first_tables[key] = table

    def _check_repeats(self, rows: list[Row]) -> None:
        is_precision_study = self.definition.file.kind == "precision_study"
        seen: dict[tuple[str, str, str], dict[str, str]] = {}
        for row in rows:
            if is_precision_study and not row.replicate:
                continue
            places = seen.setdefault((row.participant, *row.key), {})
            clash = (
                places.get(row.replicate) or places.get("") or (not row.replicate and next(iter(places.values()), ""))
            )
            if clash:
                cause = f"'{row.participant}' has a second result for {row.measurand}/{row.point}; the first: {clash}."
                self.problems.error(row.place, cause, "Remove one, or tell replicates apart in a `replicate` column.")
            places.setdefault(row.replicate, row.place)
