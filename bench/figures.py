"""What a row is given and what it returns."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from bench import program


@dataclass(frozen=True)
class Run:
    """Shortcuts for tuning. Figures measured with one are shown, and never kept."""

    reuse_peers: bool = False
    reuse_indexes: bool = False

    def index(self, corpus: str, profile: str = "full") -> Path:
        return program.index(corpus, profile, self.reuse_indexes)


@dataclass(frozen=True)
class Figure:
    """One line of a table in docs/performance.md."""

    table: str  # The name in the page's `generated` comment.
    cells: dict[str, str]  # By column heading.
    bar: tuple[str, float, float, float] | None = None  # In the chart: label, ratio, floor, goal.


Row = Callable[[Run], list[Figure]]


def number(value: float) -> str:
    """Three significant digits, or all before the point."""
    return f"{value:,.0f}" if value >= 100 else f"{value:#.3g}"


def duration(seconds: float) -> str:
    for unit, size in (("s", 1.0), ("ms", 1e-3), ("µs", 1e-6)):
        if seconds >= size:
            return f"{number(seconds / size)} {unit}"
    return f"{number(seconds * 1e9)} ns"


def speedup(work: str, peer: str, theirs: float, ours: float, floor: float, goal: float) -> Figure:
    ratio = theirs / ours
    reached = "goal" if ratio >= goal else "floor" if ratio >= floor else "**neither**"
    return Figure("peers", {
        "work": work, "peer": f"`{peer}`", "peer's time": duration(theirs),
        "Suffice": duration(ours), "speed": f"**{number(ratio)}×**", "floor": f"{floor:g}×",
        "goal": f"{goal:g}×", "reached": reached,
    }, bar=(f"{work} ({peer.split()[0]})", ratio, floor, goal))


def limited(what: str, value: float, unit: str, limit: float) -> Figure:
    return Figure("limits", {
        "what": what, "measured": number(value) + unit, "at most": f"{limit:g}{unit}",
        "kept": "yes" if value <= limit else "**no**",
    })
