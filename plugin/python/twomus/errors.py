"""What can go wrong. Bad arguments raise ValueError or TypeError, and no memory MemoryError."""

import sys
import warnings
from types import FrameType


class Error(Exception):
    """The base of the package's own exceptions."""


class LibraryError(Error):
    """libtwomus is missing or too old."""


class _AboutInput(Exception):
    """`line` counts from 1, and is None if no line is at fault."""

    def __init__(self, filename: str, line: int | None, cause: str):
        super().__init__(filename, line, cause)
        self.filename, self.line, self.cause = filename, line, cause

    def __str__(self) -> str:
        return f"{self.filename}{f':{self.line}' if self.line else ''}: {self.cause}"


class InputError(_AboutInput, Error, ValueError):
    """The file's text is at fault. It has `filename`, `line` and `cause`."""


class InputWarning(_AboutInput, UserWarning):
    """Input was read, but may not say what was meant. It has the members of InputError."""


class SolverError(Error):
    """The general solver could not be loaded, or it failed."""


class Undecided(Error):
    """The answer depends on clauses of more than two literals: ask a `Formula`."""


class Timeout(Error):
    """The time limit has passed. `best` is the best MUS or repair so far, if there is one.

    A `Formula`'s search for the shortest has shown that none weighs less than `lower_bound`; a
    count has shown that there are so many at least. A search for one MUS leaves the smallest
    unsatisfiable part so far as `core`, and those of its ids that are known to be `needed`.
    """

    best: list[int] | None = None
    lower_bound = 0
    core: list[int] | None = None
    needed: list[int] | None = None


def warn_caller(warning: Warning) -> None:
    """Blames the line that called into the package."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and (frame.f_globals.get("__package__") == __package__
                     or frame.f_globals.get("__name__") == "contextlib"):
        frame, level = frame.f_back, level + 1
    warnings.warn(warning, stacklevel=level)
