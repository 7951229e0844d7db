"""Longer clauses and groups, against truth tables."""

import random

from support.common import EFFORT, Case, needs, sets_after, twomus
from support.formulas import all_muses, dimacs, random_formula


@needs("cadical")
class AnyCnf(Case):
    def judge(self, text, options, expected):
        def ask(*arguments):
            return twomus(*arguments, *options, "-", stdin=text)

        listed = ask("enum").stdout
        self.assertEqual(sets_after("U", listed), expected)
        self.assertTrue(listed.endswith(f"c complete: {len(expected)} MUSes\n"))
        parts = ask("enum", "--shard", "1/2").stdout + ask("enum", "--shard", "2/2").stdout
        self.assertEqual(sets_after("U", parts), expected)
        if "--distinct" in options:
            return
        one, shortest = ask("mus"), ask("mus", "--shortest")
        self.assertEqual({one.returncode, shortest.returncode}, {20 if expected else 10})
        if expected:
            self.assertIn(sets_after("v", one.stdout)[0], expected)
            self.assertIn(sets_after("v", shortest.stdout)[0], expected)
            self.assertEqual(len(sets_after("v", shortest.stdout)[0]), min(map(len, expected)))

    def samples(self, count, grouped):
        for seed in range(int(count * EFFORT)):
            dice = random.Random(seed)
            formula = random_formula(dice, grouped, longest=dice.choice([2, 3, 4]), most=12)
            yield dice, formula, dimacs(formula, grouped), all_muses(formula)

    def test_groups(self):
        for _, formula, text, muses in self.samples(150, grouped=True):
            with self.subTest(text):
                self.judge(text, [], muses)
                whole = tuple(range(1, max(owner for owner, _ in formula) + 1))
                self.assertEqual(twomus("check", "-", stdin=text).returncode,
                                 0 if whole in muses else 2)

    def test_filters(self):
        for dice, formula, text, muses in self.samples(150, grouped=False):
            units = [number for number, clause in formula if len(set(clause)) == 1]
            held = dice.sample(units, min(len(units), dice.randint(0, 2)))
            options = [word for unit in held for word in ("--with", unit)]
            muses = [mus for mus in muses if set(held) <= set(mus)]
            first = {frozenset(clause): number for number, clause in reversed(formula)}
            kept = {*first.values(), *held}
            with self.subTest(text=text, held=held):
                self.judge(text, options, muses)
                self.judge(text, [*options, "--distinct"], [m for m in muses if set(m) <= kept])

    def test_the_shortest_may_need_a_longer_clause(self):
        text = "4 0 -4 5 0 -5 6 0 -6 7 0 -7 0 1 2 3 0 -1 0 -2 0 -3 0"
        self.assertIn("v 6 7 8 9 0", twomus("mus", "--shortest", "-", stdin=text).stdout)
        self.assertRegex(twomus("mus", "--shortest", "--binary-only", "-", stdin=text).stdout,
                         "v 1 2 3 4 5 0\nc not proved shortest: ")
