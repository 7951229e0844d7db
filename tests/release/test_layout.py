"""Dependencies run one way, between folders and between files."""

import graphlib
import re
from collections import defaultdict

from support.common import BUILD, ROOT, Case

TOP_LEVEL = ["plugin", "core", "tests", "bench", "subprojects", "meson.build", "README.md"]
# Each may include those before it.
CORE = ["core/formula",
        *(f"core/binary/{job}" for job in ["graph", "mus", "list", "search"]),
        *(f"core/general/{job}" for job in ["base", "sat", "hitting", "diagram", "mus", "repair",
                                            "choices", "list", "explain", "lightest", "summary"])]
HOSTS = ["plugin/cli", "plugin/ipasir", "plugin/must", "plugin/python"]
MAY_INCLUDE = {
    "util": [],
    **{folder: CORE[:place] for place, folder in enumerate(CORE)},
    "plugin/api": ["core", "plugin/solver"],
    "plugin/solver": [],
    "plugin/formats": [],
    **{folder: ["plugin/formats", "plugin/solver"] for folder in HOSTS},
}


def sources(folder):
    return [path for path in (ROOT / folder).rglob("*")
            if path.suffix in (".c", ".h", ".cpp", ".hpp")]


def includes(source):
    return re.findall(r'#include "(.*/.*)"', source.read_text())


class Layout(Case):
    def test_the_top_level_has_its_fixed_names(self):
        self.assertEqual([name for name in TOP_LEVEL if not (ROOT / name).exists()], [])

    def test_each_file_of_the_core_is_in_a_folder_with_a_job(self):
        self.assertCountEqual(sources("core"), [path for job in CORE for path in sources(job)])

    def test_no_folders_of_the_core_include_each_other_in_a_circle(self):
        uses = defaultdict(set)
        for source in sources("core") + sources("util"):
            uses[source.parent] |= {(ROOT / name).parent for name in includes(source)}
        self.assertTrue(any(uses.values()))
        graphlib.TopologicalSorter({folder: used - {folder}
                                    for folder, used in uses.items()}).prepare()

    def test_each_header_has_a_guard_of_its_own(self):
        """The frozen copies of released headers keep the guards that they had."""
        owners = {}
        for source in (path for top in ["util", "core", "plugin", "bench", "tests"]
                       for path in sources(top) if path.parent != ROOT / "tests/release"):
            if source.suffix in (".h", ".hpp"):
                guard = re.search(r"^#ifndef (\w+)\n#define \1$", source.read_text(), re.M)
                self.assertTrue(guard, source)
                self.assertEqual(owners.setdefault(guard[1], source), source)

    def test_each_folder_includes_only_what_lies_below_it(self):
        for folder, below in MAY_INCLUDE.items():
            self.assertTrue(sources(folder), folder)
            for source in sources(folder):
                for included in includes(source):
                    self.assertTrue(included.startswith((folder, "util", *below)),
                                    f"{source} includes {included}")

    def test_only_the_solver_folder_includes_cadical(self):
        users = {source.parent for source in sources("core") + sources("plugin")
                 if re.search(r"#include *.c?cadical", source.read_text())}
        self.assertEqual(users, {ROOT / "plugin/solver"})

    def test_no_files_call_each_other_in_a_circle(self):
        folders = [folder for folder in (BUILD / "plugin").rglob("*.p") if any(folder.glob("*.o"))]
        self.assertGreater(len(folders), 3)
        for folder in folders:
            home, needs = {}, {}
            for line in self.succeed("nm", "-gAP", *folder.glob("*.o")).splitlines():
                file, symbol, kind = re.match(r"(.*): (\S+) (\S)", line).groups()
                if kind == "U":
                    needs.setdefault(file, set()).add(symbol)
                else:
                    home[symbol] = file
            graphlib.TopologicalSorter({file: {home[name] for name in names if name in home}
                                        for file, names in needs.items()}).prepare()
