"""A formula that answers questions about its subsets."""

import functools
import operator
from collections.abc import Iterable
from ctypes import sizeof
from typing import NamedTuple

from . import _binding as c
from . import _libraries
from ._handle import Handle
from ._numbers import Clauses, Ids, clauses_in, in_order, ints, list_in, subset_in
from ._watch import seconds_of
from .errors import SolverError
from .listing import Listing

HARD = 0
UNDECIDED = ("the answer depends on clauses of more than two literals; "
             "twomus.Formula answers for any CNF")


class Classification(NamedTuple):
    deficiency: int
    family: str  # Ia, Ib, IIa, IIb, III, IV, higher or empty


class Counters(NamedTuple):
    clauses: int
    long_clauses: int
    constraints: int
    plain: bool
    answered: int
    deferred: int
    interrupted: int
    listed: int
    steps: int


def _query(families: str | Iterable[str], holding: Ids, flags: int, order: Ids = ()) -> c.Query:
    query = c.Query(size=sizeof(c.Query), flags=flags, order=list_in(in_order(order, "order")))
    for name in families.split(",") if isinstance(families, str) else families:
        if name not in c.FAMILIES:
            raise ValueError(f"{name!r} is none of the families {', '.join(c.FAMILIES)}")
        query.families |= c.FAMILIES[name]
    units = ints(holding)
    if len(units) > 2 or 0 in units:
        raise ValueError("holding takes one or two ids of unit-clauses")
    query.units[:len(units)] = units
    return query


class Solver:
    """Constraints are clauses or groups of them, with ids from 1. A subset of None means all.

    A query raises Undecided if its answer depends on clauses of more than two literals, and
    Timeout if it takes more than `time_limit` seconds.
    """

    def __init__(self, clauses: Clauses = (), time_limit: float | None = None):
        self._c = _libraries.for_solver()
        pointer = self._c.twomus_init()
        self._handle = Handle(self._c, pointer, functools.partial(self._c.twomus_release, pointer),
                              UNDECIDED)
        self.time_limit = time_limit
        self.add_clauses(clauses)

    @property
    def time_limit(self) -> float | None:
        return self._handle.time_limit

    @time_limit.setter
    def time_limit(self, seconds: float | None) -> None:
        self._handle.time_limit = seconds_of(seconds)

    def close(self) -> None:
        """Frees the memory now, and not when the solver is collected."""
        self._handle.close()

    def __enter__(self) -> "Solver":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def attach(self) -> None:
        """Attaches the package's general solver, after which no query is Undecided."""
        _libraries.require_version_2(self._c)
        if not (general := _libraries.own().twomus_solver()):
            raise SolverError("this build has no general solver")
        self._handle.call(self._c.twomus_attach, general)

    def add_clause(self, clause: Iterable[int], group: int | None = None) -> int:
        """Adds a clause as a new constraint, or to a group, or as HARD. Returns the id."""
        literals = list_in(clause)
        if group is not None and not 0 <= (group := operator.index(group)) < 2**31:
            raise ValueError(f"{group} is not a group")
        return self._handle.call(self._c.twomus_add, c.NEXT if group is None else group,
                                 literals.items, literals.count)

    def add_clauses(self, clauses: Clauses) -> None:
        """Adds each clause as a new constraint: all of them, or after an error none."""
        literals, _ = clauses_in(clauses)
        self._handle.call(self._c.twomus_add_cnf, literals.items, literals.count)

    def core(self, subset: Ids | None = None) -> list[int] | None:
        """An unsatisfiable part of the subset, or None if it is satisfiable."""
        status, core = self._handle.ask(self._c.twomus_check, subset_in(subset))
        return core if status == c.UNSAT else None

    def is_satisfiable(self, subset: Ids | None = None) -> bool:
        return self.core(subset) is None

    def value(self, literal: int) -> bool:
        """In the model of the last query, which must have found its subset satisfiable."""
        return bool(self._handle.call(self._c.twomus_value, ints([literal])[0]))

    def shrink(self, subset: Ids | None = None, critical: Ids = ()) -> list[int] | None:
        """A MUS within the subset, or None. It is taken on trust that `critical` are needed."""
        return self._handle.shrink(self._c.twomus_shrink, subset_in(subset), list_in(critical))

    def grow(self, subset: Ids = ()) -> list[int] | None:
        """A maximal satisfiable superset, or None if the subset is unsatisfiable."""
        status, mss = self._handle.ask(self._c.twomus_grow, list_in(subset))
        return mss if status == c.SAT else None

    def classify(self, subset: Ids | None = None) -> Classification | None:
        """None unless the subset's clauses, with the hard ones, are minimally unsatisfiable."""
        found = c.Class(size=sizeof(c.Class))
        status = self._handle.call(self._c.twomus_classify, subset_in(subset), found)
        if status == c.UNKNOWN:
            raise self._handle.failure(status)
        names = {bits: name for name, bits in c.FAMILIES.items()}
        return Classification(found.deficiency, names[found.family]) if status == c.FOUND else None

    def search(self, subset: Ids | None = None, *, families: str | Iterable[str] = (),
               holding: Ids = (), shortest: bool = False) -> list[int] | None:
        """A MUS of one of the families that holds the given unit-clauses, or None."""
        query = _query(families, holding, c.SHORTEST if shortest else 0)
        status, mus = self._handle.ask(self._c.twomus_search, subset_in(subset), query)
        return mus if status == c.FOUND else None

    def muses(self, subset: Ids | None = None, *, families: str | Iterable[str] = (),
              holding: Ids = (), distinct: bool = False, order: Ids = ()) -> Listing:
        """Every such MUS of the clauses added so far. The time limit is for each."""
        query = _query(families, holding, c.DISTINCT if distinct else 0, order)
        return Listing(self._handle, self._c.twomus_iterator_open, subset_in(subset), query)

    def repairs(self, subset: Ids | None = None) -> Listing:
        """Every minimal part of the subset without which the rest of it is satisfiable."""
        _libraries.require_version_2(self._c)
        return Listing(self._handle, self._c.twomus_repairs_open, subset_in(subset),
                       _query((), (), 0))

    @property
    def counters(self) -> Counters:
        raw = self._handle.counters()
        counters = Counters(*(getattr(raw, name) for name in Counters._fields))
        return counters._replace(plain=bool(raw.plain))
