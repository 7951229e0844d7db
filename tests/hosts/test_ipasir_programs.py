"""Real IPASIR hosts, linked with libtwomus-ipasir.

TWOMUS_MUSER2_IPASIR is such a MUSer2. TWOMUS_IPASIR_APPS is the `app` folder of biotomas/ipasir
built with it, and TWOMUS_IPASIR_APPS_PLAIN the same built with another solver.
"""

import os
import re

from support.common import Case, data, generated, given, needs_program, run, sets_after
from support.formulas import is_mus, parse

# A program, its arguments, and the part of its output that does not depend on the solver.
APPLICATIONS = [
    ("genipabones", "inputs/sat100.cnf", r"Found \d+ backbones"),
    ("genipaessentials", "inputs/sat100.cnf", r"(?m)^\d[\d ]+$"),
    ("genipafolio", "inputs/sat100.cnf", r"All done, result = \d+"),
    ("genipalsp", "inputs/maze-10-0.5-8.grid", r"Longest path has \d+"),
    ("genipamax", "inputs/wqueens8_6.wcsp.dir.wcnf", r"final-result \d+"),
    ("genipareach", "inputs/Floortile_p01-4-3-2.dimspec.cnf", r"solved at step nr. \d+"),
    ("genipasat", "inputs/sat100.cnf", r"(?m)^s \w+"),
    ("ipasir-check-conflict", "9999 10002", r"solve with assumptions.*"),
    ("ipasir-check-iterative", "300 3 300", r"performed"),
    ("ipasir-check-satunsat", "2000 2 30", r"\d+ SAT, \d+ UNSAT"),
]


class Programs(Case):
    def muser2(self, path):
        """Who answered its calls."""
        log = self.write("log", "")
        output = run(given("TWOMUS_MUSER2_IPASIR"), "-ipasir", "-comp", path,
                     env={**os.environ, "TWOMUS_IPASIR_LOG": str(log)}).stdout
        self.assertTrue(is_mus(parse(path), sets_after("v", output)[0]))
        return set(log.read_text().splitlines())

    @needs_program("cadical")
    def test_muser2_on_2_cnf_never_needs_the_back_end(self):
        for kind, size in [("family-iv+", 100), ("double-cycle+", 50), ("random", 5000)]:
            path = self.write("input.cnf", generated(kind, size))
            self.assertEqual(self.muser2(path), {"short-circuited"})

    @needs_program("cadical")
    def test_muser2_on_public_data(self):
        for name in ["signed/bitcoin_alpha.cnf", "mus/s15850-bug-onevec.cnf", "mus/bf1355-228.cnf",
                     "mus/C168_FW_SZ_41.cnf", "features/automotive01-selected.cnf"]:
            self.assertLessEqual(self.muser2(data(name)), {"short-circuited", "passed on"})

    def test_the_applications_of_ipasir(self):
        folders = [given("TWOMUS_IPASIR_APPS"), given("TWOMUS_IPASIR_APPS_PLAIN")]
        for name, arguments, pattern in APPLICATIONS:
            with self.subTest(name):
                runs = [run(f"./{name}", *arguments.split(), cwd=each / name) for each in folders]
                ours, theirs = [(r.returncode, re.findall(pattern, r.stdout)) for r in runs]
                self.assertTrue(ours[1])
                self.assertEqual(ours, theirs)
