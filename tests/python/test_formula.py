"""twomus.Formula's answers, judged by truth tables."""

import itertools
import math
import os
import random
import signal
import threading

import twomus
from python.samples import pigeons
from support.common import EFFORT, Case, needs
from support.formulas import all_muses, dimacs, plain, random_formula


def models(clauses):
    return [set(model) for model in itertools.product(*([v, -v] for v in range(1, 6)))
            if all(set(clause) & set(model) for clause in clauses)]


def all_repairs(formula):
    violated = {frozenset(owner for owner, clause in formula if not model & set(clause))
                for model in models([clause for owner, clause in formula if not owner])}
    return sorted(sorted(each) for each in violated if not any(other < each for other in violated))


@needs("cadical")
class Answers(Case):
    def judge(self, formula, given, weights, assume):
        whole = given + [(number, [literal])
                         for number, literal in enumerate(assume, formula.last_id + 1)]
        muses, repairs = list(map(list, all_muses(whole))), all_repairs(whole)
        self.assertEqual(sorted(formula.muses(assume)), muses)
        self.assertEqual(sorted(formula.repairs(assume)), repairs)
        self.assertEqual(formula.is_satisfiable(assume), not muses)
        for ask, expected in (formula.mus, muses), (formula.repair, repairs):
            self.assertIn(ask(assume), expected or [None])
            shortest = ask(assume, shortest=True)
            self.assertIn(shortest, expected or [None])
            if expected:
                least = min(sum(weights.get(owner, 1) for owner in each) for each in expected)
                self.assertEqual(formula.weight(shortest), least)
        found = models([clause for _, clause in whole])
        self.assertEqual(formula.backbone(assume),
                         sorted(set.intersection(*found), key=abs) if found else None)

    def made_in_some_way(self, dice):
        """A formula, its clauses with their ids, and its weights by id."""
        given = random_formula(dice, grouped=True, most=7)
        clauses = [clause for _, clause in given]
        way = dice.choice(["plain", "hard", "groups", "sparse", "lists", "model"])
        if way == "sparse":
            given = [(owner * 10**8 % 999_999_937, clause) for owner, clause in given]
            return twomus.Formula(clauses, groups=[owner for owner, _ in given]), given, {}
        if way == "model":
            formula = twomus.Formula.read(self.write("a.cnf", dimacs(plain(clauses))), hard=True)
            self.assertEqual(formula.last_id, len(clauses))
            return formula, [(0, clause) for clause in clauses], {}
        hard = [clause for owner, clause in given if not owner and way != "plain"]
        soft = [clause for owner, clause in given if owner or way == "plain"]
        groups = [owner for owner, _ in given if owner]
        if way in ("plain", "hard"):
            given, groups = plain(soft) + [(0, clause) for clause in hard], None
        highest = 6 if way == "lists" else max(owner for owner, _ in given)
        if way == "lists":
            soft, groups = (), [[clause for owner, clause in given if owner == number]
                                for number in range(1, 7)]
        weights = [dice.choice([1, 2, 5, 2**40]) for _ in range(highest)]
        formula = twomus.Formula(soft, hard, weights, groups=groups)
        self.assertEqual(formula.last_id, highest)
        return formula, given, dict(enumerate(weights, 1))

    def test_against_truth_tables(self):
        for seed in range(int(200 * EFFORT)):
            with self.subTest(seed=seed):
                dice = random.Random(seed)
                formula, given, weights = self.made_in_some_way(dice)
                for count in dice.sample([0, 1, 2, 3], 3):
                    assume = [dice.choice([-1, 1]) * dice.randint(1, 5) for _ in range(count)]
                    self.judge(formula, given, weights, assume)

    def test_open_lists_keep_their_own_assumptions(self):
        formula = twomus.Formula(hard=[[-1, -2], [-1, -3], [-2, -3]])
        first, second = formula.muses([1, 2, 3]), formula.muses([4, 3, 1])
        found = [next(first)]
        self.assertEqual(formula.mus([5, 6, 2, 1]), [3, 4])
        self.assertEqual(list(second), [[2, 3]])
        self.assertEqual(sorted(found + list(first)), [[1, 2], [1, 3], [2, 3]])

    def test_a_closed_formula_says_so(self):
        with twomus.Formula([[1], [-1]]) as formula:
            listing = formula.muses([1])
        for call in [formula.mus, listing.__next__, lambda: formula.mus([1]),
                     lambda: formula.name(1), lambda: list(formula.clauses())]:
            self.assertRaisesRegex(ValueError, "closed", call)


@needs("cadical")
class Stopping(Case):
    def questions(self, formula):
        return [formula.is_satisfiable, formula.mus, formula.repair, formula.backbone,
                formula.explain, formula.explain_backbone,
                lambda *assume: next(formula.muses(*assume)),
                lambda *assume: next(formula.repairs(*assume))]

    def test_a_time_limit(self):
        formula = twomus.Formula(hard=pigeons(14), time_limit=0.02)
        for ask in self.questions(formula):
            self.assertRaises(twomus.Timeout, ask)
            self.assertRaises(twomus.Timeout, ask, [1])
        formula.time_limit = math.inf
        self.assertFalse(formula.is_satisfiable(range(1, 200)))

    def test_ctrl_c(self):
        self.addCleanup(signal.signal, signal.SIGINT,
                        signal.signal(signal.SIGINT, signal.default_int_handler))
        os.mkfifo(self.folder / "pipe")
        for ask in [*self.questions(twomus.Formula(hard=pigeons(14))),
                    lambda: twomus.Formula.read(self.folder / "pipe")]:
            with self.assertRaises(KeyboardInterrupt):
                threading.Timer(0.02, os.kill, [os.getpid(), signal.SIGINT]).start()
                ask()

    def test_the_best_so_far(self):
        """To give up the fewest of these choices is to find a largest independent set."""
        dice, choices = random.Random(1), range(400, 0, -1)
        edges = [[-a, -b] for a in choices for b in range(1, a) if dice.random() < 0.1]
        formula = twomus.Formula(hard=edges, time_limit=0.01)
        timeout = twomus.Timeout()
        while not timeout.best:
            with self.assertRaises(twomus.Timeout) as caught:
                formula.repair(choices, shortest=True)
            timeout, formula.time_limit = caught.exception, 2 * formula.time_limit
        given_up = {-choices[number - 1] for number in timeout.best}
        self.assertTrue(all(given_up & set(edge) for edge in edges))
        self.assertIn(timeout.lower_bound, range(len(given_up)))

    def test_a_stopped_search_leaves_its_core(self):
        """The choice 1001 propagates to a clash. To drop it takes refuting the pigeons."""
        hard = [*pigeons(14), [-1001, 1002], [-1001, 1003], [-1001, -1002, -1003]]
        formula = twomus.Formula([[2000, 2001]], hard=hard, time_limit=0.2)
        solver = twomus.Solver([[2000, 2001], [2002], [1001]], time_limit=0.2)
        solver.attach()
        for clause in hard:
            solver.add_clause(clause, twomus.HARD)
        for ask, core in [(lambda: formula.mus([2001, 1001]), [3]), (solver.shrink, [3]),
                          (lambda: formula.mus([1001, 2001], in_order=True), [1, 2]),
                          (twomus.Formula(pigeons(14), time_limit=0.02).mus, None)]:
            with self.assertRaises(twomus.Timeout) as caught:
                ask()
            self.assertEqual((caught.exception.core, caught.exception.needed), (core, core and []))

    def test_lists_go_on_after_timeouts(self):
        clauses = pigeons(6) + [[1], [2], [-1, 3], [8]]
        for kind in twomus.Formula.muses, twomus.Formula.repairs:
            formula = twomus.Formula(clauses[-4:] + clauses[:6], hard=clauses[6:-4])
            expected, listing = sorted(kind(formula)), kind(formula)
            found, timeouts = [], 0
            while True:
                formula.time_limit = 1e-5 * timeouts
                try:
                    for ids in listing:
                        found.append(ids)
                    break
                except twomus.Timeout:
                    timeouts += 1
            self.assertEqual(sorted(found), expected)
            self.assertTrue(timeouts)
