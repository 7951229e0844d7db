"""--in-order and --model."""

import csv
import gzip
import json
import random

from cli.test_configurations import model_of
from preferences.definitions import in_order, violated, with_scattered_groups
from support.common import EFFORT, ROOT, Case, data, needs, needs_program, run, twomus
from support.formulas import dimacs, parse, plain, random_formula

BIKE, ORDER = ROOT / "examples/bike.cnf", ROOT / "examples/order.txt"
ORDERED = ["--hard", "--assume-file", ORDER, BIKE]


def answer(command, *arguments, stdin=""):
    return json.loads(twomus(command, "--format=json", *arguments, stdin=stdin).stdout)


def samples(count):
    dice = random.Random(1)
    for index in range(3 + int(count * EFFORT)):
        formula = random_formula(dice, grouped=index % 3 > 0)
        formula = with_scattered_groups(dice, formula) if index % 3 == 2 else formula
        yield formula, dimacs(formula, grouped=index % 3 > 0)


class InOrder(Case):
    def test_against_truth_tables(self):
        for formula, text in samples(90):
            with self.subTest(text):
                mus, repair = in_order(formula)
                found = {command: answer(command, "--in-order", "-", stdin=text)
                         for command in ["mus", "repair", "explain"]}
                self.assertEqual([found["mus"].get("mus"), found["explain"].get("mus")], [mus] * 2)
                self.assertEqual([found["repair"].get("repair"), found["explain"].get("repair")],
                                 [repair or None] * 2)

    def test_the_order_counts_and_weights_do_not(self):
        self.assertEqual(twomus("repair", "--in-order", *ORDERED).stdout,
                         "s UNSATISFIABLE\no 2\nv 15 16 0\n")
        self.assertEqual(answer("mus", "--in-order", *ORDERED)["mus"], [14, 15])
        found = answer("repair", "--in-order", "-", stdin="h -1 -2 0\n1 1 0\n1000 2 0\n")
        self.assertEqual((found["repair"], found["weight"]), ([2], 1000))

    def test_with_other_options(self):
        for other in ["--shortest", "--with=14", "--family=I"]:
            result = twomus("mus", "--in-order", other, *ORDERED)
            self.assertEqual((result.returncode, "does not go with" in result.stderr), (1, True))
        self.assertIn("does not apply", twomus("enum", "--in-order", *ORDERED).stderr)
        self.assertEqual(answer("mus", "--in-order", "--binary-only", *ORDERED)["status"],
                         "UNKNOWN")
        self.assertEqual(answer("mus", "--in", "wcnf", "-", stdin="1 1 0\n1 -1 0\n")["mus"], [1, 2])


@needs("cadical")
class Model(Case):
    def test_it_violates_the_repair_alone_and_switches_on_nothing_idly(self):
        path = self.folder / "model"
        for index, (formula, text) in enumerate(samples(90)):
            path.unlink(missing_ok=True)
            goal = [[], ["--shortest"], ["--in-order"], []][index % 4]
            found = answer("repair", "--model", path, *goal, "-", stdin=text)
            with self.subTest(text):
                self.assertEqual(["model" in found, path.exists()], [found["status"] != "NONE"] * 2)
                if found["status"] == "NONE":
                    continue
                model, repair = found["model"], set(found.get("repair", []))
                self.assertEqual(list(map(int, path.read_text().split())), model)
                self.assertEqual(list(map(abs, model)), list(range(1, int(text.split()[2]) + 1)))
                self.assertEqual(violated(formula, model), repair)
                for literal in (x for x in model if x > 0):
                    self.assertTrue(violated(formula, {*model, -literal} - {literal}) - repair)

    def test_any_name_reads_back(self):
        names = ["feature", "a", "not a", "not  a", "64", "2", None, "x7", "c", "a#b", "B=n", "a"]
        for chosen in [[], list(range(1, 13)), [1, 3, 5, 7, -20, 21]]:
            path, text = self.folder / "model", model_of(*names)
            options = [f"--assume={literal}" for literal in chosen]
            model = answer("repair", "--model", path, *options, "-", stdin=text)["model"]
            self.assertEqual(model, [v if v in chosen else -v for v in range(1, 13)]
                             + [x for x in chosen if abs(x) > 12])
            again = twomus("repair", "-o", "-", "--assume-file", path, "-", stdin=text).stdout
            self.assertEqual([int(line.split()[0]) for line in again.splitlines()
                              if line[0] not in "cp"], model)

    def test_where_it_goes(self):
        printed = twomus("repair", "--model", "-", *ORDERED)
        self.assertEqual((printed.returncode, len(printed.stdout.splitlines())), (20, 11))
        self.assertEqual(twomus("mus", "--hard", "--assume-file", "-", BIKE,
                                stdin=printed.stdout).stdout, "s SATISFIABLE\n")
        self.assertEqual(len(answer("repair", "--model", "-", *ORDERED)["model"]), 11)
        self.assertIn("cannot both", twomus("repair", "--model=-", "-o", "-", *ORDERED).stderr)
        result = twomus("repair", "--model", self.folder / "no/model", *ORDERED)
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        high = "p cnf 2147483647 1\n-5 2147483647 0\n"
        self.assertEqual(twomus("repair", "--model=-", "--assume=5", "-", stdin=high).stdout,
                         "5\n2147483647\n")

    @needs("archives")
    def test_an_archive(self):
        twomus("repair", "--model", self.folder / "a.gz", "-", stdin="p cnf 2 1\n2 0\n")
        self.assertEqual(gzip.decompress((self.folder / "a.gz").read_bytes()), b"-1\n2\n")

    def test_a_stopped_search_has_one_too(self):
        dice = random.Random(1)
        formula = plain([dice.choice([-1, 1]) * v for v in dice.sample(range(1, 61), 3)]
                        for _ in range(2000))
        found = answer("repair", "--shortest", "--timeout=1", "--model=-", "-",
                       stdin=dimacs(formula))
        self.assertEqual((found["shortest"], violated(formula, found["model"])),
                         (False, set(found["repair"])))

    @needs_program("cadical")
    def test_cadical_accepts_the_mended_configurations(self):
        with data("choices/answers.csv").open() as file:
            cases = [case for case in csv.DictReader(file) if "automotive02" not in case["model"]]
        for case in cases[::3]:
            rules, choices = data(case["model"]), data("choices") / case["choices"]
            found = answer("repair", "--in-order", "--hard", "--assume-file", choices, "--model",
                           self.folder / "model", rules)
            clauses = [clause for _, clause in parse(rules)]
            chosen = enumerate(map(int, choices.read_text().split()), len(clauses) + 1)
            units = [*found["model"], *(-x if i in found["repair"] else x for i, x in chosen)]
            judged = run("cadical", "-q", "-n", stdin=dimacs(plain(clauses + [[x] for x in units])))
            self.assertEqual(judged.returncode, 10, case)
            again = twomus("mus", "--hard", "--assume-file", self.folder / "model", rules)
            self.assertEqual((again.returncode, "warning" in again.stderr), (10, False))
