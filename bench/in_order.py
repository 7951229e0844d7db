"""What --in-order costs beside a plain MUS or repair, on the configurations."""

import functools
import statistics
import subprocess
from collections.abc import Sequence
from pathlib import Path

from .lab import NO_LIMIT, TWOMUS, Command, Lab, Run, median_seconds, require
from .mixed_inputs import configurations
from .report import Lead, begin_table, duration, print_row, times

COMMANDS = ["mus", "repair"]


def _ids(run: Run) -> list[int]:
    [line] = [line for line in run.output.splitlines() if line.startswith("v ")]
    return [int(word) for word in line.split()[1:-1]]


def _holds(lab: Lab, model: Path, literals: Sequence[int]) -> bool:
    text = model.read_text() + "".join(f"\n{literal} 0" for literal in literals) + "\n"
    code = subprocess.run([lab.peers["cadical"], "-q", "-n", "-f"], input=text, text=True,
                          stdout=subprocess.DEVNULL).returncode
    require(code in (10, 20), f"CaDiCaL cannot read {model.name}")
    return code == 10


def _verify(lab: Lab, model: Path, choices: Path, mus: list[int], repair: list[int]) -> None:
    """The first choice that does not fit starts the repair, and ends the MUS."""
    header = next(line for line in model.read_text().splitlines() if line.startswith("p "))
    chosen = dict(enumerate(map(int, choices.read_text().split()), int(header.split()[3]) + 1))
    kept = [chosen[each] for each in chosen.keys() - set(repair)]
    require(mus[-1] == repair[0] and _holds(lab, model, kept)
            and not _holds(lab, model, [chosen[each] for each in mus]),
            f"a wrong answer in order on {choices.name}")


def _race(lab: Lab, model: Path, choices: Path) -> list[tuple[float, float]]:
    """For each command, the seconds without and with the option."""
    commands: dict[str, Command] = {}
    for name in COMMANDS:
        commands[name] = [TWOMUS, name, "--hard", "--assume-file", choices, model]
        commands[f"{name}--in-order"] = [*commands[name], "--in-order"]
    runs = lab.in_turn({name: functools.partial(lab.run, command, NO_LIMIT)
                        for name, command in commands.items()})
    _verify(lab, model, choices, *(_ids(runs[f"{name}--in-order"][0]) for name in COMMANDS))
    return [(median_seconds(runs[name]), median_seconds(runs[f"{name}--in-order"]))
            for name in COMMANDS]


def measure(lab: Lab) -> list[Lead]:
    begin_table("In order", "Configuration",
                *(title for name in COMMANDS for title in (f"`{name}`", "in order", "Cost")))
    if not lab.data:
        print("\nSkipped.")
        return []
    costs = []
    for case in configurations(lab):
        pairs = _race(lab, case.model, case.choices)
        costs.append([ranked / plain for plain, ranked in pairs])
        print_row(case.choices.stem, *(cell for plain, ranked in pairs for cell in (
            duration(plain), duration(ranked), times(ranked / plain))))
    print()
    for name, column in zip(COMMANDS, zip(*costs)):
        print(f"`{name}`: {times(statistics.geometric_mean(column))} as the geometric mean, "
              f"{times(statistics.mean(column))} as the arithmetic, {times(max(column))} at most.")
    return []


PARTS = {"in-order": measure}
