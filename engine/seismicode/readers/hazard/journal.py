"""The replies for many sites, kept in one file as they come, so that no run asks for the same site again."""

from __future__ import annotations

import json
import os
from collections import Counter
from contextlib import suppress
from pathlib import Path
from typing import Any

from ...files.faults import InputError, Place
from .usgs import Reply, parse_reply


class Journal:
    """A line of JSON for each request. Lines are only added, so a crash spoils at most the last."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.failures: Counter[str] = Counter()
        self._replies: dict[str, Any] = {}
        with suppress(FileNotFoundError), path.open("rb") as file:
            for line in file:
                with suppress(ValueError, KeyError, TypeError):
                    self._take(json.loads(line))

    def _take(self, record: dict[str, Any]) -> None:
        if isinstance(record["reply"], dict):
            self._replies[record["asked"]] = record["reply"]
        else:
            self.failures[record["asked"]] += 1

    def reply(self, asked: str) -> Reply | None:
        with suppress(KeyError, InputError):
            return parse_reply(self._replies[asked], Place(str(self.path)))
        return None

    def add(self, asked: str, reply: Reply | None) -> None:
        """None records a failure. A reply's spectra are left out, since a table has no place for them."""
        record = {"asked": asked, "reply": reply and _single_values(reply)}
        with self.path.open("ab") as file:
            file.write(b"\n" + json.dumps(record, default=str).encode())  # a line that was cut short has no end
            file.flush()
            os.fsync(file.fileno())


def _single_values(reply: Reply) -> dict[str, Any]:
    request = {"referenceDocument": reply.document, "date": reply.date, "status": "success"}
    data = {field: value for field, value in reply.data.items() if not isinstance(value, dict | list)}
    return {"request": request | {"parameters": dict(reply.parameters)}, "response": {"data": data}}
