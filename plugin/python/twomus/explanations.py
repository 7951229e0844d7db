"""What `Formula` explains: text for people, a picture in a notebook, and data for programs."""

import json
import subprocess
from typing import Any

from ._numbers import int_of

DRAWING_SECONDS = 20


class _Shown:
    def __init__(self, text: str, dot: str):
        self.text = text.rstrip("\n")
        self.dot = dot

    def __repr__(self) -> str:
        return self.text

    def _repr_svg_(self) -> str | None:
        """A notebook shows the text if this gives nothing: without Graphviz, or if that fails."""
        try:
            return subprocess.run(["dot", "-Tsvg"], input=self.dot, capture_output=True, check=True,
                                  encoding="utf-8", timeout=DRAWING_SECONDS).stdout
        except (OSError, subprocess.SubprocessError):
            return None


class Explanation(_Shown):
    """Why a MUS cannot hold. It prints as `text`, and `dot` is its picture for Graphviz.

    `mus` and `repair` are lists of ids; the repair is None unless a small effort found one.
    `steps` is the argument, a dictionary for each step as in the command's JSON, and `names` has
    the names of its variables.
    """

    def __init__(self, text: str, dot: str, json_object: str):
        super().__init__(text, dot)
        members = json.loads(json_object)
        self.mus: list[int] = members["mus"]
        self.repair: list[int] | None = members.get("repair")
        self.steps: list[dict[str, Any]] = members.get("argument", members["steps"])
        self.names: dict[int, str] = {int(key): name for key, name in members["names"].items()}


class Causes(_Shown):
    """Why the backbone is forced. It prints as `text`, and `dot` is its picture for Graphviz.

    `reasons` maps each literal of the backbone to a minimal set of constraints that implies it.
    """

    def __init__(self, text: str, dot: str, json_lines: str):
        super().__init__(text, dot)
        facts = (json.loads(line) for line in json_lines.split("\n") if line)
        self.reasons: dict[int, list[int]] = {fact["literal"]: fact["reason"] for fact in facts}


class Summary(_Shown):
    """All conflicts on one page. It prints as `text`, and `dot` is its picture for Graphviz.

    `count` is the number of MUSes, and a lower bound unless it is `complete`. `problems` has a
    dictionary for each, as in the command's JSON. `repair` is one of the whole, with its `weight`,
    or None; `shortest` says if it is proved lightest. `why` says what is not settled.
    """

    def __init__(self, text: str, dot: str, json_object: str):
        super().__init__(text, dot)
        members = json.loads(json_object, parse_int=int_of)
        self.complete: bool = members["complete"]
        self.count: int = members["count"]
        self.problems: list[dict[str, Any]] = [
            problem | {"members": {int(key): count for key, count in problem["members"].items()}}
            for problem in members["problems"]]
        self.repair: list[int] | None = members["repair"]
        self.weight: int | None = members["weight"]
        self.shortest: bool = members["shortest"]
        self.lower_bound: int | None = members.get("lower_bound", self.weight)
        self.why: str | None = members.get("why")
