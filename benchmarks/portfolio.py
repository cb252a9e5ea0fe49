"""The portfolio benchmarks, each a ratio within one run. The exit status is 1 if any misses its aim.

    python benchmarks/portfolio.py [memory] [csv] [thousands] [xlsx] [scale] [--baseline FILE]

The baseline is the same calculation written directly in NumPy, with the functions portfolio(rows) and
base_shear(frame). The last benchmark needs 3 GB in the temporary folder.
"""

import argparse
import contextlib
import io
import os
import platform
import runpy
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import xlsxwriter

import seismicode
from seismicode.cli.main import main as command

ROWS = 1_000_000
EDITION, ONLY = "7-10", ["SDC", "Cs", "V"]
BASELINE = Path(__file__).with_name("baseline.py")

# Runs a command and prints its peak memory. It is a small process of its own, since on Linux a child's peak
# starts from its parent's.
WATCHER = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024))
"""


def best(runs, *functions):
    """The least time of each function. They take turns, so that a busy spell slows all alike."""

    def seconds(function):
        start = time.perf_counter()
        function()
        return time.perf_counter() - start

    return np.min([[seconds(function) for function in functions] for _ in range(runs)], axis=0)


def verdict(title, detail, figure, limit, unit=""):
    print(f"{title:9} {detail}: {figure:.2f}{unit} (aim {limit:g}{unit}){'' if figure <= limit else '  MISSED'}")
    return figure <= limit


def require_same(results, expected):
    assert (results["status"] == "ok").all() and (results["SDC"].to_numpy() == expected["SDC"].to_numpy()).all()
    for name in ("Cs", "V [kip]"):
        np.testing.assert_allclose(results[name], expected[name], rtol=1e-9)


def arguments(source, output):
    return ["batch", str(source), "--editions", EDITION, "--only", ",".join(ONLY), "-o", str(output)]


def quietly(source, output):
    with contextlib.redirect_stdout(io.StringIO()):
        assert command(arguments(source, output)) == 0


def in_memory(baseline, frame, folder):
    def ours(only):
        return lambda: seismicode.calculate_table(frame, editions=[EDITION], only=only)

    for only in (ONLY, None):
        require_same(ours(only)(), baseline["base_shear"](frame))
    few, usual, theirs = best(9, ours(ONLY), ours(None), lambda: baseline["base_shear"](frame))
    held = verdict("memory", f"SDC, Cs and V {few:.3f} s, plain NumPy {theirs:.3f} s", few / theirs, 0.7)
    return verdict("memory", f"the default columns {usual:.3f} s", usual / theirs, 2.5) and held


def against_clean(title, frame, write, folder, limit):
    """The same rows from a clean CSV file, and from the file that `write` makes."""
    clean, other = folder / "clean.csv", folder / "other"
    frame.to_csv(clean, index=False)
    write(other)
    own, plain = best(3, lambda: quietly(other, folder / "a.csv"), lambda: quietly(clean, folder / "b.csv"))
    require_same(pd.read_csv(folder / "a.csv"), pd.read_csv(folder / "b.csv"))
    return verdict(title, f"{len(frame):,} rows {own:.2f} s, from a clean CSV {plain:.2f} s", own / plain, limit)


def thousands(baseline, frame, folder):
    """Weights that are written as "21,400.5"."""
    frame = frame.round({"W [kip]": 1})
    marked = frame.assign(**{"W [kip]": frame["W [kip]"].map("{:,}".format)})
    return against_clean("thousands", frame, lambda path: marked.to_csv(path, index=False), folder, 1.3)


def from_xlsx(baseline, frame, folder):
    frame = frame[: ROWS // 10]

    def write(path):
        with xlsxwriter.Workbook(path) as book:
            sheet = book.add_worksheet()
            for row, cells in enumerate([frame.columns, *frame.itertuples(index=False)]):
                sheet.write_row(row, 0, cells)

    return against_clean("xlsx", frame, write, folder, 5)


def csv_to_csv(baseline, frame, folder):
    """Both sides run in this process, so neither pays for starting Python or importing pandas."""
    source, output = folder / "in.csv", folder / "out.csv"

    def ours():
        quietly(source, output)

    def theirs():
        pd.read_csv(source)
        results.to_csv(folder / "pandas.csv", index=False)

    ours()
    results = pd.read_csv(output)
    require_same(results, baseline["base_shear"](frame))
    own, alone = best(2, ours, theirs)
    return verdict("csv", f"batch {own:.2f} s, pandas reading and writing {alone:.2f} s", own / alone, 1)


def scale(baseline, frame, folder):
    """Each run is a new process, from start to exit. The long file is the short one's rows ten times over."""
    short, long = folder / "in.csv", folder / "long.csv"
    header, _, rows = short.read_bytes().partition(b"\n")
    with long.open("wb") as file:
        file.writelines([header + b"\n", *[rows] * 10])
    peaks = []

    def run(source):
        (folder / "out.csv").unlink(missing_ok=True)
        line = [sys.executable, "-m", "seismicode", *arguments(source, folder / "out.csv")]
        if os.name == "nt":
            subprocess.run(line, check=True, stdout=subprocess.DEVNULL)
        else:
            peaks.append(int(subprocess.check_output([sys.executable, "-c", WATCHER, *line])))

    one, ten = best(1, lambda: run(short), lambda: run(long))
    with (folder / "out.csv").open("rb") as file:
        assert sum(block.count(b"\n") for block in iter(lambda: file.read(1 << 24), b"")) == 10 * ROWS + 1
    held = verdict("scale", f"10 million rows {ten:.1f} s, 1 million {one:.2f} s", ten / one, 11)
    if not peaks:
        print("scale     peak memory is not measured on Windows")
        return held
    detail = f"peak memory {peaks[0] / 1e9:.2f} GB for 1 million rows, and for 10 million"
    return verdict("scale", detail, max(peaks[1::2]) / 1e9, 1, " GB") and held


BENCHMARKS = {"memory": in_memory, "csv": csv_to_csv, "thousands": thousands, "xlsx": from_xlsx, "scale": scale}


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("names", nargs="*", metavar="NAME", help="default: all")
    parser.add_argument("--baseline", type=Path, default=BASELINE, help="default: benchmarks/baseline.py")
    args = parser.parse_args()
    if not args.baseline.is_file():
        parser.error(f"there is no {args.baseline}. Name the baseline with --baseline.")
    if not set(args.names) <= BENCHMARKS.keys():
        parser.error(f"the benchmarks are {', '.join(BENCHMARKS)}.")
    baseline = runpy.run_path(str(args.baseline))
    frame = baseline["portfolio"](ROWS)
    libraries = ", ".join(f"{module.__name__} {module.__version__}" for module in (np, pd, pa))
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}, {libraries}")
    with tempfile.TemporaryDirectory() as name:
        if {"csv", "scale"} & set(args.names or BENCHMARKS):
            frame.to_csv(Path(name) / "in.csv", index=False)
        held = [BENCHMARKS[benchmark](baseline, frame, Path(name)) for benchmark in args.names or BENCHMARKS]
    return int(not all(held))


if __name__ == "__main__":
    sys.exit(main())
