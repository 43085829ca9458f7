"""The tests are of the installed package, beside the program that $TAMIZ names."""

import json
import os
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="session")
def program() -> str:
    return os.environ.get("TAMIZ", str(ROOT / "target/release/tamiz"))


@pytest.fixture(scope="session")
def messages() -> list[str]:
    return (ROOT / "examples/chat-es.txt").read_text(encoding="utf-8").splitlines()


@pytest.fixture(scope="session")
def command_line(program: str) -> Callable[[str, str], list[Any]]:
    """The JSON Lines that a command writes for a text."""

    def run(command: str, text: str) -> list[Any]:
        output = subprocess.check_output([program, command, "--format", "jsonl"], input=text.encode())
        return [json.loads(line) for line in output.splitlines()]

    return run
