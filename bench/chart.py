"""A bar for each comparison with a peer, on a logarithmic scale."""

import math
from html import escape

from bench.figures import number

WIDTH, LEFT, RIGHT = 920, 390, 850
TOP, PITCH = 44, 26


def _text(x: float, y: float, words: str, anchor: str = "start") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{escape(words)}</text>'


def _upright(x: float, top: float, bottom: float, colour: str, width: int) -> str:
    return f'<path d="M{x:.1f} {top:.0f}V{bottom:.0f}" stroke="{colour}" stroke-width="{width}"/>'


def svg(bars: list[tuple[str, float, float, float]]) -> str:
    values = [1.0, 10.0, *(value for bar in bars for value in bar[1:])]
    least, most = min(values), max(values)

    def x_of(ratio: float) -> float:
        return LEFT + (RIGHT - LEFT) * math.log(ratio / least) / math.log(most / least)

    bottom = TOP + PITCH * len(bars)
    shapes = [f'<rect width="{WIDTH}" height="{bottom + 28}" fill="white"/>',
              _text(WIDTH / 2, 24, "Suffice's speed as a multiple of the peer's. "
                    "Grey mark: floor. Black mark: goal.", "middle")]
    for tick in (1, 2, 5, 10, 20, 50, 100, 200, 500):
        if tick <= most:
            shapes += [_upright(x_of(tick), TOP, bottom, "#ddd", 1),
                       _text(x_of(tick), bottom + 18, f"{tick}×", "middle")]
    for line, (label, ratio, floor, goal) in enumerate(bars):
        top = TOP + PITCH * line
        start, end = sorted((x_of(1), x_of(ratio)))
        colour = "#5b9bd5" if ratio >= floor else "#e8974a"
        shapes += [
            _text(LEFT - 10, top + 17, label.replace("`", ""), "end"),
            f'<path d="M{start:.1f} {top + 5}H{end:.1f}v16H{start:.1f}z" fill="{colour}"/>',
            _upright(x_of(floor), top + 2, top + 24, "#888", 2),
            _upright(x_of(goal), top + 2, top + 24, "black", 2),
            _text(WIDTH - 10, top + 17, f"{number(ratio)}×", "end"),
        ]
    return (f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {bottom + 28}" '
            f'font-family="sans-serif" font-size="12">\n' + "\n".join(shapes) + "\n</svg>\n")
