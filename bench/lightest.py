"""The lightest repair, beside MaxSAT solvers."""

import functools
import lzma
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from .any_cnf import summary
from .lab import TWOMUS, Command, Lab, Run, median_seconds, require
from .mixed_inputs import configurations, find_files
from .repairs import from_weights, pysat, require_repair
from .report import Lead, begin_table, duration, print_row, times
from .verify import clauses_of

LEAST_WEIGHTS = {
    "404.wcsp.log": 114, "auctions-sched-60-70-3": 61169, "brock200_4.clq": 183, "c1355-F1229": 33,
    "large_weights": 90912, "MANN_a9.clq": 29, "wqueens8_6.wcsp.dir": 1, "c1355_F1001": 21,
    "course_30_40_3_6": 1127, "debian-rand598": 34, "large_industrial": 68974,
    "seat_table_7_28_7_6_3_7": 24, "titanic_test_6_CNF_3_5": 156, "warehouse0.wcsp": 328}
UWRMAXSAT_OPTIONS = ["-m", "-v0", "-no-bin", "-no-sat", "-bm"]
PATIENCE, PEER_PATIENCE = 10, 5  # seconds


class Problem(NamedTuple):
    """All programs read the same WCNF."""

    path: Path
    least: int


def _configurations(lab: Lab) -> Iterable[Problem]:
    for case in configurations(lab):
        path = lab.folder / f"{case.choices.stem}.wcnf"
        hard = "".join(f"h {clause}\n" for clause in clauses_of(case.model) if clause.strip())
        path.write_text(hard + "".join(f"1 {x} 0\n" for x in case.choices.read_text().split()))
        yield Problem(path, case.lightest_repair)


def _weighted_files(lab: Lab) -> Iterable[Problem]:
    for path in find_files(lab, "wcnf/*.wcnf", "maxsat/*.wcnf.xz"):
        if path.suffix == ".xz":
            packed, path = path, lab.folder / path.stem
            path.write_bytes(lzma.decompress(packed.read_bytes()))
        if path.stem in LEAST_WEIGHTS:
            yield Problem(path, LEAST_WEIGHTS[path.stem])


def _weight(run: Run) -> int:
    weights = re.findall(r"^o (\d+)", run.output, re.M)
    require(weights, f"no weight in: {run.output[:200]}")
    return int(weights[-1])


def _time_cell(runs: Sequence[Run] | None) -> str:
    return ">" * runs[-1].stopped + duration(median_seconds(runs)) if runs else "skipped"


def _race(lab: Lab, problem: Problem, peers: Mapping[str, Command]) -> dict[str, list[Run]]:
    path, least = problem
    contestants = {
        "twomus": functools.partial(lab.run, [TWOMUS, "repair", "--shortest", path], PATIENCE),
        **{name: functools.partial(lab.run, [*command, path], PEER_PATIENCE)
           for name, command in peers.items() if command}}
    results = lab.in_turn(contestants, again_if_stopped=False)
    for name, runs in results.items():
        require(all(run.stopped or _weight(run) == least for run in runs),
                f"{name} is wrong on {path.name}")
    if not (ours := results["twomus"][0]).stopped:
        ids = " ".join(re.findall("^v(.*)", ours.output, re.M)).split()
        require_repair(from_weights(path), ids)
    return results


def _compare(lab: Lab, title: str, problems: Iterable[Problem],
             others: Mapping[str, Command]) -> list[Lead]:
    """The lead is on UWrMaxSat, and the mean is over the inputs that it proves."""
    peers: dict[str, Command] = {**others, "UWrMaxSat": []}
    if "uwrmaxsat" in lab.peers:
        peers["UWrMaxSat"] = [lab.peers["uwrmaxsat"], *UWRMAXSAT_OPTIONS]
    begin_table(title, "Input", "Least weight", "twomus", *peers, "Lead")
    leads = []
    for problem in problems:
        results = _race(lab, problem, peers)
        ours, cell = results["twomus"], "skipped"
        if theirs := results.get("UWrMaxSat"):
            lead = median_seconds(theirs) / median_seconds(ours)
            leads += [] if theirs[-1].stopped else [lead]
            cell = "not proved" if ours[-1].stopped else times(lead, theirs[-1].stopped)
        print_row(problem.path.stem, f"{problem.least:,}",
                  *(_time_cell(results.get(name)) for name in ["twomus", *peers]), cell)
    print_row("**geometric mean**", "", "", *[""] * len(peers), summary(leads))
    return []


def measure_configurations(lab: Lab) -> list[Lead]:
    return _compare(lab, "The fewest choices to give up", _configurations(lab), {})


def measure_weighted_files(lab: Lab) -> list[Lead]:
    rc2 = pysat(lab, "rc2") if "pysat" in lab.peers else []
    return _compare(lab, "The lightest repair", _weighted_files(lab), {"RC2": rc2})


PARTS = {"repairs-fewest": measure_configurations, "repairs-lightest": measure_weighted_files}
GIVEN = {"uwrmaxsat": "UWrMaxSat"}
