"""Reading what the page sent. Every request is one JSON object; a file travels in it as Base64."""

from __future__ import annotations

import base64
import json
from typing import Any, TypeVar

from flask import request
from werkzeug.exceptions import BadRequest, UnsupportedMediaType

from ..editions.catalog import Catalog
from .draft import Draft

T = TypeVar("T")


class PageRequest:
    """`service` is the address of USGS. Like the catalog it is the server's own, and no request can set it."""

    def __init__(self, catalog: Catalog, service: str) -> None:
        self.catalog, self.service = catalog, service
        if not request.is_json:  # a form on another site cannot send this type
            raise UnsupportedMediaType("Send JSON.")
        try:
            # Numbers stay text, as they do when a building file is read.
            self._body = json.loads(request.get_data(), parse_float=str, parse_int=str, parse_constant=str)
            json.dumps(self._body, ensure_ascii=False).encode("utf-8")  # refuses half of a character
        except (ValueError, RecursionError):
            raise BadRequest("The request is not valid JSON.") from None

    def get(self, key: str, kind: type[T], default: T | None = None) -> T:
        value: Any = self._body.get(key) if isinstance(self._body, dict) else None
        value = default if value is None else value
        if not isinstance(value, kind):
            raise BadRequest(f"The request needs {key}, as {kind.__name__}.")
        return value

    def draft(self) -> Draft:
        standard = self.get("standard", str, self.catalog.standard(self.catalog.defaults()[0]))
        return Draft(self.get("document", dict), standard, self.catalog)

    def file(self) -> tuple[bytes, str]:
        """The content of an uploaded file, and its name, which is used in messages only."""
        try:
            return base64.b64decode(self.get("content", str), validate=True), self.get("filename", str)[:120]
        except ValueError:
            raise BadRequest("The file is not valid Base64.") from None
