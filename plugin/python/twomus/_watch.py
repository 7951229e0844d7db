"""The terminate callback, through which Ctrl-C and time limits reach a running query."""

import itertools
import math
import time
from collections.abc import Generator

from . import _binding as c


def seconds_of(time_limit: float | None) -> float:
    if time_limit is None:
        return math.inf
    if math.isnan(time_limit):
        raise ValueError("a time limit is a number of seconds, or None")
    return time_limit


def _catch(caught: list[BaseException]) -> Generator[int, None, None]:
    """Python raises a signal's exception as it enters a function, before any `try`, and ctypes
    would drop it there. A generator is resumed inside its `try`, so it can keep the exception."""
    while True:
        try:
            # With `while True` here, Python 3.11 raises at the jump as if it were outside the try.
            for _ in itertools.repeat(None):
                yield len(caught)
        except GeneratorExit:
            return
        except BaseException as error:
            caught.append(error)


class Watch:
    """`shared` is the data of glue_watch_poll, which looks at the clock and calls back."""

    def __init__(self) -> None:
        self.shared = c.Watch()
        self._caught: list[BaseException] = []
        self._listen()

    def _listen(self) -> None:
        catcher = _catch(self._caught)
        next(catcher)
        self.shared.ask = c.Terminate(catcher.send)
        self.shared.raised = False

    def start(self, seconds: float) -> None:
        self.shared.deadline = time.monotonic() + seconds

    @property
    def has_expired(self) -> bool:
        return bool(time.monotonic() > self.shared.deadline)

    def raise_what_was_caught(self) -> None:
        if self._caught:
            self._listen()  # a second signal may have ended the old catcher
            caught = self._caught[0]
            self._caught.clear()
            raise caught
