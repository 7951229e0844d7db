"""Explanations as people read them."""

import json
import os
import pty
import subprocess
import xml.etree.ElementTree as xml

from support.common import CAR, TWOMUS, Case, data, needs, needs_program, run, twomus
from support.formulas import dimacs, plain

ODD_NAMES = ['say "hi"', "back\\slash\\", "\x1b[31mred\x07\x85", "<b>&lt;\\N", "42"]
ODD = "".join(f"c {i} {name}\n" for i, name in enumerate(ODD_NAMES, 1))
ODD += "p cnf 5 6\n1 0\n-1 2 0\n-2 3 0\n-3 4 0\n-4 5 0\n-5 0\n"


def explain(clauses, *options):
    text = clauses if isinstance(clauses, str) else dimacs(plain(clauses))
    return twomus("explain", *options, "-", stdin=text).stdout


def edge(a, b, agree):
    return [[a, -b], [-a, b]] if agree else [[a, b], [-a, -b]]


def on_terminal(*arguments, **variables):
    ours, theirs = pty.openpty()
    environment = {**os.environ, "TERM": "xterm", "NO_COLOR": "", **variables}
    subprocess.run([TWOMUS, *arguments], stdout=theirs, stderr=subprocess.DEVNULL, env=environment)
    output = os.read(ours, 1 << 16).decode()
    os.close(ours)
    os.close(theirs)
    return output


class Explain(Case):
    def test_a_dead_feature(self):
        output = twomus("explain", "--assume", "tow_bar", CAR).stdout
        self.assertEqual(output.split("\nOne way out")[0], """\
These 7 clauses cannot hold together, and each is needed for that.

  clause 11           tow_bar  (assumed)
  clause  4, line 14  tow_bar -> heavy_frame
  clause  5, line 15  heavy_frame -> diesel
  clause  3, line 13  diesel -> not electric
  clause  8, line 18  not electric -> not solar_roof
  clause  7, line 17  not solar_roof -> not touring_pack
  clause  6, line 16  not touring_pack -> not tow_bar
Clash: tow_bar and not tow_bar.

Family IIa: a given fact leads to its own opposite.
""")

    @needs("cadical")
    def test_choices_come_first_and_a_way_out_last(self):
        choices = ["--assume=roof_rack", "--assume=electric", "--assume=touring_pack"]
        output = twomus("explain", "--hard", *choices, CAR).stdout
        self.assertRegex(output, r"""^These 2 choices cannot hold together.*

  clause 11  roof_rack  .assumed.
  clause 13  touring_pack  .assumed.

The model links them like this.

  clause [79], line 1[79]  .*solar_roof.*
  clause [79], line 1[79]  .*solar_roof.*
Clash: .*

One way out is to give up this choice:
  clause 1[13]  (roof_rack|touring_pack)  .assumed.
$""")

    @needs("cadical")
    def test_the_repair_is_small_and_settles_every_conflict(self):
        clauses = [[1], [-1, 2], [-1, -2], [-1, 3, 4], [-3], [-4], [5], [-5], [-5]]
        self.assertEqual(json.loads(explain(clauses, "--format=json"))["repair"], [1, 7])
        self.assertRegex(explain(clauses), "(?s)more conflicts.* these 2 clauses:.*x1 .*x5 ")

    def test_a_ring_starts_with_a_supposition(self):
        output = twomus("explain", "-", stdin="1 2 0 1 -2 0 -1 3 0 -1 -3 0").stdout
        self.assertRegex(output, r"(?s)Suppose (not )?x1:.*defeats itself.*Clash.*Family III")

    def test_it_prefers_a_short_mus(self):
        text = "1 0 -1 2 0 -2 3 0 -3 4 0 -4 5 0 -5 0 6 7 0 6 -7 0 -6 7 0 -6 -7 0"
        self.assertIn("v 1 2 3 4 5 6 0", twomus("mus", "-", stdin=text).stdout)
        self.assertIn("These 4 clauses", twomus("explain", "-", stdin=text).stdout)

    def test_the_path_is_that_of_the_answer(self):
        story = json.loads(twomus("explain", "--assume=4", "--format=json", CAR).stdout)
        self.assertEqual(story["path"], "binary engine")

    def test_no_conflict(self):
        result = twomus("explain", "-", stdin="1 2 0")
        self.assertEqual(result.returncode, 0)
        self.assertIn("is satisfiable", result.stdout)

    @needs("cadical")
    def test_longer_clauses(self):
        output = twomus("explain", "--assume", "-diesel", "--assume", "!electric", CAR).stdout
        self.assertRegex(output, r"clause  2, line 12  [\w ]+ and not \w+ -> ")
        self.assertRegex(explain("1 2 3 0 1 2 -3 0 1 -2 0 -1 2 0 -1 -2 0"),
                         "(?s)Suppose x.:.*gives both x. and not x., which leaves not x.*Clash")

    @needs("cadical")
    def test_given_facts_are_gathered_and_counted(self):
        clauses = [*([i] for i in range(1, 7)), [*range(-6, 0), 7], [*range(-7, 0), 8], [-7, -8]]
        self.assertRegex(explain(clauses), r"There are 6 given facts:\n(.*  x\d\n){6}\n"
                                           r".*  6 given facts -> x7\n")
        self.assertNotIn("given facts ->", explain(clauses, "--all"))

    def test_long_runs_are_folded_around_labels(self):
        rules = [f"-{i} {i + 1} 0" + " c my rule" * (i == 20) for i in range(1, 40)]
        text = "\n".join(["p cnf 40 41", "1 0", *rules, "-40 0"])
        self.assertRegex(explain(text), r"x2 -> x3\n.*  x3 -> ... -> x18  .15 steps.*\n(.*\n){2}"
                                        r"  clause 21, line 22  x20 -> x21  # my rule\n")
        self.assertEqual(explain(text, "--all").split("Clash")[0].count(" -> "), 39)

    def test_a_signed_network_reads_as_a_cycle(self):
        clauses = [*edge(1, 2, True), *edge(2, 3, True), *edge(3, 1, False)]
        output = explain(clauses)
        self.assertRegex(output, r"\n\n(  clauses .*\n){3}Clash: the cycle has an odd number")
        for row in [r"1\+2, lines 2\+3  x[12] agrees with x[12]",
                    r"3\+4, .*  x[23] agrees with x[23]",
                    r"5\+6, .*  x[13] disagrees with x[13]"]:
            self.assertRegex(output, row)

    def test_an_equivalence_is_stated_once(self):
        clauses = [*edge(1, 2, True), *edge(2, 3, True), [-3, 4], [-4, -1], [3, 5], [-5, 1]]
        output = explain(clauses).split("Clash")[0]
        self.assertRegex(output, r"clauses 1\+2, lines 2\+3  .* <-> ")
        self.assertEqual([output.count("clauses 1+2"), output.count("clauses 3+4")], [1, 1])

    def test_a_real_signed_network(self):
        output = twomus("explain", data("signed/highland_tribes.cnf")).stdout
        self.assertRegex(output, r"\n\n(  clauses .*agrees with .*\n){3}Clash: the cycle")

    def test_labels_are_text_wherever_they_go(self):
        text = 'p cnf 1 2\n1 0 c "a" \x1b[31m\n-1 0\n'
        self.assertRegex(explain(text), r'line 2  x1  .given.  # "a" \\u001b')
        self.assertIn(r'# \"a\"', explain(text, "--format=dot"))
        step = json.loads(explain(text, "--format=json"))["steps"][0]
        self.assertEqual((step["line"], step["label"]), (2, '"a" \x1b[31m'))

    @needs("cadical")
    def test_colour_is_for_terminals_that_want_it(self):
        for command in [["explain", "--assume=4", CAR], ["backbone", "--why", CAR]]:
            self.assertIn("\x1b[1m", on_terminal(*command))
            self.assertNotIn("\x1b", on_terminal(*command, NO_COLOR="1"))
            self.assertNotIn("\x1b", on_terminal(*command, TERM="dumb"))
            self.assertNotIn("\x1b", on_terminal(*command, "--format=dot"))
            self.assertNotIn("\x1b", twomus(*command).stdout)

    def test_unknown_names_suggest_near_ones(self):
        for typed, hint in [("towbar", "tow_bar"), ("-DIESEL", "not diesel"),
                            ("roof", "roof_rack or solar_roof")]:
            result = twomus("explain", "--assume", typed, CAR)
            self.assertEqual(result.returncode, 1)
            self.assertIn(f"did you mean {hint}?", result.stderr)
        twice = twomus("mus", "--assume", "a", "-", stdin="c 1 a\nc 2 a\n1 0")
        self.assertIn("2 variables are called 'a'", twice.stderr)

    def test_odd_names_stay_text(self):
        story = json.loads(twomus("explain", "--format", "json", "-", stdin=ODD).stdout)
        self.assertEqual([story["names"][str(i)] for i in range(1, 6)], ODD_NAMES)
        text = twomus("explain", "-", stdin=ODD).stdout
        self.assertTrue(text.replace("\n", "").isprintable())
        self.assertIn(r'"say \"hi\"" -> "back\\slash\\"', text)

    @needs_program("dot")
    def test_graphviz_shows_the_names_as_the_text_does(self):
        graph = twomus("explain", "--format=dot", "-", stdin=ODD).stdout
        picture = run("dot", "-Tsvg", stdin=graph)
        self.assertEqual((picture.returncode, picture.stderr), (0, ""))
        shown = [node.text for node in xml.fromstring(picture.stdout).findall(".//{*}text")]
        for name in ODD_NAMES:
            self.assertIn(json.dumps(name), shown)
