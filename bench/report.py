"""Tables in Markdown, and the plot."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple


class Lead(NamedTuple):
    """How many times faster twomus was. A bound if the peer was stopped."""

    group: str
    label: str
    ratio: float
    is_bound: bool = False

    def __str__(self) -> str:
        return times(self.ratio, self.is_bound)


def figure(number: float) -> str:
    """To about three digits."""
    return f"{number:,.0f}" if number >= 99.95 else f"{number:.3g}"


def duration(seconds: float) -> str:
    if seconds >= 1:
        return f"{figure(seconds)} s"
    return f"{figure(seconds * 1e3)} ms" if seconds >= 1e-3 else f"{figure(seconds * 1e6)} µs"


def times(ratio: float, is_bound: bool = False) -> str:
    return f"{'>' * is_bound}{figure(ratio)}×"


def begin_table(title: str, *columns: str) -> None:
    print(f"\n### {title}\n")
    print_row(*columns)
    print_row("---", *["--:"] * (len(columns) - 1))


def print_row(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |", flush=True)


def draw(leads: Sequence[Lead], path: Path) -> None:
    from matplotlib.figure import Figure

    picture = Figure(figsize=(8, 1.4 + 0.24 * len(leads)), layout="constrained")
    axes = picture.subplots()
    for group in dict.fromkeys(lead.group for lead in leads):
        rows = [row for row, lead in enumerate(leads) if lead.group == group]
        bars = axes.barh(rows, [leads[row].ratio - 1 for row in rows], left=1, label=group)
        axes.bar_label(bars, [str(leads[row]) for row in rows], padding=3, fontsize=8)
    axes.set_yticks(range(len(leads)), [lead.label for lead in leads], fontsize=8)
    axes.set(xscale="log", xlabel="times faster", ylim=(len(leads), -1),
             xlim=(min(1, *(lead.ratio for lead in leads)), 4 * max(lead.ratio for lead in leads)))
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncol=2, fontsize=8, frameon=False)
    picture.savefig(path, dpi=110)
