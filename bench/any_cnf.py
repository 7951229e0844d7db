"""Real CNF with longer clauses or groups: lists and single MUSes, beside the strongest peers."""

import dataclasses
import functools
import re
import statistics
from collections.abc import Sequence

from .enumerators import coverage, is_at_hand, list_once, race, rate, stop_clocks
from .lab import COUNT_BY_LISTING, NO_LIMIT, TWOMUS, Command, Lab, Run, median_seconds, require
from .mixed_inputs import grouped_files, plain_files, with_one_clause_a_group
from .report import Lead, begin_table, duration, figure, print_row, times
from .verify import require_v_lines

WINDOW = 3  # seconds for a list
PEERS = {"must": "MUST", "unimus": "UNIMUS", "mcsmus": "mcsmus"}
SHORT_ROUNDS = 5


def briefly(lab: Lab) -> Lab:
    return dataclasses.replace(lab, window=min(lab.window, WINDOW))


def summary(ratios: Sequence[float]) -> str:
    if not ratios:
        return "skipped"
    return f"**{times(statistics.geometric_mean(ratios))}**, least {times(min(ratios))}"


def _rate_cell(runs: Sequence[Run] | None) -> str:
    return figure(rate(runs)) + " (all)" * (not runs[0].stopped) if runs else "skipped"


def measure_lists(lab: Lab) -> list[Lead]:
    begin_table("MUSes a second", "Input", "twomus", *PEERS.values(), "Lead on the best",
                "Clauses covered", "By the best peer")
    speeds, spreads = [], []
    for path in plain_files(lab):
        results = race(briefly(lab), path, ["twomus", *PEERS])
        ours, theirs = results["twomus"], [results[peer] for peer in PEERS if peer in results]
        lead = widest = "skipped"
        if theirs:
            speeds.append(rate(ours) / max(map(rate, theirs)))
            if covered := max(map(coverage, theirs)):
                spreads.append(max(1, coverage(ours)) / covered)
            lead, widest = times(speeds[-1]), figure(covered)
        print_row(path.stem, *(_rate_cell(results.get(name)) for name in ["twomus", *PEERS]), lead,
                  figure(coverage(ours)), widest)
    print_row("**geometric mean**", "", "", "", "", summary(speeds), summary(spreads), "")
    return []


def measure_whole_lists(lab: Lab) -> list[Lead]:
    begin_table("Whole lists", "Input", "MUSes", "twomus", "MUST", "Lead")
    patient = dataclasses.replace(lab, window=lab.patience)
    for path in plain_files(lab, "C170_FR"):
        verified = list_once(patient, "twomus", path)
        require(not verified.stopped, f"twomus did not finish {path.name}")
        # So short a run would pay for the memory that the verifying reader has to touch.
        drained: Command = ["sh", "-c", '"$0" enum "$1" | cat >/dev/null', TWOMUS, path]
        ours = [lab.run(drained, NO_LIMIT) for _ in range(SHORT_ROUNDS)]
        cells = ["skipped"] * 2
        if is_at_hand(lab, "must"):
            must = list_once(patient, "must", path)
            require(must.stopped or must.marks == verified.marks, f"MUST differs on {path.name}")
            cells = [">" * must.stopped + duration(must.seconds),
                     times(must.seconds / median_seconds(ours), must.stopped)]
        print_row(path.stem, f"{verified.marks:,}", duration(median_seconds(ours)), *cells)
    return []


def measure_one_mus(lab: Lab) -> list[Lead]:
    begin_table("One MUS", "Input", "twomus", "HaifaMUC", "Lead")
    ratios = []
    for path in plain_files(lab):
        commands: dict[str, Command] = {"twomus": [TWOMUS, "mus", path]}
        if "haifamuc" in lab.peers:
            commands["HaifaMUC"] = [lab.peers["haifamuc"], "-muc-print-sol", path]
        results = lab.in_turn({name: functools.partial(lab.run, command, lab.patience)
                               for name, command in commands.items()}, SHORT_ROUNDS, False)
        for name, runs in results.items():
            if not runs[0].stopped:
                require_v_lines(path, runs[0].output, name)
        cells = [">" * runs[0].stopped + duration(median_seconds(runs))
                 for runs in results.values()]
        if "HaifaMUC" in results:
            ratios.append(median_seconds(results["HaifaMUC"]) / median_seconds(results["twomus"]))
        print_row(path.stem, *cells, *([times(ratios[-1])] if ratios else ["skipped"] * 2))
    print_row("**geometric mean**", "", "", summary(ratios))
    return []


def measure_groups(lab: Lab) -> list[Lead]:
    begin_table("MUSes of groups a second", "Input", "twomus", "UNIMUS", "Lead")
    ratios = []
    for path in grouped_files(lab):
        ours = race(briefly(lab), path, ["twomus"])["twomus"]
        theirs = race(briefly(lab), with_one_clause_a_group(lab, path), ["unimus"]).get("unimus")
        if theirs:
            if not ours[0].stopped:
                require(theirs[0].stopped or theirs[0].marks == ours[0].marks,
                        f"UNIMUS differs on {path.name}")
                stop_clocks(theirs, ours[0].marks)
            ratios.append(rate(ours) / rate(theirs))
        print_row(path.stem, _rate_cell(ours), _rate_cell(theirs),
                  times(ratios[-1]) if theirs else "skipped")
    print_row("**geometric mean**", "", "", summary(ratios))
    return []


def measure_shards(lab: Lab) -> list[Lead]:
    begin_table("Two shards against one", "Input", "Output", "One", "Two", "Ratio")
    for path in plain_files(lab, "C170_FR_SZ_58"):
        for label, words in {"counted": " ".join(COUNT_BY_LISTING),
                             "printed": ">/dev/null"}.items():
            enum = f'"$0" enum "$1" {words}'
            scripts = {"one": enum, "two": f"{enum} --shard 1/2 & {enum} --shard 2/2; wait"}
            results = lab.in_turn({
                name: functools.partial(lab.run, ["sh", "-c", script, TWOMUS, path], NO_LIMIT)
                for name, script in scripts.items()}, 2 * SHORT_ROUNDS + 1)
            counts = {sum(map(int, re.findall(r"c complete: (\d+)", run.output)))
                      for runs in results.values() for run in runs}
            require(len(counts) == 1, "the shards do not add up")
            one, two = map(median_seconds, results.values())
            print_row(path.stem, label, duration(one), duration(two), figure(two / one))
    return []


PARTS = {"any-lists": measure_lists, "any-whole": measure_whole_lists, "any-one": measure_one_mus,
         "any-groups": measure_groups, "any-shards": measure_shards}
GIVEN = {"haifamuc": "HaifaMUC"}
