"""systems against compare, and the memory that a PDF of a very tall building takes.

Each run is a new process, and the commands take turns. The exit status is 1 if a figure is over its limit.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import yaml

RUNS = 5
LEVELS = 1000
MOST_RATIO = 1.5
MOST_GB = 0.6
EXAMPLES = Path(__file__).parents[1] / "examples"


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    gigabytes: float


def cost(*arguments: object) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, "-m", "seismicode", *map(str, arguments)], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):  # 1 is a code check that fails
        sys.exit(f"{arguments[0]} gave no answer.")
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, peak / 1e9)


def systems_are_quick() -> bool:
    commands = ("compare", "systems")
    runs = [{command: cost(command, EXAMPLES / "office.yaml") for command in commands} for _ in range(RUNS)]
    compare, systems = (
        Cost(*map(statistics.median, zip(*(run[name] for run in runs), strict=True))) for name in commands
    )
    for name, own in zip(commands, (compare, systems), strict=True):
        print(f"{name:12} {own.seconds:.2f} s, {own.cpu_seconds:.2f} s of CPU (median of {RUNS})")
    ratio = systems.seconds / compare.seconds
    print(f"ratio        {ratio:.2f}, {systems.cpu_seconds / compare.cpu_seconds:.2f} of CPU (at most {MOST_RATIO})")
    return ratio <= MOST_RATIO


def tower() -> dict[str, object]:
    """The full design, with its take-off, frames and four editions, on many more levels."""
    levels = [
        {
            "name": f"L{number}",
            "elevation": f"{13 * number} ft",
            "dead_load": f"{80 + number % 7} psf",
            "live_load": "50 psf",
            "stiffness": f"{900_000 - 800 * number} kip/in",
        }
        for number in range(1, LEVELS + 1)
    ]
    return yaml.safe_load((EXAMPLES / "full-design.yaml").read_text(encoding="utf-8")) | {"levels": levels}


def reports_are_small() -> bool:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "tower.json")
        file.write_text(json.dumps(tower()), encoding="utf-8")
        costs = {
            name: cost("report", file, "-o", file.with_suffix(suffix), *flags)
            for name, suffix, flags in (
                ("PDF", ".pdf", []),
                ("PDF --full", ".pdf", ["--full"]),
                ("HTML --full", ".html", ["--full"]),
            )
        }
    for name, own in costs.items():
        print(f"{name:12} {own.gigabytes:.2f} GB (at most {MOST_GB}), {own.seconds:.0f} s, for {LEVELS:,} levels")
    return all(own.gigabytes <= MOST_GB for own in costs.values())


if __name__ == "__main__":
    sys.exit(int(not all([systems_are_quick(), reports_are_small()])))
