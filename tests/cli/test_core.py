"""What a stopped search for a MUS leaves."""

import json
import os
import pty
import subprocess

from explain.judge import pigeons
from support.common import TWOMUS, Case, needs, twomus
from support.formulas import dimacs, parse

HOLES = 14
LEFT = "c unsatisfiable; constraints left: 1, known to be needed: 0\nc time ran out\n"


def refuted_at_once():
    """Group 2 propagates to a clash. That it is not needed takes the pigeons to show."""
    x, y, z = range(1001, 1004)
    hard = [*pigeons(HOLES), [-x, y], [-x, z], [-x, -y, -z]]
    return [*((0, clause) for clause in hard), (1, [2000, 2001]), (2, [x]), (3, [2002])]


@needs("cadical")
class Core(Case):
    def setUp(self):
        super().setUp()
        self.input = self.write("input.gcnf", dimacs(refuted_at_once(), grouped=True))
        self.core = self.folder / "core.gcnf"

    def test_the_file_has_the_hard_clauses_and_what_is_left(self):
        result = twomus("mus", "--timeout", 0.5, "--core", self.core, self.input)
        self.assertEqual((result.returncode, result.stdout), (0, "s UNKNOWN\n" + LEFT))
        written = parse(self.core)
        self.assertEqual([clause for owner, clause in written if owner], [[1001]])
        self.assertEqual(len(written), len(refuted_at_once()) - 2)
        piped = twomus("mus", "--timeout", 0.5, "--core", "-", self.core)
        self.assertEqual(piped.stdout[piped.stdout.index("p gcnf"):].count("\n{0}"),
                         len(written) - 1)
        self.assertTrue(piped.stdout.endswith(LEFT))

    def test_json_has_the_ids(self):
        for options, left, core in [((), 1, None), (("--core", self.core), 1, [2]),
                                    (("--core", self.core, "--in-order"), 2, [1, 2])]:
            result = twomus("mus", "--timeout", 0.5, "--format", "json", *options, self.input)
            answer = json.loads(result.stdout)
            self.assertEqual([answer.get(key) for key in ["status", "left", "needed", "core"]],
                             ["UNKNOWN", left, 0, core])

    def test_nothing_is_written_before_a_refutation_or_after_an_answer(self):
        for holes, start in [(HOLES, "s UNKNOWN\nc time ran out\n"), (3, "s UNSATISFIABLE\nv ")]:
            result = twomus("mus", "--timeout", 0.5, "--core", self.core, "-",
                            stdin=dimacs(list(enumerate(pigeons(holes), 1))))
            self.assertTrue(result.stdout.startswith(start), result.stdout)
            self.assertFalse(self.core.exists())

    def test_filters_are_refused(self):
        result = twomus("mus", "--core", self.core, "--with", 2, self.input)
        self.assertEqual(result.returncode, 1)
        self.assertIn("--core does not go with", result.stderr)

    def test_count_keeps_its_short_forms(self):
        result = twomus("enum", "--co", "-", stdin="p cnf 1 2\n1 0\n-1 0\n")
        self.assertRegex(result.stdout, "^c complete: 1 MUS")

    def test_a_terminal_shows_both_numbers(self):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        process = self.enterContext(subprocess.Popen([TWOMUS, "mus", self.input], stderr=theirs))
        self.addCleanup(process.kill)
        os.close(theirs)
        shown = b""
        while b"needed" not in shown:
            shown += os.read(ours, 100)
        self.assertRegex(shown, rb", \d+ s, 1 left, 0 needed")
