"""Lists that end, counts and summaries: beside UNIMUS on configurations, and beside CountMUST."""

import dataclasses
import functools
import json
import re
import statistics
from collections.abc import Sequence

from .enumerators import list_once
from .lab import TWOMUS, Command, Lab, Run, median_seconds, peak_megabytes, require
from .mixed_inputs import Configuration, as_groups, configurations, find_files
from .report import Lead, begin_table, duration, print_row, times

LIMIT = 3  # seconds; a run that is cut counts as this
TIMED_OUT = 124  # the exit code of timeout


def _seconds(runs: Sequence[Run]) -> float:
    return LIMIT if runs[0].stopped else median_seconds(runs)


def _cell(runs: Sequence[Run]) -> str:
    return "cut" if runs[0].stopped else duration(median_seconds(runs))


def _count(run: Run) -> int | None:
    found = re.search(r"^c complete: (\d+)", run.output, re.M)
    return int(found[1]) if found else None


def _mean(ratios: Sequence[float]) -> str:
    return times(statistics.geometric_mean(ratios)) if ratios else "skipped"


def _race(lab: Lab, commands: dict[str, Command]) -> dict[str, list[Run]]:
    return lab.in_turn({name: functools.partial(lab.run, command, LIMIT, b"\nU ")
                        for name, command in commands.items()}, again_if_stopped=False)


def _own_commands(arguments: Command) -> dict[str, Command]:
    return {"count": [TWOMUS, "enum", "--count", *arguments],
            "summary": [TWOMUS, "summary", "--format=json", *arguments]}


def _summary_cost(runs: dict[str, list[Run]], name: str) -> float | None:
    """Where both end. They must agree."""
    if runs["count"][0].stopped or runs["summary"][0].stopped:
        return None
    summary = json.loads(runs["summary"][0].output)
    if not summary["complete"] or not summary["shortest"]:
        return None
    require(summary["count"] == _count(runs["count"][0]), f"the summary of {name} is wrong")
    return median_seconds(runs["summary"]) / median_seconds(runs["count"])


def _measure_case(lab: Lab, case: Configuration) -> dict[str, list[Run]]:
    runs = _race(lab, {"list": [TWOMUS, "enum", *case.arguments], **_own_commands(case.arguments)})
    if "unimus" in lab.peers:
        runs |= lab.in_turn({"UNIMUS": functools.partial(
            list_once, dataclasses.replace(lab, window=LIMIT), "unimus", as_groups(lab, case))},
            again_if_stopped=False)
    found = {runs[name][0].marks for name in ("list", "UNIMUS")
             if name in runs and not runs[name][0].stopped}
    require(len((found | {_count(runs["count"][0]), case.muses}) - {None}) <= 1,
            f"the counts of {case.choices.name} differ")
    return runs


def measure_configurations(lab: Lab) -> list[Lead]:
    begin_table("Configurations", "Configuration", "MUSes", "`enum`", "UNIMUS", "Lead", "`--count`",
                "`summary`", "Its cost", "Memory")
    leads, costs, ends = [], [], {"list": 0, "UNIMUS": 0, "count": 0}
    for case in configurations(lab):
        runs = _measure_case(lab, case)
        ends = {name: ends[name] + (name in runs and not runs[name][0].stopped) for name in ends}
        if cost := _summary_cost(runs, case.choices.name):
            costs.append(cost)
        peer = ["skipped"] * 2
        if theirs := runs.pop("UNIMUS", None):
            leads.append(_seconds(theirs) / _seconds(runs["list"]))
            peer = [_cell(theirs), times(leads[-1])]
        count = _count(runs["count"][0])
        print_row(case.choices.stem, f"{count:,}" if count else "", _cell(runs["list"]), *peer,
                  _cell(runs["count"]), _cell(runs["summary"]), times(cost) if cost else "",
                  peak_megabytes([run for each in runs.values() for run in each]))
    print_row("**ended; geometric mean**", "", str(ends["list"]), str(ends["UNIMUS"]), _mean(leads),
              str(ends["count"]), "", _mean(costs), "")
    return []


def measure_counts(lab: Lab) -> list[Lead]:
    """CountMUST is stopped by a signal that lets it end its children."""
    begin_table("Counts", "Input", "MUSes", "`--count`", "CountMUST", "Lead", "`summary`",
                "Its cost", "Memory")
    leads, costs = [], []
    for path in find_files(lab, "counting/*"):
        runs = _race(lab, _own_commands([path]))
        count, peer = _count(runs["count"][0]), ["skipped"] * 2
        if cost := _summary_cost(runs, path.name):
            costs.append(cost)
        if "countmust" in lab.peers:
            theirs = lab.run(["timeout", str(lab.patience), lab.peers["countmust"], path],
                             2 * lab.patience)
            peer = [f">{duration(lab.patience)}", ""]
            if theirs.code != TIMED_OUT:
                require(f"MUS count: {count}\n" in theirs.output, f"CountMUST differs on {path}")
                leads.append(theirs.seconds / _seconds(runs["count"]))
                peer = [duration(theirs.seconds), times(leads[-1])]
        print_row(path.stem.removesuffix("_refined"), f"{count:,}" if count else "",
                  _cell(runs["count"]), *peer, _cell(runs["summary"]), times(cost) if cost else "",
                  peak_megabytes(runs["count"] + runs["summary"]))
    print_row("**geometric mean**", "", "", "", _mean(leads), "", _mean(costs), "")
    return []


PARTS = {"configurations": measure_configurations, "counts": measure_counts}
GIVEN = {"countmust": "a command that runs CountMUST on a file"}
