"""What stands between MARCO's parts and the engine."""

from collections.abc import Iterable, MutableSequence, Sequence
from typing import Any

from .errors import Undecided
from .solver import HARD, Solver

ANSWERED, PASSED_ON = range(2)


class _Recorder:
    """Takes the place of MARCO's SAT solver while MARCO's parser runs, so that the ids agree."""

    def __init__(self) -> None:
        self.clauses: list[tuple[int, list[int]]] = []

    def set_varcounts(self, *counts: int) -> None:
        """The engine counts for itself."""

    def new_vars(self, *how: int) -> None:
        """The engine needs no selectors."""

    def add_clause(self, clause: list[int]) -> None:
        self.clauses.append((HARD, clause))

    def add_clause_instrumented(self, clause: list[int], index: int) -> None:
        self.clauses.append((index + 1, clause))


def load_engine(marco: Any, filename: str) -> Solver:
    parser = object.__new__(marco.CNFsolvers.MinisatSubsetSolver)
    parser.s, parser.n_only, parser.store_dimacs = _Recorder(), False, False
    parser.read_dimacs(filename)
    clauses = parser.s.clauses
    if [group for group, _ in clauses] == list(range(1, parser.n + 1)):
        return Solver(clause for _, clause in clauses)
    engine = Solver()
    for group, clause in clauses:
        engine.add_clause(clause, group)
    if engine.counters.constraints < parser.n:
        engine.add_clause([1, -1], parser.n)  # the last groups have no clauses
    return engine


class SubsetSolver:
    """Asks the engine, and MARCO's own subset solver where that cannot decide."""

    def __init__(self, engine: Solver, own: Any, tally: MutableSequence[int]):
        self._engine, self._own, self._tally = engine, own, tally

    def __getattr__(self, name: str) -> Any:
        return getattr(self._own, name)

    def check_subset(self, seed: Sequence[int], improve_seed: bool = False) -> Any:
        try:
            core = self._engine.core(seed)
        except Undecided:
            self._tally[PASSED_ON] += 1
            return self._own.check_subset(seed, improve_seed)
        self._tally[ANSWERED] += 1
        if improve_seed:
            return core is None, seed if core is None else core
        return core is None

    def _improve(self, how: str, seed: Iterable[int]) -> Any:
        try:
            improved = getattr(self._engine, how)(seed)
        except Undecided:
            self._tally[PASSED_ON] += 1
            return getattr(self._own, how)(seed)
        self._tally[ANSWERED] += 1
        return improved

    def shrink(self, seed: Iterable[int]) -> Any:
        return self._improve("shrink", seed)

    def grow(self, seed: Iterable[int]) -> Any:
        return self._improve("grow", seed)
