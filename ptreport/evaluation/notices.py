"""What an evaluation has to say besides its numbers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ptreport.wording import wording


@dataclass(frozen=True)
class Notice:
    """A catalogue entry with its values. Documents print those under `notice.`; `warning.` is for the coordinator."""

    key: str
    values: Mapping[str, object] = field(default_factory=dict)

    @property
    def is_public(self) -> bool:
        return self.key.startswith("notice.")

    def __str__(self) -> str:
        return wording().plain(self.key, **self.values)


def listed(names: Sequence[object], most: int = 12, separator: str = ", ") -> str:
    return separator.join(map(str, names[:most])) + (f" … (+{len(names) - most})" if len(names) > most else "")
