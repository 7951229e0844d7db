"""The programs that list MUSes, behind one way to run and to verify them."""

import functools
import re
import statistics
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from .lab import BUILD, TWOMUS, Lab, Run, require
from .verify import require_exported, require_u_lines

MOST_FOR_A_PEER = 100_000
ADAPTED = ("must_adapted", "unimus_adapted")
EXPORTERS = ("must", "unimus", *ADAPTED)


@dataclass
class Listing(Run):
    """Its marks are the MUSes."""

    covered: int = 0  # constraints that are in some of them; not counted for MARCO


def _listing(run: Run, covered: int = 0) -> Listing:
    return Listing(run.seconds, run.megabytes, run.code, "", run.marks, run.last_mark, covered)


def _twomus(lab: Lab, name: str, path: Path) -> Listing:
    """Python could not keep up with this pipe, so bench/digest reads it."""
    report = lab.folder / "report"
    with subprocess.Popen([BUILD / "bench/stopwatch", str(lab.window), report, TWOMUS, "enum",
                           path], stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as writer:
        digest = subprocess.check_output([BUILD / "bench/digest"], stdin=writer.stdout, text=True)
    seconds, kilobytes, code = map(float, report.read_text().split())
    count, covered, repeats = map(int, digest.split()[:3])
    require(not repeats, f"{name} repeated a MUS of {path.name}")
    require_u_lines(path, digest, name)
    return Listing(seconds, kilobytes / 1024, int(code), "", count, seconds, covered)


def _marco(lab: Lab, name: str, path: Path) -> Listing:
    checkout = lab.peers["marco"]
    start: list[str | Path] = [checkout / "marco.py"]
    if name == "twomus-marco":
        start = ["-m", "twomus.marco", "--marco", checkout]
    run = lab.run([sys.executable, "-u", *start, "-v", path], lab.window, b"\nU ")
    require_u_lines(path, run.output, name)
    return _listing(run)


def _exporter(lab: Lab, name: str, path: Path) -> Listing:
    run = lab.run([lab.peers[name], path], lab.window, b"\nFound MUS #")
    unions = re.findall(r"union: (\d+),", run.output[-4096:])
    return _listing(run, int(unions[-1]) if unions else 0)


def _mcsmus(lab: Lab, name: str, path: Path) -> Listing:
    run = lab.run([lab.peers[name], "-all-cores", "-all-mus-times", "-print-muses", path],
                  lab.window, b"\nU ")
    lines = (lab.folder / f"{path.stem}.mus").read_text().split("\n")[:-1]
    covered = {word for line in lines for word in line.split()[:-1]}
    return _listing(run, len(covered))


RUNNERS = {"twomus": _twomus, "marco": _marco, "twomus-marco": _marco, "mcsmus": _mcsmus,
           **dict.fromkeys(EXPORTERS, _exporter)}


def is_at_hand(lab: Lab, name: str) -> bool:
    return name == "twomus" or name.removeprefix("twomus-") in lab.peers


def list_once(lab: Lab, name: str, path: Path) -> Listing:
    listing = RUNNERS[name](lab, name, path)
    if name == "must" and listing.code not in (0, -1):  # it is random, and some runs fail
        listing = RUNNERS[name](lab, name, path)
    require(listing.code in (0, -1), f"{name} failed on {path.name}")
    return listing


def stop_clocks(listings: Sequence[Run], total: int) -> None:
    """A program that has found all MUSes is not charged for what it does afterwards."""
    for listing in listings:
        if listing.marks >= total:
            listing.seconds = listing.last_mark


def _total(lab: Lab, path: Path, distinct: bool) -> int | None:
    """The number of MUSes, if it is small enough for a peer to reach."""
    run = lab.run([TWOMUS, "enum", "--count", f"--limit={MOST_FOR_A_PEER}",
                   *["--distinct"] * distinct, path], lab.window)
    found = re.search(r"c complete: (\d+)", run.output)
    return int(found[1]) if found else None


def race(lab: Lab, path: Path, names: Sequence[str]) -> dict[str, list[Run]]:
    """The listings of those that are at hand."""
    names = [name for name in names if is_at_hand(lab, name)]
    for name in set(names) & set(ADAPTED):  # apart, since writing the MUSes slows them down
        lab.run([lab.peers[name], path, "-o", "export"], min(0.5, lab.window))
        require_exported(lab.folder / "export", f"{name} on {path.name}")
    results = lab.in_turn({name: functools.partial(list_once, lab, name, path) for name in names})
    is_long = "twomus" in results and results["twomus"][0].stopped
    total = functools.cache(functools.partial(_total, lab, path))
    for name in () if is_long else results.keys() - {"twomus"}:
        # MUST and UNIMUS drop repeated lines, and so the MUSes that differ only in those.
        if count := total(name in EXPORTERS):
            stop_clocks(results[name], count)
    return results


def rate(runs: Sequence[Run]) -> float:
    """MUSes a second. One that found none counts as one."""
    return statistics.median(max(1, run.marks) / run.seconds for run in runs)


def coverage(runs: Sequence[Run]) -> float:
    return statistics.median(run.covered for run in runs if isinstance(run, Listing))


GIVEN = {"marco": "a built checkout of MARCO", "must": "MUST", "unimus": "UNIMUS",
         "must_adapted": "MUST built with the adapter",
         "unimus_adapted": "UNIMUS built with the adapter", "mcsmus": "mcsmus"}
