"""twomus.h in ctypes."""

import functools
import os
from ctypes import (CDLL, CFUNCTYPE, POINTER, Structure, c_char_p, c_int, c_int32, c_size_t,
                    c_uint32, c_uint64, c_void_p)
from pathlib import Path
from typing import Any

from .errors import LibraryError

API_VERSION = 1
UNKNOWN, SAT, UNSAT = 0, 10, 20
NONE, FOUND = 10, 20
ERROR_MEMORY = -2
NEXT = -1
SHORTEST, DISTINCT = 1, 2
FAMILIES = {"Ia": 1, "Ib": 2, "IIa": 4, "IIb": 8, "III": 16, "IV": 32, "higher": 64, "empty": 128,
            "I": 3, "II": 12}

Terminate = CFUNCTYPE(c_int, c_void_p)


class List(Structure):
    _fields_ = [("items", POINTER(c_int32)), ("count", c_size_t)]


class Query(Structure):
    _fields_ = [("size", c_size_t), ("families", c_uint32), ("flags", c_uint32),
                ("units", c_int32 * 2), ("order", List), ("shard", c_uint32), ("shards", c_uint32)]


class Class(Structure):
    _fields_ = [("size", c_size_t), ("deficiency", c_uint32), ("family", c_uint32)]


class Counters(Structure):
    _fields_ = [("size", c_size_t), ("clauses", c_uint64), ("long_clauses", c_uint64),
                ("constraints", c_uint64), ("plain", c_uint64), ("answered", c_uint64),
                ("deferred", c_uint64), ("interrupted", c_uint64), ("listed", c_uint64),
                ("steps", c_uint64)]


_LIST = POINTER(List)
_SIGNATURES: dict[str, list[Any]] = {  # the result, then the arguments
    "init": [c_void_p],
    "release": [None, c_void_p],
    "error": [c_char_p, c_void_p],
    "set_terminate": [c_int, c_void_p, c_void_p, Terminate],
    "interrupted": [c_int, c_void_p],
    "get_counters": [c_int, c_void_p, POINTER(Counters)],
    "add": [c_int32, c_void_p, c_int32, POINTER(c_int32), c_size_t],
    "add_cnf": [c_int, c_void_p, POINTER(c_int32), c_size_t],
    "check": [c_int, c_void_p, _LIST, _LIST],
    "shrink": [c_int, c_void_p, _LIST, _LIST, _LIST],
    "grow": [c_int, c_void_p, _LIST, _LIST],
    "classify": [c_int, c_void_p, _LIST, POINTER(Class)],
    "value": [c_int, c_void_p, c_int32],
    "search": [c_int, c_void_p, _LIST, POINTER(Query), _LIST],
    "iterator_open": [c_int, c_void_p, _LIST, POINTER(Query), POINTER(c_void_p)],
    "iterator_next": [c_int, c_void_p, _LIST],
    "iterator_close": [None, c_void_p],
}


def _library_path() -> str:
    """The one that the user names, or that was installed with this package, or the system's."""
    pointer = Path(__file__).resolve().with_name("library_path.txt")
    if os.environ.get("TWOMUS_LIBRARY"):
        return os.environ["TWOMUS_LIBRARY"]
    if pointer.exists():
        installed = pointer.parent / pointer.read_text(encoding="utf-8").strip()
        if installed.exists():
            return str(installed)
    return "libtwomus.so.1"


@functools.cache
def library() -> CDLL:
    path = _library_path()
    try:
        loaded = CDLL(path)
        loaded.twomus_plugin.restype = c_void_p
    except (OSError, AttributeError) as cause:
        raise LibraryError(f"cannot load libtwomus ({cause}); "
                           "install it, or set TWOMUS_LIBRARY to its path") from None
    if not loaded.twomus_plugin(API_VERSION):
        raise LibraryError(f"{path} is too old: interface version {API_VERSION} is needed")
    for name, (result, *arguments) in _SIGNATURES.items():
        function = getattr(loaded, f"twomus_{name}")
        function.restype, function.argtypes = result, arguments
    return loaded
