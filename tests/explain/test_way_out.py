"""The advice that ends an explanation, and explanations that are stopped."""

import json
import random
import re
import subprocess

from cli.truth import all_repairs, wcnf, with_hard_clauses
from python.samples import pigeons
from support.common import EFFORT, TWOMUS, Case, needs, twomus
from support.formulas import dimacs, plain, random_formula

UNEVEN = "h -1 -2 0\n1 1 0\n1000 2 0\n"


def explain(text, *options):
    return twomus("explain", *options, "-", stdin=text).stdout


@needs("cadical")
class Weights(Case):
    def test_the_light_clause_goes_and_weights_are_shown(self):
        for text, light in [(UNEVEN, 1), ("h -1 -2 0\n1000 1 0\n1 2 0\n", 2)]:
            told = explain(text)
            self.assertIn(f"(soft clause {3 - light}, weight 1000)", told)
            self.assertRegex(told, rf"this soft clause:\n.*\(soft clause {light}, weight 1\)\n$")
        self.assertRegex(explain("p wcnf 1 3\n9 1 0\n2 -1 0\n3 -1 0\n", "--shortest"),
                         r"these 2 clauses:\n.*weight 2\)\n.*weight 3\)\n"
                         r"Together they weigh 5.\nNo way out is lighter.\n$")
        self.assertNotIn("weigh", explain("h -1 -2 0\n5 1 0\n5 2 0\n"))

    def test_the_way_out_is_the_lightest_of_the_truth_table(self):
        dice, compared = random.Random(1), 0
        for _ in range(int(100 * EFFORT) + 10):
            formula = with_hard_clauses(dice, random_formula(dice))
            weights = {owner: dice.choice([0, 1, 2, 7, 10**12]) for owner, _ in formula if owner}
            repairs = {repair: sum(map(weights.get, repair)) for repair in all_repairs(formula)}
            for options in [[], ["--shortest"]] if any(repairs) else []:
                told = json.loads(explain(wcnf(formula, weights, True), "--format=json", *options))
                self.assertEqual((repairs[tuple(told["repair"])], told["repair_weight"]),
                                 (min(repairs.values()),) * 2)
                self.assertEqual(told.get("repair_shortest"), True if options else None)
                compared += 1
        self.assertGreater(compared, 4)

    def test_the_backbone_says_that_soft_clauses_count(self):
        self.assertIn("the soft clauses count too",
                      twomus("backbone", "--why", "-", stdin=UNEVEN).stdout)
        told = json.loads(twomus("backbone", "--why", "--format=json", "-", stdin=UNEVEN).stdout)
        self.assertIn("soft clauses", told["why"])

    def test_the_backbone_s_reasons_carry_the_warnings(self):
        for text, keys in [("1 0\n2 0\n", ["literal", "literal"]), ("1 -2 0\n", ["status"])]:
            lines = twomus("backbone", "--why", "--format=json", "-", stdin=text).stdout
            objects = list(map(json.loads, lines.splitlines()))
            self.assertEqual([next(iter(each)) for each in objects], keys)
            self.assertIn("no 'p cnf' header", objects[0]["warnings"][0])


@needs("cadical")
class Stopped(Case):
    def test_a_way_out_that_cannot_be_proved_in_time(self):
        dice = random.Random(1)
        clauses = [[dice.choice([-1, 1]) * v for v in dice.sample(range(1, 151), 3)]
                   for _ in range(3000)]
        text = "h 151 0\n2 -151 0\n" + "".join(f"3 {a} {b} {c} 0\n" for a, b, c in clauses)
        path = self.write("hard.wcnf", text)
        runs = [subprocess.Popen([TWOMUS, "explain", "--shortest", "--timeout=2", form, path],
                                 stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
                for form in ["--format=text", "--format=json", "--format=dot"]]
        prose, members, _ = [run.communicate()[0] for run in runs]
        self.assertRegex(prose, "stopped early: time ran out.\n$")
        self.assertNotIn("No way out is lighter", prose)
        self.assertEqual(json.loads(members)["why"], "time ran out")
        self.assertFalse(json.loads(members).get("repair_shortest"))

    def test_a_long_argument_gives_way_and_says_why(self):
        path = self.write("pigeons.cnf", dimacs(plain(pigeons(9))))
        for form, said in [("text", "stopped early: time ran out.\n$"),
                           ("json", '"why":"time ran out"'), ("dot", "time ran out|not known")]:
            told = twomus("explain", "--all", "--timeout=0.9", "--format", form, path).stdout
            is_whole = len(told) > 10**7  # on a very fast machine
            self.assertTrue(is_whole or re.search(said + "|Why: time ran out", told), told[-300:])
            self.assertNotIn("--all", told)
