"""The terminate callback, through which Ctrl-C and time limits reach a running query."""

import itertools
import math
import time
from collections.abc import Generator
from dataclasses import dataclass

from ._binding import Terminate


@dataclass
class Watch:
    deadline: float = math.inf
    caught: BaseException | None = None


def _poll(watch: Watch) -> Generator[int, None, None]:
    while True:
        try:
            # With `while True` here, Python 3.11 raises at the jump as if it were outside the try.
            for _ in itertools.repeat(None):
                yield watch.caught is not None or time.monotonic() > watch.deadline
        except GeneratorExit:
            return
        except BaseException as error:
            watch.caught = error


def callback_for(watch: Watch) -> object:
    """Python raises a signal's exception as it enters a function, before any `try`, and ctypes
    would drop it there. A generator is resumed inside its `try`, so it can keep the exception."""
    poller = _poll(watch)
    next(poller)
    return Terminate(poller.send)
