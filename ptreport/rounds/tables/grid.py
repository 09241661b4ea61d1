"""Rows of cells, before any has a meaning."""

from dataclasses import dataclass
from string import ascii_uppercase

#: The line or row number, and its cells.
Line = tuple[int, list[str]]


@dataclass(frozen=True)
class Grid:
    file: str
    #: Only those that hold something.
    lines: list[Line]
    #: Set for text files.
    delimiter: str | None = None
    #: Set for workbooks.
    sheet: str | None = None
    hidden: bool = False

    def place(self, line: int | None = None, column: int | None = None) -> str:
        parts = [self.file] if self.sheet is None else [self.file, f"sheet '{self.sheet}'"]
        if line is None:
            return ", ".join(parts)
        if self.sheet is None:
            return f"{self.file}, line {line}" + ("" if column is None else f", column {column + 1}")
        return ", ".join([*parts, f"row {line}" if column is None else f"cell {_letters(column)}{line}"])


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + ascii_uppercase[column % 26]
