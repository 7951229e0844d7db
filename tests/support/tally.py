"""Adds up Meson's test logs, says what was skipped, and fails if a test did."""

import json
import re
import sys
from collections import Counter
from pathlib import Path

suites = [json.loads(line) for log in sys.argv[1:] for line in Path(log).read_text().splitlines()]
reasons = Counter(reason for suite in suites
                  for reason in re.findall(r"skipped '(.*)'", suite.get("stderr", "")))
for reason, count in sorted(reasons.items()):
    print(f"skipped {count}: {reason}")
results = Counter(suite["result"] for suite in suites)
failed = len(suites) - results["OK"] - results["SKIP"]
print(f"{results['OK']} passed, {failed} failed, {results['SKIP']} skipped")
sys.exit(1 if failed or not results["OK"] else 0)
