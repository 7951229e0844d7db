"""A problem of plugin/formats: a complete handle, with the user's ids and names."""

import array
import math
import errno
import functools
import json
import os
from collections.abc import Iterator, Mapping
from ctypes import c_int32, c_uint64

from . import _binding as c
from . import _libraries
from ._handle import Function, Handle
from ._numbers import Ids, list_in, list_out
from ._watch import Watch
from .errors import InputError, InputWarning, Timeout, warn_caller
from .explanations import Causes, Explanation, Summary

UNDECIDED = "longer clauses need the general solver, which this build lacks"


def _terminated(text: str) -> bytes:
    if "\0" in text:
        raise ValueError(f"{text!r} holds a zero byte")
    return text.encode() + b"\0"


def _path(path: str) -> bytes:
    if "\0" in path:
        raise ValueError(f"{path!r} holds a zero byte")
    return os.fsencode(path)


def _about(filename: str, complaint: c.Complaint) -> tuple[str, int | None, str]:
    return filename, complaint.line or None, complaint.cause.decode(errors="replace")


def _unread(path: str, error: c.Complaint, time_limit: float) -> Exception:
    if error.system_error == errno.ECANCELED:
        return Timeout(f"{path} was not read within {time_limit} seconds")
    if error.system_error == errno.ENOMEM:
        return MemoryError("out of memory")
    if error.system_error:
        return OSError(error.system_error, os.strerror(error.system_error), path)
    return InputError(*_about(path, error))


class Problem:
    """The handle owns it, and guards it against use after closing and by two threads."""

    def __init__(self, pointer: int | None):
        if not pointer:
            raise MemoryError
        self.pointer, self._c = pointer, _libraries.own()
        self.handle = Handle(self._c, self.outline().solver,
                             functools.partial(self._c.glue_problem_free, pointer), UNDECIDED)
        self.handle.call(self._c.twomus_attach, self._c.twomus_solver())

    @classmethod
    def empty(cls, format: str) -> "Problem":
        return cls(_libraries.own().glue_problem_new(format.encode()))

    @classmethod
    def read(cls, path: str, format: str, is_model: bool, time_limit: float) -> "Problem":
        watch, error = Watch(), c.Complaint()
        watch.start(time_limit)
        pointer = _libraries.own().glue_problem_read(_path(path), format.encode(), is_model,
                                                     watch.shared, error)
        if pointer:
            return cls(pointer)
        watch.raise_what_was_caught()
        raise _unread(path, error, time_limit)

    @classmethod
    def unpacked(cls, packed: bytes) -> "Problem":
        problem = cls.empty("cnf")
        status = problem._c.glue_problem_unpack(problem.pointer, packed, len(packed))
        if status == c.ERROR_MEMORY:
            raise MemoryError("out of memory")
        if status < 0:
            raise ValueError("the formula was pickled by another version of twomus, or is damaged")
        return problem

    def packed(self) -> bytes:
        return self._made(self._c.glue_problem_pack)[1]

    def copy(self) -> "Problem":
        copy = Problem(self.handle.run(self._c.glue_problem_copy, self.pointer))
        copy.handle.time_limit = self.handle.time_limit
        return copy

    def outline(self) -> c.Outline:
        outline = c.Outline()
        self._c.glue_problem_outline(self.pointer, outline)
        return outline

    def warnings(self, path: str) -> list[InputWarning]:
        found: list[InputWarning] = []
        while self._c.glue_problem_warning(self.pointer, len(found), complaint := c.Complaint()):
            found.append(InputWarning(*_about(path, complaint)))
        return found

    def _change(self, function: Function, *arguments: object) -> int:
        with self.handle.lock:
            status = self.handle.run(function, self.pointer, *arguments)
            if status < 0:
                cause = self._c.glue_problem_error(self.pointer, status).decode()
                raise MemoryError(cause) if status == c.ERROR_MEMORY else ValueError(cause)
            return status

    def add(self, literals: c.List, ids: Ids | None = None) -> None:
        """Clauses, each ended by 0, and exactly as many ids."""
        self._change(self._c.glue_problem_add, literals, None if ids is None else list_in(ids))

    def weigh(self, weights: list[int]) -> None:
        self._change(self._c.glue_problem_weigh, (c_uint64 * len(weights))(*weights), len(weights))

    def name(self, names: Mapping[int, str]) -> None:
        self._change(self._c.glue_problem_name, list_in(list(names)),
                     b"".join(map(_terminated, names.values())))

    def assume(self, literal: int) -> int:
        """Adds a unit-clause, and gives the handle's constraint."""
        return self._change(self._c.glue_problem_assume, literal)

    def ids(self) -> "array.array[int]":
        """The user's id for each of the handle's constraints, from 0."""
        ids = array.array("i", [0]) * (int(self.handle.counters().constraints) + 1)
        self.handle.run(self._c.glue_problem_ids, self.pointer,
                        (c_int32 * len(ids)).from_buffer(ids), len(ids))
        return ids

    def clauses(self) -> Iterator[tuple[int, list[int]]]:
        ids, literals = self.ids(), c.List()
        for clause in range(1, self.handle.counters().clauses + 1):
            with self.handle.lock:
                constraint = self.handle.call(self._c.twomus_get_clause, clause, literals)
                found = ids[constraint], list_out(literals)
            yield found

    def weight(self, constraint: int) -> int:
        return self.handle.run(self._c.glue_problem_weight, self.pointer, constraint)

    def literal(self, text: str, warns: bool) -> int:
        warning, error = c.Complaint(), c.Complaint()
        literal = self.handle.run(self._c.glue_problem_literal, self.pointer, _terminated(text),
                                  warning, error)
        if warns and warning.cause:
            warn_caller(InputWarning(*_about("assume", warning)))
        if not literal:
            raise (MemoryError if error.system_error else ValueError)(error.cause.decode())
        return literal

    def choices(self, path: str) -> list[int]:
        error = c.Complaint()
        _, text = self._written(self._c.glue_problem_choices, _path(path),
                                self.handle.watch.shared, error)
        if not text:
            raise _unread(path, error, self.handle.time_limit)
        literals, *warnings = json.loads(text)
        for line, cause in warnings:
            warn_caller(InputWarning(path, line or None, cause))
        return list(literals)

    def model(self, subset: Ids) -> list[int] | None:
        """The constraints must be rising."""
        status, literals = self._made(self._c.glue_problem_model, list_in(subset))
        return array.array("i", literals).tolist() if status == c.SAT else None

    def words(self, literal: int) -> str:
        return self._written(self._c.glue_problem_words, literal)[1]

    def _written(self, function: Function, *arguments: object) -> tuple[int, str]:
        status, text = self._made(function, *arguments)
        return status, text.decode()

    def _made(self, function: Function, *arguments: object) -> tuple[int, bytes]:
        """For the functions whose last argument takes a text."""
        text = c.Text()
        try:
            with self.handle.lock:
                status = self.handle.run(function, self.pointer, *arguments, text)
                if status == c.UNKNOWN and self.handle.watch.has_expired:
                    raise self.handle.timeout()
                if status <= c.UNKNOWN:
                    raise self.handle.failure(status)
            return status, text.bytes[:text.count]
        finally:
            self._c.glue_text_release(text)

    def explain_conflict(self, all: bool, shortest: bool, in_order: bool) -> Explanation | None:
        status, forms = self._written(self._c.glue_explain_conflict, self.handle.watch.shared, all,
                                      shortest, in_order)
        return Explanation(*forms.split("\0")) if status == c.UNSAT else None

    def summary(self, all: bool) -> Summary:
        _, forms = self._written(self._c.glue_summarise, self.handle.watch.shared, all,
                                 math.isfinite(self.handle.time_limit))
        return Summary(*forms.split("\0"))

    def explain_backbone(self, all: bool) -> Causes | None:
        status, forms = self._written(self._c.glue_explain_backbone, self.handle.watch.shared, all)
        return Causes(*forms.split("\0")) if status == c.SAT else None
