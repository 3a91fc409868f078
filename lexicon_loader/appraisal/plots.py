"""Line plots as inline SVG, so that a report is one file with no script."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from html import escape
from math import ceil, floor, log10

_WIDTH, _HEIGHT = 480, 310
_LEFT, _RIGHT, _TOP, _BOTTOM = 62, 462, 14, 262
_MOST_TICKS = 7


@dataclass(frozen=True)
class _Axis:
    ticks: list[float]
    is_log: bool
    start: int
    end: int

    @classmethod
    def spanning(cls, top: float, is_log: bool, start: int, end: int) -> "_Axis":
        if is_log:
            return cls([10**power for power in range(max(1, ceil(log10(top))) + 1)], True, start, end)
        unit = 10 ** floor(log10(max(top / _MOST_TICKS, 1)))
        step = next(unit * times for times in (1, 2, 5, 10) if top <= unit * times * _MOST_TICKS)
        return cls([step * n for n in range(max(1, ceil(top / step)) + 1)], False, start, end)

    def place(self, value: float) -> float:
        share = log10(value) / log10(self.ticks[-1]) if self.is_log else value / self.ticks[-1]
        return round(self.start + share * (self.end - self.start), 1)


def line_plot(
    series: Mapping[str, Sequence[tuple[float, float]]], x_label: str, y_label: str, *, is_log: bool = False
) -> str:
    """Axes start at 0, or at 1 if they are logarithmic. Several series get a legend."""
    xs, ys = zip(*(point for points in series.values() for point in points), strict=True)
    x_axis, y_axis = _Axis.spanning(max(xs), is_log, _LEFT, _RIGHT), _Axis.spanning(max(ys), is_log, _BOTTOM, _TOP)
    shapes = []
    for tick in x_axis.ticks:
        x = x_axis.place(tick)
        shapes.append(f'<path class="grid" d="M{x} {_TOP}V{_BOTTOM}"/>{_text(x, _BOTTOM + 18, _short(tick))}')
    for tick in y_axis.ticks:
        y = y_axis.place(tick)
        shapes.append(f'<path class="grid" d="M{_LEFT} {y}H{_RIGHT}"/>{_text(_LEFT - 6, y + 4, _short(tick), "end")}')
    for number, (name, points) in enumerate(series.items()):
        path = " ".join(f"{x_axis.place(x)},{y_axis.place(y)}" for x, y in points)
        shapes.append(f'<polyline class="line line{number}" points="{path}"/>')
        if len(series) > 1:
            y = _TOP + 20 * (number + 1)
            shapes.append(f'<path class="line line{number}" d="M{_RIGHT - 36} {y - 4}h28"/>')
            shapes.append(_text(_RIGHT - 44, y, name, "end"))
    shapes.append(_text((_LEFT + _RIGHT) / 2, _HEIGHT - 6, x_label))
    shapes.append(f'<g transform="rotate(-90)">{_text(-(_TOP + _BOTTOM) / 2, 13, y_label)}</g>')
    label = escape(f"{y_label} against {x_label}")
    return f'<svg viewBox="0 0 {_WIDTH} {_HEIGHT}" role="img" aria-label="{label}">{"".join(shapes)}</svg>'


def _text(x: float, y: float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{escape(text)}</text>'


def _short(number: float) -> str:
    return next(
        (f"{number / size:g}{mark}" for size, mark in ((1e6, "M"), (1e3, "k")) if number >= size), f"{number:g}"
    )
