"""twomus.Solver, and the functions for 2-CNF."""

import array
import contextlib
import os
import random
import signal
import sys
import threading

import twomus
from python.interpreters import python_with
from python.samples import hard_for_shortest
from support.common import BUILD, ROOT, Case, needs, run
from support.formulas import all_muses, plain, random_formula


class Package(Case):
    def test_against_truth_tables(self):
        for seed in range(300):
            clauses = [clause for _, clause in random_formula(random.Random(seed), longest=2)]
            expected = all_muses(plain(clauses))
            self.assertEqual(sorted(map(tuple, twomus.muses(clauses))), expected)
            found = twomus.mus(clauses)
            self.assertIn(found and tuple(found), expected or [None])

    def test_subsets_and_filters(self):
        solver = twomus.Solver([[1], [-1, 2], [-2], [-1, -2], [-2, 3], [-2, -3]])
        self.assertTrue(solver.is_satisfiable({1, 2, 5}))
        self.assertEqual([solver.value(x) for x in (1, -2, 3)], [True, False, True])
        self.assertEqual(solver.core(range(1, 4)), [1, 2, 3])
        self.assertEqual(solver.shrink([1, 2, 5, 6], critical=[1]), [1, 2, 5, 6])
        self.assertEqual((solver.grow([1, 2, 5]), solver.grow([1, 2, 3])), ([1, 2, 5], None))
        self.assertEqual((solver.classify([1, 2, 4]), solver.classify()), ((1, "IIa"), None))
        self.assertEqual(solver.search(families="II", shortest=True), [1, 2, 4])
        self.assertEqual(list(solver.muses(holding=[3])), [[1, 2, 3]])
        self.assertEqual(next(solver.muses(order=[1, 3])), [1, 2, 5, 6])
        self.assertEqual(solver.counters.listed, 2)
        self.assertEqual(solver.add_clause([2], twomus.HARD), 0)
        self.assertEqual(solver.shrink([1, 2, 3]), [3])

    @needs("cadical")
    def test_with_the_general_solver_attached(self):
        solver = twomus.Solver([[1, 2, 3], [-1], [-2], [-3], [1]])
        solver.attach()
        self.assertEqual(solver.shrink([1, 2, 3, 4]), [1, 2, 3, 4])
        self.assertEqual(sorted(solver.muses()), [[1, 2, 3, 4], [2, 5]])
        self.assertEqual(sorted(solver.repairs([2, 3, 5])), [[2], [5]])

    def test_errors_are_exceptions(self):
        for clauses, error in [([[1, 0, 2]], ValueError), ([[2**31]], ValueError),
                               ([[-2**31]], ValueError), ([["a"]], TypeError), ([1], TypeError)]:
            self.assertRaises(error, twomus.mus, clauses)
        self.assertRaisesRegex(twomus.Undecided, "Formula", twomus.mus,
                               [[1, 2, 3], [-1], [-2], [-3]])
        with twomus.Solver([[1], [-1]]) as solver:
            self.assertRaisesRegex(ValueError, "no constraint 3", solver.core, [3])
            self.assertRaisesRegex(ValueError, "families", solver.muses, families="V")
            listing = solver.muses()
        self.assertRaisesRegex(ValueError, "closed", next, listing)

    def test_a_time_limit(self):
        solver = twomus.Solver(hard_for_shortest(), time_limit=0.5)
        with self.assertRaises(twomus.Timeout) as caught:
            solver.search(shortest=True)
        self.assertEqual(solver.classify(caught.exception.best).family, "higher")

    def test_ctrl_c(self):
        solver = twomus.Solver(hard_for_shortest())
        self.addCleanup(signal.signal, signal.SIGINT,
                        signal.signal(signal.SIGINT, signal.default_int_handler))
        with self.assertRaises(KeyboardInterrupt):
            threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT]).start()
            solver.search(shortest=True)
        self.assertFalse(solver.is_satisfiable())

    def test_integers_are_taken_by_value_from_any_container(self):
        for kind in [bytes, bytearray, tuple, iter, lambda items: memoryview(bytes(items)),
                     lambda items: array.array("b", items), lambda items: array.array("q", items)]:
            solver = twomus.Solver([kind([1, 1, 1, 1])])
            solver.add_clause(kind([2, 2, 2, 2]))
            solver.add_clauses([[-1], [-2]])
            self.assertEqual(solver.core(kind([2, 4, 4, 4])), [2, 4])
            self.assertEqual(solver.shrink(kind([1, 3, 3, 3]), critical=kind([1] * 4)), [1, 3])
            self.assertEqual(solver.search(holding=kind([2])), [2, 4])
        for clauses in ["", "a.cnf", [""], [[1.0]], [[0.0]]]:
            self.assertRaises(TypeError, twomus.mus, clauses)

    def test_numpy(self):
        self.succeed(python_with("numpy"), "-m", "doctest", ROOT / "tests/python/with_numpy.txt")

    def test_calls_during_a_query_leave_its_time_limit_alone(self):
        solver = twomus.Solver(hard_for_shortest(), time_limit=0.3)
        seen = []

        def look(*signalled):
            seen.append(solver.counters.steps)
            self.assertLess(len(seen), 1000, "the time limit never came")
            with contextlib.suppress(ValueError):  # refused, unless the query is over
                solver.is_satisfiable([])

        self.addCleanup(signal.signal, signal.SIGPROF, signal.signal(signal.SIGPROF, look))
        self.addCleanup(signal.setitimer, signal.ITIMER_PROF, 0)
        signal.setitimer(signal.ITIMER_PROF, 0.01, 0.01)
        self.assertRaises(twomus.Timeout, solver.search, shortest=True)
        self.assertTrue(seen)

    def test_a_handler_cannot_overwrite_an_answer_that_is_being_read(self):
        """The profiler's hook stands for a signal that comes at every call."""
        solver = twomus.Solver([[1], [2], [-1], [-2]])

        def ask_another(*event):
            with contextlib.suppress(ValueError):
                solver.shrink([2, 4])

        self.addCleanup(sys.setprofile, None)
        sys.setprofile(ask_another)
        self.assertEqual(solver.shrink([1, 3]), [1, 3])

    def test_a_missing_or_old_library(self):
        for path, cause in [("nowhere.so", "cannot load libtwomus.*TWOMUS_LIBRARY"),
                            (BUILD / "tests/hosts/libold-plugin.so", "too old")]:
            result = run(sys.executable, "-c", "import twomus; twomus.mus([])",
                         env={**os.environ, "TWOMUS_LIBRARY": str(path)})
            self.assertRegex(result.stderr, f"LibraryError: .*{cause}")
