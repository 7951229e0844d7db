"""Enumeration: beside the peers, and in shards."""

import dataclasses
import functools
import re
import statistics

from .enumerators import race, rate
from .lab import (COUNT_BY_LISTING, NO_LIMIT, TWOMUS, Command, Lab, Run,
                  median_seconds, peak_megabytes, require)
from .report import Lead, begin_table, duration, figure, print_row, times

PEERS = ["marco", "must", "unimus"]


def _cell(results: dict[str, list[Run]], name: str) -> str:
    if name not in results:
        return "skipped"
    return f"{figure(rate(results[name]))}, {peak_megabytes(results[name])}"


def measure(lab: Lab) -> list[Lead]:
    paths = [lab.generated("diamonds", 20), lab.generated("units", 10_000),
             *lab.public("signed/highland_tribes.cnf", "signed/bitcoin_alpha.cnf")]
    names = ["twomus", *PEERS]
    races = {path.stem: race(lab, path, names) for path in paths}
    # That list is so short that the peers have found its easy part long before the end.
    brief = dataclasses.replace(lab, window=lab.window / 4)
    races[f"{paths[1].stem}, first {brief.window:g} s"] = race(brief, paths[1], names)
    leads = []
    begin_table("MUSes a second", "Input", "twomus", "MARCO", "MUST", "UNIMUS", "Lead on the best")
    for label, results in races.items():
        best = max((rate(results[peer]) for peer in PEERS if peer in results), default=0)
        if best:
            ratio = rate(results["twomus"]) / best
            leads.append(Lead("listing, against the best peer", label, ratio))
        print_row(label, *(_cell(results, name) for name in ["twomus", *PEERS]),
                  times(leads[-1].ratio) if best else "skipped")
    return leads


def _count(runs: list[Run]) -> int:
    counts = {sum(map(int, re.findall(r"c complete: (\d+)", run.output))) for run in runs}
    require(len(counts) == 1, "the counts differ between runs")
    return counts.pop()


def measure_own(lab: Lab) -> list[Lead]:
    """What printing costs, what a long list does to memory, and what a second shard gains."""
    begin_table("Printing, memory and shards", "Input", "MUSes", "Counting", "Printing too",
                "Memory at 1,000 MUSes, at all", "Two shards")
    for path in [lab.generated("diamonds", 26 if lab.scale >= 1 else 18),
                 lab.generated("double-cycle+", 100 if lab.scale >= 1 else 60)]:
        enum: Command = [TWOMUS, "enum", path]
        commands: dict[str, Command] = {
            "count": [*enum, *COUNT_BY_LISTING], "short": [*enum, "--count", "--limit=1000"],
            "print": ["sh", "-c", 'exec "$@" >/dev/null', "sh", *enum]}
        if "parallel" in lab.peers:
            commands["shards"] = [lab.peers["parallel"], "--will-cite", "-q", "-j2", *enum,
                                  *COUNT_BY_LISTING, "--shard", "{}/2", ":::", "1", "2"]
        results = lab.in_turn({name: functools.partial(lab.run, command, NO_LIMIT)
                               for name, command in commands.items()})
        count, whole = _count(results["count"]), median_seconds(results["count"])
        require(_count(results.get("shards", results["count"])) == count, "shards lose MUSes")
        memory = [statistics.median(run.megabytes for run in results[name])
                  for name in ("short", "count")]
        print_row(path.stem, f"{count:,}", duration(whole),
                  times(median_seconds(results["print"]) / whole),
                  ", ".join(f"{megabytes:.1f} MB" for megabytes in memory),
                  times(median_seconds(results["shards"]) / whole)
                  if "shards" in results else "skipped")
    return []


PARTS = {"listing": measure, "shards": measure_own}
