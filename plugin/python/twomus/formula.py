"""Any CNF, and the questions of the command."""

import contextlib
import os
from collections.abc import Hashable, Iterable, Iterator, Mapping
from typing import Any, Protocol

from . import _libraries
from ._choices import Assumptions, Vocabulary
from ._numbers import Clauses, Ids, ints
from ._problem import Problem
from ._question import Choices, Question
from ._sources import name_variables, problem_of
from ._watch import seconds_of
from .errors import warn_caller
from .explanations import Causes, Explanation, Summary
from .listing import Listing


class WeightedClauses(Protocol):
    """Such as PySAT's WCNF."""

    hard: Any
    soft: Any
    wght: Any


class IdPool(Protocol):
    """Such as PySAT's IDPool."""

    id2obj: Any


def _check_one_goal(shortest: bool, in_order: bool) -> None:
    if shortest and in_order:
        raise ValueError("in_order leaves one answer, and does not go with shortest")


class Formula:
    """Constraints, with ids from 1, and hard clauses, which always hold and are in no result.

    A constraint is one of `clauses`, unless there are `groups`: either the group of each clause,
    with 0 for hard, or in place of `clauses` a list of clauses for each group. `weights` has one
    for each id, or maps ids to them. `names` maps variables to their names, which may be any
    objects.

    A question may `assume` literals or names, such as 3, -3, "rain" or "not rain", or a mapping
    such as {"rain": False}. For that question they are constraints too, with the ids after
    `last_id`. It raises Timeout if it takes more than `time_limit` seconds.
    """

    def __init__(self, clauses: Clauses | WeightedClauses = (), hard: Clauses = (),
                 weights: Iterable[int] | Mapping[int, int] | None = None, *,
                 groups: Ids | Iterable[Clauses] | None = None,
                 names: Mapping[int, object] | IdPool | None = None,
                 time_limit: float | None = None):
        problem = problem_of(clauses, hard, weights, groups)
        self._take(problem, {} if names is None else name_variables(problem, names), time_limit)

    @classmethod
    def read(cls, path: str | bytes | os.PathLike[str], *, hard: bool = False,
             format: str | None = None, time_limit: float | None = None) -> "Formula":
        """Any file that the command reads. `hard` is its --hard: only what is assumed is soft.

        `format` is "cnf", "gcnf" or "wcnf", for a file that shows it by neither text nor name.
        """
        if format not in (None, "cnf", "gcnf", "wcnf"):
            raise ValueError(f"{format!r} is none of the formats cnf, gcnf and wcnf")
        filename = os.fsdecode(path)
        problem = Problem.read(filename, format or "", bool(hard), seconds_of(time_limit))
        for warning in problem.warnings(filename):
            warn_caller(warning)
        formula = cls.__new__(cls)
        formula._take(problem, {}, time_limit)
        return formula

    def _take(self, problem: Problem, objects: dict[Hashable, int],
              time_limit: float | None) -> None:
        outline = problem.outline()
        self.last_id: int = outline.last_id
        self._problem = problem
        self._vocabulary = Vocabulary(problem, objects)
        self._whole = Question(problem, None, problem.ids() if outline.has_own_ids else None)
        self._choices: Choices | None = None
        self.time_limit = time_limit

    def __getstate__(self) -> dict[str, Any]:
        """What it has learnt stays behind."""
        own = ("_problem", "_vocabulary", "_whole", "_choices")
        return {"packed": self._problem.packed(), "objects": self._vocabulary.objects,
                "time_limit": self.time_limit,
                "others": {name: value for name, value in vars(self).items() if name not in own}}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state["others"])
        self._take(Problem.unpacked(state["packed"]), state["objects"], state["time_limit"])

    @property
    def time_limit(self) -> float | None:
        return self._problem.handle.time_limit

    @time_limit.setter
    def time_limit(self, seconds: float | None) -> None:
        self._problem.handle.time_limit = seconds = seconds_of(seconds)
        if self._choices:
            self._choices.problem.handle.time_limit = seconds

    def close(self) -> None:
        """Frees the memory now, and not when the formula is collected."""
        self._problem.handle.close()
        if self._choices:
            self._choices.problem.handle.close()

    def __enter__(self) -> "Formula":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return f"<twomus.Formula with ids up to {self.last_id}>"

    def literal(self, name: Hashable) -> int:
        """The literal that `assume` takes this for."""
        return self._vocabulary.literal(name)

    def read_choices(self, path: str | bytes | os.PathLike[str]) -> list[int]:
        """The literals in any file that --assume-file reads, such as a .config."""
        return self._problem.choices(os.fsdecode(path))

    def name(self, literal: int) -> str:
        """As explanations print it, and as `assume` takes it back: rain, not rain, or x7."""
        return self._problem.words(self._vocabulary.literal(literal, warns=False))

    def clauses(self) -> Iterator[tuple[int, list[int]]]:
        """Each clause's id, 0 if it is hard, and its distinct literals."""
        return self._problem.clauses()

    def weight(self, ids: Ids) -> int:
        """Of these constraints together. An assumption weighs 1."""
        distinct = set(ints(ids))
        if min(distinct, default=1) < 1:
            raise ValueError(f"there is no constraint {min(distinct)}")
        return sum(map(self._problem.weight, distinct))

    def _question(self, assume: Assumptions, has_ids: bool = True) -> Question:
        return self._question_about(self._vocabulary.literals(assume, has_ids))

    def _question_about(self, literals: list[int]) -> Question:
        if not literals:
            return self._whole
        if not self._choices:
            with self._problem.handle.lock:
                self._choices = self._choices or Choices(self._problem)
        return self._choices.question(literals)

    def is_satisfiable(self, assume: Assumptions = ()) -> bool:
        return self._question(assume, has_ids=False).is_satisfiable()

    def mus(self, assume: Assumptions = (), shortest: bool = False, *,
            in_order: bool = False) -> list[int] | None:
        """A minimal set of constraints that cannot hold together; the shortest weighs least.

        None if the formula is satisfiable, and empty if the hard clauses conflict. `in_order`
        drops each constraint, from the last back, that the conflict can spare.
        """
        _check_one_goal(shortest, in_order)
        return self._question(assume).mus(shortest, in_order)

    def muses(self, assume: Assumptions = ()) -> Listing:
        """Every MUS, once."""
        return self._question(assume).listing(_libraries.own().twomus_iterator_open)

    def count(self, assume: Assumptions = (), *, repairs: bool = False) -> int:
        """The number of MUSes, or of repairs: exactly, and mostly without going through them."""
        library = _libraries.own()
        return self._question(assume, has_ids=False).count(
            library.twomus_count_repairs if repairs else library.twomus_count)

    def repair(self, assume: Assumptions = (), shortest: bool = False, *,
               in_order: bool = False) -> list[int] | None:
        """A minimal set of constraints to give up; the shortest weighs least.

        Empty if the formula is satisfiable, and None if the hard clauses conflict. `in_order`
        keeps each constraint, from the first on, that fits with those kept.
        """
        _check_one_goal(shortest, in_order)
        return self._question(assume).repair(shortest, in_order)

    def model(self, assume: Assumptions = (), without: Ids | None = ()) -> list[int] | None:
        """A literal for each variable, under which all but the ids `without` hold; or None.

        A variable is false where that is free. `without` may be whatever `repair` has given.
        """
        left_out = set(ints(() if without is None else without))
        literals = self._vocabulary.literals(assume, has_ids=bool(left_out))
        for each in left_out:
            if not 1 <= each <= self.last_id + len(literals):
                raise ValueError(f"there is no constraint {each}")
        return self._question_about(literals).model(left_out)

    def repairs(self, assume: Assumptions = ()) -> Listing:
        """Every repair, once."""
        return self._question(assume).listing(_libraries.own().twomus_repairs_open)

    def backbone(self, assume: Assumptions = ()) -> list[int] | None:
        """The literals that are true in every model; None if there is no model."""
        return self._question(assume, has_ids=False).backbone()

    @contextlib.contextmanager
    def _as_in_the_command(self, assume: Assumptions, has_ids: bool = False) -> Iterator[Problem]:
        """A new copy, so that an explanation does not depend on the questions before it."""
        literals = self._vocabulary.literals(assume, has_ids)
        problem = self._problem.copy()
        with contextlib.closing(problem.handle):
            for literal in literals:
                problem.assume(literal)
            yield problem

    def summary(self, assume: Assumptions = (), *, all: bool = False) -> Summary:
        """The independent problems, what is most to blame in each, and the cheapest way out.

        It works for a few seconds at most, unless there is a time limit or `all` is set. If that is
        not enough, it raises nothing: the summary says so, and is still true.
        """
        with self._as_in_the_command(assume, has_ids=True) as problem:
            return problem.summary(all)

    def explain(self, assume: Assumptions = (), shortest: bool = False, *,
                all: bool = False, in_order: bool = False) -> Explanation | None:
        """One conflict, step by step; None if there is none. With `all`, nothing is left out."""
        _check_one_goal(shortest, in_order)
        with self._as_in_the_command(assume, has_ids=in_order) as problem:
            return problem.explain_conflict(all, shortest, in_order)

    def explain_backbone(self, assume: Assumptions = (), *, all: bool = False) -> Causes | None:
        """The root causes of the backbone, and what follows; None if there is no model."""
        with self._as_in_the_command(assume) as problem:
            return problem.explain_backbone(all)
