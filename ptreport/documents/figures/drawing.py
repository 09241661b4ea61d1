"""Draws a chart with matplotlib, as one vector path for each style.

The lettering is left to the page. It so shares the page's font, takes subscripts, cannot be read as a formula,
and is set several times faster than text inside an SVG.
"""

import io
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from matplotlib.markers import MarkerStyle
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.transforms import Affine2D

from ptreport.documents.figures.chart import Box, Chart, Mark
from ptreport.documents.figures.frame import FONT_SIZE, LINE, Frame, Label
from ptreport.documents.metrics import is_measurable, one_line, shortened, text_width
from ptreport.documents.numbers import Numbers

Styles = Mapping[str, Mapping[str, Any]]
_NO_METADATA = dict.fromkeys(("Creator", "Date", "Format", "Type"))


@dataclass(frozen=True)
class Drawing:
    svg: bytes
    width: float
    height: float
    labels: Sequence[Label]


def draw(chart: Chart, styles: Styles, numbers: Numbers) -> Drawing:
    frame = Frame(chart, numbers)
    sheet = _Sheet(frame, styles)
    for box in chart.boxes:
        sheet.box(box)
    for line in chart.lines:
        sheet.line(line.style, [(frame.x(x), frame.y(y)) for x, y in line.points])
    sheet.axes()
    for mark in chart.marks:
        sheet.mark(mark)
    for style, x, y in frame.keys:
        sheet.key(style, x, y)
    sheet.place_notes()
    return Drawing(sheet.to_svg(), frame.width, frame.height, _joined(frame.labels))


def _joined(labels: Sequence[Label]) -> list[Label]:
    """Labels that stand on one line become one."""
    lines: defaultdict[object, list[Label]] = defaultdict(list)
    for label in sorted(labels, key=lambda label: (label.top, label.left)):
        can_join = not label.upright and is_measurable(label.text)
        lines[(label.top, label.style) if can_join else label].append(label)
    return [
        first._replace(text=one_line(((label.left - first.left, label.text) for label in line), FONT_SIZE))
        if len(line) > 1
        else first
        for line in lines.values()
        for first in line[:1]
    ]


@cache
def _marker(shape: str) -> tuple[list[tuple[float, float]], list[int]]:
    marker = MarkerStyle(shape)
    path = marker.get_path().transformed(marker.get_transform())
    if shape == "o":  # four arcs in place of matplotlib's eight: at this size as round, and read twice as fast
        path = Path.arc(0, 360, 4).transformed(Affine2D().scale(0.5))
    vertices = [(x, -y) for x, y in np.asarray(path.vertices).tolist()]
    codes = [Path.MOVETO] + [Path.LINETO] * (len(vertices) - 1) if path.codes is None else path.codes
    return vertices, np.asarray(codes).tolist()


class _Sheet:
    def __init__(self, frame: Frame, styles: Styles) -> None:
        self.frame, self.styles = frame, styles
        # Keyed by style, and by whether these are its strokes or its shapes.
        self.paths: defaultdict[tuple[str, bool], tuple[list[Any], list[int]]] = defaultdict(lambda: ([], []))
        self.notes: list[tuple[str, float, float]] = []
        self.taken: list[tuple[float, float, float, float]] = []
        # Marks shrink in a crowd.
        self.zoom = (
            1.0
            if not frame.chart.grid
            else min(1.0, max(0.4, 1.1 * (frame.width / 5 / max(1, len(frame.chart.marks))) ** 0.35))
        )

    def line(self, style: str, points: Sequence[tuple[float, float]]) -> None:
        vertices, codes = self.paths[style, False]
        vertices += points
        codes += [int(Path.MOVETO)] + [int(Path.LINETO)] * (len(points) - 1)

    def rectangle(self, style: str, left: float, right: float, bottom: float, top: float) -> None:
        vertices, codes = self.paths[style, True]
        vertices += [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]
        codes += map(int, (Path.MOVETO, Path.LINETO, Path.LINETO, Path.LINETO, Path.CLOSEPOLY))

    def symbol(self, style: str, x: float, y: float, shape: str | None = None, zoom: float = 1.0) -> None:
        outline, outline_codes = _marker(shape or self.styles[style]["marker"])
        size = 6.5 if shape else self.styles[style]["size"] * zoom
        vertices, codes = self.paths[style, True]
        vertices += [(x + size * dx, y + size * dy) for dx, dy in outline]
        codes += outline_codes

    def axes(self) -> None:
        frame = self.frame
        if not frame.chart.grid:
            return
        for y in map(frame.y, frame.y_ticks):
            self.line("grid", [(frame.left, y), (frame.right, y)])
        for x in map(frame.x, frame.x_ticks):
            self.line("axis", [(x, frame.bottom), (x, frame.bottom + 2.5)])
        self.line("axis", [(frame.left, frame.top), (frame.left, frame.bottom), (frame.right, frame.bottom)])

    def box(self, box: Box) -> None:
        frame = self.frame
        left, right, end = frame.x(box.left), frame.x(box.right), frame.y(box.top)
        if box.is_bar and not frame.chart.y.low <= box.top <= frame.chart.y.high:
            end = self._arrow(box.style, (left + right) / 2, box.top, "")
        self.rectangle(box.style, left, right, frame.y(box.bottom), end)

    def mark(self, mark: Mark) -> None:
        frame, chart = self.frame, self.frame.chart
        x, y = frame.x(mark.x), frame.y(mark.y)
        if not chart.x.low <= mark.x <= chart.x.high:
            inward = 4 if mark.x < chart.x.low else -4
            y = min(max(y, frame.top + 4), frame.bottom - 4)
            self.symbol(mark.style, x + inward, y, "<" if inward > 0 else ">")
            values = [mark.x, mark.y] if chart.y.low < 0 else [mark.x]  # above a histogram, the height means nothing
            self.notes.append((f"{mark.label} ({'; '.join(map(frame.numbers.short, values))})".strip(), x + inward, y))
            return
        if not min(chart.y.low, chart.y.high) <= mark.y <= max(chart.y.low, chart.y.high):
            self._arrow(mark.style, x, mark.y, mark.label)
            return
        if mark.error:
            ends = frame.y(mark.y - mark.error), frame.y(mark.y + mark.error)
            self.line(mark.style, [(x, ends[0]), (x, ends[1])])
            for end in ends if len(chart.marks) <= 40 else ():
                if frame.top < end < frame.bottom:  # a bar that is cut off gets no cap
                    self.line(mark.style, [(x - 2, end), (x + 2, end)])
        self.symbol(mark.style, x, y, zoom=self.zoom)
        self.taken.append((x - 2, y - 2, x + 2, y + 2))
        if mark.label:
            self.notes.append((mark.label, x, y))

    def _arrow(self, style: str, x: float, value: float, name: str) -> float:
        """Gives where its tail is."""
        frame = self.frame
        is_above = value > frame.chart.y.high
        y = frame.top + 3.5 if is_above else frame.bottom - 3.5
        self.symbol(style, x, y, "^" if is_above else "v")
        self.taken.append((x - 3, y - 3, x + 3, y + 3))
        # First in the queue: the value is all that an arrow has to tell.
        self.notes.insert(0, (f"{name}: {frame.numbers.short(value)}" if name else frame.numbers.short(value), x, y))
        return y + (4.5 if is_above else -4.5)

    def key(self, style: str, x: float, y: float) -> None:
        look = self.styles[style]
        if "marker" in look:
            self.symbol(style, x, y)
        elif "fill" in look:
            self.rectangle(style, x - 5, x + 5, y + 3, y - 3)
        else:
            self.line(style, [(x - 5.5, y), (x + 5.5, y)])

    def place_notes(self) -> None:
        """Each beside its mark, where it covers nothing. One that finds no room is left to the table."""
        frame = self.frame
        for text, x, y in self.notes[:60]:
            text = shortened(text, FONT_SIZE, 110)
            width = text_width(text, FONT_SIZE)
            beside = [(left, y - LINE / 2) for left in (x + 5, x - 5 - width)]
            inward = 1 if y < (frame.top + frame.bottom) / 2 else -1
            stacked = [(x - width / 2, y - LINE / 2 + inward * 9 * row) for row in (1, -1, 2, 3)]
            for left, top in beside + stacked:
                area = (left, top + 1.5, left + width, top + LINE - 1.5)
                inside = (
                    frame.left < left
                    and area[2] < frame.right
                    and frame.top - 3 < area[1]
                    and area[3] < frame.bottom + 1
                )
                if inside and not any(_overlap(area, other) for other in self.taken):
                    self.taken.append(area)
                    frame.labels.append(Label(text, left, top, style="mark"))
                    break

    def to_svg(self) -> bytes:
        frame = self.frame
        figure = Figure(figsize=(frame.width / 72, frame.height / 72), dpi=72, frameon=False)
        downwards = Affine2D().scale(1, -1).translate(0, frame.height)
        layers = list(self.styles)
        for (style, is_shape), (vertices, codes) in self.paths.items():
            look = self.styles[style]
            patch = PathPatch(
                Path(np.round(vertices, 2), codes),
                transform=downwards,
                facecolor=look.get("fill", "none") if is_shape else "none",
                edgecolor=look.get("stroke", "none"),
                linewidth=look.get("width", 0.7) * (self.zoom if "marker" in look else 1),
                linestyle=(0, look["dash"]) if "dash" in look else "solid",
                zorder=2 * layers.index(style) + is_shape,
                clip_on=False,
            )
            figure.add_artist(patch)
        svg = io.BytesIO()
        FigureCanvasSVG(figure).print_svg(svg, metadata=_NO_METADATA)  # type: ignore[no-untyped-call]
        return svg.getvalue()


def _overlap(one: Sequence[float], other: Sequence[float]) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]
