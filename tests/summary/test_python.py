"""Formula.summary and Formula.count."""

import pickle

import twomus
from explain.judge import pigeons
from support.common import ROOT, Case
from support.common import twomus as command

BIKE, ORDER = ROOT / "examples/bike.cnf", ROOT / "examples/order.txt"


class Summaries(Case):
    def test_it_is_the_commands(self):
        formula = twomus.Formula.read(BIKE, hard=True)
        order = formula.read_choices(ORDER)
        summary = formula.summary(order)
        arguments = ["summary", "--hard", "--assume-file", ORDER, BIKE]
        self.assertEqual(f"{summary}\n", command(*arguments).stdout)
        self.assertEqual(summary.dot, command(*arguments, "--format=dot").stdout)
        self.assertEqual((summary.complete, summary.count, summary.repair, summary.weight,
                          summary.shortest, summary.why), (True, 2, [14], 1, True, None))
        self.assertEqual(summary.problems[0]["members"], {14: 2, 15: 1, 16: 1})
        self.assertEqual(pickle.loads(pickle.dumps(summary)).problems, summary.problems)
        self.assertEqual([formula.count(order), formula.count(order[:1]), formula.count(),
                          formula.count(order, repairs=True)], [2, 0, 0, 2])

    def test_counts_with_more_digits_than_int_reads(self):
        formula = twomus.Formula([[sign * variable] for variable in range(1, 15001)
                                  for sign in (1, -1)])
        self.assertEqual(formula.count(repairs=True), 2**15000)

    def test_time_limits(self):
        formula = twomus.Formula([[1000], [-1000], *pigeons(14)], time_limit=0.2)
        with self.assertRaises(twomus.Timeout) as caught:
            formula.count()
        self.assertEqual(caught.exception.lower_bound, 1)
        summary = formula.summary()
        self.assertEqual((summary.complete, summary.count, summary.why), (False, 1, "time ran out"))
