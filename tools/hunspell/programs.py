"""Runs the spell checkers that the tools in this folder compare."""

import os
import subprocess
from collections.abc import Iterable

TAMIZ = os.environ.get("TAMIZ", "target/release/tamiz")
DROP_IN = os.environ.get("TAMIZ_HUNSPELL", "target/release/tamiz-hunspell")
UTF8 = {**os.environ, "LC_ALL": "C.UTF-8"}


def answer(command: list[str], lines: Iterable[str]) -> str:
    text = "".join(f"{line}\n" for line in lines)
    return subprocess.run(command, input=text, capture_output=True, encoding="utf-8", env=UTF8, check=True).stdout


def rejected(program: str, dictionary: str, words: Iterable[str]) -> set[str]:
    return set(answer([program, "-l", "-i", "UTF-8", "-d", dictionary], words).split())
