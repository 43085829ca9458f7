"""`tamiz serve` on loopback, with a real HTTP client and a real browser."""

import json
import os
import shutil
import socket
import subprocess
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from typing import Any

import openapi_spec_validator
import pytest
from jsonschema import Draft202012Validator
from playwright.sync_api import expect, sync_playwright


class Server:
    def __init__(self, process: subprocess.Popen[str]) -> None:
        self.process = process
        self.url = self.log_line().split()[-1]
        self.port = int(self.url.rpartition(":")[2])

    def log_line(self) -> str:
        assert self.process.stderr
        return self.process.stderr.readline()

    def ask(self, path: str, body: object = None) -> tuple[int, Any]:
        with closing(HTTPConnection("127.0.0.1", self.port, timeout=60)) as connection:
            data = body if body is None or isinstance(body, bytes) else json.dumps(body).encode()
            connection.request("GET" if body is None else "POST", path, data)
            response = connection.getresponse()
            assert response.headers["Content-Type"] == "application/json"
            return response.status, json.load(response)

    def begin(self, length: int) -> socket.socket:
        """A request that the server has admitted, and whose body it awaits."""
        connection = socket.create_connection(("127.0.0.1", self.port), timeout=60)
        head = f"POST /v1/normalize HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\nContent-Length: {length}\r\n\r\n"
        connection.sendall(head.encode())
        assert connection.recv(1024).startswith(b"HTTP/1.1 100")
        return connection


@contextmanager
def serving(program: str, *options: str) -> Iterator[Server]:
    with subprocess.Popen([program, "serve", "--port", "0", *options], stderr=subprocess.PIPE, text=True) as process:
        try:
            yield Server(process)
        finally:
            process.kill()


@pytest.fixture(scope="module")
def server(program: str) -> Iterator[Server]:
    with serving(program) as server:
        yield server


def test_answers_are_those_of_the_command_line(
    server: Server, messages: list[str], command_line: Callable[..., Any]
) -> None:
    assert server.url.startswith("http://127.0.0.1:")
    assert server.ask("/v1/tag", {"text": messages[0]}) == (200, {"sentences": command_line("tag", messages[0])})
    results = [command_line("normalize", message)[0] for message in messages]
    assert server.ask("/v1/normalize", {"texts": messages}) == (200, {"results": results})
    assert server.ask("/v1/suggest", {"text": "hospitl", "limit": 1}) == (200, {"suggestions": ["hospital"]})
    assert server.ask("/v1/normalize", {"text": "teh dog", "lang": "en"})[1]["text"] == "the dog"


def test_words_and_options_last_for_one_request(server: Server) -> None:
    for extra, mended in [({"words": ["kiero"]}, "kiero pan"), ({"depth": "exact"}, "kiero pan"), ({}, "quiero pan")]:
        assert server.ask("/v1/normalize", {"text": "kiero pan", **extra})[1]["text"] == mended


def test_answers_follow_the_description(server: Server, messages: list[str]) -> None:
    description = server.ask("/openapi.json")[1]
    openapi_spec_validator.validate(description)
    for path, methods in description["paths"].items():
        ((method, operation),) = methods.items()
        schema = operation["responses"]["200"]["content"]["application/json"]["schema"]
        validator = Draft202012Validator({**schema, "components": description["components"]})
        for body in [{"text": "ola"}, {"texts": messages, "all": True}] if method == "post" else [None]:
            validator.validate(server.ask(path, body)[1])


@pytest.mark.parametrize(
    ("path", "body", "status"),
    [
        ("/v1/tag", b"{", 400),
        ("/v1/tag", {}, 400),
        ("/v1/tag", {"text": 1}, 400),
        ("/v1/tag", {"text": "a", "lang": "xx"}, 400),
        ("/v1/tag", {"text": "a", "wrods": []}, 400),
        ("/v1/tag", {"text": "a " * 4_000_000}, 413),
        ("/v1/tag", None, 405),
        ("/v2", None, 404),
    ],
)
def test_errors_are_json(server: Server, path: str, body: object, status: int) -> None:
    found, answer = server.ask(path, body)
    assert (found, list(answer)) == (status, ["error"])


def test_the_limit_on_concurrency(program: str) -> None:
    with serving(program, "--max-requests", "1") as server, server.begin(10):
        assert server.ask("/v1/tag", {"text": "a"})[0] == 503
        assert server.ask("/health")[0] == 200


def test_the_limits_on_time(program: str) -> None:
    with serving(program, "--timeout", "0.2") as server, server.begin(10) as stalled:
        assert stalled.recv(1024).startswith(b"HTTP/1.1 408")
    with serving(program, "--timeout", "0.001") as server:
        assert server.ask("/v1/tag", {"texts": [f"kiero{n}x zapatiyas{n}" for n in range(2000)]})[0] in (408, 504)


def test_shutdown_finishes_open_requests_and_the_log_has_no_text(program: str) -> None:
    body = b'{"text": "secreto tmb"}'
    with serving(program) as server, server.begin(len(body)) as connection:
        server.ask("/v1/tag", {"secreto": 1})
        server.process.terminate()
        assert server.log_line() == "tamiz: finishing open requests\n"
        connection.sendall(body)
        assert "secreto también" in connection.makefile(encoding="utf-8").read()
        assert (server.process.wait(60), server.log_line()) == (0, "")


def test_the_page_shows_results_as_you_type_and_keeps_text_as_text(server: Server) -> None:
    """$SCREENSHOT names a file for a picture of the page."""
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-quic"])
        page = browser.new_page(viewport={"width": 1280, "height": 400})
        requests: list[str] = []
        page.on("request", lambda request: requests.append(request.url))
        page.goto(server.url)

        page.fill("#text", "tmb tengo hepatoesplenomegalia, damelo xfa en Buenos Aires")
        expect(page.locator("#mended mark")).to_have_text(["también", "dámelo", "por favor"], timeout=30_000)
        expect(page.locator(".morph").first).to_contain_text("liver")
        expect(page.locator("tr.token").nth(1)).to_contain_text("tenerVERB")
        if path := os.environ.get("SCREENSHOT"):
            page.screenshot(path=path, full_page=True)

        page.fill("#text", "<b>hola</b> <input>")
        expect(page.locator("#mended")).to_contain_text("<b>hola</b>", timeout=30_000)
        assert page.locator("main input, main b").count() == 0
        assert all(url.startswith(server.url) for url in requests)
