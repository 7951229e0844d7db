"""How the work grows with the number of small parts, also when they hang from a root."""

import re
import sys
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from .lab import NO_LIMIT, TWOMUS, Command, Lab, require
from .report import Lead, begin_table, print_row, times

FEW = 1000
ROOTS = {"": "Plain", ",hard-root": "Hard root", ",soft-root": "Soft root",
         ",free-root": "Free root"}
PYTHON = "explain_backbone"


class Row(NamedTuple):
    job: str
    kind: str
    is_weighted: bool = False

    def __str__(self) -> str:
        return f"`{self.job}` | {self.kind}{', weighted' * self.is_weighted}"


ROWS = [Row("backbone", "dead-features"),
        Row("enum --count", "short-conflicts"),
        Row("repair --shortest", "short-conflicts"),
        Row("repair", "deep-conflicts"),
        Row("enum --repairs --limit 100", "deep-conflicts"),
        Row("backbone --why --format json", "consequences"),
        Row(PYTHON, "consequences"),
        Row("mus --shortest", "wide-conflict"),
        Row("mus --shortest", "chain-conflict", is_weighted=True),
        Row("enum", "spiral")]


def _with_weights(path: Path) -> Path:
    """As WCNF, with weights from 1 to 7. Each group is one clause."""
    lines = []
    for number, line in enumerate(path.read_text().splitlines()[1:]):
        group, _, clause = line.rpartition("} ")
        lines.append(f"{'h' if group == '{0' else 1 + number % 7} {clause}\n")
    weighted = path.with_suffix(".wcnf")
    weighted.write_text("".join(lines))
    return weighted


def _command(lab: Lab, row: Row, root: str, size: int) -> Command:
    path = lab.scaled(row.kind + root, size)
    if row.job == PYTHON:
        script = f"import twomus; twomus.Formula.read({str(path)!r}).{PYTHON}()"
        return [sys.executable, "-c", script]
    return [TWOMUS, *row.job.split(), _with_weights(path) if row.is_weighted else path]


def _steps(lab: Lab, command: Command) -> int | None:
    """None if it does not end in time. They are reported on standard error."""
    run = lab.run(["/bin/sh", "-c", 'exec "$@" --stats 2>&1 >/dev/null', "sh", *command],
                  lab.patience)
    if run.stopped:
        return None
    found = re.findall(r"(\d+) steps", run.output)
    require(found, f"{command} failed: {run.output}")
    return int(found[0])


def _instructions(lab: Lab, command: Command) -> int | None:
    """Of Python, those within the library alone."""
    run = lab.run(command, lab.patience)
    if run.stopped:
        return None
    require(run.code != 1, f"{command} failed")
    profile = lab.folder / "profile"
    within = [] if command[0] == TWOMUS else ["--toggle-collect=ffi_call"]
    lab.run([lab.peers["valgrind"], "--tool=callgrind", f"--callgrind-out-file={profile}", *within,
             *command], NO_LIMIT)
    count = int(re.findall(r"summary: (\d+)", profile.read_text())[0])
    require(count, f"nothing was counted for {command}")
    return count


def _growth(lab: Lab, count: Callable[[Lab, Command], int | None], row: Row, root: str) -> str:
    few = count(lab, _command(lab, row, root, FEW))
    many = few and count(lab, _command(lab, row, root, 10 * FEW))
    return times(many / few) if few and many else f">{lab.patience:g} s"


def _print_table(lab: Lab, title: str, count: Callable[[Lab, Command], int | None],
                 rows: list[Row]) -> None:
    begin_table(f"{title} for 10× the parts", "Job", "Kind", *ROOTS.values())
    for row in rows:
        print_row(str(row), *(_growth(lab, count, row, root) for root in ROOTS))


def measure_steps(lab: Lab) -> list[Lead]:
    _print_table(lab, "Steps", _steps, [row for row in ROWS if row.job != PYTHON])
    return []


def measure_instructions(lab: Lab) -> list[Lead]:
    if "valgrind" in lab.peers:
        _print_table(lab, "Instructions", _instructions, ROWS)
    else:
        print("\nInstructions for 10× the parts: skipped.")
    return []


PARTS = {"parts-steps": measure_steps, "parts-instructions": measure_instructions}
