"""Files as they come."""

import bz2
import gzip
import lzma
import re
import resource

from support.common import FEATURES, Case, generated, needs, twomus

CLEAN = "c 1 café\nc 2 b\np cnf 3 4\n1 0\n-1 2 0\n2 3 0\n-2 0\n"
BODY = CLEAN[CLEAN.index("1 0"):]
PACKERS = [gzip.compress, lzma.compress, bz2.compress]


class Input(Case):
    def same_as(self, clean, content):
        def read(path, stdin=""):
            """The MUS's ids, and its clauses with their names but not their labels."""
            result = twomus("mus", "-o", "/dev/stdout", path, stdin=stdin)
            self.assertEqual((result.returncode, result.stderr), (20, ""))
            return re.sub(" 0 c .*", " 0", result.stdout)

        expected = read("-", clean)
        self.assertEqual(read("-", content), expected)
        self.assertEqual(read(self.write("input", content)), expected)

    def refused(self, content, line, cause):
        result = twomus("mus", "-", stdin=content)
        self.assertEqual((result.returncode, result.stdout), (1, ""))
        self.assertRegex(result.stderr, f"^twomus: <stdin>:{line}: .*{cause}")

    def test_layouts(self):
        for content in [
            CLEAN.replace("\n", "\r\n"), CLEAN.replace("\n", "\r"), CLEAN.replace(" ", "\t"),
            CLEAN.replace("\n", " \n\n   "), CLEAN.replace("p cnf", "P CNF"), CLEAN.rstrip(),
            CLEAN.replace(BODY, BODY.replace("\n", " ")), CLEAN + "%\n0\n\n", CLEAN + "\x1a",
            CLEAN.replace(BODY, BODY.replace(" ", "\n")), CLEAN.replace("2 3", "+2\xa000000000003"),
            CLEAN.replace("-1 2 0", "-1 c why\n2 0c 2 not a name"), CLEAN.replace("c 2", "C 2$"),
        ]:
            with self.subTest(content):
                self.same_as(CLEAN, content)

    def test_encodings(self):
        for encoding in ["utf-8-sig", "latin-1", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]:
            with self.subTest(encoding):
                self.same_as(CLEAN, CLEAN.encode(encoding))
        wide = CLEAN.replace("é", "é€\U0001F697")
        self.same_as(wide, ("\ufeff" + wide).encode("utf-16-be"))
        self.refused(CLEAN.encode("utf-16") + b"\0\xdc", 8, "UTF-16LE data is damaged")
        self.refused(CLEAN.encode("utf-16")[:-1], 7, "UTF-16LE data is cut short")

    def test_buffer_borders(self):
        clean = generated("family-iv", 30000)
        for content in [clean.replace("\n", "\r\n"), clean.encode("utf-16")]:
            self.same_as(clean, content)
        self.refused(clean.replace("\n", "\r\n") + "x", clean.count("\n") + 1, "found 'x'")
        self.refused(clean + "x", clean.count("\n") + 1, "found 'x'")

    @needs("archives")
    def test_archives(self):
        large = generated("family-iv", 30000).encode()
        for pack in PACKERS:
            with self.subTest(pack.__module__):
                self.same_as(CLEAN, pack(CLEAN.encode("utf-16")))
                self.same_as(large, pack(large[:100001]) + pack(b"") + pack(large[100001:]))
                packed = pack(CLEAN.encode())
                for length in range(8, len(packed), 7):
                    self.refused(packed[:length], r"\d+", "data is cut short")
                self.refused(packed[:20] + bytes(9) + packed[29:], r"\d+", "data is (damaged|cut)")

    @needs("archives")
    def test_lzma_and_padding(self):
        large = generated("family-iv", 10000).encode()
        packed = lzma.compress(large, lzma.FORMAT_ALONE, preset=0)
        self.same_as(large, packed)
        self.refused(packed[:-9], r"\d+", "lzma data is cut short")
        for lc, lp, pb in [(0, 0, 0), (4, 0, 4), (0, 4, 2), (1, 2, 3)]:
            packed = lzma.compress(CLEAN.encode(), lzma.FORMAT_ALONE, filters=[
                {"id": lzma.FILTER_LZMA1, "lc": lc, "lp": lp, "pb": pb, "dict_size": 4096 << pb}])
            self.same_as(CLEAN, packed)
            size = len(CLEAN.encode()).to_bytes(8, "little")
            self.same_as(CLEAN, packed[:5] + size + packed[13:])
        self.same_as(CLEAN, lzma.compress(CLEAN.encode()) + bytes(512))
        self.refused(gzip.compress(b""), 1, "neither a header nor a clause")
        for pack in [gzip.compress, bz2.compress]:
            for zeros in [1, 512, 200000]:
                self.same_as(CLEAN, pack(CLEAN.encode()) + bytes(zeros))
            self.refused(pack(CLEAN.encode()) + bytes(9) + b"garbage", r"\d+", "data is damaged")

    def test_the_highest_variable_takes_no_memory(self):
        def limit():
            if "sanitizers" not in FEATURES:
                resource.setrlimit(resource.RLIMIT_DATA, (4 << 20, 4 << 20))

        text = "p cnf 2147483647 4\n2147483647 1 0\n2147483647 -1 0\n-2147483647 1 0\n"
        text += "-2147483647 -1 0\n"
        for command in ["mus", "enum", "explain"]:
            self.assertEqual(twomus(command, "-", stdin=text, preexec_fn=limit).stderr, "")
        result = twomus("mus", "-", stdin="p cnf 2147483647 2147483647\n0\n", preexec_fn=limit)
        self.assertEqual(result.returncode, 20)

    def test_wrong_headers_warn(self):
        for text, code, warning in [
            ("1 0 -1 0", 20, "there is no 'p cnf' header"),
            ("p cnf 1 2\n5 0\n-5 0", 20, "declares 1 variables, but the file has 5"),
            ("p cnf 1 1\n1 0\n-1 0", 20, "declares 1 clauses, but the file has 2"),
            ("p cnf 1 2\n1 0\n", 10, "declares 2 clauses, but the file has 1; it may be cut short"),
            ("p cnf 2 2\n1\n2 0\n", 10, "has 1; some lines may lack their closing 0"),
            ("p gcnf 1 1 1\n{2} 0\n", 20, "declares 1 groups, but the file has 2"),
        ]:
            with self.subTest(text):
                result = twomus("mus", "-", stdin=text)
                self.assertEqual(result.returncode, code)
                self.assertRegex(result.stderr, f"^twomus: <stdin>:1: warning: .*{warning}\n")
                strict = twomus("mus", "--strict", "-", stdin=text)
                self.assertEqual((strict.returncode, strict.stdout), (1, ""))
                self.assertIn(warning, strict.stderr)

    def test_errors_give_the_line_and_the_cause(self):
        header = "p cnf 3 2\n1 0\n"
        for content, line, cause in [
            (header + "2 and 3 0\n", 3, "expected a literal, found 'and'"),
            (header + "2 cat 3 0\n", 3, "a word that starts with 'c'"),
            (header + "2.5 0\n", 3, "found '2.5'"), (header + "1-2 0\n", 3, "found '1-2'"),
            (header + "- 2 0\n", 3, "found '-'"), (header + "2 -0 and more\n", 3, "found '-0'"),
            (header + "2147483648 0\n", 3, "2147483648 is out of range"),
            (header + "-2147483648 0\n", 3, "out of range"), (header + "9" * 99, 3, "out of range"),
            (header + "2 3\n\n", 3, "does not end in 0"), (header + "\x1b[2J", 3, r"'\\x1B\[2J'"),
            (header + "%\n0\n2 0\n", 5, "after the closing"), (header + header, 3, "once"),
            (header + "{1} 2 0\n", 3, "group in a plain CNF"),
            ("p gcnf 1 1 1\n1 0\n", 2, "must start with its group"),
            ("p gcnf 1 1 1\n{1} 1\n{1} 0", 3, "does not end in 0"),
            ("p gcnf 1 1 1\n{-1} 0\n", 2, "expected a group"),
            ("p cnf 3\n", 1, "number of clauses is missing"), ("p edge 1 1\n", 1, "'p edge'"),
            ("p cnf 99999999999 1\n", 1, "limit for the number of variables"),
            (header + "h 1 0\n", 3, "WCNF, but the header"), (header + "x1 2 0\n", 3, "XOR"),
            (header + "x -1 2 0\n", 3, "XOR"), ("p xnf 1 1\n", 1, "XOR"),
            ("p cnf 3 3\n-1 2\n-2 3\n-3 -1\n", 2, "no clause ends in 0"),
            ("p wcnf 2 2\n5 1\n7 -1\n", 2, "no clause ends in 0"), ("* #variable= 1", 1, "OPB"),
            *((text, 1, "neither a header nor a clause")
              for text in ["", "\n \n", "cannot open model.xml\n", "c 1 a\n", "\ufeff", "%\n0\n"]),
            ("p cnf 1 1\ne 1 0\n1 0\n", 2, "QDIMACS"), ("(set-logic QF_UF)\n", 1, "SMT-LIB"),
            (b"PK\3\4....", 1, "cannot read zip"),
        ]:
            with self.subTest(content):
                self.refused(content, line, cause)
