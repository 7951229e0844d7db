"""Runs one module of tests, and tells Meson if all of them were skipped."""

import sys
import unittest

MESON_SKIP = 77

result = unittest.main(module=None, exit=False, verbosity=2).result
if not result.wasSuccessful() or not result.testsRun:
    sys.exit(1)
sys.exit(MESON_SKIP if len(result.skipped) == result.testsRun else 0)
