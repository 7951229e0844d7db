"""What the Python tests share. Meson says where things are, in the environment."""

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["TWOMUS_BUILD"])
TWOMUS = BUILD / "plugin/cli/twomus"
CAR = ROOT / "examples/car.cnf"
EFFORT = int(os.environ.get("TWOMUS_TEST_EFFORT", 100)) / 100
FEATURES = os.environ.get("TWOMUS_FEATURES", "").split()


def needs(feature):
    return unittest.skipUnless(feature in FEATURES, f"this build has no {feature}")


def needs_program(name):
    return unittest.skipUnless(shutil.which(name), f"{name} is not installed")


def given(variable):
    """The path in an environment variable; without one, the test is skipped."""
    if not os.environ.get(variable):
        raise unittest.SkipTest(f"{variable} is not set")
    return Path(os.environ[variable])


def data(name=""):
    return given("TWOMUS_DATA") / name


def run(*command, stdin=b"", **options):
    """Both outputs come as text."""
    result = subprocess.run(
        [str(word) for word in command],
        input=stdin.encode() if isinstance(stdin, str) else stdin,
        capture_output=True, timeout=280, **options)
    result.stdout = result.stdout.decode()
    result.stderr = result.stderr.decode(errors="replace")
    return result


def twomus(*arguments, **options):
    return run(TWOMUS, *arguments, **options)


def generated(*arguments):
    return run(BUILD / "bench/twomus-generate", *arguments).stdout


def sets_after(tag, output):
    """The sets of numbers on the lines that start with `tag`, sorted, with any repeats."""
    lines = [line.split() for line in output.splitlines()]
    return sorted(tuple(sorted(set(map(int, words[1:])) - {0}))
                  for words in lines if words[:1] == [tag])


class Case(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def write(self, name, content):
        path = self.folder / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def succeed(self, *command, **options):
        result = run(*command, **options)
        self.assertEqual(result.returncode, 0, result.stdout[-3000:] + result.stderr[-3000:])
        return result.stdout
