"""Adds up Meson's test logs, and fails if a test did."""

import json
import sys
from pathlib import Path

results = [json.loads(line)["result"]
           for log in sys.argv[1:] for line in Path(log).read_text().splitlines()]
passed, skipped = results.count("OK"), results.count("SKIP")
failed = len(results) - passed - skipped
print(f"{passed} passed, {failed} failed, {skipped} skipped")
sys.exit(1 if failed or not passed else 0)
