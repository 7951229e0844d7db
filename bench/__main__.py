"""Measures twomus beside its peers, verifies the answers, and prints tables in Markdown."""

import argparse
import os
import shutil
import tempfile
from pathlib import Path

from . import growth, listing, one_mus, plugin
from .lab import ROOT, Lab, require
from .report import draw

PARTS = {"one": one_mus.measure, "growth": growth.measure, "listing": listing.measure,
         "shards": listing.measure_own, "subsets": plugin.measure_subsets,
         "overhead": plugin.measure_overhead, "stopping": growth.measure_stopping}
GIVEN = {
    "data": "the folder of public inputs",
    "muser2": "MUSer2",
    "marco": "a built checkout of MARCO",
    "must": "MUST",
    "must_adapted": "MUST built with the adapter",
    "unimus": "UNIMUS",
    "muser2_ipasir": "MUSer2 linked with libtwomus-ipasir",
    "muser2_ipasir_plain": "MUSer2 linked with CaDiCaL's IPASIR",
}
INSTALLED = ["cadical", "picomus", "valgrind", "parallel"]


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    for name, what in GIVEN.items():
        variable = f"TWOMUS_{name.upper()}"
        parser.add_argument(f"--{name.replace('_', '-')}", type=Path, metavar="PATH",
                            default=os.environ.get(variable) or None, help=f"{what} (${variable})")
    parser.add_argument("--only", choices=PARTS, action="append", help="one part; repeatable")
    parser.add_argument("--runs", type=int, default=3, help="for each median (default 3)")
    parser.add_argument("--window", type=float, default=8, metavar="SECONDS",
                        help="for an enumeration (default 8)")
    parser.add_argument("--patience", type=float, default=20, metavar="SECONDS",
                        help="for one MUS (default 20)")
    parser.add_argument("--scale", type=float, default=1, help="of the large inputs (default 1)")
    parser.add_argument("--plot", type=Path, default=ROOT / "build/bench.png", metavar="FILE")
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    peers = {name: path.resolve() for name in GIVEN if (path := getattr(arguments, name))}
    for name, path in peers.items():
        require(path.exists(), f"{GIVEN[name]}: {path} does not exist")
    peers |= {name: Path(found) for name in INSTALLED if (found := shutil.which(name))}
    require("cadical" in peers, "the cadical command is needed to verify the answers")
    with tempfile.TemporaryDirectory() as folder:
        lab = Lab(Path(folder), peers.pop("data", None), peers, arguments.runs, arguments.window,
                  arguments.patience, arguments.scale)
        leads = [lead for part in arguments.only or PARTS for lead in PARTS[part](lab)]
    if leads:
        draw(leads, arguments.plot)
        print(f"\nThe plot is in {arguments.plot}.")


main()
