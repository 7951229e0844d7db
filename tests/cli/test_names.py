"""Which comments name variables, and that printed names can be pasted back."""

import json
import re
from xml.etree import ElementTree

from support.common import EFFORT, Case, needs_program, run, twomus

BODY = "p cnf 3 3\n-1 2 0\n-2 3 0\n-3 -1 0\n"
NAMED = "c 1 rain\nc 2 wet\nc 3 slow\n"
WEATHER = {"1": "rain", "2": "wet", "3": "slow"}


def share_of(cases):
    return cases[::max(1, round(1 / EFFORT))]


def names(text):
    result = twomus("explain", "--format", "json", "--assume", 1, "-", stdin=text)
    return json.loads(result.stdout)["names"]


def declaring(*words):
    return "".join(f"c {number} {word}\n" for number, word in enumerate(words, 1) if word)


def assumed(text, word):
    """The literal that --assume takes the word for, in a formula over three variables."""
    clauses = "p cnf 3 6\n-1 0 -2 0 -3 0 1 0 2 0 3 0\n"
    output = twomus("mus", "--assume", word, "--with", 7, "-", stdin=text + clauses).stdout
    return [1, 2, 3, -1, -2, -3][int(output.split()[3]) - 1]


class Declarations(Case):
    def test_remarks_name_nothing_and_declared_names_survive(self):
        for remark in share_of([
            "c 1 3 0\nc 2 0", "c 1 -3 0 c was too strict", "c -1 2 0", "c 1 implies 2", "c 1 -> 2",
            "c 1 => x2", "c 3 variables\nc 2 clauses", "c 2 clauses\nc 3 variables", "c 3 Clauses.",
            "c 3 variables, 3 clauses", "c 1 is the cause of it all", "c 2 TODO", "c 2024 edition",
            "c seed 2", "c ind 1 2 3 0", "c MUS 1 2 3", "c h 1 2 0", "c 1 2 3", "c 3 pigeons",
            "c 3 binary clauses\nc 2 dead features",
            "c 1 requires wet", "c 1 0\nc 2 0", "c 4 0", "c var 1 implies 2",
        ]):
            for text, expected in [(NAMED + BODY + remark, WEATHER), (BODY + remark, {}),
                                   (NAMED + remark + "\n" + BODY, WEATHER),
                                   (remark + "\n" + NAMED + BODY, WEATHER),
                                   (remark + "\n" + BODY, {})]:
                with self.subTest(text):
                    self.assertEqual(names(text), expected)

    def test_a_block_vouches_for_names_that_look_like_remarks(self):
        for words in [("rain", "clauses", "slow"), ("variables", "42", "slow"),
                      ("rain", "and gate", "groups"), ("wet road", "is wet", "very slow"),
                      ("7604", "12", "3"), ("0", "1", "2")]:
            with self.subTest(words):
                self.assertEqual(names(declaring(*words) + BODY), dict(zip("123", words)))
        self.assertEqual(names("c 3 a\nc 2 unused\nc 1 b\n" + BODY)["2"], "unused")

    def test_a_later_name_overrides_only_one_of_its_own_standing(self):
        self.assertEqual(names("c 1 old\nc 1 new\n" + BODY), {"1": "new"})
        self.assertEqual(names("c 1 old\n" + BODY + "c 1 new\n"), {"1": "old"})
        self.assertEqual(names(NAMED + "c var 1 new\n" + BODY)["1"], "new")

    def test_a_longer_block_outranks_remarks_that_happen_to_be_consecutive(self):
        for remarks in ["c 2 colours\nc 3 regions\n", "c 1 rule\nc 2 rules follow\n"]:
            for text in [NAMED + remarks, remarks + NAMED]:
                with self.subTest(text):
                    self.assertEqual(names(text + BODY), WEATHER)

    def test_the_forms_of_other_tools(self):
        for form in ["c varname {} {}", "c var {} {}", "c {}: {}", "c {} -> {}", "c {} = {}",
                     "c var {}: {}", "c {}$ {}", 'c {} "{}"', "c {} {} bool", "c {} {} hidden_bool",
                     "c {} {} choice_bool", "c {} {} nonbool 64", 'c {} {} nonbool "a b"']:
            lines = "".join(form.format(*pair) + "\n" for pair in WEATHER.items())
            with self.subTest(form):
                self.assertEqual((names(lines + BODY), names(BODY + lines)), (WEATHER, WEATHER))
        for word in ["CONFIG_A", "CONFIG_A nonbool 64"]:
            self.assertEqual(assumed("c 2 CONFIG_A nonbool 64\n", word), 2)

    def test_a_type_is_no_part_of_a_name(self):
        for words, expected in [
            (("pre_2 numeric", "size numeric", "gps boolean"), ("pre_2", "size", "gps")),
            (("BASE hex", "n_cpus int", "HOST string"), ("BASE", "n_cpus", "HOST")),
            (("gps bool", "size int", "label string"), ("gps", "size", "label")),
            (("guitar string", "big number", "slow"), ("guitar string", "big number", "slow")),
        ]:
            with self.subTest(words):
                self.assertEqual(names(declaring(*words) + BODY), dict(zip("123", expected)))
                self.assertEqual(assumed(declaring(*words), words[1]), 2)

    def test_the_bits_of_one_name(self):
        self.assertEqual(names(BODY + "c n 1 2 3\n"), {"1": "n[0]", "2": "n[1]", "3": "n[2]"})
        program = "c main::x#1 3 FALSE 1\nc main::y#1 3 TRUE\nc goto_symex::guard#1 -2\n"
        self.assertEqual(names(BODY + program), {"1": "main::x#1[2]", "3": "main::x#1[0]"})
        self.assertEqual(assumed(program, "main::y#1[0]"), 3)
        self.assertEqual(assumed(program, "goto_symex::guard#1"), -2)


class Printing(Case):
    TRICKY = [
        (None, None, None), ("wet road", "dry road", None), ("x2", None, "x3"), ("a", "a", "a@1"),
        ("x2", "x1", "x1@2"), ("-a", "a", "not a"), ("rain", "7", "+7"),
        ('"a"', '"\\"a\\""', "a#b"),
        ("a\x1b[2J", "\u202eb", "c\u0085\u2066"), ("A nonbool 1", "A nonbool 2", "B bool"),
    ]

    def test_each_variable_prints_in_its_own_way_and_can_be_pasted_back(self):
        for words in share_of(self.TRICKY):
            text = declaring(*words)
            for variable in (1, 2, 3):
                with self.subTest(words=words, variable=variable):
                    story = twomus("explain", "-", stdin=f"{text}{variable} 0\n-{variable} 0\n")
                    printed = re.search(r"Clash: (.*) and not \1\.", story.stdout)[1]
                    self.assertTrue(printed.isprintable())
                    self.assertEqual(assumed(text, printed), variable)
                    self.assertEqual(assumed(text, "~" + printed), -variable)

    def test_names_survive_the_output_file(self):
        for text in [*(declaring(*words) for words in share_of(self.TRICKY)),
                     "c var 2 wet road\n",
                     "c var 3 variables\n", "c var 1 -> a\n", 'c 1 "a bool"\n', 'c 1 " a "\n']:
            with self.subTest(text):
                written = twomus("mus", "--assume", 1, "-o", "-", "-", stdin=text + BODY).stdout
                self.assertTrue(written.replace("\n", "").isprintable())
                self.assertEqual(names(written), names(text + BODY))
        lone = "c 1 wet road\nc 2 dry road\np cnf 2 2\n1 0\n-1 0\n"
        self.assertEqual(names(twomus("mus", "-o", "-", "-", stdin=lone).stdout), {"1": "wet road"})

    def test_messages_hide_nothing(self):
        result = twomus("mus", "--assume", "a\x1b", "-", stdin="c 1 a\u202e\n" + BODY)
        self.assertIn(r"""called 'a\u001b'; did you mean "a\u202e"?""", result.stderr)
        self.assertIn(r"\u001b[2J: No such file", twomus("mus", "\x1b[2J").stderr)

    @needs_program("dot")
    def test_graphviz_writes_valid_xml_for_any_name_or_label(self):
        text = declaring("a\ufffe", "b\uffff", "c\x01") + BODY.replace("2 0", "2 0 c \uffff")
        graph = twomus("explain", "--format", "dot", "--assume", 1, "-", stdin=text).stdout
        picture = ElementTree.fromstring(run("dot", "-Tsvg", stdin=graph).stdout)
        self.assertIn(r"a\ufffe", "".join(picture.itertext()))

    @needs_program("dot")
    def test_graphviz_takes_a_very_long_name(self):
        text = declaring("é" * 30000, "W" * 60000, "slow") + BODY
        graph = twomus("explain", "--format", "dot", "--assume", 1, "-", stdin=text).stdout
        picture = run("dot", "-Tsvg", stdin=graph)
        self.assertEqual((picture.returncode, picture.stderr), (0, ""))
