"""A server of the tests' own on the loopback address, which imitates the USGS service."""

import re
import socket
import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

import pytest

from seismicode.readers.hazard import usgs_client
from usgs_replies import as_bytes, reply


class Service(BaseHTTPRequestHandler):
    """Plays the server's script, a step a request, and then answers as USGS would."""

    def do_GET(self):
        url = urlsplit(self.path)
        query = dict(parse_qsl(url.query))
        self.server.requests.append((url.path, query))
        step = self.server.script.pop(0) if self.server.script else None
        with suppress(OSError):
            if step == "silence":
                self.server.over.wait(10)
            elif step == "drip":
                self.answer(200, b"", {"Content-Length": 10**6})
                while not self.server.over.wait(0.02):
                    self.wfile.write(b" ")
            elif step == "cut":
                self.answer(200, as_bytes(reply())[:50], {"Content-Length": 999})
            elif step is None:
                edition = re.search(r"asce(7-\d\d)", url.path)[1]
                site = (query[key] for key in ("siteClass", "riskCategory", "latitude", "longitude"))
                self.answer(200, as_bytes(reply(edition, *site)))
            elif step != "hang up":
                self.answer(*step)

    def answer(self, status, body, headers=None):
        self.send_response(status)
        for key, value in (headers or {"Content-Length": len(body)}).items():
            self.send_header(key, str(value).format(query=urlsplit(self.path).query))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *args):
        pass


@pytest.fixture
def server(monkeypatch):
    """While it runs, it is the default service, and a connection to anything else fails the test."""
    with ThreadingHTTPServer(("127.0.0.1", 0), Service) as server:
        server.script, server.requests, server.over = [], [], threading.Event()
        server.url, connect = f"http://127.0.0.1:{server.server_port}/ws", socket.create_connection

        def only_here(address, *args, **kwargs):
            assert address == server.server_address
            return connect(address, *args, **kwargs)

        monkeypatch.setattr(socket, "create_connection", only_here)
        monkeypatch.setattr(usgs_client, "PAUSES", (0, 0))
        monkeypatch.setenv("SEISMICODE_USGS_URL", server.url)
        monkeypatch.setenv("no_proxy", "*")
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.over.set()
        server.shutdown()
