"""What each command prints and returns."""

import json
import re

from support.common import ROOT, Case, generated, needs, twomus

COMMANDS = ["mus", "explain", "repair", "enum", "backbone", "check"]
PAPER = "p cnf 3 6\n1 0\n-1 2 0\n-2 0\n-1 -2 0\n-2 3 0\n-2 -3 0\n"
LONG = "p cnf 3 4\n1 2 3 0\n-1 0\n-2 0\n-3 0\n"
GROUPS = "p gcnf 2 4 2\n{0} 1 0\n{0} 2 0\n{1} -1 2 0\n{2} -2 0\n"


class Commands(Case):
    def expect(self, arguments, text, code, output):
        result = twomus(*arguments.split(), "-", stdin=text)
        self.assertEqual((result.returncode, result.stdout), (code, output), result.stderr)
        return result

    def test_mus(self):
        result = self.expect("mus", PAPER, 20, "s UNSATISFIABLE\nv 1 2 3 0\n")
        self.assertEqual(result.stderr, "")
        self.expect("mus --family IIb", PAPER, 20, "s UNSATISFIABLE\nv 1 2 5 6 0\n")
        self.expect("mus --family ii --shortest", PAPER, 20, "s UNSATISFIABLE\nv 1 2 4 0\n")
        self.expect("mus --family III,IV", PAPER, 10,
                    "s NONE\nc there is a conflict, but no MUS passes the filters\n")
        self.expect("mus --family I", "p cnf 1 1\n1 0\n", 10, "s SATISFIABLE\n")
        self.expect("mus --assume -1", "p cnf 1 1\n1 0\n", 20, "s UNSATISFIABLE\nv 1 2 0\n")

    def test_groups(self):
        self.expect("mus", GROUPS, 20, "s UNSATISFIABLE\nv 2 0\n")
        self.expect("mus", "p gcnf 1 2 0\n{0} 1 0\n{0} -1 0\n", 20, "s UNSATISFIABLE\nv 0\n")
        self.expect("mus --assume -1", "p gcnf 1 1 5\n{0} 1 0\n", 20, "s UNSATISFIABLE\nv 6 0\n")
        sparse = "p gcnf 2 3 2147483647\n{2147483647} 1 0\n{70000} -1 2 0\n{3} -2 0\n"
        self.expect("mus", sparse, 20, "s UNSATISFIABLE\nv 3 70000 2147483647 0\n")

    def test_enum(self):
        self.expect("enum", PAPER, 0, "U 1 2 4\nU 1 2 3\nU 1 2 5 6\nc complete: 3 MUSes\n")
        self.expect("enum --limit 1", PAPER, 0, "U 1 2 4\nc stopped: 1 MUSes (limit reached)\n")
        self.expect("enum --limit 0", PAPER, 0, "c stopped: 0 MUSes (limit reached)\n")
        self.expect("enum --with 3 --with 1", PAPER, 0, "U 1 2 3\nc complete: 1 MUSes\n")
        self.expect("enum --count", "1 0 1 0 -1 0", 0, "c complete: 2 MUSes\n")
        self.expect("enum --distinct", "1 0 1 1 0 -1 0", 0, "U 1 3\nc complete: 1 MUSes\n")

    @needs("cadical")
    def test_repair(self):
        self.expect("repair --shortest", "1 0 1 0 -1 0", 20, "s UNSATISFIABLE\no 1\nv 3 0\n")
        self.expect("repair", "1 2 3 0", 10, "s SATISFIABLE\n")
        self.expect("repair --hard", PAPER, 10,
                    "s NONE\nc the model has no solution, whatever is chosen\n")
        self.expect("enum --repairs", GROUPS, 0, "C 2\nc complete: 1 repairs\n")
        self.expect("enum --repairs", "1 2 3 0", 0, "C\nc complete: 1 repairs\n")
        self.expect("enum --repairs --hard", PAPER, 0, "c complete: 0 repairs\n")
        self.expect("enum --repairs --count --limit 2", LONG, 0,
                    "c stopped: 2 repairs (limit reached)\n")
        answer = json.loads(twomus("repair", "--format=json", "-", stdin=GROUPS).stdout)
        self.assertEqual((answer["repair"], answer["weight"]), ([2], 1))
        listed = twomus("enum", "--repairs", "--format=json", "-", stdin=GROUPS).stdout
        self.assertEqual(json.loads(listed.splitlines()[0]), {"repair": [2]})

    def test_ids_of_every_length(self):
        ids = sorted({10**digits + step for digits in range(1, 10) for step in (-1, 0)})
        ids += [1234567890, 2**31 - 1]
        for count in range(2, len(ids) + 1):
            links = [f"{{{each}}} -{i} {i + 1} 0\n" for i, each in enumerate(ids[:count], 1)]
            text = "".join([*links, f"{{0}} 1 0\n{{0}} -{count + 1} 0\n"])
            words = " ".join(map(str, ids[:count]))
            self.expect("mus", text, 20, f"s UNSATISFIABLE\nv {words} 0\n")
            self.assertIn(f"U {words}\n", twomus("enum", "-", stdin=text).stdout)

    def test_the_start_of_an_option_stands_for_it(self):
        self.expect("mus --ass -1 --w 1 --short", "1 0", 20, "s UNSATISFIABLE\nv 1 2 0\n")

    def test_check(self):
        self.expect("check", "1 0 -1 2 0 -2 0", 0, "s MU\nc deficiency 1\nc family Ib\n")
        self.expect("check", generated("double-cycle", 5), 0, "s MU\nc deficiency 5\n")
        self.expect("check", "1 0", 2, "s NOT MU\nc it is satisfiable\n")
        self.expect("check", PAPER, 2, "s NOT MU\nc it is still unsatisfiable without clause 4\n")
        self.expect("check", GROUPS, 2, "s NOT MU\nc it is still unsatisfiable without group 1\n")

    @needs("cadical")
    def test_the_path_that_answered_is_named(self):
        result = self.expect("check", LONG, 0, "s MU\nc deficiency 1\n")
        self.assertEqual(result.stderr, "twomus: path: general back end\n")
        result = self.expect("mus --assume 1", LONG, 20, "s UNSATISFIABLE\nv 2 5 0\n")
        self.assertEqual(result.stderr, "twomus: path: binary engine\n")

    def test_binary_only(self):
        why = "longer clauses or groups need the general back end, which --binary-only turns off"
        self.expect("mus --binary-only", LONG, 0, f"s UNKNOWN\nc {why}\n")
        self.expect("check --binary-only", LONG, 3, f"s UNKNOWN\nc {why}\n")
        self.expect("enum --binary-only", LONG, 0, f"c stopped: 0 MUSes ({why})\n")
        self.expect("enum --binary-only", GROUPS, 0, f"U 2\nc stopped: 1 MUSes ({why})\n")

    def test_json(self):
        def objects(*arguments):
            output = twomus(*arguments, "--format", "json", "-", stdin=PAPER).stdout
            return [json.loads(line) for line in output.splitlines()]

        path = {"path": "binary engine"}
        self.assertEqual(objects("mus", "--shortest"), [
            {"status": "UNSATISFIABLE", "shortest": True, "mus": [1, 2, 3], **path}])
        self.assertEqual(objects("enum", "--limit", 1), [
            {"mus": [1, 2, 4]}, {"complete": False, "count": 1, "why": "limit reached", **path}])
        self.assertEqual(objects("check")[0]["status"], "NOT MU")

    def test_warnings_are_in_the_json_too(self):
        for command in COMMANDS[:4] + ["check"]:
            result = twomus(command, "--format=json", "-", stdin="p cnf 1 1\n2 0\n-2 0\n")
            self.assertEqual(json.loads(result.stdout.splitlines()[-1])["warnings"], [
                "<stdin>:1: the header declares 1 variables, but the file has 2",
                "<stdin>:1: the header declares 1 clauses, but the file has 2"])

    def test_mistakes_name_their_cause(self):
        for arguments, cause in [
            ("", "no command"), ("solve x", "'solve' is none"), ("mus", "one FILE"),
            ("mus a b", "one FILE"), ("mus missing.cnf", "missing.cnf: No such file"),
            ("mus .", "Is a directory"), ("mus --frob -", "unknown option --frob"),
            ("mus -z -", "unknown option -z"), ("mus - --with", "--with needs a value"),
            ("enum --shortest -", "does not apply to enum"), ("mus --family V -", "'V' is none"),
            ("mus --with 2 -", "clause 2 is not a unit-clause"), ("mus --with 9 -", "no clause 9"),
            ("mus --with 1 --with 1 --with 1 -", "at most twice"), ("mus --assume 0 -", "literal"),
            ("enum --limit -1 -", "not a count"), ("enum --shard 3/2 -", "K from 1 to N"),
            ("mus --timeout soon -", "seconds"), ("enum --format dot -", "neither text nor json"),
            ("mus --assume roof -", "no 'c ID NAME' lines"), ("mus --why -", "does not apply"),
            ("mus --input-format opb -", "none of cnf"), ("mus --assume-file - -", "only once"),
            ("mus --assume-file missing -", "missing: No such"), ("repair --with 1 -", "not apply"),
            ("enum --repairs --family I -", "do not go with --repairs"),
            ("backbone --format dot -", "needs --why"), ("mus --hard --with 1 -", "no soft clause"),
            ("mus -o a.cnf.zst -", "cannot write .zst"),
        ]:
            with self.subTest(arguments):
                result = twomus(*arguments.split(), stdin=PAPER)
                self.assertEqual((result.returncode, result.stdout), (1, ""))
                self.assertRegex(result.stderr, f"^twomus: .*{cause}")
        self.assertIn("plain CNF", twomus("mus", "--family", "I", "-", stdin=GROUPS).stderr)

    def test_help_and_version(self):
        self.assertRegex(twomus("--version").stdout, r"^twomus \d+\.\d+\.\d+\n$")
        for command in COMMANDS:
            self.assertIn(f"  {command} ", twomus("--help").stdout)
            self.assertRegex(twomus(command, "--help").stdout, f"Examples:\n  twomus {command}")

    def test_the_manuals_have_every_option(self):
        helps = "".join(twomus(command, "--help").stdout for command in COMMANDS)
        for page in ["docs/command-line.md", "plugin/cli/twomus.1"]:
            text = (ROOT / page).read_text().replace("\\-", "-")
            for option in set(re.findall(r"--[a-z-]+", helps)) - {"--help", "--version"}:
                self.assertIn(option, text, page)
