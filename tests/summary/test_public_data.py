"""Counts and summaries against the answers that come with the public inputs."""

import collections
import csv
import json
import math

from support.common import EFFORT, Case, data, sets_after, twomus

COUNTS = {
    "m1_*_159_200_53*": 5, "m1_*_199_200_80*": 11, "m1_*_57_100_42*": 39, "m2_*_132_200_9*": 54,
    "gen1_16_11*": math.comb(16, 11), "gen1_29_15*": math.comb(29, 15), "gen2_13_3_8*": 6435,
    "gen2_22_5_15*": 1769394, "gen2_29_4_16*": 378098955, "gen7_22_5_15*": 3446614,
    "gen7_30_6_22*": 323716559,
}


def configurations():
    with data("choices/answers.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if row["muses"]]
    return [(row, ["--hard", "--assume-file", data("choices") / row["choices"], data(row["model"])])
            for row in rows[::1 if EFFORT >= 1 else 5]]


class PublicData(Case):
    def test_summaries_of_configurations(self):
        for row, arguments in configurations():
            with self.subTest(row["choices"]):
                found = json.loads(twomus("summary", "--format=json", *arguments).stdout)
                self.assertEqual(
                    [found[name] for name in ["complete", "count", "shortest", "weight"]],
                    [True, int(row["muses"]), True, int(row["lightest_repair"])])
                blame = {int(id): count for problem in found["problems"]
                         for id, count in problem["members"].items()}
                self.assertIn(row["choices_in_some_mus"], ["", str(len(blame))])
                if found["count"] > 60000:
                    continue
                listed = twomus("enum", *arguments).stdout
                muses = set(sets_after("U", listed))
                self.assertTrue(listed.endswith(f"c complete: {len(muses)} MUSes\n"))
                self.assertEqual(collections.Counter(id for mus in muses for id in mus), blame)

    def test_counts(self):
        for pattern, count in COUNTS.items():
            [path] = data("counting").glob(pattern)
            self.assertEqual(twomus("enum", "--count", path).stdout, f"c complete: {count} MUSes\n")
        for name, count in {"C170_FR_RZ_32": 32768, "C170_FR_SZ_58": 218692}.items():
            counted = twomus("enum", "--count", "--distinct", data(f"mixed/{name}.cnf"))
            self.assertEqual(counted.stdout, f"c complete: {count} MUSes\n")
