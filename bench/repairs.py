"""Repairs and conflicts among choices: lists and warm queries, beside the peers."""

import dataclasses
import functools
import random
import subprocess
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path

from .any_cnf import summary
from .enumerators import rate, stop_clocks
from .lab import BUILD, NO_LIMIT, TWOMUS, Command, Lab, Run, median_seconds, require
from .mixed_inputs import find_files, plain_files
from .report import Lead, begin_table, duration, figure, print_row, times
from .verify import CADICAL

WINDOW = 2  # seconds for a list
SHORT_ROUNDS = 11
JUDGED_REPAIRS, JUDGED_MEMBERS = 3, 2
WITHOUT_REPAIR = "frb10-6-1"


@dataclasses.dataclass
class Formula:
    """Each soft constraint is one clause, as the peers want it."""

    name: str
    hard: list[str]
    soft: list[str]

    def is_of_pairs(self) -> bool:
        return (all(len(clause.split()) <= 3 for clause in self.hard)
                and all(len(clause.split()) == 2 for clause in self.soft))

    def write(self, lab: Lab) -> Path:
        """With equal weights, which lists disregard, and the header that RIME needs."""
        clauses = self.hard + self.soft
        variables = max(abs(int(word)) for clause in clauses for word in clause.split())
        top = len(self.soft) + 1
        lines = [f"p cnf {variables} {len(clauses)}", *clauses]
        if self.hard:
            lines = [f"p wcnf {variables} {len(clauses)} {top}",
                     *(f"{top} {clause}" for clause in self.hard),
                     *(f"1 {clause}" for clause in self.soft)]
        path = lab.folder / f"repairs.{'wcnf' if self.hard else 'cnf'}"
        path.write_text("\n".join([*lines, ""]))
        return path


def _rows(path: Path) -> list[list[str]]:
    rows = map(str.split, path.read_text("latin-1").splitlines())
    return [row for row in rows if row and row[0][0] != "c"]


def from_weights(path: Path) -> Formula:
    formula, top = Formula(path.stem, [], []), float("inf")
    for weight, *rest in _rows(path):
        if weight == "p":
            top = int(rest[3])
        else:
            is_hard = weight == "h" or int(weight) >= top
            (formula.hard if is_hard else formula.soft).append(" ".join(rest))
    return formula


def _from_groups(path: Path) -> Formula:
    """The clauses become hard, and a soft unit-clause switches each group on."""
    header, *rows = _rows(path)
    variables, groups = int(header[2]), int(header[4])
    switches = {f"{{{group}}}": [str(-variables - group)] for group in range(1, groups + 1)}
    return Formula(path.stem, [" ".join(switches.get(group, []) + rest) for group, *rest in rows],
                   [f"{variables + group} 0" for group in range(1, groups + 1)])


def _inputs(lab: Lab) -> Iterable[tuple[Formula, Path | None]]:
    """With the file that twomus reads, where that is not the peers'."""
    for path in find_files(lab, "wcnf/*.wcnf"):
        if path.stem != WITHOUT_REPAIR:
            yield from_weights(path), None
    for path in find_files(lab, "mus/*.gcnf", "mixed/*.gcnf"):
        yield _from_groups(path), path
    for path in plain_files(lab, "^(?!automotive)"):
        yield Formula(path.stem, [], [" ".join(row) for row in _rows(path)[1:]]), None


def _is_satisfiable(clauses: Sequence[str]) -> bool:
    text = "\n".join(["p cnf 0 0", *clauses, ""])
    return subprocess.run(CADICAL, input=text.encode(), capture_output=True).returncode == 10


def require_repair(formula: Formula, words: Iterable[str]) -> None:
    repair = sorted(set(map(int, words)) - {0})
    kept = set(range(1, len(formula.soft) + 1)).difference(repair)
    rest = formula.hard + [formula.soft[id - 1] for id in kept]
    require(_is_satisfiable(rest), f"a repair of {formula.name} leaves a conflict")
    for id in random.Random(1).sample(repair, min(len(repair), JUDGED_MEMBERS)):
        require(not _is_satisfiable([*rest, formula.soft[id - 1]]),
                f"a repair of {formula.name} is not minimal")


def _require_list(formula: Formula, output: str) -> None:
    lines = [line for line in output.split("\n")[:-1] if line[:1] == "C"]
    require(len(set(lines)) == len(lines), f"a repair of {formula.name} is repeated")
    for line in random.Random(1).sample(lines, min(len(lines), JUDGED_REPAIRS)):
        require_repair(formula, line.split()[1:])


def pysat(lab: Lab, example: str, *arguments: str | Path) -> Command:
    return ["env", f"PYTHONPATH={lab.peers['pysat']}", sys.executable, "-u", "-m",
            f"pysat.examples.{example}", *arguments]


def _race(lab: Lab, formula: Formula, own: Path | None) -> dict[str, list[Run]]:
    path, window = formula.write(lab), min(lab.window, WINDOW)
    commands: dict[str, tuple[Command, bytes]] = {
        "twomus": ([TWOMUS, "enum", "--repairs", own or path], b"\nC ")}
    if "rime" in lab.peers:
        commands["RIME"] = [lab.peers["rime"], "-v", "1", path], b"\nMCS "
    if "pysat" in lab.peers:
        commands["LBX"] = pysat(lab, "lbx", "-d", "-e", "all", "-v", path), b"\nc MCS:"
    results = lab.in_turn({name: functools.partial(lab.run, command, window, mark)
                           for name, (command, mark) in commands.items()})
    ours = results["twomus"][0]
    require(ours.code in (0, -1), f"twomus failed on {formula.name}")
    _require_list(formula, ours.output)
    for name, runs in results.items():
        if not ours.stopped:
            require(runs[0].code or runs[0].marks == ours.marks,
                    f"{name} differs on {formula.name}")
            stop_clocks(runs, ours.marks)
    return results


def measure_lists(lab: Lab) -> list[Lead]:
    begin_table("Repairs a second", "Input", "twomus", "Memory", "RIME", "LBX", "Lead")
    leads, of_pairs = [], []
    for formula, own in _inputs(lab):
        results = _race(lab, formula, own)
        cells = {name: figure(rate(runs)) + " (all)" * (not runs[0].code)
                 for name, runs in results.items()}
        ours = results.pop("twomus")
        if results:
            leads.append(rate(ours) / max(map(rate, results.values())))
            of_pairs += leads[-1:] * formula.is_of_pairs()
        print_row(formula.name + " (pairs)" * formula.is_of_pairs(), cells["twomus"],
                  f"{ours[0].megabytes:.0f} MB", cells.get("RIME", "skipped"),
                  cells.get("LBX", "skipped"), times(leads[-1]) if results else "skipped")
    print_row("**geometric mean**", "", "", "", "", summary(leads))
    print_row("**of the pairs**", "", "", "", "", summary(of_pairs))
    return []


def measure_warm(lab: Lab) -> list[Lead]:
    begin_table("40 choices on a warm handle", "Model", "Conflict", "CaDiCaL", "Repair", "CaDiCaL",
                "Lead for both")
    for path in lab.public("features/automotive01.dimacs", "features/ecos-i386pc.dimacs",
                           "features/freebsd-8.0.0.dimacs"):
        run = lab.run([BUILD / "bench/choices", path], NO_LIMIT)
        require(not run.code, f"the probe failed on {path.name}")
        seconds = [float(word) for word in run.output.split()]
        print_row(path.stem, *map(duration, seconds), times(sum(seconds[1::2]) / sum(seconds[::2])))
    return []


def _random_model(dice: random.Random, variables: int, clauses: int) -> list[list[int]]:
    """Each clause holds when all variables are false."""
    pairs = (dice.sample(range(1, variables + 1), 2) for _ in range(clauses))
    return [[-one, dice.choice([other, other, -other])] for one, other in pairs]


def _tree_model(dice: random.Random, variables: int, clauses: int) -> list[list[int]]:
    """Each feature needs its parent, and the other clauses exclude a neighbour."""
    tree = [[-child, (child + 2) // 4] for child in range(2, variables + 1)]
    leaves = (dice.randint(variables // 4 + 1, variables - 50) for _ in range(clauses - len(tree)))
    return tree + [[-leaf, -leaf - dice.randint(1, 50)] for leaf in leaves]


def measure_pairs(lab: Lab) -> list[Lead]:
    begin_table("All conflicts of 3,000 choices under 18,000 hard clauses", "Model", "MUSes",
                "`enum`", "`mus`", "Ratio")
    for name, model in {"random": _random_model, "tree": _tree_model}.items():
        dice, variables = random.Random(1), 12_000
        path = Formula(name, [f"{a} {b} 0" for a, b in model(dice, variables, 18_000)],
                       [f"{v} 0" for v in dice.sample(range(1, variables + 1), 3000)]).write(lab)
        results = lab.in_turn({
            command: functools.partial(lab.run, [TWOMUS, command, path], NO_LIMIT, b"\nU ")
            for command in ("enum", "mus")}, SHORT_ROUNDS)
        require("c complete" in results["enum"][0].output, "the list is not complete")
        listing, one = map(median_seconds, results.values())
        print_row(name, f"{results['enum'][0].marks:,}", duration(listing), duration(one),
                  figure(listing / one))
    return []


PARTS = {"repairs-lists": measure_lists, "repairs-warm": measure_warm,
         "repairs-pairs": measure_pairs}
GIVEN = {"rime": "RIME", "pysat": "a folder that holds the built package pysat"}
