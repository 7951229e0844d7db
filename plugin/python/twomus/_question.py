"""Assumptions as subsets, so that one warm handle answers for any of them."""

import array
from collections import Counter
from collections.abc import Sequence
from ctypes import c_char_p, c_uint64, sizeof

from . import _binding as c
from ._handle import Function
from ._numbers import int_of, list_in, list_out
from ._problem import Problem
from .errors import Timeout
from .listing import Listing


def _query(shortest: bool) -> c.Query:
    return c.Query(size=sizeof(c.Query), flags=c.SHORTEST if shortest else 0)


class Question:
    """A subset of a handle's constraints, with the user's id for each unless it is the same."""

    def __init__(self, problem: Problem, subset: c.List | None, ids: "array.array[int] | None"):
        self._problem, self._handle = problem, problem.handle
        self._subset, self._ids = subset, ids

    def _members(self) -> Sequence[int]:
        if self._subset is None:
            return range(1, self._handle.counters().constraints + 1)
        return list_out(self._subset)

    def _ranking(self) -> c.List | None:
        return list_in(sorted(self._members(), key=self._ids.__getitem__)) if self._ids else None

    def _ask_in_order(self, function: Function) -> tuple[int, list[int]]:
        status, constraints = self._handle.ask(function, self._ranking())
        return status, self._shown(constraints)

    def _shown(self, constraints: list[int]) -> list[int]:
        return sorted(map(self._ids.__getitem__, constraints)) if self._ids else constraints

    def _ask(self, function: Function, query: c.Query | None) -> tuple[int, list[int]]:
        with self._handle.lock:
            try:
                status, constraints = self._handle.ask(function, self._subset, query)
            except Timeout as timeout:
                timeout.best = timeout.best and self._shown(timeout.best)
                if query and query.flags & c.SHORTEST:
                    lower, upper = c_uint64(), c_uint64()
                    self._handle.call(self._handle.c.twomus_get_bounds, lower, upper)
                    timeout.lower_bound = lower.value
                raise
        return status, self._shown(constraints)

    def is_satisfiable(self) -> bool:
        return self._handle.ask(self._handle.c.twomus_check, self._subset)[0] == c.SAT

    def mus(self, shortest: bool, in_order: bool) -> list[int] | None:
        handle = self._handle
        if in_order:
            return handle.shrink(handle.c.twomus_shrink_in_order, self._ranking(),
                                 shown=self._shown)
        if not shortest:
            return handle.shrink(handle.c.twomus_shrink, self._subset, None, shown=self._shown)
        status, mus = self._ask(handle.c.twomus_search, _query(True))
        return mus if status == c.UNSAT else None

    def repair(self, shortest: bool, in_order: bool) -> list[int] | None:
        status, repair = (self._ask_in_order(self._handle.c.twomus_repair_in_order) if in_order
                          else self._ask(self._handle.c.twomus_repair, _query(shortest)))
        return [] if status == c.SAT else repair or None

    def model(self, without: set[int]) -> list[int] | None:
        return self._problem.model([each for each in sorted(self._members())
                                    if (self._ids[each] if self._ids else each) not in without])

    def backbone(self) -> list[int] | None:
        status, literals = self._handle.ask(self._handle.c.twomus_backbone, self._subset)
        return literals if status == c.SAT else None

    def count(self, function: Function) -> int:
        digits = c_char_p()
        with self._handle.lock:
            status = self._handle.call(function, self._subset, None, digits)
            count = int_of((digits.value or b"0").decode())
            if status != c.UNKNOWN:
                return count
            failure = self._handle.failure(status)
        if isinstance(failure, Timeout):
            failure.lower_bound = count
        raise failure

    def listing(self, opener: Function) -> Listing:
        return Listing(self._handle, opener, self._subset, _query(False),
                       list_in(self._ids) if self._ids else None)


class Choices:
    """A copy of a problem, which gains a unit-clause for each literal that is ever assumed."""

    def __init__(self, original: Problem):
        self.problem = original.copy()
        self._last_id: int = original.outline().last_id
        self._ids = original.ids()
        self._given = array.array("i", range(1, len(self._ids)))
        self._constraints: dict[tuple[int, int], int] = {}  # by literal and how often it came

    def _constraint(self, literal: int, occurrence: int) -> int:
        if (literal, occurrence) not in self._constraints:
            constraint = self.problem.assume(literal)
            self._ids.extend([0] * (constraint + 1 - len(self._ids)))
            self._constraints[literal, occurrence] = constraint
        return self._constraints[literal, occurrence]

    def question(self, literals: list[int]) -> Question:
        if self._last_id + len(literals) >= 2**31:
            raise ValueError("the ids of the assumptions do not fit in 32 bits")
        seen: Counter[int] = Counter()
        assumed = array.array("i")
        with self.problem.handle.lock:
            for literal in literals:
                seen[literal] += 1
                assumed.append(self._constraint(literal, seen[literal]))
            ids = self._ids[:]
        for number, constraint in enumerate(assumed, self._last_id + 1):
            ids[constraint] = number
        return Question(self.problem, list_in(self._given + assumed), ids)
