"""Mappings, sets and objects: each has its plain meaning, or is refused."""

import enum
import importlib.resources
import types
import warnings
from unittest import mock

import twomus
from support.common import ROOT, Case, needs

Colour = enum.Enum("Colour", "RED BLUE")


@needs("cadical")
class Choices(Case):
    def setUp(self):
        super().setUp()
        self.enterContext(warnings.catch_warnings())
        warnings.simplefilter("error")

    def test_every_question_takes_a_mapping(self):
        formula = twomus.Formula([[1], [-1, 2]], names={1: "rain", 2: "wet"})
        self.assertFalse(formula.is_satisfiable({"rain": False}))
        for mapping, literals in [({"wet": False, "rain": True}, [-2, 1]), ({2: 0}, [-2]),
                                  ({"not rain": False, -2: False}, [1, 2]),
                                  (types.MappingProxyType({"rain": 0}), [-1])]:
            for ask in [formula.is_satisfiable, formula.mus, formula.repair, formula.backbone,
                        lambda assume: sorted(formula.muses(assume)),
                        lambda assume: sorted(formula.repairs(assume)),
                        lambda assume: str(formula.explain(assume)),
                        lambda assume: str(formula.explain_backbone(assume))]:
                self.assertEqual(ask(mapping), ask(literals))
        for assume in [{"rain": "False"}, {"rain": None}, {"rain": -1}, {"rain": 2}, [True],
                       {"rain": True}.values(), {"rain": False}.items(), b"rain"]:
            with self.subTest(assume):
                self.assertRaises(TypeError, formula.is_satisfiable, assume)

    def test_weights_by_id(self):
        for weights, lightest in [({1: 10, 2: 1}, [2]), ({2: 10, 1: 1}, [1]), ({1: 2}, [2]),
                                  ({1: 0}, [1])]:
            self.assertEqual(twomus.Formula([[1], [-1]], weights=weights).repair(shortest=True),
                             lightest)
        self.assertEqual(twomus.Formula([[1], [2]], groups=[3, 1], weights={3: 7}).weight([3]), 7)

    def test_what_has_no_clear_meaning_is_refused(self):
        for arguments in [
                {"weights": {0: 1, 1: 1}}, {"weights": {3: 1}}, {"weights": {"1": 5}},
                {"weights": {1, 2}}, {"weights": "12"}, {"weights": ["1", "2"]},
                {"groups": {1: 2, 2: 1}}, {"groups": {1, 2}}, {"groups": "12"},
                {"clauses": [], "groups": {1: [[1]]}}, {"clauses": [], "groups": [{(1,): 5}]},
                {"clauses": {(1,): 5}}, {"clauses": [{1: False}]}, {"hard": [{1: False}]},
                {"clauses": {(1,), (2,)}, "weights": [1, 2]}, {"hard": "1"},
                {"names": {"rain": 1}}, {"names": ["a", "b"]}, {"names": {1: None}}]:
            with self.subTest(arguments), self.assertRaises((TypeError, ValueError)):
                twomus.Formula(**{"clauses": [[1], [2]], **arguments})
        solver = twomus.Solver([[1], [-1]])
        self.assertRaises(TypeError, solver.shrink, {1: True, 2: False})
        self.assertRaises(TypeError, solver.add_clause, {1: False})
        self.assertRaises(TypeError, solver.muses, order={1, -1})

    def test_a_set_serves_where_order_does_not_matter(self):
        formula = twomus.Formula([{1, 2}], hard={(-1,), (3,)})
        self.assertFalse(formula.is_satisfiable({-2, 3}))
        with self.assertWarnsRegex(UserWarning, "arbitrary ids"):
            formula.mus({-2, 3})
        with self.assertWarnsRegex(UserWarning, "arbitrary ids"):
            self.assertEqual(twomus.Formula({(1,), (-1,)}).mus(), [1, 2])

    def test_names_may_be_objects(self):
        pool = types.SimpleNamespace(id2obj={1: ("at", 1), 2: Colour.RED, 3: 64})
        formula = twomus.Formula([[-1, 2], [-2, -3]], names=pool)
        self.assertEqual(formula.backbone(("at", 1)), [1, 2, -3])
        self.assertEqual(formula.backbone({Colour.RED: False, 64: True}), [-1, -2, 3])
        self.assertEqual(formula.name(-2), "not Colour.RED")
        self.assertRaisesRegex(TypeError, "BLUE", formula.mus, [Colour.BLUE])

    def test_numbers_that_are_names_or_beyond_the_model(self):
        formula = twomus.Formula([[-3, -4]], names={1: "2", 3: "64", 4: "128"})
        self.assertFalse(formula.is_satisfiable(["64", "128"]))
        self.assertEqual(formula.backbone([2]), [2])
        for choice, cause in [("2", 'write "2"'), (9, "beyond the model"), ("-9", "beyond")]:
            with self.assertWarnsRegex(twomus.InputWarning, cause) as caught:
                formula.explain([choice])
            self.assertEqual(caught.filename, __file__)

    def test_files_of_choices(self):
        bike = twomus.Formula.read(ROOT / "examples/bike.cnf", hard=True)
        self.assertEqual(bike.read_choices(ROOT / "examples/order.config"), [4, 6, 9, 11, -10])
        with self.assertWarnsRegex(twomus.InputWarning, "a:2: 1 option is not in the model"):
            self.assertEqual(bike.read_choices(self.write("a", "rack=n\nbell=y\n")), [-5])
        self.assertRaisesRegex(twomus.InputError, "b:2: .*not rack", bike.read_choices,
                               self.write("b", "motor,1\nrakc,0\n"))
        self.assertRaises(FileNotFoundError, bike.read_choices, "nowhere")

    def test_the_package_s_loader_is_asked_for_the_library(self):
        """As after pip install -e, which not every meson-python can do."""
        built = self.write(twomus._libraries.OWN_NAME, "")
        with mock.patch.object(importlib.resources, "files", return_value=self.folder):
            self.assertEqual(twomus._libraries._own_path(), built)
