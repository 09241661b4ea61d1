"""Opens a file, finds the header in each of its sheets, and gives the tables."""

from dataclasses import replace

from ptreport.errors import Problems, Unreadable, nearest
from ptreport.rounds import limits
from ptreport.rounds.numbers import looks_numeric
from ptreport.rounds.sources import Sources, TableFile
from ptreport.rounds.tables.delimited import HEADER_WITHIN, read_delimited
from ptreport.rounds.tables.grid import Grid, Line
from ptreport.rounds.tables.headers import QUANTITIES, Header, Vocabulary, folded, words
from ptreport.rounds.tables.table import Series, Table, data_lines, named_columns
from ptreport.rounds.tables.wide import Known, wide_series
from ptreport.rounds.tables.workbooks import is_workbook, read_workbook
from ptreport.rounds.units import is_known

_USUAL_HEADER = {"results": "participant, value, uncertainty", "register": "code, name, email"}


def read_tables(
    file: TableFile, sources: Sources, vocabulary: Vocabulary, known: Known | None, problems: Problems
) -> list[Table]:
    """Without `known`, tables have one row for each record and need no `value` column."""
    name = sources.name(file.path)
    tables = []
    with problems.at(name):
        grids = _grids(file, name, sources.read(file.path, limits.TABLE_BYTES), vocabulary, problems)
        positions = [_header_position(grid, vocabulary) for grid in grids]
        if all(position is None for position in positions):
            cause = "No row of the file has a known header." if grids else "The file is empty."
            usual = _USUAL_HEADER[vocabulary.section]
            raise Unreadable(cause, f"It needs a header such as `{usual}`; `columns` in the round file maps others.")
        for grid, position in zip(grids, positions, strict=True):
            if position is None:
                problems.warn(grid.place(), "This sheet has no known header and is not read.")
                continue
            with problems.at(grid.place(grid.lines[position][0])):
                tables.append(_table(grid, position, vocabulary, known, problems))
    return tables


def _grids(file: TableFile, name: str, data: bytes, vocabulary: Vocabulary, problems: Problems) -> list[Grid]:
    if data.startswith(b"%PDF"):
        raise Unreadable("A PDF cannot be read as a table.", "Move it away, and ask for the entry workbook or a CSV.")
    grids = read_workbook(name, data) if is_workbook(data) else [read_delimited(name, data, vocabulary.count)]
    if file.sheet:
        sheets = {grid.sheet or "": grid for grid in grids}
        if file.sheet not in sheets:
            raise Unreadable(f"There is no sheet '{file.sheet}'.", nearest(file.sheet, sheets))
        grids = [replace(sheets[file.sheet], hidden=False)]
    for grid in grids:
        if grid.hidden and grid.lines:
            problems.warn(grid.place(), "This sheet is hidden and is not read.")
    return [grid for grid in grids if grid.lines and not grid.hidden]


def _header_position(grid: Grid, vocabulary: Vocabulary) -> int | None:
    """The first row with the most known headers. Of two like 'Lab;07' and a wide header, the fuller."""
    counts = [vocabulary.count(cells) for _, cells in grid.lines[:HEADER_WITHIN]]
    if not any(counts):
        return None
    best = [position for position, count in enumerate(counts) if count == max(counts)]
    return max(best, key=lambda position: sum(map(bool, grid.lines[position][1])))


def _table(grid: Grid, position: int, vocabulary: Vocabulary, known: Known | None, problems: Problems) -> Table:
    line, cells = grid.lines[position]
    above = grid.lines[position - 1][1] if position else []
    headers = [vocabulary.read(index, text) for index, text in enumerate(cells)]
    values = [header for header in headers if header.name == "value"]
    is_stacked = len(values) > 1 and not any(map(vocabulary.is_own, values))
    if is_stacked:  # the row above names the columns, and may hold the other headers too
        headers = [h if h.text or h.index >= len(above) else vocabulary.read(h.index, above[h.index]) for h in headers]
    _check_title_rows(grid, position - is_stacked, headers, vocabulary, problems)

    body = data_lines(grid, position, headers, problems)
    if body and _is_unit_row(body[0], headers):
        units = dict(enumerate(body.pop(0)[1]))
        headers = [replace(header, unit=units.get(header.index, "").strip("()[]") or header.unit) for header in headers]

    if known and (is_stacked or not values):
        series = wide_series(headers, above, body, vocabulary, known, problems, grid.place(line))
    else:
        series = [Series(named_columns(headers, vocabulary))]
        _warn_of_misspellings(grid.place(line), headers, vocabulary, problems)
    if len(body) * len(series) > limits.RESULTS:
        raise limits.too_many_results()
    return Table(grid, line, headers, body, series)


def _check_title_rows(
    grid: Grid, count: int, headers: list[Header], vocabulary: Vocabulary, problems: Problems
) -> None:
    """Title rows are passed over, but not one that would change what the numbers below it mean."""
    present = {header.name for header in headers}
    values = [header.index for header in headers if header.name == "value"]
    for line, cells in grid.lines[: max(count, 0)]:
        filled = list(filter(None, cells))
        label, _, rest = filled[0].replace("=", ":").partition(":")
        name = vocabulary.read(0, label).name
        if name in ("unit", "uncertainty_unit", "k", "distribution") and name not in present and (rest or filled[1:]):
            cause = f"'{' '.join(filled)}' stands above the header, where it would be overlooked."
            problems.error(grid.place(line), cause, f"Give `{name}` a column of its own, and remove this line.")
        elif len(filled) > 1 and any(index < len(cells) and looks_numeric(cells[index]) for index in values):
            problems.warn(grid.place(line), "This row stands above the header and is not read.")


def _is_unit_row(line: Line, headers: list[Header]) -> bool:
    filled = [(header, cell) for header, cell in zip(headers, line[1], strict=False) if cell]
    return any(header.name == "value" for header, _ in filled) and all(
        header.name in QUANTITIES and not looks_numeric(cell) and is_known(cell.strip("()[]"))
        for header, cell in filled
    )


def _warn_of_misspellings(place: str, headers: list[Header], vocabulary: Vocabulary, problems: Problems) -> None:
    for header in headers:
        if header.name or not header.text or folded(header.label) in words("notes"):
            continue
        if meant := vocabulary.misspelling_of(header):
            cause = f"The column '{header.text}' is not read, but looks like `{meant}`."
            problems.warn(place, cause, f"Rename it, or add `columns: {{{meant}: {header.text}}}` to the round file.")
