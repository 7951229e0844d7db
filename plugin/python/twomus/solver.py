"""A formula that answers questions about its subsets."""

import array
import math
import threading
import time
import weakref
from collections.abc import Callable, Iterable, Iterator
from ctypes import c_int32, c_void_p, sizeof
from typing import NamedTuple

from . import _binding as c
from ._watch import Watch, callback_for
from .errors import Timeout, Undecided

HARD = 0
Ids = Iterable[int]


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


def _ints(numbers: Iterable[int]) -> "array.array[int]":
    try:
        return array.array("i", list(numbers) if isinstance(numbers, bytes) else numbers)
    except OverflowError:
        raise ValueError("literals and ids must fit in 32 bits") from None


def _list_in(numbers: Iterable[int]) -> c.List:
    packed = _ints(numbers)
    return c.List((c_int32 * len(packed)).from_buffer(packed), len(packed))


def _subset_in(subset: Ids | None) -> c.List | None:
    return None if subset is None else _list_in(subset)


def _list_out(result: c.List) -> list[int]:
    items: list[int] = result.items[:result.count]
    return items


def _query(families: str | Iterable[str], holding: Ids, flags: int, order: Ids = ()) -> c.Query:
    query = c.Query(size=sizeof(c.Query), flags=flags, order=_list_in(order))
    for name in families.split(",") if isinstance(families, str) else families:
        if name not in c.FAMILIES:
            raise ValueError(f"{name!r} is none of the families {', '.join(c.FAMILIES)}")
        query.families |= c.FAMILIES[name]
    units = _ints(holding)
    if len(units) > 2 or 0 in units:
        raise ValueError("holding takes one or two ids of unit-clauses")
    query.units[:len(units)] = units
    return query


class Solver:
    """Constraints are clauses or groups of them, with ids from 1. A subset of None means all.

    A query raises Undecided if its answer depends on clauses of more than two literals, and
    Timeout if it takes more than `time_limit` seconds.
    """

    def __init__(self, clauses: Iterable[Iterable[int]] = (), time_limit: float = math.inf):
        self.time_limit = time_limit
        self._c = c.library()
        self._handle = self._c.twomus_init()
        if not self._handle:
            raise MemoryError
        self._release = weakref.finalize(self, self._c.twomus_release, self._handle)
        self._release.atexit = False  # another thread may still be in a query then
        self._lock = threading.RLock()  # ctypes lets go of the interpreter's own
        self._watch = Watch()
        self._set_callback()
        self.add_clauses(clauses)

    def _set_callback(self) -> None:
        callback = callback_for(self._watch)
        self._c.twomus_set_terminate(self._handle, None, callback)
        self._callback = callback  # the library holds a mere pointer to it

    def close(self) -> None:
        """Frees the memory now, and not when the solver is collected."""
        with self._lock:
            self._release()

    def __enter__(self) -> "Solver":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _call(self, function: Callable[..., int], *arguments: object) -> int:
        with self._lock:
            if not self._release.alive:
                raise ValueError("the solver is closed")
            self._watch.deadline = time.monotonic() + self.time_limit
            status = function(*arguments)
            caught, self._watch.caught = self._watch.caught, None
            if caught:
                self._set_callback()  # a second signal may have ended the old one
                raise caught
            if status < 0:
                kind = MemoryError if status == c.ERROR_MEMORY else ValueError
                raise kind(self._c.twomus_error(self._handle).decode())
            return status

    def _ask(self, function: Callable[..., int], *arguments: object) -> tuple[int, list[int]]:
        """For the functions whose last argument takes a list."""
        result = c.List()
        with self._lock:
            status = self._call(function, *arguments, result)
            ids = _list_out(result)
            if status == c.UNKNOWN:
                raise self._no_answer(ids)
        return status, ids

    def _no_answer(self, best: list[int]) -> Exception:
        if not self._c.twomus_interrupted(self._handle):
            return Undecided("the answer depends on clauses of more than two literals")
        timeout = Timeout(f"no answer within {self.time_limit} seconds")
        timeout.best = best or None
        return timeout

    def add_clause(self, clause: Iterable[int], group: int | None = None) -> int:
        """Adds a clause as a new constraint, or to a group, or as HARD. Returns the id."""
        literals = _list_in(clause)
        if group is not None and not 0 <= group < 2**31:
            raise ValueError(f"{group} is not a group")
        return self._call(self._c.twomus_add, self._handle, c.NEXT if group is None else group,
                          literals.items, literals.count)

    def add_clauses(self, clauses: Iterable[Iterable[int]]) -> None:
        """Adds each clause as a new constraint: all of them, or after an error none."""
        flat: list[int] = []
        count = 0
        for count, clause in enumerate(clauses, 1):
            flat += clause
            flat.append(0)
        if flat.count(0) != count:
            raise ValueError("0 is not a literal")
        literals = _list_in(flat)
        self._call(self._c.twomus_add_cnf, self._handle, literals.items, literals.count)

    def core(self, subset: Ids | None = None) -> list[int] | None:
        """An unsatisfiable part of the subset, or None if it is satisfiable."""
        status, core = self._ask(self._c.twomus_check, self._handle, _subset_in(subset))
        return core if status == c.UNSAT else None

    def is_satisfiable(self, subset: Ids | None = None) -> bool:
        return self.core(subset) is None

    def value(self, literal: int) -> bool:
        """In the model of the last query, which must have found its subset satisfiable."""
        return bool(self._call(self._c.twomus_value, self._handle, _ints([literal])[0]))

    def shrink(self, subset: Ids | None = None, critical: Ids = ()) -> list[int] | None:
        """A MUS within the subset, or None. It is taken on trust that `critical` are needed."""
        status, mus = self._ask(self._c.twomus_shrink, self._handle, _subset_in(subset),
                                _list_in(critical))
        return mus if status == c.UNSAT else None

    def grow(self, subset: Ids = ()) -> list[int] | None:
        """A maximal satisfiable superset, or None if the subset is unsatisfiable."""
        status, mss = self._ask(self._c.twomus_grow, self._handle, _list_in(subset))
        return mss if status == c.SAT else None

    def classify(self, subset: Ids | None = None) -> Classification | None:
        """None unless the subset's clauses, with the hard ones, are minimally unsatisfiable."""
        found = c.Class(size=sizeof(c.Class))
        status = self._call(self._c.twomus_classify, self._handle, _subset_in(subset), found)
        if status == c.UNKNOWN:
            raise self._no_answer([])
        names = {bits: name for name, bits in c.FAMILIES.items()}
        return Classification(found.deficiency, names[found.family]) if status == c.FOUND else None

    def search(self, subset: Ids | None = None, *, families: str | Iterable[str] = (),
               holding: Ids = (), shortest: bool = False) -> list[int] | None:
        """A MUS of one of the families that holds the given unit-clauses, or None."""
        query = _query(families, holding, c.SHORTEST if shortest else 0)
        status, mus = self._ask(self._c.twomus_search, self._handle, _subset_in(subset), query)
        return mus if status == c.FOUND else None

    def muses(self, subset: Ids | None = None, *, families: str | Iterable[str] = (),
              holding: Ids = (), distinct: bool = False, order: Ids = ()) -> Iterator[list[int]]:
        """Every such MUS of the clauses added so far. The time limit is for each."""
        query = _query(families, holding, c.DISTINCT if distinct else 0, order)
        iterator = c_void_p()
        if self._call(self._c.twomus_iterator_open, self._handle, _subset_in(subset), query,
                      iterator) == c.UNKNOWN:
            raise self._no_answer([])
        listing = self._list(iterator)
        weakref.finalize(listing, self._close_iterator, iterator).atexit = False
        return listing

    def _list(self, iterator: c_void_p) -> Iterator[list[int]]:
        while True:
            status, mus = self._ask(self._c.twomus_iterator_next, iterator)
            if status != c.FOUND:
                return
            yield mus

    def _close_iterator(self, iterator: c_void_p) -> None:
        with self._lock:
            if self._release.alive:
                self._c.twomus_iterator_close(iterator)

    @property
    def counters(self) -> Counters:
        raw = c.Counters(size=sizeof(c.Counters))
        self._call(self._c.twomus_get_counters, self._handle, raw)
        counters = Counters(*(getattr(raw, name) for name in Counters._fields))
        return counters._replace(plain=bool(raw.plain))
