"""Tries each mutant of the targets on the quick tests that reach it, in a copy of the checkout."""

from __future__ import annotations

import argparse
import hashlib
import importlib
import json
import os
import pickle
import re
import shutil
import subprocess
import sys
from collections import Counter, defaultdict
from collections.abc import Sequence
from fnmatch import fnmatch
from itertools import product
from pathlib import Path
from typing import Any

import pytest

from tools.mutation.mutants import Mutant, is_valid, mutants_of
from tools.mutation.running import PYTEST_OPTIONS, Runner, place

CHECKOUT = Path(__file__).resolve().parents[2]
FOLDER = CHECKOUT / "build" / "mutation"
REVIEWED = Path(__file__).with_name("reviewed.txt")
NAMES = {
    "": "messages",
    "rules/": "verdicts side measures criteria states scope facts/general facts/damage",
    "statics/": "weights loading free_surface_states pitch clearances joined_tanks rims hull_top",
    "damage/": "index/survival index/factors index/attained states judging spreading residual permeability "
    "limiting holed_parts trapped generating/credited",
    "rules/limiting/": "confirming result",
}
TARGETS = [f"freecad_shipstab/{folder}{name}.py" for folder, names in NAMES.items() for name in names.split()]
TESTS = ["tests/test_messages.py", "tests/rules", "tests/statics", "tests/damage"]
LATE_IMPORTS = ["optimize", "interpolate", "integrate", "spatial", "sparse.csgraph"]  # of SciPy
QUICK = 1.0  # seconds of CPU. A test that takes more than this and the budget is not used.


class Journal(dict[str, Any]):
    """A dictionary that is kept in a file as it grows, so that a run resumes where it stopped."""

    def __init__(self, name: str) -> None:
        self.path = FOLDER / f"{name}.jsonl"
        super().__init__(map(json.loads, self.path.read_text().splitlines()) if self.path.exists() else ())

    def record(self, key: str, value: Any) -> None:
        self[key] = value
        with self.path.open("a") as file:
            print(json.dumps([key, value]), file=file)


class Campaign:
    """A test is known by its name and its text, so that a survivor goes on with those that it has not met."""

    def __init__(self, runner: Runner, budget: float) -> None:
        self.runner, self.budget = runner, budget
        self.results, measures = Journal("results"), Journal("tests")
        self.versions = {test: _version(item) for test, item in runner.tests.items()}
        self.seconds: dict[str, float] = {}
        self.reaching: dict[str, set[str]] = defaultdict(set)
        self.killers: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        slow, limit = set(), max(QUICK, budget)
        for test, version in self.versions.items():
            family = test.partition("[")[0]
            if version not in measures:
                measures.record(version, None if family in slow else runner.measured(test, TARGETS, limit))
            if not (measure := measures[version]):
                slow.add(family)
                continue
            self.seconds[test] = measure["seconds"]
            for each in measure["places"]:
                self.reaching[each].add(test)
        print(f"\n{len(self.seconds)} of {len(self.versions)} tests are quick and pass.", flush=True)

    def run(self, mutants: Sequence[Mutant]) -> None:
        for mutant in mutants:
            result = self.results.get(mutant.key, {"killer": "", "tried": []})
            if not result["killer"] and is_valid(mutant):
                tried = set(result["tried"])
                ranked = self._tests_for(mutant, self.killers[mutant.path, mutant.function])
                tests = {test: self.seconds[test] for test in ranked if self.versions[test] not in tried}
                killer, passed = self.runner.trial(mutant, tests, self.budget) if tests else ("", [])
                tried = [] if killer else sorted(tried.union(self.versions[test] for test in passed))
                self.results.record(mutant.key, result := {"killer": killer, "tried": tried})
            for function in {mutant.function, ""}:
                self.killers[mutant.path, function][result["killer"]] += 1

    def _tests_for(self, mutant: Mutant, kills: Counter[str]) -> list[str]:
        """The fastest first, favouring those that killed its neighbours and those of its own module."""
        if mutant.function:
            tests = set().union(*(self.reaching[place(mutant.path, line)] for line in mutant.lines))
            tests = tests or self.reaching[place(mutant.path, mutant.function)]
        else:
            tests = set().union(*(each for at, each in self.reaching.items() if at.startswith(mutant.path)))
        # Tests of one file, and more so cases of one test, are likely to miss the same mutants.
        taken: Counter[str] = Counter()
        ranks, own = {}, f"tests/{mutant.path.split('/')[1]}/test*_{Path(mutant.path).name}"
        for test in sorted(tests, key=lambda test: (self.seconds[test], test)):
            taken.update([file := test.partition("::")[0], family := test.partition("[")[0]])
            odds = (1 + 20 * kills[test]) * (5 if fnmatch(file, own) else 1)
            ranks[test] = self.seconds[test] * taken[file] * taken[family] / odds
        return sorted(ranks, key=ranks.__getitem__)


def _version(item: Any) -> str:
    code = item.function.__code__
    last = max(line for _, _, line in code.co_lines() if line)
    text = [place(code.co_filename, line).partition(":")[2] for line in range(code.co_firstlineno, last + 1)]
    return hashlib.sha256(repr((item.nodeid, text)).encode()).hexdigest()[:10]


def _mutants(path: str) -> list[Mutant]:
    """Kept for each version of the file and of the operators, since making them takes seconds."""
    text = Path(path).read_bytes() + Path(mutants_of.__code__.co_filename).read_bytes()
    kept = FOLDER / f"{hashlib.sha256(text).hexdigest()[:16]}.pickle"
    if not kept.exists():
        kept.write_bytes(pickle.dumps(mutants_of(path)))
    return pickle.loads(kept.read_bytes())


def _mutants_since(path: str, commit: str | None) -> list[Mutant]:
    """Those on the lines that have changed since the commit, or all."""
    if commit is None:
        return _mutants(path)
    patch = subprocess.check_output(["git", "diff", "-U0", commit, "--", path], cwd=CHECKOUT, text=True)
    hunks = re.findall(r"^@@ \S+ \+(\d+)(?:,(\d+))?", patch, re.MULTILINE)
    changed = {int(first) + at for first, count in hunks for at in range(int(count or 1))}
    return [each for each in _mutants(path) if changed.intersection(each.lines)] if changed else []


def _reviewed() -> dict[str, str]:
    rows = (line.split() for line in REVIEWED.read_text().splitlines() if line and not line.startswith("#"))
    return {key: kind for key, kind, *_ in rows}


def report(mutants: dict[str, list[Mutant]]) -> bool:
    """Prints the figures and the survivors that nobody has reviewed. True if nothing is left to do."""
    results, reviewed = Journal("results"), _reviewed()
    total: Counter[str] = Counter()
    for path, own in mutants.items():
        counts: Counter[str] = Counter()
        for mutant in own:
            if mutant.key not in results:
                counts["not run"] += is_valid(mutant)
                continue
            kind = "killed" if results[mutant.key]["killer"] else reviewed.get(mutant.key, "unreviewed")
            counts[kind] += 1
            if kind == "unreviewed":
                print(f"  {mutant.key} line {mutant.lines[0]}: {mutant.before}  ->  {mutant.after}")
        print(f"{path}: {dict(+counts)}")
        total += counts
    print(f"In all {total.total()}: {dict(total)}")
    return not (total["unreviewed"] or total["not run"])


def _enter_copy() -> None:
    copy = FOLDER / "copy"
    shutil.rmtree(copy, ignore_errors=True)
    for name in ("freecad_shipstab", "tests", "docs"):
        shutil.copytree(CHECKOUT / name, copy / name)
    shutil.copy(CHECKOUT / "pyproject.toml", copy)
    os.chdir(copy)
    sys.path.insert(0, str(copy))


def main() -> int:
    parser = argparse.ArgumentParser(prog="./dev mutate", description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help="part of a path, such as rules/side")
    parser.add_argument(
        "--budget", type=float, default=2.0, help="seconds of tests that a mutant must survive"
    )
    parser.add_argument("--since", metavar="COMMIT", help="only the lines that have changed since then")
    parser.add_argument("--report", action="store_true", help="only print the results so far")
    parser.add_argument(
        "--tests", nargs="+", default=TESTS, help="files or folders, in place of the usual ones"
    )
    options = parser.parse_args()
    paths = list(dict.fromkeys(path for part in options.targets or [""] for path in TARGETS if part in path))
    if not paths:
        parser.error(f"no such target. Choose from: {', '.join(TARGETS)}")
    FOLDER.mkdir(parents=True, exist_ok=True)
    if options.report:
        return not report({path: _mutants_since(path, options.since) for path in paths})
    _enter_copy()
    mutants = {}

    def work(runner: Runner) -> None:
        for name in LATE_IMPORTS:
            importlib.import_module(f"scipy.{name}")
        for path in TARGETS:
            importlib.import_module(path.removesuffix(".py").replace("/", "."))
        campaign, reviewed = Campaign(runner, options.budget), _reviewed()
        mutants.update((path, _mutants_since(path, options.since)) for path in paths)
        settled = reviewed.keys() & campaign.results
        # Constants and defaults come last, since each costs an import.
        for is_on_import, path in product((False, True), paths):
            print(path, flush=True)
            own = (each for each in mutants[path] if (not each.function) == is_on_import)
            campaign.run([each for each in own if each.key not in settled])

    status = pytest.main([*PYTEST_OPTIONS, "--capture=no", *options.tests], plugins=[Runner(work)])
    return status or not report(mutants)


if __name__ == "__main__":
    sys.exit(main())
