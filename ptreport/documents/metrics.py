"""How wide text will be, so that margins and columns fit it without a second layout pass."""

from collections.abc import Iterable
from functools import cache, lru_cache

from markupsafe import Markup
from matplotlib.ft2font import FT2Font, LoadFlags

from ptreport import assets

#: The width of the type area, in points.
PAGE_WIDTH = 481.0
_MEASURED_AT = 100


@cache
def _font() -> FT2Font:
    font = FT2Font(str(assets.STYLES / "fonts" / "SourceSans3-Regular.ttf"))
    font.set_size(_MEASURED_AT, 72)
    return font


@cache
def is_covered(character: str) -> bool:
    return bool(_font().get_char_index(ord(character)))


@cache
def _advance(character: str) -> float:
    if not is_covered(character):
        return 1.0
    return _font().load_char(ord(character), LoadFlags.NO_HINTING).linearHoriAdvance / 2**16 / _MEASURED_AT


@lru_cache(maxsize=20_000, typed=True)
def _ems(text: str) -> float:
    return sum(map(_advance, text.striptags() if isinstance(text, Markup) else text))


def text_width(text: str, size: float) -> float:
    return size * _ems(text)


def shortened(text: str, size: float, room: float) -> str:
    """Cut in the middle, since long names tend to differ at their ends."""
    if text_width(text, size) <= room:
        return text
    text = text.striptags() if isinstance(text, Markup) else text
    for kept in range(len(text) - 1, 1, -1):
        cut = f"{text[: (kept + 1) // 2]}…{text[len(text) - kept // 2 :]}"
        if text_width(cut, size) <= room:
            return cut
    return "…"


def is_measurable(text: str) -> bool:
    """Whether its width is known exactly: one line in the regular face of the shipped font."""
    if isinstance(text, Markup) and ("<" in text or "&" in text):
        return False
    return (text.isascii() and text.isprintable()) or all(c != "\n" and is_covered(c) for c in text)


def one_line(pieces: Iterable[tuple[float, str]], size: float) -> str:
    """Measurable texts, each brought to its distance from the left by blanks.

    WeasyPrint spends about as long on a box as on a hundred letters, so a row of labels or cells is far
    quicker as one line. It must be set without kerning.
    """
    line, position = [], 0.0
    for left, text in pieces:
        blanks = _blanks(round(100 * max(0.0, left / size - position)))
        line += [blanks, text]
        position += _ems(blanks) + _ems(text)
    return "".join(line)


@cache
def _blanks(hundredths: int) -> str:
    """The nearest to this width in em. Plain spaces stand at the ends, where text extraction looks for words."""
    ends = " " if hundredths >= 80 else ""
    wanted = hundredths / 100 - 2 * _ems(ends)
    most = int(wanted / _ems("\u2007"))
    candidates = (
        "\u2007" * wide + "\u202f" * narrow + "\u2009" * thin
        for wide in range(max(0, most - 1), most + 1)
        for narrow in range(5)
        for thin in range(10)
    )
    return ends + min(candidates, key=lambda blanks: abs(sum(map(_advance, blanks)) - wanted)) + ends
