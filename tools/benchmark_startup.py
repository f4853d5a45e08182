"""A whole command in a new process, against `python -c "import sympy"` in the same run.

Svod runs as its wheel installs it, with a cache that cannot be written: so every run is a first run.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"
RUNS = 15
CALC = ["-m", "svod", "calc"]
JOBS = {
    "import sympy": ["-c", "import sympy"],
    "calc rtm, givens typed": [
        *CALC,
        *("rtm", "bending.M_ult", "concrete=B35", "fibre=ФЛА 50/0,8", "mu_fv=1%", "shape=rect", "b=1m", "h=150mm"),
    ],
    "calc rtm, member file": [*CALC, "rtm", "bending.M_ult", "-i", str(EXAMPLES / "slab.yaml")],
    "check rtm": ["-m", "svod", "check", str(EXAMPLES / "slab.yaml")],
    "calc sto, member file": [*CALC, "sto", "bending.M_ult", "-i", str(EXAMPLES / "lining.yaml")],
}


def run(arguments: list[str]) -> tuple[float, float, float]:
    """Wall seconds, CPU seconds and peak megabytes of one process."""
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {arguments}")
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        install = ["-m", "pip", "install", "-q", "--no-deps", "--target", folder, str(EXAMPLES.parent)]
        subprocess.run([sys.executable, *install], check=True)
        os.environ |= {"PYTHONPATH": folder, "SVOD_CACHE_DIR": os.devnull}
        rounds = [{name: run(arguments) for name, arguments in JOBS.items()} for _ in range(RUNS + 1)][1:]
    medians = {name: [statistics.median(runs[name][i] for runs in rounds) for i in range(3)] for name in JOBS}
    peer = medians["import sympy"]
    for name, (wall, cpu, megabytes) in medians.items():
        print(
            f"{name:24} {wall * 1e3:4.0f} ms  wall ×{wall / peer[0]:.2f}  CPU ×{cpu / peer[1]:.2f}  {megabytes:.0f} MB"
        )


if __name__ == "__main__":
    main()
