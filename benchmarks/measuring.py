"""Wall time and peak memory of a Python command, with all its child processes."""

import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass

import psutil


@dataclass(frozen=True)
class Cost:
    seconds: float
    #: Resident megabytes, sampled ten times a second: of all processes together, and of the largest.
    total_mb: float
    largest_mb: float
    output: str


def measure(*arguments: object) -> Cost:
    start, total, largest = time.perf_counter(), 0, 0
    command = [sys.executable, *map(str, arguments)]
    with psutil.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
        while True:
            with suppress(psutil.Error):
                sizes = [member.memory_info().rss for member in (process, *process.children(recursive=True))]
                total, largest = max(total, sum(sizes)), max(largest, *sizes)
            with suppress(subprocess.TimeoutExpired):
                output, _ = process.communicate(timeout=0.1)
                break
    if process.returncode:
        raise SystemExit(f"{' '.join(command)} failed with exit {process.returncode}")
    return Cost(time.perf_counter() - start, total / 1e6, largest / 1e6, output)
