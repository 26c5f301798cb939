"""Runs the cmocka programs that are named, then the command tests, and counts both together."""
import os
import re
import subprocess
import sys
import unittest
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from io import StringIO
from pathlib import Path

CLI_TESTS = Path(__file__).resolve().parent / "cli"


def run_unit_program(path):
    result = subprocess.run([path], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                            errors="replace", env={**os.environ, "CMOCKA_MESSAGE_OUTPUT": "TAP"})
    skipped = re.findall(r"^(?:not )?ok \d+ # SKIP (.*)", result.stdout, re.M)
    passed = re.findall(r"^ok \d+ - ", result.stdout, re.M)
    failed = len(re.findall(r"^not ok \d+ - ", result.stdout, re.M))
    if result.returncode or not passed + skipped:
        return Counter(passed=len(passed), failed=max(failed, 1)), result.stdout
    return Counter(passed=len(passed), skipped=len(skipped)), "".join(f"  skipped {s}\n" for s in skipped)


def run_command_tests(name):
    sys.path.insert(0, str(CLI_TESTS))
    log = StringIO()
    result = unittest.TextTestRunner(log).run(unittest.defaultTestLoader.loadTestsFromName(name))
    failed = len({getattr(test, "test_case", test).id() for test, _ in result.failures + result.errors})
    counts = Counter(passed=result.testsRun - failed - len(result.skipped), failed=failed,
                     skipped=len(result.skipped))
    reasons = "".join(f"  skipped {test.id()}: {reason}\n" for test, reason in result.skipped)
    return counts, log.getvalue() if failed else reasons


def main():
    jobs = [(run_unit_program, path) for path in sys.argv[1:]]
    jobs += [(run_command_tests, path.stem) for path in sorted(CLI_TESTS.glob("test_*.py"))]
    total = Counter()
    with ProcessPoolExecutor() as pool:
        for name, future in [(name, pool.submit(run, name)) for run, name in jobs]:
            counts, details = future.result()
            print(f"{'FAIL' if counts['failed'] else 'ok  '} {name} ({counts['passed']})")
            print(details, end="", flush=True)
            total += counts
    print(f"{total['passed']} passed, {total['failed']} failed, {total['skipped']} skipped")
    return 1 if total["failed"] else 0


if __name__ == "__main__":
    sys.exit(main())
