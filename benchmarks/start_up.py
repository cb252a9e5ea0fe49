"""A cold compare of four editions, against only importing the libraries and starting pint's default registry.

Each run is a new process, and the two commands take turns. The exit status is 1 if compare is the slower.
"""

import compileall
import statistics
import subprocess
import sys
import time
from importlib.util import find_spec
from pathlib import Path

RUNS = 15
OFFICE = Path(__file__).parents[1] / "examples" / "office.yaml"
COMMANDS = {
    "compare": ["-m", "seismicode", "compare", str(OFFICE)],
    "baseline": ["-c", "import yaml, jsonschema, pint; pint.UnitRegistry()"],
}


def seconds(arguments: list[str]) -> float:
    start = time.perf_counter()
    subprocess.run([sys.executable, *arguments], check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def main() -> int:
    # pip compiles the libraries to bytecode as it installs them, but not an editable package.
    compileall.compile_dir(Path(find_spec("seismicode").origin).parent, quiet=1)
    runs = [{name: seconds(arguments) for name, arguments in COMMANDS.items()} for _ in range(RUNS)]
    medians = {name: statistics.median(run[name] for run in runs) for name in COMMANDS}
    ratio = medians["compare"] / medians["baseline"]
    for name, median in medians.items():
        print(f"{name:9} {median:.3f} s (median of {RUNS})")
    print(f"ratio     {ratio:.2f} (at most 1)")
    return int(ratio > 1)


if __name__ == "__main__":
    sys.exit(main())
