"""Checks answers with the cadical command."""

import functools
import random
import subprocess
from collections.abc import Sequence
from pathlib import Path

from .lab import TWOMUS, require

DELETIONS = 40  # for a short MUS, all
JUDGED_PER_LIST = 12


@functools.lru_cache(maxsize=1)
def clauses_of(path: Path) -> list[str]:
    """For files with one clause a line."""
    return [line for line in path.read_text("latin-1").splitlines() if line[:1] not in "cp"]


def _exit_code(command: Sequence[str | Path], clauses: Sequence[str]) -> int:
    text = "\n".join(["p cnf 0 0", *clauses, ""])
    return subprocess.run(command, input=text.encode(), capture_output=True).returncode


def require_mus(clauses: Sequence[str], who: str) -> None:
    """A long MUS would need one run of CaDiCaL a clause, so it gets two and the 2-MU test."""
    cadical = ["cadical", "-q", "-n", "-f"]
    require(_exit_code(cadical, clauses) == 20, f"{who} gave a satisfiable set")
    count = len(clauses) if len(clauses) <= DELETIONS else 2
    minimal = all(_exit_code(cadical, [*clauses[:i], *clauses[i + 1:]]) == 10
                  for i in random.Random(1).sample(range(len(clauses)), count))
    require(minimal and _exit_code([TWOMUS, "check", "-"], clauses) == 0, f"{who} gave no MUS")


def require_v_lines(path: Path, output: str, who: str) -> None:
    lines = [line for line in output.splitlines() if line[:2] == "v "]
    ids = [int(word) for line in lines for word in line.split()[1:]]
    require_mus([clauses_of(path)[number - 1] for number in ids if number], f"{who} on {path.name}")


def _require_list(muses: Sequence[Sequence[str]], who: str) -> None:
    for mus in muses[::max(1, len(muses) // JUDGED_PER_LIST)]:
        require_mus(mus, who)


def require_u_lines(path: Path, output: str, who: str) -> None:
    lines = [line for line in output.split("\n")[:-1] if line[:2] == "U "]
    require(len(set(lines)) == len(lines), f"{who} repeated a MUS of {path.name}")
    sample = lines[::max(1, len(lines) // JUDGED_PER_LIST)]
    clauses = clauses_of(path)
    _require_list([[clauses[int(word) - 1] for word in line.split()[1:]] for line in sample],
                  f"{who} on {path.name}")


def require_exported(export: Path, who: str) -> None:
    """The file of MUSes that MUST and UNIMUS write. The last may be cut short."""
    blocks = export.read_text().split("MUS #")[1:-1]
    _require_list([block.strip().splitlines()[2:] for block in blocks], who)
