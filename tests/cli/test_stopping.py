"""Runs that would never end: time limits, signals, closed pipes, full disks and progress."""

import os
import pty
import random
import re
import signal
import subprocess
import time

from explain.judge import pigeons
from support.common import TWOMUS, Case, generated, needs, sets_after, twomus
from support.formulas import dimacs, plain


class Stopping(Case):
    def setUp(self):
        super().setUp()
        self.endless = self.write("endless.cnf", generated("diamonds", 60))

    def start(self, *arguments, **streams):
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams}
        process = self.enterContext(subprocess.Popen([TWOMUS, *arguments], **streams))
        self.addCleanup(process.kill)
        return process

    def test_signals_leave_whole_lines(self):
        for number in [signal.SIGINT, signal.SIGTERM]:
            process = self.start("enum", self.endless)
            first = process.stdout.readline()
            process.send_signal(number)
            *muses, last = (first + process.stdout.read()).decode().splitlines()
            self.assertEqual({len(line.split()) for line in muses}, {122})
            self.assertEqual(last, f"c stopped: {len(muses)} MUSes (interrupted)")
            self.assertEqual((process.wait(), process.stderr.read()), (0, b""))

    def test_a_time_limit(self):
        result = twomus("enum", "--count", f"--limit={2**61}", "--timeout", 1.3, self.endless)
        self.assertRegex(result.stdout, r"^c stopped: \d+ MUSes \(time ran out\)\n$")
        self.assertEqual(result.stderr, "", "a pipe gets no progress")

    def test_a_time_limit_ends_the_wait_for_input(self):
        process = self.start("mus", "--timeout", "0.1", "-", stdin=subprocess.PIPE)
        self.assertEqual((process.wait(), process.stdout.read()),
                         (0, b"s UNKNOWN\nc time ran out\n"))

    def test_the_best_so_far_is_marked(self):
        hard = self.write("hard.cnf", generated("braid", 20000))
        result = twomus("mus", "--shortest", "--timeout", 1, hard)
        self.assertEqual(result.returncode, 20)
        self.assertRegex(result.stdout, r"\nv [\d ]+ 0\nc not proved shortest: time ran out\n$")

    def test_a_closed_pipe_ends_the_run_quietly(self):
        process = self.start("enum", self.endless)
        process.stdout.readline()
        process.stdout.close()
        self.assertEqual((process.wait(), process.stderr.read()), (0, b""))

    def test_pipes_that_do_not_block(self):
        text = generated("diamonds", 14).encode()
        (source, feed), (drain, sink) = os.pipe(), os.pipe()
        os.set_blocking(source, False)
        os.set_blocking(sink, False)
        process = self.start("enum", "-", stdin=source, stdout=sink)
        os.close(source)
        os.close(sink)
        with open(feed, "wb", buffering=0) as writer:
            for half in [text[:99], text[99:]]:
                time.sleep(0.05)  # so that it finds the one pipe empty
                writer.write(half)
        time.sleep(0.1)  # and the other full
        with open(drain, "rb") as reader:
            self.assertEqual(reader.read().decode(), twomus("enum", "-", stdin=text).stdout)
        self.assertEqual((process.wait(), process.stderr.read()), (0, b""))

    @needs("cadical")
    def test_a_stopped_repair_has_bounds_that_hold(self):
        dice = random.Random(1)
        clauses = [[dice.choice([-1, 1]) * v for v in dice.sample(range(1, 151), 3)]
                   for _ in range(3000)]
        result = twomus("repair", "--shortest", "--timeout", 1, "-", stdin=dimacs(plain(clauses)))
        weight, lower = map(int, re.fullmatch(
            r"s UNSATISFIABLE\no (\d+)\nc weight \1, lower bound (\d+)\nv [\d ]+ 0\n"
            r"c not proved shortest: time ran out\n", result.stdout).groups())
        self.assertEqual((result.returncode, len(sets_after("v", result.stdout)[0])), (20, weight))
        self.assertLess(lower, weight)

    def test_a_full_disk_is_an_error(self):
        with open("/dev/full", "wb") as full:
            process = self.start("enum", self.endless, stdout=full)
        self.assertEqual((process.wait(), process.stderr.read()),
                         (1, b"twomus: standard output: No space left on device\n"))

    def test_a_terminal_shows_progress(self):
        hard = self.write("hard.cnf", dimacs(plain(pigeons(14))))
        limit = f"--limit={2**61}"
        for command, expected in {
                ("enum", "--count", limit, self.endless): rb"listing, \d+ s, \d+ MUSes",
                ("enum", "--count", "--shard=1/2", self.endless): rb"counting, \d+ s, \d+ MUSes",
                ("summary", "--all", hard): rb"summarising, \d+ s, \d+ MUSes"}.items():
            ours, theirs = pty.openpty()
            self.addCleanup(os.close, ours)
            process = self.start(*command, stderr=theirs)
            os.close(theirs)
            shown = b""
            while b"MUSes" not in shown:
                shown += os.read(ours, 100)
            process.kill()
            self.assertRegex(shown, b"twomus: " + expected)
