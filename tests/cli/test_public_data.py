"""Public inputs, from the folder in TWOMUS_DATA."""

import json
import re

from explain.judge import judge_steps
from support.common import Case, data, needs, needs_program, sets_after, twomus
from support.formulas import is_mus, parse


@needs_program("cadical")
class PublicData(Case):
    def judge_mus(self, path, *options):
        with self.subTest(path.name):
            result = twomus("mus", *options, path)
            self.assertEqual(result.returncode, 20)
            self.assertTrue(is_mus(parse(path), sets_after("v", result.stdout)[0]))

    def test_the_engine_alone(self):
        for name in ["2sat/2sat2.cnf", "mus/s15850-bug-onevec.cnf", "signed/bitcoin_alpha.cnf",
                     "features/automotive01-selected.cnf", "2sat/c-fat200-2.clq.cnf"]:
            self.judge_mus(data(name), "--binary-only")
            self.judge_mus(data(name), "--binary-only", "--shortest")
        self.assertEqual(twomus("mus", data("2sat/2sat1.cnf")).returncode, 10)

    @needs("cadical")
    def test_the_mus_benchmarks(self):
        for path in sorted(data("mus").iterdir()):
            self.judge_mus(path)

    @needs("cadical")
    def test_marcos_lists(self):
        for answers in sorted(data("marco").glob("*.out")):
            with self.subTest(answers.name):
                output = twomus("enum", answers.with_suffix("")).stdout
                self.assertEqual(sets_after("U", output), sets_after("U", answers.read_text()))
                self.assertIn("c complete", output)
                ids = {owner for owner, _ in parse(answers.with_suffix(""))} - {0}
                output = twomus("enum", "--repairs", answers.with_suffix("")).stdout
                self.assertEqual(sets_after("C", output), sorted(
                    tuple(sorted(ids - set(mss))) for mss in sets_after("S", answers.read_text())))

    @needs("cadical")
    def test_published_weights(self):
        for name, least in [("MANN_a9.clq", 29), ("404.wcsp.log", 114), ("c1355-F1229", 33),
                            ("large_weights", 90912), ("wqueens8_6.wcsp.dir", 1),
                            ("auctions-sched-60-70-3", 61169), ("brock200_4.clq", 183)]:
            with self.subTest(name):
                answer = json.loads(twomus("repair", "--shortest", "--strict", "--timeout", 1,
                                           "--format=json", data(f"wcnf/{name}.wcnf")).stdout)
                lower = answer["weight"] if answer["shortest"] else answer["lower_bound"]
                self.assertTrue(lower <= least <= answer["weight"], answer)
        for name, count in [("wqueens8_6.wcsp.dir", 74), ("auctions-sched-60-70-3", 1396)]:
            result = twomus("enum", "--repairs", "--count", data(f"wcnf/{name}.wcnf"))
            self.assertEqual(result.stdout, f"c complete: {count} repairs\n")
        result = twomus("repair", data("wcnf/frb10-6-1.wcnf"))
        self.assertEqual(result.stdout, "s NONE\nc the hard clauses conflict by themselves\n")
        self.assertIn("makes every clause hard", result.stderr)

    def test_published_counts(self):
        for name, count in [("features/automotive01-selected-binary.cnf", 7),
                            ("2sat/ksem09_020.cnf", 400)]:
            output = twomus("enum", "--binary-only", data(name)).stdout
            self.assertTrue(output.endswith(f"c complete: {count} MUSes\n"))
            muses, formula = set(sets_after("U", output)), parse(data(name))
            self.assertEqual(sum(is_mus(formula, mus) for mus in muses), count)

    def test_signed_networks_stream_short_muses_first(self):
        for path in sorted(data("signed").iterdir()):
            output = twomus("enum", "--limit", 20000, path).stdout
            sizes = [len(line.split()) for line in output.splitlines()[:-1]]
            muses, formula = sets_after("U", output), parse(path)
            self.assertEqual((len(set(muses)), sizes), (20000, sorted(sizes)))
            self.assertTrue(all(is_mus(formula, mus) for mus in muses[::2000]))

    @needs("cadical")
    @needs("archives")
    def test_odd_layouts(self):
        for path in sorted(data("dimacs").iterdir()):
            with self.subTest(path.name):
                unsatisfiable = re.search("false|headerspaces|marco|uuf", path.name)
                self.assertEqual(twomus("mus", "--strict", path).returncode,
                                 20 if unsatisfiable else 10)
        self.judge_mus(data("dimacs/uuf75-011.cnf"))

    @needs("cadical")
    def test_dead_features_are_explained_by_name(self):
        for name, published in [("busybox-1.18.0", 11), ("ecos-i386pc", 35)]:
            path = data(f"features/{name}.dimacs")
            formula, dead = parse(path), 0
            false = re.findall(r"(?m)^b -(\d+)", twomus("backbone", path).stdout)
            for number, feature in re.findall(r"^c (\d+) (\S+)", path.read_text(), re.M):
                if number not in false and int(number) % 25:
                    continue  # a sample of the living ones will do
                story = json.loads(twomus("explain", "--binary-only", "--format=json",
                                          "--assume", feature, path).stdout)
                if story["status"] == "UNSATISFIABLE":
                    judge_steps(self, [*formula, (len(formula) + 1, [int(number)])], story)
                    self.assertEqual(story["names"][number], feature)
                    dead += 1
            self.assertEqual(dead, published)
