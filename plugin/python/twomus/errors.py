"""What can go wrong. Bad arguments raise ValueError or TypeError, and no memory MemoryError."""


class Error(Exception):
    """The base of the package's own exceptions."""


class LibraryError(Error):
    """libtwomus is missing or too old."""


class Undecided(Error):
    """The answer depends on clauses of more than two literals: ask a general solver."""


class Timeout(Error):
    """The solver's time limit has passed. `best` is a search's best MUS so far, if it has one."""

    best: list[int] | None = None
