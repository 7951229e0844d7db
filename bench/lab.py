"""The programs and inputs at hand, and how one run is measured."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
BUILD = ROOT / "build/release"
TWOMUS = BUILD / "plugin/cli/twomus"
KEPT_OUTPUT = 1 << 25
COUNT_BY_LISTING = ("--count", f"--limit={2**63}")  # with a limit, it goes through the list
NO_LIMIT = 3600  # seconds, for runs that must finish

Command = Sequence[str | Path]


@dataclass
class Run:
    seconds: float
    megabytes: float
    code: int
    output: str  # its start, if it is very long
    marks: int  # how often the mark stood in all of it
    last_mark: float  # the seconds until it last did

    @property
    def stopped(self) -> bool:
        return self.code == -1


@dataclass
class Lab:
    folder: Path
    data: Path | None
    peers: dict[str, Path]  # those that were given or found
    runs: int
    window: float  # seconds for an enumeration
    patience: float  # seconds for one MUS
    scale: float

    def generated(self, kind: str, size: int) -> Path:
        path = self.folder / f"{kind} {size}.cnf"
        if not path.exists():
            with path.open("wb") as file:
                subprocess.run([BUILD / "bench/twomus-generate", kind, str(size)], stdout=file,
                               check=True)
        return path

    def scaled(self, kind: str, size: int) -> Path:
        return self.generated(kind, int(size * self.scale))

    def public(self, *names: str) -> list[Path]:
        return [self.data / name for name in names] if self.data else []

    def run(self, command: Command, limit: float, mark: bytes = b"\n") -> Run:
        """Output is read through a pipe, so that every program pays for its printing."""
        report = self.folder / "report"
        environment = {**os.environ, "PYTHONPATH": str(ROOT / "plugin/python"),
                       "PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(self.folder),
                       "TWOMUS_LIBRARY": str(BUILD / "plugin/api/libtwomus.so")}
        kept, marks, tail = bytearray(), 0, b"\n"
        start = last_mark = time.monotonic()
        with subprocess.Popen([BUILD / "bench/stopwatch", str(limit), report, *command], bufsize=0,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, env=environment,
                              stderr=subprocess.DEVNULL, cwd=self.folder) as process:
            while process.stdout and (chunk := process.stdout.read(1 << 16)):
                if found := chunk.count(mark) + (tail + chunk[:len(mark) - 1]).count(mark):
                    marks, last_mark = marks + found, time.monotonic()
                tail = (tail + chunk[-len(mark):])[1 - len(mark):] if len(mark) > 1 else b""
                if len(kept) < KEPT_OUTPUT:
                    kept += chunk
        seconds, kilobytes, code = report.read_text().split()
        return Run(float(seconds), int(kilobytes) / 1024, int(code), kept.decode(), marks,
                   last_mark - start)

    def in_turn(self, contestants: Mapping[str, Callable[[], Run]], rounds: int = 0,
                again_if_stopped: bool = True) -> dict[str, list[Run]]:
        """Each runs once a round, so that all meet the same state of the machine."""
        results: dict[str, list[Run]] = {name: [] for name in contestants}
        for _ in range(rounds or self.runs):
            for name, contestant in contestants.items():
                if again_if_stopped or not any(run.stopped for run in results[name]):
                    results[name].append(contestant())
        return results


def median_seconds(runs: Sequence[Run]) -> float:
    return statistics.median(run.seconds for run in runs)


def peak_megabytes(runs: Sequence[Run]) -> str:
    return f"{max(run.megabytes for run in runs):.0f} MB"


def require(condition: object, complaint: str) -> None:
    if not condition:
        sys.exit(f"bench: {complaint}")
