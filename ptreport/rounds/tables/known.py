"""What the round file already says, which helps to tell what a sheet means."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Known:
    #: The registered participants, and the declared points and measurands.
    keys: Mapping[str, frozenset[str]] = field(default_factory=dict)
    units: frozenset[str] = frozenset()
    is_precision_study: bool = False
    #: The kind of column that `reading.wide` names.
    setting: str | None = None
    file_stem: str = ""

    def dimensions_of(self, key: str) -> list[str]:
        return [dimension for dimension, keys in self.keys.items() if key in keys]

    def heads_wide_sheet(self, cells: list[str]) -> bool:
        filled = list(filter(None, cells))
        return len(set(filled)) == len(filled) > 1 and any(keys.issuperset(filled) for keys in self.keys.values())
