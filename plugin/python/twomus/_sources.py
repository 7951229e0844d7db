"""From what a program has in memory to a problem. PySAT's objects are known by their members."""

import itertools
import numbers
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

from ._numbers import clauses_in, in_order, ints, is_unordered, unpacked
from ._problem import Problem
from .errors import warn_caller


def _clauses_of(source: Any) -> Any:
    if getattr(source, "atmosts", None) or getattr(source, "atms", None):
        raise ValueError("cardinality constraints must be encoded as clauses first")
    if hasattr(source, "wght"):
        return source.soft
    # PySAT's And, Or and the like have only some of theirs in that member, but iterate over all.
    return source if isinstance(source, Iterable) else getattr(source, "clauses", source)


def _weight(number: Any) -> int:
    """PySAT has a Decimal for what a file writes as 2.0."""
    if isinstance(number, str) or not (0 <= number < 2**63 and int(number) == number):
        raise ValueError(f"a weight is a whole number from 0 to 2**63 - 1, and not {number!r}")
    return int(number)


def _weights(weights: Any, highest: int) -> list[int]:
    if not isinstance(weights, Mapping):
        listed = [_weight(number) for number in in_order(weights, "weights")]
        if len(listed) != highest:
            raise ValueError(f"there are {highest} constraints, but {len(listed)} weights")
        return listed
    listed = [1] * highest
    for key, number in weights.items():
        if not (hasattr(key, "__index__") and 1 <= key <= highest):
            raise ValueError(f"weights go by id, from 1 to {highest}, and {key!r} is none")
        listed[key - 1] = _weight(number)
    return listed


def _add_groups(problem: Problem, clauses: Any, groups: Any) -> int:
    """Gives the highest id."""
    if isinstance(groups, Mapping):
        raise TypeError("groups is a list, of an id for each clause or of clauses for each id, "
                        "and not a mapping")
    groups = list(in_order(groups, "groups"))
    literals, count = clauses_in(clauses)
    highest = 0
    if not count and all(isinstance(group, Iterable) for group in groups):
        members = [list(unpacked(_clauses_of(group))) for group in groups]
        literals, count = clauses_in(itertools.chain.from_iterable(members))
        highest = len(members)
        groups = [number for number, group in enumerate(members, 1) for _ in group]
    ids = ints(groups)
    if len(ids) != count:
        raise ValueError(f"there are {count} clauses, but {len(ids)} ids of their groups")
    if min(ids, default=0) < 0:
        raise ValueError(f"{min(ids)} is not a group")
    problem.add(literals, ids)
    if highest:
        problem.weigh([1] * highest)
    return max(highest, max(ids, default=0))


def name_variables(problem: Problem, names: Any) -> dict[Hashable, int]:
    """An object is shown as its str(). Gives the variable of each that is no string or number."""
    names = getattr(names, "id2obj", names)  # PySAT's IDPool
    if not hasattr(names, "items") or not all(
            hasattr(variable, "__index__") and variable > 0 and name is not None and str(name)
            for variable, name in names.items()):
        raise ValueError("names must map variables, from 1, to names that are not empty")
    problem.name({variable: str(name) for variable, name in names.items()})
    return {name: int(variable) for variable, name in names.items()
            if isinstance(name, Hashable) and not isinstance(name, (str, numbers.Integral))}


def problem_of(source: Any, hard: Any, weights: Any, groups: Any) -> Problem:
    if isinstance(source, str) or hasattr(source, "__fspath__"):
        raise TypeError("expected clauses; Formula.read takes a file")
    if hasattr(hard, "wght"):
        raise TypeError("a WCNF has hard clauses of its own; give it as the first argument")
    clauses, hard = _clauses_of(source), _clauses_of(hard)
    if hasattr(source, "wght"):
        hard = [*source.hard, *unpacked(hard)]
        weights = source.wght if weights is None and groups is None else weights
    if is_unordered(clauses):
        if groups is not None or weights is not None:
            raise TypeError("a set of clauses has no order for weights or groups; give a list")
        warn_caller(UserWarning("a set has no order, so its clauses get arbitrary ids"))
    hard_literals, hard_count = clauses_in(hard)

    problem = Problem.empty("gcnf" if groups is not None else
                            "wcnf" if hard_count or weights is not None else "cnf")
    if groups is None:
        literals, highest = clauses_in(clauses)
        problem.add(literals)
    else:
        highest = _add_groups(problem, clauses, groups)
    problem.add(hard_literals, [0] * hard_count)  # last, so that the others' numbers are their ids
    if weights is not None:
        problem.weigh(_weights(weights, highest))
    return problem
