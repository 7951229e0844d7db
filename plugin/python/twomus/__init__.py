"""Why a CNF has no solution, and how to mend it.

A formula is a list of clauses, each a list of DIMACS literals. Clauses are numbered from 1.

>>> formula = Formula([[1, 2, 3], [-1], [-2], [-3], [1]])
>>> sorted(formula.muses())
[[1, 2, 3, 4], [2, 5]]
>>> formula.repair(shortest=True)
[2]

`Solver`, `mus` and `muses` reason on clauses of up to two literals, and need no general solver.

>>> mus([[1], [-1, 2], [2, 3], [-2]])
[1, 2, 4]
>>> list(muses([[1], [1], [-1]]))
[[1, 3], [2, 3]]
"""

from typing import TYPE_CHECKING

from . import _libraries
from ._numbers import Clauses
from .errors import Error, InputError, InputWarning, LibraryError, SolverError, Timeout, Undecided
from .explanations import Causes, Explanation, Summary
from .formula import Formula
from .listing import Listing
from .solver import HARD, Classification, Counters, Solver

__all__ = [
    "HARD", "Causes", "Classification", "Counters", "Error", "Explanation", "Formula", "InputError",
    "InputWarning", "LibraryError", "Listing", "Solver", "SolverError", "Summary", "Timeout",
    "Undecided", "mus", "muses",
]
__version__: str


def _version_on_demand(name: str) -> str:
    """The library knows it, and an import should not load that."""
    if name != "__version__":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return str(_libraries.own().twomus_signature().decode().split()[1])


if not TYPE_CHECKING:  # or any misspelt name would pass as a str
    __getattr__ = _version_on_demand


def mus(clauses: Clauses) -> list[int] | None:
    """One MUS, or None if the formula is satisfiable.

    Raises Undecided if that depends on clauses of more than two literals.
    """
    with Solver(clauses) as solver:
        return solver.shrink()


def muses(clauses: Clauses) -> Listing:
    """Every MUS, found as they are asked for.

    If longer clauses could give more, Undecided follows the last MUS without them.
    """
    return Solver(clauses).muses()
