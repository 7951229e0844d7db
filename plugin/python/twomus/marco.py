"""Runs an unmodified checkout of MARCO with the engine in front of its solver."""

import argparse
import atexit
import contextlib
import importlib
import itertools
import math
import multiprocessing
import os
import sys
import types
from collections.abc import Generator, Iterator, Sequence
from pathlib import Path
from typing import Any

from ._marco_hooks import ANSWERED, PASSED_ON, SubsetSolver, load_engine
from .errors import Error, Timeout, Undecided
from .solver import Solver

Result = tuple[str, list[int]]

PATIENCE = 2.0  # seconds without a MUS, after which MARCO takes over from the enumeration
CNF_SUFFIXES = (".cnf", ".cnf.gz", ".gcnf", ".gcnf.gz")


def _import_marco(directory: Path) -> Any:
    """Under a name of our own, since MARCO's package is called `src`."""
    if not (directory / "src/marco/marco.py").is_file():
        raise Error(f"{directory} is no checkout of MARCO: it has no src/marco/marco.py")
    name = "_marco_" + os.fsencode(directory.resolve()).hex()
    package = sys.modules.setdefault(name, types.ModuleType(name))
    package.__path__ = [str(directory.resolve() / "src")]
    return importlib.import_module(f"{name}.marco.marco")


class Run:
    """One run of MARCO. Iterating gives ("U", ids) for a MUS and ("S", ids) for an MSS.

    Like MARCO's own entry point, it makes the process lead a group and handles its signals.
    """

    def __init__(self, directory: str | os.PathLike[str], arguments: Sequence[str]):
        self._marco = _import_marco(Path(directory))
        self.args = self._marco.parse_args(list(arguments))
        self._marco.check_args(self.args)
        self._stats = self._marco.utils.Statistics()
        self._modes = self.args.parallel.split(",")
        self._tallies: list[Any] = [multiprocessing.RawArray("Q", 2) for _ in self._modes]
        self._constraints = 0
        self.listed = 0  # MUSes that came from the engine's enumeration

    @property
    def answered(self) -> int:
        """Checks, shrinks and grows that the engine has short-circuited."""
        return sum(tally[ANSWERED] for tally in self._tallies)

    @property
    def passed_on(self) -> int:
        return sum(tally[PASSED_ON] for tally in self._tallies)

    def format(self, result: Result) -> str:
        """The line that MARCO prints for it."""
        return str(self._marco.print_result(result, self.args, self._stats, self._constraints))

    def __iter__(self) -> Generator[Result, None, None]:
        args, name = self.args, self.args.inputfile.name
        with self._stats.time("setup"):
            self._marco.setup_execution(args, self._stats, os.getpid())
            engine = load_engine(self._marco, name) if args.cnf or name.endswith(CNF_SUFFIXES) \
                else None
        if args.limit == 0:
            return
        if engine and (only := self._only_result(engine)):
            yield only
            return
        if engine and engine.counters.plain and "MUS" in self._modes and not args.mcs_only:
            for mus in self._list_fragment(engine):
                self.listed += 1
                yield "U", mus
                if self.listed == args.limit:
                    sys.stderr.write("Result limit reached.\n")
                    return
        if args.limit:
            args.limit -= self.listed
        yield from self._run_workers(engine)

    def _only_result(self, engine: Solver) -> Result | None:
        """If all is satisfiable or nothing is. MARCO would hang, unable to block that result."""
        self._constraints = engine.counters.constraints
        with contextlib.suppress(Undecided):
            if engine.is_satisfiable():
                return "S", list(range(1, self._constraints + 1))
            if not engine.is_satisfiable([]):
                return "U", []
        return None

    @staticmethod
    def _list_fragment(engine: Solver) -> Iterator[list[int]]:
        engine.time_limit = PATIENCE
        with contextlib.suppress(Undecided, Timeout):
            yield from engine.muses()
        engine.time_limit = math.inf

    def _hooked(self, setup_solvers: Any, engine: Solver) -> Any:
        """Runs in each worker. Listing the MUSes again spares the master from keeping them."""
        def setup(args: Any, seed: int | None = None) -> tuple[SubsetSolver, Any]:
            own, map_solver = setup_solvers(args, seed)
            for mus in itertools.islice(engine.muses(), self.listed) if self.listed else ():
                map_solver.block_up(mus)
            tally = self._tallies[seed - 1 if seed else 0]  # a seed is its worker's number
            return SubsetSolver(engine, own, tally), map_solver
        return setup

    def _run_workers(self, engine: Solver | None) -> Iterator[Result]:
        marco, plain_setup = self._marco, self._marco.setup_solvers
        pipes, workers = marco.setup_parallel(self.args, self._stats)
        try:
            if engine:
                marco.setup_solvers = self._hooked(plain_setup, engine)
            for worker in workers:
                worker.start()  # a fork, which takes the hook along
            marco.setup_solvers = plain_setup
            for (kind, ids), self._constraints in marco.run_master(self._stats, self.args, pipes):
                yield kind, list(ids)
        finally:
            for worker in workers:
                if worker.is_alive():
                    worker.terminate()


def results(directory: str | os.PathLike[str], arguments: Sequence[str]) -> Iterator[Result]:
    """What twomus-marco prints for these arguments of MARCO's, as it is found. See Run."""
    return iter(Run(directory, arguments))


def _report(run: Run) -> None:
    print(f"twomus: {run.listed} MUSes listed by the engine, {run.answered} calls short-circuited, "
          f"{run.passed_on} passed on", file=sys.stderr)


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="twomus-marco", usage="%(prog)s --marco DIR [MARCO's own arguments]",
        description=__doc__, allow_abbrev=False,
        epilog="Example: twomus-marco --marco ~/MARCO -v -l 100 formula.cnf. "
               "With -s, the plugin's counters follow MARCO's statistics.")
    parser.add_argument("--marco", required=True, metavar="DIR", help="a checkout of MARCO, built")
    ours, theirs = parser.parse_known_args()
    try:
        run = Run(ours.marco, theirs)
        if run.args.stats:
            atexit.register(_report, run)
        with contextlib.closing(iter(run)) as found:
            for result in found:
                print(run.format(result))
        sys.stdout.flush()
    except Error as error:
        print(f"twomus-marco: {error}", file=sys.stderr)
        return 1
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return 0


if __name__ == "__main__":
    sys.exit(main())
