"""twomus-marco on the built checkout in TWOMUS_MARCO, judged by plain MARCO."""

import random
import re
import sys

from support.common import EFFORT, Case, generated, given, run, sets_after
from support.formulas import all_muses, dimacs, random_formula

MODES = ["", "-b MCSes", "--nomax", "--parallel MUS,MCS", "--parallel MUS,MUS,MCSonly",
         "--improved-implies", "--force-minisat", "--parallel MUS,MUS --comms-disable"]
SLOW = ["c10.cnf", "dlx2_aa.cnf"]
NO_HANG = ["-T", 60]


def with_plugin(*arguments):
    return run(sys.executable, "-m", "twomus.marco", "--marco", given("TWOMUS_MARCO"), *NO_HANG,
               *arguments)


class Marco(Case):
    def compare(self, path, modes):
        plain = run(sys.executable, given("TWOMUS_MARCO") / "marco.py", *NO_HANG, "-v",
                    path).stdout
        self.assertTrue(plain)
        for mode in modes:
            with self.subTest(path=path.name, mode=mode):
                result = with_plugin("-v", *mode.split(), path)
                self.assertEqual(result.returncode, 0, result.stderr)
                for kind in "US":
                    self.assertEqual(sets_after(kind, result.stdout), sets_after(kind, plain))

    def test_its_own_inputs(self):
        folder = given("TWOMUS_MARCO") / "tests"
        for path in sorted(folder.glob("*.*cnf*")):
            self.compare(path, ["", "--parallel MUS,MCS"] if path.name in SLOW else MODES)
        for index, path in enumerate(sorted(folder.glob("3sat_n10/*"))):
            self.compare(path, [MODES[index % len(MODES)]])

    def test_seeded_inputs_against_truth_tables(self):
        """Plain MARCO is no judge here: it hangs on a satisfiable formula."""
        modes = [mode for mode in MODES if "MCSonly" not in mode]
        for seed in range(int(48 * EFFORT)):
            dice = random.Random(seed)
            formula = random_formula(dice, seed % 3 == 0, longest=2 + seed % 2, most=14)
            muses = all_muses(formula)
            if seed % 2 and muses in ([], [()]):  # longer clauses may hide that from the engine
                continue
            path = self.write("input.gcnf", dimacs(formula, grouped=seed % 3 == 0))
            mode = dice.choice(modes).split()
            mode += ["--force-minisat"] * (seed % 2 and "--improved-implies" not in mode)
            with self.subTest(seed=seed, mode=mode):
                self.assertEqual(sets_after("U", with_plugin("-v", *mode, path).stdout), muses)

    def test_limits_and_counters(self):
        path = self.write("many.cnf", generated("diamonds", 40))
        result = with_plugin("-s", "-l", 500, path)
        self.assertEqual(result.stdout, "U\n" * 500)
        self.assertIn("twomus: 500 MUSes listed by the engine, 0 calls", result.stderr)
        result = with_plugin("-s", "-l", 20, "--nomax", "-b", "MCSes", path)
        self.assertGreaterEqual(int(re.search(r"(\d+) calls short", result.stderr)[1]), 20)
        self.assertIn("Time limit reached", with_plugin("-T", 1, path).stderr)

    def test_the_function(self):
        path = self.write("small.cnf", "p cnf 1 2\n1 0\n-1 0\n")
        script = "import sys, twomus.marco as m\n"
        script += "print(sorted(m.results(sys.argv[1], sys.argv[2:])))"
        self.assertEqual(self.succeed(sys.executable, "-c", script, given("TWOMUS_MARCO"), path),
                         "[('S', [1]), ('S', [2]), ('U', [1, 2])]\n")

    def test_a_folder_that_is_no_checkout(self):
        result = run(sys.executable, "-m", "twomus.marco", "--marco", self.folder, "a.cnf")
        self.assertEqual(result.returncode, 1)
        self.assertIn("is no checkout of MARCO", result.stderr)
