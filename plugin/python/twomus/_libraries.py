"""Finds and loads the C code.

The package has a library of its own, with all of libtwomus, the readers and writers, a general
solver and the glue. TWOMUS_LIBRARY puts another libtwomus behind `Solver`.
"""

import functools
import os
from collections.abc import Iterator
from ctypes import CDLL, PyDLL, c_void_p
from pathlib import Path

from . import _binding as c
from .errors import LibraryError

OWN_NAME = "libtwomus-python.so"


def _declared(loaded: CDLL, prefix: str, signatures: c.Signatures) -> CDLL:
    for name, (result, *arguments) in signatures.items():
        if function := getattr(loaded, prefix + name, None):
            function.restype, function.argtypes = result, arguments
    return loaded


def _load(path: str | Path) -> CDLL:
    try:
        loaded = CDLL(str(path))
        loaded.twomus_plugin.restype = c_void_p
    except (OSError, AttributeError) as cause:
        raise LibraryError(f"cannot load libtwomus ({cause}); install the package with pip or "
                           "Meson, and unset TWOMUS_LIBRARY or correct it") from None
    if not loaded.twomus_plugin(1):
        raise LibraryError(f"{path} is too old: interface version 1 is needed")
    return _declared(loaded, "twomus_", c.TWOMUS_1 | c.TWOMUS_2 | c.TWOMUS_3)


def require_version_2(library: CDLL) -> None:
    if not library.twomus_plugin(2):
        raise LibraryError(f"{library._name} is too old: interface version 2 is needed")


def _places(package: Path) -> Iterator[Path]:
    yield package / OWN_NAME
    # After pip install -e, the package's loader alone knows the build. The import is a slow one.
    import importlib.resources
    if isinstance(built := importlib.resources.files(__package__) / OWN_NAME, Path):
        yield built
    # A checkout has it in the build that TWOMUS_LIBRARY points into, or in that of ./dev.
    if named := os.environ.get("TWOMUS_LIBRARY"):
        yield Path(named).resolve().parent.parent / "python" / OWN_NAME
    yield package.parent.parent.parent / "build/release/plugin/python" / OWN_NAME


def _own_path() -> Path:
    package = Path(__file__).resolve().parent
    return next(filter(Path.exists, _places(package)), package / OWN_NAME)


@functools.cache
def own() -> CDLL:
    return _declared(_load(_own_path()), "glue_", c.GLUE)


@functools.cache
def own_under_lock() -> CDLL:
    """The same library, called without letting go of the interpreter's lock."""
    return _declared(PyDLL(own()._name), "glue_", c.GLUE_UNDER_LOCK)


@functools.cache
def for_solver() -> CDLL:
    named = os.environ.get("TWOMUS_LIBRARY")
    return _load(named) if named else own()
