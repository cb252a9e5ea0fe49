"""The web application: the page's own files, and the actions that it may ask for."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from flask import Flask, Response
from werkzeug.exceptions import NotFound

from ..editions.catalog import Catalog, DataPaths
from ..readers.building.lookup import service_url
from ..writers.report import stylesheet
from .actions import ACTIONS
from .guards import guard
from .page_request import PageRequest
from .views import Download

_STATIC = Path(__file__).parent / "static"
_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


def create_app(data: DataPaths = None, first: dict[str, Any] | None = None, base_url: str | None = None) -> Flask:
    """`first` is a file for the page to start from, as the action `open` gives it. `base_url` is as for fetch."""
    service = service_url(base_url)
    app = Flask(__name__, static_folder=None)
    guard(app)
    # Read once, so that no path in a request ever reaches the disk.
    files = {
        path.relative_to(_STATIC).as_posix(): (path.read_bytes(), _TYPES[path.suffix])
        for path in _STATIC.rglob("*")
        if path.suffix in _TYPES
    }
    files["calculation.css"] = stylesheet().encode("utf-8"), "text/css"

    @app.get("/", defaults={"name": "index.html"})
    @app.get("/static/<path:name>")
    def page_file(name: str) -> Response:
        if name not in files:
            raise NotFound
        return Response(files[name][0], mimetype=files[name][1])

    @app.post("/api/<name>")
    def act(name: str) -> Response:
        if name not in ACTIONS:
            raise NotFound
        catalog = Catalog(data)  # a new one sees editions that were edited meanwhile
        reply = ACTIONS[name](PageRequest(catalog, service))
        if isinstance(reply, Download):
            return Response(reply.content, mimetype=reply.type, headers={"Content-Disposition": "attachment"})
        extra = {"first": first} if name == "start" else {}
        return Response(json.dumps(reply | extra, allow_nan=False), mimetype="application/json")

    return app
