"""How WCNF is known, read and written."""

import gzip
import json

from support.common import Case, needs, twomus

EITHER = "1 1 0\n1 -1 0\n"
OLDER = "p wcnf 2 4 9\n9 1 0\n3 2 0\n12 -1 -2 0\n4 1 0\n"
NEWER = "h 1 0\n3 2 0\nh -1 -2 0\n4 1 0\n"


def answer(*arguments, stdin=""):
    return json.loads(twomus("mus", "--format=json", *arguments, stdin=stdin).stdout)


class Wcnf(Case):
    def test_soft_clauses_count_among_themselves(self):
        for text in [OLDER, NEWER, NEWER.replace("\n", "\r\n").upper().encode("utf-16"),
                     OLDER.replace("12", "h"), OLDER.replace("12", str(2**64 - 1)),
                     "3 2 0\n" + "4 1 0\n" * 30000 + "h 1 0\n  h\t-1 -2 0"]:
            with self.subTest(text[:50]):
                found = answer("-", stdin=text)
                self.assertEqual((found["mus"], found["weight"], found.get("warnings")),
                                 ([1], 3, None))
        self.assertEqual(answer("--assume", -1, "-", stdin="h 2 0\n7 1 0\n")["mus"], [1, 2])
        self.assertEqual(answer("-", stdin="p wcnf 1 2\n5 1 0\n6 -1 0\n")["weight"], 11)
        heaviest = f"{2**63 - 2} 1 0\n1 -1 0\nh 2 0\n"
        self.assertEqual(answer("-", stdin=heaviest)["weight"], 2**63 - 1)

    def test_the_name_or_the_option_tells(self):
        for arguments in [[self.write("a.wcnf", EITHER)], [self.write("A.WCNF", EITHER)],
                          ["--input-format", "wcnf", self.write("a.cnf", EITHER)]]:
            self.assertEqual(answer("--strict", *arguments)["mus"], [1, 2])
        self.assertEqual(answer("--input-format=cnf", self.folder / "a.wcnf")["status"],
                         "SATISFIABLE")

    @needs("archives")
    def test_the_name_tells_before_an_archives_ending(self):
        path = self.write("a.wcnf.gz", gzip.compress(EITHER.encode()))
        self.assertEqual(answer(path)["mus"], [1, 2])

    def test_the_content_goes_first(self):
        self.assertEqual(answer(self.write("a.wcnf", "p cnf 1 2\n1 0\n-1 0\n"))["mus"], [1, 2])
        for text in [OLDER, NEWER]:
            found = answer("--input-format=cnf", "-", stdin=text)
            self.assertEqual(found["mus"], [1])
            self.assertIn("the content says wcnf", found["warnings"][0])

    def test_what_could_be_either_is_cnf_with_a_hint(self):
        found = answer("-", stdin=EITHER)
        self.assertEqual(found["status"], "SATISFIABLE")
        self.assertRegex(found["warnings"][0], "may be WCNF.*--input-format wcnf")
        self.assertRegex(twomus("mus", "-", stdin="9999999999 1 0\n").stderr, "range.*may be WCNF")
        for text in ["1 0\n-1 0\n", "1 2 0 -1 0\n", "1\n2 0\n"]:
            self.assertNotIn("WCNF", twomus("mus", "-", stdin=text).stderr)

    def test_a_top_weight_that_leaves_nothing_soft(self):
        found = answer("--strict", "-", stdin="p wcnf 1 2 1\n1 1 0\n61 -1 0\n")
        self.assertEqual(found["mus"], [])
        self.assertIn("the top weight, 1, makes every clause hard", found["warnings"][0])

    def test_whole_weights_written_as_floats(self):
        for written, weight in [("2.0", 2), ("2.", 2), ("20.000", 20), ("1e3", 1000), ("0.0", 0),
                                ("1.5E+3", 1500), ("1e+18", 10**18), ("2500e-2", 25),
                                (f"{2**62 + 1}.0", 2**62 + 1)]:
            with self.subTest(written):
                self.assertEqual(answer("-", stdin=f"h 1 0\n{written} -1 0\n")["weight"], weight)
        found = answer("--strict", "-", stdin="p wcnf 1 2 3.0\n3.0 1 0\n2.0 -1 0\n")
        self.assertEqual((found["mus"], found["weight"]), ([1], 2))
        for written in ["2.01", "25e-1", "1e20", "2.0.0", "2e", "2.0x", "-2.0", "1e999"]:
            self.assertIn(f"found '{written}'",
                          twomus("mus", "-", stdin=f"h 1 0\n{written} -1 0\n").stderr)

    def test_a_clause_that_runs_on_into_the_next(self):
        padding = "c enough text for the fast lane\n"
        for text, line in [("h 1 2 0\n3 -1\n4 -2 0\n", 2), ("h 1 2\n3 -1 0\n4 -2 0\n", 1),
                           ("h 1 2 0\r\n3 -1 \r\nc so\r\n\r\n4 -2 0\r\n", 2),
                           ("p wcnf 4 3 9\n9 1 2 0\n3 -1\n4 -2 0\n", 3)]:
            for content in text, text + padding:
                with self.subTest(content):
                    self.assertRegex(answer("-", stdin=content)["warnings"][0],
                                     f"^<stdin>:{line}: .*closing 0 may be missing")
                    self.assertEqual(twomus("mus", "--strict", "-", stdin=content).returncode, 1)
        for text in ["h 1 2\n-3 4 0\n", "h 1\n2 0\n", "h 1 2\n0\n3 1 0\n", "h\n1 2 0\n",
                     "p wcnf 4 1 9\n3 -1\n4 -2 0\n"]:
            self.assertNotIn("warnings", answer("-", stdin=text + padding))

    def test_errors(self):
        for text, line, cause in [
            ("h 1 0\n-3 1 0\n", 2, "expected a weight"), ("h 1 0\n2.5 1 0\n", 2, "whole number"),
            (f"h 1 0\n{2**63} 1 0\n", 2, "out of range"), (f"h 1 0\n{2**64} 1 0\n", 2, "range"),
            (f"h 1 0\n{2**62} 1 0\n{2**62} 2 0\n", 3, "weights add up to more than"),
            (f"h 1 0\n{2**63 - 2} 1 0\n1 2 0\n1 3 0\n", 4, "weights add up to more than"),
            ("h 1 0\n3 1\nh 2 0\n", 3, "before this 'h' does not end in 0"),
            ("h 1 0\n3\n", 2, "does not end in 0"), ("h 1 0\n{1} 1 0\n", 2, "a group in a WCNF"),
        ]:
            with self.subTest(text):
                result = twomus("mus", "-", stdin=text)
                self.assertEqual((result.returncode, result.stdout), (1, ""))
                self.assertRegex(result.stderr, f"^twomus: <stdin>:{line}: .*{cause}")

    def test_the_output_keeps_hard_clauses_and_weights(self):
        for text, expected in [(OLDER, "p wcnf 2 3 4\n4 1 0\n3 2 0\n4 -1 -2 0\n"),
                               (NEWER, "h 1 0\n3 2 0\nh -1 -2 0\n"),
                               ("5 1 0\n6 -1 0\n", "p wcnf 1 2 12\n5 1 0\n6 -1 0\n")]:
            result = twomus("mus", "--input-format=wcnf", "-o", "-", "-", stdin=text)
            self.assertEqual(result.stdout, expected)
            self.assertEqual(twomus("check", "--strict", "-", stdin=expected).returncode, 0)
            twomus("mus", "--input-format=wcnf", "-o", self.folder / "core.cnf", "-", stdin=text)
            self.assertEqual((self.folder / "core.cnf").read_text(), expected)
