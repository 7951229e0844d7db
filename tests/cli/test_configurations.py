"""Choices as people keep them: each form gives the right literals, a warning, or an error."""

import csv
import io
import json
import random
import re

from support.common import Case, twomus


def model_of(*names):
    lines = [f"c {number} {json.dumps(name)}\n" for number, name in enumerate(names, 1) if name]
    return "".join(lines) + f"p cnf {len(names)} 0\n"


PHONE = model_of("gps", "camera", "wet road", "n#1", "f(a,b)", None)
KERNEL = model_of("CONFIG_A", "CONFIG_B", "CONFIG_SIZE", "CONFIG_HOST")
BARE_KERNEL = model_of("A", "B", "SIZE", "HOST")
LETTERS = model_of("b", "c", "v", "x", "y", "n", "s")
SIZES = model_of("memory", "3", "64", "128")

UVL = "namespace Phone\n\nfeatures\n\tPhone\n\t\toptional\n\t\t\tgps\nconstraints\n\tgps => Phone\n"
FOREIGN = [
    ("UVL", UVL), ("UVL", "features\r\n    gps\r\n        mandatory\r\n            camera\r\n"),
    ("XML", '<?xml version="1.0"?>\n<configuration>\n<feature manual="selected" name="gps"/>\n'),
    ("XML", "\ufeff<featureModel>\n</featureModel>\n"),
    ("Kconfig source", '# SPDX-License-Identifier: MIT\nmenu "Phone"\nconfig GPS\n\tbool "GPS"\n'),
    ("Kconfig source", "config GPS\n\tbool\n"), ("Kconfig source", "config GPS\n"),
    ("MiniZinc", "% a phone\nvar bool: gps;\nconstraint gps -> camera;\nsolve satisfy;\n"),
    ("MiniZinc", 'include "globals.mzn";\n'),
]


class Forms(Case):
    def ask(self, content, model):
        """The formula that is written is the model's, which is empty, and then the choices."""
        return twomus("repair", "-o", "-", "--strict", "--assume-file",
                      self.write("choices", content), "-", stdin=model)

    def reads(self, model, *cases):
        """Each case is a text, its literals, and a pattern for each of its warnings."""
        for content, literals, *warnings in cases:
            with self.subTest(content):
                result = self.ask(content, model)
                found = re.findall(r"(?m)^(-?\d+) 0$", result.stdout)
                self.assertEqual((result.returncode, list(map(int, found))), (10, literals),
                                 result.stderr)
                self.assertEqual(len(result.stderr.splitlines()), len(warnings), result.stderr)
                for warning, line in zip(warnings, result.stderr.splitlines()):
                    self.assertRegex(line, warning)

    def refuses(self, model, *cases):
        for content, cause in cases:
            with self.subTest(content):
                result = self.ask(content, model)
                self.assertEqual((result.returncode, result.stdout), (1, ""))
                self.assertRegex(result.stderr, cause)
                self.assertRegex(result.stderr, r"NAME,true.*\.config.*v or b line\n")


class Kconfig(Forms):
    def test_options_that_are_not_set_can_conflict(self):
        result = twomus("mus", "--assume-file",
                        self.write("c", "# CONFIG_A is not set\n# CONFIG_B is not set\n"), "-",
                        stdin="c 1 CONFIG_A\nc 2 CONFIG_B\np cnf 2 1\n1 2 0\n")
        self.assertEqual(result.stdout, "s UNSATISFIABLE\nv 1 2 3 0\n")

    def test_every_value_with_and_without_the_prefix(self):
        for text, literals in [
            ("#\n# Automatically generated file; DO NOT EDIT.\n#\n@A=y\n# @B is not set\n\n"
             '#\n# Sizes\n#\n@SIZE=0\n@HOST="a # b, \\"c\\""\n# end of Sizes\n', [1, -2, 3, 4]),
            ('@A=m\n@B=n\n@SIZE=0x1F\n@HOST=""\n', [1, -2, 3, 4]),
            ('# @A is not set\n@B=y # why not\n@SIZE=-1\n@HOST="n"\n', [-1, 2, 3, 4]),
            ("@A=y\n#@B  is NOT set.\n", [1, -2]),
            ("# @A is not set\r\n# @B=y\r\n# @SIZE is not set here\r\n", [-1]),
        ]:
            for model in KERNEL, BARE_KERNEL:
                self.reads(model, *((text.replace("@", prefix), literals)
                                    for prefix in ["CONFIG_", ""]))

    def test_options_that_the_model_lacks(self):
        others = "".join(f"CONFIG_X{i}=y\n# CONFIG_Y{i} is not set\n" for i in range(20))
        self.reads(KERNEL, ("CONFIG_A=y\n" + others, [1],
                            r":2: warning: 40 options .*: CONFIG_X0, CONFIG_Y0, CONFIG_X1, \.+$"))
        self.refuses(KERNEL, (others, r":1: the model has none of the options \(40: CONFIG_X0"),
                     ("CONFIG_A=maybe", "'maybe' is no value"))
        self.refuses("p cnf 2 0\n", ("CONFIG_A=y", "no 'c ID NAME' lines"))

    def test_variables_for_values_and_for_modules(self):
        model = model_of("XARCH=n", "XARCH=arm", "XARCH", "A", "A_MODULE", "B", "B_MODULE")
        self.reads(model, ("XARCH=n\n-XARCH=arm\n", [1, -2]), ('CONFIG_XARCH="arm"', [2]),
                   ('CONFIG_XARCH="mips"', [3]), ("XARCH=n,False", [-1]),
                   ("CONFIG_A=m\nCONFIG_B=y\n", [5, 6]), ("# CONFIG_A is not set", [-4, -5]),
                   ("CONFIG_B=n\nCONFIG_B_MODULE=y\n", [-6, 7]))

    def test_unusual_symbols_and_hex_without_0x(self):
        self.reads(model_of("g++", "python3.11-dev", "Größe", "MASK"),
                   ("CONFIG_g++=m\n# CONFIG_python3.11-dev is not set\n# CONFIG_Größe is not set\n"
                    "CONFIG_MASK=f\n", [1, -2, -3, 4]))

    def test_a_model_whose_own_names_start_with_the_prefix(self):
        self.reads(model_of("A", "CONFIG_A", "B"),
                   ("CONFIG_A=y\nCONFIG_CONFIG_A=n\nCONFIG_B=y\n", [1, -2, 3]),
                   ("A=y\nCONFIG_A=n\nB=y\n", [1, -2, 3]))

    def test_what_may_not_be_a_config(self):
        self.reads(KERNEL, ("CONFIG_SIZE=0", [3], "present; for off, write CONFIG_SIZE=n"),
                   ("CONFIG_A,0\nCONFIG_B=false\n", [-1, -2]),
                   ("CONFIG_A=y\nCONFIG_SIZE=\n", [1], "CONFIG_SIZE has no value"))
        self.reads(PHONE, ("gps=y\ncamera=0\n", [1, -2], "camera=0 is read as off"),
                   ("gps\n# colour is not set\n", [1]),
                   ("gps=0\n# camera is not set\n", [-1], "a comment; for a choice, write -camera"))


class Tables(Forms):
    def test_a_name_and_a_value(self):
        self.reads(PHONE, *((text, [1, -2]) for text in [
            "gps,True\ncamera,False", "gps;TRUE\r\ncamera;FALSE\r\n", "gps=1\ncamera=0",
            "gps\tyes\ncamera\tno", "gps 1\ncamera 0", "gps: on\ncamera: off", "gps = true;\n2=0",
            '"gps","1"\n"camera","0"', "'gps', 1.0\n'camera', 0.0", "gps;WAHR\ncamera;FALSCH",
            "feature,selected\n\ngps,1,,\n,,,\ncamera,0,, # dear", "gps\ncamera,false",
            '\ufeffsep=;\n"Merkmal";"Wert"\n"";""\n;gps;1\n;camera;0', "variable,value\n1,1\n2,0",
            "id\tvalue\n1\t1\n2\t0", "name,value,note\ngps,1,for maps\ncamera,0,", "x1,1\nx2,0",
            'gps="true"\ncamera="false"', "Feature\ngps,\n-camera,", '"gps"\n"not camera"',
            "gps,camera\nTrue,False", "gps;camera;\n1;0;\n", "variable value\n1 1\n2 0",
            "selected,feature\nTrue,gps\nFalse,camera", "1;gps\n0;camera",
            "gps camera\n1 0", "gps=1,camera=0", "feature,,value\ngps,,1\ncamera,,0",
        ]))
        self.reads(PHONE, ("wet road,0\nn#1,0\nf(a,b),0", [-3, -4, -5]))

    def test_what_python_s_csv_writes(self):
        dice = random.Random(1)
        names = ["gps", "a,b", 'say "hi"', "x;y", "C#", "k=v", "not so", "süß", "a:b", "64"]
        for _ in range(30):
            literals = [dice.choice([-1, 1]) * v for v in dice.sample(range(1, 11), 6)]
            words, text = dice.choice([(False, True), (0, 1), ("no", "yes")]), io.StringIO()
            rows = [[names[abs(x) - 1], words[x > 0]] for x in literals]
            csv.writer(text, delimiter=dice.choice(",;\t"),
                       quoting=dice.choice([csv.QUOTE_ALL, csv.QUOTE_MINIMAL])).writerows(
                           [["feature", "value"]] * dice.randrange(2) + rows)
            self.reads(model_of(*names),
                       (text.getvalue().encode(dice.choice(["utf-8-sig", "utf-16"])), literals))

    def test_doubts_get_a_warning(self):
        self.reads(PHONE, ("gps,1\ncamera,\n", [1], ":2: .*camera has no value"),
                   ("gps\t1\ncamera\t\n", [1], "camera has no value"),
                   ("camera,-1", [2, -1], "-1 is read as a literal, and not as a value of camera"),
                   ("3,1\n2,0", [3, -2], r"'3,1' is read as a variable and its value.*1 more"),
                   ("3 1\n2 0", [3, 1, 2], "'3 1' is read as literals"))
        self.reads(LETTERS, ("x y", [4, 5]), ("x,n", [-4], "its value"), ("x,n\nb,1", [-4, 1]),
                   ("b 1\nc 0\nv 1", [1, -2, 3]))

    def test_a_mistake_does_not_pass_for_a_header_or_a_status(self):
        self.refuses(model_of("FEATURE_A", "Sat"), ("FEATURE_A,Ture\nSat,True", ":1: .*'Ture'"),
                     ("FEATURE_B,selected\nSat,selected", ":1: .*'FEATURE_B'"),
                     ("sat\nFEATURE_A", ":1: .*did you mean Sat"))
        self.reads(model_of("feature", "b"), ("Feature Name,value\nb,0", [-2]),
                   ("feature,value\nb,0", [-2]))
        self.reads(LETTERS, ("x s\ny n", [4, 7, 5, 6]))

    def test_mistakes(self):
        self.refuses(
            PHONE, ("gsp,False\ncamera,True", r":1: .*'gsp'; did you mean not gps\?"),
            ("gps,Ture\ncamera,True", ":1: .*'Ture'"), ("gps\nc", "'c'"),
            ("1,gsp\n0,camera", ":1: .*'gsp'"), ("gps 1\nc 1", "'c'"), ("gps=2", "'2' is no value"),
            ("gps,1\ncamera,-1", ":2: '-1' is no value"), ("!gps=0", "no negation"),
            ("feature,old,new\ngps,1,0", ":2: "), ("-gps,0", "no negation"), ("-gps 0", "negation"),
            ("gps 1 camera 0", "the value '1'"), ("gps,camera\n1,0\n1,1", ":3: a second config"),
            ("gps,camera,x6\n1,,0", ":2: each of the 3 names"), ("gps,camera\n1,", ":2: each of"))


class Literals(Forms):
    def test_several_on_a_line(self):
        self.reads(PHONE, *((text, [1, -2, 3]) for text in [
            "1 -2 3", "c mine\n1 -2 3 0", "1\t-2\t3\t0", "1,-2,3", "1 0\n-2 0\n3 0",
            "gps -camera 3", "[1, -2, 3]",
            'gps not camera "wet road"', "gps, NOT camera; wet road # all", "+gps ¬camera x3 0",
            "gps=1 camera=0 x3=true", "gps\n¬ camera\nwet road", "gps\n\u2212camera\n3",
            "gps\n¬camera\n3".encode("latin-1"),
        ]))
        self.reads(PHONE, ("1 2 0\n3 4 0", [1, 2, 3, 4], ":2: .*look like clauses"))

    def test_what_solvers_print(self):
        for model in PHONE, LETTERS, "p cnf 6 0\n":
            self.reads(model, *((text, [1, -2, 3]) for text in [
                "c solver 1.0\nc\ns SATISFIABLE\nv 1 -2\nv 3 0\nc 0.1 seconds", "v 1 -2 3 0",
                "SAT\n1 -2 3 0", "b 1\nb -2\nb 3\nb 0\ns SATISFIABLE", "b 1\nb -2\nb 3\nb 0",
                "o 7\no 3\ns OPTIMUM FOUND\nv 101", "s OPTIMUM FOUND\nv x1 -x2 x3",
            ]))
            self.refuses(model, ("s UNSATISFIABLE\nv 1 2 0", ":1: .*ids, not literals"),
                         ("UNSAT", "no assignment"), ("v 1 2 0\nv -1 2 0", ":2: a second assign"))
        self.reads(PHONE, ("v 010", [-1, 2, -3]))
        self.reads(SIZES, ("v 3 -4 0", [3, -4]))
        printed = twomus("backbone", "-", stdin="p cnf 3 2\n1 0\n-1 -3 0\n").stdout
        self.reads(PHONE, (printed, [1, -3]))

    def test_features_named_by_numbers(self):
        self.reads(SIZES, ("64\n128", [3, 4]), ("-64 not 128", [-3, -4]), ("64,0\n128,1", [-3, 4]),
                   ('"3"\n-"64"', [2, -3]), ("3", [3], 'read as a literal.* write "3"'),
                   ("not 3", [-3], 'write -"3"'), ("1\n2\n4", [1, 2, 4]),
                   ("1\n-65\n66", [1, -65, 66], ":2: .*-65 is beyond the model.* 4 .and 1 more"))
        self.reads(model_of("1", "2", "0", "99999999999"), ("-1\n2\n0\n99999999999", [-1, 2, 3, 4]))
        result = twomus("mus", "--assume=64", "--assume=128", "--assume=9", "--format=json", "-",
                        stdin="c 3 64\nc 4 128\np cnf 4 1\n-3 -4 0\n")
        found = json.loads(result.stdout)
        self.assertEqual(found["mus"], [1, 2, 3])
        self.assertRegex(*found["warnings"], "^--assume: 9 is beyond the model")

    def test_a_file_without_a_choice(self):
        self.reads(PHONE, *((text, [], "choices: warning: there is no choice")
                            for text in ["", "# gps\n", "feature,value\n", "s UNKNOWN\n"]))

    def test_a_hint_never_drops_a_negation(self):
        for typed, hint in [("-camra", "not camera"), ("NOT camra", "not camera"),
                            ("camra=0", "not camera"), ("camra=n", "not camera"),
                            ("camra,true", "camera"), ("nocamera", "camera or not camera"),
                            ("camera-", "camera or not camera"), ("cameras", "camera")]:
            with self.subTest(typed):
                self.assertIn(f"did you mean {hint}?",
                              twomus("mus", "--assume", typed, "-", stdin=PHONE).stderr)

    def test_assume_takes_any_single_choice(self):
        for typed in ["CONFIG_B=n", "B=false", "NOT B", "¬CONFIG_B", "# CONFIG_B is not set"]:
            result = twomus("mus", "--assume", typed, "--assume", 2, "-", stdin=BARE_KERNEL)
            self.assertEqual((result.stdout, result.stderr), ("s UNSATISFIABLE\nv 1 2 0\n", ""))
        self.assertIn("makes 2 choices",
                      twomus("mus", "--assume=A B", "-", stdin=BARE_KERNEL).stderr)


class Foreign(Forms):
    def test_the_format_is_named(self):
        for name, text in FOREIGN:
            self.refuses(PHONE, (text, f"looks like (a )?{name}; .*DIMACS export"))
            with self.subTest(text):
                self.assertRegex(twomus("mus", "-", stdin=text).stderr,
                                 f"looks like (a )?{name}; .*DIMACS export")

    def test_files_that_changed_places(self):
        self.refuses(PHONE, (PHONE, "looks like a DIMACS formula"))
        self.assertIn("a .config", twomus("mus", "-", stdin="#\nCONFIG_A=y\n").stderr)
