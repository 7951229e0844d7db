"""One MUS, and the first core, of verification files that take seconds.

Each program runs once on a file. TWOMUS_HARD_LIMIT sets a limit other than 60 seconds.
"""

import lzma
import os
import re
from collections.abc import Sequence
from pathlib import Path

from .any_cnf import summary
from .lab import BUILD, TWOMUS, Command, Lab, Run, require
from .mixed_inputs import find_files
from .report import Lead, begin_table, duration, figure, print_row, times
from .verify import CADICAL, clauses_of, require_v_lines

LIMIT = float(os.getenv("TWOMUS_HARD_LIMIT") or 60)
UNSATISFIABLE = 20


def _unpacked(lab: Lab, pattern: str) -> list[Path]:
    paths = []
    for source in find_files(lab, f"industrial/{pattern}.xz"):
        paths.append(lab.folder / source.stem)
        paths[-1].write_bytes(lzma.decompress(source.read_bytes()))
    return paths


def _run(lab: Lab, command: Command, code: int = UNSATISFIABLE) -> Run:
    run = lab.run(command, LIMIT)
    require(run.stopped or run.code == code, f"{command[0]} failed on {command[-1]}")
    return run


def _seconds(run: Run) -> float:
    return LIMIT if run.stopped else run.seconds


def _time_cell(run: Run) -> str:
    return ">" * run.stopped + duration(_seconds(run))


def _size_cell(run: Run) -> str:
    ids = re.findall(r"\b[1-9]\d*", " ".join(re.findall(r"^v .*", run.output, re.MULTILINE)))
    return "" if run.stopped else f"{len(ids):,}"


def _race(lab: Lab, pattern: str, peer: str, flags: Sequence[str]) -> list[Lead]:
    """A file on which neither ends is left out of the mean."""
    begin_table(f"One MUS, against {peer}", "Input", "twomus", peer, "Lead", "Our MUS", "Its MUS")
    program, ratios = lab.peers.get(peer.lower()), []
    for path in _unpacked(lab, pattern):
        ours = _run(lab, [TWOMUS, "mus", path])
        if not ours.stopped:
            require_v_lines(path, ours.output, "twomus")
        time = lead = size = "skipped"
        if program:
            theirs = _run(lab, [program, *flags, path])
            time, lead, size = _time_cell(theirs), "", _size_cell(theirs)
            if not (ours.stopped and theirs.stopped):
                ratios.append(_seconds(theirs) / _seconds(ours))
                lead = "<" * ours.stopped + times(ratios[-1], theirs.stopped)
        print_row(path.stem, _time_cell(ours), time, lead, _size_cell(ours), size)
    print_row("**geometric mean**", "", "", summary(ratios), "", "")
    return []


def measure_clauses(lab: Lab) -> list[Lead]:
    return _race(lab, "*.cnf", "HaifaMUC", ["-muc-print-sol"])


def measure_groups(lab: Lab) -> list[Lead]:
    return _race(lab, "*.gcnf", "MUSer2", ["-comp", "-grp"])


def _without_groups(lab: Lab, source: Path) -> Path:
    clauses = [line.rpartition("} ")[2] for line in clauses_of(source)]
    path = lab.folder / "plain.cnf"
    path.write_text("\n".join(["p cnf 0 0", *clauses, ""]))
    return path


def measure_first_core(lab: Lab) -> list[Lead]:
    begin_table("The first core", "Input", "twomus", "CaDiCaL, deciding only", "Ratio")
    ratios = []
    for path in _unpacked(lab, "*cnf"):
        ours = _run(lab, [BUILD / "bench/first_core", path], 0)
        theirs = _run(lab, [*CADICAL, _without_groups(lab, path)])
        ratios.append(_seconds(ours) / _seconds(theirs))
        print_row(path.stem, _time_cell(ours), _time_cell(theirs), figure(ratios[-1]))
    print_row("**highest**", "", "", figure(max(ratios)) if ratios else "skipped")
    return []


PARTS = {"hard-clauses": measure_clauses, "hard-groups": measure_groups,
         "hard-core": measure_first_core}
