"""The public files with longer clauses or groups, in forms that every peer reads alike.

TWOMUS_FILES, a regular expression, narrows them by name.
"""

import csv
import os
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from .lab import Lab
from .verify import clauses_of, constraints_of


def find_files(lab: Lab, *patterns: str) -> list[Path]:
    found = [path for pattern in patterns for path in lab.data.glob(pattern)] if lab.data else []
    return sorted((path for path in found if re.search(os.getenv("TWOMUS_FILES", ""), path.name)),
                  key=lambda path: path.name.lower())


class Configuration(NamedTuple):
    """With its published answers."""

    model: Path
    choices: Path
    muses: int | None
    lightest_repair: int

    @property
    def arguments(self) -> list[str | Path]:
        return ["--hard", "--assume-file", self.choices, self.model]


def configurations(lab: Lab) -> list[Configuration]:
    wanted = {path.name: path for path in find_files(lab, "choices/*.txt")}
    return [Configuration(answers.parents[1] / row["model"], wanted[row["choices"]],
                          int(row["muses"]) if row["muses"] else None, int(row["lightest_repair"]))
            for answers in lab.public("choices/answers.csv")
            for row in csv.DictReader(answers.read_text().splitlines()) if row["choices"] in wanted]


def _literals(clause: str) -> list[int]:
    return [int(word) for word in clause.split()[:-1]]


def _highest_variable(clauses: Iterable[str]) -> int:
    return max(abs(literal) for clause in clauses for literal in _literals(clause))


def _write_groups(path: Path, members: Sequence[tuple[int, str]]) -> Path:
    variables = _highest_variable(clause for _, clause in members)
    path.write_text(f"p gcnf {variables} {len(members)} {max(members)[0]}\n"
                    + "".join(f"{{{group}}} {clause}\n" for group, clause in members))
    return path


def _without_repeats(lab: Lab, source: Path) -> Path:
    """MUST and UNIMUS would drop them, and mcsmus refuses comments."""
    first: dict[frozenset[int], str] = {}
    for clause in clauses_of(source):
        first.setdefault(frozenset(_literals(clause)), " ".join(clause.split()))
    path = lab.folder / source.name
    path.write_text(f"p cnf {_highest_variable(first.values())} {len(first)}\n"
                    + "".join(f"{clause}\n" for clause in first.values()))
    return path


def plain_files(lab: Lab, names: str = "") -> list[Path]:
    sources = find_files(lab, "mus/*.cnf", "mixed/*.cnf", "features/automotive01-selected.cnf")
    return [_without_repeats(lab, source) for source in sources if re.search(names, source.name)]


def grouped_files(lab: Lab) -> list[Path]:
    """In a signed network, each edge is two clauses in a row."""
    return find_files(lab, "mus/*.gcnf", "mixed/*.gcnf") + [
        _write_groups(lab.folder / f"{source.stem}.gcnf",
                      [(index // 2 + 1, clause) for index, clause in enumerate(clauses_of(source))])
        for source in find_files(lab, "signed/*.cnf")]


def as_groups(lab: Lab, case: Configuration) -> Path:
    return _write_groups(
        lab.folder / f"{case.choices.stem}.gcnf",
        [(0, " ".join(clause.split())) for clause in clauses_of(case.model) if clause.strip()]
        + [(group, f"{choice} 0")
           for group, choice in enumerate(case.choices.read_text().split(), 1)])


def with_one_clause_a_group(lab: Lab, source: Path) -> Path:
    """UNIMUS takes each clause for a group of its own. So the clauses of a larger group become
    hard, and a new variable that switches them on takes their place. The MUSes stay the same."""
    groups = constraints_of(source)
    switch = _highest_variable(clause for clauses in groups.values() for clause in clauses)
    members: list[tuple[int, str]] = []
    for group, clauses in sorted(groups.items()):
        if group and len(clauses) > 1:
            switch += 1
            members += [(0, f"{-switch} {clause}") for clause in clauses] + [(group, f"{switch} 0")]
        else:
            members += [(group, clause) for clause in clauses]
    return _write_groups(lab.folder / f"{source.stem}-switched.gcnf", members)
