"""What a header means: which of our columns it is, and the unit it carries."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from typing import Any

import yaml

from ptreport import assets
from ptreport.errors import Unreadable, nearest

#: The columns whose header may carry a unit.
QUANTITIES = ("nominal", "value", "uncertainty", "standard_uncertainty", "cmc")

_BRACKETS = re.compile(r"\(([^()]*)\)|\[([^\[\]]*)\]")
_COVERAGE = re.compile(r"[,;]? *\bk *= *([0-9]+(?:[.,][0-9]+)?)[,;]?", re.IGNORECASE)
_CONFIDENCE = re.compile(r"\b95(?:[.,]45)? ?%")
_UNIT_FOLLOWS = re.compile(r"(.+?)(?: in | ?/ ?)(.+)", re.IGNORECASE)


@cache
def spellings() -> Mapping[str, Any]:
    return dict(yaml.load((assets.CONFIG / "columns.yaml").read_text("utf-8"), yaml.BaseLoader))


def folded(text: str) -> str:
    return re.sub(r"[\s_.:*?#-]+", "", text.casefold())


@cache
def words(section: str) -> frozenset[str]:
    return frozenset(map(folded, spellings()[section]))


@cache
def meanings(section: str) -> Mapping[str, str]:
    return {folded(alias): name for name, aliases in spellings()[section].items() for alias in aliases}


@dataclass(frozen=True)
class Header:
    index: int
    text: str
    #: Our name for the column; None if it is not one of ours.
    name: str | None = None
    #: The header without its unit and coverage factor.
    label: str = ""
    unit: str | None = None
    k: str | None = None


@dataclass(frozen=True)
class Vocabulary:
    """The headers of one kind of table, with those that the round file's `columns` adds."""

    section: str
    own: Mapping[str, str]

    def _meaning(self, text: str) -> str | None:
        for name, header in self.own.items():
            if folded(header) == folded(text) and name in spellings()[self.section]:
                return name
        return meanings(self.section).get(folded(text))

    def is_own(self, header: Header) -> bool:
        own = self.own.get(header.name or "")
        return own is not None and folded(own) in map(folded, (header.text, header.label))

    def read(self, index: int, text: str) -> Header:
        coverage = _COVERAGE.search(text)
        label = _CONFIDENCE.sub("", _COVERAGE.sub("", text))
        notes = [note.strip().removeprefix("in ") for pair in _BRACKETS.findall(label) for note in pair if note.strip()]
        label = _BRACKETS.sub("", label).strip()
        name = self._meaning(text) or self._meaning(label)
        if not name and (parts := _UNIT_FOLLOWS.fullmatch(label)) and self._meaning(parts[1]) in QUANTITIES:
            name, label, notes = self._meaning(parts[1]), parts[1], [parts[2].strip()]
        unit = " ".join(note for note in notes if note not in ("±", "+/-")) or None
        return Header(index, text, name, label, unit, coverage[1] if coverage else None)

    def count(self, cells: list[str]) -> int:
        return len({self.read(0, cell).name for cell in cells if 0 < len(cell) < 200} - {None})

    def misspelling_of(self, header: Header) -> str | None:
        known = meanings(self.section)
        close = get_close_matches(folded(header.label), [alias for alias in known if len(alias) > 3], 1, cutoff=0.75)
        parts = (self._meaning(word) for word in re.split(r"[\s_]+", header.label))  # U_rel
        return known[close[0]] if close else next((name for name in parts if name in QUANTITIES), None)


def check_own_columns(own: Mapping[str, str]) -> None:
    names = [*spellings()["results"], *spellings()["register"]]
    for name in own:
        if name not in names:
            raise Unreadable(f"There is no column '{name}'.", f"Our name comes first. {nearest(name, names)}")


def refuse_lone_u(header: Header, vocabulary: Vocabulary) -> None:
    if header.label == "u" and not vocabulary.is_own(header):
        raise Unreadable(
            f"The header '{header.text}' could mean either uncertainty.",
            "Call it `uncertainty` if it is expanded or `standard_uncertainty` if not, "
            "or say which in the round file: `columns: {standard_uncertainty: u}`.",
        )
