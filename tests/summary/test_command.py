"""`twomus summary`, and `enum --count`."""

import json

from explain.judge import pigeons
from support.common import ROOT, Case, needs_program, run, twomus
from support.formulas import dimacs, plain

BIKE = ["--hard", "--assume-file", ROOT / "examples/order.txt", ROOT / "examples/bike.cnf"]
# Clause 4 clashes with 5 and with 6; 7 with 8; 9 fails alone; 10 is innocent.
WEIGHTED = """c 1 rain
c 2 dry
h -1 -2 0
h -1 -3 0
h -4 -5 6 0
h -6 0
9 1 0 c the forecast
2 2 0
3 3 0
5 4 0
4 5 0
7 6 0
1 7 0
"""


def product(length, ways):
    return " ".join(map(str, range(1, length + 1))) + " 0\n" + ways * "".join(
        f"-{variable} 0\n" for variable in range(1, length + 1))


class Summary(Case):
    maxDiff = None

    def summary(self, *arguments, stdin=""):
        result = twomus("summary", *arguments, stdin=stdin)
        self.assertEqual(result.returncode, 0, result.stderr)
        return result.stdout

    def as_json(self, *arguments, stdin=""):
        members = json.loads(self.summary("--format=json", *arguments, stdin=stdin))
        del members["path"]
        return members

    def test_json_has_the_users_ids(self):
        members = self.as_json(*BIKE)
        self.assertIn(members["problems"][0].pop("smallest"), [[14, 15], [14, 16]])
        self.assertEqual(members, {
            "complete": True, "count": 2, "repair": [14], "weight": 1, "shortest": True,
            "problems": [{"count": 2, "members": {"14": 2, "15": 1, "16": 1}, "repair": [14],
                          "weight": 1}]})

    def test_sparse_groups_keep_their_numbers(self):
        text = "p gcnf 3 5 90\n{0} 1 2 3 0\n{90} -1 0 c no left\n{90} -2 0\n{7} -3 0\n{30} 3 0\n"
        [problem] = self.as_json("-", stdin=text)["problems"]
        self.assertEqual((problem["members"], problem["repair"]), ({"7": 2, "30": 1, "90": 1}, [7]))
        self.assertIn("group 90, of 2 clauses  # no left", self.summary("-", stdin=text))

    def test_weights_names_and_labels(self):
        path = self.write("weighted.wcnf", WEIGHTED)
        members = self.as_json(path)
        self.assertEqual([(each["count"], each["smallest"], each["repair"], each["weight"])
                          for each in members["problems"]],
                         [(2, [1, 2], [2, 3], 5), (1, [4, 5], [5], 4), (1, [6], [6], 7)])
        text = self.summary(path)
        for words in ["4 conflicts, in 3 independent problems", "drop 4 soft clauses, of weight 16",
                      "rain  (soft clause 1, weight 9)  # the forecast",
                      "Cheapest way out, of weight 5", "1 soft clause that cannot hold even alone"]:
            self.assertIn(words, text)

    def test_a_formula_without_conflict(self):
        self.assertEqual(self.as_json("-", stdin="p cnf 3 1\n1 2 3 0\n"), {
            "complete": True, "count": 0, "problems": [], "repair": [], "weight": 0,
            "shortest": True})
        self.assertEqual(self.summary("-", stdin="p cnf 0 0\n"),
                         "No conflict: the formula is satisfiable.\n")

    def test_hard_clauses_that_conflict(self):
        for hard in ["1 0\n-1 0\n", dimacs(plain(pigeons(3)))]:
            members = self.as_json("--hard", "--assume=1", "-", stdin=hard)
            self.assertEqual(
                [members[name] for name in ["complete", "count", "problems", "repair"]],
                [True, 1, [], None])
            self.assertIn("hard clauses conflict", members["why"])
            self.assertIn("no solution", self.summary("--hard", "--assume=1", "-", stdin=hard))

    def test_a_run_that_is_stopped_says_so_first(self):
        arguments = ["--timeout=0.2", "-"]
        self.assertRegex(self.summary(*arguments, stdin=dimacs(plain(pigeons(14)))),
                         "^This summary is not complete: time ran out")
        members = self.as_json(*arguments, stdin=dimacs(plain(pigeons(14))))
        self.assertEqual((members["complete"], members["shortest"], members["why"]),
                         (False, False, "time ran out"))

    def test_without_a_solver_it_says_what_it_lacks(self):
        members = self.as_json("--binary-only", "-", stdin="1 0 -1 0 2 3 4 0 -2 0 -3 0 -4 0")
        self.assertEqual((members["complete"], members["count"]), (False, 1))
        self.assertIn("--binary-only", members["why"])

    def test_long_reports_are_folded_until_all_is_asked_for(self):
        text = "".join(f"{variable} 0 " * (1 + variable % 2) + f"-{variable} 0\n"
                       for variable in range(1, 201))
        folded, whole = self.summary("-", stdin=text), self.summary("--all", "-", stdin=text)
        self.assertLess(folded.count("\n"), 100)
        self.assertIn("(94 more problems of several conflicts, which --all shows)", folded)
        self.assertEqual((whole.count("Problem "), whole.count("--all")), (200, 0))

    def test_counts_of_any_size(self):
        text = product(60, 5)
        self.assertEqual(twomus("enum", "--count", "-", stdin=text).stdout,
                         f"c complete: {5**60} MUSes\n")
        self.assertEqual(self.as_json("-", stdin=text)["problems"][0]["members"]["2"], 5**59)
        self.assertIn("8.67e41 conflicts", self.summary("-", stdin=text))
        self.assertIn(f"{5**60:,} conflicts", self.summary("--all", "-", stdin=text))
        pairs = "".join(f"{variable} 0 -{variable} 0\n" for variable in range(1, 101))
        counted = twomus("enum", "--count", "--repairs", "--format=json", "-", stdin=pairs).stdout
        self.assertEqual(json.loads(counted)["count"], 2**100)

    def test_a_count_keeps_to_its_limit(self):
        self.assertEqual(twomus("enum", "--count", "--limit=7", "-", stdin=product(60, 5)).stdout,
                         "c stopped: 7 MUSes (limit reached)\n")

    @needs_program("dot")
    def test_graphviz_draws_it_without_complaint(self):
        odd = self.write("odd.cnf", 'c 1 "a<b>&\\"c"\n1 0 c "x"\n1 0\n-1 0\n')
        cases = [(BIKE, "drop_bars"), ([odd], "a&lt;b&gt;"),
                 ([self.write("weighted.wcnf", WEIGHTED)], "the forecast"),
                 ([self.write("large.cnf", product(60, 5))], "and 296 more"),
                 ([self.write("fine.cnf", "1 0")], "No conflict")]
        for arguments, words in cases:
            drawn = run("dot", "-Tsvg", stdin=self.summary("--format=dot", *arguments))
            self.assertEqual((drawn.returncode, drawn.stderr), (0, ""))
            self.assertIn(words, drawn.stdout)
