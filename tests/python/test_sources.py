"""What a twomus.Formula is made from: files, names, and the objects of other packages."""

import decimal
import gzip
import multiprocessing
import os
import pickle
import sys
import threading
import types

import twomus
from support.common import CAR, Case, given, needs, sets_after
from support.common import twomus as command

WCNF_TEXT = "h 1 2 0\n5 -1 0\n3 -2 0\n"


@needs("cadical")
class Files(Case):
    def test_ids_are_those_of_the_command(self):
        for hard in False, True:
            assume = ["tow_bar", "-diesel", "1"]
            printed = command("enum", *["--hard"] * hard, *(f"--assume={each}" for each in assume),
                              CAR).stdout
            found = twomus.Formula.read(CAR, hard=hard).muses(assume)
            self.assertEqual(sorted(map(tuple, found)), sets_after("U", printed))
            self.assertTrue(sets_after("U", printed))

    @needs("archives")
    def test_formats(self):
        formula = twomus.Formula.read(self.write("a.gz", gzip.compress(WCNF_TEXT.encode())))
        self.assertEqual(list(formula.clauses()), [(0, [1, 2]), (1, [-1]), (2, [-2])])
        self.assertEqual((formula.weight([1]), formula.weight([1, 2, 2, 3])), (5, 9))
        self.assertEqual(twomus.Formula.read(self.write("a", "1 1 0\n1 -1 0\n"),
                                             format="wcnf").mus(), [1, 2])
        path = self.write("b", "p gcnf 1 2 2000000000\n{2000000000} 1 0\n{70000} -1 0\n")
        formula = twomus.Formula.read(bytes(path))
        self.assertEqual((formula.mus(), list(formula.muses())),
                         ([70000, 2000000000], [[70000, 2000000000]]))

    def test_errors_and_warnings_carry_the_file_and_line(self):
        path = self.write("bad.cnf", "p cnf 2 2\n1 2 0\n1 oops 0\n")
        with self.assertRaisesRegex(ValueError, "bad.cnf:3: .*oops") as caught:
            twomus.Formula.read(path)
        error = pickle.loads(pickle.dumps(caught.exception))
        self.assertEqual((type(error), error.filename, error.line),
                         (twomus.InputError, str(path), 3))
        with self.assertWarnsRegex(twomus.InputWarning, "short.cnf:1: ") as caught:
            twomus.Formula.read(self.write("short.cnf", "p cnf 2 5\n1 2 0\n"))
        self.assertEqual(caught.filename, __file__)
        self.assertRaises(twomus.InputError, twomus.Formula.read, self.write("empty.cnf", ""))
        self.assertRaisesRegex(FileNotFoundError, "nowhere", twomus.Formula.read, "nowhere")
        self.assertRaises(IsADirectoryError, twomus.Formula.read, self.folder)
        self.assertRaises(twomus.Timeout, twomus.Formula.read, CAR, time_limit=0)
        self.assertRaisesRegex(ValueError, "formats", twomus.Formula.read, CAR, format="xml")

    def test_the_time_limit_ends_the_wait_for_a_pipe(self):
        os.mkfifo(path := self.folder / "pipe")
        formula = twomus.Formula([[1]], time_limit=0.05)
        self.assertRaises(twomus.Timeout, twomus.Formula.read, path, time_limit=0.05)
        with open(path, "r+b", buffering=0) as writer:
            writer.write(b"p cnf 1 1\n")
            self.assertRaises(twomus.Timeout, twomus.Formula.read, path, time_limit=0.05)
            self.assertRaises(twomus.Timeout, formula.read_choices, path)
        late = threading.Timer(0.1, path.write_text, ["p cnf 1 2\n1 0\n-1 0\n"])
        late.start()
        self.assertEqual(twomus.Formula.read(path, time_limit=None).mus(), [1, 2])
        late.join()

    def test_none_is_no_time_limit(self):
        for kind in twomus.Formula, twomus.Solver:
            self.assertTrue(kind([[1]], time_limit=None).is_satisfiable())
            limited = kind([[1]], time_limit=0)
            self.assertRaises(twomus.Timeout, limited.is_satisfiable)
            limited.time_limit = None
            self.assertTrue(limited.is_satisfiable())
            self.assertRaises(ValueError, kind, time_limit=float("nan"))

    def test_a_pickled_formula_gives_the_same_answers(self):
        sparse = "c 1 A nonbool 3\np gcnf 9 3 9000\n{9000} 1 0 c why\n{0} 1 -1 0\n{70} -1 0\n"
        for formula, assume in [
                (twomus.Formula.read(CAR), ["tow_bar"]),
                (twomus.Formula.read(CAR, hard=True, time_limit=99), ["diesel", "electric"]),
                (twomus.Formula.read(self.write("a", sparse)), ["A nonbool 3"]),
                (twomus.Formula.read(self.write("b", WCNF_TEXT)), []),
                (twomus.Formula([[], [-1]], weights=[2**63 - 2, 0], names={1: ("at", 1)}), []),
                (twomus.Formula([[-1]], names={1: ("at", 1)}), [("at", 1)]),
                (twomus.Formula(), [])]:
            formula.mus(assume)
            again = pickle.loads(pickle.dumps(formula))
            for ask in [lambda f: (list(f.clauses()), f.last_id, f.time_limit),
                        lambda f: [f.weight([each]) for each, _ in f.clauses() if each],
                        lambda f: sorted(f.muses(assume)), lambda f: str(f.explain(assume))]:
                self.assertEqual(ask(again), ask(formula))
        state = twomus.Formula.read(CAR).__getstate__()
        for packed in state["packed"][:-9], b"older" + state["packed"][5:]:
            self.assertRaisesRegex(ValueError, "another version", twomus.Formula().__setstate__,
                                   {**state, "packed": packed})

    def test_multiprocessing_takes_a_formula(self):
        car = twomus.Formula.read(CAR)
        with multiprocessing.get_context("fork").Pool(1) as pool:
            self.assertEqual(pool.map(car.is_satisfiable, ["tow_bar", "diesel"]), [False, True])

    def test_printed_names_can_be_assumed(self):
        formula = twomus.Formula([[1, 2, 3, 4]], names={1: "wet road", 2: "x3", 4: "süß"})
        for literal in [1, -1, 2, -2, 3, -3, 4, -4]:
            self.assertEqual(formula.literal(formula.name(literal)), literal)
        self.assertEqual(formula.name(-4), "not süß")
        self.assertEqual(formula.mus(["süß", -4]), [2, 3])
        self.assertTrue(formula.is_satisfiable("wet road"))
        self.assertRaisesRegex(ValueError, "did you mean tow_bar",
                               twomus.Formula.read(CAR).mus, ["towbar"])


@needs("cadical")
class Objects(Case):
    def test_anything_shaped_like_pysat_s(self):
        cnf = types.SimpleNamespace(clauses=[[1], [2], [-1]])
        self.assertEqual(twomus.Formula(cnf).mus(), [1, 3])
        self.assertEqual(twomus.Formula(hard=cnf).mus(), [])
        wcnf = types.SimpleNamespace(hard=[[1, 2]], soft=[[-1], [-2]],
                                     wght=[5, decimal.Decimal("3.0")])
        formula = twomus.Formula(wcnf)
        self.assertEqual((formula.mus(), formula.weight([1, 2])), ([1, 2], 8))
        self.assertEqual(twomus.Formula(wcnf, hard=[[1]]).mus([2, -2]), [1])

    def test_pysat_itself(self):
        sys.path.append(str(given("TWOMUS_PYSAT")))
        from pysat.formula import CNF, WCNF, Atom, CNFPlus, IDPool

        self.assertEqual(twomus.Formula(CNF(from_clauses=[[1], [2], [-1]])).mus(), [1, 3])
        self.assertEqual(twomus.Formula(WCNF(from_string=WCNF_TEXT)).repair(shortest=True), [2])
        x, y = Atom("x"), Atom("y")
        self.assertFalse(twomus.Formula((x | y) & ~x & ~y).is_satisfiable())
        pool = IDPool()
        formula = twomus.Formula([[pool.id(("at", 1)), pool.id("rain")]], names=pool)
        self.assertEqual(formula.backbone({("at", 1): False}), [-1, 2])
        counted = CNFPlus()
        counted.append([[1, 2], 1], is_atmost=True)
        self.assertRaisesRegex(ValueError, "cardinality", twomus.Formula, counted)

    def test_weights_may_reach_the_limit_in_any_order(self):
        for weights, lightest in [([2**63 - 1, 0], [2]), ([0, 2**63 - 1], [1])]:
            formula = twomus.Formula([[1], [-1]], weights=weights)
            self.assertEqual(formula.repair(shortest=True), lightest)

    def test_bad_arguments_are_named(self):
        for cause, arguments in [
                ("Formula.read", {"clauses": "a.cnf"}), ("Formula.read", {"clauses": CAR}),
                ("0 is not a literal", {"hard": [[1, 0]]}), ("not a literal", {"hard": [[-2**31]]}),
                ("2 constraints, but 1 weights", {"weights": [1]}),
                ("whole number", {"weights": [1, 0.5]}), ("whole number", {"weights": [1, -1]}),
                ("whole number", {"weights": [1, 2**63]}),
                ("whole number", {"weights": [1, 10**400]}),
                ("whole number", {"weights": [1, float("inf")]}),
                ("add up", {"weights": [2**62, 2**62]}),
                ("2 clauses, but 3 ids", {"groups": [1, 1, 2]}),
                ("-1 is not a group", {"groups": [1, -1]}),
                ("names must", {"names": {0: "a"}}), ("names must", {"names": {1: ""}}),
                ("zero byte", {"names": {1: "a\0b"}})]:
            with self.subTest(arguments), self.assertRaisesRegex((ValueError, TypeError), cause):
                twomus.Formula(**{"clauses": [[1], [2]], **arguments})
        formula = twomus.Formula([[1]])
        for assume, error in [([0], ValueError), ([2**31], ValueError), ([1.5], TypeError),
                              ([[1]], TypeError), (1, TypeError)]:
            self.assertRaises(error, formula.mus, assume)
