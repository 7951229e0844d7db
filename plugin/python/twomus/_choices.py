"""From what a program assumes to literals: numbers, names, objects, or a mapping of them."""

import operator
from collections.abc import Hashable, Iterable, Mapping
from typing import Any

from ._numbers import is_unordered, unpacked
from ._problem import Problem
from .errors import warn_caller

Assumptions = Iterable[Hashable] | Mapping[Any, bool | int] | Hashable


def _is_truth_value(item: Any) -> bool:
    return isinstance(item, bool) or getattr(getattr(item, "dtype", None), "kind", "") == "b"


def _is_mapping(assume: Any) -> bool:
    """A pandas Series is one if it has names for its index."""
    labels = getattr(getattr(assume, "index", None), "dtype", None)
    return isinstance(assume, Mapping) or getattr(labels, "kind", "i") not in "iu"


class Vocabulary:
    """`objects` has the variable for each name that was given as neither a string nor a number."""

    def __init__(self, problem: Problem, objects: dict[Hashable, int]):
        self.objects = objects
        self._problem = problem
        self._variables: int = problem.outline().variables

    def _is_object(self, item: Any) -> bool:
        try:
            return bool(self.objects) and item in self.objects
        except TypeError:  # it has no hash
            return False

    def literal(self, choice: Any, warns: bool = True) -> int:
        if self._is_object(choice):
            return self.objects[choice]
        if isinstance(choice, str):
            return self._problem.literal(choice, warns)
        if _is_truth_value(choice):
            raise TypeError(f"{choice} is no literal; map names to truth values: {{'rain': True}}")
        if not hasattr(choice, "__index__"):
            raise TypeError(f"{choice!r} is neither a literal nor the name of a variable")
        number = operator.index(choice)
        if 0 < abs(number) <= self._variables:
            return number
        return self._problem.literal(str(number), warns)

    def _valued(self, choice: Any, value: Any) -> int:
        if isinstance(value, str) or value not in (False, True):
            raise TypeError(f"the value of {choice!r} must be True or False, and not {value!r}")
        return self.literal(choice) if value else -self.literal(choice)

    def literals(self, assume: Any, has_ids: bool = False) -> list[int]:
        """`has_ids`: the result will show the place of each."""
        if isinstance(assume, str) or self._is_object(assume):
            return [self.literal(assume)]
        if isinstance(assume, (bytes, bytearray)):
            raise TypeError(f"expected choices, but got the bytes {assume!r}")
        if _is_mapping(assume):
            return [self._valued(*item) for item in assume.items()]
        if has_ids and is_unordered(assume):
            warn_caller(UserWarning("a set has no order, so its choices get arbitrary ids"))
        return [self.literal(each) for each in unpacked(assume)]
