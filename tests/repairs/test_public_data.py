"""Published repairs and least weights, from the folder in TWOMUS_DATA."""

import csv
import json
import re

from support.common import Case, data, needs, sets_after, twomus

LEAST_WEIGHTS = {"wcnf/MANN_a9.clq.wcnf": 29, "wcnf/brock200_4.clq.wcnf": 183,
                 "wcnf/auctions-sched-60-70-3.wcnf": 61169, "wcnf/c1355-F1229.wcnf": 33,
                 "wcnf/wqueens8_6.wcsp.dir.wcnf": 1, "wcnf/404.wcsp.log.wcnf": 114,
                 "wcnf/large_weights.wcnf": 90912, "maxsat/large_industrial.wcnf.xz": 68974,
                 "maxsat/c1355_F1001.wcnf.xz": 21, "maxsat/course_30_40_3_6.wcnf.xz": 1127,
                 "maxsat/warehouse0.wcsp.wcnf.xz": 328, "maxsat/debian-rand598.wcnf.xz": 34,
                 "maxsat/titanic_test_6_CNF_3_5.wcnf.xz": 156}


def weights_in(output):
    return [int(weight) for weight in re.findall(r"^o (\d+)", output, re.M)]


@needs("cadical")
class PublicData(Case):
    def test_marcos_maximal_satisfiable_subsets(self):
        for answers in sorted(data("marco").glob("*.out")):
            with self.subTest(answers.name):
                path = answers.with_suffix("")
                count = int(re.search(r"^p .* (\d+)\s*$", path.read_text(), re.M)[1])
                expected = sorted(tuple(id for id in range(1, count + 1) if id not in kept)
                                  for kept in sets_after("S", answers.read_text()))
                output = twomus("enum", "--repairs", path).stdout
                self.assertEqual(sets_after("C", output), expected)
                self.assertIn("c complete", output)

    def test_published_counts(self):
        for name, count in [("wcnf/wqueens8_6.wcsp.dir.wcnf", 74),
                            ("wcnf/auctions-sched-60-70-3.wcnf", 1396),
                            ("mixed/C170_FR_SZ_58.cnf", 177), ("wcnf/frb10-6-1.wcnf", 0)]:
            with self.subTest(name):
                output = twomus("enum", "--repairs", data(name)).stdout
                self.assertEqual(len(set(sets_after("C", output))), count)
                self.assertIn(f"c complete: {count} repairs", output)

    def test_least_weights(self):
        for name, least in LEAST_WEIGHTS.items():
            with self.subTest(name):
                output = twomus("repair", "--shortest", data(name)).stdout
                self.assertEqual(weights_in(output), [least])
                self.assertNotIn("not proved", output)
        self.assertIn("s NONE", twomus("repair", "--shortest", data("wcnf/frb10-6-1.wcnf")).stdout)

    def test_fewest_choices_to_give_up(self):
        rows = list(csv.DictReader(data("choices/answers.csv").read_text().splitlines()))
        self.assertTrue(rows)
        for row in rows:
            with self.subTest(row["choices"]):
                output = twomus("repair", "--shortest", "--format", "json", "--hard",
                                "--assume-file", data(f"choices/{row['choices']}"),
                                data(row["model"])).stdout
                answer = json.loads(output)
                self.assertEqual(len(answer["repair"]), int(row["lightest_repair"]))
                self.assertTrue(answer["shortest"])

    def test_a_stopped_search_claims_nothing_wrong(self):
        least = 24
        output = twomus("repair", "--shortest", "--timeout", 1,
                        data("maxsat/seat_table_7_28_7_6_3_7.wcnf.xz")).stdout
        if "not proved" not in output and weights_in(output):
            self.assertEqual(weights_in(output), [least])
        for lower in re.findall(r"lower bound (\d+)", output):
            self.assertLessEqual(int(lower), least)
        self.assertGreaterEqual(min(weights_in(output), default=least), least)
