"""Rows of cells, before any has a meaning."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass
from string import ascii_uppercase

#: The line or row number, and its cells.
Line = tuple[int, list[str]]
#: Cells merged downwards: their column, and their first and last row.
Merge = tuple[int, int, int]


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


def filled_down(lines: list[Line], merges: Iterable[Merge]) -> list[Line]:
    """A merged cell holds for every row beside it, though only the first stores it."""
    numbers = [number for number, _ in lines]
    for column, first, last in merges:
        spanned = lines[bisect_left(numbers, first) : bisect_right(numbers, last)]
        if spanned and spanned[0][0] == first and column < len(top := spanned[0][1]):
            for _, cells in spanned[1:]:
                cells.extend([""] * (column + 1 - len(cells)))
                cells[column] = top[column]
    return lines


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + ascii_uppercase[column % 26]
