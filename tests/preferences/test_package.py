"""in_order and model() in Python."""

import random

import twomus
from preferences.definitions import in_order, violated, with_scattered_groups
from python.samples import pigeons
from support.common import EFFORT, Case, needs
from support.formulas import random_formula


@needs("cadical")
class Preferences(Case):
    def test_against_truth_tables_as_the_choices_change_their_order(self):
        dice = random.Random(1)
        for index in range(int(100 * EFFORT)):
            given = random_formula(dice, grouped=True, most=6) + [(1, [4, -4])]
            given = with_scattered_groups(dice, given) if index % 2 else given
            formula = twomus.Formula([clause for _, clause in given],
                                     groups=[owner for owner, _ in given])
            for count in range(4):
                assume = dice.choices([1, -1, 2, -2, 3, -3], k=count)
                whole = given + [(i, [x]) for i, x in enumerate(assume, formula.last_id + 1)]
                mus, repair = in_order(whole)
                with self.subTest(whole):
                    self.assertEqual(formula.mus(assume, in_order=True), mus)
                    self.assertEqual(formula.repair(assume, in_order=True), repair)
                    told = formula.explain(assume, in_order=True)
                    self.assertEqual(told and (told.mus, told.repair or []),
                                     None if mus is None else (mus, repair or []))
                    model = formula.model(assume, without=repair)
                    self.assertEqual(model and (sorted(violated(whole, model)), len(model)),
                                     None if repair is None else (repair, 4))
                    self.assertEqual(formula.model(assume) is None, mus is not None)

    def test_what_is_free_is_false(self):
        formula = twomus.Formula(hard=[[-1, 2], [-3, 4]], names={1: "rain", 5: "snow"})
        self.assertEqual(formula.model(), [-1, -2, -3, -4, -5])
        self.assertEqual(formula.model({"rain": True}), [1, 2, -3, -4, -5])
        self.assertEqual(twomus.Formula().model(), [])

    def test_mistakes_and_time_limits(self):
        formula = twomus.Formula(pigeons(14), time_limit=0.02)
        for ask in formula.mus, formula.repair, formula.explain:
            self.assertRaisesRegex(ValueError, "shortest", ask, shortest=True, in_order=True)
            self.assertRaises(twomus.Timeout, ask, in_order=True)
        self.assertRaises(twomus.Timeout, formula.model)
        for wrong in 0, formula.last_id + 2:
            self.assertRaisesRegex(ValueError, "no constraint", formula.model, [1], without=[wrong])
