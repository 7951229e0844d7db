"""From whatever holds integers to C's arrays, by value and never by its bytes."""

import array
import decimal
from collections.abc import Iterable, Mapping
from ctypes import c_int32
from typing import Any

from . import _binding as c

Ids = Iterable[int]
Clauses = Iterable[Iterable[int]]


def unpacked(items: Any) -> Any:
    """An array, such as NumPy's, as nested lists of Python's own numbers; the rest as it is."""
    if isinstance(items, str):
        raise TypeError(f"expected integers, but got the text {items!r}")
    if isinstance(items, Mapping):
        raise TypeError("expected a list, but got a mapping, of which only the keys would be read")
    if getattr(getattr(items, "dtype", None), "kind", "") == "b":
        raise TypeError("expected integers, but got an array of truth values")
    return items.tolist() if hasattr(items, "tolist") else items


def is_unordered(items: Any) -> bool:
    return isinstance(items, (set, frozenset)) and len(items) > 1


def in_order(items: Any, what: str) -> Any:
    """As `unpacked`, where the place of each item has a meaning."""
    if isinstance(items, (set, frozenset)) and items:
        raise TypeError(f"a set has no order, which {what} must have; give a list")
    return unpacked(items)


def ints(numbers: Ids) -> "array.array[int]":
    if isinstance(numbers, array.array) and numbers.typecode == "i":
        return numbers[:]
    try:
        return array.array("i", numbers if type(numbers) is list else list(unpacked(numbers)))
    except OverflowError:
        raise ValueError("literals and ids must fit in 32 bits") from None


def list_in(numbers: Ids) -> c.List:
    packed = ints(numbers)
    return c.List((c_int32 * len(packed)).from_buffer(packed), len(packed))


def subset_in(subset: Ids | None) -> c.List | None:
    return None if subset is None else list_in(subset)


def clauses_in(clauses: Clauses) -> tuple[c.List, int]:
    """The literals, with a 0 after each clause, and the number of clauses."""
    flat: list[int] = []
    count = 0
    for count, clause in enumerate(unpacked(clauses), 1):
        flat.extend(clause if type(clause) in (list, tuple) else unpacked(clause))
        flat.append(0)
    literals = list_in(flat)
    if flat.count(0) != count:
        raise ValueError("0 is not a literal")
    return literals, count


def list_out(result: c.List) -> list[int]:
    items: list[int] = result.items[:result.count]
    return items


def int_of(digits: str) -> int:
    """Of any length: `int` refuses more than a few thousand digits."""
    return int(decimal.Decimal(digits)) if len(digits) > 600 else int(digits)
