"""Batch tagging from Python beside `tamiz tag`, on one thread, in processor seconds.

Usage: python benches/python_batch.py target/release/tamiz TEXT
"""

import os
import subprocess
import sys
import time
from pathlib import Path

import tamiz

BATCH = 1000


def program_seconds(program: str, path: str) -> float:
    before = os.times()
    subprocess.run([program, "tag", "--threads", "1", "--format", "conllu", "--output", os.devnull, path], check=True)
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def python_seconds(lines: list[str]) -> float:
    start, pipeline = time.process_time(), tamiz.Pipeline()
    for first in range(0, len(lines), BATCH):
        pipeline.tag_batch(lines[first : first + BATCH], threads=1)
    return time.process_time() - start


if __name__ == "__main__":
    program, path = sys.argv[1:]
    rust, python = program_seconds(program, path), python_seconds(Path(path).read_text(encoding="utf-8").splitlines())
    print(f"tamiz tag {rust:.2f} s, tag_batch {python:.2f} s: Python keeps {rust / python:.0%} of the speed")
