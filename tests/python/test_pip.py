"""Installing by pip, into new virtual environments, and the main job on what was installed."""

import os
import shutil
import tarfile
import zipfile

from python.interpreters import python_with
from support.common import CAR, ROOT, Case, needs, needs_program, run, sets_after, twomus

LONG_CLAUSES = "p cnf 3 5\n1 2 3 0\n-1 0\n-2 0\n-3 0\n1 0\n"
QUICK = ["--no-build-isolation", "--config-settings=setup-args=-Doptimization=0"]
MAIN_JOB = f"""
import importlib.metadata, sys, twomus
assert twomus.__file__.startswith(sys.prefix)
formula = twomus.Formula.read("long.cnf")
print(sorted(formula.muses()), sorted(formula.repairs()), twomus.mus([[1], [2], [-1]]))
print("twomus", twomus.__version__, importlib.metadata.version("twomus"))
print(twomus.Formula.read({str(CAR)!r}).explain(assume=["tow_bar"]))
"""


@needs("cadical")
@needs_program("git")
class Pip(Case):
    def setUp(self):
        """A repository of the files as they are now, committed or not."""
        super().setUp()
        self.python = python_with("mesonpy", "pip", "venv")
        self.env = {name: value for name, value in os.environ.items()
                    if not name.startswith(("TWOMUS_", "PYTHON", "MESON_", "LD_", "GIT_", "PIP_"))}
        self.env |= {"PIP_NO_INDEX": "1", "PIP_NO_CACHE_DIR": "1"}
        self.origin = self.folder / "origin"
        shutil.copytree(ROOT, self.origin, ignore=shutil.ignore_patterns(".git", "build"))
        self.do("git", "init", self.origin)
        self.do("git", "-C", self.origin, "add", ".")
        self.do("git", "-C", self.origin, "-c", "user.name=test", "-c", "user.email=test@invalid",
                "commit", "--no-gpg-sign", "-m", "test")
        self.bin = self.folder / "environment/bin"
        self.do(self.python, "-m", "venv", "--system-site-packages", "--without-pip",
                self.bin.parent)

    def do(self, *command, folder=None):
        return self.succeed(*command, cwd=folder or self.folder, env=self.env)

    def pip(self, *arguments):
        return self.do(self.bin / "python", "-m", "pip", *arguments)

    def test_the_main_job_from_the_wheel_of_a_repository(self):
        """These are the steps of `pip install git+file://`, with a look at the wheel between."""
        self.pip("wheel", *QUICK, f"git+{self.origin.as_uri()}")
        shutil.rmtree(self.origin)
        [wheel] = self.folder.glob("twomus-*-py3-none-linux_*.whl")
        with zipfile.ZipFile(wheel) as archive:
            packed = {name.split("/twomus/")[-1] for name in archive.namelist()}
        modules = {path.name for path in (ROOT / "plugin/python/twomus").glob("*.py")}
        self.assertLessEqual(modules | {"py.typed", "CaDiCaL.LICENSE"}, packed)
        self.pip("install", wheel)

        path = self.write("long.cnf", LONG_CLAUSES)
        self.assertEqual(sets_after("U", self.do(self.bin / "twomus", "enum", path)),
                         [(1, 2, 3, 4), (2, 5)])
        self.assertIn("--marco DIR", self.do(self.bin / "twomus-marco", "--help"))
        version = twomus("--version").stdout.split()[1]
        self.assertEqual(self.do(self.bin / "python", "-c", MAIN_JOB),
                         "[[1, 2, 3, 4], [2, 5]] [[1, 5], [2], [3, 5], [4, 5]] [1, 3]\n"
                         f"twomus {version} {version}\n"
                         + twomus("explain", "--assume=tow_bar", CAR).stdout)

    def test_an_editable_install_finds_its_library(self):
        if run(self.python, "-c", "from mesonpy import build_editable", env=self.env).returncode:
            self.skipTest("this meson-python has no editable installs")
        self.pip("install", *QUICK, "-e", self.origin)
        self.assertEqual(self.do(self.bin / "python", "-c",
                                 "import twomus; print(twomus.Formula([[1], [-1]]).mus())"),
                         "[1, 2]\n")

    def sdist(self):
        self.do(self.python, "-c", f"import mesonpy; mesonpy.build_sdist({str(self.folder)!r})",
                folder=self.origin)
        return next(self.folder.glob("twomus-*.tar.gz"))

    def test_an_sdist_has_every_file_and_says_if_the_solver_is_missing(self):
        with tarfile.open(sdist := self.sdist()) as archive:
            packed = {name.split("/", 1)[1] for name in archive.getnames()}
        tracked = self.do("git", "ls-files", folder=self.origin).splitlines()
        self.assertEqual(packed, {"PKG-INFO", *tracked})

        self.write("cadical.hpp", "#error there is none\n")
        result = run(self.bin / "python", "-m", "pip", "install", *QUICK, sdist,
                     env={**self.env, "CXXFLAGS": f"-I{self.folder}"})
        self.assertNotEqual(result.returncode, 0)
        self.assertRegex(result.stdout + result.stderr, "ERROR: .*install .*libcadical-dev")
