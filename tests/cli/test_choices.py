"""A hard model with a user's choices: the example, from conflict to repair."""

import os
import pty
import subprocess

from support.common import ROOT, TWOMUS, Case, needs, sets_after, twomus

BIKE, ORDER = ROOT / "examples/bike.cnf", ROOT / "examples/order.txt"
ORDERED = ["--strict", "--hard", "--assume-file", ORDER, BIKE]
DROP_BARS, CHILD_SEAT, BELT_DRIVE = 14, 15, 16


@needs("cadical")
class Example(Case):
    def test_conflicts_and_repairs(self):
        self.assertEqual(twomus("mus", BIKE).returncode, 10)
        self.assertEqual(sets_after("U", twomus("enum", *ORDERED).stdout),
                         [(DROP_BARS, CHILD_SEAT), (DROP_BARS, BELT_DRIVE)])
        self.assertEqual(sets_after("C", twomus("enum", "--repairs", *ORDERED).stdout),
                         [(DROP_BARS,), (CHILD_SEAT, BELT_DRIVE)])
        self.assertEqual(twomus("repair", "--shortest", *ORDERED).stdout,
                         f"s UNSATISFIABLE\no 1\nv {DROP_BARS} 0\n")
        mended = ORDER.read_text().replace("drop_bars", "# drop_bars")
        self.assertEqual(twomus("mus", "--assume-file", "-", BIKE, stdin=mended).returncode, 10)

    def test_with_and_check_count_as_the_ids_do(self):
        self.assertEqual(sets_after("U", twomus("enum", "--with", BELT_DRIVE, *ORDERED).stdout),
                         [(DROP_BARS, BELT_DRIVE)])
        self.assertRegex(twomus("check", *ORDERED).stdout, "without clause 1[56]\n")
        self.assertEqual(twomus("check", "--hard", "--assume=rack", "--assume=drop_bars",
                                BIKE).stdout, "s MU\n")

    def test_the_same_order_as_a_config(self):
        kept = ["--strict", "--hard", "--assume-file", ROOT / "examples/order.config", BIKE]
        for command in "enum", "explain":
            result = twomus(command, *kept)
            self.assertEqual(result.stdout, twomus(command, *ORDERED).stdout)
            self.assertNotIn("warning", result.stderr)

    def test_with_takes_a_choice_s_name(self):
        for name, muses in [("belt_drive", [(DROP_BARS, BELT_DRIVE)]), ("not motor", []),
                            ("motor", []), ("child_seat=y", [(DROP_BARS, CHILD_SEAT)])]:
            result = twomus("enum", "--with", name, *ORDERED)
            self.assertEqual((result.returncode, sets_after("U", result.stdout)), (0, muses))
        for name, cause in [("rack", "not among the choices"), ("-belt_drive", "not among"),
                            ("belt_drve", "did you mean belt_drive?")]:
            self.assertIn(cause, twomus("enum", "--with", name, *ORDERED).stderr)
        numbered = "c 1 64\nc 2 1\np cnf 2 4\n1 0\n-1 0\n2 0\n-2 0\n"
        for name, mus, warns in [("64", (1, 2), False), ('"1"', (3, 4), False),
                                 ("1", (1, 2), True)]:
            result = twomus("enum", "--with", name, "-", stdin=numbered)
            self.assertEqual((sets_after("U", result.stdout), 'write "1"' in result.stderr),
                             ([mus], warns))

    def test_a_terminal_gets_the_choices_by_name(self):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        subprocess.run([TWOMUS, "mus", "--hard", "--assume=motor", "--assume=-disc_brakes", BIKE],
                       stdout=theirs, stderr=subprocess.DEVNULL)
        os.close(theirs)
        shown = b""
        while shown.count(b"\n") < 3:
            shown += os.read(ours, 100)
        self.assertIn(b"v 14 15 0\r\nc   motor, not disc_brakes\r\n", shown)


class AssumeFile(Case):
    MODEL = "c 1 rain\nc 2 wet road\nc 3 n#1\nc 4 n\np cnf 5 0\n"

    def ask(self, content, *options):
        return twomus("mus", *options, "--assume-file", self.write("choices", content), "-",
                      stdin=self.MODEL)

    def test_lines_as_people_write_them(self):
        for line, literal in [
            ("rain", 1), ("  -rain\t# no # never", -1), ("not rain#no", -1), ("wet road", 2),
            ('!"wet road" # dry', -2), ("n#1", 3), ("n#1 # bit", 3), ("n #1", 4), ("x5", 5),
            ("-5#", -5), ("+5", 5), ("rain\xa0#\xa0no", 1), ("\xa0rain\xa0", 1),
        ]:
            for content in [line, f"# mine\r\n\r\n{line}\r\n".encode("utf-16")]:
                with self.subTest(content):
                    self.assertEqual(self.ask(content, "--assume", -literal).stdout,
                                     "s UNSATISFIABLE\nv 1 2 0\n")

    def test_ids_follow_the_command_line(self):
        result = twomus("mus", "--hard", "--assume", 2, "--assume-file", self.write("a", "3\n1\n"),
                        "--assume", -1, "-", stdin="p gcnf 4 1 7\n{3} 4 0\n")
        self.assertEqual(result.stdout, "s UNSATISFIABLE\nv 10 11 0\n")

    def test_a_mistake_gets_its_line_and_the_nearest_match(self):
        for line, cause in [("-rian # wet", "no variable is called 'rian'; did you mean not rain?"),
                            ("wetroad", 'did you mean "wet road"?'), ("0", "0 is not a literal"),
                            ("x6", "no variable is called 'x6'"), ("rain 1 2", "the value '1'")]:
            with self.subTest(line):
                result = self.ask(f"rain\n\n# next\n{line}\nrain\n")
                self.assertEqual((result.returncode, result.stdout), (1, ""))
                self.assertIn("choices:4: ", result.stderr)
                self.assertIn(cause, result.stderr)
