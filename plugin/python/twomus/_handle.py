"""A handle of the library: its lifetime, its lock, its time limit, and its errors as exceptions."""

import math
import threading
import weakref
from collections.abc import Callable
from ctypes import CDLL, sizeof
from typing import TypeVar

from . import _binding as c
from . import _libraries
from ._numbers import list_out
from ._watch import Watch
from .errors import SolverError, Timeout, Undecided

Function = Callable[..., int]
Result = TypeVar("Result")


class Handle:
    """`release` frees it; `undecided` says why a query may stay open."""

    def __init__(self, library: CDLL, pointer: int | None, release: Callable[[], object],
                 undecided: str):
        if not pointer:
            raise MemoryError
        self.c, self.pointer, self.undecided = library, pointer, undecided
        self._release = weakref.finalize(self, release)
        self._release.atexit = False  # another thread may still be in a query then
        self.time_limit = math.inf
        self.lock = threading.RLock()  # ctypes lets go of the interpreter's own
        self.watch = Watch()
        self.unread: dict[int, list[list[int]]] = {}  # what each open listing has fetched ahead
        self.never_read = 0
        self._busy = False  # seen under the lock only by a signal's handler, or a finalizer
        self._chores: list[Callable[[], object]] = []
        library.twomus_set_terminate(pointer, self.watch.shared, _libraries.own().glue_watch_poll)

    @property
    def is_open(self) -> bool:
        return self._release.alive

    def require_open(self) -> None:
        if not self._release.alive:
            raise ValueError("the solver or formula is closed")

    def close(self) -> None:
        with self.lock:
            for ready in self.unread.values():
                ready.clear()
            self.when_idle(self._release)

    def when_idle(self, chore: Callable[[], object]) -> None:
        """Now, or else before the next query. It never waits, so a finalizer may call it."""
        self._chores.append(chore)
        if self.lock.acquire(blocking=False):
            try:
                self._do_chores()
            finally:
                self.lock.release()

    def _do_chores(self) -> None:
        while self._chores and not self._busy:
            self._chores.pop(0)()

    def _exclusively(self, work: Callable[..., Result], *arguments: object) -> Result:
        """A signal's handler must not start a query before the work has read its own results."""
        with self.lock:
            if self._busy:
                raise ValueError("a query is running; only the counters can be read meanwhile")
            self._do_chores()
            self.require_open()
            try:
                self._busy = True
                return work(*arguments)
            finally:
                self._busy = False

    def run(self, function: Function, *arguments: object) -> int:
        """One query, with the whole time limit. Its status is not looked at."""
        return self._exclusively(self._run, function, *arguments)

    def call(self, function: Function, *arguments: object) -> int:
        """A function whose first argument is the handle."""
        return self._exclusively(self._call, function, *arguments)

    def ask(self, function: Function, *arguments: object) -> tuple[int, list[int]]:
        """As `call`, for the queries whose last argument takes a list."""
        return self._exclusively(self._ask, function, *arguments)

    def shrink(self, function: Function, *arguments: object,
               shown: Callable[[list[int]], list[int]] = list) -> list[int] | None:
        """A MUS or None. A Timeout gets what was found so far. `shown` translates ids."""
        return self._exclusively(self._shrink, shown, function, *arguments)

    def _run(self, function: Function, *arguments: object) -> int:
        self.watch.start(self.time_limit)
        try:
            return function(*arguments)
        finally:
            self.watch.raise_what_was_caught()

    def _call(self, function: Function, *arguments: object) -> int:
        status = self._run(function, self.pointer, *arguments)
        if status < 0:
            raise self.failure(status)
        return status

    def _ask(self, function: Function, *arguments: object) -> tuple[int, list[int]]:
        result = c.List()
        status = self._call(function, *arguments, result)
        ids = list_out(result)
        if status == c.UNKNOWN:
            raise self.failure(status, ids)
        return status, ids

    def _shrink(self, shown: Callable[[list[int]], list[int]], function: Function,
                *arguments: object) -> list[int] | None:
        try:
            status, mus = self._ask(function, *arguments)
        except Timeout as timeout:
            core, needed = c.List(), c.List()
            if (hasattr(self.c, "twomus_get_progress")
                    and self.c.twomus_get_progress(self.pointer, core, needed) == c.UNSAT):
                timeout.core, timeout.needed = shown(list_out(core)), shown(list_out(needed))
            raise
        return shown(mus) if status == c.UNSAT else None

    def failure(self, status: int, best: list[int] | None = None) -> Exception:
        """The exception for an error, or for an unknown answer, of the last call."""
        if status == c.ERROR_MEMORY:
            return MemoryError("out of memory")
        if status < 0:
            cause = self.c.twomus_error(self.pointer).decode(errors="replace")
            return SolverError(cause) if status == c.ERROR_SOLVER else ValueError(cause)
        if not self.c.twomus_interrupted(self.pointer):
            return Undecided(self.undecided)
        return self.timeout(best)

    def timeout(self, best: list[int] | None = None) -> Timeout:
        timeout = Timeout(f"no answer within {self.time_limit} seconds")
        timeout.best = best or None
        return timeout

    def counters(self) -> c.Counters:
        """This is no query: it may be called during one, and leaves its time limit alone."""
        counters = c.Counters(size=sizeof(c.Counters))
        with self.lock:
            self.require_open()
            self.c.twomus_get_counters(self.pointer, counters)
            counters.listed -= self.never_read + sum(map(len, list(self.unread.values())))
        return counters
